"""The solver of `arch_forces`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import Columns, loads
from ..loads import Numbers
from .analysis import analyse, designs, rates_of, with_rate
from .layout import PEAKS, RESULTS

EXACT_DERIVATIVES = RESULTS
ROWS = {name: row for row, name in enumerate(RESULTS)}
_PEAKS = frozenset(RESULTS[PEAKS:])


def member_axes(inputs: Columns) -> dict[str, Any]:
    return {}


def chunk_size(inputs: Columns) -> int:
    events = 3 + sum(inputs[name].shape[-1] for name in ("point_loads", "patch_from", "patch_to") if name in inputs)
    return max(1, 16_000 // events)  # short enough for a chunk's columns to stay in the cache


def respond(inputs: Mapping[str, Numbers], status: NDArray[np.int8], peaks: bool, dtype: Any = float) -> Numbers:
    listed = loads.points(inputs, dtype), loads.patches(inputs, status, dtype)
    return analyse(designs(inputs, dtype), *listed, status, peaks)


def hand_over(results: Numbers, outputs: Columns) -> None:
    # For one case, plain floats are copied three times as fast as slices.
    rows, cases = (results.ravel().tolist(), 0) if results.shape[1] == 1 else (results, slice(None))
    for name, column in outputs.items():
        column[cases] = rows[ROWS[name]]


def evaluate(inputs: Columns, outputs: Columns, status: NDArray[np.int8]) -> None:
    hand_over(respond(inputs, status, not _PEAKS.isdisjoint(outputs)), outputs)


def derivatives(
    inputs: Columns, wrt: str, outputs: Columns, status: NDArray[np.int8], member: int | None = None
) -> None:
    moving = with_rate(inputs, wrt, member)
    hand_over(rates_of(respond(moving, status, not _PEAKS.isdisjoint(outputs), complex), moving, wrt), outputs)
