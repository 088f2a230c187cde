// RUN: %simulate %s --until 10 --set needed=3 | %check-all
// RUN: %simulate %s --until 10 --set needed=4 | %check-all --check-prefixes=CHECK,DEADLOCK
// Three of the pool's four units will come back. The fourth is held by a process that waits for the key.
param int needed = 3;
func void hopeful(resource pool, event e) { acquire(pool) { wait(e); } }
main() {
    resource pool = resource(4), key;
    event e;
    init { acquire(key) { #1 acquire(pool, needed) { } } }
    init { acquire(pool) { acquire(key) { } } }
    init { for (int i = 0; i < 3; i++) spawn hopeful(pool, e); #100 notify(e); }
}

// DEADLOCK: {{.*}}: warning: deadlock: 2 processes wait for each other's resources
// CHECK: exit 0
