"""Every model, on points scattered around its example, with its usual numeric outputs."""

from __future__ import annotations

import math
import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
from harness import Row, against_formulas, best_time

import springline as sl
from springline.core.inputs import prepare

NEAREST_TO_JAX = ("girder_bearings", "arch_member", "girder_shear_stress")


def around_example(model: sl.Model, points: int) -> dict[str, Any]:
    generator, inputs = np.random.default_rng(1), dict(model.record.example)
    for name, value in inputs.items():
        entry = model.record.inputs[name]
        if entry.continuous and not entry.axis and 0 < abs(value) < math.inf:
            inputs[name] = value * generator.uniform(0.97, 1, points)
    return inputs


def measure(model: sl.Model) -> Row:
    example = model(**model.record.example)
    outputs = [name for name in example if model.record.outputs[name].continuous]
    channels = sum(np.size(example[name]) for name in outputs)
    if not model.solver:
        points = 10_000_000 if channels <= 4 else 5_000_000 if channels <= 12 else 1_000_000
        row = against_formulas(f"`{model.name}`, {points:,} points", model, around_example(model, points), outputs)
        if model.name in NEAREST_TO_JAX:
            row.met = row.ratio >= 2 or row.ours <= 1.3 * row.floor
        return row
    points = 20 * model.solver.chunk_size(prepare(model.record, model.record.example))
    inputs = around_example(model, points)
    seconds = best_time(lambda: model(**inputs, outputs=outputs, progress=False))
    return Row(f"`{model.name}`, {points:,} cases", seconds)


def run() -> Iterator[Row]:
    warnings.simplefilter("ignore", sl.RangeWarning)
    yield from map(measure, sl.models().values())
