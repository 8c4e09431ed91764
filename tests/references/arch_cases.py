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


def design_range(count, seed):
    """Seeded cases over the design range of `arch_strength`, many on its bounds, without line load or near Table 1."""
    random = np.random.default_rng(seed)
    draws = np.clip(random.uniform(-1 / 12, 13 / 12, (5, count)), 0, 1)
    cases = {
        "slenderness": 80 + 270 * draws[0],
        "rise_ratio": np.clip(0.1 + 0.2 * draws[1], 0.1, 0.3),
        "modulus_ratio": 300 + 800 * draws[2],
        "live_ratio": draws[3] ** 2,
        "line_ratio": 0.3 * draws[4] ** 3 * (random.random(count) < 0.8),
        "support": random.choice(["hinged", "fixed"], count),
    }
    table = slice(count // 20)
    cases["slenderness"][table], cases["live_ratio"][table] = 160 + 90 * draws[0, table], 0.2 + 0.3 * draws[3, table]
    cases["rise_ratio"][table], cases["modulus_ratio"][table], cases["support"][table] = 0.15, 456, "hinged"
    return cases


def one_by_one(cases):
    return [dict(zip(cases, values, strict=True)) for values in zip(*(v.tolist() for v in cases.values()), strict=True)]
