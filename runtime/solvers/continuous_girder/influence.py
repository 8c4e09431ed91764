"""The solver of `continuous_girder_influence`: one line for each station, read at every place of the load."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from .. import Columns
from .analysis import analyse
from .bridges import member_axes, snap, unpack
from .lines import Lines, station_sites, support_sites
from .quantities import check_deck, deliver

__all__ = ["chunk_size", "evaluate", "member_axes"]


def chunk_size(inputs: Columns) -> int:
    return max(16, 1500 // inputs.get("segment_lengths", inputs["spans"]).shape[-1])


@np.errstate(all="ignore")
def evaluate(inputs: Columns, outputs: Columns, status: NDArray[np.int8]) -> None:
    bridges = unpack(inputs)
    found = analyse(bridges, inputs["position"], keep=True)
    check_deck(bridges, found.status)
    status[:] = found.status[bridges.of_case]
    cases = np.flatnonzero(found.solved()[bridges.of_case])
    bridge, offset = bridges.of_case[cases], inputs["eccentricity"][cases]
    place = snap(inputs["load_position"][cases], bridges.supports[bridge])

    # A complex number pairs each bridge with its station.
    distinct, site = np.unique(bridge + 1j * found.stations[cases], return_inverse=True)
    sites = station_sites(bridges.inputs, distinct.real.astype(np.intp), distinct.imag.copy(), outputs)
    ordinates = Lines(bridges, found, sites).ordinates(site, place, place, np.zeros(1), offset)
    values = {name: ordinates[:, column, 0] for name, column in sites.columns.items()}

    chosen, rows = np.unique(bridge, return_inverse=True)
    sites, count = support_sites(bridges, chosen, outputs), bridges.supports.shape[1]
    if sites.columns:
        site = (rows[:, None] * count + np.arange(count)).ravel()
        place, offset = place.repeat(count), offset.repeat(count)
        ordinates = Lines(bridges, found, sites).ordinates(site, place, place, np.zeros(1), offset)
        values |= {name: ordinates[:, column, 0].reshape(-1, count) for name, column in sites.columns.items()}
    deliver(inputs, values, outputs, cases)
