"""Gives the tools sources and DataFrames as files, under the names by which a model and its messages know them."""
from __future__ import annotations

import csv
import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas


class Overlay:
    """The folder of SLANG_OVERLAY.

    Tables get a first column with no name, which the reader passes over. Without it, it would skip a row in which all
    is missing, and might take a row for a header or a total.
    """

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.environment = {"SLANG_OVERLAY": str(folder)}

    def add_text(self, name: str, text: str) -> None:
        self._place(name).write_bytes(text.encode())

    def add_rows(self, name: str, rows: Sequence[Sequence[str]]) -> None:
        """The first is the header."""
        with self._place(name).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, quoting=csv.QUOTE_ALL).writerows([number or "", *row] for number, row in enumerate(rows))

    def add(self, name: str, content: Any, subject: str) -> None:
        """`content` is a DataFrame, a Series, or the path of another file."""
        if isinstance(content, (str, os.PathLike)):
            self._place(name).symlink_to(Path(content).resolve(strict=True))
        elif hasattr(content, "to_csv"):
            _writable(content).to_csv(self._place(name), quoting=csv.QUOTE_NONNUMERIC, compression=None)
        else:
            raise TypeError(f"{subject} takes a DataFrame or a path, not a {type(content).__name__}")

    def _place(self, name: str) -> Path:
        path = self._folder / os.path.abspath(name).lstrip("/")
        path.parent.mkdir(parents=True, exist_ok=True)
        # Writing through the link of an earlier `add` would change the caller's file.
        if path.exists():
            raise ValueError(f"{name!r} is given twice")
        return path


def _writable(table: pandas.DataFrame | pandas.Series) -> pandas.DataFrame:
    """A copy in which an index with a name is a column, and lengths of time are as the reader takes them."""
    frame = table.to_frame() if table.ndim == 1 else table
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    frame = frame.reset_index(level=named).reset_index(drop=True)
    for name in frame.select_dtypes("timedelta"):
        frame[name] = list(map(_clock_time, frame[name].to_numpy("timedelta64[ns]").tolist()))
    return frame


def _clock_time(total_nanoseconds: int | None) -> str:
    if total_nanoseconds is None:
        return ""
    seconds, nanoseconds = divmod(abs(total_nanoseconds), 10**9)
    sign = "-" if total_nanoseconds < 0 else ""
    return f"{sign}{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}.{nanoseconds:09}"
