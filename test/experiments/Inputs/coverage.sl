// One draw in each replication. Each `trial` has draws of its own, so one sweep holds many experiments.
enum Kind { normal_10_1, exponential_1, success_90, rare_2, lognormal_1_2 }
param Kind kind = normal_10_1;
param int trial = 0;

main() {
    stream s = stream("trial " + string(trial));
    init {
        if (kind == normal_10_1) result("x", normal(10, 1, stream=s));
        if (kind == exponential_1) result("x", exponential(1, stream=s));
        if (kind == success_90) result("x", bernoulli(0.9, stream=s) ? 1 : 0);
        if (kind == rare_2) result("x", bernoulli(0.02, stream=s) ? 1 : 0);
        if (kind == lognormal_1_2) result("x", lognormal(1, 2, stream=s));
    }
}
