# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of arch_strength.

shinke: eq. 3, eq. 4, eq. 6, eq. 9, eq. 10, eq. 11.
Shinke, T. (1978). A treatment of transverse line load for estimation of in-plane load carrying capacity of arches.
Technical note, Proceedings of the Japan Society of Civil Engineers (in Japanese).

arch_strength_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..elementary import exp, log
from ..lanes import sqrt, stage, where


@stage
def stage_1(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, live_ratio: Any, line_ratio: Any, beta: Any, impact: Any, phi: Any, alpha: Any, span: Any, EI: Any, dead_load: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d smeared_live_ratio/d live_ratio, d smeared_live_ratio/d impact.

    581 operations.
    """
    t1 = slenderness * slenderness
    d_smeared_live_ratio_d_live_ratio = 1.0 + impact
    t2 = 2.0 * line_ratio
    d_smeared_live_ratio_d_impact = live_ratio + beta * t2
    rho_s = d_smeared_live_ratio_d_live_ratio * d_smeared_live_ratio_d_impact
    t3 = 2.0 + rho_s
    t4 = rise_ratio * rise_ratio
    gamma = sqrt(1.0 + 4.0 * t4)
    t5 = where(phi == phi, 1.0, 0.0) > 0.0
    t6 = (abs(-0.15 + rise_ratio) < 0.0005) & ((slenderness >= 160.0) & (slenderness <= 250.0))
    t7 = (rho_s > 0.22660000000000002) & (rho_s < 0.5334) & ((abs(-456.0 + modulus_ratio) < 1.0) & t6)
    source = where(t5, 0.0, where(t7, 1.0, 2.0))
    t8 = source == 1.0
    t9 = sqrt(rho_s)
    t10 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t11 = where(slenderness < 70.0, 70.0, slenderness)
    t12 = 0.014285714285714285 * where(t11 > 400.0, 400.0, t11)
    u = -1.0 + 1.14746713794408 * log(t12)
    t13 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t14 = 12.5 * where(t13 > 0.35, 0.35, t13)
    u_2 = -1.0 + 1.3550993732706331 * log(t14)
    t15 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t16 = 0.0033333333333333335 * where(t15 > 1100.0, 1100.0, t15)
    u_3 = -1.0 + 1.5393105462231529 * log(t16)
    t17 = 40.0 * (0.05 + rho_s) / t3
    u_4 = -1.0 + 0.5421700613636335 * log(t17)
    horner = 0.0154073 + 0.0162381 * u_4
    horner_2 = 0.114095 * u_3 + horner
    horner_3 = -0.00802255 * u_2 + horner_2
    horner_4 = -0.0064213 * u + horner_3
    horner_5 = 0.00433468 + 0.0202365 * u_4
    horner_6 = 0.0623671 * u_3 + horner_5
    horner_7 = 0.004738 * u_2 + horner_6
    horner_8 = -0.0708636 + 0.00578633 * u_4
    horner_9 = -0.0778386 * u_3 + horner_8
    horner_10 = -0.0672035 + 0.054707 * u_4
    horner_11 = 0.0349391 + u_4 * horner_10
    horner_12 = u_3 * horner_9 + horner_11
    horner_13 = u_2 * horner_7 + horner_12
    horner_14 = u * horner_4 + horner_13
    horner_15 = 0.00700842 + -0.0158526 * u_4
    horner_16 = -0.0178023 * u_3 + horner_15
    horner_17 = 0.0188424 * u_2 + horner_16
    horner_18 = -0.0352469 + 0.00185804 * u_4
    horner_19 = -0.0120268 * u_3 + horner_18
    horner_20 = -0.0476559 + 0.0297092 * u_4
    horner_21 = -0.00834138 + u_4 * horner_20
    horner_22 = u_3 * horner_19 + horner_21
    horner_23 = u_2 * horner_17 + horner_22
    horner_24 = 0.0562874 + -0.0183345 * u_4
    horner_25 = 0.00752289 * u_3 + horner_24
    horner_26 = 0.083005 + -0.0852225 * u_4
    horner_27 = -0.118674 + u_4 * horner_26
    horner_28 = u_3 * horner_25 + horner_27
    horner_29 = -0.0216448 + 0.0130355 * u_4
    horner_30 = -0.04099 + u_4 * horner_29
    horner_31 = -0.067403 + u_4 * horner_30
    horner_32 = u_3 * horner_28 + horner_31
    horner_33 = u_2 * horner_23 + horner_32
    horner_34 = u * horner_14 + horner_33
    horner_35 = -0.00903381 + -0.00436103 * u_4
    horner_36 = -0.011515 * u_3 + horner_35
    horner_37 = 0.00130463 * u_2 + horner_36
    horner_38 = -0.00202821 + 0.0176302 * u_4
    horner_39 = 0.0124087 * u_3 + horner_38
    horner_40 = -0.0141802 + -0.00728141 * u_4
    horner_41 = -0.0405725 + u_4 * horner_40
    horner_42 = u_3 * horner_39 + horner_41
    horner_43 = u_2 * horner_37 + horner_42
    horner_44 = 0.0134973 + 0.00284892 * u_4
    horner_45 = -0.00361655 * u_3 + horner_44
    horner_46 = 0.0381172 + -0.0224666 * u_4
    horner_47 = -0.0432158 + u_4 * horner_46
    horner_48 = u_3 * horner_45 + horner_47
    horner_49 = -0.0453434 + 0.0322437 * u_4
    horner_50 = -0.0196751 + u_4 * horner_49
    horner_51 = 0.034888 + u_4 * horner_50
    horner_52 = u_3 * horner_48 + horner_51
    horner_53 = u_2 * horner_43 + horner_52
    horner_54 = -0.0122521 + 0.00944005 * u_4
    horner_55 = 0.000643235 * u_3 + horner_54
    horner_56 = -0.0291453 + 0.0283302 * u_4
    horner_57 = 0.0508783 + u_4 * horner_56
    horner_58 = u_3 * horner_55 + horner_57
    horner_59 = 0.020719 + 0.0123864 * u_4
    horner_60 = -0.0121427 + u_4 * horner_59
    horner_61 = 0.140141 + u_4 * horner_60
    horner_62 = u_3 * horner_58 + horner_61
    horner_63 = 0.00580052 + 0.0207954 * u_4
    horner_64 = -0.111736 + u_4 * horner_63
    horner_65 = 0.269454 + u_4 * horner_64
    horner_66 = 0.0803974 + u_4 * horner_65
    horner_67 = u_3 * horner_62 + horner_66
    horner_68 = u_2 * horner_53 + horner_67
    horner_69 = u * horner_34 + horner_68
    horner_70 = -0.00267293 + -0.00166682 * u_4
    horner_71 = 0.00125731 * u_3 + horner_70
    horner_72 = -0.00688241 * u_2 + horner_71
    horner_73 = 0.0088756 + 0.000757979 * u_4
    horner_74 = 0.00329711 * u_3 + horner_73
    horner_75 = 0.00707494 + -0.00674572 * u_4
    horner_76 = 0.00186822 + u_4 * horner_75
    horner_77 = u_3 * horner_74 + horner_76
    horner_78 = u_2 * horner_72 + horner_77
    horner_79 = -0.00223556 + -0.00694323 * u_4
    horner_80 = -0.000956057 * u_3 + horner_79
    horner_81 = 0.00857898 + 0.00446835 * u_4
    horner_82 = 0.0322222 + u_4 * horner_81
    horner_83 = u_3 * horner_80 + horner_82
    horner_84 = -0.00126153 + 0.000498695 * u_4
    horner_85 = 0.0373857 + u_4 * horner_84
    horner_86 = 0.032504 + u_4 * horner_85
    horner_87 = u_3 * horner_83 + horner_86
    horner_88 = u_2 * horner_78 + horner_87
    horner_89 = 0.000983881 + -0.00209722 * u_4
    horner_90 = -0.00168447 * u_3 + horner_89
    horner_91 = -0.00681822 + 0.00454541 * u_4
    horner_92 = 0.005962 + u_4 * horner_91
    horner_93 = u_3 * horner_90 + horner_92
    horner_94 = 0.0270371 + -0.0100488 * u_4
    horner_95 = -0.00941357 + u_4 * horner_94
    horner_96 = 0.00195797 + u_4 * horner_95
    horner_97 = u_3 * horner_93 + horner_96
    horner_98 = -0.00810276 + 0.0106071 * u_4
    horner_99 = -0.0100504 + u_4 * horner_98
    horner_100 = 0.0975755 + u_4 * horner_99
    horner_101 = 0.0429921 + u_4 * horner_100
    horner_102 = u_3 * horner_97 + horner_101
    horner_103 = u_2 * horner_88 + horner_102
    horner_104 = -0.000297786 + 0.00160909 * u_4
    horner_105 = -0.00306766 * u_3 + horner_104
    horner_106 = 0.00274585 + 0.00220822 * u_4
    horner_107 = 0.00284147 + u_4 * horner_106
    horner_108 = u_3 * horner_105 + horner_107
    horner_109 = 0.0012628 + -0.00573703 * u_4
    horner_110 = 0.01052 + u_4 * horner_109
    horner_111 = -0.0667227 + u_4 * horner_110
    horner_112 = u_3 * horner_108 + horner_111
    horner_113 = -0.00274435 + -0.00305024 * u_4
    horner_114 = 0.0717963 + u_4 * horner_113
    horner_115 = -0.168359 + u_4 * horner_114
    horner_116 = -0.0550773 + u_4 * horner_115
    horner_117 = u_3 * horner_112 + horner_116
    horner_118 = -0.00791593 + 0.0154352 * u_4
    horner_119 = -0.0210111 + u_4 * horner_118
    horner_120 = 0.0614637 + u_4 * horner_119
    horner_121 = 0.0239239 + u_4 * horner_120
    horner_122 = 0.00180235 + u_4 * horner_121
    horner_123 = u_3 * horner_117 + horner_122
    horner_124 = u_2 * horner_103 + horner_123
    horner_125 = u * horner_69 + horner_124
    horner_126 = -0.000114371 + -0.00154709 * u_4
    horner_127 = 0.00453731 * u_3 + horner_126
    horner_128 = -0.00566176 * u_2 + horner_127
    horner_129 = -0.000393193 + 0.00285775 * u_4
    horner_130 = 0.00159252 * u_3 + horner_129
    horner_131 = 0.00608706 + -0.00415904 * u_4
    horner_132 = 0.0133949 + u_4 * horner_131
    horner_133 = u_3 * horner_130 + horner_132
    horner_134 = u_2 * horner_128 + horner_133
    horner_135 = -0.000318626 + 0.000163046 * u_4
    horner_136 = 0.00104992 * u_3 + horner_135
    horner_137 = 0.00341793 + -0.00325147 * u_4
    horner_138 = -0.00318799 + u_4 * horner_137
    horner_139 = u_3 * horner_136 + horner_138
    horner_140 = 0.0076257 + -0.00262069 * u_4
    horner_141 = 0.0361856 + u_4 * horner_140
    horner_142 = 0.0327127 + u_4 * horner_141
    horner_143 = u_3 * horner_139 + horner_142
    horner_144 = u_2 * horner_134 + horner_143
    horner_145 = 0.000642687 + 0.00362741 * u_4
    horner_146 = 0.00351241 * u_3 + horner_145
    horner_147 = -0.000106404 + -0.00225911 * u_4
    horner_148 = -0.012796 + u_4 * horner_147
    horner_149 = u_3 * horner_146 + horner_148
    horner_150 = -0.00124248 + 0.0118036 * u_4
    horner_151 = -0.0220491 + u_4 * horner_150
    horner_152 = 0.00141604 + u_4 * horner_151
    horner_153 = u_3 * horner_149 + horner_152
    horner_154 = 0.00368777 + 0.0118669 * u_4
    horner_155 = 0.0123205 + u_4 * horner_154
    horner_156 = 0.0392471 + u_4 * horner_155
    horner_157 = 0.0212901 + u_4 * horner_156
    horner_158 = u_3 * horner_153 + horner_157
    horner_159 = u_2 * horner_144 + horner_158
    horner_160 = -0.00131287 + 0.00144381 * u_4
    horner_161 = 0.000250849 * u_3 + horner_160
    horner_162 = -0.000413132 + 0.00439192 * u_4
    horner_163 = -0.0032301 + u_4 * horner_162
    horner_164 = u_3 * horner_161 + horner_163
    horner_165 = 0.000612264 + 0.00988227 * u_4
    horner_166 = -0.00826639 + u_4 * horner_165
    horner_167 = -0.00110504 + u_4 * horner_166
    horner_168 = u_3 * horner_164 + horner_167
    horner_169 = 0.00987629 + 0.0147961 * u_4
    horner_170 = -0.0125969 + u_4 * horner_169
    horner_171 = -0.0604085 + u_4 * horner_170
    horner_172 = -0.0307153 + u_4 * horner_171
    horner_173 = u_3 * horner_168 + horner_172
    horner_174 = 0.00314183 + 0.0168806 * u_4
    horner_175 = -0.0430304 + u_4 * horner_174
    horner_176 = -0.0239015 + u_4 * horner_175
    horner_177 = -0.180727 + u_4 * horner_176
    horner_178 = -0.155337 + u_4 * horner_177
    horner_179 = u_3 * horner_173 + horner_178
    horner_180 = u_2 * horner_159 + horner_179
    horner_181 = -0.00309735 + 0.00730454 * u_4
    horner_182 = -0.00251504 * u_3 + horner_181
    horner_183 = -0.00339414 + 0.0012167 * u_4
    horner_184 = 0.000242116 + u_4 * horner_183
    horner_185 = u_3 * horner_182 + horner_184
    horner_186 = -0.00243897 + 0.00428053 * u_4
    horner_187 = -0.0159565 + u_4 * horner_186
    horner_188 = 0.0122913 + u_4 * horner_187
    horner_189 = u_3 * horner_185 + horner_188
    horner_190 = -0.000467792 + 0.00666132 * u_4
    horner_191 = -0.0179846 + u_4 * horner_190
    horner_192 = 0.0239136 + u_4 * horner_191
    horner_193 = 0.00408952 + u_4 * horner_192
    horner_194 = u_3 * horner_189 + horner_193
    horner_195 = 0.00882971 + 0.01067 * u_4
    horner_196 = -0.0339659 + u_4 * horner_195
    horner_197 = -0.049854 + u_4 * horner_196
    horner_198 = -0.0775297 + u_4 * horner_197
    horner_199 = -0.125092 + u_4 * horner_198
    horner_200 = u_3 * horner_194 + horner_199
    horner_201 = 0.0114147 + 0.0117933 * u_4
    horner_202 = -0.0396699 + u_4 * horner_201
    horner_203 = -0.0766056 + u_4 * horner_202
    horner_204 = -0.225186 + u_4 * horner_203
    horner_205 = -0.712794 + u_4 * horner_204
    horner_206 = -0.469848 + u_4 * horner_205
    horner_207 = u_3 * horner_200 + horner_206
    horner_208 = u_2 * horner_180 + horner_207
    horner_209 = u * horner_125 + horner_208
    t18 = exp(horner_209)
    t19 = where(t8, 1.0 - t9 * t10, where(t18 > 1.0, 1.0, t18))
    t20 = where(t5, 1.0, 0.0)
    phi_r = where(t20 > 0.0, phi, t19)
    t21 = sqrt(modulus_ratio)
    t22 = 1.0 + 16.0 * t4
    t23 = sqrt(t22)
    t24 = t22 * t23
    t25 = 2.0 / t23
    t = -1.0 + t25
    horner_210 = -0.05816393149 + 0.02022953117 * t
    horner_211 = -0.07063557655 + t * horner_210
    horner_212 = 0.2752629688 + t * horner_211
    horner_213 = 0.1915259637 + t * horner_212
    horner_214 = -0.7980409191 + t * horner_213
    horner_215 = -0.4993394458 + t * horner_214
    horner_216 = 1.827439318 + t * horner_215
    horner_217 = 1.894772669 + t * horner_216
    horner_218 = -5.232010642 + t * horner_217
    horner_219 = -6.931128201 + t * horner_218
    horner_220 = 24.49970008 + t * horner_219
    horner_221 = -0.1198667951 + t * horner_220
    horner_222 = -74.45950602 + t * horner_221
    horner_223 = 98.93817816 + t * horner_222
    alpha_fit = horner_223 / t24
    t26 = where(where(alpha == alpha, 1.0, 0.0) > 0.0, 1.0, 0.0)
    alpha_e = where(t26 > 0.0, alpha, where(t8, 32.0, alpha_fit))
    t27 = sqrt(alpha_e)
    t28 = sqrt(gamma)
    t29 = t21 * t28
    t30 = t27 * t29
    abar = slenderness / t30
    t31 = abar * abar
    t32 = 0.773 + t31
    t33 = 1.0 / t32
    s_0 = where(abar <= 1.0, 1.0 + (-0.136 * abar + -0.3 * t31), t33)
    t34 = 16.0 * t1
    t35 = rise_ratio * t34
    t36 = modulus_ratio * gamma
    t37 = t3 * t36
    t38 = 1.0 / t37
    t39 = t35 * t38
    t40 = phi_r * t39
    lambda_cr = s_0 * t40
    t41 = span * span
    t42 = span * t41
    t43 = 1.0 / t42
    t44 = EI * t43
    t45 = EI * t1
    t46 = modulus_ratio * t41
    t47 = 1.0 / t46
    t48 = t45 * t47
    t49 = phi_r * t48
    t50 = 1.0 / dead_load
    t51 = -t33 / t32
    t52 = 0.5 / t27
    t53 = -abar / t30
    t54 = -t38 / t37
    t55 = -t47 / t46
    t56 = 0.5 / t9
    t57 = 1.0 / t3
    t58 = -t17 / t3
    t59 = 1.0 / t17
    return t1, d_smeared_live_ratio_d_live_ratio, t2, d_smeared_live_ratio_d_impact, t3, gamma, source, t9, t10, t11, t12, u, t13, t14, u_2, t15, t16, u_3, u_4, horner_4, horner_7, horner_9, horner_10, horner_14, horner_17, horner_19, horner_20, horner_23, horner_25, horner_26, horner_28, horner_29, horner_30, horner_34, horner_37, horner_39, horner_40, horner_43, horner_45, horner_46, horner_48, horner_49, horner_50, horner_53, horner_55, horner_56, horner_58, horner_59, horner_60, horner_62, horner_63, horner_64, horner_65, horner_69, horner_72, horner_74, horner_75, horner_78, horner_80, horner_81, horner_83, horner_84, horner_85, horner_88, horner_90, horner_91, horner_93, horner_94, horner_95, horner_97, horner_98, horner_99, horner_100, horner_103, horner_105, horner_106, horner_108, horner_109, horner_110, horner_112, horner_113, horner_114, horner_115, horner_117, horner_118, horner_119, horner_120, horner_121, horner_125, horner_128, horner_130, horner_131, horner_134, horner_136, horner_137, horner_139, horner_140, horner_141, horner_144, horner_146, horner_147, horner_149, horner_150, horner_151, horner_153, horner_154, horner_155, horner_156, horner_159, horner_161, horner_162, horner_164, horner_165, horner_166, horner_168, horner_169, horner_170, horner_171, horner_173, horner_174, horner_175, horner_176, horner_177, horner_180, horner_182, horner_183, horner_185, horner_186, horner_187, horner_189, horner_190, horner_191, horner_192, horner_194, horner_195, horner_196, horner_197, horner_198, horner_200, horner_201, horner_202, horner_203, horner_204, horner_205, t18, t20, phi_r, t21, t22, t23, t24, t25, t, horner_210, horner_211, horner_212, horner_213, horner_214, horner_215, horner_216, horner_217, horner_218, horner_219, horner_220, horner_221, horner_222, alpha_fit, t26, t27, t28, t29, t30, abar, s_0, t34, t35, t36, t38, t39, t40, lambda_cr, t41, t42, t43, t44, t45, t47, t48, t49, t50, t51, t52, t53, t54, t55, t56, t57, t58, t59


@stage
def stage_2(slenderness: Any, rise_ratio: Any, EI: Any, source: Any, t9: Any, t11: Any, t12: Any, u: Any, horner_4: Any, horner_14: Any, horner_34: Any, horner_69: Any, horner_125: Any, t18: Any, t20: Any, phi_r: Any, t30: Any, abar: Any, s_0: Any, t38: Any, t39: Any, t40: Any, t44: Any, t47: Any, t48: Any, t49: Any, t50: Any, t51: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d slenderness, d capacity/d slenderness, d axial_capacity/d slenderness, d
    safety_factor/d slenderness, d reduced_slenderness/d slenderness, d strength_ratio/d slenderness, d phi_used/d
    slenderness.

    62 operations.
    """
    t60 = slenderness + slenderness
    t61 = where(t11 > 400.0, 0.0, where(slenderness < 70.0, 0.0, 1.0))
    t62 = 1.14746713794408 * (0.014285714285714285 * t61 * (1.0 / t12))
    t63 = horner_14 * t62 + u * (horner_4 * t62 + u * (-0.0064213 * t62))
    t64 = horner_69 * t62 + u * (horner_34 * t62 + u * t63)
    t65 = where(t18 > 1.0, 0.0, t18 * (horner_125 * t62 + u * t64))
    t66 = where(source == 1.0, -(-0.000614444444444444 * t9), t65)
    d_phi_used_d_slenderness = where(t20 > 0.0, 0.0, t66)
    d_reduced_slenderness_d_slenderness = 1.0 / t30
    t67 = abar * d_reduced_slenderness_d_slenderness
    t68 = t67 + t67
    t69 = -0.136 * d_reduced_slenderness_d_slenderness + -0.3 * t68
    d_strength_ratio_d_slenderness = where(abar <= 1.0, t69, t68 * t51)
    t70 = t39 * d_phi_used_d_slenderness + phi_r * (t38 * (rise_ratio * (16.0 * t60)))
    d_load_factor_d_slenderness = t40 * d_strength_ratio_d_slenderness + s_0 * t70
    d_capacity_d_slenderness = t44 * d_load_factor_d_slenderness
    t71 = t48 * d_phi_used_d_slenderness + phi_r * (t47 * (EI * t60))
    d_axial_capacity_d_slenderness = t49 * d_strength_ratio_d_slenderness + s_0 * t71
    d_safety_factor_d_slenderness = t50 * d_capacity_d_slenderness
    return d_phi_used_d_slenderness, d_reduced_slenderness_d_slenderness, d_strength_ratio_d_slenderness, d_load_factor_d_slenderness, d_capacity_d_slenderness, d_axial_capacity_d_slenderness, d_safety_factor_d_slenderness


@stage
def stage_3(rise_ratio: Any, modulus_ratio: Any, t3: Any, gamma: Any, source: Any, u: Any, t13: Any, t14: Any, u_2: Any, horner_7: Any, horner_17: Any, horner_23: Any, horner_37: Any, horner_43: Any, horner_53: Any, horner_72: Any, horner_78: Any, horner_88: Any, horner_103: Any, horner_128: Any, horner_134: Any, horner_144: Any, horner_159: Any, horner_180: Any, t18: Any, t20: Any, phi_r: Any, t21: Any, t22: Any, t23: Any, t24: Any, t25: Any, t: Any, horner_210: Any, horner_211: Any, horner_212: Any, horner_213: Any, horner_214: Any, horner_215: Any, horner_216: Any, horner_217: Any, horner_218: Any, horner_219: Any, horner_220: Any, horner_221: Any, horner_222: Any, alpha_fit: Any, t26: Any, t27: Any, t28: Any, t29: Any, abar: Any, s_0: Any, t34: Any, t35: Any, t38: Any, t39: Any, t40: Any, t44: Any, t48: Any, t49: Any, t50: Any, t51: Any, t52: Any, t53: Any, t54: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d rise_ratio, d capacity/d rise_ratio, d axial_capacity/d rise_ratio, d
    safety_factor/d rise_ratio, d reduced_slenderness/d rise_ratio, d strength_ratio/d rise_ratio, d gamma/d
    rise_ratio, d alpha_used/d rise_ratio, d phi_used/d rise_ratio.

    172 operations.
    """
    t8 = source == 1.0
    t72 = rise_ratio + rise_ratio
    d_gamma_d_rise_ratio = 4.0 * t72 * (0.5 / gamma)
    t73 = where(t13 > 0.35, 0.0, where(rise_ratio < 0.08, 0.0, 1.0))
    t74 = 1.3550993732706331 * (12.5 * t73 * (1.0 / t14))
    t75 = u * (-0.00802255 * t74) + (horner_7 * t74 + u_2 * (0.004738 * t74))
    t76 = u_2 * (horner_17 * t74 + u_2 * (0.0188424 * t74))
    t77 = u_2 * (horner_37 * t74 + u_2 * (0.00130463 * t74))
    t78 = u * (u * t75 + (horner_23 * t74 + t76)) + (horner_53 * t74 + u_2 * (horner_43 * t74 + t77))
    t79 = u_2 * (horner_72 * t74 + u_2 * (-0.00688241 * t74))
    t80 = u_2 * (horner_88 * t74 + u_2 * (horner_78 * t74 + t79))
    t81 = u_2 * (horner_128 * t74 + u_2 * (-0.00566176 * t74))
    t82 = horner_144 * t74 + u_2 * (horner_134 * t74 + t81)
    t83 = horner_180 * t74 + u_2 * (horner_159 * t74 + u_2 * t82)
    t84 = t18 * (u * (u * t78 + (horner_103 * t74 + t80)) + t83)
    d_phi_used_d_rise_ratio = where(t20 > 0.0, 0.0, where(t8, 0.0, where(t18 > 1.0, 0.0, t84)))
    t85 = 16.0 * t72
    t86 = t85 * (0.5 / t23)
    t87 = t86 * (-t25 / t23)
    t88 = t * (horner_210 * t87 + t * (0.02022953117 * t87))
    t89 = t * (horner_212 * t87 + t * (horner_211 * t87 + t88))
    t90 = t * (horner_214 * t87 + t * (horner_213 * t87 + t89))
    t91 = t * (horner_216 * t87 + t * (horner_215 * t87 + t90))
    t92 = t * (horner_218 * t87 + t * (horner_217 * t87 + t91))
    t93 = t * (horner_220 * t87 + t * (horner_219 * t87 + t92))
    t94 = (horner_222 * t87 + t * (horner_221 * t87 + t93)) * (1.0 / t24)
    t95 = t94 + (t23 * t85 + t22 * t86) * (-alpha_fit / t24)
    d_alpha_used_d_rise_ratio = where(t26 > 0.0, 0.0, where(t8, 0.0, t95))
    t96 = t27 * (t21 * (d_gamma_d_rise_ratio * (0.5 / t28)))
    d_reduced_slenderness_d_rise_ratio = (t29 * (d_alpha_used_d_rise_ratio * t52) + t96) * t53
    t97 = abar * d_reduced_slenderness_d_rise_ratio
    t98 = t97 + t97
    t99 = -0.136 * d_reduced_slenderness_d_rise_ratio + -0.3 * t98
    d_strength_ratio_d_rise_ratio = where(abar <= 1.0, t99, t51 * t98)
    t100 = t3 * (modulus_ratio * d_gamma_d_rise_ratio) * t54
    t101 = t39 * d_phi_used_d_rise_ratio + phi_r * (t34 * t38 + t35 * t100)
    d_load_factor_d_rise_ratio = t40 * d_strength_ratio_d_rise_ratio + s_0 * t101
    d_capacity_d_rise_ratio = t44 * d_load_factor_d_rise_ratio
    d_axial_capacity_d_rise_ratio = t49 * d_strength_ratio_d_rise_ratio + s_0 * (t48 * d_phi_used_d_rise_ratio)
    d_safety_factor_d_rise_ratio = t50 * d_capacity_d_rise_ratio
    return d_gamma_d_rise_ratio, d_phi_used_d_rise_ratio, d_alpha_used_d_rise_ratio, d_reduced_slenderness_d_rise_ratio, d_strength_ratio_d_rise_ratio, d_load_factor_d_rise_ratio, d_capacity_d_rise_ratio, d_axial_capacity_d_rise_ratio, d_safety_factor_d_rise_ratio


@stage
def stage_4(modulus_ratio: Any, t3: Any, gamma: Any, source: Any, u: Any, u_2: Any, t15: Any, t16: Any, u_3: Any, horner_9: Any, horner_19: Any, horner_25: Any, horner_28: Any, horner_39: Any, horner_45: Any, horner_48: Any, horner_55: Any, horner_58: Any, horner_62: Any, horner_74: Any, horner_80: Any, horner_83: Any, horner_90: Any, horner_93: Any, horner_97: Any, horner_105: Any, horner_108: Any, horner_112: Any, horner_117: Any, horner_130: Any, horner_136: Any, horner_139: Any, horner_146: Any, horner_149: Any, horner_153: Any, horner_161: Any, horner_164: Any, horner_168: Any, horner_173: Any, horner_182: Any, horner_185: Any, horner_189: Any, horner_194: Any, horner_200: Any, t18: Any, t20: Any, phi_r: Any, t21: Any, t27: Any, t28: Any, abar: Any, s_0: Any, t35: Any, t39: Any, t40: Any, t41: Any, t44: Any, t45: Any, t48: Any, t49: Any, t50: Any, t51: Any, t53: Any, t54: Any, t55: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d modulus_ratio, d capacity/d modulus_ratio, d axial_capacity/d modulus_ratio, d
    safety_factor/d modulus_ratio, d reduced_slenderness/d modulus_ratio, d strength_ratio/d modulus_ratio, d
    phi_used/d modulus_ratio.

    212 operations.
    """
    t102 = where(t15 > 1100.0, 0.0, where(modulus_ratio < 300.0, 0.0, 1.0))
    t103 = 1.5393105462231529 * (0.0033333333333333335 * t102 * (1.0 / t16))
    t104 = u_2 * (0.0623671 * t103) + (horner_9 * t103 + u_3 * (-0.0778386 * t103))
    t105 = u_2 * (-0.0178023 * t103) + (horner_19 * t103 + u_3 * (-0.0120268 * t103))
    t106 = u_3 * (horner_25 * t103 + u_3 * (0.00752289 * t103))
    t107 = u * (u * (0.114095 * t103) + t104) + (u_2 * t105 + (horner_28 * t103 + t106))
    t108 = u_2 * (-0.011515 * t103) + (horner_39 * t103 + u_3 * (0.0124087 * t103))
    t109 = u_3 * (horner_45 * t103 + u_3 * (-0.00361655 * t103))
    t110 = u_3 * (horner_55 * t103 + u_3 * (0.000643235 * t103))
    t111 = horner_62 * t103 + u_3 * (horner_58 * t103 + t110)
    t112 = u_2 * (u_2 * t108 + (horner_48 * t103 + t109)) + t111
    t113 = u_2 * (0.00125731 * t103) + (horner_74 * t103 + u_3 * (0.00329711 * t103))
    t114 = u_3 * (horner_80 * t103 + u_3 * (-0.000956057 * t103))
    t115 = u_3 * (horner_90 * t103 + u_3 * (-0.00168447 * t103))
    t116 = horner_97 * t103 + u_3 * (horner_93 * t103 + t115)
    t117 = u_2 * (u_2 * t113 + (horner_83 * t103 + t114)) + t116
    t118 = u_3 * (horner_105 * t103 + u_3 * (-0.00306766 * t103))
    t119 = horner_112 * t103 + u_3 * (horner_108 * t103 + t118)
    t120 = u * (u * t107 + t112) + (u_2 * t117 + (horner_117 * t103 + u_3 * t119))
    t121 = u_2 * (0.00453731 * t103) + (horner_130 * t103 + u_3 * (0.00159252 * t103))
    t122 = u_3 * (horner_136 * t103 + u_3 * (0.00104992 * t103))
    t123 = u_3 * (horner_146 * t103 + u_3 * (0.00351241 * t103))
    t124 = horner_153 * t103 + u_3 * (horner_149 * t103 + t123)
    t125 = u_2 * (u_2 * t121 + (horner_139 * t103 + t122)) + t124
    t126 = u_3 * (horner_161 * t103 + u_3 * (0.000250849 * t103))
    t127 = horner_168 * t103 + u_3 * (horner_164 * t103 + t126)
    t128 = u_2 * (u_2 * t125 + (horner_173 * t103 + u_3 * t127))
    t129 = u_3 * (horner_182 * t103 + u_3 * (-0.00251504 * t103))
    t130 = horner_189 * t103 + u_3 * (horner_185 * t103 + t129)
    t131 = horner_200 * t103 + u_3 * (horner_194 * t103 + u_3 * t130)
    t132 = where(t18 > 1.0, 0.0, t18 * (u * t120 + (t128 + t131)))
    d_phi_used_d_modulus_ratio = where(t20 > 0.0, 0.0, where(source == 1.0, 0.0, t132))
    d_reduced_slenderness_d_modulus_ratio = t53 * (t27 * (t28 * (0.5 / t21)))
    t133 = abar * d_reduced_slenderness_d_modulus_ratio
    t134 = t133 + t133
    t135 = -0.136 * d_reduced_slenderness_d_modulus_ratio + -0.3 * t134
    d_strength_ratio_d_modulus_ratio = where(abar <= 1.0, t135, t51 * t134)
    t136 = t39 * d_phi_used_d_modulus_ratio + phi_r * (t35 * (t54 * (t3 * gamma)))
    d_load_factor_d_modulus_ratio = t40 * d_strength_ratio_d_modulus_ratio + s_0 * t136
    d_capacity_d_modulus_ratio = t44 * d_load_factor_d_modulus_ratio
    t137 = t48 * d_phi_used_d_modulus_ratio + phi_r * (t45 * (t41 * t55))
    d_axial_capacity_d_modulus_ratio = t49 * d_strength_ratio_d_modulus_ratio + s_0 * t137
    d_safety_factor_d_modulus_ratio = t50 * d_capacity_d_modulus_ratio
    return d_phi_used_d_modulus_ratio, d_reduced_slenderness_d_modulus_ratio, d_strength_ratio_d_modulus_ratio, d_load_factor_d_modulus_ratio, d_capacity_d_modulus_ratio, d_axial_capacity_d_modulus_ratio, d_safety_factor_d_modulus_ratio


@stage
def stage_5(d_smeared_live_ratio_d_live_ratio: Any, source: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t18: Any, t20: Any, phi_r: Any, s_0: Any, t35: Any, t36: Any, t39: Any, t44: Any, t48: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d live_ratio, d capacity/d live_ratio, d axial_capacity/d live_ratio, d
    safety_factor/d live_ratio, d phi_used/d live_ratio.

    403 operations.
    """
    t138 = -(t10 * (d_smeared_live_ratio_d_live_ratio * t56))
    t139 = 40.0 * d_smeared_live_ratio_d_live_ratio * t57 + d_smeared_live_ratio_d_live_ratio * t58
    t140 = 0.5421700613636335 * (t139 * t59)
    t141 = u_3 * (0.00578633 * t140) + (horner_10 * t140 + u_4 * (0.054707 * t140))
    t142 = u * (0.0162381 * t140) + (u_2 * (0.0202365 * t140) + t141)
    t143 = u_3 * (0.00185804 * t140) + (horner_20 * t140 + u_4 * (0.0297092 * t140))
    t144 = u_3 * (-0.0183345 * t140) + (horner_26 * t140 + u_4 * (-0.0852225 * t140))
    t145 = u_4 * (horner_29 * t140 + u_4 * (0.0130355 * t140))
    t146 = u_2 * (u_2 * (-0.0158526 * t140) + t143) + (u_3 * t144 + (horner_30 * t140 + t145))
    t147 = u_3 * (0.0176302 * t140) + (horner_40 * t140 + u_4 * (-0.00728141 * t140))
    t148 = u_3 * (0.00284892 * t140) + (horner_46 * t140 + u_4 * (-0.0224666 * t140))
    t149 = u_4 * (horner_49 * t140 + u_4 * (0.0322437 * t140))
    t150 = u_2 * (u_2 * (-0.00436103 * t140) + t147) + (u_3 * t148 + (horner_50 * t140 + t149))
    t151 = u_3 * (0.00944005 * t140) + (horner_56 * t140 + u_4 * (0.0283302 * t140))
    t152 = u_4 * (horner_59 * t140 + u_4 * (0.0123864 * t140))
    t153 = u_4 * (horner_63 * t140 + u_4 * (0.0207954 * t140))
    t154 = horner_65 * t140 + u_4 * (horner_64 * t140 + t153)
    t155 = u_3 * (u_3 * t151 + (horner_60 * t140 + t152)) + t154
    t156 = u * (u * (u * t142 + t146) + (u_2 * t150 + t155))
    t157 = u_3 * (0.000757979 * t140) + (horner_75 * t140 + u_4 * (-0.00674572 * t140))
    t158 = u_3 * (-0.00694323 * t140) + (horner_81 * t140 + u_4 * (0.00446835 * t140))
    t159 = u_4 * (horner_84 * t140 + u_4 * (0.000498695 * t140))
    t160 = u_2 * (u_2 * (-0.00166682 * t140) + t157) + (u_3 * t158 + (horner_85 * t140 + t159))
    t161 = u_3 * (-0.00209722 * t140) + (horner_91 * t140 + u_4 * (0.00454541 * t140))
    t162 = u_4 * (horner_94 * t140 + u_4 * (-0.0100488 * t140))
    t163 = u_4 * (horner_98 * t140 + u_4 * (0.0106071 * t140))
    t164 = horner_100 * t140 + u_4 * (horner_99 * t140 + t163)
    t165 = u_3 * (u_3 * t161 + (horner_95 * t140 + t162)) + t164
    t166 = u_3 * (0.00160909 * t140) + (horner_106 * t140 + u_4 * (0.00220822 * t140))
    t167 = u_4 * (horner_109 * t140 + u_4 * (-0.00573703 * t140))
    t168 = u_4 * (horner_113 * t140 + u_4 * (-0.00305024 * t140))
    t169 = horner_115 * t140 + u_4 * (horner_114 * t140 + t168)
    t170 = u_3 * (u_3 * t166 + (horner_110 * t140 + t167)) + t169
    t171 = u_4 * (horner_118 * t140 + u_4 * (0.0154352 * t140))
    t172 = horner_120 * t140 + u_4 * (horner_119 * t140 + t171)
    t173 = u_2 * (u_2 * t160 + t165) + (u_3 * t170 + (horner_121 * t140 + u_4 * t172))
    t174 = u_3 * (0.00285775 * t140) + (horner_131 * t140 + u_4 * (-0.00415904 * t140))
    t175 = u_3 * (0.000163046 * t140) + (horner_137 * t140 + u_4 * (-0.00325147 * t140))
    t176 = u_4 * (horner_140 * t140 + u_4 * (-0.00262069 * t140))
    t177 = u_2 * (u_2 * (-0.00154709 * t140) + t174) + (u_3 * t175 + (horner_141 * t140 + t176))
    t178 = u_3 * (0.00362741 * t140) + (horner_147 * t140 + u_4 * (-0.00225911 * t140))
    t179 = u_4 * (horner_150 * t140 + u_4 * (0.0118036 * t140))
    t180 = u_4 * (horner_154 * t140 + u_4 * (0.0118669 * t140))
    t181 = horner_156 * t140 + u_4 * (horner_155 * t140 + t180)
    t182 = u_3 * (u_3 * t178 + (horner_151 * t140 + t179)) + t181
    t183 = u_3 * (0.00144381 * t140) + (horner_162 * t140 + u_4 * (0.00439192 * t140))
    t184 = u_4 * (horner_165 * t140 + u_4 * (0.00988227 * t140))
    t185 = u_4 * (horner_169 * t140 + u_4 * (0.0147961 * t140))
    t186 = horner_171 * t140 + u_4 * (horner_170 * t140 + t185)
    t187 = u_3 * (u_3 * t183 + (horner_166 * t140 + t184)) + t186
    t188 = u_4 * (horner_174 * t140 + u_4 * (0.0168806 * t140))
    t189 = horner_176 * t140 + u_4 * (horner_175 * t140 + t188)
    t190 = u_2 * (u_2 * t177 + t182) + (u_3 * t187 + (horner_177 * t140 + u_4 * t189))
    t191 = u_3 * (0.00730454 * t140) + (horner_183 * t140 + u_4 * (0.0012167 * t140))
    t192 = u_4 * (horner_186 * t140 + u_4 * (0.00428053 * t140))
    t193 = u_4 * (horner_190 * t140 + u_4 * (0.00666132 * t140))
    t194 = horner_192 * t140 + u_4 * (horner_191 * t140 + t193)
    t195 = u_3 * (u_3 * t191 + (horner_187 * t140 + t192)) + t194
    t196 = u_4 * (horner_195 * t140 + u_4 * (0.01067 * t140))
    t197 = horner_197 * t140 + u_4 * (horner_196 * t140 + t196)
    t198 = u_3 * (u_3 * t195 + (horner_198 * t140 + u_4 * t197))
    t199 = u_4 * (horner_201 * t140 + u_4 * (0.0117933 * t140))
    t200 = horner_203 * t140 + u_4 * (horner_202 * t140 + t199)
    t201 = horner_205 * t140 + u_4 * (horner_204 * t140 + u_4 * t200)
    t202 = t18 * (u * (t156 + t173) + (u_2 * t190 + (t198 + t201)))
    t203 = where(source == 1.0, t138, where(t18 > 1.0, 0.0, t202))
    d_phi_used_d_live_ratio = where(t20 > 0.0, 0.0, t203)
    t204 = t35 * (t54 * (d_smeared_live_ratio_d_live_ratio * t36))
    d_load_factor_d_live_ratio = s_0 * (t39 * d_phi_used_d_live_ratio + phi_r * t204)
    d_capacity_d_live_ratio = t44 * d_load_factor_d_live_ratio
    d_axial_capacity_d_live_ratio = s_0 * (t48 * d_phi_used_d_live_ratio)
    d_safety_factor_d_live_ratio = t50 * d_capacity_d_live_ratio
    return d_phi_used_d_live_ratio, d_load_factor_d_live_ratio, d_capacity_d_live_ratio, d_axial_capacity_d_live_ratio, d_safety_factor_d_live_ratio


@stage
def stage_6(beta: Any, d_smeared_live_ratio_d_live_ratio: Any, source: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t18: Any, t20: Any, phi_r: Any, s_0: Any, t35: Any, t36: Any, t39: Any, t44: Any, t48: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d line_ratio, d capacity/d line_ratio, d axial_capacity/d line_ratio, d
    safety_factor/d line_ratio, d smeared_live_ratio/d line_ratio, d phi_used/d line_ratio.

    405 operations.
    """
    d_smeared_live_ratio_d_line_ratio = d_smeared_live_ratio_d_live_ratio * (2.0 * beta)
    t205 = -(t10 * (t56 * d_smeared_live_ratio_d_line_ratio))
    t206 = t57 * (40.0 * d_smeared_live_ratio_d_line_ratio) + t58 * d_smeared_live_ratio_d_line_ratio
    t207 = 0.5421700613636335 * (t59 * t206)
    t208 = u_3 * (0.00578633 * t207) + (horner_10 * t207 + u_4 * (0.054707 * t207))
    t209 = u * (0.0162381 * t207) + (u_2 * (0.0202365 * t207) + t208)
    t210 = u_3 * (0.00185804 * t207) + (horner_20 * t207 + u_4 * (0.0297092 * t207))
    t211 = u_3 * (-0.0183345 * t207) + (horner_26 * t207 + u_4 * (-0.0852225 * t207))
    t212 = u_4 * (horner_29 * t207 + u_4 * (0.0130355 * t207))
    t213 = u_2 * (u_2 * (-0.0158526 * t207) + t210) + (u_3 * t211 + (horner_30 * t207 + t212))
    t214 = u_3 * (0.0176302 * t207) + (horner_40 * t207 + u_4 * (-0.00728141 * t207))
    t215 = u_3 * (0.00284892 * t207) + (horner_46 * t207 + u_4 * (-0.0224666 * t207))
    t216 = u_4 * (horner_49 * t207 + u_4 * (0.0322437 * t207))
    t217 = u_2 * (u_2 * (-0.00436103 * t207) + t214) + (u_3 * t215 + (horner_50 * t207 + t216))
    t218 = u_3 * (0.00944005 * t207) + (horner_56 * t207 + u_4 * (0.0283302 * t207))
    t219 = u_4 * (horner_59 * t207 + u_4 * (0.0123864 * t207))
    t220 = u_4 * (horner_63 * t207 + u_4 * (0.0207954 * t207))
    t221 = horner_65 * t207 + u_4 * (horner_64 * t207 + t220)
    t222 = u_3 * (u_3 * t218 + (horner_60 * t207 + t219)) + t221
    t223 = u * (u * (u * t209 + t213) + (u_2 * t217 + t222))
    t224 = u_3 * (0.000757979 * t207) + (horner_75 * t207 + u_4 * (-0.00674572 * t207))
    t225 = u_3 * (-0.00694323 * t207) + (horner_81 * t207 + u_4 * (0.00446835 * t207))
    t226 = u_4 * (horner_84 * t207 + u_4 * (0.000498695 * t207))
    t227 = u_2 * (u_2 * (-0.00166682 * t207) + t224) + (u_3 * t225 + (horner_85 * t207 + t226))
    t228 = u_3 * (-0.00209722 * t207) + (horner_91 * t207 + u_4 * (0.00454541 * t207))
    t229 = u_4 * (horner_94 * t207 + u_4 * (-0.0100488 * t207))
    t230 = u_4 * (horner_98 * t207 + u_4 * (0.0106071 * t207))
    t231 = horner_100 * t207 + u_4 * (horner_99 * t207 + t230)
    t232 = u_3 * (u_3 * t228 + (horner_95 * t207 + t229)) + t231
    t233 = u_3 * (0.00160909 * t207) + (horner_106 * t207 + u_4 * (0.00220822 * t207))
    t234 = u_4 * (horner_109 * t207 + u_4 * (-0.00573703 * t207))
    t235 = u_4 * (horner_113 * t207 + u_4 * (-0.00305024 * t207))
    t236 = horner_115 * t207 + u_4 * (horner_114 * t207 + t235)
    t237 = u_3 * (u_3 * t233 + (horner_110 * t207 + t234)) + t236
    t238 = u_4 * (horner_118 * t207 + u_4 * (0.0154352 * t207))
    t239 = horner_120 * t207 + u_4 * (horner_119 * t207 + t238)
    t240 = u_2 * (u_2 * t227 + t232) + (u_3 * t237 + (horner_121 * t207 + u_4 * t239))
    t241 = u_3 * (0.00285775 * t207) + (horner_131 * t207 + u_4 * (-0.00415904 * t207))
    t242 = u_3 * (0.000163046 * t207) + (horner_137 * t207 + u_4 * (-0.00325147 * t207))
    t243 = u_4 * (horner_140 * t207 + u_4 * (-0.00262069 * t207))
    t244 = u_2 * (u_2 * (-0.00154709 * t207) + t241) + (u_3 * t242 + (horner_141 * t207 + t243))
    t245 = u_3 * (0.00362741 * t207) + (horner_147 * t207 + u_4 * (-0.00225911 * t207))
    t246 = u_4 * (horner_150 * t207 + u_4 * (0.0118036 * t207))
    t247 = u_4 * (horner_154 * t207 + u_4 * (0.0118669 * t207))
    t248 = horner_156 * t207 + u_4 * (horner_155 * t207 + t247)
    t249 = u_3 * (u_3 * t245 + (horner_151 * t207 + t246)) + t248
    t250 = u_3 * (0.00144381 * t207) + (horner_162 * t207 + u_4 * (0.00439192 * t207))
    t251 = u_4 * (horner_165 * t207 + u_4 * (0.00988227 * t207))
    t252 = u_4 * (horner_169 * t207 + u_4 * (0.0147961 * t207))
    t253 = horner_171 * t207 + u_4 * (horner_170 * t207 + t252)
    t254 = u_3 * (u_3 * t250 + (horner_166 * t207 + t251)) + t253
    t255 = u_4 * (horner_174 * t207 + u_4 * (0.0168806 * t207))
    t256 = horner_176 * t207 + u_4 * (horner_175 * t207 + t255)
    t257 = u_2 * (u_2 * t244 + t249) + (u_3 * t254 + (horner_177 * t207 + u_4 * t256))
    t258 = u_3 * (0.00730454 * t207) + (horner_183 * t207 + u_4 * (0.0012167 * t207))
    t259 = u_4 * (horner_186 * t207 + u_4 * (0.00428053 * t207))
    t260 = u_4 * (horner_190 * t207 + u_4 * (0.00666132 * t207))
    t261 = horner_192 * t207 + u_4 * (horner_191 * t207 + t260)
    t262 = u_3 * (u_3 * t258 + (horner_187 * t207 + t259)) + t261
    t263 = u_4 * (horner_195 * t207 + u_4 * (0.01067 * t207))
    t264 = horner_197 * t207 + u_4 * (horner_196 * t207 + t263)
    t265 = u_3 * (u_3 * t262 + (horner_198 * t207 + u_4 * t264))
    t266 = u_4 * (horner_201 * t207 + u_4 * (0.0117933 * t207))
    t267 = horner_203 * t207 + u_4 * (horner_202 * t207 + t266)
    t268 = horner_205 * t207 + u_4 * (horner_204 * t207 + u_4 * t267)
    t269 = t18 * (u * (t223 + t240) + (u_2 * t257 + (t265 + t268)))
    t270 = where(source == 1.0, t205, where(t18 > 1.0, 0.0, t269))
    d_phi_used_d_line_ratio = where(t20 > 0.0, 0.0, t270)
    t271 = t35 * (t54 * (t36 * d_smeared_live_ratio_d_line_ratio))
    d_load_factor_d_line_ratio = s_0 * (t39 * d_phi_used_d_line_ratio + phi_r * t271)
    d_capacity_d_line_ratio = t44 * d_load_factor_d_line_ratio
    d_axial_capacity_d_line_ratio = s_0 * (t48 * d_phi_used_d_line_ratio)
    d_safety_factor_d_line_ratio = t50 * d_capacity_d_line_ratio
    return d_smeared_live_ratio_d_line_ratio, d_phi_used_d_line_ratio, d_load_factor_d_line_ratio, d_capacity_d_line_ratio, d_axial_capacity_d_line_ratio, d_safety_factor_d_line_ratio


@stage
def stage_7(d_smeared_live_ratio_d_live_ratio: Any, t2: Any, source: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t18: Any, t20: Any, phi_r: Any, s_0: Any, t35: Any, t36: Any, t39: Any, t44: Any, t48: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d beta, d capacity/d beta, d axial_capacity/d beta, d safety_factor/d beta, d
    smeared_live_ratio/d beta, d phi_used/d beta.

    404 operations.
    """
    d_smeared_live_ratio_d_beta = d_smeared_live_ratio_d_live_ratio * t2
    t272 = t57 * (40.0 * d_smeared_live_ratio_d_beta) + t58 * d_smeared_live_ratio_d_beta
    t273 = 0.5421700613636335 * (t59 * t272)
    t274 = u_3 * (0.00578633 * t273) + (horner_10 * t273 + u_4 * (0.054707 * t273))
    t275 = u * (0.0162381 * t273) + (u_2 * (0.0202365 * t273) + t274)
    t276 = u_3 * (0.00185804 * t273) + (horner_20 * t273 + u_4 * (0.0297092 * t273))
    t277 = u_3 * (-0.0183345 * t273) + (horner_26 * t273 + u_4 * (-0.0852225 * t273))
    t278 = u_4 * (horner_29 * t273 + u_4 * (0.0130355 * t273))
    t279 = u_2 * (u_2 * (-0.0158526 * t273) + t276) + (u_3 * t277 + (horner_30 * t273 + t278))
    t280 = u_3 * (0.0176302 * t273) + (horner_40 * t273 + u_4 * (-0.00728141 * t273))
    t281 = u_3 * (0.00284892 * t273) + (horner_46 * t273 + u_4 * (-0.0224666 * t273))
    t282 = u_4 * (horner_49 * t273 + u_4 * (0.0322437 * t273))
    t283 = u_2 * (u_2 * (-0.00436103 * t273) + t280) + (u_3 * t281 + (horner_50 * t273 + t282))
    t284 = u_3 * (0.00944005 * t273) + (horner_56 * t273 + u_4 * (0.0283302 * t273))
    t285 = u_4 * (horner_59 * t273 + u_4 * (0.0123864 * t273))
    t286 = u_4 * (horner_63 * t273 + u_4 * (0.0207954 * t273))
    t287 = horner_65 * t273 + u_4 * (horner_64 * t273 + t286)
    t288 = u_3 * (u_3 * t284 + (horner_60 * t273 + t285)) + t287
    t289 = u * (u * (u * t275 + t279) + (u_2 * t283 + t288))
    t290 = u_3 * (0.000757979 * t273) + (horner_75 * t273 + u_4 * (-0.00674572 * t273))
    t291 = u_3 * (-0.00694323 * t273) + (horner_81 * t273 + u_4 * (0.00446835 * t273))
    t292 = u_4 * (horner_84 * t273 + u_4 * (0.000498695 * t273))
    t293 = u_2 * (u_2 * (-0.00166682 * t273) + t290) + (u_3 * t291 + (horner_85 * t273 + t292))
    t294 = u_3 * (-0.00209722 * t273) + (horner_91 * t273 + u_4 * (0.00454541 * t273))
    t295 = u_4 * (horner_94 * t273 + u_4 * (-0.0100488 * t273))
    t296 = u_4 * (horner_98 * t273 + u_4 * (0.0106071 * t273))
    t297 = horner_100 * t273 + u_4 * (horner_99 * t273 + t296)
    t298 = u_3 * (u_3 * t294 + (horner_95 * t273 + t295)) + t297
    t299 = u_3 * (0.00160909 * t273) + (horner_106 * t273 + u_4 * (0.00220822 * t273))
    t300 = u_4 * (horner_109 * t273 + u_4 * (-0.00573703 * t273))
    t301 = u_4 * (horner_113 * t273 + u_4 * (-0.00305024 * t273))
    t302 = horner_115 * t273 + u_4 * (horner_114 * t273 + t301)
    t303 = u_3 * (u_3 * t299 + (horner_110 * t273 + t300)) + t302
    t304 = u_4 * (horner_118 * t273 + u_4 * (0.0154352 * t273))
    t305 = horner_120 * t273 + u_4 * (horner_119 * t273 + t304)
    t306 = u_2 * (u_2 * t293 + t298) + (u_3 * t303 + (horner_121 * t273 + u_4 * t305))
    t307 = u_3 * (0.00285775 * t273) + (horner_131 * t273 + u_4 * (-0.00415904 * t273))
    t308 = u_3 * (0.000163046 * t273) + (horner_137 * t273 + u_4 * (-0.00325147 * t273))
    t309 = u_4 * (horner_140 * t273 + u_4 * (-0.00262069 * t273))
    t310 = u_2 * (u_2 * (-0.00154709 * t273) + t307) + (u_3 * t308 + (horner_141 * t273 + t309))
    t311 = u_3 * (0.00362741 * t273) + (horner_147 * t273 + u_4 * (-0.00225911 * t273))
    t312 = u_4 * (horner_150 * t273 + u_4 * (0.0118036 * t273))
    t313 = u_4 * (horner_154 * t273 + u_4 * (0.0118669 * t273))
    t314 = horner_156 * t273 + u_4 * (horner_155 * t273 + t313)
    t315 = u_3 * (u_3 * t311 + (horner_151 * t273 + t312)) + t314
    t316 = u_3 * (0.00144381 * t273) + (horner_162 * t273 + u_4 * (0.00439192 * t273))
    t317 = u_4 * (horner_165 * t273 + u_4 * (0.00988227 * t273))
    t318 = u_4 * (horner_169 * t273 + u_4 * (0.0147961 * t273))
    t319 = horner_171 * t273 + u_4 * (horner_170 * t273 + t318)
    t320 = u_3 * (u_3 * t316 + (horner_166 * t273 + t317)) + t319
    t321 = u_4 * (horner_174 * t273 + u_4 * (0.0168806 * t273))
    t322 = horner_176 * t273 + u_4 * (horner_175 * t273 + t321)
    t323 = u_2 * (u_2 * t310 + t315) + (u_3 * t320 + (horner_177 * t273 + u_4 * t322))
    t324 = u_3 * (0.00730454 * t273) + (horner_183 * t273 + u_4 * (0.0012167 * t273))
    t325 = u_4 * (horner_186 * t273 + u_4 * (0.00428053 * t273))
    t326 = u_4 * (horner_190 * t273 + u_4 * (0.00666132 * t273))
    t327 = horner_192 * t273 + u_4 * (horner_191 * t273 + t326)
    t328 = u_3 * (u_3 * t324 + (horner_187 * t273 + t325)) + t327
    t329 = u_4 * (horner_195 * t273 + u_4 * (0.01067 * t273))
    t330 = horner_197 * t273 + u_4 * (horner_196 * t273 + t329)
    t331 = u_3 * (u_3 * t328 + (horner_198 * t273 + u_4 * t330))
    t332 = u_4 * (horner_201 * t273 + u_4 * (0.0117933 * t273))
    t333 = horner_203 * t273 + u_4 * (horner_202 * t273 + t332)
    t334 = horner_205 * t273 + u_4 * (horner_204 * t273 + u_4 * t333)
    t335 = t18 * (u * (t289 + t306) + (u_2 * t323 + (t331 + t334)))
    t336 = where(source == 1.0, -(t10 * (t56 * d_smeared_live_ratio_d_beta)), where(t18 > 1.0, 0.0, t335))
    d_phi_used_d_beta = where(t20 > 0.0, 0.0, t336)
    t337 = t35 * (t54 * (t36 * d_smeared_live_ratio_d_beta))
    d_load_factor_d_beta = s_0 * (t39 * d_phi_used_d_beta + phi_r * t337)
    d_capacity_d_beta = t44 * d_load_factor_d_beta
    d_axial_capacity_d_beta = s_0 * (t48 * d_phi_used_d_beta)
    d_safety_factor_d_beta = t50 * d_capacity_d_beta
    return d_smeared_live_ratio_d_beta, d_phi_used_d_beta, d_load_factor_d_beta, d_capacity_d_beta, d_axial_capacity_d_beta, d_safety_factor_d_beta


@stage
def stage_8(d_smeared_live_ratio_d_impact: Any, source: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t18: Any, t20: Any, phi_r: Any, s_0: Any, t35: Any, t36: Any, t39: Any, t44: Any, t48: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d impact, d capacity/d impact, d axial_capacity/d impact, d safety_factor/d
    impact, d phi_used/d impact.

    403 operations.
    """
    t338 = t57 * (40.0 * d_smeared_live_ratio_d_impact) + d_smeared_live_ratio_d_impact * t58
    t339 = 0.5421700613636335 * (t59 * t338)
    t340 = u_3 * (0.00578633 * t339) + (horner_10 * t339 + u_4 * (0.054707 * t339))
    t341 = u * (0.0162381 * t339) + (u_2 * (0.0202365 * t339) + t340)
    t342 = u_3 * (0.00185804 * t339) + (horner_20 * t339 + u_4 * (0.0297092 * t339))
    t343 = u_3 * (-0.0183345 * t339) + (horner_26 * t339 + u_4 * (-0.0852225 * t339))
    t344 = u_4 * (horner_29 * t339 + u_4 * (0.0130355 * t339))
    t345 = u_2 * (u_2 * (-0.0158526 * t339) + t342) + (u_3 * t343 + (horner_30 * t339 + t344))
    t346 = u_3 * (0.0176302 * t339) + (horner_40 * t339 + u_4 * (-0.00728141 * t339))
    t347 = u_3 * (0.00284892 * t339) + (horner_46 * t339 + u_4 * (-0.0224666 * t339))
    t348 = u_4 * (horner_49 * t339 + u_4 * (0.0322437 * t339))
    t349 = u_2 * (u_2 * (-0.00436103 * t339) + t346) + (u_3 * t347 + (horner_50 * t339 + t348))
    t350 = u_3 * (0.00944005 * t339) + (horner_56 * t339 + u_4 * (0.0283302 * t339))
    t351 = u_4 * (horner_59 * t339 + u_4 * (0.0123864 * t339))
    t352 = u_4 * (horner_63 * t339 + u_4 * (0.0207954 * t339))
    t353 = horner_65 * t339 + u_4 * (horner_64 * t339 + t352)
    t354 = u_3 * (u_3 * t350 + (horner_60 * t339 + t351)) + t353
    t355 = u * (u * (u * t341 + t345) + (u_2 * t349 + t354))
    t356 = u_3 * (0.000757979 * t339) + (horner_75 * t339 + u_4 * (-0.00674572 * t339))
    t357 = u_3 * (-0.00694323 * t339) + (horner_81 * t339 + u_4 * (0.00446835 * t339))
    t358 = u_4 * (horner_84 * t339 + u_4 * (0.000498695 * t339))
    t359 = u_2 * (u_2 * (-0.00166682 * t339) + t356) + (u_3 * t357 + (horner_85 * t339 + t358))
    t360 = u_3 * (-0.00209722 * t339) + (horner_91 * t339 + u_4 * (0.00454541 * t339))
    t361 = u_4 * (horner_94 * t339 + u_4 * (-0.0100488 * t339))
    t362 = u_4 * (horner_98 * t339 + u_4 * (0.0106071 * t339))
    t363 = horner_100 * t339 + u_4 * (horner_99 * t339 + t362)
    t364 = u_3 * (u_3 * t360 + (horner_95 * t339 + t361)) + t363
    t365 = u_3 * (0.00160909 * t339) + (horner_106 * t339 + u_4 * (0.00220822 * t339))
    t366 = u_4 * (horner_109 * t339 + u_4 * (-0.00573703 * t339))
    t367 = u_4 * (horner_113 * t339 + u_4 * (-0.00305024 * t339))
    t368 = horner_115 * t339 + u_4 * (horner_114 * t339 + t367)
    t369 = u_3 * (u_3 * t365 + (horner_110 * t339 + t366)) + t368
    t370 = u_4 * (horner_118 * t339 + u_4 * (0.0154352 * t339))
    t371 = horner_120 * t339 + u_4 * (horner_119 * t339 + t370)
    t372 = u_2 * (u_2 * t359 + t364) + (u_3 * t369 + (horner_121 * t339 + u_4 * t371))
    t373 = u_3 * (0.00285775 * t339) + (horner_131 * t339 + u_4 * (-0.00415904 * t339))
    t374 = u_3 * (0.000163046 * t339) + (horner_137 * t339 + u_4 * (-0.00325147 * t339))
    t375 = u_4 * (horner_140 * t339 + u_4 * (-0.00262069 * t339))
    t376 = u_2 * (u_2 * (-0.00154709 * t339) + t373) + (u_3 * t374 + (horner_141 * t339 + t375))
    t377 = u_3 * (0.00362741 * t339) + (horner_147 * t339 + u_4 * (-0.00225911 * t339))
    t378 = u_4 * (horner_150 * t339 + u_4 * (0.0118036 * t339))
    t379 = u_4 * (horner_154 * t339 + u_4 * (0.0118669 * t339))
    t380 = horner_156 * t339 + u_4 * (horner_155 * t339 + t379)
    t381 = u_3 * (u_3 * t377 + (horner_151 * t339 + t378)) + t380
    t382 = u_3 * (0.00144381 * t339) + (horner_162 * t339 + u_4 * (0.00439192 * t339))
    t383 = u_4 * (horner_165 * t339 + u_4 * (0.00988227 * t339))
    t384 = u_4 * (horner_169 * t339 + u_4 * (0.0147961 * t339))
    t385 = horner_171 * t339 + u_4 * (horner_170 * t339 + t384)
    t386 = u_3 * (u_3 * t382 + (horner_166 * t339 + t383)) + t385
    t387 = u_4 * (horner_174 * t339 + u_4 * (0.0168806 * t339))
    t388 = horner_176 * t339 + u_4 * (horner_175 * t339 + t387)
    t389 = u_2 * (u_2 * t376 + t381) + (u_3 * t386 + (horner_177 * t339 + u_4 * t388))
    t390 = u_3 * (0.00730454 * t339) + (horner_183 * t339 + u_4 * (0.0012167 * t339))
    t391 = u_4 * (horner_186 * t339 + u_4 * (0.00428053 * t339))
    t392 = u_4 * (horner_190 * t339 + u_4 * (0.00666132 * t339))
    t393 = horner_192 * t339 + u_4 * (horner_191 * t339 + t392)
    t394 = u_3 * (u_3 * t390 + (horner_187 * t339 + t391)) + t393
    t395 = u_4 * (horner_195 * t339 + u_4 * (0.01067 * t339))
    t396 = horner_197 * t339 + u_4 * (horner_196 * t339 + t395)
    t397 = u_3 * (u_3 * t394 + (horner_198 * t339 + u_4 * t396))
    t398 = u_4 * (horner_201 * t339 + u_4 * (0.0117933 * t339))
    t399 = horner_203 * t339 + u_4 * (horner_202 * t339 + t398)
    t400 = horner_205 * t339 + u_4 * (horner_204 * t339 + u_4 * t399)
    t401 = t18 * (u * (t355 + t372) + (u_2 * t389 + (t397 + t400)))
    t402 = where(source == 1.0, -(t10 * (d_smeared_live_ratio_d_impact * t56)), where(t18 > 1.0, 0.0, t401))
    d_phi_used_d_impact = where(t20 > 0.0, 0.0, t402)
    t403 = t35 * (t54 * (d_smeared_live_ratio_d_impact * t36))
    d_load_factor_d_impact = s_0 * (t39 * d_phi_used_d_impact + phi_r * t403)
    d_capacity_d_impact = t44 * d_load_factor_d_impact
    d_axial_capacity_d_impact = s_0 * (t48 * d_phi_used_d_impact)
    d_safety_factor_d_impact = t50 * d_capacity_d_impact
    return d_phi_used_d_impact, d_load_factor_d_impact, d_capacity_d_impact, d_axial_capacity_d_impact, d_safety_factor_d_impact


@stage
def stage_9(t20: Any, s_0: Any, t39: Any, t44: Any, t48: Any, t50: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d phi, d capacity/d phi, d axial_capacity/d phi, d safety_factor/d phi, d
    phi_used/d phi.

    8 operations.
    """
    d_phi_used_d_phi = where(t20 > 0.0, 1.0, 0.0)
    d_load_factor_d_phi = s_0 * (t39 * d_phi_used_d_phi)
    d_capacity_d_phi = t44 * d_load_factor_d_phi
    d_axial_capacity_d_phi = s_0 * (t48 * d_phi_used_d_phi)
    d_safety_factor_d_phi = t50 * d_capacity_d_phi
    return d_phi_used_d_phi, d_load_factor_d_phi, d_capacity_d_phi, d_axial_capacity_d_phi, d_safety_factor_d_phi


@stage
def stage_10(t26: Any, t29: Any, abar: Any, t40: Any, t44: Any, t49: Any, t50: Any, t51: Any, t52: Any, t53: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d alpha, d capacity/d alpha, d axial_capacity/d alpha, d safety_factor/d alpha, d
    reduced_slenderness/d alpha, d strength_ratio/d alpha, d alpha_used/d alpha.

    17 operations.
    """
    d_alpha_used_d_alpha = where(t26 > 0.0, 1.0, 0.0)
    d_reduced_slenderness_d_alpha = t53 * (t29 * (t52 * d_alpha_used_d_alpha))
    t404 = abar * d_reduced_slenderness_d_alpha
    t405 = t404 + t404
    t406 = -0.136 * d_reduced_slenderness_d_alpha + -0.3 * t405
    d_strength_ratio_d_alpha = where(abar <= 1.0, t406, t51 * t405)
    d_load_factor_d_alpha = t40 * d_strength_ratio_d_alpha
    d_capacity_d_alpha = t44 * d_load_factor_d_alpha
    d_axial_capacity_d_alpha = t49 * d_strength_ratio_d_alpha
    d_safety_factor_d_alpha = t50 * d_capacity_d_alpha
    return d_alpha_used_d_alpha, d_reduced_slenderness_d_alpha, d_strength_ratio_d_alpha, d_load_factor_d_alpha, d_capacity_d_alpha, d_axial_capacity_d_alpha, d_safety_factor_d_alpha


@stage
def stage_11(modulus_ratio: Any, span: Any, EI: Any, phi_r: Any, s_0: Any, lambda_cr: Any, t41: Any, t42: Any, t43: Any, t45: Any, t50: Any, t55: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d capacity/d span, d axial_capacity/d span, d safety_factor/d span.

    14 operations.
    """
    t407 = span + span
    d_capacity_d_span = lambda_cr * (EI * ((t41 + span * t407) * (-t43 / t42)))
    d_axial_capacity_d_span = s_0 * (phi_r * (t45 * (t55 * (modulus_ratio * t407))))
    d_safety_factor_d_span = t50 * d_capacity_d_span
    return d_capacity_d_span, d_axial_capacity_d_span, d_safety_factor_d_span


@stage
def stage_12(t1: Any, phi_r: Any, s_0: Any, lambda_cr: Any, t43: Any, t47: Any, t50: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span,
    dead_load. Gives d capacity/d EI, d axial_capacity/d EI, d safety_factor/d EI.

    5 operations.
    """
    d_capacity_d_EI = lambda_cr * t43
    d_axial_capacity_d_EI = s_0 * (phi_r * (t1 * t47))
    d_safety_factor_d_EI = t50 * d_capacity_d_EI
    return d_capacity_d_EI, d_axial_capacity_d_EI, d_safety_factor_d_EI


@stage
def stage_13(dead_load: Any, lambda_cr: Any, t44: Any, t50: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d safety_factor/d dead_load.

    4 operations.
    """
    w_cr = lambda_cr * t44
    d_safety_factor_d_dead_load = w_cr * (-t50 / dead_load)
    return (d_safety_factor_d_dead_load,)


@stage
def stage_14(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, live_ratio: Any, line_ratio: Any, beta: Any, impact: Any, phi: Any, alpha: Any, span: Any, EI: Any, dead_load: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d reduced_slenderness/d slenderness, d smeared_live_ratio/d live_ratio, d smeared_live_ratio/d
    impact.

    568 operations.
    """
    t1 = slenderness * slenderness
    d_smeared_live_ratio_d_live_ratio = 1.0 + impact
    t2 = 2.0 * line_ratio
    d_smeared_live_ratio_d_impact = live_ratio + beta * t2
    rho_s = d_smeared_live_ratio_d_live_ratio * d_smeared_live_ratio_d_impact
    t3 = 2.0 + rho_s
    t4 = rise_ratio * rise_ratio
    gamma = sqrt(1.0 + 4.0 * t4)
    t5 = where(phi == phi, 1.0, 0.0) > 0.0
    t9 = sqrt(rho_s)
    t10 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t11 = where(slenderness < 70.0, 70.0, slenderness)
    t12 = 0.014285714285714285 * where(t11 > 400.0, 400.0, t11)
    u = -1.0 + 1.14746713794408 * log(t12)
    t13 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t14 = 12.5 * where(t13 > 0.35, 0.35, t13)
    u_2 = -1.0 + 1.3550993732706331 * log(t14)
    t15 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t16 = 0.0033333333333333335 * where(t15 > 1100.0, 1100.0, t15)
    u_3 = -1.0 + 1.5393105462231529 * log(t16)
    t17 = 40.0 * (0.05 + rho_s) / t3
    u_4 = -1.0 + 0.5421700613636335 * log(t17)
    horner = 0.0154073 + 0.0162381 * u_4
    horner_2 = 0.114095 * u_3 + horner
    horner_3 = -0.00802255 * u_2 + horner_2
    horner_4 = -0.0064213 * u + horner_3
    horner_5 = 0.00433468 + 0.0202365 * u_4
    horner_6 = 0.0623671 * u_3 + horner_5
    horner_7 = 0.004738 * u_2 + horner_6
    horner_8 = -0.0708636 + 0.00578633 * u_4
    horner_9 = -0.0778386 * u_3 + horner_8
    horner_10 = -0.0672035 + 0.054707 * u_4
    horner_11 = 0.0349391 + u_4 * horner_10
    horner_12 = u_3 * horner_9 + horner_11
    horner_13 = u_2 * horner_7 + horner_12
    horner_14 = u * horner_4 + horner_13
    horner_15 = 0.00700842 + -0.0158526 * u_4
    horner_16 = -0.0178023 * u_3 + horner_15
    horner_17 = 0.0188424 * u_2 + horner_16
    horner_18 = -0.0352469 + 0.00185804 * u_4
    horner_19 = -0.0120268 * u_3 + horner_18
    horner_20 = -0.0476559 + 0.0297092 * u_4
    horner_21 = -0.00834138 + u_4 * horner_20
    horner_22 = u_3 * horner_19 + horner_21
    horner_23 = u_2 * horner_17 + horner_22
    horner_24 = 0.0562874 + -0.0183345 * u_4
    horner_25 = 0.00752289 * u_3 + horner_24
    horner_26 = 0.083005 + -0.0852225 * u_4
    horner_27 = -0.118674 + u_4 * horner_26
    horner_28 = u_3 * horner_25 + horner_27
    horner_29 = -0.0216448 + 0.0130355 * u_4
    horner_30 = -0.04099 + u_4 * horner_29
    horner_31 = -0.067403 + u_4 * horner_30
    horner_32 = u_3 * horner_28 + horner_31
    horner_33 = u_2 * horner_23 + horner_32
    horner_34 = u * horner_14 + horner_33
    horner_35 = -0.00903381 + -0.00436103 * u_4
    horner_36 = -0.011515 * u_3 + horner_35
    horner_37 = 0.00130463 * u_2 + horner_36
    horner_38 = -0.00202821 + 0.0176302 * u_4
    horner_39 = 0.0124087 * u_3 + horner_38
    horner_40 = -0.0141802 + -0.00728141 * u_4
    horner_41 = -0.0405725 + u_4 * horner_40
    horner_42 = u_3 * horner_39 + horner_41
    horner_43 = u_2 * horner_37 + horner_42
    horner_44 = 0.0134973 + 0.00284892 * u_4
    horner_45 = -0.00361655 * u_3 + horner_44
    horner_46 = 0.0381172 + -0.0224666 * u_4
    horner_47 = -0.0432158 + u_4 * horner_46
    horner_48 = u_3 * horner_45 + horner_47
    horner_49 = -0.0453434 + 0.0322437 * u_4
    horner_50 = -0.0196751 + u_4 * horner_49
    horner_51 = 0.034888 + u_4 * horner_50
    horner_52 = u_3 * horner_48 + horner_51
    horner_53 = u_2 * horner_43 + horner_52
    horner_54 = -0.0122521 + 0.00944005 * u_4
    horner_55 = 0.000643235 * u_3 + horner_54
    horner_56 = -0.0291453 + 0.0283302 * u_4
    horner_57 = 0.0508783 + u_4 * horner_56
    horner_58 = u_3 * horner_55 + horner_57
    horner_59 = 0.020719 + 0.0123864 * u_4
    horner_60 = -0.0121427 + u_4 * horner_59
    horner_61 = 0.140141 + u_4 * horner_60
    horner_62 = u_3 * horner_58 + horner_61
    horner_63 = 0.00580052 + 0.0207954 * u_4
    horner_64 = -0.111736 + u_4 * horner_63
    horner_65 = 0.269454 + u_4 * horner_64
    horner_66 = 0.0803974 + u_4 * horner_65
    horner_67 = u_3 * horner_62 + horner_66
    horner_68 = u_2 * horner_53 + horner_67
    horner_69 = u * horner_34 + horner_68
    horner_70 = -0.00267293 + -0.00166682 * u_4
    horner_71 = 0.00125731 * u_3 + horner_70
    horner_72 = -0.00688241 * u_2 + horner_71
    horner_73 = 0.0088756 + 0.000757979 * u_4
    horner_74 = 0.00329711 * u_3 + horner_73
    horner_75 = 0.00707494 + -0.00674572 * u_4
    horner_76 = 0.00186822 + u_4 * horner_75
    horner_77 = u_3 * horner_74 + horner_76
    horner_78 = u_2 * horner_72 + horner_77
    horner_79 = -0.00223556 + -0.00694323 * u_4
    horner_80 = -0.000956057 * u_3 + horner_79
    horner_81 = 0.00857898 + 0.00446835 * u_4
    horner_82 = 0.0322222 + u_4 * horner_81
    horner_83 = u_3 * horner_80 + horner_82
    horner_84 = -0.00126153 + 0.000498695 * u_4
    horner_85 = 0.0373857 + u_4 * horner_84
    horner_86 = 0.032504 + u_4 * horner_85
    horner_87 = u_3 * horner_83 + horner_86
    horner_88 = u_2 * horner_78 + horner_87
    horner_89 = 0.000983881 + -0.00209722 * u_4
    horner_90 = -0.00168447 * u_3 + horner_89
    horner_91 = -0.00681822 + 0.00454541 * u_4
    horner_92 = 0.005962 + u_4 * horner_91
    horner_93 = u_3 * horner_90 + horner_92
    horner_94 = 0.0270371 + -0.0100488 * u_4
    horner_95 = -0.00941357 + u_4 * horner_94
    horner_96 = 0.00195797 + u_4 * horner_95
    horner_97 = u_3 * horner_93 + horner_96
    horner_98 = -0.00810276 + 0.0106071 * u_4
    horner_99 = -0.0100504 + u_4 * horner_98
    horner_100 = 0.0975755 + u_4 * horner_99
    horner_101 = 0.0429921 + u_4 * horner_100
    horner_102 = u_3 * horner_97 + horner_101
    horner_103 = u_2 * horner_88 + horner_102
    horner_104 = -0.000297786 + 0.00160909 * u_4
    horner_105 = -0.00306766 * u_3 + horner_104
    horner_106 = 0.00274585 + 0.00220822 * u_4
    horner_107 = 0.00284147 + u_4 * horner_106
    horner_108 = u_3 * horner_105 + horner_107
    horner_109 = 0.0012628 + -0.00573703 * u_4
    horner_110 = 0.01052 + u_4 * horner_109
    horner_111 = -0.0667227 + u_4 * horner_110
    horner_112 = u_3 * horner_108 + horner_111
    horner_113 = -0.00274435 + -0.00305024 * u_4
    horner_114 = 0.0717963 + u_4 * horner_113
    horner_115 = -0.168359 + u_4 * horner_114
    horner_116 = -0.0550773 + u_4 * horner_115
    horner_117 = u_3 * horner_112 + horner_116
    horner_118 = -0.00791593 + 0.0154352 * u_4
    horner_119 = -0.0210111 + u_4 * horner_118
    horner_120 = 0.0614637 + u_4 * horner_119
    horner_121 = 0.0239239 + u_4 * horner_120
    horner_122 = 0.00180235 + u_4 * horner_121
    horner_123 = u_3 * horner_117 + horner_122
    horner_124 = u_2 * horner_103 + horner_123
    horner_125 = u * horner_69 + horner_124
    horner_126 = -0.000114371 + -0.00154709 * u_4
    horner_127 = 0.00453731 * u_3 + horner_126
    horner_128 = -0.00566176 * u_2 + horner_127
    horner_129 = -0.000393193 + 0.00285775 * u_4
    horner_130 = 0.00159252 * u_3 + horner_129
    horner_131 = 0.00608706 + -0.00415904 * u_4
    horner_132 = 0.0133949 + u_4 * horner_131
    horner_133 = u_3 * horner_130 + horner_132
    horner_134 = u_2 * horner_128 + horner_133
    horner_135 = -0.000318626 + 0.000163046 * u_4
    horner_136 = 0.00104992 * u_3 + horner_135
    horner_137 = 0.00341793 + -0.00325147 * u_4
    horner_138 = -0.00318799 + u_4 * horner_137
    horner_139 = u_3 * horner_136 + horner_138
    horner_140 = 0.0076257 + -0.00262069 * u_4
    horner_141 = 0.0361856 + u_4 * horner_140
    horner_142 = 0.0327127 + u_4 * horner_141
    horner_143 = u_3 * horner_139 + horner_142
    horner_144 = u_2 * horner_134 + horner_143
    horner_145 = 0.000642687 + 0.00362741 * u_4
    horner_146 = 0.00351241 * u_3 + horner_145
    horner_147 = -0.000106404 + -0.00225911 * u_4
    horner_148 = -0.012796 + u_4 * horner_147
    horner_149 = u_3 * horner_146 + horner_148
    horner_150 = -0.00124248 + 0.0118036 * u_4
    horner_151 = -0.0220491 + u_4 * horner_150
    horner_152 = 0.00141604 + u_4 * horner_151
    horner_153 = u_3 * horner_149 + horner_152
    horner_154 = 0.00368777 + 0.0118669 * u_4
    horner_155 = 0.0123205 + u_4 * horner_154
    horner_156 = 0.0392471 + u_4 * horner_155
    horner_157 = 0.0212901 + u_4 * horner_156
    horner_158 = u_3 * horner_153 + horner_157
    horner_159 = u_2 * horner_144 + horner_158
    horner_160 = -0.00131287 + 0.00144381 * u_4
    horner_161 = 0.000250849 * u_3 + horner_160
    horner_162 = -0.000413132 + 0.00439192 * u_4
    horner_163 = -0.0032301 + u_4 * horner_162
    horner_164 = u_3 * horner_161 + horner_163
    horner_165 = 0.000612264 + 0.00988227 * u_4
    horner_166 = -0.00826639 + u_4 * horner_165
    horner_167 = -0.00110504 + u_4 * horner_166
    horner_168 = u_3 * horner_164 + horner_167
    horner_169 = 0.00987629 + 0.0147961 * u_4
    horner_170 = -0.0125969 + u_4 * horner_169
    horner_171 = -0.0604085 + u_4 * horner_170
    horner_172 = -0.0307153 + u_4 * horner_171
    horner_173 = u_3 * horner_168 + horner_172
    horner_174 = 0.00314183 + 0.0168806 * u_4
    horner_175 = -0.0430304 + u_4 * horner_174
    horner_176 = -0.0239015 + u_4 * horner_175
    horner_177 = -0.180727 + u_4 * horner_176
    horner_178 = -0.155337 + u_4 * horner_177
    horner_179 = u_3 * horner_173 + horner_178
    horner_180 = u_2 * horner_159 + horner_179
    horner_181 = -0.00309735 + 0.00730454 * u_4
    horner_182 = -0.00251504 * u_3 + horner_181
    horner_183 = -0.00339414 + 0.0012167 * u_4
    horner_184 = 0.000242116 + u_4 * horner_183
    horner_185 = u_3 * horner_182 + horner_184
    horner_186 = -0.00243897 + 0.00428053 * u_4
    horner_187 = -0.0159565 + u_4 * horner_186
    horner_188 = 0.0122913 + u_4 * horner_187
    horner_189 = u_3 * horner_185 + horner_188
    horner_190 = -0.000467792 + 0.00666132 * u_4
    horner_191 = -0.0179846 + u_4 * horner_190
    horner_192 = 0.0239136 + u_4 * horner_191
    horner_193 = 0.00408952 + u_4 * horner_192
    horner_194 = u_3 * horner_189 + horner_193
    horner_195 = 0.00882971 + 0.01067 * u_4
    horner_196 = -0.0339659 + u_4 * horner_195
    horner_197 = -0.049854 + u_4 * horner_196
    horner_198 = -0.0775297 + u_4 * horner_197
    horner_199 = -0.125092 + u_4 * horner_198
    horner_200 = u_3 * horner_194 + horner_199
    horner_201 = 0.0114147 + 0.0117933 * u_4
    horner_202 = -0.0396699 + u_4 * horner_201
    horner_203 = -0.0766056 + u_4 * horner_202
    horner_204 = -0.225186 + u_4 * horner_203
    horner_205 = -0.712794 + u_4 * horner_204
    horner_206 = -0.469848 + u_4 * horner_205
    horner_207 = u_3 * horner_200 + horner_206
    horner_208 = u_2 * horner_180 + horner_207
    horner_209 = u * horner_125 + horner_208
    t18 = exp(horner_209)
    t20 = where(t5, 1.0, 0.0)
    t21 = sqrt(modulus_ratio)
    t22 = 1.0 + 16.0 * t4
    t23 = sqrt(t22)
    t24 = t22 * t23
    t25 = 2.0 / t23
    t = -1.0 + t25
    horner_210 = -0.05816393149 + 0.02022953117 * t
    horner_211 = -0.07063557655 + t * horner_210
    horner_212 = 0.2752629688 + t * horner_211
    horner_213 = 0.1915259637 + t * horner_212
    horner_214 = -0.7980409191 + t * horner_213
    horner_215 = -0.4993394458 + t * horner_214
    horner_216 = 1.827439318 + t * horner_215
    horner_217 = 1.894772669 + t * horner_216
    horner_218 = -5.232010642 + t * horner_217
    horner_219 = -6.931128201 + t * horner_218
    horner_220 = 24.49970008 + t * horner_219
    horner_221 = -0.1198667951 + t * horner_220
    horner_222 = -74.45950602 + t * horner_221
    horner_223 = 98.93817816 + t * horner_222
    alpha_fit = horner_223 / t24
    t26 = where(where(alpha == alpha, 1.0, 0.0) > 0.0, 1.0, 0.0)
    t28 = sqrt(gamma)
    t29 = t21 * t28
    t34 = 16.0 * t1
    t35 = rise_ratio * t34
    t36 = modulus_ratio * gamma
    t37 = t3 * t36
    t38 = 1.0 / t37
    t41 = span * span
    t42 = span * t41
    t43 = 1.0 / t42
    t44 = EI * t43
    t45 = EI * t1
    t46 = modulus_ratio * t41
    t47 = 1.0 / t46
    t48 = t45 * t47
    t50 = 1.0 / dead_load
    t54 = -t38 / t37
    t55 = -t47 / t46
    t56 = 0.5 / t9
    t57 = 1.0 / t3
    t58 = -t17 / t3
    t59 = 1.0 / t17
    source_2 = where(t5, 0.0, 2.0)
    t408 = source_2 == 1.0
    t409 = where(t408, 1.0, 0.0)
    t410 = where(t409 > 0.0, 1.0 - t9 * t10, where(t18 > 1.0, 1.0, t18))
    phi_r_2 = where(t20 > 0.0, phi, t410)
    alpha_e_2 = where(t26 > 0.0, alpha, where(t408, 32.0, alpha_fit))
    t411 = sqrt(alpha_e_2)
    t412 = t29 * t411
    abar_2 = slenderness / t412
    t413 = abar_2 * abar_2
    t414 = 0.773 + t413
    t415 = 1.0 / t414
    s_0_2 = where(abar_2 <= 1.0, 1.0 + (-0.136 * abar_2 + -0.3 * t413), t415)
    t416 = t35 * s_0_2
    t417 = t38 * t416
    lambda_cr_2 = phi_r_2 * t417
    t418 = t48 * s_0_2
    d_reduced_slenderness_d_slenderness_2 = 1.0 / t412
    t419 = -t415 / t414
    t420 = 0.5 / t411
    t421 = abar_2 * -d_reduced_slenderness_d_slenderness_2
    return t1, d_smeared_live_ratio_d_live_ratio, t2, d_smeared_live_ratio_d_impact, t3, gamma, t9, t10, t11, t12, u, t13, t14, u_2, t15, t16, u_3, u_4, horner_4, horner_7, horner_9, horner_10, horner_14, horner_17, horner_19, horner_20, horner_23, horner_25, horner_26, horner_28, horner_29, horner_30, horner_34, horner_37, horner_39, horner_40, horner_43, horner_45, horner_46, horner_48, horner_49, horner_50, horner_53, horner_55, horner_56, horner_58, horner_59, horner_60, horner_62, horner_63, horner_64, horner_65, horner_69, horner_72, horner_74, horner_75, horner_78, horner_80, horner_81, horner_83, horner_84, horner_85, horner_88, horner_90, horner_91, horner_93, horner_94, horner_95, horner_97, horner_98, horner_99, horner_100, horner_103, horner_105, horner_106, horner_108, horner_109, horner_110, horner_112, horner_113, horner_114, horner_115, horner_117, horner_118, horner_119, horner_120, horner_121, horner_125, horner_128, horner_130, horner_131, horner_134, horner_136, horner_137, horner_139, horner_140, horner_141, horner_144, horner_146, horner_147, horner_149, horner_150, horner_151, horner_153, horner_154, horner_155, horner_156, horner_159, horner_161, horner_162, horner_164, horner_165, horner_166, horner_168, horner_169, horner_170, horner_171, horner_173, horner_174, horner_175, horner_176, horner_177, horner_180, horner_182, horner_183, horner_185, horner_186, horner_187, horner_189, horner_190, horner_191, horner_192, horner_194, horner_195, horner_196, horner_197, horner_198, horner_200, horner_201, horner_202, horner_203, horner_204, horner_205, t18, t20, t21, t22, t23, t24, t25, t, horner_210, horner_211, horner_212, horner_213, horner_214, horner_215, horner_216, horner_217, horner_218, horner_219, horner_220, horner_221, horner_222, alpha_fit, t26, t28, t29, t34, t35, t36, t38, t41, t42, t43, t44, t45, t47, t48, t50, t54, t55, t56, t57, t58, t59, source_2, t409, phi_r_2, t411, abar_2, s_0_2, t416, t417, lambda_cr_2, t418, d_reduced_slenderness_d_slenderness_2, t419, t420, t421


@stage
def stage_15(slenderness: Any, rise_ratio: Any, EI: Any, t9: Any, t11: Any, t12: Any, u: Any, horner_4: Any, horner_14: Any, horner_34: Any, horner_69: Any, horner_125: Any, t18: Any, t20: Any, t35: Any, t38: Any, t44: Any, t47: Any, t48: Any, t50: Any, t409: Any, phi_r_2: Any, abar_2: Any, s_0_2: Any, t417: Any, t418: Any, d_reduced_slenderness_d_slenderness_2: Any, t419: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d slenderness, d capacity/d slenderness, d axial_capacity/d slenderness, d
    safety_factor/d slenderness, d strength_ratio/d slenderness, d phi_used/d slenderness.

    61 operations.
    """
    t60 = slenderness + slenderness
    t61 = where(t11 > 400.0, 0.0, where(slenderness < 70.0, 0.0, 1.0))
    t62 = 1.14746713794408 * (0.014285714285714285 * t61 * (1.0 / t12))
    t63 = horner_14 * t62 + u * (horner_4 * t62 + u * (-0.0064213 * t62))
    t64 = horner_69 * t62 + u * (horner_34 * t62 + u * t63)
    t65 = where(t18 > 1.0, 0.0, t18 * (horner_125 * t62 + u * t64))
    t422 = where(t409 > 0.0, -(-0.000614444444444444 * t9), t65)
    d_phi_used_d_slenderness_2 = where(t20 > 0.0, 0.0, t422)
    t423 = abar_2 * d_reduced_slenderness_d_slenderness_2
    t424 = t423 + t423
    t425 = -0.136 * d_reduced_slenderness_d_slenderness_2 + -0.3 * t424
    d_strength_ratio_d_slenderness_2 = where(abar_2 <= 1.0, t425, t424 * t419)
    t426 = rise_ratio * (16.0 * t60) * s_0_2 + t35 * d_strength_ratio_d_slenderness_2
    d_load_factor_d_slenderness_2 = t417 * d_phi_used_d_slenderness_2 + phi_r_2 * (t38 * t426)
    d_capacity_d_slenderness_2 = t44 * d_load_factor_d_slenderness_2
    t427 = t47 * (EI * t60) * s_0_2 + t48 * d_strength_ratio_d_slenderness_2
    d_axial_capacity_d_slenderness_2 = t418 * d_phi_used_d_slenderness_2 + phi_r_2 * t427
    d_safety_factor_d_slenderness_2 = t50 * d_capacity_d_slenderness_2
    return d_phi_used_d_slenderness_2, d_strength_ratio_d_slenderness_2, d_load_factor_d_slenderness_2, d_capacity_d_slenderness_2, d_axial_capacity_d_slenderness_2, d_safety_factor_d_slenderness_2


@stage
def stage_16(rise_ratio: Any, modulus_ratio: Any, t3: Any, gamma: Any, u: Any, t13: Any, t14: Any, u_2: Any, horner_7: Any, horner_17: Any, horner_23: Any, horner_37: Any, horner_43: Any, horner_53: Any, horner_72: Any, horner_78: Any, horner_88: Any, horner_103: Any, horner_128: Any, horner_134: Any, horner_144: Any, horner_159: Any, horner_180: Any, t18: Any, t20: Any, t21: Any, t22: Any, t23: Any, t24: Any, t25: Any, t: Any, horner_210: Any, horner_211: Any, horner_212: Any, horner_213: Any, horner_214: Any, horner_215: Any, horner_216: Any, horner_217: Any, horner_218: Any, horner_219: Any, horner_220: Any, horner_221: Any, horner_222: Any, alpha_fit: Any, t26: Any, t28: Any, t29: Any, t34: Any, t35: Any, t38: Any, t44: Any, t48: Any, t50: Any, t54: Any, source_2: Any, t409: Any, phi_r_2: Any, t411: Any, abar_2: Any, s_0_2: Any, t416: Any, t417: Any, t418: Any, t419: Any, t420: Any, t421: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d rise_ratio, d capacity/d rise_ratio, d axial_capacity/d rise_ratio, d
    safety_factor/d rise_ratio, d reduced_slenderness/d rise_ratio, d strength_ratio/d rise_ratio, d gamma/d
    rise_ratio, d alpha_used/d rise_ratio, d phi_used/d rise_ratio.

    173 operations.
    """
    t72 = rise_ratio + rise_ratio
    d_gamma_d_rise_ratio = 4.0 * t72 * (0.5 / gamma)
    t73 = where(t13 > 0.35, 0.0, where(rise_ratio < 0.08, 0.0, 1.0))
    t74 = 1.3550993732706331 * (12.5 * t73 * (1.0 / t14))
    t75 = u * (-0.00802255 * t74) + (horner_7 * t74 + u_2 * (0.004738 * t74))
    t76 = u_2 * (horner_17 * t74 + u_2 * (0.0188424 * t74))
    t77 = u_2 * (horner_37 * t74 + u_2 * (0.00130463 * t74))
    t78 = u * (u * t75 + (horner_23 * t74 + t76)) + (horner_53 * t74 + u_2 * (horner_43 * t74 + t77))
    t79 = u_2 * (horner_72 * t74 + u_2 * (-0.00688241 * t74))
    t80 = u_2 * (horner_88 * t74 + u_2 * (horner_78 * t74 + t79))
    t81 = u_2 * (horner_128 * t74 + u_2 * (-0.00566176 * t74))
    t82 = horner_144 * t74 + u_2 * (horner_134 * t74 + t81)
    t83 = horner_180 * t74 + u_2 * (horner_159 * t74 + u_2 * t82)
    t84 = t18 * (u * (u * t78 + (horner_103 * t74 + t80)) + t83)
    t85 = 16.0 * t72
    t86 = t85 * (0.5 / t23)
    t87 = t86 * (-t25 / t23)
    t88 = t * (horner_210 * t87 + t * (0.02022953117 * t87))
    t89 = t * (horner_212 * t87 + t * (horner_211 * t87 + t88))
    t90 = t * (horner_214 * t87 + t * (horner_213 * t87 + t89))
    t91 = t * (horner_216 * t87 + t * (horner_215 * t87 + t90))
    t92 = t * (horner_218 * t87 + t * (horner_217 * t87 + t91))
    t93 = t * (horner_220 * t87 + t * (horner_219 * t87 + t92))
    t94 = (horner_222 * t87 + t * (horner_221 * t87 + t93)) * (1.0 / t24)
    t95 = t94 + (t23 * t85 + t22 * t86) * (-alpha_fit / t24)
    t100 = t3 * (modulus_ratio * d_gamma_d_rise_ratio) * t54
    t428 = where(t409 > 0.0, 0.0, where(t18 > 1.0, 0.0, t84))
    d_phi_used_d_rise_ratio_2 = where(t20 > 0.0, 0.0, t428)
    d_alpha_used_d_rise_ratio_2 = where(t26 > 0.0, 0.0, where(source_2 == 1.0, 0.0, t95))
    t429 = t21 * (d_gamma_d_rise_ratio * (0.5 / t28)) * t411
    t430 = t429 + t29 * (d_alpha_used_d_rise_ratio_2 * t420)
    d_reduced_slenderness_d_rise_ratio_2 = t430 * t421
    t431 = abar_2 * d_reduced_slenderness_d_rise_ratio_2
    t432 = t431 + t431
    t433 = -0.136 * d_reduced_slenderness_d_rise_ratio_2 + -0.3 * t432
    d_strength_ratio_d_rise_ratio_2 = where(abar_2 <= 1.0, t433, t419 * t432)
    t434 = t34 * s_0_2 + t35 * d_strength_ratio_d_rise_ratio_2
    d_load_factor_d_rise_ratio_2 = t417 * d_phi_used_d_rise_ratio_2 + phi_r_2 * (t100 * t416 + t38 * t434)
    d_capacity_d_rise_ratio_2 = t44 * d_load_factor_d_rise_ratio_2
    t435 = phi_r_2 * (t48 * d_strength_ratio_d_rise_ratio_2)
    d_axial_capacity_d_rise_ratio_2 = t418 * d_phi_used_d_rise_ratio_2 + t435
    d_safety_factor_d_rise_ratio_2 = t50 * d_capacity_d_rise_ratio_2
    return d_gamma_d_rise_ratio, d_phi_used_d_rise_ratio_2, d_alpha_used_d_rise_ratio_2, d_reduced_slenderness_d_rise_ratio_2, d_strength_ratio_d_rise_ratio_2, d_load_factor_d_rise_ratio_2, d_capacity_d_rise_ratio_2, d_axial_capacity_d_rise_ratio_2, d_safety_factor_d_rise_ratio_2


@stage
def stage_17(modulus_ratio: Any, t3: Any, gamma: Any, u: Any, u_2: Any, t15: Any, t16: Any, u_3: Any, horner_9: Any, horner_19: Any, horner_25: Any, horner_28: Any, horner_39: Any, horner_45: Any, horner_48: Any, horner_55: Any, horner_58: Any, horner_62: Any, horner_74: Any, horner_80: Any, horner_83: Any, horner_90: Any, horner_93: Any, horner_97: Any, horner_105: Any, horner_108: Any, horner_112: Any, horner_117: Any, horner_130: Any, horner_136: Any, horner_139: Any, horner_146: Any, horner_149: Any, horner_153: Any, horner_161: Any, horner_164: Any, horner_168: Any, horner_173: Any, horner_182: Any, horner_185: Any, horner_189: Any, horner_194: Any, horner_200: Any, t18: Any, t20: Any, t21: Any, t28: Any, t35: Any, t38: Any, t41: Any, t44: Any, t45: Any, t48: Any, t50: Any, t54: Any, t55: Any, t409: Any, phi_r_2: Any, t411: Any, abar_2: Any, s_0_2: Any, t416: Any, t417: Any, t418: Any, t419: Any, t421: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d modulus_ratio, d capacity/d modulus_ratio, d axial_capacity/d modulus_ratio, d
    safety_factor/d modulus_ratio, d reduced_slenderness/d modulus_ratio, d strength_ratio/d modulus_ratio, d
    phi_used/d modulus_ratio.

    212 operations.
    """
    t102 = where(t15 > 1100.0, 0.0, where(modulus_ratio < 300.0, 0.0, 1.0))
    t103 = 1.5393105462231529 * (0.0033333333333333335 * t102 * (1.0 / t16))
    t104 = u_2 * (0.0623671 * t103) + (horner_9 * t103 + u_3 * (-0.0778386 * t103))
    t105 = u_2 * (-0.0178023 * t103) + (horner_19 * t103 + u_3 * (-0.0120268 * t103))
    t106 = u_3 * (horner_25 * t103 + u_3 * (0.00752289 * t103))
    t107 = u * (u * (0.114095 * t103) + t104) + (u_2 * t105 + (horner_28 * t103 + t106))
    t108 = u_2 * (-0.011515 * t103) + (horner_39 * t103 + u_3 * (0.0124087 * t103))
    t109 = u_3 * (horner_45 * t103 + u_3 * (-0.00361655 * t103))
    t110 = u_3 * (horner_55 * t103 + u_3 * (0.000643235 * t103))
    t111 = horner_62 * t103 + u_3 * (horner_58 * t103 + t110)
    t112 = u_2 * (u_2 * t108 + (horner_48 * t103 + t109)) + t111
    t113 = u_2 * (0.00125731 * t103) + (horner_74 * t103 + u_3 * (0.00329711 * t103))
    t114 = u_3 * (horner_80 * t103 + u_3 * (-0.000956057 * t103))
    t115 = u_3 * (horner_90 * t103 + u_3 * (-0.00168447 * t103))
    t116 = horner_97 * t103 + u_3 * (horner_93 * t103 + t115)
    t117 = u_2 * (u_2 * t113 + (horner_83 * t103 + t114)) + t116
    t118 = u_3 * (horner_105 * t103 + u_3 * (-0.00306766 * t103))
    t119 = horner_112 * t103 + u_3 * (horner_108 * t103 + t118)
    t120 = u * (u * t107 + t112) + (u_2 * t117 + (horner_117 * t103 + u_3 * t119))
    t121 = u_2 * (0.00453731 * t103) + (horner_130 * t103 + u_3 * (0.00159252 * t103))
    t122 = u_3 * (horner_136 * t103 + u_3 * (0.00104992 * t103))
    t123 = u_3 * (horner_146 * t103 + u_3 * (0.00351241 * t103))
    t124 = horner_153 * t103 + u_3 * (horner_149 * t103 + t123)
    t125 = u_2 * (u_2 * t121 + (horner_139 * t103 + t122)) + t124
    t126 = u_3 * (horner_161 * t103 + u_3 * (0.000250849 * t103))
    t127 = horner_168 * t103 + u_3 * (horner_164 * t103 + t126)
    t128 = u_2 * (u_2 * t125 + (horner_173 * t103 + u_3 * t127))
    t129 = u_3 * (horner_182 * t103 + u_3 * (-0.00251504 * t103))
    t130 = horner_189 * t103 + u_3 * (horner_185 * t103 + t129)
    t131 = horner_200 * t103 + u_3 * (horner_194 * t103 + u_3 * t130)
    t132 = where(t18 > 1.0, 0.0, t18 * (u * t120 + (t128 + t131)))
    d_phi_used_d_modulus_ratio_2 = where(t20 > 0.0, 0.0, where(t409 > 0.0, 0.0, t132))
    d_reduced_slenderness_d_modulus_ratio_2 = t421 * (t28 * (0.5 / t21) * t411)
    t436 = abar_2 * d_reduced_slenderness_d_modulus_ratio_2
    t437 = t436 + t436
    t438 = -0.136 * d_reduced_slenderness_d_modulus_ratio_2 + -0.3 * t437
    d_strength_ratio_d_modulus_ratio_2 = where(abar_2 <= 1.0, t438, t419 * t437)
    t439 = t54 * (t3 * gamma) * t416 + t38 * (t35 * d_strength_ratio_d_modulus_ratio_2)
    d_load_factor_d_modulus_ratio_2 = t417 * d_phi_used_d_modulus_ratio_2 + phi_r_2 * t439
    d_capacity_d_modulus_ratio_2 = t44 * d_load_factor_d_modulus_ratio_2
    t440 = t45 * (t41 * t55) * s_0_2 + t48 * d_strength_ratio_d_modulus_ratio_2
    d_axial_capacity_d_modulus_ratio_2 = t418 * d_phi_used_d_modulus_ratio_2 + phi_r_2 * t440
    d_safety_factor_d_modulus_ratio_2 = t50 * d_capacity_d_modulus_ratio_2
    return d_phi_used_d_modulus_ratio_2, d_reduced_slenderness_d_modulus_ratio_2, d_strength_ratio_d_modulus_ratio_2, d_load_factor_d_modulus_ratio_2, d_capacity_d_modulus_ratio_2, d_axial_capacity_d_modulus_ratio_2, d_safety_factor_d_modulus_ratio_2


@stage
def stage_18(d_smeared_live_ratio_d_live_ratio: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t18: Any, t20: Any, t36: Any, t44: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any, t409: Any, phi_r_2: Any, t416: Any, t417: Any, t418: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d live_ratio, d capacity/d live_ratio, d axial_capacity/d live_ratio, d
    safety_factor/d live_ratio, d phi_used/d live_ratio.

    401 operations.
    """
    t138 = -(t10 * (d_smeared_live_ratio_d_live_ratio * t56))
    t139 = 40.0 * d_smeared_live_ratio_d_live_ratio * t57 + d_smeared_live_ratio_d_live_ratio * t58
    t140 = 0.5421700613636335 * (t139 * t59)
    t141 = u_3 * (0.00578633 * t140) + (horner_10 * t140 + u_4 * (0.054707 * t140))
    t142 = u * (0.0162381 * t140) + (u_2 * (0.0202365 * t140) + t141)
    t143 = u_3 * (0.00185804 * t140) + (horner_20 * t140 + u_4 * (0.0297092 * t140))
    t144 = u_3 * (-0.0183345 * t140) + (horner_26 * t140 + u_4 * (-0.0852225 * t140))
    t145 = u_4 * (horner_29 * t140 + u_4 * (0.0130355 * t140))
    t146 = u_2 * (u_2 * (-0.0158526 * t140) + t143) + (u_3 * t144 + (horner_30 * t140 + t145))
    t147 = u_3 * (0.0176302 * t140) + (horner_40 * t140 + u_4 * (-0.00728141 * t140))
    t148 = u_3 * (0.00284892 * t140) + (horner_46 * t140 + u_4 * (-0.0224666 * t140))
    t149 = u_4 * (horner_49 * t140 + u_4 * (0.0322437 * t140))
    t150 = u_2 * (u_2 * (-0.00436103 * t140) + t147) + (u_3 * t148 + (horner_50 * t140 + t149))
    t151 = u_3 * (0.00944005 * t140) + (horner_56 * t140 + u_4 * (0.0283302 * t140))
    t152 = u_4 * (horner_59 * t140 + u_4 * (0.0123864 * t140))
    t153 = u_4 * (horner_63 * t140 + u_4 * (0.0207954 * t140))
    t154 = horner_65 * t140 + u_4 * (horner_64 * t140 + t153)
    t155 = u_3 * (u_3 * t151 + (horner_60 * t140 + t152)) + t154
    t156 = u * (u * (u * t142 + t146) + (u_2 * t150 + t155))
    t157 = u_3 * (0.000757979 * t140) + (horner_75 * t140 + u_4 * (-0.00674572 * t140))
    t158 = u_3 * (-0.00694323 * t140) + (horner_81 * t140 + u_4 * (0.00446835 * t140))
    t159 = u_4 * (horner_84 * t140 + u_4 * (0.000498695 * t140))
    t160 = u_2 * (u_2 * (-0.00166682 * t140) + t157) + (u_3 * t158 + (horner_85 * t140 + t159))
    t161 = u_3 * (-0.00209722 * t140) + (horner_91 * t140 + u_4 * (0.00454541 * t140))
    t162 = u_4 * (horner_94 * t140 + u_4 * (-0.0100488 * t140))
    t163 = u_4 * (horner_98 * t140 + u_4 * (0.0106071 * t140))
    t164 = horner_100 * t140 + u_4 * (horner_99 * t140 + t163)
    t165 = u_3 * (u_3 * t161 + (horner_95 * t140 + t162)) + t164
    t166 = u_3 * (0.00160909 * t140) + (horner_106 * t140 + u_4 * (0.00220822 * t140))
    t167 = u_4 * (horner_109 * t140 + u_4 * (-0.00573703 * t140))
    t168 = u_4 * (horner_113 * t140 + u_4 * (-0.00305024 * t140))
    t169 = horner_115 * t140 + u_4 * (horner_114 * t140 + t168)
    t170 = u_3 * (u_3 * t166 + (horner_110 * t140 + t167)) + t169
    t171 = u_4 * (horner_118 * t140 + u_4 * (0.0154352 * t140))
    t172 = horner_120 * t140 + u_4 * (horner_119 * t140 + t171)
    t173 = u_2 * (u_2 * t160 + t165) + (u_3 * t170 + (horner_121 * t140 + u_4 * t172))
    t174 = u_3 * (0.00285775 * t140) + (horner_131 * t140 + u_4 * (-0.00415904 * t140))
    t175 = u_3 * (0.000163046 * t140) + (horner_137 * t140 + u_4 * (-0.00325147 * t140))
    t176 = u_4 * (horner_140 * t140 + u_4 * (-0.00262069 * t140))
    t177 = u_2 * (u_2 * (-0.00154709 * t140) + t174) + (u_3 * t175 + (horner_141 * t140 + t176))
    t178 = u_3 * (0.00362741 * t140) + (horner_147 * t140 + u_4 * (-0.00225911 * t140))
    t179 = u_4 * (horner_150 * t140 + u_4 * (0.0118036 * t140))
    t180 = u_4 * (horner_154 * t140 + u_4 * (0.0118669 * t140))
    t181 = horner_156 * t140 + u_4 * (horner_155 * t140 + t180)
    t182 = u_3 * (u_3 * t178 + (horner_151 * t140 + t179)) + t181
    t183 = u_3 * (0.00144381 * t140) + (horner_162 * t140 + u_4 * (0.00439192 * t140))
    t184 = u_4 * (horner_165 * t140 + u_4 * (0.00988227 * t140))
    t185 = u_4 * (horner_169 * t140 + u_4 * (0.0147961 * t140))
    t186 = horner_171 * t140 + u_4 * (horner_170 * t140 + t185)
    t187 = u_3 * (u_3 * t183 + (horner_166 * t140 + t184)) + t186
    t188 = u_4 * (horner_174 * t140 + u_4 * (0.0168806 * t140))
    t189 = horner_176 * t140 + u_4 * (horner_175 * t140 + t188)
    t190 = u_2 * (u_2 * t177 + t182) + (u_3 * t187 + (horner_177 * t140 + u_4 * t189))
    t191 = u_3 * (0.00730454 * t140) + (horner_183 * t140 + u_4 * (0.0012167 * t140))
    t192 = u_4 * (horner_186 * t140 + u_4 * (0.00428053 * t140))
    t193 = u_4 * (horner_190 * t140 + u_4 * (0.00666132 * t140))
    t194 = horner_192 * t140 + u_4 * (horner_191 * t140 + t193)
    t195 = u_3 * (u_3 * t191 + (horner_187 * t140 + t192)) + t194
    t196 = u_4 * (horner_195 * t140 + u_4 * (0.01067 * t140))
    t197 = horner_197 * t140 + u_4 * (horner_196 * t140 + t196)
    t198 = u_3 * (u_3 * t195 + (horner_198 * t140 + u_4 * t197))
    t199 = u_4 * (horner_201 * t140 + u_4 * (0.0117933 * t140))
    t200 = horner_203 * t140 + u_4 * (horner_202 * t140 + t199)
    t201 = horner_205 * t140 + u_4 * (horner_204 * t140 + u_4 * t200)
    t202 = t18 * (u * (t156 + t173) + (u_2 * t190 + (t198 + t201)))
    t441 = where(t409 > 0.0, t138, where(t18 > 1.0, 0.0, t202))
    d_phi_used_d_live_ratio_2 = where(t20 > 0.0, 0.0, t441)
    t442 = t54 * (d_smeared_live_ratio_d_live_ratio * t36) * t416
    d_load_factor_d_live_ratio_2 = t417 * d_phi_used_d_live_ratio_2 + phi_r_2 * t442
    d_capacity_d_live_ratio_2 = t44 * d_load_factor_d_live_ratio_2
    d_axial_capacity_d_live_ratio_2 = t418 * d_phi_used_d_live_ratio_2
    d_safety_factor_d_live_ratio_2 = t50 * d_capacity_d_live_ratio_2
    return d_phi_used_d_live_ratio_2, d_load_factor_d_live_ratio_2, d_capacity_d_live_ratio_2, d_axial_capacity_d_live_ratio_2, d_safety_factor_d_live_ratio_2


@stage
def stage_19(beta: Any, d_smeared_live_ratio_d_live_ratio: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t18: Any, t20: Any, t36: Any, t44: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any, t409: Any, phi_r_2: Any, t416: Any, t417: Any, t418: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d line_ratio, d capacity/d line_ratio, d axial_capacity/d line_ratio, d
    safety_factor/d line_ratio, d smeared_live_ratio/d line_ratio, d phi_used/d line_ratio.

    403 operations.
    """
    d_smeared_live_ratio_d_line_ratio = d_smeared_live_ratio_d_live_ratio * (2.0 * beta)
    t205 = -(t10 * (t56 * d_smeared_live_ratio_d_line_ratio))
    t206 = t57 * (40.0 * d_smeared_live_ratio_d_line_ratio) + t58 * d_smeared_live_ratio_d_line_ratio
    t207 = 0.5421700613636335 * (t59 * t206)
    t208 = u_3 * (0.00578633 * t207) + (horner_10 * t207 + u_4 * (0.054707 * t207))
    t209 = u * (0.0162381 * t207) + (u_2 * (0.0202365 * t207) + t208)
    t210 = u_3 * (0.00185804 * t207) + (horner_20 * t207 + u_4 * (0.0297092 * t207))
    t211 = u_3 * (-0.0183345 * t207) + (horner_26 * t207 + u_4 * (-0.0852225 * t207))
    t212 = u_4 * (horner_29 * t207 + u_4 * (0.0130355 * t207))
    t213 = u_2 * (u_2 * (-0.0158526 * t207) + t210) + (u_3 * t211 + (horner_30 * t207 + t212))
    t214 = u_3 * (0.0176302 * t207) + (horner_40 * t207 + u_4 * (-0.00728141 * t207))
    t215 = u_3 * (0.00284892 * t207) + (horner_46 * t207 + u_4 * (-0.0224666 * t207))
    t216 = u_4 * (horner_49 * t207 + u_4 * (0.0322437 * t207))
    t217 = u_2 * (u_2 * (-0.00436103 * t207) + t214) + (u_3 * t215 + (horner_50 * t207 + t216))
    t218 = u_3 * (0.00944005 * t207) + (horner_56 * t207 + u_4 * (0.0283302 * t207))
    t219 = u_4 * (horner_59 * t207 + u_4 * (0.0123864 * t207))
    t220 = u_4 * (horner_63 * t207 + u_4 * (0.0207954 * t207))
    t221 = horner_65 * t207 + u_4 * (horner_64 * t207 + t220)
    t222 = u_3 * (u_3 * t218 + (horner_60 * t207 + t219)) + t221
    t223 = u * (u * (u * t209 + t213) + (u_2 * t217 + t222))
    t224 = u_3 * (0.000757979 * t207) + (horner_75 * t207 + u_4 * (-0.00674572 * t207))
    t225 = u_3 * (-0.00694323 * t207) + (horner_81 * t207 + u_4 * (0.00446835 * t207))
    t226 = u_4 * (horner_84 * t207 + u_4 * (0.000498695 * t207))
    t227 = u_2 * (u_2 * (-0.00166682 * t207) + t224) + (u_3 * t225 + (horner_85 * t207 + t226))
    t228 = u_3 * (-0.00209722 * t207) + (horner_91 * t207 + u_4 * (0.00454541 * t207))
    t229 = u_4 * (horner_94 * t207 + u_4 * (-0.0100488 * t207))
    t230 = u_4 * (horner_98 * t207 + u_4 * (0.0106071 * t207))
    t231 = horner_100 * t207 + u_4 * (horner_99 * t207 + t230)
    t232 = u_3 * (u_3 * t228 + (horner_95 * t207 + t229)) + t231
    t233 = u_3 * (0.00160909 * t207) + (horner_106 * t207 + u_4 * (0.00220822 * t207))
    t234 = u_4 * (horner_109 * t207 + u_4 * (-0.00573703 * t207))
    t235 = u_4 * (horner_113 * t207 + u_4 * (-0.00305024 * t207))
    t236 = horner_115 * t207 + u_4 * (horner_114 * t207 + t235)
    t237 = u_3 * (u_3 * t233 + (horner_110 * t207 + t234)) + t236
    t238 = u_4 * (horner_118 * t207 + u_4 * (0.0154352 * t207))
    t239 = horner_120 * t207 + u_4 * (horner_119 * t207 + t238)
    t240 = u_2 * (u_2 * t227 + t232) + (u_3 * t237 + (horner_121 * t207 + u_4 * t239))
    t241 = u_3 * (0.00285775 * t207) + (horner_131 * t207 + u_4 * (-0.00415904 * t207))
    t242 = u_3 * (0.000163046 * t207) + (horner_137 * t207 + u_4 * (-0.00325147 * t207))
    t243 = u_4 * (horner_140 * t207 + u_4 * (-0.00262069 * t207))
    t244 = u_2 * (u_2 * (-0.00154709 * t207) + t241) + (u_3 * t242 + (horner_141 * t207 + t243))
    t245 = u_3 * (0.00362741 * t207) + (horner_147 * t207 + u_4 * (-0.00225911 * t207))
    t246 = u_4 * (horner_150 * t207 + u_4 * (0.0118036 * t207))
    t247 = u_4 * (horner_154 * t207 + u_4 * (0.0118669 * t207))
    t248 = horner_156 * t207 + u_4 * (horner_155 * t207 + t247)
    t249 = u_3 * (u_3 * t245 + (horner_151 * t207 + t246)) + t248
    t250 = u_3 * (0.00144381 * t207) + (horner_162 * t207 + u_4 * (0.00439192 * t207))
    t251 = u_4 * (horner_165 * t207 + u_4 * (0.00988227 * t207))
    t252 = u_4 * (horner_169 * t207 + u_4 * (0.0147961 * t207))
    t253 = horner_171 * t207 + u_4 * (horner_170 * t207 + t252)
    t254 = u_3 * (u_3 * t250 + (horner_166 * t207 + t251)) + t253
    t255 = u_4 * (horner_174 * t207 + u_4 * (0.0168806 * t207))
    t256 = horner_176 * t207 + u_4 * (horner_175 * t207 + t255)
    t257 = u_2 * (u_2 * t244 + t249) + (u_3 * t254 + (horner_177 * t207 + u_4 * t256))
    t258 = u_3 * (0.00730454 * t207) + (horner_183 * t207 + u_4 * (0.0012167 * t207))
    t259 = u_4 * (horner_186 * t207 + u_4 * (0.00428053 * t207))
    t260 = u_4 * (horner_190 * t207 + u_4 * (0.00666132 * t207))
    t261 = horner_192 * t207 + u_4 * (horner_191 * t207 + t260)
    t262 = u_3 * (u_3 * t258 + (horner_187 * t207 + t259)) + t261
    t263 = u_4 * (horner_195 * t207 + u_4 * (0.01067 * t207))
    t264 = horner_197 * t207 + u_4 * (horner_196 * t207 + t263)
    t265 = u_3 * (u_3 * t262 + (horner_198 * t207 + u_4 * t264))
    t266 = u_4 * (horner_201 * t207 + u_4 * (0.0117933 * t207))
    t267 = horner_203 * t207 + u_4 * (horner_202 * t207 + t266)
    t268 = horner_205 * t207 + u_4 * (horner_204 * t207 + u_4 * t267)
    t269 = t18 * (u * (t223 + t240) + (u_2 * t257 + (t265 + t268)))
    t443 = where(t409 > 0.0, t205, where(t18 > 1.0, 0.0, t269))
    d_phi_used_d_line_ratio_2 = where(t20 > 0.0, 0.0, t443)
    t444 = t54 * (t36 * d_smeared_live_ratio_d_line_ratio) * t416
    d_load_factor_d_line_ratio_2 = t417 * d_phi_used_d_line_ratio_2 + phi_r_2 * t444
    d_capacity_d_line_ratio_2 = t44 * d_load_factor_d_line_ratio_2
    d_axial_capacity_d_line_ratio_2 = t418 * d_phi_used_d_line_ratio_2
    d_safety_factor_d_line_ratio_2 = t50 * d_capacity_d_line_ratio_2
    return d_smeared_live_ratio_d_line_ratio, d_phi_used_d_line_ratio_2, d_load_factor_d_line_ratio_2, d_capacity_d_line_ratio_2, d_axial_capacity_d_line_ratio_2, d_safety_factor_d_line_ratio_2


@stage
def stage_20(d_smeared_live_ratio_d_live_ratio: Any, t2: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t18: Any, t20: Any, t36: Any, t44: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any, t409: Any, phi_r_2: Any, t416: Any, t417: Any, t418: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d beta, d capacity/d beta, d axial_capacity/d beta, d safety_factor/d beta, d
    smeared_live_ratio/d beta, d phi_used/d beta.

    402 operations.
    """
    d_smeared_live_ratio_d_beta = d_smeared_live_ratio_d_live_ratio * t2
    t272 = t57 * (40.0 * d_smeared_live_ratio_d_beta) + t58 * d_smeared_live_ratio_d_beta
    t273 = 0.5421700613636335 * (t59 * t272)
    t274 = u_3 * (0.00578633 * t273) + (horner_10 * t273 + u_4 * (0.054707 * t273))
    t275 = u * (0.0162381 * t273) + (u_2 * (0.0202365 * t273) + t274)
    t276 = u_3 * (0.00185804 * t273) + (horner_20 * t273 + u_4 * (0.0297092 * t273))
    t277 = u_3 * (-0.0183345 * t273) + (horner_26 * t273 + u_4 * (-0.0852225 * t273))
    t278 = u_4 * (horner_29 * t273 + u_4 * (0.0130355 * t273))
    t279 = u_2 * (u_2 * (-0.0158526 * t273) + t276) + (u_3 * t277 + (horner_30 * t273 + t278))
    t280 = u_3 * (0.0176302 * t273) + (horner_40 * t273 + u_4 * (-0.00728141 * t273))
    t281 = u_3 * (0.00284892 * t273) + (horner_46 * t273 + u_4 * (-0.0224666 * t273))
    t282 = u_4 * (horner_49 * t273 + u_4 * (0.0322437 * t273))
    t283 = u_2 * (u_2 * (-0.00436103 * t273) + t280) + (u_3 * t281 + (horner_50 * t273 + t282))
    t284 = u_3 * (0.00944005 * t273) + (horner_56 * t273 + u_4 * (0.0283302 * t273))
    t285 = u_4 * (horner_59 * t273 + u_4 * (0.0123864 * t273))
    t286 = u_4 * (horner_63 * t273 + u_4 * (0.0207954 * t273))
    t287 = horner_65 * t273 + u_4 * (horner_64 * t273 + t286)
    t288 = u_3 * (u_3 * t284 + (horner_60 * t273 + t285)) + t287
    t289 = u * (u * (u * t275 + t279) + (u_2 * t283 + t288))
    t290 = u_3 * (0.000757979 * t273) + (horner_75 * t273 + u_4 * (-0.00674572 * t273))
    t291 = u_3 * (-0.00694323 * t273) + (horner_81 * t273 + u_4 * (0.00446835 * t273))
    t292 = u_4 * (horner_84 * t273 + u_4 * (0.000498695 * t273))
    t293 = u_2 * (u_2 * (-0.00166682 * t273) + t290) + (u_3 * t291 + (horner_85 * t273 + t292))
    t294 = u_3 * (-0.00209722 * t273) + (horner_91 * t273 + u_4 * (0.00454541 * t273))
    t295 = u_4 * (horner_94 * t273 + u_4 * (-0.0100488 * t273))
    t296 = u_4 * (horner_98 * t273 + u_4 * (0.0106071 * t273))
    t297 = horner_100 * t273 + u_4 * (horner_99 * t273 + t296)
    t298 = u_3 * (u_3 * t294 + (horner_95 * t273 + t295)) + t297
    t299 = u_3 * (0.00160909 * t273) + (horner_106 * t273 + u_4 * (0.00220822 * t273))
    t300 = u_4 * (horner_109 * t273 + u_4 * (-0.00573703 * t273))
    t301 = u_4 * (horner_113 * t273 + u_4 * (-0.00305024 * t273))
    t302 = horner_115 * t273 + u_4 * (horner_114 * t273 + t301)
    t303 = u_3 * (u_3 * t299 + (horner_110 * t273 + t300)) + t302
    t304 = u_4 * (horner_118 * t273 + u_4 * (0.0154352 * t273))
    t305 = horner_120 * t273 + u_4 * (horner_119 * t273 + t304)
    t306 = u_2 * (u_2 * t293 + t298) + (u_3 * t303 + (horner_121 * t273 + u_4 * t305))
    t307 = u_3 * (0.00285775 * t273) + (horner_131 * t273 + u_4 * (-0.00415904 * t273))
    t308 = u_3 * (0.000163046 * t273) + (horner_137 * t273 + u_4 * (-0.00325147 * t273))
    t309 = u_4 * (horner_140 * t273 + u_4 * (-0.00262069 * t273))
    t310 = u_2 * (u_2 * (-0.00154709 * t273) + t307) + (u_3 * t308 + (horner_141 * t273 + t309))
    t311 = u_3 * (0.00362741 * t273) + (horner_147 * t273 + u_4 * (-0.00225911 * t273))
    t312 = u_4 * (horner_150 * t273 + u_4 * (0.0118036 * t273))
    t313 = u_4 * (horner_154 * t273 + u_4 * (0.0118669 * t273))
    t314 = horner_156 * t273 + u_4 * (horner_155 * t273 + t313)
    t315 = u_3 * (u_3 * t311 + (horner_151 * t273 + t312)) + t314
    t316 = u_3 * (0.00144381 * t273) + (horner_162 * t273 + u_4 * (0.00439192 * t273))
    t317 = u_4 * (horner_165 * t273 + u_4 * (0.00988227 * t273))
    t318 = u_4 * (horner_169 * t273 + u_4 * (0.0147961 * t273))
    t319 = horner_171 * t273 + u_4 * (horner_170 * t273 + t318)
    t320 = u_3 * (u_3 * t316 + (horner_166 * t273 + t317)) + t319
    t321 = u_4 * (horner_174 * t273 + u_4 * (0.0168806 * t273))
    t322 = horner_176 * t273 + u_4 * (horner_175 * t273 + t321)
    t323 = u_2 * (u_2 * t310 + t315) + (u_3 * t320 + (horner_177 * t273 + u_4 * t322))
    t324 = u_3 * (0.00730454 * t273) + (horner_183 * t273 + u_4 * (0.0012167 * t273))
    t325 = u_4 * (horner_186 * t273 + u_4 * (0.00428053 * t273))
    t326 = u_4 * (horner_190 * t273 + u_4 * (0.00666132 * t273))
    t327 = horner_192 * t273 + u_4 * (horner_191 * t273 + t326)
    t328 = u_3 * (u_3 * t324 + (horner_187 * t273 + t325)) + t327
    t329 = u_4 * (horner_195 * t273 + u_4 * (0.01067 * t273))
    t330 = horner_197 * t273 + u_4 * (horner_196 * t273 + t329)
    t331 = u_3 * (u_3 * t328 + (horner_198 * t273 + u_4 * t330))
    t332 = u_4 * (horner_201 * t273 + u_4 * (0.0117933 * t273))
    t333 = horner_203 * t273 + u_4 * (horner_202 * t273 + t332)
    t334 = horner_205 * t273 + u_4 * (horner_204 * t273 + u_4 * t333)
    t335 = t18 * (u * (t289 + t306) + (u_2 * t323 + (t331 + t334)))
    t445 = where(t409 > 0.0, -(t10 * (t56 * d_smeared_live_ratio_d_beta)), where(t18 > 1.0, 0.0, t335))
    d_phi_used_d_beta_2 = where(t20 > 0.0, 0.0, t445)
    t446 = phi_r_2 * (t54 * (t36 * d_smeared_live_ratio_d_beta) * t416)
    d_load_factor_d_beta_2 = t417 * d_phi_used_d_beta_2 + t446
    d_capacity_d_beta_2 = t44 * d_load_factor_d_beta_2
    d_axial_capacity_d_beta_2 = t418 * d_phi_used_d_beta_2
    d_safety_factor_d_beta_2 = t50 * d_capacity_d_beta_2
    return d_smeared_live_ratio_d_beta, d_phi_used_d_beta_2, d_load_factor_d_beta_2, d_capacity_d_beta_2, d_axial_capacity_d_beta_2, d_safety_factor_d_beta_2


@stage
def stage_21(d_smeared_live_ratio_d_impact: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t18: Any, t20: Any, t36: Any, t44: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any, t409: Any, phi_r_2: Any, t416: Any, t417: Any, t418: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d impact, d capacity/d impact, d axial_capacity/d impact, d safety_factor/d
    impact, d phi_used/d impact.

    401 operations.
    """
    t338 = t57 * (40.0 * d_smeared_live_ratio_d_impact) + d_smeared_live_ratio_d_impact * t58
    t339 = 0.5421700613636335 * (t59 * t338)
    t340 = u_3 * (0.00578633 * t339) + (horner_10 * t339 + u_4 * (0.054707 * t339))
    t341 = u * (0.0162381 * t339) + (u_2 * (0.0202365 * t339) + t340)
    t342 = u_3 * (0.00185804 * t339) + (horner_20 * t339 + u_4 * (0.0297092 * t339))
    t343 = u_3 * (-0.0183345 * t339) + (horner_26 * t339 + u_4 * (-0.0852225 * t339))
    t344 = u_4 * (horner_29 * t339 + u_4 * (0.0130355 * t339))
    t345 = u_2 * (u_2 * (-0.0158526 * t339) + t342) + (u_3 * t343 + (horner_30 * t339 + t344))
    t346 = u_3 * (0.0176302 * t339) + (horner_40 * t339 + u_4 * (-0.00728141 * t339))
    t347 = u_3 * (0.00284892 * t339) + (horner_46 * t339 + u_4 * (-0.0224666 * t339))
    t348 = u_4 * (horner_49 * t339 + u_4 * (0.0322437 * t339))
    t349 = u_2 * (u_2 * (-0.00436103 * t339) + t346) + (u_3 * t347 + (horner_50 * t339 + t348))
    t350 = u_3 * (0.00944005 * t339) + (horner_56 * t339 + u_4 * (0.0283302 * t339))
    t351 = u_4 * (horner_59 * t339 + u_4 * (0.0123864 * t339))
    t352 = u_4 * (horner_63 * t339 + u_4 * (0.0207954 * t339))
    t353 = horner_65 * t339 + u_4 * (horner_64 * t339 + t352)
    t354 = u_3 * (u_3 * t350 + (horner_60 * t339 + t351)) + t353
    t355 = u * (u * (u * t341 + t345) + (u_2 * t349 + t354))
    t356 = u_3 * (0.000757979 * t339) + (horner_75 * t339 + u_4 * (-0.00674572 * t339))
    t357 = u_3 * (-0.00694323 * t339) + (horner_81 * t339 + u_4 * (0.00446835 * t339))
    t358 = u_4 * (horner_84 * t339 + u_4 * (0.000498695 * t339))
    t359 = u_2 * (u_2 * (-0.00166682 * t339) + t356) + (u_3 * t357 + (horner_85 * t339 + t358))
    t360 = u_3 * (-0.00209722 * t339) + (horner_91 * t339 + u_4 * (0.00454541 * t339))
    t361 = u_4 * (horner_94 * t339 + u_4 * (-0.0100488 * t339))
    t362 = u_4 * (horner_98 * t339 + u_4 * (0.0106071 * t339))
    t363 = horner_100 * t339 + u_4 * (horner_99 * t339 + t362)
    t364 = u_3 * (u_3 * t360 + (horner_95 * t339 + t361)) + t363
    t365 = u_3 * (0.00160909 * t339) + (horner_106 * t339 + u_4 * (0.00220822 * t339))
    t366 = u_4 * (horner_109 * t339 + u_4 * (-0.00573703 * t339))
    t367 = u_4 * (horner_113 * t339 + u_4 * (-0.00305024 * t339))
    t368 = horner_115 * t339 + u_4 * (horner_114 * t339 + t367)
    t369 = u_3 * (u_3 * t365 + (horner_110 * t339 + t366)) + t368
    t370 = u_4 * (horner_118 * t339 + u_4 * (0.0154352 * t339))
    t371 = horner_120 * t339 + u_4 * (horner_119 * t339 + t370)
    t372 = u_2 * (u_2 * t359 + t364) + (u_3 * t369 + (horner_121 * t339 + u_4 * t371))
    t373 = u_3 * (0.00285775 * t339) + (horner_131 * t339 + u_4 * (-0.00415904 * t339))
    t374 = u_3 * (0.000163046 * t339) + (horner_137 * t339 + u_4 * (-0.00325147 * t339))
    t375 = u_4 * (horner_140 * t339 + u_4 * (-0.00262069 * t339))
    t376 = u_2 * (u_2 * (-0.00154709 * t339) + t373) + (u_3 * t374 + (horner_141 * t339 + t375))
    t377 = u_3 * (0.00362741 * t339) + (horner_147 * t339 + u_4 * (-0.00225911 * t339))
    t378 = u_4 * (horner_150 * t339 + u_4 * (0.0118036 * t339))
    t379 = u_4 * (horner_154 * t339 + u_4 * (0.0118669 * t339))
    t380 = horner_156 * t339 + u_4 * (horner_155 * t339 + t379)
    t381 = u_3 * (u_3 * t377 + (horner_151 * t339 + t378)) + t380
    t382 = u_3 * (0.00144381 * t339) + (horner_162 * t339 + u_4 * (0.00439192 * t339))
    t383 = u_4 * (horner_165 * t339 + u_4 * (0.00988227 * t339))
    t384 = u_4 * (horner_169 * t339 + u_4 * (0.0147961 * t339))
    t385 = horner_171 * t339 + u_4 * (horner_170 * t339 + t384)
    t386 = u_3 * (u_3 * t382 + (horner_166 * t339 + t383)) + t385
    t387 = u_4 * (horner_174 * t339 + u_4 * (0.0168806 * t339))
    t388 = horner_176 * t339 + u_4 * (horner_175 * t339 + t387)
    t389 = u_2 * (u_2 * t376 + t381) + (u_3 * t386 + (horner_177 * t339 + u_4 * t388))
    t390 = u_3 * (0.00730454 * t339) + (horner_183 * t339 + u_4 * (0.0012167 * t339))
    t391 = u_4 * (horner_186 * t339 + u_4 * (0.00428053 * t339))
    t392 = u_4 * (horner_190 * t339 + u_4 * (0.00666132 * t339))
    t393 = horner_192 * t339 + u_4 * (horner_191 * t339 + t392)
    t394 = u_3 * (u_3 * t390 + (horner_187 * t339 + t391)) + t393
    t395 = u_4 * (horner_195 * t339 + u_4 * (0.01067 * t339))
    t396 = horner_197 * t339 + u_4 * (horner_196 * t339 + t395)
    t397 = u_3 * (u_3 * t394 + (horner_198 * t339 + u_4 * t396))
    t398 = u_4 * (horner_201 * t339 + u_4 * (0.0117933 * t339))
    t399 = horner_203 * t339 + u_4 * (horner_202 * t339 + t398)
    t400 = horner_205 * t339 + u_4 * (horner_204 * t339 + u_4 * t399)
    t401 = t18 * (u * (t355 + t372) + (u_2 * t389 + (t397 + t400)))
    t447 = where(t409 > 0.0, -(t10 * (d_smeared_live_ratio_d_impact * t56)), where(t18 > 1.0, 0.0, t401))
    d_phi_used_d_impact_2 = where(t20 > 0.0, 0.0, t447)
    t448 = t54 * (d_smeared_live_ratio_d_impact * t36) * t416
    d_load_factor_d_impact_2 = t417 * d_phi_used_d_impact_2 + phi_r_2 * t448
    d_capacity_d_impact_2 = t44 * d_load_factor_d_impact_2
    d_axial_capacity_d_impact_2 = t418 * d_phi_used_d_impact_2
    d_safety_factor_d_impact_2 = t50 * d_capacity_d_impact_2
    return d_phi_used_d_impact_2, d_load_factor_d_impact_2, d_capacity_d_impact_2, d_axial_capacity_d_impact_2, d_safety_factor_d_impact_2


@stage
def stage_22(t20: Any, t44: Any, t50: Any, t417: Any, t418: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d phi, d capacity/d phi, d axial_capacity/d phi, d safety_factor/d phi, d
    phi_used/d phi.

    6 operations.
    """
    d_phi_used_d_phi = where(t20 > 0.0, 1.0, 0.0)
    d_load_factor_d_phi_2 = d_phi_used_d_phi * t417
    d_capacity_d_phi_2 = t44 * d_load_factor_d_phi_2
    d_axial_capacity_d_phi_2 = d_phi_used_d_phi * t418
    d_safety_factor_d_phi_2 = t50 * d_capacity_d_phi_2
    return d_phi_used_d_phi, d_load_factor_d_phi_2, d_capacity_d_phi_2, d_axial_capacity_d_phi_2, d_safety_factor_d_phi_2


@stage
def stage_23(t26: Any, t29: Any, t35: Any, t38: Any, t44: Any, t48: Any, t50: Any, phi_r_2: Any, abar_2: Any, t419: Any, t420: Any, t421: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d alpha, d capacity/d alpha, d axial_capacity/d alpha, d safety_factor/d alpha, d
    reduced_slenderness/d alpha, d strength_ratio/d alpha, d alpha_used/d alpha.

    20 operations.
    """
    d_alpha_used_d_alpha = where(t26 > 0.0, 1.0, 0.0)
    d_reduced_slenderness_d_alpha_2 = t421 * (t29 * (d_alpha_used_d_alpha * t420))
    t449 = abar_2 * d_reduced_slenderness_d_alpha_2
    t450 = t449 + t449
    t451 = -0.136 * d_reduced_slenderness_d_alpha_2 + -0.3 * t450
    d_strength_ratio_d_alpha_2 = where(abar_2 <= 1.0, t451, t419 * t450)
    d_load_factor_d_alpha_2 = phi_r_2 * (t38 * (t35 * d_strength_ratio_d_alpha_2))
    d_capacity_d_alpha_2 = t44 * d_load_factor_d_alpha_2
    d_axial_capacity_d_alpha_2 = phi_r_2 * (t48 * d_strength_ratio_d_alpha_2)
    d_safety_factor_d_alpha_2 = t50 * d_capacity_d_alpha_2
    return d_alpha_used_d_alpha, d_reduced_slenderness_d_alpha_2, d_strength_ratio_d_alpha_2, d_load_factor_d_alpha_2, d_capacity_d_alpha_2, d_axial_capacity_d_alpha_2, d_safety_factor_d_alpha_2


@stage
def stage_24(modulus_ratio: Any, span: Any, EI: Any, t41: Any, t42: Any, t43: Any, t45: Any, t50: Any, t55: Any, phi_r_2: Any, s_0_2: Any, lambda_cr_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d capacity/d span, d axial_capacity/d span, d safety_factor/d span.

    14 operations.
    """
    t407 = span + span
    d_capacity_d_span_2 = EI * ((t41 + span * t407) * (-t43 / t42)) * lambda_cr_2
    d_axial_capacity_d_span_2 = phi_r_2 * (t45 * (t55 * (modulus_ratio * t407)) * s_0_2)
    d_safety_factor_d_span_2 = t50 * d_capacity_d_span_2
    return d_capacity_d_span_2, d_axial_capacity_d_span_2, d_safety_factor_d_span_2


@stage
def stage_25(t1: Any, t43: Any, t47: Any, t50: Any, phi_r_2: Any, s_0_2: Any, lambda_cr_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span,
    dead_load. Gives d capacity/d EI, d axial_capacity/d EI, d safety_factor/d EI.

    5 operations.
    """
    d_capacity_d_EI_2 = t43 * lambda_cr_2
    d_axial_capacity_d_EI_2 = phi_r_2 * (t1 * t47 * s_0_2)
    d_safety_factor_d_EI_2 = t50 * d_capacity_d_EI_2
    return d_capacity_d_EI_2, d_axial_capacity_d_EI_2, d_safety_factor_d_EI_2


@stage
def stage_26(dead_load: Any, t44: Any, t50: Any, lambda_cr_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d safety_factor/d dead_load.

    4 operations.
    """
    w_cr_2 = t44 * lambda_cr_2
    d_safety_factor_d_dead_load_2 = -t50 / dead_load * w_cr_2
    return (d_safety_factor_d_dead_load_2,)


@stage
def stage_27(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, live_ratio: Any, line_ratio: Any, beta: Any, impact: Any, phi: Any, alpha: Any, span: Any, EI: Any, dead_load: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d reduced_slenderness/d slenderness, d smeared_live_ratio/d live_ratio, d smeared_live_ratio/d
    impact.

    568 operations.
    """
    t1 = slenderness * slenderness
    d_smeared_live_ratio_d_live_ratio = 1.0 + impact
    t2 = 2.0 * line_ratio
    d_smeared_live_ratio_d_impact = live_ratio + beta * t2
    rho_s = d_smeared_live_ratio_d_live_ratio * d_smeared_live_ratio_d_impact
    t3 = 2.0 + rho_s
    t4 = rise_ratio * rise_ratio
    gamma = sqrt(1.0 + 4.0 * t4)
    t5 = where(phi == phi, 1.0, 0.0) > 0.0
    t9 = sqrt(rho_s)
    t10 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t11 = where(slenderness < 70.0, 70.0, slenderness)
    t12 = 0.014285714285714285 * where(t11 > 400.0, 400.0, t11)
    u = -1.0 + 1.14746713794408 * log(t12)
    t13 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t14 = 12.5 * where(t13 > 0.35, 0.35, t13)
    u_2 = -1.0 + 1.3550993732706331 * log(t14)
    t15 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t16 = 0.0033333333333333335 * where(t15 > 1100.0, 1100.0, t15)
    u_3 = -1.0 + 1.5393105462231529 * log(t16)
    t17 = 40.0 * (0.05 + rho_s) / t3
    u_4 = -1.0 + 0.5421700613636335 * log(t17)
    t20 = where(t5, 1.0, 0.0)
    t21 = sqrt(modulus_ratio)
    t22 = 1.0 + 16.0 * t4
    t23 = sqrt(t22)
    t24 = t22 * t23
    t25 = 2.0 / t23
    t = -1.0 + t25
    t26 = where(where(alpha == alpha, 1.0, 0.0) > 0.0, 1.0, 0.0)
    t28 = sqrt(gamma)
    t29 = t21 * t28
    t34 = 16.0 * t1
    t35 = rise_ratio * t34
    t36 = modulus_ratio * gamma
    t37 = t3 * t36
    t38 = 1.0 / t37
    t41 = span * span
    t42 = span * t41
    t43 = 1.0 / t42
    t44 = EI * t43
    t45 = EI * t1
    t46 = modulus_ratio * t41
    t47 = 1.0 / t46
    t48 = t45 * t47
    t50 = 1.0 / dead_load
    t54 = -t38 / t37
    t55 = -t47 / t46
    t56 = 0.5 / t9
    t57 = 1.0 / t3
    t58 = -t17 / t3
    t59 = 1.0 / t17
    source_2 = where(t5, 0.0, 2.0)
    t408 = source_2 == 1.0
    t409 = where(t408, 1.0, 0.0)
    horner_224 = 0.0244973 + -0.0519624 * u_4
    horner_225 = -0.124593 * u_3 + horner_224
    horner_226 = 0.0115291 * u_2 + horner_225
    horner_227 = 0.0185606 * u + horner_226
    horner_228 = 0.00492461 + -0.0322724 * u_4
    horner_229 = -0.0518989 * u_3 + horner_228
    horner_230 = 0.0107385 * u_2 + horner_229
    horner_231 = -0.0612294 + 0.0970715 * u_4
    horner_232 = 0.0951641 * u_3 + horner_231
    horner_233 = -0.0375095 + -0.0182998 * u_4
    horner_234 = -0.114684 + u_4 * horner_233
    horner_235 = u_3 * horner_232 + horner_234
    horner_236 = u_2 * horner_230 + horner_235
    horner_237 = u * horner_227 + horner_236
    horner_238 = -0.0235971 + -0.0099386 * u_4
    horner_239 = -0.0131125 * u_3 + horner_238
    horner_240 = 0.00194636 * u_2 + horner_239
    horner_241 = -0.0191057 + 0.0395948 * u_4
    horner_242 = 0.0283486 * u_3 + horner_241
    horner_243 = -0.0158385 + -0.0370043 * u_4
    horner_244 = -0.0235894 + u_4 * horner_243
    horner_245 = u_3 * horner_242 + horner_244
    horner_246 = u_2 * horner_240 + horner_245
    horner_247 = 0.0326844 + -0.0602578 * u_4
    horner_248 = -0.0261939 * u_3 + horner_247
    horner_249 = 0.0315244 + -0.00126161 * u_4
    horner_250 = 0.27029 + u_4 * horner_249
    horner_251 = u_3 * horner_248 + horner_250
    horner_252 = -0.0417304 + -0.0201898 * u_4
    horner_253 = 0.205322 + u_4 * horner_252
    horner_254 = -0.0298525 + u_4 * horner_253
    horner_255 = u_3 * horner_251 + horner_254
    horner_256 = u_2 * horner_246 + horner_255
    horner_257 = u * horner_237 + horner_256
    horner_258 = -0.0121151 + 0.00964689 * u_4
    horner_259 = 0.00491413 * u_3 + horner_258
    horner_260 = 0.00807945 * u_2 + horner_259
    horner_261 = 0.0184349 + 0.0123268 * u_4
    horner_262 = 0.00318304 * u_3 + horner_261
    horner_263 = 0.00569734 + -0.0139528 * u_4
    horner_264 = -0.0305418 + u_4 * horner_263
    horner_265 = u_3 * horner_262 + horner_264
    horner_266 = u_2 * horner_260 + horner_265
    horner_267 = 0.00344857 + -0.0121294 * u_4
    horner_268 = -0.0046539 * u_3 + horner_267
    horner_269 = 0.00565565 + 0.022205 * u_4
    horner_270 = 0.0536004 + u_4 * horner_269
    horner_271 = u_3 * horner_268 + horner_270
    horner_272 = -0.0426999 + -0.00984165 * u_4
    horner_273 = 0.0951968 + u_4 * horner_272
    horner_274 = 0.0578532 + u_4 * horner_273
    horner_275 = u_3 * horner_271 + horner_274
    horner_276 = u_2 * horner_266 + horner_275
    horner_277 = -0.00541368 + 0.0136475 * u_4
    horner_278 = 0.00329312 * u_3 + horner_277
    horner_279 = -0.0154956 + 0.0111393 * u_4
    horner_280 = -0.141916 + u_4 * horner_279
    horner_281 = u_3 * horner_278 + horner_280
    horner_282 = 0.0272578 + 0.0122536 * u_4
    horner_283 = -0.19919 + u_4 * horner_282
    horner_284 = 0.0825004 + u_4 * horner_283
    horner_285 = u_3 * horner_281 + horner_284
    horner_286 = -0.0216614 + 0.00582313 * u_4
    horner_287 = 0.0401125 + u_4 * horner_286
    horner_288 = 0.225444 + u_4 * horner_287
    horner_289 = 0.203959 + u_4 * horner_288
    horner_290 = u_3 * horner_285 + horner_289
    horner_291 = u_2 * horner_276 + horner_290
    horner_292 = u * horner_257 + horner_291
    horner_293 = -0.00263048 + 0.00545535 * u_4
    horner_294 = -0.00157455 * u_3 + horner_293
    horner_295 = -8.30535e-05 * u_2 + horner_294
    horner_296 = 0.00476917 + -0.00193498 * u_4
    horner_297 = -0.000972562 * u_3 + horner_296
    horner_298 = 0.00755292 + -0.00785 * u_4
    horner_299 = 0.0120094 + u_4 * horner_298
    horner_300 = u_3 * horner_297 + horner_299
    horner_301 = u_2 * horner_295 + horner_300
    horner_302 = -0.00405977 + -0.00412203 * u_4
    horner_303 = 0.000284205 * u_3 + horner_302
    horner_304 = 0.000182569 + 0.00593485 * u_4
    horner_305 = 0.0151255 + u_4 * horner_304
    horner_306 = u_3 * horner_303 + horner_305
    horner_307 = 0.00311431 + -0.00371368 * u_4
    horner_308 = 0.0190051 + u_4 * horner_307
    horner_309 = 0.0727634 + u_4 * horner_308
    horner_310 = u_3 * horner_306 + horner_309
    horner_311 = u_2 * horner_301 + horner_310
    horner_312 = 0.00224018 + -0.0024851 * u_4
    horner_313 = -0.00127118 * u_3 + horner_312
    horner_314 = -0.000701727 + 0.00113123 * u_4
    horner_315 = -0.0205024 + u_4 * horner_314
    horner_316 = u_3 * horner_313 + horner_315
    horner_317 = 0.0273037 + 0.00829391 * u_4
    horner_318 = -0.0597876 + u_4 * horner_317
    horner_319 = -0.016907 + u_4 * horner_318
    horner_320 = u_3 * horner_316 + horner_319
    horner_321 = 0.00167114 + 0.0102111 * u_4
    horner_322 = 0.0662068 + u_4 * horner_321
    horner_323 = 0.0103699 + u_4 * horner_322
    horner_324 = -0.00821023 + u_4 * horner_323
    horner_325 = u_3 * horner_320 + horner_324
    horner_326 = u_2 * horner_311 + horner_325
    horner_327 = 0.00170428 + 0.000889691 * u_4
    horner_328 = 0.00493819 * u_3 + horner_327
    horner_329 = 0.00561166 + -0.00389065 * u_4
    horner_330 = 0.0190116 + u_4 * horner_329
    horner_331 = u_3 * horner_328 + horner_330
    horner_332 = 0.00268967 + 0.00125675 * u_4
    horner_333 = 0.0581448 + u_4 * horner_332
    horner_334 = -0.0396944 + u_4 * horner_333
    horner_335 = u_3 * horner_331 + horner_334
    horner_336 = 0.0146701 + 0.01629 * u_4
    horner_337 = -0.0144706 + u_4 * horner_336
    horner_338 = -0.147048 + u_4 * horner_337
    horner_339 = -0.216321 + u_4 * horner_338
    horner_340 = u_3 * horner_335 + horner_339
    horner_341 = 0.0109685 + 0.00936119 * u_4
    horner_342 = 0.0210983 + u_4 * horner_341
    horner_343 = 0.0242158 + u_4 * horner_342
    horner_344 = -0.292361 + u_4 * horner_343
    horner_345 = -0.0749654 + u_4 * horner_344
    horner_346 = u_3 * horner_340 + horner_345
    horner_347 = u_2 * horner_326 + horner_346
    horner_348 = u * horner_292 + horner_347
    horner_349 = 0.00241908 + -0.00473678 * u_4
    horner_350 = -0.00152067 * u_3 + horner_349
    horner_351 = -0.00347579 * u_2 + horner_350
    horner_352 = 0.000196567 + 0.00123495 * u_4
    horner_353 = -0.00239646 * u_3 + horner_352
    horner_354 = 0.00221721 + -0.000847867 * u_4
    horner_355 = 0.0109591 + u_4 * horner_354
    horner_356 = u_3 * horner_353 + horner_355
    horner_357 = u_2 * horner_351 + horner_356
    horner_358 = 3.20859e-05 + 0.000257764 * u_4
    horner_359 = -0.000829655 * u_3 + horner_358
    horner_360 = 0.00203838 + 0.00119385 * u_4
    horner_361 = -0.00349945 + u_4 * horner_360
    horner_362 = u_3 * horner_359 + horner_361
    horner_363 = 0.00259176 + -0.00515178 * u_4
    horner_364 = 0.0253145 + u_4 * horner_363
    horner_365 = 0.0276621 + u_4 * horner_364
    horner_366 = u_3 * horner_362 + horner_365
    horner_367 = u_2 * horner_357 + horner_366
    horner_368 = 0.000532619 + 0.00107215 * u_4
    horner_369 = -0.000456503 * u_3 + horner_368
    horner_370 = -0.00044351 + 0.00380485 * u_4
    horner_371 = -0.00279183 + u_4 * horner_370
    horner_372 = u_3 * horner_369 + horner_371
    horner_373 = -0.0038201 + 0.00165968 * u_4
    horner_374 = -0.0115815 + u_4 * horner_373
    horner_375 = -0.00840419 + u_4 * horner_374
    horner_376 = u_3 * horner_372 + horner_375
    horner_377 = -0.00148753 + -0.00542346 * u_4
    horner_378 = 0.0291061 + u_4 * horner_377
    horner_379 = 0.0293803 + u_4 * horner_378
    horner_380 = -0.0246882 + u_4 * horner_379
    horner_381 = u_3 * horner_376 + horner_380
    horner_382 = u_2 * horner_367 + horner_381
    horner_383 = 2.95774e-05 + 0.00137129 * u_4
    horner_384 = -0.000279766 * u_3 + horner_383
    horner_385 = 0.000649344 + -0.00221734 * u_4
    horner_386 = 0.00358393 + u_4 * horner_385
    horner_387 = u_3 * horner_384 + horner_386
    horner_388 = -0.000909461 + 0.000519784 * u_4
    horner_389 = 0.0040835 + u_4 * horner_388
    horner_390 = 0.00360832 + u_4 * horner_389
    horner_391 = u_3 * horner_387 + horner_390
    horner_392 = 0.00226989 + -0.000547772 * u_4
    horner_393 = -0.0125045 + u_4 * horner_392
    horner_394 = -0.0209656 + u_4 * horner_393
    horner_395 = -0.0389965 + u_4 * horner_394
    horner_396 = u_3 * horner_391 + horner_395
    horner_397 = 0.0143284 + -0.00316707 * u_4
    horner_398 = 0.0194091 + u_4 * horner_397
    horner_399 = -0.0384276 + u_4 * horner_398
    horner_400 = -0.253052 + u_4 * horner_399
    horner_401 = -0.200898 + u_4 * horner_400
    horner_402 = u_3 * horner_396 + horner_401
    horner_403 = u_2 * horner_382 + horner_402
    horner_404 = 0.0010867 + -0.00188199 * u_4
    horner_405 = 0.00184743 * u_3 + horner_404
    horner_406 = -9.64024e-06 + 0.00195325 * u_4
    horner_407 = -0.00383432 + u_4 * horner_406
    horner_408 = u_3 * horner_405 + horner_407
    horner_409 = -0.00347854 + -0.00332297 * u_4
    horner_410 = -0.000325884 + u_4 * horner_409
    horner_411 = 0.00399947 + u_4 * horner_410
    horner_412 = u_3 * horner_408 + horner_411
    horner_413 = 0.00136546 + -0.00461745 * u_4
    horner_414 = -0.0022829 + u_4 * horner_413
    horner_415 = 0.0197933 + u_4 * horner_414
    horner_416 = 0.0364733 + u_4 * horner_415
    horner_417 = u_3 * horner_412 + horner_416
    horner_418 = 0.00705978 + 0.00756524 * u_4
    horner_419 = -0.0106201 + u_4 * horner_418
    horner_420 = -0.0358704 + u_4 * horner_419
    horner_421 = -0.00729108 + u_4 * horner_420
    horner_422 = -0.0889778 + u_4 * horner_421
    horner_423 = u_3 * horner_417 + horner_422
    horner_424 = 0.00875112 + 0.00464352 * u_4
    horner_425 = 0.00591774 + u_4 * horner_424
    horner_426 = -0.0606182 + u_4 * horner_425
    horner_427 = -0.315412 + u_4 * horner_426
    horner_428 = -0.693598 + u_4 * horner_427
    horner_429 = -0.463294 + u_4 * horner_428
    horner_430 = u_3 * horner_423 + horner_429
    horner_431 = u_2 * horner_403 + horner_430
    horner_432 = u * horner_348 + horner_431
    t452 = exp(horner_432)
    t453 = where(t409 > 0.0, 1.0 - t9 * t10, where(t452 > 1.0, 1.0, t452))
    phi_r_3 = where(t20 > 0.0, phi, t453)
    horner_433 = 0.4289515015 + 2.186390888 * t
    horner_434 = -11.05603155 + t * horner_433
    horner_435 = -1.438454547 + t * horner_434
    horner_436 = 26.51563475 + t * horner_435
    horner_437 = 0.4687298023 + t * horner_436
    horner_438 = -42.88723847 + t * horner_437
    horner_439 = 6.376482688 + t * horner_438
    horner_440 = 60.44449483 + t * horner_439
    horner_441 = -27.03936143 + t * horner_440
    horner_442 = -90.77442282 + t * horner_441
    horner_443 = 112.249689 + t * horner_442
    horner_444 = 67.44744098 + t * horner_443
    horner_445 = -285.6998825 + t * horner_444
    horner_446 = 263.5405566 + t * horner_445
    alpha_fit_2 = horner_446 / t24
    alpha_e_3 = where(t26 > 0.0, alpha, where(t408, 32.0, alpha_fit_2))
    t454 = sqrt(alpha_e_3)
    t455 = t29 * t454
    abar_3 = slenderness / t455
    t456 = abar_3 * abar_3
    t457 = 0.773 + t456
    t458 = 1.0 / t457
    s_0_3 = where(abar_3 <= 1.0, 1.0 + (-0.136 * abar_3 + -0.3 * t456), t458)
    t459 = t35 * s_0_3
    t460 = t38 * t459
    lambda_cr_3 = phi_r_3 * t460
    t461 = t48 * s_0_3
    d_reduced_slenderness_d_slenderness_3 = 1.0 / t455
    t462 = -t458 / t457
    t463 = 0.5 / t454
    t464 = abar_3 * -d_reduced_slenderness_d_slenderness_3
    return t1, d_smeared_live_ratio_d_live_ratio, t2, d_smeared_live_ratio_d_impact, t3, gamma, t9, t10, t11, t12, u, t13, t14, u_2, t15, t16, u_3, u_4, t20, t21, t22, t23, t24, t25, t, t26, t28, t29, t34, t35, t36, t38, t41, t42, t43, t44, t45, t47, t48, t50, t54, t55, t56, t57, t58, t59, source_2, t409, horner_227, horner_230, horner_232, horner_233, horner_237, horner_240, horner_242, horner_243, horner_246, horner_248, horner_249, horner_251, horner_252, horner_253, horner_257, horner_260, horner_262, horner_263, horner_266, horner_268, horner_269, horner_271, horner_272, horner_273, horner_276, horner_278, horner_279, horner_281, horner_282, horner_283, horner_285, horner_286, horner_287, horner_288, horner_292, horner_295, horner_297, horner_298, horner_301, horner_303, horner_304, horner_306, horner_307, horner_308, horner_311, horner_313, horner_314, horner_316, horner_317, horner_318, horner_320, horner_321, horner_322, horner_323, horner_326, horner_328, horner_329, horner_331, horner_332, horner_333, horner_335, horner_336, horner_337, horner_338, horner_340, horner_341, horner_342, horner_343, horner_344, horner_348, horner_351, horner_353, horner_354, horner_357, horner_359, horner_360, horner_362, horner_363, horner_364, horner_367, horner_369, horner_370, horner_372, horner_373, horner_374, horner_376, horner_377, horner_378, horner_379, horner_382, horner_384, horner_385, horner_387, horner_388, horner_389, horner_391, horner_392, horner_393, horner_394, horner_396, horner_397, horner_398, horner_399, horner_400, horner_403, horner_405, horner_406, horner_408, horner_409, horner_410, horner_412, horner_413, horner_414, horner_415, horner_417, horner_418, horner_419, horner_420, horner_421, horner_423, horner_424, horner_425, horner_426, horner_427, horner_428, t452, phi_r_3, horner_433, horner_434, horner_435, horner_436, horner_437, horner_438, horner_439, horner_440, horner_441, horner_442, horner_443, horner_444, horner_445, alpha_fit_2, t454, abar_3, s_0_3, t459, t460, lambda_cr_3, t461, d_reduced_slenderness_d_slenderness_3, t462, t463, t464


@stage
def stage_28(slenderness: Any, rise_ratio: Any, EI: Any, t9: Any, t11: Any, t12: Any, u: Any, t20: Any, t35: Any, t38: Any, t44: Any, t47: Any, t48: Any, t50: Any, t409: Any, horner_227: Any, horner_237: Any, horner_257: Any, horner_292: Any, horner_348: Any, t452: Any, phi_r_3: Any, abar_3: Any, s_0_3: Any, t460: Any, t461: Any, d_reduced_slenderness_d_slenderness_3: Any, t462: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d slenderness, d capacity/d slenderness, d axial_capacity/d slenderness, d
    safety_factor/d slenderness, d strength_ratio/d slenderness, d phi_used/d slenderness.

    61 operations.
    """
    t60 = slenderness + slenderness
    t61 = where(t11 > 400.0, 0.0, where(slenderness < 70.0, 0.0, 1.0))
    t62 = 1.14746713794408 * (0.014285714285714285 * t61 * (1.0 / t12))
    t465 = t62 * horner_237 + u * (t62 * horner_227 + u * (0.0185606 * t62))
    t466 = t62 * horner_292 + u * (t62 * horner_257 + u * t465)
    t467 = where(t452 > 1.0, 0.0, t452 * (t62 * horner_348 + u * t466))
    t468 = where(t409 > 0.0, -(-0.000614444444444444 * t9), t467)
    d_phi_used_d_slenderness_3 = where(t20 > 0.0, 0.0, t468)
    t469 = abar_3 * d_reduced_slenderness_d_slenderness_3
    t470 = t469 + t469
    t471 = -0.136 * d_reduced_slenderness_d_slenderness_3 + -0.3 * t470
    d_strength_ratio_d_slenderness_3 = where(abar_3 <= 1.0, t471, t470 * t462)
    t472 = rise_ratio * (16.0 * t60) * s_0_3 + t35 * d_strength_ratio_d_slenderness_3
    d_load_factor_d_slenderness_3 = t460 * d_phi_used_d_slenderness_3 + phi_r_3 * (t38 * t472)
    d_capacity_d_slenderness_3 = t44 * d_load_factor_d_slenderness_3
    t473 = t47 * (EI * t60) * s_0_3 + t48 * d_strength_ratio_d_slenderness_3
    d_axial_capacity_d_slenderness_3 = t461 * d_phi_used_d_slenderness_3 + phi_r_3 * t473
    d_safety_factor_d_slenderness_3 = t50 * d_capacity_d_slenderness_3
    return d_phi_used_d_slenderness_3, d_strength_ratio_d_slenderness_3, d_load_factor_d_slenderness_3, d_capacity_d_slenderness_3, d_axial_capacity_d_slenderness_3, d_safety_factor_d_slenderness_3


@stage
def stage_29(rise_ratio: Any, modulus_ratio: Any, t3: Any, gamma: Any, u: Any, t13: Any, t14: Any, u_2: Any, t20: Any, t21: Any, t22: Any, t23: Any, t24: Any, t25: Any, t: Any, t26: Any, t28: Any, t29: Any, t34: Any, t35: Any, t38: Any, t44: Any, t48: Any, t50: Any, t54: Any, source_2: Any, t409: Any, horner_230: Any, horner_240: Any, horner_246: Any, horner_260: Any, horner_266: Any, horner_276: Any, horner_295: Any, horner_301: Any, horner_311: Any, horner_326: Any, horner_351: Any, horner_357: Any, horner_367: Any, horner_382: Any, horner_403: Any, t452: Any, phi_r_3: Any, horner_433: Any, horner_434: Any, horner_435: Any, horner_436: Any, horner_437: Any, horner_438: Any, horner_439: Any, horner_440: Any, horner_441: Any, horner_442: Any, horner_443: Any, horner_444: Any, horner_445: Any, alpha_fit_2: Any, t454: Any, abar_3: Any, s_0_3: Any, t459: Any, t460: Any, t461: Any, t462: Any, t463: Any, t464: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d rise_ratio, d capacity/d rise_ratio, d axial_capacity/d rise_ratio, d
    safety_factor/d rise_ratio, d reduced_slenderness/d rise_ratio, d strength_ratio/d rise_ratio, d gamma/d
    rise_ratio, d alpha_used/d rise_ratio, d phi_used/d rise_ratio.

    173 operations.
    """
    t72 = rise_ratio + rise_ratio
    d_gamma_d_rise_ratio = 4.0 * t72 * (0.5 / gamma)
    t73 = where(t13 > 0.35, 0.0, where(rise_ratio < 0.08, 0.0, 1.0))
    t74 = 1.3550993732706331 * (12.5 * t73 * (1.0 / t14))
    t85 = 16.0 * t72
    t86 = t85 * (0.5 / t23)
    t87 = t86 * (-t25 / t23)
    t100 = t3 * (modulus_ratio * d_gamma_d_rise_ratio) * t54
    t474 = u * (0.0115291 * t74) + (t74 * horner_230 + u_2 * (0.0107385 * t74))
    t475 = u_2 * (t74 * horner_240 + u_2 * (0.00194636 * t74))
    t476 = u_2 * (t74 * horner_260 + u_2 * (0.00807945 * t74))
    t477 = t74 * horner_276 + u_2 * (t74 * horner_266 + t476)
    t478 = u * (u * t474 + (t74 * horner_246 + t475)) + t477
    t479 = u_2 * (t74 * horner_295 + u_2 * (-8.30535e-05 * t74))
    t480 = t74 * horner_311 + u_2 * (t74 * horner_301 + t479)
    t481 = u_2 * (t74 * horner_351 + u_2 * (-0.00347579 * t74))
    t482 = t74 * horner_367 + u_2 * (t74 * horner_357 + t481)
    t483 = t74 * horner_403 + u_2 * (t74 * horner_382 + u_2 * t482)
    t484 = u * (u * t478 + (t74 * horner_326 + u_2 * t480)) + t483
    t485 = where(t409 > 0.0, 0.0, where(t452 > 1.0, 0.0, t452 * t484))
    d_phi_used_d_rise_ratio_3 = where(t20 > 0.0, 0.0, t485)
    t486 = t87 * horner_434 + t * (t87 * horner_433 + t * (2.186390888 * t87))
    t487 = t87 * horner_436 + t * (t87 * horner_435 + t * t486)
    t488 = t87 * horner_438 + t * (t87 * horner_437 + t * t487)
    t489 = t87 * horner_440 + t * (t87 * horner_439 + t * t488)
    t490 = t87 * horner_442 + t * (t87 * horner_441 + t * t489)
    t491 = t87 * horner_444 + t * (t87 * horner_443 + t * t490)
    t492 = 1.0 / t24 * (t87 * horner_445 + t * t491) + (t23 * t85 + t22 * t86) * (-alpha_fit_2 / t24)
    d_alpha_used_d_rise_ratio_3 = where(t26 > 0.0, 0.0, where(source_2 == 1.0, 0.0, t492))
    t493 = t21 * (d_gamma_d_rise_ratio * (0.5 / t28)) * t454
    t494 = t493 + t29 * (d_alpha_used_d_rise_ratio_3 * t463)
    d_reduced_slenderness_d_rise_ratio_3 = t494 * t464
    t495 = abar_3 * d_reduced_slenderness_d_rise_ratio_3
    t496 = t495 + t495
    t497 = -0.136 * d_reduced_slenderness_d_rise_ratio_3 + -0.3 * t496
    d_strength_ratio_d_rise_ratio_3 = where(abar_3 <= 1.0, t497, t462 * t496)
    t498 = t34 * s_0_3 + t35 * d_strength_ratio_d_rise_ratio_3
    d_load_factor_d_rise_ratio_3 = t460 * d_phi_used_d_rise_ratio_3 + phi_r_3 * (t100 * t459 + t38 * t498)
    d_capacity_d_rise_ratio_3 = t44 * d_load_factor_d_rise_ratio_3
    t499 = phi_r_3 * (t48 * d_strength_ratio_d_rise_ratio_3)
    d_axial_capacity_d_rise_ratio_3 = t461 * d_phi_used_d_rise_ratio_3 + t499
    d_safety_factor_d_rise_ratio_3 = t50 * d_capacity_d_rise_ratio_3
    return d_gamma_d_rise_ratio, d_phi_used_d_rise_ratio_3, d_alpha_used_d_rise_ratio_3, d_reduced_slenderness_d_rise_ratio_3, d_strength_ratio_d_rise_ratio_3, d_load_factor_d_rise_ratio_3, d_capacity_d_rise_ratio_3, d_axial_capacity_d_rise_ratio_3, d_safety_factor_d_rise_ratio_3


@stage
def stage_30(modulus_ratio: Any, t3: Any, gamma: Any, u: Any, u_2: Any, t15: Any, t16: Any, u_3: Any, t20: Any, t21: Any, t28: Any, t35: Any, t38: Any, t41: Any, t44: Any, t45: Any, t48: Any, t50: Any, t54: Any, t55: Any, t409: Any, horner_232: Any, horner_242: Any, horner_248: Any, horner_251: Any, horner_262: Any, horner_268: Any, horner_271: Any, horner_278: Any, horner_281: Any, horner_285: Any, horner_297: Any, horner_303: Any, horner_306: Any, horner_313: Any, horner_316: Any, horner_320: Any, horner_328: Any, horner_331: Any, horner_335: Any, horner_340: Any, horner_353: Any, horner_359: Any, horner_362: Any, horner_369: Any, horner_372: Any, horner_376: Any, horner_384: Any, horner_387: Any, horner_391: Any, horner_396: Any, horner_405: Any, horner_408: Any, horner_412: Any, horner_417: Any, horner_423: Any, t452: Any, phi_r_3: Any, t454: Any, abar_3: Any, s_0_3: Any, t459: Any, t460: Any, t461: Any, t462: Any, t464: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d modulus_ratio, d capacity/d modulus_ratio, d axial_capacity/d modulus_ratio, d
    safety_factor/d modulus_ratio, d reduced_slenderness/d modulus_ratio, d strength_ratio/d modulus_ratio, d
    phi_used/d modulus_ratio.

    212 operations.
    """
    t102 = where(t15 > 1100.0, 0.0, where(modulus_ratio < 300.0, 0.0, 1.0))
    t103 = 1.5393105462231529 * (0.0033333333333333335 * t102 * (1.0 / t16))
    t500 = u_2 * (-0.0518989 * t103) + (t103 * horner_232 + u_3 * (0.0951641 * t103))
    t501 = u_2 * (-0.0131125 * t103) + (t103 * horner_242 + u_3 * (0.0283486 * t103))
    t502 = u_3 * (t103 * horner_248 + u_3 * (-0.0261939 * t103))
    t503 = u * (u * (-0.124593 * t103) + t500) + (u_2 * t501 + (t103 * horner_251 + t502))
    t504 = u_2 * (0.00491413 * t103) + (t103 * horner_262 + u_3 * (0.00318304 * t103))
    t505 = u_3 * (t103 * horner_268 + u_3 * (-0.0046539 * t103))
    t506 = u_3 * (t103 * horner_278 + u_3 * (0.00329312 * t103))
    t507 = t103 * horner_285 + u_3 * (t103 * horner_281 + t506)
    t508 = u_2 * (u_2 * t504 + (t103 * horner_271 + t505)) + t507
    t509 = u_2 * (-0.00157455 * t103) + (t103 * horner_297 + u_3 * (-0.000972562 * t103))
    t510 = u_3 * (t103 * horner_303 + u_3 * (0.000284205 * t103))
    t511 = u_3 * (t103 * horner_313 + u_3 * (-0.00127118 * t103))
    t512 = t103 * horner_320 + u_3 * (t103 * horner_316 + t511)
    t513 = u_2 * (u_2 * t509 + (t103 * horner_306 + t510)) + t512
    t514 = u_3 * (t103 * horner_328 + u_3 * (0.00493819 * t103))
    t515 = t103 * horner_335 + u_3 * (t103 * horner_331 + t514)
    t516 = u * (u * t503 + t508) + (u_2 * t513 + (t103 * horner_340 + u_3 * t515))
    t517 = u_2 * (-0.00152067 * t103) + (t103 * horner_353 + u_3 * (-0.00239646 * t103))
    t518 = u_3 * (t103 * horner_359 + u_3 * (-0.000829655 * t103))
    t519 = u_3 * (t103 * horner_369 + u_3 * (-0.000456503 * t103))
    t520 = t103 * horner_376 + u_3 * (t103 * horner_372 + t519)
    t521 = u_2 * (u_2 * t517 + (t103 * horner_362 + t518)) + t520
    t522 = u_3 * (t103 * horner_384 + u_3 * (-0.000279766 * t103))
    t523 = t103 * horner_391 + u_3 * (t103 * horner_387 + t522)
    t524 = u_2 * (u_2 * t521 + (t103 * horner_396 + u_3 * t523))
    t525 = u_3 * (t103 * horner_405 + u_3 * (0.00184743 * t103))
    t526 = t103 * horner_412 + u_3 * (t103 * horner_408 + t525)
    t527 = t103 * horner_423 + u_3 * (t103 * horner_417 + u_3 * t526)
    t528 = where(t452 > 1.0, 0.0, t452 * (u * t516 + (t524 + t527)))
    d_phi_used_d_modulus_ratio_3 = where(t20 > 0.0, 0.0, where(t409 > 0.0, 0.0, t528))
    d_reduced_slenderness_d_modulus_ratio_3 = t464 * (t28 * (0.5 / t21) * t454)
    t529 = abar_3 * d_reduced_slenderness_d_modulus_ratio_3
    t530 = t529 + t529
    t531 = -0.136 * d_reduced_slenderness_d_modulus_ratio_3 + -0.3 * t530
    d_strength_ratio_d_modulus_ratio_3 = where(abar_3 <= 1.0, t531, t462 * t530)
    t532 = t54 * (t3 * gamma) * t459 + t38 * (t35 * d_strength_ratio_d_modulus_ratio_3)
    d_load_factor_d_modulus_ratio_3 = t460 * d_phi_used_d_modulus_ratio_3 + phi_r_3 * t532
    d_capacity_d_modulus_ratio_3 = t44 * d_load_factor_d_modulus_ratio_3
    t533 = t45 * (t41 * t55) * s_0_3 + t48 * d_strength_ratio_d_modulus_ratio_3
    d_axial_capacity_d_modulus_ratio_3 = t461 * d_phi_used_d_modulus_ratio_3 + phi_r_3 * t533
    d_safety_factor_d_modulus_ratio_3 = t50 * d_capacity_d_modulus_ratio_3
    return d_phi_used_d_modulus_ratio_3, d_reduced_slenderness_d_modulus_ratio_3, d_strength_ratio_d_modulus_ratio_3, d_load_factor_d_modulus_ratio_3, d_capacity_d_modulus_ratio_3, d_axial_capacity_d_modulus_ratio_3, d_safety_factor_d_modulus_ratio_3


@stage
def stage_31(d_smeared_live_ratio_d_live_ratio: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, t20: Any, t36: Any, t44: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any, t409: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, t452: Any, phi_r_3: Any, t459: Any, t460: Any, t461: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d live_ratio, d capacity/d live_ratio, d axial_capacity/d live_ratio, d
    safety_factor/d live_ratio, d phi_used/d live_ratio.

    401 operations.
    """
    t138 = -(t10 * (d_smeared_live_ratio_d_live_ratio * t56))
    t139 = 40.0 * d_smeared_live_ratio_d_live_ratio * t57 + d_smeared_live_ratio_d_live_ratio * t58
    t140 = 0.5421700613636335 * (t139 * t59)
    t534 = u_3 * (0.0970715 * t140) + (t140 * horner_233 + u_4 * (-0.0182998 * t140))
    t535 = u * (-0.0519624 * t140) + (u_2 * (-0.0322724 * t140) + t534)
    t536 = u_3 * (0.0395948 * t140) + (t140 * horner_243 + u_4 * (-0.0370043 * t140))
    t537 = u_3 * (-0.0602578 * t140) + (t140 * horner_249 + u_4 * (-0.00126161 * t140))
    t538 = u_4 * (t140 * horner_252 + u_4 * (-0.0201898 * t140))
    t539 = u_2 * (u_2 * (-0.0099386 * t140) + t536) + (u_3 * t537 + (t140 * horner_253 + t538))
    t540 = u_3 * (0.0123268 * t140) + (t140 * horner_263 + u_4 * (-0.0139528 * t140))
    t541 = u_3 * (-0.0121294 * t140) + (t140 * horner_269 + u_4 * (0.022205 * t140))
    t542 = u_4 * (t140 * horner_272 + u_4 * (-0.00984165 * t140))
    t543 = u_2 * (u_2 * (0.00964689 * t140) + t540) + (u_3 * t541 + (t140 * horner_273 + t542))
    t544 = u_3 * (0.0136475 * t140) + (t140 * horner_279 + u_4 * (0.0111393 * t140))
    t545 = u_4 * (t140 * horner_282 + u_4 * (0.0122536 * t140))
    t546 = u_4 * (t140 * horner_286 + u_4 * (0.00582313 * t140))
    t547 = t140 * horner_288 + u_4 * (t140 * horner_287 + t546)
    t548 = u_3 * (u_3 * t544 + (t140 * horner_283 + t545)) + t547
    t549 = u * (u * (u * t535 + t539) + (u_2 * t543 + t548))
    t550 = u_3 * (-0.00193498 * t140) + (t140 * horner_298 + u_4 * (-0.00785 * t140))
    t551 = u_3 * (-0.00412203 * t140) + (t140 * horner_304 + u_4 * (0.00593485 * t140))
    t552 = u_4 * (t140 * horner_307 + u_4 * (-0.00371368 * t140))
    t553 = u_2 * (u_2 * (0.00545535 * t140) + t550) + (u_3 * t551 + (t140 * horner_308 + t552))
    t554 = u_3 * (-0.0024851 * t140) + (t140 * horner_314 + u_4 * (0.00113123 * t140))
    t555 = u_4 * (t140 * horner_317 + u_4 * (0.00829391 * t140))
    t556 = u_4 * (t140 * horner_321 + u_4 * (0.0102111 * t140))
    t557 = t140 * horner_323 + u_4 * (t140 * horner_322 + t556)
    t558 = u_3 * (u_3 * t554 + (t140 * horner_318 + t555)) + t557
    t559 = u_3 * (0.000889691 * t140) + (t140 * horner_329 + u_4 * (-0.00389065 * t140))
    t560 = u_4 * (t140 * horner_332 + u_4 * (0.00125675 * t140))
    t561 = u_4 * (t140 * horner_336 + u_4 * (0.01629 * t140))
    t562 = t140 * horner_338 + u_4 * (t140 * horner_337 + t561)
    t563 = u_3 * (u_3 * t559 + (t140 * horner_333 + t560)) + t562
    t564 = u_4 * (t140 * horner_341 + u_4 * (0.00936119 * t140))
    t565 = t140 * horner_343 + u_4 * (t140 * horner_342 + t564)
    t566 = u_2 * (u_2 * t553 + t558) + (u_3 * t563 + (t140 * horner_344 + u_4 * t565))
    t567 = u_3 * (0.00123495 * t140) + (t140 * horner_354 + u_4 * (-0.000847867 * t140))
    t568 = u_3 * (0.000257764 * t140) + (t140 * horner_360 + u_4 * (0.00119385 * t140))
    t569 = u_4 * (t140 * horner_363 + u_4 * (-0.00515178 * t140))
    t570 = u_2 * (u_2 * (-0.00473678 * t140) + t567) + (u_3 * t568 + (t140 * horner_364 + t569))
    t571 = u_3 * (0.00107215 * t140) + (t140 * horner_370 + u_4 * (0.00380485 * t140))
    t572 = u_4 * (t140 * horner_373 + u_4 * (0.00165968 * t140))
    t573 = u_4 * (t140 * horner_377 + u_4 * (-0.00542346 * t140))
    t574 = t140 * horner_379 + u_4 * (t140 * horner_378 + t573)
    t575 = u_3 * (u_3 * t571 + (t140 * horner_374 + t572)) + t574
    t576 = u_3 * (0.00137129 * t140) + (t140 * horner_385 + u_4 * (-0.00221734 * t140))
    t577 = u_4 * (t140 * horner_388 + u_4 * (0.000519784 * t140))
    t578 = u_4 * (t140 * horner_392 + u_4 * (-0.000547772 * t140))
    t579 = t140 * horner_394 + u_4 * (t140 * horner_393 + t578)
    t580 = u_3 * (u_3 * t576 + (t140 * horner_389 + t577)) + t579
    t581 = u_4 * (t140 * horner_397 + u_4 * (-0.00316707 * t140))
    t582 = t140 * horner_399 + u_4 * (t140 * horner_398 + t581)
    t583 = u_2 * (u_2 * t570 + t575) + (u_3 * t580 + (t140 * horner_400 + u_4 * t582))
    t584 = u_3 * (-0.00188199 * t140) + (t140 * horner_406 + u_4 * (0.00195325 * t140))
    t585 = u_4 * (t140 * horner_409 + u_4 * (-0.00332297 * t140))
    t586 = u_4 * (t140 * horner_413 + u_4 * (-0.00461745 * t140))
    t587 = t140 * horner_415 + u_4 * (t140 * horner_414 + t586)
    t588 = u_3 * (u_3 * t584 + (t140 * horner_410 + t585)) + t587
    t589 = u_4 * (t140 * horner_418 + u_4 * (0.00756524 * t140))
    t590 = t140 * horner_420 + u_4 * (t140 * horner_419 + t589)
    t591 = u_3 * (u_3 * t588 + (t140 * horner_421 + u_4 * t590))
    t592 = u_4 * (t140 * horner_424 + u_4 * (0.00464352 * t140))
    t593 = t140 * horner_426 + u_4 * (t140 * horner_425 + t592)
    t594 = t140 * horner_428 + u_4 * (t140 * horner_427 + u_4 * t593)
    t595 = t452 * (u * (t549 + t566) + (u_2 * t583 + (t591 + t594)))
    t596 = where(t409 > 0.0, t138, where(t452 > 1.0, 0.0, t595))
    d_phi_used_d_live_ratio_3 = where(t20 > 0.0, 0.0, t596)
    t597 = t54 * (d_smeared_live_ratio_d_live_ratio * t36) * t459
    d_load_factor_d_live_ratio_3 = t460 * d_phi_used_d_live_ratio_3 + phi_r_3 * t597
    d_capacity_d_live_ratio_3 = t44 * d_load_factor_d_live_ratio_3
    d_axial_capacity_d_live_ratio_3 = t461 * d_phi_used_d_live_ratio_3
    d_safety_factor_d_live_ratio_3 = t50 * d_capacity_d_live_ratio_3
    return d_phi_used_d_live_ratio_3, d_load_factor_d_live_ratio_3, d_capacity_d_live_ratio_3, d_axial_capacity_d_live_ratio_3, d_safety_factor_d_live_ratio_3


@stage
def stage_32(beta: Any, d_smeared_live_ratio_d_live_ratio: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, t20: Any, t36: Any, t44: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any, t409: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, t452: Any, phi_r_3: Any, t459: Any, t460: Any, t461: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d line_ratio, d capacity/d line_ratio, d axial_capacity/d line_ratio, d
    safety_factor/d line_ratio, d smeared_live_ratio/d line_ratio, d phi_used/d line_ratio.

    403 operations.
    """
    d_smeared_live_ratio_d_line_ratio = d_smeared_live_ratio_d_live_ratio * (2.0 * beta)
    t205 = -(t10 * (t56 * d_smeared_live_ratio_d_line_ratio))
    t206 = t57 * (40.0 * d_smeared_live_ratio_d_line_ratio) + t58 * d_smeared_live_ratio_d_line_ratio
    t207 = 0.5421700613636335 * (t59 * t206)
    t598 = u_3 * (0.0970715 * t207) + (t207 * horner_233 + u_4 * (-0.0182998 * t207))
    t599 = u * (-0.0519624 * t207) + (u_2 * (-0.0322724 * t207) + t598)
    t600 = u_3 * (0.0395948 * t207) + (t207 * horner_243 + u_4 * (-0.0370043 * t207))
    t601 = u_3 * (-0.0602578 * t207) + (t207 * horner_249 + u_4 * (-0.00126161 * t207))
    t602 = u_4 * (t207 * horner_252 + u_4 * (-0.0201898 * t207))
    t603 = u_2 * (u_2 * (-0.0099386 * t207) + t600) + (u_3 * t601 + (t207 * horner_253 + t602))
    t604 = u_3 * (0.0123268 * t207) + (t207 * horner_263 + u_4 * (-0.0139528 * t207))
    t605 = u_3 * (-0.0121294 * t207) + (t207 * horner_269 + u_4 * (0.022205 * t207))
    t606 = u_4 * (t207 * horner_272 + u_4 * (-0.00984165 * t207))
    t607 = u_2 * (u_2 * (0.00964689 * t207) + t604) + (u_3 * t605 + (t207 * horner_273 + t606))
    t608 = u_3 * (0.0136475 * t207) + (t207 * horner_279 + u_4 * (0.0111393 * t207))
    t609 = u_4 * (t207 * horner_282 + u_4 * (0.0122536 * t207))
    t610 = u_4 * (t207 * horner_286 + u_4 * (0.00582313 * t207))
    t611 = t207 * horner_288 + u_4 * (t207 * horner_287 + t610)
    t612 = u_3 * (u_3 * t608 + (t207 * horner_283 + t609)) + t611
    t613 = u * (u * (u * t599 + t603) + (u_2 * t607 + t612))
    t614 = u_3 * (-0.00193498 * t207) + (t207 * horner_298 + u_4 * (-0.00785 * t207))
    t615 = u_3 * (-0.00412203 * t207) + (t207 * horner_304 + u_4 * (0.00593485 * t207))
    t616 = u_4 * (t207 * horner_307 + u_4 * (-0.00371368 * t207))
    t617 = u_2 * (u_2 * (0.00545535 * t207) + t614) + (u_3 * t615 + (t207 * horner_308 + t616))
    t618 = u_3 * (-0.0024851 * t207) + (t207 * horner_314 + u_4 * (0.00113123 * t207))
    t619 = u_4 * (t207 * horner_317 + u_4 * (0.00829391 * t207))
    t620 = u_4 * (t207 * horner_321 + u_4 * (0.0102111 * t207))
    t621 = t207 * horner_323 + u_4 * (t207 * horner_322 + t620)
    t622 = u_3 * (u_3 * t618 + (t207 * horner_318 + t619)) + t621
    t623 = u_3 * (0.000889691 * t207) + (t207 * horner_329 + u_4 * (-0.00389065 * t207))
    t624 = u_4 * (t207 * horner_332 + u_4 * (0.00125675 * t207))
    t625 = u_4 * (t207 * horner_336 + u_4 * (0.01629 * t207))
    t626 = t207 * horner_338 + u_4 * (t207 * horner_337 + t625)
    t627 = u_3 * (u_3 * t623 + (t207 * horner_333 + t624)) + t626
    t628 = u_4 * (t207 * horner_341 + u_4 * (0.00936119 * t207))
    t629 = t207 * horner_343 + u_4 * (t207 * horner_342 + t628)
    t630 = u_2 * (u_2 * t617 + t622) + (u_3 * t627 + (t207 * horner_344 + u_4 * t629))
    t631 = u_3 * (0.00123495 * t207) + (t207 * horner_354 + u_4 * (-0.000847867 * t207))
    t632 = u_3 * (0.000257764 * t207) + (t207 * horner_360 + u_4 * (0.00119385 * t207))
    t633 = u_4 * (t207 * horner_363 + u_4 * (-0.00515178 * t207))
    t634 = u_2 * (u_2 * (-0.00473678 * t207) + t631) + (u_3 * t632 + (t207 * horner_364 + t633))
    t635 = u_3 * (0.00107215 * t207) + (t207 * horner_370 + u_4 * (0.00380485 * t207))
    t636 = u_4 * (t207 * horner_373 + u_4 * (0.00165968 * t207))
    t637 = u_4 * (t207 * horner_377 + u_4 * (-0.00542346 * t207))
    t638 = t207 * horner_379 + u_4 * (t207 * horner_378 + t637)
    t639 = u_3 * (u_3 * t635 + (t207 * horner_374 + t636)) + t638
    t640 = u_3 * (0.00137129 * t207) + (t207 * horner_385 + u_4 * (-0.00221734 * t207))
    t641 = u_4 * (t207 * horner_388 + u_4 * (0.000519784 * t207))
    t642 = u_4 * (t207 * horner_392 + u_4 * (-0.000547772 * t207))
    t643 = t207 * horner_394 + u_4 * (t207 * horner_393 + t642)
    t644 = u_3 * (u_3 * t640 + (t207 * horner_389 + t641)) + t643
    t645 = u_4 * (t207 * horner_397 + u_4 * (-0.00316707 * t207))
    t646 = t207 * horner_399 + u_4 * (t207 * horner_398 + t645)
    t647 = u_2 * (u_2 * t634 + t639) + (u_3 * t644 + (t207 * horner_400 + u_4 * t646))
    t648 = u_3 * (-0.00188199 * t207) + (t207 * horner_406 + u_4 * (0.00195325 * t207))
    t649 = u_4 * (t207 * horner_409 + u_4 * (-0.00332297 * t207))
    t650 = u_4 * (t207 * horner_413 + u_4 * (-0.00461745 * t207))
    t651 = t207 * horner_415 + u_4 * (t207 * horner_414 + t650)
    t652 = u_3 * (u_3 * t648 + (t207 * horner_410 + t649)) + t651
    t653 = u_4 * (t207 * horner_418 + u_4 * (0.00756524 * t207))
    t654 = t207 * horner_420 + u_4 * (t207 * horner_419 + t653)
    t655 = u_3 * (u_3 * t652 + (t207 * horner_421 + u_4 * t654))
    t656 = u_4 * (t207 * horner_424 + u_4 * (0.00464352 * t207))
    t657 = t207 * horner_426 + u_4 * (t207 * horner_425 + t656)
    t658 = t207 * horner_428 + u_4 * (t207 * horner_427 + u_4 * t657)
    t659 = t452 * (u * (t613 + t630) + (u_2 * t647 + (t655 + t658)))
    t660 = where(t409 > 0.0, t205, where(t452 > 1.0, 0.0, t659))
    d_phi_used_d_line_ratio_3 = where(t20 > 0.0, 0.0, t660)
    t661 = t54 * (t36 * d_smeared_live_ratio_d_line_ratio) * t459
    d_load_factor_d_line_ratio_3 = t460 * d_phi_used_d_line_ratio_3 + phi_r_3 * t661
    d_capacity_d_line_ratio_3 = t44 * d_load_factor_d_line_ratio_3
    d_axial_capacity_d_line_ratio_3 = t461 * d_phi_used_d_line_ratio_3
    d_safety_factor_d_line_ratio_3 = t50 * d_capacity_d_line_ratio_3
    return d_smeared_live_ratio_d_line_ratio, d_phi_used_d_line_ratio_3, d_load_factor_d_line_ratio_3, d_capacity_d_line_ratio_3, d_axial_capacity_d_line_ratio_3, d_safety_factor_d_line_ratio_3


@stage
def stage_33(d_smeared_live_ratio_d_live_ratio: Any, t2: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, t20: Any, t36: Any, t44: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any, t409: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, t452: Any, phi_r_3: Any, t459: Any, t460: Any, t461: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d beta, d capacity/d beta, d axial_capacity/d beta, d safety_factor/d beta, d
    smeared_live_ratio/d beta, d phi_used/d beta.

    402 operations.
    """
    d_smeared_live_ratio_d_beta = d_smeared_live_ratio_d_live_ratio * t2
    t272 = t57 * (40.0 * d_smeared_live_ratio_d_beta) + t58 * d_smeared_live_ratio_d_beta
    t273 = 0.5421700613636335 * (t59 * t272)
    t662 = u_3 * (0.0970715 * t273) + (t273 * horner_233 + u_4 * (-0.0182998 * t273))
    t663 = u * (-0.0519624 * t273) + (u_2 * (-0.0322724 * t273) + t662)
    t664 = u_3 * (0.0395948 * t273) + (t273 * horner_243 + u_4 * (-0.0370043 * t273))
    t665 = u_3 * (-0.0602578 * t273) + (t273 * horner_249 + u_4 * (-0.00126161 * t273))
    t666 = u_4 * (t273 * horner_252 + u_4 * (-0.0201898 * t273))
    t667 = u_2 * (u_2 * (-0.0099386 * t273) + t664) + (u_3 * t665 + (t273 * horner_253 + t666))
    t668 = u_3 * (0.0123268 * t273) + (t273 * horner_263 + u_4 * (-0.0139528 * t273))
    t669 = u_3 * (-0.0121294 * t273) + (t273 * horner_269 + u_4 * (0.022205 * t273))
    t670 = u_4 * (t273 * horner_272 + u_4 * (-0.00984165 * t273))
    t671 = u_2 * (u_2 * (0.00964689 * t273) + t668) + (u_3 * t669 + (t273 * horner_273 + t670))
    t672 = u_3 * (0.0136475 * t273) + (t273 * horner_279 + u_4 * (0.0111393 * t273))
    t673 = u_4 * (t273 * horner_282 + u_4 * (0.0122536 * t273))
    t674 = u_4 * (t273 * horner_286 + u_4 * (0.00582313 * t273))
    t675 = t273 * horner_288 + u_4 * (t273 * horner_287 + t674)
    t676 = u_3 * (u_3 * t672 + (t273 * horner_283 + t673)) + t675
    t677 = u * (u * (u * t663 + t667) + (u_2 * t671 + t676))
    t678 = u_3 * (-0.00193498 * t273) + (t273 * horner_298 + u_4 * (-0.00785 * t273))
    t679 = u_3 * (-0.00412203 * t273) + (t273 * horner_304 + u_4 * (0.00593485 * t273))
    t680 = u_4 * (t273 * horner_307 + u_4 * (-0.00371368 * t273))
    t681 = u_2 * (u_2 * (0.00545535 * t273) + t678) + (u_3 * t679 + (t273 * horner_308 + t680))
    t682 = u_3 * (-0.0024851 * t273) + (t273 * horner_314 + u_4 * (0.00113123 * t273))
    t683 = u_4 * (t273 * horner_317 + u_4 * (0.00829391 * t273))
    t684 = u_4 * (t273 * horner_321 + u_4 * (0.0102111 * t273))
    t685 = t273 * horner_323 + u_4 * (t273 * horner_322 + t684)
    t686 = u_3 * (u_3 * t682 + (t273 * horner_318 + t683)) + t685
    t687 = u_3 * (0.000889691 * t273) + (t273 * horner_329 + u_4 * (-0.00389065 * t273))
    t688 = u_4 * (t273 * horner_332 + u_4 * (0.00125675 * t273))
    t689 = u_4 * (t273 * horner_336 + u_4 * (0.01629 * t273))
    t690 = t273 * horner_338 + u_4 * (t273 * horner_337 + t689)
    t691 = u_3 * (u_3 * t687 + (t273 * horner_333 + t688)) + t690
    t692 = u_4 * (t273 * horner_341 + u_4 * (0.00936119 * t273))
    t693 = t273 * horner_343 + u_4 * (t273 * horner_342 + t692)
    t694 = u_2 * (u_2 * t681 + t686) + (u_3 * t691 + (t273 * horner_344 + u_4 * t693))
    t695 = u_3 * (0.00123495 * t273) + (t273 * horner_354 + u_4 * (-0.000847867 * t273))
    t696 = u_3 * (0.000257764 * t273) + (t273 * horner_360 + u_4 * (0.00119385 * t273))
    t697 = u_4 * (t273 * horner_363 + u_4 * (-0.00515178 * t273))
    t698 = u_2 * (u_2 * (-0.00473678 * t273) + t695) + (u_3 * t696 + (t273 * horner_364 + t697))
    t699 = u_3 * (0.00107215 * t273) + (t273 * horner_370 + u_4 * (0.00380485 * t273))
    t700 = u_4 * (t273 * horner_373 + u_4 * (0.00165968 * t273))
    t701 = u_4 * (t273 * horner_377 + u_4 * (-0.00542346 * t273))
    t702 = t273 * horner_379 + u_4 * (t273 * horner_378 + t701)
    t703 = u_3 * (u_3 * t699 + (t273 * horner_374 + t700)) + t702
    t704 = u_3 * (0.00137129 * t273) + (t273 * horner_385 + u_4 * (-0.00221734 * t273))
    t705 = u_4 * (t273 * horner_388 + u_4 * (0.000519784 * t273))
    t706 = u_4 * (t273 * horner_392 + u_4 * (-0.000547772 * t273))
    t707 = t273 * horner_394 + u_4 * (t273 * horner_393 + t706)
    t708 = u_3 * (u_3 * t704 + (t273 * horner_389 + t705)) + t707
    t709 = u_4 * (t273 * horner_397 + u_4 * (-0.00316707 * t273))
    t710 = t273 * horner_399 + u_4 * (t273 * horner_398 + t709)
    t711 = u_2 * (u_2 * t698 + t703) + (u_3 * t708 + (t273 * horner_400 + u_4 * t710))
    t712 = u_3 * (-0.00188199 * t273) + (t273 * horner_406 + u_4 * (0.00195325 * t273))
    t713 = u_4 * (t273 * horner_409 + u_4 * (-0.00332297 * t273))
    t714 = u_4 * (t273 * horner_413 + u_4 * (-0.00461745 * t273))
    t715 = t273 * horner_415 + u_4 * (t273 * horner_414 + t714)
    t716 = u_3 * (u_3 * t712 + (t273 * horner_410 + t713)) + t715
    t717 = u_4 * (t273 * horner_418 + u_4 * (0.00756524 * t273))
    t718 = t273 * horner_420 + u_4 * (t273 * horner_419 + t717)
    t719 = u_3 * (u_3 * t716 + (t273 * horner_421 + u_4 * t718))
    t720 = u_4 * (t273 * horner_424 + u_4 * (0.00464352 * t273))
    t721 = t273 * horner_426 + u_4 * (t273 * horner_425 + t720)
    t722 = t273 * horner_428 + u_4 * (t273 * horner_427 + u_4 * t721)
    t723 = t452 * (u * (t677 + t694) + (u_2 * t711 + (t719 + t722)))
    t724 = where(t409 > 0.0, -(t10 * (t56 * d_smeared_live_ratio_d_beta)), where(t452 > 1.0, 0.0, t723))
    d_phi_used_d_beta_3 = where(t20 > 0.0, 0.0, t724)
    t725 = phi_r_3 * (t54 * (t36 * d_smeared_live_ratio_d_beta) * t459)
    d_load_factor_d_beta_3 = t460 * d_phi_used_d_beta_3 + t725
    d_capacity_d_beta_3 = t44 * d_load_factor_d_beta_3
    d_axial_capacity_d_beta_3 = t461 * d_phi_used_d_beta_3
    d_safety_factor_d_beta_3 = t50 * d_capacity_d_beta_3
    return d_smeared_live_ratio_d_beta, d_phi_used_d_beta_3, d_load_factor_d_beta_3, d_capacity_d_beta_3, d_axial_capacity_d_beta_3, d_safety_factor_d_beta_3


@stage
def stage_34(d_smeared_live_ratio_d_impact: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, t20: Any, t36: Any, t44: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any, t409: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, t452: Any, phi_r_3: Any, t459: Any, t460: Any, t461: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d impact, d capacity/d impact, d axial_capacity/d impact, d safety_factor/d
    impact, d phi_used/d impact.

    401 operations.
    """
    t338 = t57 * (40.0 * d_smeared_live_ratio_d_impact) + d_smeared_live_ratio_d_impact * t58
    t339 = 0.5421700613636335 * (t59 * t338)
    t726 = u_3 * (0.0970715 * t339) + (t339 * horner_233 + u_4 * (-0.0182998 * t339))
    t727 = u * (-0.0519624 * t339) + (u_2 * (-0.0322724 * t339) + t726)
    t728 = u_3 * (0.0395948 * t339) + (t339 * horner_243 + u_4 * (-0.0370043 * t339))
    t729 = u_3 * (-0.0602578 * t339) + (t339 * horner_249 + u_4 * (-0.00126161 * t339))
    t730 = u_4 * (t339 * horner_252 + u_4 * (-0.0201898 * t339))
    t731 = u_2 * (u_2 * (-0.0099386 * t339) + t728) + (u_3 * t729 + (t339 * horner_253 + t730))
    t732 = u_3 * (0.0123268 * t339) + (t339 * horner_263 + u_4 * (-0.0139528 * t339))
    t733 = u_3 * (-0.0121294 * t339) + (t339 * horner_269 + u_4 * (0.022205 * t339))
    t734 = u_4 * (t339 * horner_272 + u_4 * (-0.00984165 * t339))
    t735 = u_2 * (u_2 * (0.00964689 * t339) + t732) + (u_3 * t733 + (t339 * horner_273 + t734))
    t736 = u_3 * (0.0136475 * t339) + (t339 * horner_279 + u_4 * (0.0111393 * t339))
    t737 = u_4 * (t339 * horner_282 + u_4 * (0.0122536 * t339))
    t738 = u_4 * (t339 * horner_286 + u_4 * (0.00582313 * t339))
    t739 = t339 * horner_288 + u_4 * (t339 * horner_287 + t738)
    t740 = u_3 * (u_3 * t736 + (t339 * horner_283 + t737)) + t739
    t741 = u * (u * (u * t727 + t731) + (u_2 * t735 + t740))
    t742 = u_3 * (-0.00193498 * t339) + (t339 * horner_298 + u_4 * (-0.00785 * t339))
    t743 = u_3 * (-0.00412203 * t339) + (t339 * horner_304 + u_4 * (0.00593485 * t339))
    t744 = u_4 * (t339 * horner_307 + u_4 * (-0.00371368 * t339))
    t745 = u_2 * (u_2 * (0.00545535 * t339) + t742) + (u_3 * t743 + (t339 * horner_308 + t744))
    t746 = u_3 * (-0.0024851 * t339) + (t339 * horner_314 + u_4 * (0.00113123 * t339))
    t747 = u_4 * (t339 * horner_317 + u_4 * (0.00829391 * t339))
    t748 = u_4 * (t339 * horner_321 + u_4 * (0.0102111 * t339))
    t749 = t339 * horner_323 + u_4 * (t339 * horner_322 + t748)
    t750 = u_3 * (u_3 * t746 + (t339 * horner_318 + t747)) + t749
    t751 = u_3 * (0.000889691 * t339) + (t339 * horner_329 + u_4 * (-0.00389065 * t339))
    t752 = u_4 * (t339 * horner_332 + u_4 * (0.00125675 * t339))
    t753 = u_4 * (t339 * horner_336 + u_4 * (0.01629 * t339))
    t754 = t339 * horner_338 + u_4 * (t339 * horner_337 + t753)
    t755 = u_3 * (u_3 * t751 + (t339 * horner_333 + t752)) + t754
    t756 = u_4 * (t339 * horner_341 + u_4 * (0.00936119 * t339))
    t757 = t339 * horner_343 + u_4 * (t339 * horner_342 + t756)
    t758 = u_2 * (u_2 * t745 + t750) + (u_3 * t755 + (t339 * horner_344 + u_4 * t757))
    t759 = u_3 * (0.00123495 * t339) + (t339 * horner_354 + u_4 * (-0.000847867 * t339))
    t760 = u_3 * (0.000257764 * t339) + (t339 * horner_360 + u_4 * (0.00119385 * t339))
    t761 = u_4 * (t339 * horner_363 + u_4 * (-0.00515178 * t339))
    t762 = u_2 * (u_2 * (-0.00473678 * t339) + t759) + (u_3 * t760 + (t339 * horner_364 + t761))
    t763 = u_3 * (0.00107215 * t339) + (t339 * horner_370 + u_4 * (0.00380485 * t339))
    t764 = u_4 * (t339 * horner_373 + u_4 * (0.00165968 * t339))
    t765 = u_4 * (t339 * horner_377 + u_4 * (-0.00542346 * t339))
    t766 = t339 * horner_379 + u_4 * (t339 * horner_378 + t765)
    t767 = u_3 * (u_3 * t763 + (t339 * horner_374 + t764)) + t766
    t768 = u_3 * (0.00137129 * t339) + (t339 * horner_385 + u_4 * (-0.00221734 * t339))
    t769 = u_4 * (t339 * horner_388 + u_4 * (0.000519784 * t339))
    t770 = u_4 * (t339 * horner_392 + u_4 * (-0.000547772 * t339))
    t771 = t339 * horner_394 + u_4 * (t339 * horner_393 + t770)
    t772 = u_3 * (u_3 * t768 + (t339 * horner_389 + t769)) + t771
    t773 = u_4 * (t339 * horner_397 + u_4 * (-0.00316707 * t339))
    t774 = t339 * horner_399 + u_4 * (t339 * horner_398 + t773)
    t775 = u_2 * (u_2 * t762 + t767) + (u_3 * t772 + (t339 * horner_400 + u_4 * t774))
    t776 = u_3 * (-0.00188199 * t339) + (t339 * horner_406 + u_4 * (0.00195325 * t339))
    t777 = u_4 * (t339 * horner_409 + u_4 * (-0.00332297 * t339))
    t778 = u_4 * (t339 * horner_413 + u_4 * (-0.00461745 * t339))
    t779 = t339 * horner_415 + u_4 * (t339 * horner_414 + t778)
    t780 = u_3 * (u_3 * t776 + (t339 * horner_410 + t777)) + t779
    t781 = u_4 * (t339 * horner_418 + u_4 * (0.00756524 * t339))
    t782 = t339 * horner_420 + u_4 * (t339 * horner_419 + t781)
    t783 = u_3 * (u_3 * t780 + (t339 * horner_421 + u_4 * t782))
    t784 = u_4 * (t339 * horner_424 + u_4 * (0.00464352 * t339))
    t785 = t339 * horner_426 + u_4 * (t339 * horner_425 + t784)
    t786 = t339 * horner_428 + u_4 * (t339 * horner_427 + u_4 * t785)
    t787 = t452 * (u * (t741 + t758) + (u_2 * t775 + (t783 + t786)))
    t788 = where(t409 > 0.0, -(t10 * (d_smeared_live_ratio_d_impact * t56)), where(t452 > 1.0, 0.0, t787))
    d_phi_used_d_impact_3 = where(t20 > 0.0, 0.0, t788)
    t789 = t54 * (d_smeared_live_ratio_d_impact * t36) * t459
    d_load_factor_d_impact_3 = t460 * d_phi_used_d_impact_3 + phi_r_3 * t789
    d_capacity_d_impact_3 = t44 * d_load_factor_d_impact_3
    d_axial_capacity_d_impact_3 = t461 * d_phi_used_d_impact_3
    d_safety_factor_d_impact_3 = t50 * d_capacity_d_impact_3
    return d_phi_used_d_impact_3, d_load_factor_d_impact_3, d_capacity_d_impact_3, d_axial_capacity_d_impact_3, d_safety_factor_d_impact_3


@stage
def stage_35(t20: Any, t44: Any, t50: Any, t460: Any, t461: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d phi, d capacity/d phi, d axial_capacity/d phi, d safety_factor/d phi, d
    phi_used/d phi.

    6 operations.
    """
    d_phi_used_d_phi = where(t20 > 0.0, 1.0, 0.0)
    d_load_factor_d_phi_3 = d_phi_used_d_phi * t460
    d_capacity_d_phi_3 = t44 * d_load_factor_d_phi_3
    d_axial_capacity_d_phi_3 = d_phi_used_d_phi * t461
    d_safety_factor_d_phi_3 = t50 * d_capacity_d_phi_3
    return d_phi_used_d_phi, d_load_factor_d_phi_3, d_capacity_d_phi_3, d_axial_capacity_d_phi_3, d_safety_factor_d_phi_3


@stage
def stage_36(t26: Any, t29: Any, t35: Any, t38: Any, t44: Any, t48: Any, t50: Any, phi_r_3: Any, abar_3: Any, t462: Any, t463: Any, t464: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d alpha, d capacity/d alpha, d axial_capacity/d alpha, d safety_factor/d alpha, d
    reduced_slenderness/d alpha, d strength_ratio/d alpha, d alpha_used/d alpha.

    20 operations.
    """
    d_alpha_used_d_alpha = where(t26 > 0.0, 1.0, 0.0)
    d_reduced_slenderness_d_alpha_3 = t464 * (t29 * (d_alpha_used_d_alpha * t463))
    t790 = abar_3 * d_reduced_slenderness_d_alpha_3
    t791 = t790 + t790
    t792 = -0.136 * d_reduced_slenderness_d_alpha_3 + -0.3 * t791
    d_strength_ratio_d_alpha_3 = where(abar_3 <= 1.0, t792, t462 * t791)
    d_load_factor_d_alpha_3 = phi_r_3 * (t38 * (t35 * d_strength_ratio_d_alpha_3))
    d_capacity_d_alpha_3 = t44 * d_load_factor_d_alpha_3
    d_axial_capacity_d_alpha_3 = phi_r_3 * (t48 * d_strength_ratio_d_alpha_3)
    d_safety_factor_d_alpha_3 = t50 * d_capacity_d_alpha_3
    return d_alpha_used_d_alpha, d_reduced_slenderness_d_alpha_3, d_strength_ratio_d_alpha_3, d_load_factor_d_alpha_3, d_capacity_d_alpha_3, d_axial_capacity_d_alpha_3, d_safety_factor_d_alpha_3


@stage
def stage_37(modulus_ratio: Any, span: Any, EI: Any, t41: Any, t42: Any, t43: Any, t45: Any, t50: Any, t55: Any, phi_r_3: Any, s_0_3: Any, lambda_cr_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d capacity/d span, d axial_capacity/d span, d safety_factor/d span.

    14 operations.
    """
    t407 = span + span
    d_capacity_d_span_3 = EI * ((t41 + span * t407) * (-t43 / t42)) * lambda_cr_3
    d_axial_capacity_d_span_3 = phi_r_3 * (t45 * (t55 * (modulus_ratio * t407)) * s_0_3)
    d_safety_factor_d_span_3 = t50 * d_capacity_d_span_3
    return d_capacity_d_span_3, d_axial_capacity_d_span_3, d_safety_factor_d_span_3


@stage
def stage_38(t1: Any, t43: Any, t47: Any, t50: Any, phi_r_3: Any, s_0_3: Any, lambda_cr_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span,
    dead_load. Gives d capacity/d EI, d axial_capacity/d EI, d safety_factor/d EI.

    5 operations.
    """
    d_capacity_d_EI_3 = t43 * lambda_cr_3
    d_axial_capacity_d_EI_3 = phi_r_3 * (t1 * t47 * s_0_3)
    d_safety_factor_d_EI_3 = t50 * d_capacity_d_EI_3
    return d_capacity_d_EI_3, d_axial_capacity_d_EI_3, d_safety_factor_d_EI_3


@stage
def stage_39(dead_load: Any, t44: Any, t50: Any, lambda_cr_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d safety_factor/d dead_load.

    4 operations.
    """
    w_cr_3 = t44 * lambda_cr_3
    d_safety_factor_d_dead_load_3 = -t50 / dead_load * w_cr_3
    return (d_safety_factor_d_dead_load_3,)


@stage
def stage_40(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, live_ratio: Any, line_ratio: Any, support: Any, beta: Any, impact: Any, phi: Any, alpha: Any, phi_from: Any, span: Any, EI: Any, dead_load: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d smeared_live_ratio/d live_ratio, d smeared_live_ratio/d impact.

    1036 operations.
    """
    t1 = slenderness * slenderness
    d_smeared_live_ratio_d_live_ratio = 1.0 + impact
    t2 = 2.0 * line_ratio
    d_smeared_live_ratio_d_impact = live_ratio + beta * t2
    rho_s = d_smeared_live_ratio_d_live_ratio * d_smeared_live_ratio_d_impact
    t3 = 2.0 + rho_s
    t4 = rise_ratio * rise_ratio
    gamma = sqrt(1.0 + 4.0 * t4)
    t5 = where(phi == phi, 1.0, 0.0) > 0.0
    t6 = (abs(-0.15 + rise_ratio) < 0.0005) & ((slenderness >= 160.0) & (slenderness <= 250.0))
    t9 = sqrt(rho_s)
    t10 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t11 = where(slenderness < 70.0, 70.0, slenderness)
    t12 = 0.014285714285714285 * where(t11 > 400.0, 400.0, t11)
    u = -1.0 + 1.14746713794408 * log(t12)
    t13 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t14 = 12.5 * where(t13 > 0.35, 0.35, t13)
    u_2 = -1.0 + 1.3550993732706331 * log(t14)
    t15 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t16 = 0.0033333333333333335 * where(t15 > 1100.0, 1100.0, t15)
    u_3 = -1.0 + 1.5393105462231529 * log(t16)
    t17 = 40.0 * (0.05 + rho_s) / t3
    u_4 = -1.0 + 0.5421700613636335 * log(t17)
    horner = 0.0154073 + 0.0162381 * u_4
    horner_2 = 0.114095 * u_3 + horner
    horner_3 = -0.00802255 * u_2 + horner_2
    horner_4 = -0.0064213 * u + horner_3
    horner_5 = 0.00433468 + 0.0202365 * u_4
    horner_6 = 0.0623671 * u_3 + horner_5
    horner_7 = 0.004738 * u_2 + horner_6
    horner_8 = -0.0708636 + 0.00578633 * u_4
    horner_9 = -0.0778386 * u_3 + horner_8
    horner_10 = -0.0672035 + 0.054707 * u_4
    horner_11 = 0.0349391 + u_4 * horner_10
    horner_12 = u_3 * horner_9 + horner_11
    horner_13 = u_2 * horner_7 + horner_12
    horner_14 = u * horner_4 + horner_13
    horner_15 = 0.00700842 + -0.0158526 * u_4
    horner_16 = -0.0178023 * u_3 + horner_15
    horner_17 = 0.0188424 * u_2 + horner_16
    horner_18 = -0.0352469 + 0.00185804 * u_4
    horner_19 = -0.0120268 * u_3 + horner_18
    horner_20 = -0.0476559 + 0.0297092 * u_4
    horner_21 = -0.00834138 + u_4 * horner_20
    horner_22 = u_3 * horner_19 + horner_21
    horner_23 = u_2 * horner_17 + horner_22
    horner_24 = 0.0562874 + -0.0183345 * u_4
    horner_25 = 0.00752289 * u_3 + horner_24
    horner_26 = 0.083005 + -0.0852225 * u_4
    horner_27 = -0.118674 + u_4 * horner_26
    horner_28 = u_3 * horner_25 + horner_27
    horner_29 = -0.0216448 + 0.0130355 * u_4
    horner_30 = -0.04099 + u_4 * horner_29
    horner_31 = -0.067403 + u_4 * horner_30
    horner_32 = u_3 * horner_28 + horner_31
    horner_33 = u_2 * horner_23 + horner_32
    horner_34 = u * horner_14 + horner_33
    horner_35 = -0.00903381 + -0.00436103 * u_4
    horner_36 = -0.011515 * u_3 + horner_35
    horner_37 = 0.00130463 * u_2 + horner_36
    horner_38 = -0.00202821 + 0.0176302 * u_4
    horner_39 = 0.0124087 * u_3 + horner_38
    horner_40 = -0.0141802 + -0.00728141 * u_4
    horner_41 = -0.0405725 + u_4 * horner_40
    horner_42 = u_3 * horner_39 + horner_41
    horner_43 = u_2 * horner_37 + horner_42
    horner_44 = 0.0134973 + 0.00284892 * u_4
    horner_45 = -0.00361655 * u_3 + horner_44
    horner_46 = 0.0381172 + -0.0224666 * u_4
    horner_47 = -0.0432158 + u_4 * horner_46
    horner_48 = u_3 * horner_45 + horner_47
    horner_49 = -0.0453434 + 0.0322437 * u_4
    horner_50 = -0.0196751 + u_4 * horner_49
    horner_51 = 0.034888 + u_4 * horner_50
    horner_52 = u_3 * horner_48 + horner_51
    horner_53 = u_2 * horner_43 + horner_52
    horner_54 = -0.0122521 + 0.00944005 * u_4
    horner_55 = 0.000643235 * u_3 + horner_54
    horner_56 = -0.0291453 + 0.0283302 * u_4
    horner_57 = 0.0508783 + u_4 * horner_56
    horner_58 = u_3 * horner_55 + horner_57
    horner_59 = 0.020719 + 0.0123864 * u_4
    horner_60 = -0.0121427 + u_4 * horner_59
    horner_61 = 0.140141 + u_4 * horner_60
    horner_62 = u_3 * horner_58 + horner_61
    horner_63 = 0.00580052 + 0.0207954 * u_4
    horner_64 = -0.111736 + u_4 * horner_63
    horner_65 = 0.269454 + u_4 * horner_64
    horner_66 = 0.0803974 + u_4 * horner_65
    horner_67 = u_3 * horner_62 + horner_66
    horner_68 = u_2 * horner_53 + horner_67
    horner_69 = u * horner_34 + horner_68
    horner_70 = -0.00267293 + -0.00166682 * u_4
    horner_71 = 0.00125731 * u_3 + horner_70
    horner_72 = -0.00688241 * u_2 + horner_71
    horner_73 = 0.0088756 + 0.000757979 * u_4
    horner_74 = 0.00329711 * u_3 + horner_73
    horner_75 = 0.00707494 + -0.00674572 * u_4
    horner_76 = 0.00186822 + u_4 * horner_75
    horner_77 = u_3 * horner_74 + horner_76
    horner_78 = u_2 * horner_72 + horner_77
    horner_79 = -0.00223556 + -0.00694323 * u_4
    horner_80 = -0.000956057 * u_3 + horner_79
    horner_81 = 0.00857898 + 0.00446835 * u_4
    horner_82 = 0.0322222 + u_4 * horner_81
    horner_83 = u_3 * horner_80 + horner_82
    horner_84 = -0.00126153 + 0.000498695 * u_4
    horner_85 = 0.0373857 + u_4 * horner_84
    horner_86 = 0.032504 + u_4 * horner_85
    horner_87 = u_3 * horner_83 + horner_86
    horner_88 = u_2 * horner_78 + horner_87
    horner_89 = 0.000983881 + -0.00209722 * u_4
    horner_90 = -0.00168447 * u_3 + horner_89
    horner_91 = -0.00681822 + 0.00454541 * u_4
    horner_92 = 0.005962 + u_4 * horner_91
    horner_93 = u_3 * horner_90 + horner_92
    horner_94 = 0.0270371 + -0.0100488 * u_4
    horner_95 = -0.00941357 + u_4 * horner_94
    horner_96 = 0.00195797 + u_4 * horner_95
    horner_97 = u_3 * horner_93 + horner_96
    horner_98 = -0.00810276 + 0.0106071 * u_4
    horner_99 = -0.0100504 + u_4 * horner_98
    horner_100 = 0.0975755 + u_4 * horner_99
    horner_101 = 0.0429921 + u_4 * horner_100
    horner_102 = u_3 * horner_97 + horner_101
    horner_103 = u_2 * horner_88 + horner_102
    horner_104 = -0.000297786 + 0.00160909 * u_4
    horner_105 = -0.00306766 * u_3 + horner_104
    horner_106 = 0.00274585 + 0.00220822 * u_4
    horner_107 = 0.00284147 + u_4 * horner_106
    horner_108 = u_3 * horner_105 + horner_107
    horner_109 = 0.0012628 + -0.00573703 * u_4
    horner_110 = 0.01052 + u_4 * horner_109
    horner_111 = -0.0667227 + u_4 * horner_110
    horner_112 = u_3 * horner_108 + horner_111
    horner_113 = -0.00274435 + -0.00305024 * u_4
    horner_114 = 0.0717963 + u_4 * horner_113
    horner_115 = -0.168359 + u_4 * horner_114
    horner_116 = -0.0550773 + u_4 * horner_115
    horner_117 = u_3 * horner_112 + horner_116
    horner_118 = -0.00791593 + 0.0154352 * u_4
    horner_119 = -0.0210111 + u_4 * horner_118
    horner_120 = 0.0614637 + u_4 * horner_119
    horner_121 = 0.0239239 + u_4 * horner_120
    horner_122 = 0.00180235 + u_4 * horner_121
    horner_123 = u_3 * horner_117 + horner_122
    horner_124 = u_2 * horner_103 + horner_123
    horner_125 = u * horner_69 + horner_124
    horner_126 = -0.000114371 + -0.00154709 * u_4
    horner_127 = 0.00453731 * u_3 + horner_126
    horner_128 = -0.00566176 * u_2 + horner_127
    horner_129 = -0.000393193 + 0.00285775 * u_4
    horner_130 = 0.00159252 * u_3 + horner_129
    horner_131 = 0.00608706 + -0.00415904 * u_4
    horner_132 = 0.0133949 + u_4 * horner_131
    horner_133 = u_3 * horner_130 + horner_132
    horner_134 = u_2 * horner_128 + horner_133
    horner_135 = -0.000318626 + 0.000163046 * u_4
    horner_136 = 0.00104992 * u_3 + horner_135
    horner_137 = 0.00341793 + -0.00325147 * u_4
    horner_138 = -0.00318799 + u_4 * horner_137
    horner_139 = u_3 * horner_136 + horner_138
    horner_140 = 0.0076257 + -0.00262069 * u_4
    horner_141 = 0.0361856 + u_4 * horner_140
    horner_142 = 0.0327127 + u_4 * horner_141
    horner_143 = u_3 * horner_139 + horner_142
    horner_144 = u_2 * horner_134 + horner_143
    horner_145 = 0.000642687 + 0.00362741 * u_4
    horner_146 = 0.00351241 * u_3 + horner_145
    horner_147 = -0.000106404 + -0.00225911 * u_4
    horner_148 = -0.012796 + u_4 * horner_147
    horner_149 = u_3 * horner_146 + horner_148
    horner_150 = -0.00124248 + 0.0118036 * u_4
    horner_151 = -0.0220491 + u_4 * horner_150
    horner_152 = 0.00141604 + u_4 * horner_151
    horner_153 = u_3 * horner_149 + horner_152
    horner_154 = 0.00368777 + 0.0118669 * u_4
    horner_155 = 0.0123205 + u_4 * horner_154
    horner_156 = 0.0392471 + u_4 * horner_155
    horner_157 = 0.0212901 + u_4 * horner_156
    horner_158 = u_3 * horner_153 + horner_157
    horner_159 = u_2 * horner_144 + horner_158
    horner_160 = -0.00131287 + 0.00144381 * u_4
    horner_161 = 0.000250849 * u_3 + horner_160
    horner_162 = -0.000413132 + 0.00439192 * u_4
    horner_163 = -0.0032301 + u_4 * horner_162
    horner_164 = u_3 * horner_161 + horner_163
    horner_165 = 0.000612264 + 0.00988227 * u_4
    horner_166 = -0.00826639 + u_4 * horner_165
    horner_167 = -0.00110504 + u_4 * horner_166
    horner_168 = u_3 * horner_164 + horner_167
    horner_169 = 0.00987629 + 0.0147961 * u_4
    horner_170 = -0.0125969 + u_4 * horner_169
    horner_171 = -0.0604085 + u_4 * horner_170
    horner_172 = -0.0307153 + u_4 * horner_171
    horner_173 = u_3 * horner_168 + horner_172
    horner_174 = 0.00314183 + 0.0168806 * u_4
    horner_175 = -0.0430304 + u_4 * horner_174
    horner_176 = -0.0239015 + u_4 * horner_175
    horner_177 = -0.180727 + u_4 * horner_176
    horner_178 = -0.155337 + u_4 * horner_177
    horner_179 = u_3 * horner_173 + horner_178
    horner_180 = u_2 * horner_159 + horner_179
    horner_181 = -0.00309735 + 0.00730454 * u_4
    horner_182 = -0.00251504 * u_3 + horner_181
    horner_183 = -0.00339414 + 0.0012167 * u_4
    horner_184 = 0.000242116 + u_4 * horner_183
    horner_185 = u_3 * horner_182 + horner_184
    horner_186 = -0.00243897 + 0.00428053 * u_4
    horner_187 = -0.0159565 + u_4 * horner_186
    horner_188 = 0.0122913 + u_4 * horner_187
    horner_189 = u_3 * horner_185 + horner_188
    horner_190 = -0.000467792 + 0.00666132 * u_4
    horner_191 = -0.0179846 + u_4 * horner_190
    horner_192 = 0.0239136 + u_4 * horner_191
    horner_193 = 0.00408952 + u_4 * horner_192
    horner_194 = u_3 * horner_189 + horner_193
    horner_195 = 0.00882971 + 0.01067 * u_4
    horner_196 = -0.0339659 + u_4 * horner_195
    horner_197 = -0.049854 + u_4 * horner_196
    horner_198 = -0.0775297 + u_4 * horner_197
    horner_199 = -0.125092 + u_4 * horner_198
    horner_200 = u_3 * horner_194 + horner_199
    horner_201 = 0.0114147 + 0.0117933 * u_4
    horner_202 = -0.0396699 + u_4 * horner_201
    horner_203 = -0.0766056 + u_4 * horner_202
    horner_204 = -0.225186 + u_4 * horner_203
    horner_205 = -0.712794 + u_4 * horner_204
    horner_206 = -0.469848 + u_4 * horner_205
    horner_207 = u_3 * horner_200 + horner_206
    horner_208 = u_2 * horner_180 + horner_207
    horner_209 = u * horner_125 + horner_208
    t20 = where(t5, 1.0, 0.0)
    t21 = sqrt(modulus_ratio)
    t22 = 1.0 + 16.0 * t4
    t23 = sqrt(t22)
    t24 = t22 * t23
    t25 = 2.0 / t23
    t = -1.0 + t25
    horner_210 = -0.05816393149 + 0.02022953117 * t
    horner_211 = -0.07063557655 + t * horner_210
    horner_212 = 0.2752629688 + t * horner_211
    horner_213 = 0.1915259637 + t * horner_212
    horner_214 = -0.7980409191 + t * horner_213
    horner_215 = -0.4993394458 + t * horner_214
    horner_216 = 1.827439318 + t * horner_215
    horner_217 = 1.894772669 + t * horner_216
    horner_218 = -5.232010642 + t * horner_217
    horner_219 = -6.931128201 + t * horner_218
    horner_220 = 24.49970008 + t * horner_219
    horner_221 = -0.1198667951 + t * horner_220
    horner_222 = -74.45950602 + t * horner_221
    horner_223 = 98.93817816 + t * horner_222
    t26 = where(where(alpha == alpha, 1.0, 0.0) > 0.0, 1.0, 0.0)
    t28 = sqrt(gamma)
    t29 = t21 * t28
    t34 = 16.0 * t1
    t35 = rise_ratio * t34
    t36 = modulus_ratio * gamma
    t37 = t3 * t36
    t38 = 1.0 / t37
    t39 = t35 * t38
    t41 = span * span
    t42 = span * t41
    t43 = 1.0 / t42
    t44 = EI * t43
    t45 = EI * t1
    t46 = modulus_ratio * t41
    t47 = 1.0 / t46
    t48 = t45 * t47
    t50 = 1.0 / dead_load
    t793 = 1.0 / t24
    t54 = -t38 / t37
    t55 = -t47 / t46
    t56 = 0.5 / t9
    t57 = 1.0 / t3
    t58 = -t17 / t3
    t59 = 1.0 / t17
    horner_224 = 0.0244973 + -0.0519624 * u_4
    horner_225 = -0.124593 * u_3 + horner_224
    horner_226 = 0.0115291 * u_2 + horner_225
    horner_227 = 0.0185606 * u + horner_226
    horner_228 = 0.00492461 + -0.0322724 * u_4
    horner_229 = -0.0518989 * u_3 + horner_228
    horner_230 = 0.0107385 * u_2 + horner_229
    horner_231 = -0.0612294 + 0.0970715 * u_4
    horner_232 = 0.0951641 * u_3 + horner_231
    horner_233 = -0.0375095 + -0.0182998 * u_4
    horner_234 = -0.114684 + u_4 * horner_233
    horner_235 = u_3 * horner_232 + horner_234
    horner_236 = u_2 * horner_230 + horner_235
    horner_237 = u * horner_227 + horner_236
    horner_238 = -0.0235971 + -0.0099386 * u_4
    horner_239 = -0.0131125 * u_3 + horner_238
    horner_240 = 0.00194636 * u_2 + horner_239
    horner_241 = -0.0191057 + 0.0395948 * u_4
    horner_242 = 0.0283486 * u_3 + horner_241
    horner_243 = -0.0158385 + -0.0370043 * u_4
    horner_244 = -0.0235894 + u_4 * horner_243
    horner_245 = u_3 * horner_242 + horner_244
    horner_246 = u_2 * horner_240 + horner_245
    horner_247 = 0.0326844 + -0.0602578 * u_4
    horner_248 = -0.0261939 * u_3 + horner_247
    horner_249 = 0.0315244 + -0.00126161 * u_4
    horner_250 = 0.27029 + u_4 * horner_249
    horner_251 = u_3 * horner_248 + horner_250
    horner_252 = -0.0417304 + -0.0201898 * u_4
    horner_253 = 0.205322 + u_4 * horner_252
    horner_254 = -0.0298525 + u_4 * horner_253
    horner_255 = u_3 * horner_251 + horner_254
    horner_256 = u_2 * horner_246 + horner_255
    horner_257 = u * horner_237 + horner_256
    horner_258 = -0.0121151 + 0.00964689 * u_4
    horner_259 = 0.00491413 * u_3 + horner_258
    horner_260 = 0.00807945 * u_2 + horner_259
    horner_261 = 0.0184349 + 0.0123268 * u_4
    horner_262 = 0.00318304 * u_3 + horner_261
    horner_263 = 0.00569734 + -0.0139528 * u_4
    horner_264 = -0.0305418 + u_4 * horner_263
    horner_265 = u_3 * horner_262 + horner_264
    horner_266 = u_2 * horner_260 + horner_265
    horner_267 = 0.00344857 + -0.0121294 * u_4
    horner_268 = -0.0046539 * u_3 + horner_267
    horner_269 = 0.00565565 + 0.022205 * u_4
    horner_270 = 0.0536004 + u_4 * horner_269
    horner_271 = u_3 * horner_268 + horner_270
    horner_272 = -0.0426999 + -0.00984165 * u_4
    horner_273 = 0.0951968 + u_4 * horner_272
    horner_274 = 0.0578532 + u_4 * horner_273
    horner_275 = u_3 * horner_271 + horner_274
    horner_276 = u_2 * horner_266 + horner_275
    horner_277 = -0.00541368 + 0.0136475 * u_4
    horner_278 = 0.00329312 * u_3 + horner_277
    horner_279 = -0.0154956 + 0.0111393 * u_4
    horner_280 = -0.141916 + u_4 * horner_279
    horner_281 = u_3 * horner_278 + horner_280
    horner_282 = 0.0272578 + 0.0122536 * u_4
    horner_283 = -0.19919 + u_4 * horner_282
    horner_284 = 0.0825004 + u_4 * horner_283
    horner_285 = u_3 * horner_281 + horner_284
    horner_286 = -0.0216614 + 0.00582313 * u_4
    horner_287 = 0.0401125 + u_4 * horner_286
    horner_288 = 0.225444 + u_4 * horner_287
    horner_289 = 0.203959 + u_4 * horner_288
    horner_290 = u_3 * horner_285 + horner_289
    horner_291 = u_2 * horner_276 + horner_290
    horner_292 = u * horner_257 + horner_291
    horner_293 = -0.00263048 + 0.00545535 * u_4
    horner_294 = -0.00157455 * u_3 + horner_293
    horner_295 = -8.30535e-05 * u_2 + horner_294
    horner_296 = 0.00476917 + -0.00193498 * u_4
    horner_297 = -0.000972562 * u_3 + horner_296
    horner_298 = 0.00755292 + -0.00785 * u_4
    horner_299 = 0.0120094 + u_4 * horner_298
    horner_300 = u_3 * horner_297 + horner_299
    horner_301 = u_2 * horner_295 + horner_300
    horner_302 = -0.00405977 + -0.00412203 * u_4
    horner_303 = 0.000284205 * u_3 + horner_302
    horner_304 = 0.000182569 + 0.00593485 * u_4
    horner_305 = 0.0151255 + u_4 * horner_304
    horner_306 = u_3 * horner_303 + horner_305
    horner_307 = 0.00311431 + -0.00371368 * u_4
    horner_308 = 0.0190051 + u_4 * horner_307
    horner_309 = 0.0727634 + u_4 * horner_308
    horner_310 = u_3 * horner_306 + horner_309
    horner_311 = u_2 * horner_301 + horner_310
    horner_312 = 0.00224018 + -0.0024851 * u_4
    horner_313 = -0.00127118 * u_3 + horner_312
    horner_314 = -0.000701727 + 0.00113123 * u_4
    horner_315 = -0.0205024 + u_4 * horner_314
    horner_316 = u_3 * horner_313 + horner_315
    horner_317 = 0.0273037 + 0.00829391 * u_4
    horner_318 = -0.0597876 + u_4 * horner_317
    horner_319 = -0.016907 + u_4 * horner_318
    horner_320 = u_3 * horner_316 + horner_319
    horner_321 = 0.00167114 + 0.0102111 * u_4
    horner_322 = 0.0662068 + u_4 * horner_321
    horner_323 = 0.0103699 + u_4 * horner_322
    horner_324 = -0.00821023 + u_4 * horner_323
    horner_325 = u_3 * horner_320 + horner_324
    horner_326 = u_2 * horner_311 + horner_325
    horner_327 = 0.00170428 + 0.000889691 * u_4
    horner_328 = 0.00493819 * u_3 + horner_327
    horner_329 = 0.00561166 + -0.00389065 * u_4
    horner_330 = 0.0190116 + u_4 * horner_329
    horner_331 = u_3 * horner_328 + horner_330
    horner_332 = 0.00268967 + 0.00125675 * u_4
    horner_333 = 0.0581448 + u_4 * horner_332
    horner_334 = -0.0396944 + u_4 * horner_333
    horner_335 = u_3 * horner_331 + horner_334
    horner_336 = 0.0146701 + 0.01629 * u_4
    horner_337 = -0.0144706 + u_4 * horner_336
    horner_338 = -0.147048 + u_4 * horner_337
    horner_339 = -0.216321 + u_4 * horner_338
    horner_340 = u_3 * horner_335 + horner_339
    horner_341 = 0.0109685 + 0.00936119 * u_4
    horner_342 = 0.0210983 + u_4 * horner_341
    horner_343 = 0.0242158 + u_4 * horner_342
    horner_344 = -0.292361 + u_4 * horner_343
    horner_345 = -0.0749654 + u_4 * horner_344
    horner_346 = u_3 * horner_340 + horner_345
    horner_347 = u_2 * horner_326 + horner_346
    horner_348 = u * horner_292 + horner_347
    horner_349 = 0.00241908 + -0.00473678 * u_4
    horner_350 = -0.00152067 * u_3 + horner_349
    horner_351 = -0.00347579 * u_2 + horner_350
    horner_352 = 0.000196567 + 0.00123495 * u_4
    horner_353 = -0.00239646 * u_3 + horner_352
    horner_354 = 0.00221721 + -0.000847867 * u_4
    horner_355 = 0.0109591 + u_4 * horner_354
    horner_356 = u_3 * horner_353 + horner_355
    horner_357 = u_2 * horner_351 + horner_356
    horner_358 = 3.20859e-05 + 0.000257764 * u_4
    horner_359 = -0.000829655 * u_3 + horner_358
    horner_360 = 0.00203838 + 0.00119385 * u_4
    horner_361 = -0.00349945 + u_4 * horner_360
    horner_362 = u_3 * horner_359 + horner_361
    horner_363 = 0.00259176 + -0.00515178 * u_4
    horner_364 = 0.0253145 + u_4 * horner_363
    horner_365 = 0.0276621 + u_4 * horner_364
    horner_366 = u_3 * horner_362 + horner_365
    horner_367 = u_2 * horner_357 + horner_366
    horner_368 = 0.000532619 + 0.00107215 * u_4
    horner_369 = -0.000456503 * u_3 + horner_368
    horner_370 = -0.00044351 + 0.00380485 * u_4
    horner_371 = -0.00279183 + u_4 * horner_370
    horner_372 = u_3 * horner_369 + horner_371
    horner_373 = -0.0038201 + 0.00165968 * u_4
    horner_374 = -0.0115815 + u_4 * horner_373
    horner_375 = -0.00840419 + u_4 * horner_374
    horner_376 = u_3 * horner_372 + horner_375
    horner_377 = -0.00148753 + -0.00542346 * u_4
    horner_378 = 0.0291061 + u_4 * horner_377
    horner_379 = 0.0293803 + u_4 * horner_378
    horner_380 = -0.0246882 + u_4 * horner_379
    horner_381 = u_3 * horner_376 + horner_380
    horner_382 = u_2 * horner_367 + horner_381
    horner_383 = 2.95774e-05 + 0.00137129 * u_4
    horner_384 = -0.000279766 * u_3 + horner_383
    horner_385 = 0.000649344 + -0.00221734 * u_4
    horner_386 = 0.00358393 + u_4 * horner_385
    horner_387 = u_3 * horner_384 + horner_386
    horner_388 = -0.000909461 + 0.000519784 * u_4
    horner_389 = 0.0040835 + u_4 * horner_388
    horner_390 = 0.00360832 + u_4 * horner_389
    horner_391 = u_3 * horner_387 + horner_390
    horner_392 = 0.00226989 + -0.000547772 * u_4
    horner_393 = -0.0125045 + u_4 * horner_392
    horner_394 = -0.0209656 + u_4 * horner_393
    horner_395 = -0.0389965 + u_4 * horner_394
    horner_396 = u_3 * horner_391 + horner_395
    horner_397 = 0.0143284 + -0.00316707 * u_4
    horner_398 = 0.0194091 + u_4 * horner_397
    horner_399 = -0.0384276 + u_4 * horner_398
    horner_400 = -0.253052 + u_4 * horner_399
    horner_401 = -0.200898 + u_4 * horner_400
    horner_402 = u_3 * horner_396 + horner_401
    horner_403 = u_2 * horner_382 + horner_402
    horner_404 = 0.0010867 + -0.00188199 * u_4
    horner_405 = 0.00184743 * u_3 + horner_404
    horner_406 = -9.64024e-06 + 0.00195325 * u_4
    horner_407 = -0.00383432 + u_4 * horner_406
    horner_408 = u_3 * horner_405 + horner_407
    horner_409 = -0.00347854 + -0.00332297 * u_4
    horner_410 = -0.000325884 + u_4 * horner_409
    horner_411 = 0.00399947 + u_4 * horner_410
    horner_412 = u_3 * horner_408 + horner_411
    horner_413 = 0.00136546 + -0.00461745 * u_4
    horner_414 = -0.0022829 + u_4 * horner_413
    horner_415 = 0.0197933 + u_4 * horner_414
    horner_416 = 0.0364733 + u_4 * horner_415
    horner_417 = u_3 * horner_412 + horner_416
    horner_418 = 0.00705978 + 0.00756524 * u_4
    horner_419 = -0.0106201 + u_4 * horner_418
    horner_420 = -0.0358704 + u_4 * horner_419
    horner_421 = -0.00729108 + u_4 * horner_420
    horner_422 = -0.0889778 + u_4 * horner_421
    horner_423 = u_3 * horner_417 + horner_422
    horner_424 = 0.00875112 + 0.00464352 * u_4
    horner_425 = 0.00591774 + u_4 * horner_424
    horner_426 = -0.0606182 + u_4 * horner_425
    horner_427 = -0.315412 + u_4 * horner_426
    horner_428 = -0.693598 + u_4 * horner_427
    horner_429 = -0.463294 + u_4 * horner_428
    horner_430 = u_3 * horner_423 + horner_429
    horner_431 = u_2 * horner_403 + horner_430
    horner_432 = u * horner_348 + horner_431
    horner_433 = 0.4289515015 + 2.186390888 * t
    horner_434 = -11.05603155 + t * horner_433
    horner_435 = -1.438454547 + t * horner_434
    horner_436 = 26.51563475 + t * horner_435
    horner_437 = 0.4687298023 + t * horner_436
    horner_438 = -42.88723847 + t * horner_437
    horner_439 = 6.376482688 + t * horner_438
    horner_440 = 60.44449483 + t * horner_439
    horner_441 = -27.03936143 + t * horner_440
    horner_442 = -90.77442282 + t * horner_441
    horner_443 = 112.249689 + t * horner_442
    horner_444 = 67.44744098 + t * horner_443
    horner_445 = -285.6998825 + t * horner_444
    horner_446 = 263.5405566 + t * horner_445
    t794 = support == 0.0
    t795 = (phi_from == 0.0) & ((abs(-456.0 + modulus_ratio) < 1.0) & t6 & t794)
    t796 = (rho_s > 0.22660000000000002) & (rho_s < 0.5334) & t795
    source_3 = where(t5, 0.0, where(t796, 1.0, 2.0))
    t797 = source_3 == 1.0
    t798 = where(t794, 1.0, 0.0)
    t799 = t798 > 0.0
    log_phi = where(t799, horner_209, horner_432)
    t800 = exp(log_phi)
    t801 = where(t797, 1.0 - t9 * t10, where(t800 > 1.0, 1.0, t800))
    phi_r_4 = where(t20 > 0.0, phi, t801)
    t802 = where(t799, horner_223, horner_446)
    alpha_fit_3 = t793 * t802
    alpha_e_4 = where(t26 > 0.0, alpha, where(t797, 32.0, alpha_fit_3))
    t803 = sqrt(alpha_e_4)
    t804 = t29 * t803
    abar_4 = slenderness / t804
    t805 = abar_4 * abar_4
    t806 = 0.773 + t805
    t807 = 1.0 / t806
    s_0_4 = where(abar_4 <= 1.0, 1.0 + (-0.136 * abar_4 + -0.3 * t805), t807)
    t808 = t39 * phi_r_4
    lambda_cr_4 = s_0_4 * t808
    t809 = t48 * phi_r_4
    t810 = -t807 / t806
    t811 = 0.5 / t803
    t812 = -abar_4 / t804
    return t1, d_smeared_live_ratio_d_live_ratio, t2, d_smeared_live_ratio_d_impact, t3, gamma, t9, t10, t11, t12, u, t13, t14, u_2, t15, t16, u_3, u_4, horner_4, horner_7, horner_9, horner_10, horner_14, horner_17, horner_19, horner_20, horner_23, horner_25, horner_26, horner_28, horner_29, horner_30, horner_34, horner_37, horner_39, horner_40, horner_43, horner_45, horner_46, horner_48, horner_49, horner_50, horner_53, horner_55, horner_56, horner_58, horner_59, horner_60, horner_62, horner_63, horner_64, horner_65, horner_69, horner_72, horner_74, horner_75, horner_78, horner_80, horner_81, horner_83, horner_84, horner_85, horner_88, horner_90, horner_91, horner_93, horner_94, horner_95, horner_97, horner_98, horner_99, horner_100, horner_103, horner_105, horner_106, horner_108, horner_109, horner_110, horner_112, horner_113, horner_114, horner_115, horner_117, horner_118, horner_119, horner_120, horner_121, horner_125, horner_128, horner_130, horner_131, horner_134, horner_136, horner_137, horner_139, horner_140, horner_141, horner_144, horner_146, horner_147, horner_149, horner_150, horner_151, horner_153, horner_154, horner_155, horner_156, horner_159, horner_161, horner_162, horner_164, horner_165, horner_166, horner_168, horner_169, horner_170, horner_171, horner_173, horner_174, horner_175, horner_176, horner_177, horner_180, horner_182, horner_183, horner_185, horner_186, horner_187, horner_189, horner_190, horner_191, horner_192, horner_194, horner_195, horner_196, horner_197, horner_198, horner_200, horner_201, horner_202, horner_203, horner_204, horner_205, t20, t21, t22, t23, t24, t25, t, horner_210, horner_211, horner_212, horner_213, horner_214, horner_215, horner_216, horner_217, horner_218, horner_219, horner_220, horner_221, horner_222, t26, t28, t29, t34, t35, t36, t38, t39, t41, t42, t43, t44, t45, t47, t48, t50, t793, t54, t55, t56, t57, t58, t59, horner_227, horner_230, horner_232, horner_233, horner_237, horner_240, horner_242, horner_243, horner_246, horner_248, horner_249, horner_251, horner_252, horner_253, horner_257, horner_260, horner_262, horner_263, horner_266, horner_268, horner_269, horner_271, horner_272, horner_273, horner_276, horner_278, horner_279, horner_281, horner_282, horner_283, horner_285, horner_286, horner_287, horner_288, horner_292, horner_295, horner_297, horner_298, horner_301, horner_303, horner_304, horner_306, horner_307, horner_308, horner_311, horner_313, horner_314, horner_316, horner_317, horner_318, horner_320, horner_321, horner_322, horner_323, horner_326, horner_328, horner_329, horner_331, horner_332, horner_333, horner_335, horner_336, horner_337, horner_338, horner_340, horner_341, horner_342, horner_343, horner_344, horner_348, horner_351, horner_353, horner_354, horner_357, horner_359, horner_360, horner_362, horner_363, horner_364, horner_367, horner_369, horner_370, horner_372, horner_373, horner_374, horner_376, horner_377, horner_378, horner_379, horner_382, horner_384, horner_385, horner_387, horner_388, horner_389, horner_391, horner_392, horner_393, horner_394, horner_396, horner_397, horner_398, horner_399, horner_400, horner_403, horner_405, horner_406, horner_408, horner_409, horner_410, horner_412, horner_413, horner_414, horner_415, horner_417, horner_418, horner_419, horner_420, horner_421, horner_423, horner_424, horner_425, horner_426, horner_427, horner_428, horner_433, horner_434, horner_435, horner_436, horner_437, horner_438, horner_439, horner_440, horner_441, horner_442, horner_443, horner_444, horner_445, source_3, t798, t800, phi_r_4, t802, t803, t804, abar_4, s_0_4, t808, lambda_cr_4, t809, t810, t811, t812


@stage
def stage_41(slenderness: Any, rise_ratio: Any, EI: Any, t9: Any, t11: Any, t12: Any, u: Any, horner_4: Any, horner_14: Any, horner_34: Any, horner_69: Any, horner_125: Any, t20: Any, t38: Any, t39: Any, t44: Any, t47: Any, t48: Any, t50: Any, horner_227: Any, horner_237: Any, horner_257: Any, horner_292: Any, horner_348: Any, source_3: Any, t798: Any, t800: Any, phi_r_4: Any, t804: Any, abar_4: Any, s_0_4: Any, t808: Any, t809: Any, t810: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d slenderness, d capacity/d slenderness, d axial_capacity/d
    slenderness, d safety_factor/d slenderness, d reduced_slenderness/d slenderness, d strength_ratio/d slenderness,
    d phi_used/d slenderness.

    80 operations.
    """
    t60 = slenderness + slenderness
    t61 = where(t11 > 400.0, 0.0, where(slenderness < 70.0, 0.0, 1.0))
    t62 = 1.14746713794408 * (0.014285714285714285 * t61 * (1.0 / t12))
    t63 = horner_14 * t62 + u * (horner_4 * t62 + u * (-0.0064213 * t62))
    t64 = horner_69 * t62 + u * (horner_34 * t62 + u * t63)
    t465 = t62 * horner_237 + u * (t62 * horner_227 + u * (0.0185606 * t62))
    t466 = t62 * horner_292 + u * (t62 * horner_257 + u * t465)
    t813 = where(t798 > 0.0, horner_125 * t62 + u * t64, t62 * horner_348 + u * t466)
    t814 = where(source_3 == 1.0, -(-0.000614444444444444 * t9), where(t800 > 1.0, 0.0, t800 * t813))
    d_phi_used_d_slenderness_4 = where(t20 > 0.0, 0.0, t814)
    d_reduced_slenderness_d_slenderness_4 = 1.0 / t804
    t815 = abar_4 * d_reduced_slenderness_d_slenderness_4
    t816 = t815 + t815
    t817 = -0.136 * d_reduced_slenderness_d_slenderness_4 + -0.3 * t816
    d_strength_ratio_d_slenderness_4 = where(abar_4 <= 1.0, t817, t816 * t810)
    t818 = t38 * (rise_ratio * (16.0 * t60)) * phi_r_4 + t39 * d_phi_used_d_slenderness_4
    d_load_factor_d_slenderness_4 = t808 * d_strength_ratio_d_slenderness_4 + s_0_4 * t818
    d_capacity_d_slenderness_4 = t44 * d_load_factor_d_slenderness_4
    t819 = t47 * (EI * t60) * phi_r_4 + t48 * d_phi_used_d_slenderness_4
    d_axial_capacity_d_slenderness_4 = t809 * d_strength_ratio_d_slenderness_4 + s_0_4 * t819
    d_safety_factor_d_slenderness_4 = t50 * d_capacity_d_slenderness_4
    return d_phi_used_d_slenderness_4, d_reduced_slenderness_d_slenderness_4, d_strength_ratio_d_slenderness_4, d_load_factor_d_slenderness_4, d_capacity_d_slenderness_4, d_axial_capacity_d_slenderness_4, d_safety_factor_d_slenderness_4


@stage
def stage_42(rise_ratio: Any, modulus_ratio: Any, t3: Any, gamma: Any, u: Any, t13: Any, t14: Any, u_2: Any, horner_7: Any, horner_17: Any, horner_23: Any, horner_37: Any, horner_43: Any, horner_53: Any, horner_72: Any, horner_78: Any, horner_88: Any, horner_103: Any, horner_128: Any, horner_134: Any, horner_144: Any, horner_159: Any, horner_180: Any, t20: Any, t21: Any, t22: Any, t23: Any, t24: Any, t25: Any, t: Any, horner_210: Any, horner_211: Any, horner_212: Any, horner_213: Any, horner_214: Any, horner_215: Any, horner_216: Any, horner_217: Any, horner_218: Any, horner_219: Any, horner_220: Any, horner_221: Any, horner_222: Any, t26: Any, t28: Any, t29: Any, t34: Any, t35: Any, t38: Any, t39: Any, t44: Any, t48: Any, t50: Any, t793: Any, t54: Any, horner_230: Any, horner_240: Any, horner_246: Any, horner_260: Any, horner_266: Any, horner_276: Any, horner_295: Any, horner_301: Any, horner_311: Any, horner_326: Any, horner_351: Any, horner_357: Any, horner_367: Any, horner_382: Any, horner_403: Any, horner_433: Any, horner_434: Any, horner_435: Any, horner_436: Any, horner_437: Any, horner_438: Any, horner_439: Any, horner_440: Any, horner_441: Any, horner_442: Any, horner_443: Any, horner_444: Any, horner_445: Any, source_3: Any, t798: Any, t800: Any, phi_r_4: Any, t802: Any, t803: Any, abar_4: Any, s_0_4: Any, t808: Any, t809: Any, t810: Any, t811: Any, t812: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d rise_ratio, d capacity/d rise_ratio, d axial_capacity/d
    rise_ratio, d safety_factor/d rise_ratio, d reduced_slenderness/d rise_ratio, d strength_ratio/d rise_ratio, d
    gamma/d rise_ratio, d alpha_used/d rise_ratio, d phi_used/d rise_ratio.

    276 operations.
    """
    t72 = rise_ratio + rise_ratio
    d_gamma_d_rise_ratio = 4.0 * t72 * (0.5 / gamma)
    t73 = where(t13 > 0.35, 0.0, where(rise_ratio < 0.08, 0.0, 1.0))
    t74 = 1.3550993732706331 * (12.5 * t73 * (1.0 / t14))
    t75 = u * (-0.00802255 * t74) + (horner_7 * t74 + u_2 * (0.004738 * t74))
    t76 = u_2 * (horner_17 * t74 + u_2 * (0.0188424 * t74))
    t77 = u_2 * (horner_37 * t74 + u_2 * (0.00130463 * t74))
    t78 = u * (u * t75 + (horner_23 * t74 + t76)) + (horner_53 * t74 + u_2 * (horner_43 * t74 + t77))
    t79 = u_2 * (horner_72 * t74 + u_2 * (-0.00688241 * t74))
    t80 = u_2 * (horner_88 * t74 + u_2 * (horner_78 * t74 + t79))
    t81 = u_2 * (horner_128 * t74 + u_2 * (-0.00566176 * t74))
    t82 = horner_144 * t74 + u_2 * (horner_134 * t74 + t81)
    t83 = horner_180 * t74 + u_2 * (horner_159 * t74 + u_2 * t82)
    t85 = 16.0 * t72
    t86 = t85 * (0.5 / t23)
    t87 = t86 * (-t25 / t23)
    t88 = t * (horner_210 * t87 + t * (0.02022953117 * t87))
    t89 = t * (horner_212 * t87 + t * (horner_211 * t87 + t88))
    t90 = t * (horner_214 * t87 + t * (horner_213 * t87 + t89))
    t91 = t * (horner_216 * t87 + t * (horner_215 * t87 + t90))
    t92 = t * (horner_218 * t87 + t * (horner_217 * t87 + t91))
    t93 = t * (horner_220 * t87 + t * (horner_219 * t87 + t92))
    t100 = t3 * (modulus_ratio * d_gamma_d_rise_ratio) * t54
    t474 = u * (0.0115291 * t74) + (t74 * horner_230 + u_2 * (0.0107385 * t74))
    t475 = u_2 * (t74 * horner_240 + u_2 * (0.00194636 * t74))
    t476 = u_2 * (t74 * horner_260 + u_2 * (0.00807945 * t74))
    t477 = t74 * horner_276 + u_2 * (t74 * horner_266 + t476)
    t478 = u * (u * t474 + (t74 * horner_246 + t475)) + t477
    t479 = u_2 * (t74 * horner_295 + u_2 * (-8.30535e-05 * t74))
    t480 = t74 * horner_311 + u_2 * (t74 * horner_301 + t479)
    t481 = u_2 * (t74 * horner_351 + u_2 * (-0.00347579 * t74))
    t482 = t74 * horner_367 + u_2 * (t74 * horner_357 + t481)
    t483 = t74 * horner_403 + u_2 * (t74 * horner_382 + u_2 * t482)
    t484 = u * (u * t478 + (t74 * horner_326 + u_2 * t480)) + t483
    t486 = t87 * horner_434 + t * (t87 * horner_433 + t * (2.186390888 * t87))
    t487 = t87 * horner_436 + t * (t87 * horner_435 + t * t486)
    t488 = t87 * horner_438 + t * (t87 * horner_437 + t * t487)
    t489 = t87 * horner_440 + t * (t87 * horner_439 + t * t488)
    t490 = t87 * horner_442 + t * (t87 * horner_441 + t * t489)
    t491 = t87 * horner_444 + t * (t87 * horner_443 + t * t490)
    t797 = source_3 == 1.0
    t799 = t798 > 0.0
    t820 = where(t799, u * (u * t78 + (horner_103 * t74 + t80)) + t83, t484)
    t821 = where(t797, 0.0, where(t800 > 1.0, 0.0, t800 * t820))
    d_phi_used_d_rise_ratio_4 = where(t20 > 0.0, 0.0, t821)
    t822 = where(t799, horner_222 * t87 + t * (horner_221 * t87 + t93), t87 * horner_445 + t * t491)
    t823 = t802 * ((t23 * t85 + t22 * t86) * (-t793 / t24)) + t793 * t822
    d_alpha_used_d_rise_ratio_4 = where(t26 > 0.0, 0.0, where(t797, 0.0, t823))
    t824 = t21 * (d_gamma_d_rise_ratio * (0.5 / t28)) * t803
    t825 = t824 + t29 * (d_alpha_used_d_rise_ratio_4 * t811)
    d_reduced_slenderness_d_rise_ratio_4 = t825 * t812
    t826 = abar_4 * d_reduced_slenderness_d_rise_ratio_4
    t827 = t826 + t826
    t828 = -0.136 * d_reduced_slenderness_d_rise_ratio_4 + -0.3 * t827
    d_strength_ratio_d_rise_ratio_4 = where(abar_4 <= 1.0, t828, t810 * t827)
    t829 = (t34 * t38 + t35 * t100) * phi_r_4 + t39 * d_phi_used_d_rise_ratio_4
    d_load_factor_d_rise_ratio_4 = t808 * d_strength_ratio_d_rise_ratio_4 + s_0_4 * t829
    d_capacity_d_rise_ratio_4 = t44 * d_load_factor_d_rise_ratio_4
    d_axial_capacity_d_rise_ratio_4 = t809 * d_strength_ratio_d_rise_ratio_4 + s_0_4 * (t48 * d_phi_used_d_rise_ratio_4)
    d_safety_factor_d_rise_ratio_4 = t50 * d_capacity_d_rise_ratio_4
    return d_gamma_d_rise_ratio, d_phi_used_d_rise_ratio_4, d_alpha_used_d_rise_ratio_4, d_reduced_slenderness_d_rise_ratio_4, d_strength_ratio_d_rise_ratio_4, d_load_factor_d_rise_ratio_4, d_capacity_d_rise_ratio_4, d_axial_capacity_d_rise_ratio_4, d_safety_factor_d_rise_ratio_4


@stage
def stage_43(modulus_ratio: Any, t3: Any, gamma: Any, u: Any, u_2: Any, t15: Any, t16: Any, u_3: Any, horner_9: Any, horner_19: Any, horner_25: Any, horner_28: Any, horner_39: Any, horner_45: Any, horner_48: Any, horner_55: Any, horner_58: Any, horner_62: Any, horner_74: Any, horner_80: Any, horner_83: Any, horner_90: Any, horner_93: Any, horner_97: Any, horner_105: Any, horner_108: Any, horner_112: Any, horner_117: Any, horner_130: Any, horner_136: Any, horner_139: Any, horner_146: Any, horner_149: Any, horner_153: Any, horner_161: Any, horner_164: Any, horner_168: Any, horner_173: Any, horner_182: Any, horner_185: Any, horner_189: Any, horner_194: Any, horner_200: Any, t20: Any, t21: Any, t28: Any, t35: Any, t39: Any, t41: Any, t44: Any, t45: Any, t48: Any, t50: Any, t54: Any, t55: Any, horner_232: Any, horner_242: Any, horner_248: Any, horner_251: Any, horner_262: Any, horner_268: Any, horner_271: Any, horner_278: Any, horner_281: Any, horner_285: Any, horner_297: Any, horner_303: Any, horner_306: Any, horner_313: Any, horner_316: Any, horner_320: Any, horner_328: Any, horner_331: Any, horner_335: Any, horner_340: Any, horner_353: Any, horner_359: Any, horner_362: Any, horner_369: Any, horner_372: Any, horner_376: Any, horner_384: Any, horner_387: Any, horner_391: Any, horner_396: Any, horner_405: Any, horner_408: Any, horner_412: Any, horner_417: Any, horner_423: Any, source_3: Any, t798: Any, t800: Any, phi_r_4: Any, t803: Any, abar_4: Any, s_0_4: Any, t808: Any, t809: Any, t810: Any, t812: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d modulus_ratio, d capacity/d modulus_ratio, d
    axial_capacity/d modulus_ratio, d safety_factor/d modulus_ratio, d reduced_slenderness/d modulus_ratio, d
    strength_ratio/d modulus_ratio, d phi_used/d modulus_ratio.

    380 operations.
    """
    t102 = where(t15 > 1100.0, 0.0, where(modulus_ratio < 300.0, 0.0, 1.0))
    t103 = 1.5393105462231529 * (0.0033333333333333335 * t102 * (1.0 / t16))
    t104 = u_2 * (0.0623671 * t103) + (horner_9 * t103 + u_3 * (-0.0778386 * t103))
    t105 = u_2 * (-0.0178023 * t103) + (horner_19 * t103 + u_3 * (-0.0120268 * t103))
    t106 = u_3 * (horner_25 * t103 + u_3 * (0.00752289 * t103))
    t107 = u * (u * (0.114095 * t103) + t104) + (u_2 * t105 + (horner_28 * t103 + t106))
    t108 = u_2 * (-0.011515 * t103) + (horner_39 * t103 + u_3 * (0.0124087 * t103))
    t109 = u_3 * (horner_45 * t103 + u_3 * (-0.00361655 * t103))
    t110 = u_3 * (horner_55 * t103 + u_3 * (0.000643235 * t103))
    t111 = horner_62 * t103 + u_3 * (horner_58 * t103 + t110)
    t112 = u_2 * (u_2 * t108 + (horner_48 * t103 + t109)) + t111
    t113 = u_2 * (0.00125731 * t103) + (horner_74 * t103 + u_3 * (0.00329711 * t103))
    t114 = u_3 * (horner_80 * t103 + u_3 * (-0.000956057 * t103))
    t115 = u_3 * (horner_90 * t103 + u_3 * (-0.00168447 * t103))
    t116 = horner_97 * t103 + u_3 * (horner_93 * t103 + t115)
    t117 = u_2 * (u_2 * t113 + (horner_83 * t103 + t114)) + t116
    t118 = u_3 * (horner_105 * t103 + u_3 * (-0.00306766 * t103))
    t119 = horner_112 * t103 + u_3 * (horner_108 * t103 + t118)
    t120 = u * (u * t107 + t112) + (u_2 * t117 + (horner_117 * t103 + u_3 * t119))
    t121 = u_2 * (0.00453731 * t103) + (horner_130 * t103 + u_3 * (0.00159252 * t103))
    t122 = u_3 * (horner_136 * t103 + u_3 * (0.00104992 * t103))
    t123 = u_3 * (horner_146 * t103 + u_3 * (0.00351241 * t103))
    t124 = horner_153 * t103 + u_3 * (horner_149 * t103 + t123)
    t125 = u_2 * (u_2 * t121 + (horner_139 * t103 + t122)) + t124
    t126 = u_3 * (horner_161 * t103 + u_3 * (0.000250849 * t103))
    t127 = horner_168 * t103 + u_3 * (horner_164 * t103 + t126)
    t128 = u_2 * (u_2 * t125 + (horner_173 * t103 + u_3 * t127))
    t129 = u_3 * (horner_182 * t103 + u_3 * (-0.00251504 * t103))
    t130 = horner_189 * t103 + u_3 * (horner_185 * t103 + t129)
    t131 = horner_200 * t103 + u_3 * (horner_194 * t103 + u_3 * t130)
    t500 = u_2 * (-0.0518989 * t103) + (t103 * horner_232 + u_3 * (0.0951641 * t103))
    t501 = u_2 * (-0.0131125 * t103) + (t103 * horner_242 + u_3 * (0.0283486 * t103))
    t502 = u_3 * (t103 * horner_248 + u_3 * (-0.0261939 * t103))
    t503 = u * (u * (-0.124593 * t103) + t500) + (u_2 * t501 + (t103 * horner_251 + t502))
    t504 = u_2 * (0.00491413 * t103) + (t103 * horner_262 + u_3 * (0.00318304 * t103))
    t505 = u_3 * (t103 * horner_268 + u_3 * (-0.0046539 * t103))
    t506 = u_3 * (t103 * horner_278 + u_3 * (0.00329312 * t103))
    t507 = t103 * horner_285 + u_3 * (t103 * horner_281 + t506)
    t508 = u_2 * (u_2 * t504 + (t103 * horner_271 + t505)) + t507
    t509 = u_2 * (-0.00157455 * t103) + (t103 * horner_297 + u_3 * (-0.000972562 * t103))
    t510 = u_3 * (t103 * horner_303 + u_3 * (0.000284205 * t103))
    t511 = u_3 * (t103 * horner_313 + u_3 * (-0.00127118 * t103))
    t512 = t103 * horner_320 + u_3 * (t103 * horner_316 + t511)
    t513 = u_2 * (u_2 * t509 + (t103 * horner_306 + t510)) + t512
    t514 = u_3 * (t103 * horner_328 + u_3 * (0.00493819 * t103))
    t515 = t103 * horner_335 + u_3 * (t103 * horner_331 + t514)
    t516 = u * (u * t503 + t508) + (u_2 * t513 + (t103 * horner_340 + u_3 * t515))
    t517 = u_2 * (-0.00152067 * t103) + (t103 * horner_353 + u_3 * (-0.00239646 * t103))
    t518 = u_3 * (t103 * horner_359 + u_3 * (-0.000829655 * t103))
    t519 = u_3 * (t103 * horner_369 + u_3 * (-0.000456503 * t103))
    t520 = t103 * horner_376 + u_3 * (t103 * horner_372 + t519)
    t521 = u_2 * (u_2 * t517 + (t103 * horner_362 + t518)) + t520
    t522 = u_3 * (t103 * horner_384 + u_3 * (-0.000279766 * t103))
    t523 = t103 * horner_391 + u_3 * (t103 * horner_387 + t522)
    t524 = u_2 * (u_2 * t521 + (t103 * horner_396 + u_3 * t523))
    t525 = u_3 * (t103 * horner_405 + u_3 * (0.00184743 * t103))
    t526 = t103 * horner_412 + u_3 * (t103 * horner_408 + t525)
    t527 = t103 * horner_423 + u_3 * (t103 * horner_417 + u_3 * t526)
    t830 = where(t798 > 0.0, u * t120 + (t128 + t131), u * t516 + (t524 + t527))
    t831 = where(source_3 == 1.0, 0.0, where(t800 > 1.0, 0.0, t800 * t830))
    d_phi_used_d_modulus_ratio_4 = where(t20 > 0.0, 0.0, t831)
    d_reduced_slenderness_d_modulus_ratio_4 = t812 * (t28 * (0.5 / t21) * t803)
    t832 = abar_4 * d_reduced_slenderness_d_modulus_ratio_4
    t833 = t832 + t832
    t834 = -0.136 * d_reduced_slenderness_d_modulus_ratio_4 + -0.3 * t833
    d_strength_ratio_d_modulus_ratio_4 = where(abar_4 <= 1.0, t834, t810 * t833)
    t835 = t35 * (t54 * (t3 * gamma)) * phi_r_4 + t39 * d_phi_used_d_modulus_ratio_4
    d_load_factor_d_modulus_ratio_4 = t808 * d_strength_ratio_d_modulus_ratio_4 + s_0_4 * t835
    d_capacity_d_modulus_ratio_4 = t44 * d_load_factor_d_modulus_ratio_4
    t836 = t45 * (t41 * t55) * phi_r_4 + t48 * d_phi_used_d_modulus_ratio_4
    d_axial_capacity_d_modulus_ratio_4 = t809 * d_strength_ratio_d_modulus_ratio_4 + s_0_4 * t836
    d_safety_factor_d_modulus_ratio_4 = t50 * d_capacity_d_modulus_ratio_4
    return d_phi_used_d_modulus_ratio_4, d_reduced_slenderness_d_modulus_ratio_4, d_strength_ratio_d_modulus_ratio_4, d_load_factor_d_modulus_ratio_4, d_capacity_d_modulus_ratio_4, d_axial_capacity_d_modulus_ratio_4, d_safety_factor_d_modulus_ratio_4


@stage
def stage_44(d_smeared_live_ratio_d_live_ratio: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t20: Any, t35: Any, t36: Any, t39: Any, t44: Any, t48: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, source_3: Any, t798: Any, t800: Any, phi_r_4: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d live_ratio, d capacity/d live_ratio, d axial_capacity/d
    live_ratio, d safety_factor/d live_ratio, d phi_used/d live_ratio.

    781 operations.
    """
    t138 = -(t10 * (d_smeared_live_ratio_d_live_ratio * t56))
    t139 = 40.0 * d_smeared_live_ratio_d_live_ratio * t57 + d_smeared_live_ratio_d_live_ratio * t58
    t140 = 0.5421700613636335 * (t139 * t59)
    t141 = u_3 * (0.00578633 * t140) + (horner_10 * t140 + u_4 * (0.054707 * t140))
    t142 = u * (0.0162381 * t140) + (u_2 * (0.0202365 * t140) + t141)
    t143 = u_3 * (0.00185804 * t140) + (horner_20 * t140 + u_4 * (0.0297092 * t140))
    t144 = u_3 * (-0.0183345 * t140) + (horner_26 * t140 + u_4 * (-0.0852225 * t140))
    t145 = u_4 * (horner_29 * t140 + u_4 * (0.0130355 * t140))
    t146 = u_2 * (u_2 * (-0.0158526 * t140) + t143) + (u_3 * t144 + (horner_30 * t140 + t145))
    t147 = u_3 * (0.0176302 * t140) + (horner_40 * t140 + u_4 * (-0.00728141 * t140))
    t148 = u_3 * (0.00284892 * t140) + (horner_46 * t140 + u_4 * (-0.0224666 * t140))
    t149 = u_4 * (horner_49 * t140 + u_4 * (0.0322437 * t140))
    t150 = u_2 * (u_2 * (-0.00436103 * t140) + t147) + (u_3 * t148 + (horner_50 * t140 + t149))
    t151 = u_3 * (0.00944005 * t140) + (horner_56 * t140 + u_4 * (0.0283302 * t140))
    t152 = u_4 * (horner_59 * t140 + u_4 * (0.0123864 * t140))
    t153 = u_4 * (horner_63 * t140 + u_4 * (0.0207954 * t140))
    t154 = horner_65 * t140 + u_4 * (horner_64 * t140 + t153)
    t155 = u_3 * (u_3 * t151 + (horner_60 * t140 + t152)) + t154
    t156 = u * (u * (u * t142 + t146) + (u_2 * t150 + t155))
    t157 = u_3 * (0.000757979 * t140) + (horner_75 * t140 + u_4 * (-0.00674572 * t140))
    t158 = u_3 * (-0.00694323 * t140) + (horner_81 * t140 + u_4 * (0.00446835 * t140))
    t159 = u_4 * (horner_84 * t140 + u_4 * (0.000498695 * t140))
    t160 = u_2 * (u_2 * (-0.00166682 * t140) + t157) + (u_3 * t158 + (horner_85 * t140 + t159))
    t161 = u_3 * (-0.00209722 * t140) + (horner_91 * t140 + u_4 * (0.00454541 * t140))
    t162 = u_4 * (horner_94 * t140 + u_4 * (-0.0100488 * t140))
    t163 = u_4 * (horner_98 * t140 + u_4 * (0.0106071 * t140))
    t164 = horner_100 * t140 + u_4 * (horner_99 * t140 + t163)
    t165 = u_3 * (u_3 * t161 + (horner_95 * t140 + t162)) + t164
    t166 = u_3 * (0.00160909 * t140) + (horner_106 * t140 + u_4 * (0.00220822 * t140))
    t167 = u_4 * (horner_109 * t140 + u_4 * (-0.00573703 * t140))
    t168 = u_4 * (horner_113 * t140 + u_4 * (-0.00305024 * t140))
    t169 = horner_115 * t140 + u_4 * (horner_114 * t140 + t168)
    t170 = u_3 * (u_3 * t166 + (horner_110 * t140 + t167)) + t169
    t171 = u_4 * (horner_118 * t140 + u_4 * (0.0154352 * t140))
    t172 = horner_120 * t140 + u_4 * (horner_119 * t140 + t171)
    t173 = u_2 * (u_2 * t160 + t165) + (u_3 * t170 + (horner_121 * t140 + u_4 * t172))
    t174 = u_3 * (0.00285775 * t140) + (horner_131 * t140 + u_4 * (-0.00415904 * t140))
    t175 = u_3 * (0.000163046 * t140) + (horner_137 * t140 + u_4 * (-0.00325147 * t140))
    t176 = u_4 * (horner_140 * t140 + u_4 * (-0.00262069 * t140))
    t177 = u_2 * (u_2 * (-0.00154709 * t140) + t174) + (u_3 * t175 + (horner_141 * t140 + t176))
    t178 = u_3 * (0.00362741 * t140) + (horner_147 * t140 + u_4 * (-0.00225911 * t140))
    t179 = u_4 * (horner_150 * t140 + u_4 * (0.0118036 * t140))
    t180 = u_4 * (horner_154 * t140 + u_4 * (0.0118669 * t140))
    t181 = horner_156 * t140 + u_4 * (horner_155 * t140 + t180)
    t182 = u_3 * (u_3 * t178 + (horner_151 * t140 + t179)) + t181
    t183 = u_3 * (0.00144381 * t140) + (horner_162 * t140 + u_4 * (0.00439192 * t140))
    t184 = u_4 * (horner_165 * t140 + u_4 * (0.00988227 * t140))
    t185 = u_4 * (horner_169 * t140 + u_4 * (0.0147961 * t140))
    t186 = horner_171 * t140 + u_4 * (horner_170 * t140 + t185)
    t187 = u_3 * (u_3 * t183 + (horner_166 * t140 + t184)) + t186
    t188 = u_4 * (horner_174 * t140 + u_4 * (0.0168806 * t140))
    t189 = horner_176 * t140 + u_4 * (horner_175 * t140 + t188)
    t190 = u_2 * (u_2 * t177 + t182) + (u_3 * t187 + (horner_177 * t140 + u_4 * t189))
    t191 = u_3 * (0.00730454 * t140) + (horner_183 * t140 + u_4 * (0.0012167 * t140))
    t192 = u_4 * (horner_186 * t140 + u_4 * (0.00428053 * t140))
    t193 = u_4 * (horner_190 * t140 + u_4 * (0.00666132 * t140))
    t194 = horner_192 * t140 + u_4 * (horner_191 * t140 + t193)
    t195 = u_3 * (u_3 * t191 + (horner_187 * t140 + t192)) + t194
    t196 = u_4 * (horner_195 * t140 + u_4 * (0.01067 * t140))
    t197 = horner_197 * t140 + u_4 * (horner_196 * t140 + t196)
    t198 = u_3 * (u_3 * t195 + (horner_198 * t140 + u_4 * t197))
    t199 = u_4 * (horner_201 * t140 + u_4 * (0.0117933 * t140))
    t200 = horner_203 * t140 + u_4 * (horner_202 * t140 + t199)
    t201 = horner_205 * t140 + u_4 * (horner_204 * t140 + u_4 * t200)
    t204 = t35 * (t54 * (d_smeared_live_ratio_d_live_ratio * t36))
    t534 = u_3 * (0.0970715 * t140) + (t140 * horner_233 + u_4 * (-0.0182998 * t140))
    t535 = u * (-0.0519624 * t140) + (u_2 * (-0.0322724 * t140) + t534)
    t536 = u_3 * (0.0395948 * t140) + (t140 * horner_243 + u_4 * (-0.0370043 * t140))
    t537 = u_3 * (-0.0602578 * t140) + (t140 * horner_249 + u_4 * (-0.00126161 * t140))
    t538 = u_4 * (t140 * horner_252 + u_4 * (-0.0201898 * t140))
    t539 = u_2 * (u_2 * (-0.0099386 * t140) + t536) + (u_3 * t537 + (t140 * horner_253 + t538))
    t540 = u_3 * (0.0123268 * t140) + (t140 * horner_263 + u_4 * (-0.0139528 * t140))
    t541 = u_3 * (-0.0121294 * t140) + (t140 * horner_269 + u_4 * (0.022205 * t140))
    t542 = u_4 * (t140 * horner_272 + u_4 * (-0.00984165 * t140))
    t543 = u_2 * (u_2 * (0.00964689 * t140) + t540) + (u_3 * t541 + (t140 * horner_273 + t542))
    t544 = u_3 * (0.0136475 * t140) + (t140 * horner_279 + u_4 * (0.0111393 * t140))
    t545 = u_4 * (t140 * horner_282 + u_4 * (0.0122536 * t140))
    t546 = u_4 * (t140 * horner_286 + u_4 * (0.00582313 * t140))
    t547 = t140 * horner_288 + u_4 * (t140 * horner_287 + t546)
    t548 = u_3 * (u_3 * t544 + (t140 * horner_283 + t545)) + t547
    t549 = u * (u * (u * t535 + t539) + (u_2 * t543 + t548))
    t550 = u_3 * (-0.00193498 * t140) + (t140 * horner_298 + u_4 * (-0.00785 * t140))
    t551 = u_3 * (-0.00412203 * t140) + (t140 * horner_304 + u_4 * (0.00593485 * t140))
    t552 = u_4 * (t140 * horner_307 + u_4 * (-0.00371368 * t140))
    t553 = u_2 * (u_2 * (0.00545535 * t140) + t550) + (u_3 * t551 + (t140 * horner_308 + t552))
    t554 = u_3 * (-0.0024851 * t140) + (t140 * horner_314 + u_4 * (0.00113123 * t140))
    t555 = u_4 * (t140 * horner_317 + u_4 * (0.00829391 * t140))
    t556 = u_4 * (t140 * horner_321 + u_4 * (0.0102111 * t140))
    t557 = t140 * horner_323 + u_4 * (t140 * horner_322 + t556)
    t558 = u_3 * (u_3 * t554 + (t140 * horner_318 + t555)) + t557
    t559 = u_3 * (0.000889691 * t140) + (t140 * horner_329 + u_4 * (-0.00389065 * t140))
    t560 = u_4 * (t140 * horner_332 + u_4 * (0.00125675 * t140))
    t561 = u_4 * (t140 * horner_336 + u_4 * (0.01629 * t140))
    t562 = t140 * horner_338 + u_4 * (t140 * horner_337 + t561)
    t563 = u_3 * (u_3 * t559 + (t140 * horner_333 + t560)) + t562
    t564 = u_4 * (t140 * horner_341 + u_4 * (0.00936119 * t140))
    t565 = t140 * horner_343 + u_4 * (t140 * horner_342 + t564)
    t566 = u_2 * (u_2 * t553 + t558) + (u_3 * t563 + (t140 * horner_344 + u_4 * t565))
    t567 = u_3 * (0.00123495 * t140) + (t140 * horner_354 + u_4 * (-0.000847867 * t140))
    t568 = u_3 * (0.000257764 * t140) + (t140 * horner_360 + u_4 * (0.00119385 * t140))
    t569 = u_4 * (t140 * horner_363 + u_4 * (-0.00515178 * t140))
    t570 = u_2 * (u_2 * (-0.00473678 * t140) + t567) + (u_3 * t568 + (t140 * horner_364 + t569))
    t571 = u_3 * (0.00107215 * t140) + (t140 * horner_370 + u_4 * (0.00380485 * t140))
    t572 = u_4 * (t140 * horner_373 + u_4 * (0.00165968 * t140))
    t573 = u_4 * (t140 * horner_377 + u_4 * (-0.00542346 * t140))
    t574 = t140 * horner_379 + u_4 * (t140 * horner_378 + t573)
    t575 = u_3 * (u_3 * t571 + (t140 * horner_374 + t572)) + t574
    t576 = u_3 * (0.00137129 * t140) + (t140 * horner_385 + u_4 * (-0.00221734 * t140))
    t577 = u_4 * (t140 * horner_388 + u_4 * (0.000519784 * t140))
    t578 = u_4 * (t140 * horner_392 + u_4 * (-0.000547772 * t140))
    t579 = t140 * horner_394 + u_4 * (t140 * horner_393 + t578)
    t580 = u_3 * (u_3 * t576 + (t140 * horner_389 + t577)) + t579
    t581 = u_4 * (t140 * horner_397 + u_4 * (-0.00316707 * t140))
    t582 = t140 * horner_399 + u_4 * (t140 * horner_398 + t581)
    t583 = u_2 * (u_2 * t570 + t575) + (u_3 * t580 + (t140 * horner_400 + u_4 * t582))
    t584 = u_3 * (-0.00188199 * t140) + (t140 * horner_406 + u_4 * (0.00195325 * t140))
    t585 = u_4 * (t140 * horner_409 + u_4 * (-0.00332297 * t140))
    t586 = u_4 * (t140 * horner_413 + u_4 * (-0.00461745 * t140))
    t587 = t140 * horner_415 + u_4 * (t140 * horner_414 + t586)
    t588 = u_3 * (u_3 * t584 + (t140 * horner_410 + t585)) + t587
    t589 = u_4 * (t140 * horner_418 + u_4 * (0.00756524 * t140))
    t590 = t140 * horner_420 + u_4 * (t140 * horner_419 + t589)
    t591 = u_3 * (u_3 * t588 + (t140 * horner_421 + u_4 * t590))
    t592 = u_4 * (t140 * horner_424 + u_4 * (0.00464352 * t140))
    t593 = t140 * horner_426 + u_4 * (t140 * horner_425 + t592)
    t594 = t140 * horner_428 + u_4 * (t140 * horner_427 + u_4 * t593)
    t837 = where(t798 > 0.0, u * (t156 + t173) + (u_2 * t190 + (t198 + t201)), u * (t549 + t566) + (u_2 * t583 + (t591 + t594)))
    t838 = where(source_3 == 1.0, t138, where(t800 > 1.0, 0.0, t800 * t837))
    d_phi_used_d_live_ratio_4 = where(t20 > 0.0, 0.0, t838)
    d_load_factor_d_live_ratio_4 = s_0_4 * (t204 * phi_r_4 + t39 * d_phi_used_d_live_ratio_4)
    d_capacity_d_live_ratio_4 = t44 * d_load_factor_d_live_ratio_4
    d_axial_capacity_d_live_ratio_4 = s_0_4 * (t48 * d_phi_used_d_live_ratio_4)
    d_safety_factor_d_live_ratio_4 = t50 * d_capacity_d_live_ratio_4
    return d_phi_used_d_live_ratio_4, d_load_factor_d_live_ratio_4, d_capacity_d_live_ratio_4, d_axial_capacity_d_live_ratio_4, d_safety_factor_d_live_ratio_4


@stage
def stage_45(beta: Any, d_smeared_live_ratio_d_live_ratio: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t20: Any, t35: Any, t36: Any, t39: Any, t44: Any, t48: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, source_3: Any, t798: Any, t800: Any, phi_r_4: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d line_ratio, d capacity/d line_ratio, d axial_capacity/d
    line_ratio, d safety_factor/d line_ratio, d smeared_live_ratio/d line_ratio, d phi_used/d line_ratio.

    783 operations.
    """
    d_smeared_live_ratio_d_line_ratio = d_smeared_live_ratio_d_live_ratio * (2.0 * beta)
    t205 = -(t10 * (t56 * d_smeared_live_ratio_d_line_ratio))
    t206 = t57 * (40.0 * d_smeared_live_ratio_d_line_ratio) + t58 * d_smeared_live_ratio_d_line_ratio
    t207 = 0.5421700613636335 * (t59 * t206)
    t208 = u_3 * (0.00578633 * t207) + (horner_10 * t207 + u_4 * (0.054707 * t207))
    t209 = u * (0.0162381 * t207) + (u_2 * (0.0202365 * t207) + t208)
    t210 = u_3 * (0.00185804 * t207) + (horner_20 * t207 + u_4 * (0.0297092 * t207))
    t211 = u_3 * (-0.0183345 * t207) + (horner_26 * t207 + u_4 * (-0.0852225 * t207))
    t212 = u_4 * (horner_29 * t207 + u_4 * (0.0130355 * t207))
    t213 = u_2 * (u_2 * (-0.0158526 * t207) + t210) + (u_3 * t211 + (horner_30 * t207 + t212))
    t214 = u_3 * (0.0176302 * t207) + (horner_40 * t207 + u_4 * (-0.00728141 * t207))
    t215 = u_3 * (0.00284892 * t207) + (horner_46 * t207 + u_4 * (-0.0224666 * t207))
    t216 = u_4 * (horner_49 * t207 + u_4 * (0.0322437 * t207))
    t217 = u_2 * (u_2 * (-0.00436103 * t207) + t214) + (u_3 * t215 + (horner_50 * t207 + t216))
    t218 = u_3 * (0.00944005 * t207) + (horner_56 * t207 + u_4 * (0.0283302 * t207))
    t219 = u_4 * (horner_59 * t207 + u_4 * (0.0123864 * t207))
    t220 = u_4 * (horner_63 * t207 + u_4 * (0.0207954 * t207))
    t221 = horner_65 * t207 + u_4 * (horner_64 * t207 + t220)
    t222 = u_3 * (u_3 * t218 + (horner_60 * t207 + t219)) + t221
    t223 = u * (u * (u * t209 + t213) + (u_2 * t217 + t222))
    t224 = u_3 * (0.000757979 * t207) + (horner_75 * t207 + u_4 * (-0.00674572 * t207))
    t225 = u_3 * (-0.00694323 * t207) + (horner_81 * t207 + u_4 * (0.00446835 * t207))
    t226 = u_4 * (horner_84 * t207 + u_4 * (0.000498695 * t207))
    t227 = u_2 * (u_2 * (-0.00166682 * t207) + t224) + (u_3 * t225 + (horner_85 * t207 + t226))
    t228 = u_3 * (-0.00209722 * t207) + (horner_91 * t207 + u_4 * (0.00454541 * t207))
    t229 = u_4 * (horner_94 * t207 + u_4 * (-0.0100488 * t207))
    t230 = u_4 * (horner_98 * t207 + u_4 * (0.0106071 * t207))
    t231 = horner_100 * t207 + u_4 * (horner_99 * t207 + t230)
    t232 = u_3 * (u_3 * t228 + (horner_95 * t207 + t229)) + t231
    t233 = u_3 * (0.00160909 * t207) + (horner_106 * t207 + u_4 * (0.00220822 * t207))
    t234 = u_4 * (horner_109 * t207 + u_4 * (-0.00573703 * t207))
    t235 = u_4 * (horner_113 * t207 + u_4 * (-0.00305024 * t207))
    t236 = horner_115 * t207 + u_4 * (horner_114 * t207 + t235)
    t237 = u_3 * (u_3 * t233 + (horner_110 * t207 + t234)) + t236
    t238 = u_4 * (horner_118 * t207 + u_4 * (0.0154352 * t207))
    t239 = horner_120 * t207 + u_4 * (horner_119 * t207 + t238)
    t240 = u_2 * (u_2 * t227 + t232) + (u_3 * t237 + (horner_121 * t207 + u_4 * t239))
    t241 = u_3 * (0.00285775 * t207) + (horner_131 * t207 + u_4 * (-0.00415904 * t207))
    t242 = u_3 * (0.000163046 * t207) + (horner_137 * t207 + u_4 * (-0.00325147 * t207))
    t243 = u_4 * (horner_140 * t207 + u_4 * (-0.00262069 * t207))
    t244 = u_2 * (u_2 * (-0.00154709 * t207) + t241) + (u_3 * t242 + (horner_141 * t207 + t243))
    t245 = u_3 * (0.00362741 * t207) + (horner_147 * t207 + u_4 * (-0.00225911 * t207))
    t246 = u_4 * (horner_150 * t207 + u_4 * (0.0118036 * t207))
    t247 = u_4 * (horner_154 * t207 + u_4 * (0.0118669 * t207))
    t248 = horner_156 * t207 + u_4 * (horner_155 * t207 + t247)
    t249 = u_3 * (u_3 * t245 + (horner_151 * t207 + t246)) + t248
    t250 = u_3 * (0.00144381 * t207) + (horner_162 * t207 + u_4 * (0.00439192 * t207))
    t251 = u_4 * (horner_165 * t207 + u_4 * (0.00988227 * t207))
    t252 = u_4 * (horner_169 * t207 + u_4 * (0.0147961 * t207))
    t253 = horner_171 * t207 + u_4 * (horner_170 * t207 + t252)
    t254 = u_3 * (u_3 * t250 + (horner_166 * t207 + t251)) + t253
    t255 = u_4 * (horner_174 * t207 + u_4 * (0.0168806 * t207))
    t256 = horner_176 * t207 + u_4 * (horner_175 * t207 + t255)
    t257 = u_2 * (u_2 * t244 + t249) + (u_3 * t254 + (horner_177 * t207 + u_4 * t256))
    t258 = u_3 * (0.00730454 * t207) + (horner_183 * t207 + u_4 * (0.0012167 * t207))
    t259 = u_4 * (horner_186 * t207 + u_4 * (0.00428053 * t207))
    t260 = u_4 * (horner_190 * t207 + u_4 * (0.00666132 * t207))
    t261 = horner_192 * t207 + u_4 * (horner_191 * t207 + t260)
    t262 = u_3 * (u_3 * t258 + (horner_187 * t207 + t259)) + t261
    t263 = u_4 * (horner_195 * t207 + u_4 * (0.01067 * t207))
    t264 = horner_197 * t207 + u_4 * (horner_196 * t207 + t263)
    t265 = u_3 * (u_3 * t262 + (horner_198 * t207 + u_4 * t264))
    t266 = u_4 * (horner_201 * t207 + u_4 * (0.0117933 * t207))
    t267 = horner_203 * t207 + u_4 * (horner_202 * t207 + t266)
    t268 = horner_205 * t207 + u_4 * (horner_204 * t207 + u_4 * t267)
    t271 = t35 * (t54 * (t36 * d_smeared_live_ratio_d_line_ratio))
    t598 = u_3 * (0.0970715 * t207) + (t207 * horner_233 + u_4 * (-0.0182998 * t207))
    t599 = u * (-0.0519624 * t207) + (u_2 * (-0.0322724 * t207) + t598)
    t600 = u_3 * (0.0395948 * t207) + (t207 * horner_243 + u_4 * (-0.0370043 * t207))
    t601 = u_3 * (-0.0602578 * t207) + (t207 * horner_249 + u_4 * (-0.00126161 * t207))
    t602 = u_4 * (t207 * horner_252 + u_4 * (-0.0201898 * t207))
    t603 = u_2 * (u_2 * (-0.0099386 * t207) + t600) + (u_3 * t601 + (t207 * horner_253 + t602))
    t604 = u_3 * (0.0123268 * t207) + (t207 * horner_263 + u_4 * (-0.0139528 * t207))
    t605 = u_3 * (-0.0121294 * t207) + (t207 * horner_269 + u_4 * (0.022205 * t207))
    t606 = u_4 * (t207 * horner_272 + u_4 * (-0.00984165 * t207))
    t607 = u_2 * (u_2 * (0.00964689 * t207) + t604) + (u_3 * t605 + (t207 * horner_273 + t606))
    t608 = u_3 * (0.0136475 * t207) + (t207 * horner_279 + u_4 * (0.0111393 * t207))
    t609 = u_4 * (t207 * horner_282 + u_4 * (0.0122536 * t207))
    t610 = u_4 * (t207 * horner_286 + u_4 * (0.00582313 * t207))
    t611 = t207 * horner_288 + u_4 * (t207 * horner_287 + t610)
    t612 = u_3 * (u_3 * t608 + (t207 * horner_283 + t609)) + t611
    t613 = u * (u * (u * t599 + t603) + (u_2 * t607 + t612))
    t614 = u_3 * (-0.00193498 * t207) + (t207 * horner_298 + u_4 * (-0.00785 * t207))
    t615 = u_3 * (-0.00412203 * t207) + (t207 * horner_304 + u_4 * (0.00593485 * t207))
    t616 = u_4 * (t207 * horner_307 + u_4 * (-0.00371368 * t207))
    t617 = u_2 * (u_2 * (0.00545535 * t207) + t614) + (u_3 * t615 + (t207 * horner_308 + t616))
    t618 = u_3 * (-0.0024851 * t207) + (t207 * horner_314 + u_4 * (0.00113123 * t207))
    t619 = u_4 * (t207 * horner_317 + u_4 * (0.00829391 * t207))
    t620 = u_4 * (t207 * horner_321 + u_4 * (0.0102111 * t207))
    t621 = t207 * horner_323 + u_4 * (t207 * horner_322 + t620)
    t622 = u_3 * (u_3 * t618 + (t207 * horner_318 + t619)) + t621
    t623 = u_3 * (0.000889691 * t207) + (t207 * horner_329 + u_4 * (-0.00389065 * t207))
    t624 = u_4 * (t207 * horner_332 + u_4 * (0.00125675 * t207))
    t625 = u_4 * (t207 * horner_336 + u_4 * (0.01629 * t207))
    t626 = t207 * horner_338 + u_4 * (t207 * horner_337 + t625)
    t627 = u_3 * (u_3 * t623 + (t207 * horner_333 + t624)) + t626
    t628 = u_4 * (t207 * horner_341 + u_4 * (0.00936119 * t207))
    t629 = t207 * horner_343 + u_4 * (t207 * horner_342 + t628)
    t630 = u_2 * (u_2 * t617 + t622) + (u_3 * t627 + (t207 * horner_344 + u_4 * t629))
    t631 = u_3 * (0.00123495 * t207) + (t207 * horner_354 + u_4 * (-0.000847867 * t207))
    t632 = u_3 * (0.000257764 * t207) + (t207 * horner_360 + u_4 * (0.00119385 * t207))
    t633 = u_4 * (t207 * horner_363 + u_4 * (-0.00515178 * t207))
    t634 = u_2 * (u_2 * (-0.00473678 * t207) + t631) + (u_3 * t632 + (t207 * horner_364 + t633))
    t635 = u_3 * (0.00107215 * t207) + (t207 * horner_370 + u_4 * (0.00380485 * t207))
    t636 = u_4 * (t207 * horner_373 + u_4 * (0.00165968 * t207))
    t637 = u_4 * (t207 * horner_377 + u_4 * (-0.00542346 * t207))
    t638 = t207 * horner_379 + u_4 * (t207 * horner_378 + t637)
    t639 = u_3 * (u_3 * t635 + (t207 * horner_374 + t636)) + t638
    t640 = u_3 * (0.00137129 * t207) + (t207 * horner_385 + u_4 * (-0.00221734 * t207))
    t641 = u_4 * (t207 * horner_388 + u_4 * (0.000519784 * t207))
    t642 = u_4 * (t207 * horner_392 + u_4 * (-0.000547772 * t207))
    t643 = t207 * horner_394 + u_4 * (t207 * horner_393 + t642)
    t644 = u_3 * (u_3 * t640 + (t207 * horner_389 + t641)) + t643
    t645 = u_4 * (t207 * horner_397 + u_4 * (-0.00316707 * t207))
    t646 = t207 * horner_399 + u_4 * (t207 * horner_398 + t645)
    t647 = u_2 * (u_2 * t634 + t639) + (u_3 * t644 + (t207 * horner_400 + u_4 * t646))
    t648 = u_3 * (-0.00188199 * t207) + (t207 * horner_406 + u_4 * (0.00195325 * t207))
    t649 = u_4 * (t207 * horner_409 + u_4 * (-0.00332297 * t207))
    t650 = u_4 * (t207 * horner_413 + u_4 * (-0.00461745 * t207))
    t651 = t207 * horner_415 + u_4 * (t207 * horner_414 + t650)
    t652 = u_3 * (u_3 * t648 + (t207 * horner_410 + t649)) + t651
    t653 = u_4 * (t207 * horner_418 + u_4 * (0.00756524 * t207))
    t654 = t207 * horner_420 + u_4 * (t207 * horner_419 + t653)
    t655 = u_3 * (u_3 * t652 + (t207 * horner_421 + u_4 * t654))
    t656 = u_4 * (t207 * horner_424 + u_4 * (0.00464352 * t207))
    t657 = t207 * horner_426 + u_4 * (t207 * horner_425 + t656)
    t658 = t207 * horner_428 + u_4 * (t207 * horner_427 + u_4 * t657)
    t839 = where(t798 > 0.0, u * (t223 + t240) + (u_2 * t257 + (t265 + t268)), u * (t613 + t630) + (u_2 * t647 + (t655 + t658)))
    t840 = where(source_3 == 1.0, t205, where(t800 > 1.0, 0.0, t800 * t839))
    d_phi_used_d_line_ratio_4 = where(t20 > 0.0, 0.0, t840)
    d_load_factor_d_line_ratio_4 = s_0_4 * (t271 * phi_r_4 + t39 * d_phi_used_d_line_ratio_4)
    d_capacity_d_line_ratio_4 = t44 * d_load_factor_d_line_ratio_4
    d_axial_capacity_d_line_ratio_4 = s_0_4 * (t48 * d_phi_used_d_line_ratio_4)
    d_safety_factor_d_line_ratio_4 = t50 * d_capacity_d_line_ratio_4
    return d_smeared_live_ratio_d_line_ratio, d_phi_used_d_line_ratio_4, d_load_factor_d_line_ratio_4, d_capacity_d_line_ratio_4, d_axial_capacity_d_line_ratio_4, d_safety_factor_d_line_ratio_4


@stage
def stage_46(d_smeared_live_ratio_d_live_ratio: Any, t2: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t20: Any, t35: Any, t36: Any, t39: Any, t44: Any, t48: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, source_3: Any, t798: Any, t800: Any, phi_r_4: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d beta, d capacity/d beta, d axial_capacity/d beta, d
    safety_factor/d beta, d smeared_live_ratio/d beta, d phi_used/d beta.

    782 operations.
    """
    d_smeared_live_ratio_d_beta = d_smeared_live_ratio_d_live_ratio * t2
    t272 = t57 * (40.0 * d_smeared_live_ratio_d_beta) + t58 * d_smeared_live_ratio_d_beta
    t273 = 0.5421700613636335 * (t59 * t272)
    t274 = u_3 * (0.00578633 * t273) + (horner_10 * t273 + u_4 * (0.054707 * t273))
    t275 = u * (0.0162381 * t273) + (u_2 * (0.0202365 * t273) + t274)
    t276 = u_3 * (0.00185804 * t273) + (horner_20 * t273 + u_4 * (0.0297092 * t273))
    t277 = u_3 * (-0.0183345 * t273) + (horner_26 * t273 + u_4 * (-0.0852225 * t273))
    t278 = u_4 * (horner_29 * t273 + u_4 * (0.0130355 * t273))
    t279 = u_2 * (u_2 * (-0.0158526 * t273) + t276) + (u_3 * t277 + (horner_30 * t273 + t278))
    t280 = u_3 * (0.0176302 * t273) + (horner_40 * t273 + u_4 * (-0.00728141 * t273))
    t281 = u_3 * (0.00284892 * t273) + (horner_46 * t273 + u_4 * (-0.0224666 * t273))
    t282 = u_4 * (horner_49 * t273 + u_4 * (0.0322437 * t273))
    t283 = u_2 * (u_2 * (-0.00436103 * t273) + t280) + (u_3 * t281 + (horner_50 * t273 + t282))
    t284 = u_3 * (0.00944005 * t273) + (horner_56 * t273 + u_4 * (0.0283302 * t273))
    t285 = u_4 * (horner_59 * t273 + u_4 * (0.0123864 * t273))
    t286 = u_4 * (horner_63 * t273 + u_4 * (0.0207954 * t273))
    t287 = horner_65 * t273 + u_4 * (horner_64 * t273 + t286)
    t288 = u_3 * (u_3 * t284 + (horner_60 * t273 + t285)) + t287
    t289 = u * (u * (u * t275 + t279) + (u_2 * t283 + t288))
    t290 = u_3 * (0.000757979 * t273) + (horner_75 * t273 + u_4 * (-0.00674572 * t273))
    t291 = u_3 * (-0.00694323 * t273) + (horner_81 * t273 + u_4 * (0.00446835 * t273))
    t292 = u_4 * (horner_84 * t273 + u_4 * (0.000498695 * t273))
    t293 = u_2 * (u_2 * (-0.00166682 * t273) + t290) + (u_3 * t291 + (horner_85 * t273 + t292))
    t294 = u_3 * (-0.00209722 * t273) + (horner_91 * t273 + u_4 * (0.00454541 * t273))
    t295 = u_4 * (horner_94 * t273 + u_4 * (-0.0100488 * t273))
    t296 = u_4 * (horner_98 * t273 + u_4 * (0.0106071 * t273))
    t297 = horner_100 * t273 + u_4 * (horner_99 * t273 + t296)
    t298 = u_3 * (u_3 * t294 + (horner_95 * t273 + t295)) + t297
    t299 = u_3 * (0.00160909 * t273) + (horner_106 * t273 + u_4 * (0.00220822 * t273))
    t300 = u_4 * (horner_109 * t273 + u_4 * (-0.00573703 * t273))
    t301 = u_4 * (horner_113 * t273 + u_4 * (-0.00305024 * t273))
    t302 = horner_115 * t273 + u_4 * (horner_114 * t273 + t301)
    t303 = u_3 * (u_3 * t299 + (horner_110 * t273 + t300)) + t302
    t304 = u_4 * (horner_118 * t273 + u_4 * (0.0154352 * t273))
    t305 = horner_120 * t273 + u_4 * (horner_119 * t273 + t304)
    t306 = u_2 * (u_2 * t293 + t298) + (u_3 * t303 + (horner_121 * t273 + u_4 * t305))
    t307 = u_3 * (0.00285775 * t273) + (horner_131 * t273 + u_4 * (-0.00415904 * t273))
    t308 = u_3 * (0.000163046 * t273) + (horner_137 * t273 + u_4 * (-0.00325147 * t273))
    t309 = u_4 * (horner_140 * t273 + u_4 * (-0.00262069 * t273))
    t310 = u_2 * (u_2 * (-0.00154709 * t273) + t307) + (u_3 * t308 + (horner_141 * t273 + t309))
    t311 = u_3 * (0.00362741 * t273) + (horner_147 * t273 + u_4 * (-0.00225911 * t273))
    t312 = u_4 * (horner_150 * t273 + u_4 * (0.0118036 * t273))
    t313 = u_4 * (horner_154 * t273 + u_4 * (0.0118669 * t273))
    t314 = horner_156 * t273 + u_4 * (horner_155 * t273 + t313)
    t315 = u_3 * (u_3 * t311 + (horner_151 * t273 + t312)) + t314
    t316 = u_3 * (0.00144381 * t273) + (horner_162 * t273 + u_4 * (0.00439192 * t273))
    t317 = u_4 * (horner_165 * t273 + u_4 * (0.00988227 * t273))
    t318 = u_4 * (horner_169 * t273 + u_4 * (0.0147961 * t273))
    t319 = horner_171 * t273 + u_4 * (horner_170 * t273 + t318)
    t320 = u_3 * (u_3 * t316 + (horner_166 * t273 + t317)) + t319
    t321 = u_4 * (horner_174 * t273 + u_4 * (0.0168806 * t273))
    t322 = horner_176 * t273 + u_4 * (horner_175 * t273 + t321)
    t323 = u_2 * (u_2 * t310 + t315) + (u_3 * t320 + (horner_177 * t273 + u_4 * t322))
    t324 = u_3 * (0.00730454 * t273) + (horner_183 * t273 + u_4 * (0.0012167 * t273))
    t325 = u_4 * (horner_186 * t273 + u_4 * (0.00428053 * t273))
    t326 = u_4 * (horner_190 * t273 + u_4 * (0.00666132 * t273))
    t327 = horner_192 * t273 + u_4 * (horner_191 * t273 + t326)
    t328 = u_3 * (u_3 * t324 + (horner_187 * t273 + t325)) + t327
    t329 = u_4 * (horner_195 * t273 + u_4 * (0.01067 * t273))
    t330 = horner_197 * t273 + u_4 * (horner_196 * t273 + t329)
    t331 = u_3 * (u_3 * t328 + (horner_198 * t273 + u_4 * t330))
    t332 = u_4 * (horner_201 * t273 + u_4 * (0.0117933 * t273))
    t333 = horner_203 * t273 + u_4 * (horner_202 * t273 + t332)
    t334 = horner_205 * t273 + u_4 * (horner_204 * t273 + u_4 * t333)
    t337 = t35 * (t54 * (t36 * d_smeared_live_ratio_d_beta))
    t662 = u_3 * (0.0970715 * t273) + (t273 * horner_233 + u_4 * (-0.0182998 * t273))
    t663 = u * (-0.0519624 * t273) + (u_2 * (-0.0322724 * t273) + t662)
    t664 = u_3 * (0.0395948 * t273) + (t273 * horner_243 + u_4 * (-0.0370043 * t273))
    t665 = u_3 * (-0.0602578 * t273) + (t273 * horner_249 + u_4 * (-0.00126161 * t273))
    t666 = u_4 * (t273 * horner_252 + u_4 * (-0.0201898 * t273))
    t667 = u_2 * (u_2 * (-0.0099386 * t273) + t664) + (u_3 * t665 + (t273 * horner_253 + t666))
    t668 = u_3 * (0.0123268 * t273) + (t273 * horner_263 + u_4 * (-0.0139528 * t273))
    t669 = u_3 * (-0.0121294 * t273) + (t273 * horner_269 + u_4 * (0.022205 * t273))
    t670 = u_4 * (t273 * horner_272 + u_4 * (-0.00984165 * t273))
    t671 = u_2 * (u_2 * (0.00964689 * t273) + t668) + (u_3 * t669 + (t273 * horner_273 + t670))
    t672 = u_3 * (0.0136475 * t273) + (t273 * horner_279 + u_4 * (0.0111393 * t273))
    t673 = u_4 * (t273 * horner_282 + u_4 * (0.0122536 * t273))
    t674 = u_4 * (t273 * horner_286 + u_4 * (0.00582313 * t273))
    t675 = t273 * horner_288 + u_4 * (t273 * horner_287 + t674)
    t676 = u_3 * (u_3 * t672 + (t273 * horner_283 + t673)) + t675
    t677 = u * (u * (u * t663 + t667) + (u_2 * t671 + t676))
    t678 = u_3 * (-0.00193498 * t273) + (t273 * horner_298 + u_4 * (-0.00785 * t273))
    t679 = u_3 * (-0.00412203 * t273) + (t273 * horner_304 + u_4 * (0.00593485 * t273))
    t680 = u_4 * (t273 * horner_307 + u_4 * (-0.00371368 * t273))
    t681 = u_2 * (u_2 * (0.00545535 * t273) + t678) + (u_3 * t679 + (t273 * horner_308 + t680))
    t682 = u_3 * (-0.0024851 * t273) + (t273 * horner_314 + u_4 * (0.00113123 * t273))
    t683 = u_4 * (t273 * horner_317 + u_4 * (0.00829391 * t273))
    t684 = u_4 * (t273 * horner_321 + u_4 * (0.0102111 * t273))
    t685 = t273 * horner_323 + u_4 * (t273 * horner_322 + t684)
    t686 = u_3 * (u_3 * t682 + (t273 * horner_318 + t683)) + t685
    t687 = u_3 * (0.000889691 * t273) + (t273 * horner_329 + u_4 * (-0.00389065 * t273))
    t688 = u_4 * (t273 * horner_332 + u_4 * (0.00125675 * t273))
    t689 = u_4 * (t273 * horner_336 + u_4 * (0.01629 * t273))
    t690 = t273 * horner_338 + u_4 * (t273 * horner_337 + t689)
    t691 = u_3 * (u_3 * t687 + (t273 * horner_333 + t688)) + t690
    t692 = u_4 * (t273 * horner_341 + u_4 * (0.00936119 * t273))
    t693 = t273 * horner_343 + u_4 * (t273 * horner_342 + t692)
    t694 = u_2 * (u_2 * t681 + t686) + (u_3 * t691 + (t273 * horner_344 + u_4 * t693))
    t695 = u_3 * (0.00123495 * t273) + (t273 * horner_354 + u_4 * (-0.000847867 * t273))
    t696 = u_3 * (0.000257764 * t273) + (t273 * horner_360 + u_4 * (0.00119385 * t273))
    t697 = u_4 * (t273 * horner_363 + u_4 * (-0.00515178 * t273))
    t698 = u_2 * (u_2 * (-0.00473678 * t273) + t695) + (u_3 * t696 + (t273 * horner_364 + t697))
    t699 = u_3 * (0.00107215 * t273) + (t273 * horner_370 + u_4 * (0.00380485 * t273))
    t700 = u_4 * (t273 * horner_373 + u_4 * (0.00165968 * t273))
    t701 = u_4 * (t273 * horner_377 + u_4 * (-0.00542346 * t273))
    t702 = t273 * horner_379 + u_4 * (t273 * horner_378 + t701)
    t703 = u_3 * (u_3 * t699 + (t273 * horner_374 + t700)) + t702
    t704 = u_3 * (0.00137129 * t273) + (t273 * horner_385 + u_4 * (-0.00221734 * t273))
    t705 = u_4 * (t273 * horner_388 + u_4 * (0.000519784 * t273))
    t706 = u_4 * (t273 * horner_392 + u_4 * (-0.000547772 * t273))
    t707 = t273 * horner_394 + u_4 * (t273 * horner_393 + t706)
    t708 = u_3 * (u_3 * t704 + (t273 * horner_389 + t705)) + t707
    t709 = u_4 * (t273 * horner_397 + u_4 * (-0.00316707 * t273))
    t710 = t273 * horner_399 + u_4 * (t273 * horner_398 + t709)
    t711 = u_2 * (u_2 * t698 + t703) + (u_3 * t708 + (t273 * horner_400 + u_4 * t710))
    t712 = u_3 * (-0.00188199 * t273) + (t273 * horner_406 + u_4 * (0.00195325 * t273))
    t713 = u_4 * (t273 * horner_409 + u_4 * (-0.00332297 * t273))
    t714 = u_4 * (t273 * horner_413 + u_4 * (-0.00461745 * t273))
    t715 = t273 * horner_415 + u_4 * (t273 * horner_414 + t714)
    t716 = u_3 * (u_3 * t712 + (t273 * horner_410 + t713)) + t715
    t717 = u_4 * (t273 * horner_418 + u_4 * (0.00756524 * t273))
    t718 = t273 * horner_420 + u_4 * (t273 * horner_419 + t717)
    t719 = u_3 * (u_3 * t716 + (t273 * horner_421 + u_4 * t718))
    t720 = u_4 * (t273 * horner_424 + u_4 * (0.00464352 * t273))
    t721 = t273 * horner_426 + u_4 * (t273 * horner_425 + t720)
    t722 = t273 * horner_428 + u_4 * (t273 * horner_427 + u_4 * t721)
    t841 = where(t798 > 0.0, u * (t289 + t306) + (u_2 * t323 + (t331 + t334)), u * (t677 + t694) + (u_2 * t711 + (t719 + t722)))
    t842 = where(source_3 == 1.0, -(t10 * (t56 * d_smeared_live_ratio_d_beta)), where(t800 > 1.0, 0.0, t800 * t841))
    d_phi_used_d_beta_4 = where(t20 > 0.0, 0.0, t842)
    d_load_factor_d_beta_4 = s_0_4 * (t337 * phi_r_4 + t39 * d_phi_used_d_beta_4)
    d_capacity_d_beta_4 = t44 * d_load_factor_d_beta_4
    d_axial_capacity_d_beta_4 = s_0_4 * (t48 * d_phi_used_d_beta_4)
    d_safety_factor_d_beta_4 = t50 * d_capacity_d_beta_4
    return d_smeared_live_ratio_d_beta, d_phi_used_d_beta_4, d_load_factor_d_beta_4, d_capacity_d_beta_4, d_axial_capacity_d_beta_4, d_safety_factor_d_beta_4


@stage
def stage_47(d_smeared_live_ratio_d_impact: Any, t10: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t20: Any, t35: Any, t36: Any, t39: Any, t44: Any, t48: Any, t50: Any, t54: Any, t56: Any, t57: Any, t58: Any, t59: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, source_3: Any, t798: Any, t800: Any, phi_r_4: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d impact, d capacity/d impact, d axial_capacity/d impact, d
    safety_factor/d impact, d phi_used/d impact.

    781 operations.
    """
    t338 = t57 * (40.0 * d_smeared_live_ratio_d_impact) + d_smeared_live_ratio_d_impact * t58
    t339 = 0.5421700613636335 * (t59 * t338)
    t340 = u_3 * (0.00578633 * t339) + (horner_10 * t339 + u_4 * (0.054707 * t339))
    t341 = u * (0.0162381 * t339) + (u_2 * (0.0202365 * t339) + t340)
    t342 = u_3 * (0.00185804 * t339) + (horner_20 * t339 + u_4 * (0.0297092 * t339))
    t343 = u_3 * (-0.0183345 * t339) + (horner_26 * t339 + u_4 * (-0.0852225 * t339))
    t344 = u_4 * (horner_29 * t339 + u_4 * (0.0130355 * t339))
    t345 = u_2 * (u_2 * (-0.0158526 * t339) + t342) + (u_3 * t343 + (horner_30 * t339 + t344))
    t346 = u_3 * (0.0176302 * t339) + (horner_40 * t339 + u_4 * (-0.00728141 * t339))
    t347 = u_3 * (0.00284892 * t339) + (horner_46 * t339 + u_4 * (-0.0224666 * t339))
    t348 = u_4 * (horner_49 * t339 + u_4 * (0.0322437 * t339))
    t349 = u_2 * (u_2 * (-0.00436103 * t339) + t346) + (u_3 * t347 + (horner_50 * t339 + t348))
    t350 = u_3 * (0.00944005 * t339) + (horner_56 * t339 + u_4 * (0.0283302 * t339))
    t351 = u_4 * (horner_59 * t339 + u_4 * (0.0123864 * t339))
    t352 = u_4 * (horner_63 * t339 + u_4 * (0.0207954 * t339))
    t353 = horner_65 * t339 + u_4 * (horner_64 * t339 + t352)
    t354 = u_3 * (u_3 * t350 + (horner_60 * t339 + t351)) + t353
    t355 = u * (u * (u * t341 + t345) + (u_2 * t349 + t354))
    t356 = u_3 * (0.000757979 * t339) + (horner_75 * t339 + u_4 * (-0.00674572 * t339))
    t357 = u_3 * (-0.00694323 * t339) + (horner_81 * t339 + u_4 * (0.00446835 * t339))
    t358 = u_4 * (horner_84 * t339 + u_4 * (0.000498695 * t339))
    t359 = u_2 * (u_2 * (-0.00166682 * t339) + t356) + (u_3 * t357 + (horner_85 * t339 + t358))
    t360 = u_3 * (-0.00209722 * t339) + (horner_91 * t339 + u_4 * (0.00454541 * t339))
    t361 = u_4 * (horner_94 * t339 + u_4 * (-0.0100488 * t339))
    t362 = u_4 * (horner_98 * t339 + u_4 * (0.0106071 * t339))
    t363 = horner_100 * t339 + u_4 * (horner_99 * t339 + t362)
    t364 = u_3 * (u_3 * t360 + (horner_95 * t339 + t361)) + t363
    t365 = u_3 * (0.00160909 * t339) + (horner_106 * t339 + u_4 * (0.00220822 * t339))
    t366 = u_4 * (horner_109 * t339 + u_4 * (-0.00573703 * t339))
    t367 = u_4 * (horner_113 * t339 + u_4 * (-0.00305024 * t339))
    t368 = horner_115 * t339 + u_4 * (horner_114 * t339 + t367)
    t369 = u_3 * (u_3 * t365 + (horner_110 * t339 + t366)) + t368
    t370 = u_4 * (horner_118 * t339 + u_4 * (0.0154352 * t339))
    t371 = horner_120 * t339 + u_4 * (horner_119 * t339 + t370)
    t372 = u_2 * (u_2 * t359 + t364) + (u_3 * t369 + (horner_121 * t339 + u_4 * t371))
    t373 = u_3 * (0.00285775 * t339) + (horner_131 * t339 + u_4 * (-0.00415904 * t339))
    t374 = u_3 * (0.000163046 * t339) + (horner_137 * t339 + u_4 * (-0.00325147 * t339))
    t375 = u_4 * (horner_140 * t339 + u_4 * (-0.00262069 * t339))
    t376 = u_2 * (u_2 * (-0.00154709 * t339) + t373) + (u_3 * t374 + (horner_141 * t339 + t375))
    t377 = u_3 * (0.00362741 * t339) + (horner_147 * t339 + u_4 * (-0.00225911 * t339))
    t378 = u_4 * (horner_150 * t339 + u_4 * (0.0118036 * t339))
    t379 = u_4 * (horner_154 * t339 + u_4 * (0.0118669 * t339))
    t380 = horner_156 * t339 + u_4 * (horner_155 * t339 + t379)
    t381 = u_3 * (u_3 * t377 + (horner_151 * t339 + t378)) + t380
    t382 = u_3 * (0.00144381 * t339) + (horner_162 * t339 + u_4 * (0.00439192 * t339))
    t383 = u_4 * (horner_165 * t339 + u_4 * (0.00988227 * t339))
    t384 = u_4 * (horner_169 * t339 + u_4 * (0.0147961 * t339))
    t385 = horner_171 * t339 + u_4 * (horner_170 * t339 + t384)
    t386 = u_3 * (u_3 * t382 + (horner_166 * t339 + t383)) + t385
    t387 = u_4 * (horner_174 * t339 + u_4 * (0.0168806 * t339))
    t388 = horner_176 * t339 + u_4 * (horner_175 * t339 + t387)
    t389 = u_2 * (u_2 * t376 + t381) + (u_3 * t386 + (horner_177 * t339 + u_4 * t388))
    t390 = u_3 * (0.00730454 * t339) + (horner_183 * t339 + u_4 * (0.0012167 * t339))
    t391 = u_4 * (horner_186 * t339 + u_4 * (0.00428053 * t339))
    t392 = u_4 * (horner_190 * t339 + u_4 * (0.00666132 * t339))
    t393 = horner_192 * t339 + u_4 * (horner_191 * t339 + t392)
    t394 = u_3 * (u_3 * t390 + (horner_187 * t339 + t391)) + t393
    t395 = u_4 * (horner_195 * t339 + u_4 * (0.01067 * t339))
    t396 = horner_197 * t339 + u_4 * (horner_196 * t339 + t395)
    t397 = u_3 * (u_3 * t394 + (horner_198 * t339 + u_4 * t396))
    t398 = u_4 * (horner_201 * t339 + u_4 * (0.0117933 * t339))
    t399 = horner_203 * t339 + u_4 * (horner_202 * t339 + t398)
    t400 = horner_205 * t339 + u_4 * (horner_204 * t339 + u_4 * t399)
    t403 = t35 * (t54 * (d_smeared_live_ratio_d_impact * t36))
    t726 = u_3 * (0.0970715 * t339) + (t339 * horner_233 + u_4 * (-0.0182998 * t339))
    t727 = u * (-0.0519624 * t339) + (u_2 * (-0.0322724 * t339) + t726)
    t728 = u_3 * (0.0395948 * t339) + (t339 * horner_243 + u_4 * (-0.0370043 * t339))
    t729 = u_3 * (-0.0602578 * t339) + (t339 * horner_249 + u_4 * (-0.00126161 * t339))
    t730 = u_4 * (t339 * horner_252 + u_4 * (-0.0201898 * t339))
    t731 = u_2 * (u_2 * (-0.0099386 * t339) + t728) + (u_3 * t729 + (t339 * horner_253 + t730))
    t732 = u_3 * (0.0123268 * t339) + (t339 * horner_263 + u_4 * (-0.0139528 * t339))
    t733 = u_3 * (-0.0121294 * t339) + (t339 * horner_269 + u_4 * (0.022205 * t339))
    t734 = u_4 * (t339 * horner_272 + u_4 * (-0.00984165 * t339))
    t735 = u_2 * (u_2 * (0.00964689 * t339) + t732) + (u_3 * t733 + (t339 * horner_273 + t734))
    t736 = u_3 * (0.0136475 * t339) + (t339 * horner_279 + u_4 * (0.0111393 * t339))
    t737 = u_4 * (t339 * horner_282 + u_4 * (0.0122536 * t339))
    t738 = u_4 * (t339 * horner_286 + u_4 * (0.00582313 * t339))
    t739 = t339 * horner_288 + u_4 * (t339 * horner_287 + t738)
    t740 = u_3 * (u_3 * t736 + (t339 * horner_283 + t737)) + t739
    t741 = u * (u * (u * t727 + t731) + (u_2 * t735 + t740))
    t742 = u_3 * (-0.00193498 * t339) + (t339 * horner_298 + u_4 * (-0.00785 * t339))
    t743 = u_3 * (-0.00412203 * t339) + (t339 * horner_304 + u_4 * (0.00593485 * t339))
    t744 = u_4 * (t339 * horner_307 + u_4 * (-0.00371368 * t339))
    t745 = u_2 * (u_2 * (0.00545535 * t339) + t742) + (u_3 * t743 + (t339 * horner_308 + t744))
    t746 = u_3 * (-0.0024851 * t339) + (t339 * horner_314 + u_4 * (0.00113123 * t339))
    t747 = u_4 * (t339 * horner_317 + u_4 * (0.00829391 * t339))
    t748 = u_4 * (t339 * horner_321 + u_4 * (0.0102111 * t339))
    t749 = t339 * horner_323 + u_4 * (t339 * horner_322 + t748)
    t750 = u_3 * (u_3 * t746 + (t339 * horner_318 + t747)) + t749
    t751 = u_3 * (0.000889691 * t339) + (t339 * horner_329 + u_4 * (-0.00389065 * t339))
    t752 = u_4 * (t339 * horner_332 + u_4 * (0.00125675 * t339))
    t753 = u_4 * (t339 * horner_336 + u_4 * (0.01629 * t339))
    t754 = t339 * horner_338 + u_4 * (t339 * horner_337 + t753)
    t755 = u_3 * (u_3 * t751 + (t339 * horner_333 + t752)) + t754
    t756 = u_4 * (t339 * horner_341 + u_4 * (0.00936119 * t339))
    t757 = t339 * horner_343 + u_4 * (t339 * horner_342 + t756)
    t758 = u_2 * (u_2 * t745 + t750) + (u_3 * t755 + (t339 * horner_344 + u_4 * t757))
    t759 = u_3 * (0.00123495 * t339) + (t339 * horner_354 + u_4 * (-0.000847867 * t339))
    t760 = u_3 * (0.000257764 * t339) + (t339 * horner_360 + u_4 * (0.00119385 * t339))
    t761 = u_4 * (t339 * horner_363 + u_4 * (-0.00515178 * t339))
    t762 = u_2 * (u_2 * (-0.00473678 * t339) + t759) + (u_3 * t760 + (t339 * horner_364 + t761))
    t763 = u_3 * (0.00107215 * t339) + (t339 * horner_370 + u_4 * (0.00380485 * t339))
    t764 = u_4 * (t339 * horner_373 + u_4 * (0.00165968 * t339))
    t765 = u_4 * (t339 * horner_377 + u_4 * (-0.00542346 * t339))
    t766 = t339 * horner_379 + u_4 * (t339 * horner_378 + t765)
    t767 = u_3 * (u_3 * t763 + (t339 * horner_374 + t764)) + t766
    t768 = u_3 * (0.00137129 * t339) + (t339 * horner_385 + u_4 * (-0.00221734 * t339))
    t769 = u_4 * (t339 * horner_388 + u_4 * (0.000519784 * t339))
    t770 = u_4 * (t339 * horner_392 + u_4 * (-0.000547772 * t339))
    t771 = t339 * horner_394 + u_4 * (t339 * horner_393 + t770)
    t772 = u_3 * (u_3 * t768 + (t339 * horner_389 + t769)) + t771
    t773 = u_4 * (t339 * horner_397 + u_4 * (-0.00316707 * t339))
    t774 = t339 * horner_399 + u_4 * (t339 * horner_398 + t773)
    t775 = u_2 * (u_2 * t762 + t767) + (u_3 * t772 + (t339 * horner_400 + u_4 * t774))
    t776 = u_3 * (-0.00188199 * t339) + (t339 * horner_406 + u_4 * (0.00195325 * t339))
    t777 = u_4 * (t339 * horner_409 + u_4 * (-0.00332297 * t339))
    t778 = u_4 * (t339 * horner_413 + u_4 * (-0.00461745 * t339))
    t779 = t339 * horner_415 + u_4 * (t339 * horner_414 + t778)
    t780 = u_3 * (u_3 * t776 + (t339 * horner_410 + t777)) + t779
    t781 = u_4 * (t339 * horner_418 + u_4 * (0.00756524 * t339))
    t782 = t339 * horner_420 + u_4 * (t339 * horner_419 + t781)
    t783 = u_3 * (u_3 * t780 + (t339 * horner_421 + u_4 * t782))
    t784 = u_4 * (t339 * horner_424 + u_4 * (0.00464352 * t339))
    t785 = t339 * horner_426 + u_4 * (t339 * horner_425 + t784)
    t786 = t339 * horner_428 + u_4 * (t339 * horner_427 + u_4 * t785)
    t843 = where(t798 > 0.0, u * (t355 + t372) + (u_2 * t389 + (t397 + t400)), u * (t741 + t758) + (u_2 * t775 + (t783 + t786)))
    t844 = where(source_3 == 1.0, -(t10 * (d_smeared_live_ratio_d_impact * t56)), where(t800 > 1.0, 0.0, t800 * t843))
    d_phi_used_d_impact_4 = where(t20 > 0.0, 0.0, t844)
    d_load_factor_d_impact_4 = s_0_4 * (t403 * phi_r_4 + t39 * d_phi_used_d_impact_4)
    d_capacity_d_impact_4 = t44 * d_load_factor_d_impact_4
    d_axial_capacity_d_impact_4 = s_0_4 * (t48 * d_phi_used_d_impact_4)
    d_safety_factor_d_impact_4 = t50 * d_capacity_d_impact_4
    return d_phi_used_d_impact_4, d_load_factor_d_impact_4, d_capacity_d_impact_4, d_axial_capacity_d_impact_4, d_safety_factor_d_impact_4


@stage
def stage_48(t20: Any, t39: Any, t44: Any, t48: Any, t50: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d phi, d capacity/d phi, d axial_capacity/d phi, d
    safety_factor/d phi, d phi_used/d phi.

    8 operations.
    """
    d_phi_used_d_phi = where(t20 > 0.0, 1.0, 0.0)
    d_load_factor_d_phi_4 = t39 * d_phi_used_d_phi * s_0_4
    d_capacity_d_phi_4 = t44 * d_load_factor_d_phi_4
    d_axial_capacity_d_phi_4 = t48 * d_phi_used_d_phi * s_0_4
    d_safety_factor_d_phi_4 = t50 * d_capacity_d_phi_4
    return d_phi_used_d_phi, d_load_factor_d_phi_4, d_capacity_d_phi_4, d_axial_capacity_d_phi_4, d_safety_factor_d_phi_4


@stage
def stage_49(t26: Any, t29: Any, t44: Any, t50: Any, abar_4: Any, t808: Any, t809: Any, t810: Any, t811: Any, t812: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d alpha, d capacity/d alpha, d axial_capacity/d alpha, d
    safety_factor/d alpha, d reduced_slenderness/d alpha, d strength_ratio/d alpha, d alpha_used/d alpha.

    17 operations.
    """
    d_alpha_used_d_alpha = where(t26 > 0.0, 1.0, 0.0)
    d_reduced_slenderness_d_alpha_4 = t812 * (t29 * (d_alpha_used_d_alpha * t811))
    t845 = abar_4 * d_reduced_slenderness_d_alpha_4
    t846 = t845 + t845
    t847 = -0.136 * d_reduced_slenderness_d_alpha_4 + -0.3 * t846
    d_strength_ratio_d_alpha_4 = where(abar_4 <= 1.0, t847, t810 * t846)
    d_load_factor_d_alpha_4 = t808 * d_strength_ratio_d_alpha_4
    d_capacity_d_alpha_4 = t44 * d_load_factor_d_alpha_4
    d_axial_capacity_d_alpha_4 = t809 * d_strength_ratio_d_alpha_4
    d_safety_factor_d_alpha_4 = t50 * d_capacity_d_alpha_4
    return d_alpha_used_d_alpha, d_reduced_slenderness_d_alpha_4, d_strength_ratio_d_alpha_4, d_load_factor_d_alpha_4, d_capacity_d_alpha_4, d_axial_capacity_d_alpha_4, d_safety_factor_d_alpha_4


@stage
def stage_50(modulus_ratio: Any, span: Any, EI: Any, t41: Any, t42: Any, t43: Any, t45: Any, t50: Any, t55: Any, phi_r_4: Any, s_0_4: Any, lambda_cr_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d capacity/d span, d axial_capacity/d span, d safety_factor/d span.

    14 operations.
    """
    t407 = span + span
    d_capacity_d_span_4 = EI * ((t41 + span * t407) * (-t43 / t42)) * lambda_cr_4
    d_axial_capacity_d_span_4 = s_0_4 * (t45 * (t55 * (modulus_ratio * t407)) * phi_r_4)
    d_safety_factor_d_span_4 = t50 * d_capacity_d_span_4
    return d_capacity_d_span_4, d_axial_capacity_d_span_4, d_safety_factor_d_span_4


@stage
def stage_51(t1: Any, t43: Any, t47: Any, t50: Any, phi_r_4: Any, s_0_4: Any, lambda_cr_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, dead_load. Gives d capacity/d EI, d axial_capacity/d EI, d safety_factor/d EI.

    5 operations.
    """
    d_capacity_d_EI_4 = t43 * lambda_cr_4
    d_axial_capacity_d_EI_4 = s_0_4 * (t1 * t47 * phi_r_4)
    d_safety_factor_d_EI_4 = t50 * d_capacity_d_EI_4
    return d_capacity_d_EI_4, d_axial_capacity_d_EI_4, d_safety_factor_d_EI_4


@stage
def stage_52(dead_load: Any, t44: Any, t50: Any, lambda_cr_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d safety_factor/d dead_load.

    4 operations.
    """
    w_cr_4 = t44 * lambda_cr_4
    d_safety_factor_d_dead_load_4 = -t50 / dead_load * w_cr_4
    return (d_safety_factor_d_dead_load_4,)
