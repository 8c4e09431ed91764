"""Finds the rows that are no cases: units, subheadings, totals, and the head of a second table."""

from __future__ import annotations

import functools
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..adapters.units.measures import fits
from ..adapters.units.text import normalized, parse_unit
from ..core.records import ModelRecord
from ..errors import InputError, MissingExtraError
from .cells import Column, unit_of
from .headers import Header, input_named, name_and_unit, spelling
from .table import Table, cell_text, is_blank
from .verdicts import Verdicts

_TOTALS = re.compile(r"(?:grand ?|sub-?)?totals?|sum|summe|gesamt|average|mean|合計|総計|小計|計|平均", re.IGNORECASE)
NO_UNIT = ("-", "–", "—")


def _unbracketed(cell: Any) -> str:
    text = normalized(cell_text(cell))
    return text[1:-1].strip() if re.fullmatch(r"\[.*\]|\(.*\)", text) else text


def take_units_row(table: Table, matched: Mapping[str, list[Header]], registry: Any) -> bool:
    """Move a row of units below the header into it."""
    if not (table.from_file and len(table)):
        return False
    texts = [_unbracketed(column[0]) for column in table.columns]
    headers = [header for columns in matched.values() for header in columns if not header.entry.options]
    if any(
        re.match(r"[-+]?[.,]?\d|(?i:inf|nan)", texts[h.position]) and texts[h.position][:2] != "1/" for h in headers
    ):
        return False

    def measures(header: Header) -> bool:
        try:
            text = texts[header.position]
            return text in NO_UNIT or (bool(text) and fits(parse_unit(text, registry), header.entry.dimension))
        except InputError:
            return False
        except MissingExtraError as error:
            raise MissingExtraError(f"row {table.rows[0]} has no numbers and may hold units; {error}") from None

    if not any(measures(header) for header in headers):
        return False
    texts = ["" if text in NO_UNIT else text for text in texts]
    table.notes.append(f"row {table.rows[0]} was read as the units of the columns")
    for header in headers:
        if header.unit and texts[header.position] not in ("", header.unit):
            raise InputError(f"the column {table.headers[header.position]!r} has another unit in row {table.rows[0]}")
        texts[header.position] = "" if header.unit else texts[header.position]
    table.headers = [
        f"{name.strip()} [{text}]" if text else name for name, text in zip(table.headers, texts, strict=True)
    ]
    table.columns, table.rows = [column[1:] for column in table.columns], table.rows[1:]
    table.overlong = [row - 1 for row in table.overlong if row]
    return True


def skip_other_rows(table: Table, matched: Mapping[str, list[Header]], verdicts: Verdicts) -> None:
    """Subheadings, footnotes and totals are kept in the results, but are no cases."""
    if not (table.from_file and len(table)):
        return
    inputs = [table.columns[header.position] for headers in matched.values() for header in headers]
    if sum(headers[0].entry.required for headers in matched.values()) > 1:
        for row in [row for row, cell in enumerate(inputs[-1]) if cell == ""]:
            filled = [column[row] for column in table.columns if not is_blank(column[row])]
            if len(filled) == 1 and isinstance(filled[0], str) and not re.match(r"\s*[-+]?[.,]?\d", filled[0]):
                verdicts.skip(row, "the row holds only a heading or a note")
    for row in range(len(table) - 1, max(0, len(table) - 10), -1):
        label = next(cell_text(column[row]) for column in table.columns if not is_blank(column[row]))
        if _TOTALS.fullmatch(label.strip(" :：")):
            verdicts.skip(row, "the row holds totals")
        elif verdicts.open[row]:
            break


def mark_second_table(
    record: ModelRecord, table: Table, matched: Mapping[str, list[Header]], numbers: Sequence[Column], registry: Any,
    verdicts: Verdicts,
) -> None:  # fmt: skip
    """Below another header or row of units, the columns mean something else. A mere repeat of them is skipped."""
    suspects = sorted({row for column in numbers for row in column.problems}) if table.from_file else []
    if not suspects:
        return
    headers = [header for columns in matched.values() for header in columns]
    has_number = np.any([~np.isnan(column.values) for column in numbers], axis=0)

    def is_own_unit(header: Header, text: str) -> bool:
        return unit_of(header.entry, text, registry) == unit_of(header.entry, header.unit or "", registry)

    def is_own_name(header: Header, text: str) -> bool:
        (name, unit), own = name_and_unit(text), name_and_unit(table.headers[header.position])[0]
        return spelling(name) == spelling(own) and (not unit or is_own_unit(header, unit))

    @functools.cache
    def repeats(texts: tuple[str, ...]) -> bool | None:
        """None if the row is neither a header nor a row of units."""
        pairs = list(zip(headers, texts, strict=True))
        if sum(bool(input_named(record, text)) for text in texts) >= min(2, len(headers)):
            return all(is_own_name(*pair) for pair in pairs)
        units = [(header, text) for header, text in pairs if unit_of(header.entry, text, registry) is not None]
        return all(is_own_unit(*pair) for pair in units) if units else None

    for row in (row for row in suspects if not has_number[row]):
        same = repeats(tuple(_unbracketed(table.columns[header.position][row]) for header in headers))
        if same is None:
            continue
        verdicts.skip(row, "the row repeats the header or its units" if same else "the row starts another table")
        if not same:
            cause = f"row {table.rows[row]} above has other columns or units; give that table its own sheet or file"
            verdicts.fail(np.arange(row + 1, len(table)), cause)
            return
