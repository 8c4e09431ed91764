"""Checks whole arrays without the driver. A solver needs no more, and so its first call does not compile one."""

from __future__ import annotations

import math

import numpy as np

from . import layout, native
from .blocks import Pass, Pinned, address_of
from .loops import Loop, Stage


def run(job: Pass) -> np.ndarray:
    """Like `blocks.run`, for a pass that has watches and marks but no sinks."""
    values = dict(job.sources)
    for stage in job.stages:
        values.update(zip(stage.writes, _results(stage, [values[name] for name in stage.reads]), strict=True))
    outside, invalid = job.marks
    counts: list[int | np.integer] = []
    for watch in job.watches:
        hits = ~((values[watch.value] >= watch.low) & (values[watch.value] <= watch.high))
        if not hits.any():
            counts.append(0)
            continue
        hits = np.broadcast_to(hits, job.shape)
        counts.append(np.count_nonzero(hits & ~invalid if watch.action == layout.MARK_INVALID else hits))
        if watch.action != layout.COUNT:
            mark = invalid if watch.action == layout.MARK_INVALID else outside
            mark |= hits
    return np.array([*counts, np.count_nonzero(outside), np.count_nonzero(invalid)])


def _results(stage: Stage, reads: list[np.ndarray]) -> list[np.ndarray]:
    shape = np.broadcast_shapes(*(array.shape for array in reads))
    points = math.prod(shape)
    rows = np.zeros((len(reads) + len(stage.writes), max(points, layout.WIDTH)))
    shaped = [row[:points].reshape(shape) for row in rows]
    for row, array in zip(shaped, reads, strict=False):
        row[...] = array
    pinned = Pinned()
    numbers, addresses = pinned.address(range(len(rows))), pinned.address([address_of(row) for row in rows])
    native.Entry(native.loop_address(Loop.around(stage)))(numbers, addresses, rows.shape[1], 0)
    return shaped[len(reads) :]
