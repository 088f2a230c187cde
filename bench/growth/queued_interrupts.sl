// Many interrupts queue for one process.
param int n = 20000;
func void target(int n) { for (int i = 0; i < n; i++) try { #10 } interrupted { } }
main() { init { process p = spawn target(n); for (int i = 0; i < n; i++) interrupt(p); } }
