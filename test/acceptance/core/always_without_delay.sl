// RUN: %simulate %s --until 3 | %check
main() {
    int passes;
    always { passes++; print_time(); }
    final { print(passes, now()); }
}

// CHECK: Time now: 0
// CHECK-NEXT: Time now: 1
// CHECK-NEXT: Time now: 2
// CHECK-NEXT: 3 3
// CHECK-NEXT: exit 0
