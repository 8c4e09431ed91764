# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""One term of the paper's sine series for a point load and a point torque, with its stiffnesses.

komatsu: eq. 31, eq. 32, eq. 34, eq. 35.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

girder_fourier_term.stages.json chains the stages.
"""

from typing import Any
from ..elementary import sin
from ..lanes import stage, where


@stage
def stage_1(span: Any) -> Any:
    """Varies with span.

    3 operations.
    """
    t1 = span * span
    t2 = 1.0 / t1
    t3 = 9.869604401089358 * t2
    return t1, t2, t3


@stage
def stage_2(EI: Any) -> Any:
    """Varies with EI.

    1 operation.
    """
    t4 = 1.0 / EI
    return (t4,)


@stage
def stage_3(span: Any, t1: Any) -> Any:
    """Varies with span.

    3 operations.
    """
    t5 = 4.934802200544679 * (1.0 / (span * t1))
    return (t5,)


@stage
def stage_4(span: Any) -> Any:
    """Varies with span.

    2 operations.
    """
    t6 = 0.5 * (1.0 / span)
    return (t6,)


@stage
def stage_5(span: Any, radius: Any) -> Any:
    """Varies with span, radius.

    1 operation.
    """
    phi = span / radius
    return (phi,)


@stage
def stage_6(load_position: Any, harmonic: Any) -> Any:
    """Varies with load_position, harmonic.

    3 operations.
    """
    t7 = sin(harmonic * (3.141592653589793 * load_position))
    return (t7,)


@stage
def stage_7(position: Any, harmonic: Any) -> Any:
    """Varies with position, harmonic.

    3 operations.
    """
    t8 = sin(harmonic * (3.141592653589793 * position))
    return (t8,)


@stage
def stage_8(phi: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    2 operations.
    """
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_9(GK: Any, EIw: Any) -> Any:
    """Varies with GK, EIw. Gives requires 2.

    4 operations.
    """
    requires_2 = where((EIw > 0.0) | (GK > 0.0), 0.0, 1.0)
    return (requires_2,)


@stage
def stage_10(EI: Any, harmonic: Any, phi: Any) -> Any:
    """Varies with span, radius, EI, harmonic.

    10 operations.
    """
    t9 = 3.141592653589793 * harmonic
    t10 = -phi + t9
    t11 = phi + t9
    t12 = t10 * t10 * (t11 * t11) * (EI * (harmonic * harmonic))
    return (t12,)


@stage
def stage_11(EI: Any, harmonic: Any, phi: Any) -> Any:
    """Varies with span, radius, EI, harmonic.

    8 operations.
    """
    t9 = 3.141592653589793 * harmonic
    t10 = -phi + t9
    t11 = phi + t9
    t13 = EI * (t10 * t10 * (t11 * t11))
    return (t13,)


@stage
def stage_12(GK: Any, EIw: Any, harmonic: Any, t3: Any, t4: Any) -> Any:
    """Varies with span, EI, GK, EIw, harmonic. Gives rigidity_ratio.

    5 operations.
    """
    r = (GK + harmonic * harmonic * (EIw * t3)) * t4
    return (r,)


@stage
def stage_13(span: Any, point_load: Any, point_torque: Any, harmonic: Any, phi: Any) -> Any:
    """Varies with span, radius, point_load, point_torque, harmonic.

    9 operations.
    """
    t14 = harmonic * harmonic * (9.869604401089358 * point_torque)
    t15 = -(phi * phi * (span * point_load)) + phi * t14
    return (t15,)


@stage
def stage_14(EI: Any, harmonic: Any, r: Any, phi: Any, t5: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, harmonic. Gives deflection_stiffness.

    8 operations.
    """
    t16 = harmonic * harmonic
    deflection_stiffness = (9.869604401089358 * t16 + r * (phi * phi)) * (t16 * (EI * t5))
    return (deflection_stiffness,)


@stage
def stage_15(EI: Any, harmonic: Any, t2: Any, r: Any, phi: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, harmonic. Gives coupling_stiffness.

    7 operations.
    """
    t17 = harmonic * harmonic * (EI * (4.934802200544679 * t2))
    coupling_stiffness = (1.0 + r) * (phi * t17)
    return (coupling_stiffness,)


@stage
def stage_16(EI: Any, harmonic: Any, r: Any, phi: Any, t6: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, harmonic. Gives rotation_stiffness.

    7 operations.
    """
    t18 = phi * phi + r * (9.869604401089358 * (harmonic * harmonic))
    rotation_stiffness = t18 * (EI * t6)
    return (rotation_stiffness,)


@stage
def stage_17(r: Any, t12: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, harmonic.

    2 operations.
    """
    t19 = 1.0 / (r * t12)
    return (t19,)


@stage
def stage_18(r: Any, t13: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, harmonic.

    2 operations.
    """
    t20 = 1.0 / (r * t13)
    return (t20,)


@stage
def stage_19(span: Any, point_load: Any, point_torque: Any, harmonic: Any, r: Any, phi: Any, t15: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, harmonic.

    12 operations.
    """
    t16 = harmonic * harmonic
    t21 = r * (phi * (t16 * (9.869604401089358 * point_torque)))
    t22 = r * (t16 * (point_load * (9.869604401089358 * span)))
    t23 = t21 + (-t22 + t15)
    return (t23,)


@stage
def stage_20(span: Any, point_load: Any, point_torque: Any, harmonic: Any, r: Any, phi: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, harmonic.

    13 operations.
    """
    t14 = harmonic * harmonic * (9.869604401089358 * point_torque)
    t24 = phi * (span * point_load)
    t25 = r * (point_torque * (phi * phi)) + (-(r * t24) + (t14 - t24))
    return (t25,)


@stage
def stage_21(t1: Any, t23: Any, t8: Any, t7: Any, t19: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives
    deflection.

    5 operations.
    """
    deflection = t23 * (t8 * (t7 * (-0.20264236728467555 * t1)) * t19)
    return (deflection,)


@stage
def stage_22(span: Any, t8: Any, t7: Any, t25: Any, t20: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives
    rotation.

    5 operations.
    """
    rotation = t25 * (t8 * (t7 * (2.0 * span)) * t20)
    return (rotation,)
