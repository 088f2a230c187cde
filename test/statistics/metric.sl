// RUN: %simulate %s | %check
const string BUSY = "utilization";
func void visit(resource desk) { acquire(desk) { #2; } }
main() {
    resource desk;
    level tank = level(initial=1);
    tally t;
    channel<int> post;
    init { for (int i = 0; i < 4; i++) spawn visit(desk); }
    init { wait until (metric(desk, "granted") == 3); print("third at", now()); }
    init { wait until (metric(t, "p50") > 1); print("median at", now()); }
    init { record(t, 1); #1 put(tank, 2); put(post, 1); record(t, 5); #2 record(t, 5); #2 set_capacity(desk, 0); #5 set_capacity(desk, 1); }
    init { #3 print(metric(desk, "still_waiting"), metric(desk, "waiting_age"), metric(desk, "wait_p95"), metric(desk, BUSY)); }
    final { print(desk.metric("overtime"), metric(name="p50", thing=tank), metric(post, "length_max"), metric(t, "count")); }
}
// CHECK: 2 3 2 1
// CHECK-NEXT: median at 3
// CHECK-NEXT: third at 4
// CHECK-NEXT: 1 3 1 3
