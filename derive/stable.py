"""Rewrites a closed form so that float64 can hold it: series where it cancels, scaled forms where it overflows."""

from __future__ import annotations

import functools
from collections.abc import Mapping
from typing import Any

import sympy as sp
from sympy.codegen.cfunctions import expm1

from ..errors import DeclarationError
from .steps import step
from .taylor import taylor

_TRUNCATION = 1e-18


def near_zero(expression: sp.Expr, x: sp.Symbol, radius: float = 1, *, at: Any = None, elsewhere: Any = None) -> Any:
    """`expression` as its Taylor series in `x` for |x| < `radius`, and as `elsewhere` (default: itself) beyond.

    The series has as many terms as float64 needs, given that its other symbols are at most 1 in size. `at` is put in
    for `x`. An even series is written in `at**2`, so with `at=sqrt(z)` its derivative in z exists at zero.
    """
    value = x if at is None else at
    coefficients = _enough_terms(expression, x, radius)
    lowest = next(power for power, coefficient in enumerate(coefficients) if coefficient != 0)
    stride = 1 if any(coefficients[lowest + 1 :: 2]) else 2
    variable = step("u", value**stride)
    series = sp.S.Zero
    for coefficient in reversed(coefficients[lowest::stride]):
        series = step("series", (sp.horner(coefficient) if coefficient.free_symbols else coefficient) + variable * series)
    closed = (expression if elsewhere is None else elsewhere).xreplace({x: value})
    small = variable < radius**2 if stride == 2 else abs(variable) < radius
    return sp.Piecewise((value**lowest * series, small), (closed, True))


@functools.cache
def _enough_terms(expression: sp.Expr, x: sp.Symbol, radius: float) -> list[sp.Expr]:
    for order in (20, 32, 56):
        coefficients = taylor(expression, x, order)
        sizes = [_bound(coefficient) * float(radius) ** power for power, coefficient in enumerate(coefficients)]
        needed = [power for power, size in enumerate(sizes) if size > _TRUNCATION * max(sizes)]
        if needed and needed[-1] < order - 2:
            return coefficients[: needed[-1] + 1]
    raise DeclarationError(f"the series of {expression} converges too slowly at {x} = {radius}; use a smaller radius")


def _bound(coefficient: sp.Expr) -> float:
    ones = dict.fromkeys(coefficient.free_symbols, sp.S.One)
    return sum(abs(float(term.xreplace(ones))) for term in sp.Add.make_args(coefficient))


@functools.cache
def remainder(function: Any, order: int, argument: sp.Expr, radius: float = 2) -> Any:
    """(f(u) minus its Taylor terms below u**order) / u**order at u = `argument`, as a step that never cancels.

    `remainder(sin, 1, u)` is sin(u)/u and `remainder(cosh, 4, u)` is (cosh(u) - 1 - u**2/2)/u**4.
    """
    u = sp.Symbol("u", real=True)
    rest = (function(u) - _leading_terms(function, order, u)) / u**order
    return step(f"{function.__name__}_{order}", near_zero(rest, u, radius, at=argument))


def _leading_terms(function: Any, order: int, argument: sp.Expr) -> sp.Expr:
    u = sp.Symbol("u", real=True)
    return sp.Add(*(coefficient * argument**power for power, coefficient in enumerate(taylor(function(u), u, order))))


def peel(expression: sp.Expr, orders: Mapping[Any, int], radius: float = 2) -> Any:
    """Split each listed function into its leading Taylor terms and a `remainder`, and cancel those terms exactly.

    `peel(e, {cosh: 4, sinh: 3})` equals `e` everywhere, with no subtraction left that loses digits near zero.
    """
    parts = {
        call: _leading_terms(function, order, call.args[0])
        + call.args[0] ** order * remainder(function, order, call.args[0], radius)
        for function, order in orders.items()
        for call in sorted(expression.atoms(function), key=sp.default_sort_key)
    }
    return sp.factor(expression.xreplace(parts))


def scaled(expression: sp.Expr, large: Mapping[sp.Symbol, Any]) -> Any:
    """`expression` with sinh, cosh and exp rewritten so that growing exponentials cancel before they are computed.

    The arguments of sinh and cosh must not be negative. `large` is any point with large arguments; it tells which
    term of a denominator grows fastest.
    """
    return sp.Add(*(sp.exp(sp.factor(growth)) * factor for growth, factor in _by_growth(expression, large).items()))


def _by_growth(node: sp.Expr, large: Mapping[sp.Symbol, Any]) -> dict[sp.Expr, sp.Expr]:
    """`node` as a sum of exp(growth) * factor, with every factor free of overflow."""
    if not node.has(sp.sinh, sp.cosh, sp.exp):
        return {sp.S.Zero: node}
    if isinstance(node, sp.exp):
        return {sp.expand(node.args[0]): sp.S.One}
    if isinstance(node, sp.sinh | sp.cosh):
        decay = expm1(-2 * node.args[0])
        return {sp.expand(node.args[0]): -decay / 2 if isinstance(node, sp.sinh) else 1 + decay / 2}
    terms: dict[sp.Expr, sp.Expr] = {}
    if node.is_Add:
        for part in node.args:
            for growth, factor in _by_growth(part, large).items():
                terms[growth] = terms.get(growth, 0) + factor
        return terms
    if node.is_Mul:
        first, rest = node.as_two_terms()
        for left, left_factor in _by_growth(first, large).items():
            for right, right_factor in _by_growth(rest, large).items():
                terms[left + right] = terms.get(left + right, 0) + left_factor * right_factor
        return terms
    if node.is_Pow and node.exp.is_Number:
        base = _by_growth(node.base, large)
        fastest = max(base, key=lambda growth: float(growth.subs(large)))
        rest = sp.Add(*(sp.exp(sp.factor(growth - fastest)) * factor for growth, factor in base.items()))
        return {sp.expand(fastest * node.exp): rest**node.exp}
    raise DeclarationError(f"cannot scale {node}: an exponential stands inside {node.func.__name__}")


def stable(expression: sp.Expr, x: sp.Symbol, radius: float = 1, *, at: Any = None) -> Any:
    """`expression` for every x >= 0: its series below `radius` and its scaled form above.

    Its other symbols must lie between 0 and 1, as fractions of a span do.
    """
    others = sorted(expression.free_symbols - {x}, key=sp.default_sort_key)
    large = {x: 100, **{symbol: sp.Rational(1, 3 + index) for index, symbol in enumerate(others)}}
    return near_zero(expression, x, radius, at=at, elsewhere=scaled(expression, large))
