"""Cuts a bridge into exact members at its supports, section changes and loads, and reads a member at any section."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...generated.komatsu import kernels as generated
from ..jit import inner
from ..loads import Numbers
from ..rates import kernels_of

kernels = kernels_of(generated)

# What the member kernels return. The first eight are the state: four movements, then their forces.
READINGS = (
    *("deflection", "slope", "twist", "twist_rate", "moment_slope", "moment", "torque", "bimoment"),
    *("rotation", "shear", "pure_torsion", "warping_torsion"),
)
DEFLECTION, SLOPE, TWIST, WARPING, MOMENT_SLOPE, MOMENT, TORQUE, BIMOMENT, ROTATION, SHEAR = range(10)
# The central angle and the kappa of a member up to which the kernels' series hold.
REACH = 2.0

# Columns of a bridge's tables. Every place is a fraction of the whole length.
PLACE, HELD, SETTLEMENT = range(3)  # supports; HELD has a bit for each movement
CURVATURE, EI, GK, EIW = range(1, 5)  # segments, after the place of their end
_LOAD = 1  # points: place, load, torque
_TO, _AT_START, _AT_END = 1, 2, 4  # patches: from, to, then load and torque at each end

MEMBER = np.dtype(
    [
        *((name, float) for name in ("start", "end", "curvature", "EI", "GK", "EIw", "width")),
        ("layered", np.intp),
        # By how much the curvature grows at the end, if the rotation runs on there.
        ("turn", float),
        # The load, its slope, the torque and its slope at the start; and the point load and torque at the end.
        ("loads", float, 4),
        ("point", float, 2),
        # At the start and at the end: the support's index or -1, and what it holds.
        ("support", np.intp, 2),
        ("held", np.intp, 2),
        # The state at each end is `known + unknowns @ basis`, less what is prescribed there.
        ("basis", float, (2, 8, 8)),
        ("known", float, (2, 8)),
        ("unknowns", float, 8),
        ("ends", float, (2, 8)),
        # The natural size of each part of the state under a unit load.
        ("sizes", float, 8),
        # Four equations at each end: the part of the state that is zero, or else equal to the neighbour's.
        ("part", np.intp, 8),
        ("joined", np.intp, 8),
        ("factors", float, (12, 16)),
        ("pivots", np.intp, 8),
        ("right", float, 12),
    ]
)


@inner
def _next_cut(table: Numbers, column: int, start: float, end: float) -> float:
    for row in range(len(table)):
        if start < table[row, column] < end:
            end = table[row, column]
    return end


@inner
def cut(supports: Numbers, segments: Numbers, points: Numbers, patches: Numbers, length: float, members: Any) -> Any:
    """Fill in the `members`, and count them. A load on the very start gets a member of no length before it."""
    count, segment, ahead, start = np.intp(0), 0, 1, 0.0
    while ahead < len(supports):
        while segments[segment, PLACE] <= start and segment < len(segments) - 1:
            segment += 1
        member = members[count]
        member.curvature, member.EI = segments[segment, CURVATURE], segments[segment, EI]
        member.GK, member.EIw = segments[segment, GK], segments[segment, EIW]
        end = min(supports[ahead, PLACE], start + REACH / abs(member.curvature * length))
        end = _next_cut(segments, PLACE, start, _next_cut(points, PLACE, start if count else -1.0, end))
        end = _next_cut(patches, PLACE, start, _next_cut(patches, _TO, start, end))
        member.start, member.end, member.width = start, end, kernels.layer_width(member.GK, member.EIw)
        member.layered = (end - start) * length >= REACH * member.width
        member.support[0] = members[count - 1].support[1] if count else 0
        member.support[1] = ahead if end == supports[ahead, PLACE] else -1
        for side in range(2):
            member.held[side] = np.intp(supports[member.support[side], HELD]) if member.support[side] >= 0 else 0
        member.turn = 0.0
        if count and not member.held[0] >> TWIST & 1:
            members[count - 1].turn = member.curvature - members[count - 1].curvature
        _load(member, points, patches, length)
        count, ahead, start = count + 1, ahead + (member.support[1] >= 0), end
    return count


@inner
def _load(member: Any, points: Numbers, patches: Numbers, length: float) -> None:
    for kind in range(2):
        concentrated = intensity = slope = 0.0
        for row in range(len(points)):
            if points[row, PLACE] == member.end:
                concentrated += points[row, _LOAD + kind]
        for row in range(len(patches)):
            start, end, first = patches[row, PLACE], patches[row, _TO], patches[row, _AT_START + kind]
            if start <= member.start < end:
                rate = (patches[row, _AT_END + kind] - first) / (end - start)
                intensity += first + rate * (member.start - start)
                slope += rate / length
        member.point[kind], member.loads[2 * kind], member.loads[2 * kind + 1] = concentrated, intensity, slope


@inner
def member_at(members: Any, place: float) -> int:
    """A place at a joint belongs to the member before it."""
    low, high = 0, len(members) - 1
    while low < high:
        middle = (low + high) // 2
        if members[middle].end < place:
            low = middle + 1
        else:
            high = middle
    return low


@inner
def read(member: Any, unknowns: Numbers, x: float, rest: float, loaded: float) -> Any:
    """The `READINGS` at `x` from the member's start and `rest` from its end, with `loaded` times its loads."""
    u, loads = unknowns, member.loads
    given = u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7]
    acting = loaded * loads[0], loaded * loads[1], loaded * loads[2], loaded * loads[3]
    if member.layered:
        return kernels.member_with_layers(
            x, rest, member.curvature, member.EI, member.GK, member.width, *given, *acting
        )
    return kernels.member_from_start(x, member.curvature, member.EI, member.GK, member.EIw, *given, *acting)


@inner
def read_end(member: Any, side: int, unknowns: Numbers, distance: float, loaded: float, state: Numbers) -> None:
    """Fill in the `state` at the start (0) or the end (1), where it is that which the next member must have.

    The `unknowns` are those of a member of length `distance`.
    """
    values = read(member, unknowns, side * distance, distance - side * distance, loaded)
    for part in range(8):
        state[part] = values[part]
    state[TWIST] = kernels.angle_of_twist(values[TWIST], values[DEFLECTION], side * member.turn)
    state[MOMENT_SLOPE] = kernels.slope_of_moment(values[MOMENT_SLOPE], values[TORQUE], side * member.turn)


@inner
def move_support(member: Any, side: int, deflection: float, rotation: float) -> None:
    """Prescribe as much of this movement as the support at that end holds."""
    if member.held[side] >> DEFLECTION & 1:
        member.known[side, DEFLECTION] -= deflection
    if member.held[side] >> TWIST & 1:
        member.known[side, TWIST] -= kernels.angle_of_twist(rotation, deflection, member.curvature)
