// RUN: %simulate %s | %check
func void pour(level tank, float litres) { put(tank, litres); print(now(), "poured", litres, amount(tank)); }
main() {
    level tank = level(10, initial=8);
    level cup = level(1, initial=0.3);
    init {
        spawn pour(tank, 5);
        spawn pour(tank, 1);
        #1 get(tank, 4);
        for (int i = 0; i < 3; i++) get(cup, 0.1);
        print(amount(cup));
    }
}

// CHECK: 0
// CHECK-NEXT: 1 poured 5 10
// CHECK-NEXT: 1 poured 1 10
// CHECK-NEXT: exit 0
