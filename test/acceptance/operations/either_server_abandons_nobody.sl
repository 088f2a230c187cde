// RUN: %simulate %s | %check
func void visit(resource a, resource b) { select { case acquire(a) { #2; } case acquire(b) { #3; } } }
main() {
    resource a, b;
    init { for (int i = 0; i < 3; i++) spawn visit(a, b); }
    final { print(metric(a, "abandoned"), metric(b, "abandoned")); }
}

// CHECK: 0 0
// CHECK-NEXT: exit 0
