"""Prints each symbol that a layer of the runtime takes from a later one. The build itself checks only includes."""
import re
import subprocess
import sys
from pathlib import Path

root, build = map(Path, sys.argv[1:])
layers = re.search(r"ORDER ([^)]*)", (root / "runtime/CMakeLists.txt").read_text())[1].split()


def symbols(layer, which):
    objects = [build / "runtime/CMakeFiles/slangsim.dir" / layer / f"{source.name}.o"
               for source in (root / "runtime" / layer).glob("*.c")]
    return set(subprocess.check_output(["nm", "-gj", which, *objects], text=True).split())


later = set()
upward = set()
for layer in reversed(layers):
    upward |= symbols(layer, "--undefined-only") & later
    later |= symbols(layer, "--defined-only")
print("upward:", *sorted(upward))
