# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of girder_approximations.

komatsu: eq. 12, eq. 13, eq. 58.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

girder_approximations_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..elementary import exp, expm1, tan
from ..lanes import sqrt, stage, where


@stage
def stage_1(span: Any, radius: Any, EI: Any, GK: Any, EIw: Any, point_load: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d exact_deflection/d point_load, d
    one_term_deflection/d point_load, d exact_bimoment/d point_load, d paper_bimoment/d point_load, d
    large_alpha_bimoment/d point_load.

    325 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    t1 = -4.6112181790240814e-30 * phi_2
    series = 9.333105594344741e-27 + t1
    series_2 = -1.5679617398499164e-23 + phi_2 * series
    series_3 = 2.1449716601146855e-20 + phi_2 * series_2
    series_4 = -2.333729166204778e-17 + phi_2 * series_3
    series_5 = 1.9603324996120133e-14 + phi_2 * series_4
    series_6 = -1.2232474797578965e-11 + phi_2 * series_5
    series_7 = 5.382288910934745e-09 + phi_2 * series_6
    series_8 = -1.5500992063492063e-06 + phi_2 * series_7
    series_9 = 0.00026041666666666666 + phi_2 * series_8
    series_10 = -0.020833333333333332 + phi_2 * series_9
    difference = 0.5 + phi_2 * series_10
    t2 = 1.1309962886447716e-31 * phi_2
    series_11 = -9.183689863795546e-29 + t2
    series_12 = 6.446950284384474e-26 + phi_2 * series_11
    series_13 = -3.868170170630684e-23 + phi_2 * series_12
    series_14 = 1.9572941063391263e-20 + phi_2 * series_13
    series_15 = -8.22063524662433e-18 + phi_2 * series_14
    series_16 = 2.8114572543455206e-15 + phi_2 * series_15
    series_17 = -7.647163731819816e-13 + phi_2 * series_16
    series_18 = 1.6059043836821613e-10 + phi_2 * series_17
    series_19 = -2.505210838544172e-08 + phi_2 * series_18
    series_20 = 2.7557319223985893e-06 + phi_2 * series_19
    series_21 = -0.0001984126984126984 + phi_2 * series_20
    series_22 = 0.008333333333333333 + phi_2 * series_21
    series_23 = -0.16666666666666666 + phi_2 * series_22
    difference_2 = 1.0 + phi_2 * series_23
    difference_3 = -series_23 / difference_2
    difference_4 = series_10 + difference * difference_3
    difference_5 = 0.5 * series_10 + difference * difference_4
    difference_6 = 0.25 + phi_2 * difference_5
    t3 = span * point_load
    t4 = span * span
    t5 = span * t4
    t6 = GK * t4
    kappa_2 = t6 / EIw
    t7 = kappa_2 < 9.0
    z_kappa = where(t7, -kappa_2, 0.0)
    t8 = phi_2 - z_kappa
    series_24 = series + -4.6112181790240814e-30 * z_kappa
    series_25 = t1 + series_24
    series_26 = series_2 + z_kappa * series_24
    series_27 = phi_2 * series_25 + series_26
    series_28 = series_3 + z_kappa * series_26
    series_29 = phi_2 * series_27 + series_28
    series_30 = series_4 + z_kappa * series_28
    series_31 = phi_2 * series_29 + series_30
    series_32 = series_5 + z_kappa * series_30
    series_33 = phi_2 * series_31 + series_32
    series_34 = series_6 + z_kappa * series_32
    series_35 = phi_2 * series_33 + series_34
    series_36 = series_7 + z_kappa * series_34
    series_37 = phi_2 * series_35 + series_36
    series_38 = series_8 + z_kappa * series_36
    series_39 = phi_2 * series_37 + series_38
    series_40 = series_9 + z_kappa * series_38
    difference_7 = phi_2 * series_39 + series_40
    t9 = z_kappa - phi_2
    difference_8 = series_10 + series_40 * t9
    difference_9 = phi_2 * series_40 + difference_8
    difference_10 = series_10 + z_kappa * series_40
    series_41 = series_11 + 1.1309962886447716e-31 * z_kappa
    series_42 = series_12 + z_kappa * series_41
    series_43 = series_13 + z_kappa * series_42
    series_44 = series_14 + z_kappa * series_43
    series_45 = series_15 + z_kappa * series_44
    series_46 = series_16 + z_kappa * series_45
    series_47 = series_17 + z_kappa * series_46
    series_48 = series_18 + z_kappa * series_47
    series_49 = series_19 + z_kappa * series_48
    series_50 = series_20 + z_kappa * series_49
    series_51 = series_21 + z_kappa * series_50
    series_52 = series_22 + z_kappa * series_51
    difference_11 = series_23 + t9 * series_52
    difference_12 = 1.0 + z_kappa * difference_11
    difference_13 = series_23 + z_kappa * series_52
    difference_14 = (-series_52 - difference_3 * difference_13) / difference_12
    difference_15 = 0.5 + z_kappa * difference_8
    difference_16 = difference_14 * difference_15 + (series_40 + difference_3 * difference_10)
    series_53 = t2 + series_41
    series_54 = series_42 + phi_2 * series_53
    series_55 = series_43 + phi_2 * series_54
    series_56 = series_44 + phi_2 * series_55
    series_57 = series_45 + phi_2 * series_56
    series_58 = series_46 + phi_2 * series_57
    series_59 = series_47 + phi_2 * series_58
    series_60 = series_48 + phi_2 * series_59
    series_61 = series_49 + phi_2 * series_60
    series_62 = series_50 + phi_2 * series_61
    series_63 = series_51 + phi_2 * series_62
    difference_17 = series_52 + phi_2 * series_63
    difference_18 = difference_11 + phi_2 * series_52
    t10 = -(difference_14 * difference_18) + (-series_63 - difference_3 * difference_17)
    t11 = 1.0 / difference_2
    difference_19 = t10 * t11
    t12 = difference_9 * difference_14 + (series_39 + difference_3 * difference_7)
    difference_20 = difference * difference_19 + t12
    t13 = difference_9 * difference_16 + (0.5 * series_39 + difference_4 * difference_7)
    difference_21 = difference * difference_20 + t13
    difference_22 = difference_15 * difference_16 + (0.5 * series_40 + difference_4 * difference_10)
    difference_23 = t8 * difference_21 + difference_22
    difference_24 = difference_5 + phi_2 * difference_23
    t14 = t5 * difference_24 / EI
    t15 = t4 * t4
    t16 = span * t15
    epsilon = EIw / t6
    t17 = sqrt(kappa_2)
    kappa = where(kappa_2 < 1e+200, t17, 1e+100)
    t18 = -kappa
    t19 = expm1(t18)
    t20 = t19 * t19
    t21 = -2.0 * kappa
    t22 = expm1(t21)
    t23 = 1.0 / kappa
    t24 = where(0.0 < epsilon, t23, 0.0)
    layer = -0.5 * (t20 * t24) / t22
    t25 = difference_6 - layer
    t26 = 1.0 + phi_2 * epsilon
    damping = 1.0 / t26
    quotient = t25 * damping
    t27 = difference_24 - epsilon * quotient
    quotient_2 = damping * t27
    quotient_3 = difference_23 - epsilon * quotient_2
    g_pp0k = where(t7, difference_21, quotient_3)
    t28 = 1.0 / EIw
    t29 = 1.0 / t6
    weight = where(t7, t28, t29)
    t30 = phi_2 * t16
    t31 = weight * t30
    w_0 = t14 + g_pp0k * t31
    t32 = 3.141592653589793 - phi
    t33 = t32 * t32
    t34 = 3.141592653589793 + phi
    t35 = t34 * t34
    t36 = 9.869604401089358 * EIw / t4
    r = (GK + t36) / EI
    t37 = phi_2 + 9.869604401089358 * r
    t38 = 0.20264236728467555 * t5
    t39 = t33 * t35
    t40 = EI * t39
    t41 = r * t40
    w_1 = t37 * t38 / t41
    difference_25 = difference_5 + z_kappa * difference_22
    g_pk = where(t7, difference_25, quotient)
    weight_2 = where(t7, 1.0, epsilon)
    t42 = phi * t4
    t43 = weight_2 * t42
    m_0 = g_pk * t43
    t44 = radius * radius
    t45 = sqrt(EIw)
    t46 = sqrt(GK)
    alpha = radius * t46 / t45
    t47 = alpha * alpha
    t48 = tan(0.5 * phi)
    m_13 = t44 * t48 / t47
    t49 = 0.5 * t44
    m_infinity = t48 * t49 / t47
    t50 = 1.0 / radius
    t51 = -difference_3 / difference_2
    t52 = 1.0 / difference_12
    t53 = -difference_14 / difference_12
    t54 = -t11 / difference_2
    t55 = 1.0 / EI
    t56 = -t29
    t57 = epsilon * t56
    t58 = 0.5 / t17
    t59 = exp(t18)
    t60 = exp(t21)
    t61 = -t23 / kappa
    t62 = 1.0 / t22
    t63 = -layer / t22
    t64 = -damping / t26
    t65 = t56 / t6
    t66 = -t50
    t67 = 1.0 / t4
    t68 = 1.0 / t41
    t69 = -w_1 / t41
    t70 = 1.0 / w_0
    t71 = -(w_1 / w_0) / w_0
    t72 = 1.0 + t48 * t48
    t73 = 1.0 / t47
    t74 = 1.0 / m_0
    t75 = -(m_13 / m_0) / m_0
    t76 = -(m_infinity / m_0) / m_0
    t77 = 1.0 / t45
    t78 = -t73
    t79 = m_13 * t78
    t80 = m_infinity * t78
    return phi, phi_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, difference, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, series_19, series_20, series_21, series_22, series_23, difference_3, difference_4, difference_5, difference_6, t3, t4, t5, kappa_2, z_kappa, t8, series_24, series_25, series_26, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, series_35, series_36, series_37, series_38, series_39, series_40, difference_7, t9, difference_8, difference_9, difference_10, series_41, series_42, series_43, series_44, series_45, series_46, series_47, series_48, series_49, series_50, series_51, series_52, difference_11, difference_13, difference_14, difference_15, difference_16, series_53, series_54, series_55, series_56, series_57, series_58, series_59, series_60, series_61, series_62, series_63, difference_17, difference_18, t10, t11, difference_19, difference_20, difference_21, difference_22, difference_23, difference_24, t14, t15, t16, epsilon, t19, t20, t24, t25, damping, quotient, t27, quotient_2, g_pp0k, t28, t29, weight, t30, t31, w_0, t32, t33, t34, t35, t36, r, t37, t38, t39, t40, w_1, g_pk, weight_2, t42, t43, m_0, t44, t45, t46, alpha, t48, m_13, t49, m_infinity, t50, t51, t52, t53, t54, t55, t57, t58, t59, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, t79, t80


@stage
def stage_2(span: Any, EI: Any, GK: Any, point_load: Any, phi: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, difference: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, difference_3: Any, difference_4: Any, difference_5: Any, difference_6: Any, t3: Any, t4: Any, t5: Any, kappa_2: Any, z_kappa: Any, t8: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_7: Any, t9: Any, difference_8: Any, difference_9: Any, difference_10: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, difference_11: Any, difference_13: Any, difference_14: Any, difference_15: Any, difference_16: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, series_58: Any, series_59: Any, series_60: Any, series_61: Any, series_62: Any, series_63: Any, difference_17: Any, difference_18: Any, t10: Any, t11: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, difference_23: Any, difference_24: Any, t15: Any, t16: Any, epsilon: Any, t19: Any, t20: Any, t24: Any, t25: Any, damping: Any, quotient: Any, t27: Any, quotient_2: Any, g_pp0k: Any, t28: Any, weight: Any, t30: Any, t31: Any, t32: Any, t33: Any, t34: Any, t35: Any, t36: Any, r: Any, t37: Any, t38: Any, t40: Any, g_pk: Any, weight_2: Any, t42: Any, t43: Any, t44: Any, t49: Any, t50: Any, t51: Any, t52: Any, t53: Any, t54: Any, t55: Any, t57: Any, t58: Any, t59: Any, t60: Any, t61: Any, t62: Any, t63: Any, t64: Any, t65: Any, t66: Any, t67: Any, t68: Any, t69: Any, t70: Any, t71: Any, t72: Any, t73: Any, t74: Any, t75: Any, t76: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d moment/d span, d exact_deflection/d span, d
    one_term_deflection/d span, d one_term_error/d span, d exact_bimoment/d span, d paper_bimoment/d span, d
    paper_bimoment_error/d span, d large_alpha_bimoment/d span, d large_alpha_error/d span.

    481 operations.
    """
    t7 = kappa_2 < 9.0
    t81 = phi * t50
    t82 = t81 + t81
    t83 = -4.6112181790240814e-30 * t82
    t84 = series * t82 + phi_2 * t83
    t85 = series_2 * t82 + phi_2 * t84
    t86 = series_3 * t82 + phi_2 * t85
    t87 = series_4 * t82 + phi_2 * t86
    t88 = series_5 * t82 + phi_2 * t87
    t89 = series_6 * t82 + phi_2 * t88
    t90 = series_7 * t82 + phi_2 * t89
    t91 = series_8 * t82 + phi_2 * t90
    t92 = series_9 * t82 + phi_2 * t91
    t93 = series_10 * t82 + phi_2 * t92
    t94 = 1.1309962886447716e-31 * t82
    t95 = series_11 * t82 + phi_2 * t94
    t96 = series_12 * t82 + phi_2 * t95
    t97 = series_13 * t82 + phi_2 * t96
    t98 = series_14 * t82 + phi_2 * t97
    t99 = series_15 * t82 + phi_2 * t98
    t100 = series_16 * t82 + phi_2 * t99
    t101 = series_17 * t82 + phi_2 * t100
    t102 = series_18 * t82 + phi_2 * t101
    t103 = series_19 * t82 + phi_2 * t102
    t104 = series_20 * t82 + phi_2 * t103
    t105 = series_21 * t82 + phi_2 * t104
    t106 = series_22 * t82 + phi_2 * t105
    t107 = series_23 * t82 + phi_2 * t106
    t108 = t11 * -t106 + t107 * t51
    t109 = t92 + (difference_3 * t93 + difference * t108)
    t110 = 0.5 * t92 + (difference_4 * t93 + difference * t109)
    t111 = difference_5 * t82 + phi_2 * t110
    d_moment_d_span = t3 * t111 + point_load * difference_6
    t112 = span + span
    t113 = t4 + span * t112
    t114 = GK * t112
    t115 = t28 * t114
    t116 = where(t7, -t115, 0.0)
    t117 = t83 + -4.6112181790240814e-30 * t116
    t118 = t84 + (series_24 * t116 + z_kappa * t117)
    t119 = phi_2 * (series_25 * t82 + phi_2 * (t83 + t117) + t118)
    t120 = t85 + (series_26 * t116 + z_kappa * t118)
    t121 = series_29 * t82 + phi_2 * (series_27 * t82 + t119 + t120)
    t122 = t86 + (series_28 * t116 + z_kappa * t120)
    t123 = t87 + (series_30 * t116 + z_kappa * t122)
    t124 = phi_2 * (series_31 * t82 + phi_2 * (t121 + t122) + t123)
    t125 = t88 + (series_32 * t116 + z_kappa * t123)
    t126 = series_35 * t82 + phi_2 * (series_33 * t82 + t124 + t125)
    t127 = t89 + (series_34 * t116 + z_kappa * t125)
    t128 = t90 + (series_36 * t116 + z_kappa * t127)
    t129 = series_37 * t82 + phi_2 * (t126 + t127) + t128
    t130 = t91 + (series_38 * t116 + z_kappa * t128)
    t131 = series_39 * t82 + phi_2 * t129 + t130
    t132 = t116 - t82
    t133 = t92 + (t9 * t130 + series_40 * t132)
    t134 = series_40 * t82 + phi_2 * t130 + t133
    t135 = t92 + (series_40 * t116 + z_kappa * t130)
    t136 = t94 + 1.1309962886447716e-31 * t116
    t137 = t95 + (series_41 * t116 + z_kappa * t136)
    t138 = t96 + (series_42 * t116 + z_kappa * t137)
    t139 = t97 + (series_43 * t116 + z_kappa * t138)
    t140 = t98 + (series_44 * t116 + z_kappa * t139)
    t141 = t99 + (series_45 * t116 + z_kappa * t140)
    t142 = t100 + (series_46 * t116 + z_kappa * t141)
    t143 = t101 + (series_47 * t116 + z_kappa * t142)
    t144 = t102 + (series_48 * t116 + z_kappa * t143)
    t145 = t103 + (series_49 * t116 + z_kappa * t144)
    t146 = t104 + (series_50 * t116 + z_kappa * t145)
    t147 = t105 + (series_51 * t116 + z_kappa * t146)
    t148 = t106 + (series_52 * t132 + t9 * t147)
    t149 = difference_3 * (t106 + (series_52 * t116 + z_kappa * t147))
    t150 = (-t147 - (difference_13 * t108 + t149)) * t52 + (difference_11 * t116 + z_kappa * t148) * t53
    t151 = difference_8 * t116 + z_kappa * t133
    t152 = t130 + (difference_10 * t108 + difference_3 * t135)
    t153 = difference_15 * t150 + difference_14 * t151 + t152
    t154 = phi_2 * (t137 + (series_53 * t82 + phi_2 * (t94 + t136)))
    t155 = series_55 * t82 + phi_2 * (t138 + (series_54 * t82 + t154))
    t156 = phi_2 * (t140 + (series_56 * t82 + phi_2 * (t139 + t155)))
    t157 = series_58 * t82 + phi_2 * (t141 + (series_57 * t82 + t156))
    t158 = phi_2 * (t143 + (series_59 * t82 + phi_2 * (t142 + t157)))
    t159 = series_61 * t82 + phi_2 * (t144 + (series_60 * t82 + t158))
    t160 = t146 + (series_62 * t82 + phi_2 * (t145 + t159))
    t161 = difference_3 * (t147 + (series_63 * t82 + phi_2 * t160))
    t162 = difference_14 * (t148 + (series_52 * t82 + phi_2 * t147))
    t163 = -(difference_18 * t150 + t162) + (-t160 - (difference_17 * t108 + t161))
    t164 = difference_19 * t93 + difference * (t11 * t163 + t10 * (t107 * t54))
    t165 = t129 + (difference_7 * t108 + difference_3 * t131)
    t166 = difference_14 * t134 + difference_9 * t150 + t165
    t167 = 0.5 * t129 + (difference_7 * t109 + difference_4 * t131)
    t168 = difference_16 * t134 + difference_9 * t153 + t167
    t169 = difference_20 * t93 + difference * (t164 + t166) + t168
    t170 = 0.5 * t130 + (difference_10 * t109 + difference_4 * t135)
    t171 = difference_16 * t151 + difference_15 * t153 + t170
    t172 = difference_21 * (t82 - t116) + t8 * t169 + t171
    t173 = t110 + (difference_23 * t82 + phi_2 * t172)
    t174 = t4 * t112
    t175 = t114 * t57
    t176 = where(kappa_2 < 1e+200, t115 * t58, 0.0)
    t177 = t19 * (-t176 * t59)
    t178 = t24 * (t177 + t177) + t20 * where(0.0 < epsilon, t176 * t61, 0.0)
    t179 = t111 - (-0.5 * t178 * t62 + -2.0 * t176 * t60 * t63)
    t180 = (epsilon * t82 + phi_2 * t175) * t64
    t181 = damping * t179 + t25 * t180
    t182 = damping * (t173 - (quotient * t175 + epsilon * t181))
    t183 = quotient_2 * t175 + epsilon * (t27 * t180 + t182)
    t184 = weight * (t16 * t82 + phi_2 * (t15 + span * (t174 + t174)))
    t185 = g_pp0k * (t30 * where(t7, 0.0, t114 * t65) + t184)
    t186 = (difference_24 * t113 + t5 * t173) * t55 + (t31 * where(t7, t169, t172 - t183) + t185)
    d_exact_deflection_d_span = point_load * t186
    t187 = t32 * t66
    t188 = t34 * t50
    t189 = t55 * (t112 * (t36 * -t67))
    t190 = t38 * (t82 + 9.869604401089358 * t189) + t37 * (0.20264236728467555 * t113)
    t191 = r * (EI * (t35 * (t187 + t187) + t33 * (t188 + t188)))
    t192 = t190 * t68 + (t40 * t189 + t191) * t69
    d_one_term_deflection_d_span = point_load * t192
    d_one_term_error_d_span = t192 * t70 + t186 * t71
    t193 = where(t7, t110 + (difference_22 * t116 + z_kappa * t171), t181)
    t194 = t42 * where(t7, 0.0, t175) + weight_2 * (t4 * t50 + phi * t112)
    t195 = t43 * t193 + g_pk * t194
    d_exact_bimoment_d_span = point_load * t195
    t196 = 0.5 * t50 * t72
    t197 = t44 * t196 * t73
    d_paper_bimoment_d_span = point_load * t197
    d_paper_bimoment_error_d_span = t197 * t74 + t195 * t75
    t198 = t73 * (t49 * t196)
    d_large_alpha_bimoment_d_span = point_load * t198
    d_large_alpha_error_d_span = t74 * t198 + t195 * t76
    return d_moment_d_span, d_exact_deflection_d_span, d_one_term_deflection_d_span, d_one_term_error_d_span, d_exact_bimoment_d_span, d_paper_bimoment_d_span, d_paper_bimoment_error_d_span, d_large_alpha_bimoment_d_span, d_large_alpha_error_d_span


@stage
def stage_3(radius: Any, EI: Any, point_load: Any, phi: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, difference: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, difference_3: Any, difference_4: Any, difference_5: Any, t3: Any, t4: Any, t5: Any, kappa_2: Any, z_kappa: Any, t8: Any, series_25: Any, series_27: Any, series_29: Any, series_31: Any, series_33: Any, series_35: Any, series_37: Any, series_39: Any, series_40: Any, difference_7: Any, t9: Any, difference_9: Any, difference_10: Any, series_52: Any, difference_13: Any, difference_14: Any, difference_15: Any, difference_16: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, series_58: Any, series_59: Any, series_60: Any, series_61: Any, series_62: Any, series_63: Any, difference_17: Any, difference_18: Any, t10: Any, t11: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_23: Any, t16: Any, epsilon: Any, t25: Any, damping: Any, t27: Any, g_pp0k: Any, weight: Any, t31: Any, t32: Any, t33: Any, t34: Any, t35: Any, r: Any, t38: Any, g_pk: Any, weight_2: Any, t43: Any, t44: Any, t46: Any, alpha: Any, t48: Any, t49: Any, t51: Any, t52: Any, t53: Any, t54: Any, t55: Any, t64: Any, t66: Any, t68: Any, t69: Any, t70: Any, t71: Any, t72: Any, t73: Any, t74: Any, t75: Any, t76: Any, t77: Any, t79: Any, t80: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d moment/d radius, d exact_deflection/d radius, d
    one_term_deflection/d radius, d one_term_error/d radius, d exact_bimoment/d radius, d paper_bimoment/d radius, d
    paper_bimoment_error/d radius, d large_alpha_bimoment/d radius, d large_alpha_error/d radius.

    379 operations.
    """
    t7 = kappa_2 < 9.0
    t199 = phi * t66
    t200 = phi * t199
    t201 = t200 + t200
    t202 = -4.6112181790240814e-30 * t201
    t203 = series * t201 + phi_2 * t202
    t204 = series_2 * t201 + phi_2 * t203
    t205 = series_3 * t201 + phi_2 * t204
    t206 = series_4 * t201 + phi_2 * t205
    t207 = series_5 * t201 + phi_2 * t206
    t208 = series_6 * t201 + phi_2 * t207
    t209 = series_7 * t201 + phi_2 * t208
    t210 = series_8 * t201 + phi_2 * t209
    t211 = series_9 * t201 + phi_2 * t210
    t212 = series_10 * t201 + phi_2 * t211
    t213 = 1.1309962886447716e-31 * t201
    t214 = series_11 * t201 + phi_2 * t213
    t215 = series_12 * t201 + phi_2 * t214
    t216 = series_13 * t201 + phi_2 * t215
    t217 = series_14 * t201 + phi_2 * t216
    t218 = series_15 * t201 + phi_2 * t217
    t219 = series_16 * t201 + phi_2 * t218
    t220 = series_17 * t201 + phi_2 * t219
    t221 = series_18 * t201 + phi_2 * t220
    t222 = series_19 * t201 + phi_2 * t221
    t223 = series_20 * t201 + phi_2 * t222
    t224 = series_21 * t201 + phi_2 * t223
    t225 = series_22 * t201 + phi_2 * t224
    t226 = series_23 * t201 + phi_2 * t225
    t227 = t11 * -t225 + t51 * t226
    t228 = t211 + (difference_3 * t212 + difference * t227)
    t229 = 0.5 * t211 + (difference_4 * t212 + difference * t228)
    t230 = difference_5 * t201 + phi_2 * t229
    d_moment_d_radius = t3 * t230
    t231 = t203 + z_kappa * t202
    t232 = phi_2 * (series_25 * t201 + phi_2 * (t202 + t202) + t231)
    t233 = t204 + z_kappa * t231
    t234 = series_29 * t201 + phi_2 * (series_27 * t201 + t232 + t233)
    t235 = t205 + z_kappa * t233
    t236 = t206 + z_kappa * t235
    t237 = phi_2 * (series_31 * t201 + phi_2 * (t234 + t235) + t236)
    t238 = t207 + z_kappa * t236
    t239 = series_35 * t201 + phi_2 * (series_33 * t201 + t237 + t238)
    t240 = t208 + z_kappa * t238
    t241 = t209 + z_kappa * t240
    t242 = series_37 * t201 + phi_2 * (t239 + t240) + t241
    t243 = t210 + z_kappa * t241
    t244 = series_39 * t201 + phi_2 * t242 + t243
    t245 = -t201
    t246 = t211 + (t9 * t243 + series_40 * t245)
    t247 = series_40 * t201 + phi_2 * t243 + t246
    t248 = t211 + z_kappa * t243
    t249 = t214 + z_kappa * t213
    t250 = t215 + z_kappa * t249
    t251 = t216 + z_kappa * t250
    t252 = t217 + z_kappa * t251
    t253 = t218 + z_kappa * t252
    t254 = t219 + z_kappa * t253
    t255 = t220 + z_kappa * t254
    t256 = t221 + z_kappa * t255
    t257 = t222 + z_kappa * t256
    t258 = t223 + z_kappa * t257
    t259 = t224 + z_kappa * t258
    t260 = t225 + (series_52 * t245 + t9 * t259)
    t261 = difference_13 * t227 + difference_3 * (t225 + z_kappa * t259)
    t262 = t52 * (-t259 - t261) + t53 * (z_kappa * t260)
    t263 = z_kappa * t246
    t264 = t243 + (difference_10 * t227 + difference_3 * t248)
    t265 = difference_15 * t262 + difference_14 * t263 + t264
    t266 = t249 + (series_53 * t201 + phi_2 * (t213 + t213))
    t267 = phi_2 * (t250 + (series_54 * t201 + phi_2 * t266))
    t268 = series_56 * t201 + phi_2 * (t251 + (series_55 * t201 + t267))
    t269 = t253 + (series_57 * t201 + phi_2 * (t252 + t268))
    t270 = phi_2 * (t254 + (series_58 * t201 + phi_2 * t269))
    t271 = series_60 * t201 + phi_2 * (t255 + (series_59 * t201 + t270))
    t272 = t257 + (series_61 * t201 + phi_2 * (t256 + t271))
    t273 = t258 + (series_62 * t201 + phi_2 * t272)
    t274 = difference_3 * (t259 + (series_63 * t201 + phi_2 * t273))
    t275 = difference_14 * (t260 + (series_52 * t201 + phi_2 * t259))
    t276 = -(difference_18 * t262 + t275) + (-t273 - (difference_17 * t227 + t274))
    t277 = difference_19 * t212 + difference * (t11 * t276 + t10 * (t54 * t226))
    t278 = t242 + (difference_7 * t227 + difference_3 * t244)
    t279 = difference_14 * t247 + difference_9 * t262 + t278
    t280 = difference_20 * t212 + difference * (t277 + t279)
    t281 = 0.5 * t242 + (difference_7 * t228 + difference_4 * t244)
    t282 = difference_16 * t247 + difference_9 * t265 + t281
    t283 = t280 + t282
    t284 = 0.5 * t243 + (difference_10 * t228 + difference_4 * t248)
    t285 = difference_16 * t263 + difference_15 * t265 + t284
    t286 = difference_21 * t201 + t8 * t283 + t285
    t287 = t229 + (difference_23 * t201 + phi_2 * t286)
    t288 = t64 * (epsilon * t201)
    t289 = damping * t230 + t25 * t288
    t290 = epsilon * (t27 * t288 + damping * (t287 - epsilon * t289))
    t291 = t31 * where(t7, t283, t286 - t290) + g_pp0k * (weight * (t16 * t201))
    t292 = t55 * (t5 * t287) + t291
    d_exact_deflection_d_radius = point_load * t292
    t293 = t32 * -t199
    t294 = t34 * t199
    t295 = r * (EI * (t35 * (t293 + t293) + t33 * (t294 + t294)))
    t296 = t68 * (t38 * t201) + t69 * t295
    d_one_term_deflection_d_radius = point_load * t296
    d_one_term_error_d_radius = t70 * t296 + t71 * t292
    t297 = t43 * where(t7, t229 + z_kappa * t285, t289) + g_pk * (weight_2 * (t4 * t199))
    d_exact_bimoment_d_radius = point_load * t297
    t298 = radius + radius
    t299 = alpha * (t46 * t77)
    t300 = t299 + t299
    t301 = t72 * (0.5 * t199)
    t302 = t73 * (t48 * t298 + t44 * t301) + t300 * t79
    d_paper_bimoment_d_radius = point_load * t302
    d_paper_bimoment_error_d_radius = t74 * t302 + t75 * t297
    t303 = t73 * (t49 * t301 + t48 * (0.5 * t298)) + t300 * t80
    d_large_alpha_bimoment_d_radius = point_load * t303
    d_large_alpha_error_d_radius = t74 * t303 + t76 * t297
    return d_moment_d_radius, d_exact_deflection_d_radius, d_one_term_deflection_d_radius, d_one_term_error_d_radius, d_exact_bimoment_d_radius, d_paper_bimoment_d_radius, d_paper_bimoment_error_d_radius, d_large_alpha_bimoment_d_radius, d_large_alpha_error_d_radius


@stage
def stage_4(point_load: Any, t14: Any, r: Any, t38: Any, t39: Any, t40: Any, t55: Any, t68: Any, t69: Any, t70: Any, t71: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d exact_deflection/d EI, d one_term_deflection/d EI, d
    one_term_error/d EI.

    16 operations.
    """
    t304 = -t55
    t305 = t14 * t304
    d_exact_deflection_d_EI = point_load * t305
    t306 = r * t304
    t307 = t68 * (t38 * (9.869604401089358 * t306)) + t69 * (t40 * t306 + r * t39)
    d_one_term_deflection_d_EI = point_load * t307
    d_one_term_error_d_EI = t70 * t307 + t71 * t305
    return d_exact_deflection_d_EI, d_one_term_deflection_d_EI, d_one_term_error_d_EI


@stage
def stage_5(radius: Any, point_load: Any, phi_2: Any, difference: Any, difference_3: Any, difference_4: Any, t4: Any, t5: Any, kappa_2: Any, z_kappa: Any, t8: Any, series_24: Any, series_26: Any, series_28: Any, series_30: Any, series_32: Any, series_34: Any, series_36: Any, series_38: Any, series_40: Any, t9: Any, difference_8: Any, difference_9: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, difference_11: Any, difference_14: Any, difference_15: Any, difference_16: Any, difference_18: Any, t11: Any, difference_21: Any, difference_22: Any, epsilon: Any, t19: Any, t20: Any, t24: Any, t25: Any, damping: Any, quotient: Any, t27: Any, quotient_2: Any, g_pp0k: Any, t28: Any, t30: Any, t31: Any, t38: Any, t40: Any, g_pk: Any, t42: Any, t43: Any, t46: Any, alpha: Any, t52: Any, t53: Any, t55: Any, t57: Any, t58: Any, t59: Any, t60: Any, t61: Any, t62: Any, t63: Any, t64: Any, t65: Any, t68: Any, t69: Any, t70: Any, t71: Any, t74: Any, t75: Any, t76: Any, t77: Any, t79: Any, t80: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d exact_deflection/d GK, d one_term_deflection/d GK, d
    one_term_error/d GK, d exact_bimoment/d GK, d paper_bimoment/d GK, d paper_bimoment_error/d GK, d
    large_alpha_bimoment/d GK, d large_alpha_error/d GK.

    255 operations.
    """
    t7 = kappa_2 < 9.0
    t308 = t4 * t28
    t309 = where(t7, -t308, 0.0)
    t310 = -4.6112181790240814e-30 * t309
    t311 = series_24 * t309 + z_kappa * t310
    t312 = series_26 * t309 + z_kappa * t311
    t313 = series_28 * t309 + z_kappa * t312
    t314 = phi_2 * (phi_2 * (phi_2 * t310 + t311) + t312) + t313
    t315 = series_30 * t309 + z_kappa * t313
    t316 = series_32 * t309 + z_kappa * t315
    t317 = series_34 * t309 + z_kappa * t316
    t318 = phi_2 * (phi_2 * (phi_2 * t314 + t315) + t316) + t317
    t319 = series_36 * t309 + z_kappa * t317
    t320 = phi_2 * t318 + t319
    t321 = series_38 * t309 + z_kappa * t319
    t322 = phi_2 * t320 + t321
    t323 = series_40 * t309
    t324 = t9 * t321 + t323
    t325 = phi_2 * t321 + t324
    t326 = t323 + z_kappa * t321
    t327 = 1.1309962886447716e-31 * t309
    t328 = series_41 * t309 + z_kappa * t327
    t329 = series_42 * t309 + z_kappa * t328
    t330 = series_43 * t309 + z_kappa * t329
    t331 = series_44 * t309 + z_kappa * t330
    t332 = series_45 * t309 + z_kappa * t331
    t333 = series_46 * t309 + z_kappa * t332
    t334 = series_47 * t309 + z_kappa * t333
    t335 = series_48 * t309 + z_kappa * t334
    t336 = series_49 * t309 + z_kappa * t335
    t337 = series_50 * t309 + z_kappa * t336
    t338 = series_51 * t309 + z_kappa * t337
    t339 = series_52 * t309
    t340 = t339 + t9 * t338
    t341 = t52 * (-t338 - difference_3 * (t339 + z_kappa * t338))
    t342 = t341 + t53 * (difference_11 * t309 + z_kappa * t340)
    t343 = difference_8 * t309 + z_kappa * t324
    t344 = difference_15 * t342 + difference_14 * t343 + (t321 + difference_3 * t326)
    t345 = t330 + phi_2 * (t329 + phi_2 * (t328 + phi_2 * t327))
    t346 = t333 + phi_2 * (t332 + phi_2 * (t331 + phi_2 * t345))
    t347 = t336 + phi_2 * (t335 + phi_2 * (t334 + phi_2 * t346))
    t348 = t337 + phi_2 * t347
    t349 = difference_18 * t342 + difference_14 * (t340 + phi_2 * t338)
    t350 = -t349 + (-t348 - difference_3 * (t338 + phi_2 * t348))
    t351 = difference_14 * t325 + difference_9 * t342 + (t320 + difference_3 * t322)
    t352 = difference_16 * t325 + difference_9 * t344 + (0.5 * t320 + difference_4 * t322)
    t353 = difference * (difference * (t11 * t350) + t351) + t352
    t354 = difference_16 * t343 + difference_15 * t344 + (0.5 * t321 + difference_4 * t326)
    t355 = difference_21 * -t309 + t8 * t353 + t354
    t356 = phi_2 * t355
    t357 = t4 * t57
    t358 = where(kappa_2 < 1e+200, t58 * t308, 0.0)
    t359 = t19 * (t59 * -t358)
    t360 = t24 * (t359 + t359) + t20 * where(0.0 < epsilon, t61 * t358, 0.0)
    t361 = t62 * (-0.5 * t360) + t63 * (t60 * (-2.0 * t358))
    t362 = t64 * (phi_2 * t357)
    t363 = damping * -t361 + t25 * t362
    t364 = damping * (t356 - (quotient * t357 + epsilon * t363))
    t365 = quotient_2 * t357 + epsilon * (t27 * t362 + t364)
    t366 = t31 * where(t7, t353, t355 - t365) + g_pp0k * (t30 * where(t7, 0.0, t4 * t65))
    t367 = t55 * (t5 * t356) + t366
    d_exact_deflection_d_GK = point_load * t367
    t368 = t68 * (t38 * (9.869604401089358 * t55)) + t69 * (t40 * t55)
    d_one_term_deflection_d_GK = point_load * t368
    d_one_term_error_d_GK = t70 * t368 + t71 * t367
    t369 = where(t7, difference_22 * t309 + z_kappa * t354, t363)
    t370 = t43 * t369 + g_pk * (t42 * where(t7, 0.0, t357))
    d_exact_bimoment_d_GK = point_load * t370
    t371 = alpha * (t77 * (radius * (0.5 / t46)))
    t372 = t371 + t371
    t373 = t79 * t372
    d_paper_bimoment_d_GK = point_load * t373
    d_paper_bimoment_error_d_GK = t74 * t373 + t75 * t370
    t374 = t80 * t372
    d_large_alpha_bimoment_d_GK = point_load * t374
    d_large_alpha_error_d_GK = t74 * t374 + t76 * t370
    return d_exact_deflection_d_GK, d_one_term_deflection_d_GK, d_one_term_error_d_GK, d_exact_bimoment_d_GK, d_paper_bimoment_d_GK, d_paper_bimoment_error_d_GK, d_large_alpha_bimoment_d_GK, d_large_alpha_error_d_GK


@stage
def stage_6(EIw: Any, point_load: Any, phi_2: Any, difference: Any, difference_3: Any, difference_4: Any, t5: Any, kappa_2: Any, z_kappa: Any, t8: Any, series_24: Any, series_26: Any, series_28: Any, series_30: Any, series_32: Any, series_34: Any, series_36: Any, series_38: Any, series_40: Any, t9: Any, difference_8: Any, difference_9: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, difference_11: Any, difference_14: Any, difference_15: Any, difference_16: Any, difference_18: Any, t11: Any, difference_21: Any, difference_22: Any, epsilon: Any, t19: Any, t20: Any, t24: Any, t25: Any, damping: Any, quotient: Any, t27: Any, quotient_2: Any, g_pp0k: Any, t28: Any, t29: Any, t30: Any, t31: Any, t38: Any, t40: Any, g_pk: Any, t42: Any, t43: Any, t45: Any, alpha: Any, t52: Any, t53: Any, t55: Any, t58: Any, t59: Any, t60: Any, t61: Any, t62: Any, t63: Any, t64: Any, t67: Any, t68: Any, t69: Any, t70: Any, t71: Any, t74: Any, t75: Any, t76: Any, t77: Any, t79: Any, t80: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d exact_deflection/d EIw, d one_term_deflection/d EIw,
    d one_term_error/d EIw, d exact_bimoment/d EIw, d paper_bimoment/d EIw, d paper_bimoment_error/d EIw, d
    large_alpha_bimoment/d EIw, d large_alpha_error/d EIw.

    258 operations.
    """
    t7 = kappa_2 < 9.0
    t375 = -t28
    t376 = kappa_2 * t375
    t377 = where(t7, -t376, 0.0)
    t378 = -4.6112181790240814e-30 * t377
    t379 = series_24 * t377 + z_kappa * t378
    t380 = series_26 * t377 + z_kappa * t379
    t381 = series_28 * t377 + z_kappa * t380
    t382 = phi_2 * (phi_2 * (phi_2 * t378 + t379) + t380) + t381
    t383 = series_30 * t377 + z_kappa * t381
    t384 = series_32 * t377 + z_kappa * t383
    t385 = series_34 * t377 + z_kappa * t384
    t386 = phi_2 * (phi_2 * (phi_2 * t382 + t383) + t384) + t385
    t387 = series_36 * t377 + z_kappa * t385
    t388 = phi_2 * t386 + t387
    t389 = series_38 * t377 + z_kappa * t387
    t390 = phi_2 * t388 + t389
    t391 = series_40 * t377
    t392 = t9 * t389 + t391
    t393 = phi_2 * t389 + t392
    t394 = t391 + z_kappa * t389
    t395 = 1.1309962886447716e-31 * t377
    t396 = series_41 * t377 + z_kappa * t395
    t397 = series_42 * t377 + z_kappa * t396
    t398 = series_43 * t377 + z_kappa * t397
    t399 = series_44 * t377 + z_kappa * t398
    t400 = series_45 * t377 + z_kappa * t399
    t401 = series_46 * t377 + z_kappa * t400
    t402 = series_47 * t377 + z_kappa * t401
    t403 = series_48 * t377 + z_kappa * t402
    t404 = series_49 * t377 + z_kappa * t403
    t405 = series_50 * t377 + z_kappa * t404
    t406 = series_51 * t377 + z_kappa * t405
    t407 = series_52 * t377
    t408 = t407 + t9 * t406
    t409 = t52 * (-t406 - difference_3 * (t407 + z_kappa * t406))
    t410 = t409 + t53 * (difference_11 * t377 + z_kappa * t408)
    t411 = difference_8 * t377 + z_kappa * t392
    t412 = difference_15 * t410 + difference_14 * t411 + (t389 + difference_3 * t394)
    t413 = t398 + phi_2 * (t397 + phi_2 * (t396 + phi_2 * t395))
    t414 = t401 + phi_2 * (t400 + phi_2 * (t399 + phi_2 * t413))
    t415 = t404 + phi_2 * (t403 + phi_2 * (t402 + phi_2 * t414))
    t416 = t405 + phi_2 * t415
    t417 = difference_18 * t410 + difference_14 * (t408 + phi_2 * t406)
    t418 = -t417 + (-t416 - difference_3 * (t406 + phi_2 * t416))
    t419 = difference_14 * t393 + difference_9 * t410 + (t388 + difference_3 * t390)
    t420 = difference_16 * t393 + difference_9 * t412 + (0.5 * t388 + difference_4 * t390)
    t421 = difference * (difference * (t11 * t418) + t419) + t420
    t422 = difference_16 * t411 + difference_15 * t412 + (0.5 * t389 + difference_4 * t394)
    t423 = difference_21 * -t377 + t8 * t421 + t422
    t424 = phi_2 * t423
    t425 = where(kappa_2 < 1e+200, t58 * t376, 0.0)
    t426 = t19 * (t59 * -t425)
    t427 = t24 * (t426 + t426) + t20 * where(0.0 < epsilon, t61 * t425, 0.0)
    t428 = t62 * (-0.5 * t427) + t63 * (t60 * (-2.0 * t425))
    t429 = t64 * (phi_2 * t29)
    t430 = damping * -t428 + t25 * t429
    t431 = damping * (t424 - (quotient * t29 + epsilon * t430))
    t432 = t423 - (quotient_2 * t29 + epsilon * (t27 * t429 + t431))
    t433 = t31 * where(t7, t421, t432) + g_pp0k * (t30 * where(t7, t375 / EIw, 0.0))
    t434 = t55 * (t5 * t424) + t433
    d_exact_deflection_d_EIw = point_load * t434
    t435 = t55 * (9.869604401089358 * t67)
    t436 = t68 * (t38 * (9.869604401089358 * t435)) + t69 * (t40 * t435)
    d_one_term_deflection_d_EIw = point_load * t436
    d_one_term_error_d_EIw = t70 * t436 + t71 * t434
    t437 = where(t7, difference_22 * t377 + z_kappa * t422, t430)
    t438 = t43 * t437 + g_pk * (t42 * where(t7, 0.0, t29))
    d_exact_bimoment_d_EIw = point_load * t438
    t439 = alpha * (0.5 / t45 * (alpha * -t77))
    t440 = t439 + t439
    t441 = t79 * t440
    d_paper_bimoment_d_EIw = point_load * t441
    d_paper_bimoment_error_d_EIw = t74 * t441 + t75 * t438
    t442 = t80 * t440
    d_large_alpha_bimoment_d_EIw = point_load * t442
    d_large_alpha_error_d_EIw = t74 * t442 + t76 * t438
    return d_exact_deflection_d_EIw, d_one_term_deflection_d_EIw, d_one_term_error_d_EIw, d_exact_bimoment_d_EIw, d_paper_bimoment_d_EIw, d_paper_bimoment_error_d_EIw, d_large_alpha_bimoment_d_EIw, d_large_alpha_error_d_EIw


@stage
def stage_7(span: Any, difference_6: Any) -> Any:
    """Varies with span, radius. Gives d moment/d point_load.

    1 operation.
    """
    d_moment_d_point_load = span * difference_6
    return (d_moment_d_point_load,)
