"""Fuzzes each target for a while. Its corpus grows in BUILD/fuzz/TARGET, and failing inputs are saved beside that."""
import argparse
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXTENSIONS = {"slang": "sl", "cal": "cal", "tbsl": "tbsl", "fumurt": "fumurt", "csv": "csv", "results": "json",
              "editor": "sl"}
CSV_WORDS = [",", ";", r"\x09", r"\"", r"\x0d\x0a", r"\xef\xbb\xbf", r"\xff\xfe", "sep=", "1,234.5", "1e308", "nan",
             "NA", "2024-02-29", "03/04/24", "13.04.2024", " 23:59:59", " PM", "+01:00", "March"]


def quoted_words(pattern, *globs):
    return {word for glob in globs for path in ROOT.glob(glob) for word in re.findall(pattern, path.read_text())}


def dictionary(target):
    """The words that the grammar or the reader itself spells out."""
    if target == "csv":
        return CSV_WORDS
    if target == "results":
        members = quoted_words(r'"(\w+)"', "lib/runner/results/read.cpp")
        return [rf"\"{word}\":" for word in members] + ["null", "1e308", "-1"]
    if target == "editor":
        members = quoted_words(r'"([\w/]+)"', "lib/editor/server/*.cpp")
        return dictionary("slang") | {rf"\"{word}\"" for word in members} | {"$", r"\x0a{\"id\":1,\"method\":"}
    words = quoted_words(r"'([^'\"\\\s]+)'", f"grammar/{target.capitalize()}*.g4")
    if target == "slang":
        return words | quoted_words(r'"\S+ (\w+\()', "runtime/abi/*.def")
    return words | quoted_words(r'"(\w+)"', f"lib/frontend/{target}/*.cpp")


def seed(target, corpus):
    paths = [path for folder in ("test", "examples") for path in (ROOT / folder).rglob("*." + EXTENSIONS[target])]
    for number, path in enumerate(paths):
        text = path.read_bytes()
        if target == "csv":
            text = re.match(rb"[^,;\r\n]*", text)[0] + b"\n" + text
        elif target != "results":
            text = re.sub(rb"(?m)^\s*(//|#) [A-Z-]+:.*\n", b"", text)  # lit's lines would only dilute the mutations
        (corpus / f"seed-{number}").write_bytes(text)


def fuzz(build, target, seconds):
    corpus = build / "fuzz" / target
    corpus.mkdir(parents=True, exist_ok=True)
    seed(target, corpus)
    words = corpus.with_suffix(".dict")
    words.write_text("".join(f'"{word}"\n' for word in sorted(dictionary(target)) if len(word) < 32))
    return subprocess.run([build / "bin" / f"fuzz-{target}", corpus, f"-dict={words}", f"-max_total_time={seconds}",
                           "-max_len=4096", "-timeout=60", f"-artifact_prefix={corpus}-", "-print_final_stats=1"]
                          ).returncode == 0


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="a build folder configured with SLANGSIM_FUZZ")
    parser.add_argument("--targets", nargs="+", choices=EXTENSIONS, default=list(EXTENSIONS))
    parser.add_argument("--seconds", type=int, default=90, help="for each target")
    options = parser.parse_args()
    failed = [target for target in options.targets if not fuzz(options.build, target, options.seconds)]
    return f"faults found in: {', '.join(failed)}" if failed else 0


if __name__ == "__main__":
    sys.exit(main())
