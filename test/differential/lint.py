"""The warnings that the compiler must give for a program."""
from library import OVERLOADS
from samplers import SAMPLERS
from source import text
from tree import BIT_OPERATORS, RANGES, SHIFTS, is_function
from values import Complaint

ARITHMETIC = {"abs", "min", "max", "wrapping_add", "wrapping_sub", "wrapping_mul", "wrapping_div"}


def bit_operator(node):
    if node.kind == "widen":
        return bit_operator(node.parts[0])
    return node.kind in ("binary", "logical") and node.name in BIT_OPERATORS and node.name


def mixes_operators(node):
    return node.kind != "widen" and bit_operator(node) and bit_operator(node.parts[0]) not in (False, node.name)


def looks_like_power(node):
    return node.kind == "binary" and node.name == "^" and text(node.parts[0]) in ("2", "10") and not text(
        node).split(" ^ ", 1)[1].startswith(("0x", "0b"))


def has_effect(node):
    """By its outermost operation."""
    if node.kind in ("logical", "conditional"):
        return any(map(has_effect, node.parts[1:]))
    if node.kind == "builtin":
        entry = node.parts and OVERLOADS.get((node.name, node.parts[0].type, len(node.parts)))
        return entry.writes if entry else node.type == "void" or node.name in ("get", *SAMPLERS)
    if node.kind == "by key":
        return node.name == "sort"
    if node.kind == "widen":
        return has_effect(node.parts[0])
    return node.kind in ("assign", "increment", "call", "spawn")


def quotients(node):
    """The integer divisions whose results go into this integer by arithmetic alone, other than a remainder."""
    if node.type not in RANGES or node.name in ("%", "~", *BIT_OPERATORS, *SHIFTS):
        return []
    is_arithmetic = node.kind in ("binary", "unary", "widen", "conditional") or (
        node.kind == "builtin" and node.name in ARITHMETIC)
    inner = [found for part in node.parts for found in quotients(part)] if is_arithmetic else []
    return [node] * (node.kind == "binary" and node.name == "/") + inner


def literal_value(node):
    return literal_value(node.parts[0]) if node.kind == "widen" else node.name if node.kind == "literal" else None


def drops_remainder(division, constants):
    """None if that rests on how much the compiler works out ahead of the run."""
    def is_fixed(node):
        return all(part.kind != "variable" or part.name in constants for part in node.walk())

    (left, right), (left_value, right_value) = division.parts, map(literal_value, division.parts)
    if right_value is None:
        return None if is_fixed(right) else True
    if left_value is None:
        return False if abs(right_value) == 1 else None if is_fixed(left) else True
    return not right_value or left_value % right_value != 0


def traps(node, constants):
    if mixes_operators(node):
        yield Complaint("mixed operators", (node.line,))
    if looks_like_power(node):
        yield Complaint("power", (node.line,))
    if node.kind == "do" and not has_effect(node.parts[0]):
        yield Complaint("no effect", (node.line,))
    if node.kind == "delay" or node.kind in ("widen", "cast") and node.type == "float":
        for drops in {drops_remainder(division, constants) for division in quotients(node.parts[0])} - {False}:
            yield Complaint("quotient", (node.line,), is_required=bool(drops))


def is_generic(node):
    return node.kind == "lambda" or node.kind == "function" and any(
        is_function(parameter.type) or parameter.type.startswith("object#") for parameter in node.parts)


def compile_warnings(program, reached):
    """A lambda, or a function that takes a function or any object, is checked only for its calls, and may have none."""
    def within(node, is_checked):
        is_checked = node.parts[-1] in reached if is_generic(node) else is_checked
        yield from (trap if is_checked else trap._replace(is_required=False) for trap in traps(node, constants))
        for part in node.parts:
            yield from within(part, is_checked)

    constants = {item.name for item in program.items if item.kind == "const"}
    return [trap for item in program.items for trap in within(item, True)]
