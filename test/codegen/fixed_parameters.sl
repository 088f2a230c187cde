// A parameter that is only ever given one unchanging variable of main is read from there.
// RUN: slang-llc %s --emit=hir | FileCheck %s --check-prefix=HIR
// RUN: slang-run %s -O2 | FileCheck %s --match-full-lines
// RUN: slang-run %s -O0 -g | FileCheck %s --match-full-lines

object Box(int n);

// HIR-DAG: inner(Box same [always a], Box either, Box rebound)
func void inner(Box same, Box either, Box rebound) { #1 print("inner", same.n, either.n, rebound.n); }

// HIR-DAG: outer(Box same [always a], Box either, Box rebound, Box own [assigned] [always a])
func void outer(Box same, Box either, Box rebound, Box own) {
    inner(same, either, rebound);
    own = Box(own.n + 10);
    later(own);
}

// HIR-DAG: later(Box box)
func void later(Box box) { #1 print("later", box.n); }

// HIR-DAG: swapping(Box first, Box second, Box kept [always b], int depth)
func void swapping(Box first, Box second, Box kept, int depth) {
    #1 print("swapping", first.n, kept.n);
    if (depth > 0) swapping(second, first, kept, depth - 1);
}

func void start(Box same, Box either, Box rebound) { spawn outer(same, either, rebound, same); }

main() {
    Box a = Box(1);
    Box b = Box(2);
    Box changing = Box(3);
    init {
        start(a, a, changing);
        changing = Box(4);
        #5 start(a, b, changing);
        #5 swapping(a, b, b, 1);
    }
}
// CHECK: inner 1 1 3
// CHECK-NEXT: later 11
// CHECK-NEXT: inner 1 2 4
// CHECK-NEXT: later 11
// CHECK-NEXT: swapping 1 2
// CHECK-NEXT: swapping 2 2
