// RUN: %simulate %s | %check
// A condition that came to hold before a later case was granted wins, and the grant goes back.
main() {
    int x;
    channel<int> c;
    level tank = level(10, 2);
    signal int s;
    init {
        for (int round = 1; round <= 3; round++) select {
            case wait until (x == round) { print("condition, leaving", get(c)); }
            case int item = get(c) { print("item", item); }
        }
        select { case wait until (s == 1) { print("signal"); } case wait(rising(s)) { print("edge"); } }
        select { case wait until (amount(tank) < 1) { print("low"); } case get(tank, 5) { print("drawn"); } }
    }
    init {
        #1 x = 1; put(c, 7);
        #1 put(c, 8); x = 2;
        #1 x = 3; x = 0; put(c, 9);
        #1 s = 1;
        #1 put(tank, 3);
    }
}
// CHECK: condition, leaving 7
// CHECK-NEXT: item 8
// CHECK-NEXT: item 9
// CHECK-NEXT: signal
// CHECK-NEXT: drawn
// CHECK-NEXT: exit 0
