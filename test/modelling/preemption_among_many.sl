// RUN: %simulate %s | %check-all
// Among many holders too, the lowest go first and the latest among equals, but never the claimant itself.
func void holder(resource r, int id, int[] evicted) {
    try { acquire(r, priority=id % 3) { #100 } } interrupted { push(evicted, id); }
}
main() {
    resource r = resource(41);
    int[] evicted;
    init {
        for (int id = 0; id < 40; id++) spawn holder(r, id, evicted);
        #1 acquire(r, priority=-1) {
            acquire(r, 3, priority=1, preempt=true) { #1 print(evicted); }
            for (int id = 42; id < 45; id++) spawn holder(r, id, evicted);
            clear(evicted);
            #1 select { case acquire(r, 13, priority=1, preempt=true) { print("too few"); } default { } }
            acquire(r, 14, priority=2, preempt=true) { #1 print(evicted); }
        }
    }
}

// CHECK: [39, 36, 33]
// CHECK-NEXT: [42, 30, 27, 24, 21, 18, 15, 12, 9, 6, 3, 0, 43, 37]
// CHECK-NEXT: exit 0
