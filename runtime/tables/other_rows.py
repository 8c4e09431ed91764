"""Finds the rows that cannot be taken as they stand: subheadings, a second table, and numbers split at a comma."""

from __future__ import annotations

import contextlib
import functools
import itertools
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..core.records import ModelRecord
from ..errors import SpringlineError
from .cells import Column
from .columns import Matched
from .headers import Named, Namer, measure, name_and_brackets, spelling
from .table import IN_HEADER, Table, cell_text, is_blank, looks_numeric, unbracketed
from .verdicts import Verdicts

_REMARKS = re.compile(r"notes?|remarks?|comments?|memo|description|bemerkung(?:en)?|備考|摘要|メモ|注記?")
_THOUSANDS = re.compile(r"(?:^|,)\s*-?[1-9]\d{0,2},\d{3}(?:\.\d+)?(?:,|$)")
_DECIMALS = re.compile(r"(?:^|,)\s*-?\d+,\d+(?:,|$)")
_NOT_QUOTED = "is a comma in it not within quotes?"


def skip_subheadings(table: Table, matched: Matched, verdicts: Verdicts) -> None:
    """Subheadings and footnotes are kept in the results, but are no cases."""
    for row in range(table.header_rows):
        verdicts.skip(row, IN_HEADER)
    places = [place for columns in matched.values() for place in columns]
    if table.from_file and sum(next(iter(columns.values())).entry.required for columns in matched.values()) > 1:
        for row in [row for row, cell in enumerate(table.columns[places[-1]]) if cell == ""]:
            filled = [column[row] for column in table.columns if not is_blank(column[row])]
            if len(filled) == 1 and isinstance(filled[0], str) and not re.match(r"\s*[-+]?[.,]?\d", filled[0]):
                verdicts.skip(row, "the row holds only a heading or a note")


def shifted_rows(table: Table) -> dict[str, list[int]]:
    """The rows in which a comma such as that of 1,250 may have pushed the cells to the right, by cause."""
    causes = {f"the row has more cells than the header; {_NOT_QUOTED}": table.overlong}
    if table.separator != "," or not len(table):
        return causes
    inputs = [place for place, named in enumerate(table.names) if named]
    columns, widths, rows = table.columns[inputs[0] : inputs[-1] + 2], np.array(table.widths), set()

    def holds(pattern: re.Pattern[str], row: int) -> bool:
        return bool(pattern.search(",".join(column[row].replace(",", ";") for column in columns)))

    beside = columns[-1] if inputs[-1] + 1 < len(table.columns) else [""] * len(table)
    # Some programs end every row with a comma, so only a row that is longer than others is in doubt.
    for row in np.flatnonzero(
        widths > max(table.width, widths[widths >= table.width].min(initial=widths.max()))
    ).tolist():
        rows |= {row} if holds(_DECIMALS if looks_numeric(beside[row]) else _THOUSANDS, row) else set()
    if beside is columns[-1] and _REMARKS.fullmatch(spelling(table.headers[inputs[-1] + 1])):
        rows |= {row for row, cell in enumerate(beside) if re.fullmatch(r"[\d.eE+-]+", cell) and holds(_THOUSANDS, row)}
    for left, right in itertools.pairwise(columns):
        zeros = "000" if right is beside else r"0\d\d"
        if re.search(f"\0{zeros}[\0.]", "\0".join(["", *right, ""])):
            pairs = enumerate(zip(left, right, strict=True))
            rows |= {row for row, (a, b) in pairs if re.fullmatch(rf"-?[1-9]\d{{0,2}},{zeros}(?:\.\d+)?", f"{a},{b}")}
    return causes | {f"the row may have more cells than it should; {_NOT_QUOTED}": sorted(rows - set(table.overlong))}


def mark_second_table(
    record: ModelRecord, table: Table, typed: Sequence[Any], numbers: Sequence[Column], units: Mapping[int, Any],
    registry: Any, verdicts: Verdicts,
) -> None:  # fmt: skip
    """Below another header or row of units, the columns mean something else. A mere repeat of them is skipped.

    `typed` are the table's columns before their numbers were respelt.
    """
    suspects = sorted({row for column in numbers for row in column.problems})
    if not suspects:
        return
    names, namer = {place: named for place, named in enumerate(table.names) if named}, Namer(record)
    # A scale such as 10^6 reads as a number too.
    number_count = np.sum([~np.isnan(column.values) for column in numbers], axis=0)

    def unit_in(named: Named, text: str) -> Any:
        with contextlib.suppress(SpringlineError):
            return measure(named.entry, text, registry)
        return None

    def is_own_name(place: int, text: str) -> bool:
        named, (name, brackets) = namer.named(text), name_and_brackets(text)
        own = spelling(name) == spelling(name_and_brackets(table.headers[place])[0])
        own = own or bool(named and (named.entry, named.member) == (names[place].entry, names[place].member))
        return own and all(unit_in(names[place], unit) in (None, units[place]) for unit in brackets)

    @functools.cache
    def repeats(texts: tuple[str, ...], numeric: int) -> bool | None:
        """None if the row is neither a header nor a row of units."""
        pairs = list(zip(names, texts, strict=True))
        if not numeric and sum(bool(namer.named(text)) for text in texts) >= min(2, len(names)):
            return all(is_own_name(*pair) for pair in pairs)
        found = {place: unit for place, text in pairs if (unit := unit_in(names[place], text))}
        scaled = sum(bool(power) for power, _ in found.values())
        return all(unit == units[place] for place, unit in found.items()) if len(found) > scaled >= numeric else None

    for row in suspects:
        texts = tuple(unbracketed(cell_text(typed[place][row])) for place in names)
        if number_count[row] > sum("^" in text or "000" in text for text in texts):
            continue
        if (same := repeats(texts, number_count[row])) is None:
            continue
        verdicts.skip(row, "the row repeats the header or its units" if same else "the row starts another table")
        if not same:
            cause = f"row {table.rows[row]} above has other columns or units; give that table its own sheet or file"
            if verdicts.open[row:].any() or any(unit is not None for _, unit in units.values()):
                verdicts.fail(np.arange(row + 1, len(table)), cause)
            else:
                verdicts.fail(np.arange(row), f"row {table.rows[row]} below may hold the units; move it to the header")
            return
