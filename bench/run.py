"""Times Slang beside its peers, checks that their answers agree, and prints ratios.

Usage: run.py BUILD_FOLDER [ROW...]
"""
import math
import os
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import coroutines
import editing
import growth
import loading
import programs
import starting
from harness import HERE, PYTHON, Bench, Command, peak_bytes, race, report


@dataclass
class Queueing:
    """A model in models/NAME.sl that the peers have too."""
    name: str
    size_param: str
    # The metric that is its answer, and that answer's standard deviation at a size of one.
    metric: str
    spread: float
    # The size for Slang and C, for SimPy, and for SystemC if it has the model.
    sizes: tuple[int, int, int]
    target: float | None = None
    processes: int = 0


def slang_command(bench: Bench, model: Queueing, size: int) -> Command:
    processes = ["--set", f"processes={model.processes}"] if model.processes else []
    return [bench.slang(model.name + ".sl"), "--stats", "--set", f"{model.size_param}={size}", *processes]


def queueing(model: Queueing, bench: Bench) -> None:
    size, simpy_size, systemc_size = model.sizes
    peers = [("plain C", [bench.c("models_by_hand.c")], size),
             ("SimPy", [PYTHON, str(HERE / "peers/models_simpy.py")], simpy_size)]
    if systemc_size:
        source = str(HERE / "peers/models_systemc.cpp")
        peers.append(("SystemC", [bench.compile("systemc", ["g++", "-O2", "-std=c++17", source, "-lsystemc"])],
                      systemc_size))
    commands = [[*command, model.name, str(n), str(model.processes)][:None if model.processes else -1]
                for _, command, n in peers]
    ours, *theirs = race([slang_command(bench, model, size), *commands])
    row = f"{model.name} {model.processes:,}" if model.processes else model.name

    def answer(total: float, n: int) -> float:
        return total if model.metric else total / n

    for (peer, _, n), timing in zip(peers, theirs):
        bench.agree(f"{row}, {peer}", answer(ours.number(model.metric), size), answer(timing.number(), n),
                    5 * model.spread * math.sqrt(1 / size + 1 / n))
        report(row, f"{ours.seconds / size * 1e9:.1f} ns", f"{peer} {timing.seconds / n * 1e9:,.1f} ns",
               ours.seconds / size / (timing.seconds / n), model.target if peer == "plain C" else None)


MODELS = {
    "mm1": Queueing("mm1", "customers", "in_system.mean", 200, (20_000_000, 200_000, 2_000_000), 0.85),
    "mmc": Queueing("mmc", "customers", "in_system.mean", 15, (10_000_000, 100_000, 20_000), 0.75),
    "hold": Queueing("hold", "events", "", 1, (20_000_000, 500_000, 2_000_000), 0.71, 1000),
    "hold-million": Queueing("hold", "events", "", 1, (20_000_000, 1_000_000, 0), 0.28, 1_000_000),
    "reneging": Queueing("reneging", "customers", "waits.mean", 15, (10_000_000, 50_000, 0), 0.55),
    "network": Queueing("network", "jobs", "in_network.mean", 100, (2_000_000, 20_000, 0), 0.8),
}


def memory(bench: Bench) -> None:
    few, many = (peak_bytes(slang_command(bench, MODELS[name], 3_000_000)) for name in ("hold", "hold-million"))
    report("hold 1,000,000", "", "bytes a process", (many - few) / 999_000, 64)
    for name in ("mm1", "mmc", "reneging", "network"):
        short, long = (peak_bytes(slang_command(bench, MODELS[name], size)) for size in (500_000, 5_000_000))
        report(f"{name}, 10 x as long", f"{long / 2**20:.1f} MB", f"peak memory {short / 2**20:.1f} MB",
               long / short, 1.1)


