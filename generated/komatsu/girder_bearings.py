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
def stage_1(span: Any, radius: Any) -> Any:
    """Varies with span, radius.

    83 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    series = -9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2
    series_2 = -3.868170170630684e-23 + phi_2 * (6.446950284384474e-26 + phi_2 * series)
    t1 = phi_2 * (1.9572941063391263e-20 + phi_2 * series_2)
    series_3 = 2.8114572543455206e-15 + phi_2 * (-8.22063524662433e-18 + t1)
    t2 = phi_2 * (-7.647163731819816e-13 + phi_2 * series_3)
    series_4 = -2.505210838544172e-08 + phi_2 * (1.6059043836821613e-10 + t2)
    t3 = phi_2 * (2.7557319223985893e-06 + phi_2 * series_4)
    series_5 = 0.008333333333333333 + phi_2 * (-0.0001984126984126984 + t3)
    series_6 = -0.16666666666666666 + phi_2 * series_5
    difference = 1.0 + phi_2 * series_6
    difference_2 = -series_6 / difference
    series_7 = 3.919904349624791e-25 + -2.1211603623510776e-28 * phi_2
    t4 = phi_2 * (-5.958254611429682e-22 + phi_2 * series_7)
    series_8 = -7.001187498614334e-16 + phi_2 * (7.292903644389931e-19 + t4)
    t5 = phi_2 * (5.096864498991235e-13 + phi_2 * series_8)
    series_9 = 9.68812003968254e-08 + phi_2 * (-2.691144455467372e-10 + t5)
    t6 = phi_2 * (-2.170138888888889e-05 + phi_2 * series_9)
    series_10 = -0.125 + phi_2 * (0.0026041666666666665 + t6)
    difference_3 = 1.0 + phi_2 * series_10
    difference_4 = -series_10 / difference_3
    series_11 = 9.333105594344741e-27 + -4.6112181790240814e-30 * phi_2
    t7 = phi_2 * (-1.5679617398499164e-23 + phi_2 * series_11)
    series_12 = -2.333729166204778e-17 + phi_2 * (2.1449716601146855e-20 + t7)
    t8 = phi_2 * (1.9603324996120133e-14 + phi_2 * series_12)
    series_13 = 5.382288910934745e-09 + phi_2 * (-1.2232474797578965e-11 + t8)
    t9 = phi_2 * (-1.5500992063492063e-06 + phi_2 * series_13)
    series_14 = -0.020833333333333332 + phi_2 * (0.00026041666666666666 + t9)
    difference_5 = 0.5 + phi_2 * series_14
    difference_6 = series_14 + difference_4 * difference_5
    t10 = span * phi
    difference_7 = 0.5 + phi_2 * difference_6
    return phi_2, difference_2, difference_6, t10, difference_7


@stage
def stage_2(span: Any, radius: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    3 operations.
    """
    phi = span / radius
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_3(load_position: Any, phi_2: Any, difference_2: Any) -> Any:
    """Varies with span, radius, load_position.

    37 operations.
    """
    a_2 = 1.0 - load_position
    u = a_2 * a_2
    u_2 = phi_2 * u
    series_15 = -9.183689863795546e-29 + 1.1309962886447716e-31 * u_2
    series_16 = -3.868170170630684e-23 + u_2 * (6.446950284384474e-26 + u_2 * series_15)
    series_17 = -8.22063524662433e-18 + u_2 * (1.9572941063391263e-20 + u_2 * series_16)
    series_18 = -7.647163731819816e-13 + u_2 * (2.8114572543455206e-15 + u_2 * series_17)
    series_19 = -2.505210838544172e-08 + u_2 * (1.6059043836821613e-10 + u_2 * series_18)
    series_20 = -0.0001984126984126984 + u_2 * (2.7557319223985893e-06 + u_2 * series_19)
    series_21 = -0.16666666666666666 + u_2 * (0.008333333333333333 + u_2 * series_20)
    u_3 = a_2 * u
    difference_8 = series_21 * u_3
    difference_9 = a_2 + phi_2 * difference_8
    difference_10 = difference_8 + difference_2 * difference_9
    difference_11 = a_2 + phi_2 * difference_10
    return difference_10, difference_11


