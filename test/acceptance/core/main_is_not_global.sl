// RUN: %transcript slang-llc --check %s | %check-all
func int peek() { return hidden; }
main() { int hidden = 1; init { print(peek()); } }

// CHECK: {{.*}}main_is_not_global.sl:2:26: error: 'hidden' is a variable of main, which functions do not see; pass it as an argument
// CHECK: exit 1
