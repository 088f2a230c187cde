// RUN: %simulate %s --step-limit 100000 | %check
func int median(int[] a) { int[] s = copy(a); sort(s); return s[len(s) / 2]; }
main() {
    int[] load = [1, 2, 3];
    init { wait until (median(load) > 5); print("a", now()); }
    init { wait until (median(load) > 6); print("b", now()); }
    init { #1 load[0] = 9; load[1] = 9; }
}

// CHECK: a 1
// CHECK-NEXT: b 1
// CHECK-NEXT: exit 0
