"""A call with plain numbers, in microseconds. Whatever is unusual about it goes the general way instead."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..engine.point import PointKernel
from .evaluation import Stages, member_shape
from .evaluator import Evaluator
from .inputs import prepare, select_outputs
from .records import condition_target
from .result import Result, decode
from .tally import Tally, range_cause

PLAIN_NUMBERS = frozenset({float, int, np.float64, np.int64})


class OneCase:
    """Serves every call that has the same input names, choices and outputs as the first."""

    def __init__(self, model: Evaluator, inputs: Mapping[str, Any], outputs: Any) -> None:
        record = model.record
        arrays = prepare(record, inputs)
        stages = Stages(record, model.program, arrays)
        self._model, self._names = model, select_outputs(record, outputs, arrays)
        self._template = [float(arrays.get(name, np.nan)) for name in record.inputs]
        self._numbers = [
            (entry.name, position, entry.domain.low, entry.domain.high, entry.integer)
            for position, entry in enumerate(record.inputs.values())
            if entry.name in inputs and not entry.options
        ]
        self._ranges = [
            (position, entry.covers.low, entry.covers.high, range_cause(entry))
            for position, entry in enumerate(record.inputs.values())
            if entry.covers and entry.name in arrays
        ]
        values: list[str] = []
        self._layout = []
        for output in map(record.outputs.__getitem__, self._names):
            members = stages.values(output.name)
            self._layout.append((output, len(values), len(members), member_shape(output, record.axes)))
            values += members
        self._requires = slice(len(values), len(values) + len(record.requires))
        for kind in ("requires", "covers"):
            values += [stages.values(condition_target(kind, n))[0] for n in range(len(getattr(record, kind)))]
        self._plain = all(record.outputs[name].continuous and not record.outputs[name].axes for name in self._names)
        self._kernel = PointKernel(model.program, stages.variant, values)

    def __call__(self, inputs: Mapping[str, Any]) -> Result | None:
        numbers = self._template.copy()
        for name, position, low, high, integer in self._numbers:
            value = numbers[position] = inputs[name]
            if not low <= value <= high or (integer and value % 1):
                return None
        results = self._kernel(numbers)
        if not math.isfinite(sum(results)) or 1 in results[self._requires]:
            return None
        record = self._model.record
        causes = [cause for position, low, high, cause in self._ranges if not low <= numbers[position] <= high]
        if 1 in results[self._requires.stop :]:
            causes += [cause for cause, hit in zip(record.covers, results[self._requires.stop :], strict=True) if hit]
        if causes:
            Tally(1, 1, outside_causes=Counter(causes)).report(record)
        values = dict(zip(self._names, results, strict=False)) if self._plain else self._decoded(results)
        return Result(self._model, inputs, values, bool(causes), False)

    def _decoded(self, results: tuple[float, ...]) -> dict[str, Any]:
        values = {}
        for output, position, size, shape in self._layout:
            value = results[position]
            if shape:
                values[output.name] = decode(output, np.fromiter(results[position:], float, size).reshape(shape))
            else:
                values[output.name] = (
                    value == 1 if output.flag else output.labels[int(value)] if output.labels else value
                )
        return values
