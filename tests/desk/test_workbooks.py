"""What a workbook shows or hides beside its values."""

import io
import re
import zipfile

import pytest

import springline as sl

xlsxwriter, xlwt = pytest.importorskip("xlsxwriter"), pytest.importorskip("xlwt")
pytestmark = pytest.mark.filterwarnings("ignore::springline.InvalidWarning")
HEADER = ["point_load", "load_position [%]"]
GIRDER = {"span": 20, "radius": float("inf"), "EI": 3e7, "GK": 2e5, "EIw": 1e8}


@pytest.fixture
def read(tmp_path):
    def read(content):
        (tmp_path / "book").write_bytes(content)
        results = sl.curved_girder.cases(tmp_path / "book", outputs=["moment"], **GIRDER)
        return [cause or round(moment, 9) for moment, cause in zip(results["moment"], results["cause"], strict=True)]

    return read


def xlsx(fill):
    with xlsxwriter.Workbook(content := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        fill(book, sheet)
    return content.getvalue()


def with_formats_in_xlsx(ods_from_xml):
    def fill(book, sheet):
        sheet.write(1, 0, 100)
        sheet.write(1, 1, 0.25, book.add_format({"num_format": 9}))
        sheet.write_rich_string(2, 0, "10", book.add_format({"font_script": 1}), "3")
        sheet.write_formula(3, 0, "=1/0", None, "#DIV/0!")
        sheet.write_column(2, 1, [25, 25])
        sheet.merge_range(4, 0, 4, 1, "")
        sheet.write(4, 0, 25)

    return xlsx(fill)


def with_formats_in_unusual_xml(ods_from_xml):
    """The same with a prefix, indents and no places, as some libraries write it."""
    with (
        zipfile.ZipFile(io.BytesIO(with_formats_in_xlsx(None))) as usual,
        zipfile.ZipFile(content := io.BytesIO(), "w") as copy,
    ):
        for name in usual.namelist():
            xml = usual.read(name)
            if name.endswith("sheet1.xml"):
                xml = re.sub(rb"<(/?)(?=\w)", rb"<\1x:", re.sub(rb' r="[A-Z]+\d+"', b"", xml)).replace(
                    b"xmlns=", b"xmlns:x="
                )
                xml = xml.replace(b"><x:c", b">\n  <x:c")
            copy.writestr(name, xml)
    return content.getvalue()


def with_formats_in_xls(ods_from_xml):
    book = xlwt.Workbook()
    sheet = book.add_sheet("cases")
    for place, cell in {(0, 0): HEADER[0], (0, 1): HEADER[1], (1, 0): 100, (2, 1): 25, (3, 1): 25}.items():
        sheet.write(*place, cell)
    sheet.write(1, 1, 0.25, xlwt.easyxf(num_format_str="0%"))
    sheet.write_rich_text(2, 0, ["10", ("3", xlwt.easyfont("escapement superscript"))])
    sheet.row(3).set_cell_error(0, "#DIV/0!")
    sheet.write_merge(4, 4, 0, 1, 25)
    book.save(content := io.BytesIO())
    return content.getvalue()


def with_formats_in_ods(ods_from_xml):
    def cell(text, kind="string", value="", more=""):
        attributes = f'office:value-type="{kind}" office:value="{value}" {more}'
        return f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"

    quarter = cell(25, "float", 25)
    rows = [
        "".join(map(cell, HEADER)),
        cell(100, "float", 100) + cell("25%", "percentage", 0.25),
        cell('10<text:span text:style-name="up">3</text:span>') + quarter,
        cell("#DIV/0!", "float", 0, 'table:formula="of:=1/0"') + quarter,
        cell(25, "float", 25, 'table:number-columns-spanned="2"'),
    ]
    style = '<style:style style:name="up"><style:text-properties style:text-position="super 58%"/></style:style>'
    return ods_from_xml("".join(f"<table:table-row>{row}</table:table-row>" for row in rows), style)


@pytest.mark.parametrize(
    "book", [with_formats_in_xlsx, with_formats_in_unusual_xml, with_formats_in_xls, with_formats_in_ods]
)
def test_a_cell_means_what_it_shows(read, book, ods_from_xml):
    percent, power, error, merged = read(book(ods_from_xml))
    assert (percent, power) == (100 * 20 / 8, 1000 * 20 / 8)
    assert "'#DIV/0!' is not allowed" in error
    assert "is merged with the cell to its left" in merged


@pytest.mark.parametrize(("mode", "last"), [("auto", 80 * 20 / 4), ("manual", None)])
def test_a_formula_that_was_never_calculated_is_no_zero(read, mode, last):
    def fill(book, sheet):
        book.set_calc_mode(mode)
        sheet.write_row(1, 0, ["=40*2", 50])
        sheet.write_formula(2, 0, "=40*2", None, 80)
        sheet.write(2, 1, 50)

    unsaved = "column point_load: '=40*2' is a formula that was saved without its value"
    assert [str(row).partition(";")[0] for row in read(xlsx(fill))] == [unsaved, str(last or unsaved)]


def test_a_ratio_that_became_a_date_is_explained(read):
    [cause] = read(
        xlsx(lambda book, sheet: sheet.write_row(1, 0, [46028, 50], book.add_format({"num_format": "d-mmm"})))
    )
    assert "is a date or a time" in cause


def test_a_stray_cell_far_away_does_not_exhaust_memory(read):
    with pytest.raises(sl.TooLargeError, match="stray cells as far as row 1,000,000"):
        read(xlsx(lambda book, sheet: sheet.write(999_999, 16_000, "x")))
