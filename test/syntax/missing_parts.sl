// What is missing is named in the user's terms.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

main() {
    init {
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:12: error: expected an expression after '='
        x = ;
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:16: error: expected an expression after '+'
        x = 1 + ;
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:15: error: expected a name after '.'
        x = a.;
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:18: error: expected ':', found ';'
        x = a ? b;
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:12: error: expected a name after 'int'
        int = 3;
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:12: error: expected ',' after 'a'
        f(a b);
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:13: error: expected an expression after ','
        f(a,, b);
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:10: error: expected a duration after '#'
        #;
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:16: error: expected '(', '[' or '.', found ';'
        spawn f;
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:11: error: expected '(' after 'if'
        if x > 0 { y = 1; } else { y = 2; }
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:19: error: expected '(' after 'until'
        wait until x > 0;
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:18: error: expected 'case' or 'default', found 'x'
        select { x = 1; }
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:22: error: expected something to wait for after 'case'
        select { case { } }
        // CHECK: {{.*}}missing_parts.sl:[[@LINE+1]]:24: error: expected 'interrupted', found 'catch'
        try { x = 1; } catch { y = 1; }
    }
}
// CHECK: exit 1
