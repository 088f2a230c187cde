// Each process waits for its own signal of an array, and for an edge of a shared one that keeps going the other way.
param int n = 20000;
func void cell(signal int mine, signal int shared) { select { case wait(changed(mine)) { } case wait(falling(shared)) { } } }
main() { signal int all[] = array(n, 0); signal int count = 0;
  init { for (int i = 0; i < n; i++) spawn cell(all[i], count); for (int i = 0; i < n; i++) { #1 all[i] = 1; count = i; } } }
