// RUN: %simulate %s | %check
func void job(string name, resource r, float rank) {
    try { acquire(r, priority=rank, preempt=true) { #10; } } interrupted (string cause) { print(now(), name, cause); }
}
main() {
    resource r = resource(3);
    init {
        spawn job("older low", r, 1);
        spawn job("newer low", r, 1);
        spawn job("middle", r, 2);
        #1 spawn job("equal", r, 1);
        #1 spawn job("high", r, 5);
        #1 spawn job("higher", r, 6);
    }
    final { print(now()); }
}

// CHECK: 2 newer low preempted
// CHECK-NEXT: 3 older low preempted
// CHECK-NEXT: 20
// CHECK-NEXT: exit 0
