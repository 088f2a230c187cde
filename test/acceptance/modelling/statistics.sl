// RUN: %simulate %s | %check
main() {
    tally sizes;
    gauge busy;
    init { record(sizes, 2); record(sizes, 4); record(sizes, 9); #1 record(busy, 4); #2 record(busy, 1); #2; }
    final { print(count(sizes), mean(sizes), stddev(sizes), max(sizes), mean(busy)); }
}

// CHECK: 3 5 3.60555 9 2
// CHECK-NEXT: exit 0
