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
def stage_1(span: Any, radius: Any, EI: Any, GK: Any, EIw: Any, psi: Any, span_to_width: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d central_angle/d span, d rigidity_ratio/d GK.

    364 operations.
    """
    phi = span / radius
    t1 = sqrt(EIw)
    t2 = sqrt(GK)
    t3 = span * span
    t4 = 9.869604401089358 * EIw / t3
    r = (GK + t4) / EI
    t5 = 3.141592653589793 + phi
    t6 = t5 * t5
    t7 = -3.141592653589793 + phi
    t8 = t7 * t7
    phi_2 = phi * phi
    t9 = 9.869604401089358 * (phi_2 + 9.869604401089358 * r)
    t10 = t6 * t8
    t11 = r * t10
    mu = t9 / t11
    t12 = span * t3
    series = -3.227852725316857e-29 + 1.5370727263413605e-32 * phi_2
    series_2 = 5.599863356606844e-26 + phi_2 * series
    series_3 = -7.839808699249582e-23 + phi_2 * series_2
    series_4 = 8.579886640458742e-20 + phi_2 * series_3
    series_5 = -7.001187498614334e-17 + phi_2 * series_4
    series_6 = 3.920664999224027e-14 + phi_2 * series_5
    series_7 = -1.2232474797578965e-11 + phi_2 * series_6
    series_8 = -4.6112181790240814e-30 + 1.9213409079267006e-33 * phi_2
    series_9 = 9.333105594344741e-27 + phi_2 * series_8
    series_10 = -1.5679617398499164e-23 + phi_2 * series_9
    series_11 = 2.1449716601146855e-20 + phi_2 * series_10
    series_12 = -2.333729166204778e-17 + phi_2 * series_11
    series_13 = 1.9603324996120133e-14 + phi_2 * series_12
    series_14 = -1.2232474797578965e-11 + phi_2 * series_13
    series_15 = 5.382288910934745e-09 + phi_2 * series_14
    difference = phi_2 * series_7 + series_15
    difference_2 = -1.5500992063492063e-06 + phi_2 * series_15
    difference_3 = phi_2 * difference + difference_2
    difference_4 = 0.00026041666666666666 + phi_2 * difference_2
    difference_5 = phi_2 * difference_3 + difference_4
    series_16 = -9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2
    series_17 = 6.446950284384474e-26 + phi_2 * series_16
    series_18 = -3.868170170630684e-23 + phi_2 * series_17
    series_19 = 1.9572941063391263e-20 + phi_2 * series_18
    series_20 = -8.22063524662433e-18 + phi_2 * series_19
    series_21 = 2.8114572543455206e-15 + phi_2 * series_20
    series_22 = -7.647163731819816e-13 + phi_2 * series_21
    series_23 = 1.6059043836821613e-10 + phi_2 * series_22
    series_24 = -2.505210838544172e-08 + phi_2 * series_23
    series_25 = 2.7557319223985893e-06 + phi_2 * series_24
    difference_6 = -0.0001984126984126984 + phi_2 * series_25
    difference_7 = 0.008333333333333333 + phi_2 * difference_6
    difference_8 = -0.16666666666666666 + phi_2 * difference_7
    t13 = series_15 + -0.0006618923611111111 * difference_8
    t14 = -0.5 * series_25 + (-0.006510416666666667 * difference_7 + t13)
    t15 = -0.0625 * difference_6 + t14
    difference_9 = 1.0 + phi_2 * difference_8
    reciprocal = 1.0 / difference_9
    difference_10 = t15 * reciprocal
    difference_11 = -0.020833333333333332 + phi_2 * difference_4
    difference_12 = phi_2 * difference_5 + difference_11
    series_26 = -8.265320877415992e-28 + 1.1309962886447717e-30 * phi_2
    series_27 = 5.157560227507579e-25 + phi_2 * series_26
    series_28 = -2.707719119441479e-22 + phi_2 * series_27
    series_29 = 1.1743764638034756e-19 + phi_2 * series_28
    series_30 = -4.110317623312165e-17 + phi_2 * series_29
    series_31 = 1.1245829017382082e-14 + phi_2 * series_30
    series_32 = -2.294149119545945e-12 + phi_2 * series_31
    series_33 = 3.2118087673643227e-10 + phi_2 * series_32
    series_34 = -2.505210838544172e-08 + phi_2 * series_33
    difference_13 = series_25 + phi_2 * series_34
    difference_14 = difference_6 + phi_2 * difference_13
    difference_15 = difference_7 + phi_2 * difference_14
    difference_16 = difference_8 + phi_2 * difference_15
    t16 = series_7 + -0.0006618923611111111 * difference_15
    t17 = -0.5 * series_34 + (-0.006510416666666667 * difference_14 + t16)
    t18 = -(difference_10 * difference_16) + (-0.0625 * difference_13 + t17)
    difference_17 = reciprocal * t18
    difference_18 = 0.5 + phi_2 * difference_11
    t19 = 0.006510416666666667 * difference_3 + (0.5 * series_7 + 0.0625 * difference)
    t20 = difference_10 * difference_12 + (0.0006618923611111111 * difference_5 + t19)
    difference_19 = difference_17 * difference_18 + t20
    t21 = 0.006510416666666667 * difference_4 + (0.5 * series_15 + 0.0625 * difference_2)
    difference_20 = difference_10 * difference_18 + (0.0006618923611111111 * difference_11 + t21)
    difference_21 = phi_2 * difference_19 + difference_20
    difference_22 = 0.00021081349206349207 + phi_2 * difference_20
    difference_23 = phi_2 * difference_21 + difference_22
    difference_24 = 0.0020833333333333333 + phi_2 * difference_22
    difference_25 = phi_2 * difference_23 + difference_24
    difference_26 = 0.020833333333333332 + phi_2 * difference_24
    difference_27 = phi_2 * difference_25 + difference_26
    t22 = t12 * difference_27 / EI
    t23 = t3 * t3
    t24 = span * t23
    t25 = GK * t3
    kappa_2 = t25 / EIw
    t26 = kappa_2 < 4.0
    k = where(t26, kappa_2, 0.0)
    u = -k
    series_35 = -1.5679617398499164e-23 + 9.333105594344741e-27 * u
    series_36 = 2.1449716601146855e-20 + u * series_35
    series_37 = -2.333729166204778e-17 + u * series_36
    series_38 = 1.9603324996120133e-14 + u * series_37
    series_39 = -1.2232474797578965e-11 + u * series_38
    series_40 = 5.382288910934745e-09 + u * series_39
    difference_28 = -1.5500992063492063e-06 - k * series_40
    difference_29 = 0.00026041666666666666 - k * difference_28
    difference_30 = -0.020833333333333332 - k * difference_29
    series_41 = 1.9572941063391263e-20 + -3.868170170630684e-23 * u
    series_42 = -8.22063524662433e-18 + u * series_41
    series_43 = 2.8114572543455206e-15 + u * series_42
    series_44 = -7.647163731819816e-13 + u * series_43
    series_45 = 1.6059043836821613e-10 + u * series_44
    series_46 = -2.505210838544172e-08 + u * series_45
    series_47 = 2.7557319223985893e-06 + u * series_46
    difference_31 = -0.0001984126984126984 - k * series_47
    difference_32 = 0.008333333333333333 - k * difference_31
    difference_33 = -0.16666666666666666 - k * difference_32
    t27 = series_40 + -0.0006618923611111111 * difference_33
    t28 = -0.5 * series_47 + (-0.006510416666666667 * difference_32 + t27)
    t29 = -0.0625 * difference_31 + t28
    difference_34 = 1.0 - k * difference_33
    reciprocal_2 = 1.0 / difference_34
    difference_35 = t29 * reciprocal_2
    difference_36 = 0.5 - k * difference_30
    t30 = 0.006510416666666667 * difference_29 + (0.5 * series_40 + 0.0625 * difference_28)
    difference_37 = difference_35 * difference_36 + (0.0006618923611111111 * difference_30 + t30)
    t31 = sqrt(kappa_2)
    kappa = where(kappa_2 < 1e+200, t31, 1e+100)
    t32 = -kappa
    t33 = expm1(t32)
    t34 = t33 * t33
    t35 = -2.0 * kappa
    t36 = expm1(t35)
    epsilon = EIw / t25
    t37 = 1.0 / kappa
    t38 = where(0.0 < epsilon, t37, 0.0)
    t39 = -0.5 * (t34 * t38) / t36
    unit = where(t26, difference_37, t39)
    t40 = -difference_20 + unit
    t41 = k + (1e-30 + phi_2)
    share = k / t41
    mean = difference_20 + t40 * share
    t42 = -difference_21 + mean
    mean_2 = difference_21 + share * t42
    mixed = difference_23 - k * mean_2
    difference_38 = 0.25 + phi_2 * difference_26
    t43 = -unit + difference_38
    t44 = 1.0 + phi_2 * epsilon
    damping = 1.0 / t44
    quotient = t43 * damping
    t45 = difference_27 - epsilon * quotient
    quotient_2 = damping * t45
    quotient_3 = difference_25 - epsilon * quotient_2
    g_pp0k = where(t26, mixed, quotient_3)
    t46 = 1.0 / EIw
    t47 = 1.0 / t25
    weight = where(t26, t46, t47)
    t48 = phi_2 * t24
    t49 = weight * t48
    t50 = t22 + g_pp0k * t49
    t51 = 1.0 / t12
    t52 = 48.0 * t51
    t53 = EI * t52
    t54 = 4.0 * psi
    t55 = span_to_width * t54
    t56 = phi * t55
    t57 = phi_2 + k
    mixed_2 = difference_25 - k * mixed
    mixed_3 = difference_27 - t57 * mixed_2
    g_pk = where(t26, mixed_3, quotient)
    weight_2 = where(t26, 1.0, epsilon)
    t58 = 2.0 * psi
    t59 = span_to_width * t58
    t60 = 1.0 / difference_38
    t61 = phi * t60
    t62 = t59 * t61
    t63 = weight_2 * t62
    t64 = sqrt(5.0 + (21.0 * (r * r) + 21.0 * r))
    t65 = 197.39208802178717 + (414.523384845753 * r + 88.27642540746761 * t64)
    t66 = sqrt(t65)
    t67 = sqrt(r)
    d_central_angle_d_span = 1.0 / radius
    t68 = 1.0 / t1
    t69 = 1.0 / t3
    d_rigidity_ratio_d_GK = 1.0 / EI
    t70 = 1.0 / t11
    t71 = -mu / t11
    t72 = -reciprocal / difference_9
    t73 = -reciprocal_2 / difference_34
    t74 = 0.5 / t31
    t75 = exp(t32)
    t76 = exp(t35)
    t77 = -t47
    t78 = epsilon * t77
    t79 = -t37 / kappa
    t80 = 1.0 / t36
    t81 = -t39 / t36
    t82 = 1.0 / t41
    t83 = -share / t41
    t84 = -damping / t44
    t85 = t77 / t25
    t86 = -t60 / difference_38
    t87 = 0.5 / t64
    t88 = 0.5 / t66
    t89 = 0.5 / t67
    t90 = 1.0 / t66
    t91 = -(13.957728399277759 * t67 / t66) / t66
    return phi, t1, t2, t3, t4, r, t5, t6, t7, t8, phi_2, t10, t12, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, series_14, series_15, difference, difference_2, difference_3, difference_4, difference_5, series_16, series_17, series_18, series_19, series_20, series_21, series_22, series_23, series_24, series_25, difference_6, difference_7, difference_8, t15, reciprocal, difference_10, difference_11, difference_12, series_26, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, difference_13, difference_14, difference_15, difference_16, t18, difference_17, difference_18, difference_19, difference_20, difference_21, difference_22, difference_23, difference_24, difference_25, difference_26, difference_27, t22, t23, t24, kappa_2, k, u, series_35, series_36, series_37, series_38, series_39, series_40, difference_28, difference_29, difference_30, series_41, series_42, series_43, series_44, series_45, series_46, series_47, difference_31, difference_32, difference_33, t29, reciprocal_2, difference_35, difference_36, t33, t34, epsilon, t38, t40, share, t42, mean_2, mixed, t43, damping, quotient, t45, quotient_2, g_pp0k, t46, t47, weight, t48, t49, t50, t51, t52, t53, t54, t55, t56, t57, mixed_2, g_pk, weight_2, t58, t59, t60, t61, t62, t63, d_central_angle_d_span, t68, t69, d_rigidity_ratio_d_GK, t70, t71, t72, t73, t74, t75, t76, t78, t79, t80, t81, t82, t83, t84, t85, t86, t87, t88, t89, t90, t91


@stage
def stage_2(span: Any, EI: Any, GK: Any, phi: Any, t2: Any, t3: Any, t4: Any, r: Any, t5: Any, t6: Any, t7: Any, t8: Any, phi_2: Any, t10: Any, t12: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, difference: Any, difference_2: Any, difference_3: Any, difference_4: Any, difference_5: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_6: Any, difference_7: Any, difference_8: Any, t15: Any, reciprocal: Any, difference_10: Any, difference_11: Any, difference_12: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_13: Any, difference_14: Any, difference_15: Any, difference_16: Any, t18: Any, difference_17: Any, difference_18: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, difference_27: Any, t23: Any, t24: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_28: Any, difference_29: Any, difference_30: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_31: Any, difference_32: Any, difference_33: Any, t29: Any, reciprocal_2: Any, difference_35: Any, difference_36: Any, t33: Any, t34: Any, epsilon: Any, t38: Any, t40: Any, share: Any, t42: Any, mean_2: Any, mixed: Any, t43: Any, damping: Any, quotient: Any, t45: Any, quotient_2: Any, g_pp0k: Any, t46: Any, weight: Any, t48: Any, t49: Any, t50: Any, t51: Any, t53: Any, t55: Any, t56: Any, t57: Any, mixed_2: Any, g_pk: Any, weight_2: Any, t59: Any, t60: Any, t62: Any, t63: Any, d_central_angle_d_span: Any, t68: Any, t69: Any, d_rigidity_ratio_d_GK: Any, t70: Any, t71: Any, t72: Any, t73: Any, t74: Any, t75: Any, t76: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any, t86: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d kappa/d span, d kappa_critical/d span, d
    rigidity_ratio/d span, d deflection_ratio/d span, d exact_deflection_ratio/d span, d warping_stress_ratio/d
    span, d exact_warping_stress_ratio/d span, d angle_limit/d span, d exact_angle_limit/d span.

    494 operations.
    """
    t26 = kappa_2 < 4.0
    d_kappa_d_span = t2 * t68
    d_kappa_critical_d_span = where(phi < 0.5, 40.0 * d_central_angle_d_span, 0.0)
    t92 = span + span
    d_rigidity_ratio_d_span = t92 * (t4 * -t69) * d_rigidity_ratio_d_GK
    t93 = t5 * d_central_angle_d_span
    t94 = t7 * d_central_angle_d_span
    t95 = phi * d_central_angle_d_span
    t96 = t95 + t95
    t97 = t96 + 9.869604401089358 * d_rigidity_ratio_d_span
    t98 = t10 * d_rigidity_ratio_d_span + r * (t8 * (t93 + t93) + t6 * (t94 + t94))
    d_deflection_ratio_d_span = 9.869604401089358 * t97 * t70 + t98 * t71
    t99 = t3 + span * t92
    t100 = series * t96 + phi_2 * (1.5370727263413605e-32 * t96)
    t101 = series_3 * t96 + phi_2 * (series_2 * t96 + phi_2 * t100)
    t102 = series_5 * t96 + phi_2 * (series_4 * t96 + phi_2 * t101)
    t103 = series_6 * t96 + phi_2 * t102
    t104 = series_8 * t96 + phi_2 * (1.9213409079267006e-33 * t96)
    t105 = series_10 * t96 + phi_2 * (series_9 * t96 + phi_2 * t104)
    t106 = series_12 * t96 + phi_2 * (series_11 * t96 + phi_2 * t105)
    t107 = series_14 * t96 + phi_2 * (series_13 * t96 + phi_2 * t106)
    t108 = series_7 * t96 + phi_2 * t103 + t107
    t109 = series_15 * t96 + phi_2 * t107
    t110 = difference * t96 + phi_2 * t108 + t109
    t111 = difference_2 * t96 + phi_2 * t109
    t112 = difference_3 * t96 + phi_2 * t110 + t111
    t113 = series_16 * t96 + phi_2 * (1.1309962886447716e-31 * t96)
    t114 = series_18 * t96 + phi_2 * (series_17 * t96 + phi_2 * t113)
    t115 = series_20 * t96 + phi_2 * (series_19 * t96 + phi_2 * t114)
    t116 = series_22 * t96 + phi_2 * (series_21 * t96 + phi_2 * t115)
    t117 = series_24 * t96 + phi_2 * (series_23 * t96 + phi_2 * t116)
    t118 = series_25 * t96 + phi_2 * t117
    t119 = difference_6 * t96 + phi_2 * t118
    t120 = difference_7 * t96 + phi_2 * t119
    t121 = -0.006510416666666667 * t119 + (t107 + -0.0006618923611111111 * t120)
    t122 = (difference_8 * t96 + phi_2 * t120) * t72
    t123 = reciprocal * (-0.0625 * t118 + (-0.5 * t117 + t121))
    t124 = t123 + t15 * t122
    t125 = difference_4 * t96 + phi_2 * t111
    t126 = difference_10 * (difference_5 * t96 + phi_2 * t112 + t125)
    t127 = series_26 * t96 + phi_2 * (1.1309962886447717e-30 * t96)
    t128 = series_28 * t96 + phi_2 * (series_27 * t96 + phi_2 * t127)
    t129 = series_30 * t96 + phi_2 * (series_29 * t96 + phi_2 * t128)
    t130 = series_32 * t96 + phi_2 * (series_31 * t96 + phi_2 * t129)
    t131 = series_33 * t96 + phi_2 * t130
    t132 = t117 + (series_34 * t96 + phi_2 * t131)
    t133 = t118 + (difference_13 * t96 + phi_2 * t132)
    t134 = t119 + (difference_14 * t96 + phi_2 * t133)
    t135 = difference_10 * (t120 + (difference_15 * t96 + phi_2 * t134))
    t136 = -0.006510416666666667 * t133 + (t103 + -0.0006618923611111111 * t134)
    t137 = -(difference_16 * t124 + t135) + (-0.0625 * t132 + (-0.5 * t131 + t136))
    t138 = difference_11 * t96 + phi_2 * t125
    t139 = difference_18 * (t18 * t122 + reciprocal * t137) + difference_17 * t138
    t140 = 0.006510416666666667 * t110 + (0.5 * t103 + 0.0625 * t108)
    t141 = difference_12 * t124 + t126 + (0.0006618923611111111 * t112 + t140)
    t142 = 0.006510416666666667 * t111 + (0.5 * t107 + 0.0625 * t109)
    t143 = difference_18 * t124 + difference_10 * t138 + (0.0006618923611111111 * t125 + t142)
    t144 = difference_19 * t96 + phi_2 * (t139 + t141) + t143
    t145 = difference_20 * t96 + phi_2 * t143
    t146 = difference_21 * t96 + phi_2 * t144 + t145
    t147 = difference_22 * t96 + phi_2 * t145
    t148 = difference_23 * t96 + phi_2 * t146 + t147
    t149 = difference_24 * t96 + phi_2 * t147
    t150 = difference_25 * t96 + phi_2 * t148 + t149
    t151 = d_rigidity_ratio_d_GK * (difference_27 * t99 + t12 * t150)
    t152 = t3 * t92
    t153 = GK * t92
    t154 = t46 * t153
    t155 = where(t26, t154, 0.0)
    t156 = -t155
    t157 = series_35 * t156 + u * (9.333105594344741e-27 * t156)
    t158 = series_37 * t156 + u * (series_36 * t156 + u * t157)
    t159 = series_39 * t156 + u * (series_38 * t156 + u * t158)
    t160 = -(series_40 * t155 + k * t159)
    t161 = -(difference_28 * t155 + k * t160)
    t162 = -(difference_29 * t155 + k * t161)
    t163 = series_41 * t156 + u * (-3.868170170630684e-23 * t156)
    t164 = series_43 * t156 + u * (series_42 * t156 + u * t163)
    t165 = series_45 * t156 + u * (series_44 * t156 + u * t164)
    t166 = series_46 * t156 + u * t165
    t167 = -(series_47 * t155 + k * t166)
    t168 = -(difference_31 * t155 + k * t167)
    t169 = -(difference_32 * t155 + k * t168)
    t170 = -0.006510416666666667 * t168 + (t159 + -0.0006618923611111111 * t169)
    t171 = reciprocal_2 * (-0.0625 * t167 + (-0.5 * t166 + t170))
    t172 = t171 + t29 * (-(difference_33 * t155 + k * t169) * t73)
    t173 = difference_35 * -(difference_30 * t155 + k * t162)
    t174 = 0.006510416666666667 * t161 + (0.5 * t159 + 0.0625 * t160)
    t175 = difference_36 * t172 + t173 + (0.0006618923611111111 * t162 + t174)
    t176 = where(kappa_2 < 1e+200, t154 * t74, 0.0)
    t177 = t33 * (-t176 * t75)
    t178 = t153 * t78
    t179 = t38 * (t177 + t177) + t34 * where(0.0 < epsilon, t176 * t79, 0.0)
    t180 = where(t26, t175, -0.5 * t179 * t80 + -2.0 * t176 * t76 * t81)
    t181 = t96 + t155
    t182 = t155 * t82 + t181 * t83
    t183 = -t144 + (t143 + (share * (-t143 + t180) + t40 * t182))
    t184 = mean_2 * t155 + k * (t144 + (t42 * t182 + share * t183))
    t185 = t146 - t184
    t186 = difference_26 * t96 + phi_2 * t149
    t187 = (epsilon * t96 + phi_2 * t178) * t84
    t188 = damping * (-t180 + t186) + t43 * t187
    t189 = damping * (t150 - (quotient * t178 + epsilon * t188))
    t190 = quotient_2 * t178 + epsilon * (t45 * t187 + t189)
    t191 = weight * (t24 * t96 + phi_2 * (t23 + span * (t152 + t152)))
    t192 = g_pp0k * (t48 * where(t26, 0.0, t153 * t85) + t191)
    t193 = t151 + (t49 * where(t26, t185, t148 - t190) + t192)
    d_exact_deflection_ratio_d_span = t53 * t193 + t50 * (EI * (48.0 * (t99 * (-t51 / t12))))
    t194 = t56 * t178 + epsilon * (t55 * d_central_angle_d_span)
    d_warping_stress_ratio_d_span = where(0.0 < phi, t194, 0.0)
    t195 = mixed_2 * t181 + t57 * (t148 - (mixed * t155 + k * t185))
    t196 = t60 * d_central_angle_d_span + phi * (t186 * t86)
    t197 = t62 * where(t26, 0.0, t178) + weight_2 * (t59 * t196)
    d_exact_warping_stress_ratio_d_span = t63 * where(t26, t150 - t195, t188) + g_pk * t197
    t198 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_span, 0.12 * d_rigidity_ratio_d_span)
    d_angle_limit_d_span = where(r < 0.2, d_rigidity_ratio_d_span, t198)
    t199 = r * d_rigidity_ratio_d_span
    t200 = 21.0 * (t199 + t199) + 21.0 * d_rigidity_ratio_d_span
    t201 = 414.523384845753 * d_rigidity_ratio_d_span + 88.27642540746761 * (t200 * t87)
    t202 = 13.957728399277759 * (d_rigidity_ratio_d_span * t89)
    d_exact_angle_limit_d_span = t202 * t90 + t201 * t88 * t91
    return d_kappa_d_span, d_kappa_critical_d_span, d_rigidity_ratio_d_span, d_deflection_ratio_d_span, d_exact_deflection_ratio_d_span, d_warping_stress_ratio_d_span, d_exact_warping_stress_ratio_d_span, d_angle_limit_d_span, d_exact_angle_limit_d_span


