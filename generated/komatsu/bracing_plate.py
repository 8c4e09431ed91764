# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The thickness of a plate that is as stiff in shear as the lateral bracing between two girders.

komatsu: eq. 64.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from collections import namedtuple
from typing import Any
from ..calling import model_kernel
from ..lanes import sqrt
from ..elementary import maximum


@model_kernel
def bracing_plate(
    spacing: Any, panel_length: Any, diagonal_area: Any, flange_area: Any, modulus_ratio: Any = 2.6,
) -> Any:
    """The thickness of a plate that is as stiff in shear as the lateral bracing between two girders.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    The bracing is a Warren truss, with one diagonal in each panel, and the girders' flanges are its chords. The
    plate closes the section for torsion; it carries no normal stress.

    Inputs:
      spacing [length]: spacing of the main girders (a number in (0, inf))
      panel_length [length]: length along the girder that one diagonal covers (a number in (0, inf))
      diagonal_area [length^2]: area of a diagonal (a number in (0, inf))
      flange_area [length^2]: area of one flange (a number in (0, inf))
      modulus_ratio: Young's modulus over the shear modulus (a number in (0, inf); default 2.6)

    Outputs:
      thickness [length]: thickness of the equivalent plate (eq. 64)
      diagonal_length [length]: length of a diagonal; its force is the shear flow times this

    No result where:
      diagonal_area and flange_area must each be less than the spacing squared

    Computed with a warning where:
      modulus_ratio is outside 2 to 3, the range of E/G for a Poisson's ratio of 0 to 0.5 (our limit,
          not the paper's)
      the diagonal is too stocky to act as the bar of a truss (our limit, not the paper's)

    Source:
      S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
          bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
          received 1973)
      eq. 64: The plate that stands for the bracing (erratum)

    Example:
      bracing_plate(spacing=2.7, panel_length=3, diagonal_area=0.002, flange_area=0.014)
    """
    t1 = panel_length * panel_length
    t2 = spacing * spacing
    # length of a diagonal
    d = sqrt(t1 + t2)
    t3 = d * d
    t4 = diagonal_area * (2.0 * (panel_length * t1)) + d * t3 * (3.0 * flange_area)
    t5 = flange_area * (diagonal_area * (panel_length * (3.0 * spacing)))
    thickness = modulus_ratio * t5 * (1.0 / t4)

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    # diagonal_area and flange_area must each be less than the spacing squared
    _requires_1 = maximum(diagonal_area, flange_area) < t2
    # modulus_ratio is outside 2 to 3, the range of E/G for a Poisson's ratio of 0 to 0.5 (our limit, not the
    # paper's)
    _covers_1 = (modulus_ratio >= 2.0) & (modulus_ratio <= 3.0)
    # the diagonal is too stocky to act as the bar of a truss (our limit, not the paper's)
    _covers_2 = 100.0 * diagonal_area <= t3
    return Outputs(thickness=thickness, diagonal_length=d)


Outputs = namedtuple("Outputs", ["thickness", "diagonal_length"])
