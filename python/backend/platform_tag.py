"""Works out a wheel's platform tag from the libraries and the versions of symbols that its programs need.

manylinux_2_N promises that it runs on every mainstream Linux that has glibc 2.N or later (PEP 600).
"""
from __future__ import annotations

import os
import platform
import re
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path

#: Some of the libraries that manylinux allows, beside the loader.
_LIBRARIES = {"libc.so.6", "libm.so.6", "libdl.so.2", "librt.so.1", "libpthread.so.0", "libstdc++.so.6",
              "libgcc_s.so.1", "libz.so.1"}
#: By N, the newest versions that all those systems have, such as RHEL 9, Ubuntu 22.04 and Ubuntu 24.04.
_NEWEST = {
    34: {"GLIBCXX": (3, 4, 29), "CXXABI": (1, 3, 13), "GCC": (7, 0, 0), "ZLIB": (1, 2, 9)},
    35: {"GLIBCXX": (3, 4, 30), "CXXABI": (1, 3, 13), "GCC": (12, 0, 0)},
    39: {"GLIBCXX": (3, 4, 33), "CXXABI": (1, 3, 15), "GCC": (14, 0, 0)},
}


class _NotPortable(Exception):
    pass


def _least_glibc(version: str) -> int:
    """The least N that provides a version such as GLIBCXX_3.4.29."""
    if match := re.fullmatch(r"([A-Z]+)_([0-9.]+)", version):
        library, numbers = match[1], tuple(map(int, match[2].split(".")))
        if library == "GLIBC":
            return numbers[1]
        for minor, newest in _NEWEST.items():
            if numbers <= newest.get(library, ()):
                return minor
    raise _NotPortable(version)


def _least_glibc_for(program: Path) -> int:
    listing = subprocess.run(["readelf", "--wide", "--dynamic", "--version-info", program], stdout=subprocess.PIPE,
                             text=True, check=True, env={**os.environ, "LC_ALL": "C"}).stdout
    for library in re.findall(r"\(NEEDED\).*\[(.*)\]", listing):
        if library not in _LIBRARIES and not library.startswith("ld-linux"):
            raise _NotPortable(library)
    # Installers know no tag below 2_17 for every processor.
    return max([17, *map(_least_glibc, re.findall(r"Name: (\S+) +Flags", listing))])


def platform_tag(programs: Iterable[Path]) -> str:
    """If no manylinux tag is true, it says why, and gives the tag that promises nothing."""
    minors = []
    for program in programs:
        try:
            minors.append(_least_glibc_for(program))
        except _NotPortable as need:
            print(f"slangsim: {program.name} needs {need}, so the wheel is only for machines like this one",
                  file=sys.stderr)
            return f"linux_{platform.machine()}"
    return f"manylinux_2_{max(minors)}_{platform.machine()}"
