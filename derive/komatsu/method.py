"""The exact solution's method, as a calculation sheet states it."""

from __future__ import annotations

import sympy as sp

from .. import Show
from . import green, theory
from .symbols import M, T, s


def method() -> list[Show]:
    forces, y = theory.responses(), sp.Symbol("y")
    vertical, turning, bending = theory.element_balance()
    return [
        Show("Vertical forces balance", sp.Eq(vertical, 0)),
        Show("Torques balance", sp.Eq(turning, 0)),
        Show("Bending moments balance", sp.Eq(bending, 0)),
        Show("The bending moment follows from the curvature", sp.Eq(M(s), forces["moment"])),
        Show("The torque is pure torsion plus warping torsion", sp.Eq(T(s), forces["torque"])),
        Show(
            "Auxiliary solution for a unit point load; its divided differences over the square of the wave number "
            "solve the equations exactly",
            sp.Eq(y, green.under_point_load()[0]),
        ),
        Show(
            "Auxiliary solution for a unit uniform load, with the station's distances from the two supports",
            sp.Eq(y, green.under_uniform_load()[0]),
        ),
    ]
