import itertools

import numpy as np
import pytest
from references import parabolic_arch
from references.differences import derivatives

import springline as sl

RIB = {"span": 40.0, "rise": 6.0, "EI": 4.2e5, "EA": 4.9e6}
ACTIONS = {
    "uniform": {"uniform_load": 30.0},
    "half span": {"half_span_load": 10.0},
    "point": {"point_load": 100.0, "load_position": 0.3},
    "point past the crown": {"point_load": 100.0, "load_position": 0.85},
    "warming": {"temperature_change": 20.0, "thermal_expansion": 1.2e-5},
}
ALL_AT_ONCE = {name: value for action in ACTIONS.values() for name, value in action.items()}


def floats(matrix):
    return np.array(matrix.tolist(), float).squeeze()


def force_scale(forces, span):
    """The thrust stands for itself. Shears and moments cross zero, so they are measured against the largest of them."""
    lengths = np.array([1, span, 1, span])
    largest = np.abs(forces[[1, 2, 4, 5]] / lengths).max()
    return np.array([abs(forces[0]), largest, largest * span] * 2)


@pytest.mark.parametrize("rise", [2.0, 6.0, 25.0])
@pytest.mark.parametrize("freedom", range(6))
def test_each_end_displacement_against_opensees(rise, freedom):
    pytest.importorskip("openseespy.opensees")
    rib = {**RIB, "rise": rise}
    frame = parabolic_arch.opensees_forces(**rib, displacements=np.eye(6)[freedom])
    matrix = sl.arch_member(**rib).stiffness
    scale = np.sqrt(np.diag(matrix) * matrix[freedom, freedom])
    assert np.all(abs(matrix[:, freedom] - frame) <= 1e-6 * scale)


@pytest.mark.parametrize("rise", [2.0, 6.0, 25.0])
@pytest.mark.parametrize("action", ACTIONS)
def test_each_load_against_opensees(rise, action):
    pytest.importorskip("openseespy.opensees")
    case = {**RIB, "rise": rise, **ACTIONS[action]}
    frame = parabolic_arch.opensees_forces(**case)
    assert np.all(abs(sl.arch_member(**case).fixed_end_forces - frame) <= 1e-6 * force_scale(frame, case["span"]))


@pytest.mark.parametrize("form", ["full", "derived", "bending_only"])
@pytest.mark.parametrize("rise", [4e-8, 0.04, 3.999, 4.001, 9.0, 40.0, 4e4])
@pytest.mark.filterwarnings("ignore::springline.RangeWarning")
def test_agrees_with_mpmath_from_flat_to_steep(form, rise):
    for action, axial in itertools.product(ACTIONS.values(), [1e2, 4.9e6, 1e13, np.inf]):
        case = {**RIB, "rise": rise, "EA": axial, "form": form, **action}
        matrix, forces = map(floats, parabolic_arch.member(**case))
        result = sl.arch_member(**case)
        diagonal = np.sqrt(np.diag(matrix))
        assert np.all(abs(result.stiffness - matrix) <= 1e-12 * np.outer(diagonal, diagonal)), case
        assert np.all(abs(result.fixed_end_forces - forces) <= 1e-12 * force_scale(forces, case["span"])), case


@pytest.mark.parametrize("rise", [0.5, 6.0])
@pytest.mark.filterwarnings("ignore::springline.RangeWarning")
def test_jacobian_agrees_with_mpmath(rise):
    def reactions(**case):
        forces = parabolic_arch.member(**case)[1]
        return {"thrust": forces[0], "left_reaction": forces[1], "right_moment": forces[5]}

    case, inputs = {**RIB, "rise": rise, **ALL_AT_ONCE}, ["rise", "EA", "load_position"]
    jacobian = sl.arch_member.jacobian(**case, wrt=inputs, outputs=["thrust", "left_reaction", "right_moment"])
    for name in inputs:
        for output, exact in derivatives(reactions, case, name).items():
            assert jacobian[output, name] == pytest.approx(float(exact), rel=1e-9, abs=0), (output, name)


@pytest.mark.filterwarnings("ignore::springline.RangeWarning")
def test_no_rise_gives_the_straight_member():
    result = sl.arch_member(span=2, rise=0, EI=8, EA=10, uniform_load=3, temperature_change=4, thermal_expansion=0.5)
    textbook = [
        [5, 0, 0, -5, 0, 0],
        [0, 12, 12, 0, -12, 12],
        [0, 12, 16, 0, -12, 8],
        [-5, 0, 0, 5, 0, 0],
        [0, -12, -12, 0, 12, -12],
        [0, 12, 8, 0, -12, 16],
    ]
    np.testing.assert_allclose(result.stiffness, textbook, rtol=1e-14)
    np.testing.assert_allclose(result.fixed_end_forces, [20, 3, 1, -20, 3, -1], rtol=1e-14)


@pytest.mark.parametrize(("position", "expected"), [(0, [0, 100, 0, 0, 0, 0]), (1, [0, 0, 0, 0, 100, 0])])
def test_a_load_on_a_support_goes_straight_into_it(position, expected):
    forces = sl.arch_member(**RIB, point_load=100, load_position=position).fixed_end_forces
    assert np.all(abs(forces - expected) <= 1e-14 * 100 * np.array([1, 1, RIB["span"]] * 2))


def test_the_named_reactions_have_their_stated_signs():
    result = sl.arch_member(**RIB, half_span_load=16, form="bending_only")
    named = [result.thrust, result.left_reaction, result.right_reaction, result.left_moment, result.right_moment]
    assert named == pytest.approx([16 * 40**2 / (16 * 6), 260, 60, -400, 400], rel=1e-13)


def test_released_rotations_give_the_two_hinged_arch():
    result = sl.arch_member(**RIB, point_load=100, form="bending_only")
    free = [2, 5]
    rotations = np.linalg.solve(result.stiffness[np.ix_(free, free)], -result.fixed_end_forces[free])
    thrust = result.fixed_end_forces[0] + result.stiffness[0, free] @ rotations
    assert thrust == pytest.approx(25 * 100 * 40 / (128 * 6), rel=1e-12)


@pytest.mark.parametrize(
    ("change", "cause"),
    [({"rise": 0, "EA": np.inf}, "infinitely stiff"), ({"temperature_change": 20}, "needs a thermal_expansion")],
)
def test_impossible_members_are_refused(change, cause):
    with pytest.raises(sl.InputError, match=cause):
        sl.arch_member(**{**RIB, **change})


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"uniform_load": 300}, "buckle"),
        ({"rise": 0, "uniform_load": 100}, "linear theory"),
        ({"temperature_change": -20, "thermal_expansion": 1.2e-2}, "linear theory"),
        ({"EA": 4.9e3, "uniform_load": 0, "half_span_load": 0}, "no beam"),
    ],
)
def test_a_rib_beyond_linear_beam_theory_warns(change, words):
    with pytest.warns(sl.RangeWarning, match=f"{words}.*our limit"):
        sl.arch_member(**{**sl.arch_member.record.example, **change})
