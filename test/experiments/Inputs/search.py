import json
import os
import pty
import signal
import statistics
import unittest
from pathlib import Path

from harness import Scenario, files, wait_for

SLIPPAGE = "slang-run slippage.sl --sweep design=0:9"
# A million points, with the lowest at 37, 62, 50. While gate.csv is a pipe, a late replication stands still.
BOWL = """param int x = 0; param int y = 0; param int z = 0;
main() {
    tally cost;
    stream luck = stream(string(x) + " " + string(y) + " " + string(z));
    init {
        record(cost, abs(x - 37) + abs(y - 62) + abs(z - 50) + normal(0, 0.2, stream=luck));
        if (x == 37 && y == 62 && z == 50 && random() < 0.1) read_numbers("gate.csv", "x");
    }
}"""
SEARCH = "slang-run bowl.sl --sweep x=1:100 --sweep y=1:100 --sweep z=1:100 --minimize cost.mean --within 0.5"


def verdicts(results):
    return [scenario["verdict"] for scenario in results["scenarios"]]


class Search(Scenario):
    def test_the_estimate_comes_from_replications_that_did_not_choose(self):
        command = f"{SLIPPAGE} --set lead=3 --maximize score.mean --within 1"
        results = self.results(command)
        best, first = results["best"], results["search"]["first_fresh"]
        self.assertEqual((best["params"]["design"], best["among"], best["guaranteed"]), (7, "all", True))
        self.assertEqual(best["replications"], sum(len(s["replications"]) for s in results["scenarios"]))
        late = [(s["params"]["design"], run["metrics"]["score.mean"]) for s in results["scenarios"]
                for run in s["replications"] if run["index"] >= first]
        self.assertEqual({design for design, _ in late}, {7})
        self.assertEqual(best["estimate"]["n"], len(late))
        self.assertAlmostEqual(best["estimate"]["mean"], statistics.mean(score for _, score in late))
        self.assertIn("within 1 of the highest score.mean among all 10 candidates", self.call(command).stdout)

    def test_constraints(self):
        command = f"{SLIPPAGE} --maximize load.mean --within 0.5 --reps 300"
        self.assertEqual(verdicts(self.results(f"{command} --subject-to 'load.mean <= 4.5'")),
                         ["beaten"] * 4 + ["best"] + ["infeasible"] * 5)
        on_the_bound = f"{command} --subject-to load.mean<=4 --subject-to load.mean>=-1"
        self.assertEqual(verdicts(self.results(on_the_bound))[3:6], ["best", "borderline", "infeasible"])
        self.assertIn("(design=4) could be best, but cannot be told from the bound", self.call(on_the_bound).stderr)
        self.assertIsNone(self.results(f"{command} --subject-to load.mean>=20")["best"])
        self.assertIn("No scenario qualifies", self.call(f"{command} --subject-to load.mean>=20").stdout)

    def test_a_rare_event_is_not_taken_for_none(self):
        Path("rare.sl").write_text('param float p = 0; main() { tally bad; stream s = stream(string(p)); '
                                   "init { record(bad, bernoulli(p, stream=s) ? 1 : 0); } }")
        self.call("slang-llc rare.sl --emit=exe -o rare")
        for seed in range(5):
            command = f"./rare --sweep p=0.04,0.03,0 --seed {seed} --within 0.02"
            self.assertEqual(self.results(f"{command} --minimize bad.mean")["best"]["params"]["p"], 0)
            self.assertEqual(self.results(f"{command} --maximize bad.mean --subject-to bad.mean<=0.01")
                             ["best"]["params"]["p"], 0)

    def test_one_that_is_far_behind_but_erratic_is_soon_out(self):
        results = self.results("slang-run queue.sl --until 100 --sweep service=0.2,3 "
                               "--minimize stay.mean --within 0.01")
        self.assertEqual(len(results["scenarios"][1]["replications"]), 20)

    def test_running_out_of_replications_voids_the_guarantee(self):
        command = f"{SLIPPAGE} --maximize score.mean --within 0.1 --reps 30"
        self.assertFalse(self.results(command)["best"]["guaranteed"])
        done = self.call(command)
        self.assertNotIn("95% confidence", done.stdout)
        self.assertIn("in 30 replications, so there is no guarantee", done.stderr)

    def test_a_scenario_that_fails_drops_out(self):
        done = self.call("slang-run fragile.sl --sweep odds=2,1000000 --minimize x.mean --within 1", status=3)
        self.assertIn("Best: odds=1000000", done.stdout)
        self.assertIn("(odds=2) had a replication with no finite 'x.mean'", done.stderr)

    def test_a_large_space_gives_the_same_bytes_on_any_cores_and_after_ctrl_c(self):
        Path("bowl.sl").write_text(BOWL)
        os.mkfifo("gate.csv")
        terminal, errors = pty.openpty()
        process = self.start(f"{SEARCH} {files('out')}", stderr=errors)
        drawn = bytearray()
        wait_for(lambda: drawn.extend(os.read(terminal, 4096)) or
                 (lines := drawn.split(b"\r")[-9:]) == [lines[-1]] * 9)
        self.assertRegex(drawn.decode(), r"(searching|selecting|measuring).*: \d+ replications so far")
        process.send_signal(signal.SIGINT)
        self.assertIn("The search is unfinished", process.communicate(timeout=60)[0])
        self.assertIsNone(json.loads(Path("out.json").read_text())["best"])
        Path("gate.csv").unlink()
        Path("gate.csv").write_text("x\n1\n")

        self.assertIn("resuming with", self.call(f"{SEARCH} --resume --jobs 3 {files('out')}").stderr)
        table = self.call(f"{SEARCH} --jobs 1 {files('whole')}").stdout
        self.assert_same_files("out", "whole")
        self.assertIn("Best: x=37, y=62, z=50", table)
        self.assertIn("nothing is claimed about those that were not visited", table)
        self.assertEqual(self.call(f"slang-report whole.json {files('again')}").stdout, table)
        self.assert_same_files("again", "whole")

    def test_refusals(self):
        goal = "--minimize score.mean --within 1"
        for options, message in [(f"{goal} --shard 1/2", "--minimize cannot go with --shard"),
                                 (f"{goal} --precision score.mean=1", "cannot go with --precision"),
                                 (f"{goal} --maximize load.mean", "one --minimize or --maximize"),
                                 (f"{goal} --subject-to load.mean", "needs 'METRIC<=NUMBER'"),
                                 (f"{goal} --subject-to lod.mean<=1", "did you mean 'load.mean'?"),
                                 (f"{goal} --reps 1", "at least 2"),
                                 ("--minimize scor.mean --within 1", "did you mean 'score.mean'?"),
                                 ("--minimize score.mean", "needs --within"),
                                 ("--minimize score.mean --within 0", "above zero"),
                                 ("--within 1", "--within needs --minimize or --maximize")]:
            self.refuse(f"{SLIPPAGE} {options}", message)
        self.refuse(f"slang-run slippage.sl {goal}", "needs scenarios to choose among")


# lit ignores Ctrl-C, and its children would too.
signal.signal(signal.SIGINT, signal.SIG_DFL)
unittest.main()
