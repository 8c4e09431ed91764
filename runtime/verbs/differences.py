"""Derivatives of a solver's results from their values nearby."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core.evaluation import Evaluation
from ..core.evaluator import Evaluator
from ..core.inputs import Arrays

# A fitted slope is doubtful if four standard errors are this share of it, and settled if they are a tenth of that.
DOUBT, _ERRORS = 0.2, 4
_NO_CHANGE = 1e-6
_SPREAD = np.delete(np.linspace(-1, 1, 17), 8)


def differences(
    model: Evaluator, arrays: Arrays, centre: Evaluation, names: Sequence[str], variable: str, direction: Any
) -> tuple[Arrays, dict[str, int]]:
    """The derivatives, and how many of each output's are doubtful.

    They are central differences; one-sided at the edge of the domain, or where one neighbour has no result. For a
    solver whose results ripple they are slopes of fitted parabolas,
    over a near range if that settles them, else a far one.
    """
    entry, x = model.record.inputs[variable], arrays[variable]
    size = np.abs(x).max(axis=-1, keepdims=True) if entry.axis else np.abs(x)
    # At zero there is no scale but the example's.
    typical = float(np.max(np.abs(model.record.example.get(variable, entry.default or 0)))) or 1.0
    scale = np.where(size > 0, size, typical if math.isfinite(typical) else 1)

    def around(shares: Any) -> dict[str, tuple[np.ndarray, np.ndarray]]:
        """Each output's changes, and the input's, on a new last axis. Both are 0 where there is no result."""
        found: dict[str, list[Any]] = {name: [] for name in names}
        for share in shares:
            moved = np.asarray(np.clip(x + share * scale * direction, entry.domain.low, entry.domain.high))
            offset = np.asarray((moved - x).sum(axis=-1) if entry.axis else moved - x)
            for name, values in model.evaluate({**arrays, variable: moved}, names, None).values.items():
                change, members = values - centre.values[name], (1,) * (values.ndim - len(centre.shape))
                found[name].append(
                    np.where(np.isnan(change), 0, np.broadcast_arrays(change, offset.reshape(offset.shape + members)))
                )
        return {name: tuple(np.stack(pairs, axis=-1)) for name, pairs in found.items()}

    with np.errstate(all="ignore"):
        if not (ranges := getattr(model.solver, "SMOOTHING_RANGES", ())):
            step = getattr(model.solver, "DIFFERENCE_STEP", 1e-6)
            return {name: (np.diff(dy) / np.diff(dx))[..., 0] for name, (dy, dx) in around([-step, step]).items()}, {}
        near, far = (around(width * _SPREAD) for width in ranges)
        slopes, doubts = {}, {}
        for name in names:
            (close, close_error), (trend, error) = _fitted_slope(*near[name]), _fitted_slope(*far[name])
            # Close by, one flank of a ripple can pass for the trend.
            settled, agree = close_error <= DOUBT / 10 * np.abs(close), np.abs(close - trend) <= DOUBT * np.abs(close)
            slopes[name] = np.where(settled & agree, close, trend)
            doubtful = np.where(settled, ~agree, error > DOUBT * np.abs(trend))
            doubtful |= name in getattr(model.solver, "UNCERTAIN_DERIVATIVES", ())
            matters = np.abs(far[name][0]).max(axis=-1) > _NO_CHANGE * np.abs(centre.values[name])
            if count := np.count_nonzero(doubtful & matters):
                doubts[name] = int(count)
    return slopes, doubts


def _fitted_slope(dy: np.ndarray, dx: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The slope at 0 of the least-squares parabola along the last axis, and how far it may be off."""

    def without(part: np.ndarray, values: np.ndarray) -> np.ndarray:
        return values - part * (np.sum(part * values, -1) / np.sum(part * part, -1))[..., None]

    line, square, rest = (without(np.ones_like(dx), values) for values in (dx, dx * dx, dy))
    line, rest = without(square, line), without(square, rest)
    spread, scatter = np.sum(line * line, -1), np.sum(without(line, rest) ** 2, -1) / (dx.shape[-1] - 3)
    return np.asarray(np.sum(line * rest, -1) / spread), np.asarray(_ERRORS * np.sqrt(scatter / spread))
