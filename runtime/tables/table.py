"""A table as the user wrote it, and how one is found among a file's titles, notes and empty rows."""

from __future__ import annotations

import datetime
import itertools
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..core.inputs import suggestion
from ..core.records import ModelRecord
from ..errors import InputError
from ..memory import collector_paused
from .headers import input_named, resembles

MOST_LINES = 2_000_000
MOST_BYTES = 500_000_000
HEADER_SEARCH = 200
CHUNK = 4096
Row = Sequence[Any]


@dataclass(frozen=True, slots=True)
class Formatted:
    """A workbook's number or date with its number format, which may hold leading zeros or a percent sign."""

    value: Any
    number_format: str

    @property
    def is_percentage(self) -> bool:
        return "%" in re.sub(r'"[^"]*"|\\.', "", self.number_format)


def format_suffix(number_format: str) -> str:
    """The text that a number format puts after a positive number."""
    ending = re.search(r'(?:"[^"]*"|\\.| )*$', number_format.partition(";")[0])
    return re.sub(r'["\\]', "", ending[0]).strip() if ending else ""


class Uncalculated(str):
    """A formula that was saved without its value."""


@dataclass
class Table:
    """Cells by column. `rows` numbers them as a spreadsheet does, and `overlong` lists rows wider than the header.

    `separator` is empty unless the table is from a text file. `notes` tell the user how it was read.
    """

    source: str
    headers: list[str]
    columns: list[Any]
    rows: Any
    separator: str = ""
    overlong: list[int] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    from_file: bool = True

    def __len__(self) -> int:
        return len(self.rows)


def cell_text(cell: Any) -> str:
    """A cell as a text file would hold it."""
    if isinstance(cell, Formatted):
        if isinstance(cell.value, int) and re.fullmatch("0+", cell.number_format):
            return f"{cell.value:0{len(cell.number_format)}d}"
        cell = cell.value
    if isinstance(cell, datetime.datetime):
        return cell.isoformat(" ").removesuffix(" 00:00:00")
    return str(cell).upper() if isinstance(cell, bool) else str(cell)


def is_blank(cell: Any) -> bool:
    return isinstance(cell, str) and not cell.strip()


def find_header(record: ModelRecord, rows: Iterable[Row]) -> tuple[int, int]:
    """How many inputs the likeliest header row names, and its position."""
    counts = [len({input_named(record, cell) for cell in row if isinstance(cell, str)} - {None}) for row in rows]
    most = max(counts, default=0)
    return most, counts.index(most) if counts else 0


def no_header(record: ModelRecord, source: str, rows: Iterable[Row]) -> InputError:
    cells = [cell for row in rows for cell in row if not is_blank(cell)]
    if not cells:
        return InputError(f"{source} is empty")
    texts = [cell for cell in cells[:200] if isinstance(cell, str)]
    near = next((text for text in texts for entry in record.inputs.values() if resembles(text, entry)), cells[0])
    return InputError(
        f"{source} has no header that names an input of {record.name} in its first {HEADER_SEARCH} rows; "
        f"it has {cell_text(near)[:60]!r}: {suggestion(near, record.inputs)}"
    )


@collector_paused()
def collect(source: str, rows: Iterable[Row], header_at: int) -> Table:
    """The table whose header is row `header_at`, counted from 0, less empty rows and repeats of the header."""
    numbered = enumerate(itertools.islice(rows, header_at, None), header_at + 1)
    header = list(next(numbered)[1])
    table = Table(source, [cell_text(cell) for cell in header], [[] for _ in header], [])
    while chunk := list(itertools.islice(numbered, CHUNK)):
        kept = [(n, row) for n, row in chunk if row and row != header and not all(map(is_blank, row))]
        if not kept:
            continue
        numbers, cells = zip(*kept, strict=True)
        if max(map(len, cells)) > len(header):
            cells = tuple(_without_empty_end(row, len(header)) for row in cells)
            table.overlong += [len(table) + place for place, row in enumerate(cells) if len(row) > len(header)]
        columns = list(itertools.zip_longest(*cells, fillvalue=""))
        table.columns += [[""] * len(table) for _ in columns[len(table.columns) :]]
        for column, more in itertools.zip_longest(table.columns, columns, fillvalue=[""] * len(cells)):
            column += more
        table.rows += numbers
    named = itertools.zip_longest(table.headers, table.columns, fillvalue="")
    used = [(name, column) for name, column in named if name.strip() or not all(map(is_blank, column))]
    table.headers, table.columns = [name for name, _ in used], [column for _, column in used]
    table.rows = np.array(table.rows, int)
    return table


def _without_empty_end(row: Row, width: int) -> Row:
    end = len(row)
    while end > width and is_blank(row[end - 1]):
        end -= 1
    return row[:end]
