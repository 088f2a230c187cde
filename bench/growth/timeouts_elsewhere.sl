// Many timeouts at one instant, just after a channel, a level and an event have served those behind them.
param int n = 20000;
func void hasty(channel<int> c, level l, event e) {
  select { case #5 { } case get(c) { } case get(l, 1) { } case wait(e) { } } }
func void patient(event e) { wait(e); }
main() { channel<int> c; level l; event e;
  init { #5 for (int i = 0; i < n; i++) { put(c, i); put(l, 1); } notify(e); }
  init { for (int i = 0; i < n; i++) spawn hasty(c, l, e); for (int i = 0; i < n; i++) spawn patient(e); } }
