// A block that ends early is one error, however much follows it.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

main() {
    int x;
    init {
        if (x > 0)
            x = 1;
        }
        // CHECK: {{.*}}surplus_brace.sl:[[@LINE+2]]:9: error: a statement cannot stand directly in 'main'; put it in an 'init' or 'always' block
        // CHECK: {{.*}}surplus_brace.sl:[[@LINE-2]]:9: note: by its indentation, this '}' is one too many or lacks its '{'
        x = 2;
        #1 print(x);
    }
    always { #1 x++; }
}
// CHECK: exit 1
