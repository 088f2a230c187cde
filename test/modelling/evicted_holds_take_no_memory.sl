// RUN: %python %S/../sanitize/check.py %build --model %s --repeat | %check
// A process that is preempted again and again never releases, on fresh resources and on one that lasts.
param int rounds = 3;
func void boss(resource r) { #1 acquire(r, priority=1, preempt=true) { } }
func void lose(resource r) { spawn boss(r); try { acquire(r); #10 release(r); } interrupted { } }
main() {
    resource lasting;
    init { for (int i = 0; i < 2 * rounds; i++) { lose(resource()); lose(lasting); } #1 Terminate; }
}

// CHECK: memory holds steady
