import unittest
from pathlib import Path

from harness import Scenario, files

COMMAND = "slang-run queue.sl --until 20 --scenarios plans.csv"
PLANS = 'label,servers,service\nas it is,1,\n"more, slower",2,1.5\n'


class Files(Scenario):
    def params(self, text, options="", encoding="utf-8"):
        Path("plans.csv").write_text(text, encoding=encoding)
        return [(s.get("label"), *s["params"].values()) for s in self.results(f"{COMMAND} {options}")["scenarios"]]

    def test_rows_multiply_with_sweeps(self):
        self.assertEqual(self.params(PLANS, "--sweep note=a,b"),
                         [("as it is", 1, 0.5, "a"), ("as it is", 1, 0.5, "b"),
                          ("more, slower", 2, 1.5, "a"), ("more, slower", 2, 1.5, "b")])
        self.assertIn("Differences are from as it is, note=a,", self.call(f"{COMMAND} --sweep note=a,b").stdout)
        self.assertRegex(self.call(f"{COMMAND} --csv -").stdout, r'^label,servers,.*\n.*\n"more, slower",2,1.5,')

    def test_as_spreadsheets_and_data_frames_save_them(self):
        expected = [(None, 2, 0.25, "plain"), (None, 3, 1.5, "plain")]
        self.assertEqual(self.params("Servers;Service\r\n2;0,25\r\n3;1,5\r\n", encoding="utf-8-sig"), expected)
        self.assertEqual(self.params("servers\tservice\n2\t0.25\n3\t1.5\n\n", encoding="utf-16"), expected)
        self.assertEqual(self.params(",servers,service\n0,2.0,0.25\n1,3.0,1.5\n"), expected)

    def test_shards_merge(self):
        Path("plans.csv").write_text(PLANS)
        self.call(f"{COMMAND} --reps 3 {files('whole')}")
        for shard in 1, 2:
            self.call(f"{COMMAND} --reps 3 --shard {shard}/2 --json {shard}.json")
        self.call(f"slang-report 2.json 1.json {files('merged')}")
        self.assert_same_files("merged", "whole")
        Path("plans.csv").write_text(PLANS.replace("1.5", "1.6"))
        self.refuse(f"{COMMAND} --reps 3 --resume --json whole.json", "it has other scenarios")

    def test_refusals(self):
        for text, options, message in [
                ("servers,servise\n1,2\n", "", "'servise' is neither a param of the model nor 'label'; did you mean"),
                ("servers\n1\nmany\n", "", "'plans.csv': in column 'servers', in row 3, 'many' is not"),
                ("servers\n1.5\n", "", "in row 2, '1.5' is not"),
                ("label,servers\na,1\na,2\n", "", "in row 3, 'a' is the label of row 2 too"),
                ("servers\n", "", "no rows"), ("", "", "empty"), ("a,b\n1,2\n", "", "needs a column for a param"),
                (PLANS, "--sweep servers=1,2", "given to both --scenarios and --sweep"),
                (PLANS, "--set servers=1", "given to both --set and --scenarios"),
                (PLANS, "--replication 1", "cannot go with --scenarios"),
                (PLANS, "--csv plans.csv", "would replace the file of --scenarios")]:
            Path("plans.csv").write_text(text)
            self.refuse(f"{COMMAND} {options}", message)


unittest.main()
