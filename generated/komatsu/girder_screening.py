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
def stage_1(span: Any, radius: Any) -> Any:
    """Varies with span, radius. Gives central_angle.

    1 operation.
    """
    phi = span / radius
    return (phi,)


@stage
def stage_2(phi: Any) -> Any:
    """Varies with span, radius. Gives kappa_critical.

    4 operations.
    """
    kappa_cr = where(phi < 0.5, 10.0 + 40.0 * phi, 30.0)
    return (kappa_cr,)


@stage
def stage_3(phi: Any) -> Any:
    """Varies with span, radius.

    162 operations.
    """
    phi_2 = phi * phi
    series = -3.227852725316857e-29 + 1.5370727263413605e-32 * phi_2
    series_2 = -7.839808699249582e-23 + phi_2 * (5.599863356606844e-26 + phi_2 * series)
    t1 = phi_2 * (8.579886640458742e-20 + phi_2 * series_2)
    series_3 = 3.920664999224027e-14 + phi_2 * (-7.001187498614334e-17 + t1)
    series_4 = -1.2232474797578965e-11 + phi_2 * series_3
    series_5 = -4.6112181790240814e-30 + 1.9213409079267006e-33 * phi_2
    t2 = phi_2 * (9.333105594344741e-27 + phi_2 * series_5)
    series_6 = 2.1449716601146855e-20 + phi_2 * (-1.5679617398499164e-23 + t2)
    t3 = phi_2 * (-2.333729166204778e-17 + phi_2 * series_6)
    series_7 = -1.2232474797578965e-11 + phi_2 * (1.9603324996120133e-14 + t3)
    series_8 = 5.382288910934745e-09 + phi_2 * series_7
    difference = phi_2 * series_4 + series_8
    difference_2 = -1.5500992063492063e-06 + phi_2 * series_8
    difference_3 = phi_2 * difference + difference_2
    difference_4 = 0.00026041666666666666 + phi_2 * difference_2
    difference_5 = phi_2 * difference_3 + difference_4
    series_9 = -9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2
    t4 = phi_2 * (6.446950284384474e-26 + phi_2 * series_9)
    series_10 = 1.9572941063391263e-20 + phi_2 * (-3.868170170630684e-23 + t4)
    t5 = phi_2 * (-8.22063524662433e-18 + phi_2 * series_10)
    series_11 = -7.647163731819816e-13 + phi_2 * (2.8114572543455206e-15 + t5)
    t6 = phi_2 * (1.6059043836821613e-10 + phi_2 * series_11)
    series_12 = 2.7557319223985893e-06 + phi_2 * (-2.505210838544172e-08 + t6)
    difference_6 = -0.0001984126984126984 + phi_2 * series_12
    difference_7 = 0.008333333333333333 + phi_2 * difference_6
    difference_8 = -0.16666666666666666 + phi_2 * difference_7
    t7 = -0.006510416666666667 * difference_7 + (series_8 + -0.0006618923611111111 * difference_8)
    difference_9 = 1.0 + phi_2 * difference_8
    reciprocal = 1.0 / difference_9
    difference_10 = (-0.0625 * difference_6 + (-0.5 * series_12 + t7)) * reciprocal
    difference_11 = -0.020833333333333332 + phi_2 * difference_4
    difference_12 = phi_2 * difference_5 + difference_11
    series_13 = -8.265320877415992e-28 + 1.1309962886447717e-30 * phi_2
    t8 = phi_2 * (5.157560227507579e-25 + phi_2 * series_13)
    series_14 = 1.1743764638034756e-19 + phi_2 * (-2.707719119441479e-22 + t8)
    t9 = phi_2 * (-4.110317623312165e-17 + phi_2 * series_14)
    series_15 = -2.294149119545945e-12 + phi_2 * (1.1245829017382082e-14 + t9)
    t10 = phi_2 * (3.2118087673643227e-10 + phi_2 * series_15)
    series_16 = -2.505210838544172e-08 + t10
    difference_13 = series_12 + phi_2 * series_16
    difference_14 = difference_6 + phi_2 * difference_13
    difference_15 = difference_7 + phi_2 * difference_14
    difference_16 = difference_8 + phi_2 * difference_15
    t11 = series_4 + -0.0006618923611111111 * difference_15
    t12 = -0.5 * series_16 + (-0.006510416666666667 * difference_14 + t11)
    t13 = -(difference_10 * difference_16) + (-0.0625 * difference_13 + t12)
    difference_17 = reciprocal * t13
    difference_18 = 0.5 + phi_2 * difference_11
    t14 = 0.006510416666666667 * difference_3 + (0.5 * series_4 + 0.0625 * difference)
    t15 = difference_10 * difference_12 + (0.0006618923611111111 * difference_5 + t14)
    difference_19 = difference_17 * difference_18 + t15
    t16 = 0.006510416666666667 * difference_4 + (0.5 * series_8 + 0.0625 * difference_2)
    difference_20 = difference_10 * difference_18 + (0.0006618923611111111 * difference_11 + t16)
    difference_21 = phi_2 * difference_19 + difference_20
    difference_22 = 0.00021081349206349207 + phi_2 * difference_20
    difference_23 = phi_2 * difference_21 + difference_22
    difference_24 = 0.0020833333333333333 + phi_2 * difference_22
    difference_25 = phi_2 * difference_23 + difference_24
    difference_26 = 0.020833333333333332 + phi_2 * difference_24
    difference_27 = phi_2 * difference_25 + difference_26
    t17 = -difference_21
    t18 = -difference_20
    t19 = 1e-30 + phi_2
    difference_28 = 0.25 + phi_2 * difference_26
    return difference_20, difference_21, difference_23, difference_25, difference_27, t17, t18, t19, difference_28


