# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Leonhardt's load distribution for three equal girders and one cross beam at midspan.

komatsu: eq. 55, eq. 56.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

grillage_distribution.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(stiffness: Any) -> Any:
    """Varies with stiffness. Gives outer_from_outer.

    8 operations.
    """
    t1 = 0.5 * (4.0 + 5.0 * stiffness) / (2.0 + 3.0 * stiffness)
    outer_from_outer = where(stiffness < 1e+100, t1, 0.8333333333333334)
    return (outer_from_outer,)


@stage
def stage_2(stiffness: Any) -> Any:
    """Varies with stiffness. Gives outer_from_middle.

    5 operations.
    """
    outer_from_middle = where(stiffness < 1e+100, stiffness / (2.0 + 3.0 * stiffness), 0.3333333333333333)
    return (outer_from_middle,)


@stage
def stage_3(stiffness: Any) -> Any:
    """Varies with stiffness. Gives outer_from_opposite.

    6 operations.
    """
    outer_from_opposite = where(stiffness < 1e+100, -0.5 * stiffness / (2.0 + 3.0 * stiffness), -0.16666666666666666)
    return (outer_from_opposite,)


@stage
def stage_4(stiffness: Any) -> Any:
    """Varies with stiffness. Gives middle_from_middle.

    6 operations.
    """
    middle_from_middle = where(stiffness < 1e+100, (2.0 + stiffness) / (2.0 + 3.0 * stiffness), 0.3333333333333333)
    return (middle_from_middle,)
