import json
import os
import re
import resource
import unittest
from pathlib import Path

import pandas

from harness import INPUTS, Scenario

QUEUE = "slang-run queue.sl --until 50 --reps 3"


class Formats(Scenario):
    def test_pandas_loads_the_csv_as_the_json_has_it(self):
        self.call(f"{QUEUE} --sweep service=0.1:0.3:0.1 --set 'note=a \"b\", é' --csv out.csv --json out.json")
        frame = pandas.read_csv("out.csv", float_precision="round_trip")
        rows = [{**scenario["params"], "replication": replication["index"], **replication["metrics"]}
                for scenario in json.loads(Path("out.json").read_text())["scenarios"]
                for replication in scenario["replications"]]
        pandas.testing.assert_frame_equal(frame, pandas.DataFrame(rows), check_exact=True)
        self.assertEqual(list(frame.columns[:4]), ["servers", "service", "note", "replication"])
        self.assertEqual(list(frame["service"].unique()), [0.1, 0.2, 0.3])
        self.assertEqual(frame["note"][0], 'a "b", é')

    def test_text_is_never_a_formula(self):
        Path("odd.sl").write_text('param string s = "=1+1"; param int n = -1;'
                                  'main() { resource r = resource(1, name="@SUM(A1)"); }')
        header, row = self.call("slang-run odd.sl --csv -").stdout.splitlines()
        self.assertTrue(header.startswith("s,n,replication,'@SUM(A1).utilization,"), header)
        self.assertTrue(row.startswith("'=1+1,-1,0,"), row)

    def test_infinite_params_are_numbers(self):
        Path("odd.sl").write_text("param float lim = 0; main() { }")
        rows = self.call("slang-run odd.sl --sweep lim=-inf,1,inf --csv - --json out.json").stdout
        self.assertEqual(rows, "lim,replication\n-inf,0\n1,0\ninf,0\n")
        self.assertEqual(self.call("slang-report out.json --csv -").stdout, rows)

    def test_the_manuals_recipe_keeps_every_scenario(self):
        Path("odd.sl").write_text('param string nurses = "";'
                                  'main() { tally stay; tally none; init { record(stay, 1); } }')
        recipe = re.search(r"```python\n(.*?)```", (INPUTS.parents[2] / "docs/results.md").read_text(), re.S)[1]
        self.call("slang-run odd.sl --sweep nurses=NA,null,None,a --reps 2 --csv clinic.csv")
        names = {"pandas": pandas}
        exec(recipe, names)
        self.assertEqual(dict(names["frame"].groupby("nurses").size()), {"NA": 2, "null": 2, "None": 2, "a": 2})
        self.assertTrue(names["frame"]["none.mean"].isna().all())

    def test_commands_reproduce_any_model(self):
        source = Path("fragile.sl").read_text()
        for name, given in ("-r.sl", "-- -r.sl"), ("-", "./-"), ("it's.sl", '"it\'s.sl"'), ("unused", "-"):
            Path(name).write_text(source)
            first = self.call(f"slang-run -O0 --reps 8 --json - {given}", status=3, input=source)
            given_input = source if given == "-" else ""
            again = self.call(json.loads(first.stdout)["command"] + " -O0 --json -", status=3, input=given_input)
            self.assertEqual(again.stdout, first.stdout)
            merged = self.call("slang-report -", input=first.stdout)
            for said in first.stderr, merged.stderr:
                alone = re.search("failed; to run it alone: (.*)", said)[1]
                self.assertIn("division by zero", self.call(f"{alone} -O0", status=3, input=given_input).stderr)

    def test_a_random_param_is_not_listed_as_if_it_were_fixed(self):
        Path("odd.sl").write_text("param float x = random(); main() { }")
        self.refuse("slang-run odd.sl --reps 2 --csv -", "the default of param 'x' differs between replications")
        self.assertEqual(self.call("slang-run odd.sl --reps 2 --set x=1e3 --csv -").stdout,
                         "x,replication\n1000,0\n1000,1\n")

    def test_results_stand_alone_on_standard_output(self):
        done = self.call(f"{QUEUE} --show-output --json -")
        self.assertEqual(json.loads(done.stdout)["format"], 1)
        self.assertEqual(done.stderr.count("\n"), 3)

    def test_format_1_is_read_for_ever(self):
        stored = INPUTS / "format-1.json"
        self.assertEqual(self.call(f"slang-report {stored} --csv - -o out.html").stdout,
                         (INPUTS / "format-1.csv").read_text())
        Path("saved.json").write_text(json.dumps(json.loads(stored.read_text()), indent=4), "utf-16", newline="\r\n")
        self.call("slang-report saved.json -o saved.html")
        self.assertTrue(Path("saved.html").read_text() == Path("out.html").read_text())

    def test_damaged_results_are_refused(self):
        text = (INPUTS / "format-1.json").read_text()
        lines = text.splitlines(keepends=True)
        first = next(line for line in lines if line.startswith('   {"index": 0'))
        for damaged, message in [
            (text.replace('"format": 1', '"format": 2'), "it has format 2, and this release reads up to format 1"),
            (text[:len(text) // 2], "its JSON is cut short"),
            ("", "it holds no JSON"),
            ("a,b\n1,2\n", "it is not valid JSON at line 1, column 1"),
            ("[1]", "it has no 'format'"),
            ("[" * 100000, "its JSON is cut short"),
            ("[" * 100000 + "]" * 100000, "it has no 'format'"),
            ('{"format": 1e999}', "it has a number that does not fit in a float: '1e999'"),
            (text.replace('"x.count": 1', '"x.count": 1, "x.count": 2', 1),
             "'scenarios[0].replications[0].metrics' has 'x.count' twice"),
            (text.replace('"seed": 9007199254740993', '"seed": 9.007199254740992e15'), "'seed' should be a whole"),
            (text.replace('"x.count": 1', '"x.count": "1"', 1),
             "'scenarios[0].replications[0].metrics.x.count' should be a number"),
            (text.replace(first, "", 1), "'scenarios[0]' lacks replication 0"),
            (text.replace(first, first * 2, 1), "'scenarios[0]' has replication 0 twice"),
        ]:
            Path("bad.json").write_text(damaged)
            self.refuse("slang-report bad.json", f"slang-report: error: cannot read results from 'bad.json': {message}")


class Paths(Scenario):
    def test_refused_before_any_work(self):
        # With no --until this would run for ever.
        endless = "slang-run queue.sl --reps 2"
        os.symlink("queue.sl", "link")
        self.refuse(f"{endless} --csv no/out.csv", "cannot write 'no/out.csv': No such file or directory")
        self.refuse(f"{endless} --json .", "cannot write '.': Is a directory")
        self.refuse(f"{endless} --csv out --json ./out", "--json and --csv both write to 'out'")
        self.refuse(f"{endless} --csv - --json -", "both write to standard output")
        self.refuse(f"{endless} --csv link", "--csv 'link' would replace the model")
        self.refuse(f"{endless} --report gated.sl", "names a model's source")
        Path("in.csv").write_text("x\n1\n")
        Path("data.sl").write_text('main() { float x[] = read_numbers("in.csv", "x"); always { #1; } }')
        self.refuse("slang-run data.sl --reps 2 --csv in.csv", "would replace the model's data file 'in.csv'")
        self.assertEqual(Path("in.csv").read_text(), "x\n1\n")

    def test_links_and_permissions_are_kept(self):
        Path("real.csv").touch(0o640)
        os.symlink("real.csv", "link.csv")
        self.call(f"{QUEUE} --csv link.csv")
        self.assertTrue(Path("link.csv").is_symlink())
        self.assertEqual(Path("real.csv").stat().st_mode & 0o777, 0o640)
        self.assertEqual(Path("real.csv").read_text().count("\n"), 4)

    def test_results_are_on_disk_before_the_journal_goes(self):
        os.mkdir("sub")
        self.call(f"strace -y -e trace=/fsync|rename|unlink -o calls {QUEUE} --csv sub/out.csv")
        self.assertRegex(Path("calls").read_text(),
                         r"fsync.*/sub/.slangsim.*\nrename.*out.csv.*\nfsync.*/sub>.*\nunlink.*out.csv.journal")

    def test_a_failed_write_keeps_the_old_file_and_the_work(self):
        Path("out.html").write_text("earlier")
        errors = self.call(f"{QUEUE} --report out.html", status=3,
                           preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100000, 100000))).stderr
        self.assertIn("cannot write 'out.html': File too large", errors)
        self.assertEqual(Path("out.html").read_text(), "earlier")
        self.assertIn("resuming with 3 replications", self.call(f"{QUEUE} --report out.html --resume").stderr)


unittest.main()
