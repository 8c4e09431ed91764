# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Influence lines of a trussed arch for a unit load at each inner tie node, from one factorisation.

okamoto: eq. 1, eq. 2.
Okamoto, トラスド・アーチについて (On the trussed arch), Civil Engineering Research Institute, Hokkaido Development Bureau

trussed_arch_influence.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(angle: Any) -> Any:
    """Varies with angle.

    2 operations.
    """
    t1 = where(angle == angle, 1.0, 0.0)
    return (t1,)


@stage
def stage_2(angle_from_tie: Any) -> Any:
    """Varies with angle_from_tie.

    2 operations.
    """
    t2 = where(angle_from_tie == angle_from_tie, 1.0, 0.0)
    return (t2,)


@stage
def stage_3(angle: Any, t1: Any) -> Any:
    """Varies with angle. Gives requires 1.

    4 operations.
    """
    requires_1 = where((t1 == 0.0) | (angle < 1.5707963267948966), 0.0, 1.0)
    return (requires_1,)


@stage
def stage_4(angle_from_tie: Any, t2: Any) -> Any:
    """Varies with angle_from_tie. Gives requires 2.

    4 operations.
    """
    t3 = (t2 == 0.0) | (angle_from_tie <= 1.5707963267948966)
    requires_2 = where(t3, 0.0, 1.0)
    return (requires_2,)


@stage
def stage_5(span: Any, rise: Any) -> Any:
    """Varies with span, rise.

    9 operations.
    """
    t4 = 0.125 * (span * span) / rise
    t5 = where((span < t4) | (span != span), span, t4)
    t6 = 0.0025 * (t5 * t5)
    return (t6,)


@stage
def stage_6(rib_EI: Any, rib_EA: Any) -> Any:
    """Varies with rib_EI, rib_EA.

    1 operation.
    """
    t7 = rib_EI / rib_EA
    return (t7,)


@stage
def stage_7(t1: Any, t2: Any) -> Any:
    """Varies with angle, angle_from_tie. Gives requires 3.

    3 operations.
    """
    requires_3 = where(t1 + t2 == 1.0, 0.0, 1.0)
    return (requires_3,)


@stage
def stage_8(t7: Any, t6: Any) -> Any:
    """Varies with span, rise, rib_EI, rib_EA. Gives covers 1.

    2 operations.
    """
    covers_1 = where(t7 < t6, 0.0, 1.0)
    return (covers_1,)
