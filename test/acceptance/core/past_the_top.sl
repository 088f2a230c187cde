// RUN: %simulate %s | %check-all
main() {
    int top = 2147483647;
    init { print("kept"); #1 print(top + 1); }
}

// CHECK: kept
// CHECK: {{.*}}past_the_top.sl:4:40: error: integer overflow: 2147483647 + 1 does not fit in an int; use a long or a float
// CHECK: {{.*}}past_the_top.sl:4:5: note: at time 1, in process init#1
// CHECK: exit 3
