"""`summarize`, `solve` and `jacobian` on `arch_end_forces`."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from bench_hiraoka import OUTPUTS, RANGES, spread
from harness import Row, best_time, floor_time, jax_numpy, jax_time, open_grid, peak_memory, scattered
from scipy.optimize.elementwise import find_root

import springline as sl


def grid(rises: int) -> dict[str, np.ndarray]:
    return {name: np.linspace(*RANGES[name], size) for name, size in zip(RANGES, (rises, 1000, 1000), strict=True)}


def statistics(library: Any, **inputs: Any) -> list[Any]:
    figures = []
    for values in map(library.ravel, spread(library, **inputs)):
        lowest, highest = values.argmin(), values.argmax()
        figures += [values[lowest], lowest, values[highest], highest, values.sum()]
    return figures


def in_chunks(function: Any, axes: dict[str, np.ndarray], depths: int) -> float:
    """The least thrust. Each chunk is one rise ratio and `depths` depth ratios; only that figure is merged."""
    shaped, least = open_grid(axes), np.inf
    for rise in shaped["rise_ratio"]:
        for start in range(0, 1000, depths):
            chunk = {
                **shaped,
                "rise_ratio": rise[None],
                "depth_ratio": shaped["depth_ratio"][:, start : start + depths],
            }
            least = min(least, float(function(**chunk)[0]))
    return least


def summaries() -> Iterator[Row]:
    jax_numpy()
    import jax

    model, large, small = sl.arch_end_forces, grid(1000), grid(100)
    peers = {
        "chunked NumPy": lambda **chunk: statistics(np, **chunk),
        "JAX": jax.jit(lambda **chunk: statistics(jax_numpy(), **chunk)),
    }
    tenth = best_time(lambda: model.summarize(**small, outputs=OUTPUTS))
    ours = best_time(lambda: model.summarize(**large, outputs=OUTPUTS))
    for (name, function), target in zip(peers.items(), (5, 2), strict=True):
        # Each peer gets the chunk size that suits it best.
        depths = min((20, 100, 1000), key=lambda size, f=function: best_time(partial(in_chunks, f, grid(10), size), 2))
        np.testing.assert_allclose(
            in_chunks(function, grid(10), depths), model.summarize(**grid(10))["spread_thrust"].min, rtol=1e-13
        )
        seconds = best_time(partial(in_chunks, function, large, depths), 1)
        yield Row("`summarize`, 1e9 points, 2 outputs", ours, {name: seconds}, target)
    yield Row(
        "`summarize`, 1e9 against 1e8 points", note=f"{ours / tenth:.1f}× the time (linear: 10×)", met=ours / tenth < 12
    )
    axes = ", ".join(f"{name}=np.linspace(*{span}, 1000)" for name, span in RANGES.items())
    peak = peak_memory("", f"sl.arch_end_forces.summarize({axes})")[1]
    yield Row("`summarize`, 1e9 points, whole process", note=f"{peak / 1e6:.0f} MB (under 400)", met=peak < 400e6)


def run() -> Iterator[Row]:
    yield from summaries()
    model = sl.arch_end_forces
    cases = scattered({**RANGES, "spread_thrust": (20, 2500)}, 1_000_000)
    del cases["rise_ratio"]

    def with_scipy() -> Any:
        return find_root(
            lambda r, m, xi, target: spread(np, r, m, xi)[0] - target, (0.05, 1), args=tuple(cases.values())
        ).x

    def with_springline() -> Any:
        return model.solve("rise_ratio", between=(0.05, 1), **cases).root

    np.testing.assert_allclose(with_springline(), with_scipy(), rtol=1e-13)
    yield Row("`solve`, 1e6 cases", best_time(with_springline), {"SciPy `find_root`": best_time(with_scipy)}, 5)

    points = scattered(RANGES, 10_000_000)

    def with_jax(rise_ratio: Any, **others: Any) -> Any:
        import jax

        return jax.jvp(lambda r: spread(jax_numpy(), r, **others), (rise_ratio,), (jax_numpy().ones_like(rise_ratio),))

    ours = best_time(lambda: model.jacobian(**points, wrt="rise_ratio", outputs=OUTPUTS))
    yield Row(
        "`jacobian`, 1e7 scattered, 2 outputs by 1 input",
        ours,
        {"JAX": jax_time(with_jax, points)},
        floor=floor_time(points, 10_000_000, 4),
    )
