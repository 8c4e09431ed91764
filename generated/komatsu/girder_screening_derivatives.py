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
    t3 = 1.0 / t1
    t4 = span * span
    t5 = 9.869604401089358 * EIw / t4
    t6 = GK + t5
    d_rigidity_ratio_d_GK = 1.0 / EI
    r = t6 * d_rigidity_ratio_d_GK
    t7 = 3.141592653589793 + phi
    t8 = t7 * t7
    t9 = -3.141592653589793 + phi
    t10 = t9 * t9
    phi_2 = phi * phi
    t11 = 9.869604401089358 * (phi_2 + 9.869604401089358 * r)
    t12 = t8 * t10
    t13 = r * t12
    mu = t11 / t13
    t14 = span * t4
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
    t15 = series_15 + -0.0006618923611111111 * difference_8
    t16 = -0.5 * series_25 + (-0.006510416666666667 * difference_7 + t15)
    t17 = -0.0625 * difference_6 + t16
    difference_9 = 1.0 + phi_2 * difference_8
    reciprocal = 1.0 / difference_9
    difference_10 = t17 * reciprocal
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
    t18 = series_7 + -0.0006618923611111111 * difference_15
    t19 = -0.5 * series_34 + (-0.006510416666666667 * difference_14 + t18)
    t20 = -(difference_10 * difference_16) + (-0.0625 * difference_13 + t19)
    difference_17 = reciprocal * t20
    difference_18 = 0.5 + phi_2 * difference_11
    t21 = 0.006510416666666667 * difference_3 + (0.5 * series_7 + 0.0625 * difference)
    t22 = difference_10 * difference_12 + (0.0006618923611111111 * difference_5 + t21)
    difference_19 = difference_17 * difference_18 + t22
    t23 = 0.006510416666666667 * difference_4 + (0.5 * series_15 + 0.0625 * difference_2)
    difference_20 = difference_10 * difference_18 + (0.0006618923611111111 * difference_11 + t23)
    difference_21 = phi_2 * difference_19 + difference_20
    difference_22 = 0.00021081349206349207 + phi_2 * difference_20
    difference_23 = phi_2 * difference_21 + difference_22
    difference_24 = 0.0020833333333333333 + phi_2 * difference_22
    difference_25 = phi_2 * difference_23 + difference_24
    difference_26 = 0.020833333333333332 + phi_2 * difference_24
    difference_27 = phi_2 * difference_25 + difference_26
    t24 = d_rigidity_ratio_d_GK * t14
    t25 = t4 * t4
    t26 = span * t25
    t27 = GK * t4
    t28 = 1.0 / EIw
    kappa_2 = t27 * t28
    t29 = kappa_2 < 4.0
    k = where(t29, kappa_2, 0.0)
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
    t30 = series_40 + -0.0006618923611111111 * difference_33
    t31 = -0.5 * series_47 + (-0.006510416666666667 * difference_32 + t30)
    t32 = -0.0625 * difference_31 + t31
    difference_34 = 1.0 - k * difference_33
    reciprocal_2 = 1.0 / difference_34
    difference_35 = t32 * reciprocal_2
    difference_36 = 0.5 - k * difference_30
    t33 = 0.006510416666666667 * difference_29 + (0.5 * series_40 + 0.0625 * difference_28)
    difference_37 = difference_35 * difference_36 + (0.0006618923611111111 * difference_30 + t33)
    t34 = sqrt(kappa_2)
    kappa = where(kappa_2 < 1e+200, t34, 1e+100)
    t35 = -kappa
    t36 = expm1(t35)
    t37 = t36 * t36
    t38 = -2.0 * kappa
    t39 = expm1(t38)
    epsilon = EIw / t27
    t40 = 1.0 / kappa
    t41 = where(0.0 < epsilon, t40, 0.0)
    t42 = -0.5 * (t37 * t41) / t39
    unit = where(t29, difference_37, t42)
    t43 = -difference_20 + unit
    t44 = k + (1e-30 + phi_2)
    share = k / t44
    mean = difference_20 + t43 * share
    t45 = -difference_21 + mean
    mean_2 = difference_21 + share * t45
    mixed = difference_23 - k * mean_2
    difference_38 = 0.25 + phi_2 * difference_26
    t46 = -unit + difference_38
    t47 = 1.0 + phi_2 * epsilon
    damping = 1.0 / t47
    quotient = t46 * damping
    t48 = difference_27 - epsilon * quotient
    quotient_2 = damping * t48
    quotient_3 = difference_25 - epsilon * quotient_2
    g_pp0k = where(t29, mixed, quotient_3)
    t49 = 1.0 / t27
    weight = where(t29, t28, t49)
    t50 = phi_2 * t26
    t51 = weight * t50
    t52 = difference_27 * t24 + g_pp0k * t51
    t53 = 1.0 / t14
    t54 = 48.0 * t53
    t55 = EI * t54
    t56 = 4.0 * psi
    t57 = span_to_width * t56
    t58 = phi * t57
    t59 = phi_2 + k
    mixed_2 = difference_25 - k * mixed
    mixed_3 = difference_27 - t59 * mixed_2
    g_pk = where(t29, mixed_3, quotient)
    weight_2 = where(t29, 1.0, epsilon)
    t60 = 2.0 * psi
    t61 = span_to_width * t60
    t62 = 1.0 / difference_38
    t63 = phi * t62
    t64 = t61 * t63
    t65 = weight_2 * t64
    t66 = sqrt(5.0 + (21.0 * (r * r) + 21.0 * r))
    t67 = 197.39208802178717 + (414.523384845753 * r + 88.27642540746761 * t66)
    t68 = sqrt(t67)
    t69 = sqrt(r)
    d_central_angle_d_span = 1.0 / radius
    t70 = 1.0 / t4
    t71 = 1.0 / t13
    t72 = -mu / t13
    t73 = -reciprocal / difference_9
    t74 = -reciprocal_2 / difference_34
    t75 = 0.5 / t34
    t76 = exp(t35)
    t77 = exp(t38)
    t78 = -t49
    t79 = epsilon * t78
    t80 = -t40 / kappa
    t81 = 1.0 / t39
    t82 = -t42 / t39
    t83 = 1.0 / t44
    t84 = -share / t44
    t85 = -damping / t47
    t86 = t78 / t27
    t87 = -t62 / difference_38
    t88 = 0.5 / t66
    t89 = 0.5 / t68
    t90 = 0.5 / t69
    t91 = 1.0 / t68
    t92 = -(13.957728399277759 * t69 / t68) / t68
    return phi, t1, t2, t3, t4, t5, t6, d_rigidity_ratio_d_GK, r, t7, t8, t9, t10, phi_2, t12, t14, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, series_14, series_15, difference, difference_2, difference_3, difference_4, difference_5, series_16, series_17, series_18, series_19, series_20, series_21, series_22, series_23, series_24, series_25, difference_6, difference_7, difference_8, t17, reciprocal, difference_10, difference_11, difference_12, series_26, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, difference_13, difference_14, difference_15, difference_16, t20, difference_17, difference_18, difference_19, difference_20, difference_21, difference_22, difference_23, difference_24, difference_25, difference_26, difference_27, t24, t25, t26, t27, t28, kappa_2, k, u, series_35, series_36, series_37, series_38, series_39, series_40, difference_28, difference_29, difference_30, series_41, series_42, series_43, series_44, series_45, series_46, series_47, difference_31, difference_32, difference_33, t32, reciprocal_2, difference_35, difference_36, t36, t37, epsilon, t41, t43, share, t45, mean_2, mixed, t46, damping, quotient, t48, quotient_2, g_pp0k, t49, weight, t50, t51, t52, t53, t54, t55, t56, t57, t58, t59, mixed_2, g_pk, weight_2, t60, t61, t62, t63, t64, t65, d_central_angle_d_span, t70, t71, t72, t73, t74, t75, t76, t77, t79, t80, t81, t82, t83, t84, t85, t86, t87, t88, t89, t90, t91, t92


