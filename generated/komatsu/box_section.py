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
def stage_1(width: Any) -> Any:
    """Varies with width.

    9 operations.
    """
    t1 = width * width
    t2 = width * t1
    t3 = 0.08333333333333333 * t2
    t4 = 0.5 * width
    t5 = 0.08333333333333333 * t1
    t6 = 0.16666666666666666 * width
    t7 = -0.5 * width
    t8 = -0.16666666666666666 * width
    t9 = 0.5 * t1
    return t1, t2, t3, t4, t5, t6, t7, t8, t9


@stage
def stage_2(width: Any, t1: Any, t2: Any) -> Any:
    """Varies with width.

    9 operations.
    """
    t10 = 0.041666666666666664 * t2
    t11 = -2.0 * width
    t12 = -0.25 * width
    t13 = 0.125 * t1
    t14 = 0.25 * width
    t15 = -1.5 * width
    t16 = -0.08333333333333333 * width
    t17 = 0.08333333333333333 * width
    t18 = -0.08333333333333333 * t1
    return t10, t11, t12, t13, t14, t15, t16, t17, t18


@stage
def stage_3(web_thickness: Any) -> Any:
    """Varies with web_thickness.

    1 operation.
    """
    t19 = 1.0 / web_thickness
    return (t19,)


@stage
def stage_4(top_thickness: Any) -> Any:
    """Varies with top_thickness.

    1 operation.
    """
    t20 = 1.0 / top_thickness
    return (t20,)


@stage
def stage_5(bottom_thickness: Any) -> Any:
    """Varies with bottom_thickness.

    1 operation.
    """
    t21 = 1.0 / bottom_thickness
    return (t21,)


@stage
def stage_6(depth: Any, web_thickness: Any) -> Any:
    """Varies with depth, web_thickness.

    2 operations.
    """
    t22 = 2.0 * depth / web_thickness
    return (t22,)


@stage
def stage_7(width: Any, top_thickness: Any) -> Any:
    """Varies with width, top_thickness.

    1 operation.
    """
    t23 = width / top_thickness
    return (t23,)


@stage
def stage_8(width: Any, bottom_thickness: Any) -> Any:
    """Varies with width, bottom_thickness.

    1 operation.
    """
    t24 = width / bottom_thickness
    return (t24,)


@stage
def stage_9(overhang: Any, t4: Any, t5: Any, t6: Any, t7: Any, t8: Any) -> Any:
    """Varies with width, overhang.

    13 operations.
    """
    t25 = overhang + t4
    t26 = t5 + (0.3333333333333333 * (t25 * t25) + t25 * t6)
    t27 = -overhang + t7
    t28 = t5 + (0.3333333333333333 * (t27 * t27) + t27 * t8)
    return t25, t26, t27, t28


@stage
def stage_10(width: Any, web_thickness: Any) -> Any:
    """Varies with width, web_thickness. Gives requires 2.

    2 operations.
    """
    requires_2 = where(web_thickness < width, 0.0, 1.0)
    return (requires_2,)


