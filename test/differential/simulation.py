"""The evaluator's scheduler: processes, waits, interrupts and signals. A process is a Python generator."""
import math
from collections import Counter
from dataclasses import dataclass
from itertools import count

from values import Complaint, TooBig, blaming, require

TICKS_PER_UNIT, MOST_INSTANTS = 10**9, 2000
# What is read or changed of an array or map is an index, a key or one of these. Anything else has only the first.
ALL, LENGTH = object(), object()


def ticks(duration, now=0):
    require(duration > -1 / TICKS_PER_UNIT, "delay")
    if duration == math.inf:
        return duration
    require(now + duration * TICKS_PER_UNIT < 2**63, "clock")
    return duration * TICKS_PER_UNIT if isinstance(duration, int) else int(duration * TICKS_PER_UNIT + 0.5)


@dataclass(eq=False)
class Interruption(Exception):
    cause: str = ""
    cancels: bool = False
    evicted: object = None  # the hold, if this is a preemption
    line: int = 0  # of the wait that it ended


class Terminated(Exception):
    pass


class Process:
    def __init__(self, steps):
        self.steps, self.alive, self.wait, self.is_init = steps, True, None, False
        self.interruptions, self.holds, self.joiners, self.is_cancelled = [], [], [], False


class Offer:
    """One case of a select, or the only case of a blocking call. By itself it waits in `queue` to be granted.

    The evaluator sets `line`, and `origin` to the statement or call that made it."""
    priority, result, wait, thing, holds, ticket = 0, None, None, None, (), 0
    is_request = is_part = False

    def __init__(self, queue):
        self.queue = queue

    def attempt(self):
        """Completes at once, if it can."""
        return False

    def place(self):
        return -self.priority, self.ticket

    def enlist(self):
        self.queue.insert(sum(other.place() <= self.place() for other in self.queue), self)

    def rank(self, priority):
        """Takes another priority while it waits, if it is of a kind that can."""

    def withdraw(self):
        self.queue.remove(self)

    def undo(self):
        """Takes back the grant, if it can."""
        return True


class Delay(Offer):
    def __init__(self, duration):
        super().__init__([])
        self.duration = duration


class Appointment(Delay):
    """A `delay_until`, whose duration is at first its time."""


class Condition(Offer):
    """`look` gives whether it holds, and each holder and slot that it read. It is stale once one of those changes."""
    is_stale = False

    def __init__(self, simulation, look):
        super().__init__(simulation.conditions)
        self.look = look

    def attempt(self):
        holds, self.reads = self.look()
        self.is_stale = False
        return holds

    def watch_schedules(self):
        for holder, _ in self.reads:
            if hasattr(holder, "watch"):
                holder.watch()

    def depends_on(self, holder, slot=ALL):
        return any(read is holder and (part == slot or ALL in (part, slot)) for read, part in self.reads)

    def enlist(self):
        super().enlist()
        self.reads = []


class Wait:
    def __init__(self, process):
        self.process, self.offers, self.enlisted = process, [], []
        self.winner = self.due_delay = self.interruption = None
        self.woken = self.is_contested = False

    def conditions_before(self, offer):
        return [earlier for earlier in self.offers[:self.offers.index(offer)] if isinstance(earlier, Condition)]


