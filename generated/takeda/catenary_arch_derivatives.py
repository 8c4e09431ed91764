# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of catenary_arch.

takeda: eq. 2, eq. 5, eq. 6, eq. 7, eq. 8, eq. 10.
E. Takeda, New formula for the axial line of the transformed catenary arch (report 1), presented to the fifth annual
conference of the Japan Society of Civil Engineers, Nagoya, 1950

catenary_arch_derivatives.stages.json chains the stages.
"""

from typing import Any
from numpy import nan
from ..elementary import NEWTON_LIMIT, newton_start, newton_step, exp, log
from ..lanes import any_lane, sqrt, stage, where


@stage
def stage_1(span: Any, rise: Any, crown_load: Any, springing_load: Any, unit_weight: Any, position: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position.

    452 operations.
    """
    m = springing_load / crown_load
    t1 = where(m < 1.0, 1.0, m)
    low = 12.0 / (5.0 + t1)
    t2 = where(unit_weight == unit_weight, 1.0, 0.0)
    t3 = 0.0 < t2
    t4 = where(t3, rise * unit_weight, springing_load - crown_load)
    t5 = 1.0 / crown_load
    r = t4 * t5
    t6 = log(2.0 * t1)
    difference = r - m
    nu = where(t3, 1.0 + difference, 0.0)
    t7 = (t6 * t6 + 2.0 * where(nu < 0.0, 0.0, nu)) / r
    high = where(2.4 < t7, 2.4, t7)
    b = 6.0 - nu
    t8 = 0.0 < b
    total = sqrt(b * b + 24.0 * r) + abs(b)
    t9 = 1.0 / r
    t10 = where(t8, 24.0, total) * where(t8, 1.0 / total, t9)
    t11 = where((high < t10) | (high != high), high, t10)
    t12 = sqrt(where((t11 < low) | (low != low), low, t11))
    m_1 = -1.0 + m
    per_rise = nu / r
    per_rise_2 = m_1 / r
    sqrt_r = sqrt(r)
    t13 = -sqrt_r
    sigma_trial, lower, upper, searching = newton_start(t12, 0.5 * where(1.0 < low, 1.0, low), 2.0, span)
    for _ in range(NEWTON_LIMIT):
        t14 = sigma_trial * sigma_trial
        z = r * t14
        t15 = z < 1.0
        t16 = 0.5 * t14
        series = -3.2095268777368804e-18 + 8.836767599073669e-20 * z
        series_2 = 1.1568905939556482e-16 + z * series
        series_3 = -4.1322505272603176e-15 + z * series_2
        series_4 = 1.4596305495672335e-13 + z * series_3
        series_5 = -5.084520444483875e-12 + z * series_4
        series_6 = 1.7397297489890083e-10 + z * series_5
        series_7 = -5.812609152556243e-09 + z * series_6
        series_8 = 1.8789081289081288e-07 + z * series_7
        series_9 = -5.787037037037037e-06 + z * series_8
        series_10 = 0.00016534391534391533 + z * series_9
        series_11 = -0.004166666666666667 + z * series_10
        series_12 = 0.08333333333333333 + z * series_11
        weight = t14 * m_1
        k = sigma_trial * sqrt_r
        decay = exp(-k)
        t17 = 0.5 + (0.5 * (decay * decay) - decay)
        t18 = k * k
        rate = -0.5 * (decay * t18) / t17
        t19 = where(t15, series_12 * weight + (-1.0 + t16), per_rise_2 * rate + (t16 - per_rise))
        t20 = sigma_trial + sigma_trial
        t21 = r * t20
        t22 = 0.5 * t20
        t23 = z * (series * t21 + z * (8.836767599073669e-20 * t21))
        t24 = z * (series_3 * t21 + z * (series_2 * t21 + t23))
        t25 = z * (series_5 * t21 + z * (series_4 * t21 + t24))
        t26 = z * (series_7 * t21 + z * (series_6 * t21 + t25))
        t27 = z * (series_9 * t21 + z * (series_8 * t21 + t26))
        t28 = weight * (series_11 * t21 + z * (series_10 * t21 + t27))
        t29 = decay * t13
        t30 = decay * t29
        t31 = sqrt_r * k
        t32 = -0.5 * (t18 * t29 + decay * (t31 + t31)) * (1.0 / t17)
        t33 = per_rise_2 * (t32 + (0.5 * (t30 + t30) - t29) * (-rate / t17))
        t34 = where(t15, t22 + (t28 + series_12 * (m_1 * t20)), t22 + t33)
        sigma_trial, lower, upper, searching = newton_step(sigma_trial, lower, upper, searching, t19 / t34)
        if not any_lane(searching):
            break
    sigma = where(searching, nan, sigma_trial)
    t35 = sigma * sigma
    t36 = 0.25 * (span * span)
    t37 = rise * t35
    H = crown_load * t36 / t37
    z_2 = r * t35
    t38 = z_2 < 1.0
    series_13 = -2.3137811879112965e-16 + 6.419053755473761e-18 * z_2
    series_14 = 8.264501054520635e-15 + z_2 * series_13
    series_15 = -2.919261099134467e-13 + z_2 * series_14
    series_16 = 1.016904088896775e-11 + z_2 * series_15
    series_17 = -3.4794594979780167e-10 + z_2 * series_16
    series_18 = 1.1625218305112486e-08 + z_2 * series_17
    series_19 = -3.7578162578162576e-07 + z_2 * series_18
    series_20 = 1.1574074074074073e-05 + z_2 * series_19
    series_21 = -0.00033068783068783067 + z_2 * series_20
    series_22 = 0.008333333333333333 + z_2 * series_21
    series_23 = -0.16666666666666666 + z_2 * series_22
    k_2 = sqrt_r * sigma
    t39 = -k_2
    decay_2 = exp(t39)
    t40 = decay_2 * decay_2
    t41 = 0.5 + (0.5 * t40 - decay_2)
    t42 = k_2 * k_2
    t43 = decay_2 * t42
    t44 = t43 / t41
    W = where(t38, 2.0 + z_2 * series_23, t44)
    series_24 = 2.8114572543455206e-15 + 8.22063524662433e-18 * z_2
    series_25 = 7.647163731819816e-13 + z_2 * series_24
    series_26 = 1.6059043836821613e-10 + z_2 * series_25
    series_27 = 2.505210838544172e-08 + z_2 * series_26
    series_28 = 2.7557319223985893e-06 + z_2 * series_27
    series_29 = 0.0001984126984126984 + z_2 * series_28
    series_30 = 0.008333333333333333 + z_2 * series_29
    series_31 = 0.16666666666666666 + z_2 * series_30
    t45 = -(decay_2 / t41)
    t46 = k_2 * t41
    t47 = -0.5 * (-1.0 + t40) / t46
    t48 = where(t38, W * series_31, t45 + t47)
    t49 = 1.0 + m_1 * t48
    t50 = t35 * t49
    t51 = 2.0 * rise
    t_s = t50 * t51 / span
    t52 = 1.0 + t_s * t_s
    t53 = sqrt(t52)
    t54 = position * position
    t55 = 0.5 * t54
    z_x = z_2 * t54
    t56 = z_x < 1.0
    t57 = t54 * t54
    series_32 = 1.5619206968586225e-16 + 4.110317623312165e-19 * z_x
    series_33 = 4.779477332387385e-14 + z_x * series_32
    series_34 = 1.1470745597729725e-11 + z_x * series_33
    series_35 = 2.08767569878681e-09 + z_x * series_34
    series_36 = 2.755731922398589e-07 + z_x * series_35
    series_37 = 2.48015873015873e-05 + z_x * series_36
    series_38 = 0.001388888888888889 + z_x * series_37
    series_39 = 0.041666666666666664 + z_x * series_38
    t58 = W * t57
    t59 = -position
    decay_3 = exp(k_2 * t59)
    t60 = decay_3 * decay_3
    t61 = -1.0 - t60
    t62 = -1.0 + position
    t63 = exp(k_2 * t62)
    t64 = t61 * t63
    t65 = t41 * t42
    t66 = 1.0 / t65
    t67 = -0.5 * t66
    t68 = 2.0 + t42 * t54
    t69 = -0.5 * (decay_2 * t66)
    t70 = where(t56, series_39 * t58, t64 * t67 + t68 * t69)
    t71 = t55 + m_1 * t70
    t72 = position * t54
    series_40 = 2.8114572543455206e-15 + 8.22063524662433e-18 * z_x
    series_41 = 7.647163731819816e-13 + z_x * series_40
    series_42 = 1.6059043836821613e-10 + z_x * series_41
    series_43 = 2.505210838544172e-08 + z_x * series_42
    series_44 = 2.7557319223985893e-06 + z_x * series_43
    series_45 = 0.0001984126984126984 + z_x * series_44
    series_46 = 0.008333333333333333 + z_x * series_45
    series_47 = 0.16666666666666666 + z_x * series_46
    t73 = W * t72
    t74 = 1.0 / t41
    t75 = decay_2 * t74
    t76 = -1.0 + t60
    t77 = t63 * t76
    t78 = 1.0 / t46
    t79 = -0.5 * t78
    t80 = where(t56, series_47 * t73, -(position * t75) + t77 * t79)
    t81 = position + m_1 * t80
    t82 = t35 * t51
    t = t81 * t82 / span
    t83 = 2.0 * t54
    t84 = z_2 * t83
    t85 = 1.0 + series_39 * t84
    t86 = W * t55
    t87 = 0.5 + 0.5 * t60
    t88 = t63 * t87
    t89 = where(t56, t85 * t86, t45 + t74 * t88)
    t90 = 1.0 + t * t
    t91 = sqrt(t90)
    t92 = 1.0 / t37
    t93 = 1.0 / span
    t94 = 0.5 / t53
    t95 = 1.0 / t52
    t96 = 1.0 / t90
    t97 = 0.5 / t91
    t98 = -per_rise / r
    t99 = -per_rise_2 / r
    t100 = 0.5 / sqrt_r
    t101 = -3.2095268777368804e-18 + 8.836767599073669e-20 * z_2
    t102 = 1.1568905939556482e-16 + z_2 * t101
    t103 = -4.1322505272603176e-15 + z_2 * t102
    t104 = 1.4596305495672335e-13 + z_2 * t103
    t105 = -5.084520444483875e-12 + z_2 * t104
    t106 = 1.7397297489890083e-10 + z_2 * t105
    t107 = -5.812609152556243e-09 + z_2 * t106
    t108 = 1.8789081289081288e-07 + z_2 * t107
    t109 = -5.787037037037037e-06 + z_2 * t108
    t110 = 0.00016534391534391533 + z_2 * t109
    t111 = -0.004166666666666667 + z_2 * t110
    t112 = 0.08333333333333333 + z_2 * t111
    t113 = m_1 * t35
    t114 = -0.5 * t43 / t41
    t115 = sigma + sigma
    t116 = r * t115
    t117 = 0.5 * t115
    t118 = t101 * t116 + z_2 * (8.836767599073669e-20 * t116)
    t119 = z_2 * (t103 * t116 + z_2 * (t102 * t116 + z_2 * t118))
    t120 = t106 * t116 + z_2 * (t105 * t116 + z_2 * (t104 * t116 + t119))
    t121 = z_2 * (t108 * t116 + z_2 * (t107 * t116 + z_2 * t120))
    t122 = t111 * t116 + z_2 * (t110 * t116 + z_2 * (t109 * t116 + t121))
    t123 = t13 * decay_2
    t124 = decay_2 * t123
    t125 = sqrt_r * k_2
    t126 = t74 * (-0.5 * (t42 * t123 + decay_2 * (t125 + t125)))
    t127 = -t114 / t41
    t128 = per_rise_2 * (t126 + (0.5 * (t124 + t124) - t123) * t127)
    t129 = where(t38, t117 + (t113 * t122 + t112 * (m_1 * t115)), t117 + t128)
    t130 = H * -t92
    t131 = -t44 / t41
    t132 = t45 / t41
    t133 = -t47 / t46
    t134 = -t66 / t65
    t135 = -t74 / t41
    t136 = -t78 / t46
    t137 = -t5
    return m, t2, t4, t5, r, t9, m_1, per_rise_2, sqrt_r, sigma, t35, t36, t37, H, z_2, series_13, series_14, series_15, series_16, series_17, series_18, series_19, series_20, series_21, series_22, series_23, k_2, t39, decay_2, t41, t42, W, series_24, series_25, series_26, series_27, series_28, series_29, series_30, series_31, t48, t49, t50, t51, t_s, t53, t54, t55, z_x, t57, series_32, series_33, series_34, series_35, series_36, series_37, series_38, series_39, t58, t59, decay_3, t61, t62, t63, t64, t66, t67, t68, t69, t70, t71, t72, series_40, series_41, series_42, series_43, series_44, series_45, series_46, series_47, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82, t, t83, t84, t85, t86, t87, t88, t89, t91, t92, t93, t94, t95, t96, t97, t98, t99, t100, t101, t102, t103, t104, t105, t106, t107, t108, t109, t110, t111, t112, t113, t114, t127, t129, t130, t131, t132, t133, t134, t135, t136, t137


