# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Exact forces and displacements at any station of a simply supported girder curved in plan.

komatsu: eq. 2, eq. 3, eq. 4, eq. 5, eq. 6, eq. 7, exact solution.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

curved_girder.stages.json chains the stages.
"""

from typing import Any
from ..elementary import exp, expm1
from ..lanes import sqrt, stage, where


@stage
def stage_1(EIw: Any) -> Any:
    """Varies with EIw.

    1 operation.
    """
    t1 = 1.0 / EIw
    return (t1,)


@stage
def stage_2(position: Any) -> Any:
    """Varies with position.

    50 operations.
    """
    b_1 = where(position <= 0.5, position, 1.0 - position)
    u = b_1 * b_1
    u_2 = b_1 * u
    u_3 = u * u_2
    u_4 = u * u_3
    u_5 = u * u_4
    b_2 = 1.0 - b_1
    difference = 0.5 * b_2
    u_6 = b_2 * b_2
    u_7 = b_2 * u_6
    difference_2 = -0.020833333333333332 * u_7
    difference_3 = 0.125 * difference + difference_2
    u_8 = u_6 * u_7
    difference_4 = 0.00026041666666666666 * u_8
    t2 = -0.0026041666666666665 * difference + 0.125 * difference_3
    difference_5 = difference_4 + t2
    difference_6 = -1.5500992063492063e-06 * u_4
    u_9 = u_6 * u_8
    difference_7 = -1.5500992063492063e-06 * u_9
    t3 = -0.0026041666666666665 * difference_3 + 0.125 * difference_5
    difference_8 = difference_7 + (2.170138888888889e-05 * difference + t3)
    difference_9 = 0.00026041666666666666 * u_3
    u_10 = u_6 * u_9
    difference_10 = -0.020833333333333332 * u_2
    difference_11 = 0.5 * b_1
    t4 = difference_8 * difference_11 + difference_5 * difference_10
    difference_12 = difference * difference_6 + (difference_3 * difference_9 + t4)
    t5 = difference_5 * difference_11 + difference_3 * difference_10
    difference_13 = difference * difference_9 + t5
    difference_14 = difference_3 * difference_11 + difference * difference_10
    difference_15 = difference * difference_11
    return u, u_5, b_2, difference, u_6, difference_3, difference_5, difference_6, difference_8, difference_9, u_10, difference_10, difference_11, difference_12, difference_13, difference_14, difference_15


@stage
def stage_3(EI: Any) -> Any:
    """Varies with EI.

    1 operation.
    """
    t6 = 1.0 / EI
    return (t6,)


@stage
def stage_4(position: Any) -> Any:
    """Varies with position.

    26 operations.
    """
    b_1 = where(position <= 0.5, position, 1.0 - position)
    b_3 = 1.0 + -2.0 * b_1
    difference_16 = 0.5 * b_3
    u_11 = b_3 * b_3
    u_12 = b_3 * u_11
    difference_17 = -0.020833333333333332 * u_12
    difference_18 = 0.125 * difference_16 + difference_17
    u_13 = u_11 * u_12
    difference_19 = 0.00026041666666666666 * u_13
    t7 = -0.0026041666666666665 * difference_16 + 0.125 * difference_18
    difference_20 = difference_19 + t7
    u_14 = u_11 * u_13
    difference_21 = -1.5500992063492063e-06 * u_14
    t8 = -0.0026041666666666665 * difference_18 + 0.125 * difference_20
    difference_22 = difference_21 + (2.170138888888889e-05 * difference_16 + t8)
    u_15 = u_11 * u_14
    return u_11, difference_18, difference_20, difference_22, u_15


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

    55 operations.
    """
    phi_2 = phi * phi
    series = -9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2
    series_2 = -3.868170170630684e-23 + phi_2 * (6.446950284384474e-26 + phi_2 * series)
    t9 = phi_2 * (1.9572941063391263e-20 + phi_2 * series_2)
    series_3 = 2.8114572543455206e-15 + phi_2 * (-8.22063524662433e-18 + t9)
    t10 = phi_2 * (-7.647163731819816e-13 + phi_2 * series_3)
    series_4 = -2.505210838544172e-08 + phi_2 * (1.6059043836821613e-10 + t10)
    series_5 = 2.7557319223985893e-06 + phi_2 * series_4
    difference_23 = -0.0001984126984126984 + phi_2 * series_5
    difference_24 = 0.008333333333333333 + phi_2 * difference_23
    difference_25 = -0.16666666666666666 + phi_2 * difference_24
    difference_26 = 1.0 + phi_2 * difference_25
    reciprocal = 1.0 / difference_26
    series_6 = -2.1211603623510776e-28 + 9.606704539633503e-32 * phi_2
    t11 = phi_2 * (3.919904349624791e-25 + phi_2 * series_6)
    series_7 = 7.292903644389931e-19 + phi_2 * (-5.958254611429682e-22 + t11)
    t12 = phi_2 * (-7.001187498614334e-16 + phi_2 * series_7)
    series_8 = -2.691144455467372e-10 + phi_2 * (5.096864498991235e-13 + t12)
    series_9 = 9.68812003968254e-08 + phi_2 * series_8
    difference_27 = -2.170138888888889e-05 + phi_2 * series_9
    difference_28 = 0.0026041666666666665 + phi_2 * difference_27
    difference_29 = -0.125 + phi_2 * difference_28
    difference_30 = 1.0 + phi_2 * difference_29
    reciprocal_2 = 1.0 / difference_30
    return series_5, difference_23, difference_24, difference_25, reciprocal, series_9, difference_27, difference_28, difference_29, reciprocal_2


@stage
def stage_7(load_position: Any, position: Any) -> Any:
    """Varies with load_position, position.

    14 operations.
    """
    t13 = position <= load_position
    a_2 = where(t13, 1.0 - load_position, load_position)
    a_1 = where(t13, position, 1.0 - position)
    u_16 = a_1 * a_1
    u_17 = a_2 * a_2
    u_18 = a_2 * u_17
    difference_31 = -0.16666666666666666 * u_18
    u_19 = u_17 * u_18
    difference_32 = 0.008333333333333333 * u_19
    u_20 = u_17 * u_19
    difference_33 = -0.0001984126984126984 * u_20
    u_21 = u_17 * u_20
    return a_1, u_16, u_17, difference_31, difference_32, difference_33, u_21


@stage
def stage_8(load_position: Any, position: Any, a_1: Any, u_16: Any, u_17: Any) -> Any:
    """Varies with load_position, position.

    11 operations.
    """
    t13 = position <= load_position
    a_2 = where(t13, 1.0 - load_position, load_position)
    t14 = -u_16
    t15 = -u_17
    a_3 = where(t13, load_position - position, position - load_position)
    t16 = -a_3
    t17 = -2.0 * a_1
    t18 = -2.0 * a_2
    return t14, t15, t16, t17, t18


@stage
def stage_9(load_position: Any, position: Any, a_1: Any, u_16: Any, difference_31: Any, difference_32: Any, difference_33: Any) -> Any:
    """Varies with load_position, position.

    38 operations.
    """
    a_2 = where(position <= load_position, 1.0 - load_position, load_position)
    u_22 = a_1 * u_16
    u_23 = u_16 * u_22
    u_24 = u_16 * u_23
    u_25 = u_16 * u_24
    difference_34 = 0.16666666666666666 * a_2 + difference_31
    t19 = -0.008333333333333333 * a_2 + 0.16666666666666666 * difference_34
    difference_35 = difference_32 + t19
    difference_36 = -0.0001984126984126984 * u_24
    t20 = -0.008333333333333333 * difference_34 + 0.16666666666666666 * difference_35
    difference_37 = difference_33 + (0.0001984126984126984 * a_2 + t20)
    difference_38 = 0.008333333333333333 * u_23
    difference_39 = -0.16666666666666666 * u_22
    t21 = difference_35 * difference_39 + (a_1 * difference_37 + a_2 * difference_36)
    difference_40 = difference_34 * difference_38 + t21
    difference_41 = difference_34 * difference_39 + (a_1 * difference_35 + a_2 * difference_38)
    difference_42 = a_1 * difference_34 + a_2 * difference_39
    difference_43 = a_2 * a_1
    return u_25, difference_34, difference_35, difference_36, difference_37, difference_38, difference_39, difference_40, difference_41, difference_42, difference_43


