import itertools

import mpmath as mp
import pytest
import sympy as sp

from springline.derive import DividedDifferences, near_zero, peel, precise, remainder, scaled, stable
from springline.derive.steps import free_inputs, steps_of
from springline.derive.taylor import taylor
from springline.errors import DeclarationError

x, a, b, u, v = sp.symbols("x a b u v", real=True)


def in_float64(expression, values):
    """Step by step in Python floats, which overflow and cancel as a kernel's do."""
    known = dict(values)

    def evaluate(part):
        symbols = sorted(part.free_symbols, key=sp.default_sort_key)
        return sp.lambdify(symbols, part, "math", dummify=True, docstring_limit=0)(*(known[s] for s in symbols))

    for one in steps_of([expression]):
        known[one] = evaluate(one.definition)
    return evaluate(expression)


@pytest.mark.parametrize(
    "expression",
    [sp.tan(x), (sp.sinh(x) - x) / x**3, sp.sqrt(1 + x) * sp.exp(a * x), sp.asinh(x) / sp.sin(x), sp.log(2 + x)],
)
def test_taylor_agrees_with_sympy(expression):
    series = sp.series(expression, x, 0, 6).removeO()
    assert [sp.expand(c - series.coeff(x, n)) for n, c in enumerate(taylor(expression, x, 6))] == [0] * 6


@pytest.mark.parametrize(
    ("expression", "words"), [(1 / sp.sin(x), "pole"), (sp.sqrt(x), "no Taylor"), (sp.log(x), "no Taylor")]
)
def test_taylor_refuses_what_has_no_series(expression, words):
    with pytest.raises(DeclarationError, match=words):
        taylor(expression, x, 4)


@pytest.mark.parametrize("at", [1e-9, 1e-3, 0.99, 1.01, -0.5, 1.99, 2.01])
def test_forms_near_zero_keep_their_digits(at):
    cancelling = (sp.cosh(x) - 1 - x**2 / 2) / x**4
    mixed = (sp.sinh(x) - x * sp.cosh(x)) / x**3
    for form, plain in (
        (near_zero(cancelling, x), cancelling),
        (remainder(sp.cosh, 4, x), cancelling),
        (peel(mixed, {sp.sinh: 3, sp.cosh: 2}), mixed),
    ):
        assert in_float64(form, {x: at}) == pytest.approx(float(precise(plain, {x: at}, 80)), rel=2e-14)


def test_a_series_that_converges_too_slowly_is_refused():
    with pytest.raises(DeclarationError, match="smaller radius"):
        near_zero(1 / (1 - x), x, 0.9)


@pytest.mark.parametrize("at", [1e-8, 0.9, 1.1, 50, 1e4])
def test_a_stable_form_neither_cancels_nor_overflows(at):
    plain, point = (a - sp.sinh(a * x) / sp.sinh(x)) / x**2, {x: at, a: 0.75}
    assert in_float64(stable(plain, x), point) == pytest.approx(float(precise(plain, point, 80)), rel=1e-13)


def test_a_scaled_form_keeps_a_tiny_quotient():
    plain, point = sp.cosh(a * x) / sp.sinh(x), {x: 2000.0, a: 0.75}
    form = scaled(plain, {x: 100, a: 0.5})
    assert in_float64(form, point) == pytest.approx(float(precise(plain, point)), rel=1e-12, abs=0)


def exact_difference(function, nodes):
    """By the definition, with equal nodes a hair apart."""
    with mp.workdps(200):
        apart = [mp.mpf(node) + (index + 1) * mp.mpf("1e-40") for index, node in enumerate(nodes)]
        terms = (function(mp.sqrt(z)) / mp.fprod(z - other for other in apart if other != z) for z in apart)
        return float(mp.re(mp.fsum(terms)))


@pytest.mark.parametrize(("first", "second"), [(0.0, 0.0), (1e-12, -1e-13), (4.0, 4.0), (8.0, -9.0)])
def test_divided_differences_match_their_definition(first, second):
    green = 3 * sp.sin(a * x) * sp.cos(b * x / 2) / sp.sin(x)
    differences, point = DividedDifferences(x, [0, u, v, u], radius=3), {a: 0.3, b: 0.9, u: first, v: second}
    function = sp.lambdify(x, green.subs({a: sp.Rational(0.3), b: sp.Rational(0.9)}), "mpmath")
    for nodes in [(v,), (u, u), (v, 0), (u, v, u), (0, u, v, u)]:
        exact = exact_difference(function, [point.get(node, 0) for node in nodes])
        assert in_float64(differences(green, *nodes), point) == pytest.approx(exact, rel=1e-12), nodes


def test_divided_differences_take_powers_and_hyperbolic_functions():
    form = DividedDifferences(x, [u, v], radius=2)(x**2 / sp.sinh(x) ** 2, u, v)
    for point in itertools.product([1e-9, 3.0], [-2.0, 1e-9]):
        exact = exact_difference(lambda at: (at / mp.sinh(at)) ** 2, point)
        assert in_float64(form, dict(zip((u, v), point, strict=True))) == pytest.approx(exact, rel=1e-13)


def test_a_difference_over_the_first_nodes_ignores_the_later_ones():
    assert free_inputs([DividedDifferences(x, [0, u, v], radius=3)(sp.sin(x) / x, u)]) == [u]


@pytest.mark.parametrize(
    ("expression", "nodes", "words"),
    [
        (sp.cos(x), (u, u), "not among the nodes"),
        (sp.sin(x), (u,), "not zero"),
        (sp.cos(x**2), (u,), "multiple of"),
        (sp.exp(x), (u,), "whole number"),
        (sp.cos(50 * x), (u,), "too slowly"),
    ],
)
def test_divided_differences_refuse_what_they_cannot_do(expression, nodes, words):
    with pytest.raises(DeclarationError, match=words):
        DividedDifferences(x, [0, u], radius=1.5)(expression, *nodes)
