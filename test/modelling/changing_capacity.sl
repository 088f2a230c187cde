// RUN: %simulate %s | %check
func void use(string name, resource r) { acquire(r) { print(now(), name); #10; } }
main() {
    resource r = resource(2);
    init {
        for (string name : ["a", "b", "c", "d"]) spawn use(name, r);
        #1 set_capacity(r, 0);
        print(in_use(r), waiting(r), capacity(r));
        #14 set_capacity(r, 5);
    }
}

// CHECK: 0 a
// CHECK-NEXT: 0 b
// CHECK-NEXT: 2 2 0
// CHECK-NEXT: 15 c
// CHECK-NEXT: 15 d
// CHECK-NEXT: exit 0
