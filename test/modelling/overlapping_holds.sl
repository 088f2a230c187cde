// RUN: %simulate %s | %check-all
func void forgetful(resource r) { acquire(r); #1; }
main() {
    resource belt = resource(3);
    resource crane;
    init {
        acquire(belt, 3);
        acquire(crane);
        release(belt, 1);
        print(in_use(belt), in_use(crane));
        release(belt);
        release(crane);
        spawn forgetful(crane);
        spawn forgetful(crane);
        #3 print(in_use(belt), in_use(crane));
    }
}

// CHECK: 2 1
// CHECK-NEXT: 0 0
// CHECK: {{.*}}overlapping_holds.sl:2:35: warning: the process ended while holding 'crane', so it is released; add a 'release', or give this 'acquire' a block
// CHECK: {{.*}}overlapping_holds.sl:2:11: note: at time 1, in process forgetful#2
// CHECK: exit 0