@stage
def stage_3(phi: Any, r: Any, t5: Any, t6: Any, t7: Any, t8: Any, phi_2: Any, t12: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, difference: Any, difference_2: Any, difference_3: Any, difference_4: Any, difference_5: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_6: Any, difference_7: Any, difference_8: Any, t15: Any, reciprocal: Any, difference_10: Any, difference_11: Any, difference_12: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_13: Any, difference_14: Any, difference_15: Any, difference_16: Any, t18: Any, difference_17: Any, difference_18: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, t24: Any, kappa_2: Any, k: Any, epsilon: Any, t40: Any, share: Any, t42: Any, t43: Any, damping: Any, t45: Any, g_pp0k: Any, weight: Any, t49: Any, t53: Any, t55: Any, t57: Any, mixed_2: Any, g_pk: Any, weight_2: Any, t59: Any, t60: Any, t63: Any, d_central_angle_d_span: Any, d_rigidity_ratio_d_GK: Any, t70: Any, t71: Any, t72: Any, t83: Any, t84: Any, t86: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d central_angle/d radius, d kappa_critical/d
    radius, d deflection_ratio/d radius, d exact_deflection_ratio/d radius, d warping_stress_ratio/d radius, d
    exact_warping_stress_ratio/d radius.

    308 operations.
    """
    t26 = kappa_2 < 4.0
    d_central_angle_d_radius = phi * -d_central_angle_d_span
    d_kappa_critical_d_radius = where(phi < 0.5, 40.0 * d_central_angle_d_radius, 0.0)
    t203 = t5 * d_central_angle_d_radius
    t204 = t7 * d_central_angle_d_radius
    t205 = phi * d_central_angle_d_radius
    t206 = t205 + t205
    t207 = t71 * (r * (t8 * (t203 + t203) + t6 * (t204 + t204)))
    d_deflection_ratio_d_radius = t70 * (9.869604401089358 * t206) + t207
    t208 = series * t206 + phi_2 * (1.5370727263413605e-32 * t206)
    t209 = series_3 * t206 + phi_2 * (series_2 * t206 + phi_2 * t208)
    t210 = series_5 * t206 + phi_2 * (series_4 * t206 + phi_2 * t209)
    t211 = series_6 * t206 + phi_2 * t210
    t212 = series_8 * t206 + phi_2 * (1.9213409079267006e-33 * t206)
    t213 = series_10 * t206 + phi_2 * (series_9 * t206 + phi_2 * t212)
    t214 = series_12 * t206 + phi_2 * (series_11 * t206 + phi_2 * t213)
    t215 = series_14 * t206 + phi_2 * (series_13 * t206 + phi_2 * t214)
    t216 = series_7 * t206 + phi_2 * t211 + t215
    t217 = series_15 * t206 + phi_2 * t215
    t218 = difference * t206 + phi_2 * t216 + t217
    t219 = difference_2 * t206 + phi_2 * t217
    t220 = difference_3 * t206 + phi_2 * t218 + t219
    t221 = series_16 * t206 + phi_2 * (1.1309962886447716e-31 * t206)
    t222 = series_18 * t206 + phi_2 * (series_17 * t206 + phi_2 * t221)
    t223 = series_20 * t206 + phi_2 * (series_19 * t206 + phi_2 * t222)
    t224 = series_22 * t206 + phi_2 * (series_21 * t206 + phi_2 * t223)
    t225 = series_24 * t206 + phi_2 * (series_23 * t206 + phi_2 * t224)
    t226 = series_25 * t206 + phi_2 * t225
    t227 = difference_6 * t206 + phi_2 * t226
    t228 = difference_7 * t206 + phi_2 * t227
    t229 = -0.006510416666666667 * t227 + (t215 + -0.0006618923611111111 * t228)
    t230 = t72 * (difference_8 * t206 + phi_2 * t228)
    t231 = reciprocal * (-0.0625 * t226 + (-0.5 * t225 + t229))
    t232 = t231 + t15 * t230
    t233 = difference_4 * t206 + phi_2 * t219
    t234 = difference_10 * (difference_5 * t206 + phi_2 * t220 + t233)
    t235 = series_26 * t206 + phi_2 * (1.1309962886447717e-30 * t206)
    t236 = series_28 * t206 + phi_2 * (series_27 * t206 + phi_2 * t235)
    t237 = series_30 * t206 + phi_2 * (series_29 * t206 + phi_2 * t236)
    t238 = series_32 * t206 + phi_2 * (series_31 * t206 + phi_2 * t237)
    t239 = series_33 * t206 + phi_2 * t238
    t240 = t225 + (series_34 * t206 + phi_2 * t239)
    t241 = t226 + (difference_13 * t206 + phi_2 * t240)
    t242 = t227 + (difference_14 * t206 + phi_2 * t241)
    t243 = difference_10 * (t228 + (difference_15 * t206 + phi_2 * t242))
    t244 = -0.006510416666666667 * t241 + (t211 + -0.0006618923611111111 * t242)
    t245 = -(difference_16 * t232 + t243) + (-0.0625 * t240 + (-0.5 * t239 + t244))
    t246 = difference_11 * t206 + phi_2 * t233
    t247 = difference_18 * (t18 * t230 + reciprocal * t245) + difference_17 * t246
    t248 = 0.006510416666666667 * t218 + (0.5 * t211 + 0.0625 * t216)
    t249 = difference_12 * t232 + t234 + (0.0006618923611111111 * t220 + t248)
    t250 = 0.006510416666666667 * t219 + (0.5 * t215 + 0.0625 * t217)
    t251 = difference_18 * t232 + difference_10 * t246 + (0.0006618923611111111 * t233 + t250)
    t252 = difference_19 * t206 + phi_2 * (t247 + t249) + t251
    t253 = difference_20 * t206 + phi_2 * t251
    t254 = difference_21 * t206 + phi_2 * t252 + t253
    t255 = difference_22 * t206 + phi_2 * t253
    t256 = difference_23 * t206 + phi_2 * t254 + t255
    t257 = difference_24 * t206 + phi_2 * t255
    t258 = difference_25 * t206 + phi_2 * t256 + t257
    t259 = t83 * t206
    t260 = share * (-t252 + (t251 + (share * -t251 + t40 * t259)))
    t261 = t254 - k * (t252 + (t42 * t259 + t260))
    t262 = difference_26 * t206 + phi_2 * t257
    t263 = t84 * (epsilon * t206)
    t264 = damping * t262 + t43 * t263
    t265 = epsilon * (t45 * t263 + damping * (t258 - epsilon * t264))
    t266 = t49 * where(t26, t261, t256 - t265) + g_pp0k * (weight * (t24 * t206))
    d_exact_deflection_ratio_d_radius = t53 * (d_rigidity_ratio_d_GK * (t12 * t258) + t266)
    d_warping_stress_ratio_d_radius = where(0.0 < phi, epsilon * (t55 * d_central_angle_d_radius), 0.0)
    t267 = t258 - (mixed_2 * t206 + t57 * (t256 - k * t261))
    t268 = t60 * d_central_angle_d_radius + phi * (t86 * t262)
    d_exact_warping_stress_ratio_d_radius = t63 * where(t26, t267, t264) + g_pk * (weight_2 * (t59 * t268))
    return d_central_angle_d_radius, d_kappa_critical_d_radius, d_deflection_ratio_d_radius, d_exact_deflection_ratio_d_radius, d_warping_stress_ratio_d_radius, d_exact_warping_stress_ratio_d_radius


@stage
def stage_4(r: Any, t10: Any, t22: Any, t50: Any, t52: Any, t53: Any, d_rigidity_ratio_d_GK: Any, t70: Any, t71: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives d rigidity_ratio/d EI, d deflection_ratio/d EI, d
    exact_deflection_ratio/d EI, d angle_limit/d EI, d exact_angle_limit/d EI.

    33 operations.
    """
    t269 = -d_rigidity_ratio_d_GK
    d_rigidity_ratio_d_EI = r * t269
    t270 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EI)
    d_deflection_ratio_d_EI = t70 * t270 + t71 * (t10 * d_rigidity_ratio_d_EI)
    d_exact_deflection_ratio_d_EI = t53 * (t22 * t269) + t50 * t52
    t271 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_EI, 0.12 * d_rigidity_ratio_d_EI)
    d_angle_limit_d_EI = where(r < 0.2, d_rigidity_ratio_d_EI, t271)
    t272 = r * d_rigidity_ratio_d_EI
    t273 = 21.0 * (t272 + t272) + 21.0 * d_rigidity_ratio_d_EI
    t274 = 414.523384845753 * d_rigidity_ratio_d_EI + 88.27642540746761 * (t87 * t273)
    t275 = 13.957728399277759 * (t89 * d_rigidity_ratio_d_EI)
    d_exact_angle_limit_d_EI = t90 * t275 + t91 * (t88 * t274)
    return d_rigidity_ratio_d_EI, d_deflection_ratio_d_EI, d_exact_deflection_ratio_d_EI, d_angle_limit_d_EI, d_exact_angle_limit_d_EI


