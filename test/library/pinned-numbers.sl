// The numbers that a seed gives must never change.
// RUN: %simulate %s | %check
// RUN: %transcript slang-run %s --seed 7 --replication 3 | %check --check-prefix=OTHER
func print_exactly(float[] numbers) {
    string[] texts;
    for (float number : numbers) push(texts, string(number));
    print(join(texts, " "));
}

main() {
    stream arrivals;
    init {
        print_exactly([random(), random()]);
        print_exactly([uniform(a=2, b=5), exponential(mean=2), normal(mean=10, sd=3)]);
        print_exactly([lognormal(mean=5, sd=2), triangular(low=1, mode=2, high=6), erlang(k=3, mean=6)]);
        print_exactly([gamma(shape=0.5, scale=2), gamma(shape=4, scale=2), weibull(shape=1.5, scale=2)]);
        print_exactly([beta(alpha=2, beta=5), pareto(shape=3, scale=2)]);
        print(randint(a=1, b=1000), randint(0, 9000000000000), bernoulli(p=0.5), geometric(p=0.01));
        print(poisson(mean=4), poisson(4000), binomial(n=10, p=0.3), binomial(1000, 0.7));
        string[] suits = ["clubs", "diamonds", "hearts", "spades"];
        print(choice(suits), choice(suits, weights=[0.1, 0.2, 0.3, 0.4]), choice(suits, weights=[4, 3, 2, 1]));
        shuffle(suits);
        print(suits);
        print_exactly([random(stream=arrivals), exponential(2, stream=stream("arrivals"))]);
    }
}
// CHECK: 0.9673613641612068 0.40505936577091484
// CHECK-NEXT: 4.692887447635838 1.5069354633683272 9.616615229664573
// CHECK-NEXT: 3.27423625587713 4.2439812003831525 11.694009001379223
// CHECK-NEXT: 3.4044760563044125 11.098222853831166 2.791453549719545
// CHECK-NEXT: 0.07157749356961896 3.322276745153678
// CHECK-NEXT: 741 6479399017182 1 219
// CHECK-NEXT: 2 3941 5 681
// CHECK-NEXT: diamonds hearts diamonds
// CHECK-NEXT: [clubs, spades, diamonds, hearts]
// CHECK-NEXT: 0.5918991758570674 1.1335175035917282
// CHECK-NEXT: exit 0

// OTHER: 0.7790315278276045 0.21576637851231106
// OTHER: 0.8921394909021146 2.480989560462091
// OTHER-NEXT: exit 0
