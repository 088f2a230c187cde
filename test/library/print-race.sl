// The race detector knows all that printing reads, however deep.
// RUN: not slang-run %s --check-races 2>&1 | FileCheck %s
object Node(int value, Node next);
main() {
    Node last = Node();
    Node first = Node(1, Node(2, Node(3, Node(4, Node(5, Node(6, last))))));
    init { #1 print(first); }
    init { #1 last.value = 7; }
}
// CHECK: race
// CHECK: last.value
