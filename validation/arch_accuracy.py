"""`arch_forces` against independent quadrature, over random arches of every kind under all actions at once."""

import sys
import warnings
from pathlib import Path
from typing import Any

import numpy as np

import springline as sl

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from references.any_arch import KINDS, Arch

ARCHES = 1000


def random_arch(random: np.random.Generator) -> dict[str, Any]:
    rise = 40 * random.choice([1e-3, 0.5, 10 ** random.uniform(-3, np.log10(0.5))], p=[0.1, 0.2, 0.7])
    support, edges = random.choice(["fixed", "hinged", "three_hinged"]), np.sort(random.uniform(size=(2, 2)), axis=0)
    return {
        "span": 40, "rise": rise, "EI": 2e6, "EA": random.choice([np.inf, 10 ** random.uniform(6, 9)]),
        "axis": random.choice(["parabola", "circle", "catenary", "takeda"]), "support": support,
        "section_law": random.choice(["constant", "secant"]), "load_ratio": random.uniform(1, 12),
        **({"tie_EA": 10 ** random.uniform(4, 8)} if support != "fixed" and random.uniform() < 0.4 else {}),
        "crown_load": 20, "springing_load": random.uniform(0, 200), "unit_weight": random.uniform(20, 200) / rise,
        "uniform_load": 10, "self_weight": 20, "position": random.uniform(),
        "point_loads": random.normal(0, 300, 3), "point_positions": random.uniform(size=3),
        "patch_loads": random.normal(0, 30, 2), "patch_end_loads": random.normal(0, 30, 2),
        "patch_from": edges[0], "patch_to": edges[1], "temperature_change": 20, "thermal_expansion": 1e-5,
        "spread": 0.01, "settlement": 0.02, "left_rotation": 1e-3, "right_rotation": -2e-3,
    }  # fmt: skip


def error(case: dict[str, Any]) -> float:
    """The worst result, against the largest of its kind: force, moment or movement."""
    ours, theirs = sl.arch_forces(**case), Arch(**case).solve()
    return max(max(abs(ours[n] - theirs[n]) for n in kind) / max(abs(theirs[n]) for n in kind) for kind in KINDS)


if __name__ == "__main__":
    warnings.simplefilter("ignore", sl.RangeWarning)
    generator = np.random.default_rng(13)
    errors = [error(random_arch(generator)) for _ in range(ARCHES)]
    print(f"{ARCHES} arches: median error {np.median(errors):.1e}, largest {max(errors):.1e}")
