// RUN: %simulate %s | %check
main() {
    channel<int> inbox;
    init {
        select {
            case int message = get(inbox) { print("early", message); }
            case #1 { print("timeout"); }
        }
        #5 print(len(inbox), get(inbox), now());
    }
    init { #2 put(inbox, 42); }
}

// CHECK: timeout
// CHECK-NEXT: 1 42 6
// CHECK-NEXT: exit 0
