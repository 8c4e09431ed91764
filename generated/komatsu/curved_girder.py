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
def stage_1(span: Any, radius: Any) -> Any:
    """Varies with span, radius.

    56 operations.
    """
    phi = span / radius
    phi_2 = phi * phi
    t1 = 1.1309962886447716e-31 * phi_2
    series = -9.183689863795546e-29 + t1
    series_2 = 6.446950284384474e-26 + phi_2 * series
    series_3 = -3.868170170630684e-23 + phi_2 * series_2
    series_4 = 1.9572941063391263e-20 + phi_2 * series_3
    series_5 = -8.22063524662433e-18 + phi_2 * series_4
    series_6 = 2.8114572543455206e-15 + phi_2 * series_5
    series_7 = -7.647163731819816e-13 + phi_2 * series_6
    series_8 = 1.6059043836821613e-10 + phi_2 * series_7
    series_9 = -2.505210838544172e-08 + phi_2 * series_8
    series_10 = 2.7557319223985893e-06 + phi_2 * series_9
    series_11 = -0.0001984126984126984 + phi_2 * series_10
    series_12 = 0.008333333333333333 + phi_2 * series_11
    series_13 = -0.16666666666666666 + phi_2 * series_12
    difference = 1.0 + phi_2 * series_13
    difference_2 = -series_13 / difference
    t2 = -2.1211603623510776e-28 * phi_2
    series_14 = 3.919904349624791e-25 + t2
    series_15 = -5.958254611429682e-22 + phi_2 * series_14
    series_16 = 7.292903644389931e-19 + phi_2 * series_15
    series_17 = -7.001187498614334e-16 + phi_2 * series_16
    series_18 = 5.096864498991235e-13 + phi_2 * series_17
    series_19 = -2.691144455467372e-10 + phi_2 * series_18
    series_20 = 9.68812003968254e-08 + phi_2 * series_19
    series_21 = -2.170138888888889e-05 + phi_2 * series_20
    series_22 = 0.0026041666666666665 + phi_2 * series_21
    series_23 = -0.125 + phi_2 * series_22
    difference_3 = 1.0 + phi_2 * series_23
    difference_4 = -series_23 / difference_3
    return phi_2, t1, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, difference, difference_2, t2, series_14, series_15, series_16, series_17, series_18, series_19, series_20, series_21, series_22, series_23, difference_3, difference_4


@stage
def stage_2(load_position: Any, position: Any) -> Any:
    """Varies with load_position, position.

    14 operations.
    """
    t3 = position <= load_position
    a_1 = where(t3, position, 1.0 - position)
    a_2 = where(t3, 1.0 - load_position, load_position)
    u = a_2 * a_2
    u_2 = a_2 * u
    u_3 = u * u_2
    a_3 = where(t3, load_position - position, position - load_position)
    t4 = -a_3
    t5 = -2.0 * a_1
    t6 = -2.0 * a_2
    return u_3, t4, t5, t6


@stage
def stage_3(difference: Any, difference_3: Any) -> Any:
    """Varies with span, radius.

    2 operations.
    """
    t7 = 1.0 / difference
    t8 = 1.0 / difference_3
    return t7, t8


@stage
def stage_4(span: Any, radius: Any) -> Any:
    """Varies with span, radius. Gives requires 1.

    3 operations.
    """
    phi = span / radius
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
    """Varies with span, GK, EIw.

    23 operations.
    """
    t9 = GK * (span * span)
    kappa_2 = t9 / EIw
    z_kappa = where(kappa_2 < 9.0, -kappa_2, 0.0)
    t10 = 1.1309962886447716e-31 * z_kappa
    t11 = -2.1211603623510776e-28 * z_kappa
    epsilon = EIw / t9
    kappa = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t12 = where(0.0 < epsilon, 1.0 / kappa, 0.0)
    t13 = 1.0 / expm1(-2.0 * kappa)
    t14 = 1.0 / (1.0 + 0.5 * expm1(-kappa))
    return kappa_2, z_kappa, t10, t11, epsilon, kappa, t12, t13, t14


@stage
def stage_7(position: Any, phi_2: Any, difference_4: Any) -> Any:
    """Varies with span, radius, position.

    66 operations.
    """
    b_1 = where(position <= 0.5, position, 1.0 - position)
    difference_5 = 0.5 * b_1
    b_2 = 1.0 - b_1
    u_4 = b_2 * b_2
    u_5 = phi_2 * u_4
    t15 = -4.6112181790240814e-30 * u_5
    series_24 = 9.333105594344741e-27 + t15
    series_25 = -1.5679617398499164e-23 + u_5 * series_24
    series_26 = 2.1449716601146855e-20 + u_5 * series_25
    series_27 = -2.333729166204778e-17 + u_5 * series_26
    series_28 = 1.9603324996120133e-14 + u_5 * series_27
    series_29 = -1.2232474797578965e-11 + u_5 * series_28
    series_30 = 5.382288910934745e-09 + u_5 * series_29
    series_31 = -1.5500992063492063e-06 + u_5 * series_30
    u_6 = b_2 * u_4
    u_7 = b_1 * b_1
    u_8 = phi_2 * u_7
    t16 = -4.6112181790240814e-30 * u_8
    series_32 = 9.333105594344741e-27 + t16
    series_33 = -1.5679617398499164e-23 + u_8 * series_32
    series_34 = 2.1449716601146855e-20 + u_8 * series_33
    series_35 = -2.333729166204778e-17 + u_8 * series_34
    series_36 = 1.9603324996120133e-14 + u_8 * series_35
    series_37 = -1.2232474797578965e-11 + u_8 * series_36
    series_38 = 5.382288910934745e-09 + u_8 * series_37
    series_39 = -1.5500992063492063e-06 + u_8 * series_38
    series_40 = 0.00026041666666666666 + u_8 * series_39
    u_9 = b_1 * u_7
    difference_6 = (-0.020833333333333332 + u_8 * series_40) * u_9
    difference_7 = difference_5 + phi_2 * difference_6
    difference_8 = difference_6 + difference_4 * difference_7
    series_41 = 0.00026041666666666666 + u_5 * series_31
    difference_9 = u_6 * (-0.020833333333333332 + u_5 * series_41)
    difference_10 = 0.5 * b_2
    difference_11 = phi_2 * difference_9 + difference_10
    difference_12 = difference_5 * difference_9 + difference_8 * difference_11
    difference_13 = difference_5 * difference_10
    difference_14 = phi_2 * difference_12 + difference_13
    return u_5, t15, series_24, series_25, series_26, series_27, series_28, series_29, series_30, series_31, u_8, t16, series_32, series_33, series_34, series_35, series_36, series_37, series_38, series_39, series_40, difference_6, difference_7, difference_8, series_41, difference_9, difference_11, difference_12, difference_14


