// Blocked puts that each have a priority of their own.
param int n = 20000;
func void give(channel<int> c) { put(c, 1, priority=random()); }
main() { channel<int> c = channel(1); init { for (int i = 0; i < n; i++) spawn give(c); for (int i = 0; i < n; i++) #1 get(c); } }
