"""Values pass as values, in both directions."""
import math
import unittest
import warnings
from pathlib import Path

import numpy
import pandas

import slangsim

TEXTS = ["NA", "nan", "inf", "null", "", "007", "1e3", "true", "a,b", ' "quoted" ', "two\nlines", "a;b\tc",
         "=1+1", "'=1", "-", "--reps", "$(touch hacked) `x` *", "a=b", "1:3", "Total", "#", "é 日本 😀", "\\"]
NUMBERS = [0.1 + 0.2, 1 / 3, 5e-324, 1e308, 1e22, -1e-7, 2.0, 1.234, 8.41e21, 2.2250738585072011e-308]


def bits(numbers):
    return [float(number).hex() for number in numbers]


class Values(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter("error", slangsim.SlangWarning)
        self.echo = slangsim.Model("echo.sl")

    def assert_echoes(self, results, texts):
        rows = results.tables["echo"]
        for column in rows.said, rows.text, results.replications.text:
            self.assertEqual(list(column), texts)
        self.assertEqual(list(rows["size"]), [len(text.encode()) for text in texts])
        measured = results.summary.query("n == 1")
        self.assertEqual(list(zip(measured.text, measured.metric)), [(text, "is " + text) for text in texts])

    def test_strings(self):
        for text in TEXTS:
            with self.subTest(text):
                self.assert_echoes(self.echo.run(set={"text": text}), [text])
        for texts in TEXTS, TEXTS[:8], [""]:
            self.assert_echoes(self.echo.run(sweep={"text": texts}), texts)
        self.assert_echoes(self.echo.run(scenarios=pandas.DataFrame({"text": TEXTS})), TEXTS)
        labels = [text for text in TEXTS if text]
        results = self.echo.run(scenarios=pandas.DataFrame({"label": labels, "n": 1}))
        self.assertEqual(list(results.replications.label), labels)
        self.assertFalse(Path("hacked").exists())

    def test_sweeps_keep_their_order(self):
        rows = self.echo.run(sweep={"n": [2, 1], "text": ["a,b", "c"], "whole": "5:6"}).replications
        self.assertEqual(rows[["n", "text", "whole"]].values.tolist(),
                         [[n, text, whole] for n in (2, 1) for text in ("a,b", "c") for whole in (5, 6)])
        with self.assertRaisesRegex(ValueError, "make it a column"):
            self.echo.run(sweep={"text": ["a,b"]}, scenarios=pandas.DataFrame({"n": [1]}))

    def test_numbers(self):
        for options in ({"sweep": {"number": NUMBERS}}, {"sweep": {"number": numpy.array(NUMBERS)}},
                        {"scenarios": pandas.DataFrame({"number": NUMBERS})}):
            results = self.echo.run(**options)
            for column in (results.tables["echo"].real, results.replications.number, results.replications["is "],
                           results.summary.number):
                self.assertEqual(bits(column), bits(NUMBERS))
        odd = [math.inf, -math.inf, math.nan]
        results = self.echo.run(sweep={"number": odd})
        for column in results.tables["echo"].real, results.replications.number, results.summary.number:
            self.assertEqual(bits(column), bits(odd))
        results = self.echo.run(scenarios=pandas.DataFrame({"number": [math.inf, 0.5, -math.inf]}))
        self.assertEqual(list(results.tables["echo"].real), [math.inf, 0.5, -math.inf])
        wholes = [2**63 - 1, -2**63, 2**53 + 1]
        for options in {"sweep": {"whole": wholes}}, {"scenarios": pandas.DataFrame({"whole": wholes})}:
            results = self.echo.run(**options)
            for column in results.tables["echo"].exact, results.replications.whole, results.summary.whole:
                self.assertEqual(list(column), wholes)

    def test_a_row_of_a_frame_sets_params(self):
        results = self.echo.run(set=pandas.DataFrame({"n": [3], "number": [0.5]}).iloc[0])
        self.assertEqual(results.summary[["param.n", "number", "n"]].values.tolist(), [[3, 0.5, 1]])

    def test_a_scenario_of_defaults_is_kept(self):
        results = self.echo.run(scenarios=pandas.DataFrame({"n": [None, 4], "whole": [None, 5]}))
        self.assertEqual(list(results.replications.n), [0, 4])

    def test_data(self):
        model = slangsim.Model.from_source("""
            enum Kind { walk_in, ambulance }
            object Visit(string note, float size = -1, int beds = -1, bool seen = false, Kind kind = walk_in,
                         float arrived = -1, float stay = -1);
            main() { init { for (Visit v : read_rows("../in/visits.csv", time_unit="minutes"))
                emit("rows", note=v.note, size=v.size, beds=v.beds, seen=v.seen, kind=v.kind, arrived=v.arrived,
                     stay=v.stay); } }""")

        def through(frame):
            before = frame.copy()
            rows = model.run(data={"../in/visits.csv": frame}).tables["rows"]
            self.assertTrue(frame.equals(before))
            return rows

        self.assertEqual(list(through(pandas.DataFrame({"note": TEXTS})).note), TEXTS)
        self.assertEqual(list(through(pandas.Series(["a", "b"], name="note")).note), ["a", "b"])
        self.assertEqual(bits(through(pandas.DataFrame({"note": "", "size": NUMBERS}))["size"]), bits(NUMBERS))
        rows = through(pandas.DataFrame({
            "note": ["a", None, "c"], "beds": pandas.array([1, None, 3], "Int64"), "seen": [True, None, False],
            "size": [1.5, None, 2], "kind": pandas.Categorical(["ambulance", None, "walk_in"]),
            "arrived": pandas.to_datetime(["2024-03-12 23:30:00", None, "2024-03-13 00:15:30"]),
            "stay": pandas.to_timedelta(["90s", None, "2 days 1 hour"])}, index=[7, 7, 5]))
        self.assertEqual(rows.iloc[:, 2:].values.tolist(), [
            ["a", 1.5, 1, True, "ambulance", 1410, 1.5], ["", -1, -1, False, "walk_in", -1, -1],
            ["c", 2, 3, False, "walk_in", 1455.5, 2940]])
        empty = through(pandas.DataFrame({"note": []}))
        self.assertEqual((len(empty), empty.beds.dtype), (0, "int64"))

    def test_data_comes_before_the_disk(self):
        model = slangsim.Model.from_source('main() { init { result("x", sum(read_numbers("x.csv", "x"))); } }')
        Path("x.csv").write_text("x\n1\n")
        Path("other.csv").write_text("x\n3\n")
        frame = pandas.DataFrame({"x": [2]})
        for data, expected in ({"./x.csv": frame}, 2), ({"x.csv": "other.csv"}, 3), ({}, 1):
            self.assertEqual(model.run(data=data).replications.x[0], expected)
        with self.assertWarnsRegex(slangsim.SlangWarning, "data has 'y.csv', but the model read 'x.csv'"):
            model.run(data={"y.csv": frame})
        self.assertRaises(FileNotFoundError, model.run, data={"x.csv": "absent.csv"})
        self.assertRaisesRegex(ValueError, "twice", model.run, data={"x.csv": "other.csv", "./x.csv": frame})
        self.assertEqual(Path("other.csv").read_text(), "x\n3\n")

    def test_what_is_no_value(self):
        for options, words in [({"set": {"text": ["a", "b"]}}, r"set\['text'\] takes"), ({"seed": [1, 2]}, "one value"),
                               ({"set": {"text": None}}, "not None"), ({"sweep": ["n"]}, "takes a dict"),
                               ({"data": {"x.csv": [1]}}, "a DataFrame"), ({"scenarios": 3}, "a DataFrame"),
                               ({"data": pandas.DataFrame()}, "by each file's name")]:
            self.assertRaisesRegex(TypeError, words, self.echo.run, **options)
