"""Rewrites a closed form so that float64 can hold it: series where it cancels, scaled forms where it overflows."""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Mapping, Sequence
from typing import Any

import sympy as sp
from sympy.codegen.cfunctions import expm1

from ..errors import DeclarationError
from .steps import step
from .taylor import taylor

_TRUNCATION = 1e-18
# Of a factor's value, and of its highest divided difference.
_DIFFERENCE_TRUNCATIONS = (1e-16, 1e-12)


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
        series = step(
            "series", (sp.horner(coefficient) if coefficient.free_symbols else coefficient) + variable * series
        )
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


class DividedDifferences:
    """Divided differences in z = `x`**2 that keep their digits when `nodes` are close together or equal.

    A quotient such as (f(z1) - f(z2))/(z1 - z2) cancels in two variables at once, where no series in one variable
    helps. Here each factor's Taylor polynomial is divided by the nodes in turn (Horner's scheme) and the factors are
    joined by Leibniz's rule. Nothing is divided by a difference of nodes, so derivatives keep their digits too.

    Every node must be at most `radius`**2 in size, and may be negative. A difference over the first few nodes does not
    depend on the later ones, and costs less.
    """

    def __init__(self, x: sp.Symbol, nodes: Sequence[Any], radius: float) -> None:
        self._x, self._radius = x, float(radius)
        self._nodes = tuple(sp.sympify(node, strict=True) for node in nodes)
        self._tables: dict[sp.Expr, _DifferenceTable] = {}

    def __call__(self, expression: sp.Expr, *nodes: Any) -> sp.Expr:
        """The difference of `expression` over some of the nodes; a node that is given twice stands for a derivative.

        `expression` is a product of powers of `x` and of even or odd functions of multiples of `x`, such as
        sin(a x) sin(b x)/(x sin x). It must be finite and not zero at x = 0, and its other symbols at most 1 in size.
        """
        free, chosen = dict(enumerate(self._nodes)), []
        for node in nodes:
            index = next((index for index, candidate in free.items() if candidate == node), None)
            if index is None:
                raise DeclarationError(f"{nodes} are not among the nodes {self._nodes}")
            chosen.append(index)
            del free[index]
        constant, varying = expression.as_independent(self._x, as_Add=False)
        if varying not in self._tables:
            self._tables[varying] = self._product(varying)
        return constant * self._tables[varying].over(tuple(sorted(chosen)))

    def _product(self, expression: sp.Expr) -> _DifferenceTable:
        above: list[_DifferenceTable] = []
        below: list[_DifferenceTable] = []
        order = 0
        for factor in sorted(sp.Mul.make_args(expression), key=sp.default_sort_key):
            base, power = factor.as_base_exp()
            if not power.is_Integer:
                raise DeclarationError(f"no divided differences for {factor}: the power must be a whole number")
            if base == self._x:
                order += power
            else:
                lowest, table = _factor_differences(base, self._x, self._nodes, self._radius)
                order += lowest * power
                (above if power > 0 else below).extend([table] * abs(power))
        if order != 0:
            raise DeclarationError(f"{expression} must be finite and not zero at {self._x} = 0")
        # The quotient comes first, so that expressions which differ only in their first factor share it.
        product = above.pop() if above else _DifferenceTable(self._nodes, [1] + [0] * (len(self._nodes) - 1))
        return functools.reduce(_times, above, functools.reduce(_divided_by, below, product))


class _DifferenceTable:
    """All divided differences of one function, from those over the first 1, 2, 3, ... nodes."""

    def __init__(self, nodes: tuple[sp.Expr, ...], leading: Sequence[sp.Expr]) -> None:
        self.nodes = nodes
        self._known = {tuple(range(count)): _pinned("difference", value) for count, value in enumerate(leading, 1)}

    def over(self, indices: tuple[int, ...]) -> sp.Expr:
        """Swaps the last node for the first one skipped: f[S, v] = f[S, u] + (v - u) f[S, u, v]."""
        if indices not in self._known:
            skipped = min(set(range(indices[-1])) - set(indices))
            wider = tuple(sorted((*indices, skipped)))
            gap = self.nodes[indices[-1]] - self.nodes[skipped]
            self._known[indices] = _pinned("difference", self.over(wider[:-1]) + gap * self.over(wider))
        return self._known[indices]

    def between(self, first: int, last: int) -> sp.Expr:
        return self.over(tuple(range(first, last + 1)))


