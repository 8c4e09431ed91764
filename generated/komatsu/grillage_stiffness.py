# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The grillage stiffness of three curved girders and one cross beam, for `grillage_distribution`.

komatsu: eq. 54, eq. 57, eq. 60, eq. 62.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

grillage_stiffness.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(span: Any, radius: Any) -> Any:
    """Varies with span, radius.

    7 operations.
    """
    phi = span / radius
    t1 = 3.141592653589793 + phi
    t2 = -3.141592653589793 + phi
    t3 = phi * phi
    t4 = t1 * t1 * (t2 * t2)
    return t3, t4


@stage
def stage_2(span: Any, radius: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    3 operations.
    """
    phi = span / radius
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_3(GK: Any, EIw: Any) -> Any:
    """Varies with GK, EIw. Gives requires 2.

    4 operations.
    """
    requires_2 = where((0.0 < EIw) | (0.0 < GK), 0.0, 1.0)
    return (requires_2,)


@stage
def stage_4(span: Any, EI: Any, GK: Any, EIw: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives rigidity_ratio.

    5 operations.
    """
    r = (GK + 9.869604401089358 * EIw / (span * span)) / EI
    return (r,)


@stage
def stage_5(span: Any, EI: Any, spacing: Any, cross_EI: Any) -> Any:
    """Varies with span, EI, spacing, cross_EI. Gives straight_stiffness.

    8 operations.
    """
    z = cross_EI * (0.125 * (span * (span * span))) / (EI * (spacing * (spacing * spacing)))
    return (z,)


@stage
def stage_6(r: Any, t3: Any, t4: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives deflection_ratio.

    5 operations.
    """
    mu = 9.869604401089358 * (t3 + 9.869604401089358 * r) / (r * t4)
    return (mu,)


@stage
def stage_7(z: Any, mu: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives stiffness.

    1 operation.
    """
    stiffness = z * mu
    return (stiffness,)
