"""Generates meetings that chance alone seldom brings about. Each is a few variables of main and threads that use them.

Their amounts, orders and times are random, and they fall on the same instants as the rest of the program.
"""
from expressions import CHANNELS
from statements import Statements
from tree import (Node, binary, block, builtin, do, function, labelled, literal, number, parameter, simplest,
                  statement, variable)


def thread(*statements):
    return statement("init", block(*statements))


def assignment(place, value):
    return statement("do", Node("assign", place.type, "=", [place, value]))


class Scenes(Statements):
    def new_variable(self, type, value=None):
        """Its declaration, and a function that makes a use of it."""
        name = self.fresh_name("s")
        return statement("declare", *filter(None, [value]), name=name, type=type), lambda: variable(type, name)

    def evicted_holds(self):
        """One process has several holds with no block, and loses some or all of them."""
        count = self.pick([2, 3])
        declaration, resource = self.new_variable("resource", builtin("resource", "resource", number(count)))
        holder = [self.handling(block(do("acquire", resource(), *self.priority()))) for _ in range(count)]
        holder += [self.handling(block(self.pause())) for _ in range(self.pick([1, 3]))]
        amounts = self.pick([[[]] * count, [[]] * count, [[1]] * count, [[count]], [[1], [count - 1]]])
        holder += [do("release", resource(), *map(number, amount)) for amount in amounts]
        claim = builtin("void", "acquire", resource(), self.small(1, count), labelled("priority", self.small(1, 4)),
                        labelled("preempt", literal("bool", True)))
        claimant = [self.pause(), statement("hold", claim, block(self.trace(), self.pause()))]
        return [declaration, thread(self.repeated(3, [*holder, self.trace()])), thread(self.repeated(4, claimant))]

    def undone_gets(self):
        """Several getters are handed items, and are interrupted before they run."""
        capacity = number(self.random.randint(2, 5))
        declaration, channel = self.new_variable("channel<int>", builtin("channel<int>", "channel", capacity))
        name, receive = self.fresh_name("getter"), builtin("int", "get", variable("channel<int>", "from"))
        getter = function("void", name, [parameter("channel<int>", "from")],
                          statement("try", block(self.trace(receive)), block(self.trace())))
        getters = [self.new_variable("process", Node("spawn", "process", name, [channel()])) for _ in range(3)]
        puts = [self.if_ready(builtin("void", "put", channel(), number(item), *self.priority() * self.chance(0.3)))
                for item in range(self.pick([2, 3, 4]))]
        interrupts = [do(self.pick(["interrupt", "interrupt", "cancel"]), use()) for _, use in getters]
        drain = statement("while", binary("bool", ">", builtin("int", "len", channel()), number(0)),
                          self.trace(builtin("int", "get", channel())))
        return [getter, declaration, thread(*(made for made, _ in getters), self.pause(), *puts,
                                            *self.shuffled(interrupts)[self.chance(0.3):], drain)]

    def tied_cases(self):
        """A select's condition comes true in the step that readies its other cases."""
        declarations, (flag, event, channel) = zip(*map(self.new_variable, ["int", "event", "channel<int>"]))
        heads = [statement("until", binary("bool", ">", flag(), number(0))), builtin("void", "wait", event()),
                 builtin("int", "get", channel()), statement("delay", number(self.pick([1, 2])))]
        choice = statement("select", *map(self.case, self.shuffled(heads[:1] + self.random.sample(heads[1:], 2))))
        wakers = [assignment(flag(), self.small(0, 2)), do("notify", event()), do("put", channel(), self.small(0, 9))]
        retraction = [assignment(flag(), number(0))] * self.chance(0.2)
        waker = [statement("delay", number(1)), *self.shuffled(wakers), *retraction]
        return [*declarations, *self.shuffled([thread(self.repeated(4, [choice, assignment(flag(), number(0))])),
                                               thread(self.repeated(4, waker))])]

    def exchange(self):
        """Choosy getters and several putters share a channel that has little room or none."""
        type = self.pick(["int", "int", "Job", "string"])
        made = builtin(f"channel<{type}>", "channel", number(self.pick([0, 0, 0, 1, 4])))
        declaration = self.declare(made.type, self.fresh_name("s"), made)
        with self.setting(variables=[known for known in self.variables if known.type not in CHANNELS]
                          + self.variables[-1:]):
            def visit(head):
                patience = [self.delay_case()] * self.chance(0.6)
                choice = statement("select", *self.shuffled([self.case(head), *patience]))
                return self.repeated(3, [self.pause(), choice])

            heads = [self.send() for _ in range(3)] + [self.receive(type, 0, choosy=0.6) for _ in range(2)]
            return [declaration, *self.shuffled([thread(visit(head)) for head in heads])]

    def pool(self):
        """Each of several processes takes whichever of an array of resources comes first."""
        made = Node("array", "resource[]", None, [self.new_thing("resource") for _ in range(self.pick([1, 2, 3]))])
        (declaration, desks), name = self.new_variable(made.type, made), self.fresh_name("desk")

        def customer():
            request = builtin("void", "acquire", variable("resource", name), *self.priority())
            stay = block(self.trace(builtin("int", "index_of", desks(), variable("resource", name))), self.pause())
            cases = [statement("each", desks(), statement("case", request, stay), name=name, type="resource")]
            cases += [self.delay_case()] * self.chance(0.5)
            return self.repeated(4, [statement("select", *self.shuffled(cases))])

        return [declaration, *(thread(customer()) for _ in range(self.pick([3, 6])))]

    def cut_capacity(self):
        """The capacity falls below what is in use, or below what the head of the queue wants."""
        declaration, resource = self.new_variable("resource", builtin("resource", "resource", number(3)))
        users = [thread(self.repeated(3, [statement("hold", builtin("void", "acquire", resource(), self.small(1, 2)),
                                                    block(self.trace(), self.pause()))])) for _ in range(3)]
        cuts = [part for _ in range(self.pick([1, 2, 3]))
                for part in (self.pause(), do("set_capacity", resource(), self.small(0, 3)))]
        return [declaration, *users, thread(*cuts)]

    def far_values(self):
        """A tally or gauge has one value briefly, and then others far from it and near each other."""
        declaration, thing = self.new_variable(self.pick(["tally", "gauge"]))
        first, centre = self.random.sample([0.0, 1e6, 1e9, -1e12, 1e300], 2)
        steps = [do("record", thing(), literal("float", first)), statement("delay", literal("float", 1e-9))]
        for _ in range(self.pick([2, 4])):
            steps += [do("record", thing(), literal("float", centre + self.random.randrange(3))), self.pause()]
        shown = (builtin("float", name, thing()) for name in ("mean", "stddev"))
        return [declaration, thread(*steps, self.trace(*shown))]

    def growing_string(self):
        """A string is added to many times, while others keep what it was."""
        declarations, (text, kept, log) = zip(*map(self.new_variable, ["string", "string", "string[]"]))
        part = self.pick([self.literal("string"), builtin("string", "upper", literal("string", "ab")),
                          builtin("string", "substring", text(), number(0), number(1))])
        is_due = binary("bool", "==", binary("int", "%", builtin("int", "len", text()), number(7)), number(0))
        keep = self.pick([assignment(kept(), text()), do("push", log(), text())])
        steps = [statement("do", Node("assign", "string", "+=", [text(), each])) for each in (simplest("string"), part)]
        loop = self.repeated(self.pick([10, 30]), [*steps, statement("if", is_due, keep)])
        return [*declarations, thread(loop, self.trace(text(), kept(), log()))]

    def linked_ring(self):
        """A ring that only a waiting process holds, while other rings turn to garbage."""
        links = [self.new_variable("Link", self.new_object("Link", 0)) for _ in range(self.pick([1, 2, 3]))]
        uses = [use for _, use in links]
        ties = [assignment(Node("field", "Link", "next", [use()]), following())
                for use, following in zip(uses, uses[1:] + uses[:1])]
        ties.append(do("push", Node("field", "Link[]", "others", [self.pick(uses)()]), self.expression("Link", 1)))
        declaration, kept = self.new_variable("Link", self.expression("Link", 0))
        build = block(*(made for made, _ in links), *ties, assignment(kept(), uses[0]()))
        return [thread(declaration, self.repeated(3, [build, self.pause(), self.litter(), self.trace(kept())]))]
