// The wait of preempted work grows in the period in which it was first granted.
// RUN: %host
// RUN: %t until 20 period 5 0 request '*' show 'lathe.wait*' | %check
// RUN: %t until 8 request '*' show '*age' | %check --check-prefix=QUEUED
main() {
    resource lathe;
    init { acquire(lathe) { #1; } }
    // It waits from 0 to 1, and again from 6 to 12.
    init { use(lathe, 8); }
    init { #6 use(lathe, 6, priority=1, preempt=true); }
}
// CHECK: lathe.wait_mean 2.33333333333 | 3.5 | 0 | nan | nan
// CHECK-NEXT: lathe.wait_p95 7 | 7 | 0 | nan | nan
// CHECK-NEXT: lathe.waiting_age nan | nan | 5 | nan | nan
// QUEUED: lathe.waiting_age 3
