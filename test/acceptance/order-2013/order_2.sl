// RUN: %simulate %s | %check
func int mix(int x, int y) { int n = 0; while (n < 3) { x = x * 3 + y; n++; } return x % 89; }
func int sum(int xs[]) { return xs[0] + xs[1] + xs[2]; }
main() {
    int a = 0; int b = 1; int c = 1; int i = 0; bool flag = false; int cells[] = [1, 2, 3];
    always { #3 if ((a - c > 6) | flag) { print("t0"); } else { flag = !flag; } }
    always { #2 a = b + c / 5 - 6 % 7; a = a % 97; #1 for (i = 0; i < 3; i++) { cells[i] = cells[i] + c; cells[i] = cells[i] % 50; } print(sum(cells)); }
    init { #12 print(a); print(b); print(c); Terminate; }
    always { #1 print("t2"); print_time(); #2 b = mix(6, b); }
}

// CHECK: t2
// CHECK-NEXT: Time now: 1
// CHECK-NEXT: 9
// CHECK-NEXT: t2
// CHECK-NEXT: Time now: 4
// CHECK-NEXT: t0
// CHECK-NEXT: 12
// CHECK-NEXT: t2
// CHECK-NEXT: Time now: 7
// CHECK-NEXT: t0
// CHECK-NEXT: 15
// CHECK-NEXT: t2
// CHECK-NEXT: Time now: 10
// CHECK-NEXT: 64
// CHECK-NEXT: 70
// CHECK-NEXT: 1
// CHECK-NEXT: exit 0
