"""`arch_collapse` at its default settings against OpenSees on the same model, and whether OpenSees has converged.

python validation/shinke_opensees.py [CASES]
"""

import sys
from pathlib import Path

import numpy as np

import springline as sl

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from references.arch_cases import one_by_one, random_cases  # noqa: E402
from references.fibre_arch import limit_load  # noqa: E402


def opensees(cases: dict[str, np.ndarray], **settings: int) -> np.ndarray:
    loads = []
    for case in one_by_one(cases):
        try:
            loads.append(limit_load(case, **settings))
        except RuntimeError:
            loads.append(np.nan)
    return np.array(loads)


def report(title: str, errors: np.ndarray) -> None:
    low, middle, high = 100 * np.nanpercentile(errors, [0, 50, 100])
    print(f"{title}: {low:+.2f}% to {high:+.2f}%, median {middle:+.2f}% ({np.isfinite(errors).sum()} of {len(errors)})")


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 120
    cases = random_cases(count, seed=4)
    # Little or no live load is the hardest end of the range, and uniform draws seldom reach it.
    cases["live_ratio"][: count // 6] = cases["line_ratio"][: count // 6] = 0
    fine = opensees(cases, elements=320)
    report("Springline against OpenSees with 320 elements", sl.arch_collapse(**cases).load_factor / fine - 1)
    halved = opensees(cases, elements=160, steps=20, layers=16)
    report("OpenSees with half the elements and steps against the same", halved / fine - 1)


if __name__ == "__main__":
    main()
