# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The extra stress at the tips of a curved I-girder's flange, which bends sideways between its lateral supports.

komatsu: eq. 74, eq. 75.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

flange_bending.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage


@stage
def stage_1(bending_stress: Any, radius: Any, flange_width: Any, flange_thickness: Any, web_area: Any) -> Any:
    """Varies with bending_stress, radius, flange_width, flange_thickness, web_area. Gives lateral_load.

    6 operations.
    """
    A_f = flange_width * flange_thickness
    t1 = (web_area + 6.0 * A_f) * (0.16666666666666666 * bending_stress)
    lateral_load = t1 / radius
    return (lateral_load,)


@stage
def stage_2(bending_stress: Any, radius: Any, panel_length: Any, flange_width: Any, flange_thickness: Any, web_area: Any, moment_factor: Any) -> Any:
    """Varies with bending_stress, radius, panel_length, flange_width, flange_thickness, web_area, moment_factor. Gives
    flange_stress.

    14 operations.
    """
    A_f = flange_width * flange_thickness
    t2 = 0.16666666666666666 * (flange_width * flange_width)
    W_fz = flange_thickness * t2
    t3 = panel_length * panel_length * (0.16666666666666666 * abs(bending_stress))
    flange_stress = (web_area + 6.0 * A_f) * (moment_factor * t3) / (radius * W_fz)
    return (flange_stress,)
