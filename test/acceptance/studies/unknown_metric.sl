// RUN: %simulate %s --stats --metrics wait.mean | %check
main() { tally waits; }

// CHECK: slang-run: error: --metrics: no metric matches 'wait.mean'; did you mean 'waits.mean'?
// CHECK-NEXT: exit 2
