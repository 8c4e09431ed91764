# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Section constants of a single rectangular box, with or without deck overhangs and a slab, from plate sizes.

komatsu: eq. 20, eq. 69.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

box_section.stages.json chains the stages.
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

    2 operations.
    """
    t6 = 1.0 / web_thickness
    t7 = 2.0 * t6
    return t6, t7


@stage
def stage_7(width: Any) -> Any:
    """Varies with width. Gives corner_offset.

    1 operation.
    """
    corner_offset = -0.5 * width
    return (corner_offset,)


@stage
def stage_8(top_thickness: Any) -> Any:
    """Varies with top_thickness.

    1 operation.
    """
    t8 = 1.0 / top_thickness
    return (t8,)


@stage
def stage_9(modular_ratio: Any, t3: Any) -> Any:
    """Varies with modular_ratio. Gives covers 3.

    4 operations.
    """
    covers_3 = where((modular_ratio >= 1.0) | (t3 <= 0.0), 0.0, 1.0)
    return (covers_3,)


@stage
def stage_10(width: Any, overhang: Any) -> Any:
    """Varies with width, overhang. Gives governing_offset.

    2 operations.
    """
    governing_offset = overhang + 0.5 * width
    return (governing_offset,)


@stage
def stage_11(width: Any, bottom_thickness: Any) -> Any:
    """Varies with width, bottom_thickness.

    1 operation.
    """
    t9 = width / bottom_thickness
    return (t9,)


@stage
def stage_12(width: Any, top_thickness: Any) -> Any:
    """Varies with width, top_thickness.

    1 operation.
    """
    t10 = width / top_thickness
    return (t10,)


@stage
def stage_13(width: Any, overhang: Any, governing_offset: Any) -> Any:
    """Varies with width, overhang.

    10 operations.
    """
    t11 = 0.3333333333333333 * (governing_offset * governing_offset)
    t12 = t11 + governing_offset * (0.16666666666666666 * width)
    t13 = 0.08333333333333333 * (width * width) + t12
    t14 = 2.0 * overhang * t13
    return t11, t13, t14


@stage
def stage_14(width: Any, web_thickness: Any) -> Any:
    """Varies with width, web_thickness. Gives requires 5.

    2 operations.
    """
    requires_5 = where(web_thickness < width, 0.0, 1.0)
    return (requires_5,)


@stage
def stage_15(overhang: Any, corner_offset: Any) -> Any:
    """Varies with width, overhang. Gives corner_offset.

    1 operation.
    """
    corner_offset_2 = corner_offset - overhang
    return (corner_offset_2,)


@stage
def stage_16(t1: Any, t2: Any) -> Any:
    """Varies with depth, overall_depth. Gives requires 1.

    3 operations.
    """
    requires_1 = where(t1 + t2 == 1.0, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_17(slab_thickness: Any, slab_width: Any) -> Any:
    """Varies with slab_thickness, slab_width. Gives slab_offset.

    3 operations.
    """
    slab_offset = where(slab_thickness > 0.0, -0.5 * slab_width, 0.0)
    return (slab_offset,)


@stage
def stage_18(slab_thickness: Any, t3: Any) -> Any:
    """Varies with slab_thickness, modular_ratio. Gives requires 3.

    4 operations.
    """
    requires_3 = where((t3 > 0.0) | (slab_thickness <= 0.0), 0.0, 1.0)
    return (requires_3,)


@stage
def stage_19(top_thickness: Any, slab_thickness: Any, t4: Any) -> Any:
    """Varies with top_thickness, slab_thickness, modular_ratio.

    4 operations.
    """
    t_e = slab_thickness * t4
    t15 = 1.0 / (top_thickness + t_e)
    t16 = t_e * t15
    return t15, t16


@stage
def stage_20(slab_width: Any, governing_offset: Any, t11: Any) -> Any:
    """Varies with width, overhang, slab_width.

    10 operations.
    """
    t17 = governing_offset * (0.16666666666666666 * slab_width)
    t18 = t11 + 0.08333333333333333 * (slab_width * slab_width)
    t19 = abs(-0.5 * slab_width + governing_offset) * (t17 + t18)
    return (t19,)


@stage
def stage_21(depth: Any, top_thickness: Any, bottom_thickness: Any, overall_depth: Any, t1: Any, t2: Any) -> Any:
    """Varies with depth, top_thickness, bottom_thickness, overall_depth.

    8 operations.
    """
    t20 = overall_depth + (-0.5 * bottom_thickness + -0.5 * top_thickness)
    h = where(t2 > 0.0, t20, nan)
    h_2 = where(t1 > 0.0, depth, h)
    return (h_2,)


@stage
def stage_22(width: Any, top_thickness: Any, slab_thickness: Any, t4: Any) -> Any:
    """Varies with width, top_thickness, slab_thickness, modular_ratio.

    3 operations.
    """
    t_e = slab_thickness * t4
    t21 = width / (top_thickness + t_e)
    return (t21,)


@stage
def stage_23(width: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, t13: Any) -> Any:
    """Varies with width, top_thickness, bottom_thickness, overhang.

    10 operations.
    """
    t22 = 0.08333333333333333 * (width * (width * width))
    t23 = overhang * (2.0 * top_thickness) * t13 + (bottom_thickness * t22 + top_thickness * t22)
    return (t23,)


@stage
def stage_24(width: Any, top_thickness: Any, slab_thickness: Any, haunch: Any, corner_offset: Any) -> Any:
    """Varies with width, top_thickness, slab_thickness, haunch.

    8 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    t24 = z_slab * corner_offset
    t25 = -(width * z_slab)
    return t24, t25


