"""Memory: refusing results that cannot fit, allocating those that can, and resting the garbage collector."""

from __future__ import annotations

import contextlib
import ctypes
import gc
import math
import mmap
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from .errors import TooLargeError

_ALWAYS_FITS = 1 << 27
_CACHE_LINE, _HUGE_PAGE = 64, 1 << 21
_LARGEST_KEPT = 31 << 20  # glibc never keeps a block of 32 MiB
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


def empty_values(shape: tuple[int, ...]) -> np.ndarray:
    """Like `np.empty`, but aligned.

    On a cache line, no vector store straddles two. A large array gets whole huge pages: the small pages at its ragged
    ends would cost a quarter as much to fault in as all the rest.
    """
    size = math.prod(shape)
    if size < 1 << 16:
        return np.empty(shape)
    boundary = _HUGE_PAGE if 8 * size >= 16 * _HUGE_PAGE else _CACHE_LINE
    room = np.empty(size + (-8 * size % boundary + boundary) // 8)
    return room[-room.ctypes.data % boundary // 8 :][:size].reshape(shape)


def expect_repeats(size: int) -> None:
    """Prepare for results of `size` bytes in all, made and dropped again and again.

    glibc returns freed memory to the system once it exceeds twice the largest block freed so far, and faulting it in
    again takes longer than most formulas. Freeing one untouched block of the whole size lifts that mark.
    """
    if 1 << 16 < size < 2 * _LARGEST_KEPT and sys.platform == "linux":
        libc = ctypes.CDLL(None)
        libc.malloc.restype = ctypes.c_void_p
        libc.free(ctypes.c_void_p(libc.malloc(ctypes.c_size_t(min(size, _LARGEST_KEPT)))))


def untouched_mask(shape: tuple[int, ...]) -> np.ndarray:
    """All false, and free until written to. `np.zeros` of this size often clears recycled memory at once."""
    size = math.prod(shape)
    if size < 1 << 18:
        return np.zeros(shape, bool)
    pages = mmap.mmap(-1, size, access=mmap.ACCESS_COPY)
    with contextlib.suppress(AttributeError, OSError):  # Linux only
        pages.madvise(mmap.MADV_HUGEPAGE)
    return np.frombuffer(pages, bool).reshape(shape)


@contextlib.contextmanager
def collector_paused() -> Iterator[None]:
    """For work that makes millions of objects, as compiling and reading a table do: it would search them repeatedly."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()
