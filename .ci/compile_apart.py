#!/usr/bin/python3
"""Checks that each file of a unity build also compiles by itself, and without assertions. Usage: BUILD_FOLDER"""
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def commands(build: Path) -> Iterator[list[str]]:
    launcher = ["ccache"] if shutil.which("ccache") else []
    for unit in json.loads((build / "compile_commands.json").read_text()):
        if "/Unity/" not in unit["file"]:
            continue
        words = shlex.split(unit["command"])
        flags = ["-DNDEBUG" if word == "-DSLANGSIM_ASSERTIONS" else word for word in words[:words.index("-o")]]
        for source in re.findall(r'^#include "(.*)"$', Path(unit["file"]).read_text(), re.M):
            yield [*launcher, *flags, "-fsyntax-only", "-c", source]


def main() -> int:
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        statuses = list(pool.map(subprocess.call, commands(Path(sys.argv[1]))))
    print(f"{statuses.count(0)} of {len(statuses)} files compile apart")
    return int(any(statuses) or not statuses)


if __name__ == "__main__":
    sys.exit(main())
