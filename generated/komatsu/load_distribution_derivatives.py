# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of load_distribution.

komatsu: eq. 50, eq. 51, eq. 52, eq. 53.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

load_distribution_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage


@stage
def stage_1(girders: Any, width: Any, girder: Any) -> Any:
    """Varies with girders, width, girder.

    7 operations.
    """
    t1 = 2.0 * girder + (-1.0 - girders)
    t2 = girders * (1.0 + girders)
    t3 = width * t2
    t4 = 1.0 / t3
    return t1, t2, t3, t4


@stage
def stage_2(eccentricity: Any, t1: Any, t2: Any, t3: Any, t4: Any) -> Any:
    """Varies with girders, width, eccentricity, girder. Gives d share/d width.

    6 operations.
    """
    d_share_d_width = t1 * (-6.0 * eccentricity * (t2 * (-t4 / t3)))
    return (d_share_d_width,)


@stage
def stage_3(t1: Any, t4: Any) -> Any:
    """Varies with girders, width, girder. Gives d share/d eccentricity.

    2 operations.
    """
    d_share_d_eccentricity = t1 * (-6.0 * t4)
    return (d_share_d_eccentricity,)
