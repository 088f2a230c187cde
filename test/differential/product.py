"""Runs a sample through the compiler, and says how the result differs from what the evaluator expects."""
import csv
import math
import os
import re
import subprocess
from itertools import zip_longest
from pathlib import Path

import source
from evaluate import MOST_STEPS
from lint import compile_warnings
from metrics import QUANTILES
from tree import ISOLATED

WAYS = ["jit-O0", "jit-O2", "tiers", "exe", "wasm", "threads-O0", "threads-O2"]
WASI = Path(__file__).resolve().parents[1] / "support/wasi.js"
RUN_TIME_ERROR = 3
# The first that matches an error's message is its kind.
ERROR_KINDS = {
    "weights": "'weights' of 'choice' has length", "shift": "cannot shift", "NaN key": "the key of .* is not a number",
    "no case": "leave it no case", "infinite result": "result.* inf", "late requirement": "require",
    "hand over": "to hand over|be handed over", "assertion": "assertion failed", "no handler": "with no handler",
    "cast": "cannot cast", "key": "has no key", "overflow": "integer overflow", "division": "division by zero",
    "range": "out of range", "unset": "is unset", "empty": "empty", "length": "an array cannot have",
    "clock": "clock's end", "delay": "the delay is", "two writers": "two processes write", "deadlock": "deadlock",
    "release": "releases more", "join": "join itself", "self": "'self()' has no process", "amount": "amount|capacity",
}
WARNING_KINDS = {
    "mixed operators": "have the same precedence", "ended holding": "ended while holding", "deadlock": "deadlock",
    "stuck": "ended for lack of events while", "vanished delays": "too short for the clock's tick",
    "warm-up": "before its warm-up was over", "oversized request": "whose capacity is .* and holds up",
    "early end": "nothing was left to happen", "quotient": "drops its remainder", "no effect": "this has no effect",
    "power": "is exclusive or",
}
# As parts of the right value. A count must be exact, and is so at any size that a sample reaches.
TOLERANCE, QUANTILE_TOLERANCE = 1e-9, 0.01


def run(command, cwd=None, **environment):
    try:
        return subprocess.run(command, capture_output=True, text=True, errors="replace", timeout=300,
                              stdin=subprocess.DEVNULL, cwd=cwd, env=os.environ | environment)
    except subprocess.TimeoutExpired:
        return subprocess.CompletedProcess(command, "timeout", "", "")


def isolated_threads(program):
    return [item for item in program.items if item.name == ISOLATED]


def suits(way, program):
    return not way.startswith("threads") or len(isolated_threads(program)) > 1


def run_model(way, sample, folder):
    """The metrics go to the folder's results.csv."""
    model, executable, results = (Path(folder, name) for name in ("model.sl", "model", "results.csv"))
    model.write_text(sample.text)
    results.unlink(missing_ok=True)
    compiling = source.compile_options(sample.program)
    running = [*source.run_options(sample.program), "--csv", results.name if way == "wasm" else results,
               "--step-limit", str(MOST_STEPS)]
    if way.startswith("threads"):
        running += ["--threads", "3", "--explain-threads"]
    if way == "tiers":  # Optimised code takes over early in some samples, and late in others.
        points = len(sample.text) % 2 ** (len(sample.text) % 11)
        return run(["slang-run", model, "--no-cache", *compiling, *running], SLANG_OPTIMISE_AFTER=str(points))
    if way not in ("exe", "wasm"):
        return run(["slang-run", model, "--no-cache", way[way.index("-"):], *compiling, *running])
    # The compiler that built the libraries, so that its sanitizers' runtimes are the ones that they may need.
    built = run(["slang-llc", model, f"--emit={way}", "-o", executable, *compiling], SLANG_CXX="clang++-19")
    result = built if built.returncode else run([*[WASI] * (way == "wasm"), executable, *running], cwd=folder)
    result.stderr = built.stderr + result.stderr * (result is not built)
    return result


def messages(result, severity):
    """The line, or 0, and the text of each."""
    found = re.findall(rf"^(?:.*\.sl:(\d+):\d+|\S+): {severity}: (.*)", result.stderr, re.MULTILINE)
    return [(int(line or 0), text) for line, text in found]


