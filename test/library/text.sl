// RUN: %simulate %s | %check
enum Colour { red, green = 5 }
object Node(int id, Node next);

main() {
    init {
        print(999999.0, 1000000.0, -0.0, 0.1 + 0.2, -9223372036854775807 - 1, [true, false], [red, green]);
        // CHECK: 999999 1e+06 -0 0.3 -9223372036854775808 [1, 0] [red, green]
        print(string(1000000.0), string(0.1 + 0.2), string(1e21), string(true), string(1.0 / 3));
        // CHECK-NEXT: 1000000 0.30000000000000004 1e+21 true 0.3333333333333333
        Node ring = Node(id=1);
        print(ring, object(string name="Al", float[] marks=[1.5]));
        // CHECK-NEXT: Node(id=1, next=unset) object(name=Al, marks=[1.5])
        Node twice = Node(id=3);
        ring.next = Node(id=2, next=ring);
        print(ring, [twice, twice]);
        // CHECK-NEXT: Node(id=1, next=Node(id=2, next=...)) [Node(id=3, next=unset), Node(id=3, next=unset)]
        Node chain;
        for (int i = 0; i < 100000; i++) chain = Node(id=0, next=chain);
        string shown = format("%s", chain);
        print(len(split(shown, "Node")) - 1, contains(shown, "next=...)"));
        // CHECK-NEXT: 100 1
        printf("<%05d|%x|%-4s|%.2f|%f|%f|%d>\n", -42, 255, "ab", 2.345, sqrt(-1), -sqrt(-1), 5000000000);
        // CHECK-NEXT: <-0042|ff|ab |2.35|nan|nan|5000000000>
        print(len(format("%1000d", 1)), len(format("%f", 1e300)));
        // CHECK-NEXT: 1000 308
    }
}
// CHECK-NEXT: exit 0
