import numpy as np
import pytest
from scipy.linalg import eigh, null_space
from scipy.optimize import brentq

import springline as sl


def ritz(rise, support, terms=40):
    """alpha, and the vertical mode as a function, with the rotation as a Legendre series in x."""
    t, weights = np.polynomial.legendre.leggauss(400)
    slope = -4 * rise * t
    stretch = np.hypot(1, slope)
    basis = [np.polynomial.Legendre.basis(k) for k in range(terms)]
    turn, rate = np.array([f(t) for f in basis]), np.array([2 * f.deriv()(t) for f in basis])
    held = [
        turn @ weights,
        turn @ (weights * slope),
        *([[f(end) for f in basis] for end in (-1, 1)] * (support == "fixed")),
    ]
    free = null_space(np.array(held))
    bending, work = (rate * weights / stretch) @ rate.T, (turn * weights * stretch**2) @ turn.T
    values, vectors = eigh(free.T @ bending @ free, free.T @ work @ free)
    return values[0], np.polynomial.Legendre(free @ vectors[:, 0], domain=[0, 1]).integ(lbnd=0)


@pytest.mark.parametrize("support", ["hinged", "fixed"])
@pytest.mark.parametrize("rise", [0.01, 0.1, 0.3, 1.0, 5.0])
def test_alpha_and_its_mode_agree_with_a_ritz_solution(rise, support):
    alpha, mode = ritz(rise, support)
    found = sl.arch_buckling(rise_ratio=rise, support=support)
    assert found.alpha == pytest.approx(alpha, rel=1e-6)
    assert found.load_factor == pytest.approx(8 * rise * alpha, rel=1e-6)
    np.testing.assert_allclose(found.mode_vertical, -mode(np.arange(21) / 20) / mode(0.25), atol=1e-4)
    np.testing.assert_allclose(found.mode_horizontal, found.mode_horizontal[::-1], atol=1e-6)


def test_a_flat_arch_buckles_as_half_a_column():
    propped = brentq(lambda k: np.tan(k) - k, 4.2, 4.6)
    found = sl.arch_buckling(rise_ratio=1e-9, support=["hinged", "fixed"]).alpha
    np.testing.assert_allclose(found, [4 * np.pi**2, 4 * propped**2], rtol=1e-6)


def test_a_rise_beyond_float64_is_reported():
    with pytest.raises(sl.ConvergenceError, match="eigenvalue"):
        sl.arch_buckling(rise_ratio=1e-200)
