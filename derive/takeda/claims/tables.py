"""Both tables, cell by cell. They are for f/p_c = 6, with Strassner's catenary of the same m in brackets.

Each cell is typed as our copy shows it, then read by one rule: a lost decimal point or leading zero is put back, and
no digit is changed. A cell that no such repair brings to its column's size and number of digits is unreadable.
"""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator
from typing import Any

import sympy as sp

from ... import Cell, Effect, Holds, Show, Table, precise, root
from ..solution.axis import depth, drop_for_k, load_line
from ..symbols import k, load_ratio, paper, position

RISE_TO_LOAD = 6
_POSITIONS = (sp.Rational(3, 4), sp.Rational(1, 2), sp.Rational(1, 4))
_BASIS = "to 0.1%, as befits a k found by hand; lost decimal points restored"

# A number stands as printed. A pair is (what our copy shows, its reading).
Entry = float | tuple[str, float | None]
_CONSTANTS: dict[int, dict[str, Entry]] = {
    0: {"mu m": 7.0, "k": 3.640},
    1: {"mu": 6.000, "mu m": 6.0},
    3: {"mu": ("1333", 1.333), "mu m": 4.0, "k": 3.140, "(k)": 1.763},
    5: {"mu": ("0400", 0.400), "mu m": 2.0, "k": 2.864, "(k)": 2.292},
    7: {"mu": 0, "mu m": 0, "k": 2.635, "(k)": 2.635},
    9: {"mu": -0.222, "mu m": ("-20", -2.0), "k": 2.442, "(k)": 2.887},
}
# For each m: the new axis at the three positions, then Strassner's. In the row for m = 0, two cells repeat the row
# below, and its own two have slipped into the last column as "2017.0709".
_ORDINATES: dict[int, list[list[Entry]]] = {
    0: [[0.6253, ("2017", None), (".0709", 0.0709)]],
    1: [[0.5625, 0.2500, ("0.625", 0.0625)], [0.5625, 0.2500, ("0.625", 0.0625)]],
    3: [[0.5111, 0.2142, ("0.5719", None)], [0.5053, 0.2049, ("0.5494", None)]],
    5: [[0.4736, 0.1872, ("0.4338", None)], [0.4630, 0.1829, ("0.4022", None)]],
    7: [[0.4466, 0.1670, ("0.3775", None)], [0.4466, 0.1670, ("0.3775", None)]],
    9: [[0.4256, 0.1512, ("0.3030", None)], [0.4274, 0.1546, ("0.3040", None)]],
}
_LOADS: dict[int, list[list[Entry]]] = {
    0: [[0.8145, 0.9400, 0.9877]],
    1: [[1.0, 1.0, 1.0], [1.0, 1.0, 1.0]],
    3: [[1.8165, 1.2851, ("1.06143", None)], [("2010.5", 2.0105), ("14148", 1.4148), ("10986", 1.0986)]],
    5: [[2.7164, 1.6233, 1.1375], [("28573", 2.8573), ("17310", 1.7310), ("11687", 1.1687)]],
    7: [[3.6798, 2.0018, 1.2251], [("36798", 3.6798), 2.0018, 1.2251]],
    9: [[4.6786, 2.4071, 1.3108], [4.4190, 2.3268, 1.2722]],
}


@functools.cache
def _constant(ratio: int, strassner: bool) -> Any:
    """k from the rise, or for Strassner's axis from the level top. With m = 1 any k gives the parabola."""
    residual = drop_for_k() if strassner and ratio > 1 else depth().subs(position, 1) - RISE_TO_LOAD
    unknown = root("k", lambda trial: residual.xreplace({k: trial, load_ratio: ratio}), between=(sp.Rational(1, 2), 20))
    return precise(unknown, {}, 20)


def _value(expression: sp.Expr, ratio: int, strassner: bool = False, at: Any = 1) -> float:
    return float(precise(expression, {k: _constant(ratio, strassner), load_ratio: ratio, position: at}))


