"""The exact solution in a form that float64 can hold, from no pure torsion to no warping stiffness.

While kappa is small, all three poles are within reach of the Taylor series, and `DividedDifferences` gives every
term at once. Beyond that, the pole -kappa² is far from the others: the solution there is a sum of decaying
exponentials, and plain difference quotients in 1/kappa² lose nothing.
"""

from __future__ import annotations

import functools
from dataclasses import dataclass
from typing import Any

import sympy as sp

from ...errors import DeclarationError
from .. import DividedDifferences, scaled, step
from .green import far, gap, near, omega, under_point_load, under_uniform_load
from .symbols import GK, EIw, L, R, kappa, phi
from .transfer import Term, terms, total_load, total_torque

SERIES_LIMIT = 3
# Stands for an infinite kappa in exponents, where infinity times a distance of zero would have no value.
_HUGE = sp.Float(1e100)


@dataclass(frozen=True)
class Parameters:
    """The dimensionless numbers of a girder, as steps in L, R, GK and EIw."""

    angle: sp.Expr
    angle_squared: sp.Expr
    kappa_squared: sp.Expr
    inverse_kappa_squared: sp.Expr
    series_pole: sp.Expr
    decay_rate: sp.Expr
    differences: DividedDifferences

    def choose(self, series: Any, exponentials: Any) -> sp.Expr:
        return sp.Piecewise((series, self.kappa_squared < SERIES_LIMIT**2), (exponentials, True))


@functools.cache
def parameters() -> Parameters:
    angle = step("phi", L / R, "central angle")
    angle_squared = step("phi_2", angle**2)
    squared = step("kappa_2", GK * L**2 / EIw, "square of the torsion parameter kappa")
    inverse = step("epsilon", EIw / (GK * L**2))
    pole = step("z_kappa", sp.Piecewise((-squared, squared < SERIES_LIMIT**2), (0, True)))
    rate = step("kappa", sp.Piecewise((sp.sqrt(squared), squared < _HUGE**2), (_HUGE, True)))
    # In this order, the statically determinate forces do not depend on the stiffnesses even by rounding.
    differences = DividedDifferences(omega, [0, angle_squared, pole, angle_squared], radius=sp.pi)
    return Parameters(angle, angle_squared, squared, inverse, pole, rate, differences)


@dataclass(frozen=True)
class _Shape:
    """One solution of `green` at a station. `closure` rewrites exponents so that they are free of rounding."""

    expression: sp.Expr
    lengths: tuple[tuple[sp.Symbol, sp.Expr], ...]
    closure: tuple[sp.Symbol, sp.Expr]

    def difference(self, poles: tuple[sp.Expr, ...]) -> sp.Expr:
        numbers = parameters()
        nodes = {phi**2: numbers.angle_squared, -(kappa**2): numbers.series_pole, sp.S.Zero: sp.S.Zero}
        if not set(poles) <= set(nodes):
            raise DeclarationError(f"the girder's equations have the poles {poles}, not 0, phi**2 and -kappa**2")
        return numbers.differences(self.expression.xreplace(dict(self.lengths)), *(nodes[pole] for pole in poles))

    def boundary_layer(self) -> sp.Expr:
        """The value at omega² = -kappa². It vanishes with EIw."""
        numbers = parameters()
        form = scaled(self.expression.subs(omega, sp.I * kappa), {kappa: 100, near: 0.2, far: 0.3, gap: 0.5})
        form = form.replace(sp.exp, lambda exponent: sp.exp(sp.factor(exponent.subs(*self.closure))))
        power = form.as_powers_dict().get(kappa, 0)
        size = sp.Piecewise((numbers.decay_rate**power, numbers.inverse_kappa_squared > 0), (0, True))
        if power == -2:
            size = numbers.inverse_kappa_squared
        return size * (form / kappa**power).xreplace({kappa: numbers.decay_rate, **dict(self.lengths)})


def _length(name: str, value: sp.Expr, meaning: str = "") -> sp.Expr:
    return value if value.is_Number else step(name, value, meaning)


def _either(condition: Any, yes: Any, no: Any) -> sp.Expr:
    return sp.Piecewise((yes, condition), (no, True))


