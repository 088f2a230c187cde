"""Takes the evaluator through a whole run, as the runner does, and gathers all that the product must agree on."""
import math
from collections import Counter
from dataclasses import dataclass

import endings
from evaluate import Evaluator
from reporting import metrics_of
from schedules import has_hope
from simulation import Terminated, ticks
from values import Fault, at_once


@dataclass
class Outcome:
    output: str
    fault: Fault
    warnings: list
    metrics: dict
    steps: int
    census: Counter
    reached: set
    processes_left: int


def items(program, *kinds):
    return [item for item in program.items if item.kind in kinds]


def start(evaluator):
    """Gives main's scope."""
    program, simulation, scope = evaluator.program, evaluator.simulation, evaluator.constants.new_child()
    at_once(evaluator.run_all(items(program, "const", "param"), evaluator.constants))
    at_once(evaluator.run_all(items(program, "declare"), scope))
    for thread in items(program, "init"):
        simulation.spawn(evaluator.as_process(thread, evaluator.one_pass(thread, scope))).is_init = True
    for thread in items(program, "always"):
        simulation.spawn(evaluator.as_process(thread, evaluator.passes(thread, scope)))
    simulation.publish()
    return scope


def advance(simulation, time):
    """Gives the reason why it stopped."""
    try:
        return "out of events" if simulation.run(math.inf if time is None else ticks(time), has_hope) else "--until"
    except Terminated:
        simulation.current = None
        return "Terminate"


def run(evaluator):
    """Gives the metrics."""
    program, simulation, scope = evaluator.program, evaluator.simulation, start(evaluator)
    ends_in_warmup = False
    if warmup := program.run_options.get("warmup"):
        simulation.census["warm-up"] += 1
        ending = advance(simulation, warmup)
        ends_in_warmup = ending != "--until"
        simulation.restart_statistics()
    if not ends_in_warmup:
        ending = advance(simulation, program.until)
    simulation.census["ends: " + ending] += 1
    endings.check(simulation, ending == "out of events")
    for thread in items(program, "final"):
        simulation.publish()
        at_once(evaluator.one_pass(thread, scope))

    metrics = metrics_of(evaluator, [(each.name, scope[each.name].value, each.type)
                                     for each in items(program, "declare")])
    if ends_in_warmup:
        simulation.warn("warm-up", 0)
        return dict.fromkeys(metrics, math.nan)
    if ending == "out of events" and program.until and metrics:
        simulation.warn("early end", 0)
    return metrics


def evaluate(program):
    """The program's lines must be set, by writing it. Raises TooBig."""
    evaluator, fault, metrics = Evaluator(program), None, {}
    simulation, census = evaluator.simulation, evaluator.census
    try:
        metrics = run(evaluator)
    except Fault as error:
        fault = error
        census["error: " + fault.kind] += 1
    census.update("warning: " + warning.kind for warning in simulation.warnings)
    return Outcome("".join(evaluator.output), fault, simulation.warnings, metrics, evaluator.steps, +census,
                   evaluator.reached, sum(process.alive for process in simulation.processes))
