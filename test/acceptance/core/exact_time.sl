// RUN: %simulate %s | %check
main() {
    init { #0.1 #0.1 #0.1 print("steps", now() == 0.3); }
    init { #0.3 print("leap", now() == 0.3); }
}

// CHECK: leap 1
// CHECK-NEXT: steps 1
// CHECK-NEXT: exit 0
