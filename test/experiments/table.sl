// The table of an experiment, which replaces the model's own output.
// RUN: %simulate %s --sweep size=10,200 --reps 5 | %check --strict-whitespace
//      CHECK:table.sl: 2 scenarios of 5 replications
// CHECK-EMPTY:
// CHECK-NEXT:metric  size     mean ± 95%    difference ± 95%
// CHECK-NEXT:g.mean  10      10.68 ± 0.41
// CHECK-NEXT:        200    200.68 ± 0.41         +190 ± 0   *
//      CHECK:Differences are from size=10, paired by replication; * marks those whose interval excludes zero.
// CHECK-NEXT:exit 0

// RUN: slang-run %s --reps 5 | FileCheck %s --check-prefix=QUIET --implicit-check-not=hidden
// QUIET: g.mean 1.68 ± 0.41
param int size = 1;

main() {
    gauge g;
    init {
        print("hidden");
        record(g, size + random());
        #1;
    }
}
