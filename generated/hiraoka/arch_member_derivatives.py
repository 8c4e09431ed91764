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

    465 operations.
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
    t5 = 4.0 * rise
    t6 = t5 / span
    t7 = asinh(t6)
    t8 = 0.25 * span
    t9 = 1.0 / rise
    t10 = t8 * t9
    J_0 = where(t4, 1.0 + z_2 * series_19, t7 * t10)
    t11 = span * J_0 / EA
    t12 = 0.08888888888888889 * span
    t13 = t1 * t12 / EI
    delta_H = t11 + t13
    k_H = 1.0 / delta_H
    t14 = -0.6666666666666666 * rise
    t15 = -k_H
    t16 = 0.6666666666666666 * rise
    t17 = span * t2
    t18 = 0.08333333333333333 * t17 / EI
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
    t19 = rise * t1
    t20 = sqrt(1.0 + z_2)
    t21 = 1.0 / span
    t22 = 4.0 * t21
    t23 = rise * t22
    t24 = -t7 + t20 * t23
    t25 = 0.0078125 * t17
    t26 = 1.0 / t19
    t27 = t25 * t26
    J_2 = where(t4, 0.3333333333333333 + z_2 * series_38, t24 * t27)
    t28 = span * EA
    t29 = t3 * J_2 / t28
    delta_Q = t18 + t29
    k_Q = 1.0 / delta_Q
    t30 = 0.5 * span
    t31 = -k_Q
    t32 = 0.25 * t2
    t33 = 0.4444444444444444 * t1
    delta_M = span / EI
    k_M = 1.0 / delta_M
    t34 = -0.5 * span
    t35 = -k_M
    t36 = -0.4444444444444444 * t1
    t37 = span * temperature_change
    t38 = 2.0 * load_position
    t39 = -1.0 + t38
    t40 = t39 * t39
    z_2_2 = t3 * t40 / t2
    t41 = z_2_2 < 0.16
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
    t42 = sqrt(1.0 + z_2_2)
    t43 = -1.0 + t42
    t44 = 0.0625 * t2
    t45 = t1 * t40
    t46 = 1.0 / t45
    t47 = t44 * t46
    J_P1 = where(t41, 0.5 + z_2_2 * series_57, t43 * t47)
    t48 = load_position * load_position
    t49 = -4.0 * t48
    t50 = 4.0 * load_position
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
    t51 = -1.0 + t20
    t52 = 1.0 / t1
    t53 = t44 * t52
    J_1 = where(t4, 0.5 + z_2 * series_76, t51 * t53)
    t54 = J_1 + (-J_P1 + (J_P1 * t49 + J_P1 * t50))
    t55 = -2.0 * rise
    t56 = point_load * t55
    t57 = t54 * t56 / EA
    t58 = 0.011111111111111112 * t17
    t59 = rise * t58
    t60 = uniform_load * t59 / EI
    t61 = 0.005555555555555556 * t17
    t62 = rise * t61
    t63 = half_span_load * t62 / EI
    t64 = span * rise
    t65 = half_span_load * t64
    t66 = J_2 * t65 / EA
    t67 = -2.0 * span
    t68 = rise * t67
    t69 = uniform_load * t68
    t70 = J_2 * t69 / EA
    t71 = -1.0 + load_position
    t72 = t71 * t71
    t73 = t48 * t72
    t74 = 0.3333333333333333 * t2
    t75 = rise * t74
    t76 = point_load * t75
    t77 = t73 * t76 / EI
    t78 = -t66 + (t63 + (t70 + (thermal_expansion * t37 + t60)))
    Delta_H = t57 + (t77 + t78)
    t79 = t2 * t2
    t80 = -0.033854166666666664 * t79
    t81 = half_span_load * t80 / EI
    t82 = -0.041666666666666664 * t79
    t83 = uniform_load * t82 / EI
    t84 = -8.0 * t1
    t85 = uniform_load * t84
    t86 = J_2 * t85 / EA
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
    t87 = t1 * t1
    t88 = 1.0 / t2
    t89 = 16.0 * t88
    t90 = t1 * t89
    t91 = 2.0 + (-2.0 * t20 + t20 * t90)
    t92 = 0.0013020833333333333 * t79
    t93 = 1.0 / t87
    t94 = t92 * t93
    J_3 = where(t4, 0.25 + z_2 * series_95, t91 * t94)
    t95 = -J_3 + 2.0 * J_2
    t96 = -4.0 * t1
    t97 = half_span_load * t96
    t98 = t95 * t97 / EA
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
    t99 = t39 * t40
    t100 = t5 * t39 / span
    t101 = t23 * t39
    t102 = -asinh(t100) + t42 * t101
    t103 = t19 * t99
    t104 = 1.0 / t103
    t105 = t25 * t104
    J_P2 = where(t41, 0.3333333333333333 + z_2_2 * series_114, t102 * t105)
    t106 = -8.0 * (load_position * t48)
    t107 = -6.0 * load_position
    t108 = 12.0 * t48
    t109 = J_P2 * t108 + (J_P2 * t107 + (J_P2 + J_P2 * t106))
    t110 = J_2 + t109
    t111 = point_load * t84
    t112 = t110 * t111 / t28
    t113 = 1.0 + t38
    t114 = t72 * t113
    t115 = -0.08333333333333333 * t17
    t116 = point_load * t115
    t117 = t114 * t116 / EI
    Delta_Q = t112 + (t117 + (t98 + (t86 + (t81 + t83))))
    t118 = -0.14583333333333334 * t17
    t119 = half_span_load * t118 / EI
    t120 = -0.16666666666666666 * t17
    t121 = uniform_load * t120 / EI
    t122 = -0.5 * t2
    t123 = point_load * t122
    t124 = t72 * t123 / EI
    Delta_M = t124 + (t119 + t121)
    t125 = 1.0 / sqrt(1.0 + t6 * t6)
    t126 = 1.0 / EA
    t127 = 1.0 / EI
    t128 = t15 / delta_H
    t129 = 0.5 / t20
    t130 = 1.0 / t28
    t131 = -t130
    t132 = t29 * t131
    t133 = t31 / delta_Q
    t134 = t35 / delta_M
    t135 = 0.5 / t42
    t136 = 1.0 / sqrt(1.0 + t100 * t100)
    t137 = t112 * t131
    t138 = -t46 / t45
    t139 = -t104 / t103
    return t1, t2, t3, z_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, series_19, t5, t6, t7, t8, t9, t10, J_0, t11, t12, t13, k_H, t14, t15, t16, t18, series_20, series_21, series_22, series_23, series_24, series_25, series_26, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, series_35, series_36, series_37, series_38, t19, t20, t21, t22, t23, t24, t25, t26, t27, J_2, k_Q, t30, t31, t32, t33, delta_M, t34, t35, t36, t37, t39, t40, z_2_2, series_39, series_40, series_41, series_42, series_43, series_44, series_45, series_46, series_47, series_48, series_49, series_50, series_51, series_52, series_53, series_54, series_55, series_56, series_57, t42, t43, t44, t46, t47, J_P1, t48, t49, t50, series_58, series_59, series_60, series_61, series_62, series_63, series_64, series_65, series_66, series_67, series_68, series_69, series_70, series_71, series_72, series_73, series_74, series_75, series_76, t51, t52, t53, t54, t55, t56, t57, t58, t59, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, Delta_H, t80, t81, t82, t83, t84, t85, t86, series_77, series_78, series_79, series_80, series_81, series_82, series_83, series_84, series_85, series_86, series_87, series_88, series_89, series_90, series_91, series_92, series_93, series_94, series_95, t87, t88, t89, t90, t91, t92, t93, t94, t95, t96, t97, t98, series_96, series_97, series_98, series_99, series_100, series_101, series_102, series_103, series_104, series_105, series_106, series_107, series_108, series_109, series_110, series_111, series_112, series_113, series_114, t99, t100, t101, t102, t104, t105, J_P2, t106, t107, t108, t110, t111, t113, t114, t115, t116, t117, Delta_Q, t118, t119, t120, t121, t122, t123, t124, Delta_M, t125, t126, t127, t128, t129, t130, t132, t133, t134, t135, t136, t137, t138, t139


