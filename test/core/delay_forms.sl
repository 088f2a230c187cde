// RUN: %simulate %s | %check
func float gapOf(int i) { return i * 0.25; }
main() {
    int gaps[] = [1, 2];
    object job = object(float size = 0.5);
    init {
        int gap = 3;
        #gap print_time();
        #gaps[1] #job.size print_time();
        #gapOf(1) #(gap * 2) int declared = 4;
        print(declared, now());
        #0.000000001 print_time();
        #1
    }
    final { print_time(); }
}

// CHECK: Time now: 3
// CHECK-NEXT: Time now: 5.5
// CHECK-NEXT: 4 11.75
// CHECK-NEXT: Time now: 11.750000001
// CHECK-NEXT: Time now: 12.750000001
// CHECK-NEXT: exit 0
