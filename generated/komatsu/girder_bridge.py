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
      i_girder_section (steel): top_width must be in (0, inf)
      i_girder_section (steel): bottom_width must be in (0, inf)
      i_girder_section (steel): girders must be a whole number in [1, inf)
      i_girder_section (steel): spacing must be in [0, inf)
      i_girder_section (steel): give one of depth (between the flanges' mid-planes) and overall_depth
      i_girder_section (steel): the flanges overlap: depth must exceed their mean thickness, and
          overall_depth their sum
      i_girder_section (steel): web_thickness must be less than each flange's width
      i_girder_section (steel): the girders overlap: spacing must be at least the width of the wider
          flange
      box_section (steel): width must be in (0, inf)
      box_section (steel): overhang must be in [0, inf)
      box_section (steel): give one of depth (between the flanges' mid-planes) and overall_depth
      box_section (steel): the flanges overlap: depth must exceed their mean thickness, and
          overall_depth their sum
      box_section (steel): the webs overlap: web_thickness must be less than width
      i_girder_section (composite): top_width must be in (0, inf)
      i_girder_section (composite): bottom_width must be in (0, inf)
      i_girder_section (composite): girders must be a whole number in [1, inf)
      i_girder_section (composite): spacing must be in [0, inf)
      i_girder_section (composite): slab_thickness must be in [0, inf)
      i_girder_section (composite): slab_width must be in [0, inf)
      i_girder_section (composite): haunch must be in [0, inf)
      i_girder_section (composite): give one of depth (between the flanges' mid-planes) and
          overall_depth
      i_girder_section (composite): the flanges overlap: depth must exceed their mean thickness, and
          overall_depth their sum
      i_girder_section (composite): a slab needs a modular_ratio
      i_girder_section (composite): slab_width must be enough to cover the top flanges
      i_girder_section (composite): web_thickness must be less than each flange's width
      i_girder_section (composite): the girders overlap: spacing must be at least the width of the wider
          flange
      box_section (composite): width must be in (0, inf)
      box_section (composite): overhang must be in [0, inf)
      box_section (composite): slab_thickness must be in [0, inf)
      box_section (composite): slab_width must be in [0, inf)
      box_section (composite): haunch must be in [0, inf)
      box_section (composite): give one of depth (between the flanges' mid-planes) and overall_depth
      box_section (composite): the flanges overlap: depth must exceed their mean thickness, and
          overall_depth their sum
      box_section (composite): a slab needs a modular_ratio
      box_section (composite): slab_width must be enough to cover the top flanges
      box_section (composite): the webs overlap: web_thickness must be less than width
      curved_girder (steel and wet slab): EI must be in (0, inf)
      curved_girder (steel and wet slab): GK must be in [0, inf)
      curved_girder (steel and wet slab): EIw must be in [0, inf)
      curved_girder (steel and wet slab): the central angle span/radius must be below pi: at pi the
          girder is a mechanism, free to turn about the line through its supports
      curved_girder (steel and wet slab): GK and EIw are both 0, so nothing resists twisting
      curved_girder (live load alone): EI must be in (0, inf)
      curved_girder (live load alone): GK must be in [0, inf)
      curved_girder (live load alone): EIw must be in [0, inf)
      curved_girder (live load alone): the central angle span/radius must be below pi: at pi the girder
          is a mechanism, free to turn about the line through its supports
      curved_girder (live load alone): GK and EIw are both 0, so nothing resists twisting
      curved_girder (live load outside): EI must be in (0, inf)
      curved_girder (live load outside): GK must be in [0, inf)
      curved_girder (live load outside): EIw must be in [0, inf)
      curved_girder (live load outside): the central angle span/radius must be below pi: at pi the
          girder is a mechanism, free to turn about the line through its supports
      curved_girder (live load outside): GK and EIw are both 0, so nothing resists twisting
      curved_girder (live load inside): EI must be in (0, inf)
      curved_girder (live load inside): GK must be in [0, inf)
      curved_girder (live load inside): EIw must be in [0, inf)
      curved_girder (live load inside): the central angle span/radius must be below pi: at pi the girder
          is a mechanism, free to turn about the line through its supports
      curved_girder (live load inside): GK and EIw are both 0, so nothing resists twisting
      girder_normal_stress: inertia must be in (0, inf)
      girder_normal_stress: warping_constant must be in [0, inf)
      girder_normal_stress: warping_ordinate must be in (-inf, inf)
      girder_normal_stress: the point lies beyond the centre of curvature: point_offset must be less
          than radius
      girder_normal_stress: a bimoment needs a warping_constant above 0 and a warping_ordinate
      girder_normal_stress: product_of_inertia squared must be less than inertia times lateral_inertia
      flange_bending (top): radius must be in (0, inf]
      flange_bending (top): panel_length must be in (0, inf)
      flange_bending (top): flange_width must be in (0, inf)
      flange_bending (top): web_area must be in [0, inf)
      flange_bending (top): panel_length must be less than half the circle, pi times radius
      flange_bending (top): the flange reaches the centre of curvature: flange_width must be below twice
          radius
      flange_bending (bottom): radius must be in (0, inf]
      flange_bending (bottom): panel_length must be in (0, inf)
      flange_bending (bottom): flange_width must be in (0, inf)
      flange_bending (bottom): web_area must be in [0, inf)
      flange_bending (bottom): panel_length must be less than half the circle, pi times radius
      flange_bending (bottom): the flange reaches the centre of curvature: flange_width must be below
          twice radius
      girder_bearings: bearing_spacing must be in (0, inf)
      girder_bearings: the central angle span/radius must be below pi: at pi the girder is a mechanism,
          free to turn about the line through its supports
      girder_bearings: the inner bearing lies beyond the centre of curvature: bearing_spacing must be
          less than twice radius
      girder_bearings: load_position must be in [0, 1]
      girder_shear_stress: web_area must be in (0, inf)
      girder_shear_stress: the point lies beyond the centre of curvature: point_offset must be less than
          radius
      girder_shear_stress: a shear force needs a bending_flow or a web_area
      girder_shear_stress: pure_torsion needs a torsion_constant and a torsion_flow
      girder_shear_stress: thickness must be in (0, inf)
      girder_shear_stress: torsion_constant must be in (0, inf)
      girder_shear_stress: torsion_flow must be in (-inf, inf)

    Computed with a warning where:
      web_slenderness is above 150 or flange_slenderness above 25, so a plate may buckle, which is not
          checked (our limit, not the paper's)
      panel_length is over 25 times top_width, so the top flange may buckle sideways, which is not
          checked (our limit, not the paper's)
      the span is less than 3 times the distance between the outermost webs, so the deck is no beam (our
          limit, not the paper's)
      i_girder_section (steel): a plate is less than 10 times as wide as it is thick, so thin-walled
          theory may be more than 5% off, above all in torsion_constant (our limit, not the paper's)
      i_girder_section (steel): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so
          thin-walled theory may be more than 5% off (our limit, not the paper's)
      box_section (steel): a plate is less than 10 times as wide as it is thick, so thin-walled theory
          may be more than 5% off, above all in torsion_constant (our limit, not the paper's)
      box_section (steel): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-
          walled theory may be more than 5% off (our limit, not the paper's)
      i_girder_section (composite): a plate is less than 10 times as wide as it is thick, so thin-walled
          theory may be more than 5% off, above all in torsion_constant (our limit, not the paper's)
      i_girder_section (composite): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so
          thin-walled theory may be more than 5% off (our limit, not the paper's)
      i_girder_section (composite): modular_ratio is below 1: it is the modulus of the steel over that
          of the slab, about 7 for concrete (our limit, not the paper's)
      box_section (composite): a plate is less than 10 times as wide as it is thick, so thin-walled
          theory may be more than 5% off, above all in torsion_constant (our limit, not the paper's)
      box_section (composite): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so
          thin-walled theory may be more than 5% off (our limit, not the paper's)
      box_section (composite): modular_ratio is below 1: it is the modulus of the steel over that of the
          slab, about 7 for concrete (our limit, not the paper's)
      curved_girder (steel and wet slab): the central angle is above 0.9 pi, so the girder is nearly a
          mechanism: its forces and movements grow without bound toward pi, and hang on the last digits
          of span and radius (our limit, not the paper's)
      curved_girder (steel and wet slab): the girder turns or slopes by more than about 0.1 rad, too
          much for linear theory (our limit, not the paper's)
      curved_girder (live load alone): the central angle is above 0.9 pi, so the girder is nearly a
          mechanism: its forces and movements grow without bound toward pi, and hang on the last digits
          of span and radius (our limit, not the paper's)
      curved_girder (live load alone): the girder turns or slopes by more than about 0.1 rad, too much
          for linear theory (our limit, not the paper's)
      curved_girder (live load outside): the central angle is above 0.9 pi, so the girder is nearly a
          mechanism: its forces and movements grow without bound toward pi, and hang on the last digits
          of span and radius (our limit, not the paper's)
      curved_girder (live load outside): the girder turns or slopes by more than about 0.1 rad, too much
          for linear theory (our limit, not the paper's)
      curved_girder (live load inside): the central angle is above 0.9 pi, so the girder is nearly a
          mechanism: its forces and movements grow without bound toward pi, and hang on the last digits
          of span and radius (our limit, not the paper's)
      curved_girder (live load inside): the girder turns or slopes by more than about 0.1 rad, too much
          for linear theory (our limit, not the paper's)
      flange_bending (top): panel_length or flange_width is over a fifth of the radius, too much to take
          the flange as straight (our limit, not the paper's)
      flange_bending (top): the flange is wider than the panel is long, or thicker than it is wide, so
          it is no slender beam (our limit, not the paper's)
      flange_bending (bottom): panel_length or flange_width is over a fifth of the radius, too much to
          take the flange as straight (our limit, not the paper's)
      flange_bending (bottom): the flange is wider than the panel is long, or thicker than it is wide,
          so it is no slender beam (our limit, not the paper's)
      girder_bearings: the central angle is above 0.9 pi, so the girder is nearly a mechanism: its
          forces and movements grow without bound toward pi, and hang on the last digits of span and
          radius (our limit, not the paper's)
      the dead load acts inside the centre line, against the curve, so a stress may peak away from
          midspan (our limit, not the paper's)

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
      box_section: Plates are thin and are measured along their mid-planes, with no fillets, welds or
          stiffeners. The section keeps its shape, has no shear lag, and its constants are those of a
          straight girder.
      box_section: A slab is uncracked, does not slip, and counts over its whole width. The modular
          ratio holds for the shear moduli too. Constants are then in terms of steel.
      girder_bearings: Each support has two rigid bearings, equally far from the shear centre, that can
          hold down.

    Built on:
      i_girder_section, box_section, curved_girder, girder_normal_stress, flange_bending,
          girder_bearings, girder_shear_stress

    Source:
      S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
          bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
          received 1973)
      eq. 15: Inertia of two girders (proved)
      eq. 16: Depth of the bottom flange (proved)
      eq. 17: Warping constant of two girders (proved)
      eq. 18: Warping ordinate of the outer bottom flange (proved)
      eq. 20: The shape factor psi (given)
      eq. 61: Section constants of an I-girder (proved)
      eq. 69: Shear stress from pure torsion (proved)
      eq. 2: The angle of twist (proved)
      eq. 3: Pure torsion and warping torsion (given)
      eq. 4: The equation of twist (proved)
      eq. 5: The equation of the bending moment (proved)
      eq. 6: Bending moment and curvature (proved)
      eq. 7: The bimoment (given)
      exact solution: The closed form behind curved_girder (proved)
      eq. 65: Bending stress in an unsymmetric curved section (erratum)
      eq. 66: Warping stress (proved)
      eq. 71: Stresses to add from the critical kappa up (given)
      eq. 72: Stresses to add below the critical kappa (given)
      eq. 73: Stresses to add far below the critical kappa (given)
      eq. 74: Lateral bending stress of a curved flange (proved)
      eq. 75: The moment factor k = 0.106 (approximation)
      eq. 67: Shear stress from bending (given)
      eq. 68: Mean shear stress in a web (approximation)
      eq. 70: Shear stress from warping (given)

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
    area = n * A
    B = where(width == width, width, 0.0)
    t5 = bottom_thickness * B
    t6 = top_thickness * B
    b_o = where(overhang == overhang, overhang, 0.0)
    t7 = b_o * (2.0 * top_thickness)
    t8 = h_2 * (2.0 * web_thickness)
    # area
    A_2 = t8 + (t7 + (t5 + t6))
    area_2 = where(section_is_i_girders, area, A_2)
    steel_weight = area_2 * (span * unit_weight)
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
    corner_ordinate_2 = omega + t23 - t22
    # point_offset of each corner where stress can peak, from i_girder_section (steel)
    corner_offset_2 = t11 + t21
    # point_offset of each corner where stress can peak, from box_section (steel)
    corner_offset_2_2 = -0.5 * B
    corner_offset = where(section_is_i_girders, corner_offset_2, corner_offset_2_2)
    t24 = -corner_offset < radius
    t25 = t20 * t20
    t26 = z_G * z_G
    t27 = -0.3333333333333333 * (z_G * t20) + (0.3333333333333333 * t25 + 0.3333333333333333 * t26)
    # second moment about the horizontal axis
    I_H = A_w * t27 + (A_f * t25 + A_f_2 * t26)
    # I: second moment of area about the horizontal axis, from i_girder_section (steel)
    inertia = n * I_H
    t28 = web_thickness * t18 + h_2 * t5
    # depth of the centroid
    z_G_2 = t28 / A_2
    t29 = h_2 - z_G_2
    t30 = t29 * t29
    t31 = z_G_2 * z_G_2
    t32 = -0.3333333333333333 * (z_G_2 * t29) + (0.3333333333333333 * t30 + 0.3333333333333333 * t31)
    # second moment about the horizontal axis
    I_H_2 = t8 * t32 + (t7 * t31 + (t5 * t30 + t6 * t31))
    inertia_2 = where(section_is_i_girders, inertia, I_H_2)
    t33 = 0.5 * bottom_thickness
    t34 = h_2 + t33
    # point_depth of each corner where stress can peak, from i_girder_section (steel)
    corner_depth_2 = t34 - z_G
    # point_depth of each corner where stress can peak, from box_section (steel)
    corner_depth_2_2 = t34 - z_G_2
    corner_depth = where(section_is_i_girders, corner_depth_2, corner_depth_2_2)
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
    t35 = phi_2 * (-9.183689863795546e-29 + 1.1309962886447716e-31 * phi_2)
    series_6 = -3.868170170630684e-23 + phi_2 * (6.446950284384474e-26 + t35)
    series_7 = -8.22063524662433e-18 + phi_2 * (1.9572941063391263e-20 + phi_2 * series_6)
    series_8 = -7.647163731819816e-13 + phi_2 * (2.8114572543455206e-15 + phi_2 * series_7)
    series_9 = -2.505210838544172e-08 + phi_2 * (1.6059043836821613e-10 + phi_2 * series_8)
    series_10 = 2.7557319223985893e-06 + phi_2 * series_9
    difference_5 = -0.0001984126984126984 + phi_2 * series_10
    difference_6 = 0.008333333333333333 + phi_2 * difference_5
    difference_7 = -0.16666666666666666 + phi_2 * difference_6
    t36 = difference - 0.5 * series_10 - 0.0625 * difference_5 - 0.006510416666666666 * difference_6
    reciprocal = 1.0 / (1.0 + phi_2 * difference_7)
    difference_8 = (t36 - 0.0006618923611111109 * difference_7) * reciprocal
    difference_9 = 0.5 + phi_2 * difference_4
    t37 = 0.006510416666666666 * difference_3 + (0.5 * difference + 0.0625 * difference_2)
    difference_10 = difference_8 * difference_9 + (0.0006618923611111109 * difference_4 + t37)
    difference_11 = 0.000210813492063492 + phi_2 * difference_10
    difference_12 = 0.002083333333333333 + phi_2 * difference_11
    difference_13 = 0.020833333333333336 + phi_2 * difference_12
    difference_14 = 0.25 + phi_2 * difference_13
    b_c = where(slab_width == slab_width, slab_width, 0.0)
    gamma_c = where(slab_unit_weight == slab_unit_weight, slab_unit_weight, 0.0)
    t_c = where(slab_thickness == slab_thickness, slab_thickness, 0.0)
    # weight of the steel and the slab, per unit of arc
    q_0 = unit_weight * area_2 + gamma_c * (b_c * t_c)
    series_11 = 9.333105594344741e-27 + u * (-4.6112181790240814e-30 + 1.9213409079267006e-33 * u)
    series_12 = 2.1449716601146855e-20 + u * (-1.5679617398499164e-23 + u * series_11)
    series_13 = 1.9603324996120133e-14 + u * (-2.333729166204778e-17 + u * series_12)
    series_14 = 5.382288910934745e-09 + u * (-1.2232474797578965e-11 + u * series_13)
    difference_15 = 0.001953125 * series_14
    difference_16 = -1.2110150049603175e-08 + phi_2 * difference_15
    difference_17 = 8.138020833333333e-06 + phi_2 * difference_16
    difference_18 = -0.0026041666666666665 + phi_2 * difference_17
    t38 = phi_2 * (-2.1211603623510776e-28 + 9.606704539633503e-32 * phi_2)
    series_15 = -5.958254611429682e-22 + phi_2 * (3.919904349624791e-25 + t38)
    series_16 = -7.001187498614334e-16 + phi_2 * (7.292903644389931e-19 + phi_2 * series_15)
    series_17 = -2.691144455467372e-10 + phi_2 * (5.096864498991235e-13 + phi_2 * series_16)
    series_18 = 9.68812003968254e-08 + phi_2 * series_17
    difference_19 = -2.170138888888889e-05 + phi_2 * series_18
    difference_20 = 0.0026041666666666665 + phi_2 * difference_19
    difference_21 = -0.125 + phi_2 * difference_20
    t39 = difference_15 - 0.25 * series_18 - 0.028645833333333332 * difference_19
    t40 = t39 - 0.0029378255208333333 * difference_20 - 0.0002980429028707837 * difference_21
    reciprocal_2 = 1.0 / (1.0 + phi_2 * difference_21)
    difference_22 = t40 * reciprocal_2
    difference_23 = 0.25 + phi_2 * difference_18
    t41 = 0.0029378255208333333 * difference_17 + (0.25 * difference_15 + 0.028645833333333332 * difference_16)
    difference_24 = difference_22 * difference_23 + (0.0002980429028707837 * difference_18 + t41)
    difference_25 = 6.709023127480158e-05 + phi_2 * difference_24
    difference_26 = 0.0006618923611111111 + phi_2 * difference_25
    difference_27 = 0.006510416666666666 + phi_2 * difference_26
    unit = 2.0 * (0.0625 + phi_2 * difference_27)
    t42 = span * unit
    # auxiliary solution under the loads, at phi²
    g_p = q_0 * t42
    t43 = n * I_Z
    t44 = a_g * a_g
    t45 = -1.0 + n
    t46 = t45 * (n * (1.0 + n))
    t47 = t44 * (0.08333333333333333 * t46)
    t48 = A * t47
    # of all the area, about the centre line, from i_girder_section (steel)
    lateral_inertia = t43 + t48
    t49 = B * B
    t50 = B * t49
    t51 = t12 * t50
    t52 = h_2 * (t19 * t49)
    t53 = 0.5 * B
    t54 = b_o + t53
    t55 = 0.3333333333333333 * (t54 * t54)
    t56 = 0.16666666666666666 * B
    t57 = 0.08333333333333333 * t49 + (t55 + t54 * t56)
    # second moment about the vertical axis
    I_Z_2 = t52 + (t7 * t57 + (t51 + t15 * t50))
    t58 = unit_weight * where(section_is_i_girders, lateral_inertia, I_Z_2)
    t59 = b_c * b_c
    t60 = b_c * t59
    t61 = 1.0 / radius
    # its torque, since the outside of the curve is longer
    t_0 = (gamma_c * (t60 * (-0.08333333333333333 * t_c)) - t58) * t61
    # auxiliary solution under the torques, at phi²
    h_p = t42 * t_0
    # bending moment, sagging positive, from curved_girder (steel and wet slab)
    M_y = span * g_p - phi * h_p
    t62 = corner_offset * t61
    # correction for curvature, R_0/rho
    c_rho = 1.0 / (1.0 - t62)
    t63 = 1.0 / -inertia_2
    # bending stress
    sigma_b = M_y * (-corner_depth * c_rho * t63)
    t64 = 0.3333333333333333 * bottom_thickness
    t65 = -0.5 * b_t
    omega_3 = z_S * t65
    t66 = 0.3333333333333333 * top_thickness
    # warping constant
    I_omega = omega * omega * (b_b * t64) + omega_3 * omega_3 * (b_t * t66)
    # warping constant of all girders
    I_deck = n * I_omega + I_H * t47
    t67 = B / bottom_thickness
    t68 = t67 + B / top_thickness
    t69 = h_2 * (2.0 * B)
    # shear flow of pure torsion
    q_s = t69 / (2.0 * h_2 / web_thickness + t68)
    t70 = 0.08333333333333333 * t50
    t71 = h_2 * corner_offset_2_2
    t72 = 1.0 / web_thickness
    t73 = h_2 * t72
    t74 = 1.0 / top_thickness
    t75 = B * (0.5 * t74)
    t76 = q_s * t75
    t77 = t71 + (q_s * t73 + t76)
    t78 = 0.25 * B
    t79 = t49 * (0.125 * t74)
    t80 = q_s * t79
    t81 = t54 * (B * (0.25 * t74))
    t82 = t10 * t49
    t83 = t7 * (t80 + q_s * t81) + (t77 * t82 + (q_s * t70 + t8 * (t77 * t78 + t80)))
    # depth of the shear centre
    z_S_2 = t83 / I_Z_2
    t84 = corner_offset_2_2 * z_S_2
    omega_4 = t76 + t84
    t85 = omega_4 * omega_4
    t86 = 0.3333333333333333 * t85
    omega_5 = t76 - t54 * z_S_2
    t87 = 0.3333333333333333 * (omega_4 * omega_5) + (t86 + 0.3333333333333333 * (omega_5 * omega_5))
    omega_6 = t77 + t84
    t88 = omega_6 * omega_6
    t89 = 0.3333333333333333 * (omega_4 * omega_6) + (t86 + 0.3333333333333333 * t88)
    t90 = B * t66
    t91 = B * t64
    # warping constant
    I_omega_2 = t88 * t91 + (t85 * t90 + (t7 * t87 + t8 * t89))
    t92 = A_2 * (t18 * (1e-16 * t49))
    t93 = t92 < I_omega_2
    # Iw: warping constant, from box_section (steel)
    warping_constant = where(t93, I_omega_2, 0.0)
    warping_constant_2 = where(section_is_i_girders, I_deck, warping_constant)
    t94 = warping_constant_2 > 0.0
    t95 = warping_constant_2 == warping_constant_2
    t96 = t94 & t95
    # warping_ordinate of each corner where stress can peak, from box_section (steel)
    corner_ordinate_2_2 = where(t93, -omega_6, 0.0)
    corner_ordinate = where(section_is_i_girders, corner_ordinate_2, corner_ordinate_2_2)
    t97 = corner_ordinate == corner_ordinate
    t98 = t96 & t97
    # warping stiffness
    EI_omega = E * warping_constant_2
    t99 = span * span
    t100 = b_b * (bottom_thickness * (bottom_thickness * bottom_thickness))
    t101 = top_thickness * (top_thickness * top_thickness)
    t102 = h_2 * (web_thickness * (web_thickness * web_thickness)) + (t100 + b_t * t101)
    # torsion constant
    K = t102 / 3.0
    # K: pure torsion constant, from i_girder_section (steel)
    torsion_constant = n * K
    t103 = b_o * (0.6666666666666666 * t101)
    # torsion constant
    K_2 = t103 + t69 * q_s
    torsion_constant_2 = where(section_is_i_girders, torsion_constant, K_2)
    t104 = E * (1.0 / (2.0 + 2.0 * poisson_ratio))
    # pure torsional stiffness
    GK = torsion_constant_2 * t104
    t105 = 1.0 / EI_omega
    # square of the torsion parameter kappa
    kappa_2 = GK * (t99 * t105)
    t106 = kappa_2 < 4.0
    k = where(t106, kappa_2, 0.0)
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
    t121 = kappa_2 < 1e+200
    kappa = where(t121, sqrt(kappa_2), 1e+100)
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
    mixed_2 = h_pp - t107 * mixed
    # auxiliary solution under the torques, at -kappa²
    h_k = where(t106, h_p - t107 * mixed_2, sum_3)
    unit_6 = 2.0 * difference_44
    t133 = span * unit_6
    sum_4 = q_0 * t133
    unit_7 = 2.0 * difference_24
    t134 = span * unit_7
    sum_5 = q_0 * t134
    sum_6 = q_0 * (span * where(t106, 2.0 * difference_53, t129))
    t135 = k * (sum_4 + share * (sum_5 + share * (sum_6 - sum_5) - sum_4))
    mixed_3 = q_0 * t119 - t135
    sum_7 = q_0 * t131
    mixed_4 = sum_7 - k * mixed_3
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp = q_0 * t132
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    quotient = (g_p - sum_6) * damping
    # auxiliary solution under the loads: divided difference over phi², -kappa² (times kappa² if kappa is 2 or more)
    g_pk = where(t106, g_pp - t107 * mixed_4, quotient)
    weight = where(t106, 1.0, epsilon)
    t136 = phi * t99
    quotient_2 = damping * (h_p - sum_3)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk = where(t106, mixed_2, quotient_2)
    t137 = span * phi_2
    # bimoment, positive at midspan under a downward load, from curved_girder (steel and wet slab)
    M_omega = g_pk * (weight * t136) - span * h_k - h_pk * (weight * t137)
    t138 = 1.0 / warping_constant_2
    # warping stress
    sigma_w = where(t98, M_omega * (corner_ordinate * t138), 0.0)
    t139 = sigma_b + sigma_w
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_2 = 1.0 / (1.0 + t62)
    t140 = 1.0 / inertia_2
    # bending stress at the mirror image
    sigma_bm = M_y * (corner_depth * c_rho_2 * t140)
    t141 = sigma_bm - sigma_w
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress = where(t24 & (abs(t139) < abs(t141)), t141, t139)
    # size of the stress at the bottom: steel and wet slab
    sigma = abs(governing_stress)
    t142 = t_c > 0.0
    t143 = modular_ratio == modular_ratio
    t144 = where(t143, 1.0 / modular_ratio, 0.0)
    # thickness of steel that stands for the slab
    t_e = t_c * t144
    # its second moment about the vertical axis
    I_Zc = t_e * (0.08333333333333333 * t60)
    t145 = A * (t44 * (-0.08333333333333333 * t46))
    h_c = where(haunch == haunch, haunch, 0.0)
    t146 = -0.5 * t_c
    # depth of the slab's mid-plane
    z_slab = t4 + t146 - h_c
    t147 = 2.0 * z_slab - z_G
    # depth of its shear centre, about which warping causes no lateral bending
    z_Sc = (t145 * t147 + (-(I_Zc * z_slab) - z_S * t43)) * (1.0 / (t145 + (-I_Zc - t43)))
    t148 = z_S - z_Sc
    t149 = t147 - z_Sc
    t150 = t21 * t149
    omega_7 = where(t142, omega_2 + (t16 * t148 + t150), omega_2)
    omega_8 = where(t142, corner_ordinate_2 + (t150 + t11 * t148), corner_ordinate_2)
    t151 = t142 & (1.000000001 * abs(omega_8) < abs(omega_7))
    # point_offset of each corner where stress can peak, from i_girder_section (composite)
    corner_offset_2_3 = where(t151, t16 + t21, corner_offset_2)
    corner_offset_3 = where(section_is_i_girders, corner_offset_2_3, corner_offset_2_2)
    corner_offset_4 = where(deck_is_steel, corner_offset, corner_offset_3)
    t152 = -corner_offset_4 < radius
    # area of steel that stands for the slab
    A_c = b_c * t_e
    # area of the composite section
    A_deck = area + A_c
    # depth of its centroid
    z_Gc = (z_slab * A_c + n * (A * z_G)) * (1.0 / A_deck)
    t153 = z_slab - z_Gc
    t154 = z_G - z_Gc
    t155 = t_c * t_c
    t156 = 0.08333333333333333 * t155
    # second moment of the composite section
    I_c = A_c * (t153 * t153) + area * (t154 * t154) + (inertia + t_e * (b_c * t156))
    # I: second moment of area about the horizontal axis, from i_girder_section (composite)
    inertia_3 = where(t142, I_c, inertia)
    t157 = top_thickness + t_e
    t158 = 1.0 / t157
    # depth of the top wall
    z_c = t_e * z_slab * t158
    t159 = z_slab - z_c
    # its own second moment, per unit of width
    i_c = top_thickness * (z_c * z_c) + t_e * (t156 + t159 * t159)
    t160 = 2.0 * b_o
    t161 = B * t157
    t162 = t157 * t160
    t163 = -0.5 * b_c
    t164 = abs(t54 + t163)
    t165 = 2.0 * t_e
    t166 = t164 * t165
    # area
    A_3 = t166 + (t8 + (t162 + (t5 + t161)))
    # depth of the centroid
    z_G_3 = (z_slab * t166 + (z_c * t162 + (t28 + z_c * t161))) * (1.0 / A_3)
    t167 = h_2 - z_G_3
    t168 = t167 * t167
    t169 = z_c - z_G_3
    t170 = t169 * t169
    t171 = z_slab - z_G_3
    t172 = 0.3333333333333333 * t168 + 0.3333333333333333 * (z_G_3 * z_G_3)
    t173 = t_e * (0.16666666666666666 * t155)
    t174 = t166 * (t171 * t171) + (t162 * t170 + (t5 * t168 + t161 * t170))
    # second moment about the horizontal axis
    I_H_3 = t8 * (-0.3333333333333333 * (z_G_3 * t167) + t172) + t174 + (i_c * t160 + (B * i_c + t164 * t173))
    # I: second moment of area about the horizontal axis, from box_section (composite)
    inertia_4 = where(t142, I_H_3, I_H_2)
    inertia_5 = where(deck_is_steel, inertia_2, where(section_is_i_girders, inertia_3, inertia_4))
    centroid = where(t142, z_Gc, z_G)
    # point_depth of each corner where stress can peak, from i_girder_section (composite)
    corner_depth_2_3 = t34 - centroid
    centroid_2 = where(t142, z_G_3, z_G_2)
    # point_depth of each corner where stress can peak, from box_section (composite)
    corner_depth_2_4 = t34 - centroid_2
    corner_depth_3 = where(section_is_i_girders, corner_depth_2_3, corner_depth_2_4)
    corner_depth_4 = where(deck_is_steel, corner_depth, corner_depth_3)
    t175 = point_load * difference_14
    # load per unit of arc, downward, for curved_girder (live load outside)
    q = where(deck_is_steel, q_0, 0.0) + (dead_load + lane_load)
    # auxiliary solution under the loads, at phi²
    g_p_2 = t175 + t42 * q
    t176 = span * g_p_2
    # point torque, positive when it presses the inner edge down, for curved_girder (live load outside)
    Gamma = live_eccentricity * -point_load
    t177 = difference_14 * Gamma
    t178 = dead_load * dead_eccentricity
    # torque per unit of arc, positive when it presses the inner edge down, for girder_bearings
    t = lane_load * live_eccentricity
    t179 = where(deck_is_steel, t_0, 0.0)
    # torque per unit of arc, positive when it presses the inner edge down, for curved_girder (live load outside)
    t_2 = t179 + (-t178 - t)
    # auxiliary solution under the torques, at phi²
    h_p_2 = t177 + t42 * t_2
    # bending moment, sagging positive, from curved_girder (live load outside)
    M_y_2 = t176 - phi * h_p_2
    t180 = t61 * corner_offset_4
    # correction for curvature, R_0/rho
    c_rho_3 = 1.0 / (1.0 - t180)
    t181 = 1.0 / -inertia_5
    t182 = c_rho_3 * (-corner_depth_4 * t181)
    # bending stress
    sigma_b_2 = M_y_2 * t182
    t183 = z_slab - z_Sc
    t184 = t48 * (t149 * t149) + (I_Zc * (t183 * t183) + t43 * (t148 * t148))
    # its warping constant
    I_omegac = t184 + (I_deck + t_e * (t60 * (0.006944444444444444 * t155)))
    # Iw: warping constant, from i_girder_section (composite)
    warping_constant_3 = where(t142, I_omegac, I_deck)
    t185 = t53 * z_c
    t186 = t57 * t160
    t187 = 0.16666666666666666 * b_c
    t188 = t164 * (t54 * t187 + (t55 + 0.08333333333333333 * t59))
    # second moment about the vertical axis
    I_Z_3 = t52 + (t165 * t188 + (t157 * t186 + (t51 + t70 * t157)))
    t189 = B * z_c
    t190 = h_2 * (2.0 * t72)
    t191 = t69 + z_c * (-2.0 * B)
    # shear flow of pure torsion
    q_s_2 = t191 * (1.0 / (t190 + (t67 + B / t157)))
    t192 = q_s_2 * (t53 * t158)
    t193 = t189 + t192
    t194 = t192 + t73 * q_s_2 + (t71 + t189)
    t195 = t192 + (t185 + b_o * z_c)
    t196 = 0.3333333333333333 * t54
    t197 = t185 + t192
    t198 = 0.16666666666666666 * t54
    t199 = t195 * (0.08333333333333333 * B) + (t195 * t196 + t197 * t198)
    t200 = z_c * t160
    t201 = t192 + (t200 + (t189 + (corner_offset_2_2 * z_slab - b_o * z_slab)))
    t202 = t189 + (z_slab * (0.5 * b_c) + (z_slab * (-2.0 * b_o) - B * z_slab))
    t203 = t192 + (t200 + t202)
    t204 = t201 * (0.08333333333333333 * b_c) + (t198 * t203 + t187 * t203)
    t205 = t8 * (t78 * t193 + t78 * t194) + t197 * (t157 * (0.16666666666666666 * t49))
    t206 = t166 * (t196 * t201 + t204) + (t162 * (t56 * t197 + t199) + (t82 * t194 + t205))
    # depth of the shear centre
    z_S_3 = t206 * (1.0 / I_Z_3)
    t207 = corner_offset_2_2 * z_S_3
    omega_9 = t197 + t207
    t208 = omega_9 * omega_9
    t209 = t54 * z_S_3
    omega_10 = t195 - t209
    t210 = 0.3333333333333333 * t208 + 0.3333333333333333 * (omega_10 * omega_10)
    omega_11 = t193 + t207
    omega_12 = t194 + t207
    t211 = omega_12 * omega_12
    t212 = 0.3333333333333333 * (omega_11 * omega_11) + 0.3333333333333333 * t211
    omega_13 = t201 - t209
    omega_14 = t203 + t163 * z_S_3
    t213 = 0.3333333333333333 * (omega_13 * omega_13) + 0.3333333333333333 * (omega_14 * omega_14)
    t214 = t162 * (0.3333333333333333 * (omega_9 * omega_10) + t210) + t8 * (0.3333333333333333 * (omega_11 * omega_12) + t212)
    t215 = t166 * (0.3333333333333333 * (omega_13 * omega_14) + t213) + t214
    t216 = t91 * t211 + (t208 * (t157 * (0.3333333333333333 * B)) + t215)
    # warping constant
    I_omega_3 = t216 + (i_c * t186 + (t70 * i_c + t173 * t188))
    # shear flow of pure torsion
    q_s_3 = t69 / (t68 + t190)
    t217 = t75 * q_s_3
    t218 = t71 + (t73 * q_s_3 + t217)
    t219 = t79 * q_s_3
    t220 = t7 * (t219 + t81 * q_s_3) + (t82 * t218 + (t70 * q_s_3 + t8 * (t78 * t218 + t219)))
    # depth of the shear centre
    z_S_4 = t220 / I_Z_2
    t221 = corner_offset_2_2 * z_S_4
    omega_15 = t217 + t221
    t222 = omega_15 * omega_15
    t223 = 0.3333333333333333 * t222
    omega_16 = t217 - t54 * z_S_4
    t224 = 0.3333333333333333 * (omega_15 * omega_16) + (t223 + 0.3333333333333333 * (omega_16 * omega_16))
    omega_17 = t218 + t221
    t225 = omega_17 * omega_17
    t226 = 0.3333333333333333 * (omega_15 * omega_17) + (t223 + 0.3333333333333333 * t225)
    # warping constant
    I_omega_4 = t91 * t225 + (t90 * t222 + (t7 * t224 + t8 * t226))
    t227 = t92 < I_omega_4
    # Iw: warping constant, from box_section (composite)
    warping_constant_4 = where(t142, I_omega_3, where(t227, I_omega_4, 0.0))
    warping_constant_5 = where(section_is_i_girders, warping_constant_3, warping_constant_4)
    warping_constant_6 = where(deck_is_steel, warping_constant_2, warping_constant_5)
    t228 = warping_constant_6 > 0.0
    t229 = warping_constant_6 == warping_constant_6
    t230 = t228 & t229
    # warping_ordinate of each corner where stress can peak, from i_girder_section (composite)
    corner_ordinate_2_3 = where(t151, omega_7, omega_8)
    # warping_ordinate of each corner where stress can peak, from box_section (composite)
    corner_ordinate_2_4 = where(t142, -omega_12, where(t227, -omega_17, 0.0))
    corner_ordinate_3 = where(section_is_i_girders, corner_ordinate_2_3, corner_ordinate_2_4)
    corner_ordinate_4 = where(deck_is_steel, corner_ordinate, corner_ordinate_3)
    t231 = corner_ordinate_4 == corner_ordinate_4
    t232 = t230 & t231
    # warping stiffness
    EI_omega_2 = E * warping_constant_6
    # its torsion constant
    K_c = torsion_constant + t_e * (b_c * (0.3333333333333333 * t155))
    # K: pure torsion constant, from i_girder_section (composite)
    torsion_constant_3 = where(t142, K_c, torsion_constant)
    t233 = (i_c + 0.08333333333333333 * t101) * (8.0 * b_o) + (i_c * (4.0 * B) + t164 * (t_e * (0.6666666666666666 * t155)))
    # torsion constant
    K_3 = t191 * q_s_2 + t233
    # torsion constant
    K_4 = t103 + t69 * q_s_3
    # K: pure torsion constant, from box_section (composite)
    torsion_constant_4 = where(t142, K_3, K_4)
    torsion_constant_5 = where(section_is_i_girders, torsion_constant_3, torsion_constant_4)
    # pure torsional stiffness
    GK_2 = t104 * where(deck_is_steel, torsion_constant_2, torsion_constant_5)
    t234 = 1.0 / EI_omega_2
    # square of the torsion parameter kappa
    kappa_2_2 = GK_2 * (t99 * t234)
    t235 = kappa_2_2 < 4.0
    k_2 = where(t235, kappa_2_2, 0.0)
    t236 = phi_2 + k_2
    t237 = difference_36 * Gamma
    sum_8 = t237 + t119 * t_2
    t238 = difference_11 * Gamma
    sum_9 = t238 + t120 * t_2
    u_4 = -0.25 * k_2
    t239 = u_4 * (1.9572941063391263e-20 + -3.868170170630684e-23 * u_4)
    series_38 = 2.8114572543455206e-15 + u_4 * (-8.22063524662433e-18 + t239)
    series_39 = 1.6059043836821613e-10 + u_4 * (-7.647163731819816e-13 + u_4 * series_38)
    series_40 = 2.7557319223985893e-06 + u_4 * (-2.505210838544172e-08 + u_4 * series_39)
    difference_57 = 0.001953125 * series_40
    difference_58 = -1.5500992063492063e-06 - k_2 * difference_57
    difference_59 = 0.00026041666666666666 - k_2 * difference_58
    difference_60 = -0.020833333333333332 - k_2 * difference_59
    u_5 = -k_2
    t240 = u_5 * (1.9572941063391263e-20 + -3.868170170630684e-23 * u_5)
    series_41 = 2.8114572543455206e-15 + u_5 * (-8.22063524662433e-18 + t240)
    series_42 = 1.6059043836821613e-10 + u_5 * (-7.647163731819816e-13 + u_5 * series_41)
    series_43 = 2.7557319223985893e-06 + u_5 * (-2.505210838544172e-08 + u_5 * series_42)
    difference_61 = -0.0001984126984126984 - k_2 * series_43
    difference_62 = 0.008333333333333333 - k_2 * difference_61
    difference_63 = -0.16666666666666666 - k_2 * difference_62
    t241 = difference_57 - 0.5 * series_43 - 0.0625 * difference_61 - 0.006510416666666666 * difference_62
    difference_64 = (t241 - 0.0006618923611111109 * difference_63) * (1.0 / (1.0 - k_2 * difference_63))
    t242 = 0.006510416666666666 * difference_59 + (0.5 * difference_57 + 0.0625 * difference_58)
    difference_65 = difference_64 * (0.5 - k_2 * difference_60) + (0.0006618923611111109 * difference_60 + t242)
    t243 = kappa_2_2 < 1e+200
    kappa_3 = where(t243, sqrt(kappa_2_2), 1e+100)
    t244 = 1.0 / (t99 * GK_2)
    epsilon_2 = EI_omega_2 * t244
    t245 = epsilon_2 > 0.0
    t246 = expm1(-kappa_3)
    t247 = -0.5 * (t246 * (where(t245, 1.0 / kappa_3, 0.0) * t246)) / expm1(-2.0 * kappa_3)
    unit_8 = where(t235, 0.000210813492063492 - k_2 * difference_65, t247)
    t248 = Gamma * unit_8
    t249 = u_4 * (-1.5679617398499164e-23 + 9.333105594344741e-27 * u_4)
    series_44 = -2.333729166204778e-17 + u_4 * (2.1449716601146855e-20 + t249)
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
    t250 = difference_66 - 0.25 * series_48 - 0.028645833333333332 * difference_70
    t251 = t250 - 0.0029378255208333333 * difference_71 - 0.0002980429028707837 * difference_72
    t252 = t251 * (1.0 / (1.0 - k_2 * difference_72)) * (0.25 - k_2 * difference_69)
    t253 = 0.0029378255208333333 * difference_68 + (0.25 * difference_66 + 0.028645833333333332 * difference_67)
    difference_73 = t252 + (0.0002980429028707837 * difference_69 + t253)
    t254 = expm1(-0.5 * kappa_3)
    t255 = 0.5 * (t254 * (epsilon_2 * t254)) / (1.0 + 0.5 * t246)
    unit_9 = where(t235, 2.0 * (6.709023127480158e-05 - k_2 * difference_73), t255)
    t256 = span * unit_9
    sum_10 = t248 + t_2 * t256
    share_2 = k_2 / (t130 + k_2)
    mean = sum_8 + share_2 * (sum_9 + (sum_10 - sum_9) * share_2 - sum_8)
    t257 = difference_54 * Gamma
    mixed_5 = t257 + t131 * t_2 - k_2 * mean
    t258 = difference_56 * Gamma
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp_2 = t258 + t132 * t_2
    mixed_6 = h_pp_2 - t236 * mixed_5
    # auxiliary solution under the torques, at -kappa²
    h_k_2 = where(t235, h_p_2 - t236 * mixed_6, sum_10)
    t259 = point_load * difference_35
    sum_11 = t259 + t133 * q
    t260 = point_load * difference_10
    sum_12 = t260 + t134 * q
    t261 = point_load * where(t235, difference_65, t247)
    unit_10 = where(t235, 2.0 * difference_73, t255)
    sum_13 = t261 + unit_10 * (span * q)
    mean_2 = sum_11 + share_2 * (sum_12 + share_2 * (sum_13 - sum_12) - sum_11)
    t262 = point_load * difference_36
    mixed_7 = t262 + t119 * q - k_2 * mean_2
    t263 = point_load * difference_54
    sum_14 = t263 + t131 * q
    mixed_8 = sum_14 - k_2 * mixed_7
    t264 = point_load * difference_56
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp_2 = t264 + t132 * q
    damping_2 = 1.0 / (1.0 + phi_2 * epsilon_2)
    quotient_3 = (g_p_2 - sum_13) * damping_2
    # auxiliary solution under the loads: divided difference over phi², -kappa² (times kappa² if kappa is 2 or more)
    g_pk_2 = where(t235, g_pp_2 - t236 * mixed_8, quotient_3)
    weight_2 = where(t235, 1.0, epsilon_2)
    t265 = g_pk_2 * (t136 * weight_2)
    quotient_4 = damping_2 * (h_p_2 - sum_10)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk_2 = where(t235, mixed_6, quotient_4)
    t266 = t137 * weight_2
    # bimoment, positive at midspan under a downward load, from curved_girder (live load outside)
    M_omega_2 = t265 + (-(span * h_k_2) - h_pk_2 * t266)
    t267 = 1.0 / warping_constant_6
    t268 = corner_ordinate_4 * t267
    # warping stress
    sigma_w_2 = where(t232, M_omega_2 * t268, 0.0)
    t269 = sigma_b_2 + sigma_w_2
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_4 = 1.0 / (1.0 + t180)
    t270 = 1.0 / inertia_5
    t271 = c_rho_4 * (corner_depth_4 * t270)
    # bending stress at the mirror image
    sigma_bm_2 = M_y_2 * t271
    t272 = sigma_bm_2 - sigma_w_2
    t273 = abs(t269) < abs(t272)
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_2 = where(t152 & t273, t272, t269)
    # size of the stress at the bottom: live load outside
    sigma_2 = abs(governing_stress_2)
    # point torque, positive when it presses the inner edge down, for curved_girder (live load inside)
    Gamma_2 = point_load * live_eccentricity
    # torque per unit of arc, positive when it presses the inner edge down, for curved_girder (live load inside)
    t_3 = t179 + (t - t178)
    # auxiliary solution under the torques, at phi²
    h_p_3 = difference_14 * Gamma_2 + t42 * t_3
    # bending moment, sagging positive, from curved_girder (live load inside)
    M_y_3 = t176 - phi * h_p_3
    # bending stress
    sigma_b_3 = t182 * M_y_3
    sum_15 = difference_36 * Gamma_2 + t119 * t_3
    sum_16 = difference_11 * Gamma_2 + t120 * t_3
    sum_17 = unit_8 * Gamma_2 + t256 * t_3
    mean_3 = sum_15 + share_2 * (sum_16 + share_2 * (sum_17 - sum_16) - sum_15)
    mixed_9 = difference_54 * Gamma_2 + t131 * t_3 - k_2 * mean_3
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp_3 = difference_56 * Gamma_2 + t132 * t_3
    mixed_10 = h_pp_3 - t236 * mixed_9
    # auxiliary solution under the torques, at -kappa²
    h_k_3 = where(t235, h_p_3 - t236 * mixed_10, sum_17)
    quotient_5 = damping_2 * (h_p_3 - sum_17)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk_3 = where(t235, mixed_10, quotient_5)
    # bimoment, positive at midspan under a downward load, from curved_girder (live load inside)
    M_omega_3 = t265 + (-(span * h_k_3) - t266 * h_pk_3)
    # warping stress
    sigma_w_3 = where(t232, t268 * M_omega_3, 0.0)
    t274 = sigma_b_3 + sigma_w_3
    # bending stress at the mirror image
    sigma_bm_3 = t271 * M_y_3
    t275 = sigma_bm_3 - sigma_w_3
    t276 = abs(t274) < abs(t275)
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_3 = where(t152 & t276, t275, t274)
    # size of the stress at the bottom: live load inside
    sigma_3 = abs(governing_stress_3)
    # bending and warping stress of the bottom flange, in size
    sigma_bottom = where(deck_is_steel, 0.0, sigma) + maximum(sigma_2, sigma_3)
    t277 = 0.017666666666666664 * (lambda_2 * lambda_2)
    # size of the stress at the tips: tension at one, compression at the other (eq. 74), from flange_bending
    # (bottom)
    flange_stress = abs(sigma_bottom) * ((A_w + 6.0 * A_f) * t277 * (1.0 / (R_o * W_fz)))
    # greatest stress of the bottom flange
    sigma_b_4 = sigma_bottom + where(section_is_i_girders, flange_stress, 0.0)
    t278 = 1.0 / allowable_stress
    # utilisation: bottom flange
    U_bottom = sigma_b_4 * t278
    t279 = span * t99
    # torque per unit of arc, positive when it presses the inner edge down, for curved_girder (live load alone)
    t_4 = live_eccentricity * -lane_load
    sum_18 = t237 + t119 * t_4
    sum_19 = t238 + t120 * t_4
    signed = span * t_4
    sum_20 = t248 + unit_9 * signed
    mean_4 = sum_18 + share_2 * (sum_19 + share_2 * (sum_20 - sum_19) - sum_18)
    mixed_11 = t257 + t131 * t_4 - k_2 * mean_4
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp_4 = t258 + t132 * t_4
    quotient_6 = damping_2 * (t177 + t42 * t_4 - sum_20)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk_4 = where(t235, h_pp_4 - t236 * mixed_11, quotient_6)
    weight_3 = where(t235, t234, t244)
    t280 = t279 * weight_3
    # bending stiffness
    EI = E * inertia_5
    t281 = 1.0 / EI
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk = where(t235, mixed_11, damping_2 * (h_pp_4 - epsilon_2 * quotient_6))
    t282 = phi_2 * t279
    t283 = weight_3 * t282
    signed_2 = span * lane_load
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp_3 = t264 + unit_5 * signed_2
    t284 = t99 * t99
    sum_21 = t259 + unit_6 * signed_2
    sum_22 = t260 + unit_7 * signed_2
    sum_23 = t261 + unit_10 * signed_2
    mean_5 = sum_21 + share_2 * (sum_22 + share_2 * (sum_23 - sum_22) - sum_21)
    mixed_12 = t262 + unit_2 * signed_2 - k_2 * mean_5
    sum_24 = t263 + unit_4 * signed_2
    t285 = g_pp_3 - epsilon_2 * (damping_2 * (t175 + unit * signed_2 - sum_23))
    quotient_7 = damping_2 * t285
    # auxiliary solution under the loads: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    g_ppk = where(t235, sum_24 - k_2 * mixed_12, quotient_7)
    t286 = phi * t284
    t287 = weight_3 * t286
    # rotation of the section, positive when the inner edge goes down, from curved_girder (live load alone)
    beta = h_pk_4 * t280 + h_ppk * t283 + (t137 * h_pp_4 * t281 - t281 * (t136 * g_pp_3) - g_ppk * t287)
    # distance of the point from the centroid, toward the centre of curvature, for girder_shear_stress
    Y_2 = -0.5 * B_2
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k = where(t235, mixed_12, sum_24 - epsilon_2 * quotient_7)
    t288 = phi_2 * (span * t284)
    t289 = weight_3 * t288
    t290 = g_pp0k * t289 + (t281 * (t279 * g_pp_3) - t281 * (t136 * h_pp_4))
    # deflection of the shear centre, along the load, from curved_girder (live load alone)
    w = t290 - h_ppk * t287
    # deflection of the outer web under the live loads
    w_l = beta * Y_2 + w
    # utilisation: deflection
    U_deflection = w_l * (1.0 / allowable_deflection)
    t291 = A_w == A_w
    # load per unit of arc, downward, for girder_bearings
    q_2 = dead_load + q_0
    signed_3 = span * q_2
    # slope of the auxiliary solution under the loads, at 0
    G_0 = 0.5 * signed_3
    t292 = 0.5 * G_0
    # slope of the auxiliary solution under the loads, at 0
    G_0_2 = 0.5 * signed_2
    t293 = 0.5 * G_0_2
    phi_3 = maximum(0.001, phi)
    # a torque over this, times 2 over the number of webs, is the outermost web's share of it
    B_e = a_w * (0.3333333333333333 * (1.0 + n_w))
    t294 = 1.0 + B_2 * (0.5 * t61)
    t295 = phi_3 * where(section_is_i_girders, 0.5 * B_e, B_2 * (t294 * t294))
    t296 = sin(phi_3) * (1.0 / (phi_3 * (span + live_eccentricity * phi_3)))
    # cosine of the angle from the far support to the worst place for the outer web
    c = (span - t295) * t296
    t297 = c >= 1.0
    t298 = c > -1.0
    t299 = 1.0 / phi_3
    u_6 = acos(c) * t299
    # worst place of the point load for the outer web
    xi_P = where(t297, 1.0, where(t298 & (u_6 < 1.0), 1.0 - u_6, 0.0))
    # from the load to the other support
    a_2 = 1.0 - xi_P
    # slope of the auxiliary solution under the loads, at 0
    G_0_3 = point_load * a_2
    t300 = phi_2 * (-4.6112181790240814e-30 + 1.9213409079267006e-33 * phi_2)
    series_49 = -1.5679617398499164e-23 + phi_2 * (9.333105594344741e-27 + t300)
    series_50 = -2.333729166204778e-17 + phi_2 * (2.1449716601146855e-20 + phi_2 * series_49)
    series_51 = -1.2232474797578965e-11 + phi_2 * (1.9603324996120133e-14 + phi_2 * series_50)
    t301 = -0.041666666666666664 * difference_19 + (-0.00042162698412698415 * difference_21 + -0.5 * series_18)
    t302 = 5.382288910934745e-09 + phi_2 * series_51 + (-0.004166666666666667 * difference_20 + t301)
    t303 = phi_2 * (0.00042162698412698415 + phi_2 * (reciprocal_2 * t302))
    difference_74 = 0.041666666666666664 + phi_2 * (0.004166666666666667 + t303)
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0 = signed_3 * difference_74
    t304 = span * phi
    # torque per unit of arc, positive when it presses the inner edge down, for girder_bearings
    t_5 = t_0 - t178
    difference_75 = 0.5 + phi_2 * difference_74
    # slope of the auxiliary solution under the torques, at phi²
    H_p = span * t_5 * difference_75
    # torque on the support at the start
    T_1 = H_p - G_p0 * t304
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_2 = signed_2 * difference_74
    t305 = t304 * G_p0_2
    # slope of the auxiliary solution under the torques, at phi²
    H_p_2 = signed * difference_75
    # torque on the support at the start
    T_1_2 = H_p_2 - t305
    u_7 = a_2 * a_2
    u_8 = a_2 * u_7
    difference_76 = 0.16666666666666666 * a_2 + -0.16666666666666666 * u_8
    u_9 = u_7 * u_8
    t306 = -0.008333333333333333 * a_2 + 0.16666666666666666 * difference_76
    difference_77 = 0.008333333333333333 * u_9 + t306
    u_10 = u_7 * u_9
    t307 = -0.008333333333333333 * difference_76 + 0.16666666666666666 * difference_77
    difference_78 = -0.0001984126984126984 * u_10 + (0.0001984126984126984 * a_2 + t307)
    u_11 = phi_2 * u_7
    t308 = u_11 * (-9.183689863795546e-29 + 1.1309962886447716e-31 * u_11)
    series_52 = -3.868170170630684e-23 + u_11 * (6.446950284384474e-26 + t308)
    series_53 = -8.22063524662433e-18 + u_11 * (1.9572941063391263e-20 + u_11 * series_52)
    series_54 = -7.647163731819816e-13 + u_11 * (2.8114572543455206e-15 + u_11 * series_53)
    series_55 = -2.505210838544172e-08 + u_11 * (1.6059043836821613e-10 + u_11 * series_54)
    t309 = (2.7557319223985893e-06 + u_11 * series_55) * (u_7 * u_10) - series_10 * a_2
    t310 = t309 - difference_5 * difference_76 - difference_6 * difference_77
    difference_79 = difference_78 + phi_2 * (reciprocal * (t310 - difference_7 * difference_78))
    difference_80 = difference_76 + phi_2 * (difference_77 + phi_2 * difference_79)
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_3 = point_load * difference_80
    # slope of the auxiliary solution under the torques, at phi²
    H_p_3 = Gamma * (a_2 + phi_2 * difference_80)
    # torque on the support at the start
    T_1_3 = H_p_3 - t304 * G_p0_3
    t311 = 1.0 / B_e
    t312 = 2.0 * (1.0 / n_w)
    # shear force of the outer web
    Q_w = (t292 + (t293 + 0.5 * G_0_3) - (T_1 + (T_1_2 + T_1_3)) * t311) * t312
    per_A_w = 1.0 / A_w
    # shear stress from bending
    tau_b = where(t291, Q_w * per_A_w, 0.0)
    # thinnest plate of the cell
    t_min = minimum(minimum(bottom_thickness, top_thickness), web_thickness)
    # area of the web, for girder_shear_stress
    A_w_2 = h_2 * (2.0 * t_min)
    t313 = A_w_2 == A_w_2
    # shear force, for girder_shear_stress
    Q_z = G_0 + (G_0_2 + G_0_3)
    per_A_w_2 = 1.0 / A_w_2
    # shear stress from bending
    tau_b_2 = where(t313, Q_z * per_A_w_2, 0.0)
    torsion_flow = where(section_is_i_girders, 0.0, q_s)
    t314 = (torsion_constant_2 == torsion_constant_2) & (torsion_flow == torsion_flow)
    # correction for curvature, R_0/rho
    c_rho_5 = 1.0 / (1.0 - t61 * Y_2)
    # the part of the torque carried by pure torsion, for girder_shear_stress
    T_s = -T_1_2 - T_1_3 - T_1
    per_t_p = 1.0 / t_min
    t315 = 1.0 / torsion_constant_2
    # shear stress from pure torsion
    tau_s = where(t314, T_s * (torsion_flow * (c_rho_5 * c_rho_5 * per_t_p) * t315), 0.0)
    # the combined stress (eq. 71-73), from girder_shear_stress
    stress = tau_b_2 + tau_s
    t316 = 0.5 * point_load
    # slope of the auxiliary solution under the torques, at phi²
    H_p_4 = difference_75 * (span * t)
    # torque on the support at the start
    T_1_4 = H_p_4 - t305
    difference_81 = phi_2 * (phi_2 * (phi_2 * (reciprocal * (series_10 - series_10))))
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_4 = point_load * difference_81
    # slope of the auxiliary solution under the torques, at phi²
    H_p_5 = Gamma_2 * (1.0 + phi_2 * difference_81)
    # torque on the support at the start
    T_1_5 = H_p_5 - t304 * G_p0_4
    # shear force of the inner web
    Q_w_2 = t312 * (t292 + (t293 + t316) - t311 * (-T_1_4 - T_1_5 - T_1))
    # shear stress from bending
    tau_b_3 = where(t291, per_A_w * Q_w_2, 0.0)
    # shear force, for girder_shear_stress
    Q_z_2 = G_0 + (point_load + G_0_2)
    # shear stress from bending
    tau_b_4 = where(t313, per_A_w_2 * Q_z_2, 0.0)
    # correction for curvature, R_0/rho
    c_rho_6 = 1.0 / (1.0 - Y * t61)
    # the part of the torque carried by pure torsion, for girder_shear_stress
    T_s_2 = T_1 + (T_1_4 + T_1_5)
    t317 = T_s_2 * (t315 * (torsion_flow * (per_t_p * (c_rho_6 * c_rho_6))))
    # shear stress from pure torsion
    tau_s_2 = where(t314, t317, 0.0)
    # the combined stress (eq. 71-73), from girder_shear_stress
    stress_2 = tau_b_4 + tau_s_2
    # greatest shear stress
    tau = maximum(abs(where(section_is_i_girders, tau_b, stress)), abs(where(section_is_i_girders, tau_b_3, stress_2)))
    # utilisation: shear
    U_shear = tau * (1.0 / allowable_shear)
    sigma_ca = where(allowable_slab_stress == allowable_slab_stress, allowable_slab_stress, 0.0)
    # point_offset of the top of the slab's outer edge, from i_girder_section (composite)
    slab_offset = where(t142, t163, 0.0)
    slab_offset_2 = where(deck_is_steel, 0.0, slab_offset)
    t318 = -slab_offset_2 < radius
    t319 = t146 + z_slab
    # point_depth of the top of the slab's outer edge, from i_girder_section (composite)
    slab_depth = where(t142, t319 - centroid, 0.0)
    # point_depth of the top of the slab's outer edge, from box_section (composite)
    slab_depth_2 = where(t142, t319 - centroid_2, 0.0)
    slab_depth_3 = where(deck_is_steel, 0.0, where(section_is_i_girders, slab_depth, slab_depth_2))
    t320 = t61 * slab_offset_2
    # correction for curvature, R_0/rho
    c_rho_7 = 1.0 / (1.0 - t320)
    t321 = c_rho_7 * (t181 * -slab_depth_3)
    # bending stress
    sigma_b_5 = M_y_2 * t321
    # warping_ordinate of the top of the slab's outer edge, from i_girder_section (composite)
    slab_ordinate = where(t142, where(t142, t163 * (z_slab + 0.5 * t_c - z_Sc), 0.0), 0.0)
    # warping_ordinate of the top of the slab's outer edge, from box_section (composite)
    slab_ordinate_2 = where(t142, where(t142, b_c * (-0.25 * t_c) - omega_14, 0.0), 0.0)
    slab_ordinate_3 = where(deck_is_steel, 0.0, where(section_is_i_girders, slab_ordinate, slab_ordinate_2))
    t322 = slab_ordinate_3 == slab_ordinate_3
    t323 = t230 & t322
    t324 = t267 * slab_ordinate_3
    # warping stress
    sigma_w_4 = where(t323, M_omega_2 * t324, 0.0)
    t325 = sigma_b_5 + sigma_w_4
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_8 = 1.0 / (1.0 + t320)
    t326 = c_rho_8 * (t270 * slab_depth_3)
    # bending stress at the mirror image
    sigma_bm_4 = M_y_2 * t326
    t327 = sigma_bm_4 - sigma_w_4
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_4 = where(t318 & (abs(t325) < abs(t327)), t327, t325)
    # size of the stress at the slab: live load outside
    sigma_4 = abs(governing_stress_4)
    # bending stress
    sigma_b_6 = M_y_3 * t321
    # warping stress
    sigma_w_5 = where(t323, M_omega_3 * t324, 0.0)
    t328 = sigma_b_6 + sigma_w_5
    # bending stress at the mirror image
    sigma_bm_5 = M_y_3 * t326
    t329 = sigma_bm_5 - sigma_w_5
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_5 = where(t318 & (abs(t328) < abs(t329)), t329, t328)
    # size of the stress at the slab: live load inside
    sigma_5 = abs(governing_stress_5)
    # greatest stress of the slab
    sigma_c = where(deck_is_steel, 0.0, t144 * maximum(sigma_4, sigma_5))
    # utilisation: slab
    U_slab = where(deck_is_steel, 0.0, sigma_c * (1.0 / sigma_ca))
    t330 = maximum(maximum(maximum(U_bottom, U_deflection), U_shear), U_slab)
    # its lateral modulus
    W_fz_2 = t14 * (0.16666666666666666 * top_thickness)
    t331 = z_G * t21
    t332 = 0.5 * top_thickness
    t333 = a_g * (t17 * t332)
    omega_18 = t331 + (t333 - omega_3)
    # warping_ordinate of each corner where stress can peak, from i_girder_section (steel)
    corner_ordinate_1 = t331 + (omega_3 + t333)
    t334 = 0.5 * b_t
    # point_offset of each corner where stress can peak, from i_girder_section (steel)
    corner_offset_1 = t21 + t334
    corner_offset_5 = where(section_is_i_girders, corner_offset_1, corner_offset_2_2)
    t335 = -corner_offset_5 < radius
    # point_depth of each corner where stress can peak, from i_girder_section (steel)
    corner_depth_1 = t4 - z_G
    # point_depth of each corner where stress can peak, from box_section (steel)
    corner_depth_1_2 = t4 - z_G_2
    corner_depth_5 = where(section_is_i_girders, corner_depth_1, corner_depth_1_2)
    t336 = t61 * corner_offset_5
    # correction for curvature, R_0/rho
    c_rho_9 = 1.0 / (1.0 - t336)
    # bending stress
    sigma_b_7 = M_y * (t63 * (-corner_depth_5 * c_rho_9))
    # warping_ordinate of each corner where stress can peak, from box_section (steel)
    corner_ordinate_1_2 = where(t93, -omega_4, 0.0)
    corner_ordinate_5 = where(section_is_i_girders, corner_ordinate_1, corner_ordinate_1_2)
    t337 = corner_ordinate_5 == corner_ordinate_5
    t338 = t96 & t337
    # warping stress
    sigma_w_6 = where(t338, M_omega * (t138 * corner_ordinate_5), 0.0)
    t339 = sigma_b_7 + sigma_w_6
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_10 = 1.0 / (1.0 + t336)
    # bending stress at the mirror image
    sigma_bm_6 = M_y * (t140 * (corner_depth_5 * c_rho_10))
    t340 = sigma_bm_6 - sigma_w_6
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_6 = where(t335 & (abs(t339) < abs(t340)), t340, t339)
    # size of the stress at the top: steel and wet slab
    sigma_6 = abs(governing_stress_6)
    # point_offset of each corner where stress can peak, from box_section (steel)
    corner_offset_3_2 = corner_offset_2_2 - b_o
    corner_offset_6 = where(section_is_i_girders, 0.0, corner_offset_3_2)
    t341 = -corner_offset_6 < radius
    corner_depth_6 = where(section_is_i_girders, 0.0, corner_depth_1_2)
    t342 = t61 * corner_offset_6
    # correction for curvature, R_0/rho
    c_rho_11 = 1.0 / (1.0 - t342)
    # bending stress
    sigma_b_8 = M_y * (t63 * (-corner_depth_6 * c_rho_11))
    # warping_ordinate of each corner where stress can peak, from box_section (steel)
    corner_ordinate_3_2 = where(t93, -omega_5, 0.0)
    corner_ordinate_6 = where(section_is_i_girders, 0.0, corner_ordinate_3_2)
    t343 = corner_ordinate_6 == corner_ordinate_6
    t344 = t96 & t343
    # warping stress
    sigma_w_7 = where(t344, M_omega * (t138 * corner_ordinate_6), 0.0)
    t345 = sigma_b_8 + sigma_w_7
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_12 = 1.0 / (1.0 + t342)
    # bending stress at the mirror image
    sigma_bm_7 = M_y * (t140 * (corner_depth_6 * c_rho_12))
    t346 = sigma_bm_7 - sigma_w_7
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_7 = where(t341 & (abs(t345) < abs(t346)), t346, t345)
    # size of the stress at the overhang: steel and wet slab
    sigma_7 = abs(governing_stress_7)
    t347 = where(section_is_i_girders, sigma_6, maximum(sigma_6, sigma_7))
    sigma_0 = where(deck_is_steel, 0.0, t347)
    omega_19 = where(t142, omega_18 + (t150 + t65 * t148), omega_18)
    omega_20 = where(t142, corner_ordinate_1 + (t150 + t148 * t334), corner_ordinate_1)
    t348 = t142 & (1.000000001 * abs(omega_20) < abs(omega_19))
    # point_offset of each corner where stress can peak, from i_girder_section (composite)
    corner_offset_1_2 = where(t348, t21 + t65, corner_offset_1)
    corner_offset_7 = where(section_is_i_girders, corner_offset_1_2, corner_offset_2_2)
    corner_offset_8 = where(deck_is_steel, corner_offset_5, corner_offset_7)
    t349 = -corner_offset_8 < radius
    # point_depth of each corner where stress can peak, from i_girder_section (composite)
    corner_depth_1_3 = t4 - centroid
    # point_depth of each corner where stress can peak, from box_section (composite)
    corner_depth_1_4 = t4 - centroid_2
    corner_depth_7 = where(section_is_i_girders, corner_depth_1_3, corner_depth_1_4)
    corner_depth_8 = where(deck_is_steel, corner_depth_5, corner_depth_7)
    t350 = t61 * corner_offset_8
    # correction for curvature, R_0/rho
    c_rho_13 = 1.0 / (1.0 - t350)
    t351 = c_rho_13 * (t181 * -corner_depth_8)
    # bending stress
    sigma_b_9 = M_y_2 * t351
    # warping_ordinate of each corner where stress can peak, from i_girder_section (composite)
    corner_ordinate_1_3 = where(t348, omega_19, omega_20)
    # warping_ordinate of each corner where stress can peak, from box_section (composite)
    corner_ordinate_1_4 = where(t142, -omega_11, where(t227, -omega_15, 0.0))
    corner_ordinate_7 = where(section_is_i_girders, corner_ordinate_1_3, corner_ordinate_1_4)
    corner_ordinate_8 = where(deck_is_steel, corner_ordinate_5, corner_ordinate_7)
    t352 = corner_ordinate_8 == corner_ordinate_8
    t353 = t230 & t352
    t354 = t267 * corner_ordinate_8
    # warping stress
    sigma_w_8 = where(t353, M_omega_2 * t354, 0.0)
    t355 = sigma_b_9 + sigma_w_8
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_14 = 1.0 / (1.0 + t350)
    t356 = c_rho_14 * (t270 * corner_depth_8)
    # bending stress at the mirror image
    sigma_bm_8 = M_y_2 * t356
    t357 = sigma_bm_8 - sigma_w_8
    t358 = abs(t355) < abs(t357)
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_8 = where(t349 & t358, t357, t355)
    # size of the stress at the top: live load outside
    sigma_8 = abs(governing_stress_8)
    corner_depth_9 = where(deck_is_steel, corner_depth_6, where(section_is_i_girders, 0.0, corner_depth_1_4))
    t359 = t181 * (c_rho_11 * -corner_depth_9)
    # bending stress
    sigma_b_10 = M_y_2 * t359
    # warping_ordinate of each corner where stress can peak, from box_section (composite)
    corner_ordinate_3_3 = where(t142, -(t192 + (t189 + t200) - t209), where(t227, -omega_16, 0.0))
    corner_ordinate_9 = where(deck_is_steel, corner_ordinate_6, where(section_is_i_girders, 0.0, corner_ordinate_3_3))
    t360 = corner_ordinate_9 == corner_ordinate_9
    t361 = t230 & t360
    t362 = t267 * corner_ordinate_9
    # warping stress
    sigma_w_9 = where(t361, M_omega_2 * t362, 0.0)
    t363 = sigma_b_10 + sigma_w_9
    t364 = t270 * (c_rho_12 * corner_depth_9)
    # bending stress at the mirror image
    sigma_bm_9 = M_y_2 * t364
    t365 = sigma_bm_9 - sigma_w_9
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_9 = where(t341 & (abs(t363) < abs(t365)), t365, t363)
    # size of the stress at the overhang: live load outside
    sigma_9 = abs(governing_stress_9)
    t366 = where(section_is_i_girders, sigma_8, maximum(sigma_8, sigma_9))
    # bending stress
    sigma_b_11 = M_y_3 * t351
    # warping stress
    sigma_w_10 = where(t353, M_omega_3 * t354, 0.0)
    t367 = sigma_b_11 + sigma_w_10
    # bending stress at the mirror image
    sigma_bm_10 = M_y_3 * t356
    t368 = sigma_bm_10 - sigma_w_10
    t369 = abs(t367) < abs(t368)
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_10 = where(t349 & t369, t368, t367)
    # size of the stress at the top: live load inside
    sigma_10 = abs(governing_stress_10)
    # bending stress
    sigma_b_12 = M_y_3 * t359
    # warping stress
    sigma_w_11 = where(t361, M_omega_3 * t362, 0.0)
    t370 = sigma_b_12 + sigma_w_11
    # bending stress at the mirror image
    sigma_bm_11 = M_y_3 * t364
    t371 = sigma_bm_11 - sigma_w_11
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_11 = where(t341 & (abs(t370) < abs(t371)), t371, t370)
    # size of the stress at the overhang: live load inside
    sigma_11 = abs(governing_stress_11)
    t372 = where(section_is_i_girders, sigma_10, maximum(sigma_10, sigma_11))
    # bending and warping stress of the top flange, in size
    sigma_top = sigma_0 + maximum(t366, t372)
    # bending stress in the flange, for flange_bending (top)
    sigma_b_13 = where(deck_is_steel, sigma_top, sigma_0)
    # size of the stress at the tips: tension at one, compression at the other (eq. 74), from flange_bending (top)
    flange_stress_2 = abs(sigma_b_13) * (t277 * (A_w + 6.0 * A_f_2) * (1.0 / (R_o * W_fz_2)))
    # greatest stress of the top flange
    sigma_t = sigma_top + where(section_is_i_girders, flange_stress_2, 0.0)
    # utilisation: top flange
    U_top = t278 * sigma_t
    B_p = where(bearing_spacing == bearing_spacing, bearing_spacing, 0.0)
    t373 = B_p > 0.0
    s_b = where(t373, 1.0, 2.0 / n_w)
    # mean reaction of the bearings under dead load
    V_mean = G_0 * (0.5 * s_b)
    B_b = where(t373, B_p, B_e)
    t374 = 1.0 / B_b
    t375 = T_1 * t374
    # cosine of the angle from the far support to the worst place for the inner bearing
    c_2 = t296 * (span + B_b * (0.5 * phi_3))
    t376 = c_2 >= 1.0
    t377 = c_2 > -1.0
    u_12 = t299 * acos(c_2)
    # worst place of the point load for the inner bearing
    xi_P_2 = where(t376, 1.0, where(t377 & (u_12 < 1.0), 1.0 - u_12, 0.0))
    # from the load to the other support
    a_2_2 = 1.0 - xi_P_2
    # slope of the auxiliary solution under the loads, at 0
    G_0_4 = point_load * a_2_2
    u_13 = a_2_2 * a_2_2
    u_14 = a_2_2 * u_13
    difference_82 = 0.16666666666666666 * a_2_2 + -0.16666666666666666 * u_14
    u_15 = u_13 * u_14
    t378 = -0.008333333333333333 * a_2_2 + 0.16666666666666666 * difference_82
    difference_83 = 0.008333333333333333 * u_15 + t378
    u_16 = u_13 * u_15
    t379 = -0.008333333333333333 * difference_82 + 0.16666666666666666 * difference_83
    difference_84 = -0.0001984126984126984 * u_16 + (0.0001984126984126984 * a_2_2 + t379)
    u_17 = phi_2 * u_13
    t380 = u_17 * (-9.183689863795546e-29 + 1.1309962886447716e-31 * u_17)
    series_56 = -3.868170170630684e-23 + u_17 * (6.446950284384474e-26 + t380)
    series_57 = -8.22063524662433e-18 + u_17 * (1.9572941063391263e-20 + u_17 * series_56)
    series_58 = -7.647163731819816e-13 + u_17 * (2.8114572543455206e-15 + u_17 * series_57)
    series_59 = -2.505210838544172e-08 + u_17 * (1.6059043836821613e-10 + u_17 * series_58)
    t381 = (2.7557319223985893e-06 + u_17 * series_59) * (u_13 * u_16) - series_10 * a_2_2
    t382 = t381 - difference_5 * difference_82 - difference_6 * difference_83
    difference_85 = difference_84 + phi_2 * (reciprocal * (t382 - difference_7 * difference_84))
    difference_86 = difference_82 + phi_2 * (difference_83 + phi_2 * difference_85)
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_5 = point_load * difference_86
    # slope of the auxiliary solution under the torques, at phi²
    H_p_6 = Gamma * (a_2_2 + phi_2 * difference_86)
    # torque on the support at the start
    T_1_6 = H_p_6 - t304 * G_p0_5
    t383 = minimum(0.0, t293 + T_1_2 * t374) + minimum(0.0, 0.5 * G_0_4 + t374 * T_1_6)
    # least reaction of the inner bearing
    V_inner = s_b * (t375 + (t292 + t383))
    t384 = minimum(0.0, t293 - T_1_4 * t374) + minimum(0.0, t316 - T_1_5 * t374)
    # least reaction of the outer bearing
    V_outer = s_b * (t292 + t384 - t375)
    # least reaction of a bearing
    V_min = minimum(V_inner, V_outer)
    # utilisation: uplift
    U_uplift = (V_mean - V_min) * (1.0 / (allowable_uplift + V_mean))
    # utilisation
    U = maximum(maximum(t330, U_top), U_uplift)
    t385 = t92 != t92
    t386 = ~section_is_i_girders
    t387 = t385 & t386
    t388 = (I_omega_2 != I_omega_2) & t386
    t389 = warping_constant_2 != warping_constant_2
    t390 = t389 | (t388 | (t94 | t387))
    t391 = t388 | (t95 | t387)
    t392 = t389 & t391
    t393 = t387 & t391 | t387 & t390
    t394 = t388 & t391 | t388 & t390
    t395 = t392 | (t394 | (t96 | t393))
    t396 = t388 | (t97 | t387)
    t397 = t392 & t396
    t398 = t387 & t395
    t399 = t388 & t395
    t400 = kappa_2 != kappa_2
    t401 = ~t106
    t402 = t387 | t106 & t387
    t403 = t388 | t106 & t388
    t404 = t387 | t121 & t387
    t405 = t388 | t121 & t388
    t406 = t387 | (t106 & t402 | t401 & (t404 | (t404 | (t387 | t404))))
    t407 = t388 | (t106 & t403 | t401 & (t405 | (t405 | (t388 | t405))))
    t408 = t402 | (t402 | (t402 | t406))
    t409 = t403 | (t403 | (t403 | t407))
    t410 = t402 | t408
    t411 = t403 | t409
    t412 = t106 & (t402 | t410)
    t413 = t106 & (t403 | t411)
    t414 = t387 | t406
    t415 = t388 | t407
    t416 = t401 & t414
    t417 = t401 & t415
    t418 = t387 | t387 & t401
    t419 = t388 | t388 & t401
    t420 = t106 & t410
    t421 = t106 & t411
    t422 = t387 | (t416 | t420)
    t423 = t388 | (t417 | t421)
    t424 = t418 | t422 | (t387 | (t412 | t401 & t406) | (t387 | (t412 | t416) | t418))
    t425 = t419 | t423 | (t388 | (t413 | t401 & t407) | (t388 | (t413 | t417) | t419))
    t426 = t387 | t424
    t427 = t388 | t425
    t428 = t98 & t400
    t429 = t393 & t396 | t398 | t98 & t426
    t430 = t394 & t396 | t399 | t98 & t427
    t431 = t24 | (corner_offset != corner_offset)
    t432 = ~deck_is_steel
    t433 = (t397 | t397 & t431) & t432
    t434 = (t428 | t428 & t431) & t432
    t435 = (t139 != t139) & t431 & t432
    t436 = (t141 != t141) & t431 & t432
    t437 = t432 & (section_is_i_girders & (t142 & (omega_8 != omega_8)))
    t438 = t432 & (section_is_i_girders & (t142 & (omega_7 != omega_7)))
    t439 = ~t142
    t440 = deck_is_steel & t387 | t432 & (t386 & (t385 & t439))
    t441 = deck_is_steel & t388
    t442 = t432 & (t386 & ((I_omega_4 != I_omega_4) & t439))
    t443 = warping_constant_6 != warping_constant_6
    t444 = t443 | (t442 | (t441 | (t228 | t440)))
    t445 = t442 | (t441 | (t229 | t440))
    t446 = t443 & t445
    t447 = t440 & t445 | t440 & t444
    t448 = t441 & t445 | t441 & t444
    t449 = t442 & t445 | t442 & t444
    t450 = t446 | (t449 | (t448 | (t230 | t447)))
    t451 = t442 | (t438 | (t437 | (t441 | (t231 | t440))))
    t452 = t446 & t451
    t453 = t440 & t450
    t454 = t441 & t450
    t455 = t442 & t450
    t456 = kappa_2_2 != kappa_2_2
    t457 = ~t235
    t458 = t440 | t235 & t440
    t459 = t441 | t235 & t441
    t460 = t442 | t235 & t442
    t461 = t440 | t243 & t440
    t462 = t441 | t243 & t441
    t463 = t442 | t243 & t442
    t464 = t235 & t458
    t465 = t464 | t457 & (t461 | (t461 | (t461 | (t440 | t245 & t461))))
    t466 = t235 & t459
    t467 = t466 | t457 & (t462 | (t462 | (t462 | (t441 | t245 & t462))))
    t468 = t235 & t460
    t469 = t468 | t457 & (t463 | (t463 | (t463 | (t442 | t245 & t463))))
    t470 = t457 & (epsilon_2 != epsilon_2)
    t471 = t440 | t465 | (t440 | (t464 | t457 & (t461 | (t461 | (t440 | t461)))))
    t472 = t441 | t467 | (t441 | (t466 | t457 & (t462 | (t462 | (t441 | t462)))))
    t473 = t442 | t469 | (t442 | (t468 | t457 & (t463 | (t463 | (t442 | t463)))))
    t474 = t458 | (t458 | (t458 | t471))
    t475 = t459 | (t459 | (t459 | t472))
    t476 = t460 | (t460 | (t460 | t473))
    t477 = t458 | t474
    t478 = t459 | t475
    t479 = t460 | t476
    t480 = t235 & (t458 | t477)
    t481 = t235 & (t459 | t478)
    t482 = t235 & (t460 | t479)
    t483 = t440 | t471
    t484 = t441 | t472
    t485 = t442 | t473
    t486 = t457 & t483
    t487 = t457 & t484
    t488 = t457 & t485
    t489 = t235 & t470
    t490 = t440 | t440 & t457
    t491 = t441 | t441 & t457
    t492 = t442 | t442 & t457
    t493 = t235 & t477
    t494 = t235 & t478
    t495 = t235 & t479
    t496 = t440 | (t486 | t493)
    t497 = t441 | (t487 | t494)
    t498 = t442 | (t488 | t495)
    t499 = t440 | (t480 | t486) | t490 | (t440 | (t480 | t457 & t471) | (t490 | t496))
    t500 = t441 | (t481 | t487) | t491 | (t441 | (t481 | t457 & t472) | (t491 | t497))
    t501 = t442 | (t482 | t488) | t492 | (t442 | (t482 | t457 & t473) | (t492 | t498))
    t502 = t489 | (t470 | t489)
    t503 = t440 | t499
    t504 = t441 | t500
    t505 = t442 | t501
    t506 = t232 & t456
    t507 = t232 & t502
    t508 = t447 & t451 | t453 | t232 & t503
    t509 = t448 & t451 | t454 | t232 & t504
    t510 = t449 & t451 | t455 | t232 & t505
    t511 = t437 | (t437 & t450 | t232 & t437)
    t512 = t438 | (t438 & t450 | t232 & t438)
    t513 = t269 != t269
    t514 = t272 != t272
    t515 = (corner_offset_4 != corner_offset_4) | (t438 | (t152 | t437))
    t516 = t506 | (t452 | (t510 | (t509 | (t508 | (t512 | (t273 | t511))))))
    t517 = t514 | (t513 | (t507 | t516))
    t518 = t511 & t515
    t519 = t512 & t515
    t520 = t513 & t515
    t521 = t514 & t515
    t522 = t510 | t510 & t515
    t523 = t452 | t452 & t515
    t524 = t507 | t507 & t515
    t525 = t274 != t274
    t526 = t275 != t275
    t527 = t506 | (t452 | (t510 | (t509 | (t508 | (t512 | (t276 | t511))))))
    t528 = t526 | (t525 | (t507 | t527))
    t529 = t515 & t525
    t530 = t515 & t526
    t531 = t511 | (t437 & t517 | t518) | (t511 | (t518 | t437 & t528))
    t532 = t512 | (t438 & t517 | t519) | (t512 | (t519 | t438 & t528))
    t533 = (t429 | t429 & t431) & t432 | (t508 | t508 & t515)
    t534 = (t430 | t430 & t431) & t432 | (t509 | t509 & t515)
    t535 = t533 | section_is_i_girders & t533
    t536 = t534 | section_is_i_girders & t534
    t537 = t433 | section_is_i_girders & t433
    t538 = t434 | section_is_i_girders & t434
    t539 = t435 | section_is_i_girders & t435
    t540 = t436 | section_is_i_girders & t436
    t541 = t531 | section_is_i_girders & t531
    t542 = t532 | section_is_i_girders & t532
    t543 = t522 | section_is_i_girders & t522
    t544 = t523 | section_is_i_girders & t523
    t545 = t524 | section_is_i_girders & t524
    t546 = t520 | section_is_i_girders & t520
    t547 = t521 | section_is_i_girders & t521
    t548 = t529 | section_is_i_girders & t529
    t549 = t530 | section_is_i_girders & t530
    t550 = t440 | (t440 | t483)
    t551 = t441 | (t441 | t484)
    t552 = t442 | (t442 | t485)
    t553 = t235 & t474
    t554 = t457 & t550
    t555 = t235 & t475
    t556 = t457 & t551
    t557 = t235 & t476
    t558 = t457 & t552
    t559 = t458 | (t440 | (t553 | t554))
    t560 = t459 | (t441 | (t555 | t556))
    t561 = t460 | (t442 | (t557 | t558))
    t562 = t458 | (t440 | (t493 | t554)) | (t458 | t496 | t559) | (t559 | (t458 | (t440 | (t553 | t457 & (t440 | t550)))))
    t563 = t459 | (t441 | (t494 | t556)) | (t459 | t497 | t560) | (t560 | (t459 | (t441 | (t555 | t457 & (t441 | t551)))))
    t564 = t460 | (t442 | (t495 | t558)) | (t460 | t498 | t561) | (t561 | (t460 | (t442 | (t557 | t457 & (t442 | t552)))))
    t565 = c != c
    t566 = (u_6 != u_6) & (t298 | t565) & ~t297
    t567 = section_is_i_girders & (t291 & t565) | t386 & (t313 & t565 | t314 & t565)
    t568 = section_is_i_girders & (t291 & t566) | t386 & (t313 & t566 | t314 & t566)
    t569 = t322 & t446
    t570 = t323 & t502
    t571 = t322 & t447 | t323 & t503
    t572 = t322 & t448 | t323 & t504
    t573 = t322 & t449 | t323 & t505
    t574 = t432 & (t571 | t318 & t571)
    t575 = t432 & (t572 | t318 & t572)
    t576 = t432 & (t573 | t318 & t573)
    t577 = t432 & (t569 | t318 & t569)
    t578 = t432 & (t570 | t318 & t570)
    t579 = t432 & (t318 & (t325 != t325))
    t580 = t432 & (t318 & (t327 != t327))
    t581 = t432 & (t318 & (t328 != t328))
    t582 = t432 & (t318 & (t329 != t329))
    t583 = t432 & t574
    t584 = t432 & t575
    t585 = t432 & t576
    t586 = t432 & t577
    t587 = t432 & t578
    t588 = t432 & t579
    t589 = t432 & t580
    t590 = t432 & t581
    t591 = t432 & t582
    t592 = t388 | (t337 | t387)
    t593 = t392 & t592
    t594 = t338 & t400
    t595 = t398 | t393 & t592 | t338 & t426
    t596 = t399 | t394 & t592 | t338 & t427
    t597 = t335 | (corner_offset_5 != corner_offset_5)
    t598 = t595 | t595 & t597
    t599 = t596 | t596 & t597
    t600 = t593 | t593 & t597
    t601 = t594 | t594 & t597
    t602 = t388 | (t343 | t387)
    t603 = t392 & t602
    t604 = t344 & t400
    t605 = t398 | t393 & t602 | t344 & t426
    t606 = t399 | t394 & t602 | t344 & t427
    t607 = t341 | (corner_offset_6 != corner_offset_6)
    t608 = section_is_i_girders & t598 | t386 & (t598 | (t605 | t605 & t607))
    t609 = section_is_i_girders & t599 | t386 & (t599 | (t606 | t606 & t607))
    t610 = section_is_i_girders & t600 | t386 & (t600 | (t603 | t603 & t607))
    t611 = section_is_i_girders & t601 | t386 & (t601 | (t604 | t604 & t607))
    t612 = t432 & t608
    t613 = t432 & t609
    t614 = t432 & t610
    t615 = t432 & t611
    t616 = t432 & ((t339 != t339) & t597)
    t617 = t432 & ((t340 != t340) & t597)
    t618 = t432 & (t386 & ((t345 != t345) & t607))
    t619 = t432 & (t386 & ((t346 != t346) & t607))
    t620 = t432 & (section_is_i_girders & (t142 & (omega_20 != omega_20)))
    t621 = t432 & (section_is_i_girders & (t142 & (omega_19 != omega_19)))
    t622 = t442 | (t621 | (t620 | (t441 | (t352 | t440))))
    t623 = t446 & t622
    t624 = t353 & t456
    t625 = t353 & t502
    t626 = t453 | t447 & t622 | t353 & t503
    t627 = t454 | t448 & t622 | t353 & t504
    t628 = t455 | t449 & t622 | t353 & t505
    t629 = t620 | (t450 & t620 | t353 & t620)
    t630 = t621 | (t450 & t621 | t353 & t621)
    t631 = t355 != t355
    t632 = t357 != t357
    t633 = (corner_offset_8 != corner_offset_8) | (t621 | (t349 | t620))
    t634 = t624 | (t623 | (t628 | (t627 | (t626 | (t630 | (t358 | t629))))))
    t635 = t632 | (t631 | (t625 | t634))
    t636 = t629 & t633
    t637 = t630 & t633
    t638 = t631 & t633
    t639 = t632 & t633
    t640 = t626 | t626 & t633
    t641 = t627 | t627 & t633
    t642 = t628 | t628 & t633
    t643 = t623 | t623 & t633
    t644 = t625 | t625 & t633
    t645 = t442 | (t441 | (t360 | t440))
    t646 = t446 & t645
    t647 = t361 & t502
    t648 = t453 | t447 & t645 | t361 & t503
    t649 = t454 | t448 & t645 | t361 & t504
    t650 = t455 | t449 & t645 | t361 & t505
    t651 = section_is_i_girders & t640 | t386 & (t640 | (t648 | t607 & t648))
    t652 = section_is_i_girders & t641 | t386 & (t641 | (t649 | t607 & t649))
    t653 = section_is_i_girders & t642 | t386 & (t642 | (t650 | t607 & t650))
    t654 = section_is_i_girders & t643 | t386 & (t643 | (t646 | t607 & t646))
    t655 = section_is_i_girders & t644 | t386 & (t644 | (t647 | t607 & t647))
    t656 = t386 & (t607 & (t363 != t363))
    t657 = t386 & (t607 & (t365 != t365))
    t658 = t367 != t367
    t659 = t368 != t368
    t660 = t624 | (t623 | (t628 | (t627 | (t626 | (t630 | (t369 | t629))))))
    t661 = t659 | (t658 | (t625 | t660))
    t662 = t633 & t658
    t663 = t633 & t659
    t664 = t386 & (t607 & (t370 != t370))
    t665 = t386 & (t607 & (t371 != t371))
    t666 = t629 | (t620 & t635 | t636) | (t629 | (t636 | t620 & t661))
    t667 = t630 | (t621 & t635 | t637) | (t630 | (t637 | t621 & t661))
    t668 = t612 | t651
    t669 = t613 | t652
    t670 = t668 | section_is_i_girders & (deck_is_steel & t668 | t432 & t612)
    t671 = t669 | section_is_i_girders & (deck_is_steel & t669 | t432 & t613)
    t672 = t614 | section_is_i_girders & t614
    t673 = t615 | section_is_i_girders & t615
    t674 = t616 | section_is_i_girders & t616
    t675 = t617 | section_is_i_girders & t617
    t676 = t618 | section_is_i_girders & t618
    t677 = t619 | section_is_i_girders & t619
    t678 = t666 | section_is_i_girders & (deck_is_steel & t666)
    t679 = t667 | section_is_i_girders & (deck_is_steel & t667)
    t680 = t653 | section_is_i_girders & (deck_is_steel & t653)
    t681 = t654 | section_is_i_girders & (deck_is_steel & t654)
    t682 = t655 | section_is_i_girders & (deck_is_steel & t655)
    t683 = t638 | section_is_i_girders & (deck_is_steel & t638)
    t684 = t639 | section_is_i_girders & (deck_is_steel & t639)
    t685 = t656 | section_is_i_girders & (deck_is_steel & t656)
    t686 = t657 | section_is_i_girders & (deck_is_steel & t657)
    t687 = t662 | section_is_i_girders & (deck_is_steel & t662)
    t688 = t663 | section_is_i_girders & (deck_is_steel & t663)
    t689 = t664 | section_is_i_girders & (deck_is_steel & t664)
    t690 = t665 | section_is_i_girders & (deck_is_steel & t665)
    t691 = t535 | t562 | t583 | t670
    t692 = t536 | t563 | t584 | t671
    t693 = t537 | t672
    t694 = t538 | t673
    t695 = t543 | t564 | t585 | t680
    t696 = t544 | t586 | t681
    t697 = t489 | t545 | t587 | t682
    t698 = c_2 != c_2
    t699 = (u_12 != u_12) & (t377 | t698) & ~t376
    t700 = t548 | (t547 | (t546 | (t542 | (t541 | (t540 | (t456 | t539))))))
    t701 = t591 | (t590 | (t589 | (t588 | (t568 | (t567 | (t549 | t700))))))
    t702 = t683 | (t679 | (t678 | (t677 | (t676 | (t675 | (t674 | t701))))))
    t703 = t690 | (t689 | (t688 | (t687 | (t686 | (t685 | (t684 | t702))))))
    t704 = t697 | (t696 | (t695 | (t694 | (t693 | (t692 | (t691 | t703))))))
    t705 = t699 | (t698 | t704)
    utilisation = where(t705, nan, U)
    t706 = U <= U_top
    t707 = U <= U_bottom
    t708 = U <= U_shear
    t709 = U <= U_deflection
    t710 = where(t708, 2.0, where(t709, 3.0, where(U <= U_uplift, 4.0, 5.0)))
    t711 = U != U
    t712 = ~t709
    t713 = ~t708
    t714 = ~t707
    t715 = t535 | t691 | (t691 | (t562 | t691 | t691 & t712) & t713) & t714
    t716 = t536 | t692 | (t692 | (t563 | t692 | t692 & t712) & t713) & t714
    t717 = t543 | t695 | (t695 | (t564 | t695 | t695 & t712) & t713) & t714
    t718 = t545 | t697 | (t697 | (t489 | t697 | t697 & t712) & t713) & t714
    t719 = ~t706
    t720 = (t537 | t693 | (t693 | (t693 | t693 & t712) & t713) & t714) & t719
    t721 = (t538 | t694 | (t694 | (t694 | t694 & t712) & t713) & t714) & t719
    t722 = (t544 | t696 | (t696 | (t696 | t696 & t712) & t713) & t714) & t719
    t723 = t539 | (t539 | (t539 | (t539 | t539 & t712) & t713) & t714) & t719
    t724 = t540 | (t540 | (t540 | (t540 | t540 & t712) & t713) & t714) & t719
    t725 = t541 | (t541 | (t541 | (t541 | t541 & t712) & t713) & t714) & t719
    t726 = t542 | (t542 | (t542 | (t542 | t542 & t712) & t713) & t714) & t719
    t727 = t546 | (t546 | (t546 | (t546 | t546 & t712) & t713) & t714) & t719
    t728 = t547 | (t547 | (t547 | (t547 | t547 & t712) & t713) & t714) & t719
    t729 = t548 | (t548 | (t548 | (t548 | t548 & t712) & t713) & t714) & t719
    t730 = t549 | (t549 | (t549 | (t549 | t549 & t712) & t713) & t714) & t719
    t731 = t567 | (t567 | (t567 | (t567 | t567 & t712) & t713) & t714) & t719
    t732 = t568 | (t568 | (t568 | (t568 | t568 & t712) & t713) & t714) & t719
    t733 = t588 | (t588 | (t588 | (t588 | t588 & t712) & t713) & t714) & t719
    t734 = t589 | (t589 | (t589 | (t589 | t589 & t712) & t713) & t714) & t719
    t735 = t590 | (t590 | (t590 | (t590 | t590 & t712) & t713) & t714) & t719
    t736 = t591 | (t591 | (t591 | (t591 | t591 & t712) & t713) & t714) & t719
    t737 = t674 | (t674 | (t674 | (t674 | t674 & t712) & t713) & t714) & t719
    t738 = t675 | (t675 | (t675 | (t675 | t675 & t712) & t713) & t714) & t719
    t739 = t676 | (t676 | (t676 | (t676 | t676 & t712) & t713) & t714) & t719
    t740 = t677 | (t677 | (t677 | (t677 | t677 & t712) & t713) & t714) & t719
    t741 = t678 | (t678 | (t678 | (t678 | t678 & t712) & t713) & t714) & t719
    t742 = t679 | (t679 | (t679 | (t679 | t679 & t712) & t713) & t714) & t719
    t743 = t683 | (t683 | (t683 | (t683 | t683 & t712) & t713) & t714) & t719
    t744 = t684 | (t684 | (t684 | (t684 | t684 & t712) & t713) & t714) & t719
    t745 = t685 | (t685 | (t685 | (t685 | t685 & t712) & t713) & t714) & t719
    t746 = t686 | (t686 | (t686 | (t686 | t686 & t712) & t713) & t714) & t719
    t747 = t687 | (t687 | (t687 | (t687 | t687 & t712) & t713) & t714) & t719
    t748 = t688 | (t688 | (t688 | (t688 | t688 & t712) & t713) & t714) & t719
    t749 = t689 | (t689 | (t689 | (t689 | t689 & t712) & t713) & t714) & t719
    t750 = t690 | (t690 | (t690 | (t690 | t690 & t712) & t713) & t714) & t719
    t751 = t699 | (t699 | (t699 | (t699 | t699 & t712) & t713) & t714) & t719
    t752 = (U_bottom != U_bottom) & t719 | ((U_top != U_top) | (t711 | (t456 | t698)))
    t753 = (U_deflection != U_deflection) & t713 & t714 & t719 | ((U_shear != U_shear) & t714 & t719 | t752)
    t754 = t670 | t691 | t715 & t719 | ((U_uplift != U_uplift) & t712 & t713 & t714 & t719 | t753)
    t755 = t673 | t694 | t721 | (t672 | t693 | t720 | (t671 | t692 | t716 & t719 | t754))
    t756 = t680 | t695 | t717 & t719 | (t726 | (t725 | (t724 | (t723 | t755))))
    t757 = t727 | (t682 | t697 | t718 & t719 | (t681 | t696 | t722 | t756))
    t758 = t734 | (t733 | (t732 | (t731 | (t730 | (t729 | (t728 | t757))))))
    t759 = t741 | (t740 | (t739 | (t738 | (t737 | (t736 | (t735 | t758))))))
    t760 = t748 | (t747 | (t746 | (t745 | (t744 | (t743 | (t742 | t759))))))
    governing = where(t751 | (t750 | (t749 | t760)), nan, where(t706, 0.0, where(t707, 1.0, t710)))
    passes = where(t711 | t705, nan, where(U <= 1.0, 1.0, 0.0))
    t761 = t506 | t506 & t515
    t762 = t761 | section_is_i_girders & t761
    t763 = t624 | t624 & t633
    t764 = t361 & t456
    t765 = section_is_i_girders & t763 | t386 & (t763 | (t764 | t607 & t764))
    t766 = t765 | section_is_i_girders & (deck_is_steel & t765)
    t767 = t549 | (t548 | (t547 | (t546 | (t542 | (t541 | (t539 | t540))))))
    t768 = t683 | (t679 | (t678 | (t677 | (t676 | (t675 | (t674 | t767))))))
    t769 = t690 | (t689 | (t688 | (t687 | (t686 | (t685 | (t684 | t768))))))
    t770 = t543 | t680 | (t536 | t671 | (t535 | t670 | (t694 | (t693 | t769))))
    t771 = t545 | t682 | (t762 | t766 | (t544 | t681 | t770))
    stress_3 = where(t771, nan, maximum(sigma_b_4, sigma_t))
    t772 = t677 | (t676 | (t675 | (t674 | (t673 | (t672 | (t670 | t671))))))
    t773 = t683 | (t682 | (t766 | (t681 | (t680 | (t679 | (t678 | t772))))))
    t774 = t690 | (t689 | (t688 | (t687 | (t686 | (t685 | (t684 | t773))))))
    top_stress = where(t774, nan, sigma_t)
    t775 = t542 | (t541 | (t540 | (t539 | (t538 | (t537 | (t535 | t536))))))
    t776 = t548 | (t547 | (t546 | (t545 | (t762 | (t544 | (t543 | t775))))))
    bottom_stress = where(t549 | t776, nan, sigma_b_4)
    t777 = t567 | t568
    shear_stress = where(t777, nan, tau)
    t778 = t323 & t456
    t779 = t432 & (t778 | t318 & t778)
    t780 = t580 | (t579 | (t578 | (t779 | (t577 | (t576 | (t574 | t575))))))
    slab_stress = where(t582 | (t581 | t780), nan, sigma_c)
    t781 = t137 * t281
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk_2 = where(t235, mixed_5, damping_2 * (h_pp_2 - epsilon_2 * quotient_4))
    t782 = t136 * t281
    quotient_8 = damping_2 * (g_pp_2 - epsilon_2 * quotient_3)
    # auxiliary solution under the loads: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    g_ppk_2 = where(t235, mixed_8, quotient_8)
    t783 = -(g_pp_2 * t782) - t287 * g_ppk_2
    # rotation of the section, positive when the inner edge goes down, from curved_girder (live load outside)
    beta_2 = h_pk_2 * t280 + t283 * h_ppk_2 + (h_pp_2 * t781 + t783)
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k_2 = where(t235, mixed_7, sum_14 - epsilon_2 * quotient_8)
    t784 = g_pp_2 * (t279 * t281) + t289 * g_pp0k_2
    # deflection of the shear centre, along the load, from curved_girder (live load outside)
    w_2 = t784 - h_pp_2 * t782 - t287 * h_ppk_2
    weight_4 = where(t106, t105, t122)
    # bending stiffness
    EI_2 = E * inertia_2
    t785 = 1.0 / EI_2
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk_3 = where(t106, mixed, damping * (h_pp - epsilon * quotient_2))
    t786 = t136 * t785
    quotient_9 = damping * (g_pp - epsilon * quotient)
    # auxiliary solution under the loads: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    g_ppk_3 = where(t106, mixed_4, quotient_9)
    t787 = t286 * weight_4
    t788 = h_pk * (t279 * weight_4) + h_ppk_3 * (t282 * weight_4) - g_ppk_3 * t787
    # rotation of the section, positive when the inner edge goes down, from curved_girder (steel and wet slab)
    beta_3 = t788 + (h_pp * (t137 * t785) - g_pp * t786)
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k_3 = where(t106, mixed_3, sum_7 - epsilon * quotient_9)
    # deflection of the shear centre, along the load, from curved_girder (steel and wet slab)
    w_3 = g_pp0k_3 * (t288 * weight_4) - h_ppk_3 * t787 + (g_pp * (t279 * t785) - h_pp * t786)
    t789 = where(deck_is_steel, 0.0, Y_2 * beta_3 + w_3) + (Y_2 * beta_2 + w_2)
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk_4 = where(t235, mixed_9, damping_2 * (h_pp_3 - epsilon_2 * quotient_5))
    # rotation of the section, positive when the inner edge goes down, from curved_girder (live load inside)
    beta_4 = h_pk_3 * t280 + t283 * h_ppk_4 + (t783 + h_pp_3 * t781)
    # deflection of the shear centre, along the load, from curved_girder (live load inside)
    w_4 = t784 - h_pp_3 * t782 - t287 * h_ppk_4
    t790 = where(deck_is_steel, 0.0, w_3 + Y * beta_3) + (Y * beta_4 + w_4)
    t791 = t387 | (t387 | t414)
    t792 = t388 | (t388 | t415)
    t793 = t106 & t408
    t794 = t401 & t791
    t795 = t106 & t409
    t796 = t401 & t792
    t797 = t402 | (t387 | (t793 | t794))
    t798 = t403 | (t388 | (t795 | t796))
    t799 = t402 | (t387 | (t420 | t794)) | (t402 | t422 | t797) | (t797 | (t402 | (t387 | (t793 | t401 & (t387 | t791)))))
    t800 = t403 | (t388 | (t421 | t796)) | (t403 | t423 | t798) | (t798 | (t403 | (t388 | (t795 | t401 & (t388 | t792)))))
    t801 = t456 | t489
    t802 = t563 | t432 & t800 | (t562 | t432 & t799 | (t400 & t432 | (t564 | t801)))
    deflection = where(t802, nan, maximum(t789, t790))
    t803 = t564 | (t563 | (t562 | t801))
    live_deflection = where(t803, nan, w_l)
    t804 = t698 | t699
    least_reaction = where(t804, nan, V_min)
    uplift = where((V_min != V_min) | t804, nan, where(V_min < 0.0, 1.0, 0.0))
    stress_utilisation = where(t771, nan, maximum(U_bottom, U_top))
    shear_utilisation = where(t777, nan, U_shear)
    deflection_utilisation = where(t803, nan, U_deflection)
    uplift_utilisation = where(t804, nan, U_uplift)
    t805 = t588 | (t587 | (t432 & t779 | (t586 | (t585 | (t583 | t584)))))
    slab_utilisation = where(t591 | (t590 | (t589 | t805)), nan, U_slab)
    # depth of a web over its thickness
    lambda_w = h_2 / web_thickness
    # width of an I-girder's flange over its thickness
    lambda_f = where(section_is_i_girders, maximum(b_b / bottom_thickness, b_t / top_thickness), 0.0)

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    t806 = maximum(maximum(live_eccentricity, abs(dead_eccentricity)), 0.5 * B_p)
    t807 = 0.5 * maximum(b_c, B_2 + where(section_is_i_girders, b_t, t160))
    # the deck, a bearing or a load reaches the centre of curvature: radius is too small
    _requires_1 = maximum(t806, t807) < radius
    t808 = t_c <= 0.0
    # a slab needs a slab_width and a slab_unit_weight
    _requires_2 = t808 | (b_c > 0.0) & (gamma_c > 0.0)
    # deck="composite" needs a slab_thickness and an allowable_slab_stress
    _requires_3 = (deck != 1.0) | t142 & (sigma_ca > 0.0)
    t809 = section != 0.0
    t810 = (b_t <= 1.7976931348623157e+308) & (b_t > 0.0)
    t811 = t809 | t810
    # i_girder_section (steel): top_width must be in (0, inf)
    _requires_4 = t811
    t812 = (b_b <= 1.7976931348623157e+308) & (b_b > 0.0)
    t813 = t809 | t812
    # i_girder_section (steel): bottom_width must be in (0, inf)
    _requires_5 = t813
    t814 = (n >= 1.0) & (n <= 1.7976931348623157e+308) & (n == floor(n))
    # i_girder_section (steel): girders must be a whole number in [1, inf)
    _requires_6 = t809 | t814
    t815 = (a_g >= 0.0) & (a_g <= 1.7976931348623157e+308)
    # i_girder_section (steel): spacing must be in [0, inf)
    _requires_7 = t809 | t815
    t816 = where(t1, 1.0, 0.0) + where(t2, 1.0, 0.0)
    t817 = t816 == 1.0
    # i_girder_section (steel): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_8 = t809 | t817
    t818 = t816 != 1.0
    t819 = t33 + t332 < h_2
    # i_girder_section (steel): the flanges overlap: depth must exceed their mean thickness, and overall_depth their
    # sum
    _requires_9 = t809 | t818 | t819
    t820 = web_thickness < minimum(b_b, b_t)
    # i_girder_section (steel): web_thickness must be less than each flange's width
    _requires_10 = t809 | t820
    t821 = n < 2.0
    t822 = maximum(b_b, b_t) <= a_g
    # i_girder_section (steel): the girders overlap: spacing must be at least the width of the wider flange
    _requires_11 = t809 | t821 | t822
    t823 = (B <= 1.7976931348623157e+308) & (B > 0.0)
    # box_section (steel): width must be in (0, inf)
    _requires_12 = section_is_i_girders | t823
    t824 = (b_o >= 0.0) & (b_o <= 1.7976931348623157e+308)
    # box_section (steel): overhang must be in [0, inf)
    _requires_13 = section_is_i_girders | t824
    # box_section (steel): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_14 = section_is_i_girders | t817
    # box_section (steel): the flanges overlap: depth must exceed their mean thickness, and overall_depth their sum
    _requires_15 = t819 | (section_is_i_girders | t818)
    t825 = web_thickness < B
    # box_section (steel): the webs overlap: web_thickness must be less than width
    _requires_16 = section_is_i_girders | t825
    t826 = deck_is_steel | t809
    # i_girder_section (composite): top_width must be in (0, inf)
    _requires_17 = t810 | t826
    # i_girder_section (composite): bottom_width must be in (0, inf)
    _requires_18 = t812 | t826
    # i_girder_section (composite): girders must be a whole number in [1, inf)
    _requires_19 = t814 | t826
    # i_girder_section (composite): spacing must be in [0, inf)
    _requires_20 = t815 | t826
    t827 = (t_c >= 0.0) & (t_c <= 1.7976931348623157e+308)
    # i_girder_section (composite): slab_thickness must be in [0, inf)
    _requires_21 = t826 | t827
    t828 = (b_c >= 0.0) & (b_c <= 1.7976931348623157e+308)
    # i_girder_section (composite): slab_width must be in [0, inf)
    _requires_22 = t826 | t828
    t829 = (h_c >= 0.0) & (h_c <= 1.7976931348623157e+308)
    # i_girder_section (composite): haunch must be in [0, inf)
    _requires_23 = t826 | t829
    # i_girder_section (composite): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_24 = t817 | t826
    # i_girder_section (composite): the flanges overlap: depth must exceed their mean thickness, and overall_depth
    # their sum
    _requires_25 = t819 | (t818 | t826)
    t830 = t809 | (deck_is_steel | t808)
    # i_girder_section (composite): a slab needs a modular_ratio
    _requires_26 = t143 | t830
    t831 = 1000000001.0 * b_c / 1000000000.0
    # i_girder_section (composite): slab_width must be enough to cover the top flanges
    _requires_27 = t830 | (b_t + a_g * t45 <= t831)
    # i_girder_section (composite): web_thickness must be less than each flange's width
    _requires_28 = t820 | t826
    # i_girder_section (composite): the girders overlap: spacing must be at least the width of the wider flange
    _requires_29 = t822 | (t809 | (deck_is_steel | t821))
    t832 = section_is_i_girders | deck_is_steel
    # box_section (composite): width must be in (0, inf)
    _requires_30 = t823 | t832
    # box_section (composite): overhang must be in [0, inf)
    _requires_31 = t824 | t832
    # box_section (composite): slab_thickness must be in [0, inf)
    _requires_32 = t827 | t832
    # box_section (composite): slab_width must be in [0, inf)
    _requires_33 = t828 | t832
    # box_section (composite): haunch must be in [0, inf)
    _requires_34 = t829 | t832
    # box_section (composite): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_35 = t817 | t832
    # box_section (composite): the flanges overlap: depth must exceed their mean thickness, and overall_depth their
    # sum
    _requires_36 = t819 | (t818 | t832)
    t833 = t808 | t832
    # box_section (composite): a slab needs a modular_ratio
    _requires_37 = t143 | t833
    # box_section (composite): slab_width must be enough to cover the top flanges
    _requires_38 = t833 | (B + t160 <= t831)
    # box_section (composite): the webs overlap: web_thickness must be less than width
    _requires_39 = t825 | t832
    t834 = deck_is_steel | (EI_2 <= 1.7976931348623157e+308) & (EI_2 > 0.0)
    # curved_girder (steel and wet slab): EI must be in (0, inf)
    _requires_40 = t834
    t835 = deck_is_steel | (GK >= 0.0) & (GK <= 1.7976931348623157e+308)
    # curved_girder (steel and wet slab): GK must be in [0, inf)
    _requires_41 = t835
    t836 = deck_is_steel | (EI_omega >= 0.0) & (EI_omega <= 1.7976931348623157e+308)
    # curved_girder (steel and wet slab): EIw must be in [0, inf)
    _requires_42 = t836
    t837 = phi < 3.1415926535866516
    # curved_girder (steel and wet slab): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_43 = deck_is_steel | t837
    # curved_girder (steel and wet slab): GK and EIw are both 0, so nothing resists twisting
    _requires_44 = deck_is_steel | (EI_omega > 0.0) | (GK > 0.0)
    t838 = (EI <= 1.7976931348623157e+308) & (EI > 0.0)
    # curved_girder (live load alone): EI must be in (0, inf)
    _requires_45 = t838
    t839 = (GK_2 >= 0.0) & (GK_2 <= 1.7976931348623157e+308)
    # curved_girder (live load alone): GK must be in [0, inf)
    _requires_46 = t839
    t840 = (EI_omega_2 >= 0.0) & (EI_omega_2 <= 1.7976931348623157e+308)
    # curved_girder (live load alone): EIw must be in [0, inf)
    _requires_47 = t840
    # curved_girder (live load alone): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_48 = t837
    t841 = (EI_omega_2 > 0.0) | (GK_2 > 0.0)
    # curved_girder (live load alone): GK and EIw are both 0, so nothing resists twisting
    _requires_49 = t841
    # curved_girder (live load outside): EI must be in (0, inf)
    _requires_50 = t838
    # curved_girder (live load outside): GK must be in [0, inf)
    _requires_51 = t839
    # curved_girder (live load outside): EIw must be in [0, inf)
    _requires_52 = t840
    # curved_girder (live load outside): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_53 = t837
    # curved_girder (live load outside): GK and EIw are both 0, so nothing resists twisting
    _requires_54 = t841
    # curved_girder (live load inside): EI must be in (0, inf)
    _requires_55 = t838
    # curved_girder (live load inside): GK must be in [0, inf)
    _requires_56 = t839
    # curved_girder (live load inside): EIw must be in [0, inf)
    _requires_57 = t840
    # curved_girder (live load inside): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_58 = t837
    # curved_girder (live load inside): GK and EIw are both 0, so nothing resists twisting
    _requires_59 = t841
    t842 = inertia_5 > 0.0
    t843 = (inertia_5 <= 1.7976931348623157e+308) & t842
    t844 = inertia_2 > 0.0
    t845 = (inertia_2 <= 1.7976931348623157e+308) & t844
    t846 = deck_is_steel | t843
    t847 = section_is_i_girders | t843
    t848 = t847 & (t846 & (t842 & t843 & (deck_is_steel | t845) & t846) & t847)
    t849 = t809 | t843
    t850 = t832 | t845
    t851 = t850 & (t849 & (t847 & (t847 & t848) & t849) & t850) & (t826 | t845)
    # girder_normal_stress: inertia must be in (0, inf)
    _requires_60 = t851
    t852 = warping_constant_6 <= 1.7976931348623157e+308
    t853 = (warping_constant_6 >= 0.0) & t852
    t854 = (warping_constant_2 >= 0.0) & (warping_constant_2 <= 1.7976931348623157e+308)
    t855 = deck_is_steel | t853
    t856 = section_is_i_girders | t853
    t857 = t856 & (t855 & (t852 & t853 & (deck_is_steel | t854) & t855) & t856)
    t858 = t809 | t853
    t859 = t832 | t854
    t860 = t859 & (t858 & (t856 & (t856 & t857) & t858) & t859) & (t826 | t854)
    # girder_normal_stress: warping_constant must be in [0, inf)
    _requires_61 = t860
    t861 = corner_ordinate_4 <= 1.7976931348623157e+308
    t862 = t861 & ((corner_ordinate_4 >= -1.7976931348623157e+308) & t861)
    t863 = (corner_ordinate >= -1.7976931348623157e+308) & (corner_ordinate <= 1.7976931348623157e+308)
    t864 = (slab_ordinate_3 >= -1.7976931348623157e+308) & (slab_ordinate_3 <= 1.7976931348623157e+308)
    t865 = deck_is_steel | t864
    t866 = (corner_ordinate_8 >= -1.7976931348623157e+308) & (corner_ordinate_8 <= 1.7976931348623157e+308)
    t867 = section_is_i_girders | t866
    t868 = (corner_ordinate_9 >= -1.7976931348623157e+308) & (corner_ordinate_9 <= 1.7976931348623157e+308)
    t869 = section_is_i_girders | t868
    t870 = t867 & (t865 & (t862 & (deck_is_steel | t863) & t865) & t867 & t869)
    t871 = t809 | t866
    t872 = (corner_ordinate_5 >= -1.7976931348623157e+308) & (corner_ordinate_5 <= 1.7976931348623157e+308)
    t873 = (corner_ordinate_6 >= -1.7976931348623157e+308) & (corner_ordinate_6 <= 1.7976931348623157e+308)
    t874 = t871 & (t869 & t870 & t871) & (t832 | t872) & (t832 | t873) & (t826 | t872)
    # girder_normal_stress: warping_ordinate must be in (-inf, inf)
    _requires_62 = t874
    t875 = (corner_offset_4 < radius) & (deck_is_steel | (corner_offset < radius))
    t876 = deck_is_steel | (slab_offset_2 < radius)
    t877 = corner_offset_8 < radius
    t878 = section_is_i_girders | t877
    t879 = corner_offset_6 < radius
    t880 = section_is_i_girders | t879
    t881 = t809 | t877
    t882 = t881 & (t880 & (t878 & (t876 & (t875 & t876) & t878 & t880)) & t881)
    t883 = corner_offset_5 < radius
    t884 = t882 & (t832 | t883) & (t832 | t879) & (t809 | (deck_is_steel | t883))
    # girder_normal_stress: the point lies beyond the centre of curvature: point_offset must be less than radius
    _requires_63 = t884
    t885 = M_omega_2 == 0.0
    t886 = M_omega_3 == 0.0
    t887 = section_is_i_girders | t885
    t888 = (t232 | t885) & (t232 | t886) & (t353 | t887) & (t353 | (t809 | t885))
    t889 = section_is_i_girders | t886
    t890 = t888 & (t361 | t887) & (t353 | t889) & (t353 | (t809 | t886))
    t891 = deck_is_steel | (M_omega == 0.0)
    t892 = t890 & (t361 | t889) & (t98 | t891) & (t323 | (deck_is_steel | t885))
    t893 = section_is_i_girders | t891
    t894 = t892 & (t323 | (deck_is_steel | t886)) & (t338 | t893) & (t338 | (t809 | t891))
    # girder_normal_stress: a bimoment needs a warping_constant above 0 and a warping_ordinate
    _requires_64 = t894 & (t344 | t893)
    t895 = deck_is_steel | t842
    t896 = section_is_i_girders | t842
    t897 = t896 & (t895 & (t842 & (deck_is_steel | t844) & t895) & t896)
    t898 = t809 | t842
    t899 = t832 | t844
    t900 = t899 & (t898 & (t896 & (t896 & t897) & t898) & t899) & (t826 | t844)
    # girder_normal_stress: product_of_inertia squared must be less than inertia times lateral_inertia
    _requires_65 = t900
    t901 = t809 | (R_o > 0.0)
    # flange_bending (top): radius must be in (0, inf]
    _requires_66 = t901
    t902 = t809 | (lambda_2 <= 1.7976931348623157e+308) & (lambda_2 > 0.0)
    # flange_bending (top): panel_length must be in (0, inf)
    _requires_67 = t902
    # flange_bending (top): flange_width must be in (0, inf)
    _requires_68 = t811
    t903 = A_w <= 1.7976931348623157e+308
    t904 = t809 | (A_w >= 0.0) & t903
    # flange_bending (top): web_area must be in [0, inf)
    _requires_69 = t904
    t905 = t809 | (lambda_2 < 3.141592653589793 * R_o)
    # flange_bending (top): panel_length must be less than half the circle, pi times radius
    _requires_70 = t905
    t906 = 2.0 * R_o
    # flange_bending (top): the flange reaches the centre of curvature: flange_width must be below twice radius
    _requires_71 = t809 | (b_t < t906)
    # flange_bending (bottom): radius must be in (0, inf]
    _requires_72 = t901
    # flange_bending (bottom): panel_length must be in (0, inf)
    _requires_73 = t902
    # flange_bending (bottom): flange_width must be in (0, inf)
    _requires_74 = t813
    # flange_bending (bottom): web_area must be in [0, inf)
    _requires_75 = t904
    # flange_bending (bottom): panel_length must be less than half the circle, pi times radius
    _requires_76 = t905
    # flange_bending (bottom): the flange reaches the centre of curvature: flange_width must be below twice radius
    _requires_77 = t809 | (b_b < t906)
    t907 = B_2 > 0.0
    t908 = (B_2 <= 1.7976931348623157e+308) & t907
    t909 = t907 & (t907 & (t907 & (t907 & t908))) & (section_is_i_girders | t908)
    # girder_bearings: bearing_spacing must be in (0, inf)
    _requires_78 = t909 & (t809 | t908)
    # girder_bearings: the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn
    # about the line through its supports
    _requires_79 = t837 & (section_is_i_girders | t837) & (t809 | t837)
    t910 = B_2 < 2.0 * radius
    # girder_bearings: the inner bearing lies beyond the centre of curvature: bearing_spacing must be less than
    # twice radius
    _requires_80 = t910 & (section_is_i_girders | t910) & (t809 | t910)
    t911 = (xi_P >= 0.0) & (xi_P <= 1.0)
    t912 = (xi_P_2 >= 0.0) & (xi_P_2 <= 1.0) & (section_is_i_girders | t911)
    # girder_bearings: load_position must be in [0, 1]
    _requires_81 = t912 & (t809 | t911)
    t913 = section_is_i_girders | (A_w_2 <= 1.7976931348623157e+308) & (A_w_2 > 0.0)
    t914 = t809 | t903 & (A_w > 0.0)
    # girder_shear_stress: web_area must be in (0, inf)
    _requires_82 = t914 & (t913 & t914)
    t915 = (section_is_i_girders | (Y_2 < radius)) & (section_is_i_girders | (Y < radius))
    # girder_shear_stress: the point lies beyond the centre of curvature: point_offset must be less than radius
    _requires_83 = t915
    t916 = (t291 | (t809 | (Q_w == 0.0))) & (t313 | (section_is_i_girders | (Q_z == 0.0)))
    t917 = t916 & (t291 | (t809 | (Q_w_2 == 0.0))) & (t313 | (section_is_i_girders | (Q_z_2 == 0.0)))
    # girder_shear_stress: a shear force needs a bending_flow or a web_area
    _requires_84 = t917
    t918 = (t314 | (section_is_i_girders | (T_s == 0.0))) & (t314 | (section_is_i_girders | (T_s_2 == 0.0)))
    # girder_shear_stress: pure_torsion needs a torsion_constant and a torsion_flow
    _requires_85 = t918
    t919 = section_is_i_girders | (t_min <= 1.7976931348623157e+308) & (t_min > 0.0)
    # girder_shear_stress: thickness must be in (0, inf)
    _requires_86 = t919
    t920 = (torsion_constant_2 <= 1.7976931348623157e+308) & (torsion_constant_2 > 0.0)
    # girder_shear_stress: torsion_constant must be in (0, inf)
    _requires_87 = section_is_i_girders | t920
    t921 = (torsion_flow >= -1.7976931348623157e+308) & (torsion_flow <= 1.7976931348623157e+308)
    # girder_shear_stress: torsion_flow must be in (-inf, inf)
    _requires_88 = section_is_i_girders | t921
    # web_slenderness is above 150 or flange_slenderness above 25, so a plate may buckle, which is not checked (our
    # limit, not the paper's)
    _covers_1 = (lambda_f <= 25.000000025) & (lambda_w <= 150.00000015)
    t922 = 1000000001.0 * b_t
    # panel_length is over 25 times top_width, so the top flange may buckle sideways, which is not checked (our
    # limit, not the paper's)
    _covers_2 = (section == 1.0) | (lambda_2 <= t922 / 40000000.0)
    # the span is less than 3 times the distance between the outermost webs, so the deck is no beam (our limit, not
    # the paper's)
    _covers_3 = 3.0 * B_2 <= 1000000001.0 * span / 1000000000.0
    t923 = 10.0 * bottom_thickness
    t924 = 10.0 * top_thickness
    t925 = (t923 <= 1000000001.0 * b_b / 1000000000.0) & (t924 <= t922 / 1000000000.0)
    t926 = 1000000001.0 * h_2 / 1000000000.0
    t927 = 10.0 * web_thickness
    t928 = t927 <= t926
    t929 = t925 & t928
    # i_girder_section (steel): a plate is less than 10 times as wide as it is thick, so thin-walled theory may be
    # more than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_4 = t809 | t929
    t930 = 10.0 * maximum(bottom_thickness, top_thickness) <= t926
    t931 = (t926 >= 0.0) & t930
    # i_girder_section (steel): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled
    # theory may be more than 5% off (our limit, not the paper's)
    _covers_5 = t809 | t931
    t932 = 1000000001.0 * B / 1000000000.0
    t933 = t928 & ((t923 <= t932) & (t924 <= t932) & (t927 <= t932))
    # box_section (steel): a plate is less than 10 times as wide as it is thick, so thin-walled theory may be more
    # than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_6 = section_is_i_girders | t933
    # box_section (steel): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled theory
    # may be more than 5% off (our limit, not the paper's)
    _covers_7 = section_is_i_girders | t931
    # i_girder_section (composite): a plate is less than 10 times as wide as it is thick, so thin-walled theory may
    # be more than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_8 = t826 | t929
    t934 = t930 & (3.0 * t_c <= t926)
    # i_girder_section (composite): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled
    # theory may be more than 5% off (our limit, not the paper's)
    _covers_9 = t826 | t934
    t935 = modular_ratio >= 1.0
    t936 = where(t143, 1.0, 0.0) <= 0.0
    # i_girder_section (composite): modular_ratio is below 1: it is the modulus of the steel over that of the slab,
    # about 7 for concrete (our limit, not the paper's)
    _covers_10 = t809 | (deck_is_steel | t935) | t936
    # box_section (composite): a plate is less than 10 times as wide as it is thick, so thin-walled theory may be
    # more than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_11 = t832 | t933
    # box_section (composite): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled
    # theory may be more than 5% off (our limit, not the paper's)
    _covers_12 = t832 | t934
    # box_section (composite): modular_ratio is below 1: it is the modulus of the steel over that of the slab, about
    # 7 for concrete (our limit, not the paper's)
    _covers_13 = t936 | (t832 | t935)
    t937 = phi >= 3.1415926535866516
    t938 = deck_is_steel | t937
    t939 = phi <= 2.827433388230814
    # curved_girder (steel and wet slab): the central angle is above 0.9 pi, so the girder is nearly a mechanism:
    # its forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our
    # limit, not the paper's)
    _covers_14 = t938 | t939
    t940 = 3.141592653589793 + phi
    t941 = -3.141592653589793 + phi
    t942 = 9.869604401089358 * (1.0 / t99)
    r = t785 * (GK + EI_omega * t942)
    t943 = 0.6366197723675814 * span
    T_1_7 = t_0 * t943
    F_1 = q_0 * t943
    t944 = F_1 * (t304 * r) - T_1_7 * (phi_2 * r) + (t304 * F_1 - 9.869604401089358 * T_1_7)
    t945 = t940 * t940 * (t941 * t941)
    t946 = 1.0 / (r * t945)
    t947 = 2.0 * span
    t948 = 9.869604401089358 * phi
    t949 = 9.869604401089358 * span
    t950 = F_1 * (r * t949) + (t137 * F_1 - T_1_7 * t948) - T_1_7 * (r * t948)
    t951 = (abs(t944 * t946) * (t785 * t947) <= 0.1) & (abs(t946 * t950) * (t785 * t943) <= 0.1)
    # curved_girder (steel and wet slab): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_15 = t938 | t951
    t952 = t937 | t939
    # curved_girder (live load alone): the central angle is above 0.9 pi, so the girder is nearly a mechanism: its
    # forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our limit,
    # not the paper's)
    _covers_16 = t952
    r_2 = t281 * (GK_2 + EI_omega_2 * t942)
    T_1_8 = Gamma + t_4 * t943
    F_1_2 = point_load + lane_load * t943
    t953 = t304 * F_1_2
    t954 = r_2 * t953 + (t953 - 9.869604401089358 * T_1_8) - r_2 * (phi_2 * T_1_8)
    t955 = 1.0 / (t945 * r_2)
    t956 = t281 * t947
    t957 = t948 * T_1_8
    t958 = t955 * (r_2 * (t949 * F_1_2) + (t137 * F_1_2 - t957) - r_2 * t957)
    t959 = t281 * t943
    t960 = t937 | (abs(t954 * t955) * t956 <= 0.1) & (abs(t958) * t959 <= 0.1)
    # curved_girder (live load alone): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_17 = t960
    # curved_girder (live load outside): the central angle is above 0.9 pi, so the girder is nearly a mechanism: its
    # forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our limit,
    # not the paper's)
    _covers_18 = t952
    T_1_9 = Gamma + t_2 * t943
    F_1_3 = point_load + q * t943
    t961 = t304 * F_1_3
    t962 = phi_2 * r_2
    t963 = F_1_3 * (t304 * r_2)
    t964 = t955 * (t963 + (t961 - 9.869604401089358 * T_1_9) - T_1_9 * t962)
    t965 = t137 * F_1_3
    t966 = F_1_3 * (t949 * r_2)
    t967 = t948 * r_2
    t968 = t959 * abs(t955 * (t966 + (t965 - t948 * T_1_9) - T_1_9 * t967))
    # curved_girder (live load outside): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_19 = t937 | (t956 * abs(t964) <= 0.1) & (t968 <= 0.1)
    # curved_girder (live load inside): the central angle is above 0.9 pi, so the girder is nearly a mechanism: its
    # forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our limit,
    # not the paper's)
    _covers_20 = t952
    T_1_10 = Gamma_2 + t_3 * t943
    t969 = t955 * (t963 + (t961 - 9.869604401089358 * T_1_10) - t962 * T_1_10)
    t970 = t959 * abs(t955 * (t966 + (t965 - t948 * T_1_10) - t967 * T_1_10))
    # curved_girder (live load inside): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_21 = t937 | (t956 * abs(t969) <= 0.1) & (t970 <= 0.1)
    # flange_bending (top): panel_length or flange_width is over a fifth of the radius, too much to take the flange
    # as straight (our limit, not the paper's)
    _covers_22 = t809 | (5.0 * maximum(b_t, lambda_2) <= R_o)
    # flange_bending (top): the flange is wider than the panel is long, or thicker than it is wide, so it is no
    # slender beam (our limit, not the paper's)
    _covers_23 = t809 | (b_t <= lambda_2) & (top_thickness <= b_t)
    # flange_bending (bottom): panel_length or flange_width is over a fifth of the radius, too much to take the
    # flange as straight (our limit, not the paper's)
    _covers_24 = t809 | (5.0 * maximum(b_b, lambda_2) <= R_o)
    # flange_bending (bottom): the flange is wider than the panel is long, or thicker than it is wide, so it is no
    # slender beam (our limit, not the paper's)
    _covers_25 = t809 | (b_b <= lambda_2) & (bottom_thickness <= b_b)
    t971 = t952 & (t939 | (section_is_i_girders | t937)) & (t939 | (t809 | t937))
    # girder_bearings: the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and
    # movements grow without bound toward pi, and hang on the last digits of span and radius (our limit, not the
    # paper's)
    _covers_26 = t971
    # the dead load acts inside the centre line, against the curve, so a stress may peak away from midspan (our
    # limit, not the paper's)
    _covers_27 = t_5 <= 0.0
    return Outputs(
        steel_weight=steel_weight, utilisation=utilisation,
        governing=label(governing, ("top flange", "bottom flange", "shear", "deflection", "uplift", "slab")),
        passes=flag(passes), stress=stress_3, top_stress=top_stress, bottom_stress=bottom_stress,
        shear_stress=shear_stress, slab_stress=slab_stress, deflection=deflection, live_deflection=live_deflection,
        least_reaction=least_reaction, uplift=flag(uplift), stress_utilisation=stress_utilisation,
        shear_utilisation=shear_utilisation, deflection_utilisation=deflection_utilisation,
        uplift_utilisation=uplift_utilisation, slab_utilisation=slab_utilisation, web_slenderness=lambda_w,
        flange_slenderness=lambda_f,
    )


Outputs = namedtuple("Outputs", [
    "steel_weight", "utilisation", "governing", "passes", "stress", "top_stress", "bottom_stress",
    "shear_stress", "slab_stress", "deflection", "live_deflection", "least_reaction", "uplift",
    "stress_utilisation", "shear_utilisation", "deflection_utilisation", "uplift_utilisation",
    "slab_utilisation", "web_slenderness", "flange_slenderness",
])
