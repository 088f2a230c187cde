// Isolated threads collect their own cycles while they run side by side.
// RUN: slang-llc %s --check --explain-threads 2>&1 | grep -c "is isolated" | grep -x 2
// RUN: slang-run %s --threads 2 | FileCheck %s
object Node(int id, Node next);

func Node ring(int size) {
    Node last = Node(1);
    Node first = last;
    for (int i = 1; i < size; i++) first = Node(1, first);
    last.next = first;
    return first;
}

func int churn(Node[] kept) {
    for (int i = 0; i < 20000; i++) kept[i % len(kept)] = ring(3);
    int total;
    for (Node node : kept) total += node.next.next.next == node ? node.next.id : 0;
    return total;
}

main() {
    Node[] left = array(100, ring(2));
    Node[] right = array(200, ring(2));
    init { int total; for (int i = 0; i < 20; i++) { #1 total += churn(left); } print(total); }
    init { int total; for (int i = 0; i < 20; i++) { #1 total += churn(right); } print(total); }
}
// CHECK: 2000
// CHECK-NEXT: 4000
