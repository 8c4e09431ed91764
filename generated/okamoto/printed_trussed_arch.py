# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The solution of either 6 × 6 system that Okamoto printed, for any alpha_1 and each printed row of load terms.

okamoto: eq. 1', eq. 2', eq. 3', eq. 4', eq. 5', eq. 6', eq. 1'', eq. 2'', eq. 3'', eq. 4'', eq. 5'', eq. 6'', table
1, table 2.
Okamoto, トラスド・アーチについて (On the trussed arch), Civil Engineering Research Institute, Hokkaido Development Bureau

printed_trussed_arch.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(alpha_1: Any) -> Any:
    """Varies with alpha_1.

    21 operations.
    """
    r = 1.0 / (1.0 + alpha_1)
    power_2 = r * r
    power_3 = r * power_2
    power_4 = power_3 * power_3
    power_5 = power_2 * power_2
    power_6 = r * power_5
    h = alpha_1 * r
    power_7 = power_6 * h
    power_8 = h * h
    power_9 = power_5 * power_8
    power_10 = h * power_8
    power_11 = power_3 * power_10
    power_12 = power_8 * power_8
    power_13 = power_2 * power_12
    power_14 = h * power_12
    power_15 = r * power_14
    power_16 = power_10 * power_10
    series = 49.435905467863776 * power_15 + -0.004171814280502604 * power_16
    return r, power_2, power_3, power_4, power_5, power_6, h, power_7, power_8, power_9, power_10, power_11, power_12, power_13, power_14, power_15, series


@stage
def stage_2(r: Any, power_2: Any, power_3: Any, power_4: Any, power_5: Any, power_6: Any, h: Any, power_7: Any, power_8: Any, power_9: Any, power_10: Any, power_11: Any, power_12: Any, power_13: Any, power_14: Any, series: Any) -> Any:
    """Varies with alpha_1.

    75 operations.
    """
    series_2 = 0.91 * r + 0.762 * h
    power_17 = r * h
    series_3 = 0.5278 * power_2 + (2.085966 * power_17 + 0.7959852 * power_8)
    t1 = where((series_2 < series_3) | (series_2 != series_2), series_2, series_3)
    power_18 = power_2 * h
    power_19 = r * power_8
    series_4 = 4.9209016266 * power_19 + 1.08500742612 * power_10
    series_5 = 0.311426 * power_3 + (2.98650608 * power_18 + series_4)
    t2 = where((t1 < series_5) | (t1 != t1), t1, series_5)
    power_20 = power_3 * h
    power_21 = power_2 * power_8
    power_22 = r * power_10
    series_6 = 12.3668120488131 * power_22 + 1.44685740273102 * power_12
    series_7 = 4.2694066423 * power_20 + (16.02761709645 * power_21 + series_6)
    series_8 = 0.18821673 * power_5 + series_7
    t3 = where((t2 < series_8) | (t2 != t2), t2, series_8)
    power_23 = power_5 * h
    power_24 = power_3 * power_8
    power_25 = power_2 * power_10
    power_26 = r * power_12
    series_9 = 34.31593079419641 * power_26 + 2.1898147621565904 * power_14
    series_10 = 27.22743780869303 * power_24 + (70.72311880071639 * power_25 + series_9)
    series_11 = -0.0574032578 * power_6 + (1.62659687471 * power_23 + series_10)
    t4 = where((t3 < series_11) | (t3 != t3), t3, series_11)
    series_12 = 184.01672951819367 * power_11 + (series + 233.9980679272514 * power_13)
    series_13 = -7.32469625160662 * power_7 + (11.479214606980825 * power_9 + series_12)
    series_14 = -0.373821997912 * power_4 + series_13
    m = where((t4 < series_14) | (t4 != t4), t4, series_14)
    return (m,)


@stage
def stage_3(power_4: Any, power_7: Any, power_9: Any, power_11: Any, power_13: Any, power_15: Any, series: Any) -> Any:
    """Varies with alpha_1.

    369 operations.
    """
    series_15 = 184.20825788538576 * power_11 + (234.03742603191137 * power_13 + series)
    series_16 = -7.2194808097177 * power_7 + (11.752186838322908 * power_9 + series_15)
    series_17 = 144.0694150481423 * power_13 + 2.1831626749445157 * power_15
    series_18 = 18.7678341821165 * power_9 + (182.60639968775462 * power_11 + series_17)
    series_19 = -0.39961947 * power_4 + (-7.650840731313 * power_7 + series_18)
    series_20 = 2.1886374968349394 * power_15
    series_21 = 82.63559792349079 * power_13 + series_20
    series_22 = -6.6187800692336 * power_9 + (46.20799469225412 * power_11 + series_21)
    series_23 = -0.0075630669 * power_4 + (-0.704122811242 * power_7 + series_22)
    series_24 = 2.192631192297798 * power_15
    series_25 = 40.50771471549686 * power_13 + series_24
    series_26 = -2.3385718771881 * power_9 + (-3.9284164303022524 * power_11 + series_25)
    series_27 = 0.0052612065 * power_4 + (0.290727484117 * power_7 + series_26)
    series_28 = 2.195691726580318 * power_15
    series_29 = -13.088705094652244 * power_11 + (12.424787518064207 * power_13 + series_28)
    series_30 = -0.006796117649 * power_7 + (1.88616571606532 * power_9 + series_29)
    series_31 = 0.0035562256 * power_4 + series_30
    series_32 = -5.049164472736555 * power_11 + (series_28 + -9.02631042744564 * power_13)
    series_33 = 0.079179147973 * power_7 + (0.27378518216068 * power_9 + series_32)
    series_34 = 0.0052340334 * power_4 + series_33
    series_35 = 0.4493973739523986 * power_11 + (series_28 + -19.542518386801536 * power_13)
    series_36 = 0.237191401429 * power_7 + (-0.91633332137947 * power_9 + series_35)
    series_37 = 0.0093334864 * power_4 + series_36
    t5 = 1.0 / (-0.361784761459 * power_4 + series_16)
    series_38 = -6.6119211703912 * power_9 + (series_21 + 45.99226891822839 * power_11)
    series_39 = -0.0086859381 * power_4 + (-0.69248751678 * power_7 + series_38)
    series_40 = 144.67928167980213 * power_11 + (series_20 + 86.08483533398898 * power_13)
    series_41 = -9.238128993129 * power_7 + (46.78859935646419 * power_9 + series_40)
    series_42 = -0.7314077461 * power_4 + series_41
    series_43 = series_24 + 43.96172149984176 * power_13
    series_44 = -6.2464257126137 * power_9 + (46.21576474285993 * power_11 + series_43)
    series_45 = 0.3200190301 * power_4 + (-2.408763144369 * power_7 + series_44)
    series_46 = 5.2091400253072075 * power_11 + (series_28 + 15.882569764647384 * power_13)
    series_47 = 2.545717168966 * power_7 + (-11.07396773353478 * power_9 + series_46)
    series_48 = -0.1494603981 * power_4 + series_47
    series_49 = -10.811116697867895 * power_11 + (series_28 + -5.569348133219871 * power_13)
    series_50 = 0.854679883464 * power_7 + (-1.41545844407747 * power_9 + series_49)
    series_51 = -0.0326055742 * power_4 + series_50
    series_52 = -17.16171741018315 * power_11 + (series_28 + -16.085953499470282 * power_13)
    series_53 = -0.708651843135 * power_7 + (4.40265050395931 * power_9 + series_52)
    series_54 = 0.0927796212 * power_4 + series_53
    series_55 = -2.51260300151362 * power_9 + (series_25 + -4.605992983435856 * power_11)
    series_56 = 0.0097783455 * power_4 + (0.306667596525 * power_7 + series_55)
    series_57 = -6.64248299742634 * power_9 + (series_43 + 45.753913963752055 * power_11)
    series_58 = 0.3366139667 * power_4 + (-2.408758476057 * power_7 + series_57)
    series_59 = 116.18552867053387 * power_11 + (series_24 + 49.16950568800302 * power_13)
    series_60 = -3.090486581108 * power_7 + (33.09275405632816 * power_9 + series_59)
    series_61 = -1.209632105 * power_4 + series_60
    series_62 = 34.90509416877281 * power_11 + (series_28 + 21.09539331616872 * power_13)
    series_63 = -2.908363196839 * power_7 + (-9.87097050315832 * power_9 + series_62)
    series_64 = 0.6005805949 * power_4 + series_63
    series_65 = -11.123389599196422 * power_11 + (series_28 + -0.3582890570041263 * power_13)
    series_66 = 0.355544538573 * power_7 + (-4.33382262211406 * power_9 + series_65)
    series_67 = 0.2085211227 * power_4 + series_66
    series_68 = -32.129830802487014 * power_11 + (series_28 + -10.875764107498133 * power_13)
    series_69 = 1.865441920806 * power_7 + (1.880306441453 * power_9 + series_68)
    series_70 = -0.2491915272 * power_4 + series_69
    series_71 = -13.289219871102874 * power_11 + (series_28 + 12.070409864298767 * power_13)
    series_72 = -0.018974736585 * power_7 + (2.08298353971964 * power_9 + series_71)
    series_73 = 0.0006791272 * power_4 + series_72
    series_74 = 4.666408315282228 * power_11 + (series_28 + 15.528192110881944 * power_13)
    series_75 = 2.72985176834 * power_7 + (-10.94137371842562 * power_9 + series_74)
    series_76 = -0.1795367389 * power_4 + series_75
    series_77 = 33.98316489454453 * power_11 + (series_28 + 20.74101566240328 * power_13)
    series_78 = -2.589017074931 * power_7 + (-9.9678262638488 * power_9 + series_77)
    series_79 = 0.6790524147 * power_4 + series_78
    series_80 = 84.22234134333678 * power_11 + (series_28 + 28.940025924521848 * power_13)
    series_81 = -3.602357606443 * power_7 + (32.55632673696048 * power_9 + series_80)
    series_82 = -0.8062592558 * power_4 + series_81
    series_83 = 1.7668296902781333 * power_11 + (series_28 + 7.482951615795512 * power_13)
    series_84 = -1.744646795917 * power_7 + (-1.81779593456046 * power_9 + series_83)
    series_85 = -0.223738945 * power_4 + series_84
    series_86 = -36.93836588695133 * power_11 + (series_28 + -3.0361997204675917 * power_13)
    series_87 = 3.007024550829 * power_7 + (-11.74229460530678 * power_9 + series_86)
    series_88 = 0.4320225655 * power_4 + series_87
    series_89 = -6.383100238155216 * power_11 + (series_28 + -9.741912330354044 * power_13)
    series_90 = 0.143522597605 * power_7 + (0.24849478218232 * power_9 + series_89)
    series_91 = 0.0062245482 * power_4 + series_90
    series_92 = -13.056298521135187 * power_11 + (series_28 + -6.284950036128276 * power_13)
    series_93 = 0.798038798986 * power_7 + (-3.18519419510511 * power_9 + series_92)
    series_94 = 0.0254373206 * power_4 + series_93
    series_95 = -14.605723548143338 * power_11 + (series_28 + -1.0738909599125304 * power_13)
    series_96 = -1.557463495771 * power_7 + (-9.29695410106102 * power_9 + series_95)
    series_97 = -0.0103377219 * power_4 + series_96
    series_98 = 0.3718284503013404 * power_11 + (series_28 + 7.121223160016218 * power_13)
    series_99 = -1.555120243757 * power_7 + (-3.08443031790314 * power_9 + series_98)
    series_100 = -0.1015485646 * power_4 + series_99
    series_101 = 2.1925677080985877 * power_15
    series_102 = 53.10011056234823 * power_11 + (22.705056262254367 * power_13 + series_101)
    series_103 = 8.044869590231 * power_7 + (38.63793257578306 * power_9 + series_102)
    series_104 = 0.2993172804 * power_4 + series_103
    series_105 = series_101 + 12.19683095077229 * power_13
    series_106 = -24.91662178225496 * power_9 + (-10.645433955971784 * power_11 + series_105)
    series_107 = -0.2381804415 * power_4 + (-6.363387044309 * power_7 + series_106)
    series_108 = 1.8824781283763459 * power_11 + (series_28 + -20.258120289709943 * power_13)
    series_109 = 0.179063905453 * power_7 + (-0.87493246057399 * power_9 + series_108)
    series_110 = 0.0088604446 * power_4 + series_109
    series_111 = -16.639882713607832 * power_11 + (series_28 + -16.80155540237869 * power_13)
    series_112 = -0.674270282251 * power_7 + (6.02365039084063 * power_9 + series_111)
    series_113 = 0.0478801578 * power_4 + series_112
    series_114 = -32.84514823159132 * power_11 + (series_28 + -11.591366010406537 * power_13)
    series_115 = 3.304643523502 * power_7 + (4.6645579324674 * power_9 + series_114)
    series_116 = -0.0755589516 * power_4 + series_115
    series_117 = -37.26234471502041 * power_11 + (series_28 + -3.3979281762468863 * power_13)
    series_118 = 3.026717945737 * power_7 + (-10.46406761573098 * power_9 + series_117)
    series_119 = 0.3296485729 * power_4 + series_118
    series_120 = -26.33222229459548 * power_9 + (series_105 + -11.307109245957648 * power_11)
    series_121 = -0.2230256601 * power_4 + (-6.644659974269 * power_7 + series_120)
    series_122 = 34.31593079419641 * power_13 + 2.1898147621565904 * power_15
    series_123 = 27.30686557795739 * power_9 + (70.74909089036926 * power_11 + series_122)
    series_124 = -0.0500258273 * power_4 + (1.67328984301 * power_7 + series_123)
    return series_19, series_23, series_27, series_31, series_34, series_37, t5, series_39, series_42, series_45, series_48, series_51, series_54, series_56, series_58, series_61, series_64, series_67, series_70, series_73, series_76, series_79, series_82, series_85, series_88, series_91, series_94, series_97, series_100, series_104, series_107, series_110, series_113, series_116, series_119, series_121, series_124


