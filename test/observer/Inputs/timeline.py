"""Checks timelines in the Chrome trace event format."""
import json
import math
from collections import Counter
from pathlib import Path

from harness import interrupt, run, same


def read():
    """Gives each row's slices as (start, end, name) in time units, outer ones first, and checks that they nest."""
    events = json.loads(Path("out.json").read_text())["traceEvents"]
    names = {event["tid"]: event["args"]["name"] for event in events if event["name"] == "thread_name"}
    rows = {}
    for event in events:
        if event["ph"] != "M":
            rows.setdefault(names[event["tid"]], []).append(
                (event["ts"] / 1e6, (event["ts"] + event.get("dur", 0)) / 1e6, event["name"]))
    for row in rows.values():
        row.sort(key=lambda entry: (entry[0], -entry[1]))
        assert not any(a[0] < b[0] < a[1] < b[1] for a in row for b in row), row
    return rows


def depths_in_perfetto():
    """Counts slices by name and depth. Perfetto rounds a start and a length apart, and takes ties in file order."""
    def nanoseconds(microseconds):
        exact = float(microseconds) * 1000
        return math.floor(exact) + (exact % 1 >= 0.5)

    slices = [(event["tid"], nanoseconds(event["ts"]), nanoseconds(event["dur"]), event["name"])
              for event in json.loads(Path("out.json").read_text())["traceEvents"] if event["ph"] == "X"]
    open_ends, counts = {}, Counter()
    for row, start, length, name in sorted(slices, key=lambda entry: (entry[1], -entry[2])):
        ends = open_ends[row] = [end for end in open_ends.get(row, []) if end > start]
        assert all(start + length <= end for end in ends), (row, start, length, ends)
        counts[name, len(ends)] += length > 0
        ends.append(start + length)
    return +counts


def trace(source, *options, status=0):
    run(source, "--trace", "out.json", *options, status=status)
    return read()


DESK = """func void customer(resource desk, float patience) {
    select {
        case acquire(desk) { #4; }
        case #patience { }
    }
}
main() {
    resource desk;
    init { spawn customer(desk, 9.0); #1 spawn customer(desk, 9.0); spawn customer(desk, 1.5); }
}"""


def waits_and_holds():
    same(trace(DESK), {
        "init#1": [(0, 1, "delay"), (0, 0, "spawns customer#2"), (1, 1, "spawns customer#3"),
                   (1, 1, "spawns customer#4")],
        "customer#2": [(0, 4, "hold desk"), (0, 4, "delay")],
        "customer#3": [(1, 4, "acquire desk or delay"), (4, 8, "hold desk"), (4, 8, "delay")],
        "customer#4": [(1, 2.5, "acquire desk or delay")]})
    assert '"name":"hold desk","cat":"hold","args":{"source":"model.sl:3"}' in Path("out.json").read_text()


def operations():
    rows = trace("""func void heir(resource bed) { #2 release(bed); }
main() {
    resource lathe, bed;
    init { use(lathe, 3); }
    init { #1 outage(lathe, 2, preempt=true); acquire([bed, lathe]); release(lathe);
           process p = spawn heir(bed); #1 hand_over(bed, p); }
}""")
    same(rows["init#1"], [(0, 1, "hold lathe"), (0, 1, "delay"), (1, 3, "acquire lathe"),
                          (1, 1, "is preempted from lathe"), (3, 5, "hold lathe"), (3, 5, "delay")])
    same([entry for entry in rows["init#2"] if entry[2] != "delay"], [
        (1, 3, "outage lathe"), (3, 5, "acquire bed and lathe"), (5, 6, "hold bed"), (5, 5, "spawns heir#3"),
        (6, 6, "hands bed over to heir#3")])
    same(rows["heir#3"], [(5, 6, "delay"), (6, 7, "hold bed"), (6, 7, "delay")])


