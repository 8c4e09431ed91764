# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Stiffness matrix and fixed-end forces of a parabolic arch, as one member of a plane frame.

hiraoka: eq. 3, eq. 8, fixed-end forces, reciprocity.
K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at supporting edges,
Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170, doi:10.24546/00406482
"""

from collections import namedtuple
from typing import Any
from numpy import nan
from ..calling import model_kernel, option
from ..lanes import sqrt, where
from ..elementary import asinh


@model_kernel
def arch_member(
    span: Any, rise: Any, EI: Any, EA: Any, uniform_load: Any = 0.0, half_span_load: Any = 0.0,
    point_load: Any = 0.0, load_position: Any = 0.5, temperature_change: Any = 0.0, thermal_expansion: Any = 0.0,
    form: Any = "full",
) -> Any:
    """Stiffness matrix and fixed-end forces of a parabolic arch, as one member of a plane frame.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    The rib has a constant EA, and EI cos(phi) is constant and equal to `EI` at the crown. x runs along the chord from
    end i to end k, y points toward the crown, and moments and rotations count anticlockwise. The forces on the ends
    are `stiffness @ displacements + fixed_end_forces`. Loads act in the direction of -y. With no rise it is the usual
    straight member.

    `form` is "full" for bending and the whole axial force, which is what a frame of many short members converges to;
    "derived" for the paper's N = H cos(phi); or "bending_only".

    Inputs:
      span [length]: span (a number in (0, inf))
      rise [length]: rise of the axis above the chord (a number in [0, inf))
      EI [force*length^2]: bending stiffness at the crown (a number in (0, inf))
      EA [force]: axial stiffness, the same all along the rib (a number in (0, inf])
      uniform_load [force/length]: downward load per unit of span, on the whole span (a number in (-inf,
          inf); default 0)
      half_span_load [force/length]: downward load per unit of span, on the half next to end i (a number
          in (-inf, inf); default 0)
      point_load [force]: downward point load (a number in (-inf, inf); default 0)
      load_position: distance of the point load from end i, over the span (a number in [0, 1]; default
          0.5)
      temperature_change [temperature]: uniform warming of the rib (a number in (-inf, inf); default 0)
      thermal_expansion [1/temperature]: coefficient of thermal expansion (a number in (-inf, inf);
          default 0)
      form: the whole axial force, the paper's N = H cos(phi), or no axial strain (one of 'full',
          'derived', 'bending_only'; default 'full')

    Outputs:
      stiffness [mixed]: force on an end (row) per unit displacement of an end (column) (one per
          end_force and end_displacement)
      fixed_end_forces [mixed]: forces that fixed supports apply to the ends (one per end_force)
      thrust [force]: horizontal reaction, positive in compression, with fixed ends
      left_reaction [force]: upward reaction at end i, with fixed ends
      right_reaction [force]: upward reaction at end k, with fixed ends
      left_moment [force*length]: sagging moment at end i, with fixed ends
      right_moment [force*length]: sagging moment at end k, with fixed ends

    No result where:
      a straight member with no axial strain is infinitely stiff along its chord
      a temperature_change needs a thermal_expansion

    Computed with a warning where:
      the thrust exceeds the Euler load of a pinned strut as long as the rib, so second-order effects
          matter and the rib may buckle: see arch_buckling (our limit, not the paper's)
      the rib bends to a radius below its span, or strains by more than 1%, too much for linear theory
          (our limit, not the paper's)
      the radius of gyration sqrt(EI/EA) is over a fifth of the span, so the rib is no beam (our limit,
          not the paper's)

    Our assumptions, not the paper's:
      The loads, the warming and the form "full" are ours; the paper treats support movements only.

    Source:
      K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at
          supporting edges, Report of the Research Center for Urban Safety and Security, Kobe University
          7, 163-170, doi:10.24546/00406482
      eq. 3: End forces from a spread of the supports (proved)
      eq. 8: A parabolic axis, with I cos(phi) constant (given)
      fixed-end forces: The load terms of eq. 1 reduce to the classical values (proved)
      reciprocity: The thrust from a unit rotation equals the moment from a unit spread (proved)

    Example:
      arch_member(span=40, rise=6, EI=420000, EA=4900000, uniform_load=30, half_span_load=10)
    """
    form = option(form, ("full", "derived", "bending_only"))
    form_is_full = form == 0.0
    t1 = rise * rise
    t2 = span * span
    t3 = 16.0 * t1
    z_2 = t3 / t2
    t4 = z_2 < 0.16
    series = 0.0035692053938259347 + z_2 * (-0.003297059503473485 + 0.0030578216492580306 * z_2)
    series_2 = 0.004240907093679363 + z_2 * (-0.003880964558837669 + z_2 * series)
    series_3 = 0.005153309682319905 + z_2 * (-0.004660143486915096 + z_2 * series_2)
    series_4 = 0.006447210311889649 + z_2 * (-0.005740037670841924 + z_2 * series_3)
    series_5 = 0.008390335809616815 + z_2 * (-0.0073125258735988454 + z_2 * series_4)
    series_6 = 0.011551800896139705 + z_2 * (-0.009761609529194078 + z_2 * series_5)
    series_7 = 0.017352764423076924 + z_2 * (-0.01396484375 + z_2 * series_6)
    series_8 = 0.030381944444444444 + z_2 * (-0.022372159090909092 + z_2 * series_7)
    t5 = z_2 * (0.075 + z_2 * (-0.044642857142857144 + z_2 * series_8))
    t6 = asinh(4.0 * rise / span)
    # mean of cos(phi) between the crown and an end
    J_0 = where(t4, 1.0 + z_2 * (-0.16666666666666666 + t5), t6 * (0.25 * span * (1.0 / rise)))
    t7 = 1.0 / EA
    t8 = 1.0 / EI
    t9 = t1 * (0.08888888888888889 * span) * t8
    # flexibility under a thrust at the elastic centre
    delta_H = where(form_is_full | (form == 1.0), where(z_2 != z_2, nan, J_0 * (span * t7) + t9), t9)
    k_H = 1.0 / delta_H
    t10 = -0.6666666666666666 * rise
    stiffness = k_H * t10
    stiffness_2 = -k_H
    t11 = 0.6666666666666666 * rise
    stiffness_3 = k_H * t11
    t12 = span * t2
    t13 = 0.08333333333333333 * t12 / EI
    series_9 = 0.003386169219783579 + z_2 * (-0.003136227332572339 + 0.0029155973865018434 * z_2)
    series_10 = 0.003998569545469114 + z_2 * (-0.0036711826907923897 + z_2 * series_9)
    series_11 = 0.004820838089912168 + z_2 * (-0.004377710548314181 + z_2 * series_10)
    series_12 = 0.0059696391776756005 + z_2 * (-0.005344173003887308 + z_2 * series_11)
    series_13 = 0.007660741391389266 + z_2 * (-0.006727523803710937 + z_2 * series_12)
    series_14 = 0.01033582185444079 + z_2 * (-0.008831932431175596 + z_2 * series_13)
    series_15 = 0.0150390625 + z_2 * (-0.012321920955882353 + z_2 * series_14)
    series_16 = 0.024857954545454544 + z_2 * (-0.01893028846153846 + z_2 * series_15)
    series_17 = 0.05357142857142857 + z_2 * (-0.034722222222222224 + z_2 * series_16)
    t14 = rise * t1
    t15 = sqrt(1.0 + z_2)
    t16 = rise * (4.0 * (1.0 / span))
    t17 = 0.0078125 * t12
    # mean of s^2 cos(phi) between the crown and an end, where s is 1
    J_2 = where(t4, 0.3333333333333333 + z_2 * (-0.1 + z_2 * series_17), (t15 * t16 - t6) * (t17 * (1.0 / t14)))
    t18 = 1.0 / (span * EA)
    # flexibility under a shear at the elastic centre
    delta_Q = where(form_is_full, t13 + t3 * J_2 * t18, t13)
    k_Q = 1.0 / delta_Q
    t19 = 0.5 * span
    stiffness_4 = k_Q * t19
    stiffness_5 = -k_Q
    t20 = k_Q * (0.25 * t2)
    # flexibility under a moment at the elastic centre
    delta_M = span / EI
    k_M = 1.0 / delta_M
    stiffness_6 = k_M + (t20 + k_H * (0.4444444444444444 * t1))
    t21 = -0.5 * span
    stiffness_7 = k_Q * t21
    stiffness_8 = t20 + k_H * (-0.4444444444444444 * t1) - k_M
    t22 = 2.0 * load_position
    t23 = -1.0 + t22
    t24 = t23 * t23
    z_2_2 = t3 * t24 / t2
    t25 = z_2_2 < 0.16
    t26 = z_2_2 * (-0.0032146330158866476 + 0.0029850163718947442 * z_2_2)
    t27 = z_2_2 * (-0.003773159987758845 + z_2_2 * (0.003475278936093673 + t26))
    t28 = z_2_2 * (-0.004514514002948999 + z_2_2 * (0.004116174532100558 + t27))
    t29 = z_2_2 * (-0.005535036325454712 + z_2_2 * (0.004981532692909241 + t28))
    series_18 = -0.0070078372955322266 + z_2_2 * (0.006199240684509277 + t29)
    series_19 = -0.009273529052734375 + z_2_2 * (0.008008956909179688 + z_2_2 * series_18)
    series_20 = -0.013092041015625 + z_2_2 * (0.0109100341796875 + z_2_2 * series_19)
    t30 = z_2_2 * (-0.0205078125 + z_2_2 * (0.01611328125 + z_2_2 * series_20))
    t31 = z_2_2 * (0.0625 + z_2_2 * (-0.0390625 + z_2_2 * (0.02734375 + t30)))
    t32 = sqrt(1.0 + z_2_2)
    t33 = 0.0625 * t2
    # mean of s^1 cos(phi) between the crown and the point load, where s is 1
    J_P1 = where(t25, 0.5 + z_2_2 * (-0.125 + t31), (-1.0 + t32) * (t33 * (1.0 / (t1 * t24))))
    t34 = load_position * load_position
    series_21 = 0.003475278936093673 + z_2 * (-0.0032146330158866476 + 0.0029850163718947442 * z_2)
    series_22 = 0.004116174532100558 + z_2 * (-0.003773159987758845 + z_2 * series_21)
    series_23 = 0.004981532692909241 + z_2 * (-0.004514514002948999 + z_2 * series_22)
    series_24 = 0.006199240684509277 + z_2 * (-0.005535036325454712 + z_2 * series_23)
    series_25 = 0.008008956909179688 + z_2 * (-0.0070078372955322266 + z_2 * series_24)
    series_26 = 0.0109100341796875 + z_2 * (-0.009273529052734375 + z_2 * series_25)
    t35 = z_2 * (0.01611328125 + z_2 * (-0.013092041015625 + z_2 * series_26))
    series_27 = -0.0390625 + z_2 * (0.02734375 + z_2 * (-0.0205078125 + t35))
    # mean of s^1 cos(phi) between the crown and an end, where s is 1
    J_1 = where(t4, 0.5 + z_2 * (-0.125 + z_2 * (0.0625 + z_2 * series_27)), (-1.0 + t15) * (t33 * (1.0 / t1)))
    t36 = J_1 + (J_P1 * (-4.0 * t34) + J_P1 * (4.0 * load_position) - J_P1)
    t37 = half_span_load * (t8 * (rise * (0.005555555555555556 * t12)))
    t38 = -1.0 + load_position
    t39 = t38 * t38
    t40 = t34 * t39 * (point_load * (t8 * (rise * (0.3333333333333333 * t2))))
    t41 = thermal_expansion * (span * temperature_change) + uniform_load * (t8 * (rise * (0.011111111111111112 * t12)))
    t42 = t37 + (J_2 * (uniform_load * (t7 * (rise * (-2.0 * span)))) + t41)
    t43 = t36 * (point_load * (t7 * (-2.0 * rise))) + (t40 + (t42 - J_2 * (half_span_load * (t7 * (span * rise)))))
    # movement along that thrust under the loads, with end i free
    Delta_H = where(form_is_full, t43, t40 + (t37 + t41))
    # the thrust that undoes this movement
    X_H = stiffness_2 * Delta_H
    fixed_end_forces = -X_H
    t44 = t2 * t2
    t45 = -8.0 * t1
    series_28 = 0.0033015149892889895 + z_2 * (-0.0030615552532253787 + 0.002849333809535892 * z_2)
    series_29 = 0.003887498169206083 + z_2 * (-0.0035745726199820638 + z_2 * series_28)
    series_30 = 0.004670186899602413 + z_2 * (-0.004248954355716705 + z_2 * series_29)
    series_31 = 0.0057564377784729 + z_2 * (-0.005166033903757731 + z_2 * series_30)
    series_32 = 0.007341543833414714 + z_2 * (-0.006468772888183594 + z_2 * series_31)
    series_33 = 0.00981903076171875 + z_2 * (-0.00843048095703125 + z_2 * series_32)
    series_34 = 0.01409912109375 + z_2 * (-0.011637369791666666 + z_2 * series_33)
    series_35 = 0.022786458333333332 + z_2 * (-0.017578125 + z_2 * series_34)
    series_36 = -0.08333333333333333 + z_2 * (0.046875 + z_2 * (-0.03125 + z_2 * series_35))
    t46 = (2.0 + (-2.0 * t15 + t15 * (t1 * (16.0 * (1.0 / t2))))) * (0.0013020833333333333 * t44 * (1.0 / (t1 * t1)))
    # mean of s^3 cos(phi) between the crown and an end, where s is 1
    J_3 = where(t4, 0.25 + z_2 * series_36, t46)
    t47 = z_2_2 * (-0.003136227332572339 + 0.0029155973865018434 * z_2_2)
    series_37 = -0.0036711826907923897 + z_2_2 * (0.003386169219783579 + t47)
    series_38 = -0.004377710548314181 + z_2_2 * (0.003998569545469114 + z_2_2 * series_37)
    series_39 = -0.005344173003887308 + z_2_2 * (0.004820838089912168 + z_2_2 * series_38)
    series_40 = -0.006727523803710937 + z_2_2 * (0.0059696391776756005 + z_2_2 * series_39)
    series_41 = -0.008831932431175596 + z_2_2 * (0.007660741391389266 + z_2_2 * series_40)
    series_42 = -0.012321920955882353 + z_2_2 * (0.01033582185444079 + z_2_2 * series_41)
    series_43 = -0.01893028846153846 + z_2_2 * (0.0150390625 + z_2_2 * series_42)
    series_44 = -0.034722222222222224 + z_2_2 * (0.024857954545454544 + z_2_2 * series_43)
    t48 = z_2_2 * (-0.1 + z_2_2 * (0.05357142857142857 + z_2_2 * series_44))
    t49 = t16 * t23
    t50 = (t32 * t49 - asinh(t49)) * (t17 * (1.0 / (t14 * (t23 * t24))))
    # mean of s^2 cos(phi) between the crown and the point load, where s is 1
    J_P2 = where(t25, 0.3333333333333333 + t48, t50)
    t51 = J_P2 * (-6.0 * load_position) + (J_P2 + J_P2 * (-8.0 * (load_position * t34)))
    t52 = (J_2 + (J_P2 * (12.0 * t34) + t51)) * (t18 * (point_load * t45))
    t53 = t39 * (1.0 + t22) * (point_load * (t8 * (-0.08333333333333333 * t12)))
    t54 = half_span_load * (t8 * (-0.033854166666666664 * t44)) + uniform_load * (t8 * (-0.041666666666666664 * t44))
    t55 = (2.0 * J_2 - J_3) * (half_span_load * (t7 * (-4.0 * t1))) + (J_2 * (uniform_load * (t7 * t45)) + t54)
    # movement along that shear under the loads, with end i free
    Delta_Q = where(form_is_full, t52 + (t53 + t55), t53 + t54)
    # the shear that undoes this movement
    X_Q = stiffness_5 * Delta_Q
    t56 = -0.5 * t2
    t57 = half_span_load * (t8 * (-0.14583333333333334 * t12)) + uniform_load * (t8 * (-0.16666666666666666 * t12))
    # movement along that moment under the loads, with end i free
    Delta_M = t39 * (point_load * (t8 * t56)) + t57
    # the moment that undoes this movement
    X_M = -k_M * Delta_M
    t58 = t19 * X_Q
    t59 = t11 * X_H
    fixed_end_forces_2 = t59 + (t58 - X_M)
    fixed_end_forces_3 = half_span_load * t19 + (point_load + span * uniform_load) - X_Q
    t60 = span * point_load
    t61 = t10 * X_H
    t62 = load_position * t60
    t63 = t62 + (half_span_load * (-0.375 * t2) + uniform_load * t56 - t60)
    fixed_end_forces_4 = t61 + (t58 + (X_M + t63))
    t64 = t21 * X_Q
    left_moment = t61 + (X_M + t64)

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    # a straight member with no axial strain is infinitely stiff along its chord
    _requires_1 = delta_H > 0.0
    # a temperature_change needs a thermal_expansion
    _requires_2 = (temperature_change == 0.0) | (thermal_expansion != 0.0)
    t65 = X_H * -(t2 + 5.333333333333333 * t1) <= 9.869604401089358 * EI
    # the thrust exceeds the Euler load of a pinned strut as long as the rib, so second-order effects matter and the
    # rib may buckle: see arch_buckling (our limit, not the paper's)
    _covers_1 = t65
    t66 = EA / 100.0
    t67 = (abs(X_H) <= t66) & (abs(X_Q) <= t66) & (abs(temperature_change * thermal_expansion) <= 0.01)
    t68 = t67 & (span * abs(fixed_end_forces_2) <= EI) & (abs(fixed_end_forces_3) <= t66)
    t69 = t60 + (uniform_load * (0.5 * t2) + half_span_load * (0.375 * t2))
    # the rib bends to a radius below its span, or strains by more than 1%, too much for linear theory (our limit,
    # not the paper's)
    _covers_2 = t68 & (span * abs(t59 + (t64 + (t69 - t62 - X_M))) <= EI)
    # the radius of gyration sqrt(EI/EA) is over a fifth of the span, so the rib is no beam (our limit, not the
    # paper's)
    _covers_3 = EI / (EA * t2) <= 0.04
    return Outputs(
        stiffness=((k_H, 0.0, stiffness, stiffness_2, 0.0, stiffness_3), (0.0, k_Q, stiffness_4, 0.0, stiffness_5, stiffness_4), (stiffness, stiffness_4, stiffness_6, stiffness_3, stiffness_7, stiffness_8), (stiffness_2, 0.0, stiffness_3, k_H, 0.0, stiffness), (0.0, stiffness_5, stiffness_7, 0.0, k_Q, stiffness_7), (stiffness_3, stiffness_4, stiffness_8, stiffness, stiffness_7, stiffness_6)),
        fixed_end_forces=(fixed_end_forces, X_Q, fixed_end_forces_2, X_H, fixed_end_forces_3, fixed_end_forces_4),
        thrust=fixed_end_forces, left_reaction=X_Q, right_reaction=fixed_end_forces_3, left_moment=left_moment,
        right_moment=fixed_end_forces_4,
    )


Outputs = namedtuple("Outputs", [
    "stiffness", "fixed_end_forces", "thrust", "left_reaction", "right_reaction", "left_moment", "right_moment",
])
