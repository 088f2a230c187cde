// RUN: %simulate %s | %check
func int say(int x) { print(x); return x; }
main() { init { int[] a = array(value=say(1), n=say(2)); } }

// CHECK: 1
// CHECK-NEXT: 2
// CHECK-NEXT: exit 0
