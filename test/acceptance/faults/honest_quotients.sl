// RUN: %simulate %s | %check
param int n = 7;
main() { init { float whole = int(n / 2), exact = 60 / 12; int a[] = [1, 2, 3, 4]; print(whole, exact, a[n / 2], n / 2); } }

// CHECK: 3 5 4 3
// CHECK-NEXT: exit 0
