"""Twin boxes, slabs, and the points where stress peaks."""

import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from references import thin_walls
from references.sections import FLANGES, SECTIONS, SLAB, STEEL

import springline as sl

TWIN = {**STEEL, "box_width": 1.5, "spacing": 5.0}
CORNERS = ["corner_depth", "corner_offset", "corner_ordinate"]


@pytest.fixture(scope="module")
def solid():
    pytest.importorskip("sectionproperties")
    # On meshes this coarse, sectionproperties takes longer to compile than to run.
    code = "import json, references.sections as s, references.solid_sections as f; "
    code += "print(json.dumps({name: f.constants(sizes) for name, (_, sizes) in s.SECTIONS.items()}))"
    settings = {"cwd": Path(__file__).parents[1], "env": {**os.environ, "NUMBA_DISABLE_JIT": "1"}, "timeout": 300}
    return json.loads(subprocess.run([sys.executable, "-c", code], capture_output=True, check=True, **settings).stdout)


@pytest.mark.parametrize("name", SECTIONS)
def test_the_constants_are_those_of_solid_plates_within_what_the_models_state(solid, name):
    model, sizes = SECTIONS[name]
    found = sl.models()[model](**sizes)
    errors = {
        key: (found[key] - value) / (sizes["depth"] if "depth" in key else value) for key, value in solid[name].items()
    }
    if model == "i_girder_section" and "slab" in name:
        assert -0.2 < errors.pop("torsion_constant") < 0
    if name == "stocky box":
        assert errors.pop("warping_constant") < 0
    assert errors == pytest.approx(dict.fromkeys(errors, 0), abs=0.05 if "stocky" in name else 0.025)


def walls_of(sizes, thread):
    """The mid-lines of the steel, with a deck plate of thickness `thread` between and beyond the girders."""
    depth, top, bottom, web = (sizes[name] for name in ("depth", "top_thickness", "bottom_thickness", "web_thickness"))
    walls, cells = [], [(-3.25, -1.75), (1.75, 3.25)]
    for left, right in cells:
        corners = [(left, 0), (right, 0), (right, depth), (left, depth), (left, 0)]
        walls += zip(corners, corners[1:], (top + thread, web, bottom, web), strict=False)
    return walls + [((start, 0), (end, 0), thread) for start, end in ((-4.5, -3.25), (-1.75, 1.75), (3.25, 4.5))]


def test_a_thin_deck_on_twin_boxes_matches_finite_elements_along_the_walls():
    # A film of great modulus is a wall in the plane of the top flange.
    sizes = {**TWIN, "top_thickness": 1e-8}
    with pytest.warns(sl.RangeWarning, match="modular_ratio is below 1"):
        found = sl.twin_box_section(**sizes, slab_thickness=1e-8, modular_ratio=1e-6, slab_width=9)
    expected = thin_walls.constants(walls_of(sizes, 0.01))
    for name in ("area", "inertia", "lateral_inertia", "centroid_depth", "shear_centre_depth", "warping_constant"):
        assert found[name] == pytest.approx(expected[name], rel=1e-6), name
    assert found.torsion_constant == pytest.approx(expected["cell_constant"], rel=1e-6)
    assert found.warping_ordinate == pytest.approx(expected["ordinates"][-3.25, 1.6], rel=1e-6)


def test_a_thin_deck_on_i_girders_matches_finite_elements_along_the_walls():
    sizes = {**STEEL, **FLANGES, "top_thickness": 1e-8, "girders": 4, "spacing": 2.0}
    names = ["warping_constant", "shear_centre_depth", "warping_ordinate", "tip_ordinate", "slab_ordinate"]
    with pytest.warns(sl.RangeWarning, match="modular_ratio is below 1"):
        found = sl.i_girder_section(**sizes, slab_thickness=1e-8, modular_ratio=1e-6, slab_width=8, outputs=names)
    nodes = [-4, -3, -1, 1, 3, 4]
    walls = [((start, 0), (end, 0), 0.01) for start, end in zip(nodes, nodes[1:], strict=False)]
    for y in nodes[1:-1]:
        walls += [((y, 0), (y, 1.6), 0.012), *(((y, 1.6), (y + tip, 1.6), 0.028) for tip in (-0.275, 0.275))]
    expected = thin_walls.constants(walls)
    ordinates = [expected["ordinates"][point] for point in ((-3, 1.6), (-3 + 0.275, 1.6), (-4, 0))]
    assert [found[name] for name in names] == pytest.approx([*map(expected.get, names[:2]), *ordinates], rel=1e-5)


def test_twin_boxes_without_a_slab_bend_each_on_its_own():
    one, found = sl.box_section(**STEEL, width=1.5), sl.twin_box_section(**TWIN)
    assert (found.inertia, found.torsion_constant) == pytest.approx((2 * one.inertia, 2 * one.torsion_constant))
    assert found.warping_constant == pytest.approx(2 * one.warping_constant + one.inertia * 5**2 / 2)
    assert found.warping_ordinate == pytest.approx(one.warping_ordinate + 2.5 * one.point_depth)
    stiffnesses = {"EI": found.inertia, "GK": found.torsion_constant / 2.6, "EIw": found.warping_constant}
    assert sl.girder_screening(span=35, radius=70, **stiffnesses).section_class == "twin box"


