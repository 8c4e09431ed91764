"""Values as terminal text and as JSON."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np


def _unit_text(units: Any) -> Any:
    """The unit of a quantity; nested lists of them if its members differ."""
    from ..adapters.units import unit_text

    return np.vectorize(unit_text, [object])(units).tolist() if isinstance(units, np.ndarray) else unit_text(units)


def plain(value: Any) -> Any:
    """Nested lists and numbers. JSON has neither NaN nor infinity: they become null and "inf"."""
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if hasattr(value, "magnitude"):
        return {"value": plain(value.magnitude), "unit": _unit_text(value.units)}
    if hasattr(value, "__array__"):
        value = np.asarray(value).tolist()
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return None if math.isnan(value) else str(value)
    return value


def print_json(value: Any) -> None:
    print(json.dumps(plain(value), indent=2, allow_nan=False))


def shown(value: Any) -> str:
    """One value for a person to read."""
    if hasattr(value, "magnitude") and not isinstance(value.units, np.ndarray):
        return f"{shown(value.magnitude)} {_unit_text(value.units)}".strip()
    if np.ndim(value):
        return "  ".join(shown(item) for item in value)
    value = value.item() if hasattr(value, "item") else value
    return (
        f"{value + 0.0:.7g}"
        if isinstance(value, float)
        else str(value).lower()
        if isinstance(value, bool)
        else str(value)
    )


def value_rows(name: str, value: Any) -> Iterator[tuple[str, str]]:
    """A value as labelled rows; a matrix takes several."""
    if np.ndim(value) < 2:
        yield name, shown(value)
        return
    unit = ""
    if hasattr(value, "magnitude") and not isinstance(value.units, np.ndarray):
        value, unit = value.magnitude, _unit_text(value.units)
    cells = [[shown(item) for item in row] for row in value]
    width = max((len(cell) for row in cells for cell in row), default=0)
    for number, row in enumerate(cells):
        yield "" if number else name, f"{'  '.join(cell.rjust(width) for cell in row)} {unit}".rstrip()


def print_table(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(len(row[column]) for row in rows) for column in range(len(rows[0]))] if rows else []
    for row in rows:
        print("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())
