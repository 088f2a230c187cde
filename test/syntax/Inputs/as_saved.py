"""Saves two programs in every way that editors do, runs them, and prints the result if all ways agree."""
import subprocess
import sys
from pathlib import Path

LIBRARY = 'const string price = "café €5";\n'
CORRECT = 'import "données.sl"; // déjà vu\nmain() {\n    /* one\n */ init { print(price, "“ok”"); }\n}\n'
FAULTY = '// déjà vu\nmain() {\n\n      init { print("café €5", “ok”); }\n}\n'
MARK = "\ufeff"


def ways_to_save():
    for encoding in ("utf-8", "utf-16-le", "utf-16-be"):
        for mark in ("", MARK):
            for line_end in ("\n", "\r\n", "\r"):
                yield lambda text, e=encoding, m=mark, n=line_end: (m + text.replace("\n", n)).encode(e)
    yield lambda text: (MARK + text).encode("utf-32-le")
    yield lambda text: text.encode("cp1252")
    yield lambda text: text.replace("\n", "\r\n").encode("cp1252")
    yield lambda text: text.rstrip("\n").encode()
    yield lambda text: text.replace("\n ", "\n\t").encode()


def run(folder, program, save):
    model = "modèle à l'essai.sl"
    (folder / model).write_bytes(save(program))
    (folder / "données.sl").write_bytes(save(LIBRARY))
    done = subprocess.run(["slang-run", model], cwd=folder, capture_output=True, encoding="utf-8")
    return (done.stdout + done.stderr).replace("\t", " ") + f"exit {done.returncode}"


def main():
    folder = Path(sys.argv[1], "résumé")
    folder.mkdir(parents=True)
    for program in (CORRECT, FAULTY):
        results = [run(folder, program, save) for save in ways_to_save()]
        if len(set(results)) > 1:
            sys.exit("the results differ:\n" + "\n".join(sorted(set(results))))
        print(f"{len(results)} ways to save it, all giving:\n{results[0]}")


if __name__ == "__main__":
    main()
