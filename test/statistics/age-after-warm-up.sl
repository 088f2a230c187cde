// A preempted `use` that was first granted in the warm-up is in no mean wait, but its age has all its waits.
// RUN: %simulate %s --warmup 2 --until 10 --metrics 'desk.waiting_age,desk.granted' | %check
main() {
    resource desk;
    init { use(desk, 100); }
    init { #3 use(desk, 2, priority=1, preempt=true); #1 use(desk, 100, priority=1, preempt=true); }
}
// It waits from 3 to 5, and from 6 to 10.
// CHECK: desk.waiting_age 6
// CHECK-NEXT: desk.granted 2
