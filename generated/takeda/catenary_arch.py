# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Axis, thrust and reactions of a filled arch that carries its dead load without bending.

takeda: eq. 2, eq. 5, eq. 6, eq. 7, eq. 8, eq. 10.
E. Takeda, New formula for the axial line of the transformed catenary arch (report 1), presented to the fifth annual
conference of the Japan Society of Civil Engineers, Nagoya, 1950
"""

from collections import namedtuple
from typing import Any
from numpy import nan
from ..calling import model_kernel
from ..iteration import root_start, root_step, running
from ..lanes import sqrt, where
from ..elementary import atan, exp, log, maximum, minimum


@model_kernel
def catenary_arch(
    span: Any, rise: Any, crown_load: Any, springing_load: Any, unit_weight: Any = nan, position: Any = 0.5,
) -> Any:
    """Axis, thrust and reactions of a filled arch that carries its dead load without bending.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    The load is `crown_load`, plus `unit_weight` times the fall of the axis, plus a parabola that brings it to
    `springing_load`. The paper takes the unit weight of the concrete, times the width that the loads are for; with
    loads given as heights of concrete, it is 1. Leave it out for Strassner's catenary, which has no parabola. The rib
    is taken as inextensible.

    Inputs:
      span [length]: span (a number in (0, inf))
      rise [length]: rise (a number in (0, inf))
      crown_load [force/length]: dead load per unit of span at the crown (a number in (0, inf))
      springing_load [force/length]: dead load per unit of span at the springing (a number in [0, inf))
      unit_weight [force/length^2]: load gained per unit fall of the axis: unit weight times width (a
          number in [0, inf); optional)
      position: 0 at the crown, 1 at the springing (a number in [0, 1]; default 0.5)

    Outputs:
      thrust [force]: horizontal reaction, and the axial force at the crown
      vertical_reaction [force]: vertical reaction at each springing
      springing_force [force]: compression at the springing
      springing_angle [angle]: slope of the axis at the springing
      k: the constant of the catenary
      ordinate [length]: depth of the axis below the crown, at the position
      height [length]: height of the axis above the springings, at the position
      angle [angle]: slope of the axis at the position
      load [force/length]: load per unit of span at the position
      axial_force [force]: compression at the position

    No result where:
      Strassner's catenary needs a springing_load of at least the crown_load; give unit_weight for less

    Source:
      E. Takeda, New formula for the axial line of the transformed catenary arch (report 1), presented
          to the fifth annual conference of the Japan Society of Civil Engineers, Nagoya, 1950
      eq. 2: The differential equation of the axis (proved)
      eq. 5: The axis (proved)
      eq. 6: The slope of the axis (proved)
      eq. 7: The load along the span (proved)
      eq. 8: The relation between m, mu and k (proved)
      eq. 10: Case B: a level top gives Strassner's transformed catenary (proved)

    Example:
      catenary_arch(span=30, rise=6, crown_load=24, springing_load=120, unit_weight=24, position=0.5)
    """
    # load ratio
    m = springing_load / crown_load
    t1 = maximum(1.0, m)
    low = 12.0 / (5.0 + t1)
    t2 = unit_weight == unit_weight
    # rise over the crown load as a height, f/p_c
    r = where(t2, rise * unit_weight, springing_load - crown_load) / crown_load
    t3 = log(2.0 * t1)
    # fall of the top of the load, over p_c
    nu = where(t2, 1.0 + (r - m), 0.0)
    b = 6.0 - nu
    t4 = b > 0.0
    total = sqrt(b * b + 24.0 * r) + abs(b)
    t5 = minimum(minimum(2.4, (t3 * t3 + 2.0 * maximum(0.0, nu)) / r), where(t4, 24.0, total) * where(t4, 1.0 / total, 1.0 / r))
    m_1 = -1.0 + m
    per_rise = m_1 / r
    sqrt_r = sqrt(r)
    # k over the square root of f/p_c, at which the axis passes through the springing
    sigma_search = root_start(sqrt(maximum(low, t5)), 0.5 * minimum(1.0, low), 2.0)
    while running(sigma_search):
        sigma_trial = sigma_search.at
        t6 = sigma_trial * sigma_trial
        z = r * t6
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
        t12 = where(t7, series_12 * weight + (-1.0 + t8), per_rise * rate + (t8 - nu / r))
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
        t24 = where(t7, t14 + (series_12 * (m_1 * t13) + r * t13 * t17), t14 + t23)
        sigma_search = root_step(sigma_search, where(z != z, nan, t12), t24)
    sigma = sigma_search.value
    t25 = sigma * sigma
    t26 = rise * t25
    # thrust
    H = crown_load * (0.25 * (span * span)) * (1.0 / t26)
    z_2 = r * t25
    t27 = z_2 < 1.0
    t28 = z_2 * (-2.3137811879112965e-16 + 6.419053755473761e-18 * z_2)
    t29 = z_2 * (-2.919261099134467e-13 + z_2 * (8.264501054520635e-15 + t28))
    series_13 = -3.4794594979780167e-10 + z_2 * (1.016904088896775e-11 + t29)
    series_14 = -3.7578162578162576e-07 + z_2 * (1.1625218305112486e-08 + z_2 * series_13)
    series_15 = -0.00033068783068783067 + z_2 * (1.1574074074074073e-05 + z_2 * series_14)
    series_16 = -0.16666666666666666 + z_2 * (0.008333333333333333 + z_2 * series_15)
    # the constant of the catenary
    k_2 = sqrt_r * sigma
    decay_2 = exp(-k_2)
    t30 = decay_2 * decay_2
    t31 = 0.5 + (0.5 * t30 - decay_2)
    t32 = k_2 * k_2
    t33 = z_2 != z_2
    W = where(t27, 2.0 + z_2 * series_16, decay_2 * t32 / t31)
    series_17 = 7.647163731819816e-13 + z_2 * (2.8114572543455206e-15 + 8.22063524662433e-18 * z_2)
    series_18 = 2.505210838544172e-08 + z_2 * (1.6059043836821613e-10 + z_2 * series_17)
    series_19 = 0.0001984126984126984 + z_2 * (2.7557319223985893e-06 + z_2 * series_18)
    series_20 = 0.16666666666666666 + z_2 * (0.008333333333333333 + z_2 * series_19)
    t34 = decay_2 / t31
    t35 = k_2 * t31
    t36 = m_1 * where(t27, W * series_20, -0.5 * (-1.0 + t30) / t35 - t34)
    t37 = rise * (2.0 * (1.0 / span))
    # slope of the axis at the springing
    t_s = t25 * (1.0 + t36) * t37
    vertical_reaction = where(t33, nan, H * t_s)
    springing_force = where(t33, nan, H * sqrt(1.0 + t_s * t_s))
    springing_angle = where(t33, nan, atan(t_s))
    t38 = position * position
    t39 = 0.5 * t38
    z_x = z_2 * t38
    t40 = z_x < 1.0
    series_21 = 4.779477332387385e-14 + z_x * (1.5619206968586225e-16 + 4.110317623312165e-19 * z_x)
    series_22 = 2.08767569878681e-09 + z_x * (1.1470745597729725e-11 + z_x * series_21)
    series_23 = 2.48015873015873e-05 + z_x * (2.755731922398589e-07 + z_x * series_22)
    series_24 = 0.041666666666666664 + z_x * (0.001388888888888889 + z_x * series_23)
    decay_3 = exp(k_2 * -position)
    t41 = decay_3 * decay_3
    t42 = exp(k_2 * (-1.0 + position))
    t43 = 1.0 / (t31 * t32)
    t44 = (-1.0 - t41) * t42 * (-0.5 * t43) + (2.0 + t32 * t38) * (-0.5 * (decay_2 * t43))
    t45 = z_x != z_x
    # depth of the axis below the crown
    y = t26 * (t39 + m_1 * where(t40, series_24 * (W * (t38 * t38)), t44))
    ordinate = where(t45, nan, y)
    height = where(t45, nan, rise - y)
    series_25 = 7.647163731819816e-13 + z_x * (2.8114572543455206e-15 + 8.22063524662433e-18 * z_x)
    series_26 = 2.505210838544172e-08 + z_x * (1.6059043836821613e-10 + z_x * series_25)
    series_27 = 0.0001984126984126984 + z_x * (2.7557319223985893e-06 + z_x * series_26)
    series_28 = 0.16666666666666666 + z_x * (0.008333333333333333 + z_x * series_27)
    t46 = 1.0 / t31
    t47 = t42 * (-1.0 + t41) * (-0.5 * (1.0 / t35)) - position * (decay_2 * t46)
    t48 = position + m_1 * where(t40, series_28 * (W * (position * t38)), t47)
    # slope of the axis at the position
    t = t48 * (t25 * t37)
    angle = where(t45, nan, atan(t))
    t49 = where(t40, (1.0 + series_24 * (z_2 * (2.0 * t38))) * (W * t39), t46 * (t42 * (0.5 + 0.5 * t41)) - t34)
    load = where(t45, nan, crown_load * (1.0 + m_1 * t49))
    axial_force = where(t45, nan, H * sqrt(1.0 + t * t))

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    # Strassner's catenary needs a springing_load of at least the crown_load; give unit_weight for less
    _requires_1 = t2 | (crown_load <= springing_load)
    return Outputs(
        thrust=H, vertical_reaction=vertical_reaction, springing_force=springing_force,
        springing_angle=springing_angle, k=k_2, ordinate=ordinate, height=height, angle=angle, load=load,
        axial_force=axial_force,
    )


Outputs = namedtuple("Outputs", [
    "thrust", "vertical_reaction", "springing_force", "springing_angle", "k", "ordinate", "height", "angle",
    "load", "axial_force",
])
