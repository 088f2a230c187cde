"""An editor for the tests of slang-lsp. In a text, `$` marks the cursor."""
import re
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[3] / "bench"))

from lsp_client import Client, Refused  # noqa: E402


def position_of(text, offset):
    lines = re.split(r"\r\n|\r|\n", text[:offset])
    return {"line": len(lines) - 1, "character": len(lines[-1].encode("utf-16-le")) // 2}


def offset_of(text, position):
    start = [0, *(end.end() for end in re.finditer(r"\r\n|\r|\n", text))][position["line"]]
    return start + len(text[start:].encode("utf-16-le")[:2 * position["character"]].decode("utf-16-le"))


def edited(text, edits):
    spans = [(offset_of(text, e["range"]["start"]), offset_of(text, e["range"]["end"]), e["newText"]) for e in edits]
    for begin, end, new in sorted(spans, reverse=True):
        text = text[:begin] + new + text[end:]
    return text


def uri_of(name):
    return Path(name).absolute().as_uri()


def refusal(action, *arguments, **keywords):
    try:
        result = action(*arguments, **keywords)
    except Refused as refused:
        return refused.args
    raise AssertionError(f"not refused: {result}")


def same(got, wanted):
    assert got == wanted, f"\n   got: {got!r}\nwanted: {wanted!r}"


class Editor(Client):
    def __init__(self, **capabilities):
        super().__init__("slang-lsp")
        self.offered = self.request("initialize", rootUri=uri_of("."), capabilities=capabilities)["capabilities"]
        self.texts = {}

    def show(self, text, name="model.sl"):
        """Opens or changes a buffer, and gives its diagnostics."""
        self.uri, self.text = uri_of(name), text.replace("$", "")
        self.cursor = position_of(text, max(text.find("$"), 0))
        self.edit(self.uri, self.text, opens=self.uri not in self.texts)
        self.texts[self.uri] = self.text
        return self.await_diagnostics(self.uri)

    def hide(self, name):
        del self.texts[uri_of(name)]
        self.send(method="textDocument/didClose", params={"textDocument": {"uri": uri_of(name)}})
        self.ask("documentSymbol", uri_of("other.cal"))

    def at(self, method, text=None, name="model.sl", **parameters):
        if text is not None:
            self.show(text, name)
        return self.ask(method, self.uri, position=self.cursor, **parameters)

    def fixed(self, text):
        """The text after each fix that is offered."""
        self.show(text)
        everything = {"start": position_of(text, 0), "end": position_of(text, len(text))}
        actions = self.ask("codeAction", self.uri, range=everything, context={"diagnostics": []})
        return [edited(text, action["edit"]["changes"][self.uri]) for action in actions]

    def formatted(self, text):
        self.show(text)
        return edited(text, self.ask("formatting", self.uri, options={"tabSize": 4, "insertSpaces": True}))
