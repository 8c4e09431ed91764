# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of girder_screening.

komatsu: eq. 10, eq. 21, eq. 26, eq. 34, eq. 39, eq. 40, eq. 41, eq. 71, eq. 72, eq. 73.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

girder_screening_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..elementary import exp, expm1
from ..lanes import sqrt, stage, where


@stage
def stage_1(span: Any, radius: Any, EI: Any, GK: Any, EIw: Any, psi: Any, span_to_width: Any, eccentricity: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width, eccentricity. Gives d central_angle/d span, d
    rigidity_ratio/d GK.

    413 operations.
    """
    phi = span / radius
    t1 = sqrt(EIw)
    t2 = sqrt(GK)
    t3 = 1.0 / t1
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
    t4 = -0.006510416666666667 * difference_5 + (series_8 + -0.0006618923611111111 * difference_6)
    t5 = -0.0625 * difference_4 + (-0.5 * series_18 + t4)
    difference_7 = 1.0 + phi_2 * difference_6
    reciprocal = 1.0 / difference_7
    difference_8 = t5 * reciprocal
    difference_9 = 0.5 + phi_2 * difference_3
    t6 = 0.006510416666666667 * difference_2 + (0.5 * series_8 + 0.0625 * difference)
    difference_10 = difference_8 * difference_9 + (0.0006618923611111111 * difference_3 + t6)
    difference_11 = 0.00021081349206349207 + phi_2 * difference_10
    difference_12 = 0.0020833333333333333 + phi_2 * difference_11
    difference_13 = 0.020833333333333332 + phi_2 * difference_12
    difference_14 = 0.25 + phi_2 * difference_13
    t7 = -eccentricity
    sum = difference_14 * t7
    t8 = span * difference_14 - phi * sum
    t9 = span * span
    t10 = GK * t9
    t11 = 1.0 / EIw
    kappa_2 = t10 * t11
    t12 = kappa_2 < 4.0
    k = where(t12, kappa_2, 0.0)
    t13 = phi_2 + k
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
    t14 = series_25 + -0.0006618923611111111 * difference_21
    t15 = -0.5 * series_34 + (-0.006510416666666667 * difference_20 + t14)
    t16 = -(difference_8 * difference_22) + (-0.0625 * difference_19 + t15)
    difference_23 = reciprocal * t16
    t17 = 0.006510416666666667 * difference_16 + (0.5 * series_25 + 0.0625 * difference_15)
    t18 = difference_8 * difference_18 + (0.0006618923611111111 * difference_17 + t17)
    difference_24 = difference_9 * difference_23 + t18
    difference_25 = difference_10 + phi_2 * difference_24
    difference_26 = difference_11 + phi_2 * difference_25
    sum_2 = t7 * difference_26
    sum_3 = difference_11 * t7
    u = -k
    series_35 = -1.5679617398499164e-23 + 9.333105594344741e-27 * u
    series_36 = 2.1449716601146855e-20 + u * series_35
    series_37 = -2.333729166204778e-17 + u * series_36
    series_38 = 1.9603324996120133e-14 + u * series_37
    series_39 = -1.2232474797578965e-11 + u * series_38
    series_40 = 5.382288910934745e-09 + u * series_39
    difference_27 = -1.5500992063492063e-06 - k * series_40
    difference_28 = 0.00026041666666666666 - k * difference_27
    difference_29 = -0.020833333333333332 - k * difference_28
    series_41 = 1.9572941063391263e-20 + -3.868170170630684e-23 * u
    series_42 = -8.22063524662433e-18 + u * series_41
    series_43 = 2.8114572543455206e-15 + u * series_42
    series_44 = -7.647163731819816e-13 + u * series_43
    series_45 = 1.6059043836821613e-10 + u * series_44
    series_46 = -2.505210838544172e-08 + u * series_45
    series_47 = 2.7557319223985893e-06 + u * series_46
    difference_30 = -0.0001984126984126984 - k * series_47
    difference_31 = 0.008333333333333333 - k * difference_30
    difference_32 = -0.16666666666666666 - k * difference_31
    t19 = series_40 + -0.0006618923611111111 * difference_32
    t20 = -0.5 * series_47 + (-0.006510416666666667 * difference_31 + t19)
    t21 = -0.0625 * difference_30 + t20
    difference_33 = 1.0 - k * difference_32
    reciprocal_2 = 1.0 / difference_33
    difference_34 = t21 * reciprocal_2
    difference_35 = 0.5 - k * difference_29
    t22 = 0.006510416666666667 * difference_28 + (0.5 * series_40 + 0.0625 * difference_27)
    difference_36 = difference_34 * difference_35 + (0.0006618923611111111 * difference_29 + t22)
    difference_37 = 0.00021081349206349207 - k * difference_36
    t23 = sqrt(kappa_2)
    kappa = where(kappa_2 < 1e+200, t23, 1e+100)
    t24 = -kappa
    t25 = expm1(t24)
    t26 = t25 * t25
    t27 = -2.0 * kappa
    t28 = expm1(t27)
    epsilon = EIw / t10
    t29 = 1.0 / kappa
    t30 = where(epsilon > 0.0, t29, 0.0)
    t31 = -0.5 * (t26 * t30) / t28
    unit = where(t12, difference_37, t31)
    sum_4 = t7 * unit
    t32 = -sum_3 + sum_4
    t33 = k + (1e-30 + phi_2)
    share = k / t33
    mean = sum_3 + t32 * share
    t34 = -sum_2 + mean
    mean_2 = sum_2 + share * t34
    difference_38 = difference_12 + phi_2 * difference_26
    sum_5 = t7 * difference_38
    mixed = -(k * mean_2) + sum_5
    difference_39 = difference_13 + phi_2 * difference_38
    sum_6 = t7 * difference_39
    mixed_2 = -(t13 * mixed) + sum_6
    mixed_3 = sum - t13 * mixed_2
    t35 = where(t12, 1.0, 0.0)
    t36 = t35 > 0.0
    h_k = where(t36, mixed_3, sum_4)
    t37 = sum - sum_4
    t38 = 1.0 + phi_2 * epsilon
    damping = 1.0 / t38
    quotient = t37 * damping
    h_pk = where(t36, mixed_2, quotient)
    weight = where(t12, 1.0, epsilon)
    t39 = span * phi_2
    t40 = weight * t39
    unit_2 = where(t12, difference_36, t31)
    t41 = -difference_10 + unit_2
    mean_3 = difference_10 + share * t41
    t42 = -difference_25 + mean_3
    mean_4 = difference_25 + share * t42
    mixed_4 = difference_26 - k * mean_4
    mixed_5 = difference_38 - k * mixed_4
    mixed_6 = difference_39 - t13 * mixed_5
    t43 = difference_14 - unit_2
    quotient_2 = damping * t43
    g_pk = where(t36, mixed_6, quotient_2)
    t44 = phi * t9
    t45 = weight * t44
    t46 = -(g_pk * t45) + (span * h_k + h_pk * t40)
    t47 = 1.0 / t8
    t48 = t46 * t47
    m_omega = abs(t48)
    t49 = 1.0 / span
    t50 = 2.0 * t49
    t51 = psi * t50
    t52 = span_to_width * t51
    t53 = 9.869604401089358 * EIw / t9
    t54 = GK + t53
    d_rigidity_ratio_d_GK = 1.0 / EI
    r = t54 * d_rigidity_ratio_d_GK
    t55 = 3.141592653589793 + phi
    t56 = t55 * t55
    t57 = -3.141592653589793 + phi
    t58 = t57 * t57
    t59 = 9.869604401089358 * (phi_2 + 9.869604401089358 * r)
    t60 = t56 * t58
    t61 = r * t60
    mu = t59 / t61
    t62 = span * t9
    t63 = d_rigidity_ratio_d_GK * t62
    t64 = t9 * t9
    t65 = span * t64
    t66 = difference_39 - epsilon * quotient_2
    quotient_3 = damping * t66
    quotient_4 = difference_38 - epsilon * quotient_3
    g_pp0k = where(t36, mixed_4, quotient_4)
    t67 = 1.0 / t10
    weight_2 = where(t12, t11, t67)
    t68 = phi_2 * t65
    t69 = weight_2 * t68
    t70 = difference_39 * t63 + g_pp0k * t69
    t71 = 1.0 / t62
    t72 = 48.0 * t71
    t73 = EI * t72
    t74 = 4.0 * psi
    t75 = span_to_width * t74
    t76 = phi * t75
    t77 = sqrt(5.0 + (21.0 * (r * r) + 21.0 * r))
    t78 = 197.39208802178717 + (414.523384845753 * r + 88.27642540746761 * t77)
    t79 = sqrt(t78)
    t80 = sqrt(r)
    d_central_angle_d_span = 1.0 / radius
    t81 = -reciprocal / difference_7
    t82 = -reciprocal_2 / difference_33
    t83 = 0.5 / t23
    t84 = exp(t24)
    t85 = exp(t27)
    t86 = -t67
    t87 = epsilon * t86
    t88 = -t29 / kappa
    t89 = 1.0 / t28
    t90 = -t31 / t28
    t91 = 1.0 / t33
    t92 = -share / t33
    t93 = -damping / t38
    t94 = -t47 / t8
    t95 = where(t48 > 0.0, 1.0, where(t48 < 0.0, -1.0, 0.0))
    t96 = 1.0 / t9
    t97 = 1.0 / t61
    t98 = -mu / t61
    t99 = t86 / t10
    t100 = 0.5 / t77
    t101 = 0.5 / t79
    t102 = 0.5 / t80
    t103 = 1.0 / t79
    t104 = -(13.957728399277759 * t80 / t79) / t79
    return phi, t1, t2, t3, phi_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, difference, difference_2, difference_3, series_9, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, difference_4, difference_5, difference_6, t5, reciprocal, difference_8, difference_9, difference_10, difference_11, difference_12, difference_13, difference_14, t7, sum, t9, t10, t11, kappa_2, k, t13, series_19, series_20, series_21, series_22, series_23, series_24, series_25, difference_15, difference_16, difference_17, difference_18, series_26, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, difference_19, difference_20, difference_21, difference_22, t16, difference_23, difference_24, difference_25, difference_26, u, series_35, series_36, series_37, series_38, series_39, series_40, difference_27, difference_28, difference_29, series_41, series_42, series_43, series_44, series_45, series_46, series_47, difference_30, difference_31, difference_32, t21, reciprocal_2, difference_34, difference_35, difference_36, t25, t26, epsilon, t30, unit, t32, share, t34, mean_2, difference_38, mixed, difference_39, mixed_2, t35, h_k, t37, damping, h_pk, weight, t39, t40, t41, t42, mean_4, mixed_4, mixed_5, t43, quotient_2, g_pk, t44, t45, t46, t47, m_omega, t49, t50, t51, t52, t53, t54, d_rigidity_ratio_d_GK, r, t55, t56, t57, t58, t60, t62, t63, t64, t65, t66, quotient_3, g_pp0k, t67, weight_2, t68, t69, t70, t71, t72, t73, t74, t75, t76, d_central_angle_d_span, t81, t82, t83, t84, t85, t87, t88, t89, t90, t91, t92, t93, t94, t95, t96, t97, t98, t99, t100, t101, t102, t103, t104


@stage
def stage_2(span: Any, EI: Any, GK: Any, psi: Any, span_to_width: Any, phi: Any, t2: Any, t3: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, difference: Any, difference_2: Any, difference_3: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, difference_4: Any, difference_5: Any, difference_6: Any, t5: Any, reciprocal: Any, difference_8: Any, difference_9: Any, difference_10: Any, difference_11: Any, difference_12: Any, difference_13: Any, difference_14: Any, t7: Any, sum: Any, t9: Any, t11: Any, kappa_2: Any, k: Any, t13: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_15: Any, difference_16: Any, difference_17: Any, difference_18: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, t16: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_27: Any, difference_28: Any, difference_29: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_30: Any, difference_31: Any, difference_32: Any, t21: Any, reciprocal_2: Any, difference_34: Any, difference_35: Any, difference_36: Any, t25: Any, t26: Any, epsilon: Any, t30: Any, t32: Any, share: Any, t34: Any, mean_2: Any, difference_38: Any, mixed: Any, difference_39: Any, mixed_2: Any, t35: Any, h_k: Any, t37: Any, damping: Any, h_pk: Any, weight: Any, t39: Any, t40: Any, t41: Any, t42: Any, mean_4: Any, mixed_4: Any, mixed_5: Any, t43: Any, quotient_2: Any, g_pk: Any, t44: Any, t45: Any, t46: Any, t47: Any, m_omega: Any, t49: Any, t52: Any, t53: Any, d_rigidity_ratio_d_GK: Any, r: Any, t55: Any, t56: Any, t57: Any, t58: Any, t60: Any, t62: Any, t63: Any, t64: Any, t65: Any, t66: Any, quotient_3: Any, g_pp0k: Any, weight_2: Any, t68: Any, t69: Any, t70: Any, t71: Any, t73: Any, t75: Any, t76: Any, d_central_angle_d_span: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any, t93: Any, t94: Any, t95: Any, t96: Any, t97: Any, t98: Any, t99: Any, t100: Any, t101: Any, t102: Any, t103: Any, t104: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width, eccentricity. Gives d kappa/d span, d
    kappa_critical/d span, d rigidity_ratio/d span, d deflection_ratio/d span, d exact_deflection_ratio/d span, d
    warping_stress_ratio/d span, d exact_warping_stress_ratio/d span, d angle_limit/d span, d exact_angle_limit/d
    span.

    567 operations.
    """
    t12 = kappa_2 < 4.0
    t36 = t35 > 0.0
    d_kappa_d_span = t2 * t3
    d_kappa_critical_d_span = where(phi < 0.5, 40.0 * d_central_angle_d_span, 0.0)
    t105 = phi * d_central_angle_d_span
    t106 = t105 + t105
    t107 = series * t106 + phi_2 * (1.9213409079267006e-33 * t106)
    t108 = series_3 * t106 + phi_2 * (series_2 * t106 + phi_2 * t107)
    t109 = series_5 * t106 + phi_2 * (series_4 * t106 + phi_2 * t108)
    t110 = series_7 * t106 + phi_2 * (series_6 * t106 + phi_2 * t109)
    t111 = series_8 * t106 + phi_2 * t110
    t112 = difference * t106 + phi_2 * t111
    t113 = difference_2 * t106 + phi_2 * t112
    t114 = series_9 * t106 + phi_2 * (1.1309962886447716e-31 * t106)
    t115 = series_11 * t106 + phi_2 * (series_10 * t106 + phi_2 * t114)
    t116 = series_13 * t106 + phi_2 * (series_12 * t106 + phi_2 * t115)
    t117 = series_15 * t106 + phi_2 * (series_14 * t106 + phi_2 * t116)
    t118 = series_17 * t106 + phi_2 * (series_16 * t106 + phi_2 * t117)
    t119 = series_18 * t106 + phi_2 * t118
    t120 = difference_4 * t106 + phi_2 * t119
    t121 = difference_5 * t106 + phi_2 * t120
    t122 = -0.006510416666666667 * t120 + (t110 + -0.0006618923611111111 * t121)
    t123 = (difference_6 * t106 + phi_2 * t121) * t81
    t124 = reciprocal * (-0.0625 * t119 + (-0.5 * t118 + t122))
    t125 = t124 + t5 * t123
    t126 = difference_3 * t106 + phi_2 * t113
    t127 = 0.006510416666666667 * t112 + (0.5 * t110 + 0.0625 * t111)
    t128 = difference_9 * t125 + difference_8 * t126 + (0.0006618923611111111 * t113 + t127)
    t129 = difference_10 * t106 + phi_2 * t128
    t130 = difference_11 * t106 + phi_2 * t129
    t131 = difference_12 * t106 + phi_2 * t130
    t132 = difference_13 * t106 + phi_2 * t131
    t133 = t7 * t132
    t134 = difference_14 + span * t132 - (sum * d_central_angle_d_span + phi * t133)
    t135 = span + span
    t136 = GK * t135
    t137 = t11 * t136
    t138 = where(t12, t137, 0.0)
    t139 = t106 + t138
    t140 = series_19 * t106 + phi_2 * (1.5370727263413605e-32 * t106)
    t141 = series_21 * t106 + phi_2 * (series_20 * t106 + phi_2 * t140)
    t142 = series_23 * t106 + phi_2 * (series_22 * t106 + phi_2 * t141)
    t143 = series_24 * t106 + phi_2 * t142
    t144 = t110 + (series_25 * t106 + phi_2 * t143)
    t145 = t111 + (difference_15 * t106 + phi_2 * t144)
    t146 = t112 + (difference_16 * t106 + phi_2 * t145)
    t147 = difference_8 * (t113 + (difference_17 * t106 + phi_2 * t146))
    t148 = series_26 * t106 + phi_2 * (1.1309962886447717e-30 * t106)
    t149 = series_28 * t106 + phi_2 * (series_27 * t106 + phi_2 * t148)
    t150 = series_30 * t106 + phi_2 * (series_29 * t106 + phi_2 * t149)
    t151 = series_32 * t106 + phi_2 * (series_31 * t106 + phi_2 * t150)
    t152 = series_33 * t106 + phi_2 * t151
    t153 = t118 + (series_34 * t106 + phi_2 * t152)
    t154 = t119 + (difference_19 * t106 + phi_2 * t153)
    t155 = t120 + (difference_20 * t106 + phi_2 * t154)
    t156 = difference_8 * (t121 + (difference_21 * t106 + phi_2 * t155))
    t157 = -0.006510416666666667 * t154 + (t143 + -0.0006618923611111111 * t155)
    t158 = -(difference_22 * t125 + t156) + (-0.0625 * t153 + (-0.5 * t152 + t157))
    t159 = difference_23 * t126 + difference_9 * (t16 * t123 + reciprocal * t158)
    t160 = 0.006510416666666667 * t145 + (0.5 * t143 + 0.0625 * t144)
    t161 = difference_18 * t125 + t147 + (0.0006618923611111111 * t146 + t160)
    t162 = t128 + (difference_24 * t106 + phi_2 * (t159 + t161))
    t163 = t129 + (difference_25 * t106 + phi_2 * t162)
    t164 = t7 * t163
    t165 = t7 * t129
    t166 = -t138
    t167 = series_35 * t166 + u * (9.333105594344741e-27 * t166)
    t168 = series_37 * t166 + u * (series_36 * t166 + u * t167)
    t169 = series_39 * t166 + u * (series_38 * t166 + u * t168)
    t170 = -(series_40 * t138 + k * t169)
    t171 = -(difference_27 * t138 + k * t170)
    t172 = -(difference_28 * t138 + k * t171)
    t173 = series_41 * t166 + u * (-3.868170170630684e-23 * t166)
    t174 = series_43 * t166 + u * (series_42 * t166 + u * t173)
    t175 = series_45 * t166 + u * (series_44 * t166 + u * t174)
    t176 = series_46 * t166 + u * t175
    t177 = -(series_47 * t138 + k * t176)
    t178 = -(difference_30 * t138 + k * t177)
    t179 = -(difference_31 * t138 + k * t178)
    t180 = -0.006510416666666667 * t178 + (t169 + -0.0006618923611111111 * t179)
    t181 = reciprocal_2 * (-0.0625 * t177 + (-0.5 * t176 + t180))
    t182 = t181 + t21 * (-(difference_32 * t138 + k * t179) * t82)
    t183 = difference_34 * -(difference_29 * t138 + k * t172)
    t184 = 0.006510416666666667 * t171 + (0.5 * t169 + 0.0625 * t170)
    t185 = difference_35 * t182 + t183 + (0.0006618923611111111 * t172 + t184)
    t186 = where(kappa_2 < 1e+200, t137 * t83, 0.0)
    t187 = t25 * (-t186 * t84)
    t188 = t136 * t87
    t189 = t30 * (t187 + t187) + t26 * where(epsilon > 0.0, t186 * t88, 0.0)
    t190 = -0.5 * t189 * t89 + -2.0 * t186 * t85 * t90
    t191 = where(t12, -(difference_36 * t138 + k * t185), t190)
    t192 = t7 * t191
    t193 = t138 * t91 + t139 * t92
    t194 = -t164 + (t165 + (share * (-t165 + t192) + t32 * t193))
    t195 = mean_2 * t138 + k * (t164 + (t34 * t193 + share * t194))
    t196 = t130 + (difference_26 * t106 + phi_2 * t163)
    t197 = t131 + (difference_38 * t106 + phi_2 * t196)
    t198 = -(mixed * t139 + t13 * (-t195 + t7 * t196)) + t7 * t197
    t199 = where(t36, t133 - (mixed_2 * t139 + t13 * t198), t192)
    t200 = (epsilon * t106 + phi_2 * t188) * t93
    t201 = where(t36, t198, damping * (t133 - t192) + t37 * t200)
    t202 = where(t12, 0.0, t188)
    t203 = h_pk * (t39 * t202 + weight * (phi_2 + span * t106))
    t204 = where(t12, t185, t190)
    t205 = -t162 + (t128 + (t41 * t193 + share * (-t128 + t204)))
    t206 = mean_4 * t138 + k * (t162 + (t42 * t193 + share * t205))
    t207 = t163 - t206
    t208 = mixed_5 * t139 + t13 * (t196 - (mixed_4 * t138 + k * t207))
    t209 = t43 * t200 + damping * (t132 - t204)
    t210 = weight * (t9 * d_central_angle_d_span + phi * t135)
    t211 = t45 * where(t36, t197 - t208, t209) + g_pk * (t44 * t202 + t210)
    t212 = -t211 + (h_k + span * t199 + (t40 * t201 + t203))
    t213 = m_omega * (span_to_width * (psi * (2.0 * (-t49 / span))))
    d_exact_warping_stress_ratio_d_span = t52 * ((t47 * t212 + t46 * (t134 * t94)) * t95) + t213
    d_rigidity_ratio_d_span = d_rigidity_ratio_d_GK * (t135 * (t53 * -t96))
    t214 = t55 * d_central_angle_d_span
    t215 = t57 * d_central_angle_d_span
    t216 = t106 + 9.869604401089358 * d_rigidity_ratio_d_span
    t217 = t60 * d_rigidity_ratio_d_span + r * (t58 * (t214 + t214) + t56 * (t215 + t215))
    d_deflection_ratio_d_span = 9.869604401089358 * t216 * t97 + t217 * t98
    t218 = t9 + span * t135
    t219 = t63 * t197 + difference_39 * (d_rigidity_ratio_d_GK * t218)
    t220 = t9 * t135
    t221 = damping * (t197 - (quotient_2 * t188 + epsilon * t209))
    t222 = quotient_3 * t188 + epsilon * (t66 * t200 + t221)
    t223 = t65 * t106 + phi_2 * (t64 + span * (t220 + t220))
    t224 = t68 * where(t12, 0.0, t136 * t99) + weight_2 * t223
    t225 = t69 * where(t36, t207, t196 - t222) + g_pp0k * t224
    d_exact_deflection_ratio_d_span = t73 * (t219 + t225) + t70 * (EI * (48.0 * (t218 * (-t71 / t62))))
    t226 = t76 * t188 + epsilon * (t75 * d_central_angle_d_span)
    d_warping_stress_ratio_d_span = where(phi > 0.0, t226, 0.0)
    t227 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_span, 0.12 * d_rigidity_ratio_d_span)
    d_angle_limit_d_span = where(r < 0.2, d_rigidity_ratio_d_span, t227)
    t228 = r * d_rigidity_ratio_d_span
    t229 = 21.0 * (t228 + t228) + 21.0 * d_rigidity_ratio_d_span
    t230 = 414.523384845753 * d_rigidity_ratio_d_span + 88.27642540746761 * (t229 * t100)
    t231 = 13.957728399277759 * (d_rigidity_ratio_d_span * t102)
    d_exact_angle_limit_d_span = t231 * t103 + t230 * t101 * t104
    return d_kappa_d_span, d_kappa_critical_d_span, d_exact_warping_stress_ratio_d_span, d_rigidity_ratio_d_span, d_deflection_ratio_d_span, d_exact_deflection_ratio_d_span, d_warping_stress_ratio_d_span, d_angle_limit_d_span, d_exact_angle_limit_d_span


