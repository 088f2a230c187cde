// RUN: %simulate %s | %check
enum Kind { ping, pong, stop }
object Node(Node next);
main() {
    init {
        Node n = Node(next=Node());
        int length;
        do { length++; n = n.next; } while (n != null);
        for (Kind k : Kind) switch (k) { case ping, pong { print(k, length); } case stop { break; } }
        print(len(Kind), Kind("pong") == pong);
    }
}

// CHECK: ping 2
// CHECK-NEXT: pong 2
// CHECK-NEXT: 3 1
// CHECK-NEXT: exit 0
