"""A plain client of slang-lsp, for the benchmark and the tests."""
import json
import subprocess
from typing import Any


class Refused(Exception):
    """Its arguments are the error's code and message."""


class Client:
    def __init__(self, server: str) -> None:
        self.process = subprocess.Popen([server], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        # By URI, as last published.
        self.diagnostics: dict[str, Any] = {}
        self.version = 0

    def write(self, data: bytes) -> None:
        assert self.process.stdin
        self.process.stdin.write(data)
        self.process.stdin.flush()

    def send(self, **message: Any) -> None:
        content = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.write(b"Content-Length: %d\r\n\r\n" % len(content) + content)

    def receive(self) -> Any:
        assert self.process.stdout
        header = self.process.stdout.readline() + self.process.stdout.readline()
        if not header:
            raise EOFError(f"the server has ended, with status {self.process.wait()}")
        message = json.loads(self.process.stdout.read(int(header.split()[1])))
        if message.get("method") == "textDocument/publishDiagnostics":
            self.diagnostics[message["params"]["uri"]] = message["params"]["diagnostics"]
        return message

    def request(self, method: str, **parameters: Any) -> Any:
        self.send(id=1, method=method, params=parameters)
        while "id" not in (message := self.receive()):
            pass
        if "error" in message:
            raise Refused(message["error"]["code"], message["error"]["message"])
        return message["result"]

    def ask(self, method: str, uri: str, **parameters: Any) -> Any:
        return self.request(f"textDocument/{method}", textDocument={"uri": uri}, **parameters)

    def edit(self, uri: str, text: str, opens: bool = False) -> None:
        self.version += 1
        document = {"uri": uri, "version": self.version}
        if opens:
            self.send(method="textDocument/didOpen", params={"textDocument": {**document, "text": text}})
        else:
            self.send(method="textDocument/didChange",
                      params={"textDocument": document, "contentChanges": [{"text": text}]})

    def await_diagnostics(self, uri: str) -> Any:
        """Those of the latest edit."""
        while self.receive().get("params", {}).get("version") != self.version:
            pass
        return self.diagnostics[uri]

    def close(self) -> int:
        self.request("shutdown")
        self.send(method="exit")
        return self.process.wait()