def slices_are_cut_at_the_window_and_the_end():
    expected = {"customer#2": [(3, 4, "hold desk"), (3, 4, "delay")],
                "customer#3": [(3, 4, "acquire desk or delay"), (4, 5, "hold desk"), (4, 5, "delay")]}
    same(trace(DESK, "--window", "3:5"), expected)
    same(trace(DESK, "--window", "3:", "--until", "5", "--resolution", "0.1"), expected)


def overlapping_holds():
    rows = trace(r"""
        main() {
            resource a;
            init {
                resource b = resource(2, name="\"b\"");
                acquire(a); #1 acquire(b, amount=2); #1 release(a); #1 release(b, amount=2);
            }
        }""")
    same([entry for entry in rows["init#1"] if entry[2] != "delay"],
         [(0, 2, "hold a"), (1, 2, 'hold 2 of "b"'), (2, 3, 'hold 2 of "b"')])


def only_real_waits_appear():
    rows = trace("""
        main() {
            int n;
            event never;
            resource desk;
            init { wait until (n == 0); #0.5; wait until (n == 3); #1; }
            init { select { case wait(never) { } case #9 { } case wait until (n < 0) { } case acquire(desk) { #1; } } }
            init { select { case wait(never) { } default { #1; } } }
            always { if (now() > 0) n++; }
        }""", "--until", "5")
    same(rows, {"init#1": [(0, 0.5, "delay"), (0.5, 3, "wait until"), (3, 4, "delay")],
                "init#2": [(0, 1, "hold desk"), (0, 1, "delay")],
                "init#3": [(0, 1, "delay")],
                "always#4": [(time, time + 1, "delay") for time in range(5)]})


def a_hold_that_is_cut_short_comes_before_its_delay():
    for ending in "acquire(desk, priority=1, preempt=true) { }", "cancel(p);", "interrupt(p);":
        trace("""func void work(resource desk) { try { acquire(desk) { #10; } } interrupted { } }
                 main() { resource desk; init { process p = spawn work(desk); #4 %s } }""" % ending)
        same(depths_in_perfetto(), {("hold desk", 0): 1, ("delay", 1): 1, ("delay", 0): 1})


NESTED = """param float span = 1;
func void work(resource outer, resource inner, int steps) {
    acquire(outer) { for (int i = 0; i < steps; i++) acquire(inner) { #(uniform(0.5, 1) * span / steps); } }
}
main() { init { for (int steps = 1; steps <= 40; steps++) spawn work(resource(name="outer " + string(steps)),
                                                                     resource(), steps); } }"""


def slices_nest_at_any_length_and_resolution():
    for span, resolution in ("1e-6", "1e-12"), ("1", "1e-18"), ("4e6", "1e-9"), ("3e7", "1e-9"), ("9e9", "1e-6"):
        run(NESTED, "--trace", "out.json", "--set", f"span={span}", "--resolution", resolution, "-O0")
        counts = depths_in_perfetto()
        same(sorted((depth, count) for (name, depth), count in counts.items() if depth), [(1, 820), (2, 820)])
    said = run("main() { init { #1e9; #1e10; } }", "--trace", "out.json", "--resolution", "1").stderr
    assert "warning: a timeline ends at time 9223372036, where Perfetto's clock does" in said, said
    same([round(end) for _, end, _ in read()["init#1"]], [1000000000, 9223372036])


def the_file_survives_a_bad_end():
    same(trace('main() { event never; init { wait(never); } init { #2 assert(false, "stop"); } }', status=3),
         {"init#1": [(0, 2, "wait never")], "init#2": [(0, 2, "delay")]})
    interrupt("main() { init { #2 print(1); #1000; } }", "--trace", "out.json", "--realtime", "0.05")
    same(read()["init#1"][0], (0, 2, "delay"))


waits_and_holds()
operations()
slices_are_cut_at_the_window_and_the_end()
overlapping_holds()
only_real_waits_appear()
a_hold_that_is_cut_short_comes_before_its_delay()
slices_nest_at_any_length_and_resolution()
the_file_survives_a_bad_end()
