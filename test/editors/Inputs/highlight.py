"""Prints each line of a file with the editor's highlighting written out as Kind(text).

Usage: highlight.py vim|vscode ROOT FILE
Fails if a word of the grammar is not highlighted anywhere in the file.
"""
import itertools
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

KINDS_OF_SCOPES = {
    "comment": "Comment", "string": "String", "constant.character.escape": "Escape", "invalid": "BadEscape",
    "constant.numeric": "Number", "constant.language.boolean": "Boolean", "constant.language.null": "Constant",
    "keyword.control": "Control", "keyword.other": "Keyword", "keyword.operator": "Operator", "storage.type": "Type",
    "storage.modifier": "Modifier", "entity.name.function": "Function",
}


def kinds_in_vim(root, path):
    """For each line, the kind of each character."""
    name = "substitute(synIDattr(synID(l, c, 1), 'name'), '^slangsim', '', '')"
    kinds = f"map(range(1, line('$')), {{_, l -> map(range(1, len(getline(l))), {{_, c -> {name}}})}})"
    with tempfile.NamedTemporaryFile("r") as result:
        subprocess.run(["vim", "-es", "-N", "-n", "-u", "NONE", "-i", "NONE",
                        "--cmd", f"let &runtimepath = '{root}/editors/vim,' . $VIMRUNTIME",
                        "--cmd", "filetype plugin on | syntax on", path,
                        "-c", f"call writefile([json_encode({kinds})], '{result.name}')", "-c", "qall!"],
                       stdin=subprocess.DEVNULL, check=True)
        return json.load(result)


def kind_of(rule):
    return next(kind for scope, kind in KINDS_OF_SCOPES.items() if rule["name"].startswith(scope)) if rule else ""


def kinds_in_vscode(root, path):
    """The same by TextMate's method: the earliest match wins, and of equals the first, with a region's end first."""
    extension = Path(root, "editors/vscode")
    manifest = json.loads((extension / "package.json").read_text())["contributes"]
    assert Path(path).suffix in manifest["languages"][0]["extensions"]
    assert json.loads((extension / manifest["languages"][0]["configuration"]).read_text())["comments"]
    grammar = json.loads((extension / manifest["grammars"][0]["path"]).read_text())
    assert grammar["scopeName"] == manifest["grammars"][0]["scopeName"]

    region = None
    for line in Path(path).read_text().splitlines():
        kinds = []
        while True:
            rules = [region, *region.get("patterns", [])] if region else grammar["patterns"]
            patterns = [rule["end"] if rule is region else rule.get("match") or rule["begin"] for rule in rules]
            found = [(match, rule) for pattern, rule in zip(patterns, rules)
                     if (match := re.compile(pattern).search(line, len(kinds)))]
            if not found:
                break
            match, rule = min(found, key=lambda candidate: candidate[0].start())
            kinds += [kind_of(region)] * (match.start() - len(kinds)) + [kind_of(rule)] * len(match[0])
            if "begin" in rule:
                region = None if rule is region else rule
        yield kinds + [kind_of(region)] * (len(line) - len(kinds))


def main():
    editor, root, path = sys.argv[1:]
    all_kinds = {"vim": kinds_in_vim, "vscode": kinds_in_vscode}[editor](root, path)
    highlighted = set()
    for line, kinds in zip(Path(path).read_text().splitlines(), all_kinds, strict=True):
        for kind, run in itertools.groupby(zip(line, kinds, strict=True), key=lambda pair: pair[1]):
            text = "".join(character for character, _ in run)
            print(f"{kind}({text})" if kind else text, end="")
            if kind not in ("", "Comment", "String"):
                highlighted.update(text.split())
        print()
    missing = set(re.findall(r"'([A-Za-z]{2,})'", Path(root, "grammar/Slang.g4").read_text())) - highlighted
    if missing:
        sys.exit(f"not highlighted: {sorted(missing)}")


if __name__ == "__main__":
    main()
