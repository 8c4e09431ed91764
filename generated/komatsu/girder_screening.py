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

    161 operations.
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
    difference_27 = difference_12 + phi_2 * difference_26
    difference_28 = difference_13 + phi_2 * difference_27
    t28 = -difference_25
    t29 = -difference_10
    return difference_10, difference_11, difference_14, difference_25, difference_26, difference_27, difference_28, t28, t29


@stage
def stage_10(span: Any, EIw: Any) -> Any:
    """Varies with span, EIw.

    3 operations.
    """
    t30 = 9.869604401089358 * EIw / (span * span)
    return (t30,)


@stage
def stage_11(span: Any, phi: Any) -> Any:
    """Varies with span, radius.

    159 operations.
    """
    phi_2 = phi * phi
    series_16 = -2.990649680805047e-29 + 4.450371548817034e-33 * phi_2
    t31 = phi_2 * (1.6364835053365215e-25 + phi_2 * series_16)
    series_17 = 2.392984008315446e-18 + phi_2 * (-7.121976215224542e-22 + t31)
    t32 = phi_2 * (-5.972888084755354e-15 + phi_2 * series_17)
    series_18 = 1.0512283029169423e-11 + t32
    difference_29 = -1.2110150049603175e-08 + phi_2 * series_18
    difference_30 = 8.138020833333333e-06 + phi_2 * difference_29
    difference_31 = -0.0026041666666666665 + phi_2 * difference_30
    series_19 = -2.1211603623510776e-28 + 9.606704539633503e-32 * phi_2
    t33 = phi_2 * (3.919904349624791e-25 + phi_2 * series_19)
    series_20 = 7.292903644389931e-19 + phi_2 * (-5.958254611429682e-22 + t33)
    t34 = phi_2 * (-7.001187498614334e-16 + phi_2 * series_20)
    series_21 = -2.691144455467372e-10 + phi_2 * (5.096864498991235e-13 + t34)
    series_22 = 9.68812003968254e-08 + phi_2 * series_21
    difference_32 = -2.170138888888889e-05 + phi_2 * series_22
    difference_33 = 0.0026041666666666665 + phi_2 * difference_32
    difference_34 = -0.125 + phi_2 * difference_33
    t35 = series_18 + -0.0002980429028707837 * difference_34
    t36 = -0.028645833333333332 * difference_32 + (-0.0029378255208333333 * difference_33 + t35)
    difference_35 = 1.0 + phi_2 * difference_34
    reciprocal_2 = 1.0 / difference_35
    difference_36 = (-0.25 * series_22 + t36) * reciprocal_2
    difference_37 = 0.25 + phi_2 * difference_31
    t37 = 0.25 * series_18 + 0.028645833333333332 * difference_29
    t38 = 0.0002980429028707837 * difference_31 + (0.0029378255208333333 * difference_30 + t37)
    difference_38 = difference_36 * difference_37 + t38
    difference_39 = 6.709023127480159e-05 + phi_2 * difference_38
    difference_40 = 0.0006618923611111111 + phi_2 * difference_39
    difference_41 = 0.006510416666666667 + phi_2 * difference_40
    difference_42 = 0.0625 + phi_2 * difference_41
    unit = 2.0 * difference_42
    sum = span * unit
    t39 = span * sum
    series_23 = -1.4953248404025234e-28 + 2.6702229292902203e-32 * phi_2
    t40 = phi_2 * (6.545934021346086e-25 + phi_2 * series_23)
    series_24 = 4.785968016630892e-18 + phi_2 * (-2.1365928645673625e-21 + t40)
    series_25 = -5.972888084755354e-15 + phi_2 * series_24
    difference_43 = series_18 + phi_2 * series_25
    difference_44 = difference_29 + phi_2 * difference_43
    difference_45 = difference_30 + phi_2 * difference_44
    difference_46 = difference_31 + phi_2 * difference_45
    series_26 = -1.4848122536457543e-27 + 7.685363631706802e-31 * phi_2
    t41 = phi_2 * (2.3519426097748747e-24 + phi_2 * series_26)
    series_27 = 2.9171614577559724e-18 + phi_2 * (-2.979127305714841e-21 + t41)
    t42 = phi_2 * (-2.1003562495843002e-15 + phi_2 * series_27)
    series_28 = -2.691144455467372e-10 + phi_2 * (1.019372899798247e-12 + t42)
    difference_47 = series_22 + phi_2 * series_28
    difference_48 = difference_32 + phi_2 * difference_47
    difference_49 = difference_33 + phi_2 * difference_48
    difference_50 = difference_34 + phi_2 * difference_49
    t43 = series_25 + -0.0002980429028707837 * difference_49
    t44 = -0.028645833333333332 * difference_47 + (-0.0029378255208333333 * difference_48 + t43)
    t45 = -(difference_36 * difference_50) + (-0.25 * series_28 + t44)
    difference_51 = reciprocal_2 * t45
    t46 = 0.25 * series_25 + 0.028645833333333332 * difference_43
    t47 = 0.0002980429028707837 * difference_45 + (0.0029378255208333333 * difference_44 + t46)
    difference_52 = difference_37 * difference_51 + (difference_36 * difference_46 + t47)
    difference_53 = difference_38 + phi_2 * difference_52
    difference_54 = difference_39 + phi_2 * difference_53
    unit_2 = 2.0 * difference_54
    unit_3 = 2.0 * difference_39
    difference_55 = difference_40 + phi_2 * difference_54
    unit_4 = 2.0 * difference_55
    difference_56 = difference_41 + phi_2 * difference_55
    unit_5 = 2.0 * difference_56
    unit_6 = 2.0 * difference_53
    sum_2 = span * unit_6
    t48 = -sum_2
    unit_7 = 2.0 * difference_38
    sum_3 = span * unit_7
    t49 = -sum_3
    sum_4 = span * unit_2
    sum_5 = span * unit_4
    sum_6 = span * unit_5
    return unit, sum, t39, unit_2, unit_3, unit_4, unit_5, sum_2, t48, sum_3, t49, sum_4, sum_5, sum_6


