// RUN: slang-llc %s -O0 --emit=exe -o %t
// RUN: for i in $(seq 40); do %transcript %t --set which=$i --frames none; done | %check
param int which = 0;

main() {
    float nan = sqrt(-1);
    float infinity = -log(0);
    int[] none;
    init {
        if (which == 1) print(uniform(2, 1.5));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:31: error: 'a' of 'uniform' is 2, but must not be above 'b', which is 1.5
        // CHECK: exit 3
        if (which == 2) print(uniform(nan, 1));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:31: error: 'a' of 'uniform' is nan, but must be a finite number
        // CHECK: exit 3
        if (which == 3) print(uniform(0, infinity));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:31: error: 'b' of 'uniform' is inf, but must be a finite number
        // CHECK: exit 3
        if (which == 4) print(uniform(-1e308, 1e308));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:31: error: the range of 'uniform', from -1e+308 to 1e+308, is too wide for a float
        // CHECK: exit 3
        if (which == 5) print(exponential(0));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:31: error: 'mean' of 'exponential' is 0, but must be above 0
        // CHECK: exit 3
        if (which == 6) print(exponential(-2.5));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:31: error: 'mean' of 'exponential' is -2.5, but must be above 0
        // CHECK: exit 3
        if (which == 7) print(exponential(nan));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:31: error: 'mean' of 'exponential' is nan, but must be a finite number
        // CHECK: exit 3
        if (which == 8) print(exponential(infinity));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:31: error: 'mean' of 'exponential' is inf, but must be a finite number
        // CHECK: exit 3
        if (which == 9) print(normal(-infinity, 1));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:31: error: 'mean' of 'normal' is -inf, but must be a finite number
        // CHECK: exit 3
        if (which == 10) print(normal(0, -1));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'sd' of 'normal' is -1, but must be 0 or more
        // CHECK: exit 3
        if (which == 11) print(lognormal(0, 1));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'mean' of 'lognormal' is 0, but must be above 0
        // CHECK: exit 3
        if (which == 12) print(lognormal(1, nan));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'sd' of 'lognormal' is nan, but must be a finite number
        // CHECK: exit 3
        if (which == 13) print(triangular(2, 1, 3));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'low' of 'triangular' is 2, but must not be above 'mode', which is 1
        // CHECK: exit 3
        if (which == 14) print(triangular(1, 3, 2));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'mode' of 'triangular' is 3, but must not be above 'high', which is 2
        // CHECK: exit 3
        if (which == 15) print(triangular(1, nan, 2));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'mode' of 'triangular' is nan, but must be a finite number
        // CHECK: exit 3
        if (which == 16) print(triangular(-1e308, 0, 1e308));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: the range of 'triangular', from -1e+308 to 1e+308, is too wide for a float
        // CHECK: exit 3
        if (which == 17) print(erlang(0, 1));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'k' of 'erlang' is 0, but must be above 0
        // CHECK: exit 3
        if (which == 18) print(erlang(2, 0));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'mean' of 'erlang' is 0, but must be above 0
        // CHECK: exit 3
        if (which == 19) print(gamma(0, 1));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'shape' of 'gamma' is 0, but must be above 0
        // CHECK: exit 3
        if (which == 20) print(gamma(1, -1));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'scale' of 'gamma' is -1, but must be above 0
        // CHECK: exit 3
        if (which == 21) print(weibull(-1, 1));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'shape' of 'weibull' is -1, but must be above 0
        // CHECK: exit 3
        if (which == 22) print(beta(0, 1));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'alpha' of 'beta' is 0, but must be above 0
        // CHECK: exit 3
        if (which == 23) print(beta(1, infinity));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'beta' of 'beta' is inf, but must be a finite number
        // CHECK: exit 3
        if (which == 24) print(pareto(1, 0));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'scale' of 'pareto' is 0, but must be above 0
        // CHECK: exit 3
        if (which == 25) print(randint(6, 1));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'a' of 'randint' is 6, but must not be above 'b', which is 1
        // CHECK: exit 3
        if (which == 26) print(randint(9007199254740993, 1));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'a' of 'randint' is 9007199254740993, but must not be above 'b', which is 1
        // CHECK: exit 3
        if (which == 27) print(bernoulli(1.0000001));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'p' of 'bernoulli' is 1.0000001, but must be from 0 to 1
        // CHECK: exit 3
        if (which == 28) print(bernoulli(nan));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'p' of 'bernoulli' is nan, but must be from 0 to 1
        // CHECK: exit 3
        if (which == 29) print(poisson(-1));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'mean' of 'poisson' is -1, but must be 0 or more
        // CHECK: exit 3
        if (which == 30) print(poisson(3e9));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'mean' of 'poisson' is 3000000000, but must be at most 2000000000 for the result to fit in an int
        // CHECK: exit 3
        if (which == 31) print(binomial(-1, 0.5));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'n' of 'binomial' is -1, but must be 0 or more
        // CHECK: exit 3
        if (which == 32) print(binomial(1, -0.5));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'p' of 'binomial' is -0.5, but must be from 0 to 1
        // CHECK: exit 3
        if (which == 33) print(geometric(0));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'p' of 'geometric' is 0, but must be above 0 and at most 1
        // CHECK: exit 3
        if (which == 34) print(geometric(1e-30));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'p' of 'geometric' is 1e-30, and the number of trials drawn does not fit in an int
        // CHECK: exit 3
        if (which == 35) print(choice(none));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'array' of 'choice' is empty, so there is nothing to choose
        // CHECK: exit 3
        if (which == 36) print(choice([1, 2], [1]));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'weights' of 'choice' has length 1, but 'array' has length 2
        // CHECK: exit 3
        if (which == 37) print(choice([1, 2], [1, -1]));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'weights[1]' of 'choice' is -1, but must be 0 or more
        // CHECK: exit 3
        if (which == 38) print(choice([1, 2], [nan, 1]));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'weights[0]' of 'choice' is nan, but must be a finite number
        // CHECK: exit 3
        if (which == 39) print(choice([1, 2], [0, 0]));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'weights' of 'choice' are all 0, but one must be above 0
        // CHECK: exit 3
        if (which == 40) print(choice([1, 2], [1e308, 1e308]));
        // CHECK: {{.*}}distribution-errors.sl:[[@LINE-1]]:32: error: 'weights' of 'choice' add up to more than a float can hold
        // CHECK: exit 3
    }
}
