"""The solver of `trussed_arch_envelope`: influence lines, loaded where it is worst.

In `lines`, the last load case is the dead load.
"""

from __future__ import annotations

import numpy as np

from ..jit import inner, outer_scalar
from ..rates import exceeds
from . import influence, kernels
from .analysis import Codes, Numbers, Values, room
from .cases import Cases, deliver, kind_of, member_axes
from .influence import chunk_size, influence_lines
from .readings import ROUNDING
from .state import REACTIONS
from .statuses import beyond_first_order

__all__ = ["EXACT_DERIVATIVES", "chunk_size", "derivatives", "evaluate", "member_axes"]

_LOADING = ("span", "dead_load", "live_load", "point_load", "rise", "rib_EI")
_SPAN, _DEAD_LOAD, _LIVE_LOAD, _POINT_LOAD, _RISE, _RIB_EI = range(len(_LOADING))
_SLACK = ("slack_ratio", "point_slack_ratio", "slack_factor")
EXACT_DERIVATIVES = (
    *(f"{bound}_{name}" for name in influence.EXACT_DERIVATIVES for bound in ("max", "min")),
    *(*_SLACK, "hanger_slack_ratio"),
)


def _envelope(inputs: Values, panels: int, outputs: Values, status: Codes) -> None:
    names = {name[4:] for name in outputs if name.startswith(("max_", "min_"))}
    count, kind = len(status), kind_of(outputs)
    lines = room(names | {"hanger_force", "tie_force", "node_deflection"}, (count, panels), panels, kind)
    influence_lines(inputs, panels, lines, status, permanent=True)
    loading = np.stack([inputs[name] for name in _LOADING], axis=1).astype(kind)
    results, bounds = {}, {}
    for name, line in lines.items():
        bounds[name] = np.empty((count, 2, *line.shape[2:]), kind)
        _bound(line.reshape(count, panels, -1), loading, name in REACTIONS, bounds[name].reshape(count, 2, -1))
        results[f"max_{name}"], results[f"min_{name}"] = bounds[name].swapaxes(0, 1)
    nothing = ROUNDING * np.abs(results["max_hanger_force"].real).max(axis=1, keepdims=True)
    results["hanger_slack"] = results["min_hanger_force"].real < -nothing

    factors = np.empty((len(_SLACK), *results["hanger_slack"].shape), kind)
    extremes = (bounds[name].reshape(count, -1) for name in ("node_deflection", "tie_force"))
    _find_limits(lines["hanger_force"], loading, *extremes, factors, status)
    results["hanger_slack_ratio"] = factors[0]
    for name, factor in zip(_SLACK, factors, strict=True):
        results[name] = factor[np.arange(count), factor.real.argmin(axis=1)]
    deliver(results, outputs)


@inner
def _ordinates(lines: Numbers, index: int, member: int, sign: float) -> tuple[Numbers, Numbers]:
    """The sum of one influence line's ordinates of this sign, and the largest of those."""
    adverse = peak = zero = 0.0 * lines[index, 0, member]
    for node in range(lines.shape[1] - 1):
        ordinate = lines[index, node, member]
        adverse += ordinate * exceeds(sign * ordinate, zero)
        peak = ordinate if exceeds(sign * ordinate, sign * peak) else peak
    return adverse, peak


@outer_scalar
def _bound(lines: Numbers, loading: Numbers, is_reaction: bool, bounds: Numbers) -> None:
    for index in range(len(lines)):
        span, load, point = loading[index, _SPAN], loading[index, _LIVE_LOAD], loading[index, _POINT_LOAD]
        panels = 0.0 * span + lines.shape[1]
        live = kernels.lumped_load(span, panels, load)
        for member in range(lines.shape[2]):
            for side in range(2):
                adverse, peak = _ordinates(lines, index, member, 1.0 - 2 * side)
                moving = live * adverse + point * peak
                if is_reaction and side == 0:  # only a reaction feels the load that stands on the support itself
                    moving = live * adverse + kernels.springing_load(span, panels, load) + point
                bounds[index, side, member] = lines[index, -1, member] + moving


@outer_scalar
def _find_limits(
    lines: Numbers, loading: Numbers, deflections: Numbers, tie_forces: Numbers, factors: Numbers, status: Codes
) -> None:
    """Each hanger's factor on a live load equal to the dead load, on the whole dead load at one node, and as given."""
    for index in range(len(lines)):
        given, panels = loading[index], lines.shape[1]
        span = given[_SPAN]
        dead = kernels.lumped_load(span, 0.0 * span + panels, given[_DEAD_LOAD])
        live = kernels.lumped_load(span, 0.0 * span + panels, given[_LIVE_LOAD])
        for member in range(lines.shape[2]):
            (adverse, peak), tension = _ordinates(lines, index, member, -1.0), lines[index, -1, member]
            reliefs = dead * adverse, span * given[_DEAD_LOAD] * peak, live * adverse + given[_POINT_LOAD] * peak
            for kind in range(3):
                if tension.real < 0.0:
                    factors[kind, index, member] = 0.0
                elif adverse.real > -ROUNDING or reliefs[kind].real == 0.0:
                    factors[kind, index, member] = np.inf
                else:
                    factors[kind, index, member] = kernels.slack_factor(tension, reliefs[kind])
        if not status[index]:
            rise, bending = given[_RISE], given[_RIB_EI]
            status[index] = beyond_first_order(span, rise, panels, bending, deflections[index], tie_forces[index])


evaluate, derivatives = Cases(_envelope).evaluate, Cases(_envelope).derivatives