@stage
def stage_2(span: Any, EI: Any, GK: Any, phi: Any, t2: Any, t3: Any, t4: Any, t5: Any, d_rigidity_ratio_d_GK: Any, r: Any, t7: Any, t8: Any, t9: Any, t10: Any, phi_2: Any, t12: Any, t14: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, difference: Any, difference_2: Any, difference_3: Any, difference_4: Any, difference_5: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_6: Any, difference_7: Any, difference_8: Any, t17: Any, reciprocal: Any, difference_10: Any, difference_11: Any, difference_12: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_13: Any, difference_14: Any, difference_15: Any, difference_16: Any, t20: Any, difference_17: Any, difference_18: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, difference_27: Any, t24: Any, t25: Any, t26: Any, t28: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_28: Any, difference_29: Any, difference_30: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_31: Any, difference_32: Any, difference_33: Any, t32: Any, reciprocal_2: Any, difference_35: Any, difference_36: Any, t36: Any, t37: Any, epsilon: Any, t41: Any, t43: Any, share: Any, t45: Any, mean_2: Any, mixed: Any, t46: Any, damping: Any, quotient: Any, t48: Any, quotient_2: Any, g_pp0k: Any, weight: Any, t50: Any, t51: Any, t52: Any, t53: Any, t55: Any, t57: Any, t58: Any, t59: Any, mixed_2: Any, g_pk: Any, weight_2: Any, t61: Any, t62: Any, t64: Any, t65: Any, d_central_angle_d_span: Any, t70: Any, t71: Any, t72: Any, t73: Any, t74: Any, t75: Any, t76: Any, t77: Any, t79: Any, t80: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any, t86: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d kappa/d span, d kappa_critical/d span, d
    rigidity_ratio/d span, d deflection_ratio/d span, d exact_deflection_ratio/d span, d warping_stress_ratio/d
    span, d exact_warping_stress_ratio/d span, d angle_limit/d span, d exact_angle_limit/d span.

    494 operations.
    """
    t29 = kappa_2 < 4.0
    d_kappa_d_span = t2 * t3
    d_kappa_critical_d_span = where(phi < 0.5, 40.0 * d_central_angle_d_span, 0.0)
    t93 = span + span
    d_rigidity_ratio_d_span = d_rigidity_ratio_d_GK * (t93 * (t5 * -t70))
    t94 = t7 * d_central_angle_d_span
    t95 = t9 * d_central_angle_d_span
    t96 = phi * d_central_angle_d_span
    t97 = t96 + t96
    t98 = t97 + 9.869604401089358 * d_rigidity_ratio_d_span
    t99 = t12 * d_rigidity_ratio_d_span + r * (t10 * (t94 + t94) + t8 * (t95 + t95))
    d_deflection_ratio_d_span = 9.869604401089358 * t98 * t71 + t99 * t72
    t100 = t4 + span * t93
    t101 = series * t97 + phi_2 * (1.5370727263413605e-32 * t97)
    t102 = series_3 * t97 + phi_2 * (series_2 * t97 + phi_2 * t101)
    t103 = series_5 * t97 + phi_2 * (series_4 * t97 + phi_2 * t102)
    t104 = series_6 * t97 + phi_2 * t103
    t105 = series_8 * t97 + phi_2 * (1.9213409079267006e-33 * t97)
    t106 = series_10 * t97 + phi_2 * (series_9 * t97 + phi_2 * t105)
    t107 = series_12 * t97 + phi_2 * (series_11 * t97 + phi_2 * t106)
    t108 = series_14 * t97 + phi_2 * (series_13 * t97 + phi_2 * t107)
    t109 = series_7 * t97 + phi_2 * t104 + t108
    t110 = series_15 * t97 + phi_2 * t108
    t111 = difference * t97 + phi_2 * t109 + t110
    t112 = difference_2 * t97 + phi_2 * t110
    t113 = difference_3 * t97 + phi_2 * t111 + t112
    t114 = series_16 * t97 + phi_2 * (1.1309962886447716e-31 * t97)
    t115 = series_18 * t97 + phi_2 * (series_17 * t97 + phi_2 * t114)
    t116 = series_20 * t97 + phi_2 * (series_19 * t97 + phi_2 * t115)
    t117 = series_22 * t97 + phi_2 * (series_21 * t97 + phi_2 * t116)
    t118 = series_24 * t97 + phi_2 * (series_23 * t97 + phi_2 * t117)
    t119 = series_25 * t97 + phi_2 * t118
    t120 = difference_6 * t97 + phi_2 * t119
    t121 = difference_7 * t97 + phi_2 * t120
    t122 = -0.006510416666666667 * t120 + (t108 + -0.0006618923611111111 * t121)
    t123 = (difference_8 * t97 + phi_2 * t121) * t73
    t124 = reciprocal * (-0.0625 * t119 + (-0.5 * t118 + t122))
    t125 = t124 + t17 * t123
    t126 = difference_4 * t97 + phi_2 * t112
    t127 = difference_10 * (difference_5 * t97 + phi_2 * t113 + t126)
    t128 = series_26 * t97 + phi_2 * (1.1309962886447717e-30 * t97)
    t129 = series_28 * t97 + phi_2 * (series_27 * t97 + phi_2 * t128)
    t130 = series_30 * t97 + phi_2 * (series_29 * t97 + phi_2 * t129)
    t131 = series_32 * t97 + phi_2 * (series_31 * t97 + phi_2 * t130)
    t132 = series_33 * t97 + phi_2 * t131
    t133 = t118 + (series_34 * t97 + phi_2 * t132)
    t134 = t119 + (difference_13 * t97 + phi_2 * t133)
    t135 = t120 + (difference_14 * t97 + phi_2 * t134)
    t136 = difference_10 * (t121 + (difference_15 * t97 + phi_2 * t135))
    t137 = -0.006510416666666667 * t134 + (t104 + -0.0006618923611111111 * t135)
    t138 = -(difference_16 * t125 + t136) + (-0.0625 * t133 + (-0.5 * t132 + t137))
    t139 = difference_11 * t97 + phi_2 * t126
    t140 = difference_18 * (t20 * t123 + reciprocal * t138) + difference_17 * t139
    t141 = 0.006510416666666667 * t111 + (0.5 * t104 + 0.0625 * t109)
    t142 = difference_12 * t125 + t127 + (0.0006618923611111111 * t113 + t141)
    t143 = 0.006510416666666667 * t112 + (0.5 * t108 + 0.0625 * t110)
    t144 = difference_18 * t125 + difference_10 * t139 + (0.0006618923611111111 * t126 + t143)
    t145 = difference_19 * t97 + phi_2 * (t140 + t142) + t144
    t146 = difference_20 * t97 + phi_2 * t144
    t147 = difference_21 * t97 + phi_2 * t145 + t146
    t148 = difference_22 * t97 + phi_2 * t146
    t149 = difference_23 * t97 + phi_2 * t147 + t148
    t150 = difference_24 * t97 + phi_2 * t148
    t151 = difference_25 * t97 + phi_2 * t149 + t150
    t152 = t24 * t151 + difference_27 * (d_rigidity_ratio_d_GK * t100)
    t153 = t4 * t93
    t154 = GK * t93
    t155 = t28 * t154
    t156 = where(t29, t155, 0.0)
    t157 = -t156
    t158 = series_35 * t157 + u * (9.333105594344741e-27 * t157)
    t159 = series_37 * t157 + u * (series_36 * t157 + u * t158)
    t160 = series_39 * t157 + u * (series_38 * t157 + u * t159)
    t161 = -(series_40 * t156 + k * t160)
    t162 = -(difference_28 * t156 + k * t161)
    t163 = -(difference_29 * t156 + k * t162)
    t164 = series_41 * t157 + u * (-3.868170170630684e-23 * t157)
    t165 = series_43 * t157 + u * (series_42 * t157 + u * t164)
    t166 = series_45 * t157 + u * (series_44 * t157 + u * t165)
    t167 = series_46 * t157 + u * t166
    t168 = -(series_47 * t156 + k * t167)
    t169 = -(difference_31 * t156 + k * t168)
    t170 = -(difference_32 * t156 + k * t169)
    t171 = -0.006510416666666667 * t169 + (t160 + -0.0006618923611111111 * t170)
    t172 = reciprocal_2 * (-0.0625 * t168 + (-0.5 * t167 + t171))
    t173 = t172 + t32 * (-(difference_33 * t156 + k * t170) * t74)
    t174 = difference_35 * -(difference_30 * t156 + k * t163)
    t175 = 0.006510416666666667 * t162 + (0.5 * t160 + 0.0625 * t161)
    t176 = difference_36 * t173 + t174 + (0.0006618923611111111 * t163 + t175)
    t177 = where(kappa_2 < 1e+200, t155 * t75, 0.0)
    t178 = t36 * (-t177 * t76)
    t179 = t154 * t79
    t180 = t41 * (t178 + t178) + t37 * where(0.0 < epsilon, t177 * t80, 0.0)
    t181 = where(t29, t176, -0.5 * t180 * t81 + -2.0 * t177 * t77 * t82)
    t182 = t97 + t156
    t183 = t156 * t83 + t182 * t84
    t184 = -t145 + (t144 + (share * (-t144 + t181) + t43 * t183))
    t185 = mean_2 * t156 + k * (t145 + (t45 * t183 + share * t184))
    t186 = t147 - t185
    t187 = difference_26 * t97 + phi_2 * t150
    t188 = (epsilon * t97 + phi_2 * t179) * t85
    t189 = damping * (-t181 + t187) + t46 * t188
    t190 = damping * (t151 - (quotient * t179 + epsilon * t189))
    t191 = quotient_2 * t179 + epsilon * (t48 * t188 + t190)
    t192 = weight * (t26 * t97 + phi_2 * (t25 + span * (t153 + t153)))
    t193 = g_pp0k * (t50 * where(t29, 0.0, t154 * t86) + t192)
    t194 = t152 + (t51 * where(t29, t186, t149 - t191) + t193)
    d_exact_deflection_ratio_d_span = t55 * t194 + t52 * (EI * (48.0 * (t100 * (-t53 / t14))))
    t195 = t58 * t179 + epsilon * (t57 * d_central_angle_d_span)
    d_warping_stress_ratio_d_span = where(0.0 < phi, t195, 0.0)
    t196 = mixed_2 * t182 + t59 * (t149 - (mixed * t156 + k * t186))
    t197 = t62 * d_central_angle_d_span + phi * (t187 * t87)
    t198 = t64 * where(t29, 0.0, t179) + weight_2 * (t61 * t197)
    d_exact_warping_stress_ratio_d_span = t65 * where(t29, t151 - t196, t189) + g_pk * t198
    t199 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_span, 0.12 * d_rigidity_ratio_d_span)
    d_angle_limit_d_span = where(r < 0.2, d_rigidity_ratio_d_span, t199)
    t200 = r * d_rigidity_ratio_d_span
    t201 = 21.0 * (t200 + t200) + 21.0 * d_rigidity_ratio_d_span
    t202 = 414.523384845753 * d_rigidity_ratio_d_span + 88.27642540746761 * (t201 * t88)
    t203 = 13.957728399277759 * (d_rigidity_ratio_d_span * t90)
    d_exact_angle_limit_d_span = t203 * t91 + t202 * t89 * t92
    return d_kappa_d_span, d_kappa_critical_d_span, d_rigidity_ratio_d_span, d_deflection_ratio_d_span, d_exact_deflection_ratio_d_span, d_warping_stress_ratio_d_span, d_exact_warping_stress_ratio_d_span, d_angle_limit_d_span, d_exact_angle_limit_d_span


@stage
def stage_3(phi: Any, r: Any, t7: Any, t8: Any, t9: Any, t10: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, difference: Any, difference_2: Any, difference_3: Any, difference_4: Any, difference_5: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_6: Any, difference_7: Any, difference_8: Any, t17: Any, reciprocal: Any, difference_10: Any, difference_11: Any, difference_12: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_13: Any, difference_14: Any, difference_15: Any, difference_16: Any, t20: Any, difference_17: Any, difference_18: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, t24: Any, t26: Any, kappa_2: Any, k: Any, epsilon: Any, t43: Any, share: Any, t45: Any, t46: Any, damping: Any, t48: Any, g_pp0k: Any, weight: Any, t51: Any, t55: Any, t57: Any, t59: Any, mixed_2: Any, g_pk: Any, weight_2: Any, t61: Any, t62: Any, t65: Any, d_central_angle_d_span: Any, t71: Any, t72: Any, t73: Any, t84: Any, t85: Any, t87: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d central_angle/d radius, d kappa_critical/d
    radius, d deflection_ratio/d radius, d exact_deflection_ratio/d radius, d warping_stress_ratio/d radius, d
    exact_warping_stress_ratio/d radius.

    307 operations.
    """
    t29 = kappa_2 < 4.0
    d_central_angle_d_radius = phi * -d_central_angle_d_span
    d_kappa_critical_d_radius = where(phi < 0.5, 40.0 * d_central_angle_d_radius, 0.0)
    t204 = t7 * d_central_angle_d_radius
    t205 = t9 * d_central_angle_d_radius
    t206 = phi * d_central_angle_d_radius
    t207 = t206 + t206
    t208 = t72 * (r * (t10 * (t204 + t204) + t8 * (t205 + t205)))
    d_deflection_ratio_d_radius = t71 * (9.869604401089358 * t207) + t208
    t209 = series * t207 + phi_2 * (1.5370727263413605e-32 * t207)
    t210 = series_3 * t207 + phi_2 * (series_2 * t207 + phi_2 * t209)
    t211 = series_5 * t207 + phi_2 * (series_4 * t207 + phi_2 * t210)
    t212 = series_6 * t207 + phi_2 * t211
    t213 = series_8 * t207 + phi_2 * (1.9213409079267006e-33 * t207)
    t214 = series_10 * t207 + phi_2 * (series_9 * t207 + phi_2 * t213)
    t215 = series_12 * t207 + phi_2 * (series_11 * t207 + phi_2 * t214)
    t216 = series_14 * t207 + phi_2 * (series_13 * t207 + phi_2 * t215)
    t217 = series_7 * t207 + phi_2 * t212 + t216
    t218 = series_15 * t207 + phi_2 * t216
    t219 = difference * t207 + phi_2 * t217 + t218
    t220 = difference_2 * t207 + phi_2 * t218
    t221 = difference_3 * t207 + phi_2 * t219 + t220
    t222 = series_16 * t207 + phi_2 * (1.1309962886447716e-31 * t207)
    t223 = series_18 * t207 + phi_2 * (series_17 * t207 + phi_2 * t222)
    t224 = series_20 * t207 + phi_2 * (series_19 * t207 + phi_2 * t223)
    t225 = series_22 * t207 + phi_2 * (series_21 * t207 + phi_2 * t224)
    t226 = series_24 * t207 + phi_2 * (series_23 * t207 + phi_2 * t225)
    t227 = series_25 * t207 + phi_2 * t226
    t228 = difference_6 * t207 + phi_2 * t227
    t229 = difference_7 * t207 + phi_2 * t228
    t230 = -0.006510416666666667 * t228 + (t216 + -0.0006618923611111111 * t229)
    t231 = t73 * (difference_8 * t207 + phi_2 * t229)
    t232 = reciprocal * (-0.0625 * t227 + (-0.5 * t226 + t230))
    t233 = t232 + t17 * t231
    t234 = difference_4 * t207 + phi_2 * t220
    t235 = difference_10 * (difference_5 * t207 + phi_2 * t221 + t234)
    t236 = series_26 * t207 + phi_2 * (1.1309962886447717e-30 * t207)
    t237 = series_28 * t207 + phi_2 * (series_27 * t207 + phi_2 * t236)
    t238 = series_30 * t207 + phi_2 * (series_29 * t207 + phi_2 * t237)
    t239 = series_32 * t207 + phi_2 * (series_31 * t207 + phi_2 * t238)
    t240 = series_33 * t207 + phi_2 * t239
    t241 = t226 + (series_34 * t207 + phi_2 * t240)
    t242 = t227 + (difference_13 * t207 + phi_2 * t241)
    t243 = t228 + (difference_14 * t207 + phi_2 * t242)
    t244 = difference_10 * (t229 + (difference_15 * t207 + phi_2 * t243))
    t245 = -0.006510416666666667 * t242 + (t212 + -0.0006618923611111111 * t243)
    t246 = -(difference_16 * t233 + t244) + (-0.0625 * t241 + (-0.5 * t240 + t245))
    t247 = difference_11 * t207 + phi_2 * t234
    t248 = difference_18 * (t20 * t231 + reciprocal * t246) + difference_17 * t247
    t249 = 0.006510416666666667 * t219 + (0.5 * t212 + 0.0625 * t217)
    t250 = difference_12 * t233 + t235 + (0.0006618923611111111 * t221 + t249)
    t251 = 0.006510416666666667 * t220 + (0.5 * t216 + 0.0625 * t218)
    t252 = difference_18 * t233 + difference_10 * t247 + (0.0006618923611111111 * t234 + t251)
    t253 = difference_19 * t207 + phi_2 * (t248 + t250) + t252
    t254 = difference_20 * t207 + phi_2 * t252
    t255 = difference_21 * t207 + phi_2 * t253 + t254
    t256 = difference_22 * t207 + phi_2 * t254
    t257 = difference_23 * t207 + phi_2 * t255 + t256
    t258 = difference_24 * t207 + phi_2 * t256
    t259 = difference_25 * t207 + phi_2 * t257 + t258
    t260 = t84 * t207
    t261 = share * (-t253 + (t252 + (share * -t252 + t43 * t260)))
    t262 = t255 - k * (t253 + (t45 * t260 + t261))
    t263 = difference_26 * t207 + phi_2 * t258
    t264 = t85 * (epsilon * t207)
    t265 = damping * t263 + t46 * t264
    t266 = epsilon * (t48 * t264 + damping * (t259 - epsilon * t265))
    t267 = t51 * where(t29, t262, t257 - t266) + g_pp0k * (weight * (t26 * t207))
    d_exact_deflection_ratio_d_radius = t55 * (t24 * t259 + t267)
    d_warping_stress_ratio_d_radius = where(0.0 < phi, epsilon * (t57 * d_central_angle_d_radius), 0.0)
    t268 = t259 - (mixed_2 * t207 + t59 * (t257 - k * t262))
    t269 = t62 * d_central_angle_d_radius + phi * (t87 * t263)
    d_exact_warping_stress_ratio_d_radius = t65 * where(t29, t268, t265) + g_pk * (weight_2 * (t61 * t269))
    return d_central_angle_d_radius, d_kappa_critical_d_radius, d_deflection_ratio_d_radius, d_exact_deflection_ratio_d_radius, d_warping_stress_ratio_d_radius, d_exact_warping_stress_ratio_d_radius


@stage
def stage_4(EI: Any, t6: Any, d_rigidity_ratio_d_GK: Any, r: Any, t12: Any, t14: Any, difference_27: Any, t52: Any, t54: Any, t55: Any, t71: Any, t72: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives d rigidity_ratio/d EI, d deflection_ratio/d EI, d
    exact_deflection_ratio/d EI, d angle_limit/d EI, d exact_angle_limit/d EI.

    35 operations.
    """
    t270 = -d_rigidity_ratio_d_GK / EI
    d_rigidity_ratio_d_EI = t6 * t270
    t271 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EI)
    d_deflection_ratio_d_EI = t71 * t271 + t72 * (t12 * d_rigidity_ratio_d_EI)
    d_exact_deflection_ratio_d_EI = t55 * (difference_27 * (t14 * t270)) + t52 * t54
    t272 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_EI, 0.12 * d_rigidity_ratio_d_EI)
    d_angle_limit_d_EI = where(r < 0.2, d_rigidity_ratio_d_EI, t272)
    t273 = r * d_rigidity_ratio_d_EI
    t274 = 21.0 * (t273 + t273) + 21.0 * d_rigidity_ratio_d_EI
    t275 = 414.523384845753 * d_rigidity_ratio_d_EI + 88.27642540746761 * (t88 * t274)
    t276 = 13.957728399277759 * (t90 * d_rigidity_ratio_d_EI)
    d_exact_angle_limit_d_EI = t91 * t276 + t92 * (t89 * t275)
    return d_rigidity_ratio_d_EI, d_deflection_ratio_d_EI, d_exact_deflection_ratio_d_EI, d_angle_limit_d_EI, d_exact_angle_limit_d_EI


@stage
def stage_5(span: Any, phi: Any, t2: Any, t3: Any, t4: Any, d_rigidity_ratio_d_GK: Any, r: Any, phi_2: Any, t12: Any, t28: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_28: Any, difference_29: Any, difference_30: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_31: Any, difference_32: Any, difference_33: Any, t32: Any, reciprocal_2: Any, difference_35: Any, difference_36: Any, t36: Any, t37: Any, epsilon: Any, t41: Any, t43: Any, share: Any, t45: Any, mean_2: Any, mixed: Any, t46: Any, damping: Any, quotient: Any, t48: Any, quotient_2: Any, g_pp0k: Any, t50: Any, t51: Any, t55: Any, t58: Any, t59: Any, mixed_2: Any, g_pk: Any, t64: Any, t65: Any, t71: Any, t72: Any, t74: Any, t75: Any, t76: Any, t77: Any, t79: Any, t80: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any, t86: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d kappa/d GK, d deflection_ratio/d GK, d
    exact_deflection_ratio/d GK, d warping_stress_ratio/d GK, d exact_warping_stress_ratio/d GK, d angle_limit/d GK,
    d exact_angle_limit/d GK.

    200 operations.
    """
    t29 = kappa_2 < 4.0
    d_kappa_d_GK = t3 * (span * (0.5 / t2))
    t277 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_GK)
    d_deflection_ratio_d_GK = t71 * t277 + t72 * (d_rigidity_ratio_d_GK * t12)
    t278 = t4 * t28
    t279 = where(t29, t278, 0.0)
    t280 = -t279
    t281 = series_35 * t280 + u * (9.333105594344741e-27 * t280)
    t282 = series_37 * t280 + u * (series_36 * t280 + u * t281)
    t283 = series_39 * t280 + u * (series_38 * t280 + u * t282)
    t284 = -(series_40 * t279 + k * t283)
    t285 = -(difference_28 * t279 + k * t284)
    t286 = -(difference_29 * t279 + k * t285)
    t287 = series_41 * t280 + u * (-3.868170170630684e-23 * t280)
    t288 = series_43 * t280 + u * (series_42 * t280 + u * t287)
    t289 = series_45 * t280 + u * (series_44 * t280 + u * t288)
    t290 = series_46 * t280 + u * t289
    t291 = -(series_47 * t279 + k * t290)
    t292 = -(difference_31 * t279 + k * t291)
    t293 = -(difference_32 * t279 + k * t292)
    t294 = -0.006510416666666667 * t292 + (t283 + -0.0006618923611111111 * t293)
    t295 = reciprocal_2 * (-0.0625 * t291 + (-0.5 * t290 + t294))
    t296 = t295 + t32 * (t74 * -(difference_33 * t279 + k * t293))
    t297 = difference_35 * -(difference_30 * t279 + k * t286)
    t298 = 0.006510416666666667 * t285 + (0.5 * t283 + 0.0625 * t284)
    t299 = difference_36 * t296 + t297 + (0.0006618923611111111 * t286 + t298)
    t300 = where(kappa_2 < 1e+200, t75 * t278, 0.0)
    t301 = t36 * (t76 * -t300)
    t302 = t4 * t79
    t303 = t41 * (t301 + t301) + t37 * where(0.0 < epsilon, t80 * t300, 0.0)
    t304 = t81 * (-0.5 * t303) + t82 * (t77 * (-2.0 * t300))
    t305 = where(t29, t299, t304)
    t306 = t83 * t279 + t84 * t279
    t307 = k * (t45 * t306 + share * (share * t305 + t43 * t306))
    t308 = -(mean_2 * t279 + t307)
    t309 = t85 * (phi_2 * t302)
    t310 = damping * -t305 + t46 * t309
    t311 = t48 * t309 + damping * -(quotient * t302 + epsilon * t310)
    t312 = where(t29, t308, -(quotient_2 * t302 + epsilon * t311))
    t313 = t51 * t312 + g_pp0k * (t50 * where(t29, 0.0, t4 * t86))
    d_exact_deflection_ratio_d_GK = t55 * t313
    d_warping_stress_ratio_d_GK = where(0.0 < phi, t58 * t302, 0.0)
    t314 = mixed_2 * t279 + t59 * -(mixed * t279 + k * t308)
    d_exact_warping_stress_ratio_d_GK = t65 * where(t29, -t314, t310) + g_pk * (t64 * where(t29, 0.0, t302))
    t315 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_GK, 0.12 * d_rigidity_ratio_d_GK)
    d_angle_limit_d_GK = where(r < 0.2, d_rigidity_ratio_d_GK, t315)
    t316 = d_rigidity_ratio_d_GK * r
    t317 = 21.0 * (t316 + t316) + 21.0 * d_rigidity_ratio_d_GK
    t318 = 414.523384845753 * d_rigidity_ratio_d_GK + 88.27642540746761 * (t88 * t317)
    t319 = 13.957728399277759 * (d_rigidity_ratio_d_GK * t90)
    d_exact_angle_limit_d_GK = t91 * t319 + t92 * (t89 * t318)
    return d_kappa_d_GK, d_deflection_ratio_d_GK, d_exact_deflection_ratio_d_GK, d_warping_stress_ratio_d_GK, d_exact_warping_stress_ratio_d_GK, d_angle_limit_d_GK, d_exact_angle_limit_d_GK


