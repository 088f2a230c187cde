// RUN: %simulate %s | %check-all
// A request that has lost to its delay is passed over, and counts as waiting until its process runs.
func void hasty(resource r) { select { case #5 { print("gave up", waiting(r)); } case acquire(r) { print("never"); } } }
main() {
    resource r;
    init { acquire(r) { #5 } print("released", waiting(r)); }
    init { spawn hasty(r); spawn hasty(r); #1 acquire(r) { print("served", waiting(r)); } }
}

// CHECK: released 2
// CHECK-NEXT: gave up 1
// CHECK-NEXT: gave up 0
// CHECK-NEXT: served 0
// CHECK-NEXT: exit 0
