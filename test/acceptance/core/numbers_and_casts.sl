// RUN: %simulate %s | %check
main() {
    init {
        print((1 + 2) * 3, -7 / 2, -7 % 2, 7 / 2.0, 1.0 / 3.0);
        print(int(-2.9), int("41") + 1, float("0.5") * 2, float(true), bool(""), bool("no"));
        print(string(0.1) + "/" + string(12) + "/" + string(1 > 2));
        print(16777217.0 - 16777216.0, long(2000000000) * 2);
        int i = 1;
        print(i++, i);
    }
}

// CHECK: 9 -3 -1 3.5 0.333333
// CHECK-NEXT: -2 42 1 1 0 1
// CHECK-NEXT: 0.1/12/false
// CHECK-NEXT: 1 4000000000
// CHECK-NEXT: 1 2
// CHECK-NEXT: exit 0
