"""A table as the user wrote it."""

from __future__ import annotations

import datetime
import itertools
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..adapters.units.text import normalized
from ..memory import collector_paused
from .headers import Named

MOST_LINES = 2_000_000
MOST_BYTES = 500_000_000
HEADER_SEARCH = 200
CHUNK = 4096
IN_HEADER = "the row belongs to the header"
Row = Sequence[Any]
_NUMERIC = re.compile(r"[-+−–\[('▲△ ]*(?:[.,]?\d|(?i:inf(?:inity|inite)?|nan|straight|rigid)\b|∞|直線)")


@dataclass(slots=True)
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


class Merged(str):
    """An empty cell that is merged with one to its left, which holds `value`."""

    value: Any

    @staticmethod
    def of(value: Any) -> Merged:
        cell = Merged()
        cell.value = value
        return cell


@dataclass
class Heading:
    """Each column's header as one text, and the input that it `names`. The cases start at row `end`, counted from 0.

    `rows` are the header's own, and `named_above` the inputs that only a title or a note above it names.
    """

    headers: list[str]
    names: list[Named | None]
    rows: list[list[Any]]
    end: int
    notes: list[str] = field(default_factory=list)
    named_above: Sequence[str] = ()


@dataclass
class Table:
    """Cells by column. `rows` numbers them as a spreadsheet does, and `places` has each column's place in the source.

    The header has `width` cells, and each row its own of `widths`; `overlong` lists those with something beyond.
    `separator` is empty unless the table is from a text file. `notes` tell the user how it was read. A DataFrame keeps
    all its rows, of which the first `header_rows` are no cases, and its index as `row_names`.
    """

    source: str
    headers: list[str]
    names: list[Named | None]
    columns: list[Any]
    rows: Any
    places: list[int]
    width: int
    notes: list[str]
    named_above: Sequence[str]
    separator: str = ""
    widths: list[int] = field(default_factory=list)
    overlong: list[int] = field(default_factory=list)
    from_file: bool = True
    header_rows: int = 0
    row_names: Any = ()

    def __len__(self) -> int:
        return len(self.rows)

    @staticmethod
    def under(source: str, heading: Heading, columns: list[Any], rows: Any) -> Table:
        width = len(heading.headers)
        places = list(range(width))
        return Table(
            source, heading.headers, heading.names, columns, rows, places, width, heading.notes, heading.named_above
        )

    def keep_columns(self, headers: Mapping[int, str]) -> None:
        """Keep the columns at these positions, under these headers."""
        self.headers = list(headers.values())
        self.names = [self.names[place] for place in headers]
        self.columns = [self.columns[place] for place in headers]
        self.places = [self.places[place] for place in headers]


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


def looks_numeric(text: str) -> bool:
    return bool(_NUMERIC.match(normalized(text[:40])))


def unbracketed(text: str) -> str:
    text = normalized(text)
    return text[1:-1].strip() if re.fullmatch(r"\[[^\]]*\]|\(.*\)|【.*】", text) else text


@collector_paused()
def collect(source: str, heading: Heading, rows: Iterable[Row]) -> Table:
    """The table of the `rows` below a header, less empty rows and repeats of the header."""
    numbered, table = enumerate(rows, heading.end + 1), Table.under(source, heading, [[] for _ in heading.headers], [])
    while chunk := list(itertools.islice(numbered, CHUNK)):
        kept = [(n, row) for n, row in chunk if row and row not in heading.rows and not all(map(is_blank, row))]
        if not kept:
            continue
        numbers, cells = zip(*kept, strict=True)
        table.widths += map(len, cells)
        if max(map(len, cells)) > table.width:
            cells = tuple(_without_empty_end(row, table.width) for row in cells)
            table.overlong += [len(table) + place for place, row in enumerate(cells) if len(row) > table.width]
        columns = list(itertools.zip_longest(*cells, fillvalue=""))
        beyond = range(len(table.columns), len(columns))
        table.headers += [""] * len(beyond)
        table.names += [None] * len(beyond)
        table.columns += [[""] * len(table) for _ in beyond]
        table.places += beyond
        for column, more in itertools.zip_longest(table.columns, columns, fillvalue=[""] * len(cells)):
            column += more
        table.rows += numbers
    used = enumerate(zip(table.headers, table.columns, strict=True))
    table.keep_columns({place: name for place, (name, cells) in used if name.strip() or not all(map(is_blank, cells))})
    table.rows = np.array(table.rows, int)
    return table


def _without_empty_end(row: Row, width: int) -> Row:
    end = len(row)
    while end > width and is_blank(row[end - 1]):
        end -= 1
    return row[:end]
