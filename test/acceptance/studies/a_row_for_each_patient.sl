// RUN: rm -rf %t
// RUN: %simulate %s --reps 2 --sweep gap=1,2 --tables %t --metrics n --csv - | %check
param int gap = 1;
main() { init { #gap emit("visits", id=replication() + 7, who="Lee, A"); result("n", 1); } }

// CHECK: gap,replication,n
// CHECK-NEXT: 1,0,1
// CHECK-NEXT: 1,1,1
// CHECK-NEXT: 2,0,1
// CHECK-NEXT: 2,1,1
// CHECK-NEXT: exit 0

// RUN: FileCheck %s --match-full-lines --check-prefix=TABLE < %t/visits.csv
// TABLE: gap,replication,time,id,who
// TABLE-NEXT: 1,0,1,7,"Lee, A"
// TABLE-NEXT: 1,1,1,8,"Lee, A"
// TABLE-NEXT: 2,0,2,7,"Lee, A"
// TABLE-NEXT: 2,1,2,8,"Lee, A"
// TABLE-NOT: {{.+}}
