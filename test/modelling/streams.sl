// RUN: %simulate %s --seed 5 | %check
func float draw() { stream shared; return random(stream=shared); }
main() {
    stream arrivals;
    stream same = stream("arrivals");
    init { print(arrivals == same, draw() != draw()); }
}

// CHECK: 1 1
// CHECK-NEXT: exit 0
