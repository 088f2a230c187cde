"""Long work shows progress, and Ctrl-C stops it."""
import os
import pty
import signal
import subprocess
import sys
import unittest
from contextlib import redirect_stderr
from io import StringIO
from pathlib import Path

import slangsim

# Replication 2 waits for ever unless the file says otherwise.
SOURCE = """main() { init {
    emit("rows", x=replication());
    if (replication() == 2 && len(read_lines("gate.txt")) == 0) { print("spinning"); while (true) #1; }
} }"""


def read_until(descriptor, ending):
    seen = b""
    while ending not in seen:
        seen += os.read(descriptor, 1000)
    return seen


class LongWork(unittest.TestCase):
    def interrupt(self, options, awaited, send):
        """Runs the model from a terminal until that shows `awaited`. Gives all that it showed."""
        Path("gated.sl").write_text(SOURCE)
        Path("gate.txt").write_text("")
        Path("scratch").mkdir(exist_ok=True)
        terminal, device = pty.openpty()
        self.addCleanup(os.close, terminal)
        python = subprocess.Popen([sys.executable, "-c", f"import slangsim; slangsim.Model('gated.sl').run({options})"],
                                  stdout=device, stderr=device, start_new_session=True,
                                  env={**os.environ, "TMPDIR": os.path.abspath("scratch")},
                                  preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        os.close(device)
        seen = read_until(terminal, awaited)
        send(python.pid, signal.SIGINT)
        seen += read_until(terminal, b"KeyboardInterrupt")
        python.wait()
        self.assertRaises(ProcessLookupError, os.killpg, python.pid, 0)
        self.assertEqual(os.listdir("scratch"), [])
        return seen

    def test_an_experiment_stops_and_resumes(self):
        seen = self.interrupt("reps=3, jobs=1, json='kept.json', tables='rows'", b"] 2/3", os.killpg)
        self.assertRegex(seen, rb"\rgated.sl: \[#+-+\] 2/3[^\r]*\033\[K\r\033\[KTraceback")
        Path("gate.txt").write_text("open\n")
        with redirect_stderr(StringIO()) as notes:
            results = slangsim.Model("gated.sl").run(reps=3, json="kept.json", tables="rows", resume=True)
        self.assertIn("resuming with 2 replications", notes.getvalue())
        self.assertEqual(list(results.tables["rows"].x), [0, 1, 2])

    def test_a_single_run_stops(self):
        seen = self.interrupt("replication=2", b"gated.sl: running for", os.kill)
        self.assertIn(b"spinning\r\n", seen)
