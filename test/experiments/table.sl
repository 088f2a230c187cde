// The table of an experiment, which replaces the model's own output.
// RUN: %simulate %s --sweep size=10,200 --reps 5 | %check --strict-whitespace
param int size = 1;

main() {
    gauge g;
    init {
        print("hidden");
        record(g, size + random());
        #1;
    }
}
