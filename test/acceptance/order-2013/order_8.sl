// RUN: %simulate %s | %check
func int mix(int x, int y) { int n = 0; while (n < 3) { x = x * 3 + y; n++; } return x % 89; }
func int sum(int xs[]) { return xs[0] + xs[1] + xs[2]; }
main() {
    int a = 3; int b = 5; int c = 1; int i = 0; bool flag = false; int cells[] = [1, 2, 3];
    always { a = b + 8 * 5 - 2 / 2; a = a % 97; #3 c = mix(8, c); }
    always { #2 b = c + b; b = b % 97; }
    always { #1 for (i = 0; i < 3; i++) { cells[i] = cells[i] + c; cells[i] = cells[i] % 50; } print(sum(cells)); #1 if ((c + a % 7 + b > b) | flag) { print("t2"); } else { flag = !flag; } #4 a = c - 1 % 4; a = a % 97; }
    always { #2 a = c + c * 3; a = a % 97; #0 for (i = 0; i < 3; i++) { cells[i] = cells[i] + b; cells[i] = cells[i] % 50; } print(sum(cells)); #1 b = mix(a, c); }
    init { #12 print(a); print(b); print(c); Terminate; }
    init { print(c - a / 2); #2 print("t4"); print_time(); }
    init { if ((1 + b % 5 > a) & flag) { print("t5"); } else { flag = !flag; } #3 c = 8 - a % 7; c = c % 97; }
}

// CHECK: 0
// CHECK-NEXT: 9
// CHECK-NEXT: t4
// CHECK-NEXT: Time now: 2
// CHECK-NEXT: t2
// CHECK-NEXT: 27
// CHECK-NEXT: 126
// CHECK-NEXT: 129
// CHECK-NEXT: t2
// CHECK-NEXT: 102
// CHECK-NEXT: 9
// CHECK-NEXT: 21
// CHECK-NEXT: 19
// CHECK-NEXT: 78
// CHECK-NEXT: exit 0
