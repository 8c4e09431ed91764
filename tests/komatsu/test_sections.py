import numpy as np
import pytest
from references import thin_walls

import springline as sl

PLATES = {"depth": 1.5, "web_thickness": 0.01, "top_thickness": 0.02, "bottom_thickness": 0.028}
FLANGES = {"top_width": 0.4, "bottom_width": 0.5}


def test_a_monosymmetric_girder_matches_the_handbook():
    found = sl.i_girder_section(**PLATES, **FLANGES)
    top, bottom = 0.02 * 0.4**3 / 12, 0.028 * 0.5**3 / 12
    assert found.warping_constant == pytest.approx(1.5**2 * top * bottom / (top + bottom))
    assert found.shear_centre_depth == pytest.approx(1.5 * bottom / (top + bottom))
    assert found.torsion_constant == pytest.approx((0.4 * 0.02**3 + 0.5 * 0.028**3 + 1.5 * 0.01**3) / 3)


def test_two_girders_match_one_section_joined_by_a_thread():
    # A wall of no area at the level of the shear centres ties the warping of the two girders together.
    found = sl.i_girder_section(**PLATES, **FLANGES, girders=2, spacing=3)
    level = found.shear_centre_depth
    walls = []
    for y in (-1.5, 1.5):
        walls += [((y, 0), (y, level), 0.01), ((y, level), (y, 1.5), 0.01)]
        walls += [
            ((y, z), (y + side * b / 2, z), t) for z, b, t in ((0, 0.4, 0.02), (1.5, 0.5, 0.028)) for side in (1, -1)
        ]
    expected = thin_walls.constants([*walls, ((-1.5, level), (1.5, level), 1e-9)])
    for name in ("area", "inertia", "centroid_depth"):
        assert found[name] == pytest.approx(expected[name], rel=1e-6), name
    # The thread forbids the girders to slide along each other; free girders are softer by their axial stiffness.
    slide = 1.5 * (level - found.centroid_depth)
    lateral = expected["lateral_inertia"] - found.area * 1.5**2
    tied = (slide / 1.5) ** 2 / (1 / (found.area * 1.5**2) + 1 / lateral)
    assert found.warping_constant == pytest.approx(expected["warping_constant"] - tied, rel=1e-6)


def test_equal_flanges_give_the_papers_twin_girders():
    plates = {**PLATES, "bottom_thickness": 0.02, "top_width": 0.4, "bottom_width": 0.4}
    one, found = sl.i_girder_section(**plates), sl.i_girder_section(**plates, girders=[2, 3, 4], spacing=3)
    squares = np.array([2 * 1.5**2, 2 * 3**2, 2 * 1.5**2 + 2 * 4.5**2])
    assert found.warping_constant == pytest.approx(one.inertia * squares + one.warping_constant * np.r_[2, 3, 4])
    assert found.warping_ordinate == pytest.approx(found.width * 1.5 / 4)
    assert found.tip_ordinate == pytest.approx((found.width + 0.4) * 1.5 / 4)
    assert found.psi[0] == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize("overhang", [0, 0.6])
def test_a_box_matches_finite_elements(overhang):
    found = sl.box_section(**PLATES, width=2.4, overhang=overhang)
    corners = [(-1.2, 0), (1.2, 0), (1.2, 1.5), (-1.2, 1.5), (-1.2, 0)]
    walls = list(zip(corners, corners[1:], (0.02, 0.01, 0.028, 0.01), strict=False))
    walls += [((side * 1.2, 0), (side * (1.2 + overhang), 0), 0.02) for side in (1, -1) if overhang]
    expected = thin_walls.constants(walls)
    for name in ("area", "inertia", "lateral_inertia", "centroid_depth", "shear_centre_depth", "warping_constant"):
        assert found[name] == pytest.approx(expected[name], rel=1e-10), name
    assert found.torsion_constant == pytest.approx(expected["cell_constant"] + 2 * overhang * 0.02**3 / 3, rel=1e-10)
    assert found.warping_ordinate == pytest.approx(expected["ordinates"][-1.2, 1.5], rel=1e-10)


def test_a_square_tube_does_not_warp():
    found = sl.box_section(width=1, depth=1, web_thickness=0.01, top_thickness=0.01, bottom_thickness=0.01)
    assert found.torsion_constant == pytest.approx(0.01)
    assert (found.warping_constant, found.psi) == (0, 0)


def test_a_box_that_does_not_warp_has_one_answer_in_all_units():
    sizes = {"width": 2.4, "depth": 1.6, "web_thickness": 0.012, "top_thickness": 0.018, "bottom_thickness": 0.018}
    scales = np.array([1, 100, 1000, 1 / 0.3048, 1 / 0.0254])
    found = sl.box_section(**{name: size * scales for name, size in sizes.items()})
    assert not any(found[name].any() for name in ("psi", "warping_constant", "warping_ordinate", "governing_ordinate"))
    assert sl.box_section(**{**sizes, "width": 2.4001}).warping_constant > 0


@pytest.mark.parametrize(("model", "sizes"), [("i_girder_section", FLANGES), ("box_section", {"width": 2.4})])
def test_either_depth_may_be_given_but_not_both(model, sizes):
    section, plates = getattr(sl, model), {name: size for name, size in PLATES.items() if name != "depth"}
    assert dict(section(**plates, **sizes, overall_depth=1.524)) == pytest.approx(dict(section(**PLATES, **sizes)))
    for depths in ({}, {"depth": 1.5, "overall_depth": 1.524}):
        with pytest.raises(sl.InputError, match="one of depth"):
            section(**plates, **sizes, **depths)


