// RUN: %simulate %s | %check
func void job(string name, resource machine, int rank, float work) {
    while (work > 0) {
        float started;
        try {
            acquire(machine, priority=rank, preempt=true) { started = now(); #work; work = 0; }
        } interrupted (string cause) {
            work -= now() - started;
            print(now(), name, cause, work);
        }
    }
    print(now(), name, "done");
}
main() {
    resource machine = resource(1);
    init { spawn job("low", machine, 0, 10); #4 spawn job("high", machine, 5, 3); }
}

// CHECK: 4 low preempted 6
// CHECK-NEXT: 7 high done
// CHECK-NEXT: 13 low done
// CHECK-NEXT: exit 0
