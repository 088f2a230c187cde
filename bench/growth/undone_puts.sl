// Many puts are undone, the oldest first.
param int n = 20000;
func void give(channel<int> c) { put(c, 1); }
main() { channel<int> c = channel(n); process[] all;
  init { for (int i = 0; i < n; i++) { put(c, 0); push(all, spawn give(c)); }
         #1 for (int i = 0; i < n; i++) get(c); for (process p : all) cancel(p); } }
