// RUN: %simulate %s | %check
// Two shapes whose fields come to have the same types are one, also if they hold themselves.
main() {
    init {
        object a = object(int id = 1, object next), b = object(object next, int id = 2);
        a.next = a;
        b.next = b;
        a = b;
        print(a.next.next.id, a == b);
    }
}
// CHECK: 2 1
// CHECK-NEXT: exit 0
