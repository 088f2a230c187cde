// A JK flip-flop in the core language, driven through its truth table: hold, reset, set and toggle.
func bool next(bool q, bool j, bool k) { return (j && !q) || (!k && q); }

main() {
    bool j, k, q;

    // The clock rises at times 1, 3, 5...
    always {
        #1 q = next(q, j, k);
        printf("t=%g  j=%d k=%d  q=%d\n", now(), j, k, q);
        #1;
    }

    // The inputs change between edges.
    init {
        #2 j = true;
        #2 j = false;
        #2 k = true;
        #2 j = true;
        #4 Terminate;
    }
}
