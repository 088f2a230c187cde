"""Generates random expressions of a given type. Any of them may fail when it runs: samples.py deals with that."""
from copy import deepcopy

from bits import Bits
from context import BLOCKING, EFFECTS, PURE
from lambdas import COMBINER, Lambdas
from library import BUILTINS, ELEMENTS, MAPS
from measures import Measures
from samplers import SAMPLERS
from tree import (ANY_OBJECT, COMMON_FIELDS, ENUMS, FUNCTION, NUMBERS, SCALARS, SHAPES, Node, binary, builtin,
                  element_of, is_signal, labelled, literal, simplest, variable)

ARRAYS = [f"{element}[]" for element in ELEMENTS]
VALUE_TYPES = SCALARS + ARRAYS + list(MAPS) + list(SHAPES)
CHANNELS = ["channel<int>", "channel<Job>", "channel<string>"]
SIGNALS = ["signal bool", "signal int", "signal float", "signal string"]
# Common values, then rare ones.
LITERALS = {
    "byte": ([0, 1, 2, 7], [127, 128, 200, 255]),
    "int": ([0, 1, 1, 2, 2, 3, 4, 5, 6, 7, 10, -1, -3], [255, 256, 4080, 46341, 65536, 2**31 - 1, -2**31, -1000000]),
    "long": ([0, 1, 2, 9, -4, -16, 2**32 + 1], [2**31 + 1, 2**53 + 1, 2**63 - 1, -2**63, 1 - 2**63, -2**40]),
    "float": ([0.0, 0.5, 1.0, 2.5, 0.1, -1.5, 3.75], [1e21, 1e308, 1e-7, -0.0, 2147483647.5, 2.0**63, 123456.5]),
    "bool": ([False, True], [True]),
    "string": (["a", "b", "ab", "key", "12", "x y"], ["", " 7 ", "-3", "2.5", 'q"\\', "a,b,,c", "99999999999"]),
    **{enum: (list(members), [max(members)]) for enum, members in ENUMS.items()},
}
CASTS = {"byte": ["int", "long", "float"], "int": SCALARS, "long": ["int", "float", "bool", "string"],
         "float": ["int", "long", "bool", "string"], "bool": NUMBERS + ["string"], "string": SCALARS,
         **dict.fromkeys(ENUMS, ["int"])}
NARROWER = {"int": ["byte", "Colour"], "long": ["byte", "int"], "float": ["byte", "int", "long"]}
CONVERSIONS = {"int": ["%d", "%4d", "%-3d|", "%x", "%03d", "%.1f"], "long": ["%d", "%x", "%+d"], "bool": ["%d", "%s"],
               "float": ["%.2f", "%g", "%e", "%s"], "string": ["%s", "%5s", "%.1s"], "Job": ["%s"], "float[]": ["%s"]}
READINGS = {"int": [("in_use", "resource"), ("waiting", "resource"), ("capacity", "resource"), ("waiting", "level"),
                    ("count", "tally"), ("count", "gauge"),
                    *((name, channel) for name in ("len", "waiting") for channel in CHANNELS)],
            "float": [("amount", "level"), ("amount", "gauge"), ("amount", "schedule"), ("sum", "tally"),
                      *((name, type) for name in ("min", "max") for type in ("tally", "gauge"))],
            "bool": [("alive", "process")],
            **{f"{element_of(channel)}[]": [("items", channel)] for channel in CHANNELS}}