@stage
def stage_5(span: Any, phi: Any, t2: Any, t3: Any, r: Any, phi_2: Any, t10: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_28: Any, difference_29: Any, difference_30: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_31: Any, difference_32: Any, difference_33: Any, t29: Any, reciprocal_2: Any, difference_35: Any, difference_36: Any, t33: Any, t34: Any, epsilon: Any, t38: Any, t40: Any, share: Any, t42: Any, mean_2: Any, mixed: Any, t43: Any, damping: Any, quotient: Any, t45: Any, quotient_2: Any, g_pp0k: Any, t46: Any, t48: Any, t49: Any, t53: Any, t56: Any, t57: Any, mixed_2: Any, g_pk: Any, t62: Any, t63: Any, t68: Any, d_rigidity_ratio_d_GK: Any, t70: Any, t71: Any, t73: Any, t74: Any, t75: Any, t76: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d kappa/d GK, d deflection_ratio/d GK, d
    exact_deflection_ratio/d GK, d warping_stress_ratio/d GK, d exact_warping_stress_ratio/d GK, d angle_limit/d GK,
    d exact_angle_limit/d GK.

    200 operations.
    """
    t26 = kappa_2 < 4.0
    d_kappa_d_GK = t68 * (span * (0.5 / t2))
    t276 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_GK)
    d_deflection_ratio_d_GK = t70 * t276 + t71 * (t10 * d_rigidity_ratio_d_GK)
    t277 = t3 * t46
    t278 = where(t26, t277, 0.0)
    t279 = -t278
    t280 = series_35 * t279 + u * (9.333105594344741e-27 * t279)
    t281 = series_37 * t279 + u * (series_36 * t279 + u * t280)
    t282 = series_39 * t279 + u * (series_38 * t279 + u * t281)
    t283 = -(series_40 * t278 + k * t282)
    t284 = -(difference_28 * t278 + k * t283)
    t285 = -(difference_29 * t278 + k * t284)
    t286 = series_41 * t279 + u * (-3.868170170630684e-23 * t279)
    t287 = series_43 * t279 + u * (series_42 * t279 + u * t286)
    t288 = series_45 * t279 + u * (series_44 * t279 + u * t287)
    t289 = series_46 * t279 + u * t288
    t290 = -(series_47 * t278 + k * t289)
    t291 = -(difference_31 * t278 + k * t290)
    t292 = -(difference_32 * t278 + k * t291)
    t293 = -0.006510416666666667 * t291 + (t282 + -0.0006618923611111111 * t292)
    t294 = reciprocal_2 * (-0.0625 * t290 + (-0.5 * t289 + t293))
    t295 = t294 + t29 * (t73 * -(difference_33 * t278 + k * t292))
    t296 = difference_35 * -(difference_30 * t278 + k * t285)
    t297 = 0.006510416666666667 * t284 + (0.5 * t282 + 0.0625 * t283)
    t298 = difference_36 * t295 + t296 + (0.0006618923611111111 * t285 + t297)
    t299 = where(kappa_2 < 1e+200, t74 * t277, 0.0)
    t300 = t33 * (t75 * -t299)
    t301 = t3 * t78
    t302 = t38 * (t300 + t300) + t34 * where(0.0 < epsilon, t79 * t299, 0.0)
    t303 = t80 * (-0.5 * t302) + t81 * (t76 * (-2.0 * t299))
    t304 = where(t26, t298, t303)
    t305 = t82 * t278 + t83 * t278
    t306 = k * (t42 * t305 + share * (share * t304 + t40 * t305))
    t307 = -(mean_2 * t278 + t306)
    t308 = t84 * (phi_2 * t301)
    t309 = damping * -t304 + t43 * t308
    t310 = t45 * t308 + damping * -(quotient * t301 + epsilon * t309)
    t311 = where(t26, t307, -(quotient_2 * t301 + epsilon * t310))
    t312 = t49 * t311 + g_pp0k * (t48 * where(t26, 0.0, t3 * t85))
    d_exact_deflection_ratio_d_GK = t53 * t312
    d_warping_stress_ratio_d_GK = where(0.0 < phi, t56 * t301, 0.0)
    t313 = mixed_2 * t278 + t57 * -(mixed * t278 + k * t307)
    d_exact_warping_stress_ratio_d_GK = t63 * where(t26, -t313, t309) + g_pk * (t62 * where(t26, 0.0, t301))
    t314 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_GK, 0.12 * d_rigidity_ratio_d_GK)
    d_angle_limit_d_GK = where(r < 0.2, d_rigidity_ratio_d_GK, t314)
    t315 = r * d_rigidity_ratio_d_GK
    t316 = 21.0 * (t315 + t315) + 21.0 * d_rigidity_ratio_d_GK
    t317 = 414.523384845753 * d_rigidity_ratio_d_GK + 88.27642540746761 * (t87 * t316)
    t318 = 13.957728399277759 * (d_rigidity_ratio_d_GK * t89)
    d_exact_angle_limit_d_GK = t90 * t318 + t91 * (t88 * t317)
    return d_kappa_d_GK, d_deflection_ratio_d_GK, d_exact_deflection_ratio_d_GK, d_warping_stress_ratio_d_GK, d_exact_warping_stress_ratio_d_GK, d_angle_limit_d_GK, d_exact_angle_limit_d_GK


@stage
def stage_6(span: Any, EIw: Any, phi: Any, t1: Any, t2: Any, r: Any, phi_2: Any, t10: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_28: Any, difference_29: Any, difference_30: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_31: Any, difference_32: Any, difference_33: Any, t29: Any, reciprocal_2: Any, difference_35: Any, difference_36: Any, t33: Any, t34: Any, epsilon: Any, t38: Any, t40: Any, share: Any, t42: Any, mean_2: Any, mixed: Any, t43: Any, damping: Any, quotient: Any, t45: Any, quotient_2: Any, g_pp0k: Any, t46: Any, t47: Any, t48: Any, t49: Any, t53: Any, t56: Any, t57: Any, mixed_2: Any, g_pk: Any, t62: Any, t63: Any, t68: Any, t69: Any, d_rigidity_ratio_d_GK: Any, t70: Any, t71: Any, t73: Any, t74: Any, t75: Any, t76: Any, t79: Any, t80: Any, t81: Any, t82: Any, t83: Any, t84: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d kappa/d EIw, d rigidity_ratio/d EIw, d
    deflection_ratio/d EIw, d exact_deflection_ratio/d EIw, d warping_stress_ratio/d EIw, d
    exact_warping_stress_ratio/d EIw, d angle_limit/d EIw, d exact_angle_limit/d EIw.

    205 operations.
    """
    kappa_3 = span * t2 / t1
    t26 = kappa_2 < 4.0
    d_kappa_d_EIw = 0.5 / t1 * (kappa_3 * -t68)
    d_rigidity_ratio_d_EIw = d_rigidity_ratio_d_GK * (9.869604401089358 * t69)
    t319 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EIw)
    d_deflection_ratio_d_EIw = t70 * t319 + t71 * (t10 * d_rigidity_ratio_d_EIw)
    t320 = -t46
    t321 = kappa_2 * t320
    t322 = where(t26, t321, 0.0)
    t323 = -t322
    t324 = series_35 * t323 + u * (9.333105594344741e-27 * t323)
    t325 = series_37 * t323 + u * (series_36 * t323 + u * t324)
    t326 = series_39 * t323 + u * (series_38 * t323 + u * t325)
    t327 = -(series_40 * t322 + k * t326)
    t328 = -(difference_28 * t322 + k * t327)
    t329 = -(difference_29 * t322 + k * t328)
    t330 = series_41 * t323 + u * (-3.868170170630684e-23 * t323)
    t331 = series_43 * t323 + u * (series_42 * t323 + u * t330)
    t332 = series_45 * t323 + u * (series_44 * t323 + u * t331)
    t333 = series_46 * t323 + u * t332
    t334 = -(series_47 * t322 + k * t333)
    t335 = -(difference_31 * t322 + k * t334)
    t336 = -(difference_32 * t322 + k * t335)
    t337 = -0.006510416666666667 * t335 + (t326 + -0.0006618923611111111 * t336)
    t338 = reciprocal_2 * (-0.0625 * t334 + (-0.5 * t333 + t337))
    t339 = t338 + t29 * (t73 * -(difference_33 * t322 + k * t336))
    t340 = difference_35 * -(difference_30 * t322 + k * t329)
    t341 = 0.006510416666666667 * t328 + (0.5 * t326 + 0.0625 * t327)
    t342 = difference_36 * t339 + t340 + (0.0006618923611111111 * t329 + t341)
    t343 = where(kappa_2 < 1e+200, t74 * t321, 0.0)
    t344 = t33 * (t75 * -t343)
    t345 = t38 * (t344 + t344) + t34 * where(0.0 < epsilon, t79 * t343, 0.0)
    t346 = t80 * (-0.5 * t345) + t81 * (t76 * (-2.0 * t343))
    t347 = where(t26, t342, t346)
    t348 = t82 * t322 + t83 * t322
    t349 = k * (t42 * t348 + share * (share * t347 + t40 * t348))
    t350 = -(mean_2 * t322 + t349)
    t351 = t84 * (phi_2 * t47)
    t352 = damping * -t347 + t43 * t351
    t353 = t45 * t351 + damping * -(quotient * t47 + epsilon * t352)
    t354 = where(t26, t350, -(quotient_2 * t47 + epsilon * t353))
    t355 = t49 * t354 + g_pp0k * (t48 * where(t26, t320 / EIw, 0.0))
    d_exact_deflection_ratio_d_EIw = t53 * t355
    d_warping_stress_ratio_d_EIw = where(0.0 < phi, t47 * t56, 0.0)
    t356 = mixed_2 * t322 + t57 * -(mixed * t322 + k * t350)
    d_exact_warping_stress_ratio_d_EIw = t63 * where(t26, -t356, t352) + g_pk * (t62 * where(t26, 0.0, t47))
    t357 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_EIw, 0.12 * d_rigidity_ratio_d_EIw)
    d_angle_limit_d_EIw = where(r < 0.2, d_rigidity_ratio_d_EIw, t357)
    t358 = r * d_rigidity_ratio_d_EIw
    t359 = 21.0 * (t358 + t358) + 21.0 * d_rigidity_ratio_d_EIw
    t360 = 414.523384845753 * d_rigidity_ratio_d_EIw + 88.27642540746761 * (t87 * t359)
    t361 = 13.957728399277759 * (t89 * d_rigidity_ratio_d_EIw)
    d_exact_angle_limit_d_EIw = t90 * t361 + t91 * (t88 * t360)
    return d_kappa_d_EIw, d_rigidity_ratio_d_EIw, d_deflection_ratio_d_EIw, d_exact_deflection_ratio_d_EIw, d_warping_stress_ratio_d_EIw, d_exact_warping_stress_ratio_d_EIw, d_angle_limit_d_EIw, d_exact_angle_limit_d_EIw


