"""slang-fmt keeps tokens, comments and the tree, and is stable. Usage: format_properties.py GENERATED_COUNT"""
import random
import re
import subprocess
import sys
from pathlib import Path

import corpus

GAPS = [" "] * 30 + ["  ", "\t", "\n", "\n", "\n", "\n\n\n   ", " // a\n", " /* b */ ", "\n// c\n", "\n/* d\n e */ "]


def scrambled(text, chance):
    """With other gaps between its tokens, but for a method's parenthesis, which must touch its name in a delay."""
    tokens = corpus.TOKEN.findall(text)
    gaps = ["" if token == "(" and tokens[i - 2] == "." else chance.choice(GAPS) for i, token in enumerate(tokens)]
    return "".join(gap + token + "\n" * token.startswith("//") for gap, token in zip(gaps, tokens))


def content(path):
    """A comment may move to the side, and lose the blanks at its end. `> >` may close two types as `>>`."""
    text = re.sub(r">\s+(?=>)", ">", path.read_text(errors="replace"))
    return [re.sub(r"\n\s*", "\n", token).rstrip() for token in corpus.TOKEN.findall(text)]


def tree(path):
    return subprocess.run(["slang-llc", "--emit=slang", "-o", "-", path], stdout=subprocess.PIPE, check=True).stdout


generated = [corpus.generated(seed).encode() for seed in range(int(sys.argv[1]))]
texts = generated + [path.read_bytes() for path in corpus.written()]
texts += [scrambled(text.decode(errors="replace"), random.Random(number)).encode() for number, text in enumerate(texts)]
paths = [Path(f"{number}.sl") for number in range(len(texts))]
for path, text in zip(paths, texts):
    path.write_bytes(text)
contents, trees = [content(path) for path in paths], [tree(path) for path in paths[:len(generated)]]

errors = subprocess.run(["slang-fmt", *paths], stderr=subprocess.PIPE, text=True, errors="replace").stderr
assert "internal error" not in errors, errors
faulty = set(re.findall(r"^(\d+\.sl):\d+:\d+: error", errors, re.M))
assert len(faulty) < len(paths) / 5, errors
for path, text, before in zip(paths, texts, contents):
    assert path.read_bytes() == text if path.name in faulty else content(path) == before, path
for path, before in zip(paths, trees):
    assert path.name not in faulty and tree(path) == before, path
subprocess.run(["slang-fmt", "--check", *(path for path in paths if path.name not in faulty)], check=True)
print(len(paths) - len(faulty), "formatted,", len(faulty), "refused")
