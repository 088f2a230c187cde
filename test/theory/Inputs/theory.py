"""Compares queues.sl with queueing theory. Usage: theory.py RESULTS.json"""
import math
import sys

from comparison import compare


def birth_death(arrival, servers, room):
    """The steady-state probability of each number in an M/M/c/K system."""
    weights = [1.0]
    for n in range(1, room + 1):
        weights.append(weights[-1] * arrival / min(n, servers))
    return [weight / sum(weights) for weight in weights]


def mean_number(probabilities):
    return sum(n * p for n, p in enumerate(probabilities))


mmc, mmck = birth_death(2.4, 3, 2000), birth_death(2.5, 2, 5)
jackson_number = sum(load / (1 - load) for load in (0.5 / 0.75, 0.25 / 0.75))
THEORY = {
    "mm1.mean": 1 / 0.3,
    "mm1.p95": -math.log(0.05) / 0.3,
    "mm1_line.length_mean": 0.7 ** 2 / 0.3,
    "mmc.mean": mean_number(mmc) / 2.4,
    "mmc_servers.utilization": 0.8,
    # Little's law ties each length to a time.
    "mmc_servers.queue_mean": mean_number(mmc) - 2.4,
    "mmc_servers.wait_mean": mean_number(mmc) / 2.4 - 1,
    "mmck_lost.mean": mmck[-1],
    "mmck.mean": mean_number(mmck) / (2.5 * (1 - mmck[-1])),
    # Pollaczek and Khinchine; Cobham.
    "mg1.mean": 1 + 0.7 * (1 + 1 / 12) / (2 * 0.3),
    "high.mean": 1 + 0.7 / 0.7,
    "low.mean": 1 + 0.7 / (0.7 * 0.3),
    "present.mean": jackson_number,
    "jackson.mean": jackson_number / 0.5,
}

compare(sys.argv[1], THEORY)
