import unittest
from pathlib import Path

from harness import Scenario, files

# Nothing but a tally shows that it starts off course, until time `late`.
LATE = """param float late = 200;
main() { tally x; always { #0.25 record(x, normal(now() < late ? 5 : 0, 1)); } }"""


class Automatic(Scenario):
    def setUp(self):
        super().setUp()
        Path("late.sl").write_text(LATE)

    def test_it_covers_the_slowest_scenario(self):
        command = "slang-run late.sl --until 1000 --sweep late=50,200 --reps 4"
        done = self.call(f"{command} --warmup auto")
        results = self.results(f"{command} --warmup auto")
        warmup = results["experiment"]["warmup"]
        self.assertTrue(200 <= warmup <= 260, warmup)
        self.assertRegex(done.stderr, rf"chose {warmup}, by MSER-5 .* settle is 'x' \(mean\) with late=200\n$")
        self.assertEqual(done.stdout, self.call(f"{command} --warmup {warmup}").stdout)

    def test_it_removes_the_bias_of_a_full_queue(self):
        Path("full.sl").write_text(Path("queue.sl").read_text().replace(
            "always {", "init { for (int i = 0; i < 100; i++) spawn customer(desk, stay, 0.5); } always {"))
        stay = [self.results(f"slang-run full.sl --until 1000 --reps 30 {option}")["scenarios"][0]["summary"]
                ["stay.mean"] for option in ("", "--warmup auto")]
        self.assertGreater(stay[0]["mean"], 4)
        self.assertLess(abs(stay[1]["mean"] - 1), 2 * stay[1]["half_width"])

    def test_it_says_when_a_run_is_too_short_or_never_settles(self):
        for command in "queue.sl --set service=1.2 --reps 2", "late.sl --set late=650":
            self.assertIn("warning: the run is too short, or never settles",
                          self.call(f"slang-run {command} --until 1000 --warmup auto").stderr)
        self.refuse("slang-run coverage.sl --warmup auto", "too little to judge by")

    def test_shards_and_cores_agree(self):
        command = "slang-run queue.sl --until 500 --warmup auto --sweep service=0.5,0.7 --reps 3"
        self.call(f"{command} --jobs 3 {files('whole')}")
        for shard in 1, 2:
            self.call(f"{command} --jobs 1 --shard {shard}/2 --json {shard}.json")
        self.call(f"slang-report 1.json 2.json {files('merged')}")
        self.assert_same_files("merged", "whole")


unittest.main()
