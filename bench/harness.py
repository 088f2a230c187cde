"""Builds and times the programs that the benchmarks compare."""
import os
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path

HERE = Path(__file__).resolve().parent
PYTHON = "/usr/bin/python3"
RELEASE = "7c6320e"
ROUNDS = 5
# A program that takes this long is not run again.
SLOW_SECONDS = 3.0

Command = list[str]


@dataclass
class Timing:
    seconds: float
    output: str

    def number(self, metric: str = "") -> float:
        """The named metric of a --stats table, or else the first word printed."""
        words = self.output.split()
        return float(words[words.index(metric) + 1] if metric else words[0])


def run_once(command: Command) -> Timing:
    start = time.perf_counter()
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True,
                          env={**os.environ, "SYSTEMC_DISABLE_COPYRIGHT_MESSAGE": "1"})
    return Timing(time.perf_counter() - start, done.stdout)


def race(commands: list[Command], rounds: int = ROUNDS) -> list[Timing]:
    """The best whole-process time of each command. They take turns, so that a slow spell hits all alike."""
    best = [run_once(command) for command in commands]
    for _ in range(rounds - 1):
        best = [known if known.seconds > SLOW_SECONDS else min(known, run_once(command), key=lambda t: t.seconds)
                for known, command in zip(best, commands)]
    return best


def peak_bytes(command: Command) -> int:
    # A child of this script would start with its memory, so a small program is the parent.
    done = subprocess.run(["/usr/bin/time", "-f", "%M", *command], capture_output=True, text=True, check=True)
    return int(done.stderr.split()[-1]) * 1024


@dataclass
class Bench:
    build: Path
    disagreements: list[str] = field(default_factory=list)
    built: set[str] = field(default_factory=set)

    @property
    def work(self) -> Path:
        folder = self.build / "bench"
        folder.mkdir(exist_ok=True)
        return folder

    def tool(self, name: str) -> str:
        return str(self.build / "bin" / name)

    @property
    def release(self) -> Path:
        """The released sources, taken from the history."""
        folder = self.work / "release"
        if not folder.exists():
            archive = subprocess.run(["git", "-C", HERE.parent, "archive", "--prefix=release/", RELEASE], check=True,
                                     stdout=subprocess.PIPE).stdout
            subprocess.run(["tar", "-x", "-C", self.work], input=archive, check=True)
        return folder

    def released_tool(self, name: str) -> str:
        tool = self.release / "build/bin" / name
        if not tool.exists():
            subprocess.run([self.release / "dev", "build"], check=True)
        return str(tool)

    def compile(self, name: str, command: Command) -> str:
        """Runs `command -o PROGRAM`, once for each name, and gives the program."""
        program = str(self.work / name)
        if name not in self.built:
            subprocess.run([*command, "-o", program], check=True, stdout=subprocess.DEVNULL)
            self.built.add(name)
        return program

    def slang(self, source: Path | str) -> str:
        path = HERE / "models" / source
        return self.compile(path.stem, [self.tool("slang-llc"), str(path), "--emit=exe", "--cpu", "native"])

    def c(self, source: str, level: str = "-O2") -> str:
        path = HERE / "peers" / source
        command = ["clang-19", level, "-march=native", "-ffp-contract=off", str(path), "-lm"]
        return self.compile(path.stem + "_c", command)

    def write(self, name: str, text: str) -> Path:
        path = self.work / name
        path.write_text(text)
        return path

    def agree(self, what: str, ours: float, theirs: float, tolerance: float = 0) -> None:
        if not abs(ours - theirs) <= tolerance:
            self.disagreements.append(f"{what}: {ours} against {theirs}")
            print(f"the answers disagree: {self.disagreements[-1]}", file=sys.stderr)


def report(row: str, ours: str, peer: str, figure: float, at_most: float | None = None,
           at_least: float | None = None) -> None:
    """Prints one line of the table."""
    target = f"<= {at_most:g}" if at_most else f">= {at_least:g}" if at_least else ""
    if (at_most and figure > at_most) or (at_least and figure < at_least):
        target += ", MISSED"
    print(f"| {row:<26} | {ours:>11} | {peer:<30} | {figure:>8.3g} | {target:<16} |", flush=True)
