"""Reads and writes xlsx."""

from __future__ import annotations

import contextlib
import io
import itertools
import math
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..core.inputs import suggestion
from ..core.records import ModelRecord
from ..errors import InputError, SpringlineError, TooLargeError, require
from .table import CHUNK, HEADER_SEARCH, Formatted, Table, Uncalculated, cell_text, collect, find_header, no_header

MOST_ROWS, MOST_COLUMNS = 1_048_575, 16_384
_MOST_UNPACKED = 2_000_000_000
_LONGEST_TEXT = 32_767
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_TINTS = {"invalid": "F8CBAD", "outside_range": "FFE699", "skipped": "D9D9D9"}


def read_workbook(record: ModelRecord, data: bytes, source: str, sheet_name: str | None) -> Table:
    openpyxl = require("openpyxl", "files")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if (size := sum(part.file_size for part in archive.infolist())) > _MOST_UNPACKED:
                raise TooLargeError(f"{source} unpacks to {size:,} bytes, and the limit is {_MOST_UNPACKED:,}")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read

            def book(data_only: bool) -> Any:
                return openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=data_only)

            sheet, header_at, notes = _choose_sheet(record, book(True), source, sheet_name)
            merged, has_formulas = _scan(sheet)
            rows = _rows(sheet, book(False)[sheet.title] if has_formulas else None)
            table = collect(source, _filled_down(rows, merged, header_at), header_at)
    except SpringlineError:
        raise
    except (
        zipfile.BadZipFile,
        zlib.error,
        OSError,
        EOFError,
        LookupError,
        SyntaxError,
        TypeError,
        ValueError,
    ) as error:
        raise InputError(f"{source} is not a readable xlsx workbook ({error}); save it as .xlsx or CSV") from None
    table.notes += notes
    return table


def _choose_sheet(record: ModelRecord, book: Any, source: str, name: str | None) -> tuple[Any, int, list[str]]:
    """The sheet with the cases, the position of its header, and what to tell the user."""
    sheets = {sheet.title: sheet for sheet in book.worksheets if name is not None or sheet.sheet_state == "visible"}
    if name is not None:
        chosen = {title: sheet for title, sheet in sheets.items() if title.casefold() == str(name).casefold()}
        if not chosen:
            raise InputError(f"{source} has no sheet {name!r}; {suggestion(name, sheets)}")
        sheets = chosen
    heads = {title: list(itertools.islice(_rows(sheet), HEADER_SEARCH)) for title, sheet in sheets.items()}
    found = {title: find_header(record, rows) for title, rows in heads.items()}
    most = max((inputs for inputs, _ in found.values()), default=0)
    if not most:
        raise no_header(record, source, itertools.chain(*heads.values()))
    # A sheet of notes may name an input too, but not all those that have no default.
    enough = min(most, max(2, sum(entry.required for entry in record.inputs.values())))
    titles = [title for title, (inputs, _) in found.items() if inputs >= enough]
    if len(titles) > 1:
        listed = " and ".join(map(repr, titles))
        raise InputError(f"{source} has cases on the sheets {listed}; choose one with --sheet NAME (sheet='NAME')")
    notes = [f"the cases are those of the sheet {titles[0]!r}"] if len(sheets) > 1 else []
    return sheets[titles[0]], found[titles[0]][1], notes


def _scan(sheet: Any) -> tuple[set[str], bool]:
    """The merged ranges, and whether there are formulas. openpyxl's streaming reader tells neither."""
    merged, has_formulas, tail = set(), False, b""
    with sheet._get_source() as stream:
        while block := stream.read(1 << 22):
            merged |= {found.decode() for found in _MERGED.findall(tail + block)}
            has_formulas = has_formulas or bool(_FORMULA.search(tail + block))
            tail = block[-64:]
    return merged, has_formulas


def _rows(sheet: Any, formulas: Any = None) -> Iterator[list[Any]]:
    for view in filter(None, (sheet, formulas)):
        view.reset_dimensions()  # some programs state a wrong size
    written = formulas.iter_rows(values_only=True) if formulas else itertools.repeat(())
    for cells, texts in zip(sheet.iter_rows(), written, strict=False):
        row = [_value(cell) for cell in cells]
        for place, text in enumerate(texts):
            # A formula whose value is empty text has the type "str".
            if text is not None and cells[place].value is None and cells[place].data_type == "n":
                row[place] = Uncalculated(getattr(text, "text", text))
        yield row


