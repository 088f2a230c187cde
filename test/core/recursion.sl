// RUN: %simulate %s | %check
func int deep(int n) { return n == 0 ? 0 : 1 + deep(n - 1); }
func int sleepy(int n) { if (n == 0) return 0; #1 return 1 + sleepy(n - 1); }
func bool even(int n) { #1 return n == 0 || odd(n - 1); }
func bool odd(int n) { return n != 0 && even(n - 1); }
func string tree(int depth) { if (depth == 0) { #1 return "."; } return "(" + tree(depth - 1) + tree(depth - 1) + ")"; }
func void report(int depth) { print(tree(depth), now()); }
main() {
    init { print(deep(99000), sleepy(99000), now()); }
    init { print(even(4), odd(4), now()); spawn report(2); }
}

// CHECK: 1 0 5
// CHECK-NEXT: ((..)(..)) 9
// CHECK-NEXT: 99000 99000 99000
// CHECK-NEXT: exit 0
