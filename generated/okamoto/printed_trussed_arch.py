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

    12 operations.
    """
    r = 1.0 / (1.0 + alpha_1)
    t1 = r * r
    t2 = r * t1
    t3 = t2 * t2
    h = alpha_1 * r
    t4 = t1 * t1
    t5 = r * t4
    series = 49.435905467863776 * r + -0.004171814280502604 * h
    t6 = h * series
    return r, t1, t2, t3, h, t4, t5, t6


@stage
def stage_2(r: Any, t1: Any, t2: Any, t3: Any, h: Any, t4: Any, t5: Any, t6: Any) -> Any:
    """Varies with alpha_1.

    79 operations.
    """
    series_2 = 0.91 * r + 0.762 * h
    series_3 = 0.5278 * t1 + h * (2.085966 * r + 0.7959852 * h)
    t7 = where((series_2 < series_3) | (series_2 != series_2), series_2, series_3)
    series_4 = 2.98650608 * t1 + h * (4.9209016266 * r + 1.08500742612 * h)
    series_5 = 0.311426 * t2 + h * series_4
    t8 = where((t7 < series_5) | (t7 != t7), t7, series_5)
    t9 = h * (12.3668120488131 * r + 1.44685740273102 * h)
    series_6 = 4.2694066423 * t2 + h * (16.02761709645 * t1 + t9)
    series_7 = 0.18821673 * t4 + h * series_6
    t10 = where((t8 < series_7) | (t8 != t8), t8, series_7)
    t11 = h * (34.31593079419641 * r + 2.1898147621565904 * h)
    series_8 = 27.22743780869303 * t2 + h * (70.72311880071639 * t1 + t11)
    series_9 = -0.0574032578 * t5 + h * (1.62659687471 * t4 + h * series_8)
    t12 = where((t10 < series_9) | (t10 != t10), t10, series_9)
    series_10 = 184.01672951819367 * t2 + h * (t6 + 233.9980679272514 * t1)
    series_11 = -7.32469625160662 * t5 + h * (11.479214606980825 * t4 + h * series_10)
    series_12 = -0.373821997912 * t3 + h * series_11
    m = where((t12 < series_12) | (t12 != t12), t12, series_12)
    return (m,)


@stage
def stage_3(r: Any, t1: Any, t2: Any, t3: Any, h: Any, t4: Any, t5: Any, t6: Any) -> Any:
    """Varies with alpha_1.

    519 operations.
    """
    series_13 = 184.20825788538576 * t2 + h * (234.03742603191137 * t1 + t6)
    series_14 = -7.2194808097177 * t5 + h * (11.752186838322908 * t4 + h * series_13)
    series_15 = 144.0694150481423 * t1 + h * (2.1831626749445157 * r)
    series_16 = 18.7678341821165 * t4 + h * (182.60639968775462 * t2 + h * series_15)
    series_17 = -0.39961947 * t3 + h * (-7.650840731313 * t5 + h * series_16)
    t13 = h * (2.1886374968349394 * r)
    t14 = h * (82.63559792349079 * t1 + t13)
    series_18 = -6.6187800692336 * t4 + h * (46.20799469225412 * t2 + t14)
    series_19 = -0.0075630669 * t3 + h * (-0.704122811242 * t5 + h * series_18)
    t15 = h * (2.192631192297798 * r)
    t16 = h * (40.50771471549686 * t1 + t15)
    series_20 = -2.3385718771881 * t4 + h * (-3.9284164303022524 * t2 + t16)
    series_21 = 0.0052612065 * t3 + h * (0.290727484117 * t5 + h * series_20)
    t17 = h * (2.195691726580318 * r)
    series_22 = -13.088705094652244 * t2 + h * (12.424787518064207 * t1 + t17)
    series_23 = -0.006796117649 * t5 + h * (1.88616571606532 * t4 + h * series_22)
    series_24 = 0.0035562256 * t3 + h * series_23
    series_25 = -5.049164472736555 * t2 + h * (t17 + -9.02631042744564 * t1)
    series_26 = 0.079179147973 * t5 + h * (0.27378518216068 * t4 + h * series_25)
    series_27 = 0.0052340334 * t3 + h * series_26
    series_28 = 0.4493973739523986 * t2 + h * (t17 + -19.542518386801536 * t1)
    series_29 = 0.237191401429 * t5 + h * (-0.91633332137947 * t4 + h * series_28)
    series_30 = 0.0093334864 * t3 + h * series_29
    t18 = 1.0 / (-0.361784761459 * t3 + h * series_14)
    series_31 = -6.6119211703912 * t4 + h * (t14 + 45.99226891822839 * t2)
    series_32 = -0.0086859381 * t3 + h * (-0.69248751678 * t5 + h * series_31)
    series_33 = 144.67928167980213 * t2 + h * (t13 + 86.08483533398898 * t1)
    series_34 = -9.238128993129 * t5 + h * (46.78859935646419 * t4 + h * series_33)
    series_35 = -0.7314077461 * t3 + h * series_34
    t19 = h * (t15 + 43.96172149984176 * t1)
    series_36 = -6.2464257126137 * t4 + h * (46.21576474285993 * t2 + t19)
    series_37 = 0.3200190301 * t3 + h * (-2.408763144369 * t5 + h * series_36)
    series_38 = 5.2091400253072075 * t2 + h * (t17 + 15.882569764647384 * t1)
    series_39 = 2.545717168966 * t5 + h * (-11.07396773353478 * t4 + h * series_38)
    series_40 = -0.1494603981 * t3 + h * series_39
    series_41 = -10.811116697867895 * t2 + h * (t17 + -5.569348133219871 * t1)
    series_42 = 0.854679883464 * t5 + h * (-1.41545844407747 * t4 + h * series_41)
    series_43 = -0.0326055742 * t3 + h * series_42
    series_44 = -17.16171741018315 * t2 + h * (t17 + -16.085953499470282 * t1)
    series_45 = -0.708651843135 * t5 + h * (4.40265050395931 * t4 + h * series_44)
    series_46 = 0.0927796212 * t3 + h * series_45
    series_47 = -2.51260300151362 * t4 + h * (t16 + -4.605992983435856 * t2)
    series_48 = 0.0097783455 * t3 + h * (0.306667596525 * t5 + h * series_47)
    series_49 = -6.64248299742634 * t4 + h * (t19 + 45.753913963752055 * t2)
    series_50 = 0.3366139667 * t3 + h * (-2.408758476057 * t5 + h * series_49)
    series_51 = 116.18552867053387 * t2 + h * (t15 + 49.16950568800302 * t1)
    series_52 = -3.090486581108 * t5 + h * (33.09275405632816 * t4 + h * series_51)
    series_53 = -1.209632105 * t3 + h * series_52
    series_54 = 34.90509416877281 * t2 + h * (t17 + 21.09539331616872 * t1)
    series_55 = -2.908363196839 * t5 + h * (-9.87097050315832 * t4 + h * series_54)
    series_56 = 0.6005805949 * t3 + h * series_55
    series_57 = -11.123389599196422 * t2 + h * (t17 + -0.3582890570041263 * t1)
    series_58 = 0.355544538573 * t5 + h * (-4.33382262211406 * t4 + h * series_57)
    series_59 = 0.2085211227 * t3 + h * series_58
    series_60 = -32.129830802487014 * t2 + h * (t17 + -10.875764107498133 * t1)
    series_61 = 1.865441920806 * t5 + h * (1.880306441453 * t4 + h * series_60)
    series_62 = -0.2491915272 * t3 + h * series_61
    series_63 = -13.289219871102874 * t2 + h * (t17 + 12.070409864298767 * t1)
    series_64 = -0.018974736585 * t5 + h * (2.08298353971964 * t4 + h * series_63)
    series_65 = 0.0006791272 * t3 + h * series_64
    series_66 = 4.666408315282228 * t2 + h * (t17 + 15.528192110881944 * t1)
    series_67 = 2.72985176834 * t5 + h * (-10.94137371842562 * t4 + h * series_66)
    series_68 = -0.1795367389 * t3 + h * series_67
    series_69 = 33.98316489454453 * t2 + h * (t17 + 20.74101566240328 * t1)
    series_70 = -2.589017074931 * t5 + h * (-9.9678262638488 * t4 + h * series_69)
    series_71 = 0.6790524147 * t3 + h * series_70
    series_72 = 84.22234134333678 * t2 + h * (t17 + 28.940025924521848 * t1)
    series_73 = -3.602357606443 * t5 + h * (32.55632673696048 * t4 + h * series_72)
    series_74 = -0.8062592558 * t3 + h * series_73
    series_75 = 1.7668296902781333 * t2 + h * (t17 + 7.482951615795512 * t1)
    series_76 = -1.744646795917 * t5 + h * (-1.81779593456046 * t4 + h * series_75)
    series_77 = -0.223738945 * t3 + h * series_76
    series_78 = -36.93836588695133 * t2 + h * (t17 + -3.0361997204675917 * t1)
    series_79 = 3.007024550829 * t5 + h * (-11.74229460530678 * t4 + h * series_78)
    series_80 = 0.4320225655 * t3 + h * series_79
    series_81 = -6.383100238155216 * t2 + h * (t17 + -9.741912330354044 * t1)
    series_82 = 0.143522597605 * t5 + h * (0.24849478218232 * t4 + h * series_81)
    series_83 = 0.0062245482 * t3 + h * series_82
    series_84 = -13.056298521135187 * t2 + h * (t17 + -6.284950036128276 * t1)
    series_85 = 0.798038798986 * t5 + h * (-3.18519419510511 * t4 + h * series_84)
    series_86 = 0.0254373206 * t3 + h * series_85
    series_87 = -14.605723548143338 * t2 + h * (t17 + -1.0738909599125304 * t1)
    series_88 = -1.557463495771 * t5 + h * (-9.29695410106102 * t4 + h * series_87)
    series_89 = -0.0103377219 * t3 + h * series_88
    series_90 = 0.3718284503013404 * t2 + h * (t17 + 7.121223160016218 * t1)
    series_91 = -1.555120243757 * t5 + h * (-3.08443031790314 * t4 + h * series_90)
    series_92 = -0.1015485646 * t3 + h * series_91
    t20 = h * (2.1925677080985877 * r)
    series_93 = 53.10011056234823 * t2 + h * (22.705056262254367 * t1 + t20)
    series_94 = 8.044869590231 * t5 + h * (38.63793257578306 * t4 + h * series_93)
    series_95 = 0.2993172804 * t3 + h * series_94
    t21 = h * (t20 + 12.19683095077229 * t1)
    series_96 = -24.91662178225496 * t4 + h * (-10.645433955971784 * t2 + t21)
    series_97 = -0.2381804415 * t3 + h * (-6.363387044309 * t5 + h * series_96)
    series_98 = 1.8824781283763459 * t2 + h * (t17 + -20.258120289709943 * t1)
    series_99 = 0.179063905453 * t5 + h * (-0.87493246057399 * t4 + h * series_98)
    series_100 = 0.0088604446 * t3 + h * series_99
    series_101 = -16.639882713607832 * t2 + h * (t17 + -16.80155540237869 * t1)
    series_102 = -0.674270282251 * t5 + h * (6.02365039084063 * t4 + h * series_101)
    series_103 = 0.0478801578 * t3 + h * series_102
    series_104 = -32.84514823159132 * t2 + h * (t17 + -11.591366010406537 * t1)
    series_105 = 3.304643523502 * t5 + h * (4.6645579324674 * t4 + h * series_104)
    series_106 = -0.0755589516 * t3 + h * series_105
    series_107 = -37.26234471502041 * t2 + h * (t17 + -3.3979281762468863 * t1)
    series_108 = 3.026717945737 * t5 + h * (-10.46406761573098 * t4 + h * series_107)
    series_109 = 0.3296485729 * t3 + h * series_108
    series_110 = -26.33222229459548 * t4 + h * (t21 + -11.307109245957648 * t2)
    series_111 = -0.2230256601 * t3 + h * (-6.644659974269 * t5 + h * series_110)
    series_112 = 34.31593079419641 * t1 + h * (2.1898147621565904 * r)
    series_113 = 27.30686557795739 * t4 + h * (70.74909089036926 * t2 + h * series_112)
    series_114 = -0.0500258273 * t3 + h * (1.67328984301 * t5 + h * series_113)
    return series_17, series_19, series_21, series_24, series_27, series_30, t18, series_32, series_35, series_37, series_40, series_43, series_46, series_48, series_50, series_53, series_56, series_59, series_62, series_65, series_68, series_71, series_74, series_77, series_80, series_83, series_86, series_89, series_92, series_95, series_97, series_100, series_103, series_106, series_109, series_111, series_114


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
    t22 = load_row <= 1.0
    t23 = load_row <= 2.0
    t24 = load_row <= 3.0
    t25 = load_row <= 4.0
    t26 = load_row <= 5.0
    t27 = where(t25, 0.13898, where(t26, 0.16613, 0.11254))
    a_1 = where(t22, -0.19292, where(t23, -0.07637, where(t24, 0.0268, t27)))
    t28 = where(t25, 0.08574, where(t26, 0.23312, 0.15005))
    a_2 = where(t22, -0.26527, where(t23, -0.31082, where(t24, -0.12862, t28)))
    t29 = where(t25, -0.19828, where(t26, 0.10718, 0.11522))
    a_3 = where(t22, -0.39121, where(t23, -0.62482, where(t24, -0.53054, t29)))
    t30 = where(t25, -0.26187, where(t26, 0.24651, 0.26259))
    a_4 = where(t22, -0.15005, where(t23, -0.30814, where(t24, -0.16613, t30)))
    t31 = where(t25, -0.01072, where(t26, -0.1956, -0.04019))
    a_5 = where(t22, 0.28939, where(t23 | t24, 0.26795, t31))
    t32 = where(t25, 0.43408, where(t26, -0.82529, -0.00536))
    a_6 = where(t22, 0.61093, where(t23, 0.69935, where(t24, 0.75562, t32)))
    return a_1, a_2, a_3, a_4, a_5, a_6


@stage
def stage_7(a_1: Any, series_17: Any, a_2: Any, series_19: Any, a_3: Any, series_21: Any, a_4: Any, series_24: Any, a_5: Any, series_27: Any, a_6: Any, series_30: Any, t18: Any, series_32: Any, series_35: Any, series_37: Any, series_40: Any, series_43: Any, series_46: Any, series_48: Any, series_50: Any, series_53: Any, series_56: Any, series_59: Any, series_62: Any, series_65: Any, series_68: Any, series_71: Any, series_74: Any, series_77: Any, series_80: Any, series_83: Any, series_86: Any, series_89: Any, series_92: Any, series_95: Any, series_97: Any, series_100: Any, series_103: Any, series_106: Any, series_109: Any, series_111: Any, series_114: Any) -> Any:
    """Varies with alpha_1, load_row. Gives redundant.

    72 operations.
    """
    t33 = a_3 * series_21 + (a_1 * series_17 + a_2 * series_19)
    Delta_1 = a_6 * series_30 + (a_5 * series_27 + (a_4 * series_24 + t33))
    redundant = Delta_1 * t18
    t34 = a_3 * series_37 + (a_1 * series_32 + a_2 * series_35)
    Delta_2 = a_6 * series_46 + (a_5 * series_43 + (a_4 * series_40 + t34))
    redundant_2 = t18 * Delta_2
    t35 = a_3 * series_53 + (a_1 * series_48 + a_2 * series_50)
    Delta_3 = a_6 * series_62 + (a_5 * series_59 + (a_4 * series_56 + t35))
    redundant_3 = t18 * Delta_3
    t36 = a_3 * series_71 + (a_1 * series_65 + a_2 * series_68)
    Delta_4 = a_6 * series_80 + (a_5 * series_77 + (a_4 * series_74 + t36))
    redundant_4 = t18 * Delta_4
    t37 = a_3 * series_89 + (a_1 * series_83 + a_2 * series_86)
    Delta_5 = a_6 * series_97 + (a_5 * series_95 + (a_4 * series_92 + t37))
    redundant_5 = t18 * Delta_5
    t38 = a_3 * series_106 + (a_1 * series_100 + a_2 * series_103)
    Delta_6 = a_6 * series_114 + (a_5 * series_111 + (a_4 * series_109 + t38))
    redundant_6 = t18 * Delta_6
    return redundant, redundant_2, redundant_3, redundant_4, redundant_5, redundant_6


@stage
def stage_8(alpha_1: Any) -> Any:
    """Varies with alpha_1.

    37 operations.
    """
    r = 1.0 / (1.0 + alpha_1)
    t1 = r * r
    t2 = r * t1
    h = alpha_1 * r
    t4 = t1 * t1
    t5 = r * t4
    t39 = h * (234.2770182988264 * r + 49.0078393372727 * h)
    series_115 = 12.698821142124133 * t2 + h * (186.71848757413832 * t1 + t39)
    series_116 = -0.407659408453 * t5 + h * (-7.2992714936021 * t4 + h * series_115)
    t40 = 2.195691726580318 * h
    series_117 = 70.7430419183494 * t1 + h * (t40 + 34.026440917489204 * r)
    series_118 = 1.922348903661 * t4 + h * (28.81148425014298 * t2 + h * series_117)
    series_119 = -0.0901647767 * t5 + h * series_118
    return r, t1, t2, h, t4, t5, series_116, t40, series_119


@stage
def stage_9(r: Any, t1: Any, t2: Any, h: Any, t4: Any, series_116: Any, series_119: Any) -> Any:
    """Varies with alpha_1.

    50 operations.
    """
    series_2 = 0.91 * r + 0.762 * h
    series_3 = 0.5278 * t1 + h * (2.085966 * r + 0.7959852 * h)
    t7 = where((series_2 < series_3) | (series_2 != series_2), series_2, series_3)
    series_4 = 2.98650608 * t1 + h * (4.9209016266 * r + 1.08500742612 * h)
    series_5 = 0.311426 * t2 + h * series_4
    t8 = where((t7 < series_5) | (t7 != t7), t7, series_5)
    t41 = h * (12.37616176190364 * r + 1.448918916840648 * h)
    series_120 = 4.2699983517 * t2 + h * (16.033291458002 * t1 + t41)
    series_121 = 0.18821673 * t4 + h * series_120
    t42 = where((t8 != t8) | (t8 < series_121), t8, series_121)
    t43 = where((t42 < series_119) | (t42 != t42), t42, series_119)
    m_2 = where((t43 < series_116) | (t43 != t43), t43, series_116)
    return (m_2,)


@stage
def stage_10(r: Any, t1: Any, t2: Any, h: Any, t4: Any, t5: Any, series_116: Any, t40: Any) -> Any:
    """Varies with alpha_1.

    281 operations.
    """
    series_122 = 184.70180263752164 * t1 + h * (143.09293464376663 * r + t40)
    series_123 = -7.698764004473 * t4 + h * (19.8067487881018 * t2 + h * series_122)
    series_124 = -0.450322716 * t5 + h * series_123
    series_125 = 46.82185097573118 * t1 + h * (t40 + 82.23596710390268 * r)
    series_126 = -0.763104243536 * t4 + h * (-6.40139883148834 * t2 + h * series_125)
    series_127 = -0.0095934447 * t5 + h * series_126
    series_128 = -4.615124922242606 * t1 + h * (t40 + 40.53337869173198 * r)
    series_129 = 0.306711142663 * t4 + h * (-2.5120586887008 * t2 + h * series_128)
    series_130 = 0.0097783455 * t5 + h * series_129
    series_131 = -13.387954613526045 * t1 + h * (t40 + 12.424787518064207 * r)
    series_132 = 0.002597049123 * t4 + h * (1.95106522666828 * t2 + h * series_131)
    series_133 = 0.0020956324 * t5 + h * series_132
    series_134 = -5.050020060623391 * t1 + h * (t40 + -9.03228679066213 * r)
    series_135 = 0.079197131625 * t4 + h * (0.27383600334662 * t2 + h * series_134)
    series_136 = 0.0052340334 * t5 + h * series_135
    series_137 = 0.595195616371946 * t1 + h * (t40 + -19.551438126925234 * r)
    series_138 = 0.235950510231 * t4 + h * (-0.96995373140708 * t2 + h * series_137)
    series_139 = 0.0113101072 * t5 + h * series_138
    t44 = 1.0 / series_116
    series_140 = 145.0310524491892 * t1 + h * (t40 + 85.69374935048586 * r)
    series_141 = -9.075886271016 * t4 + h * (47.96948323589194 * t2 + h * series_140)
    series_142 = -0.8174767775 * t5 + h * series_141
    series_143 = 45.775655783322826 * t1 + h * (t40 + 43.99116093831516 * r)
    series_144 = -2.407899439032 * t4 + h * (-6.65210382969638 * t2 + h * series_143)
    series_145 = 0.3366139667 * t5 + h * series_144
    series_146 = 5.004832358343983 * t1 + h * (t40 + 15.882569764647384 * r)
    series_147 = 2.606959359536 * t4 + h * (-11.1520010847473 * t2 + h * series_146)
    series_148 = -0.1565042063 * t5 + h * series_147
    series_149 = -10.815618861271746 * t1 + h * (t40 + -5.574504544078952 * r)
    series_150 = 0.854717441638 * t4 + h * (-1.41482768178164 * t2 + h * series_149)
    series_151 = -0.0326055742 * t5 + h * series_150
    series_152 = -17.067510636886077 * t1 + h * (t40 + -16.093655880342055 * r)
    series_153 = -0.748067146586 * t4 + h * (4.42682457318824 * t2 + h * series_152)
    series_154 = 0.0996033612 * t5 + h * series_153
    series_155 = 116.25111961975223 * t1 + h * (t40 + 49.2039844898365 * r)
    series_156 = -3.093466688985 * t4 + h * (33.0977142751242 * t2 + h * series_155)
    series_157 = -1.209632105 * t5 + h * series_156
    series_158 = 34.90509416877281 * t1 + h * (t40 + 21.09539331616872 * r)
    series_159 = -2.908363196839 * t4 + h * (-9.87097050315832 * t2 + h * series_158)
    series_160 = 0.6005805949 * t5 + h * series_159
    series_161 = -11.12896667251069 * t1 + h * (t40 + -0.3616809925576152 * r)
    series_162 = 0.355721778629 * t4 + h * (-4.33399446933394 * t2 + h * series_161)
    series_163 = 0.2085211227 * t5 + h * series_162
    series_164 = -32.138026876280314 * t1 + h * (t40 + -10.88083232882072 * r)
    series_165 = 1.865749417585 * t4 + h * (1.88024043310878 * t2 + h * series_164)
    series_166 = -0.2491915272 * t5 + h * series_165
    series_167 = 84.61509177584603 * t1 + h * (t40 + 28.940025924521848 * r)
    series_168 = -3.582459507299 * t4 + h * (33.20209312071792 * t2 + h * series_167)
    series_169 = -0.8267817886 * t5 + h * series_168
    series_170 = 1.7668296902781333 * t1 + h * (t40 + 7.482951615795512 * r)
    series_171 = -1.744646795917 * t4 + h * (-1.81779593456046 * t2 + h * series_170)
    series_172 = -0.223738945 * t5 + h * series_171
    series_173 = -37.132462133899544 * t1 + h * (t40 + -3.0361997204675917 * r)
    series_174 = 3.054548056221 * t4 + h * (-12.0303646706483 * t2 + h * series_173)
    series_175 = 0.4528997185 * t5 + h * series_174
    series_176 = 53.13303818166104 * t1 + h * (t40 + 22.72487336613215 * r)
    series_177 = 8.046256300443 * t4 + h * (38.65274503835728 * t2 + h * series_176)
    series_178 = 0.2993172804 * t5 + h * series_177
    series_179 = -11.321433549920995 * t1 + h * (t40 + 12.205722029869047 * r)
    series_180 = -6.645991667397 * t4 + h * (-26.34457954649116 * t2 + h * series_179)
    series_181 = -0.2230256601 * t5 + h * series_180
    return series_124, series_127, series_130, series_133, series_136, series_139, t44, series_142, series_145, series_148, series_151, series_154, series_157, series_160, series_163, series_166, series_169, series_172, series_175, series_178, series_181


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
def stage_13(a_1: Any, a_2: Any, a_3: Any, a_4: Any, a_5: Any, a_6: Any, series_124: Any, series_127: Any, series_130: Any, series_133: Any, series_136: Any, series_139: Any, t44: Any, series_142: Any, series_145: Any, series_148: Any, series_151: Any, series_154: Any, series_157: Any, series_160: Any, series_163: Any, series_166: Any, series_169: Any, series_172: Any, series_175: Any, series_178: Any, series_181: Any, series_119: Any) -> Any:
    """Varies with alpha_1, load_row. Gives redundant.

    72 operations.
    """
    t45 = a_3 * series_130 + (a_1 * series_124 + a_2 * series_127)
    Delta_1_2 = a_6 * series_139 + (a_5 * series_136 + (a_4 * series_133 + t45))
    redundant_7 = Delta_1_2 * t44
    t46 = a_3 * series_145 + (a_1 * series_127 + a_2 * series_142)
    Delta_2_2 = a_6 * series_154 + (a_5 * series_151 + (a_4 * series_148 + t46))
    redundant_8 = t44 * Delta_2_2
    t47 = a_3 * series_157 + (a_1 * series_130 + a_2 * series_145)
    Delta_3_2 = a_6 * series_166 + (a_5 * series_163 + (a_4 * series_160 + t47))
    redundant_9 = t44 * Delta_3_2
    t48 = a_3 * series_160 + (a_1 * series_133 + a_2 * series_148)
    Delta_4_2 = a_6 * series_175 + (a_5 * series_172 + (a_4 * series_169 + t48))
    redundant_10 = t44 * Delta_4_2
    t49 = a_3 * series_163 + (a_1 * series_136 + a_2 * series_151)
    Delta_5_2 = a_6 * series_181 + (a_5 * series_178 + (a_4 * series_172 + t49))
    redundant_11 = t44 * Delta_5_2
    t50 = a_3 * series_166 + (a_1 * series_139 + a_2 * series_154)
    Delta_6_2 = a_6 * series_119 + (a_5 * series_181 + (a_4 * series_175 + t50))
    redundant_12 = t44 * Delta_6_2
    return redundant_7, redundant_8, redundant_9, redundant_10, redundant_11, redundant_12


@stage
def stage_14(alpha_1: Any) -> Any:
    """Varies with alpha_1.

    10 operations.
    """
    r = 1.0 / (1.0 + alpha_1)
    t1 = r * r
    t2 = r * t1
    t3 = t2 * t2
    h = alpha_1 * r
    t4 = t1 * t1
    t5 = r * t4
    t51 = 19.679066835189374 * t3
    t52 = 232.36530539430055 * t5
    return r, t1, t2, t3, h, t4, t5, t51, t52


@stage
def stage_15(r: Any, t1: Any, t2: Any, h: Any, t4: Any, t5: Any, t51: Any, t52: Any) -> Any:
    """Varies with alpha_1.

    81 operations.
    """
    series_182 = 0.762 * h + 2.512 * r
    series_183 = 1.250071 * t1 + h * (0.7959852 * h + 5.0365272 * r)
    t53 = (series_182 < series_183) | (series_182 != series_182)
    t54 = where(t53, series_182, series_183)
    series_184 = 9.7140034107 * t1 + h * (11.86917965336 * r + 1.49322383346 * h)
    series_185 = 1.48835213 * t2 + h * series_184
    t55 = where((t54 < series_185) | (t54 != t54), t54, series_185)
    t56 = h * (25.955104192171625 * r + 2.547653766764064 * h)
    series_186 = 21.7214446099748 * t2 + h * (48.98931633496475 * t1 + t56)
    series_187 = 2.50532133422 * t4 + h * series_186
    t57 = where((t55 < series_187) | (t55 != t55), t55, series_187)
    t58 = h * (63.07288393324146 * r + 4.599995509732796 * h)
    series_188 = 218.95970806454346 * t2 + h * (220.39674855901671 * t1 + t58)
    series_189 = 6.9564413968964 * t5 + h * (71.3061351407301 * t4 + h * series_188)
    t59 = where((t57 < series_189) | (t57 != t57), t57, series_189)
    t60 = h * (156.37306435154204 * r + 8.397499311035395 * h)
    series_190 = 1413.027449885863 * t2 + h * (828.3292464999461 * t1 + t60)
    series_191 = t52 + h * (910.3204855928681 * t4 + h * series_190)
    series_192 = t51 + h * series_191
    m_3 = where((t59 < series_192) | (t59 != t59), t59, series_192)
    return (m_3,)


@stage
def stage_16(r: Any, t1: Any, t2: Any, t3: Any, h: Any, t4: Any, t5: Any, t51: Any, t52: Any) -> Any:
    """Varies with alpha_1.

    447 operations.
    """
    t17 = h * (2.195691726580318 * r)
    t61 = h * (163.67184274264477 * r + 9.223109167762107 * h)
    series_193 = 1428.3008070756136 * t2 + h * (847.7629221584124 * t1 + t61)
    series_194 = t52 + h * (913.4520737170461 * t4 + h * series_193)
    series_195 = 238.92443738402548 * t1 + h * (25.04365477595826 * r)
    series_196 = 335.3011374509257 * t4 + h * (483.230178527251 * t2 + h * series_195)
    series_197 = 7.87247335355 * t3 + h * (89.6293878177025 * t5 + h * series_196)
    t62 = h * (12.939836970496176 * r)
    series_198 = 169.22902861433963 * t2 + h * (107.99817163768768 * t1 + t62)
    series_199 = 3.39780707039155 * t5 + h * (71.00197286843868 * t4 + h * series_198)
    series_200 = -1.2543666094575 * t3 + h * series_199
    t63 = 0.15002040361 * t3
    t64 = h * (9.627454106767262 * r)
    series_201 = 38.249951141683724 * t2 + h * (51.11031182054577 * t1 + t64)
    series_202 = -1.9178134649842 * t5 + h * (-0.1100254257403238 * t4 + h * series_201)
    series_203 = t63 + h * series_202
    t65 = -0.028754100375 * t3
    t66 = h * (7.08903789412606 * r)
    series_204 = -0.5592820797464604 * t2 + h * (19.143390178249415 * t1 + t66)
    series_205 = 0.5564753930435 * t5 + h * (-2.8372405622250056 * t4 + h * series_204)
    series_206 = t65 + h * series_205
    t67 = 0.00658735616 * t3
    t68 = h * (4.487881453022223 * r)
    series_207 = -2.907267746941671 * t2 + h * (0.2361971396973813 * t1 + t68)
    series_208 = -0.1504258508368 * t5 + h * (1.130247614899816 * t4 + h * series_207)
    series_209 = t67 + h * series_208
    t69 = -0.00178585792 * t3
    series_210 = 1.7731804749133355 * t2 + h * (t17 + -3.2776452462205476 * t1)
    series_211 = 0.045818045875 * t5 + h * (-0.426502892237876 * t4 + h * series_210)
    series_212 = t69 + h * series_211
    t70 = 1.0 / (t51 + h * series_194)
    series_213 = 540.6103436602181 * t2 + h * (t62 + 151.96305079334988 * t1)
    series_214 = 306.5305432540582 * t5 + h * (683.508949693974 * t4 + h * series_213)
    series_215 = 40.92167432412 * t3 + h * series_214
    t71 = -4.89417212816 * t3
    series_216 = 215.20968034534695 * t2 + h * (t64 + 83.82091376597941 * t1)
    series_217 = 12.6476975952152 * t5 + h * (147.73121165365762 * t4 + h * series_216)
    series_218 = t71 + h * series_217
    t72 = 0.938055846 * t3
    series_219 = 66.91690934904875 * t2 + h * (t66 + 43.22937325947299 * t1)
    series_220 = -8.586454651786 * t5 + h * (2.080981794144608 * t4 + h * series_219)
    series_221 = t72 + h * series_220
    t73 = -0.21490180096 * t3
    series_222 = -0.5639272490671596 * t2 + h * (t68 + 15.48439278520202 * t1)
    series_223 = 2.7155194750208 * t5 + h * (-8.510800913309696 * t4 + h * series_222)
    series_224 = t73 + h * series_223
    t74 = 0.05826071552 * t3
    series_225 = -8.609222179018095 * t2 + h * (t17 + 4.182519950782659 * t1)
    series_226 = -0.90051223736 * t5 + h * (4.548981681512656 * t4 + h * series_225)
    series_227 = t74 + h * series_226
    t75 = h * (4.110515538596783 * r)
    series_228 = 12.306711670024011 * t2 + h * (21.08254611566106 * t1 + t75)
    series_229 = -1.2763690821203 * t5 + h * (-3.5239564100254106 * t4 + h * series_228)
    series_230 = t63 + h * series_229
    series_231 = 85.3488339807206 * t2 + h * (t75 + 35.04858906766509 * t1)
    series_232 = -8.2783840899032 * t5 + h * (45.67068916952289 * t4 + h * series_231)
    series_233 = t71 + h * series_232
    series_234 = 403.50176557527993 * t2 + h * (t64 + 114.29034060589188 * t1)
    series_235 = 149.6608314733286 * t5 + h * (415.4847596582752 * t4 + h * series_234)
    series_236 = 17.3966749500145 * t3 + h * series_235
    series_237 = 147.04202846154215 * t2 + h * (t66 + 65.66509916219246 * t1)
    series_238 = -6.780870338730362 * t5 + h * (57.364304955692994 * t4 + h * series_237)
    series_239 = -3.33438469479375 * t3 + h * series_238
    series_240 = 12.55335080815758 * t2 + h * (t68 + 29.687854477420544 * t1)
    series_241 = -1.10688002039368 * t5 + h * (-14.345410435042107 * t4 + h * series_240)
    series_242 = 0.763883386112 * t3 + h * series_241
    series_243 = -12.930582051697932 * t2 + h * (t17 + 11.131550056157474 * t1)
    series_244 = 0.88418172870379 * t5 + h * (2.455320533723525 * t4 + h * series_243)
    series_245 = -0.207091762144 * t3 + h * series_244
    t76 = h * (3.0267192234158746 * r)
    series_246 = -1.7819815396886272 * t2 + h * (7.628975115450712 * t1 + t76)
    series_247 = 0.43353107529725 * t5 + h * (-1.375251019667103 * t4 + h * series_246)
    series_248 = t65 + h * series_247
    series_249 = 25.177678745544437 * t2 + h * (t76 + 17.91267074461567 * t1)
    series_250 = -4.575595870246 * t5 + h * (-4.705508715586932 * t4 + h * series_249)
    series_251 = t72 + h * series_250
    series_252 = 111.28766091922189 * t1 + h * (10.202160983718796 * r)
    series_253 = 314.5305117725531 * t4 + h * (326.8340616740966 * t2 + h * series_252)
    series_254 = 12.80633985856875 * t3 + h * (114.3402160195947 * t5 + h * series_253)
    series_255 = 53.351924203523986 * t1 + h * (6.458716929347586 * r)
    series_256 = 3.013712879515714 * t4 + h * (62.870799496832916 * t2 + h * series_255)
    series_257 = -2.933839718656 * t3 + h * (-15.97701759318936 * t5 + h * series_256)
    series_258 = 21.219061243149657 * t1 + h * (3.159921106325735 * r)
    series_259 = -10.777801466564943 * t4 + h * (-4.723043772629582 * t2 + h * series_258)
    series_260 = 0.795375378272 * t3 + h * (2.08807574155913 * t5 + h * series_259)
    t77 = h * (1.916135485399111 * r)
    series_261 = -1.3056142422746047 * t2 + h * (-0.24382587704595407 * t1 + t77)
    series_262 = -0.1222601979984 * t5 + h * (0.69722566235756 * t4 + h * series_261)
    series_263 = t67 + h * series_262
    series_264 = -1.4761778262973038 * t2 + h * (t77 + 6.266508469014806 * t1)
    series_265 = 1.7966607746304 * t5 + h * (-3.75601406102656 * t4 + h * series_264)
    series_266 = t73 + h * series_265
    series_267 = 91.05953292149009 * t1 + h * (8.461243719532806 * r)
    series_268 = 219.3896911448213 * t4 + h * (235.15055840147548 * t2 + h * series_267)
    series_269 = 7.7163897093976 * t3 + h * (74.66203169933542 * t5 + h * series_268)
    series_270 = 38.15339928822204 * t1 + h * (4.139655431193909 * r)
    series_271 = -8.32085205533454 * t4 + h * (52.560204172669934 * t2 + h * series_270)
    series_272 = -2.0919433140737 * t3 + h * (-14.34084229945197 * t5 + h * series_271)
    t78 = h * (0.9374674612816598 * r)
    series_273 = 0.9861979156396191 * t2 + h * (-1.5680463114648444 * t1 + t78)
    series_274 = 0.0381822276542 * t5 + h * (-0.287572131185538 * t4 + h * series_273)
    series_275 = t69 + h * series_274
    series_276 = -4.0195939934864 * t2 + h * (t78 + 1.6171285668267794 * t1)
    series_277 = -0.6514060637152 * t5 + h * (2.557336565124528 * t4 + h * series_276)
    series_278 = t74 + h * series_277
    series_279 = 65.41731814302223 * t1 + h * (5.003016403497565 * r)
    series_280 = 220.06631486291022 * t4 + h * (224.08123822415658 * t2 + h * series_279)
    series_281 = 6.9564413968964 * t3 + h * (71.3061351407301 * t5 + h * series_280)
    return series_197, series_200, series_203, series_206, series_209, series_212, t70, series_215, series_218, series_221, series_224, series_227, series_230, series_233, series_236, series_239, series_242, series_245, series_248, series_251, series_254, series_257, series_260, series_263, series_266, series_269, series_272, series_275, series_278, series_281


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
    t22 = load_row <= 1.0
    t23 = load_row <= 2.0
    t24 = load_row <= 3.0
    t25 = load_row <= 4.0
    t79 = where(t24, -0.60289, where(t25, -0.4814, -0.21168))
    a_1_2 = where(t22, -0.82529, where(t23, -0.73954, t79))
    t80 = where(t24, -0.47159, where(t25, -0.33591, -0.17551))
    a_2_2 = where(t22, -0.45552, where(t23, -0.5804, t80))
    t81 = where(t24, -1.13072, where(t25, -0.86012, -0.44855))
    a_3_2 = where(t22, -0.72882, where(t23, -1.04501, t81))
    t82 = where(t24, -1.74703, where(t25, -1.71488, -1.00374))
    a_4_2 = where(t22, -0.88959, where(t23, -1.28187, t82))
    t83 = where(t24, -1.58626, where(t25, -2.08106, -1.59162))
    a_5_2 = where(t22, -0.76098, where(t23, -1.11548, t83))
    t84 = where(t24, -0.627, where(t25, -0.92175, -0.90081))
    a_6_2 = where(t22, -0.3001, where(t23, -0.43408, t84))
    return a_1_2, a_2_2, a_3_2, a_4_2, a_5_2, a_6_2


@stage
def stage_20(load_row: Any) -> Any:
    """Varies with load_row. Gives requires 1.

    2 operations.
    """
    requires_1 = where(load_row <= 5.0, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_21(a_1_2: Any, series_197: Any, a_2_2: Any, series_200: Any, a_3_2: Any, series_203: Any, a_4_2: Any, series_206: Any, a_5_2: Any, series_209: Any, a_6_2: Any, series_212: Any, t70: Any, series_215: Any, series_218: Any, series_221: Any, series_224: Any, series_227: Any, series_230: Any, series_233: Any, series_236: Any, series_239: Any, series_242: Any, series_245: Any, series_248: Any, series_251: Any, series_254: Any, series_257: Any, series_260: Any, series_263: Any, series_266: Any, series_269: Any, series_272: Any, series_275: Any, series_278: Any, series_281: Any) -> Any:
    """Varies with alpha_1, load_row. Gives redundant.

    72 operations.
    """
    t85 = a_3_2 * series_203 + (a_1_2 * series_197 + a_2_2 * series_200)
    Delta_1_3 = a_6_2 * series_212 + (a_5_2 * series_209 + (a_4_2 * series_206 + t85))
    redundant_13 = Delta_1_3 * t70
    t86 = a_3_2 * series_218 + (a_1_2 * series_200 + a_2_2 * series_215)
    Delta_2_3 = a_6_2 * series_227 + (a_5_2 * series_224 + (a_4_2 * series_221 + t86))
    redundant_14 = t70 * Delta_2_3
    t87 = a_3_2 * series_236 + (a_1_2 * series_230 + a_2_2 * series_233)
    Delta_3_3 = a_6_2 * series_245 + (a_5_2 * series_242 + (a_4_2 * series_239 + t87))
    redundant_15 = t70 * Delta_3_3
    t88 = a_3_2 * series_239 + (a_1_2 * series_248 + a_2_2 * series_251)
    Delta_4_3 = a_6_2 * series_260 + (a_5_2 * series_257 + (a_4_2 * series_254 + t88))
    redundant_16 = t70 * Delta_4_3
    t89 = a_3_2 * series_242 + (a_1_2 * series_263 + a_2_2 * series_266)
    Delta_5_3 = a_6_2 * series_272 + (a_5_2 * series_269 + (a_4_2 * series_257 + t89))
    redundant_17 = t70 * Delta_5_3
    t90 = a_3_2 * series_245 + (a_1_2 * series_275 + a_2_2 * series_278)
    Delta_6_3 = a_6_2 * series_281 + (a_5_2 * series_272 + (a_4_2 * series_260 + t90))
    redundant_18 = t70 * Delta_6_3
    return redundant_13, redundant_14, redundant_15, redundant_16, redundant_17, redundant_18


@stage
def stage_22(alpha_1: Any) -> Any:
    """Varies with alpha_1.

    26 operations.
    """
    r = 1.0 / (1.0 + alpha_1)
    t1 = r * r
    t2 = r * t1
    t3 = t2 * t2
    h = alpha_1 * r
    t4 = t1 * t1
    t5 = r * t4
    t91 = h * (113.67067551000419 * r + 3.473584311450063 * h)
    series_282 = 1340.450142375864 * t2 + h * (719.4950492759773 * t1 + t91)
    series_283 = 235.3192888759484 * t5 + h * (906.1018499225871 * t4 + h * series_282)
    series_284 = 19.679066835189374 * t3 + h * series_283
    return r, t1, t2, t3, h, t4, t5, series_284


@stage
def stage_23(r: Any, t1: Any, t2: Any, h: Any, t4: Any, t5: Any, series_284: Any) -> Any:
    """Varies with alpha_1.

    65 operations.
    """
    series_182 = 0.762 * h + 2.512 * r
    series_183 = 1.250071 * t1 + h * (0.7959852 * h + 5.0365272 * r)
    t53 = (series_182 < series_183) | (series_182 != series_182)
    t54 = where(t53, series_182, series_183)
    series_285 = 9.9245190587 * t1 + h * (1.08500742612 * h + 10.58731702152 * r)
    series_286 = 1.48835213 * t2 + h * series_285
    t92 = where((t54 != t54) | (t54 < series_286), t54, series_286)
    t93 = h * (1.448918916840648 * h + 21.798455578945006 * r)
    series_287 = 22.0956220820938 * t2 + h * (47.31464373500732 * t1 + t93)
    series_288 = 2.50532133422 * t4 + h * series_287
    t94 = where((t92 < series_288) | (t92 != t92), t92, series_288)
    t95 = h * (2.195691726580318 * h + 49.493098479643024 * r)
    series_289 = 215.8537898075047 * t2 + h * (200.67020424545308 * t1 + t95)
    series_290 = 6.9564413968964 * t5 + h * (72.3499238971087 * t4 + h * series_289)
    t96 = where((t94 < series_290) | (t94 != t94), t94, series_290)
    m_4 = where((t96 < series_284) | (t96 != t96), t96, series_284)
    return (m_4,)


@stage
def stage_24(r: Any, t1: Any, t2: Any, t3: Any, h: Any, t4: Any, t5: Any, series_284: Any) -> Any:
    """Varies with alpha_1.

    307 operations.
    """
    t17 = h * (2.195691726580318 * r)
    t66 = h * (7.08903789412606 * r)
    series_204 = -0.5592820797464604 * t2 + h * (19.143390178249415 * t1 + t66)
    series_205 = 0.5564753930435 * t5 + h * (-2.8372405622250056 * t4 + h * series_204)
    series_206 = -0.028754100375 * t3 + h * series_205
    t68 = h * (4.487881453022223 * r)
    series_207 = -2.907267746941671 * t2 + h * (0.2361971396973813 * t1 + t68)
    series_208 = -0.1504258508368 * t5 + h * (1.130247614899816 * t4 + h * series_207)
    series_209 = 0.00658735616 * t3 + h * series_208
    series_210 = 1.7731804749133355 * t2 + h * (t17 + -3.2776452462205476 * t1)
    series_211 = 0.045818045875 * t5 + h * (-0.426502892237876 * t4 + h * series_210)
    series_212 = -0.00178585792 * t3 + h * series_211
    series_219 = 66.91690934904875 * t2 + h * (t66 + 43.22937325947299 * t1)
    series_220 = -8.586454651786 * t5 + h * (2.080981794144608 * t4 + h * series_219)
    series_221 = 0.938055846 * t3 + h * series_220
    series_222 = -0.5639272490671596 * t2 + h * (t68 + 15.48439278520202 * t1)
    series_223 = 2.7155194750208 * t5 + h * (-8.510800913309696 * t4 + h * series_222)
    series_224 = -0.21490180096 * t3 + h * series_223
    series_225 = -8.609222179018095 * t2 + h * (t17 + 4.182519950782659 * t1)
    series_226 = -0.90051223736 * t5 + h * (4.548981681512656 * t4 + h * series_225)
    series_227 = 0.05826071552 * t3 + h * series_226
    series_237 = 147.04202846154215 * t2 + h * (t66 + 65.66509916219246 * t1)
    series_238 = -6.780870338730362 * t5 + h * (57.364304955692994 * t4 + h * series_237)
    series_239 = -3.33438469479375 * t3 + h * series_238
    series_240 = 12.55335080815758 * t2 + h * (t68 + 29.687854477420544 * t1)
    series_241 = -1.10688002039368 * t5 + h * (-14.345410435042107 * t4 + h * series_240)
    series_242 = 0.763883386112 * t3 + h * series_241
    series_243 = -12.930582051697932 * t2 + h * (t17 + 11.131550056157474 * t1)
    series_244 = 0.88418172870379 * t5 + h * (2.455320533723525 * t4 + h * series_243)
    series_245 = -0.207091762144 * t3 + h * series_244
    series_291 = 198.18386737199538 * t1 + h * (17.521121940357116 * r)
    series_292 = 332.0176291143474 * t4 + h * (449.2546248589044 * t2 + h * series_291)
    series_293 = 7.87247335355 * t3 + h * (90.805384117263 * t5 + h * series_292)
    t97 = h * (12.962612345278293 * r)
    series_294 = 169.2873680153083 * t2 + h * (108.07954185330681 * t1 + t97)
    series_295 = 3.396258721714675 * t5 + h * (71.01054592127979 * t4 + h * series_294)
    series_296 = -1.2543666094575 * t3 + h * series_295
    t98 = h * (9.63733538620299 * r)
    series_297 = 38.255751102591624 * t2 + h * (51.13924266785246 * t1 + t98)
    series_298 = -1.91763723017545 * t5 + h * (-0.1126611598660513 * t4 + h * series_297)
    series_299 = 0.15002040361 * t3 + h * series_298
    t99 = 1.0 / series_284
    series_300 = 540.9529690700429 * t2 + h * (t97 + 152.12180348313032 * t1)
    series_301 = 306.5810556160882 * t5 + h * (683.744465964387 * t4 + h * series_300)
    series_302 = 40.92167432412 * t3 + h * series_301
    series_303 = 215.31716939461404 * t2 + h * (t98 + 83.88341762176262 * t1)
    series_304 = 12.6419482206752 * t5 + h * (147.75855775495737 * t4 + h * series_303)
    series_305 = -4.89417212816 * t3 + h * series_304
    series_306 = 403.7280516881364 * t2 + h * (t98 + 114.38411720704606 * t1)
    series_307 = 149.6812680246838 * t5 + h * (415.6161813253586 * t4 + h * series_306)
    series_308 = 17.3966749500145 * t3 + h * series_307
    series_309 = 292.96935383657774 * t2 + h * (t66 + 91.59565667089507 * t1)
    series_310 = 116.1515715983547 * t5 + h * (305.91505059464555 * t4 + h * series_309)
    series_311 = 12.80633985856875 * t3 + h * series_310
    series_312 = 61.470057591027 * t2 + h * (t68 + 46.10380116127999 * t1)
    series_313 = -16.39198603852696 * t5 + h * (6.432636975992386 * t4 + h * series_312)
    series_314 = -2.933839718656 * t3 + h * series_313
    series_315 = -1.4099246505566578 * t2 + h * (t17 + 19.163036336496013 * t1)
    series_316 = 2.20057530385033 * t5 + h * (-12.021990085676432 * t4 + h * series_315)
    series_317 = 0.795375378272 * t3 + h * series_316
    series_318 = 213.69162068796228 * t2 + h * (t68 + 71.98120657409346 * t1)
    series_319 = 75.81449831346193 * t5 + h * (214.1680825408999 * t4 + h * series_318)
    series_320 = 7.7163897093976 * t3 + h * series_319
    series_321 = 53.498900707611014 * t2 + h * (t17 + 31.823532288771325 * t1)
    series_322 = -14.653280488671335 * t5 + h * (-6.024021815526168 * t4 + h * series_321)
    series_323 = -2.0919433140737 * t3 + h * series_322
    series_324 = 200.67020424545308 * t2 + h * (t17 + 49.493098479643024 * t1)
    series_325 = 72.3499238971087 * t5 + h * (215.8537898075047 * t4 + h * series_324)
    series_326 = 6.9564413968964 * t3 + h * series_325
    return series_206, series_209, series_212, series_221, series_224, series_227, series_239, series_242, series_245, series_293, series_296, series_299, t99, series_302, series_305, series_308, series_311, series_314, series_317, series_320, series_323, series_326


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
def stage_27(a_1_2: Any, a_2_2: Any, a_3_2: Any, a_4_2: Any, series_206: Any, a_5_2: Any, series_209: Any, a_6_2: Any, series_212: Any, series_221: Any, series_224: Any, series_227: Any, series_239: Any, series_242: Any, series_245: Any, series_293: Any, series_296: Any, series_299: Any, t99: Any, series_302: Any, series_305: Any, series_308: Any, series_311: Any, series_314: Any, series_317: Any, series_320: Any, series_323: Any, series_326: Any) -> Any:
    """Varies with alpha_1, load_row. Gives redundant.

    72 operations.
    """
    t100 = a_6_2 * series_212 + (a_4_2 * series_206 + a_5_2 * series_209)
    Delta_1_4 = a_3_2 * series_299 + (a_2_2 * series_296 + (a_1_2 * series_293 + t100))
    redundant_19 = Delta_1_4 * t99
    t101 = a_6_2 * series_227 + (a_4_2 * series_221 + a_5_2 * series_224)
    Delta_2_4 = a_3_2 * series_305 + (a_2_2 * series_302 + (a_1_2 * series_296 + t101))
    redundant_20 = t99 * Delta_2_4
    t102 = a_6_2 * series_245 + (a_4_2 * series_239 + a_5_2 * series_242)
    Delta_3_4 = a_3_2 * series_308 + (a_2_2 * series_305 + (a_1_2 * series_299 + t102))
    redundant_21 = t99 * Delta_3_4
    t103 = a_2_2 * series_221 + (a_3_2 * series_239 + a_1_2 * series_206)
    Delta_4_4 = a_6_2 * series_317 + (a_5_2 * series_314 + (a_4_2 * series_311 + t103))
    redundant_22 = t99 * Delta_4_4
    t104 = a_2_2 * series_224 + (a_3_2 * series_242 + a_1_2 * series_209)
    Delta_5_4 = a_6_2 * series_323 + (a_5_2 * series_320 + (a_4_2 * series_314 + t104))
    redundant_23 = t99 * Delta_5_4
    t105 = a_2_2 * series_227 + (a_3_2 * series_245 + a_1_2 * series_212)
    Delta_6_4 = a_6_2 * series_326 + (a_5_2 * series_323 + (a_4_2 * series_317 + t105))
    redundant_24 = t99 * Delta_6_4
    return redundant_19, redundant_20, redundant_21, redundant_22, redundant_23, redundant_24


@stage
def stage_28(alpha_1: Any) -> Any:
    """Varies with alpha_1.

    61 operations.
    """
    r = 1.0 / (1.0 + alpha_1)
    t1 = r * r
    t2 = r * t1
    t3 = t2 * t2
    h = alpha_1 * r
    t4 = t1 * t1
    t5 = r * t4
    series = 49.435905467863776 * r + -0.004171814280502604 * h
    t6 = h * series
    t39 = h * (234.2770182988264 * r + 49.0078393372727 * h)
    series_115 = 12.698821142124133 * t2 + h * (186.71848757413832 * t1 + t39)
    series_116 = -0.407659408453 * t5 + h * (-7.2992714936021 * t4 + h * series_115)
    t40 = 2.195691726580318 * h
    series_117 = 70.7430419183494 * t1 + h * (t40 + 34.026440917489204 * r)
    series_118 = 1.922348903661 * t4 + h * (28.81148425014298 * t2 + h * series_117)
    series_119 = -0.0901647767 * t5 + h * series_118
    t51 = 19.679066835189374 * t3
    t52 = 232.36530539430055 * t5
    t91 = h * (113.67067551000419 * r + 3.473584311450063 * h)
    series_282 = 1340.450142375864 * t2 + h * (719.4950492759773 * t1 + t91)
    series_283 = 235.3192888759484 * t5 + h * (906.1018499225871 * t4 + h * series_282)
    series_284 = t51 + h * series_283
    return r, t1, t2, t3, h, t4, t5, t6, series_116, t40, series_119, t51, t52, series_284


@stage
def stage_29(symmetry: Any) -> Any:
    """Varies with symmetry.

    2 operations.
    """
    t106 = where(symmetry == 0.0, 1.0, 0.0)
    return (t106,)


@stage
def stage_30(form: Any) -> Any:
    """Varies with form.

    2 operations.
    """
    t107 = where(form == 0.0, 1.0, 0.0)
    return (t107,)


@stage
def stage_31(r: Any, t1: Any, t2: Any, t3: Any, h: Any, t4: Any, t5: Any, t6: Any, series_116: Any, t40: Any, series_119: Any, t51: Any, t52: Any, series_284: Any) -> Any:
    """Varies with alpha_1.

    225 operations.
    """
    t108 = 0.762 * h
    series_2 = 0.91 * r + t108
    t109 = 0.7959852 * h
    series_3 = 0.5278 * t1 + h * (2.085966 * r + t109)
    t7 = where((series_2 < series_3) | (series_2 != series_2), series_2, series_3)
    t110 = 1.08500742612 * h
    t111 = h * (2.98650608 * t1 + h * (4.9209016266 * r + t110))
    series_5 = 0.311426 * t2 + t111
    t8 = where((t7 < series_5) | (t7 != t7), t7, series_5)
    t112 = 0.18821673 * t4
    t9 = h * (12.3668120488131 * r + 1.44685740273102 * h)
    series_6 = 4.2694066423 * t2 + h * (16.02761709645 * t1 + t9)
    series_7 = t112 + h * series_6
    t113 = t8 != t8
    t10 = where((t8 < series_7) | t113, t8, series_7)
    t11 = h * (34.31593079419641 * r + 2.1898147621565904 * h)
    series_8 = 27.22743780869303 * t2 + h * (70.72311880071639 * t1 + t11)
    series_9 = -0.0574032578 * t5 + h * (1.62659687471 * t4 + h * series_8)
    t12 = where((t10 < series_9) | (t10 != t10), t10, series_9)
    series_10 = 184.01672951819367 * t2 + h * (t6 + 233.9980679272514 * t1)
    series_11 = -7.32469625160662 * t5 + h * (11.479214606980825 * t4 + h * series_10)
    series_12 = -0.373821997912 * t3 + h * series_11
    m = where((t12 < series_12) | (t12 != t12), t12, series_12)
    t114 = 1.448918916840648 * h
    series_327 = 16.033291458002 * t1 + h * (12.37616176190364 * r + t114)
    series_121 = t112 + h * (4.2699983517 * t2 + h * series_327)
    t42 = where(t113 | (t8 < series_121), t8, series_121)
    t43 = where((t42 < series_119) | (t42 != t42), t42, series_119)
    m_2 = where((t43 < series_116) | (t43 != t43), t43, series_116)
    series_182 = t108 + 2.512 * r
    series_183 = 1.250071 * t1 + h * (t109 + 5.0365272 * r)
    t53 = (series_182 < series_183) | (series_182 != series_182)
    t54 = where(t53, series_182, series_183)
    t115 = 1.48835213 * t2
    series_184 = 9.7140034107 * t1 + h * (11.86917965336 * r + 1.49322383346 * h)
    series_185 = t115 + h * series_184
    t116 = t54 != t54
    t55 = where((t54 < series_185) | t116, t54, series_185)
    t117 = 2.50532133422 * t4
    t56 = h * (25.955104192171625 * r + 2.547653766764064 * h)
    series_186 = 21.7214446099748 * t2 + h * (48.98931633496475 * t1 + t56)
    series_187 = t117 + h * series_186
    t57 = where((t55 < series_187) | (t55 != t55), t55, series_187)
    t118 = 6.9564413968964 * t5
    t58 = h * (63.07288393324146 * r + 4.599995509732796 * h)
    series_188 = 218.95970806454346 * t2 + h * (220.39674855901671 * t1 + t58)
    series_189 = t118 + h * (71.3061351407301 * t4 + h * series_188)
    t59 = where((t57 < series_189) | (t57 != t57), t57, series_189)
    t60 = h * (156.37306435154204 * r + 8.397499311035395 * h)
    series_190 = 1413.027449885863 * t2 + h * (828.3292464999461 * t1 + t60)
    series_191 = t52 + h * (910.3204855928681 * t4 + h * series_190)
    series_192 = t51 + h * series_191
    m_3 = where((t59 < series_192) | (t59 != t59), t59, series_192)
    series_285 = 9.9245190587 * t1 + h * (t110 + 10.58731702152 * r)
    series_286 = t115 + h * series_285
    t92 = where(t116 | (t54 < series_286), t54, series_286)
    series_328 = 47.31464373500732 * t1 + h * (t114 + 21.798455578945006 * r)
    series_288 = t117 + h * (22.0956220820938 * t2 + h * series_328)
    t94 = where((t92 < series_288) | (t92 != t92), t92, series_288)
    series_329 = 200.67020424545308 * t1 + h * (t40 + 49.493098479643024 * r)
    series_330 = 72.3499238971087 * t4 + h * (215.8537898075047 * t2 + h * series_329)
    series_290 = t118 + h * series_330
    t96 = where((t94 < series_290) | (t94 != t94), t94, series_290)
    m_4 = where((t96 < series_284) | (t96 != t96), t96, series_284)
    return m, m_2, m_3, m_4


@stage
def stage_32(r: Any, t1: Any, t2: Any, t3: Any, h: Any, t4: Any, t5: Any, t6: Any, series_116: Any, t40: Any, t51: Any, t52: Any, series_284: Any) -> Any:
    """Varies with alpha_1.

    1408 operations.
    """
    series_13 = 184.20825788538576 * t2 + h * (234.03742603191137 * t1 + t6)
    series_14 = -7.2194808097177 * t5 + h * (11.752186838322908 * t4 + h * series_13)
    series_15 = 144.0694150481423 * t1 + h * (2.1831626749445157 * r)
    series_16 = 18.7678341821165 * t4 + h * (182.60639968775462 * t2 + h * series_15)
    series_17 = -0.39961947 * t3 + h * (-7.650840731313 * t5 + h * series_16)
    t13 = h * (2.1886374968349394 * r)
    t14 = h * (82.63559792349079 * t1 + t13)
    series_18 = -6.6187800692336 * t4 + h * (46.20799469225412 * t2 + t14)
    series_19 = -0.0075630669 * t3 + h * (-0.704122811242 * t5 + h * series_18)
    t15 = h * (2.192631192297798 * r)
    t16 = h * (40.50771471549686 * t1 + t15)
    series_20 = -2.3385718771881 * t4 + h * (-3.9284164303022524 * t2 + t16)
    series_21 = 0.0052612065 * t3 + h * (0.290727484117 * t5 + h * series_20)
    t17 = h * (2.195691726580318 * r)
    series_22 = -13.088705094652244 * t2 + h * (12.424787518064207 * t1 + t17)
    series_23 = -0.006796117649 * t5 + h * (1.88616571606532 * t4 + h * series_22)
    series_24 = 0.0035562256 * t3 + h * series_23
    series_25 = -5.049164472736555 * t2 + h * (t17 + -9.02631042744564 * t1)
    series_26 = 0.079179147973 * t5 + h * (0.27378518216068 * t4 + h * series_25)
    series_27 = 0.0052340334 * t3 + h * series_26
    series_28 = 0.4493973739523986 * t2 + h * (t17 + -19.542518386801536 * t1)
    series_29 = 0.237191401429 * t5 + h * (-0.91633332137947 * t4 + h * series_28)
    series_30 = 0.0093334864 * t3 + h * series_29
    t18 = 1.0 / (-0.361784761459 * t3 + h * series_14)
    series_31 = -6.6119211703912 * t4 + h * (t14 + 45.99226891822839 * t2)
    series_32 = -0.0086859381 * t3 + h * (-0.69248751678 * t5 + h * series_31)
    series_33 = 144.67928167980213 * t2 + h * (t13 + 86.08483533398898 * t1)
    series_34 = -9.238128993129 * t5 + h * (46.78859935646419 * t4 + h * series_33)
    series_35 = -0.7314077461 * t3 + h * series_34
    t19 = h * (t15 + 43.96172149984176 * t1)
    series_36 = -6.2464257126137 * t4 + h * (46.21576474285993 * t2 + t19)
    series_37 = 0.3200190301 * t3 + h * (-2.408763144369 * t5 + h * series_36)
    series_38 = 5.2091400253072075 * t2 + h * (t17 + 15.882569764647384 * t1)
    series_39 = 2.545717168966 * t5 + h * (-11.07396773353478 * t4 + h * series_38)
    series_40 = -0.1494603981 * t3 + h * series_39
    series_41 = -10.811116697867895 * t2 + h * (t17 + -5.569348133219871 * t1)
    series_42 = 0.854679883464 * t5 + h * (-1.41545844407747 * t4 + h * series_41)
    series_43 = -0.0326055742 * t3 + h * series_42
    series_44 = -17.16171741018315 * t2 + h * (t17 + -16.085953499470282 * t1)
    series_45 = -0.708651843135 * t5 + h * (4.40265050395931 * t4 + h * series_44)
    series_46 = 0.0927796212 * t3 + h * series_45
    series_47 = -2.51260300151362 * t4 + h * (t16 + -4.605992983435856 * t2)
    series_48 = 0.0097783455 * t3 + h * (0.306667596525 * t5 + h * series_47)
    series_49 = -6.64248299742634 * t4 + h * (t19 + 45.753913963752055 * t2)
    series_50 = 0.3366139667 * t3 + h * (-2.408758476057 * t5 + h * series_49)
    series_51 = 116.18552867053387 * t2 + h * (t15 + 49.16950568800302 * t1)
    series_52 = -3.090486581108 * t5 + h * (33.09275405632816 * t4 + h * series_51)
    series_53 = -1.209632105 * t3 + h * series_52
    series_54 = 34.90509416877281 * t2 + h * (t17 + 21.09539331616872 * t1)
    series_55 = -2.908363196839 * t5 + h * (-9.87097050315832 * t4 + h * series_54)
    series_56 = 0.6005805949 * t3 + h * series_55
    series_57 = -11.123389599196422 * t2 + h * (t17 + -0.3582890570041263 * t1)
    series_58 = 0.355544538573 * t5 + h * (-4.33382262211406 * t4 + h * series_57)
    series_59 = 0.2085211227 * t3 + h * series_58
    series_60 = -32.129830802487014 * t2 + h * (t17 + -10.875764107498133 * t1)
    series_61 = 1.865441920806 * t5 + h * (1.880306441453 * t4 + h * series_60)
    series_62 = -0.2491915272 * t3 + h * series_61
    series_63 = -13.289219871102874 * t2 + h * (t17 + 12.070409864298767 * t1)
    series_64 = -0.018974736585 * t5 + h * (2.08298353971964 * t4 + h * series_63)
    series_65 = 0.0006791272 * t3 + h * series_64
    series_66 = 4.666408315282228 * t2 + h * (t17 + 15.528192110881944 * t1)
    series_67 = 2.72985176834 * t5 + h * (-10.94137371842562 * t4 + h * series_66)
    series_68 = -0.1795367389 * t3 + h * series_67
    series_69 = 33.98316489454453 * t2 + h * (t17 + 20.74101566240328 * t1)
    series_70 = -2.589017074931 * t5 + h * (-9.9678262638488 * t4 + h * series_69)
    series_71 = 0.6790524147 * t3 + h * series_70
    series_72 = 84.22234134333678 * t2 + h * (t17 + 28.940025924521848 * t1)
    series_73 = -3.602357606443 * t5 + h * (32.55632673696048 * t4 + h * series_72)
    series_74 = -0.8062592558 * t3 + h * series_73
    series_75 = 1.7668296902781333 * t2 + h * (t17 + 7.482951615795512 * t1)
    series_76 = -1.744646795917 * t5 + h * (-1.81779593456046 * t4 + h * series_75)
    series_77 = -0.223738945 * t3 + h * series_76
    series_78 = -36.93836588695133 * t2 + h * (t17 + -3.0361997204675917 * t1)
    series_79 = 3.007024550829 * t5 + h * (-11.74229460530678 * t4 + h * series_78)
    series_80 = 0.4320225655 * t3 + h * series_79
    series_81 = -6.383100238155216 * t2 + h * (t17 + -9.741912330354044 * t1)
    series_82 = 0.143522597605 * t5 + h * (0.24849478218232 * t4 + h * series_81)
    series_83 = 0.0062245482 * t3 + h * series_82
    series_84 = -13.056298521135187 * t2 + h * (t17 + -6.284950036128276 * t1)
    series_85 = 0.798038798986 * t5 + h * (-3.18519419510511 * t4 + h * series_84)
    series_86 = 0.0254373206 * t3 + h * series_85
    series_87 = -14.605723548143338 * t2 + h * (t17 + -1.0738909599125304 * t1)
    series_88 = -1.557463495771 * t5 + h * (-9.29695410106102 * t4 + h * series_87)
    series_89 = -0.0103377219 * t3 + h * series_88
    series_90 = 0.3718284503013404 * t2 + h * (t17 + 7.121223160016218 * t1)
    series_91 = -1.555120243757 * t5 + h * (-3.08443031790314 * t4 + h * series_90)
    series_92 = -0.1015485646 * t3 + h * series_91
    t20 = h * (2.1925677080985877 * r)
    series_93 = 53.10011056234823 * t2 + h * (22.705056262254367 * t1 + t20)
    series_94 = 8.044869590231 * t5 + h * (38.63793257578306 * t4 + h * series_93)
    series_95 = 0.2993172804 * t3 + h * series_94
    t21 = h * (t20 + 12.19683095077229 * t1)
    series_96 = -24.91662178225496 * t4 + h * (-10.645433955971784 * t2 + t21)
    series_97 = -0.2381804415 * t3 + h * (-6.363387044309 * t5 + h * series_96)
    series_98 = 1.8824781283763459 * t2 + h * (t17 + -20.258120289709943 * t1)
    series_99 = 0.179063905453 * t5 + h * (-0.87493246057399 * t4 + h * series_98)
    series_100 = 0.0088604446 * t3 + h * series_99
    series_101 = -16.639882713607832 * t2 + h * (t17 + -16.80155540237869 * t1)
    series_102 = -0.674270282251 * t5 + h * (6.02365039084063 * t4 + h * series_101)
    series_103 = 0.0478801578 * t3 + h * series_102
    series_104 = -32.84514823159132 * t2 + h * (t17 + -11.591366010406537 * t1)
    series_105 = 3.304643523502 * t5 + h * (4.6645579324674 * t4 + h * series_104)
    series_106 = -0.0755589516 * t3 + h * series_105
    series_107 = -37.26234471502041 * t2 + h * (t17 + -3.3979281762468863 * t1)
    series_108 = 3.026717945737 * t5 + h * (-10.46406761573098 * t4 + h * series_107)
    series_109 = 0.3296485729 * t3 + h * series_108
    series_110 = -26.33222229459548 * t4 + h * (t21 + -11.307109245957648 * t2)
    series_111 = -0.2230256601 * t3 + h * (-6.644659974269 * t5 + h * series_110)
    series_112 = 34.31593079419641 * t1 + h * (2.1898147621565904 * r)
    series_113 = 27.30686557795739 * t4 + h * (70.74909089036926 * t2 + h * series_112)
    series_114 = -0.0500258273 * t3 + h * (1.67328984301 * t5 + h * series_113)
    series_122 = 184.70180263752164 * t1 + h * (143.09293464376663 * r + t40)
    series_123 = -7.698764004473 * t4 + h * (19.8067487881018 * t2 + h * series_122)
    series_124 = -0.450322716 * t5 + h * series_123
    series_125 = 46.82185097573118 * t1 + h * (t40 + 82.23596710390268 * r)
    series_126 = -0.763104243536 * t4 + h * (-6.40139883148834 * t2 + h * series_125)
    series_127 = -0.0095934447 * t5 + h * series_126
    series_128 = -4.615124922242606 * t1 + h * (t40 + 40.53337869173198 * r)
    series_129 = 0.306711142663 * t4 + h * (-2.5120586887008 * t2 + h * series_128)
    series_130 = 0.0097783455 * t5 + h * series_129
    series_131 = -13.387954613526045 * t1 + h * (t40 + 12.424787518064207 * r)
    series_132 = 0.002597049123 * t4 + h * (1.95106522666828 * t2 + h * series_131)
    series_133 = 0.0020956324 * t5 + h * series_132
    series_134 = -5.050020060623391 * t1 + h * (t40 + -9.03228679066213 * r)
    series_135 = 0.079197131625 * t4 + h * (0.27383600334662 * t2 + h * series_134)
    series_136 = 0.0052340334 * t5 + h * series_135
    series_137 = 0.595195616371946 * t1 + h * (t40 + -19.551438126925234 * r)
    series_138 = 0.235950510231 * t4 + h * (-0.96995373140708 * t2 + h * series_137)
    series_139 = 0.0113101072 * t5 + h * series_138
    t44 = 1.0 / series_116
    series_140 = 145.0310524491892 * t1 + h * (t40 + 85.69374935048586 * r)
    series_141 = -9.075886271016 * t4 + h * (47.96948323589194 * t2 + h * series_140)
    series_142 = -0.8174767775 * t5 + h * series_141
    series_143 = 45.775655783322826 * t1 + h * (t40 + 43.99116093831516 * r)
    series_144 = -2.407899439032 * t4 + h * (-6.65210382969638 * t2 + h * series_143)
    series_145 = 0.3366139667 * t5 + h * series_144
    series_146 = 5.004832358343983 * t1 + h * (t40 + 15.882569764647384 * r)
    series_147 = 2.606959359536 * t4 + h * (-11.1520010847473 * t2 + h * series_146)
    series_148 = -0.1565042063 * t5 + h * series_147
    series_149 = -10.815618861271746 * t1 + h * (t40 + -5.574504544078952 * r)
    series_150 = 0.854717441638 * t4 + h * (-1.41482768178164 * t2 + h * series_149)
    series_151 = -0.0326055742 * t5 + h * series_150
    series_152 = -17.067510636886077 * t1 + h * (t40 + -16.093655880342055 * r)
    series_153 = -0.748067146586 * t4 + h * (4.42682457318824 * t2 + h * series_152)
    series_154 = 0.0996033612 * t5 + h * series_153
    series_155 = 116.25111961975223 * t1 + h * (t40 + 49.2039844898365 * r)
    series_156 = -3.093466688985 * t4 + h * (33.0977142751242 * t2 + h * series_155)
    series_157 = -1.209632105 * t5 + h * series_156
    series_158 = 34.90509416877281 * t1 + h * (t40 + 21.09539331616872 * r)
    series_159 = -2.908363196839 * t4 + h * (-9.87097050315832 * t2 + h * series_158)
    series_160 = 0.6005805949 * t5 + h * series_159
    series_161 = -11.12896667251069 * t1 + h * (t40 + -0.3616809925576152 * r)
    series_162 = 0.355721778629 * t4 + h * (-4.33399446933394 * t2 + h * series_161)
    series_163 = 0.2085211227 * t5 + h * series_162
    series_164 = -32.138026876280314 * t1 + h * (t40 + -10.88083232882072 * r)
    series_165 = 1.865749417585 * t4 + h * (1.88024043310878 * t2 + h * series_164)
    series_166 = -0.2491915272 * t5 + h * series_165
    series_167 = 84.61509177584603 * t1 + h * (t40 + 28.940025924521848 * r)
    series_168 = -3.582459507299 * t4 + h * (33.20209312071792 * t2 + h * series_167)
    series_169 = -0.8267817886 * t5 + h * series_168
    series_170 = 1.7668296902781333 * t1 + h * (t40 + 7.482951615795512 * r)
    series_171 = -1.744646795917 * t4 + h * (-1.81779593456046 * t2 + h * series_170)
    series_172 = -0.223738945 * t5 + h * series_171
    series_173 = -37.132462133899544 * t1 + h * (t40 + -3.0361997204675917 * r)
    series_174 = 3.054548056221 * t4 + h * (-12.0303646706483 * t2 + h * series_173)
    series_175 = 0.4528997185 * t5 + h * series_174
    series_176 = 53.13303818166104 * t1 + h * (t40 + 22.72487336613215 * r)
    series_177 = 8.046256300443 * t4 + h * (38.65274503835728 * t2 + h * series_176)
    series_178 = 0.2993172804 * t5 + h * series_177
    series_179 = -11.321433549920995 * t1 + h * (t40 + 12.205722029869047 * r)
    series_180 = -6.645991667397 * t4 + h * (-26.34457954649116 * t2 + h * series_179)
    series_181 = -0.2230256601 * t5 + h * series_180
    t61 = h * (163.67184274264477 * r + 9.223109167762107 * h)
    series_193 = 1428.3008070756136 * t2 + h * (847.7629221584124 * t1 + t61)
    series_194 = t52 + h * (913.4520737170461 * t4 + h * series_193)
    t119 = 7.87247335355 * t3
    series_195 = 238.92443738402548 * t1 + h * (25.04365477595826 * r)
    series_196 = 335.3011374509257 * t4 + h * (483.230178527251 * t2 + h * series_195)
    series_197 = t119 + h * (89.6293878177025 * t5 + h * series_196)
    t120 = -1.2543666094575 * t3
    t62 = h * (12.939836970496176 * r)
    series_198 = 169.22902861433963 * t2 + h * (107.99817163768768 * t1 + t62)
    series_199 = 3.39780707039155 * t5 + h * (71.00197286843868 * t4 + h * series_198)
    series_200 = t120 + h * series_199
    t63 = 0.15002040361 * t3
    t64 = h * (9.627454106767262 * r)
    series_201 = 38.249951141683724 * t2 + h * (51.11031182054577 * t1 + t64)
    series_202 = -1.9178134649842 * t5 + h * (-0.1100254257403238 * t4 + h * series_201)
    series_203 = t63 + h * series_202
    t65 = -0.028754100375 * t3
    t66 = h * (7.08903789412606 * r)
    series_204 = -0.5592820797464604 * t2 + h * (19.143390178249415 * t1 + t66)
    series_205 = 0.5564753930435 * t5 + h * (-2.8372405622250056 * t4 + h * series_204)
    series_206 = t65 + h * series_205
    t67 = 0.00658735616 * t3
    t68 = h * (4.487881453022223 * r)
    series_207 = -2.907267746941671 * t2 + h * (0.2361971396973813 * t1 + t68)
    series_208 = -0.1504258508368 * t5 + h * (1.130247614899816 * t4 + h * series_207)
    series_209 = t67 + h * series_208
    t69 = -0.00178585792 * t3
    series_210 = 1.7731804749133355 * t2 + h * (t17 + -3.2776452462205476 * t1)
    series_211 = 0.045818045875 * t5 + h * (-0.426502892237876 * t4 + h * series_210)
    series_212 = t69 + h * series_211
    t70 = 1.0 / (t51 + h * series_194)
    t121 = 40.92167432412 * t3
    series_213 = 540.6103436602181 * t2 + h * (t62 + 151.96305079334988 * t1)
    series_214 = 306.5305432540582 * t5 + h * (683.508949693974 * t4 + h * series_213)
    series_215 = t121 + h * series_214
    t71 = -4.89417212816 * t3
    series_216 = 215.20968034534695 * t2 + h * (t64 + 83.82091376597941 * t1)
    series_217 = 12.6476975952152 * t5 + h * (147.73121165365762 * t4 + h * series_216)
    series_218 = t71 + h * series_217
    t72 = 0.938055846 * t3
    series_219 = 66.91690934904875 * t2 + h * (t66 + 43.22937325947299 * t1)
    series_220 = -8.586454651786 * t5 + h * (2.080981794144608 * t4 + h * series_219)
    series_221 = t72 + h * series_220
    t73 = -0.21490180096 * t3
    series_222 = -0.5639272490671596 * t2 + h * (t68 + 15.48439278520202 * t1)
    series_223 = 2.7155194750208 * t5 + h * (-8.510800913309696 * t4 + h * series_222)
    series_224 = t73 + h * series_223
    t74 = 0.05826071552 * t3
    series_225 = -8.609222179018095 * t2 + h * (t17 + 4.182519950782659 * t1)
    series_226 = -0.90051223736 * t5 + h * (4.548981681512656 * t4 + h * series_225)
    series_227 = t74 + h * series_226
    t75 = h * (4.110515538596783 * r)
    series_228 = 12.306711670024011 * t2 + h * (21.08254611566106 * t1 + t75)
    series_229 = -1.2763690821203 * t5 + h * (-3.5239564100254106 * t4 + h * series_228)
    series_230 = t63 + h * series_229
    series_231 = 85.3488339807206 * t2 + h * (t75 + 35.04858906766509 * t1)
    series_232 = -8.2783840899032 * t5 + h * (45.67068916952289 * t4 + h * series_231)
    series_233 = t71 + h * series_232
    t122 = 17.3966749500145 * t3
    series_234 = 403.50176557527993 * t2 + h * (t64 + 114.29034060589188 * t1)
    series_235 = 149.6608314733286 * t5 + h * (415.4847596582752 * t4 + h * series_234)
    series_236 = t122 + h * series_235
    series_237 = 147.04202846154215 * t2 + h * (t66 + 65.66509916219246 * t1)
    series_238 = -6.780870338730362 * t5 + h * (57.364304955692994 * t4 + h * series_237)
    series_239 = -3.33438469479375 * t3 + h * series_238
    series_240 = 12.55335080815758 * t2 + h * (t68 + 29.687854477420544 * t1)
    series_241 = -1.10688002039368 * t5 + h * (-14.345410435042107 * t4 + h * series_240)
    series_242 = 0.763883386112 * t3 + h * series_241
    series_243 = -12.930582051697932 * t2 + h * (t17 + 11.131550056157474 * t1)
    series_244 = 0.88418172870379 * t5 + h * (2.455320533723525 * t4 + h * series_243)
    series_245 = -0.207091762144 * t3 + h * series_244
    t76 = h * (3.0267192234158746 * r)
    series_246 = -1.7819815396886272 * t2 + h * (7.628975115450712 * t1 + t76)
    series_247 = 0.43353107529725 * t5 + h * (-1.375251019667103 * t4 + h * series_246)
    series_248 = t65 + h * series_247
    series_249 = 25.177678745544437 * t2 + h * (t76 + 17.91267074461567 * t1)
    series_250 = -4.575595870246 * t5 + h * (-4.705508715586932 * t4 + h * series_249)
    series_251 = t72 + h * series_250
    t123 = 12.80633985856875 * t3
    series_252 = 111.28766091922189 * t1 + h * (10.202160983718796 * r)
    series_253 = 314.5305117725531 * t4 + h * (326.8340616740966 * t2 + h * series_252)
    series_254 = t123 + h * (114.3402160195947 * t5 + h * series_253)
    t124 = -2.933839718656 * t3
    series_255 = 53.351924203523986 * t1 + h * (6.458716929347586 * r)
    series_256 = 3.013712879515714 * t4 + h * (62.870799496832916 * t2 + h * series_255)
    series_257 = t124 + h * (-15.97701759318936 * t5 + h * series_256)
    t125 = 0.795375378272 * t3
    series_258 = 21.219061243149657 * t1 + h * (3.159921106325735 * r)
    series_259 = -10.777801466564943 * t4 + h * (-4.723043772629582 * t2 + h * series_258)
    series_260 = t125 + h * (2.08807574155913 * t5 + h * series_259)
    t77 = h * (1.916135485399111 * r)
    series_261 = -1.3056142422746047 * t2 + h * (-0.24382587704595407 * t1 + t77)
    series_262 = -0.1222601979984 * t5 + h * (0.69722566235756 * t4 + h * series_261)
    series_263 = t67 + h * series_262
    series_264 = -1.4761778262973038 * t2 + h * (t77 + 6.266508469014806 * t1)
    series_265 = 1.7966607746304 * t5 + h * (-3.75601406102656 * t4 + h * series_264)
    series_266 = t73 + h * series_265
    t126 = 7.7163897093976 * t3
    series_267 = 91.05953292149009 * t1 + h * (8.461243719532806 * r)
    series_268 = 219.3896911448213 * t4 + h * (235.15055840147548 * t2 + h * series_267)
    series_269 = t126 + h * (74.66203169933542 * t5 + h * series_268)
    t127 = -2.0919433140737 * t3
    series_270 = 38.15339928822204 * t1 + h * (4.139655431193909 * r)
    series_271 = -8.32085205533454 * t4 + h * (52.560204172669934 * t2 + h * series_270)
    series_272 = t127 + h * (-14.34084229945197 * t5 + h * series_271)
    t78 = h * (0.9374674612816598 * r)
    series_273 = 0.9861979156396191 * t2 + h * (-1.5680463114648444 * t1 + t78)
    series_274 = 0.0381822276542 * t5 + h * (-0.287572131185538 * t4 + h * series_273)
    series_275 = t69 + h * series_274
    series_276 = -4.0195939934864 * t2 + h * (t78 + 1.6171285668267794 * t1)
    series_277 = -0.6514060637152 * t5 + h * (2.557336565124528 * t4 + h * series_276)
    series_278 = t74 + h * series_277
    t128 = 6.9564413968964 * t3
    series_279 = 65.41731814302223 * t1 + h * (5.003016403497565 * r)
    series_280 = 220.06631486291022 * t4 + h * (224.08123822415658 * t2 + h * series_279)
    series_281 = t128 + h * (71.3061351407301 * t5 + h * series_280)
    series_291 = 198.18386737199538 * t1 + h * (17.521121940357116 * r)
    series_292 = 332.0176291143474 * t4 + h * (449.2546248589044 * t2 + h * series_291)
    series_293 = t119 + h * (90.805384117263 * t5 + h * series_292)
    t97 = h * (12.962612345278293 * r)
    series_294 = 169.2873680153083 * t2 + h * (108.07954185330681 * t1 + t97)
    series_295 = 3.396258721714675 * t5 + h * (71.01054592127979 * t4 + h * series_294)
    series_296 = t120 + h * series_295
    t98 = h * (9.63733538620299 * r)
    series_297 = 38.255751102591624 * t2 + h * (51.13924266785246 * t1 + t98)
    series_298 = -1.91763723017545 * t5 + h * (-0.1126611598660513 * t4 + h * series_297)
    series_299 = t63 + h * series_298
    t99 = 1.0 / series_284
    series_300 = 540.9529690700429 * t2 + h * (t97 + 152.12180348313032 * t1)
    series_301 = 306.5810556160882 * t5 + h * (683.744465964387 * t4 + h * series_300)
    series_302 = t121 + h * series_301
    series_303 = 215.31716939461404 * t2 + h * (t98 + 83.88341762176262 * t1)
    series_304 = 12.6419482206752 * t5 + h * (147.75855775495737 * t4 + h * series_303)
    series_305 = t71 + h * series_304
    series_306 = 403.7280516881364 * t2 + h * (t98 + 114.38411720704606 * t1)
    series_307 = 149.6812680246838 * t5 + h * (415.6161813253586 * t4 + h * series_306)
    series_308 = t122 + h * series_307
    series_309 = 292.96935383657774 * t2 + h * (t66 + 91.59565667089507 * t1)
    series_310 = 116.1515715983547 * t5 + h * (305.91505059464555 * t4 + h * series_309)
    series_311 = t123 + h * series_310
    series_312 = 61.470057591027 * t2 + h * (t68 + 46.10380116127999 * t1)
    series_313 = -16.39198603852696 * t5 + h * (6.432636975992386 * t4 + h * series_312)
    series_314 = t124 + h * series_313
    series_315 = -1.4099246505566578 * t2 + h * (t17 + 19.163036336496013 * t1)
    series_316 = 2.20057530385033 * t5 + h * (-12.021990085676432 * t4 + h * series_315)
    series_317 = t125 + h * series_316
    series_318 = 213.69162068796228 * t2 + h * (t68 + 71.98120657409346 * t1)
    series_319 = 75.81449831346193 * t5 + h * (214.1680825408999 * t4 + h * series_318)
    series_320 = t126 + h * series_319
    series_321 = 53.498900707611014 * t2 + h * (t17 + 31.823532288771325 * t1)
    series_322 = -14.653280488671335 * t5 + h * (-6.024021815526168 * t4 + h * series_321)
    series_323 = t127 + h * series_322
    series_324 = 200.67020424545308 * t2 + h * (t17 + 49.493098479643024 * t1)
    series_325 = 72.3499238971087 * t5 + h * (215.8537898075047 * t4 + h * series_324)
    series_326 = t128 + h * series_325
    return series_17, series_19, series_21, series_24, series_27, series_30, t18, series_32, series_35, series_37, series_40, series_43, series_46, series_48, series_50, series_53, series_56, series_59, series_62, series_65, series_68, series_71, series_74, series_77, series_80, series_83, series_86, series_89, series_92, series_95, series_97, series_100, series_103, series_106, series_109, series_111, series_114, series_124, series_127, series_130, series_133, series_136, series_139, t44, series_142, series_145, series_148, series_151, series_154, series_157, series_160, series_163, series_166, series_169, series_172, series_175, series_178, series_181, series_197, series_200, series_203, series_206, series_209, series_212, t70, series_215, series_218, series_221, series_224, series_227, series_230, series_233, series_236, series_239, series_242, series_245, series_248, series_251, series_254, series_257, series_260, series_263, series_266, series_269, series_272, series_275, series_278, series_281, series_293, series_296, series_299, t99, series_302, series_305, series_308, series_311, series_314, series_317, series_320, series_323, series_326


@stage
def stage_33(load_row: Any) -> Any:
    """Varies with load_row.

    59 operations.
    """
    t22 = load_row <= 1.0
    t23 = load_row <= 2.0
    t24 = load_row <= 3.0
    t25 = load_row <= 4.0
    t26 = load_row <= 5.0
    t27 = where(t25, 0.13898, where(t26, 0.16613, 0.11254))
    a_1 = where(t22, -0.19292, where(t23, -0.07637, where(t24, 0.0268, t27)))
    t28 = where(t25, 0.08574, where(t26, 0.23312, 0.15005))
    a_2 = where(t22, -0.26527, where(t23, -0.31082, where(t24, -0.12862, t28)))
    t29 = where(t25, -0.19828, where(t26, 0.10718, 0.11522))
    a_3 = where(t22, -0.39121, where(t23, -0.62482, where(t24, -0.53054, t29)))
    t30 = where(t25, -0.26187, where(t26, 0.24651, 0.26259))
    a_4 = where(t22, -0.15005, where(t23, -0.30814, where(t24, -0.16613, t30)))
    t31 = where(t25, -0.01072, where(t26, -0.1956, -0.04019))
    a_5 = where(t22, 0.28939, where(t23 | t24, 0.26795, t31))
    t32 = where(t25, 0.43408, where(t26, -0.82529, -0.00536))
    a_6 = where(t22, 0.61093, where(t23, 0.69935, where(t24, 0.75562, t32)))
    t79 = where(t24, -0.60289, where(t25, -0.4814, -0.21168))
    a_1_2 = where(t22, -0.82529, where(t23, -0.73954, t79))
    t80 = where(t24, -0.47159, where(t25, -0.33591, -0.17551))
    a_2_2 = where(t22, -0.45552, where(t23, -0.5804, t80))
    t81 = where(t24, -1.13072, where(t25, -0.86012, -0.44855))
    a_3_2 = where(t22, -0.72882, where(t23, -1.04501, t81))
    t82 = where(t24, -1.74703, where(t25, -1.71488, -1.00374))
    a_4_2 = where(t22, -0.88959, where(t23, -1.28187, t82))
    t83 = where(t24, -1.58626, where(t25, -2.08106, -1.59162))
    a_5_2 = where(t22, -0.76098, where(t23, -1.11548, t83))
    t84 = where(t24, -0.627, where(t25, -0.92175, -0.90081))
    a_6_2 = where(t22, -0.3001, where(t23, -0.43408, t84))
    return a_1, a_2, a_3, a_4, a_5, a_6, a_1_2, a_2_2, a_3_2, a_4_2, a_5_2, a_6_2


@stage
def stage_34(load_row: Any, symmetry: Any) -> Any:
    """Varies with load_row, symmetry. Gives requires 1.

    4 operations.
    """
    requires_1_2 = where((load_row <= 5.0) | (symmetry == 0.0), 0.0, 1.0)
    return (requires_1_2,)


@stage
def stage_35(symmetry: Any, a_1: Any, series_17: Any, a_2: Any, series_19: Any, a_3: Any, series_21: Any, a_4: Any, series_24: Any, a_5: Any, series_27: Any, a_6: Any, series_30: Any, t18: Any, series_32: Any, series_35: Any, series_37: Any, series_40: Any, series_43: Any, series_46: Any, series_48: Any, series_50: Any, series_53: Any, series_56: Any, series_59: Any, series_62: Any, series_65: Any, series_68: Any, series_71: Any, series_74: Any, series_77: Any, series_80: Any, series_83: Any, series_86: Any, series_89: Any, series_92: Any, series_95: Any, series_97: Any, series_100: Any, series_103: Any, series_106: Any, series_109: Any, series_111: Any, series_114: Any, series_124: Any, series_127: Any, series_130: Any, series_133: Any, series_136: Any, series_139: Any, t44: Any, series_142: Any, series_145: Any, series_148: Any, series_151: Any, series_154: Any, series_157: Any, series_160: Any, series_163: Any, series_166: Any, series_169: Any, series_172: Any, series_175: Any, series_178: Any, series_181: Any, series_119: Any, a_1_2: Any, series_197: Any, a_2_2: Any, series_200: Any, a_3_2: Any, series_203: Any, a_4_2: Any, series_206: Any, a_5_2: Any, series_209: Any, a_6_2: Any, series_212: Any, t70: Any, series_215: Any, series_218: Any, series_221: Any, series_224: Any, series_227: Any, series_230: Any, series_233: Any, series_236: Any, series_239: Any, series_242: Any, series_245: Any, series_248: Any, series_251: Any, series_254: Any, series_257: Any, series_260: Any, series_263: Any, series_266: Any, series_269: Any, series_272: Any, series_275: Any, series_278: Any, series_281: Any, series_293: Any, series_296: Any, series_299: Any, t99: Any, series_302: Any, series_305: Any, series_308: Any, series_311: Any, series_314: Any, series_317: Any, series_320: Any, series_323: Any, series_326: Any) -> Any:
    """Varies with alpha_1, load_row, symmetry.

    283 operations.
    """
    t129 = symmetry == 0.0
    a_1_3 = where(t129, a_1, a_1_2)
    a_2_3 = where(t129, a_2, a_2_2)
    a_3_3 = where(t129, a_3, a_3_2)
    a_4_3 = where(t129, a_4, a_4_2)
    a_5_3 = where(t129, a_5, a_5_2)
    a_6_3 = where(t129, a_6, a_6_2)
    t130 = series_21 * a_3_3 + (series_17 * a_1_3 + series_19 * a_2_3)
    Delta_1_5 = series_30 * a_6_3 + (series_27 * a_5_3 + (series_24 * a_4_3 + t130))
    t131 = t18 * Delta_1_5
    t132 = series_130 * a_3_3 + (series_124 * a_1_3 + series_127 * a_2_3)
    Delta_1_6 = series_139 * a_6_3 + (series_136 * a_5_3 + (series_133 * a_4_3 + t132))
    t133 = t44 * Delta_1_6
    t134 = series_206 * a_4_3
    t135 = series_209 * a_5_3
    t136 = series_212 * a_6_3
    t137 = series_203 * a_3_3 + (series_197 * a_1_3 + series_200 * a_2_3)
    Delta_1_7 = t136 + (t135 + (t134 + t137))
    t138 = t70 * Delta_1_7
    t139 = series_296 * a_2_3 + (series_293 * a_1_3 + (t136 + (t134 + t135)))
    Delta_1_8 = series_299 * a_3_3 + t139
    t140 = t99 * Delta_1_8
    t141 = series_37 * a_3_3 + (series_32 * a_1_3 + series_35 * a_2_3)
    Delta_2_5 = series_46 * a_6_3 + (series_43 * a_5_3 + (series_40 * a_4_3 + t141))
    t142 = t18 * Delta_2_5
    t143 = series_145 * a_3_3 + (series_127 * a_1_3 + series_142 * a_2_3)
    Delta_2_6 = series_154 * a_6_3 + (series_151 * a_5_3 + (series_148 * a_4_3 + t143))
    t144 = t44 * Delta_2_6
    t145 = series_221 * a_4_3
    t146 = series_224 * a_5_3
    t147 = series_227 * a_6_3
    t148 = series_218 * a_3_3 + (series_200 * a_1_3 + series_215 * a_2_3)
    Delta_2_7 = t147 + (t146 + (t145 + t148))
    t149 = t70 * Delta_2_7
    t150 = series_302 * a_2_3 + (series_296 * a_1_3 + (t147 + (t145 + t146)))
    Delta_2_8 = series_305 * a_3_3 + t150
    t151 = t99 * Delta_2_8
    t152 = series_53 * a_3_3 + (series_48 * a_1_3 + series_50 * a_2_3)
    Delta_3_5 = series_62 * a_6_3 + (series_59 * a_5_3 + (series_56 * a_4_3 + t152))
    t153 = t18 * Delta_3_5
    t154 = series_157 * a_3_3 + (series_130 * a_1_3 + series_145 * a_2_3)
    Delta_3_6 = series_166 * a_6_3 + (series_163 * a_5_3 + (series_160 * a_4_3 + t154))
    t155 = t44 * Delta_3_6
    t156 = series_239 * a_4_3
    t157 = series_242 * a_5_3
    t158 = series_245 * a_6_3
    t159 = series_236 * a_3_3 + (series_230 * a_1_3 + series_233 * a_2_3)
    Delta_3_7 = t158 + (t157 + (t156 + t159))
    t160 = t70 * Delta_3_7
    t161 = series_305 * a_2_3 + (series_299 * a_1_3 + (t158 + (t156 + t157)))
    Delta_3_8 = series_308 * a_3_3 + t161
    t162 = t99 * Delta_3_8
    t163 = series_71 * a_3_3 + (series_65 * a_1_3 + series_68 * a_2_3)
    Delta_4_5 = series_80 * a_6_3 + (series_77 * a_5_3 + (series_74 * a_4_3 + t163))
    t164 = t18 * Delta_4_5
    t165 = series_160 * a_3_3 + (series_133 * a_1_3 + series_148 * a_2_3)
    Delta_4_6 = series_175 * a_6_3 + (series_172 * a_5_3 + (series_169 * a_4_3 + t165))
    t166 = t44 * Delta_4_6
    t167 = series_239 * a_3_3
    t168 = series_254 * a_4_3 + (t167 + (series_248 * a_1_3 + series_251 * a_2_3))
    Delta_4_7 = series_260 * a_6_3 + (series_257 * a_5_3 + t168)
    t169 = t70 * Delta_4_7
    t170 = series_311 * a_4_3 + (series_221 * a_2_3 + (t167 + series_206 * a_1_3))
    Delta_4_8 = series_317 * a_6_3 + (series_314 * a_5_3 + t170)
    t171 = t99 * Delta_4_8
    t172 = series_89 * a_3_3 + (series_83 * a_1_3 + series_86 * a_2_3)
    Delta_5_5 = series_97 * a_6_3 + (series_95 * a_5_3 + (series_92 * a_4_3 + t172))
    t173 = t18 * Delta_5_5
    t174 = series_163 * a_3_3 + (series_136 * a_1_3 + series_151 * a_2_3)
    Delta_5_6 = series_181 * a_6_3 + (series_178 * a_5_3 + (series_172 * a_4_3 + t174))
    t175 = t44 * Delta_5_6
    t176 = series_242 * a_3_3
    t177 = series_257 * a_4_3 + (t176 + (series_263 * a_1_3 + series_266 * a_2_3))
    Delta_5_7 = series_272 * a_6_3 + (series_269 * a_5_3 + t177)
    t178 = t70 * Delta_5_7
    t179 = series_314 * a_4_3 + (series_224 * a_2_3 + (t176 + series_209 * a_1_3))
    Delta_5_8 = series_323 * a_6_3 + (series_320 * a_5_3 + t179)
    t180 = t99 * Delta_5_8
    t181 = series_106 * a_3_3 + (series_100 * a_1_3 + series_103 * a_2_3)
    Delta_6_5 = series_114 * a_6_3 + (series_111 * a_5_3 + (series_109 * a_4_3 + t181))
    t182 = t18 * Delta_6_5
    t183 = series_166 * a_3_3 + (series_139 * a_1_3 + series_154 * a_2_3)
    Delta_6_6 = series_119 * a_6_3 + (series_181 * a_5_3 + (series_175 * a_4_3 + t183))
    t184 = t44 * Delta_6_6
    t185 = series_245 * a_3_3
    t186 = series_260 * a_4_3 + (t185 + (series_275 * a_1_3 + series_278 * a_2_3))
    Delta_6_7 = series_281 * a_6_3 + (series_272 * a_5_3 + t186)
    t187 = t70 * Delta_6_7
    t188 = series_317 * a_4_3 + (series_227 * a_2_3 + (t185 + series_212 * a_1_3))
    Delta_6_8 = series_326 * a_6_3 + (series_323 * a_5_3 + t188)
    t189 = t99 * Delta_6_8
    return t131, t133, t138, t140, t142, t144, t149, t151, t153, t155, t160, t162, t164, t166, t169, t171, t173, t175, t178, t180, t182, t184, t187, t189


@stage
def stage_36(m: Any, m_2: Any, m_3: Any, m_4: Any, t107: Any, t106: Any) -> Any:
    """Varies with alpha_1, symmetry, form. Gives positive_definite.

    7 operations.
    """
    t190 = t107 > 0.0
    m_5 = where(t106 > 0.0, where(t190, m, m_2), where(t190, m_3, m_4))
    positive_definite_5 = where(m_5 > 0.0, 1.0, 0.0)
    return (positive_definite_5,)


@stage
def stage_37(m: Any, m_2: Any, m_3: Any, m_4: Any, t107: Any, t106: Any) -> Any:
    """Varies with alpha_1, symmetry, form. Gives covers 1.

    7 operations.
    """
    t190 = t107 > 0.0
    m_5 = where(t106 > 0.0, where(t190, m, m_2), where(t190, m_3, m_4))
    covers_1_5 = where(m_5 > 0.0, 0.0, 1.0)
    return (covers_1_5,)


@stage
def stage_38(t131: Any, t133: Any, t107: Any, t138: Any, t140: Any, t106: Any, t142: Any, t144: Any, t149: Any, t151: Any, t153: Any, t155: Any, t160: Any, t162: Any, t164: Any, t166: Any, t169: Any, t171: Any, t173: Any, t175: Any, t178: Any, t180: Any, t182: Any, t184: Any, t187: Any, t189: Any) -> Any:
    """Varies with alpha_1, load_row, symmetry, form. Gives redundant.

    20 operations.
    """
    t190 = t107 > 0.0
    t191 = t106 > 0.0
    redundant_25 = where(t191, where(t190, t131, t133), where(t190, t138, t140))
    redundant_26 = where(t191, where(t190, t142, t144), where(t190, t149, t151))
    redundant_27 = where(t191, where(t190, t153, t155), where(t190, t160, t162))
    redundant_28 = where(t191, where(t190, t164, t166), where(t190, t169, t171))
    redundant_29 = where(t191, where(t190, t173, t175), where(t190, t178, t180))
    redundant_30 = where(t191, where(t190, t182, t184), where(t190, t187, t189))
    return redundant_25, redundant_26, redundant_27, redundant_28, redundant_29, redundant_30
