"""Runs a sample through the compiler, and says how the result differs from what the evaluator expects."""
import os
import re
import subprocess
from itertools import zip_longest
from pathlib import Path

import source

WAYS = ["jit-O0", "jit-O2", "exe"]
RUN_TIME_ERROR = 3
# The first that matches an error's message is its kind.
ERROR_KINDS = {
    "assertion": "assertion failed", "no handler": "with no handler", "cast": "cannot cast", "key": "has no key",
    "overflow": "integer overflow", "division": "division by zero", "range": "out of range", "unset": "is unset",
    "empty": "empty", "length": "an array cannot have", "clock": "clock's end", "delay": "the delay is",
    "two writers": "two processes write", "deadlock": "deadlock", "release": "releases more", "join": "join itself",
    "self": "'self()' has no process", "amount": "amount|capacity",
}


def run(command, **environment):
    try:
        return subprocess.run(command, capture_output=True, text=True, errors="replace", timeout=300,
                              stdin=subprocess.DEVNULL, env=os.environ | environment)
    except subprocess.TimeoutExpired:
        return subprocess.CompletedProcess(command, "timeout", "", "")


def run_model(way, sample, folder):
    model, executable = Path(folder, "model.sl"), Path(folder, "model")
    model.write_text(sample.text)
    compiling, running = source.compile_options(sample.program), source.run_options(sample.program)
    if way != "exe":
        return run(["slang-run", model, way.removeprefix("jit"), *compiling, *running])
    built = run(["slang-llc", model, "--emit=exe", "-o", executable, *compiling],
                SLANG_CXX=str(Path(__file__).with_name("link-with-lld")))
    return built if built.returncode else run([executable, *running])


def difference(expected, result):
    """None, or what differs and how."""
    error = re.search(r"^(?:.*\.sl:(\d+):\d+|\S+): error: (.*)", result.stderr, re.MULTILINE)
    said = error[0] if error else result.stderr[:2000]
    if result.returncode not in (0, RUN_TIME_ERROR):
        return f"status {result.returncode}", said
    for number, (wanted, found) in enumerate(zip_longest(expected.output.split("\n"), result.stdout.split("\n")), 1):
        if wanted != found:
            return "output", f"line {number} should be {wanted!r}, but is {found!r} {said if error else ''}"
    fault = expected.fault
    if not fault:
        return ("error", f"there should be none, but: {said}") if result.returncode else None
    kind = error and next((kind for kind, words in ERROR_KINDS.items() if re.search(words, error[2])), None)
    if result.returncode != RUN_TIME_ERROR or kind != fault.kind or int(error[1] or 0) not in fault.lines:
        return "error", f"it should be '{fault.kind}' at line {fault.lines[0]}, but is: {said or 'none'}"
