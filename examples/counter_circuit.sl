// A clocked circuit: a four-bit synchronous counter of toggle flip-flops. Signals change together, so each flip-flop
// sees the others as they were before the edge.
//   slang-run examples/counter_circuit.sl --trace counter.vcd
func void toggle(signal bool clock, signal bool lower[], signal bool q) {
    while (true) {
        wait(rising(clock));
        bool carry = true;
        for (bool bit : lower) carry = carry && bit;
        if (carry) q = !q;
    }
}

main() {
    signal bool clock;
    signal bool q0, q1, q2, q3;
    init {
        spawn toggle(clock, [], q0);
        spawn toggle(clock, [q0], q1);
        spawn toggle(clock, [q0, q1], q2);
        spawn toggle(clock, [q0, q1, q2], q3);
        #175 Terminate;
    }
    always { #5 clock = !clock; }
    always { wait(falling(clock)); printf("%3g: %d%d%d%d\n", now(), q3, q2, q1, q0); }
}
