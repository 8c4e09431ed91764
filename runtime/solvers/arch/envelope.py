"""The solver of `arch_envelope`: the loads that stand still, plus traffic where the influence lines make it worst."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from .. import Columns, loads, moving
from ..loads import Numbers
from . import layout as d
from .analysis import designs, unit_load
from .forces import ROWS, member_axes, respond

__all__ = ["chunk_size", "evaluate", "member_axes"]

# The warnings need the extremes of these.
_WATCHED = (ROWS["deflection"], d.BUCKLING)
_PROBES = (0.25, 0.45)
# For each output: the row of its extreme, the side, and what is read there.
_OUTPUTS = {
    f"{name}_{side}{suffix}": (ROWS[name], index, suffix[1:] or name)
    for name in d.RESULTS[: d.LINES]
    for index, side in enumerate(d.SIDES)
    for suffix in ("", "_position", "_direction", "_spacing", *(f"_{other}" for other in d.acting_with(name)))
}


def chunk_size(inputs: Columns) -> int:
    return 48


def _trace(table: Numbers) -> moving.Lines:
    """The influence lines of each design in the `table`."""
    station = table[d.POSITION]

    def sample(rows: Numbers, places: Numbers) -> Numbers:
        # A load at the station counts as right of it, and one at the left support as left of it.
        left = places[:, places.shape[1] // 2] < station[rows]
        highest = np.where(left, np.nextafter(station[rows], 0), 1)
        inside = np.clip(places, np.where(station[rows] == 0, 1e-200, 0)[:, None], highest[:, None]).ravel()
        results = unit_load(table.take(rows.repeat(places.shape[1]), axis=1), inside, np.zeros(places.size, np.int8))
        return results[: d.LINES].reshape(d.LINES, *places.shape).swapaxes(0, 1)

    edges = np.column_stack([station, np.tile(np.linspace(0, 1, 5), (len(station), 1))])
    # A line that vanishes, as at a hinge, is rounding on the scale of those of ordinary stations.
    probes = table.repeat(len(_PROBES), axis=1)
    probes[d.POSITION] = np.tile(_PROBES, len(station))
    sizes = unit_load(probes, probes[d.POSITION], np.zeros(probes.shape[1], np.int8))[: d.LINES]
    return moving.trace(sample, edges, np.abs(sizes).reshape(d.LINES, len(station), -1).max(axis=2).T)


def evaluate(inputs: Columns, outputs: Columns, status: NDArray[np.int8]) -> None:
    traffic = loads.traffic(inputs, status, d.FIRST_OF_TRAFFIC)
    standing = respond(inputs, status, peaks=False)[: d.LINES].T
    rows = np.flatnonzero(np.isfinite(standing).all(axis=1))
    if not len(rows):
        return
    table = designs(inputs)[:, rows]
    governing = sorted({*_WATCHED, *(_OUTPUTS[name][0] for name in outputs)})
    with np.errstate(all="ignore"):  # a case that overflows is marked
        lines = _trace(table)
        found = moving.extremes(lines, traffic.take(rows), table[d.SPAN], governing)
        effects = found.effects + standing[rows, None, None]
    for name, column in outputs.items():
        row, side, read = _OUTPUTS[name]
        values = effects[..., ROWS[read]] if read in ROWS else getattr(found, read)
        column[rows] = values[:, governing.index(row), side]

    deflection, buckling = (effects[:, governing.index(row), :, row] for row in _WATCHED)
    sag = np.abs(deflection - (table[d.SETTLEMENT] * table[d.POSITION])[:, None]).max(axis=1)
    status[rows[(sag > d.LARGEST_MOVEMENT * table[d.RISE]) & (table[d.TIE_EA] != 0)]] = d.MOVES_FAR
    status[rows[buckling[:, 0] > d.BUCKLING_SHARE]] = d.NEAR_BUCKLING
    status[rows[~lines.resolved]] = d.UNRESOLVED