@stage
def stage_4(m: Any) -> Any:
    """Varies with alpha_1. Gives positive_definite.

    2 operations.
    """
    positive_definite = where(m > 0.0, 1.0, 0.0)
    return (positive_definite,)


@stage
def stage_5(m: Any) -> Any:
    """Varies with alpha_1. Gives covers 1.

    2 operations.
    """
    covers_1 = where(m > 0.0, 0.0, 1.0)
    return (covers_1,)


@stage
def stage_6(load_row: Any) -> Any:
    """Varies with load_row.

    35 operations.
    """
    t6 = load_row <= 1.0
    t7 = load_row <= 2.0
    t8 = load_row <= 3.0
    t9 = load_row <= 4.0
    t10 = load_row <= 5.0
    t11 = where(t8, 0.0268, where(t9, 0.13898, where(t10, 0.16613, 0.11254)))
    a_1 = where(t6, -0.19292, where(t7, -0.07637, t11))
    t12 = where(t8, -0.12862, where(t9, 0.08574, where(t10, 0.23312, 0.15005)))
    a_2 = where(t6, -0.26527, where(t7, -0.31082, t12))
    t13 = where(t9, -0.19828, where(t10, 0.10718, 0.11522))
    a_3 = where(t6, -0.39121, where(t7, -0.62482, where(t8, -0.53054, t13)))
    t14 = where(t9, -0.26187, where(t10, 0.24651, 0.26259))
    a_4 = where(t6, -0.15005, where(t7, -0.30814, where(t8, -0.16613, t14)))
    t15 = where(t9, -0.01072, where(t10, -0.1956, -0.04019))
    a_5 = where(t6, 0.28939, where(t7 | t8, 0.26795, t15))
    t16 = where(t9, 0.43408, where(t10, -0.82529, -0.00536))
    a_6 = where(t6, 0.61093, where(t7, 0.69935, where(t8, 0.75562, t16)))
    return a_1, a_2, a_3, a_4, a_5, a_6


@stage
def stage_7(a_1: Any, series_19: Any, a_2: Any, series_23: Any, a_3: Any, series_27: Any, a_4: Any, series_31: Any, a_5: Any, series_34: Any, a_6: Any, series_37: Any, t5: Any, series_39: Any, series_42: Any, series_45: Any, series_48: Any, series_51: Any, series_54: Any, series_56: Any, series_58: Any, series_61: Any, series_64: Any, series_67: Any, series_70: Any, series_73: Any, series_76: Any, series_79: Any, series_82: Any, series_85: Any, series_88: Any, series_91: Any, series_94: Any, series_97: Any, series_100: Any, series_104: Any, series_107: Any, series_110: Any, series_113: Any, series_116: Any, series_119: Any, series_121: Any, series_124: Any) -> Any:
    """Varies with alpha_1, load_row. Gives redundant.

    72 operations.
    """
    t17 = a_3 * series_27 + (a_1 * series_19 + a_2 * series_23)
    Delta_1 = a_6 * series_37 + (a_5 * series_34 + (a_4 * series_31 + t17))
    redundant = Delta_1 * t5
    t18 = a_3 * series_45 + (a_1 * series_39 + a_2 * series_42)
    Delta_2 = a_6 * series_54 + (a_5 * series_51 + (a_4 * series_48 + t18))
    redundant_2 = t5 * Delta_2
    t19 = a_3 * series_61 + (a_1 * series_56 + a_2 * series_58)
    Delta_3 = a_6 * series_70 + (a_5 * series_67 + (a_4 * series_64 + t19))
    redundant_3 = t5 * Delta_3
    t20 = a_3 * series_79 + (a_1 * series_73 + a_2 * series_76)
    Delta_4 = a_6 * series_88 + (a_5 * series_85 + (a_4 * series_82 + t20))
    redundant_4 = t5 * Delta_4
    t21 = a_3 * series_97 + (a_1 * series_91 + a_2 * series_94)
    Delta_5 = a_6 * series_107 + (a_5 * series_104 + (a_4 * series_100 + t21))
    redundant_5 = t5 * Delta_5
    t22 = a_3 * series_116 + (a_1 * series_110 + a_2 * series_113)
    Delta_6 = a_6 * series_124 + (a_5 * series_121 + (a_4 * series_119 + t22))
    redundant_6 = t5 * Delta_6
    return redundant, redundant_2, redundant_3, redundant_4, redundant_5, redundant_6


@stage
def stage_8(alpha_1: Any) -> Any:
    """Varies with alpha_1.

    37 operations.
    """
    r = 1.0 / (1.0 + alpha_1)
    power_2 = r * r
    power_3 = r * power_2
    power_5 = power_2 * power_2
    power_6 = r * power_5
    h = alpha_1 * r
    power_8 = h * h
    power_10 = h * power_8
    power_12 = power_8 * power_8
    power_14 = h * power_12
    power_23 = power_5 * h
    power_24 = power_3 * power_8
    power_25 = power_2 * power_10
    power_26 = r * power_12
    series_125 = 234.2770182988264 * power_26 + 49.0078393372727 * power_14
    series_126 = 12.698821142124133 * power_24 + (186.71848757413832 * power_25 + series_125)
    series_127 = -0.407659408453 * power_6 + (-7.2992714936021 * power_23 + series_126)
    series_128 = 2.195691726580318 * power_14
    series_129 = 70.7430419183494 * power_25 + (series_128 + 34.026440917489204 * power_26)
    series_130 = 1.922348903661 * power_23 + (28.81148425014298 * power_24 + series_129)
    series_131 = -0.0901647767 * power_6 + series_130
    return r, power_2, power_3, power_5, power_6, h, power_8, power_10, power_12, power_23, power_24, power_25, power_26, series_127, series_128, series_131


@stage
def stage_9(r: Any, power_2: Any, power_3: Any, power_5: Any, h: Any, power_8: Any, power_10: Any, power_12: Any, series_127: Any, series_131: Any) -> Any:
    """Varies with alpha_1.

    50 operations.
    """
    series_2 = 0.91 * r + 0.762 * h
    power_17 = r * h
    series_3 = 0.5278 * power_2 + (2.085966 * power_17 + 0.7959852 * power_8)
    t1 = where((series_2 < series_3) | (series_2 != series_2), series_2, series_3)
    power_18 = power_2 * h
    power_19 = r * power_8
    series_4 = 4.9209016266 * power_19 + 1.08500742612 * power_10
    series_5 = 0.311426 * power_3 + (2.98650608 * power_18 + series_4)
    t2 = where((t1 < series_5) | (t1 != t1), t1, series_5)
    power_20 = power_3 * h
    power_21 = power_2 * power_8
    power_22 = r * power_10
    series_132 = 12.37616176190364 * power_22 + 1.448918916840648 * power_12
    series_133 = 4.2699983517 * power_20 + (16.033291458002 * power_21 + series_132)
    series_134 = 0.18821673 * power_5 + series_133
    t23 = where((t2 != t2) | (t2 < series_134), t2, series_134)
    t24 = where((t23 < series_131) | (t23 != t23), t23, series_131)
    m_2 = where((t24 < series_127) | (t24 != t24), t24, series_127)
    return (m_2,)


@stage
def stage_10(power_6: Any, power_23: Any, power_24: Any, power_25: Any, power_26: Any, series_127: Any, series_128: Any) -> Any:
    """Varies with alpha_1.

    201 operations.
    """
    series_135 = 184.70180263752164 * power_25 + (143.09293464376663 * power_26 + series_128)
    series_136 = -7.698764004473 * power_23 + (19.8067487881018 * power_24 + series_135)
    series_137 = -0.450322716 * power_6 + series_136
    series_138 = 46.82185097573118 * power_25 + (series_128 + 82.23596710390268 * power_26)
    series_139 = -0.763104243536 * power_23 + (-6.40139883148834 * power_24 + series_138)
    series_140 = -0.0095934447 * power_6 + series_139
    series_141 = -4.615124922242606 * power_25 + (series_128 + 40.53337869173198 * power_26)
    series_142 = 0.306711142663 * power_23 + (-2.5120586887008 * power_24 + series_141)
    series_143 = 0.0097783455 * power_6 + series_142
    series_144 = -13.387954613526045 * power_25 + (series_128 + 12.424787518064207 * power_26)
    series_145 = 0.002597049123 * power_23 + (1.95106522666828 * power_24 + series_144)
    series_146 = 0.0020956324 * power_6 + series_145
    series_147 = -5.050020060623391 * power_25 + (series_128 + -9.03228679066213 * power_26)
    series_148 = 0.079197131625 * power_23 + (0.27383600334662 * power_24 + series_147)
    series_149 = 0.0052340334 * power_6 + series_148
    series_150 = 0.595195616371946 * power_25 + (series_128 + -19.551438126925234 * power_26)
    series_151 = 0.235950510231 * power_23 + (-0.96995373140708 * power_24 + series_150)
    series_152 = 0.0113101072 * power_6 + series_151
    t25 = 1.0 / series_127
    series_153 = 145.0310524491892 * power_25 + (series_128 + 85.69374935048586 * power_26)
    series_154 = -9.075886271016 * power_23 + (47.96948323589194 * power_24 + series_153)
    series_155 = -0.8174767775 * power_6 + series_154
    series_156 = 45.775655783322826 * power_25 + (series_128 + 43.99116093831516 * power_26)
    series_157 = -2.407899439032 * power_23 + (-6.65210382969638 * power_24 + series_156)
    series_158 = 0.3366139667 * power_6 + series_157
    series_159 = 5.004832358343983 * power_25 + (series_128 + 15.882569764647384 * power_26)
    series_160 = 2.606959359536 * power_23 + (-11.1520010847473 * power_24 + series_159)
    series_161 = -0.1565042063 * power_6 + series_160
    series_162 = -10.815618861271746 * power_25 + (series_128 + -5.574504544078952 * power_26)
    series_163 = 0.854717441638 * power_23 + (-1.41482768178164 * power_24 + series_162)
    series_164 = -0.0326055742 * power_6 + series_163
    series_165 = -17.067510636886077 * power_25 + (series_128 + -16.093655880342055 * power_26)
    series_166 = -0.748067146586 * power_23 + (4.42682457318824 * power_24 + series_165)
    series_167 = 0.0996033612 * power_6 + series_166
    series_168 = 116.25111961975223 * power_25 + (series_128 + 49.2039844898365 * power_26)
    series_169 = -3.093466688985 * power_23 + (33.0977142751242 * power_24 + series_168)
    series_170 = -1.209632105 * power_6 + series_169
    series_171 = 34.90509416877281 * power_25 + (series_128 + 21.09539331616872 * power_26)
    series_172 = -2.908363196839 * power_23 + (-9.87097050315832 * power_24 + series_171)
    series_173 = 0.6005805949 * power_6 + series_172
    series_174 = -11.12896667251069 * power_25 + (series_128 + -0.3616809925576152 * power_26)
    series_175 = 0.355721778629 * power_23 + (-4.33399446933394 * power_24 + series_174)
    series_176 = 0.2085211227 * power_6 + series_175
    series_177 = -32.138026876280314 * power_25 + (series_128 + -10.88083232882072 * power_26)
    series_178 = 1.865749417585 * power_23 + (1.88024043310878 * power_24 + series_177)
    series_179 = -0.2491915272 * power_6 + series_178
    series_180 = 84.61509177584603 * power_25 + (series_128 + 28.940025924521848 * power_26)
    series_181 = -3.582459507299 * power_23 + (33.20209312071792 * power_24 + series_180)
    series_182 = -0.8267817886 * power_6 + series_181
    series_183 = 1.7668296902781333 * power_25 + (series_128 + 7.482951615795512 * power_26)
    series_184 = -1.744646795917 * power_23 + (-1.81779593456046 * power_24 + series_183)
    series_185 = -0.223738945 * power_6 + series_184
    series_186 = -37.132462133899544 * power_25 + (series_128 + -3.0361997204675917 * power_26)
    series_187 = 3.054548056221 * power_23 + (-12.0303646706483 * power_24 + series_186)
    series_188 = 0.4528997185 * power_6 + series_187
    series_189 = 53.13303818166104 * power_25 + (series_128 + 22.72487336613215 * power_26)
    series_190 = 8.046256300443 * power_23 + (38.65274503835728 * power_24 + series_189)
    series_191 = 0.2993172804 * power_6 + series_190
    series_192 = -11.321433549920995 * power_25 + (series_128 + 12.205722029869047 * power_26)
    series_193 = -6.645991667397 * power_23 + (-26.34457954649116 * power_24 + series_192)
    series_194 = -0.2230256601 * power_6 + series_193
    return series_137, series_140, series_143, series_146, series_149, series_152, t25, series_155, series_158, series_161, series_164, series_167, series_170, series_173, series_176, series_179, series_182, series_185, series_188, series_191, series_194


@stage
def stage_11(m_2: Any) -> Any:
    """Varies with alpha_1. Gives positive_definite.

    2 operations.
    """
    positive_definite_2 = where(m_2 > 0.0, 1.0, 0.0)
    return (positive_definite_2,)


@stage
def stage_12(m_2: Any) -> Any:
    """Varies with alpha_1. Gives covers 1.

    2 operations.
    """
    covers_1_2 = where(m_2 > 0.0, 0.0, 1.0)
    return (covers_1_2,)


