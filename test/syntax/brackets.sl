// An unclosed bracket gets a note at its opener.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

main() {
    init {
        // CHECK: {{.*}}brackets.sl:[[@LINE+2]]:22: error: expected ')' before ';'
        // CHECK: {{.*}}brackets.sl:[[@LINE+1]]:14: note: to match this '('
        print((x + 1);
        // CHECK: {{.*}}brackets.sl:[[@LINE+2]]:18: error: expected ')' before '{'
        // CHECK: {{.*}}brackets.sl:[[@LINE+1]]:12: note: to match this '('
        if (x > 0 { x = 1; }
        // CHECK: {{.*}}brackets.sl:[[@LINE+2]]:18: error: expected ']' before ';'
        // CHECK: {{.*}}brackets.sl:[[@LINE+1]]:13: note: to match this '['
        x = [1, 2;
        // CHECK: {{.*}}brackets.sl:[[@LINE+2]]:12: error: expected ']', found ')'
        // CHECK: {{.*}}brackets.sl:[[@LINE+1]]:10: note: to match this '['
        a[1) = 2;
        // CHECK: {{.*}}brackets.sl:[[@LINE+1]]:17: error: unexpected ')'
        print(x));
        // CHECK: {{.*}}brackets.sl:[[@LINE+1]]:21: error: expected '>' after 'int'
        map<int, int m;
        // CHECK: {{.*}}brackets.sl:[[@LINE+2]]:25: error: expected ',' or '}', found '3'
        // CHECK: {{.*}}brackets.sl:[[@LINE+1]]:19: note: to match this '{'
        int a[] = {1, 2 3 4};
        x = 1;
    }
}
// CHECK: exit 1
