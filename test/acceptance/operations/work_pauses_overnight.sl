// RUN: %simulate %s | %check
main() {
    resource lathe = resource(schedule([1, 0, 0], every=8), shift_end="pause");
    init { #6 use(lathe, 5); print("done", now(), metric(lathe, "granted"), metric(lathe, "wait_mean")); }
}

// CHECK: done 27 1 16
// CHECK-NEXT: exit 0
