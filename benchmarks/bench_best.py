"""`best` over a billion designs of `girder_bridge`, beside NumPy and our own models chained by hand."""

from __future__ import annotations

import inspect
import math
import warnings
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np
from harness import Row, best_time, formulas, open_grid, peak_memory
from references.bridge_chain import by_hand

import springline as sl

SAMPLED_DESIGNS = 8_000_000


def designs(depths: int) -> dict[str, Any]:
    """Ten million designs for each depth, in kN and m. Every axis changes the section, so no design is a repeat."""
    bridge = {"span": 30, "radius": 120, "girders": 3, "spacing": 2.7, "panel_length": 3.75, "E": 2.06e8}
    bridge |= {"unit_weight": 77, "dead_load": 60, "lane_load": 20, "point_load": 300, "live_eccentricity": 1}
    bridge |= {"allowable_stress": 2.1e5, "allowable_shear": 1.2e5, "allowable_deflection": 0.05}
    return bridge | {
        "depth": np.linspace(1.2, 2.4, depths),
        "web_thickness": np.linspace(0.016, 0.025, 10),
        "top_width": np.linspace(0.5, 0.98, 25),
        "top_thickness": np.linspace(0.02, 0.049, 40),
        "bottom_width": np.linspace(0.5, 0.98, 25),
        "bottom_thickness": np.linspace(0.02, 0.049, 40),
    }


def ours(grid: Mapping[str, Any]) -> Any:
    return sl.girder_bridge.best(minimize="steel_weight", limits={"utilisation": (None, 1)}, **grid)


def lightest(chain: Callable[..., Any], grid: Mapping[str, Any], inner: int, most: int) -> float:
    """The least weight that passes among the first `most` designs, in chunks of the last `inner` axes."""
    axes = [name for name, values in grid.items() if np.ndim(values)]
    outer, least = axes[:-inner], np.inf
    chunks = np.ndindex(*(len(grid[name]) for name in outer))
    for index, _ in zip(chunks, range(most // math.prod(len(grid[name]) for name in axes[-inner:])), strict=False):
        chunk = {**grid, **{name: grid[name][k] for name, k in zip(outer, index, strict=True)}}
        weight, utilisation = chain(**open_grid(chunk))
        least = min(least, np.where(utilisation <= 1, weight, np.inf).min())
    return least


def run() -> Iterator[Row]:
    warnings.simplefilter("ignore", sl.SpringlineWarning)
    outputs, large = ["steel_weight", "utilisation"], designs(100)
    peers = {
        "chunked NumPy": (formulas(sl.girder_bridge, outputs, np), 10),
        "our models chained by hand": (lambda **chunk: [*map(by_hand(**chunk).get, outputs)], 5),
    }
    tenth, seconds = best_time(lambda: ours(designs(10)), 2), best_time(lambda: ours(large), 1)
    one = large | {"depth": [2.0], "web_thickness": [0.016]}
    for name, (chain, target) in peers.items():
        np.testing.assert_allclose(lightest(chain, one, 4, 10**6), ours(one).steel_weight[0], rtol=1e-12)
        # Each peer gets the chunk size that suits it best. Its time is linear, and too long to wait for.
        sampled = min(best_time(lambda n=n, f=chain: lightest(f, large, n, SAMPLED_DESIGNS), 1) for n in (3, 4))
        note = f"timed on {SAMPLED_DESIGNS:,} designs and scaled"
        yield Row(
            "`best` of 1e9 designs of `girder_bridge`",
            seconds,
            {name: sampled * 1e9 / SAMPLED_DESIGNS},
            target,
            note=note,
        )
    yield Row("`best`, 1e9 against 1e8 designs", note=f"{seconds / tenth:.1f}× the time", met=seconds / tenth < 12)
    source = "from __future__ import annotations\n" + inspect.getsource(designs) + inspect.getsource(ours)
    peak = peak_memory(f"exec({source!r})", "ours(designs(100))")[1]
    yield Row("`best` of 1e9 designs, whole process", note=f"{peak / 1e6:.0f} MB", met=peak < 400e6)
