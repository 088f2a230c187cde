"""Python and the command line give the same results."""
import csv
import io
import json
import os
import pickle
import subprocess
import sys
import unittest
import warnings
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

import numpy
import pandas
from pandas.testing import assert_frame_equal

import slangsim


def command(line, stderr=subprocess.DEVNULL):
    return subprocess.check_output(["slang-run", *line.split()], stderr=stderr, text=True)


def bits(values):
    return [float(value if value not in ("", None) else "nan").hex() for value in values]


class SameNumbers(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter("ignore", slangsim.SlangWarning)
        self.ward = slangsim.Model("ward.sl")

    def assert_has_rows(self, frame, text):
        header, *rows = csv.reader(io.StringIO(text))
        self.assertEqual(list(frame), header)
        for name, cells in zip(header, zip(*rows)):
            if frame[name].dtype == float:
                self.assertEqual(bits(frame[name]), bits(cells), name)
            else:
                self.assertEqual([str(value).lower() for value in frame[name]], [cell.lower() for cell in cells], name)

    def test_files_and_frames(self):
        table = command("clinic.sl --reps 20 --until 2000 --warmup 480 --sweep nurses=2,3,4 --set doctors=2 "
                        "--json c.json --csv c.csv --report c.html")
        with redirect_stdout(io.StringIO()) as printed:
            results = slangsim.Model("clinic.sl").run(reps=20, until=2000, warmup=480, sweep={"nurses": [2, 3, 4]},
                                                      set={"doctors": 2})
        self.assertEqual(printed.getvalue(), "")
        self.assertEqual(repr(results) + "\n", table)
        for extension in "json", "csv", "html":
            results.save(f"p.{extension}")
            self.assertEqual(Path(f"p.{extension}").read_bytes(), Path(f"c.{extension}").read_bytes())
        self.assert_has_rows(results.replications, Path("c.csv").read_text())
        scenarios = json.loads(Path("c.json").read_text())["scenarios"]
        for frame, member in (results.summary, "summary"), (results.differences, "difference"):
            self.assertEqual(list(frame), [*scenarios[0]["params"], "metric", "n", "mean", "half_width"])
            expected = [(scenario["params"]["nurses"], metric, *bits(estimate.values()))
                        for scenario in scenarios for metric, estimate in scenario.get(member, {}).items()]
            self.assertEqual([(row.nurses, row.metric, *bits(row[-3:])) for row in frame.itertuples()], expected)
        self.assertIsNone(results.best)
        self.assertRaisesRegex(ValueError, r"\.html, \.json", results.save, "p.xlsx")

    def test_tables_and_periods(self):
        command("ward.sl --reps 3 --sweep weekend=false,true --period 50:100 --tables out")
        results = self.ward.run(reps=3, sweep={"weekend": [False, True]}, period=(50, 100))
        self.assertEqual(list(results.tables), ["visits", "periods"])
        results.save("periods.json")
        for name, frame in [*results.tables.items(), *slangsim.load("periods.json").tables.items()]:
            self.assert_has_rows(frame, Path(f"out/{name}.csv").read_text())
        types = results.tables["visits"].dtypes[["id", "stay", "waited", "rule_used", "patience"]]
        self.assertEqual([each.kind for each in types], list("ifbOf"))
        self.assertTrue(results.replications["never.mean"].isna().all())
        self.assertRaisesRegex(KeyError, "only 'visits', 'periods'", lambda: results.tables["visit"])
        self.assertEqual(self.ward.run(tables=False).tables, {})

    def test_scenarios_and_search(self):
        Path("plans.csv").write_text("label,beds,rule\nAs it is,,\nMore,5,urgent_first\nFewer,2,\n")
        options = "--minimize cost --within 1 --subject-to bed.utilization<=0.9 --subject-to stay.mean>=0"
        expected = json.loads(command(f"ward.sl --scenarios plans.csv {options} --json -"))["best"]
        plans = pandas.read_csv("plans.csv")
        for scenarios in plans, plans.set_index("label"), Path("plans.csv"):
            results = self.ward.run(scenarios=scenarios, minimize="cost", within=1, metrics=["stay.mean", "cost"],
                                    subject_to=["bed.utilization<=0.9", "stay.mean>=0"], tables=False)
            self.assertEqual(results.best, {**expected, "label": "As it is",
                                            "params": {**expected["params"], "patience": numpy.inf}})
            self.assertEqual(results.summary[["label", "beds", "metric"]].values.tolist()[:3],
                             [["As it is", 3, "stay.mean"], ["As it is", 3, "cost"], ["More", 5, "stay.mean"]])
        self.assertEqual(self.ward.run(set=results.best["params"]).replications.cost[0], results.replications.cost[0])

    def test_shards_load_as_the_whole(self):
        options = {"reps": 5, "sweep": {"beds": range(4, 1, -1)}}
        for number in 1, 2:
            part = self.ward.run(**options, shard=(number, 2), json="part-{shard}.json", tables="rows-{shard}")
            self.assertEqual(len(part.tables["visits"]), 100 * len(part.replications))
        whole = self.ward.run(**options)
        for other in slangsim.load("part-2.json", Path("part-1.json")), pickle.loads(pickle.dumps(whole)):
            assert_frame_equal(other.replications, whole.replications, check_exact=True)
            assert_frame_equal(other.summary, whole.summary, check_exact=True)
        self.assertEqual(list(slangsim.load("part-1.json", "part-2.json", metrics="cost").summary.metric), ["cost"] * 3)
        self.assertRaisesRegex(slangsim.RunError, "shard", slangsim.load, "part-1.json")

    def test_every_form_of_option(self):
        results = self.ward.run(seed=2**64 - 1, step_limit=1e6, resolution=1e-6, precision={"cost": "50%"}, O=0,
                                no_cache=True, resume=False, until=None, jobs=numpy.int64(1),
                                csv=["a.csv", Path("b.csv")])
        expected = command(f"ward.sl --seed {2**64 - 1} --step-limit 1000000 --resolution 1e-6 --precision cost=50% "
                           "--json -")
        results.save("forms.json")
        self.assertEqual(Path("forms.json").read_text(), expected)
        self.assertEqual(Path("a.csv").read_text(), Path("b.csv").read_text())
        with redirect_stdout(io.StringIO()) as printed, redirect_stderr(printed):
            self.ward.run(log=True, window=(None, 5), stats=True, replication=2, trace="w.vcd")
        expected = command("ward.sl --log --window :5 --stats --replication 2 --trace c.vcd", subprocess.STDOUT)
        self.assertEqual(sorted(printed.getvalue().splitlines()), sorted(expected.splitlines()))
        self.assertEqual(Path("w.vcd").read_text(), Path("c.vcd").read_text())
        with redirect_stderr(io.StringIO()) as notes, redirect_stdout(io.StringIO()):
            slangsim.Model("clinic.sl").run(warmup="auto", until=3000)
        self.assertIn("note: --warmup auto chose", notes.getvalue())

    def test_source_is_as_a_file(self):
        Path("part.sl").write_text("const int SEVEN = 7;")
        model = slangsim.Model.from_source('import "part.sl"; main() { init { print("é", SEVEN); } }', name="-é x")
        by_path = slangsim.Model("ward.sl")
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir("/")
        with redirect_stdout(io.StringIO()) as printed:
            model.run()
            model.run(reps=2, show_output=True)
        self.assertEqual(printed.getvalue(), "é 7\n" * 3)
        self.assertEqual(len(by_path.run(reps=2).replications), 2)

    def test_a_run_takes_the_file_as_it_is(self):
        Path("edited.sl").write_text('main() { init { emit("t", x=1); } }')
        model = slangsim.Model("edited.sl")
        Path("edited.sl").write_text('main() { init { emit("t", x="01"); } }')
        self.assertEqual(list(model.run().tables["t"].x), ["01"])

    def test_params(self):
        params = self.ward.params
        self.assertEqual(params["beds"], slangsim.Param("beds", "int", 3, (1, 20), "open at night"))
        self.assertEqual(params["gap"].range, (0, numpy.inf))
        self.assertEqual([(param.type, param.default) for param in params.values()][1:], [
            ("float", 2.5), ("float", numpy.inf), ("long", "2 * 50"), ("bool", False), ("Rule", "fifo"),
            ("string", "North")])

    def test_import_is_light(self):
        check = "import slangsim, sys; sys.exit('pandas' in sys.modules or 'IPython' in sys.modules)"
        subprocess.run([sys.executable, "-c", check], check=True)
