// A linked structure that stays alive while cycles are collected beside it.
param int n = 20000;
object Node(Node next, Node previous);
main() {
    init {
        Node first = Node();
        Node last = first;
        for (int i = 0; i < n; i++) {
            last.next = Node(first, last);
            last = last.next;
            Node lost = Node();
            lost.next = lost;
        }
    }
}
