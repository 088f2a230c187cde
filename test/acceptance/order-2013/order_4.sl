// RUN: %simulate %s | %check
func int mix(int x, int y) { int n = 0; while (n < 3) { x = x * 3 + y; n++; } return x % 89; }
func int sum(int xs[]) { return xs[0] + xs[1] + xs[2]; }
main() {
    int a = 3; int b = 4; int c = 1; int i = 0; bool flag = false; int cells[] = [1, 2, 3];
    init { a = mix(c, b); #2 for (i = 0; i < 3; i++) { cells[i] = cells[i] + c; cells[i] = cells[i] % 50; } print(sum(cells)); #1 if ((a + c / 3 - a * 4 > b) | flag) { print("t0"); } else { flag = !flag; } }
    always { #4 print(a - b / 5 - b); }
    always { #2 for (i = 0; i < 3; i++) { cells[i] = cells[i] + b; cells[i] = cells[i] % 50; } print(sum(cells)); }
    init { #12 print(a); print(b); print(c); Terminate; }
}

// CHECK: 9
// CHECK-NEXT: 21
// CHECK-NEXT: 75
// CHECK-NEXT: 33
// CHECK-NEXT: 45
// CHECK-NEXT: 75
// CHECK-NEXT: 57
// CHECK-NEXT: 69
// CHECK-NEXT: 79
// CHECK-NEXT: 4
// CHECK-NEXT: 1
// CHECK-NEXT: exit 0
