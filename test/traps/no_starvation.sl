// RUN: %simulate %s --until 50 | %check
func void small(resource r) { acquire(r) { #2; } }
main() {
    resource r = resource(2);
    always { spawn small(r); #1; }
    init { #5.5 acquire(r, 2) { print(now()); } }
}

// CHECK: 7
// CHECK-NEXT: exit 0
