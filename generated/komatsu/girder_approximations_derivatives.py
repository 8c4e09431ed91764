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

    364 operations.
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
    t12 = t6 * difference_28 / EI
    t13 = t5 * t5
    t14 = span * t13
    t15 = GK * t5
    kappa_2 = t15 / EIw
    t16 = kappa_2 < 4.0
    k = where(t16, kappa_2, 0.0)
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
    t17 = series_40 + -0.0006618923611111111 * difference_34
    t18 = -0.5 * series_47 + (-0.006510416666666667 * difference_33 + t17)
    t19 = -0.0625 * difference_32 + t18
    difference_35 = 1.0 - k * difference_34
    reciprocal_2 = 1.0 / difference_35
    difference_36 = t19 * reciprocal_2
    difference_37 = 0.5 - k * difference_31
    t20 = 0.006510416666666667 * difference_30 + (0.5 * series_40 + 0.0625 * difference_29)
    difference_38 = difference_36 * difference_37 + (0.0006618923611111111 * difference_31 + t20)
    t21 = sqrt(kappa_2)
    kappa = where(kappa_2 < 1e+200, t21, 1e+100)
    t22 = -kappa
    t23 = expm1(t22)
    t24 = t23 * t23
    t25 = -2.0 * kappa
    t26 = expm1(t25)
    epsilon = EIw / t15
    t27 = 1.0 / kappa
    t28 = where(0.0 < epsilon, t27, 0.0)
    t29 = -0.5 * (t24 * t28) / t26
    unit = where(t16, difference_38, t29)
    t30 = -difference_10 + unit
    t31 = k + (1e-30 + phi_2)
    share = k / t31
    mean = difference_10 + t30 * share
    t32 = -difference_25 + mean
    mean_2 = difference_25 + share * t32
    mixed = difference_26 - k * mean_2
    t33 = difference_14 - unit
    t34 = 1.0 + phi_2 * epsilon
    damping = 1.0 / t34
    quotient = t33 * damping
    t35 = difference_28 - epsilon * quotient
    quotient_2 = damping * t35
    quotient_3 = difference_27 - epsilon * quotient_2
    g_pp0k = where(t16, mixed, quotient_3)
    t36 = 1.0 / EIw
    t37 = 1.0 / t15
    weight = where(t16, t36, t37)
    t38 = phi_2 * t14
    t39 = weight * t38
    w_0 = t12 + g_pp0k * t39
    t40 = 3.141592653589793 - phi
    t41 = t40 * t40
    t42 = 3.141592653589793 + phi
    t43 = t42 * t42
    t44 = 9.869604401089358 * EIw / t5
    r = (GK + t44) / EI
    t45 = phi_2 + 9.869604401089358 * r
    t46 = 0.20264236728467555 * t6
    t47 = t41 * t43
    t48 = EI * t47
    t49 = r * t48
    w_1 = t45 * t46 / t49
    t50 = phi_2 + k
    mixed_2 = difference_27 - k * mixed
    mixed_3 = difference_28 - t50 * mixed_2
    g_pk = where(t16, mixed_3, quotient)
    weight_2 = where(t16, 1.0, epsilon)
    t51 = phi * t5
    t52 = weight_2 * t51
    m_0 = g_pk * t52
    t53 = radius * radius
    t54 = sqrt(EIw)
    t55 = sqrt(GK)
    alpha = radius * t55 / t54
    t56 = alpha * alpha
    t57 = tan(0.5 * phi)
    m_13 = t53 * t57 / t56
    t58 = 0.5 * t53
    m_infinity = t57 * t58 / t56
    t59 = 1.0 / radius
    t60 = -reciprocal / difference_7
    t61 = 1.0 / EI
    t62 = -reciprocal_2 / difference_35
    t63 = 0.5 / t21
    t64 = exp(t22)
    t65 = exp(t25)
    t66 = -t37
    t67 = epsilon * t66
    t68 = -t27 / kappa
    t69 = 1.0 / t26
    t70 = -t29 / t26
    t71 = 1.0 / t31
    t72 = -share / t31
    t73 = -damping / t34
    t74 = t66 / t15
    t75 = -t59
    t76 = 1.0 / t5
    t77 = 1.0 / t49
    t78 = -w_1 / t49
    t79 = 1.0 / w_0
    t80 = -(w_1 / w_0) / w_0
    t81 = 1.0 + t57 * t57
    t82 = 1.0 / t56
    t83 = 1.0 / m_0
    t84 = -(m_13 / m_0) / m_0
    t85 = -(m_infinity / m_0) / m_0
    t86 = 1.0 / t54
    t87 = -t82
    t88 = m_13 * t87
    t89 = m_infinity * t87
    return phi, phi_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, difference, difference_2, difference_3, series_9, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, difference_4, difference_5, difference_6, t2, reciprocal, difference_8, difference_9, difference_10, difference_11, difference_12, difference_13, difference_14, t4, t5, t6, series_19, series_20, series_21, series_22, series_23, series_24, series_25, difference_15, difference_16, difference_17, difference_18, series_26, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, difference_19, difference_20, difference_21, difference_22, t9, difference_23, difference_24, difference_25, difference_26, difference_27, difference_28, t12, t13, t14, kappa_2, k, u, series_35, series_36, series_37, series_38, series_39, series_40, difference_29, difference_30, difference_31, series_41, series_42, series_43, series_44, series_45, series_46, series_47, difference_32, difference_33, difference_34, t19, reciprocal_2, difference_36, difference_37, t23, t24, epsilon, t28, t30, share, t32, mean_2, mixed, t33, damping, quotient, t35, quotient_2, g_pp0k, t36, t37, weight, t38, t39, w_0, t40, t41, t42, t43, t44, r, t45, t46, t47, t48, w_1, t50, mixed_2, g_pk, weight_2, t51, t52, m_0, t53, t54, t55, alpha, t57, m_13, t58, m_infinity, t59, t60, t61, t62, t63, t64, t65, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82, t83, t84, t85, t86, t88, t89


