"""The trussed arch on one core beside OpenSeesPy and batched NumPy, and its accuracy over many random arches."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import Any

import mpmath as mp
import numpy as np
import openseespy.opensees as ops
from harness import Row, best_time, call_time
from references import trussed_arch_numpy as batched
from references import trussed_arch_opensees as opensees
from references import trussed_arch_quadrature as quadrature
from references.trussed_arch_designs import gap, random_arch, random_tied_arch

import springline as sl
from springline.engine.threads import serial

PANELS, LOAD_NODE, DESIGNS, FRAMES = 12, 3, 50_000, 50
OUTPUTS = ["tie_force", "hanger_force", "load_deflection"]
CONTINUOUS = ["span", "rise", "angle", "rib_EI", "rib_EA", "tie_EA", "hanger_EA", "position"]


def _designs() -> dict[str, np.ndarray]:
    """Every design differs in every input, so that nothing can be reused."""
    random = np.random.default_rng(4)
    middle = {**sl.trussed_arch.record.example, "angle": 0.35}
    return {name: middle[name] * random.uniform(0.7, 1.3, DESIGNS) for name in CONTINUOUS[:-1]}


def _speed() -> Iterator[Row]:
    designs, load = _designs(), np.eye(PANELS - 1)[LOAD_NODE - 1]

    def ours() -> Any:
        return sl.trussed_arch(**designs, panels=PANELS, load_node=LOAD_NODE, outputs=OUTPUTS)

    def frames(elements: int) -> list[Any]:
        cases = ({name: float(values[k]) for name, values in designs.items()} for k in range(FRAMES))
        return [opensees.solve(ops, **case, panels=PANELS, node_loads=load, elements=elements) for case in cases]

    def frame_error(elements: int) -> float:
        """The median over the designs, which favours OpenSees."""
        parts = [(r.tie_force, r.hanger_force, r.node_deflection[LOAD_NODE - 1]) for r in frames(elements)]
        return np.median([max(map(gap, part, (exact[name][k] for name in OUTPUTS))) for k, part in enumerate(parts)])

    exact = ours()
    for name, theirs in zip(OUTPUTS, batched.solve(PANELS, LOAD_NODE, **designs), strict=True):
        assert gap(theirs, exact[name]) < 1e-8
    elements = next(count for count in itertools.count(40, 10) if frame_error(count) < 1e-4)
    with serial():
        seconds = best_time(ours, 9)
    title = f"trussed_arch, {DESIGNS:,} designs of {PANELS} panels, one core"
    note = f"{elements} rib elements, the fewest that reach 1e-4; timed on {FRAMES} designs and scaled"
    yield Row(title, seconds, {"OpenSeesPy": best_time(lambda: frames(elements)) * DESIGNS / FRAMES}, 100, note=note)
    yield Row(title, seconds, {"NumPy": best_time(lambda: batched.solve(PANELS, LOAD_NODE, **designs))}, 3)
    stiff = {"tie_EI": 4e5, "rib_weight": 12, "point_load": 100}
    with serial():
        seconds = best_time(lambda: sl.trussed_arch(**designs, **stiff, panels=PANELS, load_node=3, outputs=OUTPUTS), 3)
    yield Row(f"{title}, with a stiff tie and the rib's weight", seconds)
    one = call_time(lambda: sl.trussed_arch(**sl.trussed_arch.record.example))
    yield Row("one case of `trussed_arch`", one, note="under 100 µs", met=one < 100e-6)


def _error(case: dict[str, Any], reference: Any) -> float:
    ours = sl.trussed_arch(**case, outputs=list(vars(reference)))
    return max(gap(ours[name], value) for name, value in vars(reference).items())


def _tied_error(seed: int) -> float:
    case, cables = random_tied_arch(seed), seed % 4 > 1
    frame = opensees.extrapolated(ops, **case, tension_only=cables)
    return _error(case | {"hangers": "tension_only" if cables else "elastic"}, frame)


def _derivative_error(case: dict[str, Any]) -> float:
    names = ["tie_force", "hanger_force", "node_deflection", "rib_moment", "rib_axial_force", "rib_shear"]
    ours, errors = sl.trussed_arch.jacobian(**case, wrt=CONTINUOUS, outputs=names), []
    with mp.workdps(50):
        start, share = {**case, **{name: mp.mpf(case[name]) for name in CONTINUOUS}}, mp.mpf("1e-20")
        before = vars(quadrature.solve(**start, points=10))
        for wrt in CONTINUOUS:
            after = vars(quadrature.solve(**{**start, wrt: start[wrt] * (1 + share)}, points=10))
            for name in names[3:] if wrt == "position" else names:
                errors.append(gap(ours[name, wrt], (after[name] - before[name]) / (start[wrt] * share)))
    return max(errors)


def _accuracy() -> Iterator[Row]:
    arches = [random_arch(seed, 100 if seed < 5 else None) for seed in range(200)]
    cables = [{**case, "hangers": "tension_only"} for case in arches[5:55]]
    frames = [opensees.extrapolated(ops, **case, tension_only=True) for case in arches[5:55]]
    for title, limit, errors in (
        ("a fine quadrature", 1e-8, [_error(case, quadrature.solve(**case)) for case in arches]),
        ("OpenSees", 1e-4, [_error(case, opensees.extrapolated(ops, **case)) for case in arches]),
        ("OpenSees, tension-only", 1e-4, list(map(_error, cables, frames))),
        ("OpenSees, with a stiff tie and weights", 1e-4, list(map(_tied_error, range(100)))),
        ("mpmath, derivatives", 1e-9, [_derivative_error(random_arch(seed, 4 + seed)) for seed in range(9)]),
    ):
        note = f"largest difference {max(errors):.1e} in {len(errors)} random arches (limit {limit:g})"
        yield Row(f"trussed_arch against {title}", note=note, met=max(errors) < limit)


def run() -> Iterator[Row]:
    yield from _speed()
    yield from _accuracy()
