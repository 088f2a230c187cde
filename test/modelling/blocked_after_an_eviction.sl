// RUN: %simulate %s | %check-all
main() {
    resource r;
    event e;
    init { try { acquire(r); #10 } interrupted { } wait(e); }
    init { #1 acquire(r, priority=1, preempt=true) { } }
}

// CHECK: {{.*}}:5:52: warning: the run ended for lack of events while process init#1 is still blocked here
// CHECK: exit 0
