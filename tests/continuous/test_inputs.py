"""What the continuous girder refuses or warns of, and how its cases share a call."""

import numpy as np
import pytest

import springline as sl

BRIDGE = {"spans": [30, 40, 30], "radius": 60, "EI": 4.2e7, "GK": 1e6, "EIw": 2e8, "uniform_load": 10}
ON_POINTS = dict.fromkeys(("start", "piers", "end"), "point")
MODELS = (sl.continuous_girder, sl.continuous_girder_influence, sl.continuous_girder_envelope)


def girder(**changes):
    return sl.continuous_girder(**{**BRIDGE, **changes})


@pytest.mark.parametrize(
    "changes",
    [
        {"radius": np.inf, **ON_POINTS},
        {"spans": 30, "start": "point", "end": "point"},
        {"spans": 30, "end": "free"},
        {"spans": 30, "start": "free", "end": "free"},
        {"spans": 60 * np.pi},
        {"spans": 120 * np.pi},
        {"spans": [60 * np.pi] * 2},
        {"radius": np.inf, "GK": 0, "piers": "point", "end": "point"},
        {"GK": 0, "spans": [30, 30], **ON_POINTS},
        {"radius": np.inf, "GK": None, "EIw": None, "segment_GK": [1e6, 0, 1e6], "segment_EIw": [0, 2e8, 0]}
        | {"piers": "point", "end": "point"},
    ],
)
@pytest.mark.parametrize("unit", [1, 1e6])
def test_a_mechanism_is_named(changes, unit):
    bridge = {**BRIDGE, **changes}
    with pytest.raises(sl.InputError, match="is a mechanism"):
        sl.continuous_girder(**{**bridge, **{name: np.multiply(bridge[name], unit) for name in ("spans", "radius")}})


@pytest.mark.parametrize(
    "changes",
    [
        {"spans": 60 * np.pi, "start": "fixed", "uniform_load": 0.01},
        {"spans": [60 * np.pi, 30], "uniform_load": 0.01},
        {"spans": [30] * 50, **ON_POINTS},
        {"radius": np.inf, "GK": 0, "spans": 30, "start": "fixed", "end": "free"},
        {"radius": np.inf, "GK": None, "segment_GK": [1e6, 0, 1e6], "piers": "point", "end": "point"},
        {"GK": None, "segment_lengths": [10, 0.03, 89.97], "segment_GK": [1e6, 0, 1e6]},
    ],
)
def test_what_the_supports_hold_is_no_mechanism(changes):
    result, bridge = girder(**changes), {**BRIDGE, **changes}
    assert result.reaction.sum() == pytest.approx(bridge["uniform_load"] * np.sum(bridge["spans"]), rel=1e-11)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"spans": 12.566, "radius": 4, "EI": 1, "GK": 1, "EIw": 0, "uniform_load": 5.98}, "close to a mechanism"),
        ({"radius": 1e4, **ON_POINTS}, "close to a mechanism"),
        ({"uniform_load": 1e4}, "beyond linear theory"),
        ({"settlements": [0, 5, 0, 0], "radius": np.inf}, "beyond linear theory"),
        ({"girders": 3, "girder_spacing": 2.7, "EIw": 0}, "not this deck"),
    ],
)
def test_a_doubtful_result_comes_with_a_warning(changes, words):
    with pytest.warns(sl.RangeWarning, match=words):
        assert girder(**changes).outside_range


