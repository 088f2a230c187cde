"""The package's exceptions and warnings."""
from __future__ import annotations

import inspect
import warnings
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._results import Results


class Error(Exception):
    """The base of CompileError and RunError. Its text is the diagnostic, as the command line prints it."""

    __module__ = "slangsim"


class CompileError(Error):
    """The model cannot be read, or does not compile."""

    __module__ = "slangsim"

    def _render_traceback_(self) -> list[str]:
        """What IPython shows. The fault is in the model, so Python's frames would only hide it."""
        return [str(self)]


class RunError(Error):
    """A run failed, or its options or files were refused."""

    __module__ = "slangsim"
    #: What was found all the same, as when only some replications failed.
    results: Results | None = None


class SlangWarning(UserWarning):
    """A warning from the compiler, a run or an experiment."""

    __module__ = "slangsim"


def warn(text: str) -> None:
    """Warns at the line that called the package."""
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").startswith("slangsim."):
        level, frame = level + 1, frame.f_back
    warnings.warn(text, SlangWarning, stacklevel=level)
