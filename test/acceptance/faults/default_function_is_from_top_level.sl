// RUN: %simulate %s | %check
func float twice(float x) { return 2 * x; }
func float apply(float x, func float f(float) = twice) { return f(x); }
func float outer(func float twice(float)) { return apply(9); }
main() { init { print(apply(9), outer(sqrt)); } }

// CHECK: 18 18
// CHECK-NEXT: exit 0
