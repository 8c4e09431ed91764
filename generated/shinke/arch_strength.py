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
def stage_1(phi: Any) -> Any:
    """Varies with phi.

    2 operations.
    """
    t1 = where(phi == phi, 1.0, 0.0)
    return (t1,)


@stage
def stage_2(rise_ratio: Any) -> Any:
    """Varies with rise_ratio. Gives gamma.

    4 operations.
    """
    gamma = sqrt(1.0 + 4.0 * (rise_ratio * rise_ratio))
    return (gamma,)


@stage
def stage_3(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    36 operations.
    """
    t2 = 1.0 + 16.0 * (rise_ratio * rise_ratio)
    t3 = sqrt(t2)
    t = -1.0 + 2.0 / t3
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
    alpha_fit = horner_14 / (t2 * t3)
    return (alpha_fit,)


@stage
def stage_4(alpha: Any) -> Any:
    """Varies with alpha.

    4 operations.
    """
    t4 = where(where(alpha == alpha, 1.0, 0.0) > 0.0, 1.0, 0.0)
    return (t4,)


@stage
def stage_5(gamma: Any) -> Any:
    """Varies with rise_ratio.

    1 operation.
    """
    t5 = sqrt(gamma)
    return (t5,)


@stage
def stage_6(modulus_ratio: Any) -> Any:
    """Varies with modulus_ratio.

    1 operation.
    """
    t6 = sqrt(modulus_ratio)
    return (t6,)


@stage
def stage_7(slenderness: Any) -> Any:
    """Varies with slenderness.

    11 operations.
    """
    t7 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t8 = where(slenderness < 70.0, 70.0, slenderness)
    t9 = 0.014285714285714285 * where(t8 > 400.0, 400.0, t8)
    u = -1.0 + 1.14746713794408 * log(t9)
    t10 = -0.0064213 * u
    return t7, u, t10


@stage
def stage_8(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    14 operations.
    """
    t11 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t12 = 1.3550993732706331 * log(12.5 * where(t11 > 0.35, 0.35, t11))
    u_2 = -1.0 + t12
    t13 = -0.00802255 * u_2
    t14 = 0.004738 * u_2
    t15 = 0.0188424 * u_2
    t16 = 0.00130463 * u_2
    t17 = -0.00688241 * u_2
    t18 = -0.00566176 * u_2
    return u_2, t13, t14, t15, t16, t17, t18


@stage
def stage_9(modulus_ratio: Any) -> Any:
    """Varies with modulus_ratio.

    29 operations.
    """
    t19 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t20 = 0.0033333333333333335 * where(t19 > 1100.0, 1100.0, t19)
    u_3 = -1.0 + 1.5393105462231529 * log(t20)
    t21 = 0.114095 * u_3
    t22 = 0.0623671 * u_3
    t23 = -0.0778386 * u_3
    t24 = -0.0178023 * u_3
    t25 = -0.0120268 * u_3
    t26 = 0.00752289 * u_3
    t27 = -0.011515 * u_3
    t28 = 0.0124087 * u_3
    t29 = -0.00361655 * u_3
    t30 = 0.000643235 * u_3
    t31 = 0.00125731 * u_3
    t32 = 0.00329711 * u_3
    t33 = -0.000956057 * u_3
    t34 = -0.00168447 * u_3
    t35 = -0.00306766 * u_3
    t36 = 0.00453731 * u_3
    t37 = 0.00159252 * u_3
    t38 = 0.00104992 * u_3
    t39 = 0.00351241 * u_3
    t40 = 0.000250849 * u_3
    t41 = -0.00251504 * u_3
    return u_3, t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40, t41


@stage
def stage_10(t1: Any) -> Any:
    """Varies with phi.

    2 operations.
    """
    t42 = where(t1 > 0.0, 1.0, 0.0)
    return (t42,)


@stage
def stage_11(span: Any) -> Any:
    """Varies with span.

    3 operations.
    """
    t43 = 1.0 / (span * (span * span))
    return (t43,)


@stage
def stage_12(dead_load: Any) -> Any:
    """Varies with dead_load.

    1 operation.
    """
    t44 = 1.0 / dead_load
    return (t44,)


@stage
def stage_13(modulus_ratio: Any, span: Any) -> Any:
    """Varies with modulus_ratio, span.

    3 operations.
    """
    t45 = 1.0 / (modulus_ratio * (span * span))
    return (t45,)


@stage
def stage_14(live_ratio: Any, line_ratio: Any, beta: Any, impact: Any) -> Any:
    """Varies with live_ratio, line_ratio, beta, impact. Gives smeared_live_ratio.

    5 operations.
    """
    rho_s = (1.0 + impact) * (live_ratio + beta * (2.0 * line_ratio))
    return (rho_s,)


@stage
def stage_15(rho_s: Any) -> Any:
    """Varies with live_ratio, line_ratio, beta, impact.

    260 operations.
    """
    t46 = 2.0 + rho_s
    t47 = sqrt(rho_s)
    t48 = 0.5421700613636335 * log(40.0 * (0.05 + rho_s) / t46)
    u_4 = -1.0 + t48
    horner_15 = 0.0154073 + 0.0162381 * u_4
    horner_16 = 0.00433468 + 0.0202365 * u_4
    horner_17 = -0.0708636 + 0.00578633 * u_4
    horner_18 = -0.0672035 + 0.054707 * u_4
    horner_19 = 0.0349391 + u_4 * horner_18
    horner_20 = 0.00700842 + -0.0158526 * u_4
    horner_21 = -0.0352469 + 0.00185804 * u_4
    horner_22 = -0.0476559 + 0.0297092 * u_4
    horner_23 = -0.00834138 + u_4 * horner_22
    horner_24 = 0.0562874 + -0.0183345 * u_4
    horner_25 = 0.083005 + -0.0852225 * u_4
    horner_26 = -0.118674 + u_4 * horner_25
    horner_27 = -0.0216448 + 0.0130355 * u_4
    horner_28 = -0.04099 + u_4 * horner_27
    horner_29 = -0.067403 + u_4 * horner_28
    horner_30 = -0.00903381 + -0.00436103 * u_4
    horner_31 = -0.00202821 + 0.0176302 * u_4
    horner_32 = -0.0141802 + -0.00728141 * u_4
    horner_33 = -0.0405725 + u_4 * horner_32
    horner_34 = 0.0134973 + 0.00284892 * u_4
    horner_35 = 0.0381172 + -0.0224666 * u_4
    horner_36 = -0.0432158 + u_4 * horner_35
    horner_37 = -0.0453434 + 0.0322437 * u_4
    horner_38 = -0.0196751 + u_4 * horner_37
    horner_39 = 0.034888 + u_4 * horner_38
    horner_40 = -0.0122521 + 0.00944005 * u_4
    horner_41 = -0.0291453 + 0.0283302 * u_4
    horner_42 = 0.0508783 + u_4 * horner_41
    horner_43 = 0.020719 + 0.0123864 * u_4
    horner_44 = -0.0121427 + u_4 * horner_43
    horner_45 = 0.140141 + u_4 * horner_44
    horner_46 = 0.00580052 + 0.0207954 * u_4
    horner_47 = -0.111736 + u_4 * horner_46
    horner_48 = 0.269454 + u_4 * horner_47
    horner_49 = 0.0803974 + u_4 * horner_48
    horner_50 = -0.00267293 + -0.00166682 * u_4
    horner_51 = 0.0088756 + 0.000757979 * u_4
    horner_52 = 0.00707494 + -0.00674572 * u_4
    horner_53 = 0.00186822 + u_4 * horner_52
    horner_54 = -0.00223556 + -0.00694323 * u_4
    horner_55 = 0.00857898 + 0.00446835 * u_4
    horner_56 = 0.0322222 + u_4 * horner_55
    horner_57 = -0.00126153 + 0.000498695 * u_4
    horner_58 = 0.0373857 + u_4 * horner_57
    horner_59 = 0.032504 + u_4 * horner_58
    horner_60 = 0.000983881 + -0.00209722 * u_4
    horner_61 = -0.00681822 + 0.00454541 * u_4
    horner_62 = 0.005962 + u_4 * horner_61
    horner_63 = 0.0270371 + -0.0100488 * u_4
    horner_64 = -0.00941357 + u_4 * horner_63
    horner_65 = 0.00195797 + u_4 * horner_64
    horner_66 = -0.00810276 + 0.0106071 * u_4
    horner_67 = -0.0100504 + u_4 * horner_66
    horner_68 = 0.0975755 + u_4 * horner_67
    horner_69 = 0.0429921 + u_4 * horner_68
    horner_70 = -0.000297786 + 0.00160909 * u_4
    horner_71 = 0.00274585 + 0.00220822 * u_4
    horner_72 = 0.00284147 + u_4 * horner_71
    horner_73 = 0.0012628 + -0.00573703 * u_4
    horner_74 = 0.01052 + u_4 * horner_73
    horner_75 = -0.0667227 + u_4 * horner_74
    horner_76 = -0.00274435 + -0.00305024 * u_4
    horner_77 = 0.0717963 + u_4 * horner_76
    horner_78 = -0.168359 + u_4 * horner_77
    horner_79 = -0.0550773 + u_4 * horner_78
    horner_80 = -0.00791593 + 0.0154352 * u_4
    horner_81 = -0.0210111 + u_4 * horner_80
    horner_82 = 0.0614637 + u_4 * horner_81
    horner_83 = 0.0239239 + u_4 * horner_82
    horner_84 = 0.00180235 + u_4 * horner_83
    horner_85 = -0.000114371 + -0.00154709 * u_4
    horner_86 = -0.000393193 + 0.00285775 * u_4
    horner_87 = 0.00608706 + -0.00415904 * u_4
    horner_88 = 0.0133949 + u_4 * horner_87
    horner_89 = -0.000318626 + 0.000163046 * u_4
    horner_90 = 0.00341793 + -0.00325147 * u_4
    horner_91 = -0.00318799 + u_4 * horner_90
    horner_92 = 0.0076257 + -0.00262069 * u_4
    horner_93 = 0.0361856 + u_4 * horner_92
    horner_94 = 0.0327127 + u_4 * horner_93
    horner_95 = 0.000642687 + 0.00362741 * u_4
    horner_96 = -0.000106404 + -0.00225911 * u_4
    horner_97 = -0.012796 + u_4 * horner_96
    horner_98 = -0.00124248 + 0.0118036 * u_4
    horner_99 = -0.0220491 + u_4 * horner_98
    horner_100 = 0.00141604 + u_4 * horner_99
    horner_101 = 0.00368777 + 0.0118669 * u_4
    horner_102 = 0.0123205 + u_4 * horner_101
    horner_103 = 0.0392471 + u_4 * horner_102
    horner_104 = 0.0212901 + u_4 * horner_103
    horner_105 = -0.00131287 + 0.00144381 * u_4
    horner_106 = -0.000413132 + 0.00439192 * u_4
    horner_107 = -0.0032301 + u_4 * horner_106
    horner_108 = 0.000612264 + 0.00988227 * u_4
    horner_109 = -0.00826639 + u_4 * horner_108
    horner_110 = -0.00110504 + u_4 * horner_109
    horner_111 = 0.00987629 + 0.0147961 * u_4
    horner_112 = -0.0125969 + u_4 * horner_111
    horner_113 = -0.0604085 + u_4 * horner_112
    horner_114 = -0.0307153 + u_4 * horner_113
    horner_115 = 0.00314183 + 0.0168806 * u_4
    horner_116 = -0.0430304 + u_4 * horner_115
    horner_117 = -0.0239015 + u_4 * horner_116
    horner_118 = -0.180727 + u_4 * horner_117
    horner_119 = -0.155337 + u_4 * horner_118
    horner_120 = -0.00309735 + 0.00730454 * u_4
    horner_121 = -0.00339414 + 0.0012167 * u_4
    horner_122 = 0.000242116 + u_4 * horner_121
    horner_123 = -0.00243897 + 0.00428053 * u_4
    horner_124 = -0.0159565 + u_4 * horner_123
    horner_125 = 0.0122913 + u_4 * horner_124
    horner_126 = -0.000467792 + 0.00666132 * u_4
    horner_127 = -0.0179846 + u_4 * horner_126
    horner_128 = 0.0239136 + u_4 * horner_127
    horner_129 = 0.00408952 + u_4 * horner_128
    horner_130 = 0.00882971 + 0.01067 * u_4
    horner_131 = -0.0339659 + u_4 * horner_130
    horner_132 = -0.049854 + u_4 * horner_131
    horner_133 = -0.0775297 + u_4 * horner_132
    horner_134 = -0.125092 + u_4 * horner_133
    horner_135 = 0.0114147 + 0.0117933 * u_4
    horner_136 = -0.0396699 + u_4 * horner_135
    horner_137 = -0.0766056 + u_4 * horner_136
    horner_138 = -0.225186 + u_4 * horner_137
    horner_139 = -0.712794 + u_4 * horner_138
    horner_140 = -0.469848 + u_4 * horner_139
    return t46, t47, horner_15, horner_16, horner_17, horner_19, horner_20, horner_21, horner_23, horner_24, horner_26, horner_29, horner_30, horner_31, horner_33, horner_34, horner_36, horner_39, horner_40, horner_42, horner_45, horner_49, horner_50, horner_51, horner_53, horner_54, horner_56, horner_59, horner_60, horner_62, horner_65, horner_69, horner_70, horner_72, horner_75, horner_79, horner_84, horner_85, horner_86, horner_88, horner_89, horner_91, horner_94, horner_95, horner_97, horner_100, horner_104, horner_105, horner_107, horner_110, horner_114, horner_119, horner_120, horner_122, horner_125, horner_129, horner_134, horner_140


@stage
def stage_16(u_3: Any, t21: Any, horner_15: Any, t22: Any, horner_16: Any, t23: Any, horner_17: Any, horner_19: Any, t24: Any, horner_20: Any, t25: Any, horner_21: Any, horner_23: Any, t26: Any, horner_24: Any, horner_26: Any, horner_29: Any, t27: Any, horner_30: Any, t28: Any, horner_31: Any, horner_33: Any, t29: Any, horner_34: Any, horner_36: Any, horner_39: Any, t30: Any, horner_40: Any, horner_42: Any, horner_45: Any, horner_49: Any, t31: Any, horner_50: Any, t32: Any, horner_51: Any, horner_53: Any, t33: Any, horner_54: Any, horner_56: Any, horner_59: Any, t34: Any, horner_60: Any, horner_62: Any, horner_65: Any, horner_69: Any, t35: Any, horner_70: Any, horner_72: Any, horner_75: Any, horner_79: Any, horner_84: Any, t36: Any, horner_85: Any, t37: Any, horner_86: Any, horner_88: Any, t38: Any, horner_89: Any, horner_91: Any, horner_94: Any, t39: Any, horner_95: Any, horner_97: Any, horner_100: Any, horner_104: Any, t40: Any, horner_105: Any, horner_107: Any, horner_110: Any, horner_114: Any, horner_119: Any, t41: Any, horner_120: Any, horner_122: Any, horner_125: Any, horner_129: Any, horner_134: Any, horner_140: Any) -> Any:
    """Varies with modulus_ratio, live_ratio, line_ratio, beta, impact.

    91 operations.
    """
    horner_141 = t21 + horner_15
    horner_142 = t22 + horner_16
    horner_143 = t23 + horner_17
    horner_144 = u_3 * horner_143 + horner_19
    horner_145 = t24 + horner_20
    horner_146 = t25 + horner_21
    horner_147 = u_3 * horner_146 + horner_23
    horner_148 = t26 + horner_24
    horner_149 = u_3 * horner_148 + horner_26
    horner_150 = u_3 * horner_149 + horner_29
    horner_151 = t27 + horner_30
    horner_152 = t28 + horner_31
    horner_153 = u_3 * horner_152 + horner_33
    horner_154 = t29 + horner_34
    horner_155 = u_3 * horner_154 + horner_36
    horner_156 = u_3 * horner_155 + horner_39
    horner_157 = t30 + horner_40
    horner_158 = u_3 * horner_157 + horner_42
    horner_159 = u_3 * horner_158 + horner_45
    horner_160 = u_3 * horner_159 + horner_49
    horner_161 = t31 + horner_50
    horner_162 = t32 + horner_51
    horner_163 = u_3 * horner_162 + horner_53
    horner_164 = t33 + horner_54
    horner_165 = u_3 * horner_164 + horner_56
    horner_166 = u_3 * horner_165 + horner_59
    horner_167 = t34 + horner_60
    horner_168 = u_3 * horner_167 + horner_62
    horner_169 = u_3 * horner_168 + horner_65
    horner_170 = u_3 * horner_169 + horner_69
    horner_171 = t35 + horner_70
    horner_172 = u_3 * horner_171 + horner_72
    horner_173 = u_3 * horner_172 + horner_75
    horner_174 = u_3 * horner_173 + horner_79
    horner_175 = u_3 * horner_174 + horner_84
    horner_176 = t36 + horner_85
    horner_177 = t37 + horner_86
    horner_178 = u_3 * horner_177 + horner_88
    horner_179 = t38 + horner_89
    horner_180 = u_3 * horner_179 + horner_91
    horner_181 = u_3 * horner_180 + horner_94
    horner_182 = t39 + horner_95
    horner_183 = u_3 * horner_182 + horner_97
    horner_184 = u_3 * horner_183 + horner_100
    horner_185 = u_3 * horner_184 + horner_104
    horner_186 = t40 + horner_105
    horner_187 = u_3 * horner_186 + horner_107
    horner_188 = u_3 * horner_187 + horner_110
    horner_189 = u_3 * horner_188 + horner_114
    horner_190 = u_3 * horner_189 + horner_119
    horner_191 = t41 + horner_120
    horner_192 = u_3 * horner_191 + horner_122
    horner_193 = u_3 * horner_192 + horner_125
    horner_194 = u_3 * horner_193 + horner_129
    horner_195 = u_3 * horner_194 + horner_134
    horner_196 = u_3 * horner_195 + horner_140
    return horner_141, horner_142, horner_144, horner_145, horner_147, horner_150, horner_151, horner_153, horner_156, horner_160, horner_161, horner_163, horner_166, horner_170, horner_175, horner_176, horner_178, horner_181, horner_185, horner_190, horner_196


@stage
def stage_17(u_2: Any, t13: Any, horner_141: Any, t14: Any, horner_142: Any, horner_144: Any, t15: Any, horner_145: Any, horner_147: Any, horner_150: Any, t16: Any, horner_151: Any, horner_153: Any, horner_156: Any, horner_160: Any, t17: Any, horner_161: Any, horner_163: Any, horner_166: Any, horner_170: Any, horner_175: Any, t18: Any, horner_176: Any, horner_178: Any, horner_181: Any, horner_185: Any, horner_190: Any, horner_196: Any) -> Any:
    """Varies with rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    36 operations.
    """
    horner_197 = t13 + horner_141
    horner_198 = t14 + horner_142
    horner_199 = u_2 * horner_198 + horner_144
    horner_200 = t15 + horner_145
    horner_201 = u_2 * horner_200 + horner_147
    horner_202 = u_2 * horner_201 + horner_150
    horner_203 = t16 + horner_151
    horner_204 = u_2 * horner_203 + horner_153
    horner_205 = u_2 * horner_204 + horner_156
    horner_206 = u_2 * horner_205 + horner_160
    horner_207 = t17 + horner_161
    horner_208 = u_2 * horner_207 + horner_163
    horner_209 = u_2 * horner_208 + horner_166
    horner_210 = u_2 * horner_209 + horner_170
    horner_211 = u_2 * horner_210 + horner_175
    horner_212 = t18 + horner_176
    horner_213 = u_2 * horner_212 + horner_178
    horner_214 = u_2 * horner_213 + horner_181
    horner_215 = u_2 * horner_214 + horner_185
    horner_216 = u_2 * horner_215 + horner_190
    horner_217 = u_2 * horner_216 + horner_196
    return horner_197, horner_199, horner_202, horner_206, horner_211, horner_217


@stage
def stage_18(modulus_ratio: Any, t46: Any, gamma: Any) -> Any:
    """Varies with rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    3 operations.
    """
    t49 = 1.0 / (t46 * (modulus_ratio * gamma))
    return (t49,)


@stage
def stage_19(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, rho_s: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    16 operations.
    """
    t50 = (abs(-0.15 + rise_ratio) < 0.0005) & ((slenderness >= 160.0) & (slenderness <= 250.0))
    t51 = (rho_s > 0.22660000000000002) & (rho_s < 0.5334) & ((abs(-456.0 + modulus_ratio) < 1.0) & t50)
    t52 = where(t51, 1.0, 2.0)
    return (t52,)


@stage
def stage_20(u: Any, t10: Any, horner_197: Any, horner_199: Any, horner_202: Any, horner_206: Any, horner_211: Any, horner_217: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    14 operations.
    """
    horner_218 = t10 + horner_197
    horner_219 = u * horner_218 + horner_199
    horner_220 = u * horner_219 + horner_202
    horner_221 = u * horner_220 + horner_206
    horner_222 = u * horner_221 + horner_211
    horner_223 = u * horner_222 + horner_217
    t53 = exp(horner_223)
    t54 = where(t53 > 1.0, 1.0, t53)
    return (t54,)


@stage
def stage_21(t1: Any, t52: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi. Gives phi_source.

    2 operations.
    """
    source = where(t1 > 0.0, 0.0, t52)
    return (source,)


@stage
def stage_22(phi: Any, source: Any, t47: Any, t7: Any, t54: Any, t42: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi. Gives phi_used.

    6 operations.
    """
    phi_r = where(t42 > 0.0, phi, where(source == 1.0, 1.0 - t47 * t7, t54))
    return (phi_r,)


@stage
def stage_23(alpha: Any, source: Any, alpha_fit: Any, t4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha. Gives
    alpha_used.

    4 operations.
    """
    alpha_e = where(t4 > 0.0, alpha, where(source == 1.0, 32.0, alpha_fit))
    return (alpha_e,)


@stage
def stage_24(slenderness: Any, t6: Any, alpha_e: Any, t5: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha. Gives
    reduced_slenderness.

    4 operations.
    """
    abar = slenderness / (sqrt(alpha_e) * (t6 * t5))
    return (abar,)


@stage
def stage_25(abar: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha. Gives
    strength_ratio.

    9 operations.
    """
    t55 = abar * abar
    s_0 = where(abar <= 1.0, 1.0 + (-0.136 * abar + -0.3 * t55), 1.0 / (0.773 + t55))
    return (s_0,)


@stage
def stage_26(slenderness: Any, rise_ratio: Any, phi_r: Any, s_0: Any, t49: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha. Gives
    load_factor.

    6 operations.
    """
    t56 = rise_ratio * (16.0 * (slenderness * slenderness))
    lambda_cr = s_0 * (phi_r * (t56 * t49))
    return (lambda_cr,)


@stage
def stage_27(EI: Any, lambda_cr: Any, t43: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI.
    Gives capacity.

    2 operations.
    """
    w_cr = lambda_cr * (EI * t43)
    return (w_cr,)


@stage
def stage_28(slenderness: Any, EI: Any, phi_r: Any, s_0: Any, t45: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI.
    Gives axial_capacity.

    5 operations.
    """
    axial_capacity = s_0 * (phi_r * (EI * (slenderness * slenderness) * t45))
    return (axial_capacity,)


@stage
def stage_29(w_cr: Any, t44: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives safety_factor.

    1 operation.
    """
    safety_factor = w_cr * t44
    return (safety_factor,)


@stage
def stage_30(phi: Any) -> Any:
    """Varies with phi. Gives phi_source.

    4 operations.
    """
    t1 = where(phi == phi, 1.0, 0.0)
    source_2 = where(t1 > 0.0, 0.0, 2.0)
    return t1, source_2


@stage
def stage_31(t1: Any, source_2: Any) -> Any:
    """Varies with phi.

    4 operations.
    """
    t42 = where(t1 > 0.0, 1.0, 0.0)
    t57 = where(source_2 == 1.0, 1.0, 0.0)
    return t42, t57


@stage
def stage_32(alpha: Any, alpha_fit: Any, t4: Any, source_2: Any) -> Any:
    """Varies with rise_ratio, phi, alpha. Gives alpha_used.

    4 operations.
    """
    alpha_e_2 = where(t4 > 0.0, alpha, where(source_2 == 1.0, 32.0, alpha_fit))
    return (alpha_e_2,)


@stage
def stage_33(alpha_e_2: Any) -> Any:
    """Varies with rise_ratio, phi, alpha.

    1 operation.
    """
    t58 = sqrt(alpha_e_2)
    return (t58,)


@stage
def stage_34(slenderness: Any, t6: Any, t5: Any, t58: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, phi, alpha. Gives reduced_slenderness.

    3 operations.
    """
    abar_2 = slenderness / (t6 * t5 * t58)
    return (abar_2,)


@stage
def stage_35(abar_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, phi, alpha. Gives strength_ratio.

    9 operations.
    """
    t59 = abar_2 * abar_2
    s_0_2 = where(abar_2 <= 1.0, 1.0 + (-0.136 * abar_2 + -0.3 * t59), 1.0 / (0.773 + t59))
    return (s_0_2,)


@stage
def stage_36(phi: Any, t47: Any, t7: Any, t54: Any, t42: Any, t57: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi. Gives phi_used.

    6 operations.
    """
    phi_r_2 = where(t42 > 0.0, phi, where(t57 > 0.0, 1.0 - t47 * t7, t54))
    return (phi_r_2,)


@stage
def stage_37(slenderness: Any, rise_ratio: Any, t49: Any, phi_r_2: Any, s_0_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha. Gives
    load_factor.

    6 operations.
    """
    t56 = rise_ratio * (16.0 * (slenderness * slenderness))
    lambda_cr_2 = phi_r_2 * (t49 * (t56 * s_0_2))
    return (lambda_cr_2,)


@stage
def stage_38(EI: Any, t43: Any, lambda_cr_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI.
    Gives capacity.

    2 operations.
    """
    w_cr_2 = EI * t43 * lambda_cr_2
    return (w_cr_2,)


@stage
def stage_39(slenderness: Any, EI: Any, t45: Any, phi_r_2: Any, s_0_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI.
    Gives axial_capacity.

    5 operations.
    """
    axial_capacity_2 = phi_r_2 * (EI * (slenderness * slenderness) * t45 * s_0_2)
    return (axial_capacity_2,)


@stage
def stage_40(t44: Any, w_cr_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives safety_factor.

    1 operation.
    """
    safety_factor_2 = t44 * w_cr_2
    return (safety_factor_2,)


@stage
def stage_41(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    36 operations.
    """
    t2 = 1.0 + 16.0 * (rise_ratio * rise_ratio)
    t3 = sqrt(t2)
    t = -1.0 + 2.0 / t3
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
    alpha_fit_2 = horner_237 / (t2 * t3)
    return (alpha_fit_2,)


@stage
def stage_42(slenderness: Any) -> Any:
    """Varies with slenderness.

    11 operations.
    """
    t7 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t8 = where(slenderness < 70.0, 70.0, slenderness)
    t9 = 0.014285714285714285 * where(t8 > 400.0, 400.0, t8)
    u = -1.0 + 1.14746713794408 * log(t9)
    t60 = 0.0185606 * u
    return t7, u, t60


@stage
def stage_43(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    14 operations.
    """
    t11 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t12 = 1.3550993732706331 * log(12.5 * where(t11 > 0.35, 0.35, t11))
    u_2 = -1.0 + t12
    t61 = 0.0115291 * u_2
    t62 = 0.0107385 * u_2
    t63 = 0.00194636 * u_2
    t64 = 0.00807945 * u_2
    t65 = -8.30535e-05 * u_2
    t66 = -0.00347579 * u_2
    return u_2, t61, t62, t63, t64, t65, t66


@stage
def stage_44(modulus_ratio: Any) -> Any:
    """Varies with modulus_ratio.

    29 operations.
    """
    t19 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t20 = 0.0033333333333333335 * where(t19 > 1100.0, 1100.0, t19)
    u_3 = -1.0 + 1.5393105462231529 * log(t20)
    t67 = -0.124593 * u_3
    t68 = -0.0518989 * u_3
    t69 = 0.0951641 * u_3
    t70 = -0.0131125 * u_3
    t71 = 0.0283486 * u_3
    t72 = -0.0261939 * u_3
    t73 = 0.00491413 * u_3
    t74 = 0.00318304 * u_3
    t75 = -0.0046539 * u_3
    t76 = 0.00329312 * u_3
    t77 = -0.00157455 * u_3
    t78 = -0.000972562 * u_3
    t79 = 0.000284205 * u_3
    t80 = -0.00127118 * u_3
    t81 = 0.00493819 * u_3
    t82 = -0.00152067 * u_3
    t83 = -0.00239646 * u_3
    t84 = -0.000829655 * u_3
    t85 = -0.000456503 * u_3
    t86 = -0.000279766 * u_3
    t87 = 0.00184743 * u_3
    return u_3, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82, t83, t84, t85, t86, t87


@stage
def stage_45(alpha: Any, t4: Any, source_2: Any, alpha_fit_2: Any) -> Any:
    """Varies with rise_ratio, phi, alpha. Gives alpha_used.

    4 operations.
    """
    alpha_e_3 = where(t4 > 0.0, alpha, where(source_2 == 1.0, 32.0, alpha_fit_2))
    return (alpha_e_3,)


@stage
def stage_46(alpha_e_3: Any) -> Any:
    """Varies with rise_ratio, phi, alpha.

    1 operation.
    """
    t88 = sqrt(alpha_e_3)
    return (t88,)


@stage
def stage_47(rho_s: Any) -> Any:
    """Varies with live_ratio, line_ratio, beta, impact.

    260 operations.
    """
    t46 = 2.0 + rho_s
    t47 = sqrt(rho_s)
    t48 = 0.5421700613636335 * log(40.0 * (0.05 + rho_s) / t46)
    u_4 = -1.0 + t48
    horner_238 = 0.0244973 + -0.0519624 * u_4
    horner_239 = 0.00492461 + -0.0322724 * u_4
    horner_240 = -0.0612294 + 0.0970715 * u_4
    horner_241 = -0.0375095 + -0.0182998 * u_4
    horner_242 = -0.114684 + u_4 * horner_241
    horner_243 = -0.0235971 + -0.0099386 * u_4
    horner_244 = -0.0191057 + 0.0395948 * u_4
    horner_245 = -0.0158385 + -0.0370043 * u_4
    horner_246 = -0.0235894 + u_4 * horner_245
    horner_247 = 0.0326844 + -0.0602578 * u_4
    horner_248 = 0.0315244 + -0.00126161 * u_4
    horner_249 = 0.27029 + u_4 * horner_248
    horner_250 = -0.0417304 + -0.0201898 * u_4
    horner_251 = 0.205322 + u_4 * horner_250
    horner_252 = -0.0298525 + u_4 * horner_251
    horner_253 = -0.0121151 + 0.00964689 * u_4
    horner_254 = 0.0184349 + 0.0123268 * u_4
    horner_255 = 0.00569734 + -0.0139528 * u_4
    horner_256 = -0.0305418 + u_4 * horner_255
    horner_257 = 0.00344857 + -0.0121294 * u_4
    horner_258 = 0.00565565 + 0.022205 * u_4
    horner_259 = 0.0536004 + u_4 * horner_258
    horner_260 = -0.0426999 + -0.00984165 * u_4
    horner_261 = 0.0951968 + u_4 * horner_260
    horner_262 = 0.0578532 + u_4 * horner_261
    horner_263 = -0.00541368 + 0.0136475 * u_4
    horner_264 = -0.0154956 + 0.0111393 * u_4
    horner_265 = -0.141916 + u_4 * horner_264
    horner_266 = 0.0272578 + 0.0122536 * u_4
    horner_267 = -0.19919 + u_4 * horner_266
    horner_268 = 0.0825004 + u_4 * horner_267
    horner_269 = -0.0216614 + 0.00582313 * u_4
    horner_270 = 0.0401125 + u_4 * horner_269
    horner_271 = 0.225444 + u_4 * horner_270
    horner_272 = 0.203959 + u_4 * horner_271
    horner_273 = -0.00263048 + 0.00545535 * u_4
    horner_274 = 0.00476917 + -0.00193498 * u_4
    horner_275 = 0.00755292 + -0.00785 * u_4
    horner_276 = 0.0120094 + u_4 * horner_275
    horner_277 = -0.00405977 + -0.00412203 * u_4
    horner_278 = 0.000182569 + 0.00593485 * u_4
    horner_279 = 0.0151255 + u_4 * horner_278
    horner_280 = 0.00311431 + -0.00371368 * u_4
    horner_281 = 0.0190051 + u_4 * horner_280
    horner_282 = 0.0727634 + u_4 * horner_281
    horner_283 = 0.00224018 + -0.0024851 * u_4
    horner_284 = -0.000701727 + 0.00113123 * u_4
    horner_285 = -0.0205024 + u_4 * horner_284
    horner_286 = 0.0273037 + 0.00829391 * u_4
    horner_287 = -0.0597876 + u_4 * horner_286
    horner_288 = -0.016907 + u_4 * horner_287
    horner_289 = 0.00167114 + 0.0102111 * u_4
    horner_290 = 0.0662068 + u_4 * horner_289
    horner_291 = 0.0103699 + u_4 * horner_290
    horner_292 = -0.00821023 + u_4 * horner_291
    horner_293 = 0.00170428 + 0.000889691 * u_4
    horner_294 = 0.00561166 + -0.00389065 * u_4
    horner_295 = 0.0190116 + u_4 * horner_294
    horner_296 = 0.00268967 + 0.00125675 * u_4
    horner_297 = 0.0581448 + u_4 * horner_296
    horner_298 = -0.0396944 + u_4 * horner_297
    horner_299 = 0.0146701 + 0.01629 * u_4
    horner_300 = -0.0144706 + u_4 * horner_299
    horner_301 = -0.147048 + u_4 * horner_300
    horner_302 = -0.216321 + u_4 * horner_301
    horner_303 = 0.0109685 + 0.00936119 * u_4
    horner_304 = 0.0210983 + u_4 * horner_303
    horner_305 = 0.0242158 + u_4 * horner_304
    horner_306 = -0.292361 + u_4 * horner_305
    horner_307 = -0.0749654 + u_4 * horner_306
    horner_308 = 0.00241908 + -0.00473678 * u_4
    horner_309 = 0.000196567 + 0.00123495 * u_4
    horner_310 = 0.00221721 + -0.000847867 * u_4
    horner_311 = 0.0109591 + u_4 * horner_310
    horner_312 = 3.20859e-05 + 0.000257764 * u_4
    horner_313 = 0.00203838 + 0.00119385 * u_4
    horner_314 = -0.00349945 + u_4 * horner_313
    horner_315 = 0.00259176 + -0.00515178 * u_4
    horner_316 = 0.0253145 + u_4 * horner_315
    horner_317 = 0.0276621 + u_4 * horner_316
    horner_318 = 0.000532619 + 0.00107215 * u_4
    horner_319 = -0.00044351 + 0.00380485 * u_4
    horner_320 = -0.00279183 + u_4 * horner_319
    horner_321 = -0.0038201 + 0.00165968 * u_4
    horner_322 = -0.0115815 + u_4 * horner_321
    horner_323 = -0.00840419 + u_4 * horner_322
    horner_324 = -0.00148753 + -0.00542346 * u_4
    horner_325 = 0.0291061 + u_4 * horner_324
    horner_326 = 0.0293803 + u_4 * horner_325
    horner_327 = -0.0246882 + u_4 * horner_326
    horner_328 = 2.95774e-05 + 0.00137129 * u_4
    horner_329 = 0.000649344 + -0.00221734 * u_4
    horner_330 = 0.00358393 + u_4 * horner_329
    horner_331 = -0.000909461 + 0.000519784 * u_4
    horner_332 = 0.0040835 + u_4 * horner_331
    horner_333 = 0.00360832 + u_4 * horner_332
    horner_334 = 0.00226989 + -0.000547772 * u_4
    horner_335 = -0.0125045 + u_4 * horner_334
    horner_336 = -0.0209656 + u_4 * horner_335
    horner_337 = -0.0389965 + u_4 * horner_336
    horner_338 = 0.0143284 + -0.00316707 * u_4
    horner_339 = 0.0194091 + u_4 * horner_338
    horner_340 = -0.0384276 + u_4 * horner_339
    horner_341 = -0.253052 + u_4 * horner_340
    horner_342 = -0.200898 + u_4 * horner_341
    horner_343 = 0.0010867 + -0.00188199 * u_4
    horner_344 = -9.64024e-06 + 0.00195325 * u_4
    horner_345 = -0.00383432 + u_4 * horner_344
    horner_346 = -0.00347854 + -0.00332297 * u_4
    horner_347 = -0.000325884 + u_4 * horner_346
    horner_348 = 0.00399947 + u_4 * horner_347
    horner_349 = 0.00136546 + -0.00461745 * u_4
    horner_350 = -0.0022829 + u_4 * horner_349
    horner_351 = 0.0197933 + u_4 * horner_350
    horner_352 = 0.0364733 + u_4 * horner_351
    horner_353 = 0.00705978 + 0.00756524 * u_4
    horner_354 = -0.0106201 + u_4 * horner_353
    horner_355 = -0.0358704 + u_4 * horner_354
    horner_356 = -0.00729108 + u_4 * horner_355
    horner_357 = -0.0889778 + u_4 * horner_356
    horner_358 = 0.00875112 + 0.00464352 * u_4
    horner_359 = 0.00591774 + u_4 * horner_358
    horner_360 = -0.0606182 + u_4 * horner_359
    horner_361 = -0.315412 + u_4 * horner_360
    horner_362 = -0.693598 + u_4 * horner_361
    horner_363 = -0.463294 + u_4 * horner_362
    return t46, t47, horner_238, horner_239, horner_240, horner_242, horner_243, horner_244, horner_246, horner_247, horner_249, horner_252, horner_253, horner_254, horner_256, horner_257, horner_259, horner_262, horner_263, horner_265, horner_268, horner_272, horner_273, horner_274, horner_276, horner_277, horner_279, horner_282, horner_283, horner_285, horner_288, horner_292, horner_293, horner_295, horner_298, horner_302, horner_307, horner_308, horner_309, horner_311, horner_312, horner_314, horner_317, horner_318, horner_320, horner_323, horner_327, horner_328, horner_330, horner_333, horner_337, horner_342, horner_343, horner_345, horner_348, horner_352, horner_357, horner_363


@stage
def stage_48(slenderness: Any, t6: Any, t5: Any, t88: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, phi, alpha. Gives reduced_slenderness.

    3 operations.
    """
    abar_3 = slenderness / (t6 * t5 * t88)
    return (abar_3,)


@stage
def stage_49(u_3: Any, t67: Any, horner_238: Any, t68: Any, horner_239: Any, t69: Any, horner_240: Any, horner_242: Any, t70: Any, horner_243: Any, t71: Any, horner_244: Any, horner_246: Any, t72: Any, horner_247: Any, horner_249: Any, horner_252: Any, t73: Any, horner_253: Any, t74: Any, horner_254: Any, horner_256: Any, t75: Any, horner_257: Any, horner_259: Any, horner_262: Any, t76: Any, horner_263: Any, horner_265: Any, horner_268: Any, horner_272: Any, t77: Any, horner_273: Any, t78: Any, horner_274: Any, horner_276: Any, t79: Any, horner_277: Any, horner_279: Any, horner_282: Any, t80: Any, horner_283: Any, horner_285: Any, horner_288: Any, horner_292: Any, t81: Any, horner_293: Any, horner_295: Any, horner_298: Any, horner_302: Any, horner_307: Any, t82: Any, horner_308: Any, t83: Any, horner_309: Any, horner_311: Any, t84: Any, horner_312: Any, horner_314: Any, horner_317: Any, t85: Any, horner_318: Any, horner_320: Any, horner_323: Any, horner_327: Any, t86: Any, horner_328: Any, horner_330: Any, horner_333: Any, horner_337: Any, horner_342: Any, t87: Any, horner_343: Any, horner_345: Any, horner_348: Any, horner_352: Any, horner_357: Any, horner_363: Any) -> Any:
    """Varies with modulus_ratio, live_ratio, line_ratio, beta, impact.

    91 operations.
    """
    horner_364 = t67 + horner_238
    horner_365 = t68 + horner_239
    horner_366 = t69 + horner_240
    horner_367 = u_3 * horner_366 + horner_242
    horner_368 = t70 + horner_243
    horner_369 = t71 + horner_244
    horner_370 = u_3 * horner_369 + horner_246
    horner_371 = t72 + horner_247
    horner_372 = u_3 * horner_371 + horner_249
    horner_373 = u_3 * horner_372 + horner_252
    horner_374 = t73 + horner_253
    horner_375 = t74 + horner_254
    horner_376 = u_3 * horner_375 + horner_256
    horner_377 = t75 + horner_257
    horner_378 = u_3 * horner_377 + horner_259
    horner_379 = u_3 * horner_378 + horner_262
    horner_380 = t76 + horner_263
    horner_381 = u_3 * horner_380 + horner_265
    horner_382 = u_3 * horner_381 + horner_268
    horner_383 = u_3 * horner_382 + horner_272
    horner_384 = t77 + horner_273
    horner_385 = t78 + horner_274
    horner_386 = u_3 * horner_385 + horner_276
    horner_387 = t79 + horner_277
    horner_388 = u_3 * horner_387 + horner_279
    horner_389 = u_3 * horner_388 + horner_282
    horner_390 = t80 + horner_283
    horner_391 = u_3 * horner_390 + horner_285
    horner_392 = u_3 * horner_391 + horner_288
    horner_393 = u_3 * horner_392 + horner_292
    horner_394 = t81 + horner_293
    horner_395 = u_3 * horner_394 + horner_295
    horner_396 = u_3 * horner_395 + horner_298
    horner_397 = u_3 * horner_396 + horner_302
    horner_398 = u_3 * horner_397 + horner_307
    horner_399 = t82 + horner_308
    horner_400 = t83 + horner_309
    horner_401 = u_3 * horner_400 + horner_311
    horner_402 = t84 + horner_312
    horner_403 = u_3 * horner_402 + horner_314
    horner_404 = u_3 * horner_403 + horner_317
    horner_405 = t85 + horner_318
    horner_406 = u_3 * horner_405 + horner_320
    horner_407 = u_3 * horner_406 + horner_323
    horner_408 = u_3 * horner_407 + horner_327
    horner_409 = t86 + horner_328
    horner_410 = u_3 * horner_409 + horner_330
    horner_411 = u_3 * horner_410 + horner_333
    horner_412 = u_3 * horner_411 + horner_337
    horner_413 = u_3 * horner_412 + horner_342
    horner_414 = t87 + horner_343
    horner_415 = u_3 * horner_414 + horner_345
    horner_416 = u_3 * horner_415 + horner_348
    horner_417 = u_3 * horner_416 + horner_352
    horner_418 = u_3 * horner_417 + horner_357
    horner_419 = u_3 * horner_418 + horner_363
    return horner_364, horner_365, horner_367, horner_368, horner_370, horner_373, horner_374, horner_376, horner_379, horner_383, horner_384, horner_386, horner_389, horner_393, horner_398, horner_399, horner_401, horner_404, horner_408, horner_413, horner_419


@stage
def stage_50(abar_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, phi, alpha. Gives strength_ratio.

    9 operations.
    """
    t89 = abar_3 * abar_3
    s_0_3 = where(abar_3 <= 1.0, 1.0 + (-0.136 * abar_3 + -0.3 * t89), 1.0 / (0.773 + t89))
    return (s_0_3,)


@stage
def stage_51(u_2: Any, t61: Any, horner_364: Any, t62: Any, horner_365: Any, horner_367: Any, t63: Any, horner_368: Any, horner_370: Any, horner_373: Any, t64: Any, horner_374: Any, horner_376: Any, horner_379: Any, horner_383: Any, t65: Any, horner_384: Any, horner_386: Any, horner_389: Any, horner_393: Any, horner_398: Any, t66: Any, horner_399: Any, horner_401: Any, horner_404: Any, horner_408: Any, horner_413: Any, horner_419: Any) -> Any:
    """Varies with rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    36 operations.
    """
    horner_420 = t61 + horner_364
    horner_421 = t62 + horner_365
    horner_422 = u_2 * horner_421 + horner_367
    horner_423 = t63 + horner_368
    horner_424 = u_2 * horner_423 + horner_370
    horner_425 = u_2 * horner_424 + horner_373
    horner_426 = t64 + horner_374
    horner_427 = u_2 * horner_426 + horner_376
    horner_428 = u_2 * horner_427 + horner_379
    horner_429 = u_2 * horner_428 + horner_383
    horner_430 = t65 + horner_384
    horner_431 = u_2 * horner_430 + horner_386
    horner_432 = u_2 * horner_431 + horner_389
    horner_433 = u_2 * horner_432 + horner_393
    horner_434 = u_2 * horner_433 + horner_398
    horner_435 = t66 + horner_399
    horner_436 = u_2 * horner_435 + horner_401
    horner_437 = u_2 * horner_436 + horner_404
    horner_438 = u_2 * horner_437 + horner_408
    horner_439 = u_2 * horner_438 + horner_413
    horner_440 = u_2 * horner_439 + horner_419
    return horner_420, horner_422, horner_425, horner_429, horner_434, horner_440


@stage
def stage_52(u: Any, t60: Any, horner_420: Any, horner_422: Any, horner_425: Any, horner_429: Any, horner_434: Any, horner_440: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    14 operations.
    """
    horner_441 = t60 + horner_420
    horner_442 = u * horner_441 + horner_422
    horner_443 = u * horner_442 + horner_425
    horner_444 = u * horner_443 + horner_429
    horner_445 = u * horner_444 + horner_434
    horner_446 = u * horner_445 + horner_440
    t90 = exp(horner_446)
    t91 = where(t90 > 1.0, 1.0, t90)
    return (t91,)


@stage
def stage_53(phi: Any, t47: Any, t7: Any, t42: Any, t57: Any, t91: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi. Gives phi_used.

    6 operations.
    """
    phi_r_3 = where(t42 > 0.0, phi, where(t57 > 0.0, 1.0 - t47 * t7, t91))
    return (phi_r_3,)


@stage
def stage_54(slenderness: Any, rise_ratio: Any, t49: Any, phi_r_3: Any, s_0_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha. Gives
    load_factor.

    6 operations.
    """
    t56 = rise_ratio * (16.0 * (slenderness * slenderness))
    lambda_cr_3 = phi_r_3 * (t49 * (t56 * s_0_3))
    return (lambda_cr_3,)


@stage
def stage_55(EI: Any, t43: Any, lambda_cr_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI.
    Gives capacity.

    2 operations.
    """
    w_cr_3 = EI * t43 * lambda_cr_3
    return (w_cr_3,)


@stage
def stage_56(slenderness: Any, EI: Any, t45: Any, phi_r_3: Any, s_0_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI.
    Gives axial_capacity.

    5 operations.
    """
    axial_capacity_3 = phi_r_3 * (EI * (slenderness * slenderness) * t45 * s_0_3)
    return (axial_capacity_3,)


@stage
def stage_57(t44: Any, w_cr_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives safety_factor.

    1 operation.
    """
    safety_factor_3 = t44 * w_cr_3
    return (safety_factor_3,)


@stage
def stage_58(support: Any) -> Any:
    """Varies with support.

    2 operations.
    """
    t92 = where(support == 0.0, 1.0, 0.0)
    return (t92,)


@stage
def stage_59(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    64 operations.
    """
    t2 = 1.0 + 16.0 * (rise_ratio * rise_ratio)
    t3 = sqrt(t2)
    t = -1.0 + 2.0 / t3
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
    t93 = 1.0 / (t2 * t3)
    return horner_14, horner_237, t93


@stage
def stage_60(slenderness: Any) -> Any:
    """Varies with slenderness.

    12 operations.
    """
    t7 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t8 = where(slenderness < 70.0, 70.0, slenderness)
    t9 = 0.014285714285714285 * where(t8 > 400.0, 400.0, t8)
    u = -1.0 + 1.14746713794408 * log(t9)
    t10 = -0.0064213 * u
    t60 = 0.0185606 * u
    return t7, u, t10, t60


@stage
def stage_61(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    20 operations.
    """
    t11 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t12 = 1.3550993732706331 * log(12.5 * where(t11 > 0.35, 0.35, t11))
    u_2 = -1.0 + t12
    t13 = -0.00802255 * u_2
    t14 = 0.004738 * u_2
    t15 = 0.0188424 * u_2
    t16 = 0.00130463 * u_2
    t17 = -0.00688241 * u_2
    t18 = -0.00566176 * u_2
    t61 = 0.0115291 * u_2
    t62 = 0.0107385 * u_2
    t63 = 0.00194636 * u_2
    t64 = 0.00807945 * u_2
    t65 = -8.30535e-05 * u_2
    t66 = -0.00347579 * u_2
    return u_2, t13, t14, t15, t16, t17, t18, t61, t62, t63, t64, t65, t66


@stage
def stage_62(modulus_ratio: Any) -> Any:
    """Varies with modulus_ratio.

    50 operations.
    """
    t19 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t20 = 0.0033333333333333335 * where(t19 > 1100.0, 1100.0, t19)
    u_3 = -1.0 + 1.5393105462231529 * log(t20)
    t21 = 0.114095 * u_3
    t22 = 0.0623671 * u_3
    t23 = -0.0778386 * u_3
    t24 = -0.0178023 * u_3
    t25 = -0.0120268 * u_3
    t26 = 0.00752289 * u_3
    t27 = -0.011515 * u_3
    t28 = 0.0124087 * u_3
    t29 = -0.00361655 * u_3
    t30 = 0.000643235 * u_3
    t31 = 0.00125731 * u_3
    t32 = 0.00329711 * u_3
    t33 = -0.000956057 * u_3
    t34 = -0.00168447 * u_3
    t35 = -0.00306766 * u_3
    t36 = 0.00453731 * u_3
    t37 = 0.00159252 * u_3
    t38 = 0.00104992 * u_3
    t39 = 0.00351241 * u_3
    t40 = 0.000250849 * u_3
    t41 = -0.00251504 * u_3
    t67 = -0.124593 * u_3
    t68 = -0.0518989 * u_3
    t69 = 0.0951641 * u_3
    t70 = -0.0131125 * u_3
    t71 = 0.0283486 * u_3
    t72 = -0.0261939 * u_3
    t73 = 0.00491413 * u_3
    t74 = 0.00318304 * u_3
    t75 = -0.0046539 * u_3
    t76 = 0.00329312 * u_3
    t77 = -0.00157455 * u_3
    t78 = -0.000972562 * u_3
    t79 = 0.000284205 * u_3
    t80 = -0.00127118 * u_3
    t81 = 0.00493819 * u_3
    t82 = -0.00152067 * u_3
    t83 = -0.00239646 * u_3
    t84 = -0.000829655 * u_3
    t85 = -0.000456503 * u_3
    t86 = -0.000279766 * u_3
    t87 = 0.00184743 * u_3
    return u_3, t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40, t41, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82, t83, t84, t85, t86, t87


@stage
def stage_63(rho_s: Any) -> Any:
    """Varies with live_ratio, line_ratio, beta, impact.

    512 operations.
    """
    t46 = 2.0 + rho_s
    t47 = sqrt(rho_s)
    t48 = 0.5421700613636335 * log(40.0 * (0.05 + rho_s) / t46)
    u_4 = -1.0 + t48
    horner_15 = 0.0154073 + 0.0162381 * u_4
    horner_16 = 0.00433468 + 0.0202365 * u_4
    horner_17 = -0.0708636 + 0.00578633 * u_4
    horner_18 = -0.0672035 + 0.054707 * u_4
    horner_19 = 0.0349391 + u_4 * horner_18
    horner_20 = 0.00700842 + -0.0158526 * u_4
    horner_21 = -0.0352469 + 0.00185804 * u_4
    horner_22 = -0.0476559 + 0.0297092 * u_4
    horner_23 = -0.00834138 + u_4 * horner_22
    horner_24 = 0.0562874 + -0.0183345 * u_4
    horner_25 = 0.083005 + -0.0852225 * u_4
    horner_26 = -0.118674 + u_4 * horner_25
    horner_27 = -0.0216448 + 0.0130355 * u_4
    horner_28 = -0.04099 + u_4 * horner_27
    horner_29 = -0.067403 + u_4 * horner_28
    horner_30 = -0.00903381 + -0.00436103 * u_4
    horner_31 = -0.00202821 + 0.0176302 * u_4
    horner_32 = -0.0141802 + -0.00728141 * u_4
    horner_33 = -0.0405725 + u_4 * horner_32
    horner_34 = 0.0134973 + 0.00284892 * u_4
    horner_35 = 0.0381172 + -0.0224666 * u_4
    horner_36 = -0.0432158 + u_4 * horner_35
    horner_37 = -0.0453434 + 0.0322437 * u_4
    horner_38 = -0.0196751 + u_4 * horner_37
    horner_39 = 0.034888 + u_4 * horner_38
    horner_40 = -0.0122521 + 0.00944005 * u_4
    horner_41 = -0.0291453 + 0.0283302 * u_4
    horner_42 = 0.0508783 + u_4 * horner_41
    horner_43 = 0.020719 + 0.0123864 * u_4
    horner_44 = -0.0121427 + u_4 * horner_43
    horner_45 = 0.140141 + u_4 * horner_44
    horner_46 = 0.00580052 + 0.0207954 * u_4
    horner_47 = -0.111736 + u_4 * horner_46
    horner_48 = 0.269454 + u_4 * horner_47
    horner_49 = 0.0803974 + u_4 * horner_48
    horner_50 = -0.00267293 + -0.00166682 * u_4
    horner_51 = 0.0088756 + 0.000757979 * u_4
    horner_52 = 0.00707494 + -0.00674572 * u_4
    horner_53 = 0.00186822 + u_4 * horner_52
    horner_54 = -0.00223556 + -0.00694323 * u_4
    horner_55 = 0.00857898 + 0.00446835 * u_4
    horner_56 = 0.0322222 + u_4 * horner_55
    horner_57 = -0.00126153 + 0.000498695 * u_4
    horner_58 = 0.0373857 + u_4 * horner_57
    horner_59 = 0.032504 + u_4 * horner_58
    horner_60 = 0.000983881 + -0.00209722 * u_4
    horner_61 = -0.00681822 + 0.00454541 * u_4
    horner_62 = 0.005962 + u_4 * horner_61
    horner_63 = 0.0270371 + -0.0100488 * u_4
    horner_64 = -0.00941357 + u_4 * horner_63
    horner_65 = 0.00195797 + u_4 * horner_64
    horner_66 = -0.00810276 + 0.0106071 * u_4
    horner_67 = -0.0100504 + u_4 * horner_66
    horner_68 = 0.0975755 + u_4 * horner_67
    horner_69 = 0.0429921 + u_4 * horner_68
    horner_70 = -0.000297786 + 0.00160909 * u_4
    horner_71 = 0.00274585 + 0.00220822 * u_4
    horner_72 = 0.00284147 + u_4 * horner_71
    horner_73 = 0.0012628 + -0.00573703 * u_4
    horner_74 = 0.01052 + u_4 * horner_73
    horner_75 = -0.0667227 + u_4 * horner_74
    horner_76 = -0.00274435 + -0.00305024 * u_4
    horner_77 = 0.0717963 + u_4 * horner_76
    horner_78 = -0.168359 + u_4 * horner_77
    horner_79 = -0.0550773 + u_4 * horner_78
    horner_80 = -0.00791593 + 0.0154352 * u_4
    horner_81 = -0.0210111 + u_4 * horner_80
    horner_82 = 0.0614637 + u_4 * horner_81
    horner_83 = 0.0239239 + u_4 * horner_82
    horner_84 = 0.00180235 + u_4 * horner_83
    horner_85 = -0.000114371 + -0.00154709 * u_4
    horner_86 = -0.000393193 + 0.00285775 * u_4
    horner_87 = 0.00608706 + -0.00415904 * u_4
    horner_88 = 0.0133949 + u_4 * horner_87
    horner_89 = -0.000318626 + 0.000163046 * u_4
    horner_90 = 0.00341793 + -0.00325147 * u_4
    horner_91 = -0.00318799 + u_4 * horner_90
    horner_92 = 0.0076257 + -0.00262069 * u_4
    horner_93 = 0.0361856 + u_4 * horner_92
    horner_94 = 0.0327127 + u_4 * horner_93
    horner_95 = 0.000642687 + 0.00362741 * u_4
    horner_96 = -0.000106404 + -0.00225911 * u_4
    horner_97 = -0.012796 + u_4 * horner_96
    horner_98 = -0.00124248 + 0.0118036 * u_4
    horner_99 = -0.0220491 + u_4 * horner_98
    horner_100 = 0.00141604 + u_4 * horner_99
    horner_101 = 0.00368777 + 0.0118669 * u_4
    horner_102 = 0.0123205 + u_4 * horner_101
    horner_103 = 0.0392471 + u_4 * horner_102
    horner_104 = 0.0212901 + u_4 * horner_103
    horner_105 = -0.00131287 + 0.00144381 * u_4
    horner_106 = -0.000413132 + 0.00439192 * u_4
    horner_107 = -0.0032301 + u_4 * horner_106
    horner_108 = 0.000612264 + 0.00988227 * u_4
    horner_109 = -0.00826639 + u_4 * horner_108
    horner_110 = -0.00110504 + u_4 * horner_109
    horner_111 = 0.00987629 + 0.0147961 * u_4
    horner_112 = -0.0125969 + u_4 * horner_111
    horner_113 = -0.0604085 + u_4 * horner_112
    horner_114 = -0.0307153 + u_4 * horner_113
    horner_115 = 0.00314183 + 0.0168806 * u_4
    horner_116 = -0.0430304 + u_4 * horner_115
    horner_117 = -0.0239015 + u_4 * horner_116
    horner_118 = -0.180727 + u_4 * horner_117
    horner_119 = -0.155337 + u_4 * horner_118
    horner_120 = -0.00309735 + 0.00730454 * u_4
    horner_121 = -0.00339414 + 0.0012167 * u_4
    horner_122 = 0.000242116 + u_4 * horner_121
    horner_123 = -0.00243897 + 0.00428053 * u_4
    horner_124 = -0.0159565 + u_4 * horner_123
    horner_125 = 0.0122913 + u_4 * horner_124
    horner_126 = -0.000467792 + 0.00666132 * u_4
    horner_127 = -0.0179846 + u_4 * horner_126
    horner_128 = 0.0239136 + u_4 * horner_127
    horner_129 = 0.00408952 + u_4 * horner_128
    horner_130 = 0.00882971 + 0.01067 * u_4
    horner_131 = -0.0339659 + u_4 * horner_130
    horner_132 = -0.049854 + u_4 * horner_131
    horner_133 = -0.0775297 + u_4 * horner_132
    horner_134 = -0.125092 + u_4 * horner_133
    horner_135 = 0.0114147 + 0.0117933 * u_4
    horner_136 = -0.0396699 + u_4 * horner_135
    horner_137 = -0.0766056 + u_4 * horner_136
    horner_138 = -0.225186 + u_4 * horner_137
    horner_139 = -0.712794 + u_4 * horner_138
    horner_140 = -0.469848 + u_4 * horner_139
    horner_238 = 0.0244973 + -0.0519624 * u_4
    horner_239 = 0.00492461 + -0.0322724 * u_4
    horner_240 = -0.0612294 + 0.0970715 * u_4
    horner_241 = -0.0375095 + -0.0182998 * u_4
    horner_242 = -0.114684 + u_4 * horner_241
    horner_243 = -0.0235971 + -0.0099386 * u_4
    horner_244 = -0.0191057 + 0.0395948 * u_4
    horner_245 = -0.0158385 + -0.0370043 * u_4
    horner_246 = -0.0235894 + u_4 * horner_245
    horner_247 = 0.0326844 + -0.0602578 * u_4
    horner_248 = 0.0315244 + -0.00126161 * u_4
    horner_249 = 0.27029 + u_4 * horner_248
    horner_250 = -0.0417304 + -0.0201898 * u_4
    horner_251 = 0.205322 + u_4 * horner_250
    horner_252 = -0.0298525 + u_4 * horner_251
    horner_253 = -0.0121151 + 0.00964689 * u_4
    horner_254 = 0.0184349 + 0.0123268 * u_4
    horner_255 = 0.00569734 + -0.0139528 * u_4
    horner_256 = -0.0305418 + u_4 * horner_255
    horner_257 = 0.00344857 + -0.0121294 * u_4
    horner_258 = 0.00565565 + 0.022205 * u_4
    horner_259 = 0.0536004 + u_4 * horner_258
    horner_260 = -0.0426999 + -0.00984165 * u_4
    horner_261 = 0.0951968 + u_4 * horner_260
    horner_262 = 0.0578532 + u_4 * horner_261
    horner_263 = -0.00541368 + 0.0136475 * u_4
    horner_264 = -0.0154956 + 0.0111393 * u_4
    horner_265 = -0.141916 + u_4 * horner_264
    horner_266 = 0.0272578 + 0.0122536 * u_4
    horner_267 = -0.19919 + u_4 * horner_266
    horner_268 = 0.0825004 + u_4 * horner_267
    horner_269 = -0.0216614 + 0.00582313 * u_4
    horner_270 = 0.0401125 + u_4 * horner_269
    horner_271 = 0.225444 + u_4 * horner_270
    horner_272 = 0.203959 + u_4 * horner_271
    horner_273 = -0.00263048 + 0.00545535 * u_4
    horner_274 = 0.00476917 + -0.00193498 * u_4
    horner_275 = 0.00755292 + -0.00785 * u_4
    horner_276 = 0.0120094 + u_4 * horner_275
    horner_277 = -0.00405977 + -0.00412203 * u_4
    horner_278 = 0.000182569 + 0.00593485 * u_4
    horner_279 = 0.0151255 + u_4 * horner_278
    horner_280 = 0.00311431 + -0.00371368 * u_4
    horner_281 = 0.0190051 + u_4 * horner_280
    horner_282 = 0.0727634 + u_4 * horner_281
    horner_283 = 0.00224018 + -0.0024851 * u_4
    horner_284 = -0.000701727 + 0.00113123 * u_4
    horner_285 = -0.0205024 + u_4 * horner_284
    horner_286 = 0.0273037 + 0.00829391 * u_4
    horner_287 = -0.0597876 + u_4 * horner_286
    horner_288 = -0.016907 + u_4 * horner_287
    horner_289 = 0.00167114 + 0.0102111 * u_4
    horner_290 = 0.0662068 + u_4 * horner_289
    horner_291 = 0.0103699 + u_4 * horner_290
    horner_292 = -0.00821023 + u_4 * horner_291
    horner_293 = 0.00170428 + 0.000889691 * u_4
    horner_294 = 0.00561166 + -0.00389065 * u_4
    horner_295 = 0.0190116 + u_4 * horner_294
    horner_296 = 0.00268967 + 0.00125675 * u_4
    horner_297 = 0.0581448 + u_4 * horner_296
    horner_298 = -0.0396944 + u_4 * horner_297
    horner_299 = 0.0146701 + 0.01629 * u_4
    horner_300 = -0.0144706 + u_4 * horner_299
    horner_301 = -0.147048 + u_4 * horner_300
    horner_302 = -0.216321 + u_4 * horner_301
    horner_303 = 0.0109685 + 0.00936119 * u_4
    horner_304 = 0.0210983 + u_4 * horner_303
    horner_305 = 0.0242158 + u_4 * horner_304
    horner_306 = -0.292361 + u_4 * horner_305
    horner_307 = -0.0749654 + u_4 * horner_306
    horner_308 = 0.00241908 + -0.00473678 * u_4
    horner_309 = 0.000196567 + 0.00123495 * u_4
    horner_310 = 0.00221721 + -0.000847867 * u_4
    horner_311 = 0.0109591 + u_4 * horner_310
    horner_312 = 3.20859e-05 + 0.000257764 * u_4
    horner_313 = 0.00203838 + 0.00119385 * u_4
    horner_314 = -0.00349945 + u_4 * horner_313
    horner_315 = 0.00259176 + -0.00515178 * u_4
    horner_316 = 0.0253145 + u_4 * horner_315
    horner_317 = 0.0276621 + u_4 * horner_316
    horner_318 = 0.000532619 + 0.00107215 * u_4
    horner_319 = -0.00044351 + 0.00380485 * u_4
    horner_320 = -0.00279183 + u_4 * horner_319
    horner_321 = -0.0038201 + 0.00165968 * u_4
    horner_322 = -0.0115815 + u_4 * horner_321
    horner_323 = -0.00840419 + u_4 * horner_322
    horner_324 = -0.00148753 + -0.00542346 * u_4
    horner_325 = 0.0291061 + u_4 * horner_324
    horner_326 = 0.0293803 + u_4 * horner_325
    horner_327 = -0.0246882 + u_4 * horner_326
    horner_328 = 2.95774e-05 + 0.00137129 * u_4
    horner_329 = 0.000649344 + -0.00221734 * u_4
    horner_330 = 0.00358393 + u_4 * horner_329
    horner_331 = -0.000909461 + 0.000519784 * u_4
    horner_332 = 0.0040835 + u_4 * horner_331
    horner_333 = 0.00360832 + u_4 * horner_332
    horner_334 = 0.00226989 + -0.000547772 * u_4
    horner_335 = -0.0125045 + u_4 * horner_334
    horner_336 = -0.0209656 + u_4 * horner_335
    horner_337 = -0.0389965 + u_4 * horner_336
    horner_338 = 0.0143284 + -0.00316707 * u_4
    horner_339 = 0.0194091 + u_4 * horner_338
    horner_340 = -0.0384276 + u_4 * horner_339
    horner_341 = -0.253052 + u_4 * horner_340
    horner_342 = -0.200898 + u_4 * horner_341
    horner_343 = 0.0010867 + -0.00188199 * u_4
    horner_344 = -9.64024e-06 + 0.00195325 * u_4
    horner_345 = -0.00383432 + u_4 * horner_344
    horner_346 = -0.00347854 + -0.00332297 * u_4
    horner_347 = -0.000325884 + u_4 * horner_346
    horner_348 = 0.00399947 + u_4 * horner_347
    horner_349 = 0.00136546 + -0.00461745 * u_4
    horner_350 = -0.0022829 + u_4 * horner_349
    horner_351 = 0.0197933 + u_4 * horner_350
    horner_352 = 0.0364733 + u_4 * horner_351
    horner_353 = 0.00705978 + 0.00756524 * u_4
    horner_354 = -0.0106201 + u_4 * horner_353
    horner_355 = -0.0358704 + u_4 * horner_354
    horner_356 = -0.00729108 + u_4 * horner_355
    horner_357 = -0.0889778 + u_4 * horner_356
    horner_358 = 0.00875112 + 0.00464352 * u_4
    horner_359 = 0.00591774 + u_4 * horner_358
    horner_360 = -0.0606182 + u_4 * horner_359
    horner_361 = -0.315412 + u_4 * horner_360
    horner_362 = -0.693598 + u_4 * horner_361
    horner_363 = -0.463294 + u_4 * horner_362
    return t46, t47, horner_15, horner_16, horner_17, horner_19, horner_20, horner_21, horner_23, horner_24, horner_26, horner_29, horner_30, horner_31, horner_33, horner_34, horner_36, horner_39, horner_40, horner_42, horner_45, horner_49, horner_50, horner_51, horner_53, horner_54, horner_56, horner_59, horner_60, horner_62, horner_65, horner_69, horner_70, horner_72, horner_75, horner_79, horner_84, horner_85, horner_86, horner_88, horner_89, horner_91, horner_94, horner_95, horner_97, horner_100, horner_104, horner_105, horner_107, horner_110, horner_114, horner_119, horner_120, horner_122, horner_125, horner_129, horner_134, horner_140, horner_238, horner_239, horner_240, horner_242, horner_243, horner_244, horner_246, horner_247, horner_249, horner_252, horner_253, horner_254, horner_256, horner_257, horner_259, horner_262, horner_263, horner_265, horner_268, horner_272, horner_273, horner_274, horner_276, horner_277, horner_279, horner_282, horner_283, horner_285, horner_288, horner_292, horner_293, horner_295, horner_298, horner_302, horner_307, horner_308, horner_309, horner_311, horner_312, horner_314, horner_317, horner_318, horner_320, horner_323, horner_327, horner_328, horner_330, horner_333, horner_337, horner_342, horner_343, horner_345, horner_348, horner_352, horner_357, horner_363


@stage
def stage_64(u_3: Any, t21: Any, horner_15: Any, t22: Any, horner_16: Any, t23: Any, horner_17: Any, horner_19: Any, t24: Any, horner_20: Any, t25: Any, horner_21: Any, horner_23: Any, t26: Any, horner_24: Any, horner_26: Any, horner_29: Any, t27: Any, horner_30: Any, t28: Any, horner_31: Any, horner_33: Any, t29: Any, horner_34: Any, horner_36: Any, horner_39: Any, t30: Any, horner_40: Any, horner_42: Any, horner_45: Any, horner_49: Any, t31: Any, horner_50: Any, t32: Any, horner_51: Any, horner_53: Any, t33: Any, horner_54: Any, horner_56: Any, horner_59: Any, t34: Any, horner_60: Any, horner_62: Any, horner_65: Any, horner_69: Any, t35: Any, horner_70: Any, horner_72: Any, horner_75: Any, horner_79: Any, horner_84: Any, t36: Any, horner_85: Any, t37: Any, horner_86: Any, horner_88: Any, t38: Any, horner_89: Any, horner_91: Any, horner_94: Any, t39: Any, horner_95: Any, horner_97: Any, horner_100: Any, horner_104: Any, t40: Any, horner_105: Any, horner_107: Any, horner_110: Any, horner_114: Any, horner_119: Any, t41: Any, horner_120: Any, horner_122: Any, horner_125: Any, horner_129: Any, horner_134: Any, horner_140: Any, t67: Any, horner_238: Any, t68: Any, horner_239: Any, t69: Any, horner_240: Any, horner_242: Any, t70: Any, horner_243: Any, t71: Any, horner_244: Any, horner_246: Any, t72: Any, horner_247: Any, horner_249: Any, horner_252: Any, t73: Any, horner_253: Any, t74: Any, horner_254: Any, horner_256: Any, t75: Any, horner_257: Any, horner_259: Any, horner_262: Any, t76: Any, horner_263: Any, horner_265: Any, horner_268: Any, horner_272: Any, t77: Any, horner_273: Any, t78: Any, horner_274: Any, horner_276: Any, t79: Any, horner_277: Any, horner_279: Any, horner_282: Any, t80: Any, horner_283: Any, horner_285: Any, horner_288: Any, horner_292: Any, t81: Any, horner_293: Any, horner_295: Any, horner_298: Any, horner_302: Any, horner_307: Any, t82: Any, horner_308: Any, t83: Any, horner_309: Any, horner_311: Any, t84: Any, horner_312: Any, horner_314: Any, horner_317: Any, t85: Any, horner_318: Any, horner_320: Any, horner_323: Any, horner_327: Any, t86: Any, horner_328: Any, horner_330: Any, horner_333: Any, horner_337: Any, horner_342: Any, t87: Any, horner_343: Any, horner_345: Any, horner_348: Any, horner_352: Any, horner_357: Any, horner_363: Any) -> Any:
    """Varies with modulus_ratio, live_ratio, line_ratio, beta, impact.

    182 operations.
    """
    horner_141 = t21 + horner_15
    horner_142 = t22 + horner_16
    horner_143 = t23 + horner_17
    horner_144 = u_3 * horner_143 + horner_19
    horner_145 = t24 + horner_20
    horner_146 = t25 + horner_21
    horner_147 = u_3 * horner_146 + horner_23
    horner_148 = t26 + horner_24
    horner_149 = u_3 * horner_148 + horner_26
    horner_150 = u_3 * horner_149 + horner_29
    horner_151 = t27 + horner_30
    horner_152 = t28 + horner_31
    horner_153 = u_3 * horner_152 + horner_33
    horner_154 = t29 + horner_34
    horner_155 = u_3 * horner_154 + horner_36
    horner_156 = u_3 * horner_155 + horner_39
    horner_157 = t30 + horner_40
    horner_158 = u_3 * horner_157 + horner_42
    horner_159 = u_3 * horner_158 + horner_45
    horner_160 = u_3 * horner_159 + horner_49
    horner_161 = t31 + horner_50
    horner_162 = t32 + horner_51
    horner_163 = u_3 * horner_162 + horner_53
    horner_164 = t33 + horner_54
    horner_165 = u_3 * horner_164 + horner_56
    horner_166 = u_3 * horner_165 + horner_59
    horner_167 = t34 + horner_60
    horner_168 = u_3 * horner_167 + horner_62
    horner_169 = u_3 * horner_168 + horner_65
    horner_170 = u_3 * horner_169 + horner_69
    horner_171 = t35 + horner_70
    horner_172 = u_3 * horner_171 + horner_72
    horner_173 = u_3 * horner_172 + horner_75
    horner_174 = u_3 * horner_173 + horner_79
    horner_175 = u_3 * horner_174 + horner_84
    horner_176 = t36 + horner_85
    horner_177 = t37 + horner_86
    horner_178 = u_3 * horner_177 + horner_88
    horner_179 = t38 + horner_89
    horner_180 = u_3 * horner_179 + horner_91
    horner_181 = u_3 * horner_180 + horner_94
    horner_182 = t39 + horner_95
    horner_183 = u_3 * horner_182 + horner_97
    horner_184 = u_3 * horner_183 + horner_100
    horner_185 = u_3 * horner_184 + horner_104
    horner_186 = t40 + horner_105
    horner_187 = u_3 * horner_186 + horner_107
    horner_188 = u_3 * horner_187 + horner_110
    horner_189 = u_3 * horner_188 + horner_114
    horner_190 = u_3 * horner_189 + horner_119
    horner_191 = t41 + horner_120
    horner_192 = u_3 * horner_191 + horner_122
    horner_193 = u_3 * horner_192 + horner_125
    horner_194 = u_3 * horner_193 + horner_129
    horner_195 = u_3 * horner_194 + horner_134
    horner_196 = u_3 * horner_195 + horner_140
    horner_364 = t67 + horner_238
    horner_365 = t68 + horner_239
    horner_366 = t69 + horner_240
    horner_367 = u_3 * horner_366 + horner_242
    horner_368 = t70 + horner_243
    horner_369 = t71 + horner_244
    horner_370 = u_3 * horner_369 + horner_246
    horner_371 = t72 + horner_247
    horner_372 = u_3 * horner_371 + horner_249
    horner_373 = u_3 * horner_372 + horner_252
    horner_374 = t73 + horner_253
    horner_375 = t74 + horner_254
    horner_376 = u_3 * horner_375 + horner_256
    horner_377 = t75 + horner_257
    horner_378 = u_3 * horner_377 + horner_259
    horner_379 = u_3 * horner_378 + horner_262
    horner_380 = t76 + horner_263
    horner_381 = u_3 * horner_380 + horner_265
    horner_382 = u_3 * horner_381 + horner_268
    horner_383 = u_3 * horner_382 + horner_272
    horner_384 = t77 + horner_273
    horner_385 = t78 + horner_274
    horner_386 = u_3 * horner_385 + horner_276
    horner_387 = t79 + horner_277
    horner_388 = u_3 * horner_387 + horner_279
    horner_389 = u_3 * horner_388 + horner_282
    horner_390 = t80 + horner_283
    horner_391 = u_3 * horner_390 + horner_285
    horner_392 = u_3 * horner_391 + horner_288
    horner_393 = u_3 * horner_392 + horner_292
    horner_394 = t81 + horner_293
    horner_395 = u_3 * horner_394 + horner_295
    horner_396 = u_3 * horner_395 + horner_298
    horner_397 = u_3 * horner_396 + horner_302
    horner_398 = u_3 * horner_397 + horner_307
    horner_399 = t82 + horner_308
    horner_400 = t83 + horner_309
    horner_401 = u_3 * horner_400 + horner_311
    horner_402 = t84 + horner_312
    horner_403 = u_3 * horner_402 + horner_314
    horner_404 = u_3 * horner_403 + horner_317
    horner_405 = t85 + horner_318
    horner_406 = u_3 * horner_405 + horner_320
    horner_407 = u_3 * horner_406 + horner_323
    horner_408 = u_3 * horner_407 + horner_327
    horner_409 = t86 + horner_328
    horner_410 = u_3 * horner_409 + horner_330
    horner_411 = u_3 * horner_410 + horner_333
    horner_412 = u_3 * horner_411 + horner_337
    horner_413 = u_3 * horner_412 + horner_342
    horner_414 = t87 + horner_343
    horner_415 = u_3 * horner_414 + horner_345
    horner_416 = u_3 * horner_415 + horner_348
    horner_417 = u_3 * horner_416 + horner_352
    horner_418 = u_3 * horner_417 + horner_357
    horner_419 = u_3 * horner_418 + horner_363
    return horner_141, horner_142, horner_144, horner_145, horner_147, horner_150, horner_151, horner_153, horner_156, horner_160, horner_161, horner_163, horner_166, horner_170, horner_175, horner_176, horner_178, horner_181, horner_185, horner_190, horner_196, horner_364, horner_365, horner_367, horner_368, horner_370, horner_373, horner_374, horner_376, horner_379, horner_383, horner_384, horner_386, horner_389, horner_393, horner_398, horner_399, horner_401, horner_404, horner_408, horner_413, horner_419


@stage
def stage_65(u_2: Any, t13: Any, horner_141: Any, t14: Any, horner_142: Any, horner_144: Any, t15: Any, horner_145: Any, horner_147: Any, horner_150: Any, t16: Any, horner_151: Any, horner_153: Any, horner_156: Any, horner_160: Any, t17: Any, horner_161: Any, horner_163: Any, horner_166: Any, horner_170: Any, horner_175: Any, t18: Any, horner_176: Any, horner_178: Any, horner_181: Any, horner_185: Any, horner_190: Any, horner_196: Any, t61: Any, horner_364: Any, t62: Any, horner_365: Any, horner_367: Any, t63: Any, horner_368: Any, horner_370: Any, horner_373: Any, t64: Any, horner_374: Any, horner_376: Any, horner_379: Any, horner_383: Any, t65: Any, horner_384: Any, horner_386: Any, horner_389: Any, horner_393: Any, horner_398: Any, t66: Any, horner_399: Any, horner_401: Any, horner_404: Any, horner_408: Any, horner_413: Any, horner_419: Any) -> Any:
    """Varies with rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    72 operations.
    """
    horner_197 = t13 + horner_141
    horner_198 = t14 + horner_142
    horner_199 = u_2 * horner_198 + horner_144
    horner_200 = t15 + horner_145
    horner_201 = u_2 * horner_200 + horner_147
    horner_202 = u_2 * horner_201 + horner_150
    horner_203 = t16 + horner_151
    horner_204 = u_2 * horner_203 + horner_153
    horner_205 = u_2 * horner_204 + horner_156
    horner_206 = u_2 * horner_205 + horner_160
    horner_207 = t17 + horner_161
    horner_208 = u_2 * horner_207 + horner_163
    horner_209 = u_2 * horner_208 + horner_166
    horner_210 = u_2 * horner_209 + horner_170
    horner_211 = u_2 * horner_210 + horner_175
    horner_212 = t18 + horner_176
    horner_213 = u_2 * horner_212 + horner_178
    horner_214 = u_2 * horner_213 + horner_181
    horner_215 = u_2 * horner_214 + horner_185
    horner_216 = u_2 * horner_215 + horner_190
    horner_217 = u_2 * horner_216 + horner_196
    horner_420 = t61 + horner_364
    horner_421 = t62 + horner_365
    horner_422 = u_2 * horner_421 + horner_367
    horner_423 = t63 + horner_368
    horner_424 = u_2 * horner_423 + horner_370
    horner_425 = u_2 * horner_424 + horner_373
    horner_426 = t64 + horner_374
    horner_427 = u_2 * horner_426 + horner_376
    horner_428 = u_2 * horner_427 + horner_379
    horner_429 = u_2 * horner_428 + horner_383
    horner_430 = t65 + horner_384
    horner_431 = u_2 * horner_430 + horner_386
    horner_432 = u_2 * horner_431 + horner_389
    horner_433 = u_2 * horner_432 + horner_393
    horner_434 = u_2 * horner_433 + horner_398
    horner_435 = t66 + horner_399
    horner_436 = u_2 * horner_435 + horner_401
    horner_437 = u_2 * horner_436 + horner_404
    horner_438 = u_2 * horner_437 + horner_408
    horner_439 = u_2 * horner_438 + horner_413
    horner_440 = u_2 * horner_439 + horner_419
    return horner_197, horner_199, horner_202, horner_206, horner_211, horner_217, horner_420, horner_422, horner_425, horner_429, horner_434, horner_440


@stage
def stage_66(u: Any, t10: Any, horner_197: Any, horner_199: Any, horner_202: Any, horner_206: Any, horner_211: Any, horner_217: Any, t60: Any, horner_420: Any, horner_422: Any, horner_425: Any, horner_429: Any, horner_434: Any, horner_440: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact.

    22 operations.
    """
    horner_218 = t10 + horner_197
    horner_219 = u * horner_218 + horner_199
    horner_220 = u * horner_219 + horner_202
    horner_221 = u * horner_220 + horner_206
    horner_222 = u * horner_221 + horner_211
    horner_223 = u * horner_222 + horner_217
    horner_441 = t60 + horner_420
    horner_442 = u * horner_441 + horner_422
    horner_443 = u * horner_442 + horner_425
    horner_444 = u * horner_443 + horner_429
    horner_445 = u * horner_444 + horner_434
    horner_446 = u * horner_445 + horner_440
    return horner_223, horner_446


@stage
def stage_67(horner_223: Any, horner_446: Any, t92: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact.

    5 operations.
    """
    log_phi = where(t92 > 0.0, horner_223, horner_446)
    t94 = exp(log_phi)
    t95 = where(t94 > 1.0, 1.0, t94)
    return (t95,)


@stage
def stage_68(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, support: Any, phi_from: Any, rho_s: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi_from.

    20 operations.
    """
    t50 = (abs(-0.15 + rise_ratio) < 0.0005) & ((slenderness >= 160.0) & (slenderness <= 250.0))
    t96 = (abs(-456.0 + modulus_ratio) < 1.0) & t50 & (support == 0.0)
    t97 = (rho_s > 0.22660000000000002) & (rho_s < 0.5334) & ((phi_from == 0.0) & t96)
    t98 = where(t97, 1.0, 2.0)
    return (t98,)


@stage
def stage_69(t1: Any, t98: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi,
    phi_from. Gives phi_source.

    2 operations.
    """
    source_3 = where(t1 > 0.0, 0.0, t98)
    return (source_3,)


@stage
def stage_70(phi: Any, t47: Any, t7: Any, t42: Any, source_3: Any, t95: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi,
    phi_from. Gives phi_used.

    6 operations.
    """
    phi_r_4 = where(t42 > 0.0, phi, where(source_3 == 1.0, 1.0 - t47 * t7, t95))
    return (phi_r_4,)


@stage
def stage_71(alpha: Any, horner_14: Any, t4: Any, horner_237: Any, source_3: Any, t92: Any, t93: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from. Gives alpha_used.

    7 operations.
    """
    alpha_fit_3 = where(t92 > 0.0, horner_14, horner_237) * t93
    alpha_e_4 = where(t4 > 0.0, alpha, where(source_3 == 1.0, 32.0, alpha_fit_3))
    return (alpha_e_4,)


@stage
def stage_72(slenderness: Any, t6: Any, t5: Any, alpha_e_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from. Gives reduced_slenderness.

    4 operations.
    """
    abar_4 = slenderness / (t6 * t5 * sqrt(alpha_e_4))
    return (abar_4,)


@stage
def stage_73(abar_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from. Gives strength_ratio.

    9 operations.
    """
    t99 = abar_4 * abar_4
    s_0_4 = where(abar_4 <= 1.0, 1.0 + (-0.136 * abar_4 + -0.3 * t99), 1.0 / (0.773 + t99))
    return (s_0_4,)


@stage
def stage_74(slenderness: Any, rise_ratio: Any, t49: Any, phi_r_4: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from. Gives load_factor.

    6 operations.
    """
    t56 = rise_ratio * (16.0 * (slenderness * slenderness))
    lambda_cr_4 = s_0_4 * (t56 * t49 * phi_r_4)
    return (lambda_cr_4,)


@stage
def stage_75(EI: Any, t43: Any, lambda_cr_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI. Gives capacity.

    2 operations.
    """
    w_cr_4 = EI * t43 * lambda_cr_4
    return (w_cr_4,)


@stage
def stage_76(slenderness: Any, EI: Any, t45: Any, phi_r_4: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI. Gives axial_capacity.

    5 operations.
    """
    axial_capacity_4 = s_0_4 * (EI * (slenderness * slenderness) * t45 * phi_r_4)
    return (axial_capacity_4,)


@stage
def stage_77(t44: Any, w_cr_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives safety_factor.

    1 operation.
    """
    safety_factor_4 = t44 * w_cr_4
    return (safety_factor_4,)
