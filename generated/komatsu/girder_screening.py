# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Whether warping may be ignored in a curved girder, and how much more it deflects than a straight one.

komatsu: eq. 10, eq. 21, eq. 26, eq. 34, eq. 39, eq. 40, eq. 41, eq. 71, eq. 72, eq. 73.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

girder_screening.stages.json chains the stages.
"""

from typing import Any
from ..elementary import expm1
from ..lanes import sqrt, stage, where


@stage
def stage_1(EI: Any) -> Any:
    """Varies with EI.

    1 operation.
    """
    t1 = 1.0 / EI
    return (t1,)


@stage
def stage_2(GK: Any) -> Any:
    """Varies with GK.

    1 operation.
    """
    t2 = sqrt(GK)
    return (t2,)


@stage
def stage_3(EIw: Any) -> Any:
    """Varies with EIw.

    2 operations.
    """
    t3 = 1.0 / sqrt(EIw)
    return (t3,)


@stage
def stage_4(EIw: Any) -> Any:
    """Varies with EIw.

    1 operation.
    """
    t4 = 1.0 / EIw
    return (t4,)


@stage
def stage_5(span: Any) -> Any:
    """Varies with span.

    6 operations.
    """
    t5 = span * span
    t6 = span * t5
    t7 = span * (t5 * t5)
    t8 = 48.0 * (1.0 / t6)
    return t6, t7, t8


@stage
def stage_6(span: Any, radius: Any) -> Any:
    """Varies with span, radius. Gives central_angle.

    1 operation.
    """
    phi = span / radius
    return (phi,)


@stage
def stage_7(span: Any, EIw: Any) -> Any:
    """Varies with span, EIw.

    3 operations.
    """
    t9 = 9.869604401089358 * EIw / (span * span)
    return (t9,)


@stage
def stage_8(phi: Any) -> Any:
    """Varies with span, radius. Gives kappa_critical.

    4 operations.
    """
    kappa_cr = where(phi < 0.5, 10.0 + 40.0 * phi, 30.0)
    return (kappa_cr,)


@stage
def stage_9(phi: Any) -> Any:
    """Varies with span, radius.

    162 operations.
    """
    phi_2 = phi * phi
    series = -3.227852725316857e-29 + 1.5370727263413605e-32 * phi_2
    series_2 = -7.839808699249582e-23 + phi_2 * (5.599863356606844e-26 + phi_2 * series)
    t10 = phi_2 * (8.579886640458742e-20 + phi_2 * series_2)
    series_3 = 3.920664999224027e-14 + phi_2 * (-7.001187498614334e-17 + t10)
    series_4 = -1.2232474797578965e-11 + phi_2 * series_3
    series_5 = -4.6112181790240814e-30 + 1.9213409079267006e-33 * phi_2
    t11 = phi_2 * (9.333105594344741e-27 + phi_2 * series_5)
    series_6 = 2.1449716601146855e-20 + phi_2 * (-1.5679617398499164e-23 + t11)
    t12 = phi_2 * (-2.333729166204778e-17 + phi_2 * series_6)
    series_7 = -1.2232474797578965e-11 + phi_2 * (1.9603324996120133e-14 + t12)
    series_8 = 5.382288910934745e-09 + phi_2 * series_7
    difference = phi_2 * series_4 + series_8
    difference_2 = -1.5500992063492063e-06 + phi_2 * series_8
    difference_3 = phi_2 * difference + difference_2
    difference_4 = 0.00026041666666666666 + phi_2 * difference_2
    difference_5 = phi_2 * difference_3 + difference_4
    series_9 = -9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2
    t13 = phi_2 * (6.446950284384474e-26 + phi_2 * series_9)
    series_10 = 1.9572941063391263e-20 + phi_2 * (-3.868170170630684e-23 + t13)
    t14 = phi_2 * (-8.22063524662433e-18 + phi_2 * series_10)
    series_11 = -7.647163731819816e-13 + phi_2 * (2.8114572543455206e-15 + t14)
    t15 = phi_2 * (1.6059043836821613e-10 + phi_2 * series_11)
    series_12 = 2.7557319223985893e-06 + phi_2 * (-2.505210838544172e-08 + t15)
    difference_6 = -0.0001984126984126984 + phi_2 * series_12
    difference_7 = 0.008333333333333333 + phi_2 * difference_6
    difference_8 = -0.16666666666666666 + phi_2 * difference_7
    t16 = -0.006510416666666667 * difference_7 + (series_8 + -0.0006618923611111111 * difference_8)
    t17 = -0.0625 * difference_6 + (-0.5 * series_12 + t16)
    difference_9 = 1.0 + phi_2 * difference_8
    reciprocal = 1.0 / difference_9
    difference_10 = t17 * reciprocal
    difference_11 = -0.020833333333333332 + phi_2 * difference_4
    difference_12 = phi_2 * difference_5 + difference_11
    series_13 = -8.265320877415992e-28 + 1.1309962886447717e-30 * phi_2
    t18 = phi_2 * (5.157560227507579e-25 + phi_2 * series_13)
    series_14 = 1.1743764638034756e-19 + phi_2 * (-2.707719119441479e-22 + t18)
    t19 = phi_2 * (-4.110317623312165e-17 + phi_2 * series_14)
    series_15 = -2.294149119545945e-12 + phi_2 * (1.1245829017382082e-14 + t19)
    t20 = phi_2 * (3.2118087673643227e-10 + phi_2 * series_15)
    series_16 = -2.505210838544172e-08 + t20
    difference_13 = series_12 + phi_2 * series_16
    difference_14 = difference_6 + phi_2 * difference_13
    difference_15 = difference_7 + phi_2 * difference_14
    difference_16 = difference_8 + phi_2 * difference_15
    t21 = series_4 + -0.0006618923611111111 * difference_15
    t22 = -0.5 * series_16 + (-0.006510416666666667 * difference_14 + t21)
    t23 = -(difference_10 * difference_16) + (-0.0625 * difference_13 + t22)
    difference_17 = reciprocal * t23
    difference_18 = 0.5 + phi_2 * difference_11
    t24 = 0.006510416666666667 * difference_3 + (0.5 * series_4 + 0.0625 * difference)
    t25 = difference_10 * difference_12 + (0.0006618923611111111 * difference_5 + t24)
    difference_19 = difference_17 * difference_18 + t25
    t26 = 0.006510416666666667 * difference_4 + (0.5 * series_8 + 0.0625 * difference_2)
    difference_20 = difference_10 * difference_18 + (0.0006618923611111111 * difference_11 + t26)
    difference_21 = phi_2 * difference_19 + difference_20
    difference_22 = 0.00021081349206349207 + phi_2 * difference_20
    difference_23 = phi_2 * difference_21 + difference_22
    difference_24 = 0.0020833333333333333 + phi_2 * difference_22
    difference_25 = phi_2 * difference_23 + difference_24
    difference_26 = 0.020833333333333332 + phi_2 * difference_24
    difference_27 = phi_2 * difference_25 + difference_26
    t27 = -difference_21
    t28 = -difference_20
    t29 = 1e-30 + phi_2
    difference_28 = 0.25 + phi_2 * difference_26
    return difference_20, difference_21, difference_23, difference_25, difference_27, t27, t28, t29, difference_28


@stage
def stage_10(phi: Any, difference_28: Any) -> Any:
    """Varies with span, radius.

    2 operations.
    """
    t30 = phi * (1.0 / difference_28)
    return (t30,)


@stage
def stage_11(phi: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    2 operations.
    """
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_12(span: Any, GK: Any) -> Any:
    """Varies with span, GK.

    3 operations.
    """
    t31 = 1.0 / (GK * (span * span))
    return (t31,)


