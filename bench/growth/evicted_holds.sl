// Memory must stay level: a long-lived process is preempted from a hold with no block, on a fresh resource each time.
param int n = 20000;
func void boss(resource r) { #1 acquire(r, priority=1, preempt=true) { } }
main() { init { for (int i = 0; i < n; i++) { resource r; spawn boss(r); try { acquire(r); #10 release(r); } interrupted { } } } }
