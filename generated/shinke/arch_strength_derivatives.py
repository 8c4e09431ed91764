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

    579 operations.
    """
    t1 = slenderness * slenderness
    d_smeared_live_ratio_d_live_ratio = 1.0 + impact
    t2 = 2.0 * line_ratio
    d_smeared_live_ratio_d_impact = live_ratio + beta * t2
    rho_s = d_smeared_live_ratio_d_live_ratio * d_smeared_live_ratio_d_impact
    t3 = 2.0 + rho_s
    t4 = rise_ratio * rise_ratio
    gamma = sqrt(1.0 + 4.0 * t4)
    t5 = where(phi == phi, 1.0, 0.0)
    t6 = 0.0 < t5
    t7 = (abs(-0.15 + rise_ratio) < 0.0005) & ((160.0 <= slenderness) & (slenderness <= 250.0))
    t8 = (0.22660000000000002 < rho_s) & (rho_s < 0.5334) & ((abs(-456.0 + modulus_ratio) < 1.0) & t7)
    source = where(t6, 0.0, where(t8, 1.0, 2.0))
    t9 = 1.0 == source
    t10 = sqrt(rho_s)
    t11 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t12 = where(slenderness < 70.0, 70.0, slenderness)
    t13 = 0.014285714285714285 * where(400.0 < t12, 400.0, t12)
    u = -1.0 + 1.14746713794408 * log(t13)
    t14 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t15 = 12.5 * where(0.35 < t14, 0.35, t14)
    u_2 = -1.0 + 1.3550993732706331 * log(t15)
    t16 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t17 = 0.0033333333333333335 * where(1100.0 < t16, 1100.0, t16)
    u_3 = -1.0 + 1.5393105462231529 * log(t17)
    t18 = 40.0 * (0.05 + rho_s) / t3
    u_4 = -1.0 + 0.5421700613636335 * log(t18)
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
    t19 = exp(horner_209)
    t20 = where(t9, 1.0 - t10 * t11, where(1.0 < t19, 1.0, t19))
    phi_r = where(t6, phi, t20)
    t21 = sqrt(modulus_ratio)
    t22 = where(alpha == alpha, 1.0, 0.0)
    t23 = 1.0 + 16.0 * t4
    t24 = sqrt(t23)
    t25 = t23 * t24
    t26 = 2.0 / t24
    t = -1.0 + t26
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
    alpha_fit = horner_223 / t25
    alpha_e = where(0.0 < t22, alpha, where(t9, 32.0, alpha_fit))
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
    w_cr = EI * lambda_cr / t42
    t43 = EI * t1
    t44 = phi_r * t43
    t45 = modulus_ratio * t41
    t46 = -t33 / t32
    t47 = 1.0 / t42
    t48 = 1.0 / t45
    t49 = 1.0 / dead_load
    t50 = 0.5 / t27
    t51 = -abar / t30
    t52 = -t38 / t37
    t53 = s_0 * t44 / t45 * -t48
    t54 = 0.5 / t10
    t55 = 1.0 / t3
    t56 = -t18 / t3
    t57 = 1.0 / t18
    return t1, d_smeared_live_ratio_d_live_ratio, t2, d_smeared_live_ratio_d_impact, t3, gamma, t5, source, t10, t11, t12, t13, u, t14, t15, u_2, t16, t17, u_3, u_4, horner_4, horner_7, horner_9, horner_10, horner_14, horner_17, horner_19, horner_20, horner_23, horner_25, horner_26, horner_28, horner_29, horner_30, horner_34, horner_37, horner_39, horner_40, horner_43, horner_45, horner_46, horner_48, horner_49, horner_50, horner_53, horner_55, horner_56, horner_58, horner_59, horner_60, horner_62, horner_63, horner_64, horner_65, horner_69, horner_72, horner_74, horner_75, horner_78, horner_80, horner_81, horner_83, horner_84, horner_85, horner_88, horner_90, horner_91, horner_93, horner_94, horner_95, horner_97, horner_98, horner_99, horner_100, horner_103, horner_105, horner_106, horner_108, horner_109, horner_110, horner_112, horner_113, horner_114, horner_115, horner_117, horner_118, horner_119, horner_120, horner_121, horner_125, horner_128, horner_130, horner_131, horner_134, horner_136, horner_137, horner_139, horner_140, horner_141, horner_144, horner_146, horner_147, horner_149, horner_150, horner_151, horner_153, horner_154, horner_155, horner_156, horner_159, horner_161, horner_162, horner_164, horner_165, horner_166, horner_168, horner_169, horner_170, horner_171, horner_173, horner_174, horner_175, horner_176, horner_177, horner_180, horner_182, horner_183, horner_185, horner_186, horner_187, horner_189, horner_190, horner_191, horner_192, horner_194, horner_195, horner_196, horner_197, horner_198, horner_200, horner_201, horner_202, horner_203, horner_204, horner_205, t19, phi_r, t21, t22, t23, t24, t25, t26, t, horner_210, horner_211, horner_212, horner_213, horner_214, horner_215, horner_216, horner_217, horner_218, horner_219, horner_220, horner_221, horner_222, alpha_fit, t27, t28, t29, t30, abar, s_0, t34, t35, t36, t38, t39, t40, lambda_cr, t41, w_cr, t43, t44, t46, t47, t48, t49, t50, t51, t52, t53, t54, t55, t56, t57


@stage
def stage_2(slenderness: Any, rise_ratio: Any, EI: Any, t5: Any, source: Any, t10: Any, t12: Any, t13: Any, u: Any, horner_4: Any, horner_14: Any, horner_34: Any, horner_69: Any, horner_125: Any, t19: Any, phi_r: Any, t30: Any, abar: Any, s_0: Any, t38: Any, t39: Any, t40: Any, t43: Any, t44: Any, t46: Any, t47: Any, t48: Any, t49: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d slenderness, d capacity/d slenderness, d axial_capacity/d slenderness, d
    safety_factor/d slenderness, d reduced_slenderness/d slenderness, d strength_ratio/d slenderness, d phi_used/d
    slenderness.

    63 operations.
    """
    t58 = slenderness + slenderness
    t59 = where(400.0 < t12, 0.0, where(slenderness < 70.0, 0.0, 1.0))
    t60 = 1.14746713794408 * (0.014285714285714285 * t59 * (1.0 / t13))
    t61 = horner_14 * t60 + u * (horner_4 * t60 + u * (-0.0064213 * t60))
    t62 = horner_69 * t60 + u * (horner_34 * t60 + u * t61)
    t63 = where(1.0 < t19, 0.0, t19 * (horner_125 * t60 + u * t62))
    t64 = where(1.0 == source, -(-0.000614444444444444 * t10), t63)
    d_phi_used_d_slenderness = where(0.0 < t5, 0.0, t64)
    d_reduced_slenderness_d_slenderness = 1.0 / t30
    t65 = abar * d_reduced_slenderness_d_slenderness
    t66 = t65 + t65
    t67 = -0.136 * d_reduced_slenderness_d_slenderness + -0.3 * t66
    d_strength_ratio_d_slenderness = where(abar <= 1.0, t67, t66 * t46)
    t68 = t39 * d_phi_used_d_slenderness + phi_r * (t38 * (rise_ratio * (16.0 * t58)))
    d_load_factor_d_slenderness = t40 * d_strength_ratio_d_slenderness + s_0 * t68
    d_capacity_d_slenderness = EI * d_load_factor_d_slenderness * t47
    t69 = t43 * d_phi_used_d_slenderness + phi_r * (EI * t58)
    d_axial_capacity_d_slenderness = (t44 * d_strength_ratio_d_slenderness + s_0 * t69) * t48
    d_safety_factor_d_slenderness = d_capacity_d_slenderness * t49
    return d_phi_used_d_slenderness, d_reduced_slenderness_d_slenderness, d_strength_ratio_d_slenderness, d_load_factor_d_slenderness, d_capacity_d_slenderness, d_axial_capacity_d_slenderness, d_safety_factor_d_slenderness


