import math

import numpy as np
import pytest
from references import curved_girder_errors as errors
from references import curved_girder_mpmath, curved_girder_ode, curved_girder_opensees

import springline as sl

GIRDER = {"span": 30.0, "radius": 60.0, "EI": 4.2e7, "GK": 1e5, "EIw": 2e8}
STATIONS = np.array([0, 0.1, 0.3, 0.45, 0.6, 0.9, 1])
# The kernels are held to the equations also where the equations no longer describe a girder.
beyond_linear_theory = pytest.mark.filterwarnings("ignore::springline.RangeWarning")


def test_matches_a_long_sine_series():
    result = sl.curved_girder(**GIRDER, point_load=100, load_position=0.3, position=0.6)
    assert result.deflection == pytest.approx(1.511664894e-3, rel=1e-9)
    assert result.moment == pytest.approx(371.5543464, rel=1e-9)
    assert result.bimoment == pytest.approx(661.8372769, rel=1e-9)


@pytest.mark.parametrize("kappa", errors.KAPPAS)
@beyond_linear_theory
def test_holds_ten_digits_over_the_whole_domain(kappa):
    generator = np.random.default_rng(errors.KAPPAS.index(kappa))
    for angle in errors.ANGLES:
        for load in generator.permutation(errors.LOADS)[:2].tolist():
            inputs = errors.girder(kappa, angle, load, float(generator.choice(errors.PLACES)))
            assert all(error < 1e-10 for error in errors.value_errors(inputs).values()), inputs


@pytest.mark.parametrize(("kappa", "angle"), [(1e-8, 1e-8), (0.7, 3.1), (3.001, 0.5), (300, 0), (1e4, 3.1)])
@pytest.mark.parametrize("place", [1e-9, 0.4])
@beyond_linear_theory
def test_small_results_keep_their_own_digits(kappa, angle, place):
    stations = [0.35, 0.7, 1 - 1e-9]
    for load in errors.LOADS:
        inputs = errors.girder(kappa, angle, load, place)
        result, exact = sl.curved_girder(**inputs, position=stations), curved_girder_mpmath.solve(inputs, stations)
        for name in curved_girder_mpmath.OUTPUTS:
            assert result[name] == pytest.approx([values[name] for values in exact], rel=1e-10, abs=1e-27), (load, name)


@pytest.mark.parametrize(
    "case",
    [
        (0, 0, "point_torque", 0.3),
        (0, 3.1, "uniform_torque", 0.5),
        (1e-8, 1e-8, "point_load", 0.5),
        (1e-3, 1e-3, "uniform_load", 0.5),
        (2.999, 3.1, "point_torque", 0),
        (3.001, 0.5, "point_load", 1),
        (1e4, 2, "point_torque", 0.5),
        (1e4, 1e-3, "uniform_load", 0.9),
        (math.inf, 0, "uniform_torque", 0.5),
        (math.inf, 3.1, "point_load", 1),
    ],
)
@beyond_linear_theory
def test_jacobian_holds_nine_digits(case):
    assert [key for key, error in errors.derivative_errors(errors.girder(*case)).items() if not error < 1e-9] == []


@pytest.mark.parametrize("load", errors.LOADS)
@pytest.mark.parametrize(("GK", "radius"), [(0.02, 2.0), (3.0, 0.4)])
@beyond_linear_theory
def test_matches_collocation_of_the_first_order_equations(load, GK, radius):
    inputs = {"span": 1.0, "radius": radius, "EI": 1.5, "GK": GK, "EIw": 0.04, "load_position": 0.3}
    inputs |= {name: float(name == load) for name in errors.LOADS}
    result = sl.curved_girder(**inputs, position=STATIONS)
    for name, expected in curved_girder_ode.solve(STATIONS, **inputs).items():
        assert result[name] == pytest.approx(expected, rel=1e-8, abs=1e-9), name


@pytest.mark.parametrize("load", errors.LOADS)
@pytest.mark.parametrize("radius", [60.0, 15.0])
def test_matches_opensees_without_warping(load, radius):
    ops = pytest.importorskip("openseespy.opensees")
    plan, section = {"span": 30.0, "radius": radius, load: 100.0, "load_position": 0.3}, {"EI": 4.2e7, "GK": 1e7}
    coarse, fine = (curved_girder_opensees.solve(ops, n, 0.6, **plan, **section, bearing_spacing=4) for n in (40, 80))
    ours = {**sl.curved_girder(**plan, **section, EIw=0, position=0.6), **sl.girder_bearings(**plan, bearing_spacing=4)}
    for name in fine:
        # The polygon's error falls as the square of its side.
        assert ours[name] == pytest.approx((4 * fine[name] - coarse[name]) / 3, rel=1e-5), name


@pytest.mark.parametrize("kappa", [0.5, 2.9, 12.0])
def test_matches_the_straight_beam_in_warping_torsion(kappa):
    span, GK, rate = 8.0, 300.0, kappa / 8.0
    beam = {"span": span, "radius": math.inf, "EI": 1e4, "GK": GK, "EIw": GK / rate**2}
    x = span * np.array([0.1, 0.25, 0.4])
    point = sl.curved_girder(**beam, point_torque=1, load_position=0.4, position=x / span)
    beyond = math.sinh(0.6 * kappa) / math.sinh(kappa)
    assert point.rotation == pytest.approx((0.6 * x - beyond * np.sinh(rate * x) / rate) / GK, rel=1e-11)
    assert point.bimoment == pytest.approx(-beyond * np.sinh(rate * x) / rate, rel=1e-11)
    assert point.warping_torsion == pytest.approx(beyond * np.cosh(rate * x), rel=1e-11)
    spread = sl.curved_girder(**beam, uniform_torque=1, position=x / span)
    layer = (1 - np.cosh(rate * (x - span / 2)) / math.cosh(kappa / 2)) / rate**2
    assert spread.rotation == pytest.approx((x * (span - x) / 2 - layer) / GK, rel=1e-11)
    assert spread.bimoment == pytest.approx(-layer, rel=1e-11)
    assert not point.deflection.any()