@stage
def stage_13(a_1: Any, a_2: Any, a_3: Any, a_4: Any, a_5: Any, a_6: Any, series_137: Any, series_140: Any, series_143: Any, series_146: Any, series_149: Any, series_152: Any, t25: Any, series_155: Any, series_158: Any, series_161: Any, series_164: Any, series_167: Any, series_170: Any, series_173: Any, series_176: Any, series_179: Any, series_182: Any, series_185: Any, series_188: Any, series_191: Any, series_194: Any, series_131: Any) -> Any:
    """Varies with alpha_1, load_row. Gives redundant.

    72 operations.
    """
    t26 = a_3 * series_143 + (a_1 * series_137 + a_2 * series_140)
    Delta_1_2 = a_6 * series_152 + (a_5 * series_149 + (a_4 * series_146 + t26))
    redundant_7 = Delta_1_2 * t25
    t27 = a_3 * series_158 + (a_1 * series_140 + a_2 * series_155)
    Delta_2_2 = a_6 * series_167 + (a_5 * series_164 + (a_4 * series_161 + t27))
    redundant_8 = t25 * Delta_2_2
    t28 = a_3 * series_170 + (a_1 * series_143 + a_2 * series_158)
    Delta_3_2 = a_6 * series_179 + (a_5 * series_176 + (a_4 * series_173 + t28))
    redundant_9 = t25 * Delta_3_2
    t29 = a_3 * series_173 + (a_1 * series_146 + a_2 * series_161)
    Delta_4_2 = a_6 * series_188 + (a_5 * series_185 + (a_4 * series_182 + t29))
    redundant_10 = t25 * Delta_4_2
    t30 = a_3 * series_176 + (a_1 * series_149 + a_2 * series_164)
    Delta_5_2 = a_6 * series_194 + (a_5 * series_191 + (a_4 * series_185 + t30))
    redundant_11 = t25 * Delta_5_2
    t31 = a_3 * series_179 + (a_1 * series_152 + a_2 * series_167)
    Delta_6_2 = a_6 * series_131 + (a_5 * series_194 + (a_4 * series_188 + t31))
    redundant_12 = t25 * Delta_6_2
    return redundant_7, redundant_8, redundant_9, redundant_10, redundant_11, redundant_12


@stage
def stage_14(alpha_1: Any) -> Any:
    """Varies with alpha_1.

    20 operations.
    """
    r = 1.0 / (1.0 + alpha_1)
    power_2 = r * r
    power_3 = r * power_2
    power_4 = power_3 * power_3
    power_5 = power_2 * power_2
    power_6 = r * power_5
    h = alpha_1 * r
    power_7 = power_6 * h
    power_8 = h * h
    power_9 = power_5 * power_8
    power_10 = h * power_8
    power_11 = power_3 * power_10
    power_12 = power_8 * power_8
    power_13 = power_2 * power_12
    power_14 = h * power_12
    power_15 = r * power_14
    power_16 = power_10 * power_10
    t32 = 19.679066835189374 * power_4
    t33 = 232.36530539430055 * power_7
    return r, power_2, power_3, power_4, power_5, power_6, h, power_7, power_8, power_9, power_10, power_11, power_12, power_13, power_14, power_15, power_16, t32, t33


@stage
def stage_15(r: Any, power_2: Any, power_3: Any, power_5: Any, power_6: Any, h: Any, power_8: Any, power_9: Any, power_10: Any, power_11: Any, power_12: Any, power_13: Any, power_14: Any, power_15: Any, power_16: Any, t32: Any, t33: Any) -> Any:
    """Varies with alpha_1.

    76 operations.
    """
    power_17 = r * h
    power_18 = power_2 * h
    power_19 = r * power_8
    power_20 = power_3 * h
    power_21 = power_2 * power_8
    power_22 = r * power_10
    power_23 = power_5 * h
    power_24 = power_3 * power_8
    power_25 = power_2 * power_10
    power_26 = r * power_12
    series_195 = 0.762 * h + 2.512 * r
    series_196 = 1.250071 * power_2 + (0.7959852 * power_8 + 5.0365272 * power_17)
    t34 = (series_195 < series_196) | (series_195 != series_195)
    t35 = where(t34, series_195, series_196)
    series_197 = 11.86917965336 * power_19 + 1.49322383346 * power_10
    series_198 = 1.48835213 * power_3 + (9.7140034107 * power_18 + series_197)
    t36 = where((t35 < series_198) | (t35 != t35), t35, series_198)
    series_199 = 25.955104192171625 * power_22 + 2.547653766764064 * power_12
    series_200 = 21.7214446099748 * power_20 + (48.98931633496475 * power_21 + series_199)
    series_201 = 2.50532133422 * power_5 + series_200
    t37 = where((t36 < series_201) | (t36 != t36), t36, series_201)
    series_202 = 63.07288393324146 * power_26 + 4.599995509732796 * power_14
    series_203 = 218.95970806454346 * power_24 + (220.39674855901671 * power_25 + series_202)
    series_204 = 6.9564413968964 * power_6 + (71.3061351407301 * power_23 + series_203)
    t38 = where((t37 < series_204) | (t37 != t37), t37, series_204)
    series_205 = 156.37306435154204 * power_15 + 8.397499311035395 * power_16
    series_206 = 1413.027449885863 * power_11 + (828.3292464999461 * power_13 + series_205)
    series_207 = t32 + (t33 + (910.3204855928681 * power_9 + series_206))
    m_3 = where((t38 < series_207) | (t38 != t38), t38, series_207)
    return (m_3,)


@stage
def stage_16(power_4: Any, power_7: Any, power_9: Any, power_11: Any, power_13: Any, power_15: Any, power_16: Any, t32: Any, t33: Any) -> Any:
    """Varies with alpha_1.

    310 operations.
    """
    series_28 = 2.195691726580318 * power_15
    series_208 = 163.67184274264477 * power_15 + 9.223109167762107 * power_16
    series_209 = 1428.3008070756136 * power_11 + (847.7629221584124 * power_13 + series_208)
    series_210 = t32 + (t33 + (913.4520737170461 * power_9 + series_209))
    series_211 = 238.92443738402548 * power_13 + 25.04365477595826 * power_15
    series_212 = 335.3011374509257 * power_9 + (483.230178527251 * power_11 + series_211)
    series_213 = 7.87247335355 * power_4 + (89.6293878177025 * power_7 + series_212)
    series_214 = 12.939836970496176 * power_15
    series_215 = 169.22902861433963 * power_11 + (107.99817163768768 * power_13 + series_214)
    series_216 = 3.39780707039155 * power_7 + (71.00197286843868 * power_9 + series_215)
    series_217 = -1.2543666094575 * power_4 + series_216
    t39 = 0.15002040361 * power_4
    series_218 = 9.627454106767262 * power_15
    series_219 = 38.249951141683724 * power_11 + (51.11031182054577 * power_13 + series_218)
    series_220 = -1.9178134649842 * power_7 + (-0.1100254257403238 * power_9 + series_219)
    series_221 = t39 + series_220
    t40 = -0.028754100375 * power_4
    series_222 = 7.08903789412606 * power_15
    series_223 = -0.5592820797464604 * power_11 + (19.143390178249415 * power_13 + series_222)
    series_224 = 0.5564753930435 * power_7 + (-2.8372405622250056 * power_9 + series_223)
    series_225 = t40 + series_224
    t41 = 0.00658735616 * power_4
    series_226 = 4.487881453022223 * power_15
    series_227 = -2.907267746941671 * power_11 + (0.2361971396973813 * power_13 + series_226)
    series_228 = -0.1504258508368 * power_7 + (1.130247614899816 * power_9 + series_227)
    series_229 = t41 + series_228
    t42 = -0.00178585792 * power_4
    series_230 = 1.7731804749133355 * power_11 + (series_28 + -3.2776452462205476 * power_13)
    series_231 = 0.045818045875 * power_7 + (-0.426502892237876 * power_9 + series_230)
    series_232 = t42 + series_231
    t43 = 1.0 / series_210
    series_233 = 540.6103436602181 * power_11 + (series_214 + 151.96305079334988 * power_13)
    series_234 = 306.5305432540582 * power_7 + (683.508949693974 * power_9 + series_233)
    series_235 = 40.92167432412 * power_4 + series_234
    t44 = -4.89417212816 * power_4
    series_236 = 215.20968034534695 * power_11 + (series_218 + 83.82091376597941 * power_13)
    series_237 = 12.6476975952152 * power_7 + (147.73121165365762 * power_9 + series_236)
    series_238 = t44 + series_237
    t45 = 0.938055846 * power_4
    series_239 = 66.91690934904875 * power_11 + (series_222 + 43.22937325947299 * power_13)
    series_240 = -8.586454651786 * power_7 + (2.080981794144608 * power_9 + series_239)
    series_241 = t45 + series_240
    t46 = -0.21490180096 * power_4
    series_242 = -0.5639272490671596 * power_11 + (series_226 + 15.48439278520202 * power_13)
    series_243 = 2.7155194750208 * power_7 + (-8.510800913309696 * power_9 + series_242)
    series_244 = t46 + series_243
    t47 = 0.05826071552 * power_4
    series_245 = -8.609222179018095 * power_11 + (series_28 + 4.182519950782659 * power_13)
    series_246 = -0.90051223736 * power_7 + (4.548981681512656 * power_9 + series_245)
    series_247 = t47 + series_246
    series_248 = 4.110515538596783 * power_15
    series_249 = 12.306711670024011 * power_11 + (21.08254611566106 * power_13 + series_248)
    series_250 = -1.2763690821203 * power_7 + (-3.5239564100254106 * power_9 + series_249)
    series_251 = t39 + series_250
    series_252 = 85.3488339807206 * power_11 + (series_248 + 35.04858906766509 * power_13)
    series_253 = -8.2783840899032 * power_7 + (45.67068916952289 * power_9 + series_252)
    series_254 = t44 + series_253
    series_255 = 403.50176557527993 * power_11 + (series_218 + 114.29034060589188 * power_13)
    series_256 = 149.6608314733286 * power_7 + (415.4847596582752 * power_9 + series_255)
    series_257 = 17.3966749500145 * power_4 + series_256
    series_258 = 147.04202846154215 * power_11 + (series_222 + 65.66509916219246 * power_13)
    series_259 = -6.780870338730362 * power_7 + (57.364304955692994 * power_9 + series_258)
    series_260 = -3.33438469479375 * power_4 + series_259
    series_261 = 12.55335080815758 * power_11 + (series_226 + 29.687854477420544 * power_13)
    series_262 = -1.10688002039368 * power_7 + (-14.345410435042107 * power_9 + series_261)
    series_263 = 0.763883386112 * power_4 + series_262
    series_264 = -12.930582051697932 * power_11 + (series_28 + 11.131550056157474 * power_13)
    series_265 = 0.88418172870379 * power_7 + (2.455320533723525 * power_9 + series_264)
    series_266 = -0.207091762144 * power_4 + series_265
    series_267 = 3.0267192234158746 * power_15
    series_268 = -1.7819815396886272 * power_11 + (7.628975115450712 * power_13 + series_267)
    series_269 = 0.43353107529725 * power_7 + (-1.375251019667103 * power_9 + series_268)
    series_270 = t40 + series_269
    series_271 = 25.177678745544437 * power_11 + (series_267 + 17.91267074461567 * power_13)
    series_272 = -4.575595870246 * power_7 + (-4.705508715586932 * power_9 + series_271)
    series_273 = t45 + series_272
    series_274 = 111.28766091922189 * power_13 + 10.202160983718796 * power_15
    series_275 = 314.5305117725531 * power_9 + (326.8340616740966 * power_11 + series_274)
    series_276 = 12.80633985856875 * power_4 + (114.3402160195947 * power_7 + series_275)
    series_277 = 53.351924203523986 * power_13 + 6.458716929347586 * power_15
    series_278 = 3.013712879515714 * power_9 + (62.870799496832916 * power_11 + series_277)
    series_279 = -2.933839718656 * power_4 + (-15.97701759318936 * power_7 + series_278)
    series_280 = 21.219061243149657 * power_13 + 3.159921106325735 * power_15
    series_281 = -10.777801466564943 * power_9 + (-4.723043772629582 * power_11 + series_280)
    series_282 = 0.795375378272 * power_4 + (2.08807574155913 * power_7 + series_281)
    series_283 = 1.916135485399111 * power_15
    series_284 = -1.3056142422746047 * power_11 + (-0.24382587704595407 * power_13 + series_283)
    series_285 = -0.1222601979984 * power_7 + (0.69722566235756 * power_9 + series_284)
    series_286 = t41 + series_285
    series_287 = -1.4761778262973038 * power_11 + (series_283 + 6.266508469014806 * power_13)
    series_288 = 1.7966607746304 * power_7 + (-3.75601406102656 * power_9 + series_287)
    series_289 = t46 + series_288
    series_290 = 91.05953292149009 * power_13 + 8.461243719532806 * power_15
    series_291 = 219.3896911448213 * power_9 + (235.15055840147548 * power_11 + series_290)
    series_292 = 7.7163897093976 * power_4 + (74.66203169933542 * power_7 + series_291)
    series_293 = 38.15339928822204 * power_13 + 4.139655431193909 * power_15
    series_294 = -8.32085205533454 * power_9 + (52.560204172669934 * power_11 + series_293)
    series_295 = -2.0919433140737 * power_4 + (-14.34084229945197 * power_7 + series_294)
    series_296 = 0.9374674612816598 * power_15
    series_297 = 0.9861979156396191 * power_11 + (-1.5680463114648444 * power_13 + series_296)
    series_298 = 0.0381822276542 * power_7 + (-0.287572131185538 * power_9 + series_297)
    series_299 = t42 + series_298
    series_300 = -4.0195939934864 * power_11 + (series_296 + 1.6171285668267794 * power_13)
    series_301 = -0.6514060637152 * power_7 + (2.557336565124528 * power_9 + series_300)
    series_302 = t47 + series_301
    series_303 = 65.41731814302223 * power_13 + 5.003016403497565 * power_15
    series_304 = 220.06631486291022 * power_9 + (224.08123822415658 * power_11 + series_303)
    series_305 = 6.9564413968964 * power_4 + (71.3061351407301 * power_7 + series_304)
    return series_213, series_217, series_221, series_225, series_229, series_232, t43, series_235, series_238, series_241, series_244, series_247, series_251, series_254, series_257, series_260, series_263, series_266, series_270, series_273, series_276, series_279, series_282, series_286, series_289, series_292, series_295, series_299, series_302, series_305


