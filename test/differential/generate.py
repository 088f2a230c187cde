"""Generates whole programs. Each uses a random few of the language's features, so that those few meet often."""
from copy import deepcopy
from dataclasses import replace

from context import BLOCKING, EFFECTS, PURE, Function, Variable
from expressions import CHANNELS, SIGNALS, VALUE_TYPES
from isolation import Isolation
from kernels import Kernels
from library import MAPS
from naming import call_as_methods, name_arguments
from passing import Passing
from scenes import Scenes
from temporaries import Temporaries
from tree import (ANY_OBJECT, FUNCTION, SCALARS, Node, Program, binary, block, builtin, do, element_of, function,
                  labelled, literal, parameter, simplest, statement, variable)

FAMILIES = [*[["resource"]] * 4, ["resource", "resource"], ["level"], ["level"], ["event"], *[["tally", "gauge"]] * 3,
            SIGNALS[:2], SIGNALS[1:], *([channel] for channel in CHANNELS), CHANNELS[:2]]
# With nothing else going on, it can run out of events.
CHANCE_OF_SCENE_ALONE = 0.2
SUMMARIES = {"resource": ["in_use", "waiting"], "level": ["amount", "waiting"], "tally": ["count", "mean", "stddev"],
             "gauge": ["mean", "stddev"], **{channel: ["len", "waiting"] for channel in CHANNELS}}


def support_functions():
    """What an expression falls back on when nothing in scope will do, and what shows the order of arguments."""
    yield function("void", "idle", [])
    yield function("bool", "say", [parameter("int", "turn")], do("print", variable("int", "turn")),
                   statement("return", literal("bool", True)))
    yield function("void", "take_over", [parameter("resource", "held"), parameter("float", "time")],
                   statement("try", block(statement("delay", variable("float", "time"))), block()),
                   do("release", variable("resource", "held")))
    for number, (map, (key, value)) in enumerate(MAPS.items()):
        entry = Node("key", value, None, [variable(map, "made"), simplest(key)])
        yield function(map, f"new_map{number}", [], parameter(map, "made"),
                       statement("do", Node("assign", value, "=", [entry, simplest(value)])),
                       statement("return", variable(map, "made")))


def different_from(value):
    if value.type == "bool":
        return Node("unary", "bool", "!", [value])
    return binary(value.type, "+" if value.type == "string" else "-", simplest(value.type), value)


