"""Numbers and lists as engineers type them. Every form goes through an argument, a DataFrame and a file."""

import math

import numpy as np
import pandas as pd
import pytest

import springline as sl
from springline.cli.assignments import parse_inputs
from springline.core.records import InputRecord, Interval, ModelRecord
from springline.tables.delimited import read_delimited
from springline.tables.headers import Namer
from springline.tables.reading import read_cases
from springline.tables.sources import read_frame

u = pytest.importorskip("pint").get_application_registry()


def entry(name, dimension, domain="(-inf, inf)", **options):
    return name, InputRecord(name, "", dimension, "", Interval.parse(domain), optional=True, **options)


RECORD = ModelRecord(
    "typed", "", "", "",
    dict([
        entry("span", "length"), entry("radius", "length", "(0, inf]"), entry("EA", "force", "(0, inf]"),
        entry("load", "force"), entry("ratio", "1"), entry("skew", "angle"), entry("spans", "length", axis="span"),
        entry("loads", "force", axis="point"), entry("places", "1", axis="point"),
    ]),
    {}, {},
)  # fmt: skip


def as_argument(name, text):
    return parse_inputs(RECORD, [f"{name}={text}"], single="run")[name]


def as_cell(name, table):
    cases = read_cases(RECORD, table, {}, (), None, ())
    if not cases.verdicts.open[1]:
        raise sl.InputError(cases.verdicts.causes[1])
    value = cases.varying[name][1]
    value = value[~np.isnan(value)] if np.ndim(value) else value
    return cases.system.attach(name, value) if cases.system else value


def in_a_frame(name, text):
    return as_cell(name, read_frame(Namer(RECORD), pd.DataFrame({name: ["0", text]})))


def in_a_file(name, text):
    content = pd.DataFrame({"id": "A", name: ["0", text]}).to_csv(index=False).encode()
    return as_cell(name, read_delimited(Namer(RECORD), content, "the file", None))


@pytest.fixture(params=[as_argument, in_a_frame, in_a_file])
def read(request):
    return request.param


def in_unit(value, unit):
    assert hasattr(value, "units") == bool(unit)
    return value.m_as(unit) if unit else value


@pytest.mark.parametrize(
    ("name", "text", "value", "unit"),
    [
        *(("load", text, 3.5e6, "") for text in (
            "3.5×10^6", "3.5x10^6", "3.5 × 10⁶", "3.5*10**6", "3.5·10⁶", "3.5 10^6", "３．５×１０⁶", "3.5D+06",
            "3.5 E+06", "35×10^(5)", "'3500000", "\u200e3500000",
        )),
        ("load", "10⁷", 1e7, ""), ("load", "-10^7", -1e7, ""), ("ratio", "2×10⁻³", 0.002, ""), ("load", "–5", -5, ""),
        ("load", "10⁵kN", 1e5, "kN"), ("load", "12 tonf", 12 * 9.80665, "kN"),
        *(("ratio", text, 0.125, "") for text in ("1/8", "1:8", "1 in 8", "⅛", "1 / 8", "１：８")),
        ("ratio", "1/7.5", 1 / 7.5, ""), ("ratio", "2/3", 2 / 3, ""),
        *(("span", text, 41.25, "ft") for text in ("41'-3\"", "41' 3\"", "41 ft 3 in", "41′3″", "41ft-3in", "41.25'")),
        ("span", "41'-4 1/2\"", 41.375, "ft"), ("span", "-1'-6\"", -1.5, "ft"), ("span", '5/8"', 0.625, "in"),
        ("span", "2-3/4 in", 2.75, "in"), ("span", "2¾ in", 2.75, "in"), ("span", "1 1/2", 1.5, ""),
        ("skew", "12°45'", 12.75, "deg"), ("skew", "12°0′36″", 12.01, "deg"), ("skew", "12度30分", 12.5, "deg"),
        ("radius", "Straight", math.inf, ""), ("radius", "直線", math.inf, ""), ("radius", "∞", math.inf, ""),
        ("EA", "rigid", math.inf, ""),
    ],
)  # fmt: skip
def test_a_number_is_read(read, name, text, value, unit):
    assert in_unit(read(name, text), unit) == pytest.approx(value, rel=1e-14)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        *(("load", text) for text in (
            "250¹", "250²", "250①", "250₁", "²250", "250*", "250a", "(250)", "▲250", "250-", "3.5×106", "3.5×10e6",
            "2^8", "210^3", "10^2.5", "5 ton", "straight", "rigid",
        )),
        *(("span", text) for text in ("30/40", "1/6", "1:6", "41'-13\"", "straight", "3 μ", "2*3")),
        *(("ratio", text) for text in ("1/0", "1/6/2024", "01:06", "100:200", "1/1.000", "2 α", "2 alpha", "2 pi")),
    ],
)  # fmt: skip
def test_what_could_mean_something_else_is_refused(read, name, text):
    with pytest.raises(sl.InputError, match=name):
        read(name, text)


@pytest.mark.parametrize(
    ("name", "text", "values", "unit"),
    [
        *(("loads", text, [80, 45.5], "") for text in ("80,45.5", "80, 45.5", "80 45.5", "[80; 45.5]", "8e+1 45.5")),
        *(("loads", text, [80, 45.5], "kN") for text in (
            "80,45.5kN", "80 kN, 45500 N", "80 kN 45.5 kN", "[80, 45.5] kN", "８０、４５．５ｋＮ",
        )),
        ("loads", "8×10^1 -2", [80, -2], ""), ("loads", "80", [80], ""), ("loads", "2x145", [145, 145], ""),
        ("spans", "25+2@35+25", [25, 35, 35, 25], ""), ("spans", "3 × 30 m", [30] * 3, "m"),
        ("spans", "25m+35m", [25, 35], "m"), ("spans", "80 ft 6 in 90 ft", [80.5, 90], "ft"),
        ("places", "0 1/4 2/3", [0, 0.25, 2 / 3], ""), ("places", "1/4,0.6", [0.25, 0.6], ""),
        *(("loads", text, [], "") for text in ("", "[]", "none", "-")),
    ],
)  # fmt: skip
def test_a_list_is_read(read, name, text, values, unit):
    assert in_unit(read(name, text), unit).tolist() == pytest.approx(values)


@pytest.mark.parametrize("text", ["1,000", "80,,45", "80 kN, 45, 3 kN", "80 and 45", "80,45²"])
def test_a_doubtful_list_is_refused(read, text):
    with pytest.raises(sl.InputError, match="loads"):
        read("loads", text)


@pytest.mark.parametrize(
    ("text", "rows", "unit"),
    [
        ("[20,30],[25,35]", [[20, 30], [25, 35]], ""),
        ("[[20,30], [25,35]]m", [[20, 30], [25, 35]], "m"),
        ("20,30:40:3,20m", [[20, 30, 20], [20, 35, 20], [20, 40, 20]], "m"),
        ("[10:20:2]", [[10], [20]], ""),
        ("10:20:3", [10, 15, 20], ""),
    ],
)
def test_a_grid_takes_several_lists(text, rows, unit):
    np.testing.assert_allclose(in_unit(parse_inputs(RECORD, [f"spans={text}"])["spans"], unit), rows)


@pytest.mark.parametrize(
    ("assignment", "message"),
    [("ratio=1:6", "or 1/6 for a ratio"), ("load=1,000", "comma within a number"), ("spans=[1,2],[3]", "equally long")],
)
def test_a_grid_does_not_guess(assignment, message):
    with pytest.raises(sl.InputError, match=message):
        parse_inputs(RECORD, [assignment])
