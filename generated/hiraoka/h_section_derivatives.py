# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of h_section.

hiraoka: eq. 9, section ratio.
K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at supporting edges,
Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170, doi:10.24546/00406482

h_section_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage


@stage
def stage_1(depth: Any, flange_width: Any, web_thickness: Any, flange_thickness: Any, fillet_radius: Any) -> Any:
    """Varies with depth, flange_width, web_thickness, flange_thickness, fillet_radius. Gives d area/d web_thickness.

    62 operations.
    """
    d_area_d_web_thickness = depth + -2.0 * flange_thickness
    t1 = fillet_radius * fillet_radius
    t2 = 2.0 * flange_width
    t3 = -(-0.8584073464102068 * t1) + flange_thickness * t2
    A = web_thickness * d_area_d_web_thickness + t3
    t4 = flange_thickness * flange_thickness
    t5 = depth * depth
    t6 = -80.0 * flange_thickness
    t7 = 40.0 * depth
    t8 = 48.0 * depth
    t9 = -37.69911184307752 * depth
    t10 = 75.39822368615503 * flange_thickness
    t11 = -12.0 * t5 + 9.42477796076938 * t5 + (-48.0 * t4 + 37.69911184307752 * t4)
    t12 = flange_thickness * t8 + flange_thickness * t9 + (-48.0 * t1 + 47.12388980384689 * t1 + t11)
    t13 = fillet_radius * t6 + fillet_radius * t10 + (fillet_radius * t7 + fillet_radius * t9 + t12)
    t14 = -0.08333333333333333 * t1
    t15 = d_area_d_web_thickness * d_area_d_web_thickness
    t16 = d_area_d_web_thickness * t15
    t17 = 0.08333333333333333 * web_thickness
    t18 = -6.0 * depth
    t19 = flange_thickness * t18 + (3.0 * t5 + 4.0 * t4)
    t20 = 0.16666666666666666 * flange_width
    t21 = flange_thickness * t20
    I_0 = t13 * t14 + (t16 * t17 + t19 * t21)
    t22 = 1.0 / I_0
    t23 = -(A * t5 / I_0) / I_0
    return d_area_d_web_thickness, t2, A, t5, t6, t7, t8, t9, t10, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23


@stage
def stage_2(depth: Any, web_thickness: Any, flange_thickness: Any, fillet_radius: Any, d_area_d_web_thickness: Any, A: Any, t5: Any, t14: Any, t15: Any, t17: Any, t21: Any, t22: Any, t23: Any) -> Any:
    """Varies with depth, flange_width, web_thickness, flange_thickness, fillet_radius. Gives d second_moment/d depth,
    d section_ratio/d depth.

    29 operations.
    """
    t24 = depth + depth
    t25 = 48.0 * flange_thickness + -37.69911184307752 * flange_thickness
    t26 = 40.0 * fillet_radius + -37.69911184307752 * fillet_radius
    t27 = t26 + (-12.0 * t24 + 9.42477796076938 * t24 + t25)
    t28 = d_area_d_web_thickness * (d_area_d_web_thickness + d_area_d_web_thickness)
    t29 = t17 * (t15 + t28) + t21 * (3.0 * t24 + -6.0 * flange_thickness)
    d_second_moment_d_depth = t14 * t27 + t29
    d_section_ratio_d_depth = (web_thickness * t5 + A * t24) * t22 + d_second_moment_d_depth * t23
    return d_second_moment_d_depth, d_section_ratio_d_depth


@stage
def stage_3(flange_thickness: Any, t5: Any, t19: Any, t22: Any, t23: Any) -> Any:
    """Varies with depth, flange_width, web_thickness, flange_thickness, fillet_radius. Gives d area/d flange_width, d
    second_moment/d flange_width, d section_ratio/d flange_width.

    7 operations.
    """
    d_area_d_flange_width = 2.0 * flange_thickness
    d_second_moment_d_flange_width = t19 * (0.16666666666666666 * flange_thickness)
    d_section_ratio_d_flange_width = t22 * (t5 * d_area_d_flange_width) + t23 * d_second_moment_d_flange_width
    return d_area_d_flange_width, d_second_moment_d_flange_width, d_section_ratio_d_flange_width


@stage
def stage_4(d_area_d_web_thickness: Any, t5: Any, t16: Any, t22: Any, t23: Any) -> Any:
    """Varies with depth, flange_width, web_thickness, flange_thickness, fillet_radius. Gives d second_moment/d
    web_thickness, d section_ratio/d web_thickness.

    5 operations.
    """
    d_second_moment_d_web_thickness = 0.08333333333333333 * t16
    d_section_ratio_d_web_thickness = t22 * (d_area_d_web_thickness * t5) + t23 * d_second_moment_d_web_thickness
    return d_second_moment_d_web_thickness, d_section_ratio_d_web_thickness


@stage
def stage_5(web_thickness: Any, flange_thickness: Any, fillet_radius: Any, d_area_d_web_thickness: Any, t2: Any, t5: Any, t8: Any, t9: Any, t14: Any, t15: Any, t17: Any, t18: Any, t19: Any, t20: Any, t21: Any, t22: Any, t23: Any) -> Any:
    """Varies with depth, flange_width, web_thickness, flange_thickness, fillet_radius. Gives d area/d
    flange_thickness, d second_moment/d flange_thickness, d section_ratio/d flange_thickness.

    30 operations.
    """
    d_area_d_flange_thickness = t2 + -2.0 * web_thickness
    t30 = flange_thickness + flange_thickness
    t31 = -80.0 * fillet_radius + 75.39822368615503 * fillet_radius
    t32 = -48.0 * t30 + 37.69911184307752 * t30 + (t8 + t9)
    t33 = -2.0 * d_area_d_web_thickness
    t34 = -2.0 * t15 + d_area_d_web_thickness * (t33 + t33)
    t35 = t17 * t34 + (t21 * (t18 + 4.0 * t30) + t19 * t20)
    d_second_moment_d_flange_thickness = t14 * (t31 + t32) + t35
    d_section_ratio_d_flange_thickness = t22 * (t5 * d_area_d_flange_thickness) + t23 * d_second_moment_d_flange_thickness
    return d_area_d_flange_thickness, d_second_moment_d_flange_thickness, d_section_ratio_d_flange_thickness


@stage
def stage_6(fillet_radius: Any, t5: Any, t6: Any, t7: Any, t9: Any, t10: Any, t13: Any, t14: Any, t22: Any, t23: Any) -> Any:
    """Varies with depth, flange_width, web_thickness, flange_thickness, fillet_radius. Gives d area/d fillet_radius, d
    second_moment/d fillet_radius, d section_ratio/d fillet_radius.

    18 operations.
    """
    t36 = fillet_radius + fillet_radius
    d_area_d_fillet_radius = -(-0.8584073464102068 * t36)
    t37 = -48.0 * t36 + 47.12388980384689 * t36 + (t7 + t9)
    d_second_moment_d_fillet_radius = t14 * (t6 + t10 + t37) + t13 * (-0.08333333333333333 * t36)
    d_section_ratio_d_fillet_radius = t22 * (t5 * d_area_d_fillet_radius) + t23 * d_second_moment_d_fillet_radius
    return d_area_d_fillet_radius, d_second_moment_d_fillet_radius, d_section_ratio_d_fillet_radius
