// A 16-bit processor with four stages: fetch, decode, execute and write back. Each stage is a thread, and the latches
// between them are signals, so all four work on one clock edge. Results are forwarded, and a taken branch flushes the
// two instructions behind it. Its program works out Fibonacci numbers.
//   slang-run examples/pipeline.sl --trace pipeline.vcd
param int n = 10 in 1:24; // which Fibonacci number

// An instruction is an operation in 4 bits, a register in 3, and then either two more registers or a number in 9.
enum Op { nop, load, add, sub, xor, branch_unless_zero, halt }

func int on_registers(Op op, int d, int a, int b) { return op << 12 | d << 9 | a << 6 | b << 3; }
func int with_number(Op op, int d, int number) { return op << 12 | d << 9 | (number & 0x1ff); }
func int bits(int word, int lowest, int width) { return word >> lowest & (1 << width) - 1; }

const int[] PROGRAM = [
    with_number(load, 1, 0),
    with_number(load, 2, 1),
    with_number(load, 3, n),
    with_number(load, 4, 1),
    on_registers(add, 2, 1, 2), // r1, r2 = r2, r1 + r2
    on_registers(sub, 1, 2, 1),
    on_registers(sub, 3, 3, 4),
    with_number(branch_unless_zero, 3, 4),
    with_number(halt, 0, 0),
];

object Decoded(signal Op op, signal int d, signal int a, signal int b, signal int number);
object Computed(signal Op op, signal int d, signal int value);

func bool writes(Op op) { return op >= load && op <= xor; }

// The instruction just ahead has yet to write its result back, so that is taken from its latch.
func int read(signal int[] registers, int r, Computed ahead) {
    return ahead.op.writes() && ahead.d == r ? ahead.value : registers[r];
}

main() {
    signal bool clock, flush;
    signal int pc, fetched, target;
    signal int[] registers = array(8, 0);
    Decoded decoded = Decoded();
    Computed computed = Computed();
    int cycles, retired;

    always { #5 clock = !clock; }
    always {
        wait(rising(clock));
        int address = flush ? target : pc;
        fetched = address < PROGRAM.len() ? PROGRAM[address] : 0;
        pc = address + 1;
    }
    always {
        wait(rising(clock));
        decoded.op = flush ? nop : Op(fetched >> 12);
        decoded.d = fetched.bits(9, 3);
        decoded.a = fetched.bits(6, 3);
        decoded.b = fetched.bits(3, 3);
        decoded.number = fetched.bits(0, 9);
    }
    always {
        wait(rising(clock));
        Op op = flush ? nop : decoded.op;
        int a = registers.read(decoded.a, computed), b = registers.read(decoded.b, computed);
        computed.op = op;
        computed.d = decoded.d;
        flush = op == branch_unless_zero && registers.read(decoded.d, computed) != 0;
        switch (op) {
            case load { computed.value = decoded.number; }
            case add { computed.value = a + b & 0xffff; }
            case sub { computed.value = a - b & 0xffff; }
            case xor { computed.value = a ^ b; }
            case branch_unless_zero { target = decoded.number; }
            case nop, halt { }
        }
    }
    always {
        wait(rising(clock));
        cycles++;
        if (computed.op != nop) retired++;
        if (computed.op.writes()) registers[computed.d] = computed.value;
        if (computed.op == halt) Terminate;
    }
    final { printf("fib(%d) = %d: %d instructions in %d cycles\n", n, registers[1], retired, cycles); }
}
