// Tokens that are mistakes get one error each, and nothing that follows from it.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

main() {
    init {
        // CHECK: {{.*}}literals.sl:[[@LINE+1]]:10: error: '5ms' is not a valid number
        #5ms;
        // CHECK: {{.*}}literals.sl:[[@LINE+1]]:13: error: '1.2.3' is not a valid number
        x = 1.2.3;
        // CHECK: {{.*}}literals.sl:[[@LINE+1]]:13: error: '0x' is not a valid number
        x = 0x;
        // CHECK: {{.*}}literals.sl:[[@LINE+1]]:18: error: unknown escape '\d'; write '\\' for a backslash
        print("C:\data\models");
        // CHECK: {{.*}}literals.sl:[[@LINE+1]]:15: error: unexpected quote ('); strings go in double quotes
        print('a b c');
        // CHECK: {{.*}}literals.sl:[[@LINE+1]]:15: error: unexpected character '@'
        x = 2 @ 3;
        // CHECK: {{.*}}literals.sl:[[@LINE+1]]:15: error: this string has no closing '"' on its line
        print("no end);
        x = 1;
        // CHECK: {{.*}}literals.sl:[[@LINE+1]]:12: error: expected an expression after '='
        x = ;
    }
}
// CHECK: exit 1
