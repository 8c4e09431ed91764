"""Named intermediate values and implicit roots, which keep expressions small and fix the order of operations."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

import sympy as sp


class Step(sp.Dummy):
    """A symbol that stands for its `definition`. SymPy never rearranges across it."""

    definition: sp.Expr
    meaning: str

    def parts(self) -> tuple[sp.Expr, ...]:
        """Every expression needed to compute this value."""
        return (self.definition,)

    def _sympystr(self, printer: Any) -> str:
        return str(self.name)


class Root(Step):
    """The value between `lower` and `upper` at which `definition`, written in this very symbol, is zero."""

    start: sp.Expr
    lower: sp.Expr
    upper: sp.Expr

    def parts(self) -> tuple[sp.Expr, ...]:
        return (self.definition, self.start, self.lower, self.upper)


class given(sp.Function):  # noqa: N801 - SymPy functions are lower case
    """1 where the user gave an optional input and 0 elsewhere; compare it, as in `given(phi) > 0`."""

    is_real = True


def step(name: str, definition: Any, meaning: str = "", **assumptions: bool) -> Step:
    """Name an intermediate value. Steps with a `meaning` are the lines of a calculation sheet."""
    symbol = Step(name, **{"real": True, **assumptions})
    symbol.definition, symbol.meaning = sp.sympify(definition, strict=True), meaning
    return symbol


def root(
    name: str,
    residual: Callable[[sp.Symbol], sp.Expr],
    *,
    between: tuple[Any, Any],
    start: Any = None,
    meaning: str = "",
    **assumptions: bool,
) -> Root:
    """The zero of `residual`, which must be monotone in the finite bracket `between`.

    The kernel runs Newton's method from `start` (default: the middle) and bisects when a step leaves the bracket.
    """
    symbol = Root(name, **{"real": True, **assumptions})
    symbol.lower, symbol.upper = (sp.sympify(end, strict=True) for end in between)
    symbol.start = (symbol.lower + symbol.upper) / 2 if start is None else sp.sympify(start, strict=True)
    symbol.definition, symbol.meaning = residual(symbol), meaning
    return symbol


def steps_of(expressions: Iterable[Any]) -> list[Step]:
    """Every step that the expressions use, each after those it needs."""
    ordered: list[Step] = []
    seen: set[Step] = set()

    def visit(expression: sp.Basic) -> None:
        for symbol in sorted(expression.atoms(Step), key=lambda s: s.dummy_index):
            if symbol not in seen:
                seen.add(symbol)
                for part in symbol.parts():
                    visit(part)
                ordered.append(symbol)

    for expression in expressions:
        visit(sp.sympify(expression, strict=True))
    return ordered


def inline(expression: Any) -> Any:
    """Replace every step by its definition. Roots stay symbols."""
    definitions: dict[Step, sp.Expr] = {}
    for symbol in steps_of([expression]):
        if not isinstance(symbol, Root):
            definitions[symbol] = symbol.definition.xreplace(definitions)
    return sp.sympify(expression, strict=True).xreplace(definitions)


def free_inputs(expressions: Iterable[Any]) -> list[sp.Symbol]:
    """The plain symbols that the expressions depend on, through their steps too, sorted by name."""
    parts = [sp.sympify(expression, strict=True) for expression in expressions]
    parts += [part for symbol in steps_of(parts) for part in symbol.parts()]
    symbols = {symbol for part in parts for symbol in part.free_symbols if not isinstance(symbol, Step)}
    return sorted(symbols, key=sp.default_sort_key)
