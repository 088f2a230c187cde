// RUN: %simulate %s --stats | %check
func void visit(resource desk, float patience, tally waits) {
    float arrived = now();
    select { case acquire(desk) { record(waits, now() - arrived); #4; } case #patience { } }
}
main() {
    resource desk;
    tally waits;
    tally empty;
    gauge open;
    level tank = level(9, initial=2);
    channel<int> post;
    int notReported;
    init {
        for (float patience : [1, 2, 9, 99, 99]) spawn visit(desk, patience, waits);
        record(open, 3);
        put(post, 1);
        record(gauge(name="unnamed variable"), 1);
        #5 record(open, 1);
        put(tank, 4);
        put(post, 2);
        #5 Terminate;
    }
}

// CHECK: desk.utilization 1
// CHECK-NEXT: desk.queue_mean 2.4
// CHECK-NEXT: desk.queue_max 4
// CHECK-NEXT: desk.wait_mean 4
// CHECK-NEXT: desk.granted 3
// CHECK-NEXT: desk.abandoned 1
// CHECK-NEXT: desk.still_waiting 1
// CHECK-NEXT: waits.count 3
// CHECK-NEXT: waits.mean 4
// CHECK-NEXT: waits.stddev 4
// CHECK-NEXT: waits.min 0
// CHECK-NEXT: waits.max 8
// CHECK-NEXT: waits.p50 4
// CHECK-NEXT: waits.p95 8
// CHECK-NEXT: waits.p99 8
// CHECK-NEXT: empty.count 0
// CHECK-NEXT: empty.mean missing
// CHECK-NEXT: empty.stddev missing
// CHECK-NEXT: empty.min missing
// CHECK-NEXT: empty.max missing
// CHECK-NEXT: empty.p50 missing
// CHECK-NEXT: empty.p95 missing
// CHECK-NEXT: empty.p99 missing
// CHECK-NEXT: open.mean 2
// CHECK-NEXT: open.min 1
// CHECK-NEXT: open.max 3
// CHECK-NEXT: tank.mean 4
// CHECK-NEXT: tank.min 2
// CHECK-NEXT: tank.max 6
// CHECK-NEXT: post.length_mean 1.5
// CHECK-NEXT: post.length_max 2
// CHECK-NEXT: unnamed variable.mean 1
// CHECK-NEXT: unnamed variable.min 1
// CHECK-NEXT: unnamed variable.max 1
// CHECK-NEXT: exit 0
