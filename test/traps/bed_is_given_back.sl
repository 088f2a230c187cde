// RUN: %simulate %s | %check
func int returnsEarly(resource bed) { acquire(bed) { #1 return 1; } }
func void breaksOut(resource bed) { while (true) acquire(bed) { #1 break; } }
func void givesUp(resource bed) { select { case acquire(bed) { #100; } case #0.5 { } } }
func void isInterrupted(resource bed) { try { acquire(bed) { #100; } } interrupted { } }
main() {
    resource bed;
    init {
        spawn givesUp(bed);
        returnsEarly(bed);
        print(in_use(bed), waiting(bed));
        breaksOut(bed);
        print(in_use(bed), waiting(bed));
        process holder = spawn isInterrupted(bed);
        process queued = spawn isInterrupted(bed);
        #1 interrupt(queued);
        interrupt(holder);
        #1 print(in_use(bed), waiting(bed));
    }
    final { print(now()); }
}

// CHECK: 0 0
// CHECK-NEXT: 0 0
// CHECK-NEXT: 0 0
// CHECK-NEXT: 4
// CHECK-NEXT: exit 0
