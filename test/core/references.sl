// RUN: %simulate %s | %check
// A value must outlive the variable, field or element that it was read from.
object Holder(int items[], Holder next);
func int clear(Holder h) { h.items = []; h.next = Holder(); return 0; }
func int second(int items[], Holder h) { clear(h); return items[1]; }
func int shrink(int a[]) { pop(a); return 5; }
main() {
    init {
        Holder h = Holder([1, 2], Holder([3]));
        print(second(h.items, h));
        h.next.items = [4];
        print(h.next.items[clear(h)]);
        int a[] = [1, 2, 3];
        print(a, (a = [9]), a);
        int rows[][] = array(2, array(2, 0));
        rows[0][0] = 1;
        int alias[] = rows[1];
        alias[1] = 2;
        print(rows, alias == rows[1], alias == copy(alias));
        int b[] = [1, 2];
        b[0] = shrink(b);
        print(b);
        Holder chain;
        for (int i = 0; i < 1000000; i++) chain = Holder(next=chain);
        chain = Holder();
        print("a long list is freed");
    }
}

// CHECK: 2
// CHECK-NEXT: 4
// CHECK-NEXT: [1, 2, 3] [9] [9]
// CHECK-NEXT: {{\[\[}}1, 0], [0, 2]] 1 0
// CHECK-NEXT: [5]
// CHECK-NEXT: a long list is freed
// CHECK-NEXT: exit 0