@stage
def stage_3(span: Any, phi: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, difference: Any, difference_2: Any, difference_3: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, difference_4: Any, difference_5: Any, difference_6: Any, t5: Any, reciprocal: Any, difference_8: Any, difference_9: Any, difference_10: Any, difference_11: Any, difference_12: Any, difference_13: Any, t7: Any, sum: Any, t9: Any, k: Any, t13: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_15: Any, difference_16: Any, difference_17: Any, difference_18: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, t16: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, epsilon: Any, t32: Any, share: Any, t34: Any, difference_38: Any, mixed: Any, mixed_2: Any, t35: Any, t37: Any, damping: Any, h_pk: Any, weight: Any, t40: Any, t41: Any, t42: Any, mixed_5: Any, t43: Any, g_pk: Any, t45: Any, t46: Any, t47: Any, t52: Any, r: Any, t55: Any, t56: Any, t57: Any, t58: Any, t63: Any, t65: Any, t66: Any, g_pp0k: Any, weight_2: Any, t69: Any, t73: Any, t75: Any, d_central_angle_d_span: Any, t81: Any, t92: Any, t93: Any, t94: Any, t95: Any, t97: Any, t98: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width, eccentricity. Gives d central_angle/d radius, d
    kappa_critical/d radius, d deflection_ratio/d radius, d exact_deflection_ratio/d radius, d
    warping_stress_ratio/d radius, d exact_warping_stress_ratio/d radius.

    356 operations.
    """
    t36 = t35 > 0.0
    d_central_angle_d_radius = phi * -d_central_angle_d_span
    d_kappa_critical_d_radius = where(phi < 0.5, 40.0 * d_central_angle_d_radius, 0.0)
    t232 = phi * d_central_angle_d_radius
    t233 = t232 + t232
    t234 = series * t233 + phi_2 * (1.9213409079267006e-33 * t233)
    t235 = series_3 * t233 + phi_2 * (series_2 * t233 + phi_2 * t234)
    t236 = series_5 * t233 + phi_2 * (series_4 * t233 + phi_2 * t235)
    t237 = series_7 * t233 + phi_2 * (series_6 * t233 + phi_2 * t236)
    t238 = series_8 * t233 + phi_2 * t237
    t239 = difference * t233 + phi_2 * t238
    t240 = difference_2 * t233 + phi_2 * t239
    t241 = series_9 * t233 + phi_2 * (1.1309962886447716e-31 * t233)
    t242 = series_11 * t233 + phi_2 * (series_10 * t233 + phi_2 * t241)
    t243 = series_13 * t233 + phi_2 * (series_12 * t233 + phi_2 * t242)
    t244 = series_15 * t233 + phi_2 * (series_14 * t233 + phi_2 * t243)
    t245 = series_17 * t233 + phi_2 * (series_16 * t233 + phi_2 * t244)
    t246 = series_18 * t233 + phi_2 * t245
    t247 = difference_4 * t233 + phi_2 * t246
    t248 = difference_5 * t233 + phi_2 * t247
    t249 = -0.006510416666666667 * t247 + (t237 + -0.0006618923611111111 * t248)
    t250 = t81 * (difference_6 * t233 + phi_2 * t248)
    t251 = reciprocal * (-0.0625 * t246 + (-0.5 * t245 + t249))
    t252 = t251 + t5 * t250
    t253 = difference_3 * t233 + phi_2 * t240
    t254 = 0.006510416666666667 * t239 + (0.5 * t237 + 0.0625 * t238)
    t255 = difference_9 * t252 + difference_8 * t253 + (0.0006618923611111111 * t240 + t254)
    t256 = difference_10 * t233 + phi_2 * t255
    t257 = difference_11 * t233 + phi_2 * t256
    t258 = difference_12 * t233 + phi_2 * t257
    t259 = difference_13 * t233 + phi_2 * t258
    t260 = t7 * t259
    t261 = span * t259 - (sum * d_central_angle_d_radius + phi * t260)
    t262 = series_19 * t233 + phi_2 * (1.5370727263413605e-32 * t233)
    t263 = series_21 * t233 + phi_2 * (series_20 * t233 + phi_2 * t262)
    t264 = series_23 * t233 + phi_2 * (series_22 * t233 + phi_2 * t263)
    t265 = series_24 * t233 + phi_2 * t264
    t266 = t237 + (series_25 * t233 + phi_2 * t265)
    t267 = t238 + (difference_15 * t233 + phi_2 * t266)
    t268 = t239 + (difference_16 * t233 + phi_2 * t267)
    t269 = difference_8 * (t240 + (difference_17 * t233 + phi_2 * t268))
    t270 = series_26 * t233 + phi_2 * (1.1309962886447717e-30 * t233)
    t271 = series_28 * t233 + phi_2 * (series_27 * t233 + phi_2 * t270)
    t272 = series_30 * t233 + phi_2 * (series_29 * t233 + phi_2 * t271)
    t273 = series_32 * t233 + phi_2 * (series_31 * t233 + phi_2 * t272)
    t274 = series_33 * t233 + phi_2 * t273
    t275 = t245 + (series_34 * t233 + phi_2 * t274)
    t276 = t246 + (difference_19 * t233 + phi_2 * t275)
    t277 = t247 + (difference_20 * t233 + phi_2 * t276)
    t278 = difference_8 * (t248 + (difference_21 * t233 + phi_2 * t277))
    t279 = -0.006510416666666667 * t276 + (t265 + -0.0006618923611111111 * t277)
    t280 = -(difference_22 * t252 + t278) + (-0.0625 * t275 + (-0.5 * t274 + t279))
    t281 = difference_23 * t253 + difference_9 * (t16 * t250 + reciprocal * t280)
    t282 = 0.006510416666666667 * t267 + (0.5 * t265 + 0.0625 * t266)
    t283 = difference_18 * t252 + t269 + (0.0006618923611111111 * t268 + t282)
    t284 = t255 + (difference_24 * t233 + phi_2 * (t281 + t283))
    t285 = t256 + (difference_25 * t233 + phi_2 * t284)
    t286 = t7 * t285
    t287 = t7 * t256
    t288 = t92 * t233
    t289 = share * (-t286 + (t287 + (share * -t287 + t32 * t288)))
    t290 = t257 + (difference_26 * t233 + phi_2 * t285)
    t291 = t13 * (-(k * (t286 + (t34 * t288 + t289))) + t7 * t290)
    t292 = t258 + (difference_38 * t233 + phi_2 * t290)
    t293 = -(mixed * t233 + t291) + t7 * t292
    t294 = where(t36, t260 - (mixed_2 * t233 + t13 * t293), 0.0)
    t295 = t93 * (epsilon * t233)
    t296 = t40 * where(t36, t293, damping * t260 + t37 * t295)
    t297 = share * (-t284 + (t255 + (t41 * t288 + share * -t255)))
    t298 = t285 - k * (t284 + (t42 * t288 + t297))
    t299 = t292 - (mixed_5 * t233 + t13 * (t290 - k * t298))
    t300 = t43 * t295 + damping * t259
    t301 = g_pk * (weight * (t9 * d_central_angle_d_radius))
    t302 = span * t294 + (t296 + h_pk * (weight * (span * t233)))
    t303 = t47 * (-(t45 * where(t36, t299, t300) + t301) + t302)
    d_exact_warping_stress_ratio_d_radius = t52 * (t95 * (t303 + t46 * (t94 * t261)))
    t304 = t55 * d_central_angle_d_radius
    t305 = t57 * d_central_angle_d_radius
    t306 = t98 * (r * (t58 * (t304 + t304) + t56 * (t305 + t305)))
    d_deflection_ratio_d_radius = t97 * (9.869604401089358 * t233) + t306
    t307 = epsilon * (t66 * t295 + damping * (t292 - epsilon * t300))
    t308 = t69 * where(t36, t298, t290 - t307) + g_pp0k * (weight_2 * (t65 * t233))
    d_exact_deflection_ratio_d_radius = t73 * (t63 * t292 + t308)
    d_warping_stress_ratio_d_radius = where(phi > 0.0, epsilon * (t75 * d_central_angle_d_radius), 0.0)
    return d_central_angle_d_radius, d_kappa_critical_d_radius, d_exact_warping_stress_ratio_d_radius, d_deflection_ratio_d_radius, d_exact_deflection_ratio_d_radius, d_warping_stress_ratio_d_radius


@stage
def stage_4(EI: Any, difference_39: Any, t54: Any, d_rigidity_ratio_d_GK: Any, r: Any, t60: Any, t62: Any, t70: Any, t72: Any, t73: Any, t97: Any, t98: Any, t100: Any, t101: Any, t102: Any, t103: Any, t104: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives d rigidity_ratio/d EI, d deflection_ratio/d EI, d
    exact_deflection_ratio/d EI, d angle_limit/d EI, d exact_angle_limit/d EI.

    35 operations.
    """
    t309 = -d_rigidity_ratio_d_GK / EI
    d_rigidity_ratio_d_EI = t54 * t309
    t310 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EI)
    d_deflection_ratio_d_EI = t97 * t310 + t98 * (t60 * d_rigidity_ratio_d_EI)
    d_exact_deflection_ratio_d_EI = t73 * (difference_39 * (t62 * t309)) + t70 * t72
    t311 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_EI, 0.12 * d_rigidity_ratio_d_EI)
    d_angle_limit_d_EI = where(r < 0.2, d_rigidity_ratio_d_EI, t311)
    t312 = r * d_rigidity_ratio_d_EI
    t313 = 21.0 * (t312 + t312) + 21.0 * d_rigidity_ratio_d_EI
    t314 = 414.523384845753 * d_rigidity_ratio_d_EI + 88.27642540746761 * (t100 * t313)
    t315 = 13.957728399277759 * (t102 * d_rigidity_ratio_d_EI)
    d_exact_angle_limit_d_EI = t103 * t315 + t104 * (t101 * t314)
    return d_rigidity_ratio_d_EI, d_deflection_ratio_d_EI, d_exact_deflection_ratio_d_EI, d_angle_limit_d_EI, d_exact_angle_limit_d_EI