@stage
def stage_2(span: Any, EI: Any, GK: Any, point_load: Any, phi: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, difference: Any, difference_2: Any, difference_3: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, difference_4: Any, difference_5: Any, difference_6: Any, t2: Any, reciprocal: Any, difference_8: Any, difference_9: Any, difference_10: Any, difference_11: Any, difference_12: Any, difference_13: Any, difference_14: Any, t4: Any, t5: Any, t6: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_15: Any, difference_16: Any, difference_17: Any, difference_18: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, t9: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, difference_27: Any, difference_28: Any, t13: Any, t14: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_29: Any, difference_30: Any, difference_31: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_32: Any, difference_33: Any, difference_34: Any, t19: Any, reciprocal_2: Any, difference_36: Any, difference_37: Any, t23: Any, t24: Any, epsilon: Any, t28: Any, t30: Any, share: Any, t32: Any, mean_2: Any, mixed: Any, t33: Any, damping: Any, quotient: Any, t35: Any, quotient_2: Any, g_pp0k: Any, t36: Any, weight: Any, t38: Any, t39: Any, t40: Any, t41: Any, t42: Any, t43: Any, t44: Any, r: Any, t45: Any, t46: Any, t48: Any, t50: Any, mixed_2: Any, g_pk: Any, weight_2: Any, t51: Any, t52: Any, t53: Any, t58: Any, t59: Any, t60: Any, t61: Any, t62: Any, t63: Any, t64: Any, t65: Any, t67: Any, t68: Any, t69: Any, t70: Any, t71: Any, t72: Any, t73: Any, t74: Any, t75: Any, t76: Any, t77: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d moment/d span, d exact_deflection/d span, d
    one_term_deflection/d span, d one_term_error/d span, d exact_bimoment/d span, d paper_bimoment/d span, d
    paper_bimoment_error/d span, d large_alpha_bimoment/d span, d large_alpha_error/d span.

    479 operations.
    """
    t16 = kappa_2 < 4.0
    t90 = phi * t59
    t91 = t90 + t90
    t92 = series * t91 + phi_2 * (1.9213409079267006e-33 * t91)
    t93 = series_3 * t91 + phi_2 * (series_2 * t91 + phi_2 * t92)
    t94 = series_5 * t91 + phi_2 * (series_4 * t91 + phi_2 * t93)
    t95 = series_7 * t91 + phi_2 * (series_6 * t91 + phi_2 * t94)
    t96 = series_8 * t91 + phi_2 * t95
    t97 = difference * t91 + phi_2 * t96
    t98 = difference_2 * t91 + phi_2 * t97
    t99 = series_9 * t91 + phi_2 * (1.1309962886447716e-31 * t91)
    t100 = series_11 * t91 + phi_2 * (series_10 * t91 + phi_2 * t99)
    t101 = series_13 * t91 + phi_2 * (series_12 * t91 + phi_2 * t100)
    t102 = series_15 * t91 + phi_2 * (series_14 * t91 + phi_2 * t101)
    t103 = series_17 * t91 + phi_2 * (series_16 * t91 + phi_2 * t102)
    t104 = series_18 * t91 + phi_2 * t103
    t105 = difference_4 * t91 + phi_2 * t104
    t106 = difference_5 * t91 + phi_2 * t105
    t107 = -0.006510416666666667 * t105 + (t95 + -0.0006618923611111111 * t106)
    t108 = (difference_6 * t91 + phi_2 * t106) * t60
    t109 = reciprocal * (-0.0625 * t104 + (-0.5 * t103 + t107))
    t110 = t109 + t2 * t108
    t111 = difference_3 * t91 + phi_2 * t98
    t112 = 0.006510416666666667 * t97 + (0.5 * t95 + 0.0625 * t96)
    t113 = difference_9 * t110 + difference_8 * t111 + (0.0006618923611111111 * t98 + t112)
    t114 = difference_10 * t91 + phi_2 * t113
    t115 = difference_11 * t91 + phi_2 * t114
    t116 = difference_12 * t91 + phi_2 * t115
    t117 = difference_13 * t91 + phi_2 * t116
    d_moment_d_span = t4 * t117 + point_load * difference_14
    t118 = span + span
    t119 = t5 + span * t118
    t120 = series_19 * t91 + phi_2 * (1.5370727263413605e-32 * t91)
    t121 = series_21 * t91 + phi_2 * (series_20 * t91 + phi_2 * t120)
    t122 = series_23 * t91 + phi_2 * (series_22 * t91 + phi_2 * t121)
    t123 = series_24 * t91 + phi_2 * t122
    t124 = t95 + (series_25 * t91 + phi_2 * t123)
    t125 = t96 + (difference_15 * t91 + phi_2 * t124)
    t126 = t97 + (difference_16 * t91 + phi_2 * t125)
    t127 = difference_8 * (t98 + (difference_17 * t91 + phi_2 * t126))
    t128 = series_26 * t91 + phi_2 * (1.1309962886447717e-30 * t91)
    t129 = series_28 * t91 + phi_2 * (series_27 * t91 + phi_2 * t128)
    t130 = series_30 * t91 + phi_2 * (series_29 * t91 + phi_2 * t129)
    t131 = series_32 * t91 + phi_2 * (series_31 * t91 + phi_2 * t130)
    t132 = series_33 * t91 + phi_2 * t131
    t133 = t103 + (series_34 * t91 + phi_2 * t132)
    t134 = t104 + (difference_19 * t91 + phi_2 * t133)
    t135 = t105 + (difference_20 * t91 + phi_2 * t134)
    t136 = difference_8 * (t106 + (difference_21 * t91 + phi_2 * t135))
    t137 = -0.006510416666666667 * t134 + (t123 + -0.0006618923611111111 * t135)
    t138 = -(difference_22 * t110 + t136) + (-0.0625 * t133 + (-0.5 * t132 + t137))
    t139 = difference_23 * t111 + difference_9 * (t9 * t108 + reciprocal * t138)
    t140 = 0.006510416666666667 * t125 + (0.5 * t123 + 0.0625 * t124)
    t141 = difference_18 * t110 + t127 + (0.0006618923611111111 * t126 + t140)
    t142 = t113 + (difference_24 * t91 + phi_2 * (t139 + t141))
    t143 = t114 + (difference_25 * t91 + phi_2 * t142)
    t144 = t115 + (difference_26 * t91 + phi_2 * t143)
    t145 = t116 + (difference_27 * t91 + phi_2 * t144)
    t146 = t5 * t118
    t147 = GK * t118
    t148 = t36 * t147
    t149 = where(t16, t148, 0.0)
    t150 = -t149
    t151 = series_35 * t150 + u * (9.333105594344741e-27 * t150)
    t152 = series_37 * t150 + u * (series_36 * t150 + u * t151)
    t153 = series_39 * t150 + u * (series_38 * t150 + u * t152)
    t154 = -(series_40 * t149 + k * t153)
    t155 = -(difference_29 * t149 + k * t154)
    t156 = -(difference_30 * t149 + k * t155)
    t157 = series_41 * t150 + u * (-3.868170170630684e-23 * t150)
    t158 = series_43 * t150 + u * (series_42 * t150 + u * t157)
    t159 = series_45 * t150 + u * (series_44 * t150 + u * t158)
    t160 = series_46 * t150 + u * t159
    t161 = -(series_47 * t149 + k * t160)
    t162 = -(difference_32 * t149 + k * t161)
    t163 = -(difference_33 * t149 + k * t162)
    t164 = -0.006510416666666667 * t162 + (t153 + -0.0006618923611111111 * t163)
    t165 = reciprocal_2 * (-0.0625 * t161 + (-0.5 * t160 + t164))
    t166 = t165 + t19 * (-(difference_34 * t149 + k * t163) * t62)
    t167 = difference_36 * -(difference_31 * t149 + k * t156)
    t168 = 0.006510416666666667 * t155 + (0.5 * t153 + 0.0625 * t154)
    t169 = difference_37 * t166 + t167 + (0.0006618923611111111 * t156 + t168)
    t170 = where(kappa_2 < 1e+200, t148 * t63, 0.0)
    t171 = t23 * (-t170 * t64)
    t172 = t147 * t67
    t173 = t28 * (t171 + t171) + t24 * where(0.0 < epsilon, t170 * t68, 0.0)
    t174 = where(t16, t169, -0.5 * t173 * t69 + -2.0 * t170 * t65 * t70)
    t175 = t91 + t149
    t176 = t149 * t71 + t175 * t72
    t177 = -t142 + (t113 + (share * (-t113 + t174) + t30 * t176))
    t178 = mean_2 * t149 + k * (t142 + (t32 * t176 + share * t177))
    t179 = t143 - t178
    t180 = (epsilon * t91 + phi_2 * t172) * t73
    t181 = damping * (t117 - t174) + t33 * t180
    t182 = damping * (t145 - (quotient * t172 + epsilon * t181))
    t183 = quotient_2 * t172 + epsilon * (t35 * t180 + t182)
    t184 = weight * (t14 * t91 + phi_2 * (t13 + span * (t146 + t146)))
    t185 = g_pp0k * (t38 * where(t16, 0.0, t147 * t74) + t184)
    t186 = (difference_28 * t119 + t6 * t145) * t61 + (t39 * where(t16, t179, t144 - t183) + t185)
    d_exact_deflection_d_span = point_load * t186
    t187 = t40 * t75
    t188 = t42 * t59
    t189 = t61 * (t118 * (t44 * -t76))
    t190 = t46 * (t91 + 9.869604401089358 * t189) + t45 * (0.20264236728467555 * t119)
    t191 = r * (EI * (t43 * (t187 + t187) + t41 * (t188 + t188)))
    t192 = t190 * t77 + (t48 * t189 + t191) * t78
    d_one_term_deflection_d_span = point_load * t192
    d_one_term_error_d_span = t192 * t79 + t186 * t80
    t193 = mixed_2 * t175 + t50 * (t144 - (mixed * t149 + k * t179))
    t194 = t51 * where(t16, 0.0, t172) + weight_2 * (t5 * t59 + phi * t118)
    t195 = t52 * where(t16, t145 - t193, t181) + g_pk * t194
    d_exact_bimoment_d_span = point_load * t195
    t196 = 0.5 * t59 * t81
    t197 = t53 * t196 * t82
    d_paper_bimoment_d_span = point_load * t197
    d_paper_bimoment_error_d_span = t197 * t83 + t195 * t84
    t198 = t82 * (t58 * t196)
    d_large_alpha_bimoment_d_span = point_load * t198
    d_large_alpha_error_d_span = t83 * t198 + t195 * t85
    return d_moment_d_span, d_exact_deflection_d_span, d_one_term_deflection_d_span, d_one_term_error_d_span, d_exact_bimoment_d_span, d_paper_bimoment_d_span, d_paper_bimoment_error_d_span, d_large_alpha_bimoment_d_span, d_large_alpha_error_d_span


@stage
def stage_3(radius: Any, EI: Any, point_load: Any, phi: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, difference: Any, difference_2: Any, difference_3: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, difference_4: Any, difference_5: Any, difference_6: Any, t2: Any, reciprocal: Any, difference_8: Any, difference_9: Any, difference_10: Any, difference_11: Any, difference_12: Any, difference_13: Any, t4: Any, t5: Any, t6: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_15: Any, difference_16: Any, difference_17: Any, difference_18: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, t9: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, difference_27: Any, t14: Any, kappa_2: Any, k: Any, epsilon: Any, t30: Any, share: Any, t32: Any, t33: Any, damping: Any, t35: Any, g_pp0k: Any, weight: Any, t39: Any, t40: Any, t41: Any, t42: Any, t43: Any, r: Any, t46: Any, t50: Any, mixed_2: Any, g_pk: Any, weight_2: Any, t52: Any, t53: Any, t55: Any, alpha: Any, t57: Any, t58: Any, t60: Any, t61: Any, t72: Any, t73: Any, t75: Any, t77: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any, t86: Any, t88: Any, t89: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d moment/d radius, d exact_deflection/d radius, d
    one_term_deflection/d radius, d one_term_error/d radius, d exact_bimoment/d radius, d paper_bimoment/d radius, d
    paper_bimoment_error/d radius, d large_alpha_bimoment/d radius, d large_alpha_error/d radius.

    331 operations.
    """
    t16 = kappa_2 < 4.0
    t199 = phi * t75
    t200 = phi * t199
    t201 = t200 + t200
    t202 = series * t201 + phi_2 * (1.9213409079267006e-33 * t201)
    t203 = series_3 * t201 + phi_2 * (series_2 * t201 + phi_2 * t202)
    t204 = series_5 * t201 + phi_2 * (series_4 * t201 + phi_2 * t203)
    t205 = series_7 * t201 + phi_2 * (series_6 * t201 + phi_2 * t204)
    t206 = series_8 * t201 + phi_2 * t205
    t207 = difference * t201 + phi_2 * t206
    t208 = difference_2 * t201 + phi_2 * t207
    t209 = series_9 * t201 + phi_2 * (1.1309962886447716e-31 * t201)
    t210 = series_11 * t201 + phi_2 * (series_10 * t201 + phi_2 * t209)
    t211 = series_13 * t201 + phi_2 * (series_12 * t201 + phi_2 * t210)
    t212 = series_15 * t201 + phi_2 * (series_14 * t201 + phi_2 * t211)
    t213 = series_17 * t201 + phi_2 * (series_16 * t201 + phi_2 * t212)
    t214 = series_18 * t201 + phi_2 * t213
    t215 = difference_4 * t201 + phi_2 * t214
    t216 = difference_5 * t201 + phi_2 * t215
    t217 = -0.006510416666666667 * t215 + (t205 + -0.0006618923611111111 * t216)
    t218 = t60 * (difference_6 * t201 + phi_2 * t216)
    t219 = reciprocal * (-0.0625 * t214 + (-0.5 * t213 + t217))
    t220 = t219 + t2 * t218
    t221 = difference_3 * t201 + phi_2 * t208
    t222 = 0.006510416666666667 * t207 + (0.5 * t205 + 0.0625 * t206)
    t223 = difference_9 * t220 + difference_8 * t221 + (0.0006618923611111111 * t208 + t222)
    t224 = difference_10 * t201 + phi_2 * t223
    t225 = difference_11 * t201 + phi_2 * t224
    t226 = difference_12 * t201 + phi_2 * t225
    t227 = difference_13 * t201 + phi_2 * t226
    d_moment_d_radius = t4 * t227
    t228 = series_19 * t201 + phi_2 * (1.5370727263413605e-32 * t201)
    t229 = series_21 * t201 + phi_2 * (series_20 * t201 + phi_2 * t228)
    t230 = series_23 * t201 + phi_2 * (series_22 * t201 + phi_2 * t229)
    t231 = series_24 * t201 + phi_2 * t230
    t232 = t205 + (series_25 * t201 + phi_2 * t231)
    t233 = t206 + (difference_15 * t201 + phi_2 * t232)
    t234 = t207 + (difference_16 * t201 + phi_2 * t233)
    t235 = difference_8 * (t208 + (difference_17 * t201 + phi_2 * t234))
    t236 = series_26 * t201 + phi_2 * (1.1309962886447717e-30 * t201)
    t237 = series_28 * t201 + phi_2 * (series_27 * t201 + phi_2 * t236)
    t238 = series_30 * t201 + phi_2 * (series_29 * t201 + phi_2 * t237)
    t239 = series_32 * t201 + phi_2 * (series_31 * t201 + phi_2 * t238)
    t240 = series_33 * t201 + phi_2 * t239
    t241 = t213 + (series_34 * t201 + phi_2 * t240)
    t242 = t214 + (difference_19 * t201 + phi_2 * t241)
    t243 = t215 + (difference_20 * t201 + phi_2 * t242)
    t244 = difference_8 * (t216 + (difference_21 * t201 + phi_2 * t243))
    t245 = -0.006510416666666667 * t242 + (t231 + -0.0006618923611111111 * t243)
    t246 = -(difference_22 * t220 + t244) + (-0.0625 * t241 + (-0.5 * t240 + t245))
    t247 = difference_23 * t221 + difference_9 * (t9 * t218 + reciprocal * t246)
    t248 = 0.006510416666666667 * t233 + (0.5 * t231 + 0.0625 * t232)
    t249 = difference_18 * t220 + t235 + (0.0006618923611111111 * t234 + t248)
    t250 = t223 + (difference_24 * t201 + phi_2 * (t247 + t249))
    t251 = t224 + (difference_25 * t201 + phi_2 * t250)
    t252 = t225 + (difference_26 * t201 + phi_2 * t251)
    t253 = t226 + (difference_27 * t201 + phi_2 * t252)
    t254 = t72 * t201
    t255 = share * (-t250 + (t223 + (share * -t223 + t30 * t254)))
    t256 = t251 - k * (t250 + (t32 * t254 + t255))
    t257 = t73 * (epsilon * t201)
    t258 = damping * t227 + t33 * t257
    t259 = epsilon * (t35 * t257 + damping * (t253 - epsilon * t258))
    t260 = t39 * where(t16, t256, t252 - t259) + g_pp0k * (weight * (t14 * t201))
    t261 = t61 * (t6 * t253) + t260
    d_exact_deflection_d_radius = point_load * t261
    t262 = t40 * -t199
    t263 = t42 * t199
    t264 = r * (EI * (t43 * (t262 + t262) + t41 * (t263 + t263)))
    t265 = t77 * (t46 * t201) + t78 * t264
    d_one_term_deflection_d_radius = point_load * t265
    d_one_term_error_d_radius = t79 * t265 + t80 * t261
    t266 = t253 - (mixed_2 * t201 + t50 * (t252 - k * t256))
    t267 = t52 * where(t16, t266, t258) + g_pk * (weight_2 * (t5 * t199))
    d_exact_bimoment_d_radius = point_load * t267
    t268 = radius + radius
    t269 = alpha * (t55 * t86)
    t270 = t269 + t269
    t271 = t81 * (0.5 * t199)
    t272 = t82 * (t57 * t268 + t53 * t271) + t270 * t88
    d_paper_bimoment_d_radius = point_load * t272
    d_paper_bimoment_error_d_radius = t83 * t272 + t84 * t267
    t273 = t82 * (t58 * t271 + t57 * (0.5 * t268)) + t270 * t89
    d_large_alpha_bimoment_d_radius = point_load * t273
    d_large_alpha_error_d_radius = t83 * t273 + t85 * t267
    return d_moment_d_radius, d_exact_deflection_d_radius, d_one_term_deflection_d_radius, d_one_term_error_d_radius, d_exact_bimoment_d_radius, d_paper_bimoment_d_radius, d_paper_bimoment_error_d_radius, d_large_alpha_bimoment_d_radius, d_large_alpha_error_d_radius


@stage
def stage_4(point_load: Any, t12: Any, r: Any, t46: Any, t47: Any, t48: Any, t61: Any, t77: Any, t78: Any, t79: Any, t80: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d exact_deflection/d EI, d one_term_deflection/d EI, d
    one_term_error/d EI.

    16 operations.
    """
    t274 = -t61
    t275 = t12 * t274
    d_exact_deflection_d_EI = point_load * t275
    t276 = r * t274
    t277 = t77 * (t46 * (9.869604401089358 * t276)) + t78 * (t48 * t276 + r * t47)
    d_one_term_deflection_d_EI = point_load * t277
    d_one_term_error_d_EI = t79 * t277 + t80 * t275
    return d_exact_deflection_d_EI, d_one_term_deflection_d_EI, d_one_term_error_d_EI


@stage
def stage_5(radius: Any, point_load: Any, phi_2: Any, t5: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_29: Any, difference_30: Any, difference_31: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_32: Any, difference_33: Any, difference_34: Any, t19: Any, reciprocal_2: Any, difference_36: Any, difference_37: Any, t23: Any, t24: Any, epsilon: Any, t28: Any, t30: Any, share: Any, t32: Any, mean_2: Any, mixed: Any, t33: Any, damping: Any, quotient: Any, t35: Any, quotient_2: Any, g_pp0k: Any, t36: Any, t38: Any, t39: Any, t46: Any, t48: Any, t50: Any, mixed_2: Any, g_pk: Any, t51: Any, t52: Any, t55: Any, alpha: Any, t61: Any, t62: Any, t63: Any, t64: Any, t65: Any, t67: Any, t68: Any, t69: Any, t70: Any, t71: Any, t72: Any, t73: Any, t74: Any, t77: Any, t78: Any, t79: Any, t80: Any, t83: Any, t84: Any, t85: Any, t86: Any, t88: Any, t89: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d exact_deflection/d GK, d one_term_deflection/d GK, d
    one_term_error/d GK, d exact_bimoment/d GK, d paper_bimoment/d GK, d paper_bimoment_error/d GK, d
    large_alpha_bimoment/d GK, d large_alpha_error/d GK.

    193 operations.
    """
    t16 = kappa_2 < 4.0
    t278 = t5 * t36
    t279 = where(t16, t278, 0.0)
    t280 = -t279
    t281 = series_35 * t280 + u * (9.333105594344741e-27 * t280)
    t282 = series_37 * t280 + u * (series_36 * t280 + u * t281)
    t283 = series_39 * t280 + u * (series_38 * t280 + u * t282)
    t284 = -(series_40 * t279 + k * t283)
    t285 = -(difference_29 * t279 + k * t284)
    t286 = -(difference_30 * t279 + k * t285)
    t287 = series_41 * t280 + u * (-3.868170170630684e-23 * t280)
    t288 = series_43 * t280 + u * (series_42 * t280 + u * t287)
    t289 = series_45 * t280 + u * (series_44 * t280 + u * t288)
    t290 = series_46 * t280 + u * t289
    t291 = -(series_47 * t279 + k * t290)
    t292 = -(difference_32 * t279 + k * t291)
    t293 = -(difference_33 * t279 + k * t292)
    t294 = -0.006510416666666667 * t292 + (t283 + -0.0006618923611111111 * t293)
    t295 = reciprocal_2 * (-0.0625 * t291 + (-0.5 * t290 + t294))
    t296 = t295 + t19 * (t62 * -(difference_34 * t279 + k * t293))
    t297 = difference_36 * -(difference_31 * t279 + k * t286)
    t298 = 0.006510416666666667 * t285 + (0.5 * t283 + 0.0625 * t284)
    t299 = difference_37 * t296 + t297 + (0.0006618923611111111 * t286 + t298)
    t300 = where(kappa_2 < 1e+200, t63 * t278, 0.0)
    t301 = t23 * (t64 * -t300)
    t302 = t5 * t67
    t303 = t28 * (t301 + t301) + t24 * where(0.0 < epsilon, t68 * t300, 0.0)
    t304 = t69 * (-0.5 * t303) + t70 * (t65 * (-2.0 * t300))
    t305 = where(t16, t299, t304)
    t306 = t71 * t279 + t72 * t279
    t307 = k * (t32 * t306 + share * (share * t305 + t30 * t306))
    t308 = -(mean_2 * t279 + t307)
    t309 = t73 * (phi_2 * t302)
    t310 = damping * -t305 + t33 * t309
    t311 = t35 * t309 + damping * -(quotient * t302 + epsilon * t310)
    t312 = where(t16, t308, -(quotient_2 * t302 + epsilon * t311))
    t313 = t39 * t312 + g_pp0k * (t38 * where(t16, 0.0, t5 * t74))
    d_exact_deflection_d_GK = point_load * t313
    t314 = t77 * (t46 * (9.869604401089358 * t61)) + t78 * (t48 * t61)
    d_one_term_deflection_d_GK = point_load * t314
    d_one_term_error_d_GK = t79 * t314 + t80 * t313
    t315 = mixed_2 * t279 + t50 * -(mixed * t279 + k * t308)
    t316 = t52 * where(t16, -t315, t310) + g_pk * (t51 * where(t16, 0.0, t302))
    d_exact_bimoment_d_GK = point_load * t316
    t317 = alpha * (t86 * (radius * (0.5 / t55)))
    t318 = t317 + t317
    t319 = t88 * t318
    d_paper_bimoment_d_GK = point_load * t319
    d_paper_bimoment_error_d_GK = t83 * t319 + t84 * t316
    t320 = t89 * t318
    d_large_alpha_bimoment_d_GK = point_load * t320
    d_large_alpha_error_d_GK = t83 * t320 + t85 * t316
    return d_exact_deflection_d_GK, d_one_term_deflection_d_GK, d_one_term_error_d_GK, d_exact_bimoment_d_GK, d_paper_bimoment_d_GK, d_paper_bimoment_error_d_GK, d_large_alpha_bimoment_d_GK, d_large_alpha_error_d_GK


@stage
def stage_6(EIw: Any, point_load: Any, phi_2: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_29: Any, difference_30: Any, difference_31: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_32: Any, difference_33: Any, difference_34: Any, t19: Any, reciprocal_2: Any, difference_36: Any, difference_37: Any, t23: Any, t24: Any, epsilon: Any, t28: Any, t30: Any, share: Any, t32: Any, mean_2: Any, mixed: Any, t33: Any, damping: Any, quotient: Any, t35: Any, quotient_2: Any, g_pp0k: Any, t36: Any, t37: Any, t38: Any, t39: Any, t46: Any, t48: Any, t50: Any, mixed_2: Any, g_pk: Any, t51: Any, t52: Any, t54: Any, alpha: Any, t61: Any, t62: Any, t63: Any, t64: Any, t65: Any, t68: Any, t69: Any, t70: Any, t71: Any, t72: Any, t73: Any, t76: Any, t77: Any, t78: Any, t79: Any, t80: Any, t83: Any, t84: Any, t85: Any, t86: Any, t88: Any, t89: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives d exact_deflection/d EIw, d one_term_deflection/d EIw,
    d one_term_error/d EIw, d exact_bimoment/d EIw, d paper_bimoment/d EIw, d paper_bimoment_error/d EIw, d
    large_alpha_bimoment/d EIw, d large_alpha_error/d EIw.

    196 operations.
    """
    t16 = kappa_2 < 4.0
    t321 = -t36
    t322 = kappa_2 * t321
    t323 = where(t16, t322, 0.0)
    t324 = -t323
    t325 = series_35 * t324 + u * (9.333105594344741e-27 * t324)
    t326 = series_37 * t324 + u * (series_36 * t324 + u * t325)
    t327 = series_39 * t324 + u * (series_38 * t324 + u * t326)
    t328 = -(series_40 * t323 + k * t327)
    t329 = -(difference_29 * t323 + k * t328)
    t330 = -(difference_30 * t323 + k * t329)
    t331 = series_41 * t324 + u * (-3.868170170630684e-23 * t324)
    t332 = series_43 * t324 + u * (series_42 * t324 + u * t331)
    t333 = series_45 * t324 + u * (series_44 * t324 + u * t332)
    t334 = series_46 * t324 + u * t333
    t335 = -(series_47 * t323 + k * t334)
    t336 = -(difference_32 * t323 + k * t335)
    t337 = -(difference_33 * t323 + k * t336)
    t338 = -0.006510416666666667 * t336 + (t327 + -0.0006618923611111111 * t337)
    t339 = reciprocal_2 * (-0.0625 * t335 + (-0.5 * t334 + t338))
    t340 = t339 + t19 * (t62 * -(difference_34 * t323 + k * t337))
    t341 = difference_36 * -(difference_31 * t323 + k * t330)
    t342 = 0.006510416666666667 * t329 + (0.5 * t327 + 0.0625 * t328)
    t343 = difference_37 * t340 + t341 + (0.0006618923611111111 * t330 + t342)
    t344 = where(kappa_2 < 1e+200, t63 * t322, 0.0)
    t345 = t23 * (t64 * -t344)
    t346 = t28 * (t345 + t345) + t24 * where(0.0 < epsilon, t68 * t344, 0.0)
    t347 = t69 * (-0.5 * t346) + t70 * (t65 * (-2.0 * t344))
    t348 = where(t16, t343, t347)
    t349 = t71 * t323 + t72 * t323
    t350 = k * (t32 * t349 + share * (share * t348 + t30 * t349))
    t351 = -(mean_2 * t323 + t350)
    t352 = t73 * (phi_2 * t37)
    t353 = damping * -t348 + t33 * t352
    t354 = t35 * t352 + damping * -(quotient * t37 + epsilon * t353)
    t355 = where(t16, t351, -(quotient_2 * t37 + epsilon * t354))
    t356 = t39 * t355 + g_pp0k * (t38 * where(t16, t321 / EIw, 0.0))
    d_exact_deflection_d_EIw = point_load * t356
    t357 = t61 * (9.869604401089358 * t76)
    t358 = t77 * (t46 * (9.869604401089358 * t357)) + t78 * (t48 * t357)
    d_one_term_deflection_d_EIw = point_load * t358
    d_one_term_error_d_EIw = t79 * t358 + t80 * t356
    t359 = mixed_2 * t323 + t50 * -(mixed * t323 + k * t351)
    t360 = t52 * where(t16, -t359, t353) + g_pk * (t51 * where(t16, 0.0, t37))
    d_exact_bimoment_d_EIw = point_load * t360
    t361 = alpha * (0.5 / t54 * (alpha * -t86))
    t362 = t361 + t361
    t363 = t88 * t362
    d_paper_bimoment_d_EIw = point_load * t363
    d_paper_bimoment_error_d_EIw = t83 * t363 + t84 * t360
    t364 = t89 * t362
    d_large_alpha_bimoment_d_EIw = point_load * t364
    d_large_alpha_error_d_EIw = t83 * t364 + t85 * t360
    return d_exact_deflection_d_EIw, d_one_term_deflection_d_EIw, d_one_term_error_d_EIw, d_exact_bimoment_d_EIw, d_paper_bimoment_d_EIw, d_paper_bimoment_error_d_EIw, d_large_alpha_bimoment_d_EIw, d_large_alpha_error_d_EIw


@stage
def stage_7(span: Any, difference_14: Any) -> Any:
    """Varies with span, radius. Gives d moment/d point_load.

    1 operation.
    """
    d_moment_d_point_load = span * difference_14
    return (d_moment_d_point_load,)
