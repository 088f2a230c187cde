// RUN: %simulate %s | %check
func bool ready(int[][] log) { int[] mine = [1]; push(value=mine, array=log); return false; }
main() { int[][] log; init { wait until (ready(log)); } }

// CHECK: {{.*}}effect_behind_named_arguments.sl:3:{{.*}}effects{{.*}}
// CHECK: exit 1
