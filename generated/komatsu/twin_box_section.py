# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Section constants of two equal rectangular boxes side by side, with or without a slab, from plate sizes.

komatsu: eq. 17, eq. 20, eq. 69.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

twin_box_section.stages.json chains the stages.
"""

from typing import Any
from numpy import nan
from ..lanes import stage, where


@stage
def stage_1(depth: Any) -> Any:
    """Varies with depth.

    2 operations.
    """
    t1 = where(depth == depth, 1.0, 0.0)
    return (t1,)


@stage
def stage_2(overall_depth: Any) -> Any:
    """Varies with overall_depth.

    2 operations.
    """
    t2 = where(overall_depth == overall_depth, 1.0, 0.0)
    return (t2,)


@stage
def stage_3(modular_ratio: Any) -> Any:
    """Varies with modular_ratio.

    2 operations.
    """
    t3 = where(modular_ratio == modular_ratio, 1.0, 0.0)
    return (t3,)


@stage
def stage_4(modular_ratio: Any, t3: Any) -> Any:
    """Varies with modular_ratio.

    3 operations.
    """
    t4 = where(t3 > 0.0, 1.0 / modular_ratio, 0.0)
    return (t4,)


@stage
def stage_5(slab_thickness: Any) -> Any:
    """Varies with slab_thickness.

    2 operations.
    """
    t5 = where(slab_thickness > 0.0, 1.0, 0.0)
    return (t5,)


@stage
def stage_6(web_thickness: Any) -> Any:
    """Varies with web_thickness.

    3 operations.
    """
    t6 = 1.0 / web_thickness
    t7 = 4.0 * t6
    t8 = 2.0 * t6
    return t6, t7, t8


@stage
def stage_7(bottom_thickness: Any) -> Any:
    """Varies with bottom_thickness.

    1 operation.
    """
    t9 = 1.0 / bottom_thickness
    return (t9,)


@stage
def stage_8(top_thickness: Any) -> Any:
    """Varies with top_thickness.

    1 operation.
    """
    t10 = 1.0 / top_thickness
    return (t10,)


@stage
def stage_9(modular_ratio: Any, t3: Any) -> Any:
    """Varies with modular_ratio. Gives covers 3.

    4 operations.
    """
    covers_3 = where((modular_ratio >= 1.0) | (t3 <= 0.0), 0.0, 1.0)
    return (covers_3,)


@stage
def stage_10(box_width: Any, bottom_thickness: Any) -> Any:
    """Varies with box_width, bottom_thickness.

    2 operations.
    """
    t11 = 2.0 * box_width / bottom_thickness
    return (t11,)


@stage
def stage_11(box_width: Any, spacing: Any) -> Any:
    """Varies with box_width, spacing.

    18 operations.
    """
    t12 = 0.5 * spacing
    t13 = t12 + -0.5 * box_width
    t14 = t12 + 0.5 * box_width
    t15 = t14 * t14
    t16 = 0.3333333333333333 * t15
    t17 = t13 * t13
    t18 = 0.3333333333333333 * (t13 * t14) + (t16 + 0.3333333333333333 * t17)
    t19 = 2.0 * box_width * t18
    t20 = abs(t13) * t17
    t21 = 0.6666666666666666 * t20
    return t15, t16, t17, t18, t19, t20, t21


@stage
def stage_12(box_width: Any, top_thickness: Any) -> Any:
    """Varies with box_width, top_thickness.

    1 operation.
    """
    t22 = box_width / top_thickness
    return (t22,)


@stage
def stage_13(box_width: Any, bottom_thickness: Any) -> Any:
    """Varies with box_width, bottom_thickness.

    1 operation.
    """
    t23 = box_width / bottom_thickness
    return (t23,)


@stage
def stage_14(box_width: Any, spacing: Any) -> Any:
    """Varies with box_width, spacing.

    14 operations.
    """
    t12 = 0.5 * spacing
    t13 = t12 + -0.5 * box_width
    t14 = t12 + 0.5 * box_width
    t24 = 0.3333333333333333 * t14
    t25 = 0.3333333333333333 * t13
    t26 = 0.16666666666666666 * t14
    t27 = 0.16666666666666666 * t13
    t28 = 0.5 * t14
    t29 = 0.5 * t13
    t30 = 0.6666666666666666 * (t13 * abs(t13))
    return t24, t25, t26, t27, t28, t29, t30


@stage
def stage_15(box_width: Any, spacing: Any) -> Any:
    """Varies with box_width, spacing. Gives width.

    1 operation.
    """
    width = box_width + spacing
    return (width,)


@stage
def stage_16(box_width: Any, spacing: Any) -> Any:
    """Varies with box_width, spacing. Gives governing_offset, corner_offset.

    3 operations.
    """
    governing_offset = 0.5 * box_width + -0.5 * spacing
    return (governing_offset,)


@stage
def stage_17(box_width: Any, spacing: Any) -> Any:
    """Varies with box_width, spacing. Gives corner_offset.

    3 operations.
    """
    corner_offset = -0.5 * box_width + -0.5 * spacing
    return (corner_offset,)


@stage
def stage_18(box_width: Any, web_thickness: Any) -> Any:
    """Varies with box_width, web_thickness. Gives requires 5.

    2 operations.
    """
    requires_5 = where(web_thickness < box_width, 0.0, 1.0)
    return (requires_5,)


@stage
def stage_19(t1: Any, t2: Any) -> Any:
    """Varies with depth, overall_depth. Gives requires 1.

    3 operations.
    """
    requires_1 = where(t1 + t2 == 1.0, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_20(slab_thickness: Any, slab_width: Any) -> Any:
    """Varies with slab_thickness, slab_width. Gives slab_offset.

    3 operations.
    """
    slab_offset = where(slab_thickness > 0.0, -0.5 * slab_width, 0.0)
    return (slab_offset,)


@stage
def stage_21(slab_thickness: Any, t3: Any) -> Any:
    """Varies with slab_thickness, modular_ratio. Gives requires 3.

    4 operations.
    """
    requires_3 = where((t3 > 0.0) | (slab_thickness <= 0.0), 0.0, 1.0)
    return (requires_3,)


@stage
def stage_22(top_thickness: Any, slab_thickness: Any, t4: Any) -> Any:
    """Varies with top_thickness, slab_thickness, modular_ratio.

    4 operations.
    """
    t_e = slab_thickness * t4
    t31 = 1.0 / (top_thickness + t_e)
    t32 = t_e * t31
    return t31, t32


@stage
def stage_23(box_width: Any, spacing: Any, slab_width: Any, t16: Any) -> Any:
    """Varies with box_width, spacing, slab_width.

    13 operations.
    """
    t14 = 0.5 * spacing + 0.5 * box_width
    t33 = t16 + 0.08333333333333333 * (slab_width * slab_width)
    t34 = abs(-0.5 * slab_width + t14) * (t14 * (0.16666666666666666 * slab_width) + t33)
    return (t34,)


@stage
def stage_24(box_width: Any, spacing: Any, web_thickness: Any) -> Any:
    """Varies with box_width, spacing, web_thickness. Gives requires 6.

    4 operations.
    """
    t35 = box_width + web_thickness <= 1.000000001 * spacing
    requires_6 = where(t35, 0.0, 1.0)
    return (requires_6,)


@stage
def stage_25(top_thickness: Any, bottom_thickness: Any, depth: Any, overall_depth: Any, t1: Any, t2: Any) -> Any:
    """Varies with top_thickness, bottom_thickness, depth, overall_depth.

    8 operations.
    """
    t36 = overall_depth + (-0.5 * bottom_thickness + -0.5 * top_thickness)
    h = where(t2 > 0.0, t36, nan)
    h_2 = where(t1 > 0.0, depth, h)
    return (h_2,)


@stage
def stage_26(box_width: Any, top_thickness: Any, slab_thickness: Any, t4: Any) -> Any:
    """Varies with box_width, top_thickness, slab_thickness, modular_ratio.

    4 operations.
    """
    t_e = slab_thickness * t4
    t37 = 2.0 * box_width / (top_thickness + t_e)
    return (t37,)


@stage
def stage_27(box_width: Any, top_thickness: Any, slab_thickness: Any, haunch: Any) -> Any:
    """Varies with box_width, top_thickness, slab_thickness, haunch.

    12 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    t38 = box_width * z_slab
    t39 = z_slab * (-1.5 * box_width)
    t40 = z_slab * (-2.0 * box_width)
    t41 = -0.5 * box_width * z_slab
    return t38, t39, t40, t41


