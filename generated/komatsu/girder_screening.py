# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Whether warping may be ignored in a curved girder, and how much more it deflects than a straight one.

komatsu: eq. 10, eq. 21, eq. 26, eq. 34, eq. 39, eq. 40, eq. 41, eq. 71, eq. 72, eq. 73.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from collections import namedtuple
from typing import Any
from numpy import nan
from ..calling import flag, label, model_kernel
from ..lanes import sqrt, where
from ..elementary import expm1, maximum


@model_kernel
def girder_screening(
    span: Any, radius: Any, EI: Any, GK: Any, EIw: Any, psi: Any = 2.5, span_to_width: Any = 10.0,
    eccentricity: Any = 0.0,
) -> Any:
    """Whether warping may be ignored in a curved girder, and how much more it deflects than a straight one.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    The ratios are at midspan under a load at midspan. The paper's load passes through the shear centre. Traffic does
    not, and at the edge of a box it gives many times the warping stress: give its `eccentricity`, which acts on the
    two exact stress ratios and can overrule `warping_negligible`. The stress ratios are proportional to `psi` and
    `span_to_width`, whose defaults are the paper's upper bounds for a twin box; `stress_ratios_for` says whether they
    stood in for your section.
    `stress_combination` is "no_warping" (eq. 71) from the critical kappa up, "grillage" (eq. 73) up to kappa = 3,
    the top of the paper's range for I-girders, and "with_warping" (eq. 72) in between.

    Inputs:
      span [length]: span, along the arc (a number in (0, inf))
      radius [length]: radius of the shear centre's line in plan; inf for a straight girder (a number in
          (0, inf])
      EI [force*length^2]: bending stiffness about the horizontal axis (a number in (0, inf))
      GK [force*length^2]: pure (St Venant) torsional stiffness (a number in [0, inf))
      EIw [force*length^4]: warping stiffness (a number in [0, inf))
      psi: section shape factor (I omega)/(Iw z) B/2; 1 for two I-girders (a number in [0, inf); default
          2.5)
      span_to_width: span over the distance between the outermost webs, L/B (a number in (0, inf);
          default 10)
      eccentricity [length]: distance of the load outside the shear centre (a number in (-inf, inf);
          default 0)

    Outputs:
      central_angle [angle]: span over radius
      kappa: torsion parameter L sqrt(GK/EIw) (eq. 10)
      kappa_critical: kappa from which warping may be ignored (eq. 26)
      warping_negligible: whether kappa reaches its critical value, and an eccentric load's stress
          ratios are at most 6.25% (true or false)
      rigidity_ratio: r: effective torsional stiffness over EI (eq. 34)
      deflection_ratio: mu: deflection over the straight girder's, one wave (eq. 39)
      exact_deflection_ratio: the same ratio from the exact solution
      warping_stress_ratio: warping stress over bending stress, as in the paper (eq. 21)
      exact_warping_stress_ratio: warping stress over bending stress, exact and with the eccentricity
      angle_limit [angle]: angle for 5% more deflection (eq. 41)
      exact_angle_limit [angle]: angle at which deflection_ratio is exactly 1.05
      section_class: the kind of section that has this r (eq. 40) (one of 'parallel I-girders', 'twin
          box', 'single box')
      stress_combination: which stresses to add (eq. 71-73) (one of 'with_warping', 'no_warping',
          'grillage')
      uniform_warping_stress_ratio: warping stress over bending stress, exact, under a uniform load
          there instead
      stress_ratios_for: whether the stress ratios are for your section, or psi or span_to_width is at
          its default (one of 'your section', 'a default section')

    No result where:
      the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn
          about the line through its supports
      GK and EIw are both 0, so nothing resists twisting
      the load lies beyond the centre of curvature: eccentricity must be above -radius
      the inner web lies beyond the centre of curvature: span/span_to_width must be less than twice
          radius

    Computed with a warning where:
      the rigidity ratio is outside 0.008 to 1.04, and eq. 41 is stated for 0.05 to 1: angle_limit is
          extrapolated and may be unsafe, so use exact_angle_limit (our limit, not the paper's)
      eq. 26 calls warping negligible, but at this angle, eccentricity, psi and span_to_width its stress
          may exceed the 6.25% of the bending stress that the paper accepts: see
          exact_warping_stress_ratio (our limit, not the paper's)
      psi or span_to_width is at its default, that of a twin box, so the warping stress ratios may be
          far too low for this girder: give those of your section (our limit, not the paper's)
      the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and movements
          grow without bound toward pi, and hang on the last digits of span and radius (our limit, not
          the paper's)

    Our assumptions, not the paper's:
      We take kappa as far below its critical value up to 3.
      The exact ratios and the eccentric load are ours. They neglect the shear strain of warping, which
          overstates the warping stress of a box under a point torque.

    Source:
      S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
          bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
          received 1973)
      eq. 10: The torsion parameter kappa (proved)
      eq. 21: The stress ratio in psi and L/B (erratum)
      eq. 26: Two straight lines for the critical kappa (approximation)
      eq. 34: The rigidity ratio r (proved)
      eq. 39: The deflection ratio mu (proved)
      eq. 40: Ranges of r (erratum)
      eq. 41: The angle up to which deflection grows by at most 5% (approximation)
      eq. 71: Stresses to add from the critical kappa up (given)
      eq. 72: Stresses to add below the critical kappa (given)
      eq. 73: Stresses to add far below the critical kappa (given)

    Example:
      girder_screening(span=30, radius=60, EI=42000000, GK=100000, EIw=200000000)
    """
    # central angle
    phi = span / radius
    t1 = sqrt(EIw)
    # torsion parameter
    kappa = span * sqrt(GK) / t1
    t2 = phi != phi
    # kappa from which warping may be ignored
    kappa_cr = where(phi < 0.5, 10.0 + 40.0 * phi, 30.0)
    kappa_critical = where(t2, nan, kappa_cr)
    t3 = kappa_cr <= kappa
    t4 = eccentricity == 0.0
    phi_2 = phi * phi
    t5 = phi_2 * (-4.6112181790240814e-30 + 1.9213409079267006e-33 * phi_2)
    series = -1.5679617398499164e-23 + phi_2 * (9.333105594344741e-27 + t5)
    series_2 = -2.333729166204778e-17 + phi_2 * (2.1449716601146855e-20 + phi_2 * series)
    series_3 = -1.2232474797578965e-11 + phi_2 * (1.9603324996120133e-14 + phi_2 * series_2)
    series_4 = 5.382288910934745e-09 + phi_2 * series_3
    difference = -1.5500992063492063e-06 + phi_2 * series_4
    difference_2 = 0.00026041666666666666 + phi_2 * difference
    difference_3 = -0.020833333333333332 + phi_2 * difference_2
    t6 = phi_2 * (-9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2)
    series_5 = -3.868170170630684e-23 + phi_2 * (6.446950284384474e-26 + t6)
    series_6 = -8.22063524662433e-18 + phi_2 * (1.9572941063391263e-20 + phi_2 * series_5)
    series_7 = -7.647163731819816e-13 + phi_2 * (2.8114572543455206e-15 + phi_2 * series_6)
    series_8 = -2.505210838544172e-08 + phi_2 * (1.6059043836821613e-10 + phi_2 * series_7)
    series_9 = 2.7557319223985893e-06 + phi_2 * series_8
    difference_4 = -0.0001984126984126984 + phi_2 * series_9
    difference_5 = 0.008333333333333333 + phi_2 * difference_4
    difference_6 = -0.16666666666666666 + phi_2 * difference_5
    t7 = -0.006510416666666667 * difference_5 + (series_4 + -0.0006618923611111111 * difference_6)
    reciprocal = 1.0 / (1.0 + phi_2 * difference_6)
    difference_7 = (-0.0625 * difference_4 + (-0.5 * series_9 + t7)) * reciprocal
    difference_8 = 0.5 + phi_2 * difference_3
    t8 = 0.006510416666666667 * difference_2 + (0.5 * series_4 + 0.0625 * difference)
    difference_9 = difference_7 * difference_8 + (0.0006618923611111111 * difference_3 + t8)
    difference_10 = 0.00021081349206349207 + phi_2 * difference_9
    difference_11 = 0.0020833333333333333 + phi_2 * difference_10
    difference_12 = 0.020833333333333332 + phi_2 * difference_11
    # auxiliary solution under the loads, at phi²
    g_p = 0.25 + phi_2 * difference_12
    t9 = -eccentricity
    # auxiliary solution under the torques, at phi²
    h_p = g_p * t9
    t10 = span * span
    t11 = GK * t10
    # square of the torsion parameter kappa
    kappa_2 = t11 / EIw
    t12 = kappa_2 < 4.0
    t13 = kappa_2 != kappa_2
    k = where(t12, kappa_2, 0.0)
    t14 = phi_2 + k
    t15 = phi_2 * (-3.227852725316857e-29 + 1.5370727263413605e-32 * phi_2)
    series_10 = -7.839808699249582e-23 + phi_2 * (5.599863356606844e-26 + t15)
    series_11 = -7.001187498614334e-17 + phi_2 * (8.579886640458742e-20 + phi_2 * series_10)
    series_12 = -1.2232474797578965e-11 + phi_2 * (3.920664999224027e-14 + phi_2 * series_11)
    difference_13 = series_4 + phi_2 * series_12
    difference_14 = difference + phi_2 * difference_13
    difference_15 = difference_2 + phi_2 * difference_14
    t16 = phi_2 * (-8.265320877415992e-28 + 1.1309962886447717e-30 * phi_2)
    series_13 = -2.707719119441479e-22 + phi_2 * (5.157560227507579e-25 + t16)
    series_14 = -4.110317623312165e-17 + phi_2 * (1.1743764638034756e-19 + phi_2 * series_13)
    series_15 = -2.294149119545945e-12 + phi_2 * (1.1245829017382082e-14 + phi_2 * series_14)
    series_16 = -2.505210838544172e-08 + phi_2 * (3.2118087673643227e-10 + phi_2 * series_15)
    difference_16 = series_9 + phi_2 * series_16
    difference_17 = difference_4 + phi_2 * difference_16
    difference_18 = difference_5 + phi_2 * difference_17
    t17 = -0.006510416666666667 * difference_17 + (series_12 + -0.0006618923611111111 * difference_18)
    t18 = -0.0625 * difference_16 + (-0.5 * series_16 + t17) - difference_7 * (difference_6 + phi_2 * difference_18)
    t19 = 0.006510416666666667 * difference_14 + (0.5 * series_12 + 0.0625 * difference_13)
    t20 = difference_7 * (difference_3 + phi_2 * difference_15) + (0.0006618923611111111 * difference_15 + t19)
    difference_19 = difference_9 + phi_2 * (difference_8 * (reciprocal * t18) + t20)
    difference_20 = difference_10 + phi_2 * difference_19
    sum = t9 * difference_20
    sum_2 = difference_10 * t9
    u = -k
    series_17 = 2.1449716601146855e-20 + u * (-1.5679617398499164e-23 + 9.333105594344741e-27 * u)
    series_18 = 1.9603324996120133e-14 + u * (-2.333729166204778e-17 + u * series_17)
    series_19 = 5.382288910934745e-09 + u * (-1.2232474797578965e-11 + u * series_18)
    difference_21 = -1.5500992063492063e-06 - k * series_19
    difference_22 = 0.00026041666666666666 - k * difference_21
    difference_23 = -0.020833333333333332 - k * difference_22
    series_20 = -8.22063524662433e-18 + u * (1.9572941063391263e-20 + -3.868170170630684e-23 * u)
    series_21 = -7.647163731819816e-13 + u * (2.8114572543455206e-15 + u * series_20)
    series_22 = -2.505210838544172e-08 + u * (1.6059043836821613e-10 + u * series_21)
    series_23 = 2.7557319223985893e-06 + u * series_22
    difference_24 = -0.0001984126984126984 - k * series_23
    difference_25 = 0.008333333333333333 - k * difference_24
    difference_26 = -0.16666666666666666 - k * difference_25
    t21 = -0.006510416666666667 * difference_25 + (series_19 + -0.0006618923611111111 * difference_26)
    difference_27 = (-0.0625 * difference_24 + (-0.5 * series_23 + t21)) * (1.0 / (1.0 - k * difference_26))
    t22 = 0.006510416666666667 * difference_22 + (0.5 * series_19 + 0.0625 * difference_21)
    difference_28 = difference_27 * (0.5 - k * difference_23) + (0.0006618923611111111 * difference_23 + t22)
    kappa_3 = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t23 = expm1(-kappa_3)
    epsilon = EIw / t11
    t24 = t23 * where(epsilon > 0.0, where(t13, nan, 1.0 / kappa_3), 0.0)
    t25 = where(epsilon != epsilon, nan, -0.5 * t24 / (2.0 + t23))
    sum_3 = t9 * where(t12, 0.00021081349206349207 - k * difference_28, t25)
    share = k / (k + (1e-30 + phi_2))
    difference_29 = difference_11 + phi_2 * difference_20
    mixed = t9 * difference_29 - k * (sum + share * (sum_2 + (sum_3 - sum_2) * share - sum))
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp = difference_12 + phi_2 * difference_29
    mixed_2 = t9 * g_pp - t14 * mixed
    # auxiliary solution under the torques, at -kappa²
    h_k = where(t12, h_p - t14 * mixed_2, sum_3)
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk = where(t12, mixed_2, (h_p - sum_3) * damping)
    weight = where(t12, 1.0, epsilon)
    t26 = weight * (span * phi_2)
    unit = where(t12, difference_28, t25)
    t27 = share * (difference_9 + share * (unit - difference_9) - difference_19)
    mixed_3 = difference_20 - k * (difference_19 + t27)
    quotient = damping * (g_p - unit)
    # auxiliary solution under the loads: divided difference over phi², -kappa² (times kappa² if kappa is 2 or more)
    g_pk = where(t12, g_pp - t14 * (difference_29 - k * mixed_3), quotient)
    t28 = weight * (phi * t10)
    t29 = (span * h_k + h_pk * t26 - g_pk * t28) * (1.0 / (span * g_p - phi * h_p))
    # bimoment over moment under a load at midspan
    m_exact = abs(t29)
    t30 = span_to_width * (psi * (2.0 * (1.0 / span)))
    # warping stress over bending stress under a load at midspan
    epsilon_exact = m_exact * t30
    t31 = phi_2 * (-2.990649680805047e-29 + 4.450371548817034e-33 * phi_2)
    series_24 = -7.121976215224542e-22 + phi_2 * (1.6364835053365215e-25 + t31)
    series_25 = -5.972888084755354e-15 + phi_2 * (2.392984008315446e-18 + phi_2 * series_24)
    series_26 = 1.0512283029169423e-11 + phi_2 * series_25
    difference_30 = -1.2110150049603175e-08 + phi_2 * series_26
    difference_31 = 8.138020833333333e-06 + phi_2 * difference_30
    difference_32 = -0.0026041666666666665 + phi_2 * difference_31
    t32 = phi_2 * (-2.1211603623510776e-28 + 9.606704539633503e-32 * phi_2)
    series_27 = -5.958254611429682e-22 + phi_2 * (3.919904349624791e-25 + t32)
    series_28 = -7.001187498614334e-16 + phi_2 * (7.292903644389931e-19 + phi_2 * series_27)
    series_29 = -2.691144455467372e-10 + phi_2 * (5.096864498991235e-13 + phi_2 * series_28)
    series_30 = 9.68812003968254e-08 + phi_2 * series_29
    difference_33 = -2.170138888888889e-05 + phi_2 * series_30
    difference_34 = 0.0026041666666666665 + phi_2 * difference_33
    difference_35 = -0.125 + phi_2 * difference_34
    t33 = -0.0029378255208333333 * difference_34 + (series_26 + -0.0002980429028707837 * difference_35)
    t34 = -0.25 * series_30 + (-0.028645833333333332 * difference_33 + t33)
    reciprocal_2 = 1.0 / (1.0 + phi_2 * difference_35)
    difference_36 = t34 * reciprocal_2
    difference_37 = 0.25 + phi_2 * difference_32
    t35 = 0.0029378255208333333 * difference_31 + (0.25 * series_26 + 0.028645833333333332 * difference_30)
    difference_38 = difference_36 * difference_37 + (0.0002980429028707837 * difference_32 + t35)
    difference_39 = 6.709023127480159e-05 + phi_2 * difference_38
    difference_40 = 0.0006618923611111111 + phi_2 * difference_39
    difference_41 = 0.006510416666666667 + phi_2 * difference_40
    unit_2 = 2.0 * (0.0625 + phi_2 * difference_41)
    # auxiliary solution under the loads, at phi²
    g_p_2 = span * unit_2
    t36 = eccentricity * -span
    # auxiliary solution under the torques, at phi²
    h_p_2 = unit_2 * t36
    t37 = phi_2 * (-1.4953248404025234e-28 + 2.6702229292902203e-32 * phi_2)
    series_31 = -2.1365928645673625e-21 + phi_2 * (6.545934021346086e-25 + t37)
    series_32 = -5.972888084755354e-15 + phi_2 * (4.785968016630892e-18 + phi_2 * series_31)
    difference_42 = series_26 + phi_2 * series_32
    difference_43 = difference_30 + phi_2 * difference_42
    difference_44 = difference_31 + phi_2 * difference_43
    t38 = phi_2 * (-1.4848122536457543e-27 + 7.685363631706802e-31 * phi_2)
    series_33 = -2.979127305714841e-21 + phi_2 * (2.3519426097748747e-24 + t38)
    series_34 = -2.1003562495843002e-15 + phi_2 * (2.9171614577559724e-18 + phi_2 * series_33)
    series_35 = -2.691144455467372e-10 + phi_2 * (1.019372899798247e-12 + phi_2 * series_34)
    difference_45 = series_30 + phi_2 * series_35
    difference_46 = difference_33 + phi_2 * difference_45
    difference_47 = difference_34 + phi_2 * difference_46
    t39 = -0.0029378255208333333 * difference_46 + (series_32 + -0.0002980429028707837 * difference_47)
    t40 = -0.25 * series_35 + (-0.028645833333333332 * difference_45 + t39)
    t41 = t40 - difference_36 * (difference_35 + phi_2 * difference_47)
    t42 = 0.0029378255208333333 * difference_43 + (0.25 * series_32 + 0.028645833333333332 * difference_42)
    t43 = difference_36 * (difference_32 + phi_2 * difference_44) + (0.0002980429028707837 * difference_44 + t42)
    difference_48 = difference_38 + phi_2 * (difference_37 * (reciprocal_2 * t41) + t43)
    difference_49 = difference_39 + phi_2 * difference_48
    unit_3 = 2.0 * difference_49
    sum_4 = t36 * unit_3
    sum_5 = t36 * (2.0 * difference_39)
    series_36 = 2.392984008315446e-18 + u * (-7.121976215224542e-22 + 1.6364835053365215e-25 * u)
    series_37 = 1.0512283029169423e-11 + u * (-5.972888084755354e-15 + u * series_36)
    difference_50 = -1.2110150049603175e-08 - k * series_37
    difference_51 = 8.138020833333333e-06 - k * difference_50
    difference_52 = -0.0026041666666666665 - k * difference_51
    series_38 = 7.292903644389931e-19 + u * (-5.958254611429682e-22 + 3.919904349624791e-25 * u)
    series_39 = 5.096864498991235e-13 + u * (-7.001187498614334e-16 + u * series_38)
    series_40 = 9.68812003968254e-08 + u * (-2.691144455467372e-10 + u * series_39)
    difference_53 = -2.170138888888889e-05 - k * series_40
    difference_54 = 0.0026041666666666665 - k * difference_53
    difference_55 = -0.125 - k * difference_54
    t44 = -0.0029378255208333333 * difference_54 + (series_37 + -0.0002980429028707837 * difference_55)
    t45 = -0.25 * series_40 + (-0.028645833333333332 * difference_53 + t44)
    t46 = t45 * (1.0 / (1.0 - k * difference_55)) * (0.25 - k * difference_52)
    t47 = 0.0029378255208333333 * difference_51 + (0.25 * series_37 + 0.028645833333333332 * difference_50)
    difference_56 = t46 + (0.0002980429028707837 * difference_52 + t47)
    t48 = expm1(-0.5 * kappa_3)
    t49 = 0.5 * (epsilon * (t48 * t48)) / (1.0 + 0.5 * t23)
    unit_4 = where(t12, 2.0 * (6.709023127480159e-05 - k * difference_56), t49)
    sum_6 = t36 * unit_4
    t50 = k * (sum_4 + share * (sum_5 + share * (sum_6 - sum_5) - sum_4))
    difference_57 = difference_40 + phi_2 * difference_49
    unit_5 = 2.0 * difference_57
    unit_6 = 2.0 * (difference_41 + phi_2 * difference_57)
    mixed_4 = t36 * unit_6 - t14 * (t36 * unit_5 - t50)
    # auxiliary solution under the torques, at -kappa²
    h_k_2 = where(t12, h_p_2 - t14 * mixed_4, sum_6)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk_2 = where(t12, mixed_4, damping * (h_p_2 - sum_6))
    sum_7 = span * (2.0 * difference_48)
    sum_8 = span * (2.0 * difference_38)
    sum_9 = span * where(t12, 2.0 * difference_56, t49)
    t51 = k * (sum_7 + share * (sum_8 + share * (sum_9 - sum_8) - sum_7))
    mixed_5 = span * unit_6 - t14 * (span * unit_5 - k * (span * unit_3 - t51))
    # auxiliary solution under the loads: divided difference over phi², -kappa² (times kappa² if kappa is 2 or more)
    g_pk_2 = where(t12, mixed_5, damping * (g_p_2 - sum_9))
    t52 = (span * h_k_2 + t26 * h_pk_2 - t28 * g_pk_2) * (1.0 / (span * g_p_2 - phi * h_p_2))
    # bimoment over moment under a uniform load
    m_uniform = abs(t52)
    # warping stress over bending stress under a uniform load
    epsilon_uniform = t30 * m_uniform
    t53 = maximum(epsilon_exact, epsilon_uniform)
    t54 = t4 | (t53 <= 0.0625)
    t55 = t3 & t54
    t56 = kappa != kappa
    t57 = (t13 | (t53 != t53)) & ~t4
    t58 = (kappa_cr != kappa_cr) | (t2 | t56)
    t59 = t58 & (t54 | t57) | t57 & (t3 | t58)
    warping_negligible = where(t59, nan, where(t55, 1.0, 0.0))
    # rigidity ratio
    r = (GK + 9.869604401089358 * EIw / t10) / EI
    t60 = 3.141592653589793 + phi
    t61 = -3.141592653589793 + phi
    # deflection ratio of the first wave
    mu = 9.869604401089358 * (phi_2 + 9.869604401089358 * r) / (r * (t60 * t60 * (t61 * t61)))
    t62 = span * t10
    quotient_2 = difference_29 - epsilon * (damping * (g_pp - epsilon * quotient))
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k = where(t12, mixed_3, quotient_2)
    t63 = where(t12, 1.0 / EIw, 1.0 / t11) * (phi_2 * (span * (t10 * t10)))
    t64 = (g_pp * (t62 * (1.0 / EI)) + g_pp0k * t63) * (EI * (48.0 * (1.0 / t62)))
    exact_deflection_ratio = where(t13, nan, t64)
    t65 = phi > 0.0
    t66 = where(t65, epsilon * (phi * (span_to_width * (4.0 * psi))), 0.0)
    warping_stress_ratio = where(t2, nan, t66)
    exact_warping_stress_ratio = where(t13, nan, epsilon_exact)
    angle_limit = where(r < 0.2, 0.04 + r, where(r < 0.5, 0.16 + 0.4 * r, 0.3 + 0.12 * r))
    t67 = 414.523384845753 * r + 88.27642540746761 * sqrt(5.0 + (21.0 * (r * r) + 21.0 * r))
    exact_angle_limit = 13.957728399277759 * sqrt(r) / sqrt(197.39208802178717 + t67)
    section_class = where(r != r, nan, where(r <= 0.2, 0.0, where(r <= 0.5, 1.0, 2.0)))
    t68 = where(t55, 1.0, where(t56, nan, where(kappa <= 3.0, 2.0, 0.0)))
    stress_combination = where(t59, nan, t68)
    uniform_warping_stress_ratio = where(t13, nan, epsilon_uniform)
    t69 = (span_to_width == 10.0) | (psi == 2.5)
    stress_ratios_for = where(t69, 1.0, 0.0)

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    # the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn about the line
    # through its supports
    _requires_1 = phi < 3.1415926535866516
    # GK and EIw are both 0, so nothing resists twisting
    _requires_2 = (EIw > 0.0) | (GK > 0.0)
    # the load lies beyond the centre of curvature: eccentricity must be above -radius
    _requires_3 = t9 < radius
    # the inner web lies beyond the centre of curvature: span/span_to_width must be less than twice radius
    _requires_4 = phi < 2.0 * span_to_width
    # the rigidity ratio is outside 0.008 to 1.04, and eq. 41 is stated for 0.05 to 1: angle_limit is extrapolated
    # and may be unsafe, so use exact_angle_limit (our limit, not the paper's)
    _covers_1 = (r >= 0.008) & (r <= 1.04)
    t70 = where(t65, epsilon * (phi * (span_to_width * (2.0 * psi))), 0.0)
    # eq. 26 calls warping negligible, but at this angle, eccentricity, psi and span_to_width its stress may exceed
    # the 6.25% of the bending stress that the paper accepts: see exact_warping_stress_ratio (our limit, not the
    # paper's)
    _covers_2 = (kappa < kappa_cr) | t54 & (t70 <= 0.0625)
    t71 = maximum(m_exact, m_uniform) * (sqrt(EI) * (1.0 / t1)) <= maximum(maximum(0.0625, epsilon_exact), epsilon_uniform)
    # psi or span_to_width is at its default, that of a twin box, so the warping stress ratios may be far too low
    # for this girder: give those of your section (our limit, not the paper's)
    _covers_3 = (EIw <= 0.0) | ~t69 | t4 & t71
    # the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and movements grow without
    # bound toward pi, and hang on the last digits of span and radius (our limit, not the paper's)
    _covers_4 = (phi >= 3.1415926535866516) | (phi <= 2.827433388230814)
    return Outputs(
        central_angle=phi, kappa=kappa, kappa_critical=kappa_critical, warping_negligible=flag(warping_negligible),
        rigidity_ratio=r, deflection_ratio=mu, exact_deflection_ratio=exact_deflection_ratio,
        warping_stress_ratio=warping_stress_ratio, exact_warping_stress_ratio=exact_warping_stress_ratio,
        angle_limit=angle_limit, exact_angle_limit=exact_angle_limit,
        section_class=label(section_class, ("parallel I-girders", "twin box", "single box")),
        stress_combination=label(stress_combination, ("with_warping", "no_warping", "grillage")),
        uniform_warping_stress_ratio=uniform_warping_stress_ratio,
        stress_ratios_for=label(stress_ratios_for, ("your section", "a default section")),
    )


Outputs = namedtuple("Outputs", [
    "central_angle", "kappa", "kappa_critical", "warping_negligible", "rigidity_ratio", "deflection_ratio",
    "exact_deflection_ratio", "warping_stress_ratio", "exact_warping_stress_ratio", "angle_limit",
    "exact_angle_limit", "section_class", "stress_combination", "uniform_warping_stress_ratio",
    "stress_ratios_for",
])
