# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Shear stress at a point of a curved girder's section.

komatsu: eq. 67, eq. 68, eq. 69, eq. 70, eq. 71, eq. 72, eq. 73.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

girder_shear_stress.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(thickness: Any) -> Any:
    """Varies with thickness.

    1 operation.
    """
    per_t_p = 1.0 / thickness
    return (per_t_p,)


@stage
def stage_2(bending_flow: Any) -> Any:
    """Varies with bending_flow.

    2 operations.
    """
    t1 = where(bending_flow == bending_flow, 1.0, 0.0)
    return (t1,)


@stage
def stage_3(web_area: Any) -> Any:
    """Varies with web_area.

    2 operations.
    """
    t2 = where(web_area == web_area, 1.0, 0.0)
    return (t2,)


@stage
def stage_4(torsion_constant: Any) -> Any:
    """Varies with torsion_constant.

    2 operations.
    """
    t3 = where(torsion_constant == torsion_constant, 1.0, 0.0)
    return (t3,)


@stage
def stage_5(torsion_flow: Any) -> Any:
    """Varies with torsion_flow.

    2 operations.
    """
    t4 = where(torsion_flow == torsion_flow, 1.0, 0.0)
    return (t4,)


@stage
def stage_6(warping_constant: Any) -> Any:
    """Varies with warping_constant.

    2 operations.
    """
    t5 = where(warping_constant == warping_constant, 1.0, 0.0)
    return (t5,)


@stage
def stage_7(warping_flow: Any) -> Any:
    """Varies with warping_flow.

    2 operations.
    """
    t6 = where(warping_flow == warping_flow, 1.0, 0.0)
    return (t6,)


@stage
def stage_8(web_area: Any) -> Any:
    """Varies with web_area.

    1 operation.
    """
    per_A_w = 1.0 / web_area
    return (per_A_w,)


@stage
def stage_9(torsion_constant: Any) -> Any:
    """Varies with torsion_constant.

    1 operation.
    """
    t7 = 1.0 / torsion_constant
    return (t7,)


@stage
def stage_10(warping_constant: Any) -> Any:
    """Varies with warping_constant.

    1 operation.
    """
    per_I_omega = 1.0 / warping_constant
    return (per_I_omega,)


@stage
def stage_11(radius: Any, point_offset: Any) -> Any:
    """Varies with radius, point_offset.

    4 operations.
    """
    c_rho = 1.0 / (1.0 - point_offset / radius)
    t8 = c_rho * c_rho
    return (t8,)


@stage
def stage_12(radius: Any, point_offset: Any) -> Any:
    """Varies with radius, point_offset. Gives requires 1.

    2 operations.
    """
    requires_1 = where(point_offset < radius, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_13(shear: Any, t1: Any, t2: Any) -> Any:
    """Varies with shear, bending_flow, web_area. Gives requires 2.

    6 operations.
    """
    requires_2 = where((t2 > 0.0) | ((t1 > 0.0) | (shear == 0.0)), 0.0, 1.0)
    return (requires_2,)


@stage
def stage_14(pure_torsion: Any, t3: Any, t4: Any) -> Any:
    """Varies with pure_torsion, torsion_constant, torsion_flow. Gives requires 3.

    6 operations.
    """
    requires_3 = where((t3 > 0.0) & (t4 > 0.0) | (pure_torsion == 0.0), 0.0, 1.0)
    return (requires_3,)


@stage
def stage_15(warping_torsion: Any, warping_constant: Any, t5: Any, t6: Any) -> Any:
    """Varies with warping_torsion, warping_constant, warping_flow. Gives requires 4.

    8 operations.
    """
    t9 = (t6 > 0.0) & ((warping_constant > 0.0) & (t5 > 0.0))
    requires_4 = where(t9 | (warping_torsion == 0.0), 0.0, 1.0)
    return (requires_4,)


@stage
def stage_16(shear: Any, bending_flow: Any, t1: Any, per_t_p: Any, t2: Any, per_A_w: Any) -> Any:
    """Varies with thickness, shear, bending_flow, web_area. Gives bending_stress.

    7 operations.
    """
    tau_b = where(t1 > 0.0, bending_flow * (shear * per_t_p), where(t2 > 0.0, shear * per_A_w, 0.0))
    return (tau_b,)


@stage
def stage_17(warping_torsion: Any, warping_constant: Any, warping_flow: Any, per_t_p: Any, t5: Any, t6: Any, per_I_omega: Any) -> Any:
    """Varies with thickness, warping_torsion, warping_constant, warping_flow. Gives warping_stress.

    9 operations.
    """
    t9 = (t6 > 0.0) & ((warping_constant > 0.0) & (t5 > 0.0))
    t10 = warping_flow * (per_I_omega * (warping_torsion * per_t_p))
    tau_w = where(t9, t10, 0.0)
    return (tau_w,)


@stage
def stage_18(pure_torsion: Any, torsion_flow: Any, per_t_p: Any, t3: Any, t4: Any, t8: Any, t7: Any) -> Any:
    """Varies with thickness, pure_torsion, torsion_constant, torsion_flow, radius, point_offset. Gives
    pure_torsion_stress.

    8 operations.
    """
    t11 = t8 * (torsion_flow * (pure_torsion * per_t_p * t7))
    tau_s = where((t3 > 0.0) & (t4 > 0.0), t11, 0.0)
    return (tau_s,)


@stage
def stage_19(tau_b: Any, tau_s: Any, tau_w: Any) -> Any:
    """Varies with thickness, shear, bending_flow, web_area, pure_torsion, torsion_constant, torsion_flow,
    warping_torsion, warping_constant, warping_flow, radius, point_offset. Gives stress.

    2 operations.
    """
    stress = tau_s + (tau_b + tau_w)
    return (stress,)


@stage
def stage_20(tau_b: Any, tau_s: Any) -> Any:
    """Varies with thickness, shear, bending_flow, web_area, pure_torsion, torsion_constant, torsion_flow, radius,
    point_offset. Gives stress.

    1 operation.
    """
    stress_2 = tau_b + tau_s
    return (stress_2,)


@stage
def stage_21(warping_torsion: Any) -> Any:
    """Varies with warping_torsion. Gives requires 5.

    2 operations.
    """
    requires_5 = where(warping_torsion == 0.0, 0.0, 1.0)
    return (requires_5,)


@stage
def stage_22(combination: Any) -> Any:
    """Varies with combination.

    4 operations.
    """
    t12 = where(combination == 1.0, 1.0, 0.0)
    t13 = where(combination == 0.0, 1.0, 0.0)
    return t12, t13


@stage
def stage_23(warping_torsion: Any, combination: Any) -> Any:
    """Varies with warping_torsion, combination. Gives requires 5.

    4 operations.
    """
    requires_5_2 = where((warping_torsion == 0.0) | (combination != 2.0), 0.0, 1.0)
    return (requires_5_2,)


@stage
def stage_24(tau_b: Any, tau_s: Any, tau_w: Any, t12: Any, t13: Any) -> Any:
    """Varies with thickness, shear, bending_flow, web_area, pure_torsion, torsion_constant, torsion_flow,
    warping_torsion, warping_constant, warping_flow, radius, point_offset, combination. Gives stress.

    7 operations.
    """
    stress = tau_s + (tau_b + tau_w)
    stress_2 = tau_b + tau_s
    stress_3 = where(t13 > 0.0, stress, where(t12 > 0.0, stress_2, tau_b))
    return (stress_3,)
