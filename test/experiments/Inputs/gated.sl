// Reads gate.csv in the replications that draw a low number. While that is a pipe with no writer, they stand still.
main() {
    tally x;
    gauge g;
    init {
        #1 record(g, 1);
        #1 record(x, random());
        if (random() < 0.05) record(x, read_numbers("gate.csv", "x")[0]);
    }
}
