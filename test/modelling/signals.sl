// RUN: %simulate %s | %check
object Chip(signal int out);
func void watch(signal int s) { while (true) { wait(changed(s)); print(now(), "changed to", s); } }
main() {
    signal int a = 1;
    signal int b = 2;
    signal bool clock;
    signal string note;
    signal int bus[] = array(2, 0);
    Chip chip = Chip(a);
    init { a = b; a = b + 10; print("before", a); note = "x"; bus[1] = 4; #1 print(a, b, chip.out, note, bus[0], bus[1]); }
    init { b = a; spawn watch(b); #2 b = 1; #1 b++; }
    init { #4 clock = true; #1 clock = false; a = 0; }
    init { wait(falling(clock)); print(now(), "fell", a); }
    init { #4.5 select { case wait(falling(a)) { print("first written"); } case wait(changed(clock)) { print("wrong"); } } }
}

// CHECK: before 1
// CHECK-NEXT: 0 changed to 1
// CHECK-NEXT: 12 1 12 x 0 4
// CHECK-NEXT: 3 changed to 2
// CHECK-NEXT: 5 fell 0
// CHECK-NEXT: first written
// CHECK-NEXT: exit 0
