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
def stage_1(span: Any, radius: Any) -> Any:
    """Varies with span, radius.

    81 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    series = -4.6112181790240814e-30 + 1.9213409079267006e-33 * phi_2
    series_2 = -1.5679617398499164e-23 + phi_2 * (9.333105594344741e-27 + phi_2 * series)
    t1 = phi_2 * (2.1449716601146855e-20 + phi_2 * series_2)
    series_3 = 1.9603324996120133e-14 + phi_2 * (-2.333729166204778e-17 + t1)
    t2 = phi_2 * (-1.2232474797578965e-11 + phi_2 * series_3)
    series_4 = 5.382288910934745e-09 + t2
    difference = -1.5500992063492063e-06 + phi_2 * series_4
    difference_2 = 0.00026041666666666666 + phi_2 * difference
    difference_3 = -0.020833333333333332 + phi_2 * difference_2
    series_5 = -9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2
    t3 = phi_2 * (6.446950284384474e-26 + phi_2 * series_5)
    series_6 = 1.9572941063391263e-20 + phi_2 * (-3.868170170630684e-23 + t3)
    t4 = phi_2 * (-8.22063524662433e-18 + phi_2 * series_6)
    series_7 = -7.647163731819816e-13 + phi_2 * (2.8114572543455206e-15 + t4)
    t5 = phi_2 * (1.6059043836821613e-10 + phi_2 * series_7)
    series_8 = 2.7557319223985893e-06 + phi_2 * (-2.505210838544172e-08 + t5)
    difference_4 = -0.0001984126984126984 + phi_2 * series_8
    difference_5 = 0.008333333333333333 + phi_2 * difference_4
    difference_6 = -0.16666666666666666 + phi_2 * difference_5
    t6 = -0.006510416666666667 * difference_5 + (series_4 + -0.0006618923611111111 * difference_6)
    difference_7 = 1.0 + phi_2 * difference_6
    reciprocal = 1.0 / difference_7
    difference_8 = (-0.0625 * difference_4 + (-0.5 * series_8 + t6)) * reciprocal
    difference_9 = 0.5 + phi_2 * difference_3
    t7 = 0.006510416666666667 * difference_2 + (0.5 * series_4 + 0.0625 * difference)
    difference_10 = difference_8 * difference_9 + (0.0006618923611111111 * difference_3 + t7)
    difference_11 = 0.00021081349206349207 + phi_2 * difference_10
    difference_12 = 0.0020833333333333333 + phi_2 * difference_11
    difference_13 = 0.020833333333333332 + phi_2 * difference_12
    difference_14 = 0.25 + phi_2 * difference_13
    return series_4, difference, difference_2, difference_3, series_8, difference_4, difference_5, difference_6, reciprocal, difference_8, difference_9, difference_10, difference_11, difference_12, difference_13, difference_14


@stage
def stage_2(span: Any, radius: Any, series_4: Any, difference: Any, difference_2: Any, difference_3: Any, series_8: Any, difference_4: Any, difference_5: Any, difference_6: Any, reciprocal: Any, difference_8: Any, difference_9: Any, difference_10: Any, difference_11: Any, difference_12: Any, difference_13: Any) -> Any:
    """Varies with span, radius.

    84 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    series_9 = -3.227852725316857e-29 + 1.5370727263413605e-32 * phi_2
    t8 = phi_2 * (5.599863356606844e-26 + phi_2 * series_9)
    series_10 = 8.579886640458742e-20 + phi_2 * (-7.839808699249582e-23 + t8)
    t9 = phi_2 * (-7.001187498614334e-17 + phi_2 * series_10)
    series_11 = -1.2232474797578965e-11 + phi_2 * (3.920664999224027e-14 + t9)
    difference_15 = series_4 + phi_2 * series_11
    difference_16 = difference + phi_2 * difference_15
    difference_17 = difference_2 + phi_2 * difference_16
    difference_18 = difference_3 + phi_2 * difference_17
    series_12 = -8.265320877415992e-28 + 1.1309962886447717e-30 * phi_2
    t10 = phi_2 * (5.157560227507579e-25 + phi_2 * series_12)
    series_13 = 1.1743764638034756e-19 + phi_2 * (-2.707719119441479e-22 + t10)
    t11 = phi_2 * (-4.110317623312165e-17 + phi_2 * series_13)
    series_14 = -2.294149119545945e-12 + phi_2 * (1.1245829017382082e-14 + t11)
    t12 = phi_2 * (3.2118087673643227e-10 + phi_2 * series_14)
    series_15 = -2.505210838544172e-08 + t12
    difference_19 = series_8 + phi_2 * series_15
    difference_20 = difference_4 + phi_2 * difference_19
    difference_21 = difference_5 + phi_2 * difference_20
    difference_22 = difference_6 + phi_2 * difference_21
    t13 = series_11 + -0.0006618923611111111 * difference_21
    t14 = -0.5 * series_15 + (-0.006510416666666667 * difference_20 + t13)
    t15 = -(difference_8 * difference_22) + (-0.0625 * difference_19 + t14)
    difference_23 = reciprocal * t15
    t16 = 0.006510416666666667 * difference_16 + (0.5 * series_11 + 0.0625 * difference_15)
    t17 = difference_8 * difference_18 + (0.0006618923611111111 * difference_17 + t16)
    difference_24 = difference_9 * difference_23 + t17
    difference_25 = difference_10 + phi_2 * difference_24
    difference_26 = difference_11 + phi_2 * difference_25
    difference_27 = difference_12 + phi_2 * difference_26
    difference_28 = difference_13 + phi_2 * difference_27
    t18 = -difference_25
    t19 = -difference_10
    t20 = 1e-30 + phi_2
    return difference_25, difference_26, difference_27, difference_28, t18, t19, t20


