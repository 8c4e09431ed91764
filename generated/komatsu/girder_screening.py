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

    60 operations.
    """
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
    t2 = 1.1309962886447716e-31 * phi_2
    series_10 = -9.183689863795546e-29 + t2
    series_11 = 6.446950284384474e-26 + phi_2 * series_10
    series_12 = -3.868170170630684e-23 + phi_2 * series_11
    series_13 = 1.9572941063391263e-20 + phi_2 * series_12
    series_14 = -8.22063524662433e-18 + phi_2 * series_13
    series_15 = 2.8114572543455206e-15 + phi_2 * series_14
    series_16 = -7.647163731819816e-13 + phi_2 * series_15
    series_17 = 1.6059043836821613e-10 + phi_2 * series_16
    series_18 = -2.505210838544172e-08 + phi_2 * series_17
    series_19 = 2.7557319223985893e-06 + phi_2 * series_18
    series_20 = -0.0001984126984126984 + phi_2 * series_19
    series_21 = 0.008333333333333333 + phi_2 * series_20
    series_22 = -0.16666666666666666 + phi_2 * series_21
    difference = 1.0 + phi_2 * series_22
    difference_2 = -series_22 / difference
    series_23 = -0.020833333333333332 + phi_2 * series_9
    difference_3 = 0.5 + phi_2 * series_23
    difference_4 = series_23 + difference_2 * difference_3
    difference_5 = 0.5 * series_23 + difference_3 * difference_4
    difference_6 = 0.25 + phi_2 * difference_5
    return t1, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, t2, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, series_19, series_20, series_21, series_22, difference, difference_2, series_23, difference_3, difference_4, difference_5, difference_6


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

    24 operations.
    """
    t3 = GK * (span * span)
    kappa_2 = t3 / EIw
    z_kappa = where(kappa_2 < 9.0, -kappa_2, 0.0)
    t4 = -4.6112181790240814e-30 * z_kappa
    t5 = 1.1309962886447716e-31 * z_kappa
    epsilon = EIw / t3
    kappa_3 = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t6 = expm1(-kappa_3)
    t7 = t6 * t6 * where(0.0 < epsilon, 1.0 / kappa_3, 0.0)
    layer = -0.5 * t7 / expm1(-2.0 * kappa_3)
    t8 = -layer
    return kappa_2, z_kappa, t4, t5, t8


@stage
def stage_8(span: Any, GK: Any, EIw: Any, kappa_2: Any) -> Any:
    """Varies with span, GK, EIw.

    6 operations.
    """
    weight = where(kappa_2 < 9.0, 1.0 / EIw, 1.0 / (GK * (span * span)))
    return (weight,)


