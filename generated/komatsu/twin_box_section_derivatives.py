# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of twin_box_section.

komatsu: eq. 17, eq. 20, eq. 69.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

twin_box_section_derivatives.stages.json chains the stages.
"""

from typing import Any
from numpy import nan
from ..lanes import stage, where


@stage
def stage_1(box_width: Any, spacing: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, depth: Any, overall_depth: Any, slab_thickness: Any, slab_width: Any, modular_ratio: Any, haunch: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d top_thickness, d lateral_inertia/d
    top_thickness, d area/d bottom_thickness, d lateral_inertia/d bottom_thickness.

    622 operations.
    """
    t1 = slab_thickness > 0.0
    t2 = 2.0 * box_width
    t3 = bottom_thickness * t2
    t4 = where(modular_ratio == modular_ratio, 1.0, 0.0)
    t5 = 1.0 / modular_ratio
    t6 = where(t4 > 0.0, t5, 0.0)
    t_e = slab_thickness * t6
    t7 = top_thickness + t_e
    t8 = t2 * t7
    t9 = 0.5 * spacing
    t10 = -0.5 * box_width
    t11 = t9 + t10
    t12 = abs(t11)
    t13 = 2.0 * t12
    t14 = t_e * t13
    t15 = 0.5 * box_width
    t16 = -0.5 * slab_width
    t17 = t9 + t15
    t18 = t16 + t17
    t19 = abs(t18)
    t20 = 2.0 * t_e
    t21 = t19 * t20
    t22 = where(depth == depth, 1.0, 0.0)
    t23 = t22 > 0.0
    t24 = where(overall_depth == overall_depth, 1.0, 0.0)
    t25 = t24 > 0.0
    t26 = -0.5 * top_thickness
    h = where(t25, overall_depth + (-0.5 * bottom_thickness + t26), nan)
    h_2 = where(t23, depth, h)
    t27 = 4.0 * web_thickness
    t28 = h_2 * t27
    A = t21 + (t28 + (t8 + (t3 + t14)))
    t29 = box_width * bottom_thickness
    t30 = box_width * top_thickness
    t31 = 2.0 * web_thickness
    t32 = h_2 * t31
    A_2 = t32 + (t29 + t30)
    z_slab = -haunch + (t26 + -0.5 * slab_thickness)
    t33 = 1.0 / t7
    t34 = t_e * t33
    z_c = z_slab * t34
    t35 = z_c * z_c
    t36 = z_slab - z_c
    t37 = slab_thickness * slab_thickness
    t38 = t36 * t36 + 0.08333333333333333 * t37
    i_c = top_thickness * t35 + t_e * t38
    t39 = h_2 * h_2
    t40 = t14 * z_slab + (t8 * z_c + (t31 * t39 + t3 * h_2))
    t41 = t21 * z_slab + t40
    t42 = 1.0 / A
    z_G = t41 * t42
    t43 = h_2 - z_G
    t44 = t43 * t43
    t45 = z_c - z_G
    t46 = t45 * t45
    t47 = z_slab - z_G
    t48 = t47 * t47
    t49 = 0.3333333333333333 * t44 + 0.3333333333333333 * (z_G * z_G)
    t50 = -0.3333333333333333 * (z_G * t43) + t49
    t51 = 0.16666666666666666 * t37
    t52 = t12 * t51
    t53 = t_e * t51
    t54 = t28 * t50 + (t21 * t48 + (t14 * t48 + (t3 * t44 + t8 * t46)))
    I_H = t54 + (t2 * i_c + (t_e * t52 + t19 * t53))
    z_G_2 = (web_thickness * t39 + h_2 * t29) / A_2
    t55 = h_2 - z_G_2
    t56 = t55 * t55
    t57 = z_G_2 * z_G_2
    t58 = 0.3333333333333333 * t56 + 0.3333333333333333 * t57
    t59 = -0.3333333333333333 * (z_G_2 * t55) + t58
    I_H_2 = t32 * t59 + (t29 * t56 + t30 * t57)
    t60 = where(t1, 1.0, 0.0)
    t61 = t60 > 0.0
    inertia = where(t61, I_H, 2.0 * I_H_2)
    t62 = -4.0 * box_width
    t63 = 4.0 * box_width
    t64 = z_c * t62 + h_2 * t63
    t65 = t2 / bottom_thickness
    t66 = t2 / t7
    t67 = 4.0 * h_2
    t68 = 1.0 / web_thickness
    t69 = 4.0 * t68
    t70 = h_2 * t69 + (t65 + t66)
    t71 = 1.0 / t70
    q_s = t64 * t71
    t72 = 8.0 * box_width
    t73 = 0.6666666666666666 * t37
    t74 = t12 * t73
    t75 = t_e * t73
    t76 = box_width / bottom_thickness
    t77 = box_width / top_thickness
    t78 = 2.0 * h_2
    t79 = 2.0 * t68
    t80 = h_2 * t79
    t81 = t80 + (t76 + t77)
    t82 = t2 * h_2
    q_s_2 = t82 / t81
    t83 = t17 * t17
    t84 = 0.3333333333333333 * t83
    t85 = t11 * t11
    t86 = 0.3333333333333333 * (t11 * t17) + (t84 + 0.3333333333333333 * t85)
    t87 = t2 * t86
    t88 = t31 * t83
    t89 = t31 * t85
    t90 = 0.16666666666666666 * slab_width
    t91 = t84 + 0.08333333333333333 * (slab_width * slab_width)
    t92 = t17 * t90 + t91
    t93 = t19 * t92
    t94 = t12 * t85
    t95 = 0.6666666666666666 * t94
    I_Z = h_2 * t88 + h_2 * t89 + (t20 * t93 + (t7 * t87 + (t3 * t86 + t_e * t95)))
    t96 = t2 * z_c
    t97 = -0.5 * spacing
    t98 = h_2 * t97
    t99 = t10 * h_2
    t100 = box_width * t33
    t101 = q_s * t100
    t102 = h_2 * t68
    t103 = t101 + q_s * t102
    t104 = spacing * z_slab - box_width * z_slab
    t105 = t103 + (t96 + (t98 + (t99 + t104)))
    t106 = 0.3333333333333333 * t17
    t107 = -1.5 * box_width
    t108 = 1.0 / bottom_thickness
    t109 = box_width * t108
    t110 = q_s * t109
    t111 = t103 + t110 + (t96 + (t98 + (t104 + h_2 * t107)))
    t112 = 0.3333333333333333 * t11
    t113 = 0.16666666666666666 * t17
    t114 = 0.16666666666666666 * t11
    t115 = t105 * t114 + (t111 * t113 + (t105 * t106 + t111 * t112))
    t116 = z_c * t97
    t117 = 1.5 * box_width
    t118 = t101 + (t116 + (t104 + z_c * t117))
    t119 = t116 + (t104 + t15 * z_c)
    t120 = t112 * t119 + t113 * t119 + (t106 * t118 + t114 * t118)
    t121 = t101 + (t96 + t104)
    t122 = 0.5 * t17
    t123 = t121 * t122 + t105 * t122
    t124 = -2.0 * box_width
    t125 = q_s * t80 + (t101 + t110) + (t96 + (t104 + h_2 * t124))
    t126 = 0.5 * t11
    t127 = t125 * t126 + t111 * t126
    t128 = t9 * z_slab
    t129 = t101 + (t96 + (t128 + z_slab * t107))
    t130 = 0.5 * slab_width
    t131 = t101 + (t96 + (z_slab * t130 + z_slab * t124))
    t132 = 0.08333333333333333 * slab_width
    t133 = t113 * t131 + t129 * t132 + (t106 * t129 + t90 * t131)
    t134 = t128 + t10 * z_slab
    t135 = 0.6666666666666666 * (t11 * t12)
    t136 = t_e * t135
    t137 = t32 * t127 + (t32 * t123 + (t3 * t115 + t8 * t120))
    t138 = t21 * t133 + (t134 * t136 + t137)
    t139 = 1.0 / I_Z
    z_S = t138 * t139
    t140 = t17 * z_S
    omega = t105 - t140
    t141 = 0.3333333333333333 * (omega * omega)
    t142 = t11 * z_S
    omega_2 = t111 - t142
    t143 = 0.3333333333333333 * (omega_2 * omega_2)
    t144 = 0.3333333333333333 * (omega * omega_2) + (t141 + t143)
    omega_3 = t119 - t142
    omega_4 = t118 - t140
    t145 = 0.3333333333333333 * (omega_3 * omega_3) + 0.3333333333333333 * (omega_4 * omega_4)
    t146 = 0.3333333333333333 * (omega_3 * omega_4) + t145
    omega_5 = t121 - t140
    t147 = 0.3333333333333333 * (omega * omega_5) + (t141 + 0.3333333333333333 * (omega_5 * omega_5))
    omega_6 = t125 - t142
    t148 = 0.3333333333333333 * (omega_2 * omega_6) + (t143 + 0.3333333333333333 * (omega_6 * omega_6))
    omega_7 = t129 - t140
    omega_8 = t131 + t16 * z_S
    t149 = 0.3333333333333333 * (omega_7 * omega_7) + 0.3333333333333333 * (omega_8 * omega_8)
    t150 = 0.3333333333333333 * (omega_7 * omega_8) + t149
    omega_9 = t134 - t142
    t151 = omega_9 * omega_9
    t152 = 0.6666666666666666 * t12
    t153 = t_e * t152
    t154 = 0.05555555555555555 * t37
    t155 = t94 * t154
    t156 = t32 * t148 + (t32 * t147 + (t3 * t144 + t8 * t146))
    I_omega = t151 * t153 + (t21 * t150 + t156) + (i_c * t87 + (t53 * t93 + t_e * t155))
    t157 = box_width * box_width
    t158 = 0.08333333333333333 * (box_width * t157)
    t159 = 0.5 * t157
    t160 = web_thickness * t159
    I_Z_2 = h_2 * t160 + (bottom_thickness * t158 + top_thickness * t158)
    t161 = 1.0 / top_thickness
    t162 = t15 * t161
    t163 = q_s_2 * t162
    t164 = q_s_2 * t102 + t163
    t165 = t99 + t164
    t166 = 0.25 * box_width
    t167 = 0.125 * t157
    t168 = t161 * t167
    t169 = t165 * t166 + q_s_2 * t168
    t170 = 0.16666666666666666 * t157
    t171 = bottom_thickness * t170
    z_S_2 = (t165 * t171 + (q_s_2 * t158 + t32 * t169)) / I_Z_2
    t172 = t10 * z_S_2
    omega_10 = t163 + t172
    t173 = omega_10 * omega_10
    omega_11 = t99 + (t164 + t172)
    t174 = omega_11 * omega_11
    t175 = 0.3333333333333333 * t173 + 0.3333333333333333 * t174
    t176 = 0.3333333333333333 * (omega_10 * omega_11) + t175
    t177 = 0.3333333333333333 * box_width
    t178 = bottom_thickness * t177
    t179 = top_thickness * t177
    I_omega_2 = t173 * t179 + (t32 * t176 + t174 * t178)
    t180 = 0.5 * (spacing * spacing)
    I_deck = 2.0 * I_omega_2 + I_H_2 * t180
    warping_constant = where(t61, I_omega, I_deck)
    centroid = where(t61, z_G, z_G_2)
    t181 = h_2 - centroid
    t182 = -omega
    t183 = -omega_11
    t184 = t9 * t55
    omega_12 = where(t61, t182, t183 + t184)
    t185 = abs(omega_12)
    t186 = inertia * t185
    t187 = 0.5 * (box_width + spacing)
    t188 = warping_constant * t181
    z_top = t26 - centroid
    z_bottom = -centroid + (h_2 + 0.5 * bottom_thickness)
    t189 = -1.000000001 * z_bottom
    t190 = -0.25 * spacing
    t191 = top_thickness * t190
    t192 = z_G_2 * t97
    omega_13 = where(t61, -omega_5 + t191, t192 + (t191 - omega_10))
    t193 = abs(omega_13)
    omega_14 = where(t61, t191 - omega_6, t192 + (omega_10 + t191))
    t194 = abs(omega_14)
    t195 = where((t194 < t193) | (t193 != t193), t193, t194)
    t196 = 0.25 * spacing
    t197 = bottom_thickness * t196
    omega_15 = where(t61, t182 + t197, t184 + (t183 + t197))
    t198 = abs(omega_15)
    t199 = where((t198 < t195) | (t195 != t195), t195, t198)
    omega_16 = where(t61, t197 - omega_2, t184 + (omega_11 + t197))
    t200 = abs(omega_16)
    t201 = where(t11 > 0.0, 1.0, where(t11 < 0.0, -1.0, 0.0))
    t202 = where(t18 > 0.0, 1.0, where(t18 < 0.0, -1.0, 0.0))
    t203 = 0.5 * t202
    t204 = t20 * t203
    t205 = z_slab * t204
    t206 = -t42 / A
    t207 = t48 * t204
    t208 = t53 * t203
    t209 = 1.0 / A_2
    t210 = -z_G_2 / A_2
    t211 = -t71 / t70
    t212 = t75 * t203
    t213 = 1.0 / t81
    t214 = -q_s_2 / t81
    t215 = t122 + t122
    t216 = 0.3333333333333333 * t215
    t217 = h_2 * (t31 * t215)
    t218 = t92 * t203 + t19 * (t216 + 0.5 * t90)
    t219 = t20 * t218
    t220 = -0.5 * h_2
    t221 = 0.16666666666666666 * t105
    t222 = 0.08333333333333333 * t111
    t223 = 0.16666666666666666 * t118
    t224 = 0.08333333333333333 * t119
    t225 = 0.25 * t121
    t226 = 0.25 * t105
    t227 = 0.16666666666666666 * t129
    t228 = 0.08333333333333333 * t131
    t229 = t133 * t204
    t230 = -t139 / I_Z
    t231 = 0.5 * z_S
    t232 = -0.5 * z_S
    t233 = t150 * t204
    t234 = t53 * t218
    t235 = 1.0 / I_Z_2
    t236 = -z_S_2 / I_Z_2
    t237 = where(omega_12 > 0.0, 1.0, where(omega_12 < 0.0, -1.0, 0.0))
    t238 = 0.5 * t186
    t239 = 1.0 / t188
    t240 = -(t186 * t187 / t188) / t188
    t241 = where(omega_13 > 0.0, 1.0, where(omega_13 < 0.0, -1.0, 0.0))
    t242 = where(omega_14 > 0.0, 1.0, where(omega_14 < 0.0, -1.0, 0.0))
    t243 = where(omega_15 > 0.0, 1.0, where(omega_15 < 0.0, -1.0, 0.0))
    t244 = where(omega_16 > 0.0, 1.0, where(omega_16 < 0.0, -1.0, 0.0))
    t245 = 0.5 * z_slab
    t246 = where(t23, 0.0, where(t25, -0.5, 0.0))
    t247 = t27 * t246
    t248 = t2 + t247
    t249 = t31 * t246
    t250 = box_width + t249
    d_area_d_top_thickness = where(t1, t248, 2.0 * t250)
    t251 = -t33
    t252 = t251 / t7
    t253 = -0.5 * t34
    t254 = h_2 * t246
    t255 = t254 + t254
    t256 = t31 * t255
    t257 = t3 * t246
    t258 = -0.5 * t14
    t259 = -0.5 * t21
    t260 = t41 * (t206 * t248)
    t261 = t50 * t247
    t262 = web_thickness * t255
    t263 = t29 * t246
    t264 = t210 * t250
    t265 = t59 * t249
    t266 = t63 * t246
    t267 = t66 * t251
    t268 = t69 * t246
    t269 = t79 * t246
    t270 = t2 * t246
    t271 = t213 * t270
    t272 = q_s_2 * t270
    t273 = t87 + (t88 * t246 + t89 * t246)
    t274 = t97 * t246
    t275 = t10 * t246
    t276 = t68 * t246
    t277 = q_s * t276
    t278 = t97 - t10
    t279 = t107 * t246
    t280 = t123 * t249
    t281 = t124 * t246
    t282 = q_s * t269
    t283 = t127 * t249
    t284 = -0.5 * t9
    t285 = t284 + -0.5 * t107
    t286 = -0.5 * t130 + -0.5 * t124
    t287 = t284 + -0.5 * t10
    t288 = t136 * t287
    t289 = t138 * (t230 * t273)
    t290 = t147 * t249
    t291 = t148 * t249
    t292 = t158 + t160 * t246
    t293 = q_s_2 * t276
    t294 = t169 * t249
    t295 = t236 * t292
    t296 = t176 * t249
    d_lateral_inertia_d_top_thickness = where(t61, t273, 2.0 * t292 + t180 * t250)
    return t2, t3, t4, t5, t6, t_e, t7, t8, t9, t10, t11, t12, t13, t14, t15, t16, t17, t19, t20, t21, t22, t24, h_2, t27, t28, t29, t30, t31, t32, A_2, z_slab, t33, t34, z_c, t35, t36, t38, i_c, t39, t41, t42, z_G, t43, t44, t45, t46, t47, t48, t50, t51, t52, t53, z_G_2, t55, t56, t57, t59, I_H_2, t60, inertia, t62, t63, t64, t65, t67, t68, t69, t71, q_s, t72, t73, t74, t75, t76, t77, t78, t79, t80, t82, q_s_2, t83, t85, t86, t87, t88, t89, t90, t92, t93, t94, t95, t96, t97, t100, t102, t105, t106, t107, t108, t109, t111, t112, t113, t114, t115, t117, t118, t119, t120, t122, t123, t124, t125, t126, t127, t129, t130, t131, t132, t133, t134, t135, t136, t138, t139, omega, omega_2, t144, omega_3, omega_4, t146, omega_5, t147, omega_6, t148, omega_7, omega_8, t150, omega_9, t151, t152, t153, t154, t155, t157, t158, t159, t160, t161, t162, t165, t166, t167, t168, t169, t170, t171, z_S_2, omega_10, t173, omega_11, t174, t176, t177, t178, t179, t180, warping_constant, t181, t185, t187, z_top, t189, t190, t193, t194, t195, t196, t198, t199, t200, t201, t202, t204, t205, t206, t207, t208, t209, t210, t211, t212, t213, t214, t216, t217, t219, t220, t221, t222, t223, t224, t225, t226, t227, t228, t229, t230, t231, t232, t233, t234, t235, t236, t237, t238, t239, t240, t241, t242, t243, t244, t245, t246, d_area_d_top_thickness, t252, t253, t256, t257, t258, t259, t260, t261, t262, t263, t264, t265, t266, t267, t268, t269, t271, t272, t274, t275, t277, t278, t279, t280, t281, t282, t283, t285, t286, t287, t288, t289, t290, t291, t293, t294, t295, t296, d_lateral_inertia_d_top_thickness


