"""Checks the inputs of a chunk of cases, and packs each distinct bridge with its loads into tables."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...generated.komatsu import kernels
from .. import Columns, loads
from ..loads import Numbers
from .members import CURVATURE, DEFLECTION, EIW, GK, HELD, PLACE, REACH, SETTLEMENT, SLOPE, TWIST, WARPING

PROPERTIES = ("radius", "EI", "GK", "EIw")
# Status codes, in the order of the models' failures. Each of the `PROPERTIES` has its own from `NOT_ONE_SOURCE` on.
NOT_ONE_SOURCE = loads.BACKWARD_PATCH + 1
(
    SEGMENT_COUNT, SEGMENT_SUM, PIER_COUNT, SETTLEMENT_COUNT, FREE_END_SETTLES, NO_TORSION, COILED, PAST_CENTRE,
    MECHANISM, UNSOLVABLE, NEAR_MECHANISM, LARGE_MOVEMENT, OTHER_DECK, FIRST_TRAFFIC_FAILURE,
) = range(NOT_ONE_SOURCE + len(PROPERTIES), NOT_ONE_SOURCE + len(PROPERTIES) + 14)  # fmt: skip

_POINT, _PINNED = 1 << DEFLECTION, 1 << DEFLECTION | 1 << TWIST
# What "pinned", "point", "fixed" and "free" hold.
_HOLDS = np.array([_PINNED, _POINT, _PINNED | 1 << SLOPE | 1 << WARPING, 0], float)
# They bound the number of members, and keep each longer than the rounding of its place.
_MOST_TURNING, _SHARPEST = 200 * np.pi, 1e9
# Lengths that were rounded on a drawing need not add up exactly.
_SUM_TOLERANCE = 1e-5
_ROUNDING = 1e-14
_PLACES = ("position", "load_position")
_torque_of = kernels.eccentric_torque.py_func


class Bridges(NamedTuple):
    """Neighbouring cases that differ only in their places are one bridge: cases `first[k]` to `first[k + 1]`.

    `inputs`, `status` and the tables have a row per bridge; `members.py` names the tables' columns.
    """

    inputs: Columns
    first: NDArray[np.intp]
    of_case: NDArray[np.intp]
    length: Numbers
    supports: Numbers
    segments: Numbers
    points: Numbers
    patches: Numbers
    most_members: int
    status: NDArray[np.int8]


def unpack(cases: Columns) -> Bridges:
    inputs, first = _distinct(cases)
    count = len(first) - 1
    status = np.zeros(count, np.int8)
    patches, points = _patches(inputs, status), _points(inputs)
    along = inputs["spans"].cumsum(axis=1)
    length = along[:, -1].copy()
    supports, segments = _supports(inputs, along, status), _segments(inputs, along, status)
    for places in (segments[:, :-1, PLACE], points[..., PLACE], patches[:, 1:, :2]):
        if places.size:
            places[...] = snap(places, supports)
    curvature = segments[..., CURVATURE]
    turning = (np.abs(curvature) * inputs.get("segment_lengths", inputs["spans"])).sum(axis=1)
    mark(status, ~((turning <= _MOST_TURNING) & (np.abs(curvature).max(axis=1) * length < _SHARPEST)), COILED)
    mark(status, _past_centre(inputs, curvature), PAST_CENTRE)
    cuts = supports.shape[1] + segments.shape[1] + points.shape[1] + 2 * patches.shape[1]
    most = cuts + int(turning.max(initial=0, where=status == 0) / REACH)
    of_case = np.arange(count).repeat(first[1:] - first[:-1])
    return Bridges(inputs, first, of_case, length, supports, segments, points, patches, most, status)


def snap(places: Numbers, supports: Numbers) -> Numbers:
    """`places` has a row for each table of `supports`. One within rounding of a support was meant to be on it."""
    exact = supports[..., PLACE].reshape(len(places), *[1] * (places.ndim - 1), supports.shape[1])
    near = np.abs(places[..., None] - exact) <= _ROUNDING
    return np.where(near.any(axis=-1), (near * exact).max(axis=-1), places)


def _distinct(cases: Columns) -> tuple[Columns, NDArray[np.intp]]:
    count = len(cases["position"])
    if count == 1:
        return cases, np.arange(2)
    table = np.column_stack([column for name, column in cases.items() if name not in _PLACES])
    first = np.flatnonzero(np.r_[True, (table[1:] != table[:-1]).any(axis=1), True])
    return cases if len(first) > count else {name: column[first[:-1]] for name, column in cases.items()}, first


def mark(status: NDArray[np.int8], wrong: Any, code: int) -> None:
    """The first cause that is found stays."""
    if np.count_nonzero(wrong):
        status[wrong & (status == 0)] = code


def _listed(inputs: Columns, name: str, count: int, status: NDArray[np.int8], code: int) -> bool:
    """Whether the list `name` is there with `count` values. Another number of them fails every case."""
    if name in inputs and inputs[name].shape[1] != count:
        mark(status, True, code)
        return False
    return name in inputs


def _supports(inputs: Columns, along: Numbers, status: NDArray[np.int8]) -> Numbers:
    count, spans = along.shape
    table = np.zeros((count, spans + 1, 3))
    table[:, 1:, PLACE] = along / along[:, -1:]
    held = table[..., HELD]
    held[:] = _HOLDS[inputs["piers"].astype(np.intp), None]
    held[:, 0], held[:, -1] = _HOLDS[inputs["start"].astype(np.intp)], _HOLDS[inputs["end"].astype(np.intp)]
    if _listed(inputs, "piers_hold_twist", spans - 1, status, PIER_COUNT):
        held[:, 1:-1] = np.where(inputs["piers_hold_twist"], _PINNED, _POINT)
    _listed(inputs, "pier_bearing_spacings", spans - 1, status, PIER_COUNT)
    if _listed(inputs, "settlements", spans + 1, status, SETTLEMENT_COUNT):
        table[..., SETTLEMENT] = inputs["settlements"]
        mark(status, ((held == 0) & (inputs["settlements"] != 0)).any(axis=1), FREE_END_SETTLES)
    # A span that is lost in the rounding of the whole length, or a length that overflows.
    mark(status, ~(table[:, 1:, PLACE] > table[:, :-1, PLACE]).all(axis=1), UNSOLVABLE)
    return table


def _segments(inputs: Columns, along: Numbers, status: NDArray[np.int8]) -> Numbers:
    ends = along
    if "segment_lengths" in inputs:
        ends = inputs["segment_lengths"].cumsum(axis=1)
        mark(status, ~(np.abs(ends[:, -1] / along[:, -1] - 1) <= _SUM_TOLERANCE), SEGMENT_SUM)
    elif not any(f"segment_{name}" in inputs for name in PROPERTIES):
        ends = along[:, -1:]
    table = np.ones((*ends.shape, 1 + len(PROPERTIES)))
    table[..., PLACE] = ends / ends[:, -1:]
    for index, name in enumerate(PROPERTIES):
        if (name in inputs) == (f"segment_{name}" in inputs):
            mark(status, True, NOT_ONE_SOURCE + index)
        elif name in inputs:
            table[..., 1 + index] = inputs[name][:, None]
        elif _listed(inputs, f"segment_{name}", ends.shape[1], status, SEGMENT_COUNT):
            table[..., 1 + index] = inputs[f"segment_{name}"]
    table[..., CURVATURE] = 1 / table[..., CURVATURE]
    mark(status, (table[..., GK] + table[..., EIW] == 0).any(axis=1), NO_TORSION)
    return table


def _points(inputs: Columns) -> Numbers:
    if "uniform_load" not in inputs:
        return np.empty((len(inputs["spans"]), 0, 3))
    forces, places = loads.points(inputs).transpose(1, 0, 2)
    count = forces.shape[1]
    table = np.zeros((len(forces), count + (inputs["point_torques"].shape[1] if "point_torques" in inputs else 0), 3))
    if count:
        table[:, :count, 0], table[:, :count, 1] = places, forces
        table[:, :count, 2] = _torque_of(forces, inputs.get("point_offsets", inputs["eccentricity"][:, None]))
    if "point_torques" in inputs:
        table[:, count:, 0], table[:, count:, 2] = inputs["torque_positions"], inputs["point_torques"]
    return table


def _patches(inputs: Columns, status: NDArray[np.int8]) -> Numbers:
    """The uniform load is the first."""
    if "uniform_load" not in inputs:
        return np.empty((len(status), 0, 6))
    listed, offset = loads.patches(inputs, status).transpose(0, 2, 1), inputs["eccentricity"]
    table = np.zeros((len(status), 1 + listed.shape[1], 6))
    torque = inputs["uniform_torque"] + _torque_of(inputs["uniform_load"], offset)
    table[:, 0, 1], table[:, 0, 2::2], table[:, 0, 3::2] = 1, inputs["uniform_load"][:, None], torque[:, None]
    if listed.size:
        table[:, 1:, :2], table[:, 1:, 2::2] = listed[..., 2:], listed[..., :2]
        offsets = inputs.get("patch_offsets", offset[:, None])[..., None]
        table[:, 1:, 3::2] = _torque_of(listed[..., :2], offsets)
        if "patch_torques" in inputs:
            table[:, 1:, 3::2] += inputs["patch_torques"][..., None]
    return table


def _past_centre(inputs: Columns, curvature: Numbers) -> Numbers:
    """Whether a load, a bearing or a girder lies at or beyond a centre of curvature."""
    outward = [
        inputs[name] for name in ("eccentricity", "point_offsets", "patch_offsets", "lane_offsets") if name in inputs
    ]
    widths = [inputs[name] for name in ("bearing_spacing", "pier_bearing_spacings") if name in inputs]
    if "girders" in inputs:
        widths.append((inputs["girders"] - 1) * inputs["girder_spacing"])
    offsets = np.column_stack([*outward, *(side * width for width in widths for side in (-0.5, 0.5))])
    return (offsets[:, :, None] * curvature[:, None, :] <= -1).any(axis=(1, 2))


def member_axes(inputs: Columns) -> dict[str, range]:
    lanes = inputs["lane_offsets"].shape[-1] if "lane_offsets" in inputs else 1
    counts = {"support": inputs["spans"].shape[-1] + 1, "girder": int(np.max(inputs.get("girders", 2))), "lane": lanes}
    return {axis: range(1, count + 1) for axis, count in counts.items()}
