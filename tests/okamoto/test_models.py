"""Influence lines, envelopes, the comparison, sweeps and refusals."""

import itertools

import numpy as np
import pytest
from references.trussed_arch_designs import gap

import springline as sl

RESPONSES = [
    "tie_force",
    "hanger_force",
    "node_deflection",
    "rib_moment",
    "rib_axial_force",
    "rib_shear",
    "rib_deflection",
]


def test_influence_lines_are_the_single_loads_and_obey_maxwell(arch):
    lines = sl.trussed_arch_influence(**arch, position=0.3)
    singles = sl.trussed_arch(**arch, load_node=np.arange(1, 12), position=0.3)
    for name in RESPONSES:
        assert gap(lines[name], singles[name]) < 1e-13
    assert gap(lines.node_deflection, lines.node_deflection.T) < 1e-11
    assert gap(np.diag(lines.node_deflection), singles.load_deflection) < 1e-13


def test_envelope_bounds_every_placing_of_the_live_load(arch):
    case = {**arch, "panels": 6, "position": 0.3, "dead_load": 10}
    envelope = sl.trussed_arch_envelope(**case, live_load=8, point_load=150)
    patterns = 8 * 10 * np.array(list(itertools.product([0, 1], repeat=5)))
    placings = (patterns[:, None] + 150 * np.eye(6, 5)).reshape(-1, 5)
    every = sl.trussed_arch(**case, node_loads=placings)
    for name in RESPONSES:
        assert gap(envelope[f"max_{name}"], every[name].max(axis=0)) < 1e-10
        assert gap(envelope[f"min_{name}"], every[name].min(axis=0)) < 1e-10
    np.testing.assert_array_equal(envelope.hanger_slack, every.hanger_slack.any(axis=0))
    assert 0 < envelope.hanger_slack.sum() < 10


@pytest.mark.filterwarnings("ignore:.*too far for a first-order")
def test_the_first_hanger_goes_slack_at_the_ratios_given(arch):
    given = sl.trussed_arch_envelope(**arch, dead_load=100, live_load=15, point_load=100)
    near = np.array([1 - 1e-7, 1 + 1e-7])
    for loads in (
        {"live_load": given.slack_ratio * 100 * near},
        {"point_load": given.point_slack_ratio * 100 * 60 * near},
        {"live_load": given.slack_factor * 15 * near, "point_load": given.slack_factor * 100 * near},
    ):
        assert list(sl.trussed_arch_envelope(**arch, dead_load=100, **loads).hanger_slack.any(axis=1)) == [False, True]
    each = sl.trussed_arch_envelope(**arch, dead_load=100, live_load=100 * given.hanger_slack_ratio)
    np.testing.assert_allclose(np.diag(each.min_hanger_force), 0, atol=1e-8)


def test_slack_ratio_at_its_extremes(arch):
    assert sl.trussed_arch_envelope(**{**arch, "angle": 0}, dead_load=1, live_load=9).slack_factor == np.inf
    assert sl.trussed_arch_envelope(**arch, dead_load=1).slack_factor == np.inf
    stiff = sl.trussed_arch_envelope(**{**arch, "hanger_EA": 2e7}, dead_load=1)
    assert stiff.min_hanger_force.min() < 0 and stiff.slack_ratio == 0


def test_comparison_is_two_calls(arch):
    both = sl.trussed_arch_comparison(**arch, load_node=3, point_load=-2)
    inclined, vertical = (sl.trussed_arch(**{**arch, "angle": a}, load_node=3) for a in (arch["angle"], 0))
    assert both.vertical_peak_moment == pytest.approx(2 * vertical.peak_sagging_moment)
    assert both.moment_ratio == pytest.approx(inclined.peak_sagging_moment / vertical.peak_sagging_moment)
    assert both.deflection_ratio == pytest.approx(inclined.load_deflection / vertical.load_deflection)


def test_load_deflection_of_several_loads_is_their_weighted_mean(arch):
    loads = np.array([0, 2, 0, 0, 0, 0, 0, -1, 0, 0, 0])
    result = sl.trussed_arch(**arch, node_loads=loads)
    assert result.load_deflection == pytest.approx(loads @ result.node_deflection / 3)


def test_panels_and_load_node_sweep_with_members_as_dimensions(arch):
    grid = sl.trussed_arch.sweep(**{**arch, "panels": [8, 4, 12], "angle": [0, 0.3]}, load_node=[1, 3])
    assert grid.tie_force.dims == ("panels", "angle", "load_node", "panel")
    for panels, angle, node in itertools.product([8, 4, 12], [0, 0.3], [1, 3]):
        point = grid.sel(panels=panels, angle=angle, load_node=node)
        single = sl.trussed_arch(**{**arch, "panels": panels, "angle": angle}, load_node=node)
        np.testing.assert_array_equal(point.hanger_force.dropna("hanger"), single.hanger_force)
    lines = sl.trussed_arch_influence.sweep(**{**arch, "panels": [4, 6]})
    assert lines.tie_force.dims == ("panels", "load_node", "panel")
    assert list(lines.tie_force.count(["load_node", "panel"])) == [3 * 4, 5 * 6]


def test_a_moving_load_on_cables_does_not_reuse_the_last_slack_set(arch):
    case = {**arch, "dead_load": 0.05, "point_load": 1, "hangers": "tension_only"}
    moving = sl.trussed_arch(**case, load_node=np.arange(1, 12)).hanger_force
    np.testing.assert_array_equal(moving, [sl.trussed_arch(**case, load_node=k).hanger_force for k in range(1, 12)])


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"load_node": 3, "angle": 15}, "radians"),
        ({"load_node": 3, "angle": np.pi / 2}, "below pi/2"),
        ({"load_node": 3, "angle": None}, "angle once"),
        ({"load_node": 3, "angle_from_tie": 1}, "angle once"),
        ({"load_node": 3, "angle": None, "angle_from_tie": 64}, "radians"),
        ({"tie_weight": 1}, "needs tie_EI"),
        ({"load_node": 3, "rise": 0}, "rise"),
        ({"load_node": 1, "panels": 1}, "panels"),
        ({"load_node": 3, "panels": 101}, "panels"),
        ({"load_node": 2.5}, "load_node"),
        ({"load_node": 12}, "inner node"),
        ({"load_node": 3, "position": 30}, "position"),
        ({}, "no load"),
        ({"point_load": 5, "dead_load": 1}, "point_load needs"),
        ({"load_node": 3, "node_loads": np.ones(11)}, "not both"),
        ({"node_loads": np.ones(12)}, "panels - 1 values"),
        ({"node_loads": [1.0]}, "panels - 1 values"),
        ({"load_node": 3, "point_load": -1, "hangers": "tension_only"}, "upward"),
        ({"load_node": 3, "hanger_EA": 1e30, "angle": 1e-12}, "too far apart"),
    ],
)
def test_impossible_cases_name_their_cause(arch, change, cause):
    with pytest.raises(sl.InputError, match=cause):
        sl.trussed_arch(**{**arch, **change})


def test_one_impossible_case_does_not_spoil_an_array(arch):
    with pytest.warns(sl.InvalidWarning, match="inner node"):
        result = sl.trussed_arch(**arch, load_node=[3, 12, 4])
    assert list(result.invalid) == [False, True, False]
    assert result.load_deflection[2] == sl.trussed_arch(**arch, load_node=4).load_deflection


def test_nothing_can_be_compared_without_load(arch):
    with pytest.raises(sl.InputError, match="every load given is zero"):
        sl.trussed_arch_comparison(**arch, node_loads=np.zeros(11))