@stage
def stage_6(span: Any, EIw: Any, phi: Any, t1: Any, t2: Any, t3: Any, d_rigidity_ratio_d_GK: Any, r: Any, phi_2: Any, t12: Any, t27: Any, t28: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_28: Any, difference_29: Any, difference_30: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_31: Any, difference_32: Any, difference_33: Any, t32: Any, reciprocal_2: Any, difference_35: Any, difference_36: Any, t36: Any, t37: Any, epsilon: Any, t41: Any, t43: Any, share: Any, t45: Any, mean_2: Any, mixed: Any, t46: Any, damping: Any, quotient: Any, t48: Any, quotient_2: Any, g_pp0k: Any, t49: Any, t50: Any, t51: Any, t55: Any, t58: Any, t59: Any, mixed_2: Any, g_pk: Any, t64: Any, t65: Any, t70: Any, t71: Any, t72: Any, t74: Any, t75: Any, t76: Any, t77: Any, t80: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d kappa/d EIw, d rigidity_ratio/d EIw, d
    deflection_ratio/d EIw, d exact_deflection_ratio/d EIw, d warping_stress_ratio/d EIw, d
    exact_warping_stress_ratio/d EIw, d angle_limit/d EIw, d exact_angle_limit/d EIw.

    205 operations.
    """
    t29 = kappa_2 < 4.0
    d_kappa_d_EIw = span * t2 * (0.5 / t1 * (-t3 / t1))
    d_rigidity_ratio_d_EIw = d_rigidity_ratio_d_GK * (9.869604401089358 * t70)
    t320 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EIw)
    d_deflection_ratio_d_EIw = t71 * t320 + t72 * (t12 * d_rigidity_ratio_d_EIw)
    t321 = -t28 / EIw
    t322 = t27 * t321
    t323 = where(t29, t322, 0.0)
    t324 = -t323
    t325 = series_35 * t324 + u * (9.333105594344741e-27 * t324)
    t326 = series_37 * t324 + u * (series_36 * t324 + u * t325)
    t327 = series_39 * t324 + u * (series_38 * t324 + u * t326)
    t328 = -(series_40 * t323 + k * t327)
    t329 = -(difference_28 * t323 + k * t328)
    t330 = -(difference_29 * t323 + k * t329)
    t331 = series_41 * t324 + u * (-3.868170170630684e-23 * t324)
    t332 = series_43 * t324 + u * (series_42 * t324 + u * t331)
    t333 = series_45 * t324 + u * (series_44 * t324 + u * t332)
    t334 = series_46 * t324 + u * t333
    t335 = -(series_47 * t323 + k * t334)
    t336 = -(difference_31 * t323 + k * t335)
    t337 = -(difference_32 * t323 + k * t336)
    t338 = -0.006510416666666667 * t336 + (t327 + -0.0006618923611111111 * t337)
    t339 = reciprocal_2 * (-0.0625 * t335 + (-0.5 * t334 + t338))
    t340 = t339 + t32 * (t74 * -(difference_33 * t323 + k * t337))
    t341 = difference_35 * -(difference_30 * t323 + k * t330)
    t342 = 0.006510416666666667 * t329 + (0.5 * t327 + 0.0625 * t328)
    t343 = difference_36 * t340 + t341 + (0.0006618923611111111 * t330 + t342)
    t344 = where(kappa_2 < 1e+200, t75 * t322, 0.0)
    t345 = t36 * (t76 * -t344)
    t346 = t41 * (t345 + t345) + t37 * where(0.0 < epsilon, t80 * t344, 0.0)
    t347 = t81 * (-0.5 * t346) + t82 * (t77 * (-2.0 * t344))
    t348 = where(t29, t343, t347)
    t349 = t83 * t323 + t84 * t323
    t350 = k * (t45 * t349 + share * (share * t348 + t43 * t349))
    t351 = -(mean_2 * t323 + t350)
    t352 = t85 * (phi_2 * t49)
    t353 = damping * -t348 + t46 * t352
    t354 = t48 * t352 + damping * -(quotient * t49 + epsilon * t353)
    t355 = where(t29, t351, -(quotient_2 * t49 + epsilon * t354))
    t356 = t51 * t355 + g_pp0k * (t50 * where(t29, t321, 0.0))
    d_exact_deflection_ratio_d_EIw = t55 * t356
    d_warping_stress_ratio_d_EIw = where(0.0 < phi, t49 * t58, 0.0)
    t357 = mixed_2 * t323 + t59 * -(mixed * t323 + k * t351)
    d_exact_warping_stress_ratio_d_EIw = t65 * where(t29, -t357, t353) + g_pk * (t64 * where(t29, 0.0, t49))
    t358 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_EIw, 0.12 * d_rigidity_ratio_d_EIw)
    d_angle_limit_d_EIw = where(r < 0.2, d_rigidity_ratio_d_EIw, t358)
    t359 = r * d_rigidity_ratio_d_EIw
    t360 = 21.0 * (t359 + t359) + 21.0 * d_rigidity_ratio_d_EIw
    t361 = 414.523384845753 * d_rigidity_ratio_d_EIw + 88.27642540746761 * (t88 * t360)
    t362 = 13.957728399277759 * (t90 * d_rigidity_ratio_d_EIw)
    d_exact_angle_limit_d_EIw = t91 * t362 + t92 * (t89 * t361)
    return d_kappa_d_EIw, d_rigidity_ratio_d_EIw, d_deflection_ratio_d_EIw, d_exact_deflection_ratio_d_EIw, d_warping_stress_ratio_d_EIw, d_exact_warping_stress_ratio_d_EIw, d_angle_limit_d_EIw, d_exact_angle_limit_d_EIw


@stage
def stage_7(span_to_width: Any, phi: Any, epsilon: Any, g_pk: Any, weight_2: Any, t63: Any) -> Any:
    """Varies with span, radius, GK, EIw, span_to_width. Gives d warping_stress_ratio/d psi, d
    exact_warping_stress_ratio/d psi.

    9 operations.
    """
    d_warping_stress_ratio_d_psi = where(0.0 < phi, epsilon * (phi * (4.0 * span_to_width)), 0.0)
    d_exact_warping_stress_ratio_d_psi = g_pk * (weight_2 * (t63 * (2.0 * span_to_width)))
    return d_warping_stress_ratio_d_psi, d_exact_warping_stress_ratio_d_psi


@stage
def stage_8(phi: Any, epsilon: Any, t56: Any, g_pk: Any, weight_2: Any, t60: Any, t63: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi. Gives d warping_stress_ratio/d span_to_width, d
    exact_warping_stress_ratio/d span_to_width.

    7 operations.
    """
    d_warping_stress_ratio_d_span_to_width = where(0.0 < phi, epsilon * (phi * t56), 0.0)
    d_exact_warping_stress_ratio_d_span_to_width = g_pk * (weight_2 * (t60 * t63))
    return d_warping_stress_ratio_d_span_to_width, d_exact_warping_stress_ratio_d_span_to_width
