// Memory must stay level: an array and a map as queues that never empty.
param int n = 20000;
main() {
    init {
        int[] q;
        map<int, int> m;
        for (int i = 0; i < n; i++) {
            push(q, i);
            m[i] = i;
            if (i >= 1000) remove(m, remove(q, 0));
        }
    }
}
