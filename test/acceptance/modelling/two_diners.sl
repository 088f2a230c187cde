// RUN: %simulate %s | %check-all
func void grab(resource first, resource second) {
    acquire(first) { #1 acquire(second) { } }
}
main() {
    resource fork = resource(1);
    resource knife = resource(1);
    init { spawn grab(fork, knife); spawn grab(knife, fork); }
}

// CHECK: {{.*}}two_diners.sl:3:25: error: deadlock: 2 processes wait for each other's resources
// CHECK: {{.*}}two_diners.sl:3:5: note: process grab#2 holds 'fork'
// CHECK: {{.*}}two_diners.sl:3:25: note: and waits here for 'knife'
// CHECK: {{.*}}two_diners.sl:3:5: note: process grab#3 holds 'knife'
// CHECK: {{.*}}two_diners.sl:3:25: note: and waits here for 'fork'
// CHECK: slang-run: note: at time 1
// CHECK: exit 3