@stage
def stage_2(box_width: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, slab_thickness: Any, t2: Any, t3: Any, t_e: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, t12: Any, t14: Any, t16: Any, t17: Any, t21: Any, h_2: Any, t28: Any, t29: Any, t30: Any, t31: Any, t32: Any, z_slab: Any, t33: Any, z_c: Any, i_c: Any, t41: Any, t42: Any, z_G: Any, t43: Any, t44: Any, t45: Any, t46: Any, t47: Any, t48: Any, t51: Any, z_G_2: Any, t55: Any, t56: Any, t57: Any, t60: Any, inertia: Any, t64: Any, t67: Any, t71: Any, q_s: Any, t73: Any, t78: Any, t80: Any, t82: Any, q_s_2: Any, t85: Any, t86: Any, t90: Any, t97: Any, t100: Any, t102: Any, t105: Any, t106: Any, t108: Any, t109: Any, t111: Any, t112: Any, t113: Any, t114: Any, t115: Any, t118: Any, t119: Any, t120: Any, t122: Any, t125: Any, t126: Any, t132: Any, t134: Any, t136: Any, t138: Any, t139: Any, omega: Any, omega_2: Any, t144: Any, omega_3: Any, omega_4: Any, t146: Any, omega_5: Any, omega_6: Any, omega_7: Any, omega_8: Any, omega_9: Any, t151: Any, t153: Any, t154: Any, t157: Any, t158: Any, t161: Any, t162: Any, t165: Any, t166: Any, t168: Any, t171: Any, z_S_2: Any, omega_10: Any, t173: Any, omega_11: Any, t174: Any, t178: Any, t179: Any, t180: Any, warping_constant: Any, t181: Any, t185: Any, t187: Any, z_top: Any, t189: Any, t193: Any, t194: Any, t195: Any, t198: Any, t199: Any, t200: Any, t201: Any, t204: Any, t205: Any, t206: Any, t207: Any, t208: Any, t209: Any, t210: Any, t211: Any, t212: Any, t213: Any, t214: Any, t216: Any, t217: Any, t219: Any, t220: Any, t221: Any, t222: Any, t223: Any, t224: Any, t225: Any, t226: Any, t227: Any, t228: Any, t229: Any, t230: Any, t231: Any, t232: Any, t233: Any, t234: Any, t235: Any, t236: Any, t237: Any, t238: Any, t239: Any, t240: Any, t241: Any, t242: Any, t243: Any, t244: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d box_width, d inertia/d box_width, d
    torsion_constant/d box_width, d warping_constant/d box_width, d centroid_depth/d box_width, d
    shear_centre_depth/d box_width, d point_depth/d box_width, d warping_ordinate/d box_width, d psi/d box_width, d
    lateral_inertia/d box_width, d torsion_flow/d box_width, d governing_depth/d box_width, d corner_depth/d
    box_width, d slab_depth/d box_width, d governing_ordinate/d box_width, d corner_ordinate/d box_width, d
    slab_ordinate/d box_width.

    487 operations.
    """
    t61 = t60 > 0.0
    t297 = 2.0 * bottom_thickness
    t298 = 2.0 * t7
    t299 = -0.5 * t201
    t300 = t_e * (2.0 * t299)
    t301 = t204 + (t298 + (t297 + t300))
    t302 = top_thickness + bottom_thickness
    d_area_d_box_width = where(slab_thickness > 0.0, t301, 2.0 * t302)
    t303 = t205 + (z_slab * t300 + (h_2 * t297 + z_c * t298))
    t304 = t42 * t303 + t41 * (t301 * t206)
    t305 = -t304
    t306 = t43 * t305
    t307 = t306 + t306
    t308 = t45 * t305
    t309 = t47 * t305
    t310 = t309 + t309
    t311 = z_G * t304
    t312 = 0.3333333333333333 * t307 + 0.3333333333333333 * (t311 + t311)
    t313 = -0.3333333333333333 * (t43 * t304 + z_G * t305) + t312
    t314 = t44 * t297 + t3 * t307 + (t46 * t298 + t8 * (t308 + t308))
    t315 = t207 + t21 * t310 + (t48 * t300 + t14 * t310 + t314)
    t316 = t28 * t313 + t315 + (2.0 * i_c + (t_e * (t51 * t299) + t208))
    t317 = bottom_thickness * h_2 * t209 + t302 * t210
    t318 = -t317
    t319 = t55 * t318
    t320 = t319 + t319
    t321 = z_G_2 * t317
    t322 = t321 + t321
    t323 = -0.3333333333333333 * (t55 * t317 + z_G_2 * t318)
    t324 = 0.3333333333333333 * t320 + 0.3333333333333333 * t322
    t325 = bottom_thickness * t56 + t29 * t320 + (top_thickness * t57 + t30 * t322)
    t326 = t32 * (t323 + t324) + t325
    d_inertia_d_box_width = where(t61, t316, 2.0 * t326)
    t327 = t67 + -4.0 * z_c
    t328 = t71 * t327 + t64 * ((2.0 * t108 + 2.0 * t33) * t211)
    t329 = q_s * t327 + t64 * t328 + (8.0 * i_c + (t_e * (t73 * t299) + t212))
    t330 = t78 * t213 + (t108 + t161) * t214
    d_torsion_constant_d_box_width = where(t61, t329, 2.0 * (t78 * q_s_2 + t82 * t330))
    t331 = -0.5 * t11
    t332 = t331 + t331
    t333 = 0.3333333333333333 * (t126 + -0.5 * t17) + (t216 + 0.3333333333333333 * t332)
    t334 = 2.0 * t86 + t2 * t333
    t335 = t85 * t299 + t12 * t332
    t336 = t86 * t297 + t3 * t333 + t_e * (0.6666666666666666 * t335)
    t337 = t217 + h_2 * (t31 * t332) + (t219 + (t7 * t334 + t336))
    t338 = 2.0 * z_c
    t339 = t100 * t328 + t33 * q_s
    t340 = t339 + t102 * t328
    t341 = -z_slab
    t342 = t340 + (t338 + (t220 - z_slab))
    t343 = t109 * t328 + q_s * t108
    t344 = t340 + t343 + (t338 + (t341 + -1.5 * h_2))
    t345 = t106 * t342 + t221 + (t112 * t344 + -0.16666666666666666 * t111)
    t346 = t114 * t342 + -0.08333333333333333 * t105 + (t113 * t344 + t222 + t345)
    t347 = t339 + (t341 + 1.5 * z_c)
    t348 = t341 + 0.5 * z_c
    t349 = -0.16666666666666666 * t119 + t112 * t348 + (t224 + t113 * t348)
    t350 = t223 + t106 * t347 + (-0.08333333333333333 * t118 + t114 * t347)
    t351 = t339 + (t338 - z_slab)
    t352 = t32 * (t122 * t351 + t225 + (t122 * t342 + t226))
    t353 = t80 * t328 + (t339 + t343) + (t338 + (t341 + -2.0 * h_2))
    t354 = t126 * t353 + -0.25 * t125 + (t126 * t344 + -0.25 * t111)
    t355 = t339 + (t338 + -1.5 * z_slab)
    t356 = t339 + (t338 + -2.0 * z_slab)
    t357 = t228 + t113 * t356 + t132 * t355 + (t227 + t106 * t355 + t90 * t356)
    t358 = -0.5 * z_slab
    t359 = t_e * (0.6666666666666666 * (-0.5 * t12 + t11 * t299))
    t360 = t115 * t297 + t3 * t346 + (t120 * t298 + t8 * (t349 + t350))
    t361 = t136 * t358 + t134 * t359 + (t32 * t354 + (t352 + t360))
    t362 = t139 * (t229 + t21 * t357 + t361) + t138 * (t337 * t230)
    t363 = t231 + t17 * t362
    t364 = t342 - t363
    t365 = omega * t364
    t366 = 0.3333333333333333 * (t365 + t365)
    t367 = t232 + t11 * t362
    t368 = t344 - t367
    t369 = omega_2 * t368
    t370 = 0.3333333333333333 * (t369 + t369)
    t371 = 0.3333333333333333 * (omega_2 * t364 + omega * t368)
    t372 = t348 - t367
    t373 = omega_3 * t372
    t374 = t347 - t363
    t375 = omega_4 * t374
    t376 = 0.3333333333333333 * (omega_4 * t372 + omega_3 * t374)
    t377 = 0.3333333333333333 * (t373 + t373) + 0.3333333333333333 * (t375 + t375)
    t378 = t351 - t363
    t379 = omega_5 * t378
    t380 = 0.3333333333333333 * (omega_5 * t364 + omega * t378)
    t381 = t380 + (t366 + 0.3333333333333333 * (t379 + t379))
    t382 = t353 - t367
    t383 = omega_6 * t382
    t384 = 0.3333333333333333 * (omega_6 * t368 + omega_2 * t382)
    t385 = t384 + (t370 + 0.3333333333333333 * (t383 + t383))
    t386 = t355 - t363
    t387 = omega_7 * t386
    t388 = t356 + t16 * t362
    t389 = omega_8 * t388
    t390 = 0.3333333333333333 * (omega_8 * t386 + omega_7 * t388)
    t391 = 0.3333333333333333 * (t387 + t387) + 0.3333333333333333 * (t389 + t389)
    t392 = omega_9 * (t358 - t367)
    t393 = t153 * (t392 + t392) + t151 * (t_e * (0.6666666666666666 * t299))
    t394 = t144 * t297 + t3 * (t371 + (t366 + t370)) + (t146 * t298 + t8 * (t376 + t377))
    t395 = t233 + t21 * (t390 + t391) + (t32 * t385 + (t32 * t381 + t394))
    t396 = t393 + t395 + (i_c * t334 + (t234 + t_e * (t154 * t335)))
    t397 = box_width + box_width
    t398 = 0.08333333333333333 * (t157 + box_width * t397)
    t399 = h_2 * (web_thickness * (0.5 * t397)) + (bottom_thickness * t398 + top_thickness * t398)
    t400 = t162 * t330 + q_s_2 * (0.5 * t161)
    t401 = t102 * t330 + t400
    t402 = t220 + t401
    t403 = t166 * t402 + 0.25 * t165 + (t168 * t330 + q_s_2 * (t161 * (0.125 * t397)))
    t404 = t165 * (bottom_thickness * (0.16666666666666666 * t397))
    t405 = t171 * t402 + t404 + (t158 * t330 + q_s_2 * t398 + t32 * t403)
    t406 = t405 * t235 + t399 * t236
    t407 = -0.5 * z_S_2 + t10 * t406
    t408 = t400 + t407
    t409 = omega_10 * t408
    t410 = t409 + t409
    t411 = t220 + (t401 + t407)
    t412 = omega_11 * t411
    t413 = t412 + t412
    t414 = 0.3333333333333333 * (omega_11 * t408 + omega_10 * t411)
    t415 = 0.3333333333333333 * t410 + 0.3333333333333333 * t413
    t416 = t178 * t413 + t174 * (0.3333333333333333 * bottom_thickness)
    t417 = t179 * t410 + t173 * (0.3333333333333333 * top_thickness)
    t418 = 2.0 * (t417 + (t32 * (t414 + t415) + t416)) + t180 * t326
    d_warping_constant_d_box_width = where(t61, t396, t418)
    d_centroid_depth_d_box_width = where(t61, t304, t317)
    d_shear_centre_depth_d_box_width = where(t61, t362, t406)
    d_point_depth_d_box_width = -d_centroid_depth_d_box_width
    t419 = t9 * t318
    d_warping_ordinate_d_box_width = where(t61, -t364, -t411 + t419)
    t420 = inertia * (d_warping_ordinate_d_box_width * t237)
    t421 = t187 * (t185 * d_inertia_d_box_width + t420) + t238
    t422 = t181 * d_warping_constant_d_box_width + warping_constant * d_point_depth_d_box_width
    d_psi_d_box_width = where(warping_constant > 0.0, t421 * t239 + t422 * t240, 0.0)
    d_lateral_inertia_d_box_width = where(t61, t337, 2.0 * t399 + t180 * t302)
    d_torsion_flow_d_box_width = where(t61, t328, t330)
    d_slab_depth_d_box_width = where(t61, d_point_depth_d_box_width, 0.0)
    t423 = t97 * t317
    d_corner_ordinate_d_box_width = where(t61, -t378, t423 - t408)
    d_corner_ordinate_d_box_width_2 = where(t61, -t382, t408 + t423)
    t424 = where((t194 < t193) | (t193 != t193), d_corner_ordinate_d_box_width * t241, d_corner_ordinate_d_box_width_2 * t242)
    t425 = where((t198 < t195) | (t195 != t195), t424, d_warping_ordinate_d_box_width * t243)
    d_corner_ordinate_d_box_width_3 = where(t61, -t368, t411 + t419)
    t426 = where((t200 < t199) | (t199 != t199), t425, d_corner_ordinate_d_box_width_3 * t244)
    d_governing_ordinate_d_box_width = where(z_top < t189, -t426, t426)
    d_slab_ordinate_d_box_width = where(t61, where(t61, -t388, 0.0), 0.0)
    return d_area_d_box_width, d_inertia_d_box_width, d_torsion_constant_d_box_width, d_warping_constant_d_box_width, d_centroid_depth_d_box_width, d_shear_centre_depth_d_box_width, d_point_depth_d_box_width, d_warping_ordinate_d_box_width, d_psi_d_box_width, d_lateral_inertia_d_box_width, d_torsion_flow_d_box_width, d_slab_depth_d_box_width, d_corner_ordinate_d_box_width, d_corner_ordinate_d_box_width_2, d_corner_ordinate_d_box_width_3, d_governing_ordinate_d_box_width, d_slab_ordinate_d_box_width


@stage
def stage_3(spacing: Any, top_thickness: Any, bottom_thickness: Any, slab_thickness: Any, t2: Any, t3: Any, t_e: Any, t7: Any, t8: Any, t11: Any, t12: Any, t14: Any, t16: Any, t17: Any, t21: Any, h_2: Any, t28: Any, t31: Any, t32: Any, A_2: Any, z_slab: Any, z_c: Any, i_c: Any, t41: Any, t42: Any, z_G: Any, t43: Any, t45: Any, t47: Any, t48: Any, t51: Any, z_G_2: Any, t55: Any, I_H_2: Any, t60: Any, inertia: Any, t73: Any, t85: Any, t105: Any, t106: Any, t111: Any, t112: Any, t113: Any, t114: Any, t118: Any, t119: Any, t122: Any, t125: Any, t126: Any, t132: Any, t134: Any, t136: Any, t138: Any, t139: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, omega_5: Any, omega_6: Any, omega_7: Any, omega_8: Any, omega_9: Any, t151: Any, t153: Any, t154: Any, warping_constant: Any, t181: Any, t185: Any, t187: Any, z_top: Any, t189: Any, t193: Any, t194: Any, t195: Any, t198: Any, t199: Any, t200: Any, t201: Any, t204: Any, t205: Any, t206: Any, t207: Any, t208: Any, t212: Any, t216: Any, t217: Any, t219: Any, t220: Any, t221: Any, t222: Any, t223: Any, t224: Any, t225: Any, t226: Any, t227: Any, t228: Any, t229: Any, t230: Any, t231: Any, t233: Any, t234: Any, t237: Any, t238: Any, t239: Any, t240: Any, t241: Any, t242: Any, t243: Any, t244: Any, t245: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d spacing, d inertia/d spacing, d
    torsion_constant/d spacing, d warping_constant/d spacing, d centroid_depth/d spacing, d shear_centre_depth/d
    spacing, d point_depth/d spacing, d warping_ordinate/d spacing, d psi/d spacing, d lateral_inertia/d spacing, d
    governing_depth/d spacing, d corner_depth/d spacing, d slab_depth/d spacing, d governing_ordinate/d spacing, d
    corner_ordinate/d spacing, d slab_ordinate/d spacing.

    295 operations.
    """
    t61 = t60 > 0.0
    t427 = 0.5 * t201
    t428 = t_e * (2.0 * t427)
    t429 = t204 + t428
    d_area_d_spacing = where(slab_thickness > 0.0, t429, 0.0)
    t430 = t42 * (t205 + z_slab * t428) + t41 * (t206 * t429)
    t431 = -t430
    t432 = t43 * t431
    t433 = t432 + t432
    t434 = t45 * t431
    t435 = t47 * t431
    t436 = t435 + t435
    t437 = z_G * t430
    t438 = 0.3333333333333333 * t433 + 0.3333333333333333 * (t437 + t437)
    t439 = -0.3333333333333333 * (t43 * t430 + z_G * t431) + t438
    t440 = t48 * t428 + t14 * t436 + (t3 * t433 + t8 * (t434 + t434))
    t441 = t28 * t439 + (t207 + t21 * t436 + t440) + (t208 + t_e * (t51 * t427))
    d_inertia_d_spacing = where(t61, t441, 0.0)
    d_torsion_constant_d_spacing = where(t61, t212 + t_e * (t73 * t427), 0.0)
    t442 = t126 + t126
    t443 = 0.3333333333333333 * (t122 + t126) + (t216 + 0.3333333333333333 * t442)
    t444 = t2 * t443
    t445 = t85 * t427 + t12 * t442
    t446 = t7 * t444 + (t3 * t443 + t_e * (0.6666666666666666 * t445))
    t447 = t217 + h_2 * (t31 * t442) + (t219 + t446)
    t448 = z_slab + t220
    t449 = t221 + t106 * t448 + (t112 * t448 + 0.16666666666666666 * t111)
    t450 = t114 * t448 + 0.08333333333333333 * t105 + (t222 + t113 * t448 + t449)
    t451 = z_slab + -0.5 * z_c
    t452 = 0.16666666666666666 * t119 + t112 * t451 + (t224 + t113 * t451)
    t453 = t223 + t106 * t451 + (0.08333333333333333 * t118 + t114 * t451)
    t454 = t32 * (t225 + z_slab * t122 + (t226 + t122 * t448))
    t455 = z_slab * t126 + 0.25 * t125 + (t126 * t448 + 0.25 * t111)
    t456 = t21 * (t227 + t106 * t245 + (t228 + t132 * t245))
    t457 = t_e * (0.6666666666666666 * (0.5 * t12 + t11 * t427))
    t458 = t32 * t455 + (t454 + (t3 * t450 + t8 * (t452 + t453)))
    t459 = t139 * (t229 + t456 + (t136 * t245 + t134 * t457 + t458))
    t460 = t459 + t138 * (t230 * t447)
    t461 = t231 + t17 * t460
    t462 = t448 - t461
    t463 = omega * t462
    t464 = 0.3333333333333333 * (t463 + t463)
    t465 = t231 + t11 * t460
    t466 = t448 - t465
    t467 = omega_2 * t466
    t468 = 0.3333333333333333 * (t467 + t467)
    t469 = 0.3333333333333333 * (omega_2 * t462 + omega * t466)
    t470 = t451 - t465
    t471 = omega_3 * t470
    t472 = t451 - t461
    t473 = omega_4 * t472
    t474 = 0.3333333333333333 * (omega_4 * t470 + omega_3 * t472)
    t475 = 0.3333333333333333 * (t471 + t471) + 0.3333333333333333 * (t473 + t473)
    t476 = z_slab - t461
    t477 = omega_5 * t476
    t478 = 0.3333333333333333 * (omega_5 * t462 + omega * t476)
    t479 = t478 + (t464 + 0.3333333333333333 * (t477 + t477))
    t480 = z_slab - t465
    t481 = omega_6 * t480
    t482 = 0.3333333333333333 * (omega_6 * t466 + omega_2 * t480)
    t483 = t482 + (t468 + 0.3333333333333333 * (t481 + t481))
    t484 = t245 - t461
    t485 = omega_7 * t484
    t486 = t16 * t460
    t487 = omega_8 * t486
    t488 = 0.3333333333333333 * (omega_8 * t484 + omega_7 * t486)
    t489 = 0.3333333333333333 * (t485 + t485) + 0.3333333333333333 * (t487 + t487)
    t490 = omega_9 * (t245 - t465)
    t491 = t153 * (t490 + t490) + t151 * (t_e * (0.6666666666666666 * t427))
    t492 = t32 * t479 + (t3 * (t469 + (t464 + t468)) + t8 * (t474 + t475))
    t493 = t491 + (t233 + t21 * (t488 + t489) + (t32 * t483 + t492))
    t494 = t493 + (i_c * t444 + (t234 + t_e * (t154 * t445)))
    t495 = 0.5 * (spacing + spacing)
    d_warping_constant_d_spacing = where(t61, t494, I_H_2 * t495)
    d_centroid_depth_d_spacing = where(t61, t430, 0.0)
    d_shear_centre_depth_d_spacing = where(t61, t460, 0.0)
    d_point_depth_d_spacing = -d_centroid_depth_d_spacing
    t496 = -t462
    t497 = 0.5 * t55
    d_warping_ordinate_d_spacing = where(t61, t496, t497)
    t498 = t185 * d_inertia_d_spacing + inertia * (t237 * d_warping_ordinate_d_spacing)
    t499 = t181 * d_warping_constant_d_spacing + warping_constant * d_point_depth_d_spacing
    d_psi_d_spacing = where(warping_constant > 0.0, t239 * (t238 + t187 * t498) + t240 * t499, 0.0)
    d_lateral_inertia_d_spacing = where(t61, t447, A_2 * t495)
    d_slab_depth_d_spacing = where(t61, d_point_depth_d_spacing, 0.0)
    t500 = -0.25 * top_thickness
    t501 = t500 + -0.5 * z_G_2
    d_corner_ordinate_d_spacing = where(t61, -t476 + t500, t501)
    d_corner_ordinate_d_spacing_2 = where(t61, t500 - t480, t501)
    t502 = where((t194 < t193) | (t193 != t193), t241 * d_corner_ordinate_d_spacing, t242 * d_corner_ordinate_d_spacing_2)
    t503 = 0.25 * bottom_thickness
    t504 = t497 + t503
    d_corner_ordinate_d_spacing_3 = where(t61, t496 + t503, t504)
    t505 = where((t198 < t195) | (t195 != t195), t502, t243 * d_corner_ordinate_d_spacing_3)
    d_corner_ordinate_d_spacing_4 = where(t61, t503 - t466, t504)
    t506 = where((t200 < t199) | (t199 != t199), t505, t244 * d_corner_ordinate_d_spacing_4)
    d_governing_ordinate_d_spacing = where(z_top < t189, -t506, t506)
    d_slab_ordinate_d_spacing = where(t61, where(t61, -t486, 0.0), 0.0)
    return d_area_d_spacing, d_inertia_d_spacing, d_torsion_constant_d_spacing, d_warping_constant_d_spacing, d_centroid_depth_d_spacing, d_shear_centre_depth_d_spacing, d_point_depth_d_spacing, d_warping_ordinate_d_spacing, d_psi_d_spacing, d_lateral_inertia_d_spacing, d_slab_depth_d_spacing, d_corner_ordinate_d_spacing, d_corner_ordinate_d_spacing_2, d_corner_ordinate_d_spacing_3, d_corner_ordinate_d_spacing_4, d_governing_ordinate_d_spacing, d_slab_ordinate_d_spacing


@stage
def stage_4(web_thickness: Any, slab_thickness: Any, t3: Any, t8: Any, t9: Any, t10: Any, t11: Any, t14: Any, t16: Any, t17: Any, t21: Any, h_2: Any, t28: Any, t29: Any, t30: Any, t32: Any, t39: Any, t41: Any, t42: Any, z_G: Any, t43: Any, t45: Any, t47: Any, t50: Any, z_G_2: Any, t55: Any, t59: Any, t60: Any, inertia: Any, t64: Any, t67: Any, t68: Any, q_s: Any, t78: Any, t80: Any, t82: Any, q_s_2: Any, t83: Any, t85: Any, t90: Any, t97: Any, t100: Any, t102: Any, t106: Any, t109: Any, t112: Any, t113: Any, t114: Any, t122: Any, t123: Any, t126: Any, t127: Any, t132: Any, t138: Any, t139: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, omega_5: Any, t147: Any, omega_6: Any, t148: Any, omega_7: Any, omega_8: Any, omega_9: Any, t153: Any, t158: Any, t159: Any, t162: Any, t166: Any, t168: Any, t169: Any, t171: Any, omega_10: Any, omega_11: Any, t176: Any, t178: Any, t179: Any, t180: Any, warping_constant: Any, t181: Any, t185: Any, t187: Any, z_top: Any, t189: Any, t193: Any, t194: Any, t195: Any, t198: Any, t199: Any, t200: Any, t206: Any, t209: Any, t210: Any, t211: Any, t214: Any, t230: Any, t235: Any, t236: Any, t237: Any, t239: Any, t240: Any, t241: Any, t242: Any, t243: Any, t244: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d web_thickness, d inertia/d web_thickness, d
    torsion_constant/d web_thickness, d warping_constant/d web_thickness, d centroid_depth/d web_thickness, d
    shear_centre_depth/d web_thickness, d point_depth/d web_thickness, d warping_ordinate/d web_thickness, d psi/d
    web_thickness, d lateral_inertia/d web_thickness, d torsion_flow/d web_thickness, d governing_depth/d
    web_thickness, d corner_depth/d web_thickness, d slab_depth/d web_thickness, d governing_ordinate/d
    web_thickness, d corner_ordinate/d web_thickness, d slab_ordinate/d web_thickness.

    316 operations.
    """
    t61 = t60 > 0.0
    d_area_d_web_thickness = where(slab_thickness > 0.0, t67, 2.0 * t78)
    t507 = t42 * (2.0 * t39) + t41 * (t67 * t206)
    t508 = -t507
    t509 = t43 * t508
    t510 = t509 + t509
    t511 = t45 * t508
    t512 = t47 * t508
    t513 = t512 + t512
    t514 = z_G * t507
    t515 = 0.3333333333333333 * t510 + 0.3333333333333333 * (t514 + t514)
    t516 = -0.3333333333333333 * (t43 * t507 + z_G * t508) + t515
    t517 = t21 * t513 + (t14 * t513 + (t3 * t510 + t8 * (t511 + t511)))
    t518 = t39 * t209 + t78 * t210
    t519 = -t518
    t520 = t55 * t519
    t521 = t520 + t520
    t522 = z_G_2 * t518
    t523 = t522 + t522
    t524 = -0.3333333333333333 * (t55 * t518 + z_G_2 * t519)
    t525 = 0.3333333333333333 * t521 + 0.3333333333333333 * t523
    t526 = t59 * t78 + t32 * (t524 + t525) + (t29 * t521 + t30 * t523)
    d_inertia_d_web_thickness = where(t61, t50 * t67 + t28 * t516 + t517, 2.0 * t526)
    t527 = -t68 / web_thickness
    t528 = t64 * (t211 * (h_2 * (4.0 * t527)))
    t529 = h_2 * (2.0 * t527)
    t530 = t214 * t529
    d_torsion_constant_d_web_thickness = where(t61, t64 * t528, 2.0 * (t82 * t530))
    t531 = h_2 * (2.0 * t83) + h_2 * (2.0 * t85)
    t532 = t100 * t528
    t533 = h_2 * t527
    t534 = t532 + (t102 * t528 + q_s * t533)
    t535 = t109 * t528
    t536 = t534 + t535
    t537 = t114 * t534 + (t113 * t536 + (t106 * t534 + t112 * t536))
    t538 = t106 * t532
    t539 = t80 * t528 + q_s * t529 + (t532 + t535)
    t540 = t21 * (t113 * t532 + t132 * t532 + (t538 + t90 * t532))
    t541 = t78 * t123 + t32 * (t122 * t532 + t122 * t534) + (t3 * t537 + t8 * (t538 + t114 * t532))
    t542 = t78 * t127 + t32 * (t126 * t539 + t126 * t536) + t541
    t543 = t139 * (t540 + t542) + t138 * (t230 * t531)
    t544 = t17 * t543
    t545 = t534 - t544
    t546 = omega * t545
    t547 = 0.3333333333333333 * (t546 + t546)
    t548 = t11 * t543
    t549 = -t548
    t550 = t536 - t548
    t551 = omega_2 * t550
    t552 = 0.3333333333333333 * (t551 + t551)
    t553 = 0.3333333333333333 * (omega_2 * t545 + omega * t550)
    t554 = omega_3 * t549
    t555 = t532 - t544
    t556 = omega_4 * t555
    t557 = 0.3333333333333333 * (omega_4 * t549 + omega_3 * t555)
    t558 = 0.3333333333333333 * (t554 + t554) + 0.3333333333333333 * (t556 + t556)
    t559 = omega_5 * t555
    t560 = 0.3333333333333333 * (omega_5 * t545 + omega * t555)
    t561 = t560 + (t547 + 0.3333333333333333 * (t559 + t559))
    t562 = t539 - t548
    t563 = omega_6 * t562
    t564 = 0.3333333333333333 * (omega_6 * t550 + omega_2 * t562)
    t565 = t564 + (t552 + 0.3333333333333333 * (t563 + t563))
    t566 = omega_7 * t555
    t567 = t532 + t16 * t543
    t568 = omega_8 * t567
    t569 = 0.3333333333333333 * (omega_8 * t555 + omega_7 * t567)
    t570 = 0.3333333333333333 * (t566 + t566) + 0.3333333333333333 * (t568 + t568)
    t571 = omega_9 * t549
    t572 = t78 * t147 + t32 * t561 + (t3 * (t553 + (t547 + t552)) + t8 * (t557 + t558))
    t573 = t21 * (t569 + t570) + (t78 * t148 + t32 * t565 + t572)
    t574 = h_2 * t159
    t575 = t162 * t530
    t576 = t102 * t530 + q_s_2 * t533 + t575
    t577 = t158 * t530 + (t78 * t169 + t32 * (t166 * t576 + t168 * t530))
    t578 = t235 * (t171 * t576 + t577) + t236 * t574
    t579 = t10 * t578
    t580 = t575 + t579
    t581 = omega_10 * t580
    t582 = t581 + t581
    t583 = t576 + t579
    t584 = omega_11 * t583
    t585 = t584 + t584
    t586 = 0.3333333333333333 * (omega_11 * t580 + omega_10 * t583)
    t587 = 0.3333333333333333 * t582 + 0.3333333333333333 * t585
    t588 = t179 * t582 + (t78 * t176 + t32 * (t586 + t587) + t178 * t585)
    d_warping_constant_d_web_thickness = where(t61, t153 * (t571 + t571) + t573, 2.0 * t588 + t180 * t526)
    d_centroid_depth_d_web_thickness = where(t61, t507, t518)
    d_shear_centre_depth_d_web_thickness = where(t61, t543, t578)
    d_point_depth_d_web_thickness = -d_centroid_depth_d_web_thickness
    t589 = t9 * t519
    d_warping_ordinate_d_web_thickness = where(t61, -t545, -t583 + t589)
    t590 = inertia * (t237 * d_warping_ordinate_d_web_thickness)
    t591 = t181 * d_warping_constant_d_web_thickness + warping_constant * d_point_depth_d_web_thickness
    t592 = t239 * (t187 * (t185 * d_inertia_d_web_thickness + t590))
    d_psi_d_web_thickness = where(warping_constant > 0.0, t592 + t240 * t591, 0.0)
    d_lateral_inertia_d_web_thickness = where(t61, t531, 2.0 * t574 + t78 * t180)
    d_torsion_flow_d_web_thickness = where(t61, t528, t530)
    d_slab_depth_d_web_thickness = where(t61, d_point_depth_d_web_thickness, 0.0)
    t593 = t97 * t518
    d_corner_ordinate_d_web_thickness = where(t61, -t555, t593 - t580)
    d_corner_ordinate_d_web_thickness_2 = where(t61, -t562, t580 + t593)
    t594 = where((t194 < t193) | (t193 != t193), t241 * d_corner_ordinate_d_web_thickness, t242 * d_corner_ordinate_d_web_thickness_2)
    t595 = where((t198 < t195) | (t195 != t195), t594, t243 * d_warping_ordinate_d_web_thickness)
    d_corner_ordinate_d_web_thickness_3 = where(t61, -t550, t583 + t589)
    t596 = where((t200 < t199) | (t199 != t199), t595, t244 * d_corner_ordinate_d_web_thickness_3)
    d_governing_ordinate_d_web_thickness = where(z_top < t189, -t596, t596)
    d_slab_ordinate_d_web_thickness = where(t61, where(t61, -t567, 0.0), 0.0)
    return d_area_d_web_thickness, d_inertia_d_web_thickness, d_torsion_constant_d_web_thickness, d_warping_constant_d_web_thickness, d_centroid_depth_d_web_thickness, d_shear_centre_depth_d_web_thickness, d_point_depth_d_web_thickness, d_warping_ordinate_d_web_thickness, d_psi_d_web_thickness, d_lateral_inertia_d_web_thickness, d_torsion_flow_d_web_thickness, d_slab_depth_d_web_thickness, d_corner_ordinate_d_web_thickness, d_corner_ordinate_d_web_thickness_2, d_corner_ordinate_d_web_thickness_3, d_governing_ordinate_d_web_thickness, d_slab_ordinate_d_web_thickness


@stage
def stage_5(box_width: Any, top_thickness: Any, t2: Any, t3: Any, t_e: Any, t8: Any, t9: Any, t10: Any, t11: Any, t14: Any, t15: Any, t16: Any, t17: Any, t21: Any, t28: Any, t29: Any, t30: Any, t32: Any, z_slab: Any, z_c: Any, t35: Any, t36: Any, t42: Any, z_G: Any, t43: Any, t45: Any, t46: Any, t47: Any, z_G_2: Any, t55: Any, t57: Any, t60: Any, inertia: Any, t62: Any, t64: Any, t71: Any, q_s: Any, t72: Any, t77: Any, t80: Any, t82: Any, q_s_2: Any, t87: Any, t90: Any, t96: Any, t97: Any, t100: Any, t102: Any, t106: Any, t109: Any, t112: Any, t113: Any, t114: Any, t117: Any, t120: Any, t122: Any, t126: Any, t132: Any, t139: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, t146: Any, omega_5: Any, omega_6: Any, omega_7: Any, omega_8: Any, omega_9: Any, t153: Any, t158: Any, t161: Any, t162: Any, t166: Any, t167: Any, t168: Any, t171: Any, omega_10: Any, t173: Any, omega_11: Any, t177: Any, t178: Any, t179: Any, t180: Any, warping_constant: Any, t181: Any, t185: Any, t187: Any, z_top: Any, t189: Any, t190: Any, t193: Any, t194: Any, t195: Any, t198: Any, t199: Any, t200: Any, t209: Any, t211: Any, t214: Any, t235: Any, t237: Any, t239: Any, t240: Any, t241: Any, t242: Any, t243: Any, t244: Any, t246: Any, t252: Any, t253: Any, t256: Any, t257: Any, t258: Any, t259: Any, t260: Any, t261: Any, t262: Any, t263: Any, t264: Any, t265: Any, t266: Any, t267: Any, t268: Any, t269: Any, t271: Any, t272: Any, t274: Any, t275: Any, t277: Any, t278: Any, t279: Any, t280: Any, t281: Any, t282: Any, t283: Any, t285: Any, t286: Any, t287: Any, t288: Any, t289: Any, t290: Any, t291: Any, t293: Any, t294: Any, t295: Any, t296: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d inertia/d top_thickness, d torsion_constant/d
    top_thickness, d warping_constant/d top_thickness, d centroid_depth/d top_thickness, d shear_centre_depth/d
    top_thickness, d point_depth/d top_thickness, d warping_ordinate/d top_thickness, d psi/d top_thickness, d
    torsion_flow/d top_thickness, d governing_depth/d top_thickness, d corner_depth/d top_thickness, d slab_depth/d
    top_thickness, d governing_ordinate/d top_thickness, d corner_ordinate/d top_thickness, d slab_ordinate/d
    top_thickness.

    378 operations.
    """
    t61 = t60 > 0.0
    t597 = z_top < t189
    t598 = t253 + z_slab * (t_e * t252)
    t599 = z_c * t598
    t600 = t36 * (-0.5 - t598)
    t601 = t35 + top_thickness * (t599 + t599) + t_e * (t600 + t600)
    t602 = t259 + (t258 + (t96 + t8 * t598 + (t256 + t257)))
    t603 = t42 * t602 + t260
    t604 = t246 - t603
    t605 = t43 * t604
    t606 = t605 + t605
    t607 = t45 * (t598 - t603)
    t608 = t47 * (-0.5 - t603)
    t609 = t608 + t608
    t610 = z_G * t603
    t611 = 0.3333333333333333 * t606 + 0.3333333333333333 * (t610 + t610)
    t612 = -0.3333333333333333 * (t43 * t603 + z_G * t604) + t611
    t613 = t14 * t609 + (t3 * t606 + (t2 * t46 + t8 * (t607 + t607)))
    t614 = t2 * t601 + (t261 + t28 * t612 + (t21 * t609 + t613))
    t615 = t209 * (t262 + t263) + t264
    t616 = t246 - t615
    t617 = t55 * t616
    t618 = t617 + t617
    t619 = z_G_2 * t615
    t620 = t619 + t619
    t621 = -0.3333333333333333 * (t55 * t615 + z_G_2 * t616)
    t622 = 0.3333333333333333 * t618 + 0.3333333333333333 * t620
    t623 = t265 + t32 * (t621 + t622) + (t29 * t618 + (box_width * t57 + t30 * t620))
    d_inertia_d_top_thickness = where(t61, t614, 2.0 * t623)
    t624 = t62 * t598 + t266
    t625 = t71 * t624 + t64 * (t211 * (t267 + t268))
    t626 = -t161
    t627 = t271 + t214 * (t77 * t626 + t269)
    d_torsion_constant_d_top_thickness = where(t61, q_s * t624 + t64 * t625 + t72 * t601, 2.0 * (t272 + t82 * t627))
    t628 = t2 * t598
    t629 = t100 * t625 + q_s * (box_width * t252)
    t630 = t629 + (t102 * t625 + t277)
    t631 = t630 + (t628 + (t274 + (t275 + t278)))
    t632 = t109 * t625
    t633 = t630 + t632 + (t628 + (t274 + (t278 + t279)))
    t634 = t114 * t631 + (t113 * t633 + (t106 * t631 + t112 * t633))
    t635 = t97 * t598
    t636 = t629 + (t635 + (t278 + t117 * t598))
    t637 = t635 + (t278 + t15 * t598)
    t638 = t112 * t637 + t113 * t637 + (t106 * t636 + t114 * t636)
    t639 = t629 + (t628 + t278)
    t640 = t80 * t625 + t282 + (t629 + t632) + (t628 + (t278 + t281))
    t641 = t629 + (t628 + t285)
    t642 = t629 + (t628 + t286)
    t643 = t113 * t642 + t132 * t641 + (t106 * t641 + t90 * t642)
    t644 = t280 + t32 * (t122 * t639 + t122 * t631) + (t3 * t634 + (t2 * t120 + t8 * t638))
    t645 = t288 + (t283 + t32 * (t126 * t640 + t126 * t633) + t644)
    t646 = t139 * (t21 * t643 + t645) + t289
    t647 = t17 * t646
    t648 = t631 - t647
    t649 = omega * t648
    t650 = 0.3333333333333333 * (t649 + t649)
    t651 = t11 * t646
    t652 = t633 - t651
    t653 = omega_2 * t652
    t654 = 0.3333333333333333 * (t653 + t653)
    t655 = 0.3333333333333333 * (omega_2 * t648 + omega * t652)
    t656 = t637 - t651
    t657 = omega_3 * t656
    t658 = t636 - t647
    t659 = omega_4 * t658
    t660 = 0.3333333333333333 * (omega_4 * t656 + omega_3 * t658)
    t661 = 0.3333333333333333 * (t657 + t657) + 0.3333333333333333 * (t659 + t659)
    t662 = t639 - t647
    t663 = omega_5 * t662
    t664 = 0.3333333333333333 * (omega_5 * t648 + omega * t662)
    t665 = t664 + (t650 + 0.3333333333333333 * (t663 + t663))
    t666 = t640 - t651
    t667 = omega_6 * t666
    t668 = 0.3333333333333333 * (omega_6 * t652 + omega_2 * t666)
    t669 = t668 + (t654 + 0.3333333333333333 * (t667 + t667))
    t670 = t641 - t647
    t671 = omega_7 * t670
    t672 = t642 + t16 * t646
    t673 = omega_8 * t672
    t674 = 0.3333333333333333 * (omega_8 * t670 + omega_7 * t672)
    t675 = 0.3333333333333333 * (t671 + t671) + 0.3333333333333333 * (t673 + t673)
    t676 = omega_9 * (t287 - t651)
    t677 = t3 * (t655 + (t650 + t654)) + (t2 * t146 + t8 * (t660 + t661))
    t678 = t21 * (t674 + t675) + (t291 + t32 * t669 + (t290 + t32 * t665 + t677))
    t679 = t626 / top_thickness
    t680 = t162 * t627 + q_s_2 * (t15 * t679)
    t681 = t102 * t627 + t293 + t680
    t682 = t275 + t681
    t683 = t166 * t682 + (t168 * t627 + q_s_2 * (t167 * t679))
    t684 = t171 * t682 + (t158 * t627 + (t294 + t32 * t683))
    t685 = t235 * t684 + t295
    t686 = t10 * t685
    t687 = t680 + t686
    t688 = omega_10 * t687
    t689 = t688 + t688
    t690 = t275 + (t681 + t686)
    t691 = omega_11 * t690
    t692 = t691 + t691
    t693 = 0.3333333333333333 * (omega_11 * t687 + omega_10 * t690)
    t694 = 0.3333333333333333 * t689 + 0.3333333333333333 * t692
    t695 = t179 * t689 + t173 * t177 + (t296 + t32 * (t693 + t694) + t178 * t692)
    d_warping_constant_d_top_thickness = where(t61, t87 * t601 + (t153 * (t676 + t676) + t678), 2.0 * t695 + t180 * t623)
    d_centroid_depth_d_top_thickness = where(t61, t603, t615)
    d_shear_centre_depth_d_top_thickness = where(t61, t646, t685)
    d_point_depth_d_top_thickness = t246 - d_centroid_depth_d_top_thickness
    t696 = t9 * t616
    d_warping_ordinate_d_top_thickness = where(t61, -t648, -t690 + t696)
    t697 = inertia * (t237 * d_warping_ordinate_d_top_thickness)
    t698 = t181 * d_warping_constant_d_top_thickness + warping_constant * d_point_depth_d_top_thickness
    t699 = t239 * (t187 * (t185 * d_inertia_d_top_thickness + t697))
    d_psi_d_top_thickness = where(warping_constant > 0.0, t699 + t240 * t698, 0.0)
    d_torsion_flow_d_top_thickness = where(t61, t625, t627)
    d_corner_depth_d_top_thickness = -0.5 - d_centroid_depth_d_top_thickness
    d_governing_depth_d_top_thickness = where(t597, d_corner_depth_d_top_thickness, d_point_depth_d_top_thickness)
    d_slab_depth_d_top_thickness = where(t61, d_corner_depth_d_top_thickness, 0.0)
    t700 = t97 * t615
    d_corner_ordinate_d_top_thickness = where(t61, t190 - t662, t700 + (t190 - t687))
    d_corner_ordinate_d_top_thickness_2 = where(t61, t190 - t666, t700 + (t190 + t687))
    t701 = where((t194 < t193) | (t193 != t193), t241 * d_corner_ordinate_d_top_thickness, t242 * d_corner_ordinate_d_top_thickness_2)
    t702 = where((t198 < t195) | (t195 != t195), t701, t243 * d_warping_ordinate_d_top_thickness)
    d_corner_ordinate_d_top_thickness_3 = where(t61, -t652, t690 + t696)
    t703 = where((t200 < t199) | (t199 != t199), t702, t244 * d_corner_ordinate_d_top_thickness_3)
    d_governing_ordinate_d_top_thickness = where(t597, -t703, t703)
    d_slab_ordinate_d_top_thickness = where(t61, where(t61, -t672, 0.0), 0.0)
    return d_inertia_d_top_thickness, d_torsion_constant_d_top_thickness, d_warping_constant_d_top_thickness, d_centroid_depth_d_top_thickness, d_shear_centre_depth_d_top_thickness, d_point_depth_d_top_thickness, d_warping_ordinate_d_top_thickness, d_psi_d_top_thickness, d_torsion_flow_d_top_thickness, d_corner_depth_d_top_thickness, d_governing_depth_d_top_thickness, d_slab_depth_d_top_thickness, d_corner_ordinate_d_top_thickness, d_corner_ordinate_d_top_thickness_2, d_corner_ordinate_d_top_thickness_3, d_governing_ordinate_d_top_thickness, d_slab_ordinate_d_top_thickness


@stage
def stage_6(box_width: Any, bottom_thickness: Any, t2: Any, t3: Any, t8: Any, t9: Any, t10: Any, t11: Any, t14: Any, t16: Any, t17: Any, t21: Any, h_2: Any, t28: Any, t29: Any, t30: Any, t32: Any, t42: Any, z_G: Any, t43: Any, t44: Any, t45: Any, t47: Any, z_G_2: Any, t55: Any, t56: Any, t60: Any, inertia: Any, t64: Any, t65: Any, t71: Any, q_s: Any, t76: Any, t80: Any, t82: Any, t90: Any, t97: Any, t100: Any, t102: Any, t106: Any, t108: Any, t109: Any, t112: Any, t113: Any, t114: Any, t115: Any, t122: Any, t126: Any, t132: Any, t139: Any, omega: Any, omega_2: Any, t144: Any, omega_3: Any, omega_4: Any, omega_5: Any, omega_6: Any, omega_7: Any, omega_8: Any, omega_9: Any, t153: Any, t158: Any, t162: Any, t165: Any, t166: Any, t168: Any, t170: Any, t171: Any, omega_10: Any, omega_11: Any, t174: Any, t177: Any, t178: Any, t179: Any, t180: Any, warping_constant: Any, t181: Any, t185: Any, t187: Any, z_top: Any, t189: Any, t193: Any, t194: Any, t195: Any, t196: Any, t198: Any, t199: Any, t200: Any, t209: Any, t211: Any, t214: Any, t235: Any, t237: Any, t239: Any, t240: Any, t241: Any, t242: Any, t243: Any, t244: Any, t246: Any, t256: Any, t257: Any, t260: Any, t261: Any, t262: Any, t263: Any, t264: Any, t265: Any, t266: Any, t268: Any, t269: Any, t271: Any, t272: Any, t274: Any, t275: Any, t277: Any, t279: Any, t280: Any, t281: Any, t282: Any, t283: Any, t289: Any, t290: Any, t291: Any, t293: Any, t294: Any, t295: Any, t296: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d inertia/d bottom_thickness, d torsion_constant/d
    bottom_thickness, d warping_constant/d bottom_thickness, d centroid_depth/d bottom_thickness, d
    shear_centre_depth/d bottom_thickness, d point_depth/d bottom_thickness, d warping_ordinate/d bottom_thickness,
    d psi/d bottom_thickness, d torsion_flow/d bottom_thickness, d governing_depth/d bottom_thickness, d
    corner_depth/d bottom_thickness, d slab_depth/d bottom_thickness, d governing_ordinate/d bottom_thickness, d
    corner_ordinate/d bottom_thickness, d slab_ordinate/d bottom_thickness.

    327 operations.
    """
    t61 = t60 > 0.0
    t597 = z_top < t189
    t704 = t260 + t42 * (t256 + (t82 + t257))
    t705 = -t704
    t706 = t246 - t704
    t707 = t43 * t706
    t708 = t707 + t707
    t709 = t45 * t705
    t710 = t47 * t705
    t711 = t710 + t710
    t712 = z_G * t704
    t713 = 0.3333333333333333 * t708 + 0.3333333333333333 * (t712 + t712)
    t714 = -0.3333333333333333 * (t43 * t704 + z_G * t706) + t713
    t715 = t14 * t711 + (t2 * t44 + t3 * t708 + t8 * (t709 + t709))
    t716 = t264 + t209 * (t262 + (t263 + box_width * h_2))
    t717 = t246 - t716
    t718 = t55 * t717
    t719 = t718 + t718
    t720 = z_G_2 * t716
    t721 = t720 + t720
    t722 = -0.3333333333333333 * (t55 * t716 + z_G_2 * t717)
    t723 = 0.3333333333333333 * t719 + 0.3333333333333333 * t721
    t724 = t265 + t32 * (t722 + t723) + (box_width * t56 + t29 * t719 + t30 * t721)
    d_inertia_d_bottom_thickness = where(t61, t261 + t28 * t714 + (t21 * t711 + t715), 2.0 * t724)
    t725 = -t108
    t726 = t71 * t266 + t64 * (t211 * (t268 + t65 * t725))
    t727 = t271 + t214 * (t269 + t76 * t725)
    d_torsion_constant_d_bottom_thickness = where(t61, q_s * t266 + t64 * t726, 2.0 * (t272 + t82 * t727))
    t728 = t100 * t726
    t729 = t728 + (t277 + t102 * t726)
    t730 = t729 + (t274 + t275)
    t731 = t109 * t726 + q_s * (box_width * (t725 / bottom_thickness))
    t732 = t729 + t731 + (t274 + t279)
    t733 = t114 * t730 + (t113 * t732 + (t106 * t730 + t112 * t732))
    t734 = t106 * t728
    t735 = t281 + (t282 + t80 * t726 + (t728 + t731))
    t736 = t21 * (t113 * t728 + t132 * t728 + (t734 + t90 * t728))
    t737 = t2 * t115 + t3 * t733 + t8 * (t734 + t114 * t728)
    t738 = t283 + t32 * (t126 * t735 + t126 * t732) + (t280 + t32 * (t122 * t728 + t122 * t730) + t737)
    t739 = t289 + t139 * (t736 + t738)
    t740 = t17 * t739
    t741 = t730 - t740
    t742 = omega * t741
    t743 = 0.3333333333333333 * (t742 + t742)
    t744 = t11 * t739
    t745 = -t744
    t746 = t732 - t744
    t747 = omega_2 * t746
    t748 = 0.3333333333333333 * (t747 + t747)
    t749 = 0.3333333333333333 * (omega_2 * t741 + omega * t746)
    t750 = omega_3 * t745
    t751 = t728 - t740
    t752 = omega_4 * t751
    t753 = 0.3333333333333333 * (omega_4 * t745 + omega_3 * t751)
    t754 = 0.3333333333333333 * (t750 + t750) + 0.3333333333333333 * (t752 + t752)
    t755 = omega_5 * t751
    t756 = 0.3333333333333333 * (omega_5 * t741 + omega * t751)
    t757 = t756 + (t743 + 0.3333333333333333 * (t755 + t755))
    t758 = t735 - t744
    t759 = omega_6 * t758
    t760 = 0.3333333333333333 * (omega_6 * t746 + omega_2 * t758)
    t761 = t760 + (t748 + 0.3333333333333333 * (t759 + t759))
    t762 = omega_7 * t751
    t763 = t728 + t16 * t739
    t764 = omega_8 * t763
    t765 = 0.3333333333333333 * (omega_8 * t751 + omega_7 * t763)
    t766 = 0.3333333333333333 * (t762 + t762) + 0.3333333333333333 * (t764 + t764)
    t767 = omega_9 * t745
    t768 = t2 * t144 + t3 * (t749 + (t743 + t748)) + t8 * (t753 + t754)
    t769 = t21 * (t765 + t766) + (t291 + t32 * t761 + (t290 + t32 * t757 + t768))
    t770 = t162 * t727
    t771 = t293 + t102 * t727 + t770
    t772 = t275 + t771
    t773 = t158 * t727 + (t294 + t32 * (t166 * t772 + t168 * t727))
    t774 = t295 + t235 * (t171 * t772 + t165 * t170 + t773)
    t775 = t10 * t774
    t776 = t770 + t775
    t777 = omega_10 * t776
    t778 = t777 + t777
    t779 = t275 + (t771 + t775)
    t780 = omega_11 * t779
    t781 = t780 + t780
    t782 = 0.3333333333333333 * (omega_11 * t776 + omega_10 * t779)
    t783 = 0.3333333333333333 * t778 + 0.3333333333333333 * t781
    t784 = t296 + t32 * (t782 + t783) + (t178 * t781 + t174 * t177)
    d_warping_constant_d_bottom_thickness = where(t61, t153 * (t767 + t767) + t769, 2.0 * (t179 * t778 + t784) + t180 * t724)
    d_centroid_depth_d_bottom_thickness = where(t61, t704, t716)
    d_shear_centre_depth_d_bottom_thickness = where(t61, t739, t774)
    d_corner_depth_d_bottom_thickness = -d_centroid_depth_d_bottom_thickness
    d_point_depth_d_bottom_thickness = t246 - d_centroid_depth_d_bottom_thickness
    t785 = t9 * t717
    d_warping_ordinate_d_bottom_thickness = where(t61, -t741, -t779 + t785)
    t786 = inertia * (t237 * d_warping_ordinate_d_bottom_thickness)
    t787 = t187 * (t185 * d_inertia_d_bottom_thickness + t786)
    t788 = warping_constant * d_point_depth_d_bottom_thickness
    t789 = t181 * d_warping_constant_d_bottom_thickness + t788
    d_psi_d_bottom_thickness = where(warping_constant > 0.0, t239 * t787 + t240 * t789, 0.0)
    d_torsion_flow_d_bottom_thickness = where(t61, t726, t727)
    d_corner_depth_d_bottom_thickness_2 = d_corner_depth_d_bottom_thickness + (0.5 + t246)
    d_governing_depth_d_bottom_thickness = where(t597, d_corner_depth_d_bottom_thickness, d_corner_depth_d_bottom_thickness_2)
    d_slab_depth_d_bottom_thickness = where(t61, d_corner_depth_d_bottom_thickness, 0.0)
    t790 = t97 * t716
    d_corner_ordinate_d_bottom_thickness = where(t61, -t751, t790 - t776)
    d_corner_ordinate_d_bottom_thickness_2 = where(t61, -t758, t776 + t790)
    t791 = where((t194 < t193) | (t193 != t193), t241 * d_corner_ordinate_d_bottom_thickness, t242 * d_corner_ordinate_d_bottom_thickness_2)
    d_corner_ordinate_d_bottom_thickness_3 = where(t61, t196 - t741, t785 + (t196 - t779))
    t792 = where((t198 < t195) | (t195 != t195), t791, t243 * d_corner_ordinate_d_bottom_thickness_3)
    d_corner_ordinate_d_bottom_thickness_4 = where(t61, t196 - t746, t785 + (t196 + t779))
    t793 = where((t200 < t199) | (t199 != t199), t792, t244 * d_corner_ordinate_d_bottom_thickness_4)
    d_governing_ordinate_d_bottom_thickness = where(t597, -t793, t793)
    d_slab_ordinate_d_bottom_thickness = where(t61, where(t61, -t763, 0.0), 0.0)
    return d_inertia_d_bottom_thickness, d_torsion_constant_d_bottom_thickness, d_warping_constant_d_bottom_thickness, d_centroid_depth_d_bottom_thickness, d_shear_centre_depth_d_bottom_thickness, d_corner_depth_d_bottom_thickness, d_point_depth_d_bottom_thickness, d_warping_ordinate_d_bottom_thickness, d_psi_d_bottom_thickness, d_torsion_flow_d_bottom_thickness, d_corner_depth_d_bottom_thickness_2, d_governing_depth_d_bottom_thickness, d_slab_depth_d_bottom_thickness, d_corner_ordinate_d_bottom_thickness, d_corner_ordinate_d_bottom_thickness_2, d_corner_ordinate_d_bottom_thickness_3, d_corner_ordinate_d_bottom_thickness_4, d_governing_ordinate_d_bottom_thickness, d_slab_ordinate_d_bottom_thickness


@stage
def stage_7(web_thickness: Any, slab_thickness: Any, t2: Any, t3: Any, t8: Any, t9: Any, t10: Any, t11: Any, t14: Any, t16: Any, t17: Any, t21: Any, t22: Any, h_2: Any, t27: Any, t28: Any, t29: Any, t30: Any, t31: Any, t32: Any, t41: Any, t42: Any, z_G: Any, t43: Any, t45: Any, t47: Any, t50: Any, z_G_2: Any, t55: Any, t59: Any, t60: Any, inertia: Any, t63: Any, t64: Any, t68: Any, t69: Any, t71: Any, q_s: Any, t79: Any, t80: Any, t82: Any, q_s_2: Any, t88: Any, t89: Any, t90: Any, t97: Any, t100: Any, t102: Any, t106: Any, t107: Any, t109: Any, t112: Any, t113: Any, t114: Any, t122: Any, t123: Any, t124: Any, t126: Any, t127: Any, t132: Any, t138: Any, t139: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, omega_5: Any, t147: Any, omega_6: Any, t148: Any, omega_7: Any, omega_8: Any, omega_9: Any, t153: Any, t158: Any, t160: Any, t162: Any, t166: Any, t168: Any, t169: Any, t171: Any, omega_10: Any, omega_11: Any, t176: Any, t178: Any, t179: Any, t180: Any, warping_constant: Any, t181: Any, t185: Any, t187: Any, z_top: Any, t189: Any, t193: Any, t194: Any, t195: Any, t198: Any, t199: Any, t200: Any, t206: Any, t209: Any, t210: Any, t211: Any, t213: Any, t214: Any, t230: Any, t235: Any, t236: Any, t237: Any, t239: Any, t240: Any, t241: Any, t242: Any, t243: Any, t244: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d depth, d inertia/d depth, d torsion_constant/d
    depth, d warping_constant/d depth, d centroid_depth/d depth, d shear_centre_depth/d depth, d point_depth/d
    depth, d warping_ordinate/d depth, d psi/d depth, d lateral_inertia/d depth, d torsion_flow/d depth, d
    governing_depth/d depth, d corner_depth/d depth, d slab_depth/d depth, d governing_ordinate/d depth, d
    corner_ordinate/d depth, d slab_ordinate/d depth.

    345 operations.
    """
    t61 = t60 > 0.0
    t597 = z_top < t189
    t794 = where(t22 > 0.0, 1.0, 0.0)
    t795 = t27 * t794
    t796 = t31 * t794
    d_area_d_depth = where(slab_thickness > 0.0, t795, 2.0 * t796)
    t797 = h_2 * t794
    t798 = t797 + t797
    t799 = t42 * (t31 * t798 + t3 * t794) + t41 * (t206 * t795)
    t800 = -t799
    t801 = t794 - t799
    t802 = t43 * t801
    t803 = t802 + t802
    t804 = t45 * t800
    t805 = t47 * t800
    t806 = t805 + t805
    t807 = z_G * t799
    t808 = 0.3333333333333333 * t803 + 0.3333333333333333 * (t807 + t807)
    t809 = -0.3333333333333333 * (t43 * t799 + z_G * t801) + t808
    t810 = t21 * t806 + (t14 * t806 + (t3 * t803 + t8 * (t804 + t804)))
    t811 = t209 * (web_thickness * t798 + t29 * t794) + t210 * t796
    t812 = t794 - t811
    t813 = t55 * t812
    t814 = t813 + t813
    t815 = z_G_2 * t811
    t816 = t815 + t815
    t817 = -0.3333333333333333 * (t55 * t811 + z_G_2 * t812)
    t818 = 0.3333333333333333 * t814 + 0.3333333333333333 * t816
    t819 = t59 * t796 + t32 * (t817 + t818) + (t29 * t814 + t30 * t816)
    d_inertia_d_depth = where(t61, t50 * t795 + t28 * t809 + t810, 2.0 * t819)
    t820 = t63 * t794
    t821 = t71 * t820 + t64 * (t211 * (t69 * t794))
    t822 = t79 * t794
    t823 = t2 * t794
    t824 = t213 * t823 + t214 * t822
    d_torsion_constant_d_depth = where(t61, q_s * t820 + t64 * t821, 2.0 * (q_s_2 * t823 + t82 * t824))
    t825 = t88 * t794 + t89 * t794
    t826 = t97 * t794
    t827 = t10 * t794
    t828 = t100 * t821
    t829 = t68 * t794
    t830 = t828 + (t102 * t821 + q_s * t829)
    t831 = t830 + (t826 + t827)
    t832 = t109 * t821
    t833 = t830 + t832 + (t826 + t107 * t794)
    t834 = t114 * t831 + (t113 * t833 + (t106 * t831 + t112 * t833))
    t835 = t106 * t828
    t836 = t124 * t794 + (t80 * t821 + q_s * t822 + (t828 + t832))
    t837 = t21 * (t113 * t828 + t132 * t828 + (t835 + t90 * t828))
    t838 = t123 * t796 + t32 * (t122 * t828 + t122 * t831) + (t3 * t834 + t8 * (t835 + t114 * t828))
    t839 = t127 * t796 + t32 * (t126 * t836 + t126 * t833) + t838
    t840 = t139 * (t837 + t839) + t138 * (t230 * t825)
    t841 = t17 * t840
    t842 = t831 - t841
    t843 = omega * t842
    t844 = 0.3333333333333333 * (t843 + t843)
    t845 = t11 * t840
    t846 = -t845
    t847 = t833 - t845
    t848 = omega_2 * t847
    t849 = 0.3333333333333333 * (t848 + t848)
    t850 = 0.3333333333333333 * (omega_2 * t842 + omega * t847)
    t851 = omega_3 * t846
    t852 = t828 - t841
    t853 = omega_4 * t852
    t854 = 0.3333333333333333 * (omega_4 * t846 + omega_3 * t852)
    t855 = 0.3333333333333333 * (t851 + t851) + 0.3333333333333333 * (t853 + t853)
    t856 = omega_5 * t852
    t857 = 0.3333333333333333 * (omega_5 * t842 + omega * t852)
    t858 = t857 + (t844 + 0.3333333333333333 * (t856 + t856))
    t859 = t836 - t845
    t860 = omega_6 * t859
    t861 = 0.3333333333333333 * (omega_6 * t847 + omega_2 * t859)
    t862 = t861 + (t849 + 0.3333333333333333 * (t860 + t860))
    t863 = omega_7 * t852
    t864 = t828 + t16 * t840
    t865 = omega_8 * t864
    t866 = 0.3333333333333333 * (omega_8 * t852 + omega_7 * t864)
    t867 = 0.3333333333333333 * (t863 + t863) + 0.3333333333333333 * (t865 + t865)
    t868 = omega_9 * t846
    t869 = t147 * t796 + t32 * t858 + (t3 * (t850 + (t844 + t849)) + t8 * (t854 + t855))
    t870 = t21 * (t866 + t867) + (t148 * t796 + t32 * t862 + t869)
    t871 = t160 * t794
    t872 = t162 * t824
    t873 = t102 * t824 + q_s_2 * t829 + t872
    t874 = t827 + t873
    t875 = t158 * t824 + (t169 * t796 + t32 * (t166 * t874 + t168 * t824))
    t876 = t235 * (t171 * t874 + t875) + t236 * t871
    t877 = t10 * t876
    t878 = t872 + t877
    t879 = omega_10 * t878
    t880 = t879 + t879
    t881 = t827 + (t873 + t877)
    t882 = omega_11 * t881
    t883 = t882 + t882
    t884 = 0.3333333333333333 * (omega_11 * t878 + omega_10 * t881)
    t885 = 0.3333333333333333 * t880 + 0.3333333333333333 * t883
    t886 = t179 * t880 + (t176 * t796 + t32 * (t884 + t885) + t178 * t883)
    d_warping_constant_d_depth = where(t61, t153 * (t868 + t868) + t870, 2.0 * t886 + t180 * t819)
    d_centroid_depth_d_depth = where(t61, t799, t811)
    d_shear_centre_depth_d_depth = where(t61, t840, t876)
    d_corner_depth_d_depth = -d_centroid_depth_d_depth
    d_point_depth_d_depth = t794 - d_centroid_depth_d_depth
    t887 = t9 * t812
    d_warping_ordinate_d_depth = where(t61, -t842, -t881 + t887)
    t888 = t185 * d_inertia_d_depth + inertia * (t237 * d_warping_ordinate_d_depth)
    t889 = t181 * d_warping_constant_d_depth + warping_constant * d_point_depth_d_depth
    d_psi_d_depth = where(warping_constant > 0.0, t239 * (t187 * t888) + t240 * t889, 0.0)
    d_lateral_inertia_d_depth = where(t61, t825, 2.0 * t871 + t180 * t796)
    d_torsion_flow_d_depth = where(t61, t821, t824)
    d_governing_depth_d_depth = where(t597, d_corner_depth_d_depth, d_point_depth_d_depth)
    d_slab_depth_d_depth = where(t61, d_corner_depth_d_depth, 0.0)
    t890 = t97 * t811
    d_corner_ordinate_d_depth = where(t61, -t852, t890 - t878)
    d_corner_ordinate_d_depth_2 = where(t61, -t859, t878 + t890)
    t891 = where((t194 < t193) | (t193 != t193), t241 * d_corner_ordinate_d_depth, t242 * d_corner_ordinate_d_depth_2)
    t892 = where((t198 < t195) | (t195 != t195), t891, t243 * d_warping_ordinate_d_depth)
    d_corner_ordinate_d_depth_3 = where(t61, -t847, t881 + t887)
    t893 = where((t200 < t199) | (t199 != t199), t892, t244 * d_corner_ordinate_d_depth_3)
    d_governing_ordinate_d_depth = where(t597, -t893, t893)
    d_slab_ordinate_d_depth = where(t61, where(t61, -t864, 0.0), 0.0)
    return d_area_d_depth, d_inertia_d_depth, d_torsion_constant_d_depth, d_warping_constant_d_depth, d_centroid_depth_d_depth, d_shear_centre_depth_d_depth, d_corner_depth_d_depth, d_point_depth_d_depth, d_warping_ordinate_d_depth, d_psi_d_depth, d_lateral_inertia_d_depth, d_torsion_flow_d_depth, d_governing_depth_d_depth, d_slab_depth_d_depth, d_corner_ordinate_d_depth, d_corner_ordinate_d_depth_2, d_corner_ordinate_d_depth_3, d_governing_ordinate_d_depth, d_slab_ordinate_d_depth


@stage
def stage_8(web_thickness: Any, slab_thickness: Any, t2: Any, t3: Any, t8: Any, t9: Any, t10: Any, t11: Any, t14: Any, t16: Any, t17: Any, t21: Any, t22: Any, t24: Any, h_2: Any, t27: Any, t28: Any, t29: Any, t30: Any, t31: Any, t32: Any, t41: Any, t42: Any, z_G: Any, t43: Any, t45: Any, t47: Any, t50: Any, z_G_2: Any, t55: Any, t59: Any, t60: Any, inertia: Any, t63: Any, t64: Any, t68: Any, t69: Any, t71: Any, q_s: Any, t79: Any, t80: Any, t82: Any, q_s_2: Any, t88: Any, t89: Any, t90: Any, t97: Any, t100: Any, t102: Any, t106: Any, t107: Any, t109: Any, t112: Any, t113: Any, t114: Any, t122: Any, t123: Any, t124: Any, t126: Any, t127: Any, t132: Any, t138: Any, t139: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, omega_5: Any, t147: Any, omega_6: Any, t148: Any, omega_7: Any, omega_8: Any, omega_9: Any, t153: Any, t158: Any, t160: Any, t162: Any, t166: Any, t168: Any, t169: Any, t171: Any, omega_10: Any, omega_11: Any, t176: Any, t178: Any, t179: Any, t180: Any, warping_constant: Any, t181: Any, t185: Any, t187: Any, z_top: Any, t189: Any, t193: Any, t194: Any, t195: Any, t198: Any, t199: Any, t200: Any, t206: Any, t209: Any, t210: Any, t211: Any, t213: Any, t214: Any, t230: Any, t235: Any, t236: Any, t237: Any, t239: Any, t240: Any, t241: Any, t242: Any, t243: Any, t244: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d overall_depth, d inertia/d overall_depth, d
    torsion_constant/d overall_depth, d warping_constant/d overall_depth, d centroid_depth/d overall_depth, d
    shear_centre_depth/d overall_depth, d point_depth/d overall_depth, d warping_ordinate/d overall_depth, d psi/d
    overall_depth, d lateral_inertia/d overall_depth, d torsion_flow/d overall_depth, d governing_depth/d
    overall_depth, d corner_depth/d overall_depth, d slab_depth/d overall_depth, d governing_ordinate/d
    overall_depth, d corner_ordinate/d overall_depth, d slab_ordinate/d overall_depth.

    347 operations.
    """
    t61 = t60 > 0.0
    t597 = z_top < t189
    t894 = where(t22 > 0.0, 0.0, where(t24 > 0.0, 1.0, 0.0))
    t895 = t27 * t894
    t896 = t31 * t894
    d_area_d_overall_depth = where(slab_thickness > 0.0, t895, 2.0 * t896)
    t897 = h_2 * t894
    t898 = t897 + t897
    t899 = t42 * (t31 * t898 + t3 * t894) + t41 * (t206 * t895)
    t900 = -t899
    t901 = t894 - t899
    t902 = t43 * t901
    t903 = t902 + t902
    t904 = t45 * t900
    t905 = t47 * t900
    t906 = t905 + t905
    t907 = z_G * t899
    t908 = 0.3333333333333333 * t903 + 0.3333333333333333 * (t907 + t907)
    t909 = -0.3333333333333333 * (t43 * t899 + z_G * t901) + t908
    t910 = t21 * t906 + (t14 * t906 + (t3 * t903 + t8 * (t904 + t904)))
    t911 = t209 * (web_thickness * t898 + t29 * t894) + t210 * t896
    t912 = t894 - t911
    t913 = t55 * t912
    t914 = t913 + t913
    t915 = z_G_2 * t911
    t916 = t915 + t915
    t917 = -0.3333333333333333 * (t55 * t911 + z_G_2 * t912)
    t918 = 0.3333333333333333 * t914 + 0.3333333333333333 * t916
    t919 = t59 * t896 + t32 * (t917 + t918) + (t29 * t914 + t30 * t916)
    d_inertia_d_overall_depth = where(t61, t50 * t895 + t28 * t909 + t910, 2.0 * t919)
    t920 = t63 * t894
    t921 = t71 * t920 + t64 * (t211 * (t69 * t894))
    t922 = t79 * t894
    t923 = t2 * t894
    t924 = t213 * t923 + t214 * t922
    d_torsion_constant_d_overall_depth = where(t61, q_s * t920 + t64 * t921, 2.0 * (q_s_2 * t923 + t82 * t924))
    t925 = t88 * t894 + t89 * t894
    t926 = t97 * t894
    t927 = t10 * t894
    t928 = t100 * t921
    t929 = t68 * t894
    t930 = t928 + (t102 * t921 + q_s * t929)
    t931 = t930 + (t926 + t927)
    t932 = t109 * t921
    t933 = t930 + t932 + (t926 + t107 * t894)
    t934 = t114 * t931 + (t113 * t933 + (t106 * t931 + t112 * t933))
    t935 = t106 * t928
    t936 = t124 * t894 + (t80 * t921 + q_s * t922 + (t928 + t932))
    t937 = t21 * (t113 * t928 + t132 * t928 + (t935 + t90 * t928))
    t938 = t123 * t896 + t32 * (t122 * t928 + t122 * t931) + (t3 * t934 + t8 * (t935 + t114 * t928))
    t939 = t127 * t896 + t32 * (t126 * t936 + t126 * t933) + t938
    t940 = t139 * (t937 + t939) + t138 * (t230 * t925)
    t941 = t17 * t940
    t942 = t931 - t941
    t943 = omega * t942
    t944 = 0.3333333333333333 * (t943 + t943)
    t945 = t11 * t940
    t946 = -t945
    t947 = t933 - t945
    t948 = omega_2 * t947
    t949 = 0.3333333333333333 * (t948 + t948)
    t950 = 0.3333333333333333 * (omega_2 * t942 + omega * t947)
    t951 = omega_3 * t946
    t952 = t928 - t941
    t953 = omega_4 * t952
    t954 = 0.3333333333333333 * (omega_4 * t946 + omega_3 * t952)
    t955 = 0.3333333333333333 * (t951 + t951) + 0.3333333333333333 * (t953 + t953)
    t956 = omega_5 * t952
    t957 = 0.3333333333333333 * (omega_5 * t942 + omega * t952)
    t958 = t957 + (t944 + 0.3333333333333333 * (t956 + t956))
    t959 = t936 - t945
    t960 = omega_6 * t959
    t961 = 0.3333333333333333 * (omega_6 * t947 + omega_2 * t959)
    t962 = t961 + (t949 + 0.3333333333333333 * (t960 + t960))
    t963 = omega_7 * t952
    t964 = t928 + t16 * t940
    t965 = omega_8 * t964
    t966 = 0.3333333333333333 * (omega_8 * t952 + omega_7 * t964)
    t967 = 0.3333333333333333 * (t963 + t963) + 0.3333333333333333 * (t965 + t965)
    t968 = omega_9 * t946
    t969 = t147 * t896 + t32 * t958 + (t3 * (t950 + (t944 + t949)) + t8 * (t954 + t955))
    t970 = t21 * (t966 + t967) + (t148 * t896 + t32 * t962 + t969)
    t971 = t160 * t894
    t972 = t162 * t924
    t973 = t102 * t924 + q_s_2 * t929 + t972
    t974 = t927 + t973
    t975 = t158 * t924 + (t169 * t896 + t32 * (t166 * t974 + t168 * t924))
    t976 = t235 * (t171 * t974 + t975) + t236 * t971
    t977 = t10 * t976
    t978 = t972 + t977
    t979 = omega_10 * t978
    t980 = t979 + t979
    t981 = t927 + (t973 + t977)
    t982 = omega_11 * t981
    t983 = t982 + t982
    t984 = 0.3333333333333333 * (omega_11 * t978 + omega_10 * t981)
    t985 = 0.3333333333333333 * t980 + 0.3333333333333333 * t983
    t986 = t179 * t980 + (t176 * t896 + t32 * (t984 + t985) + t178 * t983)
    d_warping_constant_d_overall_depth = where(t61, t153 * (t968 + t968) + t970, 2.0 * t986 + t180 * t919)
    d_centroid_depth_d_overall_depth = where(t61, t899, t911)
    d_shear_centre_depth_d_overall_depth = where(t61, t940, t976)
    d_corner_depth_d_overall_depth = -d_centroid_depth_d_overall_depth
    d_point_depth_d_overall_depth = t894 - d_centroid_depth_d_overall_depth
    t987 = t9 * t912
    d_warping_ordinate_d_overall_depth = where(t61, -t942, -t981 + t987)
    t988 = inertia * (t237 * d_warping_ordinate_d_overall_depth)
    t989 = t181 * d_warping_constant_d_overall_depth + warping_constant * d_point_depth_d_overall_depth
    t990 = t239 * (t187 * (t185 * d_inertia_d_overall_depth + t988))
    d_psi_d_overall_depth = where(warping_constant > 0.0, t990 + t240 * t989, 0.0)
    d_lateral_inertia_d_overall_depth = where(t61, t925, 2.0 * t971 + t180 * t896)
    d_torsion_flow_d_overall_depth = where(t61, t921, t924)
    d_governing_depth_d_overall_depth = where(t597, d_corner_depth_d_overall_depth, d_point_depth_d_overall_depth)
    d_slab_depth_d_overall_depth = where(t61, d_corner_depth_d_overall_depth, 0.0)
    t991 = t97 * t911
    d_corner_ordinate_d_overall_depth = where(t61, -t952, t991 - t978)
    d_corner_ordinate_d_overall_depth_2 = where(t61, -t959, t978 + t991)
    t992 = where((t194 < t193) | (t193 != t193), t241 * d_corner_ordinate_d_overall_depth, t242 * d_corner_ordinate_d_overall_depth_2)
    t993 = where((t198 < t195) | (t195 != t195), t992, t243 * d_warping_ordinate_d_overall_depth)
    d_corner_ordinate_d_overall_depth_3 = where(t61, -t947, t981 + t987)
    t994 = where((t200 < t199) | (t199 != t199), t993, t244 * d_corner_ordinate_d_overall_depth_3)
    d_governing_ordinate_d_overall_depth = where(t597, -t994, t994)
    d_slab_ordinate_d_overall_depth = where(t61, where(t61, -t964, 0.0), 0.0)
    return d_area_d_overall_depth, d_inertia_d_overall_depth, d_torsion_constant_d_overall_depth, d_warping_constant_d_overall_depth, d_centroid_depth_d_overall_depth, d_shear_centre_depth_d_overall_depth, d_corner_depth_d_overall_depth, d_point_depth_d_overall_depth, d_warping_ordinate_d_overall_depth, d_psi_d_overall_depth, d_lateral_inertia_d_overall_depth, d_torsion_flow_d_overall_depth, d_governing_depth_d_overall_depth, d_slab_depth_d_overall_depth, d_corner_ordinate_d_overall_depth, d_corner_ordinate_d_overall_depth_2, d_corner_ordinate_d_overall_depth_3, d_governing_ordinate_d_overall_depth, d_slab_ordinate_d_overall_depth


@stage
def stage_9(box_width: Any, top_thickness: Any, slab_thickness: Any, slab_width: Any, t2: Any, t3: Any, t6: Any, t_e: Any, t8: Any, t11: Any, t12: Any, t13: Any, t14: Any, t15: Any, t16: Any, t17: Any, t19: Any, t21: Any, t28: Any, t32: Any, z_slab: Any, t33: Any, z_c: Any, t36: Any, t38: Any, t41: Any, t42: Any, z_G: Any, t43: Any, t45: Any, t46: Any, t47: Any, t48: Any, t51: Any, t52: Any, t60: Any, inertia: Any, t62: Any, t64: Any, t71: Any, q_s: Any, t72: Any, t73: Any, t74: Any, t80: Any, t87: Any, t90: Any, t93: Any, t94: Any, t95: Any, t97: Any, t100: Any, t102: Any, t106: Any, t109: Any, t112: Any, t113: Any, t114: Any, t117: Any, t120: Any, t122: Any, t126: Any, t132: Any, t133: Any, t134: Any, t135: Any, t138: Any, t139: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, t146: Any, omega_5: Any, omega_6: Any, omega_7: Any, omega_8: Any, t150: Any, omega_9: Any, t151: Any, t152: Any, t153: Any, t155: Any, warping_constant: Any, t181: Any, t185: Any, t187: Any, z_top: Any, t189: Any, t193: Any, t194: Any, t195: Any, t198: Any, t199: Any, t200: Any, t206: Any, t211: Any, t230: Any, t237: Any, t239: Any, t240: Any, t241: Any, t242: Any, t243: Any, t244: Any, t252: Any, t253: Any, t258: Any, t259: Any, t267: Any, t278: Any, t285: Any, t286: Any, t287: Any, t288: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d slab_thickness, d inertia/d slab_thickness, d
    torsion_constant/d slab_thickness, d warping_constant/d slab_thickness, d centroid_depth/d slab_thickness, d
    shear_centre_depth/d slab_thickness, d point_depth/d slab_thickness, d warping_ordinate/d slab_thickness, d
    psi/d slab_thickness, d lateral_inertia/d slab_thickness, d torsion_flow/d slab_thickness, d governing_depth/d
    slab_thickness, d corner_depth/d slab_thickness, d slab_depth/d slab_thickness, d governing_ordinate/d
    slab_thickness, d corner_ordinate/d slab_thickness, d slab_ordinate/d slab_thickness.

    343 operations.
    """
    t61 = t60 > 0.0
    t995 = t2 * t6
    t996 = t6 * t13
    t997 = 2.0 * t6
    t998 = t19 * t997
    t999 = t998 + (t995 + t996)
    d_area_d_slab_thickness = where(slab_thickness > 0.0, t999, 0.0)
    t1000 = t6 * t252
    t1001 = t253 + z_slab * (t6 * t33 + t_e * t1000)
    t1002 = z_c * t1001
    t1003 = t36 * (-0.5 - t1001)
    t1004 = slab_thickness + slab_thickness
    t1005 = t_e * (t1003 + t1003 + 0.08333333333333333 * t1004)
    t1006 = top_thickness * (t1002 + t1002) + (t6 * t38 + t1005)
    t1007 = t259 + z_slab * t998 + (z_c * t995 + t8 * t1001 + (t258 + z_slab * t996))
    t1008 = t42 * t1007 + t41 * (t206 * t999)
    t1009 = -t1008
    t1010 = t43 * t1009
    t1011 = t1010 + t1010
    t1012 = t45 * (t1001 - t1008)
    t1013 = t47 * (-0.5 - t1008)
    t1014 = t1013 + t1013
    t1015 = z_G * t1008
    t1016 = -0.3333333333333333 * (t43 * t1008 + z_G * t1009)
    t1017 = 0.3333333333333333 * t1011 + 0.3333333333333333 * (t1015 + t1015)
    t1018 = 0.16666666666666666 * t1004
    t1019 = t6 * t51 + t_e * t1018
    t1020 = t48 * t996 + t14 * t1014 + (t3 * t1011 + (t46 * t995 + t8 * (t1012 + t1012)))
    t1021 = t28 * (t1016 + t1017) + (t48 * t998 + t21 * t1014 + t1020)
    t1022 = t2 * t1006 + (t6 * t52 + t_e * (t12 * t1018) + t19 * t1019)
    d_inertia_d_slab_thickness = where(t61, t1021 + t1022, 0.0)
    t1023 = t62 * t1001
    t1024 = t71 * t1023 + t64 * (t211 * (t6 * t267))
    t1025 = 0.6666666666666666 * t1004
    t1026 = t6 * t74 + t_e * (t12 * t1025) + t19 * (t6 * t73 + t_e * t1025)
    t1027 = q_s * t1023 + t64 * t1024 + (t72 * t1006 + t1026)
    d_torsion_constant_d_slab_thickness = where(t61, t1027, 0.0)
    t1028 = t93 * t997 + (t6 * t87 + t6 * t95)
    t1029 = t2 * t1001
    t1030 = t100 * t1024 + q_s * (box_width * t1000)
    t1031 = t1030 + t102 * t1024
    t1032 = t278 + t1029
    t1033 = t1031 + t1032
    t1034 = t109 * t1024
    t1035 = t1032 + (t1031 + t1034)
    t1036 = t114 * t1033 + (t113 * t1035 + (t106 * t1033 + t112 * t1035))
    t1037 = t97 * t1001
    t1038 = t1030 + (t1037 + (t278 + t117 * t1001))
    t1039 = t1037 + (t278 + t15 * t1001)
    t1040 = t112 * t1039 + t113 * t1039 + (t106 * t1038 + t114 * t1038)
    t1041 = t1030 + t1032
    t1042 = t1032 + (t80 * t1024 + (t1030 + t1034))
    t1043 = t1030 + (t285 + t1029)
    t1044 = t1030 + (t286 + t1029)
    t1045 = t113 * t1044 + t132 * t1043 + (t106 * t1043 + t90 * t1044)
    t1046 = t32 * (t122 * t1041 + t122 * t1033) + (t3 * t1036 + (t120 * t995 + t8 * t1040))
    t1047 = t288 + t134 * (t6 * t135) + (t32 * (t126 * t1042 + t126 * t1035) + t1046)
    t1048 = t139 * (t133 * t998 + t21 * t1045 + t1047) + t138 * (t230 * t1028)
    t1049 = t17 * t1048
    t1050 = t1033 - t1049
    t1051 = omega * t1050
    t1052 = 0.3333333333333333 * (t1051 + t1051)
    t1053 = t11 * t1048
    t1054 = t1035 - t1053
    t1055 = omega_2 * t1054
    t1056 = 0.3333333333333333 * (t1055 + t1055)
    t1057 = 0.3333333333333333 * (omega_2 * t1050 + omega * t1054)
    t1058 = t1039 - t1053
    t1059 = omega_3 * t1058
    t1060 = t1038 - t1049
    t1061 = omega_4 * t1060
    t1062 = 0.3333333333333333 * (omega_4 * t1058 + omega_3 * t1060)
    t1063 = 0.3333333333333333 * (t1059 + t1059) + 0.3333333333333333 * (t1061 + t1061)
    t1064 = t1041 - t1049
    t1065 = omega_5 * t1064
    t1066 = 0.3333333333333333 * (omega_5 * t1050 + omega * t1064)
    t1067 = t1066 + (t1052 + 0.3333333333333333 * (t1065 + t1065))
    t1068 = t1042 - t1053
    t1069 = omega_6 * t1068
    t1070 = 0.3333333333333333 * (omega_6 * t1054 + omega_2 * t1068)
    t1071 = t1070 + (t1056 + 0.3333333333333333 * (t1069 + t1069))
    t1072 = t1043 - t1049
    t1073 = omega_7 * t1072
    t1074 = t1044 + t16 * t1048
    t1075 = omega_8 * t1074
    t1076 = 0.3333333333333333 * (omega_8 * t1072 + omega_7 * t1074)
    t1077 = 0.3333333333333333 * (t1073 + t1073) + 0.3333333333333333 * (t1075 + t1075)
    t1078 = omega_9 * (t287 - t1053)
    t1079 = t6 * t155 + t_e * (t94 * (0.05555555555555555 * t1004))
    t1080 = t3 * (t1057 + (t1052 + t1056)) + (t146 * t995 + t8 * (t1062 + t1063))
    t1081 = t150 * t998 + t21 * (t1076 + t1077) + (t32 * t1071 + (t32 * t1067 + t1080))
    t1082 = t153 * (t1078 + t1078) + t151 * (t6 * t152) + t1081
    d_warping_constant_d_slab_thickness = where(t61, t1082 + (t87 * t1006 + (t93 * t1019 + t1079)), 0.0)
    d_centroid_depth_d_slab_thickness = where(t61, t1008, 0.0)
    d_shear_centre_depth_d_slab_thickness = where(t61, t1048, 0.0)
    d_point_depth_d_slab_thickness = -d_centroid_depth_d_slab_thickness
    d_warping_ordinate_d_slab_thickness = where(t61, -t1050, 0.0)
    t1083 = inertia * (t237 * d_warping_ordinate_d_slab_thickness)
    t1084 = t187 * (t185 * d_inertia_d_slab_thickness + t1083)
    t1085 = warping_constant * d_point_depth_d_slab_thickness
    t1086 = t181 * d_warping_constant_d_slab_thickness + t1085
    d_psi_d_slab_thickness = where(warping_constant > 0.0, t239 * t1084 + t240 * t1086, 0.0)
    d_lateral_inertia_d_slab_thickness = where(t61, t1028, 0.0)
    d_torsion_flow_d_slab_thickness = where(t61, t1024, 0.0)
    d_slab_depth_d_slab_thickness = where(t61, -1.0 - d_centroid_depth_d_slab_thickness, 0.0)
    d_corner_ordinate_d_slab_thickness = where(t61, -t1064, 0.0)
    d_corner_ordinate_d_slab_thickness_2 = where(t61, -t1068, 0.0)
    t1087 = where((t194 < t193) | (t193 != t193), t241 * d_corner_ordinate_d_slab_thickness, t242 * d_corner_ordinate_d_slab_thickness_2)
    t1088 = where((t198 < t195) | (t195 != t195), t1087, t243 * d_warping_ordinate_d_slab_thickness)
    d_corner_ordinate_d_slab_thickness_3 = where(t61, -t1054, 0.0)
    t1089 = where((t200 < t199) | (t199 != t199), t1088, t244 * d_corner_ordinate_d_slab_thickness_3)
    d_governing_ordinate_d_slab_thickness = where(z_top < t189, -t1089, t1089)
    d_slab_ordinate_d_slab_thickness = where(t61, where(t61, -t1074 + -0.25 * slab_width, 0.0), 0.0)
    return d_area_d_slab_thickness, d_inertia_d_slab_thickness, d_torsion_constant_d_slab_thickness, d_warping_constant_d_slab_thickness, d_centroid_depth_d_slab_thickness, d_shear_centre_depth_d_slab_thickness, d_point_depth_d_slab_thickness, d_warping_ordinate_d_slab_thickness, d_psi_d_slab_thickness, d_lateral_inertia_d_slab_thickness, d_torsion_flow_d_slab_thickness, d_slab_depth_d_slab_thickness, d_corner_ordinate_d_slab_thickness, d_corner_ordinate_d_slab_thickness_2, d_corner_ordinate_d_slab_thickness_3, d_governing_ordinate_d_slab_thickness, d_slab_ordinate_d_slab_thickness


@stage
def stage_10(slab_thickness: Any, slab_width: Any, t3: Any, t8: Any, t11: Any, t14: Any, t16: Any, t17: Any, t19: Any, t20: Any, t21: Any, t28: Any, t32: Any, z_slab: Any, t41: Any, t42: Any, z_G: Any, t43: Any, t45: Any, t47: Any, t48: Any, t53: Any, t60: Any, inertia: Any, t75: Any, t90: Any, t92: Any, t113: Any, t129: Any, t131: Any, t133: Any, t138: Any, t139: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, omega_5: Any, omega_6: Any, omega_7: Any, omega_8: Any, t150: Any, omega_9: Any, t153: Any, warping_constant: Any, t181: Any, t185: Any, t187: Any, z_top: Any, t189: Any, t193: Any, t194: Any, t195: Any, t198: Any, t199: Any, t200: Any, t202: Any, t206: Any, t230: Any, t232: Any, t237: Any, t239: Any, t240: Any, t241: Any, t242: Any, t243: Any, t244: Any, t245: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d slab_width, d inertia/d slab_width, d
    torsion_constant/d slab_width, d warping_constant/d slab_width, d centroid_depth/d slab_width, d
    shear_centre_depth/d slab_width, d point_depth/d slab_width, d warping_ordinate/d slab_width, d psi/d
    slab_width, d lateral_inertia/d slab_width, d governing_depth/d slab_width, d corner_depth/d slab_width, d
    slab_depth/d slab_width, d slab_offset/d slab_width, d governing_ordinate/d slab_width, d corner_ordinate/d
    slab_width, d slab_ordinate/d slab_width.

    183 operations.
    """
    t1 = slab_thickness > 0.0
    t61 = t60 > 0.0
    t1090 = -0.5 * t202
    t1091 = t20 * t1090
    d_area_d_slab_width = where(t1, t1091, 0.0)
    t1092 = t42 * (z_slab * t1091) + t41 * (t206 * t1091)
    t1093 = -t1092
    t1094 = t43 * t1093
    t1095 = t1094 + t1094
    t1096 = t45 * t1093
    t1097 = t47 * t1093
    t1098 = t1097 + t1097
    t1099 = z_G * t1092
    t1100 = -0.3333333333333333 * (t43 * t1092 + z_G * t1093)
    t1101 = 0.3333333333333333 * t1095 + 0.3333333333333333 * (t1099 + t1099)
    t1102 = t14 * t1098 + (t3 * t1095 + t8 * (t1096 + t1096))
    t1103 = t28 * (t1100 + t1101) + (t48 * t1091 + t21 * t1098 + t1102)
    d_inertia_d_slab_width = where(t61, t53 * t1090 + t1103, 0.0)
    d_torsion_constant_d_slab_width = where(t61, t75 * t1090, 0.0)
    t1104 = t113 + 0.08333333333333333 * (slab_width + slab_width)
    t1105 = t92 * t1090 + t19 * t1104
    t1106 = t20 * t1105
    t1107 = 0.16666666666666666 * t131 + t90 * t245 + (t113 * t245 + 0.08333333333333333 * t129)
    t1108 = t139 * (t133 * t1091 + t21 * t1107) + t138 * (t230 * t1106)
    t1109 = t17 * t1108
    t1110 = -t1109
    t1111 = omega * t1110
    t1112 = 0.3333333333333333 * (t1111 + t1111)
    t1113 = t11 * t1108
    t1114 = -t1113
    t1115 = omega_2 * t1114
    t1116 = 0.3333333333333333 * (t1115 + t1115)
    t1117 = 0.3333333333333333 * (omega_2 * t1110 + omega * t1114)
    t1118 = omega_3 * t1114
    t1119 = omega_4 * t1110
    t1120 = 0.3333333333333333 * (omega_4 * t1114 + omega_3 * t1110)
    t1121 = 0.3333333333333333 * (t1118 + t1118) + 0.3333333333333333 * (t1119 + t1119)
    t1122 = omega_5 * t1110
    t1123 = 0.3333333333333333 * (t1111 + t1122) + (t1112 + 0.3333333333333333 * (t1122 + t1122))
    t1124 = omega_6 * t1114
    t1125 = 0.3333333333333333 * (t1115 + t1124) + (t1116 + 0.3333333333333333 * (t1124 + t1124))
    t1126 = omega_7 * t1110
    t1127 = t245 + (t232 + t16 * t1108)
    t1128 = omega_8 * t1127
    t1129 = 0.3333333333333333 * (omega_8 * t1110 + omega_7 * t1127)
    t1130 = 0.3333333333333333 * (t1126 + t1126) + 0.3333333333333333 * (t1128 + t1128)
    t1131 = omega_9 * t1114
    t1132 = t3 * (t1117 + (t1112 + t1116)) + t8 * (t1120 + t1121)
    t1133 = t150 * t1091 + t21 * (t1129 + t1130) + (t32 * t1125 + (t32 * t1123 + t1132))
    d_warping_constant_d_slab_width = where(t61, t53 * t1105 + (t153 * (t1131 + t1131) + t1133), 0.0)
    d_centroid_depth_d_slab_width = where(t61, t1092, 0.0)
    d_shear_centre_depth_d_slab_width = where(t61, t1108, 0.0)
    d_point_depth_d_slab_width = -d_centroid_depth_d_slab_width
    d_warping_ordinate_d_slab_width = where(t61, t1109, 0.0)
    t1134 = inertia * (t237 * d_warping_ordinate_d_slab_width)
    t1135 = t181 * d_warping_constant_d_slab_width + warping_constant * d_point_depth_d_slab_width
    t1136 = t239 * (t187 * (t185 * d_inertia_d_slab_width + t1134))
    d_psi_d_slab_width = where(warping_constant > 0.0, t1136 + t240 * t1135, 0.0)
    d_lateral_inertia_d_slab_width = where(t61, t1106, 0.0)
    d_slab_depth_d_slab_width = where(t61, d_point_depth_d_slab_width, 0.0)
    d_slab_offset_d_slab_width = where(t1, -0.5, 0.0)
    d_corner_ordinate_d_slab_width = where(t61, t1113, 0.0)
    t1137 = where((t194 < t193) | (t193 != t193), t241 * d_warping_ordinate_d_slab_width, t242 * d_corner_ordinate_d_slab_width)
    t1138 = where((t198 < t195) | (t195 != t195), t1137, t243 * d_warping_ordinate_d_slab_width)
    t1139 = where((t200 < t199) | (t199 != t199), t1138, t244 * d_corner_ordinate_d_slab_width)
    d_governing_ordinate_d_slab_width = where(z_top < t189, -t1139, t1139)
    d_slab_ordinate_d_slab_width = where(t61, where(t61, -0.25 * slab_thickness - t1127, 0.0), 0.0)
    return d_area_d_slab_width, d_inertia_d_slab_width, d_torsion_constant_d_slab_width, d_warping_constant_d_slab_width, d_centroid_depth_d_slab_width, d_shear_centre_depth_d_slab_width, d_point_depth_d_slab_width, d_warping_ordinate_d_slab_width, d_psi_d_slab_width, d_lateral_inertia_d_slab_width, d_slab_depth_d_slab_width, d_slab_offset_d_slab_width, d_corner_ordinate_d_slab_width, d_governing_ordinate_d_slab_width, d_slab_ordinate_d_slab_width


@stage
def stage_11(box_width: Any, top_thickness: Any, slab_thickness: Any, modular_ratio: Any, t2: Any, t3: Any, t4: Any, t5: Any, t_e: Any, t8: Any, t11: Any, t13: Any, t14: Any, t15: Any, t16: Any, t17: Any, t19: Any, t21: Any, t28: Any, t32: Any, z_slab: Any, t33: Any, z_c: Any, t36: Any, t38: Any, t41: Any, t42: Any, z_G: Any, t43: Any, t45: Any, t46: Any, t47: Any, t48: Any, t51: Any, t52: Any, t60: Any, inertia: Any, t62: Any, t64: Any, t71: Any, q_s: Any, t72: Any, t73: Any, t74: Any, t80: Any, t87: Any, t90: Any, t93: Any, t95: Any, t97: Any, t100: Any, t102: Any, t106: Any, t109: Any, t112: Any, t113: Any, t114: Any, t117: Any, t120: Any, t122: Any, t126: Any, t132: Any, t133: Any, t134: Any, t135: Any, t138: Any, t139: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, t146: Any, omega_5: Any, omega_6: Any, omega_7: Any, omega_8: Any, t150: Any, omega_9: Any, t151: Any, t152: Any, t153: Any, t155: Any, warping_constant: Any, t181: Any, t185: Any, t187: Any, z_top: Any, t189: Any, t193: Any, t194: Any, t195: Any, t198: Any, t199: Any, t200: Any, t206: Any, t211: Any, t230: Any, t237: Any, t239: Any, t240: Any, t241: Any, t242: Any, t243: Any, t244: Any, t252: Any, t267: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d area/d modular_ratio, d inertia/d modular_ratio, d
    torsion_constant/d modular_ratio, d warping_constant/d modular_ratio, d centroid_depth/d modular_ratio, d
    shear_centre_depth/d modular_ratio, d point_depth/d modular_ratio, d warping_ordinate/d modular_ratio, d psi/d
    modular_ratio, d lateral_inertia/d modular_ratio, d torsion_flow/d modular_ratio, d governing_depth/d
    modular_ratio, d corner_depth/d modular_ratio, d slab_depth/d modular_ratio, d governing_ordinate/d
    modular_ratio, d corner_ordinate/d modular_ratio, d slab_ordinate/d modular_ratio.

    313 operations.
    """
    t61 = t60 > 0.0
    t1140 = slab_thickness * where(t4 > 0.0, -t5 / modular_ratio, 0.0)
    t1141 = t2 * t1140
    t1142 = t13 * t1140
    t1143 = 2.0 * t1140
    t1144 = t19 * t1143
    t1145 = t1144 + (t1141 + t1142)
    d_area_d_modular_ratio = where(slab_thickness > 0.0, t1145, 0.0)
    t1146 = t252 * t1140
    t1147 = z_slab * (t33 * t1140 + t_e * t1146)
    t1148 = z_c * t1147
    t1149 = t36 * -t1147
    t1150 = top_thickness * (t1148 + t1148) + (t38 * t1140 + t_e * (t1149 + t1149))
    t1151 = z_slab * t1144 + (z_c * t1141 + t8 * t1147 + z_slab * t1142)
    t1152 = t42 * t1151 + t41 * (t206 * t1145)
    t1153 = -t1152
    t1154 = t43 * t1153
    t1155 = t1154 + t1154
    t1156 = t45 * (t1147 - t1152)
    t1157 = t47 * t1153
    t1158 = t1157 + t1157
    t1159 = z_G * t1152
    t1160 = -0.3333333333333333 * (t43 * t1152 + z_G * t1153)
    t1161 = 0.3333333333333333 * t1155 + 0.3333333333333333 * (t1159 + t1159)
    t1162 = t51 * t1140
    t1163 = t3 * t1155 + (t46 * t1141 + t8 * (t1156 + t1156))
    t1164 = t48 * t1144 + t21 * t1158 + (t48 * t1142 + t14 * t1158 + t1163)
    t1165 = t28 * (t1160 + t1161) + t1164 + (t2 * t1150 + (t52 * t1140 + t19 * t1162))
    d_inertia_d_modular_ratio = where(t61, t1165, 0.0)
    t1166 = t62 * t1147
    t1167 = t71 * t1166 + t64 * (t211 * (t267 * t1140))
    t1168 = t72 * t1150 + (t74 * t1140 + t19 * (t73 * t1140))
    d_torsion_constant_d_modular_ratio = where(t61, q_s * t1166 + t64 * t1167 + t1168, 0.0)
    t1169 = t93 * t1143 + (t87 * t1140 + t95 * t1140)
    t1170 = t2 * t1147
    t1171 = t100 * t1167 + q_s * (box_width * t1146)
    t1172 = t1171 + t102 * t1167
    t1173 = t1170 + t1172
    t1174 = t109 * t1167
    t1175 = t1170 + (t1172 + t1174)
    t1176 = t114 * t1173 + (t113 * t1175 + (t106 * t1173 + t112 * t1175))
    t1177 = t97 * t1147
    t1178 = t1171 + (t1177 + t117 * t1147)
    t1179 = t1177 + t15 * t1147
    t1180 = t112 * t1179 + t113 * t1179 + (t106 * t1178 + t114 * t1178)
    t1181 = t1170 + t1171
    t1182 = t1170 + (t80 * t1167 + (t1171 + t1174))
    t1183 = t113 * t1181 + t132 * t1181 + (t106 * t1181 + t90 * t1181)
    t1184 = t32 * (t122 * t1181 + t122 * t1173) + (t3 * t1176 + (t120 * t1141 + t8 * t1180))
    t1185 = t134 * (t135 * t1140) + (t32 * (t126 * t1182 + t126 * t1175) + t1184)
    t1186 = t139 * (t133 * t1144 + t21 * t1183 + t1185) + t138 * (t230 * t1169)
    t1187 = t17 * t1186
    t1188 = t1173 - t1187
    t1189 = omega * t1188
    t1190 = 0.3333333333333333 * (t1189 + t1189)
    t1191 = t11 * t1186
    t1192 = t1175 - t1191
    t1193 = omega_2 * t1192
    t1194 = 0.3333333333333333 * (t1193 + t1193)
    t1195 = 0.3333333333333333 * (omega_2 * t1188 + omega * t1192)
    t1196 = t1179 - t1191
    t1197 = omega_3 * t1196
    t1198 = t1178 - t1187
    t1199 = omega_4 * t1198
    t1200 = 0.3333333333333333 * (omega_4 * t1196 + omega_3 * t1198)
    t1201 = 0.3333333333333333 * (t1197 + t1197) + 0.3333333333333333 * (t1199 + t1199)
    t1202 = t1181 - t1187
    t1203 = omega_5 * t1202
    t1204 = 0.3333333333333333 * (omega_5 * t1188 + omega * t1202)
    t1205 = t1204 + (t1190 + 0.3333333333333333 * (t1203 + t1203))
    t1206 = t1182 - t1191
    t1207 = omega_6 * t1206
    t1208 = 0.3333333333333333 * (omega_6 * t1192 + omega_2 * t1206)
    t1209 = t1208 + (t1194 + 0.3333333333333333 * (t1207 + t1207))
    t1210 = omega_7 * t1202
    t1211 = t1181 + t16 * t1186
    t1212 = omega_8 * t1211
    t1213 = 0.3333333333333333 * (omega_8 * t1202 + omega_7 * t1211)
    t1214 = 0.3333333333333333 * (t1210 + t1210) + 0.3333333333333333 * (t1212 + t1212)
    t1215 = omega_9 * -t1191
    t1216 = t3 * (t1195 + (t1190 + t1194)) + (t146 * t1141 + t8 * (t1200 + t1201))
    t1217 = t150 * t1144 + t21 * (t1213 + t1214) + (t32 * t1209 + (t32 * t1205 + t1216))
    t1218 = t153 * (t1215 + t1215) + t151 * (t152 * t1140) + t1217
    t1219 = t1218 + (t87 * t1150 + (t93 * t1162 + t155 * t1140))
    d_warping_constant_d_modular_ratio = where(t61, t1219, 0.0)
    d_centroid_depth_d_modular_ratio = where(t61, t1152, 0.0)
    d_shear_centre_depth_d_modular_ratio = where(t61, t1186, 0.0)
    d_point_depth_d_modular_ratio = -d_centroid_depth_d_modular_ratio
    d_warping_ordinate_d_modular_ratio = where(t61, -t1188, 0.0)
    t1220 = inertia * (t237 * d_warping_ordinate_d_modular_ratio)
    t1221 = t187 * (t185 * d_inertia_d_modular_ratio + t1220)
    t1222 = t181 * d_warping_constant_d_modular_ratio + warping_constant * d_point_depth_d_modular_ratio
    d_psi_d_modular_ratio = where(warping_constant > 0.0, t239 * t1221 + t240 * t1222, 0.0)
    d_lateral_inertia_d_modular_ratio = where(t61, t1169, 0.0)
    d_torsion_flow_d_modular_ratio = where(t61, t1167, 0.0)
    d_slab_depth_d_modular_ratio = where(t61, d_point_depth_d_modular_ratio, 0.0)
    d_corner_ordinate_d_modular_ratio = where(t61, -t1202, 0.0)
    d_corner_ordinate_d_modular_ratio_2 = where(t61, -t1206, 0.0)
    t1223 = where((t194 < t193) | (t193 != t193), t241 * d_corner_ordinate_d_modular_ratio, t242 * d_corner_ordinate_d_modular_ratio_2)
    t1224 = where((t198 < t195) | (t195 != t195), t1223, t243 * d_warping_ordinate_d_modular_ratio)
    d_corner_ordinate_d_modular_ratio_3 = where(t61, -t1192, 0.0)
    t1225 = where((t200 < t199) | (t199 != t199), t1224, t244 * d_corner_ordinate_d_modular_ratio_3)
    d_governing_ordinate_d_modular_ratio = where(z_top < t189, -t1225, t1225)
    d_slab_ordinate_d_modular_ratio = where(t61, where(t61, -t1211, 0.0), 0.0)
    return d_area_d_modular_ratio, d_inertia_d_modular_ratio, d_torsion_constant_d_modular_ratio, d_warping_constant_d_modular_ratio, d_centroid_depth_d_modular_ratio, d_shear_centre_depth_d_modular_ratio, d_point_depth_d_modular_ratio, d_warping_ordinate_d_modular_ratio, d_psi_d_modular_ratio, d_lateral_inertia_d_modular_ratio, d_torsion_flow_d_modular_ratio, d_slab_depth_d_modular_ratio, d_corner_ordinate_d_modular_ratio, d_corner_ordinate_d_modular_ratio_2, d_corner_ordinate_d_modular_ratio_3, d_governing_ordinate_d_modular_ratio, d_slab_ordinate_d_modular_ratio


@stage
def stage_12(box_width: Any, spacing: Any, top_thickness: Any, t2: Any, t3: Any, t_e: Any, t8: Any, t9: Any, t10: Any, t11: Any, t14: Any, t15: Any, t16: Any, t17: Any, t21: Any, t28: Any, t32: Any, t34: Any, z_c: Any, t36: Any, t42: Any, z_G: Any, t43: Any, t45: Any, t47: Any, t60: Any, inertia: Any, t62: Any, t64: Any, t71: Any, q_s: Any, t72: Any, t80: Any, t87: Any, t90: Any, t97: Any, t100: Any, t102: Any, t106: Any, t107: Any, t109: Any, t112: Any, t113: Any, t114: Any, t117: Any, t122: Any, t124: Any, t126: Any, t130: Any, t132: Any, t136: Any, t139: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, omega_5: Any, omega_6: Any, omega_7: Any, omega_8: Any, omega_9: Any, t153: Any, warping_constant: Any, t181: Any, t185: Any, t187: Any, z_top: Any, t189: Any, t193: Any, t194: Any, t195: Any, t198: Any, t199: Any, t200: Any, t237: Any, t239: Any, t240: Any, t241: Any, t242: Any, t243: Any, t244: Any) -> Any:
    """Varies with box_width, spacing, web_thickness, top_thickness, bottom_thickness, depth, overall_depth,
    slab_thickness, slab_width, modular_ratio, haunch. Gives d inertia/d haunch, d torsion_constant/d haunch, d
    warping_constant/d haunch, d centroid_depth/d haunch, d shear_centre_depth/d haunch, d point_depth/d haunch, d
    warping_ordinate/d haunch, d psi/d haunch, d torsion_flow/d haunch, d governing_depth/d haunch, d corner_depth/d
    haunch, d slab_depth/d haunch, d governing_ordinate/d haunch, d corner_ordinate/d haunch, d slab_ordinate/d
    haunch.

    257 operations.
    """
    t61 = t60 > 0.0
    t1226 = -t34
    t1227 = z_c * t1226
    t1228 = t36 * (-1.0 + t34)
    t1229 = top_thickness * (t1227 + t1227) + t_e * (t1228 + t1228)
    t1230 = t42 * (-t21 + (t8 * t1226 - t14))
    t1231 = -t1230
    t1232 = t43 * t1231
    t1233 = t1232 + t1232
    t1234 = t45 * (t1226 - t1230)
    t1235 = t47 * (-1.0 - t1230)
    t1236 = t1235 + t1235
    t1237 = z_G * t1230
    t1238 = -0.3333333333333333 * (t43 * t1230 + z_G * t1231)
    t1239 = 0.3333333333333333 * t1233 + 0.3333333333333333 * (t1237 + t1237)
    t1240 = t14 * t1236 + (t3 * t1233 + t8 * (t1234 + t1234))
    t1241 = t2 * t1229 + (t28 * (t1238 + t1239) + (t21 * t1236 + t1240))
    d_inertia_d_haunch = where(t61, t1241, 0.0)
    t1242 = t62 * t1226
    t1243 = t71 * t1242
    d_torsion_constant_d_haunch = where(t61, q_s * t1242 + t64 * t1243 + t72 * t1229, 0.0)
    t1244 = t2 * t1226
    t1245 = t100 * t1243
    t1246 = t1245 + t102 * t1243
    t1247 = box_width - spacing
    t1248 = t1244 + t1247
    t1249 = t1246 + t1248
    t1250 = t109 * t1243
    t1251 = t1248 + (t1246 + t1250)
    t1252 = t114 * t1249 + (t113 * t1251 + (t106 * t1249 + t112 * t1251))
    t1253 = t97 * t1226
    t1254 = t1245 + (t1253 + (t1247 + t117 * t1226))
    t1255 = t1253 + (t1247 + t15 * t1226)
    t1256 = t112 * t1255 + t113 * t1255 + (t106 * t1254 + t114 * t1254)
    t1257 = t1245 + t1248
    t1258 = t1248 + (t80 * t1243 + (t1245 + t1250))
    t1259 = t1245 + (t1244 + (-t9 - t107))
    t1260 = t1245 + (t1244 + (-t130 - t124))
    t1261 = t113 * t1260 + t132 * t1259 + (t106 * t1259 + t90 * t1260)
    t1262 = -t10 - t9
    t1263 = t32 * (t122 * t1257 + t122 * t1249) + (t3 * t1252 + t8 * t1256)
    t1264 = t136 * t1262 + (t32 * (t126 * t1258 + t126 * t1251) + t1263)
    t1265 = t139 * (t21 * t1261 + t1264)
    t1266 = t17 * t1265
    t1267 = t1249 - t1266
    t1268 = omega * t1267
    t1269 = 0.3333333333333333 * (t1268 + t1268)
    t1270 = t11 * t1265
    t1271 = t1251 - t1270
    t1272 = omega_2 * t1271
    t1273 = 0.3333333333333333 * (t1272 + t1272)
    t1274 = 0.3333333333333333 * (omega_2 * t1267 + omega * t1271)
    t1275 = t1255 - t1270
    t1276 = omega_3 * t1275
    t1277 = t1254 - t1266
    t1278 = omega_4 * t1277
    t1279 = 0.3333333333333333 * (omega_4 * t1275 + omega_3 * t1277)
    t1280 = 0.3333333333333333 * (t1276 + t1276) + 0.3333333333333333 * (t1278 + t1278)
    t1281 = t1257 - t1266
    t1282 = omega_5 * t1281
    t1283 = 0.3333333333333333 * (omega_5 * t1267 + omega * t1281)
    t1284 = t1283 + (t1269 + 0.3333333333333333 * (t1282 + t1282))
    t1285 = t1258 - t1270
    t1286 = omega_6 * t1285
    t1287 = 0.3333333333333333 * (omega_6 * t1271 + omega_2 * t1285)
    t1288 = t1287 + (t1273 + 0.3333333333333333 * (t1286 + t1286))
    t1289 = t1259 - t1266
    t1290 = omega_7 * t1289
    t1291 = t1260 + t16 * t1265
    t1292 = omega_8 * t1291
    t1293 = 0.3333333333333333 * (omega_8 * t1289 + omega_7 * t1291)
    t1294 = 0.3333333333333333 * (t1290 + t1290) + 0.3333333333333333 * (t1292 + t1292)
    t1295 = omega_9 * (t1262 - t1270)
    t1296 = t3 * (t1274 + (t1269 + t1273)) + t8 * (t1279 + t1280)
    t1297 = t21 * (t1293 + t1294) + (t32 * t1288 + (t32 * t1284 + t1296))
    d_warping_constant_d_haunch = where(t61, t87 * t1229 + (t153 * (t1295 + t1295) + t1297), 0.0)
    d_centroid_depth_d_haunch = where(t61, t1230, 0.0)
    d_shear_centre_depth_d_haunch = where(t61, t1265, 0.0)
    d_point_depth_d_haunch = -d_centroid_depth_d_haunch
    d_warping_ordinate_d_haunch = where(t61, -t1267, 0.0)
    t1298 = t185 * d_inertia_d_haunch + inertia * (t237 * d_warping_ordinate_d_haunch)
    t1299 = t181 * d_warping_constant_d_haunch + warping_constant * d_point_depth_d_haunch
    d_psi_d_haunch = where(warping_constant > 0.0, t239 * (t187 * t1298) + t240 * t1299, 0.0)
    d_torsion_flow_d_haunch = where(t61, t1243, 0.0)
    d_slab_depth_d_haunch = where(t61, -1.0 - d_centroid_depth_d_haunch, 0.0)
    d_corner_ordinate_d_haunch = where(t61, -t1281, 0.0)
    d_corner_ordinate_d_haunch_2 = where(t61, -t1285, 0.0)
    t1300 = where((t194 < t193) | (t193 != t193), t241 * d_corner_ordinate_d_haunch, t242 * d_corner_ordinate_d_haunch_2)
    t1301 = where((t198 < t195) | (t195 != t195), t1300, t243 * d_warping_ordinate_d_haunch)
    d_corner_ordinate_d_haunch_3 = where(t61, -t1271, 0.0)
    t1302 = where((t200 < t199) | (t199 != t199), t1301, t244 * d_corner_ordinate_d_haunch_3)
    d_governing_ordinate_d_haunch = where(z_top < t189, -t1302, t1302)
    d_slab_ordinate_d_haunch = where(t61, where(t61, -t1291, 0.0), 0.0)
    return d_inertia_d_haunch, d_torsion_constant_d_haunch, d_warping_constant_d_haunch, d_centroid_depth_d_haunch, d_shear_centre_depth_d_haunch, d_point_depth_d_haunch, d_warping_ordinate_d_haunch, d_psi_d_haunch, d_torsion_flow_d_haunch, d_slab_depth_d_haunch, d_corner_ordinate_d_haunch, d_corner_ordinate_d_haunch_2, d_corner_ordinate_d_haunch_3, d_governing_ordinate_d_haunch, d_slab_ordinate_d_haunch
