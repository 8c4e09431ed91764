"""Solves any number of arches, each under its own loads."""

from __future__ import annotations

import math
import threading
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..jit import inlined, inner, outer
from ..loads import Numbers
from ..rates import TINY
from . import layout as d
from . import rib
from .catenary import fit_catenaries
from .nodes import COUNT
from .peaks import find_peaks, rounding
from .rib import DX, DY, FIRST_MOMENT, LOAD, X, Y, kernels
from .rib import INTEGRALS as I


class _Tables(threading.local):
    """Each thread's panels, which start on a cache line so that no row straddles one."""

    def __init__(self) -> None:
        shape = (rib.KEPT + 2, rib.ROWS, COUNT)
        room = np.empty(math.prod(shape) + 8)
        aligned = room[-room.ctypes.data % 64 // 8 :][: math.prod(shape)].reshape(shape)
        self.by_kind = {"f": aligned, "c": np.empty(shape, complex)}


_tables = _Tables()


def designs(inputs: Mapping[str, Numbers], dtype: Any = float) -> Numbers:
    """(`layout.INPUTS` and room for the shape, cases)."""
    left_out = np.empty(len(inputs["span"]))
    left_out.fill(np.nan)
    columns = [inputs.get(name, left_out) for name in d.INPUTS] + [left_out] * 3
    return np.concatenate(columns, dtype=dtype).reshape(len(columns), -1)


def analyse(
    table: Numbers,
    points: Numbers,
    patches: Numbers,
    status: NDArray[np.int8],
    peaks: bool = False,
    filled: bool = True,
) -> Numbers:
    """(`layout.RESULTS`, cases), for a `table` of designs. Complex numbers carry rates.

    Unless the arch is `filled`, the fill only shapes its axis.
    """
    fit_catenaries(table, status)
    events, kind = rib.FIRST_LOAD + points.shape[2] + 2 * patches.shape[2] + 1, table.dtype
    results = np.empty((len(d.RESULTS) if peaks else d.PEAKS, len(status)), kind)
    work = (
        np.empty((events, rib.COLUMNS), kind),
        _tables.by_kind[kind.kind],
        np.empty((2, events), np.intp),
    )
    scratch = np.zeros(d.DESIGN_SIZE + len(d.RESULTS) + events, kind)
    _analyse(
        table, points, patches, peaks, filled, 1j * TINY if kind.kind == "c" else 0.0, *work, scratch, results, status
    )
    return results


def unit_load(table: Numbers, places: Numbers, status: NDArray[np.int8]) -> Numbers:
    """`analyse` with one unit load at the `places`, in place of every action. It overwrites the `table`."""
    table[d.UNIFORM_LOAD :] = 0
    points = np.ones((len(places), 2, 1), table.dtype)
    points[:, 1, 0] = places
    results = analyse(table, points, np.empty((len(places), 4, 0), table.dtype), status, filled=False)
    status[(status == d.NEAR_BUCKLING) | (status == d.MOVES_FAR)] = 0  # a unit load has no size
    return results


@inlined
def _integrals(row: Numbers) -> Any:
    return row[I], row[I + 1], row[I + 2], row[I + 3], row[I + 4], row[I + 5], row[I + 6], row[I + 7], row[I + 8]


@inner
def _section(design: Numbers, row: Numbers, turn: Any, kink: Any) -> Any:
    return kernels.arch_section(
        design[d.SPAN], design[d.RISE], design[d.END_MOMENT], design[d.END_SHEAR], design[d.PULL], turn, kink,
        row[X], row[Y], row[DX], row[DY], row[LOAD], row[FIRST_MOMENT], *_integrals(row),
    )  # fmt: skip


@inner
def _solve(design: Numbers, stretches: Numbers, order: Numbers, results: Numbers) -> int:
    """Everything but the peaks. Returns the status of a warning."""
    station, crown, whole = (
        stretches[order[1, rib.STATION]],
        stretches[order[1, rib.CROWN]],
        stretches[len(stretches) - 1],
    )
    span, rise, support = design[d.SPAN], design[d.RISE], design[d.SUPPORT]
    moment, shear, pull, far_moment, far_reaction, thrust, turn, far_turn, kink = kernels.arch_supports(
        support, span, rise, design[d.TIE_EA], design[d.SPREAD], design[d.SETTLEMENT], design[d.LEFT_ROTATION],
        design[d.RIGHT_ROTATION], crown[LOAD], crown[FIRST_MOMENT], whole[LOAD], whole[FIRST_MOMENT],
        *_integrals(whole),
    )  # fmt: skip
    design[d.END_MOMENT], design[d.END_SHEAR], design[d.PULL] = moment, shear, pull
    results[0], results[1], results[2], results[3], results[4] = thrust, shear, far_reaction, moment, far_moment
    section = _section(design, station, turn, kink * (order[1, rib.STATION] > order[1, rib.CROWN]))
    for index in range(5):
        results[d.MOMENT + index] = section[index]
    buckling, stockiness = kernels.arch_limits(support, span, rise, design[d.EI], design[d.EA], thrust, whole[rib.ARC])
    results[d.BUCKLING], results[d.HEIGHT], results[d.ARC_LENGTH] = buckling, station[Y], whole[rib.ARC]

    top = _section(design, crown, turn, 0.0 * kink)
    sag = (top[3] - 0.5 * design[d.SETTLEMENT]).real / rise.real if design[d.TIE_EA].real != 0.0 else 0.0
    if buckling.real > d.BUCKLING_SHARE:
        return d.NEAR_BUCKLING
    for movement in (turn.real, far_turn.real, kink.real, top[5].real, sag):
        if abs(movement) > d.LARGEST_MOVEMENT:
            return d.MOVES_FAR
    if stockiness.real > d.LARGEST_GYRATION * d.LARGEST_GYRATION:
        return d.STOCKY
    return d.SPREAD_ROLLS if design[d.TIE_EA].real >= 0.0 and design[d.SPREAD].real else 0


@outer
def _analyse(
    table: Numbers, points: Numbers, patches: Numbers, peaks: bool, filled: bool, nudge: Any, stretches: Numbers,
    panels: Numbers, order: Numbers, scratch: Numbers, results: Numbers, status: NDArray[np.int8],
) -> None:  # fmt: skip
    found, places, design = scratch[d.DESIGN_SIZE :], scratch[len(scratch) - len(stretches) :], scratch
    for case in range(len(status)):
        for index in range(len(table)):
            design[index] = table[index, case]
        code = status[case] or rib.prepare(design, filled)
        if code:
            for index in range(len(results)):
                found[index] = np.nan
        else:
            rib.walk(design, points[case], patches[case], places, order, stretches, panels)
            rib.integrate(design, stretches, panels)
            code = _solve(design, stretches, order, found)
            if peaks:
                find_peaks(design, stretches, order[1, rib.STATION], panels, nudge, found)
            for index in (d.MOMENT, d.PEAKS, d.PEAKS + 2):  # so that a hinge shows a plain zero
                if abs(found[index].real) < rounding(design):
                    found[index] -= found[index].real
        status[case] = code
        for index in range(len(results)):
            results[index, case] = found[index] + 0.0  # which turns -0.0 into 0.0


def with_rate(inputs: Mapping[str, Numbers], wrt: str, member: int | None) -> dict[str, Numbers]:
    """The inputs, with a unit rate on one of them, or on one `member` of it."""
    rate = 1.0 if member is None else np.arange(inputs[wrt].shape[1]) == member
    return {**inputs, wrt: inputs[wrt] + 1j * TINY * rate}


def rates_of(results: Numbers, inputs: Mapping[str, Numbers], wrt: str) -> Numbers:
    """The derivatives that the `results` carry. Those by a place at a vertical tangent are infinite, so NaN."""
    rates = results.imag / TINY
    if wrt in ("position", "load_position", "point_positions"):
        places = inputs[wrt].reshape(rates.shape[1], -1)
        at_end = ((places.real % 1 == 0) & (places.imag != 0)).any(axis=1)
        rates[:, at_end & (inputs["axis"] == d.CIRCLE) & (2 * inputs["rise"] >= inputs["span"])] = np.nan
    return rates
