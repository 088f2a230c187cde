"""Checks VCD files as GTKWave's tools read them, and against Icarus Verilog's dump of the same circuit."""
import subprocess
from fractions import Fraction
from pathlib import Path

from harness import interrupt, run, same

UNITS = {"s": 0, "ms": -3, "us": -6, "ns": -9, "ps": -12, "fs": -15}


def read(path):
    """Gives the changes of each wave as (seconds, value), and the end time, after a round trip through FST."""
    subprocess.run(["vcd2fst", path, "waves.fst"], check=True, capture_output=True)
    words = iter(subprocess.check_output(["fst2vcd", "waves.fst"], text=True).split())
    scopes, declared, waves, now = [], {}, {}, 0

    def change(code, value):
        name, width = declared[code]
        if isinstance(value, str):
            if "x" in value:
                return waves[name] and waves[name].append((now, None))
            value = int(value, 2) - (2 ** width if width >= 32 and len(value) == width and value[0] == "1" else 0)
        if value == value and (not waves[name] or waves[name][-1][1] != value):
            waves[name].append((now, value))

    for word in words:
        if word in ("$dumpvars", "$end"):
            continue
        if word[0] == "$":
            body = list(iter(words.__next__, "$end"))
            if word == "$timescale":
                text = "".join(body)
                tick = int(text.rstrip("munpfs")) * Fraction(10) ** UNITS[text.lstrip("01")]
            elif word == "$scope":
                scopes.append(body[1])
            elif word == "$upscope":
                scopes.pop()
            elif word == "$var":
                name = ".".join([*scopes[1:], body[3]])
                assert name not in waves, name
                declared[body[2]], waves[name] = (name, int(body[1])), []
        elif word[0] == "#":
            now = int(word[1:]) * tick
        elif word[0] in "br":
            change(next(words), word[1:] if word[0] == "b" else float(word[1:]))
        else:
            change(word[1:], word[0])
    return waves, now


def trace(source, *options, status=0):
    run(source, "--trace", "out.vcd", *options, status=status)
    return read("out.vcd")


def circuit_matches_icarus():
    Path("circuit.v").write_text("""
        module main;
            reg clk = 0, odd = 0;
            integer count = 0, lagging = 0;
            real volts = 0;
            always #5 clk = !clk;
            always @(posedge clk) begin count <= count - 3; lagging <= count; volts <= volts + 0.25; end
            always @(count) odd = count % 2 != 0;
            initial begin $dumpfile("icarus.vcd"); $dumpvars; #202 $finish; end
        endmodule""")
    subprocess.run("iverilog circuit.v && vvp a.out", shell=True, check=True, capture_output=True)
    ours = trace("""
        main() {
            signal bool clk = false;
            bool odd;
            signal int count = 0;
            signal int lagging = 0;
            signal float volts = 0.0;
            always { #5 clk = !clk; }
            always { wait(rising(clk)); count = count - 3; lagging = count; volts = volts + 0.25; }
            always { wait(changed(count)); odd = count % 2 != 0; }
            init { #202 Terminate; }
        }""")
    same(len(ours[0]["count"]), 21)
    same(ours, read("icarus.vcd"))


def every_kind_of_probe():
    same(trace("""
        main() {
            long big = -5000000000;
            string untraced;
            tally also_untraced;
            gauge load;
            resource desk = resource(2);
            channel<int> jobs;
            level tank = level(10.0, initial=1.5);
            init { #1 acquire(desk, amount=2) { record(load, 0.1); put(jobs, 7); #2; } }
            init { #2 acquire(desk) { big = 1; big = get(jobs); get(tank, 2.0); } }
            init { #4.5 put(tank, 1.0); #1; }
        }"""), ({
        "big": [(0, -5000000000), (3, 7)],
        "load": [(0, 0), (1, 0.1)],
        "desk.in_use": [(0, 0), (1, 2), (3, 1), (4.5, 0)],
        "desk.waiting": [(0, 0), (2, 1), (3, 0)],
        "jobs.length": [(0, 0), (1, 1), (3, 0)],
        "jobs.waiting": [(0, 0)],
        "tank.amount": [(0, 1.5), (4.5, 0.5)],
        "tank.waiting": [(0, 0), (3, 1), (4.5, 0)],
    }, 5.5))


