// RUN: %simulate %s | %check
// RUN: slang-llc %s -O0 --emit=exe -o %t
// RUN: for i in $(seq 8); do %transcript %t --set which=$i; done | %check --check-prefix=BAD
param int which = 0;

func void misuse() {
    float none[];
    // BAD: {{.*}}: error: 'low' of 'normal' is 3, but must not be above 'high', which is 2
    if (which == 1) normal(0, 1, low=3, high=2);
    // BAD: {{.*}}: error: 'low' of 'normal' is inf, but must be a finite number
    if (which == 2) normal(0, 1, low=INFINITY);
    // BAD: {{.*}}: error: 'high' of 'lognormal' is nan, but must be a finite number
    if (which == 3) lognormal(1, 1, high=sqrt(-1));
    // BAD: {{.*}}: error: 'high' of 'lognormal' is 0, but must be above 0
    if (which == 4) lognormal(1, 1, high=0);
    // BAD: {{.*}}: error: 'sd' of 'normal' is 0, so its one value is 5, but that is not from 6 to inf
    if (which == 5) normal(5, 0, low=6);
    // BAD: {{.*}}: error: 'sd' of 'lognormal' is -1, but must be 0 or more
    if (which == 6) lognormal(5, -1, low=6);
    // BAD: {{.*}}: error: 'observations' of 'empirical' is empty, but needs at least one
    if (which == 7) empirical(none);
    // BAD: {{.*}}: error: 'observations[1]' of 'empirical' is nan, but must be a finite number
    if (which == 8) empirical([1, sqrt(-1)]);
}

func bool near(float total, float expected, float sd) { return abs(total / 40000 - expected) < 4 * sd / 200; }

main() {
    stream service;
    init {
        misuse();
        float observed[] = [10, 1, 4, 2];
        float half, capped, gaps;
        for (int i = 0; i < 40000; i++) {
            half += normal(0, 1, low=0);
            // Cut at its median, it has 2 x Phi(-sigma) of its mean, and here sigma is 1.
            capped += lognormal(exp(0.5), sqrt(exp(2) - exp(1)), high=1);
            gaps += empirical(observed);
        }
        print(near(half, sqrt(2 / PI), 0.603), near(capped, exp(0.5) * 0.3173105, 0.25), near(gaps, 11.5 / 3, 2.56));
        // CHECK: 1 1 1
        print(observed, empirical([7]), empirical([0.1, 0.1]), normal(5, 0, low=0), lognormal(5, 2, low=3, high=3));
        // CHECK-NEXT: [10, 1, 4, 2] 7 0.1 5 3

        // The numbers that a seed gives never change.
        printf("%.17g %.17g\n", normal(0, 1, low=30, stream=service), normal(0, 1, -0.01, 0.02, service));
        // CHECK-NEXT: 30.068542180544661 0.012493075922690776
        printf("%.17g %.17g\n", lognormal(5, 2, high=1, stream=service), empirical(observed, service));
        // CHECK-NEXT: 0.79086312238154721 1.3840450760118137
    }
}
