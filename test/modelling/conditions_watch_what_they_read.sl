// RUN: %simulate %s | %check
// Each kind of change wakes those who read what it changed, in the order of the changes.
func void element(int[] a, int i) { wait until (i < len(a) && a[i] > 0); print("element", i, now()); }
func void entry(map<string, int> m, string key) { wait until (get(m, key, 0) > 0); print("entry", key, now()); }
main() {
    int[] a = [0, 0];
    map<string, int> m;
    init { for (int i = 0; i < 4; i++) spawn element(a, i); spawn entry(m, "x"); spawn entry(m, "y"); }
    init { wait until (sum(a) > 1); print("sum", now()); wait until (len(a) == 0); print("empty", now()); }
    init { wait until (len(m) == 2); print("two keys", now()); wait until (!has(m, "x")); print("gone", now()); }
    init {
        #1 a[1] = 1;
        #1 push(a, 1);
        #1 insert(a, 0, 1);
        #1 m["y"] = 1; m["x"]++;
        #1 remove(m, "x"); clear(a);
    }
}
// CHECK: element 1 1
// CHECK-NEXT: sum 2
// CHECK-NEXT: element 2 2
// CHECK-NEXT: element 0 3
// CHECK-NEXT: element 3 3
// CHECK-NEXT: two keys 4
// CHECK-NEXT: entry y 4
// CHECK-NEXT: entry x 4
// CHECK-NEXT: gone 5
// CHECK-NEXT: empty 5
// CHECK-NEXT: exit 0
