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

    324 operations.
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
    t13 = GK * t3
    kappa_2 = t13 / EIw
    t14 = kappa_2 < 9.0
    z_kappa = where(t14, -kappa_2, 0.0)
    t15 = phi_2 - z_kappa
    t16 = -4.6112181790240814e-30 * phi_2
    series = 9.333105594344741e-27 + t16
    series_2 = -4.6112181790240814e-30 * z_kappa + series
    series_3 = t16 + series_2
    series_4 = -1.5679617398499164e-23 + phi_2 * series
    series_5 = z_kappa * series_2 + series_4
    series_6 = phi_2 * series_3 + series_5
    series_7 = 2.1449716601146855e-20 + phi_2 * series_4
    series_8 = z_kappa * series_5 + series_7
    series_9 = phi_2 * series_6 + series_8
    series_10 = -2.333729166204778e-17 + phi_2 * series_7
    series_11 = z_kappa * series_8 + series_10
    series_12 = phi_2 * series_9 + series_11
    series_13 = 1.9603324996120133e-14 + phi_2 * series_10
    series_14 = z_kappa * series_11 + series_13
    series_15 = phi_2 * series_12 + series_14
    series_16 = -1.2232474797578965e-11 + phi_2 * series_13
    series_17 = z_kappa * series_14 + series_16
    series_18 = phi_2 * series_15 + series_17
    series_19 = 5.382288910934745e-09 + phi_2 * series_16
    series_20 = z_kappa * series_17 + series_19
    series_21 = phi_2 * series_18 + series_20
    series_22 = -1.5500992063492063e-06 + phi_2 * series_19
    series_23 = z_kappa * series_20 + series_22
    series_24 = phi_2 * series_21 + series_23
    series_25 = 0.00026041666666666666 + phi_2 * series_22
    series_26 = z_kappa * series_23 + series_25
    difference = phi_2 * series_24 + series_26
    t17 = 1.1309962886447716e-31 * phi_2
    series_27 = -9.183689863795546e-29 + t17
    series_28 = 6.446950284384474e-26 + phi_2 * series_27
    series_29 = -3.868170170630684e-23 + phi_2 * series_28
    series_30 = 1.9572941063391263e-20 + phi_2 * series_29
    series_31 = -8.22063524662433e-18 + phi_2 * series_30
    series_32 = 2.8114572543455206e-15 + phi_2 * series_31
    series_33 = -7.647163731819816e-13 + phi_2 * series_32
    series_34 = 1.6059043836821613e-10 + phi_2 * series_33
    series_35 = -2.505210838544172e-08 + phi_2 * series_34
    series_36 = 2.7557319223985893e-06 + phi_2 * series_35
    series_37 = -0.0001984126984126984 + phi_2 * series_36
    series_38 = 0.008333333333333333 + phi_2 * series_37
    series_39 = -0.16666666666666666 + phi_2 * series_38
    difference_2 = 1.0 + phi_2 * series_39
    difference_3 = -series_39 / difference_2
    series_40 = -0.020833333333333332 + phi_2 * series_25
    difference_4 = 0.5 + phi_2 * series_40
    difference_5 = series_40 + difference_3 * difference_4
    t18 = z_kappa - phi_2
    difference_6 = series_40 + series_26 * t18
    difference_7 = phi_2 * series_26 + difference_6
    difference_8 = series_40 + z_kappa * series_26
    series_41 = series_27 + 1.1309962886447716e-31 * z_kappa
    series_42 = series_28 + z_kappa * series_41
    series_43 = series_29 + z_kappa * series_42
    series_44 = series_30 + z_kappa * series_43
    series_45 = series_31 + z_kappa * series_44
    series_46 = series_32 + z_kappa * series_45
    series_47 = series_33 + z_kappa * series_46
    series_48 = series_34 + z_kappa * series_47
    series_49 = series_35 + z_kappa * series_48
    series_50 = series_36 + z_kappa * series_49
    series_51 = series_37 + z_kappa * series_50
    series_52 = series_38 + z_kappa * series_51
    difference_9 = series_39 + t18 * series_52
    difference_10 = 1.0 + z_kappa * difference_9
    difference_11 = series_39 + z_kappa * series_52
    difference_12 = (-series_52 - difference_3 * difference_11) / difference_10
    difference_13 = 0.5 + z_kappa * difference_6
    difference_14 = difference_12 * difference_13 + (series_26 + difference_3 * difference_8)
    series_53 = t17 + series_41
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
    difference_15 = series_52 + phi_2 * series_63
    difference_16 = difference_9 + phi_2 * series_52
    t19 = -(difference_12 * difference_16) + (-series_63 - difference_3 * difference_15)
    t20 = 1.0 / difference_2
    difference_17 = t19 * t20
    t21 = difference_7 * difference_12 + (series_24 + difference * difference_3)
    difference_18 = difference_4 * difference_17 + t21
    t22 = difference_7 * difference_14 + (0.5 * series_24 + difference * difference_5)
    difference_19 = difference_4 * difference_18 + t22
    difference_20 = difference_13 * difference_14 + (0.5 * series_26 + difference_5 * difference_8)
    difference_21 = t15 * difference_19 + difference_20
    difference_22 = 0.5 * series_40 + difference_4 * difference_5
    difference_23 = phi_2 * difference_21 + difference_22
    t23 = t12 * difference_23 / EI
    t24 = t3 * t3
    t25 = span * t24
    epsilon = EIw / t13
    t26 = sqrt(kappa_2)
    kappa = where(kappa_2 < 1e+200, t26, 1e+100)
    t27 = -kappa
    t28 = expm1(t27)
    t29 = t28 * t28
    t30 = -2.0 * kappa
    t31 = expm1(t30)
    t32 = 1.0 / kappa
    t33 = where(0.0 < epsilon, t32, 0.0)
    layer = -0.5 * (t29 * t33) / t31
    t34 = -layer
    difference_24 = 0.25 + phi_2 * difference_22
    t35 = t34 + difference_24
    t36 = 1.0 + phi_2 * epsilon
    damping = 1.0 / t36
    quotient = t35 * damping
    t37 = difference_23 - epsilon * quotient
    quotient_2 = damping * t37
    quotient_3 = difference_21 - epsilon * quotient_2
    g_pp0k = where(t14, difference_19, quotient_3)
    t38 = 1.0 / EIw
    t39 = 1.0 / t13
    weight = where(t14, t38, t39)
    t40 = phi_2 * t25
    t41 = weight * t40
    t42 = t23 + g_pp0k * t41
    t43 = 1.0 / t12
    t44 = 48.0 * t43
    t45 = EI * t44
    t46 = 4.0 * psi
    t47 = span_to_width * t46
    t48 = phi * t47
    difference_25 = difference_22 + z_kappa * difference_20
    g_pk = where(t14, difference_25, quotient)
    weight_2 = where(t14, 1.0, epsilon)
    t49 = 2.0 * psi
    t50 = span_to_width * t49
    t51 = 1.0 / difference_24
    t52 = phi * t51
    t53 = t50 * t52
    t54 = weight_2 * t53
    t55 = sqrt(5.0 + (21.0 * (r * r) + 21.0 * r))
    t56 = 197.39208802178717 + (414.523384845753 * r + 88.27642540746761 * t55)
    t57 = sqrt(t56)
    t58 = sqrt(r)
    d_central_angle_d_span = 1.0 / radius
    t59 = 1.0 / t1
    t60 = 1.0 / t3
    d_rigidity_ratio_d_GK = 1.0 / EI
    t61 = 1.0 / t11
    t62 = -mu / t11
    t63 = -difference_3 / difference_2
    t64 = 1.0 / difference_10
    t65 = -difference_12 / difference_10
    t66 = -t20 / difference_2
    t67 = -t39
    t68 = epsilon * t67
    t69 = 0.5 / t26
    t70 = exp(t27)
    t71 = exp(t30)
    t72 = -t32 / kappa
    t73 = 1.0 / t31
    t74 = t34 / t31
    t75 = -damping / t36
    t76 = t67 / t13
    t77 = -t51 / difference_24
    t78 = 0.5 / t55
    t79 = 0.5 / t57
    t80 = 0.5 / t58
    t81 = 1.0 / t57
    t82 = -(13.957728399277759 * t58 / t57) / t57
    return phi, t1, t2, t3, t4, r, t5, t6, t7, t8, phi_2, t10, t12, kappa_2, z_kappa, t15, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, series_19, series_20, series_21, series_22, series_23, series_24, series_25, series_26, difference, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, series_35, series_36, series_37, series_38, series_39, difference_3, series_40, difference_4, difference_5, t18, difference_6, difference_7, difference_8, series_41, series_42, series_43, series_44, series_45, series_46, series_47, series_48, series_49, series_50, series_51, series_52, difference_9, difference_11, difference_12, difference_13, difference_14, series_53, series_54, series_55, series_56, series_57, series_58, series_59, series_60, series_61, series_62, series_63, difference_15, difference_16, t19, t20, difference_17, difference_18, difference_19, difference_20, difference_21, difference_22, difference_23, t23, t24, t25, epsilon, t28, t29, t33, t35, damping, quotient, t37, quotient_2, g_pp0k, t38, t39, weight, t40, t41, t42, t43, t44, t45, t46, t47, t48, g_pk, weight_2, t49, t50, t51, t52, t53, t54, d_central_angle_d_span, t59, t60, d_rigidity_ratio_d_GK, t61, t62, t63, t64, t65, t66, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82


