// A morning at a bank: one line, two tellers, and customers who walk past if the line is long. Times are in minutes.
param int tellers = 2 in 1:10;

func void customer(int number, resource counter, tally waits) {
    if (waiting(counter) >= 3) {
        printf("%5.1f  customer %d walks past\n", now(), number);
        return;
    }
    float arrived = now();
    acquire(counter) {
        printf("%5.1f  customer %d is served after %.1f\n", now(), number, now() - arrived);
        record(waits, now() - arrived);
        #triangular(2, 5, 14);
    }
}

main() {
    resource counter = resource(tellers);
    tally waits;
    init {
        for (int number = 1; now() < 60; number++) #exponential(3) spawn customer(number, counter, waits);
        #0 wait until (in_use(counter) == 0); // The doors are shut, and the day ends with the last customer.
        Terminate;
    }
    final { printf("%d served, with a mean wait of %.1f\n", count(waits), mean(waits)); }
}
