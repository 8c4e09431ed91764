"""Reading the cases of a workbook, against openpyxl, which also gives errors and number formats."""

from __future__ import annotations

import functools
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import openpyxl
import xlsxwriter
from harness import Row, best_time

import springline as sl
from springline.tables.headers import Namer
from springline.tables.sources import read_file

CASES = 20_000
GIRDER = {"span": 30, "radius": 60, "EI": 4e7, "GK": 1e5, "EIw": 2e8, "point_load": 100}


def write(path: Path, number_format: str) -> None:
    values = np.random.default_rng(0).uniform(0.9, 1.1, (CASES, len(GIRDER))) * list(GIRDER.values())
    with xlsxwriter.Workbook(path) as book:
        sheet, style = book.add_worksheet(), book.add_format({"num_format": number_format})
        sheet.write_row(0, 0, ["name", *GIRDER])
        for number, row in enumerate(values.tolist(), 1):
            sheet.write_row(number, 0, [f"B{number}", *row], style)


def with_openpyxl(path: Path) -> list[list[Any]]:
    book = openpyxl.load_workbook(path, read_only=True, data_only=True)
    rows = [[(cell.value, cell.number_format) for cell in row] for row in book.active.iter_rows()]
    book.close()
    return rows


def run() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        for kind, number_format in (("plain", "General"), ("formatted", "#,##0.0")):
            write(path := Path(folder, f"{kind}.xlsx"), number_format)
            ours = best_time(functools.partial(read_file, Namer(sl.curved_girder.record), path, None, None), 3)
            peer = best_time(functools.partial(with_openpyxl, path), 2)
            yield Row(f"reading {CASES:,} cases of {kind} numbers from xlsx", ours, {"openpyxl": peer})
