// RUN: slang-llc %s --emit=exe -o %t
// RUN: for n in $(seq 0 17); do %t --set which=$n 2>&1 | grep error: || true; done | FileCheck %s
param int which = 0;
func void idle() { }
main() {
    resource r;
    float none[];
    resource nothing[];
    init {
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}a schedule needs at least one value, but its array is empty
        if (which == 0) schedule(none, every=1);
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}values must be finite and not negative, but the one at index 1 is -2
        if (which == 1) schedule([1, -2], every=1);
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}times must rise, but 3 at index 2 follows 5
        if (which == 2) schedule([1, 2, 3], at=[0, 5, 3]);
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}first time must be 0, but is 8
        if (which == 3) schedule([1, 2], at=[8, 9]);
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}one time for each value, but 'values' has 2 and 'at' has 1
        if (which == 4) schedule([1, 2], at=[0]);
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}can repeat only after its last time, 8, but 'repeat' is 8
        if (which == 5) schedule([1, 2], at=[0, 8], repeat=8);
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}every
        if (which == 6) schedule([1], every=0);
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}step at index 0 is shorter than the clock's tick
        if (which == 7) schedule([1, 2], every=1e-12);
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}time 1e+30 is past the clock's end
        if (which == 8) schedule([1, 2], at=[0, 1e30]);
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}capacity must be a whole number that fits an int, but this schedule has the value 2.5
        schedule halves = schedule([1, 2.5], every=8);
        if (which == 9) resource(halves);
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}'shift_end' must be "finish", "pause" or "relieve", but is "stop"
        if (which == 10) resource(schedule([1], every=8), shift_end="stop");
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}the delay is negative: -1
        if (which == 11) use(r, -1);
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}the amount of an outage must be at least 1, but is 0
        if (which == 12) outage(r, 1, amount=0);
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}the array of resources to acquire is empty
        if (which == 13) acquire(nothing) { }
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}has no hold on 'r' to hand over; it must first 'acquire' one, with no block
        if (which == 14) acquire(r) { hand_over(r, spawn idle()); }
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}process idle#2 has ended, so 'r' cannot be handed over to it
        if (which == 15) { process p = spawn idle(); acquire(r); #1 hand_over(r, p); }
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}the time to wait until is not a number (NaN)
        if (which == 16) delay_until(INFINITY - INFINITY);
        // CHECK: errors.sl:[[#@LINE+1]]:{{.*}}per
        if (which == 17) next_arrival(halves, per=0);
    }
}
