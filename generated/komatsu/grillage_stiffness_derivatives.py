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
    t5 = cross_EI * t4
    t6 = EI * t3
    t7 = 1.0 / t6
    z = t5 * t7
    t8 = 9.869604401089358 * EIw / t1
    t9 = GK + t8
    d_rigidity_ratio_d_GK = 1.0 / EI
    r = t9 * d_rigidity_ratio_d_GK
    phi = span / radius
    t10 = 3.141592653589793 + phi
    t11 = t10 * t10
    t12 = -3.141592653589793 + phi
    t13 = t12 * t12
    t14 = 9.869604401089358 * (phi * phi + 9.869604401089358 * r)
    t15 = t11 * t13
    t16 = r * t15
    mu = t14 / t16
    t17 = 1.0 / t1
    t18 = 1.0 / radius
    t19 = 1.0 / t16
    t20 = -mu / t16
    t21 = -t7 / t6
    return t1, t2, t3, t4, t5, t7, z, t8, t9, d_rigidity_ratio_d_GK, r, phi, t10, t11, t12, t13, t15, mu, t17, t18, t19, t20, t21


@stage
def stage_2(span: Any, cross_EI: Any, t1: Any, t7: Any, z: Any, t8: Any, d_rigidity_ratio_d_GK: Any, r: Any, phi: Any, t10: Any, t11: Any, t12: Any, t13: Any, t15: Any, mu: Any, t17: Any, t18: Any, t19: Any, t20: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives d straight_stiffness/d span, d rigidity_ratio/d
    span, d deflection_ratio/d span, d stiffness/d span.

    31 operations.
    """
    t22 = span + span
    d_straight_stiffness_d_span = t7 * (cross_EI * (0.125 * (t1 + span * t22)))
    d_rigidity_ratio_d_span = d_rigidity_ratio_d_GK * (t22 * (t8 * -t17))
    t23 = t10 * t18
    t24 = t12 * t18
    t25 = phi * t18
    t26 = t25 + t25 + 9.869604401089358 * d_rigidity_ratio_d_span
    t27 = t15 * d_rigidity_ratio_d_span + r * (t13 * (t23 + t23) + t11 * (t24 + t24))
    d_deflection_ratio_d_span = 9.869604401089358 * t26 * t19 + t27 * t20
    d_stiffness_d_span = mu * d_straight_stiffness_d_span + z * d_deflection_ratio_d_span
    return d_straight_stiffness_d_span, d_rigidity_ratio_d_span, d_deflection_ratio_d_span, d_stiffness_d_span


@stage
def stage_3(z: Any, r: Any, phi: Any, t10: Any, t11: Any, t12: Any, t13: Any, t18: Any, t19: Any, t20: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives d deflection_ratio/d radius, d stiffness/d
    radius.

    17 operations.
    """
    t28 = phi * -t18
    t29 = t10 * t28
    t30 = t12 * t28
    t31 = phi * t28
    t32 = t20 * (r * (t13 * (t29 + t29) + t11 * (t30 + t30)))
    d_deflection_ratio_d_radius = t19 * (9.869604401089358 * (t31 + t31)) + t32
    d_stiffness_d_radius = z * d_deflection_ratio_d_radius
    return d_deflection_ratio_d_radius, d_stiffness_d_radius


@stage
def stage_4(EI: Any, t3: Any, t5: Any, z: Any, t9: Any, d_rigidity_ratio_d_GK: Any, t15: Any, mu: Any, t19: Any, t20: Any, t21: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives d straight_stiffness/d EI, d rigidity_ratio/d
    EI, d deflection_ratio/d EI, d stiffness/d EI.

    14 operations.
    """
    d_straight_stiffness_d_EI = t5 * (t3 * t21)
    d_rigidity_ratio_d_EI = t9 * (-d_rigidity_ratio_d_GK / EI)
    t33 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EI)
    d_deflection_ratio_d_EI = t19 * t33 + t20 * (t15 * d_rigidity_ratio_d_EI)
    d_stiffness_d_EI = mu * d_straight_stiffness_d_EI + z * d_deflection_ratio_d_EI
    return d_straight_stiffness_d_EI, d_rigidity_ratio_d_EI, d_deflection_ratio_d_EI, d_stiffness_d_EI


@stage
def stage_5(z: Any, d_rigidity_ratio_d_GK: Any, t15: Any, t19: Any, t20: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives d deflection_ratio/d GK, d stiffness/d GK.

    7 operations.
    """
    t34 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_GK)
    d_deflection_ratio_d_GK = t19 * t34 + t20 * (d_rigidity_ratio_d_GK * t15)
    d_stiffness_d_GK = z * d_deflection_ratio_d_GK
    return d_deflection_ratio_d_GK, d_stiffness_d_GK


@stage
def stage_6(z: Any, d_rigidity_ratio_d_GK: Any, t15: Any, t17: Any, t19: Any, t20: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives d rigidity_ratio/d EIw, d deflection_ratio/d
    EIw, d stiffness/d EIw.

    9 operations.
    """
    d_rigidity_ratio_d_EIw = d_rigidity_ratio_d_GK * (9.869604401089358 * t17)
    t35 = 9.869604401089358 * (9.869604401089358 * d_rigidity_ratio_d_EIw)
    d_deflection_ratio_d_EIw = t19 * t35 + t20 * (t15 * d_rigidity_ratio_d_EIw)
    d_stiffness_d_EIw = z * d_deflection_ratio_d_EIw
    return d_rigidity_ratio_d_EIw, d_deflection_ratio_d_EIw, d_stiffness_d_EIw


@stage
def stage_7(EI: Any, spacing: Any, t2: Any, t5: Any, mu: Any, t21: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing, cross_EI. Gives d straight_stiffness/d spacing, d stiffness/d
    spacing.

    7 operations.
    """
    t36 = t21 * (EI * (t2 + spacing * (spacing + spacing)))
    d_straight_stiffness_d_spacing = t5 * t36
    d_stiffness_d_spacing = mu * d_straight_stiffness_d_spacing
    return d_straight_stiffness_d_spacing, d_stiffness_d_spacing


@stage
def stage_8(t4: Any, t7: Any, mu: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, spacing. Gives d straight_stiffness/d cross_EI, d stiffness/d cross_EI.

    2 operations.
    """
    d_straight_stiffness_d_cross_EI = t4 * t7
    d_stiffness_d_cross_EI = mu * d_straight_stiffness_d_cross_EI
    return d_straight_stiffness_d_cross_EI, d_stiffness_d_cross_EI
