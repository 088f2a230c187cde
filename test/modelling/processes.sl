// RUN: %simulate %s | %check
func int child(string name, float gap) { print(name, "starts"); #gap print(name, "ends"); return 1; }
func void instant(int values[]) { print("instant", values); }
func void suicidal() { cancel(self()); print("runs to its next wait"); #1 print("not reached"); }
main() {
    process unset;
    init {
        process a = spawn child("a", 2);
        process never = spawn child("never", 1);
        int values[] = [1];
        spawn instant(copy(values));
        values[0] = 2;
        cancel(never);
        print("parent goes on", alive(a), alive(never), alive(unset));
        join(a);
        join(a);
        print("joined at", now(), alive(a));
        join(spawn suicidal());
        print(now());
    }
}

// CHECK: parent goes on 1 0 0
// CHECK-NEXT: a starts
// CHECK-NEXT: instant [1]
// CHECK-NEXT: a ends
// CHECK-NEXT: joined at 2 0
// CHECK-NEXT: runs to its next wait
// CHECK-NEXT: 2
// CHECK-NEXT: exit 0
