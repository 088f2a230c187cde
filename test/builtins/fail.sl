// RUN: %simulate %s | %check --check-prefixes=CHECK,OWN
// RUN: %transcript slang-run %s --set callers=1 | %check --check-prefixes=CHECK,CALLER
// RUN: %transcript slang-run %s --set callers=9 | %check --check-prefixes=CHECK,OUTERMOST
param int callers = 0;

// OWN: {{.*}}fail.sl:[[@LINE+1]]:23: error: 100% wrong
func void inner() {   fail("100% wrong", callers); }
// CALLER: {{.*}}fail.sl:[[@LINE+3]]:21: error: 100% wrong
// CALLER-NOT: note: in 'inner', called from here
// CALLER: {{.*}} note: in 'outer', called from here
func void outer() { inner(); }
// OUTERMOST: {{.*}}fail.sl:[[@LINE+1]]:17: error: 100% wrong
main() { init { outer(); } }
// CHECK: exit 3
