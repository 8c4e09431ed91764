"""The largest error of `continuous_girder` against a solution in 100 digits, over seeded, awkward bridges.

Usage: python validation/continuous_girder_accuracy.py [BRIDGES]
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from references.continuous_girder_errors import largest_error, random_bridge

TOLERANCE = 1e-9


def main(count: int) -> int:
    sizes = [50 if seed % 50 == 49 else 1 + seed % 5 for seed in range(count)]
    bridges = (random_bridge(np.random.default_rng(seed), spans) for seed, spans in enumerate(sizes))
    errors = sorted(((*largest_error(bridge), seed) for seed, bridge in enumerate(bridges)), reverse=True)
    solved = [error for error, name, _ in errors if name != "refused"]
    print(f"{len(solved)} solved, with a median error of {np.median(solved):.1e}; {count - len(solved)} mechanisms")
    for error, name, seed in errors[:5]:
        print(f"  {error:.1e} in {name}, seed {seed}")
    return int(not errors[0][0] <= TOLERANCE)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 200))
