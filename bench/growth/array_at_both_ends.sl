// An array that is filled at both ends, changed near the front, and cleared and filled again.
param int n = 20000;
main() {
    init {
        long[] q;
        for (int i = 0; i < n; i++) { insert(q, 0, i); push(q, i); }
        for (int i = 0; i < n; i++) insert(q, 3, remove(q, 2));
        for (int i = 0; i < n; i++) insert(q, 0, pop(q));
        for (int i = 0; i < n; i++) push(q, remove(q, 0));
        for (int i = 0; i < n; i++) { clear(q); push(q, i); }
    }
}
