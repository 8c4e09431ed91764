# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Limit load of a parabolic steel arch by Shinke's design formula, with the line load smeared over half the span.

shinke: eq. 3, eq. 4, eq. 6, eq. 9, eq. 10, eq. 11.
Shinke, T. (1978). A treatment of transverse line load for estimation of in-plane load carrying capacity of arches.
Technical note, Proceedings of the Japan Society of Civil Engineers (in Japanese).

arch_strength.stages.json chains the stages.
"""

from typing import Any
from ..elementary import exp, log
from ..lanes import sqrt, stage, where


@stage
def stage_1(rise_ratio: Any) -> Any:
    """Varies with rise_ratio. Gives gamma.

    4 operations.
    """
    gamma = sqrt(1.0 + 4.0 * (rise_ratio * rise_ratio))
    return (gamma,)


@stage
def stage_2(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    36 operations.
    """
    t1 = 1.0 + 16.0 * (rise_ratio * rise_ratio)
    t2 = sqrt(t1)
    t = -1.0 + 2.0 / t2
    horner = -0.05816393149 + 0.02022953117 * t
    horner_2 = -0.07063557655 + t * horner
    horner_3 = 0.2752629688 + t * horner_2
    horner_4 = 0.1915259637 + t * horner_3
    horner_5 = -0.7980409191 + t * horner_4
    horner_6 = -0.4993394458 + t * horner_5
    horner_7 = 1.827439318 + t * horner_6
    horner_8 = 1.894772669 + t * horner_7
    horner_9 = -5.232010642 + t * horner_8
    horner_10 = -6.931128201 + t * horner_9
    horner_11 = 24.49970008 + t * horner_10
    horner_12 = -0.1198667951 + t * horner_11
    horner_13 = -74.45950602 + t * horner_12
    horner_14 = 98.93817816 + t * horner_13
    alpha_fit = horner_14 / (t1 * t2)
    return (alpha_fit,)


@stage
def stage_3(slenderness: Any) -> Any:
    """Varies with slenderness.

    11 operations.
    """
    t3 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t4 = where(slenderness < 70.0, 70.0, slenderness)
    t5 = 0.014285714285714285 * where(400.0 < t4, 400.0, t4)
    u = -1.0 + 1.14746713794408 * log(t5)
    t6 = -0.00641939 * u
    return t3, u, t6


