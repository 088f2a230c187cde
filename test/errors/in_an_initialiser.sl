// RUN: %simulate %s | %check-all
func int first(int a[]) { return a[0]; }
main() { int x = first([]); final { print("not reached"); } }

// CHECK: {{.*}}in_an_initialiser.sl:2:34: error: index 0 is out of range for an array of length 0
// CHECK: slang-run: note: at time 0
// CHECK: {{.*}}in_an_initialiser.sl:3:18: note: in 'first', called from here
// CHECK: exit 3