def clocked(bench: Bench) -> None:
    cycles, fewer = 1_000_000, 100_000
    long, short = (str(bench.write(f"clocked{n}.v", programs.clocked_verilog(n))) for n in (cycles, fewer))
    subprocess.run(["verilator", "--binary", "--timing", "-O3", "-CFLAGS", "-O2", "-j", "0", "--top", "top",
                    "-MAKEFLAGS", "OPT_FAST=-O2 OPT_GLOBAL=-O2", "--Mdir", str(bench.work / "verilated"), long],
                   check=True, stdout=subprocess.DEVNULL)
    slang = [bench.slang(bench.write(f"clocked{n}.sl", programs.clocked_slang(n))) for n in (cycles, fewer)]
    ours, ours_short, verilator, icarus = race([[slang[0], "--stats"], [slang[1]], [str(bench.work / "verilated/Vtop")],
                                                ["vvp", bench.compile("clocked.vvp", ["iverilog", short])]])
    each = ours.seconds / programs.clocked_activations(cycles)
    for peer, timing, n, answer, target in (("Verilator", verilator, cycles, ours, 0.15),
                                            ("Icarus", icarus, fewer, ours_short, None)):
        bench.agree(f"clocked, {peer}", answer.number(), timing.number())
        theirs = timing.seconds / programs.clocked_activations(n)
        report("clocked", f"{each * 1e9:.1f} ns", f"{peer} {theirs * 1e9:.1f} ns", each / theirs, target)


def compute(bench: Bench) -> None:
    for part in ("all", "sieve", "recursion", "product"):
        ours, theirs = race([[bench.slang("compute.sl"), "--set", f"part={part}"], [bench.c("compute.c"), part]])
        bench.agree(f"compute {part}", ours.number(), theirs.number())
        report(f"compute: {part}", f"{ours.seconds:.3f} s", f"clang -O2 {theirs.seconds:.3f} s",
               ours.seconds / theirs.seconds, 1.25 if part == "all" else None)


def expressive(bench: Bench) -> None:
    for part in ("sort", "xorshift"):
        ours, theirs = race([[bench.slang("expressive.sl"), "--set", f"part={part}"], [bench.c("expressive.c"), part]])
        bench.agree(part, ours.number(), theirs.number())
        report(f"expressive: {part}", f"{ours.seconds:.3f} s", f"clang -O2 {theirs.seconds:.3f} s",
               ours.seconds / theirs.seconds, 1.25)


def life(bench: Bench) -> None:
    """The two start from different random grids, so it is their densities after 300 generations that must agree."""
    program, by_hand, generations = bench.slang("life.cal"), bench.c("life_by_hand.c", "-O3"), 5000
    ours, theirs = race([[program, "--until", str(generations), "--frames", "none"], [by_hand, str(generations)]])
    last_frame = subprocess.run(f"'{program}' --until 301 --frames text | tail -n 1025", shell=True, check=True,
                                stdout=subprocess.PIPE, text=True).stdout
    bench.agree("life", last_frame.count("1"), race([[by_hand, "300"]], 1)[0].number(), 4000)
    report("life", f"{ours.seconds:.3f} s", f"vectorised C {theirs.seconds:.3f} s", ours.seconds / theirs.seconds, 1.5)


def experiments(bench: Bench) -> None:
    """Both compile the release's own examples, and so must give the same mean of a metric."""
    for name, reps, metric in ("emergency", 5000, "minor.mean"), ("clinic", 3000, "stay.mean"), \
            ("machine_shop", 500, "downtime.mean"):
        build = [str(bench.release / "examples" / f"{name}.sl"), "--emit=exe", "--cpu", "native"]
        built = (bench.compile(name, [bench.tool("slang-llc"), *build]),
                 bench.compile(name + "_released", [bench.released_tool("slang-llc"), *build]))
        ours, theirs = race([[program, "--reps", str(reps), "--jobs", "1"] for program in built])
        bench.agree(name, ours.number(metric), theirs.number(metric))
        report(f"{name}, {reps:,} runs", f"{ours.seconds:.3f} s", f"release 1.0 {theirs.seconds:.3f} s",
               ours.seconds / theirs.seconds, 0.6)


