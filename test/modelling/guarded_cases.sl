// RUN: %simulate %s | %check
// RUN: %transcript slang-run %s --check-races --trace %t.json | FileCheck %s --check-prefix=TRACED
enum Lane { left, right }
func void patient(event e, string[] names) {
    try { select { for (string name : names) case wait(e) { print(name + "!"); } } }
    interrupted (string why) { print(why); }
}
main() {
    channel<int>[] ports = array(300, channel());
    int[] stock = [0, 0, 0];
    signal int[] bus = array(2, 0);
    signal bool reset;
    event never;
    init {
        // More instances than written cases could be, each with a filter of its own.
        for (int round = 0; round < 2; round++) select {
            for (int i = 0; i < len(ports); i++) if (i % 2 == 1) case int n = get(ports[i], where=x => x > i) { print("port", i, n); }
        }
        // CHECK: port 299 300
        // CHECK-NEXT: port 7 8
        select { for (int i = 0; i < 3; i++) case wait until (stock[i] > 0) { print("stock", i, now()); } }
        // CHECK-NEXT: stock 1 2
        select { for (float gap : [3, 1.5, 1.5]) for (Lane lane : Lane) case #gap { print(gap, lane, now()); } case #2 { } }
        // CHECK-NEXT: 1.5 left 3.5
        select { if (false) case #0 { } for (int i = 0; i < 2; i++) case wait(rising(bus[i])) { print("bit", i); } }
        // CHECK-NEXT: bit 0
        wait(changed(bus[0], reset));
        for (int i = 0; ; i++) select { case #1 { print("late", now()); break; } if (i < 2) default { print("at once"); } }
        // CHECK-NEXT: at once
        // CHECK-NEXT: at once
        // CHECK-NEXT: late 6
        process p = spawn patient(never, ["a" + "b", "c"]);
        #1 interrupt(p, "gone");
        // CHECK-NEXT: gone
        // TRACED: gone
        #1 select { for (int n : slice(stock, 0, 0)) case #n { } }
    }
    init {
        #1 put(ports[7], 7); put(ports[8], 500); put(ports[299], 300); put(ports[7], 8);
        #1 stock[2] = 1; stock[1] = 1;
        #2 bus[1] = 1; bus[0] = 1;
        #1 reset = true;
    }
}
// CHECK-NEXT: {{.*}}:[[@LINE-9]]:54: error: this 'select' would wait for ever, since its 'if' and 'for' leave it no case; add a 'default'
// CHECK: exit 3
