"""Generates random statements. Loops count to a small bound, and delays are few and round, so that ties are common."""
import math

from context import BLOCKING, EFFECTS, PURE, Variable
from expressions import CHANNELS, SIGNALS, Expressions
from library import MAPS
from naming import announce_arguments
from selects import Selects
from shifts import Shifts
from tree import (ANY_OBJECT, ENUMS, NUMBERS, SCALARS, Node, binary, block, builtin, do, element_of, is_map, key_of,
                  labelled, literal, number, statement, variable)

DURATIONS = [0, 0, 1, 1, 1, 1, 1, 2, 2, 0.5, 0.5, 0.1]
# One tick, less than half of one either way, and for ever.
RARE_DURATIONS = [1e-9, 1e-12, -1e-12, math.inf]


class Statements(Expressions, Selects, Shifts):
    def __init__(self, random, interrupts):
        super().__init__(random)
        self.interrupts, self.in_loop, self.may_terminate = interrupts, False, True
        self.operates = random.random() < 0.5
        self.marks_made = self.nesting = 0
        self.isolated, self.inspectors = False, []
        self.offset = random.choice([0, 0, 0, 0.1, 1e9])  # of what is recorded
        self.concurrency = random.choice([0.4, 1.5, 3, 6])

    def statements(self, count):
        return [part for _ in range(count) for part in self.statement()]

    def block(self, *declared, first=(), **changes):
        with self.scope(*declared, nesting=self.nesting + 1, **changes):
            return block(*first, *self.statements(self.random.randint(1, 2)))

    def statement(self):
        """A list, since some need others before or after them."""
        self.recent_reads = []
        effects, nests = self.power >= EFFECTS, self.nesting < 3 and 1 / (1 + self.nesting)
        waits, shares = (self.power == BLOCKING) * self.concurrency, not self.isolated
        made = self.one_of({
            self.declaration: 2, self.branch: 2 * nests, self.switch: nests, self.loop: 2.5 * nests,
            self.jump: (1 + 1.5 * waits) * bool(self.nesting),
            self.effect: 6 * effects, self.output: 2 * effects, self.act: 2.5 * effects * self.concurrency,
            self.delay: 2 * waits, self.wait: 2.5 * waits, self.hold: 3 * waits * (nests or 0.2),
            self.overlapping_hold: 0.7 * waits * nests, self.select: 3 * waits * nests * shares,
            self.measurement: 1.5 * effects * shares, self.local_thing: 0.4 * effects * shares,
            self.attempt: waits * nests * self.interrupts,
            self.joint_hold: 0.3 * waits * self.operates, self.handed_hold: 0.4 * waits * self.operates})
        made = made if isinstance(made, list) else [made]
        if made[0].kind in ("do", "declare") and effects and self.chance(0.1):
            announce_arguments(self.random, made[0])
        return made

    def trace(self, *shown):
        self.marks_made += 1
        return do("print", literal("string", f"@{self.marks_made}"), builtin("float", "now"), *shown)

    def declare(self, type, name, initialiser):
        self.variables = self.variables + [Variable(name, type, type != "process[]")]
        return statement("declare", *filter(None, [initialiser]), name=name, type=type)

    def local_thing(self):
        """It may go out of scope while a process that was given it still waits for it."""
        if known := self.named("resource", "level", "event", *CHANNELS, *SIGNALS):
            declaration = self.declare(known.type, self.fresh_name("t"), self.new_thing(known.type))
            return [declaration, statement("do", self.spawn())]

    def declaration(self):
        type = self.pick(self.types)
        inner = [known.name for known in self.variables[self.scope_start:]]
        hidden = [known.name for known in self.in_scope(type, assignable=True) if known.name not in inner]
        if hidden and self.nesting and self.chance(0.15):
            return self.declare(type, self.pick(hidden), self.literal(type) if type in SCALARS else self.value(type, 0))
        needs_value = type.startswith("object#") or self.chance(0.9)
        return self.declare(type, self.fresh_name("v"), self.expected(type, 2) if needs_value else None)

    def effect(self):
        def assignment():
            return self.change(self.pick(self.types), 1)

        def procedure():
            return self.call(self.pick(["void", "void", self.pick(self.types)]), 1)

        def assertion():
            return builtin("void", "assert", self.expression("bool", 1))

        def shuffle():
            return builtin("void", "shuffle", self.expression(self.array_type(), 0), *self.stream())

        def unused_value():
            return self.expression(self.pick(self.types), 1)

        return statement("do", self.one_of({
            unused_value: 0.2, assignment: 6, procedure: 2, lambda: self.library_call("void", 1): 2, assertion: 0.1,
            lambda: self.by_key("void", 1): 0.7, shuffle: self.draws,
            lambda: self.litter().parts[0]: 0.5 * ("Link" in self.types)}))

    def array_type(self):
        return self.pick([type for type in self.types if type.endswith("[]")])

    def litter(self):
        return do("litter", literal("int", self.pick([300, 4000])))

    def output(self):
        if self.chance(0.1):
            pattern, *arguments = self.format("string", 1).parts
            return do("printf", literal("string", pattern.name + "\n"), *arguments)
        if self.chance(0.05):
            return do("print_time")
        shown = [self.expression(self.pick(self.types), self.pick([0, 2, 3])) for _ in range(self.pick([1, 2]))]
        return do("print", *shown, *filter(None, [self.named(ANY_OBJECT)]))

    def branch(self):
        return statement("if", self.expression("bool", 2), *(self.block() for _ in range(self.pick([1, 1, 2]))))

    def switch(self):
        type = self.pick(["int", "int", "long", "byte", "string", *ENUMS])
        if type in ENUMS:
            labels = [Node("member", type, value) for value in ENUMS[type]]
        elif type == "string":
            labels = [literal(type, value) for value in ("a", "b", "ab", "", "key")]
        else:
            labels = [number(value) for value in (0, 1, 2, 3, 7, 255 if type == "byte" else -1)]
        self.random.shuffle(labels)
        first, second = sorted(self.random.sample(range(1, len(labels) + 1), 2))
        groups = [labels[:first], labels[first:second]]
        groups += [labels[second:]] * (second < len(labels) and type in ENUMS and self.chance(0.5))
        groups += [[]] * (type in ENUMS and sum(map(len, groups)) < len(labels) or self.chance(0.5))
        arms = [statement("arm", *group, self.block()) for group in self.random.sample(groups, len(groups))]
        return statement("switch", self.expression(type, 1), *arms)

    def repeated(self, times, body):
        name = self.fresh_name("i")
        return statement("for", statement("declare", literal("int", 0), name=name, type="int"),
                         binary("bool", "<", variable("int", name), literal("int", times)),
                         Node("increment", "int", "x++", [variable("int", name)]), block(*body))

    def loop(self):
        name, style = self.fresh_name("i"), self.pick(["for", "for", "while", "do while", "each", "each"])
        if style == "each":
            enum, map = self.pick(list(ENUMS)), next(type for type in self.types if type in MAPS)
            items = Node("members", f"{enum}[]", enum) if self.chance(0.2) else self.expression(
                map if self.chance(0.4) else self.array_type(), 1)
            type = key_of(map) if is_map(items.type) else element_of(items.type)
            return statement("each", items, self.block(Variable(name, type), in_loop=True), name=name, type=type)
        start = statement("declare", literal("int", 0), name=name, type="int")
        step = Node("increment", "int", "x++", [variable("int", name)])
        test = binary("bool", "<", step if style != "for" else variable("int", name), self.small(2, 4))
        if self.chance(0.15):
            test = Node("logical", "bool", "&&", [test, self.expression("bool", 2)])
        body = self.block(Variable(name, "int", assignable=False), in_loop=True)
        return statement(style, start, test, step, body) if style == "for" else [start, statement(style, test, body)]

    def returning(self):
        type = self.function.node.type if self.function else "void"
        return statement("return", *([] if type == "void" else [self.expected(type, 2)]))

    def jump(self):
        if self.in_loop and self.chance(0.8):
            jump = statement(self.pick(["break", "continue"]))
        elif self.power == BLOCKING and self.may_terminate and self.chance(0.05):
            jump = statement("Terminate")
        else:
            jump = self.returning()
        return statement("if", self.expression("bool", 1), jump)

    # The modelling layer

    def duration(self):
        if self.chance(0.12):
            return self.small(0, 2) if self.chance(0.8) else self.expression(self.pick(NUMBERS), 0)
        if self.chance(0.02):
            return binary("int", "/", self.small(0, 4), self.small(1, 2))
        if self.draws and self.operates and self.reads_clock and self.chance(0.1):
            return self.arrival()
        if self.draws and self.chance(0.15):
            return self.sample(self.pick(["exponential", "uniform", "triangular", "erlang"]), 0)
        value = self.pick(RARE_DURATIONS if self.chance(0.03) else DURATIONS)
        return literal("int" if isinstance(value, int) else "float", value)

    def pause(self):
        return statement("delay", self.duration())

    def delay(self):
        governed = [self.pick([self.effect, self.trace])()] if self.chance(0.6) else []
        return statement("delay", self.duration(), *governed)

    def priority(self):
        return [labelled("priority", self.small(0, 2))] if self.chance(0.6) else []

    def acquire(self):
        if resource := self.thing("resource"):
            amount = [self.small(1, 2)] if self.chance(0.3) else []
            priority = self.priority()
            preempts = priority and self.interrupts and self.chance(0.7)
            return builtin("void", "acquire", resource, *amount, *priority,
                           *([labelled("preempt", literal("bool", True))] if preempts else []))

    def request(self):
        return self.one_of({self.acquire: 2, self.joint_request: self.operates})

    def send(self):
        if channel := self.named(*CHANNELS):
            return builtin("void", "put", channel, self.expected(element_of(channel.type), 1), *self.priority())

    def flow(self):
        if level := self.thing("level"):
            amount = literal("float", self.pick([0.0, 0.5, 1.0, 2.0, 2.0, 3.0]))
            return builtin("void", self.pick(["get", "put"]), level, amount, *self.priority())

    def through_temporary(self, type, depth):
        """Reads an int by way of an array or object that the condition makes."""
        if self.inspectors and self.chance(0.6):
            callee = self.pick(self.inspectors)
            return Node("call", type, callee.node.name, self.arguments(callee, 0))
        made = self.pick([Node("array", "int[]", None, [self.expression(type, 0) for _ in range(2)]),
                          builtin("int[]", "copy", self.expression("int[]", 0)), self.new_object("object#pair", 1)])
        return builtin(type, "max", made) if made.type == "int[]" else Node("field", type, "id", [made])

    def watched(self):
        if self.chance(0.5) and (schedule := self.named("schedule")):
            return Node("cast", "int", None, [builtin("float", "amount", schedule)])
        with self.setting(power=PURE):
            return self.one_of({self.reading: 1, self.place: 2, self.through_temporary: 3 * bool(self.inspectors),
                                self.by_key: 0.5, self.call: 0.5, self.exact_metric: 0.7}, "int", 1)

    def condition(self):
        with self.setting(power=PURE):
            watched = self.watched()
            if not watched or watched.kind == "variable" and self.function:
                return None
            parity = binary("int", "%", watched, literal("int", 2))
            test = binary("bool", self.pick(["==", "!=", "!="]), parity, literal("int", 0))
            if self.chance(0.3):
                test = Node("logical", "bool", self.pick(["&&", "||"]), [test, self.expression("bool", 2)])
            return statement("until", test)

    def blocking_call(self):
        def receive():
            return (channel := self.named(*CHANNELS)) and self.receive(element_of(channel.type), 0)

        def event():
            return (found := self.thing("event")) and builtin("void", "wait", found)

        def edge():
            if signal := self.named(*SIGNALS):
                name = "changed" if signal.type == "signal string" else self.pick(["changed", "rising", "falling"])
                others = [self.named(*SIGNALS) for _ in range(self.pick([0, 1, 2]) * (name == "changed"))]
                return builtin("void", "wait", builtin("edge", name, signal, *others))

        def join():
            return builtin("void", "join", self.chance(0.5) and self.thing("process") or self.spawn())

        if self.isolated:
            return edge()
        return self.one_of({self.send: 3, receive: 3, self.flow: 5, event: 2, edge: 3, join: 0.3,
                            self.condition: 6 if self.inspectors else 1.5, self.timed_call: 6 * self.operates})

    def wait(self):
        if not (call := self.blocking_call()):
            return None
        if call.type != "void":
            return self.trace(call)
        return [call if call.kind == "until" else statement("do", call), self.trace()]

    def hold(self):
        if call := self.request():
            pause = [statement("delay", self.duration())] if self.chance(0.7) else []
            inner = self.chance(0.2) and self.acquire()
            body = self.block(first=[self.trace(), *pause])
            return statement("hold", call, block(statement("hold", inner, body)) if inner else body)

    def overlapping_hold(self):
        if call := self.acquire():
            resource = call.parts[0] = self.named("resource")
            amount = [literal("int", 1)] if self.chance(0.3) else []
            release = do("release", variable("resource", resource.name), *amount)
            return [statement("do", call), self.trace(), self.delay(), *self.statement(), release]

    def handling(self, body):
        name = self.fresh_name("cause") if self.chance(0.8) else None
        trace = self.trace(*([variable("string", name)] if name else []))
        declared = [Variable(name, "string")] if name else []
        handler = self.block(*declared, first=[trace]) if self.chance(0.25) else block(trace)
        return statement("try", body, handler, name=name)

    def attempt(self):
        return self.handling(self.block())

    def new_thing(self, type):
        if type == "schedule":
            return self.new_schedule()
        if type == "resource" and self.operates and self.reads_clock and self.chance(0.5):
            return self.new_rota()
        if type == "resource":
            return builtin(type, type, literal("int", self.pick([1, 1, 2, 2, 3])))
        if type == "level":
            return builtin(type, type, literal("float", self.pick([3.0, 3.5])),
                           labelled("initial", literal("float", self.pick([0.0, 1.5, 3.0]))))
        if type in CHANNELS:
            return builtin(type, "channel", literal("int", self.pick([0, 0, 1, 1, 2, 4])))
        if type == "stream":
            return builtin(type, type, self.literal("string"))
        return self.literal(element_of(type)) if type in SIGNALS else builtin(type, type)

    def observation(self):
        if self.draws and self.chance(0.4):
            return self.sample(self.pick(["exponential", "normal"]), 0)
        if self.chance(0.15):
            return self.expression("bool", 1)
        value = Node("widen", "float", None, [binary("int", "%", self.expression("int", 1), literal("int", 50))])
        return binary("float", "+", value, literal("float", self.offset)) if self.offset else value

    def act(self):
        """Something that may wake others, but does not wait."""
        def on(type, name, *arguments):
            return (found := self.thing(type)) and do(name, found, *(make() for make in arguments))

        def write_signal():
            if signal := self.named(*SIGNALS):
                type = element_of(signal.type)
                return statement("do", Node("assign", type, "=", [Node("signal", type, None, [signal]),
                                                                  self.value(type, 2)]))

        def start():
            crew = self.named("process[]")
            return do("push", crew, self.spawn()) if crew else statement("do", self.spawn())

        def replace():
            if found := self.named("resource", "level", "event", *CHANNELS, assignable=True):
                new = self.new_thing(found.type) if self.chance(0.5) else self.thing(found.type)
                return statement("do", Node("assign", found.type, "=", [found, new]))

        if self.isolated:
            return write_signal()
        return self.one_of({
            lambda: on("event", "notify"): 3,
            lambda: on("resource", "set_capacity", lambda: self.small(self.chance(0.8) * 1, 3)): 0.7,
            lambda: on("resource", "release"): 0.1,
            lambda: on(self.pick(["tally", "gauge"]), "record", self.observation): 3,
            lambda: on("process", "interrupt", lambda: self.expression("string", 0)): 5 * self.interrupts,
            lambda: on("process", "cancel"): 0.5 * self.interrupts,
            lambda: do("reset_statistics"): 0.04, write_signal: 3, start: 1, replace: 0.2,
            self.change_of_priority: 2 * self.operates})

    def if_ready(self, head):
        return statement("select", statement("case", head, block(self.trace())), statement("default", block()))

    def wake_then_interrupt(self):
        """Interrupts in the step that wakes a process, before it has seen what it was granted."""
        wakers = [self.if_ready(self.blocking_call()) for _ in range(self.pick([2, 3, 4]))] + [self.act()]
        if self.chance(0.7) and (call := self.acquire()):
            wakers.append(statement("hold", call, block(statement("delay", self.duration()))))
        member, name = variable("process", "member"), self.pick(["interrupt"] * 7 + ["cancel"])
        is_other = binary("bool", "!=", variable("process", "member"), builtin("process", "self"))
        everyone = statement("each", self.named("process[]"), block(statement("if", is_other, do(name, member))),
                             name="member", type="process")
        return [statement("delay", self.duration()), *wakers, everyone]
