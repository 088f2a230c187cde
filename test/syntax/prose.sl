// Text that is no program.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

// CHECK: {{.*}}prose.sl:[[@LINE+1]]:1: error: expected a function, a top-level declaration or 'main', found 'Dear'
Dear reader, this is (plainly) not a model.
// CHECK: exit 1
