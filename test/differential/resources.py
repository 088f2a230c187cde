"""The evaluator's resources, their holds, and the plain `acquire`."""
from dataclasses import dataclass
from itertools import takewhile

from metrics import QUANTILES, quantile, ratio
from modelling import Request, Thing
from simulation import TICKS_PER_UNIT, Interruption
from values import require


@dataclass(eq=False)
class Hold:
    """It stays with an amount of zero after a release inside its block, or after an eviction, which sets `lost`."""
    resource: object
    process: object
    amount: int
    priority: float
    line: int
    has_block: bool = False
    lost: int = 0
    is_relieved: bool = False
    use: object = None

    def shrink(self, amount):
        self.amount -= amount
        if not self.amount:
            self.resource.holds.remove(self)
        self.resource.changed()

    def revoke_preemption(self):
        for void in [interruption for interruption in self.process.interruptions if interruption.evicted is self]:
            self.resource.simulation.census["interrupt: a preemption is void"] += 1
            self.process.interruptions.remove(void)

    def evict(self):
        self.lost = self.amount
        self.shrink(self.amount)
        simulation, wait = self.resource.simulation, self.process.wait
        if self.use and self.use.delay:
            return self.use.lose_units()
        unaware = wait and wait.winner and self in wait.winner.holds
        simulation.census["interrupt: preempted" + " before its block" * bool(unaware)] += 1
        simulation.interrupt(self.process, Interruption("preempted", evicted=self), at_once=not unaware)

    def end(self):
        self.process.holds.remove(self)
        if self.amount:
            self.shrink(self.amount)
        self.revoke_preemption()
        if self.resource.queue:
            self.resource.simulation.unsettle(self.resource)


class Resource(Thing):
    def __init__(self, simulation, capacity=1):
        super().__init__(simulation)
        self.queue, self.holds, self.granted, self.abandoned = [], [], [], 0
        self.out = 0
        self.set_capacity(capacity)
        self.use = self.follow(lambda: min(self.on_shift(), self.capacity))
        self.offered, self.length = self.follow(lambda: self.capacity), self.follow(self.waiting)
        self.overtime = self.follow(lambda: self.in_use() - self.use.read())

    def restart(self):
        self.granted, self.abandoned = [], 0
        super().restart()

    def metrics(self):
        length = self.length.metrics()
        return {"utilization": ratio(self.use.area(), self.offered.area()),
                "queue_mean": length["mean"], "queue_max": length["max"],
                "wait_mean": ratio(sum(request.waited for request in self.granted), len(self.granted) * TICKS_PER_UNIT),
                "granted": len(self.granted), "abandoned": self.abandoned, "still_waiting": self.waiting()}

    def further_metrics(self):
        waits = [request.waited / TICKS_PER_UNIT for request in self.granted]
        ages = [request.age() for request in self.requests()]
        return {"overtime": ratio(self.overtime.area(), TICKS_PER_UNIT), "wait_p95": quantile(waits, QUANTILES["p95"]),
                "waiting_age": ratio(sum(ages), len(ages) * TICKS_PER_UNIT)}

    def in_use(self):
        return sum(hold.amount for hold in self.holds)

    def on_shift(self):
        return sum(hold.amount for hold in self.holds if not hold.is_relieved)

    @property
    def capacity(self):
        return max(self.rated - self.out, 0)

    def greatest_capacity(self):
        return self.rated

    def can_free_units(self):
        """Whether time alone may take units from their holders."""
        return False

    def requests(self):
        return [request for request in self.queue if not request.is_outage]

    def waiting(self):
        return len(self.requests())

    def set_capacity(self, capacity):
        require(capacity >= 0, "amount")
        self.rated = capacity
        self.changed()
        self.simulation.unsettle(self)

    def next_to_serve(self, before=None):
        """A part of a joint request holds nobody up. Any other request stops all behind it."""
        for request in takewhile(lambda request: request is not before, self.simulation.eligible(self.queue)):
            if not request.is_part:
                return request if request.can_be_met() else None
            if request.whole.can_be_met():
                return request.whole.first_to_go()

    def serve(self):
        while request := self.next_to_serve():
            request.meet()

    def evict(self, units, candidates):
        """The lowest in priority go first, and of those the latest."""
        for hold in sorted(candidates[::-1], key=lambda hold: hold.priority):
            if units > 0:
                units -= hold.amount
                hold.evict()

    def hand_over(self, heir):
        hold = self.hold_to_release()
        require(heir, "unset")
        require(hold and not hold.has_block and heir.alive, "hand over")
        coming = [interruption for interruption in hold.process.interruptions if interruption.evicted is hold]
        hold.revoke_preemption()
        hold.process.holds.remove(hold)
        hold.process = heir
        unseen = getattr(heir.wait and heir.wait.winner, "holds", [])  # a grant that it has yet to run and see
        heir.holds.insert(min((i for i, own in enumerate(heir.holds) if own in unseen), default=len(heir.holds)), hold)
        for interruption in coming:
            self.simulation.interrupt(heir, interruption)

    def hold_to_release(self):
        """The latest with no block, else the latest with one, else the latest that was evicted."""
        process = self.simulation.current
        own = [hold for hold in (process.holds if process else [])
               if hold.resource is self and (hold.amount or not hold.has_block)]
        return max(own[::-1], key=lambda hold: (hold.amount > 0, not hold.has_block), default=None)

    def release(self, amount=None):
        require(amount is None or amount >= 1, "amount")
        is_forgiven = False
        while amount != 0 and (hold := self.hold_to_release()):
            units, is_forgiven = hold.amount or hold.lost, not hold.amount
            part = min(amount or units, units)
            amount = amount - part if amount else 0
            self.simulation.census["release: of an evicted hold"] += is_forgiven
            if part == units and not hold.has_block:
                hold.end()
            elif is_forgiven:
                hold.lost -= part
                hold.revoke_preemption()
            else:
                hold.shrink(part)
                self.simulation.unsettle(self)
        require(amount == 0 or is_forgiven, "release")


