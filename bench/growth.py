"""The growth table: each model in growth/ at two sizes. Its time should be about linear in its param n.

A model's opening comment may say "Run with OPTIONS:", that its "memory must stay level", or "under N KB" for each of n.
"""
import re
from pathlib import Path

from harness import HERE, Bench, peak_bytes, race, report

FEW, MANY = 20_000, 200_000
MODELS = sorted((HERE / "growth").glob("*.sl"))


def measure(model: Path, bench: Bench) -> None:
    comment = " ".join(line for line in model.read_text().splitlines() if line.startswith("//"))
    options = re.search(r"Run with (.*?):", comment)
    commands = [[bench.slang(model), "--set", f"n={n}", *(options[1].split() if options else [])] for n in (FEW, MANY)]
    short, long = race(commands)
    small, large = (peak_bytes(command) for command in commands)
    report(f"{model.stem}: time", f"{long.seconds * 1e3:,.1f} ms", f"a tenth of n {short.seconds * 1e3:,.1f} ms",
           long.seconds / short.seconds, 20)
    row, peak, fewer = f"{model.stem}: memory", f"{large / 2**20:.1f} MB", f"a tenth of n {small / 2**20:.1f} MB"
    if each := re.search(r"under (\d+) KB", comment):
        report(row, peak, f"KB each, from {small / 2**20:.1f} MB", (large - small) / (MANY - FEW) / 1024, int(each[1]))
    else:
        report(row, peak, fewer, large / small, 1.1 if "memory must stay level" in comment.lower() else None)


def table(bench: Bench) -> None:
    for model in MODELS:
        measure(model, bench)
