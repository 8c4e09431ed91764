"""Evaluate expressions, with their steps and roots, in mpmath."""

from __future__ import annotations

import itertools
import operator
import random
from collections.abc import Callable, Mapping
from typing import Any

import mpmath as mp
import sympy as sp

from .steps import Root, Step, free_inputs, given

_OPERATIONS: dict[Any, Callable[..., Any]] = {
    sp.Add: lambda *terms: mp.fsum(terms),
    sp.Mul: lambda *factors: mp.fprod(factors),
    sp.Abs: abs,
    sp.Min: min,
    sp.Max: max,
    sp.And: lambda *parts: all(parts),
    sp.Or: lambda *parts: any(parts),
    sp.Not: operator.not_,
    sp.ITE: lambda condition, yes, no: yes if condition else no,
    sp.Eq: operator.eq,
    sp.Ne: operator.ne,
    sp.Lt: operator.lt,
    sp.Le: operator.le,
    sp.Gt: operator.gt,
    sp.Ge: operator.ge,
    # As in the kernels, a division by zero is infinite and not an error.
    sp.Pow: lambda base, power: mp.inf if base == 0 and mp.re(power) < 0 else base**power,
    given: lambda value: mp.mpf(not mp.isnan(value)),
}


def precise(expression: Any, values: Mapping[sp.Symbol, Any], digits: int = 50) -> Any:
    """The value of `expression` at `values`, worked with `digits` digits: an mpmath number, or a bool."""
    with mp.workdps(digits):
        known = {symbol: _number(value) for symbol, value in values.items()}
        return Evaluator(known)(sp.sympify(expression, strict=True))


def _number(value: Any) -> Any:
    return value._to_mpmath(mp.mp.prec) if isinstance(value, sp.Expr) else mp.mpmathify(value)


class Evaluator:
    """Evaluates nodes at the working precision of mpmath, each only once."""

    def __init__(self, values: dict[sp.Basic, Any]) -> None:
        self.inputs = values
        self.known = dict(values)

    def __call__(self, node: sp.Basic) -> Any:
        if node not in self.known:
            self.known[node] = self._evaluate(node)
        return self.known[node]

    def _evaluate(self, node: sp.Basic) -> Any:
        if isinstance(node, Root):
            return self._root(node)
        if isinstance(node, Step):
            return self(node.definition)
        if node in (sp.true, sp.false):
            return bool(node)
        if node.is_Symbol:
            raise KeyError(f"no value was given for {node}")
        if node.is_Atom:
            return mp.nan if node in (sp.zoo, sp.nan) else _number(node)
        if isinstance(node, sp.Piecewise):
            return next((self(value) for value, condition in node.args if self(condition)), mp.nan)
        operation = _OPERATIONS.get(node.func) or (node.is_Function and getattr(mp, node.func.__name__, None))
        if operation:
            return operation(*map(self, node.args))
        numbers = {symbol: sp.Float(self(symbol), mp.mp.dps) for symbol in node.free_symbols}
        return _number(node.xreplace(numbers).evalf(mp.mp.dps))

    def _root(self, node: Root) -> Any:
        def residual(value: Any) -> Any:
            return Evaluator({**self.inputs, node: value})(node.definition)

        lower, upper = self(node.lower), self(node.upper)
        negative_below = residual(lower) < 0 or residual(upper) > 0
        for _ in range(8 * mp.mp.prec):
            middle = (lower + upper) / 2
            if upper - lower <= mp.eps * abs(middle):
                break
            lower, upper = (middle, upper) if (residual(middle) < 0) == negative_below else (lower, middle)
        return middle


def seeded_points(
    expressions: list[Any], over: Mapping[sp.Symbol, Any], count: int, corners: bool = False
) -> list[dict[sp.Symbol, Any]]:
    """Repeatable sample points. `over` maps a symbol to a (low, high) range, a list of values, or one value."""
    generator = random.Random(1978)
    ranges = {
        symbol: over.get(symbol, [1, 2, 3] if symbol.is_integer else (-0.9, -0.1) if symbol.is_negative else (0.1, 0.9))
        for symbol in free_inputs(expressions)
    }

    def draw(span: Any) -> Any:
        if isinstance(span, tuple):
            return float(f"{generator.uniform(float(span[0]), float(span[1])):.4g}")
        return generator.choice(span) if isinstance(span, list) else span

    points = [{symbol: draw(span) for symbol, span in ranges.items()} for _ in range(count)]
    if corners:
        ends = [span if symbol in over and isinstance(span, tuple) else [draw(span)] for symbol, span in ranges.items()]
        points += [dict(zip(ranges, corner, strict=True)) for corner in itertools.islice(itertools.product(*ends), 64)]
    return points