def page(bench: Bench) -> None:
    """The module has the code of a page's workers, and Node.js has Chromium's engine."""
    source, options = str(HERE / "models/mmc.sl"), ["--set", "customers=20000000", "--csv", "-"]
    module = bench.compile("mmc.wasm", [bench.tool("slang-llc"), source, "--emit=wasm"])
    ours, native = race([[str(HERE.parent / "test/support/wasi.js"), module, *options],
                         [bench.slang("mmc.sl"), *options]])
    bench.agree("page, same bits", ours.output == native.output, True)
    report("mmc in WebAssembly", f"{ours.seconds:.3f} s", f"its executable {native.seconds:.3f} s",
           ours.seconds / native.seconds, 2.5)


def on_two_cores(bench: Bench, row: str, command: Command, option: str, target: float) -> None:
    one, two = race([[*command, option, "1"], [*command, option, "2"]])
    bench.agree(f"{row}, same output", one.output == two.output, True)
    report(row, f"{two.seconds:.3f} s", f"speed-up on 1 core's {one.seconds:.3f} s", one.seconds / two.seconds,
           at_least=target)


def replications(bench: Bench) -> None:
    mmc = bench.slang("mmc.sl")
    on_two_cores(bench, "long replications, 2 jobs", [mmc, "--reps", "20"], "--jobs", 1.8)
    reps = 100_000
    tiny, = race([[mmc, "--set", "customers=1", "--reps", str(reps), "--jobs", "1"]])
    report("100,000 tiny replications", f"{tiny.seconds:.3f} s", "microseconds each", tiny.seconds / reps * 1e6, 20)


def threads(bench: Bench) -> None:
    program = bench.slang("two_threads.sl")
    on_two_cores(bench, "heavy threads, 2 cores", [program], "--threads", 1.7)
    light = [program, "--set", "work=1", "--set", "rounds=10000000"]
    on_two_cores(bench, "light threads, 2 cores", light, "--threads", 0.9)


def lowerings(bench: Bench) -> None:
    """Why blocking functions are lowered by hand."""
    sources = [str(bench.write(f"{name}.ll", coroutines.program(name))) for name in ("switch", "coro")]
    compiling = race([["clang-19", "-O2", "-w", "-c", source, "-o", source + ".o"] for source in sources])
    running = race([[bench.compile(Path(source).stem, ["clang-19", source + ".o"])] for source in sources])
    bench.agree("lowerings", running[0].output == running[1].output, True)
    for row, (ours, theirs) in (("own lowering: compiling", compiling), ("own lowering: running", running)):
        report(row, f"{ours.seconds:.3f} s", f"llvm.coro {theirs.seconds:.3f} s", ours.seconds / theirs.seconds)


ROWS: dict[str, Callable[[Bench], None]] = {
    **{name: partial(queueing, model) for name, model in MODELS.items()},
    "memory": memory, "clocked": clocked, "compute": compute, "expressive": expressive,
    "life": life, "experiments": experiments, "start-up": starting.rows, "rows": loading.rows,
    "replications": replications, "threads": threads, "lowerings": lowerings, "growth": growth.table,
    "editor": editing.rows, "page": page,
}
# Rows that are run only by name, since one of the others includes them.
PARTS: dict[str, Callable[[Bench], None]] = {
    f"growth/{model.stem}": partial(growth.measure, model) for model in growth.MODELS}


def main() -> int:
    bench, names = Bench(Path(sys.argv[1]).resolve()), sys.argv[2:] or list(ROWS)
    os.environ["XDG_CACHE_HOME"] = str(bench.work / "cache")
    rows = ROWS | PARTS
    if unknown := [name for name in names if name not in rows]:
        print(f"no benchmark is called '{unknown[0]}'; there are: {', '.join(rows)}", file=sys.stderr)
        return 2
    print(f"| {'benchmark':<26} | {'Slang':>11} | {'against':<30} | {'ratio':>8} | {'target':<16} |")
    print(f"|{'-' * 28}|{'-' * 12}:|{'-' * 32}|{'-' * 9}:|{'-' * 18}|")
    for name in names:
        rows[name](bench)
    return 1 if bench.disagreements else 0


if __name__ == "__main__":
    sys.exit(main())
