"""The solver of `trussed_arch`: one load case."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from .analysis import BOTH_LOADS, LOAD_COUNT, NO_LOAD, NO_SUCH_NODE, PEAKS, STATION, Values, analyse
from .cases import ROUNDING, Answer, Cases, chunk_size, member_axes

__all__ = ["EXACT_DERIVATIVES", "chunk_size", "derivatives", "evaluate", "member_axes"]

EXACT_DERIVATIVES = (
    *("tie_force", "hanger_force", "load_deflection", "node_deflection", *STATION, *PEAKS),
    *("bending_share", "hanger_head", "hanger_length"),
)


def respond(inputs: Values, panels: int, wanted: Collection[str]) -> Answer:
    count = len(inputs["span"])
    rows, refused = np.arange(count), np.zeros(count, np.int8)
    loads = np.zeros((count, panels - 1), np.result_type(*inputs.values()))
    if "node_loads" in inputs:
        if "load_node" in inputs or "point_load" in inputs:
            refused[:] = BOTH_LOADS
        elif inputs["node_loads"].shape[1] != panels - 1:
            refused[:] = LOAD_COUNT
        else:
            loads[:] = inputs["node_loads"]
    elif "load_node" in inputs:
        refused[inputs["load_node"] >= panels] = NO_SUCH_NODE
        loaded = np.minimum(inputs["load_node"], panels - 1).astype(np.intp) - 1
        loads[rows, loaded] = inputs.get("point_load", 1.0)
    else:
        refused[(inputs["dead_load"].real == 0) | ("point_load" in inputs)] = NO_LOAD

    tension_only = bool(inputs["hangers"][0])
    cases, status = analyse(inputs, panels, loads[:, None], wanted, tension_only)
    results = {name: result[:, 0] for name, result in cases.items()}
    if "load_node" in inputs and "node_loads" not in inputs:
        results["load_deflection"] = results["node_deflection"][rows, loaded]
    if "hanger_slack" in wanted:
        force = results["hanger_force"].real
        nothing = ROUNDING * np.abs(force).max(axis=1, keepdims=True)
        results["hanger_slack"] = force <= nothing if tension_only else force < -nothing
    return results, np.where(refused, refused, status)


evaluate, derivatives = Cases(respond).evaluate, Cases(respond).derivatives
