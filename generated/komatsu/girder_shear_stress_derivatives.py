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

    28 operations.
    """
    t1 = where(bending_flow == bending_flow, 1.0, 0.0)
    per_t_p = 1.0 / thickness
    t2 = where(web_area == web_area, 1.0, 0.0)
    per_A_w = 1.0 / web_area
    t3 = where(torsion_constant == torsion_constant, 1.0, 0.0)
    t4 = where(torsion_flow == torsion_flow, 1.0, 0.0)
    t5 = point_offset / radius
    t6 = 1.0 - t5
    c_rho = 1.0 / t6
    t7 = c_rho * c_rho
    t8 = pure_torsion * per_t_p
    t9 = 1.0 / torsion_constant
    t10 = t8 * t9
    t11 = torsion_flow * t10
    t12 = where(warping_constant == warping_constant, 1.0, 0.0)
    t13 = where(warping_flow == warping_flow, 1.0, 0.0)
    per_I_omega = 1.0 / warping_constant
    t14 = warping_torsion * per_t_p
    t15 = -(1.0 / radius)
    t16 = -c_rho / t6
    return t1, per_t_p, t2, per_A_w, t3, t4, t5, c_rho, t7, t8, t9, t10, t11, t12, t13, per_I_omega, t14, t15, t16


@stage
def stage_2(thickness: Any, shear: Any, bending_flow: Any, pure_torsion: Any, torsion_flow: Any, warping_torsion: Any, warping_constant: Any, warping_flow: Any, t1: Any, per_t_p: Any, t3: Any, t4: Any, t7: Any, t9: Any, t12: Any, t13: Any, per_I_omega: Any) -> Any:
    """Varies with thickness, shear, bending_flow, pure_torsion, torsion_constant, torsion_flow, warping_torsion,
    warping_constant, warping_flow, radius, point_offset. Gives d bending_stress/d thickness, d
    pure_torsion_stress/d thickness, d warping_stress/d thickness, d stress/d thickness.

    25 operations.
    """
    t17 = (t13 > 0.0) & ((warping_constant > 0.0) & (t12 > 0.0))
    t18 = -per_t_p / thickness
    d_bending_stress_d_thickness = where(t1 > 0.0, bending_flow * (shear * t18), 0.0)
    t19 = t7 * (torsion_flow * (t9 * (pure_torsion * t18)))
    d_pure_torsion_stress_d_thickness = where((t3 > 0.0) & (t4 > 0.0), t19, 0.0)
    t20 = warping_flow * (per_I_omega * (warping_torsion * t18))
    d_warping_stress_d_thickness = where(t17, t20, 0.0)
    t21 = d_bending_stress_d_thickness + d_warping_stress_d_thickness
    d_stress_d_thickness = d_pure_torsion_stress_d_thickness + t21
    return d_bending_stress_d_thickness, d_pure_torsion_stress_d_thickness, d_warping_stress_d_thickness, d_stress_d_thickness


@stage
def stage_3(bending_flow: Any, t1: Any, per_t_p: Any, t2: Any, per_A_w: Any) -> Any:
    """Varies with thickness, bending_flow, web_area. Gives d bending_stress/d shear, d stress/d shear.

    5 operations.
    """
    d_bending_stress_d_shear = where(t1 > 0.0, bending_flow * per_t_p, where(t2 > 0.0, per_A_w, 0.0))
    return (d_bending_stress_d_shear,)


@stage
def stage_4(shear: Any, t1: Any, per_t_p: Any) -> Any:
    """Varies with thickness, shear, bending_flow. Gives d bending_stress/d bending_flow, d stress/d bending_flow.

    3 operations.
    """
    d_bending_stress_d_bending_flow = where(t1 > 0.0, shear * per_t_p, 0.0)
    return (d_bending_stress_d_bending_flow,)


@stage
def stage_5(shear: Any, web_area: Any, t1: Any, t2: Any, per_A_w: Any) -> Any:
    """Varies with shear, bending_flow, web_area. Gives d bending_stress/d web_area, d stress/d web_area.

    7 operations.
    """
    t22 = where(t2 > 0.0, shear * (-per_A_w / web_area), 0.0)
    d_bending_stress_d_web_area = where(t1 > 0.0, 0.0, t22)
    return (d_bending_stress_d_web_area,)


@stage
def stage_6(torsion_flow: Any, per_t_p: Any, t3: Any, t4: Any, t7: Any, t9: Any) -> Any:
    """Varies with thickness, torsion_constant, torsion_flow, radius, point_offset. Gives d pure_torsion_stress/d
    pure_torsion, d stress/d pure_torsion.

    7 operations.
    """
    d_pure_torsion_stress_d_pure_torsion = where((t3 > 0.0) & (t4 > 0.0), t7 * (torsion_flow * (per_t_p * t9)), 0.0)
    return (d_pure_torsion_stress_d_pure_torsion,)


@stage
def stage_7(torsion_constant: Any, torsion_flow: Any, t3: Any, t4: Any, t7: Any, t8: Any, t9: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset. Gives d
    pure_torsion_stress/d torsion_constant, d stress/d torsion_constant.

    9 operations.
    """
    t23 = t7 * (torsion_flow * (t8 * (-t9 / torsion_constant)))
    d_pure_torsion_stress_d_torsion_constant = where((t3 > 0.0) & (t4 > 0.0), t23, 0.0)
    return (d_pure_torsion_stress_d_torsion_constant,)


