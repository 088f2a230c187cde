"""Fails if a diagnostic has no test, or a built-in is not in the manual. Usage: coverage.py ROOT"""
import re
import sys
from pathlib import Path

root = Path(sys.argv[1])


def text_of(paths):
    return "\n".join(path.read_text(errors="replace") for path in paths if path.is_file())


tests = text_of(path for path in (root / "test").rglob("*") if path.suffix != ".pyc")
manual = text_of((root / "docs").glob("*.md"))
gaps = []
rows = re.findall(r'^DIAGNOSTIC\(\s*(\w+),\s*\w+,\s*((?:"(?:[^"\\]|\\.)*"\s*)+)\)',
                  text_of((root / "lib/frontend/source/diagnostics").glob("*.def")), re.M)
for name, literals in rows:
    message = "".join(re.findall(r'"((?:[^"\\]|\\.)*)"', literals)).replace('\\"', '"').replace("\\\\", "\\")
    if not re.search(".*".join(map(re.escape, re.split(r"\{\d\}", message))).strip(".*") or "^$", tests):
        gaps.append(f"the diagnostic {name} has no test")
builtins = set(re.findall(r'^(?!.*INTERNAL).*?"\S.*? (\w+)\(', text_of((root / "runtime/abi").glob("*.def")), re.M))
gaps += [f"the built-in {name} is not in the manual" for name in sorted(builtins)
         if not re.search(rf"\b{name}[(`]", manual)]
print("\n".join(gaps) or f"{len(rows)} diagnostics and {len(builtins)} built-ins are covered")
sys.exit(bool(gaps) or len(rows) < 50 or len(builtins) < 50)
