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

    365 operations.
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
    t30 = where(epsilon > 0.0, t29, 0.0)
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
    t38 = where(t18, 1.0, 0.0)
    t39 = t38 > 0.0
    g_pp0k = where(t39, mixed, quotient_3)
    t40 = 1.0 / t16
    weight = where(t18, t17, t40)
    t41 = phi_2 * t15
    t42 = weight * t41
    w_0 = difference_28 * t13 + g_pp0k * t42
    t43 = 3.141592653589793 - phi
    t44 = t43 * t43
    t45 = 3.141592653589793 + phi
    t46 = t45 * t45
    t47 = 9.869604401089358 * EIw / t5
    t48 = GK + t47
    r = t12 * t48
    t49 = phi_2 + 9.869604401089358 * r
    t50 = 0.20264236728467555 * t6
    t51 = t44 * t46
    t52 = EI * t51
    t53 = r * t52
    w_1 = t49 * t50 / t53
    t54 = phi_2 + k
    mixed_2 = difference_27 - k * mixed
    mixed_3 = difference_28 - t54 * mixed_2
    g_pk = where(t39, mixed_3, quotient)
    weight_2 = where(t18, 1.0, epsilon)
    t55 = phi * t5
    t56 = weight_2 * t55
    m_0 = g_pk * t56
    t57 = radius * radius
    t58 = sqrt(EIw)
    t59 = sqrt(GK)
    t60 = radius * t59
    t61 = 1.0 / t58
    alpha = t60 * t61
    t62 = alpha * alpha
    t63 = tan(0.5 * phi)
    t64 = t57 * t63
    t65 = 1.0 / t62
    m_13 = t64 * t65
    t66 = 0.5 * t57
    t67 = t63 * t66
    m_infinity = t65 * t67
    t68 = 1.0 / radius
    t69 = -reciprocal / difference_7
    t70 = -reciprocal_2 / difference_35
    t71 = 0.5 / t23
    t72 = exp(t24)
    t73 = exp(t27)
    t74 = -t40
    t75 = epsilon * t74
    t76 = -t29 / kappa
    t77 = 1.0 / t28
    t78 = -t31 / t28
    t79 = 1.0 / t33
    t80 = -share / t33
    t81 = -damping / t36
    t82 = t74 / t16
    t83 = -t68
    t84 = 1.0 / t5
    t85 = 1.0 / t53
    t86 = -w_1 / t53
    t87 = 1.0 / w_0
    t88 = -(w_1 / w_0) / w_0
    t89 = 1.0 + t63 * t63
    t90 = 1.0 / m_0
    t91 = -(m_13 / m_0) / m_0
    t92 = -(m_infinity / m_0) / m_0
    t93 = -t65 / t62
    return phi, phi_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, difference, difference_2, difference_3, series_9, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, difference_4, difference_5, difference_6, t2, reciprocal, difference_8, difference_9, difference_10, difference_11, difference_12, difference_13, difference_14, t4, t5, t6, series_19, series_20, series_21, series_22, series_23, series_24, series_25, difference_15, difference_16, difference_17, difference_18, series_26, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, difference_19, difference_20, difference_21, difference_22, t9, difference_23, difference_24, difference_25, difference_26, difference_27, difference_28, t12, t13, t14, t15, t16, t17, kappa_2, k, u, series_35, series_36, series_37, series_38, series_39, series_40, difference_29, difference_30, difference_31, series_41, series_42, series_43, series_44, series_45, series_46, series_47, difference_32, difference_33, difference_34, t21, reciprocal_2, difference_36, difference_37, t25, t26, epsilon, t30, t32, share, t34, mean_2, mixed, t35, damping, quotient, t37, quotient_2, t38, g_pp0k, t40, weight, t41, t42, w_0, t43, t44, t45, t46, t47, t48, r, t49, t50, t51, t52, w_1, t54, mixed_2, g_pk, weight_2, t55, t56, m_0, t57, t58, t59, t60, t61, alpha, t63, t64, t65, m_13, t66, t67, m_infinity, t68, t69, t70, t71, t72, t73, t75, t76, t77, t78, t79, t80, t81, t82, t83, t84, t85, t86, t87, t88, t89, t90, t91, t92, t93


