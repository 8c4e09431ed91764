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

    451 operations.
    """
    m = springing_load / crown_load
    t1 = where(m < 1.0, 1.0, m)
    low = 12.0 / (5.0 + t1)
    t2 = where(unit_weight == unit_weight, 1.0, 0.0)
    t3 = t2 > 0.0
    t4 = where(t3, rise * unit_weight, springing_load - crown_load)
    t5 = 1.0 / crown_load
    r = t4 * t5
    t6 = log(2.0 * t1)
    difference = r - m
    nu = where(t3, 1.0 + difference, 0.0)
    t7 = (t6 * t6 + 2.0 * where(nu < 0.0, 0.0, nu)) / r
    high = where(t7 > 2.4, 2.4, t7)
    b = 6.0 - nu
    t8 = b > 0.0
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
    sigma_trial, lower, upper, searching = newton_start(t12, 0.5 * where(low > 1.0, 1.0, low), 2.0, span)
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
    t37 = crown_load * t36
    t38 = rise * t35
    t39 = 1.0 / t38
    H = t37 * t39
    z_2 = r * t35
    t40 = z_2 < 1.0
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
    t41 = -k_2
    decay_2 = exp(t41)
    t42 = decay_2 * decay_2
    t43 = 0.5 + (0.5 * t42 - decay_2)
    t44 = k_2 * k_2
    t45 = decay_2 * t44
    t46 = t45 / t43
    W = where(t40, 2.0 + z_2 * series_23, t46)
    series_24 = 2.8114572543455206e-15 + 8.22063524662433e-18 * z_2
    series_25 = 7.647163731819816e-13 + z_2 * series_24
    series_26 = 1.6059043836821613e-10 + z_2 * series_25
    series_27 = 2.505210838544172e-08 + z_2 * series_26
    series_28 = 2.7557319223985893e-06 + z_2 * series_27
    series_29 = 0.0001984126984126984 + z_2 * series_28
    series_30 = 0.008333333333333333 + z_2 * series_29
    series_31 = 0.16666666666666666 + z_2 * series_30
    t47 = -(decay_2 / t43)
    t48 = k_2 * t43
    t49 = -0.5 * (-1.0 + t42) / t48
    t50 = where(t40, W * series_31, t47 + t49)
    t51 = 1.0 + m_1 * t50
    t52 = t35 * t51
    t53 = 1.0 / span
    t54 = 2.0 * t53
    t55 = rise * t54
    t_s = t52 * t55
    t56 = 1.0 + t_s * t_s
    t57 = sqrt(t56)
    t58 = position * position
    t59 = 0.5 * t58
    z_x = z_2 * t58
    t60 = z_x < 1.0
    t61 = t58 * t58
    series_32 = 1.5619206968586225e-16 + 4.110317623312165e-19 * z_x
    series_33 = 4.779477332387385e-14 + z_x * series_32
    series_34 = 1.1470745597729725e-11 + z_x * series_33
    series_35 = 2.08767569878681e-09 + z_x * series_34
    series_36 = 2.755731922398589e-07 + z_x * series_35
    series_37 = 2.48015873015873e-05 + z_x * series_36
    series_38 = 0.001388888888888889 + z_x * series_37
    series_39 = 0.041666666666666664 + z_x * series_38
    t62 = W * t61
    t63 = -position
    decay_3 = exp(k_2 * t63)
    t64 = decay_3 * decay_3
    t65 = -1.0 - t64
    t66 = -1.0 + position
    t67 = exp(k_2 * t66)
    t68 = t65 * t67
    t69 = t43 * t44
    t70 = 1.0 / t69
    t71 = -0.5 * t70
    t72 = 2.0 + t44 * t58
    t73 = -0.5 * (decay_2 * t70)
    t74 = where(t60, series_39 * t62, t68 * t71 + t72 * t73)
    t75 = t59 + m_1 * t74
    t76 = position * t58
    series_40 = 2.8114572543455206e-15 + 8.22063524662433e-18 * z_x
    series_41 = 7.647163731819816e-13 + z_x * series_40
    series_42 = 1.6059043836821613e-10 + z_x * series_41
    series_43 = 2.505210838544172e-08 + z_x * series_42
    series_44 = 2.7557319223985893e-06 + z_x * series_43
    series_45 = 0.0001984126984126984 + z_x * series_44
    series_46 = 0.008333333333333333 + z_x * series_45
    series_47 = 0.16666666666666666 + z_x * series_46
    t77 = W * t76
    t78 = 1.0 / t43
    t79 = decay_2 * t78
    t80 = -1.0 + t64
    t81 = t67 * t80
    t82 = 1.0 / t48
    t83 = -0.5 * t82
    t84 = where(t60, series_47 * t77, -(position * t79) + t81 * t83)
    t85 = position + m_1 * t84
    t86 = t35 * t55
    t = t85 * t86
    t87 = 2.0 * t58
    t88 = z_2 * t87
    t89 = 1.0 + series_39 * t88
    t90 = W * t59
    t91 = 0.5 + 0.5 * t64
    t92 = t67 * t91
    t93 = where(t60, t89 * t90, t47 + t78 * t92)
    t94 = 1.0 + t * t
    t95 = sqrt(t94)
    t96 = 0.5 / t57
    t97 = 1.0 / t56
    t98 = 1.0 / t94
    t99 = 0.5 / t95
    t100 = -per_rise / r
    t101 = -per_rise_2 / r
    t102 = 0.5 / sqrt_r
    t103 = -3.2095268777368804e-18 + 8.836767599073669e-20 * z_2
    t104 = 1.1568905939556482e-16 + z_2 * t103
    t105 = -4.1322505272603176e-15 + z_2 * t104
    t106 = 1.4596305495672335e-13 + z_2 * t105
    t107 = -5.084520444483875e-12 + z_2 * t106
    t108 = 1.7397297489890083e-10 + z_2 * t107
    t109 = -5.812609152556243e-09 + z_2 * t108
    t110 = 1.8789081289081288e-07 + z_2 * t109
    t111 = -5.787037037037037e-06 + z_2 * t110
    t112 = 0.00016534391534391533 + z_2 * t111
    t113 = -0.004166666666666667 + z_2 * t112
    t114 = 0.08333333333333333 + z_2 * t113
    t115 = m_1 * t35
    t116 = -0.5 * t45 / t43
    t117 = sigma + sigma
    t118 = r * t117
    t119 = 0.5 * t117
    t120 = t103 * t118 + z_2 * (8.836767599073669e-20 * t118)
    t121 = z_2 * (t105 * t118 + z_2 * (t104 * t118 + z_2 * t120))
    t122 = t108 * t118 + z_2 * (t107 * t118 + z_2 * (t106 * t118 + t121))
    t123 = z_2 * (t110 * t118 + z_2 * (t109 * t118 + z_2 * t122))
    t124 = t113 * t118 + z_2 * (t112 * t118 + z_2 * (t111 * t118 + t123))
    t125 = t13 * decay_2
    t126 = decay_2 * t125
    t127 = sqrt_r * k_2
    t128 = t78 * (-0.5 * (t44 * t125 + decay_2 * (t127 + t127)))
    t129 = -t116 / t43
    t130 = per_rise_2 * (t128 + (0.5 * (t126 + t126) - t125) * t129)
    t131 = where(t40, t119 + (t115 * t124 + t114 * (m_1 * t117)), t119 + t130)
    t132 = -t39 / t38
    t133 = -t46 / t43
    t134 = t47 / t43
    t135 = -t49 / t48
    t136 = -t70 / t69
    t137 = -t78 / t43
    t138 = -t82 / t48
    t139 = -t5
    return m, t2, t4, t5, r, t9, m_1, per_rise_2, sqrt_r, sigma, t35, t36, t37, t38, t39, H, z_2, series_13, series_14, series_15, series_16, series_17, series_18, series_19, series_20, series_21, series_22, series_23, k_2, t41, decay_2, t43, t44, W, series_24, series_25, series_26, series_27, series_28, series_29, series_30, series_31, t50, t51, t52, t53, t54, t55, t_s, t57, t58, t59, z_x, t61, series_32, series_33, series_34, series_35, series_36, series_37, series_38, series_39, t62, t63, decay_3, t65, t66, t67, t68, t70, t71, t72, t73, t74, t75, t76, series_40, series_41, series_42, series_43, series_44, series_45, series_46, series_47, t77, t78, t79, t80, t81, t82, t83, t84, t85, t86, t, t87, t88, t89, t90, t91, t92, t93, t95, t96, t97, t98, t99, t100, t101, t102, t103, t104, t105, t106, t107, t108, t109, t110, t111, t112, t113, t114, t115, t116, t129, t131, t132, t133, t134, t135, t136, t137, t138, t139


@stage
def stage_2(span: Any, rise: Any, crown_load: Any, t35: Any, t39: Any, H: Any, t52: Any, t53: Any, t_s: Any, t57: Any, t85: Any, t: Any, t95: Any, t96: Any, t97: Any, t98: Any, t99: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives d thrust/d span, d
    vertical_reaction/d span, d springing_force/d span, d springing_angle/d span, d angle/d span, d axial_force/d
    span.

    28 operations.
    """
    d_thrust_d_span = t39 * (crown_load * (0.25 * (span + span)))
    t140 = rise * (2.0 * (-t53 / span))
    t141 = t52 * t140
    d_vertical_reaction_d_span = t_s * d_thrust_d_span + H * t141
    t142 = t_s * t141
    d_springing_force_d_span = t57 * d_thrust_d_span + H * ((t142 + t142) * t96)
    d_springing_angle_d_span = t141 * t97
    t143 = t85 * (t35 * t140)
    d_angle_d_span = t143 * t98
    t144 = t * t143
    d_axial_force_d_span = t95 * d_thrust_d_span + H * ((t144 + t144) * t99)
    return d_thrust_d_span, d_vertical_reaction_d_span, d_springing_force_d_span, d_springing_angle_d_span, d_angle_d_span, d_axial_force_d_span


