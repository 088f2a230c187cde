// RUN: %simulate %s | %check-all
func void sleeper(resource r) { try { acquire(r) { #(1.0 / 0.0) } } interrupted { print("woken", now()); } }
main() {
    resource r = resource(3);
    init {
        process a = spawn sleeper(r), b = spawn sleeper(r);
        spawn sleeper(r);
        #3 interrupt(a);
        cancel(b);
    }
    final { print(now(), in_use(r)); }
}

// CHECK: woken 3
// CHECK-NEXT: 3 1
// CHECK-NEXT: exit 0
