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
def stage_1(span: Any) -> Any:
    """Varies with span.

    9 operations.
    """
    t1 = span * span
    t2 = t1 * t1
    t3 = -0.033854166666666664 * t2
    t4 = -0.041666666666666664 * t2
    t5 = 16.0 * (1.0 / t1)
    t6 = 0.0013020833333333333 * t2
    t7 = -0.08333333333333333 * (span * t1)
    return t3, t4, t5, t6, t7


@stage
def stage_2(span: Any, rise: Any) -> Any:
    """Varies with span, rise.

    7 operations.
    """
    z_2 = 16.0 * (rise * rise) / (span * span)
    t8 = asinh(4.0 * rise / span)
    return z_2, t8


@stage
def stage_3(span: Any, rise: Any, z_2: Any, t8: Any) -> Any:
    """Varies with span, rise.

    58 operations.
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
    t9 = sqrt(1.0 + z_2)
    t10 = rise * (4.0 * (1.0 / span))
    t11 = 0.0078125 * (span * (span * span)) * (1.0 / (rise * (rise * rise)))
    J_2 = where(z_2 < 0.16, 0.3333333333333333 + z_2 * series_10, (-t8 + t9 * t10) * t11)
    return t9, t10, J_2


@stage
def stage_4(span: Any, rise: Any, z_2: Any, t8: Any) -> Any:
    """Varies with span, rise.

    50 operations.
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
    J_0 = where(z_2 < 0.16, 1.0 + z_2 * series_20, t8 * (0.25 * span * (1.0 / rise)))
    t12 = span * J_0
    t13 = rise * rise * (0.08888888888888889 * span)
    return t12, t13


@stage
def stage_5(rise: Any, z_2: Any, t9: Any, J_2: Any, t5: Any, t6: Any) -> Any:
    """Varies with span, rise.

    55 operations.
    """
    t14 = rise * rise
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
    t15 = (2.0 + (-2.0 * t9 + t9 * (t14 * t5))) * (t6 * (1.0 / (t14 * t14)))
    J_3 = where(z_2 < 0.16, 0.25 + z_2 * series_30, t15)
    t16 = -J_3 + 2.0 * J_2
    return (t16,)


@stage
def stage_6(rise: Any, load_position: Any) -> Any:
    """Varies with rise, load_position.

    10 operations.
    """
    t17 = -1.0 + 2.0 * load_position
    t18 = 4.0 * rise * t17
    t19 = 1.0 / (rise * (rise * rise) * (t17 * (t17 * t17)))
    return t18, t19


@stage
def stage_7(span: Any, rise: Any, z_2: Any, t9: Any) -> Any:
    """Varies with span, rise.

    59 operations.
    """
    t1 = span * span
    t20 = span * t1
    series_31 = -0.0032146330158866476 + 0.0029850163718947442 * z_2
    series_32 = -0.003773159987758845 + z_2 * (0.003475278936093673 + z_2 * series_31)
    series_33 = -0.004514514002948999 + z_2 * (0.004116174532100558 + z_2 * series_32)
    series_34 = -0.005535036325454712 + z_2 * (0.004981532692909241 + z_2 * series_33)
    series_35 = -0.0070078372955322266 + z_2 * (0.006199240684509277 + z_2 * series_34)
    series_36 = -0.009273529052734375 + z_2 * (0.008008956909179688 + z_2 * series_35)
    series_37 = -0.013092041015625 + z_2 * (0.0109100341796875 + z_2 * series_36)
    series_38 = -0.0205078125 + z_2 * (0.01611328125 + z_2 * series_37)
    series_39 = -0.0390625 + z_2 * (0.02734375 + z_2 * series_38)
    t21 = z_2 * (-0.125 + z_2 * (0.0625 + z_2 * series_39))
    t22 = (-1.0 + t9) * (0.0625 * t1 * (1.0 / (rise * rise)))
    J_1 = where(z_2 < 0.16, 0.5 + t21, t22)
    t23 = rise * (0.011111111111111112 * t20)
    t24 = rise * (0.005555555555555556 * t20)
    t25 = span * rise
    t26 = rise * (-2.0 * span)
    t27 = rise * (0.3333333333333333 * t1)
    return J_1, t23, t24, t25, t26, t27


