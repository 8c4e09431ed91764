"""The plain call: the outputs of one case, or of arrays that broadcast."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..core.evaluator import Evaluator
from ..core.inputs import prepare, select_outputs
from ..core.result import Result


def call(
    model: Evaluator, /, *, outputs: Sequence[str] | None = None, progress: bool | None = None, **inputs: Any
) -> Result:
    arrays = prepare(model.record, inputs)
    return model.result(inputs, model.evaluate(arrays, select_outputs(model.record, outputs, arrays), progress))
