"""What the evaluator does for a call of a built-in, and which code counts as able to wait."""
from functools import partial

from heavy import HEAVY
from library import OVERLOADS
from modelling import Acquire, Channel, Event, Flow, Gauge, Get, Level, Notification, Put, Resource, Tally, Thing
from samplers import SAMPLERS
from simulation import ALL, LENGTH, TICKS_PER_UNIT, Edge, Interruption, Join
from tree import FUNCTION, is_map
from values import formatted, require, text, wrapped

MAKERS = {"resource": Resource, "channel": Channel, "level": Level, "event": Event, "tally": Tally, "gauge": Gauge}
ON_THINGS = {
    "len": len,
    "capacity": lambda thing: thing.capacity,
    "amount": lambda thing: thing.amount,
    "notify": lambda event: event.simulation.grant_all(event.waiters),
}


def is_blocking(call):
    first = call.parts[0].type if call.parts else ""
    return call.name in ("acquire", "put", "wait") or (
        call.name == "get" and not is_map(first) or call.name == "join" and first == "process")


def can_wait(node, functions, passed, seen=()):
    """Whether a blocking statement is written in the node or in what it calls. `passed` gives the function that each
    function parameter stands for."""
    def resolve(name):
        return passed.get(name) or functions.get(name)

    for part in node.walk():
        if part.kind in ("delay", "until", "select") or part.kind == "builtin" and is_blocking(part):
            return True
        if part.kind == "call" and (callee := resolve(part.name)):
            argument = next((resolve(argument.name) for argument in part.parts if argument.type == FUNCTION), None)
            given = {parameter.name: argument or functions[parameter.parts[0].name]
                     for parameter in callee.parts[:-1] if parameter.type == FUNCTION}
            if (callee, given) not in seen and can_wait(callee.parts[-1], functions, given, (*seen, (callee, given))):
                return True
    return False


def split(call, values):
    return ([value for part, value in zip(call.parts, values) if not part.label],
            {part.label: value for part, value in zip(call.parts, values) if part.label})


def offer(evaluator, call, values, apply_filter):
    positional, named = split(call, values)
    if call.type == "edge":
        return Edge(values[0], call.name)
    if call.name == "wait":
        return Notification(values[0].waiters)
    if call.name == "join":
        return Join(evaluator.simulation, values[0])
    if isinstance(values[0], Level):
        return Flow(1 if call.name == "put" else -1, *positional, **named)
    if "where" in named:
        evaluator.census["filter"] += 1
        named["where"] = partial(apply_filter, named["where"])
    return {"acquire": Acquire, "put": Put, "get": Get}[call.name](*positional, **named)


def slot_used(node, values):
    """Of the first argument."""
    if is_map(node.parts[0].type):
        return values[1] if node.name in ("has", "get", "remove") else ALL
    return LENGTH if node.name in ("len", "push") and isinstance(values[0], list) else ALL


def call_library(evaluator, node, values):
    entry = OVERLOADS[node.name, node.parts[0].type, len(values)]
    result = entry.meaning(*values)
    if entry.writes:
        evaluator.simulation.touch(values[0], slot_used(node, values))
    if node.name.startswith("wrapping"):
        return wrapped(node.type, result)
    return evaluator.whole(node.type, result) if node.type in ("int", "long") else result


def call_sampler(evaluator, node, values):
    positional, named = split(node, values)
    result = SAMPLERS[node.name][0]((named.get("stream") or evaluator.stream("")).draw(), *positional)
    if node.name == "shuffle":
        evaluator.simulation.touch(values[0])
    return result


def call_on_process(simulation, name, process, cause=""):
    require(process, "unset")
    if name == "cancel":
        simulation.cancel(process)
    elif name == "interrupt":
        simulation.interrupt(process, Interruption(cause))
    return process.alive


def make_thing(simulation, type, positional, named):
    name = named.pop("name", None)
    thing = MAKERS[type](simulation, *positional, **named)
    thing.name = name
    return thing


def perform(evaluator, node, values):
    simulation, typed = evaluator.simulation, [(value, part.type) for value, part in zip(values, node.parts)]
    match node.name:
        case "print":
            return evaluator.output.append(" ".join(text(*pair) for pair in typed) + "\n")
        case "printf":
            return evaluator.output.append(formatted(values[0], typed[1:], evaluator.note_read))
        case "format":
            return formatted(values[0], typed[1:], evaluator.note_read)
        case "print_time":
            whole, fraction = divmod(simulation.now, TICKS_PER_UNIT)
            return evaluator.output.append(f"Time now: {whole}" + f".{fraction:09}".rstrip("0").rstrip(".") + "\n")
        case "assert":
            return require(values[0], "assertion")
        case "now":
            return float(simulation.now) / TICKS_PER_UNIT
        case "self":
            require(simulation.current, "self")
            return simulation.current
        case "alive" | "cancel" | "interrupt":
            return call_on_process(simulation, node.name, *values)
        case "reset_statistics":
            return simulation.restart_statistics()
        case "stream":
            return evaluator.stream(values[0])
        case name if name in SAMPLERS:
            return call_sampler(evaluator, node, values)
        case name if name in HEAVY:
            return HEAVY[name][0](*values)
        case name if name in MAKERS:
            return make_thing(simulation, name, *split(node, values))
        case name if isinstance(values[0], Thing):
            return (ON_THINGS.get(name) or getattr(type(values[0]), name))(*values)
    return call_library(evaluator, node, values)


def call(evaluator, node, values):
    if values and not isinstance(values[0], (int, float, str)):
        evaluator.note_read(values[0], slot_used(node, values))
    result = perform(evaluator, node, values)
    # A filter calls built-ins in the middle of another operation, which must not be settled yet.
    if node.type == "void" or node.name in MAKERS:
        evaluator.simulation.settle()
    return result
