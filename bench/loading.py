"""Times read_rows beside pandas.read_csv."""
import random
from datetime import datetime, timedelta

from harness import HERE, PYTHON, ROUNDS, Bench, report, run_once

ROWS = 1_000_000


def visits(count: int) -> str:
    """A log as Windows saves one, with a few missing cells."""
    chance = random.Random(1)
    lines, arrived = ["id,arrived,kind,admitted,ward,minutes"], datetime(2024, 3, 12, 8)
    for number in range(count):
        arrived += timedelta(seconds=chance.randrange(60))
        kind = chance.choice(["walk_in", "ambulance", "referral"])
        minutes = f"{chance.expovariate(1 / 20):.2f}" if chance.random() < 0.98 else ""
        lines.append(f"{number},{arrived},{kind},{chance.random() < 0.3},Ward {chance.randrange(40)},{minutes}")
    return "\r\n".join(lines) + "\r\n"


def rows(bench: Bench) -> None:
    """Slang's time is that of its whole process, and pandas's that of the one call."""
    path = str(bench.write("visits.csv", visits(ROWS)))
    slang = [bench.slang("rows.sl"), "--set", f"path={path}"]
    pandas = [PYTHON, str(HERE / "peers/rows_pandas.py"), path]
    turns = [(run_once(slang), run_once(pandas)) for _ in range(ROUNDS)]
    bench.agree("rows", turns[0][0].number(), turns[0][1].number(), 1)
    ours, theirs = min(turn[0].seconds for turn in turns), min(turn[1].number("seconds") for turn in turns)
    report("load 1,000,000 rows", f"{ours:.3f} s", f"pandas.read_csv {theirs:.3f} s", ours / theirs, 2)