@stage
def stage_4(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    14 operations.
    """
    t7 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t8 = 1.3550993732706331 * log(12.5 * where(0.35 < t7, 0.35, t7))
    u_2 = -1.0 + t8
    t9 = -0.00802617 * u_2
    t10 = 0.00472008 * u_2
    t11 = 0.0188399 * u_2
    t12 = 0.00129512 * u_2
    t13 = -0.00689754 * u_2
    t14 = -0.00566599 * u_2
    return u_2, t9, t10, t11, t12, t13, t14


@stage
def stage_5(modulus_ratio: Any) -> Any:
    """Varies with modulus_ratio.

    29 operations.
    """
    t15 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t16 = 0.0033333333333333335 * where(1100.0 < t15, 1100.0, t15)
    u_3 = -1.0 + 1.5393105462231529 * log(t16)
    t17 = 0.114087 * u_3
    t18 = 0.0623661 * u_3
    t19 = -0.0778262 * u_3
    t20 = -0.0177899 * u_3
    t21 = -0.0120264 * u_3
    t22 = 0.00752075 * u_3
    t23 = -0.0115112 * u_3
    t24 = 0.0124106 * u_3
    t25 = -0.0036133 * u_3
    t26 = 0.000630781 * u_3
    t27 = 0.00127072 * u_3
    t28 = 0.0032977 * u_3
    t29 = -0.00095829 * u_3
    t30 = -0.00169433 * u_3
    t31 = -0.00305931 * u_3
    t32 = 0.00455371 * u_3
    t33 = 0.00158389 * u_3
    t34 = 0.00104404 * u_3
    t35 = 0.00350718 * u_3
    t36 = 0.000262851 * u_3
    t37 = -0.00252083 * u_3
    return u_3, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, t32, t33, t34, t35, t36, t37


@stage
def stage_6(modulus_ratio: Any, gamma: Any) -> Any:
    """Varies with rise_ratio, modulus_ratio.

    3 operations.
    """
    t38 = sqrt(modulus_ratio) * sqrt(gamma)
    return (t38,)


@stage
def stage_7(live_ratio: Any, line_ratio: Any, beta: Any, impact: Any) -> Any:
    """Varies with live_ratio, line_ratio, beta, impact. Gives smeared_live_ratio.

    5 operations.
    """
    rho_s = (1.0 + impact) * (live_ratio + beta * (2.0 * line_ratio))
    return (rho_s,)


@stage
def stage_8(rho_s: Any) -> Any:
    """Varies with live_ratio, line_ratio, beta, impact.

    260 operations.
    """
    t39 = 2.0 + rho_s
    t40 = sqrt(rho_s)
    t41 = 0.5421700613636335 * log(40.0 * (0.05 + rho_s) / t39)
    u_4 = -1.0 + t41
    horner_15 = 0.0154033 + 0.0162353 * u_4
    horner_16 = 0.00433614 + 0.0202345 * u_4
    horner_17 = -0.0708575 + 0.00579359 * u_4
    horner_18 = -0.0672009 + 0.0546946 * u_4
    horner_19 = 0.0349482 + u_4 * horner_18
    horner_20 = 0.00701511 + -0.0158499 * u_4
    horner_21 = -0.0352449 + 0.001861 * u_4
    horner_22 = -0.0476544 + 0.0297082 * u_4
    horner_23 = -0.00833403 + u_4 * horner_22
    horner_24 = 0.0562806 + -0.0183411 * u_4
    horner_25 = 0.0830025 + -0.085208 * u_4
    horner_26 = -0.118679 + u_4 * horner_25
    horner_27 = -0.0216393 + 0.0130418 * u_4
    horner_28 = -0.0409918 + u_4 * horner_27
    horner_29 = -0.0674027 + u_4 * horner_28
    horner_30 = -0.00903054 + -0.00435897 * u_4
    horner_31 = -0.00203231 + 0.0176328 * u_4
    horner_32 = -0.0141779 + -0.00727221 * u_4
    horner_33 = -0.040553 + u_4 * horner_32
    horner_34 = 0.0134948 + 0.00284465 * u_4
    horner_35 = 0.0381146 + -0.0224621 * u_4
    horner_36 = -0.0432252 + u_4 * horner_35
    horner_37 = -0.0453402 + 0.0322445 * u_4
    horner_38 = -0.0196746 + u_4 * horner_37
    horner_39 = 0.0348833 + u_4 * horner_38
    horner_40 = -0.0122523 + 0.00943956 * u_4
    horner_41 = -0.0291429 + 0.0283214 * u_4
    horner_42 = 0.0508853 + u_4 * horner_41
    horner_43 = 0.0207111 + 0.0123768 * u_4
    horner_44 = -0.0121415 + u_4 * horner_43
    horner_45 = 0.140143 + u_4 * horner_44
    horner_46 = 0.00579723 + 0.0207983 * u_4
    horner_47 = -0.11173 + u_4 * horner_46
    horner_48 = 0.269453 + u_4 * horner_47
    horner_49 = 0.080387 + u_4 * horner_48
    horner_50 = -0.00266595 + -0.00166481 * u_4
    horner_51 = 0.00887277 + 0.000755365 * u_4
    horner_52 = 0.00707385 + -0.00674166 * u_4
    horner_53 = 0.00188493 + u_4 * horner_52
    horner_54 = -0.00223768 + -0.00694733 * u_4
    horner_55 = 0.00857731 + 0.00446041 * u_4
    horner_56 = 0.0322063 + u_4 * horner_55
    horner_57 = -0.0012654 + 0.000494721 * u_4
    horner_58 = 0.0373857 + u_4 * horner_57
    horner_59 = 0.0324961 + u_4 * horner_58
    horner_60 = 0.0009823 + -0.002097 * u_4
    horner_61 = -0.00681418 + 0.00454238 * u_4
    horner_62 = 0.00597435 + u_4 * horner_61
    horner_63 = 0.0270344 + -0.010055 * u_4
    horner_64 = -0.00940756 + u_4 * horner_63
    horner_65 = 0.00196273 + u_4 * horner_64
    horner_66 = -0.0081043 + 0.010604 * u_4
    horner_67 = -0.0100503 + u_4 * horner_66
    horner_68 = 0.0975755 + u_4 * horner_67
    horner_69 = 0.0429856 + u_4 * horner_68
    horner_70 = -0.000293152 + 0.00161631 * u_4
    horner_71 = 0.00274668 + 0.00220764 * u_4
    horner_72 = 0.00283565 + u_4 * horner_71
    horner_73 = 0.00126708 + -0.00572909 * u_4
    horner_74 = 0.0105123 + u_4 * horner_73
    horner_75 = -0.0667251 + u_4 * horner_74
    horner_76 = -0.00274181 + -0.00305674 * u_4
    horner_77 = 0.0718004 + u_4 * horner_76
    horner_78 = -0.16836 + u_4 * horner_77
    horner_79 = -0.0550729 + u_4 * horner_78
    horner_80 = -0.00791762 + 0.0154272 * u_4
    horner_81 = -0.0210054 + u_4 * horner_80
    horner_82 = 0.0614629 + u_4 * horner_81
    horner_83 = 0.0239249 + u_4 * horner_82
    horner_84 = 0.00180416 + u_4 * horner_83
    horner_85 = -0.000107998 + -0.00154217 * u_4
    horner_86 = -0.000400247 + 0.00285381 * u_4
    horner_87 = 0.00608629 + -0.00414789 * u_4
    horner_88 = 0.0134021 + u_4 * horner_87
    horner_89 = -0.000316722 + 0.000161826 * u_4
    horner_90 = 0.00341894 + -0.00325396 * u_4
    horner_91 = -0.00320394 + u_4 * horner_90
    horner_92 = 0.00762379 + -0.00263891 * u_4
    horner_93 = 0.0361928 + u_4 * horner_92
    horner_94 = 0.0327044 + u_4 * horner_93
    horner_95 = 0.000644458 + 0.00363007 * u_4
    horner_96 = -0.000104249 + -0.00225935 * u_4
    horner_97 = -0.0127822 + u_4 * horner_96
    horner_98 = -0.00123938 + 0.0118052 * u_4
    horner_99 = -0.0220491 + u_4 * horner_98
    horner_100 = 0.00142164 + u_4 * horner_99
    horner_101 = 0.00368387 + 0.0118646 * u_4
    horner_102 = 0.0123101 + u_4 * horner_101
    horner_103 = 0.0392494 + u_4 * horner_102
    horner_104 = 0.0212853 + u_4 * horner_103
    horner_105 = -0.00130804 + 0.00144665 * u_4
    horner_106 = -0.000413433 + 0.00438858 * u_4
    horner_107 = -0.00323985 + u_4 * horner_106
    horner_108 = 0.00061165 + 0.00989019 * u_4
    horner_109 = -0.00827276 + u_4 * horner_108
    horner_110 = -0.00111141 + u_4 * horner_109
    horner_111 = 0.00987917 + 0.0148024 * u_4
    horner_112 = -0.0125995 + u_4 * horner_111
    horner_113 = -0.0604113 + u_4 * horner_112
    horner_114 = -0.0307089 + u_4 * horner_113
    horner_115 = 0.00314525 + 0.0168717 * u_4
    horner_116 = -0.0430104 + u_4 * horner_115
    horner_117 = -0.0239034 + u_4 * horner_116
    horner_118 = -0.180736 + u_4 * horner_117
    horner_119 = -0.155333 + u_4 * horner_118
    horner_120 = -0.00310338 + 0.00729684 * u_4
    horner_121 = -0.00339798 + 0.00122528 * u_4
    horner_122 = 0.000252083 + u_4 * horner_121
    horner_123 = -0.00243642 + 0.00428045 * u_4
    horner_124 = -0.0159486 + u_4 * horner_123
    horner_125 = 0.0122961 + u_4 * horner_124
    horner_126 = -0.000469059 + 0.00666363 * u_4
    horner_127 = -0.0179935 + u_4 * horner_126
    horner_128 = 0.0239172 + u_4 * horner_127
    horner_129 = 0.00408376 + u_4 * horner_128
    horner_130 = 0.00883454 + 0.0106673 * u_4
    horner_131 = -0.0339607 + u_4 * horner_130
    horner_132 = -0.0498605 + u_4 * horner_131
    horner_133 = -0.0775326 + u_4 * horner_132
    horner_134 = -0.125093 + u_4 * horner_133
    horner_135 = 0.0114141 + 0.0117957 * u_4
    horner_136 = -0.0396746 + u_4 * horner_135
    horner_137 = -0.0766011 + u_4 * horner_136
    horner_138 = -0.225182 + u_4 * horner_137
    horner_139 = -0.712797 + u_4 * horner_138
    horner_140 = -0.469847 + u_4 * horner_139
    return t39, t40, horner_15, horner_16, horner_17, horner_19, horner_20, horner_21, horner_23, horner_24, horner_26, horner_29, horner_30, horner_31, horner_33, horner_34, horner_36, horner_39, horner_40, horner_42, horner_45, horner_49, horner_50, horner_51, horner_53, horner_54, horner_56, horner_59, horner_60, horner_62, horner_65, horner_69, horner_70, horner_72, horner_75, horner_79, horner_84, horner_85, horner_86, horner_88, horner_89, horner_91, horner_94, horner_95, horner_97, horner_100, horner_104, horner_105, horner_107, horner_110, horner_114, horner_119, horner_120, horner_122, horner_125, horner_129, horner_134, horner_140


@stage
def stage_9(u_3: Any, t17: Any, horner_15: Any, t18: Any, horner_16: Any, t19: Any, horner_17: Any, horner_19: Any, t20: Any, horner_20: Any, t21: Any, horner_21: Any, horner_23: Any, t22: Any, horner_24: Any, horner_26: Any, horner_29: Any, t23: Any, horner_30: Any, t24: Any, horner_31: Any, horner_33: Any, t25: Any, horner_34: Any, horner_36: Any, horner_39: Any, t26: Any, horner_40: Any, horner_42: Any, horner_45: Any, horner_49: Any, t27: Any, horner_50: Any, t28: Any, horner_51: Any, horner_53: Any, t29: Any, horner_54: Any, horner_56: Any, horner_59: Any, t30: Any, horner_60: Any, horner_62: Any, horner_65: Any, horner_69: Any, t31: Any, horner_70: Any, horner_72: Any, horner_75: Any, horner_79: Any, horner_84: Any, t32: Any, horner_85: Any, t33: Any, horner_86: Any, horner_88: Any, t34: Any, horner_89: Any, horner_91: Any, horner_94: Any, t35: Any, horner_95: Any, horner_97: Any, horner_100: Any, horner_104: Any, t36: Any, horner_105: Any, horner_107: Any, horner_110: Any, horner_114: Any, horner_119: Any, t37: Any, horner_120: Any, horner_122: Any, horner_125: Any, horner_129: Any, horner_134: Any, horner_140: Any) -> Any:
    """Varies with modulus_ratio, live_ratio, line_ratio, beta, impact.

    91 operations.
    """
    horner_141 = t17 + horner_15
    horner_142 = t18 + horner_16
    horner_143 = t19 + horner_17
    horner_144 = u_3 * horner_143 + horner_19
    horner_145 = t20 + horner_20
    horner_146 = t21 + horner_21
    horner_147 = u_3 * horner_146 + horner_23
    horner_148 = t22 + horner_24
    horner_149 = u_3 * horner_148 + horner_26
    horner_150 = u_3 * horner_149 + horner_29
    horner_151 = t23 + horner_30
    horner_152 = t24 + horner_31
    horner_153 = u_3 * horner_152 + horner_33
    horner_154 = t25 + horner_34
    horner_155 = u_3 * horner_154 + horner_36
    horner_156 = u_3 * horner_155 + horner_39
    horner_157 = t26 + horner_40
    horner_158 = u_3 * horner_157 + horner_42
    horner_159 = u_3 * horner_158 + horner_45
    horner_160 = u_3 * horner_159 + horner_49
    horner_161 = t27 + horner_50
    horner_162 = t28 + horner_51
    horner_163 = u_3 * horner_162 + horner_53
    horner_164 = t29 + horner_54
    horner_165 = u_3 * horner_164 + horner_56
    horner_166 = u_3 * horner_165 + horner_59
    horner_167 = t30 + horner_60
    horner_168 = u_3 * horner_167 + horner_62
    horner_169 = u_3 * horner_168 + horner_65
    horner_170 = u_3 * horner_169 + horner_69
    horner_171 = t31 + horner_70
    horner_172 = u_3 * horner_171 + horner_72
    horner_173 = u_3 * horner_172 + horner_75
    horner_174 = u_3 * horner_173 + horner_79
    horner_175 = u_3 * horner_174 + horner_84
    horner_176 = t32 + horner_85
    horner_177 = t33 + horner_86
    horner_178 = u_3 * horner_177 + horner_88
    horner_179 = t34 + horner_89
    horner_180 = u_3 * horner_179 + horner_91
    horner_181 = u_3 * horner_180 + horner_94
    horner_182 = t35 + horner_95
    horner_183 = u_3 * horner_182 + horner_97
    horner_184 = u_3 * horner_183 + horner_100
    horner_185 = u_3 * horner_184 + horner_104
    horner_186 = t36 + horner_105
    horner_187 = u_3 * horner_186 + horner_107
    horner_188 = u_3 * horner_187 + horner_110
    horner_189 = u_3 * horner_188 + horner_114
    horner_190 = u_3 * horner_189 + horner_119
    horner_191 = t37 + horner_120
    horner_192 = u_3 * horner_191 + horner_122
    horner_193 = u_3 * horner_192 + horner_125
    horner_194 = u_3 * horner_193 + horner_129
    horner_195 = u_3 * horner_194 + horner_134
    horner_196 = u_3 * horner_195 + horner_140
    return horner_141, horner_142, horner_144, horner_145, horner_147, horner_150, horner_151, horner_153, horner_156, horner_160, horner_161, horner_163, horner_166, horner_170, horner_175, horner_176, horner_178, horner_181, horner_185, horner_190, horner_196


@stage
def stage_10(u_2: Any, t9: Any, horner_141: Any, t10: Any, horner_142: Any, horner_144: Any, t11: Any, horner_145: Any, horner_147: Any, horner_150: Any, t12: Any, horner_151: Any, horner_153: Any, horner_156: Any, horner_160: Any, t13: Any, horner_161: Any, horner_163: Any, horner_166: Any, horner_170: Any, horner_175: Any, t14: Any, horner_176: Any, horner_178: Any, horner_181: Any, horner_185: Any, horner_190: Any, horner_196: Any) -> Any:
    """Varies with rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    36 operations.
    """
    horner_197 = t9 + horner_141
    horner_198 = t10 + horner_142
    horner_199 = u_2 * horner_198 + horner_144
    horner_200 = t11 + horner_145
    horner_201 = u_2 * horner_200 + horner_147
    horner_202 = u_2 * horner_201 + horner_150
    horner_203 = t12 + horner_151
    horner_204 = u_2 * horner_203 + horner_153
    horner_205 = u_2 * horner_204 + horner_156
    horner_206 = u_2 * horner_205 + horner_160
    horner_207 = t13 + horner_161
    horner_208 = u_2 * horner_207 + horner_163
    horner_209 = u_2 * horner_208 + horner_166
    horner_210 = u_2 * horner_209 + horner_170
    horner_211 = u_2 * horner_210 + horner_175
    horner_212 = t14 + horner_176
    horner_213 = u_2 * horner_212 + horner_178
    horner_214 = u_2 * horner_213 + horner_181
    horner_215 = u_2 * horner_214 + horner_185
    horner_216 = u_2 * horner_215 + horner_190
    horner_217 = u_2 * horner_216 + horner_196
    return horner_197, horner_199, horner_202, horner_206, horner_211, horner_217


@stage
def stage_11(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, rho_s: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    16 operations.
    """
    t42 = (abs(-0.15 + rise_ratio) < 0.0005) & ((160.0 <= slenderness) & (slenderness <= 250.0))
    t43 = (0.22660000000000002 < rho_s) & (rho_s < 0.5334) & ((abs(-456.0 + modulus_ratio) < 1.0) & t42)
    t44 = where(t43, 1.0, 2.0)
    return (t44,)


@stage
def stage_12(u: Any, t6: Any, horner_197: Any, horner_199: Any, horner_202: Any, horner_206: Any, horner_211: Any, horner_217: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    14 operations.
    """
    horner_218 = t6 + horner_197
    horner_219 = u * horner_218 + horner_199
    horner_220 = u * horner_219 + horner_202
    horner_221 = u * horner_220 + horner_206
    horner_222 = u * horner_221 + horner_211
    horner_223 = u * horner_222 + horner_217
    t45 = exp(horner_223)
    t46 = where(1.0 < t45, 1.0, t45)
    return (t46,)


@stage
def stage_13(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, t39: Any, gamma: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    7 operations.
    """
    t47 = rise_ratio * (16.0 * (slenderness * slenderness))
    t48 = t47 * (1.0 / (t39 * (modulus_ratio * gamma)))
    return (t48,)


@stage
def stage_14(phi: Any, t44: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi. Gives phi_source.

    4 operations.
    """
    source = where(0.0 < where(phi == phi, 1.0, 0.0), 0.0, t44)
    return (source,)


@stage
def stage_15(phi: Any, source: Any, t40: Any, t3: Any, t46: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi. Gives phi_used.

    8 operations.
    """
    phi_r = where(0.0 < where(phi == phi, 1.0, 0.0), phi, where(1.0 == source, 1.0 - t40 * t3, t46))
    return (phi_r,)


@stage
def stage_16(alpha: Any, source: Any, alpha_fit: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha. Gives
    alpha_used.

    6 operations.
    """
    alpha_e = where(0.0 < where(alpha == alpha, 1.0, 0.0), alpha, where(1.0 == source, 32.0, alpha_fit))
    return (alpha_e,)


@stage
def stage_17(slenderness: Any, alpha_e: Any, t38: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha. Gives
    reduced_slenderness.

    3 operations.
    """
    abar = slenderness / (sqrt(alpha_e) * t38)
    return (abar,)


@stage
def stage_18(abar: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha. Gives
    strength_ratio.

    9 operations.
    """
    t49 = abar * abar
    s_0 = where(abar <= 1.0, 1.0 + (-0.136 * abar + -0.3 * t49), 1.0 / (0.773 + t49))
    return (s_0,)


@stage
def stage_19(phi_r: Any, s_0: Any, t48: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha. Gives
    load_factor.

    2 operations.
    """
    lambda_cr = s_0 * (phi_r * t48)
    return (lambda_cr,)


@stage
def stage_20(span: Any, EI: Any, lambda_cr: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI.
    Gives capacity.

    4 operations.
    """
    w_cr = EI * lambda_cr / (span * (span * span))
    return (w_cr,)


@stage
def stage_21(slenderness: Any, modulus_ratio: Any, span: Any, EI: Any, phi_r: Any, s_0: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI.
    Gives axial_capacity.

    7 operations.
    """
    t50 = s_0 * (phi_r * (EI * (slenderness * slenderness)))
    axial_capacity = t50 / (modulus_ratio * (span * span))
    return (axial_capacity,)


@stage
def stage_22(dead_load: Any, w_cr: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives safety_factor.

    1 operation.
    """
    safety_factor = w_cr / dead_load
    return (safety_factor,)


@stage
def stage_23(phi: Any) -> Any:
    """Varies with phi. Gives phi_source.

    4 operations.
    """
    t51 = where(phi == phi, 1.0, 0.0)
    source_2 = where(0.0 < t51, 0.0, 2.0)
    return t51, source_2


@stage
def stage_24(alpha: Any, alpha_fit: Any, source_2: Any) -> Any:
    """Varies with rise_ratio, phi, alpha. Gives alpha_used.

    6 operations.
    """
    alpha_e_2 = where(0.0 < where(alpha == alpha, 1.0, 0.0), alpha, where(1.0 == source_2, 32.0, alpha_fit))
    return (alpha_e_2,)


@stage
def stage_25(slenderness: Any, t38: Any, alpha_e_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, phi, alpha. Gives reduced_slenderness.

    3 operations.
    """
    abar_2 = slenderness / (t38 * sqrt(alpha_e_2))
    return (abar_2,)


@stage
def stage_26(abar_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, phi, alpha. Gives strength_ratio.

    9 operations.
    """
    t52 = abar_2 * abar_2
    s_0_2 = where(abar_2 <= 1.0, 1.0 + (-0.136 * abar_2 + -0.3 * t52), 1.0 / (0.773 + t52))
    return (s_0_2,)


@stage
def stage_27(phi: Any, t51: Any, t40: Any, t3: Any, t46: Any, source_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi. Gives phi_used.

    6 operations.
    """
    phi_r_2 = where(0.0 < t51, phi, where(1.0 == source_2, 1.0 - t40 * t3, t46))
    return (phi_r_2,)


@stage
def stage_28(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, t39: Any, gamma: Any, phi_r_2: Any, s_0_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha. Gives
    load_factor.

    9 operations.
    """
    t47 = rise_ratio * (16.0 * (slenderness * slenderness))
    t53 = 1.0 / (t39 * (modulus_ratio * gamma)) * (t47 * s_0_2)
    lambda_cr_2 = phi_r_2 * t53
    return (lambda_cr_2,)


@stage
def stage_29(span: Any, EI: Any, lambda_cr_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI.
    Gives capacity.

    4 operations.
    """
    w_cr_2 = EI * lambda_cr_2 / (span * (span * span))
    return (w_cr_2,)


@stage
def stage_30(slenderness: Any, modulus_ratio: Any, span: Any, EI: Any, phi_r_2: Any, s_0_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI.
    Gives axial_capacity.

    7 operations.
    """
    t54 = phi_r_2 * (EI * (slenderness * slenderness) * s_0_2)
    axial_capacity_2 = t54 / (modulus_ratio * (span * span))
    return (axial_capacity_2,)


@stage
def stage_31(dead_load: Any, w_cr_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives safety_factor.

    1 operation.
    """
    safety_factor_2 = w_cr_2 / dead_load
    return (safety_factor_2,)


@stage
def stage_32(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    36 operations.
    """
    t1 = 1.0 + 16.0 * (rise_ratio * rise_ratio)
    t2 = sqrt(t1)
    t = -1.0 + 2.0 / t2
    horner_224 = 0.4289515015 + 2.186390888 * t
    horner_225 = -11.05603155 + t * horner_224
    horner_226 = -1.438454547 + t * horner_225
    horner_227 = 26.51563475 + t * horner_226
    horner_228 = 0.4687298023 + t * horner_227
    horner_229 = -42.88723847 + t * horner_228
    horner_230 = 6.376482688 + t * horner_229
    horner_231 = 60.44449483 + t * horner_230
    horner_232 = -27.03936143 + t * horner_231
    horner_233 = -90.77442282 + t * horner_232
    horner_234 = 112.249689 + t * horner_233
    horner_235 = 67.44744098 + t * horner_234
    horner_236 = -285.6998825 + t * horner_235
    horner_237 = 263.5405566 + t * horner_236
    alpha_fit_2 = horner_237 / (t1 * t2)
    return (alpha_fit_2,)


@stage
def stage_33(slenderness: Any) -> Any:
    """Varies with slenderness.

    11 operations.
    """
    t3 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t4 = where(slenderness < 70.0, 70.0, slenderness)
    t5 = 0.014285714285714285 * where(400.0 < t4, 400.0, t4)
    u = -1.0 + 1.14746713794408 * log(t5)
    t55 = 0.0186219 * u
    return t3, u, t55


@stage
def stage_34(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    14 operations.
    """
    t7 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t8 = 1.3550993732706331 * log(12.5 * where(0.35 < t7, 0.35, t7))
    u_2 = -1.0 + t8
    t56 = 0.0115317 * u_2
    t57 = 0.0107329 * u_2
    t58 = 0.00198663 * u_2
    t59 = 0.00809767 * u_2
    t60 = -6.2797e-05 * u_2
    t61 = -0.00349609 * u_2
    return u_2, t56, t57, t58, t59, t60, t61


@stage
def stage_35(modulus_ratio: Any) -> Any:
    """Varies with modulus_ratio.

    29 operations.
    """
    t15 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t16 = 0.0033333333333333335 * where(1100.0 < t15, 1100.0, t15)
    u_3 = -1.0 + 1.5393105462231529 * log(t16)
    t62 = -0.124596 * u_3
    t63 = -0.0519439 * u_3
    t64 = 0.0951758 * u_3
    t65 = -0.0131387 * u_3
    t66 = 0.0283822 * u_3
    t67 = -0.0262009 * u_3
    t68 = 0.00488041 * u_3
    t69 = 0.0032341 * u_3
    t70 = -0.00466218 * u_3
    t71 = 0.00326988 * u_3
    t72 = -0.00159434 * u_3
    t73 = -0.000933176 * u_3
    t74 = 0.000256956 * u_3
    t75 = -0.00128971 * u_3
    t76 = 0.00498986 * u_3
    t77 = -0.00153271 * u_3
    t78 = -0.0023289 * u_3
    t79 = -0.000875579 * u_3
    t80 = -0.000481988 * u_3
    t81 = -0.000234046 * u_3
    t82 = 0.00180724 * u_3
    return u_3, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82


@stage
def stage_36(alpha: Any, source_2: Any, alpha_fit_2: Any) -> Any:
    """Varies with rise_ratio, phi, alpha. Gives alpha_used.

    6 operations.
    """
    alpha_e_3 = where(0.0 < where(alpha == alpha, 1.0, 0.0), alpha, where(1.0 == source_2, 32.0, alpha_fit_2))
    return (alpha_e_3,)


@stage
def stage_37(rho_s: Any) -> Any:
    """Varies with live_ratio, line_ratio, beta, impact.

    260 operations.
    """
    t39 = 2.0 + rho_s
    t40 = sqrt(rho_s)
    t41 = 0.5421700613636335 * log(40.0 * (0.05 + rho_s) / t39)
    u_4 = -1.0 + t41
    horner_238 = 0.0245005 + -0.0519365 * u_4
    horner_239 = 0.00489934 + -0.0322742 * u_4
    horner_240 = -0.0612065 + 0.0970721 * u_4
    horner_241 = -0.0375019 + -0.0183273 * u_4
    horner_242 = -0.114757 + u_4 * horner_241
    horner_243 = -0.0236121 + -0.00991376 * u_4
    horner_244 = -0.0190678 + 0.0395669 * u_4
    horner_245 = -0.0158517 + -0.0370487 * u_4
    horner_246 = -0.0236065 + u_4 * horner_245
    horner_247 = 0.0326865 + -0.0602867 * u_4
    horner_248 = 0.0315275 + -0.00120927 * u_4
    horner_249 = 0.270271 + u_4 * horner_248
    horner_250 = -0.0417099 + -0.0201754 * u_4
    horner_251 = 0.205286 + u_4 * horner_250
    horner_252 = -0.0298658 + u_4 * horner_251
    horner_253 = -0.0121425 + 0.00967066 * u_4
    horner_254 = 0.0184591 + 0.0123037 * u_4
    horner_255 = 0.00568555 + -0.0139807 * u_4
    horner_256 = -0.0305419 + u_4 * horner_255
    horner_257 = 0.00342071 + -0.0121207 * u_4
    horner_258 = 0.0056619 + 0.0222278 * u_4
    horner_259 = 0.053641 + u_4 * horner_258
    horner_260 = -0.042678 + -0.00985377 * u_4
    horner_261 = 0.0951985 + u_4 * horner_260
    horner_262 = 0.0578949 + u_4 * horner_261
    horner_263 = -0.00541681 + 0.0136554 * u_4
    horner_264 = -0.015484 + 0.0110964 * u_4
    horner_265 = -0.141905 + u_4 * horner_264
    horner_266 = 0.0272371 + 0.0122295 * u_4
    horner_267 = -0.199165 + u_4 * horner_266
    horner_268 = 0.0824887 + u_4 * horner_267
    horner_269 = -0.0216455 + 0.00588497 * u_4
    horner_270 = 0.0401143 + u_4 * horner_269
    horner_271 = 0.225425 + u_4 * horner_270
    horner_272 = 0.203973 + u_4 * horner_271
    horner_273 = -0.00263214 + 0.00544126 * u_4
    horner_274 = 0.00479539 + -0.00195637 * u_4
    horner_275 = 0.00753562 + -0.0078924 * u_4
    horner_276 = 0.0119693 + u_4 * horner_275
    horner_277 = -0.00408391 + -0.00410607 * u_4
    horner_278 = 0.000186828 + 0.00596669 * u_4
    horner_279 = 0.0151488 + u_4 * horner_278
    horner_280 = 0.00314264 + -0.00375452 * u_4
    horner_281 = 0.0190372 + u_4 * horner_280
    horner_282 = 0.0727623 + u_4 * horner_281
    horner_283 = 0.0022374 + -0.00246779 * u_4
    horner_284 = -0.000699797 + 0.00112405 * u_4
    horner_285 = -0.0205177 + u_4 * horner_284
    horner_286 = 0.0272644 + 0.00827157 * u_4
    horner_287 = -0.0597591 + u_4 * horner_286
    horner_288 = -0.0169252 + u_4 * horner_287
    horner_289 = 0.00169172 + 0.0102427 * u_4
    horner_290 = 0.0662545 + u_4 * horner_289
    horner_291 = 0.0103871 + u_4 * horner_290
    horner_292 = -0.008204 + u_4 * horner_291
    horner_293 = 0.00172493 + 0.000883246 * u_4
    horner_294 = 0.0056039 + -0.0038773 * u_4
    horner_295 = 0.0189604 + u_4 * horner_294
    horner_296 = 0.00269821 + 0.0012677 * u_4
    horner_297 = 0.0581509 + u_4 * horner_296
    horner_298 = -0.0397184 + u_4 * horner_297
    horner_299 = 0.0146512 + 0.0162237 * u_4
    horner_300 = -0.01447 + u_4 * horner_299
    horner_301 = -0.147033 + u_4 * horner_300
    horner_302 = -0.216293 + u_4 * horner_301
    horner_303 = 0.0109294 + 0.00939031 * u_4
    horner_304 = 0.0210628 + u_4 * horner_303
    horner_305 = 0.0242379 + u_4 * horner_304
    horner_306 = -0.292339 + u_4 * horner_305
    horner_307 = -0.0749555 + u_4 * horner_306
    horner_308 = 0.00239403 + -0.00473648 * u_4
    horner_309 = 0.000222979 + 0.00125555 * u_4
    horner_310 = 0.00223519 + -0.000888872 * u_4
    horner_311 = 0.0109639 + u_4 * horner_310
    horner_312 = 5.68583e-06 + 0.000245069 * u_4
    horner_313 = 0.00205026 + 0.00122373 * u_4
    horner_314 = -0.00346414 + u_4 * horner_313
    horner_315 = 0.00261511 + -0.0051803 * u_4
    horner_316 = 0.0253365 + u_4 * horner_315
    horner_317 = 0.0276972 + u_4 * horner_316
    horner_318 = 0.000547379 + 0.00105207 * u_4
    horner_319 = -0.00044015 + 0.00377908 * u_4
    horner_320 = -0.0028263 + u_4 * horner_319
    horner_321 = -0.00385151 + 0.00168354 * u_4
    horner_322 = -0.0116043 + u_4 * horner_321
    horner_323 = -0.00843027 + u_4 * horner_322
    horner_324 = -0.00145239 + -0.00536642 * u_4
    horner_325 = 0.029113 + u_4 * horner_324
    horner_326 = 0.0293404 + u_4 * horner_325
    horner_327 = -0.0246815 + u_4 * horner_326
    horner_328 = 4.35739e-05 + 0.00135712 * u_4
    horner_329 = 0.000636305 + -0.00218721 * u_4
    horner_330 = 0.00355542 + u_4 * horner_329
    horner_331 = -0.000890798 + 0.000555497 * u_4
    horner_332 = 0.00407946 + u_4 * horner_331
    horner_333 = 0.00361269 + u_4 * horner_332
    horner_334 = 0.00225297 + -0.000611976 * u_4
    horner_335 = -0.0124944 + u_4 * horner_334
    horner_336 = -0.0209586 + u_4 * horner_335
    horner_337 = -0.0390021 + u_4 * horner_336
    horner_338 = 0.0142906 + -0.00316011 * u_4
    horner_339 = 0.0194018 + u_4 * horner_338
    horner_340 = -0.0384159 + u_4 * horner_339
    horner_341 = -0.253051 + u_4 * horner_340
    horner_342 = -0.20091 + u_4 * horner_341
    horner_343 = 0.00103533 + -0.00185815 * u_4
    horner_344 = 2.72054e-06 + 0.00197605 * u_4
    horner_345 = -0.00376602 + u_4 * horner_344
    horner_346 = -0.0034925 + -0.00333935 * u_4
    horner_347 = -0.000338851 + u_4 * horner_346
    horner_348 = 0.00406422 + u_4 * horner_347
    horner_349 = 0.00136902 + -0.00458517 * u_4
    horner_350 = -0.00231412 + u_4 * horner_349
    horner_351 = 0.019768 + u_4 * horner_350
    horner_352 = 0.0364496 + u_4 * horner_351
    horner_353 = 0.00706417 + 0.00757133 * u_4
    horner_354 = -0.0106314 + u_4 * horner_353
    horner_355 = -0.0358525 + u_4 * horner_354
    horner_356 = -0.00728603 + u_4 * horner_355
    horner_357 = -0.0889944 + u_4 * horner_356
    horner_358 = 0.0087046 + 0.00463308 * u_4
    horner_359 = 0.00586972 + u_4 * horner_358
    horner_360 = -0.0605785 + u_4 * horner_359
    horner_361 = -0.315369 + u_4 * horner_360
    horner_362 = -0.693584 + u_4 * horner_361
    horner_363 = -0.463293 + u_4 * horner_362
    return t39, t40, horner_238, horner_239, horner_240, horner_242, horner_243, horner_244, horner_246, horner_247, horner_249, horner_252, horner_253, horner_254, horner_256, horner_257, horner_259, horner_262, horner_263, horner_265, horner_268, horner_272, horner_273, horner_274, horner_276, horner_277, horner_279, horner_282, horner_283, horner_285, horner_288, horner_292, horner_293, horner_295, horner_298, horner_302, horner_307, horner_308, horner_309, horner_311, horner_312, horner_314, horner_317, horner_318, horner_320, horner_323, horner_327, horner_328, horner_330, horner_333, horner_337, horner_342, horner_343, horner_345, horner_348, horner_352, horner_357, horner_363


@stage
def stage_38(slenderness: Any, t38: Any, alpha_e_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, phi, alpha. Gives reduced_slenderness.

    3 operations.
    """
    abar_3 = slenderness / (t38 * sqrt(alpha_e_3))
    return (abar_3,)


@stage
def stage_39(u_3: Any, t62: Any, horner_238: Any, t63: Any, horner_239: Any, t64: Any, horner_240: Any, horner_242: Any, t65: Any, horner_243: Any, t66: Any, horner_244: Any, horner_246: Any, t67: Any, horner_247: Any, horner_249: Any, horner_252: Any, t68: Any, horner_253: Any, t69: Any, horner_254: Any, horner_256: Any, t70: Any, horner_257: Any, horner_259: Any, horner_262: Any, t71: Any, horner_263: Any, horner_265: Any, horner_268: Any, horner_272: Any, t72: Any, horner_273: Any, t73: Any, horner_274: Any, horner_276: Any, t74: Any, horner_277: Any, horner_279: Any, horner_282: Any, t75: Any, horner_283: Any, horner_285: Any, horner_288: Any, horner_292: Any, t76: Any, horner_293: Any, horner_295: Any, horner_298: Any, horner_302: Any, horner_307: Any, t77: Any, horner_308: Any, t78: Any, horner_309: Any, horner_311: Any, t79: Any, horner_312: Any, horner_314: Any, horner_317: Any, t80: Any, horner_318: Any, horner_320: Any, horner_323: Any, horner_327: Any, t81: Any, horner_328: Any, horner_330: Any, horner_333: Any, horner_337: Any, horner_342: Any, t82: Any, horner_343: Any, horner_345: Any, horner_348: Any, horner_352: Any, horner_357: Any, horner_363: Any) -> Any:
    """Varies with modulus_ratio, live_ratio, line_ratio, beta, impact.

    91 operations.
    """
    horner_364 = t62 + horner_238
    horner_365 = t63 + horner_239
    horner_366 = t64 + horner_240
    horner_367 = u_3 * horner_366 + horner_242
    horner_368 = t65 + horner_243
    horner_369 = t66 + horner_244
    horner_370 = u_3 * horner_369 + horner_246
    horner_371 = t67 + horner_247
    horner_372 = u_3 * horner_371 + horner_249
    horner_373 = u_3 * horner_372 + horner_252
    horner_374 = t68 + horner_253
    horner_375 = t69 + horner_254
    horner_376 = u_3 * horner_375 + horner_256
    horner_377 = t70 + horner_257
    horner_378 = u_3 * horner_377 + horner_259
    horner_379 = u_3 * horner_378 + horner_262
    horner_380 = t71 + horner_263
    horner_381 = u_3 * horner_380 + horner_265
    horner_382 = u_3 * horner_381 + horner_268
    horner_383 = u_3 * horner_382 + horner_272
    horner_384 = t72 + horner_273
    horner_385 = t73 + horner_274
    horner_386 = u_3 * horner_385 + horner_276
    horner_387 = t74 + horner_277
    horner_388 = u_3 * horner_387 + horner_279
    horner_389 = u_3 * horner_388 + horner_282
    horner_390 = t75 + horner_283
    horner_391 = u_3 * horner_390 + horner_285
    horner_392 = u_3 * horner_391 + horner_288
    horner_393 = u_3 * horner_392 + horner_292
    horner_394 = t76 + horner_293
    horner_395 = u_3 * horner_394 + horner_295
    horner_396 = u_3 * horner_395 + horner_298
    horner_397 = u_3 * horner_396 + horner_302
    horner_398 = u_3 * horner_397 + horner_307
    horner_399 = t77 + horner_308
    horner_400 = t78 + horner_309
    horner_401 = u_3 * horner_400 + horner_311
    horner_402 = t79 + horner_312
    horner_403 = u_3 * horner_402 + horner_314
    horner_404 = u_3 * horner_403 + horner_317
    horner_405 = t80 + horner_318
    horner_406 = u_3 * horner_405 + horner_320
    horner_407 = u_3 * horner_406 + horner_323
    horner_408 = u_3 * horner_407 + horner_327
    horner_409 = t81 + horner_328
    horner_410 = u_3 * horner_409 + horner_330
    horner_411 = u_3 * horner_410 + horner_333
    horner_412 = u_3 * horner_411 + horner_337
    horner_413 = u_3 * horner_412 + horner_342
    horner_414 = t82 + horner_343
    horner_415 = u_3 * horner_414 + horner_345
    horner_416 = u_3 * horner_415 + horner_348
    horner_417 = u_3 * horner_416 + horner_352
    horner_418 = u_3 * horner_417 + horner_357
    horner_419 = u_3 * horner_418 + horner_363
    return horner_364, horner_365, horner_367, horner_368, horner_370, horner_373, horner_374, horner_376, horner_379, horner_383, horner_384, horner_386, horner_389, horner_393, horner_398, horner_399, horner_401, horner_404, horner_408, horner_413, horner_419


@stage
def stage_40(abar_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, phi, alpha. Gives strength_ratio.

    9 operations.
    """
    t83 = abar_3 * abar_3
    s_0_3 = where(abar_3 <= 1.0, 1.0 + (-0.136 * abar_3 + -0.3 * t83), 1.0 / (0.773 + t83))
    return (s_0_3,)


@stage
def stage_41(u_2: Any, t56: Any, horner_364: Any, t57: Any, horner_365: Any, horner_367: Any, t58: Any, horner_368: Any, horner_370: Any, horner_373: Any, t59: Any, horner_374: Any, horner_376: Any, horner_379: Any, horner_383: Any, t60: Any, horner_384: Any, horner_386: Any, horner_389: Any, horner_393: Any, horner_398: Any, t61: Any, horner_399: Any, horner_401: Any, horner_404: Any, horner_408: Any, horner_413: Any, horner_419: Any) -> Any:
    """Varies with rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    36 operations.
    """
    horner_420 = t56 + horner_364
    horner_421 = t57 + horner_365
    horner_422 = u_2 * horner_421 + horner_367
    horner_423 = t58 + horner_368
    horner_424 = u_2 * horner_423 + horner_370
    horner_425 = u_2 * horner_424 + horner_373
    horner_426 = t59 + horner_374
    horner_427 = u_2 * horner_426 + horner_376
    horner_428 = u_2 * horner_427 + horner_379
    horner_429 = u_2 * horner_428 + horner_383
    horner_430 = t60 + horner_384
    horner_431 = u_2 * horner_430 + horner_386
    horner_432 = u_2 * horner_431 + horner_389
    horner_433 = u_2 * horner_432 + horner_393
    horner_434 = u_2 * horner_433 + horner_398
    horner_435 = t61 + horner_399
    horner_436 = u_2 * horner_435 + horner_401
    horner_437 = u_2 * horner_436 + horner_404
    horner_438 = u_2 * horner_437 + horner_408
    horner_439 = u_2 * horner_438 + horner_413
    horner_440 = u_2 * horner_439 + horner_419
    return horner_420, horner_422, horner_425, horner_429, horner_434, horner_440


@stage
def stage_42(u: Any, t55: Any, horner_420: Any, horner_422: Any, horner_425: Any, horner_429: Any, horner_434: Any, horner_440: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    14 operations.
    """
    horner_441 = t55 + horner_420
    horner_442 = u * horner_441 + horner_422
    horner_443 = u * horner_442 + horner_425
    horner_444 = u * horner_443 + horner_429
    horner_445 = u * horner_444 + horner_434
    horner_446 = u * horner_445 + horner_440
    t84 = exp(horner_446)
    t85 = where(1.0 < t84, 1.0, t84)
    return (t85,)


@stage
def stage_43(phi: Any, t51: Any, t40: Any, t3: Any, source_2: Any, t85: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi. Gives phi_used.

    6 operations.
    """
    phi_r_3 = where(0.0 < t51, phi, where(1.0 == source_2, 1.0 - t40 * t3, t85))
    return (phi_r_3,)


@stage
def stage_44(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, t39: Any, gamma: Any, phi_r_3: Any, s_0_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha. Gives
    load_factor.

    9 operations.
    """
    t47 = rise_ratio * (16.0 * (slenderness * slenderness))
    t86 = 1.0 / (t39 * (modulus_ratio * gamma)) * (t47 * s_0_3)
    lambda_cr_3 = phi_r_3 * t86
    return (lambda_cr_3,)


@stage
def stage_45(span: Any, EI: Any, lambda_cr_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI.
    Gives capacity.

    4 operations.
    """
    w_cr_3 = EI * lambda_cr_3 / (span * (span * span))
    return (w_cr_3,)


@stage
def stage_46(slenderness: Any, modulus_ratio: Any, span: Any, EI: Any, phi_r_3: Any, s_0_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI.
    Gives axial_capacity.

    7 operations.
    """
    t87 = phi_r_3 * (EI * (slenderness * slenderness) * s_0_3)
    axial_capacity_3 = t87 / (modulus_ratio * (span * span))
    return (axial_capacity_3,)


@stage
def stage_47(dead_load: Any, w_cr_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives safety_factor.

    1 operation.
    """
    safety_factor_3 = w_cr_3 / dead_load
    return (safety_factor_3,)


@stage
def stage_48(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    64 operations.
    """
    t1 = 1.0 + 16.0 * (rise_ratio * rise_ratio)
    t2 = sqrt(t1)
    t = -1.0 + 2.0 / t2
    horner = -0.05816393149 + 0.02022953117 * t
    horner_2 = -0.07063557655 + t * horner
    horner_3 = 0.2752629688 + t * horner_2
    horner_4 = 0.1915259637 + t * horner_3
    horner_5 = -0.7980409191 + t * horner_4
    horner_6 = -0.4993394458 + t * horner_5
    horner_7 = 1.827439318 + t * horner_6
    horner_8 = 1.894772669 + t * horner_7
    horner_9 = -5.232010642 + t * horner_8
    horner_10 = -6.931128201 + t * horner_9
    horner_11 = 24.49970008 + t * horner_10
    horner_12 = -0.1198667951 + t * horner_11
    horner_13 = -74.45950602 + t * horner_12
    horner_14 = 98.93817816 + t * horner_13
    horner_224 = 0.4289515015 + 2.186390888 * t
    horner_225 = -11.05603155 + t * horner_224
    horner_226 = -1.438454547 + t * horner_225
    horner_227 = 26.51563475 + t * horner_226
    horner_228 = 0.4687298023 + t * horner_227
    horner_229 = -42.88723847 + t * horner_228
    horner_230 = 6.376482688 + t * horner_229
    horner_231 = 60.44449483 + t * horner_230
    horner_232 = -27.03936143 + t * horner_231
    horner_233 = -90.77442282 + t * horner_232
    horner_234 = 112.249689 + t * horner_233
    horner_235 = 67.44744098 + t * horner_234
    horner_236 = -285.6998825 + t * horner_235
    horner_237 = 263.5405566 + t * horner_236
    t88 = 1.0 / (t1 * t2)
    return horner_14, horner_237, t88


@stage
def stage_49(slenderness: Any) -> Any:
    """Varies with slenderness.

    12 operations.
    """
    t3 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t4 = where(slenderness < 70.0, 70.0, slenderness)
    t5 = 0.014285714285714285 * where(400.0 < t4, 400.0, t4)
    u = -1.0 + 1.14746713794408 * log(t5)
    t6 = -0.00641939 * u
    t55 = 0.0186219 * u
    return t3, u, t6, t55


@stage
def stage_50(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    20 operations.
    """
    t7 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t8 = 1.3550993732706331 * log(12.5 * where(0.35 < t7, 0.35, t7))
    u_2 = -1.0 + t8
    t9 = -0.00802617 * u_2
    t10 = 0.00472008 * u_2
    t11 = 0.0188399 * u_2
    t12 = 0.00129512 * u_2
    t13 = -0.00689754 * u_2
    t14 = -0.00566599 * u_2
    t56 = 0.0115317 * u_2
    t57 = 0.0107329 * u_2
    t58 = 0.00198663 * u_2
    t59 = 0.00809767 * u_2
    t60 = -6.2797e-05 * u_2
    t61 = -0.00349609 * u_2
    return u_2, t9, t10, t11, t12, t13, t14, t56, t57, t58, t59, t60, t61


@stage
def stage_51(modulus_ratio: Any) -> Any:
    """Varies with modulus_ratio.

    50 operations.
    """
    t15 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t16 = 0.0033333333333333335 * where(1100.0 < t15, 1100.0, t15)
    u_3 = -1.0 + 1.5393105462231529 * log(t16)
    t17 = 0.114087 * u_3
    t18 = 0.0623661 * u_3
    t19 = -0.0778262 * u_3
    t20 = -0.0177899 * u_3
    t21 = -0.0120264 * u_3
    t22 = 0.00752075 * u_3
    t23 = -0.0115112 * u_3
    t24 = 0.0124106 * u_3
    t25 = -0.0036133 * u_3
    t26 = 0.000630781 * u_3
    t27 = 0.00127072 * u_3
    t28 = 0.0032977 * u_3
    t29 = -0.00095829 * u_3
    t30 = -0.00169433 * u_3
    t31 = -0.00305931 * u_3
    t32 = 0.00455371 * u_3
    t33 = 0.00158389 * u_3
    t34 = 0.00104404 * u_3
    t35 = 0.00350718 * u_3
    t36 = 0.000262851 * u_3
    t37 = -0.00252083 * u_3
    t62 = -0.124596 * u_3
    t63 = -0.0519439 * u_3
    t64 = 0.0951758 * u_3
    t65 = -0.0131387 * u_3
    t66 = 0.0283822 * u_3
    t67 = -0.0262009 * u_3
    t68 = 0.00488041 * u_3
    t69 = 0.0032341 * u_3
    t70 = -0.00466218 * u_3
    t71 = 0.00326988 * u_3
    t72 = -0.00159434 * u_3
    t73 = -0.000933176 * u_3
    t74 = 0.000256956 * u_3
    t75 = -0.00128971 * u_3
    t76 = 0.00498986 * u_3
    t77 = -0.00153271 * u_3
    t78 = -0.0023289 * u_3
    t79 = -0.000875579 * u_3
    t80 = -0.000481988 * u_3
    t81 = -0.000234046 * u_3
    t82 = 0.00180724 * u_3
    return u_3, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, t32, t33, t34, t35, t36, t37, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82


@stage
def stage_52(rho_s: Any) -> Any:
    """Varies with live_ratio, line_ratio, beta, impact.

    512 operations.
    """
    t39 = 2.0 + rho_s
    t40 = sqrt(rho_s)
    t41 = 0.5421700613636335 * log(40.0 * (0.05 + rho_s) / t39)
    u_4 = -1.0 + t41
    horner_15 = 0.0154033 + 0.0162353 * u_4
    horner_16 = 0.00433614 + 0.0202345 * u_4
    horner_17 = -0.0708575 + 0.00579359 * u_4
    horner_18 = -0.0672009 + 0.0546946 * u_4
    horner_19 = 0.0349482 + u_4 * horner_18
    horner_20 = 0.00701511 + -0.0158499 * u_4
    horner_21 = -0.0352449 + 0.001861 * u_4
    horner_22 = -0.0476544 + 0.0297082 * u_4
    horner_23 = -0.00833403 + u_4 * horner_22
    horner_24 = 0.0562806 + -0.0183411 * u_4
    horner_25 = 0.0830025 + -0.085208 * u_4
    horner_26 = -0.118679 + u_4 * horner_25
    horner_27 = -0.0216393 + 0.0130418 * u_4
    horner_28 = -0.0409918 + u_4 * horner_27
    horner_29 = -0.0674027 + u_4 * horner_28
    horner_30 = -0.00903054 + -0.00435897 * u_4
    horner_31 = -0.00203231 + 0.0176328 * u_4
    horner_32 = -0.0141779 + -0.00727221 * u_4
    horner_33 = -0.040553 + u_4 * horner_32
    horner_34 = 0.0134948 + 0.00284465 * u_4
    horner_35 = 0.0381146 + -0.0224621 * u_4
    horner_36 = -0.0432252 + u_4 * horner_35
    horner_37 = -0.0453402 + 0.0322445 * u_4
    horner_38 = -0.0196746 + u_4 * horner_37
    horner_39 = 0.0348833 + u_4 * horner_38
    horner_40 = -0.0122523 + 0.00943956 * u_4
    horner_41 = -0.0291429 + 0.0283214 * u_4
    horner_42 = 0.0508853 + u_4 * horner_41
    horner_43 = 0.0207111 + 0.0123768 * u_4
    horner_44 = -0.0121415 + u_4 * horner_43
    horner_45 = 0.140143 + u_4 * horner_44
    horner_46 = 0.00579723 + 0.0207983 * u_4
    horner_47 = -0.11173 + u_4 * horner_46
    horner_48 = 0.269453 + u_4 * horner_47
    horner_49 = 0.080387 + u_4 * horner_48
    horner_50 = -0.00266595 + -0.00166481 * u_4
    horner_51 = 0.00887277 + 0.000755365 * u_4
    horner_52 = 0.00707385 + -0.00674166 * u_4
    horner_53 = 0.00188493 + u_4 * horner_52
    horner_54 = -0.00223768 + -0.00694733 * u_4
    horner_55 = 0.00857731 + 0.00446041 * u_4
    horner_56 = 0.0322063 + u_4 * horner_55
    horner_57 = -0.0012654 + 0.000494721 * u_4
    horner_58 = 0.0373857 + u_4 * horner_57
    horner_59 = 0.0324961 + u_4 * horner_58
    horner_60 = 0.0009823 + -0.002097 * u_4
    horner_61 = -0.00681418 + 0.00454238 * u_4
    horner_62 = 0.00597435 + u_4 * horner_61
    horner_63 = 0.0270344 + -0.010055 * u_4
    horner_64 = -0.00940756 + u_4 * horner_63
    horner_65 = 0.00196273 + u_4 * horner_64
    horner_66 = -0.0081043 + 0.010604 * u_4
    horner_67 = -0.0100503 + u_4 * horner_66
    horner_68 = 0.0975755 + u_4 * horner_67
    horner_69 = 0.0429856 + u_4 * horner_68
    horner_70 = -0.000293152 + 0.00161631 * u_4
    horner_71 = 0.00274668 + 0.00220764 * u_4
    horner_72 = 0.00283565 + u_4 * horner_71
    horner_73 = 0.00126708 + -0.00572909 * u_4
    horner_74 = 0.0105123 + u_4 * horner_73
    horner_75 = -0.0667251 + u_4 * horner_74
    horner_76 = -0.00274181 + -0.00305674 * u_4
    horner_77 = 0.0718004 + u_4 * horner_76
    horner_78 = -0.16836 + u_4 * horner_77
    horner_79 = -0.0550729 + u_4 * horner_78
    horner_80 = -0.00791762 + 0.0154272 * u_4
    horner_81 = -0.0210054 + u_4 * horner_80
    horner_82 = 0.0614629 + u_4 * horner_81
    horner_83 = 0.0239249 + u_4 * horner_82
    horner_84 = 0.00180416 + u_4 * horner_83
    horner_85 = -0.000107998 + -0.00154217 * u_4
    horner_86 = -0.000400247 + 0.00285381 * u_4
    horner_87 = 0.00608629 + -0.00414789 * u_4
    horner_88 = 0.0134021 + u_4 * horner_87
    horner_89 = -0.000316722 + 0.000161826 * u_4
    horner_90 = 0.00341894 + -0.00325396 * u_4
    horner_91 = -0.00320394 + u_4 * horner_90
    horner_92 = 0.00762379 + -0.00263891 * u_4
    horner_93 = 0.0361928 + u_4 * horner_92
    horner_94 = 0.0327044 + u_4 * horner_93
    horner_95 = 0.000644458 + 0.00363007 * u_4
    horner_96 = -0.000104249 + -0.00225935 * u_4
    horner_97 = -0.0127822 + u_4 * horner_96
    horner_98 = -0.00123938 + 0.0118052 * u_4
    horner_99 = -0.0220491 + u_4 * horner_98
    horner_100 = 0.00142164 + u_4 * horner_99
    horner_101 = 0.00368387 + 0.0118646 * u_4
    horner_102 = 0.0123101 + u_4 * horner_101
    horner_103 = 0.0392494 + u_4 * horner_102
    horner_104 = 0.0212853 + u_4 * horner_103
    horner_105 = -0.00130804 + 0.00144665 * u_4
    horner_106 = -0.000413433 + 0.00438858 * u_4
    horner_107 = -0.00323985 + u_4 * horner_106
    horner_108 = 0.00061165 + 0.00989019 * u_4
    horner_109 = -0.00827276 + u_4 * horner_108
    horner_110 = -0.00111141 + u_4 * horner_109
    horner_111 = 0.00987917 + 0.0148024 * u_4
    horner_112 = -0.0125995 + u_4 * horner_111
    horner_113 = -0.0604113 + u_4 * horner_112
    horner_114 = -0.0307089 + u_4 * horner_113
    horner_115 = 0.00314525 + 0.0168717 * u_4
    horner_116 = -0.0430104 + u_4 * horner_115
    horner_117 = -0.0239034 + u_4 * horner_116
    horner_118 = -0.180736 + u_4 * horner_117
    horner_119 = -0.155333 + u_4 * horner_118
    horner_120 = -0.00310338 + 0.00729684 * u_4
    horner_121 = -0.00339798 + 0.00122528 * u_4
    horner_122 = 0.000252083 + u_4 * horner_121
    horner_123 = -0.00243642 + 0.00428045 * u_4
    horner_124 = -0.0159486 + u_4 * horner_123
    horner_125 = 0.0122961 + u_4 * horner_124
    horner_126 = -0.000469059 + 0.00666363 * u_4
    horner_127 = -0.0179935 + u_4 * horner_126
    horner_128 = 0.0239172 + u_4 * horner_127
    horner_129 = 0.00408376 + u_4 * horner_128
    horner_130 = 0.00883454 + 0.0106673 * u_4
    horner_131 = -0.0339607 + u_4 * horner_130
    horner_132 = -0.0498605 + u_4 * horner_131
    horner_133 = -0.0775326 + u_4 * horner_132
    horner_134 = -0.125093 + u_4 * horner_133
    horner_135 = 0.0114141 + 0.0117957 * u_4
    horner_136 = -0.0396746 + u_4 * horner_135
    horner_137 = -0.0766011 + u_4 * horner_136
    horner_138 = -0.225182 + u_4 * horner_137
    horner_139 = -0.712797 + u_4 * horner_138
    horner_140 = -0.469847 + u_4 * horner_139
    horner_238 = 0.0245005 + -0.0519365 * u_4
    horner_239 = 0.00489934 + -0.0322742 * u_4
    horner_240 = -0.0612065 + 0.0970721 * u_4
    horner_241 = -0.0375019 + -0.0183273 * u_4
    horner_242 = -0.114757 + u_4 * horner_241
    horner_243 = -0.0236121 + -0.00991376 * u_4
    horner_244 = -0.0190678 + 0.0395669 * u_4
    horner_245 = -0.0158517 + -0.0370487 * u_4
    horner_246 = -0.0236065 + u_4 * horner_245
    horner_247 = 0.0326865 + -0.0602867 * u_4
    horner_248 = 0.0315275 + -0.00120927 * u_4
    horner_249 = 0.270271 + u_4 * horner_248
    horner_250 = -0.0417099 + -0.0201754 * u_4
    horner_251 = 0.205286 + u_4 * horner_250
    horner_252 = -0.0298658 + u_4 * horner_251
    horner_253 = -0.0121425 + 0.00967066 * u_4
    horner_254 = 0.0184591 + 0.0123037 * u_4
    horner_255 = 0.00568555 + -0.0139807 * u_4
    horner_256 = -0.0305419 + u_4 * horner_255
    horner_257 = 0.00342071 + -0.0121207 * u_4
    horner_258 = 0.0056619 + 0.0222278 * u_4
    horner_259 = 0.053641 + u_4 * horner_258
    horner_260 = -0.042678 + -0.00985377 * u_4
    horner_261 = 0.0951985 + u_4 * horner_260
    horner_262 = 0.0578949 + u_4 * horner_261
    horner_263 = -0.00541681 + 0.0136554 * u_4
    horner_264 = -0.015484 + 0.0110964 * u_4
    horner_265 = -0.141905 + u_4 * horner_264
    horner_266 = 0.0272371 + 0.0122295 * u_4
    horner_267 = -0.199165 + u_4 * horner_266
    horner_268 = 0.0824887 + u_4 * horner_267
    horner_269 = -0.0216455 + 0.00588497 * u_4
    horner_270 = 0.0401143 + u_4 * horner_269
    horner_271 = 0.225425 + u_4 * horner_270
    horner_272 = 0.203973 + u_4 * horner_271
    horner_273 = -0.00263214 + 0.00544126 * u_4
    horner_274 = 0.00479539 + -0.00195637 * u_4
    horner_275 = 0.00753562 + -0.0078924 * u_4
    horner_276 = 0.0119693 + u_4 * horner_275
    horner_277 = -0.00408391 + -0.00410607 * u_4
    horner_278 = 0.000186828 + 0.00596669 * u_4
    horner_279 = 0.0151488 + u_4 * horner_278
    horner_280 = 0.00314264 + -0.00375452 * u_4
    horner_281 = 0.0190372 + u_4 * horner_280
    horner_282 = 0.0727623 + u_4 * horner_281
    horner_283 = 0.0022374 + -0.00246779 * u_4
    horner_284 = -0.000699797 + 0.00112405 * u_4
    horner_285 = -0.0205177 + u_4 * horner_284
    horner_286 = 0.0272644 + 0.00827157 * u_4
    horner_287 = -0.0597591 + u_4 * horner_286
    horner_288 = -0.0169252 + u_4 * horner_287
    horner_289 = 0.00169172 + 0.0102427 * u_4
    horner_290 = 0.0662545 + u_4 * horner_289
    horner_291 = 0.0103871 + u_4 * horner_290
    horner_292 = -0.008204 + u_4 * horner_291
    horner_293 = 0.00172493 + 0.000883246 * u_4
    horner_294 = 0.0056039 + -0.0038773 * u_4
    horner_295 = 0.0189604 + u_4 * horner_294
    horner_296 = 0.00269821 + 0.0012677 * u_4
    horner_297 = 0.0581509 + u_4 * horner_296
    horner_298 = -0.0397184 + u_4 * horner_297
    horner_299 = 0.0146512 + 0.0162237 * u_4
    horner_300 = -0.01447 + u_4 * horner_299
    horner_301 = -0.147033 + u_4 * horner_300
    horner_302 = -0.216293 + u_4 * horner_301
    horner_303 = 0.0109294 + 0.00939031 * u_4
    horner_304 = 0.0210628 + u_4 * horner_303
    horner_305 = 0.0242379 + u_4 * horner_304
    horner_306 = -0.292339 + u_4 * horner_305
    horner_307 = -0.0749555 + u_4 * horner_306
    horner_308 = 0.00239403 + -0.00473648 * u_4
    horner_309 = 0.000222979 + 0.00125555 * u_4
    horner_310 = 0.00223519 + -0.000888872 * u_4
    horner_311 = 0.0109639 + u_4 * horner_310
    horner_312 = 5.68583e-06 + 0.000245069 * u_4
    horner_313 = 0.00205026 + 0.00122373 * u_4
    horner_314 = -0.00346414 + u_4 * horner_313
    horner_315 = 0.00261511 + -0.0051803 * u_4
    horner_316 = 0.0253365 + u_4 * horner_315
    horner_317 = 0.0276972 + u_4 * horner_316
    horner_318 = 0.000547379 + 0.00105207 * u_4
    horner_319 = -0.00044015 + 0.00377908 * u_4
    horner_320 = -0.0028263 + u_4 * horner_319
    horner_321 = -0.00385151 + 0.00168354 * u_4
    horner_322 = -0.0116043 + u_4 * horner_321
    horner_323 = -0.00843027 + u_4 * horner_322
    horner_324 = -0.00145239 + -0.00536642 * u_4
    horner_325 = 0.029113 + u_4 * horner_324
    horner_326 = 0.0293404 + u_4 * horner_325
    horner_327 = -0.0246815 + u_4 * horner_326
    horner_328 = 4.35739e-05 + 0.00135712 * u_4
    horner_329 = 0.000636305 + -0.00218721 * u_4
    horner_330 = 0.00355542 + u_4 * horner_329
    horner_331 = -0.000890798 + 0.000555497 * u_4
    horner_332 = 0.00407946 + u_4 * horner_331
    horner_333 = 0.00361269 + u_4 * horner_332
    horner_334 = 0.00225297 + -0.000611976 * u_4
    horner_335 = -0.0124944 + u_4 * horner_334
    horner_336 = -0.0209586 + u_4 * horner_335
    horner_337 = -0.0390021 + u_4 * horner_336
    horner_338 = 0.0142906 + -0.00316011 * u_4
    horner_339 = 0.0194018 + u_4 * horner_338
    horner_340 = -0.0384159 + u_4 * horner_339
    horner_341 = -0.253051 + u_4 * horner_340
    horner_342 = -0.20091 + u_4 * horner_341
    horner_343 = 0.00103533 + -0.00185815 * u_4
    horner_344 = 2.72054e-06 + 0.00197605 * u_4
    horner_345 = -0.00376602 + u_4 * horner_344
    horner_346 = -0.0034925 + -0.00333935 * u_4
    horner_347 = -0.000338851 + u_4 * horner_346
    horner_348 = 0.00406422 + u_4 * horner_347
    horner_349 = 0.00136902 + -0.00458517 * u_4
    horner_350 = -0.00231412 + u_4 * horner_349
    horner_351 = 0.019768 + u_4 * horner_350
    horner_352 = 0.0364496 + u_4 * horner_351
    horner_353 = 0.00706417 + 0.00757133 * u_4
    horner_354 = -0.0106314 + u_4 * horner_353
    horner_355 = -0.0358525 + u_4 * horner_354
    horner_356 = -0.00728603 + u_4 * horner_355
    horner_357 = -0.0889944 + u_4 * horner_356
    horner_358 = 0.0087046 + 0.00463308 * u_4
    horner_359 = 0.00586972 + u_4 * horner_358
    horner_360 = -0.0605785 + u_4 * horner_359
    horner_361 = -0.315369 + u_4 * horner_360
    horner_362 = -0.693584 + u_4 * horner_361
    horner_363 = -0.463293 + u_4 * horner_362
    return t39, t40, horner_15, horner_16, horner_17, horner_19, horner_20, horner_21, horner_23, horner_24, horner_26, horner_29, horner_30, horner_31, horner_33, horner_34, horner_36, horner_39, horner_40, horner_42, horner_45, horner_49, horner_50, horner_51, horner_53, horner_54, horner_56, horner_59, horner_60, horner_62, horner_65, horner_69, horner_70, horner_72, horner_75, horner_79, horner_84, horner_85, horner_86, horner_88, horner_89, horner_91, horner_94, horner_95, horner_97, horner_100, horner_104, horner_105, horner_107, horner_110, horner_114, horner_119, horner_120, horner_122, horner_125, horner_129, horner_134, horner_140, horner_238, horner_239, horner_240, horner_242, horner_243, horner_244, horner_246, horner_247, horner_249, horner_252, horner_253, horner_254, horner_256, horner_257, horner_259, horner_262, horner_263, horner_265, horner_268, horner_272, horner_273, horner_274, horner_276, horner_277, horner_279, horner_282, horner_283, horner_285, horner_288, horner_292, horner_293, horner_295, horner_298, horner_302, horner_307, horner_308, horner_309, horner_311, horner_312, horner_314, horner_317, horner_318, horner_320, horner_323, horner_327, horner_328, horner_330, horner_333, horner_337, horner_342, horner_343, horner_345, horner_348, horner_352, horner_357, horner_363


@stage
def stage_53(u_3: Any, t17: Any, horner_15: Any, t18: Any, horner_16: Any, t19: Any, horner_17: Any, horner_19: Any, t20: Any, horner_20: Any, t21: Any, horner_21: Any, horner_23: Any, t22: Any, horner_24: Any, horner_26: Any, horner_29: Any, t23: Any, horner_30: Any, t24: Any, horner_31: Any, horner_33: Any, t25: Any, horner_34: Any, horner_36: Any, horner_39: Any, t26: Any, horner_40: Any, horner_42: Any, horner_45: Any, horner_49: Any, t27: Any, horner_50: Any, t28: Any, horner_51: Any, horner_53: Any, t29: Any, horner_54: Any, horner_56: Any, horner_59: Any, t30: Any, horner_60: Any, horner_62: Any, horner_65: Any, horner_69: Any, t31: Any, horner_70: Any, horner_72: Any, horner_75: Any, horner_79: Any, horner_84: Any, t32: Any, horner_85: Any, t33: Any, horner_86: Any, horner_88: Any, t34: Any, horner_89: Any, horner_91: Any, horner_94: Any, t35: Any, horner_95: Any, horner_97: Any, horner_100: Any, horner_104: Any, t36: Any, horner_105: Any, horner_107: Any, horner_110: Any, horner_114: Any, horner_119: Any, t37: Any, horner_120: Any, horner_122: Any, horner_125: Any, horner_129: Any, horner_134: Any, horner_140: Any, t62: Any, horner_238: Any, t63: Any, horner_239: Any, t64: Any, horner_240: Any, horner_242: Any, t65: Any, horner_243: Any, t66: Any, horner_244: Any, horner_246: Any, t67: Any, horner_247: Any, horner_249: Any, horner_252: Any, t68: Any, horner_253: Any, t69: Any, horner_254: Any, horner_256: Any, t70: Any, horner_257: Any, horner_259: Any, horner_262: Any, t71: Any, horner_263: Any, horner_265: Any, horner_268: Any, horner_272: Any, t72: Any, horner_273: Any, t73: Any, horner_274: Any, horner_276: Any, t74: Any, horner_277: Any, horner_279: Any, horner_282: Any, t75: Any, horner_283: Any, horner_285: Any, horner_288: Any, horner_292: Any, t76: Any, horner_293: Any, horner_295: Any, horner_298: Any, horner_302: Any, horner_307: Any, t77: Any, horner_308: Any, t78: Any, horner_309: Any, horner_311: Any, t79: Any, horner_312: Any, horner_314: Any, horner_317: Any, t80: Any, horner_318: Any, horner_320: Any, horner_323: Any, horner_327: Any, t81: Any, horner_328: Any, horner_330: Any, horner_333: Any, horner_337: Any, horner_342: Any, t82: Any, horner_343: Any, horner_345: Any, horner_348: Any, horner_352: Any, horner_357: Any, horner_363: Any) -> Any:
    """Varies with modulus_ratio, live_ratio, line_ratio, beta, impact.

    182 operations.
    """
    horner_141 = t17 + horner_15
    horner_142 = t18 + horner_16
    horner_143 = t19 + horner_17
    horner_144 = u_3 * horner_143 + horner_19
    horner_145 = t20 + horner_20
    horner_146 = t21 + horner_21
    horner_147 = u_3 * horner_146 + horner_23
    horner_148 = t22 + horner_24
    horner_149 = u_3 * horner_148 + horner_26
    horner_150 = u_3 * horner_149 + horner_29
    horner_151 = t23 + horner_30
    horner_152 = t24 + horner_31
    horner_153 = u_3 * horner_152 + horner_33
    horner_154 = t25 + horner_34
    horner_155 = u_3 * horner_154 + horner_36
    horner_156 = u_3 * horner_155 + horner_39
    horner_157 = t26 + horner_40
    horner_158 = u_3 * horner_157 + horner_42
    horner_159 = u_3 * horner_158 + horner_45
    horner_160 = u_3 * horner_159 + horner_49
    horner_161 = t27 + horner_50
    horner_162 = t28 + horner_51
    horner_163 = u_3 * horner_162 + horner_53
    horner_164 = t29 + horner_54
    horner_165 = u_3 * horner_164 + horner_56
    horner_166 = u_3 * horner_165 + horner_59
    horner_167 = t30 + horner_60
    horner_168 = u_3 * horner_167 + horner_62
    horner_169 = u_3 * horner_168 + horner_65
    horner_170 = u_3 * horner_169 + horner_69
    horner_171 = t31 + horner_70
    horner_172 = u_3 * horner_171 + horner_72
    horner_173 = u_3 * horner_172 + horner_75
    horner_174 = u_3 * horner_173 + horner_79
    horner_175 = u_3 * horner_174 + horner_84
    horner_176 = t32 + horner_85
    horner_177 = t33 + horner_86
    horner_178 = u_3 * horner_177 + horner_88
    horner_179 = t34 + horner_89
    horner_180 = u_3 * horner_179 + horner_91
    horner_181 = u_3 * horner_180 + horner_94
    horner_182 = t35 + horner_95
    horner_183 = u_3 * horner_182 + horner_97
    horner_184 = u_3 * horner_183 + horner_100
    horner_185 = u_3 * horner_184 + horner_104
    horner_186 = t36 + horner_105
    horner_187 = u_3 * horner_186 + horner_107
    horner_188 = u_3 * horner_187 + horner_110
    horner_189 = u_3 * horner_188 + horner_114
    horner_190 = u_3 * horner_189 + horner_119
    horner_191 = t37 + horner_120
    horner_192 = u_3 * horner_191 + horner_122
    horner_193 = u_3 * horner_192 + horner_125
    horner_194 = u_3 * horner_193 + horner_129
    horner_195 = u_3 * horner_194 + horner_134
    horner_196 = u_3 * horner_195 + horner_140
    horner_364 = t62 + horner_238
    horner_365 = t63 + horner_239
    horner_366 = t64 + horner_240
    horner_367 = u_3 * horner_366 + horner_242
    horner_368 = t65 + horner_243
    horner_369 = t66 + horner_244
    horner_370 = u_3 * horner_369 + horner_246
    horner_371 = t67 + horner_247
    horner_372 = u_3 * horner_371 + horner_249
    horner_373 = u_3 * horner_372 + horner_252
    horner_374 = t68 + horner_253
    horner_375 = t69 + horner_254
    horner_376 = u_3 * horner_375 + horner_256
    horner_377 = t70 + horner_257
    horner_378 = u_3 * horner_377 + horner_259
    horner_379 = u_3 * horner_378 + horner_262
    horner_380 = t71 + horner_263
    horner_381 = u_3 * horner_380 + horner_265
    horner_382 = u_3 * horner_381 + horner_268
    horner_383 = u_3 * horner_382 + horner_272
    horner_384 = t72 + horner_273
    horner_385 = t73 + horner_274
    horner_386 = u_3 * horner_385 + horner_276
    horner_387 = t74 + horner_277
    horner_388 = u_3 * horner_387 + horner_279
    horner_389 = u_3 * horner_388 + horner_282
    horner_390 = t75 + horner_283
    horner_391 = u_3 * horner_390 + horner_285
    horner_392 = u_3 * horner_391 + horner_288
    horner_393 = u_3 * horner_392 + horner_292
    horner_394 = t76 + horner_293
    horner_395 = u_3 * horner_394 + horner_295
    horner_396 = u_3 * horner_395 + horner_298
    horner_397 = u_3 * horner_396 + horner_302
    horner_398 = u_3 * horner_397 + horner_307
    horner_399 = t77 + horner_308
    horner_400 = t78 + horner_309
    horner_401 = u_3 * horner_400 + horner_311
    horner_402 = t79 + horner_312
    horner_403 = u_3 * horner_402 + horner_314
    horner_404 = u_3 * horner_403 + horner_317
    horner_405 = t80 + horner_318
    horner_406 = u_3 * horner_405 + horner_320
    horner_407 = u_3 * horner_406 + horner_323
    horner_408 = u_3 * horner_407 + horner_327
    horner_409 = t81 + horner_328
    horner_410 = u_3 * horner_409 + horner_330
    horner_411 = u_3 * horner_410 + horner_333
    horner_412 = u_3 * horner_411 + horner_337
    horner_413 = u_3 * horner_412 + horner_342
    horner_414 = t82 + horner_343
    horner_415 = u_3 * horner_414 + horner_345
    horner_416 = u_3 * horner_415 + horner_348
    horner_417 = u_3 * horner_416 + horner_352
    horner_418 = u_3 * horner_417 + horner_357
    horner_419 = u_3 * horner_418 + horner_363
    return horner_141, horner_142, horner_144, horner_145, horner_147, horner_150, horner_151, horner_153, horner_156, horner_160, horner_161, horner_163, horner_166, horner_170, horner_175, horner_176, horner_178, horner_181, horner_185, horner_190, horner_196, horner_364, horner_365, horner_367, horner_368, horner_370, horner_373, horner_374, horner_376, horner_379, horner_383, horner_384, horner_386, horner_389, horner_393, horner_398, horner_399, horner_401, horner_404, horner_408, horner_413, horner_419


@stage
def stage_54(u_2: Any, t9: Any, horner_141: Any, t10: Any, horner_142: Any, horner_144: Any, t11: Any, horner_145: Any, horner_147: Any, horner_150: Any, t12: Any, horner_151: Any, horner_153: Any, horner_156: Any, horner_160: Any, t13: Any, horner_161: Any, horner_163: Any, horner_166: Any, horner_170: Any, horner_175: Any, t14: Any, horner_176: Any, horner_178: Any, horner_181: Any, horner_185: Any, horner_190: Any, horner_196: Any, t56: Any, horner_364: Any, t57: Any, horner_365: Any, horner_367: Any, t58: Any, horner_368: Any, horner_370: Any, horner_373: Any, t59: Any, horner_374: Any, horner_376: Any, horner_379: Any, horner_383: Any, t60: Any, horner_384: Any, horner_386: Any, horner_389: Any, horner_393: Any, horner_398: Any, t61: Any, horner_399: Any, horner_401: Any, horner_404: Any, horner_408: Any, horner_413: Any, horner_419: Any) -> Any:
    """Varies with rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    72 operations.
    """
    horner_197 = t9 + horner_141
    horner_198 = t10 + horner_142
    horner_199 = u_2 * horner_198 + horner_144
    horner_200 = t11 + horner_145
    horner_201 = u_2 * horner_200 + horner_147
    horner_202 = u_2 * horner_201 + horner_150
    horner_203 = t12 + horner_151
    horner_204 = u_2 * horner_203 + horner_153
    horner_205 = u_2 * horner_204 + horner_156
    horner_206 = u_2 * horner_205 + horner_160
    horner_207 = t13 + horner_161
    horner_208 = u_2 * horner_207 + horner_163
    horner_209 = u_2 * horner_208 + horner_166
    horner_210 = u_2 * horner_209 + horner_170
    horner_211 = u_2 * horner_210 + horner_175
    horner_212 = t14 + horner_176
    horner_213 = u_2 * horner_212 + horner_178
    horner_214 = u_2 * horner_213 + horner_181
    horner_215 = u_2 * horner_214 + horner_185
    horner_216 = u_2 * horner_215 + horner_190
    horner_217 = u_2 * horner_216 + horner_196
    horner_420 = t56 + horner_364
    horner_421 = t57 + horner_365
    horner_422 = u_2 * horner_421 + horner_367
    horner_423 = t58 + horner_368
    horner_424 = u_2 * horner_423 + horner_370
    horner_425 = u_2 * horner_424 + horner_373
    horner_426 = t59 + horner_374
    horner_427 = u_2 * horner_426 + horner_376
    horner_428 = u_2 * horner_427 + horner_379
    horner_429 = u_2 * horner_428 + horner_383
    horner_430 = t60 + horner_384
    horner_431 = u_2 * horner_430 + horner_386
    horner_432 = u_2 * horner_431 + horner_389
    horner_433 = u_2 * horner_432 + horner_393
    horner_434 = u_2 * horner_433 + horner_398
    horner_435 = t61 + horner_399
    horner_436 = u_2 * horner_435 + horner_401
    horner_437 = u_2 * horner_436 + horner_404
    horner_438 = u_2 * horner_437 + horner_408
    horner_439 = u_2 * horner_438 + horner_413
    horner_440 = u_2 * horner_439 + horner_419
    return horner_197, horner_199, horner_202, horner_206, horner_211, horner_217, horner_420, horner_422, horner_425, horner_429, horner_434, horner_440


@stage
def stage_55(u: Any, t6: Any, horner_197: Any, horner_199: Any, horner_202: Any, horner_206: Any, horner_211: Any, horner_217: Any, t55: Any, horner_420: Any, horner_422: Any, horner_425: Any, horner_429: Any, horner_434: Any, horner_440: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    22 operations.
    """
    horner_218 = t6 + horner_197
    horner_219 = u * horner_218 + horner_199
    horner_220 = u * horner_219 + horner_202
    horner_221 = u * horner_220 + horner_206
    horner_222 = u * horner_221 + horner_211
    horner_223 = u * horner_222 + horner_217
    horner_441 = t55 + horner_420
    horner_442 = u * horner_441 + horner_422
    horner_443 = u * horner_442 + horner_425
    horner_444 = u * horner_443 + horner_429
    horner_445 = u * horner_444 + horner_434
    horner_446 = u * horner_445 + horner_440
    return horner_223, horner_446


@stage
def stage_56(support: Any, horner_223: Any, horner_446: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact.

    5 operations.
    """
    log_phi = where(0.0 == support, horner_223, horner_446)
    t89 = exp(log_phi)
    t90 = where(1.0 < t89, 1.0, t89)
    return (t90,)


@stage
def stage_57(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, support: Any, phi_from: Any, rho_s: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi_from.

    20 operations.
    """
    t42 = (abs(-0.15 + rise_ratio) < 0.0005) & ((160.0 <= slenderness) & (slenderness <= 250.0))
    t91 = (abs(-456.0 + modulus_ratio) < 1.0) & t42 & (0.0 == support)
    t92 = (0.22660000000000002 < rho_s) & (rho_s < 0.5334) & ((0.0 == phi_from) & t91)
    t93 = where(t92, 1.0, 2.0)
    return (t93,)


@stage
def stage_58(phi: Any, t93: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi,
    phi_from. Gives phi_source.

    4 operations.
    """
    source_3 = where(0.0 < where(phi == phi, 1.0, 0.0), 0.0, t93)
    return (source_3,)


@stage
def stage_59(phi: Any, t40: Any, t3: Any, source_3: Any, t90: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi,
    phi_from. Gives phi_used.

    8 operations.
    """
    phi_r_4 = where(0.0 < where(phi == phi, 1.0, 0.0), phi, where(1.0 == source_3, 1.0 - t40 * t3, t90))
    return (phi_r_4,)


@stage
def stage_60(support: Any, alpha: Any, horner_14: Any, horner_237: Any, source_3: Any, t88: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from. Gives alpha_used.

    9 operations.
    """
    alpha_fit_3 = where(0.0 == support, horner_14, horner_237) * t88
    alpha_e_4 = where(0.0 < where(alpha == alpha, 1.0, 0.0), alpha, where(1.0 == source_3, 32.0, alpha_fit_3))
    return (alpha_e_4,)


@stage
def stage_61(slenderness: Any, t38: Any, alpha_e_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from. Gives reduced_slenderness.

    3 operations.
    """
    abar_4 = slenderness / (t38 * sqrt(alpha_e_4))
    return (abar_4,)


@stage
def stage_62(abar_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from. Gives strength_ratio.

    9 operations.
    """
    t94 = abar_4 * abar_4
    s_0_4 = where(abar_4 <= 1.0, 1.0 + (-0.136 * abar_4 + -0.3 * t94), 1.0 / (0.773 + t94))
    return (s_0_4,)


@stage
def stage_63(t48: Any, phi_r_4: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from. Gives load_factor.

    2 operations.
    """
    lambda_cr_4 = s_0_4 * (t48 * phi_r_4)
    return (lambda_cr_4,)


@stage
def stage_64(span: Any, EI: Any, lambda_cr_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI. Gives capacity.

    4 operations.
    """
    w_cr_4 = EI * lambda_cr_4 / (span * (span * span))
    return (w_cr_4,)


@stage
def stage_65(slenderness: Any, modulus_ratio: Any, span: Any, EI: Any, phi_r_4: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI. Gives axial_capacity.

    7 operations.
    """
    t95 = s_0_4 * (EI * (slenderness * slenderness) * phi_r_4)
    axial_capacity_4 = t95 / (modulus_ratio * (span * span))
    return (axial_capacity_4,)


@stage
def stage_66(dead_load: Any, w_cr_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives safety_factor.

    1 operation.
    """
    safety_factor_4 = w_cr_4 / dead_load
    return (safety_factor_4,)
