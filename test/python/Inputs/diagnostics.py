"""Errors are exceptions, and warnings are Python's."""
import pickle
import subprocess
import unittest
import warnings
from contextlib import redirect_stderr
from io import StringIO
from pathlib import Path

import pandas

import slangsim

FAULTY = """main() {
    tally t;
    init { record(t, int(6 / (replication() - 1))); }
}"""


def complaint(*arguments):
    return subprocess.run(["slang-run", *arguments], capture_output=True, text=True).stderr.rstrip("\n")


class Diagnostics(unittest.TestCase):
    def test_compile_errors(self):
        Path("bad.sl").write_text("main() {\n  init { print(x); print(y); }\n}")
        for path in "bad.sl", "absent.sl":
            with self.assertRaises(slangsim.CompileError) as caught:
                slangsim.Model(path)
            self.assertEqual(str(caught.exception), complaint(path))
        self.assertRaisesRegex(slangsim.Error, "^model:1:1: error", slangsim.Model.from_source, "}")

    def test_failed_replications_leave_the_others(self):
        Path("faulty.sl").write_text(FAULTY)
        model = slangsim.Model("faulty.sl")
        with self.assertRaises(slangsim.RunError) as caught:
            model.run(reps=3)
        error = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual(str(error), complaint("faulty.sl", "--reps", "3"))
        self.assertEqual(list(error.results.replications["t.mean"]), [-6, 6])
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            self.assertEqual(len(model.run(reps=3, allow_failures=True).replications), 2)
        self.assertIn("1 of 3 replications failed", str(caught[-1].message))
        with self.assertRaisesRegex(slangsim.RunError, "^faulty.sl:3:.*division by zero") as caught:
            model.run(replication=1)
        self.assertEqual(len(caught.exception.results.replications), 0)

    def test_refused_options(self):
        ward = slangsim.Model("ward.sl")
        for options, words in [({"rep": 3}, "did you mean '--reps'"), ({"set": {"beds": 0}}, "beds"),
                               ({"sweep": {"beds": []}}, "no values"), ({"reps": 2.5}, "whole number"),
                               ({"scenarios": pandas.DataFrame({"beds": [1], "gapp": 1})}, "did you mean 'gap'"),
                               ({"reps": 2, "resume": True}, "needs the file")]:
            with self.assertRaisesRegex(slangsim.RunError, words) as caught:
                ward.run(**options)
            self.assertIsNone(caught.exception.results)
        self.assertRaisesRegex(slangsim.RunError, "absent.json", slangsim.load, "absent.json")

    def test_a_log_is_no_part_of_an_error(self):
        model = slangsim.Model.from_source(
            r'main() { resource r = resource(name="a: error: b"); init { use(r, 1); assert(false, "x\ny"); } }')
        with redirect_stderr(StringIO()) as log, self.assertRaises(slangsim.RunError) as caught:
            model.run(log=True)
        self.assertIn("a: error: b", log.getvalue())
        self.assertRegex(str(caught.exception), r"^model:1:\d+: error: .*x\ny\n")
        self.assertNotIn("delays", str(caught.exception))

    def test_warnings_come_once_and_point_at_the_caller(self):
        source = 'main() {\n    event e; string s;\n    init { s == "x: error: y"; wait(e); }\n}'
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            model = slangsim.Model.from_source(source)
            self.assertEqual(len(caught), 1)
            model.run()
        self.assertEqual([(each.category, each.filename) for each in caught], [(slangsim.SlangWarning, __file__)] * 2)
        Path("model").write_text(source)
        self.assertEqual("\n".join(str(each.message) for each in caught), complaint("model"))

    def test_stored_warnings_stay_apart(self):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            slangsim.Model.from_source(FAULTY).run(reps=3, allow_failures=True).save("stored.json")
            count = len(caught)
            slangsim.load("stored.json")
        self.assertEqual((count, len(caught)), (2, 4))
