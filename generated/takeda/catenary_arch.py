# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Axis, thrust and reactions of a filled arch that carries its dead load without bending.

takeda: eq. 2, eq. 5, eq. 6, eq. 7, eq. 8, eq. 10.
E. Takeda, New formula for the axial line of the transformed catenary arch (report 1), presented to the fifth annual
conference of the Japan Society of Civil Engineers, Nagoya, 1950

catenary_arch.stages.json chains the stages.
"""

from typing import Any
from numpy import nan
from ..elementary import NEWTON_LIMIT, newton_start, newton_step, atan, exp, log
from ..lanes import any_lane, sqrt, stage, where


@stage
def stage_1(unit_weight: Any) -> Any:
    """Varies with unit_weight.

    2 operations.
    """
    t1 = where(unit_weight == unit_weight, 1.0, 0.0)
    return (t1,)


@stage
def stage_2(crown_load: Any) -> Any:
    """Varies with crown_load.

    1 operation.
    """
    t2 = 1.0 / crown_load
    return (t2,)


@stage
def stage_3(span: Any) -> Any:
    """Varies with span.

    2 operations.
    """
    t3 = 2.0 * (1.0 / span)
    return (t3,)


@stage
def stage_4(crown_load: Any, springing_load: Any) -> Any:
    """Varies with crown_load, springing_load.

    13 operations.
    """
    m = springing_load / crown_load
    t4 = where(m < 1.0, 1.0, m)
    low = 12.0 / (5.0 + t4)
    t5 = springing_load - crown_load
    t6 = log(2.0 * t4)
    t7 = t6 * t6
    t8 = 0.5 * where(low > 1.0, 1.0, low)
    m_1 = -1.0 + m
    return m, low, t5, t7, t8, m_1


@stage
def stage_5(crown_load: Any, springing_load: Any, t1: Any) -> Any:
    """Varies with crown_load, springing_load, unit_weight. Gives requires 1.

    4 operations.
    """
    requires_1 = where((t1 > 0.0) | (crown_load <= springing_load), 0.0, 1.0)
    return (requires_1,)


@stage
def stage_6(rise: Any, unit_weight: Any, m: Any, low: Any, t1: Any, t5: Any, t2: Any, t7: Any, t8: Any, m_1: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight.

    151 operations.
    """
    t9 = t1 > 0.0
    r = where(t9, rise * unit_weight, t5) * t2
    difference = r - m
    nu = where(t9, 1.0 + difference, 0.0)
    t10 = (t7 + 2.0 * where(nu < 0.0, 0.0, nu)) / r
    high = where(t10 > 2.4, 2.4, t10)
    b = 6.0 - nu
    t11 = b > 0.0
    total = sqrt(b * b + 24.0 * r) + abs(b)
    t12 = where(t11, 24.0, total) * where(t11, 1.0 / total, 1.0 / r)
    t13 = where((high < t12) | (high != high), high, t12)
    t14 = sqrt(where((t13 < low) | (low != low), low, t13))
    per_rise = nu / r
    per_rise_2 = m_1 / r
    sqrt_r = sqrt(r)
    sigma_trial, lower, upper, searching = newton_start(t14, t8, 2.0, rise)
    for _ in range(NEWTON_LIMIT):
        t15 = sigma_trial * sigma_trial
        z = r * t15
        t16 = z < 1.0
        t17 = 0.5 * t15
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
        weight = t15 * m_1
        k = sigma_trial * sqrt_r
        decay = exp(-k)
        t18 = 0.5 + (0.5 * (decay * decay) - decay)
        t19 = k * k
        rate = -0.5 * (decay * t19) / t18
        t20 = where(t16, series_12 * weight + (-1.0 + t17), per_rise_2 * rate + (t17 - per_rise))
        t21 = sigma_trial + sigma_trial
        t22 = r * t21
        t23 = 0.5 * t21
        t24 = z * (series * t22 + z * (8.836767599073669e-20 * t22))
        t25 = z * (series_3 * t22 + z * (series_2 * t22 + t24))
        t26 = z * (series_5 * t22 + z * (series_4 * t22 + t25))
        t27 = z * (series_7 * t22 + z * (series_6 * t22 + t26))
        t28 = z * (series_9 * t22 + z * (series_8 * t22 + t27))
        t29 = weight * (series_11 * t22 + z * (series_10 * t22 + t28))
        t30 = decay * -sqrt_r
        t31 = decay * t30
        t32 = sqrt_r * k
        t33 = -0.5 * (t19 * t30 + decay * (t32 + t32)) * (1.0 / t18)
        t34 = per_rise_2 * (t33 + (0.5 * (t31 + t31) - t30) * (-rate / t18))
        t35 = where(t16, t23 + (t29 + series_12 * (m_1 * t21)), t23 + t34)
        sigma_trial, lower, upper, searching = newton_step(sigma_trial, lower, upper, searching, t20 / t35)
        if not any_lane(searching):
            break
    sigma = where(searching, nan, sigma_trial)
    return r, sqrt_r, sigma


