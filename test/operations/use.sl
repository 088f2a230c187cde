// RUN: %simulate %s | %check
func void job(string name, resource r, float work, float rank = 0, bool restart = false) {
    try { r.use(work, priority=rank, preempt=true, restart=restart); print(name, now()); }
    interrupted (string cause) { print(name, cause, now()); }
}
func void report(resource r) { print(metric(r, "granted"), metric(r, "abandoned"), metric(r, "wait_mean")); }
main() {
    init {
        resource r;
        spawn job("restarted", r, 4, restart=true);
        #3 spawn job("rush", r, 1, 1);
        // CHECK: rush 4
        // CHECK-NEXT: restarted 8

        // Two that are preempted go on in the order in which they asked, whichever was evicted first.
        delay_until(10);
        r = resource(2);
        spawn job("first", r, 3);
        #1 spawn job("second", r, 3);
        spawn job("third", r, 1);
        #1 use(r, 2, amount=2, priority=1, preempt=true);
        set_capacity(r, 1);
        #7 report(r);
        // CHECK-NEXT: first 15
        // CHECK-NEXT: second 16
        // CHECK-NEXT: third 17
        // CHECK-NEXT: 4 0 2.25

        // An interrupt reaches a job that waits to resume, which has not abandoned a request.
        delay_until(30);
        r = resource();
        process p = spawn job("paused", r, 5);
        #1 spawn job("rush", r, 4, 1);
        #2 interrupt(p, "called away");
        #3 report(r);
        // CHECK-NEXT: paused called away 33
        // CHECK-NEXT: rush 35
        // CHECK-NEXT: 2 0 1

        // Preempted in the instant of its grant, before it has run.
        delay_until(40);
        acquire(r) { spawn job("unaware", r, 2); spawn job("behind", r, 1); #1; }
        use(r, 1, priority=1, preempt=true);
        // CHECK-NEXT: unaware 44
        // CHECK-NEXT: behind 45

        // A case is chosen by its grant, so the timeout no longer counts. The block follows the work, and holds nothing.
        delay_until(50);
        resource busy = resource(0);
        select {
            for (resource each : [busy, r]) case each.use(5) { print("worked", now(), each == r, in_use(r)); }
            case #1 { print("wrong"); }
        }
        select { case use(busy, 1) { print("wrong"); } case delay_until(57) { print("gave up", now()); } }
        select { case delay_until(1) { print("wrong"); } default { print("a delay is never ready at once"); } }
        // CHECK-NEXT: worked 55 1 0
        // CHECK-NEXT: gave up 57
        // CHECK-NEXT: a delay is never ready at once

        select { for (int t : [59, 57, 58]) if (t > 57) case delay_until(t) { print("the earliest", t, now()); } }
        // CHECK-NEXT: the earliest 58 58

        // Its new priority lets a paused job preempt in its turn.
        p = spawn job("cancelled", r, INFINITY);
        #1 spawn job("rush", r, 2, 1);
        #1 set_priority(p, 2);
        #5 cancel(p);
        print(in_use(r), waiting(r));
        // CHECK-NEXT: 1 0
        // CHECK-NEXT: rush 66
    }
}
// CHECK-NEXT: exit 0