def kind_of(message, kinds):
    return next((kind for kind, words in kinds.items() if re.search(words, message)), None)


def difference(expected, result):
    """None, or how the output or the error differs."""
    line, error = next(iter(messages(result, "error")), (0, ""))
    said = f"line {line}: {error}" if error else result.stderr[:2000]
    if report := re.search(r"^.*(\w+Sanitizer|: runtime error: )", result.stderr, re.MULTILINE):
        return "sanitizer", result.stderr[report.start():][:4000]
    if result.returncode not in (0, RUN_TIME_ERROR):
        return f"status {result.returncode}", said
    for number, (wanted, found) in enumerate(zip_longest(expected.output.split("\n"), result.stdout.split("\n")), 1):
        if wanted != found:
            return "output", f"line {number} should be {wanted!r}, but is {found!r} {said if error else ''}"
    fault = expected.fault
    if not fault:
        return ("error", f"there should be none, but: {said}") if result.returncode else None
    if result.returncode != RUN_TIME_ERROR or kind_of(error, ERROR_KINDS) != fault.kind or line not in fault.lines:
        return "error", f"it should be '{fault.kind}' at line {fault.lines[0]}, but is: {said or 'none'}"


def warning_difference(expected, result):
    given = {(kind_of(text, WARNING_KINDS), line): text for line, text in messages(result, "warning")}
    for kind, lines, is_required in expected:
        if is_required and not any((kind, line) in given for line in lines):
            return f"warning '{kind}'", f"there should be one at line {lines[0]}"
    for (kind, line), text in given.items():
        if not any(kind == warning.kind and line in warning.lines for warning in expected):
            return f"warning '{kind}'", f"there should be none at line {line}, but: {text}"


def metric_difference(expected, path):
    with open(path, newline="") as file:
        row = next(csv.DictReader(file))
    given = {name: float(row[name] or "nan") for name in list(row)[list(row).index("replication") + 1:]}
    if given.keys() != expected.keys():
        return "metrics", f"these should be there, or should not: {sorted(given.keys() ^ expected.keys())}"
    for found, wanted in zip(given, expected):
        if found.rsplit(".", 1)[0] != wanted.rsplit(".", 1)[0]:
            return "order of metrics", f"{wanted} should come before {found}"
    for name, value in expected.items():
        what = name.split(".")[-1]
        tolerance = QUANTILE_TOLERANCE if what.split("_")[-1] in QUANTILES else TOLERANCE * (what not in ("min", "max"))
        if not (abs(given[name] - value) <= tolerance * abs(value) or math.isnan(value) and math.isnan(given[name])):
            return f"metric '{what}'", f"{name} should be {value!r}, but is {given[name]!r}"


def isolation_difference(program, result):
    proved = [line for line, text in messages(result, "remark") if text.endswith("is isolated")]
    for thread in isolated_threads(program):
        if thread.line not in proved:
            return "isolation", f"the thread at line {thread.line} should be isolated"


def native_difference(sample, result, folder):
    """The evaluator allows metrics some error. Between WebAssembly and machine code there may be none."""
    results = Path(folder, "results.csv")
    given = results.exists() and results.read_text()
    native = run_model("jit-O0", sample, folder)
    if (results.exists() and results.read_text()) != given:
        return "bits", "the metrics are not those of machine code"
    if any(messages(native, severity) != messages(result, severity) for severity in ("error", "warning")):
        return "messages", f"they should be those of machine code:\n{native.stderr}but are:\n{result.stderr}"


def check(way, sample, folder):
    """None, or what differs and how."""
    result, expected = run_model(way, sample, folder), sample.expected
    warnings = [*compile_warnings(sample.program, expected.reached), *expected.warnings]
    return (difference(expected, result) or warning_difference(warnings, result)
            or not expected.fault and metric_difference(expected.metrics, Path(folder, "results.csv"))
            or way.startswith("threads") and isolation_difference(sample.program, result)
            or way == "wasm" and native_difference(sample, result, folder) or None)
