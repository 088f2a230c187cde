// RUN: %simulate %s | %check
main() {
    init {
        map<string, int> seen;
        for (int i = 0; i < 1000; i++) {
            float[] floats = [uniform(0.1, 0.1), normal(0.1, 0), lognormal(0.1, 0), triangular(0.1, 0.1, 0.1)];
            int[] ints = [randint(3, 3), poisson(0), binomial(0, 0.5), binomial(50, 0), binomial(50, 1), geometric(1)];
            bool[] bools = [bernoulli(0), bernoulli(1)];
            string[] none;
            shuffle(none);
            bool exact = min(floats) == 0.1 && max(floats) == 0.1;
            seen[format("%d %s %s %s%s", exact, ints, bools, choice(["a"]), choice(["b", "c"], [0, 1]))]++;
        }
        print(seen);
    }
}
// CHECK: {1 [3, 0, 0, 0, 50, 1] [false, true] ac: 1000}
// CHECK-NEXT: exit 0
