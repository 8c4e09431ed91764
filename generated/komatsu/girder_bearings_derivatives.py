# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of girder_bearings.

komatsu: eq. 4, eq. 5, exact solution.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

girder_bearings_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(span: Any, radius: Any, bearing_spacing: Any, point_load: Any, point_torque: Any, uniform_load: Any, uniform_torque: Any, load_position: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_reaction/d point_load, d end_reaction/d point_load, d start_torque/d point_torque,
    d end_torque/d point_torque.

    211 operations.
    """
    signed = span * uniform_load
    t1 = 0.5 * signed
    a_2 = 1.0 - load_position
    sum = t1 + point_load * a_2
    phi = span / radius
    phi_2 = phi * phi
    series = -9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2
    series_2 = 6.446950284384474e-26 + phi_2 * series
    series_3 = -3.868170170630684e-23 + phi_2 * series_2
    series_4 = 1.9572941063391263e-20 + phi_2 * series_3
    series_5 = -8.22063524662433e-18 + phi_2 * series_4
    series_6 = 2.8114572543455206e-15 + phi_2 * series_5
    series_7 = -7.647163731819816e-13 + phi_2 * series_6
    series_8 = 1.6059043836821613e-10 + phi_2 * series_7
    series_9 = -2.505210838544172e-08 + phi_2 * series_8
    series_10 = 2.7557319223985893e-06 + phi_2 * series_9
    series_11 = -0.0001984126984126984 + phi_2 * series_10
    series_12 = 0.008333333333333333 + phi_2 * series_11
    series_13 = -0.16666666666666666 + phi_2 * series_12
    difference = 1.0 + phi_2 * series_13
    difference_2 = -series_13 / difference
    u = a_2 * a_2
    u_2 = phi_2 * u
    series_14 = -9.183689863795546e-29 + 1.1309962886447716e-31 * u_2
    series_15 = 6.446950284384474e-26 + u_2 * series_14
    series_16 = -3.868170170630684e-23 + u_2 * series_15
    series_17 = 1.9572941063391263e-20 + u_2 * series_16
    series_18 = -8.22063524662433e-18 + u_2 * series_17
    series_19 = 2.8114572543455206e-15 + u_2 * series_18
    series_20 = -7.647163731819816e-13 + u_2 * series_19
    series_21 = 1.6059043836821613e-10 + u_2 * series_20
    series_22 = -2.505210838544172e-08 + u_2 * series_21
    series_23 = 2.7557319223985893e-06 + u_2 * series_22
    series_24 = -0.0001984126984126984 + u_2 * series_23
    series_25 = 0.008333333333333333 + u_2 * series_24
    series_26 = -0.16666666666666666 + u_2 * series_25
    u_3 = a_2 * u
    difference_3 = series_26 * u_3
    difference_4 = a_2 + phi_2 * difference_3
    difference_5 = difference_3 + difference_2 * difference_4
    series_27 = 3.919904349624791e-25 + -2.1211603623510776e-28 * phi_2
    series_28 = -5.958254611429682e-22 + phi_2 * series_27
    series_29 = 7.292903644389931e-19 + phi_2 * series_28
    series_30 = -7.001187498614334e-16 + phi_2 * series_29
    series_31 = 5.096864498991235e-13 + phi_2 * series_30
    series_32 = -2.691144455467372e-10 + phi_2 * series_31
    series_33 = 9.68812003968254e-08 + phi_2 * series_32
    series_34 = -2.170138888888889e-05 + phi_2 * series_33
    series_35 = 0.0026041666666666665 + phi_2 * series_34
    series_36 = -0.125 + phi_2 * series_35
    difference_6 = 1.0 + phi_2 * series_36
    difference_7 = -series_36 / difference_6
    series_37 = 9.333105594344741e-27 + -4.6112181790240814e-30 * phi_2
    series_38 = -1.5679617398499164e-23 + phi_2 * series_37
    series_39 = 2.1449716601146855e-20 + phi_2 * series_38
    series_40 = -2.333729166204778e-17 + phi_2 * series_39
    series_41 = 1.9603324996120133e-14 + phi_2 * series_40
    series_42 = -1.2232474797578965e-11 + phi_2 * series_41
    series_43 = 5.382288910934745e-09 + phi_2 * series_42
    series_44 = -1.5500992063492063e-06 + phi_2 * series_43
    series_45 = 0.00026041666666666666 + phi_2 * series_44
    series_46 = -0.020833333333333332 + phi_2 * series_45
    difference_8 = 0.5 + phi_2 * series_46
    difference_9 = series_46 + difference_7 * difference_8
    t2 = signed * difference_9
    sum_2 = point_load * difference_5 + t2
    t3 = span * phi
    difference_10 = a_2 + phi_2 * difference_5
    difference_11 = 0.5 + phi_2 * difference_9
    signed_2 = span * uniform_torque
    t4 = difference_11 * signed_2
    sum_3 = point_torque * difference_10 + t4
    T_1 = -(sum_2 * t3) + sum_3
    t5 = bearing_spacing * sum
    t6 = 2.0 * T_1 + t5
    t7 = 1.0 / bearing_spacing
    t8 = 0.5 * t7
    t9 = t6 * t8
    t10 = t5 + -2.0 * T_1
    t11 = t8 * t10
    a_2_2 = 1.0 - a_2
    sum_4 = t1 + point_load * a_2_2
    u_4 = a_2_2 * a_2_2
    u_5 = phi_2 * u_4
    series_47 = -9.183689863795546e-29 + 1.1309962886447716e-31 * u_5
    series_48 = 6.446950284384474e-26 + u_5 * series_47
    series_49 = -3.868170170630684e-23 + u_5 * series_48
    series_50 = 1.9572941063391263e-20 + u_5 * series_49
    series_51 = -8.22063524662433e-18 + u_5 * series_50
    series_52 = 2.8114572543455206e-15 + u_5 * series_51
    series_53 = -7.647163731819816e-13 + u_5 * series_52
    series_54 = 1.6059043836821613e-10 + u_5 * series_53
    series_55 = -2.505210838544172e-08 + u_5 * series_54
    series_56 = 2.7557319223985893e-06 + u_5 * series_55
    series_57 = -0.0001984126984126984 + u_5 * series_56
    series_58 = 0.008333333333333333 + u_5 * series_57
    series_59 = -0.16666666666666666 + u_5 * series_58
    u_6 = a_2_2 * u_4
    difference_12 = series_59 * u_6
    difference_13 = a_2_2 + phi_2 * difference_12
    difference_14 = difference_12 + difference_2 * difference_13
    sum_5 = t2 + point_load * difference_14
    difference_15 = a_2_2 + phi_2 * difference_14
    sum_6 = t4 + point_torque * difference_15
    T_2 = -(t3 * sum_5) + sum_6
    t12 = bearing_spacing * sum_4
    t13 = 2.0 * T_2 + t12
    t14 = t8 * t13
    t15 = t12 + -2.0 * T_2
    t16 = t8 * t15
    t17 = where((t11 < t9) | (t11 != t11), t11, t9)
    t18 = where((t17 < t16) | (t17 != t17), t17, t16)
    t19 = 1.0 / radius
    t20 = 1.0 / difference
    t21 = -difference_2 / difference
    t22 = 1.0 / difference_6
    t23 = -difference_7 / difference_6
    return signed, a_2, sum, phi, phi_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, difference_2, u, u_2, series_14, series_15, series_16, series_17, series_18, series_19, series_20, series_21, series_22, series_23, series_24, series_25, series_26, u_3, difference_3, difference_4, difference_5, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, series_35, series_36, difference_7, series_37, series_38, series_39, series_40, series_41, series_42, series_43, series_44, series_45, series_46, difference_8, difference_9, sum_2, t3, difference_10, difference_11, signed_2, t6, t7, t8, t9, t10, t11, a_2_2, sum_4, u_4, u_5, series_47, series_48, series_49, series_50, series_51, series_52, series_53, series_54, series_55, series_56, series_57, series_58, series_59, u_6, difference_12, difference_13, difference_14, sum_5, difference_15, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23


@stage
def stage_2(span: Any, bearing_spacing: Any, point_load: Any, point_torque: Any, uniform_load: Any, uniform_torque: Any, signed: Any, phi: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, difference_2: Any, u: Any, u_2: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, u_3: Any, difference_3: Any, difference_4: Any, difference_5: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, difference_7: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, difference_8: Any, difference_9: Any, sum_2: Any, t3: Any, difference_11: Any, signed_2: Any, t8: Any, t9: Any, t11: Any, u_4: Any, u_5: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, series_58: Any, u_6: Any, difference_12: Any, difference_13: Any, difference_14: Any, sum_5: Any, t14: Any, t16: Any, t17: Any, t18: Any, t19: Any, t20: Any, t21: Any, t22: Any, t23: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_reaction/d span, d start_torque/d span, d start_inner/d span, d start_outer/d span,
    d end_reaction/d span, d end_torque/d span, d end_inner/d span, d end_outer/d span, d least_reaction/d span.

    269 operations.
    """
    d_start_reaction_d_span = 0.5 * uniform_load
    t24 = phi * t19
    t25 = t24 + t24
    t26 = series * t25 + phi_2 * (1.1309962886447716e-31 * t25)
    t27 = series_3 * t25 + phi_2 * (series_2 * t25 + phi_2 * t26)
    t28 = series_5 * t25 + phi_2 * (series_4 * t25 + phi_2 * t27)
    t29 = series_7 * t25 + phi_2 * (series_6 * t25 + phi_2 * t28)
    t30 = series_9 * t25 + phi_2 * (series_8 * t25 + phi_2 * t29)
    t31 = series_11 * t25 + phi_2 * (series_10 * t25 + phi_2 * t30)
    t32 = series_12 * t25 + phi_2 * t31
    t33 = -t32 * t20 + (series_13 * t25 + phi_2 * t32) * t21
    t34 = u * t25
    t35 = series_14 * t34 + u_2 * (1.1309962886447716e-31 * t34)
    t36 = series_16 * t34 + u_2 * (series_15 * t34 + u_2 * t35)
    t37 = series_18 * t34 + u_2 * (series_17 * t34 + u_2 * t36)
    t38 = series_20 * t34 + u_2 * (series_19 * t34 + u_2 * t37)
    t39 = series_22 * t34 + u_2 * (series_21 * t34 + u_2 * t38)
    t40 = series_24 * t34 + u_2 * (series_23 * t34 + u_2 * t39)
    t41 = u_3 * (series_25 * t34 + u_2 * t40)
    t42 = difference_2 * (difference_3 * t25 + phi_2 * t41)
    t43 = t41 + (difference_4 * t33 + t42)
    t44 = series_27 * t25 + phi_2 * (-2.1211603623510776e-28 * t25)
    t45 = series_29 * t25 + phi_2 * (series_28 * t25 + phi_2 * t44)
    t46 = series_31 * t25 + phi_2 * (series_30 * t25 + phi_2 * t45)
    t47 = series_33 * t25 + phi_2 * (series_32 * t25 + phi_2 * t46)
    t48 = series_35 * t25 + phi_2 * (series_34 * t25 + phi_2 * t47)
    t49 = -t48 * t22 + (series_36 * t25 + phi_2 * t48) * t23
    t50 = series_37 * t25 + phi_2 * (-4.6112181790240814e-30 * t25)
    t51 = series_39 * t25 + phi_2 * (series_38 * t25 + phi_2 * t50)
    t52 = series_41 * t25 + phi_2 * (series_40 * t25 + phi_2 * t51)
    t53 = series_43 * t25 + phi_2 * (series_42 * t25 + phi_2 * t52)
    t54 = series_45 * t25 + phi_2 * (series_44 * t25 + phi_2 * t53)
    t55 = difference_8 * t49 + difference_7 * (series_46 * t25 + phi_2 * t54)
    t56 = t54 + t55
    t57 = uniform_load * difference_9 + signed * t56
    t58 = phi + span * t19
    t59 = point_torque * (difference_5 * t25 + phi_2 * t43)
    t60 = signed_2 * (difference_9 * t25 + phi_2 * t56) + uniform_torque * difference_11
    d_start_torque_d_span = -(t3 * (point_load * t43 + t57) + sum_2 * t58) + (t59 + t60)
    t61 = bearing_spacing * d_start_reaction_d_span
    d_start_inner_d_span = t8 * (2.0 * d_start_torque_d_span + t61)
    d_start_outer_d_span = t8 * (t61 + -2.0 * d_start_torque_d_span)
    t62 = u_4 * t25
    t63 = series_47 * t62 + u_5 * (1.1309962886447716e-31 * t62)
    t64 = series_49 * t62 + u_5 * (series_48 * t62 + u_5 * t63)
    t65 = series_51 * t62 + u_5 * (series_50 * t62 + u_5 * t64)
    t66 = series_53 * t62 + u_5 * (series_52 * t62 + u_5 * t65)
    t67 = series_55 * t62 + u_5 * (series_54 * t62 + u_5 * t66)
    t68 = series_57 * t62 + u_5 * (series_56 * t62 + u_5 * t67)
    t69 = u_6 * (series_58 * t62 + u_5 * t68)
    t70 = difference_2 * (difference_12 * t25 + phi_2 * t69)
    t71 = t69 + (difference_13 * t33 + t70)
    t72 = point_torque * (difference_14 * t25 + phi_2 * t71)
    d_end_torque_d_span = -(sum_5 * t58 + t3 * (t57 + point_load * t71)) + (t60 + t72)
    d_end_inner_d_span = t8 * (t61 + 2.0 * d_end_torque_d_span)
    d_end_outer_d_span = t8 * (t61 + -2.0 * d_end_torque_d_span)
    t73 = where((t11 < t9) | (t11 != t11), d_start_outer_d_span, d_start_inner_d_span)
    t74 = where((t17 < t16) | (t17 != t17), t73, d_end_outer_d_span)
    d_least_reaction_d_span = where((t18 < t14) | (t18 != t18), t74, d_end_inner_d_span)
    return d_start_reaction_d_span, d_start_torque_d_span, d_start_inner_d_span, d_start_outer_d_span, d_end_torque_d_span, d_end_inner_d_span, d_end_outer_d_span, d_least_reaction_d_span


@stage
def stage_3(span: Any, point_load: Any, point_torque: Any, signed: Any, phi: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, difference_2: Any, u: Any, u_2: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, u_3: Any, difference_3: Any, difference_4: Any, difference_5: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, difference_7: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, difference_8: Any, difference_9: Any, sum_2: Any, t3: Any, signed_2: Any, t8: Any, t9: Any, t11: Any, u_4: Any, u_5: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, series_58: Any, u_6: Any, difference_12: Any, difference_13: Any, difference_14: Any, sum_5: Any, t14: Any, t16: Any, t17: Any, t18: Any, t19: Any, t20: Any, t21: Any, t22: Any, t23: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_torque/d radius, d start_inner/d radius, d start_outer/d radius, d end_torque/d
    radius, d end_inner/d radius, d end_outer/d radius, d least_reaction/d radius.

    260 operations.
    """
    t75 = phi * -t19
    t76 = phi * t75
    t77 = t76 + t76
    t78 = series * t77 + phi_2 * (1.1309962886447716e-31 * t77)
    t79 = series_3 * t77 + phi_2 * (series_2 * t77 + phi_2 * t78)
    t80 = series_5 * t77 + phi_2 * (series_4 * t77 + phi_2 * t79)
    t81 = series_7 * t77 + phi_2 * (series_6 * t77 + phi_2 * t80)
    t82 = series_9 * t77 + phi_2 * (series_8 * t77 + phi_2 * t81)
    t83 = series_11 * t77 + phi_2 * (series_10 * t77 + phi_2 * t82)
    t84 = series_12 * t77 + phi_2 * t83
    t85 = t20 * -t84 + t21 * (series_13 * t77 + phi_2 * t84)
    t86 = u * t77
    t87 = series_14 * t86 + u_2 * (1.1309962886447716e-31 * t86)
    t88 = series_16 * t86 + u_2 * (series_15 * t86 + u_2 * t87)
    t89 = series_18 * t86 + u_2 * (series_17 * t86 + u_2 * t88)
    t90 = series_20 * t86 + u_2 * (series_19 * t86 + u_2 * t89)
    t91 = series_22 * t86 + u_2 * (series_21 * t86 + u_2 * t90)
    t92 = series_24 * t86 + u_2 * (series_23 * t86 + u_2 * t91)
    t93 = u_3 * (series_25 * t86 + u_2 * t92)
    t94 = difference_2 * (difference_3 * t77 + phi_2 * t93)
    t95 = t93 + (difference_4 * t85 + t94)
    t96 = series_27 * t77 + phi_2 * (-2.1211603623510776e-28 * t77)
    t97 = series_29 * t77 + phi_2 * (series_28 * t77 + phi_2 * t96)
    t98 = series_31 * t77 + phi_2 * (series_30 * t77 + phi_2 * t97)
    t99 = series_33 * t77 + phi_2 * (series_32 * t77 + phi_2 * t98)
    t100 = series_35 * t77 + phi_2 * (series_34 * t77 + phi_2 * t99)
    t101 = t22 * -t100 + t23 * (series_36 * t77 + phi_2 * t100)
    t102 = series_37 * t77 + phi_2 * (-4.6112181790240814e-30 * t77)
    t103 = series_39 * t77 + phi_2 * (series_38 * t77 + phi_2 * t102)
    t104 = series_41 * t77 + phi_2 * (series_40 * t77 + phi_2 * t103)
    t105 = series_43 * t77 + phi_2 * (series_42 * t77 + phi_2 * t104)
    t106 = series_45 * t77 + phi_2 * (series_44 * t77 + phi_2 * t105)
    t107 = difference_8 * t101 + difference_7 * (series_46 * t77 + phi_2 * t106)
    t108 = t106 + t107
    t109 = signed * t108
    t110 = span * t75
    t111 = point_torque * (difference_5 * t77 + phi_2 * t95)
    t112 = signed_2 * (difference_9 * t77 + phi_2 * t108)
    d_start_torque_d_radius = -(t3 * (point_load * t95 + t109) + sum_2 * t110) + (t111 + t112)
    d_start_inner_d_radius = t8 * (2.0 * d_start_torque_d_radius)
    d_start_outer_d_radius = t8 * (-2.0 * d_start_torque_d_radius)
    t113 = u_4 * t77
    t114 = series_47 * t113 + u_5 * (1.1309962886447716e-31 * t113)
    t115 = series_49 * t113 + u_5 * (series_48 * t113 + u_5 * t114)
    t116 = series_51 * t113 + u_5 * (series_50 * t113 + u_5 * t115)
    t117 = series_53 * t113 + u_5 * (series_52 * t113 + u_5 * t116)
    t118 = series_55 * t113 + u_5 * (series_54 * t113 + u_5 * t117)
    t119 = series_57 * t113 + u_5 * (series_56 * t113 + u_5 * t118)
    t120 = u_6 * (series_58 * t113 + u_5 * t119)
    t121 = difference_2 * (difference_12 * t77 + phi_2 * t120)
    t122 = t120 + (difference_13 * t85 + t121)
    t123 = -(sum_5 * t110 + t3 * (t109 + point_load * t122))
    t124 = point_torque * (difference_14 * t77 + phi_2 * t122)
    d_end_torque_d_radius = t123 + (t112 + t124)
    d_end_inner_d_radius = t8 * (2.0 * d_end_torque_d_radius)
    d_end_outer_d_radius = t8 * (-2.0 * d_end_torque_d_radius)
    t125 = where((t11 < t9) | (t11 != t11), d_start_outer_d_radius, d_start_inner_d_radius)
    t126 = where((t17 < t16) | (t17 != t17), t125, d_end_outer_d_radius)
    d_least_reaction_d_radius = where((t18 < t14) | (t18 != t18), t126, d_end_inner_d_radius)
    return d_start_torque_d_radius, d_start_inner_d_radius, d_start_outer_d_radius, d_end_torque_d_radius, d_end_inner_d_radius, d_end_outer_d_radius, d_least_reaction_d_radius


@stage
def stage_4(bearing_spacing: Any, sum: Any, t6: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, sum_4: Any, t13: Any, t14: Any, t15: Any, t16: Any, t17: Any, t18: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_inner/d bearing_spacing, d start_outer/d bearing_spacing, d end_inner/d
    bearing_spacing, d end_outer/d bearing_spacing, d least_reaction/d bearing_spacing.

    25 operations.
    """
    t127 = 0.5 * (-t7 / bearing_spacing)
    t128 = sum * t8
    d_start_inner_d_bearing_spacing = t128 + t6 * t127
    d_start_outer_d_bearing_spacing = t128 + t10 * t127
    t129 = t8 * sum_4
    d_end_inner_d_bearing_spacing = t13 * t127 + t129
    d_end_outer_d_bearing_spacing = t129 + t15 * t127
    t130 = where((t11 < t9) | (t11 != t11), d_start_outer_d_bearing_spacing, d_start_inner_d_bearing_spacing)
    t131 = where((t17 < t16) | (t17 != t17), t130, d_end_outer_d_bearing_spacing)
    d_least_reaction_d_bearing_spacing = where((t18 < t14) | (t18 != t18), t131, d_end_inner_d_bearing_spacing)
    return d_start_inner_d_bearing_spacing, d_start_outer_d_bearing_spacing, d_end_inner_d_bearing_spacing, d_end_outer_d_bearing_spacing, d_least_reaction_d_bearing_spacing


@stage
def stage_5(bearing_spacing: Any, a_2: Any, difference_5: Any, t3: Any, t8: Any, t9: Any, t11: Any, a_2_2: Any, difference_14: Any, t14: Any, t16: Any, t17: Any, t18: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_torque/d point_load, d start_inner/d point_load, d start_outer/d point_load, d
    end_torque/d point_load, d end_inner/d point_load, d end_outer/d point_load, d least_reaction/d point_load.

    30 operations.
    """
    d_start_torque_d_point_load = -(difference_5 * t3)
    t132 = bearing_spacing * a_2
    d_start_inner_d_point_load = t8 * (2.0 * d_start_torque_d_point_load + t132)
    d_start_outer_d_point_load = t8 * (t132 + -2.0 * d_start_torque_d_point_load)
    d_end_torque_d_point_load = -(t3 * difference_14)
    t133 = bearing_spacing * a_2_2
    d_end_inner_d_point_load = t8 * (2.0 * d_end_torque_d_point_load + t133)
    d_end_outer_d_point_load = t8 * (t133 + -2.0 * d_end_torque_d_point_load)
    t134 = where((t11 < t9) | (t11 != t11), d_start_outer_d_point_load, d_start_inner_d_point_load)
    t135 = where((t17 < t16) | (t17 != t17), t134, d_end_outer_d_point_load)
    d_least_reaction_d_point_load = where((t18 < t14) | (t18 != t18), t135, d_end_inner_d_point_load)
    return d_start_torque_d_point_load, d_start_inner_d_point_load, d_start_outer_d_point_load, d_end_torque_d_point_load, d_end_inner_d_point_load, d_end_outer_d_point_load, d_least_reaction_d_point_load


@stage
def stage_6(difference_10: Any, t8: Any, t9: Any, t11: Any, difference_15: Any, t14: Any, t16: Any, t17: Any, t18: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_inner/d point_torque, d start_outer/d point_torque, d end_inner/d point_torque, d
    end_outer/d point_torque, d least_reaction/d point_torque.

    20 operations.
    """
    d_start_inner_d_point_torque = t8 * (2.0 * difference_10)
    d_start_outer_d_point_torque = t8 * (-2.0 * difference_10)
    d_end_inner_d_point_torque = t8 * (2.0 * difference_15)
    d_end_outer_d_point_torque = t8 * (-2.0 * difference_15)
    t136 = where((t11 < t9) | (t11 != t11), d_start_outer_d_point_torque, d_start_inner_d_point_torque)
    t137 = where((t17 < t16) | (t17 != t17), t136, d_end_outer_d_point_torque)
    d_least_reaction_d_point_torque = where((t18 < t14) | (t18 != t18), t137, d_end_inner_d_point_torque)
    return d_start_inner_d_point_torque, d_start_outer_d_point_torque, d_end_inner_d_point_torque, d_end_outer_d_point_torque, d_least_reaction_d_point_torque


@stage
def stage_7(span: Any, bearing_spacing: Any, difference_9: Any, t3: Any, t8: Any, t9: Any, t11: Any, t14: Any, t16: Any, t17: Any, t18: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_reaction/d uniform_load, d start_torque/d uniform_load, d start_inner/d
    uniform_load, d start_outer/d uniform_load, d end_reaction/d uniform_load, d end_torque/d uniform_load, d
    end_inner/d uniform_load, d end_outer/d uniform_load, d least_reaction/d uniform_load.

    23 operations.
    """
    d_start_reaction_d_uniform_load = 0.5 * span
    d_start_torque_d_uniform_load = -(t3 * (span * difference_9))
    t138 = bearing_spacing * d_start_reaction_d_uniform_load
    d_start_inner_d_uniform_load = t8 * (2.0 * d_start_torque_d_uniform_load + t138)
    d_start_outer_d_uniform_load = t8 * (t138 + -2.0 * d_start_torque_d_uniform_load)
    t139 = where((t11 < t9) | (t11 != t11), d_start_outer_d_uniform_load, d_start_inner_d_uniform_load)
    t140 = where((t17 < t16) | (t17 != t17), t139, d_start_outer_d_uniform_load)
    d_least_reaction_d_uniform_load = where((t18 < t14) | (t18 != t18), t140, d_start_inner_d_uniform_load)
    return d_start_reaction_d_uniform_load, d_start_torque_d_uniform_load, d_start_inner_d_uniform_load, d_start_outer_d_uniform_load, d_least_reaction_d_uniform_load


@stage
def stage_8(span: Any, difference_11: Any, t8: Any, t9: Any, t11: Any, t14: Any, t16: Any, t17: Any, t18: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_torque/d uniform_torque, d start_inner/d uniform_torque, d start_outer/d
    uniform_torque, d end_torque/d uniform_torque, d end_inner/d uniform_torque, d end_outer/d uniform_torque, d
    least_reaction/d uniform_torque.

    17 operations.
    """
    d_start_torque_d_uniform_torque = span * difference_11
    d_start_inner_d_uniform_torque = t8 * (2.0 * d_start_torque_d_uniform_torque)
    d_start_outer_d_uniform_torque = t8 * (-2.0 * d_start_torque_d_uniform_torque)
    t141 = where((t11 < t9) | (t11 != t11), d_start_outer_d_uniform_torque, d_start_inner_d_uniform_torque)
    t142 = where((t17 < t16) | (t17 != t17), t141, d_start_outer_d_uniform_torque)
    d_least_reaction_d_uniform_torque = where((t18 < t14) | (t18 != t18), t142, d_start_inner_d_uniform_torque)
    return d_start_torque_d_uniform_torque, d_start_inner_d_uniform_torque, d_start_outer_d_uniform_torque, d_least_reaction_d_uniform_torque


@stage
def stage_9(bearing_spacing: Any, point_load: Any, point_torque: Any, a_2: Any, phi_2: Any, difference_2: Any, u: Any, u_2: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, series_26: Any, u_3: Any, t3: Any, t8: Any, t9: Any, t11: Any, a_2_2: Any, u_4: Any, u_5: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, series_58: Any, series_59: Any, u_6: Any, t14: Any, t16: Any, t17: Any, t18: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_reaction/d load_position, d start_torque/d load_position, d start_inner/d
    load_position, d start_outer/d load_position, d end_torque/d load_position, d end_inner/d load_position, d
    end_outer/d load_position, d least_reaction/d load_position.

    139 operations.
    """
    d_start_reaction_d_load_position = -point_load
    t143 = -a_2 - a_2
    t144 = phi_2 * t143
    t145 = series_14 * t144 + u_2 * (1.1309962886447716e-31 * t144)
    t146 = series_16 * t144 + u_2 * (series_15 * t144 + u_2 * t145)
    t147 = series_18 * t144 + u_2 * (series_17 * t144 + u_2 * t146)
    t148 = series_20 * t144 + u_2 * (series_19 * t144 + u_2 * t147)
    t149 = series_22 * t144 + u_2 * (series_21 * t144 + u_2 * t148)
    t150 = series_24 * t144 + u_2 * (series_23 * t144 + u_2 * t149)
    t151 = u_3 * (series_25 * t144 + u_2 * t150) + series_26 * (-u + a_2 * t143)
    t152 = t151 + difference_2 * (-1.0 + phi_2 * t151)
    d_start_torque_d_load_position = -(t3 * (point_load * t152)) + point_torque * (-1.0 + phi_2 * t152)
    t153 = bearing_spacing * d_start_reaction_d_load_position
    d_start_inner_d_load_position = t8 * (2.0 * d_start_torque_d_load_position + t153)
    d_start_outer_d_load_position = t8 * (t153 + -2.0 * d_start_torque_d_load_position)
    t154 = a_2_2 + a_2_2
    t155 = phi_2 * t154
    t156 = series_47 * t155 + u_5 * (1.1309962886447716e-31 * t155)
    t157 = series_49 * t155 + u_5 * (series_48 * t155 + u_5 * t156)
    t158 = series_51 * t155 + u_5 * (series_50 * t155 + u_5 * t157)
    t159 = series_53 * t155 + u_5 * (series_52 * t155 + u_5 * t158)
    t160 = series_55 * t155 + u_5 * (series_54 * t155 + u_5 * t159)
    t161 = series_57 * t155 + u_5 * (series_56 * t155 + u_5 * t160)
    t162 = u_6 * (series_58 * t155 + u_5 * t161) + series_59 * (u_4 + a_2_2 * t154)
    t163 = t162 + difference_2 * (1.0 + phi_2 * t162)
    d_end_torque_d_load_position = -(t3 * (point_load * t163)) + point_torque * (1.0 + phi_2 * t163)
    t164 = bearing_spacing * point_load
    d_end_inner_d_load_position = t8 * (2.0 * d_end_torque_d_load_position + t164)
    d_end_outer_d_load_position = t8 * (t164 + -2.0 * d_end_torque_d_load_position)
    t165 = where((t11 < t9) | (t11 != t11), d_start_outer_d_load_position, d_start_inner_d_load_position)
    t166 = where((t17 < t16) | (t17 != t17), t165, d_end_outer_d_load_position)
    d_least_reaction_d_load_position = where((t18 < t14) | (t18 != t18), t166, d_end_inner_d_load_position)
    return d_start_reaction_d_load_position, d_start_torque_d_load_position, d_start_inner_d_load_position, d_start_outer_d_load_position, d_end_torque_d_load_position, d_end_inner_d_load_position, d_end_outer_d_load_position, d_least_reaction_d_load_position
