// RUN: %simulate %s | %check-all
main() {
    signal int s;
    init { s = 1; }
    init { s = 2; }
}

// CHECK: {{.*}}two_writers.sl:5:12: error: two processes write the signal 's' in one step
// CHECK: {{.*}}two_writers.sl:4:12: note: process #1 wrote it here
// CHECK: {{.*}}two_writers.sl:5:5: note: at time 0, in process init#2
// CHECK: exit 3
