// A call centre whose callers hang up if they wait too long. How many agents does it need? Times are in minutes.
param int agents = 3;

func void caller(resource desk, tally waits, tally lost) {
    float arrived = now();
    select {
        case acquire(desk) {
            record(waits, now() - arrived);
            record(lost, 0);
            #exponential(5.0);
        }
        case #uniform(2.0, 10.0) { record(lost, 1); }
    }
}

main() {
    resource desk = resource(agents);
    tally waits;
    tally lost;
    always { #exponential(2.0) spawn caller(desk, waits, lost); }
    init { #480 Terminate; }
}