@stage
def stage_2(span: Any, EI: Any, GK: Any, phi: Any, t2: Any, t3: Any, t4: Any, r: Any, t5: Any, t6: Any, t7: Any, t8: Any, phi_2: Any, t10: Any, t12: Any, kappa_2: Any, z_kappa: Any, t15: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, series_26: Any, difference: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, difference_3: Any, series_40: Any, difference_4: Any, difference_5: Any, t18: Any, difference_6: Any, difference_7: Any, difference_8: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, difference_9: Any, difference_11: Any, difference_12: Any, difference_13: Any, difference_14: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, series_58: Any, series_59: Any, series_60: Any, series_61: Any, series_62: Any, series_63: Any, difference_15: Any, difference_16: Any, t19: Any, t20: Any, difference_17: Any, difference_18: Any, difference_19: Any, difference_20: Any, difference_21: Any, difference_22: Any, difference_23: Any, t24: Any, t25: Any, epsilon: Any, t28: Any, t29: Any, t33: Any, t35: Any, damping: Any, quotient: Any, t37: Any, quotient_2: Any, g_pp0k: Any, t38: Any, weight: Any, t40: Any, t41: Any, t42: Any, t43: Any, t45: Any, t47: Any, t48: Any, g_pk: Any, weight_2: Any, t50: Any, t51: Any, t53: Any, t54: Any, d_central_angle_d_span: Any, t59: Any, t60: Any, d_rigidity_ratio_d_GK: Any, t61: Any, t62: Any, t63: Any, t64: Any, t65: Any, t66: Any, t68: Any, t69: Any, t70: Any, t71: Any, t72: Any, t73: Any, t74: Any, t75: Any, t76: Any, t77: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d kappa/d span, d kappa_critical/d span, d
    rigidity_ratio/d span, d deflection_ratio/d span, d exact_deflection_ratio/d span, d warping_stress_ratio/d
    span, d exact_warping_stress_ratio/d span, d angle_limit/d span, d exact_angle_limit/d span.

    496 operations.
    """
    t14 = kappa_2 < 9.0
    d_kappa_d_span = t2 * t59
    d_kappa_critical_d_span = where(phi < 0.5, 40.0 * d_central_angle_d_span, 0.0)
    t83 = span + span
    d_rigidity_ratio_d_span = t83 * (t4 * -t60) * d_rigidity_ratio_d_GK
    t84 = t5 * d_central_angle_d_span
    t85 = t7 * d_central_angle_d_span
    t86 = phi * d_central_angle_d_span
    t87 = t86 + t86
    t88 = t87 + 9.869604401089358 * d_rigidity_ratio_d_span
    t89 = t10 * d_rigidity_ratio_d_span + r * (t8 * (t84 + t84) + t6 * (t85 + t85))
    d_deflection_ratio_d_span = 9.869604401089358 * t88 * t61 + t89 * t62
    t90 = t3 + span * t83
    t91 = GK * t83
    t92 = t38 * t91
    t93 = where(t14, -t92, 0.0)
    t94 = -4.6112181790240814e-30 * t87
    t95 = t94 + -4.6112181790240814e-30 * t93
    t96 = series * t87 + phi_2 * t94
    t97 = series_2 * t93 + z_kappa * t95 + t96
    t98 = phi_2 * (series_3 * t87 + phi_2 * (t94 + t95) + t97)
    t99 = series_4 * t87 + phi_2 * t96
    t100 = series_5 * t93 + z_kappa * t97 + t99
    t101 = series_9 * t87 + phi_2 * (series_6 * t87 + t98 + t100)
    t102 = series_7 * t87 + phi_2 * t99
    t103 = series_8 * t93 + z_kappa * t100 + t102
    t104 = series_10 * t87 + phi_2 * t102
    t105 = series_11 * t93 + z_kappa * t103 + t104
    t106 = phi_2 * (series_12 * t87 + phi_2 * (t101 + t103) + t105)
    t107 = series_13 * t87 + phi_2 * t104
    t108 = series_14 * t93 + z_kappa * t105 + t107
    t109 = series_18 * t87 + phi_2 * (series_15 * t87 + t106 + t108)
    t110 = series_16 * t87 + phi_2 * t107
    t111 = series_17 * t93 + z_kappa * t108 + t110
    t112 = series_19 * t87 + phi_2 * t110
    t113 = series_20 * t93 + z_kappa * t111 + t112
    t114 = series_21 * t87 + phi_2 * (t109 + t111) + t113
    t115 = series_22 * t87 + phi_2 * t112
    t116 = series_23 * t93 + z_kappa * t113 + t115
    t117 = series_24 * t87 + phi_2 * t114 + t116
    t118 = 1.1309962886447716e-31 * t87
    t119 = series_27 * t87 + phi_2 * t118
    t120 = series_28 * t87 + phi_2 * t119
    t121 = series_29 * t87 + phi_2 * t120
    t122 = series_30 * t87 + phi_2 * t121
    t123 = series_31 * t87 + phi_2 * t122
    t124 = series_32 * t87 + phi_2 * t123
    t125 = series_33 * t87 + phi_2 * t124
    t126 = series_34 * t87 + phi_2 * t125
    t127 = series_35 * t87 + phi_2 * t126
    t128 = series_36 * t87 + phi_2 * t127
    t129 = series_37 * t87 + phi_2 * t128
    t130 = series_38 * t87 + phi_2 * t129
    t131 = series_39 * t87 + phi_2 * t130
    t132 = t20 * -t130 + t131 * t63
    t133 = series_25 * t87 + phi_2 * t115
    t134 = series_40 * t87 + phi_2 * t133
    t135 = t133 + (difference_4 * t132 + difference_3 * t134)
    t136 = t93 - t87
    t137 = t133 + (t18 * t116 + series_26 * t136)
    t138 = series_26 * t87 + phi_2 * t116 + t137
    t139 = t133 + (series_26 * t93 + z_kappa * t116)
    t140 = t118 + 1.1309962886447716e-31 * t93
    t141 = t119 + (series_41 * t93 + z_kappa * t140)
    t142 = t120 + (series_42 * t93 + z_kappa * t141)
    t143 = t121 + (series_43 * t93 + z_kappa * t142)
    t144 = t122 + (series_44 * t93 + z_kappa * t143)
    t145 = t123 + (series_45 * t93 + z_kappa * t144)
    t146 = t124 + (series_46 * t93 + z_kappa * t145)
    t147 = t125 + (series_47 * t93 + z_kappa * t146)
    t148 = t126 + (series_48 * t93 + z_kappa * t147)
    t149 = t127 + (series_49 * t93 + z_kappa * t148)
    t150 = t128 + (series_50 * t93 + z_kappa * t149)
    t151 = t129 + (series_51 * t93 + z_kappa * t150)
    t152 = t130 + (series_52 * t136 + t18 * t151)
    t153 = difference_3 * (t130 + (series_52 * t93 + z_kappa * t151))
    t154 = (-t151 - (difference_11 * t132 + t153)) * t64 + (difference_9 * t93 + z_kappa * t152) * t65
    t155 = difference_6 * t93 + z_kappa * t137
    t156 = t116 + (difference_8 * t132 + difference_3 * t139)
    t157 = difference_13 * t154 + difference_12 * t155 + t156
    t158 = phi_2 * (t141 + (series_53 * t87 + phi_2 * (t118 + t140)))
    t159 = series_55 * t87 + phi_2 * (t142 + (series_54 * t87 + t158))
    t160 = phi_2 * (t144 + (series_56 * t87 + phi_2 * (t143 + t159)))
    t161 = series_58 * t87 + phi_2 * (t145 + (series_57 * t87 + t160))
    t162 = phi_2 * (t147 + (series_59 * t87 + phi_2 * (t146 + t161)))
    t163 = series_61 * t87 + phi_2 * (t148 + (series_60 * t87 + t162))
    t164 = t150 + (series_62 * t87 + phi_2 * (t149 + t163))
    t165 = difference_3 * (t151 + (series_63 * t87 + phi_2 * t164))
    t166 = difference_12 * (t152 + (series_52 * t87 + phi_2 * t151))
    t167 = -(difference_16 * t154 + t166) + (-t164 - (difference_15 * t132 + t165))
    t168 = difference_17 * t134 + difference_4 * (t20 * t167 + t19 * (t131 * t66))
    t169 = difference_12 * t138 + difference_7 * t154 + (t114 + (difference_3 * t117 + difference * t132))
    t170 = difference_18 * t134 + difference_4 * (t168 + t169)
    t171 = 0.5 * t114 + (difference_5 * t117 + difference * t135)
    t172 = difference_14 * t138 + difference_7 * t157 + t171
    t173 = t170 + t172
    t174 = 0.5 * t116 + (difference_8 * t135 + difference_5 * t139)
    t175 = difference_14 * t155 + difference_13 * t157 + t174
    t176 = difference_19 * (t87 - t93) + t15 * t173 + t175
    t177 = 0.5 * t133 + (difference_5 * t134 + difference_4 * t135)
    t178 = difference_21 * t87 + phi_2 * t176 + t177
    t179 = d_rigidity_ratio_d_GK * (difference_23 * t90 + t12 * t178)
    t180 = t3 * t83
    t181 = t91 * t68
    t182 = where(kappa_2 < 1e+200, t92 * t69, 0.0)
    t183 = t28 * (-t182 * t70)
    t184 = t33 * (t183 + t183) + t29 * where(0.0 < epsilon, t182 * t72, 0.0)
    t185 = difference_22 * t87 + phi_2 * t177
    t186 = -(-0.5 * t184 * t73 + -2.0 * t182 * t71 * t74) + t185
    t187 = (epsilon * t87 + phi_2 * t181) * t75
    t188 = damping * t186 + t35 * t187
    t189 = damping * (t178 - (quotient * t181 + epsilon * t188))
    t190 = quotient_2 * t181 + epsilon * (t37 * t187 + t189)
    t191 = weight * (t25 * t87 + phi_2 * (t24 + span * (t180 + t180)))
    t192 = g_pp0k * (t40 * where(t14, 0.0, t91 * t76) + t191)
    t193 = t179 + (t41 * where(t14, t173, t176 - t190) + t192)
    d_exact_deflection_ratio_d_span = t45 * t193 + t42 * (EI * (48.0 * (t90 * (-t43 / t12))))
    t194 = t48 * t181 + epsilon * (t47 * d_central_angle_d_span)
    d_warping_stress_ratio_d_span = where(0.0 < phi, t194, 0.0)
    t195 = where(t14, t177 + (difference_20 * t93 + z_kappa * t175), t188)
    t196 = t51 * d_central_angle_d_span + phi * (t185 * t77)
    t197 = t53 * where(t14, 0.0, t181) + weight_2 * (t50 * t196)
    d_exact_warping_stress_ratio_d_span = t54 * t195 + g_pk * t197
    t198 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_span, 0.12 * d_rigidity_ratio_d_span)
    d_angle_limit_d_span = where(r < 0.2, d_rigidity_ratio_d_span, t198)
    t199 = r * d_rigidity_ratio_d_span
    t200 = 21.0 * (t199 + t199) + 21.0 * d_rigidity_ratio_d_span
    t201 = 414.523384845753 * d_rigidity_ratio_d_span + 88.27642540746761 * (t200 * t78)
    t202 = 13.957728399277759 * (d_rigidity_ratio_d_span * t80)
    d_exact_angle_limit_d_span = t202 * t81 + t201 * t79 * t82
    return d_kappa_d_span, d_kappa_critical_d_span, d_rigidity_ratio_d_span, d_deflection_ratio_d_span, d_exact_deflection_ratio_d_span, d_warping_stress_ratio_d_span, d_exact_warping_stress_ratio_d_span, d_angle_limit_d_span, d_exact_angle_limit_d_span


@stage
def stage_3(phi: Any, r: Any, t5: Any, t6: Any, t7: Any, t8: Any, phi_2: Any, t12: Any, kappa_2: Any, z_kappa: Any, t15: Any, series: Any, series_3: Any, series_4: Any, series_6: Any, series_7: Any, series_9: Any, series_10: Any, series_12: Any, series_13: Any, series_15: Any, series_16: Any, series_18: Any, series_19: Any, series_21: Any, series_22: Any, series_24: Any, series_25: Any, series_26: Any, difference: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, difference_3: Any, series_40: Any, difference_4: Any, difference_5: Any, t18: Any, difference_7: Any, difference_8: Any, series_52: Any, difference_11: Any, difference_12: Any, difference_13: Any, difference_14: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, series_58: Any, series_59: Any, series_60: Any, series_61: Any, series_62: Any, series_63: Any, difference_15: Any, difference_16: Any, t19: Any, t20: Any, difference_17: Any, difference_18: Any, difference_19: Any, difference_21: Any, difference_22: Any, t25: Any, epsilon: Any, t35: Any, damping: Any, t37: Any, g_pp0k: Any, weight: Any, t41: Any, t45: Any, t47: Any, g_pk: Any, weight_2: Any, t50: Any, t51: Any, t54: Any, d_central_angle_d_span: Any, d_rigidity_ratio_d_GK: Any, t61: Any, t62: Any, t63: Any, t64: Any, t65: Any, t66: Any, t75: Any, t77: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d central_angle/d radius, d kappa_critical/d
    radius, d deflection_ratio/d radius, d exact_deflection_ratio/d radius, d warping_stress_ratio/d radius, d
    exact_warping_stress_ratio/d radius.

    356 operations.
    """
    t14 = kappa_2 < 9.0
    d_central_angle_d_radius = phi * -d_central_angle_d_span
    d_kappa_critical_d_radius = where(phi < 0.5, 40.0 * d_central_angle_d_radius, 0.0)
    t203 = t5 * d_central_angle_d_radius
    t204 = t7 * d_central_angle_d_radius
    t205 = phi * d_central_angle_d_radius
    t206 = t205 + t205
    t207 = t62 * (r * (t8 * (t203 + t203) + t6 * (t204 + t204)))
    d_deflection_ratio_d_radius = t61 * (9.869604401089358 * t206) + t207
    t208 = -4.6112181790240814e-30 * t206
    t209 = series * t206 + phi_2 * t208
    t210 = z_kappa * t208 + t209
    t211 = phi_2 * (series_3 * t206 + phi_2 * (t208 + t208) + t210)
    t212 = series_4 * t206 + phi_2 * t209
    t213 = z_kappa * t210 + t212
    t214 = series_9 * t206 + phi_2 * (series_6 * t206 + t211 + t213)
    t215 = series_7 * t206 + phi_2 * t212
    t216 = z_kappa * t213 + t215
    t217 = series_10 * t206 + phi_2 * t215
    t218 = z_kappa * t216 + t217
    t219 = phi_2 * (series_12 * t206 + phi_2 * (t214 + t216) + t218)
    t220 = series_13 * t206 + phi_2 * t217
    t221 = z_kappa * t218 + t220
    t222 = series_18 * t206 + phi_2 * (series_15 * t206 + t219 + t221)
    t223 = series_16 * t206 + phi_2 * t220
    t224 = z_kappa * t221 + t223
    t225 = series_19 * t206 + phi_2 * t223
    t226 = z_kappa * t224 + t225
    t227 = series_21 * t206 + phi_2 * (t222 + t224) + t226
    t228 = series_22 * t206 + phi_2 * t225
    t229 = z_kappa * t226 + t228
    t230 = series_24 * t206 + phi_2 * t227 + t229
    t231 = 1.1309962886447716e-31 * t206
    t232 = series_27 * t206 + phi_2 * t231
    t233 = series_28 * t206 + phi_2 * t232
    t234 = series_29 * t206 + phi_2 * t233
    t235 = series_30 * t206 + phi_2 * t234
    t236 = series_31 * t206 + phi_2 * t235
    t237 = series_32 * t206 + phi_2 * t236
    t238 = series_33 * t206 + phi_2 * t237
    t239 = series_34 * t206 + phi_2 * t238
    t240 = series_35 * t206 + phi_2 * t239
    t241 = series_36 * t206 + phi_2 * t240
    t242 = series_37 * t206 + phi_2 * t241
    t243 = series_38 * t206 + phi_2 * t242
    t244 = series_39 * t206 + phi_2 * t243
    t245 = t20 * -t243 + t63 * t244
    t246 = series_25 * t206 + phi_2 * t228
    t247 = series_40 * t206 + phi_2 * t246
    t248 = t246 + (difference_4 * t245 + difference_3 * t247)
    t249 = -t206
    t250 = t246 + (t18 * t229 + series_26 * t249)
    t251 = series_26 * t206 + phi_2 * t229 + t250
    t252 = t246 + z_kappa * t229
    t253 = t232 + z_kappa * t231
    t254 = t233 + z_kappa * t253
    t255 = t234 + z_kappa * t254
    t256 = t235 + z_kappa * t255
    t257 = t236 + z_kappa * t256
    t258 = t237 + z_kappa * t257
    t259 = t238 + z_kappa * t258
    t260 = t239 + z_kappa * t259
    t261 = t240 + z_kappa * t260
    t262 = t241 + z_kappa * t261
    t263 = t242 + z_kappa * t262
    t264 = t243 + (series_52 * t249 + t18 * t263)
    t265 = difference_11 * t245 + difference_3 * (t243 + z_kappa * t263)
    t266 = t64 * (-t263 - t265) + t65 * (z_kappa * t264)
    t267 = z_kappa * t250
    t268 = t229 + (difference_8 * t245 + difference_3 * t252)
    t269 = difference_13 * t266 + difference_12 * t267 + t268
    t270 = t253 + (series_53 * t206 + phi_2 * (t231 + t231))
    t271 = phi_2 * (t254 + (series_54 * t206 + phi_2 * t270))
    t272 = series_56 * t206 + phi_2 * (t255 + (series_55 * t206 + t271))
    t273 = t257 + (series_57 * t206 + phi_2 * (t256 + t272))
    t274 = phi_2 * (t258 + (series_58 * t206 + phi_2 * t273))
    t275 = series_60 * t206 + phi_2 * (t259 + (series_59 * t206 + t274))
    t276 = t261 + (series_61 * t206 + phi_2 * (t260 + t275))
    t277 = t262 + (series_62 * t206 + phi_2 * t276)
    t278 = difference_3 * (t263 + (series_63 * t206 + phi_2 * t277))
    t279 = difference_12 * (t264 + (series_52 * t206 + phi_2 * t263))
    t280 = -(difference_16 * t266 + t279) + (-t277 - (difference_15 * t245 + t278))
    t281 = difference_17 * t247 + difference_4 * (t20 * t280 + t19 * (t66 * t244))
    t282 = difference_12 * t251 + difference_7 * t266 + (t227 + (difference_3 * t230 + difference * t245))
    t283 = difference_18 * t247 + difference_4 * (t281 + t282)
    t284 = 0.5 * t227 + (difference_5 * t230 + difference * t248)
    t285 = difference_14 * t251 + difference_7 * t269 + t284
    t286 = t283 + t285
    t287 = 0.5 * t229 + (difference_8 * t248 + difference_5 * t252)
    t288 = difference_14 * t267 + difference_13 * t269 + t287
    t289 = difference_19 * t206 + t15 * t286 + t288
    t290 = 0.5 * t246 + (difference_5 * t247 + difference_4 * t248)
    t291 = difference_21 * t206 + phi_2 * t289 + t290
    t292 = difference_22 * t206 + phi_2 * t290
    t293 = t75 * (epsilon * t206)
    t294 = damping * t292 + t35 * t293
    t295 = epsilon * (t37 * t293 + damping * (t291 - epsilon * t294))
    t296 = t41 * where(t14, t286, t289 - t295) + g_pp0k * (weight * (t25 * t206))
    d_exact_deflection_ratio_d_radius = t45 * (d_rigidity_ratio_d_GK * (t12 * t291) + t296)
    d_warping_stress_ratio_d_radius = where(0.0 < phi, epsilon * (t47 * d_central_angle_d_radius), 0.0)
    t297 = t51 * d_central_angle_d_radius + phi * (t77 * t292)
    d_exact_warping_stress_ratio_d_radius = t54 * where(t14, t290 + z_kappa * t288, t294) + g_pk * (weight_2 * (t50 * t297))
    return d_central_angle_d_radius, d_kappa_critical_d_radius, d_deflection_ratio_d_radius, d_exact_deflection_ratio_d_radius, d_warping_stress_ratio_d_radius, d_exact_warping_stress_ratio_d_radius


@stage
def stage_4(r: Any, t10: Any, t23: Any, t42: Any, t44: Any, t45: Any, d_rigidity_ratio_d_GK: Any, t61: Any, t62: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives d rigidity_ratio/d EI, d deflection_ratio/d EI, d
    exact_deflection_ratio/d EI, d angle_limit/d EI, d exact_angle_limit/d EI.

    33 operations.
    """
    t298 = -d_rigidity_ratio_d_GK
    d_rigidity_ratio_d_EI = r * t298
    t299 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EI)
    d_deflection_ratio_d_EI = t61 * t299 + t62 * (t10 * d_rigidity_ratio_d_EI)
    d_exact_deflection_ratio_d_EI = t45 * (t23 * t298) + t42 * t44
    t300 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_EI, 0.12 * d_rigidity_ratio_d_EI)
    d_angle_limit_d_EI = where(r < 0.2, d_rigidity_ratio_d_EI, t300)
    t301 = r * d_rigidity_ratio_d_EI
    t302 = 21.0 * (t301 + t301) + 21.0 * d_rigidity_ratio_d_EI
    t303 = 414.523384845753 * d_rigidity_ratio_d_EI + 88.27642540746761 * (t78 * t302)
    t304 = 13.957728399277759 * (t80 * d_rigidity_ratio_d_EI)
    d_exact_angle_limit_d_EI = t81 * t304 + t82 * (t79 * t303)
    return d_rigidity_ratio_d_EI, d_deflection_ratio_d_EI, d_exact_deflection_ratio_d_EI, d_angle_limit_d_EI, d_exact_angle_limit_d_EI


@stage
def stage_5(span: Any, phi: Any, t2: Any, t3: Any, r: Any, phi_2: Any, t10: Any, t12: Any, kappa_2: Any, z_kappa: Any, t15: Any, series_2: Any, series_5: Any, series_8: Any, series_11: Any, series_14: Any, series_17: Any, series_20: Any, series_23: Any, series_26: Any, difference_3: Any, difference_4: Any, difference_5: Any, t18: Any, difference_6: Any, difference_7: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, difference_9: Any, difference_12: Any, difference_13: Any, difference_14: Any, difference_16: Any, t20: Any, difference_19: Any, difference_20: Any, epsilon: Any, t28: Any, t29: Any, t33: Any, t35: Any, damping: Any, quotient: Any, t37: Any, quotient_2: Any, g_pp0k: Any, t38: Any, t40: Any, t41: Any, t45: Any, t48: Any, g_pk: Any, t53: Any, t54: Any, t59: Any, d_rigidity_ratio_d_GK: Any, t61: Any, t62: Any, t64: Any, t65: Any, t68: Any, t69: Any, t70: Any, t71: Any, t72: Any, t73: Any, t74: Any, t75: Any, t76: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d kappa/d GK, d deflection_ratio/d GK, d
    exact_deflection_ratio/d GK, d warping_stress_ratio/d GK, d exact_warping_stress_ratio/d GK, d angle_limit/d GK,
    d exact_angle_limit/d GK.

    262 operations.
    """
    t14 = kappa_2 < 9.0
    d_kappa_d_GK = t59 * (span * (0.5 / t2))
    t305 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_GK)
    d_deflection_ratio_d_GK = t61 * t305 + t62 * (t10 * d_rigidity_ratio_d_GK)
    t306 = t3 * t38
    t307 = where(t14, -t306, 0.0)
    t308 = -4.6112181790240814e-30 * t307
    t309 = series_2 * t307 + z_kappa * t308
    t310 = series_5 * t307 + z_kappa * t309
    t311 = series_8 * t307 + z_kappa * t310
    t312 = phi_2 * (phi_2 * (phi_2 * t308 + t309) + t310) + t311
    t313 = series_11 * t307 + z_kappa * t311
    t314 = series_14 * t307 + z_kappa * t313
    t315 = series_17 * t307 + z_kappa * t314
    t316 = phi_2 * (phi_2 * (phi_2 * t312 + t313) + t314) + t315
    t317 = series_20 * t307 + z_kappa * t315
    t318 = phi_2 * t316 + t317
    t319 = series_23 * t307 + z_kappa * t317
    t320 = phi_2 * t318 + t319
    t321 = series_26 * t307
    t322 = t18 * t319 + t321
    t323 = phi_2 * t319 + t322
    t324 = t321 + z_kappa * t319
    t325 = 1.1309962886447716e-31 * t307
    t326 = series_41 * t307 + z_kappa * t325
    t327 = series_42 * t307 + z_kappa * t326
    t328 = series_43 * t307 + z_kappa * t327
    t329 = series_44 * t307 + z_kappa * t328
    t330 = series_45 * t307 + z_kappa * t329
    t331 = series_46 * t307 + z_kappa * t330
    t332 = series_47 * t307 + z_kappa * t331
    t333 = series_48 * t307 + z_kappa * t332
    t334 = series_49 * t307 + z_kappa * t333
    t335 = series_50 * t307 + z_kappa * t334
    t336 = series_51 * t307 + z_kappa * t335
    t337 = series_52 * t307
    t338 = t337 + t18 * t336
    t339 = t64 * (-t336 - difference_3 * (t337 + z_kappa * t336))
    t340 = t339 + t65 * (difference_9 * t307 + z_kappa * t338)
    t341 = difference_6 * t307 + z_kappa * t322
    t342 = difference_13 * t340 + difference_12 * t341 + (t319 + difference_3 * t324)
    t343 = t328 + phi_2 * (t327 + phi_2 * (t326 + phi_2 * t325))
    t344 = t331 + phi_2 * (t330 + phi_2 * (t329 + phi_2 * t343))
    t345 = t334 + phi_2 * (t333 + phi_2 * (t332 + phi_2 * t344))
    t346 = t335 + phi_2 * t345
    t347 = difference_16 * t340 + difference_12 * (t338 + phi_2 * t336)
    t348 = -t347 + (-t346 - difference_3 * (t336 + phi_2 * t346))
    t349 = difference_12 * t323 + difference_7 * t340 + (t318 + difference_3 * t320)
    t350 = difference_4 * (difference_4 * (t20 * t348) + t349)
    t351 = difference_14 * t323 + difference_7 * t342 + (0.5 * t318 + difference_5 * t320)
    t352 = t350 + t351
    t353 = difference_14 * t341 + difference_13 * t342 + (0.5 * t319 + difference_5 * t324)
    t354 = difference_19 * -t307 + t15 * t352 + t353
    t355 = phi_2 * t354
    t356 = t3 * t68
    t357 = where(kappa_2 < 1e+200, t69 * t306, 0.0)
    t358 = t28 * (t70 * -t357)
    t359 = t33 * (t358 + t358) + t29 * where(0.0 < epsilon, t72 * t357, 0.0)
    t360 = t73 * (-0.5 * t359) + t74 * (t71 * (-2.0 * t357))
    t361 = t75 * (phi_2 * t356)
    t362 = damping * -t360 + t35 * t361
    t363 = damping * (t355 - (quotient * t356 + epsilon * t362))
    t364 = quotient_2 * t356 + epsilon * (t37 * t361 + t363)
    t365 = t41 * where(t14, t352, t354 - t364) + g_pp0k * (t40 * where(t14, 0.0, t3 * t76))
    d_exact_deflection_ratio_d_GK = t45 * (d_rigidity_ratio_d_GK * (t12 * t355) + t365)
    d_warping_stress_ratio_d_GK = where(0.0 < phi, t48 * t356, 0.0)
    t366 = where(t14, difference_20 * t307 + z_kappa * t353, t362)
    d_exact_warping_stress_ratio_d_GK = t54 * t366 + g_pk * (t53 * where(t14, 0.0, t356))
    t367 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_GK, 0.12 * d_rigidity_ratio_d_GK)
    d_angle_limit_d_GK = where(r < 0.2, d_rigidity_ratio_d_GK, t367)
    t368 = r * d_rigidity_ratio_d_GK
    t369 = 21.0 * (t368 + t368) + 21.0 * d_rigidity_ratio_d_GK
    t370 = 414.523384845753 * d_rigidity_ratio_d_GK + 88.27642540746761 * (t78 * t369)
    t371 = 13.957728399277759 * (d_rigidity_ratio_d_GK * t80)
    d_exact_angle_limit_d_GK = t81 * t371 + t82 * (t79 * t370)
    return d_kappa_d_GK, d_deflection_ratio_d_GK, d_exact_deflection_ratio_d_GK, d_warping_stress_ratio_d_GK, d_exact_warping_stress_ratio_d_GK, d_angle_limit_d_GK, d_exact_angle_limit_d_GK


