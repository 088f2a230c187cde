// RUN: %transcript slang-llc --check %s | %check-all
main() {
    int a = 1;
    init { print(a < 2 & a > 0); }
}

// CHECK: {{.*}}and_binds_tightly.sl:4:24: error: '&' joins bools and binds tighter than comparisons, so here it meets 'int'; write '&&', or add parentheses
// CHECK: exit 1
