// A run goes on to a step only if somebody is served by then, however many schedules that takes.
// RUN: slang-llc %s --emit=exe -o %t
// RUN: for n in 0 1 2 3 4 5 6 7; do %t --set which=$n 2>&1 | grep -v -e '^ ' -e note:; done | %check
param int which = 0;
const schedule SEVENTH = schedule([0, 0, 0, 0, 0, 0, 1], every=1), FIFTH = schedule([0, 0, 0, 0, 1], every=1);
func void waiter(resource a, resource b, int jobs[]) {
    switch (which) {
        case 0 { }
        case 1 { acquire([a, b]) { } }
        case 2 { wait until (amount(SEVENTH) > 0 && amount(FIFTH) > 0); }
        case 3 { wait until (capacity(a) > 0 && capacity(b) > 0); }
        case 4 { wait until (amount(SEVENTH) > 0 && len(jobs) > 0); }
        case 5 { acquire(a, 2) { } }
        case 6 { use(resource(schedule([1, 0, 1], at=[0, 2, 1000]), shift_end="pause"), 3); }
        default { use(resource(schedule([1, 0], at=[0, 2]), shift_end="pause"), 3); }
    }
    print("served");
}
main() {
    resource a = resource(SEVENTH), b = resource(FIFTH);
    int jobs[];
    init { #1 spawn waiter(a, b, jobs); }
    final { print(which, "ends at", now(), capacity(a)); }
}
// CHECK: served
// CHECK-NEXT: 0 ends at 1 0
// CHECK-NEXT: served
// CHECK-NEXT: 1 ends at 34 1
// CHECK-NEXT: served
// CHECK-NEXT: 2 ends at 34 1
// CHECK-NEXT: served
// CHECK-NEXT: 3 ends at 34 1
// CHECK-NEXT: 4 ends at 1 0
// CHECK-NEXT: {{.*}}warning: the run ended for lack of events while process waiter#2 still waits for 'a'
// CHECK-NEXT: 5 ends at 1 0
// CHECK-NEXT: served
// CHECK-NEXT: 6 ends at 1002 0
// CHECK-NEXT: {{.*}}warning: the run ended for lack of events while process waiter#2 still waits for 'resource'
// CHECK-NEXT: 7 ends at 2 0
