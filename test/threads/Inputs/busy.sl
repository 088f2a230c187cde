// Isolated threads that print, allocate, share constants and trade signals, with a thread that is not isolated between.
param int fault = 0;
const int TABLE[] = [3, 5, 7];
const string PREFIX = "step " + string(fault);
object Pair(long value, string label);

func long churn(long x, string label) {
    Pair pairs[];
    map<string, int> seen;
    for (int i = 0; i < 400; i++) {
        x = (x * 31 + TABLE[i % 3]) % 1000003;
        push(pairs, Pair(x, label + string(i)));
        seen[pairs[i].label]++;
    }
    return pairs[len(seen) - 1].value;
}

func void publish(signal long wire, long value) { wire = value; }

main() {
    signal long a;
    signal long b;
    signal string note;
    signal bool clock;
    long history[] = [1];
    int shared;
    always { #1 publish(a, churn(b + 1, PREFIX)); note = "a=" + string(a); print("A", now(), a, b); }
    always {
        #1 push(history, churn(a + history[len(history) - 1], note));
        if (fault == 1 && now() == 20) print(history[99]);
        if (fault == 2 && now() == 20) publish(a, 0);
        b = history[len(history) - 1];
        print("B", note);
    }
    always { #1 print("C", churn(a, note)); #1e-12 clock = !clock; }
    always { #1 shared++; }
    always { wait(rising(clock)); print("D", churn(b, PREFIX)); }
    init { for (int i = 0; i < 9; i++) { wait(changed(clock)); print("E", churn(a, note)); } }
    init { #40 print(shared); Terminate; }
    final { print(history); }
}
