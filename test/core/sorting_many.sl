// RUN: %simulate %s | %check
// On both sides of the length at which the method changes: in order, stable, with the zeros equal and NaN last.
object Item(int number, float key);
func bool inOrder(Item a, Item b) {
    if (is_nan(a.key) || is_nan(b.key)) return is_nan(b.key) && (!is_nan(a.key) || a.number < b.number);
    return a.key < b.key || (a.key == b.key && a.number < b.number);
}
main() {
    init {
        for (int count : [150, 199, 200, 3000]) {
            Item[] items;
            long[] whole;
            for (int i = 0; i < count; i++) {
                push(items, Item(i, choice([0.0, -0.0, 0.0 / 0.0, INFINITY, -INFINITY, -5e-324, normal(0, 1e9), round(normal(0, 3))])));
                push(whole, randint(-1, 1) * (long(1) << randint(0, 62)));
            }
            sort(items, key=item => item.key);
            sort(whole);
            int wrong;
            for (int i = 1; i < count; i++) if (!inOrder(items[i - 1], items[i]) || whole[i - 1] > whole[i]) wrong++;
            printf("%d ", wrong);
        }
        print("wrong");
    }
}
// CHECK: 0 0 0 0 wrong
// CHECK-NEXT: exit 0
