"""The evaluator's statistics. They keep every value, and work in exact fractions."""
import math
from decimal import Decimal
from fractions import Fraction

QUANTILES = {"p50": Fraction(50, 100), "p95": Fraction(95, 100), "p99": Fraction(99, 100)}


def ratio(numerator, denominator):
    """A statistic of nothing is NaN."""
    return float(Fraction(numerator) / denominator) if denominator else math.nan


def weighted_sum(pairs):
    return sum(Fraction(value) * weight for value, weight in pairs)


def mean(pairs):
    """`pairs` are of a value and its weight."""
    return ratio(weighted_sum(pairs), sum(weight for _, weight in pairs))


def deviation(pairs, degrees_lost=0):
    total = sum(weight for _, weight in pairs)
    if total <= degrees_lost:
        return math.nan
    centre = weighted_sum(pairs) / total
    variance = weighted_sum(((Fraction(value) - centre)**2, weight) for value, weight in pairs) / (total - degrees_lost)
    return float((Decimal(variance.numerator) / variance.denominator).sqrt())


def quantile(values, p):
    return sorted(values)[math.ceil(p * len(values)) - 1] if values else math.nan


def weighted_quantile(pairs, p):
    total, so_far = sum(weight for _, weight in pairs), 0
    for value, weight in sorted(pairs):
        so_far += weight
        if weight and so_far >= p * total:
            return value
    return math.nan


class Series:
    """A quantity that `read` gives: all the values that it has had, and how many ticks each one stood."""

    def __init__(self, read):
        self.read = read
        self.restart()

    def restart(self):
        self.values, self.spans = [self.read()], []

    def note(self):
        self.values.append(self.read())

    def stand(self, ticks):
        self.spans.append((self.read(), ticks))

    def area(self):
        return weighted_sum(self.spans)

    def quantiles(self):
        return {what: weighted_quantile(self.spans, p) for what, p in QUANTILES.items()}

    def metrics(self):
        return {"mean": mean(self.spans), "min": min(self.values), "max": max(self.values)}
