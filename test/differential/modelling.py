"""The evaluator's resources, channels, levels, events and statistics. Every queue is a plain list."""
import math
from dataclasses import dataclass, replace
from itertools import accumulate, count

from metrics import QUANTILES, Series, deviation, mean, quantile, ratio
from simulation import TICKS_PER_UNIT, Interruption, Offer
from tree import ENUMS
from values import require, text


class Thing:
    def __init__(self, simulation):
        self.simulation, self.name, self.series = simulation, None, []
        simulation.things.append(self)

    def follow(self, read):
        self.series.append(Series(read))
        return self.series[-1]

    def changed(self):
        for series in self.series:
            series.note()
        self.simulation.touch(self)

    def restart(self):
        for series in self.series:
            series.restart()
        self.changed()

    def metrics(self):
        return {}

    def further_metrics(self):
        return {}

    def metric(self, name):
        return float((self.metrics() | self.further_metrics())[name])

    def head(self, queue):
        return next(iter(self.simulation.eligible(queue)), None)

    def is_anyone_ahead(self, offer):
        head = self.head(offer.queue)
        return head and head.priority >= offer.priority


class Request(Offer):
    """An offer to a thing whose queue a condition can read."""

    def __init__(self, thing, queue, priority):
        super().__init__(queue)
        self.thing, self.priority, self.simulation = thing, priority, thing.simulation

    def enlist(self):
        super().enlist()
        self.thing.changed()

    def withdraw(self):
        super().withdraw()
        self.thing.changed()
        if self.blocks_those_behind:
            self.simulation.unsettle(self.thing)


class Event(Thing):
    def __init__(self, simulation):
        super().__init__(simulation)
        self.waiters = []


class Notification(Offer):
    pass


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

    def shrink(self, amount):
        self.amount -= amount
        if not self.amount:
            self.resource.holds.remove(self)
        self.resource.changed()

    def revoke_preemption(self):
        for void in [interruption for interruption in self.process.interruptions if interruption.evicted is self]:
            self.resource.simulation.census["interrupt: a preemption is void"] += 1
            self.process.interruptions.remove(void)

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
        self.set_capacity(capacity)
        self.use = self.follow(lambda: min(self.in_use(), self.capacity))
        self.offered, self.length = self.follow(lambda: self.capacity), self.follow(self.waiting)
        self.overtime = self.follow(lambda: max(self.in_use() - self.capacity, 0))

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
        ages = [self.simulation.now - request.asked for request in self.queue]
        return {"overtime": ratio(self.overtime.area(), TICKS_PER_UNIT), "wait_p95": quantile(waits, QUANTILES["p95"]),
                "waiting_age": ratio(sum(ages), len(ages) * TICKS_PER_UNIT)}

    def in_use(self):
        return sum(hold.amount for hold in self.holds)

    def waiting(self):
        return len(self.queue)

    def set_capacity(self, capacity):
        require(capacity >= 0, "amount")
        self.capacity = capacity
        self.changed()
        self.simulation.unsettle(self)

    def serve(self):
        while (request := self.head(self.queue)) and request.make_room(request.shortfall()):
            request.take()
            self.simulation.grant(request)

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
    blocks_those_behind = True

    def __init__(self, resource, amount=1, priority=0, preempt=False):
        super().__init__(resource, resource.queue, priority)
        self.amount, self.preempt, self.process, self.hold = amount, preempt, resource.simulation.current, None

    def withdraw(self):
        self.thing.abandoned += not isinstance(self.wait.winner, Acquire)
        super().withdraw()

    def shortfall(self):
        return self.thing.in_use() + self.amount - self.thing.capacity

    def attempt(self):
        require(self.amount >= 1, "amount")
        self.asked = self.simulation.now
        shortfall = self.shortfall()
        if self.thing.is_anyone_ahead(self):
            if shortfall <= 0:
                return False
            shortfall = max(shortfall, self.amount)  # what is free belongs to those ahead
        if not self.make_room(shortfall):
            return False
        self.take()
        if shortfall > 0:
            self.simulation.unsettle(self.thing)
        return True

    def victims(self):
        return [hold for hold in self.thing.holds[::-1]
                if self.preempt and hold.priority < self.priority and hold.process is not self.process]

    def make_room(self, shortfall):
        if sum(hold.amount for hold in self.victims()) < shortfall:
            return False
        goal = self.thing.in_use() - shortfall
        while self.thing.in_use() > goal:
            self.evict(min(self.victims(), key=lambda hold: hold.priority))
        return True

    def evict(self, hold):
        hold.lost = hold.amount
        hold.shrink(hold.amount)
        process = hold.process
        unaware = process.wait and isinstance(process.wait.winner, Acquire) and process.wait.winner.hold is hold
        self.simulation.census["interrupt: preempted" + " before its block" * bool(unaware)] += 1
        self.simulation.interrupt(process, Interruption("preempted", evicted=hold), at_once=not unaware)

    def take(self):
        self.hold = Hold(self.thing, self.process, self.amount, self.priority, self.line)
        self.waited = self.simulation.now - self.asked
        self.thing.granted.append(self)
        self.thing.holds.append(self.hold)
        self.process.holds.append(self.hold)
        self.thing.changed()

    def undo(self):
        if self in self.thing.granted:
            self.thing.granted.remove(self)
            self.thing.abandoned += 1
        self.hold.end()
        return True


