import math
import subprocess
import sys

import numpy as np
import pytest

import springline as sl
from springline.datasets import curved_bridges, curved_bridges_printed

GIRDER = {"span": 30.0, "radius": 60.0, "EI": 4.2e7, "GK": 1e5, "EIw": 2e8}


def with_ratio(ratio, angle=0.5):
    return sl.girder_screening(span=1, radius=1 / np.asarray(angle), EI=1, GK=ratio, EIw=0)


def test_one_bridge_by_hand():
    found = sl.girder_screening(**GIRDER, psi=1.0, span_to_width=5.0)
    kappa, ratio = 30 * math.sqrt(1e5 / 2e8), (1e5 + 2e8 * (math.pi / 30) ** 2) / 4.2e7
    assert (found.kappa, found.kappa_critical, found.rigidity_ratio) == pytest.approx((kappa, 30, ratio))
    expected = math.pi**2 * (0.25 + ratio * math.pi**2) / (ratio * (math.pi**2 - 0.25) ** 2)
    assert found.deflection_ratio == pytest.approx(expected)
    assert found.warping_stress_ratio == pytest.approx(4 * 5 * 0.5 / kappa**2)
    exact = sl.curved_girder(**GIRDER, point_load=1)
    assert found.exact_deflection_ratio == pytest.approx(exact.deflection * 48 * 4.2e7 / 30**3)
    assert found.exact_warping_stress_ratio == pytest.approx(exact.bimoment / exact.moment * 2 / 6)
    assert not found.warping_negligible
    assert (found.section_class, found.stress_combination) == ("parallel I-girders", "grillage")


def test_the_critical_kappa_decides_the_combination():
    kappa = np.array([2.9, 3.1, 17.9, 18.1])
    found = sl.girder_screening(span=1, radius=5, EI=1, GK=0.3, EIw=0.3 / kappa**2)
    assert found.kappa_critical == pytest.approx(18)
    assert found.warping_negligible.tolist() == [False, False, False, True]
    assert found.stress_combination.tolist() == ["grillage", "with_warping", "with_warping", "no_warping"]


def test_angle_limits():
    ratios = np.array([0.05, 0.2, 0.5, 1])
    found = with_ratio(ratios)
    assert found.angle_limit == pytest.approx([0.09, 0.24, 0.36, 0.42])
    assert found.exact_angle_limit == pytest.approx([0.149, 0.264, 0.347, 0.400], abs=5e-4)
    assert with_ratio(ratios, found.exact_angle_limit).deflection_ratio == pytest.approx(1.05, rel=1e-13)
    assert found.section_class.tolist() == ["parallel I-girders", "parallel I-girders", "twin box", "single box"]


def test_the_edges_of_the_domain():
    found = sl.girder_screening(span=1, radius=[math.inf, math.inf, 2, 2], EI=1, GK=[0, 0.3] * 2, EIw=[0.03, 0] * 2)
    assert found.kappa.tolist() == [0, math.inf] * 2
    assert found.warping_stress_ratio.tolist() == [0, 0, math.inf, 0]
    assert found.exact_deflection_ratio[:2] == pytest.approx(1)
    assert found.exact_warping_stress_ratio == pytest.approx([0, 0, 50 * 2 * (1 - 0.25 / math.tan(0.25)), 0])


def test_the_ratio_of_a_single_girder_is_computed_with_a_warning():
    with pytest.warns(sl.RangeWarning, match="exact_angle_limit"):
        assert with_ratio(0.0003, 0.4).deflection_ratio == pytest.approx(56.9, abs=0.05)


def test_an_ordinary_deck_of_i_girders_does_not_warn_and_its_angle_limit_is_safe():
    plates = {"top_width": 0.5, "top_thickness": 0.028, "bottom_width": 0.6, "bottom_thickness": 0.036}
    deck = sl.i_girder_section(girders=np.arange(2, 9), spacing=2.7, depth=1.8, web_thickness=0.012, **plates)
    stiffnesses = {"EI": deck.inertia, "GK": deck.torsion_constant / 2.6, "EIw": deck.warping_constant}
    found = sl.girder_screening(span=10 * deck.width, radius=400, **stiffnesses)
    assert np.all(found.rigidity_ratio < 0.039) and not found.outside_range.any()
    assert np.all(found.angle_limit < found.exact_angle_limit)
    assert with_ratio(0.008).angle_limit < with_ratio(0.008).exact_angle_limit


