// RUN: %simulate %s | %check
func void nap(float gap) { #gap; }
main() {
    channel<int> a;
    channel<int> b = channel(1);
    event go;
    int n;
    init {
        put(a, 1);
        put(b, 2);
        select { case int x = get(b) { print("first written", x); } case get(a) { print("wrong"); } }
        select { case get(b) { print("wrong"); } default { print("default", len(a)); } }
        select { case #0 { print("wrong"); } case n = get(a) { print("ready beats #0", n); } }
        select { case #3 { print("wrong"); } case #2 { print(now(), "earliest"); } case #2 { print("wrong"); } }
        select { case wait(go) { print(now(), "event"); } case wait until (n > 5) { print("wrong"); } case #9 { } }
        select { case wait(go) { print("wrong"); } case wait until (n > 5) { print(now(), "condition"); } }
        select { case join(spawn nap(1)) { print(now(), "joined"); } case #2 { } }
        put(b, 0);
        while (true) select { case put(b, 7) { print(now(), "put", get(b)); break; } case #0.75 { continue; } }
    }
    init { #3 notify(go); #1 n = 2; #1 n = 6; #2 get(b); }
    final { print(now()); }
}

// CHECK: first written 2
// CHECK-NEXT: default 1
// CHECK-NEXT: ready beats #0 1
// CHECK-NEXT: 2 earliest
// CHECK-NEXT: 3 event
// CHECK-NEXT: 5 condition
// CHECK-NEXT: 6 joined
// CHECK-NEXT: 7 put 7
// CHECK-NEXT: 7
// CHECK-NEXT: exit 0
