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

    363 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    series = -4.6112181790240814e-30 + 1.9213409079267006e-33 * phi_2
    series_2 = 9.333105594344741e-27 + phi_2 * series
    series_3 = -1.5679617398499164e-23 + phi_2 * series_2
    series_4 = 2.1449716601146855e-20 + phi_2 * series_3
    series_5 = -2.333729166204778e-17 + phi_2 * series_4
    series_6 = 1.9603324996120133e-14 + phi_2 * series_5
    series_7 = -1.2232474797578965e-11 + phi_2 * series_6
    series_8 = 5.382288910934745e-09 + phi_2 * series_7
    difference = -1.5500992063492063e-06 + phi_2 * series_8
    difference_2 = 0.00026041666666666666 + phi_2 * difference
    difference_3 = -0.020833333333333332 + phi_2 * difference_2
    series_9 = -9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2
    series_10 = 6.446950284384474e-26 + phi_2 * series_9
    series_11 = -3.868170170630684e-23 + phi_2 * series_10
    series_12 = 1.9572941063391263e-20 + phi_2 * series_11
    series_13 = -8.22063524662433e-18 + phi_2 * series_12
    series_14 = 2.8114572543455206e-15 + phi_2 * series_13
    series_15 = -7.647163731819816e-13 + phi_2 * series_14
    series_16 = 1.6059043836821613e-10 + phi_2 * series_15
    series_17 = -2.505210838544172e-08 + phi_2 * series_16
    series_18 = 2.7557319223985893e-06 + phi_2 * series_17
    difference_4 = -0.0001984126984126984 + phi_2 * series_18
    difference_5 = 0.008333333333333333 + phi_2 * difference_4
    difference_6 = -0.16666666666666666 + phi_2 * difference_5
    t1 = -0.006510416666666667 * difference_5 + (series_8 + -0.0006618923611111111 * difference_6)
    t2 = -0.0625 * difference_4 + (-0.5 * series_18 + t1)
    difference_7 = 1.0 + phi_2 * difference_6
    reciprocal = 1.0 / difference_7
    difference_8 = t2 * reciprocal
    difference_9 = 0.5 + phi_2 * difference_3
    t3 = 0.006510416666666667 * difference_2 + (0.5 * series_8 + 0.0625 * difference)
    difference_10 = difference_8 * difference_9 + (0.0006618923611111111 * difference_3 + t3)
    difference_11 = 0.00021081349206349207 + phi_2 * difference_10
    difference_12 = 0.0020833333333333333 + phi_2 * difference_11
    difference_13 = 0.020833333333333332 + phi_2 * difference_12
    difference_14 = 0.25 + phi_2 * difference_13
    t4 = span * point_load
    t5 = span * span
    t6 = span * t5
    series_19 = -3.227852725316857e-29 + 1.5370727263413605e-32 * phi_2
    series_20 = 5.599863356606844e-26 + phi_2 * series_19
    series_21 = -7.839808699249582e-23 + phi_2 * series_20
    series_22 = 8.579886640458742e-20 + phi_2 * series_21
    series_23 = -7.001187498614334e-17 + phi_2 * series_22
    series_24 = 3.920664999224027e-14 + phi_2 * series_23
    series_25 = -1.2232474797578965e-11 + phi_2 * series_24
    difference_15 = series_8 + phi_2 * series_25
    difference_16 = difference + phi_2 * difference_15
    difference_17 = difference_2 + phi_2 * difference_16
    difference_18 = difference_3 + phi_2 * difference_17
    series_26 = -8.265320877415992e-28 + 1.1309962886447717e-30 * phi_2
    series_27 = 5.157560227507579e-25 + phi_2 * series_26
    series_28 = -2.707719119441479e-22 + phi_2 * series_27
    series_29 = 1.1743764638034756e-19 + phi_2 * series_28
    series_30 = -4.110317623312165e-17 + phi_2 * series_29
    series_31 = 1.1245829017382082e-14 + phi_2 * series_30
    series_32 = -2.294149119545945e-12 + phi_2 * series_31
    series_33 = 3.2118087673643227e-10 + phi_2 * series_32
    series_34 = -2.505210838544172e-08 + phi_2 * series_33
    difference_19 = series_18 + phi_2 * series_34
    difference_20 = difference_4 + phi_2 * difference_19
    difference_21 = difference_5 + phi_2 * difference_20
    difference_22 = difference_6 + phi_2 * difference_21
    t7 = series_25 + -0.0006618923611111111 * difference_21
    t8 = -0.5 * series_34 + (-0.006510416666666667 * difference_20 + t7)
    t9 = -(difference_8 * difference_22) + (-0.0625 * difference_19 + t8)
    difference_23 = reciprocal * t9
    t10 = 0.006510416666666667 * difference_16 + (0.5 * series_25 + 0.0625 * difference_15)
    t11 = difference_8 * difference_18 + (0.0006618923611111111 * difference_17 + t10)
    difference_24 = difference_9 * difference_23 + t11
    difference_25 = difference_10 + phi_2 * difference_24
    difference_26 = difference_11 + phi_2 * difference_25
    difference_27 = difference_12 + phi_2 * difference_26
    difference_28 = difference_13 + phi_2 * difference_27
    t12 = 1.0 / EI
    t13 = t6 * t12
    t14 = t5 * t5
    t15 = span * t14
    t16 = GK * t5
    t17 = 1.0 / EIw
    kappa_2 = t16 * t17
    t18 = kappa_2 < 4.0
    k = where(t18, kappa_2, 0.0)
    u = -k
    series_35 = -1.5679617398499164e-23 + 9.333105594344741e-27 * u
    series_36 = 2.1449716601146855e-20 + u * series_35
    series_37 = -2.333729166204778e-17 + u * series_36
    series_38 = 1.9603324996120133e-14 + u * series_37
    series_39 = -1.2232474797578965e-11 + u * series_38
    series_40 = 5.382288910934745e-09 + u * series_39
    difference_29 = -1.5500992063492063e-06 - k * series_40
    difference_30 = 0.00026041666666666666 - k * difference_29
    difference_31 = -0.020833333333333332 - k * difference_30
    series_41 = 1.9572941063391263e-20 + -3.868170170630684e-23 * u
    series_42 = -8.22063524662433e-18 + u * series_41
    series_43 = 2.8114572543455206e-15 + u * series_42
    series_44 = -7.647163731819816e-13 + u * series_43
    series_45 = 1.6059043836821613e-10 + u * series_44
    series_46 = -2.505210838544172e-08 + u * series_45
    series_47 = 2.7557319223985893e-06 + u * series_46
    difference_32 = -0.0001984126984126984 - k * series_47
    difference_33 = 0.008333333333333333 - k * difference_32
    difference_34 = -0.16666666666666666 - k * difference_33
    t19 = series_40 + -0.0006618923611111111 * difference_34
    t20 = -0.5 * series_47 + (-0.006510416666666667 * difference_33 + t19)
    t21 = -0.0625 * difference_32 + t20
    difference_35 = 1.0 - k * difference_34
    reciprocal_2 = 1.0 / difference_35
    difference_36 = t21 * reciprocal_2
    difference_37 = 0.5 - k * difference_31
    t22 = 0.006510416666666667 * difference_30 + (0.5 * series_40 + 0.0625 * difference_29)
    difference_38 = difference_36 * difference_37 + (0.0006618923611111111 * difference_31 + t22)
    t23 = sqrt(kappa_2)
    kappa = where(kappa_2 < 1e+200, t23, 1e+100)
    t24 = -kappa
    t25 = expm1(t24)
    t26 = t25 * t25
    t27 = -2.0 * kappa
    t28 = expm1(t27)
    epsilon = EIw / t16
    t29 = 1.0 / kappa
    t30 = where(0.0 < epsilon, t29, 0.0)
    t31 = -0.5 * (t26 * t30) / t28
    unit = where(t18, difference_38, t31)
    t32 = -difference_10 + unit
    t33 = k + (1e-30 + phi_2)
    share = k / t33
    mean = difference_10 + t32 * share
    t34 = -difference_25 + mean
    mean_2 = difference_25 + share * t34
    mixed = difference_26 - k * mean_2
    t35 = difference_14 - unit
    t36 = 1.0 + phi_2 * epsilon
    damping = 1.0 / t36
    quotient = t35 * damping
    t37 = difference_28 - epsilon * quotient
    quotient_2 = damping * t37
    quotient_3 = difference_27 - epsilon * quotient_2
    g_pp0k = where(t18, mixed, quotient_3)
    t38 = 1.0 / t16
    weight = where(t18, t17, t38)
    t39 = phi_2 * t15
    t40 = weight * t39
    w_0 = difference_28 * t13 + g_pp0k * t40
    t41 = 3.141592653589793 - phi
    t42 = t41 * t41
    t43 = 3.141592653589793 + phi
    t44 = t43 * t43
    t45 = 9.869604401089358 * EIw / t5
    t46 = GK + t45
    r = t12 * t46
    t47 = phi_2 + 9.869604401089358 * r
    t48 = 0.20264236728467555 * t6
    t49 = t42 * t44
    t50 = EI * t49
    t51 = r * t50
    w_1 = t47 * t48 / t51
    t52 = phi_2 + k
    mixed_2 = difference_27 - k * mixed
    mixed_3 = difference_28 - t52 * mixed_2
    g_pk = where(t18, mixed_3, quotient)
    weight_2 = where(t18, 1.0, epsilon)
    t53 = phi * t5
    t54 = weight_2 * t53
    m_0 = g_pk * t54
    t55 = radius * radius
    t56 = sqrt(EIw)
    t57 = sqrt(GK)
    t58 = radius * t57
    t59 = 1.0 / t56
    alpha = t58 * t59
    t60 = alpha * alpha
    t61 = tan(0.5 * phi)
    t62 = t55 * t61
    t63 = 1.0 / t60
    m_13 = t62 * t63
    t64 = 0.5 * t55
    t65 = t61 * t64
    m_infinity = t63 * t65
    t66 = 1.0 / radius
    t67 = -reciprocal / difference_7
    t68 = -reciprocal_2 / difference_35
    t69 = 0.5 / t23
    t70 = exp(t24)
    t71 = exp(t27)
    t72 = -t38
    t73 = epsilon * t72
    t74 = -t29 / kappa
    t75 = 1.0 / t28
    t76 = -t31 / t28
    t77 = 1.0 / t33
    t78 = -share / t33
    t79 = -damping / t36
    t80 = t72 / t16
    t81 = -t66
    t82 = 1.0 / t5
    t83 = 1.0 / t51
    t84 = -w_1 / t51
    t85 = 1.0 / w_0
    t86 = -(w_1 / w_0) / w_0
    t87 = 1.0 + t61 * t61
    t88 = 1.0 / m_0
    t89 = -(m_13 / m_0) / m_0
    t90 = -(m_infinity / m_0) / m_0
    t91 = -t63 / t60
    return phi, phi_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, difference, difference_2, difference_3, series_9, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, difference_4, difference_5, difference_6, t2, reciprocal, difference_8, difference_9, difference_10, difference_11, difference_12, difference_13, difference_14, t4, t5, t6, series_19, series_20, series_21, series_22, series_23, series_24, series_25, difference_15, difference_16, difference_17, difference_18, series_26, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, difference_19, difference_20, difference_21, difference_22, t9, difference_23, difference_24, difference_25, difference_26, difference_27, difference_28, t12, t13, t14, t15, t16, t17, kappa_2, k, u, series_35, series_36, series_37, series_38, series_39, series_40, difference_29, difference_30, difference_31, series_41, series_42, series_43, series_44, series_45, series_46, series_47, difference_32, difference_33, difference_34, t21, reciprocal_2, difference_36, difference_37, t25, t26, epsilon, t30, t32, share, t34, mean_2, mixed, t35, damping, quotient, t37, quotient_2, g_pp0k, t38, weight, t39, t40, w_0, t41, t42, t43, t44, t45, t46, r, t47, t48, t49, t50, w_1, t52, mixed_2, g_pk, weight_2, t53, t54, m_0, t55, t56, t57, t58, t59, alpha, t61, t62, t63, m_13, t64, t65, m_infinity, t66, t67, t68, t69, t70, t71, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82, t83, t84, t85, t86, t87, t88, t89, t90, t91


