"""The headline: `arch_end_forces` at ten million points, beside hand-written peers."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping
from typing import Any

import numba
import numexpr
import numpy as np
from harness import Row, against_formulas, best_time, floor_time, jax_numpy, jax_time, open_grid, peak_memory, scattered

import springline as sl

OUTPUTS = ["spread_thrust", "spread_moment"]
RANGES = {"rise_ratio": (0.05, 1), "depth_ratio": (0, 0.5), "section_ratio": (5.2, 6.2)}
POINTS = 10_000_000


def spread(library: Any, rise_ratio: Any, depth_ratio: Any, section_ratio: Any) -> tuple[Any, Any]:
    """Eq. 10 with the right sign, grouped so that broadcasting computes each factor once per value of its axis."""
    axial = (0.25 * rise_ratio * library.arcsinh(4 * rise_ratio)) * (depth_ratio * depth_ratio) / section_ratio
    thrust = 1 / (4 / 45 * rise_ratio * rise_ratio + axial)
    return thrust, thrust * (2 / 3 * rise_ratio)


def with_numexpr(rise_ratio: Any, depth_ratio: Any, section_ratio: Any) -> tuple[Any, Any]:
    values = {"r": rise_ratio, "m": depth_ratio, "xi": section_ratio}
    thrust = numexpr.evaluate("1 / (4 / 45 * r * r + 0.25 * r * arcsinh(4 * r) * m * m / xi)", values)
    return thrust, numexpr.evaluate("thrust * (2 / 3 * r)", {**values, "thrust": thrust})


@numba.njit(parallel=True, error_model="numpy")
def with_numba(rise_ratio: Any, depth_ratio: Any, section_ratio: Any, thrust: Any, moment: Any) -> None:
    for i in numba.prange(len(thrust)):
        r, m = rise_ratio[i], depth_ratio[i]
        thrust[i] = 1 / (4 / 45 * r * r + 0.25 * r * np.arcsinh(4 * r) * m * m / section_ratio[i])
        moment[i] = thrust[i] * (2 / 3 * r)


@numba.njit(parallel=True, error_model="numpy")
def with_numba_on_grid(rise_ratio: Any, depth_ratio: Any, section_ratio: Any, thrust: Any, moment: Any) -> None:
    """The scattered loop over broadcast views: plain numba does not know which axis an input varies along."""
    for i in numba.prange(thrust.shape[0]):
        for j in range(thrust.shape[1]):
            for k in range(thrust.shape[2]):
                r, m = rise_ratio[i, j, k], depth_ratio[i, j, k]
                thrust[i, j, k] = 1 / (4 / 45 * r * r + 0.25 * r * np.arcsinh(4 * r) * m * m / section_ratio[i, j, k])
                moment[i, j, k] = thrust[i, j, k] * (2 / 3 * r)


def peer_times(inputs: Mapping[str, Any]) -> dict[str, float]:
    views = np.broadcast_arrays(*(inputs[name] for name in RANGES))
    for view in views:
        view.flags.writeable = False
    loop = with_numba if views[0].ndim == 1 else with_numba_on_grid
    return {
        "NumPy": best_time(lambda: spread(np, **inputs)),
        "numexpr": best_time(lambda: with_numexpr(**inputs)),
        "JAX": jax_time(lambda **arrays: spread(jax_numpy(), **arrays), inputs),
        "numba": best_time(lambda: loop(*views, np.empty(views[0].shape), np.empty(views[0].shape))),
    }


def run() -> Iterator[Row]:
    model, points = sl.arch_end_forces, scattered(RANGES, POINTS)
    np.testing.assert_allclose(model(**points, outputs=OUTPUTS).spread_moment, spread(np, **points)[1], rtol=1e-13)
    ours, floor = best_time(lambda: model(**points, outputs=OUTPUTS)), floor_time(points, POINTS, 2)
    yield Row("`arch_end_forces`, 1e7 scattered, 2 outputs", ours, peer_times(points), 4, floor)

    sizes = dict(zip(RANGES, (250, 200, 200), strict=True))
    grids = [
        {name: np.linspace(*RANGES[name], sizes[name]) for name in order} for order in itertools.permutations(RANGES)
    ]
    # The floor is timed beside each grid, since the cost of new pages drifts.
    timed = [(best_time(lambda g=g: model.sweep(**g, outputs=OUTPUTS)), floor_time({}, POINTS, 2), g) for g in grids]
    timed.sort(key=lambda row: row[0] / row[1])
    for (ours, floor, grid), which in ((timed[-1], "worst"), (timed[0], "best")):
        title = f"`arch_end_forces`, 250×200×200 grid, 2 outputs, {which} of 6 axis orders"
        yield Row(title, ours, peer_times(open_grid(grid)), floor=floor, met=ours <= 1.25 * floor)

    axes = ", ".join(f"{name}=np.linspace(*{RANGES[name]}, n * {sizes[name]} // 50)" for name in RANGES)
    call = f"sl.arch_end_forces.sweep({axes}, outputs={OUTPUTS})"
    idle, peak = peak_memory(f"n = 1; {call}", f"n = 50; {call}")
    ratio = (peak - idle) / (2 * 8 * POINTS)
    yield Row(
        "the same grid, peak memory above idle", note=f"{ratio:.2f}× the outputs (at most 1.2×)", met=ratio <= 1.2
    )
    yield against_formulas(
        "`arch_end_forces`, 1e7 scattered, all 5 outputs", model, points, list(model(**model.record.example))
    )
