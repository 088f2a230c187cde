// RUN: %simulate %s | %check
func void job(string name, resource r, float work, float rank = 0) { use(r, work, priority=rank, preempt=true); print(name, now()); }
func void out(string name, resource r, float length, bool preempt = false) {
    try { outage(r, length, preempt=preempt); print(name, now()); } interrupted { print(name, "cut short", now()); }
}
main() {
    init {
        // It goes ahead of any priority, and of a request that would preempt.
        resource r;
        spawn job("holder", r, 2);
        spawn out("break", r, 1);
        spawn job("urgent", r, 1, INFINITY);
        #1 print(waiting(r), capacity(r));
        #1.5 print(waiting(r), capacity(r), in_use(r));
        // CHECK: 1 1
        // CHECK-NEXT: holder 2
        // CHECK-NEXT: 1 0 0
        // CHECK-NEXT: break 3
        // CHECK-NEXT: urgent 4

        // A breakdown strikes at once, though a break waits and the holder outranks all.
        delay_until(10);
        spawn job("holder", r, 2, INFINITY);
        spawn out("break", r, 1);
        #1 spawn out("breakdown", r, 3, true);
        // CHECK-NEXT: breakdown 14
        // CHECK-NEXT: break 15
        // CHECK-NEXT: holder 16

        delay_until(20);
        process p = spawn out("break", r, 5);
        #1 interrupt(p);
        #0 p = spawn out("never", r, 5);
        #1 cancel(p);
        print(capacity(r));
        // CHECK-NEXT: break cut short 21
        // CHECK-NEXT: 1

        // It lasts through a change of shift, and waits for one that has units.
        delay_until(30);
        r = resource(schedule([2, 1, 0], every=10), shift_end="relieve");
        #8 spawn out("across", r, 4);
        #3 print(capacity(r));
        #10 out("overnight", r, 2);
        // CHECK-NEXT: 0
        // CHECK-NEXT: across 42
        // CHECK-NEXT: overnight 62
    }
}
// CHECK-NEXT: exit 0
