// RUN: %simulate %s | %check
func void rest() { }
object Node(Node next = null, process owner);
main() {
    int one = 1, low = -8;
    long wide = 1;
    map<int, map<int, channel<int>>> deep;
    init {
        // Each is worked out once when compiling, and once when running.
        print(1 << 31, one << 31, -8 >>> 28, low >>> 28, -8 >> 1, low >> 1, 3 << 31, (3 * one) << 31, -8 >>> 0, low >>> 0);
        // CHECK: -2147483648 -2147483648 15 15 -4 -4 -2147483648 -2147483648 -8 -8
        print(wide << 40, 0x8000_0000_0000_0000 >>> 63, 0xffffffffffffffff >>> 32, ~wide, one << wide, 1_000.5, 0b1_01);
        // CHECK-NEXT: 1099511627776 1 4294967295 -2 2 1000.5 5
        print(-0xffff_ffff_ffff_fff0, -0x8000_0000_0000_0000 >>> 63);
        // CHECK-NEXT: 16 1
        byte b = 0x81;
        b <<= 1; b |= 0x11; b &= ~1; wide <<= 63; wide >>= 1; wide >>>= 60; one ^= 3;
        bool ok = true;
        ok &= one > 2; ok ^= true;
        print(b, wide, one, ok, ok ^ ok);
        // CHECK-NEXT: 18 12 2 1 0
        Node n = Node(owner=spawn rest());
        Node[] some = [null, n, one > 5 ? n : null];
        n.owner = null;
        print(index_of(some, n), contains(some, null), null == n.next, n.owner != null);
        // CHECK-NEXT: 1 1 1 0
        print(wide >> -one);
    }
}
// CHECK-NEXT: {{.*}}bits.sl:[[@LINE-3]]:20: error: cannot shift a long by -2; the count must be from 0 to 63
// CHECK: exit 3