@stage
def stage_8(t3: Any, t4: Any, t7: Any, t10: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset. Gives d
    pure_torsion_stress/d torsion_flow, d stress/d torsion_flow.

    5 operations.
    """
    d_pure_torsion_stress_d_torsion_flow = where((t3 > 0.0) & (t4 > 0.0), t7 * t10, 0.0)
    return (d_pure_torsion_stress_d_torsion_flow,)


@stage
def stage_9(warping_constant: Any, warping_flow: Any, per_t_p: Any, t12: Any, t13: Any, per_I_omega: Any) -> Any:
    """Varies with thickness, warping_constant, warping_flow. Gives d warping_stress/d warping_torsion, d stress/d
    warping_torsion.

    8 operations.
    """
    t17 = (t13 > 0.0) & ((warping_constant > 0.0) & (t12 > 0.0))
    d_warping_stress_d_warping_torsion = where(t17, warping_flow * (per_t_p * per_I_omega), 0.0)
    return (d_warping_stress_d_warping_torsion,)


@stage
def stage_10(warping_constant: Any, warping_flow: Any, t12: Any, t13: Any, per_I_omega: Any, t14: Any) -> Any:
    """Varies with thickness, warping_torsion, warping_constant, warping_flow. Gives d warping_stress/d
    warping_constant, d stress/d warping_constant.

    10 operations.
    """
    t17 = (t13 > 0.0) & ((warping_constant > 0.0) & (t12 > 0.0))
    t24 = warping_flow * (t14 * (-per_I_omega / warping_constant))
    d_warping_stress_d_warping_constant = where(t17, t24, 0.0)
    return (d_warping_stress_d_warping_constant,)


@stage
def stage_11(warping_constant: Any, t12: Any, t13: Any, per_I_omega: Any, t14: Any) -> Any:
    """Varies with thickness, warping_torsion, warping_constant, warping_flow. Gives d warping_stress/d warping_flow, d
    stress/d warping_flow.

    7 operations.
    """
    t17 = (t13 > 0.0) & ((warping_constant > 0.0) & (t12 > 0.0))
    d_warping_stress_d_warping_flow = where(t17, per_I_omega * t14, 0.0)
    return (d_warping_stress_d_warping_flow,)


@stage
def stage_12(t3: Any, t4: Any, t5: Any, c_rho: Any, t11: Any, t15: Any, t16: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset. Gives d
    pure_torsion_stress/d radius, d stress/d radius.

    10 operations.
    """
    t25 = c_rho * (-(t5 * t15) * t16)
    d_pure_torsion_stress_d_radius = where((t3 > 0.0) & (t4 > 0.0), t11 * (t25 + t25), 0.0)
    return (d_pure_torsion_stress_d_radius,)


@stage
def stage_13(t3: Any, t4: Any, c_rho: Any, t11: Any, t15: Any, t16: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset. Gives d
    pure_torsion_stress/d point_offset, d stress/d point_offset.

    8 operations.
    """
    t26 = c_rho * (t15 * t16)
    d_pure_torsion_stress_d_point_offset = where((t3 > 0.0) & (t4 > 0.0), t11 * (t26 + t26), 0.0)
    return (d_pure_torsion_stress_d_point_offset,)


@stage
def stage_14(thickness: Any, shear: Any, bending_flow: Any, pure_torsion: Any, torsion_flow: Any, warping_torsion: Any, warping_constant: Any, warping_flow: Any, t1: Any, per_t_p: Any, t3: Any, t4: Any, t7: Any, t9: Any, t12: Any, t13: Any, per_I_omega: Any) -> Any:
    """Varies with thickness, shear, bending_flow, pure_torsion, torsion_constant, torsion_flow, warping_torsion,
    warping_constant, warping_flow, radius, point_offset. Gives d bending_stress/d thickness, d
    pure_torsion_stress/d thickness, d warping_stress/d thickness, d stress/d thickness.

    24 operations.
    """
    t17 = (t13 > 0.0) & ((warping_constant > 0.0) & (t12 > 0.0))
    t18 = -per_t_p / thickness
    d_bending_stress_d_thickness = where(t1 > 0.0, bending_flow * (shear * t18), 0.0)
    t19 = t7 * (torsion_flow * (t9 * (pure_torsion * t18)))
    d_pure_torsion_stress_d_thickness = where((t3 > 0.0) & (t4 > 0.0), t19, 0.0)
    t20 = warping_flow * (per_I_omega * (warping_torsion * t18))
    d_warping_stress_d_thickness = where(t17, t20, 0.0)
    d_stress_d_thickness_2 = d_bending_stress_d_thickness + d_pure_torsion_stress_d_thickness
    return d_bending_stress_d_thickness, d_pure_torsion_stress_d_thickness, d_warping_stress_d_thickness, d_stress_d_thickness_2


@stage
def stage_15(thickness: Any, shear: Any, bending_flow: Any, pure_torsion: Any, torsion_flow: Any, warping_torsion: Any, warping_constant: Any, warping_flow: Any, t1: Any, per_t_p: Any, t3: Any, t4: Any, t7: Any, t9: Any, t12: Any, t13: Any, per_I_omega: Any) -> Any:
    """Varies with thickness, shear, bending_flow, pure_torsion, torsion_constant, torsion_flow, warping_torsion,
    warping_constant, warping_flow, radius, point_offset. Gives d bending_stress/d thickness, d
    pure_torsion_stress/d thickness, d warping_stress/d thickness, d stress/d thickness.

    23 operations.
    """
    t17 = (t13 > 0.0) & ((warping_constant > 0.0) & (t12 > 0.0))
    t18 = -per_t_p / thickness
    d_bending_stress_d_thickness = where(t1 > 0.0, bending_flow * (shear * t18), 0.0)
    t19 = t7 * (torsion_flow * (t9 * (pure_torsion * t18)))
    d_pure_torsion_stress_d_thickness = where((t3 > 0.0) & (t4 > 0.0), t19, 0.0)
    t20 = warping_flow * (per_I_omega * (warping_torsion * t18))
    d_warping_stress_d_thickness = where(t17, t20, 0.0)
    return d_bending_stress_d_thickness, d_pure_torsion_stress_d_thickness, d_warping_stress_d_thickness


@stage
def stage_16(thickness: Any, bending_flow: Any, web_area: Any, pure_torsion: Any, torsion_constant: Any, torsion_flow: Any, warping_torsion: Any, warping_constant: Any, warping_flow: Any, radius: Any, point_offset: Any, combination: Any) -> Any:
    """Varies with thickness, bending_flow, web_area, pure_torsion, torsion_constant, torsion_flow, warping_torsion,
    warping_constant, warping_flow, radius, point_offset, combination.

    32 operations.
    """
    t1 = where(bending_flow == bending_flow, 1.0, 0.0)
    per_t_p = 1.0 / thickness
    t2 = where(web_area == web_area, 1.0, 0.0)
    per_A_w = 1.0 / web_area
    t3 = where(torsion_constant == torsion_constant, 1.0, 0.0)
    t4 = where(torsion_flow == torsion_flow, 1.0, 0.0)
    t5 = point_offset / radius
    t6 = 1.0 - t5
    c_rho = 1.0 / t6
    t7 = c_rho * c_rho
    t8 = pure_torsion * per_t_p
    t9 = 1.0 / torsion_constant
    t10 = t8 * t9
    t11 = torsion_flow * t10
    t12 = where(warping_constant == warping_constant, 1.0, 0.0)
    t13 = where(warping_flow == warping_flow, 1.0, 0.0)
    per_I_omega = 1.0 / warping_constant
    t14 = warping_torsion * per_t_p
    t15 = -(1.0 / radius)
    t16 = -c_rho / t6
    t27 = where(combination == 1.0, 1.0, 0.0)
    t28 = where(combination == 0.0, 1.0, 0.0)
    return t1, per_t_p, t2, per_A_w, t3, t4, t5, c_rho, t7, t8, t9, t10, t11, t12, t13, per_I_omega, t14, t15, t16, t27, t28


@stage
def stage_17(thickness: Any, shear: Any, bending_flow: Any, pure_torsion: Any, torsion_flow: Any, warping_torsion: Any, warping_constant: Any, warping_flow: Any, t1: Any, per_t_p: Any, t3: Any, t4: Any, t7: Any, t9: Any, t12: Any, t13: Any, per_I_omega: Any, t27: Any, t28: Any) -> Any:
    """Varies with thickness, shear, bending_flow, pure_torsion, torsion_constant, torsion_flow, warping_torsion,
    warping_constant, warping_flow, radius, point_offset, combination. Gives d bending_stress/d thickness, d
    pure_torsion_stress/d thickness, d warping_stress/d thickness, d stress/d thickness.

    30 operations.
    """
    t17 = (t13 > 0.0) & ((warping_constant > 0.0) & (t12 > 0.0))
    t18 = -per_t_p / thickness
    d_bending_stress_d_thickness = where(t1 > 0.0, bending_flow * (shear * t18), 0.0)
    t19 = t7 * (torsion_flow * (t9 * (pure_torsion * t18)))
    d_pure_torsion_stress_d_thickness = where((t3 > 0.0) & (t4 > 0.0), t19, 0.0)
    t20 = warping_flow * (per_I_omega * (warping_torsion * t18))
    d_warping_stress_d_thickness = where(t17, t20, 0.0)
    t21 = d_bending_stress_d_thickness + d_warping_stress_d_thickness
    d_stress_d_thickness = d_pure_torsion_stress_d_thickness + t21
    d_stress_d_thickness_2 = d_bending_stress_d_thickness + d_pure_torsion_stress_d_thickness
    t29 = where(t27 > 0.0, d_stress_d_thickness_2, d_bending_stress_d_thickness)
    d_stress_d_thickness_3 = where(t28 > 0.0, d_stress_d_thickness, t29)
    return d_bending_stress_d_thickness, d_pure_torsion_stress_d_thickness, d_warping_stress_d_thickness, d_stress_d_thickness_3


@stage
def stage_18(torsion_flow: Any, per_t_p: Any, t3: Any, t4: Any, t7: Any, t9: Any, t27: Any, t28: Any) -> Any:
    """Varies with thickness, torsion_constant, torsion_flow, radius, point_offset, combination. Gives d
    pure_torsion_stress/d pure_torsion, d stress/d pure_torsion.

    11 operations.
    """
    d_pure_torsion_stress_d_pure_torsion = where((t3 > 0.0) & (t4 > 0.0), t7 * (torsion_flow * (per_t_p * t9)), 0.0)
    t30 = where(t27 > 0.0, d_pure_torsion_stress_d_pure_torsion, 0.0)
    d_stress_d_pure_torsion = where(t28 > 0.0, d_pure_torsion_stress_d_pure_torsion, t30)
    return d_pure_torsion_stress_d_pure_torsion, d_stress_d_pure_torsion


@stage
def stage_19(torsion_constant: Any, torsion_flow: Any, t3: Any, t4: Any, t7: Any, t8: Any, t9: Any, t27: Any, t28: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset, combination. Gives d
    pure_torsion_stress/d torsion_constant, d stress/d torsion_constant.

    13 operations.
    """
    t23 = t7 * (torsion_flow * (t8 * (-t9 / torsion_constant)))
    d_pure_torsion_stress_d_torsion_constant = where((t3 > 0.0) & (t4 > 0.0), t23, 0.0)
    t31 = where(t27 > 0.0, d_pure_torsion_stress_d_torsion_constant, 0.0)
    d_stress_d_torsion_constant = where(t28 > 0.0, d_pure_torsion_stress_d_torsion_constant, t31)
    return d_pure_torsion_stress_d_torsion_constant, d_stress_d_torsion_constant


@stage
def stage_20(t3: Any, t4: Any, t7: Any, t10: Any, t27: Any, t28: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset, combination. Gives d
    pure_torsion_stress/d torsion_flow, d stress/d torsion_flow.

    9 operations.
    """
    d_pure_torsion_stress_d_torsion_flow = where((t3 > 0.0) & (t4 > 0.0), t7 * t10, 0.0)
    t32 = where(t27 > 0.0, d_pure_torsion_stress_d_torsion_flow, 0.0)
    d_stress_d_torsion_flow = where(t28 > 0.0, d_pure_torsion_stress_d_torsion_flow, t32)
    return d_pure_torsion_stress_d_torsion_flow, d_stress_d_torsion_flow


@stage
def stage_21(warping_constant: Any, warping_flow: Any, per_t_p: Any, t12: Any, t13: Any, per_I_omega: Any, t28: Any) -> Any:
    """Varies with thickness, warping_constant, warping_flow, combination. Gives d warping_stress/d warping_torsion, d
    stress/d warping_torsion.

    10 operations.
    """
    t17 = (t13 > 0.0) & ((warping_constant > 0.0) & (t12 > 0.0))
    d_warping_stress_d_warping_torsion = where(t17, warping_flow * (per_t_p * per_I_omega), 0.0)
    d_stress_d_warping_torsion = where(t28 > 0.0, d_warping_stress_d_warping_torsion, 0.0)
    return d_warping_stress_d_warping_torsion, d_stress_d_warping_torsion


@stage
def stage_22(warping_constant: Any, warping_flow: Any, t12: Any, t13: Any, per_I_omega: Any, t14: Any, t28: Any) -> Any:
    """Varies with thickness, warping_torsion, warping_constant, warping_flow, combination. Gives d warping_stress/d
    warping_constant, d stress/d warping_constant.

    12 operations.
    """
    t17 = (t13 > 0.0) & ((warping_constant > 0.0) & (t12 > 0.0))
    t24 = warping_flow * (t14 * (-per_I_omega / warping_constant))
    d_warping_stress_d_warping_constant = where(t17, t24, 0.0)
    d_stress_d_warping_constant = where(t28 > 0.0, d_warping_stress_d_warping_constant, 0.0)
    return d_warping_stress_d_warping_constant, d_stress_d_warping_constant


@stage
def stage_23(warping_constant: Any, t12: Any, t13: Any, per_I_omega: Any, t14: Any, t28: Any) -> Any:
    """Varies with thickness, warping_torsion, warping_constant, warping_flow, combination. Gives d warping_stress/d
    warping_flow, d stress/d warping_flow.

    9 operations.
    """
    t17 = (t13 > 0.0) & ((warping_constant > 0.0) & (t12 > 0.0))
    d_warping_stress_d_warping_flow = where(t17, per_I_omega * t14, 0.0)
    d_stress_d_warping_flow = where(t28 > 0.0, d_warping_stress_d_warping_flow, 0.0)
    return d_warping_stress_d_warping_flow, d_stress_d_warping_flow


@stage
def stage_24(t3: Any, t4: Any, t5: Any, c_rho: Any, t11: Any, t15: Any, t16: Any, t27: Any, t28: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset, combination. Gives d
    pure_torsion_stress/d radius, d stress/d radius.

    14 operations.
    """
    t25 = c_rho * (-(t5 * t15) * t16)
    d_pure_torsion_stress_d_radius = where((t3 > 0.0) & (t4 > 0.0), t11 * (t25 + t25), 0.0)
    t33 = where(t27 > 0.0, d_pure_torsion_stress_d_radius, 0.0)
    d_stress_d_radius = where(t28 > 0.0, d_pure_torsion_stress_d_radius, t33)
    return d_pure_torsion_stress_d_radius, d_stress_d_radius


@stage
def stage_25(t3: Any, t4: Any, c_rho: Any, t11: Any, t15: Any, t16: Any, t27: Any, t28: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset, combination. Gives d
    pure_torsion_stress/d point_offset, d stress/d point_offset.

    12 operations.
    """
    t26 = c_rho * (t15 * t16)
    d_pure_torsion_stress_d_point_offset = where((t3 > 0.0) & (t4 > 0.0), t11 * (t26 + t26), 0.0)
    t34 = where(t27 > 0.0, d_pure_torsion_stress_d_point_offset, 0.0)
    d_stress_d_point_offset = where(t28 > 0.0, d_pure_torsion_stress_d_point_offset, t34)
    return d_pure_torsion_stress_d_point_offset, d_stress_d_point_offset
