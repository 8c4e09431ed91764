"""Opens a table, from a file of any kind or from a DataFrame."""

from __future__ import annotations

import os
import sys
from pathlib import Path
from typing import Any

from ..core.records import ModelRecord
from ..errors import InputError, TooLargeError
from ..memory import size_text
from .delimited import read_delimited
from .headers import input_named
from .table import MOST_BYTES, Table
from .workbook import read_workbook

_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old .xls workbook, or one with a password",
    b"PAR1": "a Parquet file",
    b"%PDF": "a PDF file",
    b"\x1f\x8b": "compressed",
}


def read_file(record: ModelRecord, path: str | os.PathLike[str], sheet: str | None, encoding: str | None) -> Table:
    """The kind of file is told from its content, not from its name. "-" is standard input."""
    source = "standard input" if path == "-" else os.fspath(path)
    too_large = TooLargeError(f"{source} is over the limit of {size_text(MOST_BYTES)}; split it, or use sweep")
    if not source:
        raise InputError("the name of the table of cases is empty")
    if path == "-":
        data = sys.stdin.buffer.read(MOST_BYTES + 1) if sys.stdin else b""
    elif Path(path).stat().st_size > MOST_BYTES:
        raise too_large
    else:
        with open(path, "rb") as stream:
            data = stream.read(MOST_BYTES + 1)
    if len(data) > MOST_BYTES:
        raise too_large
    if data.startswith(b"mimetypeapplication/vnd.oasis", 30):
        raise InputError(f"{source} is an OpenDocument file; save it as plain .xlsx or CSV")
    if data.startswith(b"PK\x03\x04"):
        return read_workbook(record, data, source, sheet)
    if kind := next((kind for mark, kind in _OTHER_FORMATS.items() if data.startswith(mark)), None):
        raise InputError(f"{source} is {kind}; save it as plain .xlsx or CSV")
    if sheet is not None:
        raise InputError(f"{source} is a text file, so it has no sheet {sheet!r}")
    return read_delimited(record, data, source, encoding)


def read_frame(record: ModelRecord, frame: Any) -> Table:
    """A level of the index counts as a column if it is named after an input that no column gives."""
    if frame.columns.nlevels > 1:
        raise InputError("the table's columns have several levels; give each one name, such as 'span [m]'")
    headers = [str(name) for name in frame.columns]
    series = [frame.iloc[:, place] for place in range(len(headers))]
    named = {None, *(input_named(record, header) for header in headers)}
    for level, name in enumerate(frame.index.names):
        if input_named(record, str(name)) not in named:
            headers.append(str(name))
            series.append(frame.index.get_level_values(level).to_series())
    columns = [
        column.to_numpy(float, na_value=float("nan"))
        if column.dtype.kind in "fiu"
        else column.astype(object).to_numpy(object, na_value="", copy=True)
        for column in series
    ]
    return Table("the table", headers, columns, frame.index, from_file=False)
