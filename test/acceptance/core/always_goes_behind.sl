// RUN: %simulate %s | %check
main() {
    always { #2 print("tick"); }
    init { #1 #1 print("x"); #2 print("y"); #1 Terminate; }
}

// CHECK: tick
// CHECK-NEXT: x
// CHECK-NEXT: y
// CHECK-NEXT: tick
// CHECK-NEXT: exit 0
