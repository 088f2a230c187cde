"""Generates the functions that are passed, by name or as lambdas, and the calls of built-ins that take them."""
from dataclasses import replace

from context import EFFECTS, PURE, Context, Variable
from tree import FUNCTION, SCALARS, SHAPES, Node, binary, builtin, element_of, labelled, variable

# A parameter's type, and the built-ins that are passed for it.
COMBINER, COMBINERS = "func long(long, long)", ["wrapping_add", "wrapping_sub", "wrapping_mul", "min"]


class Lambdas(Context):
    def passable(self, result, parameter, power):
        return [Node("function name", FUNCTION, function.node.name) for function in self.functions
                if function.is_like(result, parameter) and function.power <= power]

    def new_lambda(self, type, parameter_types, power, make_body):
        """`make_body` is given the parameters, as expressions."""
        own = [Variable(self.fresh_name("x"), of, assignable=False) for of in parameter_types]
        captured = [replace(known, assignable=False) for known in self.variables]
        with self.setting(variables=captured + own, power=power):
            body = make_body(*(variable(each.type, each.name) for each in own))
        return Node("lambda", type, tuple(each.name for each in own), [body])

    def int_function(self, power):
        def body(item):
            if self.in_scope(FUNCTION) and self.function.power <= power and self.chance(0.7):
                item = Node("call", "int", "apply", [item])
            return binary("int", self.pick("+-^"), item, self.expression("int", self.pick([0, 1, 2])))

        if (named := self.passable("int", "int", power)) and self.chance(0.4):
            return self.pick(named)
        return self.new_lambda(FUNCTION, ["int"], power, body)

    def combiner(self):
        def body(first, second):
            return binary("long", self.pick("+-*^"), first, binary("long", "|", second, self.value("long", 1)))

        if self.chance(0.6):
            return Node("function name", COMBINER, self.pick(COMBINERS))
        return self.new_lambda(COMBINER, ["long", "long"], PURE, body)

    def aspect(self, item):
        """A number or string that depends on the item, and that several items may share."""
        if item.type in SHAPES:
            name, type = self.pick([field for field in SHAPES[item.type].items() if field[1] in SCALARS])
            return self.aspect(Node("field", type, name, [item]))
        if item.type.endswith("[]") or item.type == "string" and self.chance(0.5):
            return builtin("int", "len", item)
        if item.type not in ("int", "long", "float", "string"):
            return Node("cast", "int", None, [item])
        if self.chance(0.3):
            return item
        if item.type == "int" and self.chance(0.5):
            return binary("int", "%", item, self.small(2, 3))
        return binary(item.type, "+" if item.type == "string" else self.pick("-*/"), *self.random.sample(
            [item, self.expression(item.type, 1)], 2))

    def by_key(self, type, depth):
        """Sorts, if the type is void."""
        array_type = self.array_type() if type == "void" else f"{type}[]"
        if array_type not in self.types:
            return None
        array, power = self.expression(array_type, depth), min(self.power, EFFECTS)
        named = self.passable("int", element_of(array_type), power) if self.chance(0.3) else []
        key = self.pick(named) if named else self.new_lambda(FUNCTION, [element_of(array_type)], power, self.aspect)
        name = "sort" if type == "void" else self.pick(["min", "max"])
        return Node("by key", type, name, [array, labelled("key", key)])

    def filter(self, type):
        def body(item):
            value = self.aspect(item)
            return binary("bool", self.pick(["!=", "!=", "<=", ">="]), value, self.expression(value.type, 1))

        if (named := self.passable("bool", type, PURE)) and self.chance(0.4):
            return self.pick(named)
        return self.new_lambda(FUNCTION, [type], PURE, body)

    def urgency(self, type):
        def body(item):
            value = self.aspect(item)
            value = builtin("int", "len", value) if value.type == "string" else value
            value = value if value.type == "float" else Node("widen", "float", None, [value])
            if self.reads_clock and self.chance(0.4):
                return builtin("float", "abs", binary("float", "-", value, builtin("float", "now")))
            return value

        return self.new_lambda(FUNCTION, [type], PURE, body)
