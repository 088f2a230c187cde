// RUN: %simulate %s | %check-all
func void again() { #1 again(); }
main() { init { again(); } }

// CHECK: {{.*}}endless_recursion_with_delays.sl:2:24: error: recursion too deep: more than 100000 calls inside one another
// CHECK: {{.*}}endless_recursion_with_delays.sl:3:10: note: at time 100000, in process init#1
// CHECK: {{.*}}endless_recursion_with_delays.sl:2:24: note: in 'again', called from here
// CHECK: {{.*}}endless_recursion_with_delays.sl:2:24: note: in 'again', called from here
// CHECK: {{.*}}endless_recursion_with_delays.sl:2:24: note: in 'again', called from here
// CHECK: {{.*}}endless_recursion_with_delays.sl:2:24: note: in 'again', called from here
// CHECK: {{.*}}endless_recursion_with_delays.sl:2:24: note: in 'again', called from here
// CHECK: {{.*}}endless_recursion_with_delays.sl:2:24: note: in 'again', called from here
// CHECK: slang-run: note: (99988 more calls)
// CHECK: {{.*}}endless_recursion_with_delays.sl:2:24: note: in 'again', called from here
// CHECK: {{.*}}endless_recursion_with_delays.sl:2:24: note: in 'again', called from here
// CHECK: {{.*}}endless_recursion_with_delays.sl:2:24: note: in 'again', called from here
// CHECK: {{.*}}endless_recursion_with_delays.sl:2:24: note: in 'again', called from here
// CHECK: {{.*}}endless_recursion_with_delays.sl:2:24: note: in 'again', called from here
// CHECK: {{.*}}endless_recursion_with_delays.sl:3:17: note: in 'again', called from here
// CHECK: exit 3
