"""What the experiment scenarios share. Each test runs in a fresh folder that holds the models."""
import json
import os
import shlex
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

INPUTS = Path(__file__).parent
ALL_FORMATS = ("json", "csv", "html")


def files(stem):
    return f"--json {stem}.json --csv {stem}.csv --report {stem}.html"


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.01)


class Scenario(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        os.chdir(folder.name)
        for model in INPUTS.glob("*.sl"):
            shutil.copy(model, ".")

    def call(self, command, status=0, **options):
        done = subprocess.run(shlex.split(command), capture_output=True, text=True, timeout=300, **options)
        self.assertEqual(done.returncode, status, f"{command}\n{done.stderr}")
        return done

    def refuse(self, command, message):
        self.assertIn(message, self.call(command, status=2).stderr)

    def results(self, command, status=0):
        return json.loads(self.call(f"{command} --json -", status).stdout)

    def start(self, command, **options):
        process = subprocess.Popen(shlex.split(command), **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE,
                                                            "text": True, **options})
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def assert_same_files(self, first, second):
        for extension in ALL_FORMATS:
            self.assertTrue(Path(f"{first}.{extension}").read_bytes() == Path(f"{second}.{extension}").read_bytes(),
                            f"{first}.{extension} differs from {second}.{extension}")
