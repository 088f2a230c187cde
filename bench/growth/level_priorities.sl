// Gets from a level that each have a priority of their own.
param int n = 20000;
func void take(level l) { get(l, 1, priority=random()); }
main() { level l; init { for (int i = 0; i < n; i++) spawn take(l); #1 put(l, n); } }