@stage
def stage_28(spacing: Any, top_thickness: Any, slab_thickness: Any, haunch: Any) -> Any:
    """Varies with spacing, top_thickness, slab_thickness, haunch.

    8 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    t42 = spacing * z_slab
    t43 = 0.5 * spacing * z_slab
    return t42, t43


@stage
def stage_29(top_thickness: Any, slab_thickness: Any, haunch: Any, t4: Any, t32: Any) -> Any:
    """Varies with top_thickness, slab_thickness, modular_ratio, haunch.

    16 operations.
    """
    t_e = slab_thickness * t4
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_c = z_slab * t32
    t44 = z_slab - z_c
    t45 = 0.08333333333333333 * (slab_thickness * slab_thickness)
    i_c = top_thickness * (z_c * z_c) + t_e * (t44 * t44 + t45)
    return (i_c,)


@stage
def stage_30(box_width: Any, spacing: Any, slab_thickness: Any, t4: Any) -> Any:
    """Varies with box_width, spacing, slab_thickness, modular_ratio.

    9 operations.
    """
    t_e = slab_thickness * t4
    t46 = 0.16666666666666666 * (slab_thickness * slab_thickness)
    t47 = t_e * (abs(0.5 * spacing + -0.5 * box_width) * t46)
    return (t47,)


@stage
def stage_31(box_width: Any, spacing: Any, slab_thickness: Any, t4: Any, t20: Any) -> Any:
    """Varies with box_width, spacing, slab_thickness, modular_ratio.

    11 operations.
    """
    t_e = slab_thickness * t4
    t48 = 0.6666666666666666 * abs(0.5 * spacing + -0.5 * box_width)
    t49 = t_e * t48
    t50 = 0.05555555555555555 * (slab_thickness * slab_thickness)
    t51 = t_e * (t20 * t50)
    return t49, t51


@stage
def stage_32(top_thickness: Any, bottom_thickness: Any, t1: Any, t2: Any, h_2: Any) -> Any:
    """Varies with top_thickness, bottom_thickness, depth, overall_depth. Gives requires 2.

    8 operations.
    """
    t52 = 0.5 * bottom_thickness + 0.5 * top_thickness < h_2
    requires_2 = where((t1 + t2 != 1.0) | t52, 0.0, 1.0)
    return (requires_2,)


@stage
def stage_33(slab_thickness: Any, slab_width: Any, width: Any) -> Any:
    """Varies with box_width, spacing, slab_thickness, slab_width. Gives requires 4.

    5 operations.
    """
    t53 = (slab_thickness <= 0.0) | (width <= 1.000000001 * slab_width)
    requires_4 = where(t53, 0.0, 1.0)
    return (requires_4,)


@stage
def stage_34(box_width: Any, spacing: Any, slab_thickness: Any, t4: Any) -> Any:
    """Varies with box_width, spacing, slab_thickness, modular_ratio.

    9 operations.
    """
    t_e = slab_thickness * t4
    t54 = 0.6666666666666666 * (slab_thickness * slab_thickness)
    t55 = t_e * (abs(0.5 * spacing + -0.5 * box_width) * t54)
    return (t55,)


@stage
def stage_35(box_width: Any, spacing: Any, slab_thickness: Any, slab_width: Any, t4: Any) -> Any:
    """Varies with box_width, spacing, slab_thickness, slab_width, modular_ratio.

    9 operations.
    """
    t_e = slab_thickness * t4
    t56 = -0.5 * slab_width + (0.5 * spacing + 0.5 * box_width)
    t57 = abs(t56) * (2.0 * t_e)
    return (t57,)


@stage
def stage_36(box_width: Any, spacing: Any, bottom_thickness: Any, slab_thickness: Any, t4: Any) -> Any:
    """Varies with box_width, spacing, bottom_thickness, slab_thickness, modular_ratio.

    10 operations.
    """
    t_e = slab_thickness * t4
    t58 = t_e * (2.0 * abs(0.5 * spacing + -0.5 * box_width))
    t59 = bottom_thickness * (2.0 * box_width) + t58
    return (t59,)


@stage
def stage_37(box_width: Any, top_thickness: Any, slab_thickness: Any, haunch: Any, t32: Any) -> Any:
    """Varies with box_width, top_thickness, slab_thickness, modular_ratio, haunch.

    8 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_c = z_slab * t32
    t60 = z_c * (-4.0 * box_width)
    return (t60,)