@stage
def stage_4(phi: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    2 operations.
    """
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_5(GK: Any, EIw: Any) -> Any:
    """Varies with GK, EIw. Gives requires 2.

    4 operations.
    """
    requires_2 = where((0.0 < EIw) | (0.0 < GK), 0.0, 1.0)
    return (requires_2,)


@stage
def stage_6(span: Any, GK: Any, EIw: Any) -> Any:
    """Varies with span, GK, EIw. Gives kappa.

    4 operations.
    """
    kappa = span * sqrt(GK) / sqrt(EIw)
    return (kappa,)


@stage
def stage_7(span: Any, GK: Any, EIw: Any) -> Any:
    """Varies with span, GK, EIw.

    84 operations.
    """
    t20 = GK * (span * span)
    kappa_2 = t20 / EIw
    t21 = kappa_2 < 4.0
    k = where(t21, kappa_2, 0.0)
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
    t22 = series_20 + -0.0006618923611111111 * difference_34
    t23 = -0.5 * series_24 + (-0.006510416666666667 * difference_33 + t22)
    difference_35 = 1.0 - k * difference_34
    reciprocal_2 = 1.0 / difference_35
    difference_36 = (-0.0625 * difference_32 + t23) * reciprocal_2
    difference_37 = 0.5 - k * difference_31
    t24 = 0.006510416666666667 * difference_30 + (0.5 * series_20 + 0.0625 * difference_29)
    difference_38 = difference_36 * difference_37 + (0.0006618923611111111 * difference_31 + t24)
    kappa_3 = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t25 = expm1(-kappa_3)
    epsilon = EIw / t20
    t26 = t25 * t25 * where(0.0 < epsilon, 1.0 / kappa_3, 0.0)
    unit = where(t21, difference_38, -0.5 * t26 / expm1(-2.0 * kappa_3))
    t27 = -unit
    return kappa_2, k, unit, t27


@stage
def stage_8(span: Any, GK: Any, EIw: Any, kappa_2: Any) -> Any:
    """Varies with span, GK, EIw.

    6 operations.
    """
    weight = where(kappa_2 < 4.0, 1.0 / EIw, 1.0 / (GK * (span * span)))
    return (weight,)


@stage
def stage_9(span: Any, EI: Any, GK: Any, EIw: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives rigidity_ratio.

    5 operations.
    """
    r = (GK + 9.869604401089358 * EIw / (span * span)) / EI
    return (r,)


@stage
def stage_10(span: Any, GK: Any, EIw: Any, phi: Any, difference_20: Any, difference_21: Any, difference_23: Any, k: Any, t17: Any, t18: Any, unit: Any, t19: Any, t27: Any, difference_28: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    19 operations.
    """
    phi_2 = phi * phi
    epsilon = EIw / (GK * (span * span))
    share = k / (k + t19)
    mean = difference_20 + (t18 + unit) * share
    mean_2 = difference_21 + share * (t17 + mean)
    mixed = difference_23 - k * mean_2
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    quotient = (t27 + difference_28) * damping
    return mixed, damping, quotient


@stage
def stage_11(kappa: Any, kappa_cr: Any) -> Any:
    """Varies with span, radius, GK, EIw. Gives warping_negligible.

    2 operations.
    """
    warping_negligible = where(kappa_cr <= kappa, 1.0, 0.0)
    return (warping_negligible,)


@stage
def stage_12(span: Any, GK: Any, EIw: Any, phi: Any, difference_25: Any, difference_27: Any, kappa_2: Any, mixed: Any, damping: Any, quotient: Any, weight: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    16 operations.
    """
    t28 = span * span
    phi_2 = phi * phi
    epsilon = EIw / (GK * t28)
    quotient_2 = damping * (difference_27 - epsilon * quotient)
    quotient_3 = difference_25 - epsilon * quotient_2
    g_pp0k = where(kappa_2 < 4.0, mixed, quotient_3)
    t29 = g_pp0k * (weight * (phi_2 * (span * (t28 * t28))))
    return (t29,)


@stage
def stage_13(kappa: Any, kappa_cr: Any) -> Any:
    """Varies with span, radius, GK, EIw. Gives stress_combination.

    4 operations.
    """
    stress_combination = where(kappa_cr <= kappa, 1.0, where(kappa <= 3.0, 2.0, 0.0))
    return (stress_combination,)


@stage
def stage_14(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives angle_limit.

    9 operations.
    """
    angle_limit = where(r < 0.2, 0.04 + r, where(r < 0.5, 0.16 + 0.4 * r, 0.3 + 0.12 * r))
    return (angle_limit,)


@stage
def stage_15(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives exact_angle_limit.

    14 operations.
    """
    t30 = 88.27642540746761 * sqrt(5.0 + (21.0 * (r * r) + 21.0 * r))
    t31 = 197.39208802178717 + (414.523384845753 * r + t30)
    exact_angle_limit = 13.957728399277759 * sqrt(r) / sqrt(t31)
    return (exact_angle_limit,)


@stage
def stage_16(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives section_class.

    4 operations.
    """
    section_class = where(r <= 0.2, 0.0, where(r <= 0.5, 1.0, 2.0))
    return (section_class,)


@stage
def stage_17(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives covers 1.

    4 operations.
    """
    covers_1 = where((0.039 <= r) & (r <= 1.04), 0.0, 1.0)
    return (covers_1,)


@stage
def stage_18(phi: Any, r: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives deflection_ratio.

    11 operations.
    """
    t32 = 3.141592653589793 + phi
    t33 = -3.141592653589793 + phi
    phi_2 = phi * phi
    t34 = 9.869604401089358 * (phi_2 + 9.869604401089358 * r)
    mu = t34 / (r * (t32 * t32 * (t33 * t33)))
    return (mu,)


@stage
def stage_19(span: Any, EI: Any, difference_27: Any, t29: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives exact_deflection_ratio.

    9 operations.
    """
    t35 = span * (span * span)
    exact_deflection_ratio = (t35 * difference_27 / EI + t29) * (EI * (48.0 * (1.0 / t35)))
    return (exact_deflection_ratio,)


@stage
def stage_20(span: Any, GK: Any, EIw: Any, psi: Any, span_to_width: Any, phi: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width. Gives warping_stress_ratio.

    9 operations.
    """
    epsilon = EIw / (GK * (span * span))
    warping_stress_ratio = where(0.0 < phi, epsilon * (phi * (span_to_width * (4.0 * psi))), 0.0)
    return (warping_stress_ratio,)


@stage
def stage_21(span: Any, GK: Any, EIw: Any, psi: Any, span_to_width: Any, phi: Any, difference_25: Any, difference_27: Any, kappa_2: Any, k: Any, mixed: Any, difference_28: Any, quotient: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width. Gives exact_warping_stress_ratio.

    19 operations.
    """
    phi_2 = phi * phi
    t21 = kappa_2 < 4.0
    epsilon = EIw / (GK * (span * span))
    mixed_2 = difference_25 - k * mixed
    mixed_3 = difference_27 - (phi_2 + k) * mixed_2
    g_pk = where(t21, mixed_3, quotient)
    weight_2 = where(t21, 1.0, epsilon)
    t36 = span_to_width * (2.0 * psi) * (phi * (1.0 / difference_28))
    exact_warping_stress_ratio = g_pk * (weight_2 * t36)
    return (exact_warping_stress_ratio,)
