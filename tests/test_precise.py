import mpmath as mp
import pytest
import sympy as sp

from springline.derive import precise, root, step

x, t, a = sp.symbols("x t a", real=True)
i, j = sp.symbols("i j", integer=True)
R = sp.Rational


@pytest.mark.parametrize(
    ("expression", "exact"),
    [
        (sp.Integral(step("w", a * t) ** 2, (t, 0, x)), a**2 * x**3 / 3),
        (sp.Integral(abs(t - a), (t, 0, x)), (a**2 + (x - a) ** 2) / 2),
        (sp.Integral(sp.SingularityFunction(t, a, 1), (t, x, 0)), -((x - a) ** 2) / 2),
        (sp.Integral(sp.exp(-a * t), (t, 0, sp.oo)) / 10**40, 1 / a / 10**40),
        (sp.Integral(sp.exp(-100 * x) * sp.cos(t), (t, 0, x)), sp.exp(-100 * x) * sp.sin(x)),
        (sp.Integral(sp.exp(-(t**2)), (t, 0, 10**7 * x)), sp.sqrt(sp.pi) / 2),
        (sp.Sum(step("term", a * i * j), (j, 1, i), (i, 1, 3)), 25 * a),
        (sp.Sum(i, (i, 5, 2)), -7),
        (sp.elliptic_k(a) * sp.LambertW(-a / 2, -1) * sp.besseli(1, x) * sp.erf(x), None),
        (root("r", lambda r: r + sp.sqrt(r) - 3 * x, between=(0, 100)), 4),
        (root("u", lambda u: u - root("v", lambda v: v**3 - u * x, between=(0, 9)), between=(1, 5)), sp.sqrt(2)),
    ],
)
def test_precise_agrees_with_a_closed_form(expression, exact):
    point = {a: R(1, 3), x: sp.Integer(2)}
    wanted = sp.sympify(expression if exact is None else exact).subs(point).evalf(40)
    with mp.workdps(40):
        assert abs(precise(expression, point, 30) / mp.mpf(wanted) - 1) < 1e-24


def test_a_root_is_never_a_pole_or_an_end_of_its_bracket():
    column = root("u", lambda u: sp.tan(u) - x * u, between=(sp.pi, 2 * sp.pi))
    assert float(precise(column, {x: 1})) == 4.4934094579090642
    assert mp.isnan(precise(root("u", lambda u: 1 / (u - x), between=(0, 3)), {x: 1}))
    assert mp.isnan(precise(root("u", lambda u: u - x, between=(0, 1)), {x: 2}))
