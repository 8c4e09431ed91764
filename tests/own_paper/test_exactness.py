"""What plain arithmetic gets exactly, or has no value for, the kernels treat alike."""

import math

import numpy as np
import pytest
import sympy as sp

import springline as sl
from springline.derive import Choice, Input, given, step

x, y, z = sp.symbols("x y z", real=True)
n = sp.Symbol("n", integer=True)


def test_whole_quotients_are_not_rounded_past(model_of):
    spaces = step("spaces", (x - 2 * y) / z)
    model = model_of(
        up=sp.ceiling(spaces),
        down=sp.floor(spaces),
        fits=spaces <= 7,
        spread=sp.ceiling((x - 2 * y) / 75),
        typed=sp.floor((x - 2 * y) / 7.5),
        rest=sp.Mod(x - 2 * y, z),
    )
    count, spacing = np.meshgrid(np.arange(1, 200), np.arange(1, 200))
    result = model(x=count * spacing + 50, y=25, z=spacing)
    assert (result.up == count).all() and (result.down == count).all() and (result.rest == 0).all()
    assert (result.fits == (count <= 7)).all()
    result = model(x=75 * count + 50, y=25, z=1)
    assert (result.spread == count).all() and (result.typed == 10 * count).all()


def test_short_formulas_keep_exact_results(model_of):
    model = model_of(ratio=x / 49, share=x * y / z, leg=sp.sqrt(x**2 - y**2), power=x**z)
    whole = np.arange(1, 500)
    assert (model(x=49 * whole, y=1, z=1).ratio == whole).all()
    assert (model(x=7 * whole, y=7, z=49, outputs=["share"]).share == whole).all()
    assert (model(x=whole / 10, y=whole / 10, z=1).leg == 0).all()
    assert list(model(x=[10, 2, 9, 4], y=0, z=[3, 40, 0.5, -1.5]).power) == [1000, 2**40, 3, 0.125]


def test_a_constant_beyond_float64_is_kept_or_refused(model_of):
    model = model_of(term=x**200 / sp.factorial(200), inverse=sp.factorial(200) / x**200)
    slopes = model.jacobian(x=30)
    expected = 30**200 / math.factorial(200)
    assert (slopes.result.term, 1 / slopes.result.inverse) == pytest.approx((expected, expected), rel=1e-13, abs=0)
    assert slopes["term", "x"] == pytest.approx(expected * 200 / 30, rel=1e-13, abs=0)
    with pytest.raises(sl.DeclarationError, match="3.67E-348 is beyond the range of float64"):
        model_of(term=sp.exp(-800) * sp.cosh(x))


def test_negative_bases(model_of):
    model = model_of(wave=2 * (1 - sp.cos(n * sp.pi)) / (n * sp.pi), power=x**n, free=x**y)
    result = model(n=[1, 2, 3, -3, 101], x=-2, y=2)
    np.testing.assert_allclose(result.wave * np.pi, [4, 0, 4 / 3, -4 / 3, 4 / 101], rtol=1e-15)
    np.testing.assert_allclose(result.power, [-2, 4, -8, -1 / 8, -(2.0**101)], rtol=1e-13)
    slopes = model.jacobian(n=[3, 0], x=[-2, 0], y=2, outputs=["power"], wrt=["x"])
    assert list(slopes["power", "x"]) == [12, 0]
    with pytest.raises(sl.InputError, match="not defined"):
        model(n=1, x=-2, y=0.3)
    with pytest.raises(sl.InputError, match="a whole number"):
        model(n=1.5, x=1, y=1)


