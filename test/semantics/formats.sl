// RUN: %transcript slang-llc --check %s | %check-all
main() {
    string pattern = "%d";
    init {
        printf(pattern, 1);
        printf("%q %d", 1);
        printf("%99999d", 1);
        printf("100%");
        printf("%d %d\n", 1);
        print(format("%d %f", 1.5, "x"));
    }
}

// CHECK: {{.*}}formats.sl:5:16: error: the format must be a string literal or constant, so that it can be checked
// CHECK: {{.*}}formats.sl:6:16: error: '%q' is not a conversion; use %d, %f, %g, %e, %x, %o, %c, %s or %%, with a width and precision up to 9999
// CHECK: {{.*}}formats.sl:7:16: error: '%99999d' is not a conversion; use %d, %f, %g, %e, %x, %o, %c, %s or %%, with a width and precision up to 9999
// CHECK: {{.*}}formats.sl:8:16: error: '%' is not a conversion; use %d, %f, %g, %e, %x, %o, %c, %s or %%, with a width and precision up to 9999
// CHECK: {{.*}}formats.sl:9:16: error: the format has 2 conversions, but is given 1 value
// CHECK: {{.*}}formats.sl:10:31: error: '%d' takes an integer, but is given 'float'
// CHECK: {{.*}}formats.sl:10:36: error: '%f' takes a number, but is given 'string'
// CHECK: exit 1
