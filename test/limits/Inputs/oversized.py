"""Writes a program of a given kind and size, and runs a command on it under caps on memory and processor time.

Usage: oversized.py FOLDER KIND SIZE COMMAND...
Prints the command's output, then "exit STATUS".
"""
import os
import random
import resource
import subprocess
import sys
from pathlib import Path

MEMORY_CAP = 3 << 30
SECONDS_CAP = 120


def program(statements):
    return f"main() {{ int x; init {{\n{statements}\nprint(x); }} }}\n".encode()


def import_chain(size):
    for number in range(1, size + 1):
        Path(f"{number}.sl").write_text(f'import "{number + 1}.sl";\n' if number < size else "const int last = 7;\n")
    return b'import "1.sl";\n' + program("x = last;")


KINDS = {
    "parentheses": lambda n: program("x = " + "(" * n + "1" + ")" * n + ";"),
    "blocks": lambda n: program("{" * n + "x = 1;" + "}" * n),
    "sum": lambda n: program("x = 1" + " + 1" * (n - 1) + ";"),
    "minuses": lambda n: program("x = " + "- " * n + "1;"),
    "indexes": lambda n: program("x = x" + "[0]" * n + ";"),
    "else-ifs": lambda n: program("\nelse ".join(f"if (x == {n - i - 1}) x = {i + 1};" for i in range(n))),
    "error-then-else-ifs": lambda n: program("x = ;" + "\nelse ".join(["if (x == 1) x = 2;"] * n)),
    "delays": lambda n: program("#1 " * n + "x = 1;"),
    "types": lambda n: program("map<int, " * n),
    "statements": lambda n: program("#1 x += 1;\n" * n),
    "elements": lambda n: program("int a[] = [" + "-1, " * n + "]; x = len(a);"),
    "tokens": lambda n: program(";" * n),
    "errors": lambda n: program("x = ;\n" * n),
    "bytes": lambda n: program("x = 1;").ljust(n),
    "binary": lambda n: random.Random(1).randbytes(n),
    "imports": import_chain,
}


def main():
    folder, kind, size, *command = sys.argv[1:]
    Path(folder).mkdir(parents=True, exist_ok=True)
    os.chdir(folder)
    model = "/dev/zero" if kind == "endless" else "model.sl"
    if kind != "endless":
        Path(model).write_bytes(KINDS[kind](int(size)))
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP, MEMORY_CAP))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS_CAP, SECONDS_CAP))
    print(f"exit {subprocess.run([*command, model], stderr=subprocess.STDOUT).returncode}")


if __name__ == "__main__":
    main()
