// RUN: %simulate %s | %check
func void recover(resource bed) { #3 release(bed); }
main() {
    resource bed;
    init { acquire(bed); #2 hand_over(bed, spawn recover(bed)); }
    init { #1 acquire(bed) { print(now()); } }
}

// CHECK: 5
// CHECK-NEXT: exit 0
