"""Generates functions that take functions, in ways that have misled the compiler."""
from context import BLOCKING, EFFECTS, PURE, Function, Variable
from lambdas import COMBINER, COMBINERS
from statements import Statements
from tree import FUNCTION, RANGES, Node, binary, function, literal, parameter, statement, variable


class Passing(Statements):
    def add_formula(self, type, parameters, result):
        node = function(type, self.fresh_name("f"), parameters, statement("return", result))
        self.functions.append(Function(node, parameters, PURE))
        self.items.append(node)
        return node.name

    def add_combiner(self):
        """Calls a built-in through a parameter whose declared types are wider than the arguments."""
        narrow = self.pick(["int", "int", "byte"])
        operands = [variable(narrow, "value"), literal("int", self.pick(RANGES["int"]))]
        default = [Node("function name", COMBINER, self.pick(COMBINERS))] * self.chance(0.5)
        self.add_formula("long", [parameter(narrow, "value"), parameter(COMBINER, "combine", *default)],
                         Node("call", "long", "combine", [Node("widen", "long", None, [each]) for each in operands]))

    def add_hidden_default(self):
        """Leaves out an argument whose default is a function, where a parameter hides that function."""
        def call(name):
            return Node("call", "int", name, [variable("int", "item")])

        hidden, _ = (self.add_formula("int", [parameter("int", "item")],
                                      binary("int", operator, variable("int", "item"), literal("int", 7)))
                     for operator in "%/")
        optional = parameter(FUNCTION, "apply", Node("function name", FUNCTION, hidden))
        inner = self.add_formula("int", [parameter("int", "item"), optional], call("apply"))
        self.add_formula("int", [parameter("int", "item"), parameter(FUNCTION, hidden)],
                         binary("int", "+", call(inner), call(hidden)))

    def add_wrappers(self):
        """Each passes on its function inside a lambda of its own, so that captures nest."""
        power, inner = self.pick([PURE, EFFECTS, BLOCKING]), None
        for _ in range(self.pick([2, 3])):
            parameters = [parameter("int", "item"), parameter(FUNCTION, "apply")]
            made = Function(function("int", self.fresh_name("wrap"), parameters), parameters, power)
            with self.scope(Variable("item", "int"), Variable("apply", FUNCTION), function=made, power=power):
                arguments = [self.expression("int", 1)] + ([self.int_function(power)] if inner else [])
            made.node.parts[-1].parts.append(statement("return", Node("call", "int", inner or "apply", arguments)))
            self.items.append(made.node)
            inner = made.node.name
        self.functions.append(made)
