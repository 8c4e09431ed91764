# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Kernels of K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at
supporting edges, Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170,
doi:10.24546/00406482
"""

from typing import Any
from ..iteration import root_start, root_step, running
from ..lanes import kernel, spread, sqrt, where
from ..elementary import atan, atan2, cos, cosh, exp, log, maximum, minimum, sin, sinh


@kernel
def arch_parabola(span: Any, rise: Any, u: Any) -> Any:
    """A point of the parabola, and its rate of change with u.

    hiraoka: eq. 8. Returns x, y, dx, dy.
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
    """
    radius = 0.5 * rise + 0.125 * (span * span) / rise
    half_angle = 2.0 * atan(2.0 * rise / span)
    return radius, half_angle


@kernel
def arch_circle_constants_tangent(span: Any, rise: Any, d_span: Any, d_rise: Any) -> Any:
    """The results of `arch_circle_constants`, then their rates of change for the given rates of its arguments.
    """
    t1 = 0.125 * (span * span) / rise
    radius = 0.5 * rise + t1
    t2 = 2.0 * rise / span
    half_angle = 2.0 * atan(t2)
    t3 = span * d_span
    t4 = 1.0 / rise
    t5 = -(t1 * t4)
    t6 = 0.5 * d_rise + (0.125 * (t3 + t3) * t4 + where(t5 == 0.0, 0.0, d_rise * t5))
    t7 = 1.0 / span
    t8 = -(t2 * t7)
    t9 = 1.0 / (1.0 + t2 * t2)
    t10 = (2.0 * d_rise * t7 + where(t8 == 0.0, 0.0, d_span * t8)) * t9
    t11 = 2.0 * where(t9 == 0.0, 0.0, t10)
    return radius, half_angle, t6, t11


@kernel
def arch_circle(span: Any, rise: Any, radius: Any, half_angle: Any, u: Any) -> Any:
    """A point of the circle, and its rate of change with u. Half angles keep the digits of a flat one.

    Derived from the premises of hiraoka. Returns x, y, dx, dy.
    """
    sine = sin(u * (0.5 * half_angle))
    t1 = sine * sine
    t2 = sine * sqrt(1.0 - t1)
    x = 0.5 * span + t2 * (2.0 * radius)
    t3 = -2.0 * radius
    y = rise + t1 * t3
    dx = (1.0 + -2.0 * t1) * (radius * half_angle)
    dy = t2 * (half_angle * t3)
    return x, y, dx, dy


@kernel
def arch_circle_tangent(
    span: Any, rise: Any, radius: Any, half_angle: Any, u: Any, d_span: Any, d_rise: Any, d_radius: Any,
    d_half_angle: Any, d_u: Any,
) -> Any:
    """The results of `arch_circle`, then their rates of change for the given rates of its arguments.
    """
    t1 = 0.5 * half_angle
    t2 = u * t1
    sine = sin(t2)
    t3 = sine * sine
    cosine = sqrt(1.0 - t3)
    t4 = sine * cosine
    t5 = 2.0 * radius
    x = 0.5 * span + t4 * t5
    t6 = -2.0 * radius
    y = rise + t3 * t6
    t7 = 1.0 + -2.0 * t3
    t8 = radius * half_angle
    dx = t7 * t8
    t9 = half_angle * t6
    dy = t4 * t9
    t10 = (t1 * d_u + u * (0.5 * d_half_angle)) * cos(t2)
    t11 = sine * t10
    t12 = t11 + t11
    t13 = cosine * t10 + sine * (-t12 * (0.5 / cosine))
    t14 = 0.5 * d_span + (t5 * t13 + t4 * (2.0 * d_radius))
    t15 = -2.0 * d_radius
    t16 = d_rise + (t6 * t12 + t3 * t15)
    t17 = t8 * (-2.0 * t12) + t7 * (half_angle * d_radius + radius * d_half_angle)
    t18 = t9 * t13 + t4 * (t6 * d_half_angle + half_angle * t15)
    return x, y, dx, dy, t14, t16, t17, t18


@kernel
def arch_circle_parameter(span: Any, rise: Any, half_angle: Any, place: Any) -> Any:
    """The u of the circle's point above a place on the span.

    Derived from the premises of hiraoka. Returns u.
    """
    t1 = 2.0 * rise
    centre = (span + t1) * (t1 - span) * (-0.125 * (1.0 / rise))
    square = centre * centre + place * (-1.0 + place) * -(span * span)
    t2 = atan2(span * (-0.5 + place), where(square > 0.0, sqrt(square), centre))
    u = t2 * (1.0 / half_angle)
    return u


@kernel
def arch_circle_parameter_tangent(
    span: Any, rise: Any, half_angle: Any, place: Any, d_span: Any, d_rise: Any, d_half_angle: Any, d_place: Any,
) -> Any:
    """The results of `arch_circle_parameter`, then their rates of change for the given rates of its arguments.
    """
    t1 = -0.5 + place
    t2 = span * t1
    t3 = 2.0 * rise
    t4 = span + t3
    t5 = t3 - span
    t6 = t4 * t5
    t7 = 1.0 / rise
    t8 = -0.125 * t7
    centre = t6 * t8
    t9 = -1.0 + place
    t10 = place * t9
    t11 = -(span * span)
    square = centre * centre + t10 * t11
    t12 = square > 0.0
    t13 = sqrt(square)
    t14 = where(t12, t13, centre)
    t15 = atan2(t2, t14)
    t16 = 1.0 / half_angle
    u = t15 * t16
    t17 = 2.0 * d_rise
    t18 = -(t7 * t7)
    t19 = t8 * (t5 * (d_span + t17) + t4 * (t17 - d_span)) + t6 * (-0.125 * where(t18 == 0.0, 0.0, d_rise * t18))
    t20 = centre * t19
    t21 = span * d_span
    t22 = t20 + t20 + (t11 * (t9 * d_place + place * d_place) + t10 * -(t21 + t21))
    t23 = t2 * t2 + t14 * t14
    t24 = (t1 * d_span + span * d_place) * (t14 / t23) + where(t12, t22 * (0.5 / t13), t19) * (-t2 / t23)
    t25 = -(t16 * t16)
    t26 = t16 * t24 + t15 * where(t25 == 0.0, 0.0, d_half_angle * t25)
    return u, t26


@kernel
def arch_fill(rise: Any, crown_load: Any, springing_load: Any, unit_weight: Any) -> Any:
    """The fill's unit weight and drop, its load ratio m, and Takeda's f/p_c. Without a unit weight its top is level.

    Derived from the premises of hiraoka. Returns weight, drop, m, r.
    """
    t1 = unit_weight == unit_weight
    weight = where(t1, unit_weight, (springing_load - crown_load) * (1.0 / rise))
    m = springing_load / crown_load
    r = weight * (rise * (1.0 / crown_load))
    drop = where(t1, 1.0 + (r - m), 0.0)
    return weight, drop, m, r


@kernel
def arch_fill_tangent(
    rise: Any, crown_load: Any, springing_load: Any, unit_weight: Any, d_rise: Any, d_crown_load: Any,
    d_springing_load: Any, d_unit_weight: Any,
) -> Any:
    """The results of `arch_fill`, then their rates of change for the given rates of its arguments.
    """
    t1 = unit_weight == unit_weight
    t2 = springing_load - crown_load
    t3 = 1.0 / rise
    weight = where(t1, unit_weight, t2 * t3)
    m = springing_load / crown_load
    t4 = 1.0 / crown_load
    t5 = rise * t4
    r = weight * t5
    drop = where(t1, 1.0 + (r - m), 0.0)
    t6 = -(t3 * t3)
    t7 = t3 * (d_springing_load - d_crown_load) + t2 * where(t6 == 0.0, 0.0, d_rise * t6)
    t8 = where(t1, d_unit_weight, t7)
    t9 = -(m * t4)
    t10 = t4 * d_springing_load + where(t9 == 0.0, 0.0, d_crown_load * t9)
    t11 = -(t4 * t4)
    t12 = t4 * d_rise + rise * where(t11 == 0.0, 0.0, d_crown_load * t11)
    t13 = t5 * t8 + weight * t12
    t14 = where(t1, t13 - t10, 0.0)
    return weight, drop, m, r, t8, t14, t10, t13


@kernel
def arch_catenary_constants(m: Any, r: Any, drop: Any) -> Any:
    """k squared, the parabolic share, and (cosh(k) - 1 - k^2/2)/k^4, for Takeda's m, f/p_c and drop.

    Derived from the premises of hiraoka. Returns k_squared, share, rest.
    """
    t1 = maximum(1.0, m)
    low = 12.0 / (5.0 + t1)
    t2 = log(2.0 * t1)
    t3 = 1.0 / r
    b = 6.0 - drop
    t4 = b > 0.0
    total = sqrt(b * b + 24.0 * r) + abs(b)
    t5 = minimum(minimum(2.4, (t2 * t2 + 2.0 * maximum(0.0, drop)) * t3), where(t4, 24.0, total) * where(t4, 1.0 / total, t3))
    m_1 = -1.0 + m
    per_rise = m_1 / r
    sqrt_r = sqrt(r)
    # k over the square root of f/p_c, at which the axis passes through the springing
    sigma_search = root_start(spread(sqrt(maximum(low, t5)), m), 0.5 * minimum(1.0, low), 2.0)
    while running(sigma_search):
        sigma_trial = sigma_search.at
        t6 = sigma_trial * sigma_trial
        z = r * t6
        t7 = z < 1.0
        t8 = 0.5 * t6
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
        weight = t6 * m_1
        k = sigma_trial * sqrt_r
        decay = exp(-k)
        t9 = 0.5 + (0.5 * (decay * decay) - decay)
        t10 = k * k
        rate = -0.5 * (decay * t10) / t9
        t11 = where(t7, series_12 * weight + (-1.0 + t8), per_rise * rate + (t8 - drop / r))
        t12 = sigma_trial + sigma_trial
        t13 = r * t12
        t14 = 0.5 * t12
        t15 = series_2 * t13 + z * (series * t13 + z * (8.836767599073669e-20 * t13))
        t16 = series_5 * t13 + z * (series_4 * t13 + z * (series_3 * t13 + z * t15))
        t17 = series_8 * t13 + z * (series_7 * t13 + z * (series_6 * t13 + z * t16))
        t18 = series_11 * t13 + z * (series_10 * t13 + z * (series_9 * t13 + z * t17))
        t19 = where(decay == 0.0, 0.0, decay * -sqrt_r)
        t20 = decay * t19
        t21 = sqrt_r * k
        t22 = 1.0 / t9
        t23 = -(rate * t22)
        t24 = -0.5 * (t10 * t19 + decay * (t21 + t21)) * t22 + where(t23 == 0.0, 0.0, (0.5 * (t20 + t20) - t19) * t23)
        t25 = where(t7, t14 + (weight * t18 + series_12 * (m_1 * t12)), t14 + per_rise * t24)
        sigma_search = root_step(sigma_search, t11, t25)
    sigma = sigma_search.value
    t26 = sigma * sigma
    k_squared = r * t26
    share = 0.5 * t26
    t27 = k_squared * (8.896791392450574e-22 + 1.6117375710961184e-24 * k_squared)
    series_13 = 1.5619206968586225e-16 + k_squared * (4.110317623312165e-19 + t27)
    series_14 = 1.1470745597729725e-11 + k_squared * (4.779477332387385e-14 + k_squared * series_13)
    series_15 = 2.755731922398589e-07 + k_squared * (2.08767569878681e-09 + k_squared * series_14)
    series_16 = 0.001388888888888889 + k_squared * (2.48015873015873e-05 + k_squared * series_15)
    t28 = (-1.0 + (-0.5 * k_squared + cosh(sqrt(k_squared)))) / (k_squared * k_squared)
    cosh_4 = where(k_squared < 4.0, 0.041666666666666664 + k_squared * series_16, t28)
    return k_squared, share, cosh_4


@kernel
def arch_catenary_constants_tangent(m: Any, r: Any, drop: Any, d_m: Any, d_r: Any, d_drop: Any) -> Any:
    """The results of `arch_catenary_constants`, then their rates of change for the given rates of its arguments.
    """
    t1 = maximum(1.0, m)
    low = 12.0 / (5.0 + t1)
    t2 = log(2.0 * t1)
    t3 = 1.0 / r
    b = 6.0 - drop
    t4 = b > 0.0
    total = sqrt(b * b + 24.0 * r) + abs(b)
    t5 = minimum(minimum(2.4, (t2 * t2 + 2.0 * maximum(0.0, drop)) * t3), where(t4, 24.0, total) * where(t4, 1.0 / total, t3))
    m_1 = -1.0 + m
    per_rise = drop / r
    per_rise_2 = m_1 / r
    sqrt_r = sqrt(r)
    t6 = -sqrt_r
    # k over the square root of f/p_c, at which the axis passes through the springing
    sigma_search = root_start(spread(sqrt(maximum(low, t5)), m), 0.5 * minimum(1.0, low), 2.0)
    while running(sigma_search):
        sigma_trial = sigma_search.at
        t7 = sigma_trial * sigma_trial
        z = r * t7
        t8 = z < 1.0
        t9 = 0.5 * t7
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
        weight = t7 * m_1
        k = sigma_trial * sqrt_r
        decay = exp(-k)
        t10 = 0.5 + (0.5 * (decay * decay) - decay)
        t11 = k * k
        rate = -0.5 * (decay * t11) / t10
        t12 = where(t8, series_12 * weight + (-1.0 + t9), per_rise_2 * rate + (t9 - per_rise))
        t13 = sigma_trial + sigma_trial
        t14 = r * t13
        t15 = 0.5 * t13
        t16 = series_2 * t14 + z * (series * t14 + z * (8.836767599073669e-20 * t14))
        t17 = series_5 * t14 + z * (series_4 * t14 + z * (series_3 * t14 + z * t16))
        t18 = series_8 * t14 + z * (series_7 * t14 + z * (series_6 * t14 + z * t17))
        t19 = series_11 * t14 + z * (series_10 * t14 + z * (series_9 * t14 + z * t18))
        t20 = where(decay == 0.0, 0.0, decay * t6)
        t21 = decay * t20
        t22 = sqrt_r * k
        t23 = 1.0 / t10
        t24 = -(rate * t23)
        t25 = -0.5 * (t11 * t20 + decay * (t22 + t22)) * t23 + where(t24 == 0.0, 0.0, (0.5 * (t21 + t21) - t20) * t24)
        t26 = where(t8, t15 + (weight * t19 + series_12 * (m_1 * t13)), t15 + per_rise_2 * t25)
        sigma_search = root_step(sigma_search, t12, t26)
    sigma = sigma_search.value
    t27 = sigma * sigma
    k_squared = r * t27
    share = 0.5 * t27
    t28 = k_squared < 4.0
    series_13 = 8.896791392450574e-22 + 1.6117375710961184e-24 * k_squared
    series_14 = 4.110317623312165e-19 + k_squared * series_13
    series_15 = 1.5619206968586225e-16 + k_squared * series_14
    series_16 = 4.779477332387385e-14 + k_squared * series_15
    series_17 = 1.1470745597729725e-11 + k_squared * series_16
    series_18 = 2.08767569878681e-09 + k_squared * series_17
    series_19 = 2.755731922398589e-07 + k_squared * series_18
    series_20 = 2.48015873015873e-05 + k_squared * series_19
    series_21 = 0.001388888888888889 + k_squared * series_20
    t29 = k_squared * k_squared
    t30 = sqrt(k_squared)
    t31 = (-1.0 + (-0.5 * k_squared + cosh(t30))) / t29
    cosh_4 = where(t28, 0.041666666666666664 + k_squared * series_21, t31)
    t32 = -(t3 * per_rise)
    t33 = -(t3 * per_rise_2)
    t34 = k_squared < 1.0
    t35 = -3.2095268777368804e-18 + 8.836767599073669e-20 * k_squared
    t36 = 1.1568905939556482e-16 + k_squared * t35
    t37 = -4.1322505272603176e-15 + k_squared * t36
    t38 = 1.4596305495672335e-13 + k_squared * t37
    t39 = -5.084520444483875e-12 + k_squared * t38
    t40 = 1.7397297489890083e-10 + k_squared * t39
    t41 = -5.812609152556243e-09 + k_squared * t40
    t42 = 1.8789081289081288e-07 + k_squared * t41
    t43 = -5.787037037037037e-06 + k_squared * t42
    t44 = 0.00016534391534391533 + k_squared * t43
    t45 = -0.004166666666666667 + k_squared * t44
    t46 = 0.08333333333333333 + k_squared * t45
    t47 = m_1 * t27
    t48 = sqrt_r * sigma
    t49 = exp(-t48)
    t50 = 0.5 + (0.5 * (t49 * t49) - t49)
    t51 = t48 * t48
    t52 = -0.5 * (t49 * t51) / t50
    t53 = sigma + sigma
    t54 = r * t53
    t55 = 0.5 * t53
    t56 = k_squared * (t35 * t54 + k_squared * (8.836767599073669e-20 * t54))
    t57 = t38 * t54 + k_squared * (t37 * t54 + k_squared * (t36 * t54 + t56))
    t58 = k_squared * (t40 * t54 + k_squared * (t39 * t54 + k_squared * t57))
    t59 = t43 * t54 + k_squared * (t42 * t54 + k_squared * (t41 * t54 + t58))
    t60 = t47 * (t45 * t54 + k_squared * (t44 * t54 + k_squared * t59))
    t61 = t49 == 0.0
    t62 = where(t61, 0.0, t6 * t49)
    t63 = t49 * t62
    t64 = sqrt_r * t48
    t65 = 1.0 / t50
    t66 = -(t52 * t65)
    t67 = t66 == 0.0
    t68 = -0.5 * (t51 * t62 + t49 * (t64 + t64)) * t65 + where(t67, 0.0, (0.5 * (t63 + t63) - t62) * t66)
    t69 = where(t34, t55 + (t60 + t46 * (m_1 * t53)), t55 + per_rise_2 * t68)
    t70 = t27 * d_r
    t71 = k_squared * (t35 * t70 + k_squared * (8.836767599073669e-20 * t70))
    t72 = t38 * t70 + k_squared * (t37 * t70 + k_squared * (t36 * t70 + t71))
    t73 = k_squared * (t40 * t70 + k_squared * (t39 * t70 + k_squared * t72))
    t74 = t43 * t70 + k_squared * (t42 * t70 + k_squared * (t41 * t70 + t73))
    t75 = t47 * (t45 * t70 + k_squared * (t44 * t70 + k_squared * t74))
    t76 = sigma * (d_r * (0.5 / sqrt_r))
    t77 = where(t61, 0.0, t49 * -t76)
    t78 = t49 * t77
    t79 = t48 * t76
    t80 = t65 * (-0.5 * (t51 * t77 + t49 * (t79 + t79))) + where(t67, 0.0, t66 * (0.5 * (t78 + t78) - t77))
    t81 = (t3 * d_m + where(t33 == 0.0, 0.0, d_r * t33)) * t52 + per_rise_2 * t80
    t82 = where(t34, t75 + t46 * (t27 * d_m), t81 - (t3 * d_drop + where(t32 == 0.0, 0.0, d_r * t32)))
    t83 = sigma * -(t82 / t69)
    t84 = t83 + t83
    t85 = t70 + r * t84
    t86 = 0.5 * t84
    t87 = k_squared * (series_13 * t85 + k_squared * (1.6117375710961184e-24 * t85))
    t88 = k_squared * (series_15 * t85 + k_squared * (series_14 * t85 + t87))
    t89 = k_squared * (series_17 * t85 + k_squared * (series_16 * t85 + t88))
    t90 = k_squared * (series_19 * t85 + k_squared * (series_18 * t85 + t89))
    t91 = k_squared * t85
    t92 = 1.0 / t29
    t93 = -(t31 * t92)
    t94 = (-0.5 * t85 + t85 * (0.5 / t30) * sinh(t30)) * t92 + where(t93 == 0.0, 0.0, (t91 + t91) * t93)
    t95 = where(t28, series_21 * t85 + k_squared * (series_20 * t85 + t90), t94)
    return k_squared, share, cosh_4, t85, t86, t95


@kernel
def arch_catenary(span: Any, rise: Any, k_squared: Any, share: Any, rest: Any, u: Any) -> Any:
    """A point of Strassner's or Takeda's axis, and its rate of change with u. It is smooth in k squared at zero.

    Derived from the premises of hiraoka. Returns x, y, dx, dy.
    """
    dx = 0.5 * span
    x = (1.0 + u) * dx
    t1 = u * u
    t2 = t1 * t1
    u_2 = k_squared * t1
    t3 = u_2 < 4.0
    series = 4.110317623312165e-19 + u_2 * (8.896791392450574e-22 + 1.6117375710961184e-24 * u_2)
    series_2 = 4.779477332387385e-14 + u_2 * (1.5619206968586225e-16 + u_2 * series)
    series_3 = 2.08767569878681e-09 + u_2 * (1.1470745597729725e-11 + u_2 * series_2)
    series_4 = 2.48015873015873e-05 + u_2 * (2.755731922398589e-07 + u_2 * series_3)
    series_5 = 0.041666666666666664 + u_2 * (0.001388888888888889 + u_2 * series_4)
    t4 = sqrt(k_squared)
    t5 = u * t4
    t6 = (-1.0 + (t1 * (-0.5 * k_squared) + cosh(t5))) / (t2 * (k_squared * k_squared))
    cosh_4 = where(t3, series_5, t6)
    t7 = cosh_4 * (share * t2) + (rest - t2 * cosh_4) - t1 * (share * rest)
    t8 = 1.0 / rest
    y = t7 * (rise * t8)
    series_6 = 1.9572941063391263e-20 + u_2 * (3.868170170630684e-23 + 6.446950284384474e-26 * u_2)
    series_7 = 2.8114572543455206e-15 + u_2 * (8.22063524662433e-18 + u_2 * series_6)
    series_8 = 1.6059043836821613e-10 + u_2 * (7.647163731819816e-13 + u_2 * series_7)
    series_9 = 2.7557319223985893e-06 + u_2 * (2.505210838544172e-08 + u_2 * series_8)
    series_10 = 0.008333333333333333 + u_2 * (0.0001984126984126984 + u_2 * series_9)
    sinh_3 = where(t3, 0.16666666666666666 + u_2 * series_10, (sinh(t5) - t5) / (u * t1 * (k_squared * t4)))
    dy = (t1 * sinh_3 + rest * (2.0 * share) - sinh_3 * (share * t1)) * (u * (t8 * -rise))
    return x, y, dx, dy


@kernel
def arch_catenary_tangent(
    span: Any, rise: Any, k_squared: Any, share: Any, rest: Any, u: Any, d_span: Any, d_rise: Any,
    d_k_squared: Any, d_share: Any, d_rest: Any, d_u: Any,
) -> Any:
    """The results of `arch_catenary`, then their rates of change for the given rates of its arguments.
    """
    t1 = 1.0 + u
    dx = 0.5 * span
    x = t1 * dx
    t2 = u * u
    t3 = t2 * t2
    u_2 = k_squared * t2
    t4 = u_2 < 4.0
    series = 8.896791392450574e-22 + 1.6117375710961184e-24 * u_2
    series_2 = 4.110317623312165e-19 + u_2 * series
    series_3 = 1.5619206968586225e-16 + u_2 * series_2
    series_4 = 4.779477332387385e-14 + u_2 * series_3
    series_5 = 1.1470745597729725e-11 + u_2 * series_4
    series_6 = 2.08767569878681e-09 + u_2 * series_5
    series_7 = 2.755731922398589e-07 + u_2 * series_6
    series_8 = 2.48015873015873e-05 + u_2 * series_7
    series_9 = 0.001388888888888889 + u_2 * series_8
    t5 = k_squared * k_squared
    t6 = -0.5 * k_squared
    t7 = sqrt(k_squared)
    t8 = u * t7
    t9 = cosh(t8)
    t10 = t3 * t5
    t11 = (-1.0 + (t2 * t6 + t9)) / t10
    cosh_4 = where(t4, 0.041666666666666664 + u_2 * series_9, t11)
    t12 = share * t3
    t13 = share * rest
    t14 = cosh_4 * t12 + (rest - t3 * cosh_4) - t2 * t13
    t15 = 1.0 / rest
    t16 = rise * t15
    y = t14 * t16
    series_10 = 3.868170170630684e-23 + 6.446950284384474e-26 * u_2
    series_11 = 1.9572941063391263e-20 + u_2 * series_10
    series_12 = 8.22063524662433e-18 + u_2 * series_11
    series_13 = 2.8114572543455206e-15 + u_2 * series_12
    series_14 = 7.647163731819816e-13 + u_2 * series_13
    series_15 = 1.6059043836821613e-10 + u_2 * series_14
    series_16 = 2.505210838544172e-08 + u_2 * series_15
    series_17 = 2.7557319223985893e-06 + u_2 * series_16
    series_18 = 0.0001984126984126984 + u_2 * series_17
    series_19 = 0.008333333333333333 + u_2 * series_18
    t17 = u * t2
    t18 = k_squared * t7
    t19 = sinh(t8)
    t20 = t17 * t18
    t21 = (t19 - t8) / t20
    sinh_3 = where(t4, 0.16666666666666666 + u_2 * series_19, t21)
    t22 = 2.0 * share
    t23 = share * t2
    t24 = t2 * sinh_3 + rest * t22 - sinh_3 * t23
    t25 = -rise
    t26 = t15 * t25
    t27 = u * t26
    dy = t24 * t27
    t28 = 0.5 * d_span
    t29 = dx * d_u + t1 * t28
    t30 = u * d_u
    t31 = t30 + t30
    t32 = t2 * t31
    t33 = t32 + t32
    t34 = t2 * d_k_squared + k_squared * t31
    t35 = series_2 * t34 + u_2 * (series * t34 + u_2 * (1.6117375710961184e-24 * t34))
    t36 = series_5 * t34 + u_2 * (series_4 * t34 + u_2 * (series_3 * t34 + u_2 * t35))
    t37 = series_8 * t34 + u_2 * (series_7 * t34 + u_2 * (series_6 * t34 + u_2 * t36))
    t38 = k_squared * d_k_squared
    t39 = t7 * d_u + u * (d_k_squared * (0.5 / t7))
    t40 = 1.0 / t10
    t41 = -(t11 * t40)
    t42 = (t6 * t31 + t2 * (-0.5 * d_k_squared) + t19 * t39) * t40 + where(t41 == 0.0, 0.0, (t5 * t33 + t3 * (t38 + t38)) * t41)
    t43 = where(t4, series_9 * t34 + u_2 * t37, t42)
    t44 = t12 * t43 + cosh_4 * (t3 * d_share + share * t33) + (d_rest - (cosh_4 * t33 + t3 * t43))
    t45 = -(t15 * t15)
    t46 = where(t45 == 0.0, 0.0, d_rest * t45)
    t47 = t16 * (t44 - (t13 * t31 + t2 * (rest * d_share + share * d_rest)))
    t48 = t47 + t14 * (t15 * d_rise + rise * t46)
    t49 = u_2 * (series_10 * t34 + u_2 * (6.446950284384474e-26 * t34))
    t50 = series_13 * t34 + u_2 * (series_12 * t34 + u_2 * (series_11 * t34 + t49))
    t51 = u_2 * (series_15 * t34 + u_2 * (series_14 * t34 + u_2 * t50))
    t52 = series_18 * t34 + u_2 * (series_17 * t34 + u_2 * (series_16 * t34 + t51))
    t53 = t18 * (t2 * d_u + u * t31) + t17 * (d_k_squared * (1.5 * t7))
    t54 = 1.0 / t20
    t55 = -(t21 * t54)
    t56 = where(t4, series_19 * t34 + u_2 * t52, (t9 * t39 - t39) * t54 + where(t55 == 0.0, 0.0, t53 * t55))
    t57 = sinh_3 * t31 + t2 * t56 + (t22 * d_rest + rest * (2.0 * d_share))
    t58 = t27 * (t57 - (t23 * t56 + sinh_3 * (t2 * d_share + share * t31)))
    t59 = t58 + t24 * (t26 * d_u + u * (t25 * t46 + t15 * -d_rise))
    return x, y, dx, dy, t29, t48, t28, t59


@kernel
def arch_speed(dx: Any, dy: Any) -> Any:
    """ds/du and its reciprocal.

    Derived from the premises of hiraoka. Returns ds, per_ds.
    """
    ds = sqrt(dx * dx + dy * dy)
    per_ds = 1.0 / ds
    return ds, per_ds


@kernel
def arch_speed_tangent(dx: Any, dy: Any, d_dx: Any, d_dy: Any) -> Any:
    """The results of `arch_speed`, then their rates of change for the given rates of its arguments.
    """
    ds = sqrt(dx * dx + dy * dy)
    per_ds = 1.0 / ds
    t1 = dx * d_dx
    t2 = dy * d_dy
    t3 = (t1 + t1 + (t2 + t2)) * (0.5 / ds)
    t4 = -(per_ds * per_ds)
    t5 = where(t4 == 0.0, 0.0, t3 * t4)
    return ds, per_ds, t3, t5


@kernel
def arch_point_load(span: Any, load: Any, place: Any) -> Any:
    """What a point load adds to the moment of the loads about end i.

    Derived from the premises of hiraoka. Returns first_moment.
    """
    first_moment = place * (span * load)
    return first_moment


@kernel
def arch_point_load_tangent(span: Any, load: Any, place: Any, d_span: Any, d_load: Any, d_place: Any) -> Any:
    """The results of `arch_point_load`, then their rates of change for the given rates of its arguments.
    """
    t1 = span * load
    first_moment = place * t1
    t2 = t1 * d_place + place * (load * d_span + span * d_load)
    return first_moment, t2


@kernel
def arch_patch(span: Any, start_load: Any, end_load: Any, start: Any, end: Any) -> Any:
    """The straight line through a patch's two loads: its value at end i, and its gradient.

    Derived from the premises of hiraoka. Returns at_i, gradient.
    """
    gradient = where(start < end, (end_load - start_load) * (1.0 / (span * (end - start))), 0.0)
    at_i = start_load - gradient * (span * start)
    return at_i, gradient


@kernel
def arch_patch_tangent(
    span: Any, start_load: Any, end_load: Any, start: Any, end: Any, d_span: Any, d_start_load: Any,
    d_end_load: Any, d_start: Any, d_end: Any,
) -> Any:
    """The results of `arch_patch`, then their rates of change for the given rates of its arguments.
    """
    t1 = start < end
    t2 = end - start
    t3 = end_load - start_load
    t4 = 1.0 / (span * t2)
    gradient = where(t1, t3 * t4, 0.0)
    t5 = span * start
    at_i = start_load - gradient * t5
    t6 = -(t4 * t4)
    t7 = where(t6 == 0.0, 0.0, (t2 * d_span + span * (d_end - d_start)) * t6)
    t8 = where(t1, t4 * (d_end_load - d_start_load) + t3 * t7, 0.0)
    t9 = d_start_load - (t5 * t8 + gradient * (start * d_span + span * d_start))
    return at_i, gradient, t9, t8


@kernel
def arch_line_load(at_i: Any, gradient: Any, start: Any, x: Any) -> Any:
    """What a load that is a straight line in x adds to the sum of the loads and to their moment, from `start` to x.

    Derived from the premises of hiraoka. Returns load, first_moment.
    """
    length = x - start
    intensity = at_i + gradient * start
    load = length * (length * (0.5 * gradient) + intensity)
    about_start = length * length * (0.5 * intensity + length * (0.3333333333333333 * gradient))
    first_moment = start * load + about_start
    return load, first_moment


@kernel
def arch_line_load_tangent(
    at_i: Any, gradient: Any, start: Any, x: Any, d_at_i: Any, d_gradient: Any, d_start: Any, d_x: Any,
) -> Any:
    """The results of `arch_line_load`, then their rates of change for the given rates of its arguments.
    """
    length = x - start
    t1 = 0.5 * gradient
    intensity = at_i + gradient * start
    t2 = length * t1 + intensity
    load = length * t2
    t3 = length * length
    t4 = 0.3333333333333333 * gradient
    t5 = 0.5 * intensity + length * t4
    first_moment = start * load + t3 * t5
    t6 = d_x - d_start
    t7 = d_at_i + (start * d_gradient + gradient * d_start)
    t8 = t2 * t6 + length * (t1 * t6 + length * (0.5 * d_gradient) + t7)
    t9 = length * t6
    t10 = 0.5 * t7 + (t4 * t6 + length * (0.3333333333333333 * d_gradient))
    t11 = load * d_start + start * t8 + (t5 * (t9 + t9) + t3 * t10)
    return load, first_moment, t8, t11


@kernel
def arch_weight_rates(
    span: Any, rise: Any, crown_load: Any, weight: Any, drop: Any, self_weight: Any, x: Any, y: Any, dx: Any,
    ds: Any,
) -> Any:
    """How fast the fill and the rib's own weight make the sum of the loads, and their moment, grow with u.

    Derived from the premises of hiraoka. Returns load, first_moment.
    """
    t1 = -1.0 + x * (2.0 * (1.0 / span))
    t2 = crown_load + rise * weight - weight * y - t1 * t1 * (crown_load * drop)
    rate = self_weight * ds + dx * t2
    first_moment = x * rate
    return rate, first_moment


@kernel
def arch_weight_rates_tangent(
    span: Any, rise: Any, crown_load: Any, weight: Any, drop: Any, self_weight: Any, x: Any, y: Any, dx: Any,
    ds: Any, d_span: Any, d_rise: Any, d_crown_load: Any, d_weight: Any, d_drop: Any, d_self_weight: Any,
    d_x: Any, d_y: Any, d_dx: Any, d_ds: Any,
) -> Any:
    """The results of `arch_weight_rates`, then their rates of change for the given rates of its arguments.
    """
    per_span = 1.0 / span
    t1 = 2.0 * per_span
    t2 = -1.0 + x * t1
    t3 = t2 * t2
    t4 = crown_load * drop
    t5 = crown_load + rise * weight - weight * y - t3 * t4
    rate = self_weight * ds + dx * t5
    first_moment = x * rate
    t6 = -(per_span * per_span)
    t7 = t2 * (t1 * d_x + x * (2.0 * where(t6 == 0.0, 0.0, d_span * t6)))
    t8 = t4 * (t7 + t7) + t3 * (drop * d_crown_load + crown_load * d_drop)
    t9 = d_crown_load + (weight * d_rise + rise * d_weight) - (y * d_weight + weight * d_y)
    t10 = ds * d_self_weight + self_weight * d_ds + (t5 * d_dx + dx * (t9 - t8))
    t11 = rate * d_x + x * t10
    return rate, first_moment, t10, t11


@kernel
def arch_integrands(
    EI: Any, EA: Any, section_law: Any, temperature_change: Any, thermal_expansion: Any, x: Any, y: Any, dx: Any,
    dy: Any, load: Any, first_moment: Any, ds: Any, per_ds: Any,
) -> Any:
    """Per unit of u: the upper triangle of the flexibility, the gaps under the loads, and the length of the arc.

    hiraoka: eq. 3. Returns f_00, f_01, f_02, f_11, f_12, f_22, gap_0, gap_1, gap_2, arc.
    """
    weight = where(section_law == 0.0, ds, dx) * (1.0 / EI)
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
def arch_integrands_tangent(
    EI: Any, EA: Any, section_law: Any, temperature_change: Any, thermal_expansion: Any, x: Any, y: Any, dx: Any,
    dy: Any, load: Any, first_moment: Any, ds: Any, per_ds: Any, d_EI: Any, d_EA: Any, d_section_law: Any,
    d_temperature_change: Any, d_thermal_expansion: Any, d_x: Any, d_y: Any, d_dx: Any, d_dy: Any, d_load: Any,
    d_first_moment: Any, d_ds: Any, d_per_ds: Any,
) -> Any:
    """The results of `arch_integrands`, then their rates of change for the given rates of its arguments.
    """
    t1 = section_law == 0.0
    t2 = where(t1, ds, dx)
    per_EI = 1.0 / EI
    weight = t2 * per_EI
    f_01 = x * weight
    f_02 = y * weight
    t3 = x * x
    t4 = dy * dy
    t5 = 1.0 / EA
    t6 = t4 * t5
    f_11 = weight * t3 + per_ds * t6
    t7 = x * y
    t8 = dx * t5
    t9 = dy * t8
    f_12 = weight * t7 - per_ds * t9
    t10 = y * y
    t11 = dx * dx
    t12 = t5 * t11
    f_22 = weight * t10 + per_ds * t12
    t13 = x * load
    gap_0 = first_moment * weight - weight * t13
    t14 = first_moment - t13
    t15 = x * t14
    t16 = temperature_change * thermal_expansion
    t17 = load * t6
    gap_1 = weight * t15 + (-(dy * t16) - per_ds * t17)
    t18 = y * t14
    t19 = load * t9
    gap_2 = weight * t18 + (dx * t16 + per_ds * t19)
    t20 = -(per_EI * per_EI)
    t21 = per_EI * where(t1, d_ds, d_dx) + t2 * where(t20 == 0.0, 0.0, d_EI * t20)
    t22 = weight * d_x + x * t21
    t23 = weight * d_y + y * t21
    t24 = x * d_x
    t25 = dy * d_dy
    t26 = -(t5 * t5)
    t27 = where(t26 == 0.0, 0.0, d_EA * t26)
    t28 = t5 * (t25 + t25) + t4 * t27
    t29 = t3 * t21 + weight * (t24 + t24) + (t6 * d_per_ds + per_ds * t28)
    t30 = t8 * d_dy + dy * (t5 * d_dx + dx * t27)
    t31 = t7 * t21 + weight * (y * d_x + x * d_y) - (t9 * d_per_ds + per_ds * t30)
    t32 = y * d_y
    t33 = dx * d_dx
    t34 = t10 * t21 + weight * (t32 + t32) + (t12 * d_per_ds + per_ds * (t11 * t27 + t5 * (t33 + t33)))
    t35 = load * d_x + x * d_load
    t36 = weight * d_first_moment + first_moment * t21 - (t13 * t21 + weight * t35)
    t37 = d_first_moment - t35
    t38 = thermal_expansion * d_temperature_change + temperature_change * d_thermal_expansion
    t39 = -(t16 * d_dy + dy * t38) - (t17 * d_per_ds + per_ds * (t6 * d_load + load * t28))
    t40 = t15 * t21 + weight * (t14 * d_x + x * t37) + t39
    t41 = t16 * d_dx + dx * t38 + (t19 * d_per_ds + per_ds * (t9 * d_load + load * t30))
    t42 = t18 * t21 + weight * (t14 * d_y + y * t37) + t41
    return weight, f_01, f_02, f_11, f_12, f_22, gap_0, gap_1, gap_2, ds, t21, t22, t23, t29, t31, t34, t36, t40, t42, d_ds


@kernel
def arch_supports(
    support: Any, span: Any, rise: Any, tie_EA: Any, spread_2: Any, settlement: Any, rotation_i: Any,
    rotation_k: Any, crown_load: Any, crown_moment: Any, load: Any, first_moment: Any, f_00: Any, f_01: Any,
    f_02: Any, f_11: Any, f_12: Any, f_22: Any, gap_0: Any, gap_1: Any, gap_2: Any,
) -> Any:
    """The forces on both ends, their rotations and the crown's kink. tie_EA is NaN if there is no tie.

    hiraoka: eq. 4, eq. 5, eq. 6, eq. 7. Returns end_moment, end_shear, pull, far_moment, far_reaction, thrust, turn_i,
    turn_k, kink.
    """
    t1 = support == 0.0
    c = 1.0 / f_00
    t2 = -c
    c_2 = f_02 * t2
    c_3 = f_01 * t2
    c_4 = -1.0 / (-f_11 - f_01 * c_3)
    c_5 = (-f_12 - f_01 * c_2) * c_4
    imposed = where(tie_EA == tie_EA, 0.0, spread_2)
    c_6 = c * (rotation_i - rotation_k - gap_0)
    t3 = settlement - gap_1
    c_7 = c_4 * (t3 - span * rotation_k - f_01 * c_6)
    t4 = tie_EA < 1e+300
    on_spread = where(t4, tie_EA, 1.0)
    on_pull = where(t4, span, 0.0)
    t5 = (f_22 + (f_02 * (c_2 + c_3 * c_5) + f_12 * c_5)) * on_spread + on_pull
    c_8 = (f_12 * c_7 + (gap_2 + f_02 * (c_6 + c_3 * c_7)) - imposed) * (on_spread * (-1.0 / t5))
    Q = c_7 + c_5 * c_8
    M_i = c_6 + (c_3 * Q + c_2 * c_8)
    M_i_2 = where(t1, M_i, 0.0)
    t6 = support == 1.0
    t7 = first_moment - span * load
    c_9 = t7 * (-1.0 / span)
    Q_2 = where(t1, Q, c_9)
    t8 = f_12 * c_9
    c_10 = (gap_2 + t8 - imposed) * (on_spread * (-1.0 / (on_pull + f_22 * on_spread)))
    t9 = -0.5 * span
    c_11 = (c_9 * (0.5 * span) + (crown_moment + crown_load * t9)) * (-1.0 / rise)
    H = where(t1, c_8, where(t6, c_10, c_11))
    far_moment = where(t1, t7 + (M_i + span * Q), 0.0)
    far_reaction = load - Q_2
    thrust = -H
    c_12 = 1.0 / span
    c_13 = f_12 * -c_12
    t10 = t3 - f_11 * c_9
    c_14 = c_12 * t10
    t11 = gap_0 + f_01 * c_9
    t12 = (on_pull * c_11 - imposed * on_spread) * (-1.0 / on_spread) + (-gap_2 - t8 - f_22 * c_11)
    c_15 = t12 * (1.0 / rise)
    c_16 = c_12 * (t9 * c_15 + (t10 - f_12 * c_11))
    t13 = where(t6, c_10 * (f_02 + c_13) + (c_14 + t11), c_16 + (c_15 + (t11 + f_02 * c_11)))
    theta_i = where(t1, rotation_i, t13)
    theta_k = where(t1, rotation_k, where(t6, c_14 + c_10 * c_13, c_16))
    psi_c = where(t1 | t6, 0.0, c_15)
    return M_i_2, Q_2, H, far_moment, far_reaction, thrust, theta_i, theta_k, psi_c


@kernel
def arch_supports_tangent(
    support: Any, span: Any, rise: Any, tie_EA: Any, spread_2: Any, settlement: Any, rotation_i: Any,
    rotation_k: Any, crown_load: Any, crown_moment: Any, load: Any, first_moment: Any, f_00: Any, f_01: Any,
    f_02: Any, f_11: Any, f_12: Any, f_22: Any, gap_0: Any, gap_1: Any, gap_2: Any, d_support: Any, d_span: Any,
    d_rise: Any, d_tie_EA: Any, d_spread: Any, d_settlement: Any, d_rotation_i: Any, d_rotation_k: Any,
    d_crown_load: Any, d_crown_moment: Any, d_load: Any, d_first_moment: Any, d_f_00: Any, d_f_01: Any,
    d_f_02: Any, d_f_11: Any, d_f_12: Any, d_f_22: Any, d_gap_0: Any, d_gap_1: Any, d_gap_2: Any,
) -> Any:
    """The results of `arch_supports`, then their rates of change for the given rates of its arguments.
    """
    t1 = support == 0.0
    c = 1.0 / f_00
    t2 = -c
    c_2 = f_02 * t2
    t3 = -f_12 - f_01 * c_2
    c_3 = f_01 * t2
    t4 = -f_11 - f_01 * c_3
    c_4 = -1.0 / t4
    c_5 = t3 * c_4
    t5 = tie_EA == tie_EA
    imposed = where(t5, 0.0, spread_2)
    t6 = rotation_i - rotation_k - gap_0
    c_6 = c * t6
    t7 = settlement - gap_1
    t8 = t7 - span * rotation_k - f_01 * c_6
    c_7 = c_4 * t8
    t9 = c_6 + c_3 * c_7
    t10 = f_12 * c_7 + (gap_2 + f_02 * t9) - imposed
    t11 = c_2 + c_3 * c_5
    c_8 = f_22 + (f_02 * t11 + f_12 * c_5)
    t12 = tie_EA < 1e+300
    on_spread = where(t12, tie_EA, 1.0)
    on_pull = where(t12, span, 0.0)
    t13 = c_8 * on_spread + on_pull
    c_9 = -1.0 / t13
    t14 = on_spread * c_9
    c_10 = t10 * t14
    Q = c_7 + c_5 * c_10
    M_i = c_6 + (c_3 * Q + c_2 * c_10)
    M_i_2 = where(t1, M_i, 0.0)
    t15 = support == 1.0
    t16 = first_moment - span * load
    c_11 = -1.0 / span
    c_12 = t16 * c_11
    Q_2 = where(t1, Q, c_12)
    t17 = f_12 * c_12
    t18 = gap_2 + t17 - imposed
    t19 = on_pull + f_22 * on_spread
    c_13 = -1.0 / t19
    t20 = on_spread * c_13
    c_14 = t18 * t20
    t21 = 0.5 * span
    t22 = -0.5 * span
    t23 = c_12 * t21 + (crown_moment + crown_load * t22)
    c_15 = -1.0 / rise
    c_16 = t23 * c_15
    H = where(t1, c_10, where(t15, c_14, c_16))
    far_moment = where(t1, t16 + (M_i + span * Q), 0.0)
    far_reaction = load - Q_2
    thrust = -H
    c_17 = 1.0 / span
    t24 = -c_17
    c_18 = f_12 * t24
    c_19 = f_02 + c_18
    t25 = t7 - f_11 * c_12
    c_20 = c_17 * t25
    t26 = gap_0 + f_01 * c_12
    t27 = on_pull * c_16 - imposed * on_spread
    c_21 = -1.0 / on_spread
    t28 = t27 * c_21 + (-gap_2 - t17 - f_22 * c_16)
    c_22 = 1.0 / rise
    c_23 = t28 * c_22
    t29 = t22 * c_23 + (t25 - f_12 * c_16)
    c_24 = c_17 * t29
    t30 = where(t15, c_14 * c_19 + (c_20 + t26), c_24 + (c_23 + (t26 + f_02 * c_16)))
    theta_i = where(t1, rotation_i, t30)
    theta_k = where(t1, rotation_k, where(t15, c_20 + c_14 * c_18, c_24))
    t31 = t1 | t15
    psi_c = where(t31, 0.0, c_23)
    t32 = -(c * c)
    t33 = where(t32 == 0.0, 0.0, d_f_00 * t32)
    t34 = -t33
    t35 = t2 * d_f_02 + f_02 * t34
    t36 = t2 * d_f_01 + f_01 * t34
    t37 = -(c_4 * (1.0 / t4))
    t38 = where(t37 == 0.0, 0.0, (-d_f_11 - (c_3 * d_f_01 + f_01 * t36)) * t37)
    t39 = c_4 * (-d_f_12 - (c_2 * d_f_01 + f_01 * t35)) + t3 * t38
    t40 = where(t5, 0.0, d_spread)
    t41 = t6 * t33 + c * (d_rotation_i - d_rotation_k - d_gap_0)
    t42 = d_settlement - d_gap_1
    t43 = t42 - (rotation_k * d_span + span * d_rotation_k) - (c_6 * d_f_01 + f_01 * t41)
    t44 = t8 * t38 + c_4 * t43
    t45 = d_gap_2 + (t9 * d_f_02 + f_02 * (t41 + (c_7 * t36 + c_3 * t44)))
    t46 = t11 * d_f_02 + f_02 * (t35 + (c_5 * t36 + c_3 * t39)) + (c_5 * d_f_12 + f_12 * t39)
    t47 = where(t12, d_tie_EA, 0.0)
    t48 = where(t12, d_span, 0.0)
    t49 = -(c_9 * (1.0 / t13))
    t50 = where(t49 == 0.0, 0.0, (on_spread * (d_f_22 + t46) + c_8 * t47 + t48) * t49)
    t51 = t14 * (c_7 * d_f_12 + f_12 * t44 + t45 - t40) + t10 * (c_9 * t47 + on_spread * t50)
    t52 = t44 + (c_10 * t39 + c_5 * t51)
    t53 = t41 + (Q * t36 + c_3 * t52 + (c_10 * t35 + c_2 * t51))
    t54 = where(t1, t53, 0.0)
    t55 = d_first_moment - (load * d_span + span * d_load)
    t56 = -(c_11 * c_17)
    t57 = c_11 * t55 + t16 * where(t56 == 0.0, 0.0, d_span * t56)
    t58 = where(t1, t52, t57)
    t59 = c_12 * d_f_12 + f_12 * t57
    t60 = -(c_13 * (1.0 / t19))
    t61 = where(t60 == 0.0, 0.0, (t48 + (on_spread * d_f_22 + f_22 * t47)) * t60)
    t62 = t20 * (d_gap_2 + t59 - t40) + t18 * (c_13 * t47 + on_spread * t61)
    t63 = -0.5 * d_span
    t64 = t21 * t57 + c_12 * (0.5 * d_span) + (d_crown_moment + (t22 * d_crown_load + crown_load * t63))
    t65 = -(c_15 * c_22)
    t66 = c_15 * t64 + t23 * where(t65 == 0.0, 0.0, d_rise * t65)
    t67 = where(t1, t51, where(t15, t62, t66))
    t68 = where(t1, t55 + (t53 + (Q * d_span + span * t52)), 0.0)
    t69 = d_load - t58
    t70 = -t67
    t71 = -(c_17 * c_17)
    t72 = where(t71 == 0.0, 0.0, d_span * t71)
    t73 = t24 * d_f_12 + f_12 * -t72
    t74 = t42 - (c_12 * d_f_11 + f_11 * t57)
    t75 = t25 * t72 + c_17 * t74
    t76 = d_gap_0 + (c_12 * d_f_01 + f_01 * t57)
    t77 = c_16 * t48 + on_pull * t66 - (on_spread * t40 + imposed * t47)
    t78 = -(c_21 * (1.0 / on_spread))
    t79 = c_21 * t77 + t27 * where(t78 == 0.0, 0.0, t47 * t78) + (-d_gap_2 - t59 - (c_16 * d_f_22 + f_22 * t66))
    t80 = -(c_22 * c_22)
    t81 = c_22 * t79 + t28 * where(t80 == 0.0, 0.0, d_rise * t80)
    t82 = c_23 * t63 + t22 * t81 + (t74 - (c_16 * d_f_12 + f_12 * t66))
    t83 = t29 * t72 + c_17 * t82
    t84 = where(t15, c_19 * t62 + c_14 * (d_f_02 + t73) + (t75 + t76), t83 + (t81 + (t76 + (c_16 * d_f_02 + f_02 * t66))))
    t85 = where(t1, d_rotation_i, t84)
    t86 = where(t1, d_rotation_k, where(t15, t75 + (c_18 * t62 + c_14 * t73), t83))
    t87 = where(t31, 0.0, t81)
    return M_i_2, Q_2, H, far_moment, far_reaction, thrust, theta_i, theta_k, psi_c, t54, t58, t67, t68, t69, t70, t85, t86, t87


@kernel
def arch_bending(
    end_moment: Any, end_shear: Any, pull: Any, x: Any, y: Any, dx: Any, dy: Any, load: Any, first_moment: Any,
) -> Any:
    """The moment at a section, and its rate of change with u.

    Derived from the premises of hiraoka. Returns moment, rate.
    """
    moment = pull * y + (end_shear * x + (end_moment + first_moment)) - x * load
    rate = pull * dy + dx * (end_shear - load)
    return moment, rate


@kernel
def arch_bending_tangent(
    end_moment: Any, end_shear: Any, pull: Any, x: Any, y: Any, dx: Any, dy: Any, load: Any, first_moment: Any,
    d_end_moment: Any, d_end_shear: Any, d_pull: Any, d_x: Any, d_y: Any, d_dx: Any, d_dy: Any, d_load: Any,
    d_first_moment: Any,
) -> Any:
    """The results of `arch_bending`, then their rates of change for the given rates of its arguments.
    """
    moment = pull * y + (end_shear * x + (end_moment + first_moment)) - x * load
    t1 = end_shear - load
    rate = pull * dy + dx * t1
    t2 = x * d_end_shear + end_shear * d_x + (d_end_moment + d_first_moment)
    t3 = y * d_pull + pull * d_y + t2 - (load * d_x + x * d_load)
    t4 = dy * d_pull + pull * d_dy + (t1 * d_dx + dx * (d_end_shear - d_load))
    return moment, rate, t3, t4


@kernel
def arch_section(
    span: Any, rise: Any, end_moment: Any, end_shear: Any, pull: Any, turn_i: Any, kink: Any, x: Any, y: Any,
    dx: Any, dy: Any, load: Any, first_moment: Any, f_00: Any, f_01: Any, f_02: Any, f_11: Any, f_12: Any,
    f_22: Any, gap_0: Any, gap_1: Any, gap_2: Any,
) -> Any:
    """The forces at a section and its movements, from the integrals up to it and the kink, if that is on its left.

    Derived from the premises of hiraoka. Returns moment, axial_force, shear, deflection, sideways, rotation.
    """
    moment = pull * y + (end_shear * x + (end_moment + first_moment)) - x * load
    t1 = 1.0 / sqrt(dx * dx + dy * dy)
    t2 = end_shear - load
    axial_force = pull * dx * t1 - t2 * (dy * t1)
    shear = t1 * (pull * dy + dx * t2)
    c = turn_i - kink - gap_0 - end_moment * f_00 - end_shear * f_01 - pull * f_02
    t3 = end_shear * f_11 + (end_moment * f_01 + (gap_1 + kink * (0.5 * span)))
    c_2 = x * c + (pull * f_12 + t3)
    t4 = end_shear * f_12 + (end_moment * f_02 + (gap_2 + rise * kink))
    c_3 = y * c + (pull * f_22 + t4)
    return moment, axial_force, shear, c_2, c_3, c


@kernel
def arch_section_tangent(
    span: Any, rise: Any, end_moment: Any, end_shear: Any, pull: Any, turn_i: Any, kink: Any, x: Any, y: Any,
    dx: Any, dy: Any, load: Any, first_moment: Any, f_00: Any, f_01: Any, f_02: Any, f_11: Any, f_12: Any,
    f_22: Any, gap_0: Any, gap_1: Any, gap_2: Any, d_span: Any, d_rise: Any, d_end_moment: Any, d_end_shear: Any,
    d_pull: Any, d_turn_i: Any, d_kink: Any, d_x: Any, d_y: Any, d_dx: Any, d_dy: Any, d_load: Any,
    d_first_moment: Any, d_f_00: Any, d_f_01: Any, d_f_02: Any, d_f_11: Any, d_f_12: Any, d_f_22: Any,
    d_gap_0: Any, d_gap_1: Any, d_gap_2: Any,
) -> Any:
    """The results of `arch_section`, then their rates of change for the given rates of its arguments.
    """
    moment = pull * y + (end_shear * x + (end_moment + first_moment)) - x * load
    ds = sqrt(dx * dx + dy * dy)
    t1 = pull * dx
    t2 = 1.0 / ds
    t3 = end_shear - load
    t4 = dy * t2
    axial_force = t1 * t2 - t3 * t4
    t5 = pull * dy + dx * t3
    shear = t2 * t5
    c = turn_i - kink - gap_0 - end_moment * f_00 - end_shear * f_01 - pull * f_02
    t6 = 0.5 * span
    t7 = pull * f_12 + (end_shear * f_11 + (end_moment * f_01 + (gap_1 + kink * t6)))
    c_2 = x * c + t7
    t8 = end_shear * f_12 + (end_moment * f_02 + (gap_2 + rise * kink))
    c_3 = y * c + (pull * f_22 + t8)
    t9 = x * d_end_shear + end_shear * d_x + (d_end_moment + d_first_moment)
    t10 = y * d_pull + pull * d_y + t9 - (load * d_x + x * d_load)
    t11 = dx * d_dx
    t12 = dy * d_dy
    t13 = -(t2 * t2)
    t14 = where(t13 == 0.0, 0.0, (t11 + t11 + (t12 + t12)) * (0.5 / ds) * t13)
    t15 = d_end_shear - d_load
    t16 = t2 * (dx * d_pull + pull * d_dx) + t1 * t14 - (t4 * t15 + t3 * (t2 * d_dy + dy * t14))
    t17 = t5 * t14 + t2 * (dy * d_pull + pull * d_dy + (t3 * d_dx + dx * t15))
    t18 = d_turn_i - d_kink - d_gap_0 - (f_00 * d_end_moment + end_moment * d_f_00)
    t19 = t18 - (f_01 * d_end_shear + end_shear * d_f_01) - (f_02 * d_pull + pull * d_f_02)
    t20 = f_01 * d_end_moment + end_moment * d_f_01 + (d_gap_1 + (t6 * d_kink + kink * (0.5 * d_span)))
    t21 = f_12 * d_pull + pull * d_f_12 + (f_11 * d_end_shear + end_shear * d_f_11 + t20)
    t22 = c * d_x + x * t19 + t21
    t23 = f_02 * d_end_moment + end_moment * d_f_02 + (d_gap_2 + (kink * d_rise + rise * d_kink))
    t24 = f_22 * d_pull + pull * d_f_22 + (f_12 * d_end_shear + end_shear * d_f_12 + t23)
    t25 = c * d_y + y * t19 + t24
    return moment, axial_force, shear, c_2, c_3, c, t10, t16, t17, t22, t25, t19


@kernel
def arch_limits(support: Any, span: Any, rise: Any, EI: Any, EA: Any, thrust: Any, arc: Any) -> Any:
    """The thrust over an estimate of that at which the rib buckles, and the square of its stockiness.

    Derived from the premises of hiraoka. Returns buckling_ratio, stockiness.
    """
    t1 = span * span
    beta = where(support == 0.0, 0.36, where(support == 1.0, 0.54, 0.58))
    t2 = arc * arc * (thrust * (0.10132118364233778 * (beta * beta) * (1.0 / EI)))
    buckling_ratio = sqrt(1.0 + 4.0 * (rise * rise) / t1) * t2
    stockiness = EI / (EA * t1)
    return buckling_ratio, stockiness


@kernel
def arch_limits_tangent(
    support: Any, span: Any, rise: Any, EI: Any, EA: Any, thrust: Any, arc: Any, d_support: Any, d_span: Any,
    d_rise: Any, d_EI: Any, d_EA: Any, d_thrust: Any, d_arc: Any,
) -> Any:
    """The results of `arch_limits`, then their rates of change for the given rates of its arguments.
    """
    t1 = arc * arc
    t2 = span * span
    t3 = 4.0 * (rise * rise) / t2
    t4 = sqrt(1.0 + t3)
    beta = where(support == 0.0, 0.36, where(support == 1.0, 0.54, 0.58))
    t5 = 0.10132118364233778 * (beta * beta)
    t6 = 1.0 / EI
    t7 = t5 * t6
    t8 = thrust * t7
    t9 = t1 * t8
    buckling_ratio = t4 * t9
    t10 = EA * t2
    stockiness = EI / t10
    t11 = arc * d_arc
    t12 = rise * d_rise
    t13 = span * d_span
    t14 = t13 + t13
    t15 = 1.0 / t2
    t16 = -(t3 * t15)
    t17 = (4.0 * (t12 + t12) * t15 + where(t16 == 0.0, 0.0, t14 * t16)) * (0.5 / t4)
    t18 = -(t6 * t6)
    t19 = t7 * d_thrust + thrust * (t5 * where(t18 == 0.0, 0.0, d_EI * t18))
    t20 = t9 * t17 + t4 * (t8 * (t11 + t11) + t1 * t19)
    t21 = 1.0 / t10
    t22 = -(stockiness * t21)
    t23 = d_EI * t21 + where(t22 == 0.0, 0.0, (t2 * d_EA + EA * t14) * t22)
    return buckling_ratio, stockiness, t20, t23