@stage
def stage_25(top_thickness: Any, overhang: Any, slab_thickness: Any, haunch: Any) -> Any:
    """Varies with top_thickness, overhang, slab_thickness, haunch.

    9 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    t26 = -(overhang * z_slab)
    t27 = z_slab * (-2.0 * overhang)
    return t26, t27


@stage
def stage_26(top_thickness: Any, slab_thickness: Any, haunch: Any, t4: Any, t16: Any) -> Any:
    """Varies with top_thickness, slab_thickness, modular_ratio, haunch.

    16 operations.
    """
    t_e = slab_thickness * t4
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_c = z_slab * t16
    t28 = z_slab - z_c
    t29 = 0.08333333333333333 * (slab_thickness * slab_thickness)
    i_c = top_thickness * (z_c * z_c) + t_e * (t28 * t28 + t29)
    return (i_c,)


@stage
def stage_27(top_thickness: Any, bottom_thickness: Any, t1: Any, t2: Any, h_2: Any) -> Any:
    """Varies with depth, top_thickness, bottom_thickness, overall_depth. Gives requires 2.

    8 operations.
    """
    t30 = 0.5 * bottom_thickness + 0.5 * top_thickness < h_2
    requires_2 = where((t1 + t2 != 1.0) | t30, 0.0, 1.0)
    return (requires_2,)


@stage
def stage_28(width: Any, overhang: Any, slab_thickness: Any, slab_width: Any) -> Any:
    """Varies with width, overhang, slab_thickness, slab_width. Gives requires 4.

    7 operations.
    """
    t31 = width + 2.0 * overhang <= 1.000000001 * slab_width
    requires_4 = where((slab_thickness <= 0.0) | t31, 0.0, 1.0)
    return (requires_4,)


@stage
def stage_29(width: Any, top_thickness: Any, slab_thickness: Any, haunch: Any, t16: Any) -> Any:
    """Varies with width, top_thickness, slab_thickness, modular_ratio, haunch.

    8 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_c = z_slab * t16
    t32 = z_c * (-2.0 * width)
    return (t32,)


