// RUN: %simulate %s --until 4 | %check
main() {
    int passes;
    always {
        int fresh;
        fresh++;
        passes += fresh;
        #1 if (passes % 2 == 1) return;
        print("even pass ends at", now());
    }
    final { print("first final", passes, now()); Terminate; print("not reached"); }
    init { print("init before always", passes); #0 print("after #0", passes); }
    init { }
    final { print("second final"); }
}

// CHECK: init before always 0
// CHECK-NEXT: after #0 1
// CHECK-NEXT: even pass ends at 2
// CHECK-NEXT: first final 4 4
// CHECK-NEXT: second final
// CHECK-NEXT: exit 0
