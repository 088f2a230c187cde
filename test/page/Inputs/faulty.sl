// Goes wrong in the way that it is asked to.
enum Fault { none, division, recursion, memory, huge, spinning, data }
param Fault fault = none;
param int size = 1;

func int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1) % 1000000; }

main() {
    tally draws;
    init {
        require(size > 0);
        record(draws, random());
        #1;
        switch (fault) {
            case none { result("depth", depth(2900)); }
            case division { print(1 / (replication() - 2)); }
            case recursion { print(depth(-1)); }
            case memory {
                float[][] kept;
                while (true) push(kept, array(size * 50000000, 0.0));
            }
            case huge { print(len(array(size * 536870913, 0.0))); }
            case spinning {
                while (replication() >= 3) record(draws, 1);
            }
            case data { print(read_lines("day" + string(size) + ".txt")); }
        }
    }
}
