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

    270 operations.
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
    difference = -0.0001984126984126984 + phi_2 * series_10
    u = a_2 * a_2
    u_2 = a_2 * u
    difference_2 = -0.16666666666666666 * u_2
    difference_3 = 0.16666666666666666 * a_2 + difference_2
    difference_4 = 0.008333333333333333 + phi_2 * difference
    u_3 = u * u_2
    difference_5 = 0.008333333333333333 * u_3
    t2 = -0.008333333333333333 * a_2 + 0.16666666666666666 * difference_3
    difference_6 = difference_5 + t2
    difference_7 = -0.16666666666666666 + phi_2 * difference_4
    u_4 = u * u_3
    difference_8 = -0.0001984126984126984 * u_4
    t3 = -0.008333333333333333 * difference_3 + 0.16666666666666666 * difference_6
    difference_9 = difference_8 + (0.0001984126984126984 * a_2 + t3)
    u_5 = phi_2 * u
    series_11 = -9.183689863795546e-29 + 1.1309962886447716e-31 * u_5
    series_12 = 6.446950284384474e-26 + u_5 * series_11
    series_13 = -3.868170170630684e-23 + u_5 * series_12
    series_14 = 1.9572941063391263e-20 + u_5 * series_13
    series_15 = -8.22063524662433e-18 + u_5 * series_14
    series_16 = 2.8114572543455206e-15 + u_5 * series_15
    series_17 = -7.647163731819816e-13 + u_5 * series_16
    series_18 = 1.6059043836821613e-10 + u_5 * series_17
    series_19 = -2.505210838544172e-08 + u_5 * series_18
    series_20 = 2.7557319223985893e-06 + u_5 * series_19
    u_6 = u * u_4
    difference_10 = series_20 * u_6
    t4 = -(difference * difference_3) + (-(a_2 * series_10) + difference_10)
    t5 = -(difference_7 * difference_9) + (-(difference_4 * difference_6) + t4)
    difference_11 = 1.0 + phi_2 * difference_7
    reciprocal = 1.0 / difference_11
    difference_12 = t5 * reciprocal
    difference_13 = difference_9 + phi_2 * difference_12
    difference_14 = difference_6 + phi_2 * difference_13
    difference_15 = difference_3 + phi_2 * difference_14
    series_21 = -2.1211603623510776e-28 + 9.606704539633503e-32 * phi_2
    series_22 = 3.919904349624791e-25 + phi_2 * series_21
    series_23 = -5.958254611429682e-22 + phi_2 * series_22
    series_24 = 7.292903644389931e-19 + phi_2 * series_23
    series_25 = -7.001187498614334e-16 + phi_2 * series_24
    series_26 = 5.096864498991235e-13 + phi_2 * series_25
    series_27 = -2.691144455467372e-10 + phi_2 * series_26
    series_28 = 9.68812003968254e-08 + phi_2 * series_27
    difference_16 = -2.170138888888889e-05 + phi_2 * series_28
    difference_17 = 0.0026041666666666665 + phi_2 * difference_16
    difference_18 = -0.125 + phi_2 * difference_17
    series_29 = -4.6112181790240814e-30 + 1.9213409079267006e-33 * phi_2
    series_30 = 9.333105594344741e-27 + phi_2 * series_29
    series_31 = -1.5679617398499164e-23 + phi_2 * series_30
    series_32 = 2.1449716601146855e-20 + phi_2 * series_31
    series_33 = -2.333729166204778e-17 + phi_2 * series_32
    series_34 = 1.9603324996120133e-14 + phi_2 * series_33
    series_35 = -1.2232474797578965e-11 + phi_2 * series_34
    t6 = -0.00042162698412698415 * difference_18 + -0.5 * series_28
    t7 = -0.004166666666666667 * difference_17 + (-0.041666666666666664 * difference_16 + t6)
    t8 = 5.382288910934745e-09 + phi_2 * series_35 + t7
    difference_19 = 1.0 + phi_2 * difference_18
    reciprocal_2 = 1.0 / difference_19
    difference_20 = t8 * reciprocal_2
    difference_21 = 0.00042162698412698415 + phi_2 * difference_20
    difference_22 = 0.004166666666666667 + phi_2 * difference_21
    difference_23 = 0.041666666666666664 + phi_2 * difference_22
    t9 = signed * difference_23
    sum_2 = point_load * difference_15 + t9
    t10 = span * phi
    difference_24 = a_2 + phi_2 * difference_15
    signed_2 = span * uniform_torque
    difference_25 = 0.5 + phi_2 * difference_23
    t11 = signed_2 * difference_25
    sum_3 = point_torque * difference_24 + t11
    T_1 = -(sum_2 * t10) + sum_3
    t12 = bearing_spacing * sum
    t13 = 2.0 * T_1 + t12
    t14 = 1.0 / bearing_spacing
    t15 = 0.5 * t14
    t16 = t13 * t15
    t17 = t12 + -2.0 * T_1
    t18 = t15 * t17
    a_2_2 = 1.0 - a_2
    sum_4 = t1 + point_load * a_2_2
    u_7 = a_2_2 * a_2_2
    u_8 = a_2_2 * u_7
    difference_26 = -0.16666666666666666 * u_8
    difference_27 = 0.16666666666666666 * a_2_2 + difference_26
    u_9 = u_7 * u_8
    difference_28 = 0.008333333333333333 * u_9
    t19 = -0.008333333333333333 * a_2_2 + 0.16666666666666666 * difference_27
    difference_29 = difference_28 + t19
    u_10 = u_7 * u_9
    difference_30 = -0.0001984126984126984 * u_10
    t20 = -0.008333333333333333 * difference_27 + 0.16666666666666666 * difference_29
    difference_31 = difference_30 + (0.0001984126984126984 * a_2_2 + t20)
    u_11 = phi_2 * u_7
    series_36 = -9.183689863795546e-29 + 1.1309962886447716e-31 * u_11
    series_37 = 6.446950284384474e-26 + u_11 * series_36
    series_38 = -3.868170170630684e-23 + u_11 * series_37
    series_39 = 1.9572941063391263e-20 + u_11 * series_38
    series_40 = -8.22063524662433e-18 + u_11 * series_39
    series_41 = 2.8114572543455206e-15 + u_11 * series_40
    series_42 = -7.647163731819816e-13 + u_11 * series_41
    series_43 = 1.6059043836821613e-10 + u_11 * series_42
    series_44 = -2.505210838544172e-08 + u_11 * series_43
    series_45 = 2.7557319223985893e-06 + u_11 * series_44
    u_12 = u_7 * u_10
    difference_32 = series_45 * u_12
    t21 = -(difference * difference_27) + (-(series_10 * a_2_2) + difference_32)
    t22 = -(difference_7 * difference_31) + (-(difference_4 * difference_29) + t21)
    difference_33 = reciprocal * t22
    difference_34 = difference_31 + phi_2 * difference_33
    difference_35 = difference_29 + phi_2 * difference_34
    difference_36 = difference_27 + phi_2 * difference_35
    sum_5 = t9 + point_load * difference_36
    difference_37 = a_2_2 + phi_2 * difference_36
    sum_6 = t11 + point_torque * difference_37
    T_2 = -(t10 * sum_5) + sum_6
    t23 = bearing_spacing * sum_4
    t24 = 2.0 * T_2 + t23
    t25 = t15 * t24
    t26 = t23 + -2.0 * T_2
    t27 = t15 * t26
    t28 = where((t18 < t16) | (t18 != t18), t18, t16)
    t29 = where((t28 < t27) | (t28 != t28), t28, t27)
    t30 = 1.0 / radius
    t31 = -reciprocal / difference_11
    t32 = -reciprocal_2 / difference_19
    return signed, a_2, sum, phi, phi_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, difference, u, u_2, difference_3, difference_4, u_3, difference_6, difference_7, u_4, difference_9, u_5, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, series_19, series_20, u_6, t5, reciprocal, difference_12, difference_13, difference_14, difference_15, series_21, series_22, series_23, series_24, series_25, series_26, series_27, series_28, difference_16, difference_17, difference_18, series_29, series_30, series_31, series_32, series_33, series_34, series_35, t8, reciprocal_2, difference_20, difference_21, difference_22, difference_23, sum_2, t10, difference_24, signed_2, difference_25, t13, t14, t15, t16, t17, t18, a_2_2, sum_4, u_7, u_8, difference_27, u_9, difference_29, u_10, difference_31, u_11, series_36, series_37, series_38, series_39, series_40, series_41, series_42, series_43, series_44, series_45, u_12, t22, difference_33, difference_34, difference_35, difference_36, sum_5, difference_37, t24, t25, t26, t27, t28, t29, t30, t31, t32