def test_negligible_warping_with_a_large_stress_warns():
    angle, kappa = np.array([0.87, 2, 2, 2]), np.array([31, 31, 29, 100])
    with pytest.warns(sl.RangeWarning, match="exact_warping_stress_ratio"):
        found = sl.girder_screening(span=1, radius=1 / angle, EI=1, GK=0.7, EIw=0.7 / kappa**2)
    assert found.outside_range.tolist() == [False, True, False, False]
    assert np.array_equal(found.outside_range, found.warping_negligible & (found.exact_warping_stress_ratio > 0.0625))


def test_the_bridges_screen_as_the_paper_concludes():
    found, printed = sl.girder_screening(**curved_bridges()), curved_bridges_printed()
    assert np.array_equal(found.warping_negligible, printed["section"] == "single box")
    assert printed.index[np.asarray(found.section_class != printed["section"])].tolist() == [19]
    assert printed.index[np.abs(found.kappa / printed["kappa"] - 1) > 0.002].tolist() == [2, 3, 4, 10, 11, 19]


def test_the_bridges_are_in_kilonewtons_and_metres():
    assert curved_bridges(modulus=2e8).loc[5].to_dict() == pytest.approx(
        {"span": 30, "radius": 60, "EI": 2e8 * 0.20436, "GK": 2e8 / 2.6 * 1.24e-3, "EIw": 2e8 * 0.98415}
    )


@pytest.mark.parametrize("modulus", [0, -1, math.nan, math.inf, "steel", True])
def test_a_bad_modulus_is_refused(modulus):
    with pytest.raises(sl.InputError, match="modulus"):
        curved_bridges(modulus)


def test_loading_the_bridges_needs_no_sympy():
    code = "import sys, springline.datasets as d; assert len(d.curved_bridges()) == 21 and 'sympy' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], check=True, timeout=120)


def test_an_eccentric_load_overrules_negligible_warping_in_the_single_boxes():
    boxes = {name: column.to_numpy()[17:] for name, column in curved_bridges().items()}
    printed = curved_bridges_printed()[17:]
    boxes |= {name: printed[name].to_numpy() for name in ("psi", "span_to_width")}
    centric = sl.girder_screening(**boxes)
    assert centric.warping_negligible.all() and centric.exact_warping_stress_ratio.max() < 0.024
    width = boxes["span"] / boxes["span_to_width"]
    with pytest.warns(sl.RangeWarning, match="eccentricity"):
        found = sl.girder_screening(**boxes, eccentricity=width / 2)
    assert not found.warping_negligible.any() and set(found.stress_combination) == {"with_warping"}
    ratios = found.exact_warping_stress_ratio
    assert (ratios.min(), ratios.max()) == pytest.approx((0.08, 0.45), abs=0.01)


@pytest.mark.parametrize("eccentricity", [2.0, -2.0])
def test_a_straight_girder_under_an_eccentric_load_by_hand(eccentricity):
    found = sl.girder_screening(**{**GIRDER, "radius": math.inf}, psi=1, span_to_width=5, eccentricity=eccentricity)
    bimoment = 2.0 * 30 / (2 * found.kappa) * math.tanh(found.kappa / 2)
    assert found.exact_warping_stress_ratio == pytest.approx(bimoment / 7.5 * 2 / 6)


def test_it_says_when_a_default_stands_in_for_the_section():
    assert sl.girder_screening(**GIRDER).stress_ratios_for == "a default section"
    assert sl.girder_screening(**GIRDER, psi=1).stress_ratios_for == "a default section"
    assert sl.girder_screening(**GIRDER, psi=1, span_to_width=5).stress_ratios_for == "your section"
    with pytest.warns(sl.RangeWarning, match="at its default"):
        sl.girder_screening(**GIRDER, eccentricity=1)


def test_one_rolled_beam_is_screened_at_its_flange_tip():
    beam = {"span": 288, "radius": 1560, "EI": 2.3375e7, "GK": 13282, "EIw": 8.8275e7}  # a W18x50, in kip and inch
    with pytest.warns(sl.RangeWarning, match="at its default"):
        sl.girder_screening(**beam)
    flanges = {"top_width": 7.5, "bottom_width": 7.5, "top_thickness": 0.57, "bottom_thickness": 0.57}
    section = sl.i_girder_section(overall_depth=18, web_thickness=0.355, **flanges)
    with pytest.warns(sl.RangeWarning, match="rigidity ratio"):
        found = sl.girder_screening(**beam, psi=section.psi, span_to_width=288 / section.width)
    assert found.uniform_warping_stress_ratio == pytest.approx(2.42, abs=0.01)
    forces = sl.curved_girder(**beam, point_load=1)
    at_tip = forces.bimoment * (7.5 * 17.43 / 4) / 3044 / (forces.moment * (17.43 / 2) / 806)
    assert found.exact_warping_stress_ratio == pytest.approx(at_tip, rel=0.005)
