// Eight servers at load 0.95, and callers with a mean patience of 20. Nearly every timer that is set is cancelled.
param int customers = 1000000;

func void caller(resource agents, tally waits) {
    float arrived = now();
    select {
        case acquire(agents) {
            record(waits, now() - arrived);
            #exponential(1.0);
        }
        case #exponential(20.0) { }
    }
}

main() {
    resource agents = resource(8);
    tally waits;
    init {
        for (int i = 0; i < customers; i++) #exponential(1.0 / 7.6) spawn caller(agents, waits);
    }
}
