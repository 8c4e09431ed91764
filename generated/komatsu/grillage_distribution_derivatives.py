# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of grillage_distribution.

komatsu: eq. 55, eq. 56.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

grillage_distribution_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(stiffness: Any) -> Any:
    """Varies with stiffness. Gives d outer_from_outer/d stiffness, d outer_from_middle/d stiffness, d
    outer_from_opposite/d stiffness, d middle_from_middle/d stiffness.

    35 operations.
    """
    t1 = stiffness < 1e+100
    t2 = 2.0 + 3.0 * stiffness
    t3 = 1.0 / t2
    t4 = 3.0 * (-(0.5 * (4.0 + 5.0 * stiffness) / t2) / t2)
    d_outer_from_outer_d_stiffness = where(t1, 2.5 * t3 + t4, 0.0)
    d_outer_from_middle_d_stiffness = where(t1, t3 + 3.0 * (-(stiffness / t2) / t2), 0.0)
    t5 = -0.5 * t3 + 3.0 * (-(-0.5 * stiffness / t2) / t2)
    d_outer_from_opposite_d_stiffness = where(t1, t5, 0.0)
    d_middle_from_middle_d_stiffness = where(t1, t3 + 3.0 * (-((2.0 + stiffness) / t2) / t2), 0.0)
    return d_outer_from_outer_d_stiffness, d_outer_from_middle_d_stiffness, d_outer_from_opposite_d_stiffness, d_middle_from_middle_d_stiffness
