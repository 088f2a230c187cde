// Optimised code may take over at any point of a run, and changes nothing.
// RUN: slang-run %s -O2 --stats > %t
// RUN: FileCheck %s < %t
// RUN: for points in 0 1 2 5 9 30 100 250 700 2000 5000; do \
// RUN:   SLANG_OPTIMISE_AFTER=$points slang-run %s --stats --no-cache | diff %t - || exit 1; done
// RUN: slang-run %s -O2 --reps 4 --jobs 2 > %t
// RUN: SLANG_OPTIMISE_AFTER=7000 slang-run %s --reps 4 --jobs 2 --no-cache | diff %t -

enum Parity { even, odd }

func int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

func int descend(int depth) {
    if (depth == 0) return 0;
    #1 return 1 + descend(depth - 1);
}

func void customer(resource desk, channel<int> done, int number) {
    string text = "";
    for (int i = 0; i < 5; i++) text += string(i);
    acquire(desk) { #exponential(1.0); }
    put(done, number + len(text));
}

main() {
    resource desk = resource(2);
    channel<int> done;
    int ticks = 0, evens = 0;
    tally by_enum, by_text, by_bool;
    always {
        #1 ticks++;
        record(by_enum, 1, by=ticks % 2 == 0 ? even : odd);
        record(by_text, 1, by=string(ticks % 2));
        record(by_bool, 1, by=ticks > 50);
    }
    always { evens += get(done, where = (n) => n % 2 == 0); }
    init { for (int i = 0; i < 100; i++) #0.6 spawn customer(desk, done, i); }
    init {
        long total = 0;
        for (int i = 0; i < 30; i++)
            for (int j = 0; j < 30; j++) total += i * j;
        // CHECK: 189225 610 50
        print(total, " ", fibonacci(15), " ", descend(50));
        wait until (ticks == 200);
        // CHECK: 2750
        print(evens);
        Terminate;
    }
}
