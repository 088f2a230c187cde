// RUN: %simulate %s | %check
func int hidden() { int PI = 3; return PI; }
main() { init { print(string(PI), INFINITY, -INFINITY < -1e308, hidden()); } }
// CHECK: 3.141592653589793 inf 1 3
// CHECK-NEXT: exit 0
