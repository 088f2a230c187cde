"""The evaluator's values: arithmetic, casts and text. Arrays are lists and maps are dicts."""
import math
import operator
import re
from contextlib import contextmanager
from typing import NamedTuple

from tree import ALL_SHAPES, ENUMS, RANGES, SHAPES, element_of, is_map, key_of

COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
               "==": operator.eq, "!=": operator.ne}
PLAIN_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul}
ON_BITS = {"&": operator.and_, "|": operator.or_, "^": operator.xor}
LONGEST_VALUE, LONGEST_TEXT = 400, 4000


class Fault(Exception):
    """A run-time error. The product may report any of `lines`. Removing `culprit` avoids it."""

    def __init__(self, kind, lines=(), culprit=None):
        self.kind, self.lines, self.culprit = kind, lines, culprit

    def blame(self, culprit, line):
        if not self.culprit:
            self.culprit, self.lines = culprit, [line]


class Complaint(NamedTuple):
    """A warning, which the product gives at any of `lines`, or at several. Line 0 is no place at all."""
    kind: str
    lines: tuple
    is_required: bool = True


class Jump(Exception):
    """A break, continue or return."""

    def __init__(self, kind, value=None):
        self.kind, self.value = kind, value


class TooBig(Exception):
    """The program takes too long or makes too large a value to be a useful sample."""


class Cell:
    """A variable or a field."""

    def __init__(self, value):
        self.value = value


class Object:
    def __init__(self, shape, values):
        self.shape, self.fields = shape, {name: Cell(values[name]) for name in ALL_SHAPES[shape]}


class Closure(NamedTuple):
    """A lambda, and by name the values of the variables and function parameters that it uses."""
    node: object
    captured: dict


def at_once(steps):
    """Runs code that cannot wait."""
    try:
        next(steps)
    except StopIteration as stop:
        return stop.value
    raise AssertionError("it waited")


@contextmanager
def blaming(culprit, line):
    """Gives a place to any fault that has none yet."""
    try:
        yield
    except Fault as fault:
        fault.blame(culprit, line)
        raise


def require(condition, kind):
    if not condition:
        raise Fault(kind)


def bounded(value, longest=LONGEST_VALUE):
    if len(value) > longest:
        raise TooBig
    return value


def fits(type, number):
    return RANGES[type][0] <= number <= RANGES[type][1]


def wrapped(type, number):
    low, high = RANGES[type]
    return (number - low) % (high - low + 1) + low


def whole_arithmetic(operation, left, right):
    if operation in PLAIN_ARITHMETIC:
        return PLAIN_ARITHMETIC[operation](left, right)
    require(right != 0, "division")
    quotient = abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)
    return quotient if operation == "/" else left - quotient * right


def shifted(operation, type, value, count):
    width = 64 if type == "long" else 32
    require(0 <= count < width, "shift")
    return wrapped(type, {"<<": value << count, ">>": value >> count, ">>>": value % 2**width >> count}[operation])


def float_arithmetic(operation, left, right):
    if operation in PLAIN_ARITHMETIC:
        return PLAIN_ARITHMETIC[operation](left, right)
    if operation == "/":
        return left / right if right else left * math.copysign(math.inf, right)
    return math.fmod(left, right) if right and math.isfinite(left) else math.nan


def equal(left, right):
    return left is right if isinstance(left, (list, dict)) else left == right


def cast(value, source, target):
    if target == "string":
        return text(value, source, exact=True)
    if target == "bool":
        return bool(value)
    if source == "string" and target in ENUMS:
        numbers = {name: number for number, name in ENUMS[target].items()}
        require(value in numbers, "cast")
        return numbers[value]
    if source == "string":
        pattern = r"[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf|nan)" if target == "float" else r"[+-]?\d+"
        require(re.fullmatch(pattern, value.strip(), re.IGNORECASE), "cast")
        require(target != "float" or math.isfinite(float(value)) or value.strip()[-1].isalpha(), "cast")
    if target == "float":
        return float(value)
    require(source != "float" or math.isfinite(value), "cast")
    require(int(value) in ENUMS[target] if target in ENUMS else fits(target, int(value)), "cast")
    return int(value)


def text(value, type, exact=False, note_read=lambda holder: None, around=()):
    """As `print` shows a value or, if `exact`, as `string` does."""
    def inner(part, of):
        return bounded(text(part, of, exact, note_read, (*around, value)), LONGEST_TEXT)

    if any(value is outer for outer in around):
        return "..."
    if type.endswith("[]"):
        note_read(value)
        return "[" + ", ".join(inner(element, element_of(type)) for element in value) + "]"
    if is_map(type):
        note_read(value)
        entries = (f"{inner(key, key_of(type))}: {inner(entry, element_of(type))}" for key, entry in value.items())
        return "{" + ", ".join(entries) + "}"
    if isinstance(value, Object):
        for cell in value.fields.values():
            note_read(cell)
        fields = (f"{name}={inner(value.fields[name].value, of)}" for name, of in SHAPES[value.shape].items())
        return f"{value.shape.split('#')[0]}({', '.join(fields)})"
    if type == "float" and exact:
        return f"{value:.0f}" if value.is_integer() and abs(value) < 1e21 else repr(value)
    if type == "float":
        return f"{value:g}"
    if type == "bool":
        return str(value).lower() if exact else str(int(value))
    if type in ENUMS:
        return ENUMS[type][value]
    return "unset" if value is None else str(value)


def formatted(pattern, arguments, note_read):
    """`arguments` are pairs of a value and its type."""
    remaining = iter(arguments)

    def convert(match):
        value, type = next(remaining)
        if match[0][-1] == "s":
            value = text(value, type, True, note_read)
        elif match[0][-1] == "x":
            value %= 2**64 if type == "long" else 2**32
        return match[0] % value

    return bounded(re.sub(r"%[-+0-9.]*[a-z]", convert, pattern))
