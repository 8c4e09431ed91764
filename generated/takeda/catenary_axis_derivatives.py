# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of catenary_axis.

takeda: eq. 5, eq. 6, eq. 7, eq. 8.
E. Takeda, New formula for the axial line of the transformed catenary arch (report 1), presented to the fifth annual
conference of the Japan Society of Civil Engineers, Nagoya, 1950

catenary_axis_derivatives.stages.json chains the stages.
"""

from typing import Any
from numpy import nan
from ..elementary import NEWTON_LIMIT, newton_start, newton_step, exp, log
from ..lanes import any_lane, sqrt, stage, where


@stage
def stage_1(load_ratio: Any, rise_to_load: Any, position: Any) -> Any:
    """Varies with load_ratio, rise_to_load, position.

    383 operations.
    """
    t1 = where(load_ratio < 1.0, 1.0, load_ratio)
    low = 12.0 / (5.0 + t1)
    t2 = log(2.0 * t1)
    difference = rise_to_load - load_ratio
    nu = 1.0 + difference
    t3 = 1.0 / rise_to_load
    t4 = (t2 * t2 + 2.0 * where(nu < 0.0, 0.0, nu)) * t3
    high = where(t4 > 2.4, 2.4, t4)
    b = 6.0 - nu
    t5 = b > 0.0
    total = sqrt(b * b + 24.0 * rise_to_load) + abs(b)
    t6 = where(t5, 24.0, total) * where(t5, 1.0 / total, t3)
    t7 = where((high < t6) | (high != high), high, t6)
    m_1 = -1.0 + load_ratio
    per_rise = nu * t3
    per_rise_2 = m_1 / rise_to_load
    sqrt_r = sqrt(rise_to_load)
    t8 = -sqrt_r
    sigma_trial, lower, upper, searching = newton_start(sqrt(where((t7 < low) | (low != low), low, t7)), 0.5 * where(low > 1.0, 1.0, low), 2.0, load_ratio)
    for _ in range(NEWTON_LIMIT):
        t9 = sigma_trial * sigma_trial
        z = rise_to_load * t9
        t10 = z < 1.0
        t11 = 0.5 * t9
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
        weight = t9 * m_1
        k = sigma_trial * sqrt_r
        decay = exp(-k)
        t12 = 0.5 + (0.5 * (decay * decay) - decay)
        t13 = k * k
        rate = -0.5 * (decay * t13) / t12
        t14 = where(t10, series_12 * weight + (-1.0 + t11), per_rise_2 * rate + (t11 - per_rise))
        t15 = sigma_trial + sigma_trial
        t16 = rise_to_load * t15
        t17 = 0.5 * t15
        t18 = z * (series * t16 + z * (8.836767599073669e-20 * t16))
        t19 = z * (series_3 * t16 + z * (series_2 * t16 + t18))
        t20 = z * (series_5 * t16 + z * (series_4 * t16 + t19))
        t21 = z * (series_7 * t16 + z * (series_6 * t16 + t20))
        t22 = z * (series_9 * t16 + z * (series_8 * t16 + t21))
        t23 = weight * (series_11 * t16 + z * (series_10 * t16 + t22))
        t24 = decay * t8
        t25 = decay * t24
        t26 = sqrt_r * k
        t27 = -0.5 * (t13 * t24 + decay * (t26 + t26)) * (1.0 / t12)
        t28 = per_rise_2 * (t27 + (0.5 * (t25 + t25) - t24) * (-rate / t12))
        t29 = where(t10, t17 + (t23 + series_12 * (m_1 * t15)), t17 + t28)
        sigma_trial, lower, upper, searching = newton_step(sigma_trial, lower, upper, searching, t14 / t29)
        if not any_lane(searching):
            break
    sigma = where(searching, nan, sigma_trial)
    k_2 = sqrt_r * sigma
    t30 = sigma * sigma
    t31 = position * position
    t32 = 0.5 * t31
    z_2 = rise_to_load * t30
    z_x = t31 * z_2
    t33 = z_x < 1.0
    t34 = t31 * t31
    t35 = z_2 < 1.0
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
    t36 = -k_2
    decay_2 = exp(t36)
    t37 = 0.5 + (0.5 * (decay_2 * decay_2) - decay_2)
    t38 = k_2 * k_2
    t39 = decay_2 * t38
    t40 = t39 / t37
    W = where(t35, 2.0 + z_2 * series_23, t40)
    series_24 = 1.5619206968586225e-16 + 4.110317623312165e-19 * z_x
    series_25 = 4.779477332387385e-14 + z_x * series_24
    series_26 = 1.1470745597729725e-11 + z_x * series_25
    series_27 = 2.08767569878681e-09 + z_x * series_26
    series_28 = 2.755731922398589e-07 + z_x * series_27
    series_29 = 2.48015873015873e-05 + z_x * series_28
    series_30 = 0.001388888888888889 + z_x * series_29
    series_31 = 0.041666666666666664 + z_x * series_30
    t41 = t34 * W
    t42 = -position
    decay_3 = exp(k_2 * t42)
    t43 = decay_3 * decay_3
    t44 = -1.0 - t43
    t45 = -1.0 + position
    t46 = exp(k_2 * t45)
    t47 = t44 * t46
    t48 = t37 * t38
    t49 = 1.0 / t48
    t50 = -0.5 * t49
    t51 = 2.0 + t31 * t38
    t52 = -0.5 * (decay_2 * t49)
    t53 = where(t33, series_31 * t41, t47 * t50 + t51 * t52)
    t54 = t32 + m_1 * t53
    t55 = position * t31
    series_32 = 2.8114572543455206e-15 + 8.22063524662433e-18 * z_x
    series_33 = 7.647163731819816e-13 + z_x * series_32
    series_34 = 1.6059043836821613e-10 + z_x * series_33
    series_35 = 2.505210838544172e-08 + z_x * series_34
    series_36 = 2.7557319223985893e-06 + z_x * series_35
    series_37 = 0.0001984126984126984 + z_x * series_36
    series_38 = 0.008333333333333333 + z_x * series_37
    series_39 = 0.16666666666666666 + z_x * series_38
    t56 = W * t55
    t57 = 1.0 / t37
    t58 = decay_2 * t57
    t59 = -1.0 + t43
    t60 = t46 * t59
    t61 = k_2 * t37
    t62 = 1.0 / t61
    t63 = -0.5 * t62
    t64 = where(t33, series_39 * t56, -(position * t58) + t60 * t63)
    t65 = position + m_1 * t64
    t66 = 2.0 * t31
    t67 = z_2 * t66
    t68 = 1.0 + series_31 * t67
    t69 = t32 * W
    t70 = -(decay_2 / t37)
    t71 = 0.5 + 0.5 * t43
    t72 = t46 * t71
    t73 = -3.2095268777368804e-18 + 8.836767599073669e-20 * z_2
    t74 = 1.1568905939556482e-16 + z_2 * t73
    t75 = -4.1322505272603176e-15 + z_2 * t74
    t76 = 1.4596305495672335e-13 + z_2 * t75
    t77 = -5.084520444483875e-12 + z_2 * t76
    t78 = 1.7397297489890083e-10 + z_2 * t77
    t79 = -5.812609152556243e-09 + z_2 * t78
    t80 = 1.8789081289081288e-07 + z_2 * t79
    t81 = -5.787037037037037e-06 + z_2 * t80
    t82 = 0.00016534391534391533 + z_2 * t81
    t83 = -0.004166666666666667 + z_2 * t82
    t84 = 0.08333333333333333 + z_2 * t83
    t85 = m_1 * t30
    t86 = -0.5 * t39 / t37
    t87 = sigma + sigma
    t88 = rise_to_load * t87
    t89 = 0.5 * t87
    t90 = z_2 * (t73 * t88 + z_2 * (8.836767599073669e-20 * t88))
    t91 = t76 * t88 + z_2 * (t75 * t88 + z_2 * (t74 * t88 + t90))
    t92 = z_2 * (t78 * t88 + z_2 * (t77 * t88 + z_2 * t91))
    t93 = t81 * t88 + z_2 * (t80 * t88 + z_2 * (t79 * t88 + t92))
    t94 = t85 * (t83 * t88 + z_2 * (t82 * t88 + z_2 * t93))
    t95 = t8 * decay_2
    t96 = decay_2 * t95
    t97 = sqrt_r * k_2
    t98 = t57 * (-0.5 * (t38 * t95 + decay_2 * (t97 + t97)))
    t99 = -t86 / t37
    t100 = per_rise_2 * (t98 + (0.5 * (t96 + t96) - t95) * t99)
    t101 = where(t35, t89 + (t94 + t84 * (m_1 * t87)), t89 + t100)
    t102 = -t40 / t37
    t103 = -t49 / t48
    t104 = -t57 / t37
    t105 = -t62 / t61
    t106 = t70 / t37
    t107 = -(1.0 / t30) / t30
    return nu, t3, m_1, per_rise_2, sqrt_r, sigma, k_2, t30, t31, t32, z_2, z_x, t34, series_13, series_14, series_15, series_16, series_17, series_18, series_19, series_20, series_21, series_22, series_23, t36, decay_2, t37, t38, W, series_24, series_25, series_26, series_27, series_28, series_29, series_30, series_31, t41, t42, decay_3, t44, t45, t46, t47, t49, t50, t51, t52, t53, t54, t55, series_32, series_33, series_34, series_35, series_36, series_37, series_38, series_39, t56, t57, t58, t59, t60, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82, t83, t84, t85, t86, t99, t101, t102, t103, t104, t105, t106, t107


@stage
def stage_2(rise_to_load: Any, position: Any, t3: Any, m_1: Any, sqrt_r: Any, sigma: Any, k_2: Any, t30: Any, t31: Any, t32: Any, z_2: Any, z_x: Any, t34: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, decay_2: Any, t37: Any, t38: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, t41: Any, t42: Any, decay_3: Any, t44: Any, t45: Any, t46: Any, t47: Any, t49: Any, t50: Any, t51: Any, t52: Any, t53: Any, t54: Any, t55: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, t56: Any, t57: Any, t59: Any, t60: Any, t63: Any, t64: Any, t65: Any, t66: Any, t67: Any, t68: Any, t69: Any, t70: Any, t71: Any, t72: Any, t84: Any, t86: Any, t101: Any, t102: Any, t103: Any, t104: Any, t105: Any, t106: Any, t107: Any) -> Any:
    """Varies with load_ratio, rise_to_load, position. Gives d k/d load_ratio, d ordinate/d load_ratio, d slope/d
    load_ratio, d load/d load_ratio, d thrust_ratio/d load_ratio.

    198 operations.
    """
    t33 = z_x < 1.0
    t35 = z_2 < 1.0
    t108 = -(where(t35, t30 * t84, t3 + t3 * t86) / t101)
    d_k_d_load_ratio = sqrt_r * t108
    t109 = sigma * t108
    t110 = t109 + t109
    t111 = rise_to_load * t110
    t112 = t31 * t111
    t113 = series_13 * t111 + z_2 * (6.419053755473761e-18 * t111)
    t114 = series_15 * t111 + z_2 * (series_14 * t111 + z_2 * t113)
    t115 = series_17 * t111 + z_2 * (series_16 * t111 + z_2 * t114)
    t116 = series_19 * t111 + z_2 * (series_18 * t111 + z_2 * t115)
    t117 = series_21 * t111 + z_2 * (series_20 * t111 + z_2 * t116)
    t118 = series_23 * t111 + z_2 * (series_22 * t111 + z_2 * t117)
    t119 = decay_2 * -d_k_d_load_ratio
    t120 = decay_2 * t119
    t121 = 0.5 * (t120 + t120) - t119
    t122 = k_2 * d_k_d_load_ratio
    t123 = t122 + t122
    t124 = t57 * (t38 * t119 + decay_2 * t123) + t121 * t102
    t125 = where(t35, t118, t124)
    t126 = series_24 * t112 + z_x * (4.110317623312165e-19 * t112)
    t127 = series_26 * t112 + z_x * (series_25 * t112 + z_x * t126)
    t128 = series_28 * t112 + z_x * (series_27 * t112 + z_x * t127)
    t129 = series_30 * t112 + z_x * (series_29 * t112 + z_x * t128)
    t130 = decay_3 * (decay_3 * (t42 * d_k_d_load_ratio))
    t131 = t130 + t130
    t132 = t46 * (t45 * d_k_d_load_ratio)
    t133 = (t38 * t121 + t37 * t123) * t103
    t134 = t50 * (t46 * -t131 + t44 * t132) + t47 * (-0.5 * t133)
    t135 = t52 * (t31 * t123) + t51 * (-0.5 * (t49 * t119 + decay_2 * t133))
    t136 = where(t33, t41 * t129 + series_31 * (t34 * t125), t134 + t135)
    d_ordinate_d_load_ratio = t54 * t110 + t30 * (t53 + m_1 * t136)
    t137 = series_32 * t112 + z_x * (8.22063524662433e-18 * t112)
    t138 = series_34 * t112 + z_x * (series_33 * t112 + z_x * t137)
    t139 = series_36 * t112 + z_x * (series_35 * t112 + z_x * t138)
    t140 = series_38 * t112 + z_x * (series_37 * t112 + z_x * t139)
    t141 = t121 * t104
    t142 = t57 * t119
    t143 = -0.5 * ((t37 * d_k_d_load_ratio + k_2 * t121) * t105)
    t144 = -(position * (t142 + decay_2 * t141)) + (t63 * (t59 * t132 + t46 * t131) + t60 * t143)
    t145 = where(t33, t56 * t140 + series_39 * (t55 * t125), t144)
    d_slope_d_load_ratio = t65 * t110 + t30 * (t64 + m_1 * t145)
    t146 = t69 * (t67 * t129 + series_31 * (t66 * t111)) + t68 * (t32 * t125)
    t147 = t72 * t141 + t57 * (t71 * t132 + t46 * (0.5 * t131))
    t148 = m_1 * where(t33, t146, -(t142 + t121 * t106) + t147)
    d_load_d_load_ratio = where(t33, t68 * t69, t70 + t57 * t72) + t148
    d_thrust_ratio_d_load_ratio = t110 * t107
    return d_k_d_load_ratio, d_ordinate_d_load_ratio, d_slope_d_load_ratio, d_load_d_load_ratio, d_thrust_ratio_d_load_ratio


@stage
def stage_3(rise_to_load: Any, position: Any, nu: Any, t3: Any, m_1: Any, per_rise_2: Any, sqrt_r: Any, sigma: Any, k_2: Any, t30: Any, t31: Any, t32: Any, z_2: Any, z_x: Any, t34: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, decay_2: Any, t37: Any, t38: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, t41: Any, t42: Any, decay_3: Any, t44: Any, t45: Any, t46: Any, t47: Any, t49: Any, t50: Any, t51: Any, t52: Any, t54: Any, t55: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, t56: Any, t57: Any, t59: Any, t60: Any, t63: Any, t65: Any, t66: Any, t67: Any, t68: Any, t69: Any, t71: Any, t72: Any, t73: Any, t74: Any, t75: Any, t76: Any, t77: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any, t83: Any, t85: Any, t86: Any, t99: Any, t101: Any, t102: Any, t103: Any, t104: Any, t105: Any, t106: Any, t107: Any) -> Any:
    """Varies with load_ratio, rise_to_load, position. Gives d k/d rise_to_load, d ordinate/d rise_to_load, d slope/d
    rise_to_load, d load/d rise_to_load, d thrust_ratio/d rise_to_load.

    251 operations.
    """
    t33 = z_x < 1.0
    t35 = z_2 < 1.0
    t149 = -t3
    t150 = z_2 * (t30 * t73 + z_2 * (8.836767599073669e-20 * t30))
    t151 = t30 * t76 + z_2 * (t30 * t75 + z_2 * (t30 * t74 + t150))
    t152 = z_2 * (t30 * t78 + z_2 * (t30 * t77 + z_2 * t151))
    t153 = t30 * t81 + z_2 * (t30 * t80 + z_2 * (t30 * t79 + t152))
    t154 = t85 * (t30 * t83 + z_2 * (t30 * t82 + z_2 * t153))
    t155 = sigma * (0.5 / sqrt_r)
    t156 = decay_2 * -t155
    t157 = decay_2 * t156
    t158 = k_2 * t155
    t159 = t57 * (-0.5 * (t38 * t156 + decay_2 * (t158 + t158)))
    t160 = per_rise_2 * (t159 + t99 * (0.5 * (t157 + t157) - t156))
    t161 = t86 * (per_rise_2 * t149) + t160 - (t3 + nu * (t149 / rise_to_load))
    t162 = -(where(t35, t154, t161) / t101)
    d_k_d_rise_to_load = t155 + sqrt_r * t162
    t163 = sigma * t162
    t164 = t163 + t163
    t165 = t30 + rise_to_load * t164
    t166 = t31 * t165
    t167 = series_13 * t165 + z_2 * (6.419053755473761e-18 * t165)
    t168 = series_15 * t165 + z_2 * (series_14 * t165 + z_2 * t167)
    t169 = series_17 * t165 + z_2 * (series_16 * t165 + z_2 * t168)
    t170 = series_19 * t165 + z_2 * (series_18 * t165 + z_2 * t169)
    t171 = series_21 * t165 + z_2 * (series_20 * t165 + z_2 * t170)
    t172 = series_23 * t165 + z_2 * (series_22 * t165 + z_2 * t171)
    t173 = decay_2 * -d_k_d_rise_to_load
    t174 = decay_2 * t173
    t175 = 0.5 * (t174 + t174) - t173
    t176 = k_2 * d_k_d_rise_to_load
    t177 = t176 + t176
    t178 = t57 * (t38 * t173 + decay_2 * t177) + t102 * t175
    t179 = where(t35, t172, t178)
    t180 = series_24 * t166 + z_x * (4.110317623312165e-19 * t166)
    t181 = series_26 * t166 + z_x * (series_25 * t166 + z_x * t180)
    t182 = series_28 * t166 + z_x * (series_27 * t166 + z_x * t181)
    t183 = series_30 * t166 + z_x * (series_29 * t166 + z_x * t182)
    t184 = decay_3 * (decay_3 * (t42 * d_k_d_rise_to_load))
    t185 = t184 + t184
    t186 = t46 * (t45 * d_k_d_rise_to_load)
    t187 = t103 * (t38 * t175 + t37 * t177)
    t188 = t50 * (t46 * -t185 + t44 * t186) + t47 * (-0.5 * t187)
    t189 = t52 * (t31 * t177) + t51 * (-0.5 * (t49 * t173 + decay_2 * t187))
    t190 = where(t33, t41 * t183 + series_31 * (t34 * t179), t188 + t189)
    d_ordinate_d_rise_to_load = t54 * t164 + t30 * (m_1 * t190)
    t191 = series_32 * t166 + z_x * (8.22063524662433e-18 * t166)
    t192 = series_34 * t166 + z_x * (series_33 * t166 + z_x * t191)
    t193 = series_36 * t166 + z_x * (series_35 * t166 + z_x * t192)
    t194 = series_38 * t166 + z_x * (series_37 * t166 + z_x * t193)
    t195 = t104 * t175
    t196 = t57 * t173
    t197 = -0.5 * (t105 * (t37 * d_k_d_rise_to_load + k_2 * t175))
    t198 = -(position * (t196 + decay_2 * t195)) + (t63 * (t59 * t186 + t46 * t185) + t60 * t197)
    t199 = where(t33, t56 * t194 + series_39 * (t55 * t179), t198)
    d_slope_d_rise_to_load = t65 * t164 + t30 * (m_1 * t199)
    t200 = t69 * (t67 * t183 + series_31 * (t66 * t165)) + t68 * (t32 * t179)
    t201 = t72 * t195 + t57 * (t71 * t186 + t46 * (0.5 * t185))
    d_load_d_rise_to_load = m_1 * where(t33, t200, -(t196 + t106 * t175) + t201)
    d_thrust_ratio_d_rise_to_load = t107 * t164
    return d_k_d_rise_to_load, d_ordinate_d_rise_to_load, d_slope_d_rise_to_load, d_load_d_rise_to_load, d_thrust_ratio_d_rise_to_load


@stage
def stage_4(position: Any, m_1: Any, k_2: Any, t30: Any, t31: Any, z_2: Any, z_x: Any, t36: Any, t38: Any, W: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, t41: Any, decay_3: Any, t44: Any, t46: Any, t50: Any, t52: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, t56: Any, t57: Any, t58: Any, t59: Any, t63: Any, t67: Any, t68: Any, t69: Any, t71: Any) -> Any:
    """Varies with load_ratio, rise_to_load, position. Gives d ordinate/d position, d slope/d position, d load/d
    position.

    102 operations.
    """
    t33 = z_x < 1.0
    t202 = position + position
    t203 = 0.5 * t202
    t204 = z_2 * t202
    t205 = t31 * t202
    t206 = series_24 * t204 + z_x * (4.110317623312165e-19 * t204)
    t207 = series_26 * t204 + z_x * (series_25 * t204 + z_x * t206)
    t208 = series_28 * t204 + z_x * (series_27 * t204 + z_x * t207)
    t209 = series_30 * t204 + z_x * (series_29 * t204 + z_x * t208)
    t210 = decay_3 * (t36 * decay_3)
    t211 = t210 + t210
    t212 = k_2 * t46
    t213 = t50 * (t46 * -t211 + t44 * t212) + t52 * (t38 * t202)
    t214 = where(t33, t41 * t209 + series_31 * (W * (t205 + t205)), t213)
    d_ordinate_d_position = t30 * (t203 + m_1 * t214)
    t215 = series_32 * t204 + z_x * (8.22063524662433e-18 * t204)
    t216 = series_34 * t204 + z_x * (series_33 * t204 + z_x * t215)
    t217 = series_36 * t204 + z_x * (series_35 * t204 + z_x * t216)
    t218 = series_38 * t204 + z_x * (series_37 * t204 + z_x * t217)
    t219 = t56 * t218 + series_39 * (W * (t31 + position * t202))
    t220 = where(t33, t219, -t58 + t63 * (t59 * t212 + t46 * t211))
    d_slope_d_position = t30 * (1.0 + m_1 * t220)
    t221 = t69 * (t67 * t209 + series_31 * (z_2 * (2.0 * t202)))
    t222 = where(t33, t221 + t68 * (W * t203), t57 * (t71 * t212 + t46 * (0.5 * t211)))
    d_load_d_position = m_1 * t222
    return d_ordinate_d_position, d_slope_d_position, d_load_d_position