@stage
def stage_5(span: Any, phi: Any, t2: Any, t3: Any, phi_2: Any, t7: Any, t9: Any, t11: Any, kappa_2: Any, k: Any, t13: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_27: Any, difference_28: Any, difference_29: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_30: Any, difference_31: Any, difference_32: Any, t21: Any, reciprocal_2: Any, difference_34: Any, difference_35: Any, difference_36: Any, t25: Any, t26: Any, epsilon: Any, t30: Any, t32: Any, share: Any, t34: Any, mean_2: Any, mixed: Any, mixed_2: Any, t35: Any, t37: Any, damping: Any, h_pk: Any, t39: Any, t40: Any, t41: Any, t42: Any, mean_4: Any, mixed_4: Any, mixed_5: Any, t43: Any, quotient_2: Any, g_pk: Any, t44: Any, t45: Any, t47: Any, t52: Any, d_rigidity_ratio_d_GK: Any, r: Any, t60: Any, t66: Any, quotient_3: Any, g_pp0k: Any, t68: Any, t69: Any, t73: Any, t76: Any, t82: Any, t83: Any, t84: Any, t85: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any, t93: Any, t95: Any, t97: Any, t98: Any, t99: Any, t100: Any, t101: Any, t102: Any, t103: Any, t104: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width, eccentricity. Gives d kappa/d GK, d
    deflection_ratio/d GK, d exact_deflection_ratio/d GK, d warping_stress_ratio/d GK, d
    exact_warping_stress_ratio/d GK, d angle_limit/d GK, d exact_angle_limit/d GK.

    242 operations.
    """
    t12 = kappa_2 < 4.0
    t36 = t35 > 0.0
    d_kappa_d_GK = t3 * (span * (0.5 / t2))
    t316 = t9 * t11
    t317 = where(t12, t316, 0.0)
    t318 = -t317
    t319 = series_35 * t318 + u * (9.333105594344741e-27 * t318)
    t320 = series_37 * t318 + u * (series_36 * t318 + u * t319)
    t321 = series_39 * t318 + u * (series_38 * t318 + u * t320)
    t322 = -(series_40 * t317 + k * t321)
    t323 = -(difference_27 * t317 + k * t322)
    t324 = -(difference_28 * t317 + k * t323)
    t325 = series_41 * t318 + u * (-3.868170170630684e-23 * t318)
    t326 = series_43 * t318 + u * (series_42 * t318 + u * t325)
    t327 = series_45 * t318 + u * (series_44 * t318 + u * t326)
    t328 = series_46 * t318 + u * t327
    t329 = -(series_47 * t317 + k * t328)
    t330 = -(difference_30 * t317 + k * t329)
    t331 = -(difference_31 * t317 + k * t330)
    t332 = -0.006510416666666667 * t330 + (t321 + -0.0006618923611111111 * t331)
    t333 = reciprocal_2 * (-0.0625 * t329 + (-0.5 * t328 + t332))
    t334 = t333 + t21 * (t82 * -(difference_32 * t317 + k * t331))
    t335 = difference_34 * -(difference_29 * t317 + k * t324)
    t336 = 0.006510416666666667 * t323 + (0.5 * t321 + 0.0625 * t322)
    t337 = difference_35 * t334 + t335 + (0.0006618923611111111 * t324 + t336)
    t338 = where(kappa_2 < 1e+200, t83 * t316, 0.0)
    t339 = t25 * (t84 * -t338)
    t340 = t9 * t87
    t341 = t30 * (t339 + t339) + t26 * where(epsilon > 0.0, t88 * t338, 0.0)
    t342 = t89 * (-0.5 * t341) + t90 * (t85 * (-2.0 * t338))
    t343 = where(t12, -(difference_36 * t317 + k * t337), t342)
    t344 = t7 * t343
    t345 = t91 * t317 + t92 * t317
    t346 = k * (t34 * t345 + share * (share * t344 + t32 * t345))
    t347 = -(mixed * t317 + t13 * -(mean_2 * t317 + t346))
    t348 = span * where(t36, -(mixed_2 * t317 + t13 * t347), t344)
    t349 = t93 * (phi_2 * t340)
    t350 = where(t12, 0.0, t340)
    t351 = t40 * where(t36, t347, damping * -t344 + t37 * t349)
    t352 = where(t12, t337, t342)
    t353 = k * (t42 * t345 + share * (t41 * t345 + share * t352))
    t354 = -(mean_4 * t317 + t353)
    t355 = mixed_5 * t317 + t13 * -(mixed_4 * t317 + k * t354)
    t356 = t43 * t349 + damping * -t352
    t357 = t45 * where(t36, -t355, t356) + g_pk * (t44 * t350)
    t358 = t47 * (-t357 + (t348 + (t351 + h_pk * (t39 * t350))))
    d_exact_warping_stress_ratio_d_GK = t52 * (t95 * t358)
    t359 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_GK)
    d_deflection_ratio_d_GK = t97 * t359 + t98 * (d_rigidity_ratio_d_GK * t60)
    t360 = t66 * t349 + damping * -(quotient_2 * t340 + epsilon * t356)
    t361 = where(t36, t354, -(quotient_3 * t340 + epsilon * t360))
    t362 = t69 * t361 + g_pp0k * (t68 * where(t12, 0.0, t9 * t99))
    d_exact_deflection_ratio_d_GK = t73 * t362
    d_warping_stress_ratio_d_GK = where(phi > 0.0, t76 * t340, 0.0)
    t363 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_GK, 0.12 * d_rigidity_ratio_d_GK)
    d_angle_limit_d_GK = where(r < 0.2, d_rigidity_ratio_d_GK, t363)
    t364 = d_rigidity_ratio_d_GK * r
    t365 = 21.0 * (t364 + t364) + 21.0 * d_rigidity_ratio_d_GK
    t366 = 414.523384845753 * d_rigidity_ratio_d_GK + 88.27642540746761 * (t100 * t365)
    t367 = 13.957728399277759 * (d_rigidity_ratio_d_GK * t102)
    d_exact_angle_limit_d_GK = t103 * t367 + t104 * (t101 * t366)
    return d_kappa_d_GK, d_exact_warping_stress_ratio_d_GK, d_deflection_ratio_d_GK, d_exact_deflection_ratio_d_GK, d_warping_stress_ratio_d_GK, d_angle_limit_d_GK, d_exact_angle_limit_d_GK


@stage
def stage_6(span: Any, EIw: Any, phi: Any, t1: Any, t2: Any, t3: Any, phi_2: Any, t7: Any, t10: Any, t11: Any, kappa_2: Any, k: Any, t13: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_27: Any, difference_28: Any, difference_29: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_30: Any, difference_31: Any, difference_32: Any, t21: Any, reciprocal_2: Any, difference_34: Any, difference_35: Any, difference_36: Any, t25: Any, t26: Any, epsilon: Any, t30: Any, t32: Any, share: Any, t34: Any, mean_2: Any, mixed: Any, mixed_2: Any, t35: Any, t37: Any, damping: Any, h_pk: Any, t39: Any, t40: Any, t41: Any, t42: Any, mean_4: Any, mixed_4: Any, mixed_5: Any, t43: Any, quotient_2: Any, g_pk: Any, t44: Any, t45: Any, t47: Any, t52: Any, d_rigidity_ratio_d_GK: Any, r: Any, t60: Any, t66: Any, quotient_3: Any, g_pp0k: Any, t67: Any, t68: Any, t69: Any, t73: Any, t76: Any, t82: Any, t83: Any, t84: Any, t85: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any, t93: Any, t95: Any, t96: Any, t97: Any, t98: Any, t100: Any, t101: Any, t102: Any, t103: Any, t104: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width, eccentricity. Gives d kappa/d EIw, d rigidity_ratio/d
    EIw, d deflection_ratio/d EIw, d exact_deflection_ratio/d EIw, d warping_stress_ratio/d EIw, d
    exact_warping_stress_ratio/d EIw, d angle_limit/d EIw, d exact_angle_limit/d EIw.

    247 operations.
    """
    t12 = kappa_2 < 4.0
    t36 = t35 > 0.0
    d_kappa_d_EIw = span * t2 * (0.5 / t1 * (-t3 / t1))
    t368 = -t11 / EIw
    t369 = t10 * t368
    t370 = where(t12, t369, 0.0)
    t371 = -t370
    t372 = series_35 * t371 + u * (9.333105594344741e-27 * t371)
    t373 = series_37 * t371 + u * (series_36 * t371 + u * t372)
    t374 = series_39 * t371 + u * (series_38 * t371 + u * t373)
    t375 = -(series_40 * t370 + k * t374)
    t376 = -(difference_27 * t370 + k * t375)
    t377 = -(difference_28 * t370 + k * t376)
    t378 = series_41 * t371 + u * (-3.868170170630684e-23 * t371)
    t379 = series_43 * t371 + u * (series_42 * t371 + u * t378)
    t380 = series_45 * t371 + u * (series_44 * t371 + u * t379)
    t381 = series_46 * t371 + u * t380
    t382 = -(series_47 * t370 + k * t381)
    t383 = -(difference_30 * t370 + k * t382)
    t384 = -(difference_31 * t370 + k * t383)
    t385 = -0.006510416666666667 * t383 + (t374 + -0.0006618923611111111 * t384)
    t386 = reciprocal_2 * (-0.0625 * t382 + (-0.5 * t381 + t385))
    t387 = t386 + t21 * (t82 * -(difference_32 * t370 + k * t384))
    t388 = difference_34 * -(difference_29 * t370 + k * t377)
    t389 = 0.006510416666666667 * t376 + (0.5 * t374 + 0.0625 * t375)
    t390 = difference_35 * t387 + t388 + (0.0006618923611111111 * t377 + t389)
    t391 = where(kappa_2 < 1e+200, t83 * t369, 0.0)
    t392 = t25 * (t84 * -t391)
    t393 = t30 * (t392 + t392) + t26 * where(epsilon > 0.0, t88 * t391, 0.0)
    t394 = t89 * (-0.5 * t393) + t90 * (t85 * (-2.0 * t391))
    t395 = where(t12, -(difference_36 * t370 + k * t390), t394)
    t396 = t7 * t395
    t397 = t91 * t370 + t92 * t370
    t398 = k * (t34 * t397 + share * (share * t396 + t32 * t397))
    t399 = -(mixed * t370 + t13 * -(mean_2 * t370 + t398))
    t400 = span * where(t36, -(mixed_2 * t370 + t13 * t399), t396)
    t401 = t93 * (phi_2 * t67)
    t402 = where(t12, 0.0, t67)
    t403 = t40 * where(t36, t399, damping * -t396 + t37 * t401)
    t404 = where(t12, t390, t394)
    t405 = k * (t42 * t397 + share * (t41 * t397 + share * t404))
    t406 = -(mean_4 * t370 + t405)
    t407 = mixed_5 * t370 + t13 * -(mixed_4 * t370 + k * t406)
    t408 = t43 * t401 + damping * -t404
    t409 = t45 * where(t36, -t407, t408) + g_pk * (t44 * t402)
    t410 = t47 * (-t409 + (t400 + (t403 + h_pk * (t39 * t402))))
    d_exact_warping_stress_ratio_d_EIw = t52 * (t95 * t410)
    d_rigidity_ratio_d_EIw = d_rigidity_ratio_d_GK * (9.869604401089358 * t96)
    t411 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EIw)
    d_deflection_ratio_d_EIw = t97 * t411 + t98 * (t60 * d_rigidity_ratio_d_EIw)
    t412 = t66 * t401 + damping * -(quotient_2 * t67 + epsilon * t408)
    t413 = where(t36, t406, -(quotient_3 * t67 + epsilon * t412))
    t414 = t69 * t413 + g_pp0k * (t68 * where(t12, t368, 0.0))
    d_exact_deflection_ratio_d_EIw = t73 * t414
    d_warping_stress_ratio_d_EIw = where(phi > 0.0, t67 * t76, 0.0)
    t415 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_EIw, 0.12 * d_rigidity_ratio_d_EIw)
    d_angle_limit_d_EIw = where(r < 0.2, d_rigidity_ratio_d_EIw, t415)
    t416 = r * d_rigidity_ratio_d_EIw
    t417 = 21.0 * (t416 + t416) + 21.0 * d_rigidity_ratio_d_EIw
    t418 = 414.523384845753 * d_rigidity_ratio_d_EIw + 88.27642540746761 * (t100 * t417)
    t419 = 13.957728399277759 * (t102 * d_rigidity_ratio_d_EIw)
    d_exact_angle_limit_d_EIw = t103 * t419 + t104 * (t101 * t418)
    return d_kappa_d_EIw, d_exact_warping_stress_ratio_d_EIw, d_rigidity_ratio_d_EIw, d_deflection_ratio_d_EIw, d_exact_deflection_ratio_d_EIw, d_warping_stress_ratio_d_EIw, d_angle_limit_d_EIw, d_exact_angle_limit_d_EIw


