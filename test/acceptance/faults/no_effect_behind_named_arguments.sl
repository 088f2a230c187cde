// RUN: %simulate %s | %check
func bool ready(int x) { int[] mine; push(value=x, array=mine); return len(mine) > 0; }
main() { init { wait until (ready(1)); print("on"); } }

// CHECK: on
// CHECK-NEXT: exit 0
