// RUN: %transcript slang-llc --check %s --explain-threads | %check-all
const int TABLE[] = [1, 2];
func void nap(int n) { if (n > 0) nap(n - 1); #1; }
func void poke(int a[]) { a[0] = 1; }
main() {
    signal int wire;
    int fixed = 3;
    int mine[] = [0];
    int ours;
    int original[] = [0];
    int alias[] = original;
    tally waits;
    always { #1 wire = wire + fixed + TABLE[0]; print(now()); }
    always { wait(changed(wire)); push(mine, wire); }
    init { ours = 1; }
    init { print(ours); }
    init { alias[0] = 1; }
    init { poke(TABLE); }
    init { #random(); }
    init { print(count(waits)); }
    init { spawn nap(0); }
    init { nap(1); }
    init { wait until (wire > 0); }
    init { Terminate; }
    final { print(mine); }
}

// CHECK: {{.*}}remarks.sl:13:5: remark: this 'always' thread is isolated
// CHECK: {{.*}}remarks.sl:14:5: remark: this 'always' thread is isolated
// CHECK: {{.*}}remarks.sl:15:5: remark: this 'init' thread is not isolated: it shares 'ours' with others
// CHECK: {{.*}}remarks.sl:15:12: note: it does so here
// CHECK: {{.*}}remarks.sl:16:5: remark: this 'init' thread is not isolated: it shares 'ours' with others
// CHECK: {{.*}}remarks.sl:16:18: note: it does so here
// CHECK: {{.*}}remarks.sl:17:5: remark: this 'init' thread is not isolated: it shares 'alias' with others, and changes an array of its type
// CHECK: {{.*}}remarks.sl:17:12: note: it does so here
// CHECK: {{.*}}remarks.sl:18:5: remark: this 'init' thread is not isolated: it shares 'TABLE' with others, and changes an array of its type
// CHECK: {{.*}}remarks.sl:18:17: note: it does so here
// CHECK: {{.*}}remarks.sl:19:5: remark: this 'init' thread is not isolated: it uses a 'stream'
// CHECK: {{.*}}remarks.sl:19:13: note: it does so here
// CHECK: {{.*}}remarks.sl:20:5: remark: this 'init' thread is not isolated: it uses a 'tally'
// CHECK: {{.*}}remarks.sl:20:24: note: it does so here
// CHECK: {{.*}}remarks.sl:21:5: remark: this 'init' thread is not isolated: it spawns a process
// CHECK: {{.*}}remarks.sl:21:12: note: it does so here
// CHECK: {{.*}}remarks.sl:22:5: remark: this 'init' thread is not isolated: it waits inside a recursive function
// CHECK: {{.*}}remarks.sl:23:5: remark: this 'init' thread is not isolated: it waits for something other than a plain delay or one signal
// CHECK: {{.*}}remarks.sl:23:12: note: it does so here
// CHECK: {{.*}}remarks.sl:24:5: remark: this 'init' thread is not isolated: it ends the run
// CHECK: {{.*}}remarks.sl:24:12: note: it does so here
// CHECK: exit 0
