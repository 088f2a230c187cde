// --emit=slang gives a program that does the same, and --emit=ast shows the tree.
// RUN: slang-llc %s --emit=slang -o %t.sl
// RUN: %transcript slang-run %t.sl | %check --check-prefix=RUNS
// RUN: slang-llc %s --emit=ast -o - | %check --strict-whitespace

main() { init { #2 print((1 + 2) * -3); } }

// RUNS:      -9
// RUNS-NEXT: exit 0

//      CHECK:Program
// CHECK-NEXT:  Main <{{.*}}emit.sl:6:1>
// CHECK-NEXT:    Init <6:10>
// CHECK-NEXT:      Block <6:15>
// CHECK-NEXT:        Delay <6:17>
// CHECK-NEXT:          Integer 2 <6:18>
// CHECK-NEXT:          Evaluate <6:20>
// CHECK-NEXT:            Call print <6:20>
// CHECK-NEXT:              Binary * <6:26>
// CHECK-NEXT:                Binary + <6:26>
// CHECK-NEXT:                  Integer 1 <6:27>
// CHECK-NEXT:                  Integer 2 <6:31>
// CHECK-NEXT:                Integer -3 <6:36>
