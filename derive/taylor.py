"""Long Taylor series by arithmetic on truncated coefficient lists; `sympy.series` takes minutes at these orders."""

from __future__ import annotations

from typing import NamedTuple

import sympy as sp

from ..errors import DeclarationError


class _Series(NamedTuple):
    """x**shift * (terms[0] + terms[1] x + ...), known to len(terms) terms."""

    shift: int
    terms: list[sp.Expr]

    def trimmed(self) -> _Series:
        zeros = next((index for index, term in enumerate(self.terms) if term != 0), len(self.terms))
        return _Series(self.shift + zeros, self.terms[zeros:])

    def coefficient(self, power: int) -> sp.Expr:
        return self.terms[power - self.shift] if power >= self.shift else sp.S.Zero

    @property
    def order(self) -> int:
        return self.shift + len(self.terms)


def taylor(expression: sp.Expr, x: sp.Symbol, order: int) -> list[sp.Expr]:
    """The coefficients of x**0 to x**(order - 1). A removable singularity at zero is removed."""
    for spare in (6, 16, 40):
        series = _expand(expression, x, order + spare, {}).trimmed()
        if series.shift < 0 and series.terms:
            raise DeclarationError(f"{expression} has a pole at {x} = 0")
        if series.order >= order:
            return [series.coefficient(power) for power in range(order)]
    raise DeclarationError(f"too many leading terms of {expression} cancel at {x} = 0")


def _expand(node: sp.Expr, x: sp.Symbol, length: int, known: dict[sp.Expr, _Series]) -> _Series:
    if node in known:
        return known[node]
    padding = [sp.S.Zero] * (length - 1)
    if node == x:
        return _Series(1, [sp.S.One, *padding])
    if not node.has(x):
        return _Series(0, [node, *padding])
    parts = [_expand(argument, x, length, known) for argument in node.args]
    if node.is_Add:
        powers = range(min(part.shift for part in parts), min(part.order for part in parts))
        result = _Series(powers.start, [sp.expand(sum(part.coefficient(n) for part in parts)) for n in powers])
    elif node.is_Mul:
        result = parts[0]
        for part in parts[1:]:
            result = _multiply(result, part)
    elif node.is_Pow and node.exp.is_Rational:
        result = _power(parts[0], node.exp)
    elif node.is_Function and len(parts) == 1 and parts[0].shift >= 0:
        result = _compose(node.func, parts[0], length)
    else:
        raise DeclarationError(f"no Taylor series in {x} for {node}")
    known[node] = result.trimmed()
    return known[node]


def _multiply(left: _Series, right: _Series) -> _Series:
    length = min(len(left.terms), len(right.terms))
    present = [(index, term) for index, term in enumerate(left.terms) if term != 0]
    terms = [sp.expand(sp.Add(*(term * right.terms[n - i] for i, term in present if i <= n))) for n in range(length)]
    return _Series(left.shift + right.shift, terms)


def _power(base: _Series, exponent: sp.Rational) -> _Series:
    """Miller's recurrence for a power of a series."""
    if not base.terms or not (base.shift * exponent).is_Integer:
        raise DeclarationError("a root or quotient has no Taylor series at zero")
    terms = [base.terms[0] ** exponent]
    for n in range(1, len(base.terms)):
        total = sp.Add(*((exponent * k - n + k) * base.terms[k] * terms[n - k] for k in range(1, n + 1)))
        terms.append(sp.expand(total / (n * base.terms[0])))
    return _Series(int(base.shift * exponent), terms)


def _compose(function: sp.FunctionClass, inner: _Series, length: int) -> _Series:
    length = min(length, inner.order)
    centre, t = inner.coefficient(0), sp.Dummy(real=True)
    offset = _Series(0, [sp.S.Zero] + [inner.coefficient(n) for n in range(1, length)])
    power = _Series(0, [sp.S.One] + [sp.S.Zero] * (length - 1))
    terms, derivative = [sp.S.Zero] * length, function(t)
    for n in range(length):
        weight = derivative.subs(t, centre) / sp.factorial(n)
        if weight.has(sp.zoo, sp.nan, sp.oo):
            raise DeclarationError(f"{function.__name__} has no Taylor series at {centre}")
        terms = [total + weight * term for total, term in zip(terms, power.terms, strict=True)]
        power, derivative = _multiply(power, offset), sp.expand(derivative.diff(t), multinomial=False)
    return _Series(0, [sp.expand(term) for term in terms])