class Expressions(Bits, Lambdas, Measures):
    def __init__(self, random):
        super().__init__(random)
        self.reads_clock, self.draws = True, False
        # Few types in one program make for aliasing.
        map = random.choice(list(MAPS))
        self.types = ["int", "int", "bool", "string", "Job", "int[]", map, MAPS[map][1], random.choice(NUMBERS),
                      *(random.choice([type for type in types if "Link" not in type])
                        for types in (ARRAYS, VALUE_TYPES, SHAPES)), *[random.choice(list(ENUMS))] * self.chance(0.3)]

    def expression(self, type, depth):
        """Of exactly this type."""
        if type not in VALUE_TYPES:
            return self.thing(type)
        if depth <= 0:
            return self.one_of({self.read: 2 if type in SCALARS else 8, self.new_value: 2}, type, 0)
        effects, blocking = self.power >= EFFECTS, self.power == BLOCKING
        return self.one_of({self.read: 8, self.new_value: 2, self.operation: 9, self.conditional: 1, self.cast: 1.5,
                            self.library_call: 3, self.call: 5, self.reading: 2, self.format: 0.5,
                            self.change: 2 * effects, self.disturbance: 4 * effects, self.receive: 1 * blocking,
                            self.draw: 3 * effects * self.draws, self.bit_operation: 2.5, self.by_key: 1,
                            self.null_test: 1.5, self.enum_operation: 3 if type in ENUMS else 0.3,
                            self.exact_metric: 0.5, self.run_setting: 0.7},
                           type, depth - 1)

    def value(self, type, depth):
        """Of this type, or of one that widens to it."""
        if type in NARROWER and self.chance(0.2):
            return Node("widen", type, None, [self.expression(self.pick(NARROWER[type]), depth)])
        return self.expression(type, depth)

    def expected(self, type, depth):
        """For a place whose type the compiler knows, so that it can tell what null or a member's name means."""
        if type in ENUMS and self.chance(0.5):
            return Node("member", type, self.pick(list(ENUMS[type])))
        if type in SHAPES and not type.startswith("object#") and self.chance(0.06):
            return Node("null", type)
        return self.value(type, depth)

    def small(self, low, high):
        if self.chance(0.8):
            return literal("int", self.random.randint(low, high))
        remainder = binary("int", "%", self.expression("int", 1), literal("int", high - low + 1))
        return binary("int", "+", builtin("int", "abs", remainder), literal("int", low))

    def literal(self, type):
        return literal(type, self.pick(LITERALS[type][self.chance(0.12)]))

    def new_value(self, type, depth):
        if type in SCALARS:
            return self.literal(type)
        if type in MAPS:
            return self.named(type) or Node("call", type, f"new_map{list(MAPS).index(type)}")
        if type in SHAPES:
            return self.new_object(type, depth)
        if self.chance(0.2):
            return Node("filled", type, None, [self.small(1, 4), self.expression(element_of(type), depth)])
        length = self.random.randint(2, 4) if element_of(type) in SCALARS else 2
        return Node("array", type, None, [self.expression(element_of(type), depth - 1) for _ in range(length)])

    def new_object(self, type, depth):
        fields = list(SHAPES[type].items())
        if type == "Link" and depth <= 0:
            fields = fields[:1]
        elif not type.startswith("object#"):
            fields = self.random.sample(fields, self.random.randint(1, 3))
        if type == "Box" and ("job", "Job") not in fields and self.chance(0.8):
            fields.append(("job", "Job"))
        return Node("object", type, None, [labelled(name, self.expected(of, depth - 1)) for name, of in fields])

    def place(self, type, depth, assignable=False):
        def plain():
            return self.named(type, assignable=assignable)

        def signal():
            if found := self.named(f"signal {type}", assignable=assignable):
                return Node("signal", type, None, [found])

        def holder(of):
            return self.expression(of, depth) if depth > 0 and self.chance(0.25) else self.named(of)

        def element():
            if f"{type}[]" in self.types and (array := holder(f"{type}[]")):
                index = self.small(0, 1) if self.chance(0.9) else self.expression(self.pick(NUMBERS[:3]), depth)
                return self.noted(Node("index", type, None, [array, index]))

        def entry():
            for map, (key, value) in MAPS.items():
                if value == type and self.in_scope(map):
                    which = simplest(key) if self.chance(0.5) else self.expected(key, depth * self.chance(0.3))
                    return Node("key", type, None, [holder(map), which])

        def field():
            fields = [(shape, name) for shape, known in (SHAPES | {ANY_OBJECT: COMMON_FIELDS}).items()
                      for name, of in known.items() if of == type and self.in_scope(shape)]
            if fields:
                shape, name = self.pick(fields)
                return self.noted(Node("field", type, name, [holder(shape)]))

        return self.one_of({plain: 4, signal: 0.7, element: 2, entry: 2, field: 3})

    def read(self, type, depth):
        return self.place(type, depth) if depth or self.chance(0.5) else self.named(type)

    def disturbance(self, type, depth):
        """Replaces a reference that the enclosing expression may still be using, or takes it out of its array."""
        def can_change(place):
            usable = [(each.name, each.type) for each in self.variables if each.assignable or place.kind != "variable"]
            return place.type in ["string", *ARRAYS, *SHAPES] and all(
                (node.name, node.type) in usable or node.kind in ("field", "index", "literal")
                for node in place.walk())

        if places := list(filter(can_change, self.recent_reads[-3:])):
            place = deepcopy(self.pick(places))
            place.label = None
            change = builtin(place.type, "pop", place.parts[0]) if place.kind == "index" and self.chance(0.3) else Node(
                "assign", place.type, "=", [place, self.one_of({self.operation: 1, self.new_value: 1}, place.type, 0)])
            test = binary("bool", "!=", change, simplest(place.type))
            return Node("conditional", type, None, [test, self.expression(type, depth), self.expression(type, 0)])

    def operands(self, type, depth):
        pair = [self.expression(type, depth), self.value(type, depth)]
        return pair if self.chance(0.5) else pair[::-1]

    def operation(self, type, depth):
        if type in NUMBERS[1:] and self.chance(0.1):
            return Node("unary", type, "-", [self.expression(type, depth)])
        if type in NUMBERS[1:] or type == "string":
            return binary(type, "+" if type == "string" else self.pick("++--**/%"), *self.operands(type, depth))
        if type == "bool" and self.chance(0.1):
            return Node("unary", type, "!", [self.expression(type, depth)])
        if type == "bool" and self.chance(0.25):
            return Node("logical", type, self.pick(["&&", "||", "&", "|"]), self.operands(type, depth))
        if type == "bool":
            compared = self.pick(["int", "int", "long", "float", "string", self.pick(self.types)])
            ordered = ["<", "<=", ">", ">="] * (compared in NUMBERS + ["string"])
            return binary(type, self.pick(["==", "!="] + ordered), *self.operands(compared, depth))

    def null_test(self, type, depth):
        shapes = [of for of in self.types if of in SHAPES]
        tested = type == "bool" and self.expression(self.pick(["process", *shapes]), depth)
        if tested:
            return binary(type, self.pick(["==", "!="]), *self.random.sample([tested, Node("null", tested.type)], 2))

    def enum_operation(self, type, depth):
        enum = self.pick(list(ENUMS))
        if type == "int":
            return Node("member count", type, enum)
        if type == "bool":
            pair = [self.expression(enum, depth), Node("member", enum, self.pick(list(ENUMS[enum])))]
            return binary(type, self.pick(["==", "!="]), *self.random.sample(pair, 2))
        if type in ENUMS:
            # A constant that is no member's name would not compile.
            own, other = (literal("string", self.pick(list(ENUMS[of].values()))) for of in (type, enum))
            name = self.pick([own, Node("conditional", "string", None, [self.expression("bool", depth), own, other])])
            return Node("cast", type, None, [name])

    def conditional(self, type, depth):
        return Node("conditional", type, None, [self.expression("bool", depth), *self.operands(type, depth)])

    def cast(self, type, depth):
        if type in CASTS:
            return Node("cast", type, None, [self.expression(self.pick(CASTS[type]), depth)])

    def format(self, type, depth):
        if type == "string":
            types = self.random.sample([of for of in CONVERSIONS if of in SCALARS or self.power > PURE], 2)
            pattern = literal("string", ":".join(self.pick(CONVERSIONS[of]) for of in types))
            return builtin(type, "format", pattern, *(self.expression(of, depth) for of in types))

    def library_call(self, type, depth):
        entries = [entry for entry in BUILTINS if entry.result == type and (self.power > PURE or not entry.writes)
                   and entry.parameters[0] in self.types + SCALARS]
        if not entries:
            return None
        entry = self.pick(entries)
        first = self.one_of({self.read: 2, self.expression: 1}, entry.parameters[0], depth)
        return self.library_call_on(entry, first, depth)

    def library_call_on(self, entry, first, depth):
        rest = [self.small(0, 1) if of == "index" else self.small(1, 2) if of == "count" else
                self.expected(of, depth) for of in entry.parameters[1:]]
        return builtin(entry.result, entry.name, first, *rest)

    def change(self, type, depth):
        target = self.place(type, depth, assignable=True)
        if not target:
            return None
        if type in NUMBERS and self.chance(0.25):
            return Node("increment", type, self.pick(["x++", "x--", "++x", "--x"]), [target])
        if type in ("byte", "int", "long", "bool") and self.chance(0.25):
            return self.bit_update(target, depth + 1)
        updates = ["+=", "+=", "-=", "*=", "/=", "%="] if type in NUMBERS else ["+="] * (type == "string")
        return Node("assign", type, self.pick(["=", "="] + updates), [target, self.expected(type, depth + 1)])

    # Calls

    def argument(self, callee, parameter, depth):
        if parameter.name == "depth":
            recurses = callee is self.function
            return binary("int", "-", variable("int", "depth"), literal("int", 1)) if recurses else self.small(1, 3)
        if parameter.type == FUNCTION:
            own = self.in_scope(FUNCTION) and self.function.power <= callee.power and self.chance(0.5)
            if own:
                return Node("function name", FUNCTION, "apply")
            # A recursion that wrapped its own function in a lambda would need copies without end.
            usable = [known for known in self.variables if known.type != FUNCTION or callee is not self.function]
            with self.setting(variables=usable):
                return self.int_function(callee.power)
        if parameter.type == COMBINER:
            return self.combiner()
        if parameter.type == ANY_OBJECT:
            shapes = ["Job", "object#pair", "object#parcel"]
            return self.named(ANY_OBJECT, *shapes) or self.expression(self.pick(shapes), depth)
        return self.expected(parameter.type, depth)

    def arguments(self, callee, depth):
        positional = self.random.randint(0, len(callee.parameters)) if self.chance(0.3) else len(callee.parameters)
        later = [parameter for parameter in callee.parameters[positional:] if not parameter.parts or self.chance(0.3)]
        self.random.shuffle(later)
        return [self.argument(callee, parameter, depth) for parameter in callee.parameters[:positional]] + [
            labelled(parameter.name, self.argument(callee, parameter, depth)) for parameter in later]

    def callees(self, type, power):
        def can_supply(of):
            return of in VALUE_TYPES + [FUNCTION, COMBINER, ANY_OBJECT] or self.in_scope(of)

        return [function for function in self.functions if function.node.type == type and function.power <= power
                and all(can_supply(parameter.type) for parameter in function.parameters)]

    def call(self, type, depth):
        if type == "int" and self.in_scope(FUNCTION) and self.function.power <= self.power and self.chance(0.6):
            return Node("call", type, "apply", [self.value("int", depth)])
        if callees := self.callees(type, self.power):
            callee = self.pick(callees)
            return Node("call", type, callee.node.name, self.arguments(callee, depth))

    def spawn(self):
        callees = [function for function in self.callees("void", BLOCKING) if function is not self.function]
        if not callees:
            return Node("spawn", "process", "idle")
        callee = self.pick(callees)
        return Node("spawn", "process", callee.node.name, self.arguments(callee, 1))

    # Random numbers

    def stream(self):
        """The arguments that choose one, if any."""
        lane = binary("string", "+", literal("string", self.pick(["", "a longer lane "])), self.literal("string"))
        found = builtin("stream", "stream", lane) if self.chance(0.15) else self.chance(0.7) and self.thing("stream")
        return [labelled("stream", found)] if found else []

    def sample(self, name, depth):
        def one(values):
            first, second = (literal(type(value).__name__, value) for value in self.random.choices(values, k=2))
            if depth > 0 and self.chance(0.3):
                return Node("conditional", first.type, None, [self.expression("bool", 1), first, second])
            return first

        _, result, parameters = SAMPLERS[name]
        return builtin(result, name, *map(one, parameters.values()), *self.stream())

    def draw(self, type, depth):
        names = [name for name, (_, result, _) in SAMPLERS.items() if result == type]
        if names and self.chance(0.8):
            return self.sample(self.pick(names), depth)
        if type == "long":
            return builtin(type, "randint", literal(type, self.pick([0, -2**62, -2**63])),
                           literal(type, self.pick([9, 2**63 - 1])), *self.stream())
        if type in ELEMENTS:
            array, of = self.expression(f"{type}[]", depth), self.pick(["int", "float"])
            weights = [literal(of, {"int": 2, "float": 0.25}[of] * share)
                       for share in self.random.sample([0, 1, 2, 5], len(array.parts) if array.kind == "array" else 2)]
            return builtin(type, "choice", array, *[Node("array", f"{of}[]", None, weights)] * self.chance(0.3),
                           *self.stream())

    # The modelling layer

    def thing(self, type):
        """None if there is none in scope."""
        if type == "process" and (crew := self.named("process[]")) and self.chance(0.8):
            index = binary("int", "%", literal("int", self.random.randrange(12)), builtin("int", "len", crew))
            return Node("index", type, None, [variable(crew.type, crew.name), index])
        if len(self.in_scope(type)) > 1 and not is_signal(type) and self.chance(0.05):
            return Node("conditional", type, None, [self.expression("bool", 1), self.named(type), self.named(type)])
        return self.named(type)

    def reading(self, type, depth):
        if type == "float" and self.power > PURE and self.reads_clock and self.chance(0.4):
            return builtin(type, "now")
        for name, of in self.random.sample(READINGS.get(type, []), len(READINGS.get(type, []))):
            if found := self.thing(of):
                return builtin(type, name, found)

    def receive(self, type, depth, choosy=0.3):
        if channel := self.thing(f"channel<{type}>"):
            choosers = [labelled(name, make(type)) for name, make in [("where", self.filter), ("least", self.urgency)]
                        if self.chance(choosy)]
            return builtin(type, "get", channel, *choosers)
