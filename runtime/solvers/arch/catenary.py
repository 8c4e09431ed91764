"""The constants of Strassner's and Takeda's axes. Their root is compiled apart, since most arches never need it."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ..jit import outer_scalar
from ..loads import Numbers
from . import layout as d
from .rib import kernels


def fit_catenaries(table: Numbers, status: NDArray[np.int8]) -> None:
    """Fill in the shape of each design in the `table` that has such an axis."""
    axes = table[d.AXIS]
    if np.count_nonzero(axes) and axes.real.max() >= d.CATENARY:
        _fit(table, status)


@outer_scalar
def _fit(table: Numbers, status: NDArray[np.int8]) -> None:
    unknown = np.nan * table[d.SPAN, 0]
    solved = constants = (unknown, unknown, unknown)
    for case in range(len(status)):
        axis = table[d.AXIS, case].real
        if axis < d.CATENARY or status[case]:
            continue
        _, drop, ratio, rise_to_load = kernels.arch_fill(
            table[d.RISE, case], table[d.CROWN_LOAD, case], table[d.SPRINGING_LOAD, case], table[d.UNIT_WEIGHT, case]
        )
        if axis == d.CATENARY:
            ratio = table[d.LOAD_RATIO, case] if table[d.LOAD_RATIO, case].real > 0.0 else ratio
            rise_to_load, drop = ratio - 1.0, 0.0 * ratio
        if not rise_to_load.real >= 0.0:
            status[case] = d.NO_LOAD_RATIO if axis == d.CATENARY else d.NO_FILL
            continue
        # The stations and the ordinates of one arch share its root.
        if ratio != solved[0] or rise_to_load != solved[1] or drop != solved[2]:
            solved, constants = (ratio, rise_to_load, drop), kernels.arch_catenary_constants(ratio, rise_to_load, drop)
        table[d.SHAPE_0, case], table[d.SHAPE_1, case], table[d.SHAPE_2, case] = constants
