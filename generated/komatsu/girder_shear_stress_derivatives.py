# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of girder_shear_stress.

komatsu: eq. 67, eq. 68, eq. 69, eq. 70, eq. 71, eq. 72, eq. 73.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

girder_shear_stress_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(thickness: Any, bending_flow: Any, web_area: Any, pure_torsion: Any, torsion_constant: Any, torsion_flow: Any, warping_torsion: Any, warping_constant: Any, warping_flow: Any, radius: Any, point_offset: Any) -> Any:
    """Varies with thickness, bending_flow, web_area, pure_torsion, torsion_constant, torsion_flow, warping_torsion,
    warping_constant, warping_flow, radius, point_offset.

    33 operations.
    """
    t1 = where(bending_flow == bending_flow, 1.0, 0.0)
    t2 = 1.0 / thickness
    t3 = where(web_area == web_area, 1.0, 0.0)
    t4 = where(torsion_constant == torsion_constant, 1.0, 0.0)
    t5 = where(torsion_flow == torsion_flow, 1.0, 0.0)
    t6 = point_offset / radius
    t7 = 1.0 - t6
    c_rho = 1.0 / t7
    t8 = c_rho * c_rho
    t9 = pure_torsion * torsion_flow
    t10 = thickness * torsion_constant
    t11 = 1.0 / t10
    t12 = t9 * t11
    t13 = where(warping_constant == warping_constant, 1.0, 0.0)
    t14 = where(warping_flow == warping_flow, 1.0, 0.0)
    t15 = warping_torsion * warping_flow
    t16 = thickness * warping_constant
    t17 = 1.0 / t16
    t18 = -t11 / t10
    t19 = -t17 / t16
    t20 = 1.0 / web_area
    t21 = -(1.0 / radius)
    t22 = -c_rho / t7
    return t1, t2, t3, t4, t5, t6, c_rho, t8, t9, t11, t12, t13, t14, t15, t17, t18, t19, t20, t21, t22


@stage
def stage_2(thickness: Any, shear: Any, bending_flow: Any, torsion_constant: Any, warping_constant: Any, t1: Any, t2: Any, t4: Any, t5: Any, t8: Any, t9: Any, t13: Any, t14: Any, t15: Any, t18: Any, t19: Any) -> Any:
    """Varies with thickness, shear, bending_flow, pure_torsion, torsion_constant, torsion_flow, warping_torsion,
    warping_constant, warping_flow, radius, point_offset. Gives d bending_stress/d thickness, d
    pure_torsion_stress/d thickness, d warping_stress/d thickness, d stress/d thickness.

    23 operations.
    """
    t23 = (t14 > 0.0) & ((warping_constant > 0.0) & (t13 > 0.0))
    d_bending_stress_d_thickness = where(t1 > 0.0, bending_flow * (shear * (-t2 / thickness)), 0.0)
    d_pure_torsion_stress_d_thickness = where((t4 > 0.0) & (t5 > 0.0), t8 * (t9 * (torsion_constant * t18)), 0.0)
    d_warping_stress_d_thickness = where(t23, t15 * (warping_constant * t19), 0.0)
    t24 = d_bending_stress_d_thickness + d_warping_stress_d_thickness
    d_stress_d_thickness = d_pure_torsion_stress_d_thickness + t24
    return d_bending_stress_d_thickness, d_pure_torsion_stress_d_thickness, d_warping_stress_d_thickness, d_stress_d_thickness


@stage
def stage_3(bending_flow: Any, t1: Any, t2: Any, t3: Any, t20: Any) -> Any:
    """Varies with thickness, bending_flow, web_area. Gives d bending_stress/d shear, d stress/d shear.

    5 operations.
    """
    d_bending_stress_d_shear = where(t1 > 0.0, bending_flow * t2, where(t3 > 0.0, t20, 0.0))
    return (d_bending_stress_d_shear,)


@stage
def stage_4(shear: Any, t1: Any, t2: Any) -> Any:
    """Varies with thickness, shear, bending_flow. Gives d bending_stress/d bending_flow, d stress/d bending_flow.

    3 operations.
    """
    d_bending_stress_d_bending_flow = where(t1 > 0.0, shear * t2, 0.0)
    return (d_bending_stress_d_bending_flow,)


