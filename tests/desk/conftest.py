"""One table, saved in every way that the readers take."""

import csv
import io
import zipfile
from xml.sax.saxutils import escape

import pandas as pd
import pytest

# In the rows of a test, these stand for a cell that is merged with the one to its left, and with the one above.
LEFT, ABOVE = "<", "^"


def merged_areas(rows):
    for top, row in enumerate(rows):
        for left, cell in enumerate(row):
            if cell not in (LEFT, ABOVE):
                right, bottom = left, top
                while row[right + 1 : right + 2] == [LEFT]:
                    right += 1
                while bottom + 1 < len(rows) and rows[bottom + 1][left : left + 1] == [ABOVE]:
                    bottom += 1
                yield top, left, bottom, right, cell


def as_csv(rows):
    stream, width = io.StringIO(), max(map(len, rows))
    csv.writer(stream).writerows(
        ["" if c in (LEFT, ABOVE) else c for c in row + [""] * (width - len(row))] for row in rows
    )
    return stream.getvalue().encode()


def as_xlsx(rows):
    with pytest.importorskip("xlsxwriter").Workbook(content := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        for top, left, bottom, right, cell in merged_areas(rows):
            if (top, left) != (bottom, right):
                sheet.merge_range(top, left, bottom, right, "")
            sheet.write(top, left, cell)
    return content.getvalue()


def as_xls(rows):
    book = pytest.importorskip("xlwt").Workbook()
    sheet = book.add_sheet("cases")
    for top, left, bottom, right, cell in merged_areas(rows):
        sheet.write(top, left, cell) if (top, left) == (bottom, right) else sheet.write_merge(
            top, bottom, left, right, cell
        )
    book.save(content := io.BytesIO())
    return content.getvalue()


def ods_of(rows_xml, styles=""):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "style", "table", "text")
    )
    unused = '<table:table-row table:number-rows-repeated="1048000">'
    unused += '<table:table-cell table:number-columns-repeated="16384"/>'
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}>{styles}<office:body><office:spreadsheet>"
            f"<table:table table:name='cases'>{rows_xml}{unused}</table:table-row></table:table></office:spreadsheet>"
            "</office:body></office:document-content>",
        )
    return content.getvalue()


def as_ods(rows):
    cells = [["<table:covered-table-cell/>"] * len(row) for row in rows]
    for top, left, bottom, right, cell in merged_areas(rows):
        kind = '"string"' if isinstance(cell, str) else f'"float" office:value="{cell}"'
        spans = f'table:number-rows-spanned="{bottom - top + 1}" table:number-columns-spanned="{right - left + 1}"'
        text = f"<text:p>{escape(str(cell))}</text:p>"
        cells[top][left] = f"<table:table-cell office:value-type={kind} {spans}>{text}</table:table-cell>"
    return ods_of("".join(f"<table:table-row>{''.join(row)}</table:table-row>" for row in cells))


@pytest.fixture
def ods_from_xml():
    return ods_of


@pytest.fixture(params=["csv", "xlsx", "xls", "ods", "frame"])
def saved(request, tmp_path):
    """Turns rows of cells into a table that `model.cases` takes."""

    def save(rows):
        if request.param == "frame":
            return pd.read_csv(io.BytesIO(as_csv(rows)))
        path = tmp_path / f"cases.{request.param}"
        path.write_bytes({"csv": as_csv, "xlsx": as_xlsx, "xls": as_xls, "ods": as_ods}[request.param](rows))
        return path

    save.kind = request.param
    return save
