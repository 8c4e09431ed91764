"""Lays one pass over an array shape out in blocks, and hands it to the compiled driver."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from . import layout, native
from .loops import Loop, Stage
from .threads import share, thread_count

# Long tasks keep threads from faulting in the same huge page; these are still short enough for a prompt Ctrl-C.
_FEWEST_TASK_POINTS, _MOST_TASK_POINTS = 1 << 16, 1 << 21
_BLOCK_POINTS = 512
_FUSED_POINTS = 1 << 19  # from here on, a loop compiled for this very pass repays its compilation


@dataclass(frozen=True)
class Watch:
    """Counts the points at which a value is NaN or outside [low, high], and acts on them as `layout` says."""

    value: str
    low: float
    high: float
    action: int
    cause: str


@dataclass(frozen=True)
class Sink:
    """Where a value goes: an array of the pass's shape or, in a summary, statistics of shape (cells, STATISTICS)."""

    value: str
    array: np.ndarray
    limits: tuple[float, float] | None = None


@dataclass(frozen=True)
class Pass:
    """Everything one pass computes. `marks` are byte arrays for the points outside the range and the invalid ones.

    With a `cell_size`, each run of that many points is folded into statistics, and `joint` counts per cell the points
    that are within every limit. `switches` names the values that are 1 or 0 and choose between two branches.
    """

    shape: tuple[int, ...]
    sources: Mapping[str, np.ndarray]
    stages: Sequence[Stage]
    sinks: Sequence[Sink]
    watches: Sequence[Watch] = ()
    marks: Sequence[np.ndarray] = ()
    cell_size: int = 0
    joint: np.ndarray | None = None
    switches: Sequence[str] = ()


def address_of(array: np.ndarray) -> int:
    return array.ctypes.data


class Pinned(list[np.ndarray]):
    """Keeps arrays alive while compiled code holds their addresses."""

    def address(self, values: Any, dtype: Any = np.int64) -> int:
        self.append(np.array(values, dtype))
        return address_of(self[-1])

    def loops(self, loops: Sequence[Loop], slots: Mapping[str, int]) -> int:
        numbers = [self.address([slots[name] for name in loop.reads + loop.writes]) for loop in loops]
        return self.address(list(zip(map(native.loop_address, loops), numbers, strict=True)), layout.STAGE)


def _strides(array: np.ndarray, shape: tuple[int, ...]) -> tuple[int, ...]:
    own = [stride if extent > 1 else 0 for extent, stride in zip(array.shape, array.strides, strict=True)]
    return (0,) * (len(shape) - array.ndim) + tuple(own)


def _merged(shape: Sequence[int], patterns: Sequence[Sequence[int]]) -> tuple[list[int], list[list[int]]]:
    """Drop axes of length 1, and join neighbours that every array walks as one."""
    extents: list[int] = []
    strides: list[list[int]] = [[] for _ in patterns]
    for axis, extent in enumerate(shape):
        if extent == 1:
            continue
        joins = extents and all(
            own[-1] == pattern[axis] * extent for own, pattern in zip(strides, patterns, strict=True)
        )
        extents.append(extent * (extents.pop() if joins else 1))
        for own, pattern in zip(strides, patterns, strict=True):
            own[len(extents) - 1 :] = [pattern[axis]]
    return (extents, strides) if extents else ([1], [[0] for _ in patterns])