@dataclass(eq=False)
class Item:
    value: object
    priority: float
    turn: int = None  # among the channel's puts


class Channel(Thing):
    def __init__(self, simulation, capacity=math.inf):
        require(capacity >= 0, "amount")
        super().__init__(simulation)
        self.capacity, self.items, self.getters, self.putters = capacity, [], [], []
        self.length, self.turns = self.follow(self.__len__), count(1)

    def metrics(self):
        return {f"length_{what}": self.length.metrics()[what] for what in ("mean", "max")}

    def __len__(self):
        return len(self.items)

    def waiting(self):
        return len(self.getters) + len(self.putters)

    def has_room(self):
        return len(self.items) < self.capacity

    def getter_for(self, item):
        return next((getter for getter in self.simulation.eligible(self.getters) if getter.where(item.value)), None)

    def add(self, item):
        item.turn = item.turn or next(self.turns)
        if getter := self.getter_for(item):
            self.simulation.census["rendezvous: a put meets a get"] += not self.capacity
            getter.item, getter.result = replace(item), item.value
            self.simulation.grant(getter)
        else:
            self.items = sorted([*self.items, item], key=lambda each: (-each.priority, each.turn))
        self.changed()

    def remove(self, item):
        self.items.remove(item)
        self.changed()
        if self.putters:
            self.simulation.unsettle(self)

    def serve(self):
        while self.has_room() and (putter := self.head(self.putters)):
            self.simulation.grant(putter)
            self.add(putter.item)


class Put(Request):
    blocks_those_behind = False

    def __init__(self, channel, item, priority=0):
        super().__init__(channel, channel.putters, priority)
        self.item = Item(item, priority)

    def attempt(self):
        if not (self.thing.has_room() if self.thing.capacity else self.thing.getter_for(self.item)):
            return False
        self.thing.add(self.item)
        return True

    def undo(self):
        if self.item not in self.thing.items:
            return False
        self.thing.remove(self.item)
        return True


class Get(Request):
    blocks_those_behind = False

    def __init__(self, channel, where=lambda item: True, least=None):
        super().__init__(channel, channel.getters, 0)
        self.where, self.least = where, least

    def key(self, item):
        key = self.least(item.value)
        require(key == key, "NaN key")
        return key

    def attempt(self):
        """With no room in the channel, the items on offer are those of the waiting puts."""
        channel = self.thing
        putters = {} if channel.capacity else {put.item: put for put in self.simulation.eligible(channel.putters)}
        suitable = (item for item in putters or channel.items if self.where(item.value))
        if not (item := min(suitable, key=self.key, default=None) if self.least else next(suitable, None)):
            return False
        self.result = item.value
        if putters:
            self.simulation.census["rendezvous: a get meets a put"] += 1
            self.simulation.grant(putters[item])
            channel.changed()
        else:
            channel.remove(item)
        return True

    def undo(self):
        if not self.thing.has_room():
            return False
        self.thing.add(self.item)
        return True