@stage
def stage_17(m_3: Any) -> Any:
    """Varies with alpha_1. Gives positive_definite.

    2 operations.
    """
    positive_definite_3 = where(m_3 > 0.0, 1.0, 0.0)
    return (positive_definite_3,)


@stage
def stage_18(m_3: Any) -> Any:
    """Varies with alpha_1. Gives covers 1.

    2 operations.
    """
    covers_1_3 = where(m_3 > 0.0, 0.0, 1.0)
    return (covers_1_3,)


@stage
def stage_19(load_row: Any) -> Any:
    """Varies with load_row.

    28 operations.
    """
    t6 = load_row <= 1.0
    t7 = load_row <= 2.0
    t8 = load_row <= 3.0
    t9 = load_row <= 4.0
    t48 = where(t8, -0.60289, where(t9, -0.4814, -0.21168))
    a_1_2 = where(t6, -0.82529, where(t7, -0.73954, t48))
    t49 = where(t8, -0.47159, where(t9, -0.33591, -0.17551))
    a_2_2 = where(t6, -0.45552, where(t7, -0.5804, t49))
    t50 = where(t8, -1.13072, where(t9, -0.86012, -0.44855))
    a_3_2 = where(t6, -0.72882, where(t7, -1.04501, t50))
    t51 = where(t8, -1.74703, where(t9, -1.71488, -1.00374))
    a_4_2 = where(t6, -0.88959, where(t7, -1.28187, t51))
    t52 = where(t8, -1.58626, where(t9, -2.08106, -1.59162))
    a_5_2 = where(t6, -0.76098, where(t7, -1.11548, t52))
    t53 = where(t7, -0.43408, where(t8, -0.627, where(t9, -0.92175, -0.90081)))
    a_6_2 = where(t6, -0.3001, t53)
    return a_1_2, a_2_2, a_3_2, a_4_2, a_5_2, a_6_2


