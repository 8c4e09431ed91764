# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The extra stress at the tips of a curved I-girder's flange, which bends sideways between its lateral supports.

komatsu: eq. 74, eq. 75.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

flange_bending.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(radius: Any) -> Any:
    """Varies with radius.

    1 operation.
    """
    t1 = 1.0 / radius
    return (t1,)


@stage
def stage_2(radius: Any, panel_length: Any) -> Any:
    """Varies with radius, panel_length. Gives requires 1.

    3 operations.
    """
    requires_1 = where(panel_length < 3.141592653589793 * radius, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_3(radius: Any, flange_width: Any) -> Any:
    """Varies with radius, flange_width. Gives requires 2.

    3 operations.
    """
    requires_2 = where(flange_width < 2.0 * radius, 0.0, 1.0)
    return (requires_2,)


@stage
def stage_4(radius: Any, panel_length: Any, flange_width: Any) -> Any:
    """Varies with radius, panel_length, flange_width. Gives covers 1.

    7 operations.
    """
    t2 = (panel_length < flange_width) | (flange_width != flange_width)
    t3 = 5.0 * where(t2, flange_width, panel_length) <= radius
    covers_1 = where(t3, 0.0, 1.0)
    return (covers_1,)


@stage
def stage_5(radius: Any, flange_width: Any, flange_thickness: Any) -> Any:
    """Varies with radius, flange_width, flange_thickness.

    5 operations.
    """
    t4 = 0.16666666666666666 * (flange_width * flange_width)
    W_fz = flange_thickness * t4
    t5 = 1.0 / (radius * W_fz)
    return (t5,)


@stage
def stage_6(panel_length: Any, flange_width: Any, flange_thickness: Any) -> Any:
    """Varies with panel_length, flange_width, flange_thickness. Gives covers 2.

    4 operations.
    """
    t6 = (flange_width <= panel_length) & (flange_thickness <= flange_width)
    covers_2 = where(t6, 0.0, 1.0)
    return (covers_2,)


@stage
def stage_7(bending_stress: Any, flange_width: Any, flange_thickness: Any, web_area: Any, t1: Any) -> Any:
    """Varies with bending_stress, radius, flange_width, flange_thickness, web_area. Gives lateral_load.

    6 operations.
    """
    A_f = flange_width * flange_thickness
    lateral_load = (web_area + 6.0 * A_f) * (0.16666666666666666 * bending_stress * t1)
    return (lateral_load,)


@stage
def stage_8(bending_stress: Any, panel_length: Any, flange_width: Any, flange_thickness: Any, web_area: Any, moment_factor: Any, t5: Any) -> Any:
    """Varies with bending_stress, radius, panel_length, flange_width, flange_thickness, web_area, moment_factor. Gives
    flange_stress.

    10 operations.
    """
    A_f = flange_width * flange_thickness
    t7 = panel_length * panel_length * (0.16666666666666666 * abs(bending_stress))
    flange_stress = (web_area + 6.0 * A_f) * (moment_factor * t7 * t5)
    return (flange_stress,)
