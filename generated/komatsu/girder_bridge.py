# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Weight, stresses, deflection, uplift and a verdict for a span of parallel I-girders or a box, from its plates.

komatsu: eq. 15, eq. 16, eq. 17, eq. 18, eq. 20, eq. 61, eq. 69, eq. 2, eq. 3, eq. 4, eq. 5, eq. 6, eq. 7, exact
solution, eq. 65, eq. 66, eq. 71, eq. 72, eq. 73, eq. 74, eq. 75, eq. 67, eq. 68, eq. 70.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from collections import namedtuple
from typing import Any
from numpy import nan
from ..calling import flag, label, model_kernel, option
from ..lanes import floor, sqrt, where
from ..elementary import acos, expm1, maximum, minimum, sin


@model_kernel
def girder_bridge(
    section: Any = "i_girders", deck: Any = "steel", span: Any = None, radius: Any = None, depth: Any = nan,
    overall_depth: Any = nan, web_thickness: Any = None, top_thickness: Any = None, bottom_thickness: Any = None,
    girders: Any = nan, spacing: Any = nan, top_width: Any = nan, bottom_width: Any = nan,
    panel_length: Any = nan, width: Any = nan, overhang: Any = nan, slab_thickness: Any = nan,
    slab_width: Any = nan, slab_unit_weight: Any = nan, haunch: Any = nan, allowable_slab_stress: Any = nan,
    bearing_spacing: Any = nan, modular_ratio: Any = nan, E: Any = None, poisson_ratio: Any = 0.3,
    unit_weight: Any = None, dead_load: Any = 0.0, dead_eccentricity: Any = 0.0, lane_load: Any = 0.0,
    point_load: Any = 0.0, live_eccentricity: Any = 0.0, allowable_stress: Any = None,
    allowable_shear: Any = None, allowable_deflection: Any = None, allowable_uplift: Any = 0.0,
) -> Any:
    """Weight, stresses, deflection, uplift and a verdict for a span of parallel I-girders or a box, from its plates.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    The span is simply supported and may be curved. Its own weight is added to `dead_load`. The live loads stand at
    `live_eccentricity` on the worse side, and the point load at the worst place for each check. Normal stresses are
    those of bending, warping and the flanges' lateral bending, at midspan and on the outer faces of the flanges.

    A slab always adds its weight. With `deck="composite"` the steel alone carries itself and the wet slab, and both
    together carry the rest. Loads and limits are taken as given, with no factors. Buckling and fatigue are not checked.

    Inputs:
      section: equal parallel I-girders, or a single box (one of 'i_girders', 'box'; default
          'i_girders')
      deck: whether the steel carries all, or a slab acts with it once it has set (one of 'steel',
          'composite'; default 'steel')
      span [length]: span, along the arc (a number in (0, inf))
      radius [length]: radius of the centre line in plan; inf for a straight bridge (a number in (0,
          inf])
      depth [length]: depth between the flanges' mid-planes, not overall as in h_section; or give
          overall_depth (a number in (0, inf); optional)
      overall_depth [length]: depth of the steel over both flanges; or give depth (a number in (0, inf);
          optional)
      web_thickness [length]: thickness of a web (a number in (0, inf))
      top_thickness [length]: thickness of the top flange (a number in (0, inf))
      bottom_thickness [length]: thickness of the bottom flange (a number in (0, inf))
      girders: I-girders: how many (a whole number in [2, inf); optional)
      spacing [length]: I-girders: distance between neighbours (a number in [0, inf); optional)
      top_width [length]: I-girders: width of the top flange (a number in (0, inf); optional)
      bottom_width [length]: I-girders: width of the bottom flange (a number in (0, inf); optional)
      panel_length [length]: I-girders: distance between cross frames, along the outer girder (a number
          in (0, inf); optional)
      width [length]: box: distance between the webs (a number in (0, inf); optional)
      overhang [length]: box: reach of the top flange beyond each web (a number in [0, inf); optional)
      slab_thickness [length]: thickness of the slab (a number in [0, inf); optional)
      slab_width [length]: width of the whole slab (a number in [0, inf); optional)
      slab_unit_weight [force/length^3]: unit weight of the slab (a number in (0, inf); optional)
      haunch [length]: gap between the top flange and the slab; it has no area (a number in [0, inf);
          optional)
      allowable_slab_stress [force/length^2]: limit on slab_stress (a number in (0, inf]; optional)
      bearing_spacing [length]: between two bearings at each end; else one is under each web (a number
          in (0, inf); optional)
      modular_ratio: modulus of the steel over that of the slab (a number in (0, inf); optional)
      E [force/length^2]: Young's modulus (a number in (0, inf))
      poisson_ratio: Poisson's ratio of the steel (a number in [0, 0.5]; default 0.3)
      unit_weight [force/length^3]: unit weight of the steel (a number in (0, inf))
      dead_load [force/length]: dead load besides steel and slab, per unit of arc (a number in [0, inf);
          default 0)
      dead_eccentricity [length]: how far outside the centre line dead_load acts; spread evenly, its
          width²/(12 radius) (a number in (-inf, inf); default 0)
      lane_load [force/length]: live load over the whole span, per unit of arc (a number in [0, inf);
          default 0)
      point_load [force]: live point load, which stands wherever it does most harm (a number in [0,
          inf); default 0)
      live_eccentricity [length]: how far from the centre line the live loads can stand, on either side
          (a number in [0, inf); default 0)
      allowable_stress [force/length^2]: limit on the steel's normal stress (a number in (0, inf])
      allowable_shear [force/length^2]: limit on shear_stress (a number in (0, inf])
      allowable_deflection [length]: limit on live_deflection (a number in (0, inf])
      allowable_uplift [force]: pull that a bearing can hold down (a number in [0, inf); default 0)

    Outputs:
      steel_weight [force]: weight of the girders' plates
      utilisation: the greatest utilisation of all; at most 1 if every limit is met
      governing: the check with the greatest utilisation (one of 'top flange', 'bottom flange', 'shear',
          'deflection', 'uplift', 'slab')
      passes: whether every limit is met; buckling and fatigue are not checked (true or false)
      stress [force/length^2]: greatest normal stress of the steel, in size
      top_stress [force/length^2]: the same for the top flange
      bottom_stress [force/length^2]: the same for the bottom flange
      shear_stress [force/length^2]: greatest mean shear stress of a web, or of a box's thinnest plate
      slab_stress [force/length^2]: greatest normal stress of a composite slab, in size
      deflection [length]: greatest deflection of a web under all loads
      live_deflection [length]: greatest deflection of a web under the live loads
      least_reaction [force]: least upward reaction of any bearing
      uplift: whether a bearing lifts unless it is held down (true or false)
      stress_utilisation: stress over its limit
      shear_utilisation: shear_stress over its limit
      deflection_utilisation: live_deflection over its limit
      uplift_utilisation: what torque and live load take from a bearing, over its mean dead load plus
          allowable_uplift (accurate beside 1, so with fewer digits where it is much smaller)
      slab_utilisation: slab_stress over its limit
      web_slenderness: depth of a web over its thickness
      flange_slenderness: greatest width of an I-girder's flange over its thickness; 0 for a box

    No result where:
      the deck, a bearing or a load reaches the centre of curvature: radius is too small
      a slab needs a slab_width and a slab_unit_weight
      deck="composite" needs a slab_thickness and an allowable_slab_stress
      a model that it is built on objects; the message names it

    Computed with a warning where:
      web_slenderness is above 150 or flange_slenderness above 25, so a plate may buckle, which is not
          checked (our limit, not the paper's)
      panel_length is over 25 times top_width, so the top flange may buckle sideways, which is not
          checked (our limit, not the paper's)
      the span is less than 3 times the distance between the outermost webs, so the deck is no beam (our
          limit, not the paper's)
      the dead load acts inside the centre line, against the curve, so a stress may peak away from
          midspan (our limit, not the paper's)
      a model that it is built on objects; the message names it

    Our assumptions, not the paper's:
      The span has one constant section, and radial supports that hold it against twisting. Stiffeners,
          cross frames and bracing add no weight.
      No plate, flange or girder buckles below the limits that are given: a box's plates need
          stiffeners.
      The lane load covers the whole span, or for uplift the part that lifts, beside the point load.
      At the ends, the webs of I-girders carry all the torque as shear (eq. 73), and a box carries it
          round its steel cell (eq. 71). Bearings are equally stiff, under a rigid end cross beam.
      The lateral bending of a flange is found from the stress at its tip. The stresses of the two
          stages of a composite deck are added in size. Both err on the safe side.
      Normal stresses are taken with the point load at midspan. In a sharply curved box, a load just
          beside it can give about half a per cent more.
      A composite deck is built unpropped, with one modular ratio for all later loads, and does not
          shrink.
      i_girder_section: Plates are thin and are measured along their mid-planes, with no fillets, welds
          or stiffeners. The section keeps its shape, has no shear lag, and its constants are those of a
          straight girder.
      i_girder_section: A slab is uncracked, does not slip, and counts over its whole width. The modular
          ratio holds for the shear moduli too. Constants are then in terms of steel.
      i_girder_section: Cross frames hold the girders; no lateral bracing closes the section. The slab
          and the top flanges twist each on their own, which understates a composite torsion constant by
          10% or more.
      girder_bearings: Each support has two rigid bearings, equally far from the shear centre, that can
          hold down.

    Built on:
      i_girder_section, box_section, curved_girder, girder_normal_stress, flange_bending,
          girder_bearings, girder_shear_stress

    Source:
      S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
          bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
          received 1973)
      eq. 65: Bending stress in an unsymmetric curved section (erratum)
      eq. 15 (proved), eq. 16 (proved), eq. 17 (proved), eq. 18 (proved), eq. 20 (given), eq. 61
          (proved), eq. 69 (proved), eq. 2 (proved), eq. 3 (given), eq. 4 (proved), eq. 5 (proved), eq.
          6 (proved), eq. 7 (given), exact solution (proved), eq. 66 (proved), eq. 71 (given), eq. 72
          (given), eq. 73 (given), eq. 74 (proved), eq. 75 (approximation), eq. 67 (given), eq. 68
          (approximation), eq. 70 (given)

    Example:
      girder_bridge(span=30, radius=120, girders=3, spacing=2.7, panel_length=3.75, depth=1.75,
          web_thickness=0.012, top_width=0.6, top_thickness=0.032, bottom_width=0.6,
          bottom_thickness=0.034, E=206000000, unit_weight=77, dead_load=60, lane_load=20,
          point_load=300, live_eccentricity=1, allowable_stress=210000, allowable_shear=120000,
          allowable_deflection=0.05)
    """
    section = option(section, ("i_girders", "box"))
    deck = option(deck, ("steel", "composite"))
    section_is_i_girders = section == 0.0
    n = where(girders == girders, girders, 0.0)
    b_b = where(bottom_width == bottom_width, bottom_width, 0.0)
    # area of the flange
    A_f = bottom_thickness * b_b
    b_t = where(top_width == top_width, top_width, 0.0)
    # area of the flange
    A_f_2 = top_thickness * b_t
    t1 = depth == depth
    t2 = overall_depth == overall_depth
    t3 = -0.5 * bottom_thickness
    t4 = -0.5 * top_thickness
    # depth between the flanges' mid-planes
    h = t3 + (overall_depth + t4)
    h_2 = where(t1, depth, where(t2, h, nan))
    # area of one web
    A_w = web_thickness * h_2
    # area
    A = A_w + (A_f + A_f_2)
    # area, from i_girder_section (steel)
    A_s = n * A
    B = where(width == width, width, 0.0)
    t5 = bottom_thickness * B
    t6 = top_thickness * B
    b_o = where(overhang == overhang, overhang, 0.0)
    t7 = b_o * (2.0 * top_thickness)
    t8 = h_2 * (2.0 * web_thickness)
    # area
    A_2 = t8 + (t7 + (t5 + t6))
    area = where(section_is_i_girders, A_s, A_2)
    steel_weight = area * (span * unit_weight)
    n_w = where(section_is_i_girders, n, 2.0)
    a_g = where(spacing == spacing, spacing, 0.0)
    a_w = where(section_is_i_girders, a_g, B)
    # distance between the outermost webs
    B_2 = (-1.0 + n_w) * a_w
    # distance of the point from the centroid, toward the centre of curvature, for girder_shear_stress
    Y = 0.5 * B_2
    # radius of the outer girder
    R_o = radius + Y
    lambda_2 = where(panel_length == panel_length, panel_length, 0.0)
    t9 = b_b * b_b
    t10 = 0.16666666666666666 * bottom_thickness
    # its lateral modulus
    W_fz = t9 * t10
    deck_is_steel = deck == 0.0
    t11 = b_t * b_t
    t12 = b_t * t11
    t13 = b_b * t9
    t14 = 0.08333333333333333 * bottom_thickness
    t15 = t13 * t14
    t16 = 0.08333333333333333 * top_thickness
    # second moment about the vertical axis
    I_Z = t15 + t12 * t16
    t17 = 1.0 / I_Z
    # warping ordinate at a wall's end, about the shear centre
    omega = h_2 * (b_b * (t12 * (0.041666666666666664 * top_thickness))) * t17
    t18 = 0.5 + -0.5 * n
    t19 = h_2 * h_2
    t20 = 0.5 * web_thickness
    # depth of the centroid
    z_G = (t19 * t20 + A_f * h_2) / A
    t21 = h_2 - z_G
    t22 = a_g * t18
    t23 = t21 * t22
    t24 = a_g * (t3 * t18)
    omega_2 = t24 - omega - t23
    # warping_ordinate of each corner where stress can peak, from i_girder_section (steel)
    omega_2_2 = omega + t24 - t23
    t25 = 0.5 * b_b
    # point_offset of each corner where stress can peak, from i_girder_section (steel)
    Y_2 = t22 + t25
    # point_offset of each corner where stress can peak, from box_section (steel)
    Y_2_2 = -0.5 * B
    corner_offset = where(section_is_i_girders, Y_2, Y_2_2)
    t26 = t21 * t21
    t27 = z_G * z_G
    t28 = -0.3333333333333333 * (z_G * t21) + (0.3333333333333333 * t26 + 0.3333333333333333 * t27)
    # second moment about the horizontal axis
    I_H = A_w * t28 + (A_f * t26 + A_f_2 * t27)
    # I: second moment of area about the horizontal axis, from i_girder_section (steel)
    I_y = n * I_H
    t29 = web_thickness * t19 + h_2 * t5
    # depth of the centroid
    z_G_2 = t29 / A_2
    t30 = h_2 - z_G_2
    t31 = t30 * t30
    t32 = z_G_2 * z_G_2
    t33 = -0.3333333333333333 * (z_G_2 * t30) + (0.3333333333333333 * t31 + 0.3333333333333333 * t32)
    # second moment about the horizontal axis
    I_H_2 = t8 * t33 + (t7 * t32 + (t5 * t31 + t6 * t32))
    inertia = where(section_is_i_girders, I_y, I_H_2)
    t34 = 0.5 * bottom_thickness
    t35 = h_2 + t34
    # point_depth of each corner where stress can peak, from i_girder_section (steel)
    Z_2 = t35 - z_G
    # point_depth of each corner where stress can peak, from box_section (steel)
    Z_2_2 = t35 - z_G_2
    corner_depth = where(section_is_i_girders, Z_2, Z_2_2)
    # central angle
    phi = span / radius
    phi_2 = phi * phi
    u = 0.25 * phi_2
    series = 6.446950284384474e-26 + u * (-9.183689863795546e-29 + 1.1309962886447716e-31 * u)
    series_2 = 1.9572941063391263e-20 + u * (-3.868170170630684e-23 + u * series)
    series_3 = 2.8114572543455206e-15 + u * (-8.22063524662433e-18 + u * series_2)
    series_4 = 1.6059043836821613e-10 + u * (-7.647163731819816e-13 + u * series_3)
    series_5 = 2.7557319223985893e-06 + u * (-2.505210838544172e-08 + u * series_4)
    difference = 0.001953125 * series_5
    difference_2 = -1.5500992063492063e-06 + phi_2 * difference
    difference_3 = 0.00026041666666666666 + phi_2 * difference_2
    difference_4 = -0.020833333333333332 + phi_2 * difference_3
    t36 = phi_2 * (-9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2)
    series_6 = -3.868170170630684e-23 + phi_2 * (6.446950284384474e-26 + t36)
    series_7 = -8.22063524662433e-18 + phi_2 * (1.9572941063391263e-20 + phi_2 * series_6)
    series_8 = -7.647163731819816e-13 + phi_2 * (2.8114572543455206e-15 + phi_2 * series_7)
    series_9 = -2.505210838544172e-08 + phi_2 * (1.6059043836821613e-10 + phi_2 * series_8)
    series_10 = 2.7557319223985893e-06 + phi_2 * series_9
    difference_5 = -0.0001984126984126984 + phi_2 * series_10
    difference_6 = 0.008333333333333333 + phi_2 * difference_5
    difference_7 = -0.16666666666666666 + phi_2 * difference_6
    t37 = difference - 0.5 * series_10 - 0.0625 * difference_5 - 0.006510416666666666 * difference_6
    reciprocal = 1.0 / (1.0 + phi_2 * difference_7)
    difference_8 = (t37 - 0.0006618923611111109 * difference_7) * reciprocal
    difference_9 = 0.5 + phi_2 * difference_4
    t38 = 0.006510416666666666 * difference_3 + (0.5 * difference + 0.0625 * difference_2)
    difference_10 = difference_8 * difference_9 + (0.0006618923611111109 * difference_4 + t38)
    difference_11 = 0.000210813492063492 + phi_2 * difference_10
    difference_12 = 0.002083333333333333 + phi_2 * difference_11
    difference_13 = 0.020833333333333336 + phi_2 * difference_12
    difference_14 = 0.25 + phi_2 * difference_13
    b_c = where(slab_width == slab_width, slab_width, 0.0)
    gamma_c = where(slab_unit_weight == slab_unit_weight, slab_unit_weight, 0.0)
    t_c = where(slab_thickness == slab_thickness, slab_thickness, 0.0)
    # weight of the steel and the slab, per unit of arc
    q_0 = unit_weight * area + gamma_c * (b_c * t_c)
    series_11 = 9.333105594344741e-27 + u * (-4.6112181790240814e-30 + 1.9213409079267006e-33 * u)
    series_12 = 2.1449716601146855e-20 + u * (-1.5679617398499164e-23 + u * series_11)
    series_13 = 1.9603324996120133e-14 + u * (-2.333729166204778e-17 + u * series_12)
    series_14 = 5.382288910934745e-09 + u * (-1.2232474797578965e-11 + u * series_13)
    difference_15 = 0.001953125 * series_14
    difference_16 = -1.2110150049603175e-08 + phi_2 * difference_15
    difference_17 = 8.138020833333333e-06 + phi_2 * difference_16
    difference_18 = -0.0026041666666666665 + phi_2 * difference_17
    t39 = phi_2 * (-2.1211603623510776e-28 + 9.606704539633503e-32 * phi_2)
    series_15 = -5.958254611429682e-22 + phi_2 * (3.919904349624791e-25 + t39)
    series_16 = -7.001187498614334e-16 + phi_2 * (7.292903644389931e-19 + phi_2 * series_15)
    series_17 = -2.691144455467372e-10 + phi_2 * (5.096864498991235e-13 + phi_2 * series_16)
    series_18 = 9.68812003968254e-08 + phi_2 * series_17
    difference_19 = -2.170138888888889e-05 + phi_2 * series_18
    difference_20 = 0.0026041666666666665 + phi_2 * difference_19
    difference_21 = -0.125 + phi_2 * difference_20
    t40 = difference_15 - 0.25 * series_18 - 0.028645833333333332 * difference_19
    t41 = t40 - 0.0029378255208333333 * difference_20 - 0.0002980429028707837 * difference_21
    reciprocal_2 = 1.0 / (1.0 + phi_2 * difference_21)
    difference_22 = t41 * reciprocal_2
    difference_23 = 0.25 + phi_2 * difference_18
    t42 = 0.0029378255208333333 * difference_17 + (0.25 * difference_15 + 0.028645833333333332 * difference_16)
    difference_24 = difference_22 * difference_23 + (0.0002980429028707837 * difference_18 + t42)
    difference_25 = 6.709023127480158e-05 + phi_2 * difference_24
    difference_26 = 0.0006618923611111111 + phi_2 * difference_25
    difference_27 = 0.006510416666666666 + phi_2 * difference_26
    unit = 2.0 * (0.0625 + phi_2 * difference_27)
    t43 = span * unit
    # auxiliary solution under the loads, at phi²
    g_p = q_0 * t43
    t44 = n * I_Z
    t45 = a_g * a_g
    t46 = -1.0 + n
    t47 = t46 * (n * (1.0 + n))
    t48 = t45 * (0.08333333333333333 * t47)
    t49 = A * t48
    # of all the area, about the centre line, from i_girder_section (steel)
    lateral_inertia = t44 + t49
    t50 = B * B
    t51 = B * t50
    t52 = t14 * t51
    t53 = h_2 * (t20 * t50)
    t54 = 0.5 * B
    t55 = b_o + t54
    t56 = 0.3333333333333333 * (t55 * t55)
    t57 = 0.16666666666666666 * B
    t58 = 0.08333333333333333 * t50 + (t56 + t55 * t57)
    # second moment about the vertical axis
    I_Z_2 = t53 + (t7 * t58 + (t52 + t16 * t51))
    t59 = unit_weight * where(section_is_i_girders, lateral_inertia, I_Z_2)
    t60 = b_c * b_c
    t61 = b_c * t60
    t62 = 1.0 / radius
    # its torque, since the outside of the curve is longer
    t_0 = (gamma_c * (t61 * (-0.08333333333333333 * t_c)) - t59) * t62
    # auxiliary solution under the torques, at phi²
    h_p = t43 * t_0
    # bending moment, sagging positive, from curved_girder (steel and wet slab)
    M_y = span * g_p - phi * h_p
    t63 = corner_offset * t62
    # correction for curvature, R_0/rho
    c_rho = 1.0 / (1.0 - t63)
    t64 = 1.0 / -inertia
    # bending stress
    sigma_b = M_y * (-corner_depth * c_rho * t64)
    t65 = 0.3333333333333333 * bottom_thickness
    t66 = h_2 * (t13 * (b_t * (-0.041666666666666664 * bottom_thickness)))
    # warping ordinate at a wall's end, about the shear centre
    omega_3 = t17 * t66
    t67 = 0.3333333333333333 * top_thickness
    # warping constant
    I_omega = omega * omega * (b_b * t65) + omega_3 * omega_3 * (b_t * t67)
    # warping constant of all girders
    I_deck = n * I_omega + I_H * t48
    t68 = B / bottom_thickness
    t69 = t68 + B / top_thickness
    t70 = h_2 * (2.0 * B)
    # shear flow of pure torsion
    q_s = t70 / (2.0 * h_2 / web_thickness + t69)
    t71 = B * (0.5 * (1.0 / top_thickness))
    # warping ordinate at a wall's end, about the origin
    omega_o = q_s * t71
    t72 = 0.5 * t55
    t73 = 0.25 * B
    t74 = omega_o * t73
    t75 = h_2 * Y_2_2
    t76 = 1.0 / web_thickness
    t77 = h_2 * t76
    # warping ordinate at a wall's end, about the origin
    omega_o_2 = t75 + (omega_o + q_s * t77)
    t78 = t10 * t50
    t79 = 0.16666666666666666 * top_thickness
    t80 = t50 * t79
    t81 = omega_o * t80 + (t8 * (t74 + t73 * omega_o_2) + omega_o_2 * t78)
    # depth of the shear centre
    z_S = (t7 * (omega_o * t72 + t74) + t81) / I_Z_2
    t82 = Y_2_2 * z_S
    # warping ordinate at a wall's end, about the shear centre
    omega_4 = omega_o + t82
    t83 = omega_4 * omega_4
    t84 = 0.3333333333333333 * t83
    # warping ordinate at a wall's end, about the shear centre
    omega_5 = omega_o - t55 * z_S
    t85 = 0.3333333333333333 * (omega_4 * omega_5) + (t84 + 0.3333333333333333 * (omega_5 * omega_5))
    # warping ordinate at a wall's end, about the shear centre
    omega_6 = omega_o_2 + t82
    t86 = omega_6 * omega_6
    t87 = 0.3333333333333333 * (omega_4 * omega_6) + (t84 + 0.3333333333333333 * t86)
    t88 = B * t67
    t89 = B * t65
    # warping constant
    I_omega_2 = t86 * t89 + (t83 * t88 + (t7 * t85 + t8 * t87))
    t90 = A_2 * (t19 * (1e-16 * t50))
    t91 = t90 < I_omega_2
    t92 = t90 != t90
    # Iw: warping constant, from box_section (steel)
    I_w = where(t91, I_omega_2, 0.0)
    t93 = t92 | (I_omega_2 != I_omega_2)
    warping_constant = where(section_is_i_girders, I_deck, where(t93, nan, I_w))
    t94 = warping_constant == warping_constant
    t95 = (warping_constant > 0.0) & t94
    # warping_ordinate of each corner where stress can peak, from box_section (steel)
    omega_2_3 = where(t91, -omega_6, 0.0)
    corner_ordinate = where(section_is_i_girders, omega_2_2, where(t93, nan, omega_2_3))
    t96 = corner_ordinate == corner_ordinate
    t97 = t95 & t96
    # warping stiffness
    EI_omega = E * warping_constant
    t98 = span * span
    t99 = b_b * (bottom_thickness * (bottom_thickness * bottom_thickness))
    t100 = top_thickness * (top_thickness * top_thickness)
    t101 = h_2 * (web_thickness * (web_thickness * web_thickness)) + (t99 + b_t * t100)
    # torsion constant
    K = t101 / 3.0
    # K: pure torsion constant, from i_girder_section (steel)
    K_s = n * K
    t102 = b_o * (0.6666666666666666 * t100)
    # torsion constant
    K_2 = t102 + t70 * q_s
    torsion_constant = where(section_is_i_girders, K_s, K_2)
    t103 = E * (1.0 / (2.0 + 2.0 * poisson_ratio))
    # pure torsional stiffness
    GK = torsion_constant * t103
    t104 = 1.0 / EI_omega
    # square of the torsion parameter kappa
    kappa_2 = GK * (t98 * t104)
    t105 = kappa_2 < 4.0
    t106 = kappa_2 != kappa_2
    k = where(t105, kappa_2, 0.0)
    t107 = phi_2 + k
    series_19 = 5.157560227507579e-25 + u * (-8.265320877415992e-28 + 1.1309962886447717e-30 * u)
    series_20 = 1.1743764638034756e-19 + u * (-2.707719119441479e-22 + u * series_19)
    series_21 = 1.1245829017382082e-14 + u * (-4.110317623312165e-17 + u * series_20)
    series_22 = 3.2118087673643227e-10 + u * (-2.294149119545945e-12 + u * series_21)
    difference_28 = 0.00048828125 * (-2.505210838544172e-08 + u * series_22)
    difference_29 = difference + phi_2 * difference_28
    difference_30 = difference_2 + phi_2 * difference_29
    difference_31 = difference_3 + phi_2 * difference_30
    t108 = phi_2 * (-8.265320877415992e-28 + 1.1309962886447717e-30 * phi_2)
    series_23 = -2.707719119441479e-22 + phi_2 * (5.157560227507579e-25 + t108)
    series_24 = -4.110317623312165e-17 + phi_2 * (1.1743764638034756e-19 + phi_2 * series_23)
    series_25 = -2.294149119545945e-12 + phi_2 * (1.1245829017382082e-14 + phi_2 * series_24)
    series_26 = -2.505210838544172e-08 + phi_2 * (3.2118087673643227e-10 + phi_2 * series_25)
    difference_32 = series_10 + phi_2 * series_26
    difference_33 = difference_5 + phi_2 * difference_32
    difference_34 = difference_6 + phi_2 * difference_33
    t109 = difference_28 - 0.5 * series_26 - 0.0625 * difference_32 - 0.006510416666666666 * difference_33
    t110 = t109 - 0.0006618923611111109 * difference_34 - difference_8 * (difference_7 + phi_2 * difference_34)
    t111 = 0.006510416666666666 * difference_30 + (0.5 * difference_28 + 0.0625 * difference_29)
    t112 = difference_8 * (difference_4 + phi_2 * difference_31) + (0.0006618923611111109 * difference_31 + t111)
    difference_35 = difference_10 + phi_2 * (difference_9 * (reciprocal * t110) + t112)
    difference_36 = difference_11 + phi_2 * difference_35
    series_27 = 5.599863356606844e-26 + u * (-3.227852725316857e-29 + 1.5370727263413605e-32 * u)
    series_28 = 8.579886640458742e-20 + u * (-7.839808699249582e-23 + u * series_27)
    series_29 = 3.920664999224027e-14 + u * (-7.001187498614334e-17 + u * series_28)
    difference_37 = 0.00048828125 * (-1.2232474797578965e-11 + u * series_29)
    difference_38 = difference_15 + phi_2 * difference_37
    difference_39 = difference_16 + phi_2 * difference_38
    difference_40 = difference_17 + phi_2 * difference_39
    t113 = phi_2 * (-1.4848122536457543e-27 + 7.685363631706802e-31 * phi_2)
    series_30 = -2.979127305714841e-21 + phi_2 * (2.3519426097748747e-24 + t113)
    series_31 = -2.1003562495843002e-15 + phi_2 * (2.9171614577559724e-18 + phi_2 * series_30)
    series_32 = -2.691144455467372e-10 + phi_2 * (1.019372899798247e-12 + phi_2 * series_31)
    difference_41 = series_18 + phi_2 * series_32
    difference_42 = difference_19 + phi_2 * difference_41
    difference_43 = difference_20 + phi_2 * difference_42
    t114 = difference_37 - 0.25 * series_32 - 0.028645833333333332 * difference_41
    t115 = t114 - 0.0029378255208333333 * difference_42 - 0.0002980429028707837 * difference_43
    t116 = t115 - difference_22 * (difference_21 + phi_2 * difference_43)
    t117 = 0.0029378255208333333 * difference_39 + (0.25 * difference_37 + 0.028645833333333332 * difference_38)
    t118 = difference_22 * (difference_18 + phi_2 * difference_40) + (0.0002980429028707837 * difference_40 + t117)
    difference_44 = difference_24 + phi_2 * (difference_23 * (reciprocal_2 * t116) + t118)
    difference_45 = difference_25 + phi_2 * difference_44
    unit_2 = 2.0 * difference_45
    t119 = span * unit_2
    sum = t_0 * t119
    t120 = span * (2.0 * difference_25)
    sum_2 = t_0 * t120
    u_2 = -0.25 * k
    u_3 = -k
    kappa = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t121 = 1.0 / (t98 * GK)
    epsilon = EI_omega * t121
    t122 = u_2 * (-1.5679617398499164e-23 + 9.333105594344741e-27 * u_2)
    series_33 = -2.333729166204778e-17 + u_2 * (2.1449716601146855e-20 + t122)
    series_34 = -1.2232474797578965e-11 + u_2 * (1.9603324996120133e-14 + u_2 * series_33)
    difference_46 = 0.001953125 * (5.382288910934745e-09 + u_2 * series_34)
    difference_47 = -1.2110150049603175e-08 - k * difference_46
    difference_48 = 8.138020833333333e-06 - k * difference_47
    difference_49 = -0.0026041666666666665 - k * difference_48
    series_35 = 7.292903644389931e-19 + u_3 * (-5.958254611429682e-22 + 3.919904349624791e-25 * u_3)
    series_36 = 5.096864498991235e-13 + u_3 * (-7.001187498614334e-16 + u_3 * series_35)
    series_37 = 9.68812003968254e-08 + u_3 * (-2.691144455467372e-10 + u_3 * series_36)
    difference_50 = -2.170138888888889e-05 - k * series_37
    difference_51 = 0.0026041666666666665 - k * difference_50
    difference_52 = -0.125 - k * difference_51
    t123 = difference_46 - 0.25 * series_37 - 0.028645833333333332 * difference_50
    t124 = t123 - 0.0029378255208333333 * difference_51 - 0.0002980429028707837 * difference_52
    t125 = t124 * (1.0 / (1.0 - k * difference_52)) * (0.25 - k * difference_49)
    t126 = 0.0029378255208333333 * difference_48 + (0.25 * difference_46 + 0.028645833333333332 * difference_47)
    difference_53 = t125 + (0.0002980429028707837 * difference_49 + t126)
    t127 = expm1(-0.5 * kappa)
    t128 = 0.5 * (t127 * (epsilon * t127)) / (1.0 + 0.5 * expm1(-kappa))
    unit_3 = where(t105, 2.0 * (6.709023127480158e-05 - k * difference_53), t128)
    sum_3 = t_0 * (span * unit_3)
    t129 = 1e-30 + phi_2
    share = k / (k + t129)
    difference_54 = difference_12 + phi_2 * difference_36
    difference_55 = difference_26 + phi_2 * difference_45
    unit_4 = 2.0 * difference_55
    t130 = span * unit_4
    mixed = t_0 * t130 - k * (sum + share * (sum_2 + (sum_3 - sum_2) * share - sum))
    difference_56 = difference_13 + phi_2 * difference_54
    unit_5 = 2.0 * (difference_27 + phi_2 * difference_55)
    t131 = span * unit_5
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp = t_0 * t131
    mixed_2 = h_pp - t107 * mixed
    # auxiliary solution under the torques, at -kappa²
    h_k = where(t105, h_p - t107 * mixed_2, sum_3)
    unit_6 = 2.0 * difference_44
    t132 = span * unit_6
    sum_4 = q_0 * t132
    unit_7 = 2.0 * difference_24
    t133 = span * unit_7
    sum_5 = q_0 * t133
    sum_6 = q_0 * (span * where(t105, 2.0 * difference_53, t128))
    t134 = k * (sum_4 + share * (sum_5 + share * (sum_6 - sum_5) - sum_4))
    mixed_3 = q_0 * t119 - t134
    sum_7 = q_0 * t130
    mixed_4 = sum_7 - k * mixed_3
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp = q_0 * t131
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    quotient = (g_p - sum_6) * damping
    # auxiliary solution under the loads: divided difference over phi², -kappa² (times kappa² if kappa is 2 or more)
    g_pk = where(t105, g_pp - t107 * mixed_4, quotient)
    weight = where(t105, 1.0, epsilon)
    t135 = phi * t98
    quotient_2 = damping * (h_p - sum_3)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk = where(t105, mixed_2, quotient_2)
    t136 = span * phi_2
    # bimoment, positive at midspan under a downward load, from curved_girder (steel and wet slab)
    M_omega = g_pk * (weight * t135) - span * h_k - h_pk * (weight * t136)
    t137 = 1.0 / warping_constant
    t138 = t94 & (warping_constant != warping_constant)
    # warping stress
    sigma_w = where(t97, where(t106, nan, M_omega * (corner_ordinate * t137)), 0.0)
    t139 = abs(sigma_b + sigma_w)
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_2 = 1.0 / (1.0 + t63)
    t140 = 1.0 / inertia
    # bending stress at the mirror image
    sigma_bm = M_y * (corner_depth * c_rho_2 * t140)
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g = where(-corner_offset < radius, maximum(t139, abs(sigma_bm - sigma_w)), t139)
    t141 = t_c > 0.0
    t142 = modular_ratio == modular_ratio
    t143 = where(t142, 1.0 / modular_ratio, 0.0)
    # thickness of steel that stands for the slab
    t_e = t_c * t143
    # its second moment about the vertical axis
    I_Zc = t_e * (0.08333333333333333 * t61)
    t144 = A * (t45 * (-0.08333333333333333 * t47))
    h_c = where(haunch == haunch, haunch, 0.0)
    t145 = -0.5 * t_c
    t146 = t4 + t145
    # depth of the slab's mid-plane
    z_slab = t146 - h_c
    # depth of the shear centre
    z_S_2 = t17 * (h_2 * t15)
    t147 = 2.0 * z_slab - z_G
    # depth of its shear centre, about which warping causes no lateral bending
    z_Sc = (t144 * t147 + (-(I_Zc * z_slab) - t44 * z_S_2)) * (1.0 / (t144 + (-I_Zc - t44)))
    t148 = z_S_2 - z_Sc
    t149 = -0.5 * b_b
    t150 = t147 - z_Sc
    t151 = t22 * t150
    omega_7 = where(t141, omega_2 + (t148 * t149 + t151), omega_2)
    omega_8 = where(t141, omega_2_2 + (t151 + t25 * t148), omega_2_2)
    t152 = t141 & (1.000000001 * abs(omega_8) < abs(omega_7))
    t153 = t141 & ((omega_8 != omega_8) | (omega_7 != omega_7))
    # point_offset of each corner where stress can peak, from i_girder_section (composite)
    Y_2_3 = where(t152, t22 + t149, Y_2)
    corner_offset_2 = where(deck_is_steel, corner_offset, where(section_is_i_girders, where(t153, nan, Y_2_3), Y_2_2))
    t154 = -corner_offset_2 < radius
    # area of steel that stands for the slab
    A_c = b_c * t_e
    # area of the composite section
    A_deck = A_s + A_c
    # depth of its centroid
    z_Gc = (z_slab * A_c + n * (A * z_G)) * (1.0 / A_deck)
    t155 = z_slab - z_Gc
    t156 = z_G - z_Gc
    t157 = t_c * t_c
    t158 = 0.08333333333333333 * t157
    # second moment of the composite section
    I_c = A_c * (t155 * t155) + A_s * (t156 * t156) + (I_y + t_e * (b_c * t158))
    # I: second moment of area about the horizontal axis, from i_girder_section (composite)
    I_y_2 = where(t141, I_c, I_y)
    t159 = top_thickness + t_e
    t160 = 1.0 / t159
    # depth of the top wall
    z_c = t_e * z_slab * t160
    t161 = z_slab - z_c
    # its own second moment, per unit of width
    i_c = top_thickness * (z_c * z_c) + t_e * (t158 + t161 * t161)
    t162 = 2.0 * b_o
    t163 = B * t159
    t164 = t159 * t162
    t165 = -0.5 * b_c
    t166 = abs(t55 + t165)
    t167 = 2.0 * t_e
    t168 = t166 * t167
    # area
    A_3 = t168 + (t8 + (t164 + (t5 + t163)))
    # depth of the centroid
    z_G_3 = (z_slab * t168 + (z_c * t164 + (t29 + z_c * t163))) * (1.0 / A_3)
    t169 = h_2 - z_G_3
    t170 = t169 * t169
    t171 = z_c - z_G_3
    t172 = t171 * t171
    t173 = z_slab - z_G_3
    t174 = 0.3333333333333333 * t170 + 0.3333333333333333 * (z_G_3 * z_G_3)
    t175 = t_e * (0.16666666666666666 * t157)
    t176 = t168 * (t173 * t173) + (t164 * t172 + (t5 * t170 + t163 * t172))
    # second moment about the horizontal axis
    I_H_3 = t8 * (-0.3333333333333333 * (z_G_3 * t169) + t174) + t176 + (i_c * t162 + (B * i_c + t166 * t175))
    # I: second moment of area about the horizontal axis, from box_section (composite)
    I_y_3 = where(t141, I_H_3, I_H_2)
    inertia_2 = where(deck_is_steel, inertia, where(section_is_i_girders, I_y_2, I_y_3))
    centroid = where(t141, z_Gc, z_G)
    # point_depth of each corner where stress can peak, from i_girder_section (composite)
    Z_2_3 = t35 - centroid
    centroid_2 = where(t141, z_G_3, z_G_2)
    # point_depth of each corner where stress can peak, from box_section (composite)
    Z_2_4 = t35 - centroid_2
    corner_depth_2 = where(deck_is_steel, corner_depth, where(section_is_i_girders, Z_2_3, Z_2_4))
    t177 = point_load * difference_14
    # load per unit of arc, downward, for curved_girder (live load outside)
    q = where(deck_is_steel, q_0, 0.0) + (dead_load + lane_load)
    # auxiliary solution under the loads, at phi²
    g_p_2 = t177 + t43 * q
    t178 = span * g_p_2
    # point torque, positive when it presses the inner edge down, for curved_girder (live load outside)
    Gamma = live_eccentricity * -point_load
    t179 = difference_14 * Gamma
    t180 = dead_load * dead_eccentricity
    # torque per unit of arc, positive when it presses the inner edge down, for girder_bearings
    t = lane_load * live_eccentricity
    t181 = where(deck_is_steel, t_0, 0.0)
    # torque per unit of arc, positive when it presses the inner edge down, for curved_girder (live load outside)
    t_2 = t181 + (-t180 - t)
    # auxiliary solution under the torques, at phi²
    h_p_2 = t179 + t43 * t_2
    # bending moment, sagging positive, from curved_girder (live load outside)
    M_y_2 = t178 - phi * h_p_2
    t182 = t62 * corner_offset_2
    # correction for curvature, R_0/rho
    c_rho_3 = 1.0 / (1.0 - t182)
    t183 = 1.0 / -inertia_2
    t184 = c_rho_3 * (-corner_depth_2 * t183)
    # bending stress
    sigma_b_2 = M_y_2 * t184
    t185 = z_slab - z_Sc
    t186 = t49 * (t150 * t150) + (I_Zc * (t185 * t185) + t44 * (t148 * t148))
    # its warping constant
    I_omegac = t186 + (I_deck + t_e * (t61 * (0.006944444444444444 * t157)))
    # Iw: warping constant, from i_girder_section (composite)
    I_w_2 = where(t141, I_omegac, I_deck)
    t187 = 0.08333333333333333 * t51
    t188 = t58 * t162
    t189 = 0.16666666666666666 * b_c
    t190 = t166 * (t55 * t189 + (t56 + 0.08333333333333333 * t60))
    # second moment about the vertical axis
    I_Z_3 = t53 + (t167 * t190 + (t159 * t188 + (t52 + t159 * t187)))
    t191 = t54 * z_c
    t192 = h_2 * (2.0 * t76)
    t193 = t70 + z_c * (-2.0 * B)
    # shear flow of pure torsion
    q_s_2 = t193 * (1.0 / (t192 + (t68 + B / t159)))
    # warping ordinate at a wall's end, about the origin
    omega_o_3 = t191 + q_s_2 * (t54 * t160)
    # warping ordinate at a wall's end, about the origin
    omega_o_4 = t191 + omega_o_3
    # warping ordinate at a wall's end, about the origin
    omega_o_5 = t75 + (omega_o_4 + t77 * q_s_2)
    t194 = b_o * z_c
    # warping ordinate at a wall's end, about the origin
    omega_o_6 = omega_o_3 + t194
    t195 = 0.3333333333333333 * t55
    t196 = 0.16666666666666666 * t55
    t197 = omega_o_6 * (0.08333333333333333 * B) + (omega_o_6 * t195 + omega_o_3 * t196)
    t198 = Y_2_2 * z_slab - b_o * z_slab
    # warping ordinate at a wall's end, about the origin
    omega_o_7 = omega_o_6 + (t194 + (t191 + t198))
    # warping ordinate at a wall's end, about the origin
    omega_o_8 = omega_o_7 + (t198 + z_slab * (0.5 * b_c))
    t199 = omega_o_7 * (0.08333333333333333 * b_c) + (t196 * omega_o_8 + t189 * omega_o_8)
    t200 = t8 * (t73 * omega_o_4 + t73 * omega_o_5) + omega_o_3 * (t159 * (0.16666666666666666 * t50))
    t201 = t168 * (t195 * omega_o_7 + t199) + (t164 * (t57 * omega_o_3 + t197) + (t78 * omega_o_5 + t200))
    # depth of the shear centre
    z_S_3 = t201 * (1.0 / I_Z_3)
    t202 = Y_2_2 * z_S_3
    # warping ordinate at a wall's end, about the shear centre
    omega_9 = omega_o_3 + t202
    t203 = omega_9 * omega_9
    t204 = t55 * z_S_3
    # warping ordinate at a wall's end, about the shear centre
    omega_10 = omega_o_6 - t204
    t205 = 0.3333333333333333 * t203 + 0.3333333333333333 * (omega_10 * omega_10)
    # warping ordinate at a wall's end, about the shear centre
    omega_11 = omega_o_4 + t202
    # warping ordinate at a wall's end, about the shear centre
    omega_12 = omega_o_5 + t202
    t206 = omega_12 * omega_12
    t207 = 0.3333333333333333 * (omega_11 * omega_11) + 0.3333333333333333 * t206
    # warping ordinate at a wall's end, about the shear centre
    omega_13 = omega_o_7 - t204
    # warping ordinate at a wall's end, about the shear centre
    omega_14 = omega_o_8 + t165 * z_S_3
    t208 = 0.3333333333333333 * (omega_13 * omega_13) + 0.3333333333333333 * (omega_14 * omega_14)
    t209 = t164 * (0.3333333333333333 * (omega_9 * omega_10) + t205) + t8 * (0.3333333333333333 * (omega_11 * omega_12) + t207)
    t210 = t168 * (0.3333333333333333 * (omega_13 * omega_14) + t208) + t209
    t211 = t89 * t206 + (t203 * (t159 * (0.3333333333333333 * B)) + t210)
    # warping constant
    I_omega_3 = t211 + (i_c * t188 + (i_c * t187 + t175 * t190))
    # shear flow of pure torsion
    q_s_3 = t70 / (t69 + t192)
    # warping ordinate at a wall's end, about the origin
    omega_o_9 = t71 * q_s_3
    t212 = t73 * omega_o_9
    # warping ordinate at a wall's end, about the origin
    omega_o_10 = t75 + (omega_o_9 + t77 * q_s_3)
    t213 = t80 * omega_o_9 + (t8 * (t212 + t73 * omega_o_10) + t78 * omega_o_10)
    # depth of the shear centre
    z_S_4 = (t7 * (t72 * omega_o_9 + t212) + t213) / I_Z_2
    t214 = Y_2_2 * z_S_4
    # warping ordinate at a wall's end, about the shear centre
    omega_15 = omega_o_9 + t214
    t215 = omega_15 * omega_15
    t216 = 0.3333333333333333 * t215
    # warping ordinate at a wall's end, about the shear centre
    omega_16 = omega_o_9 - t55 * z_S_4
    t217 = 0.3333333333333333 * (omega_15 * omega_16) + (t216 + 0.3333333333333333 * (omega_16 * omega_16))
    # warping ordinate at a wall's end, about the shear centre
    omega_17 = omega_o_10 + t214
    t218 = omega_17 * omega_17
    t219 = 0.3333333333333333 * (omega_15 * omega_17) + (t216 + 0.3333333333333333 * t218)
    # warping constant
    I_omega_4 = t89 * t218 + (t88 * t215 + (t7 * t217 + t8 * t219))
    t220 = t90 < I_omega_4
    t221 = t92 | (I_omega_4 != I_omega_4)
    # Iw: warping constant, from box_section (composite)
    I_w_3 = where(t141, I_omega_3, where(t221, nan, where(t220, I_omega_4, 0.0)))
    warping_constant_2 = where(deck_is_steel, warping_constant, where(section_is_i_girders, I_w_2, I_w_3))
    t222 = warping_constant_2 == warping_constant_2
    t223 = (warping_constant_2 > 0.0) & t222
    # warping_ordinate of each corner where stress can peak, from i_girder_section (composite)
    omega_2_4 = where(t152, omega_7, omega_8)
    # warping_ordinate of each corner where stress can peak, from box_section (composite)
    omega_2_5 = where(t141, -omega_12, where(t221, nan, where(t220, -omega_17, 0.0)))
    corner_ordinate_2 = where(section_is_i_girders, where(t153, nan, omega_2_4), omega_2_5)
    corner_ordinate_3 = where(deck_is_steel, corner_ordinate, corner_ordinate_2)
    t224 = corner_ordinate_3 == corner_ordinate_3
    t225 = t223 & t224
    # warping stiffness
    EI_omega_2 = E * warping_constant_2
    # its torsion constant
    K_c = K_s + t_e * (b_c * (0.3333333333333333 * t157))
    # K: pure torsion constant, from i_girder_section (composite)
    K_s_2 = where(t141, K_c, K_s)
    t226 = 0.08333333333333333 * t100
    t227 = (i_c + t226) * (8.0 * b_o) + (i_c * (4.0 * B) + t166 * (t_e * (0.6666666666666666 * t157)))
    # torsion constant
    K_3 = t193 * q_s_2 + t227
    # torsion constant
    K_4 = t102 + t70 * q_s_3
    # K: pure torsion constant, from box_section (composite)
    K_s_3 = where(t141, K_3, K_4)
    torsion_constant_2 = where(deck_is_steel, torsion_constant, where(section_is_i_girders, K_s_2, K_s_3))
    # pure torsional stiffness
    GK_2 = t103 * torsion_constant_2
    t228 = 1.0 / EI_omega_2
    # square of the torsion parameter kappa
    kappa_2_2 = GK_2 * (t98 * t228)
    t229 = kappa_2_2 < 4.0
    t230 = kappa_2_2 != kappa_2_2
    k_2 = where(t229, kappa_2_2, 0.0)
    t231 = phi_2 + k_2
    t232 = difference_36 * Gamma
    sum_8 = t232 + t119 * t_2
    t233 = difference_11 * Gamma
    sum_9 = t233 + t120 * t_2
    u_4 = -0.25 * k_2
    t234 = u_4 * (1.9572941063391263e-20 + -3.868170170630684e-23 * u_4)
    series_38 = 2.8114572543455206e-15 + u_4 * (-8.22063524662433e-18 + t234)
    series_39 = 1.6059043836821613e-10 + u_4 * (-7.647163731819816e-13 + u_4 * series_38)
    series_40 = 2.7557319223985893e-06 + u_4 * (-2.505210838544172e-08 + u_4 * series_39)
    difference_57 = 0.001953125 * series_40
    difference_58 = -1.5500992063492063e-06 - k_2 * difference_57
    difference_59 = 0.00026041666666666666 - k_2 * difference_58
    difference_60 = -0.020833333333333332 - k_2 * difference_59
    u_5 = -k_2
    t235 = u_5 * (1.9572941063391263e-20 + -3.868170170630684e-23 * u_5)
    series_41 = 2.8114572543455206e-15 + u_5 * (-8.22063524662433e-18 + t235)
    series_42 = 1.6059043836821613e-10 + u_5 * (-7.647163731819816e-13 + u_5 * series_41)
    series_43 = 2.7557319223985893e-06 + u_5 * (-2.505210838544172e-08 + u_5 * series_42)
    difference_61 = -0.0001984126984126984 - k_2 * series_43
    difference_62 = 0.008333333333333333 - k_2 * difference_61
    difference_63 = -0.16666666666666666 - k_2 * difference_62
    t236 = difference_57 - 0.5 * series_43 - 0.0625 * difference_61 - 0.006510416666666666 * difference_62
    difference_64 = (t236 - 0.0006618923611111109 * difference_63) * (1.0 / (1.0 - k_2 * difference_63))
    t237 = 0.006510416666666666 * difference_59 + (0.5 * difference_57 + 0.0625 * difference_58)
    difference_65 = difference_64 * (0.5 - k_2 * difference_60) + (0.0006618923611111109 * difference_60 + t237)
    kappa_3 = where(kappa_2_2 < 1e+200, sqrt(kappa_2_2), 1e+100)
    t238 = expm1(-kappa_3)
    t239 = 1.0 / (t98 * GK_2)
    epsilon_2 = EI_omega_2 * t239
    t240 = where(epsilon_2 > 0.0, where(t230, nan, 1.0 / kappa_3), 0.0) * (t238 * t238)
    t241 = where(epsilon_2 != epsilon_2, nan, -0.5 * t240 / (t238 * (2.0 + t238)))
    unit_8 = where(t229, 0.000210813492063492 - k_2 * difference_65, t241)
    t242 = Gamma * unit_8
    t243 = u_4 * (-1.5679617398499164e-23 + 9.333105594344741e-27 * u_4)
    series_44 = -2.333729166204778e-17 + u_4 * (2.1449716601146855e-20 + t243)
    series_45 = -1.2232474797578965e-11 + u_4 * (1.9603324996120133e-14 + u_4 * series_44)
    difference_66 = 0.001953125 * (5.382288910934745e-09 + u_4 * series_45)
    difference_67 = -1.2110150049603175e-08 - k_2 * difference_66
    difference_68 = 8.138020833333333e-06 - k_2 * difference_67
    difference_69 = -0.0026041666666666665 - k_2 * difference_68
    series_46 = 7.292903644389931e-19 + u_5 * (-5.958254611429682e-22 + 3.919904349624791e-25 * u_5)
    series_47 = 5.096864498991235e-13 + u_5 * (-7.001187498614334e-16 + u_5 * series_46)
    series_48 = 9.68812003968254e-08 + u_5 * (-2.691144455467372e-10 + u_5 * series_47)
    difference_70 = -2.170138888888889e-05 - k_2 * series_48
    difference_71 = 0.0026041666666666665 - k_2 * difference_70
    difference_72 = -0.125 - k_2 * difference_71
    t244 = difference_66 - 0.25 * series_48 - 0.028645833333333332 * difference_70
    t245 = t244 - 0.0029378255208333333 * difference_71 - 0.0002980429028707837 * difference_72
    t246 = t245 * (1.0 / (1.0 - k_2 * difference_72)) * (0.25 - k_2 * difference_69)
    t247 = 0.0029378255208333333 * difference_68 + (0.25 * difference_66 + 0.028645833333333332 * difference_67)
    difference_73 = t246 + (0.0002980429028707837 * difference_69 + t247)
    t248 = expm1(-0.5 * kappa_3)
    t249 = 0.5 * (t248 * (epsilon_2 * t248)) / (1.0 + 0.5 * t238)
    unit_9 = where(t229, 2.0 * (6.709023127480158e-05 - k_2 * difference_73), t249)
    t250 = span * unit_9
    sum_10 = t242 + t_2 * t250
    share_2 = k_2 / (t129 + k_2)
    mean = sum_8 + share_2 * (sum_9 + (sum_10 - sum_9) * share_2 - sum_8)
    t251 = difference_54 * Gamma
    mixed_5 = t251 + t130 * t_2 - k_2 * mean
    t252 = difference_56 * Gamma
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp_2 = t252 + t131 * t_2
    mixed_6 = h_pp_2 - t231 * mixed_5
    # auxiliary solution under the torques, at -kappa²
    h_k_2 = where(t229, h_p_2 - t231 * mixed_6, sum_10)
    t253 = point_load * difference_35
    sum_11 = t253 + t132 * q
    t254 = point_load * difference_10
    sum_12 = t254 + t133 * q
    t255 = point_load * where(t229, difference_65, t241)
    unit_10 = where(t229, 2.0 * difference_73, t249)
    sum_13 = t255 + unit_10 * (span * q)
    mean_2 = sum_11 + share_2 * (sum_12 + share_2 * (sum_13 - sum_12) - sum_11)
    t256 = point_load * difference_36
    mixed_7 = t256 + t119 * q - k_2 * mean_2
    t257 = point_load * difference_54
    sum_14 = t257 + t130 * q
    mixed_8 = sum_14 - k_2 * mixed_7
    t258 = point_load * difference_56
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp_2 = t258 + t131 * q
    damping_2 = 1.0 / (1.0 + phi_2 * epsilon_2)
    quotient_3 = (g_p_2 - sum_13) * damping_2
    # auxiliary solution under the loads: divided difference over phi², -kappa² (times kappa² if kappa is 2 or more)
    g_pk_2 = where(t229, g_pp_2 - t231 * mixed_8, quotient_3)
    weight_2 = where(t229, 1.0, epsilon_2)
    t259 = g_pk_2 * (t135 * weight_2)
    quotient_4 = damping_2 * (h_p_2 - sum_10)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk_2 = where(t229, mixed_6, quotient_4)
    t260 = t136 * weight_2
    # bimoment, positive at midspan under a downward load, from curved_girder (live load outside)
    M_omega_2 = t259 + (-(span * h_k_2) - h_pk_2 * t260)
    t261 = 1.0 / warping_constant_2
    t262 = corner_ordinate_3 * t261
    t263 = t222 & (warping_constant_2 != warping_constant_2)
    t264 = t224 & t263
    # warping stress
    sigma_w_2 = where(t225, where(t230, nan, M_omega_2 * t262), 0.0)
    t265 = abs(sigma_b_2 + sigma_w_2)
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_4 = 1.0 / (1.0 + t182)
    t266 = 1.0 / inertia_2
    t267 = c_rho_4 * (corner_depth_2 * t266)
    # bending stress at the mirror image
    sigma_bm_2 = M_y_2 * t267
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_2 = where(t154, maximum(t265, abs(sigma_bm_2 - sigma_w_2)), t265)
    # point torque, positive when it presses the inner edge down, for curved_girder (live load inside)
    Gamma_2 = point_load * live_eccentricity
    # torque per unit of arc, positive when it presses the inner edge down, for curved_girder (live load inside)
    t_3 = t181 + (t - t180)
    # auxiliary solution under the torques, at phi²
    h_p_3 = difference_14 * Gamma_2 + t43 * t_3
    # bending moment, sagging positive, from curved_girder (live load inside)
    M_y_3 = t178 - phi * h_p_3
    # bending stress
    sigma_b_3 = t184 * M_y_3
    sum_15 = difference_36 * Gamma_2 + t119 * t_3
    sum_16 = difference_11 * Gamma_2 + t120 * t_3
    sum_17 = unit_8 * Gamma_2 + t250 * t_3
    mean_3 = sum_15 + share_2 * (sum_16 + share_2 * (sum_17 - sum_16) - sum_15)
    mixed_9 = difference_54 * Gamma_2 + t130 * t_3 - k_2 * mean_3
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp_3 = difference_56 * Gamma_2 + t131 * t_3
    mixed_10 = h_pp_3 - t231 * mixed_9
    # auxiliary solution under the torques, at -kappa²
    h_k_3 = where(t229, h_p_3 - t231 * mixed_10, sum_17)
    quotient_5 = damping_2 * (h_p_3 - sum_17)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk_3 = where(t229, mixed_10, quotient_5)
    # bimoment, positive at midspan under a downward load, from curved_girder (live load inside)
    M_omega_3 = t259 + (-(span * h_k_3) - t260 * h_pk_3)
    # warping stress
    sigma_w_3 = where(t225, where(t230, nan, t262 * M_omega_3), 0.0)
    t268 = abs(sigma_b_3 + sigma_w_3)
    # bending stress at the mirror image
    sigma_bm_3 = t267 * M_y_3
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_3 = where(t154, maximum(t268, abs(sigma_bm_3 - sigma_w_3)), t268)
    # bending and warping stress of the bottom flange, in size
    sigma_bottom = where(deck_is_steel, 0.0, where(t96 & t138, nan, sigma_g)) + maximum(sigma_g_2, sigma_g_3)
    t269 = 0.017666666666666664 * (lambda_2 * lambda_2)
    # size of the stress at the tips: tension at one, compression at the other (eq. 74), from flange_bending
    # (bottom)
    sigma_wb = abs(sigma_bottom) * ((A_w + 6.0 * A_f) * t269 * (1.0 / (R_o * W_fz)))
    # greatest stress of the bottom flange
    sigma_b_4 = sigma_bottom + where(section_is_i_girders, where(t264, nan, sigma_wb), 0.0)
    t270 = 1.0 / allowable_stress
    # utilisation: bottom flange
    U_bottom = sigma_b_4 * t270
    t271 = span * t98
    # torque per unit of arc, positive when it presses the inner edge down, for curved_girder (live load alone)
    t_4 = live_eccentricity * -lane_load
    sum_18 = t232 + t119 * t_4
    sum_19 = t233 + t120 * t_4
    signed = span * t_4
    sum_20 = t242 + unit_9 * signed
    mean_4 = sum_18 + share_2 * (sum_19 + share_2 * (sum_20 - sum_19) - sum_18)
    mixed_11 = t251 + t130 * t_4 - k_2 * mean_4
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp_4 = t252 + t131 * t_4
    quotient_6 = damping_2 * (t179 + t43 * t_4 - sum_20)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk_4 = where(t229, h_pp_4 - t231 * mixed_11, quotient_6)
    weight_3 = where(t229, t228, t239)
    t272 = t271 * weight_3
    # bending stiffness
    EI = E * inertia_2
    t273 = 1.0 / EI
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk = where(t229, mixed_11, damping_2 * (h_pp_4 - epsilon_2 * quotient_6))
    t274 = phi_2 * t271
    t275 = weight_3 * t274
    signed_2 = span * lane_load
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp_3 = t258 + unit_5 * signed_2
    t276 = t98 * t98
    sum_21 = t253 + unit_6 * signed_2
    sum_22 = t254 + unit_7 * signed_2
    sum_23 = t255 + unit_10 * signed_2
    mean_5 = sum_21 + share_2 * (sum_22 + share_2 * (sum_23 - sum_22) - sum_21)
    mixed_12 = t256 + unit_2 * signed_2 - k_2 * mean_5
    sum_24 = t257 + unit_4 * signed_2
    t277 = g_pp_3 - epsilon_2 * (damping_2 * (t177 + unit * signed_2 - sum_23))
    quotient_7 = damping_2 * t277
    # auxiliary solution under the loads: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    g_ppk = where(t229, sum_24 - k_2 * mixed_12, quotient_7)
    t278 = phi * t276
    t279 = weight_3 * t278
    # rotation of the section, positive when the inner edge goes down, from curved_girder (live load alone)
    beta = h_pk_4 * t272 + h_ppk * t275 + (t136 * h_pp_4 * t273 - t273 * (t135 * g_pp_3) - g_ppk * t279)
    # distance of the point from the centroid, toward the centre of curvature, for girder_shear_stress
    Y_3 = -0.5 * B_2
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k = where(t229, mixed_12, sum_24 - epsilon_2 * quotient_7)
    t280 = phi_2 * (span * t276)
    t281 = weight_3 * t280
    t282 = g_pp0k * t281 + (t273 * (t271 * g_pp_3) - t273 * (t135 * h_pp_4))
    # deflection of the shear centre, along the load, from curved_girder (live load alone)
    w = t282 - h_ppk * t279
    # deflection of the outer web under the live loads
    w_l = beta * Y_3 + w
    # utilisation: deflection
    U_deflection = w_l * (1.0 / allowable_deflection)
    t283 = A_w == A_w
    # load per unit of arc, downward, for girder_bearings
    q_2 = dead_load + q_0
    signed_3 = span * q_2
    # slope of the auxiliary solution under the loads, at 0
    G_0 = 0.5 * signed_3
    t284 = 0.5 * G_0
    # slope of the auxiliary solution under the loads, at 0
    G_0_2 = 0.5 * signed_2
    t285 = 0.5 * G_0_2
    # central angle, for finding the worst place
    phi_P = maximum(0.001, phi)
    # a torque over this, times 2 over the number of webs, is the outermost web's share of it
    B_e = a_w * (0.3333333333333333 * (1.0 + n_w))
    t286 = 1.0 + B_2 * (0.5 * t62)
    t287 = phi_P * where(section_is_i_girders, 0.5 * B_e, B_2 * (t286 * t286))
    t288 = sin(phi_P) * (1.0 / (phi_P * (span + live_eccentricity * phi_P)))
    # cosine of the angle from the far support to the worst place for the outer web
    c = (span - t287) * t288
    t289 = c > -1.0
    t290 = 1.0 / phi_P
    u_6 = acos(c) * t290
    t291 = u_6 < 1.0
    t292 = c != c
    t293 = u_6 != u_6
    t294 = where(t292 & (t291 | t293) | t293 & (t289 | t292), nan, where(t289 & t291, 1.0 - u_6, 0.0))
    # worst place of the point load for the outer web
    xi_P = where(c >= 1.0, 1.0, t294)
    # from the load to the other support
    a_2 = 1.0 - xi_P
    # slope of the auxiliary solution under the loads, at 0
    G_0_3 = point_load * a_2
    t295 = phi_2 * (-5.958254611429682e-22 + 3.919904349624791e-25 * phi_2)
    series_49 = -7.001187498614334e-16 + phi_2 * (7.292903644389931e-19 + t295)
    series_50 = -2.691144455467372e-10 + phi_2 * (5.096864498991235e-13 + phi_2 * series_49)
    series_51 = -2.170138888888889e-05 + phi_2 * (9.68812003968254e-08 + phi_2 * series_50)
    series_52 = -0.125 + phi_2 * (0.0026041666666666665 + phi_2 * series_51)
    t296 = phi_2 * (-1.5679617398499164e-23 + 9.333105594344741e-27 * phi_2)
    series_53 = -2.333729166204778e-17 + phi_2 * (2.1449716601146855e-20 + t296)
    series_54 = -1.2232474797578965e-11 + phi_2 * (1.9603324996120133e-14 + phi_2 * series_53)
    series_55 = -1.5500992063492063e-06 + phi_2 * (5.382288910934745e-09 + phi_2 * series_54)
    series_56 = -0.020833333333333332 + phi_2 * (0.00026041666666666666 + phi_2 * series_55)
    difference_74 = (-0.5 * series_52 + series_56) * (1.0 / (1.0 + phi_2 * series_52))
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0 = signed_3 * difference_74
    t297 = phi_2 * (6.446950284384474e-26 + -9.183689863795546e-29 * phi_2)
    series_57 = 1.9572941063391263e-20 + phi_2 * (-3.868170170630684e-23 + t297)
    series_58 = 2.8114572543455206e-15 + phi_2 * (-8.22063524662433e-18 + phi_2 * series_57)
    series_59 = 1.6059043836821613e-10 + phi_2 * (-7.647163731819816e-13 + phi_2 * series_58)
    series_60 = 2.7557319223985893e-06 + phi_2 * (-2.505210838544172e-08 + phi_2 * series_59)
    series_61 = 0.008333333333333333 + phi_2 * (-0.0001984126984126984 + phi_2 * series_60)
    series_62 = -0.16666666666666666 + phi_2 * series_61
    reciprocal_3 = 1.0 / (1.0 + phi_2 * series_62)
    t298 = span * phi
    # torque per unit of arc, positive when it presses the inner edge down, for girder_bearings
    t_5 = t_0 - t180
    difference_75 = 0.5 + phi_2 * difference_74
    # slope of the auxiliary solution under the torques, at phi²
    H_p = span * t_5 * difference_75
    # torque on the support at the start
    T_1 = H_p - G_p0 * t298
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_2 = signed_2 * difference_74
    t299 = t298 * G_p0_2
    # slope of the auxiliary solution under the torques, at phi²
    H_p_2 = signed * difference_75
    # torque on the support at the start
    T_1_2 = H_p_2 - t299
    u_7 = a_2 * a_2
    u_8 = phi_2 * u_7
    series_63 = -3.868170170630684e-23 + u_8 * (6.446950284384474e-26 + -9.183689863795546e-29 * u_8)
    series_64 = -8.22063524662433e-18 + u_8 * (1.9572941063391263e-20 + u_8 * series_63)
    series_65 = -7.647163731819816e-13 + u_8 * (2.8114572543455206e-15 + u_8 * series_64)
    series_66 = -2.505210838544172e-08 + u_8 * (1.6059043836821613e-10 + u_8 * series_65)
    series_67 = -0.0001984126984126984 + u_8 * (2.7557319223985893e-06 + u_8 * series_66)
    series_68 = -0.16666666666666666 + u_8 * (0.008333333333333333 + u_8 * series_67)
    difference_76 = reciprocal_3 * (series_68 * (a_2 * u_7) - a_2 * series_62)
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_3 = point_load * difference_76
    # slope of the auxiliary solution under the torques, at phi²
    H_p_3 = Gamma * (a_2 + phi_2 * difference_76)
    # torque on the support at the start
    T_1_3 = H_p_3 - t298 * G_p0_3
    t300 = 1.0 / B_e
    t301 = 2.0 * (1.0 / n_w)
    # shear force of the outer web
    Q_w = (t284 + (t285 + 0.5 * G_0_3) - (T_1 + (T_1_2 + T_1_3)) * t300) * t301
    per_A_w = 1.0 / A_w
    # shear stress from bending
    tau_b = where(t283, where(t292, nan, Q_w * per_A_w), 0.0)
    # thinnest plate of the cell
    t_min = minimum(minimum(bottom_thickness, top_thickness), web_thickness)
    # area of the web, for girder_shear_stress
    A_w_2 = h_2 * (2.0 * t_min)
    t302 = A_w_2 == A_w_2
    # shear force, for girder_shear_stress
    Q_z = G_0 + (G_0_2 + G_0_3)
    per_A_w_2 = 1.0 / A_w_2
    # shear stress from bending
    tau_b_2 = where(t302, where(t292, nan, Q_z * per_A_w_2), 0.0)
    torsion_flow = where(section_is_i_girders, 0.0, q_s)
    t303 = (torsion_constant == torsion_constant) & (torsion_flow == torsion_flow)
    # correction for curvature, R_0/rho
    c_rho_5 = 1.0 / (1.0 - t62 * Y_3)
    # the part of the torque carried by pure torsion, for girder_shear_stress
    T_s = -T_1_2 - T_1_3 - T_1
    per_t_p = 1.0 / t_min
    t304 = 1.0 / torsion_constant
    t305 = where(t292, nan, T_s * (torsion_flow * (c_rho_5 * c_rho_5 * per_t_p) * t304))
    # shear stress from pure torsion
    tau_s = where(t303, t305, 0.0)
    # the combined stress (eq. 71-73), from girder_shear_stress
    stress = tau_b_2 + tau_s
    t306 = 0.5 * point_load
    # slope of the auxiliary solution under the torques, at phi²
    H_p_4 = difference_75 * (span * t)
    # torque on the support at the start
    T_1_4 = H_p_4 - t299
    difference_77 = reciprocal_3 * (series_62 - series_62)
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_4 = point_load * difference_77
    # slope of the auxiliary solution under the torques, at phi²
    H_p_5 = Gamma_2 * (1.0 + phi_2 * difference_77)
    # torque on the support at the start
    T_1_5 = H_p_5 - t298 * G_p0_4
    # shear force of the inner web
    Q_w_2 = t301 * (t284 + (t285 + t306) - t300 * (-T_1_4 - T_1_5 - T_1))
    # shear stress from bending
    tau_b_3 = where(t283, per_A_w * Q_w_2, 0.0)
    # shear force, for girder_shear_stress
    Q_z_2 = G_0 + (point_load + G_0_2)
    # shear stress from bending
    tau_b_4 = where(t302, per_A_w_2 * Q_z_2, 0.0)
    # correction for curvature, R_0/rho
    c_rho_6 = 1.0 / (1.0 - Y * t62)
    # the part of the torque carried by pure torsion, for girder_shear_stress
    T_s_2 = T_1 + (T_1_4 + T_1_5)
    t307 = T_s_2 * (t304 * (torsion_flow * (per_t_p * (c_rho_6 * c_rho_6))))
    # shear stress from pure torsion
    tau_s_2 = where(t303, t307, 0.0)
    # the combined stress (eq. 71-73), from girder_shear_stress
    stress_2 = tau_b_4 + tau_s_2
    # greatest shear stress
    tau = maximum(abs(where(section_is_i_girders, tau_b, stress)), abs(where(section_is_i_girders, tau_b_3, stress_2)))
    # utilisation: shear
    U_shear = tau * (1.0 / allowable_shear)
    sigma_ca = where(allowable_slab_stress == allowable_slab_stress, allowable_slab_stress, 0.0)
    # point_offset of the top of the slab's outer edge, from i_girder_section (composite)
    Y_c = where(t141, t165, 0.0)
    slab_offset = where(deck_is_steel, 0.0, Y_c)
    t308 = -slab_offset < radius
    t309 = t145 + z_slab
    # point_depth of the top of the slab's outer edge, from i_girder_section (composite)
    Z_c = where(t141, t309 - centroid, 0.0)
    # point_depth of the top of the slab's outer edge, from box_section (composite)
    Z_c_2 = where(t141, t309 - centroid_2, 0.0)
    slab_depth = where(deck_is_steel, 0.0, where(section_is_i_girders, Z_c, Z_c_2))
    t310 = t62 * slab_offset
    # correction for curvature, R_0/rho
    c_rho_7 = 1.0 / (1.0 - t310)
    t311 = c_rho_7 * (t183 * -slab_depth)
    # bending stress
    sigma_b_5 = M_y_2 * t311
    # warping_ordinate of the top of the slab's outer edge, from i_girder_section (composite)
    omega_c = where(t141, where(t141, t165 * (z_slab + 0.5 * t_c - z_Sc), 0.0), 0.0)
    # warping_ordinate of the top of the slab's outer edge, from box_section (composite)
    omega_c_2 = where(t141, where(t141, b_c * (-0.25 * t_c) - omega_14, 0.0), 0.0)
    slab_ordinate = where(deck_is_steel, 0.0, where(section_is_i_girders, omega_c, omega_c_2))
    t312 = slab_ordinate == slab_ordinate
    t313 = t223 & t312
    t314 = t261 * slab_ordinate
    # warping stress
    sigma_w_4 = where(t313, where(t230, nan, M_omega_2 * t314), 0.0)
    t315 = abs(sigma_b_5 + sigma_w_4)
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_8 = 1.0 / (1.0 + t310)
    t316 = c_rho_8 * (t266 * slab_depth)
    # bending stress at the mirror image
    sigma_bm_4 = M_y_2 * t316
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_4 = where(t308, maximum(t315, abs(sigma_bm_4 - sigma_w_4)), t315)
    # bending stress
    sigma_b_6 = M_y_3 * t311
    # warping stress
    sigma_w_5 = where(t313, where(t230, nan, M_omega_3 * t314), 0.0)
    t317 = abs(sigma_b_6 + sigma_w_5)
    # bending stress at the mirror image
    sigma_bm_5 = M_y_3 * t316
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_5 = where(t308, maximum(t317, abs(sigma_bm_5 - sigma_w_5)), t317)
    t318 = where(t263 & t312, nan, t143 * maximum(sigma_g_4, sigma_g_5))
    # greatest stress of the slab
    sigma_c = where(deck_is_steel, 0.0, t318)
    # utilisation: slab
    U_slab = where(deck_is_steel, 0.0, sigma_c * (1.0 / sigma_ca))
    t319 = maximum(maximum(maximum(U_bottom, U_deflection), U_shear), U_slab)
    # its lateral modulus
    W_fz_2 = t11 * t79
    t320 = z_G * t22
    t321 = 0.5 * top_thickness
    t322 = a_g * (t18 * t321)
    omega_18 = t320 + (t322 - omega_3)
    # warping_ordinate of each corner where stress can peak, from i_girder_section (steel)
    omega_1 = t320 + (omega_3 + t322)
    t323 = 0.5 * b_t
    # point_offset of each corner where stress can peak, from i_girder_section (steel)
    Y_1 = t22 + t323
    corner_offset_3 = where(section_is_i_girders, Y_1, Y_2_2)
    # point_depth of each corner where stress can peak, from i_girder_section (steel)
    Z_1 = t4 - z_G
    # point_depth of each corner where stress can peak, from box_section (steel)
    Z_1_2 = t4 - z_G_2
    corner_depth_3 = where(section_is_i_girders, Z_1, Z_1_2)
    t324 = t62 * corner_offset_3
    # correction for curvature, R_0/rho
    c_rho_9 = 1.0 / (1.0 - t324)
    # bending stress
    sigma_b_7 = M_y * (t64 * (-corner_depth_3 * c_rho_9))
    # warping_ordinate of each corner where stress can peak, from box_section (steel)
    omega_1_2 = where(t91, -omega_4, 0.0)
    corner_ordinate_4 = where(section_is_i_girders, omega_1, where(t93, nan, omega_1_2))
    t325 = corner_ordinate_4 == corner_ordinate_4
    t326 = t95 & t325
    # warping stress
    sigma_w_6 = where(t326, where(t106, nan, M_omega * (t137 * corner_ordinate_4)), 0.0)
    t327 = abs(sigma_b_7 + sigma_w_6)
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_10 = 1.0 / (1.0 + t324)
    # bending stress at the mirror image
    sigma_bm_6 = M_y * (t140 * (corner_depth_3 * c_rho_10))
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_6 = where(-corner_offset_3 < radius, maximum(t327, abs(sigma_bm_6 - sigma_w_6)), t327)
    # point_offset of each corner where stress can peak, from box_section (steel)
    Y_3_2 = Y_2_2 - b_o
    corner_offset_4 = where(section_is_i_girders, 0.0, Y_3_2)
    t328 = -corner_offset_4 < radius
    corner_depth_4 = where(section_is_i_girders, 0.0, Z_1_2)
    t329 = t62 * corner_offset_4
    # correction for curvature, R_0/rho
    c_rho_11 = 1.0 / (1.0 - t329)
    # bending stress
    sigma_b_8 = M_y * (t64 * (-corner_depth_4 * c_rho_11))
    # warping_ordinate of each corner where stress can peak, from box_section (steel)
    omega_3_2 = where(t91, -omega_5, 0.0)
    corner_ordinate_5 = where(section_is_i_girders, 0.0, where(t93, nan, omega_3_2))
    t330 = corner_ordinate_5 == corner_ordinate_5
    t331 = t95 & t330
    # warping stress
    sigma_w_7 = where(t331, where(t106, nan, M_omega * (t137 * corner_ordinate_5)), 0.0)
    t332 = abs(sigma_b_8 + sigma_w_7)
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_12 = 1.0 / (1.0 + t329)
    # bending stress at the mirror image
    sigma_bm_7 = M_y * (t140 * (corner_depth_4 * c_rho_12))
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_7 = where(t328, maximum(t332, abs(sigma_bm_7 - sigma_w_7)), t332)
    t333 = where(section_is_i_girders, sigma_g_6, where(t138 & t330, nan, maximum(sigma_g_6, sigma_g_7)))
    sigma_0 = where(deck_is_steel, 0.0, where(t138 & t325, nan, t333))
    t334 = -0.5 * b_t
    omega_19 = where(t141, omega_18 + (t151 + t148 * t334), omega_18)
    omega_20 = where(t141, omega_1 + (t151 + t148 * t323), omega_1)
    t335 = t141 & (1.000000001 * abs(omega_20) < abs(omega_19))
    t336 = t141 & ((omega_20 != omega_20) | (omega_19 != omega_19))
    # point_offset of each corner where stress can peak, from i_girder_section (composite)
    Y_1_2 = where(t335, t22 + t334, Y_1)
    corner_offset_5 = where(deck_is_steel, corner_offset_3, where(section_is_i_girders, where(t336, nan, Y_1_2), Y_2_2))
    t337 = -corner_offset_5 < radius
    # point_depth of each corner where stress can peak, from i_girder_section (composite)
    Z_1_3 = t4 - centroid
    # point_depth of each corner where stress can peak, from box_section (composite)
    Z_1_4 = t4 - centroid_2
    corner_depth_5 = where(deck_is_steel, corner_depth_3, where(section_is_i_girders, Z_1_3, Z_1_4))
    t338 = t62 * corner_offset_5
    # correction for curvature, R_0/rho
    c_rho_13 = 1.0 / (1.0 - t338)
    t339 = c_rho_13 * (t183 * -corner_depth_5)
    # bending stress
    sigma_b_9 = M_y_2 * t339
    # warping_ordinate of each corner where stress can peak, from i_girder_section (composite)
    omega_1_3 = where(t335, omega_19, omega_20)
    # warping_ordinate of each corner where stress can peak, from box_section (composite)
    omega_1_4 = where(t141, -omega_11, where(t221, nan, where(t220, -omega_15, 0.0)))
    corner_ordinate_6 = where(section_is_i_girders, where(t336, nan, omega_1_3), omega_1_4)
    corner_ordinate_7 = where(deck_is_steel, corner_ordinate_4, corner_ordinate_6)
    t340 = corner_ordinate_7 == corner_ordinate_7
    t341 = t223 & t340
    t342 = t261 * corner_ordinate_7
    t343 = t263 & t340
    # warping stress
    sigma_w_8 = where(t341, where(t230, nan, M_omega_2 * t342), 0.0)
    t344 = abs(sigma_b_9 + sigma_w_8)
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_14 = 1.0 / (1.0 + t338)
    t345 = c_rho_14 * (t266 * corner_depth_5)
    # bending stress at the mirror image
    sigma_bm_8 = M_y_2 * t345
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_8 = where(t337, maximum(t344, abs(sigma_bm_8 - sigma_w_8)), t344)
    corner_depth_6 = where(deck_is_steel, corner_depth_4, where(section_is_i_girders, 0.0, Z_1_4))
    t346 = t183 * (c_rho_11 * -corner_depth_6)
    # bending stress
    sigma_b_10 = M_y_2 * t346
    # warping ordinate at a wall's end, about the origin
    omega_o_11 = omega_o_6 + (t191 + t194)
    # warping ordinate at a wall's end, about the shear centre
    omega_21 = omega_o_11 - t204
    # warping_ordinate of each corner where stress can peak, from box_section (composite)
    omega_3_3 = where(t141, -omega_21, where(t221, nan, where(t220, -omega_16, 0.0)))
    corner_ordinate_8 = where(deck_is_steel, corner_ordinate_5, where(section_is_i_girders, 0.0, omega_3_3))
    t347 = corner_ordinate_8 == corner_ordinate_8
    t348 = t223 & t347
    t349 = t261 * corner_ordinate_8
    t350 = t263 & t347
    # warping stress
    sigma_w_9 = where(t348, where(t230, nan, M_omega_2 * t349), 0.0)
    t351 = abs(sigma_b_10 + sigma_w_9)
    t352 = t266 * (c_rho_12 * corner_depth_6)
    # bending stress at the mirror image
    sigma_bm_9 = M_y_2 * t352
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_9 = where(t328, maximum(t351, abs(sigma_bm_9 - sigma_w_9)), t351)
    t353 = where(section_is_i_girders, sigma_g_8, where(t350, nan, maximum(sigma_g_8, sigma_g_9)))
    # bending stress
    sigma_b_11 = M_y_3 * t339
    # warping stress
    sigma_w_10 = where(t341, where(t230, nan, M_omega_3 * t342), 0.0)
    t354 = abs(sigma_b_11 + sigma_w_10)
    # bending stress at the mirror image
    sigma_bm_10 = M_y_3 * t345
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_10 = where(t337, maximum(t354, abs(sigma_bm_10 - sigma_w_10)), t354)
    # bending stress
    sigma_b_12 = M_y_3 * t346
    # warping stress
    sigma_w_11 = where(t348, where(t230, nan, M_omega_3 * t349), 0.0)
    t355 = abs(sigma_b_12 + sigma_w_11)
    # bending stress at the mirror image
    sigma_bm_11 = M_y_3 * t352
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_11 = where(t328, maximum(t355, abs(sigma_bm_11 - sigma_w_11)), t355)
    t356 = where(section_is_i_girders, sigma_g_10, where(t350, nan, maximum(sigma_g_10, sigma_g_11)))
    # bending and warping stress of the top flange, in size
    sigma_top = sigma_0 + maximum(t353, t356)
    # bending stress in the flange, for flange_bending (top)
    sigma_b_13 = where(deck_is_steel, where(t343, nan, sigma_top), sigma_0)
    # size of the stress at the tips: tension at one, compression at the other (eq. 74), from flange_bending (top)
    sigma_wb_2 = abs(sigma_b_13) * (t269 * (A_w + 6.0 * A_f_2) * (1.0 / (R_o * W_fz_2)))
    # greatest stress of the top flange
    sigma_t = sigma_top + where(section_is_i_girders, sigma_wb_2, 0.0)
    # utilisation: top flange
    U_top = t270 * sigma_t
    B_p = where(bearing_spacing == bearing_spacing, bearing_spacing, 0.0)
    t357 = B_p > 0.0
    s_b = where(t357, 1.0, 2.0 / n_w)
    # mean reaction of the bearings under dead load
    V_mean = G_0 * (0.5 * s_b)
    B_b = where(t357, B_p, B_e)
    t358 = 1.0 / B_b
    t359 = T_1 * t358
    # cosine of the angle from the far support to the worst place for the inner bearing
    c_2 = t288 * (span + B_b * (0.5 * phi_P))
    t360 = c_2 > -1.0
    u_9 = t290 * acos(c_2)
    t361 = u_9 < 1.0
    t362 = c_2 != c_2
    t363 = u_9 != u_9
    t364 = where(t362 & (t361 | t363) | t363 & (t360 | t362), nan, where(t360 & t361, 1.0 - u_9, 0.0))
    # worst place of the point load for the inner bearing
    xi_P_2 = where(c_2 >= 1.0, 1.0, t364)
    # from the load to the other support
    a_2_2 = 1.0 - xi_P_2
    # slope of the auxiliary solution under the loads, at 0
    G_0_4 = point_load * a_2_2
    u_10 = a_2_2 * a_2_2
    u_11 = phi_2 * u_10
    t365 = u_11 * (6.446950284384474e-26 + -9.183689863795546e-29 * u_11)
    series_69 = 1.9572941063391263e-20 + u_11 * (-3.868170170630684e-23 + t365)
    series_70 = 2.8114572543455206e-15 + u_11 * (-8.22063524662433e-18 + u_11 * series_69)
    series_71 = 1.6059043836821613e-10 + u_11 * (-7.647163731819816e-13 + u_11 * series_70)
    series_72 = 2.7557319223985893e-06 + u_11 * (-2.505210838544172e-08 + u_11 * series_71)
    series_73 = 0.008333333333333333 + u_11 * (-0.0001984126984126984 + u_11 * series_72)
    t366 = (-0.16666666666666666 + u_11 * series_73) * (a_2_2 * u_10) - series_62 * a_2_2
    difference_78 = reciprocal_3 * t366
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_5 = point_load * difference_78
    # slope of the auxiliary solution under the torques, at phi²
    H_p_6 = Gamma * (a_2_2 + phi_2 * difference_78)
    # torque on the support at the start
    T_1_6 = H_p_6 - t298 * G_p0_5
    # part of the span, from the far support, on which a load lifts the inner bearing
    u_0 = minimum(1.0, 1.7320508075688772 * a_2_2)
    # point load, downward, for girder_bearings
    P = u_0 * (lane_load * (0.2777777777777778 * span))
    # place of the point load and point torque, as a fraction of the span, for girder_bearings
    xi_P_3 = 1.0 + -0.11270166537925831 * u_0
    # from the load to the other support
    a_2_3 = 1.0 - xi_P_3
    # slope of the auxiliary solution under the loads, at 0
    G_0_5 = P * a_2_3
    # point load, downward, for girder_bearings
    P_2 = u_0 * (lane_load * (0.4444444444444444 * span))
    # place of the point load and point torque, as a fraction of the span, for girder_bearings
    xi_P_4 = 1.0 + -0.5 * u_0
    # from the load to the other support
    a_2_4 = 1.0 - xi_P_4
    # slope of the auxiliary solution under the loads, at 0
    G_0_6 = P_2 * a_2_4
    # place of the point load and point torque, as a fraction of the span, for girder_bearings
    xi_P_5 = 1.0 + -0.8872983346207417 * u_0
    # from the load to the other support
    a_2_5 = 1.0 - xi_P_5
    # slope of the auxiliary solution under the loads, at 0
    G_0_7 = P * a_2_5
    u_12 = a_2_3 * a_2_3
    u_13 = phi_2 * u_12
    t367 = u_13 * (6.446950284384474e-26 + -9.183689863795546e-29 * u_13)
    series_74 = 1.9572941063391263e-20 + u_13 * (-3.868170170630684e-23 + t367)
    series_75 = 2.8114572543455206e-15 + u_13 * (-8.22063524662433e-18 + u_13 * series_74)
    series_76 = 1.6059043836821613e-10 + u_13 * (-7.647163731819816e-13 + u_13 * series_75)
    series_77 = 2.7557319223985893e-06 + u_13 * (-2.505210838544172e-08 + u_13 * series_76)
    series_78 = 0.008333333333333333 + u_13 * (-0.0001984126984126984 + u_13 * series_77)
    t368 = (-0.16666666666666666 + u_13 * series_78) * (a_2_3 * u_12) - series_62 * a_2_3
    difference_79 = reciprocal_3 * t368
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_6 = P * difference_79
    t369 = live_eccentricity * (lane_load * (-0.2777777777777778 * span))
    # point torque, positive when it presses the inner edge down, for girder_bearings
    Gamma_3 = u_0 * t369
    # slope of the auxiliary solution under the torques, at phi²
    H_p_7 = Gamma_3 * (a_2_3 + phi_2 * difference_79)
    # torque on the support at the start
    T_1_7 = H_p_7 - t298 * G_p0_6
    u_14 = a_2_4 * a_2_4
    u_15 = phi_2 * u_14
    t370 = u_15 * (6.446950284384474e-26 + -9.183689863795546e-29 * u_15)
    series_79 = 1.9572941063391263e-20 + u_15 * (-3.868170170630684e-23 + t370)
    series_80 = 2.8114572543455206e-15 + u_15 * (-8.22063524662433e-18 + u_15 * series_79)
    series_81 = 1.6059043836821613e-10 + u_15 * (-7.647163731819816e-13 + u_15 * series_80)
    series_82 = 2.7557319223985893e-06 + u_15 * (-2.505210838544172e-08 + u_15 * series_81)
    series_83 = 0.008333333333333333 + u_15 * (-0.0001984126984126984 + u_15 * series_82)
    t371 = (-0.16666666666666666 + u_15 * series_83) * (a_2_4 * u_14) - series_62 * a_2_4
    difference_80 = reciprocal_3 * t371
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_7 = P_2 * difference_80
    t372 = live_eccentricity * (lane_load * (-0.4444444444444444 * span))
    # point torque, positive when it presses the inner edge down, for girder_bearings
    Gamma_4 = u_0 * t372
    # slope of the auxiliary solution under the torques, at phi²
    H_p_8 = Gamma_4 * (a_2_4 + phi_2 * difference_80)
    # torque on the support at the start
    T_1_8 = H_p_8 - t298 * G_p0_7
    u_16 = a_2_5 * a_2_5
    u_17 = phi_2 * u_16
    t373 = u_17 * (6.446950284384474e-26 + -9.183689863795546e-29 * u_17)
    series_84 = 1.9572941063391263e-20 + u_17 * (-3.868170170630684e-23 + t373)
    series_85 = 2.8114572543455206e-15 + u_17 * (-8.22063524662433e-18 + u_17 * series_84)
    series_86 = 1.6059043836821613e-10 + u_17 * (-7.647163731819816e-13 + u_17 * series_85)
    series_87 = 2.7557319223985893e-06 + u_17 * (-2.505210838544172e-08 + u_17 * series_86)
    series_88 = 0.008333333333333333 + u_17 * (-0.0001984126984126984 + u_17 * series_87)
    t374 = (-0.16666666666666666 + u_17 * series_88) * (a_2_5 * u_16) - series_62 * a_2_5
    difference_81 = reciprocal_3 * t374
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_8 = P * difference_81
    # slope of the auxiliary solution under the torques, at phi²
    H_p_9 = Gamma_3 * (a_2_5 + phi_2 * difference_81)
    # torque on the support at the start
    T_1_9 = H_p_9 - t298 * G_p0_8
    t375 = 0.5 * G_0_7 + (0.5 * G_0_5 + 0.5 * G_0_6) - t358 * (-T_1_7 - T_1_8 - T_1_9)
    t376 = minimum(0.0, 0.5 * G_0_4 + t358 * T_1_6) + minimum(minimum(0.0, t285 + T_1_2 * t358), t375)
    # least reaction of the inner bearing
    V_inner = s_b * (t359 + (t284 + t376))
    t377 = minimum(0.0, t285 - T_1_4 * t358) + minimum(0.0, t306 - T_1_5 * t358)
    # least reaction of the outer bearing
    V_outer = s_b * (t284 + t377 - t359)
    # least reaction of a bearing
    V_min = minimum(V_inner, V_outer)
    # utilisation: uplift
    U_uplift = maximum(0.0, V_mean - V_min) * (1.0 / (allowable_uplift + V_mean))
    # utilisation
    U = maximum(maximum(t319, U_top), U_uplift)
    t378 = t362 | (t343 | (t230 | t264))
    utilisation = where(t378, nan, U)
    t379 = where(U <= U_deflection, 3.0, where(U <= U_uplift, 4.0, 5.0))
    t380 = where(U <= U_top, 0.0, where(U <= U_bottom, 1.0, where(U <= U_shear, 2.0, t379)))
    t381 = (U != U) | t378
    governing = where(t381, nan, t380)
    passes = where(t381, nan, where(U <= 1.0, 1.0, 0.0))
    t382 = t264 | t343
    stress_3 = where(t382, nan, maximum(sigma_b_4, sigma_t))
    top_stress = where(t343, nan, sigma_t)
    bottom_stress = where(t264, nan, sigma_b_4)
    t383 = t136 * t273
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk_2 = where(t229, mixed_5, damping_2 * (h_pp_2 - epsilon_2 * quotient_4))
    t384 = t135 * t273
    quotient_8 = damping_2 * (g_pp_2 - epsilon_2 * quotient_3)
    # auxiliary solution under the loads: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    g_ppk_2 = where(t229, mixed_8, quotient_8)
    t385 = -(g_pp_2 * t384) - t279 * g_ppk_2
    # rotation of the section, positive when the inner edge goes down, from curved_girder (live load outside)
    beta_2 = h_pk_2 * t272 + t275 * h_ppk_2 + (h_pp_2 * t383 + t385)
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k_2 = where(t229, mixed_7, sum_14 - epsilon_2 * quotient_8)
    t386 = g_pp_2 * (t271 * t273) + t281 * g_pp0k_2
    # deflection of the shear centre, along the load, from curved_girder (live load outside)
    w_2 = t386 - h_pp_2 * t384 - t279 * h_ppk_2
    weight_4 = where(t105, t104, t121)
    # bending stiffness
    EI_2 = E * inertia
    t387 = 1.0 / EI_2
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk_3 = where(t105, mixed, damping * (h_pp - epsilon * quotient_2))
    t388 = t135 * t387
    quotient_9 = damping * (g_pp - epsilon * quotient)
    # auxiliary solution under the loads: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    g_ppk_3 = where(t105, mixed_4, quotient_9)
    t389 = t278 * weight_4
    t390 = h_pk * (t271 * weight_4) + h_ppk_3 * (t274 * weight_4) - g_ppk_3 * t389
    # rotation of the section, positive when the inner edge goes down, from curved_girder (steel and wet slab)
    beta_3 = t390 + (h_pp * (t136 * t387) - g_pp * t388)
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k_3 = where(t105, mixed_3, sum_7 - epsilon * quotient_9)
    # deflection of the shear centre, along the load, from curved_girder (steel and wet slab)
    w_3 = g_pp0k_3 * (t280 * weight_4) - h_ppk_3 * t389 + (g_pp * (t271 * t387) - h_pp * t388)
    t391 = where(deck_is_steel, 0.0, where(t106, nan, Y_3 * beta_3 + w_3))
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk_4 = where(t229, mixed_9, damping_2 * (h_pp_3 - epsilon_2 * quotient_5))
    # rotation of the section, positive when the inner edge goes down, from curved_girder (live load inside)
    beta_4 = h_pk_3 * t272 + t275 * h_ppk_4 + (t385 + h_pp_3 * t383)
    # deflection of the shear centre, along the load, from curved_girder (live load inside)
    w_4 = t386 - h_pp_3 * t384 - t279 * h_ppk_4
    t392 = where(deck_is_steel, 0.0, where(t106, nan, w_3 + Y * beta_3))
    t393 = maximum(t391 + (Y_3 * beta_2 + w_2), t392 + (Y * beta_4 + w_4))
    deflection = where(t230, nan, t393)
    live_deflection = where(t230, nan, w_l)
    least_reaction = where(t362, nan, V_min)
    uplift = where(t362 | (V_min != V_min), nan, where(V_min < 0.0, 1.0, 0.0))
    stress_utilisation = where(t382, nan, maximum(U_bottom, U_top))
    deflection_utilisation = where(t230, nan, U_deflection)
    uplift_utilisation = where(t362, nan, U_uplift)
    # depth of a web over its thickness
    lambda_w = h_2 / web_thickness
    # width of an I-girder's flange over its thickness
    lambda_f = where(section_is_i_girders, maximum(b_b / bottom_thickness, b_t / top_thickness), 0.0)

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    t394 = maximum(maximum(live_eccentricity, abs(dead_eccentricity)), 0.5 * B_p)
    t395 = 0.5 * maximum(b_c, B_2 + where(section_is_i_girders, b_t, t162))
    # the deck, a bearing or a load reaches the centre of curvature: radius is too small
    _requires_1 = maximum(t394, t395) < radius
    t396 = t_c <= 0.0
    # a slab needs a slab_width and a slab_unit_weight
    _requires_2 = t396 | (b_c > 0.0) & (gamma_c > 0.0)
    # deck="composite" needs a slab_thickness and an allowable_slab_stress
    _requires_3 = (deck != 1.0) | t141 & (sigma_ca > 0.0)
    t397 = section != 0.0
    t398 = (b_t <= 1.7976931348623157e+308) & (b_t > 0.0)
    t399 = t397 | t398
    # i_girder_section (steel): top_width must be in (0, inf)
    _requires_4 = t399
    t400 = (b_b <= 1.7976931348623157e+308) & (b_b > 0.0)
    t401 = t397 | t400
    # i_girder_section (steel): bottom_width must be in (0, inf)
    _requires_5 = t401
    t402 = (n >= 1.0) & (n <= 1.7976931348623157e+308) & (n == floor(n))
    # i_girder_section (steel): girders must be a whole number, in [1, inf)
    _requires_6 = t397 | t402
    t403 = (a_g >= 0.0) & (a_g <= 1.7976931348623157e+308)
    # i_girder_section (steel): spacing must be in [0, inf)
    _requires_7 = t397 | t403
    t404 = where(t1, 1.0, 0.0) + where(t2, 1.0, 0.0)
    t405 = t404 == 1.0
    # i_girder_section (steel): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_8 = t397 | t405
    t406 = t404 != 1.0
    t407 = t34 + t321 < h_2
    # i_girder_section (steel): the flanges overlap: depth must exceed their mean thickness, and overall_depth their
    # sum
    _requires_9 = t397 | t406 | t407
    t408 = web_thickness < minimum(b_b, b_t)
    # i_girder_section (steel): web_thickness must be less than each flange's width
    _requires_10 = t397 | t408
    t409 = n < 2.0
    t410 = maximum(b_b, b_t) <= a_g
    # i_girder_section (steel): the girders overlap: spacing must be at least the width of the wider flange
    _requires_11 = t397 | t409 | t410
    t411 = (B <= 1.7976931348623157e+308) & (B > 0.0)
    # box_section (steel): width must be in (0, inf)
    _requires_12 = section_is_i_girders | t411
    t412 = (b_o >= 0.0) & (b_o <= 1.7976931348623157e+308)
    # box_section (steel): overhang must be in [0, inf)
    _requires_13 = section_is_i_girders | t412
    # box_section (steel): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_14 = section_is_i_girders | t405
    # box_section (steel): the flanges overlap: depth must exceed their mean thickness, and overall_depth their sum
    _requires_15 = t407 | (section_is_i_girders | t406)
    t413 = web_thickness < B
    # box_section (steel): the webs overlap: web_thickness must be less than width
    _requires_16 = section_is_i_girders | t413
    t414 = deck_is_steel | t397
    # i_girder_section (composite): top_width must be in (0, inf)
    _requires_17 = t398 | t414
    # i_girder_section (composite): bottom_width must be in (0, inf)
    _requires_18 = t400 | t414
    # i_girder_section (composite): girders must be a whole number, in [1, inf)
    _requires_19 = t402 | t414
    # i_girder_section (composite): spacing must be in [0, inf)
    _requires_20 = t403 | t414
    t415 = (t_c >= 0.0) & (t_c <= 1.7976931348623157e+308)
    # i_girder_section (composite): slab_thickness must be in [0, inf)
    _requires_21 = t414 | t415
    t416 = (b_c >= 0.0) & (b_c <= 1.7976931348623157e+308)
    # i_girder_section (composite): slab_width must be in [0, inf)
    _requires_22 = t414 | t416
    t417 = (h_c >= 0.0) & (h_c <= 1.7976931348623157e+308)
    # i_girder_section (composite): haunch must be in [0, inf)
    _requires_23 = t414 | t417
    # i_girder_section (composite): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_24 = t405 | t414
    # i_girder_section (composite): the flanges overlap: depth must exceed their mean thickness, and overall_depth
    # their sum
    _requires_25 = t407 | (t406 | t414)
    t418 = t397 | (deck_is_steel | t396)
    # i_girder_section (composite): a slab needs a modular_ratio
    _requires_26 = t142 | t418
    t419 = 1000000001.0 * b_c / 1000000000.0
    # i_girder_section (composite): slab_width must be enough to cover the top flanges
    _requires_27 = t418 | (b_t + a_g * t46 <= t419)
    # i_girder_section (composite): web_thickness must be less than each flange's width
    _requires_28 = t408 | t414
    # i_girder_section (composite): the girders overlap: spacing must be at least the width of the wider flange
    _requires_29 = t410 | (t397 | (deck_is_steel | t409))
    t420 = section_is_i_girders | deck_is_steel
    # box_section (composite): width must be in (0, inf)
    _requires_30 = t411 | t420
    # box_section (composite): overhang must be in [0, inf)
    _requires_31 = t412 | t420
    # box_section (composite): slab_thickness must be in [0, inf)
    _requires_32 = t415 | t420
    # box_section (composite): slab_width must be in [0, inf)
    _requires_33 = t416 | t420
    # box_section (composite): haunch must be in [0, inf)
    _requires_34 = t417 | t420
    # box_section (composite): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_35 = t405 | t420
    # box_section (composite): the flanges overlap: depth must exceed their mean thickness, and overall_depth their
    # sum
    _requires_36 = t407 | (t406 | t420)
    t421 = t396 | t420
    # box_section (composite): a slab needs a modular_ratio
    _requires_37 = t142 | t421
    # box_section (composite): slab_width must be enough to cover the top flanges
    _requires_38 = t421 | (B + t162 <= t419)
    # box_section (composite): the webs overlap: web_thickness must be less than width
    _requires_39 = t413 | t420
    t422 = deck_is_steel | (EI_2 <= 1.7976931348623157e+308) & (EI_2 > 0.0)
    # curved_girder (steel and wet slab): EI must be in (0, inf)
    _requires_40 = t422
    t423 = deck_is_steel | (GK >= 0.0) & (GK <= 1.7976931348623157e+308)
    # curved_girder (steel and wet slab): GK must be in [0, inf)
    _requires_41 = t423
    t424 = deck_is_steel | (EI_omega >= 0.0) & (EI_omega <= 1.7976931348623157e+308)
    # curved_girder (steel and wet slab): EIw must be in [0, inf)
    _requires_42 = t424
    t425 = phi < 3.1415926535866516
    # curved_girder (steel and wet slab): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_43 = deck_is_steel | t425
    # curved_girder (steel and wet slab): GK and EIw are both 0, so nothing resists twisting
    _requires_44 = deck_is_steel | (EI_omega > 0.0) | (GK > 0.0)
    t426 = (EI <= 1.7976931348623157e+308) & (EI > 0.0)
    # curved_girder (live load alone): EI must be in (0, inf)
    _requires_45 = t426
    t427 = (GK_2 >= 0.0) & (GK_2 <= 1.7976931348623157e+308)
    # curved_girder (live load alone): GK must be in [0, inf)
    _requires_46 = t427
    t428 = (EI_omega_2 >= 0.0) & (EI_omega_2 <= 1.7976931348623157e+308)
    # curved_girder (live load alone): EIw must be in [0, inf)
    _requires_47 = t428
    # curved_girder (live load alone): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_48 = t425
    t429 = (EI_omega_2 > 0.0) | (GK_2 > 0.0)
    # curved_girder (live load alone): GK and EIw are both 0, so nothing resists twisting
    _requires_49 = t429
    # curved_girder (live load outside): EI must be in (0, inf)
    _requires_50 = t426
    # curved_girder (live load outside): GK must be in [0, inf)
    _requires_51 = t427
    # curved_girder (live load outside): EIw must be in [0, inf)
    _requires_52 = t428
    # curved_girder (live load outside): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_53 = t425
    # curved_girder (live load outside): GK and EIw are both 0, so nothing resists twisting
    _requires_54 = t429
    # curved_girder (live load inside): EI must be in (0, inf)
    _requires_55 = t426
    # curved_girder (live load inside): GK must be in [0, inf)
    _requires_56 = t427
    # curved_girder (live load inside): EIw must be in [0, inf)
    _requires_57 = t428
    # curved_girder (live load inside): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_58 = t425
    # curved_girder (live load inside): GK and EIw are both 0, so nothing resists twisting
    _requires_59 = t429
    t430 = inertia_2 > 0.0
    t431 = (inertia_2 <= 1.7976931348623157e+308) & t430
    t432 = inertia > 0.0
    t433 = (inertia <= 1.7976931348623157e+308) & t432
    t434 = deck_is_steel | t431
    t435 = section_is_i_girders | t431
    t436 = t435 & (t434 & (t430 & t431 & (deck_is_steel | t433) & t434) & t435)
    t437 = t397 | t431
    t438 = t420 | t433
    t439 = t438 & (t437 & (t435 & (t435 & t436) & t437) & t438) & (t414 | t433)
    # girder_normal_stress: inertia must be in (0, inf)
    _requires_60 = t439
    t440 = warping_constant_2 <= 1.7976931348623157e+308
    t441 = (warping_constant_2 >= 0.0) & t440
    t442 = (warping_constant >= 0.0) & (warping_constant <= 1.7976931348623157e+308)
    t443 = deck_is_steel | t441
    t444 = section_is_i_girders | t441
    t445 = t444 & (t443 & (t440 & t441 & (deck_is_steel | t442) & t443) & t444)
    t446 = t397 | t441
    t447 = t420 | t442
    t448 = t447 & (t446 & (t444 & (t444 & t445) & t446) & t447) & (t414 | t442)
    # girder_normal_stress: warping_constant must be in [0, inf)
    _requires_61 = t448
    t449 = corner_ordinate_3 <= 1.7976931348623157e+308
    t450 = t449 & ((corner_ordinate_3 >= -1.7976931348623157e+308) & t449)
    t451 = (corner_ordinate >= -1.7976931348623157e+308) & (corner_ordinate <= 1.7976931348623157e+308)
    t452 = (slab_ordinate >= -1.7976931348623157e+308) & (slab_ordinate <= 1.7976931348623157e+308)
    t453 = deck_is_steel | t452
    t454 = (corner_ordinate_7 >= -1.7976931348623157e+308) & (corner_ordinate_7 <= 1.7976931348623157e+308)
    t455 = section_is_i_girders | t454
    t456 = (corner_ordinate_8 >= -1.7976931348623157e+308) & (corner_ordinate_8 <= 1.7976931348623157e+308)
    t457 = section_is_i_girders | t456
    t458 = t455 & (t453 & (t450 & (deck_is_steel | t451) & t453) & t455 & t457)
    t459 = t397 | t454
    t460 = (corner_ordinate_4 >= -1.7976931348623157e+308) & (corner_ordinate_4 <= 1.7976931348623157e+308)
    t461 = (corner_ordinate_5 >= -1.7976931348623157e+308) & (corner_ordinate_5 <= 1.7976931348623157e+308)
    t462 = t459 & (t457 & t458 & t459) & (t420 | t460) & (t420 | t461) & (t414 | t460)
    # girder_normal_stress: warping_ordinate must be finite
    _requires_62 = t462
    t463 = (corner_offset_2 < radius) & (deck_is_steel | (corner_offset < radius))
    t464 = deck_is_steel | (slab_offset < radius)
    t465 = corner_offset_5 < radius
    t466 = section_is_i_girders | t465
    t467 = corner_offset_4 < radius
    t468 = section_is_i_girders | t467
    t469 = t397 | t465
    t470 = t469 & (t468 & (t466 & (t464 & (t463 & t464) & t466 & t468)) & t469)
    t471 = corner_offset_3 < radius
    t472 = t470 & (t420 | t471) & (t420 | t467) & (t397 | (deck_is_steel | t471))
    # girder_normal_stress: the point lies beyond the centre of curvature: point_offset must be less than radius
    _requires_63 = t472
    t473 = M_omega_2 == 0.0
    t474 = M_omega_3 == 0.0
    t475 = section_is_i_girders | t473
    t476 = (t225 | t473) & (t225 | t474) & (t341 | t475) & (t341 | (t397 | t473))
    t477 = section_is_i_girders | t474
    t478 = t476 & (t348 | t475) & (t341 | t477) & (t341 | (t397 | t474))
    t479 = deck_is_steel | (M_omega == 0.0)
    t480 = t478 & (t348 | t477) & (t97 | t479) & (t313 | (deck_is_steel | t473))
    t481 = section_is_i_girders | t479
    t482 = t480 & (t313 | (deck_is_steel | t474)) & (t326 | t481) & (t326 | (t397 | t479))
    # girder_normal_stress: a bimoment needs a warping_constant above 0 and a warping_ordinate
    _requires_64 = t482 & (t331 | t481)
    t483 = deck_is_steel | t430
    t484 = section_is_i_girders | t430
    t485 = t484 & (t483 & (t430 & (deck_is_steel | t432) & t483) & t484)
    t486 = t397 | t430
    t487 = t420 | t432
    t488 = t487 & (t486 & (t484 & (t484 & t485) & t486) & t487) & (t414 | t432)
    # girder_normal_stress: product_of_inertia squared must be less than inertia times lateral_inertia
    _requires_65 = t488
    t489 = t397 | (R_o > 0.0)
    # flange_bending (top): radius must be in (0, inf]
    _requires_66 = t489
    t490 = t397 | (lambda_2 <= 1.7976931348623157e+308) & (lambda_2 > 0.0)
    # flange_bending (top): panel_length must be in (0, inf)
    _requires_67 = t490
    # flange_bending (top): flange_width must be in (0, inf)
    _requires_68 = t399
    t491 = A_w <= 1.7976931348623157e+308
    t492 = t397 | (A_w >= 0.0) & t491
    # flange_bending (top): web_area must be in [0, inf)
    _requires_69 = t492
    t493 = t397 | (lambda_2 < 3.141592653589793 * R_o)
    # flange_bending (top): panel_length must be less than half the circle, pi times radius
    _requires_70 = t493
    t494 = 2.0 * R_o
    # flange_bending (top): the flange reaches the centre of curvature: flange_width must be below twice radius
    _requires_71 = t397 | (b_t < t494)
    # flange_bending (bottom): radius must be in (0, inf]
    _requires_72 = t489
    # flange_bending (bottom): panel_length must be in (0, inf)
    _requires_73 = t490
    # flange_bending (bottom): flange_width must be in (0, inf)
    _requires_74 = t401
    # flange_bending (bottom): web_area must be in [0, inf)
    _requires_75 = t492
    # flange_bending (bottom): panel_length must be less than half the circle, pi times radius
    _requires_76 = t493
    # flange_bending (bottom): the flange reaches the centre of curvature: flange_width must be below twice radius
    _requires_77 = t397 | (b_b < t494)
    t495 = B_2 > 0.0
    t496 = (B_2 <= 1.7976931348623157e+308) & t495
    t497 = t495 & (t495 & (t495 & (t495 & (t495 & (t495 & (t495 & t496))))))
    # girder_bearings: bearing_spacing must be in (0, inf)
    _requires_78 = t497 & (section_is_i_girders | t496) & (t397 | t496)
    # girder_bearings: the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn
    # about the line through its supports
    _requires_79 = t425 & (section_is_i_girders | t425) & (t397 | t425)
    t498 = B_2 < 2.0 * radius
    # girder_bearings: the inner bearing lies beyond the centre of curvature: bearing_spacing must be less than
    # twice radius
    _requires_80 = t498 & (section_is_i_girders | t498) & (t397 | t498)
    t499 = (xi_P_2 >= 0.0) & (xi_P_3 >= 0.0) & (xi_P_4 >= 0.0) & (xi_P_5 >= 0.0)
    t500 = t499 & (xi_P_2 <= 1.0) & (xi_P_3 <= 1.0) & (xi_P_4 <= 1.0) & (xi_P_5 <= 1.0)
    t501 = (xi_P >= 0.0) & (xi_P <= 1.0)
    # girder_bearings: load_position must be in [0, 1]
    _requires_81 = t500 & (section_is_i_girders | t501) & (t397 | t501)
    t502 = section_is_i_girders | (A_w_2 <= 1.7976931348623157e+308) & (A_w_2 > 0.0)
    t503 = t397 | t491 & (A_w > 0.0)
    # girder_shear_stress: web_area must be in (0, inf)
    _requires_82 = t503 & (t502 & t503)
    t504 = (section_is_i_girders | (Y_3 < radius)) & (section_is_i_girders | (Y < radius))
    # girder_shear_stress: the point lies beyond the centre of curvature: point_offset must be less than radius
    _requires_83 = t504
    t505 = (t283 | (t397 | (Q_w == 0.0))) & (t302 | (section_is_i_girders | (Q_z == 0.0)))
    t506 = t505 & (t283 | (t397 | (Q_w_2 == 0.0))) & (t302 | (section_is_i_girders | (Q_z_2 == 0.0)))
    # girder_shear_stress: a shear force needs a bending_flow or a web_area
    _requires_84 = t506
    t507 = (t303 | (section_is_i_girders | (T_s == 0.0))) & (t303 | (section_is_i_girders | (T_s_2 == 0.0)))
    # girder_shear_stress: pure_torsion needs a torsion_constant and a torsion_flow
    _requires_85 = t507
    t508 = section_is_i_girders | (t_min <= 1.7976931348623157e+308) & (t_min > 0.0)
    # girder_shear_stress: thickness must be in (0, inf)
    _requires_86 = t508
    t509 = (torsion_constant <= 1.7976931348623157e+308) & (torsion_constant > 0.0)
    # girder_shear_stress: torsion_constant must be in (0, inf)
    _requires_87 = section_is_i_girders | t509
    t510 = (torsion_flow >= -1.7976931348623157e+308) & (torsion_flow <= 1.7976931348623157e+308)
    # girder_shear_stress: torsion_flow must be finite
    _requires_88 = section_is_i_girders | t510
    # web_slenderness is above 150 or flange_slenderness above 25, so a plate may buckle, which is not checked (our
    # limit, not the paper's)
    _covers_1 = (lambda_f <= 25.000000025) & (lambda_w <= 150.00000015)
    t511 = 1000000001.0 * b_t
    # panel_length is over 25 times top_width, so the top flange may buckle sideways, which is not checked (our
    # limit, not the paper's)
    _covers_2 = (section == 1.0) | (lambda_2 <= t511 / 40000000.0)
    # the span is less than 3 times the distance between the outermost webs, so the deck is no beam (our limit, not
    # the paper's)
    _covers_3 = 3.0 * B_2 <= 1000000001.0 * span / 1000000000.0
    t512 = 10.0 * bottom_thickness
    t513 = t512 <= 1000000001.0 * b_b / 1000000000.0
    t514 = 10.0 * top_thickness
    t515 = t514 <= t511 / 1000000000.0
    t516 = 1000000001.0 * h_2 / 1000000000.0
    t517 = 10.0 * web_thickness
    t518 = t517 <= t516
    # i_girder_section (steel): a plate is less than 10 times as wide as it is thick, so thin-walled theory may be
    # more than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_4 = t397 | t513 & t515 & t518
    t519 = 10.0 * maximum(bottom_thickness, top_thickness) <= t516
    t520 = (t516 >= 0.0) & t519
    # i_girder_section (steel): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled
    # theory may be more than 5% off (our limit, not the paper's)
    _covers_5 = t397 | t520
    t521 = 1000000001.0 * B / 1000000000.0
    t522 = (t512 <= t521) & (t514 <= t521) & (t517 <= t521)
    # box_section (steel): a plate is less than 10 times as wide as it is thick, so thin-walled theory may be more
    # than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_6 = section_is_i_girders | t518 & t522
    # box_section (steel): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled theory
    # may be more than 5% off (our limit, not the paper's)
    _covers_7 = section_is_i_girders | t520
    t523 = 10.0 * t_c <= t419
    # i_girder_section (composite): a plate is less than 10 times as wide as it is thick, so thin-walled theory may
    # be more than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_8 = t414 | t518 & (t515 & (t513 & t523))
    t524 = t519 & (3.0 * t_c <= t516)
    # i_girder_section (composite): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled
    # theory may be more than 5% off (our limit, not the paper's)
    _covers_9 = t414 | t524
    t525 = modular_ratio >= 1.0
    t526 = where(t142, 1.0, 0.0) <= 0.0
    # i_girder_section (composite): modular_ratio is below 1: it is the modulus of the steel over that of the slab,
    # about 7 for concrete (our limit, not the paper's)
    _covers_10 = t397 | (deck_is_steel | t525) | t526
    # depth of the top wall
    z_c_2 = t_e * t146 / t159
    t527 = t146 - z_c_2
    # its own second moment, per unit of width
    i_c_2 = top_thickness * (z_c_2 * z_c_2) + t_e * (t158 + t527 * t527)
    t528 = (t226 + i_c_2) * (4.0 * b_t) + t_e * (t157 * (-0.3333333333333333 * b_t))
    # i_girder_section (composite): the top flanges are heavy against the slab, so thin-walled theory may understate
    # torsion_constant by more than a quarter, which is on the safe side (our limit, not the paper's)
    _covers_11 = t418 | (n * t528 <= 0.5 * K_s_2)
    # box_section (composite): a plate is less than 10 times as wide as it is thick, so thin-walled theory may be
    # more than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_12 = t420 | t518 & (t522 & t523)
    # box_section (composite): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled
    # theory may be more than 5% off (our limit, not the paper's)
    _covers_13 = t420 | t524
    # box_section (composite): modular_ratio is below 1: it is the modulus of the steel over that of the slab, about
    # 7 for concrete (our limit, not the paper's)
    _covers_14 = t526 | (t420 | t525)
    t529 = phi >= 3.1415926535866516
    t530 = deck_is_steel | t529
    t531 = phi <= 2.827433388230814
    # curved_girder (steel and wet slab): the central angle is above 0.9 pi, so the girder is nearly a mechanism:
    # its forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our
    # limit, not the paper's)
    _covers_15 = t530 | t531
    t532 = 3.141592653589793 + phi
    t533 = -3.141592653589793 + phi
    t534 = 9.869604401089358 * (1.0 / t98)
    r = t387 * (GK + EI_omega * t534)
    t535 = 0.6366197723675814 * span
    T_1_10 = t_0 * t535
    F_1 = q_0 * t535
    t536 = F_1 * (t298 * r) - T_1_10 * (phi_2 * r) + (t298 * F_1 - 9.869604401089358 * T_1_10)
    t537 = t532 * t532 * (t533 * t533)
    t538 = 1.0 / (r * t537)
    t539 = 2.0 * span
    t540 = 9.869604401089358 * phi
    t541 = 9.869604401089358 * span
    t542 = F_1 * (r * t541) + (t136 * F_1 - T_1_10 * t540) - T_1_10 * (r * t540)
    t543 = (abs(t536 * t538) * (t387 * t539) <= 0.1) & (abs(t538 * t542) * (t387 * t535) <= 0.1)
    # curved_girder (steel and wet slab): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_16 = t530 | t543
    t544 = t529 | t531
    # curved_girder (live load alone): the central angle is above 0.9 pi, so the girder is nearly a mechanism: its
    # forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our limit,
    # not the paper's)
    _covers_17 = t544
    r_2 = t273 * (GK_2 + EI_omega_2 * t534)
    T_1_11 = Gamma + t_4 * t535
    F_1_2 = point_load + lane_load * t535
    t545 = t298 * F_1_2
    t546 = r_2 * t545 + (t545 - 9.869604401089358 * T_1_11) - r_2 * (phi_2 * T_1_11)
    t547 = 1.0 / (t537 * r_2)
    t548 = t273 * t539
    t549 = t540 * T_1_11
    t550 = t547 * (r_2 * (t541 * F_1_2) + (t136 * F_1_2 - t549) - r_2 * t549)
    t551 = t273 * t535
    t552 = t529 | (abs(t546 * t547) * t548 <= 0.1) & (abs(t550) * t551 <= 0.1)
    # curved_girder (live load alone): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_18 = t552
    # curved_girder (live load outside): the central angle is above 0.9 pi, so the girder is nearly a mechanism: its
    # forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our limit,
    # not the paper's)
    _covers_19 = t544
    T_1_12 = Gamma + t_2 * t535
    F_1_3 = point_load + q * t535
    t553 = t298 * F_1_3
    t554 = phi_2 * r_2
    t555 = F_1_3 * (t298 * r_2)
    t556 = t547 * (t555 + (t553 - 9.869604401089358 * T_1_12) - T_1_12 * t554)
    t557 = t136 * F_1_3
    t558 = F_1_3 * (t541 * r_2)
    t559 = t540 * r_2
    t560 = t551 * abs(t547 * (t558 + (t557 - t540 * T_1_12) - T_1_12 * t559))
    # curved_girder (live load outside): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_20 = t529 | (t548 * abs(t556) <= 0.1) & (t560 <= 0.1)
    # curved_girder (live load inside): the central angle is above 0.9 pi, so the girder is nearly a mechanism: its
    # forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our limit,
    # not the paper's)
    _covers_21 = t544
    T_1_13 = Gamma_2 + t_3 * t535
    t561 = t547 * (t555 + (t553 - 9.869604401089358 * T_1_13) - t554 * T_1_13)
    t562 = t551 * abs(t547 * (t558 + (t557 - t540 * T_1_13) - t559 * T_1_13))
    # curved_girder (live load inside): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_22 = t529 | (t548 * abs(t561) <= 0.1) & (t562 <= 0.1)
    # flange_bending (top): panel_length or flange_width is over a fifth of the radius, too much to take the flange
    # as straight (our limit, not the paper's)
    _covers_23 = t397 | (5.0 * maximum(b_t, lambda_2) <= R_o)
    # flange_bending (top): the flange is wider than the panel is long, or thicker than it is wide, so it is no
    # slender beam (our limit, not the paper's)
    _covers_24 = t397 | (b_t <= lambda_2) & (top_thickness <= b_t)
    # flange_bending (bottom): panel_length or flange_width is over a fifth of the radius, too much to take the
    # flange as straight (our limit, not the paper's)
    _covers_25 = t397 | (5.0 * maximum(b_b, lambda_2) <= R_o)
    # flange_bending (bottom): the flange is wider than the panel is long, or thicker than it is wide, so it is no
    # slender beam (our limit, not the paper's)
    _covers_26 = t397 | (b_b <= lambda_2) & (bottom_thickness <= b_b)
    t563 = t544 & (t531 | (section_is_i_girders | t529)) & (t531 | (t397 | t529))
    # girder_bearings: the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and
    # movements grow without bound toward pi, and hang on the last digits of span and radius (our limit, not the
    # paper's)
    _covers_27 = t563
    # the dead load acts inside the centre line, against the curve, so a stress may peak away from midspan (our
    # limit, not the paper's)
    _covers_28 = t_5 <= 0.0
    return Outputs(
        steel_weight=steel_weight, utilisation=utilisation,
        governing=label(governing, ("top flange", "bottom flange", "shear", "deflection", "uplift", "slab")),
        passes=flag(passes), stress=stress_3, top_stress=top_stress, bottom_stress=bottom_stress, shear_stress=tau,
        slab_stress=sigma_c, deflection=deflection, live_deflection=live_deflection, least_reaction=least_reaction,
        uplift=flag(uplift), stress_utilisation=stress_utilisation, shear_utilisation=U_shear,
        deflection_utilisation=deflection_utilisation, uplift_utilisation=uplift_utilisation,
        slab_utilisation=U_slab, web_slenderness=lambda_w, flange_slenderness=lambda_f,
    )


Outputs = namedtuple("Outputs", [
    "steel_weight", "utilisation", "governing", "passes", "stress", "top_stress", "bottom_stress",
    "shear_stress", "slab_stress", "deflection", "live_deflection", "least_reaction", "uplift",
    "stress_utilisation", "shear_utilisation", "deflection_utilisation", "uplift_utilisation",
    "slab_utilisation", "web_slenderness", "flange_slenderness",
])
