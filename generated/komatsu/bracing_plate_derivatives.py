# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of bracing_plate.

komatsu: eq. 64.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

bracing_plate_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..lanes import sqrt, stage


@stage
def stage_1(spacing: Any, panel_length: Any, diagonal_area: Any, flange_area: Any, modulus_ratio: Any) -> Any:
    """Varies with spacing, panel_length, diagonal_area, flange_area, modulus_ratio.

    21 operations.
    """
    t1 = panel_length * panel_length
    t2 = 2.0 * (panel_length * t1)
    d = sqrt(t1 + spacing * spacing)
    t3 = d * d
    t4 = d * t3
    t5 = 3.0 * flange_area
    t6 = diagonal_area * t2 + t4 * t5
    t7 = 3.0 * spacing
    t8 = panel_length * t7
    t9 = diagonal_area * t8
    t10 = flange_area * t9
    t11 = modulus_ratio * t10
    t12 = 1.0 / t6
    t13 = 0.5 / d
    t14 = -t12 / t6
    return t1, t2, d, t3, t4, t5, t7, t8, t9, t10, t11, t12, t13, t14


@stage
def stage_2(spacing: Any, panel_length: Any, diagonal_area: Any, flange_area: Any, modulus_ratio: Any, d: Any, t3: Any, t5: Any, t11: Any, t12: Any, t13: Any, t14: Any) -> Any:
    """Varies with spacing, panel_length, diagonal_area, flange_area, modulus_ratio. Gives d thickness/d spacing, d
    diagonal_length/d spacing.

    16 operations.
    """
    d_diagonal_length_d_spacing = (spacing + spacing) * t13
    t15 = d * d_diagonal_length_d_spacing
    t16 = t3 * d_diagonal_length_d_spacing + d * (t15 + t15)
    t17 = flange_area * (diagonal_area * (3.0 * panel_length))
    d_thickness_d_spacing = t12 * (modulus_ratio * t17) + t11 * (t5 * t16 * t14)
    return d_diagonal_length_d_spacing, d_thickness_d_spacing


@stage
def stage_3(panel_length: Any, diagonal_area: Any, flange_area: Any, modulus_ratio: Any, t1: Any, d: Any, t3: Any, t5: Any, t7: Any, t11: Any, t12: Any, t13: Any, t14: Any) -> Any:
    """Varies with spacing, panel_length, diagonal_area, flange_area, modulus_ratio. Gives d thickness/d panel_length,
    d diagonal_length/d panel_length.

    20 operations.
    """
    t18 = panel_length + panel_length
    t19 = diagonal_area * (2.0 * (t1 + panel_length * t18))
    d_diagonal_length_d_panel_length = t13 * t18
    t20 = d * d_diagonal_length_d_panel_length
    t21 = t3 * d_diagonal_length_d_panel_length + d * (t20 + t20)
    t22 = modulus_ratio * (flange_area * (diagonal_area * t7))
    d_thickness_d_panel_length = t12 * t22 + t11 * (t14 * (t19 + t5 * t21))
    return d_diagonal_length_d_panel_length, d_thickness_d_panel_length


@stage
def stage_4(flange_area: Any, modulus_ratio: Any, t2: Any, t8: Any, t11: Any, t12: Any, t14: Any) -> Any:
    """Varies with spacing, panel_length, diagonal_area, flange_area, modulus_ratio. Gives d thickness/d diagonal_area.

    6 operations.
    """
    d_thickness_d_diagonal_area = t12 * (modulus_ratio * (flange_area * t8)) + t11 * (t2 * t14)
    return (d_thickness_d_diagonal_area,)


@stage
def stage_5(modulus_ratio: Any, t4: Any, t9: Any, t11: Any, t12: Any, t14: Any) -> Any:
    """Varies with spacing, panel_length, diagonal_area, flange_area, modulus_ratio. Gives d thickness/d flange_area.

    6 operations.
    """
    d_thickness_d_flange_area = t12 * (modulus_ratio * t9) + t11 * (t14 * (3.0 * t4))
    return (d_thickness_d_flange_area,)


@stage
def stage_6(t10: Any, t12: Any) -> Any:
    """Varies with spacing, panel_length, diagonal_area, flange_area. Gives d thickness/d modulus_ratio.

    1 operation.
    """
    d_thickness_d_modulus_ratio = t10 * t12
    return (d_thickness_d_modulus_ratio,)