@stage
def stage_8(span: Any, GK: Any, EIw: Any, kappa_2: Any) -> Any:
    """Varies with span, GK, EIw.

    6 operations.
    """
    weight = where(kappa_2 < 9.0, 1.0 / EIw, 1.0 / (GK * (span * span)))
    return (weight,)


@stage
def stage_9(position: Any, phi_2: Any, difference_4: Any) -> Any:
    """Varies with span, radius, position.

    36 operations.
    """
    b_1 = where(position <= 0.5, position, 1.0 - position)
    b_3 = 1.0 + -2.0 * b_1
    difference_15 = 0.5 * b_3
    u_10 = b_3 * b_3
    u_11 = phi_2 * u_10
    series_42 = 9.333105594344741e-27 + -4.6112181790240814e-30 * u_11
    series_43 = -1.5679617398499164e-23 + u_11 * series_42
    series_44 = 2.1449716601146855e-20 + u_11 * series_43
    series_45 = -2.333729166204778e-17 + u_11 * series_44
    series_46 = 1.9603324996120133e-14 + u_11 * series_45
    series_47 = -1.2232474797578965e-11 + u_11 * series_46
    series_48 = 5.382288910934745e-09 + u_11 * series_47
    series_49 = -1.5500992063492063e-06 + u_11 * series_48
    series_50 = 0.00026041666666666666 + u_11 * series_49
    u_12 = b_3 * u_10
    difference_16 = (-0.020833333333333332 + u_11 * series_50) * u_12
    difference_17 = difference_15 + phi_2 * difference_16
    difference_18 = difference_16 + difference_4 * difference_17
    difference_19 = difference_15 + phi_2 * difference_18
    return series_42, series_43, series_44, series_45, series_46, series_47, series_48, series_49, series_50, difference_16, difference_18, difference_19


@stage
def stage_10(load_position: Any, position: Any, phi_2: Any) -> Any:
    """Varies with span, radius, load_position, position.

    39 operations.
    """
    t3 = position <= load_position
    a_1 = where(t3, position, 1.0 - position)
    a_2 = where(t3, 1.0 - load_position, load_position)
    u = a_2 * a_2
    u_13 = phi_2 * u
    t17 = 1.1309962886447716e-31 * u_13
    series_51 = -9.183689863795546e-29 + t17
    series_52 = 6.446950284384474e-26 + u_13 * series_51
    series_53 = -3.868170170630684e-23 + u_13 * series_52
    series_54 = 1.9572941063391263e-20 + u_13 * series_53
    series_55 = -8.22063524662433e-18 + u_13 * series_54
    series_56 = 2.8114572543455206e-15 + u_13 * series_55
    series_57 = -7.647163731819816e-13 + u_13 * series_56
    series_58 = 1.6059043836821613e-10 + u_13 * series_57
    series_59 = -2.505210838544172e-08 + u_13 * series_58
    series_60 = 2.7557319223985893e-06 + u_13 * series_59
    series_61 = -0.0001984126984126984 + u_13 * series_60
    u_2 = a_2 * u
    u_14 = a_1 * a_1
    u_15 = phi_2 * u_14
    series_62 = 0.008333333333333333 + u_13 * series_61
    difference_20 = u_2 * (-0.16666666666666666 + u_13 * series_62)
    difference_21 = a_2 + phi_2 * difference_20
    return u_13, t17, series_51, series_52, series_53, series_54, series_55, series_56, series_57, series_58, series_59, series_60, series_61, u_15, series_62, difference_20, difference_21


