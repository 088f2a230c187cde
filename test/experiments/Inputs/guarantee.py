"""How often a search picks well, on two problems with known answers. Usage: guarantee.py SLIPPAGE_SEEDS LINE_SEEDS"""
import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy

INPUTS = Path(__file__).parent
LINE_DESIGNS = 3249


def searches(model, options, seeds):
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["slang-llc", INPUTS / model, "--emit=exe", "-o", f"{folder}/model"], check=True)
        for seed in range(1, seeds + 1):
            command = [f"{folder}/model", *options.split(), "--seed", str(seed), "--jobs", "1", "--json", "-"]
            yield json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)


def slippage(seeds):
    picks = [results["best"] for results in
             searches("slippage.sl", "--sweep design=0:9 --maximize score.mean --within 1", seeds)]
    right = [pick["params"]["design"] == 7 for pick in picks]
    covered = [abs(pick["estimate"]["mean"] - 1.001 * good) <= pick["estimate"]["half_width"]
               for pick, good in zip(picks, right)]
    print(f"slippage: {sum(right)} of {seeds} picks are within 1, and {sum(covered)} intervals cover the truth; "
          f"{statistics.mean(pick['replications'] for pick in picks):.0f} replications on average")
    return sum(right) >= 0.95 * seeds


def throughput(rate1, rate2, buffer2):
    """From the Markov chain. A state counts the jobs at stations 2 and 3, each with one that is blocked before it."""
    rate3, buffer3 = 20 - rate1 - rate2, 20 - buffer2
    states = [(a, b) for a in range(buffer2 + 2) for b in range(buffer3 + 2) if b <= buffer3 or a < buffer2 + 1]
    place = {state: i for i, state in enumerate(states)}
    flow = numpy.zeros((len(states), len(states)))
    for (a, b), i in place.items():
        held = b > buffer3
        moves = [(rate1, a + held <= buffer2, (a + 1, b)), (rate2, a > 0 and not held, (a - 1, b + 1)),
                 (rate3, b > 0, (a, b - 1))]
        for rate, possible, state in moves:
            if possible:
                flow[place[state], i] += rate
                flow[i, i] -= rate
    flow[0] = 1
    chances = numpy.linalg.solve(flow, numpy.eye(len(states))[0])
    return rate3 * sum(chance for chance, (_, b) in zip(chances, states) if b > 0)


def line(seeds):
    best = throughput(6, 7, 12)
    assert round(best, 3) == 5.776, best
    options = "--sweep rate1=1:18 --sweep rate2=1:18 --sweep buffer2=1:19 --maximize throughput --within 0.1"
    gaps, shares, spent, visited = [], [], [], []
    for results in searches("line.sl", options, seeds):
        pick = results["best"]
        assert pick["among"] == "visited"
        gaps.append(best - throughput(*(pick["params"][name] for name in ("rate1", "rate2", "buffer2"))))
        finalist = len(results["scenarios"][pick["scenario"]]["replications"]) - pick["estimate"]["n"]
        shares.append(pick["replications"] / (finalist * LINE_DESIGNS))
        spent.append(pick["replications"])
        visited.append(len(results["scenarios"]))
    print(f"line: {sum(gap <= 0.1 for gap in gaps)} of {seeds} picks are within 0.1, the worst by {max(gaps):.3f}; "
          f"{min(visited)} to {max(visited)} designs, {min(spent)} to {max(spent)} replications, "
          f"at most {max(shares):.1%} of giving every design the finalists' number")
    return max(gaps) <= 0.1 and max(shares) <= 0.2


sys.exit(not all([slippage(int(sys.argv[1])), line(int(sys.argv[2]))]))
