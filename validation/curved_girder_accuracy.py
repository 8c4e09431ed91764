"""Measures `curved_girder` and its jacobian against mpmath: python validation/curved_girder_accuracy.py"""

from __future__ import annotations

import itertools
import math
import sys
from pathlib import Path


def main() -> int:
    sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
    from references import curved_girder_errors as errors

    girders = list(itertools.product(errors.KAPPAS, errors.ANGLES, errors.LOADS))
    every_place = [(*girder, place) for girder in girders for place in errors.PLACES]
    # A derivative costs eight solutions in mpmath, so each girder takes one place of the load, in turn.
    one_place = [(*girder, errors.PLACES[(n + n // 24) % len(errors.PLACES)]) for n, girder in enumerate(girders)]
    failed = False
    for what, measure, cases, limit in (
        ("values", errors.value_errors, every_place, 1e-10),
        ("derivatives", errors.derivative_errors, one_place, 1e-9),
    ):
        found = [(error, name, case) for case in cases for name, error in measure(errors.girder(*case)).items()]
        error, name, case = max(found, key=lambda entry: math.inf if math.isnan(entry[0]) else entry[0])
        print(f"{what}: {len(cases)} cases, worst {error:.2g} in {name} at (kappa, angle, load, place) = {case}")
        failed |= not error <= limit
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