@stage
def stage_2(span: Any, EI: Any, GK: Any, point_load: Any, phi: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, difference: Any, difference_2: Any, difference_3: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, difference_4: Any, difference_5: Any, difference_6: Any, t2: Any, reciprocal: Any, difference_8: Any, difference_9: Any, difference_10: Any, difference_11: Any, difference_12: Any, difference_13: Any, difference_14: Any, t4: Any, t5: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_15: Any, difference_16: Any, difference_17: Any, difference_18: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, t9: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, difference_27: Any, difference_28: Any, t12: Any, t13: Any, t14: Any, t15: Any, t17: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_29: Any, difference_30: Any, difference_31: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_32: Any, difference_33: Any, difference_34: Any, t21: Any, reciprocal_2: Any, difference_36: Any, difference_37: Any, t25: Any, t26: Any, epsilon: Any, t30: Any, t32: Any, share: Any, t34: Any, mean_2: Any, mixed: Any, t35: Any, damping: Any, quotient: Any, t37: Any, quotient_2: Any, g_pp0k: Any, weight: Any, t39: Any, t40: Any, t41: Any, t42: Any, t43: Any, t44: Any, t45: Any, r: Any, t47: Any, t48: Any, t50: Any, t52: Any, mixed_2: Any, g_pk: Any, weight_2: Any, t53: Any, t54: Any, t55: Any, t63: Any, t64: Any, t66: Any, t67: Any, t68: Any, t69: Any, t70: Any, t71: Any, t73: Any, t74: Any, t75: Any, t76: Any, t77: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any, t86: Any, t87: Any, t88: Any, t89: Any, t90: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d moment/d span, d exact_deflection/d span, d
    one_term_deflection/d span, d one_term_error/d span, d exact_bimoment/d span, d paper_bimoment/d span, d
    paper_bimoment_error/d span, d large_alpha_bimoment/d span, d large_alpha_error/d span.

    479 operations.
    """
    t18 = kappa_2 < 4.0
    t92 = phi * t66
    t93 = t92 + t92
    t94 = series * t93 + phi_2 * (1.9213409079267006e-33 * t93)
    t95 = series_3 * t93 + phi_2 * (series_2 * t93 + phi_2 * t94)
    t96 = series_5 * t93 + phi_2 * (series_4 * t93 + phi_2 * t95)
    t97 = series_7 * t93 + phi_2 * (series_6 * t93 + phi_2 * t96)
    t98 = series_8 * t93 + phi_2 * t97
    t99 = difference * t93 + phi_2 * t98
    t100 = difference_2 * t93 + phi_2 * t99
    t101 = series_9 * t93 + phi_2 * (1.1309962886447716e-31 * t93)
    t102 = series_11 * t93 + phi_2 * (series_10 * t93 + phi_2 * t101)
    t103 = series_13 * t93 + phi_2 * (series_12 * t93 + phi_2 * t102)
    t104 = series_15 * t93 + phi_2 * (series_14 * t93 + phi_2 * t103)
    t105 = series_17 * t93 + phi_2 * (series_16 * t93 + phi_2 * t104)
    t106 = series_18 * t93 + phi_2 * t105
    t107 = difference_4 * t93 + phi_2 * t106
    t108 = difference_5 * t93 + phi_2 * t107
    t109 = -0.006510416666666667 * t107 + (t97 + -0.0006618923611111111 * t108)
    t110 = (difference_6 * t93 + phi_2 * t108) * t67
    t111 = reciprocal * (-0.0625 * t106 + (-0.5 * t105 + t109))
    t112 = t111 + t2 * t110
    t113 = difference_3 * t93 + phi_2 * t100
    t114 = 0.006510416666666667 * t99 + (0.5 * t97 + 0.0625 * t98)
    t115 = difference_9 * t112 + difference_8 * t113 + (0.0006618923611111111 * t100 + t114)
    t116 = difference_10 * t93 + phi_2 * t115
    t117 = difference_11 * t93 + phi_2 * t116
    t118 = difference_12 * t93 + phi_2 * t117
    t119 = difference_13 * t93 + phi_2 * t118
    d_moment_d_span = t4 * t119 + point_load * difference_14
    t120 = span + span
    t121 = t5 + span * t120
    t122 = series_19 * t93 + phi_2 * (1.5370727263413605e-32 * t93)
    t123 = series_21 * t93 + phi_2 * (series_20 * t93 + phi_2 * t122)
    t124 = series_23 * t93 + phi_2 * (series_22 * t93 + phi_2 * t123)
    t125 = series_24 * t93 + phi_2 * t124
    t126 = t97 + (series_25 * t93 + phi_2 * t125)
    t127 = t98 + (difference_15 * t93 + phi_2 * t126)
    t128 = t99 + (difference_16 * t93 + phi_2 * t127)
    t129 = difference_8 * (t100 + (difference_17 * t93 + phi_2 * t128))
    t130 = series_26 * t93 + phi_2 * (1.1309962886447717e-30 * t93)
    t131 = series_28 * t93 + phi_2 * (series_27 * t93 + phi_2 * t130)
    t132 = series_30 * t93 + phi_2 * (series_29 * t93 + phi_2 * t131)
    t133 = series_32 * t93 + phi_2 * (series_31 * t93 + phi_2 * t132)
    t134 = series_33 * t93 + phi_2 * t133
    t135 = t105 + (series_34 * t93 + phi_2 * t134)
    t136 = t106 + (difference_19 * t93 + phi_2 * t135)
    t137 = t107 + (difference_20 * t93 + phi_2 * t136)
    t138 = difference_8 * (t108 + (difference_21 * t93 + phi_2 * t137))
    t139 = -0.006510416666666667 * t136 + (t125 + -0.0006618923611111111 * t137)
    t140 = -(difference_22 * t112 + t138) + (-0.0625 * t135 + (-0.5 * t134 + t139))
    t141 = difference_23 * t113 + difference_9 * (t9 * t110 + reciprocal * t140)
    t142 = 0.006510416666666667 * t127 + (0.5 * t125 + 0.0625 * t126)
    t143 = difference_18 * t112 + t129 + (0.0006618923611111111 * t128 + t142)
    t144 = t115 + (difference_24 * t93 + phi_2 * (t141 + t143))
    t145 = t116 + (difference_25 * t93 + phi_2 * t144)
    t146 = t117 + (difference_26 * t93 + phi_2 * t145)
    t147 = t118 + (difference_27 * t93 + phi_2 * t146)
    t148 = t5 * t120
    t149 = GK * t120
    t150 = t17 * t149
    t151 = where(t18, t150, 0.0)
    t152 = -t151
    t153 = series_35 * t152 + u * (9.333105594344741e-27 * t152)
    t154 = series_37 * t152 + u * (series_36 * t152 + u * t153)
    t155 = series_39 * t152 + u * (series_38 * t152 + u * t154)
    t156 = -(series_40 * t151 + k * t155)
    t157 = -(difference_29 * t151 + k * t156)
    t158 = -(difference_30 * t151 + k * t157)
    t159 = series_41 * t152 + u * (-3.868170170630684e-23 * t152)
    t160 = series_43 * t152 + u * (series_42 * t152 + u * t159)
    t161 = series_45 * t152 + u * (series_44 * t152 + u * t160)
    t162 = series_46 * t152 + u * t161
    t163 = -(series_47 * t151 + k * t162)
    t164 = -(difference_32 * t151 + k * t163)
    t165 = -(difference_33 * t151 + k * t164)
    t166 = -0.006510416666666667 * t164 + (t155 + -0.0006618923611111111 * t165)
    t167 = reciprocal_2 * (-0.0625 * t163 + (-0.5 * t162 + t166))
    t168 = t167 + t21 * (-(difference_34 * t151 + k * t165) * t68)
    t169 = difference_36 * -(difference_31 * t151 + k * t158)
    t170 = 0.006510416666666667 * t157 + (0.5 * t155 + 0.0625 * t156)
    t171 = difference_37 * t168 + t169 + (0.0006618923611111111 * t158 + t170)
    t172 = where(kappa_2 < 1e+200, t150 * t69, 0.0)
    t173 = t25 * (-t172 * t70)
    t174 = t149 * t73
    t175 = t30 * (t173 + t173) + t26 * where(0.0 < epsilon, t172 * t74, 0.0)
    t176 = where(t18, t171, -0.5 * t175 * t75 + -2.0 * t172 * t71 * t76)
    t177 = t93 + t151
    t178 = t151 * t77 + t177 * t78
    t179 = -t144 + (t115 + (share * (-t115 + t176) + t32 * t178))
    t180 = mean_2 * t151 + k * (t144 + (t34 * t178 + share * t179))
    t181 = t145 - t180
    t182 = (epsilon * t93 + phi_2 * t174) * t79
    t183 = damping * (t119 - t176) + t35 * t182
    t184 = damping * (t147 - (quotient * t174 + epsilon * t183))
    t185 = quotient_2 * t174 + epsilon * (t37 * t182 + t184)
    t186 = weight * (t15 * t93 + phi_2 * (t14 + span * (t148 + t148)))
    t187 = g_pp0k * (t39 * where(t18, 0.0, t149 * t80) + t186)
    t188 = t13 * t147 + difference_28 * (t12 * t121) + (t40 * where(t18, t181, t146 - t185) + t187)
    d_exact_deflection_d_span = point_load * t188
    t189 = t41 * t81
    t190 = t43 * t66
    t191 = t12 * (t120 * (t45 * -t82))
    t192 = t48 * (t93 + 9.869604401089358 * t191) + t47 * (0.20264236728467555 * t121)
    t193 = r * (EI * (t44 * (t189 + t189) + t42 * (t190 + t190)))
    t194 = t192 * t83 + (t50 * t191 + t193) * t84
    d_one_term_deflection_d_span = point_load * t194
    d_one_term_error_d_span = t194 * t85 + t188 * t86
    t195 = mixed_2 * t177 + t52 * (t146 - (mixed * t151 + k * t181))
    t196 = t53 * where(t18, 0.0, t174) + weight_2 * (t5 * t66 + phi * t120)
    t197 = t54 * where(t18, t147 - t195, t183) + g_pk * t196
    d_exact_bimoment_d_span = point_load * t197
    t198 = 0.5 * t66 * t87
    t199 = t63 * (t55 * t198)
    d_paper_bimoment_d_span = point_load * t199
    d_paper_bimoment_error_d_span = t199 * t88 + t197 * t89
    t200 = t63 * (t64 * t198)
    d_large_alpha_bimoment_d_span = point_load * t200
    d_large_alpha_error_d_span = t88 * t200 + t197 * t90
    return d_moment_d_span, d_exact_deflection_d_span, d_one_term_deflection_d_span, d_one_term_error_d_span, d_exact_bimoment_d_span, d_paper_bimoment_d_span, d_paper_bimoment_error_d_span, d_large_alpha_bimoment_d_span, d_large_alpha_error_d_span


@stage
def stage_3(radius: Any, EI: Any, point_load: Any, phi: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, difference: Any, difference_2: Any, difference_3: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, difference_4: Any, difference_5: Any, difference_6: Any, t2: Any, reciprocal: Any, difference_8: Any, difference_9: Any, difference_10: Any, difference_11: Any, difference_12: Any, difference_13: Any, t4: Any, t5: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_15: Any, difference_16: Any, difference_17: Any, difference_18: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, t9: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, difference_27: Any, t13: Any, t15: Any, kappa_2: Any, k: Any, epsilon: Any, t32: Any, share: Any, t34: Any, t35: Any, damping: Any, t37: Any, g_pp0k: Any, weight: Any, t40: Any, t41: Any, t42: Any, t43: Any, t44: Any, r: Any, t48: Any, t52: Any, mixed_2: Any, g_pk: Any, weight_2: Any, t54: Any, t55: Any, t57: Any, t59: Any, alpha: Any, t61: Any, t62: Any, t63: Any, t64: Any, t65: Any, t67: Any, t78: Any, t79: Any, t81: Any, t83: Any, t84: Any, t85: Any, t86: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d moment/d radius, d exact_deflection/d radius, d
    one_term_deflection/d radius, d one_term_error/d radius, d exact_bimoment/d radius, d paper_bimoment/d radius, d
    paper_bimoment_error/d radius, d large_alpha_bimoment/d radius, d large_alpha_error/d radius.

    331 operations.
    """
    t18 = kappa_2 < 4.0
    t201 = phi * t81
    t202 = phi * t201
    t203 = t202 + t202
    t204 = series * t203 + phi_2 * (1.9213409079267006e-33 * t203)
    t205 = series_3 * t203 + phi_2 * (series_2 * t203 + phi_2 * t204)
    t206 = series_5 * t203 + phi_2 * (series_4 * t203 + phi_2 * t205)
    t207 = series_7 * t203 + phi_2 * (series_6 * t203 + phi_2 * t206)
    t208 = series_8 * t203 + phi_2 * t207
    t209 = difference * t203 + phi_2 * t208
    t210 = difference_2 * t203 + phi_2 * t209
    t211 = series_9 * t203 + phi_2 * (1.1309962886447716e-31 * t203)
    t212 = series_11 * t203 + phi_2 * (series_10 * t203 + phi_2 * t211)
    t213 = series_13 * t203 + phi_2 * (series_12 * t203 + phi_2 * t212)
    t214 = series_15 * t203 + phi_2 * (series_14 * t203 + phi_2 * t213)
    t215 = series_17 * t203 + phi_2 * (series_16 * t203 + phi_2 * t214)
    t216 = series_18 * t203 + phi_2 * t215
    t217 = difference_4 * t203 + phi_2 * t216
    t218 = difference_5 * t203 + phi_2 * t217
    t219 = -0.006510416666666667 * t217 + (t207 + -0.0006618923611111111 * t218)
    t220 = t67 * (difference_6 * t203 + phi_2 * t218)
    t221 = reciprocal * (-0.0625 * t216 + (-0.5 * t215 + t219))
    t222 = t221 + t2 * t220
    t223 = difference_3 * t203 + phi_2 * t210
    t224 = 0.006510416666666667 * t209 + (0.5 * t207 + 0.0625 * t208)
    t225 = difference_9 * t222 + difference_8 * t223 + (0.0006618923611111111 * t210 + t224)
    t226 = difference_10 * t203 + phi_2 * t225
    t227 = difference_11 * t203 + phi_2 * t226
    t228 = difference_12 * t203 + phi_2 * t227
    t229 = difference_13 * t203 + phi_2 * t228
    d_moment_d_radius = t4 * t229
    t230 = series_19 * t203 + phi_2 * (1.5370727263413605e-32 * t203)
    t231 = series_21 * t203 + phi_2 * (series_20 * t203 + phi_2 * t230)
    t232 = series_23 * t203 + phi_2 * (series_22 * t203 + phi_2 * t231)
    t233 = series_24 * t203 + phi_2 * t232
    t234 = t207 + (series_25 * t203 + phi_2 * t233)
    t235 = t208 + (difference_15 * t203 + phi_2 * t234)
    t236 = t209 + (difference_16 * t203 + phi_2 * t235)
    t237 = difference_8 * (t210 + (difference_17 * t203 + phi_2 * t236))
    t238 = series_26 * t203 + phi_2 * (1.1309962886447717e-30 * t203)
    t239 = series_28 * t203 + phi_2 * (series_27 * t203 + phi_2 * t238)
    t240 = series_30 * t203 + phi_2 * (series_29 * t203 + phi_2 * t239)
    t241 = series_32 * t203 + phi_2 * (series_31 * t203 + phi_2 * t240)
    t242 = series_33 * t203 + phi_2 * t241
    t243 = t215 + (series_34 * t203 + phi_2 * t242)
    t244 = t216 + (difference_19 * t203 + phi_2 * t243)
    t245 = t217 + (difference_20 * t203 + phi_2 * t244)
    t246 = difference_8 * (t218 + (difference_21 * t203 + phi_2 * t245))
    t247 = -0.006510416666666667 * t244 + (t233 + -0.0006618923611111111 * t245)
    t248 = -(difference_22 * t222 + t246) + (-0.0625 * t243 + (-0.5 * t242 + t247))
    t249 = difference_23 * t223 + difference_9 * (t9 * t220 + reciprocal * t248)
    t250 = 0.006510416666666667 * t235 + (0.5 * t233 + 0.0625 * t234)
    t251 = difference_18 * t222 + t237 + (0.0006618923611111111 * t236 + t250)
    t252 = t225 + (difference_24 * t203 + phi_2 * (t249 + t251))
    t253 = t226 + (difference_25 * t203 + phi_2 * t252)
    t254 = t227 + (difference_26 * t203 + phi_2 * t253)
    t255 = t228 + (difference_27 * t203 + phi_2 * t254)
    t256 = t78 * t203
    t257 = share * (-t252 + (t225 + (share * -t225 + t32 * t256)))
    t258 = t253 - k * (t252 + (t34 * t256 + t257))
    t259 = t79 * (epsilon * t203)
    t260 = damping * t229 + t35 * t259
    t261 = epsilon * (t37 * t259 + damping * (t255 - epsilon * t260))
    t262 = t40 * where(t18, t258, t254 - t261) + g_pp0k * (weight * (t15 * t203))
    t263 = t13 * t255 + t262
    d_exact_deflection_d_radius = point_load * t263
    t264 = t41 * -t201
    t265 = t43 * t201
    t266 = r * (EI * (t44 * (t264 + t264) + t42 * (t265 + t265)))
    t267 = t83 * (t48 * t203) + t84 * t266
    d_one_term_deflection_d_radius = point_load * t267
    d_one_term_error_d_radius = t85 * t267 + t86 * t263
    t268 = t255 - (mixed_2 * t203 + t52 * (t254 - k * t258))
    t269 = t54 * where(t18, t268, t260) + g_pk * (weight_2 * (t5 * t201))
    d_exact_bimoment_d_radius = point_load * t269
    t270 = radius + radius
    t271 = alpha * (t57 * t59)
    t272 = t87 * (0.5 * t201)
    t273 = (t271 + t271) * t91
    t274 = t63 * (t61 * t270 + t55 * t272) + t62 * t273
    d_paper_bimoment_d_radius = point_load * t274
    d_paper_bimoment_error_d_radius = t88 * t274 + t89 * t269
    t275 = t65 * t273 + t63 * (t64 * t272 + t61 * (0.5 * t270))
    d_large_alpha_bimoment_d_radius = point_load * t275
    d_large_alpha_error_d_radius = t88 * t275 + t90 * t269
    return d_moment_d_radius, d_exact_deflection_d_radius, d_one_term_deflection_d_radius, d_one_term_error_d_radius, d_exact_bimoment_d_radius, d_paper_bimoment_d_radius, d_paper_bimoment_error_d_radius, d_large_alpha_bimoment_d_radius, d_large_alpha_error_d_radius


@stage
def stage_4(EI: Any, point_load: Any, t6: Any, difference_28: Any, t12: Any, t46: Any, r: Any, t48: Any, t49: Any, t50: Any, t83: Any, t84: Any, t85: Any, t86: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d exact_deflection/d EI, d one_term_deflection/d EI, d
    one_term_error/d EI.

    18 operations.
    """
    t276 = -t12 / EI
    t277 = difference_28 * (t6 * t276)
    d_exact_deflection_d_EI = point_load * t277
    t278 = t46 * t276
    t279 = t83 * (t48 * (9.869604401089358 * t278)) + t84 * (t50 * t278 + r * t49)
    d_one_term_deflection_d_EI = point_load * t279
    d_one_term_error_d_EI = t85 * t279 + t86 * t277
    return d_exact_deflection_d_EI, d_one_term_deflection_d_EI, d_one_term_error_d_EI


@stage
def stage_5(radius: Any, point_load: Any, phi_2: Any, t5: Any, t12: Any, t17: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_29: Any, difference_30: Any, difference_31: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_32: Any, difference_33: Any, difference_34: Any, t21: Any, reciprocal_2: Any, difference_36: Any, difference_37: Any, t25: Any, t26: Any, epsilon: Any, t30: Any, t32: Any, share: Any, t34: Any, mean_2: Any, mixed: Any, t35: Any, damping: Any, quotient: Any, t37: Any, quotient_2: Any, g_pp0k: Any, t39: Any, t40: Any, t48: Any, t50: Any, t52: Any, mixed_2: Any, g_pk: Any, t53: Any, t54: Any, t57: Any, t59: Any, alpha: Any, t62: Any, t65: Any, t68: Any, t69: Any, t70: Any, t71: Any, t73: Any, t74: Any, t75: Any, t76: Any, t77: Any, t78: Any, t79: Any, t80: Any, t83: Any, t84: Any, t85: Any, t86: Any, t88: Any, t89: Any, t90: Any, t91: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d exact_deflection/d GK, d one_term_deflection/d GK, d
    one_term_error/d GK, d exact_bimoment/d GK, d paper_bimoment/d GK, d paper_bimoment_error/d GK, d
    large_alpha_bimoment/d GK, d large_alpha_error/d GK.

    194 operations.
    """
    t18 = kappa_2 < 4.0
    t280 = t5 * t17
    t281 = where(t18, t280, 0.0)
    t282 = -t281
    t283 = series_35 * t282 + u * (9.333105594344741e-27 * t282)
    t284 = series_37 * t282 + u * (series_36 * t282 + u * t283)
    t285 = series_39 * t282 + u * (series_38 * t282 + u * t284)
    t286 = -(series_40 * t281 + k * t285)
    t287 = -(difference_29 * t281 + k * t286)
    t288 = -(difference_30 * t281 + k * t287)
    t289 = series_41 * t282 + u * (-3.868170170630684e-23 * t282)
    t290 = series_43 * t282 + u * (series_42 * t282 + u * t289)
    t291 = series_45 * t282 + u * (series_44 * t282 + u * t290)
    t292 = series_46 * t282 + u * t291
    t293 = -(series_47 * t281 + k * t292)
    t294 = -(difference_32 * t281 + k * t293)
    t295 = -(difference_33 * t281 + k * t294)
    t296 = -0.006510416666666667 * t294 + (t285 + -0.0006618923611111111 * t295)
    t297 = reciprocal_2 * (-0.0625 * t293 + (-0.5 * t292 + t296))
    t298 = t297 + t21 * (t68 * -(difference_34 * t281 + k * t295))
    t299 = difference_36 * -(difference_31 * t281 + k * t288)
    t300 = 0.006510416666666667 * t287 + (0.5 * t285 + 0.0625 * t286)
    t301 = difference_37 * t298 + t299 + (0.0006618923611111111 * t288 + t300)
    t302 = where(kappa_2 < 1e+200, t69 * t280, 0.0)
    t303 = t25 * (t70 * -t302)
    t304 = t5 * t73
    t305 = t30 * (t303 + t303) + t26 * where(0.0 < epsilon, t74 * t302, 0.0)
    t306 = t75 * (-0.5 * t305) + t76 * (t71 * (-2.0 * t302))
    t307 = where(t18, t301, t306)
    t308 = t77 * t281 + t78 * t281
    t309 = k * (t34 * t308 + share * (share * t307 + t32 * t308))
    t310 = -(mean_2 * t281 + t309)
    t311 = t79 * (phi_2 * t304)
    t312 = damping * -t307 + t35 * t311
    t313 = t37 * t311 + damping * -(quotient * t304 + epsilon * t312)
    t314 = where(t18, t310, -(quotient_2 * t304 + epsilon * t313))
    t315 = t40 * t314 + g_pp0k * (t39 * where(t18, 0.0, t5 * t80))
    d_exact_deflection_d_GK = point_load * t315
    t316 = t83 * (t48 * (9.869604401089358 * t12)) + t84 * (t12 * t50)
    d_one_term_deflection_d_GK = point_load * t316
    d_one_term_error_d_GK = t85 * t316 + t86 * t315
    t317 = mixed_2 * t281 + t52 * -(mixed * t281 + k * t310)
    t318 = t54 * where(t18, -t317, t312) + g_pk * (t53 * where(t18, 0.0, t304))
    d_exact_bimoment_d_GK = point_load * t318
    t319 = alpha * (t59 * (radius * (0.5 / t57)))
    t320 = t91 * (t319 + t319)
    t321 = t62 * t320
    d_paper_bimoment_d_GK = point_load * t321
    d_paper_bimoment_error_d_GK = t88 * t321 + t89 * t318
    t322 = t65 * t320
    d_large_alpha_bimoment_d_GK = point_load * t322
    d_large_alpha_error_d_GK = t88 * t322 + t90 * t318
    return d_exact_deflection_d_GK, d_one_term_deflection_d_GK, d_one_term_error_d_GK, d_exact_bimoment_d_GK, d_paper_bimoment_d_GK, d_paper_bimoment_error_d_GK, d_large_alpha_bimoment_d_GK, d_large_alpha_error_d_GK


@stage
def stage_6(EIw: Any, point_load: Any, phi_2: Any, t12: Any, t16: Any, t17: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_29: Any, difference_30: Any, difference_31: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_32: Any, difference_33: Any, difference_34: Any, t21: Any, reciprocal_2: Any, difference_36: Any, difference_37: Any, t25: Any, t26: Any, epsilon: Any, t30: Any, t32: Any, share: Any, t34: Any, mean_2: Any, mixed: Any, t35: Any, damping: Any, quotient: Any, t37: Any, quotient_2: Any, g_pp0k: Any, t38: Any, t39: Any, t40: Any, t48: Any, t50: Any, t52: Any, mixed_2: Any, g_pk: Any, t53: Any, t54: Any, t56: Any, t58: Any, t59: Any, alpha: Any, t62: Any, t65: Any, t68: Any, t69: Any, t70: Any, t71: Any, t74: Any, t75: Any, t76: Any, t77: Any, t78: Any, t79: Any, t82: Any, t83: Any, t84: Any, t85: Any, t86: Any, t88: Any, t89: Any, t90: Any, t91: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d exact_deflection/d EIw, d one_term_deflection/d EIw,
    d one_term_error/d EIw, d exact_bimoment/d EIw, d paper_bimoment/d EIw, d paper_bimoment_error/d EIw, d
    large_alpha_bimoment/d EIw, d large_alpha_error/d EIw.

    198 operations.
    """
    t18 = kappa_2 < 4.0
    t323 = -t17 / EIw
    t324 = t16 * t323
    t325 = where(t18, t324, 0.0)
    t326 = -t325
    t327 = series_35 * t326 + u * (9.333105594344741e-27 * t326)
    t328 = series_37 * t326 + u * (series_36 * t326 + u * t327)
    t329 = series_39 * t326 + u * (series_38 * t326 + u * t328)
    t330 = -(series_40 * t325 + k * t329)
    t331 = -(difference_29 * t325 + k * t330)
    t332 = -(difference_30 * t325 + k * t331)
    t333 = series_41 * t326 + u * (-3.868170170630684e-23 * t326)
    t334 = series_43 * t326 + u * (series_42 * t326 + u * t333)
    t335 = series_45 * t326 + u * (series_44 * t326 + u * t334)
    t336 = series_46 * t326 + u * t335
    t337 = -(series_47 * t325 + k * t336)
    t338 = -(difference_32 * t325 + k * t337)
    t339 = -(difference_33 * t325 + k * t338)
    t340 = -0.006510416666666667 * t338 + (t329 + -0.0006618923611111111 * t339)
    t341 = reciprocal_2 * (-0.0625 * t337 + (-0.5 * t336 + t340))
    t342 = t341 + t21 * (t68 * -(difference_34 * t325 + k * t339))
    t343 = difference_36 * -(difference_31 * t325 + k * t332)
    t344 = 0.006510416666666667 * t331 + (0.5 * t329 + 0.0625 * t330)
    t345 = difference_37 * t342 + t343 + (0.0006618923611111111 * t332 + t344)
    t346 = where(kappa_2 < 1e+200, t69 * t324, 0.0)
    t347 = t25 * (t70 * -t346)
    t348 = t30 * (t347 + t347) + t26 * where(0.0 < epsilon, t74 * t346, 0.0)
    t349 = t75 * (-0.5 * t348) + t76 * (t71 * (-2.0 * t346))
    t350 = where(t18, t345, t349)
    t351 = t77 * t325 + t78 * t325
    t352 = k * (t34 * t351 + share * (share * t350 + t32 * t351))
    t353 = -(mean_2 * t325 + t352)
    t354 = t79 * (phi_2 * t38)
    t355 = damping * -t350 + t35 * t354
    t356 = t37 * t354 + damping * -(quotient * t38 + epsilon * t355)
    t357 = where(t18, t353, -(quotient_2 * t38 + epsilon * t356))
    t358 = t40 * t357 + g_pp0k * (t39 * where(t18, t323, 0.0))
    d_exact_deflection_d_EIw = point_load * t358
    t359 = t12 * (9.869604401089358 * t82)
    t360 = t83 * (t48 * (9.869604401089358 * t359)) + t84 * (t50 * t359)
    d_one_term_deflection_d_EIw = point_load * t360
    d_one_term_error_d_EIw = t85 * t360 + t86 * t358
    t361 = mixed_2 * t325 + t52 * -(mixed * t325 + k * t353)
    t362 = t54 * where(t18, -t361, t355) + g_pk * (t53 * where(t18, 0.0, t38))
    d_exact_bimoment_d_EIw = point_load * t362
    t363 = alpha * (t58 * (0.5 / t56 * (-t59 / t56)))
    t364 = t91 * (t363 + t363)
    t365 = t62 * t364
    d_paper_bimoment_d_EIw = point_load * t365
    d_paper_bimoment_error_d_EIw = t88 * t365 + t89 * t362
    t366 = t65 * t364
    d_large_alpha_bimoment_d_EIw = point_load * t366
    d_large_alpha_error_d_EIw = t88 * t366 + t90 * t362
    return d_exact_deflection_d_EIw, d_one_term_deflection_d_EIw, d_one_term_error_d_EIw, d_exact_bimoment_d_EIw, d_paper_bimoment_d_EIw, d_paper_bimoment_error_d_EIw, d_large_alpha_bimoment_d_EIw, d_large_alpha_error_d_EIw


@stage
def stage_7(span: Any, difference_14: Any) -> Any:
    """Varies with span, radius. Gives d moment/d point_load.

    1 operation.
    """
    d_moment_d_point_load = span * difference_14
    return (d_moment_d_point_load,)
