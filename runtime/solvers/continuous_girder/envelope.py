"""The solver of `continuous_girder_envelope`: the loads that stand still, and the worst traffic in every lane."""

from __future__ import annotations

import functools
import re
from collections.abc import Collection

import numpy as np
from numpy.typing import NDArray

from ...generated.komatsu import kernels
from .. import Columns, loads, moving
from ..loads import Numbers
from .analysis import analyse
from .bridges import FIRST_TRAFFIC_FAILURE, LARGE_MOVEMENT, UNSOLVABLE, mark, member_axes, unpack
from .lines import Lines, Sites, station_sites, support_sites
from .members import HELD, MOMENT_SLOPE, PLACE, ROTATION, SLOPE, TORQUE, TWIST
from .quantities import STATION, SUPPORT, at_station, at_supports, check_deck, deliver, lifts

__all__ = ["chunk_size", "evaluate", "member_axes"]

# Each output's quantity, its bound, and the detail of that extreme if it is one.
Wanted = dict[str, tuple[str, ...]]
# Outputs by name, and where their lines could be traced.
Found = tuple[dict[str, Numbers], Numbers]

_BOUNDS = ("max", "min")
_PLACEMENT = ("position", "direction", "spacing")
_OUTPUT = re.compile(r"(\w+)_(max|min)_?(\w*)")
# The part of the state whose natural size each reading shares.
_SIZED_AS = [*range(8), TWIST, MOMENT_SLOPE, TORQUE, TORQUE]
# An axle on an end that can move must find room beyond a station there.
_ROOM = 10 * moving.lines.SLIVER


