"""From a table's cells to a model's inputs, with a cause for each row that cannot be read."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..adapters.units.conversion import is_quantity, split
from ..adapters.units.measures import check_fit, factor
from ..adapters.units.system import UnitSystem
from ..adapters.units.text import parse_unit, unit_text
from ..core.inputs import Arrays, as_array, case_shape, check_domain, check_names, suggestion
from ..core.records import InputRecord, ModelRecord
from ..errors import InputError
from .cells import MARKS, Column, Notation, not_allowed, read_choices, read_numbers, spread_lists, unit_of
from .headers import Header, could_be, input_named, likeliest, match_headers, name_and_unit, spelling
from .other_rows import NO_UNIT, mark_second_table, skip_other_rows, take_units_row
from .table import Formatted, Table, cell_text, format_suffix, is_blank
from .verdicts import Verdicts


@dataclass
class Cases:
    """Bare inputs: `varying` ones with a value per row (NaN where left out), and `fixed` ones.

    `number_columns` are the positions of the table's columns that were read as numbers.
    """

    varying: Arrays
    fixed: Arrays
    system: UnitSystem | None
    verdicts: Verdicts
    number_columns: list[int]


def read_cases(
    record: ModelRecord, table: Table, fixed: Mapping[str, Any], keep: Sequence[str], decimal: str | None,
    units: Sequence[str],
) -> Cases:  # fmt: skip
    """Raises for what is wrong with the whole table. Numbers in the table are respelt in plain form."""
    if decimal is not None and decimal not in MARKS:
        raise InputError(f"decimal = {decimal!r} is not allowed; it must be 'point' or 'comma'")
    fixed = {name: value for name, value in fixed.items() if value is not None or name not in record.inputs}
    check_names(record, [*fixed, *record.inputs])
    items = (item for value in fixed.values() for item in (value if isinstance(value, list | tuple) else [value]))
    registry = next((item._REGISTRY for item in items if is_quantity(item)), None)
    try:
        matched = match_headers(record, table.headers, keep)
        _check_columns(record, table, matched, fixed, keep)
        if take_units_row(table, matched, registry):
            matched = match_headers(record, table.headers, keep)
        header_units = {h.position: _unit(table, h, registry) for headers in matched.values() for h in headers}
    except InputError as error:
        raise InputError(f"{table.source}: {error}") from None

    verdicts = Verdicts(len(table))
    skip_other_rows(table, matched, verdicts)
    verdicts.fail(table.overlong, "the row has more cells than the header; is a comma in it not within quotes?")
    numeric = [header for headers in matched.values() for header in headers if not header.entry.options]
    cells = {h.position: (spread_lists if h.holds_lists else _alone)(table.columns[h.position]) for h in numeric}
    if decimal:
        notation = Notation(MARKS[decimal], True)
    else:
        notation = Notation.of([column for columns in cells.values() for column in columns], table.separator)
    read = {name: _read(table, headers, cells, header_units, notation, registry) for name, headers in matched.items()}
    numbers = [column for name, parts in read.items() if not record.inputs[name].options for _, column in parts]
    mark_second_table(record, table, matched, numbers, registry, verdicts)

    given = {name: _joined(record.inputs[name], [column for _, column in parts]) for name, parts in read.items()}
    bare, system = split(record, {**given, **fixed}, wanted=units)
    for name, parts in read.items():
        _judge(record.inputs[name], bare[name], parts, verdicts)
    if filled := np.count_nonzero(verdicts.open & (verdicts.causes != "")):
        table.notes.append(f"defaults fill the empty cells of {filled:,} of {len(table):,} rows; see the cause column")
    constants = {name: _one_value(record.inputs[name], bare[name]) for name in bare if name not in given}
    return Cases({name: bare[name] for name in given}, constants, system, verdicts, list(cells))


def _alone(cells: Any) -> list[Any]:
    return [cells]


def _check_columns(
    record: ModelRecord, table: Table, matched: Mapping[str, list[Header]], fixed: Collection[str], keep: Sequence[str]
) -> None:
    """Refuse an input that is given twice or not at all, and a column that looks meant for one that is not given."""
    if twice := [name for name in matched if name in fixed]:
        raise InputError(f"{twice[0]} is both a column and a value for every row; drop one, or --keep the column")
    taken = {header.position for headers in matched.values() for header in headers}
    unread = {place: text for place, text in enumerate(table.headers) if place not in taken}
    absent = [entry for entry in record.inputs.values() if entry.name not in matched and entry.name not in fixed]
    # In a table of earlier results, the outputs' names are no slips.
    results = {spelling(name) for name in record.outputs} if {"status", "cause"} <= set(table.headers) else set()
    for place, text in unread.items():
        if text.strip() in map(str.strip, keep) or spelling(name_and_unit(text)[0]) in results:
            continue
        filled = (cell_text(cell) for cell in table.columns[place] if not is_blank(cell))
        cells = list(itertools.islice((cell for cell in filled if cell != "nan"), 50))
        if near := [entry for entry in absent if could_be(entry, text, cells)]:
            entry = likeliest(text, near)
            unit = "" if entry.dimension == "1" else f" A unit goes in brackets: '{entry.name} [unit]'."
            own = "" if entry.required else f" If the column is your own, pass --keep {text!r} (keep=[{text!r}])."
            raise InputError(f"the column {text!r} is not an input; did you mean {entry.name!r}?{unit}{own}")
    if missing := [entry.name for entry in absent if entry.required]:
        down_the_side = {input_named(record, cell_text(cell)) for place in taken for cell in table.columns[place][:50]}
        if down_the_side & set(missing):
            raise InputError("the inputs are named down a column; transpose the table, so that each case is a row")
        raise InputError(
            f"there is no column for {' and '.join(missing)}, which {record.name} needs; add one, or give "
            f"{missing[0]}=VALUE for every row. The columns are: {', '.join(table.headers)[:400]}"
        )
    if not matched:
        raise InputError(f"no column is an input of {record.name}; {suggestion(''.join(table.headers), record.inputs)}")
    defaults = [f"{e.name}={e.default}".removesuffix(".0") for e in absent if e.default is not None]
    if unread and defaults:
        names = ", ".join(text.strip() or "(no name)" for text in unread.values())
        table.notes.append(f"copied but not read: {names[:400]}. Left at their defaults: {', '.join(defaults)}")


def _unit(table: Table, header: Header, registry: Any) -> Any:
    if header.entry.options or not header.unit or (header.entry.dimension == "1" and header.unit in NO_UNIT):
        return None
    try:
        unit = parse_unit(header.unit, registry)
        check_fit(header.entry.name, unit, header.entry.dimension)
    except InputError as error:
        raise InputError(f"column {table.headers[header.position]!r}: {error}") from None
    return unit


def _read(
    table: Table,
    headers: Sequence[Header],
    spread: Mapping[int, list[Any]],
    units: Mapping[int, Any],
    notation: Notation,
    registry: Any,
) -> list[tuple[str, Column]]:
    """Each column of one input, with its name for messages."""
    parts = []
    for header in headers:
        entry, cells = header.entry, table.columns[header.position]
        name = " ".join(table.headers[header.position].split())
        if entry.options:
            parts.append((name, read_choices(entry, cells)))
        elif header.holds_lists:
            for number, members in enumerate(spread[header.position], 1):
                column = read_numbers(entry, members, units[header.position], notation, registry)
                parts.append((f"{name}, value {number}", column))
        else:
            column = read_numbers(entry, cells, units[header.position], notation, registry)
            if table.from_file and not table.separator:
                _heed_number_formats(table, name, entry, column, registry)
            shown = list(column.cells) if column.problems else column.cells
            for row in column.problems:
                shown[row] = cells[row]
            table.columns[header.position] = shown
            parts.append((name, replace(column, cells=cells)))
    return parts


def _heed_number_formats(table: Table, name: str, entry: InputRecord, column: Column, registry: Any) -> None:
    """A workbook can show 30 as "30 ft". That unit is not read, so it must not contradict the column's."""
    rows_by_format: dict[str, list[int]] = {}
    for row, cell in enumerate(column.cells):
        if isinstance(cell, Formatted):
            rows_by_format.setdefault(cell.number_format, []).append(row)
    for number_format, rows in rows_by_format.items():
        text = format_suffix(number_format)
        if (unit := unit_of(entry, text, registry)) is None:
            continue
        if column.unit is None:
            note = f"the format of column {name} shows {text}, which is not read; a unit goes in the header"
            table.notes += [note] * (note not in table.notes)
        elif not math.isclose(factor(unit, column.unit), 1):
            column.problems |= dict.fromkeys(rows, f"is shown in {text}, but the column is in {unit_text(column.unit)}")
            column.values[rows] = np.nan


