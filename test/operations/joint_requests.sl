// RUN: %simulate %s | %check
func void all(string name, resource these[], float rank = 0) {
    try { these.acquire(priority=rank) { print(name, now()); #1; } } interrupted (string cause) { print(name, cause); }
}
func void one(string name, resource r, int units = 1) { acquire(r, units) { print(name, now()); #1; } }
main() {
    resource a, b, c;
    init {
        // Units that are freed together go to the earliest request, whichever queue is looked at first.
        acquire([a, b, c]) { spawn all("b and c", [b, c]); spawn all("a and b", [a, b]); spawn one("a", a); #1; }
        // CHECK: b and c 1
        // CHECK-NEXT: a 1
        // CHECK-NEXT: a and b 2
        delay_until(10);
        acquire([c, b, a]) { spawn all("a and b", [a, b]); spawn all("b and c", [b, c]); spawn one("a", a); #1; }
        // CHECK-NEXT: a and b 11
        // CHECK-NEXT: a 12
        // CHECK-NEXT: b and c 12

        // It does not overtake a large request, and a resource that is listed twice gives two units.
        delay_until(20);
        resource pair = resource(2);
        acquire(pair) { spawn one("large", pair, 2); spawn all("behind", [a, pair]); spawn all("twice", [pair, pair]); #1; }
        // CHECK-NEXT: large 21
        // CHECK-NEXT: behind 22
        // CHECK-NEXT: twice 23

        // A grant goes back whole, and the array may change while it waits.
        delay_until(30);
        resource wanted[] = [resource(), b];
        process p = spawn all("undone", wanted);
        acquire(b) { #1 clear(wanted); }
        interrupt(p, "too late");
        print(in_use(b), waiting(b));
        // CHECK-NEXT: 0 0
        // CHECK-NEXT: undone too late

        #1 acquire([a, b]);
        release(a);
        print(in_use(a), in_use(b));
        spawn all("low", [a, b]);
        p = spawn all("raised", [a, b]);
        #1 p.set_priority(1);
        release(b);
        // CHECK-NEXT: 0 1
        // CHECK-NEXT: raised 33
        // CHECK-NEXT: low 34

        delay_until(40);
        spawn all("evicted", [a, b]);
        #0.5 acquire(b, priority=1, preempt=true) { #0 print(in_use(a)); }
        // CHECK-NEXT: evicted 40
        // CHECK-NEXT: evicted preempted
        // CHECK-NEXT: 0

        resource shut = resource(0), open;
        select { case acquire([open, shut]) { } case #2 { } }
        print(metric(open, "abandoned"), metric(open, "queue_mean"), metric(open, "utilization"));
        // CHECK-NEXT: 1 1 0
    }
}
// CHECK-NEXT: exit 0