@stage
def stage_13(GK: Any, EIw: Any) -> Any:
    """Varies with GK, EIw. Gives requires 2.

    4 operations.
    """
    requires_2 = where((EIw > 0.0) | (GK > 0.0), 0.0, 1.0)
    return (requires_2,)


@stage
def stage_14(span: Any, GK: Any, EIw: Any) -> Any:
    """Varies with span, GK, EIw.

    3 operations.
    """
    epsilon = EIw / (GK * (span * span))
    return (epsilon,)


@stage
def stage_15(span: Any, t2: Any, t3: Any) -> Any:
    """Varies with span, GK, EIw. Gives kappa.

    2 operations.
    """
    kappa = span * t2 * t3
    return (kappa,)


@stage
def stage_16(span: Any, GK: Any, t4: Any, epsilon: Any) -> Any:
    """Varies with span, GK, EIw.

    84 operations.
    """
    kappa_2 = GK * (span * span) * t4
    t32 = kappa_2 < 4.0
    k = where(t32, kappa_2, 0.0)
    u = -k
    series_17 = -1.5679617398499164e-23 + 9.333105594344741e-27 * u
    series_18 = -2.333729166204778e-17 + u * (2.1449716601146855e-20 + u * series_17)
    series_19 = -1.2232474797578965e-11 + u * (1.9603324996120133e-14 + u * series_18)
    series_20 = 5.382288910934745e-09 + u * series_19
    difference_29 = -1.5500992063492063e-06 - k * series_20
    difference_30 = 0.00026041666666666666 - k * difference_29
    difference_31 = -0.020833333333333332 - k * difference_30
    series_21 = 1.9572941063391263e-20 + -3.868170170630684e-23 * u
    series_22 = 2.8114572543455206e-15 + u * (-8.22063524662433e-18 + u * series_21)
    series_23 = 1.6059043836821613e-10 + u * (-7.647163731819816e-13 + u * series_22)
    series_24 = 2.7557319223985893e-06 + u * (-2.505210838544172e-08 + u * series_23)
    difference_32 = -0.0001984126984126984 - k * series_24
    difference_33 = 0.008333333333333333 - k * difference_32
    difference_34 = -0.16666666666666666 - k * difference_33
    t33 = series_20 + -0.0006618923611111111 * difference_34
    t34 = -0.5 * series_24 + (-0.006510416666666667 * difference_33 + t33)
    difference_35 = 1.0 - k * difference_34
    reciprocal_2 = 1.0 / difference_35
    difference_36 = (-0.0625 * difference_32 + t34) * reciprocal_2
    difference_37 = 0.5 - k * difference_31
    t35 = 0.006510416666666667 * difference_30 + (0.5 * series_20 + 0.0625 * difference_29)
    difference_38 = difference_36 * difference_37 + (0.0006618923611111111 * difference_31 + t35)
    kappa_3 = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t36 = expm1(-kappa_3)
    t37 = t36 * t36 * where(epsilon > 0.0, 1.0 / kappa_3, 0.0)
    unit = where(t32, difference_38, -0.5 * t37 / expm1(-2.0 * kappa_3))
    t38 = -unit
    t39 = where(t32, 1.0, 0.0)
    return kappa_2, k, unit, t38, t39


