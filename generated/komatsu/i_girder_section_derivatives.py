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
    z_S = bottom_thickness * t22 / I_Z
    t23 = -0.5 * bottom_width
    omega = bottom_width * t14 + z_S * t23
    t24 = 0.3333333333333333 * (omega * omega)
    t25 = 0.5 * bottom_width
    t26 = bottom_thickness * t25
    t27 = -0.5 * depth
    omega_2 = z_S * t25 + bottom_width * t27
    t28 = 0.3333333333333333 * (omega_2 * omega_2)
    t29 = -0.5 * top_width
    omega_3 = z_S * t29
    t30 = 0.3333333333333333 * (omega_3 * omega_3)
    t31 = 0.5 * top_width
    t32 = top_thickness * t31
    omega_4 = z_S * t31
    t33 = 0.3333333333333333 * (omega_4 * omega_4)
    I_omega = t32 * t33 + (t30 * t32 + (t24 * t26 + t26 * t28))
    d_width_d_spacing = -1.0 + girders
    t34 = 0.08333333333333333 * (d_width_d_spacing * (girders * (1.0 + girders)))
    t35 = spacing * spacing * t34
    I_deck = girders * I_omega + I_H * t35
    t36 = 0.5 + -0.5 * girders
    t37 = spacing * t36
    t38 = -(t6 * t37)
    t39 = abs(t38)
    B = spacing * d_width_d_spacing
    t40 = 0.5 * girders
    t41 = B * t40
    t42 = I_H * t41
    t43 = t6 * I_deck
    t44 = 1.0 / A
    t45 = -z_G / A
    t46 = 1.0 / I_Z
    t47 = where(0.0 < t38, 1.0, where(t38 < 0.0, -1.0, 0.0))
    t48 = 1.0 / t43
    t49 = -(t39 * t42 / t43) / t43
    t50 = z_S * -t46
    t51 = -0.5 * z_S
    t52 = 0.5 * z_S
    return t1, t2, t3, t4, t5, z_G, t6, t7, t8, t10, I_H, t11, t12, t13, t14, t15, t17, t18, t19, t20, t21, t22, t23, omega, t24, t25, t26, t27, omega_2, t28, t29, omega_3, t30, t31, t32, omega_4, t33, d_width_d_spacing, t34, t35, I_deck, t36, t37, t39, t40, t41, t42, t44, t45, t46, t47, t48, t49, t50, t51, t52


