// Cycles of every kind are freed during a run, and nothing that is alive is.
// RUN: %simulate %s | %check
// RUN: slang-run %s --check-races | FileCheck %s
// RUN: slang-llc %s -o %t.o
// RUN: %cc -I%root/runtime/include %S/Inputs/memory_host.c %t.o %build/lib/libslangsim.a -lm -o %t
// RUN: test $(%t rounds 30000) -le $(( $(%t rounds 3000) + 200000 ))
param int rounds = 1000;
object Order(int id, Line[] lines, tally sizes, resource desk, process owner);
object Line(Order order, string note);
object Directory(map<string, Directory[]> entries);
object Mailbox(channel<Mailbox> inbox);
object Node(int id, Node next);
object Wrapper(Node ring);
object Holder(Wrapper wrapped, Holder self);

func Node ring(int size) {
    Node last = Node(0);
    Node first = last;
    for (int i = 1; i < size; i++) first = Node(i, first);
    last.next = first;
    return first;
}

func int length_of(Node start) {
    int size = 1;
    for (Node node = start.next; node != start; node = node.next) size++;
    return size;
}

func void litter(int id) {
    Directory directory = Directory();
    directory.entries["."] = [directory];
    Mailbox box = Mailbox();
    put(box.inbox, box);
    Holder holder = Holder(Wrapper(ring(3)));
    holder.self = holder;
    Order order = Order(id, owner=self());
    push(order.lines, Line(order, "line " + string(id)));
    record(order.sizes, id);
    acquire(order.desk) { #3 }
    assert(order.lines[0].order.id == id && mean(order.sizes) == id && length_of(holder.wrapped.ring) == 3);
}

func bool is_whole(Node node) { return length_of(ring(2)) == 2 && length_of(node) == 4; }
func int sum_of_lengths(Node a, Node b) { return length_of(a) + length_of(b); }

main() {
    Node[] kept = [ring(5)];
    channel<Node> rings;
    int made;
    init {
        for (; made < rounds; made++) {
            spawn litter(made);
            put(rings, ring(4));
            #1 assert(sum_of_lengths(ring(2).next, ring(7)) == 9);
        }
    }
    init { for (int i = 0; i < rounds; i++) { #1 assert(length_of(get(rings, where=is_whole)) == 4); } }
    init {
        wait until (length_of(ring(3)) == 3 && made == rounds);
        assert(length_of(kept[0]) == 5);
        if (rounds == 1000) print("whole at", now());
    }
}
// CHECK: whole at 1000
