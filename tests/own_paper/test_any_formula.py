"""Integrals, sums and special functions, with their derivatives, against mpmath and closed forms."""

import mpmath as mp
import numpy as np
import pytest
import sympy as sp

import springline as sl
from springline.derive import Choice, Input, near_zero, root, step, use
from springline.pages.working import Working

a, b, t, s = sp.symbols("a b t s", real=True)
n, k, j = sp.symbols("n k j", integer=True)
third = mp.mpf(1) / 3

# Each formula, and the same in mpmath.
SPECIAL = {
    "bessel_j": (sp.besselj(0, a) * sp.besselj(2.5, b), lambda a, b: mp.besselj(0, a) * mp.besselj(2.5, b)),
    "bessel_y": (sp.bessely(1, a * b), lambda a, b: mp.bessely(1, a * b)),
    "modified": (sp.besseli(1, a) * sp.besselk(0, b), lambda a, b: mp.besseli(1, a) * mp.besselk(0, b)),
    "elliptic": (sp.elliptic_k(a) * sp.elliptic_e(-b), lambda a, b: mp.ellipk(a) * mp.ellipe(-b)),
    "partial": (sp.elliptic_e(b, a) * sp.elliptic_f(b, a), lambda a, b: mp.ellipe(b, a) * mp.ellipf(b, a)),
    "error": (sp.erf(a) * sp.erfc(b), lambda a, b: mp.erf(a) * mp.erfc(b)),
    "lambert": (sp.LambertW(b) * sp.LambertW(-a / 3, -1), lambda a, b: mp.lambertw(b) * mp.lambertw(-a / 3, -1).real),
    "gammas": (sp.gamma(a) / sp.factorial(b), lambda a, b: mp.gamma(a) / mp.factorial(b)),
    "bracket": (sp.SingularityFunction(b, a, 2) + sp.SingularityFunction(a, b, 0), lambda a, b: (b - a) ** 2),
}
INTEGRALS = {
    "arc": (
        sp.Integral(sp.sqrt(1 + (a * sp.cos(t)) ** 2), (t, 0, b)),
        lambda a, b: mp.sqrt(1 + a**2) * mp.ellipe(b, a**2 / (1 + a**2)),
    ),
    "backward": (
        sp.Integral(abs(t - 0.95) * sp.exp(t), (t, b, a)),
        lambda a, b: (1.95 - b) * mp.exp(b) + (1.95 - a) * mp.exp(a) - 2 * mp.exp(0.95),
    ),
    "singular_ends": (sp.Integral(1 / sp.sqrt((t - a) * (b - t)), (t, a, b)) * a * b, lambda a, b: mp.pi * a * b),
    "logarithm": (sp.Integral(sp.log(t * a), (t, 0, b)), lambda a, b: b * mp.log(a * b) - b),
    "removable": (sp.Integral(sp.sin(a * t) / t, (t, -b, b)), lambda a, b: 2 * mp.si(a * b)),
    "patch": (
        sp.Integral(sp.Piecewise((t**2, abs(t - a) < b / 10**4), (0, True)), (t, 0, 5)),
        lambda a, b: ((a + b / 10**4) ** 3 - (a - b / 10**4) ** 3) / 3,
    ),
    "macaulay": (sp.Integral(sp.SingularityFunction(t, a, 0) * t, (t, 0, b)), lambda a, b: (b**2 - a**2) / 2),
    "curved_kink": (sp.Integral(sp.Max(0, a - t**2), (t, 0, b)) * b, lambda a, b: 2 * third * a**1.5 * b),
    "tail": (sp.Integral(sp.exp(-a * t) / t, (t, b, sp.oo)), lambda a, b: mp.e1(a * b)),
    "bell": (
        sp.Integral(sp.exp(-a * t**2 + t * b / 9), (t, -sp.oo, sp.oo)),
        lambda a, b: mp.sqrt(mp.pi / a) * mp.exp(b**2 / 324 / a),
    ),
    "double": (sp.Integral(sp.exp(a * s), (s, 0, t), (t, 0, b)), lambda a, b: (mp.expm1(a * b) - a * b) / a**2),
    "own_name": (sp.Integral(step("f", sp.cos(a * b)), (b, 0, b)), lambda a, b: mp.sin(a * b) / a),
    "series": (
        sp.Integral(near_zero((1 - sp.cos(t)) / t**2, t), (t, a, b)),
        lambda a, b: mp.si(b) - mp.si(a) + (mp.cos(b) - 1) / b - (mp.cos(a) - 1) / a,
    ),
    "in_root": (
        root("r", lambda r: sp.Integral(sp.exp(a * t), (t, 0, r)) - b, between=(0, 9)),
        lambda a, b: mp.log1p(a * b) / a,
    ),
    "of_root": (
        sp.Integral(root("r", lambda r: r**3 - a * t, between=(0, 9)), (t, 1, b)),
        lambda a, b: 0.75 * a**third * (b ** (4 * third) - 1),
    ),
}
FORMULAS = SPECIAL | INTEGRALS


