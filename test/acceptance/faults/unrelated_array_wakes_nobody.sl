// RUN: %simulate %s | %check
func void churn() { int[] t = [0]; t[0] = 1; }
main() {
    int a; int b;
    init { wait until (contains([1, 2], a)); print("A"); }
    init { wait until (b == 1); print("B"); }
    init { #1 churn(); b = 1; a = 1; }
}

// CHECK: B
// CHECK-NEXT: A
// CHECK-NEXT: exit 0
