// RUN: %simulate %s | %check-all
// Getters with different filters, and waiters for different edges, are served in the order in which they came.
func bool odd(int x) { return x % 2 == 1; }
func bool big(int x) { return x > 10; }
func void choosy(string name, channel<int> c, func bool f(int)) { print(name, get(c, where=f)); }
func void any(string name, channel<int> c) { print(name, get(c)); }
func void up(string name, signal int s) { wait(rising(s)); print(name); }
func void down(string name, signal int s) { wait(falling(s)); print(name); }
func void either(string name, signal int s) { wait(changed(s)); print(name); }

main() {
    channel<int> c;
    signal int s = 0;
    init {
        spawn choosy("a", c, odd); spawn choosy("b", c, big); spawn any("c", c); spawn choosy("d", c, odd);
        spawn choosy("e", c, big);
        #1 print(waiting(c));
        for (int x : [12, 11, 13, 15, 2, 17]) put(c, x);
        spawn up("u1", s); spawn either("e1", s); spawn down("d1", s); spawn up("u2", s); spawn either("e2", s);
        #1 s = 1;
        #1 s = 0;
    }
}

// CHECK: 5
// CHECK-NEXT: b 12
// CHECK-NEXT: a 11
// CHECK-NEXT: c 13
// CHECK-NEXT: d 15
// CHECK-NEXT: e 17
// CHECK-NEXT: u1
// CHECK-NEXT: e1
// CHECK-NEXT: u2
// CHECK-NEXT: e2
// CHECK-NEXT: d1
// CHECK-NEXT: exit 0
