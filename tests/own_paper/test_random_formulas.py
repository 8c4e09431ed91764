"""Seeded random expression trees, and their derivatives, against mpmath.

Each tree is built twice, in SymPy and as a plain function of mpmath numbers, so the reference shares no code.
"""

import operator
import random

import mpmath as mp
import numpy as np
import pytest
import sympy as sp

from springline.derive import step

SYMBOLS = sp.symbols("x y z", real=True)
# Each takes the library and its operands, and is real and finite for all real ones.
UNARY = [
    *(lambda m, a, name=name: getattr(m, name)(a) for name in ("sin", "cos", "tanh", "atan", "asinh", "erf")),
    *(lambda m, a, name=name: getattr(m, name)(a / (2 + a * a)) for name in ("tan", "asin", "acos", "atanh", "sinh")),
    *(lambda m, a, name=name: getattr(m, name)(2 + a * a) for name in ("log", "sqrt", "acosh", "coth")),
    lambda m, a: m.exp(-a * a / 9) * m.cosh(m.sin(a)),
    lambda m, a: -(a**3) / 7,
    lambda m, a: abs(a) ** 1.5,
    lambda m, a: (1 + a * a) ** -0.3,
    lambda m, a: m.floor(a / 3) + m.sign(a) * a,
]
BINARY = [
    *(lambda m, a, b, f=f: f(a, b) for f in (operator.add, operator.sub, operator.mul) * 2),
    lambda m, a, b: a / (1 + b * b),
    lambda m, a, b: 3 * a / 7 - b / 21,
    lambda m, a, b: (2 + m.sin(a)) ** m.cos(b),
    lambda m, a, b: m.atan2(a, b + 0.125),
    lambda m, a, b: sp.Min(a, b, evaluate=False) if m is sp else min(a, b),
    lambda m, a, b: sp.Max(a, b, evaluate=False) if m is sp else max(a, b),
    lambda m, a, b: sp.Piecewise((a * b, a < b + 0.25), (a - b, True)) if m is sp else a * b if a < b + 0.25 else a - b,
]


def tree(generator, depth):
    """An expression, and the same as a function of a point."""
    if not depth:
        index, factor = generator.randrange(3), generator.choice([1, 1, -1, 2, 0.375])
        return factor * SYMBOLS[index], lambda point: factor * point[index]
    operation = generator.choice(BINARY if (two := generator.random() < 0.6) else UNARY)
    parts = [tree(generator, depth - 1 - (depth > 1 and generator.random() < 0.3)) for _ in range(1 + two)]
    # Steps keep SymPy from spending its time on simplifying; the lowest levels are left to it.
    expression = operation(sp, *(part for part, _ in parts))
    named = step("part", expression) if depth > 1 or expression.has(sp.Piecewise) else expression
    return named, lambda point: operation(mp, *(function(point) for _, function in parts))


@pytest.mark.parametrize("seed", range(4))
def test_values_and_derivatives(model_of, seed):
    generator = random.Random(seed)
    trees = {f"f{number}": tree(generator, 4) for number in range(10)}
    model = model_of(**{name: expression for name, (expression, _) in trees.items()})
    points = np.random.default_rng(seed).uniform(-3, 3, (6, 3))
    slopes = model.jacobian(**dict(zip("xyz", points.T, strict=True)))
    for name, (_, function) in trees.items():
        for wrt, orders in ((None, (0, 0, 0)), ("x", (1, 0, 0)), ("y", (0, 1, 0)), ("z", (0, 0, 1))):
            with mp.workdps(30):
                exact = [float(mp.diff(lambda *at, f=function: f(at), [*map(mp.mpf, at)], orders)) for at in points]
            found = slopes[name, wrt] if wrt else slopes.result[name]
            np.testing.assert_allclose(found, exact, rtol=1e-11, atol=1e-13, err_msg=f"{name} by {wrt}")
