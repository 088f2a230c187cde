// RUN: %transcript slang-run %s --log --check-races | grep -v -e ' runs$' -e spawns | FileCheck %s --implicit-check-not=warning
func void heir(resource bed, int notes[]) { notes[0]++; #1 notes[0] = 2; release(bed); }
main() {
    resource lathe = resource(schedule([1, 0, 1], at=[0, 2, 3]), shift_end="pause");
    resource bed;
    int notes[] = [0];
    init { use(lathe, 3); }
    init { #1 acquire([bed, lathe]); hand_over(bed, spawn heir(bed, notes)); release(lathe); outage(lathe, 2); }
}
// CHECK: 1 init#2 blocks in acquire bed
// CHECK-NEXT: 1 init#2 and lathe
// CHECK-NEXT: 2 main starts a shift of 0 at lathe
// CHECK-NEXT: 2 init#1 releases lathe
// CHECK-NEXT: 2 init#1 is preempted from lathe
// CHECK-NEXT: 2 init#1 blocks in acquire lathe
// CHECK: 3 init#1 acquires lathe
// CHECK-NEXT: 3 init#1 goes on for 1
// CHECK: 4 init#2 hands bed over to heir#3
// CHECK: 4 init#2 takes out lathe
// CHECK: 6 init#2 puts back lathe
// CHECK: exit 0
