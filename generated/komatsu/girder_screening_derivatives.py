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

    366 operations.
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
    t41 = where(epsilon > 0.0, t40, 0.0)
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
    t49 = where(t29, 1.0, 0.0)
    t50 = t49 > 0.0
    g_pp0k = where(t50, mixed, quotient_3)
    t51 = 1.0 / t27
    weight = where(t29, t28, t51)
    t52 = phi_2 * t26
    t53 = weight * t52
    t54 = difference_27 * t24 + g_pp0k * t53
    t55 = 1.0 / t14
    t56 = 48.0 * t55
    t57 = EI * t56
    t58 = 4.0 * psi
    t59 = span_to_width * t58
    t60 = phi * t59
    t61 = phi_2 + k
    mixed_2 = difference_25 - k * mixed
    mixed_3 = difference_27 - t61 * mixed_2
    g_pk = where(t50, mixed_3, quotient)
    weight_2 = where(t29, 1.0, epsilon)
    t62 = 2.0 * psi
    t63 = span_to_width * t62
    t64 = 1.0 / difference_38
    t65 = phi * t64
    t66 = t63 * t65
    t67 = weight_2 * t66
    t68 = sqrt(5.0 + (21.0 * (r * r) + 21.0 * r))
    t69 = 197.39208802178717 + (414.523384845753 * r + 88.27642540746761 * t68)
    t70 = sqrt(t69)
    t71 = sqrt(r)
    d_central_angle_d_span = 1.0 / radius
    t72 = 1.0 / t4
    t73 = 1.0 / t13
    t74 = -mu / t13
    t75 = -reciprocal / difference_9
    t76 = -reciprocal_2 / difference_34
    t77 = 0.5 / t34
    t78 = exp(t35)
    t79 = exp(t38)
    t80 = -t51
    t81 = epsilon * t80
    t82 = -t40 / kappa
    t83 = 1.0 / t39
    t84 = -t42 / t39
    t85 = 1.0 / t44
    t86 = -share / t44
    t87 = -damping / t47
    t88 = t80 / t27
    t89 = -t64 / difference_38
    t90 = 0.5 / t68
    t91 = 0.5 / t70
    t92 = 0.5 / t71
    t93 = 1.0 / t70
    t94 = -(13.957728399277759 * t71 / t70) / t70
    return phi, t1, t2, t3, t4, t5, t6, d_rigidity_ratio_d_GK, r, t7, t8, t9, t10, phi_2, t12, t14, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, series_14, series_15, difference, difference_2, difference_3, difference_4, difference_5, series_16, series_17, series_18, series_19, series_20, series_21, series_22, series_23, series_24, series_25, difference_6, difference_7, difference_8, t17, reciprocal, difference_10, difference_11, difference_12, series_26, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, difference_13, difference_14, difference_15, difference_16, t20, difference_17, difference_18, difference_19, difference_20, difference_21, difference_22, difference_23, difference_24, difference_25, difference_26, difference_27, t24, t25, t26, t27, t28, kappa_2, k, u, series_35, series_36, series_37, series_38, series_39, series_40, difference_28, difference_29, difference_30, series_41, series_42, series_43, series_44, series_45, series_46, series_47, difference_31, difference_32, difference_33, t32, reciprocal_2, difference_35, difference_36, t36, t37, epsilon, t41, t43, share, t45, mean_2, mixed, t46, damping, quotient, t48, quotient_2, t49, g_pp0k, t51, weight, t52, t53, t54, t55, t56, t57, t58, t59, t60, t61, mixed_2, g_pk, weight_2, t62, t63, t64, t65, t66, t67, d_central_angle_d_span, t72, t73, t74, t75, t76, t77, t78, t79, t81, t82, t83, t84, t85, t86, t87, t88, t89, t90, t91, t92, t93, t94


