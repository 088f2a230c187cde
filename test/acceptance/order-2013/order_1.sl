// RUN: %simulate %s | %check
func int mix(int x, int y) { int n = 0; while (n < 3) { x = x * 3 + y; n++; } return x % 89; }
func int sum(int xs[]) { return xs[0] + xs[1] + xs[2]; }
main() {
    int a = 2; int b = 9; int c = 1; int i = 0; bool flag = false; int cells[] = [1, 2, 3];
    init { #8 print(a); print(b); print(c); Terminate; }
    always { #2 print("t0"); print_time(); }
    always { #2 b = mix(1, b); }
    init { print("t2"); print_time(); #1 c = b + b * 5 - b % 2; c = c % 97; }
}

// CHECK: t2
// CHECK-NEXT: Time now: 0
// CHECK-NEXT: t0
// CHECK-NEXT: Time now: 2
// CHECK-NEXT: t0
// CHECK-NEXT: Time now: 4
// CHECK-NEXT: t0
// CHECK-NEXT: Time now: 6
// CHECK-NEXT: 2
// CHECK-NEXT: 61
// CHECK-NEXT: 53
// CHECK-NEXT: exit 0
