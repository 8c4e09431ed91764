"""Reads and writes CSV and TSV."""

from __future__ import annotations

import contextlib
import csv
import io
import itertools
import re
from collections.abc import Iterator, Sequence
from typing import Any, TextIO

import numpy as np

from ..errors import InputError, TooLargeError
from ..stores.csv_cells import number_cells, text_cells
from .decoding import decode
from .headers import Namer
from .heading import find_names, no_header, read_heading
from .table import CHUNK, HEADER_SEARCH, MOST_LINES, Table, cell_text, collect

_SEPARATORS = ",;\t|，"
_HEAD = 1 << 20
_FENCE = re.compile(r"^```\s*\Z", re.MULTILINE)


def read_delimited(namer: Namer, data: bytes, source: str, encoding: str | None) -> Table:
    if (lines := max(data.count(b"\n"), data.count(b"\r"))) > MOST_LINES:
        raise TooLargeError(f"{source} has {lines:,} lines, and the limit is {MOST_LINES:,}; split it, or use sweep")
    text, inferred = decode(data, encoding, source)
    text = text.rstrip("\x1a")  # the end-of-file mark of old exports
    if text.startswith("```"):
        text = _FENCE.sub("", text)
    heads = {separator: _head(text, separator) for separator in _SEPARATORS}
    found = {separator: find_names(namer, rows) for separator, rows in heads.items()}
    separator = max(found, key=lambda s: (found[s][0], len(heads[s][found[s][1]]) if heads[s] else 0))
    inputs, header_at = found[separator]
    if not (inputs or (namer.maps_by_place and heads[separator])):
        raise no_header(namer, source, max(heads.values(), key=lambda rows: sum(map(len, rows))))
    header = heads[separator][header_at]
    if len(header) == 1:
        separator = "\t"  # with one column, a comma can only be part of a number
    padded = len(header) > 1 and all(cell.startswith(" ") for cell in header[1:] if cell)
    heading = read_heading(namer, source, _head(text, separator, padded))
    table = collect(source, heading, _rows(text, separator, padded, source, heading.end))
    table.separator = separator
    if inferred:
        table.notes.append(f"{source} was read as {inferred}; if its text looks wrong, pass --encoding")
    return table


def _head(text: str, separator: str, padded: bool = False) -> list[list[str]]:
    rows: list[list[str]] = []
    reader = csv.reader(io.StringIO(text[:_HEAD], newline=""), delimiter=separator, skipinitialspace=padded)
    with contextlib.suppress(csv.Error):
        rows += itertools.islice(reader, HEADER_SEARCH)
    return rows


def _rows(text: str, separator: str, padded: bool, source: str, start: int) -> Iterator[list[str]]:
    lines = io.TextIOWrapper(io.BytesIO(text.encode(errors="replace")), "utf-8", newline="")
    list(itertools.islice(csv.reader(lines, delimiter=separator, skipinitialspace=padded), start))
    # Strict, because a quote that is never closed would swallow the rows below it.
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=padded, strict=True)
    for number in itertools.count(start + 1):
        try:
            yield next(reader)
        except StopIteration:
            return
        except csv.Error as error:
            raise InputError(
                f'{source}, row {number}: a cell that opens with " does not close with it ({error}); '
                'write a quote within a quoted cell as ""'
            ) from None


def _texts(cells: Any, separator: str) -> Sequence[str]:
    """A stretch of one column, ready to be joined."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind == "f":
        return number_cells(cells + 0.0)
    return text_cells(cells if set(map(type, cells)) == {str} else map(cell_text, cells), separator)


def write_delimited(stream: TextIO, headers: Sequence[str], columns: Sequence[Any], separator: str) -> None:
    stream.write(separator.join(_texts(headers, separator)) + "\n")
    for start in range(0, len(columns[0]), CHUNK):
        texts = [_texts(column[start : start + CHUNK], separator) for column in columns]
        stream.write("\n".join(map(separator.join, zip(*texts, strict=True))) + "\n")