class _Blocking:
    """How a shape is cut into blocks, and where a block lies in arrays with each pattern of strides."""

    def __init__(self, shape: tuple[int, ...], arrays: Sequence[np.ndarray], pinned: Pinned) -> None:
        patterns = list(dict.fromkeys(_strides(array, shape) for array in arrays))
        extents, strides = _merged(shape, patterns)
        split = len(extents) - 1
        while split and math.prod(extents[split:]) <= _BLOCK_POINTS:
            split -= 1
        self.shape, self.outer, self.inner = shape, extents[: split + 1], math.prod(extents[split + 1 :])
        pieces = -(-extents[split] // max(1, _BLOCK_POINTS // self.inner))
        self.rows = -(-extents[split] // pieces)
        if self.inner == 1:
            self.rows += -self.rows % layout.WIDTH
        self.count = math.prod(extents[:split]) * -(-extents[split] // self.rows)
        self._places = {}
        self._uniform = {pattern for pattern, own in zip(patterns, strides, strict=True) if not any(own[split:])}
        for pattern, own in zip(patterns, strides, strict=True):
            lengths, [steps] = _merged([self.rows, *extents[split + 1 :]], [own[split:]])
            contiguous = steps == [8]
            if lengths[-1] < 8:  # too short for vector moves: list every point
                lengths, steps = [*lengths, 1], [*steps, 0]
            offsets = np.zeros(1, np.int64)
            for length, step in zip(lengths[:-1], steps, strict=False):
                offsets = np.add.outer(offsets, np.arange(length) * step).ravel()
            self._places[pattern] = pinned.address(own), pinned.address(offsets), lengths[-1], steps[-1], contiguous

    def is_uniform(self, array: np.ndarray) -> bool:
        """Whether the array has one value throughout each block."""
        return _strides(array, self.shape) in self._uniform

    def transfer(self, slot: int, array: np.ndarray, in_place: bool = True) -> tuple[Any, ...]:
        *place, contiguous = self._places[_strides(array, self.shape)]
        return slot, address_of(array), *place, contiguous and in_place, 0, 0, 0.0, 0.0


def _loops(job: Pass, blocking: _Blocking) -> list[Loop]:
    if math.prod(job.shape) < _FUSED_POINTS or not job.stages:
        return [Loop.around(stage) for stage in job.stages]
    kept = {sink.value for sink in job.sinks} | {watch.value for watch in job.watches}
    loop = Loop.fused(job.stages, kept, [(watch.value, watch.low, watch.high) for watch in job.watches])
    switches = {name: job.sources[name] for name in job.switches if name in loop.reads}
    fixed = [(name, float(table.flat[0])) for name, table in switches.items() if table.min() == table.max()]
    uniform = [name for name in loop.reads if blocking.is_uniform(job.sources[name])]
    return [replace(loop, fixed=tuple(fixed), uniform=tuple(uniform))]


def _task_count(points: int) -> int:
    if points < 2 * _FEWEST_TASK_POINTS:
        return 1
    threads = thread_count()
    return min(points // _FEWEST_TASK_POINTS, threads * -(-points // (threads * _MOST_TASK_POINTS)))


def run(job: Pass) -> np.ndarray:
    """Run the pass. Returns the count of each watch, then the numbers of points outside the range and invalid."""
    counts = np.zeros(len(job.watches) + 2, np.int64)
    if not math.prod(job.shape):
        return counts
    pinned = Pinned()
    stored = [] if job.cell_size else [sink.array for sink in job.sinks]
    blocking = _Blocking(job.shape, [*job.sources.values(), *stored, *job.marks], pinned)
    loops = _loops(job, blocking)
    computed = dict.fromkeys(name for loop in loops for name in loop.writes)
    slots = {name: slot for slot, name in enumerate([*job.sources, *computed])}
    # Buffers an odd number of cache lines apart do not compete for the same cache sets.
    pitch = 64 * ((blocking.rows * blocking.inner + 3 * layout.WIDTH) // 8 | 1)

    sinks = []
    for sink in job.sinks:
        if job.cell_size:
            limits = sink.limits or (0.0, 0.0)
            sinks.append((slots[sink.value], *[0] * 6, address_of(sink.array), sink.limits is not None, *limits))
        else:
            # The first sink of a computed value is written by its stage directly.
            sinks.append(blocking.transfer(slots[sink.value], sink.array, sink.value in computed))
            computed.pop(sink.value, None)
    nowhere = (0, 0, pinned.address([0] * len(blocking.outer)), *[0] * 8)
    marks = [blocking.transfer(0, mark) for mark in job.marks] or [nowhere, nowhere]
    sources = [blocking.transfer(slots[name], array) for name, array in job.sources.items()]
    watches = [(slots[watch.value], watch.action, watch.low, watch.high) for watch in job.watches]
    fields = (
        *(len(blocking.outer), pinned.address(blocking.outer), blocking.rows, blocking.inner, pitch, len(slots)),
        *(pinned.address(sources, layout.TRANSFER), len(sources), pinned.loops(loops, slots), len(loops)),
        *(pinned.address(watches, layout.WATCH), len(watches), pinned.address(sinks, layout.TRANSFER), len(sinks)),
        pinned.address(marks, layout.TRANSFER),
        native.routine_address("reducer", "reduce_block") if job.cell_size else 0,
        job.cell_size,
        0 if job.joint is None else address_of(job.joint),
    )
    plan, run_blocks = pinned.address([fields], layout.PLAN), native.routine("driver", "run_blocks")
    words = len(counts) + 2 * len(slots) + len(blocking.outer) + 8 + (len(slots) + 4) * pitch // 8
    # Statistics are folded in order, so a summary's pass is one task.
    step = -(-blocking.count // (1 if job.cell_size else _task_count(math.prod(job.shape))))

    def work(first: int) -> np.ndarray:
        workspace = np.empty(words, np.int64)
        workspace[: len(counts)] = 0
        run_blocks(plan, first, min(first + step, blocking.count), address_of(workspace))
        return workspace[: len(counts)]

    tasks = range(0, blocking.count, step)
    share(work, tasks, len(tasks), lambda found: np.add(counts, found, out=counts))
    return counts
