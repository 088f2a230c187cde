// The reset wakes conditions before the delays of its instant come due. Work that ends then is still done.
// RUN: %simulate %s --until 9 --warmup 2 --set shifts=true | %check
// RUN: %simulate %s --until 9 --warmup 2 --set shifts=false | %check
param bool shifts = true;

main() {
    resource r = shifts ? resource(schedule([1, 0], every=2), shift_end="pause") : resource();
    tally seen;
    // CHECK: done 2
    init { use(r, 2); print("done", now()); }
    init { record(seen, 1); wait until (count(seen) == 0); if (!shifts) use(r, 3, priority=1, preempt=true); }
    // CHECK: exit 0
}
