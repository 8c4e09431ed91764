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
def stage_2(EIw: Any) -> Any:
    """Varies with EIw.

    1 operation.
    """
    t2 = 1.0 / EIw
    return (t2,)


@stage
def stage_3(span: Any) -> Any:
    """Varies with span.

    2 operations.
    """
    t3 = 2.0 * (1.0 / span)
    return (t3,)


@stage
def stage_4(EIw: Any) -> Any:
    """Varies with EIw.

    2 operations.
    """
    t4 = 1.0 / sqrt(EIw)
    return (t4,)


@stage
def stage_5(GK: Any) -> Any:
    """Varies with GK.

    1 operation.
    """
    t5 = sqrt(GK)
    return (t5,)


@stage
def stage_6(span: Any) -> Any:
    """Varies with span.

    6 operations.
    """
    t6 = span * span
    t7 = span * t6
    t8 = span * (t6 * t6)
    t9 = 48.0 * (1.0 / t7)
    return t7, t8, t9


@stage
def stage_7(EI: Any) -> Any:
    """Varies with EI.

    1 operation.
    """
    t10 = sqrt(EI)
    return (t10,)


@stage
def stage_8(span: Any, radius: Any) -> Any:
    """Varies with span, radius. Gives central_angle.

    1 operation.
    """
    phi = span / radius
    return (phi,)


@stage
def stage_9(phi: Any) -> Any:
    """Varies with span, radius.

    162 operations.
    """
    phi_2 = phi * phi
    series = -4.6112181790240814e-30 + 1.9213409079267006e-33 * phi_2
    series_2 = -1.5679617398499164e-23 + phi_2 * (9.333105594344741e-27 + phi_2 * series)
    t11 = phi_2 * (2.1449716601146855e-20 + phi_2 * series_2)
    series_3 = 1.9603324996120133e-14 + phi_2 * (-2.333729166204778e-17 + t11)
    t12 = phi_2 * (-1.2232474797578965e-11 + phi_2 * series_3)
    series_4 = 5.382288910934745e-09 + t12
    difference = -1.5500992063492063e-06 + phi_2 * series_4
    difference_2 = 0.00026041666666666666 + phi_2 * difference
    difference_3 = -0.020833333333333332 + phi_2 * difference_2
    series_5 = -9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2
    t13 = phi_2 * (6.446950284384474e-26 + phi_2 * series_5)
    series_6 = 1.9572941063391263e-20 + phi_2 * (-3.868170170630684e-23 + t13)
    t14 = phi_2 * (-8.22063524662433e-18 + phi_2 * series_6)
    series_7 = -7.647163731819816e-13 + phi_2 * (2.8114572543455206e-15 + t14)
    t15 = phi_2 * (1.6059043836821613e-10 + phi_2 * series_7)
    series_8 = 2.7557319223985893e-06 + phi_2 * (-2.505210838544172e-08 + t15)
    difference_4 = -0.0001984126984126984 + phi_2 * series_8
    difference_5 = 0.008333333333333333 + phi_2 * difference_4
    difference_6 = -0.16666666666666666 + phi_2 * difference_5
    t16 = -0.006510416666666667 * difference_5 + (series_4 + -0.0006618923611111111 * difference_6)
    difference_7 = 1.0 + phi_2 * difference_6
    reciprocal = 1.0 / difference_7
    difference_8 = (-0.0625 * difference_4 + (-0.5 * series_8 + t16)) * reciprocal
    difference_9 = 0.5 + phi_2 * difference_3
    t17 = 0.006510416666666667 * difference_2 + (0.5 * series_4 + 0.0625 * difference)
    difference_10 = difference_8 * difference_9 + (0.0006618923611111111 * difference_3 + t17)
    difference_11 = 0.00021081349206349207 + phi_2 * difference_10
    difference_12 = 0.0020833333333333333 + phi_2 * difference_11
    difference_13 = 0.020833333333333332 + phi_2 * difference_12
    difference_14 = 0.25 + phi_2 * difference_13
    series_9 = -3.227852725316857e-29 + 1.5370727263413605e-32 * phi_2
    t18 = phi_2 * (5.599863356606844e-26 + phi_2 * series_9)
    series_10 = 8.579886640458742e-20 + phi_2 * (-7.839808699249582e-23 + t18)
    t19 = phi_2 * (-7.001187498614334e-17 + phi_2 * series_10)
    series_11 = -1.2232474797578965e-11 + phi_2 * (3.920664999224027e-14 + t19)
    difference_15 = series_4 + phi_2 * series_11
    difference_16 = difference + phi_2 * difference_15
    difference_17 = difference_2 + phi_2 * difference_16
    difference_18 = difference_3 + phi_2 * difference_17
    series_12 = -8.265320877415992e-28 + 1.1309962886447717e-30 * phi_2
    t20 = phi_2 * (5.157560227507579e-25 + phi_2 * series_12)
    series_13 = 1.1743764638034756e-19 + phi_2 * (-2.707719119441479e-22 + t20)
    t21 = phi_2 * (-4.110317623312165e-17 + phi_2 * series_13)
    series_14 = -2.294149119545945e-12 + phi_2 * (1.1245829017382082e-14 + t21)
    t22 = phi_2 * (3.2118087673643227e-10 + phi_2 * series_14)
    series_15 = -2.505210838544172e-08 + t22
    difference_19 = series_8 + phi_2 * series_15
    difference_20 = difference_4 + phi_2 * difference_19
    difference_21 = difference_5 + phi_2 * difference_20
    difference_22 = difference_6 + phi_2 * difference_21
    t23 = series_11 + -0.0006618923611111111 * difference_21
    t24 = -0.5 * series_15 + (-0.006510416666666667 * difference_20 + t23)
    t25 = -(difference_8 * difference_22) + (-0.0625 * difference_19 + t24)
    difference_23 = reciprocal * t25
    t26 = 0.006510416666666667 * difference_16 + (0.5 * series_11 + 0.0625 * difference_15)
    t27 = difference_8 * difference_18 + (0.0006618923611111111 * difference_17 + t26)
    difference_24 = difference_9 * difference_23 + t27
    difference_25 = difference_10 + phi_2 * difference_24
    difference_26 = difference_11 + phi_2 * difference_25
    t28 = 1e-30 + phi_2
    difference_27 = difference_12 + phi_2 * difference_26
    difference_28 = difference_13 + phi_2 * difference_27
    t29 = -difference_25
    t30 = -difference_10
    return difference_10, difference_11, difference_14, difference_25, difference_26, t28, difference_27, difference_28, t29, t30


