"""The solver of `trussed_arch`: one load case."""

from __future__ import annotations

import numpy as np

from .analysis import Codes, Numbers, Values, analyse
from .cases import Cases, chunk_size, first_cause, member_axes
from .state import SCALARS
from .statuses import BOTH_LOADS, LOAD_COUNT, NO_LOAD, UNIT_LOAD

__all__ = ["EXACT_DERIVATIVES", "chunk_size", "derivatives", "evaluate", "member_axes"]

EXACT_DERIVATIVES = (
    *("tie_force", "hanger_force", "node_deflection", "tie_node_moment", "hanger_head", "hanger_length"),
    *SCALARS,
)


def _has_weight(inputs: Values) -> Numbers:
    weights = [inputs[name] for name in ("rib_weight", "tie_weight") if name in inputs]
    return sum(weights, inputs["dead_load"]).real > 0


def respond(inputs: Values, panels: int, outputs: Values, status: Codes) -> None:
    if "node_loads" in inputs:
        if "load_node" in inputs or "point_load" in inputs:
            return status.fill(BOTH_LOADS)
        if inputs["node_loads"].shape[1] != panels - 1:
            return status.fill(LOAD_COUNT)
    elif "load_node" not in inputs:
        status[~_has_weight(inputs) | ("point_load" in inputs)] = NO_LOAD
    elif "point_load" not in inputs:
        analyse({**inputs, "point_load": np.ones(len(status))}, panels, outputs, status)
        if np.count_nonzero(mixed := _has_weight(inputs)):
            first_cause(status, UNIT_LOAD * mixed)
        return None
    return analyse(inputs, panels, outputs, status)


evaluate, derivatives = Cases(respond).evaluate, Cases(respond).derivatives