@stage
def stage_38(box_width: Any, top_thickness: Any, slab_thickness: Any, haunch: Any, t4: Any, t32: Any) -> Any:
    """Varies with box_width, top_thickness, slab_thickness, modular_ratio, haunch.

    11 operations.
    """
    t_e = slab_thickness * t4
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_c = z_slab * t32
    t61 = 2.0 * box_width * (top_thickness + t_e) * z_c
    return (t61,)


@stage
def stage_39(top_thickness: Any, slab_thickness: Any, slab_width: Any, haunch: Any, t40: Any) -> Any:
    """Varies with box_width, top_thickness, slab_thickness, slab_width, haunch.

    8 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    t62 = z_slab * (0.5 * slab_width) + t40
    return (t62,)


@stage
def stage_40(box_width: Any, top_thickness: Any, slab_thickness: Any, haunch: Any, t32: Any) -> Any:
    """Varies with box_width, top_thickness, slab_thickness, modular_ratio, haunch.

    12 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_c = z_slab * t32
    t63 = 2.0 * box_width * z_c
    t64 = z_c * (1.5 * box_width)
    t65 = 0.5 * box_width * z_c
    return t63, t64, t65


@stage
def stage_41(spacing: Any, top_thickness: Any, slab_thickness: Any, haunch: Any, t32: Any) -> Any:
    """Varies with spacing, top_thickness, slab_thickness, modular_ratio, haunch.

    8 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_c = z_slab * t32
    t66 = z_c * (-0.5 * spacing)
    return (t66,)


@stage
def stage_42(box_width: Any, spacing: Any, slab_thickness: Any, slab_width: Any, t4: Any, t47: Any) -> Any:
    """Varies with box_width, spacing, slab_thickness, slab_width, modular_ratio.

    12 operations.
    """
    t_e = slab_thickness * t4
    t56 = -0.5 * slab_width + (0.5 * spacing + 0.5 * box_width)
    t46 = 0.16666666666666666 * (slab_thickness * slab_thickness)
    t67 = t47 + abs(t56) * (t_e * t46)
    return (t67,)


@stage
def stage_43(top_thickness: Any, bottom_thickness: Any, slab_thickness: Any, h_2: Any) -> Any:
    """Varies with top_thickness, bottom_thickness, depth, overall_depth, slab_thickness. Gives covers 2.

    11 operations.
    """
    t68 = 1.000000001 * h_2
    t69 = (top_thickness < bottom_thickness) | (bottom_thickness != bottom_thickness)
    t70 = 10.0 * where(t69, bottom_thickness, top_thickness)
    covers_2 = where((3.0 * slab_thickness <= t68) & (t70 <= t68), 0.0, 1.0)
    return (covers_2,)


@stage
def stage_44(box_width: Any, spacing: Any, slab_thickness: Any, slab_width: Any, t4: Any, t55: Any) -> Any:
    """Varies with box_width, spacing, slab_thickness, slab_width, modular_ratio.

    12 operations.
    """
    t_e = slab_thickness * t4
    t56 = -0.5 * slab_width + (0.5 * spacing + 0.5 * box_width)
    t54 = 0.6666666666666666 * (slab_thickness * slab_thickness)
    t71 = t55 + abs(t56) * (t_e * t54)
    return (t71,)


@stage
def stage_45(box_width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, h_2: Any) -> Any:
    """Varies with box_width, web_thickness, top_thickness, bottom_thickness, depth, overall_depth.

    11 operations.
    """
    t72 = box_width * bottom_thickness
    A = h_2 * (2.0 * web_thickness) + (t72 + box_width * top_thickness)
    z_G = (web_thickness * (h_2 * h_2) + h_2 * t72) / A
    return (z_G,)


@stage
def stage_46(box_width: Any, h_2: Any, t23: Any, t22: Any, t8: Any) -> Any:
    """Varies with box_width, web_thickness, top_thickness, bottom_thickness, depth, overall_depth.

    6 operations.
    """
    q_s = 2.0 * box_width * h_2 / (h_2 * t8 + (t23 + t22))
    return (q_s,)


@stage
def stage_47(box_width: Any, top_thickness: Any, bottom_thickness: Any, slab_thickness: Any, t4: Any, t18: Any, t19: Any, t21: Any) -> Any:
    """Varies with box_width, spacing, top_thickness, bottom_thickness, slab_thickness, modular_ratio.

    9 operations.
    """
    t_e = slab_thickness * t4
    t73 = bottom_thickness * (2.0 * box_width) * t18 + t_e * t21
    t74 = (top_thickness + t_e) * t19 + t73
    return (t74,)


@stage
def stage_48(box_width: Any, spacing: Any, top_thickness: Any, slab_thickness: Any, haunch: Any, t4: Any) -> Any:
    """Varies with box_width, spacing, top_thickness, slab_thickness, modular_ratio, haunch.

    13 operations.
    """
    t_e = slab_thickness * t4
    t58 = t_e * (2.0 * abs(0.5 * spacing + -0.5 * box_width))
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    t75 = t58 * z_slab
    return (t75,)


@stage
def stage_49(box_width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, h_2: Any) -> Any:
    """Varies with box_width, web_thickness, top_thickness, bottom_thickness, depth, overall_depth.

    10 operations.
    """
    t76 = box_width * box_width
    t77 = 0.08333333333333333 * (box_width * t76)
    I_Z = h_2 * (web_thickness * (0.5 * t76)) + (bottom_thickness * t77 + top_thickness * t77)
    return (I_Z,)


@stage
def stage_50(slab_thickness: Any, t4: Any, t42: Any, t38: Any, t63: Any, t25: Any, t26: Any, t66: Any, t64: Any, t65: Any, t43: Any, t39: Any, t41: Any, t30: Any) -> Any:
    """Varies with box_width, spacing, top_thickness, slab_thickness, modular_ratio, haunch.

    15 operations.
    """
    t_e = slab_thickness * t4
    t78 = t42 - t38
    t79 = t66 + (t78 + t64)
    t80 = t66 + (t78 + t65)
    t81 = t25 * t80 + t26 * t80
    t82 = t63 + t78
    t83 = t63 + (t43 + t39)
    t84 = (t43 + t41) * (t_e * t30)
    return t79, t80, t81, t82, t83, t84


@stage
def stage_51(box_width: Any, web_thickness: Any, bottom_thickness: Any, h_2: Any, t6: Any, q_s: Any, I_Z: Any, t10: Any) -> Any:
    """Varies with box_width, web_thickness, top_thickness, bottom_thickness, depth, overall_depth.

    28 operations.
    """
    t76 = box_width * box_width
    t85 = q_s * (0.5 * box_width * t10)
    t86 = q_s * (h_2 * t6) + t85
    t87 = -0.5 * box_width * h_2 + t86
    t88 = t87 * (0.25 * box_width) + q_s * (t10 * (0.125 * t76))
    t89 = t87 * (bottom_thickness * (0.16666666666666666 * t76))
    t90 = q_s * (0.08333333333333333 * (box_width * t76)) + h_2 * (2.0 * web_thickness) * t88
    z_S = (t89 + t90) / I_Z
    return t85, t86, z_S


@stage
def stage_52(box_width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, h_2: Any, z_G: Any) -> Any:
    """Varies with box_width, web_thickness, top_thickness, bottom_thickness, depth, overall_depth.

    18 operations.
    """
    t91 = h_2 - z_G
    t92 = t91 * t91
    t93 = z_G * z_G
    t94 = 0.3333333333333333 * t92 + 0.3333333333333333 * t93
    t95 = h_2 * (2.0 * web_thickness) * (-0.3333333333333333 * (z_G * t91) + t94)
    t96 = box_width * bottom_thickness * t92 + box_width * top_thickness * t93
    I_H = t95 + t96
    return (I_H,)


@stage
def stage_53(box_width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, h_2: Any, t85: Any, t86: Any, z_S: Any) -> Any:
    """Varies with box_width, web_thickness, top_thickness, bottom_thickness, depth, overall_depth.

    25 operations.
    """
    t97 = -0.5 * box_width
    t98 = t97 * z_S
    omega = t85 + t98
    t99 = omega * omega
    omega_2 = t97 * h_2 + (t86 + t98)
    t100 = omega_2 * omega_2
    t101 = 0.3333333333333333 * t99 + 0.3333333333333333 * t100
    t102 = h_2 * (2.0 * web_thickness) * (0.3333333333333333 * (omega * omega_2) + t101)
    t103 = 0.3333333333333333 * box_width
    I_omega = t99 * (top_thickness * t103) + (t102 + t100 * (bottom_thickness * t103))
    t104 = 2.0 * I_omega
    return (t104,)


@stage
def stage_54(box_width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, h_2: Any) -> Any:
    """Varies with box_width, web_thickness, top_thickness, bottom_thickness, depth, overall_depth. Gives covers 1.

    13 operations.
    """
    t105 = 10.0 * web_thickness
    t106 = 1.000000001 * box_width
    t107 = (10.0 * bottom_thickness <= t106) & ((10.0 * top_thickness <= t106) & (t105 <= t106))
    covers_1 = where((t105 <= 1.000000001 * h_2) & t107, 0.0, 1.0)
    return (covers_1,)


@stage
def stage_55(box_width: Any, spacing: Any, h_2: Any, z_G: Any, t86: Any, z_S: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth.

    10 operations.
    """
    t97 = -0.5 * box_width
    omega_2 = t97 * h_2 + (t86 + t97 * z_S)
    t108 = -omega_2 + 0.5 * spacing * (h_2 - z_G)
    return (t108,)


