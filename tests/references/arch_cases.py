"""Seeded arches for the tests, the validation and the benchmark of the collapse analysis."""

import numpy as np


def random_cases(count, seed):
    """Seeded cases over the range in which the solver's accuracy is stated, as a dict of arrays."""
    draws = np.random.default_rng(seed).random((count, 6)).T
    return {
        "slenderness": 80 + 270 * draws[0],
        "rise_ratio": 0.1 + 0.2 * draws[1],
        "modulus_ratio": 450 + 450 * draws[2],
        "live_ratio": draws[3],
        "line_ratio": np.maximum(0.2 * draws[4] - 0.1, 0),
        "support": np.where(draws[5] < 0.5, "hinged", "fixed"),
    }


def one_by_one(cases):
    return [dict(zip(cases, values, strict=True)) for values in zip(*(v.tolist() for v in cases.values()), strict=True)]
