# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of i_girder_section.

komatsu: eq. 15, eq. 16, eq. 17, eq. 18, eq. 20, eq. 61.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

i_girder_section_derivatives.stages.json chains the stages.
"""

from typing import Any
from numpy import nan
from ..lanes import stage, where


@stage
def stage_1(depth: Any, web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, girders: Any, spacing: Any, overall_depth: Any, slab_thickness: Any, slab_width: Any, modular_ratio: Any, haunch: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives d width/d bottom_width, d
    governing_offset/d spacing, d corner_offset/d spacing.

    292 operations.
    """
    t1 = slab_thickness > 0.0
    t2 = bottom_width * bottom_thickness
    t3 = top_width * top_thickness
    t4 = where(depth == depth, 1.0, 0.0)
    t5 = t4 > 0.0
    t6 = where(overall_depth == overall_depth, 1.0, 0.0)
    t7 = t6 > 0.0
    t8 = -0.5 * bottom_thickness
    t9 = -0.5 * top_thickness
    h = where(t7, overall_depth + (t8 + t9), nan)
    h_2 = where(t5, depth, h)
    t10 = web_thickness * h_2
    A = t10 + (t2 + t3)
    t11 = girders * A
    t12 = where(modular_ratio == modular_ratio, 1.0, 0.0)
    t13 = 1.0 / modular_ratio
    t14 = where(t12 > 0.0, t13, 0.0)
    t_e = slab_thickness * t14
    A_c = slab_width * t_e
    A_deck = t11 + A_c
    t15 = h_2 * h_2
    t16 = 0.5 * web_thickness
    z_G = (t15 * t16 + t2 * h_2) / A
    t17 = -z_G
    t18 = h_2 - z_G
    t19 = t18 * t18
    t20 = z_G * z_G
    t21 = 0.3333333333333333 * t19 + 0.3333333333333333 * t20
    t22 = -0.3333333333333333 * (z_G * t18) + t21
    I_H = t10 * t22 + (t2 * t19 + t3 * t20)
    t23 = girders * I_H
    z_slab = -haunch + (t9 + -0.5 * slab_thickness)
    t24 = A_c * z_slab + girders * (A * z_G)
    t25 = 1.0 / A_deck
    z_Gc = t24 * t25
    t26 = z_slab - z_Gc
    t27 = t26 * t26
    t28 = z_G - z_Gc
    t29 = t28 * t28
    t30 = slab_thickness * slab_thickness
    t31 = 0.08333333333333333 * t30
    t32 = slab_width * t31
    I_c = A_c * t27 + t11 * t29 + (t23 + t_e * t32)
    t33 = where(t1, 1.0, 0.0)
    t34 = t33 > 0.0
    inertia = where(t34, I_c, t23)
    t35 = bottom_thickness * bottom_thickness
    t36 = 0.3333333333333333 * bottom_width
    t37 = top_thickness * top_thickness
    t38 = 0.3333333333333333 * top_width
    t39 = web_thickness * web_thickness
    t40 = 0.3333333333333333 * (web_thickness * t39)
    t41 = 0.3333333333333333 * t30
    t42 = slab_width * t41
    t43 = slab_width * slab_width
    t44 = slab_width * t43
    t45 = 0.08333333333333333 * t44
    I_Zc = t_e * t45
    t46 = bottom_width * bottom_width
    t47 = 0.08333333333333333 * (bottom_width * t46)
    t48 = bottom_thickness * t47
    t49 = top_width * top_width
    t50 = 0.08333333333333333 * (top_width * t49)
    I_Z = t48 + top_thickness * t50
    t51 = girders * I_Z
    t52 = spacing * spacing
    t53 = -1.0 + girders
    t54 = t53 * (girders * (1.0 + girders))
    t55 = -0.08333333333333333 * t54
    t56 = t52 * t55
    t57 = A * t56
    t58 = t57 + (-I_Zc - t51)
    t59 = 1.0 / I_Z
    t60 = t48 * t59
    z_S = h_2 * t60
    t61 = t17 + 2.0 * z_slab
    t62 = t57 * t61 + (-(z_slab * I_Zc) - t51 * z_S)
    t63 = 1.0 / t58
    z_Sc = t62 * t63
    t64 = z_slab - z_Sc
    t65 = t64 * t64
    t66 = z_S - z_Sc
    t67 = t66 * t66
    t68 = 0.006944444444444444 * t30
    t69 = t44 * t68
    t70 = t61 - z_Sc
    t71 = t70 * t70
    t72 = 0.08333333333333333 * t54
    t73 = t52 * t72
    t74 = A * t73
    t75 = 0.5 * bottom_width
    t76 = -0.5 * bottom_width
    omega = h_2 * t75 + z_S * t76
    t77 = omega * omega
    t78 = bottom_thickness * t36
    t79 = -0.5 * top_width
    omega_2 = z_S * t79
    t80 = omega_2 * omega_2
    t81 = top_thickness * t38
    I_omega = t77 * t78 + t80 * t81
    I_deck = girders * I_omega + I_H * t73
    I_omegac = t71 * t74 + (I_Zc * t65 + t51 * t67) + (t_e * t69 + I_deck)
    warping_constant = where(t34, I_omegac, I_deck)
    centroid = where(t34, z_Gc, z_G)
    t82 = h_2 - centroid
    t83 = girders < 2.0
    d_governing_offset_d_spacing = 0.5 + -0.5 * girders
    t84 = spacing * d_governing_offset_d_spacing
    t85 = t70 * t84
    t86 = t18 * t84
    t87 = -t86
    t88 = t66 * t75 + t85
    t89 = omega - t86
    omega_3 = where(t34, t88 + t89, t89)
    t90 = 0.5 * top_width
    t91 = z_G * t84
    t92 = t85 + t66 * t90
    t93 = omega_2 + t91
    omega_4 = where(t34, t92 + t93, t93)
    t94 = abs(omega_4)
    t95 = where((t94 < omega_3) | (omega_3 != omega_3), omega_3, t94)
    t96 = -d_governing_offset_d_spacing
    t97 = spacing * t96
    omega_5 = where(t34, t85 - t86, t18 * t97)
    d_width_d_bottom_width = where(t83, 1.0, 0.0)
    omega_6 = where(d_width_d_bottom_width > 0.0, t95, omega_5)
    t98 = abs(omega_6)
    B = where(t83, bottom_width, spacing * t53)
    t99 = 0.5 * B
    t100 = inertia * t99
    t101 = warping_constant * t82
    z_top = t9 - centroid
    z_bottom = -centroid + (h_2 + 0.5 * bottom_thickness)
    t102 = -1.000000001 * z_bottom
    t103 = d_governing_offset_d_spacing * (0.5 * top_thickness)
    t104 = spacing * t103
    t105 = t91 + (omega_2 + t104)
    omega_7 = where(t34, t92 + t105, t105)
    t106 = 1.000000001 * abs(omega_7)
    t107 = t91 + (t104 - omega_2)
    omega_8 = where(t34, t85 + t66 * t79 + t107, t107)
    t108 = abs(omega_8)
    t109 = t8 * d_governing_offset_d_spacing
    t110 = spacing * t109
    t111 = t87 + (omega + t110)
    omega_9 = where(t34, t88 + t111, t111)
    t112 = 1.000000001 * abs(omega_9)
    t113 = t87 + (t110 - omega)
    omega_10 = where(t34, t85 + t66 * t76 + t113, t113)
    t114 = abs(omega_10)
    t115 = where(z_top < t102, 1.0, 0.0)
    t116 = -0.5 * slab_width
    omega_tip = where(t1 & (t106 < t108), omega_8, omega_7)
    t117 = abs(omega_tip)
    omega_tip_2 = where(t1 & (t112 < t114), omega_10, omega_9)
    t118 = abs(omega_tip_2)
    t119 = 1.0 / A
    t120 = t17 / A
    t121 = -t25 / A_deck
    t122 = -t63 / t58
    t123 = where(omega_4 > 0.0, 1.0, where(omega_4 < 0.0, -1.0, 0.0))
    t124 = where(omega_6 > 0.0, 1.0, where(omega_6 < 0.0, -1.0, 0.0))
    t125 = 1.0 / t101
    t126 = -(t98 * t100 / t101) / t101
    t127 = where(omega_tip > 0.0, 1.0, where(omega_tip < 0.0, -1.0, 0.0))
    t128 = where(omega_tip_2 > 0.0, 1.0, where(omega_tip_2 < 0.0, -1.0, 0.0))
    t129 = -t59 / I_Z
    t130 = -0.5 * z_S
    t131 = 0.5 * t66
    t132 = -0.5 * t66
    t133 = where(t5, 0.0, where(t7, -0.5, 0.0))
    t134 = web_thickness * t133
    t135 = h_2 * t133
    t136 = t16 * (t135 + t135)
    t137 = t2 * t133
    t138 = t22 * t134
    t139 = -0.5 * A_c
    t140 = t40 * t133
    t141 = -0.5 * I_Zc
    t142 = t60 * t133
    t143 = t75 * t133
    return t2, t3, t4, t6, h_2, t10, A, t11, t12, t13, t14, t_e, A_c, t15, t16, z_G, t18, t19, t20, t22, I_H, z_slab, t24, t25, t26, t27, t28, t29, t31, t32, t33, inertia, t35, t36, t37, t38, t39, t40, t41, t42, t43, t44, t45, I_Zc, t46, t47, t48, t49, t50, t51, t53, t55, t56, t57, t59, t60, z_S, t61, t62, t63, z_Sc, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, omega, t77, t78, t79, omega_2, t80, t81, warping_constant, t82, d_governing_offset_d_spacing, t84, omega_3, t90, t94, t96, t97, d_width_d_bottom_width, t98, t99, t100, z_top, t102, t103, t106, t108, t109, t112, t114, t115, t116, t117, t118, t119, t120, t121, t122, t123, t124, t125, t126, t127, t128, t129, t130, t131, t132, t133, t134, t136, t137, t138, t139, t140, t141, t142, t143


