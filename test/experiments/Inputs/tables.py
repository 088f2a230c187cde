import io
import os
import resource
import signal
import unittest
from pathlib import Path

import pandas

from harness import Scenario, files, wait_for

WARD = "slang-run ward.sl --until 48"


class Tables(Scenario):
    def assert_same_tables(self, first, second):
        self.assertEqual(sorted(os.listdir(first)), sorted(os.listdir(second)))
        for name in os.listdir(first):
            self.assertTrue(Path(first, name).read_bytes() == Path(second, name).read_bytes(), name)

    def test_rows_agree_with_the_results_on_any_cores(self):
        command = f"{WARD} --sweep beds=4,6 --precision cost=20% --period 6:24"
        self.call(f"{command} --jobs 1 --tables one --csv out.csv")
        self.call(f"{command} --jobs 5 --tables five")
        self.assert_same_tables("one", "five")
        self.assertEqual(sorted(os.listdir("one")), ["periods.csv", "visits.csv"])
        runs = pandas.read_csv("out.csv").set_index(["beds", "replication"])
        waits = pandas.read_csv("one/visits.csv").groupby(["beds", "replication"], sort=False)["wait"]
        self.assertEqual(list(waits.count().items()), list(runs["waits.count"].items()))
        self.assertLess((waits.mean() - runs["mean wait"]).abs().max(), 1e-9)
        periods = pandas.read_csv("one/periods.csv").groupby(["beds", "replication"])
        self.assertEqual(list(periods["waits[major].count"].sum()), list(runs["waits[major].count"]))

    def test_the_same_bytes_after_a_kill(self):
        command = f"{WARD} --set gated=true --reps 60 --period 6:24"
        os.mkfifo("gate.csv")
        process = self.start(f"{command} --tables out --jobs 1")
        journal = Path("out/visits.csv.journal")
        wait_for(lambda: journal.exists() and journal.read_text().count("\n") > 30)
        process.send_signal(signal.SIGKILL)
        process.wait()
        os.truncate("out/rows.journal", Path("out/rows.journal").stat().st_size - 100)
        Path("gate.csv").unlink()
        Path("gate.csv").write_text("x\n1\n")
        errors = self.call(f"{command} --tables out --resume").stderr
        self.assertIn("resuming with 30 replications", errors)
        self.assertIn("the rows of 1 replication were not kept", errors)
        self.call(f"{command} --tables whole")
        self.assert_same_tables("out", "whole")

    def test_shards_have_their_own_rows_and_merge_their_periods(self):
        command = f"{WARD} --reps 3 --period 12 --metrics cost,bed.wait_p95,waits[*].mean"
        self.call(f"{command} --tables whole {files('whole')}")
        for shard in 1, 2:
            self.call(f"{command} --shard {shard}/2 --tables part-{{shard}} --json {shard}.json")
        self.call(f"slang-report 1.json 2.json --tables merged {files('merged')}")
        self.assert_same_files("merged", "whole")
        self.assertEqual(Path("merged/periods.csv").read_text(), Path("whole/periods.csv").read_text())
        self.assertEqual(*(sorted({row for folder in folders for row in Path(folder, "visits.csv").read_text().split()})
                           for folders in (["part-1", "part-2"], ["whole"])))

    def test_a_failed_replication_has_no_rows_and_text_is_safe(self):
        Path("odd.sl").write_text('main() { init { emit("t", s="=1,\\"", x=-1.5); if (now() > 0) emit("none", y=1); '
                                  "assert(replication() != 1); } }")
        self.call("slang-run odd.sl --reps 3 --tables out", status=3)
        self.assertEqual(Path("out/t.csv").read_text(),
                         'replication,time,s,x\n0,0,"\'=1,""",-1.5\n2,0,"\'=1,""",-1.5\n')
        self.assertEqual(Path("out/none.csv").read_text(), "replication,time,y\n")

    def test_memory_does_not_grow_with_the_rows(self):
        Path("many.sl").write_text('param int n = 0; main() { init { string s = repeat("x", 1000); '
                                   'for (int i = 0; i < n; i++) emit("t", s=s); } }')
        self.call("slang-llc many.sl --emit=exe -o many")
        few, many = (os.wait4(self.start(f"./many --set n={n} --reps 2 --tables out").pid, 0)[2].ru_maxrss
                     for n in (10, 30000))
        self.assertGreater(Path("out/t.csv").stat().st_size, 60e6)
        self.assertLess(many - few, 10000)

    def test_a_full_disk_is_an_error_and_keeps_the_old_table(self):
        def limit():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (20000, 20000))

        self.call(f"{WARD} --tables out")
        before = Path("out/visits.csv").read_text()
        done = self.call("slang-run ward.sl --until 4000 --reps 2 --tables out", status=3, preexec_fn=limit)
        self.assertIn("cannot write 'out/rows.journal'", done.stderr)
        self.assertEqual(Path("out/visits.csv").read_text(), before)

    def test_refusals_and_warnings(self):
        for options, message in [("--period 5:24 --tables out", "a whole number of periods"),
                                 ("--period 0 --tables out", "both above zero"),
                                 ("--period 0.001 --tables out", "more than 10000 periods"),
                                 ("--period 6", "nowhere to put the periods"),
                                 ("--tables ward.sl", "cannot make the folder 'ward.sl'"),
                                 ("--tables . --csv visits.csv", "both write to")]:
            self.refuse(f"{WARD} {options}", message)
        Path("visits.csv").write_text("x\n1\n")
        Path("echo.sl").write_text('main() { init { #1 emit("visits", x=read_numbers("visits.csv", "x")[0]); } }')
        self.refuse("slang-run echo.sl --tables .", "would replace the model's data file")
        self.assertEqual(Path("visits.csv").read_text(), "x\n1\n")
        self.assertIn("periods cover unequal times, from 6 to 12",
                      self.call(f"{WARD} --warmup 6 --period 6:24 --tables out").stderr)
        self.assertIn("nothing to write", self.call("slang-run queue.sl --until 5 --tables out").stderr)


