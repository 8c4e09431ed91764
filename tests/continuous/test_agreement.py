"""`continuous_girder` against solutions that share nothing with it."""

import numpy as np
import pytest
from references import curved_girder_opensees
from references.continuous_girder_errors import largest_error, random_bridge
from references.continuous_girder_mpmath import STATION

import springline as sl

SPANS = [30.0, 40.0, 30.0]
BRIDGE = {"spans": SPANS, "radius": 60.0, "EI": 4.2e7, "GK": 1e6, "EIw": 2e8}
LOADS = {
    **{"uniform_load": 8.0, "uniform_torque": 3.0, "eccentricity": 1.2},
    **{"point_loads": [100.0], "point_positions": [0.4], "point_torques": [-50.0], "torque_positions": [0.8]},
    **{"patch_loads": [5.0], "patch_end_loads": [20.0], "patch_from": [0.1], "patch_to": [0.55]},
}
KAPPAS = (1e-8, 1e-4, 1.99, 2.01, 30, 1e4)
HARD = {
    **{f"kappa {kappa}": {"EIw": 1e6 * (40 / kappa) ** 2, "start": "fixed"} for kappa in KAPPAS},
    "no pure torsion": {"GK": 0, "piers": "point"},
    "no warping": {"EIw": 0, "end": "fixed", "settlements": [0, 0.01, 0, -0.02]},
    "straight": {"radius": np.inf, "start": "free"},
    "nearly straight": {"radius": 1e9},
    "one span through pi": {"radius": 40 / np.pi},
    "a fixed span through 2 pi": {"spans": [40.0], "radius": 20 / np.pi, "start": "fixed", "end": "fixed"},
    "a span of 1e-3 of the next": {"spans": [40.0, 0.04, 30.0], "settlements": [0, 1e-6, 0, 0]},
    "a patch of 1e-7": {"patch_from": [0.45], "patch_to": [0.4500001], "patch_loads": [1e7], "patch_end_loads": [-3e6]},
    "loads with their own offsets": {"point_offsets": [-2.0], "patch_offsets": [3.0], "patch_torques": [4.0]},
    "rigid in torsion": {"GK": 1e17, "radius": None, "segment_radius": [50.0, 90.0, -70.0]},
    "rigid in bending": {"EI": 1e17},
    "a radius for each span": {"radius": None, "segment_radius": [50.0, np.inf, -70.0], "piers_hold_twist": [0, 1]},
}


@pytest.mark.parametrize("changes", HARD.values(), ids=HARD)
def test_the_limit_cases_against_100_digits(changes):
    bridge = {name: value for name, value in {**BRIDGE, **LOADS, **changes}.items() if value is not None}
    assert 0 < largest_error(bridge)[0] < 1e-9


@pytest.mark.parametrize("seed", range(10, 15))
def test_mixed_segments_against_100_digits(seed):
    assert largest_error(random_bridge(np.random.default_rng(seed), 1 + seed % 5))[0] < 1e-9


def test_fifty_spans_against_100_digits():
    assert largest_error({**BRIDGE, "spans": [30.0, 34.0] * 25, "radius": 400.0, "EIw": 10.0, **LOADS})[0] < 1e-9


