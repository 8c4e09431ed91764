"""The forms that are fitted to the analyses, and their coefficients as `refit` last wrote them."""

from __future__ import annotations

import functools
import itertools
import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import sympy as sp

from ... import step

FILE = Path(__file__).with_name("fits.json")
SUPPORTS = ("hinged", "fixed")
PHI_DEGREE, ALPHA_DEGREE = 6, 14
# phi is fitted over these ranges and every live ratio. Beyond them it keeps its value at the edge.
RANGES = {"slenderness": (70, 400), "rise_ratio": (0.08, 0.35), "modulus_ratio": (300, 1100)}
# phi falls steeply over the first few percent of live load, and levels off once that outweighs the dead load.
LIVE_SCALES = (0.05, 2)


@functools.cache
def stored() -> dict[str, Any]:
    return json.loads(FILE.read_text(encoding="utf-8"))


def _centred(value: Any, low: Any, high: Any) -> Any:
    return 2 * sp.log(value / low) / sp.log(sp.Float(high / low)) - 1


def phi_variables(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, live_ratio: Any) -> list[Any]:
    """Each runs from -1 to 1."""
    ranged = zip((slenderness, rise_ratio, modulus_ratio), RANGES.values(), strict=True)
    variables = [_centred(sp.Min(sp.Max(value, low), high), low, high) for value, (low, high) in ranged]
    small, large = LIVE_SCALES
    return [*variables, _centred((live_ratio + small) / (live_ratio + large), small / large, 1)]


def alpha_form(rise_ratio: Any) -> tuple[Any, Any]:
    """A variable that runs from 1 to -1 over all rise ratios, and the factor that gives alpha its decay as (L/f)^3."""
    cosine = 1 / sp.sqrt(1 + 16 * rise_ratio**2)
    return 2 * cosine - 1, cosine**3


def powers(variables: int, degree: int) -> list[tuple[int, ...]]:
    """The exponents of each term of a polynomial, in the order of its stored coefficients."""
    return [term for term in itertools.product(range(degree + 1), repeat=variables) if sum(term) <= degree]


def polynomial(coefficients: Sequence[float], variables: Sequence[Any], degree: int) -> Any:
    return _horner(dict(zip(powers(len(variables), degree), coefficients, strict=True)), variables)


def _horner(terms: Mapping[tuple[int, ...], float], variables: Sequence[Any]) -> Any:
    if not variables:
        return sp.Float(terms[()])
    total = None
    for power in range(max(term[0] for term in terms), -1, -1):
        inner = _horner({term[1:]: value for term, value in terms.items() if term[0] == power}, variables[1:])
        total = inner if total is None else step("horner", inner + variables[0] * total)
    return total