@stage
def stage_2(web_thickness: Any, girders: Any, slab_thickness: Any, t2: Any, t3: Any, t4: Any, h_2: Any, t10: Any, A: Any, t11: Any, A_c: Any, t16: Any, z_G: Any, t18: Any, t22: Any, t24: Any, t25: Any, t26: Any, t28: Any, t29: Any, t33: Any, t40: Any, I_Zc: Any, t51: Any, t56: Any, t57: Any, t60: Any, t61: Any, t62: Any, t63: Any, t64: Any, t66: Any, t70: Any, t71: Any, t73: Any, t74: Any, t75: Any, t76: Any, omega: Any, t78: Any, t79: Any, omega_2: Any, t81: Any, warping_constant: Any, t82: Any, t84: Any, omega_3: Any, t90: Any, t94: Any, t97: Any, d_width_d_bottom_width: Any, t98: Any, t99: Any, t100: Any, z_top: Any, t102: Any, t106: Any, t108: Any, t112: Any, t114: Any, t115: Any, t116: Any, t117: Any, t118: Any, t119: Any, t120: Any, t121: Any, t122: Any, t123: Any, t124: Any, t125: Any, t126: Any, t127: Any, t128: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d depth, d inertia/d depth, d
    torsion_constant/d depth, d warping_constant/d depth, d centroid_depth/d depth, d shear_centre_depth/d depth, d
    point_depth/d depth, d warping_ordinate/d depth, d psi/d depth, d tip_ordinate/d depth, d lateral_inertia/d
    depth, d governing_depth/d depth, d corner_depth/d depth, d slab_depth/d depth, d governing_ordinate/d depth, d
    corner_ordinate/d depth, d slab_ordinate/d depth.

    175 operations.
    """
    t1 = slab_thickness > 0.0
    t34 = t33 > 0.0
    t144 = where(t4 > 0.0, 1.0, 0.0)
    t145 = web_thickness * t144
    d_area_d_depth = girders * t145
    t146 = h_2 * t144
    t147 = (t16 * (t146 + t146) + t2 * t144) * t119 + t145 * t120
    t148 = -t147
    t149 = t144 - t147
    t150 = t18 * t149
    t151 = t150 + t150
    t152 = z_G * t147
    t153 = t152 + t152
    t154 = 0.3333333333333333 * t151 + 0.3333333333333333 * t153
    t155 = -0.3333333333333333 * (t18 * t147 + z_G * t149) + t154
    t156 = t22 * t145 + t10 * t155 + (t2 * t151 + t3 * t153)
    t157 = girders * t156
    t158 = t25 * (girders * (z_G * t145 + A * t147)) + t24 * (d_area_d_depth * t121)
    t159 = t26 * -t158
    t160 = t28 * (t147 - t158)
    t161 = A_c * (t159 + t159) + (t29 * d_area_d_depth + t11 * (t160 + t160))
    d_inertia_d_depth = where(t34, t157 + t161, t157)
    d_torsion_constant_d_depth = girders * (t40 * t144)
    t162 = t56 * t145
    t163 = t60 * t144
    t164 = t63 * (t61 * t162 + t57 * t148 - t51 * t163) + t62 * (t162 * t122)
    t165 = -t164
    t166 = t64 * t165
    t167 = t163 - t164
    t168 = t66 * t167
    t169 = t148 - t164
    t170 = t70 * t169
    d_lateral_inertia_d_depth = t73 * t145
    t171 = t74 * (t170 + t170) + t71 * d_lateral_inertia_d_depth
    t172 = t75 * t144 + t76 * t163
    t173 = omega * t172
    t174 = t79 * t163
    t175 = omega_2 * t174
    t176 = girders * (t78 * (t173 + t173) + t81 * (t175 + t175))
    t177 = t176 + t73 * t156
    t178 = t171 + (I_Zc * (t166 + t166) + t51 * (t168 + t168))
    d_warping_constant_d_depth = where(t34, t177 + t178, t177)
    d_centroid_depth_d_depth = where(t34, t158, t147)
    d_shear_centre_depth_d_depth = where(t34, t164, t163)
    d_corner_depth_d_depth = -d_centroid_depth_d_depth
    d_point_depth_d_depth = t144 - d_centroid_depth_d_depth
    t179 = t84 * t169
    t180 = t84 * t149
    t181 = t172 - t180
    d_tip_ordinate_d_depth = where(t34, t75 * t167 + t179 + t181, t181)
    t182 = t84 * t147
    t183 = t174 + t182
    t184 = where(t34, t179 + t90 * t167 + t183, t183)
    t185 = where((t94 < omega_3) | (omega_3 != omega_3), d_tip_ordinate_d_depth, t184 * t123)
    d_warping_ordinate_d_depth = where(d_width_d_bottom_width > 0.0, t185, where(t34, t179 - t180, t97 * t149))
    t186 = t100 * (d_warping_ordinate_d_depth * t124) + t98 * (t99 * d_inertia_d_depth)
    t187 = t82 * d_warping_constant_d_depth + warping_constant * d_point_depth_d_depth
    d_psi_d_depth = where(warping_constant > 0.0, t186 * t125 + t187 * t126, 0.0)
    d_governing_depth_d_depth = where(z_top < t102, d_corner_depth_d_depth, d_point_depth_d_depth)
    d_slab_depth_d_depth = where(t34, d_corner_depth_d_depth, 0.0)
    t188 = t182 - t174
    t189 = -t180 - t172
    d_corner_ordinate_d_depth = where(t1 & (t106 < t108), where(t34, t179 + t79 * t167 + t188, t188), t184)
    d_corner_ordinate_d_depth_2 = where(t1 & (t112 < t114), where(t34, t179 + t76 * t167 + t189, t189), d_tip_ordinate_d_depth)
    t190 = where((t118 < t117) | (t117 != t117), d_corner_ordinate_d_depth * t127, d_corner_ordinate_d_depth_2 * t128)
    d_governing_ordinate_d_depth = where(t115 > 0.0, -t190, t190)
    d_slab_ordinate_d_depth = where(t34, where(t34, t116 * t165, 0.0), 0.0)
    return d_area_d_depth, d_inertia_d_depth, d_torsion_constant_d_depth, d_lateral_inertia_d_depth, d_warping_constant_d_depth, d_centroid_depth_d_depth, d_shear_centre_depth_d_depth, d_corner_depth_d_depth, d_point_depth_d_depth, d_tip_ordinate_d_depth, d_warping_ordinate_d_depth, d_psi_d_depth, d_governing_depth_d_depth, d_slab_depth_d_depth, d_corner_ordinate_d_depth, d_corner_ordinate_d_depth_2, d_governing_ordinate_d_depth, d_slab_ordinate_d_depth


@stage
def stage_3(web_thickness: Any, girders: Any, slab_thickness: Any, t2: Any, t3: Any, h_2: Any, t10: Any, A: Any, t11: Any, A_c: Any, t15: Any, z_G: Any, t18: Any, t22: Any, t24: Any, t25: Any, t26: Any, t28: Any, t29: Any, t33: Any, t39: Any, I_Zc: Any, t51: Any, t56: Any, t57: Any, t61: Any, t62: Any, t63: Any, t64: Any, t66: Any, t70: Any, t71: Any, t73: Any, t74: Any, t75: Any, t76: Any, t79: Any, warping_constant: Any, t82: Any, t84: Any, omega_3: Any, t90: Any, t94: Any, t97: Any, d_width_d_bottom_width: Any, t98: Any, t99: Any, t100: Any, t106: Any, t108: Any, t112: Any, t114: Any, t115: Any, t116: Any, t117: Any, t118: Any, t119: Any, t120: Any, t121: Any, t122: Any, t123: Any, t124: Any, t125: Any, t126: Any, t127: Any, t128: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d web_thickness, d inertia/d
    web_thickness, d torsion_constant/d web_thickness, d warping_constant/d web_thickness, d centroid_depth/d
    web_thickness, d shear_centre_depth/d web_thickness, d point_depth/d web_thickness, d warping_ordinate/d
    web_thickness, d psi/d web_thickness, d tip_ordinate/d web_thickness, d lateral_inertia/d web_thickness, d
    governing_depth/d web_thickness, d corner_depth/d web_thickness, d slab_depth/d web_thickness, d
    governing_ordinate/d web_thickness, d corner_ordinate/d web_thickness, d slab_ordinate/d web_thickness.

    147 operations.
    """
    t1 = slab_thickness > 0.0
    t34 = t33 > 0.0
    d_area_d_web_thickness = girders * h_2
    t191 = t119 * (0.5 * t15) + h_2 * t120
    t192 = -t191
    t193 = t18 * t192
    t194 = t193 + t193
    t195 = z_G * t191
    t196 = t195 + t195
    t197 = 0.3333333333333333 * t194 + 0.3333333333333333 * t196
    t198 = -0.3333333333333333 * (t18 * t191 + z_G * t192) + t197
    t199 = h_2 * t22 + t10 * t198 + (t2 * t194 + t3 * t196)
    t200 = girders * t199
    t201 = t25 * (girders * (h_2 * z_G + A * t191)) + t24 * (t121 * d_area_d_web_thickness)
    t202 = t26 * -t201
    t203 = t28 * (t191 - t201)
    t204 = t29 * d_area_d_web_thickness + t11 * (t203 + t203)
    d_inertia_d_web_thickness = where(t34, t200 + (A_c * (t202 + t202) + t204), t200)
    t205 = t39 + web_thickness * (web_thickness + web_thickness)
    d_torsion_constant_d_web_thickness = girders * (h_2 * (0.3333333333333333 * t205))
    t206 = h_2 * t56
    t207 = t63 * (t61 * t206 + t57 * t192) + t62 * (t122 * t206)
    t208 = -t207
    t209 = t64 * t208
    t210 = t66 * t208
    t211 = t192 - t207
    t212 = t70 * t211
    d_lateral_inertia_d_web_thickness = h_2 * t73
    t213 = t74 * (t212 + t212) + t71 * d_lateral_inertia_d_web_thickness
    t214 = t73 * t199
    t215 = t213 + (I_Zc * (t209 + t209) + t51 * (t210 + t210))
    d_warping_constant_d_web_thickness = where(t34, t214 + t215, t214)
    d_centroid_depth_d_web_thickness = where(t34, t201, t191)
    d_shear_centre_depth_d_web_thickness = where(t34, t207, 0.0)
    d_point_depth_d_web_thickness = -d_centroid_depth_d_web_thickness
    t216 = t84 * t211
    t217 = t84 * t192
    t218 = -t217
    d_tip_ordinate_d_web_thickness = where(t34, t218 + (t75 * t208 + t216), t218)
    t219 = t84 * t191
    t220 = where(t34, t219 + (t216 + t90 * t208), t219)
    t221 = where((t94 < omega_3) | (omega_3 != omega_3), d_tip_ordinate_d_web_thickness, t123 * t220)
    d_warping_ordinate_d_web_thickness = where(d_width_d_bottom_width > 0.0, t221, where(t34, t216 - t217, t97 * t192))
    t222 = t100 * (t124 * d_warping_ordinate_d_web_thickness)
    t223 = t82 * d_warping_constant_d_web_thickness + warping_constant * d_point_depth_d_web_thickness
    t224 = t125 * (t222 + t98 * (t99 * d_inertia_d_web_thickness))
    d_psi_d_web_thickness = where(warping_constant > 0.0, t224 + t126 * t223, 0.0)
    d_slab_depth_d_web_thickness = where(t34, d_point_depth_d_web_thickness, 0.0)
    d_corner_ordinate_d_web_thickness = where(t1 & (t106 < t108), where(t34, t219 + (t216 + t79 * t208), t219), t220)
    d_corner_ordinate_d_web_thickness_2 = where(t1 & (t112 < t114), where(t34, t218 + (t216 + t76 * t208), t218), d_tip_ordinate_d_web_thickness)
    t225 = where((t118 < t117) | (t117 != t117), t127 * d_corner_ordinate_d_web_thickness, t128 * d_corner_ordinate_d_web_thickness_2)
    d_governing_ordinate_d_web_thickness = where(t115 > 0.0, -t225, t225)
    d_slab_ordinate_d_web_thickness = where(t34, where(t34, t116 * t208, 0.0), 0.0)
    return d_area_d_web_thickness, d_inertia_d_web_thickness, d_torsion_constant_d_web_thickness, d_lateral_inertia_d_web_thickness, d_warping_constant_d_web_thickness, d_centroid_depth_d_web_thickness, d_shear_centre_depth_d_web_thickness, d_point_depth_d_web_thickness, d_tip_ordinate_d_web_thickness, d_warping_ordinate_d_web_thickness, d_psi_d_web_thickness, d_slab_depth_d_web_thickness, d_corner_ordinate_d_web_thickness, d_corner_ordinate_d_web_thickness_2, d_governing_ordinate_d_web_thickness, d_slab_ordinate_d_web_thickness


@stage
def stage_4(top_width: Any, top_thickness: Any, girders: Any, slab_thickness: Any, t2: Any, t3: Any, h_2: Any, t10: Any, A: Any, t11: Any, A_c: Any, z_G: Any, t18: Any, t20: Any, t24: Any, t25: Any, t26: Any, t28: Any, t29: Any, t33: Any, t37: Any, I_Zc: Any, t48: Any, t49: Any, t51: Any, t56: Any, t57: Any, z_S: Any, t61: Any, t62: Any, t63: Any, t64: Any, t66: Any, t67: Any, t70: Any, t71: Any, t73: Any, t74: Any, t75: Any, t76: Any, omega: Any, t78: Any, t79: Any, omega_2: Any, t80: Any, t81: Any, warping_constant: Any, t82: Any, t84: Any, omega_3: Any, t90: Any, t94: Any, t97: Any, d_width_d_bottom_width: Any, t98: Any, t99: Any, t100: Any, t106: Any, t108: Any, t112: Any, t114: Any, t115: Any, t116: Any, t117: Any, t118: Any, t120: Any, t121: Any, t122: Any, t123: Any, t124: Any, t125: Any, t126: Any, t127: Any, t128: Any, t129: Any, t130: Any, t131: Any, t132: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d top_width, d inertia/d
    top_width, d torsion_constant/d top_width, d warping_constant/d top_width, d centroid_depth/d top_width, d
    shear_centre_depth/d top_width, d point_depth/d top_width, d warping_ordinate/d top_width, d psi/d top_width, d
    tip_ordinate/d top_width, d lateral_inertia/d top_width, d governing_depth/d top_width, d corner_depth/d
    top_width, d slab_depth/d top_width, d governing_offset/d top_width, d corner_offset/d top_width, d
    governing_ordinate/d top_width, d corner_ordinate/d top_width, d slab_ordinate/d top_width.

    182 operations.
    """
    t1 = slab_thickness > 0.0
    t34 = t33 > 0.0
    t226 = t1 & (t106 < t108)
    t227 = t115 > 0.0
    d_area_d_top_width = top_thickness * girders
    t228 = top_thickness * t120
    t229 = -t228
    t230 = t18 * t229
    t231 = t230 + t230
    t232 = z_G * t228
    t233 = t232 + t232
    t234 = 0.3333333333333333 * t231 + 0.3333333333333333 * t233
    t235 = -0.3333333333333333 * (t18 * t228 + z_G * t229) + t234
    t236 = t10 * t235 + (t2 * t231 + (top_thickness * t20 + t3 * t233))
    t237 = girders * t236
    t238 = t25 * (girders * (top_thickness * z_G + A * t228))
    t239 = t238 + t24 * (t121 * d_area_d_top_width)
    t240 = t26 * -t239
    t241 = t28 * (t228 - t239)
    t242 = A_c * (t240 + t240) + (t29 * d_area_d_top_width + t11 * (t241 + t241))
    d_inertia_d_top_width = where(t34, t237 + t242, t237)
    d_torsion_constant_d_top_width = girders * (0.3333333333333333 * (top_thickness * t37))
    t243 = 0.08333333333333333 * (t49 + top_width * (top_width + top_width))
    t244 = top_thickness * t243
    t245 = girders * t244
    t246 = top_thickness * t56
    t247 = h_2 * (t48 * (t244 * t129))
    t248 = t61 * t246 + t57 * t229 - (z_S * t245 + t51 * t247)
    t249 = t63 * t248 + t62 * (t122 * (t246 - t245))
    t250 = -t249
    t251 = t64 * t250
    t252 = t247 - t249
    t253 = t66 * t252
    t254 = t229 - t249
    t255 = t70 * t254
    t256 = top_thickness * t73
    t257 = t76 * t247
    t258 = omega * t257
    t259 = t79 * t247 + t130
    t260 = omega_2 * t259
    t261 = t81 * (t260 + t260) + t80 * (0.3333333333333333 * top_thickness)
    t262 = girders * (t78 * (t258 + t258) + t261) + t73 * t236
    t263 = I_Zc * (t251 + t251) + (t67 * t245 + t51 * (t253 + t253))
    d_warping_constant_d_top_width = where(t34, t262 + (t74 * (t255 + t255) + t71 * t256 + t263), t262)
    d_centroid_depth_d_top_width = where(t34, t239, t228)
    d_shear_centre_depth_d_top_width = where(t34, t249, t247)
    d_point_depth_d_top_width = -d_centroid_depth_d_top_width
    t264 = t84 * t254
    t265 = t84 * t229
    t266 = t257 - t265
    d_tip_ordinate_d_top_width = where(t34, t75 * t252 + t264 + t266, t266)
    t267 = t84 * t228
    t268 = t259 + t267
    t269 = where(t34, t264 + (t90 * t252 + t131) + t268, t268)
    t270 = where((t94 < omega_3) | (omega_3 != omega_3), d_tip_ordinate_d_top_width, t123 * t269)
    d_warping_ordinate_d_top_width = where(d_width_d_bottom_width > 0.0, t270, where(t34, t264 - t265, t97 * t229))
    t271 = t100 * (t124 * d_warping_ordinate_d_top_width) + t98 * (t99 * d_inertia_d_top_width)
    t272 = t82 * d_warping_constant_d_top_width + warping_constant * d_point_depth_d_top_width
    d_psi_d_top_width = where(warping_constant > 0.0, t125 * t271 + t126 * t272, 0.0)
    d_lateral_inertia_d_top_width = t245 + t256
    d_slab_depth_d_top_width = where(t34, d_point_depth_d_top_width, 0.0)
    t273 = t267 - t259
    t274 = where(t34, t264 + (t79 * t252 + t132) + t273, t273)
    d_corner_offset_d_top_width = where(t226, -0.5, 0.5)
    t275 = -t265 - t257
    d_governing_offset_d_top_width = where(t227, d_corner_offset_d_top_width, 0.0)
    d_corner_ordinate_d_top_width = where(t226, t274, t269)
    d_corner_ordinate_d_top_width_2 = where(t1 & (t112 < t114), where(t34, t264 + t76 * t252 + t275, t275), d_tip_ordinate_d_top_width)
    t276 = where((t118 < t117) | (t117 != t117), t127 * d_corner_ordinate_d_top_width, t128 * d_corner_ordinate_d_top_width_2)
    d_governing_ordinate_d_top_width = where(t227, -t276, t276)
    d_slab_ordinate_d_top_width = where(t34, where(t34, t116 * t250, 0.0), 0.0)
    return d_area_d_top_width, d_inertia_d_top_width, d_torsion_constant_d_top_width, d_warping_constant_d_top_width, d_centroid_depth_d_top_width, d_shear_centre_depth_d_top_width, d_point_depth_d_top_width, d_tip_ordinate_d_top_width, d_warping_ordinate_d_top_width, d_psi_d_top_width, d_lateral_inertia_d_top_width, d_slab_depth_d_top_width, d_corner_offset_d_top_width, d_governing_offset_d_top_width, d_corner_ordinate_d_top_width, d_corner_ordinate_d_top_width_2, d_governing_ordinate_d_top_width, d_slab_ordinate_d_top_width


@stage
def stage_5(top_width: Any, top_thickness: Any, girders: Any, spacing: Any, slab_thickness: Any, t2: Any, t3: Any, h_2: Any, t10: Any, A: Any, t11: Any, A_c: Any, z_G: Any, t18: Any, t20: Any, t24: Any, t25: Any, t26: Any, t28: Any, t29: Any, t33: Any, t37: Any, t38: Any, I_Zc: Any, t48: Any, t50: Any, t51: Any, t56: Any, t57: Any, z_S: Any, t61: Any, t62: Any, t63: Any, t64: Any, t66: Any, t67: Any, t70: Any, t71: Any, t73: Any, t74: Any, t75: Any, t76: Any, omega: Any, t78: Any, t79: Any, omega_2: Any, t80: Any, t81: Any, warping_constant: Any, t82: Any, d_governing_offset_d_spacing: Any, t84: Any, omega_3: Any, t90: Any, t94: Any, t97: Any, d_width_d_bottom_width: Any, t98: Any, t99: Any, t100: Any, z_top: Any, t102: Any, t106: Any, t108: Any, t112: Any, t114: Any, t115: Any, t116: Any, t117: Any, t118: Any, t119: Any, t120: Any, t121: Any, t122: Any, t123: Any, t124: Any, t125: Any, t126: Any, t127: Any, t128: Any, t129: Any, t133: Any, t134: Any, t136: Any, t137: Any, t138: Any, t139: Any, t140: Any, t141: Any, t142: Any, t143: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d top_thickness, d inertia/d
    top_thickness, d torsion_constant/d top_thickness, d warping_constant/d top_thickness, d centroid_depth/d
    top_thickness, d shear_centre_depth/d top_thickness, d point_depth/d top_thickness, d warping_ordinate/d
    top_thickness, d psi/d top_thickness, d tip_ordinate/d top_thickness, d lateral_inertia/d top_thickness, d
    governing_depth/d top_thickness, d corner_depth/d top_thickness, d slab_depth/d top_thickness, d
    governing_ordinate/d top_thickness, d corner_ordinate/d top_thickness, d slab_ordinate/d top_thickness.

    195 operations.
    """
    t1 = slab_thickness > 0.0
    t34 = t33 > 0.0
    t277 = top_width + t134
    d_area_d_top_thickness = girders * t277
    t278 = t119 * (t136 + t137) + t120 * t277
    t279 = t133 - t278
    t280 = t18 * t279
    t281 = t280 + t280
    t282 = z_G * t278
    t283 = t282 + t282
    t284 = 0.3333333333333333 * t281 + 0.3333333333333333 * t283
    t285 = -0.3333333333333333 * (t18 * t278 + z_G * t279) + t284
    t286 = t138 + t10 * t285 + (t2 * t281 + (top_width * t20 + t3 * t283))
    t287 = girders * t286
    t288 = t25 * (t139 + girders * (z_G * t277 + A * t278)) + t24 * (t121 * d_area_d_top_thickness)
    t289 = t26 * (-0.5 - t288)
    t290 = t28 * (t278 - t288)
    t291 = t29 * d_area_d_top_thickness + t11 * (t290 + t290)
    d_inertia_d_top_thickness = where(t34, t287 + (A_c * (t289 + t289) + t291), t287)
    t292 = t37 + top_thickness * (top_thickness + top_thickness)
    d_torsion_constant_d_top_thickness = girders * (t38 * t292 + t140)
    t293 = girders * t50
    t294 = t56 * t277
    t295 = t142 + h_2 * (t48 * (t50 * t129))
    t296 = -1.0 - t278
    t297 = t61 * t294 + t57 * t296 + (-t141 - (z_S * t293 + t51 * t295))
    t298 = t63 * t297 + t62 * (t122 * (t294 - t293))
    t299 = -0.5 - t298
    t300 = t64 * t299
    t301 = t295 - t298
    t302 = t66 * t301
    t303 = t296 - t298
    t304 = t70 * t303
    t305 = t73 * t277
    t306 = t143 + t76 * t295
    t307 = omega * t306
    t308 = t79 * t295
    t309 = omega_2 * t308
    t310 = t78 * (t307 + t307) + (t81 * (t309 + t309) + t38 * t80)
    t311 = girders * t310 + t73 * t286
    t312 = I_Zc * (t300 + t300) + (t67 * t293 + t51 * (t302 + t302))
    d_warping_constant_d_top_thickness = where(t34, t311 + (t74 * (t304 + t304) + t71 * t305 + t312), t311)
    d_centroid_depth_d_top_thickness = where(t34, t288, t278)
    d_shear_centre_depth_d_top_thickness = where(t34, t298, t295)
    d_point_depth_d_top_thickness = t133 - d_centroid_depth_d_top_thickness
    t313 = t84 * t303
    t314 = t84 * t279
    t315 = t306 - t314
    d_tip_ordinate_d_top_thickness = where(t34, t75 * t301 + t313 + t315, t315)
    t316 = t84 * t278
    t317 = t313 + t90 * t301
    t318 = t308 + t316
    t319 = where((t94 < omega_3) | (omega_3 != omega_3), d_tip_ordinate_d_top_thickness, t123 * where(t34, t317 + t318, t318))
    d_warping_ordinate_d_top_thickness = where(d_width_d_bottom_width > 0.0, t319, where(t34, t313 - t314, t97 * t279))
    t320 = t100 * (t124 * d_warping_ordinate_d_top_thickness)
    t321 = t82 * d_warping_constant_d_top_thickness + warping_constant * d_point_depth_d_top_thickness
    t322 = t125 * (t320 + t98 * (t99 * d_inertia_d_top_thickness))
    d_psi_d_top_thickness = where(warping_constant > 0.0, t322 + t126 * t321, 0.0)
    d_lateral_inertia_d_top_thickness = t293 + t305
    d_corner_depth_d_top_thickness = -0.5 - d_centroid_depth_d_top_thickness
    d_governing_depth_d_top_thickness = where(z_top < t102, d_corner_depth_d_top_thickness, d_point_depth_d_top_thickness)
    d_slab_depth_d_top_thickness = where(t34, d_corner_depth_d_top_thickness, 0.0)
    t323 = spacing * (0.5 * d_governing_offset_d_spacing)
    t324 = t316 + (t308 + t323)
    t325 = t316 + (t323 - t308)
    t326 = -t314 - t306
    d_corner_ordinate_d_top_thickness = where(t1 & (t106 < t108), where(t34, t313 + t79 * t301 + t325, t325), where(t34, t317 + t324, t324))
    d_corner_ordinate_d_top_thickness_2 = where(t1 & (t112 < t114), where(t34, t313 + t76 * t301 + t326, t326), d_tip_ordinate_d_top_thickness)
    t327 = where((t118 < t117) | (t117 != t117), t127 * d_corner_ordinate_d_top_thickness, t128 * d_corner_ordinate_d_top_thickness_2)
    d_governing_ordinate_d_top_thickness = where(t115 > 0.0, -t327, t327)
    d_slab_ordinate_d_top_thickness = where(t34, where(t34, t116 * t299, 0.0), 0.0)
    return d_area_d_top_thickness, d_inertia_d_top_thickness, d_torsion_constant_d_top_thickness, d_warping_constant_d_top_thickness, d_centroid_depth_d_top_thickness, d_shear_centre_depth_d_top_thickness, d_point_depth_d_top_thickness, d_tip_ordinate_d_top_thickness, d_warping_ordinate_d_top_thickness, d_psi_d_top_thickness, d_lateral_inertia_d_top_thickness, d_corner_depth_d_top_thickness, d_governing_depth_d_top_thickness, d_slab_depth_d_top_thickness, d_corner_ordinate_d_top_thickness, d_corner_ordinate_d_top_thickness_2, d_governing_ordinate_d_top_thickness, d_slab_ordinate_d_top_thickness


@stage
def stage_6(bottom_width: Any, bottom_thickness: Any, girders: Any, slab_thickness: Any, t2: Any, t3: Any, h_2: Any, t10: Any, A: Any, t11: Any, A_c: Any, z_G: Any, t18: Any, t19: Any, t24: Any, t25: Any, t26: Any, t28: Any, t29: Any, t33: Any, inertia: Any, t35: Any, I_Zc: Any, t46: Any, t48: Any, t51: Any, t56: Any, t57: Any, t59: Any, z_S: Any, t61: Any, t62: Any, t63: Any, t64: Any, t66: Any, t67: Any, t70: Any, t71: Any, t73: Any, t74: Any, t75: Any, t76: Any, omega: Any, t77: Any, t78: Any, t79: Any, omega_2: Any, t81: Any, warping_constant: Any, t82: Any, t84: Any, omega_3: Any, t90: Any, t94: Any, t97: Any, d_width_d_bottom_width: Any, t98: Any, t99: Any, t100: Any, t106: Any, t108: Any, t112: Any, t114: Any, t115: Any, t116: Any, t117: Any, t118: Any, t119: Any, t120: Any, t121: Any, t122: Any, t123: Any, t124: Any, t125: Any, t126: Any, t127: Any, t128: Any, t129: Any, t130: Any, t131: Any, t132: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d bottom_width, d inertia/d
    bottom_width, d torsion_constant/d bottom_width, d warping_constant/d bottom_width, d centroid_depth/d
    bottom_width, d shear_centre_depth/d bottom_width, d point_depth/d bottom_width, d warping_ordinate/d
    bottom_width, d psi/d bottom_width, d tip_ordinate/d bottom_width, d lateral_inertia/d bottom_width, d
    governing_depth/d bottom_width, d corner_depth/d bottom_width, d slab_depth/d bottom_width, d governing_offset/d
    bottom_width, d corner_offset/d bottom_width, d governing_ordinate/d bottom_width, d corner_ordinate/d
    bottom_width, d slab_ordinate/d bottom_width.

    192 operations.
    """
    t1 = slab_thickness > 0.0
    t34 = t33 > 0.0
    t328 = t1 & (t112 < t114)
    t227 = t115 > 0.0
    d_area_d_bottom_width = bottom_thickness * girders
    t329 = t119 * (bottom_thickness * h_2) + bottom_thickness * t120
    t330 = -t329
    t331 = t18 * t330
    t332 = t331 + t331
    t333 = z_G * t329
    t334 = t333 + t333
    t335 = 0.3333333333333333 * t332 + 0.3333333333333333 * t334
    t336 = -0.3333333333333333 * (t18 * t329 + z_G * t330) + t335
    t337 = t10 * t336 + (bottom_thickness * t19 + t2 * t332 + t3 * t334)
    t338 = girders * t337
    t339 = t25 * (girders * (bottom_thickness * z_G + A * t329))
    t340 = t339 + t24 * (t121 * d_area_d_bottom_width)
    t341 = t26 * -t340
    t342 = t28 * (t329 - t340)
    t343 = t29 * d_area_d_bottom_width + t11 * (t342 + t342)
    d_inertia_d_bottom_width = where(t34, t338 + (A_c * (t341 + t341) + t343), t338)
    d_torsion_constant_d_bottom_width = girders * (0.3333333333333333 * (bottom_thickness * t35))
    t344 = t46 + bottom_width * (bottom_width + bottom_width)
    t345 = bottom_thickness * (0.08333333333333333 * t344)
    t346 = girders * t345
    t347 = bottom_thickness * t56
    t348 = h_2 * (t59 * t345 + t48 * (t129 * t345))
    t349 = t61 * t347 + t57 * t330 - (z_S * t346 + t51 * t348)
    t350 = t63 * t349 + t62 * (t122 * (t347 - t346))
    t351 = -t350
    t352 = t64 * t351
    t353 = t348 - t350
    t354 = t66 * t353
    t355 = t330 - t350
    t356 = t70 * t355
    t357 = bottom_thickness * t73
    t358 = 0.5 * h_2 + (t130 + t76 * t348)
    t359 = omega * t358
    t360 = t78 * (t359 + t359) + t77 * (0.3333333333333333 * bottom_thickness)
    t361 = t79 * t348
    t362 = omega_2 * t361
    t363 = girders * (t360 + t81 * (t362 + t362)) + t73 * t337
    t364 = I_Zc * (t352 + t352) + (t67 * t346 + t51 * (t354 + t354))
    d_warping_constant_d_bottom_width = where(t34, t363 + (t74 * (t356 + t356) + t71 * t357 + t364), t363)
    d_centroid_depth_d_bottom_width = where(t34, t340, t329)
    d_shear_centre_depth_d_bottom_width = where(t34, t350, t348)
    d_point_depth_d_bottom_width = -d_centroid_depth_d_bottom_width
    t365 = t84 * t355
    t366 = t84 * t330
    t367 = t358 - t366
    d_tip_ordinate_d_bottom_width = where(t34, t131 + t75 * t353 + t365 + t367, t367)
    t368 = t84 * t329
    t369 = t361 + t368
    t370 = where(t34, t365 + t90 * t353 + t369, t369)
    t371 = where((t94 < omega_3) | (omega_3 != omega_3), d_tip_ordinate_d_bottom_width, t123 * t370)
    d_warping_ordinate_d_bottom_width = where(d_width_d_bottom_width > 0.0, t371, where(t34, t365 - t366, t97 * t330))
    t372 = t99 * d_inertia_d_bottom_width + inertia * (0.5 * d_width_d_bottom_width)
    t373 = t100 * (t124 * d_warping_ordinate_d_bottom_width)
    t374 = t82 * d_warping_constant_d_bottom_width + warping_constant * d_point_depth_d_bottom_width
    d_psi_d_bottom_width = where(warping_constant > 0.0, t125 * (t373 + t98 * t372) + t126 * t374, 0.0)
    d_lateral_inertia_d_bottom_width = t346 + t357
    d_slab_depth_d_bottom_width = where(t34, d_point_depth_d_bottom_width, 0.0)
    t375 = t368 - t361
    t376 = -t366 - t358
    t377 = where(t34, t365 + (t132 + t76 * t353) + t376, t376)
    d_corner_offset_d_bottom_width = where(t328, -0.5, 0.5)
    d_governing_offset_d_bottom_width = where(t227, 0.0, d_corner_offset_d_bottom_width)
    d_corner_ordinate_d_bottom_width = where(t1 & (t106 < t108), where(t34, t365 + t79 * t353 + t375, t375), t370)
    d_corner_ordinate_d_bottom_width_2 = where(t328, t377, d_tip_ordinate_d_bottom_width)
    t378 = where((t118 < t117) | (t117 != t117), t127 * d_corner_ordinate_d_bottom_width, t128 * d_corner_ordinate_d_bottom_width_2)
    d_governing_ordinate_d_bottom_width = where(t227, -t378, t378)
    d_slab_ordinate_d_bottom_width = where(t34, where(t34, t116 * t351, 0.0), 0.0)
    return d_area_d_bottom_width, d_inertia_d_bottom_width, d_torsion_constant_d_bottom_width, d_warping_constant_d_bottom_width, d_centroid_depth_d_bottom_width, d_shear_centre_depth_d_bottom_width, d_point_depth_d_bottom_width, d_tip_ordinate_d_bottom_width, d_warping_ordinate_d_bottom_width, d_psi_d_bottom_width, d_lateral_inertia_d_bottom_width, d_slab_depth_d_bottom_width, d_corner_offset_d_bottom_width, d_governing_offset_d_bottom_width, d_corner_ordinate_d_bottom_width, d_corner_ordinate_d_bottom_width_2, d_governing_ordinate_d_bottom_width, d_slab_ordinate_d_bottom_width


@stage
def stage_7(bottom_width: Any, bottom_thickness: Any, girders: Any, spacing: Any, slab_thickness: Any, t2: Any, t3: Any, h_2: Any, t10: Any, A: Any, t11: Any, A_c: Any, z_G: Any, t18: Any, t19: Any, t24: Any, t25: Any, t26: Any, t28: Any, t29: Any, t33: Any, t35: Any, t36: Any, I_Zc: Any, t47: Any, t48: Any, t51: Any, t56: Any, t57: Any, t59: Any, z_S: Any, t61: Any, t62: Any, t63: Any, t64: Any, t66: Any, t67: Any, t70: Any, t71: Any, t73: Any, t74: Any, t75: Any, t76: Any, omega: Any, t77: Any, t78: Any, t79: Any, omega_2: Any, t81: Any, warping_constant: Any, t82: Any, d_governing_offset_d_spacing: Any, t84: Any, omega_3: Any, t90: Any, t94: Any, t97: Any, d_width_d_bottom_width: Any, t98: Any, t99: Any, t100: Any, z_top: Any, t102: Any, t106: Any, t108: Any, t112: Any, t114: Any, t115: Any, t116: Any, t117: Any, t118: Any, t119: Any, t120: Any, t121: Any, t122: Any, t123: Any, t124: Any, t125: Any, t126: Any, t127: Any, t128: Any, t129: Any, t133: Any, t134: Any, t136: Any, t137: Any, t138: Any, t140: Any, t142: Any, t143: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d bottom_thickness, d inertia/d
    bottom_thickness, d torsion_constant/d bottom_thickness, d warping_constant/d bottom_thickness, d
    centroid_depth/d bottom_thickness, d shear_centre_depth/d bottom_thickness, d point_depth/d bottom_thickness, d
    warping_ordinate/d bottom_thickness, d psi/d bottom_thickness, d tip_ordinate/d bottom_thickness, d
    lateral_inertia/d bottom_thickness, d governing_depth/d bottom_thickness, d corner_depth/d bottom_thickness, d
    slab_depth/d bottom_thickness, d governing_ordinate/d bottom_thickness, d corner_ordinate/d bottom_thickness, d
    slab_ordinate/d bottom_thickness.

    198 operations.
    """
    t1 = slab_thickness > 0.0
    t34 = t33 > 0.0
    t379 = bottom_width + t134
    d_area_d_bottom_thickness = girders * t379
    t380 = t119 * (t136 + (t137 + bottom_width * h_2)) + t120 * t379
    t381 = -t380
    t382 = t133 - t380
    t383 = t18 * t382
    t384 = t383 + t383
    t385 = z_G * t380
    t386 = t385 + t385
    t387 = 0.3333333333333333 * t384 + 0.3333333333333333 * t386
    t388 = -0.3333333333333333 * (t18 * t380 + z_G * t382) + t387
    t389 = t138 + t10 * t388 + (bottom_width * t19 + t2 * t384 + t3 * t386)
    t390 = girders * t389
    t391 = t25 * (girders * (z_G * t379 + A * t380)) + t24 * (t121 * d_area_d_bottom_thickness)
    t392 = t26 * -t391
    t393 = t28 * (t380 - t391)
    t394 = t29 * d_area_d_bottom_thickness + t11 * (t393 + t393)
    d_inertia_d_bottom_thickness = where(t34, t390 + (A_c * (t392 + t392) + t394), t390)
    t395 = bottom_thickness * (bottom_thickness + bottom_thickness)
    d_torsion_constant_d_bottom_thickness = girders * (t140 + t36 * (t35 + t395))
    t396 = girders * t47
    t397 = t56 * t379
    t398 = t142 + h_2 * (t47 * t59 + t48 * (t47 * t129))
    t399 = t61 * t397 + t57 * t381 - (z_S * t396 + t51 * t398)
    t400 = t63 * t399 + t62 * (t122 * (t397 - t396))
    t401 = -t400
    t402 = t64 * t401
    t403 = t398 - t400
    t404 = t66 * t403
    t405 = t381 - t400
    t406 = t70 * t405
    t407 = t73 * t379
    t408 = t143 + t76 * t398
    t409 = omega * t408
    t410 = t79 * t398
    t411 = omega_2 * t410
    t412 = t78 * (t409 + t409) + t36 * t77 + t81 * (t411 + t411)
    t413 = girders * t412 + t73 * t389
    t414 = I_Zc * (t402 + t402) + (t67 * t396 + t51 * (t404 + t404))
    d_warping_constant_d_bottom_thickness = where(t34, t413 + (t74 * (t406 + t406) + t71 * t407 + t414), t413)
    d_centroid_depth_d_bottom_thickness = where(t34, t391, t380)
    d_shear_centre_depth_d_bottom_thickness = where(t34, t400, t398)
    d_corner_depth_d_bottom_thickness = -d_centroid_depth_d_bottom_thickness
    d_point_depth_d_bottom_thickness = t133 - d_centroid_depth_d_bottom_thickness
    t415 = t84 * t405
    t416 = t84 * t382
    t417 = -t416
    t418 = t75 * t403 + t415
    t419 = t408 - t416
    d_tip_ordinate_d_bottom_thickness = where(t34, t418 + t419, t419)
    t420 = t84 * t380
    t421 = t410 + t420
    t422 = where(t34, t415 + t90 * t403 + t421, t421)
    t423 = where((t94 < omega_3) | (omega_3 != omega_3), d_tip_ordinate_d_bottom_thickness, t123 * t422)
    d_warping_ordinate_d_bottom_thickness = where(d_width_d_bottom_width > 0.0, t423, where(t34, t415 - t416, t97 * t382))
    t424 = t100 * (t124 * d_warping_ordinate_d_bottom_thickness)
    t425 = t424 + t98 * (t99 * d_inertia_d_bottom_thickness)
    t426 = warping_constant * d_point_depth_d_bottom_thickness
    t427 = t82 * d_warping_constant_d_bottom_thickness + t426
    d_psi_d_bottom_thickness = where(warping_constant > 0.0, t125 * t425 + t126 * t427, 0.0)
    d_lateral_inertia_d_bottom_thickness = t396 + t407
    d_corner_depth_d_bottom_thickness_2 = d_corner_depth_d_bottom_thickness + (0.5 + t133)
    d_governing_depth_d_bottom_thickness = where(z_top < t102, d_corner_depth_d_bottom_thickness, d_corner_depth_d_bottom_thickness_2)
    d_slab_depth_d_bottom_thickness = where(t34, d_corner_depth_d_bottom_thickness, 0.0)
    t428 = t420 - t410
    t429 = spacing * (-0.5 * d_governing_offset_d_spacing)
    t430 = t417 + (t408 + t429)
    t431 = t417 + (t429 - t408)
    d_corner_ordinate_d_bottom_thickness = where(t1 & (t106 < t108), where(t34, t415 + t79 * t403 + t428, t428), t422)
    d_corner_ordinate_d_bottom_thickness_2 = where(t1 & (t112 < t114), where(t34, t415 + t76 * t403 + t431, t431), where(t34, t418 + t430, t430))
    t432 = where((t118 < t117) | (t117 != t117), t127 * d_corner_ordinate_d_bottom_thickness, t128 * d_corner_ordinate_d_bottom_thickness_2)
    d_governing_ordinate_d_bottom_thickness = where(t115 > 0.0, -t432, t432)
    d_slab_ordinate_d_bottom_thickness = where(t34, where(t34, t116 * t401, 0.0), 0.0)
    return d_area_d_bottom_thickness, d_inertia_d_bottom_thickness, d_torsion_constant_d_bottom_thickness, d_warping_constant_d_bottom_thickness, d_centroid_depth_d_bottom_thickness, d_shear_centre_depth_d_bottom_thickness, d_corner_depth_d_bottom_thickness, d_point_depth_d_bottom_thickness, d_tip_ordinate_d_bottom_thickness, d_warping_ordinate_d_bottom_thickness, d_psi_d_bottom_thickness, d_lateral_inertia_d_bottom_thickness, d_corner_depth_d_bottom_thickness_2, d_governing_depth_d_bottom_thickness, d_slab_depth_d_bottom_thickness, d_corner_ordinate_d_bottom_thickness, d_corner_ordinate_d_bottom_thickness_2, d_governing_ordinate_d_bottom_thickness, d_slab_ordinate_d_bottom_thickness


@stage
def stage_8(girders: Any, spacing: Any, slab_thickness: Any, A: Any, z_G: Any, t18: Any, I_H: Any, t33: Any, inertia: Any, I_Zc: Any, t51: Any, t53: Any, t55: Any, t61: Any, t62: Any, t63: Any, t64: Any, t66: Any, t70: Any, t71: Any, t72: Any, t74: Any, t75: Any, t76: Any, t79: Any, warping_constant: Any, t82: Any, d_governing_offset_d_spacing: Any, t84: Any, omega_3: Any, t90: Any, t94: Any, t96: Any, d_width_d_bottom_width: Any, t98: Any, t100: Any, t103: Any, t106: Any, t108: Any, t109: Any, t112: Any, t114: Any, t115: Any, t116: Any, t117: Any, t118: Any, t122: Any, t123: Any, t124: Any, t125: Any, t126: Any, t127: Any, t128: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives d warping_constant/d spacing, d
    shear_centre_depth/d spacing, d warping_ordinate/d spacing, d psi/d spacing, d tip_ordinate/d spacing, d width/d
    spacing, d lateral_inertia/d spacing, d governing_ordinate/d spacing, d corner_ordinate/d spacing, d
    slab_ordinate/d spacing.

    100 operations.
    """
    t1 = slab_thickness > 0.0
    t34 = t33 > 0.0
    t433 = spacing + spacing
    t434 = A * (t55 * t433)
    t435 = t63 * (t61 * t434) + t62 * (t122 * t434)
    t436 = -t435
    t437 = t64 * t436
    t438 = t66 * t436
    t439 = t70 * t436
    t440 = t72 * t433
    d_lateral_inertia_d_spacing = A * t440
    t441 = t74 * (t439 + t439) + t71 * d_lateral_inertia_d_spacing
    t442 = I_H * t440
    t443 = t441 + (I_Zc * (t437 + t437) + t51 * (t438 + t438))
    d_warping_constant_d_spacing = where(t34, t442 + t443, t442)
    d_shear_centre_depth_d_spacing = where(t34, t435, 0.0)
    t444 = t84 * t436 + t70 * d_governing_offset_d_spacing
    t445 = t18 * d_governing_offset_d_spacing
    t446 = -t445
    t447 = t75 * t436 + t444
    d_tip_ordinate_d_spacing = where(t34, t446 + t447, t446)
    t448 = z_G * d_governing_offset_d_spacing
    t449 = t444 + t90 * t436
    t450 = where((t94 < omega_3) | (omega_3 != omega_3), d_tip_ordinate_d_spacing, t123 * where(t34, t448 + t449, t448))
    d_warping_ordinate_d_spacing = where(d_width_d_bottom_width > 0.0, t450, where(t34, t444 - t445, t18 * t96))
    d_width_d_spacing = where(girders < 2.0, 0.0, t53)
    t451 = t100 * (t124 * d_warping_ordinate_d_spacing) + t98 * (inertia * (0.5 * d_width_d_spacing))
    t452 = t125 * t451 + t126 * (t82 * d_warping_constant_d_spacing)
    d_psi_d_spacing = where(warping_constant > 0.0, t452, 0.0)
    t453 = t103 + t448
    t454 = t109 - t445
    d_corner_ordinate_d_spacing = where(t1 & (t106 < t108), where(t34, t453 + (t444 + t79 * t436), t453), where(t34, t449 + t453, t453))
    d_corner_ordinate_d_spacing_2 = where(t1 & (t112 < t114), where(t34, t454 + (t444 + t76 * t436), t454), where(t34, t447 + t454, t454))
    t455 = where((t118 < t117) | (t117 != t117), t127 * d_corner_ordinate_d_spacing, t128 * d_corner_ordinate_d_spacing_2)
    d_governing_ordinate_d_spacing = where(t115 > 0.0, -t455, t455)
    d_slab_ordinate_d_spacing = where(t34, where(t34, t116 * t436, 0.0), 0.0)
    return d_lateral_inertia_d_spacing, d_warping_constant_d_spacing, d_shear_centre_depth_d_spacing, d_tip_ordinate_d_spacing, d_warping_ordinate_d_spacing, d_width_d_spacing, d_psi_d_spacing, d_corner_ordinate_d_spacing, d_corner_ordinate_d_spacing_2, d_governing_ordinate_d_spacing, d_slab_ordinate_d_spacing


@stage
def stage_9(web_thickness: Any, girders: Any, slab_thickness: Any, t2: Any, t3: Any, t4: Any, t6: Any, h_2: Any, t10: Any, A: Any, t11: Any, A_c: Any, t16: Any, z_G: Any, t18: Any, t22: Any, t24: Any, t25: Any, t26: Any, t28: Any, t29: Any, t33: Any, t40: Any, I_Zc: Any, t51: Any, t56: Any, t57: Any, t60: Any, t61: Any, t62: Any, t63: Any, t64: Any, t66: Any, t70: Any, t71: Any, t73: Any, t74: Any, t75: Any, t76: Any, omega: Any, t78: Any, t79: Any, omega_2: Any, t81: Any, warping_constant: Any, t82: Any, t84: Any, omega_3: Any, t90: Any, t94: Any, t97: Any, d_width_d_bottom_width: Any, t98: Any, t99: Any, t100: Any, z_top: Any, t102: Any, t106: Any, t108: Any, t112: Any, t114: Any, t115: Any, t116: Any, t117: Any, t118: Any, t119: Any, t120: Any, t121: Any, t122: Any, t123: Any, t124: Any, t125: Any, t126: Any, t127: Any, t128: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d overall_depth, d inertia/d
    overall_depth, d torsion_constant/d overall_depth, d warping_constant/d overall_depth, d centroid_depth/d
    overall_depth, d shear_centre_depth/d overall_depth, d point_depth/d overall_depth, d warping_ordinate/d
    overall_depth, d psi/d overall_depth, d tip_ordinate/d overall_depth, d lateral_inertia/d overall_depth, d
    governing_depth/d overall_depth, d corner_depth/d overall_depth, d slab_depth/d overall_depth, d
    governing_ordinate/d overall_depth, d corner_ordinate/d overall_depth, d slab_ordinate/d overall_depth.

    177 operations.
    """
    t1 = slab_thickness > 0.0
    t34 = t33 > 0.0
    t456 = where(t4 > 0.0, 0.0, where(t6 > 0.0, 1.0, 0.0))
    t457 = web_thickness * t456
    d_area_d_overall_depth = girders * t457
    t458 = h_2 * t456
    t459 = t119 * (t16 * (t458 + t458) + t2 * t456) + t120 * t457
    t460 = -t459
    t461 = t456 - t459
    t462 = t18 * t461
    t463 = t462 + t462
    t464 = z_G * t459
    t465 = t464 + t464
    t466 = 0.3333333333333333 * t463 + 0.3333333333333333 * t465
    t467 = -0.3333333333333333 * (t18 * t459 + z_G * t461) + t466
    t468 = t22 * t457 + t10 * t467 + (t2 * t463 + t3 * t465)
    t469 = girders * t468
    t470 = t25 * (girders * (z_G * t457 + A * t459)) + t24 * (t121 * d_area_d_overall_depth)
    t471 = t26 * -t470
    t472 = t28 * (t459 - t470)
    t473 = t29 * d_area_d_overall_depth + t11 * (t472 + t472)
    d_inertia_d_overall_depth = where(t34, t469 + (A_c * (t471 + t471) + t473), t469)
    d_torsion_constant_d_overall_depth = girders * (t40 * t456)
    t474 = t56 * t457
    t475 = t60 * t456
    t476 = t63 * (t61 * t474 + t57 * t460 - t51 * t475) + t62 * (t122 * t474)
    t477 = -t476
    t478 = t64 * t477
    t479 = t475 - t476
    t480 = t66 * t479
    t481 = t460 - t476
    t482 = t70 * t481
    d_lateral_inertia_d_overall_depth = t73 * t457
    t483 = t74 * (t482 + t482) + t71 * d_lateral_inertia_d_overall_depth
    t484 = t75 * t456 + t76 * t475
    t485 = omega * t484
    t486 = t79 * t475
    t487 = omega_2 * t486
    t488 = girders * (t78 * (t485 + t485) + t81 * (t487 + t487))
    t489 = t488 + t73 * t468
    t490 = t483 + (I_Zc * (t478 + t478) + t51 * (t480 + t480))
    d_warping_constant_d_overall_depth = where(t34, t489 + t490, t489)
    d_centroid_depth_d_overall_depth = where(t34, t470, t459)
    d_shear_centre_depth_d_overall_depth = where(t34, t476, t475)
    d_corner_depth_d_overall_depth = -d_centroid_depth_d_overall_depth
    d_point_depth_d_overall_depth = t456 - d_centroid_depth_d_overall_depth
    t491 = t84 * t481
    t492 = t84 * t461
    t493 = t484 - t492
    d_tip_ordinate_d_overall_depth = where(t34, t75 * t479 + t491 + t493, t493)
    t494 = t84 * t459
    t495 = t486 + t494
    t496 = where(t34, t491 + t90 * t479 + t495, t495)
    t497 = where((t94 < omega_3) | (omega_3 != omega_3), d_tip_ordinate_d_overall_depth, t123 * t496)
    d_warping_ordinate_d_overall_depth = where(d_width_d_bottom_width > 0.0, t497, where(t34, t491 - t492, t97 * t461))
    t498 = t100 * (t124 * d_warping_ordinate_d_overall_depth)
    t499 = t82 * d_warping_constant_d_overall_depth + warping_constant * d_point_depth_d_overall_depth
    t500 = t125 * (t498 + t98 * (t99 * d_inertia_d_overall_depth))
    d_psi_d_overall_depth = where(warping_constant > 0.0, t500 + t126 * t499, 0.0)
    d_governing_depth_d_overall_depth = where(z_top < t102, d_corner_depth_d_overall_depth, d_point_depth_d_overall_depth)
    d_slab_depth_d_overall_depth = where(t34, d_corner_depth_d_overall_depth, 0.0)
    t501 = t494 - t486
    t502 = -t492 - t484
    d_corner_ordinate_d_overall_depth = where(t1 & (t106 < t108), where(t34, t491 + t79 * t479 + t501, t501), t496)
    d_corner_ordinate_d_overall_depth_2 = where(t1 & (t112 < t114), where(t34, t491 + t76 * t479 + t502, t502), d_tip_ordinate_d_overall_depth)
    t503 = where((t118 < t117) | (t117 != t117), t127 * d_corner_ordinate_d_overall_depth, t128 * d_corner_ordinate_d_overall_depth_2)
    d_governing_ordinate_d_overall_depth = where(t115 > 0.0, -t503, t503)
    d_slab_ordinate_d_overall_depth = where(t34, where(t34, t116 * t477, 0.0), 0.0)
    return d_area_d_overall_depth, d_inertia_d_overall_depth, d_torsion_constant_d_overall_depth, d_lateral_inertia_d_overall_depth, d_warping_constant_d_overall_depth, d_centroid_depth_d_overall_depth, d_shear_centre_depth_d_overall_depth, d_corner_depth_d_overall_depth, d_point_depth_d_overall_depth, d_tip_ordinate_d_overall_depth, d_warping_ordinate_d_overall_depth, d_psi_d_overall_depth, d_governing_depth_d_overall_depth, d_slab_depth_d_overall_depth, d_corner_ordinate_d_overall_depth, d_corner_ordinate_d_overall_depth_2, d_governing_ordinate_d_overall_depth, d_slab_ordinate_d_overall_depth


@stage
def stage_10(slab_thickness: Any, slab_width: Any, t11: Any, t14: Any, t_e: Any, A_c: Any, z_slab: Any, t24: Any, t25: Any, t26: Any, t27: Any, t28: Any, t32: Any, t33: Any, t42: Any, t44: Any, t45: Any, I_Zc: Any, t51: Any, t57: Any, t62: Any, t63: Any, t64: Any, t65: Any, t66: Any, t69: Any, t70: Any, t74: Any, t75: Any, t76: Any, t79: Any, warping_constant: Any, t82: Any, t84: Any, omega_3: Any, t90: Any, t94: Any, d_width_d_bottom_width: Any, t98: Any, t99: Any, t100: Any, t106: Any, t108: Any, t112: Any, t114: Any, t115: Any, t116: Any, t117: Any, t118: Any, t121: Any, t122: Any, t123: Any, t124: Any, t125: Any, t126: Any, t127: Any, t128: Any, t139: Any, t141: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d slab_thickness, d inertia/d
    slab_thickness, d torsion_constant/d slab_thickness, d warping_constant/d slab_thickness, d centroid_depth/d
    slab_thickness, d shear_centre_depth/d slab_thickness, d point_depth/d slab_thickness, d warping_ordinate/d
    slab_thickness, d psi/d slab_thickness, d tip_ordinate/d slab_thickness, d lateral_inertia/d slab_thickness, d
    governing_depth/d slab_thickness, d corner_depth/d slab_thickness, d slab_depth/d slab_thickness, d
    governing_ordinate/d slab_thickness, d corner_ordinate/d slab_thickness, d slab_ordinate/d slab_thickness.

    126 operations.
    """
    t1 = slab_thickness > 0.0
    t34 = t33 > 0.0
    t504 = slab_width * t14
    d_area_d_slab_thickness = where(t1, t504, 0.0)
    t505 = t25 * (t139 + z_slab * t504) + t24 * (t121 * t504)
    t506 = t26 * (-0.5 - t505)
    t507 = t28 * -t505
    t508 = slab_thickness + slab_thickness
    t509 = t_e * (slab_width * (0.08333333333333333 * t508))
    t510 = t27 * t504 + A_c * (t506 + t506) + t11 * (t507 + t507)
    d_inertia_d_slab_thickness = where(t34, t14 * t32 + t509 + t510, 0.0)
    t511 = t14 * t42 + t_e * (slab_width * (0.3333333333333333 * t508))
    d_torsion_constant_d_slab_thickness = where(t1, t511, 0.0)
    t512 = t14 * t45
    t513 = t63 * (-(t141 + z_slab * t512) - t57) + t62 * (t122 * -t512)
    t514 = -t513
    t515 = t64 * (-0.5 - t513)
    t516 = t66 * t514
    t517 = t14 * t69 + t_e * (t44 * (0.006944444444444444 * t508))
    t518 = -1.0 - t513
    t519 = t70 * t518
    t520 = t65 * t512 + I_Zc * (t515 + t515) + t51 * (t516 + t516)
    d_warping_constant_d_slab_thickness = where(t34, t517 + (t74 * (t519 + t519) + t520), 0.0)
    d_centroid_depth_d_slab_thickness = where(t34, t505, 0.0)
    d_shear_centre_depth_d_slab_thickness = where(t34, t513, 0.0)
    d_point_depth_d_slab_thickness = -d_centroid_depth_d_slab_thickness
    t521 = t84 * t518
    d_tip_ordinate_d_slab_thickness = where(t34, t75 * t514 + t521, 0.0)
    t522 = where(t34, t521 + t90 * t514, 0.0)
    t523 = where((t94 < omega_3) | (omega_3 != omega_3), d_tip_ordinate_d_slab_thickness, t123 * t522)
    d_warping_ordinate_d_slab_thickness = where(d_width_d_bottom_width > 0.0, t523, where(t34, t521, 0.0))
    t524 = t100 * (t124 * d_warping_ordinate_d_slab_thickness)
    t525 = warping_constant * d_point_depth_d_slab_thickness
    t526 = t125 * (t524 + t98 * (t99 * d_inertia_d_slab_thickness))
    t527 = t126 * (t82 * d_warping_constant_d_slab_thickness + t525)
    d_psi_d_slab_thickness = where(warping_constant > 0.0, t526 + t527, 0.0)
    d_lateral_inertia_d_slab_thickness = where(t1, t512, 0.0)
    d_slab_depth_d_slab_thickness = where(t34, -1.0 - d_centroid_depth_d_slab_thickness, 0.0)
    d_corner_ordinate_d_slab_thickness = where(t1 & (t106 < t108), where(t34, t521 + t79 * t514, 0.0), t522)
    d_corner_ordinate_d_slab_thickness_2 = where(t1 & (t112 < t114), where(t34, t521 + t76 * t514, 0.0), d_tip_ordinate_d_slab_thickness)
    t528 = where((t118 < t117) | (t117 != t117), t127 * d_corner_ordinate_d_slab_thickness, t128 * d_corner_ordinate_d_slab_thickness_2)
    d_governing_ordinate_d_slab_thickness = where(t115 > 0.0, -t528, t528)
    d_slab_ordinate_d_slab_thickness = where(t34, where(t34, t116 * t514, 0.0), 0.0)
    return d_area_d_slab_thickness, d_inertia_d_slab_thickness, d_torsion_constant_d_slab_thickness, d_warping_constant_d_slab_thickness, d_centroid_depth_d_slab_thickness, d_shear_centre_depth_d_slab_thickness, d_point_depth_d_slab_thickness, d_tip_ordinate_d_slab_thickness, d_warping_ordinate_d_slab_thickness, d_psi_d_slab_thickness, d_lateral_inertia_d_slab_thickness, d_slab_depth_d_slab_thickness, d_corner_ordinate_d_slab_thickness, d_corner_ordinate_d_slab_thickness_2, d_governing_ordinate_d_slab_thickness, d_slab_ordinate_d_slab_thickness


@stage
def stage_11(slab_thickness: Any, slab_width: Any, t11: Any, t_e: Any, A_c: Any, z_slab: Any, t24: Any, t25: Any, t26: Any, t27: Any, t28: Any, t31: Any, t33: Any, t41: Any, t43: Any, I_Zc: Any, t51: Any, t62: Any, t63: Any, z_Sc: Any, t64: Any, t65: Any, t66: Any, t68: Any, t70: Any, t74: Any, t75: Any, t76: Any, t79: Any, warping_constant: Any, t82: Any, t84: Any, omega_3: Any, t90: Any, t94: Any, d_width_d_bottom_width: Any, t98: Any, t99: Any, t100: Any, t106: Any, t108: Any, t112: Any, t114: Any, t115: Any, t116: Any, t117: Any, t118: Any, t121: Any, t122: Any, t123: Any, t124: Any, t125: Any, t126: Any, t127: Any, t128: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d slab_width, d inertia/d
    slab_width, d torsion_constant/d slab_width, d warping_constant/d slab_width, d centroid_depth/d slab_width, d
    shear_centre_depth/d slab_width, d point_depth/d slab_width, d warping_ordinate/d slab_width, d psi/d
    slab_width, d tip_ordinate/d slab_width, d lateral_inertia/d slab_width, d governing_depth/d slab_width, d
    corner_depth/d slab_width, d slab_depth/d slab_width, d slab_offset/d slab_width, d governing_ordinate/d
    slab_width, d corner_ordinate/d slab_width, d slab_ordinate/d slab_width.

    117 operations.
    """
    t1 = slab_thickness > 0.0
    t34 = t33 > 0.0
    d_area_d_slab_width = where(t1, t_e, 0.0)
    t529 = t25 * (t_e * z_slab) + t24 * (t_e * t121)
    t530 = -t529
    t531 = t26 * t530
    t532 = t28 * t530
    t533 = t_e * t27 + A_c * (t531 + t531) + t11 * (t532 + t532)
    d_inertia_d_slab_width = where(t34, t_e * t31 + t533, 0.0)
    d_torsion_constant_d_slab_width = where(t1, t_e * t41, 0.0)
    t534 = t43 + slab_width * (slab_width + slab_width)
    t535 = t_e * (0.08333333333333333 * t534)
    t536 = t63 * -(z_slab * t535) + t62 * (t122 * -t535)
    t537 = -t536
    t538 = t64 * t537
    t539 = t66 * t537
    t540 = t70 * t537
    t541 = t65 * t535 + I_Zc * (t538 + t538) + t51 * (t539 + t539)
    t542 = t_e * (t68 * t534) + (t74 * (t540 + t540) + t541)
    d_warping_constant_d_slab_width = where(t34, t542, 0.0)
    d_centroid_depth_d_slab_width = where(t34, t529, 0.0)
    d_shear_centre_depth_d_slab_width = where(t34, t536, 0.0)
    d_point_depth_d_slab_width = -d_centroid_depth_d_slab_width
    t543 = t84 * t537
    d_tip_ordinate_d_slab_width = where(t34, t75 * t537 + t543, 0.0)
    t544 = where(t34, t543 + t90 * t537, 0.0)
    t545 = where((t94 < omega_3) | (omega_3 != omega_3), d_tip_ordinate_d_slab_width, t123 * t544)
    d_warping_ordinate_d_slab_width = where(d_width_d_bottom_width > 0.0, t545, where(t34, t543, 0.0))
    t546 = t100 * (t124 * d_warping_ordinate_d_slab_width) + t98 * (t99 * d_inertia_d_slab_width)
    t547 = t82 * d_warping_constant_d_slab_width + warping_constant * d_point_depth_d_slab_width
    d_psi_d_slab_width = where(warping_constant > 0.0, t125 * t546 + t126 * t547, 0.0)
    d_lateral_inertia_d_slab_width = where(t1, t535, 0.0)
    d_slab_depth_d_slab_width = where(t34, d_point_depth_d_slab_width, 0.0)
    d_slab_offset_d_slab_width = where(t1, -0.5, 0.0)
    d_corner_ordinate_d_slab_width = where(t1 & (t106 < t108), where(t34, t543 + t79 * t537, 0.0), t544)
    d_corner_ordinate_d_slab_width_2 = where(t1 & (t112 < t114), where(t34, t543 + t76 * t537, 0.0), d_tip_ordinate_d_slab_width)
    t548 = where((t118 < t117) | (t117 != t117), t127 * d_corner_ordinate_d_slab_width, t128 * d_corner_ordinate_d_slab_width_2)
    d_governing_ordinate_d_slab_width = where(t115 > 0.0, -t548, t548)
    t549 = -0.5 * (-z_Sc + (z_slab + 0.5 * slab_thickness)) + t116 * t537
    d_slab_ordinate_d_slab_width = where(t34, where(t34, t549, 0.0), 0.0)
    return d_area_d_slab_width, d_inertia_d_slab_width, d_torsion_constant_d_slab_width, d_warping_constant_d_slab_width, d_centroid_depth_d_slab_width, d_shear_centre_depth_d_slab_width, d_point_depth_d_slab_width, d_tip_ordinate_d_slab_width, d_warping_ordinate_d_slab_width, d_psi_d_slab_width, d_lateral_inertia_d_slab_width, d_slab_depth_d_slab_width, d_slab_offset_d_slab_width, d_corner_ordinate_d_slab_width, d_corner_ordinate_d_slab_width_2, d_governing_ordinate_d_slab_width, d_slab_ordinate_d_slab_width


@stage
def stage_12(slab_thickness: Any, slab_width: Any, modular_ratio: Any, t11: Any, t12: Any, t13: Any, A_c: Any, z_slab: Any, t24: Any, t25: Any, t26: Any, t27: Any, t28: Any, t32: Any, t33: Any, t42: Any, t45: Any, I_Zc: Any, t51: Any, t62: Any, t63: Any, t64: Any, t65: Any, t66: Any, t69: Any, t70: Any, t74: Any, t75: Any, t76: Any, t79: Any, warping_constant: Any, t82: Any, t84: Any, omega_3: Any, t90: Any, t94: Any, d_width_d_bottom_width: Any, t98: Any, t99: Any, t100: Any, t106: Any, t108: Any, t112: Any, t114: Any, t115: Any, t116: Any, t117: Any, t118: Any, t121: Any, t122: Any, t123: Any, t124: Any, t125: Any, t126: Any, t127: Any, t128: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d modular_ratio, d inertia/d
    modular_ratio, d torsion_constant/d modular_ratio, d warping_constant/d modular_ratio, d centroid_depth/d
    modular_ratio, d shear_centre_depth/d modular_ratio, d point_depth/d modular_ratio, d warping_ordinate/d
    modular_ratio, d psi/d modular_ratio, d tip_ordinate/d modular_ratio, d lateral_inertia/d modular_ratio, d
    governing_depth/d modular_ratio, d corner_depth/d modular_ratio, d slab_depth/d modular_ratio, d
    governing_ordinate/d modular_ratio, d corner_ordinate/d modular_ratio, d slab_ordinate/d modular_ratio.

    111 operations.
    """
    t1 = slab_thickness > 0.0
    t34 = t33 > 0.0
    t550 = slab_thickness * where(t12 > 0.0, -t13 / modular_ratio, 0.0)
    t551 = slab_width * t550
    d_area_d_modular_ratio = where(t1, t551, 0.0)
    t552 = t25 * (z_slab * t551) + t24 * (t121 * t551)
    t553 = -t552
    t554 = t26 * t553
    t555 = t28 * t553
    t556 = t27 * t551 + A_c * (t554 + t554) + t11 * (t555 + t555)
    d_inertia_d_modular_ratio = where(t34, t32 * t550 + t556, 0.0)
    d_torsion_constant_d_modular_ratio = where(t1, t42 * t550, 0.0)
    t557 = t45 * t550
    t558 = t63 * -(z_slab * t557) + t62 * (t122 * -t557)
    t559 = -t558
    t560 = t64 * t559
    t561 = t66 * t559
    t562 = t70 * t559
    t563 = t65 * t557 + I_Zc * (t560 + t560) + t51 * (t561 + t561)
    d_warping_constant_d_modular_ratio = where(t34, t69 * t550 + (t74 * (t562 + t562) + t563), 0.0)
    d_centroid_depth_d_modular_ratio = where(t34, t552, 0.0)
    d_shear_centre_depth_d_modular_ratio = where(t34, t558, 0.0)
    d_point_depth_d_modular_ratio = -d_centroid_depth_d_modular_ratio
    t564 = t84 * t559
    d_tip_ordinate_d_modular_ratio = where(t34, t75 * t559 + t564, 0.0)
    t565 = where(t34, t564 + t90 * t559, 0.0)
    t566 = where((t94 < omega_3) | (omega_3 != omega_3), d_tip_ordinate_d_modular_ratio, t123 * t565)
    d_warping_ordinate_d_modular_ratio = where(d_width_d_bottom_width > 0.0, t566, where(t34, t564, 0.0))
    t567 = t100 * (t124 * d_warping_ordinate_d_modular_ratio)
    t568 = t82 * d_warping_constant_d_modular_ratio + warping_constant * d_point_depth_d_modular_ratio
    t569 = t125 * (t567 + t98 * (t99 * d_inertia_d_modular_ratio))
    d_psi_d_modular_ratio = where(warping_constant > 0.0, t569 + t126 * t568, 0.0)
    d_lateral_inertia_d_modular_ratio = where(t1, t557, 0.0)
    d_slab_depth_d_modular_ratio = where(t34, d_point_depth_d_modular_ratio, 0.0)
    d_corner_ordinate_d_modular_ratio = where(t1 & (t106 < t108), where(t34, t564 + t79 * t559, 0.0), t565)
    d_corner_ordinate_d_modular_ratio_2 = where(t1 & (t112 < t114), where(t34, t564 + t76 * t559, 0.0), d_tip_ordinate_d_modular_ratio)
    t570 = where((t118 < t117) | (t117 != t117), t127 * d_corner_ordinate_d_modular_ratio, t128 * d_corner_ordinate_d_modular_ratio_2)
    d_governing_ordinate_d_modular_ratio = where(t115 > 0.0, -t570, t570)
    d_slab_ordinate_d_modular_ratio = where(t34, where(t34, t116 * t559, 0.0), 0.0)
    return d_area_d_modular_ratio, d_inertia_d_modular_ratio, d_torsion_constant_d_modular_ratio, d_warping_constant_d_modular_ratio, d_centroid_depth_d_modular_ratio, d_shear_centre_depth_d_modular_ratio, d_point_depth_d_modular_ratio, d_tip_ordinate_d_modular_ratio, d_warping_ordinate_d_modular_ratio, d_psi_d_modular_ratio, d_lateral_inertia_d_modular_ratio, d_slab_depth_d_modular_ratio, d_corner_ordinate_d_modular_ratio, d_corner_ordinate_d_modular_ratio_2, d_governing_ordinate_d_modular_ratio, d_slab_ordinate_d_modular_ratio


@stage
def stage_13(slab_thickness: Any, t11: Any, A_c: Any, t25: Any, t26: Any, t28: Any, t33: Any, I_Zc: Any, t51: Any, t57: Any, t63: Any, t64: Any, t66: Any, t70: Any, t74: Any, t75: Any, t76: Any, t79: Any, warping_constant: Any, t82: Any, t84: Any, omega_3: Any, t90: Any, t94: Any, d_width_d_bottom_width: Any, t98: Any, t99: Any, t100: Any, t106: Any, t108: Any, t112: Any, t114: Any, t115: Any, t116: Any, t117: Any, t118: Any, t123: Any, t124: Any, t125: Any, t126: Any, t127: Any, t128: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing,
    overall_depth, slab_thickness, slab_width, modular_ratio, haunch. Gives d inertia/d haunch, d warping_constant/d
    haunch, d centroid_depth/d haunch, d shear_centre_depth/d haunch, d point_depth/d haunch, d warping_ordinate/d
    haunch, d psi/d haunch, d tip_ordinate/d haunch, d governing_depth/d haunch, d corner_depth/d haunch, d
    slab_depth/d haunch, d governing_ordinate/d haunch, d corner_ordinate/d haunch, d slab_ordinate/d haunch.

    89 operations.
    """
    t1 = slab_thickness > 0.0
    t34 = t33 > 0.0
    t571 = t25 * -A_c
    t572 = t26 * (-1.0 - t571)
    t573 = t28 * -t571
    d_inertia_d_haunch = where(t34, A_c * (t572 + t572) + t11 * (t573 + t573), 0.0)
    t574 = t63 * (I_Zc + -2.0 * t57)
    t575 = -t574
    t576 = -1.0 - t574
    t577 = t64 * t576
    t578 = t66 * t575
    t579 = -2.0 - t574
    t580 = t70 * t579
    t581 = t74 * (t580 + t580) + (I_Zc * (t577 + t577) + t51 * (t578 + t578))
    d_warping_constant_d_haunch = where(t34, t581, 0.0)
    d_centroid_depth_d_haunch = where(t34, t571, 0.0)
    d_shear_centre_depth_d_haunch = where(t34, t574, 0.0)
    d_point_depth_d_haunch = -d_centroid_depth_d_haunch
    t582 = t84 * t579
    d_tip_ordinate_d_haunch = where(t34, t75 * t575 + t582, 0.0)
    t583 = where(t34, t582 + t90 * t575, 0.0)
    t584 = where((t94 < omega_3) | (omega_3 != omega_3), d_tip_ordinate_d_haunch, t123 * t583)
    d_warping_ordinate_d_haunch = where(d_width_d_bottom_width > 0.0, t584, where(t34, t582, 0.0))
    t585 = t100 * (t124 * d_warping_ordinate_d_haunch) + t98 * (t99 * d_inertia_d_haunch)
    t586 = t82 * d_warping_constant_d_haunch + warping_constant * d_point_depth_d_haunch
    d_psi_d_haunch = where(warping_constant > 0.0, t125 * t585 + t126 * t586, 0.0)
    d_slab_depth_d_haunch = where(t34, -1.0 - d_centroid_depth_d_haunch, 0.0)
    d_corner_ordinate_d_haunch = where(t1 & (t106 < t108), where(t34, t582 + t79 * t575, 0.0), t583)
    d_corner_ordinate_d_haunch_2 = where(t1 & (t112 < t114), where(t34, t582 + t76 * t575, 0.0), d_tip_ordinate_d_haunch)
    t587 = where((t118 < t117) | (t117 != t117), t127 * d_corner_ordinate_d_haunch, t128 * d_corner_ordinate_d_haunch_2)
    d_governing_ordinate_d_haunch = where(t115 > 0.0, -t587, t587)
    d_slab_ordinate_d_haunch = where(t34, where(t34, t116 * t576, 0.0), 0.0)
    return d_inertia_d_haunch, d_warping_constant_d_haunch, d_centroid_depth_d_haunch, d_shear_centre_depth_d_haunch, d_point_depth_d_haunch, d_tip_ordinate_d_haunch, d_warping_ordinate_d_haunch, d_psi_d_haunch, d_slab_depth_d_haunch, d_corner_ordinate_d_haunch, d_corner_ordinate_d_haunch_2, d_governing_ordinate_d_haunch, d_slab_ordinate_d_haunch
