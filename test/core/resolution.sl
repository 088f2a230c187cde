// RUN: %simulate %s --resolution 1e-3 | %check-all
main() { init { #0.0004 #0.0016 print_time(); #1e12 print_time(); } }

// CHECK: Time now: 0.002
// CHECK-NEXT: Time now: 1000000000000.002
// CHECK: {{.*}}resolution.sl:2:17: warning: 1 of 3 delays were too short for the clock's tick of 0.001 and took no time; use a finer --resolution
// CHECK: slang-run: note: at time 1000000000000.002
// CHECK: exit 0
