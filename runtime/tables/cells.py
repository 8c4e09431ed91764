"""Reads numbers as people type them: decimal commas, grouped thousands, full-width digits, a unit after the number."""

from __future__ import annotations

import contextlib
import decimal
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
from ..core.records import InputRecord
from ..errors import InputError, SpringlineError
from .headers import spelling
from .table import CHUNK, Formatted, Uncalculated, cell_text, is_blank

MARKS = {"point": ".", "comma": ",", ".": ".", ",": ","}
_EVIDENCE = 2000
_NUMBERS = {
    mark: re.compile(
        rf"(?P<sign>[+-]?)(?=[{mark}]?\d)"
        rf"(?P<whole>[1-9]\d{{0,2}}(?P<group>[{other}'’ ])\d{{3}}(?:(?P=group)\d{{3}})*|\d*)"
        rf"(?:[{mark}](?P<fraction>\d*))?(?P<exponent>[eE][+-]?\d+)?\s*(?P<unit>(?:(?:[^\d.,\s]|(?<=\s)1/).*)?)"
    )
    for mark, other in (".,", ",.")
}
_INFINITE = re.compile(r"([+-]?)(?:inf(?:inity)?|∞)", re.IGNORECASE)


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


def read_numbers(entry: InputRecord, cells: Any, unit: Any, notation: Notation, registry: Any) -> Column:
    """`unit` is the header's, if it has one."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind == "f":
        return Column(cells.copy(), np.isnan(cells), cells, unit)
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
    if rows_by_unit:
        _unify(entry, column, rows_by_unit, registry)
    column.values[list(column.problems)] = np.nan
    return column


def _read_plain(column: Column, cut: slice, notation: Notation) -> bool:
    """The quick way, for a stretch of text cells with nothing unusual in them."""
    cells = column.cells[cut]
    with contextlib.suppress(TypeError, ValueError):
        joined = "\0".join(cells)
        if not joined.isascii() or "_" in joined or (notation.mark != "." and "." in joined):
            return False
        if notation.mark == ",":
            cells = [cell.replace(",", ".") for cell in cells]
        values = np.fromiter(map(float, cells), float, len(cells))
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
        raise InputError("is a formula that was saved without its value; open the workbook and save it again")
    if is_blank(cell):
        column.blank[row] = True
    elif isinstance(cell, str):
        text = normalized(cell)
        if infinite := _INFINITE.fullmatch(text):
            column.values[row], column.cells[row] = float(f"{infinite[1]}inf"), f"{infinite[1]}inf"
            return None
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


def spread_lists(cells: Any) -> list[list[Any]]:
    """A column with a list in each cell, such as "10 20 10" or "[10, 20, 10]", as one column per member."""

    def members(cell: Any) -> list[Any]:
        if isinstance(cell, str):
            text = normalized(cell).strip("[]() ")
            if ";" in text:
                return text.split(";")
            # Commas separate the members unless spaces do, in which case they are decimal marks.
            return re.split(r",\s+|\s+" if " " in text else ",", text)
        if isinstance(cell, float) and math.isnan(cell):
            return [""]
        return list(cell) if np.ndim(cell) else [cell]

    return [list(column) for column in itertools.zip_longest(*map(members, cells), fillvalue="")] or [[]]
