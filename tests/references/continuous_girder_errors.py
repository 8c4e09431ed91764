"""Seeded bridges that are hard to solve, and the error of `continuous_girder` on one."""

import warnings

import numpy as np

import springline as sl

from . import continuous_girder_mpmath

ENDS = ("pinned", "point", "fixed", "free")
# Each output is measured against the largest of its family along the bridge, since one of them may vanish.
FAMILIES = (
    *(("deflection",), ("rotation", "twist"), ("moment",), ("bimoment",), ("shear", "reaction")),
    ("torque", "pure_torsion", "warping_torsion", "support_torque"),
)


def random_bridge(generator, spans):
    """Any supports and loads. Segments are straight, reversed or very short, with kappa from 0 to 1e4, or no EIw."""
    # Binary fractions add up exactly, so a segment ends on its pier for the reference too.
    lengths = generator.integers(20, 50, spans).astype(float)
    segments = [part * span for span in lengths for part in generator.permutation([1 / 1024, 3 / 8, 639 / 1024])]
    count, mixed = len(segments), generator.random() < 0.5

    def drawn(draw):
        return draw(count) if mixed else np.repeat(draw(1), count)

    kappa = drawn(lambda size: generator.choice([0, 1e-3, 0.5, 2, 5, 30, 300, 1e4, np.inf], size))
    EI = 1e7 * drawn(lambda size: 10 ** generator.uniform(-1, 1, size))
    ratio = generator.choice([1e-6, 1e-4, 0.01, 0.1, 1, 1e3, 1e8])
    twisting = EI * ratio * drawn(lambda size: generator.uniform(0.3, 1, size))
    start, end = generator.choice(ENDS, 2).tolist()
    patches = np.sort(generator.random((2, 2)))
    bridge = {
        "spans": lengths,
        "segment_lengths": segments,
        "segment_radius": drawn(lambda size: generator.choice([np.inf, 1e4, 200, 60, 15, -80], size)),
        "segment_EI": EI,
        "segment_GK": twisting * (1 - 1 / (1 + kappa**2)),
        "segment_EIw": twisting * 35**2 / (1 + kappa**2),
        "piers_hold_twist": generator.integers(0, 2, spans - 1),
        "settlements": generator.normal(0, 1e-3, spans + 1) * np.r_[start != "free", [1] * (spans - 1), end != "free"],
        **{"point_loads": generator.normal(0, 100, 2), "point_positions": generator.random(2)},
        **{"point_torques": generator.normal(0, 100, 1), "torque_positions": generator.random(1)},
        **{name: generator.normal(0, 10, 2) for name in ("patch_loads", "patch_end_loads", "patch_torques")},
        **{"patch_from": patches[:, 0], "patch_to": patches[:, 1]},
    }
    bridge = {name: np.asarray(value).tolist() for name, value in bridge.items() if len(value)}
    return {**bridge, "start": start, "end": end, "uniform_load": 10.0, "uniform_torque": 3.0, "eccentricity": 1.5}


def _is_singular(bridge):
    try:
        return np.abs(continuous_girder_mpmath.solve(np.linspace(0, 1, 8), **bridge)["rotation"]).max() > 1e40
    except ValueError:  # an unknown that no equation is left to give
        return True


def largest_error(bridge):
    """Over all outputs, at the supports, just inside any layer there, and at stations between; and its output.

    A bridge that is refused as a mechanism has no error if the reference cannot solve it either.
    """
    supports = np.r_[0, np.cumsum(bridge["spans"])]
    supports /= supports[-1]
    near = np.clip(np.r_[supports - 1e-5, supports + 1e-5], 0, 1)
    stations = np.unique(np.r_[supports, near, np.linspace(0.013, 0.987, 12)])
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", sl.RangeWarning)
        try:
            sl.continuous_girder(**bridge)
        except sl.InputError as refusal:
            return (0.0 if "is a mechanism" in str(refusal) and _is_singular(bridge) else np.inf), "refused"
        ours = dict(sl.continuous_girder(**bridge, position=stations))
    exact = continuous_girder_mpmath.solve(stations.tolist(), **bridge)
    errors = []
    for family in FAMILIES:
        size = max(np.abs(exact[name]).max() for name in family)
        errors += [(np.abs(ours[name] - exact[name]).max() / (size if size > 1e-50 else 1), name) for name in family]
    return max(errors)
