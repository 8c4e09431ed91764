"""How far `arch_strength` lies above `arch_collapse` over the design range, and whether it says so."""

import sys
import warnings
from pathlib import Path

import numpy as np

import springline as sl

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from references.arch_cases import design_range

CASES = 20_000

warnings.simplefilter("ignore", sl.RangeWarning)
cases = design_range(CASES, seed=2)
formula = sl.arch_strength(**cases)
limit = sl.arch_collapse(**cases).load_factor
over, warned, line = formula.load_factor / limit - 1, formula.outside_range, cases["line_ratio"]
error = formula.collapse_estimate / limit - 1

print(f"{CASES:,} cases; collapse_estimate is off by {error.min():+.1%} to {error.max():+.1%}")
print(f"without a warning, the formula is at most {over[~warned].max():+.1%} above the analysis")
print(f"with one, at least {over[warned].min():+.1%}")
for low, high in ((-1, 0), (0, 0.02), (0.02, 0.05), (0.05, 0.1), (0.1, 0.3)):
    part = (line > low) & (line <= high)
    print(
        f"line_ratio up to {high}: median {np.median(over[part]):+.1%}, largest {over[part].max():+.1%}, "
        f"{warned[part].mean():.0%} of {part.sum():,} warned"
    )
sys.exit(bool(over[~warned].max() > 0.05))
