"""The evaluator's channels, levels, events and statistics. Every queue is a plain list."""
import math
from dataclasses import dataclass, replace
from itertools import accumulate, count

from metrics import QUANTILES, Series, deviation, mean, quantile
from simulation import Offer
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
        return next((offer for offer in self.simulation.eligible(queue) if not offer.is_part), None)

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

    def rank(self, priority):
        if self.blocks_those_behind:
            self.priority = priority
            self.queue.sort(key=Offer.place)
            self.simulation.unsettle(self.thing)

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
