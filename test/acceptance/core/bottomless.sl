// RUN: %simulate %s | %check-all
func int down(int n) { return down(n + 1) % 7 + down(n + 2) % 5; }
main() { init { print(down(0)); } }

// CHECK: {{.*}}bottomless.sl:2:31: error: recursion too deep: more than 100000 calls inside one another
// CHECK: {{.*}}bottomless.sl:3:10: note: at time 0, in process init#1
// CHECK: {{.*}}bottomless.sl:2:31: note: in 'down', called from here
// CHECK: {{.*}}bottomless.sl:2:31: note: in 'down', called from here
// CHECK: {{.*}}bottomless.sl:2:31: note: in 'down', called from here
// CHECK: {{.*}}bottomless.sl:2:31: note: in 'down', called from here
// CHECK: {{.*}}bottomless.sl:2:31: note: in 'down', called from here
// CHECK: {{.*}}bottomless.sl:2:31: note: in 'down', called from here
// CHECK: slang-run: note: (99988 more calls)
// CHECK: {{.*}}bottomless.sl:2:31: note: in 'down', called from here
// CHECK: {{.*}}bottomless.sl:2:31: note: in 'down', called from here
// CHECK: {{.*}}bottomless.sl:2:31: note: in 'down', called from here
// CHECK: {{.*}}bottomless.sl:2:31: note: in 'down', called from here
// CHECK: {{.*}}bottomless.sl:2:31: note: in 'down', called from here
// CHECK: {{.*}}bottomless.sl:3:23: note: in 'down', called from here
// CHECK: exit 3
