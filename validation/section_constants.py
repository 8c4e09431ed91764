"""Measures the thin-walled constants against sectionproperties: python validation/section_constants.py"""

from __future__ import annotations

import sys
from pathlib import Path

import springline as sl

NAMES = ("area", "inertia", "torsion_constant", "warping_constant", "shear_centre_depth")


def main() -> None:
    sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
    from references import sections, solid_sections

    print("| section | " + " | ".join(NAMES) + " |")
    for label, (model, sizes) in sections.SECTIONS.items():
        ours, solid = sl.models()[model](**sizes), solid_sections.constants(sizes, angle=28, elements=300)
        scales = {**solid, "shear_centre_depth": sizes["depth"]}
        errors = ((ours[name] - solid[name]) / scales[name] for name in NAMES)
        print(f"| {label} | " + " | ".join(f"{error:+.1%}" for error in errors) + " |")


if __name__ == "__main__":
    main()