@stage
def stage_2(span: Any, bearing_spacing: Any, point_load: Any, point_torque: Any, uniform_load: Any, uniform_torque: Any, signed: Any, a_2: Any, phi: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, difference: Any, u: Any, difference_3: Any, difference_4: Any, difference_6: Any, difference_7: Any, difference_9: Any, u_5: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, u_6: Any, t5: Any, reciprocal: Any, difference_12: Any, difference_13: Any, difference_14: Any, difference_15: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, difference_16: Any, difference_17: Any, difference_18: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, t8: Any, reciprocal_2: Any, difference_20: Any, difference_21: Any, difference_22: Any, difference_23: Any, sum_2: Any, t10: Any, signed_2: Any, difference_25: Any, t15: Any, t16: Any, t18: Any, a_2_2: Any, u_7: Any, difference_27: Any, difference_29: Any, difference_31: Any, u_11: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, u_12: Any, t22: Any, difference_33: Any, difference_34: Any, difference_35: Any, difference_36: Any, sum_5: Any, t25: Any, t27: Any, t28: Any, t29: Any, t30: Any, t31: Any, t32: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_reaction/d span, d start_torque/d span, d start_inner/d span, d start_outer/d span,
    d end_reaction/d span, d end_torque/d span, d end_inner/d span, d end_outer/d span, d least_reaction/d span.

    289 operations.
    """
    d_start_reaction_d_span = 0.5 * uniform_load
    t33 = phi * t30
    t34 = t33 + t33
    t35 = series * t34 + phi_2 * (1.1309962886447716e-31 * t34)
    t36 = series_3 * t34 + phi_2 * (series_2 * t34 + phi_2 * t35)
    t37 = series_5 * t34 + phi_2 * (series_4 * t34 + phi_2 * t36)
    t38 = series_7 * t34 + phi_2 * (series_6 * t34 + phi_2 * t37)
    t39 = series_9 * t34 + phi_2 * (series_8 * t34 + phi_2 * t38)
    t40 = series_10 * t34 + phi_2 * t39
    t41 = difference * t34 + phi_2 * t40
    t42 = difference_4 * t34 + phi_2 * t41
    t43 = u * t34
    t44 = series_11 * t43 + u_5 * (1.1309962886447716e-31 * t43)
    t45 = series_13 * t43 + u_5 * (series_12 * t43 + u_5 * t44)
    t46 = series_15 * t43 + u_5 * (series_14 * t43 + u_5 * t45)
    t47 = series_17 * t43 + u_5 * (series_16 * t43 + u_5 * t46)
    t48 = series_19 * t43 + u_5 * (series_18 * t43 + u_5 * t47)
    t49 = -(difference_3 * t40) + (-(a_2 * t39) + u_6 * t48)
    t50 = -(difference_9 * t42) + (-(difference_6 * t41) + t49)
    t51 = (difference_7 * t34 + phi_2 * t42) * t31
    t52 = difference_12 * t34 + phi_2 * (reciprocal * t50 + t5 * t51)
    t53 = difference_14 * t34 + phi_2 * (difference_13 * t34 + phi_2 * t52)
    t54 = series_21 * t34 + phi_2 * (9.606704539633503e-32 * t34)
    t55 = series_23 * t34 + phi_2 * (series_22 * t34 + phi_2 * t54)
    t56 = series_25 * t34 + phi_2 * (series_24 * t34 + phi_2 * t55)
    t57 = series_27 * t34 + phi_2 * (series_26 * t34 + phi_2 * t56)
    t58 = series_28 * t34 + phi_2 * t57
    t59 = difference_16 * t34 + phi_2 * t58
    t60 = difference_17 * t34 + phi_2 * t59
    t61 = series_29 * t34 + phi_2 * (1.9213409079267006e-33 * t34)
    t62 = series_31 * t34 + phi_2 * (series_30 * t34 + phi_2 * t61)
    t63 = series_33 * t34 + phi_2 * (series_32 * t34 + phi_2 * t62)
    t64 = series_35 * t34 + phi_2 * (series_34 * t34 + phi_2 * t63)
    t65 = -0.041666666666666664 * t58 + (-0.00042162698412698415 * t60 + -0.5 * t57)
    t66 = reciprocal_2 * (t64 + (-0.004166666666666667 * t59 + t65))
    t67 = t66 + t8 * ((difference_18 * t34 + phi_2 * t60) * t32)
    t68 = difference_21 * t34 + phi_2 * (difference_20 * t34 + phi_2 * t67)
    t69 = difference_22 * t34 + phi_2 * t68
    t70 = uniform_load * difference_23 + signed * t69
    t71 = phi + span * t30
    t72 = point_torque * (difference_15 * t34 + phi_2 * t53)
    t73 = uniform_torque * difference_25 + signed_2 * (difference_23 * t34 + phi_2 * t69)
    d_start_torque_d_span = -(t10 * (point_load * t53 + t70) + sum_2 * t71) + (t72 + t73)
    t74 = bearing_spacing * d_start_reaction_d_span
    d_start_inner_d_span = t15 * (2.0 * d_start_torque_d_span + t74)
    d_start_outer_d_span = t15 * (t74 + -2.0 * d_start_torque_d_span)
    t75 = u_7 * t34
    t76 = series_36 * t75 + u_11 * (1.1309962886447716e-31 * t75)
    t77 = series_38 * t75 + u_11 * (series_37 * t75 + u_11 * t76)
    t78 = series_40 * t75 + u_11 * (series_39 * t75 + u_11 * t77)
    t79 = series_42 * t75 + u_11 * (series_41 * t75 + u_11 * t78)
    t80 = series_44 * t75 + u_11 * (series_43 * t75 + u_11 * t79)
    t81 = -(difference_27 * t40) + (-(a_2_2 * t39) + u_12 * t80)
    t82 = -(difference_31 * t42) + (-(difference_29 * t41) + t81)
    t83 = difference_33 * t34 + phi_2 * (t22 * t51 + reciprocal * t82)
    t84 = difference_35 * t34 + phi_2 * (difference_34 * t34 + phi_2 * t83)
    t85 = point_torque * (difference_36 * t34 + phi_2 * t84)
    d_end_torque_d_span = -(sum_5 * t71 + t10 * (t70 + point_load * t84)) + (t73 + t85)
    d_end_inner_d_span = t15 * (t74 + 2.0 * d_end_torque_d_span)
    d_end_outer_d_span = t15 * (t74 + -2.0 * d_end_torque_d_span)
    t86 = where((t18 < t16) | (t18 != t18), d_start_outer_d_span, d_start_inner_d_span)
    t87 = where((t28 < t27) | (t28 != t28), t86, d_end_outer_d_span)
    d_least_reaction_d_span = where((t29 < t25) | (t29 != t29), t87, d_end_inner_d_span)
    return d_start_reaction_d_span, d_start_torque_d_span, d_start_inner_d_span, d_start_outer_d_span, d_end_torque_d_span, d_end_inner_d_span, d_end_outer_d_span, d_least_reaction_d_span


@stage
def stage_3(span: Any, point_load: Any, point_torque: Any, signed: Any, a_2: Any, phi: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, difference: Any, u: Any, difference_3: Any, difference_4: Any, difference_6: Any, difference_7: Any, difference_9: Any, u_5: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, u_6: Any, t5: Any, reciprocal: Any, difference_12: Any, difference_13: Any, difference_14: Any, difference_15: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, difference_16: Any, difference_17: Any, difference_18: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, t8: Any, reciprocal_2: Any, difference_20: Any, difference_21: Any, difference_22: Any, difference_23: Any, sum_2: Any, t10: Any, signed_2: Any, t15: Any, t16: Any, t18: Any, a_2_2: Any, u_7: Any, difference_27: Any, difference_29: Any, difference_31: Any, u_11: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, u_12: Any, t22: Any, difference_33: Any, difference_34: Any, difference_35: Any, difference_36: Any, sum_5: Any, t25: Any, t27: Any, t28: Any, t29: Any, t30: Any, t31: Any, t32: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_torque/d radius, d start_inner/d radius, d start_outer/d radius, d end_torque/d
    radius, d end_inner/d radius, d end_outer/d radius, d least_reaction/d radius.

    280 operations.
    """
    t88 = phi * -t30
    t89 = phi * t88
    t90 = t89 + t89
    t91 = series * t90 + phi_2 * (1.1309962886447716e-31 * t90)
    t92 = series_3 * t90 + phi_2 * (series_2 * t90 + phi_2 * t91)
    t93 = series_5 * t90 + phi_2 * (series_4 * t90 + phi_2 * t92)
    t94 = series_7 * t90 + phi_2 * (series_6 * t90 + phi_2 * t93)
    t95 = series_9 * t90 + phi_2 * (series_8 * t90 + phi_2 * t94)
    t96 = series_10 * t90 + phi_2 * t95
    t97 = difference * t90 + phi_2 * t96
    t98 = difference_4 * t90 + phi_2 * t97
    t99 = u * t90
    t100 = series_11 * t99 + u_5 * (1.1309962886447716e-31 * t99)
    t101 = series_13 * t99 + u_5 * (series_12 * t99 + u_5 * t100)
    t102 = series_15 * t99 + u_5 * (series_14 * t99 + u_5 * t101)
    t103 = series_17 * t99 + u_5 * (series_16 * t99 + u_5 * t102)
    t104 = series_19 * t99 + u_5 * (series_18 * t99 + u_5 * t103)
    t105 = -(difference_3 * t96) + (-(a_2 * t95) + u_6 * t104)
    t106 = -(difference_9 * t98) + (-(difference_6 * t97) + t105)
    t107 = t31 * (difference_7 * t90 + phi_2 * t98)
    t108 = difference_12 * t90 + phi_2 * (reciprocal * t106 + t5 * t107)
    t109 = difference_14 * t90 + phi_2 * (difference_13 * t90 + phi_2 * t108)
    t110 = series_21 * t90 + phi_2 * (9.606704539633503e-32 * t90)
    t111 = series_23 * t90 + phi_2 * (series_22 * t90 + phi_2 * t110)
    t112 = series_25 * t90 + phi_2 * (series_24 * t90 + phi_2 * t111)
    t113 = series_27 * t90 + phi_2 * (series_26 * t90 + phi_2 * t112)
    t114 = series_28 * t90 + phi_2 * t113
    t115 = difference_16 * t90 + phi_2 * t114
    t116 = difference_17 * t90 + phi_2 * t115
    t117 = series_29 * t90 + phi_2 * (1.9213409079267006e-33 * t90)
    t118 = series_31 * t90 + phi_2 * (series_30 * t90 + phi_2 * t117)
    t119 = series_33 * t90 + phi_2 * (series_32 * t90 + phi_2 * t118)
    t120 = series_35 * t90 + phi_2 * (series_34 * t90 + phi_2 * t119)
    t121 = -0.041666666666666664 * t114 + (-0.00042162698412698415 * t116 + -0.5 * t113)
    t122 = reciprocal_2 * (t120 + (-0.004166666666666667 * t115 + t121))
    t123 = t8 * (t32 * (difference_18 * t90 + phi_2 * t116))
    t124 = phi_2 * (difference_20 * t90 + phi_2 * (t122 + t123))
    t125 = difference_22 * t90 + phi_2 * (difference_21 * t90 + t124)
    t126 = signed * t125
    t127 = span * t88
    t128 = -(t10 * (point_load * t109 + t126) + sum_2 * t127)
    t129 = point_torque * (difference_15 * t90 + phi_2 * t109)
    t130 = signed_2 * (difference_23 * t90 + phi_2 * t125)
    d_start_torque_d_radius = t128 + (t129 + t130)
    d_start_inner_d_radius = t15 * (2.0 * d_start_torque_d_radius)
    d_start_outer_d_radius = t15 * (-2.0 * d_start_torque_d_radius)
    t131 = u_7 * t90
    t132 = series_36 * t131 + u_11 * (1.1309962886447716e-31 * t131)
    t133 = series_38 * t131 + u_11 * (series_37 * t131 + u_11 * t132)
    t134 = series_40 * t131 + u_11 * (series_39 * t131 + u_11 * t133)
    t135 = series_42 * t131 + u_11 * (series_41 * t131 + u_11 * t134)
    t136 = series_44 * t131 + u_11 * (series_43 * t131 + u_11 * t135)
    t137 = -(difference_27 * t96) + (-(a_2_2 * t95) + u_12 * t136)
    t138 = -(difference_31 * t98) + (-(difference_29 * t97) + t137)
    t139 = difference_33 * t90 + phi_2 * (t22 * t107 + reciprocal * t138)
    t140 = difference_35 * t90 + phi_2 * (difference_34 * t90 + phi_2 * t139)
    t141 = -(sum_5 * t127 + t10 * (t126 + point_load * t140))
    t142 = point_torque * (difference_36 * t90 + phi_2 * t140)
    d_end_torque_d_radius = t141 + (t130 + t142)
    d_end_inner_d_radius = t15 * (2.0 * d_end_torque_d_radius)
    d_end_outer_d_radius = t15 * (-2.0 * d_end_torque_d_radius)
    t143 = where((t18 < t16) | (t18 != t18), d_start_outer_d_radius, d_start_inner_d_radius)
    t144 = where((t28 < t27) | (t28 != t28), t143, d_end_outer_d_radius)
    d_least_reaction_d_radius = where((t29 < t25) | (t29 != t29), t144, d_end_inner_d_radius)
    return d_start_torque_d_radius, d_start_inner_d_radius, d_start_outer_d_radius, d_end_torque_d_radius, d_end_inner_d_radius, d_end_outer_d_radius, d_least_reaction_d_radius


@stage
def stage_4(bearing_spacing: Any, sum: Any, t13: Any, t14: Any, t15: Any, t16: Any, t17: Any, t18: Any, sum_4: Any, t24: Any, t25: Any, t26: Any, t27: Any, t28: Any, t29: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_inner/d bearing_spacing, d start_outer/d bearing_spacing, d end_inner/d
    bearing_spacing, d end_outer/d bearing_spacing, d least_reaction/d bearing_spacing.

    25 operations.
    """
    t145 = 0.5 * (-t14 / bearing_spacing)
    t146 = sum * t15
    d_start_inner_d_bearing_spacing = t146 + t13 * t145
    d_start_outer_d_bearing_spacing = t146 + t17 * t145
    t147 = t15 * sum_4
    d_end_inner_d_bearing_spacing = t24 * t145 + t147
    d_end_outer_d_bearing_spacing = t147 + t26 * t145
    t148 = where((t18 < t16) | (t18 != t18), d_start_outer_d_bearing_spacing, d_start_inner_d_bearing_spacing)
    t149 = where((t28 < t27) | (t28 != t28), t148, d_end_outer_d_bearing_spacing)
    d_least_reaction_d_bearing_spacing = where((t29 < t25) | (t29 != t29), t149, d_end_inner_d_bearing_spacing)
    return d_start_inner_d_bearing_spacing, d_start_outer_d_bearing_spacing, d_end_inner_d_bearing_spacing, d_end_outer_d_bearing_spacing, d_least_reaction_d_bearing_spacing


@stage
def stage_5(bearing_spacing: Any, a_2: Any, difference_15: Any, t10: Any, t15: Any, t16: Any, t18: Any, a_2_2: Any, difference_36: Any, t25: Any, t27: Any, t28: Any, t29: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_torque/d point_load, d start_inner/d point_load, d start_outer/d point_load, d
    end_torque/d point_load, d end_inner/d point_load, d end_outer/d point_load, d least_reaction/d point_load.

    30 operations.
    """
    d_start_torque_d_point_load = -(difference_15 * t10)
    t150 = bearing_spacing * a_2
    d_start_inner_d_point_load = t15 * (2.0 * d_start_torque_d_point_load + t150)
    d_start_outer_d_point_load = t15 * (t150 + -2.0 * d_start_torque_d_point_load)
    d_end_torque_d_point_load = -(t10 * difference_36)
    t151 = bearing_spacing * a_2_2
    d_end_inner_d_point_load = t15 * (2.0 * d_end_torque_d_point_load + t151)
    d_end_outer_d_point_load = t15 * (t151 + -2.0 * d_end_torque_d_point_load)
    t152 = where((t18 < t16) | (t18 != t18), d_start_outer_d_point_load, d_start_inner_d_point_load)
    t153 = where((t28 < t27) | (t28 != t28), t152, d_end_outer_d_point_load)
    d_least_reaction_d_point_load = where((t29 < t25) | (t29 != t29), t153, d_end_inner_d_point_load)
    return d_start_torque_d_point_load, d_start_inner_d_point_load, d_start_outer_d_point_load, d_end_torque_d_point_load, d_end_inner_d_point_load, d_end_outer_d_point_load, d_least_reaction_d_point_load


@stage
def stage_6(difference_24: Any, t15: Any, t16: Any, t18: Any, difference_37: Any, t25: Any, t27: Any, t28: Any, t29: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_inner/d point_torque, d start_outer/d point_torque, d end_inner/d point_torque, d
    end_outer/d point_torque, d least_reaction/d point_torque.

    20 operations.
    """
    d_start_inner_d_point_torque = t15 * (2.0 * difference_24)
    d_start_outer_d_point_torque = t15 * (-2.0 * difference_24)
    d_end_inner_d_point_torque = t15 * (2.0 * difference_37)
    d_end_outer_d_point_torque = t15 * (-2.0 * difference_37)
    t154 = where((t18 < t16) | (t18 != t18), d_start_outer_d_point_torque, d_start_inner_d_point_torque)
    t155 = where((t28 < t27) | (t28 != t28), t154, d_end_outer_d_point_torque)
    d_least_reaction_d_point_torque = where((t29 < t25) | (t29 != t29), t155, d_end_inner_d_point_torque)
    return d_start_inner_d_point_torque, d_start_outer_d_point_torque, d_end_inner_d_point_torque, d_end_outer_d_point_torque, d_least_reaction_d_point_torque


@stage
def stage_7(span: Any, bearing_spacing: Any, difference_23: Any, t10: Any, t15: Any, t16: Any, t18: Any, t25: Any, t27: Any, t28: Any, t29: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_reaction/d uniform_load, d start_torque/d uniform_load, d start_inner/d
    uniform_load, d start_outer/d uniform_load, d end_reaction/d uniform_load, d end_torque/d uniform_load, d
    end_inner/d uniform_load, d end_outer/d uniform_load, d least_reaction/d uniform_load.

    23 operations.
    """
    d_start_reaction_d_uniform_load = 0.5 * span
    d_start_torque_d_uniform_load = -(t10 * (span * difference_23))
    t156 = bearing_spacing * d_start_reaction_d_uniform_load
    d_start_inner_d_uniform_load = t15 * (2.0 * d_start_torque_d_uniform_load + t156)
    d_start_outer_d_uniform_load = t15 * (t156 + -2.0 * d_start_torque_d_uniform_load)
    t157 = where((t18 < t16) | (t18 != t18), d_start_outer_d_uniform_load, d_start_inner_d_uniform_load)
    t158 = where((t28 < t27) | (t28 != t28), t157, d_start_outer_d_uniform_load)
    d_least_reaction_d_uniform_load = where((t29 < t25) | (t29 != t29), t158, d_start_inner_d_uniform_load)
    return d_start_reaction_d_uniform_load, d_start_torque_d_uniform_load, d_start_inner_d_uniform_load, d_start_outer_d_uniform_load, d_least_reaction_d_uniform_load


@stage
def stage_8(span: Any, difference_25: Any, t15: Any, t16: Any, t18: Any, t25: Any, t27: Any, t28: Any, t29: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_torque/d uniform_torque, d start_inner/d uniform_torque, d start_outer/d
    uniform_torque, d end_torque/d uniform_torque, d end_inner/d uniform_torque, d end_outer/d uniform_torque, d
    least_reaction/d uniform_torque.

    17 operations.
    """
    d_start_torque_d_uniform_torque = span * difference_25
    d_start_inner_d_uniform_torque = t15 * (2.0 * d_start_torque_d_uniform_torque)
    d_start_outer_d_uniform_torque = t15 * (-2.0 * d_start_torque_d_uniform_torque)
    t159 = where((t18 < t16) | (t18 != t18), d_start_outer_d_uniform_torque, d_start_inner_d_uniform_torque)
    t160 = where((t28 < t27) | (t28 != t28), t159, d_start_outer_d_uniform_torque)
    d_least_reaction_d_uniform_torque = where((t29 < t25) | (t29 != t29), t160, d_start_inner_d_uniform_torque)
    return d_start_torque_d_uniform_torque, d_start_inner_d_uniform_torque, d_start_outer_d_uniform_torque, d_least_reaction_d_uniform_torque


@stage
def stage_9(bearing_spacing: Any, point_load: Any, point_torque: Any, a_2: Any, phi_2: Any, series_10: Any, difference: Any, u: Any, u_2: Any, difference_4: Any, u_3: Any, difference_7: Any, u_4: Any, u_5: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, u_6: Any, reciprocal: Any, t10: Any, t15: Any, t16: Any, t18: Any, a_2_2: Any, u_7: Any, u_8: Any, u_9: Any, u_10: Any, u_11: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, u_12: Any, t25: Any, t27: Any, t28: Any, t29: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives d start_reaction/d load_position, d start_torque/d load_position, d start_inner/d
    load_position, d start_outer/d load_position, d end_torque/d load_position, d end_inner/d load_position, d
    end_outer/d load_position, d least_reaction/d load_position.

    190 operations.
    """
    d_start_reaction_d_load_position = -point_load
    t161 = -a_2 - a_2
    t162 = -u + a_2 * t161
    t163 = -0.16666666666666666 + -0.16666666666666666 * t162
    t164 = u_2 * t161 + u * t162
    t165 = 0.008333333333333333 + 0.16666666666666666 * t163
    t166 = 0.008333333333333333 * t164 + t165
    t167 = u_3 * t161 + u * t164
    t168 = -0.008333333333333333 * t163 + 0.16666666666666666 * t166
    t169 = -0.0001984126984126984 * t167 + (-0.0001984126984126984 + t168)
    t170 = phi_2 * t161
    t171 = series_11 * t170 + u_5 * (1.1309962886447716e-31 * t170)
    t172 = series_13 * t170 + u_5 * (series_12 * t170 + u_5 * t171)
    t173 = series_15 * t170 + u_5 * (series_14 * t170 + u_5 * t172)
    t174 = series_17 * t170 + u_5 * (series_16 * t170 + u_5 * t173)
    t175 = series_19 * t170 + u_5 * (series_18 * t170 + u_5 * t174)
    t176 = series_10 + (u_6 * t175 + series_20 * (u_4 * t161 + u * t167))
    t177 = -(difference_4 * t166) + (-(difference * t163) + t176)
    t178 = phi_2 * (reciprocal * (-(difference_7 * t169) + t177))
    t179 = t163 + phi_2 * (t166 + phi_2 * (t169 + t178))
    d_start_torque_d_load_position = -(t10 * (point_load * t179)) + point_torque * (-1.0 + phi_2 * t179)
    t180 = bearing_spacing * d_start_reaction_d_load_position
    d_start_inner_d_load_position = t15 * (2.0 * d_start_torque_d_load_position + t180)
    d_start_outer_d_load_position = t15 * (t180 + -2.0 * d_start_torque_d_load_position)
    t181 = a_2_2 + a_2_2
    t182 = u_7 + a_2_2 * t181
    t183 = 0.16666666666666666 + -0.16666666666666666 * t182
    t184 = u_8 * t181 + u_7 * t182
    t185 = -0.008333333333333333 + 0.16666666666666666 * t183
    t186 = 0.008333333333333333 * t184 + t185
    t187 = u_9 * t181 + u_7 * t184
    t188 = -0.008333333333333333 * t183 + 0.16666666666666666 * t186
    t189 = -0.0001984126984126984 * t187 + (0.0001984126984126984 + t188)
    t190 = phi_2 * t181
    t191 = series_36 * t190 + u_11 * (1.1309962886447716e-31 * t190)
    t192 = series_38 * t190 + u_11 * (series_37 * t190 + u_11 * t191)
    t193 = series_40 * t190 + u_11 * (series_39 * t190 + u_11 * t192)
    t194 = series_42 * t190 + u_11 * (series_41 * t190 + u_11 * t193)
    t195 = series_44 * t190 + u_11 * (series_43 * t190 + u_11 * t194)
    t196 = u_12 * t195 + series_45 * (u_10 * t181 + u_7 * t187)
    t197 = -(difference_4 * t186) + (-(difference * t183) + (-series_10 + t196))
    t198 = phi_2 * (reciprocal * (-(difference_7 * t189) + t197))
    t199 = t183 + phi_2 * (t186 + phi_2 * (t189 + t198))
    d_end_torque_d_load_position = -(t10 * (point_load * t199)) + point_torque * (1.0 + phi_2 * t199)
    t200 = bearing_spacing * point_load
    d_end_inner_d_load_position = t15 * (2.0 * d_end_torque_d_load_position + t200)
    d_end_outer_d_load_position = t15 * (t200 + -2.0 * d_end_torque_d_load_position)
    t201 = where((t18 < t16) | (t18 != t18), d_start_outer_d_load_position, d_start_inner_d_load_position)
    t202 = where((t28 < t27) | (t28 != t28), t201, d_end_outer_d_load_position)
    d_least_reaction_d_load_position = where((t29 < t25) | (t29 != t29), t202, d_end_inner_d_load_position)
    return d_start_reaction_d_load_position, d_start_torque_d_load_position, d_start_inner_d_load_position, d_start_outer_d_load_position, d_end_torque_d_load_position, d_end_inner_d_load_position, d_end_outer_d_load_position, d_least_reaction_d_load_position
