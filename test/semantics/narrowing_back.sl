// RUN: %simulate %s | %check
// The first release took the int that `twice` gives for the float that `f` is declared to give.
func int twice(int n) { return 2 * n; }
// CHECK: 42
// CHECK: {{.*}}:[[@LINE+1]]:44: warning: this compiles only if the declared types of function parameters are ignored, which can lose precision or overflow: the result of 'apply' must be 'int', but is 'float'{{.*}}
func int apply(func float f(int)) { return f(21); }
main() { init { print(apply(twice)); } }
// CHECK: exit 0