@stage
def stage_2(span: Any, EI: Any, GK: Any, phi: Any, t2: Any, t3: Any, t4: Any, t5: Any, d_rigidity_ratio_d_GK: Any, r: Any, t7: Any, t8: Any, t9: Any, t10: Any, phi_2: Any, t12: Any, t14: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, difference: Any, difference_2: Any, difference_3: Any, difference_4: Any, difference_5: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_6: Any, difference_7: Any, difference_8: Any, t17: Any, reciprocal: Any, difference_10: Any, difference_11: Any, difference_12: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_13: Any, difference_14: Any, difference_15: Any, difference_16: Any, t20: Any, difference_17: Any, difference_18: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, difference_27: Any, t24: Any, t25: Any, t26: Any, t28: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_28: Any, difference_29: Any, difference_30: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_31: Any, difference_32: Any, difference_33: Any, t32: Any, reciprocal_2: Any, difference_35: Any, difference_36: Any, t36: Any, t37: Any, epsilon: Any, t41: Any, t43: Any, share: Any, t45: Any, mean_2: Any, mixed: Any, t46: Any, damping: Any, quotient: Any, t48: Any, quotient_2: Any, t49: Any, g_pp0k: Any, weight: Any, t52: Any, t53: Any, t54: Any, t55: Any, t57: Any, t59: Any, t60: Any, t61: Any, mixed_2: Any, g_pk: Any, weight_2: Any, t63: Any, t64: Any, t66: Any, t67: Any, d_central_angle_d_span: Any, t72: Any, t73: Any, t74: Any, t75: Any, t76: Any, t77: Any, t78: Any, t79: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any, t86: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any, t93: Any, t94: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d kappa/d span, d kappa_critical/d span, d
    rigidity_ratio/d span, d deflection_ratio/d span, d exact_deflection_ratio/d span, d warping_stress_ratio/d
    span, d exact_warping_stress_ratio/d span, d angle_limit/d span, d exact_angle_limit/d span.

    495 operations.
    """
    t29 = kappa_2 < 4.0
    t50 = t49 > 0.0
    d_kappa_d_span = t2 * t3
    d_kappa_critical_d_span = where(phi < 0.5, 40.0 * d_central_angle_d_span, 0.0)
    t95 = span + span
    d_rigidity_ratio_d_span = d_rigidity_ratio_d_GK * (t95 * (t5 * -t72))
    t96 = t7 * d_central_angle_d_span
    t97 = t9 * d_central_angle_d_span
    t98 = phi * d_central_angle_d_span
    t99 = t98 + t98
    t100 = t99 + 9.869604401089358 * d_rigidity_ratio_d_span
    t101 = t12 * d_rigidity_ratio_d_span + r * (t10 * (t96 + t96) + t8 * (t97 + t97))
    d_deflection_ratio_d_span = 9.869604401089358 * t100 * t73 + t101 * t74
    t102 = t4 + span * t95
    t103 = series * t99 + phi_2 * (1.5370727263413605e-32 * t99)
    t104 = series_3 * t99 + phi_2 * (series_2 * t99 + phi_2 * t103)
    t105 = series_5 * t99 + phi_2 * (series_4 * t99 + phi_2 * t104)
    t106 = series_6 * t99 + phi_2 * t105
    t107 = series_8 * t99 + phi_2 * (1.9213409079267006e-33 * t99)
    t108 = series_10 * t99 + phi_2 * (series_9 * t99 + phi_2 * t107)
    t109 = series_12 * t99 + phi_2 * (series_11 * t99 + phi_2 * t108)
    t110 = series_14 * t99 + phi_2 * (series_13 * t99 + phi_2 * t109)
    t111 = series_7 * t99 + phi_2 * t106 + t110
    t112 = series_15 * t99 + phi_2 * t110
    t113 = difference * t99 + phi_2 * t111 + t112
    t114 = difference_2 * t99 + phi_2 * t112
    t115 = difference_3 * t99 + phi_2 * t113 + t114
    t116 = series_16 * t99 + phi_2 * (1.1309962886447716e-31 * t99)
    t117 = series_18 * t99 + phi_2 * (series_17 * t99 + phi_2 * t116)
    t118 = series_20 * t99 + phi_2 * (series_19 * t99 + phi_2 * t117)
    t119 = series_22 * t99 + phi_2 * (series_21 * t99 + phi_2 * t118)
    t120 = series_24 * t99 + phi_2 * (series_23 * t99 + phi_2 * t119)
    t121 = series_25 * t99 + phi_2 * t120
    t122 = difference_6 * t99 + phi_2 * t121
    t123 = difference_7 * t99 + phi_2 * t122
    t124 = -0.006510416666666667 * t122 + (t110 + -0.0006618923611111111 * t123)
    t125 = (difference_8 * t99 + phi_2 * t123) * t75
    t126 = reciprocal * (-0.0625 * t121 + (-0.5 * t120 + t124))
    t127 = t126 + t17 * t125
    t128 = difference_4 * t99 + phi_2 * t114
    t129 = difference_10 * (difference_5 * t99 + phi_2 * t115 + t128)
    t130 = series_26 * t99 + phi_2 * (1.1309962886447717e-30 * t99)
    t131 = series_28 * t99 + phi_2 * (series_27 * t99 + phi_2 * t130)
    t132 = series_30 * t99 + phi_2 * (series_29 * t99 + phi_2 * t131)
    t133 = series_32 * t99 + phi_2 * (series_31 * t99 + phi_2 * t132)
    t134 = series_33 * t99 + phi_2 * t133
    t135 = t120 + (series_34 * t99 + phi_2 * t134)
    t136 = t121 + (difference_13 * t99 + phi_2 * t135)
    t137 = t122 + (difference_14 * t99 + phi_2 * t136)
    t138 = difference_10 * (t123 + (difference_15 * t99 + phi_2 * t137))
    t139 = -0.006510416666666667 * t136 + (t106 + -0.0006618923611111111 * t137)
    t140 = -(difference_16 * t127 + t138) + (-0.0625 * t135 + (-0.5 * t134 + t139))
    t141 = difference_11 * t99 + phi_2 * t128
    t142 = difference_18 * (t20 * t125 + reciprocal * t140) + difference_17 * t141
    t143 = 0.006510416666666667 * t113 + (0.5 * t106 + 0.0625 * t111)
    t144 = difference_12 * t127 + t129 + (0.0006618923611111111 * t115 + t143)
    t145 = 0.006510416666666667 * t114 + (0.5 * t110 + 0.0625 * t112)
    t146 = difference_18 * t127 + difference_10 * t141 + (0.0006618923611111111 * t128 + t145)
    t147 = difference_19 * t99 + phi_2 * (t142 + t144) + t146
    t148 = difference_20 * t99 + phi_2 * t146
    t149 = difference_21 * t99 + phi_2 * t147 + t148
    t150 = difference_22 * t99 + phi_2 * t148
    t151 = difference_23 * t99 + phi_2 * t149 + t150
    t152 = difference_24 * t99 + phi_2 * t150
    t153 = difference_25 * t99 + phi_2 * t151 + t152
    t154 = t24 * t153 + difference_27 * (d_rigidity_ratio_d_GK * t102)
    t155 = t4 * t95
    t156 = GK * t95
    t157 = t28 * t156
    t158 = where(t29, t157, 0.0)
    t159 = -t158
    t160 = series_35 * t159 + u * (9.333105594344741e-27 * t159)
    t161 = series_37 * t159 + u * (series_36 * t159 + u * t160)
    t162 = series_39 * t159 + u * (series_38 * t159 + u * t161)
    t163 = -(series_40 * t158 + k * t162)
    t164 = -(difference_28 * t158 + k * t163)
    t165 = -(difference_29 * t158 + k * t164)
    t166 = series_41 * t159 + u * (-3.868170170630684e-23 * t159)
    t167 = series_43 * t159 + u * (series_42 * t159 + u * t166)
    t168 = series_45 * t159 + u * (series_44 * t159 + u * t167)
    t169 = series_46 * t159 + u * t168
    t170 = -(series_47 * t158 + k * t169)
    t171 = -(difference_31 * t158 + k * t170)
    t172 = -(difference_32 * t158 + k * t171)
    t173 = -0.006510416666666667 * t171 + (t162 + -0.0006618923611111111 * t172)
    t174 = reciprocal_2 * (-0.0625 * t170 + (-0.5 * t169 + t173))
    t175 = t174 + t32 * (-(difference_33 * t158 + k * t172) * t76)
    t176 = difference_35 * -(difference_30 * t158 + k * t165)
    t177 = 0.006510416666666667 * t164 + (0.5 * t162 + 0.0625 * t163)
    t178 = difference_36 * t175 + t176 + (0.0006618923611111111 * t165 + t177)
    t179 = where(kappa_2 < 1e+200, t157 * t77, 0.0)
    t180 = t36 * (-t179 * t78)
    t181 = t156 * t81
    t182 = t41 * (t180 + t180) + t37 * where(epsilon > 0.0, t179 * t82, 0.0)
    t183 = where(t29, t178, -0.5 * t182 * t83 + -2.0 * t179 * t79 * t84)
    t184 = t99 + t158
    t185 = t158 * t85 + t184 * t86
    t186 = -t147 + (t146 + (share * (-t146 + t183) + t43 * t185))
    t187 = mean_2 * t158 + k * (t147 + (t45 * t185 + share * t186))
    t188 = t149 - t187
    t189 = difference_26 * t99 + phi_2 * t152
    t190 = (epsilon * t99 + phi_2 * t181) * t87
    t191 = damping * (-t183 + t189) + t46 * t190
    t192 = damping * (t153 - (quotient * t181 + epsilon * t191))
    t193 = quotient_2 * t181 + epsilon * (t48 * t190 + t192)
    t194 = weight * (t26 * t99 + phi_2 * (t25 + span * (t155 + t155)))
    t195 = g_pp0k * (t52 * where(t29, 0.0, t156 * t88) + t194)
    t196 = t154 + (t53 * where(t50, t188, t151 - t193) + t195)
    d_exact_deflection_ratio_d_span = t57 * t196 + t54 * (EI * (48.0 * (t102 * (-t55 / t14))))
    t197 = t60 * t181 + epsilon * (t59 * d_central_angle_d_span)
    d_warping_stress_ratio_d_span = where(phi > 0.0, t197, 0.0)
    t198 = mixed_2 * t184 + t61 * (t151 - (mixed * t158 + k * t188))
    t199 = t64 * d_central_angle_d_span + phi * (t189 * t89)
    t200 = t66 * where(t29, 0.0, t181) + weight_2 * (t63 * t199)
    d_exact_warping_stress_ratio_d_span = t67 * where(t50, t153 - t198, t191) + g_pk * t200
    t201 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_span, 0.12 * d_rigidity_ratio_d_span)
    d_angle_limit_d_span = where(r < 0.2, d_rigidity_ratio_d_span, t201)
    t202 = r * d_rigidity_ratio_d_span
    t203 = 21.0 * (t202 + t202) + 21.0 * d_rigidity_ratio_d_span
    t204 = 414.523384845753 * d_rigidity_ratio_d_span + 88.27642540746761 * (t203 * t90)
    t205 = 13.957728399277759 * (d_rigidity_ratio_d_span * t92)
    d_exact_angle_limit_d_span = t205 * t93 + t204 * t91 * t94
    return d_kappa_d_span, d_kappa_critical_d_span, d_rigidity_ratio_d_span, d_deflection_ratio_d_span, d_exact_deflection_ratio_d_span, d_warping_stress_ratio_d_span, d_exact_warping_stress_ratio_d_span, d_angle_limit_d_span, d_exact_angle_limit_d_span


@stage
def stage_3(phi: Any, r: Any, t7: Any, t8: Any, t9: Any, t10: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, difference: Any, difference_2: Any, difference_3: Any, difference_4: Any, difference_5: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, difference_6: Any, difference_7: Any, difference_8: Any, t17: Any, reciprocal: Any, difference_10: Any, difference_11: Any, difference_12: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, difference_13: Any, difference_14: Any, difference_15: Any, difference_16: Any, t20: Any, difference_17: Any, difference_18: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_26: Any, t24: Any, t26: Any, k: Any, epsilon: Any, t43: Any, share: Any, t45: Any, t46: Any, damping: Any, t48: Any, t49: Any, g_pp0k: Any, weight: Any, t53: Any, t57: Any, t59: Any, t61: Any, mixed_2: Any, g_pk: Any, weight_2: Any, t63: Any, t64: Any, t67: Any, d_central_angle_d_span: Any, t73: Any, t74: Any, t75: Any, t86: Any, t87: Any, t89: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d central_angle/d radius, d kappa_critical/d
    radius, d deflection_ratio/d radius, d exact_deflection_ratio/d radius, d warping_stress_ratio/d radius, d
    exact_warping_stress_ratio/d radius.

    307 operations.
    """
    t50 = t49 > 0.0
    d_central_angle_d_radius = phi * -d_central_angle_d_span
    d_kappa_critical_d_radius = where(phi < 0.5, 40.0 * d_central_angle_d_radius, 0.0)
    t206 = t7 * d_central_angle_d_radius
    t207 = t9 * d_central_angle_d_radius
    t208 = phi * d_central_angle_d_radius
    t209 = t208 + t208
    t210 = t74 * (r * (t10 * (t206 + t206) + t8 * (t207 + t207)))
    d_deflection_ratio_d_radius = t73 * (9.869604401089358 * t209) + t210
    t211 = series * t209 + phi_2 * (1.5370727263413605e-32 * t209)
    t212 = series_3 * t209 + phi_2 * (series_2 * t209 + phi_2 * t211)
    t213 = series_5 * t209 + phi_2 * (series_4 * t209 + phi_2 * t212)
    t214 = series_6 * t209 + phi_2 * t213
    t215 = series_8 * t209 + phi_2 * (1.9213409079267006e-33 * t209)
    t216 = series_10 * t209 + phi_2 * (series_9 * t209 + phi_2 * t215)
    t217 = series_12 * t209 + phi_2 * (series_11 * t209 + phi_2 * t216)
    t218 = series_14 * t209 + phi_2 * (series_13 * t209 + phi_2 * t217)
    t219 = series_7 * t209 + phi_2 * t214 + t218
    t220 = series_15 * t209 + phi_2 * t218
    t221 = difference * t209 + phi_2 * t219 + t220
    t222 = difference_2 * t209 + phi_2 * t220
    t223 = difference_3 * t209 + phi_2 * t221 + t222
    t224 = series_16 * t209 + phi_2 * (1.1309962886447716e-31 * t209)
    t225 = series_18 * t209 + phi_2 * (series_17 * t209 + phi_2 * t224)
    t226 = series_20 * t209 + phi_2 * (series_19 * t209 + phi_2 * t225)
    t227 = series_22 * t209 + phi_2 * (series_21 * t209 + phi_2 * t226)
    t228 = series_24 * t209 + phi_2 * (series_23 * t209 + phi_2 * t227)
    t229 = series_25 * t209 + phi_2 * t228
    t230 = difference_6 * t209 + phi_2 * t229
    t231 = difference_7 * t209 + phi_2 * t230
    t232 = -0.006510416666666667 * t230 + (t218 + -0.0006618923611111111 * t231)
    t233 = t75 * (difference_8 * t209 + phi_2 * t231)
    t234 = reciprocal * (-0.0625 * t229 + (-0.5 * t228 + t232))
    t235 = t234 + t17 * t233
    t236 = difference_4 * t209 + phi_2 * t222
    t237 = difference_10 * (difference_5 * t209 + phi_2 * t223 + t236)
    t238 = series_26 * t209 + phi_2 * (1.1309962886447717e-30 * t209)
    t239 = series_28 * t209 + phi_2 * (series_27 * t209 + phi_2 * t238)
    t240 = series_30 * t209 + phi_2 * (series_29 * t209 + phi_2 * t239)
    t241 = series_32 * t209 + phi_2 * (series_31 * t209 + phi_2 * t240)
    t242 = series_33 * t209 + phi_2 * t241
    t243 = t228 + (series_34 * t209 + phi_2 * t242)
    t244 = t229 + (difference_13 * t209 + phi_2 * t243)
    t245 = t230 + (difference_14 * t209 + phi_2 * t244)
    t246 = difference_10 * (t231 + (difference_15 * t209 + phi_2 * t245))
    t247 = -0.006510416666666667 * t244 + (t214 + -0.0006618923611111111 * t245)
    t248 = -(difference_16 * t235 + t246) + (-0.0625 * t243 + (-0.5 * t242 + t247))
    t249 = difference_11 * t209 + phi_2 * t236
    t250 = difference_18 * (t20 * t233 + reciprocal * t248) + difference_17 * t249
    t251 = 0.006510416666666667 * t221 + (0.5 * t214 + 0.0625 * t219)
    t252 = difference_12 * t235 + t237 + (0.0006618923611111111 * t223 + t251)
    t253 = 0.006510416666666667 * t222 + (0.5 * t218 + 0.0625 * t220)
    t254 = difference_18 * t235 + difference_10 * t249 + (0.0006618923611111111 * t236 + t253)
    t255 = difference_19 * t209 + phi_2 * (t250 + t252) + t254
    t256 = difference_20 * t209 + phi_2 * t254
    t257 = difference_21 * t209 + phi_2 * t255 + t256
    t258 = difference_22 * t209 + phi_2 * t256
    t259 = difference_23 * t209 + phi_2 * t257 + t258
    t260 = difference_24 * t209 + phi_2 * t258
    t261 = difference_25 * t209 + phi_2 * t259 + t260
    t262 = t86 * t209
    t263 = share * (-t255 + (t254 + (share * -t254 + t43 * t262)))
    t264 = t257 - k * (t255 + (t45 * t262 + t263))
    t265 = difference_26 * t209 + phi_2 * t260
    t266 = t87 * (epsilon * t209)
    t267 = damping * t265 + t46 * t266
    t268 = epsilon * (t48 * t266 + damping * (t261 - epsilon * t267))
    t269 = t53 * where(t50, t264, t259 - t268) + g_pp0k * (weight * (t26 * t209))
    d_exact_deflection_ratio_d_radius = t57 * (t24 * t261 + t269)
    d_warping_stress_ratio_d_radius = where(phi > 0.0, epsilon * (t59 * d_central_angle_d_radius), 0.0)
    t270 = t261 - (mixed_2 * t209 + t61 * (t259 - k * t264))
    t271 = t64 * d_central_angle_d_radius + phi * (t89 * t265)
    d_exact_warping_stress_ratio_d_radius = t67 * where(t50, t270, t267) + g_pk * (weight_2 * (t63 * t271))
    return d_central_angle_d_radius, d_kappa_critical_d_radius, d_deflection_ratio_d_radius, d_exact_deflection_ratio_d_radius, d_warping_stress_ratio_d_radius, d_exact_warping_stress_ratio_d_radius


@stage
def stage_4(EI: Any, t6: Any, d_rigidity_ratio_d_GK: Any, r: Any, t12: Any, t14: Any, difference_27: Any, t54: Any, t56: Any, t57: Any, t73: Any, t74: Any, t90: Any, t91: Any, t92: Any, t93: Any, t94: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives d rigidity_ratio/d EI, d deflection_ratio/d EI, d
    exact_deflection_ratio/d EI, d angle_limit/d EI, d exact_angle_limit/d EI.

    35 operations.
    """
    t272 = -d_rigidity_ratio_d_GK / EI
    d_rigidity_ratio_d_EI = t6 * t272
    t273 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EI)
    d_deflection_ratio_d_EI = t73 * t273 + t74 * (t12 * d_rigidity_ratio_d_EI)
    d_exact_deflection_ratio_d_EI = t57 * (difference_27 * (t14 * t272)) + t54 * t56
    t274 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_EI, 0.12 * d_rigidity_ratio_d_EI)
    d_angle_limit_d_EI = where(r < 0.2, d_rigidity_ratio_d_EI, t274)
    t275 = r * d_rigidity_ratio_d_EI
    t276 = 21.0 * (t275 + t275) + 21.0 * d_rigidity_ratio_d_EI
    t277 = 414.523384845753 * d_rigidity_ratio_d_EI + 88.27642540746761 * (t90 * t276)
    t278 = 13.957728399277759 * (t92 * d_rigidity_ratio_d_EI)
    d_exact_angle_limit_d_EI = t93 * t278 + t94 * (t91 * t277)
    return d_rigidity_ratio_d_EI, d_deflection_ratio_d_EI, d_exact_deflection_ratio_d_EI, d_angle_limit_d_EI, d_exact_angle_limit_d_EI


@stage
def stage_5(span: Any, phi: Any, t2: Any, t3: Any, t4: Any, d_rigidity_ratio_d_GK: Any, r: Any, phi_2: Any, t12: Any, t28: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_28: Any, difference_29: Any, difference_30: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_31: Any, difference_32: Any, difference_33: Any, t32: Any, reciprocal_2: Any, difference_35: Any, difference_36: Any, t36: Any, t37: Any, epsilon: Any, t41: Any, t43: Any, share: Any, t45: Any, mean_2: Any, mixed: Any, t46: Any, damping: Any, quotient: Any, t48: Any, quotient_2: Any, t49: Any, g_pp0k: Any, t52: Any, t53: Any, t57: Any, t60: Any, t61: Any, mixed_2: Any, g_pk: Any, t66: Any, t67: Any, t73: Any, t74: Any, t76: Any, t77: Any, t78: Any, t79: Any, t81: Any, t82: Any, t83: Any, t84: Any, t85: Any, t86: Any, t87: Any, t88: Any, t90: Any, t91: Any, t92: Any, t93: Any, t94: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d kappa/d GK, d deflection_ratio/d GK, d
    exact_deflection_ratio/d GK, d warping_stress_ratio/d GK, d exact_warping_stress_ratio/d GK, d angle_limit/d GK,
    d exact_angle_limit/d GK.

    201 operations.
    """
    t29 = kappa_2 < 4.0
    t50 = t49 > 0.0
    d_kappa_d_GK = t3 * (span * (0.5 / t2))
    t279 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_GK)
    d_deflection_ratio_d_GK = t73 * t279 + t74 * (d_rigidity_ratio_d_GK * t12)
    t280 = t4 * t28
    t281 = where(t29, t280, 0.0)
    t282 = -t281
    t283 = series_35 * t282 + u * (9.333105594344741e-27 * t282)
    t284 = series_37 * t282 + u * (series_36 * t282 + u * t283)
    t285 = series_39 * t282 + u * (series_38 * t282 + u * t284)
    t286 = -(series_40 * t281 + k * t285)
    t287 = -(difference_28 * t281 + k * t286)
    t288 = -(difference_29 * t281 + k * t287)
    t289 = series_41 * t282 + u * (-3.868170170630684e-23 * t282)
    t290 = series_43 * t282 + u * (series_42 * t282 + u * t289)
    t291 = series_45 * t282 + u * (series_44 * t282 + u * t290)
    t292 = series_46 * t282 + u * t291
    t293 = -(series_47 * t281 + k * t292)
    t294 = -(difference_31 * t281 + k * t293)
    t295 = -(difference_32 * t281 + k * t294)
    t296 = -0.006510416666666667 * t294 + (t285 + -0.0006618923611111111 * t295)
    t297 = reciprocal_2 * (-0.0625 * t293 + (-0.5 * t292 + t296))
    t298 = t297 + t32 * (t76 * -(difference_33 * t281 + k * t295))
    t299 = difference_35 * -(difference_30 * t281 + k * t288)
    t300 = 0.006510416666666667 * t287 + (0.5 * t285 + 0.0625 * t286)
    t301 = difference_36 * t298 + t299 + (0.0006618923611111111 * t288 + t300)
    t302 = where(kappa_2 < 1e+200, t77 * t280, 0.0)
    t303 = t36 * (t78 * -t302)
    t304 = t4 * t81
    t305 = t41 * (t303 + t303) + t37 * where(epsilon > 0.0, t82 * t302, 0.0)
    t306 = t83 * (-0.5 * t305) + t84 * (t79 * (-2.0 * t302))
    t307 = where(t29, t301, t306)
    t308 = t85 * t281 + t86 * t281
    t309 = k * (t45 * t308 + share * (share * t307 + t43 * t308))
    t310 = -(mean_2 * t281 + t309)
    t311 = t87 * (phi_2 * t304)
    t312 = damping * -t307 + t46 * t311
    t313 = t48 * t311 + damping * -(quotient * t304 + epsilon * t312)
    t314 = where(t50, t310, -(quotient_2 * t304 + epsilon * t313))
    t315 = t53 * t314 + g_pp0k * (t52 * where(t29, 0.0, t4 * t88))
    d_exact_deflection_ratio_d_GK = t57 * t315
    d_warping_stress_ratio_d_GK = where(phi > 0.0, t60 * t304, 0.0)
    t316 = mixed_2 * t281 + t61 * -(mixed * t281 + k * t310)
    d_exact_warping_stress_ratio_d_GK = t67 * where(t50, -t316, t312) + g_pk * (t66 * where(t29, 0.0, t304))
    t317 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_GK, 0.12 * d_rigidity_ratio_d_GK)
    d_angle_limit_d_GK = where(r < 0.2, d_rigidity_ratio_d_GK, t317)
    t318 = d_rigidity_ratio_d_GK * r
    t319 = 21.0 * (t318 + t318) + 21.0 * d_rigidity_ratio_d_GK
    t320 = 414.523384845753 * d_rigidity_ratio_d_GK + 88.27642540746761 * (t90 * t319)
    t321 = 13.957728399277759 * (d_rigidity_ratio_d_GK * t92)
    d_exact_angle_limit_d_GK = t93 * t321 + t94 * (t91 * t320)
    return d_kappa_d_GK, d_deflection_ratio_d_GK, d_exact_deflection_ratio_d_GK, d_warping_stress_ratio_d_GK, d_exact_warping_stress_ratio_d_GK, d_angle_limit_d_GK, d_exact_angle_limit_d_GK


