// RUN: %simulate %s | %check
object Ward(int free, bool open[]);
func bool admits(Ward ward) { return ward.free > 0 && ward.open[0]; }
func void patient(string name, Ward ward) { wait until (admits(ward)); ward.free--; print(now(), name); }
main() {
    Ward ward = Ward(0, [false]);
    resource desk;
    channel<int> inbox;
    map<string, int> stock;
    signal int level;
    int flicker;
    init { spawn patient("a", ward); spawn patient("b", ward); #1 ward.free = 1; #1 ward.open[0] = true; #1 ward.free++; }
    init { wait until (true); print("at once"); wait until (in_use(desk) == 1); print(now(), "desk"); }
    init { wait until (len(inbox) == 2); print(now(), "inbox"); wait until (has(stock, "gauze")); print(now(), "gauze"); }
    init { wait until (level > 1); print(now(), "signal"); wait until (flicker == 1); print(now(), "steady"); }
    init {
        #4 acquire(desk) { #1 put(inbox, 1); put(inbox, 2); }
        #1 stock["gauze"] = 1;
        #1 level = 2;
        #1 flicker = 1; flicker = 0;
        #1 flicker = 1;
    }
}

// CHECK: at once
// CHECK-NEXT: 2 a
// CHECK-NEXT: 3 b
// CHECK-NEXT: 4 desk
// CHECK-NEXT: 5 inbox
// CHECK-NEXT: 6 gauze
// CHECK-NEXT: 7 signal
// CHECK-NEXT: 9 steady
// CHECK-NEXT: exit 0