@stage
def stage_8(span: Any, EI: Any) -> Any:
    """Varies with span, EI.

    3 operations.
    """
    delta_M = span / EI
    k_M = 1.0 / delta_M
    t28 = -k_M
    return k_M, t28


@stage
def stage_9(temperature_change: Any, thermal_expansion: Any) -> Any:
    """Varies with temperature_change, thermal_expansion. Gives requires 2.

    4 operations.
    """
    t29 = (0.0 == temperature_change) | (0.0 != thermal_expansion)
    requires_2 = where(t29, 0.0, 1.0)
    return (requires_2,)


@stage
def stage_10(span: Any, rise: Any, load_position: Any) -> Any:
    """Varies with span, rise, load_position.

    10 operations.
    """
    t17 = -1.0 + 2.0 * load_position
    z_2_2 = 16.0 * (rise * rise) * (t17 * t17) / (span * span)
    t30 = sqrt(1.0 + z_2_2)
    return z_2_2, t30


@stage
def stage_11(span: Any, load_position: Any, t10: Any, J_2: Any, z_2_2: Any, t30: Any, t18: Any, t19: Any) -> Any:
    """Varies with span, rise, load_position.

    67 operations.
    """
    t31 = load_position * load_position
    series_40 = -0.003136227332572339 + 0.0029155973865018434 * z_2_2
    t32 = z_2_2 * (0.003386169219783579 + z_2_2 * series_40)
    series_41 = 0.003998569545469114 + z_2_2 * (-0.0036711826907923897 + t32)
    t33 = z_2_2 * (-0.004377710548314181 + z_2_2 * series_41)
    series_42 = -0.005344173003887308 + z_2_2 * (0.004820838089912168 + t33)
    t34 = z_2_2 * (0.0059696391776756005 + z_2_2 * series_42)
    series_43 = 0.007660741391389266 + z_2_2 * (-0.006727523803710937 + t34)
    t35 = z_2_2 * (-0.008831932431175596 + z_2_2 * series_43)
    series_44 = -0.012321920955882353 + z_2_2 * (0.01033582185444079 + t35)
    series_45 = -0.01893028846153846 + z_2_2 * (0.0150390625 + z_2_2 * series_44)
    t36 = z_2_2 * (0.024857954545454544 + z_2_2 * series_45)
    series_46 = 0.05357142857142857 + z_2_2 * (-0.034722222222222224 + t36)
    series_47 = 0.3333333333333333 + z_2_2 * (-0.1 + z_2_2 * series_46)
    t37 = -asinh(t18 / span) + t30 * (t10 * (-1.0 + 2.0 * load_position))
    J_P2 = where(z_2_2 < 0.16, series_47, t37 * (0.0078125 * (span * (span * span)) * t19))
    t38 = J_P2 * (-6.0 * load_position) + (J_P2 + J_P2 * (-8.0 * (load_position * t31)))
    t39 = J_2 + (J_P2 * (12.0 * t31) + t38)
    return (t39,)


@stage
def stage_12(span: Any, rise: Any, load_position: Any, z_2_2: Any, t30: Any, J_1: Any) -> Any:
    """Varies with span, rise, load_position.

    62 operations.
    """
    t17 = -1.0 + 2.0 * load_position
    series_48 = -0.0032146330158866476 + 0.0029850163718947442 * z_2_2
    t40 = z_2_2 * (0.003475278936093673 + z_2_2 * series_48)
    series_49 = 0.004116174532100558 + z_2_2 * (-0.003773159987758845 + t40)
    t41 = z_2_2 * (-0.004514514002948999 + z_2_2 * series_49)
    series_50 = -0.005535036325454712 + z_2_2 * (0.004981532692909241 + t41)
    t42 = z_2_2 * (0.006199240684509277 + z_2_2 * series_50)
    series_51 = 0.008008956909179688 + z_2_2 * (-0.0070078372955322266 + t42)
    t43 = z_2_2 * (-0.009273529052734375 + z_2_2 * series_51)
    series_52 = -0.013092041015625 + z_2_2 * (0.0109100341796875 + t43)
    series_53 = -0.0205078125 + z_2_2 * (0.01611328125 + z_2_2 * series_52)
    series_54 = -0.0390625 + z_2_2 * (0.02734375 + z_2_2 * series_53)
    t44 = z_2_2 * (-0.125 + z_2_2 * (0.0625 + z_2_2 * series_54))
    t45 = 0.0625 * (span * span) * (1.0 / (rise * rise * (t17 * t17)))
    J_P1 = where(z_2_2 < 0.16, 0.5 + t44, (-1.0 + t30) * t45)
    t46 = J_P1 * (-4.0 * (load_position * load_position)) + J_P1 * (4.0 * load_position)
    t47 = J_1 + (-J_P1 + t46)
    return (t47,)


