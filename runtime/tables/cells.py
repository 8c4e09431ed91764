"""Reads numbers as people type them: decimal commas, grouped thousands, full-width digits, a unit after the number."""

from __future__ import annotations

import contextlib
import datetime
import decimal
import functools
import itertools
import math
import numbers
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..adapters.units.conversion import is_quantity
from ..adapters.units.measures import check_fit, factor, fits
from ..adapters.units.text import normalized, parse_unit, unit_text
from ..adapters.units.typed import DASHES, list_members, plain_signs, special_number
from ..core.records import InputRecord
from ..errors import InputError, SpringlineError
from .headers import spelling
from .table import CHUNK, Formatted, Merged, Uncalculated, cell_text, is_blank, looks_numeric

MARKS = {"point": ".", "comma": ",", ".": ".", ",": ","}
_EVIDENCE = 2000
_NUMBERS = {
    mark: re.compile(
        rf"(?P<sign>[+-]?)(?=[{mark}]?\d)"
        rf"(?P<whole>[1-9]\d{{0,2}}(?P<group>[{other}'’ ])\d{{3}}(?:(?P=group)\d{{3}})*"
        rf"|[1-9]\d?(?:{re.escape(other)}\d\d)+{re.escape(other)}\d{{3}}|\d*)"
        rf"(?:[{mark}](?P<fraction>\d*))?(?P<exponent>[eE][+-]?\d+)?\s*(?P<unit>(?:(?:[^\d.,\s]|(?<=\s)1/).*)?)"
    )
    for mark, other in (".,", ",.")
}


def _readings(text: str) -> dict[str, tuple[str, str]]:
    """The plain number and the unit that the text means, under each decimal mark that can read it."""
    readings = {}
    for mark, pattern in _NUMBERS.items():
        if match := pattern.fullmatch(text):
            fraction = f".{match['fraction']}" if match["fraction"] else ""
            whole = re.sub(r"\D", "", match["whole"])
            readings[mark] = f"{match['sign']}{whole}{fraction}{match['exponent'] or ''}", match["unit"]
    return readings


@dataclass(frozen=True)
class Notation:
    """A table's decimal `mark`, if known, and whether the other mark is known to group thousands."""

    mark: str | None
    groups: bool

    @staticmethod
    def of(columns: Sequence[Any], separator: str) -> Notation:
        """The notation of the cells that can be read only one way."""
        votes: Counter[str] = Counter()
        grouping = set()
        for column in columns:
            if isinstance(column, np.ndarray) and column.dtype.kind == "f":
                continue
            marked = (c for c in column if isinstance(c, str) and ("." in c or "," in c or not c.isascii()))
            for text in map(normalized, itertools.islice(marked, _EVIDENCE)):
                # Programs write 2.5e7 with a point even where people write commas.
                if len(readings := _readings(text)) == 1 and not re.search(r"\.\d*[eE]", text):
                    [mark] = readings
                    votes[mark] += 1
                    grouping |= {mark} if re.search(rf"\d[{',' if mark == '.' else '.'}]\d", text) else set()
        if not votes:
            return Notation(None if separator == ";" else ".", False)
        mark = "," if votes[","] > (0 if separator == ";" else votes["."]) else "."
        return Notation(mark, len(votes) == 1 and (mark in grouping or (mark, separator) == (".", ",")))

    def read(self, text: str) -> tuple[str, str] | None:
        """The plain number and its unit; None if the text is no number."""
        readings = _readings(text)
        if len(readings) == 2 and readings["."] != readings[","]:
            own = self.mark and "." in readings[self.mark][0]
            if not (own or self.groups):
                raise InputError(
                    f"could be {readings['.'][0]} or {readings[','][0]}; "
                    "state the decimal mark with --decimal point or --decimal comma (decimal='comma')"
                )
        if self.mark == "." and list(readings) == [","]:
            raise InputError("has a decimal comma, but this table has decimal points")
        return readings[self.mark if self.mark in readings else next(iter(readings))] if readings else None


@dataclass
class Column:
    """One column, read. `values` are in `unit`, and NaN in the rows that are `blank` or have `problems`.

    `cells` are the user's, except that numbers are respelt in plain form.
    """

    values: np.ndarray
    blank: np.ndarray
    cells: Any
    unit: Any = None
    problems: dict[int, str] = field(default_factory=dict)


def read_choices(entry: InputRecord, cells: Any) -> Column:
    """Each option as its index, in any letter case."""
    codes = {spelling(option): float(code) for code, option in enumerate(entry.options)}
    texts = ["" if isinstance(cell, float) and math.isnan(cell) else cell_text(cell).strip() for cell in cells]
    known = {text: codes.get(spelling(text), math.nan) for text in set(texts)}
    known |= {option: float(code) for code, option in enumerate(entry.options)}
    values, blank = np.array([known[text] for text in texts], float), np.array([not text for text in texts], bool)
    wrong = np.flatnonzero(np.isnan(values) & ~blank).tolist()
    return Column(values, blank, cells, None, dict.fromkeys(wrong, not_allowed(entry)))


def not_allowed(entry: InputRecord) -> str:
    return f"is not allowed; it must be {entry.allowed}"


def unit_of(entry: InputRecord, text: str, registry: Any) -> Any:
    """The unit that `text` names, if it is one that measures this input."""
    with contextlib.suppress(SpringlineError):
        if text and not entry.options and fits(unit := parse_unit(text, registry), entry.dimension):
            return unit
    return None


