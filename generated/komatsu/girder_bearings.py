# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Support torques and the reactions of the inner and outer bearings of a curved span, with uplift flagged.

komatsu: eq. 4, eq. 5, exact solution.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

girder_bearings.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(bearing_spacing: Any) -> Any:
    """Varies with bearing_spacing.

    2 operations.
    """
    t1 = 0.5 * (1.0 / bearing_spacing)
    return (t1,)


@stage
def stage_2(load_position: Any) -> Any:
    """Varies with load_position.

    21 operations.
    """
    a_2 = 1.0 - load_position
    u = a_2 * a_2
    u_2 = a_2 * u
    difference = -0.16666666666666666 * u_2
    difference_2 = 0.16666666666666666 * a_2 + difference
    u_3 = u * u_2
    difference_3 = 0.008333333333333333 * u_3
    t2 = -0.008333333333333333 * a_2 + 0.16666666666666666 * difference_2
    difference_4 = difference_3 + t2
    u_4 = u * u_3
    difference_5 = -0.0001984126984126984 * u_4
    t3 = -0.008333333333333333 * difference_2 + 0.16666666666666666 * difference_4
    difference_6 = difference_5 + (0.0001984126984126984 * a_2 + t3)
    u_5 = u * u_4
    return u, difference_2, difference_4, difference_6, u_5


@stage
def stage_3(load_position: Any) -> Any:
    """Varies with load_position.

    22 operations.
    """
    a_2 = 1.0 - load_position
    a_2_2 = 1.0 - a_2
    u_6 = a_2_2 * a_2_2
    u_7 = a_2_2 * u_6
    difference_7 = -0.16666666666666666 * u_7
    difference_8 = 0.16666666666666666 * a_2_2 + difference_7
    u_8 = u_6 * u_7
    difference_9 = 0.008333333333333333 * u_8
    t4 = -0.008333333333333333 * a_2_2 + 0.16666666666666666 * difference_8
    difference_10 = difference_9 + t4
    u_9 = u_6 * u_8
    difference_11 = -0.0001984126984126984 * u_9
    t5 = -0.008333333333333333 * difference_8 + 0.16666666666666666 * difference_10
    difference_12 = difference_11 + (0.0001984126984126984 * a_2_2 + t5)
    u_10 = u_6 * u_9
    return u_6, difference_8, difference_10, difference_12, u_10


@stage
def stage_4(span: Any, radius: Any) -> Any:
    """Varies with span, radius.

    1 operation.
    """
    phi = span / radius
    return (phi,)


@stage
def stage_5(span: Any, phi: Any) -> Any:
    """Varies with span, radius.

    89 operations.
    """
    phi_2 = phi * phi
    series = -9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2
    series_2 = -3.868170170630684e-23 + phi_2 * (6.446950284384474e-26 + phi_2 * series)
    t6 = phi_2 * (1.9572941063391263e-20 + phi_2 * series_2)
    series_3 = 2.8114572543455206e-15 + phi_2 * (-8.22063524662433e-18 + t6)
    t7 = phi_2 * (-7.647163731819816e-13 + phi_2 * series_3)
    series_4 = -2.505210838544172e-08 + phi_2 * (1.6059043836821613e-10 + t7)
    series_5 = 2.7557319223985893e-06 + phi_2 * series_4
    difference_13 = -0.0001984126984126984 + phi_2 * series_5
    difference_14 = 0.008333333333333333 + phi_2 * difference_13
    difference_15 = -0.16666666666666666 + phi_2 * difference_14
    difference_16 = 1.0 + phi_2 * difference_15
    reciprocal = 1.0 / difference_16
    series_6 = -2.1211603623510776e-28 + 9.606704539633503e-32 * phi_2
    t8 = phi_2 * (3.919904349624791e-25 + phi_2 * series_6)
    series_7 = 7.292903644389931e-19 + phi_2 * (-5.958254611429682e-22 + t8)
    t9 = phi_2 * (-7.001187498614334e-16 + phi_2 * series_7)
    series_8 = -2.691144455467372e-10 + phi_2 * (5.096864498991235e-13 + t9)
    series_9 = 9.68812003968254e-08 + phi_2 * series_8
    difference_17 = -2.170138888888889e-05 + phi_2 * series_9
    difference_18 = 0.0026041666666666665 + phi_2 * difference_17
    difference_19 = -0.125 + phi_2 * difference_18
    series_10 = -4.6112181790240814e-30 + 1.9213409079267006e-33 * phi_2
    t10 = phi_2 * (9.333105594344741e-27 + phi_2 * series_10)
    series_11 = 2.1449716601146855e-20 + phi_2 * (-1.5679617398499164e-23 + t10)
    t11 = phi_2 * (-2.333729166204778e-17 + phi_2 * series_11)
    series_12 = -1.2232474797578965e-11 + phi_2 * (1.9603324996120133e-14 + t11)
    t12 = -0.00042162698412698415 * difference_19 + -0.5 * series_9
    t13 = -0.004166666666666667 * difference_18 + (-0.041666666666666664 * difference_17 + t12)
    difference_20 = 1.0 + phi_2 * difference_19
    reciprocal_2 = 1.0 / difference_20
    difference_21 = (5.382288910934745e-09 + phi_2 * series_12 + t13) * reciprocal_2
    difference_22 = 0.00042162698412698415 + phi_2 * difference_21
    difference_23 = 0.004166666666666667 + phi_2 * difference_22
    difference_24 = 0.041666666666666664 + phi_2 * difference_23
    t14 = span * phi
    difference_25 = 0.5 + phi_2 * difference_24
    return phi_2, series_5, difference_13, difference_14, difference_15, reciprocal, difference_24, t14, difference_25


