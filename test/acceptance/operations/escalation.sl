// RUN: %simulate %s | %check
func void patient(string name, resource doctor) { acquire(doctor) { print(name, now()); #4; } }
main() {
    resource doctor;
    init {
        spawn patient("a", doctor);
        spawn patient("b", doctor);
        process c = spawn patient("c", doctor);
        #2 set_priority(c, 1);
    }
    final { print(metric(doctor, "wait_mean"), metric(doctor, "abandoned")); }
}

// CHECK: a 0
// CHECK-NEXT: c 4
// CHECK-NEXT: b 8
// CHECK-NEXT: 4 0
// CHECK-NEXT: exit 0
