"""Polynomials on [0, 1] in Bernstein's basis, where the coefficients bound the values and count the roots."""

from __future__ import annotations

import math

import numpy as np

from ..jit import inner
from ..loads import Numbers

DEGREE = 16
SIZE = DEGREE + 1
_BINOMIALS = np.array([math.comb(DEGREE, k) for k in range(SIZE)], float)


@inner
def value_at(polynomial: Numbers, t: float) -> float:
    total, power = polynomial[0], 1.0
    for k in range(1, SIZE):
        power *= t
        total = total * (1.0 - t) + _BINOMIALS[k] * power * polynomial[k]
    return total


@inner
def restrict(polynomial: Numbers, low: float, high: float, part: Numbers) -> None:
    """Stretch the part between `low` and `high` over [0, 1], by de Casteljau's rule."""
    for k in range(SIZE):
        part[k] = polynomial[k]
    if high < 1.0:
        for level in range(DEGREE):
            before = part[level]
            for k in range(level + 1, SIZE):
                before, part[k] = part[k], (1.0 - high) * before + high * part[k]
    if low > 0.0 and high > 0.0:
        t = low / high
        for level in range(DEGREE):
            for k in range(DEGREE - level):
                part[k] = (1.0 - t) * part[k] + t * part[k + 1]


@inner
def differentiate(polynomial: Numbers, slope: Numbers) -> None:
    before = 0.0
    for k in range(DEGREE):
        after = polynomial[k + 1] - polynomial[k]
        slope[k], before = k * before + (DEGREE - k) * after, after
    slope[DEGREE] = DEGREE * before


@inner
def _crossing(polynomial: Numbers, sign: float, noise: float) -> float:
    """Where the polynomial passes from `sign` to the other, by the Illinois rule. It may be zero at an end, too."""
    low, high, above, below, moved, t = 0.0, 1.0, sign * polynomial[0], sign * polynomial[DEGREE], 0.0, 0.5
    above, below = (above if above > noise else np.nan), (below if below < -noise else np.nan)
    for _ in range(60):
        share = above / (above - below)
        t = low + (high - low) * (share if share == share else 0.5)
        value = sign * value_at(polynomial, t)
        if abs(value) <= 1e-4 * noise or high - low < 1e-15:
            break
        damping, moved = (0.5 if moved * value > 0.0 else 1.0), value
        if value > 0.0:
            low, above, below = t, value, damping * below
        else:
            high, above, below = t, damping * above, value
    return t


@inner
def sign_changes(polynomial: Numbers, noise: float, places: Numbers, part: Numbers) -> int:
    """Fill `places` in ascending order, and return their number. Values within the `noise` have no sign."""
    low, width, before, count = 0.0, 1.0, 0.0, 0
    while low < 1.0 and count < DEGREE:
        high = low + width if low + width < 1.0 else 1.0
        restrict(polynomial, low, high, part)
        first, last, changes = 0.0, 0.0, 0
        for k in range(SIZE):
            if abs(part[k]) > noise:
                sign = 1.0 if part[k] > 0.0 else -1.0
                changes += sign * last < 0.0
                first, last = (first if first else sign), sign
        if changes > 1 and width > 1e-9:
            width *= 0.5
            continue
        if before * first < 0.0:
            places[count] = low
            count += 1
        if first * last < 0.0:
            places[count] = low + (high - low) * _crossing(part, first, noise)
            count += 1
        low, width, before = high, 2.0 * width, (last if last else before)
    return count
