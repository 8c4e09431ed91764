# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Area, second moment and section ratio A h^2/I of an H or I shape, bent about its strong axis.

hiraoka: eq. 9, section ratio.
K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at supporting edges,
Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170, doi:10.24546/00406482
"""

from collections import namedtuple
from typing import Any
from ..calling import model_kernel


@model_kernel
def h_section(
    depth: Any, flange_width: Any, web_thickness: Any, flange_thickness: Any, fillet_radius: Any = 0.0,
) -> Any:
    """Area, second moment and section ratio A h^2/I of an H or I shape, bent about its strong axis.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    The flanges are equal and of constant thickness. Leave `fillet_radius` at 0 for a welded section. The section ratio
    is the input of that name in `arch_end_forces`. `depth` is overall, which `i_girder_section` calls `overall_depth`.

    Inputs:
      depth [length]: overall depth (a number in (0, inf))
      flange_width [length]: width of the flanges (a number in (0, inf))
      web_thickness [length]: thickness of the web (a number in (0, inf))
      flange_thickness [length]: thickness of each flange (a number in (0, inf))
      fillet_radius [length]: radius of the four fillets between web and flanges (a number in [0, inf);
          default 0)

    Outputs:
      area [length^2]: area
      second_moment [length^4]: second moment about the strong axis
      section_ratio: A h^2/I

    No result where:
      the flanges and fillets exceed the depth
      the web and fillets are wider than the flanges

    Source:
      K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at
          supporting edges, Report of the Research Center for Urban Safety and Security, Kobe University
          7, 163-170, doi:10.24546/00406482
      eq. 9: The three ratios, and the area in terms of them (proved)
      section ratio: Rolled H shapes have a section ratio of 5.2 to 6.2, and 5.7 on average
          (unverifiable)

    Example:
      h_section(depth=400, flange_width=200, web_thickness=8, flange_thickness=13, fillet_radius=13)
    """
    t1 = depth + -2.0 * flange_thickness
    t2 = fillet_radius * fillet_radius
    t3 = flange_thickness * (2.0 * flange_width) - -0.8584073464102068 * t2
    # area of web, flanges and fillets
    A = web_thickness * t1 + t3
    t4 = flange_thickness * flange_thickness
    t5 = depth * depth
    t6 = -37.69911184307752 * depth
    t7 = fillet_radius * (-80.0 * flange_thickness) + fillet_radius * (75.39822368615503 * flange_thickness)
    t8 = -12.0 * t5 + 9.42477796076938 * t5 + (-48.0 * t4 + 37.69911184307752 * t4)
    t9 = flange_thickness * (48.0 * depth) + flange_thickness * t6 + (-48.0 * t2 + 47.12388980384689 * t2 + t8)
    t10 = t7 + (fillet_radius * (40.0 * depth) + fillet_radius * t6 + t9)
    t11 = (flange_thickness * (-6.0 * depth) + (3.0 * t5 + 4.0 * t4)) * (flange_thickness * (0.16666666666666666 * flange_width))
    # second moment about the strong axis
    I_0 = t10 * (-0.08333333333333333 * t2) + (t1 * (t1 * t1) * (0.08333333333333333 * web_thickness) + t11)
    section_ratio = A * t5 / I_0

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    t12 = 2.0 * fillet_radius
    # the flanges and fillets exceed the depth
    _requires_1 = t12 + 2.0 * flange_thickness <= depth
    # the web and fillets are wider than the flanges
    _requires_2 = web_thickness + t12 <= flange_width
    return Outputs(area=A, second_moment=I_0, section_ratio=section_ratio)


Outputs = namedtuple("Outputs", ["area", "second_moment", "section_ratio"])
