// A program needs a main.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

// CHECK: {{.*}}no_main.sl:[[@LINE+1]]:13: error: the program has no 'main'; add one such as 'main() { init { ... } }'
func f() { }
// CHECK: exit 1
