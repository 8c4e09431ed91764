"""The solver of `trussed_arch_comparison`: one load case with inclined and with vertical hangers."""

from __future__ import annotations

import numpy as np

from .. import Columns
from . import cases
from .analysis import Codes, Numbers, Values, room
from .cases import Cases, deliver, first_cause, kind_of, member_axes
from .response import respond
from .state import PEAKS, REACTIONS, TIE_PEAKS
from .statuses import UNIT_LOAD, ZERO_LOAD

__all__ = ["EXACT_DERIVATIVES", "chunk_size", "derivatives", "evaluate", "member_axes"]

_MEASURES = ("peak_moment", "peak_tie_moment", "peak_deflection", "bending_share")
_SHARED = (*REACTIONS, "point_load_used")
EXACT_DERIVATIVES = (
    *(*_MEASURES, *(f"vertical_{name}" for name in _MEASURES)),
    *("moment_ratio", "deflection_ratio", *_SHARED),
)


def chunk_size(inputs: Columns) -> int:
    return max(1, cases.chunk_size(inputs) // 2)


def _largest_size(values: Numbers) -> Numbers:
    largest = values[np.arange(len(values)), np.abs(values.real).argmax(axis=1)]
    return largest * np.sign(largest.real)


def _compare(inputs: Values, panels: int, outputs: Values, status: Codes) -> None:
    shares = ["bending_share"] * any("bending_share" in name for name in outputs)
    needed = [*PEAKS, *TIE_PEAKS, *_SHARED, "node_deflection", *shares]
    results: dict[str, Numbers] = {}
    upright = {name: column for name, column in inputs.items() if not name.startswith("angle")}
    for prefix, case in (("", inputs), ("vertical_", upright)):
        arch, failed = room(needed, status.shape, panels, kind_of(outputs)), np.zeros_like(status)
        respond(case, panels, arch, failed)
        for name, peaks in (("peak_moment", PEAKS), ("peak_tie_moment", TIE_PEAKS)):
            arch[name] = _largest_size(np.stack([arch[peak] for peak in peaks], axis=1))
        arch["peak_deflection"] = _largest_size(arch["node_deflection"])
        results |= {prefix + name: values for name, values in arch.items()}
        first_cause(status, failed)
    first_cause(status, ZERO_LOAD * (results["vertical_peak_moment"].real == 0))
    refused = (status > 0) & (status < UNIT_LOAD)
    for name in ("moment", "deflection"):
        results[f"{name}_ratio"] = results[f"peak_{name}"] / np.where(refused, 1, results[f"vertical_peak_{name}"])
    deliver(results, outputs)


evaluate, derivatives = Cases(_compare).evaluate, Cases(_compare).derivatives
