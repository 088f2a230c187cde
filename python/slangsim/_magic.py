"""The cell magic `%%slang`."""
from __future__ import annotations

import keyword
import warnings
from typing import Any

from ._model import Model


def load_ipython_extension(shell: Any) -> None:
    def slang(line: str, cell: str) -> None:
        """`%%slang NAME` compiles the cell, and gives the slangsim.Model to the variable NAME, or else to `model`."""
        name = line.strip() or "model"
        if not name.isidentifier() or keyword.iskeyword(name):
            from IPython.core.error import UsageError
            raise UsageError(f"%%slang takes the name of a variable for the model, not {name!r}")
        # A cell that fails must not leave its earlier model to be run in its place.
        if isinstance(shell.user_ns.get(name), Model):
            del shell.user_ns[name]
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            # The empty line stands for that of the magic, so that lines are numbered as in the cell.
            shell.user_ns[name] = Model.from_source("\n" + cell, name=name)
        # Left alone, they would point into IPython.
        for warning in caught:
            warnings.warn_explicit(warning.message, warning.category, "%%slang", 1)

    shell.register_magic_function(slang, "cell")
