// RUN: %simulate %s | %check
main() {
    init {
        tally offset;
        for (int i = 1; i <= 3; i++) record(offset, 1e9 + i);
        print(stddev(offset), mean(offset) - 1e9, sum(offset) - 3e9);
        tally wide;
        for (int i = -5000; i <= 5000; i++) record(wide, i * abs(i) * 1e-3);
        float worst;
        for (int k = 1; k < 100; k++) {
            int i = int(ceil(k * 10001 / 100.0)) - 5001;
            float exact = i * abs(i) * 1e-3;
            worst = max(worst, abs(quantile(wide, k / 100.0) - exact) / max(abs(exact), 1e-9));
        }
        print(worst > 0, worst < 0.01, quantile(wide, 0), quantile(wide, 1));
        gauge busy;
        print(mean(busy));
        #1 record(busy, 4);
        #3 print(mean(busy), stddev(busy), quantile(busy, 0.25), quantile(busy, 0.5), min(busy), count(busy));
        reset_statistics();
        #1 print(count(wide), mean(wide), mean(busy), min(busy));
    }
}

// CHECK: 1 2 6
// CHECK-NEXT: 1 1 -25000 25000
// CHECK-NEXT: nan
// CHECK-NEXT: 3 1.73205 0 4 0 1
// CHECK-NEXT: 0 nan 4 4
// CHECK-NEXT: exit 0
