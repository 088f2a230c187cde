"""The evaluator's other ways to ask for a resource: `use`, `outage`, and several resources at once."""
import math
from collections import Counter

from resources import Acquire, Hold
from simulation import Delay, Offer
from values import require


class Timed(Acquire):
    """A request whose process keeps its units for a time, and then gives them back."""

    def begin(self, ticks):
        """Gives what the process is to wait for."""
        self.delay = Delay(ticks)
        self.delay.origin, self.delay.line = self.origin, self.line
        return self.delay


class Use(Timed):
    delay = None

    def __init__(self, resource, duration, amount=1, priority=0, preempt=False, restart=False):
        super().__init__(resource, amount, priority, preempt)
        self.duration, self.restarts = duration, restart

    def take_units(self):
        super().take_units()
        self.holds[0].has_block, self.holds[0].use = True, self

    def begin(self, ticks):
        """Until now a preemption was an interrupt like any other, and those that came later queued behind it."""
        self.holds[0].revoke_preemption()
        self.left = ticks
        super().begin(ticks)
        self.simulation.census["use: preempted before it begins"] += not self.holds[0].amount
        return Resumption(self) if ticks and not self.holds[0].amount else self.delay

    def lose_units(self):
        wait, simulation = self.process.wait, self.simulation
        if wait.woken:
            simulation.census["use: preempted as it ends"] += 1
            return
        simulation.census["use: " + ("restarts" if self.restarts else "is paused")] += 1
        if not self.restarts:
            end = next((time for time, delay in simulation.timers if delay is self.delay), math.inf)
            self.left = end - simulation.now
        simulation.withdraw(wait)
        simulation.enlist(wait, [Resumption(self)])


class Resumption(Acquire):
    """A `use` that waits again. Its grant starts the timer, and does not wake its process."""

    def __init__(self, use):
        super().__init__(use.thing, use.amount, use.priority, use.preempt)
        self.use, self.process, self.ticket, self.origin, self.line = use, use.process, use.ticket, use.origin, use.line

    def age(self):
        return self.use.waited + super().age()

    def attempt(self):
        return False

    def enlist(self):
        super().enlist()
        self.simulation.unsettle(self.thing)

    def count_departure(self):
        self.use.waited = self.age()

    def meet(self):
        use = self.use
        self.thing.evict(self.shortfall(), self.victims())
        self.count_departure()
        self.queue.remove(self)
        use.process.holds.remove(use.holds[0])
        use.priority, use.delay.duration = self.priority, use.left
        use.take_units()
        self.simulation.enlist(self.wait, [use.delay])


class Absence(Hold):
    """The units of an outage, which its process has until it ends, but does not hold."""

    def end(self):
        self.process.holds.remove(self)
        self.resource.out -= self.lost
        self.resource.changed()
        self.resource.simulation.unsettle(self.resource)


class Outage(Timed):
    is_request, is_outage = False, True

    def __init__(self, resource, duration, amount=1, preempt=False):
        super().__init__(resource, amount, math.inf, preempt)
        self.duration = duration

    def rank(self, priority):
        pass

    def count_departure(self):
        pass

    def take(self):
        self.holds = [Absence(self.thing, self.process, 0, self.priority, self.line, has_block=True, lost=self.amount)]
        self.process.holds += self.holds
        self.thing.out += self.amount
        self.thing.changed()


class Part(Acquire):
    is_part = True

    def __init__(self, whole, resource, amount):
        super().__init__(resource, amount, whole.priority)
        self.whole = whole

    def is_blocked(self):
        first = self.thing.head(self.queue)
        return first and first.place() < self.place() and not first.can_be_met()


class Joint(Offer):
    is_request = True

    def __init__(self, resources, priority=0):
        super().__init__([])
        self.priority = priority
        self.parts = [Part(self, resource, amount) for resource, amount in Counter(resources).items()]

    def attempt(self):
        require(self.parts, "empty")
        for part in self.parts:
            part.ticket, part.origin, part.line = self.ticket, self.origin, self.line
        if any(part.shortfall() > 0 or part.thing.is_anyone_ahead(part) for part in self.parts):
            return False
        self.take(self.parts)
        return True

    def take(self, parts):
        for part in parts:
            part.take()
        self.holds = [part.holds[0] for part in parts]

    def enlist(self):
        super().enlist()
        for part in self.parts:
            part.wait = self.wait
            part.enlist()

    def withdraw(self):
        super().withdraw()
        for part in self.parts[::-1]:
            part.withdraw()

    def rank(self, priority):
        for part in self.parts[::-1]:
            part.rank(priority)

    def can_be_met(self):
        return all(part.can_be_met() and not part.is_blocked() for part in self.parts)

    def first_to_go(self):
        """Itself, unless another request can be served before it in one of its queues."""
        return next(filter(None, (part.thing.next_to_serve(before=part) for part in self.parts[::-1])), self)

    def meet(self):
        for part in self.parts:
            part.queue.remove(part)
        self.take(self.parts[::-1])
        self.parts[0].simulation.grant(self)

    def undo(self):
        return all([part.undo() for part in self.parts])
