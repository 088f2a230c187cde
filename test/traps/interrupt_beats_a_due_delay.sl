// RUN: %simulate %s | %check
func void sleeper() { try { #5 print("woke"); } interrupted { print(now(), "interrupted"); } }
main() { init { process p = spawn sleeper(); #5 interrupt(p); } }

// CHECK: 5 interrupted
// CHECK-NEXT: exit 0