@stage
def stage_13(span: Any, rise: Any, EI: Any, EA: Any, J_2: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives stiffness.

    12 operations.
    """
    t48 = 0.08333333333333333 * (span * (span * span)) / EI
    delta_Q = t48 + 16.0 * (rise * rise) * J_2 / (span * EA)
    k_Q = 1.0 / delta_Q
    stiffness = -k_Q
    return k_Q, stiffness


@stage
def stage_14(EI: Any, EA: Any, t12: Any, t13: Any) -> Any:
    """Varies with span, rise, EI, EA.

    3 operations.
    """
    delta_H = t12 / EA + t13 / EI
    return (delta_H,)


@stage
def stage_15(delta_H: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives stiffness.

    2 operations.
    """
    k_H = 1.0 / delta_H
    stiffness_2 = -k_H
    return k_H, stiffness_2


@stage
def stage_16(EI: Any, uniform_load: Any, half_span_load: Any, t3: Any, t4: Any) -> Any:
    """Varies with span, EI, uniform_load, half_span_load.

    5 operations.
    """
    t49 = half_span_load * t3 / EI + uniform_load * t4 / EI
    return (t49,)


@stage
def stage_17(EI: Any, point_load: Any, load_position: Any, t7: Any) -> Any:
    """Varies with span, EI, point_load, load_position.

    8 operations.
    """
    t50 = -1.0 + load_position
    t51 = t50 * t50 * (1.0 + 2.0 * load_position) * (point_load * t7)
    t52 = t51 / EI
    return (t52,)


@stage
def stage_18(span: Any, EI: Any, uniform_load: Any, half_span_load: Any) -> Any:
    """Varies with span, EI, uniform_load, half_span_load.

    9 operations.
    """
    t20 = span * (span * span)
    t53 = half_span_load * (-0.14583333333333334 * t20) / EI
    t54 = t53 + uniform_load * (-0.16666666666666666 * t20) / EI
    return (t54,)


@stage
def stage_19(span: Any, EI: Any, point_load: Any, load_position: Any) -> Any:
    """Varies with span, EI, point_load, load_position.

    7 operations.
    """
    t50 = -1.0 + load_position
    t55 = t50 * t50 * (point_load * (-0.5 * (span * span)))
    t56 = t55 / EI
    return (t56,)


@stage
def stage_20(span: Any, rise: Any, k_H: Any, k_Q: Any, k_M: Any, t28: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives stiffness.

    20 operations.
    """
    t14 = rise * rise
    stiffness_3 = k_H * (-0.6666666666666666 * rise)
    stiffness_4 = k_H * (0.6666666666666666 * rise)
    stiffness_5 = k_Q * (0.5 * span)
    t57 = k_Q * (0.25 * (span * span))
    stiffness_6 = k_M + (t57 + k_H * (0.4444444444444444 * t14))
    stiffness_7 = k_Q * (-0.5 * span)
    stiffness_8 = t28 + (t57 + k_H * (-0.4444444444444444 * t14))
    return stiffness_3, stiffness_4, stiffness_5, stiffness_6, stiffness_7, stiffness_8


@stage
def stage_21(delta_H: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives requires 1.

    2 operations.
    """
    requires_1 = where(0.0 < delta_H, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_22(EI: Any, point_load: Any, load_position: Any, t27: Any) -> Any:
    """Varies with span, rise, EI, point_load, load_position.

    7 operations.
    """
    t50 = -1.0 + load_position
    t58 = load_position * load_position * (t50 * t50) * (point_load * t27)
    t59 = t58 / EI
    return (t59,)


@stage
def stage_23(rise: Any, EA: Any, uniform_load: Any, half_span_load: Any, J_2: Any, t16: Any, t49: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load.

    11 operations.
    """
    t14 = rise * rise
    t60 = t16 * (half_span_load * (-4.0 * t14)) / EA + (J_2 * (uniform_load * (-8.0 * t14)) / EA + t49)
    return (t60,)


@stage
def stage_24(span: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, t28: Any, t56: Any, t54: Any) -> Any:
    """Varies with span, EI, uniform_load, half_span_load, point_load, load_position.

    14 operations.
    """
    t1 = span * span
    Delta_M = t56 + t54
    X_M = t28 * Delta_M
    t61 = span * point_load
    t62 = half_span_load * (-0.375 * t1) + uniform_load * (-0.5 * t1)
    t63 = X_M + (load_position * t61 + (-t61 + t62))
    return (t63,)


@stage
def stage_25(span: Any, EI: Any, EA: Any, uniform_load: Any, temperature_change: Any, thermal_expansion: Any, J_2: Any, t23: Any, t26: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, temperature_change, thermal_expansion.

    9 operations.
    """
    t64 = thermal_expansion * (span * temperature_change) + uniform_load * t23 / EI
    t65 = J_2 * (uniform_load * t26) / EA + t64
    return (t65,)


@stage
def stage_26(span: Any, rise: Any, EA: Any, point_load: Any, stiffness: Any, t39: Any, t52: Any, t60: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position. Gives fixed_end_forces,
    left_reaction.

    9 operations.
    """
    t66 = t39 * (point_load * (-8.0 * (rise * rise))) / (span * EA)
    Delta_Q = t66 + (t52 + t60)
    X_Q = stiffness * Delta_Q
    return (X_Q,)


@stage
def stage_27(EI: Any, EA: Any, half_span_load: Any, J_2: Any, t24: Any, t25: Any, t65: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, temperature_change, thermal_expansion.

    8 operations.
    """
    t67 = -(J_2 * (half_span_load * t25) / EA) + (half_span_load * t24 / EI + t65)
    return (t67,)


@stage
def stage_28(span: Any, uniform_load: Any, half_span_load: Any, point_load: Any, X_Q: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position. Gives fixed_end_forces,
    right_reaction.

    7 operations.
    """
    t68 = half_span_load * (0.5 * span) + (point_load + span * uniform_load)
    fixed_end_forces = -X_Q + t68
    return (fixed_end_forces,)


@stage
def stage_29(rise: Any, EA: Any, point_load: Any, stiffness_2: Any, t47: Any, t59: Any, t67: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces.

    7 operations.
    """
    Delta_H = t47 * (point_load * (-2.0 * rise)) / EA + (t59 + t67)
    X_H = stiffness_2 * Delta_H
    return (X_H,)


@stage
def stage_30(X_H: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces, thrust.

    1 operation.
    """
    fixed_end_forces_2 = -X_H
    return (fixed_end_forces_2,)


@stage
def stage_31(span: Any, rise: Any, X_H: Any, X_Q: Any, t63: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces, right_moment.

    6 operations.
    """
    fixed_end_forces_3 = -0.6666666666666666 * rise * X_H + (0.5 * span * X_Q + t63)
    return (fixed_end_forces_3,)


@stage
def stage_32(span: Any, rise: Any, t28: Any, X_H: Any, X_Q: Any, t56: Any, t54: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces.

    9 operations.
    """
    Delta_M = t56 + t54
    X_M = t28 * Delta_M
    fixed_end_forces_4 = 0.6666666666666666 * rise * X_H + (-X_M + 0.5 * span * X_Q)
    return (fixed_end_forces_4,)


@stage
def stage_33(span: Any, rise: Any, t28: Any, X_H: Any, X_Q: Any, t56: Any, t54: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives left_moment.

    8 operations.
    """
    Delta_M = t56 + t54
    X_M = t28 * Delta_M
    left_moment = -0.6666666666666666 * rise * X_H + (X_M + -0.5 * span * X_Q)
    return (left_moment,)


@stage
def stage_34(span: Any, rise: Any) -> Any:
    """Varies with span, rise.

    56 operations.
    """
    t14 = rise * rise
    z_2 = 16.0 * t14 / (span * span)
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
    t69 = asinh(4.0 * rise / span) * (0.25 * span * (1.0 / rise))
    J_0 = where(z_2 < 0.16, 1.0 + z_2 * series_20, t69)
    t12 = span * J_0
    t13 = t14 * (0.08888888888888889 * span)
    return t12, t13


@stage
def stage_35(span: Any, EI: Any) -> Any:
    """Varies with span, EI. Gives stiffness.

    6 operations.
    """
    t48 = 0.08333333333333333 * (span * (span * span)) / EI
    k_Q_2 = 1.0 / t48
    stiffness_9 = -k_Q_2
    return k_Q_2, stiffness_9


@stage
def stage_36(span: Any, k_M: Any, t28: Any, k_Q_2: Any) -> Any:
    """Varies with span, EI. Gives stiffness.

    9 operations.
    """
    stiffness_10 = 0.5 * span * k_Q_2
    t70 = 0.25 * (span * span) * k_Q_2
    t71 = k_M + t70
    stiffness_11 = -0.5 * span * k_Q_2
    t72 = t28 + t70
    return stiffness_10, t71, stiffness_11, t72


@stage
def stage_37(span: Any, EI: Any, uniform_load: Any, half_span_load: Any) -> Any:
    """Varies with span, EI, uniform_load, half_span_load.

    9 operations.
    """
    t1 = span * span
    t2 = t1 * t1
    t73 = half_span_load * (-0.033854166666666664 * t2) / EI
    t49 = t73 + uniform_load * (-0.041666666666666664 * t2) / EI
    return (t49,)


@stage
def stage_38(span: Any, EI: Any, point_load: Any, load_position: Any) -> Any:
    """Varies with span, EI, point_load, load_position.

    11 operations.
    """
    t50 = -1.0 + load_position
    t74 = point_load * (-0.08333333333333333 * (span * (span * span)))
    t52 = t50 * t50 * (1.0 + 2.0 * load_position) * t74 / EI
    return (t52,)


@stage
def stage_39(rise: Any, k_H: Any, t71: Any, t72: Any) -> Any:
    """Varies with span, rise, EI, EA. Gives stiffness.

    11 operations.
    """
    t14 = rise * rise
    stiffness_3 = k_H * (-0.6666666666666666 * rise)
    stiffness_4 = k_H * (0.6666666666666666 * rise)
    stiffness_12 = k_H * (0.4444444444444444 * t14) + t71
    stiffness_13 = k_H * (-0.4444444444444444 * t14) + t72
    return stiffness_3, stiffness_4, stiffness_12, stiffness_13


@stage
def stage_40(span: Any, rise: Any, EI: Any, point_load: Any, load_position: Any) -> Any:
    """Varies with span, rise, EI, point_load, load_position.

    10 operations.
    """
    t50 = -1.0 + load_position
    t75 = point_load * (rise * (0.3333333333333333 * (span * span)))
    t58 = load_position * load_position * (t50 * t50) * t75
    t59 = t58 / EI
    return (t59,)


@stage
def stage_41(t52: Any, t49: Any, stiffness_9: Any) -> Any:
    """Varies with span, EI, uniform_load, half_span_load, point_load, load_position. Gives fixed_end_forces,
    left_reaction.

    2 operations.
    """
    Delta_Q_2 = t52 + t49
    X_Q_2 = stiffness_9 * Delta_Q_2
    return (X_Q_2,)


@stage
def stage_42(span: Any, rise: Any, EI: Any, uniform_load: Any, temperature_change: Any, thermal_expansion: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, temperature_change, thermal_expansion.

    9 operations.
    """
    t23 = rise * (0.011111111111111112 * (span * (span * span)))
    t64 = thermal_expansion * (span * temperature_change) + uniform_load * t23 / EI
    return (t64,)


@stage
def stage_43(span: Any, uniform_load: Any, half_span_load: Any, point_load: Any, X_Q_2: Any) -> Any:
    """Varies with span, EI, uniform_load, half_span_load, point_load, load_position. Gives fixed_end_forces,
    right_reaction.

    6 operations.
    """
    t68 = half_span_load * (0.5 * span) + (point_load + span * uniform_load)
    fixed_end_forces_5 = t68 - X_Q_2
    return (fixed_end_forces_5,)


@stage
def stage_44(span: Any, uniform_load: Any, half_span_load: Any, point_load: Any, load_position: Any, t28: Any, t56: Any, t54: Any, X_Q_2: Any) -> Any:
    """Varies with span, EI, uniform_load, half_span_load, point_load, load_position.

    17 operations.
    """
    t1 = span * span
    Delta_M = t56 + t54
    X_M = t28 * Delta_M
    t61 = span * point_load
    t62 = half_span_load * (-0.375 * t1) + uniform_load * (-0.5 * t1)
    t76 = 0.5 * span * X_Q_2
    t77 = load_position * t61 + (-t61 + t62) + (X_M + t76)
    return t76, t77


@stage
def stage_45(span: Any, rise: Any, EI: Any, half_span_load: Any, t64: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, temperature_change, thermal_expansion.

    7 operations.
    """
    t24 = rise * (0.005555555555555556 * (span * (span * span)))
    t78 = half_span_load * t24 / EI + t64
    return (t78,)


@stage
def stage_46(stiffness_2: Any, t59: Any, t78: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces.

    2 operations.
    """
    Delta_H_2 = t59 + t78
    X_H_2 = stiffness_2 * Delta_H_2
    return (X_H_2,)


@stage
def stage_47(X_H_2: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces, thrust.

    1 operation.
    """
    fixed_end_forces_6 = -X_H_2
    return (fixed_end_forces_6,)


@stage
def stage_48(rise: Any, X_H_2: Any, t77: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces, right_moment.

    3 operations.
    """
    fixed_end_forces_7 = -0.6666666666666666 * rise * X_H_2 + t77
    return (fixed_end_forces_7,)


@stage
def stage_49(rise: Any, t28: Any, t56: Any, t54: Any, X_H_2: Any, t76: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces.

    7 operations.
    """
    Delta_M = t56 + t54
    X_M = t28 * Delta_M
    fixed_end_forces_8 = 0.6666666666666666 * rise * X_H_2 + (-X_M + t76)
    return (fixed_end_forces_8,)


@stage
def stage_50(span: Any, rise: Any, t28: Any, t56: Any, t54: Any, X_H_2: Any, X_Q_2: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives left_moment.

    8 operations.
    """
    Delta_M = t56 + t54
    X_M = t28 * Delta_M
    left_moment_2 = -0.6666666666666666 * rise * X_H_2 + (X_M + -0.5 * span * X_Q_2)
    return (left_moment_2,)


@stage
def stage_51(span: Any, rise: Any, EI: Any) -> Any:
    """Varies with span, rise, EI. Gives stiffness.

    6 operations.
    """
    delta_H_2 = rise * rise * (0.08888888888888889 * span) / EI
    k_H_2 = 1.0 / delta_H_2
    stiffness_14 = -k_H_2
    return k_H_2, stiffness_14


@stage
def stage_52(rise: Any, t71: Any, t72: Any, k_H_2: Any) -> Any:
    """Varies with span, rise, EI. Gives stiffness.

    11 operations.
    """
    t14 = rise * rise
    stiffness_15 = -0.6666666666666666 * rise * k_H_2
    stiffness_16 = 0.6666666666666666 * rise * k_H_2
    stiffness_17 = t71 + 0.4444444444444444 * t14 * k_H_2
    stiffness_18 = t72 + -0.4444444444444444 * t14 * k_H_2
    return stiffness_15, stiffness_16, stiffness_17, stiffness_18


@stage
def stage_53(span: Any, rise: Any, EI: Any) -> Any:
    """Varies with span, rise, EI. Gives requires 1.

    6 operations.
    """
    delta_H_2 = rise * rise * (0.08888888888888889 * span) / EI
    requires_1_2 = where(0.0 < delta_H_2, 0.0, 1.0)
    return (requires_1_2,)


@stage
def stage_54(t59: Any, t78: Any, stiffness_14: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces.

    2 operations.
    """
    Delta_H_2 = t59 + t78
    X_H_3 = Delta_H_2 * stiffness_14
    return (X_H_3,)


@stage
def stage_55(X_H_3: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces, thrust.

    1 operation.
    """
    fixed_end_forces_9 = -X_H_3
    return (fixed_end_forces_9,)


@stage
def stage_56(rise: Any, t77: Any, X_H_3: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces, right_moment.

    3 operations.
    """
    fixed_end_forces_10 = t77 + -0.6666666666666666 * rise * X_H_3
    return (fixed_end_forces_10,)


@stage
def stage_57(rise: Any, t28: Any, t56: Any, t54: Any, t76: Any, X_H_3: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives fixed_end_forces.

    7 operations.
    """
    Delta_M = t56 + t54
    X_M = t28 * Delta_M
    fixed_end_forces_11 = -X_M + t76 + 0.6666666666666666 * rise * X_H_3
    return (fixed_end_forces_11,)


@stage
def stage_58(span: Any, rise: Any, t28: Any, t56: Any, t54: Any, X_Q_2: Any, X_H_3: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion. Gives left_moment.

    8 operations.
    """
    Delta_M = t56 + t54
    X_M = t28 * Delta_M
    left_moment_3 = X_M + -0.5 * span * X_Q_2 + -0.6666666666666666 * rise * X_H_3
    return (left_moment_3,)


@stage
def stage_59(span: Any, rise: Any, EI: Any, EA: Any, J_2: Any) -> Any:
    """Varies with span, rise, EI, EA.

    10 operations.
    """
    t48 = 0.08333333333333333 * (span * (span * span)) / EI
    delta_Q = t48 + 16.0 * (rise * rise) * J_2 / (span * EA)
    return (delta_Q,)


@stage
def stage_60(span: Any, EI: Any, form: Any, delta_Q: Any) -> Any:
    """Varies with span, rise, EI, EA, form. Gives stiffness.

    8 operations.
    """
    t48 = 0.08333333333333333 * (span * (span * span)) / EI
    delta_Q_2 = where(0.0 == form, delta_Q, t48)
    k_Q_3 = 1.0 / delta_Q_2
    stiffness_19 = -k_Q_3
    return k_Q_3, stiffness_19


@stage
def stage_61(EI: Any, form: Any, t13: Any, delta_H: Any) -> Any:
    """Varies with span, rise, EI, EA, form. Gives stiffness.

    7 operations.
    """
    delta_H_2 = t13 / EI
    delta_H_3 = where((0.0 == form) | (1.0 == form), delta_H, delta_H_2)
    k_H_3 = 1.0 / delta_H_3
    stiffness_20 = -k_H_3
    return k_H_3, stiffness_20


@stage
def stage_62(span: Any, rise: Any, k_M: Any, t28: Any, k_H_3: Any, k_Q_3: Any) -> Any:
    """Varies with span, rise, EI, EA, form. Gives stiffness.

    20 operations.
    """
    t14 = rise * rise
    stiffness_21 = -0.6666666666666666 * rise * k_H_3
    stiffness_22 = 0.6666666666666666 * rise * k_H_3
    stiffness_23 = 0.5 * span * k_Q_3
    t79 = 0.25 * (span * span) * k_Q_3
    stiffness_24 = k_M + (t79 + 0.4444444444444444 * t14 * k_H_3)
    stiffness_25 = -0.5 * span * k_Q_3
    stiffness_26 = t28 + (t79 + -0.4444444444444444 * t14 * k_H_3)
    return stiffness_21, stiffness_22, stiffness_23, stiffness_24, stiffness_25, stiffness_26


@stage
def stage_63(EI: Any, form: Any, t13: Any, delta_H: Any) -> Any:
    """Varies with span, rise, EI, EA, form. Gives requires 1.

    7 operations.
    """
    delta_H_2 = t13 / EI
    delta_H_3 = where((0.0 == form) | (1.0 == form), delta_H, delta_H_2)
    requires_1_3 = where(0.0 < delta_H_3, 0.0, 1.0)
    return (requires_1_3,)


@stage
def stage_64(span: Any, EI: Any, uniform_load: Any, half_span_load: Any, temperature_change: Any, thermal_expansion: Any, t23: Any, t24: Any) -> Any:
    """Varies with span, rise, EI, uniform_load, half_span_load, temperature_change, thermal_expansion.

    8 operations.
    """
    t64 = thermal_expansion * (span * temperature_change) + uniform_load * t23 / EI
    t78 = half_span_load * t24 / EI + t64
    return (t78,)


@stage
def stage_65(span: Any, rise: Any, EA: Any, point_load: Any, t39: Any, t52: Any, t60: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position.

    8 operations.
    """
    t66 = t39 * (point_load * (-8.0 * (rise * rise))) / (span * EA)
    Delta_Q = t66 + (t52 + t60)
    return (Delta_Q,)


@stage
def stage_66(form: Any, t52: Any, t49: Any, Delta_Q: Any, stiffness_19: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, form. Gives
    fixed_end_forces, left_reaction.

    4 operations.
    """
    Delta_Q_2 = t52 + t49
    Delta_Q_3 = where(0.0 == form, Delta_Q, Delta_Q_2)
    X_Q_3 = stiffness_19 * Delta_Q_3
    return (X_Q_3,)


@stage
def stage_67(span: Any, uniform_load: Any, half_span_load: Any, point_load: Any, X_Q_3: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, form. Gives
    fixed_end_forces, right_reaction.

    6 operations.
    """
    t68 = half_span_load * (0.5 * span) + (point_load + span * uniform_load)
    fixed_end_forces_12 = t68 - X_Q_3
    return (fixed_end_forces_12,)


@stage
def stage_68(rise: Any, EA: Any, point_load: Any, form: Any, t47: Any, t59: Any, t67: Any, t78: Any, stiffness_20: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives fixed_end_forces.

    10 operations.
    """
    Delta_H = t47 * (point_load * (-2.0 * rise)) / EA + (t59 + t67)
    Delta_H_2 = t59 + t78
    Delta_H_3 = where(0.0 == form, Delta_H, Delta_H_2)
    X_H_4 = stiffness_20 * Delta_H_3
    return (X_H_4,)


@stage
def stage_69(X_H_4: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives fixed_end_forces, thrust.

    1 operation.
    """
    fixed_end_forces_13 = -X_H_4
    return (fixed_end_forces_13,)


@stage
def stage_70(span: Any, rise: Any, t63: Any, X_H_4: Any, X_Q_3: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives fixed_end_forces, right_moment.

    6 operations.
    """
    fixed_end_forces_14 = -0.6666666666666666 * rise * X_H_4 + (t63 + 0.5 * span * X_Q_3)
    return (fixed_end_forces_14,)


@stage
def stage_71(span: Any, rise: Any, t28: Any, t56: Any, t54: Any, X_H_4: Any, X_Q_3: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives fixed_end_forces.

    9 operations.
    """
    Delta_M = t56 + t54
    X_M = t28 * Delta_M
    fixed_end_forces_15 = 0.6666666666666666 * rise * X_H_4 + (-X_M + 0.5 * span * X_Q_3)
    return (fixed_end_forces_15,)


@stage
def stage_72(span: Any, rise: Any, t28: Any, t56: Any, t54: Any, X_H_4: Any, X_Q_3: Any) -> Any:
    """Varies with span, rise, EI, EA, uniform_load, half_span_load, point_load, load_position, temperature_change,
    thermal_expansion, form. Gives left_moment.

    8 operations.
    """
    Delta_M = t56 + t54
    X_M = t28 * Delta_M
    left_moment_4 = -0.6666666666666666 * rise * X_H_4 + (X_M + -0.5 * span * X_Q_3)
    return (left_moment_4,)
