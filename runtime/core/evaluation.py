"""Evaluates a model's generated stages on arrays, with every check of its record folded into the same pass."""

from __future__ import annotations

import math
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..engine import hoisting, layout, whole
from ..engine.blocks import Pass, Sink, Watch
from ..engine.program import ANY_CHOICE, Program
from ..memory import check_fits, empty_values, untouched_mask
from .inputs import Arrays, broadcast_shape, check_domain
from .records import ModelRecord, OutputRecord, condition_target, variant_key
from .tally import NOT_FINITE, Tally, range_cause

_LARGEST = sys.float_info.max


@dataclass
class Evaluation:
    """Raw float64 `values` of shape (*shape, *members), with a mask for the points `outside` and `invalid`.

    A solver's `statuses` hold, for each point, 1 + the index of its failure or warning, or 0.
    """

    shape: tuple[int, ...]
    values: Arrays
    tally: Tally
    outside: np.ndarray
    invalid: np.ndarray
    axes: Mapping[str, Any] = field(default_factory=dict)
    statuses: np.ndarray | None = None


def member_shape(output: OutputRecord, axes: Mapping[str, Any]) -> tuple[int, ...]:
    return tuple(len(axes[axis]) for axis in output.axes)


def allocate(record: ModelRecord, shape: tuple[int, ...], names: Sequence[str], axes: Mapping[str, Any]) -> Evaluation:
    """Room for the results. The masks cost nothing until a point is marked."""
    members = {name: member_shape(record.outputs[name], axes) for name in names}
    check_fits(math.prod(shape), sum(map(math.prod, members.values())))
    values = {name: empty_values(shape + members[name]) for name in names}
    return Evaluation(shape, values, Tally(), untouched_mask(shape), untouched_mask(shape), axes)


def member_views(array: np.ndarray, shape: tuple[int, ...]) -> list[np.ndarray]:
    """A view of shape `shape` for each member of an output, in row-major order."""
    return [array[(..., *index)] for index in np.ndindex(array.shape[len(shape) :])]


def _natural(array: np.ndarray) -> np.ndarray:
    """Undo broadcasting that the user did, so that staging sees how few values there are."""
    return array[(..., *(slice(1) if stride == 0 else slice(None) for stride in array.strides))]


class Stages:
    """A program with one set of inputs bound to it. With `any_choice`, a single choice runs as one of several would."""

    def __init__(self, record: ModelRecord, program: Program, arrays: Arrays, any_choice: bool = False) -> None:
        self.record, self.program, self.arrays = record, program, arrays
        self.shape = broadcast_shape(record, arrays)
        choices = [entry for entry in record.inputs.values() if entry.options]
        fixed = not any_choice and all(arrays[entry.name].size == 1 for entry in choices)
        words = [entry.options[int(arrays[entry.name].item())] for entry in choices] if fixed else [ANY_CHOICE]
        self.variant = program.variant(variant_key(words))

    def values(self, target: str) -> list[str]:
        return self.program.values(self.variant, target)

    def watches(self, names: Sequence[str]) -> list[Watch]:
        """The record's checks, and that the outputs `names` are numbers."""
        record, watches = self.record, []
        for name in self.arrays:
            entry, value = record.inputs[name], self.program.inputs[name]
            if not entry.axis:
                watches.append(Watch(value, entry.domain.low, entry.domain.high, layout.COUNT, name))
            if entry.covers and not entry.axis:
                watches.append(
                    Watch(value, entry.covers.low, entry.covers.high, layout.MARK_OUTSIDE, range_cause(entry))
                )
        for kind, action in (("requires", layout.MARK_INVALID), ("covers", layout.MARK_OUTSIDE)):
            for index, cause in enumerate(getattr(record, kind)):
                watches.append(Watch(self.values(condition_target(kind, index))[0], 0, 0, action, cause))
        for name in names:
            bound = math.inf if record.outputs[name].infinite else _LARGEST
            watches += [
                Watch(v, -bound, bound, layout.MARK_INVALID, NOT_FINITE) for v in dict.fromkeys(self.values(name))
            ]
        constants = self.program.constants
        return [w for w in watches if w.value not in constants or not w.low <= constants[w.value] <= w.high]

    def run(self, sinks: Sequence[Sink], watches: Sequence[Watch] = (), **options: Any) -> Tally:
        """One pass; `options` are further fields of `Pass`. Raises if an input is outside its domain."""
        needed = [sink.value for sink in sinks] + [watch.value for watch in watches]
        sources = {name: np.array(self.program.constants[name]) for name in needed if name in self.program.constants}
        for name, value in self.program.inputs.items():
            # NaN stands for an optional input that was left out.
            present = name in self.arrays and not self.record.inputs[name].axis
            sources[value] = _natural(self.arrays[name]) if present else np.array(np.nan)
        job = Pass(self.shape, sources, [*self.program.chain(self.variant, needed).values()], sinks, watches)
        job = replace(job, switches=self.program.switches, **options)
        *counts, outside, _ = (whole if self.record.solver and not sinks else hoisting).run(job).tolist()
        tally = Tally(math.prod(self.shape), outside)
        for watch, count in zip(watches, counts, strict=True):
            if watch.action == layout.COUNT and (count or not tally.points):
                check_domain(self.record.inputs[watch.cause], self.arrays[watch.cause])
            elif count:
                causes = tally.invalid_causes if watch.action == layout.MARK_INVALID else tally.outside_causes
                causes[watch.cause] += count
        return tally

    def sinks(self, targets: Mapping[str, np.ndarray]) -> list[Sink]:
        return [
            Sink(value, view)
            for target, array in targets.items()
            for value, view in zip(self.values(target), member_views(array, self.shape), strict=True)
        ]

    def evaluate(self, names: Sequence[str]) -> Evaluation:
        result = allocate(self.record, self.shape, names, self.record.axes)
        result.tally = self.run(self.sinks(result.values), self.watches(names), marks=(result.outside, result.invalid))
        return result
