"""Streaming a sweep to each kind of store: speed beside the usual way, and memory as the grid grows."""

from __future__ import annotations

import os
import resource
import sys
import tempfile
import warnings
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
from harness import Row, best_time

import springline as sl

OUTPUTS = ["spread_thrust", "near_moment"]
# The smaller grid of each kind. The larger has ten times the points.
POINTS = {"zarr": 2 * 10**7, "nc": 2 * 10**7, "parquet": 5 * 10**6, "csv": 5 * 10**5}


def inputs(points: int) -> dict[str, Any]:
    return {
        "section_ratio": np.linspace(2, 8, points // 100_000),
        "rise_ratio": np.linspace(0.05, 1, 400),
        "depth_ratio": np.linspace(0, 0.5, 250),
        "outputs": OUTPUTS,
    }


def stream(points: int, path: Path) -> None:
    sl.arch_end_forces.sweep(**inputs(points), store=path, overwrite=True, progress=False)


def peak_megabytes(points: int, path: Path) -> float:
    stream(points, path)
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def save_from_memory(points: int, path: Path) -> None:
    """The whole sweep in memory, then the library's own writer."""
    dataset = sl.arch_end_forces.sweep(**inputs(points))
    if path.suffix == ".zarr":
        with warnings.catch_warnings(action="ignore"):
            dataset.to_zarr(path, mode="w")
    elif path.suffix == ".nc":
        dataset.to_netcdf(path)
    else:
        getattr(dataset.to_dataframe().reset_index(), f"to_{path.suffix[1:]}")(path, index=False)


def write_bytes(size: int, path: Path) -> None:
    block = bytes(1 << 23)
    with path.open("wb") as file:
        for start in range(0, size, len(block)):
            file.write(block[: size - start])
        os.fsync(file.fileno())


def memory(kind: str, points: int, folder: Path) -> Row:
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        small, large = (pool.submit(peak_megabytes, n, folder / f"{n}.{kind}").result() for n in (points, 10 * points))
    note = f"{small:.0f} MB at {points:.0e} points, {large:.0f} MB at {10 * points:.0e} (at most 1.25×)"
    return Row(f"peak memory of a sweep to .{kind}", note=note, met=large <= 1.25 * small)


def speed(kind: str, points: int, folder: Path) -> Row:
    return Row(
        f"sweep of {points:.0e} points and two outputs to .{kind}",
        best_time(lambda: stream(points, folder / f"ours.{kind}"), 3),
        {"in memory, then xarray or pandas": best_time(lambda: save_from_memory(points, folder / f"peer.{kind}"), 3)},
        floor=best_time(lambda: write_bytes(8 * len(OUTPUTS) * points, folder / "bytes"), 3),
    )


def run() -> Iterator[Row]:
    sl.arch_end_forces.sweep(**inputs(100_000))  # compiles, so that no child process has to
    # Memory comes first, because a child's peak starts from its parent's.
    for measure in (memory, speed):
        for kind, points in POINTS.items():
            with tempfile.TemporaryDirectory() as folder:
                yield measure(kind, points, Path(folder))
