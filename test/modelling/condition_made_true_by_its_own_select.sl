// RUN: %simulate %s | %check
main() {
    resource r;
    init { select { case acquire(r, 2) { } case #1 { } case wait until (waiting(r) != 0) { print("out", now(), waiting(r)); } } }
}

// CHECK: out 0 0
// CHECK-NEXT: exit 0
