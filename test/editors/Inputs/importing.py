"""Imports, on disk and in buffers that are not saved."""
import os
from pathlib import Path

from editing import Editor, edited, refusal, same, uri_of

FILES = {
    "shared parts/wärd.sl": "func int beds(object o) { return o.size * WARDS; }\n",
    "shared parts/all.sl": 'import "wärd.sl";\n',
    "models/deep/a.sl": 'import "../../shared parts/all.sl";\nconst int WARDS = 2;\nobject A(int size);\n'
                        "main() { int n = beds(A()); }\n",
    "b.sl": 'import "shared parts/wärd.sl";\r\nconst int WARDS = 3;\r\nobject B(int size);\r\n'
            "main() { int n = beds(B(size=1)); }\r\n",
    "unrelated.sl": "func int beds() { return 1; }\nmain() { int n = beds(); }\n"}
WARD, ALL, A, B, _ = FILES
for name, text in FILES.items():
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(text.encode())
editor = Editor()


def messages(diagnostics):
    return [diagnostic["message"] for diagnostic in diagnostics]


def renamed(text, name, new):
    changes = editor.at("rename", text, name, newName=new)["changes"]
    return {name: edited(editor.texts.get(uri_of(name), FILES[name]), changes[uri_of(name)])
            for name in FILES if uri_of(name) in changes}


same(editor.at("definition", FILES[A].replace("beds", "$beds"), A),
     [{"uri": uri_of(WARD), "range": {"start": {"line": 0, "character": 9}, "end": {"line": 0, "character": 13}}}])
same(editor.at("definition", FILES[A].replace("all.sl", "$all.sl"), A)[0]["uri"], uri_of(ALL))

# A rename reaches the models that are not open, and goes from one to another through what they share.
for old in "beds", "size", "WARDS":
    same(renamed(FILES[A].replace(old, "$" + old), A, "fresh"),
         {name: FILES[name].replace(old, "fresh") for name in (WARD, A, B)})
assert "'B' is already declared" in refusal(renamed, FILES[A].replace("beds", "$beds"), A, "B")[1]

# A file with no main is checked as a part of a model that imports it, even one that is not open.
editor.hide(A)
same(editor.show(FILES[WARD], WARD), [])
offered = editor.at("completion", FILES[WARD].replace("o.size", "o.$"), WARD)["items"]
assert "size" in [item["label"] for item in offered]
same(editor.show("func int alone() { return 1; }", "lonely.sl"), [])

# What is in a buffer counts, until it is closed.
editor.show(FILES[WARD], WARD)
same(editor.show(FILES[B], B), [])
editor.show(FILES[WARD].replace("beds", "cots"), WARD)
editor.ask("documentSymbol", editor.uri)
same(messages(editor.diagnostics[uri_of(B)]), ["unknown function 'beds'"])
same(len(editor.at("references", "\n\n" + FILES[WARD].replace("beds", "$beds"), WARD)), 3)
same(editor.at("definition", FILES[B].replace("beds", "$beds"), B)[0]["range"]["start"]["line"], 2)
editor.hide(WARD)
same(editor.at("definition", FILES[B].replace("beds", "$beds"), B)[0]["range"]["start"]["line"], 0)

# An error in a file that is not open shows there, and at the import.
Path(WARD).write_text(FILES[WARD].replace(";", ""))
same(messages(editor.show(FILES[A], A)), ["in wärd.sl:1: expected ';' after the return statement"])
editor.ask("documentSymbol", editor.uri)
same(messages(editor.diagnostics[uri_of(WARD)]), ["expected ';' after the return statement"])
Path(WARD).write_text(FILES[WARD])
editor.send(method="workspace/didChangeWatchedFiles", params={"changes": [{"uri": uri_of(WARD), "type": 2}]})
editor.ask("documentSymbol", editor.uri)
same([uri for uri, diagnostics in editor.diagnostics.items() if diagnostics], [])

# A file that has never been saved can be imported; a pipe cannot.
assert "No such file" in messages(editor.show('import "new.sl"; main() { int n = N; }', "c.sl"))[0]
editor.show('import "new.sl"; const int N = 1;', "new.sl")
same(editor.show('import "new.sl"; main() { int n = N; }', "c.sl"), [])
os.mkfifo("pipe.sl")
assert "not a regular file" in messages(editor.show('import "pipe.sl"; main() { }', "c.sl"))[0]

Path("link").symlink_to("shared parts")
editor.show(FILES[WARD], "link/wärd.sl")
same(editor.at("definition", FILES[B].replace("beds", "$beds"), B)[0]["uri"], uri_of("link/wärd.sl"))
