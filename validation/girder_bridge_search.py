"""Measures `girder_bridge` against a search of stations and load places: python validation/girder_bridge_search.py"""

from __future__ import annotations

import sys
import warnings
from pathlib import Path

import numpy as np

import springline as sl

COUNT = 60


def main() -> None:
    sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
    from references import bridge_designs, bridge_search

    warnings.simplefilter("ignore", sl.RangeWarning)
    inputs = bridge_designs.designs(COUNT, 9)
    inputs["radius"] = inputs["span"] / np.random.default_rng(1).uniform(0.01, 1.6, COUNT)
    for section in ("i_girders", "box"):
        found = sl.girder_bridge(**inputs, section=section)
        searched = [bridge_search.search(bridge_designs.one_of(inputs, n) | {"section": section}) for n in range(COUNT)]
        for name in searched[0]:
            expected = np.array([case[name] for case in searched])
            errors = (found[name] - expected) / np.abs(expected)
            print(f"{section:10} {name:16} from {errors.min():+.1e} to {errors.max():+.1e}")


if __name__ == "__main__":
    main()
