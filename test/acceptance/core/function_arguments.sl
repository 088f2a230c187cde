// RUN: %simulate %s | %check
func int square(int x) { return x * x; }
func int slowly(int x) { #x return x; }
func int total(func int f(int), int upto = 3) { int sum; for (int i = 1; i <= upto; i++) sum += f(i); return sum; }
main() { init { print(total(square), total(upto=4, f=slowly), now()); } }

// CHECK: 14 10 10
// CHECK-NEXT: exit 0
