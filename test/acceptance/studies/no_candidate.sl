// RUN: %simulate %s --sweep a=1:3 --csv - | %check
param int a = 1;
main() { init { require(a != 2); result("y", a); } }

// CHECK: a,replication,y
// CHECK-NEXT: 1,0,1
// CHECK-NEXT: 3,0,3
// CHECK-NEXT: exit 0
