# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Section constants of one I-girder, or of a deck of equal parallel I-girders, from plate sizes.

komatsu: eq. 15, eq. 16, eq. 17, eq. 18, eq. 20, eq. 61.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

i_girder_section.stages.json chains the stages.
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

    3 operations.
    """
    t5 = -0.5 * slab_thickness
    t6 = where(slab_thickness > 0.0, 1.0, 0.0)
    return t5, t6


@stage
def stage_6(girders: Any) -> Any:
    """Varies with girders.

    5 operations.
    """
    t7 = -(0.5 + -0.5 * girders)
    t8 = where(girders < 2.0, 1.0, 0.0)
    return t7, t8


@stage
def stage_7(modular_ratio: Any, t3: Any) -> Any:
    """Varies with modular_ratio. Gives covers 3.

    4 operations.
    """
    covers_3 = where((modular_ratio >= 1.0) | (t3 <= 0.0), 0.0, 1.0)
    return (covers_3,)


@stage
def stage_8(t1: Any, t2: Any) -> Any:
    """Varies with depth, overall_depth. Gives requires 1.

    3 operations.
    """
    requires_1 = where(t1 + t2 == 1.0, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_9(slab_thickness: Any, slab_width: Any) -> Any:
    """Varies with slab_thickness, slab_width. Gives slab_offset.

    3 operations.
    """
    slab_offset = where(slab_thickness > 0.0, -0.5 * slab_width, 0.0)
    return (slab_offset,)


@stage
def stage_10(slab_thickness: Any, t3: Any) -> Any:
    """Varies with slab_thickness, modular_ratio. Gives requires 3.

    4 operations.
    """
    requires_3 = where((t3 > 0.0) | (slab_thickness <= 0.0), 0.0, 1.0)
    return (requires_3,)


@stage
def stage_11(bottom_width: Any, girders: Any, spacing: Any) -> Any:
    """Varies with bottom_width, girders, spacing. Gives width.

    4 operations.
    """
    B = where(girders < 2.0, bottom_width, spacing * (-1.0 + girders))
    return (B,)


@stage
def stage_12(web_thickness: Any, top_width: Any, bottom_width: Any) -> Any:
    """Varies with web_thickness, top_width, bottom_width. Gives requires 5.

    6 operations.
    """
    t9 = (bottom_width < top_width) | (bottom_width != bottom_width)
    t10 = web_thickness < where(t9, bottom_width, top_width)
    requires_5 = where(t10, 0.0, 1.0)
    return (requires_5,)


@stage
def stage_13(depth: Any, top_thickness: Any, bottom_thickness: Any, overall_depth: Any, t1: Any, t2: Any) -> Any:
    """Varies with depth, top_thickness, bottom_thickness, overall_depth.

    8 operations.
    """
    t11 = overall_depth + (-0.5 * bottom_thickness + -0.5 * top_thickness)
    h = where(t2 > 0.0, t11, nan)
    h_2 = where(t1 > 0.0, depth, h)
    return (h_2,)


@stage
def stage_14(top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any) -> Any:
    """Varies with top_width, top_thickness, bottom_width, bottom_thickness.

    9 operations.
    """
    t12 = 0.08333333333333333 * (bottom_width * (bottom_width * bottom_width))
    t13 = 0.08333333333333333 * (top_width * (top_width * top_width))
    I_Z = bottom_thickness * t12 + top_thickness * t13
    return (I_Z,)


@stage
def stage_15(bottom_width: Any, bottom_thickness: Any, I_Z: Any) -> Any:
    """Varies with top_width, top_thickness, bottom_width, bottom_thickness.

    6 operations.
    """
    t12 = 0.08333333333333333 * (bottom_width * (bottom_width * bottom_width))
    t14 = bottom_thickness * t12 * (1.0 / I_Z)
    return (t14,)


@stage
def stage_16(top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any) -> Any:
    """Varies with top_width, top_thickness, bottom_width, bottom_thickness.

    9 operations.
    """
    t15 = bottom_thickness * (bottom_thickness * bottom_thickness)
    t16 = top_thickness * (top_thickness * top_thickness) * (0.3333333333333333 * top_width)
    t17 = t15 * (0.3333333333333333 * bottom_width) + t16
    return (t17,)


@stage
def stage_17(top_width: Any, bottom_width: Any, girders: Any, spacing: Any) -> Any:
    """Varies with top_width, bottom_width, girders, spacing. Gives requires 6.

    8 operations.
    """
    t18 = (bottom_width != bottom_width) | (top_width < bottom_width)
    t19 = (girders < 2.0) | (where(t18, bottom_width, top_width) <= spacing)
    requires_6 = where(t19, 0.0, 1.0)
    return (requires_6,)


@stage
def stage_18(top_thickness: Any, bottom_thickness: Any, t1: Any, t2: Any, h_2: Any) -> Any:
    """Varies with depth, top_thickness, bottom_thickness, overall_depth. Gives requires 2.

    8 operations.
    """
    t20 = 0.5 * bottom_thickness + 0.5 * top_thickness < h_2
    requires_2 = where((t1 + t2 != 1.0) | t20, 0.0, 1.0)
    return (requires_2,)


@stage
def stage_19(top_thickness: Any, slab_thickness: Any, slab_width: Any, haunch: Any, t4: Any, t5: Any) -> Any:
    """Varies with top_thickness, slab_thickness, slab_width, modular_ratio, haunch.

    11 operations.
    """
    t_e = slab_thickness * t4
    z_slab = -haunch + (-0.5 * top_thickness + t5)
    t21 = 0.08333333333333333 * (slab_width * (slab_width * slab_width))
    I_Zc = t_e * t21
    t22 = -(z_slab * I_Zc)
    return (t22,)


@stage
def stage_20(top_thickness: Any, bottom_thickness: Any, slab_thickness: Any, h_2: Any) -> Any:
    """Varies with depth, top_thickness, bottom_thickness, overall_depth, slab_thickness. Gives covers 2.

    11 operations.
    """
    t23 = 1.000000001 * h_2
    t24 = (top_thickness < bottom_thickness) | (bottom_thickness != bottom_thickness)
    t25 = 10.0 * where(t24, bottom_thickness, top_thickness)
    covers_2 = where((3.0 * slab_thickness <= t23) & (t25 <= t23), 0.0, 1.0)
    return (covers_2,)


@stage
def stage_21(top_width: Any, girders: Any, spacing: Any, slab_thickness: Any, slab_width: Any) -> Any:
    """Varies with top_width, girders, spacing, slab_thickness, slab_width. Gives requires 4.

    8 operations.
    """
    t26 = top_width + spacing * (-1.0 + girders) <= 1.000000001 * slab_width
    requires_4 = where((slab_thickness <= 0.0) | t26, 0.0, 1.0)
    return (requires_4,)


@stage
def stage_22(top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, h_2: Any, t14: Any) -> Any:
    """Varies with depth, top_width, top_thickness, bottom_width, bottom_thickness, overall_depth.

    17 operations.
    """
    z_S = h_2 * t14
    omega = h_2 * (0.5 * bottom_width) + z_S * (-0.5 * bottom_width)
    t27 = bottom_thickness * (0.3333333333333333 * bottom_width)
    omega_2 = z_S * (-0.5 * top_width)
    t28 = omega_2 * omega_2 * (top_thickness * (0.3333333333333333 * top_width))
    I_omega = omega * omega * t27 + t28
    return (I_omega,)


@stage
def stage_23(web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, h_2: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, overall_depth.

    11 operations.
    """
    t29 = bottom_width * bottom_thickness
    A = web_thickness * h_2 + (t29 + top_width * top_thickness)
    z_G = (h_2 * h_2 * (0.5 * web_thickness) + t29 * h_2) / A
    return (z_G,)


