"""The forces of one load case, and the redundants that make them compatible."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..jit import inner
from . import kernels
from .frame import Frame, times
from .linear import substitute

# A correction this small beside the forces ends the refinement; one that stalls above the second is a failure.
_SETTLED, _TOLERABLE = 1e-12, 1e-8


class State(NamedTuple):
    """One load case on one frame. It is overwritten for each."""

    load: NDArray[Any]  # by node; entry 0 is unused
    redundant: NDArray[Any]  # by node
    gap: NDArray[Any]  # by node: the displacement along its redundant, the delta of eq. 2
    tie_force: NDArray[Any]  # by panel
    force: NDArray[Any]  # by action
    shift: NDArray[Any]  # by action: the displacement along it
    resultant: NDArray[Any]  # by segment
    tail: NDArray[Any]  # by segment: the deformation of all segments to its right

    @classmethod
    def empty(cls, panels: int, kind: Any) -> State:
        return cls(*np.zeros((4, panels), kind), *np.zeros((2, 2 * panels), kind), *np.zeros((2, 2 * panels, 3), kind))


@inner
def superpose(frame: Frame, state: State) -> None:
    """Eq. 1 from left to right for the forces, then eq. 2 from right to left for the gaps."""
    _, _, bar, tie, jump, unit, reaction, order, _, segment, up, panel, _ = frame
    load, redundant, gap, tie_force, force, shift, resultant, tail = state
    panels, zero = len(load), 0.0 * up[0]
    support, pull = zero, redundant[0]
    force[0] = tie_force[0] = pull
    for node in range(1, panels):
        left, right, _ = kernels.hanger_forces(load[node], redundant[node], up[0])
        pull += left * tie[2 * node] + right * tie[2 * node + 1]
        support += load[node] * reaction[node]
        force[2 * node], force[2 * node + 1], tie_force[node] = left, right, pull
    force[1] = support
    a = b = c = zero
    for rank in range(2 * panels):
        k = order[rank]
        a, b, c = a + force[k] * jump[k, 0], b + force[k] * jump[k, 1], c + force[k] * jump[k, 2]
        resultant[rank, 0], resultant[rank, 1], resultant[rank, 2] = a, b, c
    a = b = c = zero
    for done in range(2 * panels):
        r = np.uint64(2 * panels - 1 - done)
        k = order[r]
        tail[r, 0], tail[r, 1], tail[r, 2] = a, b, c
        triangle = (
            segment[0, r], segment[1, r], segment[2, r], segment[3, r], segment[4, r], segment[5, r],
        )  # fmt: skip
        moved = times(triangle, resultant[r, 0], resultant[r, 1], resultant[r, 2])
        a, b, c = a + moved[0], b + moved[1], c + moved[2]
        shift[k] = jump[k, 0] * a + jump[k, 1] * b + jump[k, 2] * c + bar[k] * force[k]
    stretch = zero
    for node in range(panels - 1, -1, -1):
        stretch += panel[0] * tie_force[node]
        shift[2 * node] += tie[2 * node] * stretch
        shift[2 * node + 1] += tie[2 * node + 1] * stretch
        gap[node] = unit[2 * node] * shift[2 * node] + unit[2 * node + 1] * shift[2 * node + 1]


@inner
def close_gaps(frame: Frame, state: State, factors: NDArray[np.float64], held: NDArray[np.int8], passes: int) -> bool:
    """Solve A X = b by correcting X with the gaps b - A X, at least `passes` times; False if it does not settle.

    The first pass solves and later ones remove rounding. With rates, the gap's rate is db - dA X - A dX, so the second
    pass solves the differentiated system with the same factors.
    """
    load, redundant, gap = state.load, state.redundant, state.gap
    zero, loading = 0.0 * frame.up[0], 0.0
    for node in range(len(load)):
        redundant[node] = held[node] * kernels.hanger_forces(load[node], zero, frame.up[0])[2] if held[node] else zero
        loading += abs(load[node].real)
    previous, done = np.inf, 0
    while True:
        superpose(frame, state)
        substitute(factors, gap)
        change, scale = 0.0, loading
        for node in range(len(load)):
            change, scale = change + abs(gap[node].real), scale + abs(redundant[node].real)
        if done >= passes and not _SETTLED * scale < change < 0.5 * previous:
            return change <= _TOLERABLE * scale
        for node in range(len(load)):
            redundant[node] -= gap[node]
        previous, done = change, done + 1
