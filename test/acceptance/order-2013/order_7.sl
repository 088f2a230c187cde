// RUN: %simulate %s | %check
func int mix(int x, int y) { int n = 0; while (n < 3) { x = x * 3 + y; n++; } return x % 89; }
func int sum(int xs[]) { return xs[0] + xs[1] + xs[2]; }
main() {
    int a = 5; int b = 2; int c = 1; int i = 0; bool flag = false; int cells[] = [1, 2, 3];
    init { #2 if ((b + 7 % 2 > a) & flag) { print("t0"); } else { flag = !flag; } }
    init { #9 print(a); print(b); print(c); Terminate; }
    init { #2 a = b - a * 4 - a % 5; a = a % 97; #0 b = mix(c, b); #2 print("t1"); print_time(); }
    always { if ((c + 9 % 3 > a) & flag) { print("t2"); } else { flag = !flag; } #2 for (i = 0; i < 3; i++) { cells[i] = cells[i] + c; cells[i] = cells[i] % 50; } print(sum(cells)); }
    always { #3 print(a - a % 7); #1 print("t3"); print_time(); }
    always { c = a - b; c = c % 97; #1 a = mix(c, 3); #0 if ((c + a * 3 + b * 4 > c) | flag) { print("t4"); } else { flag = !flag; } #2 print("t4"); print_time(); }
    init { print(9 - a * 5 + 4); #3 a = a + b / 3 - 6 % 5; a = a % 97; #3 b = mix(a, a); #3 if ((5 + c / 2 > c) | flag) { print("t5"); } else { flag = !flag; } }
}

// CHECK: -12
// CHECK-NEXT: t4
// CHECK-NEXT: 15
// CHECK-NEXT: -21
// CHECK-NEXT: t4
// CHECK-NEXT: Time now: 3
// CHECK-NEXT: t1
// CHECK-NEXT: Time now: 4
// CHECK-NEXT: -102
// CHECK-NEXT: t3
// CHECK-NEXT: Time now: 4
// CHECK-NEXT: -69
// CHECK-NEXT: t4
// CHECK-NEXT: Time now: 6
// CHECK-NEXT: -35
// CHECK-NEXT: 21
// CHECK-NEXT: t3
// CHECK-NEXT: Time now: 8
// CHECK-NEXT: 48
// CHECK-NEXT: -65
// CHECK-NEXT: 30
// CHECK-NEXT: exit 0
