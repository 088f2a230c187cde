// A long ring is traced and freed in constant stack, and so are cycles that are few but hold much.
// RUN: slang-llc %s -o %t.o
// RUN: %cc -I%root/runtime/include %S/Inputs/memory_host.c %t.o %build/lib/libslangsim.a -lm -o %t
// RUN: test $(%t size 500000) -le 2000000
param int size = 10;
object Node(Node next);
main() {
    init {
        Node first = Node();
        Node last = first;
        for (int i = 0; i < size; i++) { last.next = Node(first); last = last.next; }
        first = last = Node();
        for (int i = 0; i < 3 * size; i++) { Node lost = Node(); lost.next = lost; }
    }
}