@stage
def stage_3(span: Any, radius: Any) -> Any:
    """Varies with span, radius.

    3 operations.
    """
    phi = span / radius
    t21 = tan(0.5 * phi)
    return (t21,)


@stage
def stage_4(span: Any, radius: Any, difference_28: Any) -> Any:
    """Varies with span, radius.

    8 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    t22 = span * span
    t23 = span * t22 * difference_28
    t24 = phi_2 * (span * (t22 * t22))
    return t23, t24


@stage
def stage_5(span: Any, radius: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    3 operations.
    """
    phi = span / radius
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_6(span: Any, GK: Any, EIw: Any) -> Any:
    """Varies with span, GK, EIw.

    83 operations.
    """
    t25 = GK * (span * span)
    kappa_2 = t25 / EIw
    t26 = kappa_2 < 4.0
    k = where(t26, kappa_2, 0.0)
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
    t27 = series_19 + -0.0006618923611111111 * difference_34
    t28 = -0.5 * series_23 + (-0.006510416666666667 * difference_33 + t27)
    difference_35 = 1.0 - k * difference_34
    reciprocal_2 = 1.0 / difference_35
    difference_36 = (-0.0625 * difference_32 + t28) * reciprocal_2
    difference_37 = 0.5 - k * difference_31
    t29 = 0.006510416666666667 * difference_30 + (0.5 * series_19 + 0.0625 * difference_29)
    difference_38 = difference_36 * difference_37 + (0.0006618923611111111 * difference_31 + t29)
    kappa = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t30 = expm1(-kappa)
    epsilon = EIw / t25
    t31 = t30 * t30 * where(0.0 < epsilon, 1.0 / kappa, 0.0)
    unit = where(t26, difference_38, -0.5 * t31 / expm1(-2.0 * kappa))
    return kappa_2, k, epsilon, unit


@stage
def stage_7(radius: Any, GK: Any, EIw: Any) -> Any:
    """Varies with radius, GK, EIw.

    5 operations.
    """
    alpha = radius * sqrt(GK) / sqrt(EIw)
    t32 = alpha * alpha
    return (t32,)


@stage
def stage_8(span: Any, radius: Any, EI: Any) -> Any:
    """Varies with span, radius, EI.

    7 operations.
    """
    phi = span / radius
    t33 = 3.141592653589793 - phi
    t34 = 3.141592653589793 + phi
    t35 = EI * (t33 * t33 * (t34 * t34))
    return (t35,)


@stage
def stage_9(span: Any, GK: Any, EIw: Any, kappa_2: Any) -> Any:
    """Varies with span, GK, EIw.

    6 operations.
    """
    weight = where(kappa_2 < 4.0, 1.0 / EIw, 1.0 / (GK * (span * span)))
    return (weight,)


@stage
def stage_10(span: Any, point_load: Any, difference_14: Any) -> Any:
    """Varies with span, radius, point_load. Gives moment.

    2 operations.
    """
    moment = difference_14 * (span * point_load)
    return (moment,)


