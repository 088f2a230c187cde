"""workshop.sl in SimPy, where a lower priority number goes first."""
import simpy

env = simpy.Environment()
machine, crane = simpy.PreemptiveResource(env), simpy.PriorityResource(env)
shelf, paint = simpy.Store(env, 2), simpy.Container(env, 10, init=4)


def note(what, number):
    print(f"{env.now:.5f} {what} {number}")


def job(number):
    with crane.request(priority=-(number % 3)) as turn:
        if turn not in (yield turn | env.timeout(4.111)):
            note("left", number)
            return
        note("lifted", number)
        yield env.timeout(2.303)
    left = 2.017 + number % 2
    while left > 0:
        with machine.request(priority=-(number % 4)) as turn:
            yield turn
            started = env.now
            try:
                yield env.timeout(left)
                left = 0
            except simpy.Interrupt:
                left -= env.now - started
                note("preempted", number)
    yield paint.get(3)
    yield shelf.put(number)
    note("shelved", number)


def source():
    for number in range(60):
        env.process(job(number))
        yield env.timeout(1.709)


def shipper():
    while True:
        yield env.timeout(5.0071)
        number = yield shelf.get()
        yield env.timeout(0.01)
        note("shipped", number)


def refiller():
    while True:
        yield env.timeout(7.00013)
        yield paint.put(5)
        yield env.timeout(0.02)
        note("refilled", 0)


for process in (source, shipper, refiller):
    env.process(process())
env.run(until=200)
