// RUN: %simulate %s | %check
func void heir(resource bed, resource chair) {
    try { acquire(chair) { #1; } #1 release(bed); print("released", now()); }
    interrupted (string cause) { print(cause, now()); release(bed); }
}
func void intruder(resource bed) { acquire(bed, priority=1, preempt=true) { #1; } }
func void fill(level tank, string name) { get(tank, 1); print(name); }
main() {
    resource bed = resource(2), chair;
    init {
        // To one that has a grant of its own still to see.
        acquire(bed, 2);
        process p = spawn heir(bed, chair);
        acquire(chair) { #1; }
        bed.hand_over(p);
        #1.5 print(in_use(bed), in_use(chair));
        // CHECK: 2 0
        // CHECK-NEXT: released 3

        // A preemption goes to the new holder.
        delay_until(10);
        set_capacity(bed, 1);
        acquire(bed);
        hand_over(bed, spawn heir(bed, chair));
        #0.5 intruder(bed);
        // CHECK-NEXT: preempted 10.5

        delay_until(20);
        acquire(bed);
        p = spawn heir(bed, chair);
        hand_over(bed, p);
        cancel(p);
        print(in_use(bed));
        // CHECK-NEXT: 0

        level tank;
        spawn fill(tank, "first");
        p = spawn fill(tank, "raised");
        #1 set_priority(p, 1);
        put(tank, 2);
        // CHECK-NEXT: raised
        // CHECK-NEXT: first
    }
}
// CHECK-NEXT: exit 0
