// RUN: %simulate %s | %check
func long apply(func long f(long, long), int a, int b) { return f(a, b); }
main() { init { print(apply(wrapping_mul, 100000, 100000)); } }

// CHECK: 10000000000
// CHECK-NEXT: exit 0
