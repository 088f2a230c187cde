// One process loses many holds to one preemption, and releases them all.
param int n = 20000;
func void boss(resource r) { acquire(r, n, priority=1, preempt=true) { } }
main() { resource r = resource(n);
  init { for (int i = 0; i < n; i++) acquire(r); spawn boss(r); try { #1 } interrupted { } for (int i = 0; i < n; i++) release(r); } }
