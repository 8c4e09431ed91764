# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Axis of a filled arch that carries its dead load without bending (modified transformed catenary).

takeda: eq. 5, eq. 6, eq. 7, eq. 8.
E. Takeda, New formula for the axial line of the transformed catenary arch (report 1), presented to the fifth annual
conference of the Japan Society of Civil Engineers, Nagoya, 1950

catenary_axis.stages.json chains the stages.
"""

from typing import Any
from numpy import nan
from ..elementary import NEWTON_LIMIT, newton_start, newton_step, exp, log
from ..lanes import any_lane, sqrt, stage, where


@stage
def stage_1(load_ratio: Any) -> Any:
    """Varies with load_ratio.

    11 operations.
    """
    t1 = where(load_ratio < 1.0, 1.0, load_ratio)
    low = 12.0 / (5.0 + t1)
    t2 = log(2.0 * t1)
    t3 = t2 * t2
    t4 = 0.5 * where(low > 1.0, 1.0, low)
    m_1 = -1.0 + load_ratio
    return low, t3, t4, m_1


@stage
def stage_2(rise_to_load: Any) -> Any:
    """Varies with rise_to_load.

    4 operations.
    """
    t5 = 1.0 / rise_to_load
    t6 = 24.0 * rise_to_load
    sqrt_r = sqrt(rise_to_load)
    t7 = -sqrt_r
    return t5, t6, sqrt_r, t7


@stage
def stage_3(load_ratio: Any, rise_to_load: Any) -> Any:
    """Varies with load_ratio, rise_to_load. Gives drop_ratio.

    2 operations.
    """
    difference = rise_to_load - load_ratio
    nu = 1.0 + difference
    return (nu,)


@stage
def stage_4(rise_to_load: Any, low: Any, t3: Any, nu: Any, t5: Any, t6: Any, t4: Any, m_1: Any, sqrt_r: Any, t7: Any) -> Any:
    """Varies with load_ratio, rise_to_load.

    140 operations.
    """
    t8 = (t3 + 2.0 * where(nu < 0.0, 0.0, nu)) * t5
    high = where(t8 > 2.4, 2.4, t8)
    b = 6.0 - nu
    t9 = b > 0.0
    total = sqrt(b * b + t6) + abs(b)
    t10 = where(t9, 24.0, total) * where(t9, 1.0 / total, t5)
    t11 = where((high < t10) | (high != high), high, t10)
    t12 = sqrt(where((t11 < low) | (low != low), low, t11))
    per_rise = nu * t5
    per_rise_2 = m_1 / rise_to_load
    sigma_trial, lower, upper, searching = newton_start(t12, t4, 2.0, rise_to_load)
    for _ in range(NEWTON_LIMIT):
        t13 = sigma_trial * sigma_trial
        z = rise_to_load * t13
        t14 = z < 1.0
        t15 = 0.5 * t13
        series = -3.2095268777368804e-18 + 8.836767599073669e-20 * z
        series_2 = 1.1568905939556482e-16 + z * series
        series_3 = -4.1322505272603176e-15 + z * series_2
        series_4 = 1.4596305495672335e-13 + z * series_3
        series_5 = -5.084520444483875e-12 + z * series_4
        series_6 = 1.7397297489890083e-10 + z * series_5
        series_7 = -5.812609152556243e-09 + z * series_6
        series_8 = 1.8789081289081288e-07 + z * series_7
        series_9 = -5.787037037037037e-06 + z * series_8
        series_10 = 0.00016534391534391533 + z * series_9
        series_11 = -0.004166666666666667 + z * series_10
        series_12 = 0.08333333333333333 + z * series_11
        weight = t13 * m_1
        k = sigma_trial * sqrt_r
        decay = exp(-k)
        t16 = 0.5 + (0.5 * (decay * decay) - decay)
        t17 = k * k
        rate = -0.5 * (decay * t17) / t16
        t18 = where(t14, series_12 * weight + (-1.0 + t15), per_rise_2 * rate + (t15 - per_rise))
        t19 = sigma_trial + sigma_trial
        t20 = rise_to_load * t19
        t21 = 0.5 * t19
        t22 = z * (series * t20 + z * (8.836767599073669e-20 * t20))
        t23 = z * (series_3 * t20 + z * (series_2 * t20 + t22))
        t24 = z * (series_5 * t20 + z * (series_4 * t20 + t23))
        t25 = z * (series_7 * t20 + z * (series_6 * t20 + t24))
        t26 = z * (series_9 * t20 + z * (series_8 * t20 + t25))
        t27 = weight * (series_11 * t20 + z * (series_10 * t20 + t26))
        t28 = decay * t7
        t29 = decay * t28
        t30 = sqrt_r * k
        t31 = -0.5 * (t17 * t28 + decay * (t30 + t30)) * (1.0 / t16)
        t32 = per_rise_2 * (t31 + (0.5 * (t29 + t29) - t28) * (-rate / t16))
        t33 = where(t14, t21 + (t27 + series_12 * (m_1 * t19)), t21 + t32)
        sigma_trial, lower, upper, searching = newton_step(sigma_trial, lower, upper, searching, t18 / t33)
        if not any_lane(searching):
            break
    sigma = where(searching, nan, sigma_trial)
    return (sigma,)


@stage
def stage_5(sqrt_r: Any, sigma: Any) -> Any:
    """Varies with load_ratio, rise_to_load. Gives k.

    1 operation.
    """
    k_2 = sqrt_r * sigma
    return (k_2,)


@stage
def stage_6(rise_to_load: Any, sigma: Any, k_2: Any) -> Any:
    """Varies with load_ratio, rise_to_load.

    37 operations.
    """
    z_2 = rise_to_load * (sigma * sigma)
    series_13 = -2.3137811879112965e-16 + 6.419053755473761e-18 * z_2
    series_14 = -2.919261099134467e-13 + z_2 * (8.264501054520635e-15 + z_2 * series_13)
    series_15 = -3.4794594979780167e-10 + z_2 * (1.016904088896775e-11 + z_2 * series_14)
    series_16 = -3.7578162578162576e-07 + z_2 * (1.1625218305112486e-08 + z_2 * series_15)
    series_17 = -0.00033068783068783067 + z_2 * (1.1574074074074073e-05 + z_2 * series_16)
    series_18 = -0.16666666666666666 + z_2 * (0.008333333333333333 + z_2 * series_17)
    decay_2 = exp(-k_2)
    t34 = 0.5 + (0.5 * (decay_2 * decay_2) - decay_2)
    t35 = k_2 * k_2
    W = where(z_2 < 1.0, 2.0 + z_2 * series_18, decay_2 * t35 / t34)
    return z_2, decay_2, t34, t35, W


@stage
def stage_7(t34: Any) -> Any:
    """Varies with load_ratio, rise_to_load.

    1 operation.
    """
    t36 = 1.0 / t34
    return (t36,)


@stage
def stage_8(decay_2: Any, t34: Any, t35: Any) -> Any:
    """Varies with load_ratio, rise_to_load.

    5 operations.
    """
    t37 = 1.0 / (t34 * t35)
    t38 = -0.5 * t37
    t39 = -0.5 * (decay_2 * t37)
    return t38, t39


@stage
def stage_9(k_2: Any, decay_2: Any, t34: Any, t36: Any) -> Any:
    """Varies with load_ratio, rise_to_load.

    4 operations.
    """
    t40 = decay_2 * t36
    t41 = -0.5 * (1.0 / (k_2 * t34))
    return t40, t41


@stage
def stage_10(decay_2: Any, t34: Any) -> Any:
    """Varies with load_ratio, rise_to_load.

    2 operations.
    """
    t42 = -(decay_2 / t34)
    return (t42,)


@stage
def stage_11(sigma: Any) -> Any:
    """Varies with load_ratio, rise_to_load. Gives thrust_ratio.

    2 operations.
    """
    thrust_ratio = 1.0 / (sigma * sigma)
    return (thrust_ratio,)


@stage
def stage_12(load_ratio: Any, nu: Any) -> Any:
    """Varies with load_ratio, rise_to_load. Gives load_case.

    10 operations.
    """
    t43 = where(load_ratio <= 1.0, 3.0, where(nu > 0.0, 2.0, where(nu >= 0.0, 1.0, 0.0)))
    load_case = where(load_ratio <= 0.0, 5.0, where(load_ratio < 1.0, 4.0, t43))
    return (load_case,)


@stage
def stage_13(position: Any, k_2: Any, z_2: Any) -> Any:
    """Varies with load_ratio, rise_to_load, position.

    9 operations.
    """
    z_x = position * position * z_2
    decay_3 = exp(k_2 * -position)
    t44 = decay_3 * decay_3
    t45 = exp(k_2 * (-1.0 + position))
    return z_x, t44, t45


@stage
def stage_14(z_x: Any) -> Any:
    """Varies with load_ratio, rise_to_load, position.

    16 operations.
    """
    series_19 = 1.5619206968586225e-16 + 4.110317623312165e-19 * z_x
    series_20 = 1.1470745597729725e-11 + z_x * (4.779477332387385e-14 + z_x * series_19)
    series_21 = 2.755731922398589e-07 + z_x * (2.08767569878681e-09 + z_x * series_20)
    series_22 = 0.001388888888888889 + z_x * (2.48015873015873e-05 + z_x * series_21)
    series_23 = 0.041666666666666664 + z_x * series_22
    return (series_23,)


@stage
def stage_15(position: Any, m_1: Any, sigma: Any, z_x: Any, t35: Any, W: Any, series_23: Any, t44: Any, t45: Any, t38: Any, t39: Any) -> Any:
    """Varies with load_ratio, rise_to_load, position. Gives ordinate.

    18 operations.
    """
    t46 = position * position
    t47 = (-1.0 - t44) * t45 * t38 + (2.0 + t46 * t35) * t39
    t48 = where(z_x < 1.0, series_23 * (t46 * t46 * W), t47)
    ordinate = sigma * sigma * (0.5 * t46 + m_1 * t48)
    return (ordinate,)


@stage
def stage_16(position: Any, m_1: Any, sigma: Any, z_x: Any, W: Any, t44: Any, t45: Any, t40: Any, t41: Any) -> Any:
    """Varies with load_ratio, rise_to_load, position. Gives slope.

    32 operations.
    """
    series_24 = 2.8114572543455206e-15 + 8.22063524662433e-18 * z_x
    series_25 = 1.6059043836821613e-10 + z_x * (7.647163731819816e-13 + z_x * series_24)
    series_26 = 2.7557319223985893e-06 + z_x * (2.505210838544172e-08 + z_x * series_25)
    series_27 = 0.008333333333333333 + z_x * (0.0001984126984126984 + z_x * series_26)
    t49 = (0.16666666666666666 + z_x * series_27) * (W * (position * (position * position)))
    t50 = where(z_x < 1.0, t49, -(position * t40) + t45 * (-1.0 + t44) * t41)
    slope = sigma * sigma * (position + m_1 * t50)
    return (slope,)


@stage
def stage_17(position: Any, m_1: Any, z_2: Any, z_x: Any, W: Any, series_23: Any, t44: Any, t45: Any, t36: Any, t42: Any) -> Any:
    """Varies with load_ratio, rise_to_load, position. Gives load.

    17 operations.
    """
    t46 = position * position
    t51 = (1.0 + series_23 * (z_2 * (2.0 * t46))) * (0.5 * t46 * W)
    t52 = where(z_x < 1.0, t51, t42 + t36 * (t45 * (0.5 + 0.5 * t44)))
    load = 1.0 + m_1 * t52
    return (load,)
