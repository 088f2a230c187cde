// Fails in about one replication in `odds`, and warns in the rest.
param int odds = 4;

main() {
    tally x;
    event never;
    init {
        record(x, int(12 / randint(0, odds - 1)));
        wait(never);
    }
}
