// RUN: %transcript slang-run %s | FileCheck %s
// RUN: %transcript slang-run %s --set ticking=true --until 50 | FileCheck %s --check-prefix=RUNNING
// RUN: %transcript slang-run %s --set ticking=true --set rota=true --until 50 | FileCheck %s --check-prefix=ROTA
param bool ticking = false;
param bool rota = false;
main() {
    resource a, free;
    resource b = resource(schedule([1, rota ? 2 : 1], at=[0, 100]));
    init { acquire(a) { #1 acquire([free, b]) { } } }
    init { acquire(b) { #1 use(a, 1); } }
    init { while (ticking) #1; }
}
// CHECK: error: deadlock: 2 processes wait for each other's resources
// CHECK-DAG: and waits here for 'b'
// CHECK-DAG: and waits here for 'a'
// RUNNING: warning: deadlock: 2 processes
// ROTA-NOT: deadlock
// ROTA: exit 0
