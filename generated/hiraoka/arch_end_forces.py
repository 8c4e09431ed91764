# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""End forces of a fixed parabolic arch whose supports spread, turn or settle.

hiraoka: eq. 1, eq. 3, eq. 10, eq. 11, eq. 12, eq. 13.
K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at supporting edges,
Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170, doi:10.24546/00406482

arch_end_forces.stages.json chains the stages.
"""

from typing import Any
from ..elementary import asinh
from ..lanes import sqrt, stage, where


@stage
def stage_1(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    6 operations.
    """
    t1 = rise_ratio * rise_ratio
    t2 = 0.08888888888888889 * t1
    t3 = 0.25 * (rise_ratio * asinh(4.0 * rise_ratio))
    return t1, t2, t3


@stage
def stage_2(section_ratio: Any) -> Any:
    """Varies with section_ratio.

    1 operation.
    """
    t4 = 1.0 / section_ratio
    return (t4,)


@stage
def stage_3(depth_ratio: Any, t2: Any, t3: Any, t4: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives spread_thrust.

    5 operations.
    """
    delta_H = t2 + depth_ratio * depth_ratio * t3 * t4
    k_H = 1.0 / delta_H
    return (k_H,)


@stage
def stage_4(rise_ratio: Any, k_H: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives spread_moment.

    2 operations.
    """
    spread_moment = k_H * (0.6666666666666666 * rise_ratio)
    return (spread_moment,)


@stage
def stage_5(t1: Any, k_H: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives near_moment.

    3 operations.
    """
    near_moment = 4.0 + k_H * (0.4444444444444444 * t1)
    return (near_moment,)


@stage
def stage_6(t1: Any, k_H: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives far_moment.

    3 operations.
    """
    far_moment = 2.0 + k_H * (-0.4444444444444444 * t1)
    return (far_moment,)


@stage
def stage_7(rise_ratio: Any, k_H: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives rotation_thrust.

    2 operations.
    """
    rotation_thrust = k_H * (-0.6666666666666666 * rise_ratio)
    return (rotation_thrust,)


@stage
def stage_8(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    6 operations.
    """
    t1 = rise_ratio * rise_ratio
    t2 = 0.08888888888888889 * t1
    t5 = -0.25 * (rise_ratio * asinh(4.0 * rise_ratio))
    return t1, t2, t5


@stage
def stage_9(depth_ratio: Any, t2: Any, t4: Any, t5: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives spread_thrust.

    5 operations.
    """
    delta_H_2 = t2 + t4 * (depth_ratio * depth_ratio * t5)
    k_H_2 = 1.0 / delta_H_2
    return (k_H_2,)


@stage
def stage_10(rise_ratio: Any, k_H_2: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives spread_moment.

    2 operations.
    """
    spread_moment_2 = 0.6666666666666666 * rise_ratio * k_H_2
    return (spread_moment_2,)


@stage
def stage_11(t1: Any, k_H_2: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives near_moment.

    3 operations.
    """
    near_moment_2 = 4.0 + 0.4444444444444444 * t1 * k_H_2
    return (near_moment_2,)


@stage
def stage_12(t1: Any, k_H_2: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives far_moment.

    3 operations.
    """
    far_moment_2 = 2.0 + -0.4444444444444444 * t1 * k_H_2
    return (far_moment_2,)


@stage
def stage_13(rise_ratio: Any, k_H_2: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives rotation_thrust.

    2 operations.
    """
    rotation_thrust_2 = -0.6666666666666666 * rise_ratio * k_H_2
    return (rotation_thrust_2,)


@stage
def stage_14(depth_ratio: Any, t2: Any, t4: Any, t5: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives requires 1.

    6 operations.
    """
    delta_H_2 = t2 + t4 * (depth_ratio * depth_ratio * t5)
    requires_1 = where(delta_H_2 != 0.0, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_15(depth_ratio: Any, t2: Any, t4: Any, t5: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives covers 1.

    6 operations.
    """
    delta_H_2 = t2 + t4 * (depth_ratio * depth_ratio * t5)
    covers_1 = where(delta_H_2 > 0.0, 0.0, 1.0)
    return (covers_1,)


@stage
def stage_16(rise_ratio: Any) -> Any:
    """Varies with rise_ratio. Gives spread_thrust.

    3 operations.
    """
    t1 = rise_ratio * rise_ratio
    t2 = 0.08888888888888889 * t1
    k_H_3 = 1.0 / t2
    return t1, k_H_3


@stage
def stage_17(rise_ratio: Any, k_H_3: Any) -> Any:
    """Varies with rise_ratio. Gives spread_moment.

    2 operations.
    """
    spread_moment_3 = 0.6666666666666666 * (rise_ratio * k_H_3)
    return (spread_moment_3,)


@stage
def stage_18(t1: Any, k_H_3: Any) -> Any:
    """Varies with rise_ratio. Gives near_moment.

    3 operations.
    """
    near_moment_3 = 4.0 + 0.4444444444444444 * (t1 * k_H_3)
    return (near_moment_3,)


@stage
def stage_19(t1: Any, k_H_3: Any) -> Any:
    """Varies with rise_ratio. Gives far_moment.

    3 operations.
    """
    far_moment_3 = 2.0 + -0.4444444444444444 * (t1 * k_H_3)
    return (far_moment_3,)


@stage
def stage_20(rise_ratio: Any, k_H_3: Any) -> Any:
    """Varies with rise_ratio. Gives rotation_thrust.

    2 operations.
    """
    rotation_thrust_3 = -0.6666666666666666 * (rise_ratio * k_H_3)
    return (rotation_thrust_3,)


@stage
def stage_21(rise_ratio: Any) -> Any:
    """Varies with rise_ratio.

    3 operations.
    """
    t1 = rise_ratio * rise_ratio
    t6 = asinh(4.0 * rise_ratio)
    return t1, t6


@stage
def stage_22(rise_ratio: Any, t1: Any, t6: Any) -> Any:
    """Varies with rise_ratio.

    55 operations.
    """
    z_2 = 16.0 * t1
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
    t7 = 0.0078125 * (-t6 + 4.0 * (rise_ratio * sqrt(1.0 + z_2)))
    J_2 = where(z_2 < 0.16, 0.3333333333333333 + z_2 * series_10, t7 / (rise_ratio * t1))
    t8 = 16.0 * (t1 * t1 * J_2)
    return (t8,)


@stage
def stage_23(rise_ratio: Any, depth_ratio: Any, t1: Any, t6: Any, t4: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives spread_thrust.

    8 operations.
    """
    t2 = 0.08888888888888889 * t1
    t9 = depth_ratio * depth_ratio * (0.25 * (rise_ratio * t6))
    delta_H = t2 + t9 * t4
    k_H = 1.0 / delta_H
    return (k_H,)


@stage
def stage_24(depth_ratio: Any, t4: Any, t8: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives sway_shear.

    5 operations.
    """
    delta_Q = 0.08333333333333333 + t4 * (depth_ratio * depth_ratio * t8)
    k_Q = 1.0 / delta_Q
    return (k_Q,)


@stage
def stage_25(t1: Any, k_H: Any, k_Q: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives near_moment.

    5 operations.
    """
    near_moment_4 = 1.0 + (k_H * (0.4444444444444444 * t1) + 0.25 * k_Q)
    return (near_moment_4,)


@stage
def stage_26(t1: Any, k_H: Any, k_Q: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives far_moment.

    5 operations.
    """
    far_moment_4 = -1.0 + (k_H * (-0.4444444444444444 * t1) + 0.25 * k_Q)
    return (far_moment_4,)


@stage
def stage_27(k_Q: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio. Gives sway_moment.

    1 operation.
    """
    sway_moment = -0.5 * k_Q
    return (sway_moment,)


@stage
def stage_28(form: Any) -> Any:
    """Varies with form.

    6 operations.
    """
    t10 = where((form == 2.0) | ((form == 0.0) | (form == 1.0)), 1.0, 0.0)
    return (t10,)


@stage
def stage_29(rise_ratio: Any, depth_ratio: Any, t1: Any, t6: Any, t4: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio.

    11 operations.
    """
    t2 = 0.08888888888888889 * t1
    t11 = depth_ratio * depth_ratio
    t12 = rise_ratio * t6
    delta_H = t2 + t11 * (0.25 * t12) * t4
    delta_H_2 = t2 + t4 * (t11 * (-0.25 * t12))
    return delta_H, delta_H_2


@stage
def stage_30(form: Any, t1: Any, delta_H: Any, delta_H_2: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio, form. Gives spread_thrust.

    8 operations.
    """
    t2 = 0.08888888888888889 * t1
    t13 = where(form == 1.0, delta_H_2, where(form == 2.0, t2, delta_H))
    delta_H_3 = where(form == 0.0, delta_H, t13)
    k_H_4 = 1.0 / delta_H_3
    return (k_H_4,)


@stage
def stage_31(depth_ratio: Any, t4: Any, t8: Any, t10: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio, form. Gives sway_shear.

    7 operations.
    """
    delta_Q = 0.08333333333333333 + t4 * (depth_ratio * depth_ratio * t8)
    delta_Q_2 = where(t10 > 0.0, 0.08333333333333333, delta_Q)
    k_Q_2 = 1.0 / delta_Q_2
    return (k_Q_2,)


@stage
def stage_32(rise_ratio: Any, k_H_4: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio, form. Gives spread_moment.

    2 operations.
    """
    spread_moment_4 = 0.6666666666666666 * rise_ratio * k_H_4
    return (spread_moment_4,)


@stage
def stage_33(t1: Any, k_H_4: Any, k_Q_2: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio, form. Gives near_moment.

    5 operations.
    """
    near_moment_5 = 1.0 + (0.25 * k_Q_2 + 0.4444444444444444 * t1 * k_H_4)
    return (near_moment_5,)


@stage
def stage_34(t1: Any, k_H_4: Any, k_Q_2: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio, form. Gives far_moment.

    5 operations.
    """
    far_moment_5 = -1.0 + (0.25 * k_Q_2 + -0.4444444444444444 * t1 * k_H_4)
    return (far_moment_5,)


@stage
def stage_35(k_Q_2: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio, form. Gives sway_moment.

    1 operation.
    """
    sway_moment_2 = -0.5 * k_Q_2
    return (sway_moment_2,)


@stage
def stage_36(rise_ratio: Any, k_H_4: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio, form. Gives rotation_thrust.

    2 operations.
    """
    rotation_thrust_4 = -0.6666666666666666 * rise_ratio * k_H_4
    return (rotation_thrust_4,)


@stage
def stage_37(form: Any, t1: Any, delta_H: Any, delta_H_2: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio, form. Gives requires 1.

    11 operations.
    """
    t2 = 0.08888888888888889 * t1
    t13 = where(form == 1.0, delta_H_2, where(form == 2.0, t2, delta_H))
    delta_H_3 = where(form == 0.0, delta_H, t13)
    requires_1_2 = where((delta_H_3 != 0.0) | (form != 1.0), 0.0, 1.0)
    return (requires_1_2,)


@stage
def stage_38(form: Any, t1: Any, delta_H: Any, delta_H_2: Any) -> Any:
    """Varies with rise_ratio, depth_ratio, section_ratio, form. Gives covers 1.

    11 operations.
    """
    t2 = 0.08888888888888889 * t1
    t13 = where(form == 1.0, delta_H_2, where(form == 2.0, t2, delta_H))
    delta_H_3 = where(form == 0.0, delta_H, t13)
    covers_1_2 = where((form != 1.0) | (delta_H_3 > 0.0), 0.0, 1.0)
    return (covers_1_2,)
