import itertools

import numpy as np
import pytest
from references import parabolic_arch
from references.differences import derivatives

import springline as sl

FORMS = ["derived", "printed", "bending_only", "full"]
OUTPUTS = [
    "spread_thrust",
    "spread_moment",
    "near_moment",
    "far_moment",
    "sway_moment",
    "rotation_thrust",
    "sway_shear",
]
TABLE_1 = {"rise_ratio": 0.15, "depth_ratio": 0.3, "section_ratio": 5.7}
beyond_the_paper = pytest.mark.filterwarnings("ignore::springline.RangeWarning")


def scale(name, exact, form):
    """The far moment crosses zero, and so does the near one in the printed form; both are of order 1."""
    crosses = name == "far_moment" or (name, form) == ("near_moment", "printed")
    return max(abs(exact), 1) if crosses else abs(exact)


def test_the_arch_of_table_1():
    thrusts = [sl.arch_end_forces(**TABLE_1, form=form).spread_thrust for form in FORMS]
    assert thrusts == pytest.approx([427.9349, 601.2521, 500, 427.9349], abs=5e-5)
    assert sl.arch_end_forces(**TABLE_1).near_moment == pytest.approx(8.27935, abs=5e-6)


@pytest.mark.parametrize("form", FORMS)
def test_no_depth_gives_the_classical_values(form):
    result = sl.arch_end_forces(rise_ratio=0.25, depth_ratio=0, section_ratio=5.7, form=form, outputs=OUTPUTS)
    assert [result[name] for name in OUTPUTS] == pytest.approx([180, 30, 9, -3, -6, -30, 12], rel=1e-14)


@beyond_the_paper
@pytest.mark.parametrize("form", FORMS)
def test_agrees_with_mpmath_from_flat_to_steep(form):
    rises = [1e-12, 1e-6, 1e-3, 0.02, 0.0999, 0.1001, 0.15, 0.4, 1, 7, 1e3, 1e6]
    cases = list(itertools.product(rises, [0, 1e-8, 0.3, 0.5, 3, 1e4], [0.01, 5.7, 1e3]))
    rise, depth, section = np.transpose(cases)
    result = sl.arch_end_forces(rise_ratio=rise, depth_ratio=depth, section_ratio=section, form=form, outputs=OUTPUTS)
    for index, case in enumerate(cases):
        for name, exact in parabolic_arch.end_forces(*case, form).items():
            assert abs(result[name][index] - exact) <= 1e-12 * scale(name, exact, form), (name, case)


@beyond_the_paper
@pytest.mark.parametrize("form", ["derived", "full"])
@pytest.mark.parametrize("rise_ratio", [0.002, 0.0999, 0.1001, 0.8, 50])
def test_jacobian_agrees_with_mpmath(form, rise_ratio):
    case = {**TABLE_1, "rise_ratio": rise_ratio, "form": form}
    jacobian = sl.arch_end_forces.jacobian(**case, wrt=list(TABLE_1))
    for name in TABLE_1:
        exact = derivatives(parabolic_arch.end_forces, case, name)
        for output in OUTPUTS[:5]:
            assert jacobian[output, name] == pytest.approx(float(exact[output]), rel=1e-9, abs=1e-40), (output, name)


def test_agrees_with_opensees():
    pytest.importorskip("openseespy.opensees")
    columns = [parabolic_arch.opensees_forces(1, 0.15, 1, 5.7 / 0.045**2, unit) for unit in np.eye(6)]
    result = sl.arch_end_forces(**TABLE_1, form="full", outputs=OUTPUTS)
    for name, value in parabolic_arch.coefficients(np.transpose(columns)).items():
        assert result[name] == pytest.approx(value, rel=1e-6), name


def test_added_flexibility_lowers_the_force_along_each_movement():
    random = np.random.default_rng(2003)
    cases = {"rise_ratio": random.uniform(0.01, 1, 500), "depth_ratio": random.uniform(0.01, 0.5, 500)}
    stiff, middle, soft = (
        sl.arch_end_forces(**cases, section_ratio=5.7, form=form) for form in ("bending_only", "derived", "full")
    )
    assert np.all(middle.spread_thrust < stiff.spread_thrust)
    assert np.all((soft.near_moment < middle.near_moment) & (middle.near_moment < stiff.near_moment))
    assert np.all(abs(soft.sway_moment) < abs(middle.sway_moment))


def test_the_printed_form_warns_past_its_pole():
    slender_section = {"rise_ratio": 0.15, "depth_ratio": np.array([0.5, 0.7]), "section_ratio": 4}
    with pytest.warns(sl.RangeWarning) as caught:
        result = sl.arch_end_forces(**slender_section, form="printed")
        derived = sl.arch_end_forces(**slender_section)
    assert ["past its pole" in str(warning.message) for warning in caught] == [True, False]
    assert result.outside_range.tolist() == [False, True]
    assert result.spread_thrust[1] < 0 < derived.spread_thrust[1]


def test_the_printed_form_is_refused_at_its_pole():
    # In so flat an arch asinh(4 f/l) is 4 f/l to the last bit, and the pole lies at 45 m^2 = 4 xi.
    with pytest.raises(sl.InputError, match="has a pole"):
        sl.arch_end_forces(rise_ratio=2.0**-40, depth_ratio=0.5, section_ratio=45 / 16, form="printed")


def test_a_section_ratio_that_no_section_has_warns():
    assert sl.h_section(
        depth=1, flange_width=1, web_thickness=1e-12, flange_thickness=1e-6
    ).section_ratio == pytest.approx(4, rel=1e-5)
    with pytest.warns(sl.RangeWarning, match="section_ratio.*our"):
        sl.arch_end_forces(rise_ratio=0.15, depth_ratio=0.3, section_ratio=0.1)
