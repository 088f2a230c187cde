// Maps whose keys are multiples of a power of two, drained in order, and cleared and filled again.
param int n = 20000;
main() {
    init {
        for (long step : [long(1), 1024, 65536, 4294967296, 4294967297, 17592186044416]) {
            map<long, int> m;
            for (int i = 0; i < n; i++) m[i * step] = i;
            for (int i = 0; i < n - 1; i++) remove(m, i * step);
            for (int i = 0; i < n; i++) { m[i] = len(keys(m)); clear(m); }
        }
    }
}
