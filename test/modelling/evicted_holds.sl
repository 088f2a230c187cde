// RUN: %simulate %s | %check-all
// Whatever was lost to a preemption may still be released, as holds or as units, but no more holds than that.
func void two_holds(resource r) {
    acquire(r, priority=0);
    acquire(r, priority=1);
    try { #10 } interrupted { }
    release(r);
    release(r);
    #1 print("two holds, and no second interrupt");
}
func void by_units(resource r) {
    acquire(r, 2);
    try { #10 } interrupted { }
    release(r, 1);
    release(r, 1);
    print("one hold in two parts");
}
func void together(resource r) {
    acquire(r);
    acquire(r);
    try { #10 } interrupted { }
    release(r, 2);
    #1 print("two holds at once");
}
func void outlives_its_resource() {
    try { acquire(contested()) { #10 } } interrupted { print("a block outlives its resource"); }
}
func resource contested() { resource r = resource(2); spawn evict(r); return r; }
func void evict(resource r) { #1 acquire(r, 2, priority=5, preempt=true) { } }

main() {
    init {
        join(spawn two_holds(contested()));
        join(spawn by_units(contested()));
        join(spawn together(contested()));
        join(spawn outlives_its_resource());
        resource r = resource(2);
        for (int i = 0; i < 30; i++) { spawn evict(r); try { acquire(r); #10 } interrupted { } }
        for (int i = 0; i < 30; i++) release(r);
        print("thirty");
        release(r);
    }
}

// CHECK: two holds, and no second interrupt
// CHECK-NEXT: one hold in two parts
// CHECK-NEXT: two holds at once
// CHECK-NEXT: a block outlives its resource
// CHECK-NEXT: thirty
// CHECK-NEXT: {{.*}}evicted_holds.sl:[[@LINE-9]]:9: error: this releases more of 'r' than the process holds; {{.*}}
// CHECK: exit 3