class Solution:
    """The responses at `station` to point loads at `place` and to uniform loads, both fractions of the span.

    Where the station is at the load, shear and torque are those just before it.
    """

    def __init__(
        self, station: Any, place: Any, *, load: Any = 0, torque: Any = 0, line_load: Any = 0, line_torque: Any = 0
    ) -> None:
        x, c = sp.sympify(station, strict=True), sp.sympify(place, strict=True)
        before, first_half = x <= c, x <= sp.S.Half
        point = (
            (near, _length("a_1", _either(before, x, 1 - x), "from the station to the support on its side")),
            (far, _length("a_2", _either(before, 1 - c, c), "from the load to the other support")),
            (gap, _length("a_3", _either(before, c - x, x - c))),
        )
        nearer = _length("b_1", _either(first_half, x, 1 - x))
        uniform = ((near, nearer), (far, _length("b_2", 1 - nearer)), (gap, _length("b_3", 1 - 2 * nearer)))
        self._point = [_Shape(form, point, (far, 1 - near - gap)) for form in under_point_load()]
        value, slope = under_uniform_load()
        self._uniform = [_Shape(value, uniform, (far, 1 - near)), _Shape(slope, uniform, (gap, 1 - 2 * near))]
        self._amplitudes = {}
        for key, concentrated, spread in ((total_load, load, line_load * L), (total_torque, torque, line_torque * L)):
            self._amplitudes[key, False] = (concentrated, spread)
            self._amplitudes[key, True] = (_signed(before, concentrated), _signed(first_half, spread))
        self._known: dict[tuple[Any, ...], sp.Expr] = {}

    def __getitem__(self, name: str) -> sp.Expr:
        """One of the responses named in `theory.responses`."""
        return sp.Add(*(self._term(term) for term in terms(name) if any(self._amplitudes[term.load, False])))

    def _term(self, term: Term) -> sp.Expr:
        angle = {phi: parameters().angle}
        name = _name(term.load, term.slope, term.poles)
        meaning = _meaning(term)
        if -(kappa**2) not in term.poles:
            value = self._shared(name, self._difference(term.load, term.slope, term.poles), meaning)
            return term.coefficient.xreplace(angle) * value
        others = tuple(pole for pole in term.poles if pole != -(kappa**2))
        series = self._difference(term.load, term.slope, term.poles)
        value = self._shared(name, parameters().choose(series, self._beyond(term.load, term.slope, others)), meaning)
        rest, stiffness = term.coefficient.as_independent(kappa, EIw, as_Add=False)
        return rest.xreplace(angle) * _weight(stiffness, bool(others)) * value

    def _difference(self, load: sp.Symbol, slope: bool, poles: tuple[sp.Expr, ...]) -> sp.Expr:
        shapes = zip(self._amplitudes[load, slope], (self._point[slope], self._uniform[slope]), strict=True)
        return self._shared("sum", sp.Add(*(size * shape.difference(poles) for size, shape in shapes if size != 0)))

    def _beyond(self, load: sp.Symbol, slope: bool, others: tuple[sp.Expr, ...]) -> sp.Expr:
        """For large kappa, the difference over -kappa² and `others`; times kappa² if there are any others."""
        if not others:
            shapes = zip(self._amplitudes[load, slope], (self._point[slope], self._uniform[slope]), strict=True)
            layers = (size * self._shared("layer", shape.boundary_layer()) for size, shape in shapes if size != 0)
            return self._shared("sum", sp.Add(*layers))
        numbers = parameters()
        epsilon, last = numbers.inverse_kappa_squared, others[-1].subs(phi**2, numbers.angle_squared)
        fewer = self._beyond(load, slope, others[:-1]) * (epsilon if others[:-1] else 1)
        damping = self._shared("damping", 1 / (1 + epsilon * last))
        return self._shared("quotient", (self._difference(load, slope, others) - fewer) * damping)

    def _shared(self, name: str, value: sp.Expr, meaning: str = "") -> sp.Expr:
        if (name, value) not in self._known:
            self._known[name, value] = value if value.is_Number else step(name, value, meaning)
        return self._known[name, value]


def _signed(condition: Any, size: Any) -> Any:
    return 0 if size == 0 else step("signed", _either(condition, size, -size))


@functools.cache
def _weight(stiffness: sp.Expr, rescaled: bool) -> sp.Expr:
    """A term's factor in kappa and EIw, written for each range so that it is finite at that range's far end."""
    numbers = parameters()
    series = stiffness.subs(kappa**2, numbers.kappa_squared)
    beyond = (stiffness / kappa**2 if rescaled else stiffness).subs(EIw, GK * L**2 / kappa**2)
    beyond = beyond.subs(kappa**-2, numbers.inverse_kappa_squared)
    return series if series == beyond else step("weight", numbers.choose(series, beyond))


_POLE_NAMES = {sp.S.Zero: ("0", "0"), phi**2: ("p", "phi²"), -(kappa**2): ("k", "-kappa²")}


def _name(load: sp.Symbol, slope: bool, poles: tuple[sp.Expr, ...]) -> str:
    letter = {(total_load, False): "g", (total_load, True): "G", (total_torque, False): "h", (total_torque, True): "H"}
    return letter[load, slope] + "_" + "".join(_POLE_NAMES.get(pole, "z")[0] for pole in poles)


def _meaning(term: Term) -> str:
    what = f"{'slope of the ' if term.slope else ''}auxiliary solution under the "
    what += "loads" if term.load == total_load else "torques"
    poles = ", ".join(_POLE_NAMES.get(pole, "zz")[1] for pole in term.poles)
    if len(term.poles) == 1:
        return f"{what}, at {poles}"
    rescaled = f" (times kappa² if kappa is {SERIES_LIMIT} or more)" if -(kappa**2) in term.poles else ""
    return f"{what}: divided difference over {poles}{rescaled}"
