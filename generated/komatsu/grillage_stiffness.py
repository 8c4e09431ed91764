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
def stage_1(EI: Any) -> Any:
    """Varies with EI.

    1 operation.
    """
    t1 = 1.0 / EI
    return (t1,)


@stage
def stage_2(span: Any, radius: Any) -> Any:
    """Varies with span, radius.

    1 operation.
    """
    phi = span / radius
    return (phi,)


@stage
def stage_3(span: Any, EIw: Any) -> Any:
    """Varies with span, EIw.

    3 operations.
    """
    t2 = 9.869604401089358 * EIw / (span * span)
    return (t2,)


@stage
def stage_4(EI: Any, spacing: Any) -> Any:
    """Varies with EI, spacing.

    4 operations.
    """
    t3 = 1.0 / (EI * (spacing * (spacing * spacing)))
    return (t3,)


@stage
def stage_5(phi: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    2 operations.
    """
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_6(phi: Any) -> Any:
    """Varies with span, radius. Gives covers 1.

    4 operations.
    """
    t4 = (phi >= 3.1415926535866516) | (phi <= 2.827433388230814)
    covers_1 = where(t4, 0.0, 1.0)
    return (covers_1,)


@stage
def stage_7(GK: Any, EIw: Any) -> Any:
    """Varies with GK, EIw. Gives requires 2.

    4 operations.
    """
    requires_2 = where((EIw > 0.0) | (GK > 0.0), 0.0, 1.0)
    return (requires_2,)


@stage
def stage_8(radius: Any, spacing: Any) -> Any:
    """Varies with radius, spacing. Gives requires 3.

    2 operations.
    """
    requires_3 = where(spacing < radius, 0.0, 1.0)
    return (requires_3,)


@stage
def stage_9(radius: Any, spacing: Any) -> Any:
    """Varies with radius, spacing. Gives covers 2.

    3 operations.
    """
    covers_2 = where(4.0 * spacing <= radius, 0.0, 1.0)
    return (covers_2,)


@stage
def stage_10(GK: Any, t2: Any, t1: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives rigidity_ratio.

    2 operations.
    """
    r = (GK + t2) * t1
    return (r,)


@stage
def stage_11(span: Any, cross_EI: Any, t3: Any) -> Any:
    """Varies with span, EI, spacing, cross_EI. Gives straight_stiffness.

    5 operations.
    """
    z = cross_EI * (0.125 * (span * (span * span))) * t3
    return (z,)


@stage
def stage_12(r: Any, phi: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives deflection_ratio.

    11 operations.
    """
    t5 = 3.141592653589793 + phi
    t6 = -3.141592653589793 + phi
    t7 = 9.869604401089358 * (phi * phi + 9.869604401089358 * r)
    mu = t7 / (r * (t5 * t5 * (t6 * t6)))
    return (mu,)


@stage
def stage_13(z: Any, mu: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives stiffness.

    1 operation.
    """
    stiffness = z * mu
    return (stiffness,)