@stage
def stage_10(phi: Any, series_5: Any, difference_23: Any, difference_24: Any, difference_25: Any, series_9: Any, difference_27: Any, difference_28: Any, difference_29: Any) -> Any:
    """Varies with span, radius.

    49 operations.
    """
    phi_2 = phi * phi
    series_10 = -8.265320877415992e-28 + 1.1309962886447717e-30 * phi_2
    t22 = phi_2 * (5.157560227507579e-25 + phi_2 * series_10)
    series_11 = 1.1743764638034756e-19 + phi_2 * (-2.707719119441479e-22 + t22)
    t23 = phi_2 * (-4.110317623312165e-17 + phi_2 * series_11)
    series_12 = -2.294149119545945e-12 + phi_2 * (1.1245829017382082e-14 + t23)
    t24 = phi_2 * (3.2118087673643227e-10 + phi_2 * series_12)
    series_13 = -2.505210838544172e-08 + t24
    difference_44 = series_5 + phi_2 * series_13
    difference_45 = difference_23 + phi_2 * difference_44
    difference_46 = difference_24 + phi_2 * difference_45
    difference_47 = difference_25 + phi_2 * difference_46
    series_14 = -1.4848122536457543e-27 + 7.685363631706802e-31 * phi_2
    t25 = phi_2 * (2.3519426097748747e-24 + phi_2 * series_14)
    series_15 = 2.9171614577559724e-18 + phi_2 * (-2.979127305714841e-21 + t25)
    t26 = phi_2 * (-2.1003562495843002e-15 + phi_2 * series_15)
    series_16 = -2.691144455467372e-10 + phi_2 * (1.019372899798247e-12 + t26)
    difference_48 = series_9 + phi_2 * series_16
    difference_49 = difference_27 + phi_2 * difference_48
    difference_50 = difference_28 + phi_2 * difference_49
    difference_51 = difference_29 + phi_2 * difference_50
    return series_13, difference_44, difference_45, difference_46, difference_47, series_16, difference_48, difference_49, difference_50, difference_51


@stage
def stage_11(span: Any, GK: Any) -> Any:
    """Varies with span, GK.

    3 operations.
    """
    t27 = 1.0 / (GK * (span * span))
    return (t27,)


@stage
def stage_12(load_position: Any, position: Any, u_16: Any, difference_31: Any, difference_32: Any, difference_33: Any) -> Any:
    """Varies with load_position, position.

    30 operations.
    """
    a_2 = where(position <= load_position, 1.0 - load_position, load_position)
    difference_52 = -0.5 * u_16
    difference_53 = 0.16666666666666666 + difference_52
    u_26 = u_16 * u_16
    difference_54 = 0.041666666666666664 * u_26
    t28 = 0.16666666666666666 * difference_53 + difference_54
    difference_55 = -0.008333333333333333 + t28
    u_27 = u_16 * u_26
    difference_56 = -0.001388888888888889 * u_27
    t29 = -0.008333333333333333 * difference_53 + 0.16666666666666666 * difference_55
    difference_57 = 0.0001984126984126984 + (difference_56 + t29)
    u_28 = u_16 * u_27
    t30 = difference_31 * difference_55 + (difference_33 + a_2 * difference_57)
    difference_58 = difference_32 * difference_53 + t30
    difference_59 = difference_31 * difference_53 + (difference_32 + a_2 * difference_55)
    difference_60 = difference_31 + a_2 * difference_53
    return difference_53, difference_55, difference_57, u_28, difference_58, difference_59, difference_60


