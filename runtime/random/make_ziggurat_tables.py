"""Prints ziggurat_tables.c. The sums are done in decimals of 40 digits, so they do not depend on the C library."""
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal, getcontext

LAYERS = 256
POINTS = 2**53


@dataclass(frozen=True)
class Density:
    """A falling curve that starts at height 1."""

    name: str
    height: Callable[[Decimal], Decimal]
    inverse: Callable[[Decimal], Decimal]
    tail_ratio: Callable[[Decimal], Decimal]  # the area beyond x, over the height at x


def mills_ratio(x: Decimal) -> Decimal:
    """The normal's tail ratio, by Laplace's continued fraction."""
    rest = x
    for k in range(500, 0, -1):
        rest = x + k / rest
    return 1 / rest


DENSITIES = [
    Density("exponential", lambda x: (-x).exp(), lambda y: -y.ln(), lambda x: Decimal(1)),
    Density("normal", lambda x: (-x * x / 2).exp(), lambda y: (-2 * y.ln()).sqrt(), mills_ratio),
]


def stack(density: Density, tail: Decimal) -> tuple[list[Decimal], list[Decimal]]:
    """The widths and floors of layers of equal area, up to the last one or to the first that passes the peak."""
    widths = [tail + density.tail_ratio(tail)]
    floors = [Decimal(0), density.height(tail)]
    area = widths[0] * floors[1]
    while len(widths) < LAYERS and floors[-1] < 1:
        widths.append(density.inverse(floors[-1]))
        floors.append(floors[-1] + area / widths[-1])
    return widths, floors


def find_tail(density: Density) -> Decimal:
    """Where the tail must start for the last layer to end at the peak."""
    low, high = Decimal(3), Decimal(8)
    while high - low > Decimal("1e-24"):
        middle = (low + high) / 2
        _, floors = stack(density, middle)
        low, high = (middle, high) if floors[-1] >= 1 else (low, middle)
    return high


def rows(items: Sequence[str], per_row: int) -> str:
    return "\n".join("    " + ", ".join(items[i:i + per_row]) + "," for i in range(0, len(items), per_row))


def definition(density: Density) -> str:
    tail = find_tail(density)
    widths, floors = stack(density, tail)
    layers = [f"{{{int(above / width * POINTS):#016x}, {float(width / POINTS).hex()}}}"
              for width, above in zip(widths, [*widths[1:], Decimal(0)])]
    return (f"[SLRT_{density.name.upper()}] = {{\n"
            f"  .layers = {{\n{rows(layers, 2)}\n  }},\n"
            f"  .floors = {{\n{rows([float(floor).hex() for floor in floors], 5)}\n  }},\n"
            f"  .tail = {float(tail)!r},\n}},")


def main() -> None:
    getcontext().prec = 40
    print('/* Made by make_ziggurat_tables.py. */\n#include "random/ziggurat.h"\n\n/* clang-format off */')
    print("const slrt_ziggurat slrt_ziggurats[2] = {", *map(definition, DENSITIES), "};", sep="\n")


if __name__ == "__main__":
    main()
