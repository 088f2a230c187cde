// RUN: %simulate %s | %check
main() {
    init {
        print(sqrt(16), cbrt(-27), pow(2, 10), hypot(3, 4), exp(1), log(10), log2(8), log10(1000));
        // CHECK: 4 -3 1024 5 2.71828 2.30259 3 3
        print(sin(1), cos(1), tan(1), asin(0.5), acos(0.5), atan(1), atan2(y=1, x=-1));
        // CHECK-NEXT: 0.841471 0.540302 1.55741 0.523599 1.0472 0.785398 2.35619
        print(sinh(1), cosh(1), tanh(1));
        // CHECK-NEXT: 1.1752 1.54308 0.761594
        print(floor(-2.5), ceil(-2.5), trunc(-2.7), round(2.5), round(-2.5), round(0.49999999999999994));
        // CHECK-NEXT: -3 -2 -2 3 -3 0
        float nan = sqrt(-1);
        print(nan, -nan, log(0), is_nan(nan), is_nan(log(0)), is_finite(log(0)), is_finite(1));
        // CHECK-NEXT: nan nan -inf 1 0 0 1
        print(abs(-7) / 2, abs(-7000000001) / 2, abs(-7.0) / 2);
        // CHECK-NEXT: 3 3500000000 3.5
        print(min(7, 9) / 2, max(7, 9) / 2, min(7, 9.0) / 2, max(7, 9.0) / 2, min(1, 5000000000), max(1, 5000000000));
        // CHECK-NEXT: 3 4 3.5 4.5 1 5000000000
        print(min(nan, 1), min(1, nan), max(nan, 1), max(1, nan));
        // CHECK-NEXT: nan nan nan nan
        int low = -2147483647 - 1;
        print(wrapping_add(2147483647, 1), wrapping_sub(low, 1), wrapping_mul(65536, 65537), wrapping_div(low, -1));
        // CHECK-NEXT: -2147483648 2147483647 65536 -2147483648
        long high = 9223372036854775807;
        print(wrapping_add(high, 1), wrapping_sub(-high, 2), wrapping_mul(high, 2), wrapping_div(-high - 1, -1));
        // CHECK-NEXT: -9223372036854775808 9223372036854775807 -2 -9223372036854775808
        print(wrapping_div(-7, 2), string(pow(0.1, 2)) == string(0.1 * 0.1));
        // CHECK-NEXT: -3 1
    }
}
// CHECK-NEXT: exit 0
