"""Numbers and text as cells of a CSV or TSV file. They are made a column at a time, for speed."""

from __future__ import annotations

import re
from collections.abc import Iterable

import numpy as np

_FORMULA_START = re.compile(r"\0\s*[-=+@]")
# A signed number, perhaps with a unit, and a row of dashes mean no formula to a spreadsheet.
_HARMLESS = re.compile(r"\s*(?:[-+](?:[\d.,]+(?:[eE][-+]?\d+)?[ \w%°/*^·]*|inf)|-+|\+)\s*")


def number_cells(values: np.ndarray) -> list[str]:
    """Every digit, so that each reads back to the last bit. NaN is an empty cell."""
    cells = list(map(repr, values.ravel().tolist()))
    for position in np.flatnonzero(np.isnan(values)).tolist():
        cells[position] = ""
    return cells


def text_cells(texts: Iterable[str], separator: str = ",") -> list[str]:
    """Quoted where needed. Text that a spreadsheet would take for a formula gets a leading apostrophe."""
    cells = list(texts)
    joined = "\0" + "\0".join(cells)
    if _FORMULA_START.search(joined):
        cells = [
            f"'{c}" if c.lstrip().startswith(("=", "+", "-", "@")) and not _HARMLESS.fullmatch(c) else c for c in cells
        ]
    # A spreadsheet set for semicolons splits on them, and could find a formula after one.
    if found := [sign for sign in f'{separator};"\r\n' if sign in joined]:
        special = re.compile("|".join(found))
        cells = ['"{}"'.format(c.replace('"', '""')) if c and special.search(c) else c for c in cells]
    return cells
