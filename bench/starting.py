"""Times how soon slang-run starts, and what that costs a long run."""
import programs
from harness import HERE, PYTHON, Bench, race, report

EXAMPLES = HERE.parent / "examples"


def short_models(bench: Bench) -> None:
    """Gives the slowest of the examples of up to 150 lines, and a generated model of that length."""
    models = [path for path in sorted(EXAMPLES.glob("*.sl")) if path.read_text().count("\n") <= 150]
    models.append(bench.write("long150.sl", programs.long_model(150)))
    for row, is_cached, target in ("start, seen before", True, 0.5), ("start, not seen", False, 1.5):
        options = [] if is_cached else ["--no-cache"]
        commands = [[bench.tool("slang-run"), str(model), "--until", "1", "--frames", "none", *options]
                    for model in models]
        simpy, *timings = race([[PYTHON, "-c", "import simpy"], *commands], 15)
        slowest = max(timing.seconds for timing in timings)
        report(row, f"{slowest * 1e3:.0f} ms", f"importing SimPy {simpy.seconds * 1e3:.0f} ms",
               slowest / simpy.seconds, target)


def long_model(bench: Bench) -> None:
    model = str(bench.write("long10000.sl", programs.long_model(10000)))
    ours, theirs = race([[bench.tool("slang-run"), model, "--no-cache"], [bench.released_tool("slang-run"), model]])
    bench.agree("10,000 lines", ours.number(), theirs.number())
    report("start 10,000 lines", f"{ours.seconds:.3f} s", f"release 1.0 {theirs.seconds:.3f} s",
           ours.seconds / theirs.seconds, 0.15)


def long_runs(bench: Bench) -> None:
    """They spend their time in many short steps, in a single one, and in loops that must be vectorised."""
    runs = {"mmc.sl": ["--stats", "--set", "customers=60000000"], "compute.sl": ["--reps", "5", "--jobs", "1"],
            "life.cal": ["--until", "40000", "--frames", "none"]}
    for model, options in runs.items():
        ours, theirs = race([[bench.tool("slang-run"), str(HERE / "models" / model), "--no-cache", *options],
                             [bench.slang(model), *options]], 3)
        bench.agree(f"{model} by slang-run", ours.output == theirs.output, True)
        report(f"{model} by slang-run", f"{ours.seconds:.3f} s", f"its executable {theirs.seconds:.3f} s",
               ours.seconds / theirs.seconds, 1.1)


def rows(bench: Bench) -> None:
    for measure in short_models, long_model, long_runs:
        measure(bench)