def _value(cell: Any) -> Any:
    value = cell.value
    if value is None or isinstance(value, str | bool):
        return "" if value is None else value
    return value if (number_format := cell.number_format) == "General" else Formatted(value, number_format)


def _filled_down(rows: Iterator[list[Any]], merged: set[str], header_at: int) -> Iterator[list[Any]]:
    """A cell that is merged over several cases belongs to each of them."""
    from openpyxl.utils import range_boundaries

    starts: dict[int, list[tuple[int, int]]] = {}
    for column, top, _, bottom in map(range_boundaries, merged):
        if header_at + 1 < top < bottom:
            starts.setdefault(top, []).append((column - 1, bottom))
    active: dict[int, tuple[int, Any]] = {}
    for number, row in enumerate(rows, 1):
        active = {column: held for column, held in active.items() if held[0] >= number}
        for column, (_, value) in active.items():
            row += [""] * (column + 1 - len(row))
            row[column] = value
        active |= {column: (bottom, row[column]) for column, bottom in starts.get(number, ()) if column < len(row)}
        yield row


def check_workbook_size(rows: int, columns: int) -> None:
    if rows > MOST_ROWS or columns > MOST_COLUMNS:
        raise TooLargeError(
            f"a worksheet holds {MOST_ROWS:,} rows of {MOST_COLUMNS:,} columns, "
            f"and this table has {rows:,} of {columns:,}; write it as .csv"
        )


def write_workbook(path: Path, title: str, headers: Sequence[str], columns: Sequence[Any], status_at: int) -> None:
    """Text is stored as text, so that nothing in it is taken for a formula, a date or an error value."""
    check_workbook_size(len(columns[0]), len(columns))
    texts = itertools.chain(headers, *(column for column in columns if isinstance(column, list)))
    if any(isinstance(text, str) and len(text) > _LONGEST_TEXT for text in texts):
        raise TooLargeError(f"a worksheet's cell holds {_LONGEST_TEXT:,} characters, and this table has more; use .csv")
    openpyxl = require("openpyxl", "files")
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet(title[:31])
    sheet.freeze_panes = "A2"
    for place, (header, column) in enumerate(zip(headers, columns, strict=True), 1):
        widths = [11 if isinstance(cell, float) else len(cell_text(cell)) for cell in column[:100]]
        width = min(60, max([len(header), *widths]) + 2)
        sheet.column_dimensions[openpyxl.utils.get_column_letter(place)].width = width

    def styled(value: Any, **style: Any) -> Any:
        cell = openpyxl.cell.WriteOnlyCell(sheet, value)
        if isinstance(value, str):
            cell.data_type = "s"
        for name, setting in style.items():
            setattr(cell, name, setting)
        return cell

    def stored(value: Any) -> Any:
        if isinstance(value, float):
            return value if math.isfinite(value) else None if math.isnan(value) else str(value)
        if isinstance(value, str):
            text = _escaped(value)
            return styled(text) if text.startswith(("=", "#")) else text or None
        return styled(value.value, number_format=value.number_format) if isinstance(value, Formatted) else value

    fills = {status: openpyxl.styles.PatternFill("solid", fgColor=tint) for status, tint in _TINTS.items()}
    with contextlib.closing(sheet):
        sheet.append([styled(_escaped(header), font=openpyxl.styles.Font(bold=True)) for header in headers])
        for start in range(0, len(columns[0]), CHUNK):
            stretches = (column[start : start + CHUNK] for column in columns)
            for cells in zip(*(s.tolist() if isinstance(s, np.ndarray) else s for s in stretches), strict=True):
                row = list(map(stored, cells))
                if row[status_at] in fills:
                    row[status_at] = styled(row[status_at], fill=fills[row[status_at]])
                sheet.append(row)
    content = io.BytesIO()  # on a full disk openpyxl leaves its archive open, to fail again when it is collected
    book.save(content)
    path.write_bytes(content.getvalue())


def _escaped(text: str) -> str:
    """XML cannot hold control characters; spreadsheets read them in this form."""
    return _CONTROL.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
