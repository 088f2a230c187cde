// RUN: %simulate %s | %check
main() {
    resource machine;
    init { #0.7 use(machine, 5, priority=1, preempt=true); }
    init { #0.4 use(machine, 0.3); print(now()); }
}

// CHECK: 0.7
// CHECK-NEXT: exit 0
