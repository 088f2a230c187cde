// Items that each have a priority of their own.
param int n = 20000;
main() { channel<int> c; init { for (int i = 0; i < n; i++) put(c, i, priority=random()); while (len(c) > 0) get(c); } }
