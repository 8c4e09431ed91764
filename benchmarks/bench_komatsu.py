"""`curved_girder` beside NumPy and JAX on the same formulas."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from harness import Row, against_formulas, scattered

import springline as sl

POINTS = 1_000_000
OUTPUTS = ["deflection", "rotation", "moment", "bimoment", "shear", "pure_torsion", "warping_torsion"]
LOADS = {"point_load": 100.0, "point_torque": -270.0, "uniform_load": 80.0, "uniform_torque": 15.0}
# Kappa runs from 0.1 to 30, so both of the kernel's ranges are in use.
RANGES = {
    "span": (20, 50),
    "radius": (40, 200),
    "EI": (1e7, 1e8),
    "GK": (1e5, 2e7),
    "EIw": (5e7, 1.5e9),
    "load_position": (0, 1),
    "position": (0, 1),
}


def run() -> Iterator[Row]:
    model, section = sl.curved_girder, {"EI": 4.2e7, "EIw": 2e8}
    girders = {**scattered(RANGES, POINTS), **LOADS}
    yield against_formulas("curved_girder, 1e6 scattered girders", model, girders, OUTPUTS, target=4)

    designs = {name: np.linspace(*RANGES[name], 160) for name in ("radius", "GK", "position")}
    designs |= {"span": 30.0, **section, **LOADS, "load_position": 0.3}
    yield against_formulas("curved_girder, 160 radii × 160 GK × 160 stations", model, designs, OUTPUTS, 4, grid=True)

    stations = np.linspace(0, 1, 1500)
    surface = {"span": 30.0, "radius": 60.0, "GK": 1e5, **section, "point_load": 1.0}
    surface |= {"load_position": stations, "position": stations}
    yield against_formulas("curved_girder, 1500 × 1500 influence surface", model, surface, OUTPUTS, 4, grid=True)
