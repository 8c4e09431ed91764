# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Area, second moment and section ratio A h^2/I of an H or I shape, bent about its strong axis.

hiraoka: eq. 9, section ratio.
K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at supporting edges,
Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170, doi:10.24546/00406482

h_section.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(depth: Any) -> Any:
    """Varies with depth.

    9 operations.
    """
    t1 = depth * depth
    t2 = 40.0 * depth
    t3 = 48.0 * depth
    t4 = -37.69911184307752 * depth
    t5 = -12.0 * t1 + 9.42477796076938 * t1
    t6 = 3.0 * t1
    t7 = -6.0 * depth
    return t1, t2, t3, t4, t5, t6, t7


@stage
def stage_2(depth: Any, flange_thickness: Any, t3: Any, t4: Any, t5: Any, t6: Any, t7: Any) -> Any:
    """Varies with depth, flange_thickness.

    16 operations.
    """
    t8 = depth + -2.0 * flange_thickness
    t9 = flange_thickness * flange_thickness
    t10 = flange_thickness * t3 + flange_thickness * t4
    t11 = t5 + (-48.0 * t9 + 37.69911184307752 * t9)
    t12 = t8 * (t8 * t8)
    t13 = flange_thickness * t7 + (t6 + 4.0 * t9)
    return t10, t11, t12, t13


@stage
def stage_3(flange_thickness: Any, fillet_radius: Any, t2: Any, t4: Any, t10: Any, t11: Any) -> Any:
    """Varies with depth, flange_thickness, fillet_radius.

    18 operations.
    """
    t14 = fillet_radius * fillet_radius
    t15 = fillet_radius * (75.39822368615503 * flange_thickness)
    t16 = t10 + (-48.0 * t14 + 47.12388980384689 * t14 + t11)
    t17 = fillet_radius * (-80.0 * flange_thickness) + t15 + (fillet_radius * t2 + fillet_radius * t4 + t16)
    t18 = t17 * (-0.08333333333333333 * t14)
    return (t18,)


@stage
def stage_4(flange_width: Any, web_thickness: Any, fillet_radius: Any) -> Any:
    """Varies with flange_width, web_thickness, fillet_radius. Gives requires 2.

    4 operations.
    """
    t19 = web_thickness + 2.0 * fillet_radius <= flange_width
    requires_2 = where(t19, 0.0, 1.0)
    return (requires_2,)


@stage
def stage_5(depth: Any, flange_thickness: Any, fillet_radius: Any) -> Any:
    """Varies with depth, flange_thickness, fillet_radius. Gives requires 1.

    5 operations.
    """
    t20 = 2.0 * fillet_radius + 2.0 * flange_thickness <= depth
    requires_1 = where(t20, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_6(depth: Any, flange_width: Any, web_thickness: Any, flange_thickness: Any, fillet_radius: Any) -> Any:
    """Varies with depth, flange_width, web_thickness, flange_thickness, fillet_radius. Gives area.

    10 operations.
    """
    t21 = web_thickness * (depth + -2.0 * flange_thickness)
    t22 = -0.8584073464102068 * (fillet_radius * fillet_radius)
    A = t21 + (-t22 + flange_thickness * (2.0 * flange_width))
    return (A,)


@stage
def stage_7(flange_width: Any, web_thickness: Any, flange_thickness: Any, t18: Any, t12: Any, t13: Any) -> Any:
    """Varies with depth, flange_width, web_thickness, flange_thickness, fillet_radius. Gives second_moment.

    7 operations.
    """
    t23 = flange_thickness * (0.16666666666666666 * flange_width)
    t24 = t12 * (0.08333333333333333 * web_thickness) + t13 * t23
    I_0 = t18 + t24
    return (I_0,)


@stage
def stage_8(A: Any, t1: Any, I_0: Any) -> Any:
    """Varies with depth, flange_width, web_thickness, flange_thickness, fillet_radius. Gives section_ratio.

    2 operations.
    """
    section_ratio = A * t1 / I_0
    return (section_ratio,)
