"""Seeded random arches for the tests and the validation run."""

import numpy as np


def random_arch(seed, panels=None):
    """Inputs of `trussed_arch`, from flat to tall ribs and from nearly vertical to many times crossing hangers."""
    random = np.random.default_rng(seed)

    def spread(low, high):
        return float(np.exp(random.uniform(np.log(low), np.log(high))))

    panels = panels or round(spread(2, 40))
    span, rib_EA = spread(10, 300), spread(1e6, 1e8)
    return {
        "span": span,
        "rise": span * spread(0.05, 0.6),
        "panels": panels,
        "angle": float(np.radians(random.uniform(1, 70))),
        "rib_EI": rib_EA * (span / spread(50, 600)) ** 2,
        "rib_EA": rib_EA,
        "tie_EA": rib_EA * spread(0.1, 2),
        "hanger_EA": rib_EA * spread(1e-3, 0.3),
        "node_loads": random.uniform(0, 1, panels - 1) ** 3,
        "position": random.uniform(0.02, 0.98),
    }


def random_tied_arch(seed, panels=None):
    """The same with a tie that bends, from 1/300 to 30 times as stiff as the rib, and with the weight of both."""
    case, random = random_arch(seed, panels), np.random.default_rng([seed, 1])
    per_length = case["node_loads"].sum() / case["span"]
    return case | {
        "tie_EI": case["rib_EI"] * 10 ** random.uniform(-2.5, 1.5),
        "end_joints": ("rigid", "pinned")[seed % 3 == 2],
        "rib_weight": per_length * random.uniform(0, 0.6),
        "tie_weight": per_length * random.uniform(0, 0.3) * (seed % 2),
    }


def gap(ours, theirs):
    """The largest difference, relative to the largest member."""
    return float(np.max(np.abs(np.asarray(ours, float) - np.asarray(theirs, float))) / np.max(np.abs(theirs)))
