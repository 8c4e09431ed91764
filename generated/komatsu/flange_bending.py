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
def stage_1(radius: Any) -> Any:
    """Varies with radius.

    1 operation.
    """
    t1 = 1.0 / radius
    return (t1,)


@stage
def stage_2(radius: Any, flange_width: Any, flange_thickness: Any) -> Any:
    """Varies with radius, flange_width, flange_thickness.

    5 operations.
    """
    t2 = 0.16666666666666666 * (flange_width * flange_width)
    W_fz = flange_thickness * t2
    t3 = 1.0 / (radius * W_fz)
    return (t3,)


@stage
def stage_3(bending_stress: Any, flange_width: Any, flange_thickness: Any, web_area: Any, t1: Any) -> Any:
    """Varies with bending_stress, radius, flange_width, flange_thickness, web_area. Gives lateral_load.

    6 operations.
    """
    A_f = flange_width * flange_thickness
    lateral_load = (web_area + 6.0 * A_f) * (0.16666666666666666 * bending_stress * t1)
    return (lateral_load,)


@stage
def stage_4(bending_stress: Any, panel_length: Any, flange_width: Any, flange_thickness: Any, web_area: Any, moment_factor: Any, t3: Any) -> Any:
    """Varies with bending_stress, radius, panel_length, flange_width, flange_thickness, web_area, moment_factor. Gives
    flange_stress.

    10 operations.
    """
    A_f = flange_width * flange_thickness
    t4 = panel_length * panel_length * (0.16666666666666666 * abs(bending_stress))
    flange_stress = (web_area + 6.0 * A_f) * (moment_factor * t4 * t3)
    return (flange_stress,)
