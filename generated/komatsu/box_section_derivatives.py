# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of box_section.

komatsu: eq. 20, eq. 69.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

box_section_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(width: Any, depth: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, overhang: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives d area/d
    web_thickness, d lateral_inertia/d web_thickness, d lateral_inertia/d bottom_thickness, d area/d overhang.

    213 operations.
    """
    t1 = width * bottom_thickness
    t2 = width * top_thickness
    d_area_d_overhang = 2.0 * top_thickness
    t3 = overhang * d_area_d_overhang
    d_area_d_web_thickness = 2.0 * depth
    t4 = web_thickness * d_area_d_web_thickness
    A = t3 + (t1 + (t2 + t4))
    t5 = depth * depth
    t6 = width * depth
    z_G = (web_thickness * t5 + bottom_thickness * t6) / A
    t7 = depth - z_G
    t8 = t7 * t7
    t9 = z_G * z_G
    t10 = 0.3333333333333333 * t8 + 0.3333333333333333 * t9
    t11 = -0.3333333333333333 * (z_G * t7) + t10
    I_H = t4 * t11 + (t3 * t9 + (t1 * t8 + t2 * t9))
    t12 = top_thickness * top_thickness
    t13 = width / bottom_thickness
    t14 = width / top_thickness
    t15 = d_area_d_web_thickness / web_thickness
    t16 = t13 + (t14 + t15)
    t17 = 2.0 * width
    t18 = depth * t17
    q_s = t18 / t16
    t19 = width * width
    t20 = width * t19
    d_lateral_inertia_d_bottom_thickness = 0.08333333333333333 * t20
    t21 = bottom_thickness * d_lateral_inertia_d_bottom_thickness
    t22 = top_thickness * d_lateral_inertia_d_bottom_thickness
    t23 = 0.5 * width
    t24 = overhang + t23
    t25 = 0.08333333333333333 * t19
    t26 = 0.16666666666666666 * width
    t27 = t25 + (0.3333333333333333 * (t24 * t24) + t24 * t26)
    t28 = top_thickness * overhang
    t29 = -0.5 * width
    t30 = -overhang + t29
    t31 = -0.16666666666666666 * width
    t32 = t25 + (0.3333333333333333 * (t30 * t30) + t30 * t31)
    t33 = 0.5 * t19
    d_lateral_inertia_d_web_thickness = depth * t33
    t34 = web_thickness * d_lateral_inertia_d_web_thickness
    I_Z = t27 * t28 + t28 * t32 + (t34 + (t21 + t22))
    t35 = 0.041666666666666664 * t20
    t36 = -2.0 * width
    t37 = 1.0 / bottom_thickness
    t38 = width * t37
    t39 = 1.0 / top_thickness
    t40 = t23 * t39
    t41 = q_s * t40
    t42 = 1.0 / web_thickness
    t43 = d_area_d_web_thickness * t42
    t44 = q_s * t38 + t41
    t45 = depth * t36 + (q_s * t43 + t44)
    t46 = 0.5 * t30
    t47 = -0.25 * width
    t48 = t45 * t47
    t49 = t45 * t46 + t48
    t50 = 0.125 * t19
    t51 = t39 * t50
    t52 = q_s * t51
    t53 = 0.25 * width
    t54 = t39 * t53
    t55 = t24 * t54
    t56 = t52 + q_s * t55
    t57 = -1.5 * width
    t58 = depth * t42
    t59 = q_s * t58
    t60 = depth * t57 + (t44 + t59)
    t61 = -0.08333333333333333 * width
    t62 = depth * t29 + (t41 + t59)
    t63 = 0.08333333333333333 * width
    t64 = t60 * t61 + t62 * t63
    t65 = t48 + t47 * t60
    t66 = depth * web_thickness
    t67 = t52 + t53 * t62
    t68 = -0.08333333333333333 * t19
    t69 = top_thickness * t68
    t70 = t45 * t69 + (t66 * t67 + (t65 * t66 + (q_s * t35 + t1 * t64)))
    z_S = (t70 + (t28 * t49 + t28 * t56)) / I_Z
    t71 = t29 * z_S
    omega = t41 + t71
    t72 = 0.3333333333333333 * (omega * omega)
    omega_2 = t41 - t24 * z_S
    t73 = 0.3333333333333333 * (omega * omega_2) + (t72 + 0.3333333333333333 * (omega_2 * omega_2))
    t74 = t23 * z_S
    omega_3 = t45 + t74
    t75 = 0.3333333333333333 * (omega_3 * omega_3)
    omega_4 = t45 - t30 * z_S
    t76 = 0.3333333333333333 * (omega_3 * omega_4) + (t75 + 0.3333333333333333 * (omega_4 * omega_4))
    omega_5 = t62 + t71
    t77 = 0.3333333333333333 * (omega_5 * omega_5)
    omega_6 = t60 + t74
    t78 = 0.3333333333333333 * (omega_6 * omega_6)
    t79 = 0.3333333333333333 * (omega_5 * omega_6) + (t77 + t78)
    t80 = 0.3333333333333333 * (omega * omega_5) + (t72 + t77)
    t81 = 0.3333333333333333 * (omega_3 * omega_6) + (t75 + t78)
    t82 = top_thickness * t23
    t83 = t66 * t81 + (t66 * t80 + (t1 * t79 + (t28 * t73 + t28 * t76)))
    I_omega = t75 * t82 + (t72 * t82 + t83)
    t84 = abs(omega_6)
    t85 = I_H * t84
    t86 = t7 * I_omega
    t87 = 1.0 / A
    t88 = -z_G / A
    t89 = 1.0 / t16
    t90 = -q_s / t16
    t91 = 1.0 / I_Z
    t92 = -z_S
    t93 = t92 / I_Z
    t94 = where(omega_6 > 0.0, 1.0, where(omega_6 < 0.0, -1.0, 0.0))
    t95 = 1.0 / t86
    t96 = -(t23 * t85 / t86) / t86
    return t1, t2, d_area_d_overhang, t3, d_area_d_web_thickness, t4, t5, t6, z_G, t7, t8, t9, t11, I_H, t12, t13, t14, t15, t17, t18, q_s, t19, d_lateral_inertia_d_bottom_thickness, t23, t24, t26, t27, t28, t29, t30, t31, t32, t33, d_lateral_inertia_d_web_thickness, t35, t36, t37, t38, t39, t40, t42, t43, t45, t46, t47, t49, t50, t51, t53, t54, t55, t56, t57, t58, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, z_S, omega, t72, omega_2, t73, omega_3, t75, omega_4, t76, omega_5, omega_6, t79, t80, t81, t82, I_omega, t84, t85, t87, t88, t89, t90, t91, t92, t93, t94, t95, t96


@stage
def stage_2(width: Any, depth: Any, web_thickness: Any, top_thickness: Any, bottom_thickness: Any, t1: Any, t2: Any, t3: Any, d_area_d_web_thickness: Any, t4: Any, z_G: Any, t7: Any, t8: Any, t9: Any, I_H: Any, t18: Any, q_s: Any, t19: Any, t23: Any, t24: Any, t26: Any, t28: Any, t29: Any, t30: Any, t31: Any, t35: Any, t37: Any, t38: Any, t39: Any, t40: Any, t43: Any, t45: Any, t46: Any, t47: Any, t51: Any, t53: Any, t54: Any, t55: Any, t58: Any, t60: Any, t61: Any, t62: Any, t63: Any, t64: Any, t66: Any, t69: Any, z_S: Any, omega: Any, t72: Any, omega_2: Any, omega_3: Any, t75: Any, omega_4: Any, omega_5: Any, omega_6: Any, t79: Any, t82: Any, I_omega: Any, t84: Any, t85: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t93: Any, t94: Any, t95: Any, t96: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives d area/d width, d
    inertia/d width, d torsion_constant/d width, d warping_constant/d width, d centroid_depth/d width, d
    shear_centre_depth/d width, d point_depth/d width, d warping_ordinate/d width, d psi/d width, d
    lateral_inertia/d width, d torsion_flow/d width.

    245 operations.
    """
    d_area_d_width = top_thickness + bottom_thickness
    d_centroid_depth_d_width = depth * bottom_thickness * t87 + d_area_d_width * t88
    d_point_depth_d_width = -d_centroid_depth_d_width
    t97 = t7 * d_point_depth_d_width
    t98 = t97 + t97
    t99 = z_G * d_centroid_depth_d_width
    t100 = t99 + t99
    t101 = t7 * d_centroid_depth_d_width + z_G * d_point_depth_d_width
    t102 = 0.3333333333333333 * t98 + 0.3333333333333333 * t100
    t103 = bottom_thickness * t8 + t1 * t98 + (top_thickness * t9 + t2 * t100)
    d_inertia_d_width = t4 * (-0.3333333333333333 * t101 + t102) + (t3 * t100 + t103)
    d_torsion_flow_d_width = d_area_d_web_thickness * t89 + (t37 + t39) * t90
    d_torsion_constant_d_width = d_area_d_web_thickness * q_s + t18 * d_torsion_flow_d_width
    t104 = width + width
    t105 = t19 + width * t104
    t106 = 0.08333333333333333 * t105
    t107 = 0.5 * t24
    t108 = 0.08333333333333333 * t104
    t109 = 0.3333333333333333 * (t107 + t107) + (0.5 * t26 + 0.16666666666666666 * t24)
    t110 = -0.5 * t30
    t111 = 0.3333333333333333 * (t110 + t110) + (-0.5 * t31 + -0.16666666666666666 * t30)
    t112 = web_thickness * (depth * (0.5 * t104)) + (bottom_thickness * t106 + top_thickness * t106)
    d_lateral_inertia_d_width = t28 * (t108 + t109) + t28 * (t108 + t111) + t112
    t113 = t35 * d_torsion_flow_d_width + q_s * (0.041666666666666664 * t105)
    t114 = t40 * d_torsion_flow_d_width + q_s * (0.5 * t39)
    t115 = t38 * d_torsion_flow_d_width + q_s * t37 + t114
    t116 = -2.0 * depth + (t43 * d_torsion_flow_d_width + t115)
    t117 = -0.25 * t45
    t118 = t117 + t47 * t116
    t119 = t51 * d_torsion_flow_d_width + q_s * (t39 * (0.125 * t104))
    t120 = t55 * d_torsion_flow_d_width + q_s * (0.5 * t54 + t24 * (0.25 * t39))
    t121 = t58 * d_torsion_flow_d_width
    t122 = -1.5 * depth + (t115 + t121)
    t123 = -0.5 * depth + (t114 + t121)
    t124 = t61 * t122 + -0.08333333333333333 * t60 + (t63 * t123 + 0.08333333333333333 * t62)
    t125 = t45 * (top_thickness * (-0.08333333333333333 * t104))
    t126 = t66 * (t118 + (-0.25 * t60 + t47 * t122)) + (t113 + (bottom_thickness * t64 + t1 * t124))
    t127 = t69 * t116 + t125 + (t66 * (t119 + (0.25 * t62 + t53 * t123)) + t126)
    t128 = t28 * (t46 * t116 + t117 + t118) + t28 * (t119 + t120)
    d_shear_centre_depth_d_width = (t127 + t128) * t91 + d_lateral_inertia_d_width * t93
    t129 = -0.5 * z_S
    t130 = t129 + t29 * d_shear_centre_depth_d_width
    t131 = t114 + t130
    t132 = omega * t131
    t133 = 0.3333333333333333 * (t132 + t132)
    t134 = 0.5 * z_S
    t135 = t114 - (t134 + t24 * d_shear_centre_depth_d_width)
    t136 = omega_2 * t135
    t137 = 0.3333333333333333 * (omega_2 * t131 + omega * t135)
    t138 = t137 + (t133 + 0.3333333333333333 * (t136 + t136))
    t139 = t134 + t23 * d_shear_centre_depth_d_width
    t140 = t116 + t139
    t141 = omega_3 * t140
    t142 = 0.3333333333333333 * (t141 + t141)
    t143 = t116 - (t129 + t30 * d_shear_centre_depth_d_width)
    t144 = omega_4 * t143
    t145 = 0.3333333333333333 * (omega_4 * t140 + omega_3 * t143)
    t146 = t145 + (t142 + 0.3333333333333333 * (t144 + t144))
    t147 = t123 + t130
    t148 = omega_5 * t147
    t149 = 0.3333333333333333 * (t148 + t148)
    d_warping_ordinate_d_width = t122 + t139
    t150 = omega_6 * d_warping_ordinate_d_width
    t151 = 0.3333333333333333 * (t150 + t150)
    t152 = omega_6 * t147 + omega_5 * d_warping_ordinate_d_width
    t153 = bottom_thickness * t79 + t1 * (0.3333333333333333 * t152 + (t149 + t151))
    t154 = 0.3333333333333333 * (omega_5 * t131 + omega * t147)
    t155 = omega_6 * t140 + omega_3 * d_warping_ordinate_d_width
    t156 = t66 * (0.3333333333333333 * t155 + (t142 + t151))
    t157 = 0.5 * top_thickness
    t158 = t66 * (t154 + (t133 + t149)) + (t153 + (t28 * t138 + t28 * t146))
    d_warping_constant_d_width = t82 * t142 + t75 * t157 + (t82 * t133 + t72 * t157 + (t156 + t158))
    t159 = t84 * d_inertia_d_width + I_H * (d_warping_ordinate_d_width * t94)
    t160 = I_omega * d_point_depth_d_width + t7 * d_warping_constant_d_width
    d_psi_d_width = where(I_omega > 0.0, (0.5 * t85 + t23 * t159) * t95 + t160 * t96, 0.0)
    return d_area_d_width, d_centroid_depth_d_width, d_point_depth_d_width, d_inertia_d_width, d_torsion_flow_d_width, d_torsion_constant_d_width, d_lateral_inertia_d_width, d_shear_centre_depth_d_width, d_warping_ordinate_d_width, d_warping_constant_d_width, d_psi_d_width


@stage
def stage_3(depth: Any, web_thickness: Any, t1: Any, t2: Any, t3: Any, t4: Any, z_G: Any, t7: Any, t11: Any, I_H: Any, t17: Any, t18: Any, q_s: Any, t23: Any, t24: Any, t28: Any, t29: Any, t30: Any, t33: Any, t35: Any, t36: Any, t38: Any, t40: Any, t42: Any, t43: Any, t46: Any, t47: Any, t51: Any, t53: Any, t55: Any, t57: Any, t58: Any, t61: Any, t63: Any, t65: Any, t66: Any, t67: Any, t69: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, omega_5: Any, omega_6: Any, t80: Any, t81: Any, t82: Any, I_omega: Any, t84: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t93: Any, t94: Any, t95: Any, t96: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives d area/d depth, d
    inertia/d depth, d torsion_constant/d depth, d warping_constant/d depth, d centroid_depth/d depth, d
    shear_centre_depth/d depth, d point_depth/d depth, d warping_ordinate/d depth, d psi/d depth, d
    lateral_inertia/d depth, d torsion_flow/d depth.

    173 operations.
    """
    d_area_d_depth = 2.0 * web_thickness
    d_centroid_depth_d_depth = t87 * (t1 + web_thickness * (depth + depth)) + t88 * d_area_d_depth
    d_point_depth_d_depth = 1.0 - d_centroid_depth_d_depth
    t161 = t7 * d_point_depth_d_depth
    t162 = t161 + t161
    t163 = z_G * d_centroid_depth_d_depth
    t164 = t163 + t163
    t165 = t7 * d_centroid_depth_d_depth + z_G * d_point_depth_d_depth
    t166 = 0.3333333333333333 * t162 + 0.3333333333333333 * t164
    t167 = t11 * d_area_d_depth + t4 * (-0.3333333333333333 * t165 + t166)
    d_inertia_d_depth = t167 + (t3 * t164 + (t1 * t162 + t2 * t164))
    t168 = 2.0 * t42
    d_torsion_flow_d_depth = t17 * t89 + t90 * t168
    d_torsion_constant_d_depth = t17 * q_s + t18 * d_torsion_flow_d_depth
    d_lateral_inertia_d_depth = web_thickness * t33
    t169 = t40 * d_torsion_flow_d_depth
    t170 = t38 * d_torsion_flow_d_depth + t169
    t171 = t36 + (t43 * d_torsion_flow_d_depth + q_s * t168 + t170)
    t172 = t47 * t171
    t173 = t51 * d_torsion_flow_d_depth
    t174 = t58 * d_torsion_flow_d_depth + q_s * t42
    t175 = t57 + (t170 + t174)
    t176 = t29 + (t169 + t174)
    t177 = t35 * d_torsion_flow_d_depth + t1 * (t61 * t175 + t63 * t176)
    t178 = t66 * (t172 + t47 * t175) + web_thickness * t65 + t177
    t179 = web_thickness * t67 + t66 * (t173 + t53 * t176) + t178
    t180 = t28 * (t46 * t171 + t172) + t28 * (t173 + t55 * d_torsion_flow_d_depth)
    d_shear_centre_depth_d_depth = t91 * (t69 * t171 + t179 + t180) + t93 * d_lateral_inertia_d_depth
    t181 = t29 * d_shear_centre_depth_d_depth
    t182 = t169 + t181
    t183 = omega * t182
    t184 = 0.3333333333333333 * (t183 + t183)
    t185 = t169 - t24 * d_shear_centre_depth_d_depth
    t186 = omega_2 * t185
    t187 = 0.3333333333333333 * (omega_2 * t182 + omega * t185)
    t188 = t187 + (t184 + 0.3333333333333333 * (t186 + t186))
    t189 = t23 * d_shear_centre_depth_d_depth
    t190 = t171 + t189
    t191 = omega_3 * t190
    t192 = 0.3333333333333333 * (t191 + t191)
    t193 = t171 - t30 * d_shear_centre_depth_d_depth
    t194 = omega_4 * t193
    t195 = 0.3333333333333333 * (omega_4 * t190 + omega_3 * t193)
    t196 = t195 + (t192 + 0.3333333333333333 * (t194 + t194))
    t197 = t176 + t181
    t198 = omega_5 * t197
    t199 = 0.3333333333333333 * (t198 + t198)
    d_warping_ordinate_d_depth = t175 + t189
    t200 = omega_6 * d_warping_ordinate_d_depth
    t201 = 0.3333333333333333 * (t200 + t200)
    t202 = omega_6 * t197 + omega_5 * d_warping_ordinate_d_depth
    t203 = 0.3333333333333333 * (omega_5 * t182 + omega * t197)
    t204 = web_thickness * t80 + t66 * (t203 + (t184 + t199))
    t205 = omega_6 * t190 + omega_3 * d_warping_ordinate_d_depth
    t206 = t66 * (0.3333333333333333 * t205 + (t192 + t201))
    t207 = t1 * (0.3333333333333333 * t202 + (t199 + t201)) + (t28 * t188 + t28 * t196)
    t208 = t82 * t184 + (web_thickness * t81 + t206 + (t204 + t207))
    d_warping_constant_d_depth = t82 * t192 + t208
    t209 = t84 * d_inertia_d_depth + I_H * (t94 * d_warping_ordinate_d_depth)
    t210 = I_omega * d_point_depth_d_depth + t7 * d_warping_constant_d_depth
    d_psi_d_depth = where(I_omega > 0.0, t95 * (t23 * t209) + t96 * t210, 0.0)
    return d_area_d_depth, d_centroid_depth_d_depth, d_point_depth_d_depth, d_inertia_d_depth, d_torsion_flow_d_depth, d_torsion_constant_d_depth, d_lateral_inertia_d_depth, d_shear_centre_depth_d_depth, d_warping_ordinate_d_depth, d_warping_constant_d_depth, d_psi_d_depth


@stage
def stage_4(depth: Any, web_thickness: Any, t1: Any, t2: Any, t3: Any, d_area_d_web_thickness: Any, t4: Any, t5: Any, z_G: Any, t7: Any, t11: Any, I_H: Any, t15: Any, t18: Any, q_s: Any, t23: Any, t24: Any, t28: Any, t29: Any, t30: Any, d_lateral_inertia_d_web_thickness: Any, t35: Any, t38: Any, t40: Any, t42: Any, t43: Any, t46: Any, t47: Any, t51: Any, t53: Any, t55: Any, t58: Any, t61: Any, t63: Any, t65: Any, t66: Any, t67: Any, t69: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, omega_5: Any, omega_6: Any, t80: Any, t81: Any, t82: Any, I_omega: Any, t84: Any, t87: Any, t88: Any, t90: Any, t91: Any, t93: Any, t94: Any, t95: Any, t96: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives d inertia/d
    web_thickness, d torsion_constant/d web_thickness, d warping_constant/d web_thickness, d centroid_depth/d
    web_thickness, d shear_centre_depth/d web_thickness, d point_depth/d web_thickness, d warping_ordinate/d
    web_thickness, d psi/d web_thickness, d torsion_flow/d web_thickness.

    165 operations.
    """
    d_centroid_depth_d_web_thickness = t5 * t87 + d_area_d_web_thickness * t88
    d_point_depth_d_web_thickness = -d_centroid_depth_d_web_thickness
    t211 = t7 * d_point_depth_d_web_thickness
    t212 = t211 + t211
    t213 = z_G * d_centroid_depth_d_web_thickness
    t214 = t213 + t213
    t215 = t7 * d_centroid_depth_d_web_thickness + z_G * d_point_depth_d_web_thickness
    t216 = 0.3333333333333333 * t212 + 0.3333333333333333 * t214
    t217 = d_area_d_web_thickness * t11 + t4 * (-0.3333333333333333 * t215 + t216)
    d_inertia_d_web_thickness = t217 + (t3 * t214 + (t1 * t212 + t2 * t214))
    t218 = -t42
    d_torsion_flow_d_web_thickness = t90 * (t15 * t218)
    d_torsion_constant_d_web_thickness = t18 * d_torsion_flow_d_web_thickness
    t219 = t40 * d_torsion_flow_d_web_thickness
    t220 = t218 / web_thickness
    t221 = t43 * d_torsion_flow_d_web_thickness + q_s * (d_area_d_web_thickness * t220)
    t222 = t38 * d_torsion_flow_d_web_thickness + t219
    t223 = t221 + t222
    t224 = t47 * t223
    t225 = t51 * d_torsion_flow_d_web_thickness
    t226 = t28 * (t225 + t55 * d_torsion_flow_d_web_thickness)
    t227 = t58 * d_torsion_flow_d_web_thickness + q_s * (depth * t220)
    t228 = t222 + t227
    t229 = t219 + t227
    t230 = t35 * d_torsion_flow_d_web_thickness + t1 * (t61 * t228 + t63 * t229)
    t231 = depth * t67 + t66 * (t225 + t53 * t229) + (t66 * (t224 + t47 * t228) + depth * t65 + t230)
    t232 = t69 * t223 + t231 + (t28 * (t46 * t223 + t224) + t226)
    d_shear_centre_depth_d_web_thickness = t91 * t232 + d_lateral_inertia_d_web_thickness * t93
    t233 = t29 * d_shear_centre_depth_d_web_thickness
    t234 = t219 + t233
    t235 = omega * t234
    t236 = 0.3333333333333333 * (t235 + t235)
    t237 = t219 - t24 * d_shear_centre_depth_d_web_thickness
    t238 = omega_2 * t237
    t239 = 0.3333333333333333 * (omega_2 * t234 + omega * t237)
    t240 = t239 + (t236 + 0.3333333333333333 * (t238 + t238))
    t241 = t23 * d_shear_centre_depth_d_web_thickness
    t242 = t223 + t241
    t243 = omega_3 * t242
    t244 = 0.3333333333333333 * (t243 + t243)
    t245 = t223 - t30 * d_shear_centre_depth_d_web_thickness
    t246 = omega_4 * t245
    t247 = 0.3333333333333333 * (omega_4 * t242 + omega_3 * t245)
    t248 = t247 + (t244 + 0.3333333333333333 * (t246 + t246))
    t249 = t229 + t233
    t250 = omega_5 * t249
    t251 = 0.3333333333333333 * (t250 + t250)
    d_warping_ordinate_d_web_thickness = t228 + t241
    t252 = omega_6 * d_warping_ordinate_d_web_thickness
    t253 = 0.3333333333333333 * (t252 + t252)
    t254 = omega_6 * t249 + omega_5 * d_warping_ordinate_d_web_thickness
    t255 = 0.3333333333333333 * (omega_5 * t234 + omega * t249)
    t256 = omega_6 * t242 + omega_3 * d_warping_ordinate_d_web_thickness
    t257 = t66 * (0.3333333333333333 * t256 + (t244 + t253))
    t258 = t1 * (0.3333333333333333 * t254 + (t251 + t253)) + (t28 * t240 + t28 * t248)
    t259 = depth * t80 + t66 * (t255 + (t236 + t251)) + t258
    d_warping_constant_d_web_thickness = t82 * t244 + (t82 * t236 + (depth * t81 + t257 + t259))
    t260 = t84 * d_inertia_d_web_thickness + I_H * (t94 * d_warping_ordinate_d_web_thickness)
    t261 = I_omega * d_point_depth_d_web_thickness + t7 * d_warping_constant_d_web_thickness
    d_psi_d_web_thickness = where(I_omega > 0.0, t95 * (t23 * t260) + t96 * t261, 0.0)
    return d_centroid_depth_d_web_thickness, d_point_depth_d_web_thickness, d_inertia_d_web_thickness, d_torsion_flow_d_web_thickness, d_torsion_constant_d_web_thickness, d_shear_centre_depth_d_web_thickness, d_warping_ordinate_d_web_thickness, d_warping_constant_d_web_thickness, d_psi_d_web_thickness


@stage
def stage_5(width: Any, top_thickness: Any, overhang: Any, t1: Any, t2: Any, t3: Any, t4: Any, z_G: Any, t7: Any, t9: Any, I_H: Any, t12: Any, t14: Any, t18: Any, q_s: Any, d_lateral_inertia_d_bottom_thickness: Any, t23: Any, t24: Any, t27: Any, t28: Any, t29: Any, t30: Any, t32: Any, t35: Any, t38: Any, t39: Any, t40: Any, t43: Any, t45: Any, t46: Any, t47: Any, t49: Any, t50: Any, t51: Any, t53: Any, t55: Any, t56: Any, t58: Any, t61: Any, t63: Any, t66: Any, t68: Any, t69: Any, omega: Any, t72: Any, omega_2: Any, t73: Any, omega_3: Any, t75: Any, omega_4: Any, t76: Any, omega_5: Any, omega_6: Any, t82: Any, I_omega: Any, t84: Any, t88: Any, t90: Any, t91: Any, t93: Any, t94: Any, t95: Any, t96: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives d area/d
    top_thickness, d inertia/d top_thickness, d torsion_constant/d top_thickness, d warping_constant/d
    top_thickness, d centroid_depth/d top_thickness, d shear_centre_depth/d top_thickness, d point_depth/d
    top_thickness, d warping_ordinate/d top_thickness, d psi/d top_thickness, d lateral_inertia/d top_thickness, d
    torsion_flow/d top_thickness.

    187 operations.
    """
    t262 = 2.0 * overhang
    d_area_d_top_thickness = width + t262
    d_centroid_depth_d_top_thickness = t88 * d_area_d_top_thickness
    d_point_depth_d_top_thickness = -d_centroid_depth_d_top_thickness
    t263 = t7 * d_point_depth_d_top_thickness
    t264 = t263 + t263
    t265 = z_G * d_centroid_depth_d_top_thickness
    t266 = t265 + t265
    t267 = t7 * d_centroid_depth_d_top_thickness + z_G * d_point_depth_d_top_thickness
    t268 = 0.3333333333333333 * t264 + 0.3333333333333333 * t266
    t269 = t9 * t262 + t3 * t266 + (t1 * t264 + (width * t9 + t2 * t266))
    d_inertia_d_top_thickness = t4 * (-0.3333333333333333 * t267 + t268) + t269
    t270 = t12 + top_thickness * (top_thickness + top_thickness)
    t271 = -t39
    d_torsion_flow_d_top_thickness = t90 * (t14 * t271)
    d_torsion_constant_d_top_thickness = overhang * (0.6666666666666666 * t270) + t18 * d_torsion_flow_d_top_thickness
    d_lateral_inertia_d_top_thickness = d_lateral_inertia_d_bottom_thickness + (overhang * t27 + overhang * t32)
    t272 = t271 / top_thickness
    t273 = t40 * d_torsion_flow_d_top_thickness + q_s * (t23 * t272)
    t274 = t38 * d_torsion_flow_d_top_thickness + t273
    t275 = t43 * d_torsion_flow_d_top_thickness + t274
    t276 = t47 * t275
    t277 = t51 * d_torsion_flow_d_top_thickness + q_s * (t50 * t272)
    t278 = t55 * d_torsion_flow_d_top_thickness + q_s * (t24 * (t53 * t272))
    t279 = t58 * d_torsion_flow_d_top_thickness
    t280 = t274 + t279
    t281 = t273 + t279
    t282 = t35 * d_torsion_flow_d_top_thickness + t1 * (t61 * t280 + t63 * t281)
    t283 = t66 * (t277 + t53 * t281) + (t66 * (t276 + t47 * t280) + t282)
    t284 = overhang * t49 + t28 * (t46 * t275 + t276) + (overhang * t56 + t28 * (t277 + t278))
    d_shear_centre_depth_d_top_thickness = t91 * (t69 * t275 + t45 * t68 + t283 + t284) + t93 * d_lateral_inertia_d_top_thickness
    t285 = t29 * d_shear_centre_depth_d_top_thickness
    t286 = t273 + t285
    t287 = omega * t286
    t288 = 0.3333333333333333 * (t287 + t287)
    t289 = t273 - t24 * d_shear_centre_depth_d_top_thickness
    t290 = omega_2 * t289
    t291 = 0.3333333333333333 * (omega_2 * t286 + omega * t289)
    t292 = t291 + (t288 + 0.3333333333333333 * (t290 + t290))
    t293 = t23 * d_shear_centre_depth_d_top_thickness
    t294 = t275 + t293
    t295 = omega_3 * t294
    t296 = 0.3333333333333333 * (t295 + t295)
    t297 = t275 - t30 * d_shear_centre_depth_d_top_thickness
    t298 = omega_4 * t297
    t299 = 0.3333333333333333 * (omega_4 * t294 + omega_3 * t297)
    t300 = t299 + (t296 + 0.3333333333333333 * (t298 + t298))
    t301 = t281 + t285
    t302 = omega_5 * t301
    t303 = 0.3333333333333333 * (t302 + t302)
    d_warping_ordinate_d_top_thickness = t280 + t293
    t304 = omega_6 * d_warping_ordinate_d_top_thickness
    t305 = 0.3333333333333333 * (t304 + t304)
    t306 = omega_6 * t301 + omega_5 * d_warping_ordinate_d_top_thickness
    t307 = 0.3333333333333333 * (omega_5 * t286 + omega * t301)
    t308 = omega_6 * t294 + omega_3 * d_warping_ordinate_d_top_thickness
    t309 = t66 * (0.3333333333333333 * t308 + (t296 + t305))
    t310 = overhang * t73 + t28 * t292 + (overhang * t76 + t28 * t300)
    t311 = t1 * (0.3333333333333333 * t306 + (t303 + t305)) + t310
    t312 = t82 * t288 + t23 * t72 + (t309 + (t66 * (t307 + (t288 + t303)) + t311))
    d_warping_constant_d_top_thickness = t82 * t296 + t23 * t75 + t312
    t313 = t84 * d_inertia_d_top_thickness + I_H * (t94 * d_warping_ordinate_d_top_thickness)
    t314 = I_omega * d_point_depth_d_top_thickness + t7 * d_warping_constant_d_top_thickness
    d_psi_d_top_thickness = where(I_omega > 0.0, t95 * (t23 * t313) + t96 * t314, 0.0)
    return d_area_d_top_thickness, d_centroid_depth_d_top_thickness, d_point_depth_d_top_thickness, d_inertia_d_top_thickness, d_torsion_flow_d_top_thickness, d_torsion_constant_d_top_thickness, d_lateral_inertia_d_top_thickness, d_shear_centre_depth_d_top_thickness, d_warping_ordinate_d_top_thickness, d_warping_constant_d_top_thickness, d_psi_d_top_thickness


@stage
def stage_6(width: Any, bottom_thickness: Any, t1: Any, t2: Any, t3: Any, t4: Any, t6: Any, z_G: Any, t7: Any, t8: Any, I_H: Any, t13: Any, t18: Any, q_s: Any, d_lateral_inertia_d_bottom_thickness: Any, t23: Any, t24: Any, t28: Any, t29: Any, t30: Any, t35: Any, t37: Any, t38: Any, t40: Any, t43: Any, t46: Any, t47: Any, t51: Any, t53: Any, t55: Any, t58: Any, t61: Any, t63: Any, t64: Any, t66: Any, t69: Any, omega: Any, omega_2: Any, omega_3: Any, omega_4: Any, omega_5: Any, omega_6: Any, t79: Any, t82: Any, I_omega: Any, t84: Any, t87: Any, t88: Any, t90: Any, t91: Any, t93: Any, t94: Any, t95: Any, t96: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives d inertia/d
    bottom_thickness, d torsion_constant/d bottom_thickness, d warping_constant/d bottom_thickness, d
    centroid_depth/d bottom_thickness, d shear_centre_depth/d bottom_thickness, d point_depth/d bottom_thickness, d
    warping_ordinate/d bottom_thickness, d psi/d bottom_thickness, d torsion_flow/d bottom_thickness.

    158 operations.
    """
    d_centroid_depth_d_bottom_thickness = t6 * t87 + width * t88
    d_point_depth_d_bottom_thickness = -d_centroid_depth_d_bottom_thickness
    t315 = t7 * d_point_depth_d_bottom_thickness
    t316 = t315 + t315
    t317 = z_G * d_centroid_depth_d_bottom_thickness
    t318 = t317 + t317
    t319 = t7 * d_centroid_depth_d_bottom_thickness + z_G * d_point_depth_d_bottom_thickness
    t320 = 0.3333333333333333 * t316 + 0.3333333333333333 * t318
    d_inertia_d_bottom_thickness = t4 * (-0.3333333333333333 * t319 + t320) + (t3 * t318 + (width * t8 + t1 * t316 + t2 * t318))
    t321 = -t37
    d_torsion_flow_d_bottom_thickness = t90 * (t13 * t321)
    d_torsion_constant_d_bottom_thickness = t18 * d_torsion_flow_d_bottom_thickness
    t322 = t38 * d_torsion_flow_d_bottom_thickness + q_s * (width * (t321 / bottom_thickness))
    t323 = t40 * d_torsion_flow_d_bottom_thickness
    t324 = t322 + t323
    t325 = t43 * d_torsion_flow_d_bottom_thickness + t324
    t326 = t47 * t325
    t327 = t51 * d_torsion_flow_d_bottom_thickness
    t328 = t28 * (t327 + t55 * d_torsion_flow_d_bottom_thickness)
    t329 = t58 * d_torsion_flow_d_bottom_thickness
    t330 = t324 + t329
    t331 = t323 + t329
    t332 = t35 * d_torsion_flow_d_bottom_thickness + (width * t64 + t1 * (t61 * t330 + t63 * t331))
    t333 = t66 * (t327 + t53 * t331) + (t66 * (t326 + t47 * t330) + t332)
    t334 = t69 * t325 + t333 + (t28 * (t46 * t325 + t326) + t328)
    d_shear_centre_depth_d_bottom_thickness = t91 * t334 + d_lateral_inertia_d_bottom_thickness * t93
    t335 = t29 * d_shear_centre_depth_d_bottom_thickness
    t336 = t323 + t335
    t337 = omega * t336
    t338 = 0.3333333333333333 * (t337 + t337)
    t339 = t323 - t24 * d_shear_centre_depth_d_bottom_thickness
    t340 = omega_2 * t339
    t341 = 0.3333333333333333 * (omega_2 * t336 + omega * t339)
    t342 = t341 + (t338 + 0.3333333333333333 * (t340 + t340))
    t343 = t23 * d_shear_centre_depth_d_bottom_thickness
    t344 = t325 + t343
    t345 = omega_3 * t344
    t346 = 0.3333333333333333 * (t345 + t345)
    t347 = t325 - t30 * d_shear_centre_depth_d_bottom_thickness
    t348 = omega_4 * t347
    t349 = 0.3333333333333333 * (omega_4 * t344 + omega_3 * t347)
    t350 = t349 + (t346 + 0.3333333333333333 * (t348 + t348))
    t351 = t331 + t335
    t352 = omega_5 * t351
    t353 = 0.3333333333333333 * (t352 + t352)
    d_warping_ordinate_d_bottom_thickness = t330 + t343
    t354 = omega_6 * d_warping_ordinate_d_bottom_thickness
    t355 = 0.3333333333333333 * (t354 + t354)
    t356 = omega_6 * t351 + omega_5 * d_warping_ordinate_d_bottom_thickness
    t357 = width * t79 + t1 * (0.3333333333333333 * t356 + (t353 + t355))
    t358 = 0.3333333333333333 * (omega_5 * t336 + omega * t351)
    t359 = omega_6 * t344 + omega_3 * d_warping_ordinate_d_bottom_thickness
    t360 = t66 * (0.3333333333333333 * t359 + (t346 + t355))
    t361 = t66 * (t358 + (t338 + t353)) + (t357 + (t28 * t342 + t28 * t350))
    d_warping_constant_d_bottom_thickness = t82 * t346 + (t82 * t338 + (t360 + t361))
    t362 = I_H * (t94 * d_warping_ordinate_d_bottom_thickness)
    t363 = t23 * (t84 * d_inertia_d_bottom_thickness + t362)
    t364 = I_omega * d_point_depth_d_bottom_thickness + t7 * d_warping_constant_d_bottom_thickness
    d_psi_d_bottom_thickness = where(I_omega > 0.0, t95 * t363 + t96 * t364, 0.0)
    return d_centroid_depth_d_bottom_thickness, d_point_depth_d_bottom_thickness, d_inertia_d_bottom_thickness, d_torsion_flow_d_bottom_thickness, d_torsion_constant_d_bottom_thickness, d_shear_centre_depth_d_bottom_thickness, d_warping_ordinate_d_bottom_thickness, d_warping_constant_d_bottom_thickness, d_psi_d_bottom_thickness


@stage
def stage_7(top_thickness: Any, t1: Any, t2: Any, d_area_d_overhang: Any, t3: Any, t4: Any, z_G: Any, t7: Any, t9: Any, I_H: Any, t12: Any, q_s: Any, t23: Any, t24: Any, t26: Any, t27: Any, t28: Any, t29: Any, t30: Any, t31: Any, t32: Any, t45: Any, t49: Any, t54: Any, t56: Any, t66: Any, z_S: Any, omega: Any, omega_2: Any, t73: Any, omega_3: Any, omega_4: Any, t76: Any, omega_5: Any, omega_6: Any, t82: Any, I_omega: Any, t84: Any, t88: Any, t91: Any, t92: Any, t93: Any, t94: Any, t95: Any, t96: Any) -> Any:
    """Varies with width, depth, web_thickness, top_thickness, bottom_thickness, overhang. Gives d inertia/d overhang,
    d torsion_constant/d overhang, d warping_constant/d overhang, d centroid_depth/d overhang, d
    shear_centre_depth/d overhang, d point_depth/d overhang, d warping_ordinate/d overhang, d psi/d overhang, d
    lateral_inertia/d overhang.

    133 operations.
    """
    d_torsion_constant_d_overhang = 0.6666666666666666 * (top_thickness * t12)
    d_centroid_depth_d_overhang = d_area_d_overhang * t88
    d_point_depth_d_overhang = -d_centroid_depth_d_overhang
    t365 = t7 * d_point_depth_d_overhang
    t366 = t365 + t365
    t367 = z_G * d_centroid_depth_d_overhang
    t368 = t367 + t367
    t369 = t7 * d_centroid_depth_d_overhang + z_G * d_point_depth_d_overhang
    t370 = 0.3333333333333333 * t366 + 0.3333333333333333 * t368
    t371 = d_area_d_overhang * t9 + t3 * t368 + (t1 * t366 + t2 * t368)
    d_inertia_d_overhang = t4 * (-0.3333333333333333 * t369 + t370) + t371
    t372 = t28 * (t26 + 0.3333333333333333 * (t24 + t24)) + top_thickness * t27
    t373 = top_thickness * t32 + t28 * (0.3333333333333333 * (-t30 - t30) - t31)
    d_lateral_inertia_d_overhang = t372 + t373
    t374 = top_thickness * t49 + t28 * (-0.5 * t45) + (top_thickness * t56 + t28 * (q_s * t54))
    d_shear_centre_depth_d_overhang = t91 * t374 + t93 * d_lateral_inertia_d_overhang
    t375 = t29 * d_shear_centre_depth_d_overhang
    t376 = omega * t375
    t377 = 0.3333333333333333 * (t376 + t376)
    t378 = -(z_S + t24 * d_shear_centre_depth_d_overhang)
    t379 = omega_2 * t378
    t380 = 0.3333333333333333 * (omega_2 * t375 + omega * t378)
    t381 = t380 + (t377 + 0.3333333333333333 * (t379 + t379))
    d_warping_ordinate_d_overhang = t23 * d_shear_centre_depth_d_overhang
    t382 = omega_3 * d_warping_ordinate_d_overhang
    t383 = 0.3333333333333333 * (t382 + t382)
    t384 = -(t92 + t30 * d_shear_centre_depth_d_overhang)
    t385 = omega_4 * t384
    t386 = omega_4 * d_warping_ordinate_d_overhang + omega_3 * t384
    t387 = 0.3333333333333333 * t386 + (t383 + 0.3333333333333333 * (t385 + t385))
    t388 = omega_5 * t375
    t389 = 0.3333333333333333 * (t388 + t388)
    t390 = omega_6 * d_warping_ordinate_d_overhang
    t391 = 0.3333333333333333 * (t390 + t390)
    t392 = omega_6 * t375 + omega_5 * d_warping_ordinate_d_overhang
    t393 = 0.3333333333333333 * (t376 + t388) + (t377 + t389)
    t394 = 0.3333333333333333 * (t382 + t390) + (t383 + t391)
    t395 = top_thickness * t73 + t28 * t381 + (top_thickness * t76 + t28 * t387)
    t396 = t1 * (0.3333333333333333 * t392 + (t389 + t391)) + t395
    d_warping_constant_d_overhang = t82 * t383 + (t82 * t377 + (t66 * t394 + (t66 * t393 + t396)))
    t397 = t84 * d_inertia_d_overhang + I_H * (t94 * d_warping_ordinate_d_overhang)
    t398 = I_omega * d_point_depth_d_overhang + t7 * d_warping_constant_d_overhang
    d_psi_d_overhang = where(I_omega > 0.0, t95 * (t23 * t397) + t96 * t398, 0.0)
    return d_torsion_constant_d_overhang, d_centroid_depth_d_overhang, d_point_depth_d_overhang, d_inertia_d_overhang, d_lateral_inertia_d_overhang, d_shear_centre_depth_d_overhang, d_warping_ordinate_d_overhang, d_warping_constant_d_overhang, d_psi_d_overhang
