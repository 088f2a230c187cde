// RUN: %simulate %s | %check
enum Triage { minor = 1, urgent = 5, critical }
main() {
    init {
        int lowest = -2147483648;
        int minusOne = -1;
        long big = 3000000000;
        print(lowest % minusOne, big + lowest, big * 0.5, -9223372036854775808);
        print(int(2147483647.9), int(-2147483648.9), long(-9223372036854775808.0), byte(255.5), bool(0.1), int(true));
        byte small = 200;
        small += 55;
        print(small, small + small, -small, float(small));
        Triage t;
        int byRank[] = array(7, 0);
        byRank[critical] = 3;
        print(t, Triage(5), Triage.critical + 0, t < urgent, byRank[6], string(critical), int(urgent));
        print(string(1e21), string(2.0), string([0.1, 2]), bool("false"), byte("7"));
    }
}

// CHECK: 0 852516352 1.5e+09 -9223372036854775808
// CHECK-NEXT: 2147483647 -2147483648 -9223372036854775808 255 1 1
// CHECK-NEXT: 255 510 -255 255
// CHECK-NEXT: minor urgent 6 1 3 critical 5
// CHECK-NEXT: 1e+21 2 [0.1, 2] 1 7
// CHECK-NEXT: exit 0
