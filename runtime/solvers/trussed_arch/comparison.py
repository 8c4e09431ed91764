"""The solver of `trussed_arch_comparison`: one load case with inclined and with vertical hangers."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from .. import Columns
from . import cases
from .analysis import PEAKS, ZERO_LOAD, Numbers, Values
from .cases import Answer, Cases, member_axes
from .response import respond

__all__ = ["EXACT_DERIVATIVES", "chunk_size", "derivatives", "evaluate", "member_axes"]

_MEASURES = ("peak_moment", "peak_deflection", "bending_share")
EXACT_DERIVATIVES = (*_MEASURES, *(f"vertical_{name}" for name in _MEASURES), "moment_ratio", "deflection_ratio")


def chunk_size(inputs: Columns) -> int:
    return max(1, cases.chunk_size(inputs) // 2)


def _largest_size(values: Numbers) -> Numbers:
    largest = values[np.arange(len(values)), np.abs(values.real).argmax(axis=1)]
    return largest * np.sign(largest.real)


def _compare(inputs: Values, panels: int, wanted: Collection[str]) -> Answer:
    needed = [*PEAKS, *(["bending_share"] if any("bending_share" in name for name in wanted) else [])]
    results, status = {}, np.zeros(len(inputs["span"]), np.int8)
    for prefix, angle in (("", inputs["angle"]), ("vertical_", 0 * inputs["angle"])):
        arch, failed = respond({**inputs, "angle": angle}, panels, needed)
        results[prefix + "peak_moment"] = _largest_size(np.stack([arch[name] for name in PEAKS], axis=1))
        results[prefix + "peak_deflection"] = _largest_size(arch["node_deflection"])
        results[prefix + "bending_share"] = arch["bending_share"]
        status = np.where(status, status, failed)
    status[(status == 0) & (results["vertical_peak_moment"].real == 0)] = ZERO_LOAD
    for name in ("moment", "deflection"):
        results[f"{name}_ratio"] = results[f"peak_{name}"] / np.where(status, 1, results[f"vertical_peak_{name}"])
    return results, status


evaluate, derivatives = Cases(_compare).evaluate, Cases(_compare).derivatives
