# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Stiffness matrix and fixed-end forces of a parabolic arch, as one member of a plane frame.

hiraoka: eq. 3, eq. 8, fixed-end forces, reciprocity.
K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at supporting edges,
Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170, doi:10.24546/00406482

arch_member.stages.json chains the stages.
"""

from typing import Any
from ..elementary import asinh
from ..lanes import sqrt, stage, where


@stage
def stage_1(EI: Any) -> Any:
    """Varies with EI.

    1 operation.
    """
    t1 = 1.0 / EI
    return (t1,)


@stage
def stage_2(EA: Any) -> Any:
    """Varies with EA.

    1 operation.
    """
    t2 = 1.0 / EA
    return (t2,)


@stage
def stage_3(span: Any) -> Any:
    """Varies with span.

    5 operations.
    """
    t3 = span * (span * span)
    t4 = 4.0 * (1.0 / span)
    t5 = 0.0078125 * t3
    return t3, t4, t5


@stage
def stage_4(rise: Any) -> Any:
    """Varies with rise.

    3 operations.
    """
    t6 = rise * (rise * rise)
    t7 = 1.0 / t6
    return t6, t7


@stage
def stage_5(span: Any) -> Any:
    """Varies with span.

    3 operations.
    """
    t8 = 16.0 * (1.0 / (span * span))
    return (t8,)


@stage
def stage_6(rise: Any) -> Any:
    """Varies with rise.

    1 operation.
    """
    t9 = 1.0 / rise
    return (t9,)


@stage
def stage_7(rise: Any) -> Any:
    """Varies with rise.

    5 operations.
    """
    t10 = rise * rise
    t11 = -8.0 * t10
    t12 = 1.0 / (t10 * t10)
    t13 = -4.0 * t10
    return t11, t12, t13


@stage
def stage_8(rise: Any) -> Any:
    """Varies with rise.

    3 operations.
    """
    t14 = 1.0 / (rise * rise)
    t15 = -2.0 * rise
    return t14, t15


@stage
def stage_9(load_position: Any) -> Any:
    """Varies with load_position.

    13 operations.
    """
    t16 = 2.0 * load_position
    t17 = -1.0 + t16
    t18 = load_position * load_position
    t19 = -1.0 + load_position
    t20 = t17 * (t17 * t17)
    t21 = -8.0 * (load_position * t18)
    t22 = -6.0 * load_position
    t23 = 12.0 * t18
    t24 = t19 * t19 * (1.0 + t16)
    return t20, t21, t22, t23, t24


@stage
def stage_10(span: Any, rise: Any) -> Any:
    """Varies with span, rise.

    7 operations.
    """
    z_2 = 16.0 * (rise * rise) / (span * span)
    t25 = asinh(4.0 * rise / span)
    return z_2, t25


@stage
def stage_11(rise: Any, z_2: Any, t25: Any, t4: Any, t5: Any, t7: Any) -> Any:
    """Varies with span, rise.

    50 operations.
    """
    series = -0.003136227332572339 + 0.0029155973865018434 * z_2
    series_2 = -0.0036711826907923897 + z_2 * (0.003386169219783579 + z_2 * series)
    series_3 = -0.004377710548314181 + z_2 * (0.003998569545469114 + z_2 * series_2)
    series_4 = -0.005344173003887308 + z_2 * (0.004820838089912168 + z_2 * series_3)
    series_5 = -0.006727523803710937 + z_2 * (0.0059696391776756005 + z_2 * series_4)
    series_6 = -0.008831932431175596 + z_2 * (0.007660741391389266 + z_2 * series_5)
    series_7 = -0.012321920955882353 + z_2 * (0.01033582185444079 + z_2 * series_6)
    series_8 = -0.01893028846153846 + z_2 * (0.0150390625 + z_2 * series_7)
    series_9 = -0.034722222222222224 + z_2 * (0.024857954545454544 + z_2 * series_8)
    series_10 = -0.1 + z_2 * (0.05357142857142857 + z_2 * series_9)
    t26 = sqrt(1.0 + z_2)
    t27 = rise * t4
    J_2 = where(z_2 < 0.16, 0.3333333333333333 + z_2 * series_10, (-t25 + t26 * t27) * (t5 * t7))
    return t26, t27, J_2


@stage
def stage_12(span: Any, rise: Any, z_2: Any, t25: Any, t9: Any) -> Any:
    """Varies with span, rise.

    48 operations.
    """
    series_11 = -0.003297059503473485 + 0.0030578216492580306 * z_2
    series_12 = -0.003880964558837669 + z_2 * (0.0035692053938259347 + z_2 * series_11)
    series_13 = -0.004660143486915096 + z_2 * (0.004240907093679363 + z_2 * series_12)
    series_14 = -0.005740037670841924 + z_2 * (0.005153309682319905 + z_2 * series_13)
    series_15 = -0.0073125258735988454 + z_2 * (0.006447210311889649 + z_2 * series_14)
    series_16 = -0.009761609529194078 + z_2 * (0.008390335809616815 + z_2 * series_15)
    series_17 = -0.01396484375 + z_2 * (0.011551800896139705 + z_2 * series_16)
    series_18 = -0.022372159090909092 + z_2 * (0.017352764423076924 + z_2 * series_17)
    series_19 = -0.044642857142857144 + z_2 * (0.030381944444444444 + z_2 * series_18)
    series_20 = -0.16666666666666666 + z_2 * (0.075 + z_2 * series_19)
    J_0 = where(z_2 < 0.16, 1.0 + z_2 * series_20, t25 * (0.25 * span * t9))
    t28 = rise * rise * (0.08888888888888889 * span)
    return J_0, t28


@stage
def stage_13(EI: Any, t3: Any) -> Any:
    """Varies with span, EI.

    2 operations.
    """
    t29 = 0.08333333333333333 * t3 / EI
    return (t29,)


@stage
def stage_14(span: Any, EA: Any) -> Any:
    """Varies with span, EA.

    2 operations.
    """
    t30 = 1.0 / (span * EA)
    return (t30,)


@stage
def stage_15(span: Any, rise: Any, z_2: Any, t26: Any, J_2: Any, t8: Any, t12: Any) -> Any:
    """Varies with span, rise.

    56 operations.
    """
    t31 = span * span
    series_21 = -0.0030615552532253787 + 0.002849333809535892 * z_2
    series_22 = -0.0035745726199820638 + z_2 * (0.0033015149892889895 + z_2 * series_21)
    series_23 = -0.004248954355716705 + z_2 * (0.003887498169206083 + z_2 * series_22)
    series_24 = -0.005166033903757731 + z_2 * (0.004670186899602413 + z_2 * series_23)
    series_25 = -0.006468772888183594 + z_2 * (0.0057564377784729 + z_2 * series_24)
    series_26 = -0.00843048095703125 + z_2 * (0.007341543833414714 + z_2 * series_25)
    series_27 = -0.011637369791666666 + z_2 * (0.00981903076171875 + z_2 * series_26)
    series_28 = -0.017578125 + z_2 * (0.01409912109375 + z_2 * series_27)
    series_29 = -0.03125 + z_2 * (0.022786458333333332 + z_2 * series_28)
    series_30 = -0.08333333333333333 + z_2 * (0.046875 + z_2 * series_29)
    t32 = (2.0 + (-2.0 * t26 + t26 * (rise * rise * t8))) * (0.0013020833333333333 * (t31 * t31) * t12)
    J_3 = where(z_2 < 0.16, 0.25 + z_2 * series_30, t32)
    t33 = -J_3 + 2.0 * J_2
    return (t33,)


@stage
def stage_16(span: Any, rise: Any, z_2: Any, t3: Any, t26: Any, t14: Any) -> Any:
    """Varies with span, rise.

    56 operations.
    """
    t31 = span * span
    series_31 = -0.0032146330158866476 + 0.0029850163718947442 * z_2
    series_32 = -0.003773159987758845 + z_2 * (0.003475278936093673 + z_2 * series_31)
    series_33 = -0.004514514002948999 + z_2 * (0.004116174532100558 + z_2 * series_32)
    series_34 = -0.005535036325454712 + z_2 * (0.004981532692909241 + z_2 * series_33)
    series_35 = -0.0070078372955322266 + z_2 * (0.006199240684509277 + z_2 * series_34)
    series_36 = -0.009273529052734375 + z_2 * (0.008008956909179688 + z_2 * series_35)
    series_37 = -0.013092041015625 + z_2 * (0.0109100341796875 + z_2 * series_36)
    series_38 = -0.0205078125 + z_2 * (0.01611328125 + z_2 * series_37)
    series_39 = -0.0390625 + z_2 * (0.02734375 + z_2 * series_38)
    t34 = z_2 * (-0.125 + z_2 * (0.0625 + z_2 * series_39))
    J_1 = where(z_2 < 0.16, 0.5 + t34, (-1.0 + t26) * (0.0625 * t31 * t14))
    t35 = rise * (0.011111111111111112 * t3)
    t36 = rise * (0.005555555555555556 * t3)
    t37 = span * rise
    t38 = rise * (-2.0 * span)
    t39 = rise * (0.3333333333333333 * t31)
    return J_1, t35, t36, t37, t38, t39


@stage
def stage_17(span: Any, t1: Any, t3: Any) -> Any:
    """Varies with span, EI.

    8 operations.
    """
    t31 = span * span
    t40 = t31 * t31
    t41 = t1 * (-0.033854166666666664 * t40)
    t42 = t1 * (-0.041666666666666664 * t40)
    t43 = t1 * (-0.08333333333333333 * t3)
    return t41, t42, t43


@stage
def stage_18(t6: Any, t20: Any) -> Any:
    """Varies with rise, load_position.

    2 operations.
    """
    t44 = 1.0 / (t6 * t20)
    return (t44,)


@stage
def stage_19(rise: Any, load_position: Any) -> Any:
    """Varies with rise, load_position.

    6 operations.
    """
    t17 = -1.0 + 2.0 * load_position
    t45 = 1.0 / (rise * rise * (t17 * t17))
    return (t45,)


@stage
def stage_20(span: Any, EI: Any) -> Any:
    """Varies with span, EI.

    3 operations.
    """
    delta_M = span / EI
    k_M = 1.0 / delta_M
    t46 = -k_M
    return k_M, t46


@stage
def stage_21(temperature_change: Any, thermal_expansion: Any) -> Any:
    """Varies with temperature_change, thermal_expansion. Gives requires 2.

    4 operations.
    """
    t47 = (temperature_change == 0.0) | (thermal_expansion != 0.0)
    requires_2 = where(t47, 0.0, 1.0)
    return (requires_2,)


@stage
def stage_22(rise: Any, load_position: Any, t8: Any) -> Any:
    """Varies with span, rise, load_position.

    8 operations.
    """
    t17 = -1.0 + 2.0 * load_position
    z_2_2 = t17 * t17 * (rise * rise * t8)
    t48 = sqrt(1.0 + z_2_2)
    return z_2_2, t48


@stage
def stage_23(load_position: Any, t27: Any, t5: Any, J_2: Any, z_2_2: Any, t48: Any, t44: Any, t21: Any, t22: Any, t23: Any) -> Any:
    """Varies with span, rise, load_position.

    58 operations.
    """
    series_40 = -0.003136227332572339 + 0.0029155973865018434 * z_2_2
    t49 = z_2_2 * (0.003386169219783579 + z_2_2 * series_40)
    series_41 = 0.003998569545469114 + z_2_2 * (-0.0036711826907923897 + t49)
    t50 = z_2_2 * (-0.004377710548314181 + z_2_2 * series_41)
    series_42 = -0.005344173003887308 + z_2_2 * (0.004820838089912168 + t50)
    t51 = z_2_2 * (0.0059696391776756005 + z_2_2 * series_42)
    series_43 = 0.007660741391389266 + z_2_2 * (-0.006727523803710937 + t51)
    t52 = z_2_2 * (-0.008831932431175596 + z_2_2 * series_43)
    series_44 = -0.012321920955882353 + z_2_2 * (0.01033582185444079 + t52)
    series_45 = -0.01893028846153846 + z_2_2 * (0.0150390625 + z_2_2 * series_44)
    t53 = z_2_2 * (0.024857954545454544 + z_2_2 * series_45)
    series_46 = 0.05357142857142857 + z_2_2 * (-0.034722222222222224 + t53)
    series_47 = 0.3333333333333333 + z_2_2 * (-0.1 + z_2_2 * series_46)
    t54 = t27 * (-1.0 + 2.0 * load_position)
    J_P2 = where(z_2_2 < 0.16, series_47, (-asinh(t54) + t48 * t54) * (t5 * t44))
    t55 = J_2 + (J_P2 * t23 + (J_P2 * t22 + (J_P2 + J_P2 * t21)))
    return (t55,)


@stage
def stage_24(span: Any, load_position: Any, z_2_2: Any, t48: Any, t45: Any, J_1: Any) -> Any:
    """Varies with span, rise, load_position.

    56 operations.
    """
    series_48 = -0.0032146330158866476 + 0.0029850163718947442 * z_2_2
    t56 = z_2_2 * (0.003475278936093673 + z_2_2 * series_48)
    series_49 = 0.004116174532100558 + z_2_2 * (-0.003773159987758845 + t56)
    t57 = z_2_2 * (-0.004514514002948999 + z_2_2 * series_49)
    series_50 = -0.005535036325454712 + z_2_2 * (0.004981532692909241 + t57)
    t58 = z_2_2 * (0.006199240684509277 + z_2_2 * series_50)
    series_51 = 0.008008956909179688 + z_2_2 * (-0.0070078372955322266 + t58)
    t59 = z_2_2 * (-0.009273529052734375 + z_2_2 * series_51)
    series_52 = -0.013092041015625 + z_2_2 * (0.0109100341796875 + t59)
    series_53 = -0.0205078125 + z_2_2 * (0.01611328125 + z_2_2 * series_52)
    series_54 = -0.0390625 + z_2_2 * (0.02734375 + z_2_2 * series_53)
    t60 = z_2_2 * (-0.125 + z_2_2 * (0.0625 + z_2_2 * series_54))
    J_P1 = where(z_2_2 < 0.16, 0.5 + t60, (-1.0 + t48) * (0.0625 * (span * span) * t45))
    t61 = J_P1 * (-4.0 * (load_position * load_position)) + J_P1 * (4.0 * load_position)
    t62 = J_1 + (-J_P1 + t61)
    return (t62,)


@stage
def stage_25(span: Any, EI: Any, EA: Any) -> Any:
    """Varies with span, EI, EA. Gives covers 3.

    5 operations.
    """
    covers_3 = where(EI / (EA * (span * span)) <= 0.04, 0.0, 1.0)
    return (covers_3,)


@stage
def stage_26(rise: Any, t29: Any, J_2: Any, t30: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives stiffness.

    7 operations.
    """
    delta_Q = t29 + 16.0 * (rise * rise) * J_2 * t30
    k_Q = 1.0 / delta_Q
    stiffness = -k_Q
    return k_Q, stiffness