@stage
def stage_11(span: Any, radius: Any, difference_10: Any, difference_14: Any, difference_25: Any, difference_26: Any, k: Any, t18: Any, t19: Any, epsilon: Any, unit: Any, t20: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    17 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    share = k / (k + t20)
    mean = difference_10 + (t19 + unit) * share
    mean_2 = difference_25 + share * (t18 + mean)
    mixed = difference_26 - k * mean_2
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    quotient = (difference_14 - unit) * damping
    return mixed, damping, quotient


@stage
def stage_12(span: Any, radius: Any, difference_27: Any, difference_28: Any, kappa_2: Any, k: Any, epsilon: Any, mixed: Any, quotient: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    14 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    t26 = kappa_2 < 4.0
    mixed_2 = difference_27 - k * mixed
    mixed_3 = difference_28 - (phi_2 + k) * mixed_2
    g_pk = where(t26, mixed_3, quotient)
    weight_2 = where(t26, 1.0, epsilon)
    m_0 = g_pk * (weight_2 * (phi * (span * span)))
    return (m_0,)


@stage
def stage_13(span: Any, EI: Any, GK: Any, EIw: Any) -> Any:
    """Varies with span, EI, GK, EIw.

    6 operations.
    """
    r = (GK + 9.869604401089358 * EIw / (span * span)) / EI
    t36 = 9.869604401089358 * r
    return r, t36


@stage
def stage_14(radius: Any, m_0: Any, t32: Any, t21: Any) -> Any:
    """Varies with span, radius, GK, EIw. Gives paper_bimoment_error.

    5 operations.
    """
    m_13 = radius * radius * t21 / t32
    paper_bimoment_error = -1.0 + m_13 / m_0
    return (paper_bimoment_error,)


@stage
def stage_15(radius: Any, m_0: Any, t32: Any, t21: Any) -> Any:
    """Varies with span, radius, GK, EIw. Gives large_alpha_error.

    6 operations.
    """
    m_infinity = t21 * (0.5 * (radius * radius)) / t32
    large_alpha_error = -1.0 + m_infinity / m_0
    return (large_alpha_error,)


@stage
def stage_16(EI: Any, difference_27: Any, difference_28: Any, t23: Any, kappa_2: Any, epsilon: Any, mixed: Any, damping: Any, quotient: Any, weight: Any, t24: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw.

    11 operations.
    """
    quotient_2 = damping * (difference_28 - epsilon * quotient)
    quotient_3 = difference_27 - epsilon * quotient_2
    g_pp0k = where(kappa_2 < 4.0, mixed, quotient_3)
    w_0 = t23 / EI + g_pp0k * (weight * t24)
    return (w_0,)


@stage
def stage_17(span: Any, radius: Any, r: Any, t36: Any, t35: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw.

    9 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    t37 = (phi_2 + t36) * (0.20264236728467555 * (span * (span * span)))
    w_1 = t37 / (r * t35)
    return (w_1,)


@stage
def stage_18(w_0: Any, w_1: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives one_term_error.

    2 operations.
    """
    one_term_error = -1.0 + w_1 / w_0
    return (one_term_error,)


@stage
def stage_19(point_load: Any, m_0: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load. Gives exact_bimoment.

    1 operation.
    """
    exact_bimoment = point_load * m_0
    return (exact_bimoment,)


@stage
def stage_20(radius: Any, point_load: Any, t32: Any, t21: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load. Gives paper_bimoment.

    4 operations.
    """
    m_13 = radius * radius * t21 / t32
    paper_bimoment = point_load * m_13
    return (paper_bimoment,)


@stage
def stage_21(radius: Any, point_load: Any, t32: Any, t21: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load. Gives large_alpha_bimoment.

    5 operations.
    """
    m_infinity = t21 * (0.5 * (radius * radius)) / t32
    large_alpha_bimoment = point_load * m_infinity
    return (large_alpha_bimoment,)


@stage
def stage_22(point_load: Any, w_0: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives exact_deflection.

    1 operation.
    """
    exact_deflection = point_load * w_0
    return (exact_deflection,)


@stage
def stage_23(point_load: Any, w_1: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives one_term_deflection.

    1 operation.
    """
    one_term_deflection = point_load * w_1
    return (one_term_deflection,)
