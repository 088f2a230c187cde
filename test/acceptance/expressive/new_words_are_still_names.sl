// RUN: %simulate %s | %check
func int use(int switch, int do) { return switch + do; }
main() { init { int null = 1, in = 2, schedule = 3, PI = 4; print(use(null, in) + schedule + PI); } }

// CHECK: 10
// CHECK-NEXT: exit 0
