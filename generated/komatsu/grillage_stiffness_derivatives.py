# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of grillage_stiffness.

komatsu: eq. 54, eq. 57, eq. 60, eq. 62.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

grillage_stiffness_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage


@stage
def stage_1(span: Any, radius: Any, EI: Any, GK: Any, EIw: Any, spacing: Any, cross_EI: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives d rigidity_ratio/d GK.

    33 operations.
    """
    t1 = span * span
    t2 = spacing * spacing
    t3 = spacing * t2
    t4 = 0.125 * (span * t1)
    t5 = EI * t3
    z = cross_EI * t4 / t5
    t6 = 9.869604401089358 * EIw / t1
    r = (GK + t6) / EI
    phi = span / radius
    t7 = 3.141592653589793 + phi
    t8 = t7 * t7
    t9 = -3.141592653589793 + phi
    t10 = t9 * t9
    t11 = 9.869604401089358 * (phi * phi + 9.869604401089358 * r)
    t12 = t8 * t10
    t13 = r * t12
    mu = t11 / t13
    t14 = 1.0 / t5
    t15 = 1.0 / t1
    d_rigidity_ratio_d_GK = 1.0 / EI
    t16 = 1.0 / radius
    t17 = 1.0 / t13
    t18 = -mu / t13
    t19 = z * -t14
    return t1, t2, t3, t4, z, t6, r, phi, t7, t8, t9, t10, t12, mu, t14, t15, d_rigidity_ratio_d_GK, t16, t17, t18, t19


@stage
def stage_2(span: Any, cross_EI: Any, t1: Any, z: Any, t6: Any, r: Any, phi: Any, t7: Any, t8: Any, t9: Any, t10: Any, t12: Any, mu: Any, t14: Any, t15: Any, d_rigidity_ratio_d_GK: Any, t16: Any, t17: Any, t18: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives d straight_stiffness/d span, d rigidity_ratio/d
    span, d deflection_ratio/d span, d stiffness/d span.

    31 operations.
    """
    t20 = span + span
    d_straight_stiffness_d_span = cross_EI * (0.125 * (t1 + span * t20)) * t14
    d_rigidity_ratio_d_span = t20 * (t6 * -t15) * d_rigidity_ratio_d_GK
    t21 = t7 * t16
    t22 = t9 * t16
    t23 = phi * t16
    t24 = t23 + t23 + 9.869604401089358 * d_rigidity_ratio_d_span
    t25 = t12 * d_rigidity_ratio_d_span + r * (t10 * (t21 + t21) + t8 * (t22 + t22))
    d_deflection_ratio_d_span = 9.869604401089358 * t24 * t17 + t25 * t18
    d_stiffness_d_span = mu * d_straight_stiffness_d_span + z * d_deflection_ratio_d_span
    return d_straight_stiffness_d_span, d_rigidity_ratio_d_span, d_deflection_ratio_d_span, d_stiffness_d_span


@stage
def stage_3(z: Any, r: Any, phi: Any, t7: Any, t8: Any, t9: Any, t10: Any, t16: Any, t17: Any, t18: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives d deflection_ratio/d radius, d stiffness/d
    radius.

    17 operations.
    """
    t26 = phi * -t16
    t27 = t7 * t26
    t28 = t9 * t26
    t29 = phi * t26
    t30 = t18 * (r * (t10 * (t27 + t27) + t8 * (t28 + t28)))
    d_deflection_ratio_d_radius = t17 * (9.869604401089358 * (t29 + t29)) + t30
    d_stiffness_d_radius = z * d_deflection_ratio_d_radius
    return d_deflection_ratio_d_radius, d_stiffness_d_radius


@stage
def stage_4(t3: Any, z: Any, r: Any, t12: Any, mu: Any, d_rigidity_ratio_d_GK: Any, t17: Any, t18: Any, t19: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives d straight_stiffness/d EI, d rigidity_ratio/d
    EI, d deflection_ratio/d EI, d stiffness/d EI.

    12 operations.
    """
    d_straight_stiffness_d_EI = t3 * t19
    d_rigidity_ratio_d_EI = r * -d_rigidity_ratio_d_GK
    t31 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EI)
    d_deflection_ratio_d_EI = t17 * t31 + t18 * (t12 * d_rigidity_ratio_d_EI)
    d_stiffness_d_EI = mu * d_straight_stiffness_d_EI + z * d_deflection_ratio_d_EI
    return d_straight_stiffness_d_EI, d_rigidity_ratio_d_EI, d_deflection_ratio_d_EI, d_stiffness_d_EI


@stage
def stage_5(z: Any, t12: Any, d_rigidity_ratio_d_GK: Any, t17: Any, t18: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives d deflection_ratio/d GK, d stiffness/d GK.

    7 operations.
    """
    t32 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_GK)
    d_deflection_ratio_d_GK = t17 * t32 + t18 * (t12 * d_rigidity_ratio_d_GK)
    d_stiffness_d_GK = z * d_deflection_ratio_d_GK
    return d_deflection_ratio_d_GK, d_stiffness_d_GK


@stage
def stage_6(z: Any, t12: Any, t15: Any, d_rigidity_ratio_d_GK: Any, t17: Any, t18: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives d rigidity_ratio/d EIw, d deflection_ratio/d
    EIw, d stiffness/d EIw.

    9 operations.
    """
    d_rigidity_ratio_d_EIw = d_rigidity_ratio_d_GK * (9.869604401089358 * t15)
    t33 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EIw)
    d_deflection_ratio_d_EIw = t17 * t33 + t18 * (t12 * d_rigidity_ratio_d_EIw)
    d_stiffness_d_EIw = z * d_deflection_ratio_d_EIw
    return d_rigidity_ratio_d_EIw, d_deflection_ratio_d_EIw, d_stiffness_d_EIw


@stage
def stage_7(EI: Any, spacing: Any, t2: Any, mu: Any, t19: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives d straight_stiffness/d spacing, d stiffness/d
    spacing.

    6 operations.
    """
    d_straight_stiffness_d_spacing = t19 * (EI * (t2 + spacing * (spacing + spacing)))
    d_stiffness_d_spacing = mu * d_straight_stiffness_d_spacing
    return d_straight_stiffness_d_spacing, d_stiffness_d_spacing


@stage
def stage_8(t4: Any, mu: Any, t14: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing. Gives d straight_stiffness/d cross_EI, d stiffness/d cross_EI.

    2 operations.
    """
    d_straight_stiffness_d_cross_EI = t4 * t14
    d_stiffness_d_cross_EI = mu * d_straight_stiffness_d_cross_EI
    return d_straight_stiffness_d_cross_EI, d_stiffness_d_cross_EI
