// RUN: %host
// RUN: %t until 20 period 5 10 request '*' | %check
// RUN: %t until 20 warmup 7 period 5 0 show 't.*' | %check --check-prefix=WARM
// RUN: %t until 20 warmup 7 period 5 10 show 'desk.granted' | %check --check-prefix=FOLDED
// RUN: %t until 20 period 0.001 0 | %check --check-prefix=MANY
// RUN: %t until 20 period 3 10 show none | %check --check-prefix=UNEVEN
func void visit(resource desk, float work) { acquire(desk) { #work; } }
main() {
    resource desk;
    tally t;
    gauge g;
    level tank = level(initial=8);
    channel<int> post;
    tally late[];
    // The waits are 0 and 3, 7 (granted at 7) and 0 (at 10); then one from 11 to the end.
    init { spawn visit(desk, 3); spawn visit(desk, 4); spawn visit(desk, 1); #10 spawn visit(desk, 99); #1 spawn visit(desk, 1); }
    init { for (int i = 0; i < 10; i++) { record(t, i - 2, by=i >= 8); #2; } }
    init { record(g, 1); #5 record(g, 10); #6 record(g, 3); }
    init { #1 get(tank, 6); #15 put(tank, 2); }
    init { put(post, 1); put(post, 2); #4 get(post); get(post); #2 put(post, 3); #1 get(post); }
    init { tally aside; record(aside, 1); #6 push(late, aside); }
    final { result("answer", 42); }
}

// CHECK: periods 0(10) 5(10)
// CHECK-NEXT: result answer 42 | nan | nan
// CHECK-NEXT: desk.utilization 0.9 | 1 | 0.8
// CHECK-NEXT: desk.queue_mean 0.95 | 1.2 | 0.7
// CHECK-NEXT: desk.queue_max 2 | 2 | 1
// CHECK-NEXT: desk.wait_mean 2.5 | 1 | 7
// CHECK-NEXT: desk.granted 4 | 3 | 1
// CHECK-NEXT: desk.abandoned 0 | 0 | 0
// CHECK-NEXT: desk.still_waiting 1 | 1 | 0.5
// The first period has -2, -1, 0, 3, 4 and 5, and the second 1, 2, 6 and 7.
// CHECK-NEXT: t.count 10 | 6 | 4
// CHECK-NEXT: t.mean 2.5 | 1.5 | 4
// CHECK-NEXT: t.stddev 3.0276503541 | 2.88097 | 2.94392
// CHECK-NEXT: t.min -2 | -2 | 1
// CHECK-NEXT: t.max 7 | 5 | 7
// CHECK-NEXT: t.p50 2 | 0 | 2
// CHECK-NEXT: t.p95 7 | 5 | 7
// CHECK-NEXT: t.p99 7 | 5 | 7
// CHECK-NEXT: g.mean 4.6 | 2.7 | 6.5
// CHECK-NEXT: g.min 1 | 1 | 3
// CHECK-NEXT: g.max 10 | 10 | 10
// CHECK-NEXT: tank.mean 2.7 | 2.6 | 2.8
// CHECK-NEXT: tank.min 2 | 2 | 2
// CHECK-NEXT: tank.max 8 | 8 | 4
// CHECK-NEXT: post.length_mean 0.45 | 0.8 | 0.1
// CHECK-NEXT: post.length_max 2 | 2 | 1
// CHECK-NEXT: late[0].count 1 | nan | nan
// CHECK: t[false].count 8 | 6 | 2
// CHECK: t[true].count 2 | 0 | 2
// CHECK-NEXT: t[true].mean 6.5 | nan | 6.5
// CHECK: desk.overtime 0 | 0 | 0
// CHECK-NEXT: desk.wait_p95 7 | 3 | 7
// CHECK-NEXT: desk.waiting_age 9 | 4.5 | 9
// CHECK-NEXT: g.p50 3 | 1 | 3
// CHECK: tank.p95 4 | 8 | 4
// CHECK: 'late[0]' is not reported by period, since main did not hold it from the start; give it a name=

// WARM: periods 5(3) 10(5) 15(5)
// WARM-NEXT: t.count 6 | 1 | 3 | 2
// FOLDED: periods 0(5) 5(8)
// FOLDED-NEXT: desk.granted 2 | 1 | 1
// MANY: the run has more than 10000 periods; give --period a greater length, or a cycle to fold them over
// UNEVEN: refused
