// RUN: %simulate %s | %check
func int mix(int x, int y) { int n = 0; while (n < 3) { x = x * 3 + y; n++; } return x % 89; }
func int sum(int xs[]) { return xs[0] + xs[1] + xs[2]; }
main() {
    int a = 9; int b = 1; int c = 1; int i = 0; bool flag = false; int cells[] = [1, 2, 3];
    always { c = mix(c, c); #2 print(4 + c); }
    always { #4 print(c + c); #1 if ((4 - a / 2 - 4 * 5 > a) & flag) { print("t1"); } else { flag = !flag; } }
    always { for (i = 0; i < 3; i++) { cells[i] = cells[i] + c; cells[i] = cells[i] % 50; } print(sum(cells)); #3 if ((6 - 3 % 5 + b % 5 > 2) | flag) { print("t2"); } else { flag = !flag; } }
    always { if ((8 + a / 4 > 9) | flag) { print("t3"); } else { flag = !flag; } #4 if ((7 - 8 % 7 - 5 * 4 > c) | flag) { print("t3"); } else { flag = !flag; } #2 c = mix(b, a); #0 c = mix(b, a); }
    init { #1 a = c - 9; a = a % 97; #1 if ((b + a % 7 - a / 2 > 8) & flag) { print("t4"); } else { flag = !flag; } #2 c = 4 - c / 2 - a / 4; c = c % 97; }
    always { a = a - a % 7; a = a % 97; #2 b = a + 8 / 3 + b * 3; b = b % 97; #1 for (i = 0; i < 3; i++) { cells[i] = cells[i] + c; cells[i] = cells[i] % 50; } print(sum(cells)); }
    init { #9 print(a); print(b); print(c); Terminate; }
}

// CHECK: 126
// CHECK-NEXT: t3
// CHECK-NEXT: 44
// CHECK-NEXT: t2
// CHECK-NEXT: 87
// CHECK-NEXT: 48
// CHECK-NEXT: 174
// CHECK-NEXT: t3
// CHECK-NEXT: -42
// CHECK-NEXT: t2
// CHECK-NEXT: 51
// CHECK-NEXT: 39
// CHECK-NEXT: 30
// CHECK-NEXT: t3
// CHECK-NEXT: 15
// CHECK-NEXT: 28
// CHECK-NEXT: 56
// CHECK-NEXT: 84
// CHECK-NEXT: exit 0
