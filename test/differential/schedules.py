"""The evaluator's schedules, and the resources that follow them."""
import math
from fractions import Fraction
from itertools import count, islice

from resources import Resource
from simulation import TICKS_PER_UNIT, ticks
from values import Fault

# Programs have short schedules, so all that can happen to them happens within this many steps.
STEPS_AHEAD = 40


class Schedule:
    """While a blocked condition reads it, it is one of the simulation's followers."""

    def __init__(self, simulation, values=(0,), every=None, at=(0,), repeat=0):
        self.simulation, self.values = simulation, list(values)
        ends = [every * (index + 1) for index in range(len(values))] if every else [*at[1:], repeat or math.inf]
        self.ends = list(map(ticks, ends))

    def spans(self, after):
        """The end and the value of each step that ends after that time."""
        length = self.ends[-1]
        for cycle in count(after // length) if length < math.inf else [0]:
            start = cycle and cycle * length
            yield from ((start + end, value) for end, value in zip(self.ends, self.values) if start + end > after)

    @property
    def amount(self):
        return float(next(self.spans(self.simulation.now))[1])

    def next_step(self):
        return next(self.spans(self.simulation.now))[0]

    def watch(self):
        self.simulation.followers.setdefault(self, self.next_step())

    def step(self):
        del self.simulation.followers[self]
        self.simulation.touch(self)

    def next_arrival(self, area):
        """The time until the area under the schedule comes to `area`."""
        now = start = self.simulation.now
        area = Fraction(area) * TICKS_PER_UNIT
        for end, rate in self.spans(now) if any(self.values) else []:
            if rate and (end == math.inf or area < Fraction(rate) * (end - start)):
                return float((min(start + area / Fraction(rate), end - 1) - now) / TICKS_PER_UNIT)
            area, start = area - Fraction(rate) * (end - start) if rate else area, end
        return math.inf


class Rota(Resource):
    """A resource whose capacity follows a schedule."""

    def __init__(self, simulation, schedule, shift_end="finish"):
        super().__init__(simulation, int(schedule.amount))
        self.schedule, self.shift_end = schedule, shift_end
        simulation.followers[self] = schedule.next_step()

    def greatest_capacity(self):
        return max(self.rated, *(value for _, value in islice(self.schedule.spans(self.simulation.now), STEPS_AHEAD)))

    def can_free_units(self):
        return self.shift_end != "finish"

    def begin_shift(self):
        self.rated = int(self.schedule.amount)
        for hold in self.holds:
            hold.is_relieved = self.shift_end == "relieve"

    def step(self):
        self.simulation.followers[self] = self.schedule.next_step()
        self.simulation.census["shift ends: " + self.shift_end] += bool(self.holds)
        self.begin_shift()
        self.changed()
        if self.shift_end == "pause":
            staying = [hold for hold in self.holds if not (hold.process.wait and hold.process.wait.due_delay)]
            self.evict(sum(hold.amount for hold in staying) - self.capacity, staying)
        self.simulation.unsettle(self)

    def would_serve(self):
        interrupts = self.shift_end == "pause" and self.in_use() > self.capacity and any(
            not hold.use for hold in self.holds)
        return self.queue and (interrupts or self.next_to_serve())


def holds_by_then(condition):
    try:
        return condition.look()[0]
    except Fault:
        return True


def has_hope(simulation):
    """Whether a later step would serve anyone. It tries each in turn, and then puts everything back."""
    now, rotas = simulation.now, [each for each in simulation.followers if isinstance(each, Rota)]
    changed = [(each, dict(vars(each))) for rota in rotas for each in (rota, *rota.holds)]
    steps = [(end, each) for each, due in simulation.followers.items() if due < math.inf
             for end, _ in islice(getattr(each, "schedule", each).spans(due - 1), STEPS_AHEAD) if end < math.inf]
    try:
        for simulation.now in sorted({time for time, _ in steps}):
            for rota in rotas:
                if (simulation.now, rota) in steps:
                    rota.begin_shift()
            if any(rota.would_serve() for rota in rotas) or any(map(holds_by_then, simulation.conditions)):
                simulation.census["a step keeps the run going"] += 1
                return True
        return False
    finally:
        simulation.now = now
        for each, fields in changed:
            vars(each).update(fields)