@stage
def stage_20(load_row: Any) -> Any:
    """Varies with load_row. Gives requires 1.

    2 operations.
    """
    requires_1 = where(load_row <= 5.0, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_21(a_1_2: Any, series_213: Any, a_2_2: Any, series_217: Any, a_3_2: Any, series_221: Any, a_4_2: Any, series_225: Any, a_5_2: Any, series_229: Any, a_6_2: Any, series_232: Any, t43: Any, series_235: Any, series_238: Any, series_241: Any, series_244: Any, series_247: Any, series_251: Any, series_254: Any, series_257: Any, series_260: Any, series_263: Any, series_266: Any, series_270: Any, series_273: Any, series_276: Any, series_279: Any, series_282: Any, series_286: Any, series_289: Any, series_292: Any, series_295: Any, series_299: Any, series_302: Any, series_305: Any) -> Any:
    """Varies with alpha_1, load_row. Gives redundant.

    72 operations.
    """
    t54 = a_3_2 * series_221 + (a_1_2 * series_213 + a_2_2 * series_217)
    Delta_1_3 = a_6_2 * series_232 + (a_5_2 * series_229 + (a_4_2 * series_225 + t54))
    redundant_13 = Delta_1_3 * t43
    t55 = a_3_2 * series_238 + (a_1_2 * series_217 + a_2_2 * series_235)
    Delta_2_3 = a_6_2 * series_247 + (a_5_2 * series_244 + (a_4_2 * series_241 + t55))
    redundant_14 = t43 * Delta_2_3
    t56 = a_3_2 * series_257 + (a_1_2 * series_251 + a_2_2 * series_254)
    Delta_3_3 = a_6_2 * series_266 + (a_5_2 * series_263 + (a_4_2 * series_260 + t56))
    redundant_15 = t43 * Delta_3_3
    t57 = a_3_2 * series_260 + (a_1_2 * series_270 + a_2_2 * series_273)
    Delta_4_3 = a_6_2 * series_282 + (a_5_2 * series_279 + (a_4_2 * series_276 + t57))
    redundant_16 = t43 * Delta_4_3
    t58 = a_3_2 * series_263 + (a_1_2 * series_286 + a_2_2 * series_289)
    Delta_5_3 = a_6_2 * series_295 + (a_5_2 * series_292 + (a_4_2 * series_279 + t58))
    redundant_17 = t43 * Delta_5_3
    t59 = a_3_2 * series_266 + (a_1_2 * series_299 + a_2_2 * series_302)
    Delta_6_3 = a_6_2 * series_305 + (a_5_2 * series_295 + (a_4_2 * series_282 + t59))
    redundant_18 = t43 * Delta_6_3
    return redundant_13, redundant_14, redundant_15, redundant_16, redundant_17, redundant_18


@stage
def stage_22(alpha_1: Any) -> Any:
    """Varies with alpha_1.

    31 operations.
    """
    r = 1.0 / (1.0 + alpha_1)
    power_2 = r * r
    power_3 = r * power_2
    power_4 = power_3 * power_3
    power_5 = power_2 * power_2
    power_6 = r * power_5
    h = alpha_1 * r
    power_7 = power_6 * h
    power_8 = h * h
    power_9 = power_5 * power_8
    power_10 = h * power_8
    power_11 = power_3 * power_10
    power_12 = power_8 * power_8
    power_13 = power_2 * power_12
    power_14 = h * power_12
    power_15 = r * power_14
    power_16 = power_10 * power_10
    series_306 = 113.67067551000419 * power_15 + 3.473584311450063 * power_16
    series_307 = 1340.450142375864 * power_11 + (719.4950492759773 * power_13 + series_306)
    series_308 = 235.3192888759484 * power_7 + (906.1018499225871 * power_9 + series_307)
    series_309 = 19.679066835189374 * power_4 + series_308
    return r, power_2, power_3, power_4, power_5, power_6, h, power_7, power_8, power_9, power_10, power_11, power_12, power_13, power_14, power_15, series_309


@stage
def stage_23(r: Any, power_2: Any, power_3: Any, power_5: Any, power_6: Any, h: Any, power_8: Any, power_10: Any, power_12: Any, power_14: Any, series_309: Any) -> Any:
    """Varies with alpha_1.

    65 operations.
    """
    power_17 = r * h
    power_18 = power_2 * h
    power_19 = r * power_8
    power_20 = power_3 * h
    power_21 = power_2 * power_8
    power_22 = r * power_10
    power_23 = power_5 * h
    power_24 = power_3 * power_8
    power_25 = power_2 * power_10
    power_26 = r * power_12
    series_195 = 0.762 * h + 2.512 * r
    series_196 = 1.250071 * power_2 + (0.7959852 * power_8 + 5.0365272 * power_17)
    t34 = (series_195 < series_196) | (series_195 != series_195)
    t35 = where(t34, series_195, series_196)
    series_310 = 1.08500742612 * power_10 + 10.58731702152 * power_19
    series_311 = 1.48835213 * power_3 + (9.9245190587 * power_18 + series_310)
    t60 = where((t35 != t35) | (t35 < series_311), t35, series_311)
    series_312 = 1.448918916840648 * power_12 + 21.798455578945006 * power_22
    series_313 = 22.0956220820938 * power_20 + (47.31464373500732 * power_21 + series_312)
    series_314 = 2.50532133422 * power_5 + series_313
    t61 = where((t60 < series_314) | (t60 != t60), t60, series_314)
    series_315 = 2.195691726580318 * power_14 + 49.493098479643024 * power_26
    series_316 = 215.8537898075047 * power_24 + (200.67020424545308 * power_25 + series_315)
    series_317 = 6.9564413968964 * power_6 + (72.3499238971087 * power_23 + series_316)
    t62 = where((t61 < series_317) | (t61 != t61), t61, series_317)
    m_4 = where((t62 < series_309) | (t62 != t62), t62, series_309)
    return (m_4,)


@stage
def stage_24(power_4: Any, power_7: Any, power_9: Any, power_11: Any, power_13: Any, power_15: Any, series_309: Any) -> Any:
    """Varies with alpha_1.

    217 operations.
    """
    series_28 = 2.195691726580318 * power_15
    series_222 = 7.08903789412606 * power_15
    series_223 = -0.5592820797464604 * power_11 + (19.143390178249415 * power_13 + series_222)
    series_224 = 0.5564753930435 * power_7 + (-2.8372405622250056 * power_9 + series_223)
    series_225 = -0.028754100375 * power_4 + series_224
    series_226 = 4.487881453022223 * power_15
    series_227 = -2.907267746941671 * power_11 + (0.2361971396973813 * power_13 + series_226)
    series_228 = -0.1504258508368 * power_7 + (1.130247614899816 * power_9 + series_227)
    series_229 = 0.00658735616 * power_4 + series_228
    series_230 = 1.7731804749133355 * power_11 + (series_28 + -3.2776452462205476 * power_13)
    series_231 = 0.045818045875 * power_7 + (-0.426502892237876 * power_9 + series_230)
    series_232 = -0.00178585792 * power_4 + series_231
    series_239 = 66.91690934904875 * power_11 + (series_222 + 43.22937325947299 * power_13)
    series_240 = -8.586454651786 * power_7 + (2.080981794144608 * power_9 + series_239)
    series_241 = 0.938055846 * power_4 + series_240
    series_242 = -0.5639272490671596 * power_11 + (series_226 + 15.48439278520202 * power_13)
    series_243 = 2.7155194750208 * power_7 + (-8.510800913309696 * power_9 + series_242)
    series_244 = -0.21490180096 * power_4 + series_243
    series_245 = -8.609222179018095 * power_11 + (series_28 + 4.182519950782659 * power_13)
    series_246 = -0.90051223736 * power_7 + (4.548981681512656 * power_9 + series_245)
    series_247 = 0.05826071552 * power_4 + series_246
    series_258 = 147.04202846154215 * power_11 + (series_222 + 65.66509916219246 * power_13)
    series_259 = -6.780870338730362 * power_7 + (57.364304955692994 * power_9 + series_258)
    series_260 = -3.33438469479375 * power_4 + series_259
    series_261 = 12.55335080815758 * power_11 + (series_226 + 29.687854477420544 * power_13)
    series_262 = -1.10688002039368 * power_7 + (-14.345410435042107 * power_9 + series_261)
    series_263 = 0.763883386112 * power_4 + series_262
    series_264 = -12.930582051697932 * power_11 + (series_28 + 11.131550056157474 * power_13)
    series_265 = 0.88418172870379 * power_7 + (2.455320533723525 * power_9 + series_264)
    series_266 = -0.207091762144 * power_4 + series_265
    series_318 = 198.18386737199538 * power_13 + 17.521121940357116 * power_15
    series_319 = 332.0176291143474 * power_9 + (449.2546248589044 * power_11 + series_318)
    series_320 = 7.87247335355 * power_4 + (90.805384117263 * power_7 + series_319)
    series_321 = 12.962612345278293 * power_15
    series_322 = 169.2873680153083 * power_11 + (108.07954185330681 * power_13 + series_321)
    series_323 = 3.396258721714675 * power_7 + (71.01054592127979 * power_9 + series_322)
    series_324 = -1.2543666094575 * power_4 + series_323
    series_325 = 9.63733538620299 * power_15
    series_326 = 38.255751102591624 * power_11 + (51.13924266785246 * power_13 + series_325)
    series_327 = -1.91763723017545 * power_7 + (-0.1126611598660513 * power_9 + series_326)
    series_328 = 0.15002040361 * power_4 + series_327
    t63 = 1.0 / series_309
    series_329 = 540.9529690700429 * power_11 + (series_321 + 152.12180348313032 * power_13)
    series_330 = 306.5810556160882 * power_7 + (683.744465964387 * power_9 + series_329)
    series_331 = 40.92167432412 * power_4 + series_330
    series_332 = 215.31716939461404 * power_11 + (series_325 + 83.88341762176262 * power_13)
    series_333 = 12.6419482206752 * power_7 + (147.75855775495737 * power_9 + series_332)
    series_334 = -4.89417212816 * power_4 + series_333
    series_335 = 403.7280516881364 * power_11 + (series_325 + 114.38411720704606 * power_13)
    series_336 = 149.6812680246838 * power_7 + (415.6161813253586 * power_9 + series_335)
    series_337 = 17.3966749500145 * power_4 + series_336
    series_338 = 292.96935383657774 * power_11 + (series_222 + 91.59565667089507 * power_13)
    series_339 = 116.1515715983547 * power_7 + (305.91505059464555 * power_9 + series_338)
    series_340 = 12.80633985856875 * power_4 + series_339
    series_341 = 61.470057591027 * power_11 + (series_226 + 46.10380116127999 * power_13)
    series_342 = -16.39198603852696 * power_7 + (6.432636975992386 * power_9 + series_341)
    series_343 = -2.933839718656 * power_4 + series_342
    series_344 = -1.4099246505566578 * power_11 + (series_28 + 19.163036336496013 * power_13)
    series_345 = 2.20057530385033 * power_7 + (-12.021990085676432 * power_9 + series_344)
    series_346 = 0.795375378272 * power_4 + series_345
    series_347 = 213.69162068796228 * power_11 + (series_226 + 71.98120657409346 * power_13)
    series_348 = 75.81449831346193 * power_7 + (214.1680825408999 * power_9 + series_347)
    series_349 = 7.7163897093976 * power_4 + series_348
    series_350 = 53.498900707611014 * power_11 + (series_28 + 31.823532288771325 * power_13)
    series_351 = -14.653280488671335 * power_7 + (-6.024021815526168 * power_9 + series_350)
    series_352 = -2.0919433140737 * power_4 + series_351
    series_353 = 200.67020424545308 * power_11 + (series_28 + 49.493098479643024 * power_13)
    series_354 = 72.3499238971087 * power_7 + (215.8537898075047 * power_9 + series_353)
    series_355 = 6.9564413968964 * power_4 + series_354
    return series_225, series_229, series_232, series_241, series_244, series_247, series_260, series_263, series_266, series_320, series_324, series_328, t63, series_331, series_334, series_337, series_340, series_343, series_346, series_349, series_352, series_355


@stage
def stage_25(m_4: Any) -> Any:
    """Varies with alpha_1. Gives positive_definite.

    2 operations.
    """
    positive_definite_4 = where(m_4 > 0.0, 1.0, 0.0)
    return (positive_definite_4,)


@stage
def stage_26(m_4: Any) -> Any:
    """Varies with alpha_1. Gives covers 1.

    2 operations.
    """
    covers_1_4 = where(m_4 > 0.0, 0.0, 1.0)
    return (covers_1_4,)


@stage
def stage_27(a_1_2: Any, a_2_2: Any, a_3_2: Any, a_4_2: Any, series_225: Any, a_5_2: Any, series_229: Any, a_6_2: Any, series_232: Any, series_241: Any, series_244: Any, series_247: Any, series_260: Any, series_263: Any, series_266: Any, series_320: Any, series_324: Any, series_328: Any, t63: Any, series_331: Any, series_334: Any, series_337: Any, series_340: Any, series_343: Any, series_346: Any, series_349: Any, series_352: Any, series_355: Any) -> Any:
    """Varies with alpha_1, load_row. Gives redundant.

    72 operations.
    """
    t64 = a_6_2 * series_232 + (a_4_2 * series_225 + a_5_2 * series_229)
    Delta_1_4 = a_3_2 * series_328 + (a_2_2 * series_324 + (a_1_2 * series_320 + t64))
    redundant_19 = Delta_1_4 * t63
    t65 = a_6_2 * series_247 + (a_4_2 * series_241 + a_5_2 * series_244)
    Delta_2_4 = a_3_2 * series_334 + (a_2_2 * series_331 + (a_1_2 * series_324 + t65))
    redundant_20 = t63 * Delta_2_4
    t66 = a_6_2 * series_266 + (a_4_2 * series_260 + a_5_2 * series_263)
    Delta_3_4 = a_3_2 * series_337 + (a_2_2 * series_334 + (a_1_2 * series_328 + t66))
    redundant_21 = t63 * Delta_3_4
    t67 = a_2_2 * series_241 + (a_3_2 * series_260 + a_1_2 * series_225)
    Delta_4_4 = a_6_2 * series_346 + (a_5_2 * series_343 + (a_4_2 * series_340 + t67))
    redundant_22 = t63 * Delta_4_4
    t68 = a_2_2 * series_244 + (a_3_2 * series_263 + a_1_2 * series_229)
    Delta_5_4 = a_6_2 * series_352 + (a_5_2 * series_349 + (a_4_2 * series_343 + t68))
    redundant_23 = t63 * Delta_5_4
    t69 = a_2_2 * series_247 + (a_3_2 * series_266 + a_1_2 * series_232)
    Delta_6_4 = a_6_2 * series_355 + (a_5_2 * series_352 + (a_4_2 * series_346 + t69))
    redundant_24 = t63 * Delta_6_4
    return redundant_19, redundant_20, redundant_21, redundant_22, redundant_23, redundant_24


@stage
def stage_28(alpha_1: Any) -> Any:
    """Varies with alpha_1.

    61 operations.
    """
    r = 1.0 / (1.0 + alpha_1)
    power_2 = r * r
    power_3 = r * power_2
    power_4 = power_3 * power_3
    power_5 = power_2 * power_2
    power_6 = r * power_5
    h = alpha_1 * r
    power_7 = power_6 * h
    power_8 = h * h
    power_9 = power_5 * power_8
    power_10 = h * power_8
    power_11 = power_3 * power_10
    power_12 = power_8 * power_8
    power_13 = power_2 * power_12
    power_14 = h * power_12
    power_15 = r * power_14
    power_16 = power_10 * power_10
    series = 49.435905467863776 * power_15 + -0.004171814280502604 * power_16
    power_23 = power_5 * h
    power_24 = power_3 * power_8
    power_25 = power_2 * power_10
    power_26 = r * power_12
    series_125 = 234.2770182988264 * power_26 + 49.0078393372727 * power_14
    series_126 = 12.698821142124133 * power_24 + (186.71848757413832 * power_25 + series_125)
    series_127 = -0.407659408453 * power_6 + (-7.2992714936021 * power_23 + series_126)
    series_128 = 2.195691726580318 * power_14
    series_129 = 70.7430419183494 * power_25 + (series_128 + 34.026440917489204 * power_26)
    series_130 = 1.922348903661 * power_23 + (28.81148425014298 * power_24 + series_129)
    series_131 = -0.0901647767 * power_6 + series_130
    t32 = 19.679066835189374 * power_4
    t33 = 232.36530539430055 * power_7
    series_306 = 113.67067551000419 * power_15 + 3.473584311450063 * power_16
    series_307 = 1340.450142375864 * power_11 + (719.4950492759773 * power_13 + series_306)
    series_308 = 235.3192888759484 * power_7 + (906.1018499225871 * power_9 + series_307)
    series_309 = t32 + series_308
    return r, power_2, power_3, power_4, power_5, power_6, h, power_7, power_8, power_9, power_10, power_11, power_12, power_13, power_14, power_15, power_16, series, power_23, power_24, power_25, power_26, series_127, series_128, series_131, t32, t33, series_309


@stage
def stage_29(symmetry: Any) -> Any:
    """Varies with symmetry.

    2 operations.
    """
    t70 = where(symmetry == 0.0, 1.0, 0.0)
    return (t70,)


@stage
def stage_30(form: Any) -> Any:
    """Varies with form.

    2 operations.
    """
    t71 = where(form == 0.0, 1.0, 0.0)
    return (t71,)


@stage
def stage_31(r: Any, power_2: Any, power_3: Any, power_4: Any, power_5: Any, power_6: Any, h: Any, power_7: Any, power_8: Any, power_9: Any, power_10: Any, power_11: Any, power_12: Any, power_13: Any, power_14: Any, power_15: Any, power_16: Any, series: Any, power_23: Any, power_24: Any, power_25: Any, power_26: Any, series_127: Any, series_128: Any, series_131: Any, t32: Any, t33: Any, series_309: Any) -> Any:
    """Varies with alpha_1.

    190 operations.
    """
    series_356 = 0.762 * h
    series_2 = 0.91 * r + series_356
    power_17 = r * h
    series_357 = 0.7959852 * power_8
    series_3 = 0.5278 * power_2 + (2.085966 * power_17 + series_357)
    t1 = where((series_2 < series_3) | (series_2 != series_2), series_2, series_3)
    power_18 = power_2 * h
    power_19 = r * power_8
    series_358 = 1.08500742612 * power_10
    series_359 = 2.98650608 * power_18 + (4.9209016266 * power_19 + series_358)
    series_5 = 0.311426 * power_3 + series_359
    t2 = where((t1 < series_5) | (t1 != t1), t1, series_5)
    t72 = 0.18821673 * power_5
    power_20 = power_3 * h
    power_21 = power_2 * power_8
    power_22 = r * power_10
    series_6 = 12.3668120488131 * power_22 + 1.44685740273102 * power_12
    series_7 = 4.2694066423 * power_20 + (16.02761709645 * power_21 + series_6)
    series_8 = t72 + series_7
    t73 = t2 != t2
    t3 = where((t2 < series_8) | t73, t2, series_8)
    series_9 = 34.31593079419641 * power_26 + 2.1898147621565904 * power_14
    series_10 = 27.22743780869303 * power_24 + (70.72311880071639 * power_25 + series_9)
    series_11 = -0.0574032578 * power_6 + (1.62659687471 * power_23 + series_10)
    t4 = where((t3 < series_11) | (t3 != t3), t3, series_11)
    series_12 = 184.01672951819367 * power_11 + (series + 233.9980679272514 * power_13)
    series_13 = -7.32469625160662 * power_7 + (11.479214606980825 * power_9 + series_12)
    series_14 = -0.373821997912 * power_4 + series_13
    m = where((t4 < series_14) | (t4 != t4), t4, series_14)
    series_360 = 1.448918916840648 * power_12
    series_361 = 16.033291458002 * power_21 + (12.37616176190364 * power_22 + series_360)
    series_134 = t72 + (4.2699983517 * power_20 + series_361)
    t23 = where(t73 | (t2 < series_134), t2, series_134)
    t24 = where((t23 < series_131) | (t23 != t23), t23, series_131)
    m_2 = where((t24 < series_127) | (t24 != t24), t24, series_127)
    series_195 = series_356 + 2.512 * r
    series_196 = 1.250071 * power_2 + (series_357 + 5.0365272 * power_17)
    t34 = (series_195 < series_196) | (series_195 != series_195)
    t35 = where(t34, series_195, series_196)
    t74 = 1.48835213 * power_3
    series_197 = 11.86917965336 * power_19 + 1.49322383346 * power_10
    series_198 = t74 + (9.7140034107 * power_18 + series_197)
    t75 = t35 != t35
    t36 = where((t35 < series_198) | t75, t35, series_198)
    t76 = 2.50532133422 * power_5
    series_199 = 25.955104192171625 * power_22 + 2.547653766764064 * power_12
    series_200 = 21.7214446099748 * power_20 + (48.98931633496475 * power_21 + series_199)
    series_201 = t76 + series_200
    t37 = where((t36 < series_201) | (t36 != t36), t36, series_201)
    t77 = 6.9564413968964 * power_6
    series_202 = 63.07288393324146 * power_26 + 4.599995509732796 * power_14
    series_203 = 218.95970806454346 * power_24 + (220.39674855901671 * power_25 + series_202)
    series_204 = t77 + (71.3061351407301 * power_23 + series_203)
    t38 = where((t37 < series_204) | (t37 != t37), t37, series_204)
    series_205 = 156.37306435154204 * power_15 + 8.397499311035395 * power_16
    series_206 = 1413.027449885863 * power_11 + (828.3292464999461 * power_13 + series_205)
    series_207 = t32 + (t33 + (910.3204855928681 * power_9 + series_206))
    m_3 = where((t38 < series_207) | (t38 != t38), t38, series_207)
    series_362 = 9.9245190587 * power_18 + (series_358 + 10.58731702152 * power_19)
    series_311 = t74 + series_362
    t60 = where(t75 | (t35 < series_311), t35, series_311)
    series_363 = 47.31464373500732 * power_21 + (series_360 + 21.798455578945006 * power_22)
    series_314 = t76 + (22.0956220820938 * power_20 + series_363)
    t61 = where((t60 < series_314) | (t60 != t60), t60, series_314)
    series_364 = 200.67020424545308 * power_25 + (series_128 + 49.493098479643024 * power_26)
    series_365 = 72.3499238971087 * power_23 + (215.8537898075047 * power_24 + series_364)
    series_317 = t77 + series_365
    t62 = where((t61 < series_317) | (t61 != t61), t61, series_317)
    m_4 = where((t62 < series_309) | (t62 != t62), t62, series_309)
    return m, m_2, m_3, m_4


@stage
def stage_32(power_4: Any, power_6: Any, power_7: Any, power_9: Any, power_11: Any, power_13: Any, power_15: Any, power_16: Any, series: Any, power_23: Any, power_24: Any, power_25: Any, power_26: Any, series_127: Any, series_128: Any, t32: Any, t33: Any, series_309: Any) -> Any:
    """Varies with alpha_1.

    991 operations.
    """
    series_15 = 184.20825788538576 * power_11 + (234.03742603191137 * power_13 + series)
    series_16 = -7.2194808097177 * power_7 + (11.752186838322908 * power_9 + series_15)
    series_17 = 144.0694150481423 * power_13 + 2.1831626749445157 * power_15
    series_18 = 18.7678341821165 * power_9 + (182.60639968775462 * power_11 + series_17)
    series_19 = -0.39961947 * power_4 + (-7.650840731313 * power_7 + series_18)
    series_20 = 2.1886374968349394 * power_15
    series_21 = 82.63559792349079 * power_13 + series_20
    series_22 = -6.6187800692336 * power_9 + (46.20799469225412 * power_11 + series_21)
    series_23 = -0.0075630669 * power_4 + (-0.704122811242 * power_7 + series_22)
    series_24 = 2.192631192297798 * power_15
    series_25 = 40.50771471549686 * power_13 + series_24
    series_26 = -2.3385718771881 * power_9 + (-3.9284164303022524 * power_11 + series_25)
    series_27 = 0.0052612065 * power_4 + (0.290727484117 * power_7 + series_26)
    series_28 = 2.195691726580318 * power_15
    series_29 = -13.088705094652244 * power_11 + (12.424787518064207 * power_13 + series_28)
    series_30 = -0.006796117649 * power_7 + (1.88616571606532 * power_9 + series_29)
    series_31 = 0.0035562256 * power_4 + series_30
    series_32 = -5.049164472736555 * power_11 + (series_28 + -9.02631042744564 * power_13)
    series_33 = 0.079179147973 * power_7 + (0.27378518216068 * power_9 + series_32)
    series_34 = 0.0052340334 * power_4 + series_33
    series_35 = 0.4493973739523986 * power_11 + (series_28 + -19.542518386801536 * power_13)
    series_36 = 0.237191401429 * power_7 + (-0.91633332137947 * power_9 + series_35)
    series_37 = 0.0093334864 * power_4 + series_36
    t5 = 1.0 / (-0.361784761459 * power_4 + series_16)
    series_38 = -6.6119211703912 * power_9 + (series_21 + 45.99226891822839 * power_11)
    series_39 = -0.0086859381 * power_4 + (-0.69248751678 * power_7 + series_38)
    series_40 = 144.67928167980213 * power_11 + (series_20 + 86.08483533398898 * power_13)
    series_41 = -9.238128993129 * power_7 + (46.78859935646419 * power_9 + series_40)
    series_42 = -0.7314077461 * power_4 + series_41
    series_43 = series_24 + 43.96172149984176 * power_13
    series_44 = -6.2464257126137 * power_9 + (46.21576474285993 * power_11 + series_43)
    series_45 = 0.3200190301 * power_4 + (-2.408763144369 * power_7 + series_44)
    series_46 = 5.2091400253072075 * power_11 + (series_28 + 15.882569764647384 * power_13)
    series_47 = 2.545717168966 * power_7 + (-11.07396773353478 * power_9 + series_46)
    series_48 = -0.1494603981 * power_4 + series_47
    series_49 = -10.811116697867895 * power_11 + (series_28 + -5.569348133219871 * power_13)
    series_50 = 0.854679883464 * power_7 + (-1.41545844407747 * power_9 + series_49)
    series_51 = -0.0326055742 * power_4 + series_50
    series_52 = -17.16171741018315 * power_11 + (series_28 + -16.085953499470282 * power_13)
    series_53 = -0.708651843135 * power_7 + (4.40265050395931 * power_9 + series_52)
    series_54 = 0.0927796212 * power_4 + series_53
    series_55 = -2.51260300151362 * power_9 + (series_25 + -4.605992983435856 * power_11)
    series_56 = 0.0097783455 * power_4 + (0.306667596525 * power_7 + series_55)
    series_57 = -6.64248299742634 * power_9 + (series_43 + 45.753913963752055 * power_11)
    series_58 = 0.3366139667 * power_4 + (-2.408758476057 * power_7 + series_57)
    series_59 = 116.18552867053387 * power_11 + (series_24 + 49.16950568800302 * power_13)
    series_60 = -3.090486581108 * power_7 + (33.09275405632816 * power_9 + series_59)
    series_61 = -1.209632105 * power_4 + series_60
    series_62 = 34.90509416877281 * power_11 + (series_28 + 21.09539331616872 * power_13)
    series_63 = -2.908363196839 * power_7 + (-9.87097050315832 * power_9 + series_62)
    series_64 = 0.6005805949 * power_4 + series_63
    series_65 = -11.123389599196422 * power_11 + (series_28 + -0.3582890570041263 * power_13)
    series_66 = 0.355544538573 * power_7 + (-4.33382262211406 * power_9 + series_65)
    series_67 = 0.2085211227 * power_4 + series_66
    series_68 = -32.129830802487014 * power_11 + (series_28 + -10.875764107498133 * power_13)
    series_69 = 1.865441920806 * power_7 + (1.880306441453 * power_9 + series_68)
    series_70 = -0.2491915272 * power_4 + series_69
    series_71 = -13.289219871102874 * power_11 + (series_28 + 12.070409864298767 * power_13)
    series_72 = -0.018974736585 * power_7 + (2.08298353971964 * power_9 + series_71)
    series_73 = 0.0006791272 * power_4 + series_72
    series_74 = 4.666408315282228 * power_11 + (series_28 + 15.528192110881944 * power_13)
    series_75 = 2.72985176834 * power_7 + (-10.94137371842562 * power_9 + series_74)
    series_76 = -0.1795367389 * power_4 + series_75
    series_77 = 33.98316489454453 * power_11 + (series_28 + 20.74101566240328 * power_13)
    series_78 = -2.589017074931 * power_7 + (-9.9678262638488 * power_9 + series_77)
    series_79 = 0.6790524147 * power_4 + series_78
    series_80 = 84.22234134333678 * power_11 + (series_28 + 28.940025924521848 * power_13)
    series_81 = -3.602357606443 * power_7 + (32.55632673696048 * power_9 + series_80)
    series_82 = -0.8062592558 * power_4 + series_81
    series_83 = 1.7668296902781333 * power_11 + (series_28 + 7.482951615795512 * power_13)
    series_84 = -1.744646795917 * power_7 + (-1.81779593456046 * power_9 + series_83)
    series_85 = -0.223738945 * power_4 + series_84
    series_86 = -36.93836588695133 * power_11 + (series_28 + -3.0361997204675917 * power_13)
    series_87 = 3.007024550829 * power_7 + (-11.74229460530678 * power_9 + series_86)
    series_88 = 0.4320225655 * power_4 + series_87
    series_89 = -6.383100238155216 * power_11 + (series_28 + -9.741912330354044 * power_13)
    series_90 = 0.143522597605 * power_7 + (0.24849478218232 * power_9 + series_89)
    series_91 = 0.0062245482 * power_4 + series_90
    series_92 = -13.056298521135187 * power_11 + (series_28 + -6.284950036128276 * power_13)
    series_93 = 0.798038798986 * power_7 + (-3.18519419510511 * power_9 + series_92)
    series_94 = 0.0254373206 * power_4 + series_93
    series_95 = -14.605723548143338 * power_11 + (series_28 + -1.0738909599125304 * power_13)
    series_96 = -1.557463495771 * power_7 + (-9.29695410106102 * power_9 + series_95)
    series_97 = -0.0103377219 * power_4 + series_96
    series_98 = 0.3718284503013404 * power_11 + (series_28 + 7.121223160016218 * power_13)
    series_99 = -1.555120243757 * power_7 + (-3.08443031790314 * power_9 + series_98)
    series_100 = -0.1015485646 * power_4 + series_99
    series_101 = 2.1925677080985877 * power_15
    series_102 = 53.10011056234823 * power_11 + (22.705056262254367 * power_13 + series_101)
    series_103 = 8.044869590231 * power_7 + (38.63793257578306 * power_9 + series_102)
    series_104 = 0.2993172804 * power_4 + series_103
    series_105 = series_101 + 12.19683095077229 * power_13
    series_106 = -24.91662178225496 * power_9 + (-10.645433955971784 * power_11 + series_105)
    series_107 = -0.2381804415 * power_4 + (-6.363387044309 * power_7 + series_106)
    series_108 = 1.8824781283763459 * power_11 + (series_28 + -20.258120289709943 * power_13)
    series_109 = 0.179063905453 * power_7 + (-0.87493246057399 * power_9 + series_108)
    series_110 = 0.0088604446 * power_4 + series_109
    series_111 = -16.639882713607832 * power_11 + (series_28 + -16.80155540237869 * power_13)
    series_112 = -0.674270282251 * power_7 + (6.02365039084063 * power_9 + series_111)
    series_113 = 0.0478801578 * power_4 + series_112
    series_114 = -32.84514823159132 * power_11 + (series_28 + -11.591366010406537 * power_13)
    series_115 = 3.304643523502 * power_7 + (4.6645579324674 * power_9 + series_114)
    series_116 = -0.0755589516 * power_4 + series_115
    series_117 = -37.26234471502041 * power_11 + (series_28 + -3.3979281762468863 * power_13)
    series_118 = 3.026717945737 * power_7 + (-10.46406761573098 * power_9 + series_117)
    series_119 = 0.3296485729 * power_4 + series_118
    series_120 = -26.33222229459548 * power_9 + (series_105 + -11.307109245957648 * power_11)
    series_121 = -0.2230256601 * power_4 + (-6.644659974269 * power_7 + series_120)
    series_122 = 34.31593079419641 * power_13 + 2.1898147621565904 * power_15
    series_123 = 27.30686557795739 * power_9 + (70.74909089036926 * power_11 + series_122)
    series_124 = -0.0500258273 * power_4 + (1.67328984301 * power_7 + series_123)
    series_135 = 184.70180263752164 * power_25 + (143.09293464376663 * power_26 + series_128)
    series_136 = -7.698764004473 * power_23 + (19.8067487881018 * power_24 + series_135)
    series_137 = -0.450322716 * power_6 + series_136
    series_138 = 46.82185097573118 * power_25 + (series_128 + 82.23596710390268 * power_26)
    series_139 = -0.763104243536 * power_23 + (-6.40139883148834 * power_24 + series_138)
    series_140 = -0.0095934447 * power_6 + series_139
    series_141 = -4.615124922242606 * power_25 + (series_128 + 40.53337869173198 * power_26)
    series_142 = 0.306711142663 * power_23 + (-2.5120586887008 * power_24 + series_141)
    series_143 = 0.0097783455 * power_6 + series_142
    series_144 = -13.387954613526045 * power_25 + (series_128 + 12.424787518064207 * power_26)
    series_145 = 0.002597049123 * power_23 + (1.95106522666828 * power_24 + series_144)
    series_146 = 0.0020956324 * power_6 + series_145
    series_147 = -5.050020060623391 * power_25 + (series_128 + -9.03228679066213 * power_26)
    series_148 = 0.079197131625 * power_23 + (0.27383600334662 * power_24 + series_147)
    series_149 = 0.0052340334 * power_6 + series_148
    series_150 = 0.595195616371946 * power_25 + (series_128 + -19.551438126925234 * power_26)
    series_151 = 0.235950510231 * power_23 + (-0.96995373140708 * power_24 + series_150)
    series_152 = 0.0113101072 * power_6 + series_151
    t25 = 1.0 / series_127
    series_153 = 145.0310524491892 * power_25 + (series_128 + 85.69374935048586 * power_26)
    series_154 = -9.075886271016 * power_23 + (47.96948323589194 * power_24 + series_153)
    series_155 = -0.8174767775 * power_6 + series_154
    series_156 = 45.775655783322826 * power_25 + (series_128 + 43.99116093831516 * power_26)
    series_157 = -2.407899439032 * power_23 + (-6.65210382969638 * power_24 + series_156)
    series_158 = 0.3366139667 * power_6 + series_157
    series_159 = 5.004832358343983 * power_25 + (series_128 + 15.882569764647384 * power_26)
    series_160 = 2.606959359536 * power_23 + (-11.1520010847473 * power_24 + series_159)
    series_161 = -0.1565042063 * power_6 + series_160
    series_162 = -10.815618861271746 * power_25 + (series_128 + -5.574504544078952 * power_26)
    series_163 = 0.854717441638 * power_23 + (-1.41482768178164 * power_24 + series_162)
    series_164 = -0.0326055742 * power_6 + series_163
    series_165 = -17.067510636886077 * power_25 + (series_128 + -16.093655880342055 * power_26)
    series_166 = -0.748067146586 * power_23 + (4.42682457318824 * power_24 + series_165)
    series_167 = 0.0996033612 * power_6 + series_166
    series_168 = 116.25111961975223 * power_25 + (series_128 + 49.2039844898365 * power_26)
    series_169 = -3.093466688985 * power_23 + (33.0977142751242 * power_24 + series_168)
    series_170 = -1.209632105 * power_6 + series_169
    series_171 = 34.90509416877281 * power_25 + (series_128 + 21.09539331616872 * power_26)
    series_172 = -2.908363196839 * power_23 + (-9.87097050315832 * power_24 + series_171)
    series_173 = 0.6005805949 * power_6 + series_172
    series_174 = -11.12896667251069 * power_25 + (series_128 + -0.3616809925576152 * power_26)
    series_175 = 0.355721778629 * power_23 + (-4.33399446933394 * power_24 + series_174)
    series_176 = 0.2085211227 * power_6 + series_175
    series_177 = -32.138026876280314 * power_25 + (series_128 + -10.88083232882072 * power_26)
    series_178 = 1.865749417585 * power_23 + (1.88024043310878 * power_24 + series_177)
    series_179 = -0.2491915272 * power_6 + series_178
    series_180 = 84.61509177584603 * power_25 + (series_128 + 28.940025924521848 * power_26)
    series_181 = -3.582459507299 * power_23 + (33.20209312071792 * power_24 + series_180)
    series_182 = -0.8267817886 * power_6 + series_181
    series_183 = 1.7668296902781333 * power_25 + (series_128 + 7.482951615795512 * power_26)
    series_184 = -1.744646795917 * power_23 + (-1.81779593456046 * power_24 + series_183)
    series_185 = -0.223738945 * power_6 + series_184
    series_186 = -37.132462133899544 * power_25 + (series_128 + -3.0361997204675917 * power_26)
    series_187 = 3.054548056221 * power_23 + (-12.0303646706483 * power_24 + series_186)
    series_188 = 0.4528997185 * power_6 + series_187
    series_189 = 53.13303818166104 * power_25 + (series_128 + 22.72487336613215 * power_26)
    series_190 = 8.046256300443 * power_23 + (38.65274503835728 * power_24 + series_189)
    series_191 = 0.2993172804 * power_6 + series_190
    series_192 = -11.321433549920995 * power_25 + (series_128 + 12.205722029869047 * power_26)
    series_193 = -6.645991667397 * power_23 + (-26.34457954649116 * power_24 + series_192)
    series_194 = -0.2230256601 * power_6 + series_193
    series_208 = 163.67184274264477 * power_15 + 9.223109167762107 * power_16
    series_209 = 1428.3008070756136 * power_11 + (847.7629221584124 * power_13 + series_208)
    series_210 = t32 + (t33 + (913.4520737170461 * power_9 + series_209))
    t78 = 7.87247335355 * power_4
    series_211 = 238.92443738402548 * power_13 + 25.04365477595826 * power_15
    series_212 = 335.3011374509257 * power_9 + (483.230178527251 * power_11 + series_211)
    series_213 = t78 + (89.6293878177025 * power_7 + series_212)
    t79 = -1.2543666094575 * power_4
    series_214 = 12.939836970496176 * power_15
    series_215 = 169.22902861433963 * power_11 + (107.99817163768768 * power_13 + series_214)
    series_216 = 3.39780707039155 * power_7 + (71.00197286843868 * power_9 + series_215)
    series_217 = t79 + series_216
    t39 = 0.15002040361 * power_4
    series_218 = 9.627454106767262 * power_15
    series_219 = 38.249951141683724 * power_11 + (51.11031182054577 * power_13 + series_218)
    series_220 = -1.9178134649842 * power_7 + (-0.1100254257403238 * power_9 + series_219)
    series_221 = t39 + series_220
    t40 = -0.028754100375 * power_4
    series_222 = 7.08903789412606 * power_15
    series_223 = -0.5592820797464604 * power_11 + (19.143390178249415 * power_13 + series_222)
    series_224 = 0.5564753930435 * power_7 + (-2.8372405622250056 * power_9 + series_223)
    series_225 = t40 + series_224
    t41 = 0.00658735616 * power_4
    series_226 = 4.487881453022223 * power_15
    series_227 = -2.907267746941671 * power_11 + (0.2361971396973813 * power_13 + series_226)
    series_228 = -0.1504258508368 * power_7 + (1.130247614899816 * power_9 + series_227)
    series_229 = t41 + series_228
    t42 = -0.00178585792 * power_4
    series_230 = 1.7731804749133355 * power_11 + (series_28 + -3.2776452462205476 * power_13)
    series_231 = 0.045818045875 * power_7 + (-0.426502892237876 * power_9 + series_230)
    series_232 = t42 + series_231
    t43 = 1.0 / series_210
    t80 = 40.92167432412 * power_4
    series_233 = 540.6103436602181 * power_11 + (series_214 + 151.96305079334988 * power_13)
    series_234 = 306.5305432540582 * power_7 + (683.508949693974 * power_9 + series_233)
    series_235 = t80 + series_234
    t44 = -4.89417212816 * power_4
    series_236 = 215.20968034534695 * power_11 + (series_218 + 83.82091376597941 * power_13)
    series_237 = 12.6476975952152 * power_7 + (147.73121165365762 * power_9 + series_236)
    series_238 = t44 + series_237
    t45 = 0.938055846 * power_4
    series_239 = 66.91690934904875 * power_11 + (series_222 + 43.22937325947299 * power_13)
    series_240 = -8.586454651786 * power_7 + (2.080981794144608 * power_9 + series_239)
    series_241 = t45 + series_240
    t46 = -0.21490180096 * power_4
    series_242 = -0.5639272490671596 * power_11 + (series_226 + 15.48439278520202 * power_13)
    series_243 = 2.7155194750208 * power_7 + (-8.510800913309696 * power_9 + series_242)
    series_244 = t46 + series_243
    t47 = 0.05826071552 * power_4
    series_245 = -8.609222179018095 * power_11 + (series_28 + 4.182519950782659 * power_13)
    series_246 = -0.90051223736 * power_7 + (4.548981681512656 * power_9 + series_245)
    series_247 = t47 + series_246
    series_248 = 4.110515538596783 * power_15
    series_249 = 12.306711670024011 * power_11 + (21.08254611566106 * power_13 + series_248)
    series_250 = -1.2763690821203 * power_7 + (-3.5239564100254106 * power_9 + series_249)
    series_251 = t39 + series_250
    series_252 = 85.3488339807206 * power_11 + (series_248 + 35.04858906766509 * power_13)
    series_253 = -8.2783840899032 * power_7 + (45.67068916952289 * power_9 + series_252)
    series_254 = t44 + series_253
    t81 = 17.3966749500145 * power_4
    series_255 = 403.50176557527993 * power_11 + (series_218 + 114.29034060589188 * power_13)
    series_256 = 149.6608314733286 * power_7 + (415.4847596582752 * power_9 + series_255)
    series_257 = t81 + series_256
    series_258 = 147.04202846154215 * power_11 + (series_222 + 65.66509916219246 * power_13)
    series_259 = -6.780870338730362 * power_7 + (57.364304955692994 * power_9 + series_258)
    series_260 = -3.33438469479375 * power_4 + series_259
    series_261 = 12.55335080815758 * power_11 + (series_226 + 29.687854477420544 * power_13)
    series_262 = -1.10688002039368 * power_7 + (-14.345410435042107 * power_9 + series_261)
    series_263 = 0.763883386112 * power_4 + series_262
    series_264 = -12.930582051697932 * power_11 + (series_28 + 11.131550056157474 * power_13)
    series_265 = 0.88418172870379 * power_7 + (2.455320533723525 * power_9 + series_264)
    series_266 = -0.207091762144 * power_4 + series_265
    series_267 = 3.0267192234158746 * power_15
    series_268 = -1.7819815396886272 * power_11 + (7.628975115450712 * power_13 + series_267)
    series_269 = 0.43353107529725 * power_7 + (-1.375251019667103 * power_9 + series_268)
    series_270 = t40 + series_269
    series_271 = 25.177678745544437 * power_11 + (series_267 + 17.91267074461567 * power_13)
    series_272 = -4.575595870246 * power_7 + (-4.705508715586932 * power_9 + series_271)
    series_273 = t45 + series_272
    t82 = 12.80633985856875 * power_4
    series_274 = 111.28766091922189 * power_13 + 10.202160983718796 * power_15
    series_275 = 314.5305117725531 * power_9 + (326.8340616740966 * power_11 + series_274)
    series_276 = t82 + (114.3402160195947 * power_7 + series_275)
    t83 = -2.933839718656 * power_4
    series_277 = 53.351924203523986 * power_13 + 6.458716929347586 * power_15
    series_278 = 3.013712879515714 * power_9 + (62.870799496832916 * power_11 + series_277)
    series_279 = t83 + (-15.97701759318936 * power_7 + series_278)
    t84 = 0.795375378272 * power_4
    series_280 = 21.219061243149657 * power_13 + 3.159921106325735 * power_15
    series_281 = -10.777801466564943 * power_9 + (-4.723043772629582 * power_11 + series_280)
    series_282 = t84 + (2.08807574155913 * power_7 + series_281)
    series_283 = 1.916135485399111 * power_15
    series_284 = -1.3056142422746047 * power_11 + (-0.24382587704595407 * power_13 + series_283)
    series_285 = -0.1222601979984 * power_7 + (0.69722566235756 * power_9 + series_284)
    series_286 = t41 + series_285
    series_287 = -1.4761778262973038 * power_11 + (series_283 + 6.266508469014806 * power_13)
    series_288 = 1.7966607746304 * power_7 + (-3.75601406102656 * power_9 + series_287)
    series_289 = t46 + series_288
    t85 = 7.7163897093976 * power_4
    series_290 = 91.05953292149009 * power_13 + 8.461243719532806 * power_15
    series_291 = 219.3896911448213 * power_9 + (235.15055840147548 * power_11 + series_290)
    series_292 = t85 + (74.66203169933542 * power_7 + series_291)
    t86 = -2.0919433140737 * power_4
    series_293 = 38.15339928822204 * power_13 + 4.139655431193909 * power_15
    series_294 = -8.32085205533454 * power_9 + (52.560204172669934 * power_11 + series_293)
    series_295 = t86 + (-14.34084229945197 * power_7 + series_294)
    series_296 = 0.9374674612816598 * power_15
    series_297 = 0.9861979156396191 * power_11 + (-1.5680463114648444 * power_13 + series_296)
    series_298 = 0.0381822276542 * power_7 + (-0.287572131185538 * power_9 + series_297)
    series_299 = t42 + series_298
    series_300 = -4.0195939934864 * power_11 + (series_296 + 1.6171285668267794 * power_13)
    series_301 = -0.6514060637152 * power_7 + (2.557336565124528 * power_9 + series_300)
    series_302 = t47 + series_301
    t87 = 6.9564413968964 * power_4
    series_303 = 65.41731814302223 * power_13 + 5.003016403497565 * power_15
    series_304 = 220.06631486291022 * power_9 + (224.08123822415658 * power_11 + series_303)
    series_305 = t87 + (71.3061351407301 * power_7 + series_304)
    series_318 = 198.18386737199538 * power_13 + 17.521121940357116 * power_15
    series_319 = 332.0176291143474 * power_9 + (449.2546248589044 * power_11 + series_318)
    series_320 = t78 + (90.805384117263 * power_7 + series_319)
    series_321 = 12.962612345278293 * power_15
    series_322 = 169.2873680153083 * power_11 + (108.07954185330681 * power_13 + series_321)
    series_323 = 3.396258721714675 * power_7 + (71.01054592127979 * power_9 + series_322)
    series_324 = t79 + series_323
    series_325 = 9.63733538620299 * power_15
    series_326 = 38.255751102591624 * power_11 + (51.13924266785246 * power_13 + series_325)
    series_327 = -1.91763723017545 * power_7 + (-0.1126611598660513 * power_9 + series_326)
    series_328 = t39 + series_327
    t63 = 1.0 / series_309
    series_329 = 540.9529690700429 * power_11 + (series_321 + 152.12180348313032 * power_13)
    series_330 = 306.5810556160882 * power_7 + (683.744465964387 * power_9 + series_329)
    series_331 = t80 + series_330
    series_332 = 215.31716939461404 * power_11 + (series_325 + 83.88341762176262 * power_13)
    series_333 = 12.6419482206752 * power_7 + (147.75855775495737 * power_9 + series_332)
    series_334 = t44 + series_333
    series_335 = 403.7280516881364 * power_11 + (series_325 + 114.38411720704606 * power_13)
    series_336 = 149.6812680246838 * power_7 + (415.6161813253586 * power_9 + series_335)
    series_337 = t81 + series_336
    series_338 = 292.96935383657774 * power_11 + (series_222 + 91.59565667089507 * power_13)
    series_339 = 116.1515715983547 * power_7 + (305.91505059464555 * power_9 + series_338)
    series_340 = t82 + series_339
    series_341 = 61.470057591027 * power_11 + (series_226 + 46.10380116127999 * power_13)
    series_342 = -16.39198603852696 * power_7 + (6.432636975992386 * power_9 + series_341)
    series_343 = t83 + series_342
    series_344 = -1.4099246505566578 * power_11 + (series_28 + 19.163036336496013 * power_13)
    series_345 = 2.20057530385033 * power_7 + (-12.021990085676432 * power_9 + series_344)
    series_346 = t84 + series_345
    series_347 = 213.69162068796228 * power_11 + (series_226 + 71.98120657409346 * power_13)
    series_348 = 75.81449831346193 * power_7 + (214.1680825408999 * power_9 + series_347)
    series_349 = t85 + series_348
    series_350 = 53.498900707611014 * power_11 + (series_28 + 31.823532288771325 * power_13)
    series_351 = -14.653280488671335 * power_7 + (-6.024021815526168 * power_9 + series_350)
    series_352 = t86 + series_351
    series_353 = 200.67020424545308 * power_11 + (series_28 + 49.493098479643024 * power_13)
    series_354 = 72.3499238971087 * power_7 + (215.8537898075047 * power_9 + series_353)
    series_355 = t87 + series_354
    return series_19, series_23, series_27, series_31, series_34, series_37, t5, series_39, series_42, series_45, series_48, series_51, series_54, series_56, series_58, series_61, series_64, series_67, series_70, series_73, series_76, series_79, series_82, series_85, series_88, series_91, series_94, series_97, series_100, series_104, series_107, series_110, series_113, series_116, series_119, series_121, series_124, series_137, series_140, series_143, series_146, series_149, series_152, t25, series_155, series_158, series_161, series_164, series_167, series_170, series_173, series_176, series_179, series_182, series_185, series_188, series_191, series_194, series_213, series_217, series_221, series_225, series_229, series_232, t43, series_235, series_238, series_241, series_244, series_247, series_251, series_254, series_257, series_260, series_263, series_266, series_270, series_273, series_276, series_279, series_282, series_286, series_289, series_292, series_295, series_299, series_302, series_305, series_320, series_324, series_328, t63, series_331, series_334, series_337, series_340, series_343, series_346, series_349, series_352, series_355


@stage
def stage_33(load_row: Any) -> Any:
    """Varies with load_row.

    59 operations.
    """
    t6 = load_row <= 1.0
    t7 = load_row <= 2.0
    t8 = load_row <= 3.0
    t9 = load_row <= 4.0
    t10 = load_row <= 5.0
    t11 = where(t8, 0.0268, where(t9, 0.13898, where(t10, 0.16613, 0.11254)))
    a_1 = where(t6, -0.19292, where(t7, -0.07637, t11))
    t12 = where(t8, -0.12862, where(t9, 0.08574, where(t10, 0.23312, 0.15005)))
    a_2 = where(t6, -0.26527, where(t7, -0.31082, t12))
    t13 = where(t9, -0.19828, where(t10, 0.10718, 0.11522))
    a_3 = where(t6, -0.39121, where(t7, -0.62482, where(t8, -0.53054, t13)))
    t14 = where(t9, -0.26187, where(t10, 0.24651, 0.26259))
    a_4 = where(t6, -0.15005, where(t7, -0.30814, where(t8, -0.16613, t14)))
    t15 = where(t9, -0.01072, where(t10, -0.1956, -0.04019))
    a_5 = where(t6, 0.28939, where(t7 | t8, 0.26795, t15))
    t16 = where(t9, 0.43408, where(t10, -0.82529, -0.00536))
    a_6 = where(t6, 0.61093, where(t7, 0.69935, where(t8, 0.75562, t16)))
    t48 = where(t8, -0.60289, where(t9, -0.4814, -0.21168))
    a_1_2 = where(t6, -0.82529, where(t7, -0.73954, t48))
    t49 = where(t8, -0.47159, where(t9, -0.33591, -0.17551))
    a_2_2 = where(t6, -0.45552, where(t7, -0.5804, t49))
    t50 = where(t8, -1.13072, where(t9, -0.86012, -0.44855))
    a_3_2 = where(t6, -0.72882, where(t7, -1.04501, t50))
    t51 = where(t8, -1.74703, where(t9, -1.71488, -1.00374))
    a_4_2 = where(t6, -0.88959, where(t7, -1.28187, t51))
    t52 = where(t8, -1.58626, where(t9, -2.08106, -1.59162))
    a_5_2 = where(t6, -0.76098, where(t7, -1.11548, t52))
    t53 = where(t7, -0.43408, where(t8, -0.627, where(t9, -0.92175, -0.90081)))
    a_6_2 = where(t6, -0.3001, t53)
    return a_1, a_2, a_3, a_4, a_5, a_6, a_1_2, a_2_2, a_3_2, a_4_2, a_5_2, a_6_2


@stage
def stage_34(load_row: Any, symmetry: Any) -> Any:
    """Varies with load_row, symmetry. Gives requires 1.

    4 operations.
    """
    requires_1_2 = where((load_row <= 5.0) | (symmetry == 0.0), 0.0, 1.0)
    return (requires_1_2,)


@stage
def stage_35(symmetry: Any, a_1: Any, series_19: Any, a_2: Any, series_23: Any, a_3: Any, series_27: Any, a_4: Any, series_31: Any, a_5: Any, series_34: Any, a_6: Any, series_37: Any, t5: Any, series_39: Any, series_42: Any, series_45: Any, series_48: Any, series_51: Any, series_54: Any, series_56: Any, series_58: Any, series_61: Any, series_64: Any, series_67: Any, series_70: Any, series_73: Any, series_76: Any, series_79: Any, series_82: Any, series_85: Any, series_88: Any, series_91: Any, series_94: Any, series_97: Any, series_100: Any, series_104: Any, series_107: Any, series_110: Any, series_113: Any, series_116: Any, series_119: Any, series_121: Any, series_124: Any, series_137: Any, series_140: Any, series_143: Any, series_146: Any, series_149: Any, series_152: Any, t25: Any, series_155: Any, series_158: Any, series_161: Any, series_164: Any, series_167: Any, series_170: Any, series_173: Any, series_176: Any, series_179: Any, series_182: Any, series_185: Any, series_188: Any, series_191: Any, series_194: Any, series_131: Any, a_1_2: Any, series_213: Any, a_2_2: Any, series_217: Any, a_3_2: Any, series_221: Any, a_4_2: Any, series_225: Any, a_5_2: Any, series_229: Any, a_6_2: Any, series_232: Any, t43: Any, series_235: Any, series_238: Any, series_241: Any, series_244: Any, series_247: Any, series_251: Any, series_254: Any, series_257: Any, series_260: Any, series_263: Any, series_266: Any, series_270: Any, series_273: Any, series_276: Any, series_279: Any, series_282: Any, series_286: Any, series_289: Any, series_292: Any, series_295: Any, series_299: Any, series_302: Any, series_305: Any, series_320: Any, series_324: Any, series_328: Any, t63: Any, series_331: Any, series_334: Any, series_337: Any, series_340: Any, series_343: Any, series_346: Any, series_349: Any, series_352: Any, series_355: Any) -> Any:
    """Varies with alpha_1, load_row, symmetry.

    283 operations.
    """
    t88 = symmetry == 0.0
    a_1_3 = where(t88, a_1, a_1_2)
    a_2_3 = where(t88, a_2, a_2_2)
    a_3_3 = where(t88, a_3, a_3_2)
    a_4_3 = where(t88, a_4, a_4_2)
    a_5_3 = where(t88, a_5, a_5_2)
    a_6_3 = where(t88, a_6, a_6_2)
    t89 = series_27 * a_3_3 + (series_19 * a_1_3 + series_23 * a_2_3)
    Delta_1_5 = series_37 * a_6_3 + (series_34 * a_5_3 + (series_31 * a_4_3 + t89))
    t90 = t5 * Delta_1_5
    t91 = series_143 * a_3_3 + (series_137 * a_1_3 + series_140 * a_2_3)
    Delta_1_6 = series_152 * a_6_3 + (series_149 * a_5_3 + (series_146 * a_4_3 + t91))
    t92 = t25 * Delta_1_6
    t93 = series_225 * a_4_3
    t94 = series_229 * a_5_3
    t95 = series_232 * a_6_3
    t96 = series_221 * a_3_3 + (series_213 * a_1_3 + series_217 * a_2_3)
    Delta_1_7 = t95 + (t94 + (t93 + t96))
    t97 = t43 * Delta_1_7
    t98 = series_324 * a_2_3 + (series_320 * a_1_3 + (t95 + (t93 + t94)))
    Delta_1_8 = series_328 * a_3_3 + t98
    t99 = t63 * Delta_1_8
    t100 = series_45 * a_3_3 + (series_39 * a_1_3 + series_42 * a_2_3)
    Delta_2_5 = series_54 * a_6_3 + (series_51 * a_5_3 + (series_48 * a_4_3 + t100))
    t101 = t5 * Delta_2_5
    t102 = series_158 * a_3_3 + (series_140 * a_1_3 + series_155 * a_2_3)
    Delta_2_6 = series_167 * a_6_3 + (series_164 * a_5_3 + (series_161 * a_4_3 + t102))
    t103 = t25 * Delta_2_6
    t104 = series_241 * a_4_3
    t105 = series_244 * a_5_3
    t106 = series_247 * a_6_3
    t107 = series_238 * a_3_3 + (series_217 * a_1_3 + series_235 * a_2_3)
    Delta_2_7 = t106 + (t105 + (t104 + t107))
    t108 = t43 * Delta_2_7
    t109 = series_331 * a_2_3 + (series_324 * a_1_3 + (t106 + (t104 + t105)))
    Delta_2_8 = series_334 * a_3_3 + t109
    t110 = t63 * Delta_2_8
    t111 = series_61 * a_3_3 + (series_56 * a_1_3 + series_58 * a_2_3)
    Delta_3_5 = series_70 * a_6_3 + (series_67 * a_5_3 + (series_64 * a_4_3 + t111))
    t112 = t5 * Delta_3_5
    t113 = series_170 * a_3_3 + (series_143 * a_1_3 + series_158 * a_2_3)
    Delta_3_6 = series_179 * a_6_3 + (series_176 * a_5_3 + (series_173 * a_4_3 + t113))
    t114 = t25 * Delta_3_6
    t115 = series_260 * a_4_3
    t116 = series_263 * a_5_3
    t117 = series_266 * a_6_3
    t118 = series_257 * a_3_3 + (series_251 * a_1_3 + series_254 * a_2_3)
    Delta_3_7 = t117 + (t116 + (t115 + t118))
    t119 = t43 * Delta_3_7
    t120 = series_334 * a_2_3 + (series_328 * a_1_3 + (t117 + (t115 + t116)))
    Delta_3_8 = series_337 * a_3_3 + t120
    t121 = t63 * Delta_3_8
    t122 = series_79 * a_3_3 + (series_73 * a_1_3 + series_76 * a_2_3)
    Delta_4_5 = series_88 * a_6_3 + (series_85 * a_5_3 + (series_82 * a_4_3 + t122))
    t123 = t5 * Delta_4_5
    t124 = series_173 * a_3_3 + (series_146 * a_1_3 + series_161 * a_2_3)
    Delta_4_6 = series_188 * a_6_3 + (series_185 * a_5_3 + (series_182 * a_4_3 + t124))
    t125 = t25 * Delta_4_6
    t126 = series_260 * a_3_3
    t127 = series_276 * a_4_3 + (t126 + (series_270 * a_1_3 + series_273 * a_2_3))
    Delta_4_7 = series_282 * a_6_3 + (series_279 * a_5_3 + t127)
    t128 = t43 * Delta_4_7
    t129 = series_340 * a_4_3 + (series_241 * a_2_3 + (t126 + series_225 * a_1_3))
    Delta_4_8 = series_346 * a_6_3 + (series_343 * a_5_3 + t129)
    t130 = t63 * Delta_4_8
    t131 = series_97 * a_3_3 + (series_91 * a_1_3 + series_94 * a_2_3)
    Delta_5_5 = series_107 * a_6_3 + (series_104 * a_5_3 + (series_100 * a_4_3 + t131))
    t132 = t5 * Delta_5_5
    t133 = series_176 * a_3_3 + (series_149 * a_1_3 + series_164 * a_2_3)
    Delta_5_6 = series_194 * a_6_3 + (series_191 * a_5_3 + (series_185 * a_4_3 + t133))
    t134 = t25 * Delta_5_6
    t135 = series_263 * a_3_3
    t136 = series_279 * a_4_3 + (t135 + (series_286 * a_1_3 + series_289 * a_2_3))
    Delta_5_7 = series_295 * a_6_3 + (series_292 * a_5_3 + t136)
    t137 = t43 * Delta_5_7
    t138 = series_343 * a_4_3 + (series_244 * a_2_3 + (t135 + series_229 * a_1_3))
    Delta_5_8 = series_352 * a_6_3 + (series_349 * a_5_3 + t138)
    t139 = t63 * Delta_5_8
    t140 = series_116 * a_3_3 + (series_110 * a_1_3 + series_113 * a_2_3)
    Delta_6_5 = series_124 * a_6_3 + (series_121 * a_5_3 + (series_119 * a_4_3 + t140))
    t141 = t5 * Delta_6_5
    t142 = series_179 * a_3_3 + (series_152 * a_1_3 + series_167 * a_2_3)
    Delta_6_6 = series_131 * a_6_3 + (series_194 * a_5_3 + (series_188 * a_4_3 + t142))
    t143 = t25 * Delta_6_6
    t144 = series_266 * a_3_3
    t145 = series_282 * a_4_3 + (t144 + (series_299 * a_1_3 + series_302 * a_2_3))
    Delta_6_7 = series_305 * a_6_3 + (series_295 * a_5_3 + t145)
    t146 = t43 * Delta_6_7
    t147 = series_346 * a_4_3 + (series_247 * a_2_3 + (t144 + series_232 * a_1_3))
    Delta_6_8 = series_355 * a_6_3 + (series_352 * a_5_3 + t147)
    t148 = t63 * Delta_6_8
    return t90, t92, t97, t99, t101, t103, t108, t110, t112, t114, t119, t121, t123, t125, t128, t130, t132, t134, t137, t139, t141, t143, t146, t148


@stage
def stage_36(m: Any, m_2: Any, m_3: Any, m_4: Any, t71: Any, t70: Any) -> Any:
    """Varies with alpha_1, symmetry, form. Gives positive_definite.

    7 operations.
    """
    t149 = t71 > 0.0
    m_5 = where(t70 > 0.0, where(t149, m, m_2), where(t149, m_3, m_4))
    positive_definite_5 = where(m_5 > 0.0, 1.0, 0.0)
    return (positive_definite_5,)


@stage
def stage_37(m: Any, m_2: Any, m_3: Any, m_4: Any, t71: Any, t70: Any) -> Any:
    """Varies with alpha_1, symmetry, form. Gives covers 1.

    7 operations.
    """
    t149 = t71 > 0.0
    m_5 = where(t70 > 0.0, where(t149, m, m_2), where(t149, m_3, m_4))
    covers_1_5 = where(m_5 > 0.0, 0.0, 1.0)
    return (covers_1_5,)


@stage
def stage_38(t90: Any, t92: Any, t71: Any, t97: Any, t99: Any, t70: Any, t101: Any, t103: Any, t108: Any, t110: Any, t112: Any, t114: Any, t119: Any, t121: Any, t123: Any, t125: Any, t128: Any, t130: Any, t132: Any, t134: Any, t137: Any, t139: Any, t141: Any, t143: Any, t146: Any, t148: Any) -> Any:
    """Varies with alpha_1, load_row, symmetry, form. Gives redundant.

    20 operations.
    """
    t149 = t71 > 0.0
    t150 = t70 > 0.0
    redundant_25 = where(t150, where(t149, t90, t92), where(t149, t97, t99))
    redundant_26 = where(t150, where(t149, t101, t103), where(t149, t108, t110))
    redundant_27 = where(t150, where(t149, t112, t114), where(t149, t119, t121))
    redundant_28 = where(t150, where(t149, t123, t125), where(t149, t128, t130))
    redundant_29 = where(t150, where(t149, t132, t134), where(t149, t137, t139))
    redundant_30 = where(t150, where(t149, t141, t143), where(t149, t146, t148))
    return redundant_25, redundant_26, redundant_27, redundant_28, redundant_29, redundant_30
