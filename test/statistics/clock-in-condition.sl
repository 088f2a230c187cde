// RUN: not slang-run %s 2>&1 | %check-all
main() { resource desk; init { wait until (metric(desk, "utilization") > 0.5); } }
// CHECK: {{.*}} error: the condition of 'wait until' cannot depend on the clock; use a delay