@stage
def stage_3(rise_ratio: Any, modulus_ratio: Any, EI: Any, t3: Any, gamma: Any, t5: Any, source: Any, u: Any, t14: Any, t15: Any, u_2: Any, horner_7: Any, horner_17: Any, horner_23: Any, horner_37: Any, horner_43: Any, horner_53: Any, horner_72: Any, horner_78: Any, horner_88: Any, horner_103: Any, horner_128: Any, horner_134: Any, horner_144: Any, horner_159: Any, horner_180: Any, t19: Any, phi_r: Any, t21: Any, t22: Any, t23: Any, t24: Any, t25: Any, t26: Any, t: Any, horner_210: Any, horner_211: Any, horner_212: Any, horner_213: Any, horner_214: Any, horner_215: Any, horner_216: Any, horner_217: Any, horner_218: Any, horner_219: Any, horner_220: Any, horner_221: Any, horner_222: Any, alpha_fit: Any, t27: Any, t28: Any, t29: Any, abar: Any, s_0: Any, t34: Any, t35: Any, t38: Any, t39: Any, t40: Any, t43: Any, t44: Any, t46: Any, t47: Any, t48: Any, t49: Any, t50: Any, t51: Any, t52: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d rise_ratio, d capacity/d rise_ratio, d axial_capacity/d rise_ratio, d
    safety_factor/d rise_ratio, d reduced_slenderness/d rise_ratio, d strength_ratio/d rise_ratio, d gamma/d
    rise_ratio, d alpha_used/d rise_ratio, d phi_used/d rise_ratio.

    174 operations.
    """
    t9 = 1.0 == source
    t70 = rise_ratio + rise_ratio
    d_gamma_d_rise_ratio = 4.0 * t70 * (0.5 / gamma)
    t71 = where(0.35 < t14, 0.0, where(rise_ratio < 0.08, 0.0, 1.0))
    t72 = 1.3550993732706331 * (12.5 * t71 * (1.0 / t15))
    t73 = u * (-0.00802255 * t72) + (horner_7 * t72 + u_2 * (0.004738 * t72))
    t74 = u_2 * (horner_17 * t72 + u_2 * (0.0188424 * t72))
    t75 = u_2 * (horner_37 * t72 + u_2 * (0.00130463 * t72))
    t76 = u * (u * t73 + (horner_23 * t72 + t74)) + (horner_53 * t72 + u_2 * (horner_43 * t72 + t75))
    t77 = u_2 * (horner_72 * t72 + u_2 * (-0.00688241 * t72))
    t78 = u_2 * (horner_88 * t72 + u_2 * (horner_78 * t72 + t77))
    t79 = u_2 * (horner_128 * t72 + u_2 * (-0.00566176 * t72))
    t80 = horner_144 * t72 + u_2 * (horner_134 * t72 + t79)
    t81 = horner_180 * t72 + u_2 * (horner_159 * t72 + u_2 * t80)
    t82 = t19 * (u * (u * t76 + (horner_103 * t72 + t78)) + t81)
    d_phi_used_d_rise_ratio = where(0.0 < t5, 0.0, where(t9, 0.0, where(1.0 < t19, 0.0, t82)))
    t83 = 16.0 * t70
    t84 = t83 * (0.5 / t24)
    t85 = t84 * (-t26 / t24)
    t86 = t * (horner_210 * t85 + t * (0.02022953117 * t85))
    t87 = t * (horner_212 * t85 + t * (horner_211 * t85 + t86))
    t88 = t * (horner_214 * t85 + t * (horner_213 * t85 + t87))
    t89 = t * (horner_216 * t85 + t * (horner_215 * t85 + t88))
    t90 = t * (horner_218 * t85 + t * (horner_217 * t85 + t89))
    t91 = t * (horner_220 * t85 + t * (horner_219 * t85 + t90))
    t92 = (horner_222 * t85 + t * (horner_221 * t85 + t91)) * (1.0 / t25)
    t93 = t92 + (t24 * t83 + t23 * t84) * (-alpha_fit / t25)
    d_alpha_used_d_rise_ratio = where(0.0 < t22, 0.0, where(t9, 0.0, t93))
    t94 = t27 * (t21 * (d_gamma_d_rise_ratio * (0.5 / t28)))
    d_reduced_slenderness_d_rise_ratio = (t29 * (d_alpha_used_d_rise_ratio * t50) + t94) * t51
    t95 = abar * d_reduced_slenderness_d_rise_ratio
    t96 = t95 + t95
    t97 = -0.136 * d_reduced_slenderness_d_rise_ratio + -0.3 * t96
    d_strength_ratio_d_rise_ratio = where(abar <= 1.0, t97, t46 * t96)
    t98 = t3 * (modulus_ratio * d_gamma_d_rise_ratio) * t52
    t99 = t39 * d_phi_used_d_rise_ratio + phi_r * (t34 * t38 + t35 * t98)
    d_load_factor_d_rise_ratio = t40 * d_strength_ratio_d_rise_ratio + s_0 * t99
    d_capacity_d_rise_ratio = t47 * (EI * d_load_factor_d_rise_ratio)
    t100 = t44 * d_strength_ratio_d_rise_ratio + s_0 * (t43 * d_phi_used_d_rise_ratio)
    d_axial_capacity_d_rise_ratio = t48 * t100
    d_safety_factor_d_rise_ratio = t49 * d_capacity_d_rise_ratio
    return d_gamma_d_rise_ratio, d_phi_used_d_rise_ratio, d_alpha_used_d_rise_ratio, d_reduced_slenderness_d_rise_ratio, d_strength_ratio_d_rise_ratio, d_load_factor_d_rise_ratio, d_capacity_d_rise_ratio, d_axial_capacity_d_rise_ratio, d_safety_factor_d_rise_ratio


@stage
def stage_4(modulus_ratio: Any, EI: Any, t3: Any, gamma: Any, t5: Any, source: Any, u: Any, u_2: Any, t16: Any, t17: Any, u_3: Any, horner_9: Any, horner_19: Any, horner_25: Any, horner_28: Any, horner_39: Any, horner_45: Any, horner_48: Any, horner_55: Any, horner_58: Any, horner_62: Any, horner_74: Any, horner_80: Any, horner_83: Any, horner_90: Any, horner_93: Any, horner_97: Any, horner_105: Any, horner_108: Any, horner_112: Any, horner_117: Any, horner_130: Any, horner_136: Any, horner_139: Any, horner_146: Any, horner_149: Any, horner_153: Any, horner_161: Any, horner_164: Any, horner_168: Any, horner_173: Any, horner_182: Any, horner_185: Any, horner_189: Any, horner_194: Any, horner_200: Any, t19: Any, phi_r: Any, t21: Any, t27: Any, t28: Any, abar: Any, s_0: Any, t35: Any, t39: Any, t40: Any, t41: Any, t43: Any, t44: Any, t46: Any, t47: Any, t48: Any, t49: Any, t51: Any, t52: Any, t53: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d modulus_ratio, d capacity/d modulus_ratio, d axial_capacity/d modulus_ratio, d
    safety_factor/d modulus_ratio, d reduced_slenderness/d modulus_ratio, d strength_ratio/d modulus_ratio, d
    phi_used/d modulus_ratio.

    212 operations.
    """
    t101 = where(1100.0 < t16, 0.0, where(modulus_ratio < 300.0, 0.0, 1.0))
    t102 = 1.5393105462231529 * (0.0033333333333333335 * t101 * (1.0 / t17))
    t103 = u_2 * (0.0623671 * t102) + (horner_9 * t102 + u_3 * (-0.0778386 * t102))
    t104 = u_2 * (-0.0178023 * t102) + (horner_19 * t102 + u_3 * (-0.0120268 * t102))
    t105 = u_3 * (horner_25 * t102 + u_3 * (0.00752289 * t102))
    t106 = u * (u * (0.114095 * t102) + t103) + (u_2 * t104 + (horner_28 * t102 + t105))
    t107 = u_2 * (-0.011515 * t102) + (horner_39 * t102 + u_3 * (0.0124087 * t102))
    t108 = u_3 * (horner_45 * t102 + u_3 * (-0.00361655 * t102))
    t109 = u_3 * (horner_55 * t102 + u_3 * (0.000643235 * t102))
    t110 = horner_62 * t102 + u_3 * (horner_58 * t102 + t109)
    t111 = u_2 * (u_2 * t107 + (horner_48 * t102 + t108)) + t110
    t112 = u_2 * (0.00125731 * t102) + (horner_74 * t102 + u_3 * (0.00329711 * t102))
    t113 = u_3 * (horner_80 * t102 + u_3 * (-0.000956057 * t102))
    t114 = u_3 * (horner_90 * t102 + u_3 * (-0.00168447 * t102))
    t115 = horner_97 * t102 + u_3 * (horner_93 * t102 + t114)
    t116 = u_2 * (u_2 * t112 + (horner_83 * t102 + t113)) + t115
    t117 = u_3 * (horner_105 * t102 + u_3 * (-0.00306766 * t102))
    t118 = horner_112 * t102 + u_3 * (horner_108 * t102 + t117)
    t119 = u * (u * t106 + t111) + (u_2 * t116 + (horner_117 * t102 + u_3 * t118))
    t120 = u_2 * (0.00453731 * t102) + (horner_130 * t102 + u_3 * (0.00159252 * t102))
    t121 = u_3 * (horner_136 * t102 + u_3 * (0.00104992 * t102))
    t122 = u_3 * (horner_146 * t102 + u_3 * (0.00351241 * t102))
    t123 = horner_153 * t102 + u_3 * (horner_149 * t102 + t122)
    t124 = u_2 * (u_2 * t120 + (horner_139 * t102 + t121)) + t123
    t125 = u_3 * (horner_161 * t102 + u_3 * (0.000250849 * t102))
    t126 = horner_168 * t102 + u_3 * (horner_164 * t102 + t125)
    t127 = u_2 * (u_2 * t124 + (horner_173 * t102 + u_3 * t126))
    t128 = u_3 * (horner_182 * t102 + u_3 * (-0.00251504 * t102))
    t129 = horner_189 * t102 + u_3 * (horner_185 * t102 + t128)
    t130 = horner_200 * t102 + u_3 * (horner_194 * t102 + u_3 * t129)
    t131 = where(1.0 < t19, 0.0, t19 * (u * t119 + (t127 + t130)))
    d_phi_used_d_modulus_ratio = where(0.0 < t5, 0.0, where(1.0 == source, 0.0, t131))
    d_reduced_slenderness_d_modulus_ratio = t51 * (t27 * (t28 * (0.5 / t21)))
    t132 = abar * d_reduced_slenderness_d_modulus_ratio
    t133 = t132 + t132
    t134 = -0.136 * d_reduced_slenderness_d_modulus_ratio + -0.3 * t133
    d_strength_ratio_d_modulus_ratio = where(abar <= 1.0, t134, t46 * t133)
    t135 = t39 * d_phi_used_d_modulus_ratio + phi_r * (t35 * (t52 * (t3 * gamma)))
    d_load_factor_d_modulus_ratio = t40 * d_strength_ratio_d_modulus_ratio + s_0 * t135
    d_capacity_d_modulus_ratio = t47 * (EI * d_load_factor_d_modulus_ratio)
    t136 = t44 * d_strength_ratio_d_modulus_ratio + s_0 * (t43 * d_phi_used_d_modulus_ratio)
    d_axial_capacity_d_modulus_ratio = t48 * t136 + t41 * t53
    d_safety_factor_d_modulus_ratio = t49 * d_capacity_d_modulus_ratio
    return d_phi_used_d_modulus_ratio, d_reduced_slenderness_d_modulus_ratio, d_strength_ratio_d_modulus_ratio, d_load_factor_d_modulus_ratio, d_capacity_d_modulus_ratio, d_axial_capacity_d_modulus_ratio, d_safety_factor_d_modulus_ratio


@stage
def stage_5(EI: Any, d_smeared_live_ratio_d_live_ratio: Any, t5: Any, source: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t19: Any, phi_r: Any, s_0: Any, t35: Any, t36: Any, t39: Any, t43: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d live_ratio, d capacity/d live_ratio, d axial_capacity/d live_ratio, d
    safety_factor/d live_ratio, d phi_used/d live_ratio.

    405 operations.
    """
    t137 = -(t11 * (d_smeared_live_ratio_d_live_ratio * t54))
    t138 = 40.0 * d_smeared_live_ratio_d_live_ratio * t55 + d_smeared_live_ratio_d_live_ratio * t56
    t139 = 0.5421700613636335 * (t138 * t57)
    t140 = u_3 * (0.00578633 * t139) + (horner_10 * t139 + u_4 * (0.054707 * t139))
    t141 = u * (0.0162381 * t139) + (u_2 * (0.0202365 * t139) + t140)
    t142 = u_3 * (0.00185804 * t139) + (horner_20 * t139 + u_4 * (0.0297092 * t139))
    t143 = u_3 * (-0.0183345 * t139) + (horner_26 * t139 + u_4 * (-0.0852225 * t139))
    t144 = u_4 * (horner_29 * t139 + u_4 * (0.0130355 * t139))
    t145 = u_2 * (u_2 * (-0.0158526 * t139) + t142) + (u_3 * t143 + (horner_30 * t139 + t144))
    t146 = u_3 * (0.0176302 * t139) + (horner_40 * t139 + u_4 * (-0.00728141 * t139))
    t147 = u_3 * (0.00284892 * t139) + (horner_46 * t139 + u_4 * (-0.0224666 * t139))
    t148 = u_4 * (horner_49 * t139 + u_4 * (0.0322437 * t139))
    t149 = u_2 * (u_2 * (-0.00436103 * t139) + t146) + (u_3 * t147 + (horner_50 * t139 + t148))
    t150 = u_3 * (0.00944005 * t139) + (horner_56 * t139 + u_4 * (0.0283302 * t139))
    t151 = u_4 * (horner_59 * t139 + u_4 * (0.0123864 * t139))
    t152 = u_4 * (horner_63 * t139 + u_4 * (0.0207954 * t139))
    t153 = horner_65 * t139 + u_4 * (horner_64 * t139 + t152)
    t154 = u_3 * (u_3 * t150 + (horner_60 * t139 + t151)) + t153
    t155 = u * (u * (u * t141 + t145) + (u_2 * t149 + t154))
    t156 = u_3 * (0.000757979 * t139) + (horner_75 * t139 + u_4 * (-0.00674572 * t139))
    t157 = u_3 * (-0.00694323 * t139) + (horner_81 * t139 + u_4 * (0.00446835 * t139))
    t158 = u_4 * (horner_84 * t139 + u_4 * (0.000498695 * t139))
    t159 = u_2 * (u_2 * (-0.00166682 * t139) + t156) + (u_3 * t157 + (horner_85 * t139 + t158))
    t160 = u_3 * (-0.00209722 * t139) + (horner_91 * t139 + u_4 * (0.00454541 * t139))
    t161 = u_4 * (horner_94 * t139 + u_4 * (-0.0100488 * t139))
    t162 = u_4 * (horner_98 * t139 + u_4 * (0.0106071 * t139))
    t163 = horner_100 * t139 + u_4 * (horner_99 * t139 + t162)
    t164 = u_3 * (u_3 * t160 + (horner_95 * t139 + t161)) + t163
    t165 = u_3 * (0.00160909 * t139) + (horner_106 * t139 + u_4 * (0.00220822 * t139))
    t166 = u_4 * (horner_109 * t139 + u_4 * (-0.00573703 * t139))
    t167 = u_4 * (horner_113 * t139 + u_4 * (-0.00305024 * t139))
    t168 = horner_115 * t139 + u_4 * (horner_114 * t139 + t167)
    t169 = u_3 * (u_3 * t165 + (horner_110 * t139 + t166)) + t168
    t170 = u_4 * (horner_118 * t139 + u_4 * (0.0154352 * t139))
    t171 = horner_120 * t139 + u_4 * (horner_119 * t139 + t170)
    t172 = u_2 * (u_2 * t159 + t164) + (u_3 * t169 + (horner_121 * t139 + u_4 * t171))
    t173 = u_3 * (0.00285775 * t139) + (horner_131 * t139 + u_4 * (-0.00415904 * t139))
    t174 = u_3 * (0.000163046 * t139) + (horner_137 * t139 + u_4 * (-0.00325147 * t139))
    t175 = u_4 * (horner_140 * t139 + u_4 * (-0.00262069 * t139))
    t176 = u_2 * (u_2 * (-0.00154709 * t139) + t173) + (u_3 * t174 + (horner_141 * t139 + t175))
    t177 = u_3 * (0.00362741 * t139) + (horner_147 * t139 + u_4 * (-0.00225911 * t139))
    t178 = u_4 * (horner_150 * t139 + u_4 * (0.0118036 * t139))
    t179 = u_4 * (horner_154 * t139 + u_4 * (0.0118669 * t139))
    t180 = horner_156 * t139 + u_4 * (horner_155 * t139 + t179)
    t181 = u_3 * (u_3 * t177 + (horner_151 * t139 + t178)) + t180
    t182 = u_3 * (0.00144381 * t139) + (horner_162 * t139 + u_4 * (0.00439192 * t139))
    t183 = u_4 * (horner_165 * t139 + u_4 * (0.00988227 * t139))
    t184 = u_4 * (horner_169 * t139 + u_4 * (0.0147961 * t139))
    t185 = horner_171 * t139 + u_4 * (horner_170 * t139 + t184)
    t186 = u_3 * (u_3 * t182 + (horner_166 * t139 + t183)) + t185
    t187 = u_4 * (horner_174 * t139 + u_4 * (0.0168806 * t139))
    t188 = horner_176 * t139 + u_4 * (horner_175 * t139 + t187)
    t189 = u_2 * (u_2 * t176 + t181) + (u_3 * t186 + (horner_177 * t139 + u_4 * t188))
    t190 = u_3 * (0.00730454 * t139) + (horner_183 * t139 + u_4 * (0.0012167 * t139))
    t191 = u_4 * (horner_186 * t139 + u_4 * (0.00428053 * t139))
    t192 = u_4 * (horner_190 * t139 + u_4 * (0.00666132 * t139))
    t193 = horner_192 * t139 + u_4 * (horner_191 * t139 + t192)
    t194 = u_3 * (u_3 * t190 + (horner_187 * t139 + t191)) + t193
    t195 = u_4 * (horner_195 * t139 + u_4 * (0.01067 * t139))
    t196 = horner_197 * t139 + u_4 * (horner_196 * t139 + t195)
    t197 = u_3 * (u_3 * t194 + (horner_198 * t139 + u_4 * t196))
    t198 = u_4 * (horner_201 * t139 + u_4 * (0.0117933 * t139))
    t199 = horner_203 * t139 + u_4 * (horner_202 * t139 + t198)
    t200 = horner_205 * t139 + u_4 * (horner_204 * t139 + u_4 * t199)
    t201 = t19 * (u * (t155 + t172) + (u_2 * t189 + (t197 + t200)))
    t202 = where(1.0 == source, t137, where(1.0 < t19, 0.0, t201))
    d_phi_used_d_live_ratio = where(0.0 < t5, 0.0, t202)
    t203 = t35 * (t52 * (d_smeared_live_ratio_d_live_ratio * t36))
    d_load_factor_d_live_ratio = s_0 * (t39 * d_phi_used_d_live_ratio + phi_r * t203)
    d_capacity_d_live_ratio = t47 * (EI * d_load_factor_d_live_ratio)
    d_axial_capacity_d_live_ratio = t48 * (s_0 * (t43 * d_phi_used_d_live_ratio))
    d_safety_factor_d_live_ratio = t49 * d_capacity_d_live_ratio
    return d_phi_used_d_live_ratio, d_load_factor_d_live_ratio, d_capacity_d_live_ratio, d_axial_capacity_d_live_ratio, d_safety_factor_d_live_ratio


@stage
def stage_6(beta: Any, EI: Any, d_smeared_live_ratio_d_live_ratio: Any, t5: Any, source: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t19: Any, phi_r: Any, s_0: Any, t35: Any, t36: Any, t39: Any, t43: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d line_ratio, d capacity/d line_ratio, d axial_capacity/d line_ratio, d
    safety_factor/d line_ratio, d smeared_live_ratio/d line_ratio, d phi_used/d line_ratio.

    407 operations.
    """
    d_smeared_live_ratio_d_line_ratio = d_smeared_live_ratio_d_live_ratio * (2.0 * beta)
    t204 = -(t11 * (t54 * d_smeared_live_ratio_d_line_ratio))
    t205 = t55 * (40.0 * d_smeared_live_ratio_d_line_ratio) + t56 * d_smeared_live_ratio_d_line_ratio
    t206 = 0.5421700613636335 * (t57 * t205)
    t207 = u_3 * (0.00578633 * t206) + (horner_10 * t206 + u_4 * (0.054707 * t206))
    t208 = u * (0.0162381 * t206) + (u_2 * (0.0202365 * t206) + t207)
    t209 = u_3 * (0.00185804 * t206) + (horner_20 * t206 + u_4 * (0.0297092 * t206))
    t210 = u_3 * (-0.0183345 * t206) + (horner_26 * t206 + u_4 * (-0.0852225 * t206))
    t211 = u_4 * (horner_29 * t206 + u_4 * (0.0130355 * t206))
    t212 = u_2 * (u_2 * (-0.0158526 * t206) + t209) + (u_3 * t210 + (horner_30 * t206 + t211))
    t213 = u_3 * (0.0176302 * t206) + (horner_40 * t206 + u_4 * (-0.00728141 * t206))
    t214 = u_3 * (0.00284892 * t206) + (horner_46 * t206 + u_4 * (-0.0224666 * t206))
    t215 = u_4 * (horner_49 * t206 + u_4 * (0.0322437 * t206))
    t216 = u_2 * (u_2 * (-0.00436103 * t206) + t213) + (u_3 * t214 + (horner_50 * t206 + t215))
    t217 = u_3 * (0.00944005 * t206) + (horner_56 * t206 + u_4 * (0.0283302 * t206))
    t218 = u_4 * (horner_59 * t206 + u_4 * (0.0123864 * t206))
    t219 = u_4 * (horner_63 * t206 + u_4 * (0.0207954 * t206))
    t220 = horner_65 * t206 + u_4 * (horner_64 * t206 + t219)
    t221 = u_3 * (u_3 * t217 + (horner_60 * t206 + t218)) + t220
    t222 = u * (u * (u * t208 + t212) + (u_2 * t216 + t221))
    t223 = u_3 * (0.000757979 * t206) + (horner_75 * t206 + u_4 * (-0.00674572 * t206))
    t224 = u_3 * (-0.00694323 * t206) + (horner_81 * t206 + u_4 * (0.00446835 * t206))
    t225 = u_4 * (horner_84 * t206 + u_4 * (0.000498695 * t206))
    t226 = u_2 * (u_2 * (-0.00166682 * t206) + t223) + (u_3 * t224 + (horner_85 * t206 + t225))
    t227 = u_3 * (-0.00209722 * t206) + (horner_91 * t206 + u_4 * (0.00454541 * t206))
    t228 = u_4 * (horner_94 * t206 + u_4 * (-0.0100488 * t206))
    t229 = u_4 * (horner_98 * t206 + u_4 * (0.0106071 * t206))
    t230 = horner_100 * t206 + u_4 * (horner_99 * t206 + t229)
    t231 = u_3 * (u_3 * t227 + (horner_95 * t206 + t228)) + t230
    t232 = u_3 * (0.00160909 * t206) + (horner_106 * t206 + u_4 * (0.00220822 * t206))
    t233 = u_4 * (horner_109 * t206 + u_4 * (-0.00573703 * t206))
    t234 = u_4 * (horner_113 * t206 + u_4 * (-0.00305024 * t206))
    t235 = horner_115 * t206 + u_4 * (horner_114 * t206 + t234)
    t236 = u_3 * (u_3 * t232 + (horner_110 * t206 + t233)) + t235
    t237 = u_4 * (horner_118 * t206 + u_4 * (0.0154352 * t206))
    t238 = horner_120 * t206 + u_4 * (horner_119 * t206 + t237)
    t239 = u_2 * (u_2 * t226 + t231) + (u_3 * t236 + (horner_121 * t206 + u_4 * t238))
    t240 = u_3 * (0.00285775 * t206) + (horner_131 * t206 + u_4 * (-0.00415904 * t206))
    t241 = u_3 * (0.000163046 * t206) + (horner_137 * t206 + u_4 * (-0.00325147 * t206))
    t242 = u_4 * (horner_140 * t206 + u_4 * (-0.00262069 * t206))
    t243 = u_2 * (u_2 * (-0.00154709 * t206) + t240) + (u_3 * t241 + (horner_141 * t206 + t242))
    t244 = u_3 * (0.00362741 * t206) + (horner_147 * t206 + u_4 * (-0.00225911 * t206))
    t245 = u_4 * (horner_150 * t206 + u_4 * (0.0118036 * t206))
    t246 = u_4 * (horner_154 * t206 + u_4 * (0.0118669 * t206))
    t247 = horner_156 * t206 + u_4 * (horner_155 * t206 + t246)
    t248 = u_3 * (u_3 * t244 + (horner_151 * t206 + t245)) + t247
    t249 = u_3 * (0.00144381 * t206) + (horner_162 * t206 + u_4 * (0.00439192 * t206))
    t250 = u_4 * (horner_165 * t206 + u_4 * (0.00988227 * t206))
    t251 = u_4 * (horner_169 * t206 + u_4 * (0.0147961 * t206))
    t252 = horner_171 * t206 + u_4 * (horner_170 * t206 + t251)
    t253 = u_3 * (u_3 * t249 + (horner_166 * t206 + t250)) + t252
    t254 = u_4 * (horner_174 * t206 + u_4 * (0.0168806 * t206))
    t255 = horner_176 * t206 + u_4 * (horner_175 * t206 + t254)
    t256 = u_2 * (u_2 * t243 + t248) + (u_3 * t253 + (horner_177 * t206 + u_4 * t255))
    t257 = u_3 * (0.00730454 * t206) + (horner_183 * t206 + u_4 * (0.0012167 * t206))
    t258 = u_4 * (horner_186 * t206 + u_4 * (0.00428053 * t206))
    t259 = u_4 * (horner_190 * t206 + u_4 * (0.00666132 * t206))
    t260 = horner_192 * t206 + u_4 * (horner_191 * t206 + t259)
    t261 = u_3 * (u_3 * t257 + (horner_187 * t206 + t258)) + t260
    t262 = u_4 * (horner_195 * t206 + u_4 * (0.01067 * t206))
    t263 = horner_197 * t206 + u_4 * (horner_196 * t206 + t262)
    t264 = u_3 * (u_3 * t261 + (horner_198 * t206 + u_4 * t263))
    t265 = u_4 * (horner_201 * t206 + u_4 * (0.0117933 * t206))
    t266 = horner_203 * t206 + u_4 * (horner_202 * t206 + t265)
    t267 = horner_205 * t206 + u_4 * (horner_204 * t206 + u_4 * t266)
    t268 = t19 * (u * (t222 + t239) + (u_2 * t256 + (t264 + t267)))
    t269 = where(1.0 == source, t204, where(1.0 < t19, 0.0, t268))
    d_phi_used_d_line_ratio = where(0.0 < t5, 0.0, t269)
    t270 = t35 * (t52 * (t36 * d_smeared_live_ratio_d_line_ratio))
    d_load_factor_d_line_ratio = s_0 * (t39 * d_phi_used_d_line_ratio + phi_r * t270)
    d_capacity_d_line_ratio = t47 * (EI * d_load_factor_d_line_ratio)
    d_axial_capacity_d_line_ratio = t48 * (s_0 * (t43 * d_phi_used_d_line_ratio))
    d_safety_factor_d_line_ratio = t49 * d_capacity_d_line_ratio
    return d_smeared_live_ratio_d_line_ratio, d_phi_used_d_line_ratio, d_load_factor_d_line_ratio, d_capacity_d_line_ratio, d_axial_capacity_d_line_ratio, d_safety_factor_d_line_ratio


@stage
def stage_7(EI: Any, d_smeared_live_ratio_d_live_ratio: Any, t2: Any, t5: Any, source: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t19: Any, phi_r: Any, s_0: Any, t35: Any, t36: Any, t39: Any, t43: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d beta, d capacity/d beta, d axial_capacity/d beta, d safety_factor/d beta, d
    smeared_live_ratio/d beta, d phi_used/d beta.

    406 operations.
    """
    d_smeared_live_ratio_d_beta = d_smeared_live_ratio_d_live_ratio * t2
    t271 = t55 * (40.0 * d_smeared_live_ratio_d_beta) + t56 * d_smeared_live_ratio_d_beta
    t272 = 0.5421700613636335 * (t57 * t271)
    t273 = u_3 * (0.00578633 * t272) + (horner_10 * t272 + u_4 * (0.054707 * t272))
    t274 = u * (0.0162381 * t272) + (u_2 * (0.0202365 * t272) + t273)
    t275 = u_3 * (0.00185804 * t272) + (horner_20 * t272 + u_4 * (0.0297092 * t272))
    t276 = u_3 * (-0.0183345 * t272) + (horner_26 * t272 + u_4 * (-0.0852225 * t272))
    t277 = u_4 * (horner_29 * t272 + u_4 * (0.0130355 * t272))
    t278 = u_2 * (u_2 * (-0.0158526 * t272) + t275) + (u_3 * t276 + (horner_30 * t272 + t277))
    t279 = u_3 * (0.0176302 * t272) + (horner_40 * t272 + u_4 * (-0.00728141 * t272))
    t280 = u_3 * (0.00284892 * t272) + (horner_46 * t272 + u_4 * (-0.0224666 * t272))
    t281 = u_4 * (horner_49 * t272 + u_4 * (0.0322437 * t272))
    t282 = u_2 * (u_2 * (-0.00436103 * t272) + t279) + (u_3 * t280 + (horner_50 * t272 + t281))
    t283 = u_3 * (0.00944005 * t272) + (horner_56 * t272 + u_4 * (0.0283302 * t272))
    t284 = u_4 * (horner_59 * t272 + u_4 * (0.0123864 * t272))
    t285 = u_4 * (horner_63 * t272 + u_4 * (0.0207954 * t272))
    t286 = horner_65 * t272 + u_4 * (horner_64 * t272 + t285)
    t287 = u_3 * (u_3 * t283 + (horner_60 * t272 + t284)) + t286
    t288 = u * (u * (u * t274 + t278) + (u_2 * t282 + t287))
    t289 = u_3 * (0.000757979 * t272) + (horner_75 * t272 + u_4 * (-0.00674572 * t272))
    t290 = u_3 * (-0.00694323 * t272) + (horner_81 * t272 + u_4 * (0.00446835 * t272))
    t291 = u_4 * (horner_84 * t272 + u_4 * (0.000498695 * t272))
    t292 = u_2 * (u_2 * (-0.00166682 * t272) + t289) + (u_3 * t290 + (horner_85 * t272 + t291))
    t293 = u_3 * (-0.00209722 * t272) + (horner_91 * t272 + u_4 * (0.00454541 * t272))
    t294 = u_4 * (horner_94 * t272 + u_4 * (-0.0100488 * t272))
    t295 = u_4 * (horner_98 * t272 + u_4 * (0.0106071 * t272))
    t296 = horner_100 * t272 + u_4 * (horner_99 * t272 + t295)
    t297 = u_3 * (u_3 * t293 + (horner_95 * t272 + t294)) + t296
    t298 = u_3 * (0.00160909 * t272) + (horner_106 * t272 + u_4 * (0.00220822 * t272))
    t299 = u_4 * (horner_109 * t272 + u_4 * (-0.00573703 * t272))
    t300 = u_4 * (horner_113 * t272 + u_4 * (-0.00305024 * t272))
    t301 = horner_115 * t272 + u_4 * (horner_114 * t272 + t300)
    t302 = u_3 * (u_3 * t298 + (horner_110 * t272 + t299)) + t301
    t303 = u_4 * (horner_118 * t272 + u_4 * (0.0154352 * t272))
    t304 = horner_120 * t272 + u_4 * (horner_119 * t272 + t303)
    t305 = u_2 * (u_2 * t292 + t297) + (u_3 * t302 + (horner_121 * t272 + u_4 * t304))
    t306 = u_3 * (0.00285775 * t272) + (horner_131 * t272 + u_4 * (-0.00415904 * t272))
    t307 = u_3 * (0.000163046 * t272) + (horner_137 * t272 + u_4 * (-0.00325147 * t272))
    t308 = u_4 * (horner_140 * t272 + u_4 * (-0.00262069 * t272))
    t309 = u_2 * (u_2 * (-0.00154709 * t272) + t306) + (u_3 * t307 + (horner_141 * t272 + t308))
    t310 = u_3 * (0.00362741 * t272) + (horner_147 * t272 + u_4 * (-0.00225911 * t272))
    t311 = u_4 * (horner_150 * t272 + u_4 * (0.0118036 * t272))
    t312 = u_4 * (horner_154 * t272 + u_4 * (0.0118669 * t272))
    t313 = horner_156 * t272 + u_4 * (horner_155 * t272 + t312)
    t314 = u_3 * (u_3 * t310 + (horner_151 * t272 + t311)) + t313
    t315 = u_3 * (0.00144381 * t272) + (horner_162 * t272 + u_4 * (0.00439192 * t272))
    t316 = u_4 * (horner_165 * t272 + u_4 * (0.00988227 * t272))
    t317 = u_4 * (horner_169 * t272 + u_4 * (0.0147961 * t272))
    t318 = horner_171 * t272 + u_4 * (horner_170 * t272 + t317)
    t319 = u_3 * (u_3 * t315 + (horner_166 * t272 + t316)) + t318
    t320 = u_4 * (horner_174 * t272 + u_4 * (0.0168806 * t272))
    t321 = horner_176 * t272 + u_4 * (horner_175 * t272 + t320)
    t322 = u_2 * (u_2 * t309 + t314) + (u_3 * t319 + (horner_177 * t272 + u_4 * t321))
    t323 = u_3 * (0.00730454 * t272) + (horner_183 * t272 + u_4 * (0.0012167 * t272))
    t324 = u_4 * (horner_186 * t272 + u_4 * (0.00428053 * t272))
    t325 = u_4 * (horner_190 * t272 + u_4 * (0.00666132 * t272))
    t326 = horner_192 * t272 + u_4 * (horner_191 * t272 + t325)
    t327 = u_3 * (u_3 * t323 + (horner_187 * t272 + t324)) + t326
    t328 = u_4 * (horner_195 * t272 + u_4 * (0.01067 * t272))
    t329 = horner_197 * t272 + u_4 * (horner_196 * t272 + t328)
    t330 = u_3 * (u_3 * t327 + (horner_198 * t272 + u_4 * t329))
    t331 = u_4 * (horner_201 * t272 + u_4 * (0.0117933 * t272))
    t332 = horner_203 * t272 + u_4 * (horner_202 * t272 + t331)
    t333 = horner_205 * t272 + u_4 * (horner_204 * t272 + u_4 * t332)
    t334 = t19 * (u * (t288 + t305) + (u_2 * t322 + (t330 + t333)))
    t335 = where(1.0 == source, -(t11 * (t54 * d_smeared_live_ratio_d_beta)), where(1.0 < t19, 0.0, t334))
    d_phi_used_d_beta = where(0.0 < t5, 0.0, t335)
    t336 = t35 * (t52 * (t36 * d_smeared_live_ratio_d_beta))
    d_load_factor_d_beta = s_0 * (t39 * d_phi_used_d_beta + phi_r * t336)
    d_capacity_d_beta = t47 * (EI * d_load_factor_d_beta)
    d_axial_capacity_d_beta = t48 * (s_0 * (t43 * d_phi_used_d_beta))
    d_safety_factor_d_beta = t49 * d_capacity_d_beta
    return d_smeared_live_ratio_d_beta, d_phi_used_d_beta, d_load_factor_d_beta, d_capacity_d_beta, d_axial_capacity_d_beta, d_safety_factor_d_beta


@stage
def stage_8(EI: Any, d_smeared_live_ratio_d_impact: Any, t5: Any, source: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t19: Any, phi_r: Any, s_0: Any, t35: Any, t36: Any, t39: Any, t43: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d impact, d capacity/d impact, d axial_capacity/d impact, d safety_factor/d
    impact, d phi_used/d impact.

    405 operations.
    """
    t337 = t55 * (40.0 * d_smeared_live_ratio_d_impact) + d_smeared_live_ratio_d_impact * t56
    t338 = 0.5421700613636335 * (t57 * t337)
    t339 = u_3 * (0.00578633 * t338) + (horner_10 * t338 + u_4 * (0.054707 * t338))
    t340 = u * (0.0162381 * t338) + (u_2 * (0.0202365 * t338) + t339)
    t341 = u_3 * (0.00185804 * t338) + (horner_20 * t338 + u_4 * (0.0297092 * t338))
    t342 = u_3 * (-0.0183345 * t338) + (horner_26 * t338 + u_4 * (-0.0852225 * t338))
    t343 = u_4 * (horner_29 * t338 + u_4 * (0.0130355 * t338))
    t344 = u_2 * (u_2 * (-0.0158526 * t338) + t341) + (u_3 * t342 + (horner_30 * t338 + t343))
    t345 = u_3 * (0.0176302 * t338) + (horner_40 * t338 + u_4 * (-0.00728141 * t338))
    t346 = u_3 * (0.00284892 * t338) + (horner_46 * t338 + u_4 * (-0.0224666 * t338))
    t347 = u_4 * (horner_49 * t338 + u_4 * (0.0322437 * t338))
    t348 = u_2 * (u_2 * (-0.00436103 * t338) + t345) + (u_3 * t346 + (horner_50 * t338 + t347))
    t349 = u_3 * (0.00944005 * t338) + (horner_56 * t338 + u_4 * (0.0283302 * t338))
    t350 = u_4 * (horner_59 * t338 + u_4 * (0.0123864 * t338))
    t351 = u_4 * (horner_63 * t338 + u_4 * (0.0207954 * t338))
    t352 = horner_65 * t338 + u_4 * (horner_64 * t338 + t351)
    t353 = u_3 * (u_3 * t349 + (horner_60 * t338 + t350)) + t352
    t354 = u * (u * (u * t340 + t344) + (u_2 * t348 + t353))
    t355 = u_3 * (0.000757979 * t338) + (horner_75 * t338 + u_4 * (-0.00674572 * t338))
    t356 = u_3 * (-0.00694323 * t338) + (horner_81 * t338 + u_4 * (0.00446835 * t338))
    t357 = u_4 * (horner_84 * t338 + u_4 * (0.000498695 * t338))
    t358 = u_2 * (u_2 * (-0.00166682 * t338) + t355) + (u_3 * t356 + (horner_85 * t338 + t357))
    t359 = u_3 * (-0.00209722 * t338) + (horner_91 * t338 + u_4 * (0.00454541 * t338))
    t360 = u_4 * (horner_94 * t338 + u_4 * (-0.0100488 * t338))
    t361 = u_4 * (horner_98 * t338 + u_4 * (0.0106071 * t338))
    t362 = horner_100 * t338 + u_4 * (horner_99 * t338 + t361)
    t363 = u_3 * (u_3 * t359 + (horner_95 * t338 + t360)) + t362
    t364 = u_3 * (0.00160909 * t338) + (horner_106 * t338 + u_4 * (0.00220822 * t338))
    t365 = u_4 * (horner_109 * t338 + u_4 * (-0.00573703 * t338))
    t366 = u_4 * (horner_113 * t338 + u_4 * (-0.00305024 * t338))
    t367 = horner_115 * t338 + u_4 * (horner_114 * t338 + t366)
    t368 = u_3 * (u_3 * t364 + (horner_110 * t338 + t365)) + t367
    t369 = u_4 * (horner_118 * t338 + u_4 * (0.0154352 * t338))
    t370 = horner_120 * t338 + u_4 * (horner_119 * t338 + t369)
    t371 = u_2 * (u_2 * t358 + t363) + (u_3 * t368 + (horner_121 * t338 + u_4 * t370))
    t372 = u_3 * (0.00285775 * t338) + (horner_131 * t338 + u_4 * (-0.00415904 * t338))
    t373 = u_3 * (0.000163046 * t338) + (horner_137 * t338 + u_4 * (-0.00325147 * t338))
    t374 = u_4 * (horner_140 * t338 + u_4 * (-0.00262069 * t338))
    t375 = u_2 * (u_2 * (-0.00154709 * t338) + t372) + (u_3 * t373 + (horner_141 * t338 + t374))
    t376 = u_3 * (0.00362741 * t338) + (horner_147 * t338 + u_4 * (-0.00225911 * t338))
    t377 = u_4 * (horner_150 * t338 + u_4 * (0.0118036 * t338))
    t378 = u_4 * (horner_154 * t338 + u_4 * (0.0118669 * t338))
    t379 = horner_156 * t338 + u_4 * (horner_155 * t338 + t378)
    t380 = u_3 * (u_3 * t376 + (horner_151 * t338 + t377)) + t379
    t381 = u_3 * (0.00144381 * t338) + (horner_162 * t338 + u_4 * (0.00439192 * t338))
    t382 = u_4 * (horner_165 * t338 + u_4 * (0.00988227 * t338))
    t383 = u_4 * (horner_169 * t338 + u_4 * (0.0147961 * t338))
    t384 = horner_171 * t338 + u_4 * (horner_170 * t338 + t383)
    t385 = u_3 * (u_3 * t381 + (horner_166 * t338 + t382)) + t384
    t386 = u_4 * (horner_174 * t338 + u_4 * (0.0168806 * t338))
    t387 = horner_176 * t338 + u_4 * (horner_175 * t338 + t386)
    t388 = u_2 * (u_2 * t375 + t380) + (u_3 * t385 + (horner_177 * t338 + u_4 * t387))
    t389 = u_3 * (0.00730454 * t338) + (horner_183 * t338 + u_4 * (0.0012167 * t338))
    t390 = u_4 * (horner_186 * t338 + u_4 * (0.00428053 * t338))
    t391 = u_4 * (horner_190 * t338 + u_4 * (0.00666132 * t338))
    t392 = horner_192 * t338 + u_4 * (horner_191 * t338 + t391)
    t393 = u_3 * (u_3 * t389 + (horner_187 * t338 + t390)) + t392
    t394 = u_4 * (horner_195 * t338 + u_4 * (0.01067 * t338))
    t395 = horner_197 * t338 + u_4 * (horner_196 * t338 + t394)
    t396 = u_3 * (u_3 * t393 + (horner_198 * t338 + u_4 * t395))
    t397 = u_4 * (horner_201 * t338 + u_4 * (0.0117933 * t338))
    t398 = horner_203 * t338 + u_4 * (horner_202 * t338 + t397)
    t399 = horner_205 * t338 + u_4 * (horner_204 * t338 + u_4 * t398)
    t400 = t19 * (u * (t354 + t371) + (u_2 * t388 + (t396 + t399)))
    t401 = where(1.0 == source, -(t11 * (d_smeared_live_ratio_d_impact * t54)), where(1.0 < t19, 0.0, t400))
    d_phi_used_d_impact = where(0.0 < t5, 0.0, t401)
    t402 = t35 * (t52 * (d_smeared_live_ratio_d_impact * t36))
    d_load_factor_d_impact = s_0 * (t39 * d_phi_used_d_impact + phi_r * t402)
    d_capacity_d_impact = t47 * (EI * d_load_factor_d_impact)
    d_axial_capacity_d_impact = t48 * (s_0 * (t43 * d_phi_used_d_impact))
    d_safety_factor_d_impact = t49 * d_capacity_d_impact
    return d_phi_used_d_impact, d_load_factor_d_impact, d_capacity_d_impact, d_axial_capacity_d_impact, d_safety_factor_d_impact


@stage
def stage_9(EI: Any, t5: Any, s_0: Any, t39: Any, t43: Any, t47: Any, t48: Any, t49: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d phi, d capacity/d phi, d axial_capacity/d phi, d safety_factor/d phi, d
    phi_used/d phi.

    10 operations.
    """
    d_phi_used_d_phi = where(0.0 < t5, 1.0, 0.0)
    d_load_factor_d_phi = s_0 * (t39 * d_phi_used_d_phi)
    d_capacity_d_phi = t47 * (EI * d_load_factor_d_phi)
    d_axial_capacity_d_phi = t48 * (s_0 * (t43 * d_phi_used_d_phi))
    d_safety_factor_d_phi = t49 * d_capacity_d_phi
    return d_phi_used_d_phi, d_load_factor_d_phi, d_capacity_d_phi, d_axial_capacity_d_phi, d_safety_factor_d_phi


@stage
def stage_10(EI: Any, t22: Any, t29: Any, abar: Any, t40: Any, t44: Any, t46: Any, t47: Any, t48: Any, t49: Any, t50: Any, t51: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d alpha, d capacity/d alpha, d axial_capacity/d alpha, d safety_factor/d alpha, d
    reduced_slenderness/d alpha, d strength_ratio/d alpha, d alpha_used/d alpha.

    19 operations.
    """
    d_alpha_used_d_alpha = where(0.0 < t22, 1.0, 0.0)
    d_reduced_slenderness_d_alpha = t51 * (t29 * (t50 * d_alpha_used_d_alpha))
    t403 = abar * d_reduced_slenderness_d_alpha
    t404 = t403 + t403
    t405 = -0.136 * d_reduced_slenderness_d_alpha + -0.3 * t404
    d_strength_ratio_d_alpha = where(abar <= 1.0, t405, t46 * t404)
    d_load_factor_d_alpha = t40 * d_strength_ratio_d_alpha
    d_capacity_d_alpha = t47 * (EI * d_load_factor_d_alpha)
    d_axial_capacity_d_alpha = t48 * (t44 * d_strength_ratio_d_alpha)
    d_safety_factor_d_alpha = t49 * d_capacity_d_alpha
    return d_alpha_used_d_alpha, d_reduced_slenderness_d_alpha, d_strength_ratio_d_alpha, d_load_factor_d_alpha, d_capacity_d_alpha, d_axial_capacity_d_alpha, d_safety_factor_d_alpha


@stage
def stage_11(modulus_ratio: Any, span: Any, t41: Any, w_cr: Any, t47: Any, t49: Any, t53: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d capacity/d span, d axial_capacity/d span, d safety_factor/d span.

    9 operations.
    """
    t406 = span + span
    d_capacity_d_span = (t41 + span * t406) * (w_cr * -t47)
    d_axial_capacity_d_span = t53 * (modulus_ratio * t406)
    d_safety_factor_d_span = t49 * d_capacity_d_span
    return d_capacity_d_span, d_axial_capacity_d_span, d_safety_factor_d_span


@stage
def stage_12(t1: Any, phi_r: Any, s_0: Any, lambda_cr: Any, t47: Any, t48: Any, t49: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span,
    dead_load. Gives d capacity/d EI, d axial_capacity/d EI, d safety_factor/d EI.

    5 operations.
    """
    d_capacity_d_EI = lambda_cr * t47
    d_axial_capacity_d_EI = t48 * (s_0 * (t1 * phi_r))
    d_safety_factor_d_EI = t49 * d_capacity_d_EI
    return d_capacity_d_EI, d_axial_capacity_d_EI, d_safety_factor_d_EI


@stage
def stage_13(dead_load: Any, w_cr: Any, t49: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d safety_factor/d dead_load.

    3 operations.
    """
    d_safety_factor_d_dead_load = w_cr / dead_load * -t49
    return (d_safety_factor_d_dead_load,)


@stage
def stage_14(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, live_ratio: Any, line_ratio: Any, beta: Any, impact: Any, phi: Any, alpha: Any, span: Any, EI: Any, dead_load: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d reduced_slenderness/d slenderness, d smeared_live_ratio/d live_ratio, d smeared_live_ratio/d
    impact.

    564 operations.
    """
    t1 = slenderness * slenderness
    d_smeared_live_ratio_d_live_ratio = 1.0 + impact
    t2 = 2.0 * line_ratio
    d_smeared_live_ratio_d_impact = live_ratio + beta * t2
    rho_s = d_smeared_live_ratio_d_live_ratio * d_smeared_live_ratio_d_impact
    t3 = 2.0 + rho_s
    t4 = rise_ratio * rise_ratio
    gamma = sqrt(1.0 + 4.0 * t4)
    t5 = where(phi == phi, 1.0, 0.0)
    t6 = 0.0 < t5
    t10 = sqrt(rho_s)
    t11 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t12 = where(slenderness < 70.0, 70.0, slenderness)
    t13 = 0.014285714285714285 * where(400.0 < t12, 400.0, t12)
    u = -1.0 + 1.14746713794408 * log(t13)
    t14 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t15 = 12.5 * where(0.35 < t14, 0.35, t14)
    u_2 = -1.0 + 1.3550993732706331 * log(t15)
    t16 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t17 = 0.0033333333333333335 * where(1100.0 < t16, 1100.0, t16)
    u_3 = -1.0 + 1.5393105462231529 * log(t17)
    t18 = 40.0 * (0.05 + rho_s) / t3
    u_4 = -1.0 + 0.5421700613636335 * log(t18)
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
    t19 = exp(horner_209)
    t21 = sqrt(modulus_ratio)
    t22 = where(alpha == alpha, 1.0, 0.0)
    t23 = 1.0 + 16.0 * t4
    t24 = sqrt(t23)
    t25 = t23 * t24
    t26 = 2.0 / t24
    t = -1.0 + t26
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
    alpha_fit = horner_223 / t25
    t28 = sqrt(gamma)
    t29 = t21 * t28
    t34 = 16.0 * t1
    t35 = rise_ratio * t34
    t36 = modulus_ratio * gamma
    t37 = t3 * t36
    t38 = 1.0 / t37
    t41 = span * span
    t42 = span * t41
    t43 = EI * t1
    t45 = modulus_ratio * t41
    t47 = 1.0 / t42
    t48 = 1.0 / t45
    t49 = 1.0 / dead_load
    t52 = -t38 / t37
    t54 = 0.5 / t10
    t55 = 1.0 / t3
    t56 = -t18 / t3
    t57 = 1.0 / t18
    source_2 = where(t6, 0.0, 2.0)
    t407 = 1.0 == source_2
    t408 = where(t407, 1.0 - t10 * t11, where(1.0 < t19, 1.0, t19))
    phi_r_2 = where(t6, phi, t408)
    alpha_e_2 = where(0.0 < t22, alpha, where(t407, 32.0, alpha_fit))
    t409 = sqrt(alpha_e_2)
    t410 = t29 * t409
    abar_2 = slenderness / t410
    t411 = abar_2 * abar_2
    t412 = 0.773 + t411
    t413 = 1.0 / t412
    s_0_2 = where(abar_2 <= 1.0, 1.0 + (-0.136 * abar_2 + -0.3 * t411), t413)
    t414 = t35 * s_0_2
    t415 = t38 * t414
    lambda_cr_2 = phi_r_2 * t415
    w_cr_2 = EI * lambda_cr_2 / t42
    t416 = t43 * s_0_2
    d_reduced_slenderness_d_slenderness_2 = 1.0 / t410
    t417 = -t413 / t412
    t418 = 0.5 / t409
    t419 = abar_2 * -d_reduced_slenderness_d_slenderness_2
    t420 = -t48 * (phi_r_2 * t416 / t45)
    return t1, d_smeared_live_ratio_d_live_ratio, t2, d_smeared_live_ratio_d_impact, t3, gamma, t5, t10, t11, t12, t13, u, t14, t15, u_2, t16, t17, u_3, u_4, horner_4, horner_7, horner_9, horner_10, horner_14, horner_17, horner_19, horner_20, horner_23, horner_25, horner_26, horner_28, horner_29, horner_30, horner_34, horner_37, horner_39, horner_40, horner_43, horner_45, horner_46, horner_48, horner_49, horner_50, horner_53, horner_55, horner_56, horner_58, horner_59, horner_60, horner_62, horner_63, horner_64, horner_65, horner_69, horner_72, horner_74, horner_75, horner_78, horner_80, horner_81, horner_83, horner_84, horner_85, horner_88, horner_90, horner_91, horner_93, horner_94, horner_95, horner_97, horner_98, horner_99, horner_100, horner_103, horner_105, horner_106, horner_108, horner_109, horner_110, horner_112, horner_113, horner_114, horner_115, horner_117, horner_118, horner_119, horner_120, horner_121, horner_125, horner_128, horner_130, horner_131, horner_134, horner_136, horner_137, horner_139, horner_140, horner_141, horner_144, horner_146, horner_147, horner_149, horner_150, horner_151, horner_153, horner_154, horner_155, horner_156, horner_159, horner_161, horner_162, horner_164, horner_165, horner_166, horner_168, horner_169, horner_170, horner_171, horner_173, horner_174, horner_175, horner_176, horner_177, horner_180, horner_182, horner_183, horner_185, horner_186, horner_187, horner_189, horner_190, horner_191, horner_192, horner_194, horner_195, horner_196, horner_197, horner_198, horner_200, horner_201, horner_202, horner_203, horner_204, horner_205, t19, t21, t22, t23, t24, t25, t26, t, horner_210, horner_211, horner_212, horner_213, horner_214, horner_215, horner_216, horner_217, horner_218, horner_219, horner_220, horner_221, horner_222, alpha_fit, t28, t29, t34, t35, t36, t38, t41, t43, t47, t48, t49, t52, t54, t55, t56, t57, source_2, phi_r_2, t409, abar_2, s_0_2, t414, t415, lambda_cr_2, w_cr_2, t416, d_reduced_slenderness_d_slenderness_2, t417, t418, t419, t420


@stage
def stage_15(slenderness: Any, rise_ratio: Any, EI: Any, t5: Any, t10: Any, t12: Any, t13: Any, u: Any, horner_4: Any, horner_14: Any, horner_34: Any, horner_69: Any, horner_125: Any, t19: Any, t35: Any, t38: Any, t43: Any, t47: Any, t48: Any, t49: Any, source_2: Any, phi_r_2: Any, abar_2: Any, s_0_2: Any, t415: Any, t416: Any, d_reduced_slenderness_d_slenderness_2: Any, t417: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d slenderness, d capacity/d slenderness, d axial_capacity/d slenderness, d
    safety_factor/d slenderness, d strength_ratio/d slenderness, d phi_used/d slenderness.

    62 operations.
    """
    t58 = slenderness + slenderness
    t59 = where(400.0 < t12, 0.0, where(slenderness < 70.0, 0.0, 1.0))
    t60 = 1.14746713794408 * (0.014285714285714285 * t59 * (1.0 / t13))
    t61 = horner_14 * t60 + u * (horner_4 * t60 + u * (-0.0064213 * t60))
    t62 = horner_69 * t60 + u * (horner_34 * t60 + u * t61)
    t63 = where(1.0 < t19, 0.0, t19 * (horner_125 * t60 + u * t62))
    t421 = where(1.0 == source_2, -(-0.000614444444444444 * t10), t63)
    d_phi_used_d_slenderness_2 = where(0.0 < t5, 0.0, t421)
    t422 = abar_2 * d_reduced_slenderness_d_slenderness_2
    t423 = t422 + t422
    t424 = -0.136 * d_reduced_slenderness_d_slenderness_2 + -0.3 * t423
    d_strength_ratio_d_slenderness_2 = where(abar_2 <= 1.0, t424, t423 * t417)
    t425 = rise_ratio * (16.0 * t58) * s_0_2 + t35 * d_strength_ratio_d_slenderness_2
    d_load_factor_d_slenderness_2 = t415 * d_phi_used_d_slenderness_2 + phi_r_2 * (t38 * t425)
    d_capacity_d_slenderness_2 = t47 * (EI * d_load_factor_d_slenderness_2)
    t426 = EI * t58 * s_0_2 + t43 * d_strength_ratio_d_slenderness_2
    t427 = t416 * d_phi_used_d_slenderness_2 + phi_r_2 * t426
    d_axial_capacity_d_slenderness_2 = t48 * t427
    d_safety_factor_d_slenderness_2 = t49 * d_capacity_d_slenderness_2
    return d_phi_used_d_slenderness_2, d_strength_ratio_d_slenderness_2, d_load_factor_d_slenderness_2, d_capacity_d_slenderness_2, d_axial_capacity_d_slenderness_2, d_safety_factor_d_slenderness_2


@stage
def stage_16(rise_ratio: Any, modulus_ratio: Any, EI: Any, t3: Any, gamma: Any, t5: Any, u: Any, t14: Any, t15: Any, u_2: Any, horner_7: Any, horner_17: Any, horner_23: Any, horner_37: Any, horner_43: Any, horner_53: Any, horner_72: Any, horner_78: Any, horner_88: Any, horner_103: Any, horner_128: Any, horner_134: Any, horner_144: Any, horner_159: Any, horner_180: Any, t19: Any, t21: Any, t22: Any, t23: Any, t24: Any, t25: Any, t26: Any, t: Any, horner_210: Any, horner_211: Any, horner_212: Any, horner_213: Any, horner_214: Any, horner_215: Any, horner_216: Any, horner_217: Any, horner_218: Any, horner_219: Any, horner_220: Any, horner_221: Any, horner_222: Any, alpha_fit: Any, t28: Any, t29: Any, t34: Any, t35: Any, t38: Any, t43: Any, t47: Any, t48: Any, t49: Any, t52: Any, source_2: Any, phi_r_2: Any, t409: Any, abar_2: Any, s_0_2: Any, t414: Any, t415: Any, t416: Any, t417: Any, t418: Any, t419: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d rise_ratio, d capacity/d rise_ratio, d axial_capacity/d rise_ratio, d
    safety_factor/d rise_ratio, d reduced_slenderness/d rise_ratio, d strength_ratio/d rise_ratio, d gamma/d
    rise_ratio, d alpha_used/d rise_ratio, d phi_used/d rise_ratio.

    174 operations.
    """
    t70 = rise_ratio + rise_ratio
    d_gamma_d_rise_ratio = 4.0 * t70 * (0.5 / gamma)
    t71 = where(0.35 < t14, 0.0, where(rise_ratio < 0.08, 0.0, 1.0))
    t72 = 1.3550993732706331 * (12.5 * t71 * (1.0 / t15))
    t73 = u * (-0.00802255 * t72) + (horner_7 * t72 + u_2 * (0.004738 * t72))
    t74 = u_2 * (horner_17 * t72 + u_2 * (0.0188424 * t72))
    t75 = u_2 * (horner_37 * t72 + u_2 * (0.00130463 * t72))
    t76 = u * (u * t73 + (horner_23 * t72 + t74)) + (horner_53 * t72 + u_2 * (horner_43 * t72 + t75))
    t77 = u_2 * (horner_72 * t72 + u_2 * (-0.00688241 * t72))
    t78 = u_2 * (horner_88 * t72 + u_2 * (horner_78 * t72 + t77))
    t79 = u_2 * (horner_128 * t72 + u_2 * (-0.00566176 * t72))
    t80 = horner_144 * t72 + u_2 * (horner_134 * t72 + t79)
    t81 = horner_180 * t72 + u_2 * (horner_159 * t72 + u_2 * t80)
    t82 = t19 * (u * (u * t76 + (horner_103 * t72 + t78)) + t81)
    t83 = 16.0 * t70
    t84 = t83 * (0.5 / t24)
    t85 = t84 * (-t26 / t24)
    t86 = t * (horner_210 * t85 + t * (0.02022953117 * t85))
    t87 = t * (horner_212 * t85 + t * (horner_211 * t85 + t86))
    t88 = t * (horner_214 * t85 + t * (horner_213 * t85 + t87))
    t89 = t * (horner_216 * t85 + t * (horner_215 * t85 + t88))
    t90 = t * (horner_218 * t85 + t * (horner_217 * t85 + t89))
    t91 = t * (horner_220 * t85 + t * (horner_219 * t85 + t90))
    t92 = (horner_222 * t85 + t * (horner_221 * t85 + t91)) * (1.0 / t25)
    t93 = t92 + (t24 * t83 + t23 * t84) * (-alpha_fit / t25)
    t98 = t3 * (modulus_ratio * d_gamma_d_rise_ratio) * t52
    t407 = 1.0 == source_2
    d_phi_used_d_rise_ratio_2 = where(0.0 < t5, 0.0, where(t407, 0.0, where(1.0 < t19, 0.0, t82)))
    d_alpha_used_d_rise_ratio_2 = where(0.0 < t22, 0.0, where(t407, 0.0, t93))
    t428 = t21 * (d_gamma_d_rise_ratio * (0.5 / t28)) * t409
    t429 = t428 + t29 * (d_alpha_used_d_rise_ratio_2 * t418)
    d_reduced_slenderness_d_rise_ratio_2 = t429 * t419
    t430 = abar_2 * d_reduced_slenderness_d_rise_ratio_2
    t431 = t430 + t430
    t432 = -0.136 * d_reduced_slenderness_d_rise_ratio_2 + -0.3 * t431
    d_strength_ratio_d_rise_ratio_2 = where(abar_2 <= 1.0, t432, t417 * t431)
    t433 = t34 * s_0_2 + t35 * d_strength_ratio_d_rise_ratio_2
    d_load_factor_d_rise_ratio_2 = t415 * d_phi_used_d_rise_ratio_2 + phi_r_2 * (t98 * t414 + t38 * t433)
    d_capacity_d_rise_ratio_2 = t47 * (EI * d_load_factor_d_rise_ratio_2)
    t434 = phi_r_2 * (t43 * d_strength_ratio_d_rise_ratio_2)
    d_axial_capacity_d_rise_ratio_2 = t48 * (t416 * d_phi_used_d_rise_ratio_2 + t434)
    d_safety_factor_d_rise_ratio_2 = t49 * d_capacity_d_rise_ratio_2
    return d_gamma_d_rise_ratio, d_phi_used_d_rise_ratio_2, d_alpha_used_d_rise_ratio_2, d_reduced_slenderness_d_rise_ratio_2, d_strength_ratio_d_rise_ratio_2, d_load_factor_d_rise_ratio_2, d_capacity_d_rise_ratio_2, d_axial_capacity_d_rise_ratio_2, d_safety_factor_d_rise_ratio_2


@stage
def stage_17(modulus_ratio: Any, EI: Any, t3: Any, gamma: Any, t5: Any, u: Any, u_2: Any, t16: Any, t17: Any, u_3: Any, horner_9: Any, horner_19: Any, horner_25: Any, horner_28: Any, horner_39: Any, horner_45: Any, horner_48: Any, horner_55: Any, horner_58: Any, horner_62: Any, horner_74: Any, horner_80: Any, horner_83: Any, horner_90: Any, horner_93: Any, horner_97: Any, horner_105: Any, horner_108: Any, horner_112: Any, horner_117: Any, horner_130: Any, horner_136: Any, horner_139: Any, horner_146: Any, horner_149: Any, horner_153: Any, horner_161: Any, horner_164: Any, horner_168: Any, horner_173: Any, horner_182: Any, horner_185: Any, horner_189: Any, horner_194: Any, horner_200: Any, t19: Any, t21: Any, t28: Any, t35: Any, t38: Any, t41: Any, t43: Any, t47: Any, t48: Any, t49: Any, t52: Any, source_2: Any, phi_r_2: Any, t409: Any, abar_2: Any, t414: Any, t415: Any, t416: Any, t417: Any, t419: Any, t420: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d modulus_ratio, d capacity/d modulus_ratio, d axial_capacity/d modulus_ratio, d
    safety_factor/d modulus_ratio, d reduced_slenderness/d modulus_ratio, d strength_ratio/d modulus_ratio, d
    phi_used/d modulus_ratio.

    212 operations.
    """
    t101 = where(1100.0 < t16, 0.0, where(modulus_ratio < 300.0, 0.0, 1.0))
    t102 = 1.5393105462231529 * (0.0033333333333333335 * t101 * (1.0 / t17))
    t103 = u_2 * (0.0623671 * t102) + (horner_9 * t102 + u_3 * (-0.0778386 * t102))
    t104 = u_2 * (-0.0178023 * t102) + (horner_19 * t102 + u_3 * (-0.0120268 * t102))
    t105 = u_3 * (horner_25 * t102 + u_3 * (0.00752289 * t102))
    t106 = u * (u * (0.114095 * t102) + t103) + (u_2 * t104 + (horner_28 * t102 + t105))
    t107 = u_2 * (-0.011515 * t102) + (horner_39 * t102 + u_3 * (0.0124087 * t102))
    t108 = u_3 * (horner_45 * t102 + u_3 * (-0.00361655 * t102))
    t109 = u_3 * (horner_55 * t102 + u_3 * (0.000643235 * t102))
    t110 = horner_62 * t102 + u_3 * (horner_58 * t102 + t109)
    t111 = u_2 * (u_2 * t107 + (horner_48 * t102 + t108)) + t110
    t112 = u_2 * (0.00125731 * t102) + (horner_74 * t102 + u_3 * (0.00329711 * t102))
    t113 = u_3 * (horner_80 * t102 + u_3 * (-0.000956057 * t102))
    t114 = u_3 * (horner_90 * t102 + u_3 * (-0.00168447 * t102))
    t115 = horner_97 * t102 + u_3 * (horner_93 * t102 + t114)
    t116 = u_2 * (u_2 * t112 + (horner_83 * t102 + t113)) + t115
    t117 = u_3 * (horner_105 * t102 + u_3 * (-0.00306766 * t102))
    t118 = horner_112 * t102 + u_3 * (horner_108 * t102 + t117)
    t119 = u * (u * t106 + t111) + (u_2 * t116 + (horner_117 * t102 + u_3 * t118))
    t120 = u_2 * (0.00453731 * t102) + (horner_130 * t102 + u_3 * (0.00159252 * t102))
    t121 = u_3 * (horner_136 * t102 + u_3 * (0.00104992 * t102))
    t122 = u_3 * (horner_146 * t102 + u_3 * (0.00351241 * t102))
    t123 = horner_153 * t102 + u_3 * (horner_149 * t102 + t122)
    t124 = u_2 * (u_2 * t120 + (horner_139 * t102 + t121)) + t123
    t125 = u_3 * (horner_161 * t102 + u_3 * (0.000250849 * t102))
    t126 = horner_168 * t102 + u_3 * (horner_164 * t102 + t125)
    t127 = u_2 * (u_2 * t124 + (horner_173 * t102 + u_3 * t126))
    t128 = u_3 * (horner_182 * t102 + u_3 * (-0.00251504 * t102))
    t129 = horner_189 * t102 + u_3 * (horner_185 * t102 + t128)
    t130 = horner_200 * t102 + u_3 * (horner_194 * t102 + u_3 * t129)
    t131 = where(1.0 < t19, 0.0, t19 * (u * t119 + (t127 + t130)))
    d_phi_used_d_modulus_ratio_2 = where(0.0 < t5, 0.0, where(1.0 == source_2, 0.0, t131))
    d_reduced_slenderness_d_modulus_ratio_2 = t419 * (t28 * (0.5 / t21) * t409)
    t435 = abar_2 * d_reduced_slenderness_d_modulus_ratio_2
    t436 = t435 + t435
    t437 = -0.136 * d_reduced_slenderness_d_modulus_ratio_2 + -0.3 * t436
    d_strength_ratio_d_modulus_ratio_2 = where(abar_2 <= 1.0, t437, t417 * t436)
    t438 = t52 * (t3 * gamma) * t414 + t38 * (t35 * d_strength_ratio_d_modulus_ratio_2)
    d_load_factor_d_modulus_ratio_2 = t415 * d_phi_used_d_modulus_ratio_2 + phi_r_2 * t438
    d_capacity_d_modulus_ratio_2 = t47 * (EI * d_load_factor_d_modulus_ratio_2)
    t439 = phi_r_2 * (t43 * d_strength_ratio_d_modulus_ratio_2)
    t440 = t48 * (t416 * d_phi_used_d_modulus_ratio_2 + t439)
    d_axial_capacity_d_modulus_ratio_2 = t440 + t41 * t420
    d_safety_factor_d_modulus_ratio_2 = t49 * d_capacity_d_modulus_ratio_2
    return d_phi_used_d_modulus_ratio_2, d_reduced_slenderness_d_modulus_ratio_2, d_strength_ratio_d_modulus_ratio_2, d_load_factor_d_modulus_ratio_2, d_capacity_d_modulus_ratio_2, d_axial_capacity_d_modulus_ratio_2, d_safety_factor_d_modulus_ratio_2


@stage
def stage_18(EI: Any, d_smeared_live_ratio_d_live_ratio: Any, t5: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t19: Any, t36: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any, source_2: Any, phi_r_2: Any, t414: Any, t415: Any, t416: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d live_ratio, d capacity/d live_ratio, d axial_capacity/d live_ratio, d
    safety_factor/d live_ratio, d phi_used/d live_ratio.

    403 operations.
    """
    t137 = -(t11 * (d_smeared_live_ratio_d_live_ratio * t54))
    t138 = 40.0 * d_smeared_live_ratio_d_live_ratio * t55 + d_smeared_live_ratio_d_live_ratio * t56
    t139 = 0.5421700613636335 * (t138 * t57)
    t140 = u_3 * (0.00578633 * t139) + (horner_10 * t139 + u_4 * (0.054707 * t139))
    t141 = u * (0.0162381 * t139) + (u_2 * (0.0202365 * t139) + t140)
    t142 = u_3 * (0.00185804 * t139) + (horner_20 * t139 + u_4 * (0.0297092 * t139))
    t143 = u_3 * (-0.0183345 * t139) + (horner_26 * t139 + u_4 * (-0.0852225 * t139))
    t144 = u_4 * (horner_29 * t139 + u_4 * (0.0130355 * t139))
    t145 = u_2 * (u_2 * (-0.0158526 * t139) + t142) + (u_3 * t143 + (horner_30 * t139 + t144))
    t146 = u_3 * (0.0176302 * t139) + (horner_40 * t139 + u_4 * (-0.00728141 * t139))
    t147 = u_3 * (0.00284892 * t139) + (horner_46 * t139 + u_4 * (-0.0224666 * t139))
    t148 = u_4 * (horner_49 * t139 + u_4 * (0.0322437 * t139))
    t149 = u_2 * (u_2 * (-0.00436103 * t139) + t146) + (u_3 * t147 + (horner_50 * t139 + t148))
    t150 = u_3 * (0.00944005 * t139) + (horner_56 * t139 + u_4 * (0.0283302 * t139))
    t151 = u_4 * (horner_59 * t139 + u_4 * (0.0123864 * t139))
    t152 = u_4 * (horner_63 * t139 + u_4 * (0.0207954 * t139))
    t153 = horner_65 * t139 + u_4 * (horner_64 * t139 + t152)
    t154 = u_3 * (u_3 * t150 + (horner_60 * t139 + t151)) + t153
    t155 = u * (u * (u * t141 + t145) + (u_2 * t149 + t154))
    t156 = u_3 * (0.000757979 * t139) + (horner_75 * t139 + u_4 * (-0.00674572 * t139))
    t157 = u_3 * (-0.00694323 * t139) + (horner_81 * t139 + u_4 * (0.00446835 * t139))
    t158 = u_4 * (horner_84 * t139 + u_4 * (0.000498695 * t139))
    t159 = u_2 * (u_2 * (-0.00166682 * t139) + t156) + (u_3 * t157 + (horner_85 * t139 + t158))
    t160 = u_3 * (-0.00209722 * t139) + (horner_91 * t139 + u_4 * (0.00454541 * t139))
    t161 = u_4 * (horner_94 * t139 + u_4 * (-0.0100488 * t139))
    t162 = u_4 * (horner_98 * t139 + u_4 * (0.0106071 * t139))
    t163 = horner_100 * t139 + u_4 * (horner_99 * t139 + t162)
    t164 = u_3 * (u_3 * t160 + (horner_95 * t139 + t161)) + t163
    t165 = u_3 * (0.00160909 * t139) + (horner_106 * t139 + u_4 * (0.00220822 * t139))
    t166 = u_4 * (horner_109 * t139 + u_4 * (-0.00573703 * t139))
    t167 = u_4 * (horner_113 * t139 + u_4 * (-0.00305024 * t139))
    t168 = horner_115 * t139 + u_4 * (horner_114 * t139 + t167)
    t169 = u_3 * (u_3 * t165 + (horner_110 * t139 + t166)) + t168
    t170 = u_4 * (horner_118 * t139 + u_4 * (0.0154352 * t139))
    t171 = horner_120 * t139 + u_4 * (horner_119 * t139 + t170)
    t172 = u_2 * (u_2 * t159 + t164) + (u_3 * t169 + (horner_121 * t139 + u_4 * t171))
    t173 = u_3 * (0.00285775 * t139) + (horner_131 * t139 + u_4 * (-0.00415904 * t139))
    t174 = u_3 * (0.000163046 * t139) + (horner_137 * t139 + u_4 * (-0.00325147 * t139))
    t175 = u_4 * (horner_140 * t139 + u_4 * (-0.00262069 * t139))
    t176 = u_2 * (u_2 * (-0.00154709 * t139) + t173) + (u_3 * t174 + (horner_141 * t139 + t175))
    t177 = u_3 * (0.00362741 * t139) + (horner_147 * t139 + u_4 * (-0.00225911 * t139))
    t178 = u_4 * (horner_150 * t139 + u_4 * (0.0118036 * t139))
    t179 = u_4 * (horner_154 * t139 + u_4 * (0.0118669 * t139))
    t180 = horner_156 * t139 + u_4 * (horner_155 * t139 + t179)
    t181 = u_3 * (u_3 * t177 + (horner_151 * t139 + t178)) + t180
    t182 = u_3 * (0.00144381 * t139) + (horner_162 * t139 + u_4 * (0.00439192 * t139))
    t183 = u_4 * (horner_165 * t139 + u_4 * (0.00988227 * t139))
    t184 = u_4 * (horner_169 * t139 + u_4 * (0.0147961 * t139))
    t185 = horner_171 * t139 + u_4 * (horner_170 * t139 + t184)
    t186 = u_3 * (u_3 * t182 + (horner_166 * t139 + t183)) + t185
    t187 = u_4 * (horner_174 * t139 + u_4 * (0.0168806 * t139))
    t188 = horner_176 * t139 + u_4 * (horner_175 * t139 + t187)
    t189 = u_2 * (u_2 * t176 + t181) + (u_3 * t186 + (horner_177 * t139 + u_4 * t188))
    t190 = u_3 * (0.00730454 * t139) + (horner_183 * t139 + u_4 * (0.0012167 * t139))
    t191 = u_4 * (horner_186 * t139 + u_4 * (0.00428053 * t139))
    t192 = u_4 * (horner_190 * t139 + u_4 * (0.00666132 * t139))
    t193 = horner_192 * t139 + u_4 * (horner_191 * t139 + t192)
    t194 = u_3 * (u_3 * t190 + (horner_187 * t139 + t191)) + t193
    t195 = u_4 * (horner_195 * t139 + u_4 * (0.01067 * t139))
    t196 = horner_197 * t139 + u_4 * (horner_196 * t139 + t195)
    t197 = u_3 * (u_3 * t194 + (horner_198 * t139 + u_4 * t196))
    t198 = u_4 * (horner_201 * t139 + u_4 * (0.0117933 * t139))
    t199 = horner_203 * t139 + u_4 * (horner_202 * t139 + t198)
    t200 = horner_205 * t139 + u_4 * (horner_204 * t139 + u_4 * t199)
    t201 = t19 * (u * (t155 + t172) + (u_2 * t189 + (t197 + t200)))
    t441 = where(1.0 == source_2, t137, where(1.0 < t19, 0.0, t201))
    d_phi_used_d_live_ratio_2 = where(0.0 < t5, 0.0, t441)
    t442 = t52 * (d_smeared_live_ratio_d_live_ratio * t36) * t414
    d_load_factor_d_live_ratio_2 = t415 * d_phi_used_d_live_ratio_2 + phi_r_2 * t442
    d_capacity_d_live_ratio_2 = t47 * (EI * d_load_factor_d_live_ratio_2)
    d_axial_capacity_d_live_ratio_2 = t48 * (t416 * d_phi_used_d_live_ratio_2)
    d_safety_factor_d_live_ratio_2 = t49 * d_capacity_d_live_ratio_2
    return d_phi_used_d_live_ratio_2, d_load_factor_d_live_ratio_2, d_capacity_d_live_ratio_2, d_axial_capacity_d_live_ratio_2, d_safety_factor_d_live_ratio_2


@stage
def stage_19(beta: Any, EI: Any, d_smeared_live_ratio_d_live_ratio: Any, t5: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t19: Any, t36: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any, source_2: Any, phi_r_2: Any, t414: Any, t415: Any, t416: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d line_ratio, d capacity/d line_ratio, d axial_capacity/d line_ratio, d
    safety_factor/d line_ratio, d smeared_live_ratio/d line_ratio, d phi_used/d line_ratio.

    405 operations.
    """
    d_smeared_live_ratio_d_line_ratio = d_smeared_live_ratio_d_live_ratio * (2.0 * beta)
    t204 = -(t11 * (t54 * d_smeared_live_ratio_d_line_ratio))
    t205 = t55 * (40.0 * d_smeared_live_ratio_d_line_ratio) + t56 * d_smeared_live_ratio_d_line_ratio
    t206 = 0.5421700613636335 * (t57 * t205)
    t207 = u_3 * (0.00578633 * t206) + (horner_10 * t206 + u_4 * (0.054707 * t206))
    t208 = u * (0.0162381 * t206) + (u_2 * (0.0202365 * t206) + t207)
    t209 = u_3 * (0.00185804 * t206) + (horner_20 * t206 + u_4 * (0.0297092 * t206))
    t210 = u_3 * (-0.0183345 * t206) + (horner_26 * t206 + u_4 * (-0.0852225 * t206))
    t211 = u_4 * (horner_29 * t206 + u_4 * (0.0130355 * t206))
    t212 = u_2 * (u_2 * (-0.0158526 * t206) + t209) + (u_3 * t210 + (horner_30 * t206 + t211))
    t213 = u_3 * (0.0176302 * t206) + (horner_40 * t206 + u_4 * (-0.00728141 * t206))
    t214 = u_3 * (0.00284892 * t206) + (horner_46 * t206 + u_4 * (-0.0224666 * t206))
    t215 = u_4 * (horner_49 * t206 + u_4 * (0.0322437 * t206))
    t216 = u_2 * (u_2 * (-0.00436103 * t206) + t213) + (u_3 * t214 + (horner_50 * t206 + t215))
    t217 = u_3 * (0.00944005 * t206) + (horner_56 * t206 + u_4 * (0.0283302 * t206))
    t218 = u_4 * (horner_59 * t206 + u_4 * (0.0123864 * t206))
    t219 = u_4 * (horner_63 * t206 + u_4 * (0.0207954 * t206))
    t220 = horner_65 * t206 + u_4 * (horner_64 * t206 + t219)
    t221 = u_3 * (u_3 * t217 + (horner_60 * t206 + t218)) + t220
    t222 = u * (u * (u * t208 + t212) + (u_2 * t216 + t221))
    t223 = u_3 * (0.000757979 * t206) + (horner_75 * t206 + u_4 * (-0.00674572 * t206))
    t224 = u_3 * (-0.00694323 * t206) + (horner_81 * t206 + u_4 * (0.00446835 * t206))
    t225 = u_4 * (horner_84 * t206 + u_4 * (0.000498695 * t206))
    t226 = u_2 * (u_2 * (-0.00166682 * t206) + t223) + (u_3 * t224 + (horner_85 * t206 + t225))
    t227 = u_3 * (-0.00209722 * t206) + (horner_91 * t206 + u_4 * (0.00454541 * t206))
    t228 = u_4 * (horner_94 * t206 + u_4 * (-0.0100488 * t206))
    t229 = u_4 * (horner_98 * t206 + u_4 * (0.0106071 * t206))
    t230 = horner_100 * t206 + u_4 * (horner_99 * t206 + t229)
    t231 = u_3 * (u_3 * t227 + (horner_95 * t206 + t228)) + t230
    t232 = u_3 * (0.00160909 * t206) + (horner_106 * t206 + u_4 * (0.00220822 * t206))
    t233 = u_4 * (horner_109 * t206 + u_4 * (-0.00573703 * t206))
    t234 = u_4 * (horner_113 * t206 + u_4 * (-0.00305024 * t206))
    t235 = horner_115 * t206 + u_4 * (horner_114 * t206 + t234)
    t236 = u_3 * (u_3 * t232 + (horner_110 * t206 + t233)) + t235
    t237 = u_4 * (horner_118 * t206 + u_4 * (0.0154352 * t206))
    t238 = horner_120 * t206 + u_4 * (horner_119 * t206 + t237)
    t239 = u_2 * (u_2 * t226 + t231) + (u_3 * t236 + (horner_121 * t206 + u_4 * t238))
    t240 = u_3 * (0.00285775 * t206) + (horner_131 * t206 + u_4 * (-0.00415904 * t206))
    t241 = u_3 * (0.000163046 * t206) + (horner_137 * t206 + u_4 * (-0.00325147 * t206))
    t242 = u_4 * (horner_140 * t206 + u_4 * (-0.00262069 * t206))
    t243 = u_2 * (u_2 * (-0.00154709 * t206) + t240) + (u_3 * t241 + (horner_141 * t206 + t242))
    t244 = u_3 * (0.00362741 * t206) + (horner_147 * t206 + u_4 * (-0.00225911 * t206))
    t245 = u_4 * (horner_150 * t206 + u_4 * (0.0118036 * t206))
    t246 = u_4 * (horner_154 * t206 + u_4 * (0.0118669 * t206))
    t247 = horner_156 * t206 + u_4 * (horner_155 * t206 + t246)
    t248 = u_3 * (u_3 * t244 + (horner_151 * t206 + t245)) + t247
    t249 = u_3 * (0.00144381 * t206) + (horner_162 * t206 + u_4 * (0.00439192 * t206))
    t250 = u_4 * (horner_165 * t206 + u_4 * (0.00988227 * t206))
    t251 = u_4 * (horner_169 * t206 + u_4 * (0.0147961 * t206))
    t252 = horner_171 * t206 + u_4 * (horner_170 * t206 + t251)
    t253 = u_3 * (u_3 * t249 + (horner_166 * t206 + t250)) + t252
    t254 = u_4 * (horner_174 * t206 + u_4 * (0.0168806 * t206))
    t255 = horner_176 * t206 + u_4 * (horner_175 * t206 + t254)
    t256 = u_2 * (u_2 * t243 + t248) + (u_3 * t253 + (horner_177 * t206 + u_4 * t255))
    t257 = u_3 * (0.00730454 * t206) + (horner_183 * t206 + u_4 * (0.0012167 * t206))
    t258 = u_4 * (horner_186 * t206 + u_4 * (0.00428053 * t206))
    t259 = u_4 * (horner_190 * t206 + u_4 * (0.00666132 * t206))
    t260 = horner_192 * t206 + u_4 * (horner_191 * t206 + t259)
    t261 = u_3 * (u_3 * t257 + (horner_187 * t206 + t258)) + t260
    t262 = u_4 * (horner_195 * t206 + u_4 * (0.01067 * t206))
    t263 = horner_197 * t206 + u_4 * (horner_196 * t206 + t262)
    t264 = u_3 * (u_3 * t261 + (horner_198 * t206 + u_4 * t263))
    t265 = u_4 * (horner_201 * t206 + u_4 * (0.0117933 * t206))
    t266 = horner_203 * t206 + u_4 * (horner_202 * t206 + t265)
    t267 = horner_205 * t206 + u_4 * (horner_204 * t206 + u_4 * t266)
    t268 = t19 * (u * (t222 + t239) + (u_2 * t256 + (t264 + t267)))
    t443 = where(1.0 == source_2, t204, where(1.0 < t19, 0.0, t268))
    d_phi_used_d_line_ratio_2 = where(0.0 < t5, 0.0, t443)
    t444 = t52 * (t36 * d_smeared_live_ratio_d_line_ratio) * t414
    d_load_factor_d_line_ratio_2 = t415 * d_phi_used_d_line_ratio_2 + phi_r_2 * t444
    d_capacity_d_line_ratio_2 = t47 * (EI * d_load_factor_d_line_ratio_2)
    d_axial_capacity_d_line_ratio_2 = t48 * (t416 * d_phi_used_d_line_ratio_2)
    d_safety_factor_d_line_ratio_2 = t49 * d_capacity_d_line_ratio_2
    return d_smeared_live_ratio_d_line_ratio, d_phi_used_d_line_ratio_2, d_load_factor_d_line_ratio_2, d_capacity_d_line_ratio_2, d_axial_capacity_d_line_ratio_2, d_safety_factor_d_line_ratio_2


@stage
def stage_20(EI: Any, d_smeared_live_ratio_d_live_ratio: Any, t2: Any, t5: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t19: Any, t36: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any, source_2: Any, phi_r_2: Any, t414: Any, t415: Any, t416: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d beta, d capacity/d beta, d axial_capacity/d beta, d safety_factor/d beta, d
    smeared_live_ratio/d beta, d phi_used/d beta.

    404 operations.
    """
    d_smeared_live_ratio_d_beta = d_smeared_live_ratio_d_live_ratio * t2
    t271 = t55 * (40.0 * d_smeared_live_ratio_d_beta) + t56 * d_smeared_live_ratio_d_beta
    t272 = 0.5421700613636335 * (t57 * t271)
    t273 = u_3 * (0.00578633 * t272) + (horner_10 * t272 + u_4 * (0.054707 * t272))
    t274 = u * (0.0162381 * t272) + (u_2 * (0.0202365 * t272) + t273)
    t275 = u_3 * (0.00185804 * t272) + (horner_20 * t272 + u_4 * (0.0297092 * t272))
    t276 = u_3 * (-0.0183345 * t272) + (horner_26 * t272 + u_4 * (-0.0852225 * t272))
    t277 = u_4 * (horner_29 * t272 + u_4 * (0.0130355 * t272))
    t278 = u_2 * (u_2 * (-0.0158526 * t272) + t275) + (u_3 * t276 + (horner_30 * t272 + t277))
    t279 = u_3 * (0.0176302 * t272) + (horner_40 * t272 + u_4 * (-0.00728141 * t272))
    t280 = u_3 * (0.00284892 * t272) + (horner_46 * t272 + u_4 * (-0.0224666 * t272))
    t281 = u_4 * (horner_49 * t272 + u_4 * (0.0322437 * t272))
    t282 = u_2 * (u_2 * (-0.00436103 * t272) + t279) + (u_3 * t280 + (horner_50 * t272 + t281))
    t283 = u_3 * (0.00944005 * t272) + (horner_56 * t272 + u_4 * (0.0283302 * t272))
    t284 = u_4 * (horner_59 * t272 + u_4 * (0.0123864 * t272))
    t285 = u_4 * (horner_63 * t272 + u_4 * (0.0207954 * t272))
    t286 = horner_65 * t272 + u_4 * (horner_64 * t272 + t285)
    t287 = u_3 * (u_3 * t283 + (horner_60 * t272 + t284)) + t286
    t288 = u * (u * (u * t274 + t278) + (u_2 * t282 + t287))
    t289 = u_3 * (0.000757979 * t272) + (horner_75 * t272 + u_4 * (-0.00674572 * t272))
    t290 = u_3 * (-0.00694323 * t272) + (horner_81 * t272 + u_4 * (0.00446835 * t272))
    t291 = u_4 * (horner_84 * t272 + u_4 * (0.000498695 * t272))
    t292 = u_2 * (u_2 * (-0.00166682 * t272) + t289) + (u_3 * t290 + (horner_85 * t272 + t291))
    t293 = u_3 * (-0.00209722 * t272) + (horner_91 * t272 + u_4 * (0.00454541 * t272))
    t294 = u_4 * (horner_94 * t272 + u_4 * (-0.0100488 * t272))
    t295 = u_4 * (horner_98 * t272 + u_4 * (0.0106071 * t272))
    t296 = horner_100 * t272 + u_4 * (horner_99 * t272 + t295)
    t297 = u_3 * (u_3 * t293 + (horner_95 * t272 + t294)) + t296
    t298 = u_3 * (0.00160909 * t272) + (horner_106 * t272 + u_4 * (0.00220822 * t272))
    t299 = u_4 * (horner_109 * t272 + u_4 * (-0.00573703 * t272))
    t300 = u_4 * (horner_113 * t272 + u_4 * (-0.00305024 * t272))
    t301 = horner_115 * t272 + u_4 * (horner_114 * t272 + t300)
    t302 = u_3 * (u_3 * t298 + (horner_110 * t272 + t299)) + t301
    t303 = u_4 * (horner_118 * t272 + u_4 * (0.0154352 * t272))
    t304 = horner_120 * t272 + u_4 * (horner_119 * t272 + t303)
    t305 = u_2 * (u_2 * t292 + t297) + (u_3 * t302 + (horner_121 * t272 + u_4 * t304))
    t306 = u_3 * (0.00285775 * t272) + (horner_131 * t272 + u_4 * (-0.00415904 * t272))
    t307 = u_3 * (0.000163046 * t272) + (horner_137 * t272 + u_4 * (-0.00325147 * t272))
    t308 = u_4 * (horner_140 * t272 + u_4 * (-0.00262069 * t272))
    t309 = u_2 * (u_2 * (-0.00154709 * t272) + t306) + (u_3 * t307 + (horner_141 * t272 + t308))
    t310 = u_3 * (0.00362741 * t272) + (horner_147 * t272 + u_4 * (-0.00225911 * t272))
    t311 = u_4 * (horner_150 * t272 + u_4 * (0.0118036 * t272))
    t312 = u_4 * (horner_154 * t272 + u_4 * (0.0118669 * t272))
    t313 = horner_156 * t272 + u_4 * (horner_155 * t272 + t312)
    t314 = u_3 * (u_3 * t310 + (horner_151 * t272 + t311)) + t313
    t315 = u_3 * (0.00144381 * t272) + (horner_162 * t272 + u_4 * (0.00439192 * t272))
    t316 = u_4 * (horner_165 * t272 + u_4 * (0.00988227 * t272))
    t317 = u_4 * (horner_169 * t272 + u_4 * (0.0147961 * t272))
    t318 = horner_171 * t272 + u_4 * (horner_170 * t272 + t317)
    t319 = u_3 * (u_3 * t315 + (horner_166 * t272 + t316)) + t318
    t320 = u_4 * (horner_174 * t272 + u_4 * (0.0168806 * t272))
    t321 = horner_176 * t272 + u_4 * (horner_175 * t272 + t320)
    t322 = u_2 * (u_2 * t309 + t314) + (u_3 * t319 + (horner_177 * t272 + u_4 * t321))
    t323 = u_3 * (0.00730454 * t272) + (horner_183 * t272 + u_4 * (0.0012167 * t272))
    t324 = u_4 * (horner_186 * t272 + u_4 * (0.00428053 * t272))
    t325 = u_4 * (horner_190 * t272 + u_4 * (0.00666132 * t272))
    t326 = horner_192 * t272 + u_4 * (horner_191 * t272 + t325)
    t327 = u_3 * (u_3 * t323 + (horner_187 * t272 + t324)) + t326
    t328 = u_4 * (horner_195 * t272 + u_4 * (0.01067 * t272))
    t329 = horner_197 * t272 + u_4 * (horner_196 * t272 + t328)
    t330 = u_3 * (u_3 * t327 + (horner_198 * t272 + u_4 * t329))
    t331 = u_4 * (horner_201 * t272 + u_4 * (0.0117933 * t272))
    t332 = horner_203 * t272 + u_4 * (horner_202 * t272 + t331)
    t333 = horner_205 * t272 + u_4 * (horner_204 * t272 + u_4 * t332)
    t334 = t19 * (u * (t288 + t305) + (u_2 * t322 + (t330 + t333)))
    t445 = where(1.0 == source_2, -(t11 * (t54 * d_smeared_live_ratio_d_beta)), where(1.0 < t19, 0.0, t334))
    d_phi_used_d_beta_2 = where(0.0 < t5, 0.0, t445)
    t446 = phi_r_2 * (t52 * (t36 * d_smeared_live_ratio_d_beta) * t414)
    d_load_factor_d_beta_2 = t415 * d_phi_used_d_beta_2 + t446
    d_capacity_d_beta_2 = t47 * (EI * d_load_factor_d_beta_2)
    d_axial_capacity_d_beta_2 = t48 * (t416 * d_phi_used_d_beta_2)
    d_safety_factor_d_beta_2 = t49 * d_capacity_d_beta_2
    return d_smeared_live_ratio_d_beta, d_phi_used_d_beta_2, d_load_factor_d_beta_2, d_capacity_d_beta_2, d_axial_capacity_d_beta_2, d_safety_factor_d_beta_2


@stage
def stage_21(EI: Any, d_smeared_live_ratio_d_impact: Any, t5: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t19: Any, t36: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any, source_2: Any, phi_r_2: Any, t414: Any, t415: Any, t416: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d impact, d capacity/d impact, d axial_capacity/d impact, d safety_factor/d
    impact, d phi_used/d impact.

    403 operations.
    """
    t337 = t55 * (40.0 * d_smeared_live_ratio_d_impact) + d_smeared_live_ratio_d_impact * t56
    t338 = 0.5421700613636335 * (t57 * t337)
    t339 = u_3 * (0.00578633 * t338) + (horner_10 * t338 + u_4 * (0.054707 * t338))
    t340 = u * (0.0162381 * t338) + (u_2 * (0.0202365 * t338) + t339)
    t341 = u_3 * (0.00185804 * t338) + (horner_20 * t338 + u_4 * (0.0297092 * t338))
    t342 = u_3 * (-0.0183345 * t338) + (horner_26 * t338 + u_4 * (-0.0852225 * t338))
    t343 = u_4 * (horner_29 * t338 + u_4 * (0.0130355 * t338))
    t344 = u_2 * (u_2 * (-0.0158526 * t338) + t341) + (u_3 * t342 + (horner_30 * t338 + t343))
    t345 = u_3 * (0.0176302 * t338) + (horner_40 * t338 + u_4 * (-0.00728141 * t338))
    t346 = u_3 * (0.00284892 * t338) + (horner_46 * t338 + u_4 * (-0.0224666 * t338))
    t347 = u_4 * (horner_49 * t338 + u_4 * (0.0322437 * t338))
    t348 = u_2 * (u_2 * (-0.00436103 * t338) + t345) + (u_3 * t346 + (horner_50 * t338 + t347))
    t349 = u_3 * (0.00944005 * t338) + (horner_56 * t338 + u_4 * (0.0283302 * t338))
    t350 = u_4 * (horner_59 * t338 + u_4 * (0.0123864 * t338))
    t351 = u_4 * (horner_63 * t338 + u_4 * (0.0207954 * t338))
    t352 = horner_65 * t338 + u_4 * (horner_64 * t338 + t351)
    t353 = u_3 * (u_3 * t349 + (horner_60 * t338 + t350)) + t352
    t354 = u * (u * (u * t340 + t344) + (u_2 * t348 + t353))
    t355 = u_3 * (0.000757979 * t338) + (horner_75 * t338 + u_4 * (-0.00674572 * t338))
    t356 = u_3 * (-0.00694323 * t338) + (horner_81 * t338 + u_4 * (0.00446835 * t338))
    t357 = u_4 * (horner_84 * t338 + u_4 * (0.000498695 * t338))
    t358 = u_2 * (u_2 * (-0.00166682 * t338) + t355) + (u_3 * t356 + (horner_85 * t338 + t357))
    t359 = u_3 * (-0.00209722 * t338) + (horner_91 * t338 + u_4 * (0.00454541 * t338))
    t360 = u_4 * (horner_94 * t338 + u_4 * (-0.0100488 * t338))
    t361 = u_4 * (horner_98 * t338 + u_4 * (0.0106071 * t338))
    t362 = horner_100 * t338 + u_4 * (horner_99 * t338 + t361)
    t363 = u_3 * (u_3 * t359 + (horner_95 * t338 + t360)) + t362
    t364 = u_3 * (0.00160909 * t338) + (horner_106 * t338 + u_4 * (0.00220822 * t338))
    t365 = u_4 * (horner_109 * t338 + u_4 * (-0.00573703 * t338))
    t366 = u_4 * (horner_113 * t338 + u_4 * (-0.00305024 * t338))
    t367 = horner_115 * t338 + u_4 * (horner_114 * t338 + t366)
    t368 = u_3 * (u_3 * t364 + (horner_110 * t338 + t365)) + t367
    t369 = u_4 * (horner_118 * t338 + u_4 * (0.0154352 * t338))
    t370 = horner_120 * t338 + u_4 * (horner_119 * t338 + t369)
    t371 = u_2 * (u_2 * t358 + t363) + (u_3 * t368 + (horner_121 * t338 + u_4 * t370))
    t372 = u_3 * (0.00285775 * t338) + (horner_131 * t338 + u_4 * (-0.00415904 * t338))
    t373 = u_3 * (0.000163046 * t338) + (horner_137 * t338 + u_4 * (-0.00325147 * t338))
    t374 = u_4 * (horner_140 * t338 + u_4 * (-0.00262069 * t338))
    t375 = u_2 * (u_2 * (-0.00154709 * t338) + t372) + (u_3 * t373 + (horner_141 * t338 + t374))
    t376 = u_3 * (0.00362741 * t338) + (horner_147 * t338 + u_4 * (-0.00225911 * t338))
    t377 = u_4 * (horner_150 * t338 + u_4 * (0.0118036 * t338))
    t378 = u_4 * (horner_154 * t338 + u_4 * (0.0118669 * t338))
    t379 = horner_156 * t338 + u_4 * (horner_155 * t338 + t378)
    t380 = u_3 * (u_3 * t376 + (horner_151 * t338 + t377)) + t379
    t381 = u_3 * (0.00144381 * t338) + (horner_162 * t338 + u_4 * (0.00439192 * t338))
    t382 = u_4 * (horner_165 * t338 + u_4 * (0.00988227 * t338))
    t383 = u_4 * (horner_169 * t338 + u_4 * (0.0147961 * t338))
    t384 = horner_171 * t338 + u_4 * (horner_170 * t338 + t383)
    t385 = u_3 * (u_3 * t381 + (horner_166 * t338 + t382)) + t384
    t386 = u_4 * (horner_174 * t338 + u_4 * (0.0168806 * t338))
    t387 = horner_176 * t338 + u_4 * (horner_175 * t338 + t386)
    t388 = u_2 * (u_2 * t375 + t380) + (u_3 * t385 + (horner_177 * t338 + u_4 * t387))
    t389 = u_3 * (0.00730454 * t338) + (horner_183 * t338 + u_4 * (0.0012167 * t338))
    t390 = u_4 * (horner_186 * t338 + u_4 * (0.00428053 * t338))
    t391 = u_4 * (horner_190 * t338 + u_4 * (0.00666132 * t338))
    t392 = horner_192 * t338 + u_4 * (horner_191 * t338 + t391)
    t393 = u_3 * (u_3 * t389 + (horner_187 * t338 + t390)) + t392
    t394 = u_4 * (horner_195 * t338 + u_4 * (0.01067 * t338))
    t395 = horner_197 * t338 + u_4 * (horner_196 * t338 + t394)
    t396 = u_3 * (u_3 * t393 + (horner_198 * t338 + u_4 * t395))
    t397 = u_4 * (horner_201 * t338 + u_4 * (0.0117933 * t338))
    t398 = horner_203 * t338 + u_4 * (horner_202 * t338 + t397)
    t399 = horner_205 * t338 + u_4 * (horner_204 * t338 + u_4 * t398)
    t400 = t19 * (u * (t354 + t371) + (u_2 * t388 + (t396 + t399)))
    t447 = where(1.0 == source_2, -(t11 * (d_smeared_live_ratio_d_impact * t54)), where(1.0 < t19, 0.0, t400))
    d_phi_used_d_impact_2 = where(0.0 < t5, 0.0, t447)
    t448 = t52 * (d_smeared_live_ratio_d_impact * t36) * t414
    d_load_factor_d_impact_2 = t415 * d_phi_used_d_impact_2 + phi_r_2 * t448
    d_capacity_d_impact_2 = t47 * (EI * d_load_factor_d_impact_2)
    d_axial_capacity_d_impact_2 = t48 * (t416 * d_phi_used_d_impact_2)
    d_safety_factor_d_impact_2 = t49 * d_capacity_d_impact_2
    return d_phi_used_d_impact_2, d_load_factor_d_impact_2, d_capacity_d_impact_2, d_axial_capacity_d_impact_2, d_safety_factor_d_impact_2


@stage
def stage_22(EI: Any, t5: Any, t47: Any, t48: Any, t49: Any, t415: Any, t416: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d phi, d capacity/d phi, d axial_capacity/d phi, d safety_factor/d phi, d
    phi_used/d phi.

    8 operations.
    """
    d_phi_used_d_phi = where(0.0 < t5, 1.0, 0.0)
    d_load_factor_d_phi_2 = d_phi_used_d_phi * t415
    d_capacity_d_phi_2 = t47 * (EI * d_load_factor_d_phi_2)
    d_axial_capacity_d_phi_2 = t48 * (d_phi_used_d_phi * t416)
    d_safety_factor_d_phi_2 = t49 * d_capacity_d_phi_2
    return d_phi_used_d_phi, d_load_factor_d_phi_2, d_capacity_d_phi_2, d_axial_capacity_d_phi_2, d_safety_factor_d_phi_2


@stage
def stage_23(EI: Any, t22: Any, t29: Any, t35: Any, t38: Any, t43: Any, t47: Any, t48: Any, t49: Any, phi_r_2: Any, abar_2: Any, t417: Any, t418: Any, t419: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d alpha, d capacity/d alpha, d axial_capacity/d alpha, d safety_factor/d alpha, d
    reduced_slenderness/d alpha, d strength_ratio/d alpha, d alpha_used/d alpha.

    22 operations.
    """
    d_alpha_used_d_alpha = where(0.0 < t22, 1.0, 0.0)
    d_reduced_slenderness_d_alpha_2 = t419 * (t29 * (d_alpha_used_d_alpha * t418))
    t449 = abar_2 * d_reduced_slenderness_d_alpha_2
    t450 = t449 + t449
    t451 = -0.136 * d_reduced_slenderness_d_alpha_2 + -0.3 * t450
    d_strength_ratio_d_alpha_2 = where(abar_2 <= 1.0, t451, t417 * t450)
    d_load_factor_d_alpha_2 = phi_r_2 * (t38 * (t35 * d_strength_ratio_d_alpha_2))
    d_capacity_d_alpha_2 = t47 * (EI * d_load_factor_d_alpha_2)
    d_axial_capacity_d_alpha_2 = t48 * (phi_r_2 * (t43 * d_strength_ratio_d_alpha_2))
    d_safety_factor_d_alpha_2 = t49 * d_capacity_d_alpha_2
    return d_alpha_used_d_alpha, d_reduced_slenderness_d_alpha_2, d_strength_ratio_d_alpha_2, d_load_factor_d_alpha_2, d_capacity_d_alpha_2, d_axial_capacity_d_alpha_2, d_safety_factor_d_alpha_2


@stage
def stage_24(modulus_ratio: Any, span: Any, t41: Any, t47: Any, t49: Any, w_cr_2: Any, t420: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d capacity/d span, d axial_capacity/d span, d safety_factor/d span.

    9 operations.
    """
    t406 = span + span
    d_capacity_d_span_2 = (t41 + span * t406) * (-t47 * w_cr_2)
    d_axial_capacity_d_span_2 = modulus_ratio * t406 * t420
    d_safety_factor_d_span_2 = t49 * d_capacity_d_span_2
    return d_capacity_d_span_2, d_axial_capacity_d_span_2, d_safety_factor_d_span_2


@stage
def stage_25(t1: Any, t47: Any, t48: Any, t49: Any, phi_r_2: Any, s_0_2: Any, lambda_cr_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span,
    dead_load. Gives d capacity/d EI, d axial_capacity/d EI, d safety_factor/d EI.

    5 operations.
    """
    d_capacity_d_EI_2 = t47 * lambda_cr_2
    d_axial_capacity_d_EI_2 = t48 * (phi_r_2 * (t1 * s_0_2))
    d_safety_factor_d_EI_2 = t49 * d_capacity_d_EI_2
    return d_capacity_d_EI_2, d_axial_capacity_d_EI_2, d_safety_factor_d_EI_2


@stage
def stage_26(dead_load: Any, t49: Any, w_cr_2: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d safety_factor/d dead_load.

    3 operations.
    """
    d_safety_factor_d_dead_load_2 = -t49 * (w_cr_2 / dead_load)
    return (d_safety_factor_d_dead_load_2,)


@stage
def stage_27(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, live_ratio: Any, line_ratio: Any, beta: Any, impact: Any, phi: Any, alpha: Any, span: Any, EI: Any, dead_load: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d reduced_slenderness/d slenderness, d smeared_live_ratio/d live_ratio, d smeared_live_ratio/d
    impact.

    564 operations.
    """
    t1 = slenderness * slenderness
    d_smeared_live_ratio_d_live_ratio = 1.0 + impact
    t2 = 2.0 * line_ratio
    d_smeared_live_ratio_d_impact = live_ratio + beta * t2
    rho_s = d_smeared_live_ratio_d_live_ratio * d_smeared_live_ratio_d_impact
    t3 = 2.0 + rho_s
    t4 = rise_ratio * rise_ratio
    gamma = sqrt(1.0 + 4.0 * t4)
    t5 = where(phi == phi, 1.0, 0.0)
    t6 = 0.0 < t5
    t10 = sqrt(rho_s)
    t11 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t12 = where(slenderness < 70.0, 70.0, slenderness)
    t13 = 0.014285714285714285 * where(400.0 < t12, 400.0, t12)
    u = -1.0 + 1.14746713794408 * log(t13)
    t14 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t15 = 12.5 * where(0.35 < t14, 0.35, t14)
    u_2 = -1.0 + 1.3550993732706331 * log(t15)
    t16 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t17 = 0.0033333333333333335 * where(1100.0 < t16, 1100.0, t16)
    u_3 = -1.0 + 1.5393105462231529 * log(t17)
    t18 = 40.0 * (0.05 + rho_s) / t3
    u_4 = -1.0 + 0.5421700613636335 * log(t18)
    t21 = sqrt(modulus_ratio)
    t22 = where(alpha == alpha, 1.0, 0.0)
    t23 = 1.0 + 16.0 * t4
    t24 = sqrt(t23)
    t25 = t23 * t24
    t26 = 2.0 / t24
    t = -1.0 + t26
    t28 = sqrt(gamma)
    t29 = t21 * t28
    t34 = 16.0 * t1
    t35 = rise_ratio * t34
    t36 = modulus_ratio * gamma
    t37 = t3 * t36
    t38 = 1.0 / t37
    t41 = span * span
    t42 = span * t41
    t43 = EI * t1
    t45 = modulus_ratio * t41
    t47 = 1.0 / t42
    t48 = 1.0 / t45
    t49 = 1.0 / dead_load
    t52 = -t38 / t37
    t54 = 0.5 / t10
    t55 = 1.0 / t3
    t56 = -t18 / t3
    t57 = 1.0 / t18
    source_2 = where(t6, 0.0, 2.0)
    t407 = 1.0 == source_2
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
    t453 = where(t407, 1.0 - t10 * t11, where(1.0 < t452, 1.0, t452))
    phi_r_3 = where(t6, phi, t453)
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
    alpha_fit_2 = horner_446 / t25
    alpha_e_3 = where(0.0 < t22, alpha, where(t407, 32.0, alpha_fit_2))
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
    w_cr_3 = EI * lambda_cr_3 / t42
    t461 = t43 * s_0_3
    d_reduced_slenderness_d_slenderness_3 = 1.0 / t455
    t462 = -t458 / t457
    t463 = 0.5 / t454
    t464 = abar_3 * -d_reduced_slenderness_d_slenderness_3
    t465 = -t48 * (phi_r_3 * t461 / t45)
    return t1, d_smeared_live_ratio_d_live_ratio, t2, d_smeared_live_ratio_d_impact, t3, gamma, t5, t10, t11, t12, t13, u, t14, t15, u_2, t16, t17, u_3, u_4, t21, t22, t23, t24, t25, t26, t, t28, t29, t34, t35, t36, t38, t41, t43, t47, t48, t49, t52, t54, t55, t56, t57, source_2, horner_227, horner_230, horner_232, horner_233, horner_237, horner_240, horner_242, horner_243, horner_246, horner_248, horner_249, horner_251, horner_252, horner_253, horner_257, horner_260, horner_262, horner_263, horner_266, horner_268, horner_269, horner_271, horner_272, horner_273, horner_276, horner_278, horner_279, horner_281, horner_282, horner_283, horner_285, horner_286, horner_287, horner_288, horner_292, horner_295, horner_297, horner_298, horner_301, horner_303, horner_304, horner_306, horner_307, horner_308, horner_311, horner_313, horner_314, horner_316, horner_317, horner_318, horner_320, horner_321, horner_322, horner_323, horner_326, horner_328, horner_329, horner_331, horner_332, horner_333, horner_335, horner_336, horner_337, horner_338, horner_340, horner_341, horner_342, horner_343, horner_344, horner_348, horner_351, horner_353, horner_354, horner_357, horner_359, horner_360, horner_362, horner_363, horner_364, horner_367, horner_369, horner_370, horner_372, horner_373, horner_374, horner_376, horner_377, horner_378, horner_379, horner_382, horner_384, horner_385, horner_387, horner_388, horner_389, horner_391, horner_392, horner_393, horner_394, horner_396, horner_397, horner_398, horner_399, horner_400, horner_403, horner_405, horner_406, horner_408, horner_409, horner_410, horner_412, horner_413, horner_414, horner_415, horner_417, horner_418, horner_419, horner_420, horner_421, horner_423, horner_424, horner_425, horner_426, horner_427, horner_428, t452, phi_r_3, horner_433, horner_434, horner_435, horner_436, horner_437, horner_438, horner_439, horner_440, horner_441, horner_442, horner_443, horner_444, horner_445, alpha_fit_2, t454, abar_3, s_0_3, t459, t460, lambda_cr_3, w_cr_3, t461, d_reduced_slenderness_d_slenderness_3, t462, t463, t464, t465


@stage
def stage_28(slenderness: Any, rise_ratio: Any, EI: Any, t5: Any, t10: Any, t12: Any, t13: Any, u: Any, t35: Any, t38: Any, t43: Any, t47: Any, t48: Any, t49: Any, source_2: Any, horner_227: Any, horner_237: Any, horner_257: Any, horner_292: Any, horner_348: Any, t452: Any, phi_r_3: Any, abar_3: Any, s_0_3: Any, t460: Any, t461: Any, d_reduced_slenderness_d_slenderness_3: Any, t462: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d slenderness, d capacity/d slenderness, d axial_capacity/d slenderness, d
    safety_factor/d slenderness, d strength_ratio/d slenderness, d phi_used/d slenderness.

    62 operations.
    """
    t58 = slenderness + slenderness
    t59 = where(400.0 < t12, 0.0, where(slenderness < 70.0, 0.0, 1.0))
    t60 = 1.14746713794408 * (0.014285714285714285 * t59 * (1.0 / t13))
    t466 = t60 * horner_237 + u * (t60 * horner_227 + u * (0.0185606 * t60))
    t467 = t60 * horner_292 + u * (t60 * horner_257 + u * t466)
    t468 = where(1.0 < t452, 0.0, t452 * (t60 * horner_348 + u * t467))
    t469 = where(1.0 == source_2, -(-0.000614444444444444 * t10), t468)
    d_phi_used_d_slenderness_3 = where(0.0 < t5, 0.0, t469)
    t470 = abar_3 * d_reduced_slenderness_d_slenderness_3
    t471 = t470 + t470
    t472 = -0.136 * d_reduced_slenderness_d_slenderness_3 + -0.3 * t471
    d_strength_ratio_d_slenderness_3 = where(abar_3 <= 1.0, t472, t471 * t462)
    t473 = rise_ratio * (16.0 * t58) * s_0_3 + t35 * d_strength_ratio_d_slenderness_3
    d_load_factor_d_slenderness_3 = t460 * d_phi_used_d_slenderness_3 + phi_r_3 * (t38 * t473)
    d_capacity_d_slenderness_3 = t47 * (EI * d_load_factor_d_slenderness_3)
    t474 = EI * t58 * s_0_3 + t43 * d_strength_ratio_d_slenderness_3
    t475 = t461 * d_phi_used_d_slenderness_3 + phi_r_3 * t474
    d_axial_capacity_d_slenderness_3 = t48 * t475
    d_safety_factor_d_slenderness_3 = t49 * d_capacity_d_slenderness_3
    return d_phi_used_d_slenderness_3, d_strength_ratio_d_slenderness_3, d_load_factor_d_slenderness_3, d_capacity_d_slenderness_3, d_axial_capacity_d_slenderness_3, d_safety_factor_d_slenderness_3


@stage
def stage_29(rise_ratio: Any, modulus_ratio: Any, EI: Any, t3: Any, gamma: Any, t5: Any, u: Any, t14: Any, t15: Any, u_2: Any, t21: Any, t22: Any, t23: Any, t24: Any, t25: Any, t26: Any, t: Any, t28: Any, t29: Any, t34: Any, t35: Any, t38: Any, t43: Any, t47: Any, t48: Any, t49: Any, t52: Any, source_2: Any, horner_230: Any, horner_240: Any, horner_246: Any, horner_260: Any, horner_266: Any, horner_276: Any, horner_295: Any, horner_301: Any, horner_311: Any, horner_326: Any, horner_351: Any, horner_357: Any, horner_367: Any, horner_382: Any, horner_403: Any, t452: Any, phi_r_3: Any, horner_433: Any, horner_434: Any, horner_435: Any, horner_436: Any, horner_437: Any, horner_438: Any, horner_439: Any, horner_440: Any, horner_441: Any, horner_442: Any, horner_443: Any, horner_444: Any, horner_445: Any, alpha_fit_2: Any, t454: Any, abar_3: Any, s_0_3: Any, t459: Any, t460: Any, t461: Any, t462: Any, t463: Any, t464: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d rise_ratio, d capacity/d rise_ratio, d axial_capacity/d rise_ratio, d
    safety_factor/d rise_ratio, d reduced_slenderness/d rise_ratio, d strength_ratio/d rise_ratio, d gamma/d
    rise_ratio, d alpha_used/d rise_ratio, d phi_used/d rise_ratio.

    174 operations.
    """
    t70 = rise_ratio + rise_ratio
    d_gamma_d_rise_ratio = 4.0 * t70 * (0.5 / gamma)
    t71 = where(0.35 < t14, 0.0, where(rise_ratio < 0.08, 0.0, 1.0))
    t72 = 1.3550993732706331 * (12.5 * t71 * (1.0 / t15))
    t83 = 16.0 * t70
    t84 = t83 * (0.5 / t24)
    t85 = t84 * (-t26 / t24)
    t98 = t3 * (modulus_ratio * d_gamma_d_rise_ratio) * t52
    t407 = 1.0 == source_2
    t476 = u * (0.0115291 * t72) + (t72 * horner_230 + u_2 * (0.0107385 * t72))
    t477 = u_2 * (t72 * horner_240 + u_2 * (0.00194636 * t72))
    t478 = u_2 * (t72 * horner_260 + u_2 * (0.00807945 * t72))
    t479 = t72 * horner_276 + u_2 * (t72 * horner_266 + t478)
    t480 = u * (u * t476 + (t72 * horner_246 + t477)) + t479
    t481 = u_2 * (t72 * horner_295 + u_2 * (-8.30535e-05 * t72))
    t482 = t72 * horner_311 + u_2 * (t72 * horner_301 + t481)
    t483 = u_2 * (t72 * horner_351 + u_2 * (-0.00347579 * t72))
    t484 = t72 * horner_367 + u_2 * (t72 * horner_357 + t483)
    t485 = t72 * horner_403 + u_2 * (t72 * horner_382 + u_2 * t484)
    t486 = u * (u * t480 + (t72 * horner_326 + u_2 * t482)) + t485
    t487 = where(t407, 0.0, where(1.0 < t452, 0.0, t452 * t486))
    d_phi_used_d_rise_ratio_3 = where(0.0 < t5, 0.0, t487)
    t488 = t85 * horner_434 + t * (t85 * horner_433 + t * (2.186390888 * t85))
    t489 = t85 * horner_436 + t * (t85 * horner_435 + t * t488)
    t490 = t85 * horner_438 + t * (t85 * horner_437 + t * t489)
    t491 = t85 * horner_440 + t * (t85 * horner_439 + t * t490)
    t492 = t85 * horner_442 + t * (t85 * horner_441 + t * t491)
    t493 = t85 * horner_444 + t * (t85 * horner_443 + t * t492)
    t494 = 1.0 / t25 * (t85 * horner_445 + t * t493) + (t24 * t83 + t23 * t84) * (-alpha_fit_2 / t25)
    d_alpha_used_d_rise_ratio_3 = where(0.0 < t22, 0.0, where(t407, 0.0, t494))
    t495 = t21 * (d_gamma_d_rise_ratio * (0.5 / t28)) * t454
    t496 = t495 + t29 * (d_alpha_used_d_rise_ratio_3 * t463)
    d_reduced_slenderness_d_rise_ratio_3 = t496 * t464
    t497 = abar_3 * d_reduced_slenderness_d_rise_ratio_3
    t498 = t497 + t497
    t499 = -0.136 * d_reduced_slenderness_d_rise_ratio_3 + -0.3 * t498
    d_strength_ratio_d_rise_ratio_3 = where(abar_3 <= 1.0, t499, t462 * t498)
    t500 = t34 * s_0_3 + t35 * d_strength_ratio_d_rise_ratio_3
    d_load_factor_d_rise_ratio_3 = t460 * d_phi_used_d_rise_ratio_3 + phi_r_3 * (t98 * t459 + t38 * t500)
    d_capacity_d_rise_ratio_3 = t47 * (EI * d_load_factor_d_rise_ratio_3)
    t501 = phi_r_3 * (t43 * d_strength_ratio_d_rise_ratio_3)
    d_axial_capacity_d_rise_ratio_3 = t48 * (t461 * d_phi_used_d_rise_ratio_3 + t501)
    d_safety_factor_d_rise_ratio_3 = t49 * d_capacity_d_rise_ratio_3
    return d_gamma_d_rise_ratio, d_phi_used_d_rise_ratio_3, d_alpha_used_d_rise_ratio_3, d_reduced_slenderness_d_rise_ratio_3, d_strength_ratio_d_rise_ratio_3, d_load_factor_d_rise_ratio_3, d_capacity_d_rise_ratio_3, d_axial_capacity_d_rise_ratio_3, d_safety_factor_d_rise_ratio_3


@stage
def stage_30(modulus_ratio: Any, EI: Any, t3: Any, gamma: Any, t5: Any, u: Any, u_2: Any, t16: Any, t17: Any, u_3: Any, t21: Any, t28: Any, t35: Any, t38: Any, t41: Any, t43: Any, t47: Any, t48: Any, t49: Any, t52: Any, source_2: Any, horner_232: Any, horner_242: Any, horner_248: Any, horner_251: Any, horner_262: Any, horner_268: Any, horner_271: Any, horner_278: Any, horner_281: Any, horner_285: Any, horner_297: Any, horner_303: Any, horner_306: Any, horner_313: Any, horner_316: Any, horner_320: Any, horner_328: Any, horner_331: Any, horner_335: Any, horner_340: Any, horner_353: Any, horner_359: Any, horner_362: Any, horner_369: Any, horner_372: Any, horner_376: Any, horner_384: Any, horner_387: Any, horner_391: Any, horner_396: Any, horner_405: Any, horner_408: Any, horner_412: Any, horner_417: Any, horner_423: Any, t452: Any, phi_r_3: Any, t454: Any, abar_3: Any, t459: Any, t460: Any, t461: Any, t462: Any, t464: Any, t465: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d modulus_ratio, d capacity/d modulus_ratio, d axial_capacity/d modulus_ratio, d
    safety_factor/d modulus_ratio, d reduced_slenderness/d modulus_ratio, d strength_ratio/d modulus_ratio, d
    phi_used/d modulus_ratio.

    212 operations.
    """
    t101 = where(1100.0 < t16, 0.0, where(modulus_ratio < 300.0, 0.0, 1.0))
    t102 = 1.5393105462231529 * (0.0033333333333333335 * t101 * (1.0 / t17))
    t502 = u_2 * (-0.0518989 * t102) + (t102 * horner_232 + u_3 * (0.0951641 * t102))
    t503 = u_2 * (-0.0131125 * t102) + (t102 * horner_242 + u_3 * (0.0283486 * t102))
    t504 = u_3 * (t102 * horner_248 + u_3 * (-0.0261939 * t102))
    t505 = u * (u * (-0.124593 * t102) + t502) + (u_2 * t503 + (t102 * horner_251 + t504))
    t506 = u_2 * (0.00491413 * t102) + (t102 * horner_262 + u_3 * (0.00318304 * t102))
    t507 = u_3 * (t102 * horner_268 + u_3 * (-0.0046539 * t102))
    t508 = u_3 * (t102 * horner_278 + u_3 * (0.00329312 * t102))
    t509 = t102 * horner_285 + u_3 * (t102 * horner_281 + t508)
    t510 = u_2 * (u_2 * t506 + (t102 * horner_271 + t507)) + t509
    t511 = u_2 * (-0.00157455 * t102) + (t102 * horner_297 + u_3 * (-0.000972562 * t102))
    t512 = u_3 * (t102 * horner_303 + u_3 * (0.000284205 * t102))
    t513 = u_3 * (t102 * horner_313 + u_3 * (-0.00127118 * t102))
    t514 = t102 * horner_320 + u_3 * (t102 * horner_316 + t513)
    t515 = u_2 * (u_2 * t511 + (t102 * horner_306 + t512)) + t514
    t516 = u_3 * (t102 * horner_328 + u_3 * (0.00493819 * t102))
    t517 = t102 * horner_335 + u_3 * (t102 * horner_331 + t516)
    t518 = u * (u * t505 + t510) + (u_2 * t515 + (t102 * horner_340 + u_3 * t517))
    t519 = u_2 * (-0.00152067 * t102) + (t102 * horner_353 + u_3 * (-0.00239646 * t102))
    t520 = u_3 * (t102 * horner_359 + u_3 * (-0.000829655 * t102))
    t521 = u_3 * (t102 * horner_369 + u_3 * (-0.000456503 * t102))
    t522 = t102 * horner_376 + u_3 * (t102 * horner_372 + t521)
    t523 = u_2 * (u_2 * t519 + (t102 * horner_362 + t520)) + t522
    t524 = u_3 * (t102 * horner_384 + u_3 * (-0.000279766 * t102))
    t525 = t102 * horner_391 + u_3 * (t102 * horner_387 + t524)
    t526 = u_2 * (u_2 * t523 + (t102 * horner_396 + u_3 * t525))
    t527 = u_3 * (t102 * horner_405 + u_3 * (0.00184743 * t102))
    t528 = t102 * horner_412 + u_3 * (t102 * horner_408 + t527)
    t529 = t102 * horner_423 + u_3 * (t102 * horner_417 + u_3 * t528)
    t530 = where(1.0 < t452, 0.0, t452 * (u * t518 + (t526 + t529)))
    d_phi_used_d_modulus_ratio_3 = where(0.0 < t5, 0.0, where(1.0 == source_2, 0.0, t530))
    d_reduced_slenderness_d_modulus_ratio_3 = t464 * (t28 * (0.5 / t21) * t454)
    t531 = abar_3 * d_reduced_slenderness_d_modulus_ratio_3
    t532 = t531 + t531
    t533 = -0.136 * d_reduced_slenderness_d_modulus_ratio_3 + -0.3 * t532
    d_strength_ratio_d_modulus_ratio_3 = where(abar_3 <= 1.0, t533, t462 * t532)
    t534 = t52 * (t3 * gamma) * t459 + t38 * (t35 * d_strength_ratio_d_modulus_ratio_3)
    d_load_factor_d_modulus_ratio_3 = t460 * d_phi_used_d_modulus_ratio_3 + phi_r_3 * t534
    d_capacity_d_modulus_ratio_3 = t47 * (EI * d_load_factor_d_modulus_ratio_3)
    t535 = phi_r_3 * (t43 * d_strength_ratio_d_modulus_ratio_3)
    t536 = t48 * (t461 * d_phi_used_d_modulus_ratio_3 + t535)
    d_axial_capacity_d_modulus_ratio_3 = t536 + t41 * t465
    d_safety_factor_d_modulus_ratio_3 = t49 * d_capacity_d_modulus_ratio_3
    return d_phi_used_d_modulus_ratio_3, d_reduced_slenderness_d_modulus_ratio_3, d_strength_ratio_d_modulus_ratio_3, d_load_factor_d_modulus_ratio_3, d_capacity_d_modulus_ratio_3, d_axial_capacity_d_modulus_ratio_3, d_safety_factor_d_modulus_ratio_3


@stage
def stage_31(EI: Any, d_smeared_live_ratio_d_live_ratio: Any, t5: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, t36: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any, source_2: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, t452: Any, phi_r_3: Any, t459: Any, t460: Any, t461: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d live_ratio, d capacity/d live_ratio, d axial_capacity/d live_ratio, d
    safety_factor/d live_ratio, d phi_used/d live_ratio.

    403 operations.
    """
    t137 = -(t11 * (d_smeared_live_ratio_d_live_ratio * t54))
    t138 = 40.0 * d_smeared_live_ratio_d_live_ratio * t55 + d_smeared_live_ratio_d_live_ratio * t56
    t139 = 0.5421700613636335 * (t138 * t57)
    t537 = u_3 * (0.0970715 * t139) + (t139 * horner_233 + u_4 * (-0.0182998 * t139))
    t538 = u * (-0.0519624 * t139) + (u_2 * (-0.0322724 * t139) + t537)
    t539 = u_3 * (0.0395948 * t139) + (t139 * horner_243 + u_4 * (-0.0370043 * t139))
    t540 = u_3 * (-0.0602578 * t139) + (t139 * horner_249 + u_4 * (-0.00126161 * t139))
    t541 = u_4 * (t139 * horner_252 + u_4 * (-0.0201898 * t139))
    t542 = u_2 * (u_2 * (-0.0099386 * t139) + t539) + (u_3 * t540 + (t139 * horner_253 + t541))
    t543 = u_3 * (0.0123268 * t139) + (t139 * horner_263 + u_4 * (-0.0139528 * t139))
    t544 = u_3 * (-0.0121294 * t139) + (t139 * horner_269 + u_4 * (0.022205 * t139))
    t545 = u_4 * (t139 * horner_272 + u_4 * (-0.00984165 * t139))
    t546 = u_2 * (u_2 * (0.00964689 * t139) + t543) + (u_3 * t544 + (t139 * horner_273 + t545))
    t547 = u_3 * (0.0136475 * t139) + (t139 * horner_279 + u_4 * (0.0111393 * t139))
    t548 = u_4 * (t139 * horner_282 + u_4 * (0.0122536 * t139))
    t549 = u_4 * (t139 * horner_286 + u_4 * (0.00582313 * t139))
    t550 = t139 * horner_288 + u_4 * (t139 * horner_287 + t549)
    t551 = u_3 * (u_3 * t547 + (t139 * horner_283 + t548)) + t550
    t552 = u * (u * (u * t538 + t542) + (u_2 * t546 + t551))
    t553 = u_3 * (-0.00193498 * t139) + (t139 * horner_298 + u_4 * (-0.00785 * t139))
    t554 = u_3 * (-0.00412203 * t139) + (t139 * horner_304 + u_4 * (0.00593485 * t139))
    t555 = u_4 * (t139 * horner_307 + u_4 * (-0.00371368 * t139))
    t556 = u_2 * (u_2 * (0.00545535 * t139) + t553) + (u_3 * t554 + (t139 * horner_308 + t555))
    t557 = u_3 * (-0.0024851 * t139) + (t139 * horner_314 + u_4 * (0.00113123 * t139))
    t558 = u_4 * (t139 * horner_317 + u_4 * (0.00829391 * t139))
    t559 = u_4 * (t139 * horner_321 + u_4 * (0.0102111 * t139))
    t560 = t139 * horner_323 + u_4 * (t139 * horner_322 + t559)
    t561 = u_3 * (u_3 * t557 + (t139 * horner_318 + t558)) + t560
    t562 = u_3 * (0.000889691 * t139) + (t139 * horner_329 + u_4 * (-0.00389065 * t139))
    t563 = u_4 * (t139 * horner_332 + u_4 * (0.00125675 * t139))
    t564 = u_4 * (t139 * horner_336 + u_4 * (0.01629 * t139))
    t565 = t139 * horner_338 + u_4 * (t139 * horner_337 + t564)
    t566 = u_3 * (u_3 * t562 + (t139 * horner_333 + t563)) + t565
    t567 = u_4 * (t139 * horner_341 + u_4 * (0.00936119 * t139))
    t568 = t139 * horner_343 + u_4 * (t139 * horner_342 + t567)
    t569 = u_2 * (u_2 * t556 + t561) + (u_3 * t566 + (t139 * horner_344 + u_4 * t568))
    t570 = u_3 * (0.00123495 * t139) + (t139 * horner_354 + u_4 * (-0.000847867 * t139))
    t571 = u_3 * (0.000257764 * t139) + (t139 * horner_360 + u_4 * (0.00119385 * t139))
    t572 = u_4 * (t139 * horner_363 + u_4 * (-0.00515178 * t139))
    t573 = u_2 * (u_2 * (-0.00473678 * t139) + t570) + (u_3 * t571 + (t139 * horner_364 + t572))
    t574 = u_3 * (0.00107215 * t139) + (t139 * horner_370 + u_4 * (0.00380485 * t139))
    t575 = u_4 * (t139 * horner_373 + u_4 * (0.00165968 * t139))
    t576 = u_4 * (t139 * horner_377 + u_4 * (-0.00542346 * t139))
    t577 = t139 * horner_379 + u_4 * (t139 * horner_378 + t576)
    t578 = u_3 * (u_3 * t574 + (t139 * horner_374 + t575)) + t577
    t579 = u_3 * (0.00137129 * t139) + (t139 * horner_385 + u_4 * (-0.00221734 * t139))
    t580 = u_4 * (t139 * horner_388 + u_4 * (0.000519784 * t139))
    t581 = u_4 * (t139 * horner_392 + u_4 * (-0.000547772 * t139))
    t582 = t139 * horner_394 + u_4 * (t139 * horner_393 + t581)
    t583 = u_3 * (u_3 * t579 + (t139 * horner_389 + t580)) + t582
    t584 = u_4 * (t139 * horner_397 + u_4 * (-0.00316707 * t139))
    t585 = t139 * horner_399 + u_4 * (t139 * horner_398 + t584)
    t586 = u_2 * (u_2 * t573 + t578) + (u_3 * t583 + (t139 * horner_400 + u_4 * t585))
    t587 = u_3 * (-0.00188199 * t139) + (t139 * horner_406 + u_4 * (0.00195325 * t139))
    t588 = u_4 * (t139 * horner_409 + u_4 * (-0.00332297 * t139))
    t589 = u_4 * (t139 * horner_413 + u_4 * (-0.00461745 * t139))
    t590 = t139 * horner_415 + u_4 * (t139 * horner_414 + t589)
    t591 = u_3 * (u_3 * t587 + (t139 * horner_410 + t588)) + t590
    t592 = u_4 * (t139 * horner_418 + u_4 * (0.00756524 * t139))
    t593 = t139 * horner_420 + u_4 * (t139 * horner_419 + t592)
    t594 = u_3 * (u_3 * t591 + (t139 * horner_421 + u_4 * t593))
    t595 = u_4 * (t139 * horner_424 + u_4 * (0.00464352 * t139))
    t596 = t139 * horner_426 + u_4 * (t139 * horner_425 + t595)
    t597 = t139 * horner_428 + u_4 * (t139 * horner_427 + u_4 * t596)
    t598 = t452 * (u * (t552 + t569) + (u_2 * t586 + (t594 + t597)))
    t599 = where(1.0 == source_2, t137, where(1.0 < t452, 0.0, t598))
    d_phi_used_d_live_ratio_3 = where(0.0 < t5, 0.0, t599)
    t600 = t52 * (d_smeared_live_ratio_d_live_ratio * t36) * t459
    d_load_factor_d_live_ratio_3 = t460 * d_phi_used_d_live_ratio_3 + phi_r_3 * t600
    d_capacity_d_live_ratio_3 = t47 * (EI * d_load_factor_d_live_ratio_3)
    d_axial_capacity_d_live_ratio_3 = t48 * (t461 * d_phi_used_d_live_ratio_3)
    d_safety_factor_d_live_ratio_3 = t49 * d_capacity_d_live_ratio_3
    return d_phi_used_d_live_ratio_3, d_load_factor_d_live_ratio_3, d_capacity_d_live_ratio_3, d_axial_capacity_d_live_ratio_3, d_safety_factor_d_live_ratio_3


@stage
def stage_32(beta: Any, EI: Any, d_smeared_live_ratio_d_live_ratio: Any, t5: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, t36: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any, source_2: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, t452: Any, phi_r_3: Any, t459: Any, t460: Any, t461: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d line_ratio, d capacity/d line_ratio, d axial_capacity/d line_ratio, d
    safety_factor/d line_ratio, d smeared_live_ratio/d line_ratio, d phi_used/d line_ratio.

    405 operations.
    """
    d_smeared_live_ratio_d_line_ratio = d_smeared_live_ratio_d_live_ratio * (2.0 * beta)
    t204 = -(t11 * (t54 * d_smeared_live_ratio_d_line_ratio))
    t205 = t55 * (40.0 * d_smeared_live_ratio_d_line_ratio) + t56 * d_smeared_live_ratio_d_line_ratio
    t206 = 0.5421700613636335 * (t57 * t205)
    t601 = u_3 * (0.0970715 * t206) + (t206 * horner_233 + u_4 * (-0.0182998 * t206))
    t602 = u * (-0.0519624 * t206) + (u_2 * (-0.0322724 * t206) + t601)
    t603 = u_3 * (0.0395948 * t206) + (t206 * horner_243 + u_4 * (-0.0370043 * t206))
    t604 = u_3 * (-0.0602578 * t206) + (t206 * horner_249 + u_4 * (-0.00126161 * t206))
    t605 = u_4 * (t206 * horner_252 + u_4 * (-0.0201898 * t206))
    t606 = u_2 * (u_2 * (-0.0099386 * t206) + t603) + (u_3 * t604 + (t206 * horner_253 + t605))
    t607 = u_3 * (0.0123268 * t206) + (t206 * horner_263 + u_4 * (-0.0139528 * t206))
    t608 = u_3 * (-0.0121294 * t206) + (t206 * horner_269 + u_4 * (0.022205 * t206))
    t609 = u_4 * (t206 * horner_272 + u_4 * (-0.00984165 * t206))
    t610 = u_2 * (u_2 * (0.00964689 * t206) + t607) + (u_3 * t608 + (t206 * horner_273 + t609))
    t611 = u_3 * (0.0136475 * t206) + (t206 * horner_279 + u_4 * (0.0111393 * t206))
    t612 = u_4 * (t206 * horner_282 + u_4 * (0.0122536 * t206))
    t613 = u_4 * (t206 * horner_286 + u_4 * (0.00582313 * t206))
    t614 = t206 * horner_288 + u_4 * (t206 * horner_287 + t613)
    t615 = u_3 * (u_3 * t611 + (t206 * horner_283 + t612)) + t614
    t616 = u * (u * (u * t602 + t606) + (u_2 * t610 + t615))
    t617 = u_3 * (-0.00193498 * t206) + (t206 * horner_298 + u_4 * (-0.00785 * t206))
    t618 = u_3 * (-0.00412203 * t206) + (t206 * horner_304 + u_4 * (0.00593485 * t206))
    t619 = u_4 * (t206 * horner_307 + u_4 * (-0.00371368 * t206))
    t620 = u_2 * (u_2 * (0.00545535 * t206) + t617) + (u_3 * t618 + (t206 * horner_308 + t619))
    t621 = u_3 * (-0.0024851 * t206) + (t206 * horner_314 + u_4 * (0.00113123 * t206))
    t622 = u_4 * (t206 * horner_317 + u_4 * (0.00829391 * t206))
    t623 = u_4 * (t206 * horner_321 + u_4 * (0.0102111 * t206))
    t624 = t206 * horner_323 + u_4 * (t206 * horner_322 + t623)
    t625 = u_3 * (u_3 * t621 + (t206 * horner_318 + t622)) + t624
    t626 = u_3 * (0.000889691 * t206) + (t206 * horner_329 + u_4 * (-0.00389065 * t206))
    t627 = u_4 * (t206 * horner_332 + u_4 * (0.00125675 * t206))
    t628 = u_4 * (t206 * horner_336 + u_4 * (0.01629 * t206))
    t629 = t206 * horner_338 + u_4 * (t206 * horner_337 + t628)
    t630 = u_3 * (u_3 * t626 + (t206 * horner_333 + t627)) + t629
    t631 = u_4 * (t206 * horner_341 + u_4 * (0.00936119 * t206))
    t632 = t206 * horner_343 + u_4 * (t206 * horner_342 + t631)
    t633 = u_2 * (u_2 * t620 + t625) + (u_3 * t630 + (t206 * horner_344 + u_4 * t632))
    t634 = u_3 * (0.00123495 * t206) + (t206 * horner_354 + u_4 * (-0.000847867 * t206))
    t635 = u_3 * (0.000257764 * t206) + (t206 * horner_360 + u_4 * (0.00119385 * t206))
    t636 = u_4 * (t206 * horner_363 + u_4 * (-0.00515178 * t206))
    t637 = u_2 * (u_2 * (-0.00473678 * t206) + t634) + (u_3 * t635 + (t206 * horner_364 + t636))
    t638 = u_3 * (0.00107215 * t206) + (t206 * horner_370 + u_4 * (0.00380485 * t206))
    t639 = u_4 * (t206 * horner_373 + u_4 * (0.00165968 * t206))
    t640 = u_4 * (t206 * horner_377 + u_4 * (-0.00542346 * t206))
    t641 = t206 * horner_379 + u_4 * (t206 * horner_378 + t640)
    t642 = u_3 * (u_3 * t638 + (t206 * horner_374 + t639)) + t641
    t643 = u_3 * (0.00137129 * t206) + (t206 * horner_385 + u_4 * (-0.00221734 * t206))
    t644 = u_4 * (t206 * horner_388 + u_4 * (0.000519784 * t206))
    t645 = u_4 * (t206 * horner_392 + u_4 * (-0.000547772 * t206))
    t646 = t206 * horner_394 + u_4 * (t206 * horner_393 + t645)
    t647 = u_3 * (u_3 * t643 + (t206 * horner_389 + t644)) + t646
    t648 = u_4 * (t206 * horner_397 + u_4 * (-0.00316707 * t206))
    t649 = t206 * horner_399 + u_4 * (t206 * horner_398 + t648)
    t650 = u_2 * (u_2 * t637 + t642) + (u_3 * t647 + (t206 * horner_400 + u_4 * t649))
    t651 = u_3 * (-0.00188199 * t206) + (t206 * horner_406 + u_4 * (0.00195325 * t206))
    t652 = u_4 * (t206 * horner_409 + u_4 * (-0.00332297 * t206))
    t653 = u_4 * (t206 * horner_413 + u_4 * (-0.00461745 * t206))
    t654 = t206 * horner_415 + u_4 * (t206 * horner_414 + t653)
    t655 = u_3 * (u_3 * t651 + (t206 * horner_410 + t652)) + t654
    t656 = u_4 * (t206 * horner_418 + u_4 * (0.00756524 * t206))
    t657 = t206 * horner_420 + u_4 * (t206 * horner_419 + t656)
    t658 = u_3 * (u_3 * t655 + (t206 * horner_421 + u_4 * t657))
    t659 = u_4 * (t206 * horner_424 + u_4 * (0.00464352 * t206))
    t660 = t206 * horner_426 + u_4 * (t206 * horner_425 + t659)
    t661 = t206 * horner_428 + u_4 * (t206 * horner_427 + u_4 * t660)
    t662 = t452 * (u * (t616 + t633) + (u_2 * t650 + (t658 + t661)))
    t663 = where(1.0 == source_2, t204, where(1.0 < t452, 0.0, t662))
    d_phi_used_d_line_ratio_3 = where(0.0 < t5, 0.0, t663)
    t664 = t52 * (t36 * d_smeared_live_ratio_d_line_ratio) * t459
    d_load_factor_d_line_ratio_3 = t460 * d_phi_used_d_line_ratio_3 + phi_r_3 * t664
    d_capacity_d_line_ratio_3 = t47 * (EI * d_load_factor_d_line_ratio_3)
    d_axial_capacity_d_line_ratio_3 = t48 * (t461 * d_phi_used_d_line_ratio_3)
    d_safety_factor_d_line_ratio_3 = t49 * d_capacity_d_line_ratio_3
    return d_smeared_live_ratio_d_line_ratio, d_phi_used_d_line_ratio_3, d_load_factor_d_line_ratio_3, d_capacity_d_line_ratio_3, d_axial_capacity_d_line_ratio_3, d_safety_factor_d_line_ratio_3


@stage
def stage_33(EI: Any, d_smeared_live_ratio_d_live_ratio: Any, t2: Any, t5: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, t36: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any, source_2: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, t452: Any, phi_r_3: Any, t459: Any, t460: Any, t461: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d beta, d capacity/d beta, d axial_capacity/d beta, d safety_factor/d beta, d
    smeared_live_ratio/d beta, d phi_used/d beta.

    404 operations.
    """
    d_smeared_live_ratio_d_beta = d_smeared_live_ratio_d_live_ratio * t2
    t271 = t55 * (40.0 * d_smeared_live_ratio_d_beta) + t56 * d_smeared_live_ratio_d_beta
    t272 = 0.5421700613636335 * (t57 * t271)
    t665 = u_3 * (0.0970715 * t272) + (t272 * horner_233 + u_4 * (-0.0182998 * t272))
    t666 = u * (-0.0519624 * t272) + (u_2 * (-0.0322724 * t272) + t665)
    t667 = u_3 * (0.0395948 * t272) + (t272 * horner_243 + u_4 * (-0.0370043 * t272))
    t668 = u_3 * (-0.0602578 * t272) + (t272 * horner_249 + u_4 * (-0.00126161 * t272))
    t669 = u_4 * (t272 * horner_252 + u_4 * (-0.0201898 * t272))
    t670 = u_2 * (u_2 * (-0.0099386 * t272) + t667) + (u_3 * t668 + (t272 * horner_253 + t669))
    t671 = u_3 * (0.0123268 * t272) + (t272 * horner_263 + u_4 * (-0.0139528 * t272))
    t672 = u_3 * (-0.0121294 * t272) + (t272 * horner_269 + u_4 * (0.022205 * t272))
    t673 = u_4 * (t272 * horner_272 + u_4 * (-0.00984165 * t272))
    t674 = u_2 * (u_2 * (0.00964689 * t272) + t671) + (u_3 * t672 + (t272 * horner_273 + t673))
    t675 = u_3 * (0.0136475 * t272) + (t272 * horner_279 + u_4 * (0.0111393 * t272))
    t676 = u_4 * (t272 * horner_282 + u_4 * (0.0122536 * t272))
    t677 = u_4 * (t272 * horner_286 + u_4 * (0.00582313 * t272))
    t678 = t272 * horner_288 + u_4 * (t272 * horner_287 + t677)
    t679 = u_3 * (u_3 * t675 + (t272 * horner_283 + t676)) + t678
    t680 = u * (u * (u * t666 + t670) + (u_2 * t674 + t679))
    t681 = u_3 * (-0.00193498 * t272) + (t272 * horner_298 + u_4 * (-0.00785 * t272))
    t682 = u_3 * (-0.00412203 * t272) + (t272 * horner_304 + u_4 * (0.00593485 * t272))
    t683 = u_4 * (t272 * horner_307 + u_4 * (-0.00371368 * t272))
    t684 = u_2 * (u_2 * (0.00545535 * t272) + t681) + (u_3 * t682 + (t272 * horner_308 + t683))
    t685 = u_3 * (-0.0024851 * t272) + (t272 * horner_314 + u_4 * (0.00113123 * t272))
    t686 = u_4 * (t272 * horner_317 + u_4 * (0.00829391 * t272))
    t687 = u_4 * (t272 * horner_321 + u_4 * (0.0102111 * t272))
    t688 = t272 * horner_323 + u_4 * (t272 * horner_322 + t687)
    t689 = u_3 * (u_3 * t685 + (t272 * horner_318 + t686)) + t688
    t690 = u_3 * (0.000889691 * t272) + (t272 * horner_329 + u_4 * (-0.00389065 * t272))
    t691 = u_4 * (t272 * horner_332 + u_4 * (0.00125675 * t272))
    t692 = u_4 * (t272 * horner_336 + u_4 * (0.01629 * t272))
    t693 = t272 * horner_338 + u_4 * (t272 * horner_337 + t692)
    t694 = u_3 * (u_3 * t690 + (t272 * horner_333 + t691)) + t693
    t695 = u_4 * (t272 * horner_341 + u_4 * (0.00936119 * t272))
    t696 = t272 * horner_343 + u_4 * (t272 * horner_342 + t695)
    t697 = u_2 * (u_2 * t684 + t689) + (u_3 * t694 + (t272 * horner_344 + u_4 * t696))
    t698 = u_3 * (0.00123495 * t272) + (t272 * horner_354 + u_4 * (-0.000847867 * t272))
    t699 = u_3 * (0.000257764 * t272) + (t272 * horner_360 + u_4 * (0.00119385 * t272))
    t700 = u_4 * (t272 * horner_363 + u_4 * (-0.00515178 * t272))
    t701 = u_2 * (u_2 * (-0.00473678 * t272) + t698) + (u_3 * t699 + (t272 * horner_364 + t700))
    t702 = u_3 * (0.00107215 * t272) + (t272 * horner_370 + u_4 * (0.00380485 * t272))
    t703 = u_4 * (t272 * horner_373 + u_4 * (0.00165968 * t272))
    t704 = u_4 * (t272 * horner_377 + u_4 * (-0.00542346 * t272))
    t705 = t272 * horner_379 + u_4 * (t272 * horner_378 + t704)
    t706 = u_3 * (u_3 * t702 + (t272 * horner_374 + t703)) + t705
    t707 = u_3 * (0.00137129 * t272) + (t272 * horner_385 + u_4 * (-0.00221734 * t272))
    t708 = u_4 * (t272 * horner_388 + u_4 * (0.000519784 * t272))
    t709 = u_4 * (t272 * horner_392 + u_4 * (-0.000547772 * t272))
    t710 = t272 * horner_394 + u_4 * (t272 * horner_393 + t709)
    t711 = u_3 * (u_3 * t707 + (t272 * horner_389 + t708)) + t710
    t712 = u_4 * (t272 * horner_397 + u_4 * (-0.00316707 * t272))
    t713 = t272 * horner_399 + u_4 * (t272 * horner_398 + t712)
    t714 = u_2 * (u_2 * t701 + t706) + (u_3 * t711 + (t272 * horner_400 + u_4 * t713))
    t715 = u_3 * (-0.00188199 * t272) + (t272 * horner_406 + u_4 * (0.00195325 * t272))
    t716 = u_4 * (t272 * horner_409 + u_4 * (-0.00332297 * t272))
    t717 = u_4 * (t272 * horner_413 + u_4 * (-0.00461745 * t272))
    t718 = t272 * horner_415 + u_4 * (t272 * horner_414 + t717)
    t719 = u_3 * (u_3 * t715 + (t272 * horner_410 + t716)) + t718
    t720 = u_4 * (t272 * horner_418 + u_4 * (0.00756524 * t272))
    t721 = t272 * horner_420 + u_4 * (t272 * horner_419 + t720)
    t722 = u_3 * (u_3 * t719 + (t272 * horner_421 + u_4 * t721))
    t723 = u_4 * (t272 * horner_424 + u_4 * (0.00464352 * t272))
    t724 = t272 * horner_426 + u_4 * (t272 * horner_425 + t723)
    t725 = t272 * horner_428 + u_4 * (t272 * horner_427 + u_4 * t724)
    t726 = t452 * (u * (t680 + t697) + (u_2 * t714 + (t722 + t725)))
    t727 = where(1.0 == source_2, -(t11 * (t54 * d_smeared_live_ratio_d_beta)), where(1.0 < t452, 0.0, t726))
    d_phi_used_d_beta_3 = where(0.0 < t5, 0.0, t727)
    t728 = phi_r_3 * (t52 * (t36 * d_smeared_live_ratio_d_beta) * t459)
    d_load_factor_d_beta_3 = t460 * d_phi_used_d_beta_3 + t728
    d_capacity_d_beta_3 = t47 * (EI * d_load_factor_d_beta_3)
    d_axial_capacity_d_beta_3 = t48 * (t461 * d_phi_used_d_beta_3)
    d_safety_factor_d_beta_3 = t49 * d_capacity_d_beta_3
    return d_smeared_live_ratio_d_beta, d_phi_used_d_beta_3, d_load_factor_d_beta_3, d_capacity_d_beta_3, d_axial_capacity_d_beta_3, d_safety_factor_d_beta_3


@stage
def stage_34(EI: Any, d_smeared_live_ratio_d_impact: Any, t5: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, t36: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any, source_2: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, t452: Any, phi_r_3: Any, t459: Any, t460: Any, t461: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d impact, d capacity/d impact, d axial_capacity/d impact, d safety_factor/d
    impact, d phi_used/d impact.

    403 operations.
    """
    t337 = t55 * (40.0 * d_smeared_live_ratio_d_impact) + d_smeared_live_ratio_d_impact * t56
    t338 = 0.5421700613636335 * (t57 * t337)
    t729 = u_3 * (0.0970715 * t338) + (t338 * horner_233 + u_4 * (-0.0182998 * t338))
    t730 = u * (-0.0519624 * t338) + (u_2 * (-0.0322724 * t338) + t729)
    t731 = u_3 * (0.0395948 * t338) + (t338 * horner_243 + u_4 * (-0.0370043 * t338))
    t732 = u_3 * (-0.0602578 * t338) + (t338 * horner_249 + u_4 * (-0.00126161 * t338))
    t733 = u_4 * (t338 * horner_252 + u_4 * (-0.0201898 * t338))
    t734 = u_2 * (u_2 * (-0.0099386 * t338) + t731) + (u_3 * t732 + (t338 * horner_253 + t733))
    t735 = u_3 * (0.0123268 * t338) + (t338 * horner_263 + u_4 * (-0.0139528 * t338))
    t736 = u_3 * (-0.0121294 * t338) + (t338 * horner_269 + u_4 * (0.022205 * t338))
    t737 = u_4 * (t338 * horner_272 + u_4 * (-0.00984165 * t338))
    t738 = u_2 * (u_2 * (0.00964689 * t338) + t735) + (u_3 * t736 + (t338 * horner_273 + t737))
    t739 = u_3 * (0.0136475 * t338) + (t338 * horner_279 + u_4 * (0.0111393 * t338))
    t740 = u_4 * (t338 * horner_282 + u_4 * (0.0122536 * t338))
    t741 = u_4 * (t338 * horner_286 + u_4 * (0.00582313 * t338))
    t742 = t338 * horner_288 + u_4 * (t338 * horner_287 + t741)
    t743 = u_3 * (u_3 * t739 + (t338 * horner_283 + t740)) + t742
    t744 = u * (u * (u * t730 + t734) + (u_2 * t738 + t743))
    t745 = u_3 * (-0.00193498 * t338) + (t338 * horner_298 + u_4 * (-0.00785 * t338))
    t746 = u_3 * (-0.00412203 * t338) + (t338 * horner_304 + u_4 * (0.00593485 * t338))
    t747 = u_4 * (t338 * horner_307 + u_4 * (-0.00371368 * t338))
    t748 = u_2 * (u_2 * (0.00545535 * t338) + t745) + (u_3 * t746 + (t338 * horner_308 + t747))
    t749 = u_3 * (-0.0024851 * t338) + (t338 * horner_314 + u_4 * (0.00113123 * t338))
    t750 = u_4 * (t338 * horner_317 + u_4 * (0.00829391 * t338))
    t751 = u_4 * (t338 * horner_321 + u_4 * (0.0102111 * t338))
    t752 = t338 * horner_323 + u_4 * (t338 * horner_322 + t751)
    t753 = u_3 * (u_3 * t749 + (t338 * horner_318 + t750)) + t752
    t754 = u_3 * (0.000889691 * t338) + (t338 * horner_329 + u_4 * (-0.00389065 * t338))
    t755 = u_4 * (t338 * horner_332 + u_4 * (0.00125675 * t338))
    t756 = u_4 * (t338 * horner_336 + u_4 * (0.01629 * t338))
    t757 = t338 * horner_338 + u_4 * (t338 * horner_337 + t756)
    t758 = u_3 * (u_3 * t754 + (t338 * horner_333 + t755)) + t757
    t759 = u_4 * (t338 * horner_341 + u_4 * (0.00936119 * t338))
    t760 = t338 * horner_343 + u_4 * (t338 * horner_342 + t759)
    t761 = u_2 * (u_2 * t748 + t753) + (u_3 * t758 + (t338 * horner_344 + u_4 * t760))
    t762 = u_3 * (0.00123495 * t338) + (t338 * horner_354 + u_4 * (-0.000847867 * t338))
    t763 = u_3 * (0.000257764 * t338) + (t338 * horner_360 + u_4 * (0.00119385 * t338))
    t764 = u_4 * (t338 * horner_363 + u_4 * (-0.00515178 * t338))
    t765 = u_2 * (u_2 * (-0.00473678 * t338) + t762) + (u_3 * t763 + (t338 * horner_364 + t764))
    t766 = u_3 * (0.00107215 * t338) + (t338 * horner_370 + u_4 * (0.00380485 * t338))
    t767 = u_4 * (t338 * horner_373 + u_4 * (0.00165968 * t338))
    t768 = u_4 * (t338 * horner_377 + u_4 * (-0.00542346 * t338))
    t769 = t338 * horner_379 + u_4 * (t338 * horner_378 + t768)
    t770 = u_3 * (u_3 * t766 + (t338 * horner_374 + t767)) + t769
    t771 = u_3 * (0.00137129 * t338) + (t338 * horner_385 + u_4 * (-0.00221734 * t338))
    t772 = u_4 * (t338 * horner_388 + u_4 * (0.000519784 * t338))
    t773 = u_4 * (t338 * horner_392 + u_4 * (-0.000547772 * t338))
    t774 = t338 * horner_394 + u_4 * (t338 * horner_393 + t773)
    t775 = u_3 * (u_3 * t771 + (t338 * horner_389 + t772)) + t774
    t776 = u_4 * (t338 * horner_397 + u_4 * (-0.00316707 * t338))
    t777 = t338 * horner_399 + u_4 * (t338 * horner_398 + t776)
    t778 = u_2 * (u_2 * t765 + t770) + (u_3 * t775 + (t338 * horner_400 + u_4 * t777))
    t779 = u_3 * (-0.00188199 * t338) + (t338 * horner_406 + u_4 * (0.00195325 * t338))
    t780 = u_4 * (t338 * horner_409 + u_4 * (-0.00332297 * t338))
    t781 = u_4 * (t338 * horner_413 + u_4 * (-0.00461745 * t338))
    t782 = t338 * horner_415 + u_4 * (t338 * horner_414 + t781)
    t783 = u_3 * (u_3 * t779 + (t338 * horner_410 + t780)) + t782
    t784 = u_4 * (t338 * horner_418 + u_4 * (0.00756524 * t338))
    t785 = t338 * horner_420 + u_4 * (t338 * horner_419 + t784)
    t786 = u_3 * (u_3 * t783 + (t338 * horner_421 + u_4 * t785))
    t787 = u_4 * (t338 * horner_424 + u_4 * (0.00464352 * t338))
    t788 = t338 * horner_426 + u_4 * (t338 * horner_425 + t787)
    t789 = t338 * horner_428 + u_4 * (t338 * horner_427 + u_4 * t788)
    t790 = t452 * (u * (t744 + t761) + (u_2 * t778 + (t786 + t789)))
    t791 = where(1.0 == source_2, -(t11 * (d_smeared_live_ratio_d_impact * t54)), where(1.0 < t452, 0.0, t790))
    d_phi_used_d_impact_3 = where(0.0 < t5, 0.0, t791)
    t792 = t52 * (d_smeared_live_ratio_d_impact * t36) * t459
    d_load_factor_d_impact_3 = t460 * d_phi_used_d_impact_3 + phi_r_3 * t792
    d_capacity_d_impact_3 = t47 * (EI * d_load_factor_d_impact_3)
    d_axial_capacity_d_impact_3 = t48 * (t461 * d_phi_used_d_impact_3)
    d_safety_factor_d_impact_3 = t49 * d_capacity_d_impact_3
    return d_phi_used_d_impact_3, d_load_factor_d_impact_3, d_capacity_d_impact_3, d_axial_capacity_d_impact_3, d_safety_factor_d_impact_3


@stage
def stage_35(EI: Any, t5: Any, t47: Any, t48: Any, t49: Any, t460: Any, t461: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d phi, d capacity/d phi, d axial_capacity/d phi, d safety_factor/d phi, d
    phi_used/d phi.

    8 operations.
    """
    d_phi_used_d_phi = where(0.0 < t5, 1.0, 0.0)
    d_load_factor_d_phi_3 = d_phi_used_d_phi * t460
    d_capacity_d_phi_3 = t47 * (EI * d_load_factor_d_phi_3)
    d_axial_capacity_d_phi_3 = t48 * (d_phi_used_d_phi * t461)
    d_safety_factor_d_phi_3 = t49 * d_capacity_d_phi_3
    return d_phi_used_d_phi, d_load_factor_d_phi_3, d_capacity_d_phi_3, d_axial_capacity_d_phi_3, d_safety_factor_d_phi_3


@stage
def stage_36(EI: Any, t22: Any, t29: Any, t35: Any, t38: Any, t43: Any, t47: Any, t48: Any, t49: Any, phi_r_3: Any, abar_3: Any, t462: Any, t463: Any, t464: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d load_factor/d alpha, d capacity/d alpha, d axial_capacity/d alpha, d safety_factor/d alpha, d
    reduced_slenderness/d alpha, d strength_ratio/d alpha, d alpha_used/d alpha.

    22 operations.
    """
    d_alpha_used_d_alpha = where(0.0 < t22, 1.0, 0.0)
    d_reduced_slenderness_d_alpha_3 = t464 * (t29 * (d_alpha_used_d_alpha * t463))
    t793 = abar_3 * d_reduced_slenderness_d_alpha_3
    t794 = t793 + t793
    t795 = -0.136 * d_reduced_slenderness_d_alpha_3 + -0.3 * t794
    d_strength_ratio_d_alpha_3 = where(abar_3 <= 1.0, t795, t462 * t794)
    d_load_factor_d_alpha_3 = phi_r_3 * (t38 * (t35 * d_strength_ratio_d_alpha_3))
    d_capacity_d_alpha_3 = t47 * (EI * d_load_factor_d_alpha_3)
    d_axial_capacity_d_alpha_3 = t48 * (phi_r_3 * (t43 * d_strength_ratio_d_alpha_3))
    d_safety_factor_d_alpha_3 = t49 * d_capacity_d_alpha_3
    return d_alpha_used_d_alpha, d_reduced_slenderness_d_alpha_3, d_strength_ratio_d_alpha_3, d_load_factor_d_alpha_3, d_capacity_d_alpha_3, d_axial_capacity_d_alpha_3, d_safety_factor_d_alpha_3


@stage
def stage_37(modulus_ratio: Any, span: Any, t41: Any, t47: Any, t49: Any, w_cr_3: Any, t465: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d capacity/d span, d axial_capacity/d span, d safety_factor/d span.

    9 operations.
    """
    t406 = span + span
    d_capacity_d_span_3 = (t41 + span * t406) * (-t47 * w_cr_3)
    d_axial_capacity_d_span_3 = modulus_ratio * t406 * t465
    d_safety_factor_d_span_3 = t49 * d_capacity_d_span_3
    return d_capacity_d_span_3, d_axial_capacity_d_span_3, d_safety_factor_d_span_3


@stage
def stage_38(t1: Any, t47: Any, t48: Any, t49: Any, phi_r_3: Any, s_0_3: Any, lambda_cr_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span,
    dead_load. Gives d capacity/d EI, d axial_capacity/d EI, d safety_factor/d EI.

    5 operations.
    """
    d_capacity_d_EI_3 = t47 * lambda_cr_3
    d_axial_capacity_d_EI_3 = t48 * (phi_r_3 * (t1 * s_0_3))
    d_safety_factor_d_EI_3 = t49 * d_capacity_d_EI_3
    return d_capacity_d_EI_3, d_axial_capacity_d_EI_3, d_safety_factor_d_EI_3


@stage
def stage_39(dead_load: Any, t49: Any, w_cr_3: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, beta, impact, phi, alpha, span, EI,
    dead_load. Gives d safety_factor/d dead_load.

    3 operations.
    """
    d_safety_factor_d_dead_load_3 = -t49 * (w_cr_3 / dead_load)
    return (d_safety_factor_d_dead_load_3,)


@stage
def stage_40(slenderness: Any, rise_ratio: Any, modulus_ratio: Any, live_ratio: Any, line_ratio: Any, support: Any, beta: Any, impact: Any, phi: Any, alpha: Any, phi_from: Any, span: Any, EI: Any, dead_load: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d smeared_live_ratio/d live_ratio, d smeared_live_ratio/d impact.

    1032 operations.
    """
    t1 = slenderness * slenderness
    d_smeared_live_ratio_d_live_ratio = 1.0 + impact
    t2 = 2.0 * line_ratio
    d_smeared_live_ratio_d_impact = live_ratio + beta * t2
    rho_s = d_smeared_live_ratio_d_live_ratio * d_smeared_live_ratio_d_impact
    t3 = 2.0 + rho_s
    t4 = rise_ratio * rise_ratio
    gamma = sqrt(1.0 + 4.0 * t4)
    t5 = where(phi == phi, 1.0, 0.0)
    t6 = 0.0 < t5
    t7 = (abs(-0.15 + rise_ratio) < 0.0005) & ((160.0 <= slenderness) & (slenderness <= 250.0))
    t10 = sqrt(rho_s)
    t11 = 0.618611111111111 + -0.000614444444444444 * slenderness
    t12 = where(slenderness < 70.0, 70.0, slenderness)
    t13 = 0.014285714285714285 * where(400.0 < t12, 400.0, t12)
    u = -1.0 + 1.14746713794408 * log(t13)
    t14 = where(rise_ratio < 0.08, 0.08, rise_ratio)
    t15 = 12.5 * where(0.35 < t14, 0.35, t14)
    u_2 = -1.0 + 1.3550993732706331 * log(t15)
    t16 = where(modulus_ratio < 300.0, 300.0, modulus_ratio)
    t17 = 0.0033333333333333335 * where(1100.0 < t16, 1100.0, t16)
    u_3 = -1.0 + 1.5393105462231529 * log(t17)
    t18 = 40.0 * (0.05 + rho_s) / t3
    u_4 = -1.0 + 0.5421700613636335 * log(t18)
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
    t21 = sqrt(modulus_ratio)
    t22 = where(alpha == alpha, 1.0, 0.0)
    t23 = 1.0 + 16.0 * t4
    t24 = sqrt(t23)
    t25 = t23 * t24
    t26 = 2.0 / t24
    t = -1.0 + t26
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
    t43 = EI * t1
    t45 = modulus_ratio * t41
    t47 = 1.0 / t42
    t48 = 1.0 / t45
    t49 = 1.0 / dead_load
    t796 = 1.0 / t25
    t52 = -t38 / t37
    t54 = 0.5 / t10
    t55 = 1.0 / t3
    t56 = -t18 / t3
    t57 = 1.0 / t18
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
    t797 = 0.0 == support
    t798 = (0.0 == phi_from) & ((abs(-456.0 + modulus_ratio) < 1.0) & t7 & t797)
    t799 = (0.22660000000000002 < rho_s) & (rho_s < 0.5334) & t798
    source_3 = where(t6, 0.0, where(t799, 1.0, 2.0))
    t800 = 1.0 == source_3
    log_phi = where(t797, horner_209, horner_432)
    t801 = exp(log_phi)
    t802 = where(t800, 1.0 - t10 * t11, where(1.0 < t801, 1.0, t801))
    phi_r_4 = where(t6, phi, t802)
    t803 = where(t797, horner_223, horner_446)
    alpha_fit_3 = t796 * t803
    alpha_e_4 = where(0.0 < t22, alpha, where(t800, 32.0, alpha_fit_3))
    t804 = sqrt(alpha_e_4)
    t805 = t29 * t804
    abar_4 = slenderness / t805
    t806 = abar_4 * abar_4
    t807 = 0.773 + t806
    t808 = 1.0 / t807
    s_0_4 = where(abar_4 <= 1.0, 1.0 + (-0.136 * abar_4 + -0.3 * t806), t808)
    t809 = t39 * phi_r_4
    lambda_cr_4 = s_0_4 * t809
    w_cr_4 = EI * lambda_cr_4 / t42
    t810 = t43 * phi_r_4
    t811 = -t808 / t807
    t812 = 0.5 / t804
    t813 = -abar_4 / t805
    t814 = -t48 * (s_0_4 * t810 / t45)
    return t1, d_smeared_live_ratio_d_live_ratio, t2, d_smeared_live_ratio_d_impact, t3, gamma, t5, t10, t11, t12, t13, u, t14, t15, u_2, t16, t17, u_3, u_4, horner_4, horner_7, horner_9, horner_10, horner_14, horner_17, horner_19, horner_20, horner_23, horner_25, horner_26, horner_28, horner_29, horner_30, horner_34, horner_37, horner_39, horner_40, horner_43, horner_45, horner_46, horner_48, horner_49, horner_50, horner_53, horner_55, horner_56, horner_58, horner_59, horner_60, horner_62, horner_63, horner_64, horner_65, horner_69, horner_72, horner_74, horner_75, horner_78, horner_80, horner_81, horner_83, horner_84, horner_85, horner_88, horner_90, horner_91, horner_93, horner_94, horner_95, horner_97, horner_98, horner_99, horner_100, horner_103, horner_105, horner_106, horner_108, horner_109, horner_110, horner_112, horner_113, horner_114, horner_115, horner_117, horner_118, horner_119, horner_120, horner_121, horner_125, horner_128, horner_130, horner_131, horner_134, horner_136, horner_137, horner_139, horner_140, horner_141, horner_144, horner_146, horner_147, horner_149, horner_150, horner_151, horner_153, horner_154, horner_155, horner_156, horner_159, horner_161, horner_162, horner_164, horner_165, horner_166, horner_168, horner_169, horner_170, horner_171, horner_173, horner_174, horner_175, horner_176, horner_177, horner_180, horner_182, horner_183, horner_185, horner_186, horner_187, horner_189, horner_190, horner_191, horner_192, horner_194, horner_195, horner_196, horner_197, horner_198, horner_200, horner_201, horner_202, horner_203, horner_204, horner_205, t21, t22, t23, t24, t25, t26, t, horner_210, horner_211, horner_212, horner_213, horner_214, horner_215, horner_216, horner_217, horner_218, horner_219, horner_220, horner_221, horner_222, t28, t29, t34, t35, t36, t38, t39, t41, t43, t47, t48, t49, t796, t52, t54, t55, t56, t57, horner_227, horner_230, horner_232, horner_233, horner_237, horner_240, horner_242, horner_243, horner_246, horner_248, horner_249, horner_251, horner_252, horner_253, horner_257, horner_260, horner_262, horner_263, horner_266, horner_268, horner_269, horner_271, horner_272, horner_273, horner_276, horner_278, horner_279, horner_281, horner_282, horner_283, horner_285, horner_286, horner_287, horner_288, horner_292, horner_295, horner_297, horner_298, horner_301, horner_303, horner_304, horner_306, horner_307, horner_308, horner_311, horner_313, horner_314, horner_316, horner_317, horner_318, horner_320, horner_321, horner_322, horner_323, horner_326, horner_328, horner_329, horner_331, horner_332, horner_333, horner_335, horner_336, horner_337, horner_338, horner_340, horner_341, horner_342, horner_343, horner_344, horner_348, horner_351, horner_353, horner_354, horner_357, horner_359, horner_360, horner_362, horner_363, horner_364, horner_367, horner_369, horner_370, horner_372, horner_373, horner_374, horner_376, horner_377, horner_378, horner_379, horner_382, horner_384, horner_385, horner_387, horner_388, horner_389, horner_391, horner_392, horner_393, horner_394, horner_396, horner_397, horner_398, horner_399, horner_400, horner_403, horner_405, horner_406, horner_408, horner_409, horner_410, horner_412, horner_413, horner_414, horner_415, horner_417, horner_418, horner_419, horner_420, horner_421, horner_423, horner_424, horner_425, horner_426, horner_427, horner_428, horner_433, horner_434, horner_435, horner_436, horner_437, horner_438, horner_439, horner_440, horner_441, horner_442, horner_443, horner_444, horner_445, source_3, t801, phi_r_4, t803, t804, t805, abar_4, s_0_4, t809, lambda_cr_4, w_cr_4, t810, t811, t812, t813, t814


@stage
def stage_41(slenderness: Any, rise_ratio: Any, support: Any, EI: Any, t5: Any, t10: Any, t12: Any, t13: Any, u: Any, horner_4: Any, horner_14: Any, horner_34: Any, horner_69: Any, horner_125: Any, t38: Any, t39: Any, t43: Any, t47: Any, t48: Any, t49: Any, horner_227: Any, horner_237: Any, horner_257: Any, horner_292: Any, horner_348: Any, source_3: Any, t801: Any, phi_r_4: Any, t805: Any, abar_4: Any, s_0_4: Any, t809: Any, t810: Any, t811: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d slenderness, d capacity/d slenderness, d axial_capacity/d
    slenderness, d safety_factor/d slenderness, d reduced_slenderness/d slenderness, d strength_ratio/d slenderness,
    d phi_used/d slenderness.

    81 operations.
    """
    t58 = slenderness + slenderness
    t59 = where(400.0 < t12, 0.0, where(slenderness < 70.0, 0.0, 1.0))
    t60 = 1.14746713794408 * (0.014285714285714285 * t59 * (1.0 / t13))
    t61 = horner_14 * t60 + u * (horner_4 * t60 + u * (-0.0064213 * t60))
    t62 = horner_69 * t60 + u * (horner_34 * t60 + u * t61)
    t466 = t60 * horner_237 + u * (t60 * horner_227 + u * (0.0185606 * t60))
    t467 = t60 * horner_292 + u * (t60 * horner_257 + u * t466)
    t815 = where(0.0 == support, horner_125 * t60 + u * t62, t60 * horner_348 + u * t467)
    t816 = where(1.0 == source_3, -(-0.000614444444444444 * t10), where(1.0 < t801, 0.0, t801 * t815))
    d_phi_used_d_slenderness_4 = where(0.0 < t5, 0.0, t816)
    d_reduced_slenderness_d_slenderness_4 = 1.0 / t805
    t817 = abar_4 * d_reduced_slenderness_d_slenderness_4
    t818 = t817 + t817
    t819 = -0.136 * d_reduced_slenderness_d_slenderness_4 + -0.3 * t818
    d_strength_ratio_d_slenderness_4 = where(abar_4 <= 1.0, t819, t818 * t811)
    t820 = t38 * (rise_ratio * (16.0 * t58)) * phi_r_4 + t39 * d_phi_used_d_slenderness_4
    d_load_factor_d_slenderness_4 = t809 * d_strength_ratio_d_slenderness_4 + s_0_4 * t820
    d_capacity_d_slenderness_4 = t47 * (EI * d_load_factor_d_slenderness_4)
    t821 = EI * t58 * phi_r_4 + t43 * d_phi_used_d_slenderness_4
    t822 = t810 * d_strength_ratio_d_slenderness_4 + s_0_4 * t821
    d_axial_capacity_d_slenderness_4 = t48 * t822
    d_safety_factor_d_slenderness_4 = t49 * d_capacity_d_slenderness_4
    return d_phi_used_d_slenderness_4, d_reduced_slenderness_d_slenderness_4, d_strength_ratio_d_slenderness_4, d_load_factor_d_slenderness_4, d_capacity_d_slenderness_4, d_axial_capacity_d_slenderness_4, d_safety_factor_d_slenderness_4


@stage
def stage_42(rise_ratio: Any, modulus_ratio: Any, support: Any, EI: Any, t3: Any, gamma: Any, t5: Any, u: Any, t14: Any, t15: Any, u_2: Any, horner_7: Any, horner_17: Any, horner_23: Any, horner_37: Any, horner_43: Any, horner_53: Any, horner_72: Any, horner_78: Any, horner_88: Any, horner_103: Any, horner_128: Any, horner_134: Any, horner_144: Any, horner_159: Any, horner_180: Any, t21: Any, t22: Any, t23: Any, t24: Any, t25: Any, t26: Any, t: Any, horner_210: Any, horner_211: Any, horner_212: Any, horner_213: Any, horner_214: Any, horner_215: Any, horner_216: Any, horner_217: Any, horner_218: Any, horner_219: Any, horner_220: Any, horner_221: Any, horner_222: Any, t28: Any, t29: Any, t34: Any, t35: Any, t38: Any, t39: Any, t43: Any, t47: Any, t48: Any, t49: Any, t796: Any, t52: Any, horner_230: Any, horner_240: Any, horner_246: Any, horner_260: Any, horner_266: Any, horner_276: Any, horner_295: Any, horner_301: Any, horner_311: Any, horner_326: Any, horner_351: Any, horner_357: Any, horner_367: Any, horner_382: Any, horner_403: Any, horner_433: Any, horner_434: Any, horner_435: Any, horner_436: Any, horner_437: Any, horner_438: Any, horner_439: Any, horner_440: Any, horner_441: Any, horner_442: Any, horner_443: Any, horner_444: Any, horner_445: Any, source_3: Any, t801: Any, phi_r_4: Any, t803: Any, t804: Any, abar_4: Any, s_0_4: Any, t809: Any, t810: Any, t811: Any, t812: Any, t813: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d rise_ratio, d capacity/d rise_ratio, d axial_capacity/d
    rise_ratio, d safety_factor/d rise_ratio, d reduced_slenderness/d rise_ratio, d strength_ratio/d rise_ratio, d
    gamma/d rise_ratio, d alpha_used/d rise_ratio, d phi_used/d rise_ratio.

    278 operations.
    """
    t70 = rise_ratio + rise_ratio
    d_gamma_d_rise_ratio = 4.0 * t70 * (0.5 / gamma)
    t71 = where(0.35 < t14, 0.0, where(rise_ratio < 0.08, 0.0, 1.0))
    t72 = 1.3550993732706331 * (12.5 * t71 * (1.0 / t15))
    t73 = u * (-0.00802255 * t72) + (horner_7 * t72 + u_2 * (0.004738 * t72))
    t74 = u_2 * (horner_17 * t72 + u_2 * (0.0188424 * t72))
    t75 = u_2 * (horner_37 * t72 + u_2 * (0.00130463 * t72))
    t76 = u * (u * t73 + (horner_23 * t72 + t74)) + (horner_53 * t72 + u_2 * (horner_43 * t72 + t75))
    t77 = u_2 * (horner_72 * t72 + u_2 * (-0.00688241 * t72))
    t78 = u_2 * (horner_88 * t72 + u_2 * (horner_78 * t72 + t77))
    t79 = u_2 * (horner_128 * t72 + u_2 * (-0.00566176 * t72))
    t80 = horner_144 * t72 + u_2 * (horner_134 * t72 + t79)
    t81 = horner_180 * t72 + u_2 * (horner_159 * t72 + u_2 * t80)
    t83 = 16.0 * t70
    t84 = t83 * (0.5 / t24)
    t85 = t84 * (-t26 / t24)
    t86 = t * (horner_210 * t85 + t * (0.02022953117 * t85))
    t87 = t * (horner_212 * t85 + t * (horner_211 * t85 + t86))
    t88 = t * (horner_214 * t85 + t * (horner_213 * t85 + t87))
    t89 = t * (horner_216 * t85 + t * (horner_215 * t85 + t88))
    t90 = t * (horner_218 * t85 + t * (horner_217 * t85 + t89))
    t91 = t * (horner_220 * t85 + t * (horner_219 * t85 + t90))
    t98 = t3 * (modulus_ratio * d_gamma_d_rise_ratio) * t52
    t476 = u * (0.0115291 * t72) + (t72 * horner_230 + u_2 * (0.0107385 * t72))
    t477 = u_2 * (t72 * horner_240 + u_2 * (0.00194636 * t72))
    t478 = u_2 * (t72 * horner_260 + u_2 * (0.00807945 * t72))
    t479 = t72 * horner_276 + u_2 * (t72 * horner_266 + t478)
    t480 = u * (u * t476 + (t72 * horner_246 + t477)) + t479
    t481 = u_2 * (t72 * horner_295 + u_2 * (-8.30535e-05 * t72))
    t482 = t72 * horner_311 + u_2 * (t72 * horner_301 + t481)
    t483 = u_2 * (t72 * horner_351 + u_2 * (-0.00347579 * t72))
    t484 = t72 * horner_367 + u_2 * (t72 * horner_357 + t483)
    t485 = t72 * horner_403 + u_2 * (t72 * horner_382 + u_2 * t484)
    t486 = u * (u * t480 + (t72 * horner_326 + u_2 * t482)) + t485
    t488 = t85 * horner_434 + t * (t85 * horner_433 + t * (2.186390888 * t85))
    t489 = t85 * horner_436 + t * (t85 * horner_435 + t * t488)
    t490 = t85 * horner_438 + t * (t85 * horner_437 + t * t489)
    t491 = t85 * horner_440 + t * (t85 * horner_439 + t * t490)
    t492 = t85 * horner_442 + t * (t85 * horner_441 + t * t491)
    t493 = t85 * horner_444 + t * (t85 * horner_443 + t * t492)
    t797 = 0.0 == support
    t800 = 1.0 == source_3
    t823 = where(t797, u * (u * t76 + (horner_103 * t72 + t78)) + t81, t486)
    t824 = where(t800, 0.0, where(1.0 < t801, 0.0, t801 * t823))
    d_phi_used_d_rise_ratio_4 = where(0.0 < t5, 0.0, t824)
    t825 = where(t797, horner_222 * t85 + t * (horner_221 * t85 + t91), t85 * horner_445 + t * t493)
    t826 = t803 * ((t24 * t83 + t23 * t84) * (-t796 / t25)) + t796 * t825
    d_alpha_used_d_rise_ratio_4 = where(0.0 < t22, 0.0, where(t800, 0.0, t826))
    t827 = t21 * (d_gamma_d_rise_ratio * (0.5 / t28)) * t804
    t828 = t827 + t29 * (d_alpha_used_d_rise_ratio_4 * t812)
    d_reduced_slenderness_d_rise_ratio_4 = t828 * t813
    t829 = abar_4 * d_reduced_slenderness_d_rise_ratio_4
    t830 = t829 + t829
    t831 = -0.136 * d_reduced_slenderness_d_rise_ratio_4 + -0.3 * t830
    d_strength_ratio_d_rise_ratio_4 = where(abar_4 <= 1.0, t831, t811 * t830)
    t832 = (t34 * t38 + t35 * t98) * phi_r_4 + t39 * d_phi_used_d_rise_ratio_4
    d_load_factor_d_rise_ratio_4 = t809 * d_strength_ratio_d_rise_ratio_4 + s_0_4 * t832
    d_capacity_d_rise_ratio_4 = t47 * (EI * d_load_factor_d_rise_ratio_4)
    t833 = t810 * d_strength_ratio_d_rise_ratio_4 + s_0_4 * (t43 * d_phi_used_d_rise_ratio_4)
    d_axial_capacity_d_rise_ratio_4 = t48 * t833
    d_safety_factor_d_rise_ratio_4 = t49 * d_capacity_d_rise_ratio_4
    return d_gamma_d_rise_ratio, d_phi_used_d_rise_ratio_4, d_alpha_used_d_rise_ratio_4, d_reduced_slenderness_d_rise_ratio_4, d_strength_ratio_d_rise_ratio_4, d_load_factor_d_rise_ratio_4, d_capacity_d_rise_ratio_4, d_axial_capacity_d_rise_ratio_4, d_safety_factor_d_rise_ratio_4


@stage
def stage_43(modulus_ratio: Any, support: Any, EI: Any, t3: Any, gamma: Any, t5: Any, u: Any, u_2: Any, t16: Any, t17: Any, u_3: Any, horner_9: Any, horner_19: Any, horner_25: Any, horner_28: Any, horner_39: Any, horner_45: Any, horner_48: Any, horner_55: Any, horner_58: Any, horner_62: Any, horner_74: Any, horner_80: Any, horner_83: Any, horner_90: Any, horner_93: Any, horner_97: Any, horner_105: Any, horner_108: Any, horner_112: Any, horner_117: Any, horner_130: Any, horner_136: Any, horner_139: Any, horner_146: Any, horner_149: Any, horner_153: Any, horner_161: Any, horner_164: Any, horner_168: Any, horner_173: Any, horner_182: Any, horner_185: Any, horner_189: Any, horner_194: Any, horner_200: Any, t21: Any, t28: Any, t35: Any, t39: Any, t41: Any, t43: Any, t47: Any, t48: Any, t49: Any, t52: Any, horner_232: Any, horner_242: Any, horner_248: Any, horner_251: Any, horner_262: Any, horner_268: Any, horner_271: Any, horner_278: Any, horner_281: Any, horner_285: Any, horner_297: Any, horner_303: Any, horner_306: Any, horner_313: Any, horner_316: Any, horner_320: Any, horner_328: Any, horner_331: Any, horner_335: Any, horner_340: Any, horner_353: Any, horner_359: Any, horner_362: Any, horner_369: Any, horner_372: Any, horner_376: Any, horner_384: Any, horner_387: Any, horner_391: Any, horner_396: Any, horner_405: Any, horner_408: Any, horner_412: Any, horner_417: Any, horner_423: Any, source_3: Any, t801: Any, phi_r_4: Any, t804: Any, abar_4: Any, s_0_4: Any, t809: Any, t810: Any, t811: Any, t813: Any, t814: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d modulus_ratio, d capacity/d modulus_ratio, d
    axial_capacity/d modulus_ratio, d safety_factor/d modulus_ratio, d reduced_slenderness/d modulus_ratio, d
    strength_ratio/d modulus_ratio, d phi_used/d modulus_ratio.

    380 operations.
    """
    t101 = where(1100.0 < t16, 0.0, where(modulus_ratio < 300.0, 0.0, 1.0))
    t102 = 1.5393105462231529 * (0.0033333333333333335 * t101 * (1.0 / t17))
    t103 = u_2 * (0.0623671 * t102) + (horner_9 * t102 + u_3 * (-0.0778386 * t102))
    t104 = u_2 * (-0.0178023 * t102) + (horner_19 * t102 + u_3 * (-0.0120268 * t102))
    t105 = u_3 * (horner_25 * t102 + u_3 * (0.00752289 * t102))
    t106 = u * (u * (0.114095 * t102) + t103) + (u_2 * t104 + (horner_28 * t102 + t105))
    t107 = u_2 * (-0.011515 * t102) + (horner_39 * t102 + u_3 * (0.0124087 * t102))
    t108 = u_3 * (horner_45 * t102 + u_3 * (-0.00361655 * t102))
    t109 = u_3 * (horner_55 * t102 + u_3 * (0.000643235 * t102))
    t110 = horner_62 * t102 + u_3 * (horner_58 * t102 + t109)
    t111 = u_2 * (u_2 * t107 + (horner_48 * t102 + t108)) + t110
    t112 = u_2 * (0.00125731 * t102) + (horner_74 * t102 + u_3 * (0.00329711 * t102))
    t113 = u_3 * (horner_80 * t102 + u_3 * (-0.000956057 * t102))
    t114 = u_3 * (horner_90 * t102 + u_3 * (-0.00168447 * t102))
    t115 = horner_97 * t102 + u_3 * (horner_93 * t102 + t114)
    t116 = u_2 * (u_2 * t112 + (horner_83 * t102 + t113)) + t115
    t117 = u_3 * (horner_105 * t102 + u_3 * (-0.00306766 * t102))
    t118 = horner_112 * t102 + u_3 * (horner_108 * t102 + t117)
    t119 = u * (u * t106 + t111) + (u_2 * t116 + (horner_117 * t102 + u_3 * t118))
    t120 = u_2 * (0.00453731 * t102) + (horner_130 * t102 + u_3 * (0.00159252 * t102))
    t121 = u_3 * (horner_136 * t102 + u_3 * (0.00104992 * t102))
    t122 = u_3 * (horner_146 * t102 + u_3 * (0.00351241 * t102))
    t123 = horner_153 * t102 + u_3 * (horner_149 * t102 + t122)
    t124 = u_2 * (u_2 * t120 + (horner_139 * t102 + t121)) + t123
    t125 = u_3 * (horner_161 * t102 + u_3 * (0.000250849 * t102))
    t126 = horner_168 * t102 + u_3 * (horner_164 * t102 + t125)
    t127 = u_2 * (u_2 * t124 + (horner_173 * t102 + u_3 * t126))
    t128 = u_3 * (horner_182 * t102 + u_3 * (-0.00251504 * t102))
    t129 = horner_189 * t102 + u_3 * (horner_185 * t102 + t128)
    t130 = horner_200 * t102 + u_3 * (horner_194 * t102 + u_3 * t129)
    t502 = u_2 * (-0.0518989 * t102) + (t102 * horner_232 + u_3 * (0.0951641 * t102))
    t503 = u_2 * (-0.0131125 * t102) + (t102 * horner_242 + u_3 * (0.0283486 * t102))
    t504 = u_3 * (t102 * horner_248 + u_3 * (-0.0261939 * t102))
    t505 = u * (u * (-0.124593 * t102) + t502) + (u_2 * t503 + (t102 * horner_251 + t504))
    t506 = u_2 * (0.00491413 * t102) + (t102 * horner_262 + u_3 * (0.00318304 * t102))
    t507 = u_3 * (t102 * horner_268 + u_3 * (-0.0046539 * t102))
    t508 = u_3 * (t102 * horner_278 + u_3 * (0.00329312 * t102))
    t509 = t102 * horner_285 + u_3 * (t102 * horner_281 + t508)
    t510 = u_2 * (u_2 * t506 + (t102 * horner_271 + t507)) + t509
    t511 = u_2 * (-0.00157455 * t102) + (t102 * horner_297 + u_3 * (-0.000972562 * t102))
    t512 = u_3 * (t102 * horner_303 + u_3 * (0.000284205 * t102))
    t513 = u_3 * (t102 * horner_313 + u_3 * (-0.00127118 * t102))
    t514 = t102 * horner_320 + u_3 * (t102 * horner_316 + t513)
    t515 = u_2 * (u_2 * t511 + (t102 * horner_306 + t512)) + t514
    t516 = u_3 * (t102 * horner_328 + u_3 * (0.00493819 * t102))
    t517 = t102 * horner_335 + u_3 * (t102 * horner_331 + t516)
    t518 = u * (u * t505 + t510) + (u_2 * t515 + (t102 * horner_340 + u_3 * t517))
    t519 = u_2 * (-0.00152067 * t102) + (t102 * horner_353 + u_3 * (-0.00239646 * t102))
    t520 = u_3 * (t102 * horner_359 + u_3 * (-0.000829655 * t102))
    t521 = u_3 * (t102 * horner_369 + u_3 * (-0.000456503 * t102))
    t522 = t102 * horner_376 + u_3 * (t102 * horner_372 + t521)
    t523 = u_2 * (u_2 * t519 + (t102 * horner_362 + t520)) + t522
    t524 = u_3 * (t102 * horner_384 + u_3 * (-0.000279766 * t102))
    t525 = t102 * horner_391 + u_3 * (t102 * horner_387 + t524)
    t526 = u_2 * (u_2 * t523 + (t102 * horner_396 + u_3 * t525))
    t527 = u_3 * (t102 * horner_405 + u_3 * (0.00184743 * t102))
    t528 = t102 * horner_412 + u_3 * (t102 * horner_408 + t527)
    t529 = t102 * horner_423 + u_3 * (t102 * horner_417 + u_3 * t528)
    t834 = where(0.0 == support, u * t119 + (t127 + t130), u * t518 + (t526 + t529))
    t835 = where(1.0 == source_3, 0.0, where(1.0 < t801, 0.0, t801 * t834))
    d_phi_used_d_modulus_ratio_4 = where(0.0 < t5, 0.0, t835)
    d_reduced_slenderness_d_modulus_ratio_4 = t813 * (t28 * (0.5 / t21) * t804)
    t836 = abar_4 * d_reduced_slenderness_d_modulus_ratio_4
    t837 = t836 + t836
    t838 = -0.136 * d_reduced_slenderness_d_modulus_ratio_4 + -0.3 * t837
    d_strength_ratio_d_modulus_ratio_4 = where(abar_4 <= 1.0, t838, t811 * t837)
    t839 = t35 * (t52 * (t3 * gamma)) * phi_r_4 + t39 * d_phi_used_d_modulus_ratio_4
    d_load_factor_d_modulus_ratio_4 = t809 * d_strength_ratio_d_modulus_ratio_4 + s_0_4 * t839
    d_capacity_d_modulus_ratio_4 = t47 * (EI * d_load_factor_d_modulus_ratio_4)
    t840 = t810 * d_strength_ratio_d_modulus_ratio_4 + s_0_4 * (t43 * d_phi_used_d_modulus_ratio_4)
    d_axial_capacity_d_modulus_ratio_4 = t48 * t840 + t41 * t814
    d_safety_factor_d_modulus_ratio_4 = t49 * d_capacity_d_modulus_ratio_4
    return d_phi_used_d_modulus_ratio_4, d_reduced_slenderness_d_modulus_ratio_4, d_strength_ratio_d_modulus_ratio_4, d_load_factor_d_modulus_ratio_4, d_capacity_d_modulus_ratio_4, d_axial_capacity_d_modulus_ratio_4, d_safety_factor_d_modulus_ratio_4


@stage
def stage_44(support: Any, EI: Any, d_smeared_live_ratio_d_live_ratio: Any, t5: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t35: Any, t36: Any, t39: Any, t43: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, source_3: Any, t801: Any, phi_r_4: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d live_ratio, d capacity/d live_ratio, d axial_capacity/d
    live_ratio, d safety_factor/d live_ratio, d phi_used/d live_ratio.

    783 operations.
    """
    t137 = -(t11 * (d_smeared_live_ratio_d_live_ratio * t54))
    t138 = 40.0 * d_smeared_live_ratio_d_live_ratio * t55 + d_smeared_live_ratio_d_live_ratio * t56
    t139 = 0.5421700613636335 * (t138 * t57)
    t140 = u_3 * (0.00578633 * t139) + (horner_10 * t139 + u_4 * (0.054707 * t139))
    t141 = u * (0.0162381 * t139) + (u_2 * (0.0202365 * t139) + t140)
    t142 = u_3 * (0.00185804 * t139) + (horner_20 * t139 + u_4 * (0.0297092 * t139))
    t143 = u_3 * (-0.0183345 * t139) + (horner_26 * t139 + u_4 * (-0.0852225 * t139))
    t144 = u_4 * (horner_29 * t139 + u_4 * (0.0130355 * t139))
    t145 = u_2 * (u_2 * (-0.0158526 * t139) + t142) + (u_3 * t143 + (horner_30 * t139 + t144))
    t146 = u_3 * (0.0176302 * t139) + (horner_40 * t139 + u_4 * (-0.00728141 * t139))
    t147 = u_3 * (0.00284892 * t139) + (horner_46 * t139 + u_4 * (-0.0224666 * t139))
    t148 = u_4 * (horner_49 * t139 + u_4 * (0.0322437 * t139))
    t149 = u_2 * (u_2 * (-0.00436103 * t139) + t146) + (u_3 * t147 + (horner_50 * t139 + t148))
    t150 = u_3 * (0.00944005 * t139) + (horner_56 * t139 + u_4 * (0.0283302 * t139))
    t151 = u_4 * (horner_59 * t139 + u_4 * (0.0123864 * t139))
    t152 = u_4 * (horner_63 * t139 + u_4 * (0.0207954 * t139))
    t153 = horner_65 * t139 + u_4 * (horner_64 * t139 + t152)
    t154 = u_3 * (u_3 * t150 + (horner_60 * t139 + t151)) + t153
    t155 = u * (u * (u * t141 + t145) + (u_2 * t149 + t154))
    t156 = u_3 * (0.000757979 * t139) + (horner_75 * t139 + u_4 * (-0.00674572 * t139))
    t157 = u_3 * (-0.00694323 * t139) + (horner_81 * t139 + u_4 * (0.00446835 * t139))
    t158 = u_4 * (horner_84 * t139 + u_4 * (0.000498695 * t139))
    t159 = u_2 * (u_2 * (-0.00166682 * t139) + t156) + (u_3 * t157 + (horner_85 * t139 + t158))
    t160 = u_3 * (-0.00209722 * t139) + (horner_91 * t139 + u_4 * (0.00454541 * t139))
    t161 = u_4 * (horner_94 * t139 + u_4 * (-0.0100488 * t139))
    t162 = u_4 * (horner_98 * t139 + u_4 * (0.0106071 * t139))
    t163 = horner_100 * t139 + u_4 * (horner_99 * t139 + t162)
    t164 = u_3 * (u_3 * t160 + (horner_95 * t139 + t161)) + t163
    t165 = u_3 * (0.00160909 * t139) + (horner_106 * t139 + u_4 * (0.00220822 * t139))
    t166 = u_4 * (horner_109 * t139 + u_4 * (-0.00573703 * t139))
    t167 = u_4 * (horner_113 * t139 + u_4 * (-0.00305024 * t139))
    t168 = horner_115 * t139 + u_4 * (horner_114 * t139 + t167)
    t169 = u_3 * (u_3 * t165 + (horner_110 * t139 + t166)) + t168
    t170 = u_4 * (horner_118 * t139 + u_4 * (0.0154352 * t139))
    t171 = horner_120 * t139 + u_4 * (horner_119 * t139 + t170)
    t172 = u_2 * (u_2 * t159 + t164) + (u_3 * t169 + (horner_121 * t139 + u_4 * t171))
    t173 = u_3 * (0.00285775 * t139) + (horner_131 * t139 + u_4 * (-0.00415904 * t139))
    t174 = u_3 * (0.000163046 * t139) + (horner_137 * t139 + u_4 * (-0.00325147 * t139))
    t175 = u_4 * (horner_140 * t139 + u_4 * (-0.00262069 * t139))
    t176 = u_2 * (u_2 * (-0.00154709 * t139) + t173) + (u_3 * t174 + (horner_141 * t139 + t175))
    t177 = u_3 * (0.00362741 * t139) + (horner_147 * t139 + u_4 * (-0.00225911 * t139))
    t178 = u_4 * (horner_150 * t139 + u_4 * (0.0118036 * t139))
    t179 = u_4 * (horner_154 * t139 + u_4 * (0.0118669 * t139))
    t180 = horner_156 * t139 + u_4 * (horner_155 * t139 + t179)
    t181 = u_3 * (u_3 * t177 + (horner_151 * t139 + t178)) + t180
    t182 = u_3 * (0.00144381 * t139) + (horner_162 * t139 + u_4 * (0.00439192 * t139))
    t183 = u_4 * (horner_165 * t139 + u_4 * (0.00988227 * t139))
    t184 = u_4 * (horner_169 * t139 + u_4 * (0.0147961 * t139))
    t185 = horner_171 * t139 + u_4 * (horner_170 * t139 + t184)
    t186 = u_3 * (u_3 * t182 + (horner_166 * t139 + t183)) + t185
    t187 = u_4 * (horner_174 * t139 + u_4 * (0.0168806 * t139))
    t188 = horner_176 * t139 + u_4 * (horner_175 * t139 + t187)
    t189 = u_2 * (u_2 * t176 + t181) + (u_3 * t186 + (horner_177 * t139 + u_4 * t188))
    t190 = u_3 * (0.00730454 * t139) + (horner_183 * t139 + u_4 * (0.0012167 * t139))
    t191 = u_4 * (horner_186 * t139 + u_4 * (0.00428053 * t139))
    t192 = u_4 * (horner_190 * t139 + u_4 * (0.00666132 * t139))
    t193 = horner_192 * t139 + u_4 * (horner_191 * t139 + t192)
    t194 = u_3 * (u_3 * t190 + (horner_187 * t139 + t191)) + t193
    t195 = u_4 * (horner_195 * t139 + u_4 * (0.01067 * t139))
    t196 = horner_197 * t139 + u_4 * (horner_196 * t139 + t195)
    t197 = u_3 * (u_3 * t194 + (horner_198 * t139 + u_4 * t196))
    t198 = u_4 * (horner_201 * t139 + u_4 * (0.0117933 * t139))
    t199 = horner_203 * t139 + u_4 * (horner_202 * t139 + t198)
    t200 = horner_205 * t139 + u_4 * (horner_204 * t139 + u_4 * t199)
    t203 = t35 * (t52 * (d_smeared_live_ratio_d_live_ratio * t36))
    t537 = u_3 * (0.0970715 * t139) + (t139 * horner_233 + u_4 * (-0.0182998 * t139))
    t538 = u * (-0.0519624 * t139) + (u_2 * (-0.0322724 * t139) + t537)
    t539 = u_3 * (0.0395948 * t139) + (t139 * horner_243 + u_4 * (-0.0370043 * t139))
    t540 = u_3 * (-0.0602578 * t139) + (t139 * horner_249 + u_4 * (-0.00126161 * t139))
    t541 = u_4 * (t139 * horner_252 + u_4 * (-0.0201898 * t139))
    t542 = u_2 * (u_2 * (-0.0099386 * t139) + t539) + (u_3 * t540 + (t139 * horner_253 + t541))
    t543 = u_3 * (0.0123268 * t139) + (t139 * horner_263 + u_4 * (-0.0139528 * t139))
    t544 = u_3 * (-0.0121294 * t139) + (t139 * horner_269 + u_4 * (0.022205 * t139))
    t545 = u_4 * (t139 * horner_272 + u_4 * (-0.00984165 * t139))
    t546 = u_2 * (u_2 * (0.00964689 * t139) + t543) + (u_3 * t544 + (t139 * horner_273 + t545))
    t547 = u_3 * (0.0136475 * t139) + (t139 * horner_279 + u_4 * (0.0111393 * t139))
    t548 = u_4 * (t139 * horner_282 + u_4 * (0.0122536 * t139))
    t549 = u_4 * (t139 * horner_286 + u_4 * (0.00582313 * t139))
    t550 = t139 * horner_288 + u_4 * (t139 * horner_287 + t549)
    t551 = u_3 * (u_3 * t547 + (t139 * horner_283 + t548)) + t550
    t552 = u * (u * (u * t538 + t542) + (u_2 * t546 + t551))
    t553 = u_3 * (-0.00193498 * t139) + (t139 * horner_298 + u_4 * (-0.00785 * t139))
    t554 = u_3 * (-0.00412203 * t139) + (t139 * horner_304 + u_4 * (0.00593485 * t139))
    t555 = u_4 * (t139 * horner_307 + u_4 * (-0.00371368 * t139))
    t556 = u_2 * (u_2 * (0.00545535 * t139) + t553) + (u_3 * t554 + (t139 * horner_308 + t555))
    t557 = u_3 * (-0.0024851 * t139) + (t139 * horner_314 + u_4 * (0.00113123 * t139))
    t558 = u_4 * (t139 * horner_317 + u_4 * (0.00829391 * t139))
    t559 = u_4 * (t139 * horner_321 + u_4 * (0.0102111 * t139))
    t560 = t139 * horner_323 + u_4 * (t139 * horner_322 + t559)
    t561 = u_3 * (u_3 * t557 + (t139 * horner_318 + t558)) + t560
    t562 = u_3 * (0.000889691 * t139) + (t139 * horner_329 + u_4 * (-0.00389065 * t139))
    t563 = u_4 * (t139 * horner_332 + u_4 * (0.00125675 * t139))
    t564 = u_4 * (t139 * horner_336 + u_4 * (0.01629 * t139))
    t565 = t139 * horner_338 + u_4 * (t139 * horner_337 + t564)
    t566 = u_3 * (u_3 * t562 + (t139 * horner_333 + t563)) + t565
    t567 = u_4 * (t139 * horner_341 + u_4 * (0.00936119 * t139))
    t568 = t139 * horner_343 + u_4 * (t139 * horner_342 + t567)
    t569 = u_2 * (u_2 * t556 + t561) + (u_3 * t566 + (t139 * horner_344 + u_4 * t568))
    t570 = u_3 * (0.00123495 * t139) + (t139 * horner_354 + u_4 * (-0.000847867 * t139))
    t571 = u_3 * (0.000257764 * t139) + (t139 * horner_360 + u_4 * (0.00119385 * t139))
    t572 = u_4 * (t139 * horner_363 + u_4 * (-0.00515178 * t139))
    t573 = u_2 * (u_2 * (-0.00473678 * t139) + t570) + (u_3 * t571 + (t139 * horner_364 + t572))
    t574 = u_3 * (0.00107215 * t139) + (t139 * horner_370 + u_4 * (0.00380485 * t139))
    t575 = u_4 * (t139 * horner_373 + u_4 * (0.00165968 * t139))
    t576 = u_4 * (t139 * horner_377 + u_4 * (-0.00542346 * t139))
    t577 = t139 * horner_379 + u_4 * (t139 * horner_378 + t576)
    t578 = u_3 * (u_3 * t574 + (t139 * horner_374 + t575)) + t577
    t579 = u_3 * (0.00137129 * t139) + (t139 * horner_385 + u_4 * (-0.00221734 * t139))
    t580 = u_4 * (t139 * horner_388 + u_4 * (0.000519784 * t139))
    t581 = u_4 * (t139 * horner_392 + u_4 * (-0.000547772 * t139))
    t582 = t139 * horner_394 + u_4 * (t139 * horner_393 + t581)
    t583 = u_3 * (u_3 * t579 + (t139 * horner_389 + t580)) + t582
    t584 = u_4 * (t139 * horner_397 + u_4 * (-0.00316707 * t139))
    t585 = t139 * horner_399 + u_4 * (t139 * horner_398 + t584)
    t586 = u_2 * (u_2 * t573 + t578) + (u_3 * t583 + (t139 * horner_400 + u_4 * t585))
    t587 = u_3 * (-0.00188199 * t139) + (t139 * horner_406 + u_4 * (0.00195325 * t139))
    t588 = u_4 * (t139 * horner_409 + u_4 * (-0.00332297 * t139))
    t589 = u_4 * (t139 * horner_413 + u_4 * (-0.00461745 * t139))
    t590 = t139 * horner_415 + u_4 * (t139 * horner_414 + t589)
    t591 = u_3 * (u_3 * t587 + (t139 * horner_410 + t588)) + t590
    t592 = u_4 * (t139 * horner_418 + u_4 * (0.00756524 * t139))
    t593 = t139 * horner_420 + u_4 * (t139 * horner_419 + t592)
    t594 = u_3 * (u_3 * t591 + (t139 * horner_421 + u_4 * t593))
    t595 = u_4 * (t139 * horner_424 + u_4 * (0.00464352 * t139))
    t596 = t139 * horner_426 + u_4 * (t139 * horner_425 + t595)
    t597 = t139 * horner_428 + u_4 * (t139 * horner_427 + u_4 * t596)
    t841 = where(0.0 == support, u * (t155 + t172) + (u_2 * t189 + (t197 + t200)), u * (t552 + t569) + (u_2 * t586 + (t594 + t597)))
    t842 = where(1.0 == source_3, t137, where(1.0 < t801, 0.0, t801 * t841))
    d_phi_used_d_live_ratio_4 = where(0.0 < t5, 0.0, t842)
    d_load_factor_d_live_ratio_4 = s_0_4 * (t203 * phi_r_4 + t39 * d_phi_used_d_live_ratio_4)
    d_capacity_d_live_ratio_4 = t47 * (EI * d_load_factor_d_live_ratio_4)
    d_axial_capacity_d_live_ratio_4 = t48 * (s_0_4 * (t43 * d_phi_used_d_live_ratio_4))
    d_safety_factor_d_live_ratio_4 = t49 * d_capacity_d_live_ratio_4
    return d_phi_used_d_live_ratio_4, d_load_factor_d_live_ratio_4, d_capacity_d_live_ratio_4, d_axial_capacity_d_live_ratio_4, d_safety_factor_d_live_ratio_4


@stage
def stage_45(support: Any, beta: Any, EI: Any, d_smeared_live_ratio_d_live_ratio: Any, t5: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t35: Any, t36: Any, t39: Any, t43: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, source_3: Any, t801: Any, phi_r_4: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d line_ratio, d capacity/d line_ratio, d axial_capacity/d
    line_ratio, d safety_factor/d line_ratio, d smeared_live_ratio/d line_ratio, d phi_used/d line_ratio.

    785 operations.
    """
    d_smeared_live_ratio_d_line_ratio = d_smeared_live_ratio_d_live_ratio * (2.0 * beta)
    t204 = -(t11 * (t54 * d_smeared_live_ratio_d_line_ratio))
    t205 = t55 * (40.0 * d_smeared_live_ratio_d_line_ratio) + t56 * d_smeared_live_ratio_d_line_ratio
    t206 = 0.5421700613636335 * (t57 * t205)
    t207 = u_3 * (0.00578633 * t206) + (horner_10 * t206 + u_4 * (0.054707 * t206))
    t208 = u * (0.0162381 * t206) + (u_2 * (0.0202365 * t206) + t207)
    t209 = u_3 * (0.00185804 * t206) + (horner_20 * t206 + u_4 * (0.0297092 * t206))
    t210 = u_3 * (-0.0183345 * t206) + (horner_26 * t206 + u_4 * (-0.0852225 * t206))
    t211 = u_4 * (horner_29 * t206 + u_4 * (0.0130355 * t206))
    t212 = u_2 * (u_2 * (-0.0158526 * t206) + t209) + (u_3 * t210 + (horner_30 * t206 + t211))
    t213 = u_3 * (0.0176302 * t206) + (horner_40 * t206 + u_4 * (-0.00728141 * t206))
    t214 = u_3 * (0.00284892 * t206) + (horner_46 * t206 + u_4 * (-0.0224666 * t206))
    t215 = u_4 * (horner_49 * t206 + u_4 * (0.0322437 * t206))
    t216 = u_2 * (u_2 * (-0.00436103 * t206) + t213) + (u_3 * t214 + (horner_50 * t206 + t215))
    t217 = u_3 * (0.00944005 * t206) + (horner_56 * t206 + u_4 * (0.0283302 * t206))
    t218 = u_4 * (horner_59 * t206 + u_4 * (0.0123864 * t206))
    t219 = u_4 * (horner_63 * t206 + u_4 * (0.0207954 * t206))
    t220 = horner_65 * t206 + u_4 * (horner_64 * t206 + t219)
    t221 = u_3 * (u_3 * t217 + (horner_60 * t206 + t218)) + t220
    t222 = u * (u * (u * t208 + t212) + (u_2 * t216 + t221))
    t223 = u_3 * (0.000757979 * t206) + (horner_75 * t206 + u_4 * (-0.00674572 * t206))
    t224 = u_3 * (-0.00694323 * t206) + (horner_81 * t206 + u_4 * (0.00446835 * t206))
    t225 = u_4 * (horner_84 * t206 + u_4 * (0.000498695 * t206))
    t226 = u_2 * (u_2 * (-0.00166682 * t206) + t223) + (u_3 * t224 + (horner_85 * t206 + t225))
    t227 = u_3 * (-0.00209722 * t206) + (horner_91 * t206 + u_4 * (0.00454541 * t206))
    t228 = u_4 * (horner_94 * t206 + u_4 * (-0.0100488 * t206))
    t229 = u_4 * (horner_98 * t206 + u_4 * (0.0106071 * t206))
    t230 = horner_100 * t206 + u_4 * (horner_99 * t206 + t229)
    t231 = u_3 * (u_3 * t227 + (horner_95 * t206 + t228)) + t230
    t232 = u_3 * (0.00160909 * t206) + (horner_106 * t206 + u_4 * (0.00220822 * t206))
    t233 = u_4 * (horner_109 * t206 + u_4 * (-0.00573703 * t206))
    t234 = u_4 * (horner_113 * t206 + u_4 * (-0.00305024 * t206))
    t235 = horner_115 * t206 + u_4 * (horner_114 * t206 + t234)
    t236 = u_3 * (u_3 * t232 + (horner_110 * t206 + t233)) + t235
    t237 = u_4 * (horner_118 * t206 + u_4 * (0.0154352 * t206))
    t238 = horner_120 * t206 + u_4 * (horner_119 * t206 + t237)
    t239 = u_2 * (u_2 * t226 + t231) + (u_3 * t236 + (horner_121 * t206 + u_4 * t238))
    t240 = u_3 * (0.00285775 * t206) + (horner_131 * t206 + u_4 * (-0.00415904 * t206))
    t241 = u_3 * (0.000163046 * t206) + (horner_137 * t206 + u_4 * (-0.00325147 * t206))
    t242 = u_4 * (horner_140 * t206 + u_4 * (-0.00262069 * t206))
    t243 = u_2 * (u_2 * (-0.00154709 * t206) + t240) + (u_3 * t241 + (horner_141 * t206 + t242))
    t244 = u_3 * (0.00362741 * t206) + (horner_147 * t206 + u_4 * (-0.00225911 * t206))
    t245 = u_4 * (horner_150 * t206 + u_4 * (0.0118036 * t206))
    t246 = u_4 * (horner_154 * t206 + u_4 * (0.0118669 * t206))
    t247 = horner_156 * t206 + u_4 * (horner_155 * t206 + t246)
    t248 = u_3 * (u_3 * t244 + (horner_151 * t206 + t245)) + t247
    t249 = u_3 * (0.00144381 * t206) + (horner_162 * t206 + u_4 * (0.00439192 * t206))
    t250 = u_4 * (horner_165 * t206 + u_4 * (0.00988227 * t206))
    t251 = u_4 * (horner_169 * t206 + u_4 * (0.0147961 * t206))
    t252 = horner_171 * t206 + u_4 * (horner_170 * t206 + t251)
    t253 = u_3 * (u_3 * t249 + (horner_166 * t206 + t250)) + t252
    t254 = u_4 * (horner_174 * t206 + u_4 * (0.0168806 * t206))
    t255 = horner_176 * t206 + u_4 * (horner_175 * t206 + t254)
    t256 = u_2 * (u_2 * t243 + t248) + (u_3 * t253 + (horner_177 * t206 + u_4 * t255))
    t257 = u_3 * (0.00730454 * t206) + (horner_183 * t206 + u_4 * (0.0012167 * t206))
    t258 = u_4 * (horner_186 * t206 + u_4 * (0.00428053 * t206))
    t259 = u_4 * (horner_190 * t206 + u_4 * (0.00666132 * t206))
    t260 = horner_192 * t206 + u_4 * (horner_191 * t206 + t259)
    t261 = u_3 * (u_3 * t257 + (horner_187 * t206 + t258)) + t260
    t262 = u_4 * (horner_195 * t206 + u_4 * (0.01067 * t206))
    t263 = horner_197 * t206 + u_4 * (horner_196 * t206 + t262)
    t264 = u_3 * (u_3 * t261 + (horner_198 * t206 + u_4 * t263))
    t265 = u_4 * (horner_201 * t206 + u_4 * (0.0117933 * t206))
    t266 = horner_203 * t206 + u_4 * (horner_202 * t206 + t265)
    t267 = horner_205 * t206 + u_4 * (horner_204 * t206 + u_4 * t266)
    t270 = t35 * (t52 * (t36 * d_smeared_live_ratio_d_line_ratio))
    t601 = u_3 * (0.0970715 * t206) + (t206 * horner_233 + u_4 * (-0.0182998 * t206))
    t602 = u * (-0.0519624 * t206) + (u_2 * (-0.0322724 * t206) + t601)
    t603 = u_3 * (0.0395948 * t206) + (t206 * horner_243 + u_4 * (-0.0370043 * t206))
    t604 = u_3 * (-0.0602578 * t206) + (t206 * horner_249 + u_4 * (-0.00126161 * t206))
    t605 = u_4 * (t206 * horner_252 + u_4 * (-0.0201898 * t206))
    t606 = u_2 * (u_2 * (-0.0099386 * t206) + t603) + (u_3 * t604 + (t206 * horner_253 + t605))
    t607 = u_3 * (0.0123268 * t206) + (t206 * horner_263 + u_4 * (-0.0139528 * t206))
    t608 = u_3 * (-0.0121294 * t206) + (t206 * horner_269 + u_4 * (0.022205 * t206))
    t609 = u_4 * (t206 * horner_272 + u_4 * (-0.00984165 * t206))
    t610 = u_2 * (u_2 * (0.00964689 * t206) + t607) + (u_3 * t608 + (t206 * horner_273 + t609))
    t611 = u_3 * (0.0136475 * t206) + (t206 * horner_279 + u_4 * (0.0111393 * t206))
    t612 = u_4 * (t206 * horner_282 + u_4 * (0.0122536 * t206))
    t613 = u_4 * (t206 * horner_286 + u_4 * (0.00582313 * t206))
    t614 = t206 * horner_288 + u_4 * (t206 * horner_287 + t613)
    t615 = u_3 * (u_3 * t611 + (t206 * horner_283 + t612)) + t614
    t616 = u * (u * (u * t602 + t606) + (u_2 * t610 + t615))
    t617 = u_3 * (-0.00193498 * t206) + (t206 * horner_298 + u_4 * (-0.00785 * t206))
    t618 = u_3 * (-0.00412203 * t206) + (t206 * horner_304 + u_4 * (0.00593485 * t206))
    t619 = u_4 * (t206 * horner_307 + u_4 * (-0.00371368 * t206))
    t620 = u_2 * (u_2 * (0.00545535 * t206) + t617) + (u_3 * t618 + (t206 * horner_308 + t619))
    t621 = u_3 * (-0.0024851 * t206) + (t206 * horner_314 + u_4 * (0.00113123 * t206))
    t622 = u_4 * (t206 * horner_317 + u_4 * (0.00829391 * t206))
    t623 = u_4 * (t206 * horner_321 + u_4 * (0.0102111 * t206))
    t624 = t206 * horner_323 + u_4 * (t206 * horner_322 + t623)
    t625 = u_3 * (u_3 * t621 + (t206 * horner_318 + t622)) + t624
    t626 = u_3 * (0.000889691 * t206) + (t206 * horner_329 + u_4 * (-0.00389065 * t206))
    t627 = u_4 * (t206 * horner_332 + u_4 * (0.00125675 * t206))
    t628 = u_4 * (t206 * horner_336 + u_4 * (0.01629 * t206))
    t629 = t206 * horner_338 + u_4 * (t206 * horner_337 + t628)
    t630 = u_3 * (u_3 * t626 + (t206 * horner_333 + t627)) + t629
    t631 = u_4 * (t206 * horner_341 + u_4 * (0.00936119 * t206))
    t632 = t206 * horner_343 + u_4 * (t206 * horner_342 + t631)
    t633 = u_2 * (u_2 * t620 + t625) + (u_3 * t630 + (t206 * horner_344 + u_4 * t632))
    t634 = u_3 * (0.00123495 * t206) + (t206 * horner_354 + u_4 * (-0.000847867 * t206))
    t635 = u_3 * (0.000257764 * t206) + (t206 * horner_360 + u_4 * (0.00119385 * t206))
    t636 = u_4 * (t206 * horner_363 + u_4 * (-0.00515178 * t206))
    t637 = u_2 * (u_2 * (-0.00473678 * t206) + t634) + (u_3 * t635 + (t206 * horner_364 + t636))
    t638 = u_3 * (0.00107215 * t206) + (t206 * horner_370 + u_4 * (0.00380485 * t206))
    t639 = u_4 * (t206 * horner_373 + u_4 * (0.00165968 * t206))
    t640 = u_4 * (t206 * horner_377 + u_4 * (-0.00542346 * t206))
    t641 = t206 * horner_379 + u_4 * (t206 * horner_378 + t640)
    t642 = u_3 * (u_3 * t638 + (t206 * horner_374 + t639)) + t641
    t643 = u_3 * (0.00137129 * t206) + (t206 * horner_385 + u_4 * (-0.00221734 * t206))
    t644 = u_4 * (t206 * horner_388 + u_4 * (0.000519784 * t206))
    t645 = u_4 * (t206 * horner_392 + u_4 * (-0.000547772 * t206))
    t646 = t206 * horner_394 + u_4 * (t206 * horner_393 + t645)
    t647 = u_3 * (u_3 * t643 + (t206 * horner_389 + t644)) + t646
    t648 = u_4 * (t206 * horner_397 + u_4 * (-0.00316707 * t206))
    t649 = t206 * horner_399 + u_4 * (t206 * horner_398 + t648)
    t650 = u_2 * (u_2 * t637 + t642) + (u_3 * t647 + (t206 * horner_400 + u_4 * t649))
    t651 = u_3 * (-0.00188199 * t206) + (t206 * horner_406 + u_4 * (0.00195325 * t206))
    t652 = u_4 * (t206 * horner_409 + u_4 * (-0.00332297 * t206))
    t653 = u_4 * (t206 * horner_413 + u_4 * (-0.00461745 * t206))
    t654 = t206 * horner_415 + u_4 * (t206 * horner_414 + t653)
    t655 = u_3 * (u_3 * t651 + (t206 * horner_410 + t652)) + t654
    t656 = u_4 * (t206 * horner_418 + u_4 * (0.00756524 * t206))
    t657 = t206 * horner_420 + u_4 * (t206 * horner_419 + t656)
    t658 = u_3 * (u_3 * t655 + (t206 * horner_421 + u_4 * t657))
    t659 = u_4 * (t206 * horner_424 + u_4 * (0.00464352 * t206))
    t660 = t206 * horner_426 + u_4 * (t206 * horner_425 + t659)
    t661 = t206 * horner_428 + u_4 * (t206 * horner_427 + u_4 * t660)
    t843 = where(0.0 == support, u * (t222 + t239) + (u_2 * t256 + (t264 + t267)), u * (t616 + t633) + (u_2 * t650 + (t658 + t661)))
    t844 = where(1.0 == source_3, t204, where(1.0 < t801, 0.0, t801 * t843))
    d_phi_used_d_line_ratio_4 = where(0.0 < t5, 0.0, t844)
    d_load_factor_d_line_ratio_4 = s_0_4 * (t270 * phi_r_4 + t39 * d_phi_used_d_line_ratio_4)
    d_capacity_d_line_ratio_4 = t47 * (EI * d_load_factor_d_line_ratio_4)
    d_axial_capacity_d_line_ratio_4 = t48 * (s_0_4 * (t43 * d_phi_used_d_line_ratio_4))
    d_safety_factor_d_line_ratio_4 = t49 * d_capacity_d_line_ratio_4
    return d_smeared_live_ratio_d_line_ratio, d_phi_used_d_line_ratio_4, d_load_factor_d_line_ratio_4, d_capacity_d_line_ratio_4, d_axial_capacity_d_line_ratio_4, d_safety_factor_d_line_ratio_4


@stage
def stage_46(support: Any, EI: Any, d_smeared_live_ratio_d_live_ratio: Any, t2: Any, t5: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t35: Any, t36: Any, t39: Any, t43: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, source_3: Any, t801: Any, phi_r_4: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d beta, d capacity/d beta, d axial_capacity/d beta, d
    safety_factor/d beta, d smeared_live_ratio/d beta, d phi_used/d beta.

    784 operations.
    """
    d_smeared_live_ratio_d_beta = d_smeared_live_ratio_d_live_ratio * t2
    t271 = t55 * (40.0 * d_smeared_live_ratio_d_beta) + t56 * d_smeared_live_ratio_d_beta
    t272 = 0.5421700613636335 * (t57 * t271)
    t273 = u_3 * (0.00578633 * t272) + (horner_10 * t272 + u_4 * (0.054707 * t272))
    t274 = u * (0.0162381 * t272) + (u_2 * (0.0202365 * t272) + t273)
    t275 = u_3 * (0.00185804 * t272) + (horner_20 * t272 + u_4 * (0.0297092 * t272))
    t276 = u_3 * (-0.0183345 * t272) + (horner_26 * t272 + u_4 * (-0.0852225 * t272))
    t277 = u_4 * (horner_29 * t272 + u_4 * (0.0130355 * t272))
    t278 = u_2 * (u_2 * (-0.0158526 * t272) + t275) + (u_3 * t276 + (horner_30 * t272 + t277))
    t279 = u_3 * (0.0176302 * t272) + (horner_40 * t272 + u_4 * (-0.00728141 * t272))
    t280 = u_3 * (0.00284892 * t272) + (horner_46 * t272 + u_4 * (-0.0224666 * t272))
    t281 = u_4 * (horner_49 * t272 + u_4 * (0.0322437 * t272))
    t282 = u_2 * (u_2 * (-0.00436103 * t272) + t279) + (u_3 * t280 + (horner_50 * t272 + t281))
    t283 = u_3 * (0.00944005 * t272) + (horner_56 * t272 + u_4 * (0.0283302 * t272))
    t284 = u_4 * (horner_59 * t272 + u_4 * (0.0123864 * t272))
    t285 = u_4 * (horner_63 * t272 + u_4 * (0.0207954 * t272))
    t286 = horner_65 * t272 + u_4 * (horner_64 * t272 + t285)
    t287 = u_3 * (u_3 * t283 + (horner_60 * t272 + t284)) + t286
    t288 = u * (u * (u * t274 + t278) + (u_2 * t282 + t287))
    t289 = u_3 * (0.000757979 * t272) + (horner_75 * t272 + u_4 * (-0.00674572 * t272))
    t290 = u_3 * (-0.00694323 * t272) + (horner_81 * t272 + u_4 * (0.00446835 * t272))
    t291 = u_4 * (horner_84 * t272 + u_4 * (0.000498695 * t272))
    t292 = u_2 * (u_2 * (-0.00166682 * t272) + t289) + (u_3 * t290 + (horner_85 * t272 + t291))
    t293 = u_3 * (-0.00209722 * t272) + (horner_91 * t272 + u_4 * (0.00454541 * t272))
    t294 = u_4 * (horner_94 * t272 + u_4 * (-0.0100488 * t272))
    t295 = u_4 * (horner_98 * t272 + u_4 * (0.0106071 * t272))
    t296 = horner_100 * t272 + u_4 * (horner_99 * t272 + t295)
    t297 = u_3 * (u_3 * t293 + (horner_95 * t272 + t294)) + t296
    t298 = u_3 * (0.00160909 * t272) + (horner_106 * t272 + u_4 * (0.00220822 * t272))
    t299 = u_4 * (horner_109 * t272 + u_4 * (-0.00573703 * t272))
    t300 = u_4 * (horner_113 * t272 + u_4 * (-0.00305024 * t272))
    t301 = horner_115 * t272 + u_4 * (horner_114 * t272 + t300)
    t302 = u_3 * (u_3 * t298 + (horner_110 * t272 + t299)) + t301
    t303 = u_4 * (horner_118 * t272 + u_4 * (0.0154352 * t272))
    t304 = horner_120 * t272 + u_4 * (horner_119 * t272 + t303)
    t305 = u_2 * (u_2 * t292 + t297) + (u_3 * t302 + (horner_121 * t272 + u_4 * t304))
    t306 = u_3 * (0.00285775 * t272) + (horner_131 * t272 + u_4 * (-0.00415904 * t272))
    t307 = u_3 * (0.000163046 * t272) + (horner_137 * t272 + u_4 * (-0.00325147 * t272))
    t308 = u_4 * (horner_140 * t272 + u_4 * (-0.00262069 * t272))
    t309 = u_2 * (u_2 * (-0.00154709 * t272) + t306) + (u_3 * t307 + (horner_141 * t272 + t308))
    t310 = u_3 * (0.00362741 * t272) + (horner_147 * t272 + u_4 * (-0.00225911 * t272))
    t311 = u_4 * (horner_150 * t272 + u_4 * (0.0118036 * t272))
    t312 = u_4 * (horner_154 * t272 + u_4 * (0.0118669 * t272))
    t313 = horner_156 * t272 + u_4 * (horner_155 * t272 + t312)
    t314 = u_3 * (u_3 * t310 + (horner_151 * t272 + t311)) + t313
    t315 = u_3 * (0.00144381 * t272) + (horner_162 * t272 + u_4 * (0.00439192 * t272))
    t316 = u_4 * (horner_165 * t272 + u_4 * (0.00988227 * t272))
    t317 = u_4 * (horner_169 * t272 + u_4 * (0.0147961 * t272))
    t318 = horner_171 * t272 + u_4 * (horner_170 * t272 + t317)
    t319 = u_3 * (u_3 * t315 + (horner_166 * t272 + t316)) + t318
    t320 = u_4 * (horner_174 * t272 + u_4 * (0.0168806 * t272))
    t321 = horner_176 * t272 + u_4 * (horner_175 * t272 + t320)
    t322 = u_2 * (u_2 * t309 + t314) + (u_3 * t319 + (horner_177 * t272 + u_4 * t321))
    t323 = u_3 * (0.00730454 * t272) + (horner_183 * t272 + u_4 * (0.0012167 * t272))
    t324 = u_4 * (horner_186 * t272 + u_4 * (0.00428053 * t272))
    t325 = u_4 * (horner_190 * t272 + u_4 * (0.00666132 * t272))
    t326 = horner_192 * t272 + u_4 * (horner_191 * t272 + t325)
    t327 = u_3 * (u_3 * t323 + (horner_187 * t272 + t324)) + t326
    t328 = u_4 * (horner_195 * t272 + u_4 * (0.01067 * t272))
    t329 = horner_197 * t272 + u_4 * (horner_196 * t272 + t328)
    t330 = u_3 * (u_3 * t327 + (horner_198 * t272 + u_4 * t329))
    t331 = u_4 * (horner_201 * t272 + u_4 * (0.0117933 * t272))
    t332 = horner_203 * t272 + u_4 * (horner_202 * t272 + t331)
    t333 = horner_205 * t272 + u_4 * (horner_204 * t272 + u_4 * t332)
    t336 = t35 * (t52 * (t36 * d_smeared_live_ratio_d_beta))
    t665 = u_3 * (0.0970715 * t272) + (t272 * horner_233 + u_4 * (-0.0182998 * t272))
    t666 = u * (-0.0519624 * t272) + (u_2 * (-0.0322724 * t272) + t665)
    t667 = u_3 * (0.0395948 * t272) + (t272 * horner_243 + u_4 * (-0.0370043 * t272))
    t668 = u_3 * (-0.0602578 * t272) + (t272 * horner_249 + u_4 * (-0.00126161 * t272))
    t669 = u_4 * (t272 * horner_252 + u_4 * (-0.0201898 * t272))
    t670 = u_2 * (u_2 * (-0.0099386 * t272) + t667) + (u_3 * t668 + (t272 * horner_253 + t669))
    t671 = u_3 * (0.0123268 * t272) + (t272 * horner_263 + u_4 * (-0.0139528 * t272))
    t672 = u_3 * (-0.0121294 * t272) + (t272 * horner_269 + u_4 * (0.022205 * t272))
    t673 = u_4 * (t272 * horner_272 + u_4 * (-0.00984165 * t272))
    t674 = u_2 * (u_2 * (0.00964689 * t272) + t671) + (u_3 * t672 + (t272 * horner_273 + t673))
    t675 = u_3 * (0.0136475 * t272) + (t272 * horner_279 + u_4 * (0.0111393 * t272))
    t676 = u_4 * (t272 * horner_282 + u_4 * (0.0122536 * t272))
    t677 = u_4 * (t272 * horner_286 + u_4 * (0.00582313 * t272))
    t678 = t272 * horner_288 + u_4 * (t272 * horner_287 + t677)
    t679 = u_3 * (u_3 * t675 + (t272 * horner_283 + t676)) + t678
    t680 = u * (u * (u * t666 + t670) + (u_2 * t674 + t679))
    t681 = u_3 * (-0.00193498 * t272) + (t272 * horner_298 + u_4 * (-0.00785 * t272))
    t682 = u_3 * (-0.00412203 * t272) + (t272 * horner_304 + u_4 * (0.00593485 * t272))
    t683 = u_4 * (t272 * horner_307 + u_4 * (-0.00371368 * t272))
    t684 = u_2 * (u_2 * (0.00545535 * t272) + t681) + (u_3 * t682 + (t272 * horner_308 + t683))
    t685 = u_3 * (-0.0024851 * t272) + (t272 * horner_314 + u_4 * (0.00113123 * t272))
    t686 = u_4 * (t272 * horner_317 + u_4 * (0.00829391 * t272))
    t687 = u_4 * (t272 * horner_321 + u_4 * (0.0102111 * t272))
    t688 = t272 * horner_323 + u_4 * (t272 * horner_322 + t687)
    t689 = u_3 * (u_3 * t685 + (t272 * horner_318 + t686)) + t688
    t690 = u_3 * (0.000889691 * t272) + (t272 * horner_329 + u_4 * (-0.00389065 * t272))
    t691 = u_4 * (t272 * horner_332 + u_4 * (0.00125675 * t272))
    t692 = u_4 * (t272 * horner_336 + u_4 * (0.01629 * t272))
    t693 = t272 * horner_338 + u_4 * (t272 * horner_337 + t692)
    t694 = u_3 * (u_3 * t690 + (t272 * horner_333 + t691)) + t693
    t695 = u_4 * (t272 * horner_341 + u_4 * (0.00936119 * t272))
    t696 = t272 * horner_343 + u_4 * (t272 * horner_342 + t695)
    t697 = u_2 * (u_2 * t684 + t689) + (u_3 * t694 + (t272 * horner_344 + u_4 * t696))
    t698 = u_3 * (0.00123495 * t272) + (t272 * horner_354 + u_4 * (-0.000847867 * t272))
    t699 = u_3 * (0.000257764 * t272) + (t272 * horner_360 + u_4 * (0.00119385 * t272))
    t700 = u_4 * (t272 * horner_363 + u_4 * (-0.00515178 * t272))
    t701 = u_2 * (u_2 * (-0.00473678 * t272) + t698) + (u_3 * t699 + (t272 * horner_364 + t700))
    t702 = u_3 * (0.00107215 * t272) + (t272 * horner_370 + u_4 * (0.00380485 * t272))
    t703 = u_4 * (t272 * horner_373 + u_4 * (0.00165968 * t272))
    t704 = u_4 * (t272 * horner_377 + u_4 * (-0.00542346 * t272))
    t705 = t272 * horner_379 + u_4 * (t272 * horner_378 + t704)
    t706 = u_3 * (u_3 * t702 + (t272 * horner_374 + t703)) + t705
    t707 = u_3 * (0.00137129 * t272) + (t272 * horner_385 + u_4 * (-0.00221734 * t272))
    t708 = u_4 * (t272 * horner_388 + u_4 * (0.000519784 * t272))
    t709 = u_4 * (t272 * horner_392 + u_4 * (-0.000547772 * t272))
    t710 = t272 * horner_394 + u_4 * (t272 * horner_393 + t709)
    t711 = u_3 * (u_3 * t707 + (t272 * horner_389 + t708)) + t710
    t712 = u_4 * (t272 * horner_397 + u_4 * (-0.00316707 * t272))
    t713 = t272 * horner_399 + u_4 * (t272 * horner_398 + t712)
    t714 = u_2 * (u_2 * t701 + t706) + (u_3 * t711 + (t272 * horner_400 + u_4 * t713))
    t715 = u_3 * (-0.00188199 * t272) + (t272 * horner_406 + u_4 * (0.00195325 * t272))
    t716 = u_4 * (t272 * horner_409 + u_4 * (-0.00332297 * t272))
    t717 = u_4 * (t272 * horner_413 + u_4 * (-0.00461745 * t272))
    t718 = t272 * horner_415 + u_4 * (t272 * horner_414 + t717)
    t719 = u_3 * (u_3 * t715 + (t272 * horner_410 + t716)) + t718
    t720 = u_4 * (t272 * horner_418 + u_4 * (0.00756524 * t272))
    t721 = t272 * horner_420 + u_4 * (t272 * horner_419 + t720)
    t722 = u_3 * (u_3 * t719 + (t272 * horner_421 + u_4 * t721))
    t723 = u_4 * (t272 * horner_424 + u_4 * (0.00464352 * t272))
    t724 = t272 * horner_426 + u_4 * (t272 * horner_425 + t723)
    t725 = t272 * horner_428 + u_4 * (t272 * horner_427 + u_4 * t724)
    t845 = where(0.0 == support, u * (t288 + t305) + (u_2 * t322 + (t330 + t333)), u * (t680 + t697) + (u_2 * t714 + (t722 + t725)))
    t846 = where(1.0 == source_3, -(t11 * (t54 * d_smeared_live_ratio_d_beta)), where(1.0 < t801, 0.0, t801 * t845))
    d_phi_used_d_beta_4 = where(0.0 < t5, 0.0, t846)
    d_load_factor_d_beta_4 = s_0_4 * (t336 * phi_r_4 + t39 * d_phi_used_d_beta_4)
    d_capacity_d_beta_4 = t47 * (EI * d_load_factor_d_beta_4)
    d_axial_capacity_d_beta_4 = t48 * (s_0_4 * (t43 * d_phi_used_d_beta_4))
    d_safety_factor_d_beta_4 = t49 * d_capacity_d_beta_4
    return d_smeared_live_ratio_d_beta, d_phi_used_d_beta_4, d_load_factor_d_beta_4, d_capacity_d_beta_4, d_axial_capacity_d_beta_4, d_safety_factor_d_beta_4


@stage
def stage_47(support: Any, EI: Any, d_smeared_live_ratio_d_impact: Any, t5: Any, t11: Any, u: Any, u_2: Any, u_3: Any, u_4: Any, horner_10: Any, horner_20: Any, horner_26: Any, horner_29: Any, horner_30: Any, horner_40: Any, horner_46: Any, horner_49: Any, horner_50: Any, horner_56: Any, horner_59: Any, horner_60: Any, horner_63: Any, horner_64: Any, horner_65: Any, horner_75: Any, horner_81: Any, horner_84: Any, horner_85: Any, horner_91: Any, horner_94: Any, horner_95: Any, horner_98: Any, horner_99: Any, horner_100: Any, horner_106: Any, horner_109: Any, horner_110: Any, horner_113: Any, horner_114: Any, horner_115: Any, horner_118: Any, horner_119: Any, horner_120: Any, horner_121: Any, horner_131: Any, horner_137: Any, horner_140: Any, horner_141: Any, horner_147: Any, horner_150: Any, horner_151: Any, horner_154: Any, horner_155: Any, horner_156: Any, horner_162: Any, horner_165: Any, horner_166: Any, horner_169: Any, horner_170: Any, horner_171: Any, horner_174: Any, horner_175: Any, horner_176: Any, horner_177: Any, horner_183: Any, horner_186: Any, horner_187: Any, horner_190: Any, horner_191: Any, horner_192: Any, horner_195: Any, horner_196: Any, horner_197: Any, horner_198: Any, horner_201: Any, horner_202: Any, horner_203: Any, horner_204: Any, horner_205: Any, t35: Any, t36: Any, t39: Any, t43: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, t56: Any, t57: Any, horner_233: Any, horner_243: Any, horner_249: Any, horner_252: Any, horner_253: Any, horner_263: Any, horner_269: Any, horner_272: Any, horner_273: Any, horner_279: Any, horner_282: Any, horner_283: Any, horner_286: Any, horner_287: Any, horner_288: Any, horner_298: Any, horner_304: Any, horner_307: Any, horner_308: Any, horner_314: Any, horner_317: Any, horner_318: Any, horner_321: Any, horner_322: Any, horner_323: Any, horner_329: Any, horner_332: Any, horner_333: Any, horner_336: Any, horner_337: Any, horner_338: Any, horner_341: Any, horner_342: Any, horner_343: Any, horner_344: Any, horner_354: Any, horner_360: Any, horner_363: Any, horner_364: Any, horner_370: Any, horner_373: Any, horner_374: Any, horner_377: Any, horner_378: Any, horner_379: Any, horner_385: Any, horner_388: Any, horner_389: Any, horner_392: Any, horner_393: Any, horner_394: Any, horner_397: Any, horner_398: Any, horner_399: Any, horner_400: Any, horner_406: Any, horner_409: Any, horner_410: Any, horner_413: Any, horner_414: Any, horner_415: Any, horner_418: Any, horner_419: Any, horner_420: Any, horner_421: Any, horner_424: Any, horner_425: Any, horner_426: Any, horner_427: Any, horner_428: Any, source_3: Any, t801: Any, phi_r_4: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d impact, d capacity/d impact, d axial_capacity/d impact, d
    safety_factor/d impact, d phi_used/d impact.

    783 operations.
    """
    t337 = t55 * (40.0 * d_smeared_live_ratio_d_impact) + d_smeared_live_ratio_d_impact * t56
    t338 = 0.5421700613636335 * (t57 * t337)
    t339 = u_3 * (0.00578633 * t338) + (horner_10 * t338 + u_4 * (0.054707 * t338))
    t340 = u * (0.0162381 * t338) + (u_2 * (0.0202365 * t338) + t339)
    t341 = u_3 * (0.00185804 * t338) + (horner_20 * t338 + u_4 * (0.0297092 * t338))
    t342 = u_3 * (-0.0183345 * t338) + (horner_26 * t338 + u_4 * (-0.0852225 * t338))
    t343 = u_4 * (horner_29 * t338 + u_4 * (0.0130355 * t338))
    t344 = u_2 * (u_2 * (-0.0158526 * t338) + t341) + (u_3 * t342 + (horner_30 * t338 + t343))
    t345 = u_3 * (0.0176302 * t338) + (horner_40 * t338 + u_4 * (-0.00728141 * t338))
    t346 = u_3 * (0.00284892 * t338) + (horner_46 * t338 + u_4 * (-0.0224666 * t338))
    t347 = u_4 * (horner_49 * t338 + u_4 * (0.0322437 * t338))
    t348 = u_2 * (u_2 * (-0.00436103 * t338) + t345) + (u_3 * t346 + (horner_50 * t338 + t347))
    t349 = u_3 * (0.00944005 * t338) + (horner_56 * t338 + u_4 * (0.0283302 * t338))
    t350 = u_4 * (horner_59 * t338 + u_4 * (0.0123864 * t338))
    t351 = u_4 * (horner_63 * t338 + u_4 * (0.0207954 * t338))
    t352 = horner_65 * t338 + u_4 * (horner_64 * t338 + t351)
    t353 = u_3 * (u_3 * t349 + (horner_60 * t338 + t350)) + t352
    t354 = u * (u * (u * t340 + t344) + (u_2 * t348 + t353))
    t355 = u_3 * (0.000757979 * t338) + (horner_75 * t338 + u_4 * (-0.00674572 * t338))
    t356 = u_3 * (-0.00694323 * t338) + (horner_81 * t338 + u_4 * (0.00446835 * t338))
    t357 = u_4 * (horner_84 * t338 + u_4 * (0.000498695 * t338))
    t358 = u_2 * (u_2 * (-0.00166682 * t338) + t355) + (u_3 * t356 + (horner_85 * t338 + t357))
    t359 = u_3 * (-0.00209722 * t338) + (horner_91 * t338 + u_4 * (0.00454541 * t338))
    t360 = u_4 * (horner_94 * t338 + u_4 * (-0.0100488 * t338))
    t361 = u_4 * (horner_98 * t338 + u_4 * (0.0106071 * t338))
    t362 = horner_100 * t338 + u_4 * (horner_99 * t338 + t361)
    t363 = u_3 * (u_3 * t359 + (horner_95 * t338 + t360)) + t362
    t364 = u_3 * (0.00160909 * t338) + (horner_106 * t338 + u_4 * (0.00220822 * t338))
    t365 = u_4 * (horner_109 * t338 + u_4 * (-0.00573703 * t338))
    t366 = u_4 * (horner_113 * t338 + u_4 * (-0.00305024 * t338))
    t367 = horner_115 * t338 + u_4 * (horner_114 * t338 + t366)
    t368 = u_3 * (u_3 * t364 + (horner_110 * t338 + t365)) + t367
    t369 = u_4 * (horner_118 * t338 + u_4 * (0.0154352 * t338))
    t370 = horner_120 * t338 + u_4 * (horner_119 * t338 + t369)
    t371 = u_2 * (u_2 * t358 + t363) + (u_3 * t368 + (horner_121 * t338 + u_4 * t370))
    t372 = u_3 * (0.00285775 * t338) + (horner_131 * t338 + u_4 * (-0.00415904 * t338))
    t373 = u_3 * (0.000163046 * t338) + (horner_137 * t338 + u_4 * (-0.00325147 * t338))
    t374 = u_4 * (horner_140 * t338 + u_4 * (-0.00262069 * t338))
    t375 = u_2 * (u_2 * (-0.00154709 * t338) + t372) + (u_3 * t373 + (horner_141 * t338 + t374))
    t376 = u_3 * (0.00362741 * t338) + (horner_147 * t338 + u_4 * (-0.00225911 * t338))
    t377 = u_4 * (horner_150 * t338 + u_4 * (0.0118036 * t338))
    t378 = u_4 * (horner_154 * t338 + u_4 * (0.0118669 * t338))
    t379 = horner_156 * t338 + u_4 * (horner_155 * t338 + t378)
    t380 = u_3 * (u_3 * t376 + (horner_151 * t338 + t377)) + t379
    t381 = u_3 * (0.00144381 * t338) + (horner_162 * t338 + u_4 * (0.00439192 * t338))
    t382 = u_4 * (horner_165 * t338 + u_4 * (0.00988227 * t338))
    t383 = u_4 * (horner_169 * t338 + u_4 * (0.0147961 * t338))
    t384 = horner_171 * t338 + u_4 * (horner_170 * t338 + t383)
    t385 = u_3 * (u_3 * t381 + (horner_166 * t338 + t382)) + t384
    t386 = u_4 * (horner_174 * t338 + u_4 * (0.0168806 * t338))
    t387 = horner_176 * t338 + u_4 * (horner_175 * t338 + t386)
    t388 = u_2 * (u_2 * t375 + t380) + (u_3 * t385 + (horner_177 * t338 + u_4 * t387))
    t389 = u_3 * (0.00730454 * t338) + (horner_183 * t338 + u_4 * (0.0012167 * t338))
    t390 = u_4 * (horner_186 * t338 + u_4 * (0.00428053 * t338))
    t391 = u_4 * (horner_190 * t338 + u_4 * (0.00666132 * t338))
    t392 = horner_192 * t338 + u_4 * (horner_191 * t338 + t391)
    t393 = u_3 * (u_3 * t389 + (horner_187 * t338 + t390)) + t392
    t394 = u_4 * (horner_195 * t338 + u_4 * (0.01067 * t338))
    t395 = horner_197 * t338 + u_4 * (horner_196 * t338 + t394)
    t396 = u_3 * (u_3 * t393 + (horner_198 * t338 + u_4 * t395))
    t397 = u_4 * (horner_201 * t338 + u_4 * (0.0117933 * t338))
    t398 = horner_203 * t338 + u_4 * (horner_202 * t338 + t397)
    t399 = horner_205 * t338 + u_4 * (horner_204 * t338 + u_4 * t398)
    t402 = t35 * (t52 * (d_smeared_live_ratio_d_impact * t36))
    t729 = u_3 * (0.0970715 * t338) + (t338 * horner_233 + u_4 * (-0.0182998 * t338))
    t730 = u * (-0.0519624 * t338) + (u_2 * (-0.0322724 * t338) + t729)
    t731 = u_3 * (0.0395948 * t338) + (t338 * horner_243 + u_4 * (-0.0370043 * t338))
    t732 = u_3 * (-0.0602578 * t338) + (t338 * horner_249 + u_4 * (-0.00126161 * t338))
    t733 = u_4 * (t338 * horner_252 + u_4 * (-0.0201898 * t338))
    t734 = u_2 * (u_2 * (-0.0099386 * t338) + t731) + (u_3 * t732 + (t338 * horner_253 + t733))
    t735 = u_3 * (0.0123268 * t338) + (t338 * horner_263 + u_4 * (-0.0139528 * t338))
    t736 = u_3 * (-0.0121294 * t338) + (t338 * horner_269 + u_4 * (0.022205 * t338))
    t737 = u_4 * (t338 * horner_272 + u_4 * (-0.00984165 * t338))
    t738 = u_2 * (u_2 * (0.00964689 * t338) + t735) + (u_3 * t736 + (t338 * horner_273 + t737))
    t739 = u_3 * (0.0136475 * t338) + (t338 * horner_279 + u_4 * (0.0111393 * t338))
    t740 = u_4 * (t338 * horner_282 + u_4 * (0.0122536 * t338))
    t741 = u_4 * (t338 * horner_286 + u_4 * (0.00582313 * t338))
    t742 = t338 * horner_288 + u_4 * (t338 * horner_287 + t741)
    t743 = u_3 * (u_3 * t739 + (t338 * horner_283 + t740)) + t742
    t744 = u * (u * (u * t730 + t734) + (u_2 * t738 + t743))
    t745 = u_3 * (-0.00193498 * t338) + (t338 * horner_298 + u_4 * (-0.00785 * t338))
    t746 = u_3 * (-0.00412203 * t338) + (t338 * horner_304 + u_4 * (0.00593485 * t338))
    t747 = u_4 * (t338 * horner_307 + u_4 * (-0.00371368 * t338))
    t748 = u_2 * (u_2 * (0.00545535 * t338) + t745) + (u_3 * t746 + (t338 * horner_308 + t747))
    t749 = u_3 * (-0.0024851 * t338) + (t338 * horner_314 + u_4 * (0.00113123 * t338))
    t750 = u_4 * (t338 * horner_317 + u_4 * (0.00829391 * t338))
    t751 = u_4 * (t338 * horner_321 + u_4 * (0.0102111 * t338))
    t752 = t338 * horner_323 + u_4 * (t338 * horner_322 + t751)
    t753 = u_3 * (u_3 * t749 + (t338 * horner_318 + t750)) + t752
    t754 = u_3 * (0.000889691 * t338) + (t338 * horner_329 + u_4 * (-0.00389065 * t338))
    t755 = u_4 * (t338 * horner_332 + u_4 * (0.00125675 * t338))
    t756 = u_4 * (t338 * horner_336 + u_4 * (0.01629 * t338))
    t757 = t338 * horner_338 + u_4 * (t338 * horner_337 + t756)
    t758 = u_3 * (u_3 * t754 + (t338 * horner_333 + t755)) + t757
    t759 = u_4 * (t338 * horner_341 + u_4 * (0.00936119 * t338))
    t760 = t338 * horner_343 + u_4 * (t338 * horner_342 + t759)
    t761 = u_2 * (u_2 * t748 + t753) + (u_3 * t758 + (t338 * horner_344 + u_4 * t760))
    t762 = u_3 * (0.00123495 * t338) + (t338 * horner_354 + u_4 * (-0.000847867 * t338))
    t763 = u_3 * (0.000257764 * t338) + (t338 * horner_360 + u_4 * (0.00119385 * t338))
    t764 = u_4 * (t338 * horner_363 + u_4 * (-0.00515178 * t338))
    t765 = u_2 * (u_2 * (-0.00473678 * t338) + t762) + (u_3 * t763 + (t338 * horner_364 + t764))
    t766 = u_3 * (0.00107215 * t338) + (t338 * horner_370 + u_4 * (0.00380485 * t338))
    t767 = u_4 * (t338 * horner_373 + u_4 * (0.00165968 * t338))
    t768 = u_4 * (t338 * horner_377 + u_4 * (-0.00542346 * t338))
    t769 = t338 * horner_379 + u_4 * (t338 * horner_378 + t768)
    t770 = u_3 * (u_3 * t766 + (t338 * horner_374 + t767)) + t769
    t771 = u_3 * (0.00137129 * t338) + (t338 * horner_385 + u_4 * (-0.00221734 * t338))
    t772 = u_4 * (t338 * horner_388 + u_4 * (0.000519784 * t338))
    t773 = u_4 * (t338 * horner_392 + u_4 * (-0.000547772 * t338))
    t774 = t338 * horner_394 + u_4 * (t338 * horner_393 + t773)
    t775 = u_3 * (u_3 * t771 + (t338 * horner_389 + t772)) + t774
    t776 = u_4 * (t338 * horner_397 + u_4 * (-0.00316707 * t338))
    t777 = t338 * horner_399 + u_4 * (t338 * horner_398 + t776)
    t778 = u_2 * (u_2 * t765 + t770) + (u_3 * t775 + (t338 * horner_400 + u_4 * t777))
    t779 = u_3 * (-0.00188199 * t338) + (t338 * horner_406 + u_4 * (0.00195325 * t338))
    t780 = u_4 * (t338 * horner_409 + u_4 * (-0.00332297 * t338))
    t781 = u_4 * (t338 * horner_413 + u_4 * (-0.00461745 * t338))
    t782 = t338 * horner_415 + u_4 * (t338 * horner_414 + t781)
    t783 = u_3 * (u_3 * t779 + (t338 * horner_410 + t780)) + t782
    t784 = u_4 * (t338 * horner_418 + u_4 * (0.00756524 * t338))
    t785 = t338 * horner_420 + u_4 * (t338 * horner_419 + t784)
    t786 = u_3 * (u_3 * t783 + (t338 * horner_421 + u_4 * t785))
    t787 = u_4 * (t338 * horner_424 + u_4 * (0.00464352 * t338))
    t788 = t338 * horner_426 + u_4 * (t338 * horner_425 + t787)
    t789 = t338 * horner_428 + u_4 * (t338 * horner_427 + u_4 * t788)
    t847 = where(0.0 == support, u * (t354 + t371) + (u_2 * t388 + (t396 + t399)), u * (t744 + t761) + (u_2 * t778 + (t786 + t789)))
    t848 = where(1.0 == source_3, -(t11 * (d_smeared_live_ratio_d_impact * t54)), where(1.0 < t801, 0.0, t801 * t847))
    d_phi_used_d_impact_4 = where(0.0 < t5, 0.0, t848)
    d_load_factor_d_impact_4 = s_0_4 * (t402 * phi_r_4 + t39 * d_phi_used_d_impact_4)
    d_capacity_d_impact_4 = t47 * (EI * d_load_factor_d_impact_4)
    d_axial_capacity_d_impact_4 = t48 * (s_0_4 * (t43 * d_phi_used_d_impact_4))
    d_safety_factor_d_impact_4 = t49 * d_capacity_d_impact_4
    return d_phi_used_d_impact_4, d_load_factor_d_impact_4, d_capacity_d_impact_4, d_axial_capacity_d_impact_4, d_safety_factor_d_impact_4


@stage
def stage_48(EI: Any, t5: Any, t39: Any, t43: Any, t47: Any, t48: Any, t49: Any, s_0_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d phi, d capacity/d phi, d axial_capacity/d phi, d
    safety_factor/d phi, d phi_used/d phi.

    10 operations.
    """
    d_phi_used_d_phi = where(0.0 < t5, 1.0, 0.0)
    d_load_factor_d_phi_4 = t39 * d_phi_used_d_phi * s_0_4
    d_capacity_d_phi_4 = t47 * (EI * d_load_factor_d_phi_4)
    d_axial_capacity_d_phi_4 = t48 * (t43 * d_phi_used_d_phi * s_0_4)
    d_safety_factor_d_phi_4 = t49 * d_capacity_d_phi_4
    return d_phi_used_d_phi, d_load_factor_d_phi_4, d_capacity_d_phi_4, d_axial_capacity_d_phi_4, d_safety_factor_d_phi_4


@stage
def stage_49(EI: Any, t22: Any, t29: Any, t47: Any, t48: Any, t49: Any, abar_4: Any, t809: Any, t810: Any, t811: Any, t812: Any, t813: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d load_factor/d alpha, d capacity/d alpha, d axial_capacity/d alpha, d
    safety_factor/d alpha, d reduced_slenderness/d alpha, d strength_ratio/d alpha, d alpha_used/d alpha.

    19 operations.
    """
    d_alpha_used_d_alpha = where(0.0 < t22, 1.0, 0.0)
    d_reduced_slenderness_d_alpha_4 = t813 * (t29 * (d_alpha_used_d_alpha * t812))
    t849 = abar_4 * d_reduced_slenderness_d_alpha_4
    t850 = t849 + t849
    t851 = -0.136 * d_reduced_slenderness_d_alpha_4 + -0.3 * t850
    d_strength_ratio_d_alpha_4 = where(abar_4 <= 1.0, t851, t811 * t850)
    d_load_factor_d_alpha_4 = t809 * d_strength_ratio_d_alpha_4
    d_capacity_d_alpha_4 = t47 * (EI * d_load_factor_d_alpha_4)
    d_axial_capacity_d_alpha_4 = t48 * (t810 * d_strength_ratio_d_alpha_4)
    d_safety_factor_d_alpha_4 = t49 * d_capacity_d_alpha_4
    return d_alpha_used_d_alpha, d_reduced_slenderness_d_alpha_4, d_strength_ratio_d_alpha_4, d_load_factor_d_alpha_4, d_capacity_d_alpha_4, d_axial_capacity_d_alpha_4, d_safety_factor_d_alpha_4


@stage
def stage_50(modulus_ratio: Any, span: Any, t41: Any, t47: Any, t49: Any, w_cr_4: Any, t814: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d capacity/d span, d axial_capacity/d span, d safety_factor/d span.

    9 operations.
    """
    t406 = span + span
    d_capacity_d_span_4 = (t41 + span * t406) * (-t47 * w_cr_4)
    d_axial_capacity_d_span_4 = modulus_ratio * t406 * t814
    d_safety_factor_d_span_4 = t49 * d_capacity_d_span_4
    return d_capacity_d_span_4, d_axial_capacity_d_span_4, d_safety_factor_d_span_4


@stage
def stage_51(t1: Any, t47: Any, t48: Any, t49: Any, phi_r_4: Any, s_0_4: Any, lambda_cr_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, dead_load. Gives d capacity/d EI, d axial_capacity/d EI, d safety_factor/d EI.

    5 operations.
    """
    d_capacity_d_EI_4 = t47 * lambda_cr_4
    d_axial_capacity_d_EI_4 = t48 * (s_0_4 * (t1 * phi_r_4))
    d_safety_factor_d_EI_4 = t49 * d_capacity_d_EI_4
    return d_capacity_d_EI_4, d_axial_capacity_d_EI_4, d_safety_factor_d_EI_4


@stage
def stage_52(dead_load: Any, t49: Any, w_cr_4: Any) -> Any:
    """Varies with slenderness, rise_ratio, modulus_ratio, live_ratio, line_ratio, support, beta, impact, phi, alpha,
    phi_from, span, EI, dead_load. Gives d safety_factor/d dead_load.

    3 operations.
    """
    d_safety_factor_d_dead_load_4 = -t49 * (w_cr_4 / dead_load)
    return (d_safety_factor_d_dead_load_4,)
