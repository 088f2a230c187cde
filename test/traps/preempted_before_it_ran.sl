// RUN: %simulate %s | %check
// The victim enters its block first, so that its handler does not compute with a start time that was never set.
func void low(resource machine) {
    float started = -1;
    try { acquire(machine) { started = now(); #10; } } interrupted { print("preempted; started at", started); }
}
main() {
    resource machine;
    init {
        acquire(machine) { spawn low(machine); #3; }
        acquire(machine, priority=1, preempt=true) { #1 print(in_use(machine)); }
    }
}

// CHECK: preempted; started at 3
// CHECK-NEXT: 1
// CHECK-NEXT: exit 0
