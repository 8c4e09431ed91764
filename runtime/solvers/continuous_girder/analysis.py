"""Factorises each bridge once, solves it under the loads that stand still, and reads all its stations."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..jit import inner, outer_scalar
from ..loads import Numbers
from .bridges import LARGE_MOVEMENT, MECHANISM, NEAR_MECHANISM, UNSOLVABLE, Bridges, snap
from .mechanism import FIRST_RESTRAINT, RIGID_MODES, margin
from .members import (
    DEFLECTION,
    GK,
    MEMBER,
    MOMENT_SLOPE,
    READINGS,
    ROTATION,
    SETTLEMENT,
    SLOPE,
    TORQUE,
    TWIST,
    cut,
    kernels,
    member_at,
    move_support,
    read,
    read_end,
)
from .system import assemble, factorise, solve

# Margins from a mechanism: the rounding of the geometry, and where forces grow tenfold.
_SINGULAR, _NEAR = 1e-11, 0.1
_LARGEST_ROTATION = 0.1


class Analysis(NamedTuple):
    """`stations` (snapped to supports) and `readings` have a row per case; the rest has one per bridge.

    `reactions` is (bridges, supports, 2): force and torque. `members` are those of the last bridge unless all are kept.
    """

    stations: Numbers
    readings: Numbers
    reactions: Numbers
    members: Numbers
    counts: Numbers
    status: Numbers

    def solved(self) -> Numbers:
        return (self.counts > 0) & (self.status != MECHANISM) & (self.status != UNSOLVABLE)


def analyse(bridges: Bridges, position: Numbers, keep: bool = False) -> Analysis:
    count, supports, _ = bridges.supports.shape
    found = Analysis(
        snap(position, bridges.supports[bridges.of_case]),
        np.zeros((len(position), len(READINGS))),
        np.zeros((count, supports, 2)),
        np.empty((count if keep else 1, bridges.most_members), MEMBER),
        np.zeros(count, np.intp),
        bridges.status.copy(),
    )
    stretches = 0 if bridges.segments[..., GK].all() else (bridges.segments.shape[1] + 1) // 2
    modes = np.empty((FIRST_RESTRAINT + 2 * supports + 2 * stretches + 4, RIGID_MODES + stretches + 1))
    tables = bridges.supports, bridges.segments, bridges.points, bridges.patches
    _analyse(*tables, bridges.length, bridges.first, modes, *found)
    return found


@outer_scalar
def _analyse(
    supports: Numbers, segments: Numbers, points: Numbers, patches: Numbers, lengths: Numbers, first: Numbers,
    modes: Numbers, stations: Numbers, readings: Numbers, reactions: Numbers, store: Any, counts: Numbers,
    status: Numbers,
) -> None:  # fmt: skip
    for bridge in range(len(lengths)):
        if status[bridge]:
            continue
        length, own, room = lengths[bridge], supports[bridge], store[bridge % len(store)]
        counts[bridge] = cut(own, segments[bridge], points[bridge], patches[bridge], length, room)
        members = room[: counts[bridge]]
        assemble(members, length, length / (len(own) - 1))
        restraint = margin(members, modes)
        factorise(members)
        _apply_loads(members, own, length)
        solve(members)
        _find_reactions(members, reactions[bridge])
        turned = _largest_rotation(members, length)
        if restraint <= _SINGULAR:
            status[bridge] = MECHANISM
        elif not turned < np.inf:
            status[bridge] = UNSOLVABLE
        else:
            status[bridge] = NEAR_MECHANISM if restraint < _NEAR else LARGE_MOVEMENT * (turned > _LARGEST_ROTATION)
        for case in range(first[bridge], first[bridge + 1]):
            place = stations[case]
            member = members[member_at(members, place)]
            values = read(member, member.unknowns, (place - member.start) * length, (member.end - place) * length, 1.0)
            for reading in range(len(values)):
                readings[case, reading] = values[reading]


@inner
def _apply_loads(members: Any, supports: Numbers, length: float) -> None:
    for member in members:
        own = (member.end - member.start) * length
        for part in range(8):
            member.unknowns[part] = 0.0
        for side in range(2):
            read_end(member, side, member.unknowns, own, 1.0, member.known[side])
            move_support(member, side, supports[member.support[side], SETTLEMENT], 0.0)
        load, torque = member.point[0], member.point[1]
        member.known[1, MOMENT_SLOPE] -= kernels.slope_of_moment(load, torque, member.curvature + member.turn)
        member.known[1, TORQUE] -= torque


@inner
def _find_reactions(members: Any, reactions: Numbers) -> None:
    """A support makes up the step in the shear and in the torque."""
    for member in members:
        for side in range(2):
            sign, torque, curvature = 1.0 - 2 * side, member.ends[side, TORQUE], member.curvature + side * member.turn
            shear = member.ends[side, MOMENT_SLOPE] - kernels.slope_of_moment(0.0, torque, curvature)
            if member.held[side] >> DEFLECTION & 1:
                reactions[member.support[side], 0] += sign * shear
            if member.held[side] >> TWIST & 1:
                reactions[member.support[side], 1] += sign * torque


@inner
def _largest_rotation(members: Any, length: float) -> float:
    """Of the slope and the rotation, at the quarter points of every member; infinite if anything is not finite."""
    largest = 0.0
    for member in members:
        own = (member.end - member.start) * length
        for quarter in range(5):
            values = read(member, member.unknowns, quarter * own / 4, own - quarter * own / 4, 1.0)
            largest = max(largest, max(abs(values[SLOPE]), abs(values[ROTATION])))
            for value in values:
                if not abs(value) < np.inf:
                    return np.inf
    return largest
