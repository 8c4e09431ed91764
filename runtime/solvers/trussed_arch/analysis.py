"""Runs many designs with the same number of panels, each under any number of load cases from one factorisation."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..jit import inner, outer
from . import kernels
from .frame import DESIGN, SPAN, Frame, assemble, lay_out
from .linear import factorise, hold_at_bounds
from .readings import read_bending_share, read_nodes, read_peaks, read_station
from .state import State, close_gaps, superpose

Numbers = NDArray[Any]
Values = Mapping[str, Numbers]

# Status codes, in the order of the failures that the models declare.
UNRESOLVED, BOTH_LOADS, NO_LOAD, NO_SUCH_NODE, LOAD_COUNT, UPLIFT, ZERO_LOAD = range(1, 8)

STATION = ("rib_moment", "rib_axial_force", "rib_shear", "rib_deflection")
PEAKS = ("peak_sagging_moment", "peak_hogging_moment")
_SCALARS = (*STATION, *PEAKS, "load_deflection", "bending_share")
_POSITION, _DEAD_LOAD = len(DESIGN), len(DESIGN) + 1


def analyse(
    inputs: Values, panels: int, loads: Numbers, wanted: Collection[str], tension_only: bool = False
) -> tuple[dict[str, Numbers], NDArray[np.int8]]:
    """Results as (designs, load cases, members), and each design's status.

    `loads` is (designs or 1, load cases, nodes), and `inputs["dead_load"]` adds to each load case. Complex `inputs`
    carry rates. Hangers can be `tension_only` under a single load case.
    """
    count, cases = len(inputs["span"]), loads.shape[1]
    kind = np.result_type(loads, *inputs.values())
    designs = np.zeros((count, len(DESIGN) + 2), kind)
    for column, name in enumerate((*DESIGN, "position", "dead_load")):
        designs[:, column] = inputs.get(name, 0.0)
    loads = np.ascontiguousarray(loads, kind)
    held, status = np.zeros((count, panels), np.int8), np.zeros(count, np.int8)
    if tension_only:
        plain = np.ascontiguousarray(designs.real), np.ascontiguousarray(loads.real)
        _find_slack(
            *plain,
            Frame.empty(panels, float),
            State.empty(panels, float),
            np.empty((2 * panels + 4, panels)),
            held,
            status,
        )

    sizes = {
        "tie_force": panels,
        "hanger_force": 2 * panels - 2,
        "node_deflection": panels - 1,
        "scalars": len(_SCALARS),
    }
    results = {name: np.zeros((count, cases, size), kind) for name, size in sizes.items()}
    shape = np.zeros((2, count if {"hanger_head", "hanger_length"} & set(wanted) else 0, 1, 2 * panels - 2), kind)
    extras = tuple(any(name in wanted for name in group) for group in (STATION, PEAKS, ["bending_share"]))
    work = Frame.empty(panels, kind), State.empty(panels, kind), np.empty((2, panels, panels))
    _respond(designs, loads, held, *work, 4 if kind.kind == "c" else 1, extras, tuple(results.values()), shape, status)

    results.update(zip(_SCALARS, np.moveaxis(results.pop("scalars"), -1, 0), strict=True))
    results["hanger_head"], results["hanger_length"] = shape
    if tension_only:
        slack = np.stack([held[:, 1:] < 0, held[:, 1:] > 0], axis=-1).reshape(results["hanger_force"].shape)
        results["hanger_force"][slack] = 0.0  # exactly, whatever the rounding
    return results, status


@inner
def _load(state: State, design: Numbers, loads: Numbers) -> None:
    dead = kernels.lumped_load(design[SPAN], 0.0 * design[SPAN] + len(state.load), design[_DEAD_LOAD])
    for node in range(len(loads)):
        state.load[node + 1] = loads[node] + dead


@outer
def _respond(
    designs: Numbers,
    loads: Numbers,
    held: NDArray[np.int8],
    frame: Frame,
    state: State,
    matrices: Numbers,
    passes: int,
    extras: tuple[bool, ...],
    results: tuple[Numbers, ...],
    shape: Numbers,
    status: NDArray[np.int8],
) -> None:
    tie_force, hanger_force, node_deflection, scalars = results
    matrix, factors, panels, definite = matrices[0], matrices[1], held.shape[1], False
    for index in range(len(designs)):
        design, same = designs[index], index > 0
        # A sweep over loads or stations keeps the factors.
        for column in range(len(DESIGN)):
            same &= design[column] == designs[index - 1, column]
        if not same:
            lay_out(frame, design)
            assemble(frame, matrix)
        for node in range(panels):
            same &= held[index, node] == held[index - 1, node]
        if not same:
            definite = factorise(matrix, held[index], factors)
        for k in range(2 * panels - 2 if shape.shape[1] else 0):
            shape[0, index, 0, k], shape[1, index, 0, k] = frame.head[k + 2], frame.length[k + 2]
        for case in range(0 if status[index] else loads.shape[1]):
            _load(state, design, loads[index if len(loads) > 1 else 0, case])
            if not (definite and close_gaps(frame, state, factors, held[index], passes)):
                status[index] = UNRESOLVED
                break
            for k in range(panels):
                tie_force[index, case, k] = state.tie_force[k]
            for k in range(2 * panels - 2):
                hanger_force[index, case, k] = state.force[k + 2]
            work, total = read_nodes(frame, state, held[index], node_deflection[index, case])
            out = scalars[index, case]
            if extras[0]:
                out[0], out[1], out[2], out[3] = read_station(frame, state, design, design[_POSITION])
            if extras[1]:
                out[4], out[5] = read_peaks(frame, state, design)
            if total.real > 0.0:
                out[6] = work / total
            if extras[2]:
                out[7] = read_bending_share(frame, state, design)


@outer
def _find_slack(
    designs: Numbers, loads: Numbers, frame: Frame, state: State, work: Numbers, held: Numbers, status: Numbers
) -> None:
    """Least complementary energy with no hanger in compression bounds each node's imbalance."""
    panels = held.shape[1]
    matrix, bound = work[:panels], work[panels]
    bound[0] = np.inf
    for index in range(len(designs)):
        lay_out(frame, designs[index])
        assemble(frame, matrix)
        _load(state, designs[index], loads[index, 0])
        superpose(frame, state)
        for node in range(1, panels):
            bound[node] = kernels.hanger_forces(state.load[node], 0.0, frame.up[0])[2]
            if bound[node] < 0.0:
                status[index] = UPLIFT
        if not (status[index] or hold_at_bounds(matrix, state.gap, bound, held[index], work[panels + 1 :])):
            status[index] = UNRESOLVED