@stage
def stage_11(depth: Any, top_thickness: Any, bottom_thickness: Any) -> Any:
    """Varies with depth, top_thickness, bottom_thickness. Gives requires 1.

    5 operations.
    """
    t29 = 0.5 * bottom_thickness + 0.5 * top_thickness < depth
    requires_1 = where(t29, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_12(width: Any, depth: Any, t24: Any, t23: Any, t22: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness. Gives torsion_flow.

    5 operations.
    """
    q_s = depth * (2.0 * width) / (t24 + (t23 + t22))
    return (q_s,)


@stage
def stage_13(width: Any, depth: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, q_s: Any, t4: Any, t7: Any, t10: Any, t11: Any, t21: Any, t20: Any, t19: Any, t12: Any, t13: Any, t14: Any, t15: Any, t16: Any, t17: Any, t18: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness.

    41 operations.
    """
    t30 = q_s * (t4 * t20)
    t31 = q_s * (width * t21) + t30
    t32 = depth * t11 + (q_s * (2.0 * depth * t19) + t31)
    t33 = t32 * t12
    t34 = q_s * (t20 * t13)
    t35 = q_s * (depth * t19)
    t36 = depth * t15 + (t31 + t35)
    t37 = depth * t7 + (t30 + t35)
    t38 = width * bottom_thickness * (t36 * t16 + t37 * t17)
    t39 = depth * web_thickness
    t40 = t39 * (t34 + t14 * t37) + ((t33 + t12 * t36) * t39 + (q_s * t10 + t38))
    t41 = t32 * (top_thickness * t18) + t40
    return t30, t32, t33, t34, t36, t37, t41


@stage
def stage_14(width: Any, depth: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives area.

    9 operations.
    """
    t42 = width * top_thickness + web_thickness * (2.0 * depth)
    A = overhang * (2.0 * top_thickness) + (width * bottom_thickness + t42)
    return (A,)


@stage
def stage_15(depth: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, t3: Any, t26: Any, t28: Any, t9: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives lateral_inertia.

    11 operations.
    """
    t43 = top_thickness * overhang
    t44 = web_thickness * (depth * t9) + (bottom_thickness * t3 + top_thickness * t3)
    I_Z = t26 * t43 + t43 * t28 + t44
    return (I_Z,)


@stage
def stage_16(width: Any, depth: Any, web_thickness: Any, bottom_thickness: Any, A: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives centroid_depth.

    6 operations.
    """
    t45 = web_thickness * (depth * depth) + bottom_thickness * (width * depth)
    z_G = t45 / A
    return (z_G,)


@stage
def stage_17(top_thickness: Any, overhang: Any, q_s: Any, t25: Any, t27: Any, I_Z: Any, t20: Any, t32: Any, t33: Any, t34: Any, t14: Any, t41: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives shear_centre_depth.

    13 operations.
    """
    t43 = top_thickness * overhang
    t46 = t43 * (t32 * (0.5 * t27) + t33) + t43 * (t34 + q_s * (t25 * (t20 * t14)))
    z_S = (t41 + t46) / I_Z
    return (z_S,)


@stage
def stage_18(depth: Any, z_G: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives point_depth.

    1 operation.
    """
    point_depth = depth - z_G
    return (point_depth,)


@stage
def stage_19(t4: Any, t36: Any, z_S: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives warping_ordinate.

    2 operations.
    """
    t47 = t4 * z_S
    omega = t36 + t47
    return t47, omega


@stage
def stage_20(width: Any, depth: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, z_G: Any, point_depth: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives inertia.

    21 operations.
    """
    t48 = point_depth * point_depth
    t49 = z_G * z_G
    t50 = 0.3333333333333333 * t48 + 0.3333333333333333 * t49
    t51 = web_thickness * (2.0 * depth) * (-0.3333333333333333 * (z_G * point_depth) + t50)
    t52 = width * bottom_thickness * t48 + width * top_thickness * t49
    I_H = t51 + (overhang * (2.0 * top_thickness) * t49 + t52)
    return (I_H,)


@stage
def stage_21(width: Any, depth: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, t4: Any, t25: Any, t7: Any, t27: Any, t30: Any, t32: Any, t37: Any, z_S: Any, t47: Any, omega: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives warping_constant.

    57 operations.
    """
    t43 = top_thickness * overhang
    t39 = depth * web_thickness
    t53 = t7 * z_S
    omega_2 = t30 + t53
    t54 = 0.3333333333333333 * (omega_2 * omega_2)
    omega_3 = t30 - t25 * z_S
    t55 = 0.3333333333333333 * (omega_2 * omega_3) + (t54 + 0.3333333333333333 * (omega_3 * omega_3))
    omega_4 = t32 + t47
    t56 = 0.3333333333333333 * (omega_4 * omega_4)
    omega_5 = t32 - t27 * z_S
    t57 = 0.3333333333333333 * (omega_4 * omega_5) + (t56 + 0.3333333333333333 * (omega_5 * omega_5))
    omega_6 = t37 + t53
    t58 = 0.3333333333333333 * (omega_6 * omega_6)
    t59 = 0.3333333333333333 * (omega * omega)
    t60 = 0.3333333333333333 * (omega_6 * omega) + (t58 + t59)
    t61 = 0.3333333333333333 * (omega_2 * omega_6) + (t54 + t58)
    t62 = 0.3333333333333333 * (omega_4 * omega) + (t56 + t59)
    t63 = top_thickness * t4
    t64 = width * bottom_thickness * t60 + (t43 * t55 + t43 * t57)
    I_omega = t56 * t63 + (t54 * t63 + (t39 * t62 + (t39 * t61 + t64)))
    return (I_omega,)


@stage
def stage_22(width: Any, depth: Any, top_thickness: Any, overhang: Any, q_s: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives torsion_constant.

    8 operations.
    """
    t65 = 0.6666666666666666 * (top_thickness * (top_thickness * top_thickness))
    K = overhang * t65 + depth * (2.0 * width) * q_s
    return (K,)


@stage
def stage_23(point_depth: Any, I_H: Any, t4: Any, omega: Any, I_omega: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives psi.

    7 operations.
    """
    t66 = t4 * (I_H * abs(omega)) / (point_depth * I_omega)
    psi = where(I_omega > 0.0, t66, 0.0)
    return (psi,)