@stage
def stage_4(load_position: Any, phi_2: Any, difference_2: Any) -> Any:
    """Varies with span, radius, load_position.

    38 operations.
    """
    a_2 = 1.0 - load_position
    a_2_2 = 1.0 - a_2
    u_4 = a_2_2 * a_2_2
    u_5 = phi_2 * u_4
    series_22 = -9.183689863795546e-29 + 1.1309962886447716e-31 * u_5
    series_23 = -3.868170170630684e-23 + u_5 * (6.446950284384474e-26 + u_5 * series_22)
    series_24 = -8.22063524662433e-18 + u_5 * (1.9572941063391263e-20 + u_5 * series_23)
    series_25 = -7.647163731819816e-13 + u_5 * (2.8114572543455206e-15 + u_5 * series_24)
    series_26 = -2.505210838544172e-08 + u_5 * (1.6059043836821613e-10 + u_5 * series_25)
    series_27 = -0.0001984126984126984 + u_5 * (2.7557319223985893e-06 + u_5 * series_26)
    series_28 = -0.16666666666666666 + u_5 * (0.008333333333333333 + u_5 * series_27)
    u_6 = a_2_2 * u_4
    difference_12 = series_28 * u_6
    difference_13 = a_2_2 + phi_2 * difference_12
    difference_14 = difference_12 + difference_2 * difference_13
    difference_15 = a_2_2 + phi_2 * difference_14
    return difference_14, difference_15


@stage
def stage_5(span: Any, point_load: Any, uniform_load: Any, load_position: Any) -> Any:
    """Varies with span, point_load, uniform_load, load_position. Gives start_reaction.

    5 operations.
    """
    signed = span * uniform_load
    a_2 = 1.0 - load_position
    sum = 0.5 * signed + point_load * a_2
    return (sum,)


@stage
def stage_6(span: Any, point_load: Any, uniform_load: Any, load_position: Any) -> Any:
    """Varies with span, point_load, uniform_load, load_position. Gives end_reaction.

    6 operations.
    """
    signed = span * uniform_load
    a_2 = 1.0 - load_position
    a_2_2 = 1.0 - a_2
    sum_2 = 0.5 * signed + point_load * a_2_2
    return (sum_2,)


@stage
def stage_7(span: Any, point_load: Any, point_torque: Any, uniform_load: Any, uniform_torque: Any, difference_10: Any, difference_6: Any, t10: Any, difference_11: Any, difference_7: Any) -> Any:
    """Varies with span, radius, point_load, point_torque, uniform_load, uniform_torque, load_position. Gives
    start_torque.

    11 operations.
    """
    signed = span * uniform_load
    sum_3 = point_load * difference_10 + signed * difference_6
    signed_2 = span * uniform_torque
    sum_4 = point_torque * difference_11 + difference_7 * signed_2
    T_1 = -(sum_3 * t10) + sum_4
    return (T_1,)


@stage
def stage_8(span: Any, point_load: Any, point_torque: Any, uniform_load: Any, uniform_torque: Any, difference_6: Any, t10: Any, difference_7: Any, difference_14: Any, difference_15: Any) -> Any:
    """Varies with span, radius, point_load, point_torque, uniform_load, uniform_torque, load_position. Gives
    end_torque.

    11 operations.
    """
    signed = span * uniform_load
    signed_2 = span * uniform_torque
    sum_5 = signed * difference_6 + point_load * difference_14
    sum_6 = difference_7 * signed_2 + point_torque * difference_15
    T_2 = -(t10 * sum_5) + sum_6
    return (T_2,)


@stage
def stage_9(bearing_spacing: Any, sum: Any, T_1: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives start_inner.

    6 operations.
    """
    start_inner = (2.0 * T_1 + bearing_spacing * sum) * (0.5 * (1.0 / bearing_spacing))
    return (start_inner,)


@stage
def stage_10(bearing_spacing: Any, sum: Any, T_1: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives start_outer.

    6 operations.
    """
    start_outer = 0.5 * (1.0 / bearing_spacing) * (bearing_spacing * sum + -2.0 * T_1)
    return (start_outer,)


@stage
def stage_11(bearing_spacing: Any, sum_2: Any, T_2: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives end_inner.

    6 operations.
    """
    end_inner = 0.5 * (1.0 / bearing_spacing) * (2.0 * T_2 + bearing_spacing * sum_2)
    return (end_inner,)


@stage
def stage_12(bearing_spacing: Any, sum_2: Any, T_2: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives end_outer.

    6 operations.
    """
    end_outer = 0.5 * (1.0 / bearing_spacing) * (bearing_spacing * sum_2 + -2.0 * T_2)
    return (end_outer,)


@stage
def stage_13(start_inner: Any, start_outer: Any, end_inner: Any, end_outer: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives least_reaction.

    12 operations.
    """
    t11 = (start_outer < start_inner) | (start_outer != start_outer)
    t12 = where(t11, start_outer, start_inner)
    t13 = where((t12 < end_outer) | (t12 != t12), t12, end_outer)
    V_min = where((t13 < end_inner) | (t13 != t13), t13, end_inner)
    return (V_min,)


@stage
def stage_14(V_min: Any) -> Any:
    """Varies with span, radius, bearing_spacing, point_load, point_torque, uniform_load, uniform_torque,
    load_position. Gives uplift.

    2 operations.
    """
    uplift = where(V_min < 0.0, 1.0, 0.0)
    return (uplift,)