class Acquire(Request):
    blocks_those_behind, is_request, is_outage = True, True, False

    def __init__(self, resource, amount=1, priority=0, preempt=False):
        super().__init__(resource, resource.queue, priority)
        self.amount, self.preempt = amount, preempt
        self.process, self.asked = self.simulation.current, None

    def enlist(self):
        if self.asked is None:  # It is made earlier, and the operands of a later case may wait meanwhile.
            self.asked = self.simulation.now
        super().enlist()

    def withdraw(self):
        self.count_departure()
        super().withdraw()

    def count_departure(self):
        self.thing.abandoned += not (self.wait.winner and self.wait.winner.is_request)

    def age(self):
        return 0 if self.asked is None else self.simulation.now - self.asked

    def shortfall(self):
        return self.thing.on_shift() + self.amount - self.thing.capacity

    def attempt(self):
        require(self.amount >= 1, "amount")
        shortfall = self.shortfall()
        if ahead := self.thing.is_anyone_ahead(self):
            if shortfall <= 0 or self.thing.head(self.queue).is_outage and not self.is_outage:
                return False
        needed = max(shortfall, self.amount) if ahead else shortfall  # what is free belongs to those ahead
        if not self.can_evict(needed):
            return False
        self.thing.evict(needed, self.victims())
        self.take()
        if needed > 0:
            self.simulation.unsettle(self.thing)
        return True

    def victims(self):
        return [hold for hold in self.thing.holds if self.preempt and hold.priority < self.priority
                and hold.process is not self.process and not hold.is_relieved]

    def can_evict(self, units):
        return sum(hold.amount for hold in self.victims()) >= units

    def can_be_met(self):
        return self.can_evict(self.shortfall())

    def meet(self):
        self.thing.evict(self.shortfall(), self.victims())
        self.take()
        self.simulation.grant(self)

    def take(self):
        self.waited = self.age()
        self.thing.granted.append(self)
        self.take_units()

    def take_units(self):
        self.holds = [Hold(self.thing, self.process, self.amount, self.priority, self.line)]
        self.thing.holds += self.holds
        self.process.holds += self.holds
        self.thing.changed()

    def undo(self):
        if self in self.thing.granted:
            self.thing.granted.remove(self)
            self.thing.abandoned += 1
        self.holds[0].end()
        return True
