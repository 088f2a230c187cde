// RUN: %simulate %s | %check
func int mix(int x, int y) { int n = 0; while (n < 3) { x = x * 3 + y; n++; } return x % 89; }
func int sum(int xs[]) { return xs[0] + xs[1] + xs[2]; }
main() {
    int a = 9; int b = 4; int c = 1; int i = 0; bool flag = false; int cells[] = [1, 2, 3];
    init { #3 print("t0"); print_time(); #2 a = c + a * 3 - b * 5; a = a % 97; #0 for (i = 0; i < 3; i++) { cells[i] = cells[i] + c; cells[i] = cells[i] % 50; } print(sum(cells)); }
    always { a = b - b * 3; a = a % 97; #1 if ((c + c - c / 4 > 3) | flag) { print("t1"); } else { flag = !flag; } }
    init { print("t2"); print_time(); #2 print(a - a * 5 + b / 4); }
    init { print(c - b / 4); #4 print("t3"); print_time(); #2 c = c + b + 9 / 3; c = c % 97; }
    init { #8 print(a); print(b); print(c); Terminate; }
    always { c = c + 3 / 3; c = c % 97; #3 a = c - 3 / 4; a = a % 97; #2 b = mix(b, 2); }
}

// CHECK: t2
// CHECK-NEXT: Time now: 0
// CHECK-NEXT: 0
// CHECK-NEXT: t1
// CHECK-NEXT: 33
// CHECK-NEXT: t1
// CHECK-NEXT: t0
// CHECK-NEXT: Time now: 3
// CHECK-NEXT: t1
// CHECK-NEXT: t3
// CHECK-NEXT: Time now: 4
// CHECK-NEXT: t1
// CHECK-NEXT: t1
// CHECK-NEXT: 12
// CHECK-NEXT: t1
// CHECK-NEXT: t1
// CHECK-NEXT: -90
// CHECK-NEXT: 45
// CHECK-NEXT: 51
// CHECK-NEXT: exit 0
