# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Section constants of a single rectangular box, with or without deck overhangs, from plate sizes.

komatsu: eq. 20, eq. 69.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

box_section.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(width: Any, overhang: Any) -> Any:
    """Varies with width, overhang.

    19 operations.
    """
    t1 = overhang + 0.5 * width
    t2 = 0.08333333333333333 * (width * width)
    t3 = 0.3333333333333333 * (t1 * t1) + t1 * (0.16666666666666666 * width)
    t4 = t2 + t3
    t5 = -overhang + -0.5 * width
    t6 = 0.3333333333333333 * (t5 * t5) + t5 * (-0.16666666666666666 * width)
    t7 = t2 + t6
    return t1, t4, t5, t7


@stage
def stage_2(width: Any, top_thickness: Any) -> Any:
    """Varies with width, top_thickness.

    10 operations.
    """
    t8 = width * width
    t9 = 1.0 / top_thickness
    t10 = 0.5 * width * t9
    t11 = t9 * (0.125 * t8)
    t12 = t9 * (0.25 * width)
    t13 = top_thickness * (-0.08333333333333333 * t8)
    return t10, t11, t12, t13


@stage
def stage_3(width: Any, web_thickness: Any) -> Any:
    """Varies with width, web_thickness. Gives requires 2.

    2 operations.
    """
    requires_2 = where(web_thickness < width, 0.0, 1.0)
    return (requires_2,)


