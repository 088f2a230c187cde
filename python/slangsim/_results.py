"""What a run or an experiment found."""
from __future__ import annotations

import copy
import json
import os
import tempfile
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _frames, _notebook, _options, _tools
from ._messages import Messages
from ._progress import Progress

if TYPE_CHECKING:
    import pandas

_OPTION_BY_EXTENSION = {".html": "report", ".json": "json", ".csv": "csv", ".txt": "text"}


class Results:
    """What Model.run and load give. It shows as its report in a notebook, and elsewhere as its table."""

    def __init__(self, files: Mapping[str, bytes], tables_folder: str | os.PathLike[str] | None,
                 description: Mapping[str, Any]) -> None:
        """Not for callers. `description` is that of --describe, as far as it is known."""
        self._files = files
        self._description = description
        self._table_files: dict[str, bytes] = {}
        if tables_folder is not None:
            shard = self._document.get("shard", {}).get("number", 1)
            folder = Path(os.fspath(tables_folder).replace("{shard}", str(shard)))
            names = [table["name"] for table in description["tables"]]
            names += ["periods"] if "period" in self._document["experiment"] else []
            # One that could not be written is missing, and the run has failed for that.
            self._table_files = {name: path.read_bytes() for name in names if (path := folder / f"{name}.csv").exists()}

    @cached_property
    def replications(self) -> pandas.DataFrame:
        """A row for each, as in the CSV: any `label`, the params, `replication` and the metrics."""
        return _frames.read_csv(self._files["csv"], self._param_types)

    @cached_property
    def summary(self) -> pandas.DataFrame:
        """A row for each scenario and metric: any `label`, the params, `metric`, `n`, `mean` and `half_width`."""
        return self._estimates("summary")

    @cached_property
    def differences(self) -> pandas.DataFrame:
        """As `summary`, for each later scenario less the first, paired by replication."""
        return self._estimates("difference")

    @cached_property
    def tables(self) -> Mapping[str, pandas.DataFrame]:
        """Each table of `emit` by its name, and with `period=` also "periods"."""
        types = {table["name"]: {column["name"]: column["type"] for column in table["columns"]}
                 for table in self._description["tables"]}
        return _Tables((name, _frames.read_csv(content, self._param_types, types.get(name)))
                       for name, content in self._table_files.items())

    @property
    def best(self) -> dict[str, Any] | None:
        """A search's answer, as in the JSON, and with its `label` if it has one. None if there is no answer."""
        best: dict[str, Any] | None = copy.deepcopy(self._document.get("best"))
        if best:
            scenario = self._document["scenarios"][best["scenario"]]
            best["params"] = _frames.params_of(scenario, self._param_types)
            best["estimate"] = _frames.estimate_of(best["estimate"])
            best.update({"label": scenario["label"]} if "label" in scenario else {})
        return best

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the report (.html), all that `load` reads (.json), the replications (.csv) or the table (.txt)."""
        option = _OPTION_BY_EXTENSION.get(Path(path).suffix.lower())
        if option is None:
            raise ValueError(f"results are saved as {', '.join(_OPTION_BY_EXTENSION)}, not as {os.fspath(path)!r}")
        Path(path).write_bytes(self._files[option])

    def __repr__(self) -> str:
        return self._files["text"].decode().rstrip("\n")

    def _repr_html_(self) -> str:
        return _notebook.framed(self._files["report"].decode())

    @cached_property
    def _document(self) -> Any:
        return json.loads(self._files["json"])

    @cached_property
    def _param_types(self) -> dict[str, str]:
        return _frames.param_types(self._document["scenarios"], self._description["params"])

    def _estimates(self, member: str) -> pandas.DataFrame:
        return _frames.estimates(self._document["scenarios"], member, self._param_types, self._files["csv"])

    def _data_paths(self) -> set[str]:
        runs = [run for scenario in self._document["scenarios"]
                for run in scenario["replications"] + scenario["failures"]]
        return {column["path"] for reader in [self._document, *runs] for column in reader.get("data", [])}


class _Tables(dict[str, "pandas.DataFrame"]):
    def __missing__(self, name: str) -> pandas.DataFrame:
        raise KeyError(f"there is no table {name!r}" + (
            f", only {', '.join(map(repr, self))}" if self else
            "; the rows of emit are not in stored results, and with resume=True they need tables=FOLDER"))


def load(path: str | os.PathLike[str], *other_shards: str | os.PathLike[str],
         metrics: str | Iterable[str] | None = None) -> Results:
    """Reads an experiment's JSON, or that of all its shards, as slang-report does. Raises RunError if it is refused."""
    def render(**options: Any) -> _tools.Outcome:
        outcome = _tools.produce("slang-report", [*arguments, *_options.words(options)], {}, Messages(),
                                 Progress("", False))
        if outcome.status != 0:
            raise outcome.error()
        return outcome

    arguments = [*map(_tools.operand, (path, *other_shards)), *_options.words({"metrics": metrics})]
    nothing_known: dict[str, Any] = {"params": [], "tables": []}
    outcome = render()
    results = Results(outcome.files, None, nothing_known)
    if "period" in results._document["experiment"]:
        with tempfile.TemporaryDirectory(prefix="slangsim-") as folder:
            results = Results(render(tables=folder).files, folder, nothing_known)
    outcome.messages.warn()
    return results
