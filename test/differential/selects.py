"""Generates `select`, and the `if` and `for` that its cases may stand under."""
from context import Context, Variable
from tree import Node, binary, block, guarded_case, literal, number, statement, variable

WAITED_FOR = ("resource", "channel", "level", "event")


def showing(loop_variable, guarded):
    """Adds the variable to what the case prints first."""
    trace = guarded_case(guarded).parts[-1].parts[0].parts[0]
    trace.parts.append(variable(loop_variable.type, loop_variable.name))
    return guarded


class Selects(Context):
    def case(self, head):
        name = self.fresh_name("got") if head.type != "void" and self.chance(0.85) else None
        trace = self.trace(*([variable(head.type, name)] if name else []))
        declared = [Variable(name, head.type)] if name else []
        body = self.block(*declared, first=[trace]) if self.chance(0.4) else block(trace)
        return statement("case", head, body, name=name, type=head.type)

    def call_case(self):
        return self.case(self.one_of({self.blocking_call: 2, self.request: 3}) or statement("delay", self.duration()))

    def delay_case(self):
        return self.case(statement("delay", self.duration()))

    def default_case(self):
        return statement("default", block(self.trace()))

    def under_if(self, make_case):
        return statement("if", self.expression("bool", 1), self.guarded(make_case))

    def under_counter(self, make_case):
        loop = self.repeated(self.pick([0, 2, 2, 3]), [])
        counter = variable("int", loop.parts[0].name)
        with self.scope(Variable(counter.name, "int", assignable=False)):
            case = self.guarded(make_case)
        if case.kind == "case" and case.parts[0].kind == "until":
            watched = binary("int", "&", self.watched() or number(0), number(1))
            case.parts[0].parts = [binary("bool", "==", watched, counter)]
        loop.parts[-1] = showing(counter, case)
        return loop

    def under_things(self, make_case):
        """Its variable is the only one of its type in scope, so the case is likely to use it."""
        known = [each for each in self.variables if each.type.split("<")[0] in WAITED_FOR]
        if known:
            type, name = self.pick(known).type, self.fresh_name("each")
            things = Node("array", f"{type}[]", None, [self.named(type) for _ in range(self.pick([1, 2, 3]))])
            others = [each for each in self.variables if each.type != type]
            with self.setting(variables=others + [Variable(name, type, assignable=False)]):
                return statement("each", things, self.guarded(make_case), name=name, type=type)

    def under_durations(self, make_case):
        if make_case == self.delay_case:
            gap = variable("float", self.fresh_name("gap"))
            gaps = Node("array", "float[]", None, [literal("float", self.pick([0.0, 0.5, 1.0, 2.0])) for _ in range(3)])
            case = showing(gap, self.case(statement("delay", gap)))
            return statement("each", gaps, case, name=gap.name, type="float")

    def guarded(self, make_case):
        return self.one_of({lambda _: make_case(): 12, self.under_if: 2, self.under_counter: 1.5,
                            self.under_things: 1.5, self.under_durations: 1.5}, make_case)

    def select(self):
        makers = [self.call_case] * self.pick([1, 1, 2, 3]) + [self.delay_case] * self.pick([0, 1, 1, 1, 1, 2])
        self.random.shuffle(makers)
        return statement("select", *map(self.guarded, makers + [self.default_case] * self.chance(0.15)))