@stage
def stage_11(z_kappa: Any, phi_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, difference_2: Any, t10: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, difference_4: Any, t11: Any, epsilon: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    64 operations.
    """
    t18 = z_kappa - phi_2
    series_63 = series + t10
    series_64 = series_2 + z_kappa * series_63
    series_65 = series_3 + z_kappa * series_64
    series_66 = series_4 + z_kappa * series_65
    series_67 = series_5 + z_kappa * series_66
    series_68 = series_6 + z_kappa * series_67
    series_69 = series_7 + z_kappa * series_68
    series_70 = series_8 + z_kappa * series_69
    series_71 = series_9 + z_kappa * series_70
    series_72 = series_10 + z_kappa * series_71
    series_73 = series_11 + z_kappa * series_72
    series_74 = series_12 + z_kappa * series_73
    difference_22 = series_13 + t18 * series_74
    difference_23 = 1.0 + z_kappa * difference_22
    difference_24 = series_13 + z_kappa * series_74
    difference_25 = (-series_74 - difference_2 * difference_24) / difference_23
    series_75 = series_14 + t11
    series_76 = series_15 + z_kappa * series_75
    series_77 = series_16 + z_kappa * series_76
    series_78 = series_17 + z_kappa * series_77
    series_79 = series_18 + z_kappa * series_78
    series_80 = series_19 + z_kappa * series_79
    series_81 = series_20 + z_kappa * series_80
    series_82 = series_21 + z_kappa * series_81
    series_83 = series_22 + z_kappa * series_82
    difference_26 = series_23 + t18 * series_83
    difference_27 = 1.0 + z_kappa * difference_26
    difference_28 = series_23 + z_kappa * series_83
    difference_29 = (-series_83 - difference_4 * difference_28) / difference_27
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    return t18, series_63, series_64, series_65, series_66, series_67, series_68, series_69, series_70, series_71, series_72, series_73, series_74, difference_22, difference_25, series_75, series_76, series_77, series_78, series_79, series_80, series_81, series_82, series_83, difference_26, difference_29, damping


@stage
def stage_12(load_position: Any, position: Any, phi_2: Any, difference_2: Any, u_15: Any, difference_20: Any, difference_21: Any) -> Any:
    """Varies with span, radius, load_position, position.

    44 operations.
    """
    t3 = position <= load_position
    a_1 = where(t3, position, 1.0 - position)
    a_2 = where(t3, 1.0 - load_position, load_position)
    u_14 = a_1 * a_1
    t19 = 1.1309962886447716e-31 * u_15
    series_84 = -9.183689863795546e-29 + t19
    series_85 = 6.446950284384474e-26 + u_15 * series_84
    series_86 = -3.868170170630684e-23 + u_15 * series_85
    series_87 = 1.9572941063391263e-20 + u_15 * series_86
    series_88 = -8.22063524662433e-18 + u_15 * series_87
    series_89 = 2.8114572543455206e-15 + u_15 * series_88
    series_90 = -7.647163731819816e-13 + u_15 * series_89
    series_91 = 1.6059043836821613e-10 + u_15 * series_90
    series_92 = -2.505210838544172e-08 + u_15 * series_91
    series_93 = 2.7557319223985893e-06 + u_15 * series_92
    series_94 = -0.0001984126984126984 + u_15 * series_93
    series_95 = 0.008333333333333333 + u_15 * series_94
    u_16 = a_1 * u_14
    difference_30 = (-0.16666666666666666 + u_15 * series_95) * u_16
    difference_31 = a_1 + phi_2 * difference_30
    difference_32 = difference_30 + difference_2 * difference_31
    difference_33 = a_1 * difference_20 + difference_32 * difference_21
    difference_34 = a_1 * a_2
    difference_35 = phi_2 * difference_33 + difference_34
    return t19, series_84, series_85, series_86, series_87, series_88, series_89, series_90, series_91, series_92, series_93, series_94, series_95, difference_30, difference_31, difference_32, difference_33, difference_35


@stage
def stage_13(position: Any, z_kappa: Any, epsilon: Any, kappa: Any, t14: Any) -> Any:
    """Varies with span, GK, EIw, position.

    20 operations.
    """
    b_1 = where(position <= 0.5, position, 1.0 - position)
    b_2 = 1.0 - b_1
    u_4 = b_2 * b_2
    u_17 = z_kappa * u_4
    t20 = -4.6112181790240814e-30 * u_17
    u_7 = b_1 * b_1
    u_18 = z_kappa * u_7
    t21 = -4.6112181790240814e-30 * u_18
    layer = expm1(-b_1 * kappa) * expm1(kappa * -b_2) * (0.5 * (epsilon * t14))
    return u_17, t20, u_18, t21, layer


@stage
def stage_14(load_position: Any, position: Any, phi_2: Any, difference_2: Any, u_15: Any, difference_20: Any, difference_21: Any) -> Any:
    """Varies with span, radius, load_position, position.

    42 operations.
    """
    t3 = position <= load_position
    a_1 = where(t3, position, 1.0 - position)
    a_2 = where(t3, 1.0 - load_position, load_position)
    u_14 = a_1 * a_1
    series_96 = -2.4795962632247976e-27 + 3.279889237069838e-30 * u_15
    series_97 = 1.6117375710961184e-24 + u_15 * series_96
    series_98 = -8.896791392450574e-22 + u_15 * series_97
    series_99 = 4.110317623312165e-19 + u_15 * series_98
    series_100 = -1.5619206968586225e-16 + u_15 * series_99
    series_101 = 4.779477332387385e-14 + u_15 * series_100
    series_102 = -1.1470745597729725e-11 + u_15 * series_101
    series_103 = 2.08767569878681e-09 + u_15 * series_102
    series_104 = -2.755731922398589e-07 + u_15 * series_103
    series_105 = 2.48015873015873e-05 + u_15 * series_104
    series_106 = -0.001388888888888889 + u_15 * series_105
    series_107 = 0.041666666666666664 + u_15 * series_106
    difference_36 = u_14 * (-0.5 + u_15 * series_107)
    difference_37 = difference_20 + difference_2 * difference_21
    difference_38 = 1.0 + phi_2 * difference_36
    difference_39 = a_2 * difference_36 + difference_37 * difference_38
    difference_40 = a_2 + phi_2 * difference_39
    return series_96, series_97, series_98, series_99, series_100, series_101, series_102, series_103, series_104, series_105, series_106, series_107, difference_36, difference_37, difference_39, difference_40


@stage
def stage_15(z_kappa: Any, phi_2: Any, t1: Any, difference_2: Any, series_63: Any, series_64: Any, series_65: Any, series_66: Any, series_67: Any, series_68: Any, series_69: Any, series_70: Any, series_71: Any, series_72: Any, series_73: Any, series_74: Any, difference_22: Any, difference_25: Any, t7: Any, t2: Any, difference_4: Any, series_75: Any, series_76: Any, series_77: Any, series_78: Any, series_79: Any, series_80: Any, series_81: Any, series_82: Any, series_83: Any, difference_26: Any, difference_29: Any, t8: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    60 operations.
    """
    t22 = -z_kappa + phi_2
    series_108 = series_65 + phi_2 * (series_64 + phi_2 * (t1 + series_63))
    series_109 = series_67 + phi_2 * (series_66 + phi_2 * series_108)
    series_110 = series_69 + phi_2 * (series_68 + phi_2 * series_109)
    series_111 = series_71 + phi_2 * (series_70 + phi_2 * series_110)
    series_112 = series_73 + phi_2 * (series_72 + phi_2 * series_111)
    difference_41 = series_74 + phi_2 * series_112
    difference_42 = difference_22 + phi_2 * series_74
    t23 = -(difference_25 * difference_42) + (-series_112 - difference_2 * difference_41)
    difference_43 = t23 * t7
    series_113 = series_77 + phi_2 * (series_76 + phi_2 * (t2 + series_75))
    series_114 = series_79 + phi_2 * (series_78 + phi_2 * series_113)
    series_115 = series_81 + phi_2 * (series_80 + phi_2 * series_114)
    series_116 = series_82 + phi_2 * series_115
    difference_44 = series_83 + phi_2 * series_116
    difference_45 = difference_26 + phi_2 * series_83
    t24 = -(difference_29 * difference_45) + (-series_116 - difference_4 * difference_44)
    difference_46 = t24 * t8
    return t22, difference_43, difference_46


@stage
def stage_16(position: Any, z_kappa: Any, kappa: Any, t12: Any, t14: Any) -> Any:
    """Varies with span, GK, EIw, position.

    18 operations.
    """
    b_1 = where(position <= 0.5, position, 1.0 - position)
    b_3 = 1.0 + -2.0 * b_1
    u_10 = b_3 * b_3
    u_19 = z_kappa * u_10
    t25 = -4.6112181790240814e-30 * u_19
    layer_2 = exp(-b_1 * kappa) * expm1(kappa * -b_3) * (-0.5 * (t12 * t14))
    return u_19, t25, layer_2


@stage
def stage_17(span: Any, radius: Any, kappa_2: Any, phi_2: Any, epsilon: Any) -> Any:
    """Varies with span, radius, GK, EIw.

    8 operations.
    """
    phi = span / radius
    weight_2 = where(kappa_2 < 9.0, 1.0, epsilon)
    t26 = span * span * phi * weight_2
    t27 = span * phi_2 * weight_2
    return t26, t27


@stage
def stage_18(load_position: Any, position: Any, z_kappa: Any, kappa: Any, t4: Any, t5: Any, t6: Any) -> Any:
    """Varies with span, GK, EIw, load_position, position.

    16 operations.
    """
    t3 = position <= load_position
    a_1 = where(t3, position, 1.0 - position)
    a_2 = where(t3, 1.0 - load_position, load_position)
    u = a_2 * a_2
    u_20 = z_kappa * u
    t28 = 1.1309962886447716e-31 * u_20
    u_14 = a_1 * a_1
    u_21 = z_kappa * u_14
    t29 = exp(kappa * t4)
    t30 = expm1(kappa * t5)
    t31 = expm1(kappa * t6)
    return u_20, t28, u_21, t29, t30, t31


@stage
def stage_19(position: Any, z_kappa: Any, t18: Any, u_17: Any, t20: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, difference_4: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, series_39: Any, series_40: Any, difference_6: Any, difference_8: Any, series_41: Any, u_18: Any, t21: Any, difference_29: Any, difference_9: Any) -> Any:
    """Varies with span, radius, GK, EIw, position.

    69 operations.
    """
    b_1 = where(position <= 0.5, position, 1.0 - position)
    difference_5 = 0.5 * b_1
    b_2 = 1.0 - b_1
    u_4 = b_2 * b_2
    series_117 = t20 + series_24
    series_118 = u_17 * series_117 + series_25
    series_119 = u_17 * series_118 + series_26
    series_120 = u_17 * series_119 + series_27
    series_121 = u_17 * series_120 + series_28
    series_122 = u_17 * series_121 + series_29
    series_123 = u_17 * series_122 + series_30
    series_124 = u_17 * series_123 + series_31
    u_6 = b_2 * u_4
    u_22 = u_4 * u_6
    u_7 = b_1 * b_1
    u_9 = b_1 * u_7
    difference_47 = u_22 * (u_17 * series_124 + series_41)
    series_125 = series_32 + t21
    series_126 = series_33 + u_18 * series_125
    series_127 = series_34 + u_18 * series_126
    series_128 = series_35 + u_18 * series_127
    series_129 = series_36 + u_18 * series_128
    series_130 = series_37 + u_18 * series_129
    series_131 = series_38 + u_18 * series_130
    series_132 = series_39 + u_18 * series_131
    u_23 = u_7 * u_9
    difference_48 = (series_40 + u_18 * series_132) * u_23
    difference_49 = difference_6 + z_kappa * difference_48
    difference_50 = difference_6 + t18 * difference_48
    difference_51 = difference_5 + z_kappa * difference_50
    difference_52 = difference_29 * difference_51 + (difference_48 + difference_4 * difference_49)
    difference_53 = t18 * difference_47 + difference_9
    difference_10 = 0.5 * b_2
    difference_54 = difference_9 + z_kappa * difference_47
    difference_55 = difference_10 + z_kappa * difference_53
    t32 = difference_5 * difference_47 + difference_8 * difference_54
    difference_56 = difference_52 * difference_55 + t32
    return series_117, series_118, series_119, series_120, series_121, series_122, series_123, series_124, difference_47, series_125, series_126, series_127, series_128, series_129, series_130, series_131, series_132, difference_48, difference_50, difference_52, difference_53, difference_56


@stage
def stage_20(position: Any, phi_2: Any, t22: Any, u_5: Any, t15: Any, series_117: Any, series_118: Any, series_119: Any, series_120: Any, series_121: Any, series_122: Any, series_123: Any, series_124: Any, difference_4: Any, u_8: Any, t16: Any, difference_7: Any, difference_8: Any, difference_47: Any, series_125: Any, series_126: Any, series_127: Any, series_128: Any, series_129: Any, series_130: Any, series_131: Any, series_132: Any, difference_48: Any, difference_29: Any, difference_50: Any, difference_52: Any, difference_53: Any, difference_46: Any, difference_11: Any, difference_56: Any, difference_12: Any) -> Any:
    """Varies with span, radius, GK, EIw, position.

    72 operations.
    """
    b_1 = where(position <= 0.5, position, 1.0 - position)
    difference_5 = 0.5 * b_1
    b_2 = 1.0 - b_1
    u_4 = b_2 * b_2
    series_133 = u_5 * (u_5 * (t15 + series_117) + series_118) + series_119
    series_134 = u_5 * (u_5 * series_133 + series_120) + series_121
    series_135 = u_5 * (u_5 * series_134 + series_122) + series_123
    u_6 = b_2 * u_4
    u_22 = u_4 * u_6
    u_24 = u_4 * u_22
    difference_57 = (u_5 * series_135 + series_124) * u_24
    u_7 = b_1 * b_1
    u_9 = b_1 * u_7
    difference_58 = phi_2 * difference_57 + difference_47
    u_23 = u_7 * u_9
    difference_59 = phi_2 * difference_47 + difference_53
    series_136 = series_127 + u_8 * (series_126 + u_8 * (t16 + series_125))
    series_137 = series_129 + u_8 * (series_128 + u_8 * series_136)
    series_138 = series_131 + u_8 * (series_130 + u_8 * series_137)
    u_25 = u_7 * u_23
    difference_60 = (series_132 + u_8 * series_138) * u_25
    difference_61 = difference_48 + phi_2 * difference_60
    difference_62 = difference_50 + phi_2 * difference_48
    t33 = difference_29 * difference_62 + (difference_60 + difference_4 * difference_61)
    difference_63 = difference_7 * difference_46 + t33
    t34 = difference_5 * difference_57 + difference_8 * difference_58
    difference_64 = difference_63 * difference_11 + (difference_52 * difference_59 + t34)
    difference_65 = t22 * difference_64 + difference_56
    difference_66 = phi_2 * difference_65 + difference_12
    difference_67 = difference_56 + phi_2 * difference_64
    return difference_64, difference_65, difference_66, difference_67


@stage
def stage_21(position: Any, z_kappa: Any, t18: Any, difference_4: Any, difference_29: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, difference_16: Any, difference_18: Any, u_19: Any, t25: Any) -> Any:
    """Varies with span, radius, GK, EIw, position.

    39 operations.
    """
    b_1 = where(position <= 0.5, position, 1.0 - position)
    b_3 = 1.0 + -2.0 * b_1
    difference_15 = 0.5 * b_3
    u_10 = b_3 * b_3
    u_12 = b_3 * u_10
    series_139 = series_44 + u_19 * (series_43 + u_19 * (series_42 + t25))
    series_140 = series_46 + u_19 * (series_45 + u_19 * series_139)
    series_141 = series_48 + u_19 * (series_47 + u_19 * series_140)
    series_142 = series_50 + u_19 * (series_49 + u_19 * series_141)
    u_26 = u_10 * u_12
    difference_68 = series_142 * u_26
    difference_69 = difference_16 + z_kappa * difference_68
    difference_70 = difference_16 + t18 * difference_68
    difference_71 = difference_15 + z_kappa * difference_70
    difference_72 = difference_29 * difference_71 + (difference_68 + difference_4 * difference_69)
    difference_73 = difference_18 + z_kappa * difference_72
    return difference_72, difference_73


@stage
def stage_22(span: Any, point_load: Any, uniform_load: Any, load_position: Any, position: Any) -> Any:
    """Varies with span, point_load, uniform_load, load_position, position. Gives shear.

    18 operations.
    """
    t3 = position <= load_position
    a_2 = where(t3, 1.0 - load_position, load_position)
    t35 = position <= 0.5
    b_1 = where(t35, position, 1.0 - position)
    signed = where(t3, point_load, -point_load)
    b_3 = 1.0 + -2.0 * b_1
    difference_15 = 0.5 * b_3
    signed_2 = where(t35, span * uniform_load, uniform_load * -span)
    sum = a_2 * signed + difference_15 * signed_2
    return (sum,)


@stage
def stage_23(load_position: Any, position: Any, z_kappa: Any, u_20: Any, t28: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, series_58: Any, series_59: Any, series_60: Any, series_61: Any, u_3: Any, series_62: Any, t18: Any, difference_20: Any) -> Any:
    """Varies with span, radius, GK, EIw, load_position, position.

    33 operations.
    """
    a_2 = where(position <= load_position, 1.0 - load_position, load_position)
    series_143 = t28 + series_51
    series_144 = u_20 * series_143 + series_52
    series_145 = u_20 * series_144 + series_53
    series_146 = u_20 * series_145 + series_54
    series_147 = u_20 * series_146 + series_55
    series_148 = u_20 * series_147 + series_56
    series_149 = u_20 * series_148 + series_57
    series_150 = u_20 * series_149 + series_58
    series_151 = u_20 * series_150 + series_59
    series_152 = u_20 * series_151 + series_60
    series_153 = u_20 * series_152 + series_61
    difference_74 = u_3 * (u_20 * series_153 + series_62)
    difference_75 = difference_74 * t18 + difference_20
    difference_76 = difference_20 + z_kappa * difference_74
    difference_77 = a_2 + z_kappa * difference_75
    return series_143, series_144, series_145, series_146, series_147, series_148, series_149, series_150, series_151, series_152, series_153, difference_74, difference_75, difference_76, difference_77


@stage
def stage_24(load_position: Any, position: Any, z_kappa: Any, difference_2: Any, series_84: Any, series_85: Any, series_86: Any, series_87: Any, series_88: Any, series_89: Any, series_90: Any, series_91: Any, series_92: Any, series_93: Any, series_94: Any, series_95: Any, difference_30: Any, difference_32: Any, difference_74: Any, u_21: Any, t18: Any, difference_25: Any, difference_76: Any, difference_77: Any) -> Any:
    """Varies with span, radius, GK, EIw, load_position, position.

    46 operations.
    """
    a_1 = where(position <= load_position, position, 1.0 - position)
    u_14 = a_1 * a_1
    u_16 = a_1 * u_14
    series_154 = series_84 + 1.1309962886447716e-31 * u_21
    series_155 = series_85 + u_21 * series_154
    series_156 = series_86 + u_21 * series_155
    series_157 = series_87 + u_21 * series_156
    series_158 = series_88 + u_21 * series_157
    series_159 = series_89 + u_21 * series_158
    series_160 = series_90 + u_21 * series_159
    series_161 = series_91 + u_21 * series_160
    series_162 = series_92 + u_21 * series_161
    series_163 = series_93 + u_21 * series_162
    series_164 = series_94 + u_21 * series_163
    u_27 = u_14 * u_16
    difference_78 = (series_95 + u_21 * series_164) * u_27
    difference_79 = difference_30 + z_kappa * difference_78
    difference_80 = difference_30 + difference_78 * t18
    difference_81 = a_1 + z_kappa * difference_80
    difference_82 = difference_25 * difference_81 + (difference_78 + difference_2 * difference_79)
    t36 = a_1 * difference_74 + difference_32 * difference_76
    difference_83 = difference_82 * difference_77 + t36
    return series_154, series_155, series_156, series_157, series_158, series_159, series_160, series_161, series_162, series_163, series_164, difference_78, difference_80, difference_82, difference_83


@stage
def stage_25(load_position: Any, position: Any, phi_2: Any, t22: Any, u_13: Any, t17: Any, series_143: Any, series_144: Any, series_145: Any, series_146: Any, series_147: Any, series_148: Any, series_149: Any, series_150: Any, series_151: Any, series_152: Any, series_153: Any, u_3: Any, difference_2: Any, u_15: Any, t19: Any, difference_31: Any, difference_32: Any, difference_74: Any, series_154: Any, series_155: Any, series_156: Any, series_157: Any, series_158: Any, series_159: Any, series_160: Any, series_161: Any, series_162: Any, series_163: Any, series_164: Any, difference_78: Any, difference_25: Any, difference_80: Any, difference_82: Any, difference_75: Any, difference_43: Any, difference_21: Any, difference_83: Any, difference_33: Any) -> Any:
    """Varies with span, radius, GK, EIw, load_position, position.

    82 operations.
    """
    t3 = position <= load_position
    a_1 = where(t3, position, 1.0 - position)
    a_2 = where(t3, 1.0 - load_position, load_position)
    u = a_2 * a_2
    series_165 = u_13 * (u_13 * (t17 + series_143) + series_144) + series_145
    series_166 = u_13 * (u_13 * series_165 + series_146) + series_147
    series_167 = u_13 * (u_13 * series_166 + series_148) + series_149
    series_168 = u_13 * (u_13 * series_167 + series_150) + series_151
    series_169 = u_13 * (u_13 * series_168 + series_152) + series_153
    u_28 = u * u_3
    difference_84 = series_169 * u_28
    u_14 = a_1 * a_1
    u_16 = a_1 * u_14
    difference_85 = phi_2 * difference_84 + difference_74
    u_27 = u_14 * u_16
    difference_86 = phi_2 * difference_74 + difference_75
    series_170 = series_156 + u_15 * (series_155 + u_15 * (t19 + series_154))
    series_171 = series_158 + u_15 * (series_157 + u_15 * series_170)
    series_172 = series_160 + u_15 * (series_159 + u_15 * series_171)
    series_173 = series_162 + u_15 * (series_161 + u_15 * series_172)
    series_174 = series_164 + u_15 * (series_163 + u_15 * series_173)
    u_29 = u_14 * u_27
    difference_87 = series_174 * u_29
    difference_88 = difference_78 + phi_2 * difference_87
    difference_89 = difference_80 + phi_2 * difference_78
    t37 = difference_25 * difference_89 + (difference_87 + difference_2 * difference_88)
    difference_90 = difference_31 * difference_43 + t37
    t38 = a_1 * difference_84 + difference_32 * difference_85
    difference_91 = difference_90 * difference_21 + (difference_82 * difference_86 + t38)
    difference_92 = t22 * difference_91 + difference_83
    difference_93 = phi_2 * difference_92 + difference_33
    difference_94 = difference_83 + phi_2 * difference_91
    return difference_91, difference_92, difference_93, difference_94


@stage
def stage_26(load_position: Any, position: Any, z_kappa: Any, difference_2: Any, difference_74: Any, u_21: Any, t18: Any, difference_25: Any, difference_76: Any, difference_77: Any, series_96: Any, series_97: Any, series_98: Any, series_99: Any, series_100: Any, series_101: Any, series_102: Any, series_103: Any, series_104: Any, series_105: Any, series_106: Any, series_107: Any, difference_36: Any, difference_37: Any, difference_39: Any) -> Any:
    """Varies with span, radius, GK, EIw, load_position, position.

    49 operations.
    """
    t3 = position <= load_position
    a_1 = where(t3, position, 1.0 - position)
    a_2 = where(t3, 1.0 - load_position, load_position)
    u_14 = a_1 * a_1
    t39 = u_21 * (series_96 + 3.279889237069838e-30 * u_21)
    series_175 = series_99 + u_21 * (series_98 + u_21 * (series_97 + t39))
    series_176 = series_101 + u_21 * (series_100 + u_21 * series_175)
    series_177 = series_103 + u_21 * (series_102 + u_21 * series_176)
    series_178 = series_105 + u_21 * (series_104 + u_21 * series_177)
    series_179 = series_107 + u_21 * (series_106 + u_21 * series_178)
    u_30 = u_14 * u_14
    difference_95 = series_179 * u_30
    difference_96 = difference_36 + z_kappa * difference_95
    difference_97 = difference_25 * difference_77 + (difference_74 + difference_2 * difference_76)
    difference_98 = difference_36 + t18 * difference_95
    difference_99 = 1.0 + z_kappa * difference_98
    t40 = a_2 * difference_95 + difference_37 * difference_96
    difference_100 = difference_97 * difference_99 + t40
    difference_101 = difference_39 + z_kappa * difference_100
    return difference_100, difference_101


@stage
def stage_27(span: Any, uniform_torque: Any, position: Any, z_kappa: Any, t18: Any, difference_56: Any, difference_12: Any) -> Any:
    """Varies with span, radius, GK, EIw, uniform_torque, position.

    14 operations.
    """
    b_1 = where(position <= 0.5, position, 1.0 - position)
    difference_5 = 0.5 * b_1
    b_2 = 1.0 - b_1
    difference_10 = 0.5 * b_2
    difference_13 = difference_5 * difference_10
    difference_102 = difference_12 + t18 * difference_56
    difference_103 = difference_13 + z_kappa * difference_102
    t41 = uniform_torque * (2.0 * span) * difference_103
    return (t41,)


@stage
def stage_28(span: Any, uniform_torque: Any, position: Any, z_kappa: Any, t18: Any, difference_18: Any, difference_72: Any) -> Any:
    """Varies with span, radius, GK, EIw, uniform_torque, position.

    15 operations.
    """
    t35 = position <= 0.5
    b_1 = where(t35, position, 1.0 - position)
    b_3 = 1.0 + -2.0 * b_1
    difference_15 = 0.5 * b_3
    signed_3 = where(t35, span * uniform_torque, uniform_torque * -span)
    difference_104 = difference_18 + t18 * difference_72
    difference_105 = difference_15 + z_kappa * difference_104
    t42 = signed_3 * difference_105
    return (t42,)


@stage
def stage_29(span: Any, radius: Any, point_load: Any, uniform_load: Any, load_position: Any, position: Any, difference_39: Any, difference_18: Any) -> Any:
    """Varies with span, radius, point_load, uniform_load, load_position, position.

    15 operations.
    """
    phi = span / radius
    signed = where(position <= load_position, point_load, -point_load)
    signed_2 = where(position <= 0.5, span * uniform_load, uniform_load * -span)
    sum_2 = signed * difference_39 + signed_2 * difference_18
    t43 = -(sum_2 * (span * phi))
    return (t43,)


@stage
def stage_30(span: Any, radius: Any, point_torque: Any, uniform_torque: Any, difference_35: Any, difference_14: Any) -> Any:
    """Varies with span, radius, point_torque, uniform_torque, load_position, position.

    7 operations.
    """
    phi = span / radius
    sum_3 = point_torque * difference_35 + difference_14 * (uniform_torque * (2.0 * span))
    t44 = phi * sum_3
    return (t44,)


@stage
def stage_31(span: Any, point_load: Any, uniform_load: Any, load_position: Any, position: Any, epsilon: Any, t29: Any, t30: Any, t31: Any, t13: Any, layer_2: Any) -> Any:
    """Varies with span, GK, EIw, point_load, uniform_load, load_position, position.

    20 operations.
    """
    signed = where(position <= load_position, point_load, -point_load)
    signed_2 = where(position <= 0.5, span * uniform_load, uniform_load * -span)
    layer_3 = (1.0 + 0.5 * t30) * (t29 * t31) * (t13 * where(0.0 < epsilon, 1.0, 0.0))
    sum_4 = signed * layer_3 + signed_2 * layer_2
    t45 = -sum_4
    return (t45,)


@stage
def stage_32(span: Any, point_torque: Any, uniform_torque: Any, load_position: Any, position: Any, epsilon: Any, t29: Any, t30: Any, t31: Any, t13: Any, layer_2: Any) -> Any:
    """Varies with span, GK, EIw, point_torque, uniform_torque, load_position, position.

    19 operations.
    """
    signed_4 = where(position <= load_position, point_torque, -point_torque)
    signed_3 = where(position <= 0.5, span * uniform_torque, uniform_torque * -span)
    layer_3 = (1.0 + 0.5 * t30) * (t29 * t31) * (t13 * where(0.0 < epsilon, 1.0, 0.0))
    sum_5 = signed_4 * layer_3 + signed_3 * layer_2
    return (sum_5,)


@stage
def stage_33(span: Any, point_load: Any, uniform_load: Any, t12: Any, t29: Any, t30: Any, t31: Any, t13: Any, layer: Any, difference_35: Any, difference_14: Any, damping: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    17 operations.
    """
    layer_4 = t31 * (t29 * t30) * (-0.5 * (t12 * t13))
    sum_6 = point_load * layer_4 + layer * (span * uniform_load)
    sum_7 = point_load * difference_35 + uniform_load * (2.0 * span) * difference_14
    quotient = (-sum_6 + sum_7) * damping
    return (quotient,)


@stage
def stage_34(span: Any, point_torque: Any, uniform_torque: Any, t12: Any, t29: Any, t30: Any, t31: Any, t13: Any, layer: Any, difference_35: Any, difference_14: Any, damping: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    17 operations.
    """
    layer_4 = t31 * (t29 * t30) * (-0.5 * (t12 * t13))
    sum_8 = point_torque * layer_4 + layer * (span * uniform_torque)
    sum_3 = point_torque * difference_35 + difference_14 * (uniform_torque * (2.0 * span))
    quotient_2 = damping * (-sum_8 + sum_3)
    return (quotient_2,)


@stage
def stage_35(span: Any, point_torque: Any, uniform_torque: Any, kappa_2: Any, z_kappa: Any, difference_83: Any, difference_33: Any, difference_56: Any, difference_12: Any, weight: Any, quotient_2: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    15 operations.
    """
    difference_106 = difference_33 + z_kappa * difference_83
    difference_107 = difference_12 + z_kappa * difference_56
    sum_9 = point_torque * difference_106 + uniform_torque * (2.0 * span) * difference_107
    h_pk = where(kappa_2 < 9.0, sum_9, quotient_2)
    t46 = h_pk * (span * (span * span) * weight)
    return (t46,)


@stage
def stage_36(span: Any, point_torque: Any, uniform_torque: Any, load_position: Any, position: Any, kappa_2: Any, damping: Any, difference_40: Any, difference_19: Any, difference_101: Any, difference_73: Any, sum_5: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    18 operations.
    """
    signed_4 = where(position <= load_position, point_torque, -point_torque)
    signed_3 = where(position <= 0.5, span * uniform_torque, uniform_torque * -span)
    sum_10 = difference_40 * signed_4 + difference_19 * signed_3
    sum_11 = signed_4 * difference_101 + signed_3 * difference_73
    quotient_3 = damping * (sum_10 - sum_5)
    H_pk = where(kappa_2 < 9.0, sum_11, quotient_3)
    return (H_pk,)


@stage
def stage_37(span: Any, point_load: Any, uniform_load: Any, kappa_2: Any, phi_2: Any, difference_91: Any, difference_92: Any, difference_93: Any, difference_64: Any, difference_65: Any, difference_66: Any, epsilon: Any, damping: Any, quotient: Any, weight: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    27 operations.
    """
    t47 = span * span
    t48 = uniform_load * (2.0 * span)
    sum_12 = point_load * difference_93 + difference_66 * t48
    t49 = span * t47 * sum_12
    sum_13 = point_load * difference_91 + difference_64 * t48
    quotient_4 = damping * (sum_12 - epsilon * quotient)
    sum_14 = point_load * difference_92 + difference_65 * t48
    quotient_5 = -(epsilon * quotient_4) + sum_14
    g_pp0k = where(kappa_2 < 9.0, sum_13, quotient_5)
    t50 = g_pp0k * (weight * (phi_2 * (span * (t47 * t47))))
    return t49, t50


@stage
def stage_38(span: Any, radius: Any, point_load: Any, uniform_load: Any, kappa_2: Any, difference_93: Any, difference_66: Any, epsilon: Any, damping: Any, quotient: Any, weight: Any, difference_94: Any, difference_67: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    22 operations.
    """
    t47 = span * span
    phi = span / radius
    t48 = uniform_load * (2.0 * span)
    sum_12 = point_load * difference_93 + difference_66 * t48
    quotient_4 = damping * (sum_12 - epsilon * quotient)
    t51 = sum_12 * (t47 * phi)
    sum_15 = point_load * difference_94 + t48 * difference_67
    g_ppk = where(kappa_2 < 9.0, sum_15, quotient_4)
    t52 = -(weight * (phi * (t47 * t47)) * g_ppk)
    return t51, t52


@stage
def stage_39(span: Any, radius: Any, point_load: Any, uniform_load: Any, kappa_2: Any, difference_83: Any, difference_33: Any, difference_56: Any, difference_12: Any, epsilon: Any, quotient: Any, weight: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    19 operations.
    """
    t47 = span * span
    phi = span / radius
    t48 = uniform_load * (2.0 * span)
    sum_16 = point_load * difference_83 + difference_56 * t48
    sum_17 = point_load * difference_33 + difference_12 * t48
    quotient_6 = -(epsilon * quotient) + sum_17
    g_p0k = where(kappa_2 < 9.0, sum_16, quotient_6)
    t53 = weight * (phi * (t47 * t47)) * g_p0k
    return (t53,)


@stage
def stage_40(span: Any, radius: Any, point_load: Any, uniform_load: Any, load_position: Any, position: Any, kappa_2: Any, epsilon: Any, damping: Any, difference_39: Any, difference_18: Any, difference_40: Any, difference_19: Any, difference_100: Any, difference_72: Any, t45: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    28 operations.
    """
    t54 = kappa_2 < 9.0
    phi = span / radius
    signed = where(position <= load_position, point_load, -point_load)
    signed_2 = where(position <= 0.5, span * uniform_load, uniform_load * -span)
    sum_2 = signed * difference_39 + signed_2 * difference_18
    weight_3 = where(t54, kappa_2, 1.0)
    sum_18 = signed * difference_100 + signed_2 * difference_72
    sum_19 = signed * difference_40 + signed_2 * difference_19
    quotient_7 = damping * (t45 + sum_19)
    quotient_8 = sum_2 - epsilon * quotient_7
    G_p0k = where(t54, sum_18, quotient_8)
    t55 = G_p0k * (span * phi * weight_3)
    return (t55,)


@stage
def stage_41(span: Any, radius: Any, point_load: Any, uniform_load: Any, load_position: Any, position: Any, kappa_2: Any, epsilon: Any, damping: Any, difference_40: Any, difference_19: Any, difference_101: Any, difference_73: Any, t45: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, uniform_load, load_position, position.

    24 operations.
    """
    t54 = kappa_2 < 9.0
    phi = span / radius
    weight_2 = where(t54, 1.0, epsilon)
    signed = where(position <= load_position, point_load, -point_load)
    signed_2 = where(position <= 0.5, span * uniform_load, uniform_load * -span)
    sum_19 = signed * difference_40 + signed_2 * difference_19
    quotient_7 = damping * (t45 + sum_19)
    sum_20 = signed * difference_101 + signed_2 * difference_73
    G_pk = where(t54, sum_20, quotient_7)
    t56 = -(G_pk * (weight_2 * (span * phi)))
    return (t56,)


@stage
def stage_42(span: Any, radius: Any, point_torque: Any, uniform_torque: Any, kappa_2: Any, difference_93: Any, difference_66: Any, epsilon: Any, damping: Any, weight: Any, difference_94: Any, difference_67: Any, quotient_2: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    21 operations.
    """
    t47 = span * span
    phi = span / radius
    t57 = uniform_torque * (2.0 * span)
    sum_21 = point_torque * difference_93 + difference_66 * t57
    t58 = sum_21 * (t47 * phi)
    sum_22 = point_torque * difference_94 + t57 * difference_67
    quotient_9 = damping * (sum_21 - epsilon * quotient_2)
    h_ppk = where(kappa_2 < 9.0, sum_22, quotient_9)
    t59 = h_ppk * (weight * (phi * (t47 * t47)))
    return t58, t59


@stage
def stage_43(span: Any, point_torque: Any, uniform_torque: Any, kappa_2: Any, phi_2: Any, difference_93: Any, difference_66: Any, epsilon: Any, damping: Any, weight: Any, difference_94: Any, difference_67: Any, quotient_2: Any, t46: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    21 operations.
    """
    t57 = uniform_torque * (2.0 * span)
    sum_21 = point_torque * difference_93 + difference_66 * t57
    sum_22 = point_torque * difference_94 + t57 * difference_67
    quotient_9 = damping * (sum_21 - epsilon * quotient_2)
    h_ppk = where(kappa_2 < 9.0, sum_22, quotient_9)
    t60 = sum_21 * (span * phi_2)
    t61 = h_ppk * (weight * (span * (span * span) * phi_2))
    t62 = t46 + t61
    return t60, t62


@stage
def stage_44(span: Any, point_torque: Any, uniform_torque: Any, load_position: Any, position: Any, kappa_2: Any, z_kappa: Any, t18: Any, difference_83: Any, difference_33: Any, difference_56: Any, difference_12: Any, t12: Any, t29: Any, t30: Any, t31: Any, t13: Any, layer: Any, quotient_2: Any, t41: Any, t27: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    37 operations.
    """
    t54 = kappa_2 < 9.0
    t3 = position <= load_position
    a_1 = where(t3, position, 1.0 - position)
    a_2 = where(t3, 1.0 - load_position, load_position)
    layer_4 = t31 * (t29 * t30) * (-0.5 * (t12 * t13))
    difference_34 = a_1 * a_2
    sum_8 = point_torque * layer_4 + layer * (span * uniform_torque)
    difference_106 = difference_33 + z_kappa * difference_83
    difference_107 = difference_12 + z_kappa * difference_56
    sum_9 = point_torque * difference_106 + uniform_torque * (2.0 * span) * difference_107
    h_pk = where(t54, sum_9, quotient_2)
    difference_108 = difference_33 + t18 * difference_83
    difference_109 = difference_34 + z_kappa * difference_108
    sum_23 = point_torque * difference_109 + t41
    h_k = where(t54, sum_23, sum_8)
    t63 = -(span * h_k) - h_pk * t27
    return (t63,)


@stage
def stage_45(point_torque: Any, load_position: Any, position: Any, kappa_2: Any, z_kappa: Any, phi_2: Any, t18: Any, epsilon: Any, difference_39: Any, difference_100: Any, sum_5: Any, H_pk: Any, t42: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_torque, uniform_torque, load_position, position.

    17 operations.
    """
    t54 = kappa_2 < 9.0
    t3 = position <= load_position
    a_2 = where(t3, 1.0 - load_position, load_position)
    weight_2 = where(t54, 1.0, epsilon)
    signed_4 = where(t3, point_torque, -point_torque)
    difference_110 = difference_39 + t18 * difference_100
    difference_111 = a_2 + z_kappa * difference_110
    sum_24 = signed_4 * difference_111 + t42
    H_k = where(t54, sum_24, sum_5)
    t64 = H_pk * (phi_2 * weight_2) + H_k
    return (t64,)


@stage
def stage_46(span: Any, point_load: Any, uniform_load: Any, difference_35: Any, difference_14: Any, t44: Any) -> Any:
    """Varies with span, radius, point_load, point_torque, uniform_load, uniform_torque, load_position, position. Gives
    moment.

    7 operations.
    """
    sum_7 = point_load * difference_35 + uniform_load * (2.0 * span) * difference_14
    moment = span * sum_7 - t44
    return (moment,)


@stage
def stage_47(span: Any, point_torque: Any, uniform_torque: Any, load_position: Any, position: Any, t43: Any, difference_40: Any, difference_19: Any) -> Any:
    """Varies with span, radius, point_load, point_torque, uniform_load, uniform_torque, load_position, position. Gives
    torque.

    12 operations.
    """
    signed_4 = where(position <= load_position, point_torque, -point_torque)
    signed_3 = where(position <= 0.5, span * uniform_torque, uniform_torque * -span)
    sum_10 = difference_40 * signed_4 + difference_19 * signed_3
    torque = t43 + sum_10
    return (torque,)


@stage
def stage_48(t46: Any, t53: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position,
    position. Gives twist.

    1 operation.
    """
    twist = t46 - t53
    return (twist,)


@stage
def stage_49(span: Any, point_load: Any, uniform_load: Any, kappa_2: Any, z_kappa: Any, difference_83: Any, difference_33: Any, difference_56: Any, difference_12: Any, quotient: Any, t26: Any, t63: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position,
    position. Gives bimoment.

    13 operations.
    """
    difference_106 = difference_33 + z_kappa * difference_83
    difference_107 = difference_12 + z_kappa * difference_56
    sum_25 = point_load * difference_106 + uniform_load * (2.0 * span) * difference_107
    g_pk = where(kappa_2 < 9.0, sum_25, quotient)
    bimoment = g_pk * t26 + t63
    return (bimoment,)


@stage
def stage_50(kappa_2: Any, H_pk: Any, t55: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position,
    position. Gives pure_torsion.

    4 operations.
    """
    weight_3 = where(kappa_2 < 9.0, kappa_2, 1.0)
    pure_torsion = H_pk * weight_3 - t55
    return (pure_torsion,)


@stage
def stage_51(t56: Any, t64: Any) -> Any:
    """Varies with span, radius, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position,
    position. Gives warping_torsion.

    1 operation.
    """
    warping_torsion = t56 + t64
    return (warping_torsion,)


@stage
def stage_52(EI: Any, t49: Any, t50: Any, t58: Any, t59: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position,
    position. Gives deflection.

    6 operations.
    """
    deflection = -(t58 / EI) + (t49 / EI + (t50 - t59))
    return (deflection,)


@stage
def stage_53(EI: Any, t60: Any, t51: Any, t52: Any, t62: Any) -> Any:
    """Varies with span, radius, EI, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position,
    position. Gives rotation.

    6 operations.
    """
    rotation = t60 / EI + (-(t51 / EI) + (t52 + t62))
    return (rotation,)