def test_nan_passes_through_conditions(model_of):
    unknown = sp.log(x) + y
    forms = {
        "branch": sp.Piecewise((1, unknown > 0), (-1, True)),
        "unequal": sp.Piecewise((1, sp.Ne(unknown, 0)), (-1, True)),
        "sign": sp.sign(unknown),
        "jump": sp.Heaviside(unknown),
        "flag": unknown > 0,
        "least": sp.Min(y, unknown),
        "nested": sp.Piecewise((y, step("s", sp.sign(unknown)) > 0), (2, True)),
        "either": (unknown > 0) | (y > 5),
    }
    model = model_of(
        **forms,
        mode=sp.Piecewise((1, sp.cos(n * sp.pi) > 0), (-1, True)),
        guarded=sp.Piecewise((1, (x - y > 0) & (unknown > 0)), (-1, True)),
        untaken=sp.Piecewise((sp.sign(unknown), x > 0), (7, True)),
    )
    for name in forms:
        with pytest.raises(sl.InputError, match="not defined"):
            model(x=-1, y=1, n=1, outputs=[name])
    assert model(x=-1, y=6, n=1, outputs=["either"]).either
    assert list(model(x=-1, y=1, n=2, outputs=["mode", "guarded", "untaken"]).values()) == [1, -1, 7]


def test_an_input_that_is_left_out_is_no_undefined_value(model_of):
    value = sp.Piecewise((y, (given(y) > 0) & (x * y > 1)), (0, True))
    assert model_of([Input("x", x), Input("y", y, optional=True)], value=value)(x=1).value == 0


def test_derivatives_at_contact(model_of):
    closure = sp.Max(0, x)
    model = model_of(
        hertz=closure ** sp.Rational(3, 2), law=closure**1.3, patch=sp.sqrt(y * closure), cone=sp.sqrt(x**2 + y**2)
    )
    slopes = model.jacobian(x=[-1, 0, 4], y=1, outputs=["hertz", "law"], wrt=["x"])
    assert list(slopes["hertz", "x"]) == [0, 0, 3]
    assert list(slopes["law", "x"]) == pytest.approx([0, 0, 1.3 * 4**0.3], rel=1e-14)
    assert list(model.jacobian(x=-1, y=1, outputs=["patch"]).values()) == [0, 0]
    for output, variable in (("patch", "x"), ("cone", "y")):
        with pytest.warns(sl.InvalidWarning, match="infinite or do not exist"):
            model.jacobian(x=0, y=int(output == "patch"), outputs=[output], wrt=[variable])


def test_derivatives_beside_an_infinite_input(model_of):
    inputs = [Input("x", x), Input("y", y, "(0, inf]")]
    model = model_of(inputs, value=x + 1 / step("stiffness", x * y) + sp.tanh(x * y))
    assert list(model.jacobian(x=2, y=math.inf).values()) == [1, 0]


p, k = sp.Symbol("p", positive=True), sp.Symbol("k", odd=True)


@pytest.mark.parametrize(
    ("inputs", "value", "example", "message"),
    [
        ([Input("p", p, "(-inf, inf)")], abs(p), 1, "its symbol p is declared positive"),
        ([Input("p", p, "[0, 1]")], sp.sign(p) * p, 1, "its symbol p is declared positive"),
        ([Input("x", x, "[2, 1]")], x, 1, "no value of x lies in its domain"),
        ([Input("x", x, "[0, 1]", covers="[2, 3]")], x, 1, "and in the range"),
        ([Input("x", x, default=1, optional=True)], x, 1, "cannot be optional"),
        ([Input("n", n, default=0.5)], n, 1, "the default of n, 0.5, lies outside"),
        ([Input("p", p)], p, -1, "the example of p, -1, lies outside"),
        ([Input("k", k)], k, 2, "the example is not a valid case: k must be odd"),
        ([Input("x", x)], step("gap", x - 2, positive=True), 1, "the step gap is declared positive, but it is -1"),
        ([Input("x", x), Choice("side", ["a", "a"], "a side")], x, 1, "different words"),
    ],
)
def test_declarations_that_contradict_each_other_are_refused(model_of, inputs, value, example, message):
    with pytest.raises(sl.DeclarationError, match=message):
        model_of(inputs, {inputs[0].name: example}, value=value)
