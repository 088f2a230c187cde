import json
import os
import pty
import signal
import unittest
from pathlib import Path

from harness import Scenario, files, wait_for

GATED = "slang-run gated.sl --reps 300 --jobs 1 --seed 2"
JOURNAL = Path("out.json.journal")


def open_gate(value=5):
    Path("gate.csv").unlink(missing_ok=True)
    Path("gate.csv").write_text(f"x\n{value}\n")


class Resume(Scenario):
    def stop_part_way(self, how, command=GATED):
        os.mkfifo("gate.csv")
        process = self.start(f"{command} {files('out')}")
        wait_for(lambda: JOURNAL.exists() and JOURNAL.read_text().count("\n") > 2)
        self.refuse(f"{command} --json out.json", "another experiment is writing the same results")
        process.send_signal(how)
        errors = process.communicate(timeout=60)[1]
        self.assertEqual(process.returncode, -how)
        open_gate()
        return errors

    def check_resumed(self, command=GATED, option="--resume"):
        resumed = self.call(f"{command} {option} --jobs 3 {files('out')}")
        self.assertRegex(resumed.stderr, r"note: resuming with \d+ replications from 'out.json")
        self.assertEqual(resumed.stdout, self.call(f"{command} {files('fresh')}").stdout)
        self.assert_same_files("out", "fresh")
        self.assertEqual([name for name in os.listdir() if name.startswith(".") or "journal" in name], [])

    def test_ctrl_c_writes_what_is_done(self):
        errors = self.stop_part_way(signal.SIGINT)
        partial = json.loads(Path("out.json").read_text())
        done = len(partial["scenarios"][0]["replications"])
        self.assertFalse(partial["complete"])
        self.assertEqual(Path("out.csv").read_text().count("\n"), done + 1)
        self.assertIn(f"interrupted after {done} replications", errors)
        self.assertIn("these results are partial", Path("out.html").read_text())
        self.assertIn("add --resume", errors)
        JOURNAL.unlink()
        self.check_resumed()

    def test_kill_with_a_torn_line_under_a_stopping_rule(self):
        command = f"{GATED} --precision x.mean=10%"
        Path("out.csv").write_text("earlier results")
        self.stop_part_way(signal.SIGKILL, command)
        self.assertEqual(Path("out.csv").read_text(), "earlier results")
        with JOURNAL.open("a") as journal:
            journal.write('0 {"index": 250, "metrics": {"x.co')
        self.check_resumed(command)

    def test_forgetting_the_option_loses_nothing(self):
        self.stop_part_way(signal.SIGKILL)
        self.refuse(f"{GATED} --until 9 --resume --json out.json",
                    "cannot resume from 'out.json.journal': it was run without '--until 9'")
        self.check_resumed(option="")

    def test_an_unfinished_shard_is_not_merged(self):
        self.stop_part_way(signal.SIGTERM, f"{GATED} --shard 1/1")
        self.refuse("slang-report out.json", "shard 1 of 1, which was interrupted; finish it with --resume")
        self.refuse(f"{GATED} --resume --json out.json", "it was run with '--shard 1/1', and this has no --shard")

    def test_a_finished_experiment_can_grow_but_not_change(self):
        open_gate()
        self.assertIn("nothing to resume", self.call(f"{GATED} --reps 100 --resume {files('out')}").stderr)
        self.check_resumed()
        self.refuse(f"{GATED} --reps 50 --resume --json out.json", "it was run with '--reps 300', not '--reps 50'")
        open_gate(6)
        self.refuse(f"{GATED} --resume --json out.json", "it read other values from column 'x' of 'gate.csv'")
        self.assert_same_files("out", "fresh")

    def test_progress_on_a_terminal_only(self):
        os.mkfifo("gate.csv")
        screen, terminal = pty.openpty()
        self.start(GATED, stderr=terminal)
        os.close(terminal)
        seen = b""
        while b"left" not in seen:
            seen += os.read(screen, 1000)
        os.close(screen)
        self.assertRegex(seen.decode(), r"\r\[#*-+\] \d+/300, .*\d+[sm] left")


# lit ignores Ctrl-C, and the programs under test would inherit that.
signal.signal(signal.SIGINT, signal.SIG_DFL)
unittest.main()
