// RUN: %simulate %s | %check
func pause(float gap) { #gap print_time(); }
func int countdown(int n) { if (n == 0) return 0; #1 return 1 + countdown(n - 1); }
main() {
    init {
        for (int i = 0; i < 2; i++) pause(1.25);
        if (false) #100 print("never");
        #0.5 int depth = 10 * countdown(3);
        print(depth);
        print_time();
        #1000000 print_time();
    }
}

// CHECK: Time now: 1.25
// CHECK-NEXT: Time now: 2.5
// CHECK-NEXT: 30
// CHECK-NEXT: Time now: 6
// CHECK-NEXT: Time now: 1000006
// CHECK-NEXT: exit 0
