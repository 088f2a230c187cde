// RUN: %simulate %s --until 10 | %check
// A third holder will free a knife, and the other pair has a timeout: neither is a deadlock.
func void grab(resource first, resource second) { acquire(first) { #1 acquire(second) { } } }
func void wary(resource first, resource second) { acquire(first) { #1 select { case acquire(second) { } case #99 { } } } }
main() {
    resource fork;
    resource knives = resource(2);
    resource cup;
    resource plate;
    init { acquire(knives) { spawn grab(fork, knives); spawn grab(knives, fork); #99; } }
    init { spawn wary(cup, plate); spawn grab(plate, cup); }
    final { print(waiting(fork), waiting(knives), waiting(cup), waiting(plate)); }
}

// CHECK: 1 1 1 1
// CHECK-NEXT: exit 0
