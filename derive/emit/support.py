"""Fills in the templates that every kernel imports, fitting the polynomials of the elementary functions."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from string import Template
from typing import Any

import mpmath as mp

from ...engine.layout import WIDTH

_TEMPLATES = Path(__file__).parent / "templates"


def support_files() -> dict[str, str]:
    """The text of each module that kernels import."""
    with mp.workdps(90):
        fields = {"width": WIDTH, "constants": _constants(), **_polynomials()}
        fields["lambert"] = ", ".join(repr(float(value)) for value in (+mp.e, 1 / mp.e, 1 / mp.e - float(1 / mp.e)))
    return {
        path.stem: Template(path.read_text(encoding="utf-8")).substitute(fields)
        for path in sorted(_TEMPLATES.glob("*.py.in"))
    }


def _constants() -> str:
    values = {"LOG2_E": 1 / mp.ln2, "SQRT2": mp.sqrt(2), "TWO_OVER_PI": 2 / mp.pi}
    for name, rest, suffixes in (("LN2", +mp.ln2, ("", "_LOW")), ("HALF_PI", mp.pi / 2, ("", "_LOW", "_LOWEST"))):
        for suffix in suffixes:
            values[name + suffix] = rest
            rest -= float(rest)
    return "\n".join(f"{name} = {float(value)!r}" for name, value in values.items())


def _polynomials() -> dict[str, str]:
    """Each function less its leading terms, on the interval left after range reduction."""

    def odd(function: Callable[[Any], Any], factor: int = 1) -> Callable[[Any], Any]:
        return lambda r: factor * (function(mp.sqrt(r)) - mp.sqrt(r)) / (r * mp.sqrt(r))

    eighth_turn = (mp.pi / 4 + mp.mpf("0.002")) ** 2
    return {
        "exp": _fit(lambda r: (mp.exp(r) - 1 - r) / r**2, -0.3467, 0.3468, 11),
        "atanh": _fit(odd(mp.atanh, 2), 0, (3 - 2 * mp.sqrt(2)) ** 2, 7),
        "sin": _fit(odd(mp.sin), 0, eighth_turn, 6),
        "cos": _fit(lambda r: (mp.cos(mp.sqrt(r)) - 1 + r / 2) / r**2, 0, eighth_turn, 6),
        "atan": _fit(odd(mp.atan), 0, (mp.sqrt(2) - 1) ** 2, 11),
    }


def _fit(function: Callable[[Any], Any], low: Any, high: Any, terms: int) -> str:
    highest, *others = mp.chebyfit(function, [low, high], terms)
    text = repr(float(highest))
    for coefficient in others:
        text = f"fma({text}, r, {float(coefficient)!r})"
    return text
