# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Axis of a filled arch that carries its dead load without bending (modified transformed catenary).

takeda: eq. 5, eq. 6, eq. 7, eq. 8.
E. Takeda, New formula for the axial line of the transformed catenary arch (report 1), presented to the fifth annual
conference of the Japan Society of Civil Engineers, Nagoya, 1950
"""

from collections import namedtuple
from typing import Any
from numpy import nan
from ..calling import label, model_kernel
from ..iteration import root_start, root_step, running
from ..lanes import sqrt, where
from ..elementary import exp, log, maximum, minimum


@model_kernel
def catenary_axis(load_ratio: Any, rise_to_load: Any, position: Any = 0.5) -> Any:
    """Axis of a filled arch that carries its dead load without bending (modified transformed catenary).

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    Loads are heights of concrete above the axis: p_c at the crown and m p_c at the springing, under a top that is a
    parabola. The ordinate y is measured down from the crown. One formula covers the paper's cases A to F: m = 1 gives
    the parabola, and f/p_c = m - 1 gives Strassner's catenary, whose load has a level top.

    Inputs:
      load_ratio: load at the springing over load at the crown, p_s/p_c (a number in [0, inf))
      rise_to_load: rise over the crown load as a height of concrete, f/p_c (a number in (0, inf))
      position: 0 at the crown, 1 at the springing (a number in [0, 1]; default 0.5)

    Outputs:
      k: the constant of the catenary: the half span over the square root of the thrust
      ordinate: depth of the axis below the crown, y/f
      slope: derivative of y/f in the position
      load: load over the load at the crown, p_x/p_c
      thrust_ratio: H f/(p_c l_1^2), with l_1 the half span (only when named in outputs)
      drop_ratio: fall of the top of the load over p_c, the paper's mu m (only when named in outputs)
      load_case: the paper's case (one of 'A', 'B', 'C', 'D', 'E', 'F'; only when named in outputs)

    Source:
      E. Takeda, New formula for the axial line of the transformed catenary arch (report 1), presented
          to the fifth annual conference of the Japan Society of Civil Engineers, Nagoya, 1950
      eq. 5: The axis (proved)
      eq. 6: The slope of the axis (proved)
      eq. 7: The load along the span (proved)
      eq. 8: The relation between m, mu and k (proved)

    Example:
      catenary_axis(load_ratio=3, rise_to_load=6, position=0.75)
    """
    t1 = maximum(1.0, load_ratio)
    low = 12.0 / (5.0 + t1)
    t2 = log(2.0 * t1)
    difference = rise_to_load - load_ratio
    # fall of the top of the load, over p_c
    nu = 1.0 + difference
    t3 = 1.0 / rise_to_load
    b = 6.0 - nu
    t4 = b > 0.0
    total = sqrt(b * b + 24.0 * rise_to_load) + abs(b)
    t5 = minimum(minimum(2.4, (t2 * t2 + 2.0 * maximum(0.0, nu)) * t3), where(t4, 24.0, total) * where(t4, 1.0 / total, t3))
    m_1 = -1.0 + load_ratio
    per_rise = m_1 / rise_to_load
    sqrt_r = sqrt(rise_to_load)
    # k over the square root of f/p_c, at which the axis passes through the springing
    sigma_search = root_start(sqrt(maximum(low, t5)), 0.5 * minimum(1.0, low), 2.0)
    while running(sigma_search):
        sigma_trial = sigma_search.at
        t6 = sigma_trial * sigma_trial
        z = rise_to_load * t6
        t7 = z < 1.0
        t8 = 0.5 * t6
        t9 = 8.836767599073669e-20 * z
        series = -3.2095268777368804e-18 + t9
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
        t10 = 0.5 + (0.5 * (decay * decay) - decay)
        t11 = k * k
        rate = -0.5 * (decay * t11) / t10
        t12 = where(t7, series_12 * weight + (-1.0 + t8), per_rise * rate + (t8 - nu * t3))
        t13 = sigma_trial + sigma_trial
        t14 = 0.5 * t13
        t15 = series_4 + z * (series_3 + z * (series_2 + z * (t9 + series)))
        t16 = series_8 + z * (series_7 + z * (series_6 + z * (series_5 + z * t15)))
        t17 = weight * (series_11 + z * (series_10 + z * (series_9 + z * t16)))
        t18 = where(decay == 0.0, 0.0, decay * -sqrt_r)
        t19 = sqrt_r * k
        t20 = 1.0 / t10
        t21 = -(rate * t20)
        t22 = where(t21 == 0.0, 0.0, t21 * (t18 * (-1.0 + 0.5 * (decay + decay))))
        t23 = per_rise * (t22 + (decay * (t19 + t19) + t11 * t18) * (-0.5 * t20))
        t24 = where(t7, t14 + (series_12 * (m_1 * t13) + rise_to_load * t13 * t17), t14 + t23)
        sigma_search = root_step(sigma_search, where(z != z, nan, t12), t24)
    sigma = sigma_search.value
    # the constant of the catenary
    k_2 = sqrt_r * sigma
    t25 = sigma * sigma
    t26 = position * position
    t27 = 0.5 * t26
    z_2 = rise_to_load * t25
    z_x = t26 * z_2
    t28 = z_x < 1.0
    t29 = z_2 * (-2.3137811879112965e-16 + 6.419053755473761e-18 * z_2)
    t30 = z_2 * (-2.919261099134467e-13 + z_2 * (8.264501054520635e-15 + t29))
    series_13 = -3.4794594979780167e-10 + z_2 * (1.016904088896775e-11 + t30)
    series_14 = -3.7578162578162576e-07 + z_2 * (1.1625218305112486e-08 + z_2 * series_13)
    series_15 = -0.00033068783068783067 + z_2 * (1.1574074074074073e-05 + z_2 * series_14)
    series_16 = -0.16666666666666666 + z_2 * (0.008333333333333333 + z_2 * series_15)
    decay_2 = exp(-k_2)
    t31 = 0.5 + (0.5 * (decay_2 * decay_2) - decay_2)
    t32 = k_2 * k_2
    W = where(z_2 < 1.0, 2.0 + z_2 * series_16, decay_2 * t32 / t31)
    series_17 = 4.779477332387385e-14 + z_x * (1.5619206968586225e-16 + 4.110317623312165e-19 * z_x)
    series_18 = 2.08767569878681e-09 + z_x * (1.1470745597729725e-11 + z_x * series_17)
    series_19 = 2.48015873015873e-05 + z_x * (2.755731922398589e-07 + z_x * series_18)
    series_20 = 0.041666666666666664 + z_x * (0.001388888888888889 + z_x * series_19)
    decay_3 = exp(k_2 * -position)
    t33 = decay_3 * decay_3
    t34 = exp(k_2 * (-1.0 + position))
    t35 = 1.0 / (t31 * t32)
    t36 = (-1.0 - t33) * t34 * (-0.5 * t35) + (2.0 + t26 * t32) * (-0.5 * (decay_2 * t35))
    t37 = z_x != z_x
    t38 = t25 * (t27 + m_1 * where(t28, series_20 * (t26 * t26 * W), t36))
    ordinate = where(t37, nan, t38)
    series_21 = 7.647163731819816e-13 + z_x * (2.8114572543455206e-15 + 8.22063524662433e-18 * z_x)
    series_22 = 2.505210838544172e-08 + z_x * (1.6059043836821613e-10 + z_x * series_21)
    series_23 = 0.0001984126984126984 + z_x * (2.7557319223985893e-06 + z_x * series_22)
    series_24 = 0.16666666666666666 + z_x * (0.008333333333333333 + z_x * series_23)
    t39 = 1.0 / t31
    t40 = t34 * (-1.0 + t33) * (-0.5 * (1.0 / (k_2 * t31))) - position * (decay_2 * t39)
    t41 = position + m_1 * where(t28, series_24 * (W * (position * t26)), t40)
    slope = where(t37, nan, t25 * t41)
    t42 = where(t28, (1.0 + series_20 * (z_2 * (2.0 * t26))) * (t27 * W), t39 * (t34 * (0.5 + 0.5 * t33)) - decay_2 / t31)
    load = where(t37, nan, 1.0 + m_1 * t42)
    thrust_ratio = 1.0 / t25
    t43 = where(difference != difference, nan, where(nu > 0.0, 2.0, where(nu >= 0.0, 1.0, 0.0)))
    t44 = where(load_ratio < 1.0, 4.0, where(load_ratio <= 1.0, 3.0, t43))
    load_case = where(load_ratio <= 0.0, 5.0, t44)
    return Outputs(
        k=k_2, ordinate=ordinate, slope=slope, load=load, thrust_ratio=thrust_ratio, drop_ratio=nu,
        load_case=label(load_case, ("A", "B", "C", "D", "E", "F")),
    )


Outputs = namedtuple("Outputs", ["k", "ordinate", "slope", "load", "thrust_ratio", "drop_ratio", "load_case"])
