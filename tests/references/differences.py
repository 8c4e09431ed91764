"""Derivatives of an mpmath reference, by central differences far below float64's resolution."""

import mpmath as mp


def derivatives(reference, case, name, step="1e-25"):
    """The derivative of each output of `reference(**case)` in the input `name`."""
    with mp.workdps(400):
        change = mp.mpf(step) * (abs(case[name]) or 1)
        above, below = (reference(**{**case, name: case[name] + sign * change}) for sign in (1, -1))
        return {output: (above[output] - below[output]) / (2 * change) for output in above}
