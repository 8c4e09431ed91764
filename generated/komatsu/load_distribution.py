# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The share of an eccentric load that one of several parallel I-girders takes, by bending-torsion theory.

komatsu: eq. 50, eq. 51, eq. 52, eq. 53.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

load_distribution.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(girders: Any) -> Any:
    """Varies with girders.

    4 operations.
    """
    t1 = 1.0 / girders
    t2 = -1.0 - girders
    t3 = girders * (1.0 + girders)
    return t1, t2, t3


@stage
def stage_2(width: Any, t3: Any) -> Any:
    """Varies with girders, width.

    2 operations.
    """
    t4 = 1.0 / (width * t3)
    return (t4,)


@stage
def stage_3(width: Any, eccentricity: Any) -> Any:
    """Varies with width, eccentricity. Gives covers 1.

    4 operations.
    """
    covers_1 = where(abs(eccentricity) <= 2.0 * width, 0.0, 1.0)
    return (covers_1,)


@stage
def stage_4(girders: Any, girder: Any) -> Any:
    """Varies with girders, girder. Gives requires 1.

    2 operations.
    """
    requires_1 = where(girder <= girders, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_5(eccentricity: Any, girder: Any, t1: Any, t2: Any, t4: Any) -> Any:
    """Varies with girders, width, eccentricity, girder. Gives share.

    6 operations.
    """
    share = t1 + (2.0 * girder + t2) * (-6.0 * eccentricity * t4)
    return (share,)