@pytest.fixture(scope="module")
def formulas(model_of):
    return model_of(**{name: expression for name, (expression, _) in FORMULAS.items()})


@pytest.mark.parametrize("name", FORMULAS)
def test_values_and_derivatives(formulas, name):
    points = np.random.default_rng(5).uniform([0.05, 1], [0.9, 4], (3, 2))
    slopes, exact = formulas.jacobian(a=points[:, 0], b=points[:, 1], outputs=[name]), FORMULAS[name][1]
    for found, orders in ((slopes.result[name], (0, 0)), (slopes[name, "a"], (1, 0)), (slopes[name, "b"], (0, 1))):
        expected = [float(mp.diff(exact, (*map(mp.mpf, point),), orders)) for point in points]
        np.testing.assert_allclose(found, expected, rtol=1e-13 if name in SPECIAL else 1e-9)


def test_lambert_over_its_whole_range(model_of):
    model = model_of(upper=sp.LambertW(a), lower=sp.LambertW(a, -1))
    negative = np.concatenate([-np.geomspace(1e-300, 0.36, 60), np.geomspace(1e-15, 0.36, 90) - np.exp(-1)])
    for name, branch, points in (("upper", 0, [*negative, *np.geomspace(1e-9, 1e300, 200)]), ("lower", -1, negative)):
        with mp.workdps(40):
            expected = [float(mp.lambertw(point, branch).real) for point in points]
        np.testing.assert_allclose(model(a=points, outputs=[name])[name], expected, rtol=3e-14)
    with pytest.raises(sl.InputError, match="not defined"):
        model(a=-0.368, outputs=["upper"])


def test_the_slopes_of_elliptic_integrals_at_zero(model_of):
    slopes = model_of(K=sp.elliptic_k(a), E=sp.elliptic_e(a)).jacobian(a=0)
    assert list(slopes.values()) == pytest.approx([np.pi / 8, -np.pi / 8], rel=1e-15)


@pytest.fixture(scope="module")
def awkward(model_of):
    return model_of(
        power=sp.Integral(t**a, (t, 0, 1)),
        pole=sp.Integral(1 / (t - a), (t, 0, 1)),
        complex=sp.Integral(sp.sqrt(a - t), (t, 0, 1)),
        waves=sp.Integral(sp.sin(a * t) ** 2, (t, 0, 1)),
        endless=sp.Integral(1 / (1 + a * t), (t, 0, sp.oo)),
        jump=sp.Integral(sp.Piecewise((1, t**2 < a), (3, True)), (t, 0, 1)),
        scale_free=sp.Integral(sp.sin(t / a) ** 2, (t, 0, a)) / a + sp.Integral(sp.cos(t / a) / a, (t, 0, a)),
    )


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("power", -1, "diverges"),
        ("pole", 0.3, "diverges|an integrand"),
        ("complex", 0.5, "the integral over t has an integrand that is too large for float64, or not defined"),
        ("waves", 1e7, "oscillates too fast"),
        ("endless", 1, "diverges|an integrand"),
    ],
)
def test_an_integral_fails_with_its_cause(awkward, name, value, cause):
    with pytest.raises(sl.InputError, match=cause):
        awkward(a=value, outputs=[name])


def test_hard_integrals_are_right(awkward):
    assert awkward(a=-0.8, outputs=["power"]).power == pytest.approx(5, rel=1e-8)
    assert awkward(a=2000, outputs=["waves"]).waves == pytest.approx(0.5 - np.sin(4000) / 8000, rel=1e-11)
    places = np.random.default_rng(2).uniform(0, 1, 2000)
    np.testing.assert_allclose(awkward(a=places, outputs=["jump"]).jump, 3 - 2 * np.sqrt(places), rtol=1e-9)
    assert abs(awkward.jacobian(a=0.7, outputs=["scale_free"])["scale_free", "a"]) < 1e-14
    with pytest.warns(sl.InvalidWarning, match="jump by a"):
        awkward.jacobian(a=0.3, outputs=["jump"])


def test_a_used_model_is_checked_all_along_an_integral(model_of):
    ordinate = use("catenary_axis", load_ratio=1, rise_to_load=1, position=t).ordinate
    model = model_of(area=sp.Integral(ordinate, (t, 0, a)))
    assert model(a=0.9).area == pytest.approx(0.9**3 / 3, rel=1e-13)
    with pytest.raises(sl.InputError, match=r"catenary_axis: position must be in \[0, 1\]"):
        model(a=1.001)


