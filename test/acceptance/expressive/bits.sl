// RUN: %simulate %s | %check
main() {
    map<int, channel<int>> nested;
    init {
        int x = 0b1100;
        x ^= 0b1010;
        print(x, x & 4, x | 1, ~x, 1 << 31, -8 >> 1, -8 >>> 28, x & 2 == 2, 1_000 + 1 << 1, 0xffffffffffffffff);
    }
}

// CHECK: 6 4 7 -7 -2147483648 -4 15 1 2002 -1
// CHECK-NEXT: exit 0
