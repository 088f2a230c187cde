// RUN: %simulate %s | %check
main() {
    resource r = resource(2);
    init { acquire(r) { #1; } acquire(r, 2, priority=5, preempt=true) { print("got", in_use(r)); } }
    init { try { acquire(r) { acquire(r, priority=1) { #5; } } } interrupted { print("out"); } }
}

// CHECK: got 2
// CHECK-NEXT: out
// CHECK-NEXT: exit 0
