import os
import subprocess
import unittest
from pathlib import Path

from harness import Scenario

MB = 1 << 20
MOCKED = os.environ | {"LD_PRELOAD": os.environ["MOCK_CGROUP"]}
# An object and its place in the array take about 48 bytes.
HOARD = """param int n = 500000;
object Item(int a, float b, float c, float d);
main() { tally kept; Item[] items;
         init { for (int i = 0; i < n; i++) push(items, Item(a=i, b=0, c=0, d=0)); record(kept, len(items)); } }"""


def limit(groups, **files):
    for name, text in {"proc/self/cgroup": groups, **{f"sys/fs/cgroup/{n}": files[n] for n in files}}.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(f"{text}\n")


class Memory(Scenario):
    def setUp(self):
        super().setUp()
        Path("hoard.sl").write_text(HOARD)
        self.call("slang-llc hoard.sl -O0 --emit=exe")

    def peak(self, options, status=0):
        process = self.start(f"./hoard {options}", env=MOCKED, stdout=subprocess.DEVNULL)
        errors = process.stderr.read()
        _, ending, usage = os.wait4(process.pid, 0)
        self.assertEqual(os.waitstatus_to_exitcode(ending), status, errors)
        return usage.ru_maxrss * 1024, errors

    def test_all_jobs_share_one_cap(self):
        limit("0::/job/step", **{"job/memory.max": 100 * MB, "job/step/memory.max": "max"})
        peak, errors = self.peak("--set n=20000000 --reps 4 --jobs 4 --json four.json", status=3)
        self.assertLess(peak, 100 * MB)
        self.assertRegex(errors, "out of memory: the model holds [67][0-9] MB")
        self.peak("--set n=20000000 --reps 4 --jobs 1 --json one.json", status=3)
        self.assertEqual(Path("four.json").read_text(), Path("one.json").read_text())

    def test_replications_that_fit_only_one_at_a_time_succeed(self):
        limit("4:memory:/docker/1f\n0::/", **{"memory/memory.limit_in_bytes": 100 * MB})
        self.assertLess(self.peak("--set n=1000000 --reps 8 --jobs 4")[0], 100 * MB)
        self.peak("--set n=2000000", status=3)

    def test_the_peak_stays_level(self):
        self.assertLess(self.peak("--reps 30 --jobs 1")[0], 1.4 * self.peak("--reps 1")[0])


class Cores(Scenario):
    def threads(self, options):
        command = f"slang-run queue.sl -O0 --no-cache --until 1 --reps 9 {options}"
        self.call(f"strace -f -e trace=/clone -o calls {command}", env=MOCKED)
        return Path("calls").read_text().count("CLONE_THREAD")

    def test_jobs_respect_a_quota(self):
        one = self.threads("--jobs 1")
        for quota, jobs in (50000, 1), (150000, min(2, len(os.sched_getaffinity(0)))):
            limit("0::/", **{"cpu.max": f"{quota} 100000"})
            self.assertEqual(self.threads("") - one, jobs - 1)
        self.assertEqual(self.threads("--jobs 3") - one, 2)


unittest.main()
