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

    61 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    t1 = -4.6112181790240814e-30 * phi_2
    series = 9.333105594344741e-27 + t1
    series_2 = -1.5679617398499164e-23 + phi_2 * series
    series_3 = 2.1449716601146855e-20 + phi_2 * series_2
    series_4 = -2.333729166204778e-17 + phi_2 * series_3
    series_5 = 1.9603324996120133e-14 + phi_2 * series_4
    series_6 = -1.2232474797578965e-11 + phi_2 * series_5
    series_7 = 5.382288910934745e-09 + phi_2 * series_6
    series_8 = -1.5500992063492063e-06 + phi_2 * series_7
    series_9 = 0.00026041666666666666 + phi_2 * series_8
    series_10 = -0.020833333333333332 + phi_2 * series_9
    difference = 0.5 + phi_2 * series_10
    t2 = 1.1309962886447716e-31 * phi_2
    series_11 = -9.183689863795546e-29 + t2
    series_12 = 6.446950284384474e-26 + phi_2 * series_11
    series_13 = -3.868170170630684e-23 + phi_2 * series_12
    series_14 = 1.9572941063391263e-20 + phi_2 * series_13
    series_15 = -8.22063524662433e-18 + phi_2 * series_14
    series_16 = 2.8114572543455206e-15 + phi_2 * series_15
    series_17 = -7.647163731819816e-13 + phi_2 * series_16
    series_18 = 1.6059043836821613e-10 + phi_2 * series_17
    series_19 = -2.505210838544172e-08 + phi_2 * series_18
    series_20 = 2.7557319223985893e-06 + phi_2 * series_19
    series_21 = -0.0001984126984126984 + phi_2 * series_20
    series_22 = 0.008333333333333333 + phi_2 * series_21
    series_23 = -0.16666666666666666 + phi_2 * series_22
    difference_2 = 1.0 + phi_2 * series_23
    difference_3 = -series_23 / difference_2
    difference_4 = series_10 + difference * difference_3
    difference_5 = 0.5 * series_10 + difference * difference_4
    difference_6 = 0.25 + phi_2 * difference_5
    return t1, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, difference, t2, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, series_19, series_20, series_21, series_22, series_23, difference_2, difference_3, difference_4, difference_5, difference_6


@stage
def stage_2(span: Any, radius: Any) -> Any:
    """Varies with span, radius.

    3 operations.
    """
    phi = span / radius
    t3 = tan(0.5 * phi)
    return (t3,)


@stage
def stage_3(span: Any, radius: Any, difference_2: Any) -> Any:
    """Varies with span, radius.

    7 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    t4 = span * span
    t5 = 1.0 / difference_2
    t6 = phi_2 * (span * (t4 * t4))
    return t5, t6


@stage
def stage_4(span: Any, radius: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    3 operations.
    """
    phi = span / radius
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_5(span: Any, GK: Any, EIw: Any) -> Any:
    """Varies with span, GK, EIw.

    23 operations.
    """
    t7 = GK * (span * span)
    kappa_2 = t7 / EIw
    z_kappa = where(kappa_2 < 9.0, -kappa_2, 0.0)
    t8 = -4.6112181790240814e-30 * z_kappa
    t9 = 1.1309962886447716e-31 * z_kappa
    epsilon = EIw / t7
    kappa = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t10 = expm1(-kappa)
    t11 = t10 * t10 * where(0.0 < epsilon, 1.0 / kappa, 0.0)
    layer = -0.5 * t11 / expm1(-2.0 * kappa)
    return kappa_2, z_kappa, t8, t9, epsilon, layer


@stage
def stage_6(radius: Any, GK: Any, EIw: Any) -> Any:
    """Varies with radius, GK, EIw.

    5 operations.
    """
    alpha = radius * sqrt(GK) / sqrt(EIw)
    t12 = alpha * alpha
    return (t12,)


@stage
def stage_7(span: Any, radius: Any, EI: Any) -> Any:
    """Varies with span, radius, EI.

    7 operations.
    """
    phi = span / radius
    t13 = 3.141592653589793 - phi
    t14 = 3.141592653589793 + phi
    t15 = EI * (t13 * t13 * (t14 * t14))
    return (t15,)