@stage
def stage_30(width: Any, top_thickness: Any, bottom_thickness: Any, slab_thickness: Any, t4: Any) -> Any:
    """Varies with width, top_thickness, bottom_thickness, slab_thickness, modular_ratio.

    8 operations.
    """
    t_e = slab_thickness * t4
    t22 = 0.08333333333333333 * (width * (width * width))
    t33 = bottom_thickness * t22 + (top_thickness + t_e) * t22
    return (t33,)


@stage
def stage_31(width: Any, top_thickness: Any, slab_thickness: Any, haunch: Any, t4: Any, t16: Any) -> Any:
    """Varies with width, top_thickness, slab_thickness, modular_ratio, haunch.

    10 operations.
    """
    t_e = slab_thickness * t4
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_c = z_slab * t16
    t34 = width * (top_thickness + t_e) * z_c
    return (t34,)


@stage
def stage_32(top_thickness: Any, overhang: Any, slab_thickness: Any, haunch: Any, t4: Any, t16: Any) -> Any:
    """Varies with top_thickness, overhang, slab_thickness, modular_ratio, haunch.

    11 operations.
    """
    t_e = slab_thickness * t4
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_c = z_slab * t16
    t35 = (top_thickness + t_e) * (2.0 * overhang) * z_c
    return (t35,)


@stage
def stage_33(width: Any, top_thickness: Any, slab_thickness: Any, haunch: Any, t16: Any) -> Any:
    """Varies with width, top_thickness, slab_thickness, modular_ratio, haunch.

    9 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_c = z_slab * t16
    t36 = 0.5 * width * z_c
    t37 = width * z_c
    return t36, t37


@stage
def stage_34(top_thickness: Any, overhang: Any, slab_thickness: Any, haunch: Any, t16: Any) -> Any:
    """Varies with top_thickness, overhang, slab_thickness, modular_ratio, haunch.

    9 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_c = z_slab * t16
    t38 = overhang * z_c
    t39 = 2.0 * overhang * z_c
    return t38, t39


@stage
def stage_35(slab_thickness: Any, slab_width: Any, t4: Any, governing_offset: Any) -> Any:
    """Varies with width, overhang, slab_thickness, slab_width, modular_ratio.

    8 operations.
    """
    t_e = slab_thickness * t4
    t40 = 0.16666666666666666 * (slab_thickness * slab_thickness)
    t41 = abs(-0.5 * slab_width + governing_offset) * (t_e * t40)
    return (t41,)


@stage
def stage_36(top_thickness: Any, bottom_thickness: Any, slab_thickness: Any, h_2: Any) -> Any:
    """Varies with depth, top_thickness, bottom_thickness, overall_depth, slab_thickness. Gives covers 2.

    11 operations.
    """
    t42 = 1.000000001 * h_2
    t43 = (top_thickness < bottom_thickness) | (bottom_thickness != bottom_thickness)
    t44 = 10.0 * where(t43, bottom_thickness, top_thickness)
    covers_2 = where((3.0 * slab_thickness <= t42) & (t44 <= t42), 0.0, 1.0)
    return (covers_2,)


@stage
def stage_37(slab_thickness: Any, slab_width: Any, t4: Any, governing_offset: Any) -> Any:
    """Varies with width, overhang, slab_thickness, slab_width, modular_ratio.

    8 operations.
    """
    t_e = slab_thickness * t4
    t45 = 0.6666666666666666 * (slab_thickness * slab_thickness)
    t46 = abs(-0.5 * slab_width + governing_offset) * (t_e * t45)
    return (t46,)


@stage
def stage_38(width: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, slab_thickness: Any, t4: Any) -> Any:
    """Varies with width, top_thickness, bottom_thickness, overhang, slab_thickness, modular_ratio.

    8 operations.
    """
    t_e = slab_thickness * t4
    t47 = top_thickness + t_e
    t48 = t47 * (2.0 * overhang) + (width * bottom_thickness + width * t47)
    return (t48,)