def read_numbers(entry: InputRecord, cells: Any, power: int, unit: Any, notation: Notation, registry: Any) -> Column:
    """The header says that a bare number is in `unit`, if there is one, times ten to the `power`."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind == "f":
        return Column(_scaled(cells, power), np.isnan(cells), cells, unit)
    column = Column(np.full(len(cells), np.nan), np.zeros(len(cells), bool), list(cells), unit)
    rows_by_unit: dict[str, list[int]] = {}
    for start in range(0, len(cells), CHUNK):
        if _read_plain(column, slice(start, start + CHUNK), notation):
            continue
        for row in range(start, min(start + CHUNK, len(cells))):
            try:
                if written := _read_cell(entry, column, row, notation):
                    rows_by_unit.setdefault(written, []).append(row)
            except InputError as error:
                column.problems[row] = str(error)
    bare = np.ones(len(cells), bool)
    bare[[row for rows in rows_by_unit.values() for row in rows]] = False
    column.values[bare] = _scaled(column.values[bare], power)
    if rows_by_unit:
        _unify(entry, column, rows_by_unit, registry)
    column.values[list(column.problems)] = np.nan
    return column


def _scaled(values: np.ndarray, power: int) -> np.ndarray:
    return values * 10.0**power if power >= 0 else values / 10.0**-power


def _read_plain(column: Column, cut: slice, notation: Notation) -> bool:
    """The quick way, for a stretch of cells with nothing unusual in them."""
    cells = plain = column.cells[cut]
    with contextlib.suppress(TypeError, ValueError, OverflowError):
        if isinstance(cells[0], str):
            joined = "\0".join(cells)
            if not joined.isascii() or "_" in joined or (notation.mark != "." and "." in joined):
                return False
            if notation.mark == ",":
                cells = plain = [cell.replace(",", ".") for cell in cells]
        else:
            plain = [c.value if type(c) is Formatted and "%" not in c.number_format else c for c in cells]
            if not set(map(type, plain)) <= {int, float}:
                return False
        values = np.fromiter(map(float, plain), float, len(cells))
        if np.isfinite(values).all():
            column.values[cut], column.cells[cut] = values, cells
            return True
    return False


def _read_cell(entry: InputRecord, column: Column, row: int, notation: Notation) -> str | None:
    """Fill in one row, and return the unit written in its cell."""
    cell, written = column.cells[row], None
    if isinstance(cell, Formatted):
        # The cell shows 15% and holds 0.15, whatever the header says.
        cell, written = cell.value, "1" if cell.is_percentage and column.unit is not None else None
    elif is_quantity(cell):
        cell, written = cell.magnitude, unit_text(cell.units) or "1"
    if isinstance(cell, Uncalculated):
        raise InputError("is a formula that was saved without its value; have the workbook calculated, and save it")
    if isinstance(cell, Merged) and looks_numeric(cell_text(cell.value)):
        raise InputError("is merged with the cell to its left; give each input a cell of its own")
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        raise InputError("is a date or a time, which is what a spreadsheet makes of 1/6 or 1:6; type =1/6")
    if is_blank(cell) or (entry.axis and isinstance(cell, str) and cell.strip() in DASHES):
        column.blank[row] = True
    elif isinstance(cell, str):
        text = plain_signs(cell)
        if special := special_number(entry, text):
            (value, written), number = special, repr(special[0])
        else:
            number, written = notation.read(text) or ("nan", "")
            if not math.isfinite(value := float(number)):
                raise InputError(not_allowed(entry))
        column.values[row], column.cells[row] = value, f"{number} {written}".strip()
    elif isinstance(cell, numbers.Real | decimal.Decimal) and not isinstance(cell, bool) and cell == cell:
        try:
            column.values[row] = float(cell)
        except OverflowError:
            raise InputError(not_allowed(entry)) from None
    else:
        raise InputError(not_allowed(entry))
    return written


def _unify(entry: InputRecord, column: Column, rows_by_unit: dict[str, list[int]], registry: Any) -> None:
    """Bring cells that carry a unit into one: the header's, or else that of most cells."""
    units = {}
    for written, rows in rows_by_unit.items():
        try:
            unit = parse_unit(written, registry)
            check_fit("it", unit, entry.dimension)
            units[written] = unit
        except SpringlineError as error:
            column.problems |= dict.fromkeys(rows, f"{not_allowed(entry)}: {error}")
    if not units:
        return
    united = [row for written in units for row in rows_by_unit[written]]
    bare = np.isfinite(column.values) & (column.values != 0)
    bare[[*united, *column.problems]] = False
    target = column.unit
    if target is None and entry.dimension == "1":
        target = parse_unit("", registry)
    elif target is None and len(united) >= bare.sum():
        target = column.unit = units[max(units, key=lambda written: len(rows_by_unit[written]))]
        column.problems |= dict.fromkeys(np.flatnonzero(bare).tolist(), "has no unit, unlike the rest of its column")
    elif target is None:
        column.problems |= dict.fromkeys(united, "has a unit, unlike the rest of its column")
        return
    for written, unit in units.items():
        column.values[rows_by_unit[written]] *= factor(unit, target)


def spread_lists(entry: InputRecord, cells: Any, decimal_commas: bool, has_unit: bool) -> list[list[Any]]:
    """A column with a list in each cell, such as "10 20 10" or "[10, 20, 10]", as one column per member."""
    split = functools.cache(lambda text: list_members(entry, text, decimal_commas, not has_unit))

    def members(cell: Any) -> list[Any]:
        if isinstance(cell, Uncalculated | Merged):
            return [cell]
        if isinstance(cell, str):
            return split(cell)
        if isinstance(cell, float) and math.isnan(cell):
            return [""]
        return list(cell) if np.ndim(cell) else [cell]

    return [list(column) for column in itertools.zip_longest(*map(members, cells), fillvalue="")] or [[""] * len(cells)]
