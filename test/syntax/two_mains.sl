// A program has one main.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

main() { }
// CHECK: {{.*}}two_mains.sl:[[@LINE+2]]:1: error: the program has a second 'main'
// CHECK: {{.*}}two_mains.sl:[[@LINE-2]]:1: note: the first 'main' is here
main() { }
// CHECK: exit 1
