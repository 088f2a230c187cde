// C's habit.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

// CHECK: {{.*}}typed_main.sl:[[@LINE+1]]:1: error: 'main' is not a function; write 'main() {' with nothing before it
int main() {
    init { }
}
// CHECK: exit 1
