// RUN: %simulate %s | %check
// No item vanishes into a get that has timed out, also when both fall on one instant, in either order.
func void taker(channel<int> c) { select { case int x = get(c) { print(now(), "got", x); } case #1 { print(now(), "gave up"); } } }
func void impatient(channel<int> c) { select { case #1 { print(now(), "gave up"); } case int x = get(c) { print(now(), "got", x); } } }
main() {
    channel<int> c;
    init {
        spawn taker(c);
        #1 put(c, 1);
        #1 spawn taker(c);
        #0 #1 put(c, 2);
        print("left", len(c), get(c));
        #1 spawn impatient(c);
        #1 put(c, 3);
        #1 print("left", len(c), get(c));
    }
}

// CHECK: 1 got 1
// CHECK-NEXT: 3 gave up
// CHECK-NEXT: left 1 2
// CHECK-NEXT: 5 gave up
// CHECK-NEXT: left 1 3
// CHECK-NEXT: exit 0
