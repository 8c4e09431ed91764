"""The plain call: the outputs of one case, or of arrays that broadcast."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..core.destinations import destinations
from ..core.evaluator import Evaluator
from ..core.inputs import prepare, take_option
from ..core.result import Result


def call(
    model: Evaluator, /, *, outputs: Sequence[str] | None = None, progress: bool | None = None, **inputs: Any
) -> Result:
    out = take_option(model.record, inputs, "out")
    arrays = prepare(model.record, inputs)
    names, out = destinations(model.record, out, outputs, arrays)
    return model.result(inputs, model.evaluate(arrays, names, progress, out=out))