@functools.cache
def _times(left: _DifferenceTable, right: _DifferenceTable) -> _DifferenceTable:
    ends = range(len(left.nodes))
    leading = [sum(left.between(0, i) * right.between(i, end) for i in range(end + 1)) for end in ends]
    return _DifferenceTable(left.nodes, leading)


@functools.cache
def _divided_by(top: _DifferenceTable, bottom: _DifferenceTable) -> _DifferenceTable:
    leading: list[sp.Expr] = []
    reciprocals = {node: _pinned("reciprocal", 1 / bottom.over((top.nodes.index(node),))) for node in top.nodes}
    for end, node in enumerate(top.nodes):
        known = sum(value * bottom.between(i, end) for i, value in enumerate(leading))
        leading.append(_pinned("difference", (top.between(0, end) - known) * reciprocals[node]))
    return _DifferenceTable(top.nodes, leading)


def _pinned(name: str, value: Any) -> sp.Expr:
    value = sp.sympify(value, strict=True)
    return value if value.is_Atom else step(name, value)


@functools.cache
def _factor_differences(
    call: sp.Expr, x: sp.Symbol, nodes: tuple[sp.Expr, ...], radius: float
) -> tuple[int, _DifferenceTable]:
    """The order n of the zero of `call` at x = 0, and the differences of call/x**n."""
    if not call.is_Function or len(call.args) != 1 or (call.args[0] / x).has(x):
        raise DeclarationError(f"no divided differences for {call}: it must be a function of a multiple of {x}")
    number, scale = (call.args[0] / x).as_coeff_Mul()
    lowest, polynomial = _polynomial_in_square(call.func, number, radius, len(nodes) - 1)
    square, weight, leading = _pinned("u", scale**2), scale**lowest, []
    for node, run in itertools.groupby(nodes):
        point, repeats = _pinned("u", node * square), len(list(run))
        # Over a repeated node the differences are derivatives. Each gets a sum of its own, which shares no step.
        for order in range(repeats):
            derivative = [math.comb(power, order) * term for power, term in enumerate(polynomial)][order:]
            leading.append(weight * _divide(derivative, point)[0])
            weight = _pinned("u", weight * square)
        for _ in range(repeats):
            polynomial = _divide(polynomial, point)[1:]
    return lowest, _DifferenceTable(nodes, leading)


def _divide(polynomial: Sequence[sp.Expr], point: sp.Expr) -> list[sp.Expr]:
    """Horner's scheme on rising coefficients: the value at `point`, then the quotient by (z - point)."""
    partial = [polynomial[-1]]
    for coefficient in reversed(polynomial[:-1]):
        partial.append(_pinned("series", coefficient + point * partial[-1]))
    return partial[::-1]


@functools.cache
def _polynomial_in_square(function: Any, number: sp.Expr, radius: float, order: int) -> tuple[int, list[sp.Expr]]:
    """f(number * u) = u**n * polynomial(u**2): n, and enough coefficients for differences up to this `order`."""
    u = sp.Symbol("u", real=True)
    for length in (40, 72):
        series = taylor(function(number * u), u, length)
        lowest = next(power for power, coefficient in enumerate(series) if coefficient != 0)
        if any(series[lowest + 1 :: 2]):
            raise DeclarationError(f"no divided differences for {function.__name__}: it is neither even nor odd")
        terms, last = series[lowest::2], 0
        for level, truncation in zip((0, order), _DIFFERENCE_TRUNCATIONS, strict=True):
            sizes = [abs(float(term)) * math.comb(j, level) * radius ** (2 * j) for j, term in enumerate(terms)]
            last = max(last, *(j for j, size in enumerate(sizes) if size > truncation * max(sizes)))
        if last < len(terms) - 1:
            return lowest, terms[: last + 1]
    raise DeclarationError(f"the series of {function.__name__} converges too slowly at {radius}; use a smaller radius")