def things_made_late_with_awkward_names():
    waves, _ = trace("""
        main() {
            int bay_1;
            init {
                #2 resource a = resource(1, name="bay 1");
                #1 resource b = resource(1, name="2 $end");
                acquire(a) { #1; }
            }
        }""")
    same(waves, {"bay_1": [(0, 0)], "bay_1_2.in_use": [(2, 0), (3, 1), (4, 0)], "bay_1_2.waiting": [(2, 0)],
                 "_2__end.in_use": [(3, 0)], "_2__end.waiting": [(3, 0)]})


def names_in_any_script():
    waves, _ = trace("""main() { init { gauge a = gauge(name="Küche"); gauge b = gauge(name="東京");
                                        gauge c = gauge(name="大阪\u3000駅"); } }""")
    same(list(waves), ["Küche", "東京", "大阪_駅"])


def signals_in_arrays_and_objects():
    waves, _ = trace("""
        object Alu(signal bool carry, signal float heat, signal string note, int plain);
        object Core(signal long pc, signal int regs[], Alu alu, Core peer);
        func Core core() { return Core(pc=0, regs=array(2, 7), alu=Alu(carry=false, heat=0.5, note="")); }
        main() {
            signal bool bus[] = array(2, false);
            Core cores[] = [core()];
            int untraced[] = [1];
            init {
                #1 bus[1] = true; cores[0].regs[0] = -3; cores[0].alu.carry = true;
                #1 push(cores, core()); cores[0].peer = cores[1]; cores[1].peer = cores[0]; cores[1].pc = 5000000000;
                #1 pop(bus); #1;
            }
        }""")
    same(waves, {
        "bus[0]": [(0, 0)], "bus[1]": [(0, 0), (1, 1), (3, None)],
        "cores[0].pc": [(0, 0)], "cores[0].regs[0]": [(0, 7), (1, -3)], "cores[0].regs[1]": [(0, 7)],
        "cores[0].alu.carry": [(0, 0), (1, 1)], "cores[0].alu.heat": [(0, 0.5)],
        "cores[1].pc": [(2, 5000000000)], "cores[1].regs[0]": [(2, 7)], "cores[1].regs[1]": [(2, 7)],
        "cores[1].alu.carry": [(2, 0)], "cores[1].alu.heat": [(2, 0.5)]})


def what_has_no_wave_gets_a_warning():
    for source, warning, count in [
            ("main() { tally t; init { #1; } }", "there are no waves to trace", 0),
            ("main() { signal int memory[] = array(65536, 0); }", "some signals have no wave", 9999),
            ("object Link(signal int x, Link next);"
             "main() { Link head; init { for (int i = 0; i < 99; i++) head = Link(x=i, next=head); } }",
             "some signals have no wave", 15)]:
        said = run(source, "--trace", "out.vcd").stderr
        assert said.count("warning: ") == 1 and warning in said, said
        same(Path("out.vcd").read_text().count("$var"), count)


COUNTER = "main() { int n; always { #100 n++; } }"


def a_time_unit_is_a_second_at_any_resolution():
    for resolution in "1e-15", "1e-13", "1e-5", "1", "100":
        same(trace(COUNTER, "--until", "300", "--resolution", resolution), ({"n": [(0, 0), (100, 1), (200, 2)]}, 300))
    done = run(COUNTER, "--until", "1", "--resolution", "1e-16", "--trace", "out.vcd")
    assert "warning: VCD has no timescale for --resolution 1e-16" in done.stderr, done


def a_window_starts_with_the_values_standing():
    same(trace(COUNTER, "--until", "900", "--window", "250:400"), ({"n": [(250, 2), (300, 3), (400, 4)]}, 400))
    same(trace(COUNTER, "--until", "450", "--window", "300:", "--warmup", "300"), ({"n": [(300, 3), (400, 4)]}, 450))
    same(trace(COUNTER, "--until", "900", "--window", ":150"), ({"n": [(0, 0), (100, 1)]}, 150))


def the_file_survives_a_bad_end():
    same(trace("main() { int n; init { #2 n = 5; n = n / (n - 5); } }", status=3), ({"n": [(0, 0), (2, 5)]}, 2))
    interrupt("main() { int n; always { #1 n++; if (n == 3) print(n); } }", "--trace", "out.vcd", "--realtime", "0.01")
    waves, _ = read("out.vcd")
    assert len(waves["n"]) > 3
    same(waves["n"], [(k, k) for k in range(len(waves["n"]))])


circuit_matches_icarus()
every_kind_of_probe()
things_made_late_with_awkward_names()
names_in_any_script()
signals_in_arrays_and_objects()
what_has_no_wave_gets_a_warning()
a_time_unit_is_a_second_at_any_resolution()
a_window_starts_with_the_values_standing()
the_file_survives_a_bad_end()