@stage
def stage_17(GK: Any, t9: Any, t1: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives rigidity_ratio.

    2 operations.
    """
    r = (GK + t9) * t1
    return (r,)


@stage
def stage_18(phi: Any, difference_20: Any, difference_21: Any, difference_23: Any, k: Any, t27: Any, t28: Any, epsilon: Any, unit: Any, t29: Any, t38: Any, difference_28: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    16 operations.
    """
    phi_2 = phi * phi
    share = k / (k + t29)
    mean = difference_20 + (t28 + unit) * share
    mean_2 = difference_21 + share * (t27 + mean)
    mixed = difference_23 - k * mean_2
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    quotient = (t38 + difference_28) * damping
    return mixed, damping, quotient


@stage
def stage_19(kappa: Any, kappa_cr: Any) -> Any:
    """Varies with span, radius, GK, EIw. Gives warping_negligible.

    2 operations.
    """
    warping_negligible = where(kappa_cr <= kappa, 1.0, 0.0)
    return (warping_negligible,)


@stage
def stage_20(phi: Any, difference_25: Any, difference_27: Any, t7: Any, t4: Any, kappa_2: Any, epsilon: Any, mixed: Any, damping: Any, quotient: Any, t39: Any, t31: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    13 operations.
    """
    phi_2 = phi * phi
    quotient_2 = damping * (difference_27 - epsilon * quotient)
    quotient_3 = difference_25 - epsilon * quotient_2
    g_pp0k = where(t39 > 0.0, mixed, quotient_3)
    weight = where(kappa_2 < 4.0, t4, t31)
    t40 = g_pp0k * (weight * (phi_2 * t7))
    return (t40,)


@stage
def stage_21(phi: Any, difference_25: Any, difference_27: Any, k: Any, mixed: Any, quotient: Any, t39: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    8 operations.
    """
    phi_2 = phi * phi
    mixed_2 = difference_25 - k * mixed
    mixed_3 = difference_27 - (phi_2 + k) * mixed_2
    g_pk = where(t39 > 0.0, mixed_3, quotient)
    return (g_pk,)


@stage
def stage_22(kappa: Any, kappa_cr: Any) -> Any:
    """Varies with span, radius, GK, EIw. Gives stress_combination.

    4 operations.
    """
    stress_combination = where(kappa_cr <= kappa, 1.0, where(kappa <= 3.0, 2.0, 0.0))
    return (stress_combination,)


@stage
def stage_23(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives angle_limit.

    9 operations.
    """
    angle_limit = where(r < 0.2, 0.04 + r, where(r < 0.5, 0.16 + 0.4 * r, 0.3 + 0.12 * r))
    return (angle_limit,)


@stage
def stage_24(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives exact_angle_limit.

    14 operations.
    """
    t41 = 88.27642540746761 * sqrt(5.0 + (21.0 * (r * r) + 21.0 * r))
    t42 = 197.39208802178717 + (414.523384845753 * r + t41)
    exact_angle_limit = 13.957728399277759 * sqrt(r) / sqrt(t42)
    return (exact_angle_limit,)


@stage
def stage_25(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives section_class.

    4 operations.
    """
    section_class = where(r <= 0.2, 0.0, where(r <= 0.5, 1.0, 2.0))
    return (section_class,)


@stage
def stage_26(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives covers 1.

    4 operations.
    """
    covers_1 = where((r >= 0.008) & (r <= 1.04), 0.0, 1.0)
    return (covers_1,)


@stage
def stage_27(phi: Any, r: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives deflection_ratio.

    11 operations.
    """
    t43 = 3.141592653589793 + phi
    t44 = -3.141592653589793 + phi
    phi_2 = phi * phi
    t45 = 9.869604401089358 * (phi_2 + 9.869604401089358 * r)
    mu = t45 / (r * (t43 * t43 * (t44 * t44)))
    return (mu,)


@stage
def stage_28(EI: Any, t1: Any, t6: Any, difference_27: Any, t40: Any, t8: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives exact_deflection_ratio.

    5 operations.
    """
    exact_deflection_ratio = (difference_27 * (t1 * t6) + t40) * (EI * t8)
    return (exact_deflection_ratio,)


@stage
def stage_29(psi: Any, span_to_width: Any, phi: Any, epsilon: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width. Gives warping_stress_ratio.

    6 operations.
    """
    warping_stress_ratio = where(phi > 0.0, epsilon * (phi * (span_to_width * (4.0 * psi))), 0.0)
    return (warping_stress_ratio,)


@stage
def stage_30(psi: Any, span_to_width: Any, kappa_2: Any, epsilon: Any, g_pk: Any, t30: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width. Gives exact_warping_stress_ratio.

    7 operations.
    """
    weight_2 = where(kappa_2 < 4.0, 1.0, epsilon)
    exact_warping_stress_ratio = g_pk * (weight_2 * (span_to_width * (2.0 * psi) * t30))
    return (exact_warping_stress_ratio,)


@stage
def stage_31(psi: Any, span_to_width: Any, phi: Any, kappa: Any, kappa_cr: Any, epsilon: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width. Gives covers 2.

    10 operations.
    """
    t46 = where(phi > 0.0, epsilon * (phi * (span_to_width * (2.0 * psi))), 0.0)
    covers_2 = where((kappa < kappa_cr) | (t46 <= 0.0625), 0.0, 1.0)
    return (covers_2,)
