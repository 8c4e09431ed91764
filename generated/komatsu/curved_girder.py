# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Exact forces and displacements at any station of a simply supported girder curved in plan.

komatsu: eq. 2, eq. 3, eq. 4, eq. 5, eq. 6, eq. 7, exact solution.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from collections import namedtuple
from typing import Any
from numpy import nan
from ..calling import model_kernel
from ..lanes import sqrt, where
from ..elementary import exp, expm1


@model_kernel
def curved_girder(
    span: Any, radius: Any, EI: Any, GK: Any, EIw: Any, point_load: Any = 0.0, point_torque: Any = 0.0,
    uniform_load: Any = 0.0, uniform_torque: Any = 0.0, load_position: Any = 0.5, position: Any = 0.5,
) -> Any:
    """Exact forces and displacements at any station of a simply supported girder curved in plan.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    Both ends are held against deflection and twist, and are free to warp. The four loads act together. Sweep
    `position` for diagrams and `load_position` for influence lines. A load at a distance e outside the shear centre
    adds a torque of -e times the load. Where the station is at the point load, shear and torques are those just
    before it. `girder_bearings` gives the support torques and the bearing reactions.

    Inputs:
      span [length]: span, along the arc (a number in (0, inf))
      radius [length]: radius of the shear centre's line in plan; inf for a straight girder (a number in
          (0, inf])
      EI [force*length^2]: bending stiffness about the horizontal axis (a number in (0, inf))
      GK [force*length^2]: pure (St Venant) torsional stiffness (a number in [0, inf))
      EIw [force*length^4]: warping stiffness (a number in [0, inf))
      point_load [force]: point load, downward (a number in (-inf, inf); default 0)
      point_torque [force*length]: point torque, positive when it presses the inner edge down (a number
          in (-inf, inf); default 0)
      uniform_load [force/length]: load per unit of arc, downward (a number in (-inf, inf); default 0)
      uniform_torque [force]: torque per unit of arc, positive when it presses the inner edge down (a
          number in (-inf, inf); default 0)
      load_position: place of the point load and point torque, as a fraction of the span (a number in
          [0, 1]; default 0.5)
      position: station, as a fraction of the span (a number in [0, 1]; default 0.5)

    Outputs:
      deflection [length]: deflection of the shear centre, along the load
      rotation [angle]: rotation of the section, positive when the inner edge goes down
      twist [angle]: angle of twist: the rotation plus deflection/radius
      moment [force*length]: bending moment, sagging positive
      bimoment [force*length^2]: bimoment, positive at midspan under a downward load
      shear [force]: shear force, positive at the first support under a downward load
      torque [force*length]: torque on the section: pure torsion plus warping torsion
      pure_torsion [force*length]: the part of the torque carried by pure torsion
      warping_torsion [force*length]: the part of the torque carried by warping

    No result where:
      the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn
          about the line through its supports
      GK and EIw are both 0, so nothing resists twisting

    Computed with a warning where:
      the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and movements
          grow without bound toward pi, and hang on the last digits of span and radius (our limit, not
          the paper's)
      the girder turns or slopes by more than about 0.1 rad, too much for linear theory (our limit, not
          the paper's)

    Source:
      S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
          bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
          received 1973)
      eq. 2: The angle of twist (proved)
      eq. 3: Pure torsion and warping torsion (given)
      eq. 4: The equation of twist (proved)
      eq. 5: The equation of the bending moment (proved)
      eq. 6: Bending moment and curvature (proved)
      eq. 7: The bimoment (given)
      exact solution: The closed form behind curved_girder (proved)

    Example:
      curved_girder(span=30, radius=60, EI=42000000, GK=100000, EIw=200000000, point_load=100,
          load_position=0.3, position=0.6)
    """
    t1 = span * span
    t2 = span * t1
    t3 = position <= load_position
    t4 = 1.0 - load_position
    # from the load to the other support
    a_2 = where(t3, t4, load_position)
    # central angle
    phi = span / radius
    phi_2 = phi * phi
    t5 = 1.0 - position
    # from the station to the support on its side
    a_1 = where(t3, position, t5)
    u = a_1 * a_1
    u_2 = phi_2 * u
    t6 = u_2 * (-8.265320877415992e-28 + 1.1309962886447717e-30 * u_2)
    t7 = u_2 * (-2.707719119441479e-22 + u_2 * (5.157560227507579e-25 + t6))
    t8 = u_2 * (-4.110317623312165e-17 + u_2 * (1.1743764638034756e-19 + t7))
    t9 = u_2 * (-2.294149119545945e-12 + u_2 * (1.1245829017382082e-14 + t8))
    u_3 = a_1 * u
    u_4 = u * u_3
    u_5 = u * u_4
    u_6 = u * u_5
    difference = (-2.505210838544172e-08 + u_2 * (3.2118087673643227e-10 + t9)) * (u * u_6)
    u_7 = a_2 * a_2
    u_8 = a_2 * u_7
    difference_2 = -0.16666666666666666 * u_8
    difference_3 = 0.16666666666666666 * a_2 + difference_2
    t10 = u_2 * (-9.183689863795546e-29 + 1.1309962886447716e-31 * u_2)
    t11 = u_2 * (-3.868170170630684e-23 + u_2 * (6.446950284384474e-26 + t10))
    t12 = u_2 * (-8.22063524662433e-18 + u_2 * (1.9572941063391263e-20 + t11))
    series = -7.647163731819816e-13 + u_2 * (2.8114572543455206e-15 + t12)
    series_2 = -2.505210838544172e-08 + u_2 * (1.6059043836821613e-10 + u_2 * series)
    difference_4 = u_6 * (2.7557319223985893e-06 + u_2 * series_2)
    difference_5 = phi_2 * difference + difference_4
    u_9 = u_7 * u_8
    difference_6 = 0.008333333333333333 * u_9
    t13 = -0.008333333333333333 * a_2 + 0.16666666666666666 * difference_3
    difference_7 = difference_6 + t13
    difference_8 = -0.0001984126984126984 * u_5
    difference_9 = phi_2 * difference_4 + difference_8
    difference_10 = phi_2 * difference_5 + difference_9
    u_10 = u_7 * u_9
    difference_11 = -0.0001984126984126984 * u_10
    t14 = -0.008333333333333333 * difference_3 + 0.16666666666666666 * difference_7
    difference_12 = difference_11 + (0.0001984126984126984 * a_2 + t14)
    difference_13 = 0.008333333333333333 * u_4
    difference_14 = phi_2 * difference_9 + difference_13
    difference_15 = phi_2 * difference_10 + difference_14
    t15 = phi_2 * (-9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2)
    series_3 = -3.868170170630684e-23 + phi_2 * (6.446950284384474e-26 + t15)
    series_4 = -8.22063524662433e-18 + phi_2 * (1.9572941063391263e-20 + phi_2 * series_3)
    series_5 = -7.647163731819816e-13 + phi_2 * (2.8114572543455206e-15 + phi_2 * series_4)
    series_6 = -2.505210838544172e-08 + phi_2 * (1.6059043836821613e-10 + phi_2 * series_5)
    series_7 = 2.7557319223985893e-06 + phi_2 * series_6
    difference_16 = -0.0001984126984126984 + phi_2 * series_7
    difference_17 = 0.008333333333333333 + phi_2 * difference_16
    difference_18 = -0.16666666666666666 + phi_2 * difference_17
    u_11 = phi_2 * u_7
    t16 = u_11 * (-9.183689863795546e-29 + 1.1309962886447716e-31 * u_11)
    series_8 = -3.868170170630684e-23 + u_11 * (6.446950284384474e-26 + t16)
    series_9 = -8.22063524662433e-18 + u_11 * (1.9572941063391263e-20 + u_11 * series_8)
    series_10 = -7.647163731819816e-13 + u_11 * (2.8114572543455206e-15 + u_11 * series_9)
    series_11 = -2.505210838544172e-08 + u_11 * (1.6059043836821613e-10 + u_11 * series_10)
    u_12 = u_7 * u_10
    difference_19 = (2.7557319223985893e-06 + u_11 * series_11) * u_12
    t17 = difference_19 - a_2 * series_7 - difference_3 * difference_16
    t18 = t17 - difference_7 * difference_17 - difference_12 * difference_18
    reciprocal = 1.0 / (1.0 + phi_2 * difference_18)
    difference_20 = t18 * reciprocal
    difference_21 = -0.16666666666666666 * u_3
    difference_22 = phi_2 * difference_14 + difference_21
    t19 = phi_2 * (-8.265320877415992e-28 + 1.1309962886447717e-30 * phi_2)
    series_12 = -2.707719119441479e-22 + phi_2 * (5.157560227507579e-25 + t19)
    series_13 = -4.110317623312165e-17 + phi_2 * (1.1743764638034756e-19 + phi_2 * series_12)
    series_14 = -2.294149119545945e-12 + phi_2 * (1.1245829017382082e-14 + phi_2 * series_13)
    series_15 = -2.505210838544172e-08 + phi_2 * (3.2118087673643227e-10 + phi_2 * series_14)
    difference_23 = series_7 + phi_2 * series_15
    difference_24 = difference_16 + phi_2 * difference_23
    difference_25 = difference_17 + phi_2 * difference_24
    t20 = u_11 * (-8.265320877415992e-28 + 1.1309962886447717e-30 * u_11)
    series_16 = -2.707719119441479e-22 + u_11 * (5.157560227507579e-25 + t20)
    series_17 = -4.110317623312165e-17 + u_11 * (1.1743764638034756e-19 + u_11 * series_16)
    series_18 = -2.294149119545945e-12 + u_11 * (1.1245829017382082e-14 + u_11 * series_17)
    series_19 = -2.505210838544172e-08 + u_11 * (3.2118087673643227e-10 + u_11 * series_18)
    t21 = series_19 * (u_7 * u_12) - a_2 * series_15 - difference_3 * difference_23
    t22 = t21 - difference_7 * difference_24 - difference_12 * difference_25
    t23 = t22 - difference_20 * (difference_18 + phi_2 * difference_25)
    difference_26 = a_1 + phi_2 * difference_22
    t24 = difference_7 * difference_10 + (a_2 * difference + difference_3 * difference_5)
    t25 = difference_20 * (phi_2 * difference_15 + difference_22) + (difference_12 * difference_15 + t24)
    t26 = difference_7 * difference_14 + (a_2 * difference_4 + difference_3 * difference_9)
    difference_27 = difference_20 * difference_26 + (difference_12 * difference_22 + t26)
    difference_28 = phi_2 * (reciprocal * t23 * difference_26 + t25) + difference_27
    t27 = difference_7 * difference_21 + (a_1 * difference_12 + a_2 * difference_8)
    difference_29 = difference_3 * difference_13 + t27
    difference_30 = phi_2 * difference_27 + difference_29
    difference_31 = phi_2 * difference_28 + difference_30
    difference_32 = difference_3 * difference_21 + (a_1 * difference_7 + a_2 * difference_13)
    difference_33 = phi_2 * difference_30 + difference_32
    difference_34 = phi_2 * difference_31 + difference_33
    difference_35 = phi_2 * difference_33 + (a_1 * difference_3 + a_2 * difference_21)
    difference_36 = phi_2 * difference_34 + difference_35
    t28 = position <= 0.5
    b_1 = where(t28, position, t5)
    u_13 = b_1 * b_1
    u_14 = phi_2 * u_13
    t29 = u_14 * (-3.227852725316857e-29 + 1.5370727263413605e-32 * u_14)
    series_20 = -7.839808699249582e-23 + u_14 * (5.599863356606844e-26 + t29)
    series_21 = -7.001187498614334e-17 + u_14 * (8.579886640458742e-20 + u_14 * series_20)
    series_22 = -1.2232474797578965e-11 + u_14 * (3.920664999224027e-14 + u_14 * series_21)
    u_15 = b_1 * u_13
    u_16 = u_13 * u_15
    u_17 = u_13 * u_16
    u_18 = u_13 * u_17
    difference_37 = series_22 * (u_13 * u_18)
    b_2 = 1.0 - b_1
    difference_38 = 0.5 * b_2
    u_19 = b_2 * b_2
    u_20 = b_2 * u_19
    difference_39 = 0.125 * difference_38 + -0.020833333333333332 * u_20
    t30 = u_14 * (-4.6112181790240814e-30 + 1.9213409079267006e-33 * u_14)
    series_23 = -1.5679617398499164e-23 + u_14 * (9.333105594344741e-27 + t30)
    series_24 = -2.333729166204778e-17 + u_14 * (2.1449716601146855e-20 + u_14 * series_23)
    series_25 = -1.2232474797578965e-11 + u_14 * (1.9603324996120133e-14 + u_14 * series_24)
    difference_40 = u_18 * (5.382288910934745e-09 + u_14 * series_25)
    difference_41 = phi_2 * difference_37 + difference_40
    u_21 = u_19 * u_20
    t31 = -0.0026041666666666665 * difference_38 + 0.125 * difference_39
    difference_42 = 0.00026041666666666666 * u_21 + t31
    difference_43 = -1.5500992063492063e-06 * u_17
    difference_44 = phi_2 * difference_40 + difference_43
    difference_45 = phi_2 * difference_41 + difference_44
    u_22 = u_19 * u_21
    t32 = -0.0026041666666666665 * difference_39 + 0.125 * difference_42
    difference_46 = -1.5500992063492063e-06 * u_22 + (2.170138888888889e-05 * difference_38 + t32)
    difference_47 = 0.00026041666666666666 * u_16
    difference_48 = phi_2 * difference_44 + difference_47
    difference_49 = phi_2 * difference_45 + difference_48
    t33 = phi_2 * (-2.1211603623510776e-28 + 9.606704539633503e-32 * phi_2)
    series_26 = -5.958254611429682e-22 + phi_2 * (3.919904349624791e-25 + t33)
    series_27 = -7.001187498614334e-16 + phi_2 * (7.292903644389931e-19 + phi_2 * series_26)
    series_28 = -2.691144455467372e-10 + phi_2 * (5.096864498991235e-13 + phi_2 * series_27)
    series_29 = 9.68812003968254e-08 + phi_2 * series_28
    difference_50 = -2.170138888888889e-05 + phi_2 * series_29
    difference_51 = 0.0026041666666666665 + phi_2 * difference_50
    difference_52 = -0.125 + phi_2 * difference_51
    u_23 = phi_2 * u_19
    t34 = u_23 * (-4.6112181790240814e-30 + 1.9213409079267006e-33 * u_23)
    series_30 = -1.5679617398499164e-23 + u_23 * (9.333105594344741e-27 + t34)
    series_31 = -2.333729166204778e-17 + u_23 * (2.1449716601146855e-20 + u_23 * series_30)
    series_32 = -1.2232474797578965e-11 + u_23 * (1.9603324996120133e-14 + u_23 * series_31)
    u_24 = u_19 * u_22
    t35 = (5.382288910934745e-09 + u_23 * series_32) * u_24 - difference_38 * series_29
    t36 = t35 - difference_39 * difference_50 - difference_42 * difference_51
    reciprocal_2 = 1.0 / (1.0 + phi_2 * difference_52)
    difference_53 = (t36 - difference_46 * difference_52) * reciprocal_2
    difference_54 = -0.020833333333333332 * u_15
    difference_55 = phi_2 * difference_48 + difference_54
    t37 = phi_2 * (-1.4848122536457543e-27 + 7.685363631706802e-31 * phi_2)
    series_33 = -2.979127305714841e-21 + phi_2 * (2.3519426097748747e-24 + t37)
    series_34 = -2.1003562495843002e-15 + phi_2 * (2.9171614577559724e-18 + phi_2 * series_33)
    series_35 = -2.691144455467372e-10 + phi_2 * (1.019372899798247e-12 + phi_2 * series_34)
    difference_56 = series_29 + phi_2 * series_35
    difference_57 = difference_50 + phi_2 * difference_56
    difference_58 = difference_51 + phi_2 * difference_57
    t38 = u_23 * (-3.227852725316857e-29 + 1.5370727263413605e-32 * u_23)
    series_36 = -7.839808699249582e-23 + u_23 * (5.599863356606844e-26 + t38)
    series_37 = -7.001187498614334e-17 + u_23 * (8.579886640458742e-20 + u_23 * series_36)
    series_38 = -1.2232474797578965e-11 + u_23 * (3.920664999224027e-14 + u_23 * series_37)
    t39 = series_38 * (u_19 * u_24) - difference_38 * series_35 - difference_39 * difference_56
    t40 = t39 - difference_42 * difference_57 - difference_46 * difference_58
    t41 = t40 - difference_53 * (difference_52 + phi_2 * difference_58)
    difference_59 = 0.5 * b_1
    difference_60 = phi_2 * difference_55 + difference_59
    t42 = difference_37 * difference_38 + difference_39 * difference_41
    t43 = difference_46 * difference_49 + (difference_42 * difference_45 + t42)
    t44 = difference_53 * (phi_2 * difference_49 + difference_55) + t43
    t45 = difference_38 * difference_40 + difference_39 * difference_44
    t46 = difference_46 * difference_55 + (difference_42 * difference_48 + t45)
    difference_61 = difference_53 * difference_60 + t46
    difference_62 = phi_2 * (reciprocal_2 * t41 * difference_60 + t44) + difference_61
    t47 = difference_46 * difference_59 + difference_42 * difference_54
    difference_63 = difference_38 * difference_43 + (difference_39 * difference_47 + t47)
    difference_64 = phi_2 * difference_61 + difference_63
    difference_65 = phi_2 * difference_62 + difference_64
    t48 = difference_42 * difference_59 + difference_39 * difference_54
    difference_66 = phi_2 * difference_64 + (difference_38 * difference_47 + t48)
    difference_67 = phi_2 * difference_65 + difference_66
    difference_68 = difference_39 * difference_59 + difference_38 * difference_54
    difference_69 = phi_2 * difference_66 + difference_68
    unit = 2.0 * (phi_2 * difference_67 + difference_69)
    t49 = span * uniform_load
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp = point_load * difference_36 + unit * t49
    t50 = 1.0 / EI
    t51 = t1 * t1
    t52 = GK * t1
    # square of the torsion parameter kappa
    kappa_2 = t52 / EIw
    t53 = kappa_2 < 4.0
    t54 = kappa_2 != kappa_2
    k = where(t53, kappa_2, 0.0)
    sum = point_load * difference_28 + t49 * (2.0 * difference_62)
    sum_2 = point_load * difference_27 + t49 * (2.0 * difference_61)
    u_25 = k * -u
    t55 = u_25 * (1.9572941063391263e-20 + -3.868170170630684e-23 * u_25)
    series_39 = 2.8114572543455206e-15 + u_25 * (-8.22063524662433e-18 + t55)
    series_40 = 1.6059043836821613e-10 + u_25 * (-7.647163731819816e-13 + u_25 * series_39)
    series_41 = 2.7557319223985893e-06 + u_25 * (-2.505210838544172e-08 + u_25 * series_40)
    difference_70 = u_6 * series_41
    difference_71 = difference_8 - k * difference_70
    difference_72 = difference_13 - k * difference_71
    difference_73 = difference_21 - k * difference_72
    u_26 = -k
    t56 = u_26 * (1.9572941063391263e-20 + -3.868170170630684e-23 * u_26)
    series_42 = 2.8114572543455206e-15 + u_26 * (-8.22063524662433e-18 + t56)
    series_43 = 1.6059043836821613e-10 + u_26 * (-7.647163731819816e-13 + u_26 * series_42)
    series_44 = 2.7557319223985893e-06 + u_26 * (-2.505210838544172e-08 + u_26 * series_43)
    difference_74 = -0.0001984126984126984 - k * series_44
    difference_75 = 0.008333333333333333 - k * difference_74
    difference_76 = -0.16666666666666666 - k * difference_75
    u_27 = k * -u_7
    t57 = u_27 * (1.9572941063391263e-20 + -3.868170170630684e-23 * u_27)
    series_45 = 2.8114572543455206e-15 + u_27 * (-8.22063524662433e-18 + t57)
    series_46 = 1.6059043836821613e-10 + u_27 * (-7.647163731819816e-13 + u_27 * series_45)
    series_47 = 2.7557319223985893e-06 + u_27 * (-2.505210838544172e-08 + u_27 * series_46)
    difference_77 = u_12 * series_47
    t58 = difference_77 - a_2 * series_44 - difference_3 * difference_74
    t59 = t58 - difference_7 * difference_75 - difference_12 * difference_76
    reciprocal_3 = 1.0 / (1.0 - k * difference_76)
    t60 = difference_7 * difference_72 + (a_2 * difference_70 + difference_3 * difference_71)
    difference_78 = t59 * reciprocal_3 * (a_1 - k * difference_73) + (difference_12 * difference_73 + t60)
    kappa = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t61 = expm1(-kappa)
    epsilon = EIw / t52
    t62 = epsilon > 0.0
    t63 = epsilon != epsilon
    t64 = where(t62, where(t54, nan, 1.0 / kappa), 0.0)
    a_3 = where(t3, load_position - position, position - load_position)
    t65 = exp(kappa * -a_3)
    t66 = expm1(kappa * (-2.0 * a_1))
    t67 = expm1(kappa * (-2.0 * a_2))
    t68 = 1.0 / (t61 * (2.0 + t61))
    t69 = where(t63, nan, t67 * (t65 * t66) * (-0.5 * (t64 * t68)))
    u_28 = k * -u_13
    t70 = u_28 * (-1.5679617398499164e-23 + 9.333105594344741e-27 * u_28)
    series_48 = -2.333729166204778e-17 + u_28 * (2.1449716601146855e-20 + t70)
    series_49 = -1.2232474797578965e-11 + u_28 * (1.9603324996120133e-14 + u_28 * series_48)
    difference_79 = u_18 * (5.382288910934745e-09 + u_28 * series_49)
    difference_80 = difference_43 - k * difference_79
    difference_81 = difference_47 - k * difference_80
    difference_82 = difference_54 - k * difference_81
    t71 = u_26 * (-5.958254611429682e-22 + 3.919904349624791e-25 * u_26)
    series_50 = -7.001187498614334e-16 + u_26 * (7.292903644389931e-19 + t71)
    series_51 = -2.691144455467372e-10 + u_26 * (5.096864498991235e-13 + u_26 * series_50)
    series_52 = 9.68812003968254e-08 + u_26 * series_51
    difference_83 = -2.170138888888889e-05 - k * series_52
    difference_84 = 0.0026041666666666665 - k * difference_83
    difference_85 = -0.125 - k * difference_84
    u_29 = k * -u_19
    t72 = u_29 * (-1.5679617398499164e-23 + 9.333105594344741e-27 * u_29)
    series_53 = -2.333729166204778e-17 + u_29 * (2.1449716601146855e-20 + t72)
    series_54 = -1.2232474797578965e-11 + u_29 * (1.9603324996120133e-14 + u_29 * series_53)
    t73 = u_24 * (5.382288910934745e-09 + u_29 * series_54) - difference_38 * series_52
    t74 = t73 - difference_39 * difference_83 - difference_42 * difference_84
    reciprocal_4 = 1.0 / (1.0 - k * difference_85)
    t75 = (t74 - difference_46 * difference_85) * reciprocal_4 * (difference_59 - k * difference_82)
    t76 = difference_38 * difference_79 + difference_39 * difference_80
    t77 = difference_46 * difference_82 + (difference_42 * difference_81 + t76)
    difference_86 = t75 + t77
    t78 = -b_1 * kappa
    t79 = 1.0 / (1.0 + 0.5 * t61)
    t80 = expm1(t78) * expm1(kappa * -b_2) * (0.5 * (epsilon * t79))
    sum_3 = point_load * where(t53, difference_78, t69) + t49 * where(t53, 2.0 * difference_86, t80)
    share = k / (k + (1e-30 + phi_2))
    unit_2 = 2.0 * difference_65
    mixed = point_load * difference_31 + t49 * unit_2 - k * (sum + share * (sum_2 + (sum_3 - sum_2) * share - sum))
    difference_87 = phi_2 * difference_35 + a_2 * a_1
    unit_3 = 2.0 * (phi_2 * difference_69 + difference_38 * difference_59)
    # auxiliary solution under the loads, at phi²
    g_p = point_load * difference_87 + t49 * unit_3
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    quotient = (g_p - sum_3) * damping
    t81 = epsilon * quotient
    quotient_2 = damping * (g_pp - t81)
    unit_4 = 2.0 * difference_67
    sum_4 = point_load * difference_34 + t49 * unit_4
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k = where(t53, mixed, sum_4 - epsilon * quotient_2)
    weight = where(t53, 1.0 / EIw, 1.0 / t52)
    t82 = span * uniform_torque
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp = point_torque * difference_36 + unit * t82
    t83 = phi * (t1 * t50)
    sum_5 = point_torque * difference_31 + unit_2 * t82
    sum_6 = point_torque * difference_30 + t82 * (2.0 * difference_64)
    t84 = point_torque * where(t53, difference_29 - k * difference_78, t69)
    t85 = t82 * where(t53, 2.0 * (difference_63 - k * difference_86), t80)
    sum_7 = t84 + t85
    t86 = k * (sum_5 + share * (sum_6 + share * (sum_7 - sum_6) - sum_5))
    mixed_2 = point_torque * difference_34 + unit_4 * t82 - t86
    # auxiliary solution under the torques, at phi²
    h_p = point_torque * difference_87 + unit_3 * t82
    quotient_3 = damping * (h_p - sum_7)
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk = where(t53, mixed_2, damping * (h_pp - epsilon * quotient_3))
    t87 = weight * (phi * t51)
    t88 = g_pp0k * (weight * (phi_2 * (span * t51))) + (g_pp * (t2 * t50) - h_pp * t83)
    deflection = where(t54, nan, t88 - h_ppk * t87)
    t89 = phi_2 + k
    mixed_3 = h_pp - mixed_2 * t89
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk = where(t53, mixed_3, quotient_3)
    t90 = h_pk * (t2 * weight)
    mixed_4 = sum_4 - k * mixed
    # auxiliary solution under the loads: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    g_ppk = where(t53, mixed_4, quotient_2)
    t91 = t90 + h_ppk * (weight * (t2 * phi_2)) + (h_pp * (phi_2 * (span * t50)) - g_pp * t83 - t87 * g_ppk)
    rotation = where(t54, nan, t91)
    quotient_4 = point_load * difference_35 + t49 * (2.0 * difference_69) - t81
    # auxiliary solution under the loads: divided difference over phi², 0, -kappa² (times kappa² if kappa is 2 or
    # more)
    g_p0k = where(t53, sum_4 - mixed * t89, quotient_4)
    twist = where(t54, nan, t90 - t87 * g_p0k)
    moment = span * g_p - phi * h_p
    t92 = span * phi_2
    # auxiliary solution under the torques, at -kappa²
    h_k = where(t53, h_p - t89 * mixed_3, sum_7)
    # auxiliary solution under the loads: divided difference over phi², -kappa² (times kappa² if kappa is 2 or more)
    g_pk = where(t53, g_pp - t89 * mixed_4, quotient)
    weight_2 = where(t53, 1.0, epsilon)
    t93 = g_pk * (t1 * phi * weight_2) + (-(span * h_k) - h_pk * (t92 * weight_2))
    bimoment = where(t54, nan, t93)
    signed = where(t3, point_load, -point_load)
    t94 = -span
    signed_2 = where(t28, t49, uniform_load * t94)
    b_3 = 1.0 + -2.0 * b_1
    difference_88 = 0.5 * b_3
    # slope of the auxiliary solution under the loads, at 0
    G_0 = a_2 * signed + signed_2 * difference_88
    difference_89 = 0.16666666666666666 + -0.5 * u
    difference_90 = difference_11 + phi_2 * difference_19
    u_30 = u * u
    t95 = 0.16666666666666666 * difference_89 + 0.041666666666666664 * u_30
    difference_91 = -0.008333333333333333 + t95
    difference_92 = difference_6 + phi_2 * difference_90
    u_31 = u * u_30
    t96 = -0.008333333333333333 * difference_89 + 0.16666666666666666 * difference_91
    difference_93 = 0.0001984126984126984 + (-0.001388888888888889 * u_31 + t96)
    difference_94 = difference_2 + phi_2 * difference_92
    t97 = u_2 * (-2.4795962632247976e-27 + 3.279889237069838e-30 * u_2)
    series_55 = -8.896791392450574e-22 + u_2 * (1.6117375710961184e-24 + t97)
    series_56 = -1.5619206968586225e-16 + u_2 * (4.110317623312165e-19 + u_2 * series_55)
    series_57 = -1.1470745597729725e-11 + u_2 * (4.779477332387385e-14 + u_2 * series_56)
    series_58 = -2.755731922398589e-07 + u_2 * (2.08767569878681e-09 + u_2 * series_57)
    u_32 = u * u_31
    t98 = (2.48015873015873e-05 + u_2 * series_58) * u_32 - difference_16 * difference_89
    t99 = t98 - difference_17 * difference_91 - difference_18 * difference_93
    t100 = reciprocal * (t99 - series_7) * (a_2 + phi_2 * difference_94)
    t101 = difference_91 * difference_92 + (difference_19 + difference_89 * difference_90)
    t102 = difference_2 * difference_91 + (difference_11 + a_2 * difference_93)
    difference_95 = difference_6 * difference_89 + t102
    difference_96 = phi_2 * (t100 + (difference_93 * difference_94 + t101)) + difference_95
    difference_97 = difference_2 * difference_89 + (difference_6 + a_2 * difference_91)
    difference_98 = phi_2 * difference_96 + difference_97
    difference_99 = phi_2 * difference_98 + (difference_2 + a_2 * difference_89)
    u_33 = b_3 * b_3
    u_34 = b_3 * u_33
    difference_100 = 0.125 * difference_88 + -0.020833333333333332 * u_34
    u_35 = u_33 * u_34
    t103 = -0.0026041666666666665 * difference_88 + 0.125 * difference_100
    difference_101 = 0.00026041666666666666 * u_35 + t103
    u_36 = u_33 * u_35
    t104 = -0.0026041666666666665 * difference_100 + 0.125 * difference_101
    difference_102 = -1.5500992063492063e-06 * u_36 + (2.170138888888889e-05 * difference_88 + t104)
    u_37 = phi_2 * u_33
    t105 = u_37 * (-4.6112181790240814e-30 + 1.9213409079267006e-33 * u_37)
    series_59 = -1.5679617398499164e-23 + u_37 * (9.333105594344741e-27 + t105)
    series_60 = -2.333729166204778e-17 + u_37 * (2.1449716601146855e-20 + u_37 * series_59)
    series_61 = -1.2232474797578965e-11 + u_37 * (1.9603324996120133e-14 + u_37 * series_60)
    u_38 = u_33 * u_36
    t106 = (5.382288910934745e-09 + u_37 * series_61) * u_38 - difference_50 * difference_100
    t107 = t106 - difference_51 * difference_101 - difference_52 * difference_102
    difference_103 = difference_102 + phi_2 * (reciprocal_2 * (t107 - series_29 * difference_88))
    difference_104 = difference_101 + phi_2 * difference_103
    difference_105 = difference_100 + phi_2 * difference_104
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0 = signed * difference_99 + signed_2 * difference_105
    t108 = span * phi
    signed_3 = where(t3, point_torque, -point_torque)
    difference_106 = a_2 + phi_2 * difference_99
    signed_4 = where(t28, t82, uniform_torque * t94)
    difference_107 = difference_88 + phi_2 * difference_105
    # slope of the auxiliary solution under the torques, at phi²
    H_p = signed_3 * difference_106 + signed_4 * difference_107
    torque = H_p - G_p0 * t108
    sum_8 = difference_98 * signed_3 + difference_104 * signed_4
    difference_108 = difference_11 - k * difference_77
    difference_109 = difference_6 - k * difference_108
    difference_110 = difference_2 - k * difference_109
    t109 = u_25 * (-8.896791392450574e-22 + 1.6117375710961184e-24 * u_25)
    series_62 = -1.5619206968586225e-16 + u_25 * (4.110317623312165e-19 + t109)
    series_63 = -1.1470745597729725e-11 + u_25 * (4.779477332387385e-14 + u_25 * series_62)
    series_64 = -2.755731922398589e-07 + u_25 * (2.08767569878681e-09 + u_25 * series_63)
    t110 = u_32 * (2.48015873015873e-05 + u_25 * series_64) - difference_74 * difference_89
    t111 = t110 - difference_75 * difference_91 - difference_76 * difference_93
    t112 = reciprocal_3 * (t111 - series_44) * (a_2 - k * difference_110)
    t113 = difference_91 * difference_109 + (difference_77 + difference_89 * difference_108)
    difference_111 = difference_95 - k * (t112 + (difference_93 * difference_110 + t113))
    t114 = (1.0 + 0.5 * t66) * (t65 * t67) * (t68 * where(t62, 1.0, 0.0))
    t115 = where(t63, nan, t114)
    t116 = signed_3 * where(t53, difference_97 - k * difference_111, t115)
    u_39 = k * -u_33
    t117 = u_39 * (-1.5679617398499164e-23 + 9.333105594344741e-27 * u_39)
    series_65 = -2.333729166204778e-17 + u_39 * (2.1449716601146855e-20 + t117)
    series_66 = -1.2232474797578965e-11 + u_39 * (1.9603324996120133e-14 + u_39 * series_65)
    t118 = u_38 * (5.382288910934745e-09 + u_39 * series_66) - difference_83 * difference_100
    t119 = t118 - difference_84 * difference_101 - difference_85 * difference_102
    difference_112 = difference_102 - k * (reciprocal_4 * (t119 - series_52 * difference_88))
    t120 = where(t63, nan, exp(t78) * expm1(kappa * -b_3) * (-0.5 * (t64 * t79)))
    t121 = signed_4 * where(t53, difference_101 - k * difference_112, t120)
    sum_9 = t116 + t121
    mixed_5 = difference_99 * signed_3 + difference_105 * signed_4 - k * (sum_8 + share * (sum_9 - sum_8))
    # slope of the auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if
    # kappa is 2 or more)
    H_pk = where(t53, mixed_5, damping * (H_p - sum_9))
    weight_3 = where(t53, kappa_2, 1.0)
    sum_10 = signed * difference_96 + signed_2 * difference_103
    sum_11 = signed * where(t53, difference_111, t115) + signed_2 * where(t53, difference_112, t120)
    mixed_6 = signed * difference_98 + signed_2 * difference_104 - k * (sum_10 + share * (sum_11 - sum_10))
    quotient_5 = damping * (signed * difference_106 + signed_2 * difference_107 - sum_11)
    # slope of the auxiliary solution under the loads: divided difference over phi², 0, -kappa² (times kappa² if
    # kappa is 2 or more)
    G_p0k = where(t53, mixed_6, G_p0 - epsilon * quotient_5)
    pure_torsion = where(t54, nan, H_pk * weight_3 - G_p0k * (t108 * weight_3))
    # slope of the auxiliary solution under the loads: divided difference over phi², -kappa² (times kappa² if kappa
    # is 2 or more)
    G_pk = where(t53, G_p0 - k * mixed_6, quotient_5)
    # slope of the auxiliary solution under the torques, at -kappa²
    H_k = where(t53, H_p - t89 * mixed_5, sum_9)
    warping_torsion = where(t54, nan, H_pk * (phi_2 * weight_2) + H_k - G_pk * (weight_2 * t108))

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    # the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn about the line
    # through its supports
    _requires_1 = phi < 3.1415926535866516
    # GK and EIw are both 0, so nothing resists twisting
    _requires_2 = (EIw > 0.0) | (GK > 0.0)
    t122 = phi >= 3.1415926535866516
    # the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and movements grow without
    # bound toward pi, and hang on the last digits of span and radius (our limit, not the paper's)
    _covers_1 = t122 | (phi <= 2.827433388230814)
    t123 = 3.141592653589793 + phi
    t124 = -3.141592653589793 + phi
    r = t50 * (GK + 9.869604401089358 * EIw / t1)
    reach = 4.0 * (load_position * t4)
    t125 = 0.6366197723675814 * span
    T_1 = point_torque * reach + uniform_torque * t125
    F_1 = point_load * reach + uniform_load * t125
    t126 = F_1 * (t108 * r) + (t108 * F_1 - 9.869604401089358 * T_1) - T_1 * (phi_2 * r)
    t127 = 1.0 / (r * (t123 * t123 * (t124 * t124)))
    t128 = 9.869604401089358 * phi
    t129 = F_1 * (r * (9.869604401089358 * span)) + (t92 * F_1 - T_1 * t128)
    t130 = (abs(t126 * t127) * (t50 * (2.0 * span)) <= 0.1) & (abs(t127 * (t129 - T_1 * (r * t128))) * (t50 * t125) <= 0.1)
    # the girder turns or slopes by more than about 0.1 rad, too much for linear theory (our limit, not the paper's)
    _covers_2 = t122 | t130
    return Outputs(
        deflection=deflection, rotation=rotation, twist=twist, moment=moment, bimoment=bimoment, shear=G_0,
        torque=torque, pure_torsion=pure_torsion, warping_torsion=warping_torsion,
    )


Outputs = namedtuple("Outputs", [
    "deflection", "rotation", "twist", "moment", "bimoment", "shear", "torque", "pure_torsion",
    "warping_torsion",
])
