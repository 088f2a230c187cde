"""Sorts what a tool writes to standard error."""
from __future__ import annotations

import re

from ._errors import warn

_PROGRESS = re.compile(r"\r([^\r\n]*)\033\[K")
# A line of --log starts with its time, and may quote any text.
_HEADLINE = re.compile(r"(?![\d.]+ )(?:.*?(?P<line>:\d+:\d+)?: )??(?P<severity>error|warning|remark|note): ")
_CARET = re.compile(r"[ \t]*\^~*$")


class Messages:
    """Keeps errors and warnings, each with its source line and its notes. The rest is to be printed at once."""

    def __init__(self, known: str = "") -> None:
        """`known` is dropped, if the tool starts with it."""
        self.diagnostics: list[str] = []
        #: The latest line of --progress.
        self.progress = ""
        self._known = known
        self._unfinished = ""
        self._keeping = False
        self._before_caret = False

    def take(self, text: str) -> str:
        """Gives what is to be printed."""
        text = self._unfinished + text
        self.progress = [self.progress, *_PROGRESS.findall(text)][-1]
        *lines, self._unfinished = _PROGRESS.sub("", text).split("\n")
        return "".join(line + "\n" for line in lines if not self._keep(line))

    def _keep(self, line: str) -> bool:
        if self._known.startswith(line + "\n"):
            self._known = self._known[len(line) + 1:]
            return True
        self._known = ""
        # Stored results have a message's place, but not its source line.
        if self._before_caret and not line.startswith(("slang-run: ", "slang-report: ")):
            self._before_caret = not _CARET.match(line)
        elif headline := _HEADLINE.match(line):
            self._before_caret = bool(headline["line"])
            if headline["severity"] != "note":
                self._keeping = headline["severity"] != "remark"
                if self._keeping:
                    self.diagnostics.append(line)
                    return True
        else:
            self._keeping = False
        if self._keeping:
            self.diagnostics[-1] += "\n" + line
        return self._keeping

    def warn(self) -> None:
        """For a command that succeeded: its warnings, and the errors that it allowed, become Python's warnings."""
        for diagnostic in self.diagnostics:
            warn(diagnostic)