@stage
def stage_6(span: Any, EIw: Any, phi: Any, t1: Any, t2: Any, r: Any, phi_2: Any, t10: Any, t12: Any, kappa_2: Any, z_kappa: Any, t15: Any, series_2: Any, series_5: Any, series_8: Any, series_11: Any, series_14: Any, series_17: Any, series_20: Any, series_23: Any, series_26: Any, difference_3: Any, difference_4: Any, difference_5: Any, t18: Any, difference_6: Any, difference_7: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, difference_9: Any, difference_12: Any, difference_13: Any, difference_14: Any, difference_16: Any, t20: Any, difference_19: Any, difference_20: Any, epsilon: Any, t28: Any, t29: Any, t33: Any, t35: Any, damping: Any, quotient: Any, t37: Any, quotient_2: Any, g_pp0k: Any, t38: Any, t39: Any, t40: Any, t41: Any, t45: Any, t48: Any, g_pk: Any, t53: Any, t54: Any, t59: Any, t60: Any, d_rigidity_ratio_d_GK: Any, t61: Any, t62: Any, t64: Any, t65: Any, t69: Any, t70: Any, t71: Any, t72: Any, t73: Any, t74: Any, t75: Any, t78: Any, t79: Any, t80: Any, t81: Any, t82: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width. Gives d kappa/d EIw, d rigidity_ratio/d EIw, d
    deflection_ratio/d EIw, d exact_deflection_ratio/d EIw, d warping_stress_ratio/d EIw, d
    exact_warping_stress_ratio/d EIw, d angle_limit/d EIw, d exact_angle_limit/d EIw.

    267 operations.
    """
    kappa_3 = span * t2 / t1
    t14 = kappa_2 < 9.0
    d_kappa_d_EIw = 0.5 / t1 * (kappa_3 * -t59)
    d_rigidity_ratio_d_EIw = d_rigidity_ratio_d_GK * (9.869604401089358 * t60)
    t372 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EIw)
    d_deflection_ratio_d_EIw = t61 * t372 + t62 * (t10 * d_rigidity_ratio_d_EIw)
    t373 = -t38
    t374 = kappa_2 * t373
    t375 = where(t14, -t374, 0.0)
    t376 = -4.6112181790240814e-30 * t375
    t377 = series_2 * t375 + z_kappa * t376
    t378 = series_5 * t375 + z_kappa * t377
    t379 = series_8 * t375 + z_kappa * t378
    t380 = phi_2 * (phi_2 * (phi_2 * t376 + t377) + t378) + t379
    t381 = series_11 * t375 + z_kappa * t379
    t382 = series_14 * t375 + z_kappa * t381
    t383 = series_17 * t375 + z_kappa * t382
    t384 = phi_2 * (phi_2 * (phi_2 * t380 + t381) + t382) + t383
    t385 = series_20 * t375 + z_kappa * t383
    t386 = phi_2 * t384 + t385
    t387 = series_23 * t375 + z_kappa * t385
    t388 = phi_2 * t386 + t387
    t389 = series_26 * t375
    t390 = t18 * t387 + t389
    t391 = phi_2 * t387 + t390
    t392 = t389 + z_kappa * t387
    t393 = 1.1309962886447716e-31 * t375
    t394 = series_41 * t375 + z_kappa * t393
    t395 = series_42 * t375 + z_kappa * t394
    t396 = series_43 * t375 + z_kappa * t395
    t397 = series_44 * t375 + z_kappa * t396
    t398 = series_45 * t375 + z_kappa * t397
    t399 = series_46 * t375 + z_kappa * t398
    t400 = series_47 * t375 + z_kappa * t399
    t401 = series_48 * t375 + z_kappa * t400
    t402 = series_49 * t375 + z_kappa * t401
    t403 = series_50 * t375 + z_kappa * t402
    t404 = series_51 * t375 + z_kappa * t403
    t405 = series_52 * t375
    t406 = t405 + t18 * t404
    t407 = t64 * (-t404 - difference_3 * (t405 + z_kappa * t404))
    t408 = t407 + t65 * (difference_9 * t375 + z_kappa * t406)
    t409 = difference_6 * t375 + z_kappa * t390
    t410 = difference_13 * t408 + difference_12 * t409 + (t387 + difference_3 * t392)
    t411 = t396 + phi_2 * (t395 + phi_2 * (t394 + phi_2 * t393))
    t412 = t399 + phi_2 * (t398 + phi_2 * (t397 + phi_2 * t411))
    t413 = t402 + phi_2 * (t401 + phi_2 * (t400 + phi_2 * t412))
    t414 = t403 + phi_2 * t413
    t415 = difference_16 * t408 + difference_12 * (t406 + phi_2 * t404)
    t416 = -t415 + (-t414 - difference_3 * (t404 + phi_2 * t414))
    t417 = difference_12 * t391 + difference_7 * t408 + (t386 + difference_3 * t388)
    t418 = difference_4 * (difference_4 * (t20 * t416) + t417)
    t419 = difference_14 * t391 + difference_7 * t410 + (0.5 * t386 + difference_5 * t388)
    t420 = t418 + t419
    t421 = difference_14 * t409 + difference_13 * t410 + (0.5 * t387 + difference_5 * t392)
    t422 = difference_19 * -t375 + t15 * t420 + t421
    t423 = phi_2 * t422
    t424 = where(kappa_2 < 1e+200, t69 * t374, 0.0)
    t425 = t28 * (t70 * -t424)
    t426 = t33 * (t425 + t425) + t29 * where(0.0 < epsilon, t72 * t424, 0.0)
    t427 = t73 * (-0.5 * t426) + t74 * (t71 * (-2.0 * t424))
    t428 = t75 * (phi_2 * t39)
    t429 = damping * -t427 + t35 * t428
    t430 = damping * (t423 - (quotient * t39 + epsilon * t429))
    t431 = t422 - (quotient_2 * t39 + epsilon * (t37 * t428 + t430))
    t432 = t41 * where(t14, t420, t431) + g_pp0k * (t40 * where(t14, t373 / EIw, 0.0))
    d_exact_deflection_ratio_d_EIw = t45 * (d_rigidity_ratio_d_GK * (t12 * t423) + t432)
    d_warping_stress_ratio_d_EIw = where(0.0 < phi, t39 * t48, 0.0)
    t433 = where(t14, difference_20 * t375 + z_kappa * t421, t429)
    d_exact_warping_stress_ratio_d_EIw = t54 * t433 + g_pk * (t53 * where(t14, 0.0, t39))
    t434 = where(r < 0.5, 0.4 * d_rigidity_ratio_d_EIw, 0.12 * d_rigidity_ratio_d_EIw)
    d_angle_limit_d_EIw = where(r < 0.2, d_rigidity_ratio_d_EIw, t434)
    t435 = r * d_rigidity_ratio_d_EIw
    t436 = 21.0 * (t435 + t435) + 21.0 * d_rigidity_ratio_d_EIw
    t437 = 414.523384845753 * d_rigidity_ratio_d_EIw + 88.27642540746761 * (t78 * t436)
    t438 = 13.957728399277759 * (t80 * d_rigidity_ratio_d_EIw)
    d_exact_angle_limit_d_EIw = t81 * t438 + t82 * (t79 * t437)
    return d_kappa_d_EIw, d_rigidity_ratio_d_EIw, d_deflection_ratio_d_EIw, d_exact_deflection_ratio_d_EIw, d_warping_stress_ratio_d_EIw, d_exact_warping_stress_ratio_d_EIw, d_angle_limit_d_EIw, d_exact_angle_limit_d_EIw


@stage
def stage_7(span_to_width: Any, phi: Any, epsilon: Any, g_pk: Any, weight_2: Any, t52: Any) -> Any:
    """Varies with span, radius, GK, EIw, span_to_width. Gives d warping_stress_ratio/d psi, d
    exact_warping_stress_ratio/d psi.

    9 operations.
    """
    d_warping_stress_ratio_d_psi = where(0.0 < phi, epsilon * (phi * (4.0 * span_to_width)), 0.0)
    d_exact_warping_stress_ratio_d_psi = g_pk * (weight_2 * (t52 * (2.0 * span_to_width)))
    return d_warping_stress_ratio_d_psi, d_exact_warping_stress_ratio_d_psi


@stage
def stage_8(phi: Any, epsilon: Any, t46: Any, g_pk: Any, weight_2: Any, t49: Any, t52: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi. Gives d warping_stress_ratio/d span_to_width, d
    exact_warping_stress_ratio/d span_to_width.

    7 operations.
    """
    d_warping_stress_ratio_d_span_to_width = where(0.0 < phi, epsilon * (phi * t46), 0.0)
    d_exact_warping_stress_ratio_d_span_to_width = g_pk * (weight_2 * (t49 * t52))
    return d_warping_stress_ratio_d_span_to_width, d_exact_warping_stress_ratio_d_span_to_width