def test_traffic_alone_can_go_beyond_linear_theory():
    with pytest.warns(sl.RangeWarning, match="beyond linear theory"):
        sl.continuous_girder_envelope(**BRIDGE, axle_loads=3e5, outputs="moment_max")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"EI": None}, "give EI for the whole bridge or the list segment_EI"),
        ({"segment_radius": [60, 60, 60]}, "give radius for the whole bridge or the list segment_radius"),
        ({"EIw": None, "segment_EIw": [1, 2]}, "one value for each span"),
        ({"GK": None, "segment_GK": [1, 2], "segment_lengths": [50, 49]}, "add up to the sum of the spans"),
        ({"piers_hold_twist": [1]}, "one value for each pier"),
        ({"bearing_spacing": 3, "pier_bearing_spacings": [3, 3, 3]}, "one value for each pier"),
        ({"GK": 0, "EIw": 0}, "nothing resists twisting"),
        ({"radius": None, "segment_radius": [60, 0, 60]}, "A straight part has radius inf"),
        ({"eccentricity": -60}, "centre of curvature"),
        ({"bearing_spacing": 5400}, "centre of curvature"),
        ({"spans": [30, 1e-20, 30]}, "too far apart"),
        ({"spans": [30, -1]}, r"spans\[1\] = -1"),
        ({"girders": 3}, "girders needs girder_spacing"),
    ],
)
@pytest.mark.parametrize("model", MODELS, ids=lambda model: model.name)
def test_a_bad_bridge_is_refused_with_its_cause(model, changes, words):
    given = {name: value for name, value in {**BRIDGE, "lane_load": 5}.items() if name in model.record.inputs}
    with pytest.raises(sl.InputError, match=words):
        model(**{**given, **changes})


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"settlements": [0, 0.01, 0]}, "one value for each support"),
        ({"settlements": [0, 0, 0, 0.01], "end": "free"}, "no support that could settle"),
        ({"patch_loads": 1, "patch_from": 0.6, "patch_to": 0.4}, "ends before it starts"),
        ({"point_torques": [1, 2], "torque_positions": 0.5}, "equal length"),
    ],
)
def test_a_bad_load_is_refused_with_its_cause(changes, words):
    with pytest.raises(sl.InputError, match=words):
        girder(**changes)


def test_a_place_within_rounding_of_a_pier_is_on_it():
    spans, pier = [0.1, 0.2, 0.7], 0.3
    result = girder(spans=spans, point_loads=1, point_positions=pier, position=[np.nextafter(pier, 1), pier + 1e-12])
    assert result.shear[1] - result.shear[0] == pytest.approx(result.reaction[0, 2] - 1, rel=1e-9)


def test_each_pier_has_its_own_bearings():
    result = girder(bearing_spacing=0.5, pier_bearing_spacings=[4, 2], piers_hold_twist=[1, 0], eccentricity=2)
    spread = result.inner_reaction - result.outer_reaction
    assert spread * [0.5, 4, 2, 0.5] / 2 == pytest.approx(result.support_torque, rel=1e-12)
    assert result.support_torque[2] == 0
    assert result.uplift.tolist() == [True, False, False, True]


@pytest.mark.parametrize("model", MODELS, ids=lambda model: model.name)
@pytest.mark.filterwarnings("ignore::springline.SpringlineWarning")
def test_a_case_is_the_same_bit_for_bit_in_any_call(model):
    example = {**model.record.example, "girder_spacing": 2.7, "start": "point", "end": "point", "piers": "point"}
    radii, girders, stations = [60.0, np.inf, 12.0], [3, 5, 4], [0.0, 0.3, 0.47]
    many = model(**{**example, "radius": np.c_[radii], "girders": np.c_[girders], "position": stations})
    assert many.invalid.tolist() == [[False] * 3, [True] * 3, [False] * 3]
    for design, station in ((0, 1), (2, 0), (2, 2)):
        one = model(**{**example, "radius": radii[design], "girders": girders[design], "position": stations[station]})
        for name, value in one.items():
            found = np.ravel(many[name][design, station])
            assert np.array_equal(found[: np.size(value)], np.ravel(value)), name
            assert np.isnan(found[np.size(value) :]).all()


@pytest.mark.parametrize("spans", [[30], [20] * 12])
def test_the_plan_shows_every_support_where_it_is(spans):
    figure = sl.continuous_girder.plot(**{**BRIDGE, "spans": spans})
    [supports] = [line for line in figure.axes[-1].lines if line.get_label() == "pinned"]
    chords = np.hypot(*np.diff(supports.get_xydata(), axis=0).T)
    assert chords == pytest.approx(120 * np.sin(np.divide(spans, 120)), rel=1e-5)