@stage
def stage_4(depth: Any, top_thickness: Any, bottom_thickness: Any) -> Any:
    """Varies with depth, top_thickness, bottom_thickness. Gives requires 1.

    5 operations.
    """
    t14 = 0.5 * bottom_thickness + 0.5 * top_thickness < depth
    requires_1 = where(t14, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_5(width: Any, depth: Any, web_thickness: Any, top_thickness: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness.

    4 operations.
    """
    t15 = width / top_thickness + 2.0 * depth / web_thickness
    return (t15,)


@stage
def stage_6(width: Any, depth: Any, bottom_thickness: Any, t15: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness. Gives torsion_flow.

    5 operations.
    """
    q_s = depth * (2.0 * width) / (width / bottom_thickness + t15)
    return (q_s,)


@stage
def stage_7(width: Any, depth: Any, web_thickness: Any, bottom_thickness: Any, q_s: Any, t10: Any, t11: Any, t13: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness.

    50 operations.
    """
    t16 = q_s * (0.041666666666666664 * (width * (width * width)))
    t17 = q_s * t10
    t18 = 1.0 / web_thickness
    t19 = q_s * (width * (1.0 / bottom_thickness)) + t17
    t20 = depth * (-2.0 * width) + (q_s * (2.0 * depth * t18) + t19)
    t21 = -0.25 * width
    t22 = t20 * t21
    t23 = q_s * t11
    t24 = q_s * (depth * t18)
    t25 = depth * (-1.5 * width) + (t19 + t24)
    t26 = depth * (-0.5 * width) + (t17 + t24)
    t27 = t25 * (-0.08333333333333333 * width) + t26 * (0.08333333333333333 * width)
    t28 = depth * web_thickness
    t29 = (t22 + t21 * t25) * t28 + (t16 + width * bottom_thickness * t27)
    t30 = t20 * t13 + (t28 * (t23 + 0.25 * width * t26) + t29)
    return t17, t20, t22, t23, t25, t26, t30


@stage
def stage_8(width: Any, depth: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives area.

    9 operations.
    """
    t31 = width * top_thickness + web_thickness * (2.0 * depth)
    A = overhang * (2.0 * top_thickness) + (width * bottom_thickness + t31)
    return (A,)


@stage
def stage_9(width: Any, depth: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, t4: Any, t7: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives lateral_inertia.

    15 operations.
    """
    t8 = width * width
    t32 = 0.08333333333333333 * (width * t8)
    t33 = top_thickness * overhang
    t34 = web_thickness * (depth * (0.5 * t8)) + (bottom_thickness * t32 + top_thickness * t32)
    I_Z = t4 * t33 + t33 * t7 + t34
    return (I_Z,)


@stage
def stage_10(width: Any, depth: Any, web_thickness: Any, bottom_thickness: Any, A: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives centroid_depth.

    6 operations.
    """
    t35 = web_thickness * (depth * depth) + bottom_thickness * (width * depth)
    z_G = t35 / A
    return (z_G,)


@stage
def stage_11(top_thickness: Any, overhang: Any, q_s: Any, t1: Any, t5: Any, I_Z: Any, t20: Any, t22: Any, t23: Any, t12: Any, t30: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives shear_centre_depth.

    12 operations.
    """
    t33 = top_thickness * overhang
    t36 = t33 * (t20 * (0.5 * t5) + t22) + t33 * (t23 + q_s * (t1 * t12))
    z_S = (t30 + t36) / I_Z
    return (z_S,)


@stage
def stage_12(depth: Any, z_G: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives point_depth.

    1 operation.
    """
    point_depth = depth - z_G
    return (point_depth,)


@stage
def stage_13(width: Any, t25: Any, z_S: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives warping_ordinate.

    3 operations.
    """
    t37 = 0.5 * width * z_S
    omega = t25 + t37
    return t37, omega


@stage
def stage_14(width: Any, depth: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, z_G: Any, point_depth: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives inertia.

    21 operations.
    """
    t38 = point_depth * point_depth
    t39 = z_G * z_G
    t40 = 0.3333333333333333 * t38 + 0.3333333333333333 * t39
    t41 = web_thickness * (2.0 * depth) * (-0.3333333333333333 * (z_G * point_depth) + t40)
    t42 = width * bottom_thickness * t38 + width * top_thickness * t39
    I_H = t41 + (overhang * (2.0 * top_thickness) * t39 + t42)
    return (I_H,)


@stage
def stage_15(width: Any, depth: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, t1: Any, t5: Any, t17: Any, t20: Any, t26: Any, z_S: Any, t37: Any, omega: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives warping_constant.

    59 operations.
    """
    t33 = top_thickness * overhang
    t28 = depth * web_thickness
    t43 = -0.5 * width * z_S
    omega_2 = t17 + t43
    t44 = 0.3333333333333333 * (omega_2 * omega_2)
    omega_3 = t17 - t1 * z_S
    t45 = 0.3333333333333333 * (omega_2 * omega_3) + (t44 + 0.3333333333333333 * (omega_3 * omega_3))
    omega_4 = t20 + t37
    t46 = 0.3333333333333333 * (omega_4 * omega_4)
    omega_5 = t20 - t5 * z_S
    t47 = 0.3333333333333333 * (omega_4 * omega_5) + (t46 + 0.3333333333333333 * (omega_5 * omega_5))
    omega_6 = t26 + t43
    t48 = 0.3333333333333333 * (omega_6 * omega_6)
    t49 = 0.3333333333333333 * (omega * omega)
    t50 = 0.3333333333333333 * (omega_6 * omega) + (t48 + t49)
    t51 = 0.3333333333333333 * (omega_2 * omega_6) + (t44 + t48)
    t52 = 0.3333333333333333 * (omega_4 * omega) + (t46 + t49)
    t53 = top_thickness * (0.5 * width)
    t54 = width * bottom_thickness * t50 + (t33 * t45 + t33 * t47)
    I_omega = t46 * t53 + (t44 * t53 + (t28 * t52 + (t28 * t51 + t54)))
    return (I_omega,)


@stage
def stage_16(width: Any, depth: Any, top_thickness: Any, overhang: Any, q_s: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives torsion_constant.

    8 operations.
    """
    t55 = 0.6666666666666666 * (top_thickness * (top_thickness * top_thickness))
    K = overhang * t55 + depth * (2.0 * width) * q_s
    return (K,)


@stage
def stage_17(width: Any, point_depth: Any, I_H: Any, omega: Any, I_omega: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives psi.

    8 operations.
    """
    t56 = 0.5 * width * (I_H * abs(omega)) / (point_depth * I_omega)
    psi = where(0.0 < I_omega, t56, 0.0)
    return (psi,)