@stage
def stage_8(span: Any, GK: Any, EIw: Any, kappa_2: Any) -> Any:
    """Varies with span, GK, EIw.

    6 operations.
    """
    weight = where(kappa_2 < 9.0, 1.0 / EIw, 1.0 / (GK * (span * span)))
    return (weight,)


@stage
def stage_9(span: Any, point_load: Any, difference_6: Any) -> Any:
    """Varies with span, radius, point_load. Gives moment.

    2 operations.
    """
    moment = difference_6 * (span * point_load)
    return (moment,)


@stage
def stage_10(span: Any, radius: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, difference_3: Any, difference_4: Any, difference_6: Any, z_kappa: Any, t8: Any, t9: Any, epsilon: Any, layer: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    73 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    series_24 = series + t8
    series_25 = series_2 + z_kappa * series_24
    series_26 = series_3 + z_kappa * series_25
    series_27 = series_4 + z_kappa * series_26
    series_28 = series_5 + z_kappa * series_27
    series_29 = series_6 + z_kappa * series_28
    series_30 = series_7 + z_kappa * series_29
    series_31 = series_8 + z_kappa * series_30
    series_32 = series_9 + z_kappa * series_31
    t16 = z_kappa - phi_2
    difference_7 = series_10 + series_32 * t16
    difference_8 = series_10 + z_kappa * series_32
    series_33 = series_11 + t9
    series_34 = series_12 + z_kappa * series_33
    series_35 = series_13 + z_kappa * series_34
    series_36 = series_14 + z_kappa * series_35
    series_37 = series_15 + z_kappa * series_36
    series_38 = series_16 + z_kappa * series_37
    series_39 = series_17 + z_kappa * series_38
    series_40 = series_18 + z_kappa * series_39
    series_41 = series_19 + z_kappa * series_40
    series_42 = series_20 + z_kappa * series_41
    series_43 = series_21 + z_kappa * series_42
    series_44 = series_22 + z_kappa * series_43
    difference_9 = series_23 + t16 * series_44
    difference_10 = 1.0 + z_kappa * difference_9
    difference_11 = series_23 + z_kappa * series_44
    difference_12 = (-series_44 - difference_3 * difference_11) / difference_10
    difference_13 = 0.5 + z_kappa * difference_7
    difference_14 = difference_12 * difference_13 + (series_32 + difference_3 * difference_8)
    difference_15 = difference_13 * difference_14 + (0.5 * series_32 + difference_4 * difference_8)
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    quotient = (difference_6 - layer) * damping
    return series_24, series_25, series_26, series_27, series_28, series_29, series_30, series_31, series_32, difference_7, series_33, series_34, series_35, series_36, series_37, series_38, series_39, series_40, series_41, series_42, series_43, series_44, difference_9, difference_12, difference_14, difference_15, damping, quotient


@stage
def stage_11(span: Any, radius: Any, difference_5: Any, kappa_2: Any, z_kappa: Any, difference_15: Any, epsilon: Any, quotient: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    10 operations.
    """
    phi = span / radius
    t17 = kappa_2 < 9.0
    difference_16 = difference_5 + z_kappa * difference_15
    g_pk = where(t17, difference_16, quotient)
    weight_2 = where(t17, 1.0, epsilon)
    m_0 = g_pk * (weight_2 * (phi * (span * span)))
    return (m_0,)


@stage
def stage_12(span: Any, radius: Any, t1: Any, difference: Any, t2: Any, difference_3: Any, difference_4: Any, difference_5: Any, kappa_2: Any, z_kappa: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, difference_7: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, difference_9: Any, difference_12: Any, difference_14: Any, t5: Any, difference_15: Any, epsilon: Any, damping: Any, quotient: Any, weight: Any, t6: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    83 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    series_45 = phi_2 * (phi_2 * (t1 + series_24) + series_25) + series_26
    series_46 = phi_2 * (phi_2 * series_45 + series_27) + series_28
    series_47 = phi_2 * (phi_2 * series_46 + series_29) + series_30
    series_48 = phi_2 * series_47 + series_31
    difference_17 = phi_2 * series_48 + series_32
    difference_18 = phi_2 * series_32 + difference_7
    series_49 = series_35 + phi_2 * (series_34 + phi_2 * (t2 + series_33))
    series_50 = series_37 + phi_2 * (series_36 + phi_2 * series_49)
    series_51 = series_39 + phi_2 * (series_38 + phi_2 * series_50)
    series_52 = series_41 + phi_2 * (series_40 + phi_2 * series_51)
    series_53 = series_43 + phi_2 * (series_42 + phi_2 * series_52)
    difference_19 = series_44 + phi_2 * series_53
    difference_20 = difference_9 + phi_2 * series_44
    t18 = -(difference_12 * difference_20) + (-series_53 - difference_3 * difference_19)
    difference_21 = t18 * t5
    t19 = difference_18 * difference_12 + (series_48 + difference_3 * difference_17)
    difference_22 = difference * difference_21 + t19
    t20 = difference_18 * difference_14 + (0.5 * series_48 + difference_4 * difference_17)
    difference_23 = difference * difference_22 + t20
    difference_24 = (phi_2 - z_kappa) * difference_23 + difference_15
    difference_25 = difference_5 + phi_2 * difference_24
    t21 = span * (span * span) * difference_25
    quotient_2 = damping * (difference_25 - epsilon * quotient)
    quotient_3 = difference_24 - epsilon * quotient_2
    g_pp0k = where(kappa_2 < 9.0, difference_23, quotient_3)
    t22 = g_pp0k * (weight * t6)
    return t21, t22


@stage
def stage_13(span: Any, EI: Any, GK: Any, EIw: Any) -> Any:
    """Varies with span, EI, GK, EIw.

    6 operations.
    """
    r = (GK + 9.869604401089358 * EIw / (span * span)) / EI
    t23 = 9.869604401089358 * r
    return r, t23


@stage
def stage_14(radius: Any, m_0: Any, t12: Any, t3: Any) -> Any:
    """Varies with span, radius, GK, EIw. Gives paper_bimoment_error.

    5 operations.
    """
    m_13 = radius * radius * t3 / t12
    paper_bimoment_error = -1.0 + m_13 / m_0
    return (paper_bimoment_error,)


@stage
def stage_15(radius: Any, m_0: Any, t12: Any, t3: Any) -> Any:
    """Varies with span, radius, GK, EIw. Gives large_alpha_error.

    6 operations.
    """
    m_infinity = t3 * (0.5 * (radius * radius)) / t12
    large_alpha_error = -1.0 + m_infinity / m_0
    return (large_alpha_error,)


@stage
def stage_16(span: Any, radius: Any, r: Any, t23: Any, t15: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw.

    9 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    t24 = (phi_2 + t23) * (0.20264236728467555 * (span * (span * span)))
    w_1 = t24 / (r * t15)
    return (w_1,)


@stage
def stage_17(EI: Any, t21: Any, t22: Any, w_1: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives one_term_error.

    4 operations.
    """
    w_0 = t21 / EI + t22
    one_term_error = -1.0 + w_1 / w_0
    return (one_term_error,)


@stage
def stage_18(point_load: Any, m_0: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load. Gives exact_bimoment.

    1 operation.
    """
    exact_bimoment = point_load * m_0
    return (exact_bimoment,)


@stage
def stage_19(radius: Any, point_load: Any, t12: Any, t3: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load. Gives paper_bimoment.

    4 operations.
    """
    m_13 = radius * radius * t3 / t12
    paper_bimoment = point_load * m_13
    return (paper_bimoment,)


@stage
def stage_20(radius: Any, point_load: Any, t12: Any, t3: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load. Gives large_alpha_bimoment.

    5 operations.
    """
    m_infinity = t3 * (0.5 * (radius * radius)) / t12
    large_alpha_bimoment = point_load * m_infinity
    return (large_alpha_bimoment,)


@stage
def stage_21(EI: Any, point_load: Any, t21: Any, t22: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives exact_deflection.

    3 operations.
    """
    w_0 = t21 / EI + t22
    exact_deflection = point_load * w_0
    return (exact_deflection,)


@stage
def stage_22(point_load: Any, w_1: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load. Gives one_term_deflection.

    1 operation.
    """
    one_term_deflection = point_load * w_1
    return (one_term_deflection,)
