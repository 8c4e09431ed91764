# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of box_section.

komatsu: eq. 20, eq. 69.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

box_section_derivatives.stages.json chains the stages.
"""

from typing import Any
from numpy import nan
from ..lanes import stage, where


@stage
def stage_1(width: Any, depth: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any, overall_depth: Any, slab_thickness: Any, slab_width: Any, modular_ratio: Any, haunch: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d web_thickness.

    466 operations.
    """
    t1 = width * bottom_thickness
    t2 = where(modular_ratio == modular_ratio, 1.0, 0.0)
    t3 = 1.0 / modular_ratio
    t4 = where(t2 > 0.0, t3, 0.0)
    t_e = slab_thickness * t4
    t5 = top_thickness + t_e
    t6 = width * t5
    t7 = 2.0 * overhang
    t8 = t5 * t7
    t9 = where(depth == depth, 1.0, 0.0)
    t10 = t9 > 0.0
    t11 = where(overall_depth == overall_depth, 1.0, 0.0)
    t12 = t11 > 0.0
    t13 = -0.5 * top_thickness
    h = where(t12, overall_depth + (-0.5 * bottom_thickness + t13), nan)
    h_2 = where(t10, depth, h)
    t14 = 2.0 * web_thickness
    t15 = h_2 * t14
    t16 = 0.5 * width
    t17 = -0.5 * slab_width
    t18 = overhang + t16
    t19 = t17 + t18
    t20 = abs(t19)
    t21 = 2.0 * t_e
    t22 = t20 * t21
    A = t22 + (t15 + (t8 + (t1 + t6)))
    t23 = width * top_thickness
    t24 = 2.0 * top_thickness
    t25 = overhang * t24
    A_2 = t15 + (t25 + (t1 + t23))
    z_slab = -haunch + (t13 + -0.5 * slab_thickness)
    t26 = 1.0 / t5
    t27 = t_e * t26
    z_c = z_slab * t27
    t28 = z_c * z_c
    t29 = z_slab - z_c
    t30 = slab_thickness * slab_thickness
    t31 = t29 * t29 + 0.08333333333333333 * t30
    i_c = top_thickness * t28 + t_e * t31
    t32 = h_2 * h_2
    t33 = web_thickness * t32 + t1 * h_2
    t34 = t22 * z_slab + (t8 * z_c + (t6 * z_c + t33))
    t35 = 1.0 / A
    z_G = t34 * t35
    t36 = h_2 - z_G
    t37 = t36 * t36
    t38 = z_c - z_G
    t39 = t38 * t38
    t40 = 0.3333333333333333 * t37 + 0.3333333333333333 * (z_G * z_G)
    t41 = -0.3333333333333333 * (z_G * t36) + t40
    t42 = z_slab - z_G
    t43 = t42 * t42
    t44 = 0.16666666666666666 * t30
    t45 = t_e * t44
    t46 = t22 * t43 + (t15 * t41 + (t8 * t39 + (t1 * t37 + t6 * t39)))
    I_H = t46 + (t7 * i_c + (width * i_c + t20 * t45))
    z_G_2 = t33 / A_2
    t47 = h_2 - z_G_2
    t48 = t47 * t47
    t49 = z_G_2 * z_G_2
    t50 = 0.3333333333333333 * t48 + 0.3333333333333333 * t49
    t51 = -0.3333333333333333 * (z_G_2 * t47) + t50
    I_H_2 = t15 * t51 + (t25 * t49 + (t1 * t48 + t23 * t49))
    t52 = where(slab_thickness > 0.0, 1.0, 0.0)
    t53 = t52 > 0.0
    inertia = where(t53, I_H, I_H_2)
    t54 = -2.0 * width
    t55 = 2.0 * width
    t56 = h_2 * t55
    t57 = z_c * t54 + t56
    t58 = width / bottom_thickness
    t59 = width / t5
    d_area_d_web_thickness = 2.0 * h_2
    t60 = 1.0 / web_thickness
    t61 = 2.0 * t60
    t62 = h_2 * t61
    t63 = t62 + (t58 + t59)
    t64 = 1.0 / t63
    q_s = t57 * t64
    t65 = 4.0 * width
    t66 = top_thickness * top_thickness
    t67 = 8.0 * overhang
    t68 = 0.6666666666666666 * t30
    t69 = t_e * t68
    t70 = width / top_thickness
    t71 = t62 + (t58 + t70)
    q_s_2 = t56 / t71
    t72 = width * width
    t73 = 0.08333333333333333 * (width * t72)
    t74 = t16 * z_c
    t75 = bottom_thickness * t73
    t76 = 0.5 * t72
    t77 = web_thickness * t76
    t78 = h_2 * t77
    t79 = 0.3333333333333333 * (t18 * t18)
    t80 = 0.16666666666666666 * width
    t81 = 0.08333333333333333 * t72 + (t79 + t18 * t80)
    t82 = t7 * t81
    t83 = 0.16666666666666666 * slab_width
    t84 = t79 + 0.08333333333333333 * (slab_width * slab_width)
    t85 = t18 * t83 + t84
    t86 = t20 * t85
    I_Z = t78 + (t21 * t86 + (t5 * t82 + (t75 + t5 * t73)))
    t87 = t16 * t26
    t88 = q_s * t87
    t89 = t88 + (t74 + overhang * z_c)
    t90 = 0.3333333333333333 * t18
    t91 = t74 + t88
    t92 = 0.16666666666666666 * t18
    t93 = 0.08333333333333333 * width
    t94 = t80 * t91 + (t89 * t93 + (t89 * t90 + t91 * t92))
    t95 = width * z_c
    t96 = t88 + t95
    t97 = 0.25 * width
    t98 = -0.5 * width
    t99 = h_2 * t98
    t100 = h_2 * t60
    t101 = t88 + q_s * t100 + (t95 + t99)
    t102 = t96 * t97 + t97 * t101
    t103 = t7 * z_c
    t104 = t103 + (t95 + (-(overhang * z_slab) + z_slab * t98))
    t105 = t88 + t104
    t106 = 0.5 * slab_width
    t107 = -2.0 * overhang
    t108 = z_slab * t106 + (-(width * z_slab) + z_slab * t107)
    t109 = t88 + (t103 + (t95 + t108))
    t110 = 0.08333333333333333 * slab_width
    t111 = t90 * t105 + (t105 * t110 + (t83 * t109 + t92 * t109))
    t112 = 0.16666666666666666 * t72
    t113 = bottom_thickness * t112
    t114 = t5 * t112
    t115 = t8 * t94 + (t91 * t114 + (t15 * t102 + t101 * t113))
    t116 = t22 * t111 + t115
    t117 = 1.0 / I_Z
    z_S = t116 * t117
    t118 = t98 * z_S
    omega = t91 + t118
    t119 = omega * omega
    t120 = t18 * z_S
    omega_2 = t89 - t120
    t121 = 0.3333333333333333 * t119 + 0.3333333333333333 * (omega_2 * omega_2)
    t122 = 0.3333333333333333 * (omega * omega_2) + t121
    omega_3 = t96 + t118
    omega_4 = t101 + t118
    t123 = omega_4 * omega_4
    t124 = 0.3333333333333333 * (omega_3 * omega_3) + 0.3333333333333333 * t123
    t125 = 0.3333333333333333 * (omega_3 * omega_4) + t124
    omega_5 = t105 - t120
    omega_6 = t109 + t17 * z_S
    t126 = 0.3333333333333333 * (omega_5 * omega_5) + 0.3333333333333333 * (omega_6 * omega_6)
    t127 = 0.3333333333333333 * (omega_5 * omega_6) + t126
    t128 = 0.3333333333333333 * width
    t129 = bottom_thickness * t128
    t130 = t5 * t128
    t131 = t123 * t129 + (t22 * t127 + (t8 * t122 + t15 * t125))
    I_omega = t119 * t130 + t131 + (i_c * t82 + (i_c * t73 + t45 * t86))
    t132 = A_2 * (t32 * (1e-16 * t72))
    I_Z_2 = t78 + (t25 * t81 + (t75 + top_thickness * t73))
    t133 = 0.125 * t72
    t134 = 1.0 / top_thickness
    t135 = t133 * t134
    t136 = q_s_2 * t135
    t137 = t97 * t134
    t138 = t18 * t137
    t139 = t136 + q_s_2 * t138
    t140 = t16 * t134
    t141 = q_s_2 * t140
    t142 = t99 + (q_s_2 * t100 + t141)
    t143 = t136 + t97 * t142
    t144 = t25 * t139 + (t113 * t142 + (q_s_2 * t73 + t15 * t143))
    z_S_2 = t144 / I_Z_2
    t145 = t98 * z_S_2
    omega_7 = t141 + t145
    t146 = omega_7 * omega_7
    t147 = 0.3333333333333333 * t146
    omega_8 = t141 - t18 * z_S_2
    t148 = 0.3333333333333333 * (omega_7 * omega_8) + (t147 + 0.3333333333333333 * (omega_8 * omega_8))
    omega_9 = t142 + t145
    t149 = omega_9 * omega_9
    t150 = 0.3333333333333333 * (omega_7 * omega_9) + (t147 + 0.3333333333333333 * t149)
    t151 = top_thickness * t128
    I_omega_2 = t146 * t151 + (t129 * t149 + (t25 * t148 + t15 * t150))
    t152 = t132 < I_omega_2
    warping_constant = where(t152, I_omega_2, 0.0)
    warping_constant_2 = where(t53, I_omega, warping_constant)
    centroid = where(t53, z_G, z_G_2)
    t153 = h_2 - centroid
    omega_10 = where(t152, -omega_9, 0.0)
    omega_11 = where(t53, -omega_4, omega_10)
    t154 = abs(omega_11)
    t155 = inertia * t154
    t156 = warping_constant_2 * t153
    z_top = t13 - centroid
    z_bottom = -centroid + (h_2 + 0.5 * bottom_thickness)
    t157 = -1.000000001 * z_bottom
    omega_12 = where(t152, -omega_7, 0.0)
    omega_13 = where(t53, -omega_3, omega_12)
    t158 = abs(omega_13)
    t159 = where((t154 < t158) | (t158 != t158), t158, t154)
    omega_14 = -t120 + (t88 + (t95 + t103))
    omega_15 = where(t152, -omega_8, 0.0)
    omega_16 = where(t53, -omega_14, omega_15)
    t160 = abs(omega_16)
    t161 = where(t19 > 0.0, 1.0, where(t19 < 0.0, -1.0, 0.0))
    t162 = -t35 / A
    t163 = 1.0 / A_2
    t164 = -z_G_2 / A_2
    t165 = 1.0 / bottom_thickness
    t166 = -t64 / t63
    t167 = 1.0 / t71
    t168 = -q_s_2 / t71
    t169 = 0.16666666666666666 * t91
    t170 = -t117 / I_Z
    t171 = -0.5 * z_S
    t172 = 1.0 / I_Z_2
    t173 = -z_S_2 / I_Z_2
    t174 = where(omega_11 > 0.0, 1.0, where(omega_11 < 0.0, -1.0, 0.0))
    t175 = 1.0 / t156
    t176 = -(t16 * t155 / t156) / t156
    t177 = where(omega_13 > 0.0, 1.0, where(omega_13 < 0.0, -1.0, 0.0))
    t178 = where(omega_16 > 0.0, 1.0, where(omega_16 < 0.0, -1.0, 0.0))
    t179 = where(t10, 0.0, where(t12, -0.5, 0.0))
    t180 = t14 * t179
    t181 = -t26
    t182 = t181 / t5
    t183 = -0.5 * t27
    t184 = h_2 * t179
    t185 = web_thickness * (t184 + t184)
    t186 = t1 * t179
    t187 = -0.5 * t22
    t188 = t41 * t180
    t189 = t51 * t180
    t190 = t55 * t179
    t191 = t59 * t181
    t192 = t61 * t179
    t193 = t167 * t190
    t194 = q_s_2 * t190
    t195 = t77 * t179
    t196 = t98 * t179
    t197 = t60 * t179
    t198 = q_s * t197
    t199 = t102 * t180
    t200 = -(-0.5 * overhang) + -0.5 * t98
    t201 = -0.5 * t106 + (-t98 + -0.5 * t107)
    t202 = t125 * t180
    t203 = q_s_2 * t197
    t204 = t143 * t180
    t205 = t150 * t180
    t206 = 0.16666666666666666 * t109
    return t1, t2, t3, t4, t_e, t5, t6, t7, t8, t9, t11, h_2, t14, t15, t16, t17, t18, t20, t21, t22, t23, t24, t25, z_slab, t26, t27, z_c, t28, t29, t31, i_c, t32, t34, t35, z_G, t36, t37, t38, t39, t41, t42, t43, t44, t45, z_G_2, t47, t48, t49, t51, t52, inertia, t54, t55, t56, t57, t58, d_area_d_web_thickness, t60, t61, t64, q_s, t65, t66, t67, t68, t69, t70, q_s_2, t72, t73, t76, t77, t80, t81, t82, t83, t85, t86, t87, t89, t90, t91, t92, t93, t94, t95, t96, t97, t98, t100, t101, t102, t103, t105, t106, t107, t109, t110, t111, t112, t113, t114, t116, t117, z_S, omega, t119, omega_2, t122, omega_3, omega_4, t123, t125, omega_5, omega_6, t127, t128, t129, t130, t132, t133, t134, t135, t137, t138, t139, t140, t142, t143, z_S_2, omega_7, t146, omega_8, t148, omega_9, t149, t150, t151, I_omega_2, warping_constant_2, t153, t154, t155, z_top, t157, t158, t159, t160, t161, t162, t163, t164, t165, t166, t167, t168, t169, t170, t171, t172, t173, t174, t175, t176, t177, t178, t179, t180, t182, t183, t185, t186, t187, t188, t189, t190, t191, t192, t193, t194, t195, t196, t198, t199, t200, t201, t202, t203, t204, t205, t206


