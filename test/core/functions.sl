// RUN: %simulate %s | %check
const float RATE = 2.0;
func float cost(float hours, float rate = RATE, bool weekend = false) { return hours * rate * (weekend ? 2 : 1); }
func int traced(int n) { print("evaluated", n); return n; }
func float twice(func float f(float), float x) { return f(f(x)); }
func float viaOther(func float g(float)) { return twice(g, 16); }
func void each(func void visit(int), int values[]) { for (int value : values) visit(value); }
func shadowing(int n) { n = n + 1; print(n); }
func int sqrt2(int x) { return x; }
func int abs(int x) { return 42; }
main() {
    init {
        print(cost(3), cost(3, weekend=true), cost(rate=traced(1), hours=traced(2)));
        print(twice(cost, 1), viaOther(sqrt), abs(-1), min(3, 1.5, 2));
        each(shadowing, [1]);
        each(print, [5]);
        int sqrt2 = sqrt2(2);
        shadowing(sqrt2);
        print(sqrt2);
    }
}

// CHECK: evaluated 1
// CHECK-NEXT: evaluated 2
// CHECK-NEXT: 6 12 2
// CHECK-NEXT: 4 2 42 1.5
// CHECK-NEXT: 2
// CHECK-NEXT: 5
// CHECK-NEXT: 3
// CHECK-NEXT: 2
// CHECK-NEXT: exit 0
