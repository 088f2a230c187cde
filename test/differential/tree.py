"""The syntax tree that the generator builds and the evaluator runs, and the types that programs use.

A type is its spelling in Slang, except that `object#NAME` tells apart the shapes that are all spelt `object`.
"""
from dataclasses import dataclass, field

NUMBERS = ["byte", "int", "long", "float"]
RANGES = {"byte": (0, 255), "int": (-2**31, 2**31 - 1), "long": (-2**63, 2**63 - 1)}
ENUMS = {"Colour": {0: "red", 1: "green", 2: "blue", 5: "grey"}, "Mood": {0: "calm", 1: "blue", 4: "red"}}
SHARED_MEMBERS = {"red", "blue"}
SCALARS = NUMBERS + ["bool", "string", *ENUMS]
SHIFTS, BIT_OPERATORS = ["<<", ">>", ">>>"], ["&", "|", "^"]
SHAPES = {
    "Job": {"id": "int", "tag": "string", "marks": "int[]", "size": "float"},
    "Box": {"job": "Job", "total": "long", "open": "bool", "shade": "Colour", "dose": "byte"},
    "Link": {"id": "int", "next": "Link", "others": "Link[]"},
    "object#pair": {"id": "int", "tag": "string"},
    "object#parcel": {"weight": "float", "tag": "string", "ready": "bool", "id": "int"},
}
# Objects of this shape hold things to report, and are never printed.
WARD = "object#ward"
ALL_SHAPES = SHAPES | {WARD: {"beds": "resource", "stays": "tally[]"}}
FIELD_DEFAULTS = {"size": 1.5, "total": 7}
# A parameter of this type takes any shape that has these fields.
ANY_OBJECT, COMMON_FIELDS = "object#any", {"id": "int", "tag": "string"}
# The type of a parameter that takes a function from int to int, and of any function that is given to a built-in.
FUNCTION = "func int(int)"
# The name of a thread that the compiler must prove to be isolated.
ISOLATED = "isolated"


@dataclass(eq=False, slots=True)
class Node:
    """`type` is an expression's, or that of what a statement declares. `name` is an identifier, an operator or a
    literal's value. `label` names an argument. A built-in's parts are in the order of its parameters; if they are
    written otherwise, `order` has the index and the label of each in turn. Writing the source sets `line`.
    A lambda's `name` has those of its parameters."""
    kind: str
    type: str = "void"
    name: object = None
    parts: list = field(default_factory=list)
    label: str = None
    line: int = 0
    order: list = None
    is_method: bool = False

    def written(self):
        return self.order or [(index, part.label) for index, part in enumerate(self.parts)]

    def walk(self):
        yield self
        for part in self.parts:
            yield from part.walk()

    def become(self, other):
        self.kind, self.type, self.name, self.parts = other.kind, other.type, other.name, other.parts
        self.order, self.is_method = other.order, other.is_method


@dataclass
class Program:
    items: list  # functions, and the constants, variables and threads in the order in which they start
    until: float = None
    wraps: bool = False
    settings: dict = field(default_factory=dict)
    layout_seed: int = 0
    run_options: dict = field(default_factory=dict)  # any of "warmup", "metrics", "seed" and "replication"

    def walk(self):
        for item in self.items:
            yield from item.walk()


def element_of(type):
    """The type of an array's elements, a map's values, a channel's items or a signal's value."""
    if type.endswith("[]"):
        return type[:-2]
    return type.removeprefix("signal ") if is_signal(type) else type[type.index("<") + 1:-1].split(", ")[-1]


def key_of(type):
    return type[len("map<"):type.index(",")]


def is_map(type):
    return type.startswith("map<")


def is_signal(type):
    return type.startswith("signal ")


def is_function(type):
    return type.startswith("func ")


def literal(type, value):
    return Node("literal", type, value)


def number(value):
    return literal("int", value)


def variable(type, name):
    return Node("variable", type, name)


def builtin(type, name, *arguments):
    return Node("builtin", type, name, list(arguments))


def binary(type, operator, left, right):
    return Node("binary", type, operator, [left, right])


def labelled(label, node):
    node.label = label
    return node


def statement(kind, *parts, name=None, type="void"):
    return Node(kind, type, name, list(parts))


def block(*statements):
    return statement("block", *statements)


def do(name, *arguments):
    return statement("do", builtin("void", name, *arguments))


def parameter(type, name, *default):
    return statement("declare", *default, name=name, type=type)


def function(type, name, parameters, *statements):
    return statement("function", *parameters, block(*statements), name=name, type=type)


def guarded_case(node):
    """The case or default that a part of a select has under its `if` and `for`."""
    return node if node.kind in ("case", "default") else guarded_case(node.parts[-1])


def simplest(type):
    """An expression that cannot fail, or None if the type has none."""
    if type in SCALARS:
        return literal(type, {"float": 1.0, "bool": True, "string": "z"}.get(type, 1))
    if type.endswith("[]") and simplest(element_of(type)):
        return Node("array", type, None, [simplest(element_of(type)) for _ in range(2)])
    if type in SHAPES:
        return Node("object", type, None, [labelled(name, simplest(of)) for name, of in SHAPES[type].items()
                                           if "Link" not in of])
    return Node("spawn", type, "idle") if type == "process" else None
