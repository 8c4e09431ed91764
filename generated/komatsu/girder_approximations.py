# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The paper's midspan formulas beside the exact values, for a load at midspan.

komatsu: eq. 12, eq. 13, eq. 58.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

girder_approximations.stages.json chains the stages.
"""

from typing import Any
from ..elementary import expm1, tan
from ..lanes import sqrt, stage, where


@stage
def stage_1(EIw: Any) -> Any:
    """Varies with EIw.

    1 operation.
    """
    t1 = 1.0 / EIw
    return (t1,)


@stage
def stage_2(EI: Any) -> Any:
    """Varies with EI.

    1 operation.
    """
    t2 = 1.0 / EI
    return (t2,)


@stage
def stage_3(GK: Any) -> Any:
    """Varies with GK.

    1 operation.
    """
    t3 = sqrt(GK)
    return (t3,)


@stage
def stage_4(EIw: Any) -> Any:
    """Varies with EIw.

    2 operations.
    """
    t4 = 1.0 / sqrt(EIw)
    return (t4,)


@stage
def stage_5(span: Any, radius: Any) -> Any:
    """Varies with span, radius.

    1 operation.
    """
    phi = span / radius
    return (phi,)


@stage
def stage_6(phi: Any) -> Any:
    """Varies with span, radius.

    80 operations.
    """
    phi_2 = phi * phi
    series = -4.6112181790240814e-30 + 1.9213409079267006e-33 * phi_2
    series_2 = -1.5679617398499164e-23 + phi_2 * (9.333105594344741e-27 + phi_2 * series)
    t5 = phi_2 * (2.1449716601146855e-20 + phi_2 * series_2)
    series_3 = 1.9603324996120133e-14 + phi_2 * (-2.333729166204778e-17 + t5)
    t6 = phi_2 * (-1.2232474797578965e-11 + phi_2 * series_3)
    series_4 = 5.382288910934745e-09 + t6
    difference = -1.5500992063492063e-06 + phi_2 * series_4
    difference_2 = 0.00026041666666666666 + phi_2 * difference
    difference_3 = -0.020833333333333332 + phi_2 * difference_2
    series_5 = -9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2
    t7 = phi_2 * (6.446950284384474e-26 + phi_2 * series_5)
    series_6 = 1.9572941063391263e-20 + phi_2 * (-3.868170170630684e-23 + t7)
    t8 = phi_2 * (-8.22063524662433e-18 + phi_2 * series_6)
    series_7 = -7.647163731819816e-13 + phi_2 * (2.8114572543455206e-15 + t8)
    t9 = phi_2 * (1.6059043836821613e-10 + phi_2 * series_7)
    series_8 = 2.7557319223985893e-06 + phi_2 * (-2.505210838544172e-08 + t9)
    difference_4 = -0.0001984126984126984 + phi_2 * series_8
    difference_5 = 0.008333333333333333 + phi_2 * difference_4
    difference_6 = -0.16666666666666666 + phi_2 * difference_5
    t10 = -0.006510416666666667 * difference_5 + (series_4 + -0.0006618923611111111 * difference_6)
    difference_7 = 1.0 + phi_2 * difference_6
    reciprocal = 1.0 / difference_7
    difference_8 = (-0.0625 * difference_4 + (-0.5 * series_8 + t10)) * reciprocal
    difference_9 = 0.5 + phi_2 * difference_3
    t11 = 0.006510416666666667 * difference_2 + (0.5 * series_4 + 0.0625 * difference)
    difference_10 = difference_8 * difference_9 + (0.0006618923611111111 * difference_3 + t11)
    difference_11 = 0.00021081349206349207 + phi_2 * difference_10
    difference_12 = 0.0020833333333333333 + phi_2 * difference_11
    difference_13 = 0.020833333333333332 + phi_2 * difference_12
    difference_14 = 0.25 + phi_2 * difference_13
    return series_4, difference, difference_2, difference_3, series_8, difference_4, difference_5, difference_6, reciprocal, difference_8, difference_9, difference_10, difference_11, difference_12, difference_13, difference_14


@stage
def stage_7(phi: Any, series_4: Any, difference: Any, difference_2: Any, difference_3: Any, series_8: Any, difference_4: Any, difference_5: Any, difference_6: Any, reciprocal: Any, difference_8: Any, difference_9: Any, difference_10: Any, difference_11: Any, difference_12: Any, difference_13: Any) -> Any:
    """Varies with span, radius.

    83 operations.
    """
    phi_2 = phi * phi
    series_9 = -3.227852725316857e-29 + 1.5370727263413605e-32 * phi_2
    t12 = phi_2 * (5.599863356606844e-26 + phi_2 * series_9)
    series_10 = 8.579886640458742e-20 + phi_2 * (-7.839808699249582e-23 + t12)
    t13 = phi_2 * (-7.001187498614334e-17 + phi_2 * series_10)
    series_11 = -1.2232474797578965e-11 + phi_2 * (3.920664999224027e-14 + t13)
    difference_15 = series_4 + phi_2 * series_11
    difference_16 = difference + phi_2 * difference_15
    difference_17 = difference_2 + phi_2 * difference_16
    difference_18 = difference_3 + phi_2 * difference_17
    series_12 = -8.265320877415992e-28 + 1.1309962886447717e-30 * phi_2
    t14 = phi_2 * (5.157560227507579e-25 + phi_2 * series_12)
    series_13 = 1.1743764638034756e-19 + phi_2 * (-2.707719119441479e-22 + t14)
    t15 = phi_2 * (-4.110317623312165e-17 + phi_2 * series_13)
    series_14 = -2.294149119545945e-12 + phi_2 * (1.1245829017382082e-14 + t15)
    t16 = phi_2 * (3.2118087673643227e-10 + phi_2 * series_14)
    series_15 = -2.505210838544172e-08 + t16
    difference_19 = series_8 + phi_2 * series_15
    difference_20 = difference_4 + phi_2 * difference_19
    difference_21 = difference_5 + phi_2 * difference_20
    difference_22 = difference_6 + phi_2 * difference_21
    t17 = series_11 + -0.0006618923611111111 * difference_21
    t18 = -0.5 * series_15 + (-0.006510416666666667 * difference_20 + t17)
    t19 = -(difference_8 * difference_22) + (-0.0625 * difference_19 + t18)
    difference_23 = reciprocal * t19
    t20 = 0.006510416666666667 * difference_16 + (0.5 * series_11 + 0.0625 * difference_15)
    t21 = difference_8 * difference_18 + (0.0006618923611111111 * difference_17 + t20)
    difference_24 = difference_9 * difference_23 + t21
    difference_25 = difference_10 + phi_2 * difference_24
    difference_26 = difference_11 + phi_2 * difference_25
    difference_27 = difference_12 + phi_2 * difference_26
    difference_28 = difference_13 + phi_2 * difference_27
    t22 = -difference_25
    t23 = -difference_10
    t24 = 1e-30 + phi_2
    return difference_25, difference_26, difference_27, difference_28, t22, t23, t24


@stage
def stage_8(phi: Any) -> Any:
    """Varies with span, radius.

    2 operations.
    """
    t25 = tan(0.5 * phi)
    return (t25,)


@stage
def stage_9(span: Any, EIw: Any) -> Any:
    """Varies with span, EIw.

    3 operations.
    """
    t26 = 9.869604401089358 * EIw / (span * span)
    return (t26,)


@stage
def stage_10(span: Any, GK: Any) -> Any:
    """Varies with span, GK.

    3 operations.
    """
    t27 = 1.0 / (GK * (span * span))
    return (t27,)


@stage
def stage_11(phi: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    2 operations.
    """
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_12(phi: Any) -> Any:
    """Varies with span, radius. Gives covers 1.

    4 operations.
    """
    t28 = (phi >= 3.1415926535866516) | (phi <= 2.827433388230814)
    covers_1 = where(t28, 0.0, 1.0)
    return (covers_1,)


