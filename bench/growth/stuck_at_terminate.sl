// At Terminate, the deadlock check meets many holders, and as many requests of all sizes from other holders.
param int n = 20000;
func void holder(resource pool, event e) { acquire(pool) { wait(e); } }
func void greedy(resource badges, resource pool, int amount) { acquire(badges) { acquire(pool, amount) { } } }
main() { resource pool = resource(n), badges = resource(n); event e;
  init { for (int i = 0; i < n; i++) spawn holder(pool, e); for (int i = 1; i <= n; i++) spawn greedy(badges, pool, i); #1 Terminate; } }
