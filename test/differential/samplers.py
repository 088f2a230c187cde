"""The evaluator's distributions. Each takes one draw from a stream, then its parameters, and is right to the bit.

exp and log come from the C library here, so they only ever decide a comparison, which their last bit all but never
turns. That leaves out lognormal, weibull, pareto and a gamma of shape below 1.
"""
import math
from decimal import Decimal, localcontext
from functools import cache
from itertools import accumulate, chain

from streams import WORD, expansion, open_unit, unit
from values import require

LAYERS, POINTS = 256, 2**53
# Where the tails start in Marsaglia and Tsang's ziggurats of 256 layers.
EXPONENTIAL_TAIL, NORMAL_TAIL = "7.697117470131049714044628048", "3.654152885361008771645429720"


def normal_tail_ratio(x, term=1):
    """The area beyond x over the height at x, as a continued fraction."""
    return 1 / (x + (term * normal_tail_ratio(x, term + 1) if term < 300 else 0))


@cache
def ziggurat(is_normal):
    """For each layer: the spacing of its points, how many lie under the layer above, and its lower and upper edge."""
    with localcontext(prec=40):
        tail = Decimal(NORMAL_TAIL if is_normal else EXPONENTIAL_TAIL)
        widths = [tail + (normal_tail_ratio(tail) if is_normal else 1)]
        edges = [Decimal(0), (-tail * tail / 2 if is_normal else -tail).exp()]
        for _ in range(1, LAYERS):
            widths.append((-2 * edges[-1].ln()).sqrt() if is_normal else -edges[-1].ln())
            edges.append(edges[-1] + widths[0] * edges[1] / widths[-1])
        return [(float(width / POINTS), int(above / width * POINTS), float(low), float(high))
                for width, above, low, high in zip(widths, widths[1:] + [0], edges, edges[1:])]


def points_under_curve(is_normal, draw, more):
    """None stands for a point in the tail."""
    for word in chain([draw], more):
        spacing, inner, low, high = ziggurat(is_normal)[word % LAYERS]
        x = (word >> 11) * spacing
        if word >> 11 < inner:
            yield x
        elif word % LAYERS == 0:
            yield None
        elif low + unit(next(more)) * (high - low) < math.exp(-x * x / 2 if is_normal else -x):
            yield x


def exponential(draw, mean=1):
    start = 0.0
    for x in points_under_curve(False, draw, expansion(draw)):
        if x is not None:
            return mean * (start + x)
        start += float(EXPONENTIAL_TAIL)


def normal(draw, mean=0, sd=1):
    more, tail = expansion(draw), float(NORMAL_TAIL)
    x = next(points_under_curve(True, draw, more))
    while x is None:
        excess = exponential(next(more)) / tail
        x = tail + excess if 2 * exponential(next(more)) > excess * excess else None
    return mean + sd * (-x if draw & LAYERS else x)


def gamma(draw, shape, scale=1):
    more, d = expansion(draw), shape - 1 / 3
    while True:
        x, u = normal(next(more)), open_unit(next(more))
        root = 1 + 1 / (3 * math.sqrt(d)) * x
        v = root * root * root
        if v > 0 and math.log(u) < x * x / 2 + d * (1 - v + math.log(v)):
            return scale * (d * v)


def beta(draw, *shapes):
    x, y = map(gamma, expansion(draw), shapes)
    return 1 / (1 + y / x)


def triangular(draw, low, mode, high):
    u, width = open_unit(draw), high - low
    rising = (mode - low) / width
    return low + width * math.sqrt(u * rising) if u < rising else high - width * math.sqrt((1 - u) * (1 - rising))


def randint(draw, a, b):
    count = b - a + 1
    return a + next(word * count // WORD for word in chain([draw], expansion(draw))
                    if word * count % WORD >= WORD % count)


def first_above(point, weights):
    return next(index for index, total in enumerate(accumulate(weights)) if total > point)


def poisson(draw, mean):
    """For a mean below 10."""
    return first_above(unit(draw), (math.exp(-mean) * mean**k / math.factorial(k) for k in range(100)))


def binomial(draw, n, p):
    """For fewer than 20 trials."""
    return first_above(unit(draw), (math.comb(n, k) * p**k * (1 - p)**(n - k) for k in range(n + 1)))


def choice(draw, array, weights=None):
    require(array, "empty")
    if weights is None:
        return array[randint(draw, 0, len(array) - 1)]
    require(len(weights) == len(array), "weights")
    return array[first_above(sum(weights) * unit(draw), weights)]


def shuffle(draw, array):
    for index, word in zip(range(1, len(array)), expansion(draw)):
        other = randint(word, 0, index)
        array[index], array[other] = array[other], array[index]


# Each one's meaning, its result's type, and for each parameter the values to choose from.
SAMPLERS = {
    "random": (unit, "float", {}),
    "uniform": (lambda draw, a, b: a + (b - a) * unit(draw), "float", {"a": [0.0, 0.1, 1.0], "b": [1.0, 2.5]}),
    "exponential": (exponential, "float", {"mean": [0.3, 1.0, 2.0]}),
    "normal": (normal, "float", {"mean": [0.0, 5.0, -1.5], "sd": [0.0, 0.7, 2.0]}),
    "triangular": (triangular, "float", {"low": [0.0, 0.5], "mode": [0.5, 0.7, 2.0], "high": [2.0, 3.0]}),
    "gamma": (gamma, "float", {"shape": [1.0, 2.5], "scale": [0.3, 1.0]}),
    "erlang": (lambda draw, k, mean: gamma(draw, k, mean / k), "float", {"k": [1, 3], "mean": [1.0, 2.0]}),
    "beta": (beta, "float", {"alpha": [1.0, 2.0], "beta": [1.5, 4.0]}),
    "randint": (randint, "int", {"a": [0, 1, -3, -2**31], "b": [1, 2, 6, 2**31 - 1]}),
    "poisson": (poisson, "int", {"mean": [0.0, 0.5, 3.0, 9.5]}),
    "binomial": (binomial, "int", {"n": [0, 4, 19], "p": [0.0, 0.3, 0.5, 0.9, 1.0]}),
    "geometric": (lambda draw, p: int(exponential(draw) / -math.log1p(-p)) + 1, "int", {"p": [0.1, 0.5]}),
    "bernoulli": (lambda draw, p: unit(draw) < p, "bool", {"p": [0.0, 0.3, 0.5, 1.0]}),
    "choice": (choice, "T", {"array": None, "weights": None}),
    "shuffle": (shuffle, "void", {"array": None}),
}