class Level(Thing):
    """Programs move only halves, so there is no rounding to forgive."""

    def __init__(self, simulation, capacity=math.inf, initial=0.0):
        super().__init__(simulation)
        self.capacity, self.amount, self.getters, self.putters = capacity, initial, [], []
        history = self.follow(lambda: self.amount)
        self.metrics, self.further_metrics = history.metrics, history.quantiles

    def waiting(self):
        return len(self.getters) + len(self.putters)

    def allows(self, change):
        return 0 <= self.amount + change <= self.capacity

    def apply(self, change):
        self.amount += change
        self.changed()
        if self.waiting():
            self.simulation.unsettle(self)

    def serve(self):
        for queue in (self.getters, self.putters):
            if (head := self.head(queue)) and self.allows(head.change):
                self.simulation.grant(head)
                self.apply(head.change)


class Flow(Request):
    """A put into a level (sign 1), or a get from it (sign -1)."""
    blocks_those_behind = True

    def __init__(self, sign, level, amount, priority=0):
        super().__init__(level, level.putters if sign > 0 else level.getters, priority)
        self.amount, self.change = amount, sign * amount

    def attempt(self):
        require(0 <= self.amount <= self.thing.capacity, "amount")
        if self.thing.is_anyone_ahead(self) or not self.thing.allows(self.change):
            return False
        self.thing.apply(self.change)
        return True

    def undo(self):
        if not self.thing.allows(-self.change):
            return False
        self.thing.apply(-self.change)
        return True


class Tally(Thing):
    def __init__(self, simulation):
        super().__init__(simulation)
        self.values, self.parts, self.key_type = [], {}, None

    def restart(self):
        self.values = []
        super().restart()

    def record(self, value):
        self.values.append(value)
        self.changed()

    def record_by(self, value, key, type):
        self.key_type = type
        for each in ENUMS.get(type, [key]):
            self.parts[each] = self.parts.get(each) or Tally(self.simulation)
        self.parts[key].record(value)
        self.record(value)

    def by_key(self):
        return [(text(key, self.key_type, exact=True), self.parts[key]) for key in sorted(self.parts)]

    def count(self):
        return len(self.values)

    def sum(self):
        """Rounded at each step, which Python's own `sum` need not be."""
        return list(accumulate(self.values, initial=0.0))[-1]

    def min(self):
        return min(self.values, default=math.nan)

    def max(self):
        return max(self.values, default=math.nan)

    def mean(self):
        return mean([(value, 1) for value in self.values])

    def stddev(self):
        return deviation([(value, 1) for value in self.values], degrees_lost=1)

    def metrics(self):
        return {**{what: getattr(self, what)() for what in ("count", "mean", "stddev", "min", "max")},
                **{what: quantile(self.values, p) for what, p in QUANTILES.items()}}


class Gauge(Thing):
    def __init__(self, simulation):
        super().__init__(simulation)
        self.amount, self.records, self.blank_until = 0.0, 0, simulation.now
        self.history = self.follow(lambda: self.amount)
        self.metrics, self.further_metrics = self.history.metrics, self.history.quantiles

    def restart(self):
        self.records = 0
        super().restart()

    def record(self, value):
        if self.blank_until == self.simulation.now:
            self.history.values.clear()
        self.amount, self.records, self.blank_until = value, self.records + 1, None
        self.changed()

    def count(self):
        return self.records

    def min(self):
        return min(self.history.values)

    def max(self):
        return max(self.history.values)

    def mean(self):
        return mean(self.history.spans)

    def stddev(self):
        return deviation(self.history.spans)
