"""Runs a solver over any number of cases, in short chunks on all threads."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..engine.threads import share, thread_count
from ..progress import progress_bar
from ..solvers import Solver
from .evaluation import Evaluation, allocate
from .inputs import Arrays, case_shape
from .stages import Request, Stages
from .tally import NOT_FINITE


def evaluate(
    stages: Stages,
    solver: Solver,
    names: Sequence[str],
    progress: bool | None,
    compute: Callable[..., Any] | None = None,
    out: Arrays | None = None,
) -> Evaluation:
    """The outputs `names`. `compute` stands in for the solver's own `evaluate`."""
    record, arrays, shape = stages.record, stages.arrays, stages.shape
    stages.check_domains()
    points = math.prod(shape)
    result = allocate(record, shape, names, member_axes(stages, solver), out)
    result.tally = stages.run({}, Request(()), (result.outside, result.invalid))
    result.statuses = np.zeros(shape, np.int8)
    if not points:
        return result
    invalid, outside, statuses = (a.reshape(points) for a in (result.invalid, result.outside, result.statuses))
    dense = {name: np.ascontiguousarray(array) for name, array in result.values.items()}
    outputs = {name: dense[name].reshape(points, *array.shape[len(shape) :]) for name, array in result.values.items()}
    columns = {name: _column(array, case_shape(record.inputs[name], array), shape) for name, array in arrays.items()}
    causes = [*(failure["message"] for failure in record.failures), NOT_FINITE]
    stands = np.array([True, *(failure.get("warning", False) for failure in record.failures), False])

    def work(cut: slice) -> tuple[int, np.ndarray]:
        rows = cut.start + np.flatnonzero(~invalid[cut])
        whole = len(rows) == cut.stop - cut.start
        for array in outputs.values():
            array[cut] = np.nan
        filled = {name: array[cut if whole else rows] for name, array in outputs.items()}
        status = np.zeros(len(rows), np.int8)
        if len(rows):
            cases = {name: column(rows, cut if whole else None) for name, column in columns.items()}
            (compute or solver.evaluate)(cases, filled, status)
        for name, array in filled.items():
            # Later members may be NaN because a smaller case lacks them; the first never is.
            first = array.reshape(len(array), math.prod(array.shape[1:]))[:, :1]
            if np.isfinite(first).all():
                continue
            first = first[:, 0]
            undefined = np.isnan(first) if record.outputs[name].infinite else ~np.isfinite(first)
            status[stands[status] & undefined] = len(causes)
        failed = rows[~stands[status]]
        for name, array in outputs.items():
            if not whole:
                array[rows] = filled[name]
            if len(failed):
                array[failed] = np.nan
        invalid[failed], statuses[rows] = True, status
        outside[rows[stands[status] & (status != 0)]] = True
        return cut.stop - cut.start, np.bincount(status, minlength=len(causes) + 1)[1:]

    chunk = solver.chunk_size(arrays)
    size = max(1, min(chunk, max(-(-points // thread_count()), chunk // 16)))
    with progress_bar(points, progress, record.name) as advance:

        def collect(outcome: tuple[int, np.ndarray]) -> None:
            advance(outcome[0])
            for cause, count, warns in zip(causes, outcome[1].tolist(), stands[1:], strict=True):
                if count:
                    (result.tally.outside_causes if warns else result.tally.invalid_causes)[cause] += count

        cuts = (slice(start, min(start + size, points)) for start in range(0, points, size))
        share(work, cuts, -(-points // size), collect)
    for name, array in result.values.items():
        if not array.flags.c_contiguous:
            array[...] = dense[name]
    result.tally.outside = int(np.count_nonzero(outside))
    return result


def _column(array: np.ndarray, own: tuple[int, ...], shape: tuple[int, ...]) -> Callable[..., np.ndarray]:
    """Gives the rows of an input for the cases with these numbers, and their slice if they leave no gap."""
    members = array.shape[len(own) :]
    if math.prod(own) == 1:
        repeated = functools.lru_cache(2)(lambda count: array.reshape(1, *members).repeat(count, axis=0))
        return lambda rows, cut: repeated(len(rows))
    if own == shape and array.flags.c_contiguous:
        flat = array.reshape(math.prod(shape), *members)
        # A read-only view would make numba compile again.
        return lambda rows, cut: flat[cut] if cut and flat.flags.writeable else flat.take(rows, axis=0)
    spread = np.broadcast_to(array, shape + members)
    return lambda rows, cut: np.ascontiguousarray(spread[np.unravel_index(rows, shape)])


def member_axes(stages: Stages, solver: Solver) -> dict[str, Any]:
    """The labels of every member axis for these inputs."""
    record = stages.record
    named = [axis for output in record.outputs.values() for axis in output.axes]
    if not math.prod(stages.shape):
        return {axis: record.axes.get(axis, []) for axis in named}
    return {**record.axes, **solver.member_axes(stages.arrays)} if named else {}
