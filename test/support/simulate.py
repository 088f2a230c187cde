"""Runs a model through the JIT and as an executable, at -O0 and -O2, and fails unless all four agree.

Usage: simulate.py MODEL [OPTION...]
Prints the standard output, then the standard error, then "exit STATUS".
"""
import subprocess
import sys
import tempfile
from pathlib import Path

COMPILE_ONLY = ("--overflow", "-g")
BUILT_IN = {"--check-races": "--check-races", "--trace": "--trace", "--log": "--trace"}


def run(command):
    done = subprocess.run(command, capture_output=True, timeout=300, stdin=subprocess.DEVNULL)
    return done.stdout, done.stderr, done.returncode


def through_jit(model, level, options):
    return run(["slang-run", model, level, *options])


def as_executable(model, level, options):
    build_options = [o for o in options if o.startswith(COMPILE_ONLY)]
    build_options += sorted({BUILT_IN[o] for o in options if o in BUILT_IN})
    with tempfile.TemporaryDirectory() as folder:
        program = str(Path(folder, "slang-run"))  # Messages with no place start with the program's name.
        built = run(["slang-llc", model, level, "--emit=exe", "-o", program, *build_options])
        if built[2]:
            return built
        output, errors, status = run([program, *(o for o in options if not o.startswith(COMPILE_ONLY))])
        return output, built[1] + errors, status


def transcript(result):
    return result[0] + result[1] + f"exit {result[2]}\n".encode()


def main():
    model, *options = sys.argv[1:]
    results = {f"{way.__name__} {level}": way(model, level, options)
               for way in (through_jit, as_executable) for level in ("-O2", "-O0")}
    if len(set(results.values())) > 1:
        for name, result in results.items():
            sys.stderr.buffer.write(f"--- {name}\n".encode() + transcript(result))
        sys.exit("the four ways to run the model disagree")
    sys.stdout.buffer.write(transcript(results["through_jit -O2"]))


if __name__ == "__main__":
    main()
