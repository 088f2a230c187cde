"""Turns a seed into a program worth running, with the outcome that the evaluator expects of it.

A random program nearly always fails early. So the evaluator runs it, and whatever fails is replaced by something that
cannot, until the program runs to its end or fails late.
"""
import random
from dataclasses import dataclass

import source
from generate import Generator
from outcome import Outcome, evaluate
from tree import Program, block, builtin, do, literal, simplest, statement, variable
from values import TooBig

MOST_REPAIRS, FEWEST_STEPS_BEFORE_ERROR = 25, 300
CHANCE_TO_KEEP_ERROR = {"deadlock": 0.7, "no handler": 0.02, "two writers": 0.05, "no candidate": 0}


@dataclass
class Sample:
    program: Program
    text: str
    expected: Outcome


def sample_of(program):
    text = source.write(program)
    return Sample(program, text, evaluate(program))


def repair(fault):
    culprit = fault.culprit
    if fault.kind == "no handler":
        handler = block(do("print", literal("string", "late"), variable("string", "why")))
        culprit.parts[-1] = block(statement("try", culprit.parts[-1], handler, name="why"))
    elif culprit.kind == "builtin" and culprit.type == "void":
        culprit.become(builtin("void", "assert", literal("bool", True)))
    elif culprit.type == "void":
        culprit.become(block())
    else:
        culprit.become(simplest(culprit.type) or culprit)


def chance_to_keep(sample):
    fault = sample.expected.fault
    kernels = [item for item in sample.program.items if str(item.name).startswith("kernel")]
    if any(fault.culprit in kernel.walk() for kernel in kernels):
        return 0.25
    return CHANCE_TO_KEEP_ERROR.get(fault.kind, 0.15) if sample.expected.steps > FEWEST_STEPS_BEFORE_ERROR else 0


def repaired(program, chooser, may_fail):
    for _ in range(MOST_REPAIRS):
        sample = sample_of(program)
        fault = sample.expected.fault
        if not fault or may_fail and chooser.random() < chance_to_keep(sample):
            # A pattern that matches no metric is a bad command line.
            has_idle_pattern = not sample.expected.metrics and program.run_options.pop("metrics", None)
            return sample_of(program) if has_idle_pattern else sample
        repair(fault)
    raise TooBig


def make_sample(seed, repeatable=False, any_options=False):
    """A repeatable program has the param `rounds`, never fails, and leaves no process behind after a round. With
    `any_options`, a program may need more of the runner's options than --until and --set."""
    chooser = random.Random(seed)
    while True:
        generator = Generator(chooser)
        try:
            program = generator.repeatable_program() if repeatable else generator.program(any_options)
            sample = repaired(program, chooser, may_fail=not repeatable)
        except TooBig:
            continue
        if not (repeatable and sample.expected.processes_left):
            return sample
