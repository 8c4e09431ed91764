# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of flange_bending.

komatsu: eq. 74, eq. 75.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

flange_bending_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(bending_stress: Any, radius: Any, panel_length: Any, flange_width: Any, flange_thickness: Any, web_area: Any, moment_factor: Any) -> Any:
    """Varies with bending_stress, radius, panel_length, flange_width, flange_thickness, web_area, moment_factor. Gives
    d lateral_load/d web_area, d flange_stress/d web_area.

    19 operations.
    """
    A_f = flange_width * flange_thickness
    t1 = web_area + 6.0 * A_f
    t2 = 0.16666666666666666 * bending_stress
    t3 = 1.0 / radius
    d_lateral_load_d_web_area = t2 * t3
    t4 = panel_length * panel_length
    t5 = 0.16666666666666666 * (flange_width * flange_width)
    W_fz = flange_thickness * t5
    t6 = 0.16666666666666666 * abs(bending_stress)
    t7 = t4 * t6
    t8 = moment_factor * t7
    t9 = radius * W_fz
    t10 = 1.0 / t9
    d_flange_stress_d_web_area = t8 * t10
    t11 = -t10 / t9
    return t1, t2, t3, d_lateral_load_d_web_area, t4, t5, W_fz, t6, t7, t8, t10, d_flange_stress_d_web_area, t11


@stage
def stage_2(bending_stress: Any, moment_factor: Any, t1: Any, t3: Any, t4: Any, t10: Any) -> Any:
    """Varies with bending_stress, radius, panel_length, flange_width, flange_thickness, web_area, moment_factor. Gives
    d lateral_load/d bending_stress, d flange_stress/d bending_stress.

    11 operations.
    """
    d_lateral_load_d_bending_stress = t1 * (0.16666666666666666 * t3)
    t12 = where(bending_stress > 0.0, 1.0, where(bending_stress < 0.0, -1.0, 0.0))
    t13 = moment_factor * (t4 * (0.16666666666666666 * t12))
    d_flange_stress_d_bending_stress = t1 * (t10 * t13)
    return d_lateral_load_d_bending_stress, d_flange_stress_d_bending_stress


@stage
def stage_3(radius: Any, t1: Any, t2: Any, t3: Any, W_fz: Any, t8: Any, t11: Any) -> Any:
    """Varies with bending_stress, radius, panel_length, flange_width, flange_thickness, web_area, moment_factor. Gives
    d lateral_load/d radius, d flange_stress/d radius.

    7 operations.
    """
    d_lateral_load_d_radius = t1 * (t2 * (-t3 / radius))
    d_flange_stress_d_radius = t1 * (t8 * (W_fz * t11))
    return d_lateral_load_d_radius, d_flange_stress_d_radius


@stage
def stage_4(panel_length: Any, moment_factor: Any, t1: Any, t6: Any, t10: Any) -> Any:
    """Varies with bending_stress, radius, panel_length, flange_width, flange_thickness, web_area, moment_factor. Gives
    d flange_stress/d panel_length.

    5 operations.
    """
    t14 = moment_factor * (t6 * (panel_length + panel_length))
    d_flange_stress_d_panel_length = t1 * (t10 * t14)
    return (d_flange_stress_d_panel_length,)


@stage
def stage_5(radius: Any, flange_width: Any, flange_thickness: Any, t1: Any, d_lateral_load_d_web_area: Any, t8: Any, d_flange_stress_d_web_area: Any, t11: Any) -> Any:
    """Varies with bending_stress, radius, panel_length, flange_width, flange_thickness, web_area, moment_factor. Gives
    d lateral_load/d flange_width, d flange_stress/d flange_width.

    11 operations.
    """
    t15 = 6.0 * flange_thickness
    d_lateral_load_d_flange_width = d_lateral_load_d_web_area * t15
    t16 = 0.16666666666666666 * (flange_width + flange_width)
    t17 = t1 * (t8 * (t11 * (radius * (flange_thickness * t16))))
    d_flange_stress_d_flange_width = d_flange_stress_d_web_area * t15 + t17
    return d_lateral_load_d_flange_width, d_flange_stress_d_flange_width


@stage
def stage_6(radius: Any, flange_width: Any, t1: Any, d_lateral_load_d_web_area: Any, t5: Any, t8: Any, d_flange_stress_d_web_area: Any, t11: Any) -> Any:
    """Varies with bending_stress, radius, panel_length, flange_width, flange_thickness, web_area, moment_factor. Gives
    d lateral_load/d flange_thickness, d flange_stress/d flange_thickness.

    8 operations.
    """
    t18 = 6.0 * flange_width
    d_lateral_load_d_flange_thickness = d_lateral_load_d_web_area * t18
    d_flange_stress_d_flange_thickness = d_flange_stress_d_web_area * t18 + t1 * (t8 * (t11 * (radius * t5)))
    return d_lateral_load_d_flange_thickness, d_flange_stress_d_flange_thickness


@stage
def stage_7(t1: Any, t7: Any, t10: Any) -> Any:
    """Varies with bending_stress, radius, panel_length, flange_width, flange_thickness, web_area. Gives d
    flange_stress/d moment_factor.

    2 operations.
    """
    d_flange_stress_d_moment_factor = t1 * (t7 * t10)
    return (d_flange_stress_d_moment_factor,)
