# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Stiffness matrix and fixed-end forces of a parabolic arch, as one member of a plane frame.

hiraoka: eq. 3, eq. 8, fixed-end forces, reciprocity.
K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at supporting edges,
Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170, doi:10.24546/00406482
"""

from collections import namedtuple
from typing import Any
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
      fixed_end_forces [mixed]: forces that fixed supports apply to the ends (one per end_force;
          accurate beside [ell*(Abs(p) + Abs(w)) + Abs(P), ell*(Abs(p) + Abs(w)) + Abs(P),
          ell*(ell*(Abs(p) + Abs(w)) + Abs(P)), ell*(Abs(p) + Abs(w)) + Abs(P), ell*(Abs(p) + Abs(w)) +
          Abs(P), ell*(ell*(Abs(p) + Abs(w)) + Abs(P))], so with fewer digits where it is much smaller)
      thrust [force]: horizontal reaction, positive in compression, with fixed ends (accurate beside
          ell*(Abs(p) + Abs(w)) + Abs(P), so with fewer digits where it is much smaller)
      left_reaction [force]: upward reaction at end i, with fixed ends (accurate beside ell*(Abs(p) +
          Abs(w)) + Abs(P), so with fewer digits where it is much smaller)
      right_reaction [force]: upward reaction at end k, with fixed ends (accurate beside ell*(Abs(p) +
          Abs(w)) + Abs(P), so with fewer digits where it is much smaller)
      left_moment [force*length]: sagging moment at end i, with fixed ends (accurate beside
          ell*(ell*(Abs(p) + Abs(w)) + Abs(P)), so with fewer digits where it is much smaller)
      right_moment [force*length]: sagging moment at end k, with fixed ends (accurate beside
          ell*(ell*(Abs(p) + Abs(w)) + Abs(P)), so with fewer digits where it is much smaller)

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
    t1 = 4.0 * rise
    z = t1 / span
    z_2 = z * z
    t2 = z_2 < 0.16
    series = 0.0035692053938259347 + z_2 * (-0.003297059503473485 + 0.0030578216492580306 * z_2)
    series_2 = 0.004240907093679363 + z_2 * (-0.003880964558837669 + z_2 * series)
    series_3 = 0.005153309682319905 + z_2 * (-0.004660143486915096 + z_2 * series_2)
    series_4 = 0.006447210311889649 + z_2 * (-0.005740037670841924 + z_2 * series_3)
    series_5 = 0.008390335809616815 + z_2 * (-0.0073125258735988454 + z_2 * series_4)
    series_6 = 0.011551800896139705 + z_2 * (-0.009761609529194078 + z_2 * series_5)
    series_7 = 0.017352764423076924 + z_2 * (-0.01396484375 + z_2 * series_6)
    series_8 = 0.030381944444444444 + z_2 * (-0.022372159090909092 + z_2 * series_7)
    t3 = z_2 * (0.075 + z_2 * (-0.044642857142857144 + z_2 * series_8))
    per_z = 1.0 / z
    t4 = asinh(z)
    # mean of cos(phi) between the crown and an end
    J_0 = where(t2, 1.0 + z_2 * (-0.16666666666666666 + t3), per_z * t4)
    t5 = 1.0 / EA
    t6 = rise * rise
    t7 = 1.0 / EI
    t8 = t6 * (0.08888888888888889 * span) * t7
    # flexibility under a thrust at the elastic centre
    delta_H = where(form_is_full | (form == 1.0), J_0 * (span * t5) + t8, t8)
    k_H = 1.0 / delta_H
    t9 = -0.6666666666666666 * rise
    stiffness = k_H * t9
    stiffness_2 = -k_H
    t10 = 0.6666666666666666 * rise
    stiffness_3 = k_H * t10
    t11 = span * span
    t12 = span * t11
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
    sec = sqrt(1.0 + z_2)
    # mean of s^2 cos(phi) between the crown and an end, where s is 1
    J_2 = where(t2, 0.3333333333333333 + z_2 * (-0.1 + z_2 * series_17), per_z * (per_z * per_z) * (-0.5 * t4 + 0.5 * (z * sec)))
    t14 = 1.0 / (span * EA)
    # flexibility under a shear at the elastic centre
    delta_Q = where(form_is_full, t13 + J_2 * (16.0 * t6) * t14, t13)
    k_Q = 1.0 / delta_Q
    t15 = 0.5 * span
    stiffness_4 = k_Q * t15
    stiffness_5 = -k_Q
    t16 = k_Q * (0.25 * t11)
    # flexibility under a moment at the elastic centre
    delta_M = span / EI
    k_M = 1.0 / delta_M
    stiffness_6 = k_M + (t16 + k_H * (0.4444444444444444 * t6))
    t17 = -0.5 * span
    stiffness_7 = k_Q * t17
    stiffness_8 = t16 + k_H * (-0.4444444444444444 * t6) - k_M
    t18 = 2.0 * load_position
    t19 = -1.0 + t18
    t20 = t19 * t19
    z_3 = t1 * t19 / span
    z_2_2 = z_3 * z_3
    sec_2 = sqrt(1.0 + z_2_2)
    # mean of s^1 cos(phi) between the crown and the point load, where s is 1
    J_P1 = 1.0 / (1.0 + sec_2)
    # mean of s^1 cos(phi) between the crown and an end, where s is 1
    J_1 = 1.0 / (1.0 + sec)
    t21 = half_span_load * (t7 * (rise * (0.005555555555555556 * t12)))
    t22 = -1.0 + load_position
    t23 = t22 * t22
    t24 = load_position * load_position * t23 * (point_load * (t7 * (rise * (0.3333333333333333 * t11))))
    t25 = thermal_expansion * (span * temperature_change) + uniform_load * (t7 * (rise * (0.011111111111111112 * t12)))
    t26 = t21 + (J_2 * (uniform_load * (t5 * (rise * (-2.0 * span)))) + t25)
    t27 = (J_1 - t20 * J_P1) * (point_load * (t5 * (-2.0 * rise))) + (t24 + (t26 - J_2 * (half_span_load * (t5 * (span * rise)))))
    # movement along that thrust under the loads, with end i free
    Delta_H = where(form_is_full, t27, t24 + (t21 + t25))
    # the thrust that undoes this movement
    X_H = stiffness_2 * Delta_H
    fixed_end_forces = -X_H
    t28 = t11 * t11
    t29 = -8.0 * t6
    # mean of s^3 cos(phi) between the crown and an end, where s is 1
    J_3 = 0.3333333333333333 * (J_1 * (1.0 + J_1))
    t30 = z_2_2 * (-0.003136227332572339 + 0.0029155973865018434 * z_2_2)
    series_18 = -0.0036711826907923897 + z_2_2 * (0.003386169219783579 + t30)
    series_19 = -0.004377710548314181 + z_2_2 * (0.003998569545469114 + z_2_2 * series_18)
    series_20 = -0.005344173003887308 + z_2_2 * (0.004820838089912168 + z_2_2 * series_19)
    series_21 = -0.006727523803710937 + z_2_2 * (0.0059696391776756005 + z_2_2 * series_20)
    series_22 = -0.008831932431175596 + z_2_2 * (0.007660741391389266 + z_2_2 * series_21)
    series_23 = -0.012321920955882353 + z_2_2 * (0.01033582185444079 + z_2_2 * series_22)
    series_24 = -0.01893028846153846 + z_2_2 * (0.0150390625 + z_2_2 * series_23)
    series_25 = -0.034722222222222224 + z_2_2 * (0.024857954545454544 + z_2_2 * series_24)
    t31 = z_2_2 * (-0.1 + z_2_2 * (0.05357142857142857 + z_2_2 * series_25))
    per_z_2 = 1.0 / z_3
    t32 = per_z_2 * (per_z_2 * per_z_2) * (-0.5 * asinh(z_3) + 0.5 * (z_3 * sec_2))
    # mean of s^2 cos(phi) between the crown and the point load, where s is 1
    J_P2 = where(z_2_2 < 0.16, 0.3333333333333333 + t31, t32)
    t33 = t23 * (1.0 + t18) * (point_load * (t7 * (-0.08333333333333333 * t12)))
    t34 = half_span_load * (t7 * (-0.033854166666666664 * t28)) + uniform_load * (t7 * (-0.041666666666666664 * t28))
    t35 = (2.0 * J_2 - J_3) * (half_span_load * (t5 * (-4.0 * t6))) + (J_2 * (uniform_load * (t5 * t29)) + t34)
    t36 = (J_2 - t19 * t20 * J_P2) * (t14 * (point_load * t29)) + (t33 + t35)
    # movement along that shear under the loads, with end i free
    Delta_Q = where(form_is_full, t36, t33 + t34)
    # the shear that undoes this movement
    X_Q = stiffness_5 * Delta_Q
    t37 = -0.5 * t11
    t38 = half_span_load * (t7 * (-0.14583333333333334 * t12)) + uniform_load * (t7 * (-0.16666666666666666 * t12))
    # movement along that moment under the loads, with end i free
    Delta_M = t23 * (point_load * (t7 * t37)) + t38
    # the moment that undoes this movement
    X_M = -k_M * Delta_M
    t39 = t15 * X_Q
    t40 = t10 * X_H
    fixed_end_forces_2 = t40 + (t39 - X_M)
    fixed_end_forces_3 = half_span_load * t15 + (point_load + span * uniform_load) - X_Q
    t41 = span * point_load
    t42 = t9 * X_H
    t43 = load_position * t41
    t44 = t43 + (half_span_load * (-0.375 * t11) + uniform_load * t37 - t41)
    fixed_end_forces_4 = t42 + (t39 + (X_M + t44))
    t45 = t17 * X_Q
    left_moment = t42 + (X_M + t45)

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    # a straight member with no axial strain is infinitely stiff along its chord
    _requires_1 = delta_H > 0.0
    # a temperature_change needs a thermal_expansion
    _requires_2 = (temperature_change == 0.0) | (thermal_expansion != 0.0)
    t46 = X_H * -(t11 + 5.333333333333333 * t6) <= 9.869604401089358 * EI
    # the thrust exceeds the Euler load of a pinned strut as long as the rib, so second-order effects matter and the
    # rib may buckle: see arch_buckling (our limit, not the paper's)
    _covers_1 = t46
    t47 = (100.0 * abs(X_H) <= EA) & (100.0 * abs(X_Q) <= EA) & (abs(temperature_change * thermal_expansion) <= 0.01)
    t48 = t47 & (span * abs(fixed_end_forces_2) <= EI) & (100.0 * abs(fixed_end_forces_3) <= EA)
    t49 = t41 + (uniform_load * (0.5 * t11) + half_span_load * (0.375 * t11))
    # the rib bends to a radius below its span, or strains by more than 1%, too much for linear theory (our limit,
    # not the paper's)
    _covers_2 = t48 & (span * abs(t40 + (t45 + (t49 - t43 - X_M))) <= EI)
    # the radius of gyration sqrt(EI/EA) is over a fifth of the span, so the rib is no beam (our limit, not the
    # paper's)
    _covers_3 = EI / (EA * t11) <= 0.04
    return Outputs(
        stiffness=((k_H, 0.0, stiffness, stiffness_2, 0.0, stiffness_3), (0.0, k_Q, stiffness_4, 0.0, stiffness_5, stiffness_4), (stiffness, stiffness_4, stiffness_6, stiffness_3, stiffness_7, stiffness_8), (stiffness_2, 0.0, stiffness_3, k_H, 0.0, stiffness), (0.0, stiffness_5, stiffness_7, 0.0, k_Q, stiffness_7), (stiffness_3, stiffness_4, stiffness_8, stiffness, stiffness_7, stiffness_6)),
        fixed_end_forces=(fixed_end_forces, X_Q, fixed_end_forces_2, X_H, fixed_end_forces_3, fixed_end_forces_4),
        thrust=fixed_end_forces, left_reaction=X_Q, right_reaction=fixed_end_forces_3, left_moment=left_moment,
        right_moment=fixed_end_forces_4,
    )


Outputs = namedtuple("Outputs", [
    "stiffness", "fixed_end_forces", "thrust", "left_reaction", "right_reaction", "left_moment", "right_moment",
])
