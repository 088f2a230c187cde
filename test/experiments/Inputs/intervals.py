import csv
import io
import math
import re
import statistics
import unittest
from pathlib import Path

from harness import Scenario

T_975_19 = 2.0930240544


def values(scenario, metric):
    return [replication["metrics"][metric] for replication in scenario["replications"]]


class Intervals(Scenario):
    def test_95_in_100_cover_the_truth(self):
        self.call("slang-llc queue.sl --emit=exe -o queue")
        trials, covered = 300, 0
        for seed in range(trials):
            rows = self.call(f"./queue --reps 10 --warmup 50 --until 1000 --seed {seed} --jobs 1").stdout
            mean, half_width = re.search(r"stay\.mean +(\S+) ± (\S+)", rows).groups()
            covered += abs(float(mean) - 1) <= float(half_width)
        self.assertLess(abs(covered / trials - 0.95), 2.6 * math.sqrt(0.95 * 0.05 / trials), covered)

    def test_summaries_and_paired_differences(self):
        first, second = self.results("slang-run queue.sl --sweep service=0.5,0.52 --reps 20 --until 300")["scenarios"]
        pairs = [b - a for a, b in zip(values(first, "stay.mean"), values(second, "stay.mean"))]
        for estimate, sample in [(first["summary"], values(first, "stay.mean")), (second["difference"], pairs)]:
            self.assertEqual(estimate["stay.mean"]["n"], 20)
            self.assertAlmostEqual(estimate["stay.mean"]["mean"], statistics.mean(sample))
            self.assertAlmostEqual(estimate["stay.mean"]["half_width"], T_975_19 * statistics.stdev(sample) / 20**0.5)
        # Common random numbers make the difference far sharper than either mean.
        self.assertLess(second["difference"]["stay.mean"]["half_width"],
                        first["summary"]["stay.mean"]["half_width"] / 3)

    def test_precision_stops_at_the_first_narrow_interval(self):
        def relative(scenario):
            return scenario["summary"]["stay.mean"]["half_width"] / scenario["summary"]["stay.mean"]["mean"]

        command = "slang-run queue.sl --until 200"
        scenario = self.results(f"{command} --precision stay.mean=3%")["scenarios"][0]
        self.assertLessEqual(relative(scenario), 0.03)
        fewer = len(scenario["replications"]) - 1
        self.assertGreater(relative(self.results(f"{command} --reps {fewer}")["scenarios"][0]), 0.03)
        self.assertRegex(self.call(f"{command} --precision stay.mean=3% --reps 12").stderr,
                         r"warning: 'stay.mean' did not reach a precision of 3% in 12 replications: it reached \d")
        self.refuse(f"{command} --precision stay.maen=3% --json out.json",
                    "no metric 'stay.maen'; did you mean 'stay.mean'?")

    def test_precision_distrusts_few_constant_or_skewed_values(self):
        command = "slang-run queue.sl --until 200"
        self.assertIn(": 50 replications", self.call(f"{command} --precision stay.mean=90%").stdout)
        self.assertIn("in 12 replications: its interval is that narrow, but takes 50 values to be trusted",
                      self.call(f"{command} --precision desk.utilization=90% --reps 12").stderr)
        self.assertRegex(self.call("slang-run coverage.sl --set kind=rare_2 --precision x=1 --reps 200").stderr,
                         r"takes \d+ such skewed values")
        constant = self.call(f"{command} --precision desk.abandoned=0.5 --reps 70")
        self.assertIn("in 70 replications: it never varied from 0", constant.stderr)
        self.assertIn("± 0: the metric never varied", constant.stdout)

    def test_a_mean_of_means_that_misleads_is_pointed_out(self):
        # One observation of 0 or nine of 1: the means average 0.5, and the observations 0.9.
        Path("uneven.sl").write_text("main() { tally x; init { if (bernoulli(0.5)) record(x, 0); "
                                     "else for (int i = 0; i < 9; i++) record(x, 1); } }")
        said = re.search(r"'x.mean' is (\S+) ± \S+ as the mean of the replications' means, but (\S+) over all",
                         self.call("slang-run uneven.sl --reps 400").stderr)
        share = float(said[1])
        self.assertAlmostEqual(float(said[2]), 9 * share / (1 + 8 * share), delta=0.001)
        self.assertEqual(self.call("slang-run queue.sl --reps 20 --until 2000").stderr, "")

    def test_a_rounded_quantile_does_not_read_as_exact(self):
        Path("flat.sl").write_text("main() { tally x; init { for (int i = 0; i < 20000; i++) "
                                   "record(x, uniform(90, 100)); } }")
        table = self.call("slang-run flat.sl --reps 5").stdout
        mean, half_width = map(float, re.search(r"x\.p95 +(\S+) ± (\S+) +~", table).groups())
        self.assertLess(abs(mean - 99.5), half_width)
        self.assertIn("~: quantiles are rounded", table)

    def test_one_replication_has_no_interval(self):
        estimate = self.results("slang-run queue.sl --until 50 --reps 1")["scenarios"][0]["summary"]["stay.mean"]
        self.assertEqual((estimate["n"], estimate["half_width"]), (1, None))

    def test_metrics_that_some_replications_lack(self):
        Path("rare.sl").write_text('main() { tally x; init { if (bernoulli(0.5)) { record(x, 3); '
                                   'resource r = resource(1, name="late"); } } }')
        command = "slang-run rare.sl --reps 40"
        summary = self.results(command)["scenarios"][0]["summary"]
        rows = list(csv.DictReader(io.StringIO(self.call(f"{command} --csv -").stdout)))
        had = sum(row["x.count"] == "1" for row in rows)
        self.assertTrue(0 < had < 40)
        self.assertEqual({(row["x.mean"], row["late.granted"]) for row in rows}, {("3", "0"), ("", "")})
        self.assertEqual(summary["x.mean"], {"n": had, "mean": 3, "half_width": 0})
        self.assertEqual(summary["late.granted"]["n"], had)
        self.assertRegex(self.call(command).stdout, rf"x\.mean +3 ± 0 +\(n={had}\)")


class Failures(Scenario):
    def test_each_is_named_and_the_rest_are_kept(self):
        command = "slang-run fragile.sl --sweep odds=3,4 --reps 12 --seed 5"
        errors = self.call(command, status=3).stderr
        scenarios = self.results(command, status=3)["scenarios"]
        failed = [(f["index"], s["params"]["odds"]) for s in scenarios for f in s["failures"]]
        named = re.findall(r"replication (\d+) with odds=(\d) failed; to run it alone: (.*)", errors)
        self.assertEqual([(int(index), int(odds)) for index, odds, _ in named], failed)
        self.assertEqual(sum(s["summary"]["x.mean"]["n"] for s in scenarios), 24 - len(failed))
        self.assertIn(f"error: {len(failed)} of 24 replications failed", errors)
        self.assertIn("fragile.sl:8:", self.call(named[-1][2], status=3).stderr)
        self.assertEqual(errors.count("warning:"), 1)
        self.assertIn(f"this happened in {24 - len(failed)} of 24 replications", errors)

    def test_many_are_listed_briefly(self):
        errors = self.call("slang-run fragile.sl --set odds=1 --reps 1000", status=3).stderr
        self.assertIn("so did replications 25-999", errors)
        self.assertLess(errors.count("\n"), 40)


unittest.main()
