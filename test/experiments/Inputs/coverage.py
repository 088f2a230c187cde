"""How often the interval at which --precision stops covers the truth. Usage: coverage.py TRIALS"""
import re
import statistics
import subprocess
import sys
from pathlib import Path

# The kind of metric, its true mean, the precision asked for, and the coverage that it must reach.
CASES = [("normal_10_1", 10, "2%", 0.92), ("exponential_1", 1, "20%", 0.92), ("success_90", 0.9, "5%", 0.92),
         ("rare_2", 0.02, "0.02", 0.92), ("lognormal_1_2", 1, "30%", 0.85)]


def main(trials):
    honest = True
    for kind, truth, precision, least in CASES:
        table = subprocess.run(["slang-run", Path(__file__).with_suffix(".sl"), "--set", f"kind={kind}", "--sweep",
                                f"trial=1:{trials}", "--precision", f"x={precision}", "--reps", "100000",
                                "--jobs", "1"], stdout=subprocess.PIPE, text=True, check=True).stdout
        intervals = re.findall(r"^x? +\d+ +(\S+) ± (\S+)", table, re.M)
        assert len(intervals) == trials
        coverage = statistics.mean(abs(float(mean) - truth) <= float(half_width) for mean, half_width in intervals)
        print(f"{kind} to {precision}: {coverage:.1%} of {table.splitlines()[0]}")
        honest = honest and coverage >= least
    return not honest


sys.exit(main(int(sys.argv[1])))
