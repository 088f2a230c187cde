"""Runs each "$ command" of a file, which must print just the line after it, on standard error, and exit with 2."""
import re
import subprocess
import sys
from pathlib import Path

cases = re.findall(r"^\$ (.*)\n(.*\n)", Path(sys.argv[1]).read_text(), re.M)
assert cases
for command, message in cases:
    done = subprocess.run(command.split(), capture_output=True, text=True, timeout=300)
    assert (done.returncode, done.stdout, done.stderr) == (2, "", message), (command, done)
