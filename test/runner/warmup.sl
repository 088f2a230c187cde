// RUN: %simulate %s --warmup 1.5 --stats | %check
// CHECK:      1
// CHECK-NEXT: metric value
// CHECK-NEXT: x.count 1
// CHECK-NEXT: x.mean 1234567
// CHECK-NEXT: x.stddev missing
// CHECK:      exit 0

// What was recorded in a warm-up is never a result.
// RUN: %simulate %s --warmup 5 --stats | %check --check-prefix=EARLY
// EARLY:      0
// EARLY-NEXT: metric value
// EARLY-NEXT: x.count missing
// EARLY-NEXT: x.mean missing
// EARLY:      slang-run: warning: the run ended at time 2, before its warm-up was over, so its statistics are missing
// EARLY-NEXT: exit 0
main() {
    tally x;
    init {
        #1 record(x, 10);
        #1 record(x, 1234567);
    }
    final { print(count(x)); }
}
