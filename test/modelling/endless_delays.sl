// RUN: %simulate %s | %check-all
// RUN: %simulate %s --threads 2 | %check-all
// An infinite delay never comes due, and does not keep the run going.
const float NEVER = 1.0 / 0.0;
func void hog(resource r, float time) { acquire(r) { #time print("never"); } }
main() {
    event go;
    resource r;
    init { select { case wait(go) { print("served", now()); } case #NEVER { print("never"); } } }
    init { select { case #NEVER { print("never"); } case #2 { print("timed out", now()); } } }
    init { spawn hog(r, NEVER); #5 notify(go); #NEVER print("never"); }
    always { #NEVER print("never"); }
    always { #NEVER print("never"); }
    final { print("ended", now(), in_use(r)); }
}

// CHECK: timed out 2
// CHECK-NEXT: served 5
// CHECK-NEXT: ended 5 1
// CHECK-NEXT: exit 0
