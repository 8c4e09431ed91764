"""The inputs and conditions that the models of a curved span share."""

from __future__ import annotations

import sympy as sp

from ... import Condition, Input
from ..solution.shapes import parameters
from ..symbols import EI, GK, EIw, Gamma, L, P, R, load_position, q, t

EXAMPLE_GIRDER = {"span": 30.0, "radius": 60.0, "EI": 4.2e7, "GK": 1e5, "EIw": 2e8}


def plan_inputs() -> list[Input]:
    meaning = "radius of the shear centre's line in plan; inf for a straight girder"
    return [Input("span", L), Input("radius", R, "(0, inf]", meaning=meaning)]


def girder_inputs() -> list[Input]:
    return [*plan_inputs(), Input("EI", EI), Input("GK", GK, "[0, inf)"), Input("EIw", EIw, "[0, inf)")]


def load_inputs() -> list[Input]:
    return [
        Input("point_load", P, default=0),
        Input("point_torque", Gamma, default=0),
        Input("uniform_load", q, default=0),
        Input("uniform_torque", t, default=0),
        Input("load_position", load_position, "[0, 1]", default=0.5),
    ]


def is_no_mechanism() -> Condition:
    # The margin catches a span of pi times the radius however the quotient rounds.
    return Condition(
        parameters().angle < sp.pi * (1 - sp.Rational(1, 10**12)),
        "the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn about the "
        "line through its supports",
    )


def girder_conditions() -> list[Condition]:
    resists_torque = sp.Or(GK > 0, EIw > 0)
    return [is_no_mechanism(), Condition(resists_torque, "GK and EIw are both 0, so nothing resists twisting")]
