// RUN: rm -rf %t
// RUN: %simulate %s --until 8 --period 2:4 --metrics desk.utilization --tables %t --csv - | %check
main() { resource desk; always { acquire(desk) { #3; } #1; } }

// CHECK: replication,desk.utilization
// CHECK-NEXT: 0,0.75
// CHECK-NEXT: exit 0

// RUN: FileCheck %s --match-full-lines --check-prefix=TABLE < %t/periods.csv
// TABLE: replication,time,desk.utilization
// TABLE-NEXT: 0,0,1
// TABLE-NEXT: 0,2,0.5
// TABLE-NOT: {{.+}}
