# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Weight, stresses, deflection, uplift and a verdict for a span of parallel I-girders or a box, from its plates.

Derived from the premises of komatsu.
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
          allowable_uplift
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
      The lane load covers the whole span or is absent, and stands at the same eccentricity as the point
          load.
      At the ends, the webs of I-girders carry all the torque as shear (eq. 73), and a box carries it
          round its steel cell (eq. 71). Bearings are equally stiff, under a rigid end cross beam.
      The lateral bending of a flange is found from the stress at its tip. The stresses of the two
          stages of a composite deck are added in size. Both err on the safe side.
      A composite deck is built unpropped, with one modular ratio for all later loads, and does not
          shrink.
      i_girder_section: Plates are thin and are measured along their mid-planes, with no fillets, welds
          or stiffeners. The section keeps its shape, has no shear lag, and its constants are those of a
          straight girder.
      i_girder_section: A slab is uncracked, does not slip, and counts over its whole width. The modular
          ratio holds for the shear moduli too. Constants are then in terms of steel.
      i_girder_section: Cross frames hold the girders; no lateral bracing closes the section. The slab
          and the top flanges twist each on their own, which understates a composite torsion constant by
          10% to 20%.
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
    h = where(t2, t3 + (overall_depth + t4), nan)
    h_2 = where(t1, depth, h)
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
    t11 = 0.5 * b_b
    t12 = 0.08333333333333333 * bottom_thickness
    t13 = b_b * t9 * t12
    t14 = b_t * b_t
    t15 = 0.08333333333333333 * top_thickness
    # second moment about the vertical axis
    I_Z = t13 + b_t * t14 * t15
    # depth of the shear centre
    z_S = h_2 * t13 * (1.0 / I_Z)
    t16 = -0.5 * b_b
    omega = h_2 * t11 + z_S * t16
    t17 = 0.5 + -0.5 * n
    t18 = h_2 * h_2
    t19 = 0.5 * web_thickness
    # depth of the centroid
    z_G = (t18 * t19 + A_f * h_2) / A
    t20 = h_2 - z_G
    t21 = a_g * t17
    t22 = t20 * t21
    t23 = a_g * (t3 * t17)
    omega_2 = t23 - omega - t22
    # warping_ordinate of each corner where stress can peak, from i_girder_section (steel)
    omega_2_2 = omega + t23 - t22
    # point_offset of each corner where stress can peak, from i_girder_section (steel)
    Y_2 = t11 + t21
    # point_offset of each corner where stress can peak, from box_section (steel)
    Y_2_2 = -0.5 * B
    corner_offset = where(section_is_i_girders, Y_2, Y_2_2)
    t24 = t20 * t20
    t25 = z_G * z_G
    t26 = -0.3333333333333333 * (z_G * t20) + (0.3333333333333333 * t24 + 0.3333333333333333 * t25)
    # second moment about the horizontal axis
    I_H = A_w * t26 + (A_f * t24 + A_f_2 * t25)
    # I: second moment of area about the horizontal axis, from i_girder_section (steel)
    I_y = n * I_H
    t27 = web_thickness * t18 + h_2 * t5
    # depth of the centroid
    z_G_2 = t27 / A_2
    t28 = h_2 - z_G_2
    t29 = t28 * t28
    t30 = z_G_2 * z_G_2
    t31 = -0.3333333333333333 * (z_G_2 * t28) + (0.3333333333333333 * t29 + 0.3333333333333333 * t30)
    # second moment about the horizontal axis
    I_H_2 = t8 * t31 + (t7 * t30 + (t5 * t29 + t6 * t30))
    inertia = where(section_is_i_girders, I_y, I_H_2)
    t32 = 0.5 * bottom_thickness
    t33 = h_2 + t32
    # point_depth of each corner where stress can peak, from i_girder_section (steel)
    Z_2 = t33 - z_G
    # point_depth of each corner where stress can peak, from box_section (steel)
    Z_2_2 = t33 - z_G_2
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
    t34 = phi_2 * (-9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2)
    series_6 = -3.868170170630684e-23 + phi_2 * (6.446950284384474e-26 + t34)
    series_7 = -8.22063524662433e-18 + phi_2 * (1.9572941063391263e-20 + phi_2 * series_6)
    series_8 = -7.647163731819816e-13 + phi_2 * (2.8114572543455206e-15 + phi_2 * series_7)
    series_9 = -2.505210838544172e-08 + phi_2 * (1.6059043836821613e-10 + phi_2 * series_8)
    series_10 = 2.7557319223985893e-06 + phi_2 * series_9
    difference_5 = -0.0001984126984126984 + phi_2 * series_10
    difference_6 = 0.008333333333333333 + phi_2 * difference_5
    difference_7 = -0.16666666666666666 + phi_2 * difference_6
    t35 = difference - 0.5 * series_10 - 0.0625 * difference_5 - 0.006510416666666666 * difference_6
    reciprocal = 1.0 / (1.0 + phi_2 * difference_7)
    difference_8 = (t35 - 0.0006618923611111109 * difference_7) * reciprocal
    difference_9 = 0.5 + phi_2 * difference_4
    t36 = 0.006510416666666666 * difference_3 + (0.5 * difference + 0.0625 * difference_2)
    difference_10 = difference_8 * difference_9 + (0.0006618923611111109 * difference_4 + t36)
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
    t37 = phi_2 * (-2.1211603623510776e-28 + 9.606704539633503e-32 * phi_2)
    series_15 = -5.958254611429682e-22 + phi_2 * (3.919904349624791e-25 + t37)
    series_16 = -7.001187498614334e-16 + phi_2 * (7.292903644389931e-19 + phi_2 * series_15)
    series_17 = -2.691144455467372e-10 + phi_2 * (5.096864498991235e-13 + phi_2 * series_16)
    series_18 = 9.68812003968254e-08 + phi_2 * series_17
    difference_19 = -2.170138888888889e-05 + phi_2 * series_18
    difference_20 = 0.0026041666666666665 + phi_2 * difference_19
    difference_21 = -0.125 + phi_2 * difference_20
    t38 = difference_15 - 0.25 * series_18 - 0.028645833333333332 * difference_19
    t39 = t38 - 0.0029378255208333333 * difference_20 - 0.0002980429028707837 * difference_21
    reciprocal_2 = 1.0 / (1.0 + phi_2 * difference_21)
    difference_22 = t39 * reciprocal_2
    difference_23 = 0.25 + phi_2 * difference_18
    t40 = 0.0029378255208333333 * difference_17 + (0.25 * difference_15 + 0.028645833333333332 * difference_16)
    difference_24 = difference_22 * difference_23 + (0.0002980429028707837 * difference_18 + t40)
    difference_25 = 6.709023127480158e-05 + phi_2 * difference_24
    difference_26 = 0.0006618923611111111 + phi_2 * difference_25
    difference_27 = 0.006510416666666666 + phi_2 * difference_26
    unit = 2.0 * (0.0625 + phi_2 * difference_27)
    t41 = span * unit
    # auxiliary solution under the loads, at phi²
    g_p = q_0 * t41
    t42 = n * I_Z
    t43 = a_g * a_g
    t44 = -1.0 + n
    t45 = t44 * (n * (1.0 + n))
    t46 = t43 * (0.08333333333333333 * t45)
    t47 = A * t46
    # of all the area, about the centre line, from i_girder_section (steel)
    lateral_inertia = t42 + t47
    t48 = B * B
    t49 = B * t48
    t50 = t12 * t49
    t51 = h_2 * (t19 * t48)
    t52 = 0.5 * B
    t53 = b_o + t52
    t54 = 0.3333333333333333 * (t53 * t53)
    t55 = 0.16666666666666666 * B
    t56 = 0.08333333333333333 * t48 + (t54 + t53 * t55)
    # second moment about the vertical axis
    I_Z_2 = t51 + (t7 * t56 + (t50 + t15 * t49))
    t57 = unit_weight * where(section_is_i_girders, lateral_inertia, I_Z_2)
    t58 = b_c * b_c
    t59 = b_c * t58
    t60 = 1.0 / radius
    # its torque, since the outside of the curve is longer
    t_0 = (gamma_c * (t59 * (-0.08333333333333333 * t_c)) - t57) * t60
    # auxiliary solution under the torques, at phi²
    h_p = t41 * t_0
    # bending moment, sagging positive, from curved_girder (steel and wet slab)
    M_y = span * g_p - phi * h_p
    t61 = corner_offset * t60
    # correction for curvature, R_0/rho
    c_rho = 1.0 / (1.0 - t61)
    t62 = 1.0 / -inertia
    # bending stress
    sigma_b = M_y * (-corner_depth * c_rho * t62)
    t63 = 0.3333333333333333 * bottom_thickness
    t64 = -0.5 * b_t
    omega_3 = z_S * t64
    t65 = 0.3333333333333333 * top_thickness
    # warping constant
    I_omega = omega * omega * (b_b * t63) + omega_3 * omega_3 * (b_t * t65)
    # warping constant of all girders
    I_deck = n * I_omega + I_H * t46
    t66 = B / bottom_thickness
    t67 = t66 + B / top_thickness
    t68 = h_2 * (2.0 * B)
    # shear flow of pure torsion
    q_s = t68 / (2.0 * h_2 / web_thickness + t67)
    t69 = 0.08333333333333333 * t49
    t70 = h_2 * Y_2_2
    t71 = 1.0 / web_thickness
    t72 = h_2 * t71
    t73 = 1.0 / top_thickness
    t74 = B * (0.5 * t73)
    t75 = q_s * t74
    t76 = t70 + (q_s * t72 + t75)
    t77 = 0.25 * B
    t78 = t48 * (0.125 * t73)
    t79 = q_s * t78
    t80 = t53 * (B * (0.25 * t73))
    t81 = t10 * t48
    t82 = t7 * (t79 + q_s * t80) + (t76 * t81 + (q_s * t69 + t8 * (t76 * t77 + t79)))
    # depth of the shear centre
    z_S_2 = t82 / I_Z_2
    t83 = Y_2_2 * z_S_2
    omega_4 = t75 + t83
    t84 = omega_4 * omega_4
    t85 = 0.3333333333333333 * t84
    omega_5 = t75 - t53 * z_S_2
    t86 = 0.3333333333333333 * (omega_4 * omega_5) + (t85 + 0.3333333333333333 * (omega_5 * omega_5))
    omega_6 = t76 + t83
    t87 = omega_6 * omega_6
    t88 = 0.3333333333333333 * (omega_4 * omega_6) + (t85 + 0.3333333333333333 * t87)
    t89 = B * t65
    t90 = B * t63
    # warping constant
    I_omega_2 = t87 * t90 + (t84 * t89 + (t7 * t86 + t8 * t88))
    t91 = A_2 * (t18 * (1e-16 * t48))
    t92 = t91 < I_omega_2
    t93 = t91 != t91
    # Iw: warping constant, from box_section (steel)
    I_w = where(t92, I_omega_2, 0.0)
    t94 = t93 | (I_omega_2 != I_omega_2)
    warping_constant = where(section_is_i_girders, I_deck, where(t94, nan, I_w))
    t95 = warping_constant == warping_constant
    t96 = (warping_constant > 0.0) & t95
    # warping_ordinate of each corner where stress can peak, from box_section (steel)
    omega_2_3 = where(t92, -omega_6, 0.0)
    corner_ordinate = where(section_is_i_girders, omega_2_2, where(t94, nan, omega_2_3))
    t97 = corner_ordinate == corner_ordinate
    t98 = t96 & t97
    # warping stiffness
    EI_omega = E * warping_constant
    t99 = span * span
    t100 = b_b * (bottom_thickness * (bottom_thickness * bottom_thickness))
    t101 = top_thickness * (top_thickness * top_thickness)
    t102 = h_2 * (web_thickness * (web_thickness * web_thickness)) + (t100 + b_t * t101)
    # torsion constant
    K = t102 / 3.0
    # K: pure torsion constant, from i_girder_section (steel)
    K_s = n * K
    t103 = b_o * (0.6666666666666666 * t101)
    # torsion constant
    K_2 = t103 + t68 * q_s
    torsion_constant = where(section_is_i_girders, K_s, K_2)
    t104 = E * (1.0 / (2.0 + 2.0 * poisson_ratio))
    # pure torsional stiffness
    GK = torsion_constant * t104
    t105 = 1.0 / EI_omega
    # square of the torsion parameter kappa
    kappa_2 = GK * (t99 * t105)
    t106 = kappa_2 < 4.0
    t107 = kappa_2 != kappa_2
    k = where(t106, kappa_2, 0.0)
    t108 = phi_2 + k
    series_19 = 5.157560227507579e-25 + u * (-8.265320877415992e-28 + 1.1309962886447717e-30 * u)
    series_20 = 1.1743764638034756e-19 + u * (-2.707719119441479e-22 + u * series_19)
    series_21 = 1.1245829017382082e-14 + u * (-4.110317623312165e-17 + u * series_20)
    series_22 = 3.2118087673643227e-10 + u * (-2.294149119545945e-12 + u * series_21)
    difference_28 = 0.00048828125 * (-2.505210838544172e-08 + u * series_22)
    difference_29 = difference + phi_2 * difference_28
    difference_30 = difference_2 + phi_2 * difference_29
    difference_31 = difference_3 + phi_2 * difference_30
    t109 = phi_2 * (-8.265320877415992e-28 + 1.1309962886447717e-30 * phi_2)
    series_23 = -2.707719119441479e-22 + phi_2 * (5.157560227507579e-25 + t109)
    series_24 = -4.110317623312165e-17 + phi_2 * (1.1743764638034756e-19 + phi_2 * series_23)
    series_25 = -2.294149119545945e-12 + phi_2 * (1.1245829017382082e-14 + phi_2 * series_24)
    series_26 = -2.505210838544172e-08 + phi_2 * (3.2118087673643227e-10 + phi_2 * series_25)
    difference_32 = series_10 + phi_2 * series_26
    difference_33 = difference_5 + phi_2 * difference_32
    difference_34 = difference_6 + phi_2 * difference_33
    t110 = difference_28 - 0.5 * series_26 - 0.0625 * difference_32 - 0.006510416666666666 * difference_33
    t111 = t110 - 0.0006618923611111109 * difference_34 - difference_8 * (difference_7 + phi_2 * difference_34)
    t112 = 0.006510416666666666 * difference_30 + (0.5 * difference_28 + 0.0625 * difference_29)
    t113 = difference_8 * (difference_4 + phi_2 * difference_31) + (0.0006618923611111109 * difference_31 + t112)
    difference_35 = difference_10 + phi_2 * (difference_9 * (reciprocal * t111) + t113)
    difference_36 = difference_11 + phi_2 * difference_35
    series_27 = 5.599863356606844e-26 + u * (-3.227852725316857e-29 + 1.5370727263413605e-32 * u)
    series_28 = 8.579886640458742e-20 + u * (-7.839808699249582e-23 + u * series_27)
    series_29 = 3.920664999224027e-14 + u * (-7.001187498614334e-17 + u * series_28)
    difference_37 = 0.00048828125 * (-1.2232474797578965e-11 + u * series_29)
    difference_38 = difference_15 + phi_2 * difference_37
    difference_39 = difference_16 + phi_2 * difference_38
    difference_40 = difference_17 + phi_2 * difference_39
    t114 = phi_2 * (-1.4848122536457543e-27 + 7.685363631706802e-31 * phi_2)
    series_30 = -2.979127305714841e-21 + phi_2 * (2.3519426097748747e-24 + t114)
    series_31 = -2.1003562495843002e-15 + phi_2 * (2.9171614577559724e-18 + phi_2 * series_30)
    series_32 = -2.691144455467372e-10 + phi_2 * (1.019372899798247e-12 + phi_2 * series_31)
    difference_41 = series_18 + phi_2 * series_32
    difference_42 = difference_19 + phi_2 * difference_41
    difference_43 = difference_20 + phi_2 * difference_42
    t115 = difference_37 - 0.25 * series_32 - 0.028645833333333332 * difference_41
    t116 = t115 - 0.0029378255208333333 * difference_42 - 0.0002980429028707837 * difference_43
    t117 = t116 - difference_22 * (difference_21 + phi_2 * difference_43)
    t118 = 0.0029378255208333333 * difference_39 + (0.25 * difference_37 + 0.028645833333333332 * difference_38)
    t119 = difference_22 * (difference_18 + phi_2 * difference_40) + (0.0002980429028707837 * difference_40 + t118)
    difference_44 = difference_24 + phi_2 * (difference_23 * (reciprocal_2 * t117) + t119)
    difference_45 = difference_25 + phi_2 * difference_44
    unit_2 = 2.0 * difference_45
    t120 = span * unit_2
    sum = t_0 * t120
    t121 = span * (2.0 * difference_25)
    sum_2 = t_0 * t121
    u_2 = -0.25 * k
    u_3 = -k
    kappa = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t122 = 1.0 / (t99 * GK)
    epsilon = EI_omega * t122
    t123 = u_2 * (-1.5679617398499164e-23 + 9.333105594344741e-27 * u_2)
    series_33 = -2.333729166204778e-17 + u_2 * (2.1449716601146855e-20 + t123)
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
    t124 = difference_46 - 0.25 * series_37 - 0.028645833333333332 * difference_50
    t125 = t124 - 0.0029378255208333333 * difference_51 - 0.0002980429028707837 * difference_52
    t126 = t125 * (1.0 / (1.0 - k * difference_52)) * (0.25 - k * difference_49)
    t127 = 0.0029378255208333333 * difference_48 + (0.25 * difference_46 + 0.028645833333333332 * difference_47)
    difference_53 = t126 + (0.0002980429028707837 * difference_49 + t127)
    t128 = expm1(-0.5 * kappa)
    t129 = 0.5 * (t128 * (epsilon * t128)) / (1.0 + 0.5 * expm1(-kappa))
    unit_3 = where(t106, 2.0 * (6.709023127480158e-05 - k * difference_53), t129)
    sum_3 = t_0 * (span * unit_3)
    t130 = 1e-30 + phi_2
    share = k / (k + t130)
    difference_54 = difference_12 + phi_2 * difference_36
    difference_55 = difference_26 + phi_2 * difference_45
    unit_4 = 2.0 * difference_55
    t131 = span * unit_4
    mixed = t_0 * t131 - k * (sum + share * (sum_2 + (sum_3 - sum_2) * share - sum))
    difference_56 = difference_13 + phi_2 * difference_54
    unit_5 = 2.0 * (difference_27 + phi_2 * difference_55)
    t132 = span * unit_5
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp = t_0 * t132
    mixed_2 = h_pp - t108 * mixed
    # auxiliary solution under the torques, at -kappa²
    h_k = where(t106, h_p - t108 * mixed_2, sum_3)
    unit_6 = 2.0 * difference_44
    t133 = span * unit_6
    sum_4 = q_0 * t133
    unit_7 = 2.0 * difference_24
    t134 = span * unit_7
    sum_5 = q_0 * t134
    sum_6 = q_0 * (span * where(t106, 2.0 * difference_53, t129))
    t135 = k * (sum_4 + share * (sum_5 + share * (sum_6 - sum_5) - sum_4))
    mixed_3 = q_0 * t120 - t135
    sum_7 = q_0 * t131
    mixed_4 = sum_7 - k * mixed_3
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp = q_0 * t132
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    quotient = (g_p - sum_6) * damping
    # auxiliary solution under the loads: divided difference over phi², -kappa² (times kappa² if kappa is 2 or more)
    g_pk = where(t106, g_pp - t108 * mixed_4, quotient)
    weight = where(t106, 1.0, epsilon)
    t136 = phi * t99
    quotient_2 = damping * (h_p - sum_3)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk = where(t106, mixed_2, quotient_2)
    t137 = span * phi_2
    # bimoment, positive at midspan under a downward load, from curved_girder (steel and wet slab)
    M_omega = g_pk * (weight * t136) - span * h_k - h_pk * (weight * t137)
    t138 = 1.0 / warping_constant
    t139 = t95 & (warping_constant != warping_constant)
    # warping stress
    sigma_w = where(t98, where(t107, nan, M_omega * (corner_ordinate * t138)), 0.0)
    t140 = abs(sigma_b + sigma_w)
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_2 = 1.0 / (1.0 + t61)
    t141 = 1.0 / inertia
    # bending stress at the mirror image
    sigma_bm = M_y * (corner_depth * c_rho_2 * t141)
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g = where(-corner_offset < radius, maximum(t140, abs(sigma_bm - sigma_w)), t140)
    t142 = t_c > 0.0
    t143 = modular_ratio == modular_ratio
    t144 = where(t143, 1.0 / modular_ratio, 0.0)
    # thickness of steel that stands for the slab
    t_e = t_c * t144
    # its second moment about the vertical axis
    I_Zc = t_e * (0.08333333333333333 * t59)
    t145 = A * (t43 * (-0.08333333333333333 * t45))
    h_c = where(haunch == haunch, haunch, 0.0)
    t146 = -0.5 * t_c
    # depth of the slab's mid-plane
    z_slab = t4 + t146 - h_c
    t147 = 2.0 * z_slab - z_G
    # depth of its shear centre, about which warping causes no lateral bending
    z_Sc = (t145 * t147 + (-(I_Zc * z_slab) - z_S * t42)) * (1.0 / (t145 + (-I_Zc - t42)))
    t148 = z_S - z_Sc
    t149 = t147 - z_Sc
    t150 = t21 * t149
    omega_7 = where(t142, omega_2 + (t16 * t148 + t150), omega_2)
    omega_8 = where(t142, omega_2_2 + (t150 + t11 * t148), omega_2_2)
    t151 = t142 & (1.000000001 * abs(omega_8) < abs(omega_7))
    t152 = t142 & ((omega_8 != omega_8) | (omega_7 != omega_7))
    # point_offset of each corner where stress can peak, from i_girder_section (composite)
    Y_2_3 = where(t151, t16 + t21, Y_2)
    corner_offset_2 = where(deck_is_steel, corner_offset, where(section_is_i_girders, where(t152, nan, Y_2_3), Y_2_2))
    t153 = -corner_offset_2 < radius
    # area of steel that stands for the slab
    A_c = b_c * t_e
    # area of the composite section
    A_deck = A_s + A_c
    # depth of its centroid
    z_Gc = (z_slab * A_c + n * (A * z_G)) * (1.0 / A_deck)
    t154 = z_slab - z_Gc
    t155 = z_G - z_Gc
    t156 = t_c * t_c
    t157 = 0.08333333333333333 * t156
    # second moment of the composite section
    I_c = A_c * (t154 * t154) + A_s * (t155 * t155) + (I_y + t_e * (b_c * t157))
    # I: second moment of area about the horizontal axis, from i_girder_section (composite)
    I_y_2 = where(t142, I_c, I_y)
    t158 = top_thickness + t_e
    t159 = 1.0 / t158
    # depth of the top wall
    z_c = t_e * z_slab * t159
    t160 = z_slab - z_c
    # its own second moment, per unit of width
    i_c = top_thickness * (z_c * z_c) + t_e * (t157 + t160 * t160)
    t161 = 2.0 * b_o
    t162 = B * t158
    t163 = t158 * t161
    t164 = -0.5 * b_c
    t165 = abs(t53 + t164)
    t166 = 2.0 * t_e
    t167 = t165 * t166
    # area
    A_3 = t167 + (t8 + (t163 + (t5 + t162)))
    # depth of the centroid
    z_G_3 = (z_slab * t167 + (z_c * t163 + (t27 + z_c * t162))) * (1.0 / A_3)
    t168 = h_2 - z_G_3
    t169 = t168 * t168
    t170 = z_c - z_G_3
    t171 = t170 * t170
    t172 = z_slab - z_G_3
    t173 = 0.3333333333333333 * t169 + 0.3333333333333333 * (z_G_3 * z_G_3)
    t174 = t_e * (0.16666666666666666 * t156)
    t175 = t167 * (t172 * t172) + (t163 * t171 + (t5 * t169 + t162 * t171))
    # second moment about the horizontal axis
    I_H_3 = t8 * (-0.3333333333333333 * (z_G_3 * t168) + t173) + t175 + (i_c * t161 + (B * i_c + t165 * t174))
    # I: second moment of area about the horizontal axis, from box_section (composite)
    I_y_3 = where(t142, I_H_3, I_H_2)
    inertia_2 = where(deck_is_steel, inertia, where(section_is_i_girders, I_y_2, I_y_3))
    centroid = where(t142, z_Gc, z_G)
    # point_depth of each corner where stress can peak, from i_girder_section (composite)
    Z_2_3 = t33 - centroid
    centroid_2 = where(t142, z_G_3, z_G_2)
    # point_depth of each corner where stress can peak, from box_section (composite)
    Z_2_4 = t33 - centroid_2
    corner_depth_2 = where(deck_is_steel, corner_depth, where(section_is_i_girders, Z_2_3, Z_2_4))
    t176 = point_load * difference_14
    # load per unit of arc, downward, for curved_girder (live load outside)
    q = where(deck_is_steel, q_0, 0.0) + (dead_load + lane_load)
    # auxiliary solution under the loads, at phi²
    g_p_2 = t176 + t41 * q
    t177 = span * g_p_2
    # point torque, positive when it presses the inner edge down, for curved_girder (live load outside)
    Gamma = live_eccentricity * -point_load
    t178 = difference_14 * Gamma
    t179 = dead_load * dead_eccentricity
    # torque per unit of arc, positive when it presses the inner edge down, for girder_bearings
    t = lane_load * live_eccentricity
    t180 = where(deck_is_steel, t_0, 0.0)
    # torque per unit of arc, positive when it presses the inner edge down, for curved_girder (live load outside)
    t_2 = t180 + (-t179 - t)
    # auxiliary solution under the torques, at phi²
    h_p_2 = t178 + t41 * t_2
    # bending moment, sagging positive, from curved_girder (live load outside)
    M_y_2 = t177 - phi * h_p_2
    t181 = t60 * corner_offset_2
    # correction for curvature, R_0/rho
    c_rho_3 = 1.0 / (1.0 - t181)
    t182 = 1.0 / -inertia_2
    t183 = c_rho_3 * (-corner_depth_2 * t182)
    # bending stress
    sigma_b_2 = M_y_2 * t183
    t184 = z_slab - z_Sc
    t185 = t47 * (t149 * t149) + (I_Zc * (t184 * t184) + t42 * (t148 * t148))
    # its warping constant
    I_omegac = t185 + (I_deck + t_e * (t59 * (0.006944444444444444 * t156)))
    # Iw: warping constant, from i_girder_section (composite)
    I_w_2 = where(t142, I_omegac, I_deck)
    t186 = t52 * z_c
    t187 = t56 * t161
    t188 = 0.16666666666666666 * b_c
    t189 = t165 * (t53 * t188 + (t54 + 0.08333333333333333 * t58))
    # second moment about the vertical axis
    I_Z_3 = t51 + (t166 * t189 + (t158 * t187 + (t50 + t69 * t158)))
    t190 = B * z_c
    t191 = h_2 * (2.0 * t71)
    t192 = t68 + z_c * (-2.0 * B)
    # shear flow of pure torsion
    q_s_2 = t192 * (1.0 / (t191 + (t66 + B / t158)))
    t193 = q_s_2 * (t52 * t159)
    t194 = t190 + t193
    t195 = t193 + t72 * q_s_2 + (t70 + t190)
    t196 = t193 + (t186 + b_o * z_c)
    t197 = 0.3333333333333333 * t53
    t198 = t186 + t193
    t199 = 0.16666666666666666 * t53
    t200 = t196 * (0.08333333333333333 * B) + (t196 * t197 + t198 * t199)
    t201 = z_c * t161
    t202 = t193 + (t201 + (t190 + (Y_2_2 * z_slab - b_o * z_slab)))
    t203 = t190 + (z_slab * (0.5 * b_c) + (z_slab * (-2.0 * b_o) - B * z_slab))
    t204 = t193 + (t201 + t203)
    t205 = t202 * (0.08333333333333333 * b_c) + (t199 * t204 + t188 * t204)
    t206 = t8 * (t77 * t194 + t77 * t195) + t198 * (t158 * (0.16666666666666666 * t48))
    t207 = t167 * (t197 * t202 + t205) + (t163 * (t55 * t198 + t200) + (t81 * t195 + t206))
    # depth of the shear centre
    z_S_3 = t207 * (1.0 / I_Z_3)
    t208 = Y_2_2 * z_S_3
    omega_9 = t198 + t208
    t209 = omega_9 * omega_9
    t210 = t53 * z_S_3
    omega_10 = t196 - t210
    t211 = 0.3333333333333333 * t209 + 0.3333333333333333 * (omega_10 * omega_10)
    omega_11 = t194 + t208
    omega_12 = t195 + t208
    t212 = omega_12 * omega_12
    t213 = 0.3333333333333333 * (omega_11 * omega_11) + 0.3333333333333333 * t212
    omega_13 = t202 - t210
    omega_14 = t204 + t164 * z_S_3
    t214 = 0.3333333333333333 * (omega_13 * omega_13) + 0.3333333333333333 * (omega_14 * omega_14)
    t215 = t163 * (0.3333333333333333 * (omega_9 * omega_10) + t211) + t8 * (0.3333333333333333 * (omega_11 * omega_12) + t213)
    t216 = t167 * (0.3333333333333333 * (omega_13 * omega_14) + t214) + t215
    t217 = t90 * t212 + (t209 * (t158 * (0.3333333333333333 * B)) + t216)
    # warping constant
    I_omega_3 = t217 + (i_c * t187 + (t69 * i_c + t174 * t189))
    # shear flow of pure torsion
    q_s_3 = t68 / (t67 + t191)
    t218 = t74 * q_s_3
    t219 = t70 + (t72 * q_s_3 + t218)
    t220 = t78 * q_s_3
    t221 = t7 * (t220 + t80 * q_s_3) + (t81 * t219 + (t69 * q_s_3 + t8 * (t77 * t219 + t220)))
    # depth of the shear centre
    z_S_4 = t221 / I_Z_2
    t222 = Y_2_2 * z_S_4
    omega_15 = t218 + t222
    t223 = omega_15 * omega_15
    t224 = 0.3333333333333333 * t223
    omega_16 = t218 - t53 * z_S_4
    t225 = 0.3333333333333333 * (omega_15 * omega_16) + (t224 + 0.3333333333333333 * (omega_16 * omega_16))
    omega_17 = t219 + t222
    t226 = omega_17 * omega_17
    t227 = 0.3333333333333333 * (omega_15 * omega_17) + (t224 + 0.3333333333333333 * t226)
    # warping constant
    I_omega_4 = t90 * t226 + (t89 * t223 + (t7 * t225 + t8 * t227))
    t228 = t91 < I_omega_4
    t229 = t93 | (I_omega_4 != I_omega_4)
    # Iw: warping constant, from box_section (composite)
    I_w_3 = where(t142, I_omega_3, where(t229, nan, where(t228, I_omega_4, 0.0)))
    warping_constant_2 = where(deck_is_steel, warping_constant, where(section_is_i_girders, I_w_2, I_w_3))
    t230 = warping_constant_2 == warping_constant_2
    t231 = (warping_constant_2 > 0.0) & t230
    # warping_ordinate of each corner where stress can peak, from i_girder_section (composite)
    omega_2_4 = where(t151, omega_7, omega_8)
    # warping_ordinate of each corner where stress can peak, from box_section (composite)
    omega_2_5 = where(t142, -omega_12, where(t229, nan, where(t228, -omega_17, 0.0)))
    corner_ordinate_2 = where(section_is_i_girders, where(t152, nan, omega_2_4), omega_2_5)
    corner_ordinate_3 = where(deck_is_steel, corner_ordinate, corner_ordinate_2)
    t232 = corner_ordinate_3 == corner_ordinate_3
    t233 = t231 & t232
    # warping stiffness
    EI_omega_2 = E * warping_constant_2
    # its torsion constant
    K_c = K_s + t_e * (b_c * (0.3333333333333333 * t156))
    # K: pure torsion constant, from i_girder_section (composite)
    K_s_2 = where(t142, K_c, K_s)
    t234 = (i_c + 0.08333333333333333 * t101) * (8.0 * b_o) + (i_c * (4.0 * B) + t165 * (t_e * (0.6666666666666666 * t156)))
    # torsion constant
    K_3 = t192 * q_s_2 + t234
    # torsion constant
    K_4 = t103 + t68 * q_s_3
    # K: pure torsion constant, from box_section (composite)
    K_s_3 = where(t142, K_3, K_4)
    torsion_constant_2 = where(deck_is_steel, torsion_constant, where(section_is_i_girders, K_s_2, K_s_3))
    # pure torsional stiffness
    GK_2 = t104 * torsion_constant_2
    t235 = 1.0 / EI_omega_2
    # square of the torsion parameter kappa
    kappa_2_2 = GK_2 * (t99 * t235)
    t236 = kappa_2_2 < 4.0
    t237 = kappa_2_2 != kappa_2_2
    k_2 = where(t236, kappa_2_2, 0.0)
    t238 = phi_2 + k_2
    t239 = difference_36 * Gamma
    sum_8 = t239 + t120 * t_2
    t240 = difference_11 * Gamma
    sum_9 = t240 + t121 * t_2
    u_4 = -0.25 * k_2
    t241 = u_4 * (1.9572941063391263e-20 + -3.868170170630684e-23 * u_4)
    series_38 = 2.8114572543455206e-15 + u_4 * (-8.22063524662433e-18 + t241)
    series_39 = 1.6059043836821613e-10 + u_4 * (-7.647163731819816e-13 + u_4 * series_38)
    series_40 = 2.7557319223985893e-06 + u_4 * (-2.505210838544172e-08 + u_4 * series_39)
    difference_57 = 0.001953125 * series_40
    difference_58 = -1.5500992063492063e-06 - k_2 * difference_57
    difference_59 = 0.00026041666666666666 - k_2 * difference_58
    difference_60 = -0.020833333333333332 - k_2 * difference_59
    u_5 = -k_2
    t242 = u_5 * (1.9572941063391263e-20 + -3.868170170630684e-23 * u_5)
    series_41 = 2.8114572543455206e-15 + u_5 * (-8.22063524662433e-18 + t242)
    series_42 = 1.6059043836821613e-10 + u_5 * (-7.647163731819816e-13 + u_5 * series_41)
    series_43 = 2.7557319223985893e-06 + u_5 * (-2.505210838544172e-08 + u_5 * series_42)
    difference_61 = -0.0001984126984126984 - k_2 * series_43
    difference_62 = 0.008333333333333333 - k_2 * difference_61
    difference_63 = -0.16666666666666666 - k_2 * difference_62
    t243 = difference_57 - 0.5 * series_43 - 0.0625 * difference_61 - 0.006510416666666666 * difference_62
    difference_64 = (t243 - 0.0006618923611111109 * difference_63) * (1.0 / (1.0 - k_2 * difference_63))
    t244 = 0.006510416666666666 * difference_59 + (0.5 * difference_57 + 0.0625 * difference_58)
    difference_65 = difference_64 * (0.5 - k_2 * difference_60) + (0.0006618923611111109 * difference_60 + t244)
    kappa_3 = where(kappa_2_2 < 1e+200, sqrt(kappa_2_2), 1e+100)
    t245 = expm1(-kappa_3)
    t246 = 1.0 / (t99 * GK_2)
    epsilon_2 = EI_omega_2 * t246
    t247 = where(epsilon_2 > 0.0, where(t237, nan, 1.0 / kappa_3), 0.0) * (t245 * t245)
    t248 = where(epsilon_2 != epsilon_2, nan, -0.5 * t247 / (t245 * (2.0 + t245)))
    unit_8 = where(t236, 0.000210813492063492 - k_2 * difference_65, t248)
    t249 = Gamma * unit_8
    t250 = u_4 * (-1.5679617398499164e-23 + 9.333105594344741e-27 * u_4)
    series_44 = -2.333729166204778e-17 + u_4 * (2.1449716601146855e-20 + t250)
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
    t251 = difference_66 - 0.25 * series_48 - 0.028645833333333332 * difference_70
    t252 = t251 - 0.0029378255208333333 * difference_71 - 0.0002980429028707837 * difference_72
    t253 = t252 * (1.0 / (1.0 - k_2 * difference_72)) * (0.25 - k_2 * difference_69)
    t254 = 0.0029378255208333333 * difference_68 + (0.25 * difference_66 + 0.028645833333333332 * difference_67)
    difference_73 = t253 + (0.0002980429028707837 * difference_69 + t254)
    t255 = expm1(-0.5 * kappa_3)
    t256 = 0.5 * (t255 * (epsilon_2 * t255)) / (1.0 + 0.5 * t245)
    unit_9 = where(t236, 2.0 * (6.709023127480158e-05 - k_2 * difference_73), t256)
    t257 = span * unit_9
    sum_10 = t249 + t_2 * t257
    share_2 = k_2 / (t130 + k_2)
    mean = sum_8 + share_2 * (sum_9 + (sum_10 - sum_9) * share_2 - sum_8)
    t258 = difference_54 * Gamma
    mixed_5 = t258 + t131 * t_2 - k_2 * mean
    t259 = difference_56 * Gamma
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp_2 = t259 + t132 * t_2
    mixed_6 = h_pp_2 - t238 * mixed_5
    # auxiliary solution under the torques, at -kappa²
    h_k_2 = where(t236, h_p_2 - t238 * mixed_6, sum_10)
    t260 = point_load * difference_35
    sum_11 = t260 + t133 * q
    t261 = point_load * difference_10
    sum_12 = t261 + t134 * q
    t262 = point_load * where(t236, difference_65, t248)
    unit_10 = where(t236, 2.0 * difference_73, t256)
    sum_13 = t262 + unit_10 * (span * q)
    mean_2 = sum_11 + share_2 * (sum_12 + share_2 * (sum_13 - sum_12) - sum_11)
    t263 = point_load * difference_36
    mixed_7 = t263 + t120 * q - k_2 * mean_2
    t264 = point_load * difference_54
    sum_14 = t264 + t131 * q
    mixed_8 = sum_14 - k_2 * mixed_7
    t265 = point_load * difference_56
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp_2 = t265 + t132 * q
    damping_2 = 1.0 / (1.0 + phi_2 * epsilon_2)
    quotient_3 = (g_p_2 - sum_13) * damping_2
    # auxiliary solution under the loads: divided difference over phi², -kappa² (times kappa² if kappa is 2 or more)
    g_pk_2 = where(t236, g_pp_2 - t238 * mixed_8, quotient_3)
    weight_2 = where(t236, 1.0, epsilon_2)
    t266 = g_pk_2 * (t136 * weight_2)
    quotient_4 = damping_2 * (h_p_2 - sum_10)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk_2 = where(t236, mixed_6, quotient_4)
    t267 = t137 * weight_2
    # bimoment, positive at midspan under a downward load, from curved_girder (live load outside)
    M_omega_2 = t266 + (-(span * h_k_2) - h_pk_2 * t267)
    t268 = 1.0 / warping_constant_2
    t269 = corner_ordinate_3 * t268
    t270 = t230 & (warping_constant_2 != warping_constant_2)
    t271 = t232 & t270
    # warping stress
    sigma_w_2 = where(t233, where(t237, nan, M_omega_2 * t269), 0.0)
    t272 = abs(sigma_b_2 + sigma_w_2)
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_4 = 1.0 / (1.0 + t181)
    t273 = 1.0 / inertia_2
    t274 = c_rho_4 * (corner_depth_2 * t273)
    # bending stress at the mirror image
    sigma_bm_2 = M_y_2 * t274
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_2 = where(t153, maximum(t272, abs(sigma_bm_2 - sigma_w_2)), t272)
    # point torque, positive when it presses the inner edge down, for curved_girder (live load inside)
    Gamma_2 = point_load * live_eccentricity
    # torque per unit of arc, positive when it presses the inner edge down, for curved_girder (live load inside)
    t_3 = t180 + (t - t179)
    # auxiliary solution under the torques, at phi²
    h_p_3 = difference_14 * Gamma_2 + t41 * t_3
    # bending moment, sagging positive, from curved_girder (live load inside)
    M_y_3 = t177 - phi * h_p_3
    # bending stress
    sigma_b_3 = t183 * M_y_3
    sum_15 = difference_36 * Gamma_2 + t120 * t_3
    sum_16 = difference_11 * Gamma_2 + t121 * t_3
    sum_17 = unit_8 * Gamma_2 + t257 * t_3
    mean_3 = sum_15 + share_2 * (sum_16 + share_2 * (sum_17 - sum_16) - sum_15)
    mixed_9 = difference_54 * Gamma_2 + t131 * t_3 - k_2 * mean_3
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp_3 = difference_56 * Gamma_2 + t132 * t_3
    mixed_10 = h_pp_3 - t238 * mixed_9
    # auxiliary solution under the torques, at -kappa²
    h_k_3 = where(t236, h_p_3 - t238 * mixed_10, sum_17)
    quotient_5 = damping_2 * (h_p_3 - sum_17)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk_3 = where(t236, mixed_10, quotient_5)
    # bimoment, positive at midspan under a downward load, from curved_girder (live load inside)
    M_omega_3 = t266 + (-(span * h_k_3) - t267 * h_pk_3)
    # warping stress
    sigma_w_3 = where(t233, where(t237, nan, t269 * M_omega_3), 0.0)
    t275 = abs(sigma_b_3 + sigma_w_3)
    # bending stress at the mirror image
    sigma_bm_3 = t274 * M_y_3
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_3 = where(t153, maximum(t275, abs(sigma_bm_3 - sigma_w_3)), t275)
    # bending and warping stress of the bottom flange, in size
    sigma_bottom = where(deck_is_steel, 0.0, where(t97 & t139, nan, sigma_g)) + maximum(sigma_g_2, sigma_g_3)
    t276 = 0.017666666666666664 * (lambda_2 * lambda_2)
    # size of the stress at the tips: tension at one, compression at the other (eq. 74), from flange_bending
    # (bottom)
    sigma_wb = abs(sigma_bottom) * ((A_w + 6.0 * A_f) * t276 * (1.0 / (R_o * W_fz)))
    # greatest stress of the bottom flange
    sigma_b_4 = sigma_bottom + where(section_is_i_girders, where(t271, nan, sigma_wb), 0.0)
    t277 = 1.0 / allowable_stress
    # utilisation: bottom flange
    U_bottom = sigma_b_4 * t277
    t278 = span * t99
    # torque per unit of arc, positive when it presses the inner edge down, for curved_girder (live load alone)
    t_4 = live_eccentricity * -lane_load
    sum_18 = t239 + t120 * t_4
    sum_19 = t240 + t121 * t_4
    signed = span * t_4
    sum_20 = t249 + unit_9 * signed
    mean_4 = sum_18 + share_2 * (sum_19 + share_2 * (sum_20 - sum_19) - sum_18)
    mixed_11 = t258 + t131 * t_4 - k_2 * mean_4
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp_4 = t259 + t132 * t_4
    quotient_6 = damping_2 * (t178 + t41 * t_4 - sum_20)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk_4 = where(t236, h_pp_4 - t238 * mixed_11, quotient_6)
    weight_3 = where(t236, t235, t246)
    t279 = t278 * weight_3
    # bending stiffness
    EI = E * inertia_2
    t280 = 1.0 / EI
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk = where(t236, mixed_11, damping_2 * (h_pp_4 - epsilon_2 * quotient_6))
    t281 = phi_2 * t278
    t282 = weight_3 * t281
    signed_2 = span * lane_load
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp_3 = t265 + unit_5 * signed_2
    t283 = t99 * t99
    sum_21 = t260 + unit_6 * signed_2
    sum_22 = t261 + unit_7 * signed_2
    sum_23 = t262 + unit_10 * signed_2
    mean_5 = sum_21 + share_2 * (sum_22 + share_2 * (sum_23 - sum_22) - sum_21)
    mixed_12 = t263 + unit_2 * signed_2 - k_2 * mean_5
    sum_24 = t264 + unit_4 * signed_2
    t284 = g_pp_3 - epsilon_2 * (damping_2 * (t176 + unit * signed_2 - sum_23))
    quotient_7 = damping_2 * t284
    # auxiliary solution under the loads: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    g_ppk = where(t236, sum_24 - k_2 * mixed_12, quotient_7)
    t285 = phi * t283
    t286 = weight_3 * t285
    # rotation of the section, positive when the inner edge goes down, from curved_girder (live load alone)
    beta = h_pk_4 * t279 + h_ppk * t282 + (t137 * h_pp_4 * t280 - t280 * (t136 * g_pp_3) - g_ppk * t286)
    # distance of the point from the centroid, toward the centre of curvature, for girder_shear_stress
    Y_3 = -0.5 * B_2
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k = where(t236, mixed_12, sum_24 - epsilon_2 * quotient_7)
    t287 = phi_2 * (span * t283)
    t288 = weight_3 * t287
    t289 = g_pp0k * t288 + (t280 * (t278 * g_pp_3) - t280 * (t136 * h_pp_4))
    # deflection of the shear centre, along the load, from curved_girder (live load alone)
    w = t289 - h_ppk * t286
    # deflection of the outer web under the live loads
    w_l = beta * Y_3 + w
    # utilisation: deflection
    U_deflection = w_l * (1.0 / allowable_deflection)
    t290 = A_w == A_w
    # load per unit of arc, downward, for girder_bearings
    q_2 = dead_load + q_0
    signed_3 = span * q_2
    # slope of the auxiliary solution under the loads, at 0
    G_0 = 0.5 * signed_3
    t291 = 0.5 * G_0
    # slope of the auxiliary solution under the loads, at 0
    G_0_2 = 0.5 * signed_2
    t292 = 0.5 * G_0_2
    # central angle, for finding the worst place
    phi_P = maximum(0.001, phi)
    # a torque over this, times 2 over the number of webs, is the outermost web's share of it
    B_e = a_w * (0.3333333333333333 * (1.0 + n_w))
    t293 = 1.0 + B_2 * (0.5 * t60)
    t294 = phi_P * where(section_is_i_girders, 0.5 * B_e, B_2 * (t293 * t293))
    t295 = sin(phi_P) * (1.0 / (phi_P * (span + live_eccentricity * phi_P)))
    # cosine of the angle from the far support to the worst place for the outer web
    c = (span - t294) * t295
    t296 = c > -1.0
    t297 = 1.0 / phi_P
    u_6 = acos(c) * t297
    t298 = u_6 < 1.0
    t299 = c != c
    t300 = u_6 != u_6
    t301 = where(t299 & (t298 | t300) | t300 & (t296 | t299), nan, where(t296 & t298, 1.0 - u_6, 0.0))
    # worst place of the point load for the outer web
    xi_P = where(c >= 1.0, 1.0, t301)
    # from the load to the other support
    a_2 = 1.0 - xi_P
    # slope of the auxiliary solution under the loads, at 0
    G_0_3 = point_load * a_2
    t302 = phi_2 * (-5.958254611429682e-22 + 3.919904349624791e-25 * phi_2)
    series_49 = -7.001187498614334e-16 + phi_2 * (7.292903644389931e-19 + t302)
    series_50 = -2.691144455467372e-10 + phi_2 * (5.096864498991235e-13 + phi_2 * series_49)
    series_51 = -2.170138888888889e-05 + phi_2 * (9.68812003968254e-08 + phi_2 * series_50)
    series_52 = -0.125 + phi_2 * (0.0026041666666666665 + phi_2 * series_51)
    t303 = phi_2 * (-1.5679617398499164e-23 + 9.333105594344741e-27 * phi_2)
    series_53 = -2.333729166204778e-17 + phi_2 * (2.1449716601146855e-20 + t303)
    series_54 = -1.2232474797578965e-11 + phi_2 * (1.9603324996120133e-14 + phi_2 * series_53)
    series_55 = -1.5500992063492063e-06 + phi_2 * (5.382288910934745e-09 + phi_2 * series_54)
    series_56 = -0.020833333333333332 + phi_2 * (0.00026041666666666666 + phi_2 * series_55)
    difference_74 = (-0.5 * series_52 + series_56) * (1.0 / (1.0 + phi_2 * series_52))
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0 = signed_3 * difference_74
    t304 = phi_2 * (6.446950284384474e-26 + -9.183689863795546e-29 * phi_2)
    series_57 = 1.9572941063391263e-20 + phi_2 * (-3.868170170630684e-23 + t304)
    series_58 = 2.8114572543455206e-15 + phi_2 * (-8.22063524662433e-18 + phi_2 * series_57)
    series_59 = 1.6059043836821613e-10 + phi_2 * (-7.647163731819816e-13 + phi_2 * series_58)
    series_60 = 2.7557319223985893e-06 + phi_2 * (-2.505210838544172e-08 + phi_2 * series_59)
    series_61 = 0.008333333333333333 + phi_2 * (-0.0001984126984126984 + phi_2 * series_60)
    series_62 = -0.16666666666666666 + phi_2 * series_61
    reciprocal_3 = 1.0 / (1.0 + phi_2 * series_62)
    t305 = span * phi
    # torque per unit of arc, positive when it presses the inner edge down, for girder_bearings
    t_5 = t_0 - t179
    difference_75 = 0.5 + phi_2 * difference_74
    # slope of the auxiliary solution under the torques, at phi²
    H_p = span * t_5 * difference_75
    # torque on the support at the start
    T_1 = H_p - G_p0 * t305
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_2 = signed_2 * difference_74
    t306 = t305 * G_p0_2
    # slope of the auxiliary solution under the torques, at phi²
    H_p_2 = signed * difference_75
    # torque on the support at the start
    T_1_2 = H_p_2 - t306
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
    T_1_3 = H_p_3 - t305 * G_p0_3
    t307 = 1.0 / B_e
    t308 = 2.0 * (1.0 / n_w)
    # shear force of the outer web
    Q_w = (t291 + (t292 + 0.5 * G_0_3) - (T_1 + (T_1_2 + T_1_3)) * t307) * t308
    per_A_w = 1.0 / A_w
    # shear stress from bending
    tau_b = where(t290, where(t299, nan, Q_w * per_A_w), 0.0)
    # thinnest plate of the cell
    t_min = minimum(minimum(bottom_thickness, top_thickness), web_thickness)
    # area of the web, for girder_shear_stress
    A_w_2 = h_2 * (2.0 * t_min)
    t309 = A_w_2 == A_w_2
    # shear force, for girder_shear_stress
    Q_z = G_0 + (G_0_2 + G_0_3)
    per_A_w_2 = 1.0 / A_w_2
    # shear stress from bending
    tau_b_2 = where(t309, where(t299, nan, Q_z * per_A_w_2), 0.0)
    torsion_flow = where(section_is_i_girders, 0.0, q_s)
    t310 = (torsion_constant == torsion_constant) & (torsion_flow == torsion_flow)
    # correction for curvature, R_0/rho
    c_rho_5 = 1.0 / (1.0 - t60 * Y_3)
    # the part of the torque carried by pure torsion, for girder_shear_stress
    T_s = -T_1_2 - T_1_3 - T_1
    per_t_p = 1.0 / t_min
    t311 = 1.0 / torsion_constant
    t312 = where(t299, nan, T_s * (torsion_flow * (c_rho_5 * c_rho_5 * per_t_p) * t311))
    # shear stress from pure torsion
    tau_s = where(t310, t312, 0.0)
    # the combined stress (eq. 71-73), from girder_shear_stress
    stress = tau_b_2 + tau_s
    t313 = 0.5 * point_load
    # slope of the auxiliary solution under the torques, at phi²
    H_p_4 = difference_75 * (span * t)
    # torque on the support at the start
    T_1_4 = H_p_4 - t306
    difference_77 = reciprocal_3 * (series_62 - series_62)
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_4 = point_load * difference_77
    # slope of the auxiliary solution under the torques, at phi²
    H_p_5 = Gamma_2 * (1.0 + phi_2 * difference_77)
    # torque on the support at the start
    T_1_5 = H_p_5 - t305 * G_p0_4
    # shear force of the inner web
    Q_w_2 = t308 * (t291 + (t292 + t313) - t307 * (-T_1_4 - T_1_5 - T_1))
    # shear stress from bending
    tau_b_3 = where(t290, per_A_w * Q_w_2, 0.0)
    # shear force, for girder_shear_stress
    Q_z_2 = G_0 + (point_load + G_0_2)
    # shear stress from bending
    tau_b_4 = where(t309, per_A_w_2 * Q_z_2, 0.0)
    # correction for curvature, R_0/rho
    c_rho_6 = 1.0 / (1.0 - Y * t60)
    # the part of the torque carried by pure torsion, for girder_shear_stress
    T_s_2 = T_1 + (T_1_4 + T_1_5)
    t314 = T_s_2 * (t311 * (torsion_flow * (per_t_p * (c_rho_6 * c_rho_6))))
    # shear stress from pure torsion
    tau_s_2 = where(t310, t314, 0.0)
    # the combined stress (eq. 71-73), from girder_shear_stress
    stress_2 = tau_b_4 + tau_s_2
    # greatest shear stress
    tau = maximum(abs(where(section_is_i_girders, tau_b, stress)), abs(where(section_is_i_girders, tau_b_3, stress_2)))
    # utilisation: shear
    U_shear = tau * (1.0 / allowable_shear)
    sigma_ca = where(allowable_slab_stress == allowable_slab_stress, allowable_slab_stress, 0.0)
    # point_offset of the top of the slab's outer edge, from i_girder_section (composite)
    Y_c = where(t142, t164, 0.0)
    slab_offset = where(deck_is_steel, 0.0, Y_c)
    t315 = -slab_offset < radius
    t316 = t146 + z_slab
    # point_depth of the top of the slab's outer edge, from i_girder_section (composite)
    Z_c = where(t142, t316 - centroid, 0.0)
    # point_depth of the top of the slab's outer edge, from box_section (composite)
    Z_c_2 = where(t142, t316 - centroid_2, 0.0)
    slab_depth = where(deck_is_steel, 0.0, where(section_is_i_girders, Z_c, Z_c_2))
    t317 = t60 * slab_offset
    # correction for curvature, R_0/rho
    c_rho_7 = 1.0 / (1.0 - t317)
    t318 = c_rho_7 * (t182 * -slab_depth)
    # bending stress
    sigma_b_5 = M_y_2 * t318
    # warping_ordinate of the top of the slab's outer edge, from i_girder_section (composite)
    omega_c = where(t142, where(t142, t164 * (z_slab + 0.5 * t_c - z_Sc), 0.0), 0.0)
    # warping_ordinate of the top of the slab's outer edge, from box_section (composite)
    omega_c_2 = where(t142, where(t142, b_c * (-0.25 * t_c) - omega_14, 0.0), 0.0)
    slab_ordinate = where(deck_is_steel, 0.0, where(section_is_i_girders, omega_c, omega_c_2))
    t319 = slab_ordinate == slab_ordinate
    t320 = t231 & t319
    t321 = t268 * slab_ordinate
    # warping stress
    sigma_w_4 = where(t320, where(t237, nan, M_omega_2 * t321), 0.0)
    t322 = abs(sigma_b_5 + sigma_w_4)
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_8 = 1.0 / (1.0 + t317)
    t323 = c_rho_8 * (t273 * slab_depth)
    # bending stress at the mirror image
    sigma_bm_4 = M_y_2 * t323
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_4 = where(t315, maximum(t322, abs(sigma_bm_4 - sigma_w_4)), t322)
    # bending stress
    sigma_b_6 = M_y_3 * t318
    # warping stress
    sigma_w_5 = where(t320, where(t237, nan, M_omega_3 * t321), 0.0)
    t324 = abs(sigma_b_6 + sigma_w_5)
    # bending stress at the mirror image
    sigma_bm_5 = M_y_3 * t323
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_5 = where(t315, maximum(t324, abs(sigma_bm_5 - sigma_w_5)), t324)
    t325 = where(t270 & t319, nan, t144 * maximum(sigma_g_4, sigma_g_5))
    # greatest stress of the slab
    sigma_c = where(deck_is_steel, 0.0, t325)
    # utilisation: slab
    U_slab = where(deck_is_steel, 0.0, sigma_c * (1.0 / sigma_ca))
    t326 = maximum(maximum(maximum(U_bottom, U_deflection), U_shear), U_slab)
    # its lateral modulus
    W_fz_2 = t14 * (0.16666666666666666 * top_thickness)
    t327 = z_G * t21
    t328 = 0.5 * top_thickness
    t329 = a_g * (t17 * t328)
    omega_18 = t327 + (t329 - omega_3)
    # warping_ordinate of each corner where stress can peak, from i_girder_section (steel)
    omega_1 = t327 + (omega_3 + t329)
    t330 = 0.5 * b_t
    # point_offset of each corner where stress can peak, from i_girder_section (steel)
    Y_1 = t21 + t330
    corner_offset_3 = where(section_is_i_girders, Y_1, Y_2_2)
    # point_depth of each corner where stress can peak, from i_girder_section (steel)
    Z_1 = t4 - z_G
    # point_depth of each corner where stress can peak, from box_section (steel)
    Z_1_2 = t4 - z_G_2
    corner_depth_3 = where(section_is_i_girders, Z_1, Z_1_2)
    t331 = t60 * corner_offset_3
    # correction for curvature, R_0/rho
    c_rho_9 = 1.0 / (1.0 - t331)
    # bending stress
    sigma_b_7 = M_y * (t62 * (-corner_depth_3 * c_rho_9))
    # warping_ordinate of each corner where stress can peak, from box_section (steel)
    omega_1_2 = where(t92, -omega_4, 0.0)
    corner_ordinate_4 = where(section_is_i_girders, omega_1, where(t94, nan, omega_1_2))
    t332 = corner_ordinate_4 == corner_ordinate_4
    t333 = t96 & t332
    # warping stress
    sigma_w_6 = where(t333, where(t107, nan, M_omega * (t138 * corner_ordinate_4)), 0.0)
    t334 = abs(sigma_b_7 + sigma_w_6)
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_10 = 1.0 / (1.0 + t331)
    # bending stress at the mirror image
    sigma_bm_6 = M_y * (t141 * (corner_depth_3 * c_rho_10))
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_6 = where(-corner_offset_3 < radius, maximum(t334, abs(sigma_bm_6 - sigma_w_6)), t334)
    # point_offset of each corner where stress can peak, from box_section (steel)
    Y_3_2 = Y_2_2 - b_o
    corner_offset_4 = where(section_is_i_girders, 0.0, Y_3_2)
    t335 = -corner_offset_4 < radius
    corner_depth_4 = where(section_is_i_girders, 0.0, Z_1_2)
    t336 = t60 * corner_offset_4
    # correction for curvature, R_0/rho
    c_rho_11 = 1.0 / (1.0 - t336)
    # bending stress
    sigma_b_8 = M_y * (t62 * (-corner_depth_4 * c_rho_11))
    # warping_ordinate of each corner where stress can peak, from box_section (steel)
    omega_3_2 = where(t92, -omega_5, 0.0)
    corner_ordinate_5 = where(section_is_i_girders, 0.0, where(t94, nan, omega_3_2))
    t337 = corner_ordinate_5 == corner_ordinate_5
    t338 = t96 & t337
    # warping stress
    sigma_w_7 = where(t338, where(t107, nan, M_omega * (t138 * corner_ordinate_5)), 0.0)
    t339 = abs(sigma_b_8 + sigma_w_7)
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_12 = 1.0 / (1.0 + t336)
    # bending stress at the mirror image
    sigma_bm_7 = M_y * (t141 * (corner_depth_4 * c_rho_12))
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_7 = where(t335, maximum(t339, abs(sigma_bm_7 - sigma_w_7)), t339)
    t340 = where(section_is_i_girders, sigma_g_6, where(t139 & t337, nan, maximum(sigma_g_6, sigma_g_7)))
    sigma_0 = where(deck_is_steel, 0.0, where(t139 & t332, nan, t340))
    omega_19 = where(t142, omega_18 + (t150 + t64 * t148), omega_18)
    omega_20 = where(t142, omega_1 + (t150 + t148 * t330), omega_1)
    t341 = t142 & (1.000000001 * abs(omega_20) < abs(omega_19))
    t342 = t142 & ((omega_20 != omega_20) | (omega_19 != omega_19))
    # point_offset of each corner where stress can peak, from i_girder_section (composite)
    Y_1_2 = where(t341, t21 + t64, Y_1)
    corner_offset_5 = where(deck_is_steel, corner_offset_3, where(section_is_i_girders, where(t342, nan, Y_1_2), Y_2_2))
    t343 = -corner_offset_5 < radius
    # point_depth of each corner where stress can peak, from i_girder_section (composite)
    Z_1_3 = t4 - centroid
    # point_depth of each corner where stress can peak, from box_section (composite)
    Z_1_4 = t4 - centroid_2
    corner_depth_5 = where(deck_is_steel, corner_depth_3, where(section_is_i_girders, Z_1_3, Z_1_4))
    t344 = t60 * corner_offset_5
    # correction for curvature, R_0/rho
    c_rho_13 = 1.0 / (1.0 - t344)
    t345 = c_rho_13 * (t182 * -corner_depth_5)
    # bending stress
    sigma_b_9 = M_y_2 * t345
    # warping_ordinate of each corner where stress can peak, from i_girder_section (composite)
    omega_1_3 = where(t341, omega_19, omega_20)
    # warping_ordinate of each corner where stress can peak, from box_section (composite)
    omega_1_4 = where(t142, -omega_11, where(t229, nan, where(t228, -omega_15, 0.0)))
    corner_ordinate_6 = where(section_is_i_girders, where(t342, nan, omega_1_3), omega_1_4)
    corner_ordinate_7 = where(deck_is_steel, corner_ordinate_4, corner_ordinate_6)
    t346 = corner_ordinate_7 == corner_ordinate_7
    t347 = t231 & t346
    t348 = t268 * corner_ordinate_7
    t349 = t270 & t346
    # warping stress
    sigma_w_8 = where(t347, where(t237, nan, M_omega_2 * t348), 0.0)
    t350 = abs(sigma_b_9 + sigma_w_8)
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_14 = 1.0 / (1.0 + t344)
    t351 = c_rho_14 * (t273 * corner_depth_5)
    # bending stress at the mirror image
    sigma_bm_8 = M_y_2 * t351
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_8 = where(t343, maximum(t350, abs(sigma_bm_8 - sigma_w_8)), t350)
    corner_depth_6 = where(deck_is_steel, corner_depth_4, where(section_is_i_girders, 0.0, Z_1_4))
    t352 = t182 * (c_rho_11 * -corner_depth_6)
    # bending stress
    sigma_b_10 = M_y_2 * t352
    # warping_ordinate of each corner where stress can peak, from box_section (composite)
    omega_3_3 = where(t142, -(t193 + (t190 + t201) - t210), where(t229, nan, where(t228, -omega_16, 0.0)))
    corner_ordinate_8 = where(deck_is_steel, corner_ordinate_5, where(section_is_i_girders, 0.0, omega_3_3))
    t353 = corner_ordinate_8 == corner_ordinate_8
    t354 = t231 & t353
    t355 = t268 * corner_ordinate_8
    t356 = t270 & t353
    # warping stress
    sigma_w_9 = where(t354, where(t237, nan, M_omega_2 * t355), 0.0)
    t357 = abs(sigma_b_10 + sigma_w_9)
    t358 = t273 * (c_rho_12 * corner_depth_6)
    # bending stress at the mirror image
    sigma_bm_9 = M_y_2 * t358
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_9 = where(t335, maximum(t357, abs(sigma_bm_9 - sigma_w_9)), t357)
    t359 = where(section_is_i_girders, sigma_g_8, where(t356, nan, maximum(sigma_g_8, sigma_g_9)))
    # bending stress
    sigma_b_11 = M_y_3 * t345
    # warping stress
    sigma_w_10 = where(t347, where(t237, nan, M_omega_3 * t348), 0.0)
    t360 = abs(sigma_b_11 + sigma_w_10)
    # bending stress at the mirror image
    sigma_bm_10 = M_y_3 * t351
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_10 = where(t343, maximum(t360, abs(sigma_bm_10 - sigma_w_10)), t360)
    # bending stress
    sigma_b_12 = M_y_3 * t352
    # warping stress
    sigma_w_11 = where(t354, where(t237, nan, M_omega_3 * t355), 0.0)
    t361 = abs(sigma_b_12 + sigma_w_11)
    # bending stress at the mirror image
    sigma_bm_11 = M_y_3 * t358
    # its size here or, if greater, at the point's mirror image in a symmetric section, from girder_normal_stress
    sigma_g_11 = where(t335, maximum(t361, abs(sigma_bm_11 - sigma_w_11)), t361)
    t362 = where(section_is_i_girders, sigma_g_10, where(t356, nan, maximum(sigma_g_10, sigma_g_11)))
    # bending and warping stress of the top flange, in size
    sigma_top = sigma_0 + maximum(t359, t362)
    # bending stress in the flange, for flange_bending (top)
    sigma_b_13 = where(deck_is_steel, where(t349, nan, sigma_top), sigma_0)
    # size of the stress at the tips: tension at one, compression at the other (eq. 74), from flange_bending (top)
    sigma_wb_2 = abs(sigma_b_13) * (t276 * (A_w + 6.0 * A_f_2) * (1.0 / (R_o * W_fz_2)))
    # greatest stress of the top flange
    sigma_t = sigma_top + where(section_is_i_girders, sigma_wb_2, 0.0)
    # utilisation: top flange
    U_top = t277 * sigma_t
    B_p = where(bearing_spacing == bearing_spacing, bearing_spacing, 0.0)
    t363 = B_p > 0.0
    s_b = where(t363, 1.0, 2.0 / n_w)
    # mean reaction of the bearings under dead load
    V_mean = G_0 * (0.5 * s_b)
    B_b = where(t363, B_p, B_e)
    t364 = 1.0 / B_b
    t365 = T_1 * t364
    # cosine of the angle from the far support to the worst place for the inner bearing
    c_2 = t295 * (span + B_b * (0.5 * phi_P))
    t366 = c_2 > -1.0
    u_9 = t297 * acos(c_2)
    t367 = u_9 < 1.0
    t368 = c_2 != c_2
    t369 = u_9 != u_9
    t370 = where(t368 & (t367 | t369) | t369 & (t366 | t368), nan, where(t366 & t367, 1.0 - u_9, 0.0))
    # worst place of the point load for the inner bearing
    xi_P_2 = where(c_2 >= 1.0, 1.0, t370)
    # from the load to the other support
    a_2_2 = 1.0 - xi_P_2
    # slope of the auxiliary solution under the loads, at 0
    G_0_4 = point_load * a_2_2
    u_10 = a_2_2 * a_2_2
    u_11 = phi_2 * u_10
    t371 = u_11 * (6.446950284384474e-26 + -9.183689863795546e-29 * u_11)
    series_69 = 1.9572941063391263e-20 + u_11 * (-3.868170170630684e-23 + t371)
    series_70 = 2.8114572543455206e-15 + u_11 * (-8.22063524662433e-18 + u_11 * series_69)
    series_71 = 1.6059043836821613e-10 + u_11 * (-7.647163731819816e-13 + u_11 * series_70)
    series_72 = 2.7557319223985893e-06 + u_11 * (-2.505210838544172e-08 + u_11 * series_71)
    series_73 = 0.008333333333333333 + u_11 * (-0.0001984126984126984 + u_11 * series_72)
    t372 = (-0.16666666666666666 + u_11 * series_73) * (a_2_2 * u_10) - series_62 * a_2_2
    difference_78 = reciprocal_3 * t372
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_5 = point_load * difference_78
    # slope of the auxiliary solution under the torques, at phi²
    H_p_6 = Gamma * (a_2_2 + phi_2 * difference_78)
    # torque on the support at the start
    T_1_6 = H_p_6 - t305 * G_p0_5
    t373 = minimum(0.0, t292 + T_1_2 * t364) + minimum(0.0, 0.5 * G_0_4 + t364 * T_1_6)
    # least reaction of the inner bearing
    V_inner = s_b * (t365 + (t291 + t373))
    t374 = minimum(0.0, t292 - T_1_4 * t364) + minimum(0.0, t313 - T_1_5 * t364)
    # least reaction of the outer bearing
    V_outer = s_b * (t291 + t374 - t365)
    # least reaction of a bearing
    V_min = minimum(V_inner, V_outer)
    # utilisation: uplift
    U_uplift = (V_mean - V_min) * (1.0 / (allowable_uplift + V_mean))
    # utilisation
    U = maximum(maximum(t326, U_top), U_uplift)
    t375 = t368 | (t349 | (t237 | t271))
    utilisation = where(t375, nan, U)
    t376 = where(U <= U_deflection, 3.0, where(U <= U_uplift, 4.0, 5.0))
    t377 = where(U <= U_top, 0.0, where(U <= U_bottom, 1.0, where(U <= U_shear, 2.0, t376)))
    t378 = (U != U) | t375
    governing = where(t378, nan, t377)
    passes = where(t378, nan, where(U <= 1.0, 1.0, 0.0))
    t379 = t271 | t349
    stress_3 = where(t379, nan, maximum(sigma_b_4, sigma_t))
    top_stress = where(t349, nan, sigma_t)
    bottom_stress = where(t271, nan, sigma_b_4)
    t380 = t137 * t280
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk_2 = where(t236, mixed_5, damping_2 * (h_pp_2 - epsilon_2 * quotient_4))
    t381 = t136 * t280
    quotient_8 = damping_2 * (g_pp_2 - epsilon_2 * quotient_3)
    # auxiliary solution under the loads: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    g_ppk_2 = where(t236, mixed_8, quotient_8)
    t382 = -(g_pp_2 * t381) - t286 * g_ppk_2
    # rotation of the section, positive when the inner edge goes down, from curved_girder (live load outside)
    beta_2 = h_pk_2 * t279 + t282 * h_ppk_2 + (h_pp_2 * t380 + t382)
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k_2 = where(t236, mixed_7, sum_14 - epsilon_2 * quotient_8)
    t383 = g_pp_2 * (t278 * t280) + t288 * g_pp0k_2
    # deflection of the shear centre, along the load, from curved_girder (live load outside)
    w_2 = t383 - h_pp_2 * t381 - t286 * h_ppk_2
    weight_4 = where(t106, t105, t122)
    # bending stiffness
    EI_2 = E * inertia
    t384 = 1.0 / EI_2
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk_3 = where(t106, mixed, damping * (h_pp - epsilon * quotient_2))
    t385 = t136 * t384
    quotient_9 = damping * (g_pp - epsilon * quotient)
    # auxiliary solution under the loads: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    g_ppk_3 = where(t106, mixed_4, quotient_9)
    t386 = t285 * weight_4
    t387 = h_pk * (t278 * weight_4) + h_ppk_3 * (t281 * weight_4) - g_ppk_3 * t386
    # rotation of the section, positive when the inner edge goes down, from curved_girder (steel and wet slab)
    beta_3 = t387 + (h_pp * (t137 * t384) - g_pp * t385)
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k_3 = where(t106, mixed_3, sum_7 - epsilon * quotient_9)
    # deflection of the shear centre, along the load, from curved_girder (steel and wet slab)
    w_3 = g_pp0k_3 * (t287 * weight_4) - h_ppk_3 * t386 + (g_pp * (t278 * t384) - h_pp * t385)
    t388 = where(deck_is_steel, 0.0, where(t107, nan, Y_3 * beta_3 + w_3))
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk_4 = where(t236, mixed_9, damping_2 * (h_pp_3 - epsilon_2 * quotient_5))
    # rotation of the section, positive when the inner edge goes down, from curved_girder (live load inside)
    beta_4 = h_pk_3 * t279 + t282 * h_ppk_4 + (t382 + h_pp_3 * t380)
    # deflection of the shear centre, along the load, from curved_girder (live load inside)
    w_4 = t383 - h_pp_3 * t381 - t286 * h_ppk_4
    t389 = where(deck_is_steel, 0.0, where(t107, nan, w_3 + Y * beta_3))
    t390 = maximum(t388 + (Y_3 * beta_2 + w_2), t389 + (Y * beta_4 + w_4))
    deflection = where(t237, nan, t390)
    live_deflection = where(t237, nan, w_l)
    least_reaction = where(t368, nan, V_min)
    uplift = where(t368 | (V_min != V_min), nan, where(V_min < 0.0, 1.0, 0.0))
    stress_utilisation = where(t379, nan, maximum(U_bottom, U_top))
    deflection_utilisation = where(t237, nan, U_deflection)
    uplift_utilisation = where(t368, nan, U_uplift)
    # depth of a web over its thickness
    lambda_w = h_2 / web_thickness
    # width of an I-girder's flange over its thickness
    lambda_f = where(section_is_i_girders, maximum(b_b / bottom_thickness, b_t / top_thickness), 0.0)

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    t391 = maximum(maximum(live_eccentricity, abs(dead_eccentricity)), 0.5 * B_p)
    t392 = 0.5 * maximum(b_c, B_2 + where(section_is_i_girders, b_t, t161))
    # the deck, a bearing or a load reaches the centre of curvature: radius is too small
    _requires_1 = maximum(t391, t392) < radius
    t393 = t_c <= 0.0
    # a slab needs a slab_width and a slab_unit_weight
    _requires_2 = t393 | (b_c > 0.0) & (gamma_c > 0.0)
    # deck="composite" needs a slab_thickness and an allowable_slab_stress
    _requires_3 = (deck != 1.0) | t142 & (sigma_ca > 0.0)
    t394 = section != 0.0
    t395 = (b_t <= 1.7976931348623157e+308) & (b_t > 0.0)
    t396 = t394 | t395
    # i_girder_section (steel): top_width must be in (0, inf)
    _requires_4 = t396
    t397 = (b_b <= 1.7976931348623157e+308) & (b_b > 0.0)
    t398 = t394 | t397
    # i_girder_section (steel): bottom_width must be in (0, inf)
    _requires_5 = t398
    t399 = (n >= 1.0) & (n <= 1.7976931348623157e+308) & (n == floor(n))
    # i_girder_section (steel): girders must be a whole number in [1, inf)
    _requires_6 = t394 | t399
    t400 = (a_g >= 0.0) & (a_g <= 1.7976931348623157e+308)
    # i_girder_section (steel): spacing must be in [0, inf)
    _requires_7 = t394 | t400
    t401 = where(t1, 1.0, 0.0) + where(t2, 1.0, 0.0)
    t402 = t401 == 1.0
    # i_girder_section (steel): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_8 = t394 | t402
    t403 = t401 != 1.0
    t404 = t32 + t328 < h_2
    # i_girder_section (steel): the flanges overlap: depth must exceed their mean thickness, and overall_depth their
    # sum
    _requires_9 = t394 | t403 | t404
    t405 = web_thickness < minimum(b_b, b_t)
    # i_girder_section (steel): web_thickness must be less than each flange's width
    _requires_10 = t394 | t405
    t406 = n < 2.0
    t407 = maximum(b_b, b_t) <= a_g
    # i_girder_section (steel): the girders overlap: spacing must be at least the width of the wider flange
    _requires_11 = t394 | t406 | t407
    t408 = (B <= 1.7976931348623157e+308) & (B > 0.0)
    # box_section (steel): width must be in (0, inf)
    _requires_12 = section_is_i_girders | t408
    t409 = (b_o >= 0.0) & (b_o <= 1.7976931348623157e+308)
    # box_section (steel): overhang must be in [0, inf)
    _requires_13 = section_is_i_girders | t409
    # box_section (steel): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_14 = section_is_i_girders | t402
    # box_section (steel): the flanges overlap: depth must exceed their mean thickness, and overall_depth their sum
    _requires_15 = t404 | (section_is_i_girders | t403)
    t410 = web_thickness < B
    # box_section (steel): the webs overlap: web_thickness must be less than width
    _requires_16 = section_is_i_girders | t410
    t411 = deck_is_steel | t394
    # i_girder_section (composite): top_width must be in (0, inf)
    _requires_17 = t395 | t411
    # i_girder_section (composite): bottom_width must be in (0, inf)
    _requires_18 = t397 | t411
    # i_girder_section (composite): girders must be a whole number in [1, inf)
    _requires_19 = t399 | t411
    # i_girder_section (composite): spacing must be in [0, inf)
    _requires_20 = t400 | t411
    t412 = (t_c >= 0.0) & (t_c <= 1.7976931348623157e+308)
    # i_girder_section (composite): slab_thickness must be in [0, inf)
    _requires_21 = t411 | t412
    t413 = (b_c >= 0.0) & (b_c <= 1.7976931348623157e+308)
    # i_girder_section (composite): slab_width must be in [0, inf)
    _requires_22 = t411 | t413
    t414 = (h_c >= 0.0) & (h_c <= 1.7976931348623157e+308)
    # i_girder_section (composite): haunch must be in [0, inf)
    _requires_23 = t411 | t414
    # i_girder_section (composite): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_24 = t402 | t411
    # i_girder_section (composite): the flanges overlap: depth must exceed their mean thickness, and overall_depth
    # their sum
    _requires_25 = t404 | (t403 | t411)
    t415 = t394 | (deck_is_steel | t393)
    # i_girder_section (composite): a slab needs a modular_ratio
    _requires_26 = t143 | t415
    t416 = 1000000001.0 * b_c / 1000000000.0
    # i_girder_section (composite): slab_width must be enough to cover the top flanges
    _requires_27 = t415 | (b_t + a_g * t44 <= t416)
    # i_girder_section (composite): web_thickness must be less than each flange's width
    _requires_28 = t405 | t411
    # i_girder_section (composite): the girders overlap: spacing must be at least the width of the wider flange
    _requires_29 = t407 | (t394 | (deck_is_steel | t406))
    t417 = section_is_i_girders | deck_is_steel
    # box_section (composite): width must be in (0, inf)
    _requires_30 = t408 | t417
    # box_section (composite): overhang must be in [0, inf)
    _requires_31 = t409 | t417
    # box_section (composite): slab_thickness must be in [0, inf)
    _requires_32 = t412 | t417
    # box_section (composite): slab_width must be in [0, inf)
    _requires_33 = t413 | t417
    # box_section (composite): haunch must be in [0, inf)
    _requires_34 = t414 | t417
    # box_section (composite): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_35 = t402 | t417
    # box_section (composite): the flanges overlap: depth must exceed their mean thickness, and overall_depth their
    # sum
    _requires_36 = t404 | (t403 | t417)
    t418 = t393 | t417
    # box_section (composite): a slab needs a modular_ratio
    _requires_37 = t143 | t418
    # box_section (composite): slab_width must be enough to cover the top flanges
    _requires_38 = t418 | (B + t161 <= t416)
    # box_section (composite): the webs overlap: web_thickness must be less than width
    _requires_39 = t410 | t417
    t419 = deck_is_steel | (EI_2 <= 1.7976931348623157e+308) & (EI_2 > 0.0)
    # curved_girder (steel and wet slab): EI must be in (0, inf)
    _requires_40 = t419
    t420 = deck_is_steel | (GK >= 0.0) & (GK <= 1.7976931348623157e+308)
    # curved_girder (steel and wet slab): GK must be in [0, inf)
    _requires_41 = t420
    t421 = deck_is_steel | (EI_omega >= 0.0) & (EI_omega <= 1.7976931348623157e+308)
    # curved_girder (steel and wet slab): EIw must be in [0, inf)
    _requires_42 = t421
    t422 = phi < 3.1415926535866516
    # curved_girder (steel and wet slab): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_43 = deck_is_steel | t422
    # curved_girder (steel and wet slab): GK and EIw are both 0, so nothing resists twisting
    _requires_44 = deck_is_steel | (EI_omega > 0.0) | (GK > 0.0)
    t423 = (EI <= 1.7976931348623157e+308) & (EI > 0.0)
    # curved_girder (live load alone): EI must be in (0, inf)
    _requires_45 = t423
    t424 = (GK_2 >= 0.0) & (GK_2 <= 1.7976931348623157e+308)
    # curved_girder (live load alone): GK must be in [0, inf)
    _requires_46 = t424
    t425 = (EI_omega_2 >= 0.0) & (EI_omega_2 <= 1.7976931348623157e+308)
    # curved_girder (live load alone): EIw must be in [0, inf)
    _requires_47 = t425
    # curved_girder (live load alone): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_48 = t422
    t426 = (EI_omega_2 > 0.0) | (GK_2 > 0.0)
    # curved_girder (live load alone): GK and EIw are both 0, so nothing resists twisting
    _requires_49 = t426
    # curved_girder (live load outside): EI must be in (0, inf)
    _requires_50 = t423
    # curved_girder (live load outside): GK must be in [0, inf)
    _requires_51 = t424
    # curved_girder (live load outside): EIw must be in [0, inf)
    _requires_52 = t425
    # curved_girder (live load outside): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_53 = t422
    # curved_girder (live load outside): GK and EIw are both 0, so nothing resists twisting
    _requires_54 = t426
    # curved_girder (live load inside): EI must be in (0, inf)
    _requires_55 = t423
    # curved_girder (live load inside): GK must be in [0, inf)
    _requires_56 = t424
    # curved_girder (live load inside): EIw must be in [0, inf)
    _requires_57 = t425
    # curved_girder (live load inside): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_58 = t422
    # curved_girder (live load inside): GK and EIw are both 0, so nothing resists twisting
    _requires_59 = t426
    t427 = inertia_2 > 0.0
    t428 = (inertia_2 <= 1.7976931348623157e+308) & t427
    t429 = inertia > 0.0
    t430 = (inertia <= 1.7976931348623157e+308) & t429
    t431 = deck_is_steel | t428
    t432 = section_is_i_girders | t428
    t433 = t432 & (t431 & (t427 & t428 & (deck_is_steel | t430) & t431) & t432)
    t434 = t394 | t428
    t435 = t417 | t430
    t436 = t435 & (t434 & (t432 & (t432 & t433) & t434) & t435) & (t411 | t430)
    # girder_normal_stress: inertia must be in (0, inf)
    _requires_60 = t436
    t437 = warping_constant_2 <= 1.7976931348623157e+308
    t438 = (warping_constant_2 >= 0.0) & t437
    t439 = (warping_constant >= 0.0) & (warping_constant <= 1.7976931348623157e+308)
    t440 = deck_is_steel | t438
    t441 = section_is_i_girders | t438
    t442 = t441 & (t440 & (t437 & t438 & (deck_is_steel | t439) & t440) & t441)
    t443 = t394 | t438
    t444 = t417 | t439
    t445 = t444 & (t443 & (t441 & (t441 & t442) & t443) & t444) & (t411 | t439)
    # girder_normal_stress: warping_constant must be in [0, inf)
    _requires_61 = t445
    t446 = corner_ordinate_3 <= 1.7976931348623157e+308
    t447 = t446 & ((corner_ordinate_3 >= -1.7976931348623157e+308) & t446)
    t448 = (corner_ordinate >= -1.7976931348623157e+308) & (corner_ordinate <= 1.7976931348623157e+308)
    t449 = (slab_ordinate >= -1.7976931348623157e+308) & (slab_ordinate <= 1.7976931348623157e+308)
    t450 = deck_is_steel | t449
    t451 = (corner_ordinate_7 >= -1.7976931348623157e+308) & (corner_ordinate_7 <= 1.7976931348623157e+308)
    t452 = section_is_i_girders | t451
    t453 = (corner_ordinate_8 >= -1.7976931348623157e+308) & (corner_ordinate_8 <= 1.7976931348623157e+308)
    t454 = section_is_i_girders | t453
    t455 = t452 & (t450 & (t447 & (deck_is_steel | t448) & t450) & t452 & t454)
    t456 = t394 | t451
    t457 = (corner_ordinate_4 >= -1.7976931348623157e+308) & (corner_ordinate_4 <= 1.7976931348623157e+308)
    t458 = (corner_ordinate_5 >= -1.7976931348623157e+308) & (corner_ordinate_5 <= 1.7976931348623157e+308)
    t459 = t456 & (t454 & t455 & t456) & (t417 | t457) & (t417 | t458) & (t411 | t457)
    # girder_normal_stress: warping_ordinate must be in (-inf, inf)
    _requires_62 = t459
    t460 = (corner_offset_2 < radius) & (deck_is_steel | (corner_offset < radius))
    t461 = deck_is_steel | (slab_offset < radius)
    t462 = corner_offset_5 < radius
    t463 = section_is_i_girders | t462
    t464 = corner_offset_4 < radius
    t465 = section_is_i_girders | t464
    t466 = t394 | t462
    t467 = t466 & (t465 & (t463 & (t461 & (t460 & t461) & t463 & t465)) & t466)
    t468 = corner_offset_3 < radius
    t469 = t467 & (t417 | t468) & (t417 | t464) & (t394 | (deck_is_steel | t468))
    # girder_normal_stress: the point lies beyond the centre of curvature: point_offset must be less than radius
    _requires_63 = t469
    t470 = M_omega_2 == 0.0
    t471 = M_omega_3 == 0.0
    t472 = section_is_i_girders | t470
    t473 = (t233 | t470) & (t233 | t471) & (t347 | t472) & (t347 | (t394 | t470))
    t474 = section_is_i_girders | t471
    t475 = t473 & (t354 | t472) & (t347 | t474) & (t347 | (t394 | t471))
    t476 = deck_is_steel | (M_omega == 0.0)
    t477 = t475 & (t354 | t474) & (t98 | t476) & (t320 | (deck_is_steel | t470))
    t478 = section_is_i_girders | t476
    t479 = t477 & (t320 | (deck_is_steel | t471)) & (t333 | t478) & (t333 | (t394 | t476))
    # girder_normal_stress: a bimoment needs a warping_constant above 0 and a warping_ordinate
    _requires_64 = t479 & (t338 | t478)
    t480 = deck_is_steel | t427
    t481 = section_is_i_girders | t427
    t482 = t481 & (t480 & (t427 & (deck_is_steel | t429) & t480) & t481)
    t483 = t394 | t427
    t484 = t417 | t429
    t485 = t484 & (t483 & (t481 & (t481 & t482) & t483) & t484) & (t411 | t429)
    # girder_normal_stress: product_of_inertia squared must be less than inertia times lateral_inertia
    _requires_65 = t485
    t486 = t394 | (R_o > 0.0)
    # flange_bending (top): radius must be in (0, inf]
    _requires_66 = t486
    t487 = t394 | (lambda_2 <= 1.7976931348623157e+308) & (lambda_2 > 0.0)
    # flange_bending (top): panel_length must be in (0, inf)
    _requires_67 = t487
    # flange_bending (top): flange_width must be in (0, inf)
    _requires_68 = t396
    t488 = A_w <= 1.7976931348623157e+308
    t489 = t394 | (A_w >= 0.0) & t488
    # flange_bending (top): web_area must be in [0, inf)
    _requires_69 = t489
    t490 = t394 | (lambda_2 < 3.141592653589793 * R_o)
    # flange_bending (top): panel_length must be less than half the circle, pi times radius
    _requires_70 = t490
    t491 = 2.0 * R_o
    # flange_bending (top): the flange reaches the centre of curvature: flange_width must be below twice radius
    _requires_71 = t394 | (b_t < t491)
    # flange_bending (bottom): radius must be in (0, inf]
    _requires_72 = t486
    # flange_bending (bottom): panel_length must be in (0, inf)
    _requires_73 = t487
    # flange_bending (bottom): flange_width must be in (0, inf)
    _requires_74 = t398
    # flange_bending (bottom): web_area must be in [0, inf)
    _requires_75 = t489
    # flange_bending (bottom): panel_length must be less than half the circle, pi times radius
    _requires_76 = t490
    # flange_bending (bottom): the flange reaches the centre of curvature: flange_width must be below twice radius
    _requires_77 = t394 | (b_b < t491)
    t492 = B_2 > 0.0
    t493 = (B_2 <= 1.7976931348623157e+308) & t492
    t494 = t492 & (t492 & (t492 & (t492 & t493))) & (section_is_i_girders | t493)
    # girder_bearings: bearing_spacing must be in (0, inf)
    _requires_78 = t494 & (t394 | t493)
    # girder_bearings: the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn
    # about the line through its supports
    _requires_79 = t422 & (section_is_i_girders | t422) & (t394 | t422)
    t495 = B_2 < 2.0 * radius
    # girder_bearings: the inner bearing lies beyond the centre of curvature: bearing_spacing must be less than
    # twice radius
    _requires_80 = t495 & (section_is_i_girders | t495) & (t394 | t495)
    t496 = (xi_P >= 0.0) & (xi_P <= 1.0)
    t497 = (xi_P_2 >= 0.0) & (xi_P_2 <= 1.0) & (section_is_i_girders | t496)
    # girder_bearings: load_position must be in [0, 1]
    _requires_81 = t497 & (t394 | t496)
    t498 = section_is_i_girders | (A_w_2 <= 1.7976931348623157e+308) & (A_w_2 > 0.0)
    t499 = t394 | t488 & (A_w > 0.0)
    # girder_shear_stress: web_area must be in (0, inf)
    _requires_82 = t499 & (t498 & t499)
    t500 = (section_is_i_girders | (Y_3 < radius)) & (section_is_i_girders | (Y < radius))
    # girder_shear_stress: the point lies beyond the centre of curvature: point_offset must be less than radius
    _requires_83 = t500
    t501 = (t290 | (t394 | (Q_w == 0.0))) & (t309 | (section_is_i_girders | (Q_z == 0.0)))
    t502 = t501 & (t290 | (t394 | (Q_w_2 == 0.0))) & (t309 | (section_is_i_girders | (Q_z_2 == 0.0)))
    # girder_shear_stress: a shear force needs a bending_flow or a web_area
    _requires_84 = t502
    t503 = (t310 | (section_is_i_girders | (T_s == 0.0))) & (t310 | (section_is_i_girders | (T_s_2 == 0.0)))
    # girder_shear_stress: pure_torsion needs a torsion_constant and a torsion_flow
    _requires_85 = t503
    t504 = section_is_i_girders | (t_min <= 1.7976931348623157e+308) & (t_min > 0.0)
    # girder_shear_stress: thickness must be in (0, inf)
    _requires_86 = t504
    t505 = (torsion_constant <= 1.7976931348623157e+308) & (torsion_constant > 0.0)
    # girder_shear_stress: torsion_constant must be in (0, inf)
    _requires_87 = section_is_i_girders | t505
    t506 = (torsion_flow >= -1.7976931348623157e+308) & (torsion_flow <= 1.7976931348623157e+308)
    # girder_shear_stress: torsion_flow must be in (-inf, inf)
    _requires_88 = section_is_i_girders | t506
    # web_slenderness is above 150 or flange_slenderness above 25, so a plate may buckle, which is not checked (our
    # limit, not the paper's)
    _covers_1 = (lambda_f <= 25.000000025) & (lambda_w <= 150.00000015)
    t507 = 1000000001.0 * b_t
    # panel_length is over 25 times top_width, so the top flange may buckle sideways, which is not checked (our
    # limit, not the paper's)
    _covers_2 = (section == 1.0) | (lambda_2 <= t507 / 40000000.0)
    # the span is less than 3 times the distance between the outermost webs, so the deck is no beam (our limit, not
    # the paper's)
    _covers_3 = 3.0 * B_2 <= 1000000001.0 * span / 1000000000.0
    t508 = 10.0 * bottom_thickness
    t509 = 10.0 * top_thickness
    t510 = (t508 <= 1000000001.0 * b_b / 1000000000.0) & (t509 <= t507 / 1000000000.0)
    t511 = 1000000001.0 * h_2 / 1000000000.0
    t512 = 10.0 * web_thickness
    t513 = t512 <= t511
    t514 = t510 & t513
    # i_girder_section (steel): a plate is less than 10 times as wide as it is thick, so thin-walled theory may be
    # more than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_4 = t394 | t514
    t515 = 10.0 * maximum(bottom_thickness, top_thickness) <= t511
    t516 = (t511 >= 0.0) & t515
    # i_girder_section (steel): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled
    # theory may be more than 5% off (our limit, not the paper's)
    _covers_5 = t394 | t516
    t517 = 1000000001.0 * B / 1000000000.0
    t518 = t513 & ((t508 <= t517) & (t509 <= t517) & (t512 <= t517))
    # box_section (steel): a plate is less than 10 times as wide as it is thick, so thin-walled theory may be more
    # than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_6 = section_is_i_girders | t518
    # box_section (steel): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled theory
    # may be more than 5% off (our limit, not the paper's)
    _covers_7 = section_is_i_girders | t516
    # i_girder_section (composite): a plate is less than 10 times as wide as it is thick, so thin-walled theory may
    # be more than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_8 = t411 | t514
    t519 = t515 & (3.0 * t_c <= t511)
    # i_girder_section (composite): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled
    # theory may be more than 5% off (our limit, not the paper's)
    _covers_9 = t411 | t519
    t520 = modular_ratio >= 1.0
    t521 = where(t143, 1.0, 0.0) <= 0.0
    # i_girder_section (composite): modular_ratio is below 1: it is the modulus of the steel over that of the slab,
    # about 7 for concrete (our limit, not the paper's)
    _covers_10 = t394 | (deck_is_steel | t520) | t521
    # box_section (composite): a plate is less than 10 times as wide as it is thick, so thin-walled theory may be
    # more than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_11 = t417 | t518
    # box_section (composite): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled
    # theory may be more than 5% off (our limit, not the paper's)
    _covers_12 = t417 | t519
    # box_section (composite): modular_ratio is below 1: it is the modulus of the steel over that of the slab, about
    # 7 for concrete (our limit, not the paper's)
    _covers_13 = t521 | (t417 | t520)
    t522 = phi >= 3.1415926535866516
    t523 = deck_is_steel | t522
    t524 = phi <= 2.827433388230814
    # curved_girder (steel and wet slab): the central angle is above 0.9 pi, so the girder is nearly a mechanism:
    # its forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our
    # limit, not the paper's)
    _covers_14 = t523 | t524
    t525 = 3.141592653589793 + phi
    t526 = -3.141592653589793 + phi
    t527 = 9.869604401089358 * (1.0 / t99)
    r = t384 * (GK + EI_omega * t527)
    t528 = 0.6366197723675814 * span
    T_1_7 = t_0 * t528
    F_1 = q_0 * t528
    t529 = F_1 * (t305 * r) - T_1_7 * (phi_2 * r) + (t305 * F_1 - 9.869604401089358 * T_1_7)
    t530 = t525 * t525 * (t526 * t526)
    t531 = 1.0 / (r * t530)
    t532 = 2.0 * span
    t533 = 9.869604401089358 * phi
    t534 = 9.869604401089358 * span
    t535 = F_1 * (r * t534) + (t137 * F_1 - T_1_7 * t533) - T_1_7 * (r * t533)
    t536 = (abs(t529 * t531) * (t384 * t532) <= 0.1) & (abs(t531 * t535) * (t384 * t528) <= 0.1)
    # curved_girder (steel and wet slab): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_15 = t523 | t536
    t537 = t522 | t524
    # curved_girder (live load alone): the central angle is above 0.9 pi, so the girder is nearly a mechanism: its
    # forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our limit,
    # not the paper's)
    _covers_16 = t537
    r_2 = t280 * (GK_2 + EI_omega_2 * t527)
    T_1_8 = Gamma + t_4 * t528
    F_1_2 = point_load + lane_load * t528
    t538 = t305 * F_1_2
    t539 = r_2 * t538 + (t538 - 9.869604401089358 * T_1_8) - r_2 * (phi_2 * T_1_8)
    t540 = 1.0 / (t530 * r_2)
    t541 = t280 * t532
    t542 = t533 * T_1_8
    t543 = t540 * (r_2 * (t534 * F_1_2) + (t137 * F_1_2 - t542) - r_2 * t542)
    t544 = t280 * t528
    t545 = t522 | (abs(t539 * t540) * t541 <= 0.1) & (abs(t543) * t544 <= 0.1)
    # curved_girder (live load alone): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_17 = t545
    # curved_girder (live load outside): the central angle is above 0.9 pi, so the girder is nearly a mechanism: its
    # forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our limit,
    # not the paper's)
    _covers_18 = t537
    T_1_9 = Gamma + t_2 * t528
    F_1_3 = point_load + q * t528
    t546 = t305 * F_1_3
    t547 = phi_2 * r_2
    t548 = F_1_3 * (t305 * r_2)
    t549 = t540 * (t548 + (t546 - 9.869604401089358 * T_1_9) - T_1_9 * t547)
    t550 = t137 * F_1_3
    t551 = F_1_3 * (t534 * r_2)
    t552 = t533 * r_2
    t553 = t544 * abs(t540 * (t551 + (t550 - t533 * T_1_9) - T_1_9 * t552))
    # curved_girder (live load outside): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_19 = t522 | (t541 * abs(t549) <= 0.1) & (t553 <= 0.1)
    # curved_girder (live load inside): the central angle is above 0.9 pi, so the girder is nearly a mechanism: its
    # forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our limit,
    # not the paper's)
    _covers_20 = t537
    T_1_10 = Gamma_2 + t_3 * t528
    t554 = t540 * (t548 + (t546 - 9.869604401089358 * T_1_10) - t547 * T_1_10)
    t555 = t544 * abs(t540 * (t551 + (t550 - t533 * T_1_10) - t552 * T_1_10))
    # curved_girder (live load inside): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_21 = t522 | (t541 * abs(t554) <= 0.1) & (t555 <= 0.1)
    # flange_bending (top): panel_length or flange_width is over a fifth of the radius, too much to take the flange
    # as straight (our limit, not the paper's)
    _covers_22 = t394 | (5.0 * maximum(b_t, lambda_2) <= R_o)
    # flange_bending (top): the flange is wider than the panel is long, or thicker than it is wide, so it is no
    # slender beam (our limit, not the paper's)
    _covers_23 = t394 | (b_t <= lambda_2) & (top_thickness <= b_t)
    # flange_bending (bottom): panel_length or flange_width is over a fifth of the radius, too much to take the
    # flange as straight (our limit, not the paper's)
    _covers_24 = t394 | (5.0 * maximum(b_b, lambda_2) <= R_o)
    # flange_bending (bottom): the flange is wider than the panel is long, or thicker than it is wide, so it is no
    # slender beam (our limit, not the paper's)
    _covers_25 = t394 | (b_b <= lambda_2) & (bottom_thickness <= b_b)
    t556 = t537 & (t524 | (section_is_i_girders | t522)) & (t524 | (t394 | t522))
    # girder_bearings: the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and
    # movements grow without bound toward pi, and hang on the last digits of span and radius (our limit, not the
    # paper's)
    _covers_26 = t556
    # the dead load acts inside the centre line, against the curve, so a stress may peak away from midspan (our
    # limit, not the paper's)
    _covers_27 = t_5 <= 0.0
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
