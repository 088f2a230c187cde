// RUN: %simulate %s --until 10 | %check-all
func void grab(resource first, resource second) { acquire(first) { #1 acquire(second) { } } }
main() {
    resource fork;
    resource knife;
    init { spawn grab(fork, knife); spawn grab(knife, fork); }
    always { #1; }
}

// CHECK: {{.*}}deadlock_while_others_run.sl:2:71: warning: deadlock: 2 processes wait for each other's resources
// CHECK: {{.*}}deadlock_while_others_run.sl:2:51: note: process grab#3 holds 'fork'
// CHECK: {{.*}}deadlock_while_others_run.sl:2:71: note: and waits here for 'knife'
// CHECK: {{.*}}deadlock_while_others_run.sl:2:51: note: process grab#4 holds 'knife'
// CHECK: {{.*}}deadlock_while_others_run.sl:2:71: note: and waits here for 'fork'
// CHECK: slang-run: note: at time 10
// CHECK: exit 0