@stage
def stage_12(phi: Any) -> Any:
    """Varies with span, radius. Gives kappa_critical.

    4 operations.
    """
    kappa_cr = where(phi < 0.5, 10.0 + 40.0 * phi, 30.0)
    return (kappa_cr,)


@stage
def stage_13(phi: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    2 operations.
    """
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_14(phi: Any) -> Any:
    """Varies with span, radius. Gives covers 4.

    4 operations.
    """
    t50 = (phi >= 3.1415926535866516) | (phi <= 2.827433388230814)
    covers_4 = where(t50, 0.0, 1.0)
    return (covers_4,)


@stage
def stage_15(span: Any, GK: Any) -> Any:
    """Varies with span, GK.

    3 operations.
    """
    t51 = 1.0 / (GK * (span * span))
    return (t51,)


@stage
def stage_16(GK: Any, EIw: Any) -> Any:
    """Varies with GK, EIw. Gives requires 2.

    4 operations.
    """
    requires_2 = where((EIw > 0.0) | (GK > 0.0), 0.0, 1.0)
    return (requires_2,)


@stage
def stage_17(psi: Any, span_to_width: Any) -> Any:
    """Varies with psi, span_to_width. Gives stress_ratios_for.

    4 operations.
    """
    stress_ratios_for = where((span_to_width == 10.0) | (psi == 2.5), 1.0, 0.0)
    return (stress_ratios_for,)


@stage
def stage_18(radius: Any, eccentricity: Any) -> Any:
    """Varies with radius, eccentricity. Gives requires 3.

    3 operations.
    """
    requires_3 = where(-eccentricity < radius, 0.0, 1.0)
    return (requires_3,)


@stage
def stage_19(span: Any, GK: Any, EIw: Any) -> Any:
    """Varies with span, GK, EIw.

    3 operations.
    """
    epsilon = EIw / (GK * (span * span))
    return (epsilon,)


@stage
def stage_20(span: Any, GK: Any, t2: Any) -> Any:
    """Varies with span, GK, EIw.

    12 operations.
    """
    kappa_2 = GK * (span * span) * t2
    t52 = kappa_2 < 4.0
    k = where(t52, kappa_2, 0.0)
    u = -k
    kappa = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t53 = expm1(-kappa)
    t54 = where(t52, 1.0, 0.0)
    return kappa_2, k, u, kappa, t53, t54


@stage
def stage_21(kappa_2: Any, k: Any, u: Any, kappa: Any, t53: Any, epsilon: Any) -> Any:
    """Varies with span, GK, EIw.

    72 operations.
    """
    series_29 = -1.5679617398499164e-23 + 9.333105594344741e-27 * u
    series_30 = -2.333729166204778e-17 + u * (2.1449716601146855e-20 + u * series_29)
    series_31 = -1.2232474797578965e-11 + u * (1.9603324996120133e-14 + u * series_30)
    series_32 = 5.382288910934745e-09 + u * series_31
    difference_57 = -1.5500992063492063e-06 - k * series_32
    difference_58 = 0.00026041666666666666 - k * difference_57
    difference_59 = -0.020833333333333332 - k * difference_58
    series_33 = 1.9572941063391263e-20 + -3.868170170630684e-23 * u
    series_34 = 2.8114572543455206e-15 + u * (-8.22063524662433e-18 + u * series_33)
    series_35 = 1.6059043836821613e-10 + u * (-7.647163731819816e-13 + u * series_34)
    series_36 = 2.7557319223985893e-06 + u * (-2.505210838544172e-08 + u * series_35)
    difference_60 = -0.0001984126984126984 - k * series_36
    difference_61 = 0.008333333333333333 - k * difference_60
    difference_62 = -0.16666666666666666 - k * difference_61
    t55 = series_32 + -0.0006618923611111111 * difference_62
    t56 = -0.5 * series_36 + (-0.006510416666666667 * difference_61 + t55)
    difference_63 = 1.0 - k * difference_62
    reciprocal_3 = 1.0 / difference_63
    difference_64 = (-0.0625 * difference_60 + t56) * reciprocal_3
    difference_65 = 0.5 - k * difference_59
    t57 = 0.006510416666666667 * difference_58 + (0.5 * series_32 + 0.0625 * difference_57)
    difference_66 = difference_64 * difference_65 + (0.0006618923611111111 * difference_59 + t57)
    t58 = t53 * t53 * where(epsilon > 0.0, 1.0 / kappa, 0.0)
    t59 = -0.5 * t58 / expm1(-2.0 * kappa)
    unit_8 = where(kappa_2 < 4.0, difference_66, t59)
    return difference_66, t59, unit_8


@stage
def stage_22(span: Any, kappa_2: Any, k: Any, u: Any, kappa: Any, t53: Any, epsilon: Any) -> Any:
    """Varies with span, GK, EIw.

    71 operations.
    """
    t52 = kappa_2 < 4.0
    series_37 = -7.121976215224542e-22 + 1.6364835053365215e-25 * u
    series_38 = -5.972888084755354e-15 + u * (2.392984008315446e-18 + u * series_37)
    series_39 = 1.0512283029169423e-11 + u * series_38
    difference_67 = -1.2110150049603175e-08 - k * series_39
    difference_68 = 8.138020833333333e-06 - k * difference_67
    difference_69 = -0.0026041666666666665 - k * difference_68
    series_40 = -5.958254611429682e-22 + 3.919904349624791e-25 * u
    series_41 = -7.001187498614334e-16 + u * (7.292903644389931e-19 + u * series_40)
    series_42 = -2.691144455467372e-10 + u * (5.096864498991235e-13 + u * series_41)
    series_43 = 9.68812003968254e-08 + u * series_42
    difference_70 = -2.170138888888889e-05 - k * series_43
    difference_71 = 0.0026041666666666665 - k * difference_70
    difference_72 = -0.125 - k * difference_71
    t60 = series_39 + -0.0002980429028707837 * difference_72
    t61 = -0.028645833333333332 * difference_70 + (-0.0029378255208333333 * difference_71 + t60)
    difference_73 = 1.0 - k * difference_72
    reciprocal_4 = 1.0 / difference_73
    difference_74 = (-0.25 * series_43 + t61) * reciprocal_4
    difference_75 = 0.25 - k * difference_69
    t62 = 0.25 * series_39 + 0.028645833333333332 * difference_67
    t63 = 0.0002980429028707837 * difference_69 + (0.0029378255208333333 * difference_68 + t62)
    difference_76 = difference_74 * difference_75 + t63
    difference_77 = 6.709023127480159e-05 - k * difference_76
    t64 = expm1(-0.5 * kappa)
    t65 = 0.5 * (epsilon * (t64 * t64)) / (1.0 + 0.5 * t53)
    unit_9 = where(t52, 2.0 * difference_77, t65)
    unit_10 = where(t52, 2.0 * difference_76, t65)
    sum_7 = span * unit_10
    return unit_9, sum_7


@stage
def stage_23(span: Any, eccentricity: Any, phi: Any, difference_11: Any, difference_14: Any, difference_26: Any, difference_27: Any, difference_28: Any) -> Any:
    """Varies with span, radius, eccentricity.

    12 operations.
    """
    t66 = -eccentricity
    sum_8 = difference_14 * t66
    sum_9 = t66 * difference_26
    t67 = -sum_9
    sum_10 = difference_11 * t66
    t68 = -sum_10
    sum_11 = t66 * difference_27
    sum_12 = t66 * difference_28
    t69 = 1.0 / (span * difference_14 - phi * sum_8)
    return sum_8, sum_9, t67, sum_10, t68, sum_11, sum_12, t69


@stage
def stage_24(span: Any, eccentricity: Any, phi: Any, unit: Any, t39: Any, unit_2: Any, unit_3: Any, unit_4: Any, unit_5: Any) -> Any:
    """Varies with span, radius, eccentricity.

    12 operations.
    """
    t70 = eccentricity * -span
    sum_13 = unit * t70
    sum_14 = t70 * unit_2
    t71 = -sum_14
    sum_15 = t70 * unit_3
    t72 = -sum_15
    sum_16 = t70 * unit_4
    sum_17 = t70 * unit_5
    t73 = 1.0 / (t39 - phi * sum_13)
    return sum_13, sum_14, t71, sum_15, t72, sum_16, sum_17, t73


@stage
def stage_25(span: Any, t5: Any, t4: Any) -> Any:
    """Varies with span, GK, EIw. Gives kappa.

    2 operations.
    """
    kappa_3 = span * t5 * t4
    return (kappa_3,)


@stage
def stage_26(span_to_width: Any, phi: Any) -> Any:
    """Varies with span, radius, span_to_width. Gives requires 4.

    3 operations.
    """
    requires_4 = where(phi < 2.0 * span_to_width, 0.0, 1.0)
    return (requires_4,)


@stage
def stage_27(phi: Any, k: Any, epsilon: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    7 operations.
    """
    phi_2 = phi * phi
    share = k / (k + (1e-30 + phi_2))
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    return share, damping


@stage
def stage_28(difference_10: Any, difference_14: Any, k: Any, difference_25: Any, difference_26: Any, share: Any, damping: Any, t28: Any, t29: Any, unit_8: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    10 operations.
    """
    mean = difference_10 + share * (t29 + unit_8)
    mean_2 = difference_25 + share * (t28 + mean)
    mixed = difference_26 - k * mean_2
    quotient = damping * (difference_14 - unit_8)
    return mixed, quotient


@stage
def stage_29(span: Any, phi: Any, kappa_2: Any, k: Any, epsilon: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    9 operations.
    """
    phi_2 = phi * phi
    t74 = phi_2 + k
    weight = where(kappa_2 < 4.0, 1.0, epsilon)
    t75 = weight * (span * phi_2)
    t76 = weight * (phi * (span * span))
    return t74, t75, t76


@stage
def stage_30(GK: Any, t30: Any, t1: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives rigidity_ratio.

    2 operations.
    """
    r = (GK + t30) * t1
    return (r,)


@stage
def stage_31(k: Any, t74: Any, difference_27: Any, difference_28: Any, t54: Any, mixed: Any, quotient: Any, t76: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    8 operations.
    """
    mixed_2 = difference_27 - k * mixed
    mixed_3 = difference_28 - t74 * mixed_2
    g_pk = where(t54 > 0.0, mixed_3, quotient)
    t77 = -(g_pk * t76)
    return (t77,)


@stage
def stage_32(k: Any, t74: Any, share: Any, t54: Any, damping: Any, t76: Any, sum: Any, sum_2: Any, t48: Any, sum_3: Any, t49: Any, sum_7: Any, sum_4: Any, sum_5: Any, sum_6: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    21 operations.
    """
    mean_3 = sum_3 + share * (t49 + sum_7)
    mean_4 = sum_2 + share * (t48 + mean_3)
    mixed_4 = -(k * mean_4) + sum_4
    mixed_5 = -(k * mixed_4) + sum_5
    mixed_6 = -(t74 * mixed_5) + sum_6
    quotient_2 = damping * (sum - sum_7)
    g_pk_2 = where(t54 > 0.0, mixed_6, quotient_2)
    t78 = -(t76 * g_pk_2)
    return (t78,)


@stage
def stage_33(phi: Any, t2: Any, kappa_2: Any, epsilon: Any, difference_27: Any, difference_28: Any, t54: Any, damping: Any, mixed: Any, quotient: Any, t8: Any, t51: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    13 operations.
    """
    phi_2 = phi * phi
    quotient_3 = damping * (difference_28 - epsilon * quotient)
    quotient_4 = difference_27 - epsilon * quotient_3
    g_pp0k = where(t54 > 0.0, mixed, quotient_4)
    weight_2 = where(kappa_2 < 4.0, t2, t51)
    t79 = g_pp0k * (weight_2 * (phi_2 * t8))
    return (t79,)


@stage
def stage_34(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives angle_limit.

    9 operations.
    """
    angle_limit = where(r < 0.2, 0.04 + r, where(r < 0.5, 0.16 + 0.4 * r, 0.3 + 0.12 * r))
    return (angle_limit,)


@stage
def stage_35(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives exact_angle_limit.

    14 operations.
    """
    t80 = 88.27642540746761 * sqrt(5.0 + (21.0 * (r * r) + 21.0 * r))
    t81 = 197.39208802178717 + (414.523384845753 * r + t80)
    exact_angle_limit = 13.957728399277759 * sqrt(r) / sqrt(t81)
    return (exact_angle_limit,)


@stage
def stage_36(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives section_class.

    4 operations.
    """
    section_class = where(r <= 0.2, 0.0, where(r <= 0.5, 1.0, 2.0))
    return (section_class,)


@stage
def stage_37(r: Any) -> Any:
    """Varies with span, EI, GK, EIw. Gives covers 1.

    4 operations.
    """
    covers_1 = where((r >= 0.008) & (r <= 1.04), 0.0, 1.0)
    return (covers_1,)


@stage
def stage_38(span: Any, eccentricity: Any, sum_8: Any, kappa_2: Any, k: Any, t74: Any, sum_9: Any, t67: Any, sum_10: Any, t68: Any, difference_66: Any, t59: Any, share: Any, sum_11: Any, sum_12: Any, t54: Any, damping: Any, t75: Any, t77: Any, t69: Any) -> Any:
    """Varies with span, radius, GK, EIw, eccentricity.

    31 operations.
    """
    difference_78 = 0.00021081349206349207 - k * difference_66
    unit_11 = where(kappa_2 < 4.0, difference_78, t59)
    sum_18 = -eccentricity * unit_11
    mean_5 = sum_10 + (t68 + sum_18) * share
    mean_6 = sum_9 + share * (t67 + mean_5)
    mixed_7 = -(k * mean_6) + sum_11
    mixed_8 = -(t74 * mixed_7) + sum_12
    mixed_9 = sum_8 - t74 * mixed_8
    t82 = t54 > 0.0
    h_k = where(t82, mixed_9, sum_18)
    quotient_5 = (sum_8 - sum_18) * damping
    h_pk = where(t82, mixed_8, quotient_5)
    m_exact = abs((t77 + (span * h_k + h_pk * t75)) * t69)
    return (m_exact,)


@stage
def stage_39(span: Any, eccentricity: Any, k: Any, t74: Any, share: Any, t54: Any, damping: Any, t75: Any, sum_13: Any, sum_14: Any, t71: Any, sum_15: Any, t72: Any, unit_9: Any, sum_16: Any, sum_17: Any, t78: Any, t73: Any) -> Any:
    """Varies with span, radius, GK, EIw, eccentricity.

    28 operations.
    """
    t82 = t54 > 0.0
    sum_19 = eccentricity * -span * unit_9
    mean_7 = sum_15 + share * (t72 + sum_19)
    mean_8 = sum_14 + share * (t71 + mean_7)
    mixed_10 = -(k * mean_8) + sum_16
    mixed_11 = -(t74 * mixed_10) + sum_17
    mixed_12 = sum_13 - t74 * mixed_11
    h_k_2 = where(t82, mixed_12, sum_19)
    quotient_6 = damping * (sum_13 - sum_19)
    h_pk_2 = where(t82, mixed_11, quotient_6)
    m_uniform = abs((t78 + (span * h_k_2 + t75 * h_pk_2)) * t73)
    return (m_uniform,)


@stage
def stage_40(phi: Any, r: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives deflection_ratio.

    11 operations.
    """
    phi_2 = phi * phi
    t83 = 3.141592653589793 + phi
    t84 = -3.141592653589793 + phi
    t85 = 9.869604401089358 * (phi_2 + 9.869604401089358 * r)
    mu = t85 / (r * (t83 * t83 * (t84 * t84)))
    return (mu,)


@stage
def stage_41(EI: Any, difference_28: Any, t1: Any, t7: Any, t79: Any, t9: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw. Gives exact_deflection_ratio.

    5 operations.
    """
    exact_deflection_ratio = (difference_28 * (t1 * t7) + t79) * (EI * t9)
    return (exact_deflection_ratio,)


@stage
def stage_42(psi: Any, span_to_width: Any, phi: Any, epsilon: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width. Gives warping_stress_ratio.

    6 operations.
    """
    warping_stress_ratio = where(phi > 0.0, epsilon * (phi * (span_to_width * (4.0 * psi))), 0.0)
    return (warping_stress_ratio,)


@stage
def stage_43(psi: Any, span_to_width: Any, m_exact: Any, t3: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width, eccentricity. Gives exact_warping_stress_ratio.

    3 operations.
    """
    epsilon_exact = m_exact * (span_to_width * (psi * t3))
    return (epsilon_exact,)


@stage
def stage_44(psi: Any, span_to_width: Any, t3: Any, m_uniform: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width, eccentricity. Gives uniform_warping_stress_ratio.

    3 operations.
    """
    epsilon_uniform = span_to_width * (psi * t3) * m_uniform
    return (epsilon_uniform,)


@stage
def stage_45(eccentricity: Any, kappa_3: Any, kappa_cr: Any, epsilon_exact: Any, epsilon_uniform: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width, eccentricity. Gives warping_negligible.

    10 operations.
    """
    t86 = (epsilon_uniform < epsilon_exact) | (epsilon_exact != epsilon_exact)
    t87 = where(t86, epsilon_exact, epsilon_uniform) <= 0.0625
    t88 = (kappa_cr <= kappa_3) & ((eccentricity == 0.0) | t87)
    warping_negligible = where(t88, 1.0, 0.0)
    return (warping_negligible,)


@stage
def stage_46(eccentricity: Any, kappa_3: Any, kappa_cr: Any, epsilon_exact: Any, epsilon_uniform: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width, eccentricity. Gives stress_combination.

    12 operations.
    """
    t86 = (epsilon_uniform < epsilon_exact) | (epsilon_exact != epsilon_exact)
    t87 = where(t86, epsilon_exact, epsilon_uniform) <= 0.0625
    t88 = (kappa_cr <= kappa_3) & ((eccentricity == 0.0) | t87)
    stress_combination = where(t88, 1.0, where(kappa_3 <= 3.0, 2.0, 0.0))
    return (stress_combination,)


@stage
def stage_47(psi: Any, span_to_width: Any, eccentricity: Any, phi: Any, kappa_3: Any, kappa_cr: Any, epsilon: Any, epsilon_exact: Any, epsilon_uniform: Any) -> Any:
    """Varies with span, radius, GK, EIw, psi, span_to_width, eccentricity. Gives covers 2.

    18 operations.
    """
    t86 = (epsilon_uniform < epsilon_exact) | (epsilon_exact != epsilon_exact)
    t87 = where(t86, epsilon_exact, epsilon_uniform) <= 0.0625
    t89 = where(phi > 0.0, epsilon * (phi * (span_to_width * (2.0 * psi))), 0.0)
    t90 = (kappa_3 < kappa_cr) | ((eccentricity == 0.0) | t87) & (t89 <= 0.0625)
    covers_2 = where(t90, 0.0, 1.0)
    return (covers_2,)


@stage
def stage_48(EIw: Any, psi: Any, span_to_width: Any, eccentricity: Any, t4: Any, m_exact: Any, epsilon_exact: Any, m_uniform: Any, epsilon_uniform: Any, t10: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, psi, span_to_width, eccentricity. Gives covers 3.

    23 operations.
    """
    t91 = where((m_uniform < m_exact) | (m_exact != m_exact), m_exact, m_uniform)
    t92 = where(epsilon_exact < 0.0625, 0.0625, epsilon_exact)
    t93 = where((epsilon_uniform < t92) | (t92 != t92), t92, epsilon_uniform)
    t94 = (eccentricity == 0.0) & (t91 * (t4 * t10) <= t93)
    t95 = (EIw <= 0.0) | ~((span_to_width == 10.0) | (psi == 2.5))
    covers_3 = where(t94 | t95, 0.0, 1.0)
    return (covers_3,)