@stage
def stage_13(phi: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    2 operations.
    """
    requires_1 = where(phi < 3.1415926535866516, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_14(phi: Any) -> Any:
    """Varies with span, radius. Gives covers 1.

    4 operations.
    """
    t31 = (phi >= 3.1415926535866516) | (phi <= 2.827433388230814)
    covers_1 = where(t31, 0.0, 1.0)
    return (covers_1,)


@stage
def stage_15(span: Any, EIw: Any) -> Any:
    """Varies with span, EIw.

    3 operations.
    """
    t32 = 9.869604401089358 * EIw / (span * span)
    return (t32,)


@stage
def stage_16(GK: Any, EIw: Any) -> Any:
    """Varies with GK, EIw. Gives requires 2.

    4 operations.
    """
    requires_2 = where((EIw > 0.0) | (GK > 0.0), 0.0, 1.0)
    return (requires_2,)


@stage
def stage_17(span: Any, GK: Any, EIw: Any, t1: Any) -> Any:
    """Varies with span, GK, EIw.

    66 operations.
    """
    t33 = GK * (span * span)
    kappa_2 = t33 * t1
    t34 = kappa_2 < 4.0
    k = where(t34, kappa_2, 0.0)
    u_29 = -k
    series_17 = 1.9572941063391263e-20 + -3.868170170630684e-23 * u_29
    t35 = u_29 * (-8.22063524662433e-18 + u_29 * series_17)
    series_18 = -7.647163731819816e-13 + u_29 * (2.8114572543455206e-15 + t35)
    t36 = u_29 * (1.6059043836821613e-10 + u_29 * series_18)
    series_19 = 2.7557319223985893e-06 + u_29 * (-2.505210838544172e-08 + t36)
    difference_61 = -0.0001984126984126984 - k * series_19
    difference_62 = 0.008333333333333333 - k * difference_61
    difference_63 = -0.16666666666666666 - k * difference_62
    difference_64 = 1.0 - k * difference_63
    reciprocal_3 = 1.0 / difference_64
    kappa = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    epsilon = EIw / t33
    t37 = where(epsilon > 0.0, 1.0 / kappa, 0.0)
    t38 = 1.0 / expm1(-2.0 * kappa)
    t39 = where(t34, 1.0, 0.0)
    series_20 = -5.958254611429682e-22 + 3.919904349624791e-25 * u_29
    t40 = u_29 * (7.292903644389931e-19 + u_29 * series_20)
    series_21 = 5.096864498991235e-13 + u_29 * (-7.001187498614334e-16 + t40)
    t41 = u_29 * (-2.691144455467372e-10 + u_29 * series_21)
    series_22 = 9.68812003968254e-08 + t41
    difference_65 = -2.170138888888889e-05 - k * series_22
    difference_66 = 0.0026041666666666665 - k * difference_65
    difference_67 = -0.125 - k * difference_66
    difference_68 = 1.0 - k * difference_67
    reciprocal_4 = 1.0 / difference_68
    t42 = 1.0 / (1.0 + 0.5 * expm1(-kappa))
    return kappa_2, k, series_19, difference_61, difference_62, difference_63, reciprocal_3, kappa, epsilon, t37, t38, t39, series_22, difference_65, difference_66, difference_67, reciprocal_4, t42


@stage
def stage_18(phi: Any, u: Any, u_5: Any, difference: Any, u_6: Any, difference_3: Any, difference_5: Any, difference_6: Any, difference_8: Any, difference_9: Any, series_9: Any, difference_27: Any, difference_28: Any, difference_29: Any, u_10: Any, reciprocal_2: Any, difference_10: Any, difference_11: Any, difference_12: Any, difference_13: Any, difference_14: Any, difference_15: Any) -> Any:
    """Varies with span, radius, position.

    76 operations.
    """
    phi_2 = phi * phi
    u_30 = phi_2 * u
    series_23 = -4.6112181790240814e-30 + 1.9213409079267006e-33 * u_30
    t43 = u_30 * (9.333105594344741e-27 + u_30 * series_23)
    series_24 = 2.1449716601146855e-20 + u_30 * (-1.5679617398499164e-23 + t43)
    t44 = u_30 * (-2.333729166204778e-17 + u_30 * series_24)
    series_25 = -1.2232474797578965e-11 + u_30 * (1.9603324996120133e-14 + t44)
    difference_69 = u_5 * (5.382288910934745e-09 + u_30 * series_25)
    difference_70 = phi_2 * difference_69 + difference_6
    difference_71 = phi_2 * difference_70 + difference_9
    u_31 = phi_2 * u_6
    series_26 = -4.6112181790240814e-30 + 1.9213409079267006e-33 * u_31
    t45 = u_31 * (9.333105594344741e-27 + u_31 * series_26)
    series_27 = 2.1449716601146855e-20 + u_31 * (-1.5679617398499164e-23 + t45)
    t46 = u_31 * (-2.333729166204778e-17 + u_31 * series_27)
    series_28 = -1.2232474797578965e-11 + u_31 * (1.9603324996120133e-14 + t46)
    difference_72 = (5.382288910934745e-09 + u_31 * series_28) * u_10
    t47 = -(difference_3 * difference_27) + (-(difference * series_9) + difference_72)
    t48 = -(difference_8 * difference_29) + (-(difference_5 * difference_28) + t47)
    difference_73 = t48 * reciprocal_2
    difference_74 = phi_2 * difference_71 + difference_10
    difference_75 = phi_2 * difference_74 + difference_11
    t49 = difference * difference_69 + difference_3 * difference_70
    t50 = difference_8 * difference_74 + (difference_5 * difference_71 + t49)
    difference_76 = difference_73 * difference_75 + t50
    difference_77 = phi_2 * difference_76 + difference_12
    difference_78 = phi_2 * difference_77 + difference_13
    difference_79 = phi_2 * difference_78 + difference_14
    difference_80 = phi_2 * difference_79 + difference_15
    unit = 2.0 * difference_80
    return u_30, difference_69, difference_70, difference_71, u_31, difference_73, difference_74, difference_75, difference_76, difference_77, difference_78, difference_79, unit


@stage
def stage_19(phi: Any, u: Any, u_30: Any, u_5: Any, difference: Any, u_6: Any, difference_3: Any, difference_69: Any, difference_5: Any, difference_70: Any, difference_8: Any, difference_71: Any, u_31: Any, u_10: Any, reciprocal_2: Any, difference_73: Any, difference_74: Any, series_16: Any, difference_48: Any, difference_49: Any, difference_50: Any, difference_51: Any, difference_75: Any, difference_76: Any, difference_77: Any, difference_78: Any, difference_79: Any) -> Any:
    """Varies with span, radius, position.

    82 operations.
    """
    phi_2 = phi * phi
    series_29 = -3.227852725316857e-29 + 1.5370727263413605e-32 * u_30
    t51 = u_30 * (5.599863356606844e-26 + u_30 * series_29)
    series_30 = 8.579886640458742e-20 + u_30 * (-7.839808699249582e-23 + t51)
    t52 = u_30 * (-7.001187498614334e-17 + u_30 * series_30)
    series_31 = -1.2232474797578965e-11 + u_30 * (3.920664999224027e-14 + t52)
    u_32 = u * u_5
    difference_81 = series_31 * u_32
    difference_82 = phi_2 * difference_81 + difference_69
    difference_83 = phi_2 * difference_82 + difference_70
    difference_84 = phi_2 * difference_83 + difference_71
    difference_85 = phi_2 * difference_84 + difference_74
    series_32 = -3.227852725316857e-29 + 1.5370727263413605e-32 * u_31
    t53 = u_31 * (5.599863356606844e-26 + u_31 * series_32)
    series_33 = 8.579886640458742e-20 + u_31 * (-7.839808699249582e-23 + t53)
    t54 = u_31 * (-7.001187498614334e-17 + u_31 * series_33)
    series_34 = -1.2232474797578965e-11 + u_31 * (3.920664999224027e-14 + t54)
    u_33 = u_6 * u_10
    difference_86 = series_34 * u_33
    t55 = -(difference_3 * difference_48) + (-(difference * series_16) + difference_86)
    t56 = -(difference_8 * difference_50) + (-(difference_5 * difference_49) + t55)
    difference_87 = reciprocal_2 * (-(difference_73 * difference_51) + t56)
    t57 = difference_81 * difference + difference_3 * difference_82
    t58 = difference_8 * difference_84 + (difference_5 * difference_83 + t57)
    difference_88 = difference_87 * difference_75 + (difference_73 * difference_85 + t58)
    difference_89 = phi_2 * difference_88 + difference_76
    difference_90 = phi_2 * difference_89 + difference_77
    difference_91 = phi_2 * difference_90 + difference_78
    difference_92 = phi_2 * difference_91 + difference_79
    unit_2 = 2.0 * difference_92
    unit_3 = 2.0 * difference_89
    unit_4 = 2.0 * difference_76
    unit_5 = 2.0 * difference_90
    unit_6 = 2.0 * difference_91
    unit_7 = 2.0 * difference_77
    return unit_2, unit_3, unit_4, unit_5, unit_6, unit_7


@stage
def stage_20(position: Any, phi: Any, series_9: Any, difference_27: Any, difference_28: Any, difference_29: Any, reciprocal_2: Any, u_11: Any, difference_18: Any, difference_20: Any, difference_22: Any, u_15: Any) -> Any:
    """Varies with span, radius, position.

    46 operations.
    """
    phi_2 = phi * phi
    b_1 = where(position <= 0.5, position, 1.0 - position)
    b_3 = 1.0 + -2.0 * b_1
    difference_16 = 0.5 * b_3
    u_34 = phi_2 * u_11
    series_35 = -4.6112181790240814e-30 + 1.9213409079267006e-33 * u_34
    t59 = u_34 * (9.333105594344741e-27 + u_34 * series_35)
    series_36 = 2.1449716601146855e-20 + u_34 * (-1.5679617398499164e-23 + t59)
    t60 = u_34 * (-2.333729166204778e-17 + u_34 * series_36)
    series_37 = -1.2232474797578965e-11 + u_34 * (1.9603324996120133e-14 + t60)
    difference_93 = (5.382288910934745e-09 + u_34 * series_37) * u_15
    t61 = -(difference_28 * difference_20) + (-(difference_27 * difference_18) + difference_93)
    t62 = -(series_9 * difference_16) + (-(difference_29 * difference_22) + t61)
    difference_94 = reciprocal_2 * t62
    difference_95 = difference_22 + phi_2 * difference_94
    difference_96 = difference_20 + phi_2 * difference_95
    difference_97 = difference_18 + phi_2 * difference_96
    difference_98 = difference_16 + phi_2 * difference_97
    return difference_95, difference_96, difference_97, difference_98


@stage
def stage_21(series_19: Any, epsilon: Any, t37: Any, t38: Any, t42: Any) -> Any:
    """Varies with span, GK, EIw.

    6 operations.
    """
    t63 = -series_19
    t64 = t38 * where(epsilon > 0.0, 1.0, 0.0)
    t65 = -0.5 * (t37 * t42)
    return t63, t64, t65


@stage
def stage_22(span: Any, uniform_load: Any, position: Any) -> Any:
    """Varies with span, uniform_load, position.

    11 operations.
    """
    t66 = position <= 0.5
    b_1 = where(t66, position, 1.0 - position)
    signed = where(t66, span * uniform_load, uniform_load * -span)
    b_3 = 1.0 + -2.0 * b_1
    difference_16 = 0.5 * b_3
    t67 = signed * difference_16
    return (t67,)


@stage
def stage_23(phi: Any, u_16: Any, u_17: Any, u_21: Any) -> Any:
    """Varies with span, radius, load_position, position.

    24 operations.
    """
    phi_2 = phi * phi
    u_35 = phi_2 * u_16
    u_36 = phi_2 * u_17
    series_38 = -9.183689863795546e-29 + 1.1309962886447716e-31 * u_36
    t68 = u_36 * (6.446950284384474e-26 + u_36 * series_38)
    series_39 = 1.9572941063391263e-20 + u_36 * (-3.868170170630684e-23 + t68)
    t69 = u_36 * (-8.22063524662433e-18 + u_36 * series_39)
    series_40 = -7.647163731819816e-13 + u_36 * (2.8114572543455206e-15 + t69)
    t70 = u_36 * (1.6059043836821613e-10 + u_36 * series_40)
    series_41 = 2.7557319223985893e-06 + u_36 * (-2.505210838544172e-08 + t70)
    difference_99 = series_41 * u_21
    return u_35, u_36, difference_99


@stage
def stage_24(phi: Any, k: Any, epsilon: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    7 operations.
    """
    phi_2 = phi * phi
    share = k / (k + (1e-30 + phi_2))
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    return share, damping


@stage
def stage_25(load_position: Any, position: Any, phi: Any, a_1: Any, u_35: Any, u_25: Any, difference_34: Any, difference_35: Any, difference_36: Any, difference_37: Any, difference_38: Any, series_5: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_99: Any, reciprocal: Any, difference_39: Any, difference_40: Any, difference_41: Any, difference_42: Any, difference_43: Any) -> Any:
    """Varies with span, radius, load_position, position.

    63 operations.
    """
    a_2 = where(position <= load_position, 1.0 - load_position, load_position)
    phi_2 = phi * phi
    series_42 = -9.183689863795546e-29 + 1.1309962886447716e-31 * u_35
    t71 = u_35 * (6.446950284384474e-26 + u_35 * series_42)
    series_43 = 1.9572941063391263e-20 + u_35 * (-3.868170170630684e-23 + t71)
    t72 = u_35 * (-8.22063524662433e-18 + u_35 * series_43)
    series_44 = -7.647163731819816e-13 + u_35 * (2.8114572543455206e-15 + t72)
    t73 = u_35 * (1.6059043836821613e-10 + u_35 * series_44)
    series_45 = 2.7557319223985893e-06 + u_35 * (-2.505210838544172e-08 + t73)
    difference_100 = u_25 * series_45
    difference_101 = phi_2 * difference_100 + difference_36
    difference_102 = phi_2 * difference_101 + difference_38
    t74 = -(difference_34 * difference_23) + (-(a_2 * series_5) + difference_99)
    t75 = -(difference_37 * difference_25) + (-(difference_35 * difference_24) + t74)
    difference_103 = t75 * reciprocal
    difference_104 = phi_2 * difference_102 + difference_39
    difference_105 = a_1 + phi_2 * difference_104
    t76 = a_2 * difference_100 + difference_34 * difference_101
    t77 = difference_37 * difference_104 + (difference_35 * difference_102 + t76)
    difference_106 = difference_103 * difference_105 + t77
    difference_107 = phi_2 * difference_106 + difference_40
    difference_108 = phi_2 * difference_107 + difference_41
    difference_109 = phi_2 * difference_108 + difference_42
    difference_110 = phi_2 * difference_109 + difference_43
    return difference_100, difference_101, difference_102, difference_103, difference_104, difference_105, difference_106, difference_107, difference_108, difference_109, difference_110


@stage
def stage_26(position: Any, u: Any, u_5: Any, b_2: Any, difference: Any, u_6: Any, difference_3: Any, difference_5: Any, difference_6: Any, difference_8: Any, difference_9: Any, u_10: Any, difference_10: Any, difference_11: Any, difference_12: Any, k: Any, kappa: Any, epsilon: Any, t39: Any, series_22: Any, difference_65: Any, difference_66: Any, difference_67: Any, reciprocal_4: Any, t42: Any) -> Any:
    """Varies with span, GK, EIw, position.

    80 operations.
    """
    b_1 = where(position <= 0.5, position, 1.0 - position)
    t78 = t39 > 0.0
    u_37 = k * -u
    series_46 = -1.5679617398499164e-23 + 9.333105594344741e-27 * u_37
    t79 = u_37 * (2.1449716601146855e-20 + u_37 * series_46)
    series_47 = 1.9603324996120133e-14 + u_37 * (-2.333729166204778e-17 + t79)
    t80 = u_37 * (-1.2232474797578965e-11 + u_37 * series_47)
    difference_111 = u_5 * (5.382288910934745e-09 + t80)
    difference_112 = difference_6 - k * difference_111
    difference_113 = difference_9 - k * difference_112
    difference_114 = difference_10 - k * difference_113
    u_38 = k * -u_6
    series_48 = -1.5679617398499164e-23 + 9.333105594344741e-27 * u_38
    t81 = u_38 * (2.1449716601146855e-20 + u_38 * series_48)
    series_49 = 1.9603324996120133e-14 + u_38 * (-2.333729166204778e-17 + t81)
    t82 = u_38 * (-1.2232474797578965e-11 + u_38 * series_49)
    difference_115 = u_10 * (5.382288910934745e-09 + t82)
    t83 = -(difference_3 * difference_65) + (-(difference * series_22) + difference_115)
    t84 = -(difference_8 * difference_67) + (-(difference_5 * difference_66) + t83)
    difference_116 = t84 * reciprocal_4
    difference_117 = difference_11 - k * difference_114
    t85 = difference * difference_111 + difference_3 * difference_112
    t86 = difference_8 * difference_114 + (difference_5 * difference_113 + t85)
    difference_118 = difference_116 * difference_117 + t86
    t87 = expm1(-b_1 * kappa) * expm1(kappa * -b_2) * (0.5 * (epsilon * t42))
    unit_8 = where(t78, 2.0 * difference_118, t87)
    difference_119 = difference_12 - k * difference_118
    unit_9 = where(t78, 2.0 * difference_119, t87)
    return unit_8, unit_9


@stage
def stage_27(load_position: Any, position: Any, phi: Any, u_16: Any, u_35: Any, u_25: Any, u_17: Any, difference_34: Any, difference_100: Any, difference_35: Any, difference_101: Any, difference_37: Any, difference_102: Any, u_36: Any, u_21: Any, reciprocal: Any, difference_103: Any, difference_104: Any, series_13: Any, difference_44: Any, difference_45: Any, difference_46: Any, difference_47: Any, difference_105: Any, difference_106: Any, difference_107: Any, difference_108: Any, difference_109: Any) -> Any:
    """Varies with span, radius, load_position, position.

    87 operations.
    """
    a_2 = where(position <= load_position, 1.0 - load_position, load_position)
    phi_2 = phi * phi
    series_50 = -8.265320877415992e-28 + 1.1309962886447717e-30 * u_35
    t88 = u_35 * (5.157560227507579e-25 + u_35 * series_50)
    series_51 = 1.1743764638034756e-19 + u_35 * (-2.707719119441479e-22 + t88)
    t89 = u_35 * (-4.110317623312165e-17 + u_35 * series_51)
    series_52 = -2.294149119545945e-12 + u_35 * (1.1245829017382082e-14 + t89)
    t90 = u_35 * (3.2118087673643227e-10 + u_35 * series_52)
    u_39 = u_16 * u_25
    difference_120 = (-2.505210838544172e-08 + t90) * u_39
    difference_121 = phi_2 * difference_120 + difference_100
    difference_122 = phi_2 * difference_121 + difference_101
    difference_123 = phi_2 * difference_122 + difference_102
    difference_124 = phi_2 * difference_123 + difference_104
    series_53 = -8.265320877415992e-28 + 1.1309962886447717e-30 * u_36
    t91 = u_36 * (5.157560227507579e-25 + u_36 * series_53)
    series_54 = 1.1743764638034756e-19 + u_36 * (-2.707719119441479e-22 + t91)
    t92 = u_36 * (-4.110317623312165e-17 + u_36 * series_54)
    series_55 = -2.294149119545945e-12 + u_36 * (1.1245829017382082e-14 + t92)
    t93 = u_36 * (3.2118087673643227e-10 + u_36 * series_55)
    u_40 = u_17 * u_21
    difference_125 = (-2.505210838544172e-08 + t93) * u_40
    t94 = -(difference_34 * difference_44) + (-(a_2 * series_13) + difference_125)
    t95 = -(difference_37 * difference_46) + (-(difference_35 * difference_45) + t94)
    difference_126 = reciprocal * (-(difference_103 * difference_47) + t95)
    t96 = a_2 * difference_120 + difference_34 * difference_121
    t97 = difference_37 * difference_123 + (difference_35 * difference_122 + t96)
    difference_127 = difference_126 * difference_105 + (difference_103 * difference_124 + t97)
    difference_128 = phi_2 * difference_127 + difference_106
    difference_129 = phi_2 * difference_128 + difference_107
    difference_130 = phi_2 * difference_129 + difference_108
    difference_131 = phi_2 * difference_130 + difference_109
    return difference_128, difference_129, difference_130, difference_131


@stage
def stage_28(load_position: Any, position: Any, phi: Any, u_35: Any, difference_31: Any, difference_32: Any, difference_33: Any, series_5: Any, difference_23: Any, difference_24: Any, difference_25: Any, difference_99: Any, reciprocal: Any, difference_53: Any, difference_55: Any, difference_57: Any, u_28: Any, difference_58: Any, difference_59: Any, difference_60: Any) -> Any:
    """Varies with span, radius, load_position, position.

    61 operations.
    """
    a_2 = where(position <= load_position, 1.0 - load_position, load_position)
    phi_2 = phi * phi
    difference_132 = difference_33 + phi_2 * difference_99
    difference_133 = difference_32 + phi_2 * difference_132
    difference_134 = difference_31 + phi_2 * difference_133
    series_56 = -2.4795962632247976e-27 + 3.279889237069838e-30 * u_35
    t98 = u_35 * (1.6117375710961184e-24 + u_35 * series_56)
    series_57 = 4.110317623312165e-19 + u_35 * (-8.896791392450574e-22 + t98)
    t99 = u_35 * (-1.5619206968586225e-16 + u_35 * series_57)
    series_58 = -1.1470745597729725e-11 + u_35 * (4.779477332387385e-14 + t99)
    series_59 = -2.755731922398589e-07 + u_35 * (2.08767569878681e-09 + u_35 * series_58)
    difference_135 = (2.48015873015873e-05 + u_35 * series_59) * u_28
    t100 = -(difference_23 * difference_53) + difference_135
    t101 = -(difference_25 * difference_57) + (-(difference_24 * difference_55) + t100)
    difference_136 = reciprocal * (-series_5 + t101)
    difference_137 = a_2 + phi_2 * difference_134
    t102 = difference_55 * difference_133 + (difference_99 + difference_53 * difference_132)
    difference_138 = difference_136 * difference_137 + (difference_57 * difference_134 + t102)
    difference_139 = phi_2 * difference_138 + difference_58
    difference_140 = phi_2 * difference_139 + difference_59
    difference_141 = phi_2 * difference_140 + difference_60
    difference_142 = a_2 + phi_2 * difference_141
    return difference_139, difference_140, difference_141, difference_142


@stage
def stage_29(position: Any, k: Any, kappa: Any, t39: Any, series_22: Any, difference_65: Any, difference_66: Any, difference_67: Any, reciprocal_4: Any, u_11: Any, difference_18: Any, difference_20: Any, difference_22: Any, u_15: Any, t65: Any) -> Any:
    """Varies with span, GK, EIw, position.

    49 operations.
    """
    b_1 = where(position <= 0.5, position, 1.0 - position)
    t78 = t39 > 0.0
    b_3 = 1.0 + -2.0 * b_1
    difference_16 = 0.5 * b_3
    u_41 = k * -u_11
    series_60 = -1.5679617398499164e-23 + 9.333105594344741e-27 * u_41
    t103 = u_41 * (2.1449716601146855e-20 + u_41 * series_60)
    series_61 = 1.9603324996120133e-14 + u_41 * (-2.333729166204778e-17 + t103)
    t104 = u_41 * (-1.2232474797578965e-11 + u_41 * series_61)
    difference_143 = u_15 * (5.382288910934745e-09 + t104)
    t105 = -(difference_65 * difference_18) + difference_143
    t106 = -(difference_67 * difference_22) + (-(difference_66 * difference_20) + t105)
    difference_144 = reciprocal_4 * (-(series_22 * difference_16) + t106)
    difference_145 = difference_22 - k * difference_144
    difference_146 = difference_20 - k * difference_145
    t107 = exp(-b_1 * kappa) * expm1(kappa * -b_3) * t65
    unit_10 = where(t78, difference_146, t107)
    unit_11 = where(t78, difference_145, t107)
    return unit_10, unit_11


@stage
def stage_30(span: Any, uniform_load: Any, position: Any, difference_95: Any, difference_96: Any, difference_98: Any) -> Any:
    """Varies with span, radius, uniform_load, position.

    8 operations.
    """
    signed = where(position <= 0.5, span * uniform_load, uniform_load * -span)
    t108 = signed * difference_95
    t109 = signed * difference_96
    t110 = signed * difference_98
    return t108, t109, t110


@stage
def stage_31(span: Any, phi: Any, t1: Any, kappa_2: Any, t27: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    8 operations.
    """
    t111 = span * span
    phi_2 = phi * phi
    weight = where(kappa_2 < 4.0, t1, t27)
    t112 = weight * (phi_2 * (span * (t111 * t111)))
    return (t112,)


@stage
def stage_32(span: Any, phi: Any, kappa_2: Any, epsilon: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    8 operations.
    """
    phi_2 = phi * phi
    weight_2 = where(kappa_2 < 4.0, 1.0, epsilon)
    t113 = span * span * phi * weight_2
    t114 = span * phi_2 * weight_2
    return t113, t114


@stage
def stage_33(span: Any, point_torque: Any, uniform_torque: Any, load_position: Any) -> Any:
    """Varies with span, point_torque, uniform_torque, load_position.

    9 operations.
    """
    reach = 4.0 * (load_position * (1.0 - load_position))
    T_1 = point_torque * reach + uniform_torque * (0.6366197723675814 * span)
    t115 = -(9.869604401089358 * T_1)
    return T_1, t115


@stage
def stage_34(u_21: Any, k: Any, t14: Any, t15: Any, kappa: Any, t16: Any, t17: Any, t18: Any) -> Any:
    """Varies with span, GK, EIw, load_position, position.

    23 operations.
    """
    u_42 = k * t14
    u_43 = k * t15
    series_62 = 1.9572941063391263e-20 + -3.868170170630684e-23 * u_43
    t116 = u_43 * (-8.22063524662433e-18 + u_43 * series_62)
    series_63 = -7.647163731819816e-13 + u_43 * (2.8114572543455206e-15 + t116)
    t117 = u_43 * (1.6059043836821613e-10 + u_43 * series_63)
    series_64 = 2.7557319223985893e-06 + u_43 * (-2.505210838544172e-08 + t117)
    difference_147 = u_21 * series_64
    t118 = exp(kappa * t16)
    t119 = expm1(kappa * t17)
    t120 = expm1(kappa * t18)
    return u_42, difference_147, t118, t119, t120


@stage
def stage_35(load_position: Any, position: Any, a_1: Any, u_25: Any, difference_34: Any, difference_35: Any, difference_36: Any, difference_37: Any, difference_38: Any, difference_39: Any, difference_40: Any, k: Any, u_42: Any, series_19: Any, difference_61: Any, difference_62: Any, difference_63: Any, difference_147: Any, reciprocal_3: Any, t37: Any, t118: Any, t119: Any, t120: Any, t38: Any, t39: Any) -> Any:
    """Varies with span, GK, EIw, load_position, position.

    58 operations.
    """
    a_2 = where(position <= load_position, 1.0 - load_position, load_position)
    series_65 = 1.9572941063391263e-20 + -3.868170170630684e-23 * u_42
    t121 = u_42 * (-8.22063524662433e-18 + u_42 * series_65)
    series_66 = -7.647163731819816e-13 + u_42 * (2.8114572543455206e-15 + t121)
    t122 = u_42 * (1.6059043836821613e-10 + u_42 * series_66)
    series_67 = 2.7557319223985893e-06 + u_42 * (-2.505210838544172e-08 + t122)
    difference_148 = u_25 * series_67
    difference_149 = difference_36 - k * difference_148
    difference_150 = difference_38 - k * difference_149
    difference_151 = difference_39 - k * difference_150
    t123 = -(difference_34 * difference_61) + (-(a_2 * series_19) + difference_147)
    t124 = -(difference_37 * difference_63) + (-(difference_35 * difference_62) + t123)
    difference_152 = t124 * reciprocal_3
    difference_153 = a_1 - k * difference_151
    t125 = a_2 * difference_148 + difference_34 * difference_149
    t126 = difference_37 * difference_151 + (difference_35 * difference_150 + t125)
    difference_154 = difference_152 * difference_153 + t126
    t127 = t120 * (t118 * t119) * (-0.5 * (t37 * t38))
    t78 = t39 > 0.0
    unit_12 = where(t78, difference_154, t127)
    difference_155 = difference_40 - k * difference_154
    unit_13 = where(t78, difference_155, t127)
    return unit_12, unit_13


@stage
def stage_36(load_position: Any, position: Any, difference_31: Any, difference_32: Any, difference_33: Any, k: Any, u_42: Any, difference_61: Any, difference_62: Any, difference_63: Any, difference_147: Any, reciprocal_3: Any, t118: Any, t119: Any, t120: Any, t39: Any, difference_53: Any, difference_55: Any, difference_57: Any, u_28: Any, difference_58: Any, difference_59: Any, t63: Any, t64: Any) -> Any:
    """Varies with span, GK, EIw, load_position, position.

    59 operations.
    """
    a_2 = where(position <= load_position, 1.0 - load_position, load_position)
    t78 = t39 > 0.0
    difference_156 = difference_33 - k * difference_147
    difference_157 = difference_32 - k * difference_156
    difference_158 = difference_31 - k * difference_157
    series_68 = -8.896791392450574e-22 + 1.6117375710961184e-24 * u_42
    t128 = u_42 * (4.110317623312165e-19 + u_42 * series_68)
    series_69 = 4.779477332387385e-14 + u_42 * (-1.5619206968586225e-16 + t128)
    t129 = u_42 * (-1.1470745597729725e-11 + u_42 * series_69)
    series_70 = -2.755731922398589e-07 + u_42 * (2.08767569878681e-09 + t129)
    difference_159 = u_28 * (2.48015873015873e-05 + u_42 * series_70)
    t130 = -(difference_61 * difference_53) + difference_159
    t131 = -(difference_63 * difference_57) + (-(difference_62 * difference_55) + t130)
    difference_160 = reciprocal_3 * (t63 + t131)
    difference_161 = a_2 - k * difference_158
    t132 = difference_55 * difference_157 + (difference_147 + difference_53 * difference_156)
    difference_162 = difference_160 * difference_161 + (difference_57 * difference_158 + t132)
    difference_163 = difference_58 - k * difference_162
    difference_164 = difference_59 - k * difference_163
    t133 = (1.0 + 0.5 * t119) * (t118 * t120) * t64
    unit_14 = where(t78, difference_164, t133)
    unit_15 = where(t78, difference_163, t133)
    return unit_14, unit_15


@stage
def stage_37(span: Any, GK: Any, phi: Any, t6: Any, t32: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw.

    15 operations.
    """
    phi_2 = phi * phi
    t134 = 3.141592653589793 + phi
    t135 = -3.141592653589793 + phi
    r = t6 * (GK + t32)
    t136 = phi_2 * r
    t137 = span * phi * r
    t138 = 1.0 / (r * (t134 * t134 * (t135 * t135)))
    t139 = r * (9.869604401089358 * phi)
    return t136, t137, t138, t139


@stage
def stage_38(span: Any, point_load: Any, uniform_load: Any, load_position: Any, phi: Any) -> Any:
    """Varies with span, radius, point_load, uniform_load, load_position.

    12 operations.
    """
    phi_2 = phi * phi
    reach = 4.0 * (load_position * (1.0 - load_position))
    F_1 = point_load * reach + uniform_load * (0.6366197723675814 * span)
    t140 = span * phi * F_1
    t141 = span * phi_2 * F_1
    return t140, t141


@stage
def stage_39(point_load: Any, load_position: Any, position: Any, t67: Any) -> Any:
    """Varies with span, point_load, uniform_load, load_position, position. Gives shear.

    7 operations.
    """
    t13 = position <= load_position
    a_2 = where(t13, 1.0 - load_position, load_position)
    signed_2 = where(t13, point_load, -point_load)
    sum = a_2 * signed_2 + t67
    return (sum,)


@stage
def stage_40(span: Any, point_load: Any, uniform_load: Any, difference_106: Any, difference_128: Any, difference_129: Any, difference_130: Any, unit_3: Any, unit_4: Any, unit_5: Any, unit_6: Any) -> Any:
    """Varies with span, radius, point_load, uniform_load, load_position, position.

    15 operations.
    """
    t142 = span * uniform_load
    sum_2 = point_load * difference_128 + t142 * unit_3
    t143 = -sum_2
    sum_3 = point_load * difference_106 + t142 * unit_4
    t144 = -sum_3
    sum_4 = point_load * difference_129 + t142 * unit_5
    sum_5 = point_load * difference_130 + t142 * unit_6
    return sum_2, t143, sum_3, t144, sum_4, sum_5


@stage
def stage_41(span: Any, point_torque: Any, uniform_torque: Any, difference_107: Any, difference_129: Any, difference_130: Any, difference_131: Any, unit_2: Any, unit_5: Any, unit_6: Any, unit_7: Any) -> Any:
    """Varies with span, radius, point_torque, uniform_torque, load_position, position.

    15 operations.
    """
    t145 = span * uniform_torque
    sum_6 = point_torque * difference_131 + unit_2 * t145
    sum_7 = point_torque * difference_129 + unit_5 * t145
    t146 = -sum_7
    sum_8 = point_torque * difference_107 + t145 * unit_7
    t147 = -sum_8
    sum_9 = point_torque * difference_130 + unit_6 * t145
    return sum_6, sum_7, t146, sum_8, t147, sum_9


@stage
def stage_42(span: Any, point_load: Any, uniform_load: Any, load_position: Any, position: Any, difference_141: Any, difference_97: Any) -> Any:
    """Varies with span, radius, point_load, uniform_load, load_position, position.

    11 operations.
    """
    signed_2 = where(position <= load_position, point_load, -point_load)
    signed = where(position <= 0.5, span * uniform_load, uniform_load * -span)
    sum_10 = signed_2 * difference_141 + signed * difference_97
    return (sum_10,)


@stage
def stage_43(span: Any, point_torque: Any, uniform_torque: Any, load_position: Any, position: Any, difference_142: Any, difference_98: Any) -> Any:
    """Varies with span, radius, point_torque, uniform_torque, load_position, position.

    11 operations.
    """
    signed_3 = where(position <= load_position, point_torque, -point_torque)
    signed_4 = where(position <= 0.5, span * uniform_torque, uniform_torque * -span)
    sum_11 = signed_3 * difference_142 + signed_4 * difference_98
    return (sum_11,)


@stage
def stage_44(point_load: Any, load_position: Any, position: Any, difference_139: Any, difference_140: Any, difference_142: Any, t108: Any, t109: Any, t110: Any) -> Any:
    """Varies with span, radius, point_load, uniform_load, load_position, position.

    10 operations.
    """
    signed_2 = where(position <= load_position, point_load, -point_load)
    sum_12 = signed_2 * difference_139 + t108
    t148 = -sum_12
    sum_13 = signed_2 * difference_140 + t109
    sum_14 = signed_2 * difference_142 + t110
    return sum_12, t148, sum_13, sum_14


@stage
def stage_45(span: Any, point_torque: Any, uniform_torque: Any, load_position: Any, position: Any, difference_140: Any, difference_141: Any, difference_96: Any, difference_97: Any) -> Any:
    """Varies with span, radius, point_torque, uniform_torque, load_position, position.

    15 operations.
    """
    signed_3 = where(position <= load_position, point_torque, -point_torque)
    signed_4 = where(position <= 0.5, span * uniform_torque, uniform_torque * -span)
    sum_15 = difference_140 * signed_3 + difference_96 * signed_4
    t149 = -sum_15
    sum_16 = difference_141 * signed_3 + difference_97 * signed_4
    return sum_15, t149, sum_16


@stage
def stage_46(span: Any, point_load: Any, uniform_load: Any, load_position: Any, position: Any, unit_15: Any, unit_11: Any) -> Any:
    """Varies with span, GK, EIw, point_load, uniform_load, load_position, position.

    12 operations.
    """
    signed_2 = where(position <= load_position, point_load, -point_load)
    signed = where(position <= 0.5, span * uniform_load, uniform_load * -span)
    sum_17 = signed_2 * unit_15 + signed * unit_11
    t150 = -sum_17
    return sum_17, t150


@stage
def stage_47(span: Any, point_torque: Any, uniform_torque: Any, load_position: Any, position: Any, unit_14: Any, unit_10: Any) -> Any:
    """Varies with span, GK, EIw, point_torque, uniform_torque, load_position, position.

    11 operations.
    """
    signed_3 = where(position <= load_position, point_torque, -point_torque)
    signed_4 = where(position <= 0.5, span * uniform_torque, uniform_torque * -span)
    sum_18 = signed_3 * unit_14 + signed_4 * unit_10
    return (sum_18,)


@stage
def stage_48(span: Any, GK: Any, point_load: Any, uniform_load: Any, load_position: Any, t6: Any, t32: Any) -> Any:
    """Varies with span, EI, GK, EIw, point_load, uniform_load, load_position.

    12 operations.
    """
    r = t6 * (GK + t32)
    reach = 4.0 * (load_position * (1.0 - load_position))
    F_1 = point_load * reach + uniform_load * (0.6366197723675814 * span)
    t151 = F_1 * (r * (9.869604401089358 * span))
    return (t151,)


@stage
def stage_49(span: Any, point_load: Any, uniform_load: Any, difference_131: Any, unit_2: Any, t6: Any) -> Any:
    """Varies with span, radius, EI, point_load, uniform_load, load_position, position.

    8 operations.
    """
    sum_19 = point_load * difference_131 + unit_2 * (span * uniform_load)
    t152 = sum_19 * (span * (span * span) * t6)
    return (t152,)


@stage
def stage_50(span: Any, point_load: Any, uniform_load: Any, phi: Any, difference_131: Any, unit_2: Any, t6: Any) -> Any:
    """Varies with span, radius, EI, point_load, uniform_load, load_position, position.

    8 operations.
    """
    sum_19 = point_load * difference_131 + unit_2 * (span * uniform_load)
    t153 = sum_19 * (phi * (span * span * t6))
    return (t153,)


@stage
def stage_51(span: Any, point_load: Any, uniform_load: Any, k: Any, sum_2: Any, t143: Any, sum_3: Any, t144: Any, unit_12: Any, unit_8: Any, share: Any, sum_4: Any, difference_110: Any, unit: Any, damping: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    19 operations.
    """
    t142 = span * uniform_load
    sum_20 = point_load * unit_12 + t142 * unit_8
    mean = sum_3 + (t144 + sum_20) * share
    mean_2 = sum_2 + share * (t143 + mean)
    mixed = -(k * mean_2) + sum_4
    sum_21 = point_load * difference_110 + t142 * unit
    quotient = (-sum_20 + sum_21) * damping
    return mixed, quotient


@stage
def stage_52(span: Any, point_torque: Any, uniform_torque: Any, k: Any, share: Any, difference_110: Any, unit: Any, damping: Any, sum_7: Any, t146: Any, sum_8: Any, t147: Any, unit_13: Any, unit_9: Any, sum_9: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    19 operations.
    """
    t145 = span * uniform_torque
    sum_22 = point_torque * unit_13 + t145 * unit_9
    mean_3 = sum_8 + share * (t147 + sum_22)
    mean_4 = sum_7 + share * (t146 + mean_3)
    mixed_2 = -(k * mean_4) + sum_9
    sum_23 = point_torque * difference_110 + unit * t145
    quotient_2 = damping * (-sum_22 + sum_23)
    return mixed_2, quotient_2


@stage
def stage_53(k: Any, share: Any, damping: Any, sum_12: Any, t148: Any, sum_17: Any, sum_13: Any, t150: Any, sum_14: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    8 operations.
    """
    mean_5 = sum_12 + share * (t148 + sum_17)
    mixed_3 = -(k * mean_5) + sum_13
    quotient_3 = damping * (t150 + sum_14)
    return mixed_3, quotient_3


@stage
def stage_54(span: Any, phi: Any, t1: Any, kappa_2: Any, k: Any, t39: Any, t27: Any, sum_6: Any, mixed_2: Any, quotient_2: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    12 operations.
    """
    phi_2 = phi * phi
    weight = where(kappa_2 < 4.0, t1, t27)
    mixed_4 = sum_6 - mixed_2 * (phi_2 + k)
    h_pk = where(t39 > 0.0, mixed_4, quotient_2)
    t154 = h_pk * (span * (span * span) * weight)
    return (t154,)


@stage
def stage_55(k: Any, t39: Any, share: Any, damping: Any, sum_11: Any, sum_15: Any, t149: Any, sum_18: Any, sum_16: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    10 operations.
    """
    mean_6 = sum_15 + share * (t149 + sum_18)
    mixed_5 = -(k * mean_6) + sum_16
    quotient_4 = damping * (sum_11 - sum_18)
    H_pk = where(t39 > 0.0, mixed_5, quotient_4)
    return mixed_5, H_pk


@stage
def stage_56(span: Any, point_load: Any, uniform_load: Any, load_position: Any, t137: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, uniform_load, load_position.

    8 operations.
    """
    reach = 4.0 * (load_position * (1.0 - load_position))
    F_1 = point_load * reach + uniform_load * (0.6366197723675814 * span)
    t155 = F_1 * t137
    return (t155,)


@stage
def stage_57(span: Any, point_load: Any, uniform_load: Any, difference_131: Any, unit_2: Any, epsilon: Any, t39: Any, mixed: Any, damping: Any, quotient: Any, sum_5: Any, t112: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    13 operations.
    """
    sum_19 = point_load * difference_131 + unit_2 * (span * uniform_load)
    quotient_5 = damping * (sum_19 - epsilon * quotient)
    quotient_6 = -(epsilon * quotient_5) + sum_5
    g_pp0k = where(t39 > 0.0, mixed, quotient_6)
    t156 = g_pp0k * t112
    return (t156,)


@stage
def stage_58(span: Any, point_load: Any, uniform_load: Any, phi: Any, difference_131: Any, unit_2: Any, t1: Any, kappa_2: Any, k: Any, epsilon: Any, t39: Any, mixed: Any, damping: Any, quotient: Any, sum_5: Any, t27: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    19 operations.
    """
    t111 = span * span
    sum_19 = point_load * difference_131 + unit_2 * (span * uniform_load)
    quotient_5 = damping * (sum_19 - epsilon * quotient)
    weight = where(kappa_2 < 4.0, t1, t27)
    mixed_6 = sum_5 - k * mixed
    g_ppk = where(t39 > 0.0, mixed_6, quotient_5)
    t157 = -(weight * (phi * (t111 * t111)) * g_ppk)
    return (t157,)


@stage
def stage_59(span: Any, point_load: Any, uniform_load: Any, phi: Any, difference_109: Any, difference_79: Any, t1: Any, kappa_2: Any, k: Any, epsilon: Any, t39: Any, mixed: Any, quotient: Any, sum_5: Any, t27: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    21 operations.
    """
    t111 = span * span
    phi_2 = phi * phi
    weight = where(kappa_2 < 4.0, t1, t27)
    mixed_7 = sum_5 - mixed * (phi_2 + k)
    unit_16 = 2.0 * difference_79
    sum_24 = point_load * difference_109 + span * uniform_load * unit_16
    quotient_7 = -(epsilon * quotient) + sum_24
    g_p0k = where(t39 > 0.0, mixed_7, quotient_7)
    t158 = weight * (phi * (t111 * t111)) * g_p0k
    return (t158,)


@stage
def stage_60(span: Any, point_load: Any, uniform_load: Any, phi: Any, difference_131: Any, unit_2: Any, k: Any, t39: Any, mixed: Any, quotient: Any, sum_5: Any, t113: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    13 operations.
    """
    phi_2 = phi * phi
    sum_19 = point_load * difference_131 + unit_2 * (span * uniform_load)
    mixed_6 = sum_5 - k * mixed
    mixed_8 = sum_19 - (phi_2 + k) * mixed_6
    g_pk = where(t39 > 0.0, mixed_8, quotient)
    t159 = g_pk * t113
    return (t159,)


@stage
def stage_61(span: Any, phi: Any, kappa_2: Any, epsilon: Any, t39: Any, sum_10: Any, mixed_3: Any, quotient_3: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    9 operations.
    """
    weight_3 = where(kappa_2 < 4.0, kappa_2, 1.0)
    quotient_8 = sum_10 - epsilon * quotient_3
    G_p0k = where(t39 > 0.0, mixed_3, quotient_8)
    t160 = G_p0k * (span * phi * weight_3)
    return (t160,)


@stage
def stage_62(span: Any, phi: Any, kappa_2: Any, k: Any, epsilon: Any, t39: Any, sum_10: Any, mixed_3: Any, quotient_3: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    10 operations.
    """
    weight_2 = where(kappa_2 < 4.0, 1.0, epsilon)
    mixed_9 = sum_10 - k * mixed_3
    G_pk = where(t39 > 0.0, mixed_9, quotient_3)
    t161 = -(G_pk * (weight_2 * (span * phi)))
    return (t161,)


@stage
def stage_63(span: Any, phi: Any, t1: Any, kappa_2: Any, epsilon: Any, t39: Any, damping: Any, t27: Any, sum_6: Any, mixed_2: Any, quotient_2: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    13 operations.
    """
    t111 = span * span
    weight = where(kappa_2 < 4.0, t1, t27)
    quotient_9 = damping * (sum_6 - epsilon * quotient_2)
    h_ppk = where(t39 > 0.0, mixed_2, quotient_9)
    t162 = -(h_ppk * (weight * (phi * (t111 * t111))))
    return (t162,)


@stage
def stage_64(span: Any, phi: Any, t1: Any, kappa_2: Any, epsilon: Any, t39: Any, damping: Any, t27: Any, sum_6: Any, mixed_2: Any, quotient_2: Any, t154: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    14 operations.
    """
    phi_2 = phi * phi
    weight = where(kappa_2 < 4.0, t1, t27)
    quotient_9 = damping * (sum_6 - epsilon * quotient_2)
    h_ppk = where(t39 > 0.0, mixed_2, quotient_9)
    t163 = h_ppk * (weight * (span * (span * span) * phi_2))
    t164 = t154 + t163
    return (t164,)


@stage
def stage_65(span: Any, point_torque: Any, uniform_torque: Any, phi: Any, k: Any, t39: Any, difference_110: Any, unit: Any, sum_6: Any, unit_13: Any, unit_9: Any, mixed_2: Any, quotient_2: Any, t114: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    20 operations.
    """
    phi_2 = phi * phi
    t78 = t39 > 0.0
    t145 = span * uniform_torque
    sum_22 = point_torque * unit_13 + t145 * unit_9
    sum_23 = point_torque * difference_110 + unit * t145
    t165 = phi_2 + k
    mixed_4 = sum_6 - mixed_2 * t165
    h_pk = where(t78, mixed_4, quotient_2)
    mixed_10 = sum_23 - t165 * mixed_4
    h_k = where(t78, mixed_10, sum_22)
    t166 = -(span * h_k) - h_pk * t114
    return (t166,)


@stage
def stage_66(phi: Any, kappa_2: Any, k: Any, epsilon: Any, t39: Any, sum_11: Any, sum_18: Any, mixed_5: Any, H_pk: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    11 operations.
    """
    phi_2 = phi * phi
    weight_2 = where(kappa_2 < 4.0, 1.0, epsilon)
    mixed_11 = sum_11 - (phi_2 + k) * mixed_5
    H_k = where(t39 > 0.0, mixed_11, sum_18)
    t167 = H_pk * (phi_2 * weight_2) + H_k
    return (t167,)


@stage
def stage_67(span: Any, point_load: Any, point_torque: Any, uniform_load: Any, uniform_torque: Any, phi: Any, difference_110: Any, unit: Any) -> Any:
    """Varies with span, radius, point_load, point_torque, uniform_load, uniform_torque, load_position, position. Gives
    moment.

    11 operations.
    """
    sum_21 = point_load * difference_110 + span * uniform_load * unit
    sum_23 = point_torque * difference_110 + unit * (span * uniform_torque)
    moment = span * sum_21 - phi * sum_23
    return (moment,)


@stage
def stage_68(span: Any, phi: Any, sum_10: Any, sum_11: Any) -> Any:
    """Varies with span, radius, point_load, point_torque, uniform_load, uniform_torque, load_position, position. Gives
    torque.

    4 operations.
    """
    torque = -(sum_10 * (span * phi)) + sum_11
    return (torque,)


@stage
def stage_69(span: Any, phi: Any, t6: Any, T_1: Any, t115: Any, t140: Any, t136: Any, t155: Any, t138: Any, t141: Any, t151: Any, t139: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position.
    Gives covers 2.

    28 operations.
    """
    t168 = abs((-(T_1 * t136) + (t155 + (t115 + t140))) * t138)
    t169 = -(T_1 * t139) + (t151 + (t141 - T_1 * (9.869604401089358 * phi)))
    t170 = abs(t138 * t169) * (t6 * (0.6366197723675814 * span))
    t171 = (t168 * (t6 * (2.0 * span)) <= 0.1) & (t170 <= 0.1)
    covers_2 = where((phi >= 3.1415926535866516) | t171, 0.0, 1.0)
    return (covers_2,)


@stage
def stage_70(t154: Any, t158: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position,
    position. Gives twist.

    1 operation.
    """
    twist = t154 - t158
    return (twist,)


@stage
def stage_71(t159: Any, t166: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position,
    position. Gives bimoment.

    1 operation.
    """
    bimoment = t159 + t166
    return (bimoment,)


@stage
def stage_72(kappa_2: Any, H_pk: Any, t160: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position,
    position. Gives pure_torsion.

    4 operations.
    """
    weight_3 = where(kappa_2 < 4.0, kappa_2, 1.0)
    pure_torsion = H_pk * weight_3 - t160
    return (pure_torsion,)


@stage
def stage_73(t161: Any, t167: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position,
    position. Gives warping_torsion.

    1 operation.
    """
    warping_torsion = t161 + t167
    return (warping_torsion,)


@stage
def stage_74(span: Any, phi: Any, t6: Any, t152: Any, t156: Any, sum_6: Any, t162: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position,
    position. Gives deflection.

    7 operations.
    """
    t172 = t156 + (t152 - sum_6 * (phi * (span * span * t6)))
    deflection = t162 + t172
    return (deflection,)


@stage
def stage_75(span: Any, phi: Any, t6: Any, sum_6: Any, t153: Any, t157: Any, t164: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position,
    position. Gives rotation.

    7 operations.
    """
    phi_2 = phi * phi
    rotation = t164 + (t157 + (sum_6 * (phi_2 * (span * t6)) - t153))
    return (rotation,)
