"""A line that says how long work is going, in a notebook or on a terminal."""
from __future__ import annotations

import math
import shutil
import sys
import time
from typing import Any

from . import _notebook

_QUIET_SECONDS = 1.0


class Progress:
    """Shows nothing until the work has taken a moment, and nothing once it is erased."""

    def __init__(self, subject: str, wanted: bool | None) -> None:
        if wanted is None:
            wanted = _notebook.is_running() or (sys.stderr is not None and sys.stderr.isatty())
        self.wanted = wanted
        #: The tool's latest word. A single run has none.
        self.state = ""
        self._subject = subject
        self._start = time.monotonic()
        self._due = self._start + _QUIET_SECONDS
        self._shown = ""
        self._handle: Any = None

    def update(self) -> None:
        now = time.monotonic()
        if self.wanted and now >= self._due:
            self._show(f"{self._subject}: {self.state or f'running for {int(now - self._start)}s'}")

    def make_way(self, output: str) -> None:
        """For the model's output, which on a terminal shares the line."""
        if not _notebook.is_running():
            self.erase()
            self._due = time.monotonic() + _QUIET_SECONDS if output.endswith("\n") else math.inf

    def erase(self) -> None:
        self._show("")

    def _show(self, line: str) -> None:
        if line == self._shown:
            return
        self._shown = line
        if _notebook.is_running():
            self._handle = _notebook.show(line, self._handle)
        else:
            print(f"\r{line[:shutil.get_terminal_size().columns - 1]}\033[K", end="", file=sys.stderr, flush=True)
