// RUN: %simulate %s | %check
func void large(resource r, level tank) { select { case acquire(r, 2) { } case get(tank, 50) { } case #1 { } } }
func void small(resource r) { acquire(r) { print(now(), "unit"); } }
func void sip(level tank) { get(tank, 1); print(now(), "litre"); }
main() {
    resource r = resource(2);
    level tank = level(100, initial=5);
    init { acquire(r) { spawn large(r, tank); spawn small(r); spawn sip(tank); #10; } }
}

// CHECK: 1 litre
// CHECK-NEXT: 1 unit
// CHECK-NEXT: exit 0
