# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The extra stress at the tips of a curved I-girder's flange, which bends sideways between its lateral supports.

komatsu: eq. 74, eq. 75.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from collections import namedtuple
from typing import Any
from ..calling import model_kernel
from ..elementary import maximum


@model_kernel
def flange_bending(
    bending_stress: Any, radius: Any, panel_length: Any, flange_width: Any, flange_thickness: Any, web_area: Any,
    moment_factor: Any = 0.106,
) -> Any:
    """The extra stress at the tips of a curved I-girder's flange, which bends sideways between its lateral supports.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    The girder is about symmetric top to bottom. The default `moment_factor` is that of a long row of equal panels;
    two panels alone have 0.125.

    Inputs:
      bending_stress [force/length^2]: bending stress in the flange (a number in (-inf, inf))
      radius [length]: radius of the girder in plan (a number in (0, inf])
      panel_length [length]: length of a bracing panel, between lateral supports (a number in (0, inf))
      flange_width [length]: width of a flange (a number in (0, inf))
      flange_thickness [length]: thickness of a flange (a number in (0, inf))
      web_area [length^2]: area of the web (a number in [0, inf))
      moment_factor: lateral moment of the flange over its lateral load times the panel squared (a
          number in (0, inf); default 0.106)

    Outputs:
      lateral_load [force/length]: sideways load per unit length of the flange, toward the centre if it
          is in tension
      flange_stress [force/length^2]: size of the stress at the tips: tension at one, compression at the
          other (eq. 74)

    No result where:
      panel_length must be less than half the circle, pi times radius
      the flange reaches the centre of curvature: flange_width must be below twice radius

    Computed with a warning where:
      panel_length or flange_width is over a fifth of the radius, too much to take the flange as
          straight (our limit, not the paper's)
      the flange is wider than the panel is long, or thicker than it is wide, so it is no slender beam
          (our limit, not the paper's)

    Source:
      S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
          bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
          received 1973)
      eq. 74: Lateral bending stress of a curved flange (proved)
      eq. 75: The moment factor k = 0.106 (approximation)

    Example:
      flange_bending(bending_stress=120000, radius=60, panel_length=3, flange_width=0.5,
          flange_thickness=0.028, web_area=0.015)
    """
    # area of the flange
    A_f = flange_width * flange_thickness
    t1 = web_area + 6.0 * A_f
    lateral_load = t1 * (0.16666666666666666 * bending_stress * (1.0 / radius))
    # its lateral modulus
    W_fz = flange_thickness * (0.16666666666666666 * (flange_width * flange_width))
    t2 = panel_length * panel_length * (0.16666666666666666 * abs(bending_stress))
    flange_stress = t1 * (moment_factor * t2 * (1.0 / (radius * W_fz)))

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    # panel_length must be less than half the circle, pi times radius
    _requires_1 = panel_length < 3.141592653589793 * radius
    # the flange reaches the centre of curvature: flange_width must be below twice radius
    _requires_2 = flange_width < 2.0 * radius
    # panel_length or flange_width is over a fifth of the radius, too much to take the flange as straight (our
    # limit, not the paper's)
    _covers_1 = 5.0 * maximum(flange_width, panel_length) <= radius
    t3 = (flange_width <= panel_length) & (flange_thickness <= flange_width)
    # the flange is wider than the panel is long, or thicker than it is wide, so it is no slender beam (our limit,
    # not the paper's)
    _covers_2 = t3
    return Outputs(lateral_load=lateral_load, flange_stress=flange_stress)


Outputs = namedtuple("Outputs", ["lateral_load", "flange_stress"])
