"""Compiles and runs every ```slang block of the manual, and checks any ```output block after it.
A block that starts ```csv NAME is a file for them to read.

Usage: manual.py ROOT
"""
import re
import shlex
import subprocess
import sys
from pathlib import Path

BLOCK = re.compile(r"^```(slang|cal|tbsl|fumurt)\b([^\n]*)\n(.*?)^```\n(?:(?:(?!^```|^#).)*?^```output\n(.*?)^```\n)?",
                   re.S | re.M)

root, count, failures = Path(sys.argv[1]), 0, 0
for page in [root / "README.md", *sorted((root / "docs").glob("*.md"))]:
    text = page.read_text()
    for name, rows in re.findall(r"^```csv (\S+)\n(.*?)^```", text, re.S | re.M):
        Path(name).write_text(rows)
    for block in BLOCK.finditer(text):
        language, options, source, output = block.groups()
        model = Path("example." + ("sl" if language == "slang" else language))
        model.write_text(source)
        done = subprocess.run(["slang-run", str(model), *shlex.split(options)], capture_output=True, text=True)
        count += 1
        if done.returncode or (output is not None and done.stdout != output):
            failures += 1
            print(f"{page.name}:{text.count(chr(10), 0, block.start()) + 1}: exit {done.returncode}")
            print(done.stdout + done.stderr)
    for target in re.findall(r"\]\(([^)#:]+)[)#]", text):
        if not (page.parent / target).exists():
            failures += 1
            print(f"{page.name}: the link to {target} is broken")
print(f"{count} examples, {failures} failures")
sys.exit(failures > 0 or count == 0)
