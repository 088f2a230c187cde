// RUN: %simulate %s | %check
const schedule STAFF = schedule([2, 1, 0], at=[0, 4, 8], repeat=10);
func void block(string name, resource r, float work) {
    try { acquire(r) { #work print(name, now()); } } interrupted (string cause) { print(name, cause, now()); }
}
func bool is_open() { return STAFF.amount() > 0; }
main() {
    resource pausing = resource(STAFF, shift_end="pause");
    int hours[] = [3, 3];
    schedule unset;
    init {
        // One whose delay ends with the shift leaves by itself, so the other stays until the next cut.
        spawn block("ends", pausing, 4);
        spawn block("stays", pausing, 9);
        #4 print(capacity(pausing), amount(STAFF), amount(unset));
        // CHECK: 1 1 0
        // CHECK-NEXT: ends 4
        // CHECK-NEXT: stays preempted 8

        // A step comes before any process of its instant, and its grant can beat a timeout.
        #5 select { case acquire(pausing) { print("granted", now()); } case #1 { print("wrong"); } }
        #9 select { case #1 { print("timed out", now()); } case acquire(pausing) { print("wrong"); } }
        // CHECK-NEXT: granted 10
        // CHECK-NEXT: timed out 20

        wait until (!is_open());
        print("closed", now());
        wait until (capacity(pausing) == 1);
        print("one", now());
        // CHECK-NEXT: closed 28
        // CHECK-NEXT: one 34

        set_capacity(pausing, 7);
        #3 print(capacity(pausing));
        #1 print(capacity(pausing));
        // CHECK-NEXT: 7
        // CHECK-NEXT: 0

        // Even a step to the same value relieves, and nobody preempts overtime.
        resource relieved = resource(schedule(hours, every=20), shift_end="relieve");
        for (int i = 0; i < 3; i++) spawn block("overtime", relieved, 5);
        #1 acquire(relieved, 3) { print(now(), in_use(relieved), capacity(relieved)); }
        // CHECK-NEXT: 40 6 3
        // CHECK-COUNT-3: overtime 43
        #5 print(metric(relieved, "overtime"));
        // CHECK-NEXT: 9

        print(next_arrival(unset), next_arrival(schedule([1e9, 0], at=[0, 1])));
        print(floor(now() + next_arrival(schedule([0, 1e6, 0], every=100))));
        // CHECK-NEXT: inf inf
        // CHECK-NEXT: 100
    }
}
// CHECK-NEXT: exit 0
