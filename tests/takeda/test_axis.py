import itertools

import numpy as np
import pytest
from references import filled_arch
from references.differences import derivatives
from scipy.integrate import solve_ivp

import springline as sl

OUTPUTS = ["k", "ordinate", "slope", "load", "thrust_ratio"]
INPUTS = ["load_ratio", "rise_to_load", "position"]
POSITIONS = [0, 1e-9, 1e-3, 0.25, 0.5, 0.9, 1 - 1e-4, 1]


def assert_agrees_with_mpmath(pairs):
    cases = [(*pair, position) for pair in pairs for position in POSITIONS]
    result = sl.catenary_axis(**dict(zip(INPUTS, np.transpose(cases), strict=True)), outputs=OUTPUTS)
    for index, case in enumerate(cases):
        for name, exact in filled_arch.axis(*case).items():
            # The load falls to zero at the springing when m does, so there it is measured against p_c.
            scale = max(exact, 1) if name == "load" else exact
            assert abs(result[name][index] - exact) <= 1e-12 * scale, (name, case)


def test_the_arches_of_the_tables():
    result = sl.catenary_axis(load_ratio=np.array([0, 3, 5, 7, 9]), rise_to_load=6, position=0.75)
    assert result.k == pytest.approx([3.6424, 3.1408, 2.8649, 2.6339, 2.4412], abs=5e-5)
    assert (result.ordinate[1], result.load[1]) == pytest.approx((0.511060, 1.816359), abs=5e-7)


def test_agrees_with_mpmath_at_the_edges():
    ratios = [0, 1e-9, 0.5, 1 - 1e-12, 1, 1 + 1e-12, 3, 50, 1e6, 1e15]
    assert_agrees_with_mpmath(itertools.product(ratios, [1e-30, 1e-8, 0.01, 0.4, 0.5, 0.7, 6, 1e3, 2.6e5, 1e12, 1e30]))


def test_agrees_with_mpmath_at_the_limits_of_float64():
    assert_agrees_with_mpmath([(0, 1e-300), (0, 1e300), (1e300, 1), (1e300, 1e300), (1e300, 9e299), (1e150, 1e-150)])


def test_agrees_with_mpmath_near_strassners_catenary():
    """With a huge m, the last bits of f/p_c decide k."""
    ratios = [1.0001, 7, 1e3, 1e8, 1e15, 1e40]
    factors = [0.5, 1 - 1e-3, 1 - 1e-8, 1 - 2e-16, 1, 1 + 3e-16, 1 + 1e-12, 1 + 1e-3]
    assert_agrees_with_mpmath([(m, (m - 1) * factor) for m in ratios for factor in factors])


def test_agrees_with_mpmath_at_random():
    assert_agrees_with_mpmath(10 ** np.random.default_rng(1950).uniform(-3, 4, (100, 2)))


def test_the_root_is_found_everywhere():
    """The axis meets the springing only if k is right."""
    random = np.random.default_rng(13)
    for decades in (2, 20, 300):
        m, ratio = 10 ** random.uniform(-decades, decades, (2, 200_000))
        ratio[::2] = m[::2] * (1 + random.normal(size=100_000).clip(-3, 3) * 10 ** random.uniform(-16, -1, 100_000))
        result = sl.catenary_axis(load_ratio=m, rise_to_load=ratio, position=1, outputs=OUTPUTS)
        assert np.abs(result.ordinate - 1).max() < 1e-12


@pytest.mark.parametrize("load_ratio", [0, 0.4, 1, 3, 1e4])
@pytest.mark.parametrize("rise_to_load", [1e-9, 0.3, 0.51, 6, 400])
def test_jacobian_agrees_with_mpmath(load_ratio, rise_to_load):
    for position in (0, 0.02, 0.6, 1):
        case = {"load_ratio": load_ratio, "rise_to_load": rise_to_load, "position": position}
        jacobian, values = sl.catenary_axis.jacobian(**case, wrt=INPUTS), filled_arch.axis(**case)
        for name, output in itertools.product(INPUTS, OUTPUTS[:4]):
            exact = float(derivatives(filled_arch.axis, case, name)[output])
            # Where a derivative vanishes, the rounding of the output itself is all that is left.
            rounding = 1e-14 * max(float(values[output]), output == "load") / max(case[name], 1) + 1e-40
            assert jacobian[output, name] == pytest.approx(exact, rel=1e-9, abs=rounding), (output, name, case)


@pytest.mark.parametrize(("load_ratio", "rise_to_load"), [(0, 6), (0.5, 1), (3, 6), (9, 6)])
def test_agrees_with_the_integrated_equilibrium(load_ratio, rise_to_load):
    positions = np.linspace(0, 1, 11)
    result = sl.catenary_axis(load_ratio=load_ratio, rise_to_load=rise_to_load, position=positions)
    drop = rise_to_load + 1 - load_ratio
    path = solve_ivp(
        lambda at, y: [y[1], result.k[0] ** 2 * (y[0] + 1 - drop * at**2)],
        (0, 1), [0, 0], "DOP853", positions, rtol=1e-12, atol=1e-14,
    )  # fmt: skip
    np.testing.assert_allclose(path.y / rise_to_load, [result.ordinate, result.slope], atol=1e-9)


def test_the_parabola_and_strassners_catenary():
    at = np.linspace(0, 1, 5)
    uniform = sl.catenary_axis(load_ratio=1, rise_to_load=8, position=at)
    np.testing.assert_allclose([uniform.k, uniform.ordinate, uniform.load], [4 + 0 * at, at**2, 1 + 0 * at], rtol=1e-14)
    level = sl.catenary_axis(load_ratio=7, rise_to_load=6, position=at)
    np.testing.assert_allclose(level.load, np.cosh(np.arccosh(7) * at), rtol=1e-14)


def test_each_case_is_named():
    cases = [
        sl.catenary_axis(load_ratio=m, rise_to_load=6, outputs=["load_case"]).load_case for m in (9, 7, 3, 1, 0.5, 0)
    ]
    assert cases == list("ABCDEF")
