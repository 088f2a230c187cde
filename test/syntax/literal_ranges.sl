// A number is never silently changed to fit.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

main() {
    init {
        long lowest = -9223372036854775808;
        // CHECK: {{.*}}literal_ranges.sl:[[@LINE+1]]:24: error: '9223372036854775808' does not fit in a 64-bit integer
        long tooHigh = 9223372036854775808;
        // CHECK: {{.*}}literal_ranges.sl:[[@LINE+1]]:24: error: '9223372036854775809' does not fit in a 64-bit integer
        long tooLow = -9223372036854775809;
        // CHECK: {{.*}}literal_ranges.sl:[[@LINE+1]]:24: error: '0x1ffffffffffffffff' does not fit in a 64-bit integer
        long tooWide = 0x1ffffffffffffffff;
        // CHECK: {{.*}}literal_ranges.sl:[[@LINE+1]]:22: error: '1e999' is outside the range of a 64-bit float
        float huge = 1e999;
        // CHECK: {{.*}}literal_ranges.sl:[[@LINE+1]]:22: error: '1e-999' is outside the range of a 64-bit float
        float tiny = 1e-999;
    }
}
// CHECK: exit 1
