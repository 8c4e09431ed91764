"""The solver of `trussed_arch_influence`: a unit load at each node in turn."""

from __future__ import annotations

import numpy as np

from .. import Columns
from . import cases
from .analysis import Codes, Values, analyse
from .cases import Cases, member_axes
from .state import REACTIONS, STATION

__all__ = ["EXACT_DERIVATIVES", "chunk_size", "derivatives", "evaluate", "member_axes"]

EXACT_DERIVATIVES = (
    *("tie_force", "hanger_force", "node_deflection", "tie_moment", "tie_node_moment"),
    *(*STATION, *REACTIONS),
)


def chunk_size(inputs: Columns) -> int:
    return cases.chunk_size(inputs, load_cases=cases.largest(inputs))


def influence_lines(inputs: Values, panels: int, outputs: Values, status: Codes, permanent: bool = False) -> None:
    """With `permanent`, the permanent loads follow as one more load case."""
    unit = np.ones(len(status))
    analyse({**inputs, "load_node": unit, "point_load": unit}, panels, outputs, status, panels - 1 + permanent)


evaluate, derivatives = Cases(influence_lines).evaluate, Cases(influence_lines).derivatives
