"""The solver of `trussed_arch_influence`: a unit load at each node in turn."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from .. import Columns
from . import cases
from .analysis import STATION, Values, analyse
from .cases import Answer, Cases, member_axes

__all__ = ["EXACT_DERIVATIVES", "chunk_size", "derivatives", "evaluate", "member_axes"]

EXACT_DERIVATIVES = ("tie_force", "hanger_force", "node_deflection", *STATION)


def chunk_size(inputs: Columns) -> int:
    return cases.chunk_size(inputs, load_cases=cases.largest(inputs))


def influence_lines(inputs: Values, panels: int, wanted: Collection[str]) -> Answer:
    return analyse(inputs, panels, np.eye(panels - 1)[None], wanted)


evaluate, derivatives = Cases(influence_lines).evaluate, Cases(influence_lines).derivatives
