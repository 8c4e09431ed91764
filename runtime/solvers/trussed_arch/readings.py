"""Reads deflections and the rib's forces from a compatible state."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..jit import inner
from ..rates import exceeds
from . import kernels
from .frame import RIB_EA, RIB_EI, RISE, SPAN, Frame, rib_flexibility, times
from .state import State

# A head this close to a station, as a share of the span, is on it.
_COINCIDENT = 1e-12


@inner
def read_nodes(frame: Frame, state: State, held: NDArray[np.int8], deflection: NDArray[Any]) -> Any:
    """Fill the nodes' deflections by virtual work, and return the sums of load × deflection and of |load|.

    The virtual unit load goes through taut hangers only.
    """
    zero = 0.0 * frame.up[0]
    limit = kernels.hanger_forces(zero + 1.0, zero, frame.up[0])[2]
    work = total = zero
    for node in range(1, len(state.load)):
        left, right, _ = kernels.hanger_forces(zero + 1.0, held[node] * limit, frame.up[0])
        moved = left * state.shift[2 * node] + right * state.shift[2 * node + 1] + frame.reaction[node] * state.shift[1]
        load = state.load[node]
        deflection[node - 1], work, total = moved, work + load * moved, total + (-load if load.real < 0.0 else load)
    return work, total


@inner
def read_station(frame: Frame, state: State, design: NDArray[Any], position: Any) -> Any:
    """M, N, Q and the deflection of the rib at a fraction of the span.

    A left-leaning head on the station counts as left of it and a right-leaning one as right, so that vertical hangers
    give the limit of inclined ones.
    """
    span, rise, edge = design[SPAN], design[RISE], frame.edge
    x, margin, rank = position * span, _COINCIDENT * span.real, 1
    while rank + 1 < len(state.force):
        leans_right = frame.order[rank + 1] & np.uint64(1)
        if edge[rank + 1].real + (margin if leans_right else -margin) > x.real:
            break
        rank += 1
    a, b, c = state.resultant[rank, 0], state.resultant[rank, 1], state.resultant[rank, 2]
    moment, axial, shear = kernels.rib_forces(span, rise, x, a, b, c)
    moved = times(rib_flexibility(span, rise, design[RIB_EI], design[RIB_EA], x, edge[rank + 1]), a, b, c)
    virtual, deflection = kernels.point_load_resultant(x), kernels.left_reaction(span, x) * state.shift[1]
    for part in range(3):
        deflection += virtual[part] * (moved[part] + state.tail[rank, part])
    return moment, axial, shear, deflection


@inner
def read_peaks(frame: Frame, state: State, design: NDArray[Any]) -> Any:
    """The greatest and least moment in the rib: each lies at a head or where the moment is stationary."""
    span, rise = design[SPAN], design[RISE]
    greatest = least = zero = 0.0 * span
    for rank in range(1, len(state.force)):
        start, end = frame.edge[rank], frame.edge[rank + 1]
        a, b, c = state.resultant[rank, 0], state.resultant[rank, 1], state.resultant[rank, 2]
        peak = kernels.moment_peak(span.real, rise.real, a.real, b.real)
        for candidate in range(2 if start.real < peak < end.real else 1):
            moment = kernels.rib_forces(span, rise, zero + peak if candidate else start, a, b, c)[0]
            greatest = moment if exceeds(moment, greatest) else greatest
            least = moment if exceeds(least, moment) else least
    return greatest, least


@inner
def read_bending_share(frame: Frame, state: State, design: NDArray[Any]) -> Any:
    """The internal work of the rib's bending, over that of its bending and stretching; 0 if it is unstrained."""
    span, rise = design[SPAN], design[RISE]
    bending = whole = zero = 0.0 * span
    for rank in range(1, len(state.force)):
        start, end = frame.edge[rank], frame.edge[rank + 1]
        a, b, c = state.resultant[rank, 0], state.resultant[rank, 1], state.resultant[rank, 2]
        moved = times(rib_flexibility(span, rise, design[RIB_EI], zero + np.inf, start, end), a, b, c)
        bending += a * moved[0] + b * moved[1] + c * moved[2]
        moved = times(rib_flexibility(span, rise, design[RIB_EI], design[RIB_EA], start, end), a, b, c)
        whole += a * moved[0] + b * moved[1] + c * moved[2]
    return bending / whole if whole.real > 0.0 else zero
