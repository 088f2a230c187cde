// Timers are inserted with vectors only where those are wide, and the results are the same.
// RUN: slang-llc %s --emit=llvm --cpu x86-64-v3 | FileCheck %s --check-prefix=WIDE
// RUN: slang-llc %s --emit=llvm | FileCheck %s --check-prefix=NARROW
// RUN: slang-llc %s --emit=exe -o %t && %t --stats > %t.narrow
// RUN: slang-run %s -O2 --stats | diff - %t.narrow

// WIDE: icmp {{.*}} <8 x i64>
// NARROW: define {{.*}}@slang.steps(
// NARROW-NOT: <8 x i64>
func void visit(tally ends) { #exponential(25) record(ends, now()); }

main() {
    tally ends;
    init { for (int i = 0; i < 2000; i++) #exponential(1) spawn visit(ends); }
}
