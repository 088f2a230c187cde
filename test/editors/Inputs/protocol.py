"""The order of a session, columns, and messages that are malformed."""
import json
import time

from editing import Client, Editor, edited, position_of, refusal, same, uri_of


def framed(content):
    return b"Content-Length: %d\r\n\r\n" % len(content) + content


client = Client("slang-lsp")
same(refusal(client.ask, "hover", uri_of("a.sl"))[0], -32002)
client.request("initialize")
same(refusal(client.request, "initialize")[0], -32600)
same(refusal(client.request, "no/such")[0], -32601)
same(client.request("shutdown"), None)
same(refusal(client.ask, "hover", uri_of("a.sl"))[0], -32600)
client.send(method="exit")
same(client.process.wait(), 0)
for end in framed(b'{"method": "exit"}'), b"Content-Length: 10\r\n\r\n{":
    editor = Editor()
    editor.write(end)
    editor.process.stdin.close()
    same(editor.process.wait(), 1)

for offers, chosen, column in ([], "utf-16", 26), (["utf-8", "utf-16"], "utf-8", 29), (["x", "utf-32"], "utf-32", 25):
    editor = Editor(general={"positionEncodings": offers})
    same(editor.offered["positionEncoding"], chosen)
    for start, line, more in ("", 0, 0), ("\n", 1, 0), ("\r\n\r", 2, 0), ("\ufeff", 0, 3 if chosen == "utf-8" else 1):
        where = {"line": line, "character": column + more}
        same(editor.show(start + 'main() { /* é😀 */ int a, a; }')[0]["range"]["start"], where)
        same(editor.ask("hover", editor.uri, position=where)["range"]["start"], where)

editor = Editor()
same(editor.formatted("\ufeffmain(){int a;// é😀  \r\n\r\n\r\nint b;}"),
     "\ufeffmain() {\r\n    int a; // é😀\r\n\r\n    int b;\r\n}\r\n")
same(editor.formatted("main(){int a}"), "main(){int a}")
editor.show("main() {\nint a=1;\nint b=2;\n}")
second = {"start": {"line": 2, "character": 0}, "end": {"line": 2, "character": 8}}
same(edited(editor.text, editor.ask("rangeFormatting", editor.uri, range=second)),
     "main() {\nint a=1;\n    int b = 2;\n}")
same([symbol["containerName"] for symbol in editor.ask("documentSymbol", editor.uri)], ["", "main", "main"])

# Changes to parts of a text apply one after another.
text = 'main() {\r\n  string s = "😀" + t;\r\n}'
same(len(editor.show(text)), 1)
changes = [{"range": {"start": position_of(text, begin), "end": position_of(text, end)}, "text": new}
           for begin, end, new in ((text.index("t;"), text.index(";"), "other"), (8, 8, "string other;\n"))]
editor.version += 1
editor.send(method="textDocument/didChange",
            params={"textDocument": {"uri": editor.uri, "version": editor.version}, "contentChanges": changes})
same(editor.await_diagnostics(editor.uri), [])

editor.edit("untitled:Untitled-1", "main() { int a, a; }", opens=True)
same(editor.await_diagnostics("untitled:Untitled-1")[0]["message"],
     "'a' is already declared\nline 1: the earlier 'a' is here")
editor.show("main() { int a, a; }", "closed.sl")
editor.hide("closed.sl")
same(editor.diagnostics[uri_of("closed.sl")], [])
assert "limit" in editor.show("main() { int a = " + "(" * 100_000)[0]["message"]
assert "limit" in editor.show(" " * (17 << 20))[0]["message"]
assert "binary" in editor.show("\0\0\0")[0]["message"]

editor.show("main() { int $abc; }")
sound = {"id": "sound", "method": "textDocument/hover",
         "params": {"textDocument": {"uri": editor.uri}, "position": editor.cursor}}


def codes_after(data):
    """Of the errors that come before the answer to a sound request."""
    editor.write(data + framed(json.dumps(sound).encode()))
    codes = []
    while (message := editor.receive()).get("id") != "sound":
        codes += [message["error"]["code"]] if "error" in message else []
    assert "int abc" in message["result"]["contents"]["value"], message
    return codes


for content in b"", b"{", b"\xff\xfe", b'{"id": 1, "method": "\xc3"}', b'"\\ud800"', b"[" * 1_000_000, b'{"id": 1e999}':
    same(codes_after(framed(content)), [-32700])
for content in b"[]", b"7", b"null", b"{}", b'{"id": 1}', b'{"id": 1, "method": 2}', b'{"id": {}, "method": "exit"}':
    same(codes_after(framed(content)), [-32600])
for data in (b"Content-Length: -2\r\n\r\n{}", b"Content-Length: two\r\n\r\n{}", b"Content-Type: text\r\n\r\n{}",
             b"Content-Length: 99999999999999999999\r\n\r\n", b"Content-Length: 3\r\n\r\n[1, 2, 3]",
             b"x" * 200_000 + b"\n\n"):
    same(codes_after(data), [-32700])
for parameters in (None, [], {}, *({"textDocument": document} for document in (1, {"uri": 1}, {"uri": editor.uri})),
                   *({**sound["params"], "position": {"line": line, "character": 0}} for line in (-1, 0.5, "1", None))):
    same(codes_after(framed(json.dumps({**sound, "id": 2, "params": parameters}).encode())), [-32602])
    for method in "didOpen", "didChange", "unknown":
        same(codes_after(framed(json.dumps({"method": f"textDocument/{method}", "params": parameters}).encode())), [])
same(codes_after(framed(b'{"id": 5, "result": null}') + framed(b'{"method": "$/cancelRequest"}')), [])
same(codes_after(b'\r\ncontent-length:15\nContent-Type: a; charset=utf-8\n\n{"method": "a"}'), [])
same(editor.ask("hover", editor.uri, position={"line": 2**63, "character": 2**40}), None)
assert "cannot read" in refusal(editor.ask, "hover", uri_of("absent.sl"), position=editor.cursor)[1]

for byte in framed(json.dumps(sound).encode()):
    editor.write(bytes([byte]))
    time.sleep(0.001)
same(editor.receive()["id"], "sound")
same(editor.close(), 0)