def test_sums(model_of):
    odd, other = 2 * k + 1, 2 * j + 1
    model = model_of(
        exponential=sp.Sum(a**k / sp.factorial(k), (k, 0, n)),
        short=sp.Sum((-1) ** k * a**odd / odd, (k, 0, 2)),
        plate=16 / sp.pi**6 * sp.Sum((-1) ** (k + j) / (odd * other * (odd**2 + other**2) ** 2), (k, 0, n), (j, 0, n)),
        counted=sp.Sum(k, (k, 1, n)),
        triangle=sp.Sum(1, (j, 1, k), (k, 1, n)),
        ragged=sp.Sum(k, (k, 1, a)),
    )
    slopes = model.jacobian(a=-2, n=[2, 40], outputs=["exponential", "short"])
    np.testing.assert_allclose(slopes.result.exponential, [1, np.exp(-2)], rtol=1e-14)
    np.testing.assert_allclose(slopes["exponential", "a"], [-1, np.exp(-2)], rtol=1e-14)
    assert (slopes.result.short[0], slopes["short", "a"][0]) == pytest.approx((-2 + 8 / 3 - 32 / 5, 13), rel=1e-15)
    assert model(a=1, n=9).plate == pytest.approx(0.0040623487367932028, rel=1e-14)
    counts = np.arange(-5, 40)
    assert (model(a=1, n=counts, outputs=["counted"]).counted == counts * (counts + 1) / 2).all()
    assert model(a=1, n=30).triangle == 465
    for value, cause in ((2.5, "are not whole numbers"), (1e9, "more than ten million terms")):
        with pytest.raises(sl.InputError, match=cause):
            model(a=value, n=1)


def test_a_kernel_has_the_loops_and_special_functions_too(model_of):
    model = model_of(value=INTEGRALS["in_root"][0] + sp.Sum(sp.besselj(k, a), (k, 0, n)) + sp.LambertW(b))
    assert model.kernel(0.5, 2, 3).value == pytest.approx(model(a=0.5, b=2, n=3).value, rel=1e-14)


def test_a_spike_under_an_integral_is_refused(model_of):
    with pytest.raises(sl.DeclarationError, match="may be a spike"):
        model_of(value=sp.Integral(sp.SingularityFunction(t, a, -1), (t, 0, 2)))


@pytest.mark.parametrize(
    ("value", "inputs", "dimension", "wrong"),
    [
        (sp.SingularityFunction(a, b, 1), ("length", "length"), "length", "1"),
        (b * sp.log(a) - b * sp.log(b), ("length", "length"), "length", "1"),
        (sp.sqrt(a / b), ("force/length", "mass"), "1/time", "time"),
        (a * b, ("mass", "length/time^2"), "force", "mass"),
        (a * sp.sqrt(b), ("force", "length"), "force*length^(1/2)", "force"),
        (sp.Integral(a * t, (t, 0, b)), ("force", "length"), "force*length^2", "force*length"),
        (sp.Sum(a * k / b, (k, 1, 3)), ("force", "length"), "force/length", "force"),
    ],
)
def test_dimensions(model_of, value, inputs, dimension, wrong):
    dimensions = dict(zip("ab", inputs, strict=True))
    assert model_of(value=value, dimensions=dimensions | {"value": dimension}).record.outputs["value"].dimension
    with pytest.raises(sl.DeclarationError, match="but its formula gives"):
        model_of(value=value, dimensions=dimensions | {"value": wrong})


def test_a_lone_logarithm_of_a_length_is_refused(model_of):
    with pytest.raises(sl.DeclarationError, match="has length"):
        model_of(value=2 * sp.log(a) - sp.log(b), dimensions={"a": "length", "b": "length"})


def test_a_sheet_works_them_out_and_typesets_them(model_of):
    side = Choice("side", ["near", "far"], "a side")
    shown = {name: FORMULAS[name][0] for name in (*SPECIAL, "arc", "macaulay", "own_name", "series")}
    shown["total"] = sp.Sum(step("term", (-1) ** k * side.pick(near=a, far=b) ** k, "a term"), (k, 0, n))
    paper = model_of([Input("a", a), Input("b", b), Input("n", n), side], {"a": 1, "b": 1, "n": 1}, **shown).declared
    working = Working(paper, paper.models["formula"](), {"a": 0.5, "b": 2, "n": 3, "side": "far"}, list(shown))
    lines = {line.results[0][0]: line for line in working.lines if line.results}
    for name, line in lines.items():
        assert line.value == pytest.approx(float(FORMULAS[name][1](0.5, 2)) if name in FORMULAS else -5, rel=1e-12)
        text = working.statement(line) + working.with_numbers(line.expression)
        assert "<math" in text and "\\" not in text and "many terms" not in text, name
    assert str(lines["own_name"].expression) == "Integral(cos(_b'*a), (_b', 0, b))"
    assert str(lines["total"].expression) == "Sum((-1)**_k*b**_k, (_k, 0, n))"
