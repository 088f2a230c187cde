// RUN: %transcript slang-llc --check %s | %check-all
func void acquire(int n) { }
func void nap() { #1; }
main() {
    signal bool clock;
    signal string note;
    event go;
    init {
        select { case nap() { } default { } default { } }
        select { }
        select { case int n = wait(go) { } }
        acquire(1) { }
        rising(clock);
        wait(rising(note));
        try { } interrupted (int cause) { }
    }
}

// CHECK: {{.*}}waits.sl:9:23: error: a case must be 'acquire', 'get', 'put', 'wait', 'wait until', 'join' or a delay
// CHECK: {{.*}}waits.sl:9:45: error: this 'select' already has a 'default'
// CHECK: {{.*}}waits.sl:10:9: error: a 'select' takes from 1 to 255 cases
// CHECK: {{.*}}waits.sl:11:31: error: 'wait(go)' gives no value
// CHECK: {{.*}}waits.sl:12:9: error: only the built-in 'acquire' takes a block, and the model's own function hides it
// CHECK: {{.*}}waits.sl:13:9: error: 'rising' can only be waited for: write 'wait(rising(...))'
// CHECK: {{.*}}waits.sl:14:14: error: a string does not rise or fall; use 'changed'
// CHECK: {{.*}}waits.sl:15:30: error: the cause must be 'string', but is 'int'
// CHECK: exit 1
