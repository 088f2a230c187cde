// RUN: %host
// RUN: %t | %check --implicit-check-not=count
// RUN: %t warmup 2 | %check --check-prefix=LATE
// RUN: %t warmup 4 | %check --check-prefix=MET
main() {
    tally t;
    init { result("last", 1); require(warmup_time() > 0); #5 require(warmup_time() > 3); result("ok", true); result("last", 2); }
}
// CHECK: ruled out by warmup_time() > 0
// LATE: 'warmup_time() > 3' is false, and only at time 0 can 'require' rule a scenario out
// MET: result last 2
// MET-NEXT: result ok 1
// MET-NEXT: t.count 0