@stage
def stage_5(shear: Any, web_area: Any, t1: Any, t3: Any, t20: Any) -> Any:
    """Varies with shear, bending_flow, web_area. Gives d bending_stress/d web_area, d stress/d web_area.

    7 operations.
    """
    d_bending_stress_d_web_area = where(t1 > 0.0, 0.0, where(t3 > 0.0, shear / web_area * -t20, 0.0))
    return (d_bending_stress_d_web_area,)


@stage
def stage_6(torsion_flow: Any, t4: Any, t5: Any, t8: Any, t11: Any) -> Any:
    """Varies with thickness, torsion_constant, torsion_flow, radius, point_offset. Gives d pure_torsion_stress/d
    pure_torsion, d stress/d pure_torsion.

    6 operations.
    """
    d_pure_torsion_stress_d_pure_torsion = where((t4 > 0.0) & (t5 > 0.0), t8 * (torsion_flow * t11), 0.0)
    return (d_pure_torsion_stress_d_pure_torsion,)


@stage
def stage_7(thickness: Any, t4: Any, t5: Any, t8: Any, t9: Any, t18: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset. Gives d
    pure_torsion_stress/d torsion_constant, d stress/d torsion_constant.

    7 operations.
    """
    d_pure_torsion_stress_d_torsion_constant = where((t4 > 0.0) & (t5 > 0.0), t8 * (t9 * (thickness * t18)), 0.0)
    return (d_pure_torsion_stress_d_torsion_constant,)


@stage
def stage_8(pure_torsion: Any, t4: Any, t5: Any, t8: Any, t11: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset. Gives d
    pure_torsion_stress/d torsion_flow, d stress/d torsion_flow.

    6 operations.
    """
    d_pure_torsion_stress_d_torsion_flow = where((t4 > 0.0) & (t5 > 0.0), t8 * (pure_torsion * t11), 0.0)
    return (d_pure_torsion_stress_d_torsion_flow,)


@stage
def stage_9(warping_constant: Any, warping_flow: Any, t13: Any, t14: Any, t17: Any) -> Any:
    """Varies with thickness, warping_constant, warping_flow. Gives d warping_stress/d warping_torsion, d stress/d
    warping_torsion.

    7 operations.
    """
    t23 = (t14 > 0.0) & ((warping_constant > 0.0) & (t13 > 0.0))
    d_warping_stress_d_warping_torsion = where(t23, warping_flow * t17, 0.0)
    return (d_warping_stress_d_warping_torsion,)


@stage
def stage_10(thickness: Any, warping_constant: Any, t13: Any, t14: Any, t15: Any, t19: Any) -> Any:
    """Varies with thickness, warping_torsion, warping_constant, warping_flow. Gives d warping_stress/d
    warping_constant, d stress/d warping_constant.

    8 operations.
    """
    t23 = (t14 > 0.0) & ((warping_constant > 0.0) & (t13 > 0.0))
    d_warping_stress_d_warping_constant = where(t23, t15 * (thickness * t19), 0.0)
    return (d_warping_stress_d_warping_constant,)


@stage
def stage_11(warping_torsion: Any, warping_constant: Any, t13: Any, t14: Any, t17: Any) -> Any:
    """Varies with thickness, warping_torsion, warping_constant, warping_flow. Gives d warping_stress/d warping_flow, d
    stress/d warping_flow.

    7 operations.
    """
    t23 = (t14 > 0.0) & ((warping_constant > 0.0) & (t13 > 0.0))
    d_warping_stress_d_warping_flow = where(t23, warping_torsion * t17, 0.0)
    return (d_warping_stress_d_warping_flow,)


@stage
def stage_12(t4: Any, t5: Any, t6: Any, c_rho: Any, t12: Any, t21: Any, t22: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset. Gives d
    pure_torsion_stress/d radius, d stress/d radius.

    10 operations.
    """
    t25 = c_rho * (-(t6 * t21) * t22)
    d_pure_torsion_stress_d_radius = where((t4 > 0.0) & (t5 > 0.0), t12 * (t25 + t25), 0.0)
    return (d_pure_torsion_stress_d_radius,)


@stage
def stage_13(t4: Any, t5: Any, c_rho: Any, t12: Any, t21: Any, t22: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset. Gives d
    pure_torsion_stress/d point_offset, d stress/d point_offset.

    8 operations.
    """
    t26 = c_rho * (t21 * t22)
    d_pure_torsion_stress_d_point_offset = where((t4 > 0.0) & (t5 > 0.0), t12 * (t26 + t26), 0.0)
    return (d_pure_torsion_stress_d_point_offset,)


@stage
def stage_14(thickness: Any, shear: Any, bending_flow: Any, torsion_constant: Any, warping_constant: Any, t1: Any, t2: Any, t4: Any, t5: Any, t8: Any, t9: Any, t13: Any, t14: Any, t15: Any, t18: Any, t19: Any) -> Any:
    """Varies with thickness, shear, bending_flow, pure_torsion, torsion_constant, torsion_flow, warping_torsion,
    warping_constant, warping_flow, radius, point_offset. Gives d bending_stress/d thickness, d
    pure_torsion_stress/d thickness, d warping_stress/d thickness, d stress/d thickness.

    22 operations.
    """
    t23 = (t14 > 0.0) & ((warping_constant > 0.0) & (t13 > 0.0))
    d_bending_stress_d_thickness = where(t1 > 0.0, bending_flow * (shear * (-t2 / thickness)), 0.0)
    d_pure_torsion_stress_d_thickness = where((t4 > 0.0) & (t5 > 0.0), t8 * (t9 * (torsion_constant * t18)), 0.0)
    d_warping_stress_d_thickness = where(t23, t15 * (warping_constant * t19), 0.0)
    d_stress_d_thickness_2 = d_bending_stress_d_thickness + d_pure_torsion_stress_d_thickness
    return d_bending_stress_d_thickness, d_pure_torsion_stress_d_thickness, d_warping_stress_d_thickness, d_stress_d_thickness_2


@stage
def stage_15(thickness: Any, shear: Any, bending_flow: Any, torsion_constant: Any, warping_constant: Any, t1: Any, t2: Any, t4: Any, t5: Any, t8: Any, t9: Any, t13: Any, t14: Any, t15: Any, t18: Any, t19: Any) -> Any:
    """Varies with thickness, shear, bending_flow, pure_torsion, torsion_constant, torsion_flow, warping_torsion,
    warping_constant, warping_flow, radius, point_offset. Gives d bending_stress/d thickness, d
    pure_torsion_stress/d thickness, d warping_stress/d thickness, d stress/d thickness.

    21 operations.
    """
    t23 = (t14 > 0.0) & ((warping_constant > 0.0) & (t13 > 0.0))
    d_bending_stress_d_thickness = where(t1 > 0.0, bending_flow * (shear * (-t2 / thickness)), 0.0)
    d_pure_torsion_stress_d_thickness = where((t4 > 0.0) & (t5 > 0.0), t8 * (t9 * (torsion_constant * t18)), 0.0)
    d_warping_stress_d_thickness = where(t23, t15 * (warping_constant * t19), 0.0)
    return d_bending_stress_d_thickness, d_pure_torsion_stress_d_thickness, d_warping_stress_d_thickness


@stage
def stage_16(thickness: Any, bending_flow: Any, web_area: Any, pure_torsion: Any, torsion_constant: Any, torsion_flow: Any, warping_torsion: Any, warping_constant: Any, warping_flow: Any, radius: Any, point_offset: Any, combination: Any) -> Any:
    """Varies with thickness, bending_flow, web_area, pure_torsion, torsion_constant, torsion_flow, warping_torsion,
    warping_constant, warping_flow, radius, point_offset, combination.

    37 operations.
    """
    t1 = where(bending_flow == bending_flow, 1.0, 0.0)
    t2 = 1.0 / thickness
    t3 = where(web_area == web_area, 1.0, 0.0)
    t4 = where(torsion_constant == torsion_constant, 1.0, 0.0)
    t5 = where(torsion_flow == torsion_flow, 1.0, 0.0)
    t6 = point_offset / radius
    t7 = 1.0 - t6
    c_rho = 1.0 / t7
    t8 = c_rho * c_rho
    t9 = pure_torsion * torsion_flow
    t10 = thickness * torsion_constant
    t11 = 1.0 / t10
    t12 = t9 * t11
    t13 = where(warping_constant == warping_constant, 1.0, 0.0)
    t14 = where(warping_flow == warping_flow, 1.0, 0.0)
    t15 = warping_torsion * warping_flow
    t16 = thickness * warping_constant
    t17 = 1.0 / t16
    t18 = -t11 / t10
    t19 = -t17 / t16
    t20 = 1.0 / web_area
    t21 = -(1.0 / radius)
    t22 = -c_rho / t7
    t27 = where(combination == 1.0, 1.0, 0.0)
    t28 = where(combination == 0.0, 1.0, 0.0)
    return t1, t2, t3, t4, t5, t6, c_rho, t8, t9, t11, t12, t13, t14, t15, t17, t18, t19, t20, t21, t22, t27, t28


@stage
def stage_17(thickness: Any, shear: Any, bending_flow: Any, torsion_constant: Any, warping_constant: Any, t1: Any, t2: Any, t4: Any, t5: Any, t8: Any, t9: Any, t13: Any, t14: Any, t15: Any, t18: Any, t19: Any, t27: Any, t28: Any) -> Any:
    """Varies with thickness, shear, bending_flow, pure_torsion, torsion_constant, torsion_flow, warping_torsion,
    warping_constant, warping_flow, radius, point_offset, combination. Gives d bending_stress/d thickness, d
    pure_torsion_stress/d thickness, d warping_stress/d thickness, d stress/d thickness.

    28 operations.
    """
    t23 = (t14 > 0.0) & ((warping_constant > 0.0) & (t13 > 0.0))
    d_bending_stress_d_thickness = where(t1 > 0.0, bending_flow * (shear * (-t2 / thickness)), 0.0)
    d_pure_torsion_stress_d_thickness = where((t4 > 0.0) & (t5 > 0.0), t8 * (t9 * (torsion_constant * t18)), 0.0)
    d_warping_stress_d_thickness = where(t23, t15 * (warping_constant * t19), 0.0)
    t24 = d_bending_stress_d_thickness + d_warping_stress_d_thickness
    d_stress_d_thickness = d_pure_torsion_stress_d_thickness + t24
    d_stress_d_thickness_2 = d_bending_stress_d_thickness + d_pure_torsion_stress_d_thickness
    t29 = where(t27 > 0.0, d_stress_d_thickness_2, d_bending_stress_d_thickness)
    d_stress_d_thickness_3 = where(t28 > 0.0, d_stress_d_thickness, t29)
    return d_bending_stress_d_thickness, d_pure_torsion_stress_d_thickness, d_warping_stress_d_thickness, d_stress_d_thickness_3


@stage
def stage_18(torsion_flow: Any, t4: Any, t5: Any, t8: Any, t11: Any, t27: Any, t28: Any) -> Any:
    """Varies with thickness, torsion_constant, torsion_flow, radius, point_offset, combination. Gives d
    pure_torsion_stress/d pure_torsion, d stress/d pure_torsion.

    10 operations.
    """
    d_pure_torsion_stress_d_pure_torsion = where((t4 > 0.0) & (t5 > 0.0), t8 * (torsion_flow * t11), 0.0)
    t30 = where(t27 > 0.0, d_pure_torsion_stress_d_pure_torsion, 0.0)
    d_stress_d_pure_torsion = where(t28 > 0.0, d_pure_torsion_stress_d_pure_torsion, t30)
    return d_pure_torsion_stress_d_pure_torsion, d_stress_d_pure_torsion


@stage
def stage_19(thickness: Any, t4: Any, t5: Any, t8: Any, t9: Any, t18: Any, t27: Any, t28: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset, combination. Gives d
    pure_torsion_stress/d torsion_constant, d stress/d torsion_constant.

    11 operations.
    """
    d_pure_torsion_stress_d_torsion_constant = where((t4 > 0.0) & (t5 > 0.0), t8 * (t9 * (thickness * t18)), 0.0)
    t31 = where(t27 > 0.0, d_pure_torsion_stress_d_torsion_constant, 0.0)
    d_stress_d_torsion_constant = where(t28 > 0.0, d_pure_torsion_stress_d_torsion_constant, t31)
    return d_pure_torsion_stress_d_torsion_constant, d_stress_d_torsion_constant


@stage
def stage_20(pure_torsion: Any, t4: Any, t5: Any, t8: Any, t11: Any, t27: Any, t28: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset, combination. Gives d
    pure_torsion_stress/d torsion_flow, d stress/d torsion_flow.

    10 operations.
    """
    d_pure_torsion_stress_d_torsion_flow = where((t4 > 0.0) & (t5 > 0.0), t8 * (pure_torsion * t11), 0.0)
    t32 = where(t27 > 0.0, d_pure_torsion_stress_d_torsion_flow, 0.0)
    d_stress_d_torsion_flow = where(t28 > 0.0, d_pure_torsion_stress_d_torsion_flow, t32)
    return d_pure_torsion_stress_d_torsion_flow, d_stress_d_torsion_flow


@stage
def stage_21(warping_constant: Any, warping_flow: Any, t13: Any, t14: Any, t17: Any, t28: Any) -> Any:
    """Varies with thickness, warping_constant, warping_flow, combination. Gives d warping_stress/d warping_torsion, d
    stress/d warping_torsion.

    9 operations.
    """
    t23 = (t14 > 0.0) & ((warping_constant > 0.0) & (t13 > 0.0))
    d_warping_stress_d_warping_torsion = where(t23, warping_flow * t17, 0.0)
    d_stress_d_warping_torsion = where(t28 > 0.0, d_warping_stress_d_warping_torsion, 0.0)
    return d_warping_stress_d_warping_torsion, d_stress_d_warping_torsion


@stage
def stage_22(thickness: Any, warping_constant: Any, t13: Any, t14: Any, t15: Any, t19: Any, t28: Any) -> Any:
    """Varies with thickness, warping_torsion, warping_constant, warping_flow, combination. Gives d warping_stress/d
    warping_constant, d stress/d warping_constant.

    10 operations.
    """
    t23 = (t14 > 0.0) & ((warping_constant > 0.0) & (t13 > 0.0))
    d_warping_stress_d_warping_constant = where(t23, t15 * (thickness * t19), 0.0)
    d_stress_d_warping_constant = where(t28 > 0.0, d_warping_stress_d_warping_constant, 0.0)
    return d_warping_stress_d_warping_constant, d_stress_d_warping_constant


@stage
def stage_23(warping_torsion: Any, warping_constant: Any, t13: Any, t14: Any, t17: Any, t28: Any) -> Any:
    """Varies with thickness, warping_torsion, warping_constant, warping_flow, combination. Gives d warping_stress/d
    warping_flow, d stress/d warping_flow.

    9 operations.
    """
    t23 = (t14 > 0.0) & ((warping_constant > 0.0) & (t13 > 0.0))
    d_warping_stress_d_warping_flow = where(t23, warping_torsion * t17, 0.0)
    d_stress_d_warping_flow = where(t28 > 0.0, d_warping_stress_d_warping_flow, 0.0)
    return d_warping_stress_d_warping_flow, d_stress_d_warping_flow


@stage
def stage_24(t4: Any, t5: Any, t6: Any, c_rho: Any, t12: Any, t21: Any, t22: Any, t27: Any, t28: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset, combination. Gives d
    pure_torsion_stress/d radius, d stress/d radius.

    14 operations.
    """
    t25 = c_rho * (-(t6 * t21) * t22)
    d_pure_torsion_stress_d_radius = where((t4 > 0.0) & (t5 > 0.0), t12 * (t25 + t25), 0.0)
    t33 = where(t27 > 0.0, d_pure_torsion_stress_d_radius, 0.0)
    d_stress_d_radius = where(t28 > 0.0, d_pure_torsion_stress_d_radius, t33)
    return d_pure_torsion_stress_d_radius, d_stress_d_radius


@stage
def stage_25(t4: Any, t5: Any, c_rho: Any, t12: Any, t21: Any, t22: Any, t27: Any, t28: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset, combination. Gives d
    pure_torsion_stress/d point_offset, d stress/d point_offset.

    12 operations.
    """
    t26 = c_rho * (t21 * t22)
    d_pure_torsion_stress_d_point_offset = where((t4 > 0.0) & (t5 > 0.0), t12 * (t26 + t26), 0.0)
    t34 = where(t27 > 0.0, d_pure_torsion_stress_d_point_offset, 0.0)
    d_stress_d_point_offset = where(t28 > 0.0, d_pure_torsion_stress_d_point_offset, t34)
    return d_pure_torsion_stress_d_point_offset, d_stress_d_point_offset
