// RUN: %simulate %s | %check
func void use(string name, resource r, int amount, float rank) { acquire(r, amount, priority=rank) { print(now(), name); #1; } }
main() {
    resource r = resource(2);
    init {
        spawn use("holder", r, 1, 0);
        spawn use("large", r, 2, 0);
        spawn use("small", r, 1, 0);
        spawn use("low", r, 2, -1);
        #1.5 spawn use("high", r, 2, 3);
        spawn use("high too", r, 2, 3);
    }
}

// CHECK: 0 holder
// CHECK-NEXT: 1 large
// CHECK-NEXT: 2 high
// CHECK-NEXT: 3 high too
// CHECK-NEXT: 4 small
// CHECK-NEXT: 5 low
// CHECK-NEXT: exit 0
