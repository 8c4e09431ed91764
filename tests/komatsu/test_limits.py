"""Geometry that cannot exist is refused, and results beyond the theory are marked."""

import math

import numpy as np
import pytest

import springline as sl


def changed(name, **change):
    model = sl.models()[name]
    return model(**{**model.record.example, **change})


@pytest.mark.parametrize(
    ("model", "change", "words"),
    [
        ("flange_bending", {"panel_length": 3000}, "half the circle"),
        ("flange_bending", {"flange_width": 500}, "centre of curvature"),
        ("girder_bearings", {"radius": 10, "bearing_spacing": 50}, "centre of curvature"),
        ("grillage_stiffness", {"radius": 10, "spacing": 27}, "centre of curvature"),
        ("equivalent_cross_beam", {"clear_span": 5, "model_span": 3.2}, "at least clear_span"),
        ("girder_screening", {"eccentricity": -61}, "centre of curvature"),
        ("girder_screening", {"span_to_width": 0.2}, "centre of curvature"),
        ("bracing_plate", {"diagonal_area": 2000}, "spacing squared"),
    ],
)
def test_impossible_geometry_is_refused(model, change, words):
    with pytest.raises(sl.InputError, match=words):
        changed(model, **change)


@pytest.mark.parametrize(
    ("model", "change", "words"),
    [
        ("curved_girder", {"radius": 10, "point_load": 1e-3}, "nearly a mechanism"),
        ("girder_bearings", {"radius": 10}, "nearly a mechanism"),
        ("girder_screening", {"radius": 10}, "nearly a mechanism"),
        ("curved_girder", {"point_load": 1e5, "position": 0}, "linear theory"),
        ("girder_approximations", {"point_load": 1e6}, "linear theory"),
        ("girder_fourier_term", {"point_torque": 1e6}, "linear theory"),
        ("grillage_stiffness", {"spacing": 50}, "quarter of the radius"),
        ("flange_bending", {"panel_length": 30}, "fifth of the radius"),
        ("flange_bending", {"flange_thickness": 28}, "no slender beam"),
        ("load_distribution", {"eccentricity": 270}, "off any deck"),
        ("bracing_plate", {"modulus_ratio": 0.385}, "E/G"),
        ("bracing_plate", {"diagonal_area": 2}, "stocky"),
    ],
)
def test_results_beyond_the_theory_warn_in_our_own_name(model, change, words):
    with pytest.warns(sl.RangeWarning, match=f"{words}.*our limit"):
        assert changed(model, **change).outside_range


def test_a_girder_next_to_a_half_circle_gets_both_warnings():
    with pytest.warns(sl.RangeWarning, match="(?s)nearly a mechanism.*linear theory"):
        sl.curved_girder(span=12.566, radius=4, EI=1, GK=1, EIw=0, uniform_load=5.98)


@pytest.mark.filterwarnings("ignore::springline.RangeWarning")
@pytest.mark.parametrize("load", ["point_load", "point_torque", "uniform_load", "uniform_torque"])
def test_the_warning_follows_the_exact_movements(load):
    generator, stations = np.random.default_rng(5), np.linspace(0, 1, 101)[:, None]
    girder = {
        "span": 1,
        "radius": 1 / generator.uniform(0.01, 2.5, 50),
        "EI": 1,
        "GK": 10 ** generator.uniform(-3, 0, 50),
    }
    girder |= {"EIw": 10 ** generator.uniform(-5, -1, 50), "load_position": generator.uniform(0.1, 0.9, 50)}
    unit = sl.curved_girder(**girder, **{load: 1}, position=stations)
    largest = np.maximum(np.abs(unit.rotation), math.pi * np.abs(unit.deflection)).max(axis=0)
    assert sl.curved_girder(**girder, **{load: 0.13 / largest}).outside_range.all()
    assert not sl.curved_girder(**girder, **{load: 0.07 / largest}).outside_range.any()
