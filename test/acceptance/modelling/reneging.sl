// RUN: %simulate %s | %check
func void customer(string name, resource desk, float patience, float service) {
    select {
        case acquire(desk) { print(now(), name, "served"); #service; }
        case #patience { print(now(), name, "left"); }
    }
}
main() {
    resource desk = resource(1);
    init {
        spawn customer("a", desk, 1, 5);
        #1 spawn customer("b", desk, 2, 5);
        #1 spawn customer("c", desk, 9, 5);
    }
    final { print(now(), in_use(desk), waiting(desk)); }
}

// CHECK: 0 a served
// CHECK-NEXT: 3 b left
// CHECK-NEXT: 5 c served
// CHECK-NEXT: 10 0 0
// CHECK-NEXT: exit 0