@stage
def stage_7(span_to_width: Any, phi: Any, epsilon: Any, m_omega: Any, t50: Any) -> Any:
    """Varies with span, radius, GK, EIw, span_to_width, eccentricity. Gives d warping_stress_ratio/d psi, d
    exact_warping_stress_ratio/d psi.

    7 operations.
    """
    d_exact_warping_stress_ratio_d_psi = m_omega * (span_to_width * t50)
    d_warping_stress_ratio_d_psi = where(phi > 0.0, epsilon * (phi * (4.0 * span_to_width)), 0.0)
    return d_exact_warping_stress_ratio_d_psi, d_warping_stress_ratio_d_psi


@stage
def stage_8(phi: Any, epsilon: Any, m_omega: Any, t51: Any, t74: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, eccentricity. Gives d warping_stress_ratio/d span_to_width, d
    exact_warping_stress_ratio/d span_to_width.

    5 operations.
    """
    d_exact_warping_stress_ratio_d_span_to_width = m_omega * t51
    d_warping_stress_ratio_d_span_to_width = where(phi > 0.0, epsilon * (phi * t74), 0.0)
    return d_exact_warping_stress_ratio_d_span_to_width, d_warping_stress_ratio_d_span_to_width


@stage
def stage_9(span: Any, phi: Any, difference_11: Any, difference_14: Any, k: Any, t13: Any, difference_26: Any, unit: Any, share: Any, difference_38: Any, difference_39: Any, t35: Any, damping: Any, t40: Any, t46: Any, t47: Any, t52: Any, t94: Any, t95: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width, eccentricity. Gives d exact_warping_stress_ratio/d
    eccentricity.

    34 operations.
    """
    t36 = t35 > 0.0
    t420 = -difference_14
    t421 = difference_26 + (-difference_11 + share * (difference_11 - unit))
    t422 = -(k * (-difference_26 + share * t421)) - difference_38
    t423 = -(t13 * t422) - difference_39
    t424 = where(t36, t423, damping * (unit - difference_14))
    t425 = span * where(t36, t420 - t13 * t423, -unit) + t40 * t424
    d_exact_warping_stress_ratio_d_eccentricity = t52 * (t95 * (t47 * t425 + t46 * (t94 * -(phi * t420))))
    return (d_exact_warping_stress_ratio_d_eccentricity,)
