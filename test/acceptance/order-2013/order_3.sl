// RUN: %simulate %s | %check
func int mix(int x, int y) { int n = 0; while (n < 3) { x = x * 3 + y; n++; } return x % 89; }
func int sum(int xs[]) { return xs[0] + xs[1] + xs[2]; }
main() {
    int a = 3; int b = 9; int c = 1; int i = 0; bool flag = false; int cells[] = [1, 2, 3];
    always { print(c + 8 * 5); #2 c = mix(a, a); #3 print(c - 7 + 3 % 7); #2 print(5 - 9 - c / 3); }
    always { #2 c = mix(c, 2); }
    init { #9 print(a); print(b); print(c); Terminate; }
    always { #1 print(a - c); }
    always { #2 a = mix(c, a); }
}

// CHECK: 41
// CHECK-NEXT: 2
// CHECK-NEXT: -40
// CHECK-NEXT: -40
// CHECK-NEXT: 75
// CHECK-NEXT: 5
// CHECK-NEXT: 75
// CHECK-NEXT: 76
// CHECK-NEXT: -4
// CHECK-NEXT: 76
// CHECK-NEXT: 42
// CHECK-NEXT: -21
// CHECK-NEXT: 59
// CHECK-NEXT: 9
// CHECK-NEXT: 80
// CHECK-NEXT: exit 0
