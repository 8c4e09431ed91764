import itertools

import mpmath as mp
import numpy as np
import pytest
from references import filled_arch
from references.differences import derivatives
from scipy.integrate import simpson

import springline as sl

BRIDGE = {"span": 30.0, "rise": 6.0, "crown_load": 24.0, "springing_load": 120.0, "unit_weight": 24.0}


def exact_arch(span, rise, crown_load, springing_load, unit_weight, position):
    with mp.workdps(80):
        ratios = (mp.mpf(springing_load) / crown_load, mp.mpf(unit_weight) * rise / crown_load)
        here, end = filled_arch.axis(*ratios, position), filled_arch.axis(*ratios, 1)
        thrust = unit_weight * (span / (2 * here["k"])) ** 2
        slope, end_slope = (point["slope"] * rise / (span / 2) for point in (here, end))
        return {
            "thrust": thrust,
            "vertical_reaction": thrust * end_slope,
            "springing_force": mp.hypot(thrust, thrust * end_slope),
            "springing_angle": mp.atan(end_slope),
            "k": here["k"],
            "ordinate": rise * here["ordinate"],
            "height": rise * (1 - here["ordinate"]),
            "angle": mp.atan(slope),
            "load": crown_load * here["load"],
            "axial_force": mp.hypot(thrust, thrust * slope),
        }


@pytest.mark.parametrize("rise", [1e-7, 0.4, 6.0, 500.0, 1e7])
def test_agrees_with_mpmath(rise):
    for springing_load, weight, position in itertools.product([0, 24, 168, 1e4], [1e-6, 24], [0, 0.01, 0.6, 1]):
        case = {**BRIDGE, "rise": rise, "springing_load": springing_load, "unit_weight": weight, "position": position}
        result = sl.catenary_arch(**case)
        for name, exact in exact_arch(**case).items():
            scale = max(abs(exact), {"height": rise, "load": case["crown_load"]}.get(name, 0))
            assert abs(result[name] - exact) <= 1e-12 * scale, (name, case)


@pytest.mark.parametrize("rise", [0.4, 6.0])
def test_jacobian_agrees_with_mpmath(rise):
    case, outputs = {**BRIDGE, "rise": rise, "position": 0.6}, ["thrust", "vertical_reaction", "height"]
    jacobian = sl.catenary_arch.jacobian(**case, wrt=list(case), outputs=outputs)
    for name, output in itertools.product(case, outputs):
        exact = float(derivatives(exact_arch, case, name)[output])
        assert jacobian[output, name] == pytest.approx(exact, rel=1e-9, abs=1e-40), (output, name)


@pytest.mark.parametrize("change", [{}, {"springing_load": 0}, {"springing_load": 400}, {"unit_weight": 0}])
def test_the_half_arch_is_in_equilibrium(change):
    positions = np.linspace(0, 1, 2001)
    result, x = sl.catenary_arch(**{**BRIDGE, **change}, position=positions), 15 * positions
    assert result.vertical_reaction[0] == pytest.approx(simpson(result.load, x=x), rel=1e-11)
    assert result.thrust[0] * 6 == pytest.approx(simpson(result.load * (15 - x), x=x), rel=1e-11)


def test_without_a_unit_weight_it_is_strassners_catenary():
    result = sl.catenary_arch(span=30, rise=6, crown_load=24, springing_load=120, position=0.5)
    k = np.arccosh(5)
    strassner = [k, (120 - 24) * 15**2 / (6 * k**2), 6 * (np.cosh(k / 2) - 1) / 4]
    assert [result.k, result.thrust, result.ordinate] == pytest.approx(strassner, rel=1e-13)


@pytest.mark.parametrize("weight", [{}, {"unit_weight": 0}, {"unit_weight": 24}])
def test_a_uniform_load_gives_the_parabola(weight):
    result = sl.catenary_arch(span=30, rise=6, crown_load=24, springing_load=24, position=0.5, **weight)
    assert [result.thrust, result.vertical_reaction, result.height] == pytest.approx([450, 360, 4.5], rel=1e-14)


def test_strassners_catenary_cannot_be_lighter_at_the_springing():
    with pytest.raises(sl.InputError, match="give unit_weight"):
        sl.catenary_arch(span=30, rise=6, crown_load=24, springing_load=10)
