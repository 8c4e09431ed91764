"""The solver of `trussed_arch_envelope`: influence lines, loaded where it is worst."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ..jit import inner, outer
from ..rates import exceeds
from . import influence, kernels
from .analysis import Numbers, Values
from .cases import ROUNDING, Answer, Cases, member_axes
from .influence import chunk_size, influence_lines

__all__ = ["EXACT_DERIVATIVES", "chunk_size", "derivatives", "evaluate", "member_axes"]

_LOADING = ("span", "dead_load", "live_load", "point_load")
_SLACK = ("slack_ratio", "point_slack_ratio", "slack_factor")
EXACT_DERIVATIVES = (
    *(f"{bound}_{name}" for name in influence.EXACT_DERIVATIVES for bound in ("max", "min")),
    *(*_SLACK, "hanger_slack_ratio"),
)


def _envelope(inputs: Values, panels: int, wanted: Collection[str]) -> Answer:
    names = {name[4:] for name in wanted if name.startswith(("max_", "min_"))} | {"hanger_force"}
    lines, status = influence_lines({**inputs, "dead_load": 0 * inputs["dead_load"]}, panels, names)
    count, kind = len(status), lines["hanger_force"].dtype
    loading = np.stack([inputs[name] for name in _LOADING], axis=1).astype(kind)
    results = {}
    for name in names:
        bounds = np.empty((2, count, *lines[name].shape[2:]), kind)
        members = np.ascontiguousarray(lines[name]).reshape(count, panels - 1, -1)
        _bound(members, loading, bounds.reshape(2, count, -1))
        results[f"max_{name}"], results[f"min_{name}"] = bounds
    nothing = ROUNDING * np.abs(results["max_hanger_force"].real).max(axis=1, keepdims=True)
    results["hanger_slack"] = results["min_hanger_force"].real < -nothing

    factors = np.empty((len(_SLACK), *results["hanger_slack"].shape), kind)
    _slacken(lines["hanger_force"], loading, factors)
    results["hanger_slack_ratio"] = factors[0]
    for name, factor in zip(_SLACK, factors, strict=True):
        results[name] = factor[np.arange(count), factor.real.argmin(axis=1)]
    return results, status


@inner
def _ordinates(lines: Numbers, index: int, member: int, sign: float) -> tuple[Numbers, Numbers, Numbers]:
    """One influence line's sum, the sum of its ordinates of this sign, and the largest of those."""
    total = adverse = peak = zero = 0.0 * lines[index, 0, member]
    for node in range(lines.shape[1]):
        ordinate = lines[index, node, member]
        total += ordinate
        adverse += ordinate * exceeds(sign * ordinate, zero)
        peak = ordinate if exceeds(sign * ordinate, sign * peak) else peak
    return total, adverse, peak


@inner
def _node_loads(loading: Numbers, nodes: int) -> tuple[Numbers, Numbers, Numbers]:
    panels = 0.0 * loading[0] + (nodes + 1)
    return (
        kernels.lumped_load(loading[0], panels, loading[1]),
        kernels.lumped_load(loading[0], panels, loading[2]),
        loading[3],
    )


@outer
def _bound(lines: Numbers, loading: Numbers, bounds: Numbers) -> None:
    for index in range(len(lines)):
        dead, live, point = _node_loads(loading[index], lines.shape[1])
        for member in range(lines.shape[2]):
            for side in range(2):
                total, adverse, peak = _ordinates(lines, index, member, 1.0 - 2 * side)
                bounds[side, index, member] = dead * total + live * adverse + point * peak


@outer
def _slacken(lines: Numbers, loading: Numbers, factors: Numbers) -> None:
    """Each hanger's factor on a live load equal to the dead load, on the whole dead load at one node, and as given."""
    for index in range(len(lines)):
        dead, live, point = _node_loads(loading[index], lines.shape[1])
        whole = loading[index, 0] * loading[index, 1]
        for member in range(lines.shape[2]):
            total, adverse, peak = _ordinates(lines, index, member, -1.0)
            reliefs = dead * adverse, whole * peak, live * adverse + point * peak
            for kind in range(3):
                if total.real < 0.0:
                    factors[kind, index, member] = 0.0
                elif adverse.real > -ROUNDING or reliefs[kind].real == 0.0:
                    factors[kind, index, member] = np.inf
                else:
                    factors[kind, index, member] = kernels.slack_factor(dead * total, reliefs[kind])


evaluate, derivatives = Cases(_envelope).evaluate, Cases(_envelope).derivatives