class Generator(Kernels, Passing, Temporaries, Isolation, Scenes):
    def __init__(self, random):
        super().__init__(random, interrupts=random.random() < 0.55)
        families = random.sample(FAMILIES, self.pick([1, 1, 1, 2, 2, 3]))
        self.things = [type for family in families for type in family]
        self.items, self.settings, self.kernel = [], {}, None

    def add_param(self, type, name):
        """Its value is often at an end of its range."""
        values = [self.literal(type).name for _ in range(3)]
        ends = [literal(type, min(values)), literal(type, max(values))] * self.chance(0.5)
        self.items.append(statement("param", literal(type, values[0]), *ends, name=name, type=type))
        self.settings.update({name: values[1]} if self.chance(0.5) else {})

    def add_constants(self):
        for _ in range(self.random.randint(0, 3)):
            type, name = self.pick(SCALARS), self.fresh_name("K")
            if type in ("int", "float", "long") and self.chance(0.4):
                self.add_param(type, name)
            else:
                self.items.append(statement("const", self.value(type, 2), name=name, type=type))
            self.variables.append(Variable(name, type, assignable=False))
        self.constants = list(self.variables)

    def random_parameters(self, power, recurses):
        types = self.random.sample(self.types + [ANY_OBJECT] * 2, self.random.randint(0, 2))
        if power > PURE:
            types += [type for type in self.things + ["process[]"] * self.interrupts if self.chance(0.7)]
        parameters = [parameter("int", "depth")] * recurses + [parameter(type, self.fresh_name("p")) for type in types]
        if self.chance(0.5):
            parameters.append(parameter(FUNCTION, "apply", *[self.int_function(power)] * self.chance(0.4)))
        if self.chance(0.4):
            type = self.pick(self.types)
            with self.setting(power=min(power, EFFECTS)):
                parameters.append(parameter(type, self.fresh_name("p"), self.value(type, 1)))
        return parameters

    def add_function(self, type, power, parameters=None, length=2):
        recurses = parameters is None and self.chance(0.3)
        parameters = parameters or self.random_parameters(power, recurses)
        made = Function(function(type, self.fresh_name("f"), parameters), parameters, power)
        declared = [Variable(p.name, p.type, p.name != "depth" and p.type != "process[]") for p in parameters]
        body = made.node.parts[-1].parts
        with self.scope(*declared, function=made, power=power):
            if recurses:
                at_bottom = binary("bool", "<=", variable("int", "depth"), literal("int", 0))
                body.append(statement("if", at_bottom, self.returning()))
            if power == BLOCKING and type != "void":
                body.append(self.delay())
            body += self.process_body(length) if type == "void" and power == BLOCKING else self.statements(length)
            if recurses:
                callee = self.add_relay(made) if self.chance(0.4) else made.node.name
                call = Node("call", type, callee, self.arguments(made, 1))
                body.append(statement("do", call) if type == "void" else self.declare(type, "inner", call))
                body += self.statement()
            if type != "void":
                body.append(self.returning())
        self.functions.append(made)
        self.items.append(made.node)
        return made

    def add_relay(self, target):
        """A function that only calls `target`, to make its recursion mutual."""
        type, name = target.node.type, self.fresh_name("relay")
        call = Node("call", type, target.node.name, [
            Node("function name" if p.type == FUNCTION else "variable", p.type, p.name) for p in target.parameters])
        body = statement("do" if type == "void" else "return", call)
        self.items.append(function(type, name, deepcopy(target.parameters), body))
        return name

    def process_body(self, length):
        with self.scope(in_loop=True):
            return [self.repeated(self.random.randint(2, 7), self.guarded_statements(length))]

    def guarded_statements(self, length):
        body = []
        for _ in range(length):
            made = self.statement()
            may_wait = any(node.kind in ("delay", "call") or node.name == "now" for node in block(*made).walk())
            declares = any(node.kind == "declare" for node in made)
            catches = self.interrupts and may_wait and not declares and self.chance(0.85)
            body += [self.handling(block(*made))] if catches else made
        return body

    def add_functions(self):
        for channel in (type for type in CHANNELS if type in self.things):
            self.add_function("bool", PURE, [parameter(element_of(channel), "item")], 0)
        self.add_function("int", self.pick([PURE, EFFECTS, BLOCKING]), [parameter("int", "item")], 1)
        for add, probability in [(self.add_hidden_default, 0.1), (self.add_combiner, 0.15), (self.add_inspector, 0.25),
                                 (self.add_wrappers, 0.2)]:
            if self.chance(probability):
                add()
        for _ in range(self.random.randint(2, 3)):
            self.add_function(self.pick(self.types + ["void"]), self.pick([PURE, EFFECTS, BLOCKING, BLOCKING]), None, 1)
        if self.chance(0.5):
            self.add_kernel()
        self.add_worker()

    def add_kernel(self):
        type, name = self.pick(["int", "int", "long", "float"]), self.fresh_name("kernel")
        body = self.recurrence(type, name) if self.chance(0.3) else self.array_loops(type)
        self.kernel = function(type, name, [parameter("int", "n")], *body)
        self.items.append(self.kernel)

    def add_worker(self):
        """Several of these run at once, and compete for all that the program shares."""
        types = self.things + ["process[]", "int", "Job", self.pick(self.types)]
        parameters = [parameter(type, self.fresh_name("p")) for type in types]
        parameters += [parameter(FUNCTION, "apply")] * self.chance(0.3)
        self.worker = self.add_function("void", BLOCKING, parameters, 3)

    def shared_variables(self, may_name=False):
        declared = []
        for type in self.things:
            value = self.new_thing(type) if type == "level" or self.chance(0.7) else None
            declared.append(self.declare(type, self.fresh_name("t"), value))
            if value and type in SUMMARIES and may_name and self.chance(0.2):
                value.parts.append(labelled("name", literal("string", self.fresh_name("named "))))
                self.variables[-1].assignable = False
        declared += [self.declare(type, self.fresh_name("g"), self.value(type, 1))
                     for type in dict.fromkeys(self.types)]
        crew = Node("array", "process[]", None, [self.spawn()])
        return declared + [self.declare("process[]", "crew", crew)]

    def starter(self):
        """Starts the workers, and calls every function."""
        with self.scope(power=BLOCKING):
            worker = Node("spawn", "process", self.worker.node.name, self.arguments(self.worker, 0))
            body = [self.repeated(self.random.randint(3, 5), [do("push", self.named("process[]"), worker)])]
            if self.kernel:
                # The clock hides the size from the optimiser.
                clock = Node("cast", "int", None, [builtin("float", "now")] if self.reads_clock else [simplest("long")])
                size = binary("int", "+", clock, literal("int", self.random.randint(2, 9)))
                body.append(self.trace(Node("call", self.kernel.type, self.kernel.name, [size])))
            for callee in self.functions[:-1]:
                call = Node("call", callee.node.type, callee.node.name, self.arguments(callee, 1))
                body.append(statement("do", call) if call.type == "void" else self.trace(call))
            return statement("init", block(*body))

    def thread(self, kind):
        with self.scope(power=BLOCKING):
            if kind == "always":
                pause = statement("delay", literal("int", self.pick([1, 1, 2])))
                return statement(kind, block(pause, *self.guarded_statements(2)))
            joins_crew = [do("push", self.named("process[]"), builtin("process", "self"))] * self.chance(0.7)
            return statement(kind, block(*joins_crew, *self.process_body(2)))

    def pump(self):
        """A thread that keeps others from waiting for ever."""
        with self.scope(power=EFFECTS):
            body = [self.act()] + [statement("do", self.change("int", 0)) for _ in range(2)]
            body += [do("notify", variable("event", known.name)) for known in self.in_scope("event")]
            for known in self.in_scope(*SIGNALS):
                type = element_of(known.type)
                read, written = (Node("signal", type, None, [variable(known.type, known.name)]) for _ in range(2))
                body.append(statement("do", Node("assign", type, "=", [written, different_from(read)])))
            heads = [self.send(), self.flow(), *(self.receive(element_of(channel), 0) for channel in CHANNELS)]
            waits = [self.if_ready(head) for head in heads if head]
            pause = [statement("delay", literal("int", 1))] if waits else []
            return statement("always", block(*body, *self.random.sample(waits, len(waits)), *pause))

    def disturber(self):
        with self.scope(power=BLOCKING):
            return statement("init", block(self.repeated(6, self.wake_then_interrupt())))

    def threads(self, endless):
        kinds = ["init"] * self.random.randint(1, 2) + ["always"] * (endless and self.chance(0.4))
        threads = [self.starter(), *map(self.thread, kinds)] + ([self.pump()] if endless else [])
        threads += [self.disturber()] if self.interrupts and self.chance(0.8) else []
        return self.random.sample(threads, len(threads))

    def scene(self):
        with self.scope(power=BLOCKING):
            return self.one_of({self.evicted_holds: 1, self.undone_gets: 1, self.tied_cases: 3, self.cut_capacity: 1,
                                self.far_values: 0.7, self.growing_string: 0.5, self.exchange: 2, self.pool: 1,
                                self.nested_things: 1.5, self.workshop: 6,
                                self.linked_ring: 8 * ("Link" in self.types)})

    def run_options(self, until):
        options = {"warmup": self.pick([0.5, 1, 2, 3.25])} if self.chance(0.4 if until else 0.2) else {}
        options |= {"metrics": "*"} if self.chance(0.4) else {}
        if self.draws and self.chance(0.7):
            options |= {"seed": self.pick([0, 7, 2**64 - 1]), "replication": self.pick([0, 0, 1, 900])}
        return options

    def summary(self):
        shown = []
        for known in self.variables:
            if known.type in SUMMARIES:
                shown += [builtin("float", name, variable(known.type, known.name)) for name in SUMMARIES[known.type]]
            elif known.type in SIGNALS:
                shown.append(Node("signal", element_of(known.type), None, [variable(known.type, known.name)]))
            elif known.type in VALUE_TYPES:
                shown.append(variable(known.type, known.name))
        return self.trace(*shown)

    def finish(self, until):
        name_arguments(self.random, block(*self.items), self.pick([0, 0.1, 0.6]))
        call_as_methods(self.random, block(*self.items), self.pick([0, 0.1, 0.6]))
        used = {node.name for item in self.items for node in item.walk() if node.kind in ("call", "spawn")} | {"idle"}
        support = [item for item in support_functions() if item.name in used]
        return Program(support + self.items, until, self.chance(0.2), self.settings, self.random.randrange(1000))

    def program(self, any_options):
        """Without `any_options` it needs only --until and --set."""
        self.draws = self.chance(0.4)
        self.things = ["schedule"] * (self.operates and self.chance(0.4)) + self.things
        self.things += ["stream"] * self.draws * self.pick([1, 2])
        self.types += ["Link", "Link", "Link[]"] * self.chance(0.15)
        self.add_constants()
        self.power, endless = EFFECTS, self.chance(0.7)
        if self.chance(CHANCE_OF_SCENE_ALONE):
            self.items += self.shared_variables(may_name=True) + self.scene()
        else:
            self.add_functions()
            self.items += self.shared_variables(may_name=True) + self.threads(endless)
            self.items += self.scene() if self.chance(0.55) else []
            self.items += self.isolated_threads(endless) if self.chance(0.3) else []
        until = self.pick([6, 8, 10.5]) if endless or self.chance(0.2) else None
        if endless and self.chance(0.25):
            self.items.append(statement("init", block(statement("delay", literal("int", 7), statement("Terminate")))))
        with self.scope():
            self.items.append(statement("final", block(self.summary(), *self.statement())))
        return replace(self.finish(until), run_options=self.run_options(until) if any_options else {})

    def repeatable_program(self):
        """The same work `rounds` times over: main's variables become a function's, and its threads are spawned."""
        self.reads_clock = self.may_terminate = False
        self.add_constants()
        self.add_functions()
        self.power = EFFECTS
        body = self.shared_variables()
        shared = [(declaration.type, declaration.name) for declaration in body]
        for thread in self.threads(endless=False):
            name = self.fresh_name("thread")
            self.items.append(function("void", name, [parameter(*each) for each in shared], *thread.parts[0].parts))
            started = Node("spawn", "process", name, [variable(*each) for each in shared])
            body.append(do("push", variable("process[]", "crew"), started))
        cancel = statement("each", variable("process[]", "crew"), block(do("cancel", variable("process", "member"))),
                           name="member", type="process")
        body += [statement("delay", literal("int", self.pick([2, 5]))), cancel, statement("delay", literal("int", 50))]
        one_more = binary("bool", "<", Node("increment", "int", "x++", [variable("int", "done")]),
                          variable("int", "rounds"))
        self.items += [function("void", "one_round", [], *body),
                       statement("param", literal("int", 1), name="rounds", type="int"), parameter("int", "done"),
                       statement("init", block(statement(
                           "while", one_more, statement("do", Node("call", "void", "one_round")))))]
        return self.finish(None)