def _joined(entry: InputRecord, columns: Sequence[Column]) -> Any:
    """The values of one input, as a quantity if they have a unit."""
    unit = next((column.unit for column in columns if column.unit is not None), None)
    if unit is not None and any(c.unit is None and np.nan_to_num(c.values).any() for c in columns):
        raise InputError(f"some columns of {entry.name} have a unit and some have none; give one to each")
    parts = [c.values if c.unit is None else c.values * factor(c.unit, unit) for c in columns]
    values = np.stack(parts, axis=-1) if entry.axis else parts[0]
    return values if unit is None else unit._REGISTRY.Quantity(values, unit)


def _judge(entry: InputRecord, values: np.ndarray, parts: Sequence[tuple[str, Column]], verdicts: Verdicts) -> None:
    """Mark the rows where this input is unreadable, impossible or missing, and fill in its default."""
    by_member = values.reshape(len(values), len(parts)).T
    for place, ((name, column), numbers) in enumerate(zip(parts, by_member, strict=True)):
        wrong = (numbers < entry.domain.low) | (numbers > entry.domain.high)
        if entry.integer:
            wrong |= numbers > np.floor(numbers)
        for row, problem in (
            dict.fromkeys(np.flatnonzero(wrong).tolist(), not_allowed(entry)) | column.problems
        ).items():
            cell = column.cells[row]
            text = cell_text(cell).strip()[:60].removesuffix(".0")
            shown = repr(text) if row in column.problems else text
            verdicts.fail_cell(row, f"column {name}: {shown} {problem}", f"{entry.name} is not allowed")
        blank = column.blank
        if place:
            # A list may stop early, but has no holes.
            verdicts.fail_cells(parts[place - 1][1].blank & ~blank, f"column {parts[place - 1][0]} is empty")
        elif entry.required:
            verdicts.fail_cells(blank, f"column {name} is empty")
        elif entry.default is not None and not entry.axis and blank.any():
            values[blank] = as_array(entry, entry.default)
            default = str(entry.default).removesuffix(".0")
            verdicts.remark(blank, f"column {name} is empty, so {entry.name} has its default, {default}")


def _one_value(entry: InputRecord, value: Any) -> np.ndarray:
    array = as_array(entry, value)
    check_domain(entry, array)
    if case_shape(entry, array):
        raise InputError(f"{entry.name} applies to every row, so it takes one value; make it a column instead")
    return array