@stage
def stage_2(depth: Any, web_thickness: Any, girders: Any, t1: Any, t2: Any, t3: Any, z_G: Any, t6: Any, t10: Any, t13: Any, t18: Any, t23: Any, omega: Any, t25: Any, t26: Any, omega_2: Any, t29: Any, omega_3: Any, t31: Any, t32: Any, omega_4: Any, t35: Any, I_deck: Any, t37: Any, t39: Any, t41: Any, t42: Any, t44: Any, t45: Any, t46: Any, t47: Any, t48: Any, t49: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d area/d depth, d inertia/d depth, d torsion_constant/d depth, d warping_constant/d depth, d
    centroid_depth/d depth, d shear_centre_depth/d depth, d point_depth/d depth, d warping_ordinate/d depth, d psi/d
    depth, d tip_ordinate/d depth.

    77 operations.
    """
    d_area_d_depth = web_thickness * girders
    t53 = (t1 + web_thickness * (0.5 * (depth + depth))) * t44
    d_centroid_depth_d_depth = t53 + web_thickness * t45
    d_point_depth_d_depth = 1.0 - d_centroid_depth_d_depth
    t54 = t6 * d_point_depth_d_depth
    t55 = t54 + t54
    t56 = z_G * d_centroid_depth_d_depth
    t57 = t56 + t56
    t58 = t6 * d_centroid_depth_d_depth + z_G * d_point_depth_d_depth
    t59 = 0.3333333333333333 * t55 + 0.3333333333333333 * t57
    t60 = web_thickness * t10 + t3 * (-0.3333333333333333 * t58 + t59)
    t61 = t60 + (t1 * t55 + t2 * t57)
    d_inertia_d_depth = girders * t61
    d_torsion_constant_d_depth = girders * (0.3333333333333333 * (web_thickness * t13))
    d_shear_centre_depth_d_depth = t18 * t46
    t62 = t25 + t23 * d_shear_centre_depth_d_depth
    t63 = omega * t62
    t64 = omega_2 * (t23 + t25 * d_shear_centre_depth_d_depth)
    t65 = omega_3 * (t29 * d_shear_centre_depth_d_depth)
    t66 = omega_4 * (t31 * d_shear_centre_depth_d_depth)
    t67 = t26 * (0.3333333333333333 * (t63 + t63)) + t26 * (0.3333333333333333 * (t64 + t64))
    t68 = t32 * (0.3333333333333333 * (t66 + t66)) + (t32 * (0.3333333333333333 * (t65 + t65)) + t67)
    d_warping_constant_d_depth = girders * t68 + t35 * t61
    t69 = t37 * d_point_depth_d_depth
    d_warping_ordinate_d_depth = -t69
    t70 = t42 * (d_warping_ordinate_d_depth * t47) + t39 * (t41 * t61)
    t71 = I_deck * d_point_depth_d_depth + t6 * d_warping_constant_d_depth
    d_psi_d_depth = where(0.0 < I_deck, t70 * t48 + t71 * t49, 0.0)
    d_tip_ordinate_d_depth = t62 - t69
    return d_area_d_depth, d_centroid_depth_d_depth, d_point_depth_d_depth, d_inertia_d_depth, d_torsion_constant_d_depth, d_shear_centre_depth_d_depth, d_warping_constant_d_depth, d_warping_ordinate_d_depth, d_psi_d_depth, d_tip_ordinate_d_depth


@stage
def stage_3(depth: Any, web_thickness: Any, girders: Any, t1: Any, t2: Any, t3: Any, t4: Any, z_G: Any, t6: Any, t10: Any, t13: Any, t35: Any, I_deck: Any, t37: Any, t39: Any, t41: Any, t42: Any, t44: Any, t45: Any, t47: Any, t48: Any, t49: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d area/d web_thickness, d inertia/d web_thickness, d torsion_constant/d web_thickness, d
    warping_constant/d web_thickness, d centroid_depth/d web_thickness, d point_depth/d web_thickness, d
    warping_ordinate/d web_thickness, d psi/d web_thickness, d tip_ordinate/d web_thickness.

    47 operations.
    """
    d_area_d_web_thickness = depth * girders
    d_centroid_depth_d_web_thickness = t4 * t44 + depth * t45
    d_point_depth_d_web_thickness = -d_centroid_depth_d_web_thickness
    t72 = t6 * d_point_depth_d_web_thickness
    t73 = t72 + t72
    t74 = z_G * d_centroid_depth_d_web_thickness
    t75 = t74 + t74
    t76 = t6 * d_centroid_depth_d_web_thickness + z_G * d_point_depth_d_web_thickness
    t77 = 0.3333333333333333 * t73 + 0.3333333333333333 * t75
    t78 = depth * t10 + t3 * (-0.3333333333333333 * t76 + t77)
    t79 = t78 + (t1 * t73 + t2 * t75)
    d_inertia_d_web_thickness = girders * t79
    t80 = t13 + web_thickness * (web_thickness + web_thickness)
    d_torsion_constant_d_web_thickness = girders * (0.3333333333333333 * depth * t80)
    d_warping_constant_d_web_thickness = t35 * t79
    d_warping_ordinate_d_web_thickness = -(t37 * d_point_depth_d_web_thickness)
    t81 = t42 * (t47 * d_warping_ordinate_d_web_thickness) + t39 * (t41 * t79)
    t82 = I_deck * d_point_depth_d_web_thickness + t6 * d_warping_constant_d_web_thickness
    d_psi_d_web_thickness = where(0.0 < I_deck, t48 * t81 + t49 * t82, 0.0)
    return d_area_d_web_thickness, d_centroid_depth_d_web_thickness, d_point_depth_d_web_thickness, d_inertia_d_web_thickness, d_torsion_constant_d_web_thickness, d_warping_constant_d_web_thickness, d_warping_ordinate_d_web_thickness, d_psi_d_web_thickness


@stage
def stage_4(top_width: Any, top_thickness: Any, girders: Any, t1: Any, t2: Any, t3: Any, z_G: Any, t6: Any, t8: Any, t12: Any, t19: Any, t23: Any, omega: Any, t25: Any, t26: Any, omega_2: Any, t29: Any, omega_3: Any, t30: Any, t31: Any, t32: Any, omega_4: Any, t33: Any, t35: Any, I_deck: Any, t37: Any, t39: Any, t41: Any, t42: Any, t45: Any, t47: Any, t48: Any, t49: Any, t50: Any, t51: Any, t52: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d area/d top_width, d inertia/d top_width, d torsion_constant/d top_width, d warping_constant/d top_width,
    d centroid_depth/d top_width, d shear_centre_depth/d top_width, d point_depth/d top_width, d warping_ordinate/d
    top_width, d psi/d top_width, d tip_ordinate/d top_width.

    81 operations.
    """
    d_area_d_top_width = top_thickness * girders
    d_centroid_depth_d_top_width = top_thickness * t45
    d_point_depth_d_top_width = -d_centroid_depth_d_top_width
    t83 = t6 * d_point_depth_d_top_width
    t84 = t83 + t83
    t85 = z_G * d_centroid_depth_d_top_width
    t86 = t85 + t85
    t87 = t6 * d_centroid_depth_d_top_width + z_G * d_point_depth_d_top_width
    t88 = 0.3333333333333333 * t84 + 0.3333333333333333 * t86
    t89 = t3 * (-0.3333333333333333 * t87 + t88) + (t1 * t84 + (top_thickness * t8 + t2 * t86))
    d_inertia_d_top_width = girders * t89
    d_torsion_constant_d_top_width = girders * (0.3333333333333333 * (top_thickness * t12))
    t90 = 0.08333333333333333 * (t19 + top_width * (top_width + top_width))
    d_shear_centre_depth_d_top_width = top_thickness * t90 * t50
    t91 = t23 * d_shear_centre_depth_d_top_width
    t92 = omega * t91
    t93 = omega_2 * (t25 * d_shear_centre_depth_d_top_width)
    t94 = omega_3 * (t29 * d_shear_centre_depth_d_top_width + t51)
    t95 = 0.5 * top_thickness
    t96 = t32 * (0.3333333333333333 * (t94 + t94)) + t30 * t95
    t97 = omega_4 * (t31 * d_shear_centre_depth_d_top_width + t52)
    t98 = t33 * t95 + t32 * (0.3333333333333333 * (t97 + t97))
    t99 = t26 * (0.3333333333333333 * (t92 + t92)) + t26 * (0.3333333333333333 * (t93 + t93))
    d_warping_constant_d_top_width = girders * (t98 + (t96 + t99)) + t35 * t89
    t100 = t37 * d_point_depth_d_top_width
    d_warping_ordinate_d_top_width = -t100
    t101 = t42 * (t47 * d_warping_ordinate_d_top_width) + t39 * (t41 * t89)
    t102 = I_deck * d_point_depth_d_top_width + t6 * d_warping_constant_d_top_width
    d_psi_d_top_width = where(0.0 < I_deck, t48 * t101 + t49 * t102, 0.0)
    d_tip_ordinate_d_top_width = t91 - t100
    return d_area_d_top_width, d_centroid_depth_d_top_width, d_point_depth_d_top_width, d_inertia_d_top_width, d_torsion_constant_d_top_width, d_shear_centre_depth_d_top_width, d_warping_constant_d_top_width, d_warping_ordinate_d_top_width, d_psi_d_top_width, d_tip_ordinate_d_top_width


@stage
def stage_5(top_width: Any, top_thickness: Any, girders: Any, t1: Any, t2: Any, t3: Any, z_G: Any, t6: Any, t8: Any, t12: Any, t20: Any, t23: Any, omega: Any, t25: Any, t26: Any, omega_2: Any, t29: Any, omega_3: Any, t30: Any, t31: Any, t32: Any, omega_4: Any, t33: Any, t35: Any, I_deck: Any, t37: Any, t39: Any, t41: Any, t42: Any, t45: Any, t47: Any, t48: Any, t49: Any, t50: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d area/d top_thickness, d inertia/d top_thickness, d torsion_constant/d top_thickness, d
    warping_constant/d top_thickness, d centroid_depth/d top_thickness, d shear_centre_depth/d top_thickness, d
    point_depth/d top_thickness, d warping_ordinate/d top_thickness, d psi/d top_thickness, d tip_ordinate/d
    top_thickness.

    76 operations.
    """
    d_area_d_top_thickness = top_width * girders
    d_centroid_depth_d_top_thickness = top_width * t45
    d_point_depth_d_top_thickness = -d_centroid_depth_d_top_thickness
    t103 = t6 * d_point_depth_d_top_thickness
    t104 = t103 + t103
    t105 = z_G * d_centroid_depth_d_top_thickness
    t106 = t105 + t105
    t107 = t6 * d_centroid_depth_d_top_thickness + z_G * d_point_depth_d_top_thickness
    t108 = 0.3333333333333333 * t104 + 0.3333333333333333 * t106
    t109 = t3 * (-0.3333333333333333 * t107 + t108) + (t1 * t104 + (top_width * t8 + t2 * t106))
    d_inertia_d_top_thickness = girders * t109
    t110 = t12 + top_thickness * (top_thickness + top_thickness)
    d_torsion_constant_d_top_thickness = girders * (0.3333333333333333 * top_width * t110)
    d_shear_centre_depth_d_top_thickness = t20 * t50
    t111 = t23 * d_shear_centre_depth_d_top_thickness
    t112 = omega * t111
    t113 = omega_2 * (t25 * d_shear_centre_depth_d_top_thickness)
    t114 = omega_3 * (t29 * d_shear_centre_depth_d_top_thickness)
    t115 = t32 * (0.3333333333333333 * (t114 + t114)) + t30 * t31
    t116 = omega_4 * (t31 * d_shear_centre_depth_d_top_thickness)
    t117 = t31 * t33 + t32 * (0.3333333333333333 * (t116 + t116))
    t118 = t26 * (0.3333333333333333 * (t112 + t112)) + t26 * (0.3333333333333333 * (t113 + t113))
    d_warping_constant_d_top_thickness = girders * (t117 + (t115 + t118)) + t35 * t109
    t119 = t37 * d_point_depth_d_top_thickness
    d_warping_ordinate_d_top_thickness = -t119
    t120 = t42 * (t47 * d_warping_ordinate_d_top_thickness) + t39 * (t41 * t109)
    t121 = I_deck * d_point_depth_d_top_thickness + t6 * d_warping_constant_d_top_thickness
    d_psi_d_top_thickness = where(0.0 < I_deck, t48 * t120 + t49 * t121, 0.0)
    d_tip_ordinate_d_top_thickness = t111 - t119
    return d_area_d_top_thickness, d_centroid_depth_d_top_thickness, d_point_depth_d_top_thickness, d_inertia_d_top_thickness, d_torsion_constant_d_top_thickness, d_shear_centre_depth_d_top_thickness, d_warping_constant_d_top_thickness, d_warping_ordinate_d_top_thickness, d_psi_d_top_thickness, d_tip_ordinate_d_top_thickness


@stage
def stage_6(depth: Any, bottom_width: Any, bottom_thickness: Any, girders: Any, t1: Any, t2: Any, t3: Any, z_G: Any, t6: Any, t7: Any, t11: Any, t14: Any, t15: Any, t21: Any, t23: Any, omega: Any, t24: Any, t25: Any, t26: Any, t27: Any, omega_2: Any, t28: Any, t29: Any, omega_3: Any, t31: Any, t32: Any, omega_4: Any, t35: Any, I_deck: Any, t37: Any, t39: Any, t41: Any, t42: Any, t44: Any, t45: Any, t46: Any, t47: Any, t48: Any, t49: Any, t50: Any, t51: Any, t52: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d area/d bottom_width, d inertia/d bottom_width, d torsion_constant/d bottom_width, d warping_constant/d
    bottom_width, d centroid_depth/d bottom_width, d shear_centre_depth/d bottom_width, d point_depth/d
    bottom_width, d warping_ordinate/d bottom_width, d psi/d bottom_width, d tip_ordinate/d bottom_width.

    90 operations.
    """
    d_area_d_bottom_width = bottom_thickness * girders
    d_centroid_depth_d_bottom_width = t44 * (depth * bottom_thickness) + bottom_thickness * t45
    d_point_depth_d_bottom_width = -d_centroid_depth_d_bottom_width
    t122 = t6 * d_point_depth_d_bottom_width
    t123 = t122 + t122
    t124 = z_G * d_centroid_depth_d_bottom_width
    t125 = t124 + t124
    t126 = t6 * d_centroid_depth_d_bottom_width + z_G * d_point_depth_d_bottom_width
    t127 = 0.3333333333333333 * t123 + 0.3333333333333333 * t125
    t128 = t3 * (-0.3333333333333333 * t126 + t127) + (bottom_thickness * t7 + t1 * t123 + t2 * t125)
    d_inertia_d_bottom_width = girders * t128
    d_torsion_constant_d_bottom_width = girders * (0.3333333333333333 * (bottom_thickness * t11))
    t129 = t15 + bottom_width * (bottom_width + bottom_width)
    t130 = t50 * (bottom_thickness * (0.08333333333333333 * t129))
    d_shear_centre_depth_d_bottom_width = t46 * (bottom_thickness * (t21 * t129)) + t130
    t131 = t14 + (t51 + t23 * d_shear_centre_depth_d_bottom_width)
    t132 = omega * t131
    t133 = 0.5 * bottom_thickness
    t134 = t26 * (0.3333333333333333 * (t132 + t132)) + t24 * t133
    t135 = t27 + (t52 + t25 * d_shear_centre_depth_d_bottom_width)
    t136 = omega_2 * t135
    t137 = t28 * t133 + t26 * (0.3333333333333333 * (t136 + t136))
    t138 = omega_3 * (t29 * d_shear_centre_depth_d_bottom_width)
    t139 = omega_4 * (t31 * d_shear_centre_depth_d_bottom_width)
    t140 = t32 * (0.3333333333333333 * (t138 + t138)) + (t134 + t137)
    t141 = t32 * (0.3333333333333333 * (t139 + t139)) + t140
    d_warping_constant_d_bottom_width = girders * t141 + t35 * t128
    t142 = t37 * d_point_depth_d_bottom_width
    d_warping_ordinate_d_bottom_width = -t142
    t143 = t42 * (t47 * d_warping_ordinate_d_bottom_width) + t39 * (t41 * t128)
    t144 = I_deck * d_point_depth_d_bottom_width + t6 * d_warping_constant_d_bottom_width
    d_psi_d_bottom_width = where(0.0 < I_deck, t48 * t143 + t49 * t144, 0.0)
    d_tip_ordinate_d_bottom_width = t131 - t142
    return d_area_d_bottom_width, d_centroid_depth_d_bottom_width, d_point_depth_d_bottom_width, d_inertia_d_bottom_width, d_torsion_constant_d_bottom_width, d_shear_centre_depth_d_bottom_width, d_warping_constant_d_bottom_width, d_warping_ordinate_d_bottom_width, d_psi_d_bottom_width, d_tip_ordinate_d_bottom_width


@stage
def stage_7(bottom_width: Any, bottom_thickness: Any, girders: Any, t1: Any, t2: Any, t3: Any, t5: Any, z_G: Any, t6: Any, t7: Any, t11: Any, t17: Any, t22: Any, t23: Any, omega: Any, t24: Any, t25: Any, t26: Any, omega_2: Any, t28: Any, t29: Any, omega_3: Any, t31: Any, t32: Any, omega_4: Any, t35: Any, I_deck: Any, t37: Any, t39: Any, t41: Any, t42: Any, t44: Any, t45: Any, t46: Any, t47: Any, t48: Any, t49: Any, t50: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d area/d bottom_thickness, d inertia/d bottom_thickness, d torsion_constant/d bottom_thickness, d
    warping_constant/d bottom_thickness, d centroid_depth/d bottom_thickness, d shear_centre_depth/d
    bottom_thickness, d point_depth/d bottom_thickness, d warping_ordinate/d bottom_thickness, d psi/d
    bottom_thickness, d tip_ordinate/d bottom_thickness.

    80 operations.
    """
    d_area_d_bottom_thickness = bottom_width * girders
    d_centroid_depth_d_bottom_thickness = t5 * t44 + bottom_width * t45
    d_point_depth_d_bottom_thickness = -d_centroid_depth_d_bottom_thickness
    t145 = t6 * d_point_depth_d_bottom_thickness
    t146 = t145 + t145
    t147 = z_G * d_centroid_depth_d_bottom_thickness
    t148 = t147 + t147
    t149 = t6 * d_centroid_depth_d_bottom_thickness + z_G * d_point_depth_d_bottom_thickness
    t150 = 0.3333333333333333 * t146 + 0.3333333333333333 * t148
    t151 = t3 * (-0.3333333333333333 * t149 + t150) + (bottom_width * t7 + t1 * t146 + t2 * t148)
    d_inertia_d_bottom_thickness = girders * t151
    t152 = bottom_thickness * (bottom_thickness + bottom_thickness)
    d_torsion_constant_d_bottom_thickness = girders * (0.3333333333333333 * bottom_width * (t11 + t152))
    d_shear_centre_depth_d_bottom_thickness = t22 * t46 + t17 * t50
    t153 = t23 * d_shear_centre_depth_d_bottom_thickness
    t154 = omega * t153
    t155 = t26 * (0.3333333333333333 * (t154 + t154)) + t24 * t25
    t156 = omega_2 * (t25 * d_shear_centre_depth_d_bottom_thickness)
    t157 = t25 * t28 + t26 * (0.3333333333333333 * (t156 + t156))
    t158 = omega_3 * (t29 * d_shear_centre_depth_d_bottom_thickness)
    t159 = omega_4 * (t31 * d_shear_centre_depth_d_bottom_thickness)
    t160 = t32 * (0.3333333333333333 * (t158 + t158)) + (t155 + t157)
    t161 = t32 * (0.3333333333333333 * (t159 + t159)) + t160
    d_warping_constant_d_bottom_thickness = girders * t161 + t35 * t151
    t162 = t37 * d_point_depth_d_bottom_thickness
    d_warping_ordinate_d_bottom_thickness = -t162
    t163 = t42 * (t47 * d_warping_ordinate_d_bottom_thickness)
    t164 = I_deck * d_point_depth_d_bottom_thickness + t6 * d_warping_constant_d_bottom_thickness
    d_psi_d_bottom_thickness = where(0.0 < I_deck, t48 * (t163 + t39 * (t41 * t151)) + t49 * t164, 0.0)
    d_tip_ordinate_d_bottom_thickness = t153 - t162
    return d_area_d_bottom_thickness, d_centroid_depth_d_bottom_thickness, d_point_depth_d_bottom_thickness, d_inertia_d_bottom_thickness, d_torsion_constant_d_bottom_thickness, d_shear_centre_depth_d_bottom_thickness, d_warping_constant_d_bottom_thickness, d_warping_ordinate_d_bottom_thickness, d_psi_d_bottom_thickness, d_tip_ordinate_d_bottom_thickness


@stage
def stage_8(spacing: Any, t6: Any, I_H: Any, d_width_d_spacing: Any, t34: Any, I_deck: Any, t36: Any, t39: Any, t40: Any, t42: Any, t47: Any, t48: Any, t49: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives d warping_constant/d spacing, d warping_ordinate/d spacing, d psi/d spacing, d tip_ordinate/d spacing.

    17 operations.
    """
    d_warping_constant_d_spacing = I_H * (t34 * (spacing + spacing))
    d_warping_ordinate_d_spacing = -(t6 * t36)
    t165 = t42 * (t47 * d_warping_ordinate_d_spacing) + t39 * (I_H * (d_width_d_spacing * t40))
    t166 = t48 * t165 + t49 * (t6 * d_warping_constant_d_spacing)
    d_psi_d_spacing = where(0.0 < I_deck, t166, 0.0)
    return d_warping_constant_d_spacing, d_warping_ordinate_d_spacing, d_psi_d_spacing
