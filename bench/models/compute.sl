// Plain computation, with no time in it: a sieve, a recursion and a matrix product. peers/compute.c is the same code.
param string part = "all";

func int primesBelow(int limit) {
    bool composite[] = array(limit, false);
    int count;
    for (int i = 2; i < limit; i++) {
        if (composite[i]) continue;
        count++;
        for (long multiple = long(i) * i; multiple < limit; multiple += i) composite[multiple] = true;
    }
    return count;
}

func int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

func float productTrace(int size) {
    float a[][] = array(size, array(size, 0.0));
    float b[][] = array(size, array(size, 0.0));
    float c[][] = array(size, array(size, 0.0));
    for (int i = 0; i < size; i++)
        for (int j = 0; j < size; j++) {
            a[i][j] = (i + j) % 7;
            b[i][j] = (i * j) % 5;
        }
    for (int i = 0; i < size; i++)
        for (int k = 0; k < size; k++)
            for (int j = 0; j < size; j++) c[i][j] += a[i][k] * b[k][j];
    float trace;
    for (int i = 0; i < size; i++) trace += c[i][i];
    return trace;
}

main() {
    init {
        long answer;
        if (part == "all" || part == "sieve")
            for (int round = 0; round < 20; round++) answer += primesBelow(5000000 + round);
        if (part == "all" || part == "recursion") answer += fibonacci(40);
        if (part == "all" || part == "product")
            for (int round = 0; round < 8; round++) answer += long(productTrace(500 + round));
        print(answer);
    }
}
