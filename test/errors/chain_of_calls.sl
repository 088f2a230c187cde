// RUN: %simulate %s | %check-all
func int divide(int a, int b) { return a / b; }
func int later(int b) { #1.5 return divide(1, b); }
func int nested(int n) { #1 return n == 0 ? later(0) : nested(n - 1); }
func void worker() { nested(1); }
main() { init { print("kept"); spawn worker(); } final { print("not reached"); } }

// CHECK: kept
// CHECK: {{.*}}chain_of_calls.sl:2:42: error: integer division by zero
// CHECK: {{.*}}chain_of_calls.sl:5:11: note: at time 3.5, in process worker#2
// CHECK: {{.*}}chain_of_calls.sl:3:37: note: in 'divide', called from here
// CHECK: {{.*}}chain_of_calls.sl:4:45: note: in 'later', called from here
// CHECK: {{.*}}chain_of_calls.sl:4:56: note: in 'nested', called from here
// CHECK: {{.*}}chain_of_calls.sl:5:22: note: in 'nested', called from here
// CHECK: exit 3
