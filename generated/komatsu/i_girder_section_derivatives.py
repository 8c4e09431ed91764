# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of i_girder_section.

komatsu: eq. 15, eq. 16, eq. 17, eq. 18, eq. 20, eq. 61.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

i_girder_section_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(depth: Any, web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, girders: Any, spacing: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d width/d spacing.

    111 operations.
    """
    t1 = bottom_width * bottom_thickness
    t2 = top_width * top_thickness
    t3 = depth * web_thickness
    A = t1 + (t2 + t3)
    t4 = 0.5 * (depth * depth)
    t5 = depth * bottom_width
    z_G = (web_thickness * t4 + bottom_thickness * t5) / A
    t6 = depth - z_G
    t7 = t6 * t6
    t8 = z_G * z_G
    t9 = 0.3333333333333333 * t7 + 0.3333333333333333 * t8
    t10 = -0.3333333333333333 * (z_G * t6) + t9
    I_H = t3 * t10 + (t1 * t7 + t2 * t8)
    t11 = bottom_thickness * bottom_thickness
    t12 = top_thickness * top_thickness
    t13 = web_thickness * web_thickness
    t14 = 0.5 * depth
    t15 = bottom_width * bottom_width
    t16 = bottom_width * t15
    t17 = 0.08333333333333333 * t16
    t18 = bottom_thickness * t17
    t19 = top_width * top_width
    t20 = 0.08333333333333333 * (top_width * t19)
    I_Z = t18 + top_thickness * t20
    t21 = 0.08333333333333333 * depth
    t22 = t16 * t21
    t23 = bottom_thickness * t22
    t24 = 1.0 / I_Z
    z_S = t23 * t24
    t25 = -0.5 * bottom_width
    omega = bottom_width * t14 + z_S * t25
    t26 = 0.3333333333333333 * (omega * omega)
    t27 = 0.5 * bottom_width
    t28 = bottom_thickness * t27
    t29 = -0.5 * depth
    omega_2 = z_S * t27 + bottom_width * t29
    t30 = 0.3333333333333333 * (omega_2 * omega_2)
    t31 = -0.5 * top_width
    omega_3 = z_S * t31
    t32 = 0.3333333333333333 * (omega_3 * omega_3)
    t33 = 0.5 * top_width
    t34 = top_thickness * t33
    omega_4 = z_S * t33
    t35 = 0.3333333333333333 * (omega_4 * omega_4)
    I_omega = t34 * t35 + (t32 * t34 + (t26 * t28 + t28 * t30))
    d_width_d_spacing = -1.0 + girders
    t36 = 0.08333333333333333 * (d_width_d_spacing * (girders * (1.0 + girders)))
    t37 = spacing * spacing * t36
    I_deck = girders * I_omega + I_H * t37
    t38 = 0.5 + -0.5 * girders
    t39 = spacing * t38
    t40 = -(t6 * t39)
    t41 = abs(t40)
    B = spacing * d_width_d_spacing
    t42 = 0.5 * girders
    t43 = B * t42
    t44 = I_H * t43
    t45 = t6 * I_deck
    t46 = 1.0 / A
    t47 = -z_G / A
    t48 = where(t40 > 0.0, 1.0, where(t40 < 0.0, -1.0, 0.0))
    t49 = 1.0 / t45
    t50 = -(t41 * t44 / t45) / t45
    t51 = -t24 / I_Z
    t52 = -0.5 * z_S
    t53 = 0.5 * z_S
    return t1, t2, t3, t4, t5, z_G, t6, t7, t8, t10, I_H, t11, t12, t13, t14, t15, t17, t18, t19, t20, t21, t22, t23, t24, t25, omega, t26, t27, t28, t29, omega_2, t30, t31, omega_3, t32, t33, t34, omega_4, t35, d_width_d_spacing, t36, t37, I_deck, t38, t39, t41, t42, t43, t44, t46, t47, t48, t49, t50, t51, t52, t53


@stage
def stage_2(depth: Any, web_thickness: Any, girders: Any, t1: Any, t2: Any, t3: Any, z_G: Any, t6: Any, t10: Any, t13: Any, t18: Any, t24: Any, t25: Any, omega: Any, t27: Any, t28: Any, omega_2: Any, t31: Any, omega_3: Any, t33: Any, t34: Any, omega_4: Any, t37: Any, I_deck: Any, t39: Any, t41: Any, t43: Any, t44: Any, t46: Any, t47: Any, t48: Any, t49: Any, t50: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d area/d depth, d inertia/d depth, d torsion_constant/d depth, d warping_constant/d depth, d
    centroid_depth/d depth, d shear_centre_depth/d depth, d point_depth/d depth, d warping_ordinate/d depth, d psi/d
    depth, d tip_ordinate/d depth.

    77 operations.
    """
    d_area_d_depth = web_thickness * girders
    t54 = (t1 + web_thickness * (0.5 * (depth + depth))) * t46
    d_centroid_depth_d_depth = t54 + web_thickness * t47
    d_point_depth_d_depth = 1.0 - d_centroid_depth_d_depth
    t55 = t6 * d_point_depth_d_depth
    t56 = t55 + t55
    t57 = z_G * d_centroid_depth_d_depth
    t58 = t57 + t57
    t59 = t6 * d_centroid_depth_d_depth + z_G * d_point_depth_d_depth
    t60 = 0.3333333333333333 * t56 + 0.3333333333333333 * t58
    t61 = web_thickness * t10 + t3 * (-0.3333333333333333 * t59 + t60)
    t62 = t61 + (t1 * t56 + t2 * t58)
    d_inertia_d_depth = girders * t62
    d_torsion_constant_d_depth = girders * (0.3333333333333333 * (web_thickness * t13))
    d_shear_centre_depth_d_depth = t18 * t24
    t63 = t27 + t25 * d_shear_centre_depth_d_depth
    t64 = omega * t63
    t65 = omega_2 * (t25 + t27 * d_shear_centre_depth_d_depth)
    t66 = omega_3 * (t31 * d_shear_centre_depth_d_depth)
    t67 = omega_4 * (t33 * d_shear_centre_depth_d_depth)
    t68 = t28 * (0.3333333333333333 * (t64 + t64)) + t28 * (0.3333333333333333 * (t65 + t65))
    t69 = t34 * (0.3333333333333333 * (t67 + t67)) + (t34 * (0.3333333333333333 * (t66 + t66)) + t68)
    d_warping_constant_d_depth = girders * t69 + t37 * t62
    t70 = t39 * d_point_depth_d_depth
    d_warping_ordinate_d_depth = -t70
    t71 = t44 * (d_warping_ordinate_d_depth * t48) + t41 * (t43 * t62)
    t72 = I_deck * d_point_depth_d_depth + t6 * d_warping_constant_d_depth
    d_psi_d_depth = where(I_deck > 0.0, t71 * t49 + t72 * t50, 0.0)
    d_tip_ordinate_d_depth = t63 - t70
    return d_area_d_depth, d_centroid_depth_d_depth, d_point_depth_d_depth, d_inertia_d_depth, d_torsion_constant_d_depth, d_shear_centre_depth_d_depth, d_warping_constant_d_depth, d_warping_ordinate_d_depth, d_psi_d_depth, d_tip_ordinate_d_depth


@stage
def stage_3(depth: Any, web_thickness: Any, girders: Any, t1: Any, t2: Any, t3: Any, t4: Any, z_G: Any, t6: Any, t10: Any, t13: Any, t37: Any, I_deck: Any, t39: Any, t41: Any, t43: Any, t44: Any, t46: Any, t47: Any, t48: Any, t49: Any, t50: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d area/d web_thickness, d inertia/d web_thickness, d torsion_constant/d web_thickness, d
    warping_constant/d web_thickness, d centroid_depth/d web_thickness, d point_depth/d web_thickness, d
    warping_ordinate/d web_thickness, d psi/d web_thickness, d tip_ordinate/d web_thickness.

    47 operations.
    """
    d_area_d_web_thickness = depth * girders
    d_centroid_depth_d_web_thickness = t4 * t46 + depth * t47
    d_point_depth_d_web_thickness = -d_centroid_depth_d_web_thickness
    t73 = t6 * d_point_depth_d_web_thickness
    t74 = t73 + t73
    t75 = z_G * d_centroid_depth_d_web_thickness
    t76 = t75 + t75
    t77 = t6 * d_centroid_depth_d_web_thickness + z_G * d_point_depth_d_web_thickness
    t78 = 0.3333333333333333 * t74 + 0.3333333333333333 * t76
    t79 = depth * t10 + t3 * (-0.3333333333333333 * t77 + t78)
    t80 = t79 + (t1 * t74 + t2 * t76)
    d_inertia_d_web_thickness = girders * t80
    t81 = t13 + web_thickness * (web_thickness + web_thickness)
    d_torsion_constant_d_web_thickness = girders * (0.3333333333333333 * depth * t81)
    d_warping_constant_d_web_thickness = t37 * t80
    d_warping_ordinate_d_web_thickness = -(t39 * d_point_depth_d_web_thickness)
    t82 = t44 * (t48 * d_warping_ordinate_d_web_thickness) + t41 * (t43 * t80)
    t83 = I_deck * d_point_depth_d_web_thickness + t6 * d_warping_constant_d_web_thickness
    d_psi_d_web_thickness = where(I_deck > 0.0, t49 * t82 + t50 * t83, 0.0)
    return d_area_d_web_thickness, d_centroid_depth_d_web_thickness, d_point_depth_d_web_thickness, d_inertia_d_web_thickness, d_torsion_constant_d_web_thickness, d_warping_constant_d_web_thickness, d_warping_ordinate_d_web_thickness, d_psi_d_web_thickness


@stage
def stage_4(top_width: Any, top_thickness: Any, girders: Any, t1: Any, t2: Any, t3: Any, z_G: Any, t6: Any, t8: Any, t12: Any, t19: Any, t23: Any, t25: Any, omega: Any, t27: Any, t28: Any, omega_2: Any, t31: Any, omega_3: Any, t32: Any, t33: Any, t34: Any, omega_4: Any, t35: Any, t37: Any, I_deck: Any, t39: Any, t41: Any, t43: Any, t44: Any, t47: Any, t48: Any, t49: Any, t50: Any, t51: Any, t52: Any, t53: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d area/d top_width, d inertia/d top_width, d torsion_constant/d top_width, d warping_constant/d top_width,
    d centroid_depth/d top_width, d shear_centre_depth/d top_width, d point_depth/d top_width, d warping_ordinate/d
    top_width, d psi/d top_width, d tip_ordinate/d top_width.

    82 operations.
    """
    d_area_d_top_width = top_thickness * girders
    d_centroid_depth_d_top_width = top_thickness * t47
    d_point_depth_d_top_width = -d_centroid_depth_d_top_width
    t84 = t6 * d_point_depth_d_top_width
    t85 = t84 + t84
    t86 = z_G * d_centroid_depth_d_top_width
    t87 = t86 + t86
    t88 = t6 * d_centroid_depth_d_top_width + z_G * d_point_depth_d_top_width
    t89 = 0.3333333333333333 * t85 + 0.3333333333333333 * t87
    t90 = t3 * (-0.3333333333333333 * t88 + t89) + (t1 * t85 + (top_thickness * t8 + t2 * t87))
    d_inertia_d_top_width = girders * t90
    d_torsion_constant_d_top_width = girders * (0.3333333333333333 * (top_thickness * t12))
    t91 = 0.08333333333333333 * (t19 + top_width * (top_width + top_width))
    d_shear_centre_depth_d_top_width = t23 * (top_thickness * t91 * t51)
    t92 = t25 * d_shear_centre_depth_d_top_width
    t93 = omega * t92
    t94 = omega_2 * (t27 * d_shear_centre_depth_d_top_width)
    t95 = omega_3 * (t31 * d_shear_centre_depth_d_top_width + t52)
    t96 = 0.5 * top_thickness
    t97 = t34 * (0.3333333333333333 * (t95 + t95)) + t32 * t96
    t98 = omega_4 * (t33 * d_shear_centre_depth_d_top_width + t53)
    t99 = t35 * t96 + t34 * (0.3333333333333333 * (t98 + t98))
    t100 = t28 * (0.3333333333333333 * (t93 + t93)) + t28 * (0.3333333333333333 * (t94 + t94))
    d_warping_constant_d_top_width = girders * (t99 + (t97 + t100)) + t37 * t90
    t101 = t39 * d_point_depth_d_top_width
    d_warping_ordinate_d_top_width = -t101
    t102 = t44 * (t48 * d_warping_ordinate_d_top_width) + t41 * (t43 * t90)
    t103 = I_deck * d_point_depth_d_top_width + t6 * d_warping_constant_d_top_width
    d_psi_d_top_width = where(I_deck > 0.0, t49 * t102 + t50 * t103, 0.0)
    d_tip_ordinate_d_top_width = t92 - t101
    return d_area_d_top_width, d_centroid_depth_d_top_width, d_point_depth_d_top_width, d_inertia_d_top_width, d_torsion_constant_d_top_width, d_shear_centre_depth_d_top_width, d_warping_constant_d_top_width, d_warping_ordinate_d_top_width, d_psi_d_top_width, d_tip_ordinate_d_top_width


@stage
def stage_5(top_width: Any, top_thickness: Any, girders: Any, t1: Any, t2: Any, t3: Any, z_G: Any, t6: Any, t8: Any, t12: Any, t20: Any, t23: Any, t25: Any, omega: Any, t27: Any, t28: Any, omega_2: Any, t31: Any, omega_3: Any, t32: Any, t33: Any, t34: Any, omega_4: Any, t35: Any, t37: Any, I_deck: Any, t39: Any, t41: Any, t43: Any, t44: Any, t47: Any, t48: Any, t49: Any, t50: Any, t51: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d area/d top_thickness, d inertia/d top_thickness, d torsion_constant/d top_thickness, d
    warping_constant/d top_thickness, d centroid_depth/d top_thickness, d shear_centre_depth/d top_thickness, d
    point_depth/d top_thickness, d warping_ordinate/d top_thickness, d psi/d top_thickness, d tip_ordinate/d
    top_thickness.

    77 operations.
    """
    d_area_d_top_thickness = top_width * girders
    d_centroid_depth_d_top_thickness = top_width * t47
    d_point_depth_d_top_thickness = -d_centroid_depth_d_top_thickness
    t104 = t6 * d_point_depth_d_top_thickness
    t105 = t104 + t104
    t106 = z_G * d_centroid_depth_d_top_thickness
    t107 = t106 + t106
    t108 = t6 * d_centroid_depth_d_top_thickness + z_G * d_point_depth_d_top_thickness
    t109 = 0.3333333333333333 * t105 + 0.3333333333333333 * t107
    t110 = t3 * (-0.3333333333333333 * t108 + t109) + (t1 * t105 + (top_width * t8 + t2 * t107))
    d_inertia_d_top_thickness = girders * t110
    t111 = t12 + top_thickness * (top_thickness + top_thickness)
    d_torsion_constant_d_top_thickness = girders * (0.3333333333333333 * top_width * t111)
    d_shear_centre_depth_d_top_thickness = t23 * (t20 * t51)
    t112 = t25 * d_shear_centre_depth_d_top_thickness
    t113 = omega * t112
    t114 = omega_2 * (t27 * d_shear_centre_depth_d_top_thickness)
    t115 = omega_3 * (t31 * d_shear_centre_depth_d_top_thickness)
    t116 = t34 * (0.3333333333333333 * (t115 + t115)) + t32 * t33
    t117 = omega_4 * (t33 * d_shear_centre_depth_d_top_thickness)
    t118 = t33 * t35 + t34 * (0.3333333333333333 * (t117 + t117))
    t119 = t28 * (0.3333333333333333 * (t113 + t113)) + t28 * (0.3333333333333333 * (t114 + t114))
    d_warping_constant_d_top_thickness = girders * (t118 + (t116 + t119)) + t37 * t110
    t120 = t39 * d_point_depth_d_top_thickness
    d_warping_ordinate_d_top_thickness = -t120
    t121 = t44 * (t48 * d_warping_ordinate_d_top_thickness) + t41 * (t43 * t110)
    t122 = I_deck * d_point_depth_d_top_thickness + t6 * d_warping_constant_d_top_thickness
    d_psi_d_top_thickness = where(I_deck > 0.0, t49 * t121 + t50 * t122, 0.0)
    d_tip_ordinate_d_top_thickness = t112 - t120
    return d_area_d_top_thickness, d_centroid_depth_d_top_thickness, d_point_depth_d_top_thickness, d_inertia_d_top_thickness, d_torsion_constant_d_top_thickness, d_shear_centre_depth_d_top_thickness, d_warping_constant_d_top_thickness, d_warping_ordinate_d_top_thickness, d_psi_d_top_thickness, d_tip_ordinate_d_top_thickness


@stage
def stage_6(depth: Any, bottom_width: Any, bottom_thickness: Any, girders: Any, t1: Any, t2: Any, t3: Any, z_G: Any, t6: Any, t7: Any, t11: Any, t14: Any, t15: Any, t21: Any, t23: Any, t24: Any, t25: Any, omega: Any, t26: Any, t27: Any, t28: Any, t29: Any, omega_2: Any, t30: Any, t31: Any, omega_3: Any, t33: Any, t34: Any, omega_4: Any, t37: Any, I_deck: Any, t39: Any, t41: Any, t43: Any, t44: Any, t46: Any, t47: Any, t48: Any, t49: Any, t50: Any, t51: Any, t52: Any, t53: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d area/d bottom_width, d inertia/d bottom_width, d torsion_constant/d bottom_width, d warping_constant/d
    bottom_width, d centroid_depth/d bottom_width, d shear_centre_depth/d bottom_width, d point_depth/d
    bottom_width, d warping_ordinate/d bottom_width, d psi/d bottom_width, d tip_ordinate/d bottom_width.

    91 operations.
    """
    d_area_d_bottom_width = bottom_thickness * girders
    d_centroid_depth_d_bottom_width = t46 * (depth * bottom_thickness) + bottom_thickness * t47
    d_point_depth_d_bottom_width = -d_centroid_depth_d_bottom_width
    t123 = t6 * d_point_depth_d_bottom_width
    t124 = t123 + t123
    t125 = z_G * d_centroid_depth_d_bottom_width
    t126 = t125 + t125
    t127 = t6 * d_centroid_depth_d_bottom_width + z_G * d_point_depth_d_bottom_width
    t128 = 0.3333333333333333 * t124 + 0.3333333333333333 * t126
    t129 = t3 * (-0.3333333333333333 * t127 + t128) + (bottom_thickness * t7 + t1 * t124 + t2 * t126)
    d_inertia_d_bottom_width = girders * t129
    d_torsion_constant_d_bottom_width = girders * (0.3333333333333333 * (bottom_thickness * t11))
    t130 = t15 + bottom_width * (bottom_width + bottom_width)
    t131 = t51 * (bottom_thickness * (0.08333333333333333 * t130))
    d_shear_centre_depth_d_bottom_width = t24 * (bottom_thickness * (t21 * t130)) + t23 * t131
    t132 = t14 + (t52 + t25 * d_shear_centre_depth_d_bottom_width)
    t133 = omega * t132
    t134 = 0.5 * bottom_thickness
    t135 = t28 * (0.3333333333333333 * (t133 + t133)) + t26 * t134
    t136 = t29 + (t53 + t27 * d_shear_centre_depth_d_bottom_width)
    t137 = omega_2 * t136
    t138 = t30 * t134 + t28 * (0.3333333333333333 * (t137 + t137))
    t139 = omega_3 * (t31 * d_shear_centre_depth_d_bottom_width)
    t140 = omega_4 * (t33 * d_shear_centre_depth_d_bottom_width)
    t141 = t34 * (0.3333333333333333 * (t139 + t139)) + (t135 + t138)
    t142 = t34 * (0.3333333333333333 * (t140 + t140)) + t141
    d_warping_constant_d_bottom_width = girders * t142 + t37 * t129
    t143 = t39 * d_point_depth_d_bottom_width
    d_warping_ordinate_d_bottom_width = -t143
    t144 = t44 * (t48 * d_warping_ordinate_d_bottom_width) + t41 * (t43 * t129)
    t145 = I_deck * d_point_depth_d_bottom_width + t6 * d_warping_constant_d_bottom_width
    d_psi_d_bottom_width = where(I_deck > 0.0, t49 * t144 + t50 * t145, 0.0)
    d_tip_ordinate_d_bottom_width = t132 - t143
    return d_area_d_bottom_width, d_centroid_depth_d_bottom_width, d_point_depth_d_bottom_width, d_inertia_d_bottom_width, d_torsion_constant_d_bottom_width, d_shear_centre_depth_d_bottom_width, d_warping_constant_d_bottom_width, d_warping_ordinate_d_bottom_width, d_psi_d_bottom_width, d_tip_ordinate_d_bottom_width


@stage
def stage_7(bottom_width: Any, bottom_thickness: Any, girders: Any, t1: Any, t2: Any, t3: Any, t5: Any, z_G: Any, t6: Any, t7: Any, t11: Any, t17: Any, t22: Any, t23: Any, t24: Any, t25: Any, omega: Any, t26: Any, t27: Any, t28: Any, omega_2: Any, t30: Any, t31: Any, omega_3: Any, t33: Any, t34: Any, omega_4: Any, t37: Any, I_deck: Any, t39: Any, t41: Any, t43: Any, t44: Any, t46: Any, t47: Any, t48: Any, t49: Any, t50: Any, t51: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d area/d bottom_thickness, d inertia/d bottom_thickness, d torsion_constant/d bottom_thickness, d
    warping_constant/d bottom_thickness, d centroid_depth/d bottom_thickness, d shear_centre_depth/d
    bottom_thickness, d point_depth/d bottom_thickness, d warping_ordinate/d bottom_thickness, d psi/d
    bottom_thickness, d tip_ordinate/d bottom_thickness.

    81 operations.
    """
    d_area_d_bottom_thickness = bottom_width * girders
    d_centroid_depth_d_bottom_thickness = t5 * t46 + bottom_width * t47
    d_point_depth_d_bottom_thickness = -d_centroid_depth_d_bottom_thickness
    t146 = t6 * d_point_depth_d_bottom_thickness
    t147 = t146 + t146
    t148 = z_G * d_centroid_depth_d_bottom_thickness
    t149 = t148 + t148
    t150 = t6 * d_centroid_depth_d_bottom_thickness + z_G * d_point_depth_d_bottom_thickness
    t151 = 0.3333333333333333 * t147 + 0.3333333333333333 * t149
    t152 = t3 * (-0.3333333333333333 * t150 + t151) + (bottom_width * t7 + t1 * t147 + t2 * t149)
    d_inertia_d_bottom_thickness = girders * t152
    t153 = bottom_thickness * (bottom_thickness + bottom_thickness)
    d_torsion_constant_d_bottom_thickness = girders * (0.3333333333333333 * bottom_width * (t11 + t153))
    d_shear_centre_depth_d_bottom_thickness = t22 * t24 + t23 * (t17 * t51)
    t154 = t25 * d_shear_centre_depth_d_bottom_thickness
    t155 = omega * t154
    t156 = t28 * (0.3333333333333333 * (t155 + t155)) + t26 * t27
    t157 = omega_2 * (t27 * d_shear_centre_depth_d_bottom_thickness)
    t158 = t27 * t30 + t28 * (0.3333333333333333 * (t157 + t157))
    t159 = omega_3 * (t31 * d_shear_centre_depth_d_bottom_thickness)
    t160 = omega_4 * (t33 * d_shear_centre_depth_d_bottom_thickness)
    t161 = t34 * (0.3333333333333333 * (t159 + t159)) + (t156 + t158)
    t162 = t34 * (0.3333333333333333 * (t160 + t160)) + t161
    d_warping_constant_d_bottom_thickness = girders * t162 + t37 * t152
    t163 = t39 * d_point_depth_d_bottom_thickness
    d_warping_ordinate_d_bottom_thickness = -t163
    t164 = t44 * (t48 * d_warping_ordinate_d_bottom_thickness)
    t165 = I_deck * d_point_depth_d_bottom_thickness + t6 * d_warping_constant_d_bottom_thickness
    d_psi_d_bottom_thickness = where(I_deck > 0.0, t49 * (t164 + t41 * (t43 * t152)) + t50 * t165, 0.0)
    d_tip_ordinate_d_bottom_thickness = t154 - t163
    return d_area_d_bottom_thickness, d_centroid_depth_d_bottom_thickness, d_point_depth_d_bottom_thickness, d_inertia_d_bottom_thickness, d_torsion_constant_d_bottom_thickness, d_shear_centre_depth_d_bottom_thickness, d_warping_constant_d_bottom_thickness, d_warping_ordinate_d_bottom_thickness, d_psi_d_bottom_thickness, d_tip_ordinate_d_bottom_thickness


@stage
def stage_8(spacing: Any, t6: Any, I_H: Any, d_width_d_spacing: Any, t36: Any, I_deck: Any, t38: Any, t41: Any, t42: Any, t44: Any, t48: Any, t49: Any, t50: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d warping_constant/d spacing, d warping_ordinate/d spacing, d psi/d spacing, d tip_ordinate/d spacing.

    17 operations.
    """
    d_warping_constant_d_spacing = I_H * (t36 * (spacing + spacing))
    d_warping_ordinate_d_spacing = -(t6 * t38)
    t166 = t44 * (t48 * d_warping_ordinate_d_spacing) + t41 * (I_H * (d_width_d_spacing * t42))
    t167 = t49 * t166 + t50 * (t6 * d_warping_constant_d_spacing)
    d_psi_d_spacing = where(I_deck > 0.0, t167, 0.0)
    return d_warping_constant_d_spacing, d_warping_ordinate_d_spacing, d_psi_d_spacing