class Simulation:
    def __init__(self):
        self.now, self.instants, self.current = 0, 0, None
        self.processes, self.ready, self.timers, self.conditions = [], [], [], []
        self.written_signals, self.unsettled, self.tickets = [], [], count(1)
        self.followers = {}  # of schedules, each with the time of its next step
        self.things, self.delays, self.vanished_delays = [], 0, []
        self.census, self.warnings = Counter(), []

    def warn(self, kind, *lines):
        self.warnings.append(Complaint(kind, lines))

    def delay_ticks(self, duration, line):
        length = ticks(duration, self.now)
        self.delays += 1
        self.census["delay: infinite"] += length == math.inf
        self.vanished_delays += [line] * (duration > 0 and not length)
        return length

    def ticks_until(self, time):
        return max(ticks(max(time, 0)) - self.now, 0)

    def restart_statistics(self):
        for thing in self.things[::-1]:
            thing.restart()

    def spawn(self, steps):
        process = Process(steps)
        self.processes.append(process)
        self.ready.append(process)
        return process

    def run(self, limit, has_hope):
        """True if it ran out of events. `has_hope` says if the steps of schedules are worth waiting for."""
        if self.ready and self.now in self.followers.values():
            self.advance(limit)  # a step comes before those whom the end of the warm-up woke
        while True:
            if self.ready:
                self.step(self.ready.pop(0))
            elif self.written_signals:
                self.publish()
            elif not self.timers and not has_hope(self):
                return True
            elif not self.advance(limit):
                return False

    def advance(self, limit):
        self.instants += 1
        if self.instants > MOST_INSTANTS:
            raise TooBig
        before, self.now = self.now, min(limit, *(time for time, _ in self.timers), *self.followers.values())
        for thing in self.things:
            for series in thing.series:
                series.stand(self.now - before)
        if self.now == limit:
            return False
        for time, delay in self.timers:
            if time == self.now:
                self.fall_due(delay)
        self.timers = [timer for timer in self.timers if timer[0] > self.now]
        self.census["order: delays end together"] += len(self.ready) > 1
        for follower in [follower for follower, time in self.followers.items() if time == self.now]:
            follower.step()
        self.settle()
        return True

    def step(self, process):
        self.current = process
        if process.alive and next(process.steps, "ended") == "ended":
            self.retire(process)
        self.current = None

    def retire(self, process):
        process.alive = False
        for hold in process.holds[::-1]:
            if hold.amount and not process.is_cancelled:
                self.warn("ended holding", hold.line)
            hold.end()
        self.grant_all(process.joiners)
        self.touch(process)
        self.settle()

    # Waiting

    def choose(self, offers, line, has_default=False):
        """Gives the offer that takes effect, or None for the default."""
        for offer in offers:
            offer.ticket = offer.ticket or next(self.tickets)
            with blaming(offer.origin, offer.line):
                if offer.attempt():
                    self.settle()
                    return offer
        if has_default:
            return None
        wait = self.begin_wait(offers)
        while True:
            yield
            self.settle_contest(wait)
            self.look_again(wait)
            if wait.interruption or wait.winner or wait.due_delay:
                break
            wait.woken = False
            self.census["order: a condition is still false"] += 1
        wait.process.wait = None
        if wait.interruption:
            wait.interruption.line = line
            raise wait.interruption
        self.withdraw(wait)
        self.settle()
        winner = wait.winner or wait.due_delay
        self.census["woken by: " + type(winner).__name__] += 1
        return winner

    def enlist(self, wait, offers):
        wait.offers, wait.enlisted = offers, list(offers)
        for offer in offers:
            offer.wait = wait
            offer.enlist()
        first = min((offer for offer in offers if isinstance(offer, Delay)), key=lambda d: d.duration, default=None)
        if first and not first.duration:
            self.fall_due(first)
        elif first and first.duration < math.inf:
            self.timers.append((self.now + first.duration, first))

    def begin_wait(self, offers):
        wait = self.current.wait = Wait(self.current)
        self.enlist(wait, offers)
        self.settle()
        self.look_again(wait)  # the select's other cases now count as waiting
        if self.current.interruptions:
            self.census["interrupt: arrives at the next wait"] += 1
            self.deliver(self.current)
            self.settle()
        return wait

    def look_again(self, wait):
        for offer in wait.offers:
            if isinstance(offer, Condition) and offer in wait.enlisted and self.eligible([offer]):
                if offer.attempt():
                    self.grant(offer)
                    self.settle()
                else:
                    offer.watch_schedules()

    def settle_contest(self, wait):
        """An earlier condition that was due to be looked at when a case was granted may yet take its place."""
        for rival in wait.conditions_before(wait.winner) if wait.winner and wait.is_contested else []:
            if rival.attempt() and wait.winner.undo():
                self.census["order: a condition beats a later case"] += 1
                wait.winner = rival
                return self.settle()

    def wake(self, wait):
        if not wait.woken:
            wait.woken = True
            self.ready.append(wait.process)

    def fall_due(self, delay):
        delay.wait.due_delay = delay
        self.wake(delay.wait)

    def eligible(self, queue):
        """The offers that have not lost to a due delay that is written before them."""
        def has_lost(offer):
            wait, case = offer.wait, offer.whole if offer.is_part else offer
            lost = bool(wait.due_delay) and wait.offers.index(wait.due_delay) < wait.offers.index(case)
            self.census["order: a due delay beats a later case"] += lost
            return lost

        return [offer for offer in queue if not has_lost(offer)]

    def withdraw(self, wait):
        self.timers = [timer for timer in self.timers if timer[1].wait is not wait]
        while wait.enlisted:
            wait.enlisted.pop().withdraw()

    def grant(self, offer):
        wait = offer.wait
        self.census["order: a case beats a due delay"] += bool(wait.due_delay)
        wait.winner = offer
        wait.is_contested = any(rival.is_stale and not rival.depends_on(offer.thing)
                                for rival in wait.conditions_before(offer))
        offer.queue.remove(offer)
        wait.enlisted.remove(offer)
        self.withdraw(wait)
        self.wake(wait)

    def grant_all(self, queue):
        while self.eligible(queue):
            self.grant(self.eligible(queue)[0])

    def touch(self, holder, slot=ALL):
        for condition in self.conditions:
            if condition.depends_on(holder, slot):
                condition.is_stale = True
                self.wake(condition.wait)

    def unsettle(self, thing):
        """Things serve their queues at the end of an operation, in the order in which it disturbed them."""
        if thing not in self.unsettled:
            self.unsettled.append(thing)

    def settle(self):
        while self.unsettled:
            self.unsettled.pop(0).serve()

    # Interrupts

    def interrupt(self, process, interruption, at_once=True):
        if process.alive:
            process.interruptions.append(interruption)
            if process.wait and at_once and len(process.interruptions) == 1:
                self.deliver(process)

    def set_priority(self, process, priority):
        for offer in process.wait.enlisted[::-1] if process.alive and process.wait else []:
            self.census["set_priority: of " + type(offer).__name__] += 1
            offer.rank(priority)

    def cancel(self, process):
        process.is_cancelled = True
        if process.alive and not process.wait and process is not self.current:
            self.census["interrupt: cancelled before a pass"] += 1
            self.retire(process)
        elif process.alive:
            process.interruptions.insert(0, Interruption(cancels=True))
            if process.wait:
                self.deliver(process)

    def deliver(self, process):
        wait, first = process.wait, process.interruptions[0]
        if wait.winner:
            undone = wait.winner.undo()
            self.census[f"interrupt: {'undoes' if undone else 'cannot undo'} {type(wait.winner).__name__}"] += 1
            if not undone:
                return
        wait.winner, wait.interruption, first.evicted = None, first, None
        self.withdraw(wait)
        self.wake(wait)
        if first.cancels:
            self.retire(process)

    # Signals

    def publish(self):
        written, self.written_signals = self.written_signals, []
        edges = {signal: signal.publish() for signal in written}
        for condition in self.conditions:
            condition.is_stale |= any(edges[signal] and condition.depends_on(signal) for signal in written)

        def is_triggered(offer):
            return isinstance(offer, Edge) and offer.edge in edges.get(offer.signal, ())

        for signal in written:
            while triggered := list(filter(is_triggered, signal.waiters)):
                self.grant(next(filter(is_triggered, triggered[0].wait.offers)))
            if edges[signal]:
                self.touch(signal)
        self.settle()


class Signal:
    def __init__(self, simulation, value):
        self.simulation, self.value, self.waiters = simulation, value, []

    def write(self, value):
        writer = self.simulation.current
        if self not in self.simulation.written_signals:
            self.simulation.written_signals.append(self)
        else:
            require(writer in (None, self.writer), "two writers")
        self.next_value, self.writer = value, writer

    def publish(self):
        old, new = self.value, self.next_value
        self.value = new
        if old == new or old != old and new != new:
            return []
        return ["changed"] + ["rising"] * (new > old) + ["falling"] * (new < old)


class Edge(Offer):
    def __init__(self, signal, edge):
        super().__init__(signal.waiters)
        self.signal, self.edge = signal, edge


class Join(Offer):
    def __init__(self, simulation, process):
        super().__init__(process and process.joiners)
        self.simulation, self.process = simulation, process

    def attempt(self):
        require(self.process, "unset")
        require(self.process is not self.simulation.current, "join")
        return not self.process.alive
