// RUN: %simulate %s | %check
// All three fall on time 5. The interrupt wins, and what had been handed over goes to the next in line.
func void patient(string name, resource bed) {
    try {
        select { case acquire(bed) { print(now(), name, "admitted"); #1; } case #5 { print(now(), name, "left"); } }
    } interrupted { print(now(), name, "interrupted"); }
}
func void taker(string name, channel<int> c) { try { print(now(), name, get(c)); } interrupted { print(now(), name, "interrupted"); } }
func void giver(channel<int> c) { try { put(c, 2); print("put"); #1; } interrupted { print(now(), "giver interrupted"); } }
main() {
    resource bed;
    channel<int> c = channel(1);
    init {
        process first;
        acquire(bed) { first = spawn patient("first", bed); spawn patient("second", bed); #5; }
        interrupt(first);

        #5 first = spawn taker("first", c);
        spawn taker("second", c);
        #0 put(c, 1);
        cancel(first);

        // A put that was let in is taken out again.
        #5 put(c, 1);
        first = spawn giver(c);
        #0 get(c);
        interrupt(first);
        #1 print("holds", len(c));

        // One whose item has already been taken stands, and the interrupt comes at the next wait.
        put(c, 1);
        first = spawn giver(c);
        #0 print(get(c), get(c));
        interrupt(first);
    }
}

// CHECK: 5 first interrupted
// CHECK-NEXT: 5 second admitted
// CHECK-NEXT: 10 second 1
// CHECK-NEXT: 15 giver interrupted
// CHECK-NEXT: holds 0
// CHECK-NEXT: 1 2
// CHECK-NEXT: put
// CHECK-NEXT: 16 giver interrupted
// CHECK-NEXT: exit 0