@stage
def stage_9(span: Any, EI: Any, GK: Any, EIw: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives rigidity_ratio.

    5 operations.
    """
    r = (GK + 9.869604401089358 * EIw / (span * span)) / EI
    return (r,)


@stage
def stage_10(span: Any, GK: Any, EIw: Any, phi: Any, z_kappa: Any, t4: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, difference_2: Any, series_23: Any, difference_4: Any, t5: Any, t8: Any, difference_6: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    75 operations.
    """
    phi_2 = phi * phi
    series_24 = t4 + series
    series_25 = z_kappa * series_24 + series_2
    series_26 = z_kappa * series_25 + series_3
    series_27 = z_kappa * series_26 + series_4
    series_28 = z_kappa * series_27 + series_5
    series_29 = z_kappa * series_28 + series_6
    series_30 = z_kappa * series_29 + series_7
    series_31 = z_kappa * series_30 + series_8
    series_32 = z_kappa * series_31 + series_9
    t9 = z_kappa - phi_2
    difference_7 = series_23 + series_32 * t9
    difference_8 = series_23 + z_kappa * series_32
    series_33 = series_10 + t5
    series_34 = series_11 + z_kappa * series_33
    series_35 = series_12 + z_kappa * series_34
    series_36 = series_13 + z_kappa * series_35
    series_37 = series_14 + z_kappa * series_36
    series_38 = series_15 + z_kappa * series_37
    series_39 = series_16 + z_kappa * series_38
    series_40 = series_17 + z_kappa * series_39
    series_41 = series_18 + z_kappa * series_40
    series_42 = series_19 + z_kappa * series_41
    series_43 = series_20 + z_kappa * series_42
    series_44 = series_21 + z_kappa * series_43
    difference_9 = series_22 + t9 * series_44
    difference_10 = 1.0 + z_kappa * difference_9
    difference_11 = series_22 + z_kappa * series_44
    difference_12 = (-series_44 - difference_2 * difference_11) / difference_10
    difference_13 = 0.5 + z_kappa * difference_7
    difference_14 = difference_12 * difference_13 + (series_32 + difference_2 * difference_8)
    difference_15 = difference_13 * difference_14 + (0.5 * series_32 + difference_4 * difference_8)
    epsilon = EIw / (GK * (span * span))
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    quotient = (t8 + difference_6) * damping
    return series_24, series_25, series_26, series_27, series_28, series_29, series_30, series_31, series_32, difference_7, series_33, series_34, series_35, series_36, series_37, series_38, series_39, series_40, series_41, series_42, series_43, series_44, difference_9, difference_12, difference_14, difference_15, damping, quotient


@stage
def stage_11(kappa: Any, kappa_cr: Any) -> Any:
    """Varies with span, radius, GK, EIw. Gives warping_negligible.

    2 operations.
    """
    warping_negligible = where(kappa_cr <= kappa, 1.0, 0.0)
    return (warping_negligible,)


@stage
def stage_12(span: Any, GK: Any, EIw: Any, phi: Any, kappa_2: Any, z_kappa: Any, t1: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, t2: Any, difference: Any, difference_2: Any, difference_3: Any, difference_4: Any, difference_7: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, difference_9: Any, difference_12: Any, difference_14: Any, difference_15: Any, difference_5: Any, damping: Any, quotient: Any, weight: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    88 operations.
    """
    t10 = span * span
    phi_2 = phi * phi
    series_45 = phi_2 * (phi_2 * (t1 + series_24) + series_25) + series_26
    series_46 = phi_2 * (phi_2 * series_45 + series_27) + series_28
    series_47 = phi_2 * (phi_2 * series_46 + series_29) + series_30
    series_48 = phi_2 * series_47 + series_31
    difference_16 = phi_2 * series_48 + series_32
    difference_17 = phi_2 * series_32 + difference_7
    series_49 = series_35 + phi_2 * (series_34 + phi_2 * (t2 + series_33))
    series_50 = series_37 + phi_2 * (series_36 + phi_2 * series_49)
    series_51 = series_39 + phi_2 * (series_38 + phi_2 * series_50)
    series_52 = series_41 + phi_2 * (series_40 + phi_2 * series_51)
    series_53 = series_43 + phi_2 * (series_42 + phi_2 * series_52)
    difference_18 = series_44 + phi_2 * series_53
    difference_19 = difference_9 + phi_2 * series_44
    t11 = -(difference_12 * difference_19) + (-series_53 - difference_2 * difference_18)
    difference_20 = t11 * (1.0 / difference)
    t12 = difference_17 * difference_12 + (series_48 + difference_16 * difference_2)
    difference_21 = difference_3 * difference_20 + t12
    t13 = difference_17 * difference_14 + (0.5 * series_48 + difference_16 * difference_4)
    difference_22 = difference_3 * difference_21 + t13
    difference_23 = (phi_2 - z_kappa) * difference_22 + difference_15
    difference_24 = phi_2 * difference_23 + difference_5
    t14 = span * t10 * difference_24
    epsilon = EIw / (GK * t10)
    quotient_2 = damping * (difference_24 - epsilon * quotient)
    quotient_3 = difference_23 - epsilon * quotient_2
    g_pp0k = where(kappa_2 < 9.0, difference_22, quotient_3)
    t15 = g_pp0k * (weight * (phi_2 * (span * (t10 * t10))))
    return t14, t15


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
    t16 = 88.27642540746761 * sqrt(5.0 + (21.0 * (r * r) + 21.0 * r))
    t17 = 197.39208802178717 + (414.523384845753 * r + t16)
    exact_angle_limit = 13.957728399277759 * sqrt(r) / sqrt(t17)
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
    t18 = 3.141592653589793 + phi
    t19 = -3.141592653589793 + phi
    phi_2 = phi * phi
    t20 = 9.869604401089358 * (phi_2 + 9.869604401089358 * r)
    mu = t20 / (r * (t18 * t18 * (t19 * t19)))
    return (mu,)


@stage
def stage_19(span: Any, EI: Any, t14: Any, t15: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives exact_deflection_ratio.

    8 operations.
    """
    exact_deflection_ratio = (t14 / EI + t15) * (EI * (48.0 * (1.0 / (span * (span * span)))))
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
def stage_21(span: Any, GK: Any, EIw: Any, psi: Any, span_to_width: Any, phi: Any, kappa_2: Any, z_kappa: Any, difference_15: Any, difference_5: Any, difference_6: Any, quotient: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width. Gives exact_warping_stress_ratio.

    15 operations.
    """
    t21 = kappa_2 < 9.0
    epsilon = EIw / (GK * (span * span))
    difference_25 = difference_5 + z_kappa * difference_15
    g_pk = where(t21, difference_25, quotient)
    weight_2 = where(t21, 1.0, epsilon)
    t22 = span_to_width * (2.0 * psi) * (phi * (1.0 / difference_6))
    exact_warping_stress_ratio = g_pk * (weight_2 * t22)
    return (exact_warping_stress_ratio,)
