// RUN: %simulate %s | %check
func void hog(resource r) { acquire(r) { #100; } }
main() {
    resource r = resource(1);
    init {
        process p = spawn hog(r);
        #1 cancel(p);
        acquire(r) { print(now(), alive(p)); }
    }
    final { print(now()); }
}

// CHECK: 1 0
// CHECK-NEXT: 1
// CHECK-NEXT: exit 0
