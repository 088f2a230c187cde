// RUN: %simulate %s | %check
func void stage(signal bool clock, signal int input, signal int output) {
    while (true) { wait(rising(clock)); output = input; }
}
main() {
    signal bool clock;
    signal int a = 7;
    signal int b;
    signal int c;
    init { spawn stage(clock, a, b); spawn stage(clock, b, c); }
    always { #1 clock = !clock; }
    init { #2 print(b, c); #2 print(b, c); Terminate; }
}

// CHECK: 7 0
// CHECK-NEXT: 7 7
// CHECK-NEXT: exit 0
