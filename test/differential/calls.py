"""What the evaluator does for a call of a built-in."""
import math

from heavy import HEAVY
from library import OVERLOADS
from modelling import Channel, Event, Flow, Gauge, Get, Level, Notification, Put, Tally, Thing
from operations import Joint, Outage, Use
from resources import Acquire, Resource
from samplers import SAMPLERS, exponential
from schedules import Rota, Schedule
from simulation import ALL, LENGTH, TICKS_PER_UNIT, Appointment, Edge, Interruption, Join
from tree import is_map
from values import Object, at_once, formatted, require, text, wrapped

MAKERS = {"resource": Resource, "channel": Channel, "level": Level, "event": Event, "tally": Tally, "gauge": Gauge,
          "schedule": Schedule}
OFFERS = {"acquire": Acquire, "use": Use, "outage": Outage, "put": Put, "get": Get, "delay_until": Appointment}
ON_THINGS = {
    "len": len,
    "capacity": lambda thing: thing.capacity,
    "items": lambda channel: [item.value for item in channel.items],
    "amount": lambda thing: thing.amount,
    "notify": lambda event: event.simulation.grant_all(event.waiters),
}


def is_blocking(call):
    first = call.parts[0].type if call.parts else ""
    return call.name in ("acquire", "use", "outage", "delay_until", "put", "wait") or (
        call.name == "get" and not is_map(first) or call.name == "join" and first == "process")


def split(call, values):
    return ([value for part, value in zip(call.parts, values) if not part.label],
            {part.label: value for part, value in zip(call.parts, values) if part.label})


def asker(evaluator, role, function):
    def ask(item):
        evaluator.census[f"get: asks its {role}"] += 1
        return at_once(evaluator.apply(function, item))

    return ask


def offers(evaluator, call, values):
    evaluator.census["changed: several signals"] += call.type == "edge" and len(values) > 1
    return [Edge(signal, call.name) for signal in values] if call.type == "edge" else [offer(evaluator, call, values)]


def offer(evaluator, call, values):
    positional, named = split(call, values)
    if call.name == "wait":
        return Notification(values[0].waiters)
    if call.name == "join":
        return Join(evaluator.simulation, values[0])
    if isinstance(values[0], Level):
        return Flow(1 if call.name == "put" else -1, *positional, **named)
    for name in named.keys() & {"where", "least"}:
        named[name] = asker(evaluator, name, named[name])
    return (Joint if call.parts[0].type == "resource[]" else OFFERS[call.name])(*positional, **named)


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
    make = Rota if positional and isinstance(positional[0], Schedule) else MAKERS[type]
    thing = make(simulation, *positional, **named)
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
        case "set_priority":
            require(values[0], "unset")
            return simulation.set_priority(*values)
        case "next_arrival":
            (rates,), named = split(node, values)
            draw = (named.get("stream") or evaluator.stream("")).draw()
            return rates.next_arrival(exponential(draw, named.get("per", 1)))
        case "reset_statistics":
            return simulation.restart_statistics()
        case "result":
            require(not math.isinf(values[1]), "infinite result")
            return evaluator.results.update({values[0]: float(values[1])})
        case "emit":
            return None
        case "require":
            return require(values[0], "late requirement" if simulation.now else "no candidate")
        case "replication":
            return evaluator.program.run_options.get("replication", 0)
        case "warmup_time":
            return float(evaluator.program.run_options.get("warmup", 0))
        case "stream":
            return evaluator.stream(values[0])
        case name if name in SAMPLERS:
            return call_sampler(evaluator, node, values)
        case name if name in HEAVY:
            return HEAVY[name][0](*values)
        case name if name in MAKERS:
            return make_thing(simulation, name, *split(node, values))
        case "record":
            simulation.census["record: a bool"] += node.parts[1].type == "bool"
            if len(values) > 2:
                return values[0].record_by(float(values[1]), *typed[2])
            return values[0].record(float(values[1]))
        case name if isinstance(values[0], (Thing, Schedule)):
            return (ON_THINGS.get(name) or getattr(type(values[0]), name))(*values)
    return call_library(evaluator, node, values)


def call(evaluator, node, values):
    if values and not isinstance(values[0], (int, float, str)):
        evaluator.note_read(values[0], slot_used(node, values))
    if node.name == "copy" and isinstance(values[0], Object):
        evaluator.census["copy: an object"] += 1
        for cell in values[0].fields.values():
            evaluator.note_read(cell)
    result = perform(evaluator, node, values)
    # A filter calls built-ins in the middle of another operation, which must not be settled yet.
    if node.type == "void" or node.name in MAKERS:
        evaluator.simulation.settle()
    return result
