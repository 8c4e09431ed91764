# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Kernels of K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at
supporting edges, Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170,
doi:10.24546/00406482
"""

from typing import Any
from numpy import nan
from ..elementary import NEWTON_LIMIT, newton_start, newton_step, atan, atan2, cos, cosh, exp, log, sin, sinh
from ..lanes import any_lane, kernel, sqrt, where


@kernel
def arch_parabola(span: Any, rise: Any, u: Any) -> Any:
    """A point of the parabola, and its rate of change with u.

    hiraoka: eq. 8. Returns x, y, dx, dy.

    11 operations.
    """
    t1 = 1.0 + u
    dx = 0.5 * span
    x = t1 * dx
    t2 = -1.0 + u
    y = t1 * t2 * -rise
    dy = -(rise * t1) - rise * t2
    return x, y, dx, dy


@kernel
def arch_parabola_tangent(span: Any, rise: Any, u: Any, d_span: Any, d_rise: Any, d_u: Any) -> Any:
    """The results of `arch_parabola`, then their rates of change for the given rates of its arguments.

    29 operations.
    """
    t1 = 1.0 + u
    dx = 0.5 * span
    x = t1 * dx
    t2 = -1.0 + u
    t3 = t1 * t2
    t4 = -rise
    y = t3 * t4
    dy = -(rise * t1) - rise * t2
    t5 = 0.5 * d_span
    t6 = dx * d_u + t1 * t5
    t7 = t4 * (t2 * d_u + t1 * d_u) + t3 * -d_rise
    t8 = rise * d_u
    t9 = -(t1 * d_rise + t8) - (t8 + t2 * d_rise)
    return x, y, dx, dy, t6, t7, t5, t9


@kernel
def arch_circle_constants(span: Any, rise: Any) -> Any:
    """The radius and the half angle of the circle through crown and springings.

    Derived from the premises of hiraoka. Returns radius, half_angle.

    9 operations.
    """
    radius = 0.5 * rise + 0.125 * (span * span) / rise
    half_angle = 2.0 * atan(2.0 * rise / span)
    return radius, half_angle


@kernel
def arch_circle_constants_tangent(span: Any, rise: Any, d_span: Any, d_rise: Any) -> Any:
    """The results of `arch_circle_constants`, then their rates of change for the given rates of its arguments.

    32 operations.
    """
    t1 = 0.125 * (span * span) / rise
    radius = 0.5 * rise + t1
    t2 = 2.0 * rise / span
    half_angle = 2.0 * atan(t2)
    t3 = span * d_span
    t4 = 1.0 / rise
    t5 = 0.5 * d_rise + (0.125 * (t3 + t3) * t4 + d_rise * (t1 * -t4))
    t6 = 1.0 / span
    t7 = (2.0 * d_rise * t6 + d_span * (t2 * -t6)) * (1.0 / (1.0 + t2 * t2))
    t8 = 2.0 * t7
    return radius, half_angle, t5, t8


@kernel
def arch_circle(span: Any, rise: Any, radius: Any, half_angle: Any, u: Any) -> Any:
    """A point of the circle, and its rate of change with u. Half angles keep the digits of a flat one.

    Derived from the premises of hiraoka. Returns x, y, dx, dy.

    20 operations.
    """
    sine = sin(u * (0.5 * half_angle))
    t1 = sine * sine
    cosine = sqrt(1.0 - t1)
    t2 = sine * cosine
    x = 0.5 * span + t2 * (2.0 * radius)
    t3 = -2.0 * radius
    y = rise + t1 * t3
    dx = (1.0 + -2.0 * t1) * (radius * half_angle)
    dy = t2 * (half_angle * t3)
    return x, y, dx, dy


@kernel
def arch_circle_tangent(span: Any, rise: Any, radius: Any, half_angle: Any, u: Any, d_span: Any, d_rise: Any, d_radius: Any, d_half_angle: Any, d_u: Any) -> Any:
    """The results of `arch_circle`, then their rates of change for the given rates of its arguments.

    58 operations.
    """
    t4 = 0.5 * half_angle
    t5 = u * t4
    sine = sin(t5)
    t1 = sine * sine
    cosine = sqrt(1.0 - t1)
    t2 = sine * cosine
    t6 = 2.0 * radius
    x = 0.5 * span + t2 * t6
    t3 = -2.0 * radius
    y = rise + t1 * t3
    t7 = 1.0 + -2.0 * t1
    t8 = radius * half_angle
    dx = t7 * t8
    t9 = half_angle * t3
    dy = t2 * t9
    t10 = (t4 * d_u + u * (0.5 * d_half_angle)) * cos(t5)
    t11 = sine * t10
    t12 = t11 + t11
    t13 = cosine * t10 + sine * (-t12 * (0.5 / cosine))
    t14 = 0.5 * d_span + (t6 * t13 + t2 * (2.0 * d_radius))
    t15 = -2.0 * d_radius
    t16 = d_rise + (t3 * t12 + t1 * t15)
    t17 = t7 * (half_angle * d_radius + radius * d_half_angle)
    t18 = t8 * (-2.0 * t12) + t17
    t19 = t9 * t13 + t2 * (t3 * d_half_angle + half_angle * t15)
    return x, y, dx, dy, t14, t16, t18, t19


@kernel
def arch_circle_parameter(span: Any, rise: Any, half_angle: Any, place: Any) -> Any:
    """The u of the circle's point above a place on the span.

    Derived from the premises of hiraoka. Returns u.

    22 operations.
    """
    t1 = 2.0 * rise
    centre = (span + t1) * (t1 - span) * (-0.125 * (1.0 / rise))
    excess = place * (-1.0 + place) * -(span * span)
    square = centre * centre + excess
    t2 = atan2(span * (-0.5 + place), where(square > 0.0, sqrt(square), centre))
    u = t2 * (1.0 / half_angle)
    return u


@kernel
def arch_circle_parameter_tangent(span: Any, rise: Any, half_angle: Any, place: Any, d_span: Any, d_rise: Any, d_half_angle: Any, d_place: Any) -> Any:
    """The results of `arch_circle_parameter`, then their rates of change for the given rates of its arguments.

    68 operations.
    """
    t3 = -0.5 + place
    t4 = span * t3
    t1 = 2.0 * rise
    t5 = span + t1
    t6 = t1 - span
    t7 = t5 * t6
    t8 = 1.0 / rise
    t9 = -0.125 * t8
    centre = t7 * t9
    t10 = -1.0 + place
    t11 = place * t10
    t12 = -(span * span)
    excess = t11 * t12
    square = centre * centre + excess
    t13 = square > 0.0
    t14 = sqrt(square)
    t15 = where(t13, t14, centre)
    t2 = atan2(t4, t15)
    t16 = 1.0 / half_angle
    u = t2 * t16
    t17 = 2.0 * d_rise
    t18 = t9 * (t6 * (d_span + t17) + t5 * (t17 - d_span)) + t7 * (-0.125 * (d_rise * (-t8 / rise)))
    t19 = centre * t18
    t20 = span * d_span
    t21 = t12 * (t10 * d_place + place * d_place) + t11 * -(t20 + t20)
    t22 = t4 * t4 + t15 * t15
    t23 = where(t13, (t19 + t19 + t21) * (0.5 / t14), t18) * (-t4 / t22)
    t24 = (t3 * d_span + span * d_place) * (t15 / t22) + t23
    t25 = t16 * t24 + t2 * (d_half_angle * (-t16 / half_angle))
    return u, t25


@kernel
def arch_fill(rise: Any, crown_load: Any, springing_load: Any, unit_weight: Any) -> Any:
    """The fill's unit weight and drop, its load ratio m, and Takeda's f/p_c. Without a unit weight its top is level.

    Derived from the premises of hiraoka. Returns weight, drop, m, r.

    15 operations.
    """
    t1 = where(unit_weight == unit_weight, 1.0, 0.0) > 0.0
    weight = where(t1, unit_weight, (springing_load - crown_load) * (1.0 / rise))
    m = springing_load / crown_load
    r = weight * (rise * (1.0 / crown_load))
    difference = -m + r
    drop = where(t1, 1.0 + difference, 0.0)
    return weight, drop, m, r


@kernel
def arch_fill_tangent(rise: Any, crown_load: Any, springing_load: Any, unit_weight: Any, d_rise: Any, d_crown_load: Any, d_springing_load: Any, d_unit_weight: Any) -> Any:
    """The results of `arch_fill`, then their rates of change for the given rates of its arguments.

    39 operations.
    """
    t1 = where(unit_weight == unit_weight, 1.0, 0.0) > 0.0
    t2 = springing_load - crown_load
    t3 = 1.0 / rise
    weight = where(t1, unit_weight, t2 * t3)
    m = springing_load / crown_load
    t4 = 1.0 / crown_load
    t5 = rise * t4
    r = weight * t5
    difference = -m + r
    drop = where(t1, 1.0 + difference, 0.0)
    t6 = t3 * (d_springing_load - d_crown_load) + t2 * (d_rise * (-t3 / rise))
    t7 = where(t1, d_unit_weight, t6)
    t8 = -t4
    t9 = t4 * d_springing_load + d_crown_load * (m * t8)
    t10 = t4 * d_rise + rise * (d_crown_load * (t8 / crown_load))
    t11 = t5 * t7 + weight * t10
    t12 = where(t1, -t9 + t11, 0.0)
    return weight, drop, m, r, t7, t12, t9, t11


@kernel
def arch_catenary_constants(m: Any, r: Any, drop: Any) -> Any:
    """k squared, the parabolic share, and (cosh(k) - 1 - k^2/2)/k^4, for Takeda's m, f/p_c and drop.

    Derived from the premises of hiraoka. Returns k_squared, share, rest.

    187 operations.
    """
    t1 = where(m < 1.0, 1.0, m)
    low = 12.0 / (5.0 + t1)
    t2 = log(2.0 * t1)
    t3 = 1.0 / r
    t4 = (t2 * t2 + 2.0 * where(drop < 0.0, 0.0, drop)) * t3
    high = where(t4 > 2.4, 2.4, t4)
    b = 6.0 - drop
    t5 = b > 0.0
    total = sqrt(b * b + 24.0 * r) + abs(b)
    t6 = where(t5, 24.0, total) * where(t5, 1.0 / total, t3)
    t7 = where((high < t6) | (high != high), high, t6)
    m_1 = -1.0 + m
    per_rise = drop / r
    per_rise_2 = m_1 / r
    sqrt_r = sqrt(r)
    sigma_trial, lower, upper, searching = newton_start(sqrt(where((t7 < low) | (low != low), low, t7)), 0.5 * where(low > 1.0, 1.0, low), 2.0, m)
    for _ in range(NEWTON_LIMIT):
        t8 = sigma_trial * sigma_trial
        z = r * t8
        t9 = z < 1.0
        t10 = 0.5 * t8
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
        weight = t8 * m_1
        k = sigma_trial * sqrt_r
        decay = exp(-k)
        t11 = 0.5 + (0.5 * (decay * decay) - decay)
        t12 = k * k
        rate = -0.5 * (decay * t12) / t11
        t13 = where(t9, series_12 * weight + (-1.0 + t10), per_rise_2 * rate + (t10 - per_rise))
        t14 = sigma_trial + sigma_trial
        t15 = r * t14
        t16 = 0.5 * t14
        t17 = z * (series * t15 + z * (8.836767599073669e-20 * t15))
        t18 = z * (series_3 * t15 + z * (series_2 * t15 + t17))
        t19 = z * (series_5 * t15 + z * (series_4 * t15 + t18))
        t20 = z * (series_7 * t15 + z * (series_6 * t15 + t19))
        t21 = z * (series_9 * t15 + z * (series_8 * t15 + t20))
        t22 = weight * (series_11 * t15 + z * (series_10 * t15 + t21))
        t23 = decay * -sqrt_r
        t24 = decay * t23
        t25 = sqrt_r * k
        t26 = -0.5 * (t12 * t23 + decay * (t25 + t25)) * (1.0 / t11)
        t27 = per_rise_2 * (t26 + (0.5 * (t24 + t24) - t23) * (-rate / t11))
        t28 = where(t9, t16 + (t22 + series_12 * (m_1 * t14)), t16 + t27)
        sigma_trial, lower, upper, searching = newton_step(sigma_trial, lower, upper, searching, t13 / t28)
        if not any_lane(searching):
            break
    sigma = where(searching, nan, sigma_trial)
    t29 = sigma * sigma
    k_squared = r * t29
    share = 0.5 * t29
    series_13 = 8.896791392450574e-22 + 1.6117375710961184e-24 * k_squared
    t30 = k_squared * (4.110317623312165e-19 + k_squared * series_13)
    series_14 = 4.779477332387385e-14 + k_squared * (1.5619206968586225e-16 + t30)
    t31 = k_squared * (1.1470745597729725e-11 + k_squared * series_14)
    series_15 = 2.755731922398589e-07 + k_squared * (2.08767569878681e-09 + t31)
    t32 = k_squared * (2.48015873015873e-05 + k_squared * series_15)
    series_16 = 0.041666666666666664 + k_squared * (0.001388888888888889 + t32)
    t33 = -1.0 + (-0.5 * k_squared + cosh(sqrt(k_squared)))
    cosh_4 = where(k_squared < 4.0, series_16, t33 / (k_squared * k_squared))
    return k_squared, share, cosh_4


@kernel
def arch_catenary_constants_tangent(m: Any, r: Any, drop: Any, d_m: Any, d_r: Any, d_drop: Any) -> Any:
    """The results of `arch_catenary_constants`, then their rates of change for the given rates of its arguments.

    407 operations.
    """
    t1 = where(m < 1.0, 1.0, m)
    low = 12.0 / (5.0 + t1)
    t2 = log(2.0 * t1)
    t3 = 1.0 / r
    t4 = (t2 * t2 + 2.0 * where(drop < 0.0, 0.0, drop)) * t3
    high = where(t4 > 2.4, 2.4, t4)
    b = 6.0 - drop
    t5 = b > 0.0
    total = sqrt(b * b + 24.0 * r) + abs(b)
    t6 = where(t5, 24.0, total) * where(t5, 1.0 / total, t3)
    t7 = where((high < t6) | (high != high), high, t6)
    m_1 = -1.0 + m
    per_rise = drop / r
    per_rise_2 = m_1 / r
    sqrt_r = sqrt(r)
    t34 = -sqrt_r
    sigma_trial, lower_2, upper_2, searching_2 = newton_start(sqrt(where((t7 < low) | (low != low), low, t7)), 0.5 * where(low > 1.0, 1.0, low), 2.0, m)
    for _ in range(NEWTON_LIMIT):
        t8 = sigma_trial * sigma_trial
        z = r * t8
        t9 = z < 1.0
        t10 = 0.5 * t8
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
        weight = t8 * m_1
        k = sigma_trial * sqrt_r
        decay = exp(-k)
        t11 = 0.5 + (0.5 * (decay * decay) - decay)
        t12 = k * k
        rate = -0.5 * (decay * t12) / t11
        t13 = where(t9, series_12 * weight + (-1.0 + t10), per_rise_2 * rate + (t10 - per_rise))
        t14 = sigma_trial + sigma_trial
        t15 = r * t14
        t16 = 0.5 * t14
        t17 = z * (series * t15 + z * (8.836767599073669e-20 * t15))
        t18 = z * (series_3 * t15 + z * (series_2 * t15 + t17))
        t19 = z * (series_5 * t15 + z * (series_4 * t15 + t18))
        t20 = z * (series_7 * t15 + z * (series_6 * t15 + t19))
        t21 = z * (series_9 * t15 + z * (series_8 * t15 + t20))
        t22 = weight * (series_11 * t15 + z * (series_10 * t15 + t21))
        t23 = decay * t34
        t24 = decay * t23
        t25 = sqrt_r * k
        t26 = -0.5 * (t12 * t23 + decay * (t25 + t25)) * (1.0 / t11)
        t27 = per_rise_2 * (t26 + (0.5 * (t24 + t24) - t23) * (-rate / t11))
        t28 = where(t9, t16 + (t22 + series_12 * (m_1 * t14)), t16 + t27)
        sigma_trial, lower_2, upper_2, searching_2 = newton_step(sigma_trial, lower_2, upper_2, searching_2, t13 / t28)
        if not any_lane(searching_2):
            break
    sigma = where(searching_2, nan, sigma_trial)
    t29 = sigma * sigma
    k_squared = r * t29
    share = 0.5 * t29
    t35 = k_squared < 4.0
    series_13 = 8.896791392450574e-22 + 1.6117375710961184e-24 * k_squared
    series_17 = 4.110317623312165e-19 + k_squared * series_13
    series_18 = 1.5619206968586225e-16 + k_squared * series_17
    series_14 = 4.779477332387385e-14 + k_squared * series_18
    series_19 = 1.1470745597729725e-11 + k_squared * series_14
    series_20 = 2.08767569878681e-09 + k_squared * series_19
    series_15 = 2.755731922398589e-07 + k_squared * series_20
    series_21 = 2.48015873015873e-05 + k_squared * series_15
    series_22 = 0.001388888888888889 + k_squared * series_21
    t36 = k_squared * k_squared
    t37 = sqrt(k_squared)
    t38 = (-1.0 + (-0.5 * k_squared + cosh(t37))) / t36
    cosh_4 = where(t35, 0.041666666666666664 + k_squared * series_22, t38)
    t39 = -t3
    t40 = k_squared < 1.0
    t41 = -3.2095268777368804e-18 + 8.836767599073669e-20 * k_squared
    t42 = 1.1568905939556482e-16 + k_squared * t41
    t43 = -4.1322505272603176e-15 + k_squared * t42
    t44 = 1.4596305495672335e-13 + k_squared * t43
    t45 = -5.084520444483875e-12 + k_squared * t44
    t46 = 1.7397297489890083e-10 + k_squared * t45
    t47 = -5.812609152556243e-09 + k_squared * t46
    t48 = 1.8789081289081288e-07 + k_squared * t47
    t49 = -5.787037037037037e-06 + k_squared * t48
    t50 = 0.00016534391534391533 + k_squared * t49
    t51 = -0.004166666666666667 + k_squared * t50
    t52 = 0.08333333333333333 + k_squared * t51
    t53 = m_1 * t29
    t54 = sqrt_r * sigma
    t55 = exp(-t54)
    t56 = 0.5 + (0.5 * (t55 * t55) - t55)
    t57 = t54 * t54
    t58 = -0.5 * (t55 * t57) / t56
    t59 = sigma + sigma
    t60 = r * t59
    t61 = 0.5 * t59
    t62 = t41 * t60 + k_squared * (8.836767599073669e-20 * t60)
    t63 = t43 * t60 + k_squared * (t42 * t60 + k_squared * t62)
    t64 = t45 * t60 + k_squared * (t44 * t60 + k_squared * t63)
    t65 = t47 * t60 + k_squared * (t46 * t60 + k_squared * t64)
    t66 = t49 * t60 + k_squared * (t48 * t60 + k_squared * t65)
    t67 = t51 * t60 + k_squared * (t50 * t60 + k_squared * t66)
    t68 = t34 * t55
    t69 = t55 * t68
    t70 = sqrt_r * t54
    t71 = 1.0 / t56
    t72 = -t58 / t56
    t73 = -0.5 * (t57 * t68 + t55 * (t70 + t70)) * t71 + (0.5 * (t69 + t69) - t68) * t72
    t74 = where(t40, t61 + (t53 * t67 + t52 * (m_1 * t59)), t61 + per_rise_2 * t73)
    t75 = t29 * d_r
    t76 = t41 * t75 + k_squared * (8.836767599073669e-20 * t75)
    t77 = t43 * t75 + k_squared * (t42 * t75 + k_squared * t76)
    t78 = t45 * t75 + k_squared * (t44 * t75 + k_squared * t77)
    t79 = t47 * t75 + k_squared * (t46 * t75 + k_squared * t78)
    t80 = t49 * t75 + k_squared * (t48 * t75 + k_squared * t79)
    t81 = t51 * t75 + k_squared * (t50 * t75 + k_squared * t80)
    t82 = sigma * (d_r * (0.5 / sqrt_r))
    t83 = t55 * -t82
    t84 = t55 * t83
    t85 = t54 * t82
    t86 = t71 * (-0.5 * (t57 * t83 + t55 * (t85 + t85))) + t72 * (0.5 * (t84 + t84) - t83)
    t87 = (t3 * d_m + d_r * (per_rise_2 * t39)) * t58 + per_rise_2 * t86
    t88 = where(t40, t53 * t81 + t52 * (t29 * d_m), t87 - (t3 * d_drop + d_r * (per_rise * t39)))
    t89 = sigma * -(t88 / t74)
    t90 = t89 + t89
    t91 = t75 + r * t90
    t92 = 0.5 * t90
    t93 = series_13 * t91 + k_squared * (1.6117375710961184e-24 * t91)
    t94 = series_18 * t91 + k_squared * (series_17 * t91 + k_squared * t93)
    t95 = series_19 * t91 + k_squared * (series_14 * t91 + k_squared * t94)
    t96 = series_15 * t91 + k_squared * (series_20 * t91 + k_squared * t95)
    t97 = series_22 * t91 + k_squared * (series_21 * t91 + k_squared * t96)
    t98 = k_squared * t91
    t99 = (-0.5 * t91 + t91 * (0.5 / t37) * sinh(t37)) * (1.0 / t36)
    t100 = where(t35, t97, t99 + (t98 + t98) * (-t38 / t36))
    return k_squared, share, cosh_4, t91, t92, t100


@kernel
def arch_catenary(span: Any, rise: Any, k_squared: Any, share: Any, rest: Any, u: Any) -> Any:
    """A point of Strassner's or Takeda's axis, and its rate of change with u. It is smooth in k squared at zero.

    Derived from the premises of hiraoka. Returns x, y, dx, dy.

    92 operations.
    """
    dx = 0.5 * span
    x = (1.0 + u) * dx
    t1 = u * u
    t2 = t1 * t1
    u_2 = k_squared * t1
    t3 = u_2 < 4.0
    series = 8.896791392450574e-22 + 1.6117375710961184e-24 * u_2
    series_2 = 1.5619206968586225e-16 + u_2 * (4.110317623312165e-19 + u_2 * series)
    series_3 = 1.1470745597729725e-11 + u_2 * (4.779477332387385e-14 + u_2 * series_2)
    series_4 = 2.755731922398589e-07 + u_2 * (2.08767569878681e-09 + u_2 * series_3)
    series_5 = 0.001388888888888889 + u_2 * (2.48015873015873e-05 + u_2 * series_4)
    t4 = sqrt(k_squared)
    t5 = u * t4
    t6 = (-1.0 + (t1 * (-0.5 * k_squared) + cosh(t5))) / (t2 * (k_squared * k_squared))
    cosh_4 = where(t3, 0.041666666666666664 + u_2 * series_5, t6)
    t7 = -(t1 * (share * rest)) + (cosh_4 * (share * t2) + (rest - t2 * cosh_4))
    t8 = 1.0 / rest
    y = t7 * (rise * t8)
    series_6 = 3.868170170630684e-23 + 6.446950284384474e-26 * u_2
    series_7 = 8.22063524662433e-18 + u_2 * (1.9572941063391263e-20 + u_2 * series_6)
    series_8 = 7.647163731819816e-13 + u_2 * (2.8114572543455206e-15 + u_2 * series_7)
    series_9 = 2.505210838544172e-08 + u_2 * (1.6059043836821613e-10 + u_2 * series_8)
    series_10 = 0.0001984126984126984 + u_2 * (2.7557319223985893e-06 + u_2 * series_9)
    series_11 = 0.16666666666666666 + u_2 * (0.008333333333333333 + u_2 * series_10)
    sinh_3 = where(t3, series_11, (-t5 + sinh(t5)) / (u * t1 * (k_squared * t4)))
    t9 = -(sinh_3 * (share * t1)) + (t1 * sinh_3 + rest * (2.0 * share))
    dy = t9 * (u * (t8 * -rise))
    return x, y, dx, dy


@kernel
def arch_catenary_tangent(span: Any, rise: Any, k_squared: Any, share: Any, rest: Any, u: Any, d_span: Any, d_rise: Any, d_k_squared: Any, d_share: Any, d_rest: Any, d_u: Any) -> Any:
    """The results of `arch_catenary`, then their rates of change for the given rates of its arguments.

    258 operations.
    """
    t10 = 1.0 + u
    dx = 0.5 * span
    x = t10 * dx
    t1 = u * u
    t2 = t1 * t1
    u_2 = k_squared * t1
    t3 = u_2 < 4.0
    series = 8.896791392450574e-22 + 1.6117375710961184e-24 * u_2
    series_12 = 4.110317623312165e-19 + u_2 * series
    series_2 = 1.5619206968586225e-16 + u_2 * series_12
    series_13 = 4.779477332387385e-14 + u_2 * series_2
    series_3 = 1.1470745597729725e-11 + u_2 * series_13
    series_14 = 2.08767569878681e-09 + u_2 * series_3
    series_4 = 2.755731922398589e-07 + u_2 * series_14
    series_15 = 2.48015873015873e-05 + u_2 * series_4
    series_5 = 0.001388888888888889 + u_2 * series_15
    t11 = k_squared * k_squared
    t12 = -0.5 * k_squared
    t4 = sqrt(k_squared)
    t5 = u * t4
    t13 = cosh(t5)
    t14 = t2 * t11
    t6 = (-1.0 + (t1 * t12 + t13)) / t14
    cosh_4 = where(t3, 0.041666666666666664 + u_2 * series_5, t6)
    t15 = share * t2
    t16 = share * rest
    t7 = -(t1 * t16) + (cosh_4 * t15 + (rest - t2 * cosh_4))
    t8 = 1.0 / rest
    t17 = rise * t8
    y = t7 * t17
    series_6 = 3.868170170630684e-23 + 6.446950284384474e-26 * u_2
    series_16 = 1.9572941063391263e-20 + u_2 * series_6
    series_7 = 8.22063524662433e-18 + u_2 * series_16
    series_17 = 2.8114572543455206e-15 + u_2 * series_7
    series_8 = 7.647163731819816e-13 + u_2 * series_17
    series_18 = 1.6059043836821613e-10 + u_2 * series_8
    series_9 = 2.505210838544172e-08 + u_2 * series_18
    series_19 = 2.7557319223985893e-06 + u_2 * series_9
    series_10 = 0.0001984126984126984 + u_2 * series_19
    series_20 = 0.008333333333333333 + u_2 * series_10
    t18 = u * t1
    t19 = k_squared * t4
    t20 = sinh(t5)
    t21 = t18 * t19
    t22 = (-t5 + t20) / t21
    sinh_3 = where(t3, 0.16666666666666666 + u_2 * series_20, t22)
    t23 = 2.0 * share
    t24 = share * t1
    t9 = -(sinh_3 * t24) + (t1 * sinh_3 + rest * t23)
    t25 = -rise
    t26 = t8 * t25
    t27 = u * t26
    dy = t9 * t27
    t28 = 0.5 * d_span
    t29 = dx * d_u + t10 * t28
    t30 = u * d_u
    t31 = t30 + t30
    t32 = t1 * t31
    t33 = t32 + t32
    t34 = t1 * d_k_squared + k_squared * t31
    t35 = series * t34 + u_2 * (1.6117375710961184e-24 * t34)
    t36 = series_2 * t34 + u_2 * (series_12 * t34 + u_2 * t35)
    t37 = series_3 * t34 + u_2 * (series_13 * t34 + u_2 * t36)
    t38 = series_4 * t34 + u_2 * (series_14 * t34 + u_2 * t37)
    t39 = series_5 * t34 + u_2 * (series_15 * t34 + u_2 * t38)
    t40 = k_squared * d_k_squared
    t41 = d_k_squared * (0.5 / t4)
    t42 = t4 * d_u + u * t41
    t43 = t12 * t31 + t1 * (-0.5 * d_k_squared) + t20 * t42
    t44 = t43 * (1.0 / t14) + (t11 * t33 + t2 * (t40 + t40)) * (-t6 / t14)
    t45 = where(t3, t39, t44)
    t46 = t15 * t45 + cosh_4 * (t2 * d_share + share * t33)
    t47 = t16 * t31 + t1 * (rest * d_share + share * d_rest)
    t48 = -t47 + (t46 + (d_rest - (cosh_4 * t33 + t2 * t45)))
    t49 = d_rest * (-t8 / rest)
    t50 = t17 * t48 + t7 * (t8 * d_rise + rise * t49)
    t51 = series_6 * t34 + u_2 * (6.446950284384474e-26 * t34)
    t52 = series_7 * t34 + u_2 * (series_16 * t34 + u_2 * t51)
    t53 = series_8 * t34 + u_2 * (series_17 * t34 + u_2 * t52)
    t54 = series_9 * t34 + u_2 * (series_18 * t34 + u_2 * t53)
    t55 = series_10 * t34 + u_2 * (series_19 * t34 + u_2 * t54)
    t56 = t19 * (t1 * d_u + u * t31) + t18 * (t4 * d_k_squared + k_squared * t41)
    t57 = (-t42 + t13 * t42) * (1.0 / t21) + t56 * (-t22 / t21)
    t58 = where(t3, series_20 * t34 + u_2 * t55, t57)
    t59 = t24 * t58 + sinh_3 * (t1 * d_share + share * t31)
    t60 = sinh_3 * t31 + t1 * t58 + (t23 * d_rest + rest * (2.0 * d_share))
    t61 = t9 * (t26 * d_u + u * (t25 * t49 + t8 * -d_rise))
    t62 = t27 * (-t59 + t60) + t61
    return x, y, dx, dy, t29, t50, t28, t62


@kernel
def arch_speed(dx: Any, dy: Any) -> Any:
    """ds/du and its reciprocal.

    Derived from the premises of hiraoka. Returns ds, per_ds.

    5 operations.
    """
    ds = sqrt(dx * dx + dy * dy)
    per_ds = 1.0 / ds
    return ds, per_ds


@kernel
def arch_speed_tangent(dx: Any, dy: Any, d_dx: Any, d_dy: Any) -> Any:
    """The results of `arch_speed`, then their rates of change for the given rates of its arguments.

    15 operations.
    """
    ds = sqrt(dx * dx + dy * dy)
    per_ds = 1.0 / ds
    t1 = dx * d_dx
    t2 = dy * d_dy
    t3 = (t1 + t1 + (t2 + t2)) * (0.5 / ds)
    t4 = t3 * (-per_ds / ds)
    return ds, per_ds, t3, t4


@kernel
def arch_point_load(span: Any, load: Any, place: Any) -> Any:
    """What a point load adds to the moment of the loads about end i.

    Derived from the premises of hiraoka. Returns first_moment.

    2 operations.
    """
    first_moment = place * (span * load)
    return first_moment


@kernel
def arch_point_load_tangent(span: Any, load: Any, place: Any, d_span: Any, d_load: Any, d_place: Any) -> Any:
    """The results of `arch_point_load`, then their rates of change for the given rates of its arguments.

    8 operations.
    """
    t1 = span * load
    first_moment = place * t1
    t2 = t1 * d_place + place * (load * d_span + span * d_load)
    return first_moment, t2


@kernel
def arch_patch(span: Any, start_load: Any, end_load: Any, start: Any, end: Any) -> Any:
    """The straight line through a patch's two loads: its value at end i, and its gradient.

    Derived from the premises of hiraoka. Returns at_i, gradient.

    10 operations.
    """
    t1 = (end_load - start_load) * (1.0 / (span * (end - start)))
    gradient = where(start < end, t1, 0.0)
    at_i = start_load - gradient * (span * start)
    return at_i, gradient


@kernel
def arch_patch_tangent(span: Any, start_load: Any, end_load: Any, start: Any, end: Any, d_span: Any, d_start_load: Any, d_end_load: Any, d_start: Any, d_end: Any) -> Any:
    """The results of `arch_patch`, then their rates of change for the given rates of its arguments.

    29 operations.
    """
    t2 = start < end
    t3 = end - start
    t4 = end_load - start_load
    t5 = span * t3
    t6 = 1.0 / t5
    gradient = where(t2, t4 * t6, 0.0)
    t7 = span * start
    at_i = start_load - gradient * t7
    t8 = (t3 * d_span + span * (d_end - d_start)) * (-t6 / t5)
    t9 = where(t2, t6 * (d_end_load - d_start_load) + t4 * t8, 0.0)
    t10 = t7 * t9 + gradient * (start * d_span + span * d_start)
    t11 = d_start_load - t10
    return at_i, gradient, t11, t9


@kernel
def arch_load_rates(span: Any, rise: Any, at_i: Any, gradient: Any, crown_load: Any, weight: Any, drop: Any, self_weight: Any, x: Any, y: Any, dx: Any, ds: Any) -> Any:
    """How fast the sum of the loads and their moment about end i grow with u.

    Derived from the premises of hiraoka. Returns load, first_moment.

    21 operations.
    """
    per_span = 1.0 / span
    t1 = -1.0 + x * (2.0 * per_span)
    t2 = gradient * x + (rise * weight + (at_i + crown_load))
    t3 = -(t1 * t1 * (crown_load * drop)) + (-(weight * y) + t2)
    rate = self_weight * ds + dx * t3
    first_moment = x * rate
    return rate, first_moment


@kernel
def arch_load_rates_tangent(span: Any, rise: Any, at_i: Any, gradient: Any, crown_load: Any, weight: Any, drop: Any, self_weight: Any, x: Any, y: Any, dx: Any, ds: Any, d_span: Any, d_rise: Any, d_at_i: Any, d_gradient: Any, d_crown_load: Any, d_weight: Any, d_drop: Any, d_self_weight: Any, d_x: Any, d_y: Any, d_dx: Any, d_ds: Any) -> Any:
    """The results of `arch_load_rates`, then their rates of change for the given rates of its arguments.

    62 operations.
    """
    per_span = 1.0 / span
    t4 = 2.0 * per_span
    t1 = -1.0 + x * t4
    t5 = t1 * t1
    t6 = crown_load * drop
    t2 = gradient * x + (rise * weight + (at_i + crown_load))
    t3 = -(t5 * t6) + (-(weight * y) + t2)
    rate = self_weight * ds + dx * t3
    first_moment = x * rate
    t7 = t4 * d_x + x * (2.0 * (d_span * (-per_span / span)))
    t8 = t1 * t7
    t9 = t6 * (t8 + t8) + t5 * (drop * d_crown_load + crown_load * d_drop)
    t10 = weight * d_rise + rise * d_weight + (d_at_i + d_crown_load)
    t11 = -(y * d_weight + weight * d_y) + (x * d_gradient + gradient * d_x + t10)
    t12 = ds * d_self_weight + self_weight * d_ds + (t3 * d_dx + dx * (-t9 + t11))
    t13 = rate * d_x + x * t12
    return rate, first_moment, t12, t13


@kernel
def arch_integrands(EI: Any, EA: Any, section_law: Any, temperature_change: Any, thermal_expansion: Any, x: Any, y: Any, dx: Any, dy: Any, load: Any, first_moment: Any, ds: Any, per_ds: Any) -> Any:
    """Per unit of u: the upper triangle of the flexibility, the gaps under the loads, and the length of the arc.

    hiraoka: eq. 3. Returns f_00, f_01, f_02, f_11, f_12, f_22, gap_0, gap_1, gap_2, arc.

    46 operations.
    """
    per_EI = 1.0 / EI
    weight = where(section_law == 0.0, ds, dx) * per_EI
    f_01 = x * weight
    f_02 = y * weight
    t1 = 1.0 / EA
    t2 = dy * dy * t1
    f_11 = weight * (x * x) + per_ds * t2
    t3 = dy * (dx * t1)
    f_12 = weight * (x * y) - per_ds * t3
    f_22 = weight * (y * y) + per_ds * (t1 * (dx * dx))
    t4 = x * load
    gap_0 = first_moment * weight - weight * t4
    t5 = first_moment - t4
    t6 = temperature_change * thermal_expansion
    gap_1 = weight * (x * t5) + (-(dy * t6) - per_ds * (load * t2))
    gap_2 = weight * (y * t5) + (dx * t6 + per_ds * (load * t3))
    return weight, f_01, f_02, f_11, f_12, f_22, gap_0, gap_1, gap_2, ds


@kernel
def arch_integrands_tangent(EI: Any, EA: Any, section_law: Any, temperature_change: Any, thermal_expansion: Any, x: Any, y: Any, dx: Any, dy: Any, load: Any, first_moment: Any, ds: Any, per_ds: Any, d_EI: Any, d_EA: Any, d_section_law: Any, d_temperature_change: Any, d_thermal_expansion: Any, d_x: Any, d_y: Any, d_dx: Any, d_dy: Any, d_load: Any, d_first_moment: Any, d_ds: Any, d_per_ds: Any) -> Any:
    """The results of `arch_integrands`, then their rates of change for the given rates of its arguments.

    155 operations.
    """
    t7 = section_law == 0.0
    t8 = where(t7, ds, dx)
    per_EI = 1.0 / EI
    weight = t8 * per_EI
    f_01 = x * weight
    f_02 = y * weight
    t9 = x * x
    t10 = dy * dy
    t1 = 1.0 / EA
    t2 = t10 * t1
    f_11 = weight * t9 + per_ds * t2
    t11 = x * y
    t12 = dx * t1
    t3 = dy * t12
    f_12 = weight * t11 - per_ds * t3
    t13 = y * y
    t14 = dx * dx
    t15 = t1 * t14
    f_22 = weight * t13 + per_ds * t15
    t4 = x * load
    gap_0 = first_moment * weight - weight * t4
    t5 = first_moment - t4
    t16 = x * t5
    t6 = temperature_change * thermal_expansion
    t17 = load * t2
    gap_1 = weight * t16 + (-(dy * t6) - per_ds * t17)
    t18 = y * t5
    t19 = load * t3
    gap_2 = weight * t18 + (dx * t6 + per_ds * t19)
    t20 = per_EI * where(t7, d_ds, d_dx) + t8 * (d_EI * (-per_EI / EI))
    t21 = weight * d_x + x * t20
    t22 = weight * d_y + y * t20
    t23 = x * d_x
    t24 = dy * d_dy
    t25 = d_EA * (-t1 / EA)
    t26 = t1 * (t24 + t24) + t10 * t25
    t27 = t9 * t20 + weight * (t23 + t23) + (t2 * d_per_ds + per_ds * t26)
    t28 = t12 * d_dy + dy * (t1 * d_dx + dx * t25)
    t29 = t11 * t20 + weight * (y * d_x + x * d_y) - (t3 * d_per_ds + per_ds * t28)
    t30 = y * d_y
    t31 = dx * d_dx
    t32 = t15 * d_per_ds + per_ds * (t14 * t25 + t1 * (t31 + t31))
    t33 = t13 * t20 + weight * (t30 + t30) + t32
    t34 = load * d_x + x * d_load
    t35 = weight * d_first_moment + first_moment * t20 - (t4 * t20 + weight * t34)
    t36 = d_first_moment - t34
    t37 = thermal_expansion * d_temperature_change + temperature_change * d_thermal_expansion
    t38 = t17 * d_per_ds + per_ds * (t2 * d_load + load * t26)
    t39 = t16 * t20 + weight * (t5 * d_x + x * t36) + (-(t6 * d_dy + dy * t37) - t38)
    t40 = t19 * d_per_ds + per_ds * (t3 * d_load + load * t28)
    t41 = t18 * t20 + weight * (t5 * d_y + y * t36) + (t6 * d_dx + dx * t37 + t40)
    return weight, f_01, f_02, f_11, f_12, f_22, gap_0, gap_1, gap_2, ds, t20, t21, t22, t27, t29, t33, t35, t39, t41, d_ds


@kernel
def arch_supports(support: Any, span: Any, rise: Any, tie_EA: Any, spread_2: Any, settlement: Any, rotation_i: Any, rotation_k: Any, crown_load: Any, crown_moment: Any, load: Any, first_moment: Any, f_00: Any, f_01: Any, f_02: Any, f_11: Any, f_12: Any, f_22: Any, gap_0: Any, gap_1: Any, gap_2: Any) -> Any:
    """The forces on both ends, their rotations and the crown's kink. tie_EA is NaN if there is no tie.

    hiraoka: eq. 4, eq. 5, eq. 6, eq. 7. Returns end_moment, end_shear, pull, far_moment, far_reaction, thrust,
    turn_i, turn_k, kink.

    136 operations.
    """
    t1 = support == 0.0
    c = 1.0 / f_00
    t2 = -c
    c_2 = f_02 * t2
    c_3 = f_01 * t2
    c_4 = -1.0 / (-f_11 - f_01 * c_3)
    c_5 = (-f_12 - f_01 * c_2) * c_4
    imposed = where(where(tie_EA == tie_EA, 1.0, 0.0) > 0.0, 0.0, spread_2)
    t3 = -imposed
    c_6 = c * (-gap_0 + (rotation_i - rotation_k))
    t4 = settlement - gap_1
    c_7 = c_4 * (-(f_01 * c_6) + (-(span * rotation_k) + t4))
    c_8 = f_12 * c_7 + (gap_2 + f_02 * (c_6 + c_3 * c_7))
    c_9 = f_22 + (f_02 * (c_2 + c_3 * c_5) + f_12 * c_5)
    t5 = tie_EA < 1e+300
    on_spread = where(t5, tie_EA, 1.0)
    on_pull = where(t5, span, 0.0)
    c_10 = -1.0 / (c_9 * on_spread + on_pull)
    c_11 = (t3 + c_8) * (on_spread * c_10)
    Q = c_7 + c_5 * c_11
    M_i = c_6 + (c_3 * Q + c_2 * c_11)
    t6 = where(t1, 1.0, 0.0) > 0.0
    M_i_2 = where(t6, M_i, 0.0)
    t7 = support == 1.0
    t8 = first_moment - span * load
    c_12 = -1.0 / span
    c_13 = t8 * c_12
    Q_2 = where(t6, Q, c_13)
    t9 = f_12 * c_13
    c_14 = gap_2 + t9
    c_15 = -1.0 / (on_pull + f_22 * on_spread)
    c_16 = (t3 + c_14) * (on_spread * c_15)
    t10 = -0.5 * span
    t11 = c_13 * (0.5 * span) + (crown_moment + crown_load * t10)
    c_17 = -1.0 / rise
    c_18 = t11 * c_17
    H = where(t6, c_11, where(t7, c_16, c_18))
    far_moment = where(t6, t8 + (M_i + span * Q), 0.0)
    far_reaction = load - Q_2
    thrust = -H
    c_19 = 1.0 / span
    c_20 = f_12 * -c_19
    c_21 = f_02 + c_20
    t12 = t4 - f_11 * c_13
    c_22 = c_19 * t12
    t13 = gap_0 + f_01 * c_13
    c_23 = c_22 + t13
    theta_i = c_16 * c_21 + c_23
    c_24 = -1.0 / on_spread
    c_25 = (on_pull * c_18 - imposed * on_spread) * c_24
    c_26 = 1.0 / rise
    c_27 = (c_25 + (-(f_22 * c_18) + (-gap_2 - t9))) * c_26
    c_28 = c_19 * (t10 * c_27 + (t12 - f_12 * c_18))
    c_29 = c_28 + (c_27 + (t13 + f_02 * c_18))
    t14 = where(t7, 1.0, 0.0) > 0.0
    theta_i_2 = where(t6, rotation_i, where(t14, theta_i, c_29))
    theta_k = c_22 + c_16 * c_20
    theta_k_2 = where(t6, rotation_k, where(t14, theta_k, c_28))
    psi_c = where(where(t1 | t7, 1.0, 0.0) > 0.0, 0.0, c_27)
    return M_i_2, Q_2, H, far_moment, far_reaction, thrust, theta_i_2, theta_k_2, psi_c


@kernel
def arch_supports_tangent(support: Any, span: Any, rise: Any, tie_EA: Any, spread_2: Any, settlement: Any, rotation_i: Any, rotation_k: Any, crown_load: Any, crown_moment: Any, load: Any, first_moment: Any, f_00: Any, f_01: Any, f_02: Any, f_11: Any, f_12: Any, f_22: Any, gap_0: Any, gap_1: Any, gap_2: Any, d_support: Any, d_span: Any, d_rise: Any, d_tie_EA: Any, d_spread: Any, d_settlement: Any, d_rotation_i: Any, d_rotation_k: Any, d_crown_load: Any, d_crown_moment: Any, d_load: Any, d_first_moment: Any, d_f_00: Any, d_f_01: Any, d_f_02: Any, d_f_11: Any, d_f_12: Any, d_f_22: Any, d_gap_0: Any, d_gap_1: Any, d_gap_2: Any) -> Any:
    """The results of `arch_supports`, then their rates of change for the given rates of its arguments.

    367 operations.
    """
    t1 = support == 0.0
    c = 1.0 / f_00
    t2 = -c
    c_2 = f_02 * t2
    t15 = -f_12 - f_01 * c_2
    c_3 = f_01 * t2
    t16 = -f_11 - f_01 * c_3
    c_4 = -1.0 / t16
    c_5 = t15 * c_4
    t17 = where(tie_EA == tie_EA, 1.0, 0.0) > 0.0
    imposed = where(t17, 0.0, spread_2)
    t3 = -imposed
    t18 = -gap_0 + (rotation_i - rotation_k)
    c_6 = c * t18
    t4 = settlement - gap_1
    t19 = -(f_01 * c_6) + (-(span * rotation_k) + t4)
    c_7 = c_4 * t19
    t20 = c_6 + c_3 * c_7
    c_8 = f_12 * c_7 + (gap_2 + f_02 * t20)
    t21 = t3 + c_8
    t22 = c_2 + c_3 * c_5
    c_9 = f_22 + (f_02 * t22 + f_12 * c_5)
    t5 = tie_EA < 1e+300
    on_spread = where(t5, tie_EA, 1.0)
    on_pull = where(t5, span, 0.0)
    t23 = c_9 * on_spread + on_pull
    c_10 = -1.0 / t23
    t24 = on_spread * c_10
    c_11 = t21 * t24
    Q = c_7 + c_5 * c_11
    M_i = c_6 + (c_3 * Q + c_2 * c_11)
    t6 = where(t1, 1.0, 0.0) > 0.0
    M_i_2 = where(t6, M_i, 0.0)
    t7 = support == 1.0
    t8 = first_moment - span * load
    c_12 = -1.0 / span
    c_13 = t8 * c_12
    Q_2 = where(t6, Q, c_13)
    t9 = f_12 * c_13
    c_14 = gap_2 + t9
    t25 = t3 + c_14
    t26 = on_pull + f_22 * on_spread
    c_15 = -1.0 / t26
    t27 = on_spread * c_15
    c_16 = t25 * t27
    t28 = 0.5 * span
    t10 = -0.5 * span
    t11 = c_13 * t28 + (crown_moment + crown_load * t10)
    c_17 = -1.0 / rise
    c_18 = t11 * c_17
    H = where(t6, c_11, where(t7, c_16, c_18))
    far_moment = where(t6, t8 + (M_i + span * Q), 0.0)
    far_reaction = load - Q_2
    thrust = -H
    c_19 = 1.0 / span
    t29 = -c_19
    c_20 = f_12 * t29
    c_21 = f_02 + c_20
    t12 = t4 - f_11 * c_13
    c_22 = c_19 * t12
    t13 = gap_0 + f_01 * c_13
    c_23 = c_22 + t13
    theta_i = c_16 * c_21 + c_23
    t30 = on_pull * c_18 - imposed * on_spread
    c_24 = -1.0 / on_spread
    c_25 = t30 * c_24
    t31 = c_25 + (-(f_22 * c_18) + (-gap_2 - t9))
    c_26 = 1.0 / rise
    c_27 = t31 * c_26
    t32 = t10 * c_27 + (t12 - f_12 * c_18)
    c_28 = c_19 * t32
    c_29 = c_28 + (c_27 + (t13 + f_02 * c_18))
    t14 = where(t7, 1.0, 0.0) > 0.0
    theta_i_2 = where(t6, rotation_i, where(t14, theta_i, c_29))
    theta_k = c_22 + c_16 * c_20
    theta_k_2 = where(t6, rotation_k, where(t14, theta_k, c_28))
    t33 = where(t1 | t7, 1.0, 0.0) > 0.0
    psi_c = where(t33, 0.0, c_27)
    t34 = d_f_00 * (t2 / f_00)
    t35 = -t34
    t36 = t2 * d_f_02 + f_02 * t35
    t37 = t2 * d_f_01 + f_01 * t35
    t38 = (-d_f_11 - (c_3 * d_f_01 + f_01 * t37)) * (-c_4 / t16)
    t39 = c_4 * (-d_f_12 - (c_2 * d_f_01 + f_01 * t36)) + t15 * t38
    t40 = where(t17, 0.0, d_spread)
    t41 = -t40
    t42 = t18 * t34 + c * (-d_gap_0 + (d_rotation_i - d_rotation_k))
    t43 = d_settlement - d_gap_1
    t44 = -(rotation_k * d_span + span * d_rotation_k) + t43
    t45 = t19 * t38 + c_4 * (-(c_6 * d_f_01 + f_01 * t42) + t44)
    t46 = t20 * d_f_02 + f_02 * (t42 + (c_7 * t37 + c_3 * t45))
    t47 = t41 + (c_7 * d_f_12 + f_12 * t45 + (d_gap_2 + t46))
    t48 = t22 * d_f_02 + f_02 * (t36 + (c_5 * t37 + c_3 * t39))
    t49 = where(t5, d_tie_EA, 0.0)
    t50 = on_spread * (d_f_22 + (t48 + (c_5 * d_f_12 + f_12 * t39)))
    t51 = where(t5, d_span, 0.0)
    t52 = on_spread * ((t50 + c_9 * t49 + t51) * (-c_10 / t23))
    t53 = t24 * t47 + t21 * (c_10 * t49 + t52)
    t54 = t45 + (c_11 * t39 + c_5 * t53)
    t55 = t42 + (Q * t37 + c_3 * t54 + (c_11 * t36 + c_2 * t53))
    t56 = where(t6, t55, 0.0)
    t57 = d_first_moment - (load * d_span + span * d_load)
    t58 = c_12 * t57 + t8 * (d_span * (-c_12 / span))
    t59 = where(t6, t54, t58)
    t60 = c_13 * d_f_12 + f_12 * t58
    t61 = (t51 + (on_spread * d_f_22 + f_22 * t49)) * (-c_15 / t26)
    t62 = t27 * (t41 + (d_gap_2 + t60)) + t25 * (c_15 * t49 + on_spread * t61)
    t63 = -0.5 * d_span
    t64 = d_crown_moment + (t10 * d_crown_load + crown_load * t63)
    t65 = c_17 * (t28 * t58 + c_13 * (0.5 * d_span) + t64) + t11 * (d_rise * (-c_17 / rise))
    t66 = where(t6, t53, where(t7, t62, t65))
    t67 = where(t6, t57 + (t55 + (Q * d_span + span * t54)), 0.0)
    t68 = d_load - t59
    t69 = -t66
    t70 = d_span * (t29 / span)
    t71 = t29 * d_f_12 + f_12 * -t70
    t72 = t43 - (c_13 * d_f_11 + f_11 * t58)
    t73 = t12 * t70 + c_19 * t72
    t74 = d_gap_0 + (c_13 * d_f_01 + f_01 * t58)
    t75 = c_18 * t51 + on_pull * t65 - (on_spread * t40 + imposed * t49)
    t76 = c_24 * t75 + t30 * (t49 * (-c_24 / on_spread)) + (-(c_18 * d_f_22 + f_22 * t65) + (-d_gap_2 - t60))
    t77 = c_26 * t76 + t31 * (d_rise * (-c_26 / rise))
    t78 = c_27 * t63 + t10 * t77 + (t72 - (c_18 * d_f_12 + f_12 * t65))
    t79 = t32 * t70 + c_19 * t78
    t80 = t79 + (t77 + (t74 + (c_18 * d_f_02 + f_02 * t65)))
    t81 = where(t14, c_21 * t62 + c_16 * (d_f_02 + t71) + (t73 + t74), t80)
    t82 = where(t6, d_rotation_i, t81)
    t83 = where(t6, d_rotation_k, where(t14, t73 + (c_20 * t62 + c_16 * t71), t79))
    t84 = where(t33, 0.0, t77)
    return M_i_2, Q_2, H, far_moment, far_reaction, thrust, theta_i_2, theta_k_2, psi_c, t56, t59, t66, t67, t68, t69, t82, t83, t84


@kernel
def arch_bending(end_moment: Any, end_shear: Any, pull: Any, x: Any, y: Any, dx: Any, dy: Any, load: Any, first_moment: Any) -> Any:
    """The moment at a section, and its rate of change with u.

    Derived from the premises of hiraoka. Returns moment, rate.

    12 operations.
    """
    t1 = pull * y + (end_shear * x + (end_moment + first_moment))
    moment = -(x * load) + t1
    rate = pull * dy + dx * (end_shear - load)
    return moment, rate


@kernel
def arch_bending_tangent(end_moment: Any, end_shear: Any, pull: Any, x: Any, y: Any, dx: Any, dy: Any, load: Any, first_moment: Any, d_end_moment: Any, d_end_shear: Any, d_pull: Any, d_x: Any, d_y: Any, d_dx: Any, d_dy: Any, d_load: Any, d_first_moment: Any) -> Any:
    """The results of `arch_bending`, then their rates of change for the given rates of its arguments.

    34 operations.
    """
    t1 = pull * y + (end_shear * x + (end_moment + first_moment))
    moment = -(x * load) + t1
    t2 = end_shear - load
    rate = pull * dy + dx * t2
    t3 = x * d_end_shear + end_shear * d_x + (d_end_moment + d_first_moment)
    t4 = -(load * d_x + x * d_load) + (y * d_pull + pull * d_y + t3)
    t5 = dy * d_pull + pull * d_dy + (t2 * d_dx + dx * (d_end_shear - d_load))
    return moment, rate, t4, t5


@kernel
def arch_section(span: Any, rise: Any, end_moment: Any, end_shear: Any, pull: Any, turn_i: Any, kink: Any, x: Any, y: Any, dx: Any, dy: Any, load: Any, first_moment: Any, f_00: Any, f_01: Any, f_02: Any, f_11: Any, f_12: Any, f_22: Any, gap_0: Any, gap_1: Any, gap_2: Any) -> Any:
    """The forces at a section and its movements, from the integrals up to it and the kink, if that is on its left.

    Derived from the premises of hiraoka. Returns moment, axial_force, shear, deflection, sideways, rotation.

    56 operations.
    """
    t1 = pull * y + (end_shear * x + (end_moment + first_moment))
    moment = -(x * load) + t1
    ds = sqrt(dx * dx + dy * dy)
    t2 = 1.0 / ds
    t3 = end_shear - load
    axial_force = pull * dx * t2 - t3 * (dy * t2)
    shear = t2 * (pull * dy + dx * t3)
    t4 = -(end_moment * f_00) + (-gap_0 + (turn_i - kink))
    c = -(pull * f_02) + (-(end_shear * f_01) + t4)
    t5 = end_moment * f_01 + (gap_1 + kink * (0.5 * span))
    c_2 = x * c + (pull * f_12 + (end_shear * f_11 + t5))
    t6 = end_shear * f_12 + (end_moment * f_02 + (gap_2 + rise * kink))
    c_3 = y * c + (pull * f_22 + t6)
    return moment, axial_force, shear, c_2, c_3, c


@kernel
def arch_section_tangent(span: Any, rise: Any, end_moment: Any, end_shear: Any, pull: Any, turn_i: Any, kink: Any, x: Any, y: Any, dx: Any, dy: Any, load: Any, first_moment: Any, f_00: Any, f_01: Any, f_02: Any, f_11: Any, f_12: Any, f_22: Any, gap_0: Any, gap_1: Any, gap_2: Any, d_span: Any, d_rise: Any, d_end_moment: Any, d_end_shear: Any, d_pull: Any, d_turn_i: Any, d_kink: Any, d_x: Any, d_y: Any, d_dx: Any, d_dy: Any, d_load: Any, d_first_moment: Any, d_f_00: Any, d_f_01: Any, d_f_02: Any, d_f_11: Any, d_f_12: Any, d_f_22: Any, d_gap_0: Any, d_gap_1: Any, d_gap_2: Any) -> Any:
    """The results of `arch_section`, then their rates of change for the given rates of its arguments.

    163 operations.
    """
    t1 = pull * y + (end_shear * x + (end_moment + first_moment))
    moment = -(x * load) + t1
    ds = sqrt(dx * dx + dy * dy)
    t7 = pull * dx
    t2 = 1.0 / ds
    t3 = end_shear - load
    t8 = dy * t2
    axial_force = t7 * t2 - t3 * t8
    t9 = pull * dy + dx * t3
    shear = t2 * t9
    t4 = -(end_moment * f_00) + (-gap_0 + (turn_i - kink))
    c = -(pull * f_02) + (-(end_shear * f_01) + t4)
    t10 = 0.5 * span
    t11 = end_shear * f_11 + (end_moment * f_01 + (gap_1 + kink * t10))
    c_2 = x * c + (pull * f_12 + t11)
    t6 = end_shear * f_12 + (end_moment * f_02 + (gap_2 + rise * kink))
    c_3 = y * c + (pull * f_22 + t6)
    t12 = x * d_end_shear + end_shear * d_x + (d_end_moment + d_first_moment)
    t13 = -(load * d_x + x * d_load) + (y * d_pull + pull * d_y + t12)
    t14 = dx * d_dx
    t15 = dy * d_dy
    t16 = (t14 + t14 + (t15 + t15)) * (0.5 / ds) * (-t2 / ds)
    t17 = d_end_shear - d_load
    t18 = t2 * (dx * d_pull + pull * d_dx) + t7 * t16 - (t8 * t17 + t3 * (t2 * d_dy + dy * t16))
    t19 = dy * d_pull + pull * d_dy + (t3 * d_dx + dx * t17)
    t20 = t9 * t16 + t2 * t19
    t21 = -(f_00 * d_end_moment + end_moment * d_f_00) + (-d_gap_0 + (d_turn_i - d_kink))
    t22 = -(f_02 * d_pull + pull * d_f_02) + (-(f_01 * d_end_shear + end_shear * d_f_01) + t21)
    t23 = f_01 * d_end_moment + end_moment * d_f_01 + (d_gap_1 + (t10 * d_kink + kink * (0.5 * d_span)))
    t24 = f_12 * d_pull + pull * d_f_12 + (f_11 * d_end_shear + end_shear * d_f_11 + t23)
    t25 = c * d_x + x * t22 + t24
    t26 = f_02 * d_end_moment + end_moment * d_f_02 + (d_gap_2 + (kink * d_rise + rise * d_kink))
    t27 = f_22 * d_pull + pull * d_f_22 + (f_12 * d_end_shear + end_shear * d_f_12 + t26)
    t28 = c * d_y + y * t22 + t27
    return moment, axial_force, shear, c_2, c_3, c, t13, t18, t20, t25, t28, t22


@kernel
def arch_limits(support: Any, span: Any, rise: Any, EI: Any, EA: Any, thrust: Any, arc: Any) -> Any:
    """The thrust over an estimate of that at which the rib buckles, and the square of its stockiness.

    Derived from the premises of hiraoka. Returns buckling_ratio, stockiness.

    20 operations.
    """
    t1 = span * span
    beta = where(support == 0.0, 0.36, where(support == 1.0, 0.54, 0.58))
    t2 = thrust * (0.10132118364233778 * (beta * beta) * (1.0 / EI))
    buckling_ratio = sqrt(1.0 + 4.0 * (rise * rise) / t1) * (arc * arc * t2)
    stockiness = EI / (EA * t1)
    return buckling_ratio, stockiness


@kernel
def arch_limits_tangent(support: Any, span: Any, rise: Any, EI: Any, EA: Any, thrust: Any, arc: Any, d_support: Any, d_span: Any, d_rise: Any, d_EI: Any, d_EA: Any, d_thrust: Any, d_arc: Any) -> Any:
    """The results of `arch_limits`, then their rates of change for the given rates of its arguments.

    57 operations.
    """
    t3 = arc * arc
    t1 = span * span
    t4 = 4.0 * (rise * rise) / t1
    t5 = sqrt(1.0 + t4)
    beta = where(support == 0.0, 0.36, where(support == 1.0, 0.54, 0.58))
    t6 = 0.10132118364233778 * (beta * beta)
    t7 = 1.0 / EI
    t8 = t6 * t7
    t2 = thrust * t8
    t9 = t3 * t2
    buckling_ratio = t5 * t9
    t10 = EA * t1
    stockiness = EI / t10
    t11 = arc * d_arc
    t12 = rise * d_rise
    t13 = span * d_span
    t14 = t13 + t13
    t15 = 1.0 / t1
    t16 = (4.0 * (t12 + t12) * t15 + t14 * (t4 * -t15)) * (0.5 / t5)
    t17 = t8 * d_thrust + thrust * (t6 * (d_EI * (-t7 / EI)))
    t18 = t9 * t16 + t5 * (t2 * (t11 + t11) + t3 * t17)
    t19 = 1.0 / t10
    t20 = d_EI * t19 + (t1 * d_EA + EA * t14) * (stockiness * -t19)
    return buckling_ratio, stockiness, t18, t20
