// The error points just after the token before, and each statement gets its own.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

main() {
    init {
        // CHECK: {{.*}}missing_semicolon.sl:[[@LINE+1]]:18: error: expected ';' after the declaration
        int x = 1
        // CHECK: {{.*}}missing_semicolon.sl:[[@LINE+1]]:14: error: expected ';' after the expression
        x = 2
        // CHECK: {{.*}}missing_semicolon.sl:[[@LINE+1]]:17: error: expected ';' after the expression
        print(x)
        // CHECK: {{.*}}missing_semicolon.sl:[[@LINE+1]]:27: error: expected ';' after the condition
        wait until (x > 0)
        // CHECK: {{.*}}missing_semicolon.sl:[[@LINE+1]]:28: error: expected ';' after the return statement
        if (x > 1) return x
        // CHECK: {{.*}}missing_semicolon.sl:[[@LINE+1]]:17: error: expected ';', found ':'
        print(x):
        // CHECK: {{.*}}missing_semicolon.sl:[[@LINE+1]]:30: error: expected ';' after '3'
        for (int i = 0; i < 3) print(i);
        // CHECK: {{.*}}missing_semicolon.sl:[[@LINE+1]]:18: error: expected ';' after 'Terminate'
        Terminate
    }
}
// CHECK: exit 1
