// RUN: %simulate %s --overflow=wrap | %check
main() {
    int lowest = -2147483648;
    init {
        int minusOne = -1;
        byte b = 255;
        b++;
        print(lowest - 1, -lowest, lowest / minusOne, 65536 * 65536, 9223372036854775807 + 1, b);
        print(abs(lowest), sum([lowest, lowest]));
    }
}

// CHECK: 2147483647 -2147483648 -2147483648 0 -9223372036854775808 0
// CHECK-NEXT: -2147483648 0
// CHECK-NEXT: exit 0
