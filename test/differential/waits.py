"""The part of the evaluator that waits: blocking statements, `select`, handlers and threads."""
from itertools import takewhile
from typing import NamedTuple

import calls
from operations import Joint, Timed
from simulation import Appointment, Condition, Delay, Interruption, ticks
from tree import guarded_case
from values import Cell, Fault, Jump, at_once, blaming, require

# Under this name, the scope of a select has the select and a list of its instances.
INSTANCES = "the instances"


class Instance(NamedTuple):
    """A case or the default, as one pass through the `if` and `for` around it met it."""
    case: object
    scope: object
    offers: list


def with_loops_stopped(scope):
    """Keeps the present values of the variables that were declared inside the select."""
    inner = takewhile(lambda level: INSTANCES not in level, scope.maps)
    return scope.new_child({name: Cell(scope[name].value) for level in inner for name in level})


class Waits:
    def look(self, condition, scope):
        self.reads = reads = []
        holds = at_once(self.run(condition, scope))
        self.reads = None
        return holds, reads

    def offers(self, origin, head, scope):
        if head.kind == "until":
            made = [Condition(self.simulation, lambda: self.look(head.parts[0], scope))]
        elif head.kind == "delay":
            made = [Delay((yield from self.run(head.parts[0], scope)))]
        else:
            call = head.parts[0] if head.parts[0].type == "edge" else head
            made = calls.offers(self, call, (yield from self.run_arguments(call, scope)))
        for offer in made:
            offer.origin, offer.line = origin, head.line
        return made

    def wait_for(self, origin, head, scope):
        return (yield from self.choose(origin, (yield from self.offers(origin, head, scope)), head.line))

    def choose(self, node, offers, line, has_default=False):
        for offer in offers:
            if isinstance(offer, Delay):
                with blaming(node, offer.line):
                    offer.duration = self.simulation.ticks_until(offer.duration) if isinstance(
                        offer, Appointment) else self.simulation.delay_ticks(offer.duration, offer.line)
        chosen = yield from self.simulation.choose(offers, line, has_default)
        self.census["granted: " + type(chosen).__name__] += isinstance(chosen, (Timed, Joint))
        if isinstance(chosen, Timed):
            yield from self.work(chosen)
        return chosen

    def run_delay(self, node, scope):
        yield from self.wait_for(node, node, scope)
        yield from self.run_all(node.parts[1:], scope)

    run_until = run_delay

    def holding(self, offer, steps):
        """Releases what the offer has on every way out of the steps."""
        left_by = None
        for hold in offer.holds:
            hold.has_block = True
        try:
            yield from steps
        except (Jump, Interruption) as way_out:
            left_by = way_out
        for hold in offer.holds[::-1]:
            self.census["hold left by: " + getattr(left_by, "kind", "interrupt" if left_by else "its end")] += 1
            hold.end()
        self.simulation.settle()
        if left_by:
            raise left_by

    def work(self, offer):
        with blaming(offer.origin, offer.line):
            length = self.simulation.delay_ticks(offer.duration, offer.line)
        yield from self.holding(offer, self.simulation.choose([offer.begin(length)], offer.line))

    def run_body(self, offer, body, scope):
        """Runs the block of a case or of an acquire."""
        holds = offer and not isinstance(offer, Timed) and offer.holds
        yield from self.holding(offer, self.run(body, scope)) if holds else self.run(body, scope)

    def run_hold(self, node, scope):
        yield from self.run_body((yield from self.wait_for(node, node.parts[0], scope)), node.parts[1], scope)

    def run_case(self, node, scope):
        """Only meets it, on entry to its select."""
        (select, instances), scope = scope[INSTANCES], with_loops_stopped(scope)
        offers = (yield from self.offers(select, node.parts[0], scope)) if node.kind == "case" else []
        instances.append(Instance(node, scope, offers))

    run_default = run_case

    def run_select(self, node, scope):
        instances = []
        yield from self.run_all(node.parts, scope.new_child({INSTANCES: (node, instances)}))
        offers = [offer for each in instances for offer in each.offers]
        written = [part for part in node.parts if guarded_case(part).kind == "case"]
        line = guarded_case(written[0]).line if len(written) == 1 else node.line
        with blaming(node, line):
            require(instances, "no case")
        offer = yield from self.choose(node, offers, line, any(not each.offers for each in instances))
        case, scope, _ = next(each for each in instances if (offer in each.offers if offer else not each.offers))
        taken = type(offer).__name__ if offer else "default"
        self.census["select takes: " + taken + " under a guard" * (case not in node.parts)] += 1
        scope = scope.new_child({case.name: Cell(offer.result)} if case.name else {})
        yield from self.run_body(offer, case.parts[-1], scope)

    def run_try(self, node, scope):
        try:
            return (yield from self.run(node.parts[0], scope))
        except Interruption:
            cause = self.simulation.current.interruptions.pop(0).cause
        self.census["interrupt: handled"] += 1
        yield from self.run(node.parts[1], scope.new_child({node.name: Cell(cause)} if node.name else {}))

    # Threads

    def as_process(self, owner, steps):
        try:
            yield from steps
        except Interruption as interruption:
            raise Fault("no handler", [interruption.line], owner) from None

    def one_pass(self, thread, scope):
        try:
            yield from self.run(thread.parts[0], scope)
        except Jump:
            pass

    def passes(self, thread, scope):
        waits = self.can_wait(thread, scope)
        while True:
            yield from self.one_pass(thread, scope)
            if not waits:
                self.census["order: an always with no wait"] += 1
                delay = Delay(ticks(1))
                delay.origin, delay.line = thread, thread.line
                yield from self.simulation.choose([delay], thread.line)
            self.simulation.ready.append(self.simulation.current)
            yield