@stage
def stage_24(web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, h_2: Any, z_G: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, overall_depth.

    17 operations.
    """
    t30 = h_2 - z_G
    t31 = t30 * t30
    t32 = z_G * z_G
    t33 = 0.3333333333333333 * t31 + 0.3333333333333333 * t32
    t34 = web_thickness * h_2 * (-0.3333333333333333 * (z_G * t30) + t33)
    t35 = bottom_width * bottom_thickness * t31 + top_width * top_thickness * t32
    I_H = t34 + t35
    return (I_H,)


@stage
def stage_25(web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, h_2: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, overall_depth. Gives
    covers 1.

    12 operations.
    """
    t36 = 10.0 * bottom_thickness <= 1.000000001 * bottom_width
    t37 = t36 & (10.0 * top_thickness <= 1.000000001 * top_width)
    t38 = (10.0 * web_thickness <= 1.000000001 * h_2) & t37
    covers_1 = where(t38, 0.0, 1.0)
    return (covers_1,)


@stage
def stage_26(girders: Any, slab_thickness: Any, slab_width: Any, t4: Any, I_Z: Any) -> Any:
    """Varies with top_width, top_thickness, bottom_width, bottom_thickness, girders, slab_thickness, slab_width,
    modular_ratio.

    8 operations.
    """
    t_e = slab_thickness * t4
    t21 = 0.08333333333333333 * (slab_width * (slab_width * slab_width))
    I_Zc = t_e * t21
    t39 = -I_Zc - girders * I_Z
    return (t39,)


@stage
def stage_27(top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, girders: Any, spacing: Any, h_2: Any, t14: Any) -> Any:
    """Varies with depth, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing, overall_depth.

    20 operations.
    """
    z_S = h_2 * t14
    omega = h_2 * (0.5 * bottom_width) + z_S * (-0.5 * bottom_width)
    omega_2 = z_S * (-0.5 * top_width)
    t40 = 0.5 + -0.5 * girders
    t41 = spacing * (t40 * (0.5 * top_thickness))
    t42 = omega_2 + t41
    t43 = t41 - omega_2
    t44 = spacing * (-0.5 * bottom_thickness * t40)
    t45 = omega + t44
    t46 = t44 - omega
    return t42, t43, t45, t46


@stage
def stage_28(web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, girders: Any, spacing: Any, h_2: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth.

    13 operations.
    """
    t47 = bottom_width * bottom_thickness + top_width * top_thickness
    A = web_thickness * h_2 + t47
    t48 = -0.08333333333333333 * ((-1.0 + girders) * (girders * (1.0 + girders)))
    t49 = A * (spacing * spacing * t48)
    return (t49,)


@stage
def stage_29(girders: Any, spacing: Any, h_2: Any, z_G: Any, t42: Any, t43: Any, t45: Any, t46: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth.

    11 operations.
    """
    t50 = spacing * (0.5 + -0.5 * girders)
    t51 = -((h_2 - z_G) * t50)
    t52 = z_G * t50
    t53 = t52 + t42
    t54 = t52 + t43
    t55 = t51 + t45
    t56 = t51 + t46
    return t53, t54, t55, t56


@stage
def stage_30(bottom_width: Any, girders: Any, spacing: Any, h_2: Any, z_G: Any, t14: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth.

    12 operations.
    """
    z_S = h_2 * t14
    omega = h_2 * (0.5 * bottom_width) + z_S * (-0.5 * bottom_width)
    t57 = omega - (h_2 - z_G) * (spacing * (0.5 + -0.5 * girders))
    return (t57,)


@stage
def stage_31(web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, girders: Any, spacing: Any, h_2: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth.

    13 operations.
    """
    t47 = bottom_width * bottom_thickness + top_width * top_thickness
    A = web_thickness * h_2 + t47
    t58 = 0.08333333333333333 * ((-1.0 + girders) * (girders * (1.0 + girders)))
    t59 = A * (spacing * spacing * t58)
    return (t59,)


@stage
def stage_32(girders: Any, spacing: Any, I_H: Any, I_omega: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth.

    10 operations.
    """
    t58 = 0.08333333333333333 * ((-1.0 + girders) * (girders * (1.0 + girders)))
    I_deck = girders * I_omega + I_H * (spacing * spacing * t58)
    return (I_deck,)


@stage
def stage_33(top_width: Any, girders: Any, spacing: Any, h_2: Any, z_G: Any, t14: Any, t7: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth.

    11 operations.
    """
    z_S = h_2 * t14
    omega_2 = z_S * (-0.5 * top_width)
    t60 = omega_2 + z_G * (spacing * (0.5 + -0.5 * girders))
    t61 = (h_2 - z_G) * (spacing * t7)
    return t60, t61


@stage
def stage_34(web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, girders: Any, slab_thickness: Any, slab_width: Any, h_2: Any, t4: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders,
    overall_depth, slab_thickness, slab_width, modular_ratio.

    9 operations.
    """
    t47 = bottom_width * bottom_thickness + top_width * top_thickness
    A = web_thickness * h_2 + t47
    t_e = slab_thickness * t4
    A_c = slab_width * t_e
    A_deck = girders * A + A_c
    return (A_deck,)


@stage
def stage_35(top_thickness: Any, haunch: Any, z_G: Any, t5: Any, t49: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, haunch.

    8 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + t5)
    t62 = t49 * (-z_G + 2.0 * z_slab)
    return (t62,)


@stage
def stage_36(A_deck: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders,
    overall_depth, slab_thickness, slab_width, modular_ratio.

    1 operation.
    """
    t63 = 1.0 / A_deck
    return (t63,)


@stage
def stage_37(web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, girders: Any, slab_thickness: Any, h_2: Any, A_deck: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders,
    overall_depth, slab_thickness, slab_width, modular_ratio. Gives area.

    8 operations.
    """
    t47 = bottom_width * bottom_thickness + top_width * top_thickness
    A = web_thickness * h_2 + t47
    area = where(slab_thickness > 0.0, A_deck, girders * A)
    return (area,)


@stage
def stage_38(web_thickness: Any, girders: Any, slab_thickness: Any, slab_width: Any, h_2: Any, t4: Any, t17: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders,
    overall_depth, slab_thickness, slab_width, modular_ratio. Gives torsion_constant.

    14 operations.
    """
    t_e = slab_thickness * t4
    t64 = 0.3333333333333333 * (web_thickness * (web_thickness * web_thickness))
    K = h_2 * t64 + t17
    t65 = girders * K
    t66 = 0.3333333333333333 * (slab_thickness * slab_thickness)
    K_c = t65 + t_e * (slab_width * t66)
    torsion_constant = where(slab_thickness > 0.0, K_c, t65)
    return (torsion_constant,)


@stage
def stage_39(t49: Any, t39: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio.

    2 operations.
    """
    t67 = 1.0 / (t49 + t39)
    return (t67,)


@stage
def stage_40(web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, girders: Any, slab_thickness: Any, slab_width: Any, haunch: Any, h_2: Any, t4: Any, z_G: Any, t5: Any, t63: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch.

    16 operations.
    """
    t47 = bottom_width * bottom_thickness + top_width * top_thickness
    A = web_thickness * h_2 + t47
    t_e = slab_thickness * t4
    A_c = slab_width * t_e
    z_slab = -haunch + (-0.5 * top_thickness + t5)
    z_Gc = (A_c * z_slab + girders * (A * z_G)) * t63
    return (z_Gc,)


@stage
def stage_41(z_G: Any, z_Gc: Any, t6: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives centroid_depth.

    2 operations.
    """
    centroid = where(t6 > 0.0, z_Gc, z_G)
    return (centroid,)


@stage
def stage_42(top_thickness: Any, bottom_thickness: Any, h_2: Any, centroid: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives corner_depth.

    6 operations.
    """
    z_top = -0.5 * top_thickness - centroid
    z_bottom = -centroid + (h_2 + 0.5 * bottom_thickness)
    return z_top, z_bottom


@stage
def stage_43(slab_thickness: Any, slab_width: Any, t4: Any, I_deck: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio.

    8 operations.
    """
    t_e = slab_thickness * t4
    t68 = 0.006944444444444444 * (slab_thickness * slab_thickness)
    t69 = t_e * (slab_width * (slab_width * slab_width) * t68)
    t70 = t69 + I_deck
    return (t70,)


@stage
def stage_44(web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, girders: Any, slab_thickness: Any, slab_width: Any, haunch: Any, h_2: Any, t4: Any, z_G: Any, I_H: Any, t5: Any, z_Gc: Any, t6: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives inertia.

    28 operations.
    """
    t47 = bottom_width * bottom_thickness + top_width * top_thickness
    A = web_thickness * h_2 + t47
    t_e = slab_thickness * t4
    A_c = slab_width * t_e
    t71 = girders * I_H
    z_slab = -haunch + (-0.5 * top_thickness + t5)
    t72 = z_slab - z_Gc
    t73 = z_G - z_Gc
    t74 = 0.08333333333333333 * (slab_thickness * slab_thickness)
    I_c = A_c * (t72 * t72) + girders * A * (t73 * t73) + (t71 + t_e * (slab_width * t74))
    inertia = where(t6 > 0.0, I_c, t71)
    return (inertia,)


@stage
def stage_45(h_2: Any, centroid: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives point_depth.

    1 operation.
    """
    point_depth = h_2 - centroid
    return (point_depth,)


@stage
def stage_46(z_top: Any, z_bottom: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch.

    3 operations.
    """
    t75 = where(z_top < -1.000000001 * z_bottom, 1.0, 0.0)
    return (t75,)


@stage
def stage_47(girders: Any, slab_thickness: Any, slab_width: Any, t4: Any, I_Z: Any, t59: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio. Gives lateral_inertia.

    11 operations.
    """
    t_e = slab_thickness * t4
    t21 = 0.08333333333333333 * (slab_width * (slab_width * slab_width))
    I_Zc = t_e * t21
    t76 = girders * I_Z
    lateral_inertia = where(slab_thickness > 0.0, t59 + (I_Zc + t76), t76 + t59)
    return (lateral_inertia,)


@stage
def stage_48(z_top: Any, z_bottom: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives governing_depth.

    3 operations.
    """
    governing_depth = where(z_top < -1.000000001 * z_bottom, z_top, z_bottom)
    return (governing_depth,)


@stage
def stage_49(top_thickness: Any, haunch: Any, t5: Any, t6: Any, centroid: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives slab_depth.

    9 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + t5)
    slab_depth = where(t6 > 0.0, -centroid + (t5 + z_slab), 0.0)
    return (slab_depth,)


@stage
def stage_50(top_thickness: Any, girders: Any, haunch: Any, h_2: Any, z_G: Any, t5: Any, I_Z: Any, t22: Any, t14: Any, t62: Any, t67: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch.

    15 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + t5)
    z_S = h_2 * t14
    z_Sc = (t62 + (t22 - girders * I_Z * z_S)) * t67
    t77 = z_S - z_Sc
    t78 = -z_G + 2.0 * z_slab - z_Sc
    return t77, t78


@stage
def stage_51(top_width: Any, bottom_width: Any, girders: Any, spacing: Any, t6: Any, t77: Any, t78: Any, t53: Any, t54: Any, t55: Any, t56: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch.

    31 operations.
    """
    t79 = t6 > 0.0
    t80 = t78 * (spacing * (0.5 + -0.5 * girders))
    omega_3 = where(t79, t80 + t77 * (0.5 * top_width) + t53, t53)
    t81 = 1.000000001 * abs(omega_3)
    omega_4 = where(t79, t80 + t77 * (-0.5 * top_width) + t54, t54)
    t82 = abs(omega_4)
    omega_5 = where(t79, t77 * (0.5 * bottom_width) + t80 + t55, t55)
    t83 = 1.000000001 * abs(omega_5)
    omega_6 = where(t79, t80 + t77 * (-0.5 * bottom_width) + t56, t56)
    t84 = abs(omega_6)
    return omega_3, t81, omega_4, t82, omega_5, t83, omega_6, t84


@stage
def stage_52(bottom_width: Any, girders: Any, spacing: Any, t6: Any, t77: Any, t78: Any, t57: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives tip_ordinate.

    10 operations.
    """
    t85 = t77 * (0.5 * bottom_width) + t78 * (spacing * (0.5 + -0.5 * girders))
    omega_7 = where(t6 > 0.0, t85 + t57, t57)
    return (omega_7,)


@stage
def stage_53(top_thickness: Any, girders: Any, slab_thickness: Any, slab_width: Any, haunch: Any, h_2: Any, t4: Any, t5: Any, t6: Any, I_Z: Any, t22: Any, t14: Any, t62: Any, t67: Any, t77: Any, t78: Any, t59: Any, I_deck: Any, t70: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives warping_constant.

    27 operations.
    """
    t_e = slab_thickness * t4
    z_slab = -haunch + (-0.5 * top_thickness + t5)
    t21 = 0.08333333333333333 * (slab_width * (slab_width * slab_width))
    I_Zc = t_e * t21
    t76 = girders * I_Z
    z_S = h_2 * t14
    z_Sc = (t62 + (t22 - t76 * z_S)) * t67
    t86 = z_slab - z_Sc
    t87 = t78 * t78 * t59 + (I_Zc * (t86 * t86) + t76 * (t77 * t77))
    I_omegac = t87 + t70
    warping_constant = where(t6 > 0.0, I_omegac, I_deck)
    return (warping_constant,)


@stage
def stage_54(top_width: Any, girders: Any, spacing: Any, h_2: Any, z_G: Any, t6: Any, t77: Any, t78: Any, omega_7: Any, t60: Any, t61: Any, t8: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives warping_ordinate.

    21 operations.
    """
    t79 = t6 > 0.0
    t50 = spacing * (0.5 + -0.5 * girders)
    t80 = t78 * t50
    omega_8 = where(t79, t80 + t77 * (0.5 * top_width) + t60, t60)
    t88 = abs(omega_8)
    t89 = where((t88 < omega_7) | (omega_7 != omega_7), omega_7, t88)
    omega_9 = where(t79, t80 - (h_2 - z_G) * t50, t61)
    omega_10 = where(t8 > 0.0, t89, omega_9)
    return (omega_10,)


@stage
def stage_55(top_width: Any, bottom_width: Any, girders: Any, spacing: Any, slab_thickness: Any, t81: Any, t82: Any, t83: Any, t84: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives corner_offset.

    18 operations.
    """
    t90 = slab_thickness > 0.0
    t50 = spacing * (0.5 + -0.5 * girders)
    Y_tip = where(t90 & (t81 < t82), -0.5 * top_width + t50, t50 + 0.5 * top_width)
    Y_tip_2 = where(t90 & (t83 < t84), -0.5 * bottom_width + t50, 0.5 * bottom_width + t50)
    return Y_tip, Y_tip_2


@stage
def stage_56(slab_thickness: Any, omega_3: Any, t81: Any, omega_4: Any, t82: Any, omega_5: Any, t83: Any, omega_6: Any, t84: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives corner_ordinate.

    7 operations.
    """
    t90 = slab_thickness > 0.0
    omega_tip = where(t90 & (t81 < t82), omega_4, omega_3)
    omega_tip_2 = where(t90 & (t83 < t84), omega_6, omega_5)
    return omega_tip, omega_tip_2


@stage
def stage_57(girders: Any, h_2: Any, t6: Any, I_Z: Any, t22: Any, t14: Any, t62: Any, t67: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives shear_centre_depth.

    8 operations.
    """
    z_S = h_2 * t14
    z_Sc = (t62 + (t22 - girders * I_Z * z_S)) * t67
    shear_centre = where(t6 > 0.0, z_Sc, z_S)
    return (shear_centre,)


@stage
def stage_58(inertia: Any, warping_constant: Any, point_depth: Any, omega_10: Any, B: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives psi.

    8 operations.
    """
    t91 = abs(omega_10) * (inertia * (0.5 * B)) / (warping_constant * point_depth)
    psi = where(warping_constant > 0.0, t91, 0.0)
    return (psi,)


@stage
def stage_59(Y_tip: Any, Y_tip_2: Any, t75: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives governing_offset.

    2 operations.
    """
    governing_offset = where(t75 > 0.0, Y_tip, Y_tip_2)
    return (governing_offset,)


@stage
def stage_60(t75: Any, omega_tip: Any, omega_tip_2: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives governing_ordinate.

    9 operations.
    """
    t92 = abs(omega_tip)
    t93 = abs(omega_tip_2)
    omega_max = where((t93 < t92) | (t92 != t92), t92, t93)
    governing_ordinate = where(t75 > 0.0, -omega_max, omega_max)
    return (governing_ordinate,)


@stage
def stage_61(top_thickness: Any, girders: Any, slab_thickness: Any, slab_width: Any, haunch: Any, h_2: Any, t5: Any, t6: Any, I_Z: Any, t22: Any, t14: Any, t62: Any, t67: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives slab_ordinate.

    19 operations.
    """
    z_slab = -haunch + (-0.5 * top_thickness + t5)
    t79 = t6 > 0.0
    z_S = h_2 * t14
    z_Sc = (t62 + (t22 - girders * I_Z * z_S)) * t67
    t94 = -0.5 * slab_width * (-z_Sc + (z_slab + 0.5 * slab_thickness))
    slab_ordinate = where(t79, t94, 0.0)
    slab_ordinate_2 = where(t79, slab_ordinate, 0.0)
    return (slab_ordinate_2,)
