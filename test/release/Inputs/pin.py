"""Holds the tools on PATH to what release 7c6320e gave. Usage: pin.py PART BUILD_FOLDER [--record]

Each PART.jsonl was written by this script with --record, and with a build of 7c6320e first on PATH; `stored --record`
wrote stored.txt too. They are never recorded from a later build: a wrong number that has been put right goes in
corrections.txt. Members, metrics, columns, warnings and notes may be added, and messages may be worded anew.
"""
import csv
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

INPUTS = Path(__file__).resolve().parent
LONGEST_OUTPUT_KEPT = 4000

SINGLE_RUNS = [
    "bank_queue.sl", "call_centre.sl --seed 2", "clinic.sl --warmup 480 --until 3000 --replication 5",
    "counter_circuit.sl", "emergency.sl --seed 18446744073709551615", "forest_fire.sl --set side=16 --frames text",
    "inventory.sl --resolution 1e-3", "jk_flip_flop.sl", "machine_shop.sl", "packet_network.sl",
    "brians_brain.cal --until 20 --frames text -O1", "langtons_ant.cal --until 50 --frames text -O0",
    "life.cal --until 20 --frames text", "rule90.cal --until 32 --frames text -O0",
    "wator.cal --until 10 --seed 3 --frames text -O0", "loan.tbsl -O0", "siege.tbsl", "fractions.fumurt --until 8 -O0",
    "primes.fumurt --threads 2", "thermostat.fumurt --until 12 -O0",
    "samplers.sl", "samplers.sl --seed 99 --replication 7 -O0", "metrics.sl --until 2000 --warmup 10",
]
EXPERIMENTS = [
    "bank_queue.sl --reps 2 --seed 4", "call_centre.sl --reps 3 --sweep agents=2:3",
    "clinic.sl --reps 2 --sweep nurses=2,4 --warmup 480 --until 2000", "emergency.sl --reps 2 --set night_doctors=2",
    "forest_fire.sl --reps 2 --set side=16", "inventory.sl --reps 2 --sweep s=10,30 --sweep S=60,80",
    "machine_shop.sl --reps 2 --sweep mechanics=1,2", "packet_network.sl --reps 2 --set buffer=4",
    "metrics.sl --reps 3 --until 100 --sweep servers=1,3",
]
SWEEP = "stored.sl --reps 5 --sweep pace=slow,fast --set limit=0.25 --seed 18446744073709551615 --warmup 1 --until 50"
PRECISION = "call_centre.sl --precision waits.mean=50% --precision lost.mean=0.5 --until 20 --sweep agents=1,2"
STORED = {
    "sweep": SWEEP, "sweep-1": f"{SWEEP} --shard 1/2", "sweep-2": f"{SWEEP} --shard 2/2",
    "precision": f"{PRECISION} --resolution 1",
    "single": "stored.sl --replication 2 --step-limit 1000 --overflow=wrap",
}


def call(command, statuses=(0,)):
    done = subprocess.run(shlex.split(command), capture_output=True, encoding="utf-8", stdin=subprocess.DEVNULL)
    if done.returncode not in statuses:
        sys.exit(f"{command}: status {done.returncode}\n{done.stderr}")
    return done


def unpack(archive):
    """Writes out the files of an archive, each of which follows a line `//--- NAME`, and gives their names."""
    parts = re.split(r"^//--- (.*)\n", (INPUTS / archive).read_text(), flags=re.M)
    for name, text in zip(parts[1::2], parts[2::2]):
        Path(name).write_text(text)
    return parts[1::2]


def read_json(path, without=()):
    return json.loads(Path(path).read_text(),
                      object_hook=lambda members: {name: members[name] for name in members if name not in without})


def read_columns(path):
    with open(path, newline="") as file:
        return {column[0]: list(column[1:]) for column in zip(*csv.reader(file))}


def run(arguments):
    """`detail` is what the report draws, and is no result."""
    Path("run.json").unlink(missing_ok=True)
    done = call(f"slang-run {arguments} --json run.json --csv run.csv", statuses=(0, 3))
    return done.stdout, {"status": done.returncode, "results": read_json("run.json", without=("detail", "message"))}


def single_run(arguments):
    output, given = run(arguments)
    if len(output) > LONGEST_OUTPUT_KEPT:
        return given | {"output": "sha256 " + hashlib.sha256(output.encode()).hexdigest()}
    return given | {"output": output.split("\n")}


def models(build):
    unpack("examples.txt")
    unpack("features.txt")
    for arguments in SINGLE_RUNS:
        yield arguments, single_run(arguments)
    for arguments in EXPERIMENTS:
        yield arguments, run(f"{arguments} -O0")[1] | {"csv": read_columns("run.csv")}


