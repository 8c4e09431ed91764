"""Computes each stage once per value of its own inputs, and only the rest once per point."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import replace

import numpy as np

from . import blocks
from .blocks import Pass, Sink, Watch
from .loops import Stage

_FEWEST_POINTS = 8192  # below this, planning more passes costs more than it saves
_LEAST_REUSE = 3
_SMALL_TABLES = 1 << 20
_SUMMARY_TABLES = 1 << 22
Shape = tuple[int, ...]


def run(job: Pass) -> np.ndarray:
    """Like `blocks.run`, with the same results bit for bit. `job.sources` may hold more than is needed."""
    points, rank = math.prod(job.shape), len(job.shape)
    sources = {name: array.reshape((1,) * (rank - array.ndim) + array.shape) for name, array in job.sources.items()}
    job = replace(job, sources=sources)
    if points < _FEWEST_POINTS:
        return blocks.run(_trimmed(job))
    groups, tables = _hoistable(job, points // _LEAST_REUSE)
    if job.cell_size:
        while sum(map(math.prod, tables.values())) > _SUMMARY_TABLES:
            groups, tables = _hoistable(job, max(map(math.prod, tables.values())) - 1)
    elif sum(map(math.prod, tables.values())) > max(_SMALL_TABLES, points * len(job.sinks) // 16):
        largest = max(tables.values(), key=math.prod)
        return _run_in_parts(job, next(axis for axis, extent in enumerate(largest) if extent > 1))

    for shape in sorted(groups, key=math.prod):
        sinks = [Sink(name, np.empty(shape)) for stage in groups[shape] for name in stage.writes if name in tables]
        blocks.run(_trimmed(Pass(shape, sources, groups[shape], sinks)))
        sources |= {sink.value: sink.array for sink in sinks}
    hoisted = {stage for stages in groups.values() for stage in stages}
    watched = [number for number, watch in enumerate(job.watches) if _may_fire(watch, sources, points)]
    stages, watches = [stage for stage in job.stages if stage not in hoisted], [job.watches[n] for n in watched]
    counts = np.zeros(len(job.watches) + 2, np.int64)
    counts[[*watched, -2, -1]] = blocks.run(_trimmed(replace(job, stages=stages, watches=watches)))
    return counts


def _hoistable(job: Pass, most_points: int) -> tuple[dict[Shape, list[Stage]], dict[str, Shape]]:
    """The small stages by their shape, and the shape of each value that must be stored for later passes."""
    shapes = {name: array.shape for name, array in job.sources.items()}
    groups: dict[Shape, list[Stage]] = defaultdict(list)
    handed_on = {sink.value for sink in job.sinks} | {watch.value for watch in job.watches}
    for stage in job.stages:
        shape = tuple(map(max, zip(*(shapes[name] for name in stage.reads), strict=True)))
        shapes |= dict.fromkeys(stage.writes, shape)
        handed_on.update(name for name in stage.reads if shapes[name] != shape)
        if math.prod(shape) <= most_points:
            groups[shape].append(stage)
    written = [name for stages in groups.values() for stage in stages for name in stage.writes]
    return groups, {name: shapes[name] for name in written if name in handed_on}


def _run_in_parts(job: Pass, axis: int) -> np.ndarray:
    """Cut along an axis of the largest table, so that memory stays bounded and nothing in it is computed twice."""

    def part(array: np.ndarray, cut: slice) -> np.ndarray:
        return array if array.shape[axis] == 1 else array[(slice(None),) * axis + (cut,)]

    extent = job.shape[axis]
    counts = np.zeros(len(job.watches) + 2, np.int64)
    for start in range(0, extent, step := -(-extent // 8)):
        cut = slice(start, min(start + step, extent))
        counts += run(
            replace(
                job,
                shape=(*job.shape[:axis], cut.stop - start, *job.shape[axis + 1 :]),
                sources={name: part(array, cut) for name, array in job.sources.items()},
                sinks=[Sink(sink.value, part(sink.array, cut)) for sink in job.sinks],
                marks=[part(mark, cut) for mark in job.marks],
            )
        )
    return counts


def _may_fire(watch: Watch, sources: dict[str, np.ndarray], points: int) -> bool:
    values = sources.get(watch.value)
    if values is None or values.size > points // 16:
        return True
    return not (watch.low <= values.min() and values.max() <= watch.high)


def _trimmed(job: Pass) -> Pass:
    used = {name for stage in job.stages for name in stage.reads}
    used.update(sink.value for sink in job.sinks)
    used.update(watch.value for watch in job.watches)
    return replace(job, sources={name: array for name, array in job.sources.items() if name in used})
