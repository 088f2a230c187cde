// RUN: %simulate %s --until 100 | %check
func void customer(resource desk) { use(desk, 5); }
main() {
    resource desk = resource(schedule([1, 2, 0], at=[0, 4, 10]), shift_end="relieve");
    init { for (int i = 0; i < 3; i++) #3 spawn customer(desk); #50; }
    final { print(metric(desk, "overtime"), metric(desk, "utilization")); }
}

// CHECK: 9 0.375
// CHECK-NEXT: exit 0
