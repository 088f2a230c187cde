// A hold that is handed to a process before it has run to see a grant is older than that grant.
// RUN: %simulate %s | %check
func void heir(resource desk) {
    acquire(desk, amount=2);
    release(desk);
    // CHECK: 1 in use
    print(in_use(desk), "in use");
    release(desk);
}

main() {
    resource desk = resource(3);
    init {
        acquire(desk);
        process p = spawn heir(desk);
        acquire(desk, amount=2) { #1; }
        hand_over(desk, p);
    }
}
// CHECK-NEXT: exit 0