@stage
def stage_2(span: Any, EI: Any, GK: Any, point_load: Any, phi: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, difference: Any, difference_2: Any, difference_3: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, difference_4: Any, difference_5: Any, difference_6: Any, t2: Any, reciprocal: Any, difference_8: Any, difference_9: Any, difference_10: Any, difference_11: Any, difference_12: Any, difference_13: Any, difference_14: Any, t4: Any, t5: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_15: Any, difference_16: Any, difference_17: Any, difference_18: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, t9: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, difference_27: Any, difference_28: Any, t12: Any, t13: Any, t14: Any, t15: Any, t17: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_29: Any, difference_30: Any, difference_31: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_32: Any, difference_33: Any, difference_34: Any, t21: Any, reciprocal_2: Any, difference_36: Any, difference_37: Any, t25: Any, t26: Any, epsilon: Any, t30: Any, t32: Any, share: Any, t34: Any, mean_2: Any, mixed: Any, t35: Any, damping: Any, quotient: Any, t37: Any, quotient_2: Any, t38: Any, g_pp0k: Any, weight: Any, t41: Any, t42: Any, t43: Any, t44: Any, t45: Any, t46: Any, t47: Any, r: Any, t49: Any, t50: Any, t52: Any, t54: Any, mixed_2: Any, g_pk: Any, weight_2: Any, t55: Any, t56: Any, t57: Any, t65: Any, t66: Any, t68: Any, t69: Any, t70: Any, t71: Any, t72: Any, t73: Any, t75: Any, t76: Any, t77: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any, t86: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d moment/d span, d exact_deflection/d span, d
    one_term_deflection/d span, d one_term_error/d span, d exact_bimoment/d span, d paper_bimoment/d span, d
    paper_bimoment_error/d span, d large_alpha_bimoment/d span, d large_alpha_error/d span.

    480 operations.
    """
    t18 = kappa_2 < 4.0
    t39 = t38 > 0.0
    t94 = phi * t68
    t95 = t94 + t94
    t96 = series * t95 + phi_2 * (1.9213409079267006e-33 * t95)
    t97 = series_3 * t95 + phi_2 * (series_2 * t95 + phi_2 * t96)
    t98 = series_5 * t95 + phi_2 * (series_4 * t95 + phi_2 * t97)
    t99 = series_7 * t95 + phi_2 * (series_6 * t95 + phi_2 * t98)
    t100 = series_8 * t95 + phi_2 * t99
    t101 = difference * t95 + phi_2 * t100
    t102 = difference_2 * t95 + phi_2 * t101
    t103 = series_9 * t95 + phi_2 * (1.1309962886447716e-31 * t95)
    t104 = series_11 * t95 + phi_2 * (series_10 * t95 + phi_2 * t103)
    t105 = series_13 * t95 + phi_2 * (series_12 * t95 + phi_2 * t104)
    t106 = series_15 * t95 + phi_2 * (series_14 * t95 + phi_2 * t105)
    t107 = series_17 * t95 + phi_2 * (series_16 * t95 + phi_2 * t106)
    t108 = series_18 * t95 + phi_2 * t107
    t109 = difference_4 * t95 + phi_2 * t108
    t110 = difference_5 * t95 + phi_2 * t109
    t111 = -0.006510416666666667 * t109 + (t99 + -0.0006618923611111111 * t110)
    t112 = (difference_6 * t95 + phi_2 * t110) * t69
    t113 = reciprocal * (-0.0625 * t108 + (-0.5 * t107 + t111))
    t114 = t113 + t2 * t112
    t115 = difference_3 * t95 + phi_2 * t102
    t116 = 0.006510416666666667 * t101 + (0.5 * t99 + 0.0625 * t100)
    t117 = difference_9 * t114 + difference_8 * t115 + (0.0006618923611111111 * t102 + t116)
    t118 = difference_10 * t95 + phi_2 * t117
    t119 = difference_11 * t95 + phi_2 * t118
    t120 = difference_12 * t95 + phi_2 * t119
    t121 = difference_13 * t95 + phi_2 * t120
    d_moment_d_span = t4 * t121 + point_load * difference_14
    t122 = span + span
    t123 = t5 + span * t122
    t124 = series_19 * t95 + phi_2 * (1.5370727263413605e-32 * t95)
    t125 = series_21 * t95 + phi_2 * (series_20 * t95 + phi_2 * t124)
    t126 = series_23 * t95 + phi_2 * (series_22 * t95 + phi_2 * t125)
    t127 = series_24 * t95 + phi_2 * t126
    t128 = t99 + (series_25 * t95 + phi_2 * t127)
    t129 = t100 + (difference_15 * t95 + phi_2 * t128)
    t130 = t101 + (difference_16 * t95 + phi_2 * t129)
    t131 = difference_8 * (t102 + (difference_17 * t95 + phi_2 * t130))
    t132 = series_26 * t95 + phi_2 * (1.1309962886447717e-30 * t95)
    t133 = series_28 * t95 + phi_2 * (series_27 * t95 + phi_2 * t132)
    t134 = series_30 * t95 + phi_2 * (series_29 * t95 + phi_2 * t133)
    t135 = series_32 * t95 + phi_2 * (series_31 * t95 + phi_2 * t134)
    t136 = series_33 * t95 + phi_2 * t135
    t137 = t107 + (series_34 * t95 + phi_2 * t136)
    t138 = t108 + (difference_19 * t95 + phi_2 * t137)
    t139 = t109 + (difference_20 * t95 + phi_2 * t138)
    t140 = difference_8 * (t110 + (difference_21 * t95 + phi_2 * t139))
    t141 = -0.006510416666666667 * t138 + (t127 + -0.0006618923611111111 * t139)
    t142 = -(difference_22 * t114 + t140) + (-0.0625 * t137 + (-0.5 * t136 + t141))
    t143 = difference_23 * t115 + difference_9 * (t9 * t112 + reciprocal * t142)
    t144 = 0.006510416666666667 * t129 + (0.5 * t127 + 0.0625 * t128)
    t145 = difference_18 * t114 + t131 + (0.0006618923611111111 * t130 + t144)
    t146 = t117 + (difference_24 * t95 + phi_2 * (t143 + t145))
    t147 = t118 + (difference_25 * t95 + phi_2 * t146)
    t148 = t119 + (difference_26 * t95 + phi_2 * t147)
    t149 = t120 + (difference_27 * t95 + phi_2 * t148)
    t150 = t5 * t122
    t151 = GK * t122
    t152 = t17 * t151
    t153 = where(t18, t152, 0.0)
    t154 = -t153
    t155 = series_35 * t154 + u * (9.333105594344741e-27 * t154)
    t156 = series_37 * t154 + u * (series_36 * t154 + u * t155)
    t157 = series_39 * t154 + u * (series_38 * t154 + u * t156)
    t158 = -(series_40 * t153 + k * t157)
    t159 = -(difference_29 * t153 + k * t158)
    t160 = -(difference_30 * t153 + k * t159)
    t161 = series_41 * t154 + u * (-3.868170170630684e-23 * t154)
    t162 = series_43 * t154 + u * (series_42 * t154 + u * t161)
    t163 = series_45 * t154 + u * (series_44 * t154 + u * t162)
    t164 = series_46 * t154 + u * t163
    t165 = -(series_47 * t153 + k * t164)
    t166 = -(difference_32 * t153 + k * t165)
    t167 = -(difference_33 * t153 + k * t166)
    t168 = -0.006510416666666667 * t166 + (t157 + -0.0006618923611111111 * t167)
    t169 = reciprocal_2 * (-0.0625 * t165 + (-0.5 * t164 + t168))
    t170 = t169 + t21 * (-(difference_34 * t153 + k * t167) * t70)
    t171 = difference_36 * -(difference_31 * t153 + k * t160)
    t172 = 0.006510416666666667 * t159 + (0.5 * t157 + 0.0625 * t158)
    t173 = difference_37 * t170 + t171 + (0.0006618923611111111 * t160 + t172)
    t174 = where(kappa_2 < 1e+200, t152 * t71, 0.0)
    t175 = t25 * (-t174 * t72)
    t176 = t151 * t75
    t177 = t30 * (t175 + t175) + t26 * where(epsilon > 0.0, t174 * t76, 0.0)
    t178 = where(t18, t173, -0.5 * t177 * t77 + -2.0 * t174 * t73 * t78)
    t179 = t95 + t153
    t180 = t153 * t79 + t179 * t80
    t181 = -t146 + (t117 + (share * (-t117 + t178) + t32 * t180))
    t182 = mean_2 * t153 + k * (t146 + (t34 * t180 + share * t181))
    t183 = t147 - t182
    t184 = (epsilon * t95 + phi_2 * t176) * t81
    t185 = damping * (t121 - t178) + t35 * t184
    t186 = damping * (t149 - (quotient * t176 + epsilon * t185))
    t187 = quotient_2 * t176 + epsilon * (t37 * t184 + t186)
    t188 = weight * (t15 * t95 + phi_2 * (t14 + span * (t150 + t150)))
    t189 = g_pp0k * (t41 * where(t18, 0.0, t151 * t82) + t188)
    t190 = t13 * t149 + difference_28 * (t12 * t123) + (t42 * where(t39, t183, t148 - t187) + t189)
    d_exact_deflection_d_span = point_load * t190
    t191 = t43 * t83
    t192 = t45 * t68
    t193 = t12 * (t122 * (t47 * -t84))
    t194 = t50 * (t95 + 9.869604401089358 * t193) + t49 * (0.20264236728467555 * t123)
    t195 = r * (EI * (t46 * (t191 + t191) + t44 * (t192 + t192)))
    t196 = t194 * t85 + (t52 * t193 + t195) * t86
    d_one_term_deflection_d_span = point_load * t196
    d_one_term_error_d_span = t196 * t87 + t190 * t88
    t197 = mixed_2 * t179 + t54 * (t148 - (mixed * t153 + k * t183))
    t198 = t55 * where(t18, 0.0, t176) + weight_2 * (t5 * t68 + phi * t122)
    t199 = t56 * where(t39, t149 - t197, t185) + g_pk * t198
    d_exact_bimoment_d_span = point_load * t199
    t200 = 0.5 * t68 * t89
    t201 = t65 * (t57 * t200)
    d_paper_bimoment_d_span = point_load * t201
    d_paper_bimoment_error_d_span = t201 * t90 + t199 * t91
    t202 = t65 * (t66 * t200)
    d_large_alpha_bimoment_d_span = point_load * t202
    d_large_alpha_error_d_span = t90 * t202 + t199 * t92
    return d_moment_d_span, d_exact_deflection_d_span, d_one_term_deflection_d_span, d_one_term_error_d_span, d_exact_bimoment_d_span, d_paper_bimoment_d_span, d_paper_bimoment_error_d_span, d_large_alpha_bimoment_d_span, d_large_alpha_error_d_span


@stage
def stage_3(radius: Any, EI: Any, point_load: Any, phi: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, difference: Any, difference_2: Any, difference_3: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, difference_4: Any, difference_5: Any, difference_6: Any, t2: Any, reciprocal: Any, difference_8: Any, difference_9: Any, difference_10: Any, difference_11: Any, difference_12: Any, difference_13: Any, t4: Any, t5: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_15: Any, difference_16: Any, difference_17: Any, difference_18: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, t9: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, difference_27: Any, t13: Any, t15: Any, k: Any, epsilon: Any, t32: Any, share: Any, t34: Any, t35: Any, damping: Any, t37: Any, t38: Any, g_pp0k: Any, weight: Any, t42: Any, t43: Any, t44: Any, t45: Any, t46: Any, r: Any, t50: Any, t54: Any, mixed_2: Any, g_pk: Any, weight_2: Any, t56: Any, t57: Any, t59: Any, t61: Any, alpha: Any, t63: Any, t64: Any, t65: Any, t66: Any, t67: Any, t69: Any, t80: Any, t81: Any, t83: Any, t85: Any, t86: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any, t93: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d moment/d radius, d exact_deflection/d radius, d
    one_term_deflection/d radius, d one_term_error/d radius, d exact_bimoment/d radius, d paper_bimoment/d radius, d
    paper_bimoment_error/d radius, d large_alpha_bimoment/d radius, d large_alpha_error/d radius.

    331 operations.
    """
    t39 = t38 > 0.0
    t203 = phi * t83
    t204 = phi * t203
    t205 = t204 + t204
    t206 = series * t205 + phi_2 * (1.9213409079267006e-33 * t205)
    t207 = series_3 * t205 + phi_2 * (series_2 * t205 + phi_2 * t206)
    t208 = series_5 * t205 + phi_2 * (series_4 * t205 + phi_2 * t207)
    t209 = series_7 * t205 + phi_2 * (series_6 * t205 + phi_2 * t208)
    t210 = series_8 * t205 + phi_2 * t209
    t211 = difference * t205 + phi_2 * t210
    t212 = difference_2 * t205 + phi_2 * t211
    t213 = series_9 * t205 + phi_2 * (1.1309962886447716e-31 * t205)
    t214 = series_11 * t205 + phi_2 * (series_10 * t205 + phi_2 * t213)
    t215 = series_13 * t205 + phi_2 * (series_12 * t205 + phi_2 * t214)
    t216 = series_15 * t205 + phi_2 * (series_14 * t205 + phi_2 * t215)
    t217 = series_17 * t205 + phi_2 * (series_16 * t205 + phi_2 * t216)
    t218 = series_18 * t205 + phi_2 * t217
    t219 = difference_4 * t205 + phi_2 * t218
    t220 = difference_5 * t205 + phi_2 * t219
    t221 = -0.006510416666666667 * t219 + (t209 + -0.0006618923611111111 * t220)
    t222 = t69 * (difference_6 * t205 + phi_2 * t220)
    t223 = reciprocal * (-0.0625 * t218 + (-0.5 * t217 + t221))
    t224 = t223 + t2 * t222
    t225 = difference_3 * t205 + phi_2 * t212
    t226 = 0.006510416666666667 * t211 + (0.5 * t209 + 0.0625 * t210)
    t227 = difference_9 * t224 + difference_8 * t225 + (0.0006618923611111111 * t212 + t226)
    t228 = difference_10 * t205 + phi_2 * t227
    t229 = difference_11 * t205 + phi_2 * t228
    t230 = difference_12 * t205 + phi_2 * t229
    t231 = difference_13 * t205 + phi_2 * t230
    d_moment_d_radius = t4 * t231
    t232 = series_19 * t205 + phi_2 * (1.5370727263413605e-32 * t205)
    t233 = series_21 * t205 + phi_2 * (series_20 * t205 + phi_2 * t232)
    t234 = series_23 * t205 + phi_2 * (series_22 * t205 + phi_2 * t233)
    t235 = series_24 * t205 + phi_2 * t234
    t236 = t209 + (series_25 * t205 + phi_2 * t235)
    t237 = t210 + (difference_15 * t205 + phi_2 * t236)
    t238 = t211 + (difference_16 * t205 + phi_2 * t237)
    t239 = difference_8 * (t212 + (difference_17 * t205 + phi_2 * t238))
    t240 = series_26 * t205 + phi_2 * (1.1309962886447717e-30 * t205)
    t241 = series_28 * t205 + phi_2 * (series_27 * t205 + phi_2 * t240)
    t242 = series_30 * t205 + phi_2 * (series_29 * t205 + phi_2 * t241)
    t243 = series_32 * t205 + phi_2 * (series_31 * t205 + phi_2 * t242)
    t244 = series_33 * t205 + phi_2 * t243
    t245 = t217 + (series_34 * t205 + phi_2 * t244)
    t246 = t218 + (difference_19 * t205 + phi_2 * t245)
    t247 = t219 + (difference_20 * t205 + phi_2 * t246)
    t248 = difference_8 * (t220 + (difference_21 * t205 + phi_2 * t247))
    t249 = -0.006510416666666667 * t246 + (t235 + -0.0006618923611111111 * t247)
    t250 = -(difference_22 * t224 + t248) + (-0.0625 * t245 + (-0.5 * t244 + t249))
    t251 = difference_23 * t225 + difference_9 * (t9 * t222 + reciprocal * t250)
    t252 = 0.006510416666666667 * t237 + (0.5 * t235 + 0.0625 * t236)
    t253 = difference_18 * t224 + t239 + (0.0006618923611111111 * t238 + t252)
    t254 = t227 + (difference_24 * t205 + phi_2 * (t251 + t253))
    t255 = t228 + (difference_25 * t205 + phi_2 * t254)
    t256 = t229 + (difference_26 * t205 + phi_2 * t255)
    t257 = t230 + (difference_27 * t205 + phi_2 * t256)
    t258 = t80 * t205
    t259 = share * (-t254 + (t227 + (share * -t227 + t32 * t258)))
    t260 = t255 - k * (t254 + (t34 * t258 + t259))
    t261 = t81 * (epsilon * t205)
    t262 = damping * t231 + t35 * t261
    t263 = epsilon * (t37 * t261 + damping * (t257 - epsilon * t262))
    t264 = t42 * where(t39, t260, t256 - t263) + g_pp0k * (weight * (t15 * t205))
    t265 = t13 * t257 + t264
    d_exact_deflection_d_radius = point_load * t265
    t266 = t43 * -t203
    t267 = t45 * t203
    t268 = r * (EI * (t46 * (t266 + t266) + t44 * (t267 + t267)))
    t269 = t85 * (t50 * t205) + t86 * t268
    d_one_term_deflection_d_radius = point_load * t269
    d_one_term_error_d_radius = t87 * t269 + t88 * t265
    t270 = t257 - (mixed_2 * t205 + t54 * (t256 - k * t260))
    t271 = t56 * where(t39, t270, t262) + g_pk * (weight_2 * (t5 * t203))
    d_exact_bimoment_d_radius = point_load * t271
    t272 = radius + radius
    t273 = alpha * (t59 * t61)
    t274 = t89 * (0.5 * t203)
    t275 = (t273 + t273) * t93
    t276 = t65 * (t63 * t272 + t57 * t274) + t64 * t275
    d_paper_bimoment_d_radius = point_load * t276
    d_paper_bimoment_error_d_radius = t90 * t276 + t91 * t271
    t277 = t67 * t275 + t65 * (t66 * t274 + t63 * (0.5 * t272))
    d_large_alpha_bimoment_d_radius = point_load * t277
    d_large_alpha_error_d_radius = t90 * t277 + t92 * t271
    return d_moment_d_radius, d_exact_deflection_d_radius, d_one_term_deflection_d_radius, d_one_term_error_d_radius, d_exact_bimoment_d_radius, d_paper_bimoment_d_radius, d_paper_bimoment_error_d_radius, d_large_alpha_bimoment_d_radius, d_large_alpha_error_d_radius


@stage
def stage_4(EI: Any, point_load: Any, t6: Any, difference_28: Any, t12: Any, t48: Any, r: Any, t50: Any, t51: Any, t52: Any, t85: Any, t86: Any, t87: Any, t88: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d exact_deflection/d EI, d one_term_deflection/d EI, d
    one_term_error/d EI.

    18 operations.
    """
    t278 = -t12 / EI
    t279 = difference_28 * (t6 * t278)
    d_exact_deflection_d_EI = point_load * t279
    t280 = t48 * t278
    t281 = t85 * (t50 * (9.869604401089358 * t280)) + t86 * (t52 * t280 + r * t51)
    d_one_term_deflection_d_EI = point_load * t281
    d_one_term_error_d_EI = t87 * t281 + t88 * t279
    return d_exact_deflection_d_EI, d_one_term_deflection_d_EI, d_one_term_error_d_EI


@stage
def stage_5(radius: Any, point_load: Any, phi_2: Any, t5: Any, t12: Any, t17: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_29: Any, difference_30: Any, difference_31: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_32: Any, difference_33: Any, difference_34: Any, t21: Any, reciprocal_2: Any, difference_36: Any, difference_37: Any, t25: Any, t26: Any, epsilon: Any, t30: Any, t32: Any, share: Any, t34: Any, mean_2: Any, mixed: Any, t35: Any, damping: Any, quotient: Any, t37: Any, quotient_2: Any, t38: Any, g_pp0k: Any, t41: Any, t42: Any, t50: Any, t52: Any, t54: Any, mixed_2: Any, g_pk: Any, t55: Any, t56: Any, t59: Any, t61: Any, alpha: Any, t64: Any, t67: Any, t70: Any, t71: Any, t72: Any, t73: Any, t75: Any, t76: Any, t77: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any, t85: Any, t86: Any, t87: Any, t88: Any, t90: Any, t91: Any, t92: Any, t93: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d exact_deflection/d GK, d one_term_deflection/d GK, d
    one_term_error/d GK, d exact_bimoment/d GK, d paper_bimoment/d GK, d paper_bimoment_error/d GK, d
    large_alpha_bimoment/d GK, d large_alpha_error/d GK.

    195 operations.
    """
    t18 = kappa_2 < 4.0
    t39 = t38 > 0.0
    t282 = t5 * t17
    t283 = where(t18, t282, 0.0)
    t284 = -t283
    t285 = series_35 * t284 + u * (9.333105594344741e-27 * t284)
    t286 = series_37 * t284 + u * (series_36 * t284 + u * t285)
    t287 = series_39 * t284 + u * (series_38 * t284 + u * t286)
    t288 = -(series_40 * t283 + k * t287)
    t289 = -(difference_29 * t283 + k * t288)
    t290 = -(difference_30 * t283 + k * t289)
    t291 = series_41 * t284 + u * (-3.868170170630684e-23 * t284)
    t292 = series_43 * t284 + u * (series_42 * t284 + u * t291)
    t293 = series_45 * t284 + u * (series_44 * t284 + u * t292)
    t294 = series_46 * t284 + u * t293
    t295 = -(series_47 * t283 + k * t294)
    t296 = -(difference_32 * t283 + k * t295)
    t297 = -(difference_33 * t283 + k * t296)
    t298 = -0.006510416666666667 * t296 + (t287 + -0.0006618923611111111 * t297)
    t299 = reciprocal_2 * (-0.0625 * t295 + (-0.5 * t294 + t298))
    t300 = t299 + t21 * (t70 * -(difference_34 * t283 + k * t297))
    t301 = difference_36 * -(difference_31 * t283 + k * t290)
    t302 = 0.006510416666666667 * t289 + (0.5 * t287 + 0.0625 * t288)
    t303 = difference_37 * t300 + t301 + (0.0006618923611111111 * t290 + t302)
    t304 = where(kappa_2 < 1e+200, t71 * t282, 0.0)
    t305 = t25 * (t72 * -t304)
    t306 = t5 * t75
    t307 = t30 * (t305 + t305) + t26 * where(epsilon > 0.0, t76 * t304, 0.0)
    t308 = t77 * (-0.5 * t307) + t78 * (t73 * (-2.0 * t304))
    t309 = where(t18, t303, t308)
    t310 = t79 * t283 + t80 * t283
    t311 = k * (t34 * t310 + share * (share * t309 + t32 * t310))
    t312 = -(mean_2 * t283 + t311)
    t313 = t81 * (phi_2 * t306)
    t314 = damping * -t309 + t35 * t313
    t315 = t37 * t313 + damping * -(quotient * t306 + epsilon * t314)
    t316 = where(t39, t312, -(quotient_2 * t306 + epsilon * t315))
    t317 = t42 * t316 + g_pp0k * (t41 * where(t18, 0.0, t5 * t82))
    d_exact_deflection_d_GK = point_load * t317
    t318 = t85 * (t50 * (9.869604401089358 * t12)) + t86 * (t12 * t52)
    d_one_term_deflection_d_GK = point_load * t318
    d_one_term_error_d_GK = t87 * t318 + t88 * t317
    t319 = mixed_2 * t283 + t54 * -(mixed * t283 + k * t312)
    t320 = t56 * where(t39, -t319, t314) + g_pk * (t55 * where(t18, 0.0, t306))
    d_exact_bimoment_d_GK = point_load * t320
    t321 = alpha * (t61 * (radius * (0.5 / t59)))
    t322 = t93 * (t321 + t321)
    t323 = t64 * t322
    d_paper_bimoment_d_GK = point_load * t323
    d_paper_bimoment_error_d_GK = t90 * t323 + t91 * t320
    t324 = t67 * t322
    d_large_alpha_bimoment_d_GK = point_load * t324
    d_large_alpha_error_d_GK = t90 * t324 + t92 * t320
    return d_exact_deflection_d_GK, d_one_term_deflection_d_GK, d_one_term_error_d_GK, d_exact_bimoment_d_GK, d_paper_bimoment_d_GK, d_paper_bimoment_error_d_GK, d_large_alpha_bimoment_d_GK, d_large_alpha_error_d_GK


@stage
def stage_6(EIw: Any, point_load: Any, phi_2: Any, t12: Any, t16: Any, t17: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_29: Any, difference_30: Any, difference_31: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_32: Any, difference_33: Any, difference_34: Any, t21: Any, reciprocal_2: Any, difference_36: Any, difference_37: Any, t25: Any, t26: Any, epsilon: Any, t30: Any, t32: Any, share: Any, t34: Any, mean_2: Any, mixed: Any, t35: Any, damping: Any, quotient: Any, t37: Any, quotient_2: Any, t38: Any, g_pp0k: Any, t40: Any, t41: Any, t42: Any, t50: Any, t52: Any, t54: Any, mixed_2: Any, g_pk: Any, t55: Any, t56: Any, t58: Any, t60: Any, t61: Any, alpha: Any, t64: Any, t67: Any, t70: Any, t71: Any, t72: Any, t73: Any, t76: Any, t77: Any, t78: Any, t79: Any, t80: Any, t81: Any, t84: Any, t85: Any, t86: Any, t87: Any, t88: Any, t90: Any, t91: Any, t92: Any, t93: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d exact_deflection/d EIw, d one_term_deflection/d EIw,
    d one_term_error/d EIw, d exact_bimoment/d EIw, d paper_bimoment/d EIw, d paper_bimoment_error/d EIw, d
    large_alpha_bimoment/d EIw, d large_alpha_error/d EIw.

    199 operations.
    """
    t18 = kappa_2 < 4.0
    t39 = t38 > 0.0
    t325 = -t17 / EIw
    t326 = t16 * t325
    t327 = where(t18, t326, 0.0)
    t328 = -t327
    t329 = series_35 * t328 + u * (9.333105594344741e-27 * t328)
    t330 = series_37 * t328 + u * (series_36 * t328 + u * t329)
    t331 = series_39 * t328 + u * (series_38 * t328 + u * t330)
    t332 = -(series_40 * t327 + k * t331)
    t333 = -(difference_29 * t327 + k * t332)
    t334 = -(difference_30 * t327 + k * t333)
    t335 = series_41 * t328 + u * (-3.868170170630684e-23 * t328)
    t336 = series_43 * t328 + u * (series_42 * t328 + u * t335)
    t337 = series_45 * t328 + u * (series_44 * t328 + u * t336)
    t338 = series_46 * t328 + u * t337
    t339 = -(series_47 * t327 + k * t338)
    t340 = -(difference_32 * t327 + k * t339)
    t341 = -(difference_33 * t327 + k * t340)
    t342 = -0.006510416666666667 * t340 + (t331 + -0.0006618923611111111 * t341)
    t343 = reciprocal_2 * (-0.0625 * t339 + (-0.5 * t338 + t342))
    t344 = t343 + t21 * (t70 * -(difference_34 * t327 + k * t341))
    t345 = difference_36 * -(difference_31 * t327 + k * t334)
    t346 = 0.006510416666666667 * t333 + (0.5 * t331 + 0.0625 * t332)
    t347 = difference_37 * t344 + t345 + (0.0006618923611111111 * t334 + t346)
    t348 = where(kappa_2 < 1e+200, t71 * t326, 0.0)
    t349 = t25 * (t72 * -t348)
    t350 = t30 * (t349 + t349) + t26 * where(epsilon > 0.0, t76 * t348, 0.0)
    t351 = t77 * (-0.5 * t350) + t78 * (t73 * (-2.0 * t348))
    t352 = where(t18, t347, t351)
    t353 = t79 * t327 + t80 * t327
    t354 = k * (t34 * t353 + share * (share * t352 + t32 * t353))
    t355 = -(mean_2 * t327 + t354)
    t356 = t81 * (phi_2 * t40)
    t357 = damping * -t352 + t35 * t356
    t358 = t37 * t356 + damping * -(quotient * t40 + epsilon * t357)
    t359 = where(t39, t355, -(quotient_2 * t40 + epsilon * t358))
    t360 = t42 * t359 + g_pp0k * (t41 * where(t18, t325, 0.0))
    d_exact_deflection_d_EIw = point_load * t360
    t361 = t12 * (9.869604401089358 * t84)
    t362 = t85 * (t50 * (9.869604401089358 * t361)) + t86 * (t52 * t361)
    d_one_term_deflection_d_EIw = point_load * t362
    d_one_term_error_d_EIw = t87 * t362 + t88 * t360
    t363 = mixed_2 * t327 + t54 * -(mixed * t327 + k * t355)
    t364 = t56 * where(t39, -t363, t357) + g_pk * (t55 * where(t18, 0.0, t40))
    d_exact_bimoment_d_EIw = point_load * t364
    t365 = alpha * (t60 * (0.5 / t58 * (-t61 / t58)))
    t366 = t93 * (t365 + t365)
    t367 = t64 * t366
    d_paper_bimoment_d_EIw = point_load * t367
    d_paper_bimoment_error_d_EIw = t90 * t367 + t91 * t364
    t368 = t67 * t366
    d_large_alpha_bimoment_d_EIw = point_load * t368
    d_large_alpha_error_d_EIw = t90 * t368 + t92 * t364
    return d_exact_deflection_d_EIw, d_one_term_deflection_d_EIw, d_one_term_error_d_EIw, d_exact_bimoment_d_EIw, d_paper_bimoment_d_EIw, d_paper_bimoment_error_d_EIw, d_large_alpha_bimoment_d_EIw, d_large_alpha_error_d_EIw


@stage
def stage_7(span: Any, difference_14: Any) -> Any:
    """Varies with span, radius. Gives d moment/d point_load.

    1 operation.
    """
    d_moment_d_point_load = span * difference_14
    return (d_moment_d_point_load,)