@stage
def stage_2(span: Any, rise: Any, EA: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, temperature_change: Any, thermal_expansion: Any, t1: Any, t2: Any, t3: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t6: Any, t7: Any, t9: Any, t10: Any, J_0: Any, t14: Any, t15: Any, t16: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, t20: Any, t21: Any, t23: Any, t24: Any, t26: Any, t27: Any, J_2: Any, k_Q: Any, t30: Any, t31: Any, t32: Any, t33: Any, t34: Any, t35: Any, t36: Any, t39: Any, z_2_2: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, t42: Any, t43: Any, t46: Any, t47: Any, t49: Any, t50: Any, series_58: Any, series_59: Any, series_60: Any, series_61: Any, series_62: Any, series_63: Any, series_64: Any, series_65: Any, series_66: Any, series_67: Any, series_68: Any, series_69: Any, series_70: Any, series_71: Any, series_72: Any, series_73: Any, series_74: Any, series_75: Any, series_76: Any, t51: Any, t52: Any, t53: Any, t55: Any, t56: Any, t65: Any, t69: Any, t72: Any, t73: Any, Delta_H: Any, t85: Any, series_77: Any, series_78: Any, series_79: Any, series_80: Any, series_81: Any, series_82: Any, series_83: Any, series_84: Any, series_85: Any, series_86: Any, series_87: Any, series_88: Any, series_89: Any, series_90: Any, series_91: Any, series_92: Any, series_93: Any, series_94: Any, series_95: Any, t88: Any, t90: Any, t91: Any, t93: Any, t94: Any, t97: Any, series_96: Any, series_97: Any, series_98: Any, series_99: Any, series_100: Any, series_101: Any, series_102: Any, series_103: Any, series_104: Any, series_105: Any, series_106: Any, series_107: Any, series_108: Any, series_109: Any, series_110: Any, series_111: Any, series_112: Any, series_113: Any, series_114: Any, t100: Any, t101: Any, t102: Any, t104: Any, t105: Any, t106: Any, t107: Any, t108: Any, t111: Any, t114: Any, Delta_Q: Any, Delta_M: Any, t125: Any, t126: Any, t127: Any, t128: Any, t129: Any, t130: Any, t132: Any, t133: Any, t134: Any, t135: Any, t136: Any, t137: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d span, d fixed_end_forces/d span, d thrust/d span, d left_reaction/d span,
    d right_reaction/d span, d left_moment/d span, d right_moment/d span.

    583 operations.
    """
    t4 = z_2 < 0.16
    t41 = z_2_2 < 0.16
    X_Q = t31 * Delta_Q
    t140 = span + span
    t141 = -t88
    t142 = t140 * (z_2 * t141)
    t143 = series * t142 + z_2 * (0.0030578216492580306 * t142)
    t144 = series_3 * t142 + z_2 * (series_2 * t142 + z_2 * t143)
    t145 = series_5 * t142 + z_2 * (series_4 * t142 + z_2 * t144)
    t146 = series_7 * t142 + z_2 * (series_6 * t142 + z_2 * t145)
    t147 = series_9 * t142 + z_2 * (series_8 * t142 + z_2 * t146)
    t148 = series_11 * t142 + z_2 * (series_10 * t142 + z_2 * t147)
    t149 = series_13 * t142 + z_2 * (series_12 * t142 + z_2 * t148)
    t150 = series_15 * t142 + z_2 * (series_14 * t142 + z_2 * t149)
    t151 = series_17 * t142 + z_2 * (series_16 * t142 + z_2 * t150)
    t152 = series_19 * t142 + z_2 * (series_18 * t142 + z_2 * t151)
    t153 = -t21
    t154 = t6 * t153 * t125
    t155 = span * where(t4, t152, t10 * t154 + t7 * (0.25 * t9))
    t156 = (J_0 + t155) * t126 + 0.08888888888888889 * t1 * t127
    d_stiffness_d_span = t156 * t128
    d_stiffness_d_span_2 = t14 * d_stiffness_d_span
    d_stiffness_d_span_3 = -d_stiffness_d_span
    d_stiffness_d_span_4 = t16 * d_stiffness_d_span
    t157 = t2 + span * t140
    t158 = series_20 * t142 + z_2 * (0.0029155973865018434 * t142)
    t159 = series_22 * t142 + z_2 * (series_21 * t142 + z_2 * t158)
    t160 = series_24 * t142 + z_2 * (series_23 * t142 + z_2 * t159)
    t161 = series_26 * t142 + z_2 * (series_25 * t142 + z_2 * t160)
    t162 = series_28 * t142 + z_2 * (series_27 * t142 + z_2 * t161)
    t163 = series_30 * t142 + z_2 * (series_29 * t142 + z_2 * t162)
    t164 = series_32 * t142 + z_2 * (series_31 * t142 + z_2 * t163)
    t165 = series_34 * t142 + z_2 * (series_33 * t142 + z_2 * t164)
    t166 = series_36 * t142 + z_2 * (series_35 * t142 + z_2 * t165)
    t167 = series_38 * t142 + z_2 * (series_37 * t142 + z_2 * t166)
    t168 = t142 * t129
    t169 = rise * (4.0 * (t153 / span))
    t170 = 0.0078125 * t157
    t171 = t27 * (-t154 + (t23 * t168 + t20 * t169)) + t24 * (t26 * t170)
    t172 = where(t4, t167, t171)
    t173 = t127 * (0.08333333333333333 * t157) + (t3 * t172 * t130 + EA * t132)
    d_stiffness_d_span_5 = t173 * t133
    d_stiffness_d_span_6 = t30 * d_stiffness_d_span_5 + 0.5 * k_Q
    d_stiffness_d_span_7 = -d_stiffness_d_span_5
    t174 = t32 * d_stiffness_d_span_5 + k_Q * (0.25 * t140)
    t175 = t127 * t134
    d_stiffness_d_span_8 = t175 + (t174 + t33 * d_stiffness_d_span)
    d_stiffness_d_span_9 = t34 * d_stiffness_d_span_5 + -0.5 * k_Q
    t176 = -t175
    d_stiffness_d_span_10 = t176 + (t174 + t36 * d_stiffness_d_span)
    t177 = t140 * (z_2_2 * t141)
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
    t188 = t177 * t135
    t189 = 0.0625 * t140
    t190 = where(t41, t187, t47 * t188 + t43 * (t46 * t189))
    t191 = series_58 * t142 + z_2 * (0.0029850163718947442 * t142)
    t192 = series_60 * t142 + z_2 * (series_59 * t142 + z_2 * t191)
    t193 = series_62 * t142 + z_2 * (series_61 * t142 + z_2 * t192)
    t194 = series_64 * t142 + z_2 * (series_63 * t142 + z_2 * t193)
    t195 = series_66 * t142 + z_2 * (series_65 * t142 + z_2 * t194)
    t196 = series_68 * t142 + z_2 * (series_67 * t142 + z_2 * t195)
    t197 = series_70 * t142 + z_2 * (series_69 * t142 + z_2 * t196)
    t198 = series_72 * t142 + z_2 * (series_71 * t142 + z_2 * t197)
    t199 = series_74 * t142 + z_2 * (series_73 * t142 + z_2 * t198)
    t200 = series_76 * t142 + z_2 * (series_75 * t142 + z_2 * t199)
    t201 = where(t4, t200, t53 * t168 + t51 * (t52 * t189)) + (-t190 + (t49 * t190 + t50 * t190))
    t202 = uniform_load * (rise * (0.011111111111111112 * t157))
    t203 = half_span_load * (rise * (0.005555555555555556 * t157))
    t204 = t126 * (t65 * t172 + J_2 * (rise * half_span_load))
    t205 = point_load * (rise * (0.3333333333333333 * t140))
    t206 = temperature_change * thermal_expansion + t127 * t202
    t207 = t126 * (t69 * t172 + J_2 * (uniform_load * t55)) + t206
    t208 = t127 * (t73 * t205) + (-t204 + (t127 * t203 + t207))
    d_fixed_end_forces_d_span = Delta_H * d_stiffness_d_span_3 + t15 * (t126 * (t56 * t201) + t208)
    d_fixed_end_forces_d_span_2 = -d_fixed_end_forces_d_span
    t209 = t2 * t140
    t210 = t209 + t209
    t211 = t127 * (half_span_load * (-0.033854166666666664 * t210))
    t212 = t127 * (uniform_load * (-0.041666666666666664 * t210))
    t213 = series_77 * t142 + z_2 * (0.002849333809535892 * t142)
    t214 = series_79 * t142 + z_2 * (series_78 * t142 + z_2 * t213)
    t215 = series_81 * t142 + z_2 * (series_80 * t142 + z_2 * t214)
    t216 = series_83 * t142 + z_2 * (series_82 * t142 + z_2 * t215)
    t217 = series_85 * t142 + z_2 * (series_84 * t142 + z_2 * t216)
    t218 = series_87 * t142 + z_2 * (series_86 * t142 + z_2 * t217)
    t219 = series_89 * t142 + z_2 * (series_88 * t142 + z_2 * t218)
    t220 = series_91 * t142 + z_2 * (series_90 * t142 + z_2 * t219)
    t221 = series_93 * t142 + z_2 * (series_92 * t142 + z_2 * t220)
    t222 = series_95 * t142 + z_2 * (series_94 * t142 + z_2 * t221)
    t223 = t90 * t168 + t20 * (t1 * (16.0 * (t140 * (t141 / t2))))
    t224 = t94 * (-2.0 * t168 + t223) + t91 * (t93 * (0.0013020833333333333 * t210))
    t225 = t126 * (t97 * (-where(t4, t222, t224) + 2.0 * t172))
    t226 = series_96 * t177 + z_2_2 * (0.0029155973865018434 * t177)
    t227 = series_98 * t177 + z_2_2 * (series_97 * t177 + z_2_2 * t226)
    t228 = series_100 * t177 + z_2_2 * (series_99 * t177 + z_2_2 * t227)
    t229 = series_102 * t177 + z_2_2 * (series_101 * t177 + z_2_2 * t228)
    t230 = series_104 * t177 + z_2_2 * (series_103 * t177 + z_2_2 * t229)
    t231 = series_106 * t177 + z_2_2 * (series_105 * t177 + z_2_2 * t230)
    t232 = series_108 * t177 + z_2_2 * (series_107 * t177 + z_2_2 * t231)
    t233 = series_110 * t177 + z_2_2 * (series_109 * t177 + z_2_2 * t232)
    t234 = series_112 * t177 + z_2_2 * (series_111 * t177 + z_2_2 * t233)
    t235 = series_114 * t177 + z_2_2 * (series_113 * t177 + z_2_2 * t234)
    t236 = -(t100 * t153 * t136) + (t101 * t188 + t42 * (t39 * t169))
    t237 = where(t41, t235, t105 * t236 + t102 * (t104 * t170))
    t238 = t108 * t237 + (t107 * t237 + (t237 + t106 * t237))
    t239 = t114 * (point_load * (-0.08333333333333333 * t157))
    t240 = t127 * t239 + (t225 + (t126 * (t85 * t172) + (t211 + t212)))
    t241 = t31 * (t130 * (t111 * (t172 + t238)) + EA * t137 + t240)
    d_fixed_end_forces_d_span_3 = Delta_Q * d_stiffness_d_span_7 + t241
    t242 = t127 * (half_span_load * (-0.14583333333333334 * t157))
    t243 = t127 * (uniform_load * (-0.16666666666666666 * t157))
    t244 = -0.5 * t140
    t245 = t127 * (t72 * (point_load * t244)) + (t242 + t243)
    t246 = Delta_M * t176 + t35 * t245
    t247 = 0.5 * X_Q + t30 * d_fixed_end_forces_d_span_3
    d_fixed_end_forces_d_span_4 = t16 * d_fixed_end_forces_d_span + (-t246 + t247)
    d_fixed_end_forces_d_span_5 = -d_fixed_end_forces_d_span_3 + (uniform_load + 0.5 * half_span_load)
    t248 = t14 * d_fixed_end_forces_d_span
    t249 = half_span_load * (-0.375 * t140) + uniform_load * t244
    t250 = point_load * load_position + (-point_load + t249)
    d_fixed_end_forces_d_span_6 = t248 + (t247 + (t246 + t250))
    t251 = t246 + (-0.5 * X_Q + t34 * d_fixed_end_forces_d_span_3)
    d_left_moment_d_span = t248 + t251
    return d_stiffness_d_span, d_stiffness_d_span_2, d_stiffness_d_span_3, d_stiffness_d_span_4, d_stiffness_d_span_5, d_stiffness_d_span_6, d_stiffness_d_span_7, d_stiffness_d_span_8, d_stiffness_d_span_9, d_stiffness_d_span_10, d_fixed_end_forces_d_span, d_fixed_end_forces_d_span_2, d_fixed_end_forces_d_span_3, d_fixed_end_forces_d_span_4, d_fixed_end_forces_d_span_5, d_fixed_end_forces_d_span_6, d_left_moment_d_span


@stage
def stage_3(span: Any, rise: Any, uniform_load: Any, half_span_load: Any, point_load: Any, t1: Any, t3: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t7: Any, t8: Any, t9: Any, t10: Any, t12: Any, k_H: Any, t14: Any, t15: Any, t16: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, t19: Any, t20: Any, t21: Any, t22: Any, t23: Any, t24: Any, t25: Any, t26: Any, t27: Any, J_2: Any, t30: Any, t31: Any, t32: Any, t33: Any, t34: Any, t36: Any, t39: Any, t40: Any, z_2_2: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, t42: Any, t43: Any, t44: Any, t47: Any, t49: Any, t50: Any, series_58: Any, series_59: Any, series_60: Any, series_61: Any, series_62: Any, series_63: Any, series_64: Any, series_65: Any, series_66: Any, series_67: Any, series_68: Any, series_69: Any, series_70: Any, series_71: Any, series_72: Any, series_73: Any, series_74: Any, series_75: Any, series_76: Any, t51: Any, t52: Any, t53: Any, t54: Any, t56: Any, t58: Any, t61: Any, t65: Any, t67: Any, t69: Any, t73: Any, t74: Any, Delta_H: Any, t85: Any, series_77: Any, series_78: Any, series_79: Any, series_80: Any, series_81: Any, series_82: Any, series_83: Any, series_84: Any, series_85: Any, series_86: Any, series_87: Any, series_88: Any, series_89: Any, series_90: Any, series_91: Any, series_92: Any, series_93: Any, series_94: Any, series_95: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any, t93: Any, t94: Any, t95: Any, t97: Any, series_96: Any, series_97: Any, series_98: Any, series_99: Any, series_100: Any, series_101: Any, series_102: Any, series_103: Any, series_104: Any, series_105: Any, series_106: Any, series_107: Any, series_108: Any, series_109: Any, series_110: Any, series_111: Any, series_112: Any, series_113: Any, series_114: Any, t99: Any, t101: Any, t102: Any, t105: Any, t106: Any, t107: Any, t108: Any, t110: Any, t111: Any, Delta_Q: Any, t125: Any, t126: Any, t127: Any, t128: Any, t129: Any, t130: Any, t133: Any, t135: Any, t136: Any, t138: Any, t139: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d rise, d fixed_end_forces/d rise, d thrust/d rise, d left_reaction/d rise,
    d right_reaction/d rise, d left_moment/d rise, d right_moment/d rise.

    542 operations.
    """
    t4 = z_2 < 0.16
    t41 = z_2_2 < 0.16
    X_H = t15 * Delta_H
    t252 = rise + rise
    t253 = 16.0 * t252
    t254 = t88 * t253
    t255 = series * t254 + z_2 * (0.0030578216492580306 * t254)
    t256 = series_3 * t254 + z_2 * (series_2 * t254 + z_2 * t255)
    t257 = series_5 * t254 + z_2 * (series_4 * t254 + z_2 * t256)
    t258 = series_7 * t254 + z_2 * (series_6 * t254 + z_2 * t257)
    t259 = series_9 * t254 + z_2 * (series_8 * t254 + z_2 * t258)
    t260 = series_11 * t254 + z_2 * (series_10 * t254 + z_2 * t259)
    t261 = series_13 * t254 + z_2 * (series_12 * t254 + z_2 * t260)
    t262 = series_15 * t254 + z_2 * (series_14 * t254 + z_2 * t261)
    t263 = series_17 * t254 + z_2 * (series_16 * t254 + z_2 * t262)
    t264 = series_19 * t254 + z_2 * (series_18 * t254 + z_2 * t263)
    t265 = t22 * t125
    t266 = where(t4, t264, t10 * t265 + t7 * (t8 * (-t9 / rise)))
    d_stiffness_d_rise = t128 * (t126 * (span * t266) + t127 * (t12 * t252))
    d_stiffness_d_rise_2 = t14 * d_stiffness_d_rise + -0.6666666666666666 * k_H
    d_stiffness_d_rise_3 = -d_stiffness_d_rise
    d_stiffness_d_rise_4 = t16 * d_stiffness_d_rise + 0.6666666666666666 * k_H
    t267 = series_20 * t254 + z_2 * (0.0029155973865018434 * t254)
    t268 = series_22 * t254 + z_2 * (series_21 * t254 + z_2 * t267)
    t269 = series_24 * t254 + z_2 * (series_23 * t254 + z_2 * t268)
    t270 = series_26 * t254 + z_2 * (series_25 * t254 + z_2 * t269)
    t271 = series_28 * t254 + z_2 * (series_27 * t254 + z_2 * t270)
    t272 = series_30 * t254 + z_2 * (series_29 * t254 + z_2 * t271)
    t273 = series_32 * t254 + z_2 * (series_31 * t254 + z_2 * t272)
    t274 = series_34 * t254 + z_2 * (series_33 * t254 + z_2 * t273)
    t275 = series_36 * t254 + z_2 * (series_35 * t254 + z_2 * t274)
    t276 = series_38 * t254 + z_2 * (series_37 * t254 + z_2 * t275)
    t277 = t1 + rise * t252
    t278 = t129 * t254
    t279 = t27 * (-t265 + (t23 * t278 + t20 * t22)) + t24 * (t25 * (t277 * (-t26 / t19)))
    t280 = where(t4, t276, t279)
    d_stiffness_d_rise_5 = t133 * (t130 * (J_2 * t253 + t3 * t280))
    d_stiffness_d_rise_6 = t30 * d_stiffness_d_rise_5
    d_stiffness_d_rise_7 = -d_stiffness_d_rise_5
    t281 = t32 * d_stiffness_d_rise_5
    t282 = t33 * d_stiffness_d_rise + k_H * (0.4444444444444444 * t252)
    d_stiffness_d_rise_8 = t281 + t282
    d_stiffness_d_rise_9 = t34 * d_stiffness_d_rise_5
    t283 = t36 * d_stiffness_d_rise + k_H * (-0.4444444444444444 * t252)
    d_stiffness_d_rise_10 = t281 + t283
    t284 = t88 * (t40 * t253)
    t285 = series_39 * t284 + z_2_2 * (0.0029850163718947442 * t284)
    t286 = series_41 * t284 + z_2_2 * (series_40 * t284 + z_2_2 * t285)
    t287 = series_43 * t284 + z_2_2 * (series_42 * t284 + z_2_2 * t286)
    t288 = series_45 * t284 + z_2_2 * (series_44 * t284 + z_2_2 * t287)
    t289 = series_47 * t284 + z_2_2 * (series_46 * t284 + z_2_2 * t288)
    t290 = series_49 * t284 + z_2_2 * (series_48 * t284 + z_2_2 * t289)
    t291 = series_51 * t284 + z_2_2 * (series_50 * t284 + z_2_2 * t290)
    t292 = series_53 * t284 + z_2_2 * (series_52 * t284 + z_2_2 * t291)
    t293 = series_55 * t284 + z_2_2 * (series_54 * t284 + z_2_2 * t292)
    t294 = series_57 * t284 + z_2_2 * (series_56 * t284 + z_2_2 * t293)
    t295 = t135 * t284
    t296 = where(t41, t294, t47 * t295 + t43 * (t44 * (t40 * t252 * t138)))
    t297 = series_58 * t254 + z_2 * (0.0029850163718947442 * t254)
    t298 = series_60 * t254 + z_2 * (series_59 * t254 + z_2 * t297)
    t299 = series_62 * t254 + z_2 * (series_61 * t254 + z_2 * t298)
    t300 = series_64 * t254 + z_2 * (series_63 * t254 + z_2 * t299)
    t301 = series_66 * t254 + z_2 * (series_65 * t254 + z_2 * t300)
    t302 = series_68 * t254 + z_2 * (series_67 * t254 + z_2 * t301)
    t303 = series_70 * t254 + z_2 * (series_69 * t254 + z_2 * t302)
    t304 = series_72 * t254 + z_2 * (series_71 * t254 + z_2 * t303)
    t305 = series_74 * t254 + z_2 * (series_73 * t254 + z_2 * t304)
    t306 = series_76 * t254 + z_2 * (series_75 * t254 + z_2 * t305)
    t307 = where(t4, t306, t53 * t278 + t51 * (t44 * (t252 * (-t52 / t1))))
    t308 = t56 * (t307 + (-t296 + (t49 * t296 + t50 * t296)))
    t309 = t126 * (t65 * t280 + J_2 * (span * half_span_load))
    t310 = t127 * (uniform_load * t58) + t126 * (t69 * t280 + J_2 * (uniform_load * t67))
    t311 = t127 * (t73 * (point_load * t74)) + (-t309 + (t127 * (half_span_load * t61) + t310))
    t312 = t15 * (t126 * (t308 + t54 * (-2.0 * point_load)) + t311)
    d_fixed_end_forces_d_rise = Delta_H * d_stiffness_d_rise_3 + t312
    d_fixed_end_forces_d_rise_2 = -d_fixed_end_forces_d_rise
    t313 = -8.0 * t252
    t314 = t126 * (t85 * t280 + J_2 * (uniform_load * t313))
    t315 = series_77 * t254 + z_2 * (0.002849333809535892 * t254)
    t316 = series_79 * t254 + z_2 * (series_78 * t254 + z_2 * t315)
    t317 = series_81 * t254 + z_2 * (series_80 * t254 + z_2 * t316)
    t318 = series_83 * t254 + z_2 * (series_82 * t254 + z_2 * t317)
    t319 = series_85 * t254 + z_2 * (series_84 * t254 + z_2 * t318)
    t320 = series_87 * t254 + z_2 * (series_86 * t254 + z_2 * t319)
    t321 = series_89 * t254 + z_2 * (series_88 * t254 + z_2 * t320)
    t322 = series_91 * t254 + z_2 * (series_90 * t254 + z_2 * t321)
    t323 = series_93 * t254 + z_2 * (series_92 * t254 + z_2 * t322)
    t324 = series_95 * t254 + z_2 * (series_94 * t254 + z_2 * t323)
    t325 = t1 * t252
    t326 = t94 * (-2.0 * t278 + (t90 * t278 + t20 * (t89 * t252)))
    t327 = t326 + t91 * (t92 * ((t325 + t325) * (-t93 / t87)))
    t328 = t97 * (-where(t4, t324, t327) + 2.0 * t280) + t95 * (half_span_load * (-4.0 * t252))
    t329 = series_96 * t284 + z_2_2 * (0.0029155973865018434 * t284)
    t330 = series_98 * t284 + z_2_2 * (series_97 * t284 + z_2_2 * t329)
    t331 = series_100 * t284 + z_2_2 * (series_99 * t284 + z_2_2 * t330)
    t332 = series_102 * t284 + z_2_2 * (series_101 * t284 + z_2_2 * t331)
    t333 = series_104 * t284 + z_2_2 * (series_103 * t284 + z_2_2 * t332)
    t334 = series_106 * t284 + z_2_2 * (series_105 * t284 + z_2_2 * t333)
    t335 = series_108 * t284 + z_2_2 * (series_107 * t284 + z_2_2 * t334)
    t336 = series_110 * t284 + z_2_2 * (series_109 * t284 + z_2_2 * t335)
    t337 = series_112 * t284 + z_2_2 * (series_111 * t284 + z_2_2 * t336)
    t338 = series_114 * t284 + z_2_2 * (series_113 * t284 + z_2_2 * t337)
    t339 = -(t136 * (t21 * (4.0 * t39))) + (t101 * t295 + t42 * (t22 * t39))
    t340 = where(t41, t338, t105 * t339 + t102 * (t25 * (t99 * t277 * t139)))
    t341 = t108 * t340 + (t107 * t340 + (t340 + t106 * t340))
    t342 = t111 * (t280 + t341) + t110 * (point_load * t313)
    d_fixed_end_forces_d_rise_3 = Delta_Q * d_stiffness_d_rise_7 + t31 * (t130 * t342 + (t314 + t126 * t328))
    t343 = t30 * d_fixed_end_forces_d_rise_3
    t344 = 0.6666666666666666 * X_H + t16 * d_fixed_end_forces_d_rise
    d_fixed_end_forces_d_rise_4 = t343 + t344
    d_fixed_end_forces_d_rise_5 = -d_fixed_end_forces_d_rise_3
    t345 = -0.6666666666666666 * X_H + t14 * d_fixed_end_forces_d_rise
    d_fixed_end_forces_d_rise_6 = t343 + t345
    d_left_moment_d_rise = t345 + t34 * d_fixed_end_forces_d_rise_3
    return d_stiffness_d_rise, d_stiffness_d_rise_2, d_stiffness_d_rise_3, d_stiffness_d_rise_4, d_stiffness_d_rise_5, d_stiffness_d_rise_6, d_stiffness_d_rise_7, d_stiffness_d_rise_8, d_stiffness_d_rise_9, d_stiffness_d_rise_10, d_fixed_end_forces_d_rise, d_fixed_end_forces_d_rise_2, d_fixed_end_forces_d_rise_3, d_fixed_end_forces_d_rise_4, d_fixed_end_forces_d_rise_5, d_fixed_end_forces_d_rise_6, d_left_moment_d_rise


@stage
def stage_4(t13: Any, t14: Any, t15: Any, t16: Any, t18: Any, t30: Any, t31: Any, t32: Any, t33: Any, delta_M: Any, t34: Any, t35: Any, t36: Any, t60: Any, t63: Any, t77: Any, Delta_H: Any, t81: Any, t83: Any, t117: Any, Delta_Q: Any, t119: Any, t121: Any, t124: Any, Delta_M: Any, t127: Any, t128: Any, t133: Any, t134: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d EI, d fixed_end_forces/d EI, d thrust/d EI, d left_reaction/d EI, d
    right_reaction/d EI, d left_moment/d EI, d right_moment/d EI.

    58 operations.
    """
    t346 = -t127
    d_stiffness_d_EI = t128 * (t13 * t346)
    d_stiffness_d_EI_2 = t14 * d_stiffness_d_EI
    d_stiffness_d_EI_3 = -d_stiffness_d_EI
    d_stiffness_d_EI_4 = t16 * d_stiffness_d_EI
    d_stiffness_d_EI_5 = t133 * (t18 * t346)
    d_stiffness_d_EI_6 = t30 * d_stiffness_d_EI_5
    d_stiffness_d_EI_7 = -d_stiffness_d_EI_5
    t347 = t32 * d_stiffness_d_EI_5
    t348 = t134 * (delta_M * t346)
    d_stiffness_d_EI_8 = t348 + (t347 + t33 * d_stiffness_d_EI)
    d_stiffness_d_EI_9 = t34 * d_stiffness_d_EI_5
    t349 = -t348
    d_stiffness_d_EI_10 = t349 + (t347 + t36 * d_stiffness_d_EI)
    d_fixed_end_forces_d_EI = Delta_H * d_stiffness_d_EI_3 + t15 * (t77 * t346 + (t60 * t346 + t63 * t346))
    d_fixed_end_forces_d_EI_2 = -d_fixed_end_forces_d_EI
    d_fixed_end_forces_d_EI_3 = Delta_Q * d_stiffness_d_EI_7 + t31 * (t117 * t346 + (t81 * t346 + t83 * t346))
    t350 = t35 * (t124 * t346 + (t119 * t346 + t121 * t346))
    t351 = Delta_M * t349 + t350
    t352 = t30 * d_fixed_end_forces_d_EI_3
    d_fixed_end_forces_d_EI_4 = t16 * d_fixed_end_forces_d_EI + (-t351 + t352)
    d_fixed_end_forces_d_EI_5 = -d_fixed_end_forces_d_EI_3
    t353 = t14 * d_fixed_end_forces_d_EI
    d_fixed_end_forces_d_EI_6 = t353 + (t351 + t352)
    d_left_moment_d_EI = t353 + (t351 + t34 * d_fixed_end_forces_d_EI_3)
    return d_stiffness_d_EI, d_stiffness_d_EI_2, d_stiffness_d_EI_3, d_stiffness_d_EI_4, d_stiffness_d_EI_5, d_stiffness_d_EI_6, d_stiffness_d_EI_7, d_stiffness_d_EI_8, d_stiffness_d_EI_9, d_stiffness_d_EI_10, d_fixed_end_forces_d_EI, d_fixed_end_forces_d_EI_2, d_fixed_end_forces_d_EI_3, d_fixed_end_forces_d_EI_4, d_fixed_end_forces_d_EI_5, d_fixed_end_forces_d_EI_6, d_left_moment_d_EI


@stage
def stage_5(span: Any, t11: Any, t14: Any, t15: Any, t16: Any, t30: Any, t31: Any, t32: Any, t33: Any, t34: Any, t36: Any, t57: Any, t66: Any, t70: Any, Delta_H: Any, t86: Any, t98: Any, Delta_Q: Any, t126: Any, t128: Any, t132: Any, t133: Any, t137: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d EA, d fixed_end_forces/d EA, d thrust/d EA, d left_reaction/d EA, d
    right_reaction/d EA, d left_moment/d EA, d right_moment/d EA.

    42 operations.
    """
    t354 = -t126
    d_stiffness_d_EA = t128 * (t11 * t354)
    d_stiffness_d_EA_2 = t14 * d_stiffness_d_EA
    d_stiffness_d_EA_3 = -d_stiffness_d_EA
    d_stiffness_d_EA_4 = t16 * d_stiffness_d_EA
    d_stiffness_d_EA_5 = t133 * (span * t132)
    d_stiffness_d_EA_6 = t30 * d_stiffness_d_EA_5
    d_stiffness_d_EA_7 = -d_stiffness_d_EA_5
    t355 = t32 * d_stiffness_d_EA_5
    d_stiffness_d_EA_8 = t355 + t33 * d_stiffness_d_EA
    d_stiffness_d_EA_9 = t34 * d_stiffness_d_EA_5
    d_stiffness_d_EA_10 = t355 + t36 * d_stiffness_d_EA
    t356 = t15 * (t57 * t354 + (-(t66 * t354) + t70 * t354))
    d_fixed_end_forces_d_EA = Delta_H * d_stiffness_d_EA_3 + t356
    d_fixed_end_forces_d_EA_2 = -d_fixed_end_forces_d_EA
    d_fixed_end_forces_d_EA_3 = Delta_Q * d_stiffness_d_EA_7 + t31 * (span * t137 + (t86 * t354 + t98 * t354))
    t357 = t30 * d_fixed_end_forces_d_EA_3
    d_fixed_end_forces_d_EA_4 = t357 + t16 * d_fixed_end_forces_d_EA
    d_fixed_end_forces_d_EA_5 = -d_fixed_end_forces_d_EA_3
    t358 = t14 * d_fixed_end_forces_d_EA
    d_fixed_end_forces_d_EA_6 = t357 + t358
    d_left_moment_d_EA = t358 + t34 * d_fixed_end_forces_d_EA_3
    return d_stiffness_d_EA, d_stiffness_d_EA_2, d_stiffness_d_EA_3, d_stiffness_d_EA_4, d_stiffness_d_EA_5, d_stiffness_d_EA_6, d_stiffness_d_EA_7, d_stiffness_d_EA_8, d_stiffness_d_EA_9, d_stiffness_d_EA_10, d_fixed_end_forces_d_EA, d_fixed_end_forces_d_EA_2, d_fixed_end_forces_d_EA_3, d_fixed_end_forces_d_EA_4, d_fixed_end_forces_d_EA_5, d_fixed_end_forces_d_EA_6, d_left_moment_d_EA


@stage
def stage_6(span: Any, t14: Any, t15: Any, t16: Any, J_2: Any, t30: Any, t31: Any, t34: Any, t35: Any, t59: Any, t68: Any, t82: Any, t84: Any, t120: Any, t122: Any, t126: Any, t127: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives d fixed_end_forces/d uniform_load, d thrust/d uniform_load, d
    left_reaction/d uniform_load, d right_reaction/d uniform_load, d left_moment/d uniform_load, d right_moment/d
    uniform_load.

    26 operations.
    """
    d_fixed_end_forces_d_uniform_load = t15 * (t59 * t127 + t126 * (J_2 * t68))
    d_fixed_end_forces_d_uniform_load_2 = -d_fixed_end_forces_d_uniform_load
    d_fixed_end_forces_d_uniform_load_3 = t31 * (t82 * t127 + t126 * (J_2 * t84))
    t359 = t35 * (t120 * t127)
    t360 = t30 * d_fixed_end_forces_d_uniform_load_3
    d_fixed_end_forces_d_uniform_load_4 = t16 * d_fixed_end_forces_d_uniform_load + (-t359 + t360)
    d_fixed_end_forces_d_uniform_load_5 = span - d_fixed_end_forces_d_uniform_load_3
    t361 = t14 * d_fixed_end_forces_d_uniform_load
    d_fixed_end_forces_d_uniform_load_6 = t361 + (t360 + (t122 + t359))
    d_left_moment_d_uniform_load = t361 + (t359 + t34 * d_fixed_end_forces_d_uniform_load_3)
    return d_fixed_end_forces_d_uniform_load, d_fixed_end_forces_d_uniform_load_2, d_fixed_end_forces_d_uniform_load_3, d_fixed_end_forces_d_uniform_load_4, d_fixed_end_forces_d_uniform_load_5, d_fixed_end_forces_d_uniform_load_6, d_left_moment_d_uniform_load


@stage
def stage_7(t2: Any, t14: Any, t15: Any, t16: Any, J_2: Any, t30: Any, t31: Any, t34: Any, t35: Any, t62: Any, t64: Any, t80: Any, t95: Any, t96: Any, t118: Any, t126: Any, t127: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives d fixed_end_forces/d half_span_load, d thrust/d half_span_load, d
    left_reaction/d half_span_load, d right_reaction/d half_span_load, d left_moment/d half_span_load, d
    right_moment/d half_span_load.

    27 operations.
    """
    d_fixed_end_forces_d_half_span_load = t15 * (t62 * t127 - t126 * (J_2 * t64))
    d_fixed_end_forces_d_half_span_load_2 = -d_fixed_end_forces_d_half_span_load
    d_fixed_end_forces_d_half_span_load_3 = t31 * (t80 * t127 + t126 * (t95 * t96))
    t362 = t35 * (t118 * t127)
    t363 = t30 * d_fixed_end_forces_d_half_span_load_3
    d_fixed_end_forces_d_half_span_load_4 = t16 * d_fixed_end_forces_d_half_span_load + (-t362 + t363)
    d_fixed_end_forces_d_half_span_load_5 = t30 - d_fixed_end_forces_d_half_span_load_3
    t364 = t14 * d_fixed_end_forces_d_half_span_load
    d_fixed_end_forces_d_half_span_load_6 = t364 + (t363 + (-0.375 * t2 + t362))
    t365 = t362 + t34 * d_fixed_end_forces_d_half_span_load_3
    d_left_moment_d_half_span_load = t364 + t365
    return d_fixed_end_forces_d_half_span_load, d_fixed_end_forces_d_half_span_load_2, d_fixed_end_forces_d_half_span_load_3, d_fixed_end_forces_d_half_span_load_4, d_fixed_end_forces_d_half_span_load_5, d_fixed_end_forces_d_half_span_load_6, d_left_moment_d_half_span_load


@stage
def stage_8(span: Any, load_position: Any, t14: Any, t15: Any, t16: Any, t30: Any, t31: Any, t34: Any, t35: Any, t54: Any, t55: Any, t72: Any, t73: Any, t75: Any, t84: Any, t110: Any, t114: Any, t115: Any, t122: Any, t126: Any, t127: Any, t130: Any) -> Any:
    """Varies with span, rise, EI, EA, load_position. Gives d fixed_end_forces/d point_load, d thrust/d point_load, d
    left_reaction/d point_load, d right_reaction/d point_load, d left_moment/d point_load, d right_moment/d
    point_load.

    32 operations.
    """
    d_fixed_end_forces_d_point_load = t15 * (t126 * (t54 * t55) + t127 * (t73 * t75))
    d_fixed_end_forces_d_point_load_2 = -d_fixed_end_forces_d_point_load
    d_fixed_end_forces_d_point_load_3 = t31 * (t130 * (t84 * t110) + t127 * (t114 * t115))
    t366 = t35 * (t127 * (t72 * t122))
    t367 = t30 * d_fixed_end_forces_d_point_load_3
    d_fixed_end_forces_d_point_load_4 = t16 * d_fixed_end_forces_d_point_load + (-t366 + t367)
    d_fixed_end_forces_d_point_load_5 = 1.0 - d_fixed_end_forces_d_point_load_3
    t368 = t14 * d_fixed_end_forces_d_point_load
    d_fixed_end_forces_d_point_load_6 = t368 + (t367 + (t366 + (-span + span * load_position)))
    d_left_moment_d_point_load = t368 + (t366 + t34 * d_fixed_end_forces_d_point_load_3)
    return d_fixed_end_forces_d_point_load, d_fixed_end_forces_d_point_load_2, d_fixed_end_forces_d_point_load_3, d_fixed_end_forces_d_point_load_4, d_fixed_end_forces_d_point_load_5, d_fixed_end_forces_d_point_load_6, d_left_moment_d_point_load


@stage
def stage_9(span: Any, point_load: Any, load_position: Any, t1: Any, t3: Any, t5: Any, t14: Any, t15: Any, t16: Any, t19: Any, t21: Any, t23: Any, t25: Any, t30: Any, t31: Any, t34: Any, t35: Any, t39: Any, t40: Any, z_2_2: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, t42: Any, t43: Any, t44: Any, t47: Any, J_P1: Any, t48: Any, t49: Any, t50: Any, t56: Any, t71: Any, t72: Any, t76: Any, t88: Any, series_96: Any, series_97: Any, series_98: Any, series_99: Any, series_100: Any, series_101: Any, series_102: Any, series_103: Any, series_104: Any, series_105: Any, series_106: Any, series_107: Any, series_108: Any, series_109: Any, series_110: Any, series_111: Any, series_112: Any, series_113: Any, series_114: Any, t101: Any, t102: Any, t105: Any, J_P2: Any, t106: Any, t107: Any, t108: Any, t111: Any, t113: Any, t116: Any, t123: Any, t126: Any, t127: Any, t130: Any, t135: Any, t136: Any, t138: Any, t139: Any) -> Any:
    """Varies with span, rise, EI, EA, point_load, load_position. Gives d fixed_end_forces/d load_position, d thrust/d
    load_position, d left_reaction/d load_position, d right_reaction/d load_position, d left_moment/d load_position,
    d right_moment/d load_position.

    212 operations.
    """
    t41 = z_2_2 < 0.16
    t369 = 2.0 * t39
    t370 = t369 + t369
    t371 = t88 * (t3 * t370)
    t372 = series_39 * t371 + z_2_2 * (0.0029850163718947442 * t371)
    t373 = series_41 * t371 + z_2_2 * (series_40 * t371 + z_2_2 * t372)
    t374 = series_43 * t371 + z_2_2 * (series_42 * t371 + z_2_2 * t373)
    t375 = series_45 * t371 + z_2_2 * (series_44 * t371 + z_2_2 * t374)
    t376 = series_47 * t371 + z_2_2 * (series_46 * t371 + z_2_2 * t375)
    t377 = series_49 * t371 + z_2_2 * (series_48 * t371 + z_2_2 * t376)
    t378 = series_51 * t371 + z_2_2 * (series_50 * t371 + z_2_2 * t377)
    t379 = series_53 * t371 + z_2_2 * (series_52 * t371 + z_2_2 * t378)
    t380 = series_55 * t371 + z_2_2 * (series_54 * t371 + z_2_2 * t379)
    t381 = series_57 * t371 + z_2_2 * (series_56 * t371 + z_2_2 * t380)
    t382 = t135 * t371
    t383 = where(t41, t381, t47 * t382 + t43 * (t44 * (t138 * (t1 * t370))))
    t384 = load_position + load_position
    t385 = t49 * t383 + J_P1 * (-4.0 * t384) + (t50 * t383 + 4.0 * J_P1)
    t386 = t71 + t71
    t387 = t126 * (t56 * (-t383 + t385)) + t127 * (t76 * (t72 * t384 + t48 * t386))
    d_fixed_end_forces_d_load_position = t15 * t387
    d_fixed_end_forces_d_load_position_2 = -d_fixed_end_forces_d_load_position
    t388 = series_96 * t371 + z_2_2 * (0.0029155973865018434 * t371)
    t389 = series_98 * t371 + z_2_2 * (series_97 * t371 + z_2_2 * t388)
    t390 = series_100 * t371 + z_2_2 * (series_99 * t371 + z_2_2 * t389)
    t391 = series_102 * t371 + z_2_2 * (series_101 * t371 + z_2_2 * t390)
    t392 = series_104 * t371 + z_2_2 * (series_103 * t371 + z_2_2 * t391)
    t393 = series_106 * t371 + z_2_2 * (series_105 * t371 + z_2_2 * t392)
    t394 = series_108 * t371 + z_2_2 * (series_107 * t371 + z_2_2 * t393)
    t395 = series_110 * t371 + z_2_2 * (series_109 * t371 + z_2_2 * t394)
    t396 = series_112 * t371 + z_2_2 * (series_111 * t371 + z_2_2 * t395)
    t397 = series_114 * t371 + z_2_2 * (series_113 * t371 + z_2_2 * t396)
    t398 = -(t136 * (t21 * (2.0 * t5))) + (t101 * t382 + t42 * (2.0 * t23))
    t399 = t102 * (t25 * (t139 * (t19 * (2.0 * t40 + t39 * t370))))
    t400 = where(t41, t397, t105 * t398 + t399)
    t401 = t106 * t400 + J_P2 * (-8.0 * (t48 + load_position * t384))
    t402 = t108 * t400 + J_P2 * (12.0 * t384) + (t107 * t400 + -6.0 * J_P2 + (t400 + t401))
    t403 = t130 * (t111 * t402) + t127 * (t116 * (t113 * t386 + 2.0 * t72))
    d_fixed_end_forces_d_load_position_3 = t31 * t403
    t404 = t35 * (t127 * (t123 * t386))
    t405 = t30 * d_fixed_end_forces_d_load_position_3
    d_fixed_end_forces_d_load_position_4 = t16 * d_fixed_end_forces_d_load_position + (-t404 + t405)
    d_fixed_end_forces_d_load_position_5 = -d_fixed_end_forces_d_load_position_3
    t406 = t14 * d_fixed_end_forces_d_load_position
    d_fixed_end_forces_d_load_position_6 = t406 + (t405 + (span * point_load + t404))
    t407 = t404 + t34 * d_fixed_end_forces_d_load_position_3
    d_left_moment_d_load_position = t406 + t407
    return d_fixed_end_forces_d_load_position, d_fixed_end_forces_d_load_position_2, d_fixed_end_forces_d_load_position_3, d_fixed_end_forces_d_load_position_4, d_fixed_end_forces_d_load_position_5, d_fixed_end_forces_d_load_position_6, d_left_moment_d_load_position


@stage
def stage_10(span: Any, thermal_expansion: Any, t14: Any, t15: Any, t16: Any) -> Any:
    """Varies with span, rise, EI, EA, thermal_expansion. Gives d fixed_end_forces/d temperature_change, d thrust/d
    temperature_change, d left_moment/d temperature_change, d right_moment/d temperature_change.

    5 operations.
    """
    d_fixed_end_forces_d_temperature_change = t15 * (span * thermal_expansion)
    d_fixed_end_forces_d_temperature_change_2 = -d_fixed_end_forces_d_temperature_change
    d_fixed_end_forces_d_temperature_change_3 = t16 * d_fixed_end_forces_d_temperature_change
    d_fixed_end_forces_d_temperature_change_4 = t14 * d_fixed_end_forces_d_temperature_change
    return d_fixed_end_forces_d_temperature_change, d_fixed_end_forces_d_temperature_change_2, d_fixed_end_forces_d_temperature_change_3, d_fixed_end_forces_d_temperature_change_4


@stage
def stage_11(t14: Any, t15: Any, t16: Any, t37: Any) -> Any:
    """Varies with span, rise, EI, EA, temperature_change. Gives d fixed_end_forces/d thermal_expansion, d thrust/d
    thermal_expansion, d left_moment/d thermal_expansion, d right_moment/d thermal_expansion.

    4 operations.
    """
    d_fixed_end_forces_d_thermal_expansion = t15 * t37
    d_fixed_end_forces_d_thermal_expansion_2 = -d_fixed_end_forces_d_thermal_expansion
    d_fixed_end_forces_d_thermal_expansion_3 = t16 * d_fixed_end_forces_d_thermal_expansion
    d_fixed_end_forces_d_thermal_expansion_4 = t14 * d_fixed_end_forces_d_thermal_expansion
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
    t6 = 4.0 * rise / span
    t7 = asinh(t6)
    t8 = 0.25 * span
    t9 = 1.0 / rise
    t10 = t8 * t9
    J_0 = where(z_2 < 0.16, 1.0 + z_2 * series_19, t7 * t10)
    t11 = span * J_0 / EA
    t12 = 0.08888888888888889 * span
    t13 = t1 * t12 / EI
    delta_H = t11 + t13
    k_H = 1.0 / delta_H
    t14 = -0.6666666666666666 * rise
    t15 = -k_H
    t16 = 0.6666666666666666 * rise
    t17 = span * t2
    t18 = 0.08333333333333333 * t17 / EI
    t21 = 1.0 / span
    t30 = 0.5 * span
    t32 = 0.25 * t2
    t33 = 0.4444444444444444 * t1
    delta_M = span / EI
    k_M = 1.0 / delta_M
    t34 = -0.5 * span
    t35 = -k_M
    t36 = -0.4444444444444444 * t1
    t37 = span * temperature_change
    t48 = load_position * load_position
    t58 = 0.011111111111111112 * t17
    t59 = rise * t58
    t60 = uniform_load * t59 / EI
    t61 = 0.005555555555555556 * t17
    t62 = rise * t61
    t63 = half_span_load * t62 / EI
    t71 = -1.0 + load_position
    t72 = t71 * t71
    t73 = t48 * t72
    t74 = 0.3333333333333333 * t2
    t75 = rise * t74
    t76 = point_load * t75
    t77 = t73 * t76 / EI
    t79 = t2 * t2
    t80 = -0.033854166666666664 * t79
    t81 = half_span_load * t80 / EI
    t82 = -0.041666666666666664 * t79
    t83 = uniform_load * t82 / EI
    t88 = 1.0 / t2
    t113 = 1.0 + 2.0 * load_position
    t114 = t72 * t113
    t115 = -0.08333333333333333 * t17
    t116 = point_load * t115
    t117 = t114 * t116 / EI
    t118 = -0.14583333333333334 * t17
    t119 = half_span_load * t118 / EI
    t120 = -0.16666666666666666 * t17
    t121 = uniform_load * t120 / EI
    t122 = -0.5 * t2
    t123 = point_load * t122
    t124 = t72 * t123 / EI
    Delta_M = t124 + (t119 + t121)
    t125 = 1.0 / sqrt(1.0 + t6 * t6)
    t126 = 1.0 / EA
    t127 = 1.0 / EI
    t128 = t15 / delta_H
    t134 = t35 / delta_M
    k_Q_2 = 1.0 / t18
    t408 = -k_Q_2
    Delta_H_2 = t77 + (t63 + (thermal_expansion * t37 + t60))
    Delta_Q_2 = t117 + (t81 + t83)
    t409 = t408 / t18
    return t1, t2, z_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, series_19, t6, t7, t8, t9, t10, J_0, t11, t12, t13, k_H, t14, t15, t16, t18, t21, t30, t32, t33, delta_M, t34, t35, t36, t37, t48, t58, t59, t60, t61, t62, t63, t71, t72, t73, t74, t75, t76, t77, t80, t81, t82, t83, t88, t113, t114, t115, t116, t117, t118, t119, t120, t121, t122, t123, t124, Delta_M, t125, t126, t127, t128, t134, k_Q_2, t408, Delta_H_2, Delta_Q_2, t409


@stage
def stage_13(span: Any, rise: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, temperature_change: Any, thermal_expansion: Any, t1: Any, t2: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t6: Any, t7: Any, t9: Any, t10: Any, J_0: Any, t14: Any, t15: Any, t16: Any, t21: Any, t30: Any, t32: Any, t33: Any, t34: Any, t35: Any, t36: Any, t72: Any, t73: Any, t88: Any, t114: Any, Delta_M: Any, t125: Any, t126: Any, t127: Any, t128: Any, t134: Any, k_Q_2: Any, t408: Any, Delta_H_2: Any, Delta_Q_2: Any, t409: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d span, d fixed_end_forces/d span, d thrust/d span, d left_reaction/d span,
    d right_reaction/d span, d left_moment/d span, d right_moment/d span.

    186 operations.
    """
    t140 = span + span
    t142 = t140 * (z_2 * -t88)
    t143 = series * t142 + z_2 * (0.0030578216492580306 * t142)
    t144 = series_3 * t142 + z_2 * (series_2 * t142 + z_2 * t143)
    t145 = series_5 * t142 + z_2 * (series_4 * t142 + z_2 * t144)
    t146 = series_7 * t142 + z_2 * (series_6 * t142 + z_2 * t145)
    t147 = series_9 * t142 + z_2 * (series_8 * t142 + z_2 * t146)
    t148 = series_11 * t142 + z_2 * (series_10 * t142 + z_2 * t147)
    t149 = series_13 * t142 + z_2 * (series_12 * t142 + z_2 * t148)
    t150 = series_15 * t142 + z_2 * (series_14 * t142 + z_2 * t149)
    t151 = series_17 * t142 + z_2 * (series_16 * t142 + z_2 * t150)
    t152 = series_19 * t142 + z_2 * (series_18 * t142 + z_2 * t151)
    t410 = where(z_2 < 0.16, t152, t10 * (t6 * -t21 * t125) + t7 * (0.25 * t9))
    t156 = (J_0 + span * t410) * t126 + 0.08888888888888889 * t1 * t127
    d_stiffness_d_span = t156 * t128
    d_stiffness_d_span_2 = t14 * d_stiffness_d_span
    d_stiffness_d_span_3 = -d_stiffness_d_span
    d_stiffness_d_span_4 = t16 * d_stiffness_d_span
    t157 = t2 + span * t140
    t175 = t127 * t134
    t176 = -t175
    t202 = uniform_load * (rise * (0.011111111111111112 * t157))
    t203 = half_span_load * (rise * (0.005555555555555556 * t157))
    t205 = point_load * (rise * (0.3333333333333333 * t140))
    t206 = temperature_change * thermal_expansion + t127 * t202
    t209 = t2 * t140
    t210 = t209 + t209
    t211 = t127 * (half_span_load * (-0.033854166666666664 * t210))
    t212 = t127 * (uniform_load * (-0.041666666666666664 * t210))
    t239 = t114 * (point_load * (-0.08333333333333333 * t157))
    t242 = t127 * (half_span_load * (-0.14583333333333334 * t157))
    t243 = t127 * (uniform_load * (-0.16666666666666666 * t157))
    t244 = -0.5 * t140
    t245 = t127 * (t72 * (point_load * t244)) + (t242 + t243)
    t246 = Delta_M * t176 + t35 * t245
    t249 = half_span_load * (-0.375 * t140) + uniform_load * t244
    t250 = point_load * load_position + (-point_load + t249)
    X_Q_2 = t408 * Delta_Q_2
    d_stiffness_d_span_11 = t127 * (0.08333333333333333 * t157) * t409
    d_stiffness_d_span_12 = 0.5 * k_Q_2 + t30 * d_stiffness_d_span_11
    d_stiffness_d_span_13 = -d_stiffness_d_span_11
    t411 = 0.25 * t140 * k_Q_2 + t32 * d_stiffness_d_span_11
    d_stiffness_d_span_14 = t33 * d_stiffness_d_span + (t175 + t411)
    d_stiffness_d_span_15 = -0.5 * k_Q_2 + t34 * d_stiffness_d_span_11
    d_stiffness_d_span_16 = t36 * d_stiffness_d_span + (t176 + t411)
    t412 = t15 * (t127 * (t73 * t205) + (t127 * t203 + t206))
    d_fixed_end_forces_d_span_7 = d_stiffness_d_span_3 * Delta_H_2 + t412
    d_fixed_end_forces_d_span_8 = -d_fixed_end_forces_d_span_7
    d_fixed_end_forces_d_span_9 = Delta_Q_2 * d_stiffness_d_span_13 + t408 * (t127 * t239 + (t211 + t212))
    t413 = 0.5 * X_Q_2 + t30 * d_fixed_end_forces_d_span_9
    d_fixed_end_forces_d_span_10 = t16 * d_fixed_end_forces_d_span_7 + (-t246 + t413)
    d_fixed_end_forces_d_span_11 = uniform_load + 0.5 * half_span_load - d_fixed_end_forces_d_span_9
    t414 = t14 * d_fixed_end_forces_d_span_7
    d_fixed_end_forces_d_span_12 = t414 + (t250 + (t246 + t413))
    t415 = t246 + (-0.5 * X_Q_2 + t34 * d_fixed_end_forces_d_span_9)
    d_left_moment_d_span_2 = t414 + t415
    return d_stiffness_d_span, d_stiffness_d_span_2, d_stiffness_d_span_3, d_stiffness_d_span_4, d_stiffness_d_span_11, d_stiffness_d_span_12, d_stiffness_d_span_13, d_stiffness_d_span_14, d_stiffness_d_span_15, d_stiffness_d_span_16, d_fixed_end_forces_d_span_7, d_fixed_end_forces_d_span_8, d_fixed_end_forces_d_span_9, d_fixed_end_forces_d_span_10, d_fixed_end_forces_d_span_11, d_fixed_end_forces_d_span_12, d_left_moment_d_span_2


@stage
def stage_14(span: Any, rise: Any, uniform_load: Any, half_span_load: Any, point_load: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t7: Any, t8: Any, t9: Any, t10: Any, t12: Any, k_H: Any, t14: Any, t15: Any, t16: Any, t21: Any, t33: Any, t36: Any, t58: Any, t61: Any, t73: Any, t74: Any, t88: Any, t125: Any, t126: Any, t127: Any, t128: Any, Delta_H_2: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d rise, d fixed_end_forces/d rise, d thrust/d rise, d left_moment/d rise, d
    right_moment/d rise.

    112 operations.
    """
    t252 = rise + rise
    t254 = t88 * (16.0 * t252)
    t255 = series * t254 + z_2 * (0.0030578216492580306 * t254)
    t256 = series_3 * t254 + z_2 * (series_2 * t254 + z_2 * t255)
    t257 = series_5 * t254 + z_2 * (series_4 * t254 + z_2 * t256)
    t258 = series_7 * t254 + z_2 * (series_6 * t254 + z_2 * t257)
    t259 = series_9 * t254 + z_2 * (series_8 * t254 + z_2 * t258)
    t260 = series_11 * t254 + z_2 * (series_10 * t254 + z_2 * t259)
    t261 = series_13 * t254 + z_2 * (series_12 * t254 + z_2 * t260)
    t262 = series_15 * t254 + z_2 * (series_14 * t254 + z_2 * t261)
    t263 = series_17 * t254 + z_2 * (series_16 * t254 + z_2 * t262)
    t264 = series_19 * t254 + z_2 * (series_18 * t254 + z_2 * t263)
    t416 = t10 * (4.0 * t21 * t125) + t7 * (t8 * (-t9 / rise))
    t417 = t126 * (span * where(z_2 < 0.16, t264, t416)) + t127 * (t12 * t252)
    d_stiffness_d_rise = t128 * t417
    d_stiffness_d_rise_2 = t14 * d_stiffness_d_rise + -0.6666666666666666 * k_H
    d_stiffness_d_rise_3 = -d_stiffness_d_rise
    d_stiffness_d_rise_4 = t16 * d_stiffness_d_rise + 0.6666666666666666 * k_H
    t282 = t33 * d_stiffness_d_rise + k_H * (0.4444444444444444 * t252)
    t283 = t36 * d_stiffness_d_rise + k_H * (-0.4444444444444444 * t252)
    X_H_2 = t15 * Delta_H_2
    t418 = t127 * (uniform_load * t58) + t127 * (half_span_load * t61)
    d_fixed_end_forces_d_rise_7 = d_stiffness_d_rise_3 * Delta_H_2 + t15 * (t127 * (t73 * (point_load * t74)) + t418)
    d_fixed_end_forces_d_rise_8 = -d_fixed_end_forces_d_rise_7
    d_fixed_end_forces_d_rise_9 = 0.6666666666666666 * X_H_2 + t16 * d_fixed_end_forces_d_rise_7
    d_fixed_end_forces_d_rise_10 = -0.6666666666666666 * X_H_2 + t14 * d_fixed_end_forces_d_rise_7
    return d_stiffness_d_rise, d_stiffness_d_rise_2, d_stiffness_d_rise_3, d_stiffness_d_rise_4, t282, t283, d_fixed_end_forces_d_rise_7, d_fixed_end_forces_d_rise_8, d_fixed_end_forces_d_rise_9, d_fixed_end_forces_d_rise_10


@stage
def stage_15(t13: Any, t14: Any, t15: Any, t16: Any, t18: Any, t30: Any, t32: Any, t33: Any, delta_M: Any, t34: Any, t35: Any, t36: Any, t60: Any, t63: Any, t77: Any, t81: Any, t83: Any, t117: Any, t119: Any, t121: Any, t124: Any, Delta_M: Any, t127: Any, t128: Any, t134: Any, t408: Any, Delta_H_2: Any, Delta_Q_2: Any, t409: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d EI, d fixed_end_forces/d EI, d thrust/d EI, d left_reaction/d EI, d
    right_reaction/d EI, d left_moment/d EI, d right_moment/d EI.

    58 operations.
    """
    t346 = -t127
    d_stiffness_d_EI = t128 * (t13 * t346)
    d_stiffness_d_EI_2 = t14 * d_stiffness_d_EI
    d_stiffness_d_EI_3 = -d_stiffness_d_EI
    d_stiffness_d_EI_4 = t16 * d_stiffness_d_EI
    t348 = t134 * (delta_M * t346)
    t349 = -t348
    t350 = t35 * (t124 * t346 + (t119 * t346 + t121 * t346))
    t351 = Delta_M * t349 + t350
    d_stiffness_d_EI_11 = t18 * t346 * t409
    d_stiffness_d_EI_12 = t30 * d_stiffness_d_EI_11
    d_stiffness_d_EI_13 = -d_stiffness_d_EI_11
    t419 = t32 * d_stiffness_d_EI_11
    d_stiffness_d_EI_14 = t33 * d_stiffness_d_EI + (t348 + t419)
    d_stiffness_d_EI_15 = t34 * d_stiffness_d_EI_11
    d_stiffness_d_EI_16 = t36 * d_stiffness_d_EI + (t349 + t419)
    d_fixed_end_forces_d_EI_7 = t15 * (t77 * t346 + (t60 * t346 + t63 * t346)) + d_stiffness_d_EI_3 * Delta_H_2
    d_fixed_end_forces_d_EI_8 = -d_fixed_end_forces_d_EI_7
    d_fixed_end_forces_d_EI_9 = Delta_Q_2 * d_stiffness_d_EI_13 + (t117 * t346 + (t81 * t346 + t83 * t346)) * t408
    t420 = t30 * d_fixed_end_forces_d_EI_9
    d_fixed_end_forces_d_EI_10 = t16 * d_fixed_end_forces_d_EI_7 + (-t351 + t420)
    d_fixed_end_forces_d_EI_11 = -d_fixed_end_forces_d_EI_9
    t421 = t14 * d_fixed_end_forces_d_EI_7
    d_fixed_end_forces_d_EI_12 = t421 + (t351 + t420)
    d_left_moment_d_EI_2 = t421 + (t351 + t34 * d_fixed_end_forces_d_EI_9)
    return d_stiffness_d_EI, d_stiffness_d_EI_2, d_stiffness_d_EI_3, d_stiffness_d_EI_4, d_stiffness_d_EI_11, d_stiffness_d_EI_12, d_stiffness_d_EI_13, d_stiffness_d_EI_14, d_stiffness_d_EI_15, d_stiffness_d_EI_16, d_fixed_end_forces_d_EI_7, d_fixed_end_forces_d_EI_8, d_fixed_end_forces_d_EI_9, d_fixed_end_forces_d_EI_10, d_fixed_end_forces_d_EI_11, d_fixed_end_forces_d_EI_12, d_left_moment_d_EI_2


@stage
def stage_16(t11: Any, t14: Any, t16: Any, t33: Any, t36: Any, t126: Any, t128: Any, Delta_H_2: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d EA, d fixed_end_forces/d EA, d thrust/d EA, d left_moment/d EA, d
    right_moment/d EA.

    12 operations.
    """
    d_stiffness_d_EA = t128 * (t11 * -t126)
    d_stiffness_d_EA_2 = t14 * d_stiffness_d_EA
    d_stiffness_d_EA_3 = -d_stiffness_d_EA
    d_stiffness_d_EA_4 = t16 * d_stiffness_d_EA
    d_stiffness_d_EA_11 = t33 * d_stiffness_d_EA
    d_stiffness_d_EA_12 = t36 * d_stiffness_d_EA
    d_fixed_end_forces_d_EA_7 = d_stiffness_d_EA_3 * Delta_H_2
    d_fixed_end_forces_d_EA_8 = -d_fixed_end_forces_d_EA_7
    d_fixed_end_forces_d_EA_9 = t16 * d_fixed_end_forces_d_EA_7
    d_fixed_end_forces_d_EA_10 = t14 * d_fixed_end_forces_d_EA_7
    return d_stiffness_d_EA, d_stiffness_d_EA_2, d_stiffness_d_EA_3, d_stiffness_d_EA_4, d_stiffness_d_EA_11, d_stiffness_d_EA_12, d_fixed_end_forces_d_EA_7, d_fixed_end_forces_d_EA_8, d_fixed_end_forces_d_EA_9, d_fixed_end_forces_d_EA_10


@stage
def stage_17(span: Any, t14: Any, t15: Any, t16: Any, t30: Any, t34: Any, t35: Any, t59: Any, t82: Any, t120: Any, t122: Any, t127: Any, t408: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives d fixed_end_forces/d uniform_load, d thrust/d uniform_load, d
    left_reaction/d uniform_load, d right_reaction/d uniform_load, d left_moment/d uniform_load, d right_moment/d
    uniform_load.

    20 operations.
    """
    t359 = t35 * (t120 * t127)
    d_fixed_end_forces_d_uniform_load_7 = t15 * (t59 * t127)
    d_fixed_end_forces_d_uniform_load_8 = -d_fixed_end_forces_d_uniform_load_7
    d_fixed_end_forces_d_uniform_load_9 = t82 * t127 * t408
    t422 = t30 * d_fixed_end_forces_d_uniform_load_9
    d_fixed_end_forces_d_uniform_load_10 = t16 * d_fixed_end_forces_d_uniform_load_7 + (-t359 + t422)
    d_fixed_end_forces_d_uniform_load_11 = span - d_fixed_end_forces_d_uniform_load_9
    t423 = t14 * d_fixed_end_forces_d_uniform_load_7
    d_fixed_end_forces_d_uniform_load_12 = t423 + (t122 + (t359 + t422))
    d_left_moment_d_uniform_load_2 = t423 + (t359 + t34 * d_fixed_end_forces_d_uniform_load_9)
    return d_fixed_end_forces_d_uniform_load_7, d_fixed_end_forces_d_uniform_load_8, d_fixed_end_forces_d_uniform_load_9, d_fixed_end_forces_d_uniform_load_10, d_fixed_end_forces_d_uniform_load_11, d_fixed_end_forces_d_uniform_load_12, d_left_moment_d_uniform_load_2


@stage
def stage_18(t2: Any, t14: Any, t15: Any, t16: Any, t30: Any, t34: Any, t35: Any, t62: Any, t80: Any, t118: Any, t127: Any, t408: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives d fixed_end_forces/d half_span_load, d thrust/d half_span_load, d
    left_reaction/d half_span_load, d right_reaction/d half_span_load, d left_moment/d half_span_load, d
    right_moment/d half_span_load.

    21 operations.
    """
    t362 = t35 * (t118 * t127)
    d_fixed_end_forces_d_half_span_load_7 = t15 * (t62 * t127)
    d_fixed_end_forces_d_half_span_load_8 = -d_fixed_end_forces_d_half_span_load_7
    d_fixed_end_forces_d_half_span_load_9 = t80 * t127 * t408
    t424 = t30 * d_fixed_end_forces_d_half_span_load_9
    d_fixed_end_forces_d_half_span_load_10 = t16 * d_fixed_end_forces_d_half_span_load_7 + (-t362 + t424)
    d_fixed_end_forces_d_half_span_load_11 = t30 - d_fixed_end_forces_d_half_span_load_9
    t425 = t14 * d_fixed_end_forces_d_half_span_load_7
    d_fixed_end_forces_d_half_span_load_12 = t425 + (-0.375 * t2 + (t362 + t424))
    t426 = t362 + t34 * d_fixed_end_forces_d_half_span_load_9
    d_left_moment_d_half_span_load_2 = t425 + t426
    return d_fixed_end_forces_d_half_span_load_7, d_fixed_end_forces_d_half_span_load_8, d_fixed_end_forces_d_half_span_load_9, d_fixed_end_forces_d_half_span_load_10, d_fixed_end_forces_d_half_span_load_11, d_fixed_end_forces_d_half_span_load_12, d_left_moment_d_half_span_load_2


@stage
def stage_19(span: Any, load_position: Any, t14: Any, t15: Any, t16: Any, t30: Any, t34: Any, t35: Any, t72: Any, t73: Any, t75: Any, t114: Any, t115: Any, t122: Any, t127: Any, t408: Any) -> Any:
    """Varies with span, rise, EI, EA, load_position. Gives d fixed_end_forces/d point_load, d thrust/d point_load, d
    left_reaction/d point_load, d right_reaction/d point_load, d left_moment/d point_load, d right_moment/d
    point_load.

    26 operations.
    """
    t366 = t35 * (t127 * (t72 * t122))
    d_fixed_end_forces_d_point_load_7 = t15 * (t127 * (t73 * t75))
    d_fixed_end_forces_d_point_load_8 = -d_fixed_end_forces_d_point_load_7
    d_fixed_end_forces_d_point_load_9 = t127 * (t114 * t115) * t408
    t427 = t30 * d_fixed_end_forces_d_point_load_9
    d_fixed_end_forces_d_point_load_10 = t16 * d_fixed_end_forces_d_point_load_7 + (-t366 + t427)
    d_fixed_end_forces_d_point_load_11 = 1.0 - d_fixed_end_forces_d_point_load_9
    t428 = t14 * d_fixed_end_forces_d_point_load_7
    d_fixed_end_forces_d_point_load_12 = t428 + (-span + span * load_position + (t366 + t427))
    d_left_moment_d_point_load_2 = t428 + (t366 + t34 * d_fixed_end_forces_d_point_load_9)
    return d_fixed_end_forces_d_point_load_7, d_fixed_end_forces_d_point_load_8, d_fixed_end_forces_d_point_load_9, d_fixed_end_forces_d_point_load_10, d_fixed_end_forces_d_point_load_11, d_fixed_end_forces_d_point_load_12, d_left_moment_d_point_load_2


@stage
def stage_20(span: Any, point_load: Any, load_position: Any, t14: Any, t15: Any, t16: Any, t30: Any, t34: Any, t35: Any, t48: Any, t71: Any, t72: Any, t76: Any, t113: Any, t116: Any, t123: Any, t127: Any, t408: Any) -> Any:
    """Varies with span, rise, EI, EA, point_load, load_position. Gives d fixed_end_forces/d load_position, d thrust/d
    load_position, d left_reaction/d load_position, d right_reaction/d load_position, d left_moment/d load_position,
    d right_moment/d load_position.

    32 operations.
    """
    t386 = t71 + t71
    t429 = t72 * (load_position + load_position) + t48 * t386
    t404 = t35 * (t127 * (t123 * t386))
    d_fixed_end_forces_d_load_position_7 = t15 * (t127 * (t76 * t429))
    d_fixed_end_forces_d_load_position_8 = -d_fixed_end_forces_d_load_position_7
    d_fixed_end_forces_d_load_position_9 = t127 * (t116 * (t113 * t386 + 2.0 * t72)) * t408
    t430 = t30 * d_fixed_end_forces_d_load_position_9
    d_fixed_end_forces_d_load_position_10 = t16 * d_fixed_end_forces_d_load_position_7 + (-t404 + t430)
    d_fixed_end_forces_d_load_position_11 = -d_fixed_end_forces_d_load_position_9
    t431 = t14 * d_fixed_end_forces_d_load_position_7
    d_fixed_end_forces_d_load_position_12 = t431 + (span * point_load + (t404 + t430))
    t432 = t404 + t34 * d_fixed_end_forces_d_load_position_9
    d_left_moment_d_load_position_2 = t431 + t432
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
    t13 = t1 * t12 / EI
    t14 = -0.6666666666666666 * rise
    t16 = 0.6666666666666666 * rise
    t17 = span * t2
    t18 = 0.08333333333333333 * t17 / EI
    t30 = 0.5 * span
    t32 = 0.25 * t2
    t33 = 0.4444444444444444 * t1
    delta_M = span / EI
    k_M = 1.0 / delta_M
    t34 = -0.5 * span
    t35 = -k_M
    t36 = -0.4444444444444444 * t1
    t37 = span * temperature_change
    t48 = load_position * load_position
    t58 = 0.011111111111111112 * t17
    t59 = rise * t58
    t60 = uniform_load * t59 / EI
    t61 = 0.005555555555555556 * t17
    t62 = rise * t61
    t63 = half_span_load * t62 / EI
    t71 = -1.0 + load_position
    t72 = t71 * t71
    t73 = t48 * t72
    t74 = 0.3333333333333333 * t2
    t75 = rise * t74
    t76 = point_load * t75
    t77 = t73 * t76 / EI
    t79 = t2 * t2
    t80 = -0.033854166666666664 * t79
    t81 = half_span_load * t80 / EI
    t82 = -0.041666666666666664 * t79
    t83 = uniform_load * t82 / EI
    t113 = 1.0 + 2.0 * load_position
    t114 = t72 * t113
    t115 = -0.08333333333333333 * t17
    t116 = point_load * t115
    t117 = t114 * t116 / EI
    t118 = -0.14583333333333334 * t17
    t119 = half_span_load * t118 / EI
    t120 = -0.16666666666666666 * t17
    t121 = uniform_load * t120 / EI
    t122 = -0.5 * t2
    t123 = point_load * t122
    t124 = t72 * t123 / EI
    Delta_M = t124 + (t119 + t121)
    t127 = 1.0 / EI
    t134 = t35 / delta_M
    k_Q_2 = 1.0 / t18
    t408 = -k_Q_2
    Delta_H_2 = t77 + (t63 + (thermal_expansion * t37 + t60))
    Delta_Q_2 = t117 + (t81 + t83)
    t409 = t408 / t18
    k_H_2 = 1.0 / t13
    t433 = -k_H_2
    t434 = t433 / t13
    return t1, t2, t12, t13, t14, t16, t18, t30, t32, t33, delta_M, t34, t35, t36, t37, t48, t58, t59, t60, t61, t62, t63, t71, t72, t73, t74, t75, t76, t77, t80, t81, t82, t83, t113, t114, t115, t116, t117, t118, t119, t120, t121, t122, t123, t124, Delta_M, t127, t134, k_Q_2, t408, Delta_H_2, Delta_Q_2, t409, k_H_2, t433, t434


@stage
def stage_22(span: Any, rise: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, temperature_change: Any, thermal_expansion: Any, t1: Any, t2: Any, t14: Any, t16: Any, t30: Any, t32: Any, t33: Any, t34: Any, t35: Any, t36: Any, t72: Any, t73: Any, t114: Any, Delta_M: Any, t127: Any, t134: Any, k_Q_2: Any, t408: Any, Delta_H_2: Any, Delta_Q_2: Any, t409: Any, t433: Any, t434: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d span, d fixed_end_forces/d span, d thrust/d span, d left_reaction/d span,
    d right_reaction/d span, d left_moment/d span, d right_moment/d span.

    112 operations.
    """
    t140 = span + span
    t157 = t2 + span * t140
    t175 = t127 * t134
    t176 = -t175
    t202 = uniform_load * (rise * (0.011111111111111112 * t157))
    t203 = half_span_load * (rise * (0.005555555555555556 * t157))
    t205 = point_load * (rise * (0.3333333333333333 * t140))
    t206 = temperature_change * thermal_expansion + t127 * t202
    t209 = t2 * t140
    t210 = t209 + t209
    t211 = t127 * (half_span_load * (-0.033854166666666664 * t210))
    t212 = t127 * (uniform_load * (-0.041666666666666664 * t210))
    t239 = t114 * (point_load * (-0.08333333333333333 * t157))
    t242 = t127 * (half_span_load * (-0.14583333333333334 * t157))
    t243 = t127 * (uniform_load * (-0.16666666666666666 * t157))
    t244 = -0.5 * t140
    t245 = t127 * (t72 * (point_load * t244)) + (t242 + t243)
    t246 = Delta_M * t176 + t35 * t245
    t249 = half_span_load * (-0.375 * t140) + uniform_load * t244
    t250 = point_load * load_position + (-point_load + t249)
    X_Q_2 = t408 * Delta_Q_2
    d_stiffness_d_span_11 = t127 * (0.08333333333333333 * t157) * t409
    d_stiffness_d_span_12 = 0.5 * k_Q_2 + t30 * d_stiffness_d_span_11
    d_stiffness_d_span_13 = -d_stiffness_d_span_11
    t411 = 0.25 * t140 * k_Q_2 + t32 * d_stiffness_d_span_11
    d_stiffness_d_span_15 = -0.5 * k_Q_2 + t34 * d_stiffness_d_span_11
    d_fixed_end_forces_d_span_9 = Delta_Q_2 * d_stiffness_d_span_13 + t408 * (t127 * t239 + (t211 + t212))
    t413 = 0.5 * X_Q_2 + t30 * d_fixed_end_forces_d_span_9
    d_fixed_end_forces_d_span_11 = uniform_load + 0.5 * half_span_load - d_fixed_end_forces_d_span_9
    t415 = t246 + (-0.5 * X_Q_2 + t34 * d_fixed_end_forces_d_span_9)
    d_stiffness_d_span_17 = 0.08888888888888889 * t1 * t127 * t434
    d_stiffness_d_span_18 = t14 * d_stiffness_d_span_17
    d_stiffness_d_span_19 = -d_stiffness_d_span_17
    d_stiffness_d_span_20 = t16 * d_stiffness_d_span_17
    d_stiffness_d_span_21 = t175 + t411 + t33 * d_stiffness_d_span_17
    d_stiffness_d_span_22 = t176 + t411 + t36 * d_stiffness_d_span_17
    t435 = (t127 * (t73 * t205) + (t127 * t203 + t206)) * t433
    d_fixed_end_forces_d_span_13 = t435 + Delta_H_2 * d_stiffness_d_span_19
    d_fixed_end_forces_d_span_14 = -d_fixed_end_forces_d_span_13
    d_fixed_end_forces_d_span_15 = -t246 + t413 + t16 * d_fixed_end_forces_d_span_13
    t436 = t14 * d_fixed_end_forces_d_span_13
    d_fixed_end_forces_d_span_16 = t250 + (t246 + t413) + t436
    d_left_moment_d_span_3 = t415 + t436
    return d_stiffness_d_span_11, d_stiffness_d_span_12, d_stiffness_d_span_13, d_stiffness_d_span_15, d_fixed_end_forces_d_span_9, d_fixed_end_forces_d_span_11, d_stiffness_d_span_17, d_stiffness_d_span_18, d_stiffness_d_span_19, d_stiffness_d_span_20, d_stiffness_d_span_21, d_stiffness_d_span_22, d_fixed_end_forces_d_span_13, d_fixed_end_forces_d_span_14, d_fixed_end_forces_d_span_15, d_fixed_end_forces_d_span_16, d_left_moment_d_span_3


@stage
def stage_23(rise: Any, uniform_load: Any, half_span_load: Any, point_load: Any, t12: Any, t14: Any, t16: Any, t33: Any, t36: Any, t58: Any, t61: Any, t73: Any, t74: Any, t127: Any, Delta_H_2: Any, k_H_2: Any, t433: Any, t434: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d rise, d fixed_end_forces/d rise, d thrust/d rise, d left_moment/d rise, d
    right_moment/d rise.

    39 operations.
    """
    t252 = rise + rise
    t418 = t127 * (uniform_load * t58) + t127 * (half_span_load * t61)
    X_H_3 = Delta_H_2 * t433
    d_stiffness_d_rise_11 = t127 * (t12 * t252) * t434
    d_stiffness_d_rise_12 = -0.6666666666666666 * k_H_2 + t14 * d_stiffness_d_rise_11
    d_stiffness_d_rise_13 = -d_stiffness_d_rise_11
    d_stiffness_d_rise_14 = 0.6666666666666666 * k_H_2 + t16 * d_stiffness_d_rise_11
    d_stiffness_d_rise_15 = 0.4444444444444444 * t252 * k_H_2 + t33 * d_stiffness_d_rise_11
    d_stiffness_d_rise_16 = -0.4444444444444444 * t252 * k_H_2 + t36 * d_stiffness_d_rise_11
    t437 = (t127 * (t73 * (point_load * t74)) + t418) * t433
    d_fixed_end_forces_d_rise_11 = t437 + Delta_H_2 * d_stiffness_d_rise_13
    d_fixed_end_forces_d_rise_12 = -d_fixed_end_forces_d_rise_11
    d_fixed_end_forces_d_rise_13 = 0.6666666666666666 * X_H_3 + t16 * d_fixed_end_forces_d_rise_11
    d_fixed_end_forces_d_rise_14 = -0.6666666666666666 * X_H_3 + t14 * d_fixed_end_forces_d_rise_11
    return d_stiffness_d_rise_11, d_stiffness_d_rise_12, d_stiffness_d_rise_13, d_stiffness_d_rise_14, d_stiffness_d_rise_15, d_stiffness_d_rise_16, d_fixed_end_forces_d_rise_11, d_fixed_end_forces_d_rise_12, d_fixed_end_forces_d_rise_13, d_fixed_end_forces_d_rise_14


@stage
def stage_24(t13: Any, t14: Any, t16: Any, t18: Any, t30: Any, t32: Any, t33: Any, delta_M: Any, t34: Any, t35: Any, t36: Any, t60: Any, t63: Any, t77: Any, t81: Any, t83: Any, t117: Any, t119: Any, t121: Any, t124: Any, Delta_M: Any, t127: Any, t134: Any, t408: Any, Delta_H_2: Any, Delta_Q_2: Any, t409: Any, t433: Any, t434: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives d stiffness/d EI, d fixed_end_forces/d EI, d thrust/d EI, d left_reaction/d EI, d
    right_reaction/d EI, d left_moment/d EI, d right_moment/d EI.

    58 operations.
    """
    t346 = -t127
    t348 = t134 * (delta_M * t346)
    t349 = -t348
    t350 = t35 * (t124 * t346 + (t119 * t346 + t121 * t346))
    t351 = Delta_M * t349 + t350
    d_stiffness_d_EI_11 = t18 * t346 * t409
    d_stiffness_d_EI_12 = t30 * d_stiffness_d_EI_11
    d_stiffness_d_EI_13 = -d_stiffness_d_EI_11
    t419 = t32 * d_stiffness_d_EI_11
    d_stiffness_d_EI_15 = t34 * d_stiffness_d_EI_11
    d_fixed_end_forces_d_EI_9 = Delta_Q_2 * d_stiffness_d_EI_13 + (t117 * t346 + (t81 * t346 + t83 * t346)) * t408
    t420 = t30 * d_fixed_end_forces_d_EI_9
    d_fixed_end_forces_d_EI_11 = -d_fixed_end_forces_d_EI_9
    d_stiffness_d_EI_17 = t13 * t346 * t434
    d_stiffness_d_EI_18 = t14 * d_stiffness_d_EI_17
    d_stiffness_d_EI_19 = -d_stiffness_d_EI_17
    d_stiffness_d_EI_20 = t16 * d_stiffness_d_EI_17
    d_stiffness_d_EI_21 = t348 + t419 + t33 * d_stiffness_d_EI_17
    d_stiffness_d_EI_22 = t349 + t419 + t36 * d_stiffness_d_EI_17
    d_fixed_end_forces_d_EI_13 = (t77 * t346 + (t60 * t346 + t63 * t346)) * t433 + Delta_H_2 * d_stiffness_d_EI_19
    d_fixed_end_forces_d_EI_14 = -d_fixed_end_forces_d_EI_13
    d_fixed_end_forces_d_EI_15 = -t351 + t420 + t16 * d_fixed_end_forces_d_EI_13
    t438 = t14 * d_fixed_end_forces_d_EI_13
    d_fixed_end_forces_d_EI_16 = t351 + t420 + t438
    d_left_moment_d_EI_3 = t351 + t34 * d_fixed_end_forces_d_EI_9 + t438
    return d_stiffness_d_EI_11, d_stiffness_d_EI_12, d_stiffness_d_EI_13, d_stiffness_d_EI_15, d_fixed_end_forces_d_EI_9, d_fixed_end_forces_d_EI_11, d_stiffness_d_EI_17, d_stiffness_d_EI_18, d_stiffness_d_EI_19, d_stiffness_d_EI_20, d_stiffness_d_EI_21, d_stiffness_d_EI_22, d_fixed_end_forces_d_EI_13, d_fixed_end_forces_d_EI_14, d_fixed_end_forces_d_EI_15, d_fixed_end_forces_d_EI_16, d_left_moment_d_EI_3


@stage
def stage_25(span: Any, t14: Any, t16: Any, t30: Any, t34: Any, t35: Any, t59: Any, t82: Any, t120: Any, t122: Any, t127: Any, t408: Any, t433: Any) -> Any:
    """Varies with span, rise, EI. Gives d fixed_end_forces/d uniform_load, d thrust/d uniform_load, d left_reaction/d
    uniform_load, d right_reaction/d uniform_load, d left_moment/d uniform_load, d right_moment/d uniform_load.

    20 operations.
    """
    t359 = t35 * (t120 * t127)
    d_fixed_end_forces_d_uniform_load_9 = t82 * t127 * t408
    t422 = t30 * d_fixed_end_forces_d_uniform_load_9
    d_fixed_end_forces_d_uniform_load_11 = span - d_fixed_end_forces_d_uniform_load_9
    d_fixed_end_forces_d_uniform_load_13 = t59 * t127 * t433
    d_fixed_end_forces_d_uniform_load_14 = -d_fixed_end_forces_d_uniform_load_13
    d_fixed_end_forces_d_uniform_load_15 = -t359 + t422 + t16 * d_fixed_end_forces_d_uniform_load_13
    t439 = t14 * d_fixed_end_forces_d_uniform_load_13
    d_fixed_end_forces_d_uniform_load_16 = t122 + (t359 + t422) + t439
    d_left_moment_d_uniform_load_3 = t359 + t34 * d_fixed_end_forces_d_uniform_load_9 + t439
    return d_fixed_end_forces_d_uniform_load_9, d_fixed_end_forces_d_uniform_load_11, d_fixed_end_forces_d_uniform_load_13, d_fixed_end_forces_d_uniform_load_14, d_fixed_end_forces_d_uniform_load_15, d_fixed_end_forces_d_uniform_load_16, d_left_moment_d_uniform_load_3


@stage
def stage_26(t2: Any, t14: Any, t16: Any, t30: Any, t34: Any, t35: Any, t62: Any, t80: Any, t118: Any, t127: Any, t408: Any, t433: Any) -> Any:
    """Varies with span, rise, EI. Gives d fixed_end_forces/d half_span_load, d thrust/d half_span_load, d
    left_reaction/d half_span_load, d right_reaction/d half_span_load, d left_moment/d half_span_load, d
    right_moment/d half_span_load.

    21 operations.
    """
    t362 = t35 * (t118 * t127)
    d_fixed_end_forces_d_half_span_load_9 = t80 * t127 * t408
    t424 = t30 * d_fixed_end_forces_d_half_span_load_9
    d_fixed_end_forces_d_half_span_load_11 = t30 - d_fixed_end_forces_d_half_span_load_9
    t426 = t362 + t34 * d_fixed_end_forces_d_half_span_load_9
    d_fixed_end_forces_d_half_span_load_13 = t62 * t127 * t433
    d_fixed_end_forces_d_half_span_load_14 = -d_fixed_end_forces_d_half_span_load_13
    d_fixed_end_forces_d_half_span_load_15 = -t362 + t424 + t16 * d_fixed_end_forces_d_half_span_load_13
    t440 = t14 * d_fixed_end_forces_d_half_span_load_13
    d_fixed_end_forces_d_half_span_load_16 = -0.375 * t2 + (t362 + t424) + t440
    d_left_moment_d_half_span_load_3 = t426 + t440
    return d_fixed_end_forces_d_half_span_load_9, d_fixed_end_forces_d_half_span_load_11, d_fixed_end_forces_d_half_span_load_13, d_fixed_end_forces_d_half_span_load_14, d_fixed_end_forces_d_half_span_load_15, d_fixed_end_forces_d_half_span_load_16, d_left_moment_d_half_span_load_3


@stage
def stage_27(span: Any, load_position: Any, t14: Any, t16: Any, t30: Any, t34: Any, t35: Any, t72: Any, t73: Any, t75: Any, t114: Any, t115: Any, t122: Any, t127: Any, t408: Any, t433: Any) -> Any:
    """Varies with span, rise, EI, load_position. Gives d fixed_end_forces/d point_load, d thrust/d point_load, d
    left_reaction/d point_load, d right_reaction/d point_load, d left_moment/d point_load, d right_moment/d
    point_load.

    26 operations.
    """
    t366 = t35 * (t127 * (t72 * t122))
    d_fixed_end_forces_d_point_load_9 = t127 * (t114 * t115) * t408
    t427 = t30 * d_fixed_end_forces_d_point_load_9
    d_fixed_end_forces_d_point_load_11 = 1.0 - d_fixed_end_forces_d_point_load_9
    d_fixed_end_forces_d_point_load_13 = t127 * (t73 * t75) * t433
    d_fixed_end_forces_d_point_load_14 = -d_fixed_end_forces_d_point_load_13
    d_fixed_end_forces_d_point_load_15 = -t366 + t427 + t16 * d_fixed_end_forces_d_point_load_13
    t441 = t14 * d_fixed_end_forces_d_point_load_13
    d_fixed_end_forces_d_point_load_16 = -span + span * load_position + (t366 + t427) + t441
    d_left_moment_d_point_load_3 = t366 + t34 * d_fixed_end_forces_d_point_load_9 + t441
    return d_fixed_end_forces_d_point_load_9, d_fixed_end_forces_d_point_load_11, d_fixed_end_forces_d_point_load_13, d_fixed_end_forces_d_point_load_14, d_fixed_end_forces_d_point_load_15, d_fixed_end_forces_d_point_load_16, d_left_moment_d_point_load_3


@stage
def stage_28(span: Any, point_load: Any, load_position: Any, t14: Any, t16: Any, t30: Any, t34: Any, t35: Any, t48: Any, t71: Any, t72: Any, t76: Any, t113: Any, t116: Any, t123: Any, t127: Any, t408: Any, t433: Any) -> Any:
    """Varies with span, rise, EI, point_load, load_position. Gives d fixed_end_forces/d load_position, d thrust/d
    load_position, d left_reaction/d load_position, d right_reaction/d load_position, d left_moment/d load_position,
    d right_moment/d load_position.

    32 operations.
    """
    t386 = t71 + t71
    t429 = t72 * (load_position + load_position) + t48 * t386
    t404 = t35 * (t127 * (t123 * t386))
    d_fixed_end_forces_d_load_position_9 = t127 * (t116 * (t113 * t386 + 2.0 * t72)) * t408
    t430 = t30 * d_fixed_end_forces_d_load_position_9
    d_fixed_end_forces_d_load_position_11 = -d_fixed_end_forces_d_load_position_9
    t432 = t404 + t34 * d_fixed_end_forces_d_load_position_9
    d_fixed_end_forces_d_load_position_13 = t127 * (t76 * t429) * t433
    d_fixed_end_forces_d_load_position_14 = -d_fixed_end_forces_d_load_position_13
    d_fixed_end_forces_d_load_position_15 = -t404 + t430 + t16 * d_fixed_end_forces_d_load_position_13
    t442 = t14 * d_fixed_end_forces_d_load_position_13
    d_fixed_end_forces_d_load_position_16 = span * point_load + (t404 + t430) + t442
    d_left_moment_d_load_position_3 = t432 + t442
    return d_fixed_end_forces_d_load_position_9, d_fixed_end_forces_d_load_position_11, d_fixed_end_forces_d_load_position_13, d_fixed_end_forces_d_load_position_14, d_fixed_end_forces_d_load_position_15, d_fixed_end_forces_d_load_position_16, d_left_moment_d_load_position_3


@stage
def stage_29(span: Any, thermal_expansion: Any, t14: Any, t16: Any, t433: Any) -> Any:
    """Varies with span, rise, EI, thermal_expansion. Gives d fixed_end_forces/d temperature_change, d thrust/d
    temperature_change, d left_moment/d temperature_change, d right_moment/d temperature_change.

    5 operations.
    """
    d_fixed_end_forces_d_temperature_change_5 = span * thermal_expansion * t433
    d_fixed_end_forces_d_temperature_change_6 = -d_fixed_end_forces_d_temperature_change_5
    d_fixed_end_forces_d_temperature_change_7 = t16 * d_fixed_end_forces_d_temperature_change_5
    d_fixed_end_forces_d_temperature_change_8 = t14 * d_fixed_end_forces_d_temperature_change_5
    return d_fixed_end_forces_d_temperature_change_5, d_fixed_end_forces_d_temperature_change_6, d_fixed_end_forces_d_temperature_change_7, d_fixed_end_forces_d_temperature_change_8


@stage
def stage_30(t14: Any, t16: Any, t37: Any, t433: Any) -> Any:
    """Varies with span, rise, EI, temperature_change. Gives d fixed_end_forces/d thermal_expansion, d thrust/d
    thermal_expansion, d left_moment/d thermal_expansion, d right_moment/d thermal_expansion.

    4 operations.
    """
    d_fixed_end_forces_d_thermal_expansion_5 = t37 * t433
    d_fixed_end_forces_d_thermal_expansion_6 = -d_fixed_end_forces_d_thermal_expansion_5
    d_fixed_end_forces_d_thermal_expansion_7 = t16 * d_fixed_end_forces_d_thermal_expansion_5
    d_fixed_end_forces_d_thermal_expansion_8 = t14 * d_fixed_end_forces_d_thermal_expansion_5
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
    t5 = 4.0 * rise
    t6 = t5 / span
    t7 = asinh(t6)
    t8 = 0.25 * span
    t9 = 1.0 / rise
    t10 = t8 * t9
    J_0 = where(t4, 1.0 + z_2 * series_19, t7 * t10)
    t11 = span * J_0 / EA
    t12 = 0.08888888888888889 * span
    t13 = t1 * t12 / EI
    delta_H = t11 + t13
    t14 = -0.6666666666666666 * rise
    t16 = 0.6666666666666666 * rise
    t17 = span * t2
    t18 = 0.08333333333333333 * t17 / EI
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
    t19 = rise * t1
    t20 = sqrt(1.0 + z_2)
    t21 = 1.0 / span
    t22 = 4.0 * t21
    t23 = rise * t22
    t24 = -t7 + t20 * t23
    t25 = 0.0078125 * t17
    t26 = 1.0 / t19
    t27 = t25 * t26
    J_2 = where(t4, 0.3333333333333333 + z_2 * series_38, t24 * t27)
    t28 = span * EA
    t29 = t3 * J_2 / t28
    delta_Q = t18 + t29
    t30 = 0.5 * span
    t32 = 0.25 * t2
    t33 = 0.4444444444444444 * t1
    delta_M = span / EI
    k_M = 1.0 / delta_M
    t34 = -0.5 * span
    t35 = -k_M
    t36 = -0.4444444444444444 * t1
    t37 = span * temperature_change
    t38 = 2.0 * load_position
    t39 = -1.0 + t38
    t40 = t39 * t39
    z_2_2 = t3 * t40 / t2
    t41 = z_2_2 < 0.16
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
    t42 = sqrt(1.0 + z_2_2)
    t43 = -1.0 + t42
    t44 = 0.0625 * t2
    t45 = t1 * t40
    t46 = 1.0 / t45
    t47 = t44 * t46
    J_P1 = where(t41, 0.5 + z_2_2 * series_57, t43 * t47)
    t48 = load_position * load_position
    t49 = -4.0 * t48
    t50 = 4.0 * load_position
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
    t51 = -1.0 + t20
    t52 = 1.0 / t1
    t53 = t44 * t52
    J_1 = where(t4, 0.5 + z_2 * series_76, t51 * t53)
    t54 = J_1 + (-J_P1 + (J_P1 * t49 + J_P1 * t50))
    t55 = -2.0 * rise
    t56 = point_load * t55
    t57 = t54 * t56 / EA
    t58 = 0.011111111111111112 * t17
    t59 = rise * t58
    t60 = uniform_load * t59 / EI
    t61 = 0.005555555555555556 * t17
    t62 = rise * t61
    t63 = half_span_load * t62 / EI
    t64 = span * rise
    t65 = half_span_load * t64
    t66 = J_2 * t65 / EA
    t67 = -2.0 * span
    t68 = rise * t67
    t69 = uniform_load * t68
    t70 = J_2 * t69 / EA
    t71 = -1.0 + load_position
    t72 = t71 * t71
    t73 = t48 * t72
    t74 = 0.3333333333333333 * t2
    t75 = rise * t74
    t76 = point_load * t75
    t77 = t73 * t76 / EI
    t443 = thermal_expansion * t37 + t60
    Delta_H = t57 + (t77 + (-t66 + (t63 + (t70 + t443))))
    t79 = t2 * t2
    t80 = -0.033854166666666664 * t79
    t81 = half_span_load * t80 / EI
    t82 = -0.041666666666666664 * t79
    t83 = uniform_load * t82 / EI
    t84 = -8.0 * t1
    t85 = uniform_load * t84
    t86 = J_2 * t85 / EA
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
    t87 = t1 * t1
    t88 = 1.0 / t2
    t89 = 16.0 * t88
    t90 = t1 * t89
    t91 = 2.0 + (-2.0 * t20 + t20 * t90)
    t92 = 0.0013020833333333333 * t79
    t93 = 1.0 / t87
    t94 = t92 * t93
    J_3 = where(t4, 0.25 + z_2 * series_95, t91 * t94)
    t95 = -J_3 + 2.0 * J_2
    t96 = -4.0 * t1
    t97 = half_span_load * t96
    t98 = t95 * t97 / EA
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
    t99 = t39 * t40
    t100 = t5 * t39 / span
    t101 = t23 * t39
    t102 = -asinh(t100) + t42 * t101
    t103 = t19 * t99
    t104 = 1.0 / t103
    t105 = t25 * t104
    J_P2 = where(t41, 0.3333333333333333 + z_2_2 * series_114, t102 * t105)
    t106 = -8.0 * (load_position * t48)
    t107 = -6.0 * load_position
    t108 = 12.0 * t48
    t109 = J_P2 * t108 + (J_P2 * t107 + (J_P2 + J_P2 * t106))
    t110 = J_2 + t109
    t111 = point_load * t84
    t112 = t110 * t111 / t28
    t113 = 1.0 + t38
    t114 = t72 * t113
    t115 = -0.08333333333333333 * t17
    t116 = point_load * t115
    t117 = t114 * t116 / EI
    t444 = t81 + t83
    Delta_Q = t112 + (t117 + (t98 + (t86 + t444)))
    t118 = -0.14583333333333334 * t17
    t119 = half_span_load * t118 / EI
    t120 = -0.16666666666666666 * t17
    t121 = uniform_load * t120 / EI
    t122 = -0.5 * t2
    t123 = point_load * t122
    t124 = t72 * t123 / EI
    Delta_M = t124 + (t119 + t121)
    t125 = 1.0 / sqrt(1.0 + t6 * t6)
    t126 = 1.0 / EA
    t127 = 1.0 / EI
    t129 = 0.5 / t20
    t130 = 1.0 / t28
    t131 = -t130
    t132 = t29 * t131
    t134 = t35 / delta_M
    t135 = 0.5 / t42
    t136 = 1.0 / sqrt(1.0 + t100 * t100)
    t137 = t112 * t131
    t138 = -t46 / t45
    t139 = -t104 / t103
    Delta_H_2 = t77 + (t63 + t443)
    Delta_Q_2 = t117 + t444
    t445 = 0.0 == form
    delta_H_2 = where(t445 | (1.0 == form), delta_H, t13)
    k_H_3 = 1.0 / delta_H_2
    t446 = -k_H_3
    delta_Q_2 = where(t445, delta_Q, t18)
    k_Q_3 = 1.0 / delta_Q_2
    t447 = -k_Q_3
    Delta_H_3 = where(t445, Delta_H, Delta_H_2)
    Delta_Q_3 = where(t445, Delta_Q, Delta_Q_2)
    t448 = t446 / delta_H_2
    t449 = t447 / delta_Q_2
    return t1, t2, t3, z_2, series, series_2, series_3, series_4, series_5, series_6, series_7, series_8, series_9, series_10, series_11, series_12, series_13, series_14, series_15, series_16, series_17, series_18, series_19, t5, t6, t7, t8, t9, t10, J_0, t11, t12, t13, t14, t16, t18, series_20, series_21, series_22, series_23, series_24, series_25, series_26, series_27, series_28, series_29, series_30, series_31, series_32, series_33, series_34, series_35, series_36, series_37, series_38, t19, t20, t21, t22, t23, t24, t25, t26, t27, J_2, t30, t32, t33, delta_M, t34, t35, t36, t37, t39, t40, z_2_2, series_39, series_40, series_41, series_42, series_43, series_44, series_45, series_46, series_47, series_48, series_49, series_50, series_51, series_52, series_53, series_54, series_55, series_56, series_57, t42, t43, t44, t46, t47, J_P1, t48, t49, t50, series_58, series_59, series_60, series_61, series_62, series_63, series_64, series_65, series_66, series_67, series_68, series_69, series_70, series_71, series_72, series_73, series_74, series_75, series_76, t51, t52, t53, t54, t55, t56, t57, t58, t59, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, t80, t81, t82, t83, t84, t85, t86, series_77, series_78, series_79, series_80, series_81, series_82, series_83, series_84, series_85, series_86, series_87, series_88, series_89, series_90, series_91, series_92, series_93, series_94, series_95, t87, t88, t89, t90, t91, t92, t93, t94, t95, t96, t97, t98, series_96, series_97, series_98, series_99, series_100, series_101, series_102, series_103, series_104, series_105, series_106, series_107, series_108, series_109, series_110, series_111, series_112, series_113, series_114, t99, t100, t101, t102, t104, t105, J_P2, t106, t107, t108, t110, t111, t113, t114, t115, t116, t117, t118, t119, t120, t121, t122, t123, t124, Delta_M, t125, t126, t127, t129, t130, t132, t134, t135, t136, t137, t138, t139, k_H_3, t446, k_Q_3, t447, Delta_H_3, Delta_Q_3, t448, t449


@stage
def stage_32(span: Any, rise: Any, EA: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, temperature_change: Any, thermal_expansion: Any, form: Any, t1: Any, t2: Any, t3: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t6: Any, t7: Any, t9: Any, t10: Any, J_0: Any, t14: Any, t16: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, t20: Any, t21: Any, t23: Any, t24: Any, t26: Any, t27: Any, J_2: Any, t30: Any, t32: Any, t33: Any, t34: Any, t35: Any, t36: Any, t39: Any, z_2_2: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, t42: Any, t43: Any, t46: Any, t47: Any, t49: Any, t50: Any, series_58: Any, series_59: Any, series_60: Any, series_61: Any, series_62: Any, series_63: Any, series_64: Any, series_65: Any, series_66: Any, series_67: Any, series_68: Any, series_69: Any, series_70: Any, series_71: Any, series_72: Any, series_73: Any, series_74: Any, series_75: Any, series_76: Any, t51: Any, t52: Any, t53: Any, t55: Any, t56: Any, t65: Any, t69: Any, t72: Any, t73: Any, t85: Any, series_77: Any, series_78: Any, series_79: Any, series_80: Any, series_81: Any, series_82: Any, series_83: Any, series_84: Any, series_85: Any, series_86: Any, series_87: Any, series_88: Any, series_89: Any, series_90: Any, series_91: Any, series_92: Any, series_93: Any, series_94: Any, series_95: Any, t88: Any, t90: Any, t91: Any, t93: Any, t94: Any, t97: Any, series_96: Any, series_97: Any, series_98: Any, series_99: Any, series_100: Any, series_101: Any, series_102: Any, series_103: Any, series_104: Any, series_105: Any, series_106: Any, series_107: Any, series_108: Any, series_109: Any, series_110: Any, series_111: Any, series_112: Any, series_113: Any, series_114: Any, t100: Any, t101: Any, t102: Any, t104: Any, t105: Any, t106: Any, t107: Any, t108: Any, t111: Any, t114: Any, Delta_M: Any, t125: Any, t126: Any, t127: Any, t129: Any, t130: Any, t132: Any, t134: Any, t135: Any, t136: Any, t137: Any, t446: Any, k_Q_3: Any, t447: Any, Delta_H_3: Any, Delta_Q_3: Any, t448: Any, t449: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives d stiffness/d span, d fixed_end_forces/d span, d thrust/d span, d left_reaction/d
    span, d right_reaction/d span, d left_moment/d span, d right_moment/d span.

    592 operations.
    """
    t4 = z_2 < 0.16
    t41 = z_2_2 < 0.16
    t140 = span + span
    t141 = -t88
    t142 = t140 * (z_2 * t141)
    t143 = series * t142 + z_2 * (0.0030578216492580306 * t142)
    t144 = series_3 * t142 + z_2 * (series_2 * t142 + z_2 * t143)
    t145 = series_5 * t142 + z_2 * (series_4 * t142 + z_2 * t144)
    t146 = series_7 * t142 + z_2 * (series_6 * t142 + z_2 * t145)
    t147 = series_9 * t142 + z_2 * (series_8 * t142 + z_2 * t146)
    t148 = series_11 * t142 + z_2 * (series_10 * t142 + z_2 * t147)
    t149 = series_13 * t142 + z_2 * (series_12 * t142 + z_2 * t148)
    t150 = series_15 * t142 + z_2 * (series_14 * t142 + z_2 * t149)
    t151 = series_17 * t142 + z_2 * (series_16 * t142 + z_2 * t150)
    t152 = series_19 * t142 + z_2 * (series_18 * t142 + z_2 * t151)
    t153 = -t21
    t154 = t6 * t153 * t125
    t155 = span * where(t4, t152, t10 * t154 + t7 * (0.25 * t9))
    t450 = 0.08888888888888889 * t1 * t127
    t157 = t2 + span * t140
    t451 = t127 * (0.08333333333333333 * t157)
    t158 = series_20 * t142 + z_2 * (0.0029155973865018434 * t142)
    t159 = series_22 * t142 + z_2 * (series_21 * t142 + z_2 * t158)
    t160 = series_24 * t142 + z_2 * (series_23 * t142 + z_2 * t159)
    t161 = series_26 * t142 + z_2 * (series_25 * t142 + z_2 * t160)
    t162 = series_28 * t142 + z_2 * (series_27 * t142 + z_2 * t161)
    t163 = series_30 * t142 + z_2 * (series_29 * t142 + z_2 * t162)
    t164 = series_32 * t142 + z_2 * (series_31 * t142 + z_2 * t163)
    t165 = series_34 * t142 + z_2 * (series_33 * t142 + z_2 * t164)
    t166 = series_36 * t142 + z_2 * (series_35 * t142 + z_2 * t165)
    t167 = series_38 * t142 + z_2 * (series_37 * t142 + z_2 * t166)
    t168 = t142 * t129
    t169 = rise * (4.0 * (t153 / span))
    t170 = 0.0078125 * t157
    t171 = t27 * (-t154 + (t23 * t168 + t20 * t169)) + t24 * (t26 * t170)
    t172 = where(t4, t167, t171)
    t175 = t127 * t134
    t176 = -t175
    t177 = t140 * (z_2_2 * t141)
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
    t188 = t177 * t135
    t189 = 0.0625 * t140
    t190 = where(t41, t187, t47 * t188 + t43 * (t46 * t189))
    t191 = series_58 * t142 + z_2 * (0.0029850163718947442 * t142)
    t192 = series_60 * t142 + z_2 * (series_59 * t142 + z_2 * t191)
    t193 = series_62 * t142 + z_2 * (series_61 * t142 + z_2 * t192)
    t194 = series_64 * t142 + z_2 * (series_63 * t142 + z_2 * t193)
    t195 = series_66 * t142 + z_2 * (series_65 * t142 + z_2 * t194)
    t196 = series_68 * t142 + z_2 * (series_67 * t142 + z_2 * t195)
    t197 = series_70 * t142 + z_2 * (series_69 * t142 + z_2 * t196)
    t198 = series_72 * t142 + z_2 * (series_71 * t142 + z_2 * t197)
    t199 = series_74 * t142 + z_2 * (series_73 * t142 + z_2 * t198)
    t200 = series_76 * t142 + z_2 * (series_75 * t142 + z_2 * t199)
    t201 = where(t4, t200, t53 * t168 + t51 * (t52 * t189)) + (-t190 + (t49 * t190 + t50 * t190))
    t202 = uniform_load * (rise * (0.011111111111111112 * t157))
    t203 = half_span_load * (rise * (0.005555555555555556 * t157))
    t452 = t127 * t203
    t204 = t126 * (t65 * t172 + J_2 * (rise * half_span_load))
    t205 = point_load * (rise * (0.3333333333333333 * t140))
    t453 = t127 * (t73 * t205)
    t206 = temperature_change * thermal_expansion + t127 * t202
    t207 = t126 * (t69 * t172 + J_2 * (uniform_load * t55)) + t206
    t454 = t126 * (t56 * t201) + (t453 + (-t204 + (t452 + t207)))
    t209 = t2 * t140
    t210 = t209 + t209
    t211 = t127 * (half_span_load * (-0.033854166666666664 * t210))
    t212 = t127 * (uniform_load * (-0.041666666666666664 * t210))
    t213 = series_77 * t142 + z_2 * (0.002849333809535892 * t142)
    t214 = series_79 * t142 + z_2 * (series_78 * t142 + z_2 * t213)
    t215 = series_81 * t142 + z_2 * (series_80 * t142 + z_2 * t214)
    t216 = series_83 * t142 + z_2 * (series_82 * t142 + z_2 * t215)
    t217 = series_85 * t142 + z_2 * (series_84 * t142 + z_2 * t216)
    t218 = series_87 * t142 + z_2 * (series_86 * t142 + z_2 * t217)
    t219 = series_89 * t142 + z_2 * (series_88 * t142 + z_2 * t218)
    t220 = series_91 * t142 + z_2 * (series_90 * t142 + z_2 * t219)
    t221 = series_93 * t142 + z_2 * (series_92 * t142 + z_2 * t220)
    t222 = series_95 * t142 + z_2 * (series_94 * t142 + z_2 * t221)
    t223 = t90 * t168 + t20 * (t1 * (16.0 * (t140 * (t141 / t2))))
    t224 = t94 * (-2.0 * t168 + t223) + t91 * (t93 * (0.0013020833333333333 * t210))
    t225 = t126 * (t97 * (-where(t4, t222, t224) + 2.0 * t172))
    t226 = series_96 * t177 + z_2_2 * (0.0029155973865018434 * t177)
    t227 = series_98 * t177 + z_2_2 * (series_97 * t177 + z_2_2 * t226)
    t228 = series_100 * t177 + z_2_2 * (series_99 * t177 + z_2_2 * t227)
    t229 = series_102 * t177 + z_2_2 * (series_101 * t177 + z_2_2 * t228)
    t230 = series_104 * t177 + z_2_2 * (series_103 * t177 + z_2_2 * t229)
    t231 = series_106 * t177 + z_2_2 * (series_105 * t177 + z_2_2 * t230)
    t232 = series_108 * t177 + z_2_2 * (series_107 * t177 + z_2_2 * t231)
    t233 = series_110 * t177 + z_2_2 * (series_109 * t177 + z_2_2 * t232)
    t234 = series_112 * t177 + z_2_2 * (series_111 * t177 + z_2_2 * t233)
    t235 = series_114 * t177 + z_2_2 * (series_113 * t177 + z_2_2 * t234)
    t236 = -(t100 * t153 * t136) + (t101 * t188 + t42 * (t39 * t169))
    t237 = where(t41, t235, t105 * t236 + t102 * (t104 * t170))
    t238 = t108 * t237 + (t107 * t237 + (t237 + t106 * t237))
    t239 = t114 * (point_load * (-0.08333333333333333 * t157))
    t455 = t127 * t239
    t456 = t211 + t212
    t457 = t130 * (t111 * (t172 + t238)) + EA * t137 + (t455 + (t225 + (t126 * (t85 * t172) + t456)))
    t242 = t127 * (half_span_load * (-0.14583333333333334 * t157))
    t243 = t127 * (uniform_load * (-0.16666666666666666 * t157))
    t244 = -0.5 * t140
    t245 = t127 * (t72 * (point_load * t244)) + (t242 + t243)
    t246 = Delta_M * t176 + t35 * t245
    t249 = half_span_load * (-0.375 * t140) + uniform_load * t244
    t250 = point_load * load_position + (-point_load + t249)
    t445 = 0.0 == form
    X_Q_3 = t447 * Delta_Q_3
    t458 = where(t445 | (1.0 == form), (J_0 + t155) * t126 + t450, t450)
    d_stiffness_d_span_23 = t458 * t448
    d_stiffness_d_span_24 = t14 * d_stiffness_d_span_23
    d_stiffness_d_span_25 = -d_stiffness_d_span_23
    d_stiffness_d_span_26 = t16 * d_stiffness_d_span_23
    t459 = where(t445, t451 + (t3 * t172 * t130 + EA * t132), t451)
    d_stiffness_d_span_27 = t459 * t449
    d_stiffness_d_span_28 = 0.5 * k_Q_3 + t30 * d_stiffness_d_span_27
    d_stiffness_d_span_29 = -d_stiffness_d_span_27
    t460 = 0.25 * t140 * k_Q_3 + t32 * d_stiffness_d_span_27
    d_stiffness_d_span_30 = t175 + (t460 + t33 * d_stiffness_d_span_23)
    d_stiffness_d_span_31 = -0.5 * k_Q_3 + t34 * d_stiffness_d_span_27
    d_stiffness_d_span_32 = t176 + (t460 + t36 * d_stiffness_d_span_23)
    d_fixed_end_forces_d_span_17 = Delta_H_3 * d_stiffness_d_span_25 + t446 * where(t445, t454, t453 + (t452 + t206))
    d_fixed_end_forces_d_span_18 = -d_fixed_end_forces_d_span_17
    d_fixed_end_forces_d_span_19 = Delta_Q_3 * d_stiffness_d_span_29 + t447 * where(t445, t457, t455 + t456)
    t461 = 0.5 * X_Q_3 + t30 * d_fixed_end_forces_d_span_19
    d_fixed_end_forces_d_span_20 = t16 * d_fixed_end_forces_d_span_17 + (-t246 + t461)
    d_fixed_end_forces_d_span_21 = uniform_load + 0.5 * half_span_load - d_fixed_end_forces_d_span_19
    t462 = t14 * d_fixed_end_forces_d_span_17
    d_fixed_end_forces_d_span_22 = t462 + (t246 + t250 + t461)
    t463 = -0.5 * X_Q_3 + t34 * d_fixed_end_forces_d_span_19
    d_left_moment_d_span_4 = t462 + (t246 + t463)
    return d_stiffness_d_span_23, d_stiffness_d_span_24, d_stiffness_d_span_25, d_stiffness_d_span_26, d_stiffness_d_span_27, d_stiffness_d_span_28, d_stiffness_d_span_29, d_stiffness_d_span_30, d_stiffness_d_span_31, d_stiffness_d_span_32, d_fixed_end_forces_d_span_17, d_fixed_end_forces_d_span_18, d_fixed_end_forces_d_span_19, d_fixed_end_forces_d_span_20, d_fixed_end_forces_d_span_21, d_fixed_end_forces_d_span_22, d_left_moment_d_span_4


@stage
def stage_33(span: Any, rise: Any, uniform_load: Any, half_span_load: Any, point_load: Any, form: Any, t1: Any, t3: Any, z_2: Any, series: Any, series_2: Any, series_3: Any, series_4: Any, series_5: Any, series_6: Any, series_7: Any, series_8: Any, series_9: Any, series_10: Any, series_11: Any, series_12: Any, series_13: Any, series_14: Any, series_15: Any, series_16: Any, series_17: Any, series_18: Any, series_19: Any, t7: Any, t8: Any, t9: Any, t10: Any, t12: Any, t14: Any, t16: Any, series_20: Any, series_21: Any, series_22: Any, series_23: Any, series_24: Any, series_25: Any, series_26: Any, series_27: Any, series_28: Any, series_29: Any, series_30: Any, series_31: Any, series_32: Any, series_33: Any, series_34: Any, series_35: Any, series_36: Any, series_37: Any, series_38: Any, t19: Any, t20: Any, t21: Any, t22: Any, t23: Any, t24: Any, t25: Any, t26: Any, t27: Any, J_2: Any, t30: Any, t32: Any, t33: Any, t34: Any, t36: Any, t39: Any, t40: Any, z_2_2: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, t42: Any, t43: Any, t44: Any, t47: Any, t49: Any, t50: Any, series_58: Any, series_59: Any, series_60: Any, series_61: Any, series_62: Any, series_63: Any, series_64: Any, series_65: Any, series_66: Any, series_67: Any, series_68: Any, series_69: Any, series_70: Any, series_71: Any, series_72: Any, series_73: Any, series_74: Any, series_75: Any, series_76: Any, t51: Any, t52: Any, t53: Any, t54: Any, t56: Any, t58: Any, t61: Any, t65: Any, t67: Any, t69: Any, t73: Any, t74: Any, t85: Any, series_77: Any, series_78: Any, series_79: Any, series_80: Any, series_81: Any, series_82: Any, series_83: Any, series_84: Any, series_85: Any, series_86: Any, series_87: Any, series_88: Any, series_89: Any, series_90: Any, series_91: Any, series_92: Any, series_93: Any, series_94: Any, series_95: Any, t87: Any, t88: Any, t89: Any, t90: Any, t91: Any, t92: Any, t93: Any, t94: Any, t95: Any, t97: Any, series_96: Any, series_97: Any, series_98: Any, series_99: Any, series_100: Any, series_101: Any, series_102: Any, series_103: Any, series_104: Any, series_105: Any, series_106: Any, series_107: Any, series_108: Any, series_109: Any, series_110: Any, series_111: Any, series_112: Any, series_113: Any, series_114: Any, t99: Any, t101: Any, t102: Any, t105: Any, t106: Any, t107: Any, t108: Any, t110: Any, t111: Any, t125: Any, t126: Any, t127: Any, t129: Any, t130: Any, t135: Any, t136: Any, t138: Any, t139: Any, k_H_3: Any, t446: Any, t447: Any, Delta_H_3: Any, Delta_Q_3: Any, t448: Any, t449: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives d stiffness/d rise, d fixed_end_forces/d rise, d thrust/d rise, d left_reaction/d
    rise, d right_reaction/d rise, d left_moment/d rise, d right_moment/d rise.

    551 operations.
    """
    t4 = z_2 < 0.16
    t41 = z_2_2 < 0.16
    t252 = rise + rise
    t253 = 16.0 * t252
    t254 = t88 * t253
    t255 = series * t254 + z_2 * (0.0030578216492580306 * t254)
    t256 = series_3 * t254 + z_2 * (series_2 * t254 + z_2 * t255)
    t257 = series_5 * t254 + z_2 * (series_4 * t254 + z_2 * t256)
    t258 = series_7 * t254 + z_2 * (series_6 * t254 + z_2 * t257)
    t259 = series_9 * t254 + z_2 * (series_8 * t254 + z_2 * t258)
    t260 = series_11 * t254 + z_2 * (series_10 * t254 + z_2 * t259)
    t261 = series_13 * t254 + z_2 * (series_12 * t254 + z_2 * t260)
    t262 = series_15 * t254 + z_2 * (series_14 * t254 + z_2 * t261)
    t263 = series_17 * t254 + z_2 * (series_16 * t254 + z_2 * t262)
    t264 = series_19 * t254 + z_2 * (series_18 * t254 + z_2 * t263)
    t265 = t22 * t125
    t266 = where(t4, t264, t10 * t265 + t7 * (t8 * (-t9 / rise)))
    t464 = t127 * (t12 * t252)
    t267 = series_20 * t254 + z_2 * (0.0029155973865018434 * t254)
    t268 = series_22 * t254 + z_2 * (series_21 * t254 + z_2 * t267)
    t269 = series_24 * t254 + z_2 * (series_23 * t254 + z_2 * t268)
    t270 = series_26 * t254 + z_2 * (series_25 * t254 + z_2 * t269)
    t271 = series_28 * t254 + z_2 * (series_27 * t254 + z_2 * t270)
    t272 = series_30 * t254 + z_2 * (series_29 * t254 + z_2 * t271)
    t273 = series_32 * t254 + z_2 * (series_31 * t254 + z_2 * t272)
    t274 = series_34 * t254 + z_2 * (series_33 * t254 + z_2 * t273)
    t275 = series_36 * t254 + z_2 * (series_35 * t254 + z_2 * t274)
    t276 = series_38 * t254 + z_2 * (series_37 * t254 + z_2 * t275)
    t277 = t1 + rise * t252
    t278 = t129 * t254
    t279 = t27 * (-t265 + (t23 * t278 + t20 * t22)) + t24 * (t25 * (t277 * (-t26 / t19)))
    t280 = where(t4, t276, t279)
    t284 = t88 * (t40 * t253)
    t285 = series_39 * t284 + z_2_2 * (0.0029850163718947442 * t284)
    t286 = series_41 * t284 + z_2_2 * (series_40 * t284 + z_2_2 * t285)
    t287 = series_43 * t284 + z_2_2 * (series_42 * t284 + z_2_2 * t286)
    t288 = series_45 * t284 + z_2_2 * (series_44 * t284 + z_2_2 * t287)
    t289 = series_47 * t284 + z_2_2 * (series_46 * t284 + z_2_2 * t288)
    t290 = series_49 * t284 + z_2_2 * (series_48 * t284 + z_2_2 * t289)
    t291 = series_51 * t284 + z_2_2 * (series_50 * t284 + z_2_2 * t290)
    t292 = series_53 * t284 + z_2_2 * (series_52 * t284 + z_2_2 * t291)
    t293 = series_55 * t284 + z_2_2 * (series_54 * t284 + z_2_2 * t292)
    t294 = series_57 * t284 + z_2_2 * (series_56 * t284 + z_2_2 * t293)
    t295 = t135 * t284
    t296 = where(t41, t294, t47 * t295 + t43 * (t44 * (t40 * t252 * t138)))
    t297 = series_58 * t254 + z_2 * (0.0029850163718947442 * t254)
    t298 = series_60 * t254 + z_2 * (series_59 * t254 + z_2 * t297)
    t299 = series_62 * t254 + z_2 * (series_61 * t254 + z_2 * t298)
    t300 = series_64 * t254 + z_2 * (series_63 * t254 + z_2 * t299)
    t301 = series_66 * t254 + z_2 * (series_65 * t254 + z_2 * t300)
    t302 = series_68 * t254 + z_2 * (series_67 * t254 + z_2 * t301)
    t303 = series_70 * t254 + z_2 * (series_69 * t254 + z_2 * t302)
    t304 = series_72 * t254 + z_2 * (series_71 * t254 + z_2 * t303)
    t305 = series_74 * t254 + z_2 * (series_73 * t254 + z_2 * t304)
    t306 = series_76 * t254 + z_2 * (series_75 * t254 + z_2 * t305)
    t307 = where(t4, t306, t53 * t278 + t51 * (t44 * (t252 * (-t52 / t1))))
    t308 = t56 * (t307 + (-t296 + (t49 * t296 + t50 * t296)))
    t465 = t127 * (uniform_load * t58)
    t466 = t127 * (half_span_load * t61)
    t309 = t126 * (t65 * t280 + J_2 * (span * half_span_load))
    t467 = t127 * (t73 * (point_load * t74))
    t310 = t465 + t126 * (t69 * t280 + J_2 * (uniform_load * t67))
    t468 = t126 * (t308 + t54 * (-2.0 * point_load)) + (t467 + (-t309 + (t466 + t310)))
    t313 = -8.0 * t252
    t314 = t126 * (t85 * t280 + J_2 * (uniform_load * t313))
    t315 = series_77 * t254 + z_2 * (0.002849333809535892 * t254)
    t316 = series_79 * t254 + z_2 * (series_78 * t254 + z_2 * t315)
    t317 = series_81 * t254 + z_2 * (series_80 * t254 + z_2 * t316)
    t318 = series_83 * t254 + z_2 * (series_82 * t254 + z_2 * t317)
    t319 = series_85 * t254 + z_2 * (series_84 * t254 + z_2 * t318)
    t320 = series_87 * t254 + z_2 * (series_86 * t254 + z_2 * t319)
    t321 = series_89 * t254 + z_2 * (series_88 * t254 + z_2 * t320)
    t322 = series_91 * t254 + z_2 * (series_90 * t254 + z_2 * t321)
    t323 = series_93 * t254 + z_2 * (series_92 * t254 + z_2 * t322)
    t324 = series_95 * t254 + z_2 * (series_94 * t254 + z_2 * t323)
    t325 = t1 * t252
    t326 = t94 * (-2.0 * t278 + (t90 * t278 + t20 * (t89 * t252)))
    t327 = t326 + t91 * (t92 * ((t325 + t325) * (-t93 / t87)))
    t328 = t97 * (-where(t4, t324, t327) + 2.0 * t280) + t95 * (half_span_load * (-4.0 * t252))
    t329 = series_96 * t284 + z_2_2 * (0.0029155973865018434 * t284)
    t330 = series_98 * t284 + z_2_2 * (series_97 * t284 + z_2_2 * t329)
    t331 = series_100 * t284 + z_2_2 * (series_99 * t284 + z_2_2 * t330)
    t332 = series_102 * t284 + z_2_2 * (series_101 * t284 + z_2_2 * t331)
    t333 = series_104 * t284 + z_2_2 * (series_103 * t284 + z_2_2 * t332)
    t334 = series_106 * t284 + z_2_2 * (series_105 * t284 + z_2_2 * t333)
    t335 = series_108 * t284 + z_2_2 * (series_107 * t284 + z_2_2 * t334)
    t336 = series_110 * t284 + z_2_2 * (series_109 * t284 + z_2_2 * t335)
    t337 = series_112 * t284 + z_2_2 * (series_111 * t284 + z_2_2 * t336)
    t338 = series_114 * t284 + z_2_2 * (series_113 * t284 + z_2_2 * t337)
    t339 = -(t136 * (t21 * (4.0 * t39))) + (t101 * t295 + t42 * (t22 * t39))
    t340 = where(t41, t338, t105 * t339 + t102 * (t25 * (t99 * t277 * t139)))
    t341 = t108 * t340 + (t107 * t340 + (t340 + t106 * t340))
    t342 = t111 * (t280 + t341) + t110 * (point_load * t313)
    t445 = 0.0 == form
    X_H_4 = t446 * Delta_H_3
    t469 = where(t445 | (1.0 == form), t126 * (span * t266) + t464, t464)
    d_stiffness_d_rise_17 = t448 * t469
    d_stiffness_d_rise_18 = -0.6666666666666666 * k_H_3 + t14 * d_stiffness_d_rise_17
    d_stiffness_d_rise_19 = -d_stiffness_d_rise_17
    d_stiffness_d_rise_20 = 0.6666666666666666 * k_H_3 + t16 * d_stiffness_d_rise_17
    t470 = where(t445, t130 * (J_2 * t253 + t3 * t280), 0.0)
    d_stiffness_d_rise_21 = t449 * t470
    d_stiffness_d_rise_22 = t30 * d_stiffness_d_rise_21
    d_stiffness_d_rise_23 = -d_stiffness_d_rise_21
    t471 = t32 * d_stiffness_d_rise_21
    t472 = 0.4444444444444444 * t252 * k_H_3 + t33 * d_stiffness_d_rise_17
    d_stiffness_d_rise_24 = t471 + t472
    d_stiffness_d_rise_25 = t34 * d_stiffness_d_rise_21
    t473 = -0.4444444444444444 * t252 * k_H_3 + t36 * d_stiffness_d_rise_17
    d_stiffness_d_rise_26 = t471 + t473
    d_fixed_end_forces_d_rise_15 = Delta_H_3 * d_stiffness_d_rise_19 + t446 * where(t445, t468, t467 + (t465 + t466))
    d_fixed_end_forces_d_rise_16 = -d_fixed_end_forces_d_rise_15
    t474 = where(t445, t130 * t342 + (t314 + t126 * t328), 0.0)
    d_fixed_end_forces_d_rise_17 = Delta_Q_3 * d_stiffness_d_rise_23 + t447 * t474
    t475 = t30 * d_fixed_end_forces_d_rise_17
    t476 = 0.6666666666666666 * X_H_4 + t16 * d_fixed_end_forces_d_rise_15
    d_fixed_end_forces_d_rise_18 = t475 + t476
    d_fixed_end_forces_d_rise_19 = -d_fixed_end_forces_d_rise_17
    t477 = -0.6666666666666666 * X_H_4 + t14 * d_fixed_end_forces_d_rise_15
    d_fixed_end_forces_d_rise_20 = t475 + t477
    d_left_moment_d_rise_2 = t477 + t34 * d_fixed_end_forces_d_rise_17
    return d_stiffness_d_rise_17, d_stiffness_d_rise_18, d_stiffness_d_rise_19, d_stiffness_d_rise_20, d_stiffness_d_rise_21, d_stiffness_d_rise_22, d_stiffness_d_rise_23, d_stiffness_d_rise_24, d_stiffness_d_rise_25, d_stiffness_d_rise_26, d_fixed_end_forces_d_rise_15, d_fixed_end_forces_d_rise_16, d_fixed_end_forces_d_rise_17, d_fixed_end_forces_d_rise_18, d_fixed_end_forces_d_rise_19, d_fixed_end_forces_d_rise_20, d_left_moment_d_rise_2


@stage
def stage_34(t13: Any, t14: Any, t16: Any, t18: Any, t30: Any, t32: Any, t33: Any, delta_M: Any, t34: Any, t35: Any, t36: Any, t60: Any, t63: Any, t77: Any, t81: Any, t83: Any, t117: Any, t119: Any, t121: Any, t124: Any, Delta_M: Any, t127: Any, t134: Any, t446: Any, t447: Any, Delta_H_3: Any, Delta_Q_3: Any, t448: Any, t449: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives d stiffness/d EI, d fixed_end_forces/d EI, d thrust/d EI, d left_reaction/d EI, d
    right_reaction/d EI, d left_moment/d EI, d right_moment/d EI.

    58 operations.
    """
    t346 = -t127
    t348 = t134 * (delta_M * t346)
    t349 = -t348
    t350 = t35 * (t124 * t346 + (t119 * t346 + t121 * t346))
    t351 = Delta_M * t349 + t350
    d_stiffness_d_EI_23 = t13 * t346 * t448
    d_stiffness_d_EI_24 = t14 * d_stiffness_d_EI_23
    d_stiffness_d_EI_25 = -d_stiffness_d_EI_23
    d_stiffness_d_EI_26 = t16 * d_stiffness_d_EI_23
    d_stiffness_d_EI_27 = t18 * t346 * t449
    d_stiffness_d_EI_28 = t30 * d_stiffness_d_EI_27
    d_stiffness_d_EI_29 = -d_stiffness_d_EI_27
    t478 = t32 * d_stiffness_d_EI_27
    d_stiffness_d_EI_30 = t348 + (t478 + t33 * d_stiffness_d_EI_23)
    d_stiffness_d_EI_31 = t34 * d_stiffness_d_EI_27
    d_stiffness_d_EI_32 = t349 + (t478 + t36 * d_stiffness_d_EI_23)
    d_fixed_end_forces_d_EI_17 = Delta_H_3 * d_stiffness_d_EI_25 + (t77 * t346 + (t60 * t346 + t63 * t346)) * t446
    d_fixed_end_forces_d_EI_18 = -d_fixed_end_forces_d_EI_17
    d_fixed_end_forces_d_EI_19 = Delta_Q_3 * d_stiffness_d_EI_29 + (t117 * t346 + (t81 * t346 + t83 * t346)) * t447
    t479 = t30 * d_fixed_end_forces_d_EI_19
    d_fixed_end_forces_d_EI_20 = t16 * d_fixed_end_forces_d_EI_17 + (-t351 + t479)
    d_fixed_end_forces_d_EI_21 = -d_fixed_end_forces_d_EI_19
    t480 = t14 * d_fixed_end_forces_d_EI_17
    d_fixed_end_forces_d_EI_22 = t480 + (t351 + t479)
    d_left_moment_d_EI_4 = t480 + (t351 + t34 * d_fixed_end_forces_d_EI_19)
    return d_stiffness_d_EI_23, d_stiffness_d_EI_24, d_stiffness_d_EI_25, d_stiffness_d_EI_26, d_stiffness_d_EI_27, d_stiffness_d_EI_28, d_stiffness_d_EI_29, d_stiffness_d_EI_30, d_stiffness_d_EI_31, d_stiffness_d_EI_32, d_fixed_end_forces_d_EI_17, d_fixed_end_forces_d_EI_18, d_fixed_end_forces_d_EI_19, d_fixed_end_forces_d_EI_20, d_fixed_end_forces_d_EI_21, d_fixed_end_forces_d_EI_22, d_left_moment_d_EI_4


@stage
def stage_35(span: Any, form: Any, t11: Any, t14: Any, t16: Any, t30: Any, t32: Any, t33: Any, t34: Any, t36: Any, t57: Any, t66: Any, t70: Any, t86: Any, t98: Any, t126: Any, t132: Any, t137: Any, t446: Any, t447: Any, Delta_H_3: Any, Delta_Q_3: Any, t448: Any, t449: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives d stiffness/d EA, d fixed_end_forces/d EA, d thrust/d EA, d left_reaction/d EA, d
    right_reaction/d EA, d left_moment/d EA, d right_moment/d EA.

    49 operations.
    """
    t354 = -t126
    t445 = 0.0 == form
    d_stiffness_d_EA_13 = t448 * where(t445 | (1.0 == form), t11 * t354, 0.0)
    d_stiffness_d_EA_14 = t14 * d_stiffness_d_EA_13
    d_stiffness_d_EA_15 = -d_stiffness_d_EA_13
    d_stiffness_d_EA_16 = t16 * d_stiffness_d_EA_13
    d_stiffness_d_EA_17 = t449 * where(t445, span * t132, 0.0)
    d_stiffness_d_EA_18 = t30 * d_stiffness_d_EA_17
    d_stiffness_d_EA_19 = -d_stiffness_d_EA_17
    t481 = t32 * d_stiffness_d_EA_17
    d_stiffness_d_EA_20 = t481 + t33 * d_stiffness_d_EA_13
    d_stiffness_d_EA_21 = t34 * d_stiffness_d_EA_17
    d_stiffness_d_EA_22 = t481 + t36 * d_stiffness_d_EA_13
    t482 = where(t445, t57 * t354 + (-(t66 * t354) + t70 * t354), 0.0)
    d_fixed_end_forces_d_EA_11 = Delta_H_3 * d_stiffness_d_EA_15 + t446 * t482
    d_fixed_end_forces_d_EA_12 = -d_fixed_end_forces_d_EA_11
    t483 = where(t445, span * t137 + (t86 * t354 + t98 * t354), 0.0)
    d_fixed_end_forces_d_EA_13 = Delta_Q_3 * d_stiffness_d_EA_19 + t447 * t483
    t484 = t30 * d_fixed_end_forces_d_EA_13
    d_fixed_end_forces_d_EA_14 = t484 + t16 * d_fixed_end_forces_d_EA_11
    d_fixed_end_forces_d_EA_15 = -d_fixed_end_forces_d_EA_13
    t485 = t14 * d_fixed_end_forces_d_EA_11
    d_fixed_end_forces_d_EA_16 = t484 + t485
    d_left_moment_d_EA_2 = t485 + t34 * d_fixed_end_forces_d_EA_13
    return d_stiffness_d_EA_13, d_stiffness_d_EA_14, d_stiffness_d_EA_15, d_stiffness_d_EA_16, d_stiffness_d_EA_17, d_stiffness_d_EA_18, d_stiffness_d_EA_19, d_stiffness_d_EA_20, d_stiffness_d_EA_21, d_stiffness_d_EA_22, d_fixed_end_forces_d_EA_11, d_fixed_end_forces_d_EA_12, d_fixed_end_forces_d_EA_13, d_fixed_end_forces_d_EA_14, d_fixed_end_forces_d_EA_15, d_fixed_end_forces_d_EA_16, d_left_moment_d_EA_2


@stage
def stage_36(span: Any, form: Any, t14: Any, t16: Any, J_2: Any, t30: Any, t34: Any, t35: Any, t59: Any, t68: Any, t82: Any, t84: Any, t120: Any, t122: Any, t126: Any, t127: Any, t446: Any, t447: Any) -> Any:
    """Varies with span, rise, EI, EA, form. Gives d fixed_end_forces/d uniform_load, d thrust/d uniform_load, d
    left_reaction/d uniform_load, d right_reaction/d uniform_load, d left_moment/d uniform_load, d right_moment/d
    uniform_load.

    29 operations.
    """
    t486 = t59 * t127
    t487 = t82 * t127
    t359 = t35 * (t120 * t127)
    t445 = 0.0 == form
    d_fixed_end_forces_d_uniform_load_17 = t446 * where(t445, t486 + t126 * (J_2 * t68), t486)
    d_fixed_end_forces_d_uniform_load_18 = -d_fixed_end_forces_d_uniform_load_17
    d_fixed_end_forces_d_uniform_load_19 = t447 * where(t445, t487 + t126 * (J_2 * t84), t487)
    t488 = t30 * d_fixed_end_forces_d_uniform_load_19
    d_fixed_end_forces_d_uniform_load_20 = t16 * d_fixed_end_forces_d_uniform_load_17 + (-t359 + t488)
    d_fixed_end_forces_d_uniform_load_21 = span - d_fixed_end_forces_d_uniform_load_19
    t489 = t14 * d_fixed_end_forces_d_uniform_load_17
    d_fixed_end_forces_d_uniform_load_22 = t489 + (t122 + t359 + t488)
    t490 = t359 + t34 * d_fixed_end_forces_d_uniform_load_19
    d_left_moment_d_uniform_load_4 = t489 + t490
    return d_fixed_end_forces_d_uniform_load_17, d_fixed_end_forces_d_uniform_load_18, d_fixed_end_forces_d_uniform_load_19, d_fixed_end_forces_d_uniform_load_20, d_fixed_end_forces_d_uniform_load_21, d_fixed_end_forces_d_uniform_load_22, d_left_moment_d_uniform_load_4


@stage
def stage_37(form: Any, t2: Any, t14: Any, t16: Any, J_2: Any, t30: Any, t34: Any, t35: Any, t62: Any, t64: Any, t80: Any, t95: Any, t96: Any, t118: Any, t126: Any, t127: Any, t446: Any, t447: Any) -> Any:
    """Varies with span, rise, EI, EA, form. Gives d fixed_end_forces/d half_span_load, d thrust/d half_span_load, d
    left_reaction/d half_span_load, d right_reaction/d half_span_load, d left_moment/d half_span_load, d
    right_moment/d half_span_load.

    30 operations.
    """
    t491 = t62 * t127
    t492 = t80 * t127
    t362 = t35 * (t118 * t127)
    t445 = 0.0 == form
    d_fixed_end_forces_d_half_span_load_17 = t446 * where(t445, t491 - t126 * (J_2 * t64), t491)
    d_fixed_end_forces_d_half_span_load_18 = -d_fixed_end_forces_d_half_span_load_17
    d_fixed_end_forces_d_half_span_load_19 = t447 * where(t445, t492 + t126 * (t95 * t96), t492)
    t493 = t30 * d_fixed_end_forces_d_half_span_load_19
    d_fixed_end_forces_d_half_span_load_20 = t16 * d_fixed_end_forces_d_half_span_load_17 + (-t362 + t493)
    d_fixed_end_forces_d_half_span_load_21 = t30 - d_fixed_end_forces_d_half_span_load_19
    t494 = t14 * d_fixed_end_forces_d_half_span_load_17
    d_fixed_end_forces_d_half_span_load_22 = t494 + (-0.375 * t2 + t362 + t493)
    t495 = t362 + t34 * d_fixed_end_forces_d_half_span_load_19
    d_left_moment_d_half_span_load_4 = t494 + t495
    return d_fixed_end_forces_d_half_span_load_17, d_fixed_end_forces_d_half_span_load_18, d_fixed_end_forces_d_half_span_load_19, d_fixed_end_forces_d_half_span_load_20, d_fixed_end_forces_d_half_span_load_21, d_fixed_end_forces_d_half_span_load_22, d_left_moment_d_half_span_load_4


@stage
def stage_38(span: Any, load_position: Any, form: Any, t14: Any, t16: Any, t30: Any, t34: Any, t35: Any, t54: Any, t55: Any, t72: Any, t73: Any, t75: Any, t84: Any, t110: Any, t114: Any, t115: Any, t122: Any, t126: Any, t127: Any, t130: Any, t446: Any, t447: Any) -> Any:
    """Varies with span, rise, EI, EA, load_position, form. Gives d fixed_end_forces/d point_load, d thrust/d
    point_load, d left_reaction/d point_load, d right_reaction/d point_load, d left_moment/d point_load, d
    right_moment/d point_load.

    35 operations.
    """
    t496 = t127 * (t73 * t75)
    t497 = t127 * (t114 * t115)
    t366 = t35 * (t127 * (t72 * t122))
    t445 = 0.0 == form
    d_fixed_end_forces_d_point_load_17 = t446 * where(t445, t126 * (t54 * t55) + t496, t496)
    d_fixed_end_forces_d_point_load_18 = -d_fixed_end_forces_d_point_load_17
    d_fixed_end_forces_d_point_load_19 = t447 * where(t445, t130 * (t84 * t110) + t497, t497)
    t498 = t30 * d_fixed_end_forces_d_point_load_19
    d_fixed_end_forces_d_point_load_20 = t16 * d_fixed_end_forces_d_point_load_17 + (-t366 + t498)
    d_fixed_end_forces_d_point_load_21 = 1.0 - d_fixed_end_forces_d_point_load_19
    t499 = t14 * d_fixed_end_forces_d_point_load_17
    d_fixed_end_forces_d_point_load_22 = t499 + (t366 + (-span + span * load_position) + t498)
    d_left_moment_d_point_load_4 = t499 + (t366 + t34 * d_fixed_end_forces_d_point_load_19)
    return d_fixed_end_forces_d_point_load_17, d_fixed_end_forces_d_point_load_18, d_fixed_end_forces_d_point_load_19, d_fixed_end_forces_d_point_load_20, d_fixed_end_forces_d_point_load_21, d_fixed_end_forces_d_point_load_22, d_left_moment_d_point_load_4


@stage
def stage_39(span: Any, point_load: Any, load_position: Any, form: Any, t1: Any, t3: Any, t5: Any, t14: Any, t16: Any, t19: Any, t21: Any, t23: Any, t25: Any, t30: Any, t34: Any, t35: Any, t39: Any, t40: Any, z_2_2: Any, series_39: Any, series_40: Any, series_41: Any, series_42: Any, series_43: Any, series_44: Any, series_45: Any, series_46: Any, series_47: Any, series_48: Any, series_49: Any, series_50: Any, series_51: Any, series_52: Any, series_53: Any, series_54: Any, series_55: Any, series_56: Any, series_57: Any, t42: Any, t43: Any, t44: Any, t47: Any, J_P1: Any, t48: Any, t49: Any, t50: Any, t56: Any, t71: Any, t72: Any, t76: Any, t88: Any, series_96: Any, series_97: Any, series_98: Any, series_99: Any, series_100: Any, series_101: Any, series_102: Any, series_103: Any, series_104: Any, series_105: Any, series_106: Any, series_107: Any, series_108: Any, series_109: Any, series_110: Any, series_111: Any, series_112: Any, series_113: Any, series_114: Any, t101: Any, t102: Any, t105: Any, J_P2: Any, t106: Any, t107: Any, t108: Any, t111: Any, t113: Any, t116: Any, t123: Any, t126: Any, t127: Any, t130: Any, t135: Any, t136: Any, t138: Any, t139: Any, t446: Any, t447: Any) -> Any:
    """Varies with span, rise, EI, EA, point_load, load_position, form. Gives d fixed_end_forces/d load_position, d
    thrust/d load_position, d left_reaction/d load_position, d right_reaction/d load_position, d left_moment/d
    load_position, d right_moment/d load_position.

    215 operations.
    """
    t41 = z_2_2 < 0.16
    t369 = 2.0 * t39
    t370 = t369 + t369
    t371 = t88 * (t3 * t370)
    t372 = series_39 * t371 + z_2_2 * (0.0029850163718947442 * t371)
    t373 = series_41 * t371 + z_2_2 * (series_40 * t371 + z_2_2 * t372)
    t374 = series_43 * t371 + z_2_2 * (series_42 * t371 + z_2_2 * t373)
    t375 = series_45 * t371 + z_2_2 * (series_44 * t371 + z_2_2 * t374)
    t376 = series_47 * t371 + z_2_2 * (series_46 * t371 + z_2_2 * t375)
    t377 = series_49 * t371 + z_2_2 * (series_48 * t371 + z_2_2 * t376)
    t378 = series_51 * t371 + z_2_2 * (series_50 * t371 + z_2_2 * t377)
    t379 = series_53 * t371 + z_2_2 * (series_52 * t371 + z_2_2 * t378)
    t380 = series_55 * t371 + z_2_2 * (series_54 * t371 + z_2_2 * t379)
    t381 = series_57 * t371 + z_2_2 * (series_56 * t371 + z_2_2 * t380)
    t382 = t135 * t371
    t383 = where(t41, t381, t47 * t382 + t43 * (t44 * (t138 * (t1 * t370))))
    t384 = load_position + load_position
    t385 = t49 * t383 + J_P1 * (-4.0 * t384) + (t50 * t383 + 4.0 * J_P1)
    t386 = t71 + t71
    t500 = t127 * (t76 * (t72 * t384 + t48 * t386))
    t388 = series_96 * t371 + z_2_2 * (0.0029155973865018434 * t371)
    t389 = series_98 * t371 + z_2_2 * (series_97 * t371 + z_2_2 * t388)
    t390 = series_100 * t371 + z_2_2 * (series_99 * t371 + z_2_2 * t389)
    t391 = series_102 * t371 + z_2_2 * (series_101 * t371 + z_2_2 * t390)
    t392 = series_104 * t371 + z_2_2 * (series_103 * t371 + z_2_2 * t391)
    t393 = series_106 * t371 + z_2_2 * (series_105 * t371 + z_2_2 * t392)
    t394 = series_108 * t371 + z_2_2 * (series_107 * t371 + z_2_2 * t393)
    t395 = series_110 * t371 + z_2_2 * (series_109 * t371 + z_2_2 * t394)
    t396 = series_112 * t371 + z_2_2 * (series_111 * t371 + z_2_2 * t395)
    t397 = series_114 * t371 + z_2_2 * (series_113 * t371 + z_2_2 * t396)
    t398 = -(t136 * (t21 * (2.0 * t5))) + (t101 * t382 + t42 * (2.0 * t23))
    t399 = t102 * (t25 * (t139 * (t19 * (2.0 * t40 + t39 * t370))))
    t400 = where(t41, t397, t105 * t398 + t399)
    t401 = t106 * t400 + J_P2 * (-8.0 * (t48 + load_position * t384))
    t402 = t108 * t400 + J_P2 * (12.0 * t384) + (t107 * t400 + -6.0 * J_P2 + (t400 + t401))
    t501 = t127 * (t116 * (t113 * t386 + 2.0 * t72))
    t404 = t35 * (t127 * (t123 * t386))
    t445 = 0.0 == form
    t502 = where(t445, t126 * (t56 * (-t383 + t385)) + t500, t500)
    d_fixed_end_forces_d_load_position_17 = t446 * t502
    d_fixed_end_forces_d_load_position_18 = -d_fixed_end_forces_d_load_position_17
    d_fixed_end_forces_d_load_position_19 = t447 * where(t445, t130 * (t111 * t402) + t501, t501)
    t503 = t30 * d_fixed_end_forces_d_load_position_19
    d_fixed_end_forces_d_load_position_20 = t16 * d_fixed_end_forces_d_load_position_17 + (-t404 + t503)
    d_fixed_end_forces_d_load_position_21 = -d_fixed_end_forces_d_load_position_19
    t504 = t14 * d_fixed_end_forces_d_load_position_17
    d_fixed_end_forces_d_load_position_22 = t504 + (span * point_load + t404 + t503)
    t505 = t404 + t34 * d_fixed_end_forces_d_load_position_19
    d_left_moment_d_load_position_4 = t504 + t505
    return d_fixed_end_forces_d_load_position_17, d_fixed_end_forces_d_load_position_18, d_fixed_end_forces_d_load_position_19, d_fixed_end_forces_d_load_position_20, d_fixed_end_forces_d_load_position_21, d_fixed_end_forces_d_load_position_22, d_left_moment_d_load_position_4


@stage
def stage_40(span: Any, thermal_expansion: Any, t14: Any, t16: Any, t446: Any) -> Any:
    """Varies with span, rise, EI, EA, thermal_expansion, form. Gives d fixed_end_forces/d temperature_change, d
    thrust/d temperature_change, d left_moment/d temperature_change, d right_moment/d temperature_change.

    5 operations.
    """
    d_fixed_end_forces_d_temperature_change_9 = span * thermal_expansion * t446
    d_fixed_end_forces_d_temperature_change_10 = -d_fixed_end_forces_d_temperature_change_9
    d_fixed_end_forces_d_temperature_change_11 = t16 * d_fixed_end_forces_d_temperature_change_9
    d_fixed_end_forces_d_temperature_change_12 = t14 * d_fixed_end_forces_d_temperature_change_9
    return d_fixed_end_forces_d_temperature_change_9, d_fixed_end_forces_d_temperature_change_10, d_fixed_end_forces_d_temperature_change_11, d_fixed_end_forces_d_temperature_change_12


@stage
def stage_41(t14: Any, t16: Any, t37: Any, t446: Any) -> Any:
    """Varies with span, rise, EI, EA, temperature_change, form. Gives d fixed_end_forces/d thermal_expansion, d
    thrust/d thermal_expansion, d left_moment/d thermal_expansion, d right_moment/d thermal_expansion.

    4 operations.
    """
    d_fixed_end_forces_d_thermal_expansion_9 = t37 * t446
    d_fixed_end_forces_d_thermal_expansion_10 = -d_fixed_end_forces_d_thermal_expansion_9
    d_fixed_end_forces_d_thermal_expansion_11 = t16 * d_fixed_end_forces_d_thermal_expansion_9
    d_fixed_end_forces_d_thermal_expansion_12 = t14 * d_fixed_end_forces_d_thermal_expansion_9
    return d_fixed_end_forces_d_thermal_expansion_9, d_fixed_end_forces_d_thermal_expansion_10, d_fixed_end_forces_d_thermal_expansion_11, d_fixed_end_forces_d_thermal_expansion_12
