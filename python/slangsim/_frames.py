"""The tools' CSV and JSON as DataFrames. No column's type is left for pandas to guess, so every value comes back whole.

pandas is imported only here and only when needed, as that takes longer than most runs.
"""
from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas

#: By Slang's types. Any other is a string or an enum.
_DTYPES = {"bool": "bool", "byte": "int64", "int": "int64", "long": "int64", "float": "float64"}
#: What keeps a spreadsheet from running text as a formula.
_GUARD = re.compile(r"^'(?=[ \t\r\n']*[-=+@])")


def param_types(scenarios: Sequence[Mapping[str, Any]], declared: Sequence[Mapping[str, str]]) -> dict[str, str]:
    """Stored results have no types, so numbers go by their values. Their floats that are not finite are strings."""
    def type_of(values: list[Any]) -> str:
        if all(isinstance(value, bool) for value in values):
            return "bool"
        if all(isinstance(value, int) and -2**63 <= value < 2**63 for value in values):
            return "long"
        return "string" if any(isinstance(v, str) and v not in ("inf", "-inf", "nan") for v in values) else "float"

    texts = {param["name"] for param in declared if param["type"] not in _DTYPES}
    return {name: "string" if name in texts else
            type_of([value for scenario in scenarios if (value := scenario["params"][name]) is not None])
            for name in scenarios[0]["params"]}


def params_of(scenario: Mapping[str, Any], types: Mapping[str, str]) -> dict[str, Any]:
    return {name: _number(value) if types[name] == "float" else value for name, value in scenario["params"].items()}


def estimate_of(estimate: Mapping[str, Any]) -> dict[str, Any]:
    return {"n": estimate["n"], "mean": _number(estimate["mean"]), "half_width": _number(estimate["half_width"])}


def read_csv(content: bytes, params: Mapping[str, str], columns: Mapping[str, str] | None = None) -> pandas.DataFrame:
    """Reads results or a table, given the types of its params and its own columns. Others are floats."""
    import pandas

    labels, rest = _headings(content, params)
    names = [*labels, *_apart(params, rest), *rest]
    types = [*["string"] * len(labels), *params.values(), "long",
             *((columns or {}).get(name, "float") for name in rest[1:])]
    dtypes = {name: _DTYPES.get(kind, "str") for name, kind in zip(names, types)}
    frame = pandas.read_csv(io.BytesIO(content), header=0, names=names, dtype=dtypes, float_precision="round_trip",
                            keep_default_na=False,
                            na_values={name: ["", "nan"] for name in names if dtypes[name] == "float64"})
    for name in names:
        if dtypes[name] == "str":
            guarded = {text: text[1:] for text in frame[name].unique() if _GUARD.match(text)}
            frame[name] = frame[name].map(lambda text: guarded.get(text, text)) if guarded else frame[name]
    return frame


def estimates(scenarios: Sequence[Mapping[str, Any]], member: str, params: Mapping[str, str],
              results_csv: bytes) -> pandas.DataFrame:
    """From that member of the JSON's scenarios, for the metrics that the CSV has."""
    import pandas

    labels, (_, *metrics) = _headings(results_csv, params)
    own = ["metric", "n", "mean", "half_width"]
    rows = []
    for scenario in scenarios:
        lead = [*(scenario[label] for label in labels), *params_of(scenario, params).values()]
        if member in scenario:
            rows += [[*lead, metric, *estimate_of(scenario[member][metric]).values()] for metric in metrics]
    frame = pandas.DataFrame(rows, columns=[*labels, *_apart(params, own), *own])
    return frame.astype({"n": "int64", "mean": "float64", "half_width": "float64"})


def _headings(content: bytes, params: Mapping[str, str]) -> tuple[list[str], list[str]]:
    """Those before the params, which are "label" or none, and those from "replication" on."""
    header = next(csv.reader(io.TextIOWrapper(io.BytesIO(content), encoding="utf-8", newline="")))
    end = header.index("replication")
    return header[:end - len(params)], [_GUARD.sub("", heading) for heading in header[end:]]


def _apart(params: Mapping[str, str], others: Sequence[str]) -> list[str]:
    return [f"param.{name}" if name in others else name for name in params]


def _number(value: float | str | None) -> float:
    return math.nan if value is None else float(value)
