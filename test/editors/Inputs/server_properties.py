"""The server against the compiler, on whole programs. Usage: server_properties.py COUNT"""
import random
import re
import subprocess
import sys
from pathlib import Path

import corpus
from editing import Editor, Refused, edited, position_of, same

count = int(sys.argv[1])
editor = Editor(textDocument={"publishDiagnostics": {"relatedInformation": True}})
examples = sorted((corpus.ROOT / "examples").glob("*.sl"))
programs = [corpus.generated(seed) for seed in range(count)] + [path.read_text() for path in examples]
# The words of the language that are no names of anything.
WORDS = set(re.findall(r"'(\w+)'", (corpus.ROOT / "grammar/Slang.g4").read_text())) | {"null", "PI", "INFINITY"}
WORDS |= {"byte", "long", "process"}


def compiled(text, *options):
    Path("compiled.sl").write_text(text)
    return subprocess.run(["slang-llc", "compiled.sl", *options], capture_output=True, text=True)


def checked_program(text, name):
    """Without the name, and the places and quotations that depend on it."""
    printed = compiled(text, "--emit=hir", "-o", "-").stdout
    return re.sub(rf'\b(?:{name}|renamed)\b|"(?:[^"\\]|\\.)*"|:\d+\b| for .*\.\.\.', "", printed).split("\n")


def check_diagnostics(text):
    ours = [(each["range"]["start"]["line"] + 1, each["message"]) for each in editor.show(text)]
    theirs = re.findall(r"^compiled.sl:(\d+):\d+: (?:error|warning): (.*)", compiled(text, "--check").stderr, re.M)
    same(sorted(ours), sorted((int(line), message) for line, message in theirs if "has no 'main'" not in message))


def ask_everything(text, offset):
    """Any answer will do, but no failure."""
    editor.show(text)
    position = position_of(text, offset)
    for method in "hover", "completion", "signatureHelp", "definition", "references", "documentSymbol", "formatting":
        editor.ask(method, editor.uri, position=position)
    editor.ask("codeAction", editor.uri, range={"start": position, "end": position})
    try:
        editor.ask("rename", editor.uri, position=position, newName="renamed")
    except Refused as refused:
        same(refused.args[0], -32803)


renames = refusals = 0
for number, text in enumerate(programs):
    chance = random.Random(number)
    tokens = [token for token in corpus.TOKEN.finditer(text) if not token[0].startswith("//")]
    names = [token for token in tokens if re.match(r"[A-Za-z_]", token[0]) and token[0] not in WORDS]
    check_diagnostics(text)
    for name in chance.sample(names, min(len(names), 60)):
        known = editor.ask("hover", editor.uri, position=position_of(text, name.start()))
        # Nothing tells the fields of an object that is never passed, and a function parameter's own need no names.
        assert known or text[name.start() - 1] == "." or "func" in text[:name.start()].rsplit("\n")[-1], (number, name)
    for name in chance.sample(names, 4):
        try:
            edits = editor.ask("rename", editor.uri, position=position_of(text, name.start()), newName="renamed")
        except Refused:
            refusals += 1
            continue
        renames += 1
        renamed = edited(text, edits["changes"][editor.uri])
        for lines in zip(checked_program(renamed, name[0]), checked_program(text, name[0]), strict=True):
            same(*lines)
    for turn in range(6):
        token, other = chance.sample(tokens, 2)
        rest = text[token.end():]
        damaged = text[:token.start()] + chance.choice(
            [rest, other[0] + rest, f"{other[0]} {token[0]}{rest}", rest[rest.index("\n"):], ""])
        if turn == 0:
            check_diagnostics(damaged)
        ask_everything(damaged, token.start())
        assert not any("internal error" in each["message"] for each in editor.diagnostics[editor.uri]), damaged
assert renames > refusals, (renames, refusals)
print(renames, "renamed,", refusals, "refused")
same(editor.close(), 0)