def generated(build):
    for number, name in enumerate(unpack("generated.txt")):
        options = Path(name).read_text().split("\n")[0].removeprefix("// options:")
        yield name, single_run(f"{name} {options} {'-O0' if number % 4 else '-O2'}")


def host_runs(text):
    """What host.c printed, by run, with the lines that may be added to set apart."""
    runs = []
    for part in re.split(r"^(?=run to)", text, flags=re.M):
        lines = part.splitlines()
        runs.append({"lines": [line for line in lines if not line.startswith(("metric", "warning", "note"))],
                     "metrics": dict(line.split()[1:] for line in lines if line.startswith("metric")),
                     "warnings": [line for line in lines if line.startswith(("warning", "note"))]})
    return runs


def api(build):
    Path("model.sl").write_text((INPUTS / "api/model.sl").read_text())
    call("slang-llc model.sl")
    for header, folder in ("released", INPUTS / "api"), ("present", INPUTS.parents[2] / "runtime/include"):
        call(shlex.join([os.environ.get("CC", "cc"), "-std=c11", "-Wall", "-Werror", f"-I{folder}", "-o", "host",
                         f"{INPUTS}/api/host.c", "model.o", f"{build}/lib/libslangsim.a", "-lm"]))
        yield f"{header} header", host_runs(call("./host").stdout)


def store():
    unpack("examples.txt")
    unpack("features.txt")
    with open(INPUTS / "stored.txt", "w") as archive:
        archive.write("Results as release 7c6320e stored them. pin.py has the commands.\n")
        for name, arguments in STORED.items():
            call(f"slang-run {arguments} --json {name}.json --csv {name}.csv", statuses=(0, 3))
            for file in [f"{name}.json"] + [f"{name}.csv"] * ("--shard" not in arguments):
                archive.write(f"//--- {file}\n{Path(file).read_text()}")


def reopened():
    """Gives what was stored, and what slang-report makes of it."""
    unpack("stored.txt")
    for whole, files in [(name, f"{name}.json") for name in ("sweep", "precision", "single")] + [
            ("sweep", "sweep-2.json sweep-1.json")]:
        call(f"slang-report {files} --json again.json --csv again.csv -o again.html")
        stored = read_json(f"{whole}.json")
        yield (files, {"json": stored, "csv": read_columns(f"{whole}.csv"), "page names the model": True},
               {"json": read_json("again.json"), "csv": read_columns("again.csv"),
                "page names the model": stored["model"]["name"] in Path("again.html").read_text()})


def differences(path, released, present):
    """Gives the path, the released value and the present one, wherever `present` does more than add."""
    if isinstance(released, dict) and isinstance(present, dict):
        order = [name for name in present if name in released]
        if path.endswith(("/metrics", "/csv")) and len(order) == len(released) and order != list(released):
            yield f"{path} in order", list(released), order
        for name in released:
            yield from differences(f"{path}/{name}", released[name], present.get(name, "(absent)"))
    elif isinstance(released, list) and isinstance(present, list) and path.endswith("/warnings"):
        if not all(any(not list(differences("", old, new)) for new in present) for old in released):
            yield path, released, present
    elif isinstance(released, list) and isinstance(present, list) and len(released) == len(present):
        for index, pair in enumerate(zip(released, present)):
            yield from differences(f"{path}/{index}", *pair)
    elif json.dumps(released) != json.dumps(present):
        yield path, released, present


def check(cases):
    lines = (INPUTS / "corrections.txt").read_text().splitlines()
    corrections = {line for line in lines if line and not line.startswith("#")}
    faults = []
    for name, released, present in cases:
        found = {f"{path} = {json.dumps(new)}": old for path, old, new in differences(name, released, present)}
        faults += [f"{line}\n    the release gave {json.dumps(found[line])}" for line in found
                   if line not in corrections]
        faults += [f"{line}\n    is listed as a correction, but is not given" for line in corrections
                   if line.startswith(f"{name}/") and line not in found]
    print("\n".join(faults) or f"{len(cases)} cases are as released")
    return bool(faults)


def main(part, build, record=None):
    if part == "stored":
        return store() if record else check(list(reopened()))
    present = dict({"models": models, "generated": generated, "api": api}[part](build))
    path = INPUTS / f"{part}.jsonl"
    if record:
        path.write_text("".join(json.dumps(case, separators=",:") + "\n" for case in present.items()))
    return check([(name, released, present[name]) for name, released in map(json.loads, path.read_text().splitlines())])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        sys.exit(main(*sys.argv[1:]))
