"""Whether the kernel's results are those of the working, as far as float64 can tell."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..core.evaluation import Evaluation
from ..core.evaluator import Evaluator
from ..core.inputs import prepare
from .working import Line

# A result of the working and the kernel's count as the same within this share.
AGREEMENT = 1e-9
_ROUNDING = 1e-14
# Large enough that a jump within it, scaled down to the rounding, stays below the agreement.
_NUDGE = 1e-4


def disagreement(model: Evaluator, case: Mapping[str, Any], evaluation: Evaluation, line: Line) -> float | None:
    """The kernel's value, where it is not the one that the line works out."""
    values, outputs = evaluation.values, model.record.outputs
    for name, index in line.results:
        computed = float(values[name].flat[index])
        # An exact zero comes out of the kernel as the rounding error of its terms, or of results of its kind.
        alike = np.concatenate([values[n].ravel() for n in values if outputs[n].dimension == outputs[name].dimension])
        rounding = _ROUNDING * np.abs(alike[np.isfinite(alike)]).max(initial=line.largest_term)
        if math.isclose(computed, line.value, rel_tol=AGREEMENT, abs_tol=rounding):
            continue
        # A product such as sin(pi x) has neither, and keeps the rounding error of its argument.
        if not abs(computed - line.value) <= _ROUNDING * _sensitivity(model, case, name, index, computed):
            return computed
    return None


def _sensitivity(model: Evaluator, case: Mapping[str, Any], output: str, index: int, computed: float) -> float:
    """The sum of |x df/dx| over the inputs, each on the side where the result changes least."""
    total = 0.0
    for name, value in case.items():
        entry, changes = model.record.inputs[name], []
        if entry.options or entry.integer or entry.axis:
            continue
        for nudged in (value * (1 - _NUDGE), value * (1 + _NUDGE)):
            if entry.domain.low <= nudged <= entry.domain.high:
                moved = model.evaluate(prepare(model.record, {**case, name: nudged}), [output]).values[output]
                changes.append(abs(moved.flat[index] - computed))
        total += min(filter(math.isfinite, changes), default=0.0) / _NUDGE
    return total
