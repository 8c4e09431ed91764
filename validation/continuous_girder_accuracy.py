"""The largest error of `continuous_girder` against a solution in 100 digits, over seeded, awkward bridges.

Usage: python validation/continuous_girder_accuracy.py [BRIDGES]
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np

import springline as sl

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from references.continuous_girder_errors import largest_error, random_bridge

TOLERANCE = 1e-9


def main(count: int) -> int:
    errors, mechanisms = [], 0
    for seed in range(count):
        spans = 50 if seed % 50 == 49 else 1 + seed % 5
        try:
            errors.append((*largest_error(random_bridge(np.random.default_rng(seed), spans)), seed))
        except sl.InputError as refusal:
            if "is a mechanism" not in str(refusal):
                raise
            mechanisms += 1
    errors.sort(reverse=True)
    print(
        f"{len(errors)} bridges, and {mechanisms} mechanisms left out; median error {errors[len(errors) // 2][0]:.1e}"
    )
    for error, name, seed in errors[:5]:
        print(f"  {error:.1e} in {name}, seed {seed}")
    return int(not errors[0][0] <= TOLERANCE)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 200))
