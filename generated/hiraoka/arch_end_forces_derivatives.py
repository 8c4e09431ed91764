# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of arch_end_forces.

hiraoka: eq. 1, eq. 3, eq. 10, eq. 11, eq. 12, eq. 13.
K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at supporting edges,
Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170, doi:10.24546/00406482

arch_end_forces_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..elementary import asinh
from ..lanes import sqrt, stage, where


@stage
def stage_1(rise_ratio: Any, depth_ratio: Any, section_ratio: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio.

    18 operations.
    """
    t1 = rise_ratio * rise_ratio
    t2 = depth_ratio * depth_ratio
    t3 = 4.0 * rise_ratio
    t4 = asinh(t3)
    t5 = 0.25 * (rise_ratio * t4)
    t6 = t2 * t5
    t7 = 1.0 / section_ratio
    delta_H = 0.08888888888888889 * t1 + t6 * t7
    k_H = 1.0 / delta_H
    t8 = 0.6666666666666666 * rise_ratio
    t9 = 0.4444444444444444 * t1
    t10 = -0.4444444444444444 * t1
    t11 = -0.6666666666666666 * rise_ratio
    t12 = -k_H / delta_H
    return t2, t3, t4, t5, t6, t7, k_H, t8, t9, t10, t11, t12


@stage
def stage_2(rise_ratio: Any, t2: Any, t3: Any, t4: Any, t7: Any, k_H: Any, t8: Any, t9: Any, t10: Any, t11: Any, t12: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives d spread_thrust/d rise_ratio, d spread_moment/d
    rise_ratio, d near_moment/d rise_ratio, d far_moment/d rise_ratio, d rotation_thrust/d rise_ratio.

    28 operations.
    """
    t13 = rise_ratio + rise_ratio
    t14 = t4 + rise_ratio * (4.0 * (1.0 / sqrt(1.0 + t3 * t3)))
    t15 = 0.08888888888888889 * t13 + t7 * (t2 * (0.25 * t14))
    d_spread_thrust_d_rise_ratio = t15 * t12
    d_spread_moment_d_rise_ratio = t8 * d_spread_thrust_d_rise_ratio + 0.6666666666666666 * k_H
    d_near_moment_d_rise_ratio = t9 * d_spread_thrust_d_rise_ratio + k_H * (0.4444444444444444 * t13)
    d_far_moment_d_rise_ratio = t10 * d_spread_thrust_d_rise_ratio + k_H * (-0.4444444444444444 * t13)
    d_rotation_thrust_d_rise_ratio = t11 * d_spread_thrust_d_rise_ratio + -0.6666666666666666 * k_H
    return d_spread_thrust_d_rise_ratio, d_spread_moment_d_rise_ratio, d_near_moment_d_rise_ratio, d_far_moment_d_rise_ratio, d_rotation_thrust_d_rise_ratio


@stage
def stage_3(depth_ratio: Any, t5: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, t12: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives d spread_thrust/d depth_ratio, d spread_moment/d
    depth_ratio, d near_moment/d depth_ratio, d far_moment/d depth_ratio, d rotation_thrust/d depth_ratio.

    8 operations.
    """
    d_spread_thrust_d_depth_ratio = t12 * (t7 * (t5 * (depth_ratio + depth_ratio)))
    d_spread_moment_d_depth_ratio = t8 * d_spread_thrust_d_depth_ratio
    d_near_moment_d_depth_ratio = t9 * d_spread_thrust_d_depth_ratio
    d_far_moment_d_depth_ratio = t10 * d_spread_thrust_d_depth_ratio
    d_rotation_thrust_d_depth_ratio = t11 * d_spread_thrust_d_depth_ratio
    return d_spread_thrust_d_depth_ratio, d_spread_moment_d_depth_ratio, d_near_moment_d_depth_ratio, d_far_moment_d_depth_ratio, d_rotation_thrust_d_depth_ratio


@stage
def stage_4(section_ratio: Any, t6: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, t12: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives d spread_thrust/d section_ratio, d spread_moment/d
    section_ratio, d near_moment/d section_ratio, d far_moment/d section_ratio, d rotation_thrust/d section_ratio.

    8 operations.
    """
    d_spread_thrust_d_section_ratio = t12 * (t6 * (-t7 / section_ratio))
    d_spread_moment_d_section_ratio = t8 * d_spread_thrust_d_section_ratio
    d_near_moment_d_section_ratio = t9 * d_spread_thrust_d_section_ratio
    d_far_moment_d_section_ratio = t10 * d_spread_thrust_d_section_ratio
    d_rotation_thrust_d_section_ratio = t11 * d_spread_thrust_d_section_ratio
    return d_spread_thrust_d_section_ratio, d_spread_moment_d_section_ratio, d_near_moment_d_section_ratio, d_far_moment_d_section_ratio, d_rotation_thrust_d_section_ratio


@stage
def stage_5(rise_ratio: Any, depth_ratio: Any, section_ratio: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio.

    18 operations.
    """
    t1 = rise_ratio * rise_ratio
    t2 = depth_ratio * depth_ratio
    t3 = 4.0 * rise_ratio
    t4 = asinh(t3)
    t7 = 1.0 / section_ratio
    t8 = 0.6666666666666666 * rise_ratio
    t9 = 0.4444444444444444 * t1
    t10 = -0.4444444444444444 * t1
    t11 = -0.6666666666666666 * rise_ratio
    t16 = -0.25 * (rise_ratio * t4)
    t17 = t2 * t16
    delta_H_2 = 0.08888888888888889 * t1 + t7 * t17
    k_H_2 = 1.0 / delta_H_2
    t18 = -k_H_2 / delta_H_2
    return t2, t3, t4, t7, t8, t9, t10, t11, t16, t17, k_H_2, t18


@stage
def stage_6(rise_ratio: Any, t2: Any, t3: Any, t4: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, k_H_2: Any, t18: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives d spread_thrust/d rise_ratio, d spread_moment/d
    rise_ratio, d near_moment/d rise_ratio, d far_moment/d rise_ratio, d rotation_thrust/d rise_ratio.

    28 operations.
    """
    t13 = rise_ratio + rise_ratio
    t14 = t4 + rise_ratio * (4.0 * (1.0 / sqrt(1.0 + t3 * t3)))
    t19 = 0.08888888888888889 * t13 + t7 * (t2 * (-0.25 * t14))
    d_spread_thrust_d_rise_ratio_2 = t19 * t18
    d_spread_moment_d_rise_ratio_2 = 0.6666666666666666 * k_H_2 + t8 * d_spread_thrust_d_rise_ratio_2
    d_near_moment_d_rise_ratio_2 = 0.4444444444444444 * t13 * k_H_2 + t9 * d_spread_thrust_d_rise_ratio_2
    d_far_moment_d_rise_ratio_2 = -0.4444444444444444 * t13 * k_H_2 + t10 * d_spread_thrust_d_rise_ratio_2
    d_rotation_thrust_d_rise_ratio_2 = -0.6666666666666666 * k_H_2 + t11 * d_spread_thrust_d_rise_ratio_2
    return d_spread_thrust_d_rise_ratio_2, d_spread_moment_d_rise_ratio_2, d_near_moment_d_rise_ratio_2, d_far_moment_d_rise_ratio_2, d_rotation_thrust_d_rise_ratio_2


@stage
def stage_7(depth_ratio: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, t16: Any, t18: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives d spread_thrust/d depth_ratio, d spread_moment/d
    depth_ratio, d near_moment/d depth_ratio, d far_moment/d depth_ratio, d rotation_thrust/d depth_ratio.

    8 operations.
    """
    d_spread_thrust_d_depth_ratio_2 = t18 * (t7 * ((depth_ratio + depth_ratio) * t16))
    d_spread_moment_d_depth_ratio_2 = t8 * d_spread_thrust_d_depth_ratio_2
    d_near_moment_d_depth_ratio_2 = t9 * d_spread_thrust_d_depth_ratio_2
    d_far_moment_d_depth_ratio_2 = t10 * d_spread_thrust_d_depth_ratio_2
    d_rotation_thrust_d_depth_ratio_2 = t11 * d_spread_thrust_d_depth_ratio_2
    return d_spread_thrust_d_depth_ratio_2, d_spread_moment_d_depth_ratio_2, d_near_moment_d_depth_ratio_2, d_far_moment_d_depth_ratio_2, d_rotation_thrust_d_depth_ratio_2


@stage
def stage_8(section_ratio: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, t17: Any, t18: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives d spread_thrust/d section_ratio, d spread_moment/d
    section_ratio, d near_moment/d section_ratio, d far_moment/d section_ratio, d rotation_thrust/d section_ratio.

    8 operations.
    """
    d_spread_thrust_d_section_ratio_2 = t18 * (-t7 / section_ratio * t17)
    d_spread_moment_d_section_ratio_2 = t8 * d_spread_thrust_d_section_ratio_2
    d_near_moment_d_section_ratio_2 = t9 * d_spread_thrust_d_section_ratio_2
    d_far_moment_d_section_ratio_2 = t10 * d_spread_thrust_d_section_ratio_2
    d_rotation_thrust_d_section_ratio_2 = t11 * d_spread_thrust_d_section_ratio_2
    return d_spread_thrust_d_section_ratio_2, d_spread_moment_d_section_ratio_2, d_near_moment_d_section_ratio_2, d_far_moment_d_section_ratio_2, d_rotation_thrust_d_section_ratio_2


@stage
def stage_9(rise_ratio: Any) -> Any:
    """Varies with rise_ratio. Gives d spread_thrust/d rise_ratio, d spread_moment/d rise_ratio, d near_moment/d
    rise_ratio, d far_moment/d rise_ratio, d rotation_thrust/d rise_ratio.

    17 operations.
    """
    t1 = rise_ratio * rise_ratio
    delta_H_3 = 0.08888888888888889 * t1
    t13 = rise_ratio + rise_ratio
    k_H_3 = 1.0 / delta_H_3
    d_spread_thrust_d_rise_ratio_3 = 0.08888888888888889 * t13 * (-k_H_3 / delta_H_3)
    t20 = k_H_3 + rise_ratio * d_spread_thrust_d_rise_ratio_3
    d_spread_moment_d_rise_ratio_3 = 0.6666666666666666 * t20
    t21 = t13 * k_H_3 + t1 * d_spread_thrust_d_rise_ratio_3
    d_near_moment_d_rise_ratio_3 = 0.4444444444444444 * t21
    d_far_moment_d_rise_ratio_3 = -0.4444444444444444 * t21
    d_rotation_thrust_d_rise_ratio_3 = -0.6666666666666666 * t20
    return d_spread_thrust_d_rise_ratio_3, d_spread_moment_d_rise_ratio_3, d_near_moment_d_rise_ratio_3, d_far_moment_d_rise_ratio_3, d_rotation_thrust_d_rise_ratio_3


@stage
def stage_10(rise_ratio: Any, depth_ratio: Any, section_ratio: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio.

    79 operations.
    """
    t1 = rise_ratio * rise_ratio
    delta_H_3 = 0.08888888888888889 * t1
    t2 = depth_ratio * depth_ratio
    t3 = 4.0 * rise_ratio
    t4 = asinh(t3)
    t5 = 0.25 * (rise_ratio * t4)
    t6 = t2 * t5
    t7 = 1.0 / section_ratio
    delta_H = delta_H_3 + t6 * t7
    k_H = 1.0 / delta_H
    t8 = 0.6666666666666666 * rise_ratio
    t9 = 0.4444444444444444 * t1
    t10 = -0.4444444444444444 * t1
    t11 = -0.6666666666666666 * rise_ratio
    t12 = -k_H / delta_H
    t22 = t1 * t1
    z_2 = 16.0 * t1
    series = -0.003136227332572339 + 0.0029155973865018434 * z_2
    series_2 = 0.003386169219783579 + z_2 * series
    series_3 = -0.0036711826907923897 + z_2 * series_2
    series_4 = 0.003998569545469114 + z_2 * series_3
    series_5 = -0.004377710548314181 + z_2 * series_4
    series_6 = 0.004820838089912168 + z_2 * series_5
    series_7 = -0.005344173003887308 + z_2 * series_6
    series_8 = 0.0059696391776756005 + z_2 * series_7
    series_9 = -0.006727523803710937 + z_2 * series_8
    series_10 = 0.007660741391389266 + z_2 * series_9
    series_11 = -0.008831932431175596 + z_2 * series_10
    series_12 = 0.01033582185444079 + z_2 * series_11
    series_13 = -0.012321920955882353 + z_2 * series_12
    series_14 = 0.0150390625 + z_2 * series_13
    series_15 = -0.01893028846153846 + z_2 * series_14
    series_16 = 0.024857954545454544 + z_2 * series_15
    series_17 = -0.034722222222222224 + z_2 * series_16
    series_18 = 0.05357142857142857 + z_2 * series_17
    series_19 = -0.1 + z_2 * series_18
    t23 = rise_ratio * t1
    t24 = sqrt(1.0 + z_2)
    t25 = 0.0078125 * (-t4 + 4.0 * (rise_ratio * t24)) / t23
    J_2 = where(z_2 < 0.16, 0.3333333333333333 + z_2 * series_19, t25)
    t26 = 16.0 * (t22 * J_2)
    t27 = t2 * t26
    delta_Q = 0.08333333333333333 + t7 * t27
    k_Q = 1.0 / delta_Q
    t28 = -k_Q / delta_Q
    return t1, t2, t3, t4, t5, t6, t7, k_H, t8, t9, t10, t11, t12, t22, z_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, series_19, t23, t24, t25, J_2, t26, t27, t28


@stage
def stage_11(rise_ratio: Any, t1: Any, t2: Any, t3: Any, t4: Any, t7: Any, k_H: Any, t8: Any, t9: Any, t10: Any, t11: Any, t12: Any, t22: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t23: Any, t24: Any, t25: Any, J_2: Any, t28: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives d spread_thrust/d rise_ratio, d spread_moment/d
    rise_ratio, d near_moment/d rise_ratio, d far_moment/d rise_ratio, d sway_moment/d rise_ratio, d
    rotation_thrust/d rise_ratio, d sway_shear/d rise_ratio.

    118 operations.
    """
    t13 = rise_ratio + rise_ratio
    t29 = 4.0 * (1.0 / sqrt(1.0 + t3 * t3))
    t15 = 0.08888888888888889 * t13 + t7 * (t2 * (0.25 * (t4 + rise_ratio * t29)))
    d_spread_thrust_d_rise_ratio = t15 * t12
    d_spread_moment_d_rise_ratio = t8 * d_spread_thrust_d_rise_ratio + 0.6666666666666666 * k_H
    d_near_moment_d_rise_ratio = t9 * d_spread_thrust_d_rise_ratio + k_H * (0.4444444444444444 * t13)
    d_far_moment_d_rise_ratio = t10 * d_spread_thrust_d_rise_ratio + k_H * (-0.4444444444444444 * t13)
    d_rotation_thrust_d_rise_ratio = t11 * d_spread_thrust_d_rise_ratio + -0.6666666666666666 * k_H
    t30 = t1 * t13
    t31 = 16.0 * t13
    t32 = series * t31 + z_2 * (0.0029155973865018434 * t31)
    t33 = series_3 * t31 + z_2 * (series_2 * t31 + z_2 * t32)
    t34 = series_5 * t31 + z_2 * (series_4 * t31 + z_2 * t33)
    t35 = series_7 * t31 + z_2 * (series_6 * t31 + z_2 * t34)
    t36 = series_9 * t31 + z_2 * (series_8 * t31 + z_2 * t35)
    t37 = series_11 * t31 + z_2 * (series_10 * t31 + z_2 * t36)
    t38 = series_13 * t31 + z_2 * (series_12 * t31 + z_2 * t37)
    t39 = series_15 * t31 + z_2 * (series_14 * t31 + z_2 * t38)
    t40 = series_17 * t31 + z_2 * (series_16 * t31 + z_2 * t39)
    t41 = series_19 * t31 + z_2 * (series_18 * t31 + z_2 * t40)
    t42 = -t29 + 4.0 * (t24 + rise_ratio * (t31 * (0.5 / t24)))
    t43 = 0.0078125 * t42 * (1.0 / t23) + (t1 + rise_ratio * t13) * (-t25 / t23)
    t44 = J_2 * (t30 + t30) + t22 * where(z_2 < 0.16, t41, t43)
    d_sway_shear_d_rise_ratio = t7 * (t2 * (16.0 * t44)) * t28
    t45 = 0.25 * d_sway_shear_d_rise_ratio
    d_near_moment_d_rise_ratio_4 = d_near_moment_d_rise_ratio + t45
    d_far_moment_d_rise_ratio_4 = d_far_moment_d_rise_ratio + t45
    d_sway_moment_d_rise_ratio = -0.5 * d_sway_shear_d_rise_ratio
    return d_spread_thrust_d_rise_ratio, d_spread_moment_d_rise_ratio, d_rotation_thrust_d_rise_ratio, d_sway_shear_d_rise_ratio, d_near_moment_d_rise_ratio_4, d_far_moment_d_rise_ratio_4, d_sway_moment_d_rise_ratio


@stage
def stage_12(depth_ratio: Any, t5: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, t12: Any, t26: Any, t28: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives d spread_thrust/d depth_ratio, d spread_moment/d
    depth_ratio, d near_moment/d depth_ratio, d far_moment/d depth_ratio, d sway_moment/d depth_ratio, d
    rotation_thrust/d depth_ratio, d sway_shear/d depth_ratio.

    15 operations.
    """
    t46 = depth_ratio + depth_ratio
    d_spread_thrust_d_depth_ratio = t12 * (t7 * (t5 * t46))
    d_spread_moment_d_depth_ratio = t8 * d_spread_thrust_d_depth_ratio
    d_near_moment_d_depth_ratio = t9 * d_spread_thrust_d_depth_ratio
    d_far_moment_d_depth_ratio = t10 * d_spread_thrust_d_depth_ratio
    d_rotation_thrust_d_depth_ratio = t11 * d_spread_thrust_d_depth_ratio
    d_sway_shear_d_depth_ratio = t28 * (t7 * (t46 * t26))
    t47 = 0.25 * d_sway_shear_d_depth_ratio
    d_near_moment_d_depth_ratio_3 = d_near_moment_d_depth_ratio + t47
    d_far_moment_d_depth_ratio_3 = d_far_moment_d_depth_ratio + t47
    d_sway_moment_d_depth_ratio = -0.5 * d_sway_shear_d_depth_ratio
    return d_spread_thrust_d_depth_ratio, d_spread_moment_d_depth_ratio, d_rotation_thrust_d_depth_ratio, d_sway_shear_d_depth_ratio, d_near_moment_d_depth_ratio_3, d_far_moment_d_depth_ratio_3, d_sway_moment_d_depth_ratio


@stage
def stage_13(section_ratio: Any, t6: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, t12: Any, t27: Any, t28: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives d spread_thrust/d section_ratio, d spread_moment/d
    section_ratio, d near_moment/d section_ratio, d far_moment/d section_ratio, d sway_moment/d section_ratio, d
    rotation_thrust/d section_ratio, d sway_shear/d section_ratio.

    14 operations.
    """
    t48 = -t7 / section_ratio
    d_spread_thrust_d_section_ratio = t12 * (t6 * t48)
    d_spread_moment_d_section_ratio = t8 * d_spread_thrust_d_section_ratio
    d_near_moment_d_section_ratio = t9 * d_spread_thrust_d_section_ratio
    d_far_moment_d_section_ratio = t10 * d_spread_thrust_d_section_ratio
    d_rotation_thrust_d_section_ratio = t11 * d_spread_thrust_d_section_ratio
    d_sway_shear_d_section_ratio = t28 * (t48 * t27)
    t49 = 0.25 * d_sway_shear_d_section_ratio
    d_near_moment_d_section_ratio_3 = d_near_moment_d_section_ratio + t49
    d_far_moment_d_section_ratio_3 = d_far_moment_d_section_ratio + t49
    d_sway_moment_d_section_ratio = -0.5 * d_sway_shear_d_section_ratio
    return d_spread_thrust_d_section_ratio, d_spread_moment_d_section_ratio, d_rotation_thrust_d_section_ratio, d_sway_shear_d_section_ratio, d_near_moment_d_section_ratio_3, d_far_moment_d_section_ratio_3, d_sway_moment_d_section_ratio


@stage
def stage_14(rise_ratio: Any, depth_ratio: Any, section_ratio: Any, form: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio, form.

    94 operations.
    """
    t1 = rise_ratio * rise_ratio
    delta_H_3 = 0.08888888888888889 * t1
    t2 = depth_ratio * depth_ratio
    t3 = 4.0 * rise_ratio
    t4 = asinh(t3)
    t50 = rise_ratio * t4
    t5 = 0.25 * t50
    t6 = t2 * t5
    t7 = 1.0 / section_ratio
    delta_H = delta_H_3 + t6 * t7
    t8 = 0.6666666666666666 * rise_ratio
    t9 = 0.4444444444444444 * t1
    t10 = -0.4444444444444444 * t1
    t11 = -0.6666666666666666 * rise_ratio
    t16 = -0.25 * t50
    t17 = t2 * t16
    delta_H_2 = delta_H_3 + t7 * t17
    t22 = t1 * t1
    z_2 = 16.0 * t1
    series = -0.003136227332572339 + 0.0029155973865018434 * z_2
    series_2 = 0.003386169219783579 + z_2 * series
    series_3 = -0.0036711826907923897 + z_2 * series_2
    series_4 = 0.003998569545469114 + z_2 * series_3
    series_5 = -0.004377710548314181 + z_2 * series_4
    series_6 = 0.004820838089912168 + z_2 * series_5
    series_7 = -0.005344173003887308 + z_2 * series_6
    series_8 = 0.0059696391776756005 + z_2 * series_7
    series_9 = -0.006727523803710937 + z_2 * series_8
    series_10 = 0.007660741391389266 + z_2 * series_9
    series_11 = -0.008831932431175596 + z_2 * series_10
    series_12 = 0.01033582185444079 + z_2 * series_11
    series_13 = -0.012321920955882353 + z_2 * series_12
    series_14 = 0.0150390625 + z_2 * series_13
    series_15 = -0.01893028846153846 + z_2 * series_14
    series_16 = 0.024857954545454544 + z_2 * series_15
    series_17 = -0.034722222222222224 + z_2 * series_16
    series_18 = 0.05357142857142857 + z_2 * series_17
    series_19 = -0.1 + z_2 * series_18
    t23 = rise_ratio * t1
    t24 = sqrt(1.0 + z_2)
    t25 = 0.0078125 * (-t4 + 4.0 * (rise_ratio * t24)) / t23
    J_2 = where(z_2 < 0.16, 0.3333333333333333 + z_2 * series_19, t25)
    t26 = 16.0 * (t22 * J_2)
    t27 = t2 * t26
    delta_Q = 0.08333333333333333 + t7 * t27
    t51 = form == 0.0
    t52 = form == 1.0
    t53 = form == 2.0
    t54 = where(t52, delta_H_2, where(t53, delta_H_3, delta_H))
    delta_H_4 = where(t51, delta_H, t54)
    k_H_4 = 1.0 / delta_H_4
    t55 = where(t53 | (t51 | t52), 1.0, 0.0)
    delta_Q_2 = where(t55 > 0.0, 0.08333333333333333, delta_Q)
    k_Q_2 = 1.0 / delta_Q_2
    t56 = -k_H_4 / delta_H_4
    t57 = -k_Q_2 / delta_Q_2
    return t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t16, t17, t22, z_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, series_19, t23, t24, t25, J_2, t26, t27, k_H_4, t55, t56, t57


@stage
def stage_15(rise_ratio: Any, form: Any, t1: Any, t2: Any, t3: Any, t4: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, t22: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t23: Any, t24: Any, t25: Any, J_2: Any, k_H_4: Any, t55: Any, t56: Any, t57: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio, form. Gives d spread_thrust/d rise_ratio, d spread_moment/d
    rise_ratio, d near_moment/d rise_ratio, d far_moment/d rise_ratio, d sway_moment/d rise_ratio, d
    rotation_thrust/d rise_ratio, d sway_shear/d rise_ratio.

    130 operations.
    """
    t13 = rise_ratio + rise_ratio
    t58 = 0.08888888888888889 * t13
    t29 = 4.0 * (1.0 / sqrt(1.0 + t3 * t3))
    t14 = t4 + rise_ratio * t29
    t15 = t58 + t7 * (t2 * (0.25 * t14))
    t30 = t1 * t13
    t31 = 16.0 * t13
    t32 = series * t31 + z_2 * (0.0029155973865018434 * t31)
    t33 = series_3 * t31 + z_2 * (series_2 * t31 + z_2 * t32)
    t34 = series_5 * t31 + z_2 * (series_4 * t31 + z_2 * t33)
    t35 = series_7 * t31 + z_2 * (series_6 * t31 + z_2 * t34)
    t36 = series_9 * t31 + z_2 * (series_8 * t31 + z_2 * t35)
    t37 = series_11 * t31 + z_2 * (series_10 * t31 + z_2 * t36)
    t38 = series_13 * t31 + z_2 * (series_12 * t31 + z_2 * t37)
    t39 = series_15 * t31 + z_2 * (series_14 * t31 + z_2 * t38)
    t40 = series_17 * t31 + z_2 * (series_16 * t31 + z_2 * t39)
    t41 = series_19 * t31 + z_2 * (series_18 * t31 + z_2 * t40)
    t42 = -t29 + 4.0 * (t24 + rise_ratio * (t31 * (0.5 / t24)))
    t43 = 0.0078125 * t42 * (1.0 / t23) + (t1 + rise_ratio * t13) * (-t25 / t23)
    t44 = J_2 * (t30 + t30) + t22 * where(z_2 < 0.16, t41, t43)
    t59 = where(form == 1.0, t58 + t7 * (t2 * (-0.25 * t14)), where(form == 2.0, t58, t15))
    d_spread_thrust_d_rise_ratio_4 = where(form == 0.0, t15, t59) * t56
    d_spread_moment_d_rise_ratio_4 = 0.6666666666666666 * k_H_4 + t8 * d_spread_thrust_d_rise_ratio_4
    d_sway_shear_d_rise_ratio_2 = where(t55 > 0.0, 0.0, t7 * (t2 * (16.0 * t44))) * t57
    t60 = 0.25 * d_sway_shear_d_rise_ratio_2
    t61 = 0.4444444444444444 * t13 * k_H_4 + t9 * d_spread_thrust_d_rise_ratio_4
    d_near_moment_d_rise_ratio_5 = t60 + t61
    t62 = -0.4444444444444444 * t13 * k_H_4 + t10 * d_spread_thrust_d_rise_ratio_4
    d_far_moment_d_rise_ratio_5 = t60 + t62
    d_sway_moment_d_rise_ratio_2 = -0.5 * d_sway_shear_d_rise_ratio_2
    d_rotation_thrust_d_rise_ratio_4 = -0.6666666666666666 * k_H_4 + t11 * d_spread_thrust_d_rise_ratio_4
    return d_spread_thrust_d_rise_ratio_4, d_spread_moment_d_rise_ratio_4, d_sway_shear_d_rise_ratio_2, d_near_moment_d_rise_ratio_5, d_far_moment_d_rise_ratio_5, d_sway_moment_d_rise_ratio_2, d_rotation_thrust_d_rise_ratio_4


@stage
def stage_16(depth_ratio: Any, form: Any, t5: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, t16: Any, t26: Any, t55: Any, t56: Any, t57: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio, form. Gives d spread_thrust/d depth_ratio, d spread_moment/d
    depth_ratio, d near_moment/d depth_ratio, d far_moment/d depth_ratio, d sway_moment/d depth_ratio, d
    rotation_thrust/d depth_ratio, d sway_shear/d depth_ratio.

    25 operations.
    """
    t46 = depth_ratio + depth_ratio
    t63 = t7 * (t5 * t46)
    t64 = where(form == 1.0, t7 * (t46 * t16), where(form == 2.0, 0.0, t63))
    d_spread_thrust_d_depth_ratio_3 = t56 * where(form == 0.0, t63, t64)
    d_spread_moment_d_depth_ratio_3 = t8 * d_spread_thrust_d_depth_ratio_3
    d_sway_shear_d_depth_ratio_2 = t57 * where(t55 > 0.0, 0.0, t7 * (t46 * t26))
    t65 = 0.25 * d_sway_shear_d_depth_ratio_2
    d_near_moment_d_depth_ratio_4 = t65 + t9 * d_spread_thrust_d_depth_ratio_3
    d_far_moment_d_depth_ratio_4 = t65 + t10 * d_spread_thrust_d_depth_ratio_3
    d_sway_moment_d_depth_ratio_2 = -0.5 * d_sway_shear_d_depth_ratio_2
    d_rotation_thrust_d_depth_ratio_3 = t11 * d_spread_thrust_d_depth_ratio_3
    return d_spread_thrust_d_depth_ratio_3, d_spread_moment_d_depth_ratio_3, d_sway_shear_d_depth_ratio_2, d_near_moment_d_depth_ratio_4, d_far_moment_d_depth_ratio_4, d_sway_moment_d_depth_ratio_2, d_rotation_thrust_d_depth_ratio_3


@stage
def stage_17(section_ratio: Any, form: Any, t6: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, t17: Any, t27: Any, t55: Any, t56: Any, t57: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio, form. Gives d spread_thrust/d section_ratio, d
    spread_moment/d section_ratio, d near_moment/d section_ratio, d far_moment/d section_ratio, d sway_moment/d
    section_ratio, d rotation_thrust/d section_ratio, d sway_shear/d section_ratio.

    23 operations.
    """
    t48 = -t7 / section_ratio
    t66 = t6 * t48
    t67 = where(form == 1.0, t48 * t17, where(form == 2.0, 0.0, t66))
    d_spread_thrust_d_section_ratio_3 = t56 * where(form == 0.0, t66, t67)
    d_spread_moment_d_section_ratio_3 = t8 * d_spread_thrust_d_section_ratio_3
    d_sway_shear_d_section_ratio_2 = t57 * where(t55 > 0.0, 0.0, t48 * t27)
    t68 = 0.25 * d_sway_shear_d_section_ratio_2
    d_near_moment_d_section_ratio_4 = t68 + t9 * d_spread_thrust_d_section_ratio_3
    d_far_moment_d_section_ratio_4 = t68 + t10 * d_spread_thrust_d_section_ratio_3
    d_sway_moment_d_section_ratio_2 = -0.5 * d_sway_shear_d_section_ratio_2
    d_rotation_thrust_d_section_ratio_3 = t11 * d_spread_thrust_d_section_ratio_3
    return d_spread_thrust_d_section_ratio_3, d_spread_moment_d_section_ratio_3, d_sway_shear_d_section_ratio_2, d_near_moment_d_section_ratio_4, d_far_moment_d_section_ratio_4, d_sway_moment_d_section_ratio_2, d_rotation_thrust_d_section_ratio_3