@stage
def stage_13(span: Any, GK: Any, EIw: Any, t1: Any) -> Any:
    """Varies with span, GK, EIw.

    84 operations.
    """
    t29 = GK * (span * span)
    kappa_2 = t29 * t1
    t30 = kappa_2 < 4.0
    k = where(t30, kappa_2, 0.0)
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
    t31 = series_19 + -0.0006618923611111111 * difference_34
    t32 = -0.5 * series_23 + (-0.006510416666666667 * difference_33 + t31)
    difference_35 = 1.0 - k * difference_34
    reciprocal_2 = 1.0 / difference_35
    difference_36 = (-0.0625 * difference_32 + t32) * reciprocal_2
    difference_37 = 0.5 - k * difference_31
    t33 = 0.006510416666666667 * difference_30 + (0.5 * series_19 + 0.0625 * difference_29)
    difference_38 = difference_36 * difference_37 + (0.0006618923611111111 * difference_31 + t33)
    kappa = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t34 = expm1(-kappa)
    epsilon = EIw / t29
    t35 = t34 * t34 * where(epsilon > 0.0, 1.0 / kappa, 0.0)
    unit = where(t30, difference_38, -0.5 * t35 / expm1(-2.0 * kappa))
    t36 = where(t30, 1.0, 0.0)
    return kappa_2, k, epsilon, unit, t36


