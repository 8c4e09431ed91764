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
def stage_1(EI: Any) -> Any:
    """Varies with EI.

    1 operation.
    """
    t1 = 1.0 / EI
    return (t1,)


@stage
def stage_2(span: Any) -> Any:
    """Varies with span.

    3 operations.
    """
    t2 = 1.0 / (span * span)
    t3 = 9.869604401089358 * t2
    return t2, t3


@stage
def stage_3(span: Any) -> Any:
    """Varies with span.

    4 operations.
    """
    t4 = 4.934802200544679 * (1.0 / (span * (span * span)))
    return (t4,)


@stage
def stage_4(span: Any) -> Any:
    """Varies with span.

    2 operations.
    """
    t5 = 0.5 * (1.0 / span)
    return (t5,)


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
    t6 = sin(harmonic * (3.141592653589793 * load_position))
    return (t6,)


@stage
def stage_7(position: Any, harmonic: Any) -> Any:
    """Varies with position, harmonic.

    3 operations.
    """
    t7 = sin(harmonic * (3.141592653589793 * position))
    return (t7,)


@stage
def stage_8(phi: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    2 operations.
    """
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_9(phi: Any) -> Any:
    """Varies with span, radius. Gives covers 1.

    4 operations.
    """
    t8 = (phi >= 3.1415926535866516) | (phi <= 2.827433388230814)
    covers_1 = where(t8, 0.0, 1.0)
    return (covers_1,)


@stage
def stage_10(span: Any, phi: Any) -> Any:
    """Varies with span, radius.

    9 operations.
    """
    t9 = 3.141592653589793 + phi
    t10 = -3.141592653589793 + phi
    t11 = span * phi
    t12 = t9 * t9 * (t10 * t10)
    t13 = span * (phi * phi)
    t14 = 9.869604401089358 * phi
    return t11, t12, t13, t14


@stage
def stage_11(span: Any, EIw: Any) -> Any:
    """Varies with span, EIw.

    3 operations.
    """
    t15 = 9.869604401089358 * EIw / (span * span)
    return (t15,)


@stage
def stage_12(GK: Any, EIw: Any) -> Any:
    """Varies with GK, EIw. Gives requires 2.

    4 operations.
    """
    requires_2 = where((EIw > 0.0) | (GK > 0.0), 0.0, 1.0)
    return (requires_2,)


@stage
def stage_13(EI: Any, harmonic: Any, phi: Any) -> Any:
    """Varies with span, radius, EI, harmonic.

    10 operations.
    """
    t16 = 3.141592653589793 * harmonic
    t17 = -phi + t16
    t18 = phi + t16
    t19 = t17 * t17 * (t18 * t18) * (EI * (harmonic * harmonic))
    return (t19,)


@stage
def stage_14(EI: Any, harmonic: Any, phi: Any) -> Any:
    """Varies with span, radius, EI, harmonic.

    8 operations.
    """
    t16 = 3.141592653589793 * harmonic
    t17 = -phi + t16
    t18 = phi + t16
    t20 = EI * (t17 * t17 * (t18 * t18))
    return (t20,)


@stage
def stage_15(GK: Any, EIw: Any, harmonic: Any, t3: Any, t1: Any) -> Any:
    """Varies with span, EI, GK, EIw, harmonic. Gives rigidity_ratio.

    5 operations.
    """
    r = (GK + harmonic * harmonic * (EIw * t3)) * t1
    return (r,)


@stage
def stage_16(GK: Any, t1: Any, t15: Any, t12: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw.

    4 operations.
    """
    r_2 = t1 * (GK + t15)
    t21 = 1.0 / (r_2 * t12)
    return (t21,)


@stage
def stage_17(point_load: Any, point_torque: Any, load_position: Any, t11: Any, t13: Any, t14: Any) -> Any:
    """Varies with span, radius, point_load, point_torque, load_position.

    12 operations.
    """
    reach = 4.0 * (load_position * (1.0 - load_position))
    T_1 = point_torque * reach
    F_1 = point_load * reach
    t22 = -(9.869604401089358 * T_1) + F_1 * t11
    t23 = F_1 * t13 - T_1 * t14
    return t22, t23


@stage
def stage_18(span: Any, point_load: Any, point_torque: Any, harmonic: Any, phi: Any) -> Any:
    """Varies with span, radius, point_load, point_torque, harmonic.

    9 operations.
    """
    t24 = harmonic * harmonic * (9.869604401089358 * point_torque)
    t25 = -(phi * phi * (span * point_load)) + phi * t24
    return (t25,)


@stage
def stage_19(span: Any, GK: Any, point_load: Any, load_position: Any, t1: Any, t15: Any) -> Any:
    """Varies with span, EI, GK, EIw, point_load, load_position.

    9 operations.
    """
    r_2 = t1 * (GK + t15)
    reach = 4.0 * (load_position * (1.0 - load_position))
    F_1 = point_load * reach
    t26 = r_2 * (9.869604401089358 * span * F_1)
    return (t26,)


@stage
def stage_20(EI: Any, harmonic: Any, r: Any, phi: Any, t4: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, harmonic. Gives deflection_stiffness.

    8 operations.
    """
    t27 = harmonic * harmonic
    deflection_stiffness = (9.869604401089358 * t27 + r * (phi * phi)) * (t27 * (EI * t4))
    return (deflection_stiffness,)


@stage
def stage_21(EI: Any, harmonic: Any, t2: Any, r: Any, phi: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, harmonic. Gives coupling_stiffness.

    7 operations.
    """
    t28 = harmonic * harmonic * (EI * (4.934802200544679 * t2))
    coupling_stiffness = (1.0 + r) * (phi * t28)
    return (coupling_stiffness,)


@stage
def stage_22(EI: Any, harmonic: Any, r: Any, phi: Any, t5: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, harmonic. Gives rotation_stiffness.

    7 operations.
    """
    t29 = phi * phi + r * (9.869604401089358 * (harmonic * harmonic))
    rotation_stiffness = t29 * (EI * t5)
    return (rotation_stiffness,)


@stage
def stage_23(r: Any, t19: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, harmonic.

    2 operations.
    """
    t30 = 1.0 / (r * t19)
    return (t30,)


@stage
def stage_24(r: Any, t20: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, harmonic.

    2 operations.
    """
    t31 = 1.0 / (r * t20)
    return (t31,)


@stage
def stage_25(GK: Any, point_load: Any, load_position: Any, t1: Any, t15: Any, t11: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, load_position.

    8 operations.
    """
    r_2 = t1 * (GK + t15)
    reach = 4.0 * (load_position * (1.0 - load_position))
    F_1 = point_load * reach
    t32 = r_2 * (F_1 * t11)
    return (t32,)


@stage
def stage_26(GK: Any, point_torque: Any, load_position: Any, t1: Any, phi: Any, t15: Any, t14: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_torque, load_position.

    13 operations.
    """
    r_2 = t1 * (GK + t15)
    reach = 4.0 * (load_position * (1.0 - load_position))
    T_1 = point_torque * reach
    t33 = -(r_2 * (phi * phi * T_1))
    t34 = -(r_2 * (T_1 * t14))
    return t33, t34


@stage
def stage_27(span: Any, t1: Any, phi: Any, t33: Any, t32: Any, t22: Any, t21: Any, t26: Any, t34: Any, t23: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position. Gives covers 2.

    20 operations.
    """
    t35 = abs((t33 + (t32 + t22)) * t21) * (t1 * (2.0 * span))
    t36 = abs(t21 * (t34 + (t26 + t23))) * (t1 * (0.6366197723675814 * span))
    t37 = (phi >= 3.1415926535866516) | (t35 <= 0.1) & (t36 <= 0.1)
    covers_2 = where(t37, 0.0, 1.0)
    return (covers_2,)


@stage
def stage_28(span: Any, point_load: Any, point_torque: Any, harmonic: Any, r: Any, phi: Any, t25: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, harmonic.

    12 operations.
    """
    t27 = harmonic * harmonic
    t38 = r * (phi * (t27 * (9.869604401089358 * point_torque)))
    t39 = r * (t27 * (point_load * (9.869604401089358 * span)))
    t40 = t38 + (-t39 + t25)
    return (t40,)


@stage
def stage_29(span: Any, point_load: Any, point_torque: Any, harmonic: Any, r: Any, phi: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, harmonic.

    13 operations.
    """
    t24 = harmonic * harmonic * (9.869604401089358 * point_torque)
    t41 = phi * (span * point_load)
    t42 = r * (point_torque * (phi * phi)) + (-(r * t41) + (t24 - t41))
    return (t42,)


@stage
def stage_30(span: Any, t40: Any, t7: Any, t6: Any, t30: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives
    deflection.

    6 operations.
    """
    t43 = t7 * (t6 * (-0.20264236728467555 * (span * span)))
    deflection = t40 * (t43 * t30)
    return (deflection,)


@stage
def stage_31(span: Any, t7: Any, t6: Any, t42: Any, t31: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, load_position, position, harmonic. Gives
    rotation.

    5 operations.
    """
    rotation = t42 * (t7 * (t6 * (2.0 * span)) * t31)
    return (rotation,)
