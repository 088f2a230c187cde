// RUN: %simulate %s | %check
func int count(int select) { return select + 1; }
func void wait(int until) { print(until); }
main() {
    int event = 1;
    int signal = 2;
    int resource[] = [3];
    init { int count = count(event + signal); int final = resource[0]; wait(count * final); }
}

// CHECK: 12
// CHECK-NEXT: exit 0
