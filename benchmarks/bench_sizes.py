"""`arch_end_forces` with two outputs, from one point to ten million, and the other verbs on one case.

With SPRINGLINE_PLOT=FILE in the environment, the time per point is drawn there.
"""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np
import symengine
import xarray as xr
from bench_hiraoka import OUTPUTS, RANGES, spread
from harness import Row, best_time, call_time, floor_time, jax_numpy, jax_time, open_grid, scattered
from scipy.optimize import brentq

import springline as sl
from springline.drawing import COLOURS, new_figure, save_figure

MODEL = sl.arch_end_forces
CALL_TARGETS = {1: 1, 10: 1, 100: 1, 10**3: 1.5, 10**4: 2.5, 10**5: 4, 10**6: 4, 10**7: 4}
SWEEP_TARGETS = {(25, 20, 20): 1, (50, 50, 40): 1.5, (100, 100, 100): 2.5}


def with_symengine() -> Callable[..., Any]:
    class Library:
        arcsinh = symengine.asinh

    symbols = symengine.symbols(list(RANGES))
    return symengine.Lambdify(symbols, spread(Library, *symbols), backend="llvm", cse=True)


def count(points: int) -> str:
    return str(points) if points < 1000 else f"1e{round(math.log10(points))}"


def calls() -> Iterator[Row]:
    lambdified, times = with_symengine(), {}
    for points, target in CALL_TARGETS.items():
        inputs = scattered(RANGES, points)
        table = np.stack([*inputs.values()], axis=1)
        for theirs in (spread(np, **inputs)[1], np.reshape(lambdified(table), (-1, 2))[:, 1]):
            np.testing.assert_allclose(MODEL(**inputs, outputs=OUTPUTS).spread_moment, theirs, rtol=1e-13)
        ours = call_time(lambda inputs=inputs: MODEL(**inputs, outputs=OUTPUTS))
        peers = {
            "NumPy": call_time(lambda inputs=inputs: spread(np, **inputs)),
            "JAX": jax_time(lambda **arrays: spread(jax_numpy(), **arrays), inputs),
            "SymEngine": call_time(lambda table=table: lambdified(table)),
        }
        floor = floor_time(inputs, points, 2) if points >= 10**4 else math.nan  # below, it would time Python
        times[points] = {"Springline": ours, **peers, "floor": floor}
        rivals = peers if points >= 1000 else {"NumPy": peers["NumPy"]}
        yield Row(
            f"arrays of {count(points)} point{'s' * (points > 1)}",
            ours,
            rivals,
            target,
            None if math.isnan(floor) else floor,
        )
    if path := os.environ.get("SPRINGLINE_PLOT"):
        draw(times, path)


def draw(times: Mapping[int, Mapping[str, float]], path: str) -> None:
    figure, axes = new_figure(7, 4.2)
    for name, colour in zip(times[1], COLOURS, strict=False):
        style = {"Springline": {"lw": 2.5, "marker": "o"}, "floor": {"ls": ":", "color": "#555555"}}.get(name, {})
        per_point = [1e9 * row[name] / points for points, row in times.items()]
        axes.loglog([*times], per_point, **({"label": name, "color": colour, "lw": 1.3} | style))
    axes.set(xlabel="points in a call", ylabel="nanoseconds per point", title="arch_end_forces, two outputs")
    axes.legend()
    save_figure(figure, path, overwrite=True)


def grid(shape: tuple[int, ...]) -> dict[str, np.ndarray]:
    return {name: np.linspace(*RANGES[name], size) for name, size in zip(RANGES, shape, strict=True)}


def numpy_sweep(axes: Mapping[str, np.ndarray]) -> xr.Dataset:
    results = spread(np, **open_grid(axes))
    return xr.Dataset({name: (tuple(axes), values) for name, values in zip(OUTPUTS, results, strict=True)}, axes)


def sweeps() -> Iterator[Row]:
    for shape, target in SWEEP_TARGETS.items():
        axes = grid(shape)
        xr.testing.assert_allclose(
            MODEL.sweep(**axes, outputs=OUTPUTS).drop_vars("form"), numpy_sweep(axes), rtol=1e-13
        )
        ours = call_time(lambda axes=axes: MODEL.sweep(**axes, outputs=OUTPUTS))
        peers = {"NumPy in a Dataset": call_time(lambda axes=axes: numpy_sweep(axes))}
        yield Row(f"`sweep` of {count(math.prod(shape))} points", ours, peers, target)
    axes = grid((250, 200, 200))
    out = {name: np.ones((250, 200, 200)) for name in OUTPUTS}
    peers = {"JAX": jax_time(lambda **arrays: spread(jax_numpy(), **arrays), open_grid(axes))}
    yield Row("`sweep` of 1e7 points with `out=`", best_time(lambda: MODEL.sweep(**axes, out=out)), peers, 3)


def single_cases() -> Iterator[Row]:
    class Plain:
        arcsinh = math.asinh

    others = {"depth_ratio": 0.3, "section_ratio": 5.7}

    def ours() -> float:
        return MODEL.solve("rise_ratio", between=(0.05, 1), spread_thrust=300, **others).root

    def theirs() -> float:
        return brentq(lambda rise_ratio: spread(Plain, rise_ratio, 0.3, 5.7)[0] - 300, 0.05, 1)

    np.testing.assert_allclose(ours(), theirs(), rtol=1e-10)
    yield Row("`solve`, one case", call_time(ours), {"`brentq` on plain Python": call_time(theirs)}, 0.5)
    case = {"rise_ratio": 0.15, **others, "outputs": OUTPUTS}
    peers = {"our own scalar call": call_time(lambda: MODEL(**case))}
    yield Row("`jacobian`, one case", call_time(lambda: MODEL.jacobian(**case)), peers, 0.25)
    example = sl.trussed_arch.record.example
    seconds = call_time(lambda: sl.trussed_arch(**example))
    yield Row("`trussed_arch`, one case", seconds, met=seconds < 120e-6)


def run() -> Iterator[Row]:
    yield from calls()
    yield from sweeps()
    yield from single_cases()
