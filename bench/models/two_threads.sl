// Two isolated threads that trade results through signals, with `work` turns of a loop in each step.
param int work = 100000;
param int rounds = 1000;

func long churn(long x) {
    for (int i = 0; i < work; i++) x = (x * 31 + i) % 1000003;
    return x;
}

main() {
    signal long left = 1;
    signal long right = 2;
    always { #1 left = churn(right); }
    always { #1 right = churn(left + 1); }
    init { #rounds print(left + right); Terminate; }
}
