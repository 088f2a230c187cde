// RUN: %simulate %s | %check
main() {
    int x; event e;
    init { select { case wait until (x > 0) { print("first"); } case wait(e) { print("second"); } } }
    init { #1 x = 1; notify(e); }
}

// CHECK: first
// CHECK-NEXT: exit 0
