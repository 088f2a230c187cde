// RUN: %simulate %s | %check
main() {
    resource machine, worker;
    init { use(worker, 5); }
    init { acquire([machine, worker]) { print("both", now()); #1; } }
    init { #1 acquire(machine) { print("machine alone", now()); #2; } }
}

// CHECK: machine alone 1
// CHECK-NEXT: both 5
// CHECK-NEXT: exit 0
