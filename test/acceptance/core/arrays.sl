// RUN: %simulate %s | %check
func void poke(int a[]) { a[0] = 9; a = [7, 7]; a[1] = 8; }
func int[] doubled(int a[]) { int b[]; for (int x : a) push(b, 2 * x); return b; }
main() {
    int a[] = [1, 2, 3];
    init { poke(a); print(a); print(doubled(a), a[len(a) - 1]); }
}

// CHECK: [9, 2, 3]
// CHECK-NEXT: [18, 4, 6] 3
// CHECK-NEXT: exit 0
