// RUN: %simulate %s | %check
main() { int n = 32; init { print(1 << n); } }

// CHECK: {{.*}}shift_too_far.sl:2:{{.*}}
// CHECK: exit 3
