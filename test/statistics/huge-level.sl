// RUN: slang-run %s --stats | FileCheck %s
main() {
    level tank = level(1e305);
    init { put(tank, 1e300); #1 put(tank, 2e300); #1 }
}
// CHECK: tank
// CHECK-SAME: 2e+300