@stage
def stage_27(span: Any, J_0: Any, t2: Any, t28: Any, t1: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives stiffness.

    6 operations.
    """
    delta_H = J_0 * (span * t2) + t28 * t1
    k_H = 1.0 / delta_H
    stiffness_2 = -k_H
    return k_H, stiffness_2


@stage
def stage_28(span: Any, uniform_load: Any, half_span_load: Any, point_load: Any) -> Any:
    """Varies with span, uniform_load, half_span_load, point_load.

    9 operations.
    """
    t31 = span * span
    t63 = half_span_load * (-0.375 * t31) + uniform_load * (-0.5 * t31)
    t64 = -(span * point_load) + t63
    return (t64,)


@stage
def stage_29(span: Any, rise: Any, k_H: Any, k_Q: Any, k_M: Any, t46: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives stiffness.

    20 operations.
    """
    t10 = rise * rise
    stiffness_3 = k_H * (-0.6666666666666666 * rise)
    stiffness_4 = k_H * (0.6666666666666666 * rise)
    stiffness_5 = k_Q * (0.5 * span)
    t65 = k_Q * (0.25 * (span * span))
    stiffness_6 = k_M + (t65 + k_H * (0.4444444444444444 * t10))
    stiffness_7 = k_Q * (-0.5 * span)
    stiffness_8 = t46 + (t65 + k_H * (-0.4444444444444444 * t10))
    return stiffness_3, stiffness_4, stiffness_5, stiffness_6, stiffness_7, stiffness_8


@stage
def stage_30(span: Any, J_0: Any, t2: Any, t28: Any, t1: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives requires 1.

    6 operations.
    """
    delta_H = J_0 * (span * t2) + t28 * t1
    requires_1 = where(delta_H > 0.0, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_31(span: Any, uniform_load: Any, half_span_load: Any, point_load: Any) -> Any:
    """Varies with span, uniform_load, half_span_load, point_load.

    8 operations.
    """
    t31 = span * span
    t66 = uniform_load * (0.5 * t31) + half_span_load * (0.375 * t31)
    t67 = span * point_load + t66
    return (t67,)


@stage
def stage_32(uniform_load: Any, half_span_load: Any, t2: Any, J_2: Any, t41: Any, t42: Any, t11: Any, t33: Any, t13: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load.

    11 operations.
    """
    t68 = J_2 * (uniform_load * (t2 * t11)) + (half_span_load * t41 + uniform_load * t42)
    t69 = t33 * (half_span_load * (t2 * t13)) + t68
    return (t69,)


@stage
def stage_33(span: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, t1: Any, t3: Any, t46: Any) -> Any:
    """Varies with span, EI, uniform_load, half_span_load, point_load, load_position.

    16 operations.
    """
    t19 = -1.0 + load_position
    t70 = half_span_load * (t1 * (-0.14583333333333334 * t3))
    t71 = uniform_load * (t1 * (-0.16666666666666666 * t3))
    t72 = t19 * t19 * (point_load * (t1 * (-0.5 * (span * span))))
    Delta_M = t72 + (t70 + t71)
    X_M = t46 * Delta_M
    return (X_M,)


@stage
def stage_34(span: Any, uniform_load: Any, temperature_change: Any, thermal_expansion: Any, t2: Any, t1: Any, J_2: Any, t35: Any, t38: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, temperature_change, thermal_expansion.

    9 operations.
    """
    t73 = thermal_expansion * (span * temperature_change) + uniform_load * (t1 * t35)
    t74 = J_2 * (uniform_load * (t2 * t38)) + t73
    return (t74,)


@stage
def stage_35(point_load: Any, t30: Any, stiffness: Any, t11: Any, t55: Any, t24: Any, t43: Any, t69: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position. Gives fixed_end_forces,
    left_reaction.

    8 operations.
    """
    Delta_Q = t55 * (t30 * (point_load * t11)) + (t24 * (point_load * t43) + t69)
    X_Q = stiffness * Delta_Q
    return (X_Q,)


@stage
def stage_36(half_span_load: Any, t2: Any, t1: Any, J_2: Any, t36: Any, t37: Any, t74: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, temperature_change, thermal_expansion.

    8 operations.
    """
    t75 = -(J_2 * (half_span_load * (t2 * t37))) + (half_span_load * (t1 * t36) + t74)
    return (t75,)


@stage
def stage_37(span: Any, uniform_load: Any, half_span_load: Any, point_load: Any, X_Q: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position. Gives fixed_end_forces,
    right_reaction.

    7 operations.
    """
    t76 = half_span_load * (0.5 * span) + (point_load + span * uniform_load)
    fixed_end_forces = -X_Q + t76
    return (fixed_end_forces,)


@stage
def stage_38(span: Any, point_load: Any, load_position: Any, X_Q: Any, X_M: Any, fixed_end_forces: Any, t67: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position.

    11 operations.
    """
    t77 = abs(X_Q)
    t78 = abs(fixed_end_forces)
    t79 = -X_M + (-(load_position * (span * point_load)) + t67)
    t80 = -0.5 * span * X_Q + t79
    return t77, t78, t80


@stage
def stage_39(point_load: Any, load_position: Any, t2: Any, t1: Any, stiffness_2: Any, t62: Any, t15: Any, t39: Any, t75: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces.

    13 operations.
    """
    t19 = -1.0 + load_position
    t81 = load_position * load_position * (t19 * t19) * (point_load * (t1 * t39))
    Delta_H = t62 * (point_load * (t2 * t15)) + (t81 + t75)
    X_H = stiffness_2 * Delta_H
    return (X_H,)


@stage
def stage_40(X_H: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces, thrust.

    1 operation.
    """
    fixed_end_forces_2 = -X_H
    return (fixed_end_forces_2,)


@stage
def stage_41(span: Any, rise: Any, point_load: Any, load_position: Any, X_H: Any, X_Q: Any, X_M: Any, t64: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces, right_moment.

    10 operations.
    """
    t82 = X_M + (load_position * (span * point_load) + t64)
    fixed_end_forces_3 = -0.6666666666666666 * rise * X_H + (0.5 * span * X_Q + t82)
    return (fixed_end_forces_3,)


@stage
def stage_42(span: Any, rise: Any, X_H: Any, X_Q: Any, X_M: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces.

    7 operations.
    """
    t83 = 0.6666666666666666 * rise * X_H
    fixed_end_forces_4 = t83 + (-X_M + 0.5 * span * X_Q)
    return t83, fixed_end_forces_4


@stage
def stage_43(span: Any, rise: Any, X_H: Any, X_Q: Any, X_M: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives left_moment.

    6 operations.
    """
    left_moment = -0.6666666666666666 * rise * X_H + (X_M + -0.5 * span * X_Q)
    return (left_moment,)


@stage
def stage_44(span: Any, rise: Any, EI: Any, X_H: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives covers 1.

    9 operations.
    """
    t84 = -(span * span + 5.333333333333333 * (rise * rise))
    covers_1 = where(X_H * t84 <= 9.869604401089358 * EI, 0.0, 1.0)
    return (covers_1,)


@stage
def stage_45(span: Any, EI: Any, EA: Any, temperature_change: Any, thermal_expansion: Any, X_H: Any, t83: Any, fixed_end_forces_4: Any, t77: Any, t78: Any, t80: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives covers 2.

    21 operations.
    """
    t85 = 0.01 * EA
    t86 = abs(temperature_change * thermal_expansion) <= 0.01
    t87 = (abs(X_H) <= t85) & (span * abs(fixed_end_forces_4) <= EI)
    t88 = (span * abs(t83 + t80) <= EI) & t87 & (t86 & ((t77 <= t85) & (t78 <= t85)))
    covers_2 = where(t88, 0.0, 1.0)
    return (covers_2,)


@stage
def stage_46(rise: Any) -> Any:
    """Varies with rise.

    4 operations.
    """
    t10 = rise * rise
    t89 = 16.0 * t10
    t90 = 4.0 * rise
    t9 = 1.0 / rise
    return t10, t89, t90, t9


@stage
def stage_47(span: Any, t10: Any, t89: Any, t90: Any, t9: Any) -> Any:
    """Varies with span, rise.

    51 operations.
    """
    z_2 = t89 / (span * span)
    series_11 = -0.003297059503473485 + 0.0030578216492580306 * z_2
    series_12 = -0.003880964558837669 + z_2 * (0.0035692053938259347 + z_2 * series_11)
    series_13 = -0.004660143486915096 + z_2 * (0.004240907093679363 + z_2 * series_12)
    series_14 = -0.005740037670841924 + z_2 * (0.005153309682319905 + z_2 * series_13)
    series_15 = -0.0073125258735988454 + z_2 * (0.006447210311889649 + z_2 * series_14)
    series_16 = -0.009761609529194078 + z_2 * (0.008390335809616815 + z_2 * series_15)
    series_17 = -0.01396484375 + z_2 * (0.011551800896139705 + z_2 * series_16)
    series_18 = -0.022372159090909092 + z_2 * (0.017352764423076924 + z_2 * series_17)
    series_19 = -0.044642857142857144 + z_2 * (0.030381944444444444 + z_2 * series_18)
    series_20 = -0.16666666666666666 + z_2 * (0.075 + z_2 * series_19)
    J_0 = where(z_2 < 0.16, 1.0 + z_2 * series_20, asinh(t90 / span) * (0.25 * span * t9))
    t28 = t10 * (0.08888888888888889 * span)
    return J_0, t28


@stage
def stage_48(span: Any, EI: Any) -> Any:
    """Varies with span, EI. Gives stiffness.

    6 operations.
    """
    t29 = 0.08333333333333333 * (span * (span * span)) / EI
    k_Q_2 = 1.0 / t29
    stiffness_9 = -k_Q_2
    return k_Q_2, stiffness_9


@stage
def stage_49(span: Any, rise: Any) -> Any:
    """Varies with span, rise.

    8 operations.
    """
    t31 = span * span
    t3 = span * t31
    t35 = rise * (0.011111111111111112 * t3)
    t36 = rise * (0.005555555555555556 * t3)
    t39 = rise * (0.3333333333333333 * t31)
    return t35, t36, t39


@stage
def stage_50(span: Any, t1: Any) -> Any:
    """Varies with span, EI.

    9 operations.
    """
    t31 = span * span
    t40 = t31 * t31
    t41 = t1 * (-0.033854166666666664 * t40)
    t42 = t1 * (-0.041666666666666664 * t40)
    t43 = t1 * (-0.08333333333333333 * (span * t31))
    return t41, t42, t43


@stage
def stage_51(span: Any, t1: Any) -> Any:
    """Varies with span, EI.

    8 operations.
    """
    t31 = span * span
    t3 = span * t31
    t91 = t1 * (-0.14583333333333334 * t3)
    t92 = t1 * (-0.16666666666666666 * t3)
    t93 = t1 * (-0.5 * t31)
    return t91, t92, t93


@stage
def stage_52(span: Any, k_M: Any, t46: Any, k_Q_2: Any) -> Any:
    """Varies with span, EI. Gives stiffness.

    9 operations.
    """
    stiffness_10 = 0.5 * span * k_Q_2
    t94 = 0.25 * (span * span) * k_Q_2
    t95 = k_M + t94
    stiffness_11 = -0.5 * span * k_Q_2
    t96 = t46 + t94
    return stiffness_10, t95, stiffness_11, t96


@stage
def stage_53(rise: Any, t10: Any, k_H: Any, t95: Any, t96: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives stiffness.

    10 operations.
    """
    stiffness_3 = k_H * (-0.6666666666666666 * rise)
    stiffness_4 = k_H * (0.6666666666666666 * rise)
    stiffness_12 = k_H * (0.4444444444444444 * t10) + t95
    stiffness_13 = k_H * (-0.4444444444444444 * t10) + t96
    return stiffness_3, stiffness_4, stiffness_12, stiffness_13


@stage
def stage_54(uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, t41: Any, t42: Any, t43: Any, stiffness_9: Any) -> Any:
    """Varies with span, EI, uniform_load, half_span_load, point_load, load_position. Gives fixed_end_forces,
    left_reaction.

    12 operations.
    """
    t19 = -1.0 + load_position
    t97 = t19 * t19 * (1.0 + 2.0 * load_position) * (point_load * t43)
    Delta_Q_2 = t97 + (half_span_load * t41 + uniform_load * t42)
    X_Q_2 = stiffness_9 * Delta_Q_2
    return (X_Q_2,)


@stage
def stage_55(uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, t46: Any, t91: Any, t92: Any, t93: Any) -> Any:
    """Varies with span, EI, uniform_load, half_span_load, point_load, load_position.

    9 operations.
    """
    t19 = -1.0 + load_position
    Delta_M = t19 * t19 * (point_load * t93) + (half_span_load * t91 + uniform_load * t92)
    X_M = t46 * Delta_M
    return (X_M,)


@stage
def stage_56(span: Any, uniform_load: Any, half_span_load: Any, point_load: Any, X_Q_2: Any) -> Any:
    """Varies with span, EI, uniform_load, half_span_load, point_load, load_position. Gives fixed_end_forces,
    right_reaction.

    6 operations.
    """
    t76 = half_span_load * (0.5 * span) + (point_load + span * uniform_load)
    fixed_end_forces_5 = t76 - X_Q_2
    return (fixed_end_forces_5,)


@stage
def stage_57(span: Any, point_load: Any, load_position: Any, X_M: Any, t67: Any, X_Q_2: Any, fixed_end_forces_5: Any) -> Any:
    """Varies with span, EI, uniform_load, half_span_load, point_load, load_position.

    11 operations.
    """
    t98 = abs(X_Q_2)
    t99 = abs(fixed_end_forces_5)
    t100 = -(load_position * (span * point_load)) + t67 + (-X_M + -0.5 * span * X_Q_2)
    return t98, t99, t100


@stage
def stage_58(span: Any, uniform_load: Any, half_span_load: Any, temperature_change: Any, thermal_expansion: Any, t1: Any, t35: Any, t36: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, temperature_change, thermal_expansion.

    8 operations.
    """
    t73 = thermal_expansion * (span * temperature_change) + uniform_load * (t1 * t35)
    t101 = half_span_load * (t1 * t36) + t73
    return (t101,)


@stage
def stage_59(point_load: Any, load_position: Any, t1: Any, t39: Any, t101: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion.

    8 operations.
    """
    t19 = -1.0 + load_position
    t81 = load_position * load_position * (t19 * t19) * (point_load * (t1 * t39))
    Delta_H_2 = t81 + t101
    return (Delta_H_2,)


@stage
def stage_60(stiffness_2: Any, Delta_H_2: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces.

    1 operation.
    """
    X_H_2 = stiffness_2 * Delta_H_2
    return (X_H_2,)


@stage
def stage_61(X_H_2: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces, thrust.

    1 operation.
    """
    fixed_end_forces_6 = -X_H_2
    return (fixed_end_forces_6,)


@stage
def stage_62(span: Any, rise: Any, point_load: Any, load_position: Any, X_M: Any, t64: Any, X_H_2: Any, X_Q_2: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces, right_moment.

    10 operations.
    """
    t102 = load_position * (span * point_load) + t64 + (X_M + 0.5 * span * X_Q_2)
    fixed_end_forces_7 = -0.6666666666666666 * rise * X_H_2 + t102
    return (fixed_end_forces_7,)


@stage
def stage_63(span: Any, rise: Any, X_M: Any, X_H_2: Any, X_Q_2: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces.

    7 operations.
    """
    t103 = 0.6666666666666666 * rise * X_H_2
    fixed_end_forces_8 = t103 + (-X_M + 0.5 * span * X_Q_2)
    return t103, fixed_end_forces_8


@stage
def stage_64(span: Any, rise: Any, X_M: Any, X_H_2: Any, X_Q_2: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives left_moment.

    6 operations.
    """
    left_moment_2 = -0.6666666666666666 * rise * X_H_2 + (X_M + -0.5 * span * X_Q_2)
    return (left_moment_2,)


@stage
def stage_65(span: Any, EI: Any, t10: Any, X_H_2: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives covers 1.

    8 operations.
    """
    t104 = -(span * span + 5.333333333333333 * t10) * X_H_2 <= 9.869604401089358 * EI
    covers_1_2 = where(t104, 0.0, 1.0)
    return (covers_1_2,)


@stage
def stage_66(span: Any, EI: Any, EA: Any, temperature_change: Any, thermal_expansion: Any, X_H_2: Any, t103: Any, fixed_end_forces_8: Any, t98: Any, t99: Any, t100: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives covers 2.

    21 operations.
    """
    t85 = 0.01 * EA
    t86 = abs(temperature_change * thermal_expansion) <= 0.01
    t105 = (abs(X_H_2) <= t85) & (span * abs(fixed_end_forces_8) <= EI)
    t106 = (span * abs(t103 + t100) <= EI) & t105 & (t86 & ((t98 <= t85) & (t99 <= t85)))
    covers_2_2 = where(t106, 0.0, 1.0)
    return (covers_2_2,)


@stage
def stage_67(span: Any, rise: Any, t1: Any) -> Any:
    """Varies with span, rise, EI. Gives stiffness.

    6 operations.
    """
    delta_H_2 = rise * rise * (0.08888888888888889 * span) * t1
    k_H_2 = 1.0 / delta_H_2
    stiffness_14 = -k_H_2
    return k_H_2, stiffness_14


@stage
def stage_68(rise: Any, t95: Any, t96: Any, k_H_2: Any) -> Any:
    """Varies with span, rise, EI. Gives stiffness.

    11 operations.
    """
    t10 = rise * rise
    stiffness_15 = -0.6666666666666666 * rise * k_H_2
    stiffness_16 = 0.6666666666666666 * rise * k_H_2
    stiffness_17 = t95 + 0.4444444444444444 * t10 * k_H_2
    stiffness_18 = t96 + -0.4444444444444444 * t10 * k_H_2
    return stiffness_15, stiffness_16, stiffness_17, stiffness_18


@stage
def stage_69(span: Any, rise: Any, t1: Any) -> Any:
    """Varies with span, rise, EI. Gives requires 1.

    6 operations.
    """
    delta_H_2 = rise * rise * (0.08888888888888889 * span) * t1
    requires_1_2 = where(delta_H_2 > 0.0, 0.0, 1.0)
    return (requires_1_2,)


@stage
def stage_70(point_load: Any, load_position: Any, t1: Any, t39: Any, t101: Any, stiffness_14: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces.

    9 operations.
    """
    t19 = -1.0 + load_position
    t81 = load_position * load_position * (t19 * t19) * (point_load * (t1 * t39))
    Delta_H_2 = t81 + t101
    X_H_3 = Delta_H_2 * stiffness_14
    return (X_H_3,)


@stage
def stage_71(X_H_3: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces, thrust.

    1 operation.
    """
    fixed_end_forces_9 = -X_H_3
    return (fixed_end_forces_9,)


@stage
def stage_72(span: Any, rise: Any, point_load: Any, load_position: Any, X_M: Any, t64: Any, X_Q_2: Any, X_H_3: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces, right_moment.

    10 operations.
    """
    t102 = load_position * (span * point_load) + t64 + (X_M + 0.5 * span * X_Q_2)
    fixed_end_forces_10 = t102 + -0.6666666666666666 * rise * X_H_3
    return (fixed_end_forces_10,)


@stage
def stage_73(span: Any, rise: Any, X_M: Any, X_Q_2: Any, X_H_3: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces.

    7 operations.
    """
    t107 = 0.6666666666666666 * rise * X_H_3
    fixed_end_forces_11 = -X_M + 0.5 * span * X_Q_2 + t107
    return t107, fixed_end_forces_11


@stage
def stage_74(span: Any, rise: Any, X_M: Any, X_Q_2: Any, X_H_3: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives left_moment.

    6 operations.
    """
    left_moment_3 = X_M + -0.5 * span * X_Q_2 + -0.6666666666666666 * rise * X_H_3
    return (left_moment_3,)


@stage
def stage_75(span: Any, rise: Any, EI: Any, X_H_3: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives covers 1.

    9 operations.
    """
    t84 = -(span * span + 5.333333333333333 * (rise * rise))
    covers_1_3 = where(t84 * X_H_3 <= 9.869604401089358 * EI, 0.0, 1.0)
    return (covers_1_3,)


@stage
def stage_76(span: Any, EI: Any, EA: Any, temperature_change: Any, thermal_expansion: Any, t98: Any, t99: Any, t100: Any, X_H_3: Any, t107: Any, fixed_end_forces_11: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives covers 2.

    21 operations.
    """
    t85 = 0.01 * EA
    t86 = abs(temperature_change * thermal_expansion) <= 0.01
    t108 = (span * abs(fixed_end_forces_11) <= EI) & (span * abs(t100 + t107) <= EI)
    t109 = (abs(X_H_3) <= t85) & (t86 & ((t98 <= t85) & (t99 <= t85)) & t108)
    covers_2_3 = where(t109, 0.0, 1.0)
    return (covers_2_3,)


@stage
def stage_77(form: Any) -> Any:
    """Varies with form.

    2 operations.
    """
    t110 = where(form == 0.0, 1.0, 0.0)
    return (t110,)


@stage
def stage_78(form: Any) -> Any:
    """Varies with form.

    4 operations.
    """
    t111 = where((form == 0.0) | (form == 1.0), 1.0, 0.0)
    return (t111,)


@stage
def stage_79(rise: Any, t29: Any, J_2: Any, t30: Any, t110: Any) -> Any:
    """Varies with span, rise, EI, EA, form. Gives stiffness.

    9 operations.
    """
    delta_Q = t29 + 16.0 * (rise * rise) * J_2 * t30
    delta_Q_2 = where(t110 > 0.0, delta_Q, t29)
    k_Q_3 = 1.0 / delta_Q_2
    stiffness_19 = -k_Q_3
    return k_Q_3, stiffness_19


@stage
def stage_80(span: Any, J_0: Any, t2: Any, t28: Any, t1: Any, t111: Any) -> Any:
    """Varies with span, rise, EI, EA, form. Gives stiffness.

    8 operations.
    """
    delta_H_2 = t28 * t1
    delta_H = J_0 * (span * t2) + delta_H_2
    delta_H_3 = where(t111 > 0.0, delta_H, delta_H_2)
    k_H_3 = 1.0 / delta_H_3
    stiffness_20 = -k_H_3
    return k_H_3, stiffness_20


@stage
def stage_81(span: Any, rise: Any, k_M: Any, t46: Any, k_H_3: Any, k_Q_3: Any) -> Any:
    """Varies with span, rise, EI, EA, form. Gives stiffness.

    20 operations.
    """
    t10 = rise * rise
    stiffness_21 = -0.6666666666666666 * rise * k_H_3
    stiffness_22 = 0.6666666666666666 * rise * k_H_3
    stiffness_23 = 0.5 * span * k_Q_3
    t112 = 0.25 * (span * span) * k_Q_3
    stiffness_24 = k_M + (t112 + 0.4444444444444444 * t10 * k_H_3)
    stiffness_25 = -0.5 * span * k_Q_3
    stiffness_26 = t46 + (t112 + -0.4444444444444444 * t10 * k_H_3)
    return stiffness_21, stiffness_22, stiffness_23, stiffness_24, stiffness_25, stiffness_26


@stage
def stage_82(span: Any, J_0: Any, t2: Any, t28: Any, t1: Any, t111: Any) -> Any:
    """Varies with span, rise, EI, EA, form. Gives requires 1.

    8 operations.
    """
    delta_H_2 = t28 * t1
    delta_H = J_0 * (span * t2) + delta_H_2
    delta_H_3 = where(t111 > 0.0, delta_H, delta_H_2)
    requires_1_3 = where(delta_H_3 > 0.0, 0.0, 1.0)
    return (requires_1_3,)


@stage
def stage_83(uniform_load: Any, half_span_load: Any, point_load: Any, t30: Any, t41: Any, t42: Any, t11: Any, t55: Any, t24: Any, t43: Any, t69: Any, t110: Any, stiffness_19: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, form. Gives
    fixed_end_forces, left_reaction.

    14 operations.
    """
    t97 = t24 * (point_load * t43)
    Delta_Q = t55 * (t30 * (point_load * t11)) + (t97 + t69)
    Delta_Q_2 = t97 + (half_span_load * t41 + uniform_load * t42)
    Delta_Q_3 = where(t110 > 0.0, Delta_Q, Delta_Q_2)
    X_Q_3 = stiffness_19 * Delta_Q_3
    return (X_Q_3,)


@stage
def stage_84(span: Any, uniform_load: Any, half_span_load: Any, point_load: Any, X_Q_3: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, form. Gives
    fixed_end_forces, right_reaction.

    6 operations.
    """
    t76 = half_span_load * (0.5 * span) + (point_load + span * uniform_load)
    fixed_end_forces_12 = t76 - X_Q_3
    return (fixed_end_forces_12,)


@stage
def stage_85(span: Any, point_load: Any, load_position: Any, X_M: Any, t67: Any, X_Q_3: Any, fixed_end_forces_12: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, form.

    11 operations.
    """
    t79 = -X_M + (-(load_position * (span * point_load)) + t67)
    t113 = abs(X_Q_3)
    t114 = abs(fixed_end_forces_12)
    t115 = t79 + -0.5 * span * X_Q_3
    return t113, t114, t115


@stage
def stage_86(point_load: Any, load_position: Any, t2: Any, t1: Any, t62: Any, t15: Any, t39: Any, t75: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion.

    12 operations.
    """
    t19 = -1.0 + load_position
    t81 = load_position * load_position * (t19 * t19) * (point_load * (t1 * t39))
    Delta_H = t62 * (point_load * (t2 * t15)) + (t81 + t75)
    return (Delta_H,)


@stage
def stage_87(Delta_H: Any, Delta_H_2: Any, stiffness_20: Any, t110: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives fixed_end_forces.

    3 operations.
    """
    Delta_H_3 = where(t110 > 0.0, Delta_H, Delta_H_2)
    X_H_4 = stiffness_20 * Delta_H_3
    return (X_H_4,)


@stage
def stage_88(X_H_4: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives fixed_end_forces, thrust.

    1 operation.
    """
    fixed_end_forces_13 = -X_H_4
    return (fixed_end_forces_13,)


@stage
def stage_89(span: Any, rise: Any, point_load: Any, load_position: Any, X_M: Any, t64: Any, X_H_4: Any, X_Q_3: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives fixed_end_forces, right_moment.

    10 operations.
    """
    t82 = X_M + (load_position * (span * point_load) + t64)
    fixed_end_forces_14 = -0.6666666666666666 * rise * X_H_4 + (t82 + 0.5 * span * X_Q_3)
    return (fixed_end_forces_14,)


@stage
def stage_90(span: Any, rise: Any, X_M: Any, X_H_4: Any, X_Q_3: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives fixed_end_forces.

    7 operations.
    """
    t116 = 0.6666666666666666 * rise * X_H_4
    fixed_end_forces_15 = t116 + (-X_M + 0.5 * span * X_Q_3)
    return t116, fixed_end_forces_15


@stage
def stage_91(span: Any, rise: Any, X_M: Any, X_H_4: Any, X_Q_3: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives left_moment.

    6 operations.
    """
    left_moment_4 = -0.6666666666666666 * rise * X_H_4 + (X_M + -0.5 * span * X_Q_3)
    return (left_moment_4,)


@stage
def stage_92(span: Any, rise: Any, EI: Any, X_H_4: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives covers 1.

    9 operations.
    """
    t84 = -(span * span + 5.333333333333333 * (rise * rise))
    covers_1_4 = where(t84 * X_H_4 <= 9.869604401089358 * EI, 0.0, 1.0)
    return (covers_1_4,)


@stage
def stage_93(span: Any, EI: Any, EA: Any, temperature_change: Any, thermal_expansion: Any, X_H_4: Any, t116: Any, fixed_end_forces_15: Any, t113: Any, t114: Any, t115: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives covers 2.

    21 operations.
    """
    t85 = 0.01 * EA
    t86 = abs(temperature_change * thermal_expansion) <= 0.01
    t117 = (abs(X_H_4) <= t85) & (span * abs(fixed_end_forces_15) <= EI)
    t118 = (span * abs(t116 + t115) <= EI) & t117 & (t86 & ((t113 <= t85) & (t114 <= t85)))
    covers_2_4 = where(t118, 0.0, 1.0)
    return (covers_2_4,)
