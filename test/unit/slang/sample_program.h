// A program that uses every rule of the grammar, laid out as printSource does.
#pragma once

namespace slangsim::testing {

inline constexpr const char *sampleProgram = R"(enum Colour { red, green = -5 }

object Job(int id, float sizes[] = [1.5, 1e+30]);

const string title = "a\t\"b\"\\";
param long limit = 3000000000;

func int[] apply(func float f(float, int[]) = g, signal bool s[], map<string, channel<Job>> queues) {
    for (int i = 0, j[]; i < 3; i++) continue;
    for (;;) break;
    for (Job job : jobs) #job.sizes[0] total += job.id;
    while (!done) {
        if (a) return;
        else if (b) {
            return [];
        } else Terminate;
    }
    return a ? -b : int(c) % (d - 1);
}

main() {
    const int a = 1, b[];

    init {
        object pet = object(string name = "Rex", int toys[]);
        process p = spawn f(1, rate=2.0);
        #(a + 1);
        wait until (a > 0 && (b | c) & true);
    }

    always {
        try {
            acquire(r, priority=1) {}
        } interrupted (string cause) {
            --a;
        }
        select {
            case Job j = get(c) {}
            case wait(e) {}
            case wait until (false) {}
            case #0.5 {}
            default {}
        }
    }

    final {}
}
)";

} // namespace slangsim::testing
