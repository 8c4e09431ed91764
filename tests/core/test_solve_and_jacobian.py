import numpy as np
import pytest
from scipy.optimize import brentq

import springline as sl


def thrust(rise_ratio, depth_ratio):
    return 1 / (4 * rise_ratio**2 / 45 + depth_ratio**2 * rise_ratio / (4 * 5.7) * np.arcsinh(4 * rise_ratio))


def test_roots_match_brent():
    targets, depths = np.geomspace(12, 2500, 30)[:, None], np.linspace(0, 0.5, 4)
    solution = sl.arch_end_forces.solve(
        "rise_ratio", between=(1, 0.05), spread_thrust=targets, depth_ratio=depths, section_ratio=5.7
    )
    expected = [
        [brentq(lambda r, t=t, d=d: thrust(r, d) - t, 0.05, 1, xtol=1e-16) for d in depths] for t in targets[:, 0]
    ]
    np.testing.assert_allclose(solution.rise_ratio, expected, rtol=1e-14)
    np.testing.assert_allclose(solution.spread_thrust, np.broadcast_to(targets, (30, 4)), rtol=1e-14)
    assert solution.solved.all() and np.array_equal(solution, solution.root)


def test_many_batches_on_any_number_of_threads(threads):
    depths = np.random.default_rng(0).uniform(0, 0.5, 150_000)
    roots = []
    for count in (1, 3):
        threads(count)
        roots.append(
            sl.arch_end_forces.solve(
                "rise_ratio", between=(0.05, 1), spread_thrust=300, depth_ratio=depths, section_ratio=5.7
            ).root
        )
    assert np.array_equal(*roots)
    np.testing.assert_allclose(thrust(roots[0], depths), 300, rtol=1e-14)


def test_each_unsolved_case_is_named(toy):
    with pytest.warns(sl.InvalidWarning, match=r"3 of 5 points.*no root in the bracket \(1\)"):
        solution = toy.mix.solve(
            "x", between=([0.5, 0.5, -1, 0.5, 1], [2, 2, 2.5, 200, 2]), pole=[1.5, 9, 0.1, 1.5, 1], y=0
        )
    assert solution.status.tolist() == [
        "solved",
        "no root in the bracket",
        "the output jumps across the target",
        "no result at an end of the bracket",
        "solved",
    ]
    np.testing.assert_allclose(solution.x, [2 / 3, np.nan, np.nan, np.nan, 1], rtol=1e-15)


def test_one_case_without_a_root_raises_with_the_values_at_the_ends(toy):
    with pytest.raises(
        sl.InputError, match="no root in the bracket for cube = 100: at x = 1 it is 1 and at x = 2 it is 8"
    ):
        toy.mix.solve("x", between=(1, 2), cube=100, y=0)


def test_a_root_at_zero_a_triple_root_and_a_member(toy):
    assert toy.mix.solve("x", between=(-1, 2), wave=0, y=0).x == pytest.approx(0, abs=1e-25)
    assert toy.mix.solve("x", between=(-1, 2), cube=0, y=0).x == pytest.approx(0, abs=1e-25)
    assert float(toy.mix.solve("z", between=(0, 9), pair={"right": 6}, x=2, y=0)) == pytest.approx(3, rel=1e-15)


@pytest.mark.parametrize(
    ("unknown", "keywords", "message"),
    [
        ("shape", {"between": (0, 1), "total": 1}, "not a continuous input"),
        ("z", {"total": 1}, "must be a pair"),
        ("z", {"between": (0, 1, 2), "total": 1}, "must be a pair"),
        ("z", {"between": (-1, 1), "total": 1}, "z = -1.0 is not allowed"),
        ("z", {"between": (0, 1)}, "exactly one of"),
        ("z", {"between": (0, 1), "total": 1, "wave": 1}, "exactly one of"),
        ("z", {"between": (0, 1), "total": np.nan}, "total = nan is not allowed"),
        ("z", {"between": (0, 1), "total": 1, "z": 1}, "give it no value"),
        ("z", {"between": (0, 1), "pair": 1}, "name the one meant"),
        ("z", {"between": (0, 1), "pair": {"up": 1}}, "side: left, right"),
        ("z", {"between": (0, [1, 2]), "total": [1, 2, 3]}, "do not broadcast"),
    ],
)
def test_a_bad_question_is_named(toy, unknown, keywords, message):
    with pytest.raises(sl.InputError, match=message):
        toy.mix.solve(unknown, x=1, y=1, **keywords)


def test_derivatives_broadcast_over_members_and_choices(toy):
    x, y = np.linspace(-1, 1, 50)[:, None], 0.7
    j = toy.mix.jacobian(x=x, y=y, z=2, shape=["plus", "minus"])
    np.testing.assert_allclose(j["total", "x"], np.broadcast_to(y * np.exp(x * y), (50, 2)), rtol=1e-15)
    assert j["total", "z"][7].tolist() == [1, -1]
    np.testing.assert_allclose(j["pair", "x"][:, 0], np.hstack([np.cos(x), 2 + 0 * x]), rtol=1e-15)
    assert not j["seven", "y"].any() and ("positive", "x") not in j
    assert set(j.method.values()) == {"exact"}


def test_derivatives_are_nan_where_there_is_no_result(toy):
    with pytest.warns(sl.InvalidWarning) as caught:
        j = toy.mix.jacobian(x=1, y=0, z=[1, 100], wrt="z")
    assert len(caught) == 1
    np.testing.assert_array_equal(j["total", "z"], [1, np.nan])
    with pytest.warns(sl.InvalidWarning, match="pole by x"):
        assert np.isnan(toy.mix.jacobian(x=1e-200, y=0, wrt="x", outputs="pole")["pole", "x"])


def test_only_numbers_are_differentiated(toy):
    with pytest.raises(sl.InputError, match="not a continuous input"):
        toy.mix.jacobian(x=1, y=1, wrt=["shape"])
    with pytest.raises(sl.InputError, match="not a number to differentiate"):
        toy.mix.jacobian(x=1, y=1, outputs=["positive"])


@pytest.mark.xdist_group("okamoto")
def test_derivatives_by_an_input_with_members_are_the_influence_lines():
    arch = {name: value for name, value in sl.trussed_arch.record.example.items() if name != "load_node"}
    nodes = np.arange(1, arch["panels"])
    j = sl.trussed_arch.jacobian(**arch, node_loads=1.0 * nodes, wrt="node_loads", outputs="tie_force")
    assert j.method["tie_force", "node_loads"] == "exact"
    np.testing.assert_allclose(
        j["tie_force", "node_loads"], sl.trussed_arch(**arch, load_node=nodes).tie_force.T, rtol=1e-11
    )
