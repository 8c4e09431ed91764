"""`catenary_axis` with a root for every point, beside a vectorised NumPy Newton iteration."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from harness import Row, best_time, floor_time, open_grid, scattered

import springline as sl

RANGES = {"load_ratio": (0, 9), "rise_to_load": (1, 12), "position": (0, 1)}
POINTS = 10_000_000


def with_numpy(load_ratio: Any, rise_to_load: Any, position: Any) -> tuple[Any, ...]:
    """Newton on eq. 8 in z = k², from the root of its tangent at zero. It has no series, so it fails as k → 0."""
    excess = load_ratio - 1
    z = rise_to_load / (0.5 + excess / 12)
    for _ in range(30):
        k = np.sqrt(z)
        grow = np.exp(k)
        decay = 1 / grow
        inverse = 1 / (0.5 * (grow + decay) - 1)
        residual = 0.5 * z + excess * (1 - 0.5 * z * inverse) - rise_to_load
        step = residual / (0.5 - 0.5 * excess * inverse * (1 - 0.25 * k * (grow - decay) * inverse))
        z = z - step
        if np.max(np.abs(step) / z) < 1e-8:
            break
    k = np.sqrt(z)
    weight, drop = excess / (np.cosh(k) - 1), rise_to_load - excess
    extra = weight * (np.cosh(k * position) - 1)
    slope = (weight * k * np.sinh(k * position) + 2 * drop * position) / rise_to_load
    return k, (extra + drop * position**2) / rise_to_load, slope, 1 + extra


def run() -> Iterator[Row]:
    model, points = sl.catenary_axis, scattered(RANGES, POINTS)
    np.testing.assert_allclose(model(**points).load, with_numpy(**points)[3], rtol=0, atol=1e-11)
    ours, peers = best_time(lambda: model(**points)), {"NumPy Newton": best_time(lambda: with_numpy(**points))}
    yield Row("`catenary_axis`, 1e7 scattered, a root each", ours, peers, 10, floor_time(points, POINTS, 4))
    axes = {name: np.linspace(*RANGES[name], size) for name, size in zip(RANGES, (250, 200, 200), strict=True)}
    ours, peers = (
        best_time(lambda: model.sweep(**axes)),
        {"NumPy Newton": best_time(lambda: with_numpy(**open_grid(axes)))},
    )
    yield Row("`catenary_axis`, 250×200×200 grid", ours, peers, floor=floor_time({}, POINTS, 4))
