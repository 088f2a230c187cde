// Statistics neither cancel, overflow nor vanish where the true result is a float.
// RUN: %simulate %s | %check
func void describe(float[] values) {
    tally t;
    for (float value : values) record(t, value);
    printf("%.6g %.6g %.6g, %.6g %.6g\n", sum(t), mean(t), stddev(t), sum(values), mean(values));
}

func void describe_in_time(float[] values) {
    gauge g;
    for (float value : values) { record(g, value); #1 }
    printf("%.6g %.6g\n", mean(g), stddev(g));
}

main() {
    gauge late;
    gauge huge;
    init {
        record(huge, 1e300);
        #1e-9 for (int i = 0; i < 1000; i++) { record(late, 1e9 + i % 2); #1 }
        printf("%.5f %.3g %g\n", stddev(late), mean(huge), stddev(huge));
        // CHECK: 1000.00013 1e+300 0

        describe([1e308, 1e308, -1e308]);
        // CHECK-NEXT: 1e+308 3.33333e+307 1.1547e+308, 1e+308 3.33333e+307
        describe([1e308, 1.5e308]);
        // CHECK-NEXT: inf 1.25e+308 3.53553e+307, inf 1.25e+308
        describe([0, 1e-300, 2e-300]);
        // CHECK-NEXT: 3e-300 1e-300 1e-300, 3e-300 1e-300
        describe([1e-300, 3, 1e200, 2e200]);
        // CHECK-NEXT: 3e+200 7.5e+199 9.57427e+199, 3e+200 7.5e+199

        describe_in_time([1.7e308, -1.7e308, 1.7e308, 1.7e308]);
        // CHECK-NEXT: 8.5e+307 1.47224e+308
        describe_in_time([1e-300, 3e-300]);
        // CHECK-NEXT: 2e-300 1e-300
        describe_in_time([1e15, 1e15 + 1, 1e15, 1e15 + 1, 1e15, 1e15 + 1]);
        // CHECK-NEXT: 1e+15 0.5

        gauge brief;
        record(brief, 1);
        #1 record(brief, 1e300);
        record(brief, 3);
        #1 print(mean(brief), stddev(brief));
        // CHECK-NEXT: 2 1

        // One 0 among a million of x has a deviation of x / 1000.
        tally far;
        record(far, 0);
        for (int i = 1; i < 1000000; i++) record(far, 1234567.891);
        printf("%d %.5f\n", count(far), stddev(far));
        // CHECK-NEXT: 1000000 1234.56789
    }
}
// CHECK-NEXT: exit 0
