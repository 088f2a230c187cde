// RUN: %simulate %s | %check
main() {
    resource nurse;
    init { use(nurse, 4); }
    init { #1 use(nurse, 2); print("seen by", now()); }
    init { #2 outage(nurse, 2); print("back at", now()); #8; }
    final { print(metric(nurse, "utilization"), metric(nurse, "granted"), metric(nurse, "wait_mean")); }
}

// CHECK: back at 6
// CHECK-NEXT: seen by 8
// CHECK-NEXT: 0.5 2 2.5
// CHECK-NEXT: exit 0