@stage
def stage_56(box_width: Any, spacing: Any, top_thickness: Any, bottom_thickness: Any, h_2: Any, z_G: Any, t85: Any, t86: Any, z_S: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth.

    24 operations.
    """
    t97 = -0.5 * box_width
    t98 = t97 * z_S
    omega = t85 + t98
    omega_2 = t97 * h_2 + (t86 + t98)
    t109 = 0.5 * spacing * (h_2 - z_G)
    t110 = top_thickness * (-0.25 * spacing)
    t111 = z_G * (-0.5 * spacing)
    t112 = t111 + (t110 - omega)
    t113 = t111 + (omega + t110)
    t114 = bottom_thickness * (0.25 * spacing)
    t115 = t109 + (-omega_2 + t114)
    t116 = t109 + (omega_2 + t114)
    return t112, t113, t115, t116


@stage
def stage_57(slab_thickness: Any, t4: Any, i_c: Any, t19: Any, t34: Any, t51: Any) -> Any:
    """Varies with box_width, spacing, top_thickness, slab_thickness, slab_width, modular_ratio, haunch.

    8 operations.
    """
    t_e = slab_thickness * t4
    t46 = 0.16666666666666666 * (slab_thickness * slab_thickness)
    t117 = i_c * t19 + (t_e * t46 * t34 + t51)
    return (t117,)


@stage
def stage_58(box_width: Any, spacing: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, h_2: Any, I_Z: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth.

    11 operations.
    """
    t118 = box_width * bottom_thickness + box_width * top_thickness
    A = h_2 * (2.0 * web_thickness) + t118
    t119 = 2.0 * I_Z + A * (0.5 * (spacing * spacing))
    return (t119,)


@stage
def stage_59(h_2: Any, t11: Any, t37: Any, t7: Any) -> Any:
    """Varies with box_width, web_thickness, top_thickness, bottom_thickness, depth, overall_depth, slab_thickness,
    modular_ratio.

    4 operations.
    """
    t120 = 1.0 / (h_2 * t7 + (t11 + t37))
    return (t120,)


@stage
def stage_60(box_width: Any, spacing: Any, h_2: Any, t42: Any, t38: Any) -> Any:
    """Varies with box_width, spacing, top_thickness, bottom_thickness, depth, overall_depth, slab_thickness, haunch.

    14 operations.
    """
    t121 = h_2 * (-0.5 * spacing)
    t78 = t42 - t38
    t122 = t121 + (-0.5 * box_width * h_2 + t78)
    t123 = t121 + (t78 + h_2 * (-1.5 * box_width))
    t124 = t78 + h_2 * (-2.0 * box_width)
    return t122, t123, t124


@stage
def stage_61(box_width: Any, web_thickness: Any, top_thickness: Any, slab_thickness: Any, t4: Any, h_2: Any, t59: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, modular_ratio.

    8 operations.
    """
    t_e = slab_thickness * t4
    t125 = h_2 * (4.0 * web_thickness) + (2.0 * box_width * (top_thickness + t_e) + t59)
    return (t125,)


@stage
def stage_62(box_width: Any, web_thickness: Any, bottom_thickness: Any, h_2: Any, t61: Any) -> Any:
    """Varies with box_width, web_thickness, top_thickness, bottom_thickness, depth, overall_depth, slab_thickness,
    modular_ratio, haunch.

    8 operations.
    """
    t126 = 2.0 * web_thickness * (h_2 * h_2) + bottom_thickness * (2.0 * box_width) * h_2
    t127 = t61 + t126
    return (t127,)


@stage
def stage_63(box_width: Any, h_2: Any, t31: Any, t60: Any, t6: Any, t120: Any, t8: Any, t9: Any) -> Any:
    """Varies with box_width, web_thickness, top_thickness, bottom_thickness, depth, overall_depth, slab_thickness,
    modular_ratio, haunch.

    16 operations.
    """
    q_s_2 = (t60 + h_2 * (4.0 * box_width)) * t120
    t128 = q_s_2 * (box_width * t31)
    t129 = t128 + q_s_2 * (h_2 * t6)
    t130 = q_s_2 * (box_width * t9)
    t131 = t129 + t130
    t132 = q_s_2 * (h_2 * t8) + (t128 + t130)
    return t128, t129, t131, t132


@stage
def stage_64(box_width: Any, h_2: Any, t5: Any, t60: Any, t120: Any, q_s: Any) -> Any:
    """Varies with box_width, web_thickness, top_thickness, bottom_thickness, depth, overall_depth, slab_thickness,
    modular_ratio, haunch. Gives torsion_flow.

    6 operations.
    """
    q_s_2 = (t60 + h_2 * (4.0 * box_width)) * t120
    flow = where(t5 > 0.0, q_s_2, q_s)
    return (flow,)


@stage
def stage_65(t57: Any, t125: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio.

    2 operations.
    """
    A_2 = t57 + t125
    t133 = 1.0 / A_2
    return (t133,)


@stage
def stage_66(web_thickness: Any, slab_thickness: Any, t4: Any, h_2: Any, t15: Any, t17: Any, t34: Any, t74: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio.

    11 operations.
    """
    t_e = slab_thickness * t4
    t134 = 2.0 * web_thickness
    I_Z_2 = h_2 * (t134 * t15) + h_2 * (t134 * t17) + (2.0 * t_e * t34 + t74)
    return (I_Z_2,)


@stage
def stage_67(I_Z_2: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio.

    1 operation.
    """
    t135 = 1.0 / I_Z_2
    return (t135,)


@stage
def stage_68(box_width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, slab_thickness: Any, t4: Any, h_2: Any, t63: Any, t128: Any, t129: Any, t122: Any, t24: Any, t131: Any, t123: Any, t25: Any, t26: Any, t27: Any, t79: Any, t81: Any, t82: Any, t28: Any, t132: Any, t124: Any, t29: Any, t83: Any, t84: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, modular_ratio, haunch.

    42 operations.
    """
    t136 = 2.0 * box_width
    t_e = slab_thickness * t4
    t137 = h_2 * (2.0 * web_thickness)
    t138 = t129 + (t63 + t122)
    t139 = t131 + (t63 + t123)
    t140 = t138 * t27 + (t139 * t26 + (t138 * t24 + t139 * t25))
    t141 = t128 + t79
    t142 = t136 * (top_thickness + t_e) * (t81 + (t24 * t141 + t27 * t141))
    t143 = t128 + t82
    t144 = t132 + (t63 + t124)
    t145 = t128 + t83
    t146 = t24 * t145
    t147 = t137 * (t143 * t28 + t138 * t28) + (bottom_thickness * t136 * t140 + t142)
    t148 = t84 + (t137 * (t144 * t29 + t139 * t29) + t147)
    return t138, t139, t141, t143, t144, t145, t146, t148


@stage
def stage_69(box_width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, slab_thickness: Any, t57: Any, h_2: Any, t125: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio. Gives area.

    10 operations.
    """
    A_2 = t57 + t125
    t118 = box_width * bottom_thickness + box_width * top_thickness
    A = h_2 * (2.0 * web_thickness) + t118
    area = where(slab_thickness > 0.0, A_2, 2.0 * A)
    return (area,)


@stage
def stage_70(t5: Any, I_Z_2: Any, t119: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio. Gives lateral_inertia.

    2 operations.
    """
    lateral_inertia = where(t5 > 0.0, I_Z_2, t119)
    return (lateral_inertia,)


@stage
def stage_71(top_thickness: Any, slab_thickness: Any, haunch: Any, t57: Any, t75: Any, t127: Any, t133: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch.

    9 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_G_2 = (t57 * z_slab + (t75 + t127)) * t133
    return (z_G_2,)


@stage
def stage_72(z_G_2: Any, z_G: Any, t5: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives centroid_depth.

    2 operations.
    """
    centroid = where(t5 > 0.0, z_G_2, z_G)
    return (centroid,)


@stage
def stage_73(slab_width: Any, t57: Any, t63: Any, t128: Any, t26: Any, t145: Any, t146: Any, t62: Any, t148: Any, t135: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch.

    13 operations.
    """
    t149 = t128 + (t63 + t62)
    t150 = t26 * t149 + t145 * (0.08333333333333333 * slab_width)
    t151 = t150 + (t146 + 0.16666666666666666 * slab_width * t149)
    z_S_2 = (t57 * t151 + t148) * t135
    return (z_S_2,)


@stage
def stage_74(box_width: Any, spacing: Any, t139: Any, t143: Any, t144: Any, z_S_2: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch.

    10 operations.
    """
    t12 = 0.5 * spacing
    t152 = (t12 + -0.5 * box_width) * z_S_2
    omega_3 = t139 - t152
    omega_4 = t143 - (t12 + 0.5 * box_width) * z_S_2
    omega_5 = t144 - t152
    return t152, omega_3, omega_4, omega_5


@stage
def stage_75(top_thickness: Any, bottom_thickness: Any, h_2: Any, centroid: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives corner_depth.

    6 operations.
    """
    z_top = -0.5 * top_thickness - centroid
    z_bottom = -centroid + (h_2 + 0.5 * bottom_thickness)
    return z_top, z_bottom


@stage
def stage_76(box_width: Any, spacing: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, slab_thickness: Any, haunch: Any, t4: Any, t57: Any, h_2: Any, t32: Any, i_c: Any, z_G_2: Any, t67: Any, I_H: Any, t5: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives inertia.

    47 operations.
    """
    t136 = 2.0 * box_width
    t_e = slab_thickness * t4
    t58 = t_e * (2.0 * abs(0.5 * spacing + -0.5 * box_width))
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_c = z_slab * t32
    t153 = h_2 - z_G_2
    t154 = t153 * t153
    t155 = z_c - z_G_2
    t156 = z_slab - z_G_2
    t157 = t156 * t156
    t158 = 0.3333333333333333 * t154 + 0.3333333333333333 * (z_G_2 * z_G_2)
    t159 = h_2 * (4.0 * web_thickness) * (-0.3333333333333333 * (z_G_2 * t153) + t158)
    t160 = bottom_thickness * t136 * t154 + t136 * (top_thickness + t_e) * (t155 * t155)
    I_H_2 = t159 + (t57 * t157 + (t58 * t157 + t160)) + (t136 * i_c + t67)
    inertia = where(t5 > 0.0, I_H_2, 2.0 * I_H)
    return (inertia,)


@stage
def stage_77(box_width: Any, spacing: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, slab_thickness: Any, slab_width: Any, t4: Any, t57: Any, h_2: Any, I_H: Any, t5: Any, t63: Any, t128: Any, t138: Any, t141: Any, t80: Any, t43: Any, t145: Any, t62: Any, t41: Any, z_S_2: Any, t152: Any, omega_3: Any, omega_4: Any, omega_5: Any, t49: Any, t117: Any, t104: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives warping_constant.

    77 operations.
    """
    t136 = 2.0 * box_width
    t_e = slab_thickness * t4
    t137 = h_2 * (2.0 * web_thickness)
    t161 = (0.5 * spacing + 0.5 * box_width) * z_S_2
    omega_6 = t138 - t161
    t162 = 0.3333333333333333 * (omega_6 * omega_6)
    t163 = 0.3333333333333333 * (omega_3 * omega_3)
    t164 = 0.3333333333333333 * (omega_6 * omega_3) + (t162 + t163)
    omega_7 = t80 - t152
    omega_8 = t141 - t161
    t165 = 0.3333333333333333 * (omega_7 * omega_7) + 0.3333333333333333 * (omega_8 * omega_8)
    t166 = t136 * (top_thickness + t_e) * (0.3333333333333333 * (omega_7 * omega_8) + t165)
    t167 = 0.3333333333333333 * (omega_6 * omega_4) + (t162 + 0.3333333333333333 * (omega_4 * omega_4))
    t168 = 0.3333333333333333 * (omega_3 * omega_5) + (t163 + 0.3333333333333333 * (omega_5 * omega_5))
    omega_9 = t145 - t161
    omega_10 = t128 + (t63 + t62) + -0.5 * slab_width * z_S_2
    t169 = 0.3333333333333333 * (omega_9 * omega_9) + 0.3333333333333333 * (omega_10 * omega_10)
    t170 = t57 * (0.3333333333333333 * (omega_9 * omega_10) + t169)
    omega_11 = t43 + t41 - t152
    t171 = t137 * t167 + (bottom_thickness * t136 * t164 + t166)
    t172 = omega_11 * omega_11 * t49 + (t170 + (t137 * t168 + t171))
    I_omega_2 = t172 + t117
    I_deck = t104 + I_H * (0.5 * (spacing * spacing))
    warping_constant = where(t5 > 0.0, I_omega_2, I_deck)
    return (warping_constant,)


@stage
def stage_78(h_2: Any, centroid: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives point_depth.

    1 operation.
    """
    point_depth = h_2 - centroid
    return (point_depth,)


@stage
def stage_79(box_width: Any, spacing: Any, t5: Any, t138: Any, z_S_2: Any, t108: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives warping_ordinate.

    8 operations.
    """
    omega_6 = t138 - (0.5 * spacing + 0.5 * box_width) * z_S_2
    omega_12 = where(t5 > 0.0, -omega_6, t108)
    return (omega_12,)


@stage
def stage_80(box_width: Any, spacing: Any, top_thickness: Any, bottom_thickness: Any, t5: Any, t138: Any, z_S_2: Any, omega_3: Any, omega_4: Any, omega_5: Any, t112: Any, t113: Any, t115: Any, t116: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives corner_ordinate.

    20 operations.
    """
    t173 = t5 > 0.0
    omega_6 = t138 - (0.5 * spacing + 0.5 * box_width) * z_S_2
    t110 = top_thickness * (-0.25 * spacing)
    omega_13 = where(t173, -omega_4 + t110, t112)
    omega_14 = where(t173, t110 - omega_5, t113)
    t114 = bottom_thickness * (0.25 * spacing)
    omega_15 = where(t173, -omega_6 + t114, t115)
    omega_16 = where(t173, t114 - omega_3, t116)
    return omega_13, omega_14, omega_15, omega_16


@stage
def stage_81(box_width: Any, h_2: Any, i_c: Any, t5: Any, t60: Any, t120: Any, t71: Any, q_s: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives torsion_constant.

    15 operations.
    """
    t174 = t60 + h_2 * (4.0 * box_width)
    q_s_2 = t174 * t120
    K = t174 * q_s_2 + (i_c * (8.0 * box_width) + t71)
    K_2 = 2.0 * box_width * h_2 * q_s
    torsion_constant = where(t5 > 0.0, K, 2.0 * K_2)
    return (torsion_constant,)


@stage
def stage_82(t5: Any, z_S_2: Any, z_S: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives shear_centre_depth.

    2 operations.
    """
    shear_centre = where(t5 > 0.0, z_S_2, z_S)
    return (shear_centre,)


@stage
def stage_83(inertia: Any, warping_constant: Any, point_depth: Any, omega_12: Any, width: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives psi.

    8 operations.
    """
    t175 = inertia * abs(omega_12) * (0.5 * width) / (warping_constant * point_depth)
    psi = where(warping_constant > 0.0, t175, 0.0)
    return (psi,)


@stage
def stage_84(z_top: Any, z_bottom: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives governing_depth.

    3 operations.
    """
    governing_depth = where(z_top < -1.000000001 * z_bottom, z_top, z_bottom)
    return (governing_depth,)


@stage
def stage_85(top_thickness: Any, slab_thickness: Any, haunch: Any, t5: Any, centroid: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives slab_depth.

    10 operations.
    """
    t176 = -0.5 * slab_thickness
    z_slab = -haunch + (-0.5 * top_thickness + t176)
    slab_depth = where(t5 > 0.0, -centroid + (t176 + z_slab), 0.0)
    return (slab_depth,)


@stage
def stage_86(z_top: Any, z_bottom: Any, omega_13: Any, omega_14: Any, omega_15: Any, omega_16: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives governing_ordinate.

    20 operations.
    """
    t177 = abs(omega_13)
    t178 = abs(omega_14)
    t179 = where((t178 < t177) | (t177 != t177), t177, t178)
    t180 = abs(omega_15)
    t181 = where((t180 < t179) | (t179 != t179), t179, t180)
    t182 = abs(omega_16)
    omega_max = where((t182 < t181) | (t181 != t181), t181, t182)
    governing_ordinate = where(z_top < -1.000000001 * z_bottom, -omega_max, omega_max)
    return (governing_ordinate,)


@stage
def stage_87(slab_thickness: Any, slab_width: Any, t5: Any, t63: Any, t128: Any, t62: Any, z_S_2: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives slab_ordinate.

    12 operations.
    """
    t173 = t5 > 0.0
    omega_10 = t128 + (t63 + t62) + -0.5 * slab_width * z_S_2
    t183 = -omega_10 + slab_width * (-0.25 * slab_thickness)
    slab_ordinate = where(t173, t183, 0.0)
    slab_ordinate_2 = where(t173, slab_ordinate, 0.0)
    return (slab_ordinate_2,)
