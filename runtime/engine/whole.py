"""Checks whole arrays without the driver. A solver needs no more, and so its first call does not compile one."""

from __future__ import annotations

import math

import numpy as np

from . import layout, native
from .loops import Loop, Stage
from .passes import Operands, Pass, all_within
from .pinned import Pinned, address_of


class Checks:
    """Like a `Plan`, for a pass that has watches and marks but no sinks. Each source is a whole operand."""

    def __init__(self, job: Pass) -> None:
        self._job, self._stages = job, [_WholeStage(stage) for stage in job.stages]
        self._constants = {name: np.array(value) for name, value in job.constants.items()}

    def run(self, operands: Operands) -> list[int] | None:
        job = self._job
        values = self._constants | {name: operands[place.operand] for name, place in job.sources.items()}
        for stage in self._stages:
            stage.run(values)
        outside, invalid = (operands[mark.operand] for mark in job.marks)
        counts = [0] * len(job.watches)
        for number, watch in enumerate(job.watches):
            if all_within(value := values[watch.value], watch.low, watch.high):
                continue
            hits = np.broadcast_to(~((value >= watch.low) & (value <= watch.high)), job.shape)
            counts[number] = int(np.count_nonzero(hits & ~invalid if watch.action == layout.MARK_INVALID else hits))
            if watch.action != layout.COUNT:
                mark = invalid if watch.action == layout.MARK_INVALID else outside
                mark |= hits
        return [*counts, int(np.count_nonzero(outside)), int(np.count_nonzero(invalid))] if any(counts) else None


class _WholeStage:
    def __init__(self, stage: Stage) -> None:
        self._stage, self._pinned = stage, Pinned()
        self._rows = np.arange(len(stage.reads) + len(stage.writes))
        self._numbers = self._pinned.address(self._rows)
        self._loop = native.Entry(native.loop_address(Loop.around(stage)))

    def run(self, values: dict[str, np.ndarray]) -> None:
        """Add what the stage writes to `values`."""
        reads = [values[name] for name in self._stage.reads]
        shape = np.broadcast_shapes(*{array.shape for array in reads})
        points = math.prod(shape)
        rows = np.zeros((len(self._rows), max(points, layout.WIDTH)))
        shaped = rows[:, :points].reshape(len(rows), *shape)
        for row, array in enumerate(reads):
            shaped[row] = array
        addresses = address_of(rows) + rows.strides[0] * self._rows
        self._loop(self._numbers, address_of(addresses), rows.shape[1], 0)
        values.update((name, shaped[row, ...]) for row, name in enumerate(self._stage.writes, len(reads)))
