"""The solver of `continuous_girder`: one load case."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from .. import Columns
from .analysis import analyse
from .bridges import member_axes, unpack
from .quantities import SUPPORT, at_station, at_supports, check_deck, deliver, lifts

__all__ = ["chunk_size", "evaluate", "member_axes"]


def chunk_size(inputs: Columns) -> int:
    cuts = ("spans", "segment_lengths", "point_positions", "torque_positions", "patch_from", "patch_to")
    return max(1, 6000 // sum(inputs[name].shape[-1] for name in cuts if name in inputs))


@np.errstate(all="ignore")
def evaluate(inputs: Columns, outputs: Columns, status: NDArray[np.int8]) -> None:
    bridges = unpack(inputs)
    found = analyse(bridges, inputs["position"])
    check_deck(bridges, found.status)
    status[:] = found.status[bridges.of_case]
    values = at_station(bridges.inputs, bridges.of_case, found.readings, outputs)
    if not outputs.keys().isdisjoint((*SUPPORT, "uplift")):
        forces = at_supports(bridges.inputs, found.reactions)
        if "uplift" in outputs:
            forces["uplift"] = lifts(forces["inner_reaction"], forces["outer_reaction"])
        values |= {name: force[bridges.of_case] for name, force in forces.items() if name in outputs}
    deliver(inputs, values, outputs)
