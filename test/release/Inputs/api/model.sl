enum Ending { idle, terminate, error }
param Ending ending = idle;
param float gap = 1 + 0.5;

func void give_up() { fail("gave up"); }

main() {
    resource desk;
    tally stay;
    tally nothing;
    event never;
    init {
        print(read_numbers("data.csv", "minutes"), read_strings("data.csv", "who"), read_lines("notes.txt"));
        show([0, 1, 2, 3, 4, 5], 3, cell_size=7, seconds=0.5);
        for (int i = 0; i < 20; i++) acquire(desk) { #exponential(gap) record(stay, now()); }
        if (ending == terminate) Terminate;
        if (ending == error) give_up();
        wait(never);
    }
    final { print("final", string(now())); }
}
