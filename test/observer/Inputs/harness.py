"""Runs models for the scenarios in this folder, which start in an empty working directory."""
import signal
import subprocess
import time
from pathlib import Path

PATIENCE = 120


def command(source, *options):
    Path("model.sl").write_text(source)
    return ["slang-run", "model.sl", *options]


def run(source, *options, status=0, **settings):
    done = subprocess.run(command(source, *options), capture_output=True, text=True, timeout=PATIENCE,
                          stdin=subprocess.DEVNULL, **settings)
    assert done.returncode == status, done
    return done


def interrupt(source, *options):
    """Presses Ctrl-C once the model has printed a line."""
    # Tests that run in the background would pass on their deafness to the signal.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with subprocess.Popen(command(source, *options), stdout=subprocess.PIPE, stdin=subprocess.DEVNULL) as model:
        try:
            model.stdout.readline()
            model.send_signal(signal.SIGINT)
            assert model.wait(PATIENCE) == -signal.SIGINT
        finally:
            model.kill()


def eventually(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, "the condition never held"
        time.sleep(0.02)
    return result


def same(actual, expected):
    assert actual == expected, f"\n  actual: {actual}\nexpected: {expected}"
