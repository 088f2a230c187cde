"""Varies how calls are written: names the arguments of built-ins, shuffles them, and makes method calls."""
from library import OVERLOADS
from samplers import SAMPLERS
from tree import Node, is_function, literal, simplest

# By name, and by the first argument's kind of type where that matters.
PARAMETERS = {
    "acquire": "r amount", "release": "r amount", "set_capacity": "r capacity", "interrupt": "p cause",
    "result": "name value", ("acquire", "resource[]"): "resources", "use": "r duration amount", "hand_over": "r p",
    "outage": "r duration amount", "set_priority": "p priority", "delay_until": "time", "schedule": "values",
    "next_arrival": "rates",
    ("put", "channel"): "c item", ("get", "channel"): "c", ("put", "level"): "l amount", ("get", "level"): "l amount",
    ("record", "tally"): "t value", ("record", "gauge"): "g value",
    "resource": "capacity", "channel": "capacity", "level": "capacity",
    **{name: " ".join(parameters) for name, (_, _, parameters) in SAMPLERS.items()}}


def parameter_names(node):
    if node.kind == "filled":
        return ["n", "value"]
    if node.kind == "by key":
        return ["array", "key"]
    if node.kind != "builtin" or not node.parts:
        return []
    first = node.parts[0].type
    if entry := OVERLOADS.get((node.name, first, len(node.parts))):
        return entry.names
    return (PARAMETERS.get((node.name, first.split("<")[0])) or PARAMETERS.get(node.name, "")).split()


def name_arguments(random, root, chance):
    for node in root.walk():
        names = parameter_names(node)
        if names and random.random() < chance:
            unnamed = random.randrange(sum(not part.label for part in node.parts) or 1)
            named = [(index, part.label or names[index]) for index, part in enumerate(node.parts) if index >= unnamed]
            node.order = [(index, None) for index in range(unnamed)] + random.sample(named, len(named))


def call_as_methods(random, root, chance):
    for node in root.walk():
        if node.kind in ("call", "builtin", "by key", "spawn") and node.parts and not node.written()[0][1]:
            receiver = node.parts[0]
            suits = receiver.kind == "variable" if node.kind == "spawn" else not is_function(receiver.type)
            node.is_method = suits and random.random() < chance


def announce_arguments(random, root):
    """Names them, and has each print its index just before it is evaluated."""
    in_lambdas = {id(part) for node in root.walk() if node.kind == "lambda" for part in node.walk()}
    for node in [node for node in root.walk() if len(node.parts) > 1 and parameter_names(node)]:
        if id(node) in in_lambdas:  # A filter or a key may not print.
            continue
        for index, part in enumerate(node.parts):
            if other := simplest(part.type):
                said = Node("call", "bool", "say", [literal("int", index)])
                node.parts[index] = Node("conditional", part.type, None, [said, part, other], part.label)
    name_arguments(random, root, 1)
