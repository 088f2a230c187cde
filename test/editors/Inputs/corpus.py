"""Programs to try the editor's tools on: the repository's own, and generated ones."""
import random
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
sys.path.append(str(ROOT / "test/differential"))

import source  # noqa: E402
from generate import Generator  # noqa: E402

TOKEN = re.compile(r'''//[^\n]*|/\*.*?\*/|"(?:[^"\\\n]|\\.)*"|0[xXbB]\w+|\.?\d[\d_]*\.?[\d_]*(?:[eE][-+]?\d+)?|\w+
                     |>>>?=?|<<=?|[-+*/%&|^<>=!]=|=>|\+\+|--|&&|\|\||\S''', re.X | re.S)


def written():
    return [path for folder in ("bench", "examples", "lib", "test") for path in sorted((ROOT / folder).rglob("*.sl"))]


def generated(seed):
    return source.write(Generator(random.Random(seed)).program(any_options=False))