def test_the_overall_depth_is_that_of_h_section():
    exact = sl.h_section(depth=400, flange_width=200, web_thickness=8, flange_thickness=13)
    flanges = {"top_width": 200, "bottom_width": 200, "top_thickness": 13, "bottom_thickness": 13}
    thin = sl.i_girder_section(overall_depth=400, web_thickness=8, **flanges)
    assert thin.inertia == pytest.approx(exact.second_moment, rel=0.02)


@pytest.mark.parametrize(
    ("change", "words"),
    [({"girders": 2}, "spacing"), ({"top_thickness": 20}, "flanges overlap"), ({"web_thickness": 10}, "web_thickness")],
)
def test_plates_that_overlap_are_refused(change, words):
    with pytest.raises(sl.InputError, match=words):
        sl.i_girder_section(**{**PLATES, **FLANGES, **change})


def test_the_bracing_plate_by_hand():
    found = sl.bracing_plate(spacing=3, panel_length=4, diagonal_area=0.002, flange_area=0.014)
    assert found.thickness == pytest.approx(2.6 * 12 / (125 / 0.002 + 2 * 64 / (3 * 0.014)))


def test_stresses_in_a_skew_curved_section_add_up_to_the_moment():
    generator = np.random.default_rng(3)
    y, z = generator.normal(size=(2, 12))
    weights = 20 / (20 - (y := y - y.mean()))
    z = z + 0.5 * y
    section = {"inertia": weights @ z**2, "lateral_inertia": weights @ y**2, "product_of_inertia": weights @ (y * z)}
    stress = sl.girder_normal_stress(moment=7, **section, radius=20, point_offset=y, point_depth=z).stress
    assert (stress @ z, stress @ y) == pytest.approx((7, 0), abs=1e-12)


def test_an_eccentric_load_on_twin_girders_goes_to_the_nearer_one():
    deck = sl.i_girder_section(**PLATES, **FLANGES, girders=2, spacing=30)
    stiffness = {"EI": 2e8 * deck.inertia, "GK": 0, "EIw": 2e8 * deck.warping_constant}
    forces = sl.curved_girder(span=30, radius=np.inf, **stiffness, point_load=1, point_torque=-15)
    section = {name: deck[name] for name in ("inertia", "point_depth", "warping_constant", "warping_ordinate")}
    found = sl.girder_normal_stress(moment=forces.moment, bimoment=forces.bimoment, **section)
    assert found.stress == pytest.approx(7.5 * deck.point_depth / (deck.inertia / 2), rel=1e-4)


@pytest.mark.parametrize(
    ("combination", "normal", "shear"), [("with_warping", -17, 7), ("no_warping", -10, 3), ("grillage", -17, 1)]
)
def test_the_three_combinations(combination, normal, shear):
    warping = {"bimoment": -6, "warping_constant": 2, "warping_ordinate": 1}
    found = sl.girder_normal_stress(
        moment=-10, inertia=1, point_depth=1, **warping, flange_stress=4, combination=combination
    )
    assert found.stress == pytest.approx(normal)
    flows = {"web_area": 5, "torsion_constant": 1, "torsion_flow": 1, "warping_constant": 1, "warping_flow": 1}
    forces = {"shear": 5, "pure_torsion": 1, "warping_torsion": 0 if combination == "grillage" else 2}
    assert sl.girder_shear_stress(thickness=0.5, **forces, **flows, combination=combination).stress == pytest.approx(
        shear
    )


def test_torsion_in_a_curved_box_is_bredts_with_the_inner_web_higher():
    box = sl.box_section(**PLATES, width=2.4)
    section = {"torsion_constant": box.torsion_constant, "torsion_flow": box.torsion_flow}
    found = sl.girder_shear_stress(thickness=0.01, pure_torsion=900, **section, radius=24, point_offset=[0, 1.2])
    assert found.stress == pytest.approx(900 / (2 * 2.4 * 1.5 * 0.01) * np.array([1, 1 / 0.95**2]))


@pytest.mark.parametrize(
    ("model", "inputs", "words"),
    [
        ("girder_normal_stress", {"bimoment": 1}, "warping_constant"),
        ("girder_normal_stress", {"product_of_inertia": 0.1}, "lateral_inertia"),
        ("girder_normal_stress", {"product_of_inertia": 2, "lateral_inertia": 1}, "squared"),
        ("girder_shear_stress", {"shear": 1}, "web_area"),
        ("girder_shear_stress", {"pure_torsion": 1, "torsion_constant": 1}, "torsion_flow"),
        ("girder_shear_stress", {"warping_torsion": 1}, "warping_flow"),
    ],
)
def test_a_force_without_its_constants_is_refused(model, inputs, words):
    needed = {"moment": 1, "inertia": 1, "point_depth": 1} if "normal" in model else {"thickness": 1}
    with pytest.raises(sl.InputError, match=words):
        getattr(sl, model)(**needed, **inputs)


def test_flange_bending_by_hand():
    sizes = {"panel_length": 3, "flange_width": 0.5, "flange_thickness": 0.028, "web_area": 0.015}
    found = sl.flange_bending(bending_stress=-1.2e5, radius=[60, np.inf], **sizes)
    assert found.flange_stress == pytest.approx([0.106 * 1.2e5 * 0.0165 / 60 * 9 / (0.028 * 0.25 / 6), 0])