def chunk_size(inputs: Columns) -> int:
    lanes = len(member_axes(inputs)["lane"])
    return max(16, 1000 // (lanes * inputs.get("segment_lengths", inputs["spans"]).shape[-1]))


@np.errstate(all="ignore")
def evaluate(inputs: Columns, outputs: Columns, status: NDArray[np.int8]) -> None:
    wanted = {name: match.groups() for name in outputs if (match := _OUTPUT.fullmatch(name))}
    if "uplift" in outputs:
        wanted |= {f"{name}_min": (name, "min", "") for name in SUPPORT[2:]}
    road = _Road(inputs)
    values: dict[str, Numbers] = {}
    status[:] = road.dead.status[road.bridges.of_case]
    for group, find in ((STATION, road.at_stations), (SUPPORT, road.at_supports)):
        # An extreme has a line of its own, and details have the lines of their whole group. So no value depends on
        # which other outputs are asked for.
        for detailed in (False, True):
            own = {name: parts for name, parts in wanted.items() if parts[0] in group and bool(parts[2]) == detailed}
            if own:
                found, resolved = find(group if detailed else {parts[0] for parts in own.values()}, own)
                values |= found
                status[road.cases[~resolved]] = UNSOLVABLE
    if "uplift" in outputs:
        values["uplift"] = lifts(values["inner_reaction_min"], values["outer_reaction_min"])
    deliver(inputs, values, outputs, road.cases)


def _all_of(count: int, resolved: Numbers) -> Numbers:
    return np.logical_and.reduce(resolved.reshape(-1, count), axis=1)


class _Road:
    """The bridges of a chunk, solved under the loads that stand still, and the traffic in each of their lanes."""

    def __init__(self, inputs: Columns) -> None:
        self.bridges = bridges = unpack(inputs)
        own = bridges.inputs
        self._offsets = own.get("lane_offsets", own["eccentricity"][:, None])
        count, lanes = self._offsets.shape
        factors = (
            own.get(name, np.ones((count, lanes))).ravel() for name in ("lane_axle_factors", "lane_load_factors")
        )
        traffic = loads.traffic(own, bridges.status, FIRST_TRAFFIC_FAILURE)
        self._traffic = traffic.take(np.arange(count).repeat(lanes)).scaled(*factors)
        self.dead = analyse(bridges, inputs["position"], keep=True)
        mark(self.dead.status, self._moves_too_far(), LARGE_MOVEMENT)
        check_deck(bridges, self.dead.status)
        self.cases = np.flatnonzero(self.dead.solved()[bridges.of_case])

    def _moves_too_far(self) -> Numbers:
        """Judged with each lane's traffic gathered in the middle of the longest span, whatever outputs are wanted."""
        bridges, offsets = self.bridges, self._offsets
        places = bridges.supports[..., PLACE]
        spans = np.diff(places)
        longest = np.arange(len(spans)), spans.argmax(axis=1)
        half = spans[longest][:, None] / 2
        forces = self._traffic.loads.sum(axis=1).reshape(offsets.shape)
        forces += self._traffic.lane_load.reshape(offsets.shape) * half * bridges.length[:, None]
        middle = np.broadcast_to(places[longest][:, None] + half, offsets.shape)
        gathered = np.stack([middle, forces, kernels.eccentric_torque.py_func(forces, offsets)], axis=2)
        points = np.concatenate([bridges.points, gathered], axis=1)
        loaded = bridges._replace(points=points, most_members=bridges.most_members + 1)
        return analyse(loaded, self.dead.stations).status == LARGE_MOVEMENT

    def at_stations(self, quantities: Collection[str], wanted: Wanted) -> Found:
        """A row for each of the solved `cases`."""
        bridges, bridge = self.bridges, self.bridges.of_case[self.cases]
        loose = bridges.supports[bridge, -1, HELD].astype(np.intp) >> TWIST & 1 == 0
        station = np.minimum(self.dead.stations[self.cases], 1 - _ROOM * loose)
        standing = at_station(bridges.inputs, bridge, self.dead.readings[self.cases], quantities)
        return self._extremes(station_sites(bridges.inputs, bridge, station, quantities), standing, wanted)

    def at_supports(self, quantities: Collection[str], wanted: Wanted) -> Found:
        """Likewise, though each bridge is searched only once."""
        bridges, count = self.bridges, self.bridges.supports.shape[1]
        chosen, rows = np.unique(bridges.of_case[self.cases], return_inverse=True)
        standing = {name: own[chosen].ravel() for name, own in at_supports(bridges.inputs, self.dead.reactions).items()}
        found, resolved = self._extremes(support_sites(bridges, chosen, quantities), standing, wanted)
        values = {name: value.reshape(-1, count, *value.shape[1:])[rows] for name, value in found.items()}
        return values, _all_of(count, resolved)[rows]

    def _extremes(self, sites: Sites, standing: dict[str, Numbers], wanted: Wanted) -> Found:
        """The `wanted` outputs at each site, from the values under the `standing` loads."""
        count, quantities, _ = sites.weights.shape
        columns, values = sites.columns, {}
        if not any(detail for *_, detail in wanted.values()):
            found, resolved = self._search(sites.one_by_one(), [0])
            effects = found.effects.reshape(count, quantities, 2)
            for name, (quantity, bound, _) in wanted.items():
                values[name] = standing[quantity] + effects[:, columns[quantity], _BOUNDS.index(bound)]
            return values, _all_of(quantities, resolved)
        found, resolved = self._search(sites, range(quantities))
        for name, (quantity, bound, detail) in wanted.items():
            extreme = (slice(None), columns[quantity], _BOUNDS.index(bound))
            if detail in _PLACEMENT:
                values[name] = getattr(found, detail)[extreme]
            else:
                values[name] = standing[detail] + found.effects[(*extreme, columns[detail])]
        return values, resolved

    def _search(self, sites: Sites, governing: Collection[int]) -> tuple[moving.Extremes, Numbers]:
        """The effects of all lanes together. The placements get the lanes as their last axis."""
        members, lanes = self.dead.members, self._offsets.shape[1]
        lines, site = Lines(self.bridges, self.dead, sites), np.arange(len(sites.bridge)).repeat(lanes)
        bridge = sites.bridge[site]
        lane = bridge * lanes + np.arange(len(site)) % lanes
        offsets = self._offsets.ravel()[lane]

        def sample(rows: Numbers, places: Numbers) -> Numbers:
            return lines.ordinates(site[rows], places[:, 0], places[:, -1], moving.NODES, offsets[rows])

        used = np.arange(members.shape[1]) < self.dead.counts[:, None]
        joints = np.where(used, members["end"], 1.0)[bridge]
        edges = np.column_stack([np.zeros(len(site)), joints, np.maximum(sites.station[site], 0)])
        sizes = np.where(used[..., None], members["sizes"], 0).max(axis=1)[:, _SIZED_AS]
        sizes[:, ROTATION] += sizes[:, SLOPE]
        floor = 1e-3 * (np.abs(sites.weights) * sizes[sites.bridge, None]).max(axis=2)[site]
        traced = moving.trace(sample, edges, floor)
        found = moving.extremes(traced, self._traffic.take(lane), self.bridges.length[bridge], list(governing))
        effects = functools.reduce(np.add, (found.effects[first::lanes] for first in range(lanes)))
        placed = (np.moveaxis(part.reshape(-1, lanes, *part.shape[1:]), 1, -1) for part in found[1:])
        return moving.Extremes(effects, *placed), _all_of(lanes, traced.resolved)
