// RUN: %simulate %s | %check-all
// Among many holds, a release still means the latest with no block, then the latest with one.
func void evict(resource r) { acquire(r, 4, priority=1, preempt=true) { } }
main() {
    resource r = resource(15);
    resource others[] = array(20, resource());
    init {
        acquire(r, 1);
        acquire(r, 2) {
            acquire(r, 4, priority=-1);
            acquire(r, 8) {
                for (resource other : others) acquire(other);
                release(others[0]);
                spawn evict(r);
                try { #1 } interrupted { print(in_use(r)); }
                for (int i = 0; i < 4; i++) { release(r); print(in_use(r)); }
            }
        }
        int held;
        for (int i = 1; i < 20; i++) release(others[i * 7 % 20]);
        for (resource other : others) held += in_use(other);
        print(held);
    }
}

// CHECK: 11
// CHECK-NEXT: 10
// CHECK-NEXT: 2
// CHECK-NEXT: 0
// CHECK-NEXT: 0
// CHECK-NEXT: 0
// CHECK-NEXT: exit 0
