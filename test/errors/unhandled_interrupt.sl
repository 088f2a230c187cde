// RUN: %simulate %s | %check-all
func void nap() { #10; }
func void worker() { nap(); }
main() {
    init {
        process p = spawn worker();
        #1 interrupt(p, "fire");
    }
}

// CHECK: {{.*}}unhandled_interrupt.sl:2:19: error: process worker#2 is interrupted ("fire") with no handler; put the wait inside 'try { } interrupted { }'
// CHECK: {{.*}}unhandled_interrupt.sl:7:12: note: the interrupt came from here
// CHECK: {{.*}}unhandled_interrupt.sl:3:11: note: at time 1, in process worker#2
// CHECK: {{.*}}unhandled_interrupt.sl:3:22: note: in 'nap', called from here
// CHECK: exit 3