def test_influence_lines_are_reciprocal():
    def table(load, output):
        return sl.curved_girder(**GIRDER, **{load: 1}, load_position=STATIONS[:, None], position=STATIONS)[output]

    assert table("point_load", "deflection") == pytest.approx(table("point_load", "deflection").T, rel=1e-12)
    assert table("point_load", "rotation") == pytest.approx(table("point_torque", "deflection").T, rel=1e-12)


@pytest.mark.parametrize("place", [0.0, 1.0])
def test_a_load_on_a_support_moves_nothing(place):
    result = sl.curved_girder(**GIRDER, point_load=100, point_torque=50, load_position=place, position=STATIONS[1:-1])
    assert not any(result[name].any() for name in curved_girder_mpmath.OUTPUTS)


@pytest.mark.parametrize("radius", [60.0, 7.3, 1.0])
def test_a_half_circle_is_a_mechanism(radius):
    with pytest.raises(sl.InputError, match="mechanism"):
        sl.curved_girder(**{**GIRDER, "span": math.pi * radius, "radius": radius}, point_load=1)


def test_a_mechanism_in_an_array_is_nan_with_one_warning():
    with pytest.warns(sl.InvalidWarning, match="mechanism") as caught:
        result = sl.curved_girder(**{**GIRDER, "radius": [60, 30 / math.pi]}, point_load=1)
    assert len(caught) == 1
    assert np.isnan(result.deflection).tolist() == [False, True]


@pytest.mark.parametrize(
    ("change", "words"),
    [({"GK": 0, "EIw": 0}, "both 0"), ({"GK": -1}, "GK"), ({"load_position": 1.2}, "load_position")],
)
def test_impossible_girders_are_refused(change, words):
    with pytest.raises(sl.InputError, match=words):
        sl.curved_girder(**{**GIRDER, **change}, point_load=1)


def test_bearings_balance_the_load_about_the_centre():
    span, radius, spacing, angle = 30.0, 25.0, 3.0, 1.2
    found = sl.girder_bearings(span=span, radius=radius, bearing_spacing=spacing, point_load=100, load_position=0.3)
    forces = np.array([found.start_inner, found.start_outer, found.end_inner, found.end_outer])
    places = (radius + spacing / 2 * np.array([-1, 1, -1, 1])) * np.exp(1j * angle * np.array([0, 0, 1, 1]))
    assert forces.sum() == pytest.approx(100)
    assert forces @ places == pytest.approx(100 * radius * np.exp(0.3j * angle))
    ends = sl.curved_girder(**{**GIRDER, "radius": radius}, point_load=100, load_position=0.3, position=[0, 1])
    assert [found.start_torque, -found.end_torque] == pytest.approx(ends.torque)


def test_the_inner_bearing_lifts_when_the_bearings_are_close():
    # Under a uniform load the support torque is q R² (tan(phi/2) - phi/2), against a reaction of q L/2.
    least_spacing = 2 * 60**2 * (math.tan(0.25) - 0.25) / 15
    found = sl.girder_bearings(span=30, radius=60, uniform_load=80, bearing_spacing=least_spacing * np.r_[0.999, 1.001])
    assert found.uplift.tolist() == [True, False]
    assert found.least_reaction == pytest.approx(found.start_inner)


def test_a_load_on_a_support_goes_straight_into_it():
    found = sl.girder_bearings(span=30, radius=60, bearing_spacing=4, point_load=100, load_position=[0, 1])
    assert found.start_reaction.tolist() == [100, 0]
    assert found.end_reaction.tolist() == [0, 100]
    assert not found.uplift.any()


def test_the_sine_series_adds_up_to_the_exact_solution():
    case = {**GIRDER, "point_load": 100, "point_torque": -270, "load_position": 0.3, "position": 0.6}
    waves, exact = sl.girder_fourier_term(**case, harmonic=np.arange(1, 2001)), sl.curved_girder(**case)
    assert waves.deflection.sum() == pytest.approx(exact.deflection, rel=1e-9)
    assert waves.rotation.sum() == pytest.approx(exact.rotation, rel=1e-9)


def test_the_papers_bimoment_is_twice_the_limit():
    alpha = np.array([2.0, 20.0, 2e4])
    found = sl.girder_approximations(span=30, radius=60, EI=4.2e7, GK=2e8 * (alpha / 60) ** 2, EIw=2e8, point_load=100)
    exact = 100 * 60**2 / (2 * (1 + alpha**2)) * (math.tan(0.25) - np.tanh(alpha / 4) / alpha)
    assert found.exact_bimoment == pytest.approx(exact, rel=1e-11)
    assert found.paper_bimoment == pytest.approx(100 * 60**2 / alpha**2 * math.tan(0.25))
    assert found.paper_bimoment_error[-1] == pytest.approx(1, abs=1e-3)
    assert found.large_alpha_error[-1] == pytest.approx(0, abs=1e-3)
    assert np.all((found.one_term_error < 0) & (found.one_term_error > 96 / math.pi**4 - 1))
