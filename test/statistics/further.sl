// RUN: %host
// RUN: %t until 100 | %check --implicit-check-not=p95 --implicit-check-not=overtime --implicit-check-not=age
// RUN: %t until 100 request desk.wait_p95 request 'ta*0' request '*age' show '*' | tail -4 | %check --check-prefix=ASKED
// RUN: %t until 100 request '*.p95' show '*95' | %check --check-prefix=BY-TIME
// RUN: %t until 100 warmup 50 things show none | %check --check-prefix=THINGS
func void visit(resource desk) { acquire(desk) { #1; } }
main() {
    resource desk;
    resource closed = resource(0);
    level tank = level(initial=5);
    gauge gauges[] = [gauge()];
    // The waits are 0 to 39.
    init { for (int i = 0; i < 40; i++) spawn visit(desk); }
    init { #10 spawn visit(closed); #20 spawn visit(closed); #60 put(tank, 1); #20; }
    init { record(gauges[0], 7); #96 record(gauges[0], 9); }
}
// CHECK: tank.max 6
// ASKED: desk.wait_p95 37
// ASKED-NEXT: desk.waiting_age nan
// ASKED-NEXT: closed.waiting_age 80
// ASKED-NEXT: tank.p50 5
// BY-TIME: tank.p95 6
// BY-TIME-NEXT: gauges[0].p95 7
// THINGS: tank count 0 sum 0 buckets 5x4e+10 6x1e+10
// THINGS-NEXT: gauges[0] count 0 sum 0 buckets 7x4.6e+10 9x4e+09