@stage
def stage_3(rise: Any, crown_load: Any, unit_weight: Any, position: Any, t2: Any, t5: Any, r: Any, t9: Any, m_1: Any, per_rise_2: Any, sqrt_r: Any, sigma: Any, t35: Any, t37: Any, t38: Any, H: Any, z_2: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, k_2: Any, decay_2: Any, t43: Any, t44: Any, W: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, t51: Any, t52: Any, t54: Any, t55: Any, t_s: Any, t57: Any, t58: Any, t59: Any, z_x: Any, t61: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, t62: Any, t63: Any, decay_3: Any, t65: Any, t66: Any, t67: Any, t68: Any, t70: Any, t71: Any, t72: Any, t73: Any, t75: Any, t76: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, t77: Any, t78: Any, t80: Any, t81: Any, t82: Any, t83: Any, t85: Any, t86: Any, t: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any, t95: Any, t96: Any, t97: Any, t98: Any, t99: Any, t100: Any, t101: Any, t102: Any, t103: Any, t104: Any, t105: Any, t106: Any, t107: Any, t108: Any, t109: Any, t110: Any, t111: Any, t112: Any, t113: Any, t115: Any, t116: Any, t129: Any, t131: Any, t132: Any, t133: Any, t134: Any, t135: Any, t136: Any, t137: Any, t138: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives d thrust/d rise, d
    vertical_reaction/d rise, d springing_force/d rise, d springing_angle/d rise, d k/d rise, d ordinate/d rise, d
    height/d rise, d angle/d rise, d load/d rise, d axial_force/d rise.

    318 operations.
    """
    t3 = t2 > 0.0
    t40 = z_2 < 1.0
    t60 = z_x < 1.0
    t145 = t5 * where(t3, unit_weight, 0.0)
    t146 = t35 * t145
    t147 = t103 * t146 + z_2 * (8.836767599073669e-20 * t146)
    t148 = z_2 * (t105 * t146 + z_2 * (t104 * t146 + z_2 * t147))
    t149 = t108 * t146 + z_2 * (t107 * t146 + z_2 * (t106 * t146 + t148))
    t150 = z_2 * (t110 * t146 + z_2 * (t109 * t146 + z_2 * t149))
    t151 = t113 * t146 + z_2 * (t112 * t146 + z_2 * (t111 * t146 + t150))
    t152 = sigma * (t145 * t102)
    t153 = decay_2 * -t152
    t154 = decay_2 * t153
    t155 = k_2 * t152
    t156 = t78 * (-0.5 * (t44 * t153 + decay_2 * (t155 + t155)))
    t157 = per_rise_2 * (t156 + t129 * (0.5 * (t154 + t154) - t153))
    t158 = t145 * t101 * t116 + t157 - (t9 * where(t3, t145, 0.0) + t145 * t100)
    t159 = -(where(t40, t115 * t151, t158) / t131)
    t160 = sigma * t159
    t161 = t160 + t160
    t162 = t35 + rise * t161
    d_thrust_d_rise = t37 * (t162 * t132)
    t163 = t146 + r * t161
    t164 = series_13 * t163 + z_2 * (6.419053755473761e-18 * t163)
    t165 = series_15 * t163 + z_2 * (series_14 * t163 + z_2 * t164)
    t166 = series_17 * t163 + z_2 * (series_16 * t163 + z_2 * t165)
    t167 = series_19 * t163 + z_2 * (series_18 * t163 + z_2 * t166)
    t168 = series_21 * t163 + z_2 * (series_20 * t163 + z_2 * t167)
    t169 = series_23 * t163 + z_2 * (series_22 * t163 + z_2 * t168)
    d_k_d_rise = t152 + sqrt_r * t159
    t170 = decay_2 * -d_k_d_rise
    t171 = decay_2 * t170
    t172 = t171 + t171
    t173 = 0.5 * t172 - t170
    t174 = k_2 * d_k_d_rise
    t175 = t174 + t174
    t176 = t78 * (t44 * t170 + decay_2 * t175) + t173 * t133
    t177 = where(t40, t169, t176)
    t178 = series_24 * t163 + z_2 * (8.22063524662433e-18 * t163)
    t179 = series_26 * t163 + z_2 * (series_25 * t163 + z_2 * t178)
    t180 = series_28 * t163 + z_2 * (series_27 * t163 + z_2 * t179)
    t181 = series_30 * t163 + z_2 * (series_29 * t163 + z_2 * t180)
    t182 = t78 * t170
    t183 = -(t182 + t173 * t134)
    t184 = t43 * d_k_d_rise + k_2 * t173
    t185 = where(t40, series_31 * t177 + W * t181, t183 + (t82 * (-0.5 * t172) + t184 * t135))
    t186 = t55 * (t51 * t161 + t35 * (m_1 * t185)) + t52 * t54
    d_vertical_reaction_d_rise = t_s * d_thrust_d_rise + H * t186
    t187 = t_s * t186
    d_springing_force_d_rise = t57 * d_thrust_d_rise + H * (t96 * (t187 + t187))
    d_springing_angle_d_rise = t97 * t186
    t188 = t58 * t163
    t189 = series_32 * t188 + z_x * (4.110317623312165e-19 * t188)
    t190 = series_34 * t188 + z_x * (series_33 * t188 + z_x * t189)
    t191 = series_36 * t188 + z_x * (series_35 * t188 + z_x * t190)
    t192 = series_38 * t188 + z_x * (series_37 * t188 + z_x * t191)
    t193 = decay_3 * (decay_3 * (t63 * d_k_d_rise))
    t194 = t193 + t193
    t195 = t67 * (t66 * d_k_d_rise)
    t196 = (t44 * t173 + t43 * t175) * t136
    t197 = t71 * (t67 * -t194 + t65 * t195) + t68 * (-0.5 * t196)
    t198 = t73 * (t58 * t175) + t72 * (-0.5 * (t70 * t170 + decay_2 * t196))
    t199 = where(t60, t62 * t192 + series_39 * (t61 * t177), t197 + t198)
    d_ordinate_d_rise = t75 * t162 + t38 * (m_1 * t199)
    d_height_d_rise = 1.0 - d_ordinate_d_rise
    t200 = series_40 * t188 + z_x * (8.22063524662433e-18 * t188)
    t201 = series_42 * t188 + z_x * (series_41 * t188 + z_x * t200)
    t202 = series_44 * t188 + z_x * (series_43 * t188 + z_x * t201)
    t203 = series_46 * t188 + z_x * (series_45 * t188 + z_x * t202)
    t204 = t173 * t137
    t205 = t83 * (t80 * t195 + t67 * t194) + t81 * (-0.5 * (t184 * t138))
    t206 = where(t60, t77 * t203 + series_47 * (t76 * t177), -(position * (t182 + decay_2 * t204)) + t205)
    t207 = t86 * (m_1 * t206) + t85 * (t55 * t161 + t35 * t54)
    d_angle_d_rise = t98 * t207
    t208 = t90 * (t88 * t192 + series_39 * (t87 * t163)) + t89 * (t59 * t177)
    t209 = t92 * t204 + t78 * (t91 * t195 + t67 * (0.5 * t194))
    d_load_d_rise = crown_load * (m_1 * where(t60, t208, t183 + t209))
    t210 = t * t207
    d_axial_force_d_rise = t95 * d_thrust_d_rise + H * (t99 * (t210 + t210))
    return d_thrust_d_rise, d_k_d_rise, d_vertical_reaction_d_rise, d_springing_force_d_rise, d_springing_angle_d_rise, d_ordinate_d_rise, d_height_d_rise, d_angle_d_rise, d_load_d_rise, d_axial_force_d_rise


@stage
def stage_4(rise: Any, crown_load: Any, position: Any, m: Any, t2: Any, t4: Any, t5: Any, r: Any, t9: Any, m_1: Any, per_rise_2: Any, sqrt_r: Any, sigma: Any, t35: Any, t36: Any, t37: Any, t38: Any, t39: Any, H: Any, z_2: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, k_2: Any, decay_2: Any, t43: Any, t44: Any, W: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, t50: Any, t51: Any, t55: Any, t_s: Any, t57: Any, t58: Any, t59: Any, z_x: Any, t61: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, t62: Any, t63: Any, decay_3: Any, t65: Any, t66: Any, t67: Any, t68: Any, t70: Any, t71: Any, t72: Any, t73: Any, t74: Any, t75: Any, t76: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, t77: Any, t78: Any, t80: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any, t86: Any, t: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any, t93: Any, t95: Any, t96: Any, t97: Any, t98: Any, t99: Any, t100: Any, t101: Any, t102: Any, t103: Any, t104: Any, t105: Any, t106: Any, t107: Any, t108: Any, t109: Any, t110: Any, t111: Any, t112: Any, t113: Any, t114: Any, t115: Any, t116: Any, t129: Any, t131: Any, t132: Any, t133: Any, t134: Any, t135: Any, t136: Any, t137: Any, t138: Any, t139: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives d thrust/d crown_load, d
    vertical_reaction/d crown_load, d springing_force/d crown_load, d springing_angle/d crown_load, d k/d
    crown_load, d ordinate/d crown_load, d height/d crown_load, d angle/d crown_load, d load/d crown_load, d
    axial_force/d crown_load.

    336 operations.
    """
    t3 = t2 > 0.0
    t40 = z_2 < 1.0
    t60 = z_x < 1.0
    t211 = m * t139
    t212 = t5 * where(t3, 0.0, -1.0) + t4 * (t139 / crown_load)
    t213 = t35 * t212
    t214 = t103 * t213 + z_2 * (8.836767599073669e-20 * t213)
    t215 = z_2 * (t105 * t213 + z_2 * (t104 * t213 + z_2 * t214))
    t216 = t108 * t213 + z_2 * (t107 * t213 + z_2 * (t106 * t213 + t215))
    t217 = z_2 * (t110 * t213 + z_2 * (t109 * t213 + z_2 * t216))
    t218 = t113 * t213 + z_2 * (t112 * t213 + z_2 * (t111 * t213 + t217))
    t219 = sigma * (t102 * t212)
    t220 = decay_2 * -t219
    t221 = decay_2 * t220
    t222 = k_2 * t219
    t223 = t78 * (-0.5 * (t44 * t220 + decay_2 * (t222 + t222)))
    t224 = per_rise_2 * (t223 + t129 * (0.5 * (t221 + t221) - t220))
    t225 = t116 * (t9 * t211 + t101 * t212) + t224 - (t9 * where(t3, t212 - t211, 0.0) + t100 * t212)
    t226 = where(t40, t115 * t218 + t114 * (t35 * t211), t225)
    t227 = -(t226 / t131)
    t228 = sigma * t227
    t229 = t228 + t228
    t230 = rise * t229
    d_thrust_d_crown_load = t36 * t39 + t37 * (t132 * t230)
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
    t244 = t78 * (t44 * t238 + decay_2 * t243) + t133 * t241
    t245 = where(t40, t237, t244)
    t246 = series_24 * t231 + z_2 * (8.22063524662433e-18 * t231)
    t247 = series_26 * t231 + z_2 * (series_25 * t231 + z_2 * t246)
    t248 = series_28 * t231 + z_2 * (series_27 * t231 + z_2 * t247)
    t249 = series_30 * t231 + z_2 * (series_29 * t231 + z_2 * t248)
    t250 = t78 * t238
    t251 = -(t250 + t134 * t241)
    t252 = t43 * d_k_d_crown_load + k_2 * t241
    t253 = where(t40, series_31 * t245 + W * t249, t251 + (t82 * (-0.5 * t240) + t135 * t252))
    t254 = t55 * (t51 * t229 + t35 * (t50 * t211 + m_1 * t253))
    d_vertical_reaction_d_crown_load = t_s * d_thrust_d_crown_load + H * t254
    t255 = t_s * t254
    d_springing_force_d_crown_load = t57 * d_thrust_d_crown_load + H * (t96 * (t255 + t255))
    d_springing_angle_d_crown_load = t97 * t254
    t256 = t58 * t231
    t257 = series_32 * t256 + z_x * (4.110317623312165e-19 * t256)
    t258 = series_34 * t256 + z_x * (series_33 * t256 + z_x * t257)
    t259 = series_36 * t256 + z_x * (series_35 * t256 + z_x * t258)
    t260 = series_38 * t256 + z_x * (series_37 * t256 + z_x * t259)
    t261 = decay_3 * (decay_3 * (t63 * d_k_d_crown_load))
    t262 = t261 + t261
    t263 = t67 * (t66 * d_k_d_crown_load)
    t264 = t136 * (t44 * t241 + t43 * t243)
    t265 = t71 * (t67 * -t262 + t65 * t263) + t68 * (-0.5 * t264)
    t266 = t73 * (t58 * t243) + t72 * (-0.5 * (t70 * t238 + decay_2 * t264))
    t267 = where(t60, t62 * t260 + series_39 * (t61 * t245), t265 + t266)
    d_ordinate_d_crown_load = t75 * t230 + t38 * (t74 * t211 + m_1 * t267)
    d_height_d_crown_load = -d_ordinate_d_crown_load
    t268 = series_40 * t256 + z_x * (8.22063524662433e-18 * t256)
    t269 = series_42 * t256 + z_x * (series_41 * t256 + z_x * t268)
    t270 = series_44 * t256 + z_x * (series_43 * t256 + z_x * t269)
    t271 = series_46 * t256 + z_x * (series_45 * t256 + z_x * t270)
    t272 = t137 * t241
    t273 = t83 * (t80 * t263 + t67 * t262) + t81 * (-0.5 * (t138 * t252))
    t274 = where(t60, t77 * t271 + series_47 * (t76 * t245), -(position * (t250 + decay_2 * t272)) + t273)
    t275 = t86 * (t84 * t211 + m_1 * t274) + t85 * (t55 * t229)
    d_angle_d_crown_load = t98 * t275
    t276 = t90 * (t88 * t260 + series_39 * (t87 * t231)) + t89 * (t59 * t245)
    t277 = t92 * t272 + t78 * (t91 * t263 + t67 * (0.5 * t262))
    t278 = crown_load * (t93 * t211 + m_1 * where(t60, t276, t251 + t277))
    d_load_d_crown_load = 1.0 + m_1 * t93 + t278
    t279 = t * t275
    d_axial_force_d_crown_load = t95 * d_thrust_d_crown_load + H * (t99 * (t279 + t279))
    return d_thrust_d_crown_load, d_k_d_crown_load, d_vertical_reaction_d_crown_load, d_springing_force_d_crown_load, d_springing_angle_d_crown_load, d_ordinate_d_crown_load, d_height_d_crown_load, d_angle_d_crown_load, d_load_d_crown_load, d_axial_force_d_crown_load


@stage
def stage_5(rise: Any, crown_load: Any, position: Any, t2: Any, t5: Any, r: Any, t9: Any, m_1: Any, per_rise_2: Any, sqrt_r: Any, sigma: Any, t35: Any, t37: Any, t38: Any, H: Any, z_2: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, k_2: Any, decay_2: Any, t43: Any, t44: Any, W: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, t50: Any, t51: Any, t55: Any, t_s: Any, t57: Any, t58: Any, t59: Any, z_x: Any, t61: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, t62: Any, t63: Any, decay_3: Any, t65: Any, t66: Any, t67: Any, t68: Any, t70: Any, t71: Any, t72: Any, t73: Any, t74: Any, t75: Any, t76: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, t77: Any, t78: Any, t80: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any, t86: Any, t: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any, t93: Any, t95: Any, t96: Any, t97: Any, t98: Any, t99: Any, t100: Any, t101: Any, t102: Any, t103: Any, t104: Any, t105: Any, t106: Any, t107: Any, t108: Any, t109: Any, t110: Any, t111: Any, t112: Any, t113: Any, t114: Any, t115: Any, t116: Any, t129: Any, t131: Any, t132: Any, t133: Any, t134: Any, t135: Any, t136: Any, t137: Any, t138: Any, t139: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives d thrust/d springing_load, d
    vertical_reaction/d springing_load, d springing_force/d springing_load, d springing_angle/d springing_load, d
    k/d springing_load, d ordinate/d springing_load, d height/d springing_load, d angle/d springing_load, d load/d
    springing_load, d axial_force/d springing_load.

    327 operations.
    """
    t3 = t2 > 0.0
    t40 = z_2 < 1.0
    t60 = z_x < 1.0
    t280 = t5 * where(t3, 0.0, 1.0)
    t281 = t35 * t280
    t282 = t103 * t281 + z_2 * (8.836767599073669e-20 * t281)
    t283 = z_2 * (t105 * t281 + z_2 * (t104 * t281 + z_2 * t282))
    t284 = t108 * t281 + z_2 * (t107 * t281 + z_2 * (t106 * t281 + t283))
    t285 = z_2 * (t110 * t281 + z_2 * (t109 * t281 + z_2 * t284))
    t286 = t113 * t281 + z_2 * (t112 * t281 + z_2 * (t111 * t281 + t285))
    t287 = sigma * (t102 * t280)
    t288 = decay_2 * -t287
    t289 = decay_2 * t288
    t290 = k_2 * t287
    t291 = t78 * (-0.5 * (t44 * t288 + decay_2 * (t290 + t290)))
    t292 = per_rise_2 * (t291 + t129 * (0.5 * (t289 + t289) - t288))
    t293 = t116 * (t5 * t9 + t101 * t280) + t292 - (t9 * where(t3, t139 + t280, 0.0) + t100 * t280)
    t294 = where(t40, t115 * t286 + t114 * (t5 * t35), t293)
    t295 = -(t294 / t131)
    t296 = sigma * t295
    t297 = t296 + t296
    t298 = rise * t297
    d_thrust_d_springing_load = t37 * (t132 * t298)
    t299 = t281 + r * t297
    t300 = series_13 * t299 + z_2 * (6.419053755473761e-18 * t299)
    t301 = series_15 * t299 + z_2 * (series_14 * t299 + z_2 * t300)
    t302 = series_17 * t299 + z_2 * (series_16 * t299 + z_2 * t301)
    t303 = series_19 * t299 + z_2 * (series_18 * t299 + z_2 * t302)
    t304 = series_21 * t299 + z_2 * (series_20 * t299 + z_2 * t303)
    t305 = series_23 * t299 + z_2 * (series_22 * t299 + z_2 * t304)
    d_k_d_springing_load = t287 + sqrt_r * t295
    t306 = decay_2 * -d_k_d_springing_load
    t307 = decay_2 * t306
    t308 = t307 + t307
    t309 = 0.5 * t308 - t306
    t310 = k_2 * d_k_d_springing_load
    t311 = t310 + t310
    t312 = t78 * (t44 * t306 + decay_2 * t311) + t133 * t309
    t313 = where(t40, t305, t312)
    t314 = series_24 * t299 + z_2 * (8.22063524662433e-18 * t299)
    t315 = series_26 * t299 + z_2 * (series_25 * t299 + z_2 * t314)
    t316 = series_28 * t299 + z_2 * (series_27 * t299 + z_2 * t315)
    t317 = series_30 * t299 + z_2 * (series_29 * t299 + z_2 * t316)
    t318 = t78 * t306
    t319 = -(t318 + t134 * t309)
    t320 = t43 * d_k_d_springing_load + k_2 * t309
    t321 = where(t40, series_31 * t313 + W * t317, t319 + (t82 * (-0.5 * t308) + t135 * t320))
    t322 = t55 * (t51 * t297 + t35 * (t5 * t50 + m_1 * t321))
    d_vertical_reaction_d_springing_load = t_s * d_thrust_d_springing_load + H * t322
    t323 = t_s * t322
    d_springing_force_d_springing_load = t57 * d_thrust_d_springing_load + H * (t96 * (t323 + t323))
    d_springing_angle_d_springing_load = t97 * t322
    t324 = t58 * t299
    t325 = series_32 * t324 + z_x * (4.110317623312165e-19 * t324)
    t326 = series_34 * t324 + z_x * (series_33 * t324 + z_x * t325)
    t327 = series_36 * t324 + z_x * (series_35 * t324 + z_x * t326)
    t328 = series_38 * t324 + z_x * (series_37 * t324 + z_x * t327)
    t329 = decay_3 * (decay_3 * (t63 * d_k_d_springing_load))
    t330 = t329 + t329
    t331 = t67 * (t66 * d_k_d_springing_load)
    t332 = t136 * (t44 * t309 + t43 * t311)
    t333 = t71 * (t67 * -t330 + t65 * t331) + t68 * (-0.5 * t332)
    t334 = t73 * (t58 * t311) + t72 * (-0.5 * (t70 * t306 + decay_2 * t332))
    t335 = where(t60, t62 * t328 + series_39 * (t61 * t313), t333 + t334)
    d_ordinate_d_springing_load = t75 * t298 + t38 * (t5 * t74 + m_1 * t335)
    d_height_d_springing_load = -d_ordinate_d_springing_load
    t336 = series_40 * t324 + z_x * (8.22063524662433e-18 * t324)
    t337 = series_42 * t324 + z_x * (series_41 * t324 + z_x * t336)
    t338 = series_44 * t324 + z_x * (series_43 * t324 + z_x * t337)
    t339 = series_46 * t324 + z_x * (series_45 * t324 + z_x * t338)
    t340 = t137 * t309
    t341 = t83 * (t80 * t331 + t67 * t330) + t81 * (-0.5 * (t138 * t320))
    t342 = where(t60, t77 * t339 + series_47 * (t76 * t313), -(position * (t318 + decay_2 * t340)) + t341)
    t343 = t86 * (t5 * t84 + m_1 * t342) + t85 * (t55 * t297)
    d_angle_d_springing_load = t98 * t343
    t344 = t90 * (t88 * t328 + series_39 * (t87 * t299)) + t89 * (t59 * t313)
    t345 = t92 * t340 + t78 * (t91 * t331 + t67 * (0.5 * t330))
    d_load_d_springing_load = crown_load * (t5 * t93 + m_1 * where(t60, t344, t319 + t345))
    t346 = t * t343
    d_axial_force_d_springing_load = t95 * d_thrust_d_springing_load + H * (t99 * (t346 + t346))
    return d_thrust_d_springing_load, d_k_d_springing_load, d_vertical_reaction_d_springing_load, d_springing_force_d_springing_load, d_springing_angle_d_springing_load, d_ordinate_d_springing_load, d_height_d_springing_load, d_angle_d_springing_load, d_load_d_springing_load, d_axial_force_d_springing_load


@stage
def stage_6(rise: Any, crown_load: Any, position: Any, t2: Any, t5: Any, r: Any, t9: Any, m_1: Any, per_rise_2: Any, sqrt_r: Any, sigma: Any, t35: Any, t37: Any, t38: Any, H: Any, z_2: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, k_2: Any, decay_2: Any, t43: Any, t44: Any, W: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, t51: Any, t55: Any, t_s: Any, t57: Any, t58: Any, t59: Any, z_x: Any, t61: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, t62: Any, t63: Any, decay_3: Any, t65: Any, t66: Any, t67: Any, t68: Any, t70: Any, t71: Any, t72: Any, t73: Any, t75: Any, t76: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, t77: Any, t78: Any, t80: Any, t81: Any, t82: Any, t83: Any, t85: Any, t86: Any, t: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any, t95: Any, t96: Any, t97: Any, t98: Any, t99: Any, t100: Any, t101: Any, t102: Any, t103: Any, t104: Any, t105: Any, t106: Any, t107: Any, t108: Any, t109: Any, t110: Any, t111: Any, t112: Any, t113: Any, t115: Any, t116: Any, t129: Any, t131: Any, t132: Any, t133: Any, t134: Any, t135: Any, t136: Any, t137: Any, t138: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives d thrust/d unit_weight, d
    vertical_reaction/d unit_weight, d springing_force/d unit_weight, d springing_angle/d unit_weight, d k/d
    unit_weight, d ordinate/d unit_weight, d height/d unit_weight, d angle/d unit_weight, d load/d unit_weight, d
    axial_force/d unit_weight.

    313 operations.
    """
    t3 = t2 > 0.0
    t40 = z_2 < 1.0
    t60 = z_x < 1.0
    t347 = t5 * where(t3, rise, 0.0)
    t348 = t35 * t347
    t349 = t103 * t348 + z_2 * (8.836767599073669e-20 * t348)
    t350 = z_2 * (t105 * t348 + z_2 * (t104 * t348 + z_2 * t349))
    t351 = t108 * t348 + z_2 * (t107 * t348 + z_2 * (t106 * t348 + t350))
    t352 = z_2 * (t110 * t348 + z_2 * (t109 * t348 + z_2 * t351))
    t353 = t113 * t348 + z_2 * (t112 * t348 + z_2 * (t111 * t348 + t352))
    t354 = sigma * (t102 * t347)
    t355 = decay_2 * -t354
    t356 = decay_2 * t355
    t357 = k_2 * t354
    t358 = t78 * (-0.5 * (t44 * t355 + decay_2 * (t357 + t357)))
    t359 = per_rise_2 * (t358 + t129 * (0.5 * (t356 + t356) - t355))
    t360 = t116 * (t101 * t347) + t359 - (t9 * where(t3, t347, 0.0) + t100 * t347)
    t361 = -(where(t40, t115 * t353, t360) / t131)
    t362 = sigma * t361
    t363 = t362 + t362
    t364 = rise * t363
    d_thrust_d_unit_weight = t37 * (t132 * t364)
    t365 = t348 + r * t363
    t366 = series_13 * t365 + z_2 * (6.419053755473761e-18 * t365)
    t367 = series_15 * t365 + z_2 * (series_14 * t365 + z_2 * t366)
    t368 = series_17 * t365 + z_2 * (series_16 * t365 + z_2 * t367)
    t369 = series_19 * t365 + z_2 * (series_18 * t365 + z_2 * t368)
    t370 = series_21 * t365 + z_2 * (series_20 * t365 + z_2 * t369)
    t371 = series_23 * t365 + z_2 * (series_22 * t365 + z_2 * t370)
    d_k_d_unit_weight = t354 + sqrt_r * t361
    t372 = decay_2 * -d_k_d_unit_weight
    t373 = decay_2 * t372
    t374 = t373 + t373
    t375 = 0.5 * t374 - t372
    t376 = k_2 * d_k_d_unit_weight
    t377 = t376 + t376
    t378 = t78 * (t44 * t372 + decay_2 * t377) + t133 * t375
    t379 = where(t40, t371, t378)
    t380 = series_24 * t365 + z_2 * (8.22063524662433e-18 * t365)
    t381 = series_26 * t365 + z_2 * (series_25 * t365 + z_2 * t380)
    t382 = series_28 * t365 + z_2 * (series_27 * t365 + z_2 * t381)
    t383 = series_30 * t365 + z_2 * (series_29 * t365 + z_2 * t382)
    t384 = t78 * t372
    t385 = -(t384 + t134 * t375)
    t386 = t43 * d_k_d_unit_weight + k_2 * t375
    t387 = where(t40, series_31 * t379 + W * t383, t385 + (t82 * (-0.5 * t374) + t135 * t386))
    t388 = t55 * (t51 * t363 + t35 * (m_1 * t387))
    d_vertical_reaction_d_unit_weight = t_s * d_thrust_d_unit_weight + H * t388
    t389 = t_s * t388
    d_springing_force_d_unit_weight = t57 * d_thrust_d_unit_weight + H * (t96 * (t389 + t389))
    d_springing_angle_d_unit_weight = t97 * t388
    t390 = t58 * t365
    t391 = series_32 * t390 + z_x * (4.110317623312165e-19 * t390)
    t392 = series_34 * t390 + z_x * (series_33 * t390 + z_x * t391)
    t393 = series_36 * t390 + z_x * (series_35 * t390 + z_x * t392)
    t394 = series_38 * t390 + z_x * (series_37 * t390 + z_x * t393)
    t395 = decay_3 * (decay_3 * (t63 * d_k_d_unit_weight))
    t396 = t395 + t395
    t397 = t67 * (t66 * d_k_d_unit_weight)
    t398 = t136 * (t44 * t375 + t43 * t377)
    t399 = t71 * (t67 * -t396 + t65 * t397) + t68 * (-0.5 * t398)
    t400 = t73 * (t58 * t377) + t72 * (-0.5 * (t70 * t372 + decay_2 * t398))
    t401 = where(t60, t62 * t394 + series_39 * (t61 * t379), t399 + t400)
    d_ordinate_d_unit_weight = t75 * t364 + t38 * (m_1 * t401)
    d_height_d_unit_weight = -d_ordinate_d_unit_weight
    t402 = series_40 * t390 + z_x * (8.22063524662433e-18 * t390)
    t403 = series_42 * t390 + z_x * (series_41 * t390 + z_x * t402)
    t404 = series_44 * t390 + z_x * (series_43 * t390 + z_x * t403)
    t405 = series_46 * t390 + z_x * (series_45 * t390 + z_x * t404)
    t406 = t137 * t375
    t407 = t83 * (t80 * t397 + t67 * t396) + t81 * (-0.5 * (t138 * t386))
    t408 = where(t60, t77 * t405 + series_47 * (t76 * t379), -(position * (t384 + decay_2 * t406)) + t407)
    t409 = t86 * (m_1 * t408) + t85 * (t55 * t363)
    d_angle_d_unit_weight = t98 * t409
    t410 = t90 * (t88 * t394 + series_39 * (t87 * t365)) + t89 * (t59 * t379)
    t411 = t92 * t406 + t78 * (t91 * t397 + t67 * (0.5 * t396))
    d_load_d_unit_weight = crown_load * (m_1 * where(t60, t410, t385 + t411))
    t412 = t * t409
    d_axial_force_d_unit_weight = t95 * d_thrust_d_unit_weight + H * (t99 * (t412 + t412))
    return d_thrust_d_unit_weight, d_k_d_unit_weight, d_vertical_reaction_d_unit_weight, d_springing_force_d_unit_weight, d_springing_angle_d_unit_weight, d_ordinate_d_unit_weight, d_height_d_unit_weight, d_angle_d_unit_weight, d_load_d_unit_weight, d_axial_force_d_unit_weight


@stage
def stage_7(crown_load: Any, position: Any, m_1: Any, t38: Any, H: Any, z_2: Any, k_2: Any, t41: Any, t44: Any, W: Any, t58: Any, z_x: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, t62: Any, decay_3: Any, t65: Any, t67: Any, t71: Any, t73: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, t77: Any, t78: Any, t79: Any, t80: Any, t83: Any, t86: Any, t: Any, t88: Any, t89: Any, t90: Any, t91: Any, t98: Any, t99: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives d ordinate/d position, d
    height/d position, d angle/d position, d load/d position, d axial_force/d position.

    109 operations.
    """
    t60 = z_x < 1.0
    t413 = position + position
    t414 = 0.5 * t413
    t415 = z_2 * t413
    t416 = t58 * t413
    t417 = series_32 * t415 + z_x * (4.110317623312165e-19 * t415)
    t418 = series_34 * t415 + z_x * (series_33 * t415 + z_x * t417)
    t419 = series_36 * t415 + z_x * (series_35 * t415 + z_x * t418)
    t420 = series_38 * t415 + z_x * (series_37 * t415 + z_x * t419)
    t421 = decay_3 * (t41 * decay_3)
    t422 = t421 + t421
    t423 = k_2 * t67
    t424 = t71 * (t67 * -t422 + t65 * t423) + t73 * (t44 * t413)
    t425 = where(t60, t62 * t420 + series_39 * (W * (t416 + t416)), t424)
    d_ordinate_d_position = t38 * (t414 + m_1 * t425)
    d_height_d_position = -d_ordinate_d_position
    t426 = series_40 * t415 + z_x * (8.22063524662433e-18 * t415)
    t427 = series_42 * t415 + z_x * (series_41 * t415 + z_x * t426)
    t428 = series_44 * t415 + z_x * (series_43 * t415 + z_x * t427)
    t429 = series_46 * t415 + z_x * (series_45 * t415 + z_x * t428)
    t430 = t77 * t429 + series_47 * (W * (t58 + position * t413))
    t431 = where(t60, t430, -t79 + t83 * (t80 * t423 + t67 * t422))
    t432 = t86 * (1.0 + m_1 * t431)
    d_angle_d_position = t98 * t432
    t433 = t90 * (t88 * t420 + series_39 * (z_2 * (2.0 * t413)))
    t434 = where(t60, t433 + t89 * (W * t414), t78 * (t91 * t423 + t67 * (0.5 * t422)))
    d_load_d_position = crown_load * (m_1 * t434)
    t435 = t * t432
    d_axial_force_d_position = H * (t99 * (t435 + t435))
    return d_ordinate_d_position, d_height_d_position, d_angle_d_position, d_load_d_position, d_axial_force_d_position
