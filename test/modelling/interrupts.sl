// RUN: %simulate %s | %check
func void rest(resource bed, int depth) { if (depth > 0) rest(bed, depth - 1); else acquire(bed) { #100; } }
func void worker(resource bed) {
    for (int i = 0; i < 3; i++) {
        try { string held = "x" + string(i); rest(bed, i); } interrupted (string cause) { print(now(), cause, in_use(bed)); }
    }
    try {
        try { #1; } interrupted { print("inner"); #1; }
    } interrupted { print("outer"); }
}
func void doomed() { try { #5; } interrupted { print("a cancel is not caught"); } }
main() {
    resource bed;
    init {
        process p = spawn worker(bed);
        interrupt(p, "before it starts");
        #1 interrupt(p, "one");
        interrupt(p, "two");
        #1 interrupt(p);
        #0.5 interrupt(p);
        #1 interrupt(p, "finished");
        process d = spawn doomed();
        #1 cancel(d);
    }
    final { print(now()); }
}

// CHECK: 0 before it starts 0
// CHECK-NEXT: 1 one 0
// CHECK-NEXT: 1 two 0
// CHECK-NEXT: inner
// CHECK-NEXT: outer
// CHECK-NEXT: 4.5
// CHECK-NEXT: exit 0
