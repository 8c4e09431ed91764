"""`jacobian` of the nonlinear analysis, whose results ripple."""

import warnings

import numpy as np
import pytest

import springline as sl

ARCH = sl.arch_collapse.record.example


@pytest.mark.parametrize(("name", "low", "high"), [("slenderness", 150, 180), ("imperfection", 8e-4, 12e-4)])
def test_a_derivative_follows_the_trend_of_a_fine_sweep_or_comes_with_a_warning(name, low, high):
    places = np.linspace(0.85 * low, 1.15 * high, 150)
    sweep, quiet = sl.arch_collapse(**ARCH | {name: places}, refinement=2), 0
    for output in sweep:
        trend = np.polynomial.Polynomial.fit(places, sweep[output], 5).deriv()
        for place in np.linspace(low, high, 7):
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                found = sl.arch_collapse.jacobian(**ARCH | {name: place}, wrt=name, outputs=output)[output, name]
            if caught:
                assert output != "load_factor" and f"{output} by {name}" in str(caught[0].message)
            else:
                assert found == pytest.approx(trend(place), rel=0.01 if output == "load_factor" else 0.2)
                quiet += 1
    assert quiet >= 14
