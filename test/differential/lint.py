"""The warnings that the compiler must give for a program."""
from library import OVERLOADS
from samplers import SAMPLERS
from tree import RANGES, is_function
from values import Complaint

ARITHMETIC = {"abs", "min", "max", "wrapping_add", "wrapping_sub", "wrapping_mul", "wrapping_div"}


def mixes_operators(node):
    return node.kind == "logical" and {node.name, node.parts[0].name} == {"&", "|"} and node.parts[0].kind == "logical"


def has_effect(node):
    """By its outermost operation."""
    if node.kind in ("logical", "conditional"):
        return any(map(has_effect, node.parts[1:]))
    if node.kind == "builtin":
        entry = node.parts and OVERLOADS.get((node.name, node.parts[0].type, len(node.parts)))
        return entry.writes if entry else node.type == "void" or node.name in ("get", *SAMPLERS)
    if node.kind == "widen":
        return has_effect(node.parts[0])
    return node.kind in ("assign", "increment", "call", "spawn")


def quotients(node):
    """The integer divisions whose results go into this integer by arithmetic alone, other than a remainder."""
    if node.type not in RANGES or node.name == "%":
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


def traps(item, constants):
    for node in item.walk():
        if mixes_operators(node):
            yield Complaint("mixed operators", (node.line,))
        if node.kind == "do" and not has_effect(node.parts[0]):
            yield Complaint("no effect", (node.line,))
        if node.kind == "delay" or node.kind in ("widen", "cast") and node.type == "float":
            for drops in {drops_remainder(division, constants) for division in quotients(node.parts[0])} - {False}:
                yield Complaint("quotient", (node.line,), is_required=bool(drops))


def compile_warnings(program, reached):
    """A function that takes a function or any object is checked only for its calls, and may have none."""
    constants = {item.name for item in program.items if item.kind == "const"}
    for item in program.items:
        is_generic = item.kind == "function" and any(
            is_function(parameter.type) or parameter.type.startswith("object#") for parameter in item.parts)
        is_checked = not is_generic or item.parts[-1] in reached
        yield from (trap if is_checked else trap._replace(is_required=False) for trap in traps(item, constants))
