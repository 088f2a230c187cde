// RUN: %transcript slang-llc --check %s | %check-all
main() {
    int a = 1;
    init { print(a < 2 & a > 0); }
}

// CHECK: {{.*}}and_binds_tightly.sl:4:28: error: '>' cannot be applied to 'bool' and 'int'; '&' binds tighter than comparisons, so write '&&'
// CHECK: exit 1