@stage
def stage_10(span: Any, EIw: Any) -> Any:
    """Varies with span, EIw.

    3 operations.
    """
    t31 = 9.869604401089358 * EIw / (span * span)
    return (t31,)


@stage
def stage_11(phi: Any) -> Any:
    """Varies with span, radius. Gives kappa_critical.

    4 operations.
    """
    kappa_cr = where(phi < 0.5, 10.0 + 40.0 * phi, 30.0)
    return (kappa_cr,)


@stage
def stage_12(phi: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    2 operations.
    """
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_13(phi: Any) -> Any:
    """Varies with span, radius. Gives covers 4.

    4 operations.
    """
    t32 = (phi >= 3.1415926535866516) | (phi <= 2.827433388230814)
    covers_4 = where(t32, 0.0, 1.0)
    return (covers_4,)


@stage
def stage_14(span: Any, GK: Any) -> Any:
    """Varies with span, GK.

    3 operations.
    """
    t33 = 1.0 / (GK * (span * span))
    return (t33,)


@stage
def stage_15(GK: Any, EIw: Any) -> Any:
    """Varies with GK, EIw. Gives requires 2.

    4 operations.
    """
    requires_2 = where((EIw > 0.0) | (GK > 0.0), 0.0, 1.0)
    return (requires_2,)


@stage
def stage_16(psi: Any, span_to_width: Any) -> Any:
    """Varies with psi, span_to_width. Gives stress_ratios_for.

    4 operations.
    """
    stress_ratios_for = where((span_to_width == 10.0) | (psi == 2.5), 1.0, 0.0)
    return (stress_ratios_for,)


@stage
def stage_17(radius: Any, eccentricity: Any) -> Any:
    """Varies with radius, eccentricity. Gives requires 3.

    3 operations.
    """
    requires_3 = where(-eccentricity < radius, 0.0, 1.0)
    return (requires_3,)


@stage
def stage_18(span: Any, GK: Any, EIw: Any) -> Any:
    """Varies with span, GK, EIw.

    3 operations.
    """
    epsilon = EIw / (GK * (span * span))
    return (epsilon,)


@stage
def stage_19(span: Any, GK: Any, t2: Any, epsilon: Any) -> Any:
    """Varies with span, GK, EIw.

    83 operations.
    """
    kappa_2 = GK * (span * span) * t2
    t34 = kappa_2 < 4.0
    k = where(t34, kappa_2, 0.0)
    u = -k
    series_16 = -1.5679617398499164e-23 + 9.333105594344741e-27 * u
    series_17 = -2.333729166204778e-17 + u * (2.1449716601146855e-20 + u * series_16)
    series_18 = -1.2232474797578965e-11 + u * (1.9603324996120133e-14 + u * series_17)
    series_19 = 5.382288910934745e-09 + u * series_18
    difference_29 = -1.5500992063492063e-06 - k * series_19
    difference_30 = 0.00026041666666666666 - k * difference_29
    difference_31 = -0.020833333333333332 - k * difference_30
    series_20 = 1.9572941063391263e-20 + -3.868170170630684e-23 * u
    series_21 = 2.8114572543455206e-15 + u * (-8.22063524662433e-18 + u * series_20)
    series_22 = 1.6059043836821613e-10 + u * (-7.647163731819816e-13 + u * series_21)
    series_23 = 2.7557319223985893e-06 + u * (-2.505210838544172e-08 + u * series_22)
    difference_32 = -0.0001984126984126984 - k * series_23
    difference_33 = 0.008333333333333333 - k * difference_32
    difference_34 = -0.16666666666666666 - k * difference_33
    t35 = series_19 + -0.0006618923611111111 * difference_34
    t36 = -0.5 * series_23 + (-0.006510416666666667 * difference_33 + t35)
    difference_35 = 1.0 - k * difference_34
    reciprocal_2 = 1.0 / difference_35
    difference_36 = (-0.0625 * difference_32 + t36) * reciprocal_2
    difference_37 = 0.5 - k * difference_31
    t37 = 0.006510416666666667 * difference_30 + (0.5 * series_19 + 0.0625 * difference_29)
    difference_38 = difference_36 * difference_37 + (0.0006618923611111111 * difference_31 + t37)
    kappa = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t38 = expm1(-kappa)
    t39 = t38 * t38 * where(epsilon > 0.0, 1.0 / kappa, 0.0)
    t40 = -0.5 * t39 / expm1(-2.0 * kappa)
    t41 = where(t34, 1.0, 0.0)
    unit = where(t34, difference_38, t40)
    return kappa_2, k, difference_38, t40, t41, unit


@stage
def stage_20(span: Any, eccentricity: Any, phi: Any, difference_11: Any, difference_14: Any, difference_26: Any, difference_27: Any, difference_28: Any) -> Any:
    """Varies with span, radius, eccentricity.

    12 operations.
    """
    t42 = -eccentricity
    sum = difference_14 * t42
    sum_2 = t42 * difference_26
    t43 = -sum_2
    sum_3 = difference_11 * t42
    t44 = -sum_3
    sum_4 = t42 * difference_27
    sum_5 = t42 * difference_28
    t45 = 1.0 / (span * difference_14 - phi * sum)
    return sum, sum_2, t43, sum_3, t44, sum_4, sum_5, t45


@stage
def stage_21(span: Any, t5: Any, t4: Any) -> Any:
    """Varies with span, GK, EIw. Gives kappa.

    2 operations.
    """
    kappa_3 = span * t5 * t4
    return (kappa_3,)


@stage
def stage_22(span_to_width: Any, phi: Any) -> Any:
    """Varies with span, radius, span_to_width. Gives requires 4.

    3 operations.
    """
    requires_4 = where(phi < 2.0 * span_to_width, 0.0, 1.0)
    return (requires_4,)


@stage
def stage_23(phi: Any, difference_10: Any, difference_14: Any, k: Any, difference_25: Any, difference_26: Any, epsilon: Any, t28: Any, t29: Any, t30: Any, unit: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    16 operations.
    """
    phi_2 = phi * phi
    share = k / (k + t28)
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    mean = difference_10 + share * (t30 + unit)
    mean_2 = difference_25 + share * (t29 + mean)
    mixed = difference_26 - k * mean_2
    quotient = damping * (difference_14 - unit)
    return share, damping, mixed, quotient


@stage
def stage_24(GK: Any, t31: Any, t1: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives rigidity_ratio.

    2 operations.
    """
    r = (GK + t31) * t1
    return (r,)


@stage
def stage_25(span: Any, phi: Any, kappa_2: Any, k: Any, epsilon: Any, difference_27: Any, difference_28: Any, t41: Any, mixed: Any, quotient: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    17 operations.
    """
    phi_2 = phi * phi
    t46 = phi_2 + k
    weight = where(kappa_2 < 4.0, 1.0, epsilon)
    t47 = weight * (span * phi_2)
    mixed_2 = difference_27 - k * mixed
    mixed_3 = difference_28 - t46 * mixed_2
    g_pk = where(t41 > 0.0, mixed_3, quotient)
    t48 = -(g_pk * (weight * (phi * (span * span))))
    return t46, t47, t48


@stage
def stage_26(phi: Any, t2: Any, kappa_2: Any, epsilon: Any, difference_27: Any, difference_28: Any, t41: Any, damping: Any, mixed: Any, quotient: Any, t8: Any, t33: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    13 operations.
    """
    phi_2 = phi * phi
    quotient_2 = damping * (difference_28 - epsilon * quotient)
    quotient_3 = difference_27 - epsilon * quotient_2
    g_pp0k = where(t41 > 0.0, mixed, quotient_3)
    weight_2 = where(kappa_2 < 4.0, t2, t33)
    t49 = g_pp0k * (weight_2 * (phi_2 * t8))
    return (t49,)


@stage
def stage_27(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives angle_limit.

    9 operations.
    """
    angle_limit = where(r < 0.2, 0.04 + r, where(r < 0.5, 0.16 + 0.4 * r, 0.3 + 0.12 * r))
    return (angle_limit,)


@stage
def stage_28(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives exact_angle_limit.

    14 operations.
    """
    t50 = 88.27642540746761 * sqrt(5.0 + (21.0 * (r * r) + 21.0 * r))
    t51 = 197.39208802178717 + (414.523384845753 * r + t50)
    exact_angle_limit = 13.957728399277759 * sqrt(r) / sqrt(t51)
    return (exact_angle_limit,)


@stage
def stage_29(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives section_class.

    4 operations.
    """
    section_class = where(r <= 0.2, 0.0, where(r <= 0.5, 1.0, 2.0))
    return (section_class,)


@stage
def stage_30(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives covers 1.

    4 operations.
    """
    covers_1 = where((r >= 0.008) & (r <= 1.04), 0.0, 1.0)
    return (covers_1,)


@stage
def stage_31(span: Any, eccentricity: Any, sum: Any, kappa_2: Any, k: Any, t46: Any, sum_2: Any, t43: Any, sum_3: Any, t44: Any, difference_38: Any, t40: Any, share: Any, sum_4: Any, sum_5: Any, t41: Any, damping: Any, t47: Any, t48: Any, t45: Any) -> Any:
    """Varies with span, radius, GK, EIw, eccentricity.

    31 operations.
    """
    difference_39 = 0.00021081349206349207 - k * difference_38
    unit_2 = where(kappa_2 < 4.0, difference_39, t40)
    sum_6 = -eccentricity * unit_2
    mean_3 = sum_3 + (t44 + sum_6) * share
    mean_4 = sum_2 + share * (t43 + mean_3)
    mixed_4 = -(k * mean_4) + sum_4
    mixed_5 = -(t46 * mixed_4) + sum_5
    mixed_6 = sum - t46 * mixed_5
    t52 = t41 > 0.0
    h_k = where(t52, mixed_6, sum_6)
    quotient_4 = (sum - sum_6) * damping
    h_pk = where(t52, mixed_5, quotient_4)
    m_omega = abs((t48 + (span * h_k + h_pk * t47)) * t45)
    return (m_omega,)


@stage
def stage_32(phi: Any, r: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives deflection_ratio.

    11 operations.
    """
    phi_2 = phi * phi
    t53 = 3.141592653589793 + phi
    t54 = -3.141592653589793 + phi
    t55 = 9.869604401089358 * (phi_2 + 9.869604401089358 * r)
    mu = t55 / (r * (t53 * t53 * (t54 * t54)))
    return (mu,)


@stage
def stage_33(EI: Any, difference_28: Any, t1: Any, t7: Any, t49: Any, t9: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives exact_deflection_ratio.

    5 operations.
    """
    exact_deflection_ratio = (difference_28 * (t1 * t7) + t49) * (EI * t9)
    return (exact_deflection_ratio,)


@stage
def stage_34(psi: Any, span_to_width: Any, phi: Any, epsilon: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width. Gives warping_stress_ratio.

    6 operations.
    """
    warping_stress_ratio = where(phi > 0.0, epsilon * (phi * (span_to_width * (4.0 * psi))), 0.0)
    return (warping_stress_ratio,)


@stage
def stage_35(psi: Any, span_to_width: Any, m_omega: Any, t3: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width, eccentricity. Gives exact_warping_stress_ratio.

    3 operations.
    """
    epsilon_exact = m_omega * (span_to_width * (psi * t3))
    return (epsilon_exact,)


@stage
def stage_36(eccentricity: Any, kappa_3: Any, kappa_cr: Any, epsilon_exact: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width, eccentricity. Gives warping_negligible.

    6 operations.
    """
    t56 = (eccentricity == 0.0) | (epsilon_exact <= 0.0625)
    warping_negligible = where((kappa_cr <= kappa_3) & t56, 1.0, 0.0)
    return (warping_negligible,)


@stage
def stage_37(eccentricity: Any, kappa_3: Any, kappa_cr: Any, epsilon_exact: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width, eccentricity. Gives stress_combination.

    8 operations.
    """
    t56 = (eccentricity == 0.0) | (epsilon_exact <= 0.0625)
    stress_combination = where((kappa_cr <= kappa_3) & t56, 1.0, where(kappa_3 <= 3.0, 2.0, 0.0))
    return (stress_combination,)


@stage
def stage_38(psi: Any, span_to_width: Any, eccentricity: Any, phi: Any, kappa_3: Any, kappa_cr: Any, epsilon: Any, epsilon_exact: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width, eccentricity. Gives covers 2.

    14 operations.
    """
    t56 = (eccentricity == 0.0) | (epsilon_exact <= 0.0625)
    t57 = where(phi > 0.0, epsilon * (phi * (span_to_width * (2.0 * psi))), 0.0)
    covers_2 = where((kappa_3 < kappa_cr) | t56 & (t57 <= 0.0625), 0.0, 1.0)
    return (covers_2,)


@stage
def stage_39(EIw: Any, psi: Any, span_to_width: Any, eccentricity: Any, t4: Any, m_omega: Any, epsilon_exact: Any, t10: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width, eccentricity. Gives covers 3.

    15 operations.
    """
    t58 = where(epsilon_exact < 0.0625, 0.0625, epsilon_exact)
    t59 = (eccentricity == 0.0) & (m_omega * (t4 * t10) <= t58)
    t60 = (EIw <= 0.0) | ~((span_to_width == 10.0) | (psi == 2.5))
    covers_3 = where(t59 | t60, 0.0, 1.0)
    return (covers_3,)
