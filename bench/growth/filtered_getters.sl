// Items pass over many getters whose filter refuses them.
param int n = 20000;
func bool negative(int x) { return x < 0; }
func void choosy(channel<int> c) { get(c, where=negative); }
main() { channel<int> c; init { for (int i = 0; i < n; i++) spawn choosy(c); #1 for (int i = 0; i < n; i++) put(c, i); } }
