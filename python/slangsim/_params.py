"""A model's params, from what --describe prints."""
from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Param:
    name: str
    #: As the model writes it: "int", "float", "string", the name of an enum...
    type: str
    #: The value, if the model writes a plain one. Otherwise its source, such as "2 * HOUR" or an enum's member.
    default: bool | int | float | str
    #: The least and the greatest value, if it has them.
    range: tuple[float, float] | None
    #: The comment at the end of its line.
    description: str


_READERS: dict[str, Callable[[str], bool | int | float | str]] = {
    "bool": json.loads, "string": json.loads, "byte": int, "int": int, "long": int, "float": float}
_UNWRITTEN = {"bool": "false", "byte": "0", "int": "0", "long": "0", "float": "0"}


def read_param(entry: Mapping[str, str]) -> Param:
    text = entry["default"] or _UNWRITTEN.get(entry["type"], "")
    try:
        default = _READERS.get(entry["type"], str)(text)
    except ValueError:
        default = text
    ends = [float(end) if entry["type"] == "float" or "inf" in end else int(end)
            for end in entry["range"].split(":") if end]
    return Param(entry["name"], entry["type"], default, (ends[0], ends[1]) if ends else None, entry["description"])
