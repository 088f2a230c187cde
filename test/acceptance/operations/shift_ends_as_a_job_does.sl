// RUN: %simulate %s | %check
func void job(resource desk) { use(desk, 4); print("done", now()); }
main() {
    resource desk = resource(schedule([1, 1, 1, 1, 0, 0, 0, 0, 1], at=[0, 1, 2, 3, 4, 5, 6, 7, 8]));
    init { for (int i = 0; i < 3; i++) spawn job(desk); }
}

// CHECK: done 4
// CHECK-NEXT: done 12
// CHECK-NEXT: done 16
// CHECK-NEXT: exit 0
