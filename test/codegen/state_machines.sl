// Only what can wait is a state machine, and its frame holds only what is alive across a wait.
// RUN: slang-llc %s -O0 --emit=llvm | FileCheck %s

// CHECK-LABEL: define internal i32 @slang.plain(ptr %run, i32 %0, i32 %1)
// CHECK-NOT: resume_point
// CHECK: @llvm.sadd.with.overflow.i32
func int plain(int n) { return n + 1; }

// CHECK-LABEL: define internal i32 @slang.pause(ptr %run, ptr %frame, i32 %0)
// CHECK: switch i32 %resume_point, label %body [
// CHECK-NEXT: i32 1, label %resume
// CHECK-NEXT: ]
func void pause() {
    long kept = plain(1);
    long dropped = plain(2);
    print(dropped);
    #1 print(kept);
}

// The callee's frame is inside its caller's, so a call allocates nothing.
// CHECK-LABEL: define internal i32 @slang.init(
// CHECK-NOT: slrt_call_in_segment
// CHECK: call i32 @slang.pause(
main() { init { pause(); } }

// A process is 64 bytes. The thread adds its resume point, and the callee its own and `kept`, but not `dropped`.
// RUN: slang-llc %s -O0 --emit=llvm | FileCheck %s --check-prefix=SIZE
// SIZE: @classes = {{.*}} ptr @slang.init.step, i32 88,
