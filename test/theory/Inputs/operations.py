"""Compares operations.sl with theory. Usage: operations.py RESULTS.json"""
import math
import sys

from comparison import compare

ARRIVALS = 0.3


def stay(rate, pause, pause_squared, restart):
    """Gaver's mean stay of a job of length 1, where pauses with these two moments strike at this rate."""
    if restart:
        success = math.exp(-rate)
        failures, failures_variance = (1 - success) / success, (1 - success) / success ** 2
        lost = 1 / rate - success / (1 - success)
        lost_variance = 1 / rate ** 2 - success / (1 - success) ** 2
        mean = 1 + failures * (lost + pause)
        variance = failures * (lost_variance + pause_squared - pause ** 2) + failures_variance * (lost + pause) ** 2
    else:
        mean, variance = 1 + rate * pause, rate * pause_squared
    in_queue = ARRIVALS * (variance + mean ** 2) / (2 * (1 - ARRIVALS * mean))
    return in_queue + rate * pause_squared / (2 * (1 + rate * pause)) + mean


# A pause for rush jobs is a busy period of theirs.
RUSHES = (0.25, 1 / 0.75, 2 / 0.75 ** 3)
delayed = stay(0.2, 2, 4 + 1 / 3, restart=False)
compare(sys.argv[1], {
    "resumed.mean": stay(*RUSHES, restart=False),
    "resuming.utilization": ARRIVALS + 0.25,
    "restarted.mean": stay(*RUSHES, restart=True),
    "delayed.mean": delayed,
    "breaking.wait_mean": delayed - 1,
    "breaking.queue_mean": ARRIVALS * (delayed - 1),
    "breaking.utilization": ARRIVALS * 7 / 5,
    **{f"counts[{step}].mean": mean for step, mean in enumerate([0, 30, 1.25, 0, 6])},
    # A Poisson count's variance is its mean.
    "dispersion.mean": 1,
})
