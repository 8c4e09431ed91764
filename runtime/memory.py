"""Refuses results that cannot fit in memory, before anything is allocated."""

from __future__ import annotations

import contextlib
from pathlib import Path

from .errors import TooLargeError

_ALWAYS_FITS = 1 << 27
_CONTAINER = Path("/sys/fs/cgroup")


def size_text(size: float) -> str:
    units = ("bytes", "kB", "MB", "GB", "TB", "PB")
    power = min(len(units) - 1, (len(str(round(size * 1.0005))) - 1) // 3)
    return f"{size / 1000**power:.3g} {units[power]}"


def available_bytes() -> int:
    import psutil

    available = int(psutil.virtual_memory().available)
    with contextlib.suppress(OSError, ValueError):  # a container may allow less than the machine has
        available = min(available, int((_CONTAINER / "memory.max").read_text()))
    return available


def check_fits(points: int, values_per_point: int) -> None:
    needed = 8 * points * values_per_point
    if needed > _ALWAYS_FITS and needed > (available := available_bytes()):
        raise TooLargeError(
            f"{points:,} points with {values_per_point:,} value{'s' * (values_per_point != 1)} each need "
            f"{size_text(needed)}, but only {size_text(available)} of memory is free; "
            "ask for fewer points or outputs, summarize the grid, or stream it to a Zarr or Parquet store"
        )
