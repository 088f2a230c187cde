"""Generates what the optimiser rewrites: counted loops over rows and grids, and small recursions.

Each is the body of a function of the size `n`. Indexes are sometimes off by a little, so that a check fails mid-loop.
"""
from statements import Statements
from tree import Node, binary, block, builtin, do, number, statement, variable


def size(offset=0):
    return binary("int", "+", variable("int", "n"), number(offset)) if offset else variable("int", "n")


def converted(type, node):
    return node if node.type == type else Node("widen", type, None, [node])


class Kernels(Statements):
    def index(self, counters):
        counter = variable("int", self.pick(counters[-1:] + counters))
        return self.random.choices([
            counter,
            binary("int", self.pick("+-"), counter, number(1)),
            binary("int", "-", size(-1), counter),
            binary("int", "*", counter, number(2)),
            binary("int", "%", binary("int", "+", counter, number(2)), size()),
            number(0)], [14, 2, 1.5, 0.5, 1, 1])[0]

    def row(self, type, counters):
        if self.chance(0.4):
            return Node("index", f"{type}[]", None, [variable(f"{type}[][]", "grid"), self.index(counters)])
        return variable(f"{type}[]", self.pick(["a", "b"]))

    def element(self, type, counters):
        return Node("index", type, None, [self.row(type, counters), self.index(counters)])

    def term(self, type, counters):
        if self.chance(0.6):
            return self.element(type, counters)
        return converted(type, variable("int", self.pick(counters))) if self.chance(0.6) else self.literal(type)

    def loop_step(self, type, counters):
        def store():
            target = self.element(type, counters) if self.chance(0.8) else variable(type, "total")
            value = binary(type, self.pick("++-*"), self.term(type, counters), self.term(type, counters))
            return statement("do", Node("assign", type, self.pick(["=", "+=", "+="]), [target, value]))

        def reshape():
            row = self.row(type, counters)
            return self.pick([do("push", row, self.literal(type)), statement("do", builtin(type, "pop", row)),
                              statement("do", Node("assign", row.type, "=", [row, self.row(type, counters)]))])

        def sometimes():
            test = binary("bool", self.pick(["<", ">", "=="]), self.term(type, counters), self.term(type, counters))
            return statement("if", test, self.pick([store(), reshape(), statement(self.pick(["break", "continue"]))]))

        def inner_loop():
            return len(counters) < 2 and self.counted_loop(type, counters)

        return self.one_of({store: 8, inner_loop: 4, sometimes: 2, reshape: 0.3,
                            lambda: do("print", self.term(type, counters)): 0.5})

    def counted_loop(self, type, outer):
        name = self.fresh_name("k")
        low = number(self.pick([0, 0, 0, 1]))
        length = builtin("int", "len", variable(f"{type}[]", "a"))
        high = self.pick([size(), size(), size(-1), size(-1), size(1), length])
        start, test, end, step = self.pick([(low, "<", high, "+=")] * 4 + [(low, "<=", size(-1), "+="),
                                                                           (size(-1), ">=", low, "-=")])
        body = [self.loop_step(type, [*outer, name]) for _ in range(self.pick([1, 1, 2]))]
        return statement("for", statement("declare", start, name=name, type="int"),
                         binary("bool", test, variable("int", name), end),
                         Node("assign", "int", step, [variable("int", name), number(self.pick([1, 1, 1, 2]))]),
                         block(*body))

    def array_loops(self, type):
        def filled(element):
            return Node("filled", element.type + "[]", None, [size(self.pick([0] * 6 + [-1, 1])), element])

        values = {"total": self.literal(type), "a": filled(self.literal(type)),
                  "grid": filled(filled(self.literal(type))),
                  "b": variable(f"{type}[]", "a") if self.chance(0.3) else filled(self.literal(type))}
        return [*(statement("declare", value, name=name, type=value.type) for name, value in values.items()),
                *(self.counted_loop(type, []) for _ in range(2)),
                do("print", *(variable(value.type, name) for name, value in values.items())),
                statement("return", variable(type, "total"))]

    def recurrence(self, type, name):
        first, second = (Node("call", type, name, [size(-step)]) for step in (self.pick([1, 2]), self.pick([2, 3])))
        other = self.pick([second, second, converted(type, size()), self.literal(type)])
        at_bottom = binary("bool", "<", size(), number(2))
        base = self.pick([converted(type, size()), self.literal(type)])
        return [statement("if", at_bottom, statement("return", base)),
                *[do("print", size())] * self.chance(0.3),
                statement("return", binary(type, self.pick("++-*/"), *self.random.sample([first, other], 2)))]
