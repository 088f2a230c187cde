// RUN: %simulate %s | %check
func int stop(int depth) { if (depth == 0) Terminate; return stop(depth - 1) + 1; }
main() {
    init { #2 print(stop(5)); }
    init { #2 print("not reached"); }
    final { print("ended at", now()); }
}

// CHECK: ended at 2
// CHECK-NEXT: exit 0
