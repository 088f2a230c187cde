"""Keywords as the words of a command line. Only the tool knows which options there are, and it checks them."""
from __future__ import annotations

import itertools
import os
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

#: Options whose one value has parts. For all others, a list repeats the option.
_SEPARATORS = {"metrics": ",", "period": ":", "window": ":", "shard": "/"}


def _plain(value: Any) -> Any:
    """A NumPy scalar as Python's own."""
    return value.item() if getattr(value, "shape", None) == () else value


def _is_list(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes))


def _text(value: Any, subject: str) -> str:
    """Text that the tool reads back as the same value."""
    value = _plain(value)
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int):
        return str(int(value))
    if isinstance(value, float):
        # A whole number suits an int too, and pandas turns ints into floats freely.
        return f"{value:.0f}" if value.is_integer() and abs(value) < 2**53 else repr(float(value))
    if isinstance(value, (str, os.PathLike)):
        return os.fsdecode(value)
    raise TypeError(f"{subject} takes a number, a bool or a string, not {value!r}")


def _values(name: str, value: Any) -> Iterator[str]:
    """One for each use of the option."""
    if hasattr(value, "items") and name not in _SEPARATORS:
        for key, item in value.items():
            yield f"{key}=" + _text(item, f"{name}[{key!r}]")
    elif not _is_list(value):
        yield _text(value, name)
    elif name in _SEPARATORS:
        yield _SEPARATORS[name].join("" if part is None else _text(part, name) for part in value)
    else:
        for item in value:
            # No option that takes a number can be repeated: all but the last would be ignored.
            if not isinstance(item, (str, os.PathLike)):
                raise TypeError(f"{name} takes one value, not {value!r}")
            yield _text(item, name)


def words(options: Mapping[str, Any]) -> Iterator[str]:
    for name, value in options.items():
        option = ("-" if len(name) == 1 else "--") + name.replace("_", "-")
        value = _plain(value)
        if value is True:
            yield option
        elif value is not None and value is not False:
            for text in _values(name, value):
                yield from (option, text)


def _listed(name: str, values: Any) -> list[str]:
    if isinstance(values, str):
        return [value.strip(" ") for value in values.split(",")]
    return [_text(value, f"sweep[{name!r}]") for value in (values if _is_list(values) else [values])]


def split_sweeps(sweeps: Mapping[str, Any]) -> tuple[list[list[str]], dict[str, str]]:
    """Gives rows of scenarios under their header, and what --sweep takes for the remaining params.

    Its lists cannot hold every string. Sweeps that have such a string become rows, and so do those before them, since
    rows vary slowest. Otherwise there are no rows.
    """
    lists = [(name, _listed(name, values)) for name, values in sweeps.items()]
    count = max((place for place, (_, texts) in enumerate(lists, 1)
                 if texts == [""] or any("," in text or text != text.strip(" ") for text in texts)), default=0)
    rest = {name: ",".join(texts) for name, texts in lists[count:]}
    for name in rest:
        # Listed, a long range would not fit on a command line.
        if isinstance(values := sweeps[name], range) and values:
            rest[name] = f"{values[0]}:{values[-1]}:{values.step}"
    if count == 0:
        return [], rest
    names, columns = zip(*lists[:count])
    return [list(names), *(list(row) for row in itertools.product(*columns))], rest
