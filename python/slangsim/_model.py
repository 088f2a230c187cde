"""A model, and the running of it."""
from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _errors, _options, _tools
from ._messages import Messages
from ._overlay import Overlay
from ._params import Param, read_param
from ._progress import Progress
from ._results import Results

if TYPE_CHECKING:
    import pandas

#: What messages and results call scenarios that are in no file.
_SCENARIOS = "<scenarios>"


class Model:
    """A Slang model. Making one compiles it, and so may raise CompileError."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        """Each run takes the file as it is then."""
        self._start(path, None)

    @classmethod
    def from_source(cls, text: str, name: str = "model") -> Model:
        """Works as a file `name` in the working directory would. So an extension chooses another language."""
        model = cls.__new__(cls)
        model._start(name, text)
        return model

    def _start(self, path: str | os.PathLike[str], source: str | None) -> None:
        self._given_path = _tools.operand(path)
        self._folder = os.getcwd()
        self._source = source
        self._compiler_messages = ""
        with self._workspace() as (_, overlay):
            self._compile(overlay)

    @property
    def params(self) -> dict[str, Param]:
        """By name, in the model's order."""
        return {entry["name"]: read_param(entry) for entry in self._description["params"]}

    def __repr__(self) -> str:
        params = ", ".join(f"{entry['name']}={entry['default']}" for entry in self._description["params"])
        return f"<slangsim.Model {self._description['name']}({params})>"

    def run(self, *,
            sweep: Mapping[str, Iterable[Any]] | None = None,
            scenarios: pandas.DataFrame | str | os.PathLike[str] | None = None,
            data: Mapping[str, pandas.DataFrame | str | os.PathLike[str]] | None = None,
            tables: bool | str | os.PathLike[str] | None = None,
            progress: bool | None = None,
            **options: Any) -> Results:
        """Runs the model as slang-run does. Each of its options is a keyword: `--step-limit 5` is `step_limit=5`.

        A flag is True. An option of the form NAME=VALUE takes a dict, and one that can be repeated takes a list.

        sweep: the values of each param.
        scenarios: a row for each, with a column for each param, and perhaps `label`.
        data: what stands in for each data file, by the path that the model writes.
        tables: a folder in which to keep the tables as files too; or False, to do without them.
        progress: whether long work shows it. By default it does in a notebook and on a terminal.

        Raises CompileError or RunError, and warns with SlangWarning.
        """
        sweep, data = _as_dict(sweep, "sweep", "param"), _as_dict(data, "data", "file")
        with self._workspace() as (scratch, overlay):
            self._compile(overlay)
            for name, content in data.items():
                overlay.add(os.fspath(name), content, f"data[{name!r}]")
            if tables is None or tables is True:
                # Rows that an earlier call kept in its scratch folder are gone, so all its work would be done again.
                wanted = tables or not options.get("resume")
                tables = wanted and bool(self._description["tables"] or options.get("period")) and scratch / "tables"
            meter = Progress(self._description["name"], progress)
            options = {"tables": tables, "progress": meter.wanted, **_candidates(sweep, scenarios, overlay), **options}
            outcome = _tools.produce("slang-run", [self._path(), *_options.words(options)], overlay.environment,
                                     Messages(known=self._compiler_messages), meter)
            results = Results(outcome.files, tables or None, self._description) if "json" in outcome.files else None
        if outcome.status != 0:
            error = outcome.error()
            if isinstance(error, _errors.RunError):
                error.results = results
            raise error
        if results is None:
            raise _errors.RunError("these options ask for no run")
        outcome.messages.warn()
        if data:
            _warn_of_unread(data, results._data_paths())
        return results

    def _path(self) -> str:
        """As it was given, so that messages and results are the command line's, unless that now leads elsewhere."""
        return self._given_path if os.getcwd() == self._folder else os.path.join(self._folder, self._given_path)

    @contextmanager
    def _workspace(self) -> Iterator[tuple[Path, Overlay]]:
        with tempfile.TemporaryDirectory(prefix="slangsim-") as scratch:
            overlay = Overlay(Path(scratch, "overlay"))
            if self._source is not None:
                overlay.add_text(self._path(), self._source)
            yield Path(scratch), overlay

    def _compile(self, overlay: Overlay) -> None:
        """The tool keeps the code for the run. The compiler's warnings are given again only if they have changed."""
        self._description, text = _tools.describe(self._path(), overlay.environment)
        if text != self._compiler_messages:
            self._compiler_messages = text
            messages = Messages()
            messages.take(text)
            messages.warn()


def _as_dict(value: object, keyword: str, key: str) -> Mapping[str, Any]:
    if value is not None and not isinstance(value, Mapping):
        raise TypeError(f"{keyword} takes a dict, by each {key}'s name, not a {type(value).__name__}")
    return value or {}


def _candidates(sweeps: Mapping[str, Any], scenarios: Any, overlay: Overlay) -> dict[str, Any]:
    """The options --scenarios and --sweep."""
    rows, listed = _options.split_sweeps(sweeps)
    if rows and scenarios is not None:
        raise ValueError(f"beside scenarios, sweep[{rows[0][-1]!r}] cannot have strings with commas or with spaces at "
                         "their ends, or only an empty one; make it a column of the scenarios")
    if rows:
        overlay.add_rows(_SCENARIOS, rows)
    elif scenarios is None or isinstance(scenarios, (str, os.PathLike)):
        return {"scenarios": scenarios, "sweep": listed}
    else:
        overlay.add(_SCENARIOS, scenarios, "scenarios")
    return {"scenarios": _SCENARIOS, "sweep": listed}


def _warn_of_unread(given: Iterable[str], read: set[str]) -> None:
    """A misspelt name would leave the model with the file on the disk."""
    places = {os.path.abspath(path) for path in read}
    for name in given:
        if os.path.abspath(name) not in places:
            _errors.warn(f"data has {os.fspath(name)!r}, but the model read "
                         + (", ".join(map(repr, sorted(read))) or "no file"))
