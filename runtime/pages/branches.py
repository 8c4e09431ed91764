"""Reads a model's expressions at one case: only the branches taken, and without the series that guard the digits."""

from __future__ import annotations

import functools
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

import mpmath as mp
import sympy as sp

from ..derive.precise import _Evaluator
from ..derive.steps import Root, Step, given

# A step without a meaning is written out where it is used, unless it has more nodes than this.
_LARGEST_INLINED = 24
# A series is cut off at float64's last bit, so its closed form agrees with it to about this.
_SAME = 1e-12


@dataclass(frozen=True)
class Reading:
    """An expression on the branch taken, and the `conditions` that chose it. Steps left in it are series."""

    expression: Any
    conditions: tuple[Any, ...] = ()

    @property
    def needs_series(self) -> bool:
        return bool(self.expression.has(Step))


@functools.cache
def _is_series(node: sp.Basic) -> bool:
    return any(
        step.name == "series" or (not step.meaning and not isinstance(step, Root) and _is_series(step.definition))
        for step in node.atoms(Step)
    )


class Reader:
    """Call it on an expression. The steps that deserve a line become the symbols in `named`.

    The inputs in `written_out`, such as choices and absent loads, are replaced by their values.
    """

    def __init__(self, inputs: Mapping[sp.Symbol, float], written_out: Collection[sp.Symbol]) -> None:
        self.value = _Evaluator({symbol: mp.mpf(number) for symbol, number in inputs.items()})
        self.named: dict[sp.Symbol, tuple[Step, Reading]] = {}
        self.replaced_series = False
        self._written_out = {symbol: sp.Integer(int(inputs[symbol])) for symbol in written_out}
        self._known: dict[sp.Basic, Reading] = {}
        self._symbols: dict[tuple[str, Any], sp.Symbol] = {}
        self._residuals: set[sp.Basic] = set()

    def __call__(self, node: sp.Basic) -> Reading:
        if node not in self._known:
            self._known[node] = self._read(node)
        return self._known[node]

    def _read(self, node: sp.Basic) -> Reading:
        if isinstance(node, Root):
            return self._root(node)
        if isinstance(node, Step):
            return self._step(node)
        if isinstance(node, sp.Piecewise):
            return self._branch(node)
        if isinstance(node, given):
            return Reading(sp.Integer(int(self.value(node))))
        if not node.free_symbols or node.is_Atom:
            return Reading(self._written_out.get(node, node))
        parts = [self(argument) for argument in node.args]
        options = {"evaluate": False} if node.is_Relational or isinstance(node, sp.Min | sp.Max) else {}
        expression = node.func(*(part.expression for part in parts), **options)
        conditions = dict.fromkeys(condition for part in parts for condition in part.conditions)
        return Reading(expression, () if node.is_Mul and expression == 0 else tuple(conditions))

    def _name(self, step: Step) -> sp.Symbol:
        symbol = sp.Dummy(step.name)
        self.value.known[symbol] = self.value(step)
        return symbol

    def _root(self, root: Root) -> Reading:
        symbol = self._name(root)
        self._known[root] = Reading(symbol)
        self._residuals.add(root.definition)
        self.named[symbol] = root, self(root.definition)
        return self._known[root]

    def _step(self, step: Step) -> Reading:
        if step.name == "series":
            # At a zero argument the first term is the limit, where the closed form has no value.
            first = step.definition.xreplace({inner: 0 for inner in step.definition.atoms(Step) if _is_series(inner)})
            return self(sp.S(first)) if self.value(sp.S(first)) == self.value(step) else Reading(step)
        reading = self(step.definition)
        if reading.needs_series and not step.meaning:
            return Reading(step)
        small = sum(1 for _ in sp.preorder_traversal(reading.expression)) <= _LARGEST_INLINED
        if (small and not step.meaning) or (reading.expression == 0 and not reading.conditions):
            return reading
        key = step.name, reading.expression
        if key not in self._symbols:
            self._symbols[key] = self._name(step)
            self.named[self._symbols[key]] = step, reading
        return Reading(self._symbols[key])

    def _branch(self, node: sp.Piecewise) -> Reading:
        tests = [test for _, test in node.args]
        taken = next((index for index, test in enumerate(tests) if self.value(test)), None)
        if taken is None:
            return Reading(sp.nan)
        reading = self(node.args[taken].expr)
        conditions = [fact for test in tests[: taken + 1] for fact in self._facts(test)]
        if not conditions:
            return reading
        if not any(_is_series(branch) for branch, _ in node.args):
            return Reading(reading.expression, tuple(dict.fromkeys([*conditions, *reading.conditions])))
        for other, _ in node.args if reading.needs_series else ():
            if self._agrees(other, node) and not self(other).needs_series:
                self.replaced_series = True
                return self(other)
        return reading

    def _agrees(self, branch: sp.Expr, node: sp.Piecewise) -> bool:
        try:
            gap = abs(self.value(branch) - self.value(node))
        except (ArithmeticError, TypeError, ValueError):  # a branch need not have a value where it is not taken
            return False
        return bool(gap <= _SAME * (1 if node in self._residuals else abs(self.value(node))))

    def _facts(self, test: Any) -> list[Any]:
        """The true relations that decide `test`, other than those between choices."""
        holds = self.value(test)
        if test.is_Relational:
            reading = self(test)
            if reading.needs_series or not reading.expression.free_symbols:
                return []
            return [reading.expression if holds else reading.expression.negated]
        deciding = [part for part in test.args if not isinstance(test, sp.And | sp.Or) or self.value(part) == holds]
        one_suffices = isinstance(test, sp.Or if holds else sp.And)
        return [fact for part in deciding[: 1 if one_suffices else None] for fact in self._facts(part)]
