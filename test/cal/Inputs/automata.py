"""Runs CAL programs for the scripts beside this one."""
import re
import subprocess
import tempfile
from pathlib import Path

EXAMPLES = Path(__file__).parents[3] / "examples" / "cal"


def example(name, setup=None):
    """An example's source, with another body for its setup if one is given."""
    source = (EXAMPLES / name).read_text()
    return source if setup is None else source[:source.index("def void setup")] + f"def void setup() {{ {setup} }}\n"


def run(source, *options, tool="slang-run", name="model.cal", files=None):
    with tempfile.TemporaryDirectory() as folder:
        for path, content in {name: source.encode(), **(files or {})}.items():
            Path(folder, path).write_bytes(content)
        return subprocess.run([tool, name, *map(str, options)], cwd=folder, capture_output=True, text=True)


def output(source, *options, **more):
    done = run(source, *options, **more)
    assert done.returncode == 0 and not done.stderr, done.stderr
    return done.stdout


def frames(source, count, *options, **more):
    """Each frame is a list of rows."""
    text = output(source, "--until", count, "--frames", "text", *options, **more)
    found = [frame.split() for frame in text.split("\n\n")[:-1]]
    assert len(found) == count
    return found


def emitted(source, kind, *options):
    return output(source, f"--emit={kind}", "-o", "-", *options, tool="slang-llc")


def runs_by_strips(source):
    return bool(re.search(r"\bbecomes\b", emitted(source, "slang")))


def cells_of(frame, actor):
    return {(x, y) for y, row in enumerate(frame) for x, cell in enumerate(row) if cell == actor}