@pytest.mark.parametrize("radius", [60, np.inf])
@pytest.mark.parametrize(("GK", "EIw"), [(1e5, 2e8), (0, 2e8), (2e7, 0), (2e7, 1e3)])
@pytest.mark.parametrize("place", [0, 0.3, 1])
def test_one_pinned_span_is_curved_girder(radius, GK, EIw, place):
    plan, section = {"radius": radius, "uniform_load": 8, "uniform_torque": 3}, {"EI": 4.2e7, "GK": GK, "EIw": EIw}
    stations = np.array([0, 1e-4, 0.3, np.nextafter(0.3, 1), 0.6, 1])
    load = {"point_load": 100, "point_torque": -70, "load_position": place}
    lists = {"point_loads": 100, "point_positions": place, "point_torques": -70, "torque_positions": place}
    simple = sl.curved_girder(span=30, **plan, **section, **load, position=stations)
    ours = sl.continuous_girder(spans=30, **plan, **section, **lists, position=stations, bearing_spacing=2)
    for name in STATION:
        np.testing.assert_allclose(ours[name], simple[name], rtol=0, atol=1e-11 * np.abs(simple[name]).max() + 1e-12)
    bearings = sl.girder_bearings(span=30, **plan, **load, bearing_spacing=2)
    for name, theirs in (("support_torque", "torque"), ("inner_reaction", "inner"), ("outer_reaction", "outer")):
        assert ours[name][0] == pytest.approx([bearings[f"start_{theirs}"], bearings[f"end_{theirs}"]], rel=1e-11)
    assert ours.uplift[0].any() == bearings.uplift


def test_a_straight_girder_against_pycba():
    pycba = pytest.importorskip("pycba")
    stiffnesses = [4e7, 6e7, 3e7]
    loads = [[1, 1, 8.0], [2, 1, 8.0], [3, 1, 8.0], [2, 2, 100.0, 10.0], [3, 3, 20.0, 5.0, 15.0]]
    beam = pycba.BeamAnalysis(SPANS, stiffnesses, [-1, -1, -1, 0, -1, 0, 0, 0], loads)
    beam.analyze(npts=20)
    theirs = beam.beam_results
    # Each span's results begin and end with a closing point.
    arc, moment = (np.concatenate([getattr(span, name)[1:-1] for span in theirs.vRes]) for name in "xM")
    ours = sl.continuous_girder(
        **{
            "spans": SPANS,
            "radius": np.inf,
            "segment_EI": stiffnesses,
            "GK": 1,
            "EIw": 0,
            "start": "fixed",
            "end": "free",
        },
        **{"uniform_load": 8, "point_loads": 100, "point_positions": 0.4},
        **{"patch_loads": 20, "patch_from": 0.75, "patch_to": 0.9},
        position=arc / 100,
    )
    np.testing.assert_allclose(ours.moment, moment, rtol=0, atol=1e-10 * np.abs(moment).max())
    assert ours.reaction[0] == pytest.approx([*np.delete(theirs.R, 1), 0], rel=1e-10)


def test_a_curved_girder_without_warping_against_opensees():
    ops = pytest.importorskip("openseespy.opensees")
    bridge = {"spans": SPANS, "radius": 60.0, "EI": 4.2e7, "GK": 2e7, "bearing_spacing": 3.0, "uniform_load": 8.0}
    coarse, fine = (
        curved_girder_opensees.solve_continuous(ops, count, 0.46, **bridge, point=(0.15, 100, -150))
        for count in (30, 60)
    )
    ours = sl.continuous_girder(
        **bridge, EIw=0, point_loads=100, point_positions=0.15, point_offsets=1.5, position=0.46
    )
    for name in fine:
        # The polygon's error falls with the square of its side.
        assert ours[name] == pytest.approx((4 * fine[name] - coarse[name]) / 3, rel=1e-5), name


@pytest.mark.parametrize(("force", "length"), [(1e3, 1e3), (1e-9, 1e6), (1e12, 1e-9)])
def test_no_result_depends_on_the_units(force, length):
    bridge = {**BRIDGE, **LOADS, "EIw": 1e4, "piers": "point", "position": np.linspace(0, 1, 23)}
    record = sl.continuous_girder.record

    def unit(entry):
        return eval(entry.dimension.replace("^", "**"), {"force": force, "length": length, "angle": 1})

    scaled = {k: v if isinstance(v, str) else np.multiply(v, unit(record.inputs[k])) for k, v in bridge.items()}
    other = sl.continuous_girder(**scaled)
    for name, values in sl.continuous_girder(**bridge).items():
        assert np.abs(other[name] / unit(record.outputs[name]) - values).max() < 1e-11 * np.abs(values).max(), name
