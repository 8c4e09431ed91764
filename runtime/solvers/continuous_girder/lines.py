"""Influence lines from the factorisation that a bridge already has.

By Betti's theorem, a quantity's line is the shape of the girder after a dislocation at its station, or a movement of
its support. So a line costs one back-substitution, and is exact at every place of the load.
"""

from __future__ import annotations

from collections.abc import Collection
from typing import Any, NamedTuple

import numpy as np

from .. import Columns
from ..jit import inner, outer
from ..loads import Numbers
from .analysis import Analysis
from .bridges import Bridges
from .members import (
    BIMOMENT,
    DEFLECTION,
    READINGS,
    ROTATION,
    SHEAR,
    TORQUE,
    kernels,
    member_at,
    move_support,
    read,
    read_end,
)
from .quantities import at_station, at_supports
from .system import solve


class Sites(NamedTuple):
    """Where lines are wanted: at the `station` or, if that is -1, at the `support` of a `bridge`.

    Each site has several quantities, as `weights` (sites, quantities, READINGS). At a support, the shear stands for
    its reaction and the torque for its torque. `columns` tells which quantities make up each output.
    """

    bridge: Numbers
    station: Numbers
    support: Numbers
    weights: Numbers
    columns: dict[str, Any]

    def one_by_one(self) -> Sites:
        """A site for each quantity."""
        count = self.weights.shape[1]
        places = (column.repeat(count) for column in (self.bridge, self.station, self.support))
        return Sites(*places, self.weights.reshape(-1, 1, len(READINGS)), {})  # type: ignore[call-arg]


def _sites(bridge: Numbers, station: Numbers, support: Numbers, weights: dict[str, Numbers]) -> Sites:
    """`weights` are (sites, READINGS), or (sites, READINGS, members)."""
    columns: dict[str, Any] = {}
    count = 0
    for name, weight in weights.items():
        columns[name] = count if weight.ndim == 2 else slice(count, count + weight.shape[2])
        count += 1 if weight.ndim == 2 else weight.shape[2]
    table = np.dstack([np.empty((len(bridge), len(READINGS), 0)), *weights.values()]).transpose(0, 2, 1)
    return Sites(bridge, station, support, table.copy(), columns)


def station_sites(inputs: Columns, bridge: Numbers, station: Numbers, wanted: Collection[str]) -> Sites:
    """`inputs` has a row per bridge."""
    deck = {name: inputs[name][bridge] for name in ("girders", "girder_spacing") if name in inputs}
    units = np.broadcast_to(np.eye(len(READINGS)), (len(bridge), len(READINGS), len(READINGS)))
    return _sites(bridge, station, np.full(len(bridge), -1), at_station(deck, units, wanted))


def support_sites(bridges: Bridges, chosen: Numbers, wanted: Collection[str]) -> Sites:
    """Every support of the `chosen` bridges."""
    count, supports, _ = bridges.supports.shape
    units = np.zeros((count, len(READINGS), supports, 2))
    units[:, SHEAR, :, 0] = units[:, TORQUE, :, 1] = 1
    weights = {
        name: weight[chosen].transpose(0, 2, 1).reshape(-1, len(READINGS))
        for name, weight in at_supports(bridges.inputs, units).items()
        if name in wanted
    }
    bridge = chosen.repeat(supports)
    return _sites(bridge, np.full(len(bridge), -1.0), np.tile(np.arange(supports), len(chosen)), weights)


class Lines:
    """The influence lines of all quantities at some sites."""

    def __init__(self, bridges: Bridges, analysis: Analysis, sites: Sites) -> None:
        self._structure = analysis.members, analysis.counts, bridges.length, sites.bridge, sites.station
        # For each line: the unknowns of every member, then those of the dislocation before and beyond the station.
        self._unknowns = np.zeros((*sites.weights.shape[:2], analysis.members.shape[1] + 2, 8))
        _dislocate(*self._structure, sites.support, sites.weights, self._unknowns)

    def ordinates(self, site: Numbers, low: Numbers, high: Numbers, nodes: Numbers, offset: Numbers) -> Numbers:
        """(pieces, quantities, nodes) for a unit load at `offset`, on pieces that lie within one member.

        `nodes` are fractions of a piece: a place along the whole bridge would be too coarse inside a thin layer.
        """
        values = np.empty((len(site), self._unknowns.shape[1], len(nodes)))
        _sample(*self._structure, self._unknowns, site, low.copy(), high.copy(), nodes, offset, values)
        return values


@outer
def _dislocate(
    store: Any, counts: Numbers, lengths: Numbers, bridge: Numbers, station: Numbers, support: Numbers,
    weights: Numbers, unknowns: Numbers,
) -> None:  # fmt: skip
    for site in range(len(bridge)):
        members = store[bridge[site]][: counts[bridge[site]]]
        for quantity in range(weights.shape[1]):
            weight, line = weights[site, quantity], unknowns[site, quantity]
            for member in members:
                for side in range(2):
                    for part in range(8):
                        member.known[side, part] = 0.0
                    if member.support[side] == support[site]:
                        move_support(member, side, weight[SHEAR], weight[TORQUE])
            if station[site] >= 0.0:
                _open(members[member_at(members, station[site])], station[site], lengths[bridge[site]], weight, line)
            solve(members)
            for index in range(len(members)):
                for part in range(8):
                    line[index, part] = members[index].unknowns[part]


@inner
def _open(member: Any, station: float, length: float, weight: Numbers, line: Numbers) -> None:
    """Put the dislocation into its member."""
    w = weight
    weights = w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9], w[10]
    if member.layered:
        jump = kernels.dislocation_with_layers(member.curvature, member.GK, member.width, *weights)
    else:
        jump = kernels.dislocation_from_start(member.curvature, member.GK, *weights)
    for part in range(8):
        line[-2 if member.layered and part == BIMOMENT else -1, part] = jump[part]
    for side in range(2):
        distance = (member.end - station if side else station - member.start) * length
        read_end(member, side, line[side - 2], distance, 0.0, member.known[side])


@outer
def _sample(
    store: Any, counts: Numbers, lengths: Numbers, bridge: Numbers, station: Numbers, unknowns: Numbers,
    sites: Numbers, low: Numbers, high: Numbers, nodes: Numbers, offset: Numbers, values: Numbers,
) -> None:  # fmt: skip
    for piece in range(len(sites)):
        site = sites[piece]
        members, length = store[bridge[site]][: counts[bridge[site]]], lengths[bridge[site]]
        index, beyond = member_at(members, high[piece]), low[piece] >= station[site]
        member, torque = members[index], kernels.eccentric_torque(1.0, offset[piece])
        opened = station[site] >= 0.0 and index == member_at(members, station[site]) and (beyond or member.layered == 1)
        gap = (low[piece] - station[site] if beyond else station[site] - high[piece]) * length
        before, after = (low[piece] - member.start) * length, (member.end - high[piece]) * length
        own = (high[piece] - low[piece]) * length
        for quantity in range(values.shape[1]):
            line = unknowns[site, quantity]
            for node in range(len(nodes)):
                x, rest = own * nodes[node], own * (1.0 - nodes[node])
                state = read(member, line[index], before + x, after + rest, 0.0)
                total = state[DEFLECTION] + torque * state[ROTATION]
                if opened:
                    state = read(member, line[beyond - 2], gap + x, gap + rest, 0.0)
                    total += state[DEFLECTION] + torque * state[ROTATION]
                values[piece, quantity, node] = total