class Metrics(Scenario):
    def test_results_lead(self):
        self.assertRegex(self.call(f"{WARD} --reps 2").stdout, r"± 95%\nmean wait .*\ncost .*\n\nbed.utilization ")

    def test_patterns_choose_and_order_but_json_keeps_all(self):
        header = self.call(f"{WARD} --metrics *.granted,cost,bed.overtime,cost --csv - --json out.json").stdout
        self.assertEqual(header.split("\n")[0], "beds,gap,gated,replication,bed.granted,cost,bed.overtime")
        self.assertRegex(self.call("slang-report out.json --metrics waits.max").stdout, r"95%\nwaits.max +\S+\n$")
        self.refuse("slang-report out.json --metrics wait*x*y", "no metric matches 'wait*x*y'")
        self.refuse(f"{WARD} --metrics cost,,", "needs names with commas between them")

    def test_a_mistaken_pattern_loses_no_work(self):
        self.refuse(f"{WARD} --reps 3 --metrics cots --csv out.csv --json out.json", "did you mean 'cost'?")
        self.assertEqual(pandas.read_csv("out.csv")["cost"].count(), 3)
        self.assertIn("bed.granted", self.call("slang-report out.json").stdout)

    def test_keys_keep_their_order_and_an_unseen_one_counts_zero(self):
        Path("keys.sl").write_text("main() { tally t; init { record(t, 1, by=10 - 4 * replication()); } }")
        command = "slang-run keys.sl --reps 4 --metrics t[*].count,t[2].mean"
        frame = pandas.read_csv(io.StringIO(self.call(f"{command} --csv -").stdout), index_col=0)
        self.assertEqual(list(frame), ["t[-2].count", "t[2].count", "t[6].count", "t[10].count", "t[2].mean"])
        self.assertEqual(list(frame.count()), [4, 4, 4, 4, 1])
        self.assertEqual(self.results(command)["scenarios"][0]["summary"]["t[6].count"]["mean"], 0.25)

    def test_what_is_left_out_for_its_size_is_noted_once(self):
        Path("big.sl").write_text("main() { resource desks[] = array(101, resource()); }")
        for options in "--stats", "--reps 3":
            self.assertEqual(self.call(f"slang-run big.sl {options}").stderr.count("note: the things in 'desks'"), 1)

    def test_require(self):
        self.assertIn("2 scenarios of 1 replication ('require' left out 1)",
                      self.call(f"{WARD} --sweep beds=12:14").stdout)
        for options in "", "--json out.json", "--reps 2":
            self.refuse(f"{WARD} --set beds=13 {options}", "do not meet the model's require(beds != 13) at ward.sl:")
        self.refuse(f"{WARD} --set beds=13 --sweep gap=1,2", "no scenario is left")
        Path("odd.sl").write_text("main() { init { require(replication() != 1); } }")
        self.assertIn("it should depend only on params", self.call("slang-run odd.sl --reps 3", status=3).stderr)


unittest.main()