@stage
def stage_2(width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, slab_thickness: Any, t1: Any, t5: Any, t6: Any, t7: Any, t8: Any, h_2: Any, t15: Any, t16: Any, t17: Any, t18: Any, t20: Any, t21: Any, t22: Any, t23: Any, t25: Any, z_slab: Any, t26: Any, z_c: Any, i_c: Any, t34: Any, t35: Any, z_G: Any, t36: Any, t37: Any, t38: Any, t39: Any, t42: Any, t43: Any, t45: Any, z_G_2: Any, t47: Any, t48: Any, t49: Any, t52: Any, inertia: Any, t56: Any, t57: Any, d_area_d_web_thickness: Any, t64: Any, q_s: Any, t69: Any, q_s_2: Any, t72: Any, t73: Any, t80: Any, t83: Any, t85: Any, t87: Any, t89: Any, t90: Any, t91: Any, t92: Any, t93: Any, t96: Any, t97: Any, t98: Any, t100: Any, t101: Any, t105: Any, t109: Any, t110: Any, t111: Any, t113: Any, t114: Any, t116: Any, t117: Any, z_S: Any, omega: Any, t119: Any, omega_2: Any, omega_3: Any, omega_4: Any, t123: Any, omega_5: Any, omega_6: Any, t127: Any, t129: Any, t130: Any, t132: Any, t134: Any, t135: Any, t137: Any, t138: Any, t140: Any, t142: Any, z_S_2: Any, omega_7: Any, t146: Any, omega_8: Any, omega_9: Any, t149: Any, t151: Any, I_omega_2: Any, warping_constant_2: Any, t153: Any, t154: Any, t155: Any, z_top: Any, t157: Any, t158: Any, t159: Any, t160: Any, t161: Any, t162: Any, t163: Any, t164: Any, t165: Any, t166: Any, t167: Any, t168: Any, t169: Any, t170: Any, t171: Any, t172: Any, t173: Any, t174: Any, t175: Any, t176: Any, t177: Any, t178: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d width, d inertia/d width, d torsion_constant/d
    width, d warping_constant/d width, d centroid_depth/d width, d shear_centre_depth/d width, d point_depth/d
    width, d warping_ordinate/d width, d psi/d width, d lateral_inertia/d width, d torsion_flow/d width, d
    governing_depth/d width, d corner_depth/d width, d slab_depth/d width, d governing_ordinate/d width, d
    corner_ordinate/d width, d slab_ordinate/d width.

    411 operations.
    """
    t53 = t52 > 0.0
    t152 = t132 < I_omega_2
    t207 = 0.5 * t161
    t208 = t21 * t207
    t209 = t208 + (bottom_thickness + t5)
    t210 = top_thickness + bottom_thickness
    d_area_d_width = where(slab_thickness > 0.0, t209, t210)
    t211 = bottom_thickness * h_2
    t212 = t35 * (z_slab * t208 + (t211 + t5 * z_c)) + t34 * (t209 * t162)
    t213 = -t212
    t214 = t36 * t213
    t215 = t214 + t214
    t216 = t38 * t213
    t217 = t216 + t216
    t218 = z_G * t212
    t219 = 0.3333333333333333 * t215 + 0.3333333333333333 * (t218 + t218)
    t220 = -0.3333333333333333 * (t36 * t212 + z_G * t213) + t219
    t221 = t42 * t213
    t222 = bottom_thickness * t37 + t1 * t215 + (t5 * t39 + t6 * t217)
    t223 = t43 * t208 + t22 * (t221 + t221) + (t15 * t220 + (t8 * t217 + t222))
    t224 = t211 * t163 + t210 * t164
    t225 = -t224
    t226 = t47 * t225
    t227 = t226 + t226
    t228 = z_G_2 * t224
    t229 = t228 + t228
    t230 = -0.3333333333333333 * (t47 * t224 + z_G_2 * t225)
    t231 = 0.3333333333333333 * t227 + 0.3333333333333333 * t229
    t232 = bottom_thickness * t48 + t1 * t227 + (top_thickness * t49 + t23 * t229)
    d_inertia_d_width = where(t53, t223 + (i_c + t45 * t207), t15 * (t230 + t231) + (t25 * t229 + t232))
    t233 = d_area_d_web_thickness + -2.0 * z_c
    t234 = t64 * t233 + t57 * ((t26 + t165) * t166)
    t235 = q_s * t233 + t57 * t234 + (4.0 * i_c + t69 * t207)
    t236 = d_area_d_web_thickness * t167 + (t134 + t165) * t168
    d_torsion_constant_d_width = where(t53, t235, d_area_d_web_thickness * q_s_2 + t56 * t236)
    t237 = width + width
    t238 = 0.08333333333333333 * (t72 + width * t237)
    t239 = bottom_thickness * t238
    t240 = h_2 * (web_thickness * (0.5 * t237))
    t241 = 0.5 * t18
    t242 = 0.3333333333333333 * (t241 + t241)
    t243 = 0.08333333333333333 * t237 + (t242 + (t92 + 0.5 * t80))
    t244 = t7 * t243
    t245 = t85 * t207 + t20 * (t242 + 0.5 * t83)
    t246 = t240 + (t21 * t245 + (t5 * t244 + (t239 + t5 * t238)))
    t247 = t87 * t234 + q_s * (0.5 * t26)
    t248 = 0.5 * z_c + t247
    t249 = t90 * t248 + 0.16666666666666666 * t89 + (t92 * t248 + 0.08333333333333333 * t91)
    t250 = t169 + t80 * t248 + (t93 * t248 + 0.08333333333333333 * t89 + t249)
    t251 = z_c + t247
    t252 = -0.5 * h_2
    t253 = t247 + t100 * t234 + (z_c + t252)
    t254 = t97 * t251 + 0.25 * t96 + (0.25 * t101 + t97 * t253)
    t255 = t247 + (z_c + -0.5 * z_slab)
    t256 = t247 + (z_c - z_slab)
    t257 = t83 * t256 + (0.08333333333333333 * t109 + t92 * t256)
    t258 = 0.16666666666666666 * t105 + t90 * t255 + (t110 * t255 + t257)
    t259 = 0.16666666666666666 * t237
    t260 = bottom_thickness * t259
    t261 = t114 * t248 + t91 * (t5 * t259) + (t15 * t254 + (t113 * t253 + t101 * t260))
    t262 = t117 * (t111 * t208 + t22 * t258 + (t8 * t250 + t261))
    t263 = t262 + t116 * (t246 * t170)
    t264 = t171 + t98 * t263
    t265 = t248 + t264
    t266 = omega * t265
    t267 = t266 + t266
    t268 = 0.5 * z_S + t18 * t263
    t269 = t248 - t268
    t270 = omega_2 * t269
    t271 = 0.3333333333333333 * (omega_2 * t265 + omega * t269)
    t272 = 0.3333333333333333 * t267 + 0.3333333333333333 * (t270 + t270)
    t273 = t251 + t264
    t274 = omega_3 * t273
    t275 = t253 + t264
    t276 = omega_4 * t275
    t277 = t276 + t276
    t278 = 0.3333333333333333 * (omega_4 * t273 + omega_3 * t275)
    t279 = 0.3333333333333333 * (t274 + t274) + 0.3333333333333333 * t277
    t280 = t255 - t268
    t281 = omega_5 * t280
    t282 = t256 + t17 * t263
    t283 = omega_6 * t282
    t284 = 0.3333333333333333 * (omega_6 * t280 + omega_5 * t282)
    t285 = 0.3333333333333333 * (t281 + t281) + 0.3333333333333333 * (t283 + t283)
    t286 = 0.3333333333333333 * bottom_thickness
    t287 = t127 * t208 + t22 * (t284 + t285) + (t8 * (t271 + t272) + t15 * (t278 + t279))
    t288 = t130 * t267 + t119 * (0.3333333333333333 * t5) + (t129 * t277 + t123 * t286 + t287)
    t289 = t240 + (t25 * t243 + (t239 + top_thickness * t238))
    t290 = t135 * t236 + q_s_2 * (t134 * (0.125 * t237))
    t291 = t138 * t236 + q_s_2 * (0.5 * t137 + t18 * (0.25 * t134))
    t292 = t140 * t236 + q_s_2 * (0.5 * t134)
    t293 = t252 + (t100 * t236 + t292)
    t294 = t73 * t236 + q_s_2 * t238 + t15 * (t290 + (0.25 * t142 + t97 * t293))
    t295 = t25 * (t290 + t291) + (t142 * t260 + t113 * t293 + t294)
    t296 = t295 * t172 + t289 * t173
    t297 = -0.5 * z_S_2 + t98 * t296
    t298 = t292 + t297
    t299 = omega_7 * t298
    t300 = t299 + t299
    t301 = 0.3333333333333333 * t300
    t302 = t292 - (0.5 * z_S_2 + t18 * t296)
    t303 = omega_8 * t302
    t304 = 0.3333333333333333 * (omega_8 * t298 + omega_7 * t302)
    t305 = t304 + (t301 + 0.3333333333333333 * (t303 + t303))
    t306 = t293 + t297
    t307 = omega_9 * t306
    t308 = t307 + t307
    t309 = 0.3333333333333333 * (omega_9 * t298 + omega_7 * t306)
    t310 = t15 * (t309 + (t301 + 0.3333333333333333 * t308))
    t311 = t151 * t300 + t146 * (0.3333333333333333 * top_thickness)
    t312 = t311 + (t149 * t286 + t129 * t308 + (t25 * t305 + t310))
    d_warping_constant_d_width = where(t53, t288 + (i_c * t244 + (i_c * t238 + t45 * t245)), where(t152, t312, 0.0))
    d_centroid_depth_d_width = where(t53, t212, t224)
    d_shear_centre_depth_d_width = where(t53, t263, t296)
    d_point_depth_d_width = -d_centroid_depth_d_width
    d_warping_ordinate_d_width = where(t53, -t275, where(t152, -t306, 0.0))
    t313 = d_warping_ordinate_d_width * t174
    t314 = t16 * (t154 * d_inertia_d_width + inertia * t313)
    t315 = t153 * d_warping_constant_d_width + warping_constant_2 * d_point_depth_d_width
    d_psi_d_width = where(warping_constant_2 > 0.0, (0.5 * t155 + t314) * t175 + t315 * t176, 0.0)
    d_lateral_inertia_d_width = where(t53, t246, t289)
    d_torsion_flow_d_width = where(t53, t234, t236)
    d_slab_depth_d_width = where(t53, d_point_depth_d_width, 0.0)
    d_corner_ordinate_d_width = where(t53, -t273, where(t152, -t298, 0.0))
    t316 = where((t154 < t158) | (t158 != t158), d_corner_ordinate_d_width * t177, t313)
    d_corner_ordinate_d_width_2 = where(t53, -(t251 - t268), where(t152, -t302, 0.0))
    t317 = where((t160 < t159) | (t159 != t159), t316, d_corner_ordinate_d_width_2 * t178)
    d_governing_ordinate_d_width = where(z_top < t157, -t317, t317)
    d_slab_ordinate_d_width = where(t53, where(t53, -t282, 0.0), 0.0)
    return d_area_d_width, d_inertia_d_width, d_torsion_constant_d_width, d_warping_constant_d_width, d_centroid_depth_d_width, d_shear_centre_depth_d_width, d_point_depth_d_width, d_warping_ordinate_d_width, d_psi_d_width, d_lateral_inertia_d_width, d_torsion_flow_d_width, d_slab_depth_d_width, d_corner_ordinate_d_width, d_corner_ordinate_d_width_2, d_governing_ordinate_d_width, d_slab_ordinate_d_width


@stage
def stage_3(web_thickness: Any, t1: Any, t6: Any, t8: Any, t9: Any, h_2: Any, t14: Any, t15: Any, t16: Any, t17: Any, t18: Any, t22: Any, t23: Any, t25: Any, t34: Any, t35: Any, z_G: Any, t36: Any, t38: Any, t41: Any, t42: Any, z_G_2: Any, t47: Any, t51: Any, t52: Any, inertia: Any, t55: Any, t56: Any, t57: Any, t60: Any, t61: Any, t64: Any, q_s: Any, q_s_2: Any, t73: Any, t77: Any, t80: Any, t83: Any, t87: Any, t90: Any, t92: Any, t93: Any, t97: Any, t98: Any, t100: Any, t102: Any, t110: Any, t113: Any, t114: Any, t116: Any, t117: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, t125: Any, omega_5: Any, omega_6: Any, t129: Any, t130: Any, t132: Any, t135: Any, t138: Any, t140: Any, t143: Any, omega_7: Any, omega_8: Any, omega_9: Any, t150: Any, t151: Any, I_omega_2: Any, warping_constant_2: Any, t153: Any, t154: Any, z_top: Any, t157: Any, t158: Any, t159: Any, t160: Any, t162: Any, t163: Any, t164: Any, t166: Any, t167: Any, t168: Any, t170: Any, t172: Any, t173: Any, t174: Any, t175: Any, t176: Any, t177: Any, t178: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d depth, d inertia/d depth, d torsion_constant/d
    depth, d warping_constant/d depth, d centroid_depth/d depth, d shear_centre_depth/d depth, d point_depth/d
    depth, d warping_ordinate/d depth, d psi/d depth, d lateral_inertia/d depth, d torsion_flow/d depth, d
    governing_depth/d depth, d corner_depth/d depth, d slab_depth/d depth, d governing_ordinate/d depth, d
    corner_ordinate/d depth, d slab_ordinate/d depth.

    286 operations.
    """
    t53 = t52 > 0.0
    t152 = t132 < I_omega_2
    t318 = z_top < t157
    t319 = where(t9 > 0.0, 1.0, 0.0)
    d_area_d_depth = t14 * t319
    t320 = h_2 * t319
    t321 = web_thickness * (t320 + t320) + t1 * t319
    t322 = t35 * t321 + t34 * (t162 * d_area_d_depth)
    t323 = -t322
    t324 = t319 - t322
    t325 = t36 * t324
    t326 = t325 + t325
    t327 = t38 * t323
    t328 = t327 + t327
    t329 = z_G * t322
    t330 = 0.3333333333333333 * t326 + 0.3333333333333333 * (t329 + t329)
    t331 = -0.3333333333333333 * (t36 * t322 + z_G * t324) + t330
    t332 = t42 * t323
    t333 = t41 * d_area_d_depth + t15 * t331 + (t8 * t328 + (t1 * t326 + t6 * t328))
    t334 = t163 * t321 + t164 * d_area_d_depth
    t335 = t319 - t334
    t336 = t47 * t335
    t337 = t336 + t336
    t338 = z_G_2 * t334
    t339 = t338 + t338
    t340 = -0.3333333333333333 * (t47 * t334 + z_G_2 * t335)
    t341 = 0.3333333333333333 * t337 + 0.3333333333333333 * t339
    t342 = t51 * d_area_d_depth + t15 * (t340 + t341) + (t25 * t339 + (t1 * t337 + t23 * t339))
    d_inertia_d_depth = where(t53, t22 * (t332 + t332) + t333, t342)
    t343 = t55 * t319
    t344 = t61 * t319
    t345 = t64 * t343 + t57 * (t166 * t344)
    t346 = t167 * t343 + t168 * t344
    d_torsion_constant_d_depth = where(t53, q_s * t343 + t57 * t345, q_s_2 * t343 + t56 * t346)
    d_lateral_inertia_d_depth = t77 * t319
    t347 = t87 * t345
    t348 = t90 * t347
    t349 = t92 * t347
    t350 = t98 * t319
    t351 = t60 * t319
    t352 = t350 + (t347 + (t100 * t345 + q_s * t351))
    t353 = t102 * d_area_d_depth + t15 * (t97 * t347 + t97 * t352)
    t354 = t22 * (t348 + (t110 * t347 + (t349 + t83 * t347)))
    t355 = t8 * (t80 * t347 + (t93 * t347 + (t348 + t349))) + (t114 * t347 + (t353 + t113 * t352))
    t356 = t117 * (t354 + t355) + t116 * (t170 * d_lateral_inertia_d_depth)
    t357 = t98 * t356
    t358 = t347 + t357
    t359 = omega * t358
    t360 = t359 + t359
    t361 = t347 - t18 * t356
    t362 = omega_2 * t361
    t363 = 0.3333333333333333 * (omega_2 * t358 + omega * t361)
    t364 = 0.3333333333333333 * t360 + 0.3333333333333333 * (t362 + t362)
    t365 = omega_3 * t358
    t366 = t352 + t357
    t367 = omega_4 * t366
    t368 = t367 + t367
    t369 = 0.3333333333333333 * (omega_4 * t358 + omega_3 * t366)
    t370 = 0.3333333333333333 * (t365 + t365) + 0.3333333333333333 * t368
    t371 = omega_5 * t361
    t372 = t347 + t17 * t356
    t373 = omega_6 * t372
    t374 = 0.3333333333333333 * (omega_6 * t361 + omega_5 * t372)
    t375 = 0.3333333333333333 * (t371 + t371) + 0.3333333333333333 * (t373 + t373)
    t376 = t8 * (t363 + t364) + (t125 * d_area_d_depth + t15 * (t369 + t370))
    t377 = t130 * t360 + (t129 * t368 + (t22 * (t374 + t375) + t376))
    t378 = t135 * t346
    t379 = t140 * t346
    t380 = t350 + (t100 * t346 + q_s_2 * t351 + t379)
    t381 = t143 * d_area_d_depth + t15 * (t378 + t97 * t380)
    t382 = t25 * (t378 + t138 * t346) + (t113 * t380 + (t73 * t346 + t381))
    t383 = t172 * t382 + t173 * d_lateral_inertia_d_depth
    t384 = t98 * t383
    t385 = t379 + t384
    t386 = omega_7 * t385
    t387 = t386 + t386
    t388 = 0.3333333333333333 * t387
    t389 = t379 - t18 * t383
    t390 = omega_8 * t389
    t391 = 0.3333333333333333 * (omega_8 * t385 + omega_7 * t389)
    t392 = t391 + (t388 + 0.3333333333333333 * (t390 + t390))
    t393 = t380 + t384
    t394 = omega_9 * t393
    t395 = t394 + t394
    t396 = 0.3333333333333333 * (omega_9 * t385 + omega_7 * t393)
    t397 = t15 * (t396 + (t388 + 0.3333333333333333 * t395))
    t398 = t129 * t395 + (t25 * t392 + (t150 * d_area_d_depth + t397))
    d_warping_constant_d_depth = where(t53, t377, where(t152, t151 * t387 + t398, 0.0))
    d_centroid_depth_d_depth = where(t53, t322, t334)
    d_shear_centre_depth_d_depth = where(t53, t356, t383)
    d_corner_depth_d_depth = -d_centroid_depth_d_depth
    d_point_depth_d_depth = t319 - d_centroid_depth_d_depth
    d_warping_ordinate_d_depth = where(t53, -t366, where(t152, -t393, 0.0))
    t399 = t174 * d_warping_ordinate_d_depth
    t400 = t16 * (t154 * d_inertia_d_depth + inertia * t399)
    t401 = t153 * d_warping_constant_d_depth + warping_constant_2 * d_point_depth_d_depth
    d_psi_d_depth = where(warping_constant_2 > 0.0, t175 * t400 + t176 * t401, 0.0)
    d_torsion_flow_d_depth = where(t53, t345, t346)
    d_governing_depth_d_depth = where(t318, d_corner_depth_d_depth, d_point_depth_d_depth)
    d_slab_depth_d_depth = where(t53, d_corner_depth_d_depth, 0.0)
    d_corner_ordinate_d_depth = where(t53, -t358, where(t152, -t385, 0.0))
    t402 = where((t154 < t158) | (t158 != t158), t177 * d_corner_ordinate_d_depth, t399)
    d_corner_ordinate_d_depth_2 = where(t53, -t361, where(t152, -t389, 0.0))
    t403 = where((t160 < t159) | (t159 != t159), t402, t178 * d_corner_ordinate_d_depth_2)
    d_governing_ordinate_d_depth = where(t318, -t403, t403)
    d_slab_ordinate_d_depth = where(t53, where(t53, -t372, 0.0), 0.0)
    return d_area_d_depth, d_inertia_d_depth, d_torsion_constant_d_depth, d_lateral_inertia_d_depth, d_warping_constant_d_depth, d_centroid_depth_d_depth, d_shear_centre_depth_d_depth, d_corner_depth_d_depth, d_point_depth_d_depth, d_warping_ordinate_d_depth, d_psi_d_depth, d_torsion_flow_d_depth, d_governing_depth_d_depth, d_slab_depth_d_depth, d_corner_ordinate_d_depth, d_corner_ordinate_d_depth_2, d_governing_ordinate_d_depth, d_slab_ordinate_d_depth


@stage
def stage_4(web_thickness: Any, t1: Any, t6: Any, t8: Any, h_2: Any, t15: Any, t16: Any, t17: Any, t18: Any, t22: Any, t23: Any, t25: Any, t32: Any, t34: Any, t35: Any, z_G: Any, t36: Any, t38: Any, t41: Any, t42: Any, z_G_2: Any, t47: Any, t51: Any, t52: Any, inertia: Any, t56: Any, t57: Any, d_area_d_web_thickness: Any, t60: Any, q_s: Any, q_s_2: Any, t73: Any, t76: Any, t80: Any, t83: Any, t87: Any, t90: Any, t92: Any, t93: Any, t97: Any, t98: Any, t100: Any, t102: Any, t110: Any, t113: Any, t114: Any, t116: Any, t117: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, t125: Any, omega_5: Any, omega_6: Any, t129: Any, t130: Any, t132: Any, t135: Any, t138: Any, t140: Any, t143: Any, omega_7: Any, omega_8: Any, omega_9: Any, t150: Any, t151: Any, I_omega_2: Any, warping_constant_2: Any, t153: Any, t154: Any, z_top: Any, t157: Any, t158: Any, t159: Any, t160: Any, t162: Any, t163: Any, t164: Any, t166: Any, t168: Any, t170: Any, t172: Any, t173: Any, t174: Any, t175: Any, t176: Any, t177: Any, t178: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d inertia/d web_thickness, d torsion_constant/d
    web_thickness, d warping_constant/d web_thickness, d centroid_depth/d web_thickness, d shear_centre_depth/d
    web_thickness, d point_depth/d web_thickness, d warping_ordinate/d web_thickness, d psi/d web_thickness, d
    lateral_inertia/d web_thickness, d torsion_flow/d web_thickness, d governing_depth/d web_thickness, d
    corner_depth/d web_thickness, d slab_depth/d web_thickness, d governing_ordinate/d web_thickness, d
    corner_ordinate/d web_thickness, d slab_ordinate/d web_thickness.

    266 operations.
    """
    t53 = t52 > 0.0
    t152 = t132 < I_omega_2
    t404 = t32 * t35 + t34 * (d_area_d_web_thickness * t162)
    t405 = -t404
    t406 = t36 * t405
    t407 = t406 + t406
    t408 = t38 * t405
    t409 = t408 + t408
    t410 = z_G * t404
    t411 = 0.3333333333333333 * t407 + 0.3333333333333333 * (t410 + t410)
    t412 = -0.3333333333333333 * (t36 * t404 + z_G * t405) + t411
    t413 = t42 * t405
    t414 = t41 * d_area_d_web_thickness + t15 * t412 + (t8 * t409 + (t1 * t407 + t6 * t409))
    t415 = t32 * t163 + d_area_d_web_thickness * t164
    t416 = -t415
    t417 = t47 * t416
    t418 = t417 + t417
    t419 = z_G_2 * t415
    t420 = t419 + t419
    t421 = -0.3333333333333333 * (t47 * t415 + z_G_2 * t416)
    t422 = 0.3333333333333333 * t418 + 0.3333333333333333 * t420
    t423 = t51 * d_area_d_web_thickness + t15 * (t421 + t422)
    d_inertia_d_web_thickness = where(t53, t22 * (t413 + t413) + t414, t423 + (t25 * t420 + (t1 * t418 + t23 * t420)))
    t424 = -t60 / web_thickness
    t425 = h_2 * (2.0 * t424)
    t426 = t57 * (t166 * t425)
    t427 = t168 * t425
    d_torsion_constant_d_web_thickness = where(t53, t57 * t426, t56 * t427)
    d_lateral_inertia_d_web_thickness = h_2 * t76
    t428 = t87 * t426
    t429 = t90 * t428
    t430 = t92 * t428
    t431 = h_2 * t424
    t432 = t428 + (t100 * t426 + q_s * t431)
    t433 = d_area_d_web_thickness * t102 + t15 * (t97 * t428 + t97 * t432)
    t434 = t22 * (t429 + (t110 * t428 + (t430 + t83 * t428)))
    t435 = t8 * (t80 * t428 + (t93 * t428 + (t429 + t430))) + (t114 * t428 + (t433 + t113 * t432))
    t436 = t116 * (t170 * d_lateral_inertia_d_web_thickness)
    t437 = t117 * (t434 + t435) + t436
    t438 = t98 * t437
    t439 = t428 + t438
    t440 = omega * t439
    t441 = t440 + t440
    t442 = t428 - t18 * t437
    t443 = omega_2 * t442
    t444 = 0.3333333333333333 * (omega_2 * t439 + omega * t442)
    t445 = 0.3333333333333333 * t441 + 0.3333333333333333 * (t443 + t443)
    t446 = omega_3 * t439
    t447 = t432 + t438
    t448 = omega_4 * t447
    t449 = t448 + t448
    t450 = 0.3333333333333333 * (omega_4 * t439 + omega_3 * t447)
    t451 = 0.3333333333333333 * (t446 + t446) + 0.3333333333333333 * t449
    t452 = d_area_d_web_thickness * t125 + t15 * (t450 + t451)
    t453 = omega_5 * t442
    t454 = t428 + t17 * t437
    t455 = omega_6 * t454
    t456 = 0.3333333333333333 * (omega_6 * t442 + omega_5 * t454)
    t457 = 0.3333333333333333 * (t453 + t453) + 0.3333333333333333 * (t455 + t455)
    t458 = t22 * (t456 + t457) + (t8 * (t444 + t445) + t452)
    t459 = t135 * t427
    t460 = t140 * t427
    t461 = t100 * t427 + q_s_2 * t431 + t460
    t462 = d_area_d_web_thickness * t143 + t15 * (t459 + t97 * t461)
    t463 = t25 * (t459 + t138 * t427) + (t113 * t461 + (t73 * t427 + t462))
    t464 = t172 * t463 + t173 * d_lateral_inertia_d_web_thickness
    t465 = t98 * t464
    t466 = t460 + t465
    t467 = omega_7 * t466
    t468 = t467 + t467
    t469 = 0.3333333333333333 * t468
    t470 = t460 - t18 * t464
    t471 = omega_8 * t470
    t472 = 0.3333333333333333 * (omega_8 * t466 + omega_7 * t470)
    t473 = t472 + (t469 + 0.3333333333333333 * (t471 + t471))
    t474 = t461 + t465
    t475 = omega_9 * t474
    t476 = t475 + t475
    t477 = 0.3333333333333333 * (omega_9 * t466 + omega_7 * t474)
    t478 = t15 * (t477 + (t469 + 0.3333333333333333 * t476))
    t479 = t25 * t473 + (d_area_d_web_thickness * t150 + t478)
    t480 = where(t152, t151 * t468 + (t129 * t476 + t479), 0.0)
    d_warping_constant_d_web_thickness = where(t53, t130 * t441 + (t129 * t449 + t458), t480)
    d_centroid_depth_d_web_thickness = where(t53, t404, t415)
    d_shear_centre_depth_d_web_thickness = where(t53, t437, t464)
    d_point_depth_d_web_thickness = -d_centroid_depth_d_web_thickness
    d_warping_ordinate_d_web_thickness = where(t53, -t447, where(t152, -t474, 0.0))
    t481 = t174 * d_warping_ordinate_d_web_thickness
    t482 = t154 * d_inertia_d_web_thickness + inertia * t481
    t483 = warping_constant_2 * d_point_depth_d_web_thickness
    t484 = t176 * (t153 * d_warping_constant_d_web_thickness + t483)
    d_psi_d_web_thickness = where(warping_constant_2 > 0.0, t175 * (t16 * t482) + t484, 0.0)
    d_torsion_flow_d_web_thickness = where(t53, t426, t427)
    d_slab_depth_d_web_thickness = where(t53, d_point_depth_d_web_thickness, 0.0)
    d_corner_ordinate_d_web_thickness = where(t53, -t439, where(t152, -t466, 0.0))
    t485 = where((t154 < t158) | (t158 != t158), t177 * d_corner_ordinate_d_web_thickness, t481)
    d_corner_ordinate_d_web_thickness_2 = where(t53, -t442, where(t152, -t470, 0.0))
    t486 = where((t160 < t159) | (t159 != t159), t485, t178 * d_corner_ordinate_d_web_thickness_2)
    d_governing_ordinate_d_web_thickness = where(z_top < t157, -t486, t486)
    d_slab_ordinate_d_web_thickness = where(t53, where(t53, -t454, 0.0), 0.0)
    return d_inertia_d_web_thickness, d_torsion_constant_d_web_thickness, d_lateral_inertia_d_web_thickness, d_warping_constant_d_web_thickness, d_centroid_depth_d_web_thickness, d_shear_centre_depth_d_web_thickness, d_point_depth_d_web_thickness, d_warping_ordinate_d_web_thickness, d_psi_d_web_thickness, d_torsion_flow_d_web_thickness, d_slab_depth_d_web_thickness, d_corner_ordinate_d_web_thickness, d_corner_ordinate_d_web_thickness_2, d_governing_ordinate_d_web_thickness, d_slab_ordinate_d_web_thickness


@stage
def stage_5(width: Any, top_thickness: Any, overhang: Any, t1: Any, t_e: Any, t6: Any, t7: Any, t8: Any, t15: Any, t16: Any, t17: Any, t18: Any, t22: Any, t23: Any, t25: Any, z_slab: Any, z_c: Any, t28: Any, t29: Any, t34: Any, t35: Any, z_G: Any, t36: Any, t38: Any, t39: Any, t42: Any, z_G_2: Any, t47: Any, t49: Any, t52: Any, inertia: Any, t54: Any, t56: Any, t57: Any, t64: Any, q_s: Any, t65: Any, t66: Any, t67: Any, t70: Any, q_s_2: Any, t73: Any, t80: Any, t82: Any, t83: Any, t87: Any, t90: Any, t91: Any, t92: Any, t93: Any, t94: Any, t95: Any, t97: Any, t98: Any, t100: Any, t103: Any, t110: Any, t112: Any, t113: Any, t114: Any, t116: Any, t117: Any, omega: Any, t119: Any, omega_2: Any, t122: Any, omega_3: Any, omega_4: Any, omega_5: Any, omega_6: Any, t128: Any, t129: Any, t130: Any, t132: Any, t133: Any, t134: Any, t135: Any, t138: Any, t139: Any, t140: Any, omega_7: Any, t146: Any, omega_8: Any, t148: Any, omega_9: Any, t151: Any, I_omega_2: Any, warping_constant_2: Any, t153: Any, t154: Any, z_top: Any, t157: Any, t158: Any, t159: Any, t160: Any, t162: Any, t163: Any, t164: Any, t166: Any, t168: Any, t170: Any, t172: Any, t173: Any, t174: Any, t175: Any, t176: Any, t177: Any, t178: Any, t179: Any, t180: Any, t182: Any, t183: Any, t185: Any, t186: Any, t187: Any, t188: Any, t189: Any, t190: Any, t191: Any, t192: Any, t193: Any, t194: Any, t195: Any, t196: Any, t198: Any, t199: Any, t200: Any, t201: Any, t202: Any, t203: Any, t204: Any, t205: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d top_thickness, d inertia/d top_thickness, d
    torsion_constant/d top_thickness, d warping_constant/d top_thickness, d centroid_depth/d top_thickness, d
    shear_centre_depth/d top_thickness, d point_depth/d top_thickness, d warping_ordinate/d top_thickness, d psi/d
    top_thickness, d lateral_inertia/d top_thickness, d torsion_flow/d top_thickness, d governing_depth/d
    top_thickness, d corner_depth/d top_thickness, d slab_depth/d top_thickness, d governing_ordinate/d
    top_thickness, d corner_ordinate/d top_thickness, d slab_ordinate/d top_thickness.

    373 operations.
    """
    t53 = t52 > 0.0
    t152 = t132 < I_omega_2
    t318 = z_top < t157
    d_area_d_top_thickness = t180 + (width + t7)
    t487 = t183 + z_slab * (t_e * t182)
    t488 = z_c * t487
    t489 = t29 * (-0.5 - t487)
    t490 = t28 + top_thickness * (t488 + t488) + t_e * (t489 + t489)
    t491 = t185 + t186
    t492 = t187 + (t103 + t8 * t487 + (t95 + t6 * t487 + t491))
    t493 = t35 * t492 + t34 * (t162 * d_area_d_top_thickness)
    t494 = t179 - t493
    t495 = t36 * t494
    t496 = t495 + t495
    t497 = t38 * (t487 - t493)
    t498 = t497 + t497
    t499 = z_G * t493
    t500 = 0.3333333333333333 * t496 + 0.3333333333333333 * (t499 + t499)
    t501 = -0.3333333333333333 * (t36 * t493 + z_G * t494) + t500
    t502 = t42 * (-0.5 - t493)
    t503 = t7 * t39 + t8 * t498 + (t1 * t496 + (width * t39 + t6 * t498))
    t504 = t22 * (t502 + t502) + (t188 + t15 * t501 + t503) + (width * t490 + t7 * t490)
    t505 = t163 * t491 + t164 * d_area_d_top_thickness
    t506 = t179 - t505
    t507 = t47 * t506
    t508 = t507 + t507
    t509 = z_G_2 * t505
    t510 = t509 + t509
    t511 = -0.3333333333333333 * (t47 * t505 + z_G_2 * t506)
    t512 = 0.3333333333333333 * t508 + 0.3333333333333333 * t510
    t513 = t7 * t49 + t25 * t510 + (t1 * t508 + (width * t49 + t23 * t510))
    d_inertia_d_top_thickness = where(t53, t504, t189 + t15 * (t511 + t512) + t513)
    t514 = t54 * t487 + t190
    t515 = t64 * t514 + t57 * (t166 * (t191 + t192))
    t516 = t66 + top_thickness * (top_thickness + top_thickness)
    t517 = t65 * t490 + t67 * (t490 + 0.08333333333333333 * t516)
    t518 = -t134
    t519 = t193 + t168 * (t192 + t70 * t518)
    t520 = overhang * (0.6666666666666666 * t516) + (t194 + t56 * t519)
    d_torsion_constant_d_top_thickness = where(t53, q_s * t514 + t57 * t515 + t517, t520)
    t521 = t16 * t487
    d_lateral_inertia_d_top_thickness = t195 + (t73 + t82)
    t522 = t87 * t515 + q_s * (t16 * t182)
    t523 = t522 + (t521 + overhang * t487)
    t524 = t521 + t522
    t525 = t80 * t524 + (t93 * t523 + (t90 * t523 + t92 * t524))
    t526 = width * t487
    t527 = t522 + t526
    t528 = t522 + (t100 * t515 + t198) + (t526 + t196)
    t529 = t7 * t487
    t530 = t522 + (t529 + (t526 + t200))
    t531 = t522 + (t529 + (t526 + t201))
    t532 = t90 * t530 + (t110 * t530 + (t83 * t531 + t92 * t531))
    t533 = t199 + t15 * (t97 * t527 + t97 * t528) + t113 * t528
    t534 = t7 * t94 + t8 * t525 + (t114 * t524 + t91 * t112 + t533)
    t535 = t116 * (t170 * d_lateral_inertia_d_top_thickness)
    t536 = t117 * (t22 * t532 + t534) + t535
    t537 = t98 * t536
    t538 = t524 + t537
    t539 = omega * t538
    t540 = t539 + t539
    t541 = t18 * t536
    t542 = t523 - t541
    t543 = omega_2 * t542
    t544 = 0.3333333333333333 * (omega_2 * t538 + omega * t542)
    t545 = 0.3333333333333333 * t540 + 0.3333333333333333 * (t543 + t543)
    t546 = t527 + t537
    t547 = omega_3 * t546
    t548 = t528 + t537
    t549 = omega_4 * t548
    t550 = t549 + t549
    t551 = 0.3333333333333333 * (omega_4 * t546 + omega_3 * t548)
    t552 = 0.3333333333333333 * (t547 + t547) + 0.3333333333333333 * t550
    t553 = t530 - t541
    t554 = omega_5 * t553
    t555 = t531 + t17 * t536
    t556 = omega_6 * t555
    t557 = 0.3333333333333333 * (omega_6 * t553 + omega_5 * t555)
    t558 = 0.3333333333333333 * (t554 + t554) + 0.3333333333333333 * (t556 + t556)
    t559 = t7 * t122 + t8 * (t544 + t545) + (t202 + t15 * (t551 + t552))
    t560 = t130 * t540 + t119 * t128 + (t129 * t550 + (t22 * (t557 + t558) + t559))
    t561 = t518 / top_thickness
    t562 = t135 * t519 + q_s_2 * (t133 * t561)
    t563 = t562 + (t138 * t519 + q_s_2 * (t18 * (t97 * t561)))
    t564 = t140 * t519 + q_s_2 * (t16 * t561)
    t565 = t196 + (t100 * t519 + t203 + t564)
    t566 = t113 * t565 + (t73 * t519 + (t204 + t15 * (t562 + t97 * t565)))
    t567 = t172 * (t7 * t139 + t25 * t563 + t566) + t173 * d_lateral_inertia_d_top_thickness
    t568 = t98 * t567
    t569 = t564 + t568
    t570 = omega_7 * t569
    t571 = t570 + t570
    t572 = 0.3333333333333333 * t571
    t573 = t564 - t18 * t567
    t574 = omega_8 * t573
    t575 = 0.3333333333333333 * (omega_8 * t569 + omega_7 * t573)
    t576 = t575 + (t572 + 0.3333333333333333 * (t574 + t574))
    t577 = t565 + t568
    t578 = omega_9 * t577
    t579 = t578 + t578
    t580 = 0.3333333333333333 * (omega_9 * t569 + omega_7 * t577)
    t581 = t15 * (t580 + (t572 + 0.3333333333333333 * t579))
    t582 = t129 * t579 + (t7 * t148 + t25 * t576 + (t205 + t581))
    t583 = where(t152, t151 * t571 + t128 * t146 + t582, 0.0)
    d_warping_constant_d_top_thickness = where(t53, t560 + (t73 * t490 + t82 * t490), t583)
    d_centroid_depth_d_top_thickness = where(t53, t493, t505)
    d_shear_centre_depth_d_top_thickness = where(t53, t536, t567)
    d_point_depth_d_top_thickness = t179 - d_centroid_depth_d_top_thickness
    d_warping_ordinate_d_top_thickness = where(t53, -t548, where(t152, -t577, 0.0))
    t584 = t174 * d_warping_ordinate_d_top_thickness
    t585 = t154 * d_inertia_d_top_thickness + inertia * t584
    t586 = warping_constant_2 * d_point_depth_d_top_thickness
    t587 = t176 * (t153 * d_warping_constant_d_top_thickness + t586)
    d_psi_d_top_thickness = where(warping_constant_2 > 0.0, t175 * (t16 * t585) + t587, 0.0)
    d_torsion_flow_d_top_thickness = where(t53, t515, t519)
    d_corner_depth_d_top_thickness = -0.5 - d_centroid_depth_d_top_thickness
    d_governing_depth_d_top_thickness = where(t318, d_corner_depth_d_top_thickness, d_point_depth_d_top_thickness)
    d_slab_depth_d_top_thickness = where(t53, d_corner_depth_d_top_thickness, 0.0)
    d_corner_ordinate_d_top_thickness = where(t53, -t546, where(t152, -t569, 0.0))
    t588 = where((t154 < t158) | (t158 != t158), t177 * d_corner_ordinate_d_top_thickness, t584)
    d_corner_ordinate_d_top_thickness_2 = where(t53, -(-t541 + (t522 + (t526 + t529))), where(t152, -t573, 0.0))
    t589 = where((t160 < t159) | (t159 != t159), t588, t178 * d_corner_ordinate_d_top_thickness_2)
    d_governing_ordinate_d_top_thickness = where(t318, -t589, t589)
    d_slab_ordinate_d_top_thickness = where(t53, where(t53, -t555, 0.0), 0.0)
    return d_area_d_top_thickness, d_inertia_d_top_thickness, d_torsion_constant_d_top_thickness, d_lateral_inertia_d_top_thickness, d_warping_constant_d_top_thickness, d_centroid_depth_d_top_thickness, d_shear_centre_depth_d_top_thickness, d_point_depth_d_top_thickness, d_warping_ordinate_d_top_thickness, d_psi_d_top_thickness, d_torsion_flow_d_top_thickness, d_corner_depth_d_top_thickness, d_governing_depth_d_top_thickness, d_slab_depth_d_top_thickness, d_corner_ordinate_d_top_thickness, d_corner_ordinate_d_top_thickness_2, d_governing_ordinate_d_top_thickness, d_slab_ordinate_d_top_thickness


@stage
def stage_6(width: Any, t1: Any, t6: Any, t8: Any, h_2: Any, t15: Any, t16: Any, t17: Any, t18: Any, t22: Any, t23: Any, t25: Any, t34: Any, t35: Any, z_G: Any, t36: Any, t37: Any, t38: Any, t42: Any, z_G_2: Any, t47: Any, t48: Any, t52: Any, inertia: Any, t56: Any, t57: Any, t58: Any, t64: Any, q_s: Any, t73: Any, t80: Any, t83: Any, t87: Any, t90: Any, t92: Any, t93: Any, t97: Any, t98: Any, t100: Any, t101: Any, t110: Any, t112: Any, t113: Any, t114: Any, t116: Any, t117: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, t123: Any, omega_5: Any, omega_6: Any, t128: Any, t129: Any, t130: Any, t132: Any, t135: Any, t138: Any, t140: Any, t142: Any, omega_7: Any, omega_8: Any, omega_9: Any, t149: Any, t151: Any, I_omega_2: Any, warping_constant_2: Any, t153: Any, t154: Any, z_top: Any, t157: Any, t158: Any, t159: Any, t160: Any, t162: Any, t163: Any, t164: Any, t165: Any, t166: Any, t168: Any, t170: Any, t172: Any, t173: Any, t174: Any, t175: Any, t176: Any, t177: Any, t178: Any, t179: Any, t180: Any, t185: Any, t186: Any, t188: Any, t189: Any, t190: Any, t192: Any, t193: Any, t194: Any, t195: Any, t196: Any, t198: Any, t199: Any, t202: Any, t203: Any, t204: Any, t205: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d bottom_thickness, d inertia/d
    bottom_thickness, d torsion_constant/d bottom_thickness, d warping_constant/d bottom_thickness, d
    centroid_depth/d bottom_thickness, d shear_centre_depth/d bottom_thickness, d point_depth/d bottom_thickness, d
    warping_ordinate/d bottom_thickness, d psi/d bottom_thickness, d lateral_inertia/d bottom_thickness, d
    torsion_flow/d bottom_thickness, d governing_depth/d bottom_thickness, d corner_depth/d bottom_thickness, d
    slab_depth/d bottom_thickness, d governing_ordinate/d bottom_thickness, d corner_ordinate/d bottom_thickness, d
    slab_ordinate/d bottom_thickness.

    285 operations.
    """
    t53 = t52 > 0.0
    t152 = t132 < I_omega_2
    t318 = z_top < t157
    d_area_d_bottom_thickness = width + t180
    t590 = t185 + (t186 + width * h_2)
    t591 = t35 * t590 + t34 * (t162 * d_area_d_bottom_thickness)
    t592 = -t591
    t593 = t179 - t591
    t594 = t36 * t593
    t595 = t594 + t594
    t596 = t38 * t592
    t597 = t596 + t596
    t598 = z_G * t591
    t599 = 0.3333333333333333 * t595 + 0.3333333333333333 * (t598 + t598)
    t600 = -0.3333333333333333 * (t36 * t591 + z_G * t593) + t599
    t601 = t42 * t592
    t602 = t8 * t597 + (width * t37 + t1 * t595 + t6 * t597)
    t603 = t163 * t590 + t164 * d_area_d_bottom_thickness
    t604 = t179 - t603
    t605 = t47 * t604
    t606 = t605 + t605
    t607 = z_G_2 * t603
    t608 = t607 + t607
    t609 = -0.3333333333333333 * (t47 * t603 + z_G_2 * t604)
    t610 = 0.3333333333333333 * t606 + 0.3333333333333333 * t608
    t611 = t25 * t608 + (width * t48 + t1 * t606 + t23 * t608)
    d_inertia_d_bottom_thickness = where(t53, t22 * (t601 + t601) + (t188 + t15 * t600 + t602), t189 + t15 * (t609 + t610) + t611)
    t612 = t192 + t58 * -t165
    t613 = t64 * t190 + t57 * (t166 * t612)
    t614 = t193 + t168 * t612
    d_torsion_constant_d_bottom_thickness = where(t53, q_s * t190 + t57 * t613, t194 + t56 * t614)
    d_lateral_inertia_d_bottom_thickness = t73 + t195
    t615 = t87 * t613
    t616 = t90 * t615
    t617 = t92 * t615
    t618 = t196 + (t615 + (t198 + t100 * t613))
    t619 = t22 * (t616 + (t110 * t615 + (t617 + t83 * t615)))
    t620 = t199 + t15 * (t97 * t615 + t97 * t618) + (t113 * t618 + t101 * t112)
    t621 = t8 * (t80 * t615 + (t93 * t615 + (t616 + t617))) + (t114 * t615 + t620)
    t622 = t116 * (t170 * d_lateral_inertia_d_bottom_thickness)
    t623 = t117 * (t619 + t621) + t622
    t624 = t98 * t623
    t625 = t615 + t624
    t626 = omega * t625
    t627 = t626 + t626
    t628 = t615 - t18 * t623
    t629 = omega_2 * t628
    t630 = 0.3333333333333333 * (omega_2 * t625 + omega * t628)
    t631 = 0.3333333333333333 * t627 + 0.3333333333333333 * (t629 + t629)
    t632 = omega_3 * t625
    t633 = t618 + t624
    t634 = omega_4 * t633
    t635 = t634 + t634
    t636 = 0.3333333333333333 * (omega_4 * t625 + omega_3 * t633)
    t637 = 0.3333333333333333 * (t632 + t632) + 0.3333333333333333 * t635
    t638 = omega_5 * t628
    t639 = t615 + t17 * t623
    t640 = omega_6 * t639
    t641 = 0.3333333333333333 * (omega_6 * t628 + omega_5 * t639)
    t642 = 0.3333333333333333 * (t638 + t638) + 0.3333333333333333 * (t640 + t640)
    t643 = t8 * (t630 + t631) + (t202 + t15 * (t636 + t637))
    t644 = t129 * t635 + t123 * t128 + (t22 * (t641 + t642) + t643)
    t645 = t135 * t614
    t646 = t140 * t614
    t647 = t196 + (t203 + t100 * t614 + t646)
    t648 = t112 * t142 + t113 * t647 + (t73 * t614 + (t204 + t15 * (t645 + t97 * t647)))
    t649 = t172 * (t25 * (t645 + t138 * t614) + t648) + t173 * d_lateral_inertia_d_bottom_thickness
    t650 = t98 * t649
    t651 = t646 + t650
    t652 = omega_7 * t651
    t653 = t652 + t652
    t654 = 0.3333333333333333 * t653
    t655 = t646 - t18 * t649
    t656 = omega_8 * t655
    t657 = 0.3333333333333333 * (omega_8 * t651 + omega_7 * t655)
    t658 = t657 + (t654 + 0.3333333333333333 * (t656 + t656))
    t659 = t647 + t650
    t660 = omega_9 * t659
    t661 = t660 + t660
    t662 = 0.3333333333333333 * (omega_9 * t651 + omega_7 * t659)
    t663 = t15 * (t662 + (t654 + 0.3333333333333333 * t661))
    t664 = t128 * t149 + t129 * t661 + (t25 * t658 + (t205 + t663))
    d_warping_constant_d_bottom_thickness = where(t53, t130 * t627 + t644, where(t152, t151 * t653 + t664, 0.0))
    d_centroid_depth_d_bottom_thickness = where(t53, t591, t603)
    d_shear_centre_depth_d_bottom_thickness = where(t53, t623, t649)
    d_corner_depth_d_bottom_thickness = -d_centroid_depth_d_bottom_thickness
    d_point_depth_d_bottom_thickness = t179 - d_centroid_depth_d_bottom_thickness
    d_warping_ordinate_d_bottom_thickness = where(t53, -t633, where(t152, -t659, 0.0))
    t665 = t174 * d_warping_ordinate_d_bottom_thickness
    t666 = t154 * d_inertia_d_bottom_thickness + inertia * t665
    t667 = warping_constant_2 * d_point_depth_d_bottom_thickness
    t668 = t153 * d_warping_constant_d_bottom_thickness + t667
    d_psi_d_bottom_thickness = where(warping_constant_2 > 0.0, t175 * (t16 * t666) + t176 * t668, 0.0)
    d_torsion_flow_d_bottom_thickness = where(t53, t613, t614)
    d_corner_depth_d_bottom_thickness_2 = d_corner_depth_d_bottom_thickness + (0.5 + t179)
    d_governing_depth_d_bottom_thickness = where(t318, d_corner_depth_d_bottom_thickness, d_corner_depth_d_bottom_thickness_2)
    d_slab_depth_d_bottom_thickness = where(t53, d_corner_depth_d_bottom_thickness, 0.0)
    d_corner_ordinate_d_bottom_thickness = where(t53, -t625, where(t152, -t651, 0.0))
    t669 = where((t154 < t158) | (t158 != t158), t177 * d_corner_ordinate_d_bottom_thickness, t665)
    d_corner_ordinate_d_bottom_thickness_2 = where(t53, -t628, where(t152, -t655, 0.0))
    t670 = where((t160 < t159) | (t159 != t159), t669, t178 * d_corner_ordinate_d_bottom_thickness_2)
    d_governing_ordinate_d_bottom_thickness = where(t318, -t670, t670)
    d_slab_ordinate_d_bottom_thickness = where(t53, where(t53, -t639, 0.0), 0.0)
    return d_area_d_bottom_thickness, d_inertia_d_bottom_thickness, d_torsion_constant_d_bottom_thickness, d_lateral_inertia_d_bottom_thickness, d_warping_constant_d_bottom_thickness, d_centroid_depth_d_bottom_thickness, d_shear_centre_depth_d_bottom_thickness, d_corner_depth_d_bottom_thickness, d_point_depth_d_bottom_thickness, d_warping_ordinate_d_bottom_thickness, d_psi_d_bottom_thickness, d_torsion_flow_d_bottom_thickness, d_corner_depth_d_bottom_thickness_2, d_governing_depth_d_bottom_thickness, d_slab_depth_d_bottom_thickness, d_corner_ordinate_d_bottom_thickness, d_corner_ordinate_d_bottom_thickness_2, d_governing_ordinate_d_bottom_thickness, d_slab_ordinate_d_bottom_thickness


@stage
def stage_7(top_thickness: Any, slab_thickness: Any, t1: Any, t5: Any, t6: Any, t7: Any, t8: Any, t15: Any, t16: Any, t17: Any, t18: Any, t20: Any, t21: Any, t22: Any, t23: Any, t24: Any, t25: Any, z_slab: Any, z_c: Any, i_c: Any, t34: Any, t35: Any, z_G: Any, t36: Any, t38: Any, t39: Any, t42: Any, t43: Any, t45: Any, z_G_2: Any, t47: Any, t49: Any, t52: Any, inertia: Any, t66: Any, t69: Any, q_s_2: Any, t80: Any, t81: Any, t83: Any, t85: Any, t89: Any, t90: Any, t92: Any, t93: Any, t94: Any, t98: Any, t105: Any, t110: Any, t111: Any, t116: Any, t117: Any, z_S: Any, omega: Any, omega_2: Any, t122: Any, omega_3: Any, omega_4: Any, omega_5: Any, omega_6: Any, t127: Any, t129: Any, t130: Any, t132: Any, t137: Any, t139: Any, z_S_2: Any, omega_7: Any, omega_8: Any, t148: Any, omega_9: Any, t151: Any, I_omega_2: Any, warping_constant_2: Any, t153: Any, t154: Any, z_top: Any, t157: Any, t158: Any, t159: Any, t160: Any, t161: Any, t162: Any, t164: Any, t169: Any, t170: Any, t172: Any, t173: Any, t174: Any, t175: Any, t176: Any, t177: Any, t178: Any, t206: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d overhang, d inertia/d overhang, d
    torsion_constant/d overhang, d warping_constant/d overhang, d centroid_depth/d overhang, d shear_centre_depth/d
    overhang, d point_depth/d overhang, d warping_ordinate/d overhang, d psi/d overhang, d lateral_inertia/d
    overhang, d governing_depth/d overhang, d corner_depth/d overhang, d slab_depth/d overhang, d
    governing_ordinate/d overhang, d corner_ordinate/d overhang, d slab_ordinate/d overhang.

    269 operations.
    """
    t53 = t52 > 0.0
    t671 = top_thickness * t66
    t152 = t132 < I_omega_2
    t672 = 2.0 * t5
    t673 = t21 * t161
    t674 = t672 + t673
    d_area_d_overhang = where(slab_thickness > 0.0, t674, t24)
    t675 = t35 * (z_c * t672 + z_slab * t673) + t34 * (t162 * t674)
    t676 = -t675
    t677 = t36 * t676
    t678 = t677 + t677
    t679 = t38 * t676
    t680 = t679 + t679
    t681 = z_G * t675
    t682 = 0.3333333333333333 * t678 + 0.3333333333333333 * (t681 + t681)
    t683 = -0.3333333333333333 * (t36 * t675 + z_G * t676) + t682
    t684 = t42 * t676
    t685 = t15 * t683 + (t39 * t672 + t8 * t680 + (t1 * t678 + t6 * t680))
    t686 = t43 * t673 + t22 * (t684 + t684) + t685 + (2.0 * i_c + t45 * t161)
    t687 = t24 * t164
    t688 = -t687
    t689 = t47 * t688
    t690 = t689 + t689
    t691 = z_G_2 * t687
    t692 = t691 + t691
    t693 = -0.3333333333333333 * (t47 * t687 + z_G_2 * t688)
    t694 = 0.3333333333333333 * t690 + 0.3333333333333333 * t692
    t695 = t24 * t49 + t25 * t692 + (t1 * t690 + t23 * t692)
    d_inertia_d_overhang = where(t53, t686, t15 * (t693 + t694) + t695)
    t696 = 8.0 * (i_c + 0.08333333333333333 * t671) + t69 * t161
    d_torsion_constant_d_overhang = where(t53, t696, 0.6666666666666666 * t671)
    t697 = 0.3333333333333333 * (t18 + t18)
    t698 = t80 + t697
    t699 = 2.0 * t81 + t7 * t698
    t700 = t85 * t161 + t20 * (t83 + t697)
    t701 = t5 * t699 + t21 * t700
    t702 = z_c * t93 + (t169 + (z_c * t90 + 0.3333333333333333 * t89))
    t703 = 2.0 * z_c
    t704 = -z_slab + t703
    t705 = t703 + -2.0 * z_slab
    t706 = 0.3333333333333333 * t105 + t90 * t704 + (t110 * t704 + (t83 * t705 + (t206 + t92 * t705)))
    t707 = t94 * t672 + t8 * t702 + (t111 * t673 + t22 * t706)
    t708 = t117 * t707 + t116 * (t170 * t701)
    t709 = t98 * t708
    t710 = omega * t709
    t711 = t710 + t710
    t712 = z_S + t18 * t708
    t713 = z_c - t712
    t714 = omega_2 * t713
    t715 = 0.3333333333333333 * (omega_2 * t709 + omega * t713)
    t716 = 0.3333333333333333 * t711 + 0.3333333333333333 * (t714 + t714)
    t717 = omega_3 * t709
    t718 = omega_4 * t709
    t719 = t718 + t718
    t720 = 0.3333333333333333 * (t717 + t717) + 0.3333333333333333 * t719
    t721 = t15 * (0.3333333333333333 * (t717 + t718) + t720)
    t722 = t704 - t712
    t723 = omega_5 * t722
    t724 = t705 + t17 * t708
    t725 = omega_6 * t724
    t726 = 0.3333333333333333 * (omega_6 * t722 + omega_5 * t724)
    t727 = 0.3333333333333333 * (t723 + t723) + 0.3333333333333333 * (t725 + t725)
    t728 = t127 * t673 + t22 * (t726 + t727) + (t122 * t672 + t8 * (t715 + t716) + t721)
    t729 = t130 * t711 + (t129 * t719 + t728) + (i_c * t699 + t45 * t700)
    t730 = t24 * t81 + t25 * t698
    t731 = t172 * (t24 * t139 + t25 * (q_s_2 * t137)) + t173 * t730
    t732 = t98 * t731
    t733 = omega_7 * t732
    t734 = t733 + t733
    t735 = 0.3333333333333333 * t734
    t736 = z_S_2 + t18 * t731
    t737 = -t736
    t738 = omega_8 * t737
    t739 = 0.3333333333333333 * (omega_8 * t732 + omega_7 * t737)
    t740 = t739 + (t735 + 0.3333333333333333 * (t738 + t738))
    t741 = omega_9 * t732
    t742 = t741 + t741
    t743 = 0.3333333333333333 * (t733 + t741) + (t735 + 0.3333333333333333 * t742)
    t744 = t129 * t742 + (t24 * t148 + t25 * t740 + t15 * t743)
    d_warping_constant_d_overhang = where(t53, t729, where(t152, t151 * t734 + t744, 0.0))
    d_centroid_depth_d_overhang = where(t53, t675, t687)
    d_shear_centre_depth_d_overhang = where(t53, t708, t731)
    d_point_depth_d_overhang = -d_centroid_depth_d_overhang
    d_warping_ordinate_d_overhang = where(t53, -t709, where(t152, -t732, 0.0))
    t745 = t174 * d_warping_ordinate_d_overhang
    t746 = t16 * (t154 * d_inertia_d_overhang + inertia * t745)
    t747 = t153 * d_warping_constant_d_overhang + warping_constant_2 * d_point_depth_d_overhang
    d_psi_d_overhang = where(warping_constant_2 > 0.0, t175 * t746 + t176 * t747, 0.0)
    d_lateral_inertia_d_overhang = where(t53, t701, t730)
    d_slab_depth_d_overhang = where(t53, d_point_depth_d_overhang, 0.0)
    t748 = where((t154 < t158) | (t158 != t158), t177 * d_warping_ordinate_d_overhang, t745)
    d_corner_ordinate_d_overhang = where(t53, -(t703 - t712), where(t152, t736, 0.0))
    t749 = where((t160 < t159) | (t159 != t159), t748, t178 * d_corner_ordinate_d_overhang)
    d_governing_ordinate_d_overhang = where(z_top < t157, -t749, t749)
    d_slab_ordinate_d_overhang = where(t53, where(t53, -t724, 0.0), 0.0)
    return d_area_d_overhang, d_inertia_d_overhang, d_torsion_constant_d_overhang, d_warping_constant_d_overhang, d_centroid_depth_d_overhang, d_shear_centre_depth_d_overhang, d_point_depth_d_overhang, d_warping_ordinate_d_overhang, d_psi_d_overhang, d_lateral_inertia_d_overhang, d_slab_depth_d_overhang, d_corner_ordinate_d_overhang, d_governing_ordinate_d_overhang, d_slab_ordinate_d_overhang


@stage
def stage_8(web_thickness: Any, t1: Any, t6: Any, t8: Any, t9: Any, t11: Any, h_2: Any, t14: Any, t15: Any, t16: Any, t17: Any, t18: Any, t22: Any, t23: Any, t25: Any, t34: Any, t35: Any, z_G: Any, t36: Any, t38: Any, t41: Any, t42: Any, z_G_2: Any, t47: Any, t51: Any, t52: Any, inertia: Any, t55: Any, t56: Any, t57: Any, t60: Any, t61: Any, t64: Any, q_s: Any, q_s_2: Any, t73: Any, t77: Any, t80: Any, t83: Any, t87: Any, t90: Any, t92: Any, t93: Any, t97: Any, t98: Any, t100: Any, t102: Any, t110: Any, t113: Any, t114: Any, t116: Any, t117: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, t125: Any, omega_5: Any, omega_6: Any, t129: Any, t130: Any, t132: Any, t135: Any, t138: Any, t140: Any, t143: Any, omega_7: Any, omega_8: Any, omega_9: Any, t150: Any, t151: Any, I_omega_2: Any, warping_constant_2: Any, t153: Any, t154: Any, z_top: Any, t157: Any, t158: Any, t159: Any, t160: Any, t162: Any, t163: Any, t164: Any, t166: Any, t167: Any, t168: Any, t170: Any, t172: Any, t173: Any, t174: Any, t175: Any, t176: Any, t177: Any, t178: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d overall_depth, d inertia/d overall_depth, d
    torsion_constant/d overall_depth, d warping_constant/d overall_depth, d centroid_depth/d overall_depth, d
    shear_centre_depth/d overall_depth, d point_depth/d overall_depth, d warping_ordinate/d overall_depth, d psi/d
    overall_depth, d lateral_inertia/d overall_depth, d torsion_flow/d overall_depth, d governing_depth/d
    overall_depth, d corner_depth/d overall_depth, d slab_depth/d overall_depth, d governing_ordinate/d
    overall_depth, d corner_ordinate/d overall_depth, d slab_ordinate/d overall_depth.

    288 operations.
    """
    t53 = t52 > 0.0
    t152 = t132 < I_omega_2
    t318 = z_top < t157
    t750 = where(t9 > 0.0, 0.0, where(t11 > 0.0, 1.0, 0.0))
    d_area_d_overall_depth = t14 * t750
    t751 = h_2 * t750
    t752 = web_thickness * (t751 + t751) + t1 * t750
    t753 = t35 * t752 + t34 * (t162 * d_area_d_overall_depth)
    t754 = -t753
    t755 = t750 - t753
    t756 = t36 * t755
    t757 = t756 + t756
    t758 = t38 * t754
    t759 = t758 + t758
    t760 = z_G * t753
    t761 = 0.3333333333333333 * t757 + 0.3333333333333333 * (t760 + t760)
    t762 = -0.3333333333333333 * (t36 * t753 + z_G * t755) + t761
    t763 = t42 * t754
    t764 = t41 * d_area_d_overall_depth + t15 * t762 + (t8 * t759 + (t1 * t757 + t6 * t759))
    t765 = t163 * t752 + t164 * d_area_d_overall_depth
    t766 = t750 - t765
    t767 = t47 * t766
    t768 = t767 + t767
    t769 = z_G_2 * t765
    t770 = t769 + t769
    t771 = -0.3333333333333333 * (t47 * t765 + z_G_2 * t766)
    t772 = 0.3333333333333333 * t768 + 0.3333333333333333 * t770
    t773 = t51 * d_area_d_overall_depth + t15 * (t771 + t772)
    d_inertia_d_overall_depth = where(t53, t22 * (t763 + t763) + t764, t773 + (t25 * t770 + (t1 * t768 + t23 * t770)))
    t774 = t55 * t750
    t775 = t61 * t750
    t776 = t64 * t774 + t57 * (t166 * t775)
    t777 = t167 * t774 + t168 * t775
    d_torsion_constant_d_overall_depth = where(t53, q_s * t774 + t57 * t776, q_s_2 * t774 + t56 * t777)
    d_lateral_inertia_d_overall_depth = t77 * t750
    t778 = t87 * t776
    t779 = t90 * t778
    t780 = t92 * t778
    t781 = t98 * t750
    t782 = t60 * t750
    t783 = t781 + (t778 + (t100 * t776 + q_s * t782))
    t784 = t102 * d_area_d_overall_depth + t15 * (t97 * t778 + t97 * t783)
    t785 = t22 * (t779 + (t110 * t778 + (t780 + t83 * t778)))
    t786 = t8 * (t80 * t778 + (t93 * t778 + (t779 + t780))) + (t114 * t778 + (t784 + t113 * t783))
    t787 = t116 * (t170 * d_lateral_inertia_d_overall_depth)
    t788 = t117 * (t785 + t786) + t787
    t789 = t98 * t788
    t790 = t778 + t789
    t791 = omega * t790
    t792 = t791 + t791
    t793 = t778 - t18 * t788
    t794 = omega_2 * t793
    t795 = 0.3333333333333333 * (omega_2 * t790 + omega * t793)
    t796 = 0.3333333333333333 * t792 + 0.3333333333333333 * (t794 + t794)
    t797 = omega_3 * t790
    t798 = t783 + t789
    t799 = omega_4 * t798
    t800 = t799 + t799
    t801 = 0.3333333333333333 * (omega_4 * t790 + omega_3 * t798)
    t802 = 0.3333333333333333 * (t797 + t797) + 0.3333333333333333 * t800
    t803 = t125 * d_area_d_overall_depth + t15 * (t801 + t802)
    t804 = omega_5 * t793
    t805 = t778 + t17 * t788
    t806 = omega_6 * t805
    t807 = 0.3333333333333333 * (omega_6 * t793 + omega_5 * t805)
    t808 = 0.3333333333333333 * (t804 + t804) + 0.3333333333333333 * (t806 + t806)
    t809 = t22 * (t807 + t808) + (t8 * (t795 + t796) + t803)
    t810 = t135 * t777
    t811 = t140 * t777
    t812 = t781 + (t100 * t777 + q_s_2 * t782 + t811)
    t813 = t143 * d_area_d_overall_depth + t15 * (t810 + t97 * t812)
    t814 = t25 * (t810 + t138 * t777) + (t113 * t812 + (t73 * t777 + t813))
    t815 = t172 * t814 + t173 * d_lateral_inertia_d_overall_depth
    t816 = t98 * t815
    t817 = t811 + t816
    t818 = omega_7 * t817
    t819 = t818 + t818
    t820 = 0.3333333333333333 * t819
    t821 = t811 - t18 * t815
    t822 = omega_8 * t821
    t823 = 0.3333333333333333 * (omega_8 * t817 + omega_7 * t821)
    t824 = t823 + (t820 + 0.3333333333333333 * (t822 + t822))
    t825 = t812 + t816
    t826 = omega_9 * t825
    t827 = t826 + t826
    t828 = 0.3333333333333333 * (omega_9 * t817 + omega_7 * t825)
    t829 = t15 * (t828 + (t820 + 0.3333333333333333 * t827))
    t830 = t25 * t824 + (t150 * d_area_d_overall_depth + t829)
    t831 = where(t152, t151 * t819 + (t129 * t827 + t830), 0.0)
    d_warping_constant_d_overall_depth = where(t53, t130 * t792 + (t129 * t800 + t809), t831)
    d_centroid_depth_d_overall_depth = where(t53, t753, t765)
    d_shear_centre_depth_d_overall_depth = where(t53, t788, t815)
    d_corner_depth_d_overall_depth = -d_centroid_depth_d_overall_depth
    d_point_depth_d_overall_depth = t750 - d_centroid_depth_d_overall_depth
    d_warping_ordinate_d_overall_depth = where(t53, -t798, where(t152, -t825, 0.0))
    t832 = t174 * d_warping_ordinate_d_overall_depth
    t833 = t154 * d_inertia_d_overall_depth + inertia * t832
    t834 = warping_constant_2 * d_point_depth_d_overall_depth
    t835 = t176 * (t153 * d_warping_constant_d_overall_depth + t834)
    d_psi_d_overall_depth = where(warping_constant_2 > 0.0, t175 * (t16 * t833) + t835, 0.0)
    d_torsion_flow_d_overall_depth = where(t53, t776, t777)
    d_governing_depth_d_overall_depth = where(t318, d_corner_depth_d_overall_depth, d_point_depth_d_overall_depth)
    d_slab_depth_d_overall_depth = where(t53, d_corner_depth_d_overall_depth, 0.0)
    d_corner_ordinate_d_overall_depth = where(t53, -t790, where(t152, -t817, 0.0))
    t836 = where((t154 < t158) | (t158 != t158), t177 * d_corner_ordinate_d_overall_depth, t832)
    d_corner_ordinate_d_overall_depth_2 = where(t53, -t793, where(t152, -t821, 0.0))
    t837 = where((t160 < t159) | (t159 != t159), t836, t178 * d_corner_ordinate_d_overall_depth_2)
    d_governing_ordinate_d_overall_depth = where(t318, -t837, t837)
    d_slab_ordinate_d_overall_depth = where(t53, where(t53, -t805, 0.0), 0.0)
    return d_area_d_overall_depth, d_inertia_d_overall_depth, d_torsion_constant_d_overall_depth, d_lateral_inertia_d_overall_depth, d_warping_constant_d_overall_depth, d_centroid_depth_d_overall_depth, d_shear_centre_depth_d_overall_depth, d_corner_depth_d_overall_depth, d_point_depth_d_overall_depth, d_warping_ordinate_d_overall_depth, d_psi_d_overall_depth, d_torsion_flow_d_overall_depth, d_governing_depth_d_overall_depth, d_slab_depth_d_overall_depth, d_corner_ordinate_d_overall_depth, d_corner_ordinate_d_overall_depth_2, d_governing_ordinate_d_overall_depth, d_slab_ordinate_d_overall_depth


@stage
def stage_9(width: Any, top_thickness: Any, overhang: Any, slab_thickness: Any, slab_width: Any, t1: Any, t4: Any, t_e: Any, t6: Any, t7: Any, t8: Any, t15: Any, t16: Any, t17: Any, t18: Any, t20: Any, t22: Any, z_slab: Any, t26: Any, z_c: Any, t29: Any, t31: Any, t34: Any, t35: Any, z_G: Any, t36: Any, t38: Any, t39: Any, t42: Any, t43: Any, t44: Any, t52: Any, inertia: Any, t54: Any, t57: Any, t64: Any, q_s: Any, t65: Any, t67: Any, t68: Any, t73: Any, t80: Any, t82: Any, t83: Any, t86: Any, t87: Any, t90: Any, t91: Any, t92: Any, t93: Any, t94: Any, t97: Any, t98: Any, t100: Any, t110: Any, t111: Any, t112: Any, t113: Any, t114: Any, t116: Any, t117: Any, omega: Any, t119: Any, omega_2: Any, t122: Any, omega_3: Any, omega_4: Any, omega_5: Any, omega_6: Any, t127: Any, t128: Any, t129: Any, t130: Any, warping_constant_2: Any, t153: Any, t154: Any, z_top: Any, t157: Any, t158: Any, t159: Any, t160: Any, t162: Any, t166: Any, t170: Any, t174: Any, t175: Any, t176: Any, t177: Any, t178: Any, t182: Any, t183: Any, t187: Any, t191: Any, t200: Any, t201: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d slab_thickness, d inertia/d slab_thickness, d
    torsion_constant/d slab_thickness, d warping_constant/d slab_thickness, d centroid_depth/d slab_thickness, d
    shear_centre_depth/d slab_thickness, d point_depth/d slab_thickness, d warping_ordinate/d slab_thickness, d
    psi/d slab_thickness, d lateral_inertia/d slab_thickness, d torsion_flow/d slab_thickness, d governing_depth/d
    slab_thickness, d corner_depth/d slab_thickness, d slab_depth/d slab_thickness, d governing_ordinate/d
    slab_thickness, d corner_ordinate/d slab_thickness, d slab_ordinate/d slab_thickness.

    286 operations.
    """
    t53 = t52 > 0.0
    t838 = width * t4
    t839 = t4 * t7
    t840 = 2.0 * t4
    t841 = t20 * t840
    t842 = t841 + (t838 + t839)
    d_area_d_slab_thickness = where(slab_thickness > 0.0, t842, 0.0)
    t843 = t4 * t182
    t844 = t183 + z_slab * (t4 * t26 + t_e * t843)
    t845 = z_c * t844
    t846 = t29 * (-0.5 - t844)
    t847 = slab_thickness + slab_thickness
    t848 = t4 * t31 + t_e * (t846 + t846 + 0.08333333333333333 * t847)
    t849 = top_thickness * (t845 + t845) + t848
    t850 = z_c * t838 + t6 * t844 + (z_c * t839 + t8 * t844)
    t851 = t35 * (t187 + z_slab * t841 + t850) + t34 * (t162 * t842)
    t852 = -t851
    t853 = t36 * t852
    t854 = t853 + t853
    t855 = t38 * (t844 - t851)
    t856 = t855 + t855
    t857 = z_G * t851
    t858 = 0.3333333333333333 * t854 + 0.3333333333333333 * (t857 + t857)
    t859 = -0.3333333333333333 * (t36 * t851 + z_G * t852) + t858
    t860 = t42 * (-0.5 - t851)
    t861 = t4 * t44 + t_e * (0.16666666666666666 * t847)
    t862 = t39 * t839 + t8 * t856 + (t1 * t854 + (t39 * t838 + t6 * t856))
    t863 = t43 * t841 + t22 * (t860 + t860) + (t15 * t859 + t862)
    d_inertia_d_slab_thickness = where(t53, t863 + (t7 * t849 + (width * t849 + t20 * t861)), 0.0)
    t864 = t54 * t844
    t865 = t64 * t864 + t57 * (t166 * (t4 * t191))
    t866 = t20 * (t4 * t68 + t_e * (0.6666666666666666 * t847))
    t867 = q_s * t864 + t57 * t865 + (t67 * t849 + (t65 * t849 + t866))
    d_torsion_constant_d_slab_thickness = where(t53, t867, 0.0)
    t868 = t16 * t844
    t869 = t86 * t840 + (t4 * t73 + t4 * t82)
    t870 = t87 * t865 + q_s * (t16 * t843)
    t871 = t870 + (t868 + overhang * t844)
    t872 = t868 + t870
    t873 = t80 * t872 + (t93 * t871 + (t90 * t871 + t92 * t872))
    t874 = width * t844
    t875 = t870 + t874
    t876 = t874 + (t870 + t100 * t865)
    t877 = t7 * t844
    t878 = t870 + (t877 + (t200 + t874))
    t879 = t870 + (t877 + (t201 + t874))
    t880 = t90 * t878 + (t110 * t878 + (t83 * t879 + t92 * t879))
    t881 = t114 * t872 + t91 * (t4 * t112) + (t15 * (t97 * t875 + t97 * t876) + t113 * t876)
    t882 = t111 * t841 + t22 * t880 + (t94 * t839 + t8 * t873 + t881)
    t883 = t117 * t882 + t116 * (t170 * t869)
    t884 = t98 * t883
    t885 = t872 + t884
    t886 = omega * t885
    t887 = t886 + t886
    t888 = t18 * t883
    t889 = t871 - t888
    t890 = omega_2 * t889
    t891 = 0.3333333333333333 * (omega_2 * t885 + omega * t889)
    t892 = 0.3333333333333333 * t887 + 0.3333333333333333 * (t890 + t890)
    t893 = t875 + t884
    t894 = omega_3 * t893
    t895 = t876 + t884
    t896 = omega_4 * t895
    t897 = t896 + t896
    t898 = 0.3333333333333333 * (omega_4 * t893 + omega_3 * t895)
    t899 = 0.3333333333333333 * (t894 + t894) + 0.3333333333333333 * t897
    t900 = t878 - t888
    t901 = omega_5 * t900
    t902 = t879 + t17 * t883
    t903 = omega_6 * t902
    t904 = 0.3333333333333333 * (omega_6 * t900 + omega_5 * t902)
    t905 = 0.3333333333333333 * (t901 + t901) + 0.3333333333333333 * (t903 + t903)
    t906 = t122 * t839 + t8 * (t891 + t892) + t15 * (t898 + t899)
    t907 = t129 * t897 + (t127 * t841 + t22 * (t904 + t905) + t906)
    t908 = t130 * t887 + t119 * (t4 * t128) + t907 + (t82 * t849 + (t73 * t849 + t86 * t861))
    d_warping_constant_d_slab_thickness = where(t53, t908, 0.0)
    d_centroid_depth_d_slab_thickness = where(t53, t851, 0.0)
    d_shear_centre_depth_d_slab_thickness = where(t53, t883, 0.0)
    d_point_depth_d_slab_thickness = -d_centroid_depth_d_slab_thickness
    d_warping_ordinate_d_slab_thickness = where(t53, -t895, 0.0)
    t909 = t174 * d_warping_ordinate_d_slab_thickness
    t910 = t154 * d_inertia_d_slab_thickness + inertia * t909
    t911 = warping_constant_2 * d_point_depth_d_slab_thickness
    t912 = t153 * d_warping_constant_d_slab_thickness + t911
    d_psi_d_slab_thickness = where(warping_constant_2 > 0.0, t175 * (t16 * t910) + t176 * t912, 0.0)
    d_lateral_inertia_d_slab_thickness = where(t53, t869, 0.0)
    d_torsion_flow_d_slab_thickness = where(t53, t865, 0.0)
    d_slab_depth_d_slab_thickness = where(t53, -1.0 - d_centroid_depth_d_slab_thickness, 0.0)
    d_corner_ordinate_d_slab_thickness = where(t53, -t893, 0.0)
    t913 = where((t154 < t158) | (t158 != t158), t177 * d_corner_ordinate_d_slab_thickness, t909)
    d_corner_ordinate_d_slab_thickness_2 = where(t53, -(-t888 + (t870 + (t874 + t877))), 0.0)
    t914 = where((t160 < t159) | (t159 != t159), t913, t178 * d_corner_ordinate_d_slab_thickness_2)
    d_governing_ordinate_d_slab_thickness = where(z_top < t157, -t914, t914)
    d_slab_ordinate_d_slab_thickness = where(t53, where(t53, -t902 + -0.25 * slab_width, 0.0), 0.0)
    return d_area_d_slab_thickness, d_inertia_d_slab_thickness, d_torsion_constant_d_slab_thickness, d_warping_constant_d_slab_thickness, d_centroid_depth_d_slab_thickness, d_shear_centre_depth_d_slab_thickness, d_point_depth_d_slab_thickness, d_warping_ordinate_d_slab_thickness, d_psi_d_slab_thickness, d_lateral_inertia_d_slab_thickness, d_torsion_flow_d_slab_thickness, d_slab_depth_d_slab_thickness, d_corner_ordinate_d_slab_thickness, d_corner_ordinate_d_slab_thickness_2, d_governing_ordinate_d_slab_thickness, d_slab_ordinate_d_slab_thickness


@stage
def stage_10(slab_thickness: Any, slab_width: Any, t1: Any, t6: Any, t8: Any, t15: Any, t16: Any, t17: Any, t18: Any, t20: Any, t21: Any, t22: Any, z_slab: Any, t34: Any, t35: Any, z_G: Any, t36: Any, t38: Any, t42: Any, t43: Any, t45: Any, t52: Any, inertia: Any, t69: Any, t83: Any, t85: Any, t92: Any, t98: Any, t105: Any, t111: Any, t116: Any, t117: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, omega_5: Any, omega_6: Any, t127: Any, t129: Any, t130: Any, warping_constant_2: Any, t153: Any, t154: Any, z_top: Any, t157: Any, t158: Any, t159: Any, t160: Any, t161: Any, t162: Any, t170: Any, t171: Any, t174: Any, t175: Any, t176: Any, t177: Any, t178: Any, t206: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d slab_width, d inertia/d slab_width, d
    torsion_constant/d slab_width, d warping_constant/d slab_width, d centroid_depth/d slab_width, d
    shear_centre_depth/d slab_width, d point_depth/d slab_width, d warping_ordinate/d slab_width, d psi/d
    slab_width, d lateral_inertia/d slab_width, d governing_depth/d slab_width, d corner_depth/d slab_width, d
    slab_depth/d slab_width, d slab_offset/d slab_width, d governing_ordinate/d slab_width, d corner_ordinate/d
    slab_width, d slab_ordinate/d slab_width.

    157 operations.
    """
    t915 = slab_thickness > 0.0
    t53 = t52 > 0.0
    t916 = -0.5 * t161
    t917 = t21 * t916
    d_area_d_slab_width = where(t915, t917, 0.0)
    t918 = t35 * (z_slab * t917) + t34 * (t162 * t917)
    t919 = -t918
    t920 = t36 * t919
    t921 = t920 + t920
    t922 = t38 * t919
    t923 = t922 + t922
    t924 = z_G * t918
    t925 = 0.3333333333333333 * t921 + 0.3333333333333333 * (t924 + t924)
    t926 = -0.3333333333333333 * (t36 * t918 + z_G * t919) + t925
    t927 = t42 * t919
    t928 = t15 * t926 + (t8 * t923 + (t1 * t921 + t6 * t923))
    t929 = t45 * t916 + (t43 * t917 + t22 * (t927 + t927) + t928)
    d_inertia_d_slab_width = where(t53, t929, 0.0)
    d_torsion_constant_d_slab_width = where(t53, t69 * t916, 0.0)
    t930 = t92 + 0.08333333333333333 * (slab_width + slab_width)
    t931 = t85 * t916 + t20 * t930
    t932 = t21 * t931
    t933 = 0.5 * z_slab
    t934 = 0.08333333333333333 * t105 + (t206 + t83 * t933 + t92 * t933)
    t935 = t117 * (t111 * t917 + t22 * t934) + t116 * (t170 * t932)
    t936 = t98 * t935
    t937 = omega * t936
    t938 = t937 + t937
    t939 = t18 * t935
    t940 = -t939
    t941 = omega_2 * t940
    t942 = 0.3333333333333333 * (omega_2 * t936 + omega * t940)
    t943 = 0.3333333333333333 * t938 + 0.3333333333333333 * (t941 + t941)
    t944 = omega_3 * t936
    t945 = omega_4 * t936
    t946 = t945 + t945
    t947 = 0.3333333333333333 * (t944 + t944) + 0.3333333333333333 * t946
    t948 = t15 * (0.3333333333333333 * (t944 + t945) + t947)
    t949 = omega_5 * t940
    t950 = t933 + (t171 + t17 * t935)
    t951 = omega_6 * t950
    t952 = 0.3333333333333333 * (omega_6 * t940 + omega_5 * t950)
    t953 = 0.3333333333333333 * (t949 + t949) + 0.3333333333333333 * (t951 + t951)
    t954 = t127 * t917 + t22 * (t952 + t953) + (t8 * (t942 + t943) + t948)
    t955 = t45 * t931 + (t130 * t938 + (t129 * t946 + t954))
    d_warping_constant_d_slab_width = where(t53, t955, 0.0)
    d_centroid_depth_d_slab_width = where(t53, t918, 0.0)
    d_shear_centre_depth_d_slab_width = where(t53, t935, 0.0)
    d_point_depth_d_slab_width = -d_centroid_depth_d_slab_width
    d_warping_ordinate_d_slab_width = where(t53, -t936, 0.0)
    t956 = t174 * d_warping_ordinate_d_slab_width
    t957 = t16 * (t154 * d_inertia_d_slab_width + inertia * t956)
    t958 = t153 * d_warping_constant_d_slab_width + warping_constant_2 * d_point_depth_d_slab_width
    d_psi_d_slab_width = where(warping_constant_2 > 0.0, t175 * t957 + t176 * t958, 0.0)
    d_lateral_inertia_d_slab_width = where(t53, t932, 0.0)
    d_slab_depth_d_slab_width = where(t53, d_point_depth_d_slab_width, 0.0)
    d_slab_offset_d_slab_width = where(t915, -0.5, 0.0)
    t959 = where((t154 < t158) | (t158 != t158), t177 * d_warping_ordinate_d_slab_width, t956)
    d_corner_ordinate_d_slab_width = where(t53, t939, 0.0)
    t960 = where((t160 < t159) | (t159 != t159), t959, t178 * d_corner_ordinate_d_slab_width)
    d_governing_ordinate_d_slab_width = where(z_top < t157, -t960, t960)
    d_slab_ordinate_d_slab_width = where(t53, where(t53, -0.25 * slab_thickness - t950, 0.0), 0.0)
    return d_area_d_slab_width, d_inertia_d_slab_width, d_torsion_constant_d_slab_width, d_warping_constant_d_slab_width, d_centroid_depth_d_slab_width, d_shear_centre_depth_d_slab_width, d_point_depth_d_slab_width, d_warping_ordinate_d_slab_width, d_psi_d_slab_width, d_lateral_inertia_d_slab_width, d_slab_depth_d_slab_width, d_slab_offset_d_slab_width, d_corner_ordinate_d_slab_width, d_governing_ordinate_d_slab_width, d_slab_ordinate_d_slab_width


@stage
def stage_11(width: Any, top_thickness: Any, overhang: Any, slab_thickness: Any, modular_ratio: Any, t1: Any, t2: Any, t3: Any, t_e: Any, t6: Any, t7: Any, t8: Any, t15: Any, t16: Any, t17: Any, t18: Any, t20: Any, t22: Any, z_slab: Any, t26: Any, z_c: Any, t29: Any, t31: Any, t34: Any, t35: Any, z_G: Any, t36: Any, t38: Any, t39: Any, t42: Any, t43: Any, t44: Any, t52: Any, inertia: Any, t54: Any, t57: Any, t64: Any, q_s: Any, t65: Any, t67: Any, t68: Any, t73: Any, t80: Any, t82: Any, t83: Any, t86: Any, t87: Any, t90: Any, t91: Any, t92: Any, t93: Any, t94: Any, t97: Any, t98: Any, t100: Any, t110: Any, t111: Any, t112: Any, t113: Any, t114: Any, t116: Any, t117: Any, omega: Any, t119: Any, omega_2: Any, t122: Any, omega_3: Any, omega_4: Any, omega_5: Any, omega_6: Any, t127: Any, t128: Any, t129: Any, t130: Any, warping_constant_2: Any, t153: Any, t154: Any, z_top: Any, t157: Any, t158: Any, t159: Any, t160: Any, t162: Any, t166: Any, t170: Any, t174: Any, t175: Any, t176: Any, t177: Any, t178: Any, t182: Any, t191: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d modular_ratio, d inertia/d modular_ratio, d
    torsion_constant/d modular_ratio, d warping_constant/d modular_ratio, d centroid_depth/d modular_ratio, d
    shear_centre_depth/d modular_ratio, d point_depth/d modular_ratio, d warping_ordinate/d modular_ratio, d psi/d
    modular_ratio, d lateral_inertia/d modular_ratio, d torsion_flow/d modular_ratio, d governing_depth/d
    modular_ratio, d corner_depth/d modular_ratio, d slab_depth/d modular_ratio, d governing_ordinate/d
    modular_ratio, d corner_ordinate/d modular_ratio, d slab_ordinate/d modular_ratio.

    268 operations.
    """
    t53 = t52 > 0.0
    t961 = slab_thickness * where(t2 > 0.0, -t3 / modular_ratio, 0.0)
    t962 = width * t961
    t963 = t7 * t961
    t964 = 2.0 * t961
    t965 = t20 * t964
    t966 = t965 + (t962 + t963)
    d_area_d_modular_ratio = where(slab_thickness > 0.0, t966, 0.0)
    t967 = t182 * t961
    t968 = z_slab * (t26 * t961 + t_e * t967)
    t969 = z_c * t968
    t970 = t29 * -t968
    t971 = top_thickness * (t969 + t969) + (t31 * t961 + t_e * (t970 + t970))
    t972 = z_c * t962 + t6 * t968 + (z_c * t963 + t8 * t968)
    t973 = t35 * (z_slab * t965 + t972) + t34 * (t162 * t966)
    t974 = -t973
    t975 = t36 * t974
    t976 = t975 + t975
    t977 = t38 * (t968 - t973)
    t978 = t977 + t977
    t979 = z_G * t973
    t980 = 0.3333333333333333 * t976 + 0.3333333333333333 * (t979 + t979)
    t981 = -0.3333333333333333 * (t36 * t973 + z_G * t974) + t980
    t982 = t42 * t974
    t983 = t44 * t961
    t984 = t39 * t963 + t8 * t978 + (t1 * t976 + (t39 * t962 + t6 * t978))
    t985 = t43 * t965 + t22 * (t982 + t982) + (t15 * t981 + t984)
    d_inertia_d_modular_ratio = where(t53, t985 + (t7 * t971 + (width * t971 + t20 * t983)), 0.0)
    t986 = t54 * t968
    t987 = t64 * t986 + t57 * (t166 * (t191 * t961))
    t988 = q_s * t986 + t57 * t987 + (t67 * t971 + (t65 * t971 + t20 * (t68 * t961)))
    d_torsion_constant_d_modular_ratio = where(t53, t988, 0.0)
    t989 = t16 * t968
    t990 = t86 * t964 + (t73 * t961 + t82 * t961)
    t991 = t87 * t987 + q_s * (t16 * t967)
    t992 = t991 + (t989 + overhang * t968)
    t993 = t989 + t991
    t994 = t80 * t993 + (t93 * t992 + (t90 * t992 + t92 * t993))
    t995 = width * t968
    t996 = t991 + t995
    t997 = t995 + (t991 + t100 * t987)
    t998 = t991 + (t995 + t7 * t968)
    t999 = t90 * t998 + (t110 * t998 + (t83 * t998 + t92 * t998))
    t1000 = t114 * t993 + t91 * (t112 * t961) + (t15 * (t97 * t996 + t97 * t997) + t113 * t997)
    t1001 = t111 * t965 + t22 * t999 + (t94 * t963 + t8 * t994 + t1000)
    t1002 = t117 * t1001 + t116 * (t170 * t990)
    t1003 = t98 * t1002
    t1004 = t993 + t1003
    t1005 = omega * t1004
    t1006 = t1005 + t1005
    t1007 = t18 * t1002
    t1008 = t992 - t1007
    t1009 = omega_2 * t1008
    t1010 = 0.3333333333333333 * (omega_2 * t1004 + omega * t1008)
    t1011 = 0.3333333333333333 * t1006 + 0.3333333333333333 * (t1009 + t1009)
    t1012 = t996 + t1003
    t1013 = omega_3 * t1012
    t1014 = t997 + t1003
    t1015 = omega_4 * t1014
    t1016 = t1015 + t1015
    t1017 = 0.3333333333333333 * (omega_4 * t1012 + omega_3 * t1014)
    t1018 = 0.3333333333333333 * (t1013 + t1013) + 0.3333333333333333 * t1016
    t1019 = t998 - t1007
    t1020 = omega_5 * t1019
    t1021 = t998 + t17 * t1002
    t1022 = omega_6 * t1021
    t1023 = 0.3333333333333333 * (omega_6 * t1019 + omega_5 * t1021)
    t1024 = 0.3333333333333333 * (t1020 + t1020) + 0.3333333333333333 * (t1022 + t1022)
    t1025 = t122 * t963 + t8 * (t1010 + t1011) + t15 * (t1017 + t1018)
    t1026 = t129 * t1016 + (t127 * t965 + t22 * (t1023 + t1024) + t1025)
    t1027 = t130 * t1006 + t119 * (t128 * t961) + t1026 + (t82 * t971 + (t73 * t971 + t86 * t983))
    d_warping_constant_d_modular_ratio = where(t53, t1027, 0.0)
    d_centroid_depth_d_modular_ratio = where(t53, t973, 0.0)
    d_shear_centre_depth_d_modular_ratio = where(t53, t1002, 0.0)
    d_point_depth_d_modular_ratio = -d_centroid_depth_d_modular_ratio
    d_warping_ordinate_d_modular_ratio = where(t53, -t1014, 0.0)
    t1028 = t174 * d_warping_ordinate_d_modular_ratio
    t1029 = t154 * d_inertia_d_modular_ratio + inertia * t1028
    t1030 = warping_constant_2 * d_point_depth_d_modular_ratio
    t1031 = t153 * d_warping_constant_d_modular_ratio + t1030
    d_psi_d_modular_ratio = where(warping_constant_2 > 0.0, t175 * (t16 * t1029) + t176 * t1031, 0.0)
    d_lateral_inertia_d_modular_ratio = where(t53, t990, 0.0)
    d_torsion_flow_d_modular_ratio = where(t53, t987, 0.0)
    d_slab_depth_d_modular_ratio = where(t53, d_point_depth_d_modular_ratio, 0.0)
    d_corner_ordinate_d_modular_ratio = where(t53, -t1012, 0.0)
    t1032 = where((t154 < t158) | (t158 != t158), t177 * d_corner_ordinate_d_modular_ratio, t1028)
    d_corner_ordinate_d_modular_ratio_2 = where(t53, -t1019, 0.0)
    t1033 = where((t160 < t159) | (t159 != t159), t1032, t178 * d_corner_ordinate_d_modular_ratio_2)
    d_governing_ordinate_d_modular_ratio = where(z_top < t157, -t1033, t1033)
    d_slab_ordinate_d_modular_ratio = where(t53, where(t53, -t1021, 0.0), 0.0)
    return d_area_d_modular_ratio, d_inertia_d_modular_ratio, d_torsion_constant_d_modular_ratio, d_warping_constant_d_modular_ratio, d_centroid_depth_d_modular_ratio, d_shear_centre_depth_d_modular_ratio, d_point_depth_d_modular_ratio, d_warping_ordinate_d_modular_ratio, d_psi_d_modular_ratio, d_lateral_inertia_d_modular_ratio, d_torsion_flow_d_modular_ratio, d_slab_depth_d_modular_ratio, d_corner_ordinate_d_modular_ratio, d_corner_ordinate_d_modular_ratio_2, d_governing_ordinate_d_modular_ratio, d_slab_ordinate_d_modular_ratio


@stage
def stage_12(width: Any, top_thickness: Any, overhang: Any, t1: Any, t_e: Any, t6: Any, t7: Any, t8: Any, t15: Any, t16: Any, t17: Any, t18: Any, t22: Any, t27: Any, z_c: Any, t29: Any, t35: Any, z_G: Any, t36: Any, t38: Any, t42: Any, t52: Any, inertia: Any, t54: Any, t57: Any, t64: Any, q_s: Any, t65: Any, t67: Any, t73: Any, t80: Any, t82: Any, t83: Any, t87: Any, t90: Any, t92: Any, t93: Any, t97: Any, t98: Any, t100: Any, t106: Any, t107: Any, t110: Any, t113: Any, t114: Any, t117: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, omega_5: Any, omega_6: Any, t129: Any, t130: Any, warping_constant_2: Any, t153: Any, t154: Any, z_top: Any, t157: Any, t158: Any, t159: Any, t160: Any, t174: Any, t175: Any, t176: Any, t177: Any, t178: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d inertia/d haunch, d torsion_constant/d haunch, d
    warping_constant/d haunch, d centroid_depth/d haunch, d shear_centre_depth/d haunch, d point_depth/d haunch, d
    warping_ordinate/d haunch, d psi/d haunch, d torsion_flow/d haunch, d governing_depth/d haunch, d corner_depth/d
    haunch, d slab_depth/d haunch, d governing_ordinate/d haunch, d corner_ordinate/d haunch, d slab_ordinate/d
    haunch.

    212 operations.
    """
    t53 = t52 > 0.0
    t1034 = -t27
    t1035 = z_c * t1034
    t1036 = t29 * (-1.0 + t27)
    t1037 = top_thickness * (t1035 + t1035) + t_e * (t1036 + t1036)
    t1038 = t35 * (-t22 + (t6 * t1034 + t8 * t1034))
    t1039 = -t1038
    t1040 = t36 * t1039
    t1041 = t1040 + t1040
    t1042 = t38 * (t1034 - t1038)
    t1043 = t1042 + t1042
    t1044 = z_G * t1038
    t1045 = -0.3333333333333333 * (t36 * t1038 + z_G * t1039)
    t1046 = 0.3333333333333333 * t1041 + 0.3333333333333333 * (t1044 + t1044)
    t1047 = t42 * (-1.0 - t1038)
    t1048 = t15 * (t1045 + t1046) + (t8 * t1043 + (t1 * t1041 + t6 * t1043))
    t1049 = t22 * (t1047 + t1047) + t1048 + (width * t1037 + t7 * t1037)
    d_inertia_d_haunch = where(t53, t1049, 0.0)
    t1050 = t54 * t1034
    t1051 = t64 * t1050
    t1052 = q_s * t1050 + t57 * t1051 + (t65 * t1037 + t67 * t1037)
    d_torsion_constant_d_haunch = where(t53, t1052, 0.0)
    t1053 = t16 * t1034
    t1054 = t87 * t1051
    t1055 = t1054 + (t1053 + overhang * t1034)
    t1056 = t1053 + t1054
    t1057 = t80 * t1056 + (t93 * t1055 + (t90 * t1055 + t92 * t1056))
    t1058 = width * t1034
    t1059 = t1054 + t1058
    t1060 = t1058 + (t1054 + t100 * t1051)
    t1061 = t7 * t1034
    t1062 = t1054 + (t1061 + (t1058 + (overhang - t98)))
    t1063 = t1054 + (t1061 + (t1058 + (-t106 + (width - t107))))
    t1064 = t90 * t1062 + (t110 * t1062 + (t83 * t1063 + t92 * t1063))
    t1065 = t114 * t1056 + (t15 * (t97 * t1059 + t97 * t1060) + t113 * t1060)
    t1066 = t117 * (t22 * t1064 + (t8 * t1057 + t1065))
    t1067 = t98 * t1066
    t1068 = t1056 + t1067
    t1069 = omega * t1068
    t1070 = t1069 + t1069
    t1071 = t18 * t1066
    t1072 = t1055 - t1071
    t1073 = omega_2 * t1072
    t1074 = 0.3333333333333333 * (omega_2 * t1068 + omega * t1072)
    t1075 = 0.3333333333333333 * t1070 + 0.3333333333333333 * (t1073 + t1073)
    t1076 = t1059 + t1067
    t1077 = omega_3 * t1076
    t1078 = t1060 + t1067
    t1079 = omega_4 * t1078
    t1080 = t1079 + t1079
    t1081 = 0.3333333333333333 * (omega_4 * t1076 + omega_3 * t1078)
    t1082 = 0.3333333333333333 * (t1077 + t1077) + 0.3333333333333333 * t1080
    t1083 = t1062 - t1071
    t1084 = omega_5 * t1083
    t1085 = t1063 + t17 * t1066
    t1086 = omega_6 * t1085
    t1087 = 0.3333333333333333 * (omega_6 * t1083 + omega_5 * t1085)
    t1088 = 0.3333333333333333 * (t1084 + t1084) + 0.3333333333333333 * (t1086 + t1086)
    t1089 = t22 * (t1087 + t1088) + (t8 * (t1074 + t1075) + t15 * (t1081 + t1082))
    t1090 = t130 * t1070 + (t129 * t1080 + t1089) + (t73 * t1037 + t82 * t1037)
    d_warping_constant_d_haunch = where(t53, t1090, 0.0)
    d_centroid_depth_d_haunch = where(t53, t1038, 0.0)
    d_shear_centre_depth_d_haunch = where(t53, t1066, 0.0)
    d_point_depth_d_haunch = -d_centroid_depth_d_haunch
    d_warping_ordinate_d_haunch = where(t53, -t1078, 0.0)
    t1091 = t174 * d_warping_ordinate_d_haunch
    t1092 = t16 * (t154 * d_inertia_d_haunch + inertia * t1091)
    t1093 = t153 * d_warping_constant_d_haunch + warping_constant_2 * d_point_depth_d_haunch
    d_psi_d_haunch = where(warping_constant_2 > 0.0, t175 * t1092 + t176 * t1093, 0.0)
    d_torsion_flow_d_haunch = where(t53, t1051, 0.0)
    d_slab_depth_d_haunch = where(t53, -1.0 - d_centroid_depth_d_haunch, 0.0)
    d_corner_ordinate_d_haunch = where(t53, -t1076, 0.0)
    t1094 = where((t154 < t158) | (t158 != t158), t177 * d_corner_ordinate_d_haunch, t1091)
    d_corner_ordinate_d_haunch_2 = where(t53, -(-t1071 + (t1054 + (t1058 + t1061))), 0.0)
    t1095 = where((t160 < t159) | (t159 != t159), t1094, t178 * d_corner_ordinate_d_haunch_2)
    d_governing_ordinate_d_haunch = where(z_top < t157, -t1095, t1095)
    d_slab_ordinate_d_haunch = where(t53, where(t53, -t1085, 0.0), 0.0)
    return d_inertia_d_haunch, d_torsion_constant_d_haunch, d_warping_constant_d_haunch, d_centroid_depth_d_haunch, d_shear_centre_depth_d_haunch, d_point_depth_d_haunch, d_warping_ordinate_d_haunch, d_psi_d_haunch, d_torsion_flow_d_haunch, d_slab_depth_d_haunch, d_corner_ordinate_d_haunch, d_corner_ordinate_d_haunch_2, d_governing_ordinate_d_haunch, d_slab_ordinate_d_haunch
