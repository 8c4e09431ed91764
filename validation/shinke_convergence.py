"""How often `arch_collapse` converges, and how far its result moves when everything is refined.

python validation/shinke_convergence.py
"""

import sys
import warnings
from pathlib import Path

import numpy as np

import springline as sl

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from references.arch_cases import random_cases  # noqa: E402

REFINED = 200


def far_and_wide(count: int) -> dict[str, np.ndarray]:
    generator = np.random.default_rng(3)

    def spread(low: float, high: float, zeros: float = 0) -> np.ndarray:
        return np.exp(generator.uniform(np.log(low), np.log(high), count)) * (generator.random(count) >= zeros)

    return {
        "slenderness": spread(40, 1000),
        "rise_ratio": spread(0.06, 0.8),
        "modulus_ratio": spread(200, 1500),
        "live_ratio": spread(0.001, 5, zeros=0.2),
        "line_ratio": spread(0.001, 1, zeros=0.5),
        "support": generator.choice(["hinged", "fixed"], count),
        "flange_share": generator.uniform(-0.1, 1.1, count).clip(0, 1),
        "residual": generator.uniform(-0.15, 0.7, count).clip(0),
        "imperfection": generator.uniform(-0.003, 0.005, count),
    }


def limit_loads(cases: dict[str, np.ndarray], count: int | None = None, **changes: float) -> np.ndarray:
    return sl.arch_collapse(**{name: values[:count] for name, values in cases.items()} | changes).load_factor


def main() -> None:
    warnings.simplefilter("ignore", sl.SpringlineWarning)
    uniform = random_cases(1000, seed=2) | dict.fromkeys(["live_ratio", "line_ratio"], np.zeros(1000))
    perfect = uniform | {"imperfection": np.zeros(1000)}
    sets = {"design range": random_cases(10_000, seed=1), "uniform load": uniform, "perfect arches": perfect}
    for name, cases in (sets | {"far and wide": far_and_wide(2000)}).items():
        loads = limit_loads(cases)
        change = 100 * (loads[:REFINED] / limit_loads(cases, REFINED, refinement=3) - 1)
        print(
            f"{name}: {np.isfinite(loads).sum()} of {len(loads)} converge; the first {REFINED} differ from "
            f"refinement=3 by {np.nanmin(change):+.2f}% to {np.nanmax(change):+.2f}%"
        )
    gap = 100 * np.abs(limit_loads(perfect) / limit_loads(perfect, imperfection=1e-7) - 1)
    print(
        f"perfect arches against an imperfection of 1e-7: {np.sum(gap < 0.5)} within 0.5%, worst {np.nanmax(gap):.1f}%"
    )


if __name__ == "__main__":
    main()
