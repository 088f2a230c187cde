// RUN: %simulate %s --until 2400 | %check
const schedule RATES = schedule([0, 30, 0], every=8);
main() {
    int open, closed;
    always { #next_arrival(RATES, per=2) if (amount(RATES) > 0) open++; else closed++; }
    final { print(closed, abs(open - 12000) < 500); }
}

// CHECK: 0 1
// CHECK-NEXT: exit 0
