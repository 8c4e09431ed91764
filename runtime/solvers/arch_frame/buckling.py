"""The solver of `arch_buckling`: the eigenvalue of the inextensible arch, extrapolated from two meshes."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import Columns
from ..jit import outer
from . import kernels
from .assembly import AA, BB, assemble
from .banded import factor
from .eigen import lowest_mode
from .frame import (
    ANGLE,
    HEIGHT,
    LENGTH,
    LOAD,
    STIFFNESS,
    THRUST,
    YIELD_STRAIN,
    Array,
    Frame,
    System,
    X,
    clear,
    new_frames,
    new_states,
    new_system,
    one_of,
)
from .parabolic import shape_arches

DIFFERENCE_STEP = 1e-4
POSITIONS = np.arange(21) / 20
_BARS_BETWEEN_POSITIONS = 6


def member_axes(inputs: Columns) -> dict[str, Any]:
    return {"position": POSITIONS}


def chunk_size(inputs: Columns) -> int:
    return 48


@outer
def _buckle(frames: Frame, system: System, work: Array, rises: Array, found: Array, modes: Array) -> None:
    state, mode, spare, n = work[0], work[1], work[2], modes.shape[2]
    weights = work[3, : n + 1]
    for k in range(len(rises)):
        frame = one_of(frames, k)
        funicular = kernels.funicular_thrust(rises[k])
        # A slight tension makes the band positive definite. What it adds to the tangent is the geometric stiffness.
        tension = 1 / (1 + 8 * rises[k] ** 3)
        clear(weights)
        for sign in (-1.0, 1.0):
            state[THRUST] = -tension * (sign > 0)
            state[LOAD] = state[THRUST] / funicular
            assemble(frame, system, state)
            for i in range(n):
                weights[i] += sign * system.elements[i, AA] / tension
                weights[i + 1] += sign * system.elements[i, BB] / tension
        weights[0] = weights[n] = 0.0
        factor(frame, system)
        found[k, 0] = lowest_mode(system, weights, mode, spare, 1e-9) - tension
        found[k, 1] = found[k, 0] / funicular
        for i in range(1, n):
            right, up = kernels.arm_displacement_rate(frame.bars[LENGTH, i], frame.bars[ANGLE, i])
            modes[k, 0, i], modes[k, 1, i] = modes[k, 0, i - 1] + right * mode[i], modes[k, 1, i - 1] + up * mode[i]


def _on_mesh(rises: Array, supports: Array, stride: int) -> tuple[Array, Array]:
    """alpha and the load factor, and the mode at `POSITIONS`, with `stride` bars between them."""
    count, joints = len(rises), stride * (len(POSITIONS) - 1) + 1
    frames = new_frames(count, joints, 2)
    frames.joints[:, X] = np.linspace(0, 1, joints)
    shape_arches(frames, np.column_stack([rises, np.zeros((count, 3)), supports]))
    # Two fibres so close together that the rib does not stretch.
    height = 1e-7 * np.minimum(rises, 1)[:, None]
    with np.errstate(over="ignore", divide="ignore"):
        frames.fibres[:, HEIGHT], frames.fibres[:, STIFFNESS] = height * [1, -1], 0.5 / height**2
    frames.constants[:, YIELD_STRAIN] = np.inf
    found, modes = np.zeros((count, 2)), np.zeros((count, 2, joints))
    _buckle(frames, new_system(frames), new_states(frames, 4), np.array(rises), found, modes)
    modes = modes[:, :, ::stride]
    return found, modes / -modes[:, 1:, len(POSITIONS) // 4, None]


def evaluate(inputs: Columns, outputs: Columns, status: NDArray[np.int8]) -> None:
    coarse, fine = (_on_mesh(inputs["rise_ratio"], inputs["support"], _BARS_BETWEEN_POSITIONS * k) for k in (1, 2))
    # The error of a mesh falls with the square of the bars' length.
    found, modes = ((4 * better - worse) / 3 for worse, better in zip(coarse, fine, strict=True))
    modes[:, :, [0, -1]] = 0.0
    status[~np.isfinite(found).all(axis=1)] = 1
    named = {"alpha": found[:, 0], "load_factor": found[:, 1]}
    named |= {"mode_horizontal": modes[:, 0], "mode_vertical": modes[:, 1]}
    for name, values in outputs.items():
        values[:] = named[name]
