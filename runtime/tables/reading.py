"""From a table's cells to a model's inputs, with a cause for each row that cannot be read."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..adapters.units.conversion import is_quantity, split
from ..adapters.units.measures import factor
from ..adapters.units.system import UnitSystem
from ..adapters.units.text import unit_text
from ..core.inputs import Arrays, as_array, case_shape, check_domain, check_names
from ..core.records import InputRecord, ModelRecord
from ..errors import InputError
from .cells import MARKS, Column, Notation, not_allowed, read_choices, read_numbers, spread_lists, unit_of
from .columns import check_columns, header_unit, match_columns
from .earlier import Earlier
from .headers import Named
from .other_rows import mark_second_table, shifted_rows, skip_subheadings
from .table import Formatted, Table, cell_text, format_suffix
from .totals import skip_totals
from .verdicts import Verdicts


@dataclass
class Cases:
    """Bare inputs: `varying` ones with a value per row (NaN where left out), and `fixed` ones."""

    varying: Arrays
    fixed: Arrays
    system: UnitSystem | None
    verdicts: Verdicts
    earlier: Earlier


def read_cases(
    record: ModelRecord, table: Table, fixed: Mapping[str, Any], keep: Sequence[str], decimal: str | None,
    units: Sequence[str],
) -> Cases:  # fmt: skip
    """Raises for what is wrong with the whole table. Numbers in the table are respelt in plain form."""
    if decimal is not None and decimal not in MARKS:
        raise InputError(f"decimal = {decimal!r} is not allowed; it must be 'point' or 'comma'")
    fixed = {name: value for name, value in fixed.items() if not _is_left_out(record.inputs.get(name), value)}
    check_names(record, [*fixed, *record.inputs])
    items = (item for value in fixed.values() for item in (value if isinstance(value, list | tuple) else [value]))
    registry = next((item._REGISTRY for item in items if is_quantity(item)), None)
    try:
        matched, kept = match_columns(table, keep), {name.strip() for name in keep}
        earlier = Earlier(record, table)
        remarks = check_columns(record, table, matched, fixed, kept, earlier.columns)
        names = {place: named for columns in matched.values() for place, named in columns.items()}
        measures = {place: header_unit(table, place, named, registry) for place, named in names.items()}
    except InputError as error:
        raise InputError(f"{table.source}: {error}") from None

    verdicts, shifted, typed = Verdicts(len(table)), shifted_rows(table), list(table.columns)
    skip_subheadings(table, matched, verdicts)
    parts = _read_columns(table, names, measures, decimal and MARKS[decimal], registry)
    numbers = [column for place, own in parts.items() if not names[place].entry.options for _, column in own]
    skip_totals(table, [column.values for column in numbers], verdicts)
    for cause, rows in shifted.items():
        verdicts.fail(rows, cause)
    mark_second_table(record, table, typed, numbers, measures, registry, verdicts)
    earlier.carry_failures({place: own[0][1].blank for place, own in parts.items()}, verdicts)

    read = {name: [part for place in columns for part in parts[place]] for name, columns in matched.items()}
    given = {name: _joined(record.inputs[name], [column for _, column in own]) for name, own in read.items()}
    bare, system = split(record, {**given, **fixed}, wanted=units)
    for name, columns in read.items():
        _judge(record.inputs[name], bare[name], columns, verdicts)
    if filled := np.count_nonzero(verdicts.open & (verdicts.causes != "")):
        table.notes.append(f"defaults fill the empty cells of {filled:,} of {len(table):,} rows; see the cause column")
    for remark, concerned in remarks.items():
        verdicts.remark(concerned, remark)
    constants = {name: _one_value(record.inputs[name], bare[name]) for name in bare if name not in given}
    return Cases({name: bare[name] for name in given}, constants, system, verdicts, earlier)


def _is_left_out(entry: InputRecord | None, value: Any) -> bool:
    return entry is not None and (
        value is None
        or bool(
            entry.axis and entry.optional and hasattr(value, "__len__") and getattr(value, "ndim", 1) and not len(value)
        )
    )


def _read_columns(
    table: Table, names: Mapping[int, Named], measures: Mapping[int, Any], mark: str | None, registry: Any
) -> dict[int, list[tuple[str, Column]]]:
    """Each column as read, with its name for messages; one that holds lists gives one for each member."""
    numeric = {place: named for place, named in names.items() if not named.entry.options}
    cells = {place: [table.columns[place]] for place, named in numeric.items() if not named.holds_lists}
    commas = (mark or Notation.of([own[0] for own in cells.values()], table.separator).mark) != "."
    for place in numeric.keys() - cells.keys():
        cells[place] = spread_lists(names[place].entry, table.columns[place], commas, measures[place][1] is not None)
    notation = (
        Notation(mark, True) if mark else Notation.of([c for own in cells.values() for c in own], table.separator)
    )
    parts = {}
    for place, named in names.items():
        entry, written, name = named.entry, table.columns[place], " ".join(table.headers[place].split())
        if entry.options:
            parts[place] = [(name, read_choices(entry, written))]
            continue
        power, unit = measures[place]
        columns = [read_numbers(entry, own, power, unit, notation, registry) for own in cells[place]]
        for column in columns if table.from_file and not table.separator else ():
            _heed_number_formats(table, name, entry, column, registry)
        table.columns[place] = _respelt(written, columns, named.holds_lists, notation)
        labels = [f"{name}, value {number}" for number in range(1, len(columns) + 1)] if named.holds_lists else [name]
        parts[place] = [
            (label, replace(c, cells=own)) for label, c, own in zip(labels, columns, cells[place], strict=True)
        ]
    return parts


def _respelt(written: Any, columns: Sequence[Column], holds_lists: bool, notation: Notation) -> Any:
    """The cells to write out, with decimal points. One that could not be read stays as it was typed."""
    wrong = {row for column in columns for row in column.problems}
    if holds_lists and notation.mark == ".":
        return written
    if holds_lists:
        cells = ["; ".join(map(cell_text, own)).rstrip("; ") for own in zip(*(c.cells for c in columns), strict=True)]
    else:
        cells = list(columns[0].cells) if wrong else columns[0].cells
    for row in wrong:
        cells[row] = written[row]
    return cells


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