@stage
def stage_6(phi: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    2 operations.
    """
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_7(phi: Any) -> Any:
    """Varies with span, radius. Gives covers 1.

    4 operations.
    """
    t15 = (phi >= 3.1415926535866516) | (phi <= 2.827433388230814)
    covers_1 = where(t15, 0.0, 1.0)
    return (covers_1,)


@stage
def stage_8(radius: Any, bearing_spacing: Any) -> Any:
    """Varies with radius, bearing_spacing. Gives requires 2.

    3 operations.
    """
    requires_2 = where(bearing_spacing < 2.0 * radius, 0.0, 1.0)
    return (requires_2,)


@stage
def stage_9(load_position: Any, phi_2: Any, series_5: Any, difference_13: Any, u: Any, difference_2: Any, difference_14: Any, difference_4: Any, difference_15: Any, difference_6: Any, u_5: Any, reciprocal: Any) -> Any:
    """Varies with span, radius, load_position.

    44 operations.
    """
    a_2 = 1.0 - load_position
    u_11 = phi_2 * u
    series_13 = -9.183689863795546e-29 + 1.1309962886447716e-31 * u_11
    t16 = u_11 * (6.446950284384474e-26 + u_11 * series_13)
    series_14 = 1.9572941063391263e-20 + u_11 * (-3.868170170630684e-23 + t16)
    t17 = u_11 * (-8.22063524662433e-18 + u_11 * series_14)
    series_15 = -7.647163731819816e-13 + u_11 * (2.8114572543455206e-15 + t17)
    t18 = u_11 * (1.6059043836821613e-10 + u_11 * series_15)
    series_16 = 2.7557319223985893e-06 + u_11 * (-2.505210838544172e-08 + t18)
    difference_26 = series_16 * u_5
    t19 = -(difference_13 * difference_2) + (-(a_2 * series_5) + difference_26)
    t20 = -(difference_15 * difference_6) + (-(difference_14 * difference_4) + t19)
    difference_27 = t20 * reciprocal
    difference_28 = difference_6 + phi_2 * difference_27
    difference_29 = difference_4 + phi_2 * difference_28
    difference_30 = difference_2 + phi_2 * difference_29
    difference_31 = a_2 + phi_2 * difference_30
    return difference_30, difference_31


@stage
def stage_10(load_position: Any, phi_2: Any, series_5: Any, difference_13: Any, difference_14: Any, difference_15: Any, reciprocal: Any, u_6: Any, difference_8: Any, difference_10: Any, difference_12: Any, u_10: Any) -> Any:
    """Varies with span, radius, load_position.

    45 operations.
    """
    a_2 = 1.0 - load_position
    a_2_2 = 1.0 - a_2
    u_12 = phi_2 * u_6
    series_17 = -9.183689863795546e-29 + 1.1309962886447716e-31 * u_12
    t21 = u_12 * (6.446950284384474e-26 + u_12 * series_17)
    series_18 = 1.9572941063391263e-20 + u_12 * (-3.868170170630684e-23 + t21)
    t22 = u_12 * (-8.22063524662433e-18 + u_12 * series_18)
    series_19 = -7.647163731819816e-13 + u_12 * (2.8114572543455206e-15 + t22)
    t23 = u_12 * (1.6059043836821613e-10 + u_12 * series_19)
    series_20 = 2.7557319223985893e-06 + u_12 * (-2.505210838544172e-08 + t23)
    difference_32 = series_20 * u_10
    t24 = -(difference_13 * difference_8) + (-(series_5 * a_2_2) + difference_32)
    t25 = -(difference_15 * difference_12) + (-(difference_14 * difference_10) + t24)
    difference_33 = reciprocal * t25
    difference_34 = difference_12 + phi_2 * difference_33
    difference_35 = difference_10 + phi_2 * difference_34
    difference_36 = difference_8 + phi_2 * difference_35
    difference_37 = a_2_2 + phi_2 * difference_36
    return difference_36, difference_37


@stage
def stage_11(span: Any, point_load: Any, uniform_load: Any, load_position: Any) -> Any:
    """Varies with span, point_load, uniform_load, load_position. Gives start_reaction.

    5 operations.
    """
    signed = span * uniform_load
    a_2 = 1.0 - load_position
    sum = 0.5 * signed + point_load * a_2
    return (sum,)


@stage
def stage_12(span: Any, point_load: Any, uniform_load: Any, load_position: Any) -> Any:
    """Varies with span, point_load, uniform_load, load_position. Gives end_reaction.

    6 operations.
    """
    signed = span * uniform_load
    a_2 = 1.0 - load_position
    a_2_2 = 1.0 - a_2
    sum_2 = 0.5 * signed + point_load * a_2_2
    return (sum_2,)


@stage
def stage_13(span: Any, point_load: Any, point_torque: Any, uniform_load: Any, uniform_torque: Any, difference_30: Any, difference_24: Any, t14: Any, difference_31: Any, difference_25: Any) -> Any:
    """Varies with span, radius, point_load, point_torque, uniform_load, uniform_torque, load_position. Gives
    start_torque.

    11 operations.
    """
    signed = span * uniform_load
    sum_3 = point_load * difference_30 + signed * difference_24
    signed_2 = span * uniform_torque
    sum_4 = point_torque * difference_31 + signed_2 * difference_25
    T_1 = -(sum_3 * t14) + sum_4
    return (T_1,)


@stage
def stage_14(span: Any, point_load: Any, point_torque: Any, uniform_load: Any, uniform_torque: Any, difference_24: Any, t14: Any, difference_25: Any, difference_36: Any, difference_37: Any) -> Any:
    """Varies with span, radius, point_load, point_torque, uniform_load, uniform_torque, load_position. Gives
    end_torque.

    11 operations.
    """
    signed = span * uniform_load
    signed_2 = span * uniform_torque
    sum_5 = signed * difference_24 + point_load * difference_36
    sum_6 = signed_2 * difference_25 + point_torque * difference_37
    T_2 = -(t14 * sum_5) + sum_6
    return (T_2,)


@stage
def stage_15(bearing_spacing: Any, sum: Any, T_1: Any, t1: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives start_inner.

    4 operations.
    """
    start_inner = (2.0 * T_1 + bearing_spacing * sum) * t1
    return (start_inner,)


@stage
def stage_16(bearing_spacing: Any, sum: Any, T_1: Any, t1: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives start_outer.

    4 operations.
    """
    start_outer = t1 * (bearing_spacing * sum + -2.0 * T_1)
    return (start_outer,)


@stage
def stage_17(bearing_spacing: Any, t1: Any, sum_2: Any, T_2: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives end_inner.

    4 operations.
    """
    end_inner = t1 * (2.0 * T_2 + bearing_spacing * sum_2)
    return (end_inner,)


@stage
def stage_18(bearing_spacing: Any, t1: Any, sum_2: Any, T_2: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives end_outer.

    4 operations.
    """
    end_outer = t1 * (bearing_spacing * sum_2 + -2.0 * T_2)
    return (end_outer,)


@stage
def stage_19(start_inner: Any, start_outer: Any, end_inner: Any, end_outer: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives least_reaction.

    12 operations.
    """
    t26 = (start_outer < start_inner) | (start_outer != start_outer)
    t27 = where(t26, start_outer, start_inner)
    t28 = where((t27 < end_outer) | (t27 != t27), t27, end_outer)
    V_min = where((t28 < end_inner) | (t28 != t28), t28, end_inner)
    return (V_min,)


@stage
def stage_20(V_min: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives uplift.

    2 operations.
    """
    uplift = where(V_min < 0.0, 1.0, 0.0)
    return (uplift,)
