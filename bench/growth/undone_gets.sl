// Many gets are undone in a random order.
param int n = 20000;
func void take(channel<int> c) { get(c); }
main() { channel<int> c; process[] all;
  init { for (int i = 0; i < n; i++) push(all, spawn take(c)); shuffle(all);
         #1 for (int i = 0; i < n; i++) put(c, i); for (process p : all) cancel(p); } }
