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
def stage_1(depth: Any, flange_thickness: Any) -> Any:
    """Varies with depth, flange_thickness.

    24 operations.
    """
    t1 = depth + -2.0 * flange_thickness
    t2 = flange_thickness * flange_thickness
    t3 = depth * depth
    t4 = flange_thickness * (48.0 * depth) + flange_thickness * (-37.69911184307752 * depth)
    t5 = -12.0 * t3 + 9.42477796076938 * t3 + (-48.0 * t2 + 37.69911184307752 * t2)
    t6 = t1 * (t1 * t1)
    t7 = flange_thickness * (-6.0 * depth) + (3.0 * t3 + 4.0 * t2)
    return t4, t5, t6, t7


@stage
def stage_2(depth: Any, flange_thickness: Any, fillet_radius: Any, t4: Any, t5: Any) -> Any:
    """Varies with depth, flange_thickness, fillet_radius.

    20 operations.
    """
    t8 = fillet_radius * fillet_radius
    t9 = fillet_radius * (75.39822368615503 * flange_thickness)
    t10 = fillet_radius * (40.0 * depth) + fillet_radius * (-37.69911184307752 * depth)
    t11 = t10 + (t4 + (-48.0 * t8 + 47.12388980384689 * t8 + t5))
    t12 = fillet_radius * (-80.0 * flange_thickness) + t9 + t11
    t13 = t12 * (-0.08333333333333333 * t8)
    return (t13,)


@stage
def stage_3(flange_width: Any, web_thickness: Any, fillet_radius: Any) -> Any:
    """Varies with flange_width, web_thickness, fillet_radius. Gives requires 2.

    4 operations.
    """
    t14 = web_thickness + 2.0 * fillet_radius <= flange_width
    requires_2 = where(t14, 0.0, 1.0)
    return (requires_2,)


@stage
def stage_4(depth: Any, flange_thickness: Any, fillet_radius: Any) -> Any:
    """Varies with depth, flange_thickness, fillet_radius. Gives requires 1.

    5 operations.
    """
    t15 = 2.0 * fillet_radius + 2.0 * flange_thickness <= depth
    requires_1 = where(t15, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_5(depth: Any, flange_width: Any, web_thickness: Any, flange_thickness: Any, fillet_radius: Any) -> Any:
    """Varies with depth, flange_width, web_thickness, flange_thickness, fillet_radius. Gives area.

    10 operations.
    """
    t16 = web_thickness * (depth + -2.0 * flange_thickness)
    t17 = -0.8584073464102068 * (fillet_radius * fillet_radius)
    A = t16 + (-t17 + flange_thickness * (2.0 * flange_width))
    return (A,)


@stage
def stage_6(flange_width: Any, web_thickness: Any, flange_thickness: Any, t13: Any, t6: Any, t7: Any) -> Any:
    """Varies with depth, flange_width, web_thickness, flange_thickness, fillet_radius. Gives second_moment.

    7 operations.
    """
    t18 = flange_thickness * (0.16666666666666666 * flange_width)
    t19 = t6 * (0.08333333333333333 * web_thickness) + t7 * t18
    I_0 = t13 + t19
    return (I_0,)


@stage
def stage_7(depth: Any, A: Any, I_0: Any) -> Any:
    """Varies with depth, flange_width, web_thickness, flange_thickness, fillet_radius. Gives section_ratio.

    3 operations.
    """
    section_ratio = A * (depth * depth) / I_0
    return (section_ratio,)
