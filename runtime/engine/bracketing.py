"""Chandrupatla's bracketing root finder (Adv. Eng. Software 28, 1997), one step for a batch of cases."""

from __future__ import annotations

from ..generated.lanes import load, store, where
from .layout import CLOSED, FLOOR, NEWEST, NEWEST_MISS, OTHER, OTHER_MISS, TARGET, TRIAL, VALUE, WIDTH
from .pointers import compiled

_EPSILON = 2.0**-52


@compiled
def advance(state: int, pitch: int, count: int, unused: int) -> None:
    """Take in the VALUE at each TRIAL, narrow the bracket, and choose the next trial.

    `state` has one row of `pitch` values for each name in `layout`, padded to whole vectors. Where a bracket is
    CLOSED, the trial is the root and stays as it is. FLOOR is the absolute tolerance, for a root at zero.
    """
    for i in range(0, count, WIDTH):
        target, trial = load(state, TARGET * pitch + i), load(state, TRIAL * pitch + i)
        a, fa = load(state, NEWEST * pitch + i), load(state, NEWEST_MISS * pitch + i)
        b, fb = load(state, OTHER * pitch + i), load(state, OTHER_MISS * pitch + i)
        was_closed = load(state, CLOSED * pitch + i) > 0.0
        miss = load(state, VALUE * pitch + i) - target
        same_side = ((miss < 0.0) & (fa < 0.0)) | ((miss > 0.0) & (fa > 0.0))
        c, fc = where(same_side, a, b), where(same_side, fa, fb)
        b, fb = where(same_side, b, a), where(same_side, fb, fa)
        a, fa = trial, miss
        best = where(abs(fb) < abs(fa), b, a)
        least = (2.0 * _EPSILON * abs(best) + load(state, FLOOR * pitch + i)) / abs(b - a)
        closed = was_closed | (least >= 0.5) | ~(abs(fa) > _EPSILON * abs(target))
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        smooth = (phi * phi < xi) & ((1.0 - phi) * (1.0 - phi) < 1.0 - xi)
        t = where(smooth, fa / (fb - fc) * (fc / (fb - fa) - (c - a) / (b - a) * fb / (fc - fa)), 0.5)
        t = where(t > least, where(t < 1.0 - least, t, 1.0 - least), least)
        store(state, TRIAL * pitch + i, where(was_closed, trial, where(closed, best, a + t * (b - a))))
        store(state, NEWEST * pitch + i, a)
        store(state, NEWEST_MISS * pitch + i, fa)
        store(state, OTHER * pitch + i, b)
        store(state, OTHER_MISS * pitch + i, fb)
        store(state, CLOSED * pitch + i, where(closed, 1.0, 0.0))