@stage
def stage_7(span_to_width: Any, phi: Any, epsilon: Any, g_pk: Any, weight_2: Any, t61: Any) -> Any:
    """Varies with span, radius, GK, EIw, span_to_width. Gives d warping_stress_ratio/d psi, d
    exact_warping_stress_ratio/d psi.

    9 operations.
    """
    d_warping_stress_ratio_d_psi = where(0.0 < phi, epsilon * (phi * (4.0 * span_to_width)), 0.0)
    d_exact_warping_stress_ratio_d_psi = g_pk * (weight_2 * (t61 * (2.0 * span_to_width)))
    return d_warping_stress_ratio_d_psi, d_exact_warping_stress_ratio_d_psi


@stage
def stage_8(phi: Any, epsilon: Any, t54: Any, g_pk: Any, weight_2: Any, t58: Any, t61: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi. Gives d warping_stress_ratio/d span_to_width, d
    exact_warping_stress_ratio/d span_to_width.

    7 operations.
    """
    d_warping_stress_ratio_d_span_to_width = where(0.0 < phi, epsilon * (phi * t54), 0.0)
    d_exact_warping_stress_ratio_d_span_to_width = g_pk * (weight_2 * (t58 * t61))
    return d_warping_stress_ratio_d_span_to_width, d_exact_warping_stress_ratio_d_span_to_width
