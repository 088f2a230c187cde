// RUN: %simulate %s | %check
main() { init { delay_until(10.0 / 3); delay_until(10.0 / 3); delay_until(1); print_time(); } }

// CHECK: Time now: 3.333333333
// CHECK-NEXT: exit 0