@stage
def stage_2(span: Any, crown_load: Any, H: Any, t_s: Any, t53: Any, t: Any, t91: Any, t92: Any, t93: Any, t94: Any, t95: Any, t96: Any, t97: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives d thrust/d span, d
    vertical_reaction/d span, d springing_force/d span, d springing_angle/d span, d angle/d span, d axial_force/d
    span.

    24 operations.
    """
    d_thrust_d_span = crown_load * (0.25 * (span + span)) * t92
    t138 = -t93
    t139 = t_s * t138
    d_vertical_reaction_d_span = t_s * d_thrust_d_span + H * t139
    t140 = t_s * t139
    d_springing_force_d_span = t53 * d_thrust_d_span + H * ((t140 + t140) * t94)
    d_springing_angle_d_span = t139 * t95
    t141 = t * t138
    d_angle_d_span = t141 * t96
    t142 = t * t141
    d_axial_force_d_span = t91 * d_thrust_d_span + H * ((t142 + t142) * t97)
    return d_thrust_d_span, d_vertical_reaction_d_span, d_springing_force_d_span, d_springing_angle_d_span, d_angle_d_span, d_axial_force_d_span


@stage
def stage_3(rise: Any, crown_load: Any, unit_weight: Any, position: Any, t2: Any, t5: Any, r: Any, t9: Any, m_1: Any, per_rise_2: Any, sqrt_r: Any, sigma: Any, t35: Any, t37: Any, H: Any, z_2: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, k_2: Any, decay_2: Any, t41: Any, t42: Any, W: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, t49: Any, t50: Any, t51: Any, t_s: Any, t53: Any, t54: Any, t55: Any, z_x: Any, t57: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, t58: Any, t59: Any, decay_3: Any, t61: Any, t62: Any, t63: Any, t64: Any, t66: Any, t67: Any, t68: Any, t69: Any, t71: Any, t72: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, t73: Any, t74: Any, t76: Any, t77: Any, t78: Any, t79: Any, t81: Any, t82: Any, t: Any, t83: Any, t84: Any, t85: Any, t86: Any, t87: Any, t88: Any, t91: Any, t93: Any, t94: Any, t95: Any, t96: Any, t97: Any, t98: Any, t99: Any, t100: Any, t101: Any, t102: Any, t103: Any, t104: Any, t105: Any, t106: Any, t107: Any, t108: Any, t109: Any, t110: Any, t111: Any, t113: Any, t114: Any, t127: Any, t129: Any, t130: Any, t131: Any, t132: Any, t133: Any, t134: Any, t135: Any, t136: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives d thrust/d rise, d
    vertical_reaction/d rise, d springing_force/d rise, d springing_angle/d rise, d k/d rise, d ordinate/d rise, d
    height/d rise, d angle/d rise, d load/d rise, d axial_force/d rise.

    319 operations.
    """
    t3 = 0.0 < t2
    t38 = z_2 < 1.0
    t56 = z_x < 1.0
    t143 = t5 * where(t3, unit_weight, 0.0)
    t144 = t35 * t143
    t145 = t101 * t144 + z_2 * (8.836767599073669e-20 * t144)
    t146 = z_2 * (t103 * t144 + z_2 * (t102 * t144 + z_2 * t145))
    t147 = t106 * t144 + z_2 * (t105 * t144 + z_2 * (t104 * t144 + t146))
    t148 = z_2 * (t108 * t144 + z_2 * (t107 * t144 + z_2 * t147))
    t149 = t111 * t144 + z_2 * (t110 * t144 + z_2 * (t109 * t144 + t148))
    t150 = sigma * (t143 * t100)
    t151 = decay_2 * -t150
    t152 = decay_2 * t151
    t153 = k_2 * t150
    t154 = t74 * (-0.5 * (t42 * t151 + decay_2 * (t153 + t153)))
    t155 = per_rise_2 * (t154 + t127 * (0.5 * (t152 + t152) - t151))
    t156 = t143 * t99 * t114 + t155 - (t9 * where(t3, t143, 0.0) + t143 * t98)
    t157 = -(where(t38, t113 * t149, t156) / t129)
    t158 = sigma * t157
    t159 = t158 + t158
    t160 = t35 + rise * t159
    d_thrust_d_rise = t160 * t130
    t161 = t144 + r * t159
    t162 = series_13 * t161 + z_2 * (6.419053755473761e-18 * t161)
    t163 = series_15 * t161 + z_2 * (series_14 * t161 + z_2 * t162)
    t164 = series_17 * t161 + z_2 * (series_16 * t161 + z_2 * t163)
    t165 = series_19 * t161 + z_2 * (series_18 * t161 + z_2 * t164)
    t166 = series_21 * t161 + z_2 * (series_20 * t161 + z_2 * t165)
    t167 = series_23 * t161 + z_2 * (series_22 * t161 + z_2 * t166)
    d_k_d_rise = t150 + sqrt_r * t157
    t168 = decay_2 * -d_k_d_rise
    t169 = decay_2 * t168
    t170 = t169 + t169
    t171 = 0.5 * t170 - t168
    t172 = k_2 * d_k_d_rise
    t173 = t172 + t172
    t174 = t74 * (t42 * t168 + decay_2 * t173) + t171 * t131
    t175 = where(t38, t167, t174)
    t176 = series_24 * t161 + z_2 * (8.22063524662433e-18 * t161)
    t177 = series_26 * t161 + z_2 * (series_25 * t161 + z_2 * t176)
    t178 = series_28 * t161 + z_2 * (series_27 * t161 + z_2 * t177)
    t179 = series_30 * t161 + z_2 * (series_29 * t161 + z_2 * t178)
    t180 = t74 * t168
    t181 = -(t180 + t171 * t132)
    t182 = t41 * d_k_d_rise + k_2 * t171
    t183 = where(t38, series_31 * t175 + W * t179, t181 + (t78 * (-0.5 * t170) + t182 * t133))
    t184 = t51 * (t49 * t159 + t35 * (m_1 * t183)) + 2.0 * t50
    t185 = t93 * t184
    d_vertical_reaction_d_rise = t_s * d_thrust_d_rise + H * t185
    t186 = t_s * t185
    d_springing_force_d_rise = t53 * d_thrust_d_rise + H * (t94 * (t186 + t186))
    d_springing_angle_d_rise = t95 * t185
    t187 = t54 * t161
    t188 = series_32 * t187 + z_x * (4.110317623312165e-19 * t187)
    t189 = series_34 * t187 + z_x * (series_33 * t187 + z_x * t188)
    t190 = series_36 * t187 + z_x * (series_35 * t187 + z_x * t189)
    t191 = series_38 * t187 + z_x * (series_37 * t187 + z_x * t190)
    t192 = decay_3 * (decay_3 * (t59 * d_k_d_rise))
    t193 = t192 + t192
    t194 = t63 * (t62 * d_k_d_rise)
    t195 = (t42 * t171 + t41 * t173) * t134
    t196 = t67 * (t63 * -t193 + t61 * t194) + t64 * (-0.5 * t195)
    t197 = t69 * (t54 * t173) + t68 * (-0.5 * (t66 * t168 + decay_2 * t195))
    t198 = where(t56, t58 * t191 + series_39 * (t57 * t175), t196 + t197)
    d_ordinate_d_rise = t71 * t160 + t37 * (m_1 * t198)
    d_height_d_rise = 1.0 - d_ordinate_d_rise
    t199 = series_40 * t187 + z_x * (8.22063524662433e-18 * t187)
    t200 = series_42 * t187 + z_x * (series_41 * t187 + z_x * t199)
    t201 = series_44 * t187 + z_x * (series_43 * t187 + z_x * t200)
    t202 = series_46 * t187 + z_x * (series_45 * t187 + z_x * t201)
    t203 = t171 * t135
    t204 = t79 * (t76 * t194 + t63 * t193) + t77 * (-0.5 * (t182 * t136))
    t205 = where(t56, t73 * t202 + series_47 * (t72 * t175), -(position * (t180 + decay_2 * t203)) + t204)
    t206 = t82 * (m_1 * t205) + t81 * (t51 * t159 + 2.0 * t35)
    t207 = t93 * t206
    d_angle_d_rise = t96 * t207
    t208 = t86 * (t84 * t191 + series_39 * (t83 * t161)) + t85 * (t55 * t175)
    t209 = t88 * t203 + t74 * (t87 * t194 + t63 * (0.5 * t193))
    d_load_d_rise = crown_load * (m_1 * where(t56, t208, t181 + t209))
    t210 = t * t207
    d_axial_force_d_rise = t91 * d_thrust_d_rise + H * (t97 * (t210 + t210))
    return d_thrust_d_rise, d_k_d_rise, d_vertical_reaction_d_rise, d_springing_force_d_rise, d_springing_angle_d_rise, d_ordinate_d_rise, d_height_d_rise, d_angle_d_rise, d_load_d_rise, d_axial_force_d_rise


@stage
def stage_4(rise: Any, crown_load: Any, position: Any, m: Any, t2: Any, t4: Any, t5: Any, r: Any, t9: Any, m_1: Any, per_rise_2: Any, sqrt_r: Any, sigma: Any, t35: Any, t36: Any, t37: Any, H: Any, z_2: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, k_2: Any, decay_2: Any, t41: Any, t42: Any, W: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, t48: Any, t49: Any, t51: Any, t_s: Any, t53: Any, t54: Any, t55: Any, z_x: Any, t57: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, t58: Any, t59: Any, decay_3: Any, t61: Any, t62: Any, t63: Any, t64: Any, t66: Any, t67: Any, t68: Any, t69: Any, t70: Any, t71: Any, t72: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, t73: Any, t74: Any, t76: Any, t77: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any, t: Any, t83: Any, t84: Any, t85: Any, t86: Any, t87: Any, t88: Any, t89: Any, t91: Any, t92: Any, t93: Any, t94: Any, t95: Any, t96: Any, t97: Any, t98: Any, t99: Any, t100: Any, t101: Any, t102: Any, t103: Any, t104: Any, t105: Any, t106: Any, t107: Any, t108: Any, t109: Any, t110: Any, t111: Any, t112: Any, t113: Any, t114: Any, t127: Any, t129: Any, t130: Any, t131: Any, t132: Any, t133: Any, t134: Any, t135: Any, t136: Any, t137: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives d thrust/d crown_load, d
    vertical_reaction/d crown_load, d springing_force/d crown_load, d springing_angle/d crown_load, d k/d
    crown_load, d ordinate/d crown_load, d height/d crown_load, d angle/d crown_load, d load/d crown_load, d
    axial_force/d crown_load.

    337 operations.
    """
    t3 = 0.0 < t2
    t38 = z_2 < 1.0
    t56 = z_x < 1.0
    t211 = m * t137
    t212 = t5 * where(t3, 0.0, -1.0) + t4 * (t137 / crown_load)
    t213 = t35 * t212
    t214 = t101 * t213 + z_2 * (8.836767599073669e-20 * t213)
    t215 = z_2 * (t103 * t213 + z_2 * (t102 * t213 + z_2 * t214))
    t216 = t106 * t213 + z_2 * (t105 * t213 + z_2 * (t104 * t213 + t215))
    t217 = z_2 * (t108 * t213 + z_2 * (t107 * t213 + z_2 * t216))
    t218 = t111 * t213 + z_2 * (t110 * t213 + z_2 * (t109 * t213 + t217))
    t219 = sigma * (t100 * t212)
    t220 = decay_2 * -t219
    t221 = decay_2 * t220
    t222 = k_2 * t219
    t223 = t74 * (-0.5 * (t42 * t220 + decay_2 * (t222 + t222)))
    t224 = per_rise_2 * (t223 + t127 * (0.5 * (t221 + t221) - t220))
    t225 = t114 * (t9 * t211 + t99 * t212) + t224 - (t9 * where(t3, t212 - t211, 0.0) + t98 * t212)
    t226 = where(t38, t113 * t218 + t112 * (t35 * t211), t225)
    t227 = -(t226 / t129)
    t228 = sigma * t227
    t229 = t228 + t228
    t230 = rise * t229
    d_thrust_d_crown_load = t36 * t92 + t130 * t230
    t231 = t213 + r * t229
    t232 = series_13 * t231 + z_2 * (6.419053755473761e-18 * t231)
    t233 = series_15 * t231 + z_2 * (series_14 * t231 + z_2 * t232)
    t234 = series_17 * t231 + z_2 * (series_16 * t231 + z_2 * t233)
    t235 = series_19 * t231 + z_2 * (series_18 * t231 + z_2 * t234)
    t236 = series_21 * t231 + z_2 * (series_20 * t231 + z_2 * t235)
    t237 = series_23 * t231 + z_2 * (series_22 * t231 + z_2 * t236)
    d_k_d_crown_load = t219 + sqrt_r * t227
    t238 = decay_2 * -d_k_d_crown_load
    t239 = decay_2 * t238
    t240 = t239 + t239
    t241 = 0.5 * t240 - t238
    t242 = k_2 * d_k_d_crown_load
    t243 = t242 + t242
    t244 = t74 * (t42 * t238 + decay_2 * t243) + t131 * t241
    t245 = where(t38, t237, t244)
    t246 = series_24 * t231 + z_2 * (8.22063524662433e-18 * t231)
    t247 = series_26 * t231 + z_2 * (series_25 * t231 + z_2 * t246)
    t248 = series_28 * t231 + z_2 * (series_27 * t231 + z_2 * t247)
    t249 = series_30 * t231 + z_2 * (series_29 * t231 + z_2 * t248)
    t250 = t74 * t238
    t251 = -(t250 + t132 * t241)
    t252 = t41 * d_k_d_crown_load + k_2 * t241
    t253 = where(t38, series_31 * t245 + W * t249, t251 + (t78 * (-0.5 * t240) + t133 * t252))
    t254 = t51 * (t49 * t229 + t35 * (t48 * t211 + m_1 * t253))
    t255 = t93 * t254
    d_vertical_reaction_d_crown_load = t_s * d_thrust_d_crown_load + H * t255
    t256 = t_s * t255
    d_springing_force_d_crown_load = t53 * d_thrust_d_crown_load + H * (t94 * (t256 + t256))
    d_springing_angle_d_crown_load = t95 * t255
    t257 = t54 * t231
    t258 = series_32 * t257 + z_x * (4.110317623312165e-19 * t257)
    t259 = series_34 * t257 + z_x * (series_33 * t257 + z_x * t258)
    t260 = series_36 * t257 + z_x * (series_35 * t257 + z_x * t259)
    t261 = series_38 * t257 + z_x * (series_37 * t257 + z_x * t260)
    t262 = decay_3 * (decay_3 * (t59 * d_k_d_crown_load))
    t263 = t262 + t262
    t264 = t63 * (t62 * d_k_d_crown_load)
    t265 = t134 * (t42 * t241 + t41 * t243)
    t266 = t67 * (t63 * -t263 + t61 * t264) + t64 * (-0.5 * t265)
    t267 = t69 * (t54 * t243) + t68 * (-0.5 * (t66 * t238 + decay_2 * t265))
    t268 = where(t56, t58 * t261 + series_39 * (t57 * t245), t266 + t267)
    d_ordinate_d_crown_load = t71 * t230 + t37 * (t70 * t211 + m_1 * t268)
    d_height_d_crown_load = -d_ordinate_d_crown_load
    t269 = series_40 * t257 + z_x * (8.22063524662433e-18 * t257)
    t270 = series_42 * t257 + z_x * (series_41 * t257 + z_x * t269)
    t271 = series_44 * t257 + z_x * (series_43 * t257 + z_x * t270)
    t272 = series_46 * t257 + z_x * (series_45 * t257 + z_x * t271)
    t273 = t135 * t241
    t274 = t79 * (t76 * t264 + t63 * t263) + t77 * (-0.5 * (t136 * t252))
    t275 = where(t56, t73 * t272 + series_47 * (t72 * t245), -(position * (t250 + decay_2 * t273)) + t274)
    t276 = t82 * (t80 * t211 + m_1 * t275) + t81 * (t51 * t229)
    t277 = t93 * t276
    d_angle_d_crown_load = t96 * t277
    t278 = t86 * (t84 * t261 + series_39 * (t83 * t231)) + t85 * (t55 * t245)
    t279 = t88 * t273 + t74 * (t87 * t264 + t63 * (0.5 * t263))
    t280 = crown_load * (t89 * t211 + m_1 * where(t56, t278, t251 + t279))
    d_load_d_crown_load = 1.0 + m_1 * t89 + t280
    t281 = t * t277
    d_axial_force_d_crown_load = t91 * d_thrust_d_crown_load + H * (t97 * (t281 + t281))
    return d_thrust_d_crown_load, d_k_d_crown_load, d_vertical_reaction_d_crown_load, d_springing_force_d_crown_load, d_springing_angle_d_crown_load, d_ordinate_d_crown_load, d_height_d_crown_load, d_angle_d_crown_load, d_load_d_crown_load, d_axial_force_d_crown_load


@stage
def stage_5(rise: Any, crown_load: Any, position: Any, t2: Any, t5: Any, r: Any, t9: Any, m_1: Any, per_rise_2: Any, sqrt_r: Any, sigma: Any, t35: Any, t37: Any, H: Any, z_2: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, k_2: Any, decay_2: Any, t41: Any, t42: Any, W: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, t48: Any, t49: Any, t51: Any, t_s: Any, t53: Any, t54: Any, t55: Any, z_x: Any, t57: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, t58: Any, t59: Any, decay_3: Any, t61: Any, t62: Any, t63: Any, t64: Any, t66: Any, t67: Any, t68: Any, t69: Any, t70: Any, t71: Any, t72: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, t73: Any, t74: Any, t76: Any, t77: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any, t: Any, t83: Any, t84: Any, t85: Any, t86: Any, t87: Any, t88: Any, t89: Any, t91: Any, t93: Any, t94: Any, t95: Any, t96: Any, t97: Any, t98: Any, t99: Any, t100: Any, t101: Any, t102: Any, t103: Any, t104: Any, t105: Any, t106: Any, t107: Any, t108: Any, t109: Any, t110: Any, t111: Any, t112: Any, t113: Any, t114: Any, t127: Any, t129: Any, t130: Any, t131: Any, t132: Any, t133: Any, t134: Any, t135: Any, t136: Any, t137: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives d thrust/d springing_load, d
    vertical_reaction/d springing_load, d springing_force/d springing_load, d springing_angle/d springing_load, d
    k/d springing_load, d ordinate/d springing_load, d height/d springing_load, d angle/d springing_load, d load/d
    springing_load, d axial_force/d springing_load.

    328 operations.
    """
    t3 = 0.0 < t2
    t38 = z_2 < 1.0
    t56 = z_x < 1.0
    t282 = t5 * where(t3, 0.0, 1.0)
    t283 = t35 * t282
    t284 = t101 * t283 + z_2 * (8.836767599073669e-20 * t283)
    t285 = z_2 * (t103 * t283 + z_2 * (t102 * t283 + z_2 * t284))
    t286 = t106 * t283 + z_2 * (t105 * t283 + z_2 * (t104 * t283 + t285))
    t287 = z_2 * (t108 * t283 + z_2 * (t107 * t283 + z_2 * t286))
    t288 = t111 * t283 + z_2 * (t110 * t283 + z_2 * (t109 * t283 + t287))
    t289 = sigma * (t100 * t282)
    t290 = decay_2 * -t289
    t291 = decay_2 * t290
    t292 = k_2 * t289
    t293 = t74 * (-0.5 * (t42 * t290 + decay_2 * (t292 + t292)))
    t294 = per_rise_2 * (t293 + t127 * (0.5 * (t291 + t291) - t290))
    t295 = t114 * (t5 * t9 + t99 * t282) + t294 - (t9 * where(t3, t137 + t282, 0.0) + t98 * t282)
    t296 = where(t38, t113 * t288 + t112 * (t5 * t35), t295)
    t297 = -(t296 / t129)
    t298 = sigma * t297
    t299 = t298 + t298
    t300 = rise * t299
    d_thrust_d_springing_load = t130 * t300
    t301 = t283 + r * t299
    t302 = series_13 * t301 + z_2 * (6.419053755473761e-18 * t301)
    t303 = series_15 * t301 + z_2 * (series_14 * t301 + z_2 * t302)
    t304 = series_17 * t301 + z_2 * (series_16 * t301 + z_2 * t303)
    t305 = series_19 * t301 + z_2 * (series_18 * t301 + z_2 * t304)
    t306 = series_21 * t301 + z_2 * (series_20 * t301 + z_2 * t305)
    t307 = series_23 * t301 + z_2 * (series_22 * t301 + z_2 * t306)
    d_k_d_springing_load = t289 + sqrt_r * t297
    t308 = decay_2 * -d_k_d_springing_load
    t309 = decay_2 * t308
    t310 = t309 + t309
    t311 = 0.5 * t310 - t308
    t312 = k_2 * d_k_d_springing_load
    t313 = t312 + t312
    t314 = t74 * (t42 * t308 + decay_2 * t313) + t131 * t311
    t315 = where(t38, t307, t314)
    t316 = series_24 * t301 + z_2 * (8.22063524662433e-18 * t301)
    t317 = series_26 * t301 + z_2 * (series_25 * t301 + z_2 * t316)
    t318 = series_28 * t301 + z_2 * (series_27 * t301 + z_2 * t317)
    t319 = series_30 * t301 + z_2 * (series_29 * t301 + z_2 * t318)
    t320 = t74 * t308
    t321 = -(t320 + t132 * t311)
    t322 = t41 * d_k_d_springing_load + k_2 * t311
    t323 = where(t38, series_31 * t315 + W * t319, t321 + (t78 * (-0.5 * t310) + t133 * t322))
    t324 = t51 * (t49 * t299 + t35 * (t5 * t48 + m_1 * t323))
    t325 = t93 * t324
    d_vertical_reaction_d_springing_load = t_s * d_thrust_d_springing_load + H * t325
    t326 = t_s * t325
    d_springing_force_d_springing_load = t53 * d_thrust_d_springing_load + H * (t94 * (t326 + t326))
    d_springing_angle_d_springing_load = t95 * t325
    t327 = t54 * t301
    t328 = series_32 * t327 + z_x * (4.110317623312165e-19 * t327)
    t329 = series_34 * t327 + z_x * (series_33 * t327 + z_x * t328)
    t330 = series_36 * t327 + z_x * (series_35 * t327 + z_x * t329)
    t331 = series_38 * t327 + z_x * (series_37 * t327 + z_x * t330)
    t332 = decay_3 * (decay_3 * (t59 * d_k_d_springing_load))
    t333 = t332 + t332
    t334 = t63 * (t62 * d_k_d_springing_load)
    t335 = t134 * (t42 * t311 + t41 * t313)
    t336 = t67 * (t63 * -t333 + t61 * t334) + t64 * (-0.5 * t335)
    t337 = t69 * (t54 * t313) + t68 * (-0.5 * (t66 * t308 + decay_2 * t335))
    t338 = where(t56, t58 * t331 + series_39 * (t57 * t315), t336 + t337)
    d_ordinate_d_springing_load = t71 * t300 + t37 * (t5 * t70 + m_1 * t338)
    d_height_d_springing_load = -d_ordinate_d_springing_load
    t339 = series_40 * t327 + z_x * (8.22063524662433e-18 * t327)
    t340 = series_42 * t327 + z_x * (series_41 * t327 + z_x * t339)
    t341 = series_44 * t327 + z_x * (series_43 * t327 + z_x * t340)
    t342 = series_46 * t327 + z_x * (series_45 * t327 + z_x * t341)
    t343 = t135 * t311
    t344 = t79 * (t76 * t334 + t63 * t333) + t77 * (-0.5 * (t136 * t322))
    t345 = where(t56, t73 * t342 + series_47 * (t72 * t315), -(position * (t320 + decay_2 * t343)) + t344)
    t346 = t82 * (t5 * t80 + m_1 * t345) + t81 * (t51 * t299)
    t347 = t93 * t346
    d_angle_d_springing_load = t96 * t347
    t348 = t86 * (t84 * t331 + series_39 * (t83 * t301)) + t85 * (t55 * t315)
    t349 = t88 * t343 + t74 * (t87 * t334 + t63 * (0.5 * t333))
    d_load_d_springing_load = crown_load * (t5 * t89 + m_1 * where(t56, t348, t321 + t349))
    t350 = t * t347
    d_axial_force_d_springing_load = t91 * d_thrust_d_springing_load + H * (t97 * (t350 + t350))
    return d_thrust_d_springing_load, d_k_d_springing_load, d_vertical_reaction_d_springing_load, d_springing_force_d_springing_load, d_springing_angle_d_springing_load, d_ordinate_d_springing_load, d_height_d_springing_load, d_angle_d_springing_load, d_load_d_springing_load, d_axial_force_d_springing_load


@stage
def stage_6(rise: Any, crown_load: Any, position: Any, t2: Any, t5: Any, r: Any, t9: Any, m_1: Any, per_rise_2: Any, sqrt_r: Any, sigma: Any, t35: Any, t37: Any, H: Any, z_2: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, k_2: Any, decay_2: Any, t41: Any, t42: Any, W: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, t49: Any, t51: Any, t_s: Any, t53: Any, t54: Any, t55: Any, z_x: Any, t57: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, t58: Any, t59: Any, decay_3: Any, t61: Any, t62: Any, t63: Any, t64: Any, t66: Any, t67: Any, t68: Any, t69: Any, t71: Any, t72: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, t73: Any, t74: Any, t76: Any, t77: Any, t78: Any, t79: Any, t81: Any, t82: Any, t: Any, t83: Any, t84: Any, t85: Any, t86: Any, t87: Any, t88: Any, t91: Any, t93: Any, t94: Any, t95: Any, t96: Any, t97: Any, t98: Any, t99: Any, t100: Any, t101: Any, t102: Any, t103: Any, t104: Any, t105: Any, t106: Any, t107: Any, t108: Any, t109: Any, t110: Any, t111: Any, t113: Any, t114: Any, t127: Any, t129: Any, t130: Any, t131: Any, t132: Any, t133: Any, t134: Any, t135: Any, t136: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives d thrust/d unit_weight, d
    vertical_reaction/d unit_weight, d springing_force/d unit_weight, d springing_angle/d unit_weight, d k/d
    unit_weight, d ordinate/d unit_weight, d height/d unit_weight, d angle/d unit_weight, d load/d unit_weight, d
    axial_force/d unit_weight.

    314 operations.
    """
    t3 = 0.0 < t2
    t38 = z_2 < 1.0
    t56 = z_x < 1.0
    t351 = t5 * where(t3, rise, 0.0)
    t352 = t35 * t351
    t353 = t101 * t352 + z_2 * (8.836767599073669e-20 * t352)
    t354 = z_2 * (t103 * t352 + z_2 * (t102 * t352 + z_2 * t353))
    t355 = t106 * t352 + z_2 * (t105 * t352 + z_2 * (t104 * t352 + t354))
    t356 = z_2 * (t108 * t352 + z_2 * (t107 * t352 + z_2 * t355))
    t357 = t111 * t352 + z_2 * (t110 * t352 + z_2 * (t109 * t352 + t356))
    t358 = sigma * (t100 * t351)
    t359 = decay_2 * -t358
    t360 = decay_2 * t359
    t361 = k_2 * t358
    t362 = t74 * (-0.5 * (t42 * t359 + decay_2 * (t361 + t361)))
    t363 = per_rise_2 * (t362 + t127 * (0.5 * (t360 + t360) - t359))
    t364 = t114 * (t99 * t351) + t363 - (t9 * where(t3, t351, 0.0) + t98 * t351)
    t365 = -(where(t38, t113 * t357, t364) / t129)
    t366 = sigma * t365
    t367 = t366 + t366
    t368 = rise * t367
    d_thrust_d_unit_weight = t130 * t368
    t369 = t352 + r * t367
    t370 = series_13 * t369 + z_2 * (6.419053755473761e-18 * t369)
    t371 = series_15 * t369 + z_2 * (series_14 * t369 + z_2 * t370)
    t372 = series_17 * t369 + z_2 * (series_16 * t369 + z_2 * t371)
    t373 = series_19 * t369 + z_2 * (series_18 * t369 + z_2 * t372)
    t374 = series_21 * t369 + z_2 * (series_20 * t369 + z_2 * t373)
    t375 = series_23 * t369 + z_2 * (series_22 * t369 + z_2 * t374)
    d_k_d_unit_weight = t358 + sqrt_r * t365
    t376 = decay_2 * -d_k_d_unit_weight
    t377 = decay_2 * t376
    t378 = t377 + t377
    t379 = 0.5 * t378 - t376
    t380 = k_2 * d_k_d_unit_weight
    t381 = t380 + t380
    t382 = t74 * (t42 * t376 + decay_2 * t381) + t131 * t379
    t383 = where(t38, t375, t382)
    t384 = series_24 * t369 + z_2 * (8.22063524662433e-18 * t369)
    t385 = series_26 * t369 + z_2 * (series_25 * t369 + z_2 * t384)
    t386 = series_28 * t369 + z_2 * (series_27 * t369 + z_2 * t385)
    t387 = series_30 * t369 + z_2 * (series_29 * t369 + z_2 * t386)
    t388 = t74 * t376
    t389 = -(t388 + t132 * t379)
    t390 = t41 * d_k_d_unit_weight + k_2 * t379
    t391 = where(t38, series_31 * t383 + W * t387, t389 + (t78 * (-0.5 * t378) + t133 * t390))
    t392 = t93 * (t51 * (t49 * t367 + t35 * (m_1 * t391)))
    d_vertical_reaction_d_unit_weight = t_s * d_thrust_d_unit_weight + H * t392
    t393 = t_s * t392
    d_springing_force_d_unit_weight = t53 * d_thrust_d_unit_weight + H * (t94 * (t393 + t393))
    d_springing_angle_d_unit_weight = t95 * t392
    t394 = t54 * t369
    t395 = series_32 * t394 + z_x * (4.110317623312165e-19 * t394)
    t396 = series_34 * t394 + z_x * (series_33 * t394 + z_x * t395)
    t397 = series_36 * t394 + z_x * (series_35 * t394 + z_x * t396)
    t398 = series_38 * t394 + z_x * (series_37 * t394 + z_x * t397)
    t399 = decay_3 * (decay_3 * (t59 * d_k_d_unit_weight))
    t400 = t399 + t399
    t401 = t63 * (t62 * d_k_d_unit_weight)
    t402 = t134 * (t42 * t379 + t41 * t381)
    t403 = t67 * (t63 * -t400 + t61 * t401) + t64 * (-0.5 * t402)
    t404 = t69 * (t54 * t381) + t68 * (-0.5 * (t66 * t376 + decay_2 * t402))
    t405 = where(t56, t58 * t398 + series_39 * (t57 * t383), t403 + t404)
    d_ordinate_d_unit_weight = t71 * t368 + t37 * (m_1 * t405)
    d_height_d_unit_weight = -d_ordinate_d_unit_weight
    t406 = series_40 * t394 + z_x * (8.22063524662433e-18 * t394)
    t407 = series_42 * t394 + z_x * (series_41 * t394 + z_x * t406)
    t408 = series_44 * t394 + z_x * (series_43 * t394 + z_x * t407)
    t409 = series_46 * t394 + z_x * (series_45 * t394 + z_x * t408)
    t410 = t135 * t379
    t411 = t79 * (t76 * t401 + t63 * t400) + t77 * (-0.5 * (t136 * t390))
    t412 = where(t56, t73 * t409 + series_47 * (t72 * t383), -(position * (t388 + decay_2 * t410)) + t411)
    t413 = t93 * (t82 * (m_1 * t412) + t81 * (t51 * t367))
    d_angle_d_unit_weight = t96 * t413
    t414 = t86 * (t84 * t398 + series_39 * (t83 * t369)) + t85 * (t55 * t383)
    t415 = t88 * t410 + t74 * (t87 * t401 + t63 * (0.5 * t400))
    d_load_d_unit_weight = crown_load * (m_1 * where(t56, t414, t389 + t415))
    t416 = t * t413
    d_axial_force_d_unit_weight = t91 * d_thrust_d_unit_weight + H * (t97 * (t416 + t416))
    return d_thrust_d_unit_weight, d_k_d_unit_weight, d_vertical_reaction_d_unit_weight, d_springing_force_d_unit_weight, d_springing_angle_d_unit_weight, d_ordinate_d_unit_weight, d_height_d_unit_weight, d_angle_d_unit_weight, d_load_d_unit_weight, d_axial_force_d_unit_weight


@stage
def stage_7(crown_load: Any, position: Any, m_1: Any, t37: Any, H: Any, z_2: Any, k_2: Any, t39: Any, t42: Any, W: Any, t54: Any, z_x: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, t58: Any, decay_3: Any, t61: Any, t63: Any, t67: Any, t69: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, t73: Any, t74: Any, t75: Any, t76: Any, t79: Any, t82: Any, t: Any, t84: Any, t85: Any, t86: Any, t87: Any, t93: Any, t96: Any, t97: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives d ordinate/d position, d
    height/d position, d angle/d position, d load/d position, d axial_force/d position.

    110 operations.
    """
    t56 = z_x < 1.0
    t417 = position + position
    t418 = 0.5 * t417
    t419 = z_2 * t417
    t420 = t54 * t417
    t421 = series_32 * t419 + z_x * (4.110317623312165e-19 * t419)
    t422 = series_34 * t419 + z_x * (series_33 * t419 + z_x * t421)
    t423 = series_36 * t419 + z_x * (series_35 * t419 + z_x * t422)
    t424 = series_38 * t419 + z_x * (series_37 * t419 + z_x * t423)
    t425 = decay_3 * (t39 * decay_3)
    t426 = t425 + t425
    t427 = k_2 * t63
    t428 = t67 * (t63 * -t426 + t61 * t427) + t69 * (t42 * t417)
    t429 = where(t56, t58 * t424 + series_39 * (W * (t420 + t420)), t428)
    d_ordinate_d_position = t37 * (t418 + m_1 * t429)
    d_height_d_position = -d_ordinate_d_position
    t430 = series_40 * t419 + z_x * (8.22063524662433e-18 * t419)
    t431 = series_42 * t419 + z_x * (series_41 * t419 + z_x * t430)
    t432 = series_44 * t419 + z_x * (series_43 * t419 + z_x * t431)
    t433 = series_46 * t419 + z_x * (series_45 * t419 + z_x * t432)
    t434 = t73 * t433 + series_47 * (W * (t54 + position * t417))
    t435 = where(t56, t434, -t75 + t79 * (t76 * t427 + t63 * t426))
    t436 = t93 * (t82 * (1.0 + m_1 * t435))
    d_angle_d_position = t96 * t436
    t437 = t86 * (t84 * t424 + series_39 * (z_2 * (2.0 * t417)))
    t438 = where(t56, t437 + t85 * (W * t418), t74 * (t87 * t427 + t63 * (0.5 * t426)))
    d_load_d_position = crown_load * (m_1 * t438)
    t439 = t * t436
    d_axial_force_d_position = H * (t97 * (t439 + t439))
    return d_ordinate_d_position, d_height_d_position, d_angle_d_position, d_load_d_position, d_axial_force_d_position
