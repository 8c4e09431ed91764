# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Leonhardt's load distribution for three equal girders and one cross beam at midspan.

komatsu: eq. 55, eq. 56.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from collections import namedtuple
from typing import Any
from ..calling import model_kernel
from ..lanes import where


@model_kernel
def grillage_distribution(stiffness: Any) -> Any:
    """Leonhardt's load distribution for three equal girders and one cross beam at midspan.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    As `stiffness` grows, the shares tend to those of `load_distribution`; inf gives that limit. The shares are
    reciprocal, so the middle girder takes `outer_from_middle` of a load on an outer girder.

    Inputs:
      stiffness: grillage stiffness: a main girder's deflection over the cross beam's (a number in [0,
          inf])

    Outputs:
      outer_from_outer: X_11: an outer girder's share of a load on itself
      outer_from_middle: X_12: an outer girder's share of a load on the middle girder
      outer_from_opposite: X_13: an outer girder's share of a load on the other one
      middle_from_middle: X_22: the middle girder's share of a load on itself

    Source:
      S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
          bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
          received 1973)
      eq. 55: Leonhardt's coefficients for an outer girder (confirmed)
      eq. 56: Leonhardt's coefficients for the middle girder (confirmed)

    Example:
      grillage_distribution(stiffness=10)
    """
    t1 = stiffness < 1e+100
    t2 = 2.0 + 3.0 * stiffness
    outer_from_outer = where(t1, 0.5 * (4.0 + 5.0 * stiffness) / t2, 0.8333333333333334)
    outer_from_middle = where(t1, stiffness / t2, 0.3333333333333333)
    outer_from_opposite = where(t1, -0.5 * stiffness / t2, -0.16666666666666666)
    middle_from_middle = where(t1, (2.0 + stiffness) / t2, 0.3333333333333333)
    return Outputs(
        outer_from_outer=outer_from_outer, outer_from_middle=outer_from_middle,
        outer_from_opposite=outer_from_opposite, middle_from_middle=middle_from_middle,
    )


Outputs = namedtuple("Outputs", [
    "outer_from_outer", "outer_from_middle", "outer_from_opposite", "middle_from_middle",
])
