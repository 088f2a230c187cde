// RUN: %simulate %s | %check
func void take(string name, level tank, float litres) { get(tank, litres); print(now(), name); }
main() {
    level tank = level(100, initial=10);
    init { spawn take("lorry", tank, 50); spawn take("moped", tank, 5); #3 put(tank, 60); }
    final { print(amount(tank)); }
}

// CHECK: 3 lorry
// CHECK-NEXT: 3 moped
// CHECK-NEXT: 15
// CHECK-NEXT: exit 0