@pytest.mark.parametrize("name", ["three I-girders with a slab", "box with a slab", "twin box with a slab"])
def test_a_haunch_lifts_the_slab(name):
    model, sizes = SECTIONS[name]
    section = sl.models()[model]
    steel, found = section(**{**sizes, "slab_thickness": 0}), section(**sizes, haunch=0.08)
    slab, lever = sizes["slab_width"] * 0.22 / 7, steel.centroid_depth + 0.01 + 0.08 + 0.11
    assert found.inertia == pytest.approx(steel.inertia + slab * 0.22**2 / 12 + lever**2 / (1 / slab + 1 / steel.area))


def test_one_i_girder_has_its_warping_stress_at_the_flange_tip():
    # AISC Design Guide 9, the inputs of example 5.1: a W10x49, in kip and inch.
    flanges = {"top_width": 10, "bottom_width": 10, "top_thickness": 0.56, "bottom_thickness": 0.56}
    beam = sl.i_girder_section(depth=9.44, web_thickness=0.34, **flanges)
    forces = sl.curved_girder(
        span=180, radius=np.inf, EI=29e3 * 272, GK=11.2e3 * 1.39, EIw=29e3 * 2070, point_torque=-60
    )
    section = {name: beam[name] for name in ("inertia", "point_depth", "warping_ordinate")}
    found = sl.girder_normal_stress(moment=0, bimoment=forces.bimoment, warping_constant=2070, **section)
    assert found.stress == pytest.approx(19.0, abs=0.05)
    assert (beam.governing_ordinate, beam.width) == pytest.approx((beam.warping_ordinate, 10))


def governing(section, points, moment, bimoment, radius):
    place = dict(zip(("point_depth", "point_offset", "warping_ordinate"), points, strict=True))
    constants = {"inertia": section.inertia, "warping_constant": section.warping_constant}
    found = sl.girder_normal_stress(moment=moment, bimoment=bimoment, radius=radius, **constants, **place)
    return found.governing_stress


@pytest.mark.parametrize(("model", "sizes"), [*SECTIONS.values(), ("twin_box_section", TWIN)])
def test_no_corner_has_more_stress_than_the_governing_point(model, sizes):
    section, corners = (sl.models()[model](**sizes, outputs=names) for names in (None, CORNERS))
    point = (section.governing_depth, section.governing_offset, section.governing_ordinate)
    lever = np.sqrt(section.warping_constant / section.inertia) * np.array([-3, -0.1, 0, 0.1, 3])
    for moment in (1, -1):
        bound = governing(section, point, moment, lever, np.inf)
        each = governing(section, corners.values(), moment, lever[:, None], np.inf).max(axis=1)
        assert np.all(bound >= each * (1 - 1e-12)) and bound[2] == pytest.approx(each[2])


@pytest.mark.parametrize("bimoment", [0.8, -0.8])
def test_the_governing_point_of_a_deck_is_the_worst_of_all_its_flange_tips(bimoment):
    deck = sl.i_girder_section(**STEEL, **FLANGES, girders=3, spacing=2.7)
    stresses = []
    for y in (-2.7, 0, 2.7):
        for z, face, width in ((0, -0.01, 0.4), (1.6, 0.014, 0.55)):
            for tip in (-width / 2, width / 2):
                below = z + face - deck.centroid_depth
                ordinate = -y * below + tip * (z - deck.shear_centre_depth)
                stresses.append(
                    below / deck.inertia / (1 - (y + tip) / 60) + bimoment * ordinate / deck.warping_constant
                )
    point = (deck.governing_depth, deck.governing_offset, deck.governing_ordinate)
    assert governing(deck, point, 1, bimoment, 60) == pytest.approx(np.abs(stresses).max())
    assert deck.governing_depth < 0  # the smaller flange, which is not the paper's point


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"spacing": 1.4}, "boxes overlap"),
        ({"slab_thickness": 0.2, "slab_width": 9}, "modular_ratio"),
        ({**SLAB, "slab_width": 6}, "slab_width"),
    ],
)
def test_a_twin_box_that_cannot_be_built_is_refused(change, words):
    with pytest.raises(sl.InputError, match=words):
        sl.twin_box_section(**{**TWIN, **change})


@pytest.mark.parametrize("change", [{"web_thickness": 0.2}, {"top_thickness": 0.2}, {**SLAB, "slab_thickness": 0.6}])
def test_thick_plates_warn(change):
    with pytest.warns(sl.RangeWarning, match="thin-walled theory.*our limit"):
        sl.twin_box_section(**{**TWIN, **change}, slab_width=9)


def test_heavy_flanges_under_a_thin_slab_warn():
    sizes = SECTIONS["three I-girders with a slab"][1] | {
        "slab_thickness": 0.16,
        "top_width": 0.7,
        "top_thickness": 0.04,
    }
    with pytest.warns(sl.RangeWarning, match="understate torsion_constant"):
        sl.i_girder_section(**sizes)
