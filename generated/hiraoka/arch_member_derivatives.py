# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of arch_member.

hiraoka: eq. 3, eq. 8, fixed-end forces, reciprocity.
K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at supporting edges,
Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170, doi:10.24546/00406482

arch_member_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..elementary import asinh
from ..lanes import sqrt, stage, where


@stage
def stage_1(span: Any, rise: Any, EI: Any, EA: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, temperature_change: Any, thermal_expansion: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion.

    461 operations.
    """
    t1 = rise * rise
    t2 = span * span
    t3 = 16.0 * t1
    z_2 = t3 / t2
    t4 = z_2 < 0.16
    series = -0.003297059503473485 + 0.0030578216492580306 * z_2
    series_2 = 0.0035692053938259347 + z_2 * series
    series_3 = -0.003880964558837669 + z_2 * series_2
    series_4 = 0.004240907093679363 + z_2 * series_3
    series_5 = -0.004660143486915096 + z_2 * series_4
    series_6 = 0.005153309682319905 + z_2 * series_5
    series_7 = -0.005740037670841924 + z_2 * series_6
    series_8 = 0.006447210311889649 + z_2 * series_7
    series_9 = -0.0073125258735988454 + z_2 * series_8
    series_10 = 0.008390335809616815 + z_2 * series_9
    series_11 = -0.009761609529194078 + z_2 * series_10
    series_12 = 0.011551800896139705 + z_2 * series_11
    series_13 = -0.01396484375 + z_2 * series_12
    series_14 = 0.017352764423076924 + z_2 * series_13
    series_15 = -0.022372159090909092 + z_2 * series_14
    series_16 = 0.030381944444444444 + z_2 * series_15
    series_17 = -0.044642857142857144 + z_2 * series_16
    series_18 = 0.075 + z_2 * series_17
    series_19 = -0.16666666666666666 + z_2 * series_18
    t5 = 4.0 * rise / span
    t6 = asinh(t5)
    t7 = 0.25 * span
    t8 = 1.0 / rise
    t9 = t7 * t8
    J_0 = where(t4, 1.0 + z_2 * series_19, t6 * t9)
    t10 = 1.0 / EA
    t11 = span * t10
    t12 = 0.08888888888888889 * span
    t13 = t1 * t12
    t14 = 1.0 / EI
    delta_H = J_0 * t11 + t13 * t14
    k_H = 1.0 / delta_H
    t15 = -0.6666666666666666 * rise
    t16 = -k_H
    t17 = 0.6666666666666666 * rise
    t18 = span * t2
    t19 = 0.08333333333333333 * t18 / EI
    series_20 = -0.003136227332572339 + 0.0029155973865018434 * z_2
    series_21 = 0.003386169219783579 + z_2 * series_20
    series_22 = -0.0036711826907923897 + z_2 * series_21
    series_23 = 0.003998569545469114 + z_2 * series_22
    series_24 = -0.004377710548314181 + z_2 * series_23
    series_25 = 0.004820838089912168 + z_2 * series_24
    series_26 = -0.005344173003887308 + z_2 * series_25
    series_27 = 0.0059696391776756005 + z_2 * series_26
    series_28 = -0.006727523803710937 + z_2 * series_27
    series_29 = 0.007660741391389266 + z_2 * series_28
    series_30 = -0.008831932431175596 + z_2 * series_29
    series_31 = 0.01033582185444079 + z_2 * series_30
    series_32 = -0.012321920955882353 + z_2 * series_31
    series_33 = 0.0150390625 + z_2 * series_32
    series_34 = -0.01893028846153846 + z_2 * series_33
    series_35 = 0.024857954545454544 + z_2 * series_34
    series_36 = -0.034722222222222224 + z_2 * series_35
    series_37 = 0.05357142857142857 + z_2 * series_36
    series_38 = -0.1 + z_2 * series_37
    t20 = rise * t1
    t21 = sqrt(1.0 + z_2)
    t22 = 1.0 / span
    t23 = 4.0 * t22
    t24 = rise * t23
    t25 = -t6 + t21 * t24
    t26 = 0.0078125 * t18
    t27 = 1.0 / t20
    t28 = t26 * t27
    J_2 = where(t4, 0.3333333333333333 + z_2 * series_38, t25 * t28)
    t29 = t3 * J_2
    t30 = span * EA
    t31 = 1.0 / t30
    delta_Q = t19 + t29 * t31
    k_Q = 1.0 / delta_Q
    t32 = 0.5 * span
    t33 = -k_Q
    t34 = 0.25 * t2
    t35 = 0.4444444444444444 * t1
    delta_M = span / EI
    k_M = 1.0 / delta_M
    t36 = -0.5 * span
    t37 = -k_M
    t38 = -0.4444444444444444 * t1
    t39 = span * temperature_change
    t40 = 2.0 * load_position
    t41 = -1.0 + t40
    t42 = t41 * t41
    t43 = 1.0 / t2
    t44 = 16.0 * t43
    t45 = t1 * t44
    z_2_2 = t42 * t45
    t46 = z_2_2 < 0.16
    series_39 = -0.0032146330158866476 + 0.0029850163718947442 * z_2_2
    series_40 = 0.003475278936093673 + z_2_2 * series_39
    series_41 = -0.003773159987758845 + z_2_2 * series_40
    series_42 = 0.004116174532100558 + z_2_2 * series_41
    series_43 = -0.004514514002948999 + z_2_2 * series_42
    series_44 = 0.004981532692909241 + z_2_2 * series_43
    series_45 = -0.005535036325454712 + z_2_2 * series_44
    series_46 = 0.006199240684509277 + z_2_2 * series_45
    series_47 = -0.0070078372955322266 + z_2_2 * series_46
    series_48 = 0.008008956909179688 + z_2_2 * series_47
    series_49 = -0.009273529052734375 + z_2_2 * series_48
    series_50 = 0.0109100341796875 + z_2_2 * series_49
    series_51 = -0.013092041015625 + z_2_2 * series_50
    series_52 = 0.01611328125 + z_2_2 * series_51
    series_53 = -0.0205078125 + z_2_2 * series_52
    series_54 = 0.02734375 + z_2_2 * series_53
    series_55 = -0.0390625 + z_2_2 * series_54
    series_56 = 0.0625 + z_2_2 * series_55
    series_57 = -0.125 + z_2_2 * series_56
    t47 = sqrt(1.0 + z_2_2)
    t48 = -1.0 + t47
    t49 = 0.0625 * t2
    t50 = t1 * t42
    t51 = 1.0 / t50
    t52 = t49 * t51
    J_P1 = where(t46, 0.5 + z_2_2 * series_57, t48 * t52)
    t53 = load_position * load_position
    t54 = -4.0 * t53
    t55 = 4.0 * load_position
    series_58 = -0.0032146330158866476 + 0.0029850163718947442 * z_2
    series_59 = 0.003475278936093673 + z_2 * series_58
    series_60 = -0.003773159987758845 + z_2 * series_59
    series_61 = 0.004116174532100558 + z_2 * series_60
    series_62 = -0.004514514002948999 + z_2 * series_61
    series_63 = 0.004981532692909241 + z_2 * series_62
    series_64 = -0.005535036325454712 + z_2 * series_63
    series_65 = 0.006199240684509277 + z_2 * series_64
    series_66 = -0.0070078372955322266 + z_2 * series_65
    series_67 = 0.008008956909179688 + z_2 * series_66
    series_68 = -0.009273529052734375 + z_2 * series_67
    series_69 = 0.0109100341796875 + z_2 * series_68
    series_70 = -0.013092041015625 + z_2 * series_69
    series_71 = 0.01611328125 + z_2 * series_70
    series_72 = -0.0205078125 + z_2 * series_71
    series_73 = 0.02734375 + z_2 * series_72
    series_74 = -0.0390625 + z_2 * series_73
    series_75 = 0.0625 + z_2 * series_74
    series_76 = -0.125 + z_2 * series_75
    t56 = -1.0 + t21
    t57 = 1.0 / t1
    t58 = t49 * t57
    J_1 = where(t4, 0.5 + z_2 * series_76, t56 * t58)
    t59 = J_1 + (-J_P1 + (J_P1 * t54 + J_P1 * t55))
    t60 = -2.0 * rise
    t61 = t10 * t60
    t62 = point_load * t61
    t63 = 0.011111111111111112 * t18
    t64 = rise * t63
    t65 = t14 * t64
    t66 = 0.005555555555555556 * t18
    t67 = rise * t66
    t68 = t14 * t67
    t69 = span * rise
    t70 = t10 * t69
    t71 = half_span_load * t70
    t72 = -2.0 * span
    t73 = rise * t72
    t74 = t10 * t73
    t75 = uniform_load * t74
    t76 = -1.0 + load_position
    t77 = t76 * t76
    t78 = t53 * t77
    t79 = 0.3333333333333333 * t2
    t80 = rise * t79
    t81 = t14 * t80
    t82 = point_load * t81
    t83 = J_2 * t75 + (thermal_expansion * t39 + uniform_load * t65)
    t84 = t78 * t82 + (-(J_2 * t71) + (half_span_load * t68 + t83))
    Delta_H = t59 * t62 + t84
    t85 = t2 * t2
    t86 = -0.033854166666666664 * t85
    t87 = t14 * t86
    t88 = -0.041666666666666664 * t85
    t89 = t14 * t88
    t90 = -8.0 * t1
    t91 = t10 * t90
    t92 = uniform_load * t91
    series_77 = -0.0030615552532253787 + 0.002849333809535892 * z_2
    series_78 = 0.0033015149892889895 + z_2 * series_77
    series_79 = -0.0035745726199820638 + z_2 * series_78
    series_80 = 0.003887498169206083 + z_2 * series_79
    series_81 = -0.004248954355716705 + z_2 * series_80
    series_82 = 0.004670186899602413 + z_2 * series_81
    series_83 = -0.005166033903757731 + z_2 * series_82
    series_84 = 0.0057564377784729 + z_2 * series_83
    series_85 = -0.006468772888183594 + z_2 * series_84
    series_86 = 0.007341543833414714 + z_2 * series_85
    series_87 = -0.00843048095703125 + z_2 * series_86
    series_88 = 0.00981903076171875 + z_2 * series_87
    series_89 = -0.011637369791666666 + z_2 * series_88
    series_90 = 0.01409912109375 + z_2 * series_89
    series_91 = -0.017578125 + z_2 * series_90
    series_92 = 0.022786458333333332 + z_2 * series_91
    series_93 = -0.03125 + z_2 * series_92
    series_94 = 0.046875 + z_2 * series_93
    series_95 = -0.08333333333333333 + z_2 * series_94
    t93 = t1 * t1
    t94 = 2.0 + (-2.0 * t21 + t21 * t45)
    t95 = 0.0013020833333333333 * t85
    t96 = 1.0 / t93
    t97 = t95 * t96
    J_3 = where(t4, 0.25 + z_2 * series_95, t94 * t97)
    t98 = -J_3 + 2.0 * J_2
    t99 = -4.0 * t1
    t100 = t10 * t99
    t101 = half_span_load * t100
    series_96 = -0.003136227332572339 + 0.0029155973865018434 * z_2_2
    series_97 = 0.003386169219783579 + z_2_2 * series_96
    series_98 = -0.0036711826907923897 + z_2_2 * series_97
    series_99 = 0.003998569545469114 + z_2_2 * series_98
    series_100 = -0.004377710548314181 + z_2_2 * series_99
    series_101 = 0.004820838089912168 + z_2_2 * series_100
    series_102 = -0.005344173003887308 + z_2_2 * series_101
    series_103 = 0.0059696391776756005 + z_2_2 * series_102
    series_104 = -0.006727523803710937 + z_2_2 * series_103
    series_105 = 0.007660741391389266 + z_2_2 * series_104
    series_106 = -0.008831932431175596 + z_2_2 * series_105
    series_107 = 0.01033582185444079 + z_2_2 * series_106
    series_108 = -0.012321920955882353 + z_2_2 * series_107
    series_109 = 0.0150390625 + z_2_2 * series_108
    series_110 = -0.01893028846153846 + z_2_2 * series_109
    series_111 = 0.024857954545454544 + z_2_2 * series_110
    series_112 = -0.034722222222222224 + z_2_2 * series_111
    series_113 = 0.05357142857142857 + z_2_2 * series_112
    series_114 = -0.1 + z_2_2 * series_113
    t102 = t41 * t42
    t103 = t24 * t41
    t104 = -asinh(t103) + t47 * t103
    t105 = t20 * t102
    t106 = 1.0 / t105
    t107 = t26 * t106
    J_P2 = where(t46, 0.3333333333333333 + z_2_2 * series_114, t104 * t107)
    t108 = -8.0 * (load_position * t53)
    t109 = -6.0 * load_position
    t110 = 12.0 * t53
    t111 = J_P2 * t110 + (J_P2 * t109 + (J_P2 + J_P2 * t108))
    t112 = J_2 + t111
    t113 = point_load * t90
    t114 = t31 * t113
    t115 = 1.0 + t40
    t116 = t77 * t115
    t117 = -0.08333333333333333 * t18
    t118 = t14 * t117
    t119 = point_load * t118
    t120 = J_2 * t92 + (half_span_load * t87 + uniform_load * t89)
    Delta_Q = t112 * t114 + (t116 * t119 + (t98 * t101 + t120))
    t121 = -0.14583333333333334 * t18
    t122 = t14 * t121
    t123 = -0.16666666666666666 * t18
    t124 = t14 * t123
    t125 = -0.5 * t2
    t126 = t14 * t125
    t127 = point_load * t126
    Delta_M = t77 * t127 + (half_span_load * t122 + uniform_load * t124)
    t128 = 1.0 / sqrt(1.0 + t5 * t5)
    t129 = t16 / delta_H
    t130 = 0.5 / t21
    t131 = -t31 / t30
    t132 = t33 / delta_Q
    t133 = t37 / delta_M
    t134 = 0.5 / t47
    t135 = 1.0 / sqrt(1.0 + t103 * t103)
    t136 = -t51 / t50
    t137 = -t106 / t105
    return t1, t2, t3, z_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, series_19, t5, t6, t7, t8, t9, J_0, t10, t11, t12, t13, t14, k_H, t15, t16, t17, t19, series_20, series_21, series_22, series_23, series_24, series_25, series_26, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, series_35, series_36, series_37, series_38, t20, t21, t22, t23, t24, t25, t26, t27, t28, J_2, t29, t31, k_Q, t32, t33, t34, t35, delta_M, t36, t37, t38, t39, t41, t42, t43, t44, t45, z_2_2, series_39, series_40, series_41, series_42, series_43, series_44, series_45, series_46, series_47, series_48, series_49, series_50, series_51, series_52, series_53, series_54, series_55, series_56, series_57, t47, t48, t49, t51, t52, J_P1, t53, t54, t55, series_58, series_59, series_60, series_61, series_62, series_63, series_64, series_65, series_66, series_67, series_68, series_69, series_70, series_71, series_72, series_73, series_74, series_75, series_76, t56, t57, t58, t59, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82, Delta_H, t86, t87, t88, t89, t90, t91, t92, series_77, series_78, series_79, series_80, series_81, series_82, series_83, series_84, series_85, series_86, series_87, series_88, series_89, series_90, series_91, series_92, series_93, series_94, series_95, t93, t94, t95, t96, t97, t98, t99, t100, t101, series_96, series_97, series_98, series_99, series_100, series_101, series_102, series_103, series_104, series_105, series_106, series_107, series_108, series_109, series_110, series_111, series_112, series_113, series_114, t102, t103, t104, t106, t107, J_P2, t108, t109, t110, t112, t113, t114, t115, t116, t117, t118, t119, Delta_Q, t121, t122, t123, t124, t125, t126, t127, Delta_M, t128, t129, t130, t131, t132, t133, t134, t135, t136, t137


@stage
def stage_2(span: Any, rise: Any, EA: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, temperature_change: Any, thermal_expansion: Any, t1: Any, t2: Any, t3: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t5: Any, t6: Any, t8: Any, t9: Any, J_0: Any, t10: Any, t11: Any, t14: Any, t15: Any, t16: Any, t17: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, t21: Any, t22: Any, t24: Any, t25: Any, t27: Any, t28: Any, J_2: Any, t29: Any, t31: Any, k_Q: Any, t32: Any, t33: Any, t34: Any, t35: Any, t36: Any, t37: Any, t38: Any, t41: Any, t42: Any, t43: Any, t45: Any, z_2_2: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, t47: Any, t48: Any, t51: Any, t52: Any, t54: Any, t55: Any, series_58: Any, series_59: Any, series_60: Any, series_61: Any, series_62: Any, series_63: Any, series_64: Any, series_65: Any, series_66: Any, series_67: Any, series_68: Any, series_69: Any, series_70: Any, series_71: Any, series_72: Any, series_73: Any, series_74: Any, series_75: Any, series_76: Any, t56: Any, t57: Any, t58: Any, t61: Any, t62: Any, t71: Any, t75: Any, t77: Any, t78: Any, Delta_H: Any, t92: Any, series_77: Any, series_78: Any, series_79: Any, series_80: Any, series_81: Any, series_82: Any, series_83: Any, series_84: Any, series_85: Any, series_86: Any, series_87: Any, series_88: Any, series_89: Any, series_90: Any, series_91: Any, series_92: Any, series_93: Any, series_94: Any, series_95: Any, t94: Any, t96: Any, t97: Any, t101: Any, series_96: Any, series_97: Any, series_98: Any, series_99: Any, series_100: Any, series_101: Any, series_102: Any, series_103: Any, series_104: Any, series_105: Any, series_106: Any, series_107: Any, series_108: Any, series_109: Any, series_110: Any, series_111: Any, series_112: Any, series_113: Any, series_114: Any, t103: Any, t104: Any, t106: Any, t107: Any, t108: Any, t109: Any, t110: Any, t112: Any, t113: Any, t114: Any, t116: Any, Delta_Q: Any, Delta_M: Any, t128: Any, t129: Any, t130: Any, t131: Any, t132: Any, t133: Any, t134: Any, t135: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d span, d fixed_end_forces/d span, d thrust/d span, d left_reaction/d span,
    d right_reaction/d span, d left_moment/d span, d right_moment/d span.

    578 operations.
    """
    t4 = z_2 < 0.16
    t46 = z_2_2 < 0.16
    X_Q = t33 * Delta_Q
    t138 = span + span
    t139 = -t43
    t140 = t138 * (z_2 * t139)
    t141 = series * t140 + z_2 * (0.0030578216492580306 * t140)
    t142 = series_3 * t140 + z_2 * (series_2 * t140 + z_2 * t141)
    t143 = series_5 * t140 + z_2 * (series_4 * t140 + z_2 * t142)
    t144 = series_7 * t140 + z_2 * (series_6 * t140 + z_2 * t143)
    t145 = series_9 * t140 + z_2 * (series_8 * t140 + z_2 * t144)
    t146 = series_11 * t140 + z_2 * (series_10 * t140 + z_2 * t145)
    t147 = series_13 * t140 + z_2 * (series_12 * t140 + z_2 * t146)
    t148 = series_15 * t140 + z_2 * (series_14 * t140 + z_2 * t147)
    t149 = series_17 * t140 + z_2 * (series_16 * t140 + z_2 * t148)
    t150 = series_19 * t140 + z_2 * (series_18 * t140 + z_2 * t149)
    t151 = -t22
    t152 = t5 * t151 * t128
    t153 = t11 * where(t4, t150, t9 * t152 + t6 * (0.25 * t8))
    t154 = t153 + J_0 * t10 + t14 * (0.08888888888888889 * t1)
    d_stiffness_d_span = t154 * t129
    d_stiffness_d_span_2 = t15 * d_stiffness_d_span
    d_stiffness_d_span_3 = -d_stiffness_d_span
    d_stiffness_d_span_4 = t17 * d_stiffness_d_span
    t155 = t2 + span * t138
    t156 = series_20 * t140 + z_2 * (0.0029155973865018434 * t140)
    t157 = series_22 * t140 + z_2 * (series_21 * t140 + z_2 * t156)
    t158 = series_24 * t140 + z_2 * (series_23 * t140 + z_2 * t157)
    t159 = series_26 * t140 + z_2 * (series_25 * t140 + z_2 * t158)
    t160 = series_28 * t140 + z_2 * (series_27 * t140 + z_2 * t159)
    t161 = series_30 * t140 + z_2 * (series_29 * t140 + z_2 * t160)
    t162 = series_32 * t140 + z_2 * (series_31 * t140 + z_2 * t161)
    t163 = series_34 * t140 + z_2 * (series_33 * t140 + z_2 * t162)
    t164 = series_36 * t140 + z_2 * (series_35 * t140 + z_2 * t163)
    t165 = series_38 * t140 + z_2 * (series_37 * t140 + z_2 * t164)
    t166 = t140 * t130
    t167 = rise * (4.0 * (t151 / span))
    t168 = 0.0078125 * t155
    t169 = t28 * (-t152 + (t24 * t166 + t21 * t167)) + t25 * (t27 * t168)
    t170 = where(t4, t165, t169)
    t171 = EA * t131
    t172 = t14 * (0.08333333333333333 * t155) + (t31 * (t3 * t170) + t29 * t171)
    d_stiffness_d_span_5 = t172 * t132
    d_stiffness_d_span_6 = t32 * d_stiffness_d_span_5 + 0.5 * k_Q
    d_stiffness_d_span_7 = -d_stiffness_d_span_5
    t173 = t34 * d_stiffness_d_span_5 + k_Q * (0.25 * t138)
    t174 = t14 * t133
    d_stiffness_d_span_8 = t174 + (t173 + t35 * d_stiffness_d_span)
    d_stiffness_d_span_9 = t36 * d_stiffness_d_span_5 + -0.5 * k_Q
    t175 = -t174
    d_stiffness_d_span_10 = t175 + (t173 + t38 * d_stiffness_d_span)
    t176 = t1 * (16.0 * (t138 * (t139 / t2)))
    t177 = t42 * t176
    t178 = series_39 * t177 + z_2_2 * (0.0029850163718947442 * t177)
    t179 = series_41 * t177 + z_2_2 * (series_40 * t177 + z_2_2 * t178)
    t180 = series_43 * t177 + z_2_2 * (series_42 * t177 + z_2_2 * t179)
    t181 = series_45 * t177 + z_2_2 * (series_44 * t177 + z_2_2 * t180)
    t182 = series_47 * t177 + z_2_2 * (series_46 * t177 + z_2_2 * t181)
    t183 = series_49 * t177 + z_2_2 * (series_48 * t177 + z_2_2 * t182)
    t184 = series_51 * t177 + z_2_2 * (series_50 * t177 + z_2_2 * t183)
    t185 = series_53 * t177 + z_2_2 * (series_52 * t177 + z_2_2 * t184)
    t186 = series_55 * t177 + z_2_2 * (series_54 * t177 + z_2_2 * t185)
    t187 = series_57 * t177 + z_2_2 * (series_56 * t177 + z_2_2 * t186)
    t188 = t177 * t134
    t189 = 0.0625 * t138
    t190 = where(t46, t187, t52 * t188 + t48 * (t51 * t189))
    t191 = series_58 * t140 + z_2 * (0.0029850163718947442 * t140)
    t192 = series_60 * t140 + z_2 * (series_59 * t140 + z_2 * t191)
    t193 = series_62 * t140 + z_2 * (series_61 * t140 + z_2 * t192)
    t194 = series_64 * t140 + z_2 * (series_63 * t140 + z_2 * t193)
    t195 = series_66 * t140 + z_2 * (series_65 * t140 + z_2 * t194)
    t196 = series_68 * t140 + z_2 * (series_67 * t140 + z_2 * t195)
    t197 = series_70 * t140 + z_2 * (series_69 * t140 + z_2 * t196)
    t198 = series_72 * t140 + z_2 * (series_71 * t140 + z_2 * t197)
    t199 = series_74 * t140 + z_2 * (series_73 * t140 + z_2 * t198)
    t200 = series_76 * t140 + z_2 * (series_75 * t140 + z_2 * t199)
    t201 = where(t4, t200, t58 * t166 + t56 * (t57 * t189)) + (-t190 + (t54 * t190 + t55 * t190))
    t202 = uniform_load * (t14 * (rise * (0.011111111111111112 * t155)))
    t203 = half_span_load * (t14 * (rise * (0.005555555555555556 * t155)))
    t204 = t71 * t170 + J_2 * (half_span_load * (rise * t10))
    t205 = point_load * (t14 * (rise * (0.3333333333333333 * t138)))
    t206 = t75 * t170 + J_2 * (uniform_load * t61) + (temperature_change * thermal_expansion + t202)
    t207 = t62 * t201 + (t78 * t205 + (-t204 + (t203 + t206)))
    d_fixed_end_forces_d_span = Delta_H * d_stiffness_d_span_3 + t16 * t207
    d_fixed_end_forces_d_span_2 = -d_fixed_end_forces_d_span
    t208 = t2 * t138
    t209 = t208 + t208
    t210 = half_span_load * (t14 * (-0.033854166666666664 * t209))
    t211 = uniform_load * (t14 * (-0.041666666666666664 * t209))
    t212 = series_77 * t140 + z_2 * (0.002849333809535892 * t140)
    t213 = series_79 * t140 + z_2 * (series_78 * t140 + z_2 * t212)
    t214 = series_81 * t140 + z_2 * (series_80 * t140 + z_2 * t213)
    t215 = series_83 * t140 + z_2 * (series_82 * t140 + z_2 * t214)
    t216 = series_85 * t140 + z_2 * (series_84 * t140 + z_2 * t215)
    t217 = series_87 * t140 + z_2 * (series_86 * t140 + z_2 * t216)
    t218 = series_89 * t140 + z_2 * (series_88 * t140 + z_2 * t217)
    t219 = series_91 * t140 + z_2 * (series_90 * t140 + z_2 * t218)
    t220 = series_93 * t140 + z_2 * (series_92 * t140 + z_2 * t219)
    t221 = series_95 * t140 + z_2 * (series_94 * t140 + z_2 * t220)
    t222 = t97 * (-2.0 * t166 + (t45 * t166 + t21 * t176)) + t94 * (t96 * (0.0013020833333333333 * t209))
    t223 = series_96 * t177 + z_2_2 * (0.0029155973865018434 * t177)
    t224 = series_98 * t177 + z_2_2 * (series_97 * t177 + z_2_2 * t223)
    t225 = series_100 * t177 + z_2_2 * (series_99 * t177 + z_2_2 * t224)
    t226 = series_102 * t177 + z_2_2 * (series_101 * t177 + z_2_2 * t225)
    t227 = series_104 * t177 + z_2_2 * (series_103 * t177 + z_2_2 * t226)
    t228 = series_106 * t177 + z_2_2 * (series_105 * t177 + z_2_2 * t227)
    t229 = series_108 * t177 + z_2_2 * (series_107 * t177 + z_2_2 * t228)
    t230 = series_110 * t177 + z_2_2 * (series_109 * t177 + z_2_2 * t229)
    t231 = series_112 * t177 + z_2_2 * (series_111 * t177 + z_2_2 * t230)
    t232 = series_114 * t177 + z_2_2 * (series_113 * t177 + z_2_2 * t231)
    t233 = t41 * t167
    t234 = t107 * (-(t233 * t135) + (t103 * t188 + t47 * t233))
    t235 = where(t46, t232, t234 + t104 * (t106 * t168))
    t236 = t110 * t235 + (t109 * t235 + (t235 + t108 * t235))
    t237 = point_load * (t14 * (-0.08333333333333333 * t155))
    t238 = t101 * (-where(t4, t221, t222) + 2.0 * t170) + (t92 * t170 + (t210 + t211))
    t239 = t114 * (t170 + t236) + t112 * (t113 * t171) + (t116 * t237 + t238)
    d_fixed_end_forces_d_span_3 = Delta_Q * d_stiffness_d_span_7 + t33 * t239
    t240 = half_span_load * (t14 * (-0.14583333333333334 * t155))
    t241 = uniform_load * (t14 * (-0.16666666666666666 * t155))
    t242 = -0.5 * t138
    t243 = t77 * (point_load * (t14 * t242)) + (t240 + t241)
    t244 = Delta_M * t175 + t37 * t243
    t245 = 0.5 * X_Q + t32 * d_fixed_end_forces_d_span_3
    d_fixed_end_forces_d_span_4 = t17 * d_fixed_end_forces_d_span + (-t244 + t245)
    d_fixed_end_forces_d_span_5 = -d_fixed_end_forces_d_span_3 + (uniform_load + 0.5 * half_span_load)
    t246 = t15 * d_fixed_end_forces_d_span
    t247 = half_span_load * (-0.375 * t138) + uniform_load * t242
    t248 = point_load * load_position + (-point_load + t247)
    d_fixed_end_forces_d_span_6 = t246 + (t245 + (t244 + t248))
    t249 = t244 + (-0.5 * X_Q + t36 * d_fixed_end_forces_d_span_3)
    d_left_moment_d_span = t246 + t249
    return d_stiffness_d_span, d_stiffness_d_span_2, d_stiffness_d_span_3, d_stiffness_d_span_4, d_stiffness_d_span_5, d_stiffness_d_span_6, d_stiffness_d_span_7, d_stiffness_d_span_8, d_stiffness_d_span_9, d_stiffness_d_span_10, d_fixed_end_forces_d_span, d_fixed_end_forces_d_span_2, d_fixed_end_forces_d_span_3, d_fixed_end_forces_d_span_4, d_fixed_end_forces_d_span_5, d_fixed_end_forces_d_span_6, d_left_moment_d_span


@stage
def stage_3(rise: Any, uniform_load: Any, half_span_load: Any, point_load: Any, t1: Any, t3: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t6: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, t12: Any, t14: Any, k_H: Any, t15: Any, t16: Any, t17: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, t20: Any, t21: Any, t23: Any, t24: Any, t25: Any, t26: Any, t27: Any, t28: Any, J_2: Any, t31: Any, t32: Any, t33: Any, t34: Any, t35: Any, t36: Any, t38: Any, t41: Any, t42: Any, t43: Any, t44: Any, t45: Any, z_2_2: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, series_58: Any, series_59: Any, series_60: Any, series_61: Any, series_62: Any, series_63: Any, series_64: Any, series_65: Any, series_66: Any, series_67: Any, series_68: Any, series_69: Any, series_70: Any, series_71: Any, series_72: Any, series_73: Any, series_74: Any, series_75: Any, series_76: Any, t56: Any, t57: Any, t58: Any, t59: Any, t62: Any, t63: Any, t66: Any, t71: Any, t72: Any, t75: Any, t78: Any, t79: Any, Delta_H: Any, t92: Any, series_77: Any, series_78: Any, series_79: Any, series_80: Any, series_81: Any, series_82: Any, series_83: Any, series_84: Any, series_85: Any, series_86: Any, series_87: Any, series_88: Any, series_89: Any, series_90: Any, series_91: Any, series_92: Any, series_93: Any, series_94: Any, series_95: Any, t93: Any, t94: Any, t95: Any, t96: Any, t97: Any, t98: Any, t101: Any, series_96: Any, series_97: Any, series_98: Any, series_99: Any, series_100: Any, series_101: Any, series_102: Any, series_103: Any, series_104: Any, series_105: Any, series_106: Any, series_107: Any, series_108: Any, series_109: Any, series_110: Any, series_111: Any, series_112: Any, series_113: Any, series_114: Any, t102: Any, t103: Any, t104: Any, t107: Any, t108: Any, t109: Any, t110: Any, t112: Any, t114: Any, Delta_Q: Any, t128: Any, t129: Any, t130: Any, t132: Any, t134: Any, t135: Any, t136: Any, t137: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d rise, d fixed_end_forces/d rise, d thrust/d rise, d left_reaction/d rise,
    d right_reaction/d rise, d left_moment/d rise, d right_moment/d rise.

    537 operations.
    """
    t4 = z_2 < 0.16
    t46 = z_2_2 < 0.16
    X_H = t16 * Delta_H
    t250 = rise + rise
    t251 = 16.0 * t250
    t252 = t43 * t251
    t253 = series * t252 + z_2 * (0.0030578216492580306 * t252)
    t254 = series_3 * t252 + z_2 * (series_2 * t252 + z_2 * t253)
    t255 = series_5 * t252 + z_2 * (series_4 * t252 + z_2 * t254)
    t256 = series_7 * t252 + z_2 * (series_6 * t252 + z_2 * t255)
    t257 = series_9 * t252 + z_2 * (series_8 * t252 + z_2 * t256)
    t258 = series_11 * t252 + z_2 * (series_10 * t252 + z_2 * t257)
    t259 = series_13 * t252 + z_2 * (series_12 * t252 + z_2 * t258)
    t260 = series_15 * t252 + z_2 * (series_14 * t252 + z_2 * t259)
    t261 = series_17 * t252 + z_2 * (series_16 * t252 + z_2 * t260)
    t262 = series_19 * t252 + z_2 * (series_18 * t252 + z_2 * t261)
    t263 = t23 * t128
    t264 = where(t4, t262, t9 * t263 + t6 * (t7 * (-t8 / rise)))
    d_stiffness_d_rise = t129 * (t11 * t264 + t14 * (t12 * t250))
    d_stiffness_d_rise_2 = t15 * d_stiffness_d_rise + -0.6666666666666666 * k_H
    d_stiffness_d_rise_3 = -d_stiffness_d_rise
    d_stiffness_d_rise_4 = t17 * d_stiffness_d_rise + 0.6666666666666666 * k_H
    t265 = series_20 * t252 + z_2 * (0.0029155973865018434 * t252)
    t266 = series_22 * t252 + z_2 * (series_21 * t252 + z_2 * t265)
    t267 = series_24 * t252 + z_2 * (series_23 * t252 + z_2 * t266)
    t268 = series_26 * t252 + z_2 * (series_25 * t252 + z_2 * t267)
    t269 = series_28 * t252 + z_2 * (series_27 * t252 + z_2 * t268)
    t270 = series_30 * t252 + z_2 * (series_29 * t252 + z_2 * t269)
    t271 = series_32 * t252 + z_2 * (series_31 * t252 + z_2 * t270)
    t272 = series_34 * t252 + z_2 * (series_33 * t252 + z_2 * t271)
    t273 = series_36 * t252 + z_2 * (series_35 * t252 + z_2 * t272)
    t274 = series_38 * t252 + z_2 * (series_37 * t252 + z_2 * t273)
    t275 = t1 + rise * t250
    t276 = t130 * t252
    t277 = t28 * (-t263 + (t24 * t276 + t21 * t23)) + t25 * (t26 * (t275 * (-t27 / t20)))
    t278 = where(t4, t274, t277)
    d_stiffness_d_rise_5 = t132 * (t31 * (J_2 * t251 + t3 * t278))
    d_stiffness_d_rise_6 = t32 * d_stiffness_d_rise_5
    d_stiffness_d_rise_7 = -d_stiffness_d_rise_5
    t279 = t34 * d_stiffness_d_rise_5
    t280 = t35 * d_stiffness_d_rise + k_H * (0.4444444444444444 * t250)
    d_stiffness_d_rise_8 = t279 + t280
    d_stiffness_d_rise_9 = t36 * d_stiffness_d_rise_5
    t281 = t38 * d_stiffness_d_rise + k_H * (-0.4444444444444444 * t250)
    d_stiffness_d_rise_10 = t279 + t281
    t282 = t44 * t250
    t283 = t42 * t282
    t284 = series_39 * t283 + z_2_2 * (0.0029850163718947442 * t283)
    t285 = series_41 * t283 + z_2_2 * (series_40 * t283 + z_2_2 * t284)
    t286 = series_43 * t283 + z_2_2 * (series_42 * t283 + z_2_2 * t285)
    t287 = series_45 * t283 + z_2_2 * (series_44 * t283 + z_2_2 * t286)
    t288 = series_47 * t283 + z_2_2 * (series_46 * t283 + z_2_2 * t287)
    t289 = series_49 * t283 + z_2_2 * (series_48 * t283 + z_2_2 * t288)
    t290 = series_51 * t283 + z_2_2 * (series_50 * t283 + z_2_2 * t289)
    t291 = series_53 * t283 + z_2_2 * (series_52 * t283 + z_2_2 * t290)
    t292 = series_55 * t283 + z_2_2 * (series_54 * t283 + z_2_2 * t291)
    t293 = series_57 * t283 + z_2_2 * (series_56 * t283 + z_2_2 * t292)
    t294 = t134 * t283
    t295 = where(t46, t293, t52 * t294 + t48 * (t49 * (t42 * t250 * t136)))
    t296 = series_58 * t252 + z_2 * (0.0029850163718947442 * t252)
    t297 = series_60 * t252 + z_2 * (series_59 * t252 + z_2 * t296)
    t298 = series_62 * t252 + z_2 * (series_61 * t252 + z_2 * t297)
    t299 = series_64 * t252 + z_2 * (series_63 * t252 + z_2 * t298)
    t300 = series_66 * t252 + z_2 * (series_65 * t252 + z_2 * t299)
    t301 = series_68 * t252 + z_2 * (series_67 * t252 + z_2 * t300)
    t302 = series_70 * t252 + z_2 * (series_69 * t252 + z_2 * t301)
    t303 = series_72 * t252 + z_2 * (series_71 * t252 + z_2 * t302)
    t304 = series_74 * t252 + z_2 * (series_73 * t252 + z_2 * t303)
    t305 = series_76 * t252 + z_2 * (series_75 * t252 + z_2 * t304)
    t306 = where(t4, t305, t58 * t276 + t56 * (t49 * (t250 * (-t57 / t1))))
    t307 = t62 * (t306 + (-t295 + (t54 * t295 + t55 * t295)))
    t308 = uniform_load * (t14 * t63) + (t75 * t278 + J_2 * (uniform_load * (t10 * t72)))
    t309 = -(t71 * t278 + J_2 * (half_span_load * t11)) + (half_span_load * (t14 * t66) + t308)
    t310 = t307 + t59 * (point_load * (-2.0 * t10)) + (t78 * (point_load * (t14 * t79)) + t309)
    d_fixed_end_forces_d_rise = Delta_H * d_stiffness_d_rise_3 + t16 * t310
    d_fixed_end_forces_d_rise_2 = -d_fixed_end_forces_d_rise
    t311 = -8.0 * t250
    t312 = series_77 * t252 + z_2 * (0.002849333809535892 * t252)
    t313 = series_79 * t252 + z_2 * (series_78 * t252 + z_2 * t312)
    t314 = series_81 * t252 + z_2 * (series_80 * t252 + z_2 * t313)
    t315 = series_83 * t252 + z_2 * (series_82 * t252 + z_2 * t314)
    t316 = series_85 * t252 + z_2 * (series_84 * t252 + z_2 * t315)
    t317 = series_87 * t252 + z_2 * (series_86 * t252 + z_2 * t316)
    t318 = series_89 * t252 + z_2 * (series_88 * t252 + z_2 * t317)
    t319 = series_91 * t252 + z_2 * (series_90 * t252 + z_2 * t318)
    t320 = series_93 * t252 + z_2 * (series_92 * t252 + z_2 * t319)
    t321 = series_95 * t252 + z_2 * (series_94 * t252 + z_2 * t320)
    t322 = t1 * t250
    t323 = t97 * (-2.0 * t276 + (t45 * t276 + t21 * t282)) + t94 * (t95 * ((t322 + t322) * (-t96 / t93)))
    t324 = t101 * (-where(t4, t321, t323) + 2.0 * t278) + t98 * (half_span_load * (t10 * (-4.0 * t250)))
    t325 = series_96 * t283 + z_2_2 * (0.0029155973865018434 * t283)
    t326 = series_98 * t283 + z_2_2 * (series_97 * t283 + z_2_2 * t325)
    t327 = series_100 * t283 + z_2_2 * (series_99 * t283 + z_2_2 * t326)
    t328 = series_102 * t283 + z_2_2 * (series_101 * t283 + z_2_2 * t327)
    t329 = series_104 * t283 + z_2_2 * (series_103 * t283 + z_2_2 * t328)
    t330 = series_106 * t283 + z_2_2 * (series_105 * t283 + z_2_2 * t329)
    t331 = series_108 * t283 + z_2_2 * (series_107 * t283 + z_2_2 * t330)
    t332 = series_110 * t283 + z_2_2 * (series_109 * t283 + z_2_2 * t331)
    t333 = series_112 * t283 + z_2_2 * (series_111 * t283 + z_2_2 * t332)
    t334 = series_114 * t283 + z_2_2 * (series_113 * t283 + z_2_2 * t333)
    t335 = t23 * t41
    t336 = t107 * (-(t135 * t335) + (t103 * t294 + t47 * t335))
    t337 = where(t46, t334, t336 + t104 * (t26 * (t102 * t275 * t137)))
    t338 = t110 * t337 + (t109 * t337 + (t337 + t108 * t337))
    t339 = t114 * (t278 + t338) + t112 * (t31 * (point_load * t311))
    t340 = t92 * t278 + J_2 * (uniform_load * (t10 * t311)) + t324
    d_fixed_end_forces_d_rise_3 = Delta_Q * d_stiffness_d_rise_7 + t33 * (t339 + t340)
    t341 = t32 * d_fixed_end_forces_d_rise_3
    t342 = 0.6666666666666666 * X_H + t17 * d_fixed_end_forces_d_rise
    d_fixed_end_forces_d_rise_4 = t341 + t342
    d_fixed_end_forces_d_rise_5 = -d_fixed_end_forces_d_rise_3
    t343 = -0.6666666666666666 * X_H + t15 * d_fixed_end_forces_d_rise
    d_fixed_end_forces_d_rise_6 = t341 + t343
    d_left_moment_d_rise = t343 + t36 * d_fixed_end_forces_d_rise_3
    return d_stiffness_d_rise, d_stiffness_d_rise_2, d_stiffness_d_rise_3, d_stiffness_d_rise_4, d_stiffness_d_rise_5, d_stiffness_d_rise_6, d_stiffness_d_rise_7, d_stiffness_d_rise_8, d_stiffness_d_rise_9, d_stiffness_d_rise_10, d_fixed_end_forces_d_rise, d_fixed_end_forces_d_rise_2, d_fixed_end_forces_d_rise_3, d_fixed_end_forces_d_rise_4, d_fixed_end_forces_d_rise_5, d_fixed_end_forces_d_rise_6, d_left_moment_d_rise


@stage
def stage_4(EI: Any, uniform_load: Any, half_span_load: Any, point_load: Any, t13: Any, t14: Any, t15: Any, t16: Any, t17: Any, t19: Any, t32: Any, t33: Any, t34: Any, t35: Any, delta_M: Any, t36: Any, t37: Any, t38: Any, t64: Any, t67: Any, t77: Any, t78: Any, t80: Any, Delta_H: Any, t86: Any, t88: Any, t116: Any, t117: Any, Delta_Q: Any, t121: Any, t123: Any, t125: Any, Delta_M: Any, t129: Any, t132: Any, t133: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d EI, d fixed_end_forces/d EI, d thrust/d EI, d left_reaction/d EI, d
    right_reaction/d EI, d left_moment/d EI, d right_moment/d EI.

    71 operations.
    """
    t344 = -t14
    t345 = t344 / EI
    d_stiffness_d_EI = t129 * (t13 * t345)
    d_stiffness_d_EI_2 = t15 * d_stiffness_d_EI
    d_stiffness_d_EI_3 = -d_stiffness_d_EI
    d_stiffness_d_EI_4 = t17 * d_stiffness_d_EI
    d_stiffness_d_EI_5 = t132 * (t19 * t344)
    d_stiffness_d_EI_6 = t32 * d_stiffness_d_EI_5
    d_stiffness_d_EI_7 = -d_stiffness_d_EI_5
    t346 = t34 * d_stiffness_d_EI_5
    t347 = t133 * (delta_M * t344)
    d_stiffness_d_EI_8 = t347 + (t346 + t35 * d_stiffness_d_EI)
    d_stiffness_d_EI_9 = t36 * d_stiffness_d_EI_5
    t348 = -t347
    d_stiffness_d_EI_10 = t348 + (t346 + t38 * d_stiffness_d_EI)
    t349 = uniform_load * (t64 * t345) + half_span_load * (t67 * t345)
    d_fixed_end_forces_d_EI = Delta_H * d_stiffness_d_EI_3 + t16 * (t78 * (point_load * (t80 * t345)) + t349)
    d_fixed_end_forces_d_EI_2 = -d_fixed_end_forces_d_EI
    t350 = half_span_load * (t86 * t345) + uniform_load * (t88 * t345)
    t351 = t33 * (t116 * (point_load * (t117 * t345)) + t350)
    d_fixed_end_forces_d_EI_3 = Delta_Q * d_stiffness_d_EI_7 + t351
    t352 = half_span_load * (t121 * t345) + uniform_load * (t123 * t345)
    t353 = t37 * (t77 * (point_load * (t125 * t345)) + t352)
    t354 = Delta_M * t348 + t353
    t355 = t32 * d_fixed_end_forces_d_EI_3
    d_fixed_end_forces_d_EI_4 = t17 * d_fixed_end_forces_d_EI + (-t354 + t355)
    d_fixed_end_forces_d_EI_5 = -d_fixed_end_forces_d_EI_3
    t356 = t15 * d_fixed_end_forces_d_EI
    d_fixed_end_forces_d_EI_6 = t356 + (t354 + t355)
    d_left_moment_d_EI = t356 + (t354 + t36 * d_fixed_end_forces_d_EI_3)
    return d_stiffness_d_EI, d_stiffness_d_EI_2, d_stiffness_d_EI_3, d_stiffness_d_EI_4, d_stiffness_d_EI_5, d_stiffness_d_EI_6, d_stiffness_d_EI_7, d_stiffness_d_EI_8, d_stiffness_d_EI_9, d_stiffness_d_EI_10, d_fixed_end_forces_d_EI, d_fixed_end_forces_d_EI_2, d_fixed_end_forces_d_EI_3, d_fixed_end_forces_d_EI_4, d_fixed_end_forces_d_EI_5, d_fixed_end_forces_d_EI_6, d_left_moment_d_EI


@stage
def stage_5(span: Any, EA: Any, uniform_load: Any, half_span_load: Any, point_load: Any, J_0: Any, t10: Any, t15: Any, t16: Any, t17: Any, J_2: Any, t29: Any, t32: Any, t33: Any, t34: Any, t35: Any, t36: Any, t38: Any, t59: Any, t60: Any, t69: Any, t73: Any, Delta_H: Any, t90: Any, t98: Any, t99: Any, t112: Any, t113: Any, Delta_Q: Any, t129: Any, t131: Any, t132: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d EA, d fixed_end_forces/d EA, d thrust/d EA, d left_reaction/d EA, d
    right_reaction/d EA, d left_moment/d EA, d right_moment/d EA.

    56 operations.
    """
    t357 = -t10 / EA
    d_stiffness_d_EA = t129 * (J_0 * (span * t357))
    d_stiffness_d_EA_2 = t15 * d_stiffness_d_EA
    d_stiffness_d_EA_3 = -d_stiffness_d_EA
    d_stiffness_d_EA_4 = t17 * d_stiffness_d_EA
    t358 = span * t131
    d_stiffness_d_EA_5 = t132 * (t29 * t358)
    d_stiffness_d_EA_6 = t32 * d_stiffness_d_EA_5
    d_stiffness_d_EA_7 = -d_stiffness_d_EA_5
    t359 = t34 * d_stiffness_d_EA_5
    d_stiffness_d_EA_8 = t359 + t35 * d_stiffness_d_EA
    d_stiffness_d_EA_9 = t36 * d_stiffness_d_EA_5
    d_stiffness_d_EA_10 = t359 + t38 * d_stiffness_d_EA
    t360 = -(J_2 * (half_span_load * (t69 * t357))) + J_2 * (uniform_load * (t73 * t357))
    d_fixed_end_forces_d_EA = Delta_H * d_stiffness_d_EA_3 + t16 * (t59 * (point_load * (t60 * t357)) + t360)
    d_fixed_end_forces_d_EA_2 = -d_fixed_end_forces_d_EA
    t361 = J_2 * (uniform_load * (t90 * t357)) + t98 * (half_span_load * (t99 * t357))
    d_fixed_end_forces_d_EA_3 = Delta_Q * d_stiffness_d_EA_7 + t33 * (t112 * (t113 * t358) + t361)
    t362 = t32 * d_fixed_end_forces_d_EA_3
    d_fixed_end_forces_d_EA_4 = t362 + t17 * d_fixed_end_forces_d_EA
    d_fixed_end_forces_d_EA_5 = -d_fixed_end_forces_d_EA_3
    t363 = t15 * d_fixed_end_forces_d_EA
    d_fixed_end_forces_d_EA_6 = t362 + t363
    d_left_moment_d_EA = t363 + t36 * d_fixed_end_forces_d_EA_3
    return d_stiffness_d_EA, d_stiffness_d_EA_2, d_stiffness_d_EA_3, d_stiffness_d_EA_4, d_stiffness_d_EA_5, d_stiffness_d_EA_6, d_stiffness_d_EA_7, d_stiffness_d_EA_8, d_stiffness_d_EA_9, d_stiffness_d_EA_10, d_fixed_end_forces_d_EA, d_fixed_end_forces_d_EA_2, d_fixed_end_forces_d_EA_3, d_fixed_end_forces_d_EA_4, d_fixed_end_forces_d_EA_5, d_fixed_end_forces_d_EA_6, d_left_moment_d_EA


@stage
def stage_6(span: Any, t15: Any, t16: Any, t17: Any, J_2: Any, t32: Any, t33: Any, t36: Any, t37: Any, t65: Any, t74: Any, t89: Any, t91: Any, t124: Any, t125: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives d fixed_end_forces/d uniform_load, d thrust/d uniform_load, d
    left_reaction/d uniform_load, d right_reaction/d uniform_load, d left_moment/d uniform_load, d right_moment/d
    uniform_load.

    21 operations.
    """
    d_fixed_end_forces_d_uniform_load = t16 * (t65 + J_2 * t74)
    d_fixed_end_forces_d_uniform_load_2 = -d_fixed_end_forces_d_uniform_load
    d_fixed_end_forces_d_uniform_load_3 = t33 * (t89 + J_2 * t91)
    t364 = t37 * t124
    t365 = t32 * d_fixed_end_forces_d_uniform_load_3
    d_fixed_end_forces_d_uniform_load_4 = t17 * d_fixed_end_forces_d_uniform_load + (-t364 + t365)
    d_fixed_end_forces_d_uniform_load_5 = span - d_fixed_end_forces_d_uniform_load_3
    t366 = t15 * d_fixed_end_forces_d_uniform_load
    d_fixed_end_forces_d_uniform_load_6 = t366 + (t365 + (t125 + t364))
    d_left_moment_d_uniform_load = t366 + (t364 + t36 * d_fixed_end_forces_d_uniform_load_3)
    return d_fixed_end_forces_d_uniform_load, d_fixed_end_forces_d_uniform_load_2, d_fixed_end_forces_d_uniform_load_3, d_fixed_end_forces_d_uniform_load_4, d_fixed_end_forces_d_uniform_load_5, d_fixed_end_forces_d_uniform_load_6, d_left_moment_d_uniform_load


@stage
def stage_7(t2: Any, t15: Any, t16: Any, t17: Any, J_2: Any, t32: Any, t33: Any, t36: Any, t37: Any, t68: Any, t70: Any, t87: Any, t98: Any, t100: Any, t122: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives d fixed_end_forces/d half_span_load, d thrust/d half_span_load, d
    left_reaction/d half_span_load, d right_reaction/d half_span_load, d left_moment/d half_span_load, d
    right_moment/d half_span_load.

    22 operations.
    """
    d_fixed_end_forces_d_half_span_load = t16 * (t68 - J_2 * t70)
    d_fixed_end_forces_d_half_span_load_2 = -d_fixed_end_forces_d_half_span_load
    d_fixed_end_forces_d_half_span_load_3 = t33 * (t87 + t98 * t100)
    t367 = t37 * t122
    t368 = t32 * d_fixed_end_forces_d_half_span_load_3
    d_fixed_end_forces_d_half_span_load_4 = t17 * d_fixed_end_forces_d_half_span_load + (-t367 + t368)
    d_fixed_end_forces_d_half_span_load_5 = t32 - d_fixed_end_forces_d_half_span_load_3
    t369 = t15 * d_fixed_end_forces_d_half_span_load
    d_fixed_end_forces_d_half_span_load_6 = t369 + (t368 + (-0.375 * t2 + t367))
    t370 = t367 + t36 * d_fixed_end_forces_d_half_span_load_3
    d_left_moment_d_half_span_load = t369 + t370
    return d_fixed_end_forces_d_half_span_load, d_fixed_end_forces_d_half_span_load_2, d_fixed_end_forces_d_half_span_load_3, d_fixed_end_forces_d_half_span_load_4, d_fixed_end_forces_d_half_span_load_5, d_fixed_end_forces_d_half_span_load_6, d_left_moment_d_half_span_load


@stage
def stage_8(span: Any, load_position: Any, t15: Any, t16: Any, t17: Any, t31: Any, t32: Any, t33: Any, t36: Any, t37: Any, t59: Any, t61: Any, t77: Any, t78: Any, t81: Any, t90: Any, t112: Any, t116: Any, t118: Any, t126: Any) -> Any:
    """Varies with span, rise, EI, EA, load_position. Gives d fixed_end_forces/d point_load, d thrust/d point_load, d
    left_reaction/d point_load, d right_reaction/d point_load, d left_moment/d point_load, d right_moment/d
    point_load.

    28 operations.
    """
    d_fixed_end_forces_d_point_load = t16 * (t59 * t61 + t78 * t81)
    d_fixed_end_forces_d_point_load_2 = -d_fixed_end_forces_d_point_load
    d_fixed_end_forces_d_point_load_3 = t33 * (t112 * (t31 * t90) + t116 * t118)
    t371 = t37 * (t77 * t126)
    t372 = t32 * d_fixed_end_forces_d_point_load_3
    d_fixed_end_forces_d_point_load_4 = t17 * d_fixed_end_forces_d_point_load + (-t371 + t372)
    d_fixed_end_forces_d_point_load_5 = 1.0 - d_fixed_end_forces_d_point_load_3
    t373 = t15 * d_fixed_end_forces_d_point_load
    d_fixed_end_forces_d_point_load_6 = t373 + (t372 + (t371 + (-span + span * load_position)))
    d_left_moment_d_point_load = t373 + (t371 + t36 * d_fixed_end_forces_d_point_load_3)
    return d_fixed_end_forces_d_point_load, d_fixed_end_forces_d_point_load_2, d_fixed_end_forces_d_point_load_3, d_fixed_end_forces_d_point_load_4, d_fixed_end_forces_d_point_load_5, d_fixed_end_forces_d_point_load_6, d_left_moment_d_point_load


@stage
def stage_9(span: Any, point_load: Any, load_position: Any, t1: Any, t15: Any, t16: Any, t17: Any, t20: Any, t24: Any, t26: Any, t32: Any, t33: Any, t36: Any, t37: Any, t41: Any, t42: Any, t45: Any, z_2_2: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, t47: Any, t48: Any, t49: Any, t52: Any, J_P1: Any, t53: Any, t54: Any, t55: Any, t62: Any, t76: Any, t77: Any, t82: Any, series_96: Any, series_97: Any, series_98: Any, series_99: Any, series_100: Any, series_101: Any, series_102: Any, series_103: Any, series_104: Any, series_105: Any, series_106: Any, series_107: Any, series_108: Any, series_109: Any, series_110: Any, series_111: Any, series_112: Any, series_113: Any, series_114: Any, t103: Any, t104: Any, t107: Any, J_P2: Any, t108: Any, t109: Any, t110: Any, t114: Any, t115: Any, t119: Any, t127: Any, t134: Any, t135: Any, t136: Any, t137: Any) -> Any:
    """Varies with span, rise, EI, EA, point_load, load_position. Gives d fixed_end_forces/d load_position, d thrust/d
    load_position, d left_reaction/d load_position, d right_reaction/d load_position, d left_moment/d load_position,
    d right_moment/d load_position.

    204 operations.
    """
    t46 = z_2_2 < 0.16
    t374 = 2.0 * t41
    t375 = t374 + t374
    t376 = t45 * t375
    t377 = series_39 * t376 + z_2_2 * (0.0029850163718947442 * t376)
    t378 = series_41 * t376 + z_2_2 * (series_40 * t376 + z_2_2 * t377)
    t379 = series_43 * t376 + z_2_2 * (series_42 * t376 + z_2_2 * t378)
    t380 = series_45 * t376 + z_2_2 * (series_44 * t376 + z_2_2 * t379)
    t381 = series_47 * t376 + z_2_2 * (series_46 * t376 + z_2_2 * t380)
    t382 = series_49 * t376 + z_2_2 * (series_48 * t376 + z_2_2 * t381)
    t383 = series_51 * t376 + z_2_2 * (series_50 * t376 + z_2_2 * t382)
    t384 = series_53 * t376 + z_2_2 * (series_52 * t376 + z_2_2 * t383)
    t385 = series_55 * t376 + z_2_2 * (series_54 * t376 + z_2_2 * t384)
    t386 = series_57 * t376 + z_2_2 * (series_56 * t376 + z_2_2 * t385)
    t387 = t134 * t376
    t388 = where(t46, t386, t52 * t387 + t48 * (t49 * (t136 * (t1 * t375))))
    t389 = load_position + load_position
    t390 = t54 * t388 + J_P1 * (-4.0 * t389) + (t55 * t388 + 4.0 * J_P1)
    t391 = t76 + t76
    t392 = t62 * (-t388 + t390) + t82 * (t77 * t389 + t53 * t391)
    d_fixed_end_forces_d_load_position = t16 * t392
    d_fixed_end_forces_d_load_position_2 = -d_fixed_end_forces_d_load_position
    t393 = series_96 * t376 + z_2_2 * (0.0029155973865018434 * t376)
    t394 = series_98 * t376 + z_2_2 * (series_97 * t376 + z_2_2 * t393)
    t395 = series_100 * t376 + z_2_2 * (series_99 * t376 + z_2_2 * t394)
    t396 = series_102 * t376 + z_2_2 * (series_101 * t376 + z_2_2 * t395)
    t397 = series_104 * t376 + z_2_2 * (series_103 * t376 + z_2_2 * t396)
    t398 = series_106 * t376 + z_2_2 * (series_105 * t376 + z_2_2 * t397)
    t399 = series_108 * t376 + z_2_2 * (series_107 * t376 + z_2_2 * t398)
    t400 = series_110 * t376 + z_2_2 * (series_109 * t376 + z_2_2 * t399)
    t401 = series_112 * t376 + z_2_2 * (series_111 * t376 + z_2_2 * t400)
    t402 = series_114 * t376 + z_2_2 * (series_113 * t376 + z_2_2 * t401)
    t403 = 2.0 * t24
    t404 = t107 * (-(t135 * t403) + (t103 * t387 + t47 * t403))
    t405 = t104 * (t26 * (t137 * (t20 * (2.0 * t42 + t41 * t375))))
    t406 = where(t46, t402, t404 + t405)
    t407 = t108 * t406 + J_P2 * (-8.0 * (t53 + load_position * t389))
    t408 = t110 * t406 + J_P2 * (12.0 * t389) + (t109 * t406 + -6.0 * J_P2 + (t406 + t407))
    d_fixed_end_forces_d_load_position_3 = t33 * (t114 * t408 + t119 * (t115 * t391 + 2.0 * t77))
    t409 = t37 * (t127 * t391)
    t410 = t32 * d_fixed_end_forces_d_load_position_3
    d_fixed_end_forces_d_load_position_4 = t17 * d_fixed_end_forces_d_load_position + (-t409 + t410)
    d_fixed_end_forces_d_load_position_5 = -d_fixed_end_forces_d_load_position_3
    t411 = t15 * d_fixed_end_forces_d_load_position
    d_fixed_end_forces_d_load_position_6 = t411 + (t410 + (span * point_load + t409))
    t412 = t409 + t36 * d_fixed_end_forces_d_load_position_3
    d_left_moment_d_load_position = t411 + t412
    return d_fixed_end_forces_d_load_position, d_fixed_end_forces_d_load_position_2, d_fixed_end_forces_d_load_position_3, d_fixed_end_forces_d_load_position_4, d_fixed_end_forces_d_load_position_5, d_fixed_end_forces_d_load_position_6, d_left_moment_d_load_position


@stage
def stage_10(span: Any, thermal_expansion: Any, t15: Any, t16: Any, t17: Any) -> Any:
    """Varies with span, rise, EI, EA, thermal_expansion. Gives d fixed_end_forces/d temperature_change, d thrust/d
    temperature_change, d left_moment/d temperature_change, d right_moment/d temperature_change.

    5 operations.
    """
    d_fixed_end_forces_d_temperature_change = t16 * (span * thermal_expansion)
    d_fixed_end_forces_d_temperature_change_2 = -d_fixed_end_forces_d_temperature_change
    d_fixed_end_forces_d_temperature_change_3 = t17 * d_fixed_end_forces_d_temperature_change
    d_fixed_end_forces_d_temperature_change_4 = t15 * d_fixed_end_forces_d_temperature_change
    return d_fixed_end_forces_d_temperature_change, d_fixed_end_forces_d_temperature_change_2, d_fixed_end_forces_d_temperature_change_3, d_fixed_end_forces_d_temperature_change_4


@stage
def stage_11(t15: Any, t16: Any, t17: Any, t39: Any) -> Any:
    """Varies with span, rise, EI, EA, temperature_change. Gives d fixed_end_forces/d thermal_expansion, d thrust/d
    thermal_expansion, d left_moment/d thermal_expansion, d right_moment/d thermal_expansion.

    4 operations.
    """
    d_fixed_end_forces_d_thermal_expansion = t16 * t39
    d_fixed_end_forces_d_thermal_expansion_2 = -d_fixed_end_forces_d_thermal_expansion
    d_fixed_end_forces_d_thermal_expansion_3 = t17 * d_fixed_end_forces_d_thermal_expansion
    d_fixed_end_forces_d_thermal_expansion_4 = t15 * d_fixed_end_forces_d_thermal_expansion
    return d_fixed_end_forces_d_thermal_expansion, d_fixed_end_forces_d_thermal_expansion_2, d_fixed_end_forces_d_thermal_expansion_3, d_fixed_end_forces_d_thermal_expansion_4


@stage
def stage_12(span: Any, rise: Any, EI: Any, EA: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, temperature_change: Any, thermal_expansion: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion.

    137 operations.
    """
    t1 = rise * rise
    t2 = span * span
    z_2 = 16.0 * t1 / t2
    series = -0.003297059503473485 + 0.0030578216492580306 * z_2
    series_2 = 0.0035692053938259347 + z_2 * series
    series_3 = -0.003880964558837669 + z_2 * series_2
    series_4 = 0.004240907093679363 + z_2 * series_3
    series_5 = -0.004660143486915096 + z_2 * series_4
    series_6 = 0.005153309682319905 + z_2 * series_5
    series_7 = -0.005740037670841924 + z_2 * series_6
    series_8 = 0.006447210311889649 + z_2 * series_7
    series_9 = -0.0073125258735988454 + z_2 * series_8
    series_10 = 0.008390335809616815 + z_2 * series_9
    series_11 = -0.009761609529194078 + z_2 * series_10
    series_12 = 0.011551800896139705 + z_2 * series_11
    series_13 = -0.01396484375 + z_2 * series_12
    series_14 = 0.017352764423076924 + z_2 * series_13
    series_15 = -0.022372159090909092 + z_2 * series_14
    series_16 = 0.030381944444444444 + z_2 * series_15
    series_17 = -0.044642857142857144 + z_2 * series_16
    series_18 = 0.075 + z_2 * series_17
    series_19 = -0.16666666666666666 + z_2 * series_18
    t5 = 4.0 * rise / span
    t6 = asinh(t5)
    t7 = 0.25 * span
    t8 = 1.0 / rise
    t9 = t7 * t8
    J_0 = where(z_2 < 0.16, 1.0 + z_2 * series_19, t6 * t9)
    t10 = 1.0 / EA
    t11 = span * t10
    t12 = 0.08888888888888889 * span
    t13 = t1 * t12
    t14 = 1.0 / EI
    delta_H = J_0 * t11 + t13 * t14
    k_H = 1.0 / delta_H
    t15 = -0.6666666666666666 * rise
    t16 = -k_H
    t17 = 0.6666666666666666 * rise
    t18 = span * t2
    t19 = 0.08333333333333333 * t18 / EI
    t22 = 1.0 / span
    t32 = 0.5 * span
    t34 = 0.25 * t2
    t35 = 0.4444444444444444 * t1
    delta_M = span / EI
    k_M = 1.0 / delta_M
    t36 = -0.5 * span
    t37 = -k_M
    t38 = -0.4444444444444444 * t1
    t39 = span * temperature_change
    t43 = 1.0 / t2
    t53 = load_position * load_position
    t63 = 0.011111111111111112 * t18
    t64 = rise * t63
    t65 = t14 * t64
    t66 = 0.005555555555555556 * t18
    t67 = rise * t66
    t68 = t14 * t67
    t76 = -1.0 + load_position
    t77 = t76 * t76
    t78 = t53 * t77
    t79 = 0.3333333333333333 * t2
    t80 = rise * t79
    t81 = t14 * t80
    t82 = point_load * t81
    t85 = t2 * t2
    t86 = -0.033854166666666664 * t85
    t87 = t14 * t86
    t88 = -0.041666666666666664 * t85
    t89 = t14 * t88
    t115 = 1.0 + 2.0 * load_position
    t116 = t77 * t115
    t117 = -0.08333333333333333 * t18
    t118 = t14 * t117
    t119 = point_load * t118
    t121 = -0.14583333333333334 * t18
    t122 = t14 * t121
    t123 = -0.16666666666666666 * t18
    t124 = t14 * t123
    t125 = -0.5 * t2
    t126 = t14 * t125
    t127 = point_load * t126
    Delta_M = t77 * t127 + (half_span_load * t122 + uniform_load * t124)
    t128 = 1.0 / sqrt(1.0 + t5 * t5)
    t129 = t16 / delta_H
    t133 = t37 / delta_M
    k_Q_2 = 1.0 / t19
    t413 = -k_Q_2
    t414 = half_span_load * t68 + (thermal_expansion * t39 + uniform_load * t65)
    Delta_H_2 = t78 * t82 + t414
    Delta_Q_2 = t116 * t119 + (half_span_load * t87 + uniform_load * t89)
    t415 = t413 / t19
    return t1, t2, z_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, series_19, t5, t6, t7, t8, t9, J_0, t10, t11, t12, t13, t14, k_H, t15, t16, t17, t19, t22, t32, t34, t35, delta_M, t36, t37, t38, t39, t43, t53, t63, t64, t65, t66, t67, t68, t76, t77, t78, t79, t80, t81, t82, t86, t87, t88, t89, t115, t116, t117, t118, t119, t121, t122, t123, t124, t125, t126, t127, Delta_M, t128, t129, t133, k_Q_2, t413, Delta_H_2, Delta_Q_2, t415


@stage
def stage_13(span: Any, rise: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, temperature_change: Any, thermal_expansion: Any, t1: Any, t2: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t5: Any, t6: Any, t8: Any, t9: Any, J_0: Any, t10: Any, t11: Any, t14: Any, t15: Any, t16: Any, t17: Any, t22: Any, t32: Any, t34: Any, t35: Any, t36: Any, t37: Any, t38: Any, t43: Any, t77: Any, t78: Any, t116: Any, Delta_M: Any, t128: Any, t129: Any, t133: Any, k_Q_2: Any, t413: Any, Delta_H_2: Any, Delta_Q_2: Any, t415: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d span, d fixed_end_forces/d span, d thrust/d span, d left_reaction/d span,
    d right_reaction/d span, d left_moment/d span, d right_moment/d span.

    186 operations.
    """
    t138 = span + span
    t140 = t138 * (z_2 * -t43)
    t141 = series * t140 + z_2 * (0.0030578216492580306 * t140)
    t142 = series_3 * t140 + z_2 * (series_2 * t140 + z_2 * t141)
    t143 = series_5 * t140 + z_2 * (series_4 * t140 + z_2 * t142)
    t144 = series_7 * t140 + z_2 * (series_6 * t140 + z_2 * t143)
    t145 = series_9 * t140 + z_2 * (series_8 * t140 + z_2 * t144)
    t146 = series_11 * t140 + z_2 * (series_10 * t140 + z_2 * t145)
    t147 = series_13 * t140 + z_2 * (series_12 * t140 + z_2 * t146)
    t148 = series_15 * t140 + z_2 * (series_14 * t140 + z_2 * t147)
    t149 = series_17 * t140 + z_2 * (series_16 * t140 + z_2 * t148)
    t150 = series_19 * t140 + z_2 * (series_18 * t140 + z_2 * t149)
    t416 = where(z_2 < 0.16, t150, t9 * (t5 * -t22 * t128) + t6 * (0.25 * t8))
    t154 = t11 * t416 + J_0 * t10 + t14 * (0.08888888888888889 * t1)
    d_stiffness_d_span = t154 * t129
    d_stiffness_d_span_2 = t15 * d_stiffness_d_span
    d_stiffness_d_span_3 = -d_stiffness_d_span
    d_stiffness_d_span_4 = t17 * d_stiffness_d_span
    t155 = t2 + span * t138
    t174 = t14 * t133
    t175 = -t174
    t202 = uniform_load * (t14 * (rise * (0.011111111111111112 * t155)))
    t203 = half_span_load * (t14 * (rise * (0.005555555555555556 * t155)))
    t205 = point_load * (t14 * (rise * (0.3333333333333333 * t138)))
    t208 = t2 * t138
    t209 = t208 + t208
    t210 = half_span_load * (t14 * (-0.033854166666666664 * t209))
    t211 = uniform_load * (t14 * (-0.041666666666666664 * t209))
    t237 = point_load * (t14 * (-0.08333333333333333 * t155))
    t240 = half_span_load * (t14 * (-0.14583333333333334 * t155))
    t241 = uniform_load * (t14 * (-0.16666666666666666 * t155))
    t242 = -0.5 * t138
    t243 = t77 * (point_load * (t14 * t242)) + (t240 + t241)
    t244 = Delta_M * t175 + t37 * t243
    t247 = half_span_load * (-0.375 * t138) + uniform_load * t242
    t248 = point_load * load_position + (-point_load + t247)
    X_Q_2 = t413 * Delta_Q_2
    d_stiffness_d_span_11 = t14 * (0.08333333333333333 * t155) * t415
    d_stiffness_d_span_12 = 0.5 * k_Q_2 + t32 * d_stiffness_d_span_11
    d_stiffness_d_span_13 = -d_stiffness_d_span_11
    t417 = 0.25 * t138 * k_Q_2 + t34 * d_stiffness_d_span_11
    d_stiffness_d_span_14 = t35 * d_stiffness_d_span + (t174 + t417)
    d_stiffness_d_span_15 = -0.5 * k_Q_2 + t36 * d_stiffness_d_span_11
    d_stiffness_d_span_16 = t38 * d_stiffness_d_span + (t175 + t417)
    t418 = t203 + (temperature_change * thermal_expansion + t202)
    d_fixed_end_forces_d_span_7 = d_stiffness_d_span_3 * Delta_H_2 + t16 * (t78 * t205 + t418)
    d_fixed_end_forces_d_span_8 = -d_fixed_end_forces_d_span_7
    d_fixed_end_forces_d_span_9 = Delta_Q_2 * d_stiffness_d_span_13 + t413 * (t116 * t237 + (t210 + t211))
    t419 = 0.5 * X_Q_2 + t32 * d_fixed_end_forces_d_span_9
    d_fixed_end_forces_d_span_10 = t17 * d_fixed_end_forces_d_span_7 + (-t244 + t419)
    d_fixed_end_forces_d_span_11 = uniform_load + 0.5 * half_span_load - d_fixed_end_forces_d_span_9
    t420 = t15 * d_fixed_end_forces_d_span_7
    d_fixed_end_forces_d_span_12 = t420 + (t248 + (t244 + t419))
    t421 = t244 + (-0.5 * X_Q_2 + t36 * d_fixed_end_forces_d_span_9)
    d_left_moment_d_span_2 = t420 + t421
    return d_stiffness_d_span, d_stiffness_d_span_2, d_stiffness_d_span_3, d_stiffness_d_span_4, d_stiffness_d_span_11, d_stiffness_d_span_12, d_stiffness_d_span_13, d_stiffness_d_span_14, d_stiffness_d_span_15, d_stiffness_d_span_16, d_fixed_end_forces_d_span_7, d_fixed_end_forces_d_span_8, d_fixed_end_forces_d_span_9, d_fixed_end_forces_d_span_10, d_fixed_end_forces_d_span_11, d_fixed_end_forces_d_span_12, d_left_moment_d_span_2


@stage
def stage_14(rise: Any, uniform_load: Any, half_span_load: Any, point_load: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t6: Any, t7: Any, t8: Any, t9: Any, t11: Any, t12: Any, t14: Any, k_H: Any, t15: Any, t16: Any, t17: Any, t22: Any, t35: Any, t38: Any, t43: Any, t63: Any, t66: Any, t78: Any, t79: Any, t128: Any, t129: Any, Delta_H_2: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d rise, d fixed_end_forces/d rise, d thrust/d rise, d left_moment/d rise, d
    right_moment/d rise.

    111 operations.
    """
    t250 = rise + rise
    t252 = t43 * (16.0 * t250)
    t253 = series * t252 + z_2 * (0.0030578216492580306 * t252)
    t254 = series_3 * t252 + z_2 * (series_2 * t252 + z_2 * t253)
    t255 = series_5 * t252 + z_2 * (series_4 * t252 + z_2 * t254)
    t256 = series_7 * t252 + z_2 * (series_6 * t252 + z_2 * t255)
    t257 = series_9 * t252 + z_2 * (series_8 * t252 + z_2 * t256)
    t258 = series_11 * t252 + z_2 * (series_10 * t252 + z_2 * t257)
    t259 = series_13 * t252 + z_2 * (series_12 * t252 + z_2 * t258)
    t260 = series_15 * t252 + z_2 * (series_14 * t252 + z_2 * t259)
    t261 = series_17 * t252 + z_2 * (series_16 * t252 + z_2 * t260)
    t262 = series_19 * t252 + z_2 * (series_18 * t252 + z_2 * t261)
    t422 = t9 * (4.0 * t22 * t128) + t6 * (t7 * (-t8 / rise))
    t423 = t11 * where(z_2 < 0.16, t262, t422) + t14 * (t12 * t250)
    d_stiffness_d_rise = t129 * t423
    d_stiffness_d_rise_2 = t15 * d_stiffness_d_rise + -0.6666666666666666 * k_H
    d_stiffness_d_rise_3 = -d_stiffness_d_rise
    d_stiffness_d_rise_4 = t17 * d_stiffness_d_rise + 0.6666666666666666 * k_H
    t280 = t35 * d_stiffness_d_rise + k_H * (0.4444444444444444 * t250)
    t281 = t38 * d_stiffness_d_rise + k_H * (-0.4444444444444444 * t250)
    X_H_2 = t16 * Delta_H_2
    t424 = uniform_load * (t14 * t63) + half_span_load * (t14 * t66)
    d_fixed_end_forces_d_rise_7 = d_stiffness_d_rise_3 * Delta_H_2 + t16 * (t78 * (point_load * (t14 * t79)) + t424)
    d_fixed_end_forces_d_rise_8 = -d_fixed_end_forces_d_rise_7
    d_fixed_end_forces_d_rise_9 = 0.6666666666666666 * X_H_2 + t17 * d_fixed_end_forces_d_rise_7
    d_fixed_end_forces_d_rise_10 = -0.6666666666666666 * X_H_2 + t15 * d_fixed_end_forces_d_rise_7
    return d_stiffness_d_rise, d_stiffness_d_rise_2, d_stiffness_d_rise_3, d_stiffness_d_rise_4, t280, t281, d_fixed_end_forces_d_rise_7, d_fixed_end_forces_d_rise_8, d_fixed_end_forces_d_rise_9, d_fixed_end_forces_d_rise_10


@stage
def stage_15(EI: Any, uniform_load: Any, half_span_load: Any, point_load: Any, t13: Any, t14: Any, t15: Any, t16: Any, t17: Any, t19: Any, t32: Any, t34: Any, t35: Any, delta_M: Any, t36: Any, t37: Any, t38: Any, t64: Any, t67: Any, t77: Any, t78: Any, t80: Any, t86: Any, t88: Any, t116: Any, t117: Any, t121: Any, t123: Any, t125: Any, Delta_M: Any, t129: Any, t133: Any, t413: Any, Delta_H_2: Any, Delta_Q_2: Any, t415: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d EI, d fixed_end_forces/d EI, d thrust/d EI, d left_reaction/d EI, d
    right_reaction/d EI, d left_moment/d EI, d right_moment/d EI.

    71 operations.
    """
    t344 = -t14
    t345 = t344 / EI
    d_stiffness_d_EI = t129 * (t13 * t345)
    d_stiffness_d_EI_2 = t15 * d_stiffness_d_EI
    d_stiffness_d_EI_3 = -d_stiffness_d_EI
    d_stiffness_d_EI_4 = t17 * d_stiffness_d_EI
    t347 = t133 * (delta_M * t344)
    t348 = -t347
    t349 = uniform_load * (t64 * t345) + half_span_load * (t67 * t345)
    t350 = half_span_load * (t86 * t345) + uniform_load * (t88 * t345)
    t352 = half_span_load * (t121 * t345) + uniform_load * (t123 * t345)
    t353 = t37 * (t77 * (point_load * (t125 * t345)) + t352)
    t354 = Delta_M * t348 + t353
    d_stiffness_d_EI_11 = t19 * t344 * t415
    d_stiffness_d_EI_12 = t32 * d_stiffness_d_EI_11
    d_stiffness_d_EI_13 = -d_stiffness_d_EI_11
    t425 = t34 * d_stiffness_d_EI_11
    d_stiffness_d_EI_14 = t35 * d_stiffness_d_EI + (t347 + t425)
    d_stiffness_d_EI_15 = t36 * d_stiffness_d_EI_11
    d_stiffness_d_EI_16 = t38 * d_stiffness_d_EI + (t348 + t425)
    d_fixed_end_forces_d_EI_7 = t16 * (t78 * (point_load * (t80 * t345)) + t349) + d_stiffness_d_EI_3 * Delta_H_2
    d_fixed_end_forces_d_EI_8 = -d_fixed_end_forces_d_EI_7
    t426 = (t116 * (point_load * (t117 * t345)) + t350) * t413
    d_fixed_end_forces_d_EI_9 = Delta_Q_2 * d_stiffness_d_EI_13 + t426
    t427 = t32 * d_fixed_end_forces_d_EI_9
    d_fixed_end_forces_d_EI_10 = t17 * d_fixed_end_forces_d_EI_7 + (-t354 + t427)
    d_fixed_end_forces_d_EI_11 = -d_fixed_end_forces_d_EI_9
    t428 = t15 * d_fixed_end_forces_d_EI_7
    d_fixed_end_forces_d_EI_12 = t428 + (t354 + t427)
    d_left_moment_d_EI_2 = t428 + (t354 + t36 * d_fixed_end_forces_d_EI_9)
    return d_stiffness_d_EI, d_stiffness_d_EI_2, d_stiffness_d_EI_3, d_stiffness_d_EI_4, d_stiffness_d_EI_11, d_stiffness_d_EI_12, d_stiffness_d_EI_13, d_stiffness_d_EI_14, d_stiffness_d_EI_15, d_stiffness_d_EI_16, d_fixed_end_forces_d_EI_7, d_fixed_end_forces_d_EI_8, d_fixed_end_forces_d_EI_9, d_fixed_end_forces_d_EI_10, d_fixed_end_forces_d_EI_11, d_fixed_end_forces_d_EI_12, d_left_moment_d_EI_2


@stage
def stage_16(span: Any, EA: Any, J_0: Any, t10: Any, t15: Any, t17: Any, t35: Any, t38: Any, t129: Any, Delta_H_2: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d EA, d fixed_end_forces/d EA, d thrust/d EA, d left_moment/d EA, d
    right_moment/d EA.

    14 operations.
    """
    d_stiffness_d_EA = t129 * (J_0 * (span * (-t10 / EA)))
    d_stiffness_d_EA_2 = t15 * d_stiffness_d_EA
    d_stiffness_d_EA_3 = -d_stiffness_d_EA
    d_stiffness_d_EA_4 = t17 * d_stiffness_d_EA
    d_stiffness_d_EA_11 = t35 * d_stiffness_d_EA
    d_stiffness_d_EA_12 = t38 * d_stiffness_d_EA
    d_fixed_end_forces_d_EA_7 = d_stiffness_d_EA_3 * Delta_H_2
    d_fixed_end_forces_d_EA_8 = -d_fixed_end_forces_d_EA_7
    d_fixed_end_forces_d_EA_9 = t17 * d_fixed_end_forces_d_EA_7
    d_fixed_end_forces_d_EA_10 = t15 * d_fixed_end_forces_d_EA_7
    return d_stiffness_d_EA, d_stiffness_d_EA_2, d_stiffness_d_EA_3, d_stiffness_d_EA_4, d_stiffness_d_EA_11, d_stiffness_d_EA_12, d_fixed_end_forces_d_EA_7, d_fixed_end_forces_d_EA_8, d_fixed_end_forces_d_EA_9, d_fixed_end_forces_d_EA_10


@stage
def stage_17(span: Any, t15: Any, t16: Any, t17: Any, t32: Any, t36: Any, t37: Any, t65: Any, t89: Any, t124: Any, t125: Any, t413: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives d fixed_end_forces/d uniform_load, d thrust/d uniform_load, d
    left_reaction/d uniform_load, d right_reaction/d uniform_load, d left_moment/d uniform_load, d right_moment/d
    uniform_load.

    17 operations.
    """
    t364 = t37 * t124
    d_fixed_end_forces_d_uniform_load_7 = t16 * t65
    d_fixed_end_forces_d_uniform_load_8 = -d_fixed_end_forces_d_uniform_load_7
    d_fixed_end_forces_d_uniform_load_9 = t89 * t413
    t429 = t32 * d_fixed_end_forces_d_uniform_load_9
    d_fixed_end_forces_d_uniform_load_10 = t17 * d_fixed_end_forces_d_uniform_load_7 + (-t364 + t429)
    d_fixed_end_forces_d_uniform_load_11 = span - d_fixed_end_forces_d_uniform_load_9
    t430 = t15 * d_fixed_end_forces_d_uniform_load_7
    d_fixed_end_forces_d_uniform_load_12 = t430 + (t125 + (t364 + t429))
    d_left_moment_d_uniform_load_2 = t430 + (t364 + t36 * d_fixed_end_forces_d_uniform_load_9)
    return d_fixed_end_forces_d_uniform_load_7, d_fixed_end_forces_d_uniform_load_8, d_fixed_end_forces_d_uniform_load_9, d_fixed_end_forces_d_uniform_load_10, d_fixed_end_forces_d_uniform_load_11, d_fixed_end_forces_d_uniform_load_12, d_left_moment_d_uniform_load_2


@stage
def stage_18(t2: Any, t15: Any, t16: Any, t17: Any, t32: Any, t36: Any, t37: Any, t68: Any, t87: Any, t122: Any, t413: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives d fixed_end_forces/d half_span_load, d thrust/d half_span_load, d
    left_reaction/d half_span_load, d right_reaction/d half_span_load, d left_moment/d half_span_load, d
    right_moment/d half_span_load.

    18 operations.
    """
    t367 = t37 * t122
    d_fixed_end_forces_d_half_span_load_7 = t16 * t68
    d_fixed_end_forces_d_half_span_load_8 = -d_fixed_end_forces_d_half_span_load_7
    d_fixed_end_forces_d_half_span_load_9 = t87 * t413
    t431 = t32 * d_fixed_end_forces_d_half_span_load_9
    d_fixed_end_forces_d_half_span_load_10 = t17 * d_fixed_end_forces_d_half_span_load_7 + (-t367 + t431)
    d_fixed_end_forces_d_half_span_load_11 = t32 - d_fixed_end_forces_d_half_span_load_9
    t432 = t15 * d_fixed_end_forces_d_half_span_load_7
    d_fixed_end_forces_d_half_span_load_12 = t432 + (-0.375 * t2 + (t367 + t431))
    t433 = t367 + t36 * d_fixed_end_forces_d_half_span_load_9
    d_left_moment_d_half_span_load_2 = t432 + t433
    return d_fixed_end_forces_d_half_span_load_7, d_fixed_end_forces_d_half_span_load_8, d_fixed_end_forces_d_half_span_load_9, d_fixed_end_forces_d_half_span_load_10, d_fixed_end_forces_d_half_span_load_11, d_fixed_end_forces_d_half_span_load_12, d_left_moment_d_half_span_load_2


@stage
def stage_19(span: Any, load_position: Any, t15: Any, t16: Any, t17: Any, t32: Any, t36: Any, t37: Any, t77: Any, t78: Any, t81: Any, t116: Any, t118: Any, t126: Any, t413: Any) -> Any:
    """Varies with span, rise, EI, EA, load_position. Gives d fixed_end_forces/d point_load, d thrust/d point_load, d
    left_reaction/d point_load, d right_reaction/d point_load, d left_moment/d point_load, d right_moment/d
    point_load.

    23 operations.
    """
    t371 = t37 * (t77 * t126)
    d_fixed_end_forces_d_point_load_7 = t16 * (t78 * t81)
    d_fixed_end_forces_d_point_load_8 = -d_fixed_end_forces_d_point_load_7
    d_fixed_end_forces_d_point_load_9 = t116 * t118 * t413
    t434 = t32 * d_fixed_end_forces_d_point_load_9
    d_fixed_end_forces_d_point_load_10 = t17 * d_fixed_end_forces_d_point_load_7 + (-t371 + t434)
    d_fixed_end_forces_d_point_load_11 = 1.0 - d_fixed_end_forces_d_point_load_9
    t435 = t15 * d_fixed_end_forces_d_point_load_7
    d_fixed_end_forces_d_point_load_12 = t435 + (-span + span * load_position + (t371 + t434))
    d_left_moment_d_point_load_2 = t435 + (t371 + t36 * d_fixed_end_forces_d_point_load_9)
    return d_fixed_end_forces_d_point_load_7, d_fixed_end_forces_d_point_load_8, d_fixed_end_forces_d_point_load_9, d_fixed_end_forces_d_point_load_10, d_fixed_end_forces_d_point_load_11, d_fixed_end_forces_d_point_load_12, d_left_moment_d_point_load_2


@stage
def stage_20(span: Any, point_load: Any, load_position: Any, t15: Any, t16: Any, t17: Any, t32: Any, t36: Any, t37: Any, t53: Any, t76: Any, t77: Any, t82: Any, t115: Any, t119: Any, t127: Any, t413: Any) -> Any:
    """Varies with span, rise, EI, EA, point_load, load_position. Gives d fixed_end_forces/d load_position, d thrust/d
    load_position, d left_reaction/d load_position, d right_reaction/d load_position, d left_moment/d load_position,
    d right_moment/d load_position.

    29 operations.
    """
    t391 = t76 + t76
    t436 = t77 * (load_position + load_position) + t53 * t391
    t409 = t37 * (t127 * t391)
    d_fixed_end_forces_d_load_position_7 = t16 * (t82 * t436)
    d_fixed_end_forces_d_load_position_8 = -d_fixed_end_forces_d_load_position_7
    d_fixed_end_forces_d_load_position_9 = t119 * (t115 * t391 + 2.0 * t77) * t413
    t437 = t32 * d_fixed_end_forces_d_load_position_9
    d_fixed_end_forces_d_load_position_10 = t17 * d_fixed_end_forces_d_load_position_7 + (-t409 + t437)
    d_fixed_end_forces_d_load_position_11 = -d_fixed_end_forces_d_load_position_9
    t438 = t15 * d_fixed_end_forces_d_load_position_7
    d_fixed_end_forces_d_load_position_12 = t438 + (span * point_load + (t409 + t437))
    t439 = t409 + t36 * d_fixed_end_forces_d_load_position_9
    d_left_moment_d_load_position_2 = t438 + t439
    return d_fixed_end_forces_d_load_position_7, d_fixed_end_forces_d_load_position_8, d_fixed_end_forces_d_load_position_9, d_fixed_end_forces_d_load_position_10, d_fixed_end_forces_d_load_position_11, d_fixed_end_forces_d_load_position_12, d_left_moment_d_load_position_2


@stage
def stage_21(span: Any, rise: Any, EI: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, temperature_change: Any, thermal_expansion: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion.

    76 operations.
    """
    t1 = rise * rise
    t2 = span * span
    t12 = 0.08888888888888889 * span
    t13 = t1 * t12
    t14 = 1.0 / EI
    delta_H_2 = t13 * t14
    t15 = -0.6666666666666666 * rise
    t17 = 0.6666666666666666 * rise
    t18 = span * t2
    t19 = 0.08333333333333333 * t18 / EI
    t32 = 0.5 * span
    t34 = 0.25 * t2
    t35 = 0.4444444444444444 * t1
    delta_M = span / EI
    k_M = 1.0 / delta_M
    t36 = -0.5 * span
    t37 = -k_M
    t38 = -0.4444444444444444 * t1
    t39 = span * temperature_change
    t53 = load_position * load_position
    t63 = 0.011111111111111112 * t18
    t64 = rise * t63
    t65 = t14 * t64
    t66 = 0.005555555555555556 * t18
    t67 = rise * t66
    t68 = t14 * t67
    t76 = -1.0 + load_position
    t77 = t76 * t76
    t78 = t53 * t77
    t79 = 0.3333333333333333 * t2
    t80 = rise * t79
    t81 = t14 * t80
    t82 = point_load * t81
    t85 = t2 * t2
    t86 = -0.033854166666666664 * t85
    t87 = t14 * t86
    t88 = -0.041666666666666664 * t85
    t89 = t14 * t88
    t115 = 1.0 + 2.0 * load_position
    t116 = t77 * t115
    t117 = -0.08333333333333333 * t18
    t118 = t14 * t117
    t119 = point_load * t118
    t121 = -0.14583333333333334 * t18
    t122 = t14 * t121
    t123 = -0.16666666666666666 * t18
    t124 = t14 * t123
    t125 = -0.5 * t2
    t126 = t14 * t125
    t127 = point_load * t126
    Delta_M = t77 * t127 + (half_span_load * t122 + uniform_load * t124)
    t133 = t37 / delta_M
    k_Q_2 = 1.0 / t19
    t413 = -k_Q_2
    t414 = half_span_load * t68 + (thermal_expansion * t39 + uniform_load * t65)
    Delta_H_2 = t78 * t82 + t414
    Delta_Q_2 = t116 * t119 + (half_span_load * t87 + uniform_load * t89)
    t415 = t413 / t19
    k_H_2 = 1.0 / delta_H_2
    t440 = -k_H_2
    t441 = t440 / delta_H_2
    return t1, t2, t12, t13, t14, t15, t17, t19, t32, t34, t35, delta_M, t36, t37, t38, t39, t53, t63, t64, t65, t66, t67, t68, t76, t77, t78, t79, t80, t81, t82, t86, t87, t88, t89, t115, t116, t117, t118, t119, t121, t122, t123, t124, t125, t126, t127, Delta_M, t133, k_Q_2, t413, Delta_H_2, Delta_Q_2, t415, k_H_2, t440, t441


@stage
def stage_22(span: Any, rise: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, temperature_change: Any, thermal_expansion: Any, t1: Any, t2: Any, t14: Any, t15: Any, t17: Any, t32: Any, t34: Any, t35: Any, t36: Any, t37: Any, t38: Any, t77: Any, t78: Any, t116: Any, Delta_M: Any, t133: Any, k_Q_2: Any, t413: Any, Delta_H_2: Any, Delta_Q_2: Any, t415: Any, t440: Any, t441: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d span, d fixed_end_forces/d span, d thrust/d span, d left_reaction/d span,
    d right_reaction/d span, d left_moment/d span, d right_moment/d span.

    112 operations.
    """
    t138 = span + span
    t155 = t2 + span * t138
    t174 = t14 * t133
    t175 = -t174
    t202 = uniform_load * (t14 * (rise * (0.011111111111111112 * t155)))
    t203 = half_span_load * (t14 * (rise * (0.005555555555555556 * t155)))
    t205 = point_load * (t14 * (rise * (0.3333333333333333 * t138)))
    t208 = t2 * t138
    t209 = t208 + t208
    t210 = half_span_load * (t14 * (-0.033854166666666664 * t209))
    t211 = uniform_load * (t14 * (-0.041666666666666664 * t209))
    t237 = point_load * (t14 * (-0.08333333333333333 * t155))
    t240 = half_span_load * (t14 * (-0.14583333333333334 * t155))
    t241 = uniform_load * (t14 * (-0.16666666666666666 * t155))
    t242 = -0.5 * t138
    t243 = t77 * (point_load * (t14 * t242)) + (t240 + t241)
    t244 = Delta_M * t175 + t37 * t243
    t247 = half_span_load * (-0.375 * t138) + uniform_load * t242
    t248 = point_load * load_position + (-point_load + t247)
    X_Q_2 = t413 * Delta_Q_2
    d_stiffness_d_span_11 = t14 * (0.08333333333333333 * t155) * t415
    d_stiffness_d_span_12 = 0.5 * k_Q_2 + t32 * d_stiffness_d_span_11
    d_stiffness_d_span_13 = -d_stiffness_d_span_11
    t417 = 0.25 * t138 * k_Q_2 + t34 * d_stiffness_d_span_11
    d_stiffness_d_span_15 = -0.5 * k_Q_2 + t36 * d_stiffness_d_span_11
    t418 = t203 + (temperature_change * thermal_expansion + t202)
    d_fixed_end_forces_d_span_9 = Delta_Q_2 * d_stiffness_d_span_13 + t413 * (t116 * t237 + (t210 + t211))
    t419 = 0.5 * X_Q_2 + t32 * d_fixed_end_forces_d_span_9
    d_fixed_end_forces_d_span_11 = uniform_load + 0.5 * half_span_load - d_fixed_end_forces_d_span_9
    t421 = t244 + (-0.5 * X_Q_2 + t36 * d_fixed_end_forces_d_span_9)
    d_stiffness_d_span_17 = t14 * (0.08888888888888889 * t1) * t441
    d_stiffness_d_span_18 = t15 * d_stiffness_d_span_17
    d_stiffness_d_span_19 = -d_stiffness_d_span_17
    d_stiffness_d_span_20 = t17 * d_stiffness_d_span_17
    d_stiffness_d_span_21 = t174 + t417 + t35 * d_stiffness_d_span_17
    d_stiffness_d_span_22 = t175 + t417 + t38 * d_stiffness_d_span_17
    d_fixed_end_forces_d_span_13 = (t78 * t205 + t418) * t440 + Delta_H_2 * d_stiffness_d_span_19
    d_fixed_end_forces_d_span_14 = -d_fixed_end_forces_d_span_13
    d_fixed_end_forces_d_span_15 = -t244 + t419 + t17 * d_fixed_end_forces_d_span_13
    t442 = t15 * d_fixed_end_forces_d_span_13
    d_fixed_end_forces_d_span_16 = t248 + (t244 + t419) + t442
    d_left_moment_d_span_3 = t421 + t442
    return d_stiffness_d_span_11, d_stiffness_d_span_12, d_stiffness_d_span_13, d_stiffness_d_span_15, d_fixed_end_forces_d_span_9, d_fixed_end_forces_d_span_11, d_stiffness_d_span_17, d_stiffness_d_span_18, d_stiffness_d_span_19, d_stiffness_d_span_20, d_stiffness_d_span_21, d_stiffness_d_span_22, d_fixed_end_forces_d_span_13, d_fixed_end_forces_d_span_14, d_fixed_end_forces_d_span_15, d_fixed_end_forces_d_span_16, d_left_moment_d_span_3


@stage
def stage_23(rise: Any, uniform_load: Any, half_span_load: Any, point_load: Any, t12: Any, t14: Any, t15: Any, t17: Any, t35: Any, t38: Any, t63: Any, t66: Any, t78: Any, t79: Any, Delta_H_2: Any, k_H_2: Any, t440: Any, t441: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d rise, d fixed_end_forces/d rise, d thrust/d rise, d left_moment/d rise, d
    right_moment/d rise.

    39 operations.
    """
    t250 = rise + rise
    t424 = uniform_load * (t14 * t63) + half_span_load * (t14 * t66)
    X_H_3 = Delta_H_2 * t440
    d_stiffness_d_rise_11 = t14 * (t12 * t250) * t441
    d_stiffness_d_rise_12 = -0.6666666666666666 * k_H_2 + t15 * d_stiffness_d_rise_11
    d_stiffness_d_rise_13 = -d_stiffness_d_rise_11
    d_stiffness_d_rise_14 = 0.6666666666666666 * k_H_2 + t17 * d_stiffness_d_rise_11
    d_stiffness_d_rise_15 = 0.4444444444444444 * t250 * k_H_2 + t35 * d_stiffness_d_rise_11
    d_stiffness_d_rise_16 = -0.4444444444444444 * t250 * k_H_2 + t38 * d_stiffness_d_rise_11
    d_fixed_end_forces_d_rise_11 = (t78 * (point_load * (t14 * t79)) + t424) * t440 + Delta_H_2 * d_stiffness_d_rise_13
    d_fixed_end_forces_d_rise_12 = -d_fixed_end_forces_d_rise_11
    d_fixed_end_forces_d_rise_13 = 0.6666666666666666 * X_H_3 + t17 * d_fixed_end_forces_d_rise_11
    d_fixed_end_forces_d_rise_14 = -0.6666666666666666 * X_H_3 + t15 * d_fixed_end_forces_d_rise_11
    return d_stiffness_d_rise_11, d_stiffness_d_rise_12, d_stiffness_d_rise_13, d_stiffness_d_rise_14, d_stiffness_d_rise_15, d_stiffness_d_rise_16, d_fixed_end_forces_d_rise_11, d_fixed_end_forces_d_rise_12, d_fixed_end_forces_d_rise_13, d_fixed_end_forces_d_rise_14


@stage
def stage_24(EI: Any, uniform_load: Any, half_span_load: Any, point_load: Any, t13: Any, t14: Any, t15: Any, t17: Any, t19: Any, t32: Any, t34: Any, t35: Any, delta_M: Any, t36: Any, t37: Any, t38: Any, t64: Any, t67: Any, t77: Any, t78: Any, t80: Any, t86: Any, t88: Any, t116: Any, t117: Any, t121: Any, t123: Any, t125: Any, Delta_M: Any, t133: Any, t413: Any, Delta_H_2: Any, Delta_Q_2: Any, t415: Any, t440: Any, t441: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d EI, d fixed_end_forces/d EI, d thrust/d EI, d left_reaction/d EI, d
    right_reaction/d EI, d left_moment/d EI, d right_moment/d EI.

    71 operations.
    """
    t344 = -t14
    t345 = t344 / EI
    t347 = t133 * (delta_M * t344)
    t348 = -t347
    t349 = uniform_load * (t64 * t345) + half_span_load * (t67 * t345)
    t350 = half_span_load * (t86 * t345) + uniform_load * (t88 * t345)
    t352 = half_span_load * (t121 * t345) + uniform_load * (t123 * t345)
    t353 = t37 * (t77 * (point_load * (t125 * t345)) + t352)
    t354 = Delta_M * t348 + t353
    d_stiffness_d_EI_11 = t19 * t344 * t415
    d_stiffness_d_EI_12 = t32 * d_stiffness_d_EI_11
    d_stiffness_d_EI_13 = -d_stiffness_d_EI_11
    t425 = t34 * d_stiffness_d_EI_11
    d_stiffness_d_EI_15 = t36 * d_stiffness_d_EI_11
    t426 = (t116 * (point_load * (t117 * t345)) + t350) * t413
    d_fixed_end_forces_d_EI_9 = Delta_Q_2 * d_stiffness_d_EI_13 + t426
    t427 = t32 * d_fixed_end_forces_d_EI_9
    d_fixed_end_forces_d_EI_11 = -d_fixed_end_forces_d_EI_9
    d_stiffness_d_EI_17 = t13 * t345 * t441
    d_stiffness_d_EI_18 = t15 * d_stiffness_d_EI_17
    d_stiffness_d_EI_19 = -d_stiffness_d_EI_17
    d_stiffness_d_EI_20 = t17 * d_stiffness_d_EI_17
    d_stiffness_d_EI_21 = t347 + t425 + t35 * d_stiffness_d_EI_17
    d_stiffness_d_EI_22 = t348 + t425 + t38 * d_stiffness_d_EI_17
    t443 = (t78 * (point_load * (t80 * t345)) + t349) * t440
    d_fixed_end_forces_d_EI_13 = t443 + Delta_H_2 * d_stiffness_d_EI_19
    d_fixed_end_forces_d_EI_14 = -d_fixed_end_forces_d_EI_13
    d_fixed_end_forces_d_EI_15 = -t354 + t427 + t17 * d_fixed_end_forces_d_EI_13
    t444 = t15 * d_fixed_end_forces_d_EI_13
    d_fixed_end_forces_d_EI_16 = t354 + t427 + t444
    d_left_moment_d_EI_3 = t354 + t36 * d_fixed_end_forces_d_EI_9 + t444
    return d_stiffness_d_EI_11, d_stiffness_d_EI_12, d_stiffness_d_EI_13, d_stiffness_d_EI_15, d_fixed_end_forces_d_EI_9, d_fixed_end_forces_d_EI_11, d_stiffness_d_EI_17, d_stiffness_d_EI_18, d_stiffness_d_EI_19, d_stiffness_d_EI_20, d_stiffness_d_EI_21, d_stiffness_d_EI_22, d_fixed_end_forces_d_EI_13, d_fixed_end_forces_d_EI_14, d_fixed_end_forces_d_EI_15, d_fixed_end_forces_d_EI_16, d_left_moment_d_EI_3


@stage
def stage_25(span: Any, t15: Any, t17: Any, t32: Any, t36: Any, t37: Any, t65: Any, t89: Any, t124: Any, t125: Any, t413: Any, t440: Any) -> Any:
    """Varies with span, rise, EI. Gives d fixed_end_forces/d uniform_load, d thrust/d uniform_load, d left_reaction/d
    uniform_load, d right_reaction/d uniform_load, d left_moment/d uniform_load, d right_moment/d uniform_load.

    17 operations.
    """
    t364 = t37 * t124
    d_fixed_end_forces_d_uniform_load_9 = t89 * t413
    t429 = t32 * d_fixed_end_forces_d_uniform_load_9
    d_fixed_end_forces_d_uniform_load_11 = span - d_fixed_end_forces_d_uniform_load_9
    d_fixed_end_forces_d_uniform_load_13 = t65 * t440
    d_fixed_end_forces_d_uniform_load_14 = -d_fixed_end_forces_d_uniform_load_13
    d_fixed_end_forces_d_uniform_load_15 = -t364 + t429 + t17 * d_fixed_end_forces_d_uniform_load_13
    t445 = t15 * d_fixed_end_forces_d_uniform_load_13
    d_fixed_end_forces_d_uniform_load_16 = t125 + (t364 + t429) + t445
    d_left_moment_d_uniform_load_3 = t364 + t36 * d_fixed_end_forces_d_uniform_load_9 + t445
    return d_fixed_end_forces_d_uniform_load_9, d_fixed_end_forces_d_uniform_load_11, d_fixed_end_forces_d_uniform_load_13, d_fixed_end_forces_d_uniform_load_14, d_fixed_end_forces_d_uniform_load_15, d_fixed_end_forces_d_uniform_load_16, d_left_moment_d_uniform_load_3


@stage
def stage_26(t2: Any, t15: Any, t17: Any, t32: Any, t36: Any, t37: Any, t68: Any, t87: Any, t122: Any, t413: Any, t440: Any) -> Any:
    """Varies with span, rise, EI. Gives d fixed_end_forces/d half_span_load, d thrust/d half_span_load, d
    left_reaction/d half_span_load, d right_reaction/d half_span_load, d left_moment/d half_span_load, d
    right_moment/d half_span_load.

    18 operations.
    """
    t367 = t37 * t122
    d_fixed_end_forces_d_half_span_load_9 = t87 * t413
    t431 = t32 * d_fixed_end_forces_d_half_span_load_9
    d_fixed_end_forces_d_half_span_load_11 = t32 - d_fixed_end_forces_d_half_span_load_9
    t433 = t367 + t36 * d_fixed_end_forces_d_half_span_load_9
    d_fixed_end_forces_d_half_span_load_13 = t68 * t440
    d_fixed_end_forces_d_half_span_load_14 = -d_fixed_end_forces_d_half_span_load_13
    d_fixed_end_forces_d_half_span_load_15 = -t367 + t431 + t17 * d_fixed_end_forces_d_half_span_load_13
    t446 = t15 * d_fixed_end_forces_d_half_span_load_13
    d_fixed_end_forces_d_half_span_load_16 = -0.375 * t2 + (t367 + t431) + t446
    d_left_moment_d_half_span_load_3 = t433 + t446
    return d_fixed_end_forces_d_half_span_load_9, d_fixed_end_forces_d_half_span_load_11, d_fixed_end_forces_d_half_span_load_13, d_fixed_end_forces_d_half_span_load_14, d_fixed_end_forces_d_half_span_load_15, d_fixed_end_forces_d_half_span_load_16, d_left_moment_d_half_span_load_3


@stage
def stage_27(span: Any, load_position: Any, t15: Any, t17: Any, t32: Any, t36: Any, t37: Any, t77: Any, t78: Any, t81: Any, t116: Any, t118: Any, t126: Any, t413: Any, t440: Any) -> Any:
    """Varies with span, rise, EI, load_position. Gives d fixed_end_forces/d point_load, d thrust/d point_load, d
    left_reaction/d point_load, d right_reaction/d point_load, d left_moment/d point_load, d right_moment/d
    point_load.

    23 operations.
    """
    t371 = t37 * (t77 * t126)
    d_fixed_end_forces_d_point_load_9 = t116 * t118 * t413
    t434 = t32 * d_fixed_end_forces_d_point_load_9
    d_fixed_end_forces_d_point_load_11 = 1.0 - d_fixed_end_forces_d_point_load_9
    d_fixed_end_forces_d_point_load_13 = t78 * t81 * t440
    d_fixed_end_forces_d_point_load_14 = -d_fixed_end_forces_d_point_load_13
    d_fixed_end_forces_d_point_load_15 = -t371 + t434 + t17 * d_fixed_end_forces_d_point_load_13
    t447 = t15 * d_fixed_end_forces_d_point_load_13
    d_fixed_end_forces_d_point_load_16 = -span + span * load_position + (t371 + t434) + t447
    d_left_moment_d_point_load_3 = t371 + t36 * d_fixed_end_forces_d_point_load_9 + t447
    return d_fixed_end_forces_d_point_load_9, d_fixed_end_forces_d_point_load_11, d_fixed_end_forces_d_point_load_13, d_fixed_end_forces_d_point_load_14, d_fixed_end_forces_d_point_load_15, d_fixed_end_forces_d_point_load_16, d_left_moment_d_point_load_3


@stage
def stage_28(span: Any, point_load: Any, load_position: Any, t15: Any, t17: Any, t32: Any, t36: Any, t37: Any, t53: Any, t76: Any, t77: Any, t82: Any, t115: Any, t119: Any, t127: Any, t413: Any, t440: Any) -> Any:
    """Varies with span, rise, EI, point_load, load_position. Gives d fixed_end_forces/d load_position, d thrust/d
    load_position, d left_reaction/d load_position, d right_reaction/d load_position, d left_moment/d load_position,
    d right_moment/d load_position.

    29 operations.
    """
    t391 = t76 + t76
    t436 = t77 * (load_position + load_position) + t53 * t391
    t409 = t37 * (t127 * t391)
    d_fixed_end_forces_d_load_position_9 = t119 * (t115 * t391 + 2.0 * t77) * t413
    t437 = t32 * d_fixed_end_forces_d_load_position_9
    d_fixed_end_forces_d_load_position_11 = -d_fixed_end_forces_d_load_position_9
    t439 = t409 + t36 * d_fixed_end_forces_d_load_position_9
    d_fixed_end_forces_d_load_position_13 = t82 * t436 * t440
    d_fixed_end_forces_d_load_position_14 = -d_fixed_end_forces_d_load_position_13
    d_fixed_end_forces_d_load_position_15 = -t409 + t437 + t17 * d_fixed_end_forces_d_load_position_13
    t448 = t15 * d_fixed_end_forces_d_load_position_13
    d_fixed_end_forces_d_load_position_16 = span * point_load + (t409 + t437) + t448
    d_left_moment_d_load_position_3 = t439 + t448
    return d_fixed_end_forces_d_load_position_9, d_fixed_end_forces_d_load_position_11, d_fixed_end_forces_d_load_position_13, d_fixed_end_forces_d_load_position_14, d_fixed_end_forces_d_load_position_15, d_fixed_end_forces_d_load_position_16, d_left_moment_d_load_position_3


@stage
def stage_29(span: Any, thermal_expansion: Any, t15: Any, t17: Any, t440: Any) -> Any:
    """Varies with span, rise, EI, thermal_expansion. Gives d fixed_end_forces/d temperature_change, d thrust/d
    temperature_change, d left_moment/d temperature_change, d right_moment/d temperature_change.

    5 operations.
    """
    d_fixed_end_forces_d_temperature_change_5 = span * thermal_expansion * t440
    d_fixed_end_forces_d_temperature_change_6 = -d_fixed_end_forces_d_temperature_change_5
    d_fixed_end_forces_d_temperature_change_7 = t17 * d_fixed_end_forces_d_temperature_change_5
    d_fixed_end_forces_d_temperature_change_8 = t15 * d_fixed_end_forces_d_temperature_change_5
    return d_fixed_end_forces_d_temperature_change_5, d_fixed_end_forces_d_temperature_change_6, d_fixed_end_forces_d_temperature_change_7, d_fixed_end_forces_d_temperature_change_8


@stage
def stage_30(t15: Any, t17: Any, t39: Any, t440: Any) -> Any:
    """Varies with span, rise, EI, temperature_change. Gives d fixed_end_forces/d thermal_expansion, d thrust/d
    thermal_expansion, d left_moment/d thermal_expansion, d right_moment/d thermal_expansion.

    4 operations.
    """
    d_fixed_end_forces_d_thermal_expansion_5 = t39 * t440
    d_fixed_end_forces_d_thermal_expansion_6 = -d_fixed_end_forces_d_thermal_expansion_5
    d_fixed_end_forces_d_thermal_expansion_7 = t17 * d_fixed_end_forces_d_thermal_expansion_5
    d_fixed_end_forces_d_thermal_expansion_8 = t15 * d_fixed_end_forces_d_thermal_expansion_5
    return d_fixed_end_forces_d_thermal_expansion_5, d_fixed_end_forces_d_thermal_expansion_6, d_fixed_end_forces_d_thermal_expansion_7, d_fixed_end_forces_d_thermal_expansion_8


@stage
def stage_31(span: Any, rise: Any, EI: Any, EA: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, temperature_change: Any, thermal_expansion: Any, form: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form.

    475 operations.
    """
    t1 = rise * rise
    t2 = span * span
    t3 = 16.0 * t1
    z_2 = t3 / t2
    t4 = z_2 < 0.16
    series = -0.003297059503473485 + 0.0030578216492580306 * z_2
    series_2 = 0.0035692053938259347 + z_2 * series
    series_3 = -0.003880964558837669 + z_2 * series_2
    series_4 = 0.004240907093679363 + z_2 * series_3
    series_5 = -0.004660143486915096 + z_2 * series_4
    series_6 = 0.005153309682319905 + z_2 * series_5
    series_7 = -0.005740037670841924 + z_2 * series_6
    series_8 = 0.006447210311889649 + z_2 * series_7
    series_9 = -0.0073125258735988454 + z_2 * series_8
    series_10 = 0.008390335809616815 + z_2 * series_9
    series_11 = -0.009761609529194078 + z_2 * series_10
    series_12 = 0.011551800896139705 + z_2 * series_11
    series_13 = -0.01396484375 + z_2 * series_12
    series_14 = 0.017352764423076924 + z_2 * series_13
    series_15 = -0.022372159090909092 + z_2 * series_14
    series_16 = 0.030381944444444444 + z_2 * series_15
    series_17 = -0.044642857142857144 + z_2 * series_16
    series_18 = 0.075 + z_2 * series_17
    series_19 = -0.16666666666666666 + z_2 * series_18
    t5 = 4.0 * rise / span
    t6 = asinh(t5)
    t7 = 0.25 * span
    t8 = 1.0 / rise
    t9 = t7 * t8
    J_0 = where(t4, 1.0 + z_2 * series_19, t6 * t9)
    t10 = 1.0 / EA
    t11 = span * t10
    t12 = 0.08888888888888889 * span
    t13 = t1 * t12
    t14 = 1.0 / EI
    delta_H_2 = t13 * t14
    delta_H = J_0 * t11 + delta_H_2
    t15 = -0.6666666666666666 * rise
    t17 = 0.6666666666666666 * rise
    t18 = span * t2
    t19 = 0.08333333333333333 * t18 / EI
    series_20 = -0.003136227332572339 + 0.0029155973865018434 * z_2
    series_21 = 0.003386169219783579 + z_2 * series_20
    series_22 = -0.0036711826907923897 + z_2 * series_21
    series_23 = 0.003998569545469114 + z_2 * series_22
    series_24 = -0.004377710548314181 + z_2 * series_23
    series_25 = 0.004820838089912168 + z_2 * series_24
    series_26 = -0.005344173003887308 + z_2 * series_25
    series_27 = 0.0059696391776756005 + z_2 * series_26
    series_28 = -0.006727523803710937 + z_2 * series_27
    series_29 = 0.007660741391389266 + z_2 * series_28
    series_30 = -0.008831932431175596 + z_2 * series_29
    series_31 = 0.01033582185444079 + z_2 * series_30
    series_32 = -0.012321920955882353 + z_2 * series_31
    series_33 = 0.0150390625 + z_2 * series_32
    series_34 = -0.01893028846153846 + z_2 * series_33
    series_35 = 0.024857954545454544 + z_2 * series_34
    series_36 = -0.034722222222222224 + z_2 * series_35
    series_37 = 0.05357142857142857 + z_2 * series_36
    series_38 = -0.1 + z_2 * series_37
    t20 = rise * t1
    t21 = sqrt(1.0 + z_2)
    t22 = 1.0 / span
    t23 = 4.0 * t22
    t24 = rise * t23
    t25 = -t6 + t21 * t24
    t26 = 0.0078125 * t18
    t27 = 1.0 / t20
    t28 = t26 * t27
    J_2 = where(t4, 0.3333333333333333 + z_2 * series_38, t25 * t28)
    t29 = t3 * J_2
    t30 = span * EA
    t31 = 1.0 / t30
    delta_Q = t19 + t29 * t31
    t32 = 0.5 * span
    t34 = 0.25 * t2
    t35 = 0.4444444444444444 * t1
    delta_M = span / EI
    k_M = 1.0 / delta_M
    t36 = -0.5 * span
    t37 = -k_M
    t38 = -0.4444444444444444 * t1
    t39 = span * temperature_change
    t40 = 2.0 * load_position
    t41 = -1.0 + t40
    t42 = t41 * t41
    t43 = 1.0 / t2
    t44 = 16.0 * t43
    t45 = t1 * t44
    z_2_2 = t42 * t45
    t46 = z_2_2 < 0.16
    series_39 = -0.0032146330158866476 + 0.0029850163718947442 * z_2_2
    series_40 = 0.003475278936093673 + z_2_2 * series_39
    series_41 = -0.003773159987758845 + z_2_2 * series_40
    series_42 = 0.004116174532100558 + z_2_2 * series_41
    series_43 = -0.004514514002948999 + z_2_2 * series_42
    series_44 = 0.004981532692909241 + z_2_2 * series_43
    series_45 = -0.005535036325454712 + z_2_2 * series_44
    series_46 = 0.006199240684509277 + z_2_2 * series_45
    series_47 = -0.0070078372955322266 + z_2_2 * series_46
    series_48 = 0.008008956909179688 + z_2_2 * series_47
    series_49 = -0.009273529052734375 + z_2_2 * series_48
    series_50 = 0.0109100341796875 + z_2_2 * series_49
    series_51 = -0.013092041015625 + z_2_2 * series_50
    series_52 = 0.01611328125 + z_2_2 * series_51
    series_53 = -0.0205078125 + z_2_2 * series_52
    series_54 = 0.02734375 + z_2_2 * series_53
    series_55 = -0.0390625 + z_2_2 * series_54
    series_56 = 0.0625 + z_2_2 * series_55
    series_57 = -0.125 + z_2_2 * series_56
    t47 = sqrt(1.0 + z_2_2)
    t48 = -1.0 + t47
    t49 = 0.0625 * t2
    t50 = t1 * t42
    t51 = 1.0 / t50
    t52 = t49 * t51
    J_P1 = where(t46, 0.5 + z_2_2 * series_57, t48 * t52)
    t53 = load_position * load_position
    t54 = -4.0 * t53
    t55 = 4.0 * load_position
    series_58 = -0.0032146330158866476 + 0.0029850163718947442 * z_2
    series_59 = 0.003475278936093673 + z_2 * series_58
    series_60 = -0.003773159987758845 + z_2 * series_59
    series_61 = 0.004116174532100558 + z_2 * series_60
    series_62 = -0.004514514002948999 + z_2 * series_61
    series_63 = 0.004981532692909241 + z_2 * series_62
    series_64 = -0.005535036325454712 + z_2 * series_63
    series_65 = 0.006199240684509277 + z_2 * series_64
    series_66 = -0.0070078372955322266 + z_2 * series_65
    series_67 = 0.008008956909179688 + z_2 * series_66
    series_68 = -0.009273529052734375 + z_2 * series_67
    series_69 = 0.0109100341796875 + z_2 * series_68
    series_70 = -0.013092041015625 + z_2 * series_69
    series_71 = 0.01611328125 + z_2 * series_70
    series_72 = -0.0205078125 + z_2 * series_71
    series_73 = 0.02734375 + z_2 * series_72
    series_74 = -0.0390625 + z_2 * series_73
    series_75 = 0.0625 + z_2 * series_74
    series_76 = -0.125 + z_2 * series_75
    t56 = -1.0 + t21
    t57 = 1.0 / t1
    t58 = t49 * t57
    J_1 = where(t4, 0.5 + z_2 * series_76, t56 * t58)
    t59 = J_1 + (-J_P1 + (J_P1 * t54 + J_P1 * t55))
    t60 = -2.0 * rise
    t61 = t10 * t60
    t62 = point_load * t61
    t63 = 0.011111111111111112 * t18
    t64 = rise * t63
    t65 = t14 * t64
    t66 = 0.005555555555555556 * t18
    t67 = rise * t66
    t68 = t14 * t67
    t449 = half_span_load * t68
    t69 = span * rise
    t70 = t10 * t69
    t71 = half_span_load * t70
    t72 = -2.0 * span
    t73 = rise * t72
    t74 = t10 * t73
    t75 = uniform_load * t74
    t76 = -1.0 + load_position
    t77 = t76 * t76
    t78 = t53 * t77
    t79 = 0.3333333333333333 * t2
    t80 = rise * t79
    t81 = t14 * t80
    t82 = point_load * t81
    t450 = t78 * t82
    t451 = thermal_expansion * t39 + uniform_load * t65
    t84 = t450 + (-(J_2 * t71) + (t449 + (J_2 * t75 + t451)))
    Delta_H = t59 * t62 + t84
    t85 = t2 * t2
    t86 = -0.033854166666666664 * t85
    t87 = t14 * t86
    t88 = -0.041666666666666664 * t85
    t89 = t14 * t88
    t90 = -8.0 * t1
    t91 = t10 * t90
    t92 = uniform_load * t91
    series_77 = -0.0030615552532253787 + 0.002849333809535892 * z_2
    series_78 = 0.0033015149892889895 + z_2 * series_77
    series_79 = -0.0035745726199820638 + z_2 * series_78
    series_80 = 0.003887498169206083 + z_2 * series_79
    series_81 = -0.004248954355716705 + z_2 * series_80
    series_82 = 0.004670186899602413 + z_2 * series_81
    series_83 = -0.005166033903757731 + z_2 * series_82
    series_84 = 0.0057564377784729 + z_2 * series_83
    series_85 = -0.006468772888183594 + z_2 * series_84
    series_86 = 0.007341543833414714 + z_2 * series_85
    series_87 = -0.00843048095703125 + z_2 * series_86
    series_88 = 0.00981903076171875 + z_2 * series_87
    series_89 = -0.011637369791666666 + z_2 * series_88
    series_90 = 0.01409912109375 + z_2 * series_89
    series_91 = -0.017578125 + z_2 * series_90
    series_92 = 0.022786458333333332 + z_2 * series_91
    series_93 = -0.03125 + z_2 * series_92
    series_94 = 0.046875 + z_2 * series_93
    series_95 = -0.08333333333333333 + z_2 * series_94
    t93 = t1 * t1
    t94 = 2.0 + (-2.0 * t21 + t21 * t45)
    t95 = 0.0013020833333333333 * t85
    t96 = 1.0 / t93
    t97 = t95 * t96
    J_3 = where(t4, 0.25 + z_2 * series_95, t94 * t97)
    t98 = -J_3 + 2.0 * J_2
    t99 = -4.0 * t1
    t100 = t10 * t99
    t101 = half_span_load * t100
    series_96 = -0.003136227332572339 + 0.0029155973865018434 * z_2_2
    series_97 = 0.003386169219783579 + z_2_2 * series_96
    series_98 = -0.0036711826907923897 + z_2_2 * series_97
    series_99 = 0.003998569545469114 + z_2_2 * series_98
    series_100 = -0.004377710548314181 + z_2_2 * series_99
    series_101 = 0.004820838089912168 + z_2_2 * series_100
    series_102 = -0.005344173003887308 + z_2_2 * series_101
    series_103 = 0.0059696391776756005 + z_2_2 * series_102
    series_104 = -0.006727523803710937 + z_2_2 * series_103
    series_105 = 0.007660741391389266 + z_2_2 * series_104
    series_106 = -0.008831932431175596 + z_2_2 * series_105
    series_107 = 0.01033582185444079 + z_2_2 * series_106
    series_108 = -0.012321920955882353 + z_2_2 * series_107
    series_109 = 0.0150390625 + z_2_2 * series_108
    series_110 = -0.01893028846153846 + z_2_2 * series_109
    series_111 = 0.024857954545454544 + z_2_2 * series_110
    series_112 = -0.034722222222222224 + z_2_2 * series_111
    series_113 = 0.05357142857142857 + z_2_2 * series_112
    series_114 = -0.1 + z_2_2 * series_113
    t102 = t41 * t42
    t103 = t24 * t41
    t104 = -asinh(t103) + t47 * t103
    t105 = t20 * t102
    t106 = 1.0 / t105
    t107 = t26 * t106
    J_P2 = where(t46, 0.3333333333333333 + z_2_2 * series_114, t104 * t107)
    t108 = -8.0 * (load_position * t53)
    t109 = -6.0 * load_position
    t110 = 12.0 * t53
    t111 = J_P2 * t110 + (J_P2 * t109 + (J_P2 + J_P2 * t108))
    t112 = J_2 + t111
    t113 = point_load * t90
    t114 = t31 * t113
    t115 = 1.0 + t40
    t116 = t77 * t115
    t117 = -0.08333333333333333 * t18
    t118 = t14 * t117
    t119 = point_load * t118
    t452 = t116 * t119
    t453 = half_span_load * t87 + uniform_load * t89
    Delta_Q = t112 * t114 + (t452 + (t98 * t101 + (J_2 * t92 + t453)))
    t121 = -0.14583333333333334 * t18
    t122 = t14 * t121
    t123 = -0.16666666666666666 * t18
    t124 = t14 * t123
    t125 = -0.5 * t2
    t126 = t14 * t125
    t127 = point_load * t126
    Delta_M = t77 * t127 + (half_span_load * t122 + uniform_load * t124)
    t128 = 1.0 / sqrt(1.0 + t5 * t5)
    t130 = 0.5 / t21
    t131 = -t31 / t30
    t133 = t37 / delta_M
    t134 = 0.5 / t47
    t135 = 1.0 / sqrt(1.0 + t103 * t103)
    t136 = -t51 / t50
    t137 = -t106 / t105
    Delta_H_2 = t450 + (t449 + t451)
    Delta_Q_2 = t452 + t453
    t454 = form == 0.0
    t455 = where(t454 | (form == 1.0), 1.0, 0.0)
    delta_H_3 = where(t455 > 0.0, delta_H, delta_H_2)
    k_H_3 = 1.0 / delta_H_3
    t456 = -k_H_3
    t457 = where(t454, 1.0, 0.0)
    t458 = t457 > 0.0
    delta_Q_2 = where(t458, delta_Q, t19)
    k_Q_3 = 1.0 / delta_Q_2
    t459 = -k_Q_3
    Delta_H_3 = where(t458, Delta_H, Delta_H_2)
    Delta_Q_3 = where(t458, Delta_Q, Delta_Q_2)
    t460 = t456 / delta_H_3
    t461 = t459 / delta_Q_2
    return t1, t2, t3, z_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, series_19, t5, t6, t7, t8, t9, J_0, t10, t11, t12, t13, t14, t15, t17, t19, series_20, series_21, series_22, series_23, series_24, series_25, series_26, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, series_35, series_36, series_37, series_38, t20, t21, t22, t23, t24, t25, t26, t27, t28, J_2, t29, t31, t32, t34, t35, delta_M, t36, t37, t38, t39, t41, t42, t43, t44, t45, z_2_2, series_39, series_40, series_41, series_42, series_43, series_44, series_45, series_46, series_47, series_48, series_49, series_50, series_51, series_52, series_53, series_54, series_55, series_56, series_57, t47, t48, t49, t51, t52, J_P1, t53, t54, t55, series_58, series_59, series_60, series_61, series_62, series_63, series_64, series_65, series_66, series_67, series_68, series_69, series_70, series_71, series_72, series_73, series_74, series_75, series_76, t56, t57, t58, t59, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82, t86, t87, t88, t89, t90, t91, t92, series_77, series_78, series_79, series_80, series_81, series_82, series_83, series_84, series_85, series_86, series_87, series_88, series_89, series_90, series_91, series_92, series_93, series_94, series_95, t93, t94, t95, t96, t97, t98, t99, t100, t101, series_96, series_97, series_98, series_99, series_100, series_101, series_102, series_103, series_104, series_105, series_106, series_107, series_108, series_109, series_110, series_111, series_112, series_113, series_114, t102, t103, t104, t106, t107, J_P2, t108, t109, t110, t112, t113, t114, t115, t116, t117, t118, t119, t121, t122, t123, t124, t125, t126, t127, Delta_M, t128, t130, t131, t133, t134, t135, t136, t137, t455, k_H_3, t456, t457, k_Q_3, t459, Delta_H_3, Delta_Q_3, t460, t461


@stage
def stage_32(span: Any, rise: Any, EA: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, temperature_change: Any, thermal_expansion: Any, t1: Any, t2: Any, t3: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t5: Any, t6: Any, t8: Any, t9: Any, J_0: Any, t10: Any, t11: Any, t14: Any, t15: Any, t17: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, t21: Any, t22: Any, t24: Any, t25: Any, t27: Any, t28: Any, J_2: Any, t29: Any, t31: Any, t32: Any, t34: Any, t35: Any, t36: Any, t37: Any, t38: Any, t41: Any, t42: Any, t43: Any, t45: Any, z_2_2: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, t47: Any, t48: Any, t51: Any, t52: Any, t54: Any, t55: Any, series_58: Any, series_59: Any, series_60: Any, series_61: Any, series_62: Any, series_63: Any, series_64: Any, series_65: Any, series_66: Any, series_67: Any, series_68: Any, series_69: Any, series_70: Any, series_71: Any, series_72: Any, series_73: Any, series_74: Any, series_75: Any, series_76: Any, t56: Any, t57: Any, t58: Any, t61: Any, t62: Any, t71: Any, t75: Any, t77: Any, t78: Any, t92: Any, series_77: Any, series_78: Any, series_79: Any, series_80: Any, series_81: Any, series_82: Any, series_83: Any, series_84: Any, series_85: Any, series_86: Any, series_87: Any, series_88: Any, series_89: Any, series_90: Any, series_91: Any, series_92: Any, series_93: Any, series_94: Any, series_95: Any, t94: Any, t96: Any, t97: Any, t101: Any, series_96: Any, series_97: Any, series_98: Any, series_99: Any, series_100: Any, series_101: Any, series_102: Any, series_103: Any, series_104: Any, series_105: Any, series_106: Any, series_107: Any, series_108: Any, series_109: Any, series_110: Any, series_111: Any, series_112: Any, series_113: Any, series_114: Any, t103: Any, t104: Any, t106: Any, t107: Any, t108: Any, t109: Any, t110: Any, t112: Any, t113: Any, t114: Any, t116: Any, Delta_M: Any, t128: Any, t130: Any, t131: Any, t133: Any, t134: Any, t135: Any, t455: Any, t456: Any, t457: Any, k_Q_3: Any, t459: Any, Delta_H_3: Any, Delta_Q_3: Any, t460: Any, t461: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives d stiffness/d span, d fixed_end_forces/d span, d thrust/d span, d left_reaction/d
    span, d right_reaction/d span, d left_moment/d span, d right_moment/d span.

    586 operations.
    """
    t4 = z_2 < 0.16
    t46 = z_2_2 < 0.16
    t138 = span + span
    t139 = -t43
    t140 = t138 * (z_2 * t139)
    t141 = series * t140 + z_2 * (0.0030578216492580306 * t140)
    t142 = series_3 * t140 + z_2 * (series_2 * t140 + z_2 * t141)
    t143 = series_5 * t140 + z_2 * (series_4 * t140 + z_2 * t142)
    t144 = series_7 * t140 + z_2 * (series_6 * t140 + z_2 * t143)
    t145 = series_9 * t140 + z_2 * (series_8 * t140 + z_2 * t144)
    t146 = series_11 * t140 + z_2 * (series_10 * t140 + z_2 * t145)
    t147 = series_13 * t140 + z_2 * (series_12 * t140 + z_2 * t146)
    t148 = series_15 * t140 + z_2 * (series_14 * t140 + z_2 * t147)
    t149 = series_17 * t140 + z_2 * (series_16 * t140 + z_2 * t148)
    t150 = series_19 * t140 + z_2 * (series_18 * t140 + z_2 * t149)
    t151 = -t22
    t152 = t5 * t151 * t128
    t153 = t11 * where(t4, t150, t9 * t152 + t6 * (0.25 * t8))
    t462 = t14 * (0.08888888888888889 * t1)
    t155 = t2 + span * t138
    t463 = t14 * (0.08333333333333333 * t155)
    t156 = series_20 * t140 + z_2 * (0.0029155973865018434 * t140)
    t157 = series_22 * t140 + z_2 * (series_21 * t140 + z_2 * t156)
    t158 = series_24 * t140 + z_2 * (series_23 * t140 + z_2 * t157)
    t159 = series_26 * t140 + z_2 * (series_25 * t140 + z_2 * t158)
    t160 = series_28 * t140 + z_2 * (series_27 * t140 + z_2 * t159)
    t161 = series_30 * t140 + z_2 * (series_29 * t140 + z_2 * t160)
    t162 = series_32 * t140 + z_2 * (series_31 * t140 + z_2 * t161)
    t163 = series_34 * t140 + z_2 * (series_33 * t140 + z_2 * t162)
    t164 = series_36 * t140 + z_2 * (series_35 * t140 + z_2 * t163)
    t165 = series_38 * t140 + z_2 * (series_37 * t140 + z_2 * t164)
    t166 = t140 * t130
    t167 = rise * (4.0 * (t151 / span))
    t168 = 0.0078125 * t155
    t169 = t28 * (-t152 + (t24 * t166 + t21 * t167)) + t25 * (t27 * t168)
    t170 = where(t4, t165, t169)
    t171 = EA * t131
    t174 = t14 * t133
    t175 = -t174
    t176 = t1 * (16.0 * (t138 * (t139 / t2)))
    t177 = t42 * t176
    t178 = series_39 * t177 + z_2_2 * (0.0029850163718947442 * t177)
    t179 = series_41 * t177 + z_2_2 * (series_40 * t177 + z_2_2 * t178)
    t180 = series_43 * t177 + z_2_2 * (series_42 * t177 + z_2_2 * t179)
    t181 = series_45 * t177 + z_2_2 * (series_44 * t177 + z_2_2 * t180)
    t182 = series_47 * t177 + z_2_2 * (series_46 * t177 + z_2_2 * t181)
    t183 = series_49 * t177 + z_2_2 * (series_48 * t177 + z_2_2 * t182)
    t184 = series_51 * t177 + z_2_2 * (series_50 * t177 + z_2_2 * t183)
    t185 = series_53 * t177 + z_2_2 * (series_52 * t177 + z_2_2 * t184)
    t186 = series_55 * t177 + z_2_2 * (series_54 * t177 + z_2_2 * t185)
    t187 = series_57 * t177 + z_2_2 * (series_56 * t177 + z_2_2 * t186)
    t188 = t177 * t134
    t189 = 0.0625 * t138
    t190 = where(t46, t187, t52 * t188 + t48 * (t51 * t189))
    t191 = series_58 * t140 + z_2 * (0.0029850163718947442 * t140)
    t192 = series_60 * t140 + z_2 * (series_59 * t140 + z_2 * t191)
    t193 = series_62 * t140 + z_2 * (series_61 * t140 + z_2 * t192)
    t194 = series_64 * t140 + z_2 * (series_63 * t140 + z_2 * t193)
    t195 = series_66 * t140 + z_2 * (series_65 * t140 + z_2 * t194)
    t196 = series_68 * t140 + z_2 * (series_67 * t140 + z_2 * t195)
    t197 = series_70 * t140 + z_2 * (series_69 * t140 + z_2 * t196)
    t198 = series_72 * t140 + z_2 * (series_71 * t140 + z_2 * t197)
    t199 = series_74 * t140 + z_2 * (series_73 * t140 + z_2 * t198)
    t200 = series_76 * t140 + z_2 * (series_75 * t140 + z_2 * t199)
    t201 = where(t4, t200, t58 * t166 + t56 * (t57 * t189)) + (-t190 + (t54 * t190 + t55 * t190))
    t202 = uniform_load * (t14 * (rise * (0.011111111111111112 * t155)))
    t203 = half_span_load * (t14 * (rise * (0.005555555555555556 * t155)))
    t204 = t71 * t170 + J_2 * (half_span_load * (rise * t10))
    t205 = point_load * (t14 * (rise * (0.3333333333333333 * t138)))
    t464 = t78 * t205
    t465 = temperature_change * thermal_expansion + t202
    t466 = t203 + (t75 * t170 + J_2 * (uniform_load * t61) + t465)
    t208 = t2 * t138
    t209 = t208 + t208
    t210 = half_span_load * (t14 * (-0.033854166666666664 * t209))
    t211 = uniform_load * (t14 * (-0.041666666666666664 * t209))
    t212 = series_77 * t140 + z_2 * (0.002849333809535892 * t140)
    t213 = series_79 * t140 + z_2 * (series_78 * t140 + z_2 * t212)
    t214 = series_81 * t140 + z_2 * (series_80 * t140 + z_2 * t213)
    t215 = series_83 * t140 + z_2 * (series_82 * t140 + z_2 * t214)
    t216 = series_85 * t140 + z_2 * (series_84 * t140 + z_2 * t215)
    t217 = series_87 * t140 + z_2 * (series_86 * t140 + z_2 * t216)
    t218 = series_89 * t140 + z_2 * (series_88 * t140 + z_2 * t217)
    t219 = series_91 * t140 + z_2 * (series_90 * t140 + z_2 * t218)
    t220 = series_93 * t140 + z_2 * (series_92 * t140 + z_2 * t219)
    t221 = series_95 * t140 + z_2 * (series_94 * t140 + z_2 * t220)
    t222 = t97 * (-2.0 * t166 + (t45 * t166 + t21 * t176)) + t94 * (t96 * (0.0013020833333333333 * t209))
    t223 = series_96 * t177 + z_2_2 * (0.0029155973865018434 * t177)
    t224 = series_98 * t177 + z_2_2 * (series_97 * t177 + z_2_2 * t223)
    t225 = series_100 * t177 + z_2_2 * (series_99 * t177 + z_2_2 * t224)
    t226 = series_102 * t177 + z_2_2 * (series_101 * t177 + z_2_2 * t225)
    t227 = series_104 * t177 + z_2_2 * (series_103 * t177 + z_2_2 * t226)
    t228 = series_106 * t177 + z_2_2 * (series_105 * t177 + z_2_2 * t227)
    t229 = series_108 * t177 + z_2_2 * (series_107 * t177 + z_2_2 * t228)
    t230 = series_110 * t177 + z_2_2 * (series_109 * t177 + z_2_2 * t229)
    t231 = series_112 * t177 + z_2_2 * (series_111 * t177 + z_2_2 * t230)
    t232 = series_114 * t177 + z_2_2 * (series_113 * t177 + z_2_2 * t231)
    t233 = t41 * t167
    t234 = t107 * (-(t233 * t135) + (t103 * t188 + t47 * t233))
    t235 = where(t46, t232, t234 + t104 * (t106 * t168))
    t236 = t110 * t235 + (t109 * t235 + (t235 + t108 * t235))
    t237 = point_load * (t14 * (-0.08333333333333333 * t155))
    t467 = t116 * t237
    t468 = t210 + t211
    t238 = t101 * (-where(t4, t221, t222) + 2.0 * t170) + (t92 * t170 + t468)
    t239 = t114 * (t170 + t236) + t112 * (t113 * t171) + (t467 + t238)
    t240 = half_span_load * (t14 * (-0.14583333333333334 * t155))
    t241 = uniform_load * (t14 * (-0.16666666666666666 * t155))
    t242 = -0.5 * t138
    t243 = t77 * (point_load * (t14 * t242)) + (t240 + t241)
    t244 = Delta_M * t175 + t37 * t243
    t247 = half_span_load * (-0.375 * t138) + uniform_load * t242
    t248 = point_load * load_position + (-point_load + t247)
    t458 = t457 > 0.0
    X_Q_3 = t459 * Delta_Q_3
    d_stiffness_d_span_23 = where(t455 > 0.0, t153 + J_0 * t10 + t462, t462) * t460
    d_stiffness_d_span_24 = t15 * d_stiffness_d_span_23
    d_stiffness_d_span_25 = -d_stiffness_d_span_23
    d_stiffness_d_span_26 = t17 * d_stiffness_d_span_23
    t469 = where(t458, t463 + (t31 * (t3 * t170) + t29 * t171), t463)
    d_stiffness_d_span_27 = t469 * t461
    d_stiffness_d_span_28 = 0.5 * k_Q_3 + t32 * d_stiffness_d_span_27
    d_stiffness_d_span_29 = -d_stiffness_d_span_27
    t470 = 0.25 * t138 * k_Q_3 + t34 * d_stiffness_d_span_27
    d_stiffness_d_span_30 = t174 + (t470 + t35 * d_stiffness_d_span_23)
    d_stiffness_d_span_31 = -0.5 * k_Q_3 + t36 * d_stiffness_d_span_27
    d_stiffness_d_span_32 = t175 + (t470 + t38 * d_stiffness_d_span_23)
    t471 = where(t458, t62 * t201 + (t464 + (-t204 + t466)), t464 + (t203 + t465))
    d_fixed_end_forces_d_span_17 = Delta_H_3 * d_stiffness_d_span_25 + t456 * t471
    d_fixed_end_forces_d_span_18 = -d_fixed_end_forces_d_span_17
    d_fixed_end_forces_d_span_19 = Delta_Q_3 * d_stiffness_d_span_29 + t459 * where(t458, t239, t467 + t468)
    t472 = 0.5 * X_Q_3 + t32 * d_fixed_end_forces_d_span_19
    d_fixed_end_forces_d_span_20 = t17 * d_fixed_end_forces_d_span_17 + (-t244 + t472)
    d_fixed_end_forces_d_span_21 = uniform_load + 0.5 * half_span_load - d_fixed_end_forces_d_span_19
    t473 = t15 * d_fixed_end_forces_d_span_17
    d_fixed_end_forces_d_span_22 = t473 + (t244 + t248 + t472)
    t474 = -0.5 * X_Q_3 + t36 * d_fixed_end_forces_d_span_19
    d_left_moment_d_span_4 = t473 + (t244 + t474)
    return d_stiffness_d_span_23, d_stiffness_d_span_24, d_stiffness_d_span_25, d_stiffness_d_span_26, d_stiffness_d_span_27, d_stiffness_d_span_28, d_stiffness_d_span_29, d_stiffness_d_span_30, d_stiffness_d_span_31, d_stiffness_d_span_32, d_fixed_end_forces_d_span_17, d_fixed_end_forces_d_span_18, d_fixed_end_forces_d_span_19, d_fixed_end_forces_d_span_20, d_fixed_end_forces_d_span_21, d_fixed_end_forces_d_span_22, d_left_moment_d_span_4


@stage
def stage_33(rise: Any, uniform_load: Any, half_span_load: Any, point_load: Any, t1: Any, t3: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t6: Any, t7: Any, t8: Any, t9: Any, t10: Any, t11: Any, t12: Any, t14: Any, t15: Any, t17: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, t20: Any, t21: Any, t23: Any, t24: Any, t25: Any, t26: Any, t27: Any, t28: Any, J_2: Any, t31: Any, t32: Any, t34: Any, t35: Any, t36: Any, t38: Any, t41: Any, t42: Any, t43: Any, t44: Any, t45: Any, z_2_2: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, t47: Any, t48: Any, t49: Any, t52: Any, t54: Any, t55: Any, series_58: Any, series_59: Any, series_60: Any, series_61: Any, series_62: Any, series_63: Any, series_64: Any, series_65: Any, series_66: Any, series_67: Any, series_68: Any, series_69: Any, series_70: Any, series_71: Any, series_72: Any, series_73: Any, series_74: Any, series_75: Any, series_76: Any, t56: Any, t57: Any, t58: Any, t59: Any, t62: Any, t63: Any, t66: Any, t71: Any, t72: Any, t75: Any, t78: Any, t79: Any, t92: Any, series_77: Any, series_78: Any, series_79: Any, series_80: Any, series_81: Any, series_82: Any, series_83: Any, series_84: Any, series_85: Any, series_86: Any, series_87: Any, series_88: Any, series_89: Any, series_90: Any, series_91: Any, series_92: Any, series_93: Any, series_94: Any, series_95: Any, t93: Any, t94: Any, t95: Any, t96: Any, t97: Any, t98: Any, t101: Any, series_96: Any, series_97: Any, series_98: Any, series_99: Any, series_100: Any, series_101: Any, series_102: Any, series_103: Any, series_104: Any, series_105: Any, series_106: Any, series_107: Any, series_108: Any, series_109: Any, series_110: Any, series_111: Any, series_112: Any, series_113: Any, series_114: Any, t102: Any, t103: Any, t104: Any, t107: Any, t108: Any, t109: Any, t110: Any, t112: Any, t114: Any, t128: Any, t130: Any, t134: Any, t135: Any, t136: Any, t137: Any, t455: Any, k_H_3: Any, t456: Any, t457: Any, t459: Any, Delta_H_3: Any, Delta_Q_3: Any, t460: Any, t461: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives d stiffness/d rise, d fixed_end_forces/d rise, d thrust/d rise, d left_reaction/d
    rise, d right_reaction/d rise, d left_moment/d rise, d right_moment/d rise.

    545 operations.
    """
    t4 = z_2 < 0.16
    t46 = z_2_2 < 0.16
    t250 = rise + rise
    t251 = 16.0 * t250
    t252 = t43 * t251
    t253 = series * t252 + z_2 * (0.0030578216492580306 * t252)
    t254 = series_3 * t252 + z_2 * (series_2 * t252 + z_2 * t253)
    t255 = series_5 * t252 + z_2 * (series_4 * t252 + z_2 * t254)
    t256 = series_7 * t252 + z_2 * (series_6 * t252 + z_2 * t255)
    t257 = series_9 * t252 + z_2 * (series_8 * t252 + z_2 * t256)
    t258 = series_11 * t252 + z_2 * (series_10 * t252 + z_2 * t257)
    t259 = series_13 * t252 + z_2 * (series_12 * t252 + z_2 * t258)
    t260 = series_15 * t252 + z_2 * (series_14 * t252 + z_2 * t259)
    t261 = series_17 * t252 + z_2 * (series_16 * t252 + z_2 * t260)
    t262 = series_19 * t252 + z_2 * (series_18 * t252 + z_2 * t261)
    t263 = t23 * t128
    t264 = where(t4, t262, t9 * t263 + t6 * (t7 * (-t8 / rise)))
    t475 = t14 * (t12 * t250)
    t265 = series_20 * t252 + z_2 * (0.0029155973865018434 * t252)
    t266 = series_22 * t252 + z_2 * (series_21 * t252 + z_2 * t265)
    t267 = series_24 * t252 + z_2 * (series_23 * t252 + z_2 * t266)
    t268 = series_26 * t252 + z_2 * (series_25 * t252 + z_2 * t267)
    t269 = series_28 * t252 + z_2 * (series_27 * t252 + z_2 * t268)
    t270 = series_30 * t252 + z_2 * (series_29 * t252 + z_2 * t269)
    t271 = series_32 * t252 + z_2 * (series_31 * t252 + z_2 * t270)
    t272 = series_34 * t252 + z_2 * (series_33 * t252 + z_2 * t271)
    t273 = series_36 * t252 + z_2 * (series_35 * t252 + z_2 * t272)
    t274 = series_38 * t252 + z_2 * (series_37 * t252 + z_2 * t273)
    t275 = t1 + rise * t250
    t276 = t130 * t252
    t277 = t28 * (-t263 + (t24 * t276 + t21 * t23)) + t25 * (t26 * (t275 * (-t27 / t20)))
    t278 = where(t4, t274, t277)
    t282 = t44 * t250
    t283 = t42 * t282
    t284 = series_39 * t283 + z_2_2 * (0.0029850163718947442 * t283)
    t285 = series_41 * t283 + z_2_2 * (series_40 * t283 + z_2_2 * t284)
    t286 = series_43 * t283 + z_2_2 * (series_42 * t283 + z_2_2 * t285)
    t287 = series_45 * t283 + z_2_2 * (series_44 * t283 + z_2_2 * t286)
    t288 = series_47 * t283 + z_2_2 * (series_46 * t283 + z_2_2 * t287)
    t289 = series_49 * t283 + z_2_2 * (series_48 * t283 + z_2_2 * t288)
    t290 = series_51 * t283 + z_2_2 * (series_50 * t283 + z_2_2 * t289)
    t291 = series_53 * t283 + z_2_2 * (series_52 * t283 + z_2_2 * t290)
    t292 = series_55 * t283 + z_2_2 * (series_54 * t283 + z_2_2 * t291)
    t293 = series_57 * t283 + z_2_2 * (series_56 * t283 + z_2_2 * t292)
    t294 = t134 * t283
    t295 = where(t46, t293, t52 * t294 + t48 * (t49 * (t42 * t250 * t136)))
    t296 = series_58 * t252 + z_2 * (0.0029850163718947442 * t252)
    t297 = series_60 * t252 + z_2 * (series_59 * t252 + z_2 * t296)
    t298 = series_62 * t252 + z_2 * (series_61 * t252 + z_2 * t297)
    t299 = series_64 * t252 + z_2 * (series_63 * t252 + z_2 * t298)
    t300 = series_66 * t252 + z_2 * (series_65 * t252 + z_2 * t299)
    t301 = series_68 * t252 + z_2 * (series_67 * t252 + z_2 * t300)
    t302 = series_70 * t252 + z_2 * (series_69 * t252 + z_2 * t301)
    t303 = series_72 * t252 + z_2 * (series_71 * t252 + z_2 * t302)
    t304 = series_74 * t252 + z_2 * (series_73 * t252 + z_2 * t303)
    t305 = series_76 * t252 + z_2 * (series_75 * t252 + z_2 * t304)
    t306 = where(t4, t305, t58 * t276 + t56 * (t49 * (t250 * (-t57 / t1))))
    t307 = t62 * (t306 + (-t295 + (t54 * t295 + t55 * t295)))
    t476 = uniform_load * (t14 * t63)
    t477 = half_span_load * (t14 * t66)
    t478 = t78 * (point_load * (t14 * t79))
    t308 = t476 + (t75 * t278 + J_2 * (uniform_load * (t10 * t72)))
    t309 = -(t71 * t278 + J_2 * (half_span_load * t11)) + (t477 + t308)
    t310 = t307 + t59 * (point_load * (-2.0 * t10)) + (t478 + t309)
    t311 = -8.0 * t250
    t312 = series_77 * t252 + z_2 * (0.002849333809535892 * t252)
    t313 = series_79 * t252 + z_2 * (series_78 * t252 + z_2 * t312)
    t314 = series_81 * t252 + z_2 * (series_80 * t252 + z_2 * t313)
    t315 = series_83 * t252 + z_2 * (series_82 * t252 + z_2 * t314)
    t316 = series_85 * t252 + z_2 * (series_84 * t252 + z_2 * t315)
    t317 = series_87 * t252 + z_2 * (series_86 * t252 + z_2 * t316)
    t318 = series_89 * t252 + z_2 * (series_88 * t252 + z_2 * t317)
    t319 = series_91 * t252 + z_2 * (series_90 * t252 + z_2 * t318)
    t320 = series_93 * t252 + z_2 * (series_92 * t252 + z_2 * t319)
    t321 = series_95 * t252 + z_2 * (series_94 * t252 + z_2 * t320)
    t322 = t1 * t250
    t323 = t97 * (-2.0 * t276 + (t45 * t276 + t21 * t282)) + t94 * (t95 * ((t322 + t322) * (-t96 / t93)))
    t324 = t101 * (-where(t4, t321, t323) + 2.0 * t278) + t98 * (half_span_load * (t10 * (-4.0 * t250)))
    t325 = series_96 * t283 + z_2_2 * (0.0029155973865018434 * t283)
    t326 = series_98 * t283 + z_2_2 * (series_97 * t283 + z_2_2 * t325)
    t327 = series_100 * t283 + z_2_2 * (series_99 * t283 + z_2_2 * t326)
    t328 = series_102 * t283 + z_2_2 * (series_101 * t283 + z_2_2 * t327)
    t329 = series_104 * t283 + z_2_2 * (series_103 * t283 + z_2_2 * t328)
    t330 = series_106 * t283 + z_2_2 * (series_105 * t283 + z_2_2 * t329)
    t331 = series_108 * t283 + z_2_2 * (series_107 * t283 + z_2_2 * t330)
    t332 = series_110 * t283 + z_2_2 * (series_109 * t283 + z_2_2 * t331)
    t333 = series_112 * t283 + z_2_2 * (series_111 * t283 + z_2_2 * t332)
    t334 = series_114 * t283 + z_2_2 * (series_113 * t283 + z_2_2 * t333)
    t335 = t23 * t41
    t336 = t107 * (-(t135 * t335) + (t103 * t294 + t47 * t335))
    t337 = where(t46, t334, t336 + t104 * (t26 * (t102 * t275 * t137)))
    t338 = t110 * t337 + (t109 * t337 + (t337 + t108 * t337))
    t339 = t114 * (t278 + t338) + t112 * (t31 * (point_load * t311))
    t340 = t92 * t278 + J_2 * (uniform_load * (t10 * t311)) + t324
    t458 = t457 > 0.0
    X_H_4 = t456 * Delta_H_3
    d_stiffness_d_rise_17 = t460 * where(t455 > 0.0, t11 * t264 + t475, t475)
    d_stiffness_d_rise_18 = -0.6666666666666666 * k_H_3 + t15 * d_stiffness_d_rise_17
    d_stiffness_d_rise_19 = -d_stiffness_d_rise_17
    d_stiffness_d_rise_20 = 0.6666666666666666 * k_H_3 + t17 * d_stiffness_d_rise_17
    d_stiffness_d_rise_21 = t461 * where(t458, t31 * (J_2 * t251 + t3 * t278), 0.0)
    d_stiffness_d_rise_22 = t32 * d_stiffness_d_rise_21
    d_stiffness_d_rise_23 = -d_stiffness_d_rise_21
    t479 = t34 * d_stiffness_d_rise_21
    t480 = 0.4444444444444444 * t250 * k_H_3 + t35 * d_stiffness_d_rise_17
    d_stiffness_d_rise_24 = t479 + t480
    d_stiffness_d_rise_25 = t36 * d_stiffness_d_rise_21
    t481 = -0.4444444444444444 * t250 * k_H_3 + t38 * d_stiffness_d_rise_17
    d_stiffness_d_rise_26 = t479 + t481
    d_fixed_end_forces_d_rise_15 = Delta_H_3 * d_stiffness_d_rise_19 + t456 * where(t458, t310, t478 + (t476 + t477))
    d_fixed_end_forces_d_rise_16 = -d_fixed_end_forces_d_rise_15
    d_fixed_end_forces_d_rise_17 = Delta_Q_3 * d_stiffness_d_rise_23 + t459 * where(t458, t339 + t340, 0.0)
    t482 = t32 * d_fixed_end_forces_d_rise_17
    t483 = 0.6666666666666666 * X_H_4 + t17 * d_fixed_end_forces_d_rise_15
    d_fixed_end_forces_d_rise_18 = t482 + t483
    d_fixed_end_forces_d_rise_19 = -d_fixed_end_forces_d_rise_17
    t484 = -0.6666666666666666 * X_H_4 + t15 * d_fixed_end_forces_d_rise_15
    d_fixed_end_forces_d_rise_20 = t482 + t484
    d_left_moment_d_rise_2 = t484 + t36 * d_fixed_end_forces_d_rise_17
    return d_stiffness_d_rise_17, d_stiffness_d_rise_18, d_stiffness_d_rise_19, d_stiffness_d_rise_20, d_stiffness_d_rise_21, d_stiffness_d_rise_22, d_stiffness_d_rise_23, d_stiffness_d_rise_24, d_stiffness_d_rise_25, d_stiffness_d_rise_26, d_fixed_end_forces_d_rise_15, d_fixed_end_forces_d_rise_16, d_fixed_end_forces_d_rise_17, d_fixed_end_forces_d_rise_18, d_fixed_end_forces_d_rise_19, d_fixed_end_forces_d_rise_20, d_left_moment_d_rise_2


@stage
def stage_34(EI: Any, uniform_load: Any, half_span_load: Any, point_load: Any, t13: Any, t14: Any, t15: Any, t17: Any, t19: Any, t32: Any, t34: Any, t35: Any, delta_M: Any, t36: Any, t37: Any, t38: Any, t64: Any, t67: Any, t77: Any, t78: Any, t80: Any, t86: Any, t88: Any, t116: Any, t117: Any, t121: Any, t123: Any, t125: Any, Delta_M: Any, t133: Any, t456: Any, t459: Any, Delta_H_3: Any, Delta_Q_3: Any, t460: Any, t461: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives d stiffness/d EI, d fixed_end_forces/d EI, d thrust/d EI, d left_reaction/d EI, d
    right_reaction/d EI, d left_moment/d EI, d right_moment/d EI.

    71 operations.
    """
    t344 = -t14
    t345 = t344 / EI
    t347 = t133 * (delta_M * t344)
    t348 = -t347
    t349 = uniform_load * (t64 * t345) + half_span_load * (t67 * t345)
    t350 = half_span_load * (t86 * t345) + uniform_load * (t88 * t345)
    t352 = half_span_load * (t121 * t345) + uniform_load * (t123 * t345)
    t353 = t37 * (t77 * (point_load * (t125 * t345)) + t352)
    t354 = Delta_M * t348 + t353
    d_stiffness_d_EI_23 = t13 * t345 * t460
    d_stiffness_d_EI_24 = t15 * d_stiffness_d_EI_23
    d_stiffness_d_EI_25 = -d_stiffness_d_EI_23
    d_stiffness_d_EI_26 = t17 * d_stiffness_d_EI_23
    d_stiffness_d_EI_27 = t19 * t344 * t461
    d_stiffness_d_EI_28 = t32 * d_stiffness_d_EI_27
    d_stiffness_d_EI_29 = -d_stiffness_d_EI_27
    t485 = t34 * d_stiffness_d_EI_27
    d_stiffness_d_EI_30 = t347 + (t485 + t35 * d_stiffness_d_EI_23)
    d_stiffness_d_EI_31 = t36 * d_stiffness_d_EI_27
    d_stiffness_d_EI_32 = t348 + (t485 + t38 * d_stiffness_d_EI_23)
    t486 = (t78 * (point_load * (t80 * t345)) + t349) * t456
    d_fixed_end_forces_d_EI_17 = Delta_H_3 * d_stiffness_d_EI_25 + t486
    d_fixed_end_forces_d_EI_18 = -d_fixed_end_forces_d_EI_17
    t487 = (t116 * (point_load * (t117 * t345)) + t350) * t459
    d_fixed_end_forces_d_EI_19 = Delta_Q_3 * d_stiffness_d_EI_29 + t487
    t488 = t32 * d_fixed_end_forces_d_EI_19
    d_fixed_end_forces_d_EI_20 = t17 * d_fixed_end_forces_d_EI_17 + (-t354 + t488)
    d_fixed_end_forces_d_EI_21 = -d_fixed_end_forces_d_EI_19
    t489 = t15 * d_fixed_end_forces_d_EI_17
    d_fixed_end_forces_d_EI_22 = t489 + (t354 + t488)
    d_left_moment_d_EI_4 = t489 + (t354 + t36 * d_fixed_end_forces_d_EI_19)
    return d_stiffness_d_EI_23, d_stiffness_d_EI_24, d_stiffness_d_EI_25, d_stiffness_d_EI_26, d_stiffness_d_EI_27, d_stiffness_d_EI_28, d_stiffness_d_EI_29, d_stiffness_d_EI_30, d_stiffness_d_EI_31, d_stiffness_d_EI_32, d_fixed_end_forces_d_EI_17, d_fixed_end_forces_d_EI_18, d_fixed_end_forces_d_EI_19, d_fixed_end_forces_d_EI_20, d_fixed_end_forces_d_EI_21, d_fixed_end_forces_d_EI_22, d_left_moment_d_EI_4


@stage
def stage_35(span: Any, EA: Any, uniform_load: Any, half_span_load: Any, point_load: Any, J_0: Any, t10: Any, t15: Any, t17: Any, J_2: Any, t29: Any, t32: Any, t34: Any, t35: Any, t36: Any, t38: Any, t59: Any, t60: Any, t69: Any, t73: Any, t90: Any, t98: Any, t99: Any, t112: Any, t113: Any, t131: Any, t455: Any, t456: Any, t457: Any, t459: Any, Delta_H_3: Any, Delta_Q_3: Any, t460: Any, t461: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives d stiffness/d EA, d fixed_end_forces/d EA, d thrust/d EA, d left_reaction/d EA, d
    right_reaction/d EA, d left_moment/d EA, d right_moment/d EA.

    62 operations.
    """
    t357 = -t10 / EA
    t358 = span * t131
    t360 = -(J_2 * (half_span_load * (t69 * t357))) + J_2 * (uniform_load * (t73 * t357))
    t361 = J_2 * (uniform_load * (t90 * t357)) + t98 * (half_span_load * (t99 * t357))
    t458 = t457 > 0.0
    d_stiffness_d_EA_13 = t460 * where(t455 > 0.0, J_0 * (span * t357), 0.0)
    d_stiffness_d_EA_14 = t15 * d_stiffness_d_EA_13
    d_stiffness_d_EA_15 = -d_stiffness_d_EA_13
    d_stiffness_d_EA_16 = t17 * d_stiffness_d_EA_13
    d_stiffness_d_EA_17 = t461 * where(t458, t29 * t358, 0.0)
    d_stiffness_d_EA_18 = t32 * d_stiffness_d_EA_17
    d_stiffness_d_EA_19 = -d_stiffness_d_EA_17
    t490 = t34 * d_stiffness_d_EA_17
    d_stiffness_d_EA_20 = t490 + t35 * d_stiffness_d_EA_13
    d_stiffness_d_EA_21 = t36 * d_stiffness_d_EA_17
    d_stiffness_d_EA_22 = t490 + t38 * d_stiffness_d_EA_13
    t491 = where(t458, t59 * (point_load * (t60 * t357)) + t360, 0.0)
    d_fixed_end_forces_d_EA_11 = Delta_H_3 * d_stiffness_d_EA_15 + t456 * t491
    d_fixed_end_forces_d_EA_12 = -d_fixed_end_forces_d_EA_11
    t492 = t459 * where(t458, t112 * (t113 * t358) + t361, 0.0)
    d_fixed_end_forces_d_EA_13 = Delta_Q_3 * d_stiffness_d_EA_19 + t492
    t493 = t32 * d_fixed_end_forces_d_EA_13
    d_fixed_end_forces_d_EA_14 = t493 + t17 * d_fixed_end_forces_d_EA_11
    d_fixed_end_forces_d_EA_15 = -d_fixed_end_forces_d_EA_13
    t494 = t15 * d_fixed_end_forces_d_EA_11
    d_fixed_end_forces_d_EA_16 = t493 + t494
    d_left_moment_d_EA_2 = t494 + t36 * d_fixed_end_forces_d_EA_13
    return d_stiffness_d_EA_13, d_stiffness_d_EA_14, d_stiffness_d_EA_15, d_stiffness_d_EA_16, d_stiffness_d_EA_17, d_stiffness_d_EA_18, d_stiffness_d_EA_19, d_stiffness_d_EA_20, d_stiffness_d_EA_21, d_stiffness_d_EA_22, d_fixed_end_forces_d_EA_11, d_fixed_end_forces_d_EA_12, d_fixed_end_forces_d_EA_13, d_fixed_end_forces_d_EA_14, d_fixed_end_forces_d_EA_15, d_fixed_end_forces_d_EA_16, d_left_moment_d_EA_2


@stage
def stage_36(span: Any, t15: Any, t17: Any, J_2: Any, t32: Any, t36: Any, t37: Any, t65: Any, t74: Any, t89: Any, t91: Any, t124: Any, t125: Any, t456: Any, t457: Any, t459: Any) -> Any:
    """Varies with span, rise, EI, EA, form. Gives d fixed_end_forces/d uniform_load, d thrust/d uniform_load, d
    left_reaction/d uniform_load, d right_reaction/d uniform_load, d left_moment/d uniform_load, d right_moment/d
    uniform_load.

    24 operations.
    """
    t364 = t37 * t124
    t458 = t457 > 0.0
    d_fixed_end_forces_d_uniform_load_17 = t456 * where(t458, t65 + J_2 * t74, t65)
    d_fixed_end_forces_d_uniform_load_18 = -d_fixed_end_forces_d_uniform_load_17
    d_fixed_end_forces_d_uniform_load_19 = t459 * where(t458, t89 + J_2 * t91, t89)
    t495 = t32 * d_fixed_end_forces_d_uniform_load_19
    d_fixed_end_forces_d_uniform_load_20 = t17 * d_fixed_end_forces_d_uniform_load_17 + (-t364 + t495)
    d_fixed_end_forces_d_uniform_load_21 = span - d_fixed_end_forces_d_uniform_load_19
    t496 = t15 * d_fixed_end_forces_d_uniform_load_17
    d_fixed_end_forces_d_uniform_load_22 = t496 + (t125 + t364 + t495)
    t497 = t364 + t36 * d_fixed_end_forces_d_uniform_load_19
    d_left_moment_d_uniform_load_4 = t496 + t497
    return d_fixed_end_forces_d_uniform_load_17, d_fixed_end_forces_d_uniform_load_18, d_fixed_end_forces_d_uniform_load_19, d_fixed_end_forces_d_uniform_load_20, d_fixed_end_forces_d_uniform_load_21, d_fixed_end_forces_d_uniform_load_22, d_left_moment_d_uniform_load_4


@stage
def stage_37(t2: Any, t15: Any, t17: Any, J_2: Any, t32: Any, t36: Any, t37: Any, t68: Any, t70: Any, t87: Any, t98: Any, t100: Any, t122: Any, t456: Any, t457: Any, t459: Any) -> Any:
    """Varies with span, rise, EI, EA, form. Gives d fixed_end_forces/d half_span_load, d thrust/d half_span_load, d
    left_reaction/d half_span_load, d right_reaction/d half_span_load, d left_moment/d half_span_load, d
    right_moment/d half_span_load.

    25 operations.
    """
    t367 = t37 * t122
    t458 = t457 > 0.0
    d_fixed_end_forces_d_half_span_load_17 = t456 * where(t458, t68 - J_2 * t70, t68)
    d_fixed_end_forces_d_half_span_load_18 = -d_fixed_end_forces_d_half_span_load_17
    d_fixed_end_forces_d_half_span_load_19 = t459 * where(t458, t87 + t98 * t100, t87)
    t498 = t32 * d_fixed_end_forces_d_half_span_load_19
    d_fixed_end_forces_d_half_span_load_20 = t17 * d_fixed_end_forces_d_half_span_load_17 + (-t367 + t498)
    d_fixed_end_forces_d_half_span_load_21 = t32 - d_fixed_end_forces_d_half_span_load_19
    t499 = t15 * d_fixed_end_forces_d_half_span_load_17
    d_fixed_end_forces_d_half_span_load_22 = t499 + (-0.375 * t2 + t367 + t498)
    t500 = t367 + t36 * d_fixed_end_forces_d_half_span_load_19
    d_left_moment_d_half_span_load_4 = t499 + t500
    return d_fixed_end_forces_d_half_span_load_17, d_fixed_end_forces_d_half_span_load_18, d_fixed_end_forces_d_half_span_load_19, d_fixed_end_forces_d_half_span_load_20, d_fixed_end_forces_d_half_span_load_21, d_fixed_end_forces_d_half_span_load_22, d_left_moment_d_half_span_load_4


@stage
def stage_38(span: Any, load_position: Any, t15: Any, t17: Any, t31: Any, t32: Any, t36: Any, t37: Any, t59: Any, t61: Any, t77: Any, t78: Any, t81: Any, t90: Any, t112: Any, t116: Any, t118: Any, t126: Any, t456: Any, t457: Any, t459: Any) -> Any:
    """Varies with span, rise, EI, EA, load_position, form. Gives d fixed_end_forces/d point_load, d thrust/d
    point_load, d left_reaction/d point_load, d right_reaction/d point_load, d left_moment/d point_load, d
    right_moment/d point_load.

    31 operations.
    """
    t501 = t78 * t81
    t502 = t116 * t118
    t371 = t37 * (t77 * t126)
    t458 = t457 > 0.0
    d_fixed_end_forces_d_point_load_17 = t456 * where(t458, t59 * t61 + t501, t501)
    d_fixed_end_forces_d_point_load_18 = -d_fixed_end_forces_d_point_load_17
    d_fixed_end_forces_d_point_load_19 = t459 * where(t458, t112 * (t31 * t90) + t502, t502)
    t503 = t32 * d_fixed_end_forces_d_point_load_19
    d_fixed_end_forces_d_point_load_20 = t17 * d_fixed_end_forces_d_point_load_17 + (-t371 + t503)
    d_fixed_end_forces_d_point_load_21 = 1.0 - d_fixed_end_forces_d_point_load_19
    t504 = t15 * d_fixed_end_forces_d_point_load_17
    d_fixed_end_forces_d_point_load_22 = t504 + (t371 + (-span + span * load_position) + t503)
    d_left_moment_d_point_load_4 = t504 + (t371 + t36 * d_fixed_end_forces_d_point_load_19)
    return d_fixed_end_forces_d_point_load_17, d_fixed_end_forces_d_point_load_18, d_fixed_end_forces_d_point_load_19, d_fixed_end_forces_d_point_load_20, d_fixed_end_forces_d_point_load_21, d_fixed_end_forces_d_point_load_22, d_left_moment_d_point_load_4


@stage
def stage_39(span: Any, point_load: Any, load_position: Any, t1: Any, t15: Any, t17: Any, t20: Any, t24: Any, t26: Any, t32: Any, t36: Any, t37: Any, t41: Any, t42: Any, t45: Any, z_2_2: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, t47: Any, t48: Any, t49: Any, t52: Any, J_P1: Any, t53: Any, t54: Any, t55: Any, t62: Any, t76: Any, t77: Any, t82: Any, series_96: Any, series_97: Any, series_98: Any, series_99: Any, series_100: Any, series_101: Any, series_102: Any, series_103: Any, series_104: Any, series_105: Any, series_106: Any, series_107: Any, series_108: Any, series_109: Any, series_110: Any, series_111: Any, series_112: Any, series_113: Any, series_114: Any, t103: Any, t104: Any, t107: Any, J_P2: Any, t108: Any, t109: Any, t110: Any, t114: Any, t115: Any, t119: Any, t127: Any, t134: Any, t135: Any, t136: Any, t137: Any, t456: Any, t457: Any, t459: Any) -> Any:
    """Varies with span, rise, EI, EA, point_load, load_position, form. Gives d fixed_end_forces/d load_position, d
    thrust/d load_position, d left_reaction/d load_position, d right_reaction/d load_position, d left_moment/d
    load_position, d right_moment/d load_position.

    207 operations.
    """
    t46 = z_2_2 < 0.16
    t374 = 2.0 * t41
    t375 = t374 + t374
    t376 = t45 * t375
    t377 = series_39 * t376 + z_2_2 * (0.0029850163718947442 * t376)
    t378 = series_41 * t376 + z_2_2 * (series_40 * t376 + z_2_2 * t377)
    t379 = series_43 * t376 + z_2_2 * (series_42 * t376 + z_2_2 * t378)
    t380 = series_45 * t376 + z_2_2 * (series_44 * t376 + z_2_2 * t379)
    t381 = series_47 * t376 + z_2_2 * (series_46 * t376 + z_2_2 * t380)
    t382 = series_49 * t376 + z_2_2 * (series_48 * t376 + z_2_2 * t381)
    t383 = series_51 * t376 + z_2_2 * (series_50 * t376 + z_2_2 * t382)
    t384 = series_53 * t376 + z_2_2 * (series_52 * t376 + z_2_2 * t383)
    t385 = series_55 * t376 + z_2_2 * (series_54 * t376 + z_2_2 * t384)
    t386 = series_57 * t376 + z_2_2 * (series_56 * t376 + z_2_2 * t385)
    t387 = t134 * t376
    t388 = where(t46, t386, t52 * t387 + t48 * (t49 * (t136 * (t1 * t375))))
    t389 = load_position + load_position
    t390 = t54 * t388 + J_P1 * (-4.0 * t389) + (t55 * t388 + 4.0 * J_P1)
    t391 = t76 + t76
    t505 = t82 * (t77 * t389 + t53 * t391)
    t393 = series_96 * t376 + z_2_2 * (0.0029155973865018434 * t376)
    t394 = series_98 * t376 + z_2_2 * (series_97 * t376 + z_2_2 * t393)
    t395 = series_100 * t376 + z_2_2 * (series_99 * t376 + z_2_2 * t394)
    t396 = series_102 * t376 + z_2_2 * (series_101 * t376 + z_2_2 * t395)
    t397 = series_104 * t376 + z_2_2 * (series_103 * t376 + z_2_2 * t396)
    t398 = series_106 * t376 + z_2_2 * (series_105 * t376 + z_2_2 * t397)
    t399 = series_108 * t376 + z_2_2 * (series_107 * t376 + z_2_2 * t398)
    t400 = series_110 * t376 + z_2_2 * (series_109 * t376 + z_2_2 * t399)
    t401 = series_112 * t376 + z_2_2 * (series_111 * t376 + z_2_2 * t400)
    t402 = series_114 * t376 + z_2_2 * (series_113 * t376 + z_2_2 * t401)
    t403 = 2.0 * t24
    t404 = t107 * (-(t135 * t403) + (t103 * t387 + t47 * t403))
    t405 = t104 * (t26 * (t137 * (t20 * (2.0 * t42 + t41 * t375))))
    t406 = where(t46, t402, t404 + t405)
    t407 = t108 * t406 + J_P2 * (-8.0 * (t53 + load_position * t389))
    t408 = t110 * t406 + J_P2 * (12.0 * t389) + (t109 * t406 + -6.0 * J_P2 + (t406 + t407))
    t506 = t119 * (t115 * t391 + 2.0 * t77)
    t409 = t37 * (t127 * t391)
    t458 = t457 > 0.0
    d_fixed_end_forces_d_load_position_17 = t456 * where(t458, t62 * (-t388 + t390) + t505, t505)
    d_fixed_end_forces_d_load_position_18 = -d_fixed_end_forces_d_load_position_17
    d_fixed_end_forces_d_load_position_19 = t459 * where(t458, t114 * t408 + t506, t506)
    t507 = t32 * d_fixed_end_forces_d_load_position_19
    d_fixed_end_forces_d_load_position_20 = t17 * d_fixed_end_forces_d_load_position_17 + (-t409 + t507)
    d_fixed_end_forces_d_load_position_21 = -d_fixed_end_forces_d_load_position_19
    t508 = t15 * d_fixed_end_forces_d_load_position_17
    d_fixed_end_forces_d_load_position_22 = t508 + (span * point_load + t409 + t507)
    t509 = t409 + t36 * d_fixed_end_forces_d_load_position_19
    d_left_moment_d_load_position_4 = t508 + t509
    return d_fixed_end_forces_d_load_position_17, d_fixed_end_forces_d_load_position_18, d_fixed_end_forces_d_load_position_19, d_fixed_end_forces_d_load_position_20, d_fixed_end_forces_d_load_position_21, d_fixed_end_forces_d_load_position_22, d_left_moment_d_load_position_4


@stage
def stage_40(span: Any, thermal_expansion: Any, t15: Any, t17: Any, t456: Any) -> Any:
    """Varies with span, rise, EI, EA, thermal_expansion, form. Gives d fixed_end_forces/d temperature_change, d
    thrust/d temperature_change, d left_moment/d temperature_change, d right_moment/d temperature_change.

    5 operations.
    """
    d_fixed_end_forces_d_temperature_change_9 = span * thermal_expansion * t456
    d_fixed_end_forces_d_temperature_change_10 = -d_fixed_end_forces_d_temperature_change_9
    d_fixed_end_forces_d_temperature_change_11 = t17 * d_fixed_end_forces_d_temperature_change_9
    d_fixed_end_forces_d_temperature_change_12 = t15 * d_fixed_end_forces_d_temperature_change_9
    return d_fixed_end_forces_d_temperature_change_9, d_fixed_end_forces_d_temperature_change_10, d_fixed_end_forces_d_temperature_change_11, d_fixed_end_forces_d_temperature_change_12


@stage
def stage_41(t15: Any, t17: Any, t39: Any, t456: Any) -> Any:
    """Varies with span, rise, EI, EA, temperature_change, form. Gives d fixed_end_forces/d thermal_expansion, d
    thrust/d thermal_expansion, d left_moment/d thermal_expansion, d right_moment/d thermal_expansion.

    4 operations.
    """
    d_fixed_end_forces_d_thermal_expansion_9 = t39 * t456
    d_fixed_end_forces_d_thermal_expansion_10 = -d_fixed_end_forces_d_thermal_expansion_9
    d_fixed_end_forces_d_thermal_expansion_11 = t17 * d_fixed_end_forces_d_thermal_expansion_9
    d_fixed_end_forces_d_thermal_expansion_12 = t15 * d_fixed_end_forces_d_thermal_expansion_9
    return d_fixed_end_forces_d_thermal_expansion_9, d_fixed_end_forces_d_thermal_expansion_10, d_fixed_end_forces_d_thermal_expansion_11, d_fixed_end_forces_d_thermal_expansion_12
