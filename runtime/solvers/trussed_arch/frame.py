"""Lays out one arch and assembles its flexibility matrix.

The forces on the rib are its actions, two per node. Actions 0 and 1 are the tie's first panel and the left support;
2j and 2j + 1 are the left- and right-leaning hangers of node j. Redundant 0 is the first tie force and redundant j
the imbalance of node j. The rib's segments run from one action to the next, in the order in which they meet it.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..jit import inlined, inner
from . import kernels

# Over a piece whose slope changes by at most REACH (relative, where it exceeds 1) the rule is good to 1e-12.
_COUNT, _REACH = 6, 0.15
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(_COUNT)
_POINTS, _WEIGHTS = (_POINTS + 1) / 2, _WEIGHTS / 2

DESIGN = ("span", "rise", "angle", "rib_EI", "rib_EA", "tie_EA", "hanger_EA")
SPAN, RISE, ANGLE, RIB_EI, RIB_EA, TIE_EA, HANGER_EA = range(len(DESIGN))


class Frame(NamedTuple):
    """One arch as the force method sees it. It is overwritten for each design."""

    head: NDArray[Any]  # by action: where it meets the rib
    length: NDArray[Any]  # by action
    bar: NDArray[Any]  # by action: its own flexibility
    tie: NDArray[Any]  # by action: what its unit adds to the tie right of its node
    jump: NDArray[Any]  # by action: what its unit adds to the rib's resultant
    unit: NDArray[Any]  # by action: its size under its node's unit redundant
    reaction: NDArray[Any]  # by node: the left reaction to a unit load
    order: NDArray[np.uint64]  # by segment: the action at its left end
    edge: NDArray[Any]  # by segment: its left end; the last entry is the right springing
    segment: NDArray[Any]  # by entry of the upper triangle and by segment: its flexibility
    up: NDArray[Any]  # one entry: the vertical part of the hangers' direction
    panel: NDArray[Any]  # one entry: the flexibility of a tie panel
    pairs: NDArray[np.float64]  # by action, then by node, under a unit redundant: jump, deformation to its right, tie

    @classmethod
    def empty(cls, panels: int, kind: Any) -> Frame:
        count = 2 * panels
        head, length, bar, tie, unit, edge = np.zeros((6, count + 1), kind)
        jump, segment = np.zeros((count, 3), kind), np.zeros((6, count), kind)
        order = np.arange(count, dtype=np.uint64)
        up, panel = np.zeros((2, 1), kind)
        pairs = np.zeros((3 * panels, 7))
        return cls(head, length, bar, tie, jump, unit, np.zeros(panels, kind), order, edge, segment, up, panel, pairs)


@inlined
def _gauss(span: Any, rise: Any, bending: Any, axial: Any, start: Any, width: Any) -> Any:
    a = b = c = d = e = f = 0.0 * span
    for point in range(_COUNT):
        terms = kernels.rib_integrands(span, rise, bending, axial, start + width * _POINTS[point])
        weight = _WEIGHTS[point]
        a, b, c = a + weight * terms[0], b + weight * terms[1], c + weight * terms[2]
        d, e, f = d + weight * terms[3], e + weight * terms[4], f + weight * terms[5]
    return width * a, width * b, width * c, width * d, width * e, width * f


@inner
def rib_flexibility(span: Any, rise: Any, bending: Any, axial: Any, start: Any, end: Any) -> Any:
    """The integrals of eq. 2 over a stretch of the rib, in as many pieces as its curvature needs."""
    a = b = c = d = e = f = 0.0 * span
    slope, last_slope = (
        kernels.rib_slope(span.real, rise.real, start.real),
        kernels.rib_slope(span.real, rise.real, end.real),
    )
    while True:
        reach = _REACH * max(1.0, abs(slope))
        more = slope - last_slope > reach
        width = (end - start) * (reach / (slope - last_slope)) if more else end - start
        piece = _gauss(span, rise, bending, axial, start, width)
        a, b, c, d, e, f = a + piece[0], b + piece[1], c + piece[2], d + piece[3], e + piece[4], f + piece[5]
        if not more:
            return a, b, c, d, e, f
        start, slope = start + width, slope - reach


@inlined
def times(triangle: Any, first: Any, second: Any, third: Any) -> Any:
    """A symmetric 3 × 3 matrix, given as its upper triangle, times a vector."""
    return (
        triangle[0] * first + triangle[1] * second + triangle[2] * third,
        triangle[1] * first + triangle[3] * second + triangle[4] * third,
        triangle[2] * first + triangle[4] * second + triangle[5] * third,
    )


@inner
def lay_out(frame: Frame, design: NDArray[Any]) -> None:
    """Place the hangers, sort their heads along the rib, and integrate between them."""
    head, length, bar, tie, jump, unit, reaction, order, edge, segment, up, panel, _ = frame
    span, rise, panels = design[SPAN], design[RISE], len(reaction)
    zero = 0.0 * span
    spacing, panel[0] = kernels.tie_panel(span, zero + panels, design[TIE_EA])
    for side in range(2):
        across, up[0] = kernels.hanger_direction(design[ANGLE], zero + (2 * side - 1))
        jump[side, 0], jump[side, 1], jump[side, 2] = kernels.springing_resultant(zero + (1 - side), zero + side)
        tie[side] = unit[side] = 1 - side
        per_imbalance = kernels.hanger_forces(zero, zero + 1.0, up[0])[side]
        for node in range(1, panels):
            k = 2 * node + side
            placed = kernels.hanger(span, rise, node * spacing, across, up[0], design[HANGER_EA])
            head[k], length[k], bar[k], tie[k], jump[k, 0], jump[k, 1], jump[k, 2] = placed
            unit[k] = per_imbalance
    for node in range(1, panels):
        reaction[node] = kernels.left_reaction(span, node * spacing)

    # Parallel hangers never cross, so the two families only need merging. Heads may be NaN after an overflow.
    left, right = 2, 3
    for rank in range(2, 2 * panels):
        if right >= 2 * panels or (left < 2 * panels and head[left].real <= head[right].real):
            order[rank], left = left, left + 2
        else:
            order[rank], right = right, right + 2
        edge[rank] = head[order[rank]]
    edge[2 * panels] = span

    # This loop is kept free of branches so that it runs on SIMD; the next redoes segments that are too long for it.
    bending, axial = design[RIB_EI], design[RIB_EA]
    for rank in range(2 * panels):
        _store(segment, rank, _gauss(span, rise, bending, axial, edge[rank], edge[rank + 1] - edge[rank]))
    for rank in range(2 * panels):
        start, end = edge[rank], edge[rank + 1]
        if (
            kernels.rib_slope(span.real, rise.real, start.real) - kernels.rib_slope(span.real, rise.real, end.real)
            > _REACH
        ):
            _store(segment, rank, rib_flexibility(span, rise, bending, axial, start, end))


@inlined
def _store(segment: NDArray[Any], rank: int, triangle: Any) -> None:
    segment[0, rank], segment[1, rank], segment[2, rank], segment[3, rank], segment[4, rank], segment[5, rank] = (
        triangle
    )


@inlined
def _work(pairs: NDArray[np.float64], earlier: int, later: int) -> float:
    return (
        pairs[earlier, 0] * pairs[later, 3] + pairs[earlier, 1] * pairs[later, 4] + pairs[earlier, 2] * pairs[later, 5]
    )


@inner
def assemble(frame: Frame, matrix: NDArray[np.float64]) -> None:
    """Fill the flexibility matrix of the redundants. Two actions share the segments right of the later one."""
    head, _, bar, tie, jump, unit, _, order, _, segment, _, panel, pairs = frame
    panels = len(matrix)
    a = b = c = d = e = f = 0.0
    for rank in range(2 * panels - 1, -1, -1):
        a, b, c = a + segment[0, rank].real, b + segment[1, rank].real, c + segment[2, rank].real
        d, e, f = d + segment[3, rank].real, e + segment[4, rank].real, f + segment[5, rank].real
        k = order[rank]
        size = unit[k].real
        first, second, third = size * jump[k, 0].real, size * jump[k, 1].real, size * jump[k, 2].real
        pairs[k, 0], pairs[k, 1], pairs[k, 2], pairs[k, 6] = first, second, third, size * tie[k].real
        pairs[k, 3], pairs[k, 4], pairs[k, 5] = times((a, b, c, d, e, f), first, second, third)
    for row in range(panels):
        left, right, both = 2 * row, 2 * row + 1, 2 * panels + row
        for part in range(7):
            pairs[both, part] = pairs[left, part] + pairs[right, part]
        stretch = pairs[both, 6] * (panels - row) * panel[0].real
        for column in range(row):
            entry = _work(pairs, 2 * panels + column, both) + pairs[2 * panels + column, 6] * stretch
            # Of the four pairs of hangers, only the two that lean toward each other can cross.
            if head[2 * column + 1].real > head[left].real:
                entry += _work(pairs, left, 2 * column + 1) - _work(pairs, 2 * column + 1, left)
            matrix[row, column] = matrix[column, row] = entry
        bars = (unit[left] * unit[left] * bar[left] + unit[right] * unit[right] * bar[right]).real
        rib = _work(pairs, left, both) + _work(pairs, both, right)
        matrix[row, row] = rib + bars + pairs[both, 6] * stretch