@stage
def stage_14(radius: Any, t3: Any, t4: Any) -> Any:
    """Varies with radius, GK, EIw.

    4 operations.
    """
    alpha = radius * t3 * t4
    t37 = 1.0 / (alpha * alpha)
    return (t37,)


@stage
def stage_15(span: Any, point_load: Any, difference_14: Any) -> Any:
    """Varies with span, radius, point_load. Gives moment.

    2 operations.
    """
    moment = difference_14 * (span * point_load)
    return (moment,)


@stage
def stage_16(phi: Any, difference_10: Any, difference_14: Any, difference_25: Any, difference_26: Any, k: Any, t22: Any, t23: Any, epsilon: Any, unit: Any, t24: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    16 operations.
    """
    phi_2 = phi * phi
    share = k / (k + t24)
    mean = difference_10 + (t23 + unit) * share
    mean_2 = difference_25 + share * (t22 + mean)
    mixed = difference_26 - k * mean_2
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    quotient = (difference_14 - unit) * damping
    return mixed, damping, quotient


@stage
def stage_17(span: Any, phi: Any, difference_27: Any, difference_28: Any, kappa_2: Any, k: Any, epsilon: Any, mixed: Any, quotient: Any, t36: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    14 operations.
    """
    phi_2 = phi * phi
    mixed_2 = difference_27 - k * mixed
    mixed_3 = difference_28 - (phi_2 + k) * mixed_2
    g_pk = where(t36 > 0.0, mixed_3, quotient)
    weight = where(kappa_2 < 4.0, 1.0, epsilon)
    m_0 = g_pk * (weight * (phi * (span * span)))
    return (m_0,)


@stage
def stage_18(span: Any, phi: Any, difference_27: Any, difference_28: Any, t1: Any, kappa_2: Any, epsilon: Any, mixed: Any, damping: Any, quotient: Any, t36: Any, t27: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    16 operations.
    """
    phi_2 = phi * phi
    t38 = span * span
    quotient_2 = damping * (difference_28 - epsilon * quotient)
    quotient_3 = difference_27 - epsilon * quotient_2
    g_pp0k = where(t36 > 0.0, mixed, quotient_3)
    weight_2 = where(kappa_2 < 4.0, t1, t27)
    t39 = g_pp0k * (weight_2 * (phi_2 * (span * (t38 * t38))))
    return (t39,)


@stage
def stage_19(radius: Any, m_0: Any, t25: Any, t37: Any) -> Any:
    """Varies with span, radius, GK, EIw. Gives paper_bimoment_error.

    5 operations.
    """
    m_13 = radius * radius * t25 * t37
    paper_bimoment_error = -1.0 + m_13 / m_0
    return (paper_bimoment_error,)


@stage
def stage_20(radius: Any, m_0: Any, t25: Any, t37: Any) -> Any:
    """Varies with span, radius, GK, EIw. Gives large_alpha_error.

    6 operations.
    """
    m_infinity = t37 * (t25 * (0.5 * (radius * radius)))
    large_alpha_error = -1.0 + m_infinity / m_0
    return (large_alpha_error,)


@stage
def stage_21(span: Any, EI: Any, GK: Any, phi: Any, t2: Any, t26: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw.

    17 operations.
    """
    phi_2 = phi * phi
    t40 = 3.141592653589793 - phi
    t41 = 3.141592653589793 + phi
    r = t2 * (GK + t26)
    t42 = (phi_2 + 9.869604401089358 * r) * (0.20264236728467555 * (span * (span * span)))
    w_1 = t42 / (r * (EI * (t40 * t40 * (t41 * t41))))
    return (w_1,)


@stage
def stage_22(span: Any, difference_28: Any, t2: Any, t39: Any, w_1: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives one_term_error.

    7 operations.
    """
    w_0 = difference_28 * (span * (span * span) * t2) + t39
    one_term_error = -1.0 + w_1 / w_0
    return (one_term_error,)


@stage
def stage_23(GK: Any, phi: Any, t2: Any, t26: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw.

    9 operations.
    """
    t41 = 3.141592653589793 + phi
    r = t2 * (GK + t26)
    t43 = -3.141592653589793 + phi
    t44 = 1.0 / (r * (t41 * t41 * (t43 * t43)))
    return (t44,)


@stage
def stage_24(point_load: Any, m_0: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load. Gives exact_bimoment.

    1 operation.
    """
    exact_bimoment = point_load * m_0
    return (exact_bimoment,)


@stage
def stage_25(radius: Any, point_load: Any, t25: Any, t37: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load. Gives paper_bimoment.

    4 operations.
    """
    m_13 = radius * radius * t25 * t37
    paper_bimoment = point_load * m_13
    return (paper_bimoment,)


@stage
def stage_26(radius: Any, point_load: Any, t25: Any, t37: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load. Gives large_alpha_bimoment.

    5 operations.
    """
    m_infinity = t37 * (t25 * (0.5 * (radius * radius)))
    large_alpha_bimoment = point_load * m_infinity
    return (large_alpha_bimoment,)


@stage
def stage_27(span: Any, point_load: Any, difference_28: Any, t2: Any, t39: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives exact_deflection.

    6 operations.
    """
    w_0 = difference_28 * (span * (span * span) * t2) + t39
    exact_deflection = point_load * w_0
    return (exact_deflection,)


@stage
def stage_28(point_load: Any, w_1: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives one_term_deflection.

    1 operation.
    """
    one_term_deflection = point_load * w_1
    return (one_term_deflection,)


@stage
def stage_29(span: Any, GK: Any, point_load: Any, phi: Any, t2: Any, t26: Any, t44: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives covers 2.

    28 operations.
    """
    phi_2 = phi * phi
    t45 = span * point_load
    r = t2 * (GK + t26)
    t46 = phi * t45
    t47 = abs((t46 + r * t46) * t44) * (t2 * (2.0 * span)) <= 0.1
    t48 = phi_2 * t45 + r * (point_load * (9.869604401089358 * span))
    t49 = abs(t44 * t48) * (t2 * (0.6366197723675814 * span))
    covers_2 = where((phi >= 3.1415926535866516) | t47 & (t49 <= 0.1), 0.0, 1.0)
    return (covers_2,)