@stage
def stage_6(span: Any, EIw: Any, phi: Any, t1: Any, t2: Any, t3: Any, d_rigidity_ratio_d_GK: Any, r: Any, phi_2: Any, t12: Any, t27: Any, t28: Any, kappa_2: Any, k: Any, u: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_28: Any, difference_29: Any, difference_30: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, difference_31: Any, difference_32: Any, difference_33: Any, t32: Any, reciprocal_2: Any, difference_35: Any, difference_36: Any, t36: Any, t37: Any, epsilon: Any, t41: Any, t43: Any, share: Any, t45: Any, mean_2: Any, mixed: Any, t46: Any, damping: Any, quotient: Any, t48: Any, quotient_2: Any, t49: Any, g_pp0k: Any, t51: Any, t52: Any, t53: Any, t57: Any, t60: Any, t61: Any, mixed_2: Any, g_pk: Any, t66: Any, t67: Any, t72: Any, t73: Any, t74: Any, t76: Any, t77: Any, t78: Any, t79: Any, t82: Any, t83: Any, t84: Any, t85: Any, t86: Any, t87: Any, t90: Any, t91: Any, t92: Any, t93: Any, t94: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d kappa/d EIw, d rigidity_ratio/d EIw, d
    deflection_ratio/d EIw, d exact_deflection_ratio/d EIw, d warping_stress_ratio/d EIw, d
    exact_warping_stress_ratio/d EIw, d angle_limit/d EIw, d exact_angle_limit/d EIw.

    206 operations.
    """
    t29 = kappa_2 < 4.0
    t50 = t49 > 0.0
    d_kappa_d_EIw = span * t2 * (0.5 / t1 * (-t3 / t1))
    d_rigidity_ratio_d_EIw = d_rigidity_ratio_d_GK * (9.869604401089358 * t72)
    t322 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EIw)
    d_deflection_ratio_d_EIw = t73 * t322 + t74 * (t12 * d_rigidity_ratio_d_EIw)
    t323 = -t28 / EIw
    t324 = t27 * t323
    t325 = where(t29, t324, 0.0)
    t326 = -t325
    t327 = series_35 * t326 + u * (9.333105594344741e-27 * t326)
    t328 = series_37 * t326 + u * (series_36 * t326 + u * t327)
    t329 = series_39 * t326 + u * (series_38 * t326 + u * t328)
    t330 = -(series_40 * t325 + k * t329)
    t331 = -(difference_28 * t325 + k * t330)
    t332 = -(difference_29 * t325 + k * t331)
    t333 = series_41 * t326 + u * (-3.868170170630684e-23 * t326)
    t334 = series_43 * t326 + u * (series_42 * t326 + u * t333)
    t335 = series_45 * t326 + u * (series_44 * t326 + u * t334)
    t336 = series_46 * t326 + u * t335
    t337 = -(series_47 * t325 + k * t336)
    t338 = -(difference_31 * t325 + k * t337)
    t339 = -(difference_32 * t325 + k * t338)
    t340 = -0.006510416666666667 * t338 + (t329 + -0.0006618923611111111 * t339)
    t341 = reciprocal_2 * (-0.0625 * t337 + (-0.5 * t336 + t340))
    t342 = t341 + t32 * (t76 * -(difference_33 * t325 + k * t339))
    t343 = difference_35 * -(difference_30 * t325 + k * t332)
    t344 = 0.006510416666666667 * t331 + (0.5 * t329 + 0.0625 * t330)
    t345 = difference_36 * t342 + t343 + (0.0006618923611111111 * t332 + t344)
    t346 = where(kappa_2 < 1e+200, t77 * t324, 0.0)
    t347 = t36 * (t78 * -t346)
    t348 = t41 * (t347 + t347) + t37 * where(epsilon > 0.0, t82 * t346, 0.0)
    t349 = t83 * (-0.5 * t348) + t84 * (t79 * (-2.0 * t346))
    t350 = where(t29, t345, t349)
    t351 = t85 * t325 + t86 * t325
    t352 = k * (t45 * t351 + share * (share * t350 + t43 * t351))
    t353 = -(mean_2 * t325 + t352)
    t354 = t87 * (phi_2 * t51)
    t355 = damping * -t350 + t46 * t354
    t356 = t48 * t354 + damping * -(quotient * t51 + epsilon * t355)
    t357 = where(t50, t353, -(quotient_2 * t51 + epsilon * t356))
    t358 = t53 * t357 + g_pp0k * (t52 * where(t29, t323, 0.0))
    d_exact_deflection_ratio_d_EIw = t57 * t358
    d_warping_stress_ratio_d_EIw = where(phi > 0.0, t51 * t60, 0.0)
    t359 = mixed_2 * t325 + t61 * -(mixed * t325 + k * t353)
    d_exact_warping_stress_ratio_d_EIw = t67 * where(t50, -t359, t355) + g_pk * (t66 * where(t29, 0.0, t51))
    t360 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_EIw, 0.12 * d_rigidity_ratio_d_EIw)
    d_angle_limit_d_EIw = where(r < 0.2, d_rigidity_ratio_d_EIw, t360)
    t361 = r * d_rigidity_ratio_d_EIw
    t362 = 21.0 * (t361 + t361) + 21.0 * d_rigidity_ratio_d_EIw
    t363 = 414.523384845753 * d_rigidity_ratio_d_EIw + 88.27642540746761 * (t90 * t362)
    t364 = 13.957728399277759 * (t92 * d_rigidity_ratio_d_EIw)
    d_exact_angle_limit_d_EIw = t93 * t364 + t94 * (t91 * t363)
    return d_kappa_d_EIw, d_rigidity_ratio_d_EIw, d_deflection_ratio_d_EIw, d_exact_deflection_ratio_d_EIw, d_warping_stress_ratio_d_EIw, d_exact_warping_stress_ratio_d_EIw, d_angle_limit_d_EIw, d_exact_angle_limit_d_EIw


@stage
def stage_7(span_to_width: Any, phi: Any, epsilon: Any, g_pk: Any, weight_2: Any, t65: Any) -> Any:
    """Varies with span, radius, GK, EIw, span_to_width. Gives d warping_stress_ratio/d psi, d
    exact_warping_stress_ratio/d psi.

    9 operations.
    """
    d_warping_stress_ratio_d_psi = where(phi > 0.0, epsilon * (phi * (4.0 * span_to_width)), 0.0)
    d_exact_warping_stress_ratio_d_psi = g_pk * (weight_2 * (t65 * (2.0 * span_to_width)))
    return d_warping_stress_ratio_d_psi, d_exact_warping_stress_ratio_d_psi


@stage
def stage_8(phi: Any, epsilon: Any, t58: Any, g_pk: Any, weight_2: Any, t62: Any, t65: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi. Gives d warping_stress_ratio/d span_to_width, d
    exact_warping_stress_ratio/d span_to_width.

    7 operations.
    """
    d_warping_stress_ratio_d_span_to_width = where(phi > 0.0, epsilon * (phi * t58), 0.0)
    d_exact_warping_stress_ratio_d_span_to_width = g_pk * (weight_2 * (t62 * t65))
    return d_warping_stress_ratio_d_span_to_width, d_exact_warping_stress_ratio_d_span_to_width
