// RUN: %simulate %s | %check
object Node(int value, Node next);
object Box(object content);
func object make(int id) { return object(int id = id, string tags[]); }
func int idOf(object thing) { return thing.id; }
func void keep(object list[], object item) { push(list, item); }
main() {
    object later;
    object jobs[];
    channel<object> inbox;
    init { #1 print(later.id, jobs[0].id, get(inbox).id); }
    init {
        later = make(1);
        keep(jobs, make(2));
        put(inbox, object(int id = 3, string tags[]));
        later = object(string tags[], int id = later.id);
        print(idOf(later), idOf(object(float weight, int id = 4)), Box(make(5)).content.id);
        Node list;
        for (int i = 1; i <= 2; i++) list = Node(i, list);
        Node none;
        print(list, list.next.next == none, later);
        object ring = object(int n = 6, object next);
        ring.next = ring;
        print(ring.next.next.n);
    }
}

// CHECK: 1 4 5
// CHECK-NEXT: Node(value=2, next=Node(value=1, next=unset)) 1 object(id=1, tags=[])
// CHECK-NEXT: 6
// CHECK-NEXT: 1 2 3
// CHECK-NEXT: exit 0
