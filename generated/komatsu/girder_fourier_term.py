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
def stage_1(load_position: Any, harmonic: Any) -> Any:
    """Varies with load_position, harmonic.

    3 operations.
    """
    t1 = sin(harmonic * (3.141592653589793 * load_position))
    return (t1,)


@stage
def stage_2(position: Any, harmonic: Any) -> Any:
    """Varies with position, harmonic.

    3 operations.
    """
    t2 = sin(harmonic * (3.141592653589793 * position))
    return (t2,)


@stage
def stage_3(span: Any, radius: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    3 operations.
    """
    phi = span / radius
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_4(GK: Any, EIw: Any) -> Any:
    """Varies with GK, EIw. Gives requires 2.

    4 operations.
    """
    requires_2 = where((0.0 < EIw) | (0.0 < GK), 0.0, 1.0)
    return (requires_2,)


@stage
def stage_5(span: Any, radius: Any, harmonic: Any) -> Any:
    """Varies with span, radius, harmonic.

    8 operations.
    """
    phi = span / radius
    t3 = 3.141592653589793 * harmonic
    t4 = -phi + t3
    t5 = phi + t3
    t6 = t4 * t4 * (t5 * t5)
    return (t6,)


@stage
def stage_6(span: Any, EI: Any, harmonic: Any) -> Any:
    """Varies with span, EI, harmonic.

    7 operations.
    """
    t7 = 4.934802200544679 * (1.0 / (span * (span * span)))
    t8 = harmonic * harmonic * (EI * t7)
    return (t8,)


@stage
def stage_7(span: Any, radius: Any, EI: Any, harmonic: Any) -> Any:
    """Varies with span, radius, EI, harmonic.

    8 operations.
    """
    phi = span / radius
    t9 = harmonic * harmonic * (EI * (4.934802200544679 * (1.0 / (span * span))))
    t10 = phi * t9
    return (t10,)


@stage
def stage_8(span: Any, EI: Any, GK: Any, EIw: Any, harmonic: Any) -> Any:
    """Varies with span, EI, GK, EIw, harmonic. Gives rigidity_ratio.

    7 operations.
    """
    t11 = harmonic * harmonic * (9.869604401089358 * EIw) / (span * span)
    r = (GK + t11) / EI
    return (r,)


@stage
def stage_9(span: Any, radius: Any, point_load: Any, point_torque: Any, harmonic: Any) -> Any:
    """Varies with span, radius, point_load, point_torque, harmonic.

    10 operations.
    """
    phi = span / radius
    t12 = harmonic * harmonic * (9.869604401089358 * point_torque)
    t13 = -(phi * phi * (span * point_load)) + phi * t12
    return (t13,)


@stage
def stage_10(span: Any, radius: Any, point_load: Any, point_torque: Any, harmonic: Any) -> Any:
    """Varies with span, radius, point_load, point_torque, harmonic.

    7 operations.
    """
    phi = span / radius
    t12 = harmonic * harmonic * (9.869604401089358 * point_torque)
    t14 = t12 - phi * (span * point_load)
    return (t14,)


@stage
def stage_11(span: Any, radius: Any, harmonic: Any, r: Any, t8: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, harmonic. Gives deflection_stiffness.

    7 operations.
    """
    phi = span / radius
    t15 = 9.869604401089358 * (harmonic * harmonic) + r * (phi * phi)
    deflection_stiffness = t15 * t8
    return (deflection_stiffness,)


@stage
def stage_12(r: Any, t10: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, harmonic. Gives coupling_stiffness.

    2 operations.
    """
    coupling_stiffness = (1.0 + r) * t10
    return (coupling_stiffness,)


@stage
def stage_13(span: Any, radius: Any, EI: Any, harmonic: Any, r: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, harmonic. Gives rotation_stiffness.

    10 operations.
    """
    phi = span / radius
    t16 = phi * phi + r * (9.869604401089358 * (harmonic * harmonic))
    rotation_stiffness = t16 * (EI * (0.5 * (1.0 / span)))
    return (rotation_stiffness,)


@stage
def stage_14(span: Any, radius: Any, point_load: Any, point_torque: Any, harmonic: Any, r: Any, t13: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, harmonic.

    13 operations.
    """
    t17 = harmonic * harmonic
    phi = span / radius
    t18 = r * (phi * (t17 * (9.869604401089358 * point_torque)))
    t19 = r * (t17 * (point_load * (9.869604401089358 * span)))
    t20 = t18 + (-t19 + t13)
    return (t20,)


@stage
def stage_15(span: Any, radius: Any, point_load: Any, point_torque: Any, r: Any, t14: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, harmonic.

    10 operations.
    """
    phi = span / radius
    t21 = r * (point_torque * (phi * phi)) + (-(r * (phi * (span * point_load))) + t14)
    return (t21,)


@stage
def stage_16(span: Any, EI: Any, harmonic: Any, r: Any, t2: Any, t1: Any, t6: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, load_position, position, harmonic.

    10 operations.
    """
    t22 = t2 * (t1 * (-0.20264236728467555 * (span * span)))
    t23 = t22 * (1.0 / (r * (t6 * (EI * (harmonic * harmonic)))))
    return (t23,)


@stage
def stage_17(span: Any, EI: Any, r: Any, t2: Any, t1: Any, t6: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, load_position, position, harmonic.

    7 operations.
    """
    t24 = t2 * (t1 * (2.0 * span)) * (1.0 / (r * (EI * t6)))
    return (t24,)


@stage
def stage_18(t20: Any, t23: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives
    deflection.

    1 operation.
    """
    deflection = t20 * t23
    return (deflection,)


@stage
def stage_19(t21: Any, t24: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives
    rotation.

    1 operation.
    """
    rotation = t21 * t24
    return (rotation,)
