import math

import numpy as np
import pytest

import springline as sl


def beam_stiffness(EI, length):
    """Of one element, in the deflection and slope of each end."""
    signs = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    scale = np.array([1, length, 1, length])
    return EI / length**3 * signs * np.outer(scale, scale)


def shares_by_stiffness_method(girders, spring, cross_EI, spacing):
    """A continuous cross beam on springs; entry (i, j) is girder i's share of a load on girder j."""
    matrix = np.diag([spring, 0.0] * girders)
    for first in range(0, 2 * girders - 2, 2):
        matrix[first : first + 4, first : first + 4] += beam_stiffness(cross_EI, spacing)
    return spring * np.linalg.inv(matrix)[::2, ::2]


@pytest.mark.parametrize("cross_EI", [2e3, 2e5])
def test_leonhardts_coefficients_match_the_stiffness_method(cross_EI):
    girder = {"span": 30, "radius": math.inf, "EI": 2.9e6, "GK": 250, "EIw": 4.8e4}
    found = sl.grillage_distribution(
        stiffness=sl.grillage_stiffness(**girder, spacing=2.7, cross_EI=cross_EI).stiffness
    )
    shares = shares_by_stiffness_method(3, 48 * 2.9e6 / 30**3, cross_EI, 2.7)
    ours = [found.outer_from_outer, found.outer_from_middle, found.outer_from_opposite, found.middle_from_middle]
    assert ours == pytest.approx([*shares[0], shares[1, 1]], rel=1e-10)


def test_the_limits_of_the_grillage():
    found = sl.grillage_distribution(stiffness=[0, math.inf])
    assert found.outer_from_outer == pytest.approx([1, 5 / 6])
    assert found.outer_from_opposite == pytest.approx([0, -1 / 6])
    assert found.middle_from_middle == pytest.approx([1, 1 / 3])


@pytest.mark.parametrize("girders", [2, 3, 6])
def test_one_warping_section_shares_load_as_a_rigid_cross_beam_does(girders):
    numbers, width = np.arange(1, girders + 1), 2.0 * (girders - 1)
    places = np.linspace(width / 2, -width / 2, girders)
    found = sl.load_distribution(girders=girders, width=width, girder=numbers[:, None], eccentricity=places)
    assert found.share == pytest.approx(shares_by_stiffness_method(girders, 1.0, 1e9, 2.0), abs=1e-5)


def test_a_girder_that_is_not_there_is_refused():
    with pytest.raises(sl.InputError, match="number of girders"):
        sl.load_distribution(girders=3, width=5, girder=4)


def test_curvature_stiffens_the_grillage_by_the_girders_deflection():
    girder = {"span": 30, "radius": 150, "EI": 2.9e6, "GK": 250, "EIw": 4.8e4}
    exact = sl.curved_girder(**girder, point_load=1).deflection / (5.4**3 / (48 * 2e5))
    # mu keeps one sine wave, which is good to 1.5%.
    assert sl.grillage_stiffness(**girder, spacing=2.7, cross_EI=2e5).stiffness == pytest.approx(exact, rel=0.015)


def test_a_lengthened_cross_beam_keeps_its_sway_stiffness():
    inertia = sl.equivalent_cross_beam(inertia=0.004, clear_span=3.2, model_span=5).model_inertia
    assert beam_stiffness(inertia, 5)[0, 0] == pytest.approx(beam_stiffness(0.004, 3.2)[0, 0])
