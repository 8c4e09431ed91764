# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""End forces of a fixed parabolic arch whose supports spread, turn or settle.

hiraoka: eq. 1, eq. 3, eq. 10, eq. 11, eq. 12, eq. 13.
K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at supporting edges,
Report of the Research Center for Urban Safety and Security, Kobe University 7, 163-170, doi:10.24546/00406482
"""

from collections import namedtuple
from typing import Any
from ..calling import model_kernel, option
from ..lanes import sqrt, where
from ..elementary import asinh


@model_kernel
def arch_end_forces(rise_ratio: Any, depth_ratio: Any, section_ratio: Any, form: Any = "derived") -> Any:
    """End forces of a fixed parabolic arch whose supports spread, turn or settle.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    The rib has a constant area and I cos(phi) = I0. Each output is a force per unit movement, made dimensionless with
    EI0 and the span l. End moments and rotations count clockwise.

    `form` chooses the assumptions. "derived" is the paper's: bending, and axial strain from N = H cos(phi). "full"
    adds the shear's share of N. "bending_only" is the classical eq. 1. "printed" repeats the wrong sign of the axial
    term in eq. 10 and 12, for comparison only: it overstates the thrust, and in a deep rib it passes through a pole.

    Inputs:
      rise_ratio: rise over span, f/l (a number in (0, inf); the paper covers (0, 1])
      depth_ratio: depth of the section over rise, h/f (a number in [0, inf); the paper covers [0, 0.5])
      section_ratio: A h^2/I0: about 5.7 for rolled H shapes, 12 for a rectangle (a number in (0, inf);
          our own range is [4, inf))
      form: the paper's assumptions, its sign error, no axial strain, or the whole axial force (one of
          'derived', 'printed', 'bending_only', 'full'; default 'derived')

    Outputs:
      spread_thrust: pull on the ends per unit spread, H l^3/(EI0 dl); 45/(4 lambda^2) in bending alone
      spread_moment: hogging end moment per unit spread, M l^2/(EI0 dl); 15/(2 lambda) in bending alone
      near_moment: moment at an end per unit rotation of that end, M l/(EI0 theta); 9 in bending alone
      far_moment: moment at the other end, in the same sense, M l/(EI0 theta); -3 in bending alone
      sway_moment: end moment per unit rotation of the chord, in the same sense, M l/(EI0 R); -6 in
          bending alone
      rotation_thrust: pull on the ends per unit clockwise rotation of the left end, H l^2/(EI0 theta)
          (only when named in outputs)
      sway_shear: upward force on the left end per unit clockwise rotation of the chord, Q l^2/(EI0 R)
          (only when named in outputs)

    No result where:
      the printed form has a pole here, where its axial term cancels the bending term

    Computed with a warning where:
      the printed form is past its pole here, so even the sign of its thrust is wrong (our limit, not
          the paper's)

    Our assumptions, not the paper's:
      The form "full" is ours. Every form takes the rib as thin against its radius of curvature.

    Source:
      K. Hiraoka, I. Mitani and T. Fukusumi (2003), Forces of arch structures induced by displacement at
          supporting edges, Report of the Research Center for Urban Safety and Security, Kobe University
          7, 163-170, doi:10.24546/00406482
      eq. 1: The slope-deflection equations of an arch, without axial strain (proved)
      eq. 3: End forces from a spread of the supports (proved)
      eq. 10: End forces of the parabola from a spread of the supports (erratum)
      eq. 11: End forces of the parabola from a rotation of one end (erratum)
      eq. 12: Far moment and thrust of the parabola, over the moment at the rotated end (erratum)
      eq. 13: End forces of the parabola from a rotation of the chord (proved)

    Example:
      arch_end_forces(rise_ratio=0.15, depth_ratio=0.3, section_ratio=5.7)
    """
    form = option(form, ("derived", "printed", "bending_only", "full"))
    form_is_derived = form == 0.0
    t1 = rise_ratio * rise_ratio
    t2 = 0.08888888888888889 * t1
    t3 = depth_ratio * depth_ratio
    z = 4.0 * rise_ratio
    t4 = asinh(z)
    t5 = rise_ratio * t4
    t6 = 1.0 / section_ratio
    t7 = t2 + t3 * (0.25 * t5) * t6
    form_is_printed = form == 1.0
    form_is_bending_only = form == 2.0
    t8 = where(form_is_printed, t2 + t6 * (t3 * (-0.25 * t5)), where(form_is_bending_only, t2, t7))
    # flexibility under a thrust at the elastic centre
    delta_H = where(form_is_derived, t7, t8)
    k_H = 1.0 / delta_H
    spread_moment = k_H * (0.6666666666666666 * rise_ratio)
    z_2 = z * z
    t9 = z_2 < 0.16
    series = 0.003386169219783579 + z_2 * (-0.003136227332572339 + 0.0029155973865018434 * z_2)
    series_2 = 0.003998569545469114 + z_2 * (-0.0036711826907923897 + z_2 * series)
    series_3 = 0.004820838089912168 + z_2 * (-0.004377710548314181 + z_2 * series_2)
    series_4 = 0.0059696391776756005 + z_2 * (-0.005344173003887308 + z_2 * series_3)
    series_5 = 0.007660741391389266 + z_2 * (-0.006727523803710937 + z_2 * series_4)
    series_6 = 0.01033582185444079 + z_2 * (-0.008831932431175596 + z_2 * series_5)
    series_7 = 0.0150390625 + z_2 * (-0.012321920955882353 + z_2 * series_6)
    series_8 = 0.024857954545454544 + z_2 * (-0.01893028846153846 + z_2 * series_7)
    series_9 = 0.05357142857142857 + z_2 * (-0.034722222222222224 + z_2 * series_8)
    per_z = 1.0 / z
    t10 = per_z * (per_z * per_z) * (-0.5 * t4 + 0.5 * (z * sqrt(1.0 + z_2)))
    # mean of s^2 cos(phi) between the crown and an end, where s is 1
    J_2 = where(t9, 0.3333333333333333 + z_2 * (-0.1 + z_2 * series_9), t10)
    # flexibility under a shear at the elastic centre
    delta_Q = where(form_is_bending_only | (form_is_derived | form_is_printed), 0.08333333333333333, 0.08333333333333333 + t6 * (t3 * (16.0 * (t1 * t1 * J_2))))
    k_Q = 1.0 / delta_Q
    t11 = 0.25 * k_Q
    series_10 = 0.0035692053938259347 + z_2 * (-0.003297059503473485 + 0.0030578216492580306 * z_2)
    series_11 = 0.004240907093679363 + z_2 * (-0.003880964558837669 + z_2 * series_10)
    series_12 = 0.005153309682319905 + z_2 * (-0.004660143486915096 + z_2 * series_11)
    series_13 = 0.006447210311889649 + z_2 * (-0.005740037670841924 + z_2 * series_12)
    series_14 = 0.008390335809616815 + z_2 * (-0.0073125258735988454 + z_2 * series_13)
    series_15 = 0.011551800896139705 + z_2 * (-0.009761609529194078 + z_2 * series_14)
    series_16 = 0.017352764423076924 + z_2 * (-0.01396484375 + z_2 * series_15)
    series_17 = 0.030381944444444444 + z_2 * (-0.022372159090909092 + z_2 * series_16)
    t12 = z_2 * (0.075 + z_2 * (-0.044642857142857144 + z_2 * series_17))
    # mean of cos(phi) between the crown and an end
    J_0 = where(t9, 1.0 + z_2 * (-0.16666666666666666 + t12), t4 * per_z)
    t13 = t6 * (t3 * J_0)
    t14 = 0.08888888888888889 + t13
    t15 = where(form_is_printed, 0.08888888888888889 - t13, where(form_is_bending_only, 0.08888888888888889, t14))
    # flexibility under a thrust, over the rise ratio squared
    delta_f = where(form_is_derived, t14, t15)
    near_moment = 1.0 + (t11 + 0.4444444444444444 / delta_f)
    far_moment = -1.0 + (t11 + -0.4444444444444444 / delta_f)
    sway_moment = -0.5 * k_Q
    rotation_thrust = k_H * (-0.6666666666666666 * rise_ratio)

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    t16 = form != 1.0
    # the printed form has a pole here, where its axial term cancels the bending term
    _requires_1 = (delta_H != 0.0) | t16
    # the printed form is past its pole here, so even the sign of its thrust is wrong (our limit, not the paper's)
    _covers_1 = t16 | (delta_H > 0.0)
    return Outputs(
        spread_thrust=k_H, spread_moment=spread_moment, near_moment=near_moment, far_moment=far_moment,
        sway_moment=sway_moment, rotation_thrust=rotation_thrust, sway_shear=k_Q,
    )


Outputs = namedtuple("Outputs", [
    "spread_thrust", "spread_moment", "near_moment", "far_moment", "sway_moment", "rotation_thrust",
    "sway_shear",
])
