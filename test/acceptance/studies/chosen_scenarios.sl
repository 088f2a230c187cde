// RUN: %simulate %s --scenarios %S/Inputs/plans.csv --metrics cost --csv - | %check
param int beds = 1;
param float price = 10;
main() { tally noise; final { result("cost", beds * price); } }

// CHECK: beds,price,replication,cost
// CHECK-NEXT: 2,10,0,20
// CHECK-NEXT: 3,7.5,0,22.5
// CHECK-NEXT: exit 0
