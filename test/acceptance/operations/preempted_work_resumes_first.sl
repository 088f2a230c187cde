// RUN: %simulate %s | %check
func void job(string name, resource machine, int rank, float work) {
    use(machine, work, priority=rank, preempt=true);
    print(name, now());
}
main() {
    resource machine;
    init { spawn job("first", machine, 0, 10); #1 spawn job("second", machine, 0, 1); #3 spawn job("rush", machine, 1, 3); }
    final { print(metric(machine, "granted"), metric(machine, "abandoned")); }
}

// CHECK: rush 7
// CHECK-NEXT: first 13
// CHECK-NEXT: second 14
// CHECK-NEXT: 3 0
// CHECK-NEXT: exit 0
