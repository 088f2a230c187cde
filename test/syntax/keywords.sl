// Misspelt keywords, and reserved words as names.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

main() {
    init {
        // CHECK: {{.*}}keywords.sl:[[@LINE+1]]:9: error: 'whille' is not a keyword; did you mean 'while'?
        whille (x > 0) { x--; }
        // CHECK: {{.*}}keywords.sl:[[@LINE+1]]:9: error: 'If' is not a keyword; did you mean 'if'?
        If (x > 0) x = 1;
        // CHECK: {{.*}}keywords.sl:[[@LINE+1]]:31: error: 'els' is not a keyword; did you mean 'else'?
        if (x > 0) { x = 1; } els { x = 2; }
        // CHECK: {{.*}}keywords.sl:[[@LINE+1]]:24: error: 'interupted' is not a keyword; did you mean 'interrupted'?
        try { x = 1; } interupted { x = 2; }
        // CHECK: {{.*}}keywords.sl:[[@LINE+1]]:30: error: 'defualt' is not a keyword; did you mean 'default'?
        select { case #1 { } defualt { } }
        // CHECK: {{.*}}keywords.sl:[[@LINE+1]]:14: error: 'untill' is not a keyword; did you mean 'until'?
        wait untill (x > 0);
        // CHECK: {{.*}}keywords.sl:[[@LINE+1]]:9: error: 'chanel' is not a keyword; did you mean 'channel'?
        chanel<int> c;
        // CHECK: {{.*}}keywords.sl:[[@LINE+1]]:13: error: 'init' is a reserved word and cannot be used as a name
        int init = 3;
        // CHECK: {{.*}}keywords.sl:[[@LINE+1]]:17: error: 'main' is a reserved word and cannot be used as a name
        x = 1 + main;
    }
}
// CHECK: exit 1
