// Indentation shows which block lacks its brace, and later errors are still found.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

func f(int x) {
    if (x > 0) {
        x = 1;
    print(x);
}

// CHECK: {{.*}}unclosed_block.sl:[[@LINE+3]]:1: error: expected '}' before 'func'
// CHECK: {{.*}}unclosed_block.sl:[[@LINE-6]]:16: note: to match this '{'
// CHECK: {{.*}}unclosed_block.sl:[[@LINE+1]]:20: error: expected an expression after '='
func g(int x) { x = ; }

main() {
    init {
        // CHECK: {{.*}}unclosed_block.sl:[[@LINE+2]]:14: error: expected '}' before the end of the file
        // CHECK: {{.*}}unclosed_block.sl:[[@LINE-2]]:10: note: to match this '{'
        f(1);
// CHECK: exit 1
