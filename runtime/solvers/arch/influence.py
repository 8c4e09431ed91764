"""The solver of `arch_influence`."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from .. import Columns
from .analysis import designs, rates_of, unit_load, with_rate
from .forces import EXACT_DERIVATIVES, chunk_size, hand_over, member_axes

__all__ = ["EXACT_DERIVATIVES", "chunk_size", "derivatives", "evaluate", "member_axes"]


def evaluate(inputs: Columns, outputs: Columns, status: NDArray[np.int8]) -> None:
    hand_over(unit_load(designs(inputs), inputs["load_position"], status), outputs)


def derivatives(inputs: Columns, wrt: str, outputs: Columns, status: NDArray[np.int8]) -> None:
    moving = with_rate(inputs, wrt, None)
    hand_over(rates_of(unit_load(designs(moving, complex), moving["load_position"], status), moving, wrt), outputs)
