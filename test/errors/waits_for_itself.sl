// RUN: %simulate %s | %check-all
main() {
    resource lock;
    init { acquire(lock) { acquire(lock) { } } }
}

// CHECK: {{.*}}waits_for_itself.sl:4:28: error: deadlock: a process waits for a resource that it holds itself
// CHECK: {{.*}}waits_for_itself.sl:4:12: note: process init#1 holds 'lock'
// CHECK: {{.*}}waits_for_itself.sl:4:28: note: and waits here for 'lock'
// CHECK: slang-run: note: at time 0
// CHECK: exit 3