def _ordinate() -> sp.Expr:
    return depth() / depth().subs(position, 1)


def _cell(ratio: int, column: str, entry: Entry, derived: float) -> Cell:
    shown, printed = entry if isinstance(entry, tuple) else ("", entry)
    derived = round(derived, 15) + 0.0
    return Cell(
        f"m = {ratio}", column, printed, derived, 1e-3 * abs(derived), f'our copy shows "{shown}"' if shown else ""
    )


def _rows(table: dict[int, list[list[Entry]]], expression: sp.Expr) -> list[Cell]:
    return [
        _cell(ratio, f"({at})" if strassner else str(at), entry, _value(expression, ratio, bool(strassner), at))
        for ratio, lines in table.items()
        for strassner, line in enumerate(lines)
        for at, entry in zip(_POSITIONS, line, strict=True)
    ]


def _with_half_the_catenary(table: dict[int, list[list[Entry]]], form: Callable[[sp.Expr], sp.Expr]) -> Iterator[Any]:
    yield Show("The row for m = 0 is reproduced if the catenary term, p_x/p_c - 1, is halved. Both tables share this.")
    yield Table(_rows({0: table[0]}, form((load_line() - 1) / 2)), "the row for m = 0, with that term halved")


def _effect(cells: list[Cell], quantity: str) -> Effect:
    first_row = [cell for cell in cells if cell.agrees is False and cell.row == "m = 0"]
    others = [cell.error for cell in cells if cell.agrees is False and cell.row != "m = 0"]
    worst = max(first_row or cells, key=lambda cell: cell.error)
    return Effect(
        f"The row for m = 0 was computed with half the catenary term: the {quantity} at {worst.column} is "
        f"{worst.derived:.4f}, not {worst.printed}. The formulas are right. In other rows {len(others)} cells "
        f"differ, by up to {max(others, default=0):.1%}, which may be hand rounding or faults of the scan.",
        worst.error,
        blame="paper",
    )


@paper.claim("table 1", "Ordinates of the axis", "erratum")
def ordinates() -> Iterator[Any]:
    columns = {"mu": drop_for_k() / load_ratio, "mu m": drop_for_k(), "k": k, "(k)": k}
    constants = [
        _cell(ratio, column, entry, _value(columns[column], ratio, column == "(k)"))
        for ratio, entries in _CONSTANTS.items()
        for column, entry in entries.items()
    ]
    cells = _rows(_ORDINATES, _ordinate())
    yield Show("The rise is 6 p_c. Columns in brackets are for Strassner's catenary of the same m.")
    yield Table(constants, _BASIS)
    yield Show("The ordinates y/f follow, by position from the crown.")
    yield Table(cells, _BASIS)
    yield from _with_half_the_catenary(_ORDINATES, lambda term: (term + drop_for_k() * position**2) / RISE_TO_LOAD)
    yield _effect(cells, "ordinate")


@paper.claim("table 2", "Ordinates of the load", "erratum")
def loads() -> Iterator[Any]:
    cells = _rows(_LOADS, load_line())
    yield Show("Columns are positions from the crown. Those in brackets are for Strassner's catenary of the same m.")
    yield Table(cells, _BASIS)
    yield from _with_half_the_catenary(_LOADS, lambda term: 1 + term)
    yield _effect(cells, "load")


@paper.claim(
    "conclusion", "Against Strassner's catenary, the load differs markedly but the axis only a little", "confirmed"
)
def against_strassner() -> Iterator[Any]:
    axis_gap, load_gap = (
        max(abs(_value(form, m, True, at) - _value(form, m, False, at)) for m in (3, 5, 9) for at in _POSITIONS)
        for form in (_ordinate(), load_line())
    )
    yield Holds(
        "In the tabulated cases the axes are within 2% of the rise, while the loads differ by over 10% of p_c.",
        axis_gap < 0.02 and load_gap > 0.1,
        measured=f"the axes differ by up to {axis_gap:.1%} of the rise, and the loads by up to {load_gap:.0%} of p_c",
    )
