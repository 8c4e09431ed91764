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
def stage_1(crown_load: Any, springing_load: Any) -> Any:
    """Varies with crown_load, springing_load.

    13 operations.
    """
    m = springing_load / crown_load
    t1 = where(m < 1.0, 1.0, m)
    low = 12.0 / (5.0 + t1)
    t2 = springing_load - crown_load
    t3 = log(2.0 * t1)
    t4 = t3 * t3
    t5 = 0.5 * where(1.0 < low, 1.0, low)
    m_1 = -1.0 + m
    return m, low, t2, t4, t5, m_1


@stage
def stage_2(crown_load: Any, springing_load: Any, unit_weight: Any) -> Any:
    """Varies with crown_load, springing_load, unit_weight. Gives requires 1.

    6 operations.
    """
    t6 = 0.0 < where(unit_weight == unit_weight, 1.0, 0.0)
    requires_1 = where(t6 | (crown_load <= springing_load), 0.0, 1.0)
    return (requires_1,)


@stage
def stage_3(rise: Any, crown_load: Any, unit_weight: Any, m: Any, low: Any, t2: Any, t4: Any, t5: Any, m_1: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight.

    154 operations.
    """
    t6 = 0.0 < where(unit_weight == unit_weight, 1.0, 0.0)
    r = where(t6, rise * unit_weight, t2) * (1.0 / crown_load)
    difference = r - m
    nu = where(t6, 1.0 + difference, 0.0)
    t7 = (t4 + 2.0 * where(nu < 0.0, 0.0, nu)) / r
    high = where(2.4 < t7, 2.4, t7)
    b = 6.0 - nu
    t8 = 0.0 < b
    total = sqrt(b * b + 24.0 * r) + abs(b)
    t9 = where(t8, 24.0, total) * where(t8, 1.0 / total, 1.0 / r)
    t10 = where((high < t9) | (high != high), high, t9)
    t11 = sqrt(where((t10 < low) | (low != low), low, t10))
    per_rise = nu / r
    per_rise_2 = m_1 / r
    sqrt_r = sqrt(r)
    sigma_trial, lower, upper, searching = newton_start(t11, t5, 2.0, rise)
    for _ in range(NEWTON_LIMIT):
        t12 = sigma_trial * sigma_trial
        z = r * t12
        t13 = z < 1.0
        t14 = 0.5 * t12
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
        weight = t12 * m_1
        k = sigma_trial * sqrt_r
        decay = exp(-k)
        t15 = 0.5 + (0.5 * (decay * decay) - decay)
        t16 = k * k
        rate = -0.5 * (decay * t16) / t15
        t17 = where(t13, series_12 * weight + (-1.0 + t14), per_rise_2 * rate + (t14 - per_rise))
        t18 = sigma_trial + sigma_trial
        t19 = r * t18
        t20 = 0.5 * t18
        t21 = z * (series * t19 + z * (8.836767599073669e-20 * t19))
        t22 = z * (series_3 * t19 + z * (series_2 * t19 + t21))
        t23 = z * (series_5 * t19 + z * (series_4 * t19 + t22))
        t24 = z * (series_7 * t19 + z * (series_6 * t19 + t23))
        t25 = z * (series_9 * t19 + z * (series_8 * t19 + t24))
        t26 = weight * (series_11 * t19 + z * (series_10 * t19 + t25))
        t27 = decay * -sqrt_r
        t28 = decay * t27
        t29 = sqrt_r * k
        t30 = -0.5 * (t16 * t27 + decay * (t29 + t29)) * (1.0 / t15)
        t31 = per_rise_2 * (t30 + (0.5 * (t28 + t28) - t27) * (-rate / t15))
        t32 = where(t13, t20 + (t26 + series_12 * (m_1 * t18)), t20 + t31)
        sigma_trial, lower, upper, searching = newton_step(sigma_trial, lower, upper, searching, t17 / t32)
        if not any_lane(searching):
            break
    sigma = where(searching, nan, sigma_trial)
    return r, sqrt_r, sigma


@stage
def stage_4(sqrt_r: Any, sigma: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight. Gives k.

    1 operation.
    """
    k_2 = sqrt_r * sigma
    return (k_2,)


@stage
def stage_5(r: Any, sigma: Any, k_2: Any) -> Any:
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
    t33 = decay_2 * decay_2
    t34 = 0.5 + (0.5 * t33 - decay_2)
    t35 = k_2 * k_2
    W = where(z_2 < 1.0, 2.0 + z_2 * series_18, decay_2 * t35 / t34)
    return z_2, decay_2, t33, t34, t35, W


@stage
def stage_6(rise: Any, m_1: Any, sigma: Any, z_2: Any, k_2: Any, decay_2: Any, t33: Any, t34: Any, W: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight.

    32 operations.
    """
    series_19 = 2.8114572543455206e-15 + 8.22063524662433e-18 * z_2
    series_20 = 1.6059043836821613e-10 + z_2 * (7.647163731819816e-13 + z_2 * series_19)
    series_21 = 2.7557319223985893e-06 + z_2 * (2.505210838544172e-08 + z_2 * series_20)
    series_22 = 0.008333333333333333 + z_2 * (0.0001984126984126984 + z_2 * series_21)
    t36 = -(decay_2 / t34) + -0.5 * (-1.0 + t33) / (k_2 * t34)
    t37 = where(z_2 < 1.0, W * (0.16666666666666666 + z_2 * series_22), t36)
    t38 = sigma * sigma * (1.0 + m_1 * t37) * (2.0 * rise)
    return (t38,)


@stage
def stage_7(rise: Any, sigma: Any, k_2: Any, decay_2: Any, t34: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight.

    8 operations.
    """
    t39 = decay_2 * (1.0 / t34)
    t40 = -0.5 * (1.0 / (k_2 * t34))
    t41 = sigma * sigma * (2.0 * rise)
    return t39, t40, t41


@stage
def stage_8(position: Any, z_2: Any, k_2: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight, position.

    9 operations.
    """
    z_x = z_2 * (position * position)
    decay_3 = exp(k_2 * -position)
    t42 = decay_3 * decay_3
    t43 = exp(k_2 * (-1.0 + position))
    return z_x, t42, t43


@stage
def stage_9(span: Any, rise: Any, crown_load: Any, sigma: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight. Gives thrust.

    6 operations.
    """
    H = crown_load * (0.25 * (span * span)) / (rise * (sigma * sigma))
    return (H,)


@stage
def stage_10(z_x: Any) -> Any:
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
def stage_11(rise: Any, position: Any, m_1: Any, sigma: Any, decay_2: Any, t34: Any, t35: Any, W: Any, z_x: Any, series_27: Any, t42: Any, t43: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight, position. Gives ordinate.

    24 operations.
    """
    t44 = position * position
    t45 = 1.0 / (t34 * t35)
    t46 = (-1.0 - t42) * t43 * (-0.5 * t45) + (2.0 + t35 * t44) * (-0.5 * (decay_2 * t45))
    t47 = where(z_x < 1.0, series_27 * (W * (t44 * t44)), t46)
    y = rise * (sigma * sigma) * (0.5 * t44 + m_1 * t47)
    return (y,)


@stage
def stage_12(position: Any, m_1: Any, W: Any, z_x: Any, t42: Any, t43: Any, t39: Any, t40: Any, t41: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight, position.

    31 operations.
    """
    series_28 = 2.8114572543455206e-15 + 8.22063524662433e-18 * z_x
    series_29 = 1.6059043836821613e-10 + z_x * (7.647163731819816e-13 + z_x * series_28)
    series_30 = 2.7557319223985893e-06 + z_x * (2.505210838544172e-08 + z_x * series_29)
    series_31 = 0.008333333333333333 + z_x * (0.0001984126984126984 + z_x * series_30)
    t48 = (0.16666666666666666 + z_x * series_31) * (W * (position * (position * position)))
    t49 = where(z_x < 1.0, t48, -(position * t39) + t43 * (-1.0 + t42) * t40)
    t50 = (position + m_1 * t49) * t41
    return (t50,)


@stage
def stage_13(span: Any, H: Any, t38: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight. Gives vertical_reaction.

    2 operations.
    """
    t_s = t38 / span
    vertical_reaction = H * t_s
    return (vertical_reaction,)


@stage
def stage_14(span: Any, H: Any, t38: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight. Gives springing_force.

    5 operations.
    """
    t_s = t38 / span
    springing_force = H * sqrt(1.0 + t_s * t_s)
    return (springing_force,)


@stage
def stage_15(span: Any, t38: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight. Gives springing_angle.

    2 operations.
    """
    t_s = t38 / span
    springing_angle = atan(t_s)
    return (springing_angle,)


@stage
def stage_16(rise: Any, y: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight, position. Gives height.

    1 operation.
    """
    height = rise - y
    return (height,)


@stage
def stage_17(crown_load: Any, position: Any, m_1: Any, z_2: Any, decay_2: Any, t34: Any, W: Any, z_x: Any, series_27: Any, t42: Any, t43: Any) -> Any:
    """Varies with rise, crown_load, springing_load, unit_weight, position. Gives load.

    21 operations.
    """
    t44 = position * position
    t51 = (1.0 + series_27 * (z_2 * (2.0 * t44))) * (W * (0.5 * t44))
    t52 = -(decay_2 / t34) + 1.0 / t34 * (t43 * (0.5 + 0.5 * t42))
    load = crown_load * (1.0 + m_1 * where(z_x < 1.0, t51, t52))
    return (load,)


@stage
def stage_18(span: Any, t50: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives angle.

    2 operations.
    """
    t = t50 / span
    angle = atan(t)
    return (angle,)


@stage
def stage_19(span: Any, H: Any, t50: Any) -> Any:
    """Varies with span, rise, crown_load, springing_load, unit_weight, position. Gives axial_force.

    5 operations.
    """
    t = t50 / span
    axial_force = H * sqrt(1.0 + t * t)
    return (axial_force,)
