"""How far `curved_girder` and its jacobian lie from mpmath, over the whole domain."""

import itertools
import math

import numpy as np
from references import curved_girder_mpmath as reference

import springline as sl

KAPPAS = (0, 1e-8, 1e-3, 0.7, 2.999, 3.001, 8, 50, 1e3, 1e4, math.inf)
ANGLES = (0, 1e-8, 1e-3, 0.5, 2, 3.1)
LOADS = ("point_load", "point_torque", "uniform_load", "uniform_torque")
PLACES = (0, 1e-7, 0.3, 0.5, 0.9, 1)
STATIONS = (0, 1e-9, 0.013, 0.3, 0.5, 0.61, 0.97, 1)
NONLINEAR_INPUTS = ("span", "radius", "EI", "GK", "EIw", "load_position", "position")
# Where the exact value is 0, the reference leaves less than this for a unit load.
NOTHING = 1e-20


def girder(kappa, angle, load="point_load", place=0.3):
    """A 30 m span under one unit load, with about the same stiffness against twist at every kappa."""
    pure = 1.0 if kappa == math.inf else kappa**2 / (kappa**2 + 10)
    stiffnesses = {"EI": 4.2e7, "GK": 2e6 * pure, "EIw": 2e6 * 900 / (kappa**2 + 10)}
    return {"span": 30.0, "radius": 30 / angle if angle else math.inf, **stiffnesses, load: 1.0, "load_position": place}


def every_girder():
    return itertools.product(KAPPAS, ANGLES)


def _away_from_support(inputs):
    """A load on a support does next to nothing, so its errors are measured against the same load at 0.3."""
    return [] if 1e-3 < inputs["load_position"] < 1 - 1e-3 else [{**inputs, "load_position": 0.3}]


def _peak(curves, name):
    return max(abs(values[name]) for values in curves)


def _error(found, exact, name, scale, nothing):
    error = float(np.max(np.abs(found - [values[name] for values in exact])))
    return 0.0 if max(scale, error) < nothing else error / max(scale, nothing)


def value_errors(inputs):
    """Each output's largest error, over its peak along the span."""
    result, exact = sl.curved_girder(**inputs, position=np.array(STATIONS)), reference.solve(inputs, STATIONS)
    both = exact + [values for case in _away_from_support(inputs) for values in reference.solve(case, STATIONS)]
    return {name: _error(result[name], exact, name, _peak(both, name), NOTHING) for name in reference.OUTPUTS}


def derivative_errors(inputs, names=NONLINEAR_INPUTS):
    """Each derivative's largest error, over its peak along the span.

    A derivative can cancel by itself: the bimoment at a point torque hardly depends on the span. So the peak counts
    as at least 1e-4 of the output's own peak, per natural size of the input.
    """
    # With EIw = 0, the warping layers at the load and the supports have no width, and there is no derivative on them.
    layers = (0, 1e-9, 1, inputs["load_position"]) if inputs["EIw"] == 0 else ()
    stations = [x for x in STATIONS if x not in layers]
    jacobian = sl.curved_girder.jacobian(**inputs, position=np.array(stations), wrt=list(names))
    values, errors = reference.solve({**inputs, "load_position": 0.3}, STATIONS), {}
    for name in names:
        exact, size = reference.derivatives(inputs, name, stations), float(reference.natural_size(inputs, name))
        away = [values for case in _away_from_support(inputs) for values in reference.derivatives(case, name, [0.61])]
        for output in reference.OUTPUTS:
            scale = max(_peak(exact + away, output), 1e-4 * _peak(values, output) / size)
            errors[output, name] = _error(jacobian[output, name], exact, output, scale, NOTHING / size)
    return errors
