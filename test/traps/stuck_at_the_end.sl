// RUN: %simulate %s | %check-all
func void hog(resource r, event never) { acquire(r) { wait(never); } }
func void queued(resource r) { acquire(r) { } }
main() {
    resource desk;
    event never;
    channel<int> work;
    init { spawn hog(desk, never); for (int i = 0; i < 3; i++) spawn queued(desk); }
    init { get(work); }
    always { get(work); }
    final { print(waiting(desk)); }
}

// CHECK: 3
// CHECK: {{.*}}stuck_at_the_end.sl:2:55: warning: the run ended for lack of events while process hog#4 is blocked here and still holds 'desk'
// CHECK: slang-run: note: at time 0
// CHECK: {{.*}}stuck_at_the_end.sl:3:32: warning: the run ended for lack of events while process queued#5 still waits for 'desk'
// CHECK: slang-run: note: 3 processes in all are stuck here
// CHECK: slang-run: note: at time 0
// CHECK: {{.*}}stuck_at_the_end.sl:9:12: warning: the run ended for lack of events while process init#2 is still blocked here
// CHECK: slang-run: note: at time 0
// CHECK: exit 0