@stage
def stage_39(width: Any, h_2: Any, t9: Any, t7: Any, t10: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overall_depth.

    6 operations.
    """
    q_s = h_2 * (2.0 * width) / (h_2 * t7 + (t9 + t10))
    return (q_s,)


@stage
def stage_40(top_thickness: Any, slab_thickness: Any, slab_width: Any, haunch: Any, t25: Any, t27: Any) -> Any:
    """Varies with width, top_thickness, overhang, slab_thickness, slab_width, haunch.

    9 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    t49 = z_slab * (0.5 * slab_width) + (t25 + t27)
    return (t49,)


@stage
def stage_41(width: Any, web_thickness: Any, bottom_thickness: Any, h_2: Any, t6: Any, q_s: Any, corner_offset: Any, t8: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overall_depth.

    26 operations.
    """
    t50 = width * width
    t51 = q_s * (0.125 * t50 * t8)
    t52 = q_s * (0.5 * width * t8)
    t53 = h_2 * corner_offset + (q_s * (h_2 * t6) + t52)
    t54 = h_2 * (2.0 * web_thickness) * (t51 + 0.25 * width * t53)
    t55 = bottom_thickness * (0.16666666666666666 * t50) * t53
    t56 = q_s * (0.08333333333333333 * (width * t50)) + t54
    t57 = t55 + t56
    return t51, t52, t53, t57


@stage
def stage_42(width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, h_2: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overall_depth. Gives covers 1.

    13 operations.
    """
    t58 = 10.0 * web_thickness
    t59 = 1.000000001 * width
    t60 = (10.0 * bottom_thickness <= t59) & ((10.0 * top_thickness <= t59) & (t58 <= t59))
    covers_1 = where((t58 <= 1.000000001 * h_2) & t60, 0.0, 1.0)
    return (covers_1,)


@stage
def stage_43(width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, h_2: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth.

    9 operations.
    """
    t61 = overhang * (2.0 * top_thickness) + (width * bottom_thickness + width * top_thickness)
    A = h_2 * (2.0 * web_thickness) + t61
    return (A,)


@stage
def stage_44(width: Any, web_thickness: Any, bottom_thickness: Any, h_2: Any, A: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth.

    6 operations.
    """
    t62 = web_thickness * (h_2 * h_2) + width * bottom_thickness * h_2
    z_G = t62 / A
    return (z_G,)


@stage
def stage_45(top_thickness: Any, slab_thickness: Any, slab_width: Any, haunch: Any, t4: Any, governing_offset: Any) -> Any:
    """Varies with width, top_thickness, overhang, slab_thickness, slab_width, modular_ratio, haunch.

    12 operations.
    """
    t_e = slab_thickness * t4
    t63 = abs(-0.5 * slab_width + governing_offset) * (2.0 * t_e)
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    t64 = t63 * z_slab
    return (t64,)


@stage
def stage_46(width: Any, web_thickness: Any, top_thickness: Any, overhang: Any, h_2: Any, governing_offset: Any, q_s: Any, t23: Any, t8: Any, t51: Any, t57: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth.

    15 operations.
    """
    I_Z = h_2 * (web_thickness * (0.5 * (width * width))) + t23
    t65 = t51 + q_s * (governing_offset * (0.25 * width * t8))
    z_S = (overhang * (2.0 * top_thickness) * t65 + t57) / I_Z
    return (z_S,)


@stage
def stage_47(width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, h_2: Any, governing_offset: Any, A: Any, corner_offset: Any, t52: Any, t53: Any, z_S: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth.

    38 operations.
    """
    t66 = 0.3333333333333333 * width
    t67 = A * (h_2 * h_2 * (1e-16 * (width * width)))
    t68 = corner_offset * z_S
    omega = t52 + t68
    t69 = omega * omega
    t70 = 0.3333333333333333 * t69
    omega_2 = t52 - governing_offset * z_S
    t71 = 0.3333333333333333 * (omega * omega_2) + (t70 + 0.3333333333333333 * (omega_2 * omega_2))
    omega_3 = t53 + t68
    t72 = omega_3 * omega_3
    t73 = 0.3333333333333333 * (omega * omega_3) + (t70 + 0.3333333333333333 * t72)
    t74 = overhang * (2.0 * top_thickness) * t71 + h_2 * (2.0 * web_thickness) * t73
    I_omega = t69 * (top_thickness * t66) + (bottom_thickness * t66 * t72 + t74)
    return t67, omega, omega_2, omega_3, I_omega


@stage
def stage_48(width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, h_2: Any, z_G: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth.

    22 operations.
    """
    t75 = h_2 - z_G
    t76 = t75 * t75
    t77 = z_G * z_G
    t78 = 0.3333333333333333 * t76 + 0.3333333333333333 * t77
    t79 = h_2 * (2.0 * web_thickness) * (-0.3333333333333333 * (z_G * t75) + t78)
    t80 = width * bottom_thickness * t76 + width * top_thickness * t77
    I_H = t79 + (overhang * (2.0 * top_thickness) * t77 + t80)
    return (I_H,)


@stage
def stage_49(width: Any, slab_thickness: Any, t4: Any, i_c: Any, t14: Any, t19: Any) -> Any:
    """Varies with width, top_thickness, overhang, slab_thickness, slab_width, modular_ratio, haunch.

    12 operations.
    """
    t_e = slab_thickness * t4
    t40 = 0.16666666666666666 * (slab_thickness * slab_thickness)
    t81 = i_c * (0.08333333333333333 * (width * (width * width)))
    t82 = i_c * t14 + (t81 + t_e * t40 * t19)
    return (t82,)


@stage
def stage_50(width: Any, top_thickness: Any, overhang: Any, h_2: Any, q_s: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth.

    8 operations.
    """
    t83 = 0.6666666666666666 * (top_thickness * (top_thickness * top_thickness))
    K = overhang * t83 + h_2 * (2.0 * width) * q_s
    return (K,)


@stage
def stage_51(width: Any, top_thickness: Any, overhang: Any, i_c: Any, t46: Any) -> Any:
    """Varies with width, top_thickness, overhang, slab_thickness, slab_width, modular_ratio, haunch.

    10 operations.
    """
    t84 = 0.08333333333333333 * (top_thickness * (top_thickness * top_thickness))
    t85 = (i_c + t84) * (8.0 * overhang) + (i_c * (4.0 * width) + t46)
    return (t85,)


@stage
def stage_52(h_2: Any, t9: Any, t21: Any, t7: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overall_depth, slab_thickness,
    modular_ratio.

    4 operations.
    """
    t86 = 1.0 / (h_2 * t7 + (t9 + t21))
    return (t86,)


@stage
def stage_53(width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, slab_thickness: Any, t4: Any, h_2: Any, t15: Any, t32: Any, t6: Any, t86: Any, t36: Any, t37: Any, corner_offset: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overall_depth, slab_thickness,
    modular_ratio, haunch.

    34 operations.
    """
    t_e = slab_thickness * t4
    q_s_2 = (t32 + h_2 * (2.0 * width)) * t86
    t87 = q_s_2 * (0.5 * width * t15)
    t88 = t36 + t87
    t89 = 0.16666666666666666 * width * t88
    t90 = t87 + t37
    t91 = 0.25 * width
    t92 = t87 + q_s_2 * (h_2 * t6) + (t37 + h_2 * corner_offset)
    t93 = h_2 * (2.0 * web_thickness) * (t90 * t91 + t91 * t92)
    t94 = 0.16666666666666666 * (width * width)
    t95 = t88 * ((top_thickness + t_e) * t94) + (t93 + t92 * (bottom_thickness * t94))
    return t87, t88, t89, t90, t92, t95


@stage
def stage_54(width: Any, h_2: Any, t5: Any, t32: Any, t86: Any, q_s: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overall_depth, slab_thickness,
    modular_ratio, haunch. Gives torsion_flow.

    6 operations.
    """
    q_s_2 = (t32 + h_2 * (2.0 * width)) * t86
    flow = where(t5 > 0.0, q_s_2, q_s)
    return (flow,)


@stage
def stage_55(web_thickness: Any, slab_thickness: Any, slab_width: Any, t4: Any, h_2: Any, governing_offset: Any, t48: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio.

    10 operations.
    """
    t_e = slab_thickness * t4
    t63 = abs(-0.5 * slab_width + governing_offset) * (2.0 * t_e)
    A_2 = t63 + (h_2 * (2.0 * web_thickness) + t48)
    return (A_2,)


@stage
def stage_56(A_2: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio.

    1 operation.
    """
    t96 = 1.0 / A_2
    return (t96,)


@stage
def stage_57(width: Any, web_thickness: Any, top_thickness: Any, slab_thickness: Any, t4: Any, h_2: Any, t14: Any, t19: Any, t33: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio.

    12 operations.
    """
    t_e = slab_thickness * t4
    t97 = 2.0 * t_e * t19 + ((top_thickness + t_e) * t14 + t33)
    I_Z_2 = h_2 * (web_thickness * (0.5 * (width * width))) + t97
    return (I_Z_2,)


@stage
def stage_58(I_Z_2: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio.

    1 operation.
    """
    t98 = 1.0 / I_Z_2
    return (t98,)


@stage
def stage_59(width: Any, top_thickness: Any, overhang: Any, slab_thickness: Any, t4: Any, governing_offset: Any, t36: Any, t38: Any, t87: Any, t88: Any, t89: Any, t37: Any, t26: Any, t39: Any, t24: Any, t95: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, modular_ratio, haunch.

    22 operations.
    """
    t_e = slab_thickness * t4
    t99 = t87 + (t36 + t38)
    t100 = 0.3333333333333333 * governing_offset
    t101 = t99 * t100 + t88 * (0.16666666666666666 * governing_offset)
    t102 = t89 + (t99 * (0.08333333333333333 * width) + t101)
    t103 = t87 + (t39 + (t37 + (t26 + t24)))
    t104 = t100 * t103
    t105 = (top_thickness + t_e) * (2.0 * overhang) * t102 + t95
    return t99, t103, t104, t105


@stage
def stage_60(slab_thickness: Any, A_2: Any, A: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio. Gives area.

    2 operations.
    """
    area = where(slab_thickness > 0.0, A_2, A)
    return (area,)


@stage
def stage_61(width: Any, web_thickness: Any, h_2: Any, t5: Any, I_Z_2: Any, t23: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio. Gives lateral_inertia.

    7 operations.
    """
    I_Z = h_2 * (web_thickness * (0.5 * (width * width))) + t23
    lateral_inertia = where(t5 > 0.0, I_Z_2, I_Z)
    return (lateral_inertia,)


@stage
def stage_62(width: Any, web_thickness: Any, bottom_thickness: Any, h_2: Any, t34: Any, t35: Any, t64: Any, t96: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch.

    9 operations.
    """
    t62 = web_thickness * (h_2 * h_2) + width * bottom_thickness * h_2
    z_G_2 = (t64 + (t35 + (t34 + t62))) * t96
    return (z_G_2,)


@stage
def stage_63(z_G_2: Any, z_G: Any, t5: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives centroid_depth.

    2 operations.
    """
    centroid = where(t5 > 0.0, z_G_2, z_G)
    return (centroid,)


@stage
def stage_64(slab_thickness: Any, slab_width: Any, t4: Any, governing_offset: Any, t87: Any, t37: Any, t39: Any, t103: Any, t104: Any, t49: Any, t105: Any, t98: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch.

    21 operations.
    """
    t_e = slab_thickness * t4
    t63 = abs(-0.5 * slab_width + governing_offset) * (2.0 * t_e)
    t106 = t87 + (t39 + (t37 + t49))
    t107 = 0.16666666666666666 * slab_width * t106 + 0.16666666666666666 * governing_offset * t106
    t108 = t104 + (t103 * (0.08333333333333333 * slab_width) + t107)
    z_S_2 = (t63 * t108 + t105) * t98
    return t106, z_S_2


@stage
def stage_65(t5: Any, corner_offset: Any, t92: Any, z_S_2: Any, t67: Any, omega_3: Any, I_omega: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives warping_ordinate, corner_ordinate.

    8 operations.
    """
    omega_4 = t92 + corner_offset * z_S_2
    omega_5 = where(t67 < I_omega, -omega_3, 0.0)
    omega_6 = where(t5 > 0.0, -omega_4, omega_5)
    return (omega_6,)


@stage
def stage_66(top_thickness: Any, bottom_thickness: Any, h_2: Any, centroid: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives corner_depth.

    6 operations.
    """
    z_top = -0.5 * top_thickness - centroid
    z_bottom = -centroid + (h_2 + 0.5 * bottom_thickness)
    return z_top, z_bottom


@stage
def stage_67(width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, slab_thickness: Any, slab_width: Any, haunch: Any, t4: Any, h_2: Any, governing_offset: Any, t16: Any, i_c: Any, z_G_2: Any, t41: Any, I_H: Any, t5: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives inertia.

    48 operations.
    """
    t_e = slab_thickness * t4
    t47 = top_thickness + t_e
    t109 = 2.0 * overhang
    t63 = abs(-0.5 * slab_width + governing_offset) * (2.0 * t_e)
    z_slab = -haunch + (-0.5 * top_thickness + -0.5 * slab_thickness)
    z_c = z_slab * t16
    t110 = h_2 - z_G_2
    t111 = t110 * t110
    t112 = z_c - z_G_2
    t113 = t112 * t112
    t114 = 0.3333333333333333 * t111 + 0.3333333333333333 * (z_G_2 * z_G_2)
    t115 = h_2 * (2.0 * web_thickness) * (-0.3333333333333333 * (z_G_2 * t110) + t114)
    t116 = z_slab - z_G_2
    t117 = width * bottom_thickness * t111 + width * t47 * t113
    t118 = t63 * (t116 * t116) + (t115 + (t47 * t109 * t113 + t117))
    I_H_2 = t118 + (t109 * i_c + (width * i_c + t41))
    inertia = where(t5 > 0.0, I_H_2, I_H)
    return (inertia,)


@stage
def stage_68(width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, slab_thickness: Any, slab_width: Any, t4: Any, h_2: Any, governing_offset: Any, t5: Any, t99: Any, t88: Any, t90: Any, corner_offset: Any, t92: Any, t103: Any, t106: Any, z_S_2: Any, t82: Any, t67: Any, I_omega: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives warping_constant.

    61 operations.
    """
    t_e = slab_thickness * t4
    t47 = top_thickness + t_e
    t119 = -0.5 * slab_width
    t120 = corner_offset * z_S_2
    omega_7 = t88 + t120
    t121 = omega_7 * omega_7
    t122 = governing_offset * z_S_2
    omega_8 = t99 - t122
    t123 = 0.3333333333333333 * t121 + 0.3333333333333333 * (omega_8 * omega_8)
    t124 = t47 * (2.0 * overhang) * (0.3333333333333333 * (omega_7 * omega_8) + t123)
    omega_9 = t90 + t120
    omega_4 = t92 + t120
    t125 = omega_4 * omega_4
    t126 = 0.3333333333333333 * (omega_9 * omega_9) + 0.3333333333333333 * t125
    t127 = h_2 * (2.0 * web_thickness) * (0.3333333333333333 * (omega_9 * omega_4) + t126)
    omega_10 = t103 - t122
    omega_11 = t106 + t119 * z_S_2
    t128 = 0.3333333333333333 * (omega_10 * omega_10) + 0.3333333333333333 * (omega_11 * omega_11)
    t129 = 0.3333333333333333 * (omega_10 * omega_11) + t128
    t130 = abs(t119 + governing_offset) * (2.0 * t_e) * t129
    t66 = 0.3333333333333333 * width
    t131 = t125 * (bottom_thickness * t66) + (t130 + (t124 + t127))
    I_omega_2 = t121 * (t47 * t66) + t131 + t82
    warping_constant = where(t67 < I_omega, I_omega, 0.0)
    warping_constant_2 = where(t5 > 0.0, I_omega_2, warping_constant)
    return (warping_constant_2,)


@stage
def stage_69(h_2: Any, centroid: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives point_depth.

    1 operation.
    """
    point_depth = h_2 - centroid
    return (point_depth,)


@stage
def stage_70(governing_offset: Any, t5: Any, t87: Any, t37: Any, t90: Any, corner_offset: Any, t39: Any, z_S_2: Any, t67: Any, omega: Any, omega_2: Any, I_omega: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives corner_ordinate.

    17 operations.
    """
    t132 = t5 > 0.0
    omega_9 = t90 + corner_offset * z_S_2
    t133 = t67 < I_omega
    omega_12 = where(t133, -omega, 0.0)
    omega_13 = where(t132, -omega_9, omega_12)
    omega_14 = -(governing_offset * z_S_2) + (t87 + (t37 + t39))
    omega_15 = where(t133, -omega_2, 0.0)
    omega_16 = where(t132, -omega_14, omega_15)
    return omega_13, omega_16


@stage
def stage_71(width: Any, h_2: Any, t5: Any, t32: Any, t86: Any, t85: Any, K: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives torsion_constant.

    8 operations.
    """
    t134 = t32 + h_2 * (2.0 * width)
    q_s_2 = t134 * t86
    K_2 = t134 * q_s_2 + t85
    torsion_constant = where(t5 > 0.0, K_2, K)
    return (torsion_constant,)


@stage
def stage_72(t5: Any, z_S_2: Any, z_S: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives shear_centre_depth.

    2 operations.
    """
    shear_centre = where(t5 > 0.0, z_S_2, z_S)
    return (shear_centre,)


@stage
def stage_73(width: Any, inertia: Any, warping_constant_2: Any, point_depth: Any, omega_6: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives psi.

    8 operations.
    """
    t135 = 0.5 * width * (inertia * abs(omega_6)) / (warping_constant_2 * point_depth)
    psi = where(warping_constant_2 > 0.0, t135, 0.0)
    return (psi,)


@stage
def stage_74(z_top: Any, z_bottom: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives governing_depth.

    3 operations.
    """
    governing_depth = where(z_top < -1.000000001 * z_bottom, z_top, z_bottom)
    return (governing_depth,)


@stage
def stage_75(top_thickness: Any, slab_thickness: Any, haunch: Any, t5: Any, centroid: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives slab_depth.

    10 operations.
    """
    t136 = -0.5 * slab_thickness
    z_slab = -haunch + (-0.5 * top_thickness + t136)
    slab_depth = where(t5 > 0.0, -centroid + (t136 + z_slab), 0.0)
    return (slab_depth,)


@stage
def stage_76(omega_6: Any, z_top: Any, z_bottom: Any, omega_13: Any, omega_16: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives governing_ordinate.

    15 operations.
    """
    t137 = abs(omega_6)
    t138 = abs(omega_13)
    t139 = where((t137 < t138) | (t138 != t138), t138, t137)
    t140 = abs(omega_16)
    omega_max = where((t140 < t139) | (t139 != t139), t139, t140)
    governing_ordinate = where(z_top < -1.000000001 * z_bottom, -omega_max, omega_max)
    return (governing_ordinate,)


@stage
def stage_77(slab_thickness: Any, slab_width: Any, t5: Any, t106: Any, z_S_2: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives slab_ordinate.

    10 operations.
    """
    t132 = t5 > 0.0
    omega_11 = t106 + -0.5 * slab_width * z_S_2
    t141 = -omega_11 + slab_width * (-0.25 * slab_thickness)
    slab_ordinate = where(t132, t141, 0.0)
    slab_ordinate_2 = where(t132, slab_ordinate, 0.0)
    return (slab_ordinate_2,)
