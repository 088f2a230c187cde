// RUN: %simulate %s | %check
func void listener(string name, event go) { wait(go); print(now(), name); wait(go); print(now(), name, "again"); }
main() {
    event go;
    init { notify(go); spawn listener("a", go); spawn listener("b", go); #1 notify(go); notify(go); print("notifier first"); #1 notify(go); }
}

// CHECK: notifier first
// CHECK-NEXT: 1 a
// CHECK-NEXT: 1 b
// CHECK-NEXT: 2 a again
// CHECK-NEXT: 2 b again
// CHECK-NEXT: exit 0
