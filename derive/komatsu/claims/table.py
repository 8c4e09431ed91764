"""Table 1: each derived column recomputed from its own row, and what can be said of each cell that differs."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any

import sympy as sp

from ... import Cell, Effect, Show, Table, precise
from ..solution import fourier
from ..symbols import EI, GK, EIw, L, R, i, paper
from .governing import Lines

# Half a unit of the last printed digit, and for kappa and r what the paper's unstated E/G may add.
_ROUNDING = {"central_angle": 0.0005, "span_to_width": 0.005, "kappa": 0.0005, "rigidity_ratio": 0.0005}
_MODULUS_SPREAD = {"kappa": 0.002, "rigidity_ratio": 0.004}
_HEADINGS = {"central_angle": "phi", "span_to_width": "L/B", "kappa": "kappa", "rigidity_ratio": "r"}
# The one entry of the row that could explain each column, and the power of the column that it goes with.
_SOURCES = {
    "central_angle": ("radius_m", "R", -1),
    "span_to_width": ("girder_width_m", "B", -1),
    "kappa": ("K_1e5_cm4", "K", 2),
    "rigidity_ratio": ("I_1e6_cm4", "I", -1),
}


@functools.cache
def printed() -> Any:
    from ....datasets import curved_bridges_printed

    return curved_bridges_printed()


@functools.cache
def recomputed() -> Any:
    """The four columns that follow from the others."""
    from ....datasets import curved_bridges

    formulas = {"central_angle": L / R, "kappa": L * sp.sqrt(GK / EIw)}
    formulas["rigidity_ratio"] = fourier.rigidity_ratio().subs(i, 1)
    bridges = curved_bridges()
    cases = [dict(zip((L, R, EI, GK, EIw), row, strict=True)) for row in bridges.to_numpy().tolist()]
    columns = {name: [float(precise(formula, case)) for case in cases] for name, formula in formulas.items()}
    return bridges.assign(**columns, span_to_width=bridges["span"] / printed()["girder_width_m"])[list(_HEADINGS)]


def _tolerance(column: str, value: float) -> float:
    # A value that ends in 5 may have been rounded either way.
    return _ROUNDING[column] * (1 + 1e-9) + _MODULUS_SPREAD.get(column, 0) * value


def _others(bridge: int, matches: Callable[[int], bool]) -> str:
    return " and ".join(str(other) for other in printed().index if other != bridge and matches(other))


def _account(bridge: int, column: str) -> str:
    """The likely origins of a printed value that its row does not give."""
    theirs, ours = printed()[column], recomputed()[column]
    value, causes = theirs[bridge], []
    if rows := _others(bridge, lambda n: abs(n - bridge) == 1 and abs(ours[n] - value) <= _tolerance(column, value)):
        causes.append(f"it is the right value of row {rows}")
    if column != "span_to_width" and (rows := _others(bridge, lambda n: theirs[n] == value)):
        causes.append(f"it is also printed in row {rows}")
    places = 2 if column == "span_to_width" else 3
    digits = [f"{number:.{places}f}" for number in (value, ours[bridge])]
    if len(digits[0]) == len(digits[1]) and sum(one != other for one, other in zip(*digits, strict=True)) == 1:
        causes.append("one digit differs")
    source, name, power = _SOURCES[column]
    read = printed()[source][bridge]
    return "; ".join([*causes, f"it would need {name} = {read * (value / ours[bridge]) ** power:.4g}, not {read:g}"])


def cells() -> list[Cell]:
    found = []
    for bridge in printed().index:
        for column, heading in _HEADINGS.items():
            theirs, ours = float(printed()[column][bridge]), float(recomputed()[column][bridge])
            tolerance = _tolerance(column, ours)
            note = "" if abs(theirs - ours) <= tolerance else _account(bridge, column)
            found.append(Cell(f"bridge {bridge}", heading, theirs, ours, tolerance, note))
    return found


@paper.claim("table 1", "Section constants of 21 bridges", "erratum")
def table_1() -> Lines:
    yield Show(
        "The headers of our copy are shifted. We read the columns as span, radius, central angle, deck width, I, K, "
        "Iw, kappa, B, psi, L/B and r. The central angle, kappa, L/B and r follow from the others; psi needs the "
        "sections, which are not given."
    )
    found = cells()
    yield Table(found, "E/G = 2.6; to the printed digits, plus 0.2% on kappa and 0.4% on r for the unstated E/G")
    wrong = [cell for cell in found if not cell.agrees]
    counts = ", ".join(f"{name} in {sum(cell.column == name for cell in wrong)}" for name in _HEADINGS.values())
    worst = max(wrong, key=lambda cell: cell.error)
    yield Effect(
        f"Of the 21 rows, these columns do not follow from their own row: {counts}. The worst is {worst.column} of "
        f"{worst.row}: {worst.printed:g} against {worst.derived:.3g}. No bridge crosses the critical kappa, but the "
        f"single box 19 has r = {recomputed()['rigidity_ratio'][19]:.3f}, which eq. 40 classes as a twin box.",
        worst.error,
    )