@stage
def stage_7(sqrt_r: Any, sigma: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight. Gives k.

    1 operation.
    """
    k_2 = sqrt_r * sigma
    return (k_2,)


@stage
def stage_8(r: Any, sigma: Any, k_2: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight.

    37 operations.
    """
    z_2 = r * (sigma * sigma)
    series_13 = -2.3137811879112965e-16 + 6.419053755473761e-18 * z_2
    series_14 = -2.919261099134467e-13 + z_2 * (8.264501054520635e-15 + z_2 * series_13)
    series_15 = -3.4794594979780167e-10 + z_2 * (1.016904088896775e-11 + z_2 * series_14)
    series_16 = -3.7578162578162576e-07 + z_2 * (1.1625218305112486e-08 + z_2 * series_15)
    series_17 = -0.00033068783068783067 + z_2 * (1.1574074074074073e-05 + z_2 * series_16)
    series_18 = -0.16666666666666666 + z_2 * (0.008333333333333333 + z_2 * series_17)
    decay_2 = exp(-k_2)
    t36 = decay_2 * decay_2
    t37 = 0.5 + (0.5 * t36 - decay_2)
    t38 = k_2 * k_2
    W = where(z_2 < 1.0, 2.0 + z_2 * series_18, decay_2 * t38 / t37)
    return z_2, decay_2, t36, t37, t38, W


@stage
def stage_9(decay_2: Any, t37: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight.

    2 operations.
    """
    t39 = -(decay_2 / t37)
    return (t39,)


@stage
def stage_10(rise: Any, sigma: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight.

    3 operations.
    """
    t40 = 1.0 / (rise * (sigma * sigma))
    return (t40,)


@stage
def stage_11(m_1: Any, sigma: Any, z_2: Any, k_2: Any, t36: Any, t37: Any, W: Any, t39: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight.

    28 operations.
    """
    series_19 = 2.8114572543455206e-15 + 8.22063524662433e-18 * z_2
    series_20 = 1.6059043836821613e-10 + z_2 * (7.647163731819816e-13 + z_2 * series_19)
    series_21 = 2.7557319223985893e-06 + z_2 * (2.505210838544172e-08 + z_2 * series_20)
    series_22 = 0.008333333333333333 + z_2 * (0.0001984126984126984 + z_2 * series_21)
    t41 = where(z_2 < 1.0, W * (0.16666666666666666 + z_2 * series_22), t39 + -0.5 * (-1.0 + t36) / (k_2 * t37))
    t42 = sigma * sigma * (1.0 + m_1 * t41)
    return (t42,)


@stage
def stage_12(t37: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight.

    1 operation.
    """
    t43 = 1.0 / t37
    return (t43,)


@stage
def stage_13(decay_2: Any, t37: Any, t38: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight.

    5 operations.
    """
    t44 = 1.0 / (t37 * t38)
    t45 = -0.5 * t44
    t46 = -0.5 * (decay_2 * t44)
    return t45, t46


@stage
def stage_14(k_2: Any, decay_2: Any, t37: Any, t43: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight.

    4 operations.
    """
    t47 = decay_2 * t43
    t48 = -0.5 * (1.0 / (k_2 * t37))
    return t47, t48


@stage
def stage_15(position: Any, z_2: Any, k_2: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight, position.

    9 operations.
    """
    z_x = z_2 * (position * position)
    decay_3 = exp(k_2 * -position)
    t49 = decay_3 * decay_3
    t50 = exp(k_2 * (-1.0 + position))
    return z_x, t49, t50


@stage
def stage_16(span: Any, crown_load: Any, t40: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight. Gives thrust.

    4 operations.
    """
    H = crown_load * (0.25 * (span * span)) * t40
    return (H,)


@stage
def stage_17(z_x: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight, position.

    16 operations.
    """
    series_23 = 1.5619206968586225e-16 + 4.110317623312165e-19 * z_x
    series_24 = 1.1470745597729725e-11 + z_x * (4.779477332387385e-14 + z_x * series_23)
    series_25 = 2.755731922398589e-07 + z_x * (2.08767569878681e-09 + z_x * series_24)
    series_26 = 0.001388888888888889 + z_x * (2.48015873015873e-05 + z_x * series_25)
    series_27 = 0.041666666666666664 + z_x * series_26
    return (series_27,)


@stage
def stage_18(rise: Any, position: Any, m_1: Any, sigma: Any, t38: Any, W: Any, z_x: Any, series_27: Any, t49: Any, t50: Any, t45: Any, t46: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight, position. Gives ordinate.

    19 operations.
    """
    t51 = position * position
    t52 = (-1.0 - t49) * t50 * t45 + (2.0 + t38 * t51) * t46
    t53 = where(z_x < 1.0, series_27 * (W * (t51 * t51)), t52)
    y = rise * (sigma * sigma) * (0.5 * t51 + m_1 * t53)
    return (y,)


@stage
def stage_19(position: Any, m_1: Any, W: Any, z_x: Any, t49: Any, t50: Any, t47: Any, t48: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight, position.

    30 operations.
    """
    series_28 = 2.8114572543455206e-15 + 8.22063524662433e-18 * z_x
    series_29 = 1.6059043836821613e-10 + z_x * (7.647163731819816e-13 + z_x * series_28)
    series_30 = 2.7557319223985893e-06 + z_x * (2.505210838544172e-08 + z_x * series_29)
    series_31 = 0.008333333333333333 + z_x * (0.0001984126984126984 + z_x * series_30)
    t54 = (0.16666666666666666 + z_x * series_31) * (W * (position * (position * position)))
    t55 = where(z_x < 1.0, t54, -(position * t47) + t50 * (-1.0 + t49) * t48)
    t56 = position + m_1 * t55
    return (t56,)


@stage
def stage_20(rise: Any, H: Any, t42: Any, t3: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight. Gives vertical_reaction.

    3 operations.
    """
    t_s = t42 * (rise * t3)
    vertical_reaction = H * t_s
    return (vertical_reaction,)


@stage
def stage_21(rise: Any, H: Any, t42: Any, t3: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight. Gives springing_force.

    6 operations.
    """
    t_s = t42 * (rise * t3)
    springing_force = H * sqrt(1.0 + t_s * t_s)
    return (springing_force,)


@stage
def stage_22(rise: Any, t42: Any, t3: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight. Gives springing_angle.

    3 operations.
    """
    t_s = t42 * (rise * t3)
    springing_angle = atan(t_s)
    return (springing_angle,)


@stage
def stage_23(rise: Any, y: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight, position. Gives height.

    1 operation.
    """
    height = rise - y
    return (height,)


@stage
def stage_24(crown_load: Any, position: Any, m_1: Any, z_2: Any, W: Any, t39: Any, z_x: Any, series_27: Any, t49: Any, t50: Any, t43: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight, position. Gives load.

    18 operations.
    """
    t51 = position * position
    t57 = (1.0 + series_27 * (z_2 * (2.0 * t51))) * (W * (0.5 * t51))
    t58 = where(z_x < 1.0, t57, t39 + t43 * (t50 * (0.5 + 0.5 * t49)))
    load = crown_load * (1.0 + m_1 * t58)
    return (load,)


@stage
def stage_25(rise: Any, sigma: Any, t3: Any, t56: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives angle.

    5 operations.
    """
    t = t56 * (sigma * sigma * (rise * t3))
    angle = atan(t)
    return (angle,)


@stage
def stage_26(rise: Any, sigma: Any, H: Any, t3: Any, t56: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives axial_force.

    8 operations.
    """
    t = t56 * (sigma * sigma * (rise * t3))
    axial_force = H * sqrt(1.0 + t * t)
    return (axial_force,)
