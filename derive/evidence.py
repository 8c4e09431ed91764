"""What a claim returns. Each piece of evidence works out its own verdict."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

import mpmath as mp
import sympy as sp
from sympy.core.function import AppliedUndef

from ..errors import DeclarationError
from .dimensions import DimensionMismatch, Dimensions
from .precise import precise, seeded_points
from .steps import inline

# A claim takes the first of these that any of its evidence has.
VERDICTS = ("erratum", "unverifiable", "approximation", "confirmed", "proved", "given")
_WORKING_DIGITS, _AGREEMENT = 80, mp.mpf("1e-50")


@dataclass(frozen=True)
class Judgement:
    """The outcome for one piece of evidence. `error` is the largest relative difference found."""

    verdict: str
    detail: str
    error: float | None = None
    counterexample: str | None = None


@dataclass(frozen=True)
class Show:
    """A line of the derivation for the reader: a sentence and, optionally, an expression or equation."""

    text: str
    expression: Any = None
    premise: bool = False


@dataclass(frozen=True)
class Effect:
    """What an erratum does to results. Every erratum needs one.

    `size` is the relative change of the result it affects most. `blame` is "paper" only where the paper's own later
    numbers depend on the fault, and otherwise "copy". `reverses` marks a fault that overturns a conclusion.
    """

    text: str
    size: float = 0.0
    blame: str = "copy"
    reverses: bool = False


class Evidence:
    """Something that can be judged."""

    def judge(self, dimensions: Dimensions) -> Judgement:
        raise NotImplementedError


@dataclass(frozen=True)
class Given(Evidence):
    """A definition, premise or empirical rule. Only its dimensions can be wrong."""

    why: str
    printed: Any = None

    def judge(self, dimensions: Dimensions) -> Judgement:
        try:
            for entry in [] if self.printed is None else _entries(self.printed):
                dimensions.of(entry)
        except DimensionMismatch as mismatch:
            return Judgement("erratum", "the dimensions do not balance", counterexample=str(mismatch))
        return Judgement("given", self.why)


@dataclass(frozen=True)
class Unverifiable(Evidence):
    """Our copy lacks what is needed; `why` says what."""

    why: str
    printed: Any = None

    def judge(self, dimensions: Dimensions) -> Judgement:
        return Judgement("unverifiable", self.why)


@dataclass(frozen=True)
class Equal(Evidence):
    """`printed` should equal `derived`: expressions, or matrices or lists of them.

    `name` is the left-hand side, a symbol or a few words. `over` gives ranges for the sample points, as in
    `seeded_points`; other symbols are drawn from 0.1 to 0.9. `simplify` is the proof to try when expanding fails.
    """

    derived: Any
    printed: Any
    _: KW_ONLY
    name: Any = None
    over: Mapping[sp.Symbol, Any] = field(default_factory=dict)
    simplify: Callable[[sp.Expr], sp.Expr] = sp.simplify

    def judge(self, dimensions: Dimensions) -> Judgement:
        derived, printed = _entries(self.derived), _entries(self.printed)
        if len(derived) != len(printed):
            raise DeclarationError(f"{len(derived)} derived entries are compared with {len(printed)} printed ones")
        pairs = list(zip(derived, printed, strict=True))
        for entry in derived:
            dimensions.of(entry)
        unbalanced = ""
        try:
            for pair in pairs:
                dimensions.common(*pair)
        except DimensionMismatch as mismatch:
            unbalanced = f"; the dimensions do not balance: {mismatch}"
        error, example = max((_largest_gap(*pair, self.over, 6) for pair in pairs), key=lambda gap: gap[0])
        if error > _AGREEMENT or unbalanced:
            return Judgement("erratum", "printed and derived differ" + unbalanced, float(error), example)
        if all(self._vanishes(inline(left - right)) for left, right in pairs):
            return Judgement("proved", "derived minus printed reduces to zero")
        return Judgement("confirmed", "agrees to 50 digits at seeded points", float(error))

    def _vanishes(self, difference: sp.Expr) -> bool:
        return bool(sp.expand(sp.numer(sp.together(difference))) == 0 or self.simplify(difference) == 0)


@dataclass(frozen=True)
class Approximates(Evidence):
    """`printed` should lie within the relative error `within` of `derived`, everywhere in `over`."""

    derived: Any
    printed: Any
    _: KW_ONLY
    within: float
    name: Any = None
    over: Mapping[sp.Symbol, Any] = field(default_factory=dict)

    def judge(self, dimensions: Dimensions) -> Judgement:
        derived, printed = sp.sympify(self.derived, strict=True), sp.sympify(self.printed, strict=True)
        dimensions.of(derived)
        error, example = _largest_gap(derived, printed, self.over, 40, corners=True)
        try:
            dimensions.common(derived, printed)
        except DimensionMismatch as mismatch:
            return Judgement("erratum", f"the dimensions do not balance: {mismatch}", float(error), example)
        if error > self.within:
            return Judgement("erratum", f"off by up to {100 * float(error):.3g}%", float(error), example)
        return Judgement("approximation", f"within {100 * float(error):.3g}%; worst {example}", float(error))


@dataclass(frozen=True)
class Holds(Evidence):
    """A `statement` that is true if `relation` is: an inequality in symbols, or a bool from a computation.

    An inequality is proved when the signs of its factors follow from the symbols' assumptions. For a bool, `measured`
    gives the figures behind it.
    """

    statement: str
    relation: Any
    _: KW_ONLY
    over: Mapping[sp.Symbol, Any] = field(default_factory=dict)
    measured: str = ""

    def judge(self, dimensions: Dimensions) -> Judgement:
        if not isinstance(self.relation, sp.Basic):
            if self.relation:
                return Judgement("confirmed", self.measured or "holds numerically")
            return Judgement("erratum", "does not hold", counterexample=self.measured or self.statement)
        dimensions.of(self.relation)
        for point in seeded_points([self.relation], self.over, 40, corners=True):
            if not precise(self.relation, point):
                example = self.measured or f"false {_at(point)}".strip()
                return Judgement("erratum", "does not hold", counterexample=example)
        relation = inline(self.relation)
        if relation.is_Relational:
            relation = relation.func(sp.factor(relation.lhs - relation.rhs), 0)
        if relation is sp.true:
            return Judgement("proved", "follows from the signs of its factors")
        return Judgement("confirmed", self.measured or "holds at seeded points and at the corners of the range")


@dataclass(frozen=True)
class Cell:
    """One printed number beside ours. `tolerance` is absolute; `printed` is None where our copy is unreadable."""

    row: str
    column: str
    printed: float | None
    derived: float
    tolerance: float
    note: str = ""

    @property
    def agrees(self) -> bool | None:
        return None if self.printed is None else bool(abs(self.printed - self.derived) <= self.tolerance)

    @property
    def error(self) -> float:
        """The difference, relative to our value."""
        if self.printed is None or self.printed == self.derived:
            return 0.0
        return abs(self.printed - self.derived) / (abs(self.derived) or abs(self.printed))


@dataclass(frozen=True)
class Table(Evidence):
    """Printed numbers, cell by cell. `basis` states the tolerance and any assumption; `fit` marks an approximation."""

    cells: Sequence[Cell]
    basis: str
    fit: bool = False

    def judge(self, dimensions: Dimensions) -> Judgement:
        readable = [cell for cell in self.cells if cell.printed is not None]
        if not readable:
            return Judgement("unverifiable", "no cell is readable in our copy")
        if any(math.isnan(cell.derived) for cell in readable):
            raise DeclarationError("a derived cell is NaN")
        wrong = [cell for cell in readable if not cell.agrees]
        worst = max(wrong or readable, key=lambda cell: cell.error)
        detail = f"{len(readable) - len(wrong)} of {len(readable)} cells agree ({self.basis})"
        if len(readable) < len(self.cells):
            detail += f"; {len(self.cells) - len(readable)} unreadable"
        if wrong:
            example = f"{worst.row}, {worst.column}: printed {worst.printed:.6g}, derived {worst.derived:.6g}"
            return Judgement("erratum", detail, worst.error, example)
        verdict = "approximation" if self.fit else "confirmed"
        return Judgement(verdict, f"{detail}; largest difference {100 * worst.error:.3g}%", worst.error)


def _entries(value: Any) -> list[sp.Basic]:
    if isinstance(value, list | tuple | sp.MatrixBase):
        return [entry for part in value for entry in _entries(part)]
    return [sp.sympify(value, strict=True)]


def _at(point: Mapping[sp.Symbol, Any]) -> str:
    return "at " + ", ".join(f"{symbol.name} = {float(value):.6g}" for symbol, value in point.items()) if point else ""


def _without_unknowns(*expressions: sp.Basic) -> list[sp.Basic]:
    """Unknown functions, their derivatives and integrals of them are sampled as independent numbers."""
    kinds = (AppliedUndef, sp.Derivative, sp.Subs, sp.Integral)
    unknowns = {atom for part in expressions for atom in part.atoms(*kinds) if atom.has(AppliedUndef)}
    symbols = {unknown: sp.Symbol(str(unknown)) for unknown in unknowns}
    return [expression.xreplace(symbols) for expression in expressions]


def _largest_gap(
    derived: sp.Basic, printed: sp.Basic, over: Mapping[sp.Symbol, Any], count: int, corners: bool = False
) -> tuple[Any, str]:
    """The largest relative difference over the sample points, and a sentence that shows it."""
    sides = _without_unknowns(derived, printed)
    gaps = []
    for point in seeded_points(sides, over, count, corners):
        ours, theirs = (precise(side, point, _WORKING_DIGITS) for side in sides)
        if mp.isnan(ours):
            raise DeclarationError(f"the derived side has no value {_at(point)}; narrow `over`")
        with mp.workdps(_WORKING_DIGITS):
            difference = 0 if ours == theirs else abs(ours - theirs)
            # What is left of an exact zero is rounding, far below the digits compared.
            gap = 0 if difference < mp.mpf("1e-65") else difference / (abs(ours) if abs(ours) > 1e-65 else abs(theirs))
        example = f"{_at(point)}: printed {mp.nstr(theirs, 7)}, derived {mp.nstr(ours, 7)}".lstrip(": ")
        gaps.append((mp.inf if mp.isnan(gap) else gap, example))
    return max(gaps, key=lambda entry: entry[0])
