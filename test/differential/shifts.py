"""Generates operations: schedules, work, outages, joint requests and changes of plan."""
from context import Context
from tree import Node, binary, block, builtin, do, labelled, literal, statement, variable


def as_float(node):
    return node if node.type == "float" else Node("widen", "float", None, [node])


def flag(name):
    return labelled(name, literal("bool", True))


def array_of(type, values):
    return Node("array", f"{type}[]", None, [literal(type, value) for value in values])


class Shifts(Context):
    def new_schedule(self):
        values = self.random.choices([0, 1, 1, 2, 2, 3], k=self.pick([1, 2, 3, 4]))
        values = array_of("int", values) if self.chance(0.7) else array_of("float", map(float, values))
        if self.chance(0.5):
            every = literal("float", self.pick([0.5, 1.0, 2.0]))
            return builtin("schedule", "schedule", values, labelled("every", every))
        times = [0.0, *sorted(self.random.sample([0.5, 1.0, 2.0, 3.0, 4.0], len(values.parts) - 1))]
        repeat = [labelled("repeat", literal("float", times[-1] + self.pick([1, 2])))] * self.chance(0.6)
        return builtin("schedule", "schedule", values, labelled("at", array_of("float", times)), *repeat)

    def some_schedule(self):
        return self.chance(0.6) and self.named("schedule") or self.new_schedule()

    def new_rota(self):
        shift_end = [labelled("shift_end", literal("string", self.pick(["finish", "pause", "pause", "relieve"])))]
        return builtin("resource", "resource", self.some_schedule(), *shift_end * self.chance(0.85))

    def arrival(self):
        per = [labelled("per", literal("float", self.pick([0.5, 3.0])))] * self.chance(0.4)
        return builtin("float", "next_arrival", self.some_schedule(), *per, *self.stream())

    def timed_request(self, name, *options):
        if resource := self.thing("resource"):
            amount = [self.small(1, 2)] * self.chance(0.25)
            return builtin("void", name, resource, as_float(self.duration()), *amount, *options)

    def use(self):
        priority = self.priority()
        return self.timed_request("use", *priority, *[flag("preempt")] * (bool(priority) and self.chance(0.7)),
                                  *[flag("restart")] * self.chance(0.25))

    def outage(self):
        return self.timed_request("outage", *[flag("preempt")] * self.chance(0.5))

    def joint_request(self):
        if self.in_scope("resource"):
            resources = [self.thing("resource") for _ in range(self.pick([1, 2, 2, 2, 3]))]
            return builtin("void", "acquire", Node("array", "resource[]", None, resources), *self.priority())

    def appointment(self):
        time = literal("float", self.pick([-1.0, 0.0, 1.0, 2.0, 2.5, 4.0]))
        soon = binary("float", "+", builtin("float", "now"), literal("float", self.pick([0.0, 0.1, 1.0])))
        return self.reads_clock and builtin("void", "delay_until", self.pick([time, soon]))

    def timed_call(self):
        return self.one_of({self.use: 6, self.outage: 2, self.appointment: 1})

    def joint_hold(self):
        """With no block."""
        if call := self.joint_request():
            resources = call.parts[0].parts = [self.named("resource") for _ in call.parts[0].parts]
            releases = [do("release", variable(each.type, each.name)) for each in self.shuffled(resources)]
            return [statement("do", call), self.trace(), self.delay(), *releases]

    def change_of_priority(self):
        return (process := self.thing("process")) and do("set_priority", process, self.small(0, 3))

    def relay(self, resource):
        """Acquires, and hands the hold to a new process or to one that is doing something else."""
        taker = Node("spawn", "process", "take_over", [variable("resource", resource.name), as_float(self.duration())])
        heir = self.chance(0.15) and self.thing("process") or taker
        return [do("acquire", resource, *self.priority()), self.trace(), self.pause(),
                do("hand_over", variable("resource", resource.name), heir)]

    def handed_hold(self):
        return (resource := self.named("resource")) and self.relay(resource)

    def workshop(self):
        """A scene: a crew competes in every way for a few resources, and a foreman changes its plans."""
        def worker():
            def visit():
                def timed():
                    return [statement("do", self.timed_call()), self.trace()]

                def chosen():
                    head = self.one_of({self.timed_call: 2, self.request: 1})
                    cases = [self.case(head), self.pick([self.call_case, self.delay_case])()]
                    return [statement("select", *self.shuffled(cases))]

                def held():
                    return [statement("hold", self.request(), block(self.trace(), self.pause()))]

                return self.handling(block(*self.one_of(
                    {timed: 6, chosen: 2, held: 3, self.joint_hold: 0.5, self.handed_hold: 0.7})))

            joins = do("push", self.named("process[]"), builtin("process", "self"))
            return statement("init", block(joins, self.repeated(3, [visit() for _ in range(self.pick([1, 2]))])))

        others = [known for known in self.variables if known.type not in ("resource", "process[]")]
        with self.setting(variables=others, operates=True, nesting=2):
            made = [self.declare("resource", self.fresh_name("s"), self.new_thing("resource"))
                    for _ in range(self.pick([1, 2, 2, 3]))]
            crew = self.declare("process[]", self.fresh_name("s"), Node("array", "process[]", None, [
                Node("spawn", "process", "idle")]))
            orders = [part for _ in range(3) for part in (
                self.pause(), self.one_of({self.change_of_priority: 3, self.act: 2}), self.trace())]
            if self.chance(0.3):
                schedule = self.declare("schedule", self.fresh_name("s"), self.new_schedule())
                made.append(schedule)
                watched = self.pick([builtin("float", "amount", variable("schedule", schedule.name)),
                                     as_float(builtin("int", "capacity", self.named("resource")))])
                test = binary("bool", "==", watched, literal("float", self.pick([0.0, 1.0, 2.0])))
                orders += [statement("until", test), self.trace()]
            foreman = statement("init", block(self.repeated(3, [self.handling(block(*orders))])))
            return [*made, crew, *(worker() for _ in range(self.pick([3, 4, 5]))), foreman]
