"""The benchmark models in SimPy. Usage: models_simpy.py MODEL SIZE [PROCESSES]"""
import random
import sys
from collections.abc import Callable, Generator
from typing import Any

import simpy  # type: ignore[import]

Process = Generator[Any, Any, None]


def arrivals(env: Any, count: int, rate: float, arrive: Callable[[], object]) -> Process:
    for _ in range(count):
        yield env.timeout(random.expovariate(rate))
        arrive()


def mm1(customers: int) -> float:
    env, total = simpy.Environment(), 0.0
    line = simpy.Store(env)

    def server() -> Process:
        nonlocal total
        while True:
            arrived = yield line.get()
            yield env.timeout(random.expovariate(1.0))
            total += env.now - arrived

    env.process(arrivals(env, customers, 0.9, lambda: line.put(env.now)))
    env.process(server())
    env.run()
    return total / customers


def mmc(customers: int) -> float:
    env, total = simpy.Environment(), 0.0
    tellers = simpy.Resource(env, 4)

    def customer() -> Process:
        nonlocal total
        arrived = env.now
        with tellers.request() as turn:
            yield turn
            yield env.timeout(random.expovariate(1.0))
        total += env.now - arrived

    env.process(arrivals(env, customers, 3.2, lambda: env.process(customer())))
    env.run()
    return total / customers


def hold(events: int, processes: int) -> float:
    env, count = simpy.Environment(), 0

    def sleeper() -> Process:
        nonlocal count
        while True:
            yield env.timeout(random.expovariate(1.0))
            count += 1

    for _ in range(processes):
        env.process(sleeper())
    env.run(until=events / processes)
    return count


def reneging(customers: int) -> float:
    env, total, served = simpy.Environment(), 0.0, 0
    agents = simpy.Resource(env, 8)

    def caller() -> Process:
        nonlocal total, served
        arrived = env.now
        with agents.request() as turn:
            if turn in (yield turn | env.timeout(random.expovariate(1 / 20))):
                total, served = total + env.now - arrived, served + 1
                yield env.timeout(random.expovariate(1.0))

    env.process(arrivals(env, customers, 7.6, lambda: env.process(caller())))
    env.run()
    return total / served


def network(jobs: int) -> float:
    env, total = simpy.Environment(), 0.0
    stations = [simpy.Resource(env) for _ in range(20)]

    def job() -> Process:
        nonlocal total
        arrived, staying = env.now, True
        while staying:
            with random.choice(stations).request() as turn:
                yield turn
                yield env.timeout(random.expovariate(1.0))
            staying = random.random() >= 0.2
        total += env.now - arrived

    env.process(arrivals(env, jobs, 2.8, lambda: env.process(job())))
    env.run()
    return total / jobs


if __name__ == "__main__":
    random.seed(1)
    print(globals()[sys.argv[1]](*map(int, sys.argv[2:])))
