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
    t94 = t92 != t92
    # Iw: warping constant, from box_section (steel)
    warping_constant = where(t93, I_omega_2, 0.0)
    t95 = t94 | (I_omega_2 != I_omega_2)
    warping_constant_2 = where(section_is_i_girders, I_deck, where(t95, nan, warping_constant))
    t96 = warping_constant_2 == warping_constant_2
    t97 = (warping_constant_2 > 0.0) & t96
    # warping_ordinate of each corner where stress can peak, from box_section (steel)
    corner_ordinate_2_2 = where(t93, -omega_6, 0.0)
    corner_ordinate = where(section_is_i_girders, corner_ordinate_2, where(t95, nan, corner_ordinate_2_2))
    t98 = corner_ordinate == corner_ordinate
    t99 = t97 & t98
    # warping stiffness
    EI_omega = E * warping_constant_2
    t100 = span * span
    t101 = b_b * (bottom_thickness * (bottom_thickness * bottom_thickness))
    t102 = top_thickness * (top_thickness * top_thickness)
    t103 = h_2 * (web_thickness * (web_thickness * web_thickness)) + (t101 + b_t * t102)
    # torsion constant
    K = t103 / 3.0
    # K: pure torsion constant, from i_girder_section (steel)
    torsion_constant = n * K
    t104 = b_o * (0.6666666666666666 * t102)
    # torsion constant
    K_2 = t104 + t69 * q_s
    torsion_constant_2 = where(section_is_i_girders, torsion_constant, K_2)
    t105 = E * (1.0 / (2.0 + 2.0 * poisson_ratio))
    # pure torsional stiffness
    GK = torsion_constant_2 * t105
    t106 = 1.0 / EI_omega
    # square of the torsion parameter kappa
    kappa_2 = GK * (t100 * t106)
    t107 = kappa_2 < 4.0
    t108 = kappa_2 != kappa_2
    k = where(t107, kappa_2, 0.0)
    t109 = phi_2 + k
    series_19 = 5.157560227507579e-25 + u * (-8.265320877415992e-28 + 1.1309962886447717e-30 * u)
    series_20 = 1.1743764638034756e-19 + u * (-2.707719119441479e-22 + u * series_19)
    series_21 = 1.1245829017382082e-14 + u * (-4.110317623312165e-17 + u * series_20)
    series_22 = 3.2118087673643227e-10 + u * (-2.294149119545945e-12 + u * series_21)
    difference_28 = 0.00048828125 * (-2.505210838544172e-08 + u * series_22)
    difference_29 = difference + phi_2 * difference_28
    difference_30 = difference_2 + phi_2 * difference_29
    difference_31 = difference_3 + phi_2 * difference_30
    t110 = phi_2 * (-8.265320877415992e-28 + 1.1309962886447717e-30 * phi_2)
    series_23 = -2.707719119441479e-22 + phi_2 * (5.157560227507579e-25 + t110)
    series_24 = -4.110317623312165e-17 + phi_2 * (1.1743764638034756e-19 + phi_2 * series_23)
    series_25 = -2.294149119545945e-12 + phi_2 * (1.1245829017382082e-14 + phi_2 * series_24)
    series_26 = -2.505210838544172e-08 + phi_2 * (3.2118087673643227e-10 + phi_2 * series_25)
    difference_32 = series_10 + phi_2 * series_26
    difference_33 = difference_5 + phi_2 * difference_32
    difference_34 = difference_6 + phi_2 * difference_33
    t111 = difference_28 - 0.5 * series_26 - 0.0625 * difference_32 - 0.006510416666666666 * difference_33
    t112 = t111 - 0.0006618923611111109 * difference_34 - difference_8 * (difference_7 + phi_2 * difference_34)
    t113 = 0.006510416666666666 * difference_30 + (0.5 * difference_28 + 0.0625 * difference_29)
    t114 = difference_8 * (difference_4 + phi_2 * difference_31) + (0.0006618923611111109 * difference_31 + t113)
    difference_35 = difference_10 + phi_2 * (difference_9 * (reciprocal * t112) + t114)
    difference_36 = difference_11 + phi_2 * difference_35
    series_27 = 5.599863356606844e-26 + u * (-3.227852725316857e-29 + 1.5370727263413605e-32 * u)
    series_28 = 8.579886640458742e-20 + u * (-7.839808699249582e-23 + u * series_27)
    series_29 = 3.920664999224027e-14 + u * (-7.001187498614334e-17 + u * series_28)
    difference_37 = 0.00048828125 * (-1.2232474797578965e-11 + u * series_29)
    difference_38 = difference_15 + phi_2 * difference_37
    difference_39 = difference_16 + phi_2 * difference_38
    difference_40 = difference_17 + phi_2 * difference_39
    t115 = phi_2 * (-1.4848122536457543e-27 + 7.685363631706802e-31 * phi_2)
    series_30 = -2.979127305714841e-21 + phi_2 * (2.3519426097748747e-24 + t115)
    series_31 = -2.1003562495843002e-15 + phi_2 * (2.9171614577559724e-18 + phi_2 * series_30)
    series_32 = -2.691144455467372e-10 + phi_2 * (1.019372899798247e-12 + phi_2 * series_31)
    difference_41 = series_18 + phi_2 * series_32
    difference_42 = difference_19 + phi_2 * difference_41
    difference_43 = difference_20 + phi_2 * difference_42
    t116 = difference_37 - 0.25 * series_32 - 0.028645833333333332 * difference_41
    t117 = t116 - 0.0029378255208333333 * difference_42 - 0.0002980429028707837 * difference_43
    t118 = t117 - difference_22 * (difference_21 + phi_2 * difference_43)
    t119 = 0.0029378255208333333 * difference_39 + (0.25 * difference_37 + 0.028645833333333332 * difference_38)
    t120 = difference_22 * (difference_18 + phi_2 * difference_40) + (0.0002980429028707837 * difference_40 + t119)
    difference_44 = difference_24 + phi_2 * (difference_23 * (reciprocal_2 * t118) + t120)
    difference_45 = difference_25 + phi_2 * difference_44
    unit_2 = 2.0 * difference_45
    t121 = span * unit_2
    sum = t_0 * t121
    t122 = span * (2.0 * difference_25)
    sum_2 = t_0 * t122
    u_2 = -0.25 * k
    u_3 = -k
    kappa = where(kappa_2 < 1e+200, sqrt(kappa_2), 1e+100)
    t123 = 1.0 / (t100 * GK)
    epsilon = EI_omega * t123
    t124 = u_2 * (-1.5679617398499164e-23 + 9.333105594344741e-27 * u_2)
    series_33 = -2.333729166204778e-17 + u_2 * (2.1449716601146855e-20 + t124)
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
    t125 = difference_46 - 0.25 * series_37 - 0.028645833333333332 * difference_50
    t126 = t125 - 0.0029378255208333333 * difference_51 - 0.0002980429028707837 * difference_52
    t127 = t126 * (1.0 / (1.0 - k * difference_52)) * (0.25 - k * difference_49)
    t128 = 0.0029378255208333333 * difference_48 + (0.25 * difference_46 + 0.028645833333333332 * difference_47)
    difference_53 = t127 + (0.0002980429028707837 * difference_49 + t128)
    t129 = expm1(-0.5 * kappa)
    t130 = 0.5 * (t129 * (epsilon * t129)) / (1.0 + 0.5 * expm1(-kappa))
    unit_3 = where(t107, 2.0 * (6.709023127480158e-05 - k * difference_53), t130)
    sum_3 = t_0 * (span * unit_3)
    t131 = 1e-30 + phi_2
    share = k / (k + t131)
    difference_54 = difference_12 + phi_2 * difference_36
    difference_55 = difference_26 + phi_2 * difference_45
    unit_4 = 2.0 * difference_55
    t132 = span * unit_4
    mixed = t_0 * t132 - k * (sum + share * (sum_2 + (sum_3 - sum_2) * share - sum))
    difference_56 = difference_13 + phi_2 * difference_54
    unit_5 = 2.0 * (difference_27 + phi_2 * difference_55)
    t133 = span * unit_5
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp = t_0 * t133
    mixed_2 = h_pp - t109 * mixed
    # auxiliary solution under the torques, at -kappa²
    h_k = where(t107, h_p - t109 * mixed_2, sum_3)
    unit_6 = 2.0 * difference_44
    t134 = span * unit_6
    sum_4 = q_0 * t134
    unit_7 = 2.0 * difference_24
    t135 = span * unit_7
    sum_5 = q_0 * t135
    sum_6 = q_0 * (span * where(t107, 2.0 * difference_53, t130))
    t136 = k * (sum_4 + share * (sum_5 + share * (sum_6 - sum_5) - sum_4))
    mixed_3 = q_0 * t121 - t136
    sum_7 = q_0 * t132
    mixed_4 = sum_7 - k * mixed_3
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp = q_0 * t133
    damping = 1.0 / (1.0 + phi_2 * epsilon)
    quotient = (g_p - sum_6) * damping
    # auxiliary solution under the loads: divided difference over phi², -kappa² (times kappa² if kappa is 2 or more)
    g_pk = where(t107, g_pp - t109 * mixed_4, quotient)
    weight = where(t107, 1.0, epsilon)
    t137 = phi * t100
    quotient_2 = damping * (h_p - sum_3)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk = where(t107, mixed_2, quotient_2)
    t138 = span * phi_2
    # bimoment, positive at midspan under a downward load, from curved_girder (steel and wet slab)
    M_omega = g_pk * (weight * t137) - span * h_k - h_pk * (weight * t138)
    t139 = 1.0 / warping_constant_2
    t140 = t96 & (warping_constant_2 != warping_constant_2)
    t141 = t98 & t140
    # warping stress
    sigma_w = where(t99, where(t108, nan, M_omega * (corner_ordinate * t139)), 0.0)
    t142 = sigma_b + sigma_w
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_2 = 1.0 / (1.0 + t62)
    t143 = 1.0 / inertia_2
    # bending stress at the mirror image
    sigma_bm = M_y * (corner_depth * c_rho_2 * t143)
    t144 = sigma_bm - sigma_w
    t145 = abs(t142) < abs(t144)
    t146 = corner_offset != corner_offset
    t147 = (t144 != t144) | (t141 | (t142 != t142))
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress = where(t24 & t145, t144, t142)
    # size of the stress at the bottom: steel and wet slab
    sigma = abs(governing_stress)
    t148 = where(t141 | (t146 & (t145 | t147) | t147 & (t24 | t146)), nan, sigma)
    t149 = t_c > 0.0
    t150 = modular_ratio == modular_ratio
    t151 = where(t150, 1.0 / modular_ratio, 0.0)
    # thickness of steel that stands for the slab
    t_e = t_c * t151
    # its second moment about the vertical axis
    I_Zc = t_e * (0.08333333333333333 * t60)
    t152 = A * (t44 * (-0.08333333333333333 * t46))
    h_c = where(haunch == haunch, haunch, 0.0)
    t153 = -0.5 * t_c
    # depth of the slab's mid-plane
    z_slab = t4 + t153 - h_c
    t154 = 2.0 * z_slab - z_G
    # depth of its shear centre, about which warping causes no lateral bending
    z_Sc = (t152 * t154 + (-(I_Zc * z_slab) - z_S * t43)) * (1.0 / (t152 + (-I_Zc - t43)))
    t155 = z_S - z_Sc
    t156 = t154 - z_Sc
    t157 = t21 * t156
    omega_7 = where(t149, omega_2 + (t16 * t155 + t157), omega_2)
    omega_8 = where(t149, corner_ordinate_2 + (t157 + t11 * t155), corner_ordinate_2)
    t158 = t149 & (1.000000001 * abs(omega_8) < abs(omega_7))
    t159 = t149 & ((omega_8 != omega_8) | (omega_7 != omega_7))
    # point_offset of each corner where stress can peak, from i_girder_section (composite)
    corner_offset_2_3 = where(t158, t16 + t21, corner_offset_2)
    corner_offset_3 = where(section_is_i_girders, where(t159, nan, corner_offset_2_3), corner_offset_2_2)
    corner_offset_4 = where(deck_is_steel, corner_offset, corner_offset_3)
    t160 = -corner_offset_4 < radius
    # area of steel that stands for the slab
    A_c = b_c * t_e
    # area of the composite section
    A_deck = area + A_c
    # depth of its centroid
    z_Gc = (z_slab * A_c + n * (A * z_G)) * (1.0 / A_deck)
    t161 = z_slab - z_Gc
    t162 = z_G - z_Gc
    t163 = t_c * t_c
    t164 = 0.08333333333333333 * t163
    # second moment of the composite section
    I_c = A_c * (t161 * t161) + area * (t162 * t162) + (inertia + t_e * (b_c * t164))
    # I: second moment of area about the horizontal axis, from i_girder_section (composite)
    inertia_3 = where(t149, I_c, inertia)
    t165 = top_thickness + t_e
    t166 = 1.0 / t165
    # depth of the top wall
    z_c = t_e * z_slab * t166
    t167 = z_slab - z_c
    # its own second moment, per unit of width
    i_c = top_thickness * (z_c * z_c) + t_e * (t164 + t167 * t167)
    t168 = 2.0 * b_o
    t169 = B * t165
    t170 = t165 * t168
    t171 = -0.5 * b_c
    t172 = abs(t54 + t171)
    t173 = 2.0 * t_e
    t174 = t172 * t173
    # area
    A_3 = t174 + (t8 + (t170 + (t5 + t169)))
    # depth of the centroid
    z_G_3 = (z_slab * t174 + (z_c * t170 + (t28 + z_c * t169))) * (1.0 / A_3)
    t175 = h_2 - z_G_3
    t176 = t175 * t175
    t177 = z_c - z_G_3
    t178 = t177 * t177
    t179 = z_slab - z_G_3
    t180 = 0.3333333333333333 * t176 + 0.3333333333333333 * (z_G_3 * z_G_3)
    t181 = t_e * (0.16666666666666666 * t163)
    t182 = t174 * (t179 * t179) + (t170 * t178 + (t5 * t176 + t169 * t178))
    # second moment about the horizontal axis
    I_H_3 = t8 * (-0.3333333333333333 * (z_G_3 * t175) + t180) + t182 + (i_c * t168 + (B * i_c + t172 * t181))
    # I: second moment of area about the horizontal axis, from box_section (composite)
    inertia_4 = where(t149, I_H_3, I_H_2)
    inertia_5 = where(deck_is_steel, inertia_2, where(section_is_i_girders, inertia_3, inertia_4))
    centroid = where(t149, z_Gc, z_G)
    # point_depth of each corner where stress can peak, from i_girder_section (composite)
    corner_depth_2_3 = t34 - centroid
    centroid_2 = where(t149, z_G_3, z_G_2)
    # point_depth of each corner where stress can peak, from box_section (composite)
    corner_depth_2_4 = t34 - centroid_2
    corner_depth_3 = where(section_is_i_girders, corner_depth_2_3, corner_depth_2_4)
    corner_depth_4 = where(deck_is_steel, corner_depth, corner_depth_3)
    t183 = point_load * difference_14
    # load per unit of arc, downward, for curved_girder (live load outside)
    q = where(deck_is_steel, q_0, 0.0) + (dead_load + lane_load)
    # auxiliary solution under the loads, at phi²
    g_p_2 = t183 + t42 * q
    t184 = span * g_p_2
    # point torque, positive when it presses the inner edge down, for curved_girder (live load outside)
    Gamma = live_eccentricity * -point_load
    t185 = difference_14 * Gamma
    t186 = dead_load * dead_eccentricity
    # torque per unit of arc, positive when it presses the inner edge down, for girder_bearings
    t = lane_load * live_eccentricity
    t187 = where(deck_is_steel, t_0, 0.0)
    # torque per unit of arc, positive when it presses the inner edge down, for curved_girder (live load outside)
    t_2 = t187 + (-t186 - t)
    # auxiliary solution under the torques, at phi²
    h_p_2 = t185 + t42 * t_2
    # bending moment, sagging positive, from curved_girder (live load outside)
    M_y_2 = t184 - phi * h_p_2
    t188 = t61 * corner_offset_4
    # correction for curvature, R_0/rho
    c_rho_3 = 1.0 / (1.0 - t188)
    t189 = 1.0 / -inertia_5
    t190 = c_rho_3 * (-corner_depth_4 * t189)
    # bending stress
    sigma_b_2 = M_y_2 * t190
    t191 = z_slab - z_Sc
    t192 = t48 * (t156 * t156) + (I_Zc * (t191 * t191) + t43 * (t155 * t155))
    # its warping constant
    I_omegac = t192 + (I_deck + t_e * (t60 * (0.006944444444444444 * t163)))
    # Iw: warping constant, from i_girder_section (composite)
    warping_constant_3 = where(t149, I_omegac, I_deck)
    t193 = t53 * z_c
    t194 = t57 * t168
    t195 = 0.16666666666666666 * b_c
    t196 = t172 * (t54 * t195 + (t55 + 0.08333333333333333 * t59))
    # second moment about the vertical axis
    I_Z_3 = t52 + (t173 * t196 + (t165 * t194 + (t51 + t70 * t165)))
    t197 = B * z_c
    t198 = h_2 * (2.0 * t72)
    t199 = t69 + z_c * (-2.0 * B)
    # shear flow of pure torsion
    q_s_2 = t199 * (1.0 / (t198 + (t67 + B / t165)))
    t200 = q_s_2 * (t53 * t166)
    t201 = t197 + t200
    t202 = t200 + t73 * q_s_2 + (t71 + t197)
    t203 = t200 + (t193 + b_o * z_c)
    t204 = 0.3333333333333333 * t54
    t205 = t193 + t200
    t206 = 0.16666666666666666 * t54
    t207 = t203 * (0.08333333333333333 * B) + (t203 * t204 + t205 * t206)
    t208 = z_c * t168
    t209 = t200 + (t208 + (t197 + (corner_offset_2_2 * z_slab - b_o * z_slab)))
    t210 = t197 + (z_slab * (0.5 * b_c) + (z_slab * (-2.0 * b_o) - B * z_slab))
    t211 = t200 + (t208 + t210)
    t212 = t209 * (0.08333333333333333 * b_c) + (t206 * t211 + t195 * t211)
    t213 = t8 * (t78 * t201 + t78 * t202) + t205 * (t165 * (0.16666666666666666 * t49))
    t214 = t174 * (t204 * t209 + t212) + (t170 * (t56 * t205 + t207) + (t82 * t202 + t213))
    # depth of the shear centre
    z_S_3 = t214 * (1.0 / I_Z_3)
    t215 = corner_offset_2_2 * z_S_3
    omega_9 = t205 + t215
    t216 = omega_9 * omega_9
    t217 = t54 * z_S_3
    omega_10 = t203 - t217
    t218 = 0.3333333333333333 * t216 + 0.3333333333333333 * (omega_10 * omega_10)
    omega_11 = t201 + t215
    omega_12 = t202 + t215
    t219 = omega_12 * omega_12
    t220 = 0.3333333333333333 * (omega_11 * omega_11) + 0.3333333333333333 * t219
    omega_13 = t209 - t217
    omega_14 = t211 + t171 * z_S_3
    t221 = 0.3333333333333333 * (omega_13 * omega_13) + 0.3333333333333333 * (omega_14 * omega_14)
    t222 = t170 * (0.3333333333333333 * (omega_9 * omega_10) + t218) + t8 * (0.3333333333333333 * (omega_11 * omega_12) + t220)
    t223 = t174 * (0.3333333333333333 * (omega_13 * omega_14) + t221) + t222
    t224 = t91 * t219 + (t216 * (t165 * (0.3333333333333333 * B)) + t223)
    # warping constant
    I_omega_3 = t224 + (i_c * t194 + (t70 * i_c + t181 * t196))
    # shear flow of pure torsion
    q_s_3 = t69 / (t68 + t198)
    t225 = t75 * q_s_3
    t226 = t71 + (t73 * q_s_3 + t225)
    t227 = t79 * q_s_3
    t228 = t7 * (t227 + t81 * q_s_3) + (t82 * t226 + (t70 * q_s_3 + t8 * (t78 * t226 + t227)))
    # depth of the shear centre
    z_S_4 = t228 / I_Z_2
    t229 = corner_offset_2_2 * z_S_4
    omega_15 = t225 + t229
    t230 = omega_15 * omega_15
    t231 = 0.3333333333333333 * t230
    omega_16 = t225 - t54 * z_S_4
    t232 = 0.3333333333333333 * (omega_15 * omega_16) + (t231 + 0.3333333333333333 * (omega_16 * omega_16))
    omega_17 = t226 + t229
    t233 = omega_17 * omega_17
    t234 = 0.3333333333333333 * (omega_15 * omega_17) + (t231 + 0.3333333333333333 * t233)
    # warping constant
    I_omega_4 = t91 * t233 + (t90 * t230 + (t7 * t232 + t8 * t234))
    t235 = t92 < I_omega_4
    t236 = t94 | (I_omega_4 != I_omega_4)
    # Iw: warping constant, from box_section (composite)
    warping_constant_4 = where(t149, I_omega_3, where(t236, nan, where(t235, I_omega_4, 0.0)))
    warping_constant_5 = where(section_is_i_girders, warping_constant_3, warping_constant_4)
    warping_constant_6 = where(deck_is_steel, warping_constant_2, warping_constant_5)
    t237 = warping_constant_6 == warping_constant_6
    t238 = (warping_constant_6 > 0.0) & t237
    # warping_ordinate of each corner where stress can peak, from i_girder_section (composite)
    corner_ordinate_2_3 = where(t158, omega_7, omega_8)
    # warping_ordinate of each corner where stress can peak, from box_section (composite)
    corner_ordinate_2_4 = where(t149, -omega_12, where(t236, nan, where(t235, -omega_17, 0.0)))
    corner_ordinate_3 = where(section_is_i_girders, where(t159, nan, corner_ordinate_2_3), corner_ordinate_2_4)
    corner_ordinate_4 = where(deck_is_steel, corner_ordinate, corner_ordinate_3)
    t239 = corner_ordinate_4 == corner_ordinate_4
    t240 = t238 & t239
    # warping stiffness
    EI_omega_2 = E * warping_constant_6
    # its torsion constant
    K_c = torsion_constant + t_e * (b_c * (0.3333333333333333 * t163))
    # K: pure torsion constant, from i_girder_section (composite)
    torsion_constant_3 = where(t149, K_c, torsion_constant)
    t241 = (i_c + 0.08333333333333333 * t102) * (8.0 * b_o) + (i_c * (4.0 * B) + t172 * (t_e * (0.6666666666666666 * t163)))
    # torsion constant
    K_3 = t199 * q_s_2 + t241
    # torsion constant
    K_4 = t104 + t69 * q_s_3
    # K: pure torsion constant, from box_section (composite)
    torsion_constant_4 = where(t149, K_3, K_4)
    torsion_constant_5 = where(section_is_i_girders, torsion_constant_3, torsion_constant_4)
    # pure torsional stiffness
    GK_2 = t105 * where(deck_is_steel, torsion_constant_2, torsion_constant_5)
    t242 = 1.0 / EI_omega_2
    # square of the torsion parameter kappa
    kappa_2_2 = GK_2 * (t100 * t242)
    t243 = kappa_2_2 < 4.0
    t244 = kappa_2_2 != kappa_2_2
    k_2 = where(t243, kappa_2_2, 0.0)
    t245 = phi_2 + k_2
    t246 = difference_36 * Gamma
    sum_8 = t246 + t121 * t_2
    t247 = difference_11 * Gamma
    sum_9 = t247 + t122 * t_2
    u_4 = -0.25 * k_2
    t248 = u_4 * (1.9572941063391263e-20 + -3.868170170630684e-23 * u_4)
    series_38 = 2.8114572543455206e-15 + u_4 * (-8.22063524662433e-18 + t248)
    series_39 = 1.6059043836821613e-10 + u_4 * (-7.647163731819816e-13 + u_4 * series_38)
    series_40 = 2.7557319223985893e-06 + u_4 * (-2.505210838544172e-08 + u_4 * series_39)
    difference_57 = 0.001953125 * series_40
    difference_58 = -1.5500992063492063e-06 - k_2 * difference_57
    difference_59 = 0.00026041666666666666 - k_2 * difference_58
    difference_60 = -0.020833333333333332 - k_2 * difference_59
    u_5 = -k_2
    t249 = u_5 * (1.9572941063391263e-20 + -3.868170170630684e-23 * u_5)
    series_41 = 2.8114572543455206e-15 + u_5 * (-8.22063524662433e-18 + t249)
    series_42 = 1.6059043836821613e-10 + u_5 * (-7.647163731819816e-13 + u_5 * series_41)
    series_43 = 2.7557319223985893e-06 + u_5 * (-2.505210838544172e-08 + u_5 * series_42)
    difference_61 = -0.0001984126984126984 - k_2 * series_43
    difference_62 = 0.008333333333333333 - k_2 * difference_61
    difference_63 = -0.16666666666666666 - k_2 * difference_62
    t250 = difference_57 - 0.5 * series_43 - 0.0625 * difference_61 - 0.006510416666666666 * difference_62
    difference_64 = (t250 - 0.0006618923611111109 * difference_63) * (1.0 / (1.0 - k_2 * difference_63))
    t251 = 0.006510416666666666 * difference_59 + (0.5 * difference_57 + 0.0625 * difference_58)
    difference_65 = difference_64 * (0.5 - k_2 * difference_60) + (0.0006618923611111109 * difference_60 + t251)
    kappa_3 = where(kappa_2_2 < 1e+200, sqrt(kappa_2_2), 1e+100)
    t252 = 1.0 / (t100 * GK_2)
    epsilon_2 = EI_omega_2 * t252
    t253 = expm1(-kappa_3)
    t254 = where(epsilon_2 > 0.0, where(t244, nan, 1.0 / kappa_3), 0.0) * t253
    t255 = where(epsilon_2 != epsilon_2, nan, -0.5 * (t253 * t254) / expm1(-2.0 * kappa_3))
    unit_8 = where(t243, 0.000210813492063492 - k_2 * difference_65, t255)
    t256 = Gamma * unit_8
    t257 = u_4 * (-1.5679617398499164e-23 + 9.333105594344741e-27 * u_4)
    series_44 = -2.333729166204778e-17 + u_4 * (2.1449716601146855e-20 + t257)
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
    t258 = difference_66 - 0.25 * series_48 - 0.028645833333333332 * difference_70
    t259 = t258 - 0.0029378255208333333 * difference_71 - 0.0002980429028707837 * difference_72
    t260 = t259 * (1.0 / (1.0 - k_2 * difference_72)) * (0.25 - k_2 * difference_69)
    t261 = 0.0029378255208333333 * difference_68 + (0.25 * difference_66 + 0.028645833333333332 * difference_67)
    difference_73 = t260 + (0.0002980429028707837 * difference_69 + t261)
    t262 = expm1(-0.5 * kappa_3)
    t263 = 0.5 * (t262 * (epsilon_2 * t262)) / (1.0 + 0.5 * t253)
    unit_9 = where(t243, 2.0 * (6.709023127480158e-05 - k_2 * difference_73), t263)
    t264 = span * unit_9
    sum_10 = t256 + t_2 * t264
    share_2 = k_2 / (t131 + k_2)
    mean = sum_8 + share_2 * (sum_9 + (sum_10 - sum_9) * share_2 - sum_8)
    t265 = difference_54 * Gamma
    mixed_5 = t265 + t132 * t_2 - k_2 * mean
    t266 = difference_56 * Gamma
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp_2 = t266 + t133 * t_2
    mixed_6 = h_pp_2 - t245 * mixed_5
    # auxiliary solution under the torques, at -kappa²
    h_k_2 = where(t243, h_p_2 - t245 * mixed_6, sum_10)
    t267 = point_load * difference_35
    sum_11 = t267 + t134 * q
    t268 = point_load * difference_10
    sum_12 = t268 + t135 * q
    t269 = point_load * where(t243, difference_65, t255)
    unit_10 = where(t243, 2.0 * difference_73, t263)
    sum_13 = t269 + unit_10 * (span * q)
    mean_2 = sum_11 + share_2 * (sum_12 + share_2 * (sum_13 - sum_12) - sum_11)
    t270 = point_load * difference_36
    mixed_7 = t270 + t121 * q - k_2 * mean_2
    t271 = point_load * difference_54
    sum_14 = t271 + t132 * q
    mixed_8 = sum_14 - k_2 * mixed_7
    t272 = point_load * difference_56
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp_2 = t272 + t133 * q
    damping_2 = 1.0 / (1.0 + phi_2 * epsilon_2)
    quotient_3 = (g_p_2 - sum_13) * damping_2
    # auxiliary solution under the loads: divided difference over phi², -kappa² (times kappa² if kappa is 2 or more)
    g_pk_2 = where(t243, g_pp_2 - t245 * mixed_8, quotient_3)
    weight_2 = where(t243, 1.0, epsilon_2)
    t273 = g_pk_2 * (t137 * weight_2)
    quotient_4 = damping_2 * (h_p_2 - sum_10)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk_2 = where(t243, mixed_6, quotient_4)
    t274 = t138 * weight_2
    # bimoment, positive at midspan under a downward load, from curved_girder (live load outside)
    M_omega_2 = t273 + (-(span * h_k_2) - h_pk_2 * t274)
    t275 = 1.0 / warping_constant_6
    t276 = corner_ordinate_4 * t275
    t277 = t237 & (warping_constant_6 != warping_constant_6)
    t278 = t239 & t277
    # warping stress
    sigma_w_2 = where(t240, where(t244, nan, M_omega_2 * t276), 0.0)
    t279 = sigma_b_2 + sigma_w_2
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_4 = 1.0 / (1.0 + t188)
    t280 = 1.0 / inertia_5
    t281 = c_rho_4 * (corner_depth_4 * t280)
    # bending stress at the mirror image
    sigma_bm_2 = M_y_2 * t281
    t282 = sigma_bm_2 - sigma_w_2
    t283 = abs(t279) < abs(t282)
    t284 = corner_offset_4 != corner_offset_4
    t285 = (t282 != t282) | (t278 | (t279 != t279))
    t286 = t160 | t284
    t287 = t284 & (t283 | t285) | t285 & t286
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_2 = where(t160 & t283, t282, t279)
    # size of the stress at the bottom: live load outside
    sigma_2 = abs(governing_stress_2)
    # point torque, positive when it presses the inner edge down, for curved_girder (live load inside)
    Gamma_2 = point_load * live_eccentricity
    # torque per unit of arc, positive when it presses the inner edge down, for curved_girder (live load inside)
    t_3 = t187 + (t - t186)
    # auxiliary solution under the torques, at phi²
    h_p_3 = difference_14 * Gamma_2 + t42 * t_3
    # bending moment, sagging positive, from curved_girder (live load inside)
    M_y_3 = t184 - phi * h_p_3
    # bending stress
    sigma_b_3 = t190 * M_y_3
    sum_15 = difference_36 * Gamma_2 + t121 * t_3
    sum_16 = difference_11 * Gamma_2 + t122 * t_3
    sum_17 = unit_8 * Gamma_2 + t264 * t_3
    mean_3 = sum_15 + share_2 * (sum_16 + share_2 * (sum_17 - sum_16) - sum_15)
    mixed_9 = difference_54 * Gamma_2 + t132 * t_3 - k_2 * mean_3
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp_3 = difference_56 * Gamma_2 + t133 * t_3
    mixed_10 = h_pp_3 - t245 * mixed_9
    # auxiliary solution under the torques, at -kappa²
    h_k_3 = where(t243, h_p_3 - t245 * mixed_10, sum_17)
    quotient_5 = damping_2 * (h_p_3 - sum_17)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk_3 = where(t243, mixed_10, quotient_5)
    # bimoment, positive at midspan under a downward load, from curved_girder (live load inside)
    M_omega_3 = t273 + (-(span * h_k_3) - t274 * h_pk_3)
    # warping stress
    sigma_w_3 = where(t240, where(t244, nan, t276 * M_omega_3), 0.0)
    t288 = sigma_b_3 + sigma_w_3
    # bending stress at the mirror image
    sigma_bm_3 = t281 * M_y_3
    t289 = sigma_bm_3 - sigma_w_3
    t290 = abs(t288) < abs(t289)
    t291 = (t289 != t289) | (t278 | (t288 != t288))
    t292 = t284 & (t290 | t291) | t286 & t291
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_3 = where(t160 & t290, t289, t288)
    # size of the stress at the bottom: live load inside
    sigma_3 = abs(governing_stress_3)
    # bending and warping stress of the bottom flange, in size
    sigma_bottom = where(deck_is_steel, 0.0, t148) + maximum(sigma_2, sigma_3)
    t293 = 0.017666666666666664 * (lambda_2 * lambda_2)
    # size of the stress at the tips: tension at one, compression at the other (eq. 74), from flange_bending
    # (bottom)
    flange_stress = abs(sigma_bottom) * ((A_w + 6.0 * A_f) * t293 * (1.0 / (R_o * W_fz)))
    t294 = t292 | (t278 | t287)
    t295 = where(section_is_i_girders, where(t294, nan, flange_stress), 0.0)
    # greatest stress of the bottom flange
    sigma_b_4 = sigma_bottom + t295
    t296 = 1.0 / allowable_stress
    # utilisation: bottom flange
    U_bottom = sigma_b_4 * t296
    t297 = span * t100
    # torque per unit of arc, positive when it presses the inner edge down, for curved_girder (live load alone)
    t_4 = live_eccentricity * -lane_load
    sum_18 = t246 + t121 * t_4
    sum_19 = t247 + t122 * t_4
    signed = span * t_4
    sum_20 = t256 + unit_9 * signed
    mean_4 = sum_18 + share_2 * (sum_19 + share_2 * (sum_20 - sum_19) - sum_18)
    mixed_11 = t265 + t132 * t_4 - k_2 * mean_4
    # auxiliary solution under the torques: divided difference over phi², phi²
    h_pp_4 = t266 + t133 * t_4
    quotient_6 = damping_2 * (t185 + t42 * t_4 - sum_20)
    # auxiliary solution under the torques: divided difference over phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    h_pk_4 = where(t243, h_pp_4 - t245 * mixed_11, quotient_6)
    weight_3 = where(t243, t242, t252)
    t298 = t297 * weight_3
    # bending stiffness
    EI = E * inertia_5
    t299 = 1.0 / EI
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk = where(t243, mixed_11, damping_2 * (h_pp_4 - epsilon_2 * quotient_6))
    t300 = phi_2 * t297
    t301 = weight_3 * t300
    signed_2 = span * lane_load
    # auxiliary solution under the loads: divided difference over phi², phi²
    g_pp_3 = t272 + unit_5 * signed_2
    t302 = t100 * t100
    sum_21 = t267 + unit_6 * signed_2
    sum_22 = t268 + unit_7 * signed_2
    sum_23 = t269 + unit_10 * signed_2
    mean_5 = sum_21 + share_2 * (sum_22 + share_2 * (sum_23 - sum_22) - sum_21)
    mixed_12 = t270 + unit_2 * signed_2 - k_2 * mean_5
    sum_24 = t271 + unit_4 * signed_2
    t303 = g_pp_3 - epsilon_2 * (damping_2 * (t183 + unit * signed_2 - sum_23))
    quotient_7 = damping_2 * t303
    # auxiliary solution under the loads: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    g_ppk = where(t243, sum_24 - k_2 * mixed_12, quotient_7)
    t304 = phi * t302
    t305 = weight_3 * t304
    # rotation of the section, positive when the inner edge goes down, from curved_girder (live load alone)
    beta = h_pk_4 * t298 + h_ppk * t301 + (t138 * h_pp_4 * t299 - t299 * (t137 * g_pp_3) - g_ppk * t305)
    # distance of the point from the centroid, toward the centre of curvature, for girder_shear_stress
    Y_2 = -0.5 * B_2
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k = where(t243, mixed_12, sum_24 - epsilon_2 * quotient_7)
    t306 = phi_2 * (span * t302)
    t307 = weight_3 * t306
    t308 = g_pp0k * t307 + (t299 * (t297 * g_pp_3) - t299 * (t137 * h_pp_4))
    # deflection of the shear centre, along the load, from curved_girder (live load alone)
    w = t308 - h_ppk * t305
    # deflection of the outer web under the live loads
    w_l = beta * Y_2 + w
    # utilisation: deflection
    U_deflection = w_l * (1.0 / allowable_deflection)
    t309 = A_w == A_w
    # load per unit of arc, downward, for girder_bearings
    q_2 = dead_load + q_0
    signed_3 = span * q_2
    # slope of the auxiliary solution under the loads, at 0
    G_0 = 0.5 * signed_3
    t310 = 0.5 * G_0
    # slope of the auxiliary solution under the loads, at 0
    G_0_2 = 0.5 * signed_2
    t311 = 0.5 * G_0_2
    phi_3 = maximum(0.001, phi)
    # a torque over this, times 2 over the number of webs, is the outermost web's share of it
    B_e = a_w * (0.3333333333333333 * (1.0 + n_w))
    t312 = 1.0 + B_2 * (0.5 * t61)
    t313 = phi_3 * where(section_is_i_girders, 0.5 * B_e, B_2 * (t312 * t312))
    t314 = sin(phi_3) * (1.0 / (phi_3 * (span + live_eccentricity * phi_3)))
    # cosine of the angle from the far support to the worst place for the outer web
    c = (span - t313) * t314
    t315 = c > -1.0
    t316 = 1.0 / phi_3
    u_6 = acos(c) * t316
    t317 = u_6 < 1.0
    t318 = c != c
    t319 = u_6 != u_6
    t320 = where(t318 & (t317 | t319) | t319 & (t315 | t318), nan, where(t315 & t317, 1.0 - u_6, 0.0))
    # worst place of the point load for the outer web
    xi_P = where(c >= 1.0, 1.0, t320)
    # from the load to the other support
    a_2 = 1.0 - xi_P
    # slope of the auxiliary solution under the loads, at 0
    G_0_3 = point_load * a_2
    t321 = phi_2 * (-4.6112181790240814e-30 + 1.9213409079267006e-33 * phi_2)
    series_49 = -1.5679617398499164e-23 + phi_2 * (9.333105594344741e-27 + t321)
    series_50 = -2.333729166204778e-17 + phi_2 * (2.1449716601146855e-20 + phi_2 * series_49)
    series_51 = -1.2232474797578965e-11 + phi_2 * (1.9603324996120133e-14 + phi_2 * series_50)
    t322 = -0.041666666666666664 * difference_19 + (-0.00042162698412698415 * difference_21 + -0.5 * series_18)
    t323 = 5.382288910934745e-09 + phi_2 * series_51 + (-0.004166666666666667 * difference_20 + t322)
    t324 = phi_2 * (0.00042162698412698415 + phi_2 * (reciprocal_2 * t323))
    difference_74 = 0.041666666666666664 + phi_2 * (0.004166666666666667 + t324)
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0 = signed_3 * difference_74
    t325 = span * phi
    # torque per unit of arc, positive when it presses the inner edge down, for girder_bearings
    t_5 = t_0 - t186
    difference_75 = 0.5 + phi_2 * difference_74
    # slope of the auxiliary solution under the torques, at phi²
    H_p = span * t_5 * difference_75
    # torque on the support at the start
    T_1 = H_p - G_p0 * t325
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_2 = signed_2 * difference_74
    t326 = t325 * G_p0_2
    # slope of the auxiliary solution under the torques, at phi²
    H_p_2 = signed * difference_75
    # torque on the support at the start
    T_1_2 = H_p_2 - t326
    u_7 = a_2 * a_2
    u_8 = a_2 * u_7
    difference_76 = 0.16666666666666666 * a_2 + -0.16666666666666666 * u_8
    u_9 = u_7 * u_8
    t327 = -0.008333333333333333 * a_2 + 0.16666666666666666 * difference_76
    difference_77 = 0.008333333333333333 * u_9 + t327
    u_10 = u_7 * u_9
    t328 = -0.008333333333333333 * difference_76 + 0.16666666666666666 * difference_77
    difference_78 = -0.0001984126984126984 * u_10 + (0.0001984126984126984 * a_2 + t328)
    u_11 = phi_2 * u_7
    t329 = u_11 * (-9.183689863795546e-29 + 1.1309962886447716e-31 * u_11)
    series_52 = -3.868170170630684e-23 + u_11 * (6.446950284384474e-26 + t329)
    series_53 = -8.22063524662433e-18 + u_11 * (1.9572941063391263e-20 + u_11 * series_52)
    series_54 = -7.647163731819816e-13 + u_11 * (2.8114572543455206e-15 + u_11 * series_53)
    series_55 = -2.505210838544172e-08 + u_11 * (1.6059043836821613e-10 + u_11 * series_54)
    t330 = (2.7557319223985893e-06 + u_11 * series_55) * (u_7 * u_10) - series_10 * a_2
    t331 = t330 - difference_5 * difference_76 - difference_6 * difference_77
    difference_79 = difference_78 + phi_2 * (reciprocal * (t331 - difference_7 * difference_78))
    difference_80 = difference_76 + phi_2 * (difference_77 + phi_2 * difference_79)
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_3 = point_load * difference_80
    # slope of the auxiliary solution under the torques, at phi²
    H_p_3 = Gamma * (a_2 + phi_2 * difference_80)
    # torque on the support at the start
    T_1_3 = H_p_3 - t325 * G_p0_3
    t332 = 1.0 / B_e
    t333 = 2.0 * (1.0 / n_w)
    # shear force of the outer web
    Q_w = (t310 + (t311 + 0.5 * G_0_3) - (T_1 + (T_1_2 + T_1_3)) * t332) * t333
    per_A_w = 1.0 / A_w
    # shear stress from bending
    tau_b = where(t309, where(t318, nan, Q_w * per_A_w), 0.0)
    # thinnest plate of the cell
    t_min = minimum(minimum(bottom_thickness, top_thickness), web_thickness)
    # area of the web, for girder_shear_stress
    A_w_2 = h_2 * (2.0 * t_min)
    t334 = A_w_2 == A_w_2
    # shear force, for girder_shear_stress
    Q_z = G_0 + (G_0_2 + G_0_3)
    per_A_w_2 = 1.0 / A_w_2
    # shear stress from bending
    tau_b_2 = where(t334, where(t318, nan, Q_z * per_A_w_2), 0.0)
    torsion_flow = where(section_is_i_girders, 0.0, q_s)
    t335 = (torsion_constant_2 == torsion_constant_2) & (torsion_flow == torsion_flow)
    # correction for curvature, R_0/rho
    c_rho_5 = 1.0 / (1.0 - t61 * Y_2)
    # the part of the torque carried by pure torsion, for girder_shear_stress
    T_s = -T_1_2 - T_1_3 - T_1
    per_t_p = 1.0 / t_min
    t336 = 1.0 / torsion_constant_2
    t337 = where(t318, nan, T_s * (torsion_flow * (c_rho_5 * c_rho_5 * per_t_p) * t336))
    # shear stress from pure torsion
    tau_s = where(t335, t337, 0.0)
    # the combined stress (eq. 71-73), from girder_shear_stress
    stress = tau_b_2 + tau_s
    t338 = 0.5 * point_load
    # slope of the auxiliary solution under the torques, at phi²
    H_p_4 = difference_75 * (span * t)
    # torque on the support at the start
    T_1_4 = H_p_4 - t326
    difference_81 = phi_2 * (phi_2 * (phi_2 * (reciprocal * (series_10 - series_10))))
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_4 = point_load * difference_81
    # slope of the auxiliary solution under the torques, at phi²
    H_p_5 = Gamma_2 * (1.0 + phi_2 * difference_81)
    # torque on the support at the start
    T_1_5 = H_p_5 - t325 * G_p0_4
    # shear force of the inner web
    Q_w_2 = t333 * (t310 + (t311 + t338) - t332 * (-T_1_4 - T_1_5 - T_1))
    # shear stress from bending
    tau_b_3 = where(t309, per_A_w * Q_w_2, 0.0)
    # shear force, for girder_shear_stress
    Q_z_2 = G_0 + (point_load + G_0_2)
    # shear stress from bending
    tau_b_4 = where(t334, per_A_w_2 * Q_z_2, 0.0)
    # correction for curvature, R_0/rho
    c_rho_6 = 1.0 / (1.0 - Y * t61)
    # the part of the torque carried by pure torsion, for girder_shear_stress
    T_s_2 = T_1 + (T_1_4 + T_1_5)
    t339 = T_s_2 * (t336 * (torsion_flow * (per_t_p * (c_rho_6 * c_rho_6))))
    # shear stress from pure torsion
    tau_s_2 = where(t335, t339, 0.0)
    # the combined stress (eq. 71-73), from girder_shear_stress
    stress_2 = tau_b_4 + tau_s_2
    # greatest shear stress
    tau = maximum(abs(where(section_is_i_girders, tau_b, stress)), abs(where(section_is_i_girders, tau_b_3, stress_2)))
    # utilisation: shear
    U_shear = tau * (1.0 / allowable_shear)
    sigma_ca = where(allowable_slab_stress == allowable_slab_stress, allowable_slab_stress, 0.0)
    # point_offset of the top of the slab's outer edge, from i_girder_section (composite)
    slab_offset = where(t149, t171, 0.0)
    slab_offset_2 = where(deck_is_steel, 0.0, slab_offset)
    t340 = -slab_offset_2 < radius
    t341 = t153 + z_slab
    # point_depth of the top of the slab's outer edge, from i_girder_section (composite)
    slab_depth = where(t149, t341 - centroid, 0.0)
    # point_depth of the top of the slab's outer edge, from box_section (composite)
    slab_depth_2 = where(t149, t341 - centroid_2, 0.0)
    slab_depth_3 = where(deck_is_steel, 0.0, where(section_is_i_girders, slab_depth, slab_depth_2))
    t342 = t61 * slab_offset_2
    # correction for curvature, R_0/rho
    c_rho_7 = 1.0 / (1.0 - t342)
    t343 = c_rho_7 * (t189 * -slab_depth_3)
    # bending stress
    sigma_b_5 = M_y_2 * t343
    # warping_ordinate of the top of the slab's outer edge, from i_girder_section (composite)
    slab_ordinate = where(t149, where(t149, t171 * (z_slab + 0.5 * t_c - z_Sc), 0.0), 0.0)
    # warping_ordinate of the top of the slab's outer edge, from box_section (composite)
    slab_ordinate_2 = where(t149, where(t149, b_c * (-0.25 * t_c) - omega_14, 0.0), 0.0)
    slab_ordinate_3 = where(deck_is_steel, 0.0, where(section_is_i_girders, slab_ordinate, slab_ordinate_2))
    t344 = slab_ordinate_3 == slab_ordinate_3
    t345 = t238 & t344
    t346 = t275 * slab_ordinate_3
    t347 = t277 & t344
    # warping stress
    sigma_w_4 = where(t345, where(t244, nan, M_omega_2 * t346), 0.0)
    t348 = sigma_b_5 + sigma_w_4
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_8 = 1.0 / (1.0 + t342)
    t349 = c_rho_8 * (t280 * slab_depth_3)
    # bending stress at the mirror image
    sigma_bm_4 = M_y_2 * t349
    t350 = sigma_bm_4 - sigma_w_4
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_4 = where(t340 & (abs(t348) < abs(t350)), t350, t348)
    # size of the stress at the slab: live load outside
    sigma_4 = abs(governing_stress_4)
    # bending stress
    sigma_b_6 = M_y_3 * t343
    # warping stress
    sigma_w_5 = where(t345, where(t244, nan, M_omega_3 * t346), 0.0)
    t351 = sigma_b_6 + sigma_w_5
    # bending stress at the mirror image
    sigma_bm_5 = M_y_3 * t349
    t352 = sigma_bm_5 - sigma_w_5
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_5 = where(t340 & (abs(t351) < abs(t352)), t352, t351)
    # size of the stress at the slab: live load inside
    sigma_5 = abs(governing_stress_5)
    t353 = t340 & ((t352 != t352) | (t347 | (t351 != t351))) | (t347 | t340 & ((t350 != t350) | (t347 | (t348 != t348))))
    # greatest stress of the slab
    sigma_c = where(deck_is_steel, 0.0, where(t353, nan, t151 * maximum(sigma_4, sigma_5)))
    # utilisation: slab
    U_slab = where(deck_is_steel, 0.0, sigma_c * (1.0 / sigma_ca))
    t354 = maximum(maximum(maximum(U_bottom, U_deflection), U_shear), U_slab)
    # its lateral modulus
    W_fz_2 = t14 * (0.16666666666666666 * top_thickness)
    t355 = z_G * t21
    t356 = 0.5 * top_thickness
    t357 = a_g * (t17 * t356)
    omega_18 = t355 + (t357 - omega_3)
    # warping_ordinate of each corner where stress can peak, from i_girder_section (steel)
    corner_ordinate_1 = t355 + (omega_3 + t357)
    t358 = 0.5 * b_t
    # point_offset of each corner where stress can peak, from i_girder_section (steel)
    corner_offset_1 = t21 + t358
    corner_offset_5 = where(section_is_i_girders, corner_offset_1, corner_offset_2_2)
    t359 = -corner_offset_5 < radius
    # point_depth of each corner where stress can peak, from i_girder_section (steel)
    corner_depth_1 = t4 - z_G
    # point_depth of each corner where stress can peak, from box_section (steel)
    corner_depth_1_2 = t4 - z_G_2
    corner_depth_5 = where(section_is_i_girders, corner_depth_1, corner_depth_1_2)
    t360 = t61 * corner_offset_5
    # correction for curvature, R_0/rho
    c_rho_9 = 1.0 / (1.0 - t360)
    # bending stress
    sigma_b_7 = M_y * (t63 * (-corner_depth_5 * c_rho_9))
    # warping_ordinate of each corner where stress can peak, from box_section (steel)
    corner_ordinate_1_2 = where(t93, -omega_4, 0.0)
    corner_ordinate_5 = where(section_is_i_girders, corner_ordinate_1, where(t95, nan, corner_ordinate_1_2))
    t361 = corner_ordinate_5 == corner_ordinate_5
    t362 = t97 & t361
    t363 = t140 & t361
    # warping stress
    sigma_w_6 = where(t362, where(t108, nan, M_omega * (t139 * corner_ordinate_5)), 0.0)
    t364 = sigma_b_7 + sigma_w_6
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_10 = 1.0 / (1.0 + t360)
    # bending stress at the mirror image
    sigma_bm_6 = M_y * (t143 * (corner_depth_5 * c_rho_10))
    t365 = sigma_bm_6 - sigma_w_6
    t366 = abs(t364) < abs(t365)
    t367 = corner_offset_5 != corner_offset_5
    t368 = (t365 != t365) | (t363 | (t364 != t364))
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_6 = where(t359 & t366, t365, t364)
    # size of the stress at the top: steel and wet slab
    sigma_6 = abs(governing_stress_6)
    # point_offset of each corner where stress can peak, from box_section (steel)
    corner_offset_3_2 = corner_offset_2_2 - b_o
    corner_offset_6 = where(section_is_i_girders, 0.0, corner_offset_3_2)
    t369 = -corner_offset_6 < radius
    corner_depth_6 = where(section_is_i_girders, 0.0, corner_depth_1_2)
    t370 = t61 * corner_offset_6
    # correction for curvature, R_0/rho
    c_rho_11 = 1.0 / (1.0 - t370)
    # bending stress
    sigma_b_8 = M_y * (t63 * (-corner_depth_6 * c_rho_11))
    # warping_ordinate of each corner where stress can peak, from box_section (steel)
    corner_ordinate_3_2 = where(t93, -omega_5, 0.0)
    corner_ordinate_6 = where(section_is_i_girders, 0.0, where(t95, nan, corner_ordinate_3_2))
    t371 = corner_ordinate_6 == corner_ordinate_6
    t372 = t97 & t371
    t373 = t140 & t371
    # warping stress
    sigma_w_7 = where(t372, where(t108, nan, M_omega * (t139 * corner_ordinate_6)), 0.0)
    t374 = sigma_b_8 + sigma_w_7
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_12 = 1.0 / (1.0 + t370)
    # bending stress at the mirror image
    sigma_bm_7 = M_y * (t143 * (corner_depth_6 * c_rho_12))
    t375 = sigma_bm_7 - sigma_w_7
    t376 = abs(t374) < abs(t375)
    t377 = corner_offset_6 != corner_offset_6
    t378 = (t375 != t375) | (t373 | (t374 != t374))
    t379 = t369 | t377
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_7 = where(t369 & t376, t375, t374)
    # size of the stress at the overhang: steel and wet slab
    sigma_7 = abs(governing_stress_7)
    t380 = where(t373 | (t377 & (t376 | t378) | t378 & t379), nan, maximum(sigma_6, sigma_7))
    t381 = where(t363 | (t367 & (t366 | t368) | t368 & (t359 | t367)), nan, where(section_is_i_girders, sigma_6, t380))
    sigma_0 = where(deck_is_steel, 0.0, t381)
    omega_19 = where(t149, omega_18 + (t157 + t65 * t155), omega_18)
    omega_20 = where(t149, corner_ordinate_1 + (t157 + t155 * t358), corner_ordinate_1)
    t382 = t149 & (1.000000001 * abs(omega_20) < abs(omega_19))
    t383 = t149 & ((omega_20 != omega_20) | (omega_19 != omega_19))
    # point_offset of each corner where stress can peak, from i_girder_section (composite)
    corner_offset_1_2 = where(t382, t21 + t65, corner_offset_1)
    corner_offset_7 = where(section_is_i_girders, where(t383, nan, corner_offset_1_2), corner_offset_2_2)
    corner_offset_8 = where(deck_is_steel, corner_offset_5, corner_offset_7)
    t384 = -corner_offset_8 < radius
    # point_depth of each corner where stress can peak, from i_girder_section (composite)
    corner_depth_1_3 = t4 - centroid
    # point_depth of each corner where stress can peak, from box_section (composite)
    corner_depth_1_4 = t4 - centroid_2
    corner_depth_7 = where(section_is_i_girders, corner_depth_1_3, corner_depth_1_4)
    corner_depth_8 = where(deck_is_steel, corner_depth_5, corner_depth_7)
    t385 = t61 * corner_offset_8
    # correction for curvature, R_0/rho
    c_rho_13 = 1.0 / (1.0 - t385)
    t386 = c_rho_13 * (t189 * -corner_depth_8)
    # bending stress
    sigma_b_9 = M_y_2 * t386
    # warping_ordinate of each corner where stress can peak, from i_girder_section (composite)
    corner_ordinate_1_3 = where(t382, omega_19, omega_20)
    # warping_ordinate of each corner where stress can peak, from box_section (composite)
    corner_ordinate_1_4 = where(t149, -omega_11, where(t236, nan, where(t235, -omega_15, 0.0)))
    corner_ordinate_7 = where(section_is_i_girders, where(t383, nan, corner_ordinate_1_3), corner_ordinate_1_4)
    corner_ordinate_8 = where(deck_is_steel, corner_ordinate_5, corner_ordinate_7)
    t387 = corner_ordinate_8 == corner_ordinate_8
    t388 = t238 & t387
    t389 = t275 * corner_ordinate_8
    t390 = t277 & t387
    # warping stress
    sigma_w_8 = where(t388, where(t244, nan, M_omega_2 * t389), 0.0)
    t391 = sigma_b_9 + sigma_w_8
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_14 = 1.0 / (1.0 + t385)
    t392 = c_rho_14 * (t280 * corner_depth_8)
    # bending stress at the mirror image
    sigma_bm_8 = M_y_2 * t392
    t393 = sigma_bm_8 - sigma_w_8
    t394 = abs(t391) < abs(t393)
    t395 = corner_offset_8 != corner_offset_8
    t396 = (t393 != t393) | (t390 | (t391 != t391))
    t397 = t384 | t395
    t398 = t395 & (t394 | t396) | t396 & t397
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_8 = where(t384 & t394, t393, t391)
    # size of the stress at the top: live load outside
    sigma_8 = abs(governing_stress_8)
    corner_depth_9 = where(deck_is_steel, corner_depth_6, where(section_is_i_girders, 0.0, corner_depth_1_4))
    t399 = t189 * (c_rho_11 * -corner_depth_9)
    # bending stress
    sigma_b_10 = M_y_2 * t399
    # warping_ordinate of each corner where stress can peak, from box_section (composite)
    corner_ordinate_3_3 = where(t149, -(t200 + (t197 + t208) - t217), where(t236, nan, where(t235, -omega_16, 0.0)))
    corner_ordinate_9 = where(deck_is_steel, corner_ordinate_6, where(section_is_i_girders, 0.0, corner_ordinate_3_3))
    t400 = corner_ordinate_9 == corner_ordinate_9
    t401 = t238 & t400
    t402 = t275 * corner_ordinate_9
    t403 = t277 & t400
    # warping stress
    sigma_w_9 = where(t401, where(t244, nan, M_omega_2 * t402), 0.0)
    t404 = sigma_b_10 + sigma_w_9
    t405 = t280 * (c_rho_12 * corner_depth_9)
    # bending stress at the mirror image
    sigma_bm_9 = M_y_2 * t405
    t406 = sigma_bm_9 - sigma_w_9
    t407 = abs(t404) < abs(t406)
    t408 = (t406 != t406) | (t403 | (t404 != t404))
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_9 = where(t369 & t407, t406, t404)
    # size of the stress at the overhang: live load outside
    sigma_9 = abs(governing_stress_9)
    t409 = where(t403 | (t377 & (t407 | t408) | t379 & t408), nan, maximum(sigma_8, sigma_9))
    # bending stress
    sigma_b_11 = M_y_3 * t386
    # warping stress
    sigma_w_10 = where(t388, where(t244, nan, M_omega_3 * t389), 0.0)
    t410 = sigma_b_11 + sigma_w_10
    # bending stress at the mirror image
    sigma_bm_10 = M_y_3 * t392
    t411 = sigma_bm_10 - sigma_w_10
    t412 = abs(t410) < abs(t411)
    t413 = (t411 != t411) | (t390 | (t410 != t410))
    t414 = t395 & (t412 | t413) | t397 & t413
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_10 = where(t384 & t412, t411, t410)
    # size of the stress at the top: live load inside
    sigma_10 = abs(governing_stress_10)
    # bending stress
    sigma_b_12 = M_y_3 * t399
    # warping stress
    sigma_w_11 = where(t401, where(t244, nan, M_omega_3 * t402), 0.0)
    t415 = sigma_b_12 + sigma_w_11
    # bending stress at the mirror image
    sigma_bm_11 = M_y_3 * t405
    t416 = sigma_bm_11 - sigma_w_11
    t417 = abs(t415) < abs(t416)
    t418 = (t416 != t416) | (t403 | (t415 != t415))
    # the same or, if it is greater in size, that at the point's mirror image in a symmetric section, from
    # girder_normal_stress
    governing_stress_11 = where(t369 & t417, t416, t415)
    # size of the stress at the overhang: live load inside
    sigma_11 = abs(governing_stress_11)
    t419 = where(t403 | (t377 & (t417 | t418) | t379 & t418), nan, maximum(sigma_10, sigma_11))
    sigma_1 = maximum(where(section_is_i_girders, sigma_8, t409), where(section_is_i_girders, sigma_10, t419))
    # bending and warping stress of the top flange, in size
    sigma_top = sigma_0 + sigma_1
    t420 = t414 | (t390 | t398)
    # bending stress in the flange, for flange_bending (top)
    sigma_b_13 = where(deck_is_steel, where(t420, nan, sigma_top), sigma_0)
    # size of the stress at the tips: tension at one, compression at the other (eq. 74), from flange_bending (top)
    flange_stress_2 = abs(sigma_b_13) * (t293 * (A_w + 6.0 * A_f_2) * (1.0 / (R_o * W_fz_2)))
    # greatest stress of the top flange
    sigma_t = sigma_top + where(section_is_i_girders, flange_stress_2, 0.0)
    # utilisation: top flange
    U_top = t296 * sigma_t
    B_p = where(bearing_spacing == bearing_spacing, bearing_spacing, 0.0)
    t421 = B_p > 0.0
    s_b = where(t421, 1.0, 2.0 / n_w)
    # mean reaction of the bearings under dead load
    V_mean = G_0 * (0.5 * s_b)
    B_b = where(t421, B_p, B_e)
    t422 = 1.0 / B_b
    t423 = T_1 * t422
    # cosine of the angle from the far support to the worst place for the inner bearing
    c_2 = t314 * (span + B_b * (0.5 * phi_3))
    t424 = c_2 > -1.0
    u_12 = t316 * acos(c_2)
    t425 = u_12 < 1.0
    t426 = c_2 != c_2
    t427 = u_12 != u_12
    t428 = where(t426 & (t425 | t427) | t427 & (t424 | t426), nan, where(t424 & t425, 1.0 - u_12, 0.0))
    # worst place of the point load for the inner bearing
    xi_P_2 = where(c_2 >= 1.0, 1.0, t428)
    # from the load to the other support
    a_2_2 = 1.0 - xi_P_2
    # slope of the auxiliary solution under the loads, at 0
    G_0_4 = point_load * a_2_2
    u_13 = a_2_2 * a_2_2
    u_14 = a_2_2 * u_13
    difference_82 = 0.16666666666666666 * a_2_2 + -0.16666666666666666 * u_14
    u_15 = u_13 * u_14
    t429 = -0.008333333333333333 * a_2_2 + 0.16666666666666666 * difference_82
    difference_83 = 0.008333333333333333 * u_15 + t429
    u_16 = u_13 * u_15
    t430 = -0.008333333333333333 * difference_82 + 0.16666666666666666 * difference_83
    difference_84 = -0.0001984126984126984 * u_16 + (0.0001984126984126984 * a_2_2 + t430)
    u_17 = phi_2 * u_13
    t431 = u_17 * (-9.183689863795546e-29 + 1.1309962886447716e-31 * u_17)
    series_56 = -3.868170170630684e-23 + u_17 * (6.446950284384474e-26 + t431)
    series_57 = -8.22063524662433e-18 + u_17 * (1.9572941063391263e-20 + u_17 * series_56)
    series_58 = -7.647163731819816e-13 + u_17 * (2.8114572543455206e-15 + u_17 * series_57)
    series_59 = -2.505210838544172e-08 + u_17 * (1.6059043836821613e-10 + u_17 * series_58)
    t432 = (2.7557319223985893e-06 + u_17 * series_59) * (u_13 * u_16) - series_10 * a_2_2
    t433 = t432 - difference_5 * difference_82 - difference_6 * difference_83
    difference_85 = difference_84 + phi_2 * (reciprocal * (t433 - difference_7 * difference_84))
    difference_86 = difference_82 + phi_2 * (difference_83 + phi_2 * difference_85)
    # slope of the auxiliary solution under the loads: divided difference over phi², 0
    G_p0_5 = point_load * difference_86
    # slope of the auxiliary solution under the torques, at phi²
    H_p_6 = Gamma * (a_2_2 + phi_2 * difference_86)
    # torque on the support at the start
    T_1_6 = H_p_6 - t325 * G_p0_5
    t434 = minimum(0.0, t311 + T_1_2 * t422) + minimum(0.0, 0.5 * G_0_4 + t422 * T_1_6)
    # least reaction of the inner bearing
    V_inner = s_b * (t423 + (t310 + t434))
    t435 = minimum(0.0, t311 - T_1_4 * t422) + minimum(0.0, t338 - T_1_5 * t422)
    # least reaction of the outer bearing
    V_outer = s_b * (t310 + t435 - t423)
    # least reaction of a bearing
    V_min = minimum(V_inner, V_outer)
    # utilisation: uplift
    U_uplift = (V_mean - V_min) * (1.0 / (allowable_uplift + V_mean))
    # utilisation
    U = maximum(maximum(t354, U_top), U_uplift)
    t436 = t426 | (t414 | (t398 | (t390 | (t292 | (t287 | (t244 | t278))))))
    utilisation = where(t436, nan, U)
    t437 = where(U <= U_deflection, 3.0, where(U <= U_uplift, 4.0, 5.0))
    t438 = where(U <= U_top, 0.0, where(U <= U_bottom, 1.0, where(U <= U_shear, 2.0, t437)))
    t439 = t436 | (U != U)
    governing = where(t439, nan, t438)
    passes = where(t439, nan, where(U <= 1.0, 1.0, 0.0))
    t440 = t414 | (t398 | (t294 | t390))
    stress_3 = where(t440, nan, maximum(sigma_b_4, sigma_t))
    top_stress = where(t420, nan, sigma_t)
    bottom_stress = where(t294, nan, sigma_b_4)
    t441 = t138 * t299
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk_2 = where(t243, mixed_5, damping_2 * (h_pp_2 - epsilon_2 * quotient_4))
    t442 = t137 * t299
    quotient_8 = damping_2 * (g_pp_2 - epsilon_2 * quotient_3)
    # auxiliary solution under the loads: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    g_ppk_2 = where(t243, mixed_8, quotient_8)
    t443 = -(g_pp_2 * t442) - t305 * g_ppk_2
    # rotation of the section, positive when the inner edge goes down, from curved_girder (live load outside)
    beta_2 = h_pk_2 * t298 + t301 * h_ppk_2 + (h_pp_2 * t441 + t443)
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k_2 = where(t243, mixed_7, sum_14 - epsilon_2 * quotient_8)
    t444 = g_pp_2 * (t297 * t299) + t307 * g_pp0k_2
    # deflection of the shear centre, along the load, from curved_girder (live load outside)
    w_2 = t444 - h_pp_2 * t442 - t305 * h_ppk_2
    weight_4 = where(t107, t106, t123)
    # bending stiffness
    EI_2 = E * inertia_2
    t445 = 1.0 / EI_2
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk_3 = where(t107, mixed, damping * (h_pp - epsilon * quotient_2))
    t446 = t137 * t445
    quotient_9 = damping * (g_pp - epsilon * quotient)
    # auxiliary solution under the loads: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2 or
    # more)
    g_ppk_3 = where(t107, mixed_4, quotient_9)
    t447 = t304 * weight_4
    t448 = h_pk * (t297 * weight_4) + h_ppk_3 * (t300 * weight_4) - g_ppk_3 * t447
    # rotation of the section, positive when the inner edge goes down, from curved_girder (steel and wet slab)
    beta_3 = t448 + (h_pp * (t138 * t445) - g_pp * t446)
    # auxiliary solution under the loads: divided difference over phi², phi², 0, -kappa² (times kappa² if kappa is 2
    # or more)
    g_pp0k_3 = where(t107, mixed_3, sum_7 - epsilon * quotient_9)
    # deflection of the shear centre, along the load, from curved_girder (steel and wet slab)
    w_3 = g_pp0k_3 * (t306 * weight_4) - h_ppk_3 * t447 + (g_pp * (t297 * t445) - h_pp * t446)
    t449 = where(deck_is_steel, 0.0, where(t108, nan, Y_2 * beta_3 + w_3))
    # auxiliary solution under the torques: divided difference over phi², phi², -kappa² (times kappa² if kappa is 2
    # or more)
    h_ppk_4 = where(t243, mixed_9, damping_2 * (h_pp_3 - epsilon_2 * quotient_5))
    # rotation of the section, positive when the inner edge goes down, from curved_girder (live load inside)
    beta_4 = h_pk_3 * t298 + t301 * h_ppk_4 + (t443 + h_pp_3 * t441)
    # deflection of the shear centre, along the load, from curved_girder (live load inside)
    w_4 = t444 - h_pp_3 * t442 - t305 * h_ppk_4
    t450 = where(deck_is_steel, 0.0, where(t108, nan, w_3 + Y * beta_3))
    t451 = maximum(t449 + (Y_2 * beta_2 + w_2), t450 + (Y * beta_4 + w_4))
    deflection = where(t244, nan, t451)
    live_deflection = where(t244, nan, w_l)
    least_reaction = where(t426, nan, V_min)
    uplift = where(t426 | (V_min != V_min), nan, where(V_min < 0.0, 1.0, 0.0))
    stress_utilisation = where(t440, nan, maximum(U_bottom, U_top))
    deflection_utilisation = where(t244, nan, U_deflection)
    uplift_utilisation = where(t426, nan, U_uplift)
    # depth of a web over its thickness
    lambda_w = h_2 / web_thickness
    # width of an I-girder's flange over its thickness
    lambda_f = where(section_is_i_girders, maximum(b_b / bottom_thickness, b_t / top_thickness), 0.0)

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    t452 = maximum(maximum(live_eccentricity, abs(dead_eccentricity)), 0.5 * B_p)
    t453 = 0.5 * maximum(b_c, B_2 + where(section_is_i_girders, b_t, t168))
    # the deck, a bearing or a load reaches the centre of curvature: radius is too small
    _requires_1 = maximum(t452, t453) < radius
    t454 = t_c <= 0.0
    # a slab needs a slab_width and a slab_unit_weight
    _requires_2 = t454 | (b_c > 0.0) & (gamma_c > 0.0)
    # deck="composite" needs a slab_thickness and an allowable_slab_stress
    _requires_3 = (deck != 1.0) | t149 & (sigma_ca > 0.0)
    t455 = section != 0.0
    t456 = (b_t <= 1.7976931348623157e+308) & (b_t > 0.0)
    t457 = t455 | t456
    # i_girder_section (steel): top_width must be in (0, inf)
    _requires_4 = t457
    t458 = (b_b <= 1.7976931348623157e+308) & (b_b > 0.0)
    t459 = t455 | t458
    # i_girder_section (steel): bottom_width must be in (0, inf)
    _requires_5 = t459
    t460 = (n >= 1.0) & (n <= 1.7976931348623157e+308) & (n == floor(n))
    # i_girder_section (steel): girders must be a whole number in [1, inf)
    _requires_6 = t455 | t460
    t461 = (a_g >= 0.0) & (a_g <= 1.7976931348623157e+308)
    # i_girder_section (steel): spacing must be in [0, inf)
    _requires_7 = t455 | t461
    t462 = where(t1, 1.0, 0.0) + where(t2, 1.0, 0.0)
    t463 = t462 == 1.0
    # i_girder_section (steel): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_8 = t455 | t463
    t464 = t462 != 1.0
    t465 = t33 + t356 < h_2
    # i_girder_section (steel): the flanges overlap: depth must exceed their mean thickness, and overall_depth their
    # sum
    _requires_9 = t455 | t464 | t465
    t466 = web_thickness < minimum(b_b, b_t)
    # i_girder_section (steel): web_thickness must be less than each flange's width
    _requires_10 = t455 | t466
    t467 = n < 2.0
    t468 = maximum(b_b, b_t) <= a_g
    # i_girder_section (steel): the girders overlap: spacing must be at least the width of the wider flange
    _requires_11 = t455 | t467 | t468
    t469 = (B <= 1.7976931348623157e+308) & (B > 0.0)
    # box_section (steel): width must be in (0, inf)
    _requires_12 = section_is_i_girders | t469
    t470 = (b_o >= 0.0) & (b_o <= 1.7976931348623157e+308)
    # box_section (steel): overhang must be in [0, inf)
    _requires_13 = section_is_i_girders | t470
    # box_section (steel): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_14 = section_is_i_girders | t463
    # box_section (steel): the flanges overlap: depth must exceed their mean thickness, and overall_depth their sum
    _requires_15 = t465 | (section_is_i_girders | t464)
    t471 = web_thickness < B
    # box_section (steel): the webs overlap: web_thickness must be less than width
    _requires_16 = section_is_i_girders | t471
    t472 = deck_is_steel | t455
    # i_girder_section (composite): top_width must be in (0, inf)
    _requires_17 = t456 | t472
    # i_girder_section (composite): bottom_width must be in (0, inf)
    _requires_18 = t458 | t472
    # i_girder_section (composite): girders must be a whole number in [1, inf)
    _requires_19 = t460 | t472
    # i_girder_section (composite): spacing must be in [0, inf)
    _requires_20 = t461 | t472
    t473 = (t_c >= 0.0) & (t_c <= 1.7976931348623157e+308)
    # i_girder_section (composite): slab_thickness must be in [0, inf)
    _requires_21 = t472 | t473
    t474 = (b_c >= 0.0) & (b_c <= 1.7976931348623157e+308)
    # i_girder_section (composite): slab_width must be in [0, inf)
    _requires_22 = t472 | t474
    t475 = (h_c >= 0.0) & (h_c <= 1.7976931348623157e+308)
    # i_girder_section (composite): haunch must be in [0, inf)
    _requires_23 = t472 | t475
    # i_girder_section (composite): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_24 = t463 | t472
    # i_girder_section (composite): the flanges overlap: depth must exceed their mean thickness, and overall_depth
    # their sum
    _requires_25 = t465 | (t464 | t472)
    t476 = t455 | (deck_is_steel | t454)
    # i_girder_section (composite): a slab needs a modular_ratio
    _requires_26 = t150 | t476
    t477 = 1000000001.0 * b_c / 1000000000.0
    # i_girder_section (composite): slab_width must be enough to cover the top flanges
    _requires_27 = t476 | (b_t + a_g * t45 <= t477)
    # i_girder_section (composite): web_thickness must be less than each flange's width
    _requires_28 = t466 | t472
    # i_girder_section (composite): the girders overlap: spacing must be at least the width of the wider flange
    _requires_29 = t468 | (t455 | (deck_is_steel | t467))
    t478 = section_is_i_girders | deck_is_steel
    # box_section (composite): width must be in (0, inf)
    _requires_30 = t469 | t478
    # box_section (composite): overhang must be in [0, inf)
    _requires_31 = t470 | t478
    # box_section (composite): slab_thickness must be in [0, inf)
    _requires_32 = t473 | t478
    # box_section (composite): slab_width must be in [0, inf)
    _requires_33 = t474 | t478
    # box_section (composite): haunch must be in [0, inf)
    _requires_34 = t475 | t478
    # box_section (composite): give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_35 = t463 | t478
    # box_section (composite): the flanges overlap: depth must exceed their mean thickness, and overall_depth their
    # sum
    _requires_36 = t465 | (t464 | t478)
    t479 = t454 | t478
    # box_section (composite): a slab needs a modular_ratio
    _requires_37 = t150 | t479
    # box_section (composite): slab_width must be enough to cover the top flanges
    _requires_38 = t479 | (B + t168 <= t477)
    # box_section (composite): the webs overlap: web_thickness must be less than width
    _requires_39 = t471 | t478
    t480 = deck_is_steel | (EI_2 <= 1.7976931348623157e+308) & (EI_2 > 0.0)
    # curved_girder (steel and wet slab): EI must be in (0, inf)
    _requires_40 = t480
    t481 = deck_is_steel | (GK >= 0.0) & (GK <= 1.7976931348623157e+308)
    # curved_girder (steel and wet slab): GK must be in [0, inf)
    _requires_41 = t481
    t482 = deck_is_steel | (EI_omega >= 0.0) & (EI_omega <= 1.7976931348623157e+308)
    # curved_girder (steel and wet slab): EIw must be in [0, inf)
    _requires_42 = t482
    t483 = phi < 3.1415926535866516
    # curved_girder (steel and wet slab): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_43 = deck_is_steel | t483
    # curved_girder (steel and wet slab): GK and EIw are both 0, so nothing resists twisting
    _requires_44 = deck_is_steel | (EI_omega > 0.0) | (GK > 0.0)
    t484 = (EI <= 1.7976931348623157e+308) & (EI > 0.0)
    # curved_girder (live load alone): EI must be in (0, inf)
    _requires_45 = t484
    t485 = (GK_2 >= 0.0) & (GK_2 <= 1.7976931348623157e+308)
    # curved_girder (live load alone): GK must be in [0, inf)
    _requires_46 = t485
    t486 = (EI_omega_2 >= 0.0) & (EI_omega_2 <= 1.7976931348623157e+308)
    # curved_girder (live load alone): EIw must be in [0, inf)
    _requires_47 = t486
    # curved_girder (live load alone): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_48 = t483
    t487 = (EI_omega_2 > 0.0) | (GK_2 > 0.0)
    # curved_girder (live load alone): GK and EIw are both 0, so nothing resists twisting
    _requires_49 = t487
    # curved_girder (live load outside): EI must be in (0, inf)
    _requires_50 = t484
    # curved_girder (live load outside): GK must be in [0, inf)
    _requires_51 = t485
    # curved_girder (live load outside): EIw must be in [0, inf)
    _requires_52 = t486
    # curved_girder (live load outside): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_53 = t483
    # curved_girder (live load outside): GK and EIw are both 0, so nothing resists twisting
    _requires_54 = t487
    # curved_girder (live load inside): EI must be in (0, inf)
    _requires_55 = t484
    # curved_girder (live load inside): GK must be in [0, inf)
    _requires_56 = t485
    # curved_girder (live load inside): EIw must be in [0, inf)
    _requires_57 = t486
    # curved_girder (live load inside): the central angle span/radius must be below pi: at pi the girder is a
    # mechanism, free to turn about the line through its supports
    _requires_58 = t483
    # curved_girder (live load inside): GK and EIw are both 0, so nothing resists twisting
    _requires_59 = t487
    t488 = inertia_5 > 0.0
    t489 = (inertia_5 <= 1.7976931348623157e+308) & t488
    t490 = inertia_2 > 0.0
    t491 = (inertia_2 <= 1.7976931348623157e+308) & t490
    t492 = deck_is_steel | t489
    t493 = section_is_i_girders | t489
    t494 = t493 & (t492 & (t488 & t489 & (deck_is_steel | t491) & t492) & t493)
    t495 = t455 | t489
    t496 = t478 | t491
    t497 = t496 & (t495 & (t493 & (t493 & t494) & t495) & t496) & (t472 | t491)
    # girder_normal_stress: inertia must be in (0, inf)
    _requires_60 = t497
    t498 = warping_constant_6 <= 1.7976931348623157e+308
    t499 = (warping_constant_6 >= 0.0) & t498
    t500 = (warping_constant_2 >= 0.0) & (warping_constant_2 <= 1.7976931348623157e+308)
    t501 = deck_is_steel | t499
    t502 = section_is_i_girders | t499
    t503 = t502 & (t501 & (t498 & t499 & (deck_is_steel | t500) & t501) & t502)
    t504 = t455 | t499
    t505 = t478 | t500
    t506 = t505 & (t504 & (t502 & (t502 & t503) & t504) & t505) & (t472 | t500)
    # girder_normal_stress: warping_constant must be in [0, inf)
    _requires_61 = t506
    t507 = corner_ordinate_4 <= 1.7976931348623157e+308
    t508 = t507 & ((corner_ordinate_4 >= -1.7976931348623157e+308) & t507)
    t509 = (corner_ordinate >= -1.7976931348623157e+308) & (corner_ordinate <= 1.7976931348623157e+308)
    t510 = (slab_ordinate_3 >= -1.7976931348623157e+308) & (slab_ordinate_3 <= 1.7976931348623157e+308)
    t511 = deck_is_steel | t510
    t512 = (corner_ordinate_8 >= -1.7976931348623157e+308) & (corner_ordinate_8 <= 1.7976931348623157e+308)
    t513 = section_is_i_girders | t512
    t514 = (corner_ordinate_9 >= -1.7976931348623157e+308) & (corner_ordinate_9 <= 1.7976931348623157e+308)
    t515 = section_is_i_girders | t514
    t516 = t513 & (t511 & (t508 & (deck_is_steel | t509) & t511) & t513 & t515)
    t517 = t455 | t512
    t518 = (corner_ordinate_5 >= -1.7976931348623157e+308) & (corner_ordinate_5 <= 1.7976931348623157e+308)
    t519 = (corner_ordinate_6 >= -1.7976931348623157e+308) & (corner_ordinate_6 <= 1.7976931348623157e+308)
    t520 = t517 & (t515 & t516 & t517) & (t478 | t518) & (t478 | t519) & (t472 | t518)
    # girder_normal_stress: warping_ordinate must be in (-inf, inf)
    _requires_62 = t520
    t521 = (corner_offset_4 < radius) & (deck_is_steel | (corner_offset < radius))
    t522 = deck_is_steel | (slab_offset_2 < radius)
    t523 = corner_offset_8 < radius
    t524 = section_is_i_girders | t523
    t525 = corner_offset_6 < radius
    t526 = section_is_i_girders | t525
    t527 = t455 | t523
    t528 = t527 & (t526 & (t524 & (t522 & (t521 & t522) & t524 & t526)) & t527)
    t529 = corner_offset_5 < radius
    t530 = t528 & (t478 | t529) & (t478 | t525) & (t455 | (deck_is_steel | t529))
    # girder_normal_stress: the point lies beyond the centre of curvature: point_offset must be less than radius
    _requires_63 = t530
    t531 = M_omega_2 == 0.0
    t532 = M_omega_3 == 0.0
    t533 = section_is_i_girders | t531
    t534 = (t240 | t531) & (t240 | t532) & (t388 | t533) & (t388 | (t455 | t531))
    t535 = section_is_i_girders | t532
    t536 = t534 & (t401 | t533) & (t388 | t535) & (t388 | (t455 | t532))
    t537 = deck_is_steel | (M_omega == 0.0)
    t538 = t536 & (t401 | t535) & (t99 | t537) & (t345 | (deck_is_steel | t531))
    t539 = section_is_i_girders | t537
    t540 = t538 & (t345 | (deck_is_steel | t532)) & (t362 | t539) & (t362 | (t455 | t537))
    # girder_normal_stress: a bimoment needs a warping_constant above 0 and a warping_ordinate
    _requires_64 = t540 & (t372 | t539)
    t541 = deck_is_steel | t488
    t542 = section_is_i_girders | t488
    t543 = t542 & (t541 & (t488 & (deck_is_steel | t490) & t541) & t542)
    t544 = t455 | t488
    t545 = t478 | t490
    t546 = t545 & (t544 & (t542 & (t542 & t543) & t544) & t545) & (t472 | t490)
    # girder_normal_stress: product_of_inertia squared must be less than inertia times lateral_inertia
    _requires_65 = t546
    t547 = t455 | (R_o > 0.0)
    # flange_bending (top): radius must be in (0, inf]
    _requires_66 = t547
    t548 = t455 | (lambda_2 <= 1.7976931348623157e+308) & (lambda_2 > 0.0)
    # flange_bending (top): panel_length must be in (0, inf)
    _requires_67 = t548
    # flange_bending (top): flange_width must be in (0, inf)
    _requires_68 = t457
    t549 = A_w <= 1.7976931348623157e+308
    t550 = t455 | (A_w >= 0.0) & t549
    # flange_bending (top): web_area must be in [0, inf)
    _requires_69 = t550
    t551 = t455 | (lambda_2 < 3.141592653589793 * R_o)
    # flange_bending (top): panel_length must be less than half the circle, pi times radius
    _requires_70 = t551
    t552 = 2.0 * R_o
    # flange_bending (top): the flange reaches the centre of curvature: flange_width must be below twice radius
    _requires_71 = t455 | (b_t < t552)
    # flange_bending (bottom): radius must be in (0, inf]
    _requires_72 = t547
    # flange_bending (bottom): panel_length must be in (0, inf)
    _requires_73 = t548
    # flange_bending (bottom): flange_width must be in (0, inf)
    _requires_74 = t459
    # flange_bending (bottom): web_area must be in [0, inf)
    _requires_75 = t550
    # flange_bending (bottom): panel_length must be less than half the circle, pi times radius
    _requires_76 = t551
    # flange_bending (bottom): the flange reaches the centre of curvature: flange_width must be below twice radius
    _requires_77 = t455 | (b_b < t552)
    t553 = B_2 > 0.0
    t554 = (B_2 <= 1.7976931348623157e+308) & t553
    t555 = t553 & (t553 & (t553 & (t553 & t554))) & (section_is_i_girders | t554)
    # girder_bearings: bearing_spacing must be in (0, inf)
    _requires_78 = t555 & (t455 | t554)
    # girder_bearings: the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn
    # about the line through its supports
    _requires_79 = t483 & (section_is_i_girders | t483) & (t455 | t483)
    t556 = B_2 < 2.0 * radius
    # girder_bearings: the inner bearing lies beyond the centre of curvature: bearing_spacing must be less than
    # twice radius
    _requires_80 = t556 & (section_is_i_girders | t556) & (t455 | t556)
    t557 = (xi_P >= 0.0) & (xi_P <= 1.0)
    t558 = (xi_P_2 >= 0.0) & (xi_P_2 <= 1.0) & (section_is_i_girders | t557)
    # girder_bearings: load_position must be in [0, 1]
    _requires_81 = t558 & (t455 | t557)
    t559 = section_is_i_girders | (A_w_2 <= 1.7976931348623157e+308) & (A_w_2 > 0.0)
    t560 = t455 | t549 & (A_w > 0.0)
    # girder_shear_stress: web_area must be in (0, inf)
    _requires_82 = t560 & (t559 & t560)
    t561 = (section_is_i_girders | (Y_2 < radius)) & (section_is_i_girders | (Y < radius))
    # girder_shear_stress: the point lies beyond the centre of curvature: point_offset must be less than radius
    _requires_83 = t561
    t562 = (t309 | (t455 | (Q_w == 0.0))) & (t334 | (section_is_i_girders | (Q_z == 0.0)))
    t563 = t562 & (t309 | (t455 | (Q_w_2 == 0.0))) & (t334 | (section_is_i_girders | (Q_z_2 == 0.0)))
    # girder_shear_stress: a shear force needs a bending_flow or a web_area
    _requires_84 = t563
    t564 = (t335 | (section_is_i_girders | (T_s == 0.0))) & (t335 | (section_is_i_girders | (T_s_2 == 0.0)))
    # girder_shear_stress: pure_torsion needs a torsion_constant and a torsion_flow
    _requires_85 = t564
    t565 = section_is_i_girders | (t_min <= 1.7976931348623157e+308) & (t_min > 0.0)
    # girder_shear_stress: thickness must be in (0, inf)
    _requires_86 = t565
    t566 = (torsion_constant_2 <= 1.7976931348623157e+308) & (torsion_constant_2 > 0.0)
    # girder_shear_stress: torsion_constant must be in (0, inf)
    _requires_87 = section_is_i_girders | t566
    t567 = (torsion_flow >= -1.7976931348623157e+308) & (torsion_flow <= 1.7976931348623157e+308)
    # girder_shear_stress: torsion_flow must be in (-inf, inf)
    _requires_88 = section_is_i_girders | t567
    # web_slenderness is above 150 or flange_slenderness above 25, so a plate may buckle, which is not checked (our
    # limit, not the paper's)
    _covers_1 = (lambda_f <= 25.000000025) & (lambda_w <= 150.00000015)
    t568 = 1000000001.0 * b_t
    # panel_length is over 25 times top_width, so the top flange may buckle sideways, which is not checked (our
    # limit, not the paper's)
    _covers_2 = (section == 1.0) | (lambda_2 <= t568 / 40000000.0)
    # the span is less than 3 times the distance between the outermost webs, so the deck is no beam (our limit, not
    # the paper's)
    _covers_3 = 3.0 * B_2 <= 1000000001.0 * span / 1000000000.0
    t569 = 10.0 * bottom_thickness
    t570 = 10.0 * top_thickness
    t571 = (t569 <= 1000000001.0 * b_b / 1000000000.0) & (t570 <= t568 / 1000000000.0)
    t572 = 1000000001.0 * h_2 / 1000000000.0
    t573 = 10.0 * web_thickness
    t574 = t573 <= t572
    t575 = t571 & t574
    # i_girder_section (steel): a plate is less than 10 times as wide as it is thick, so thin-walled theory may be
    # more than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_4 = t455 | t575
    t576 = 10.0 * maximum(bottom_thickness, top_thickness) <= t572
    t577 = (t572 >= 0.0) & t576
    # i_girder_section (steel): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled
    # theory may be more than 5% off (our limit, not the paper's)
    _covers_5 = t455 | t577
    t578 = 1000000001.0 * B / 1000000000.0
    t579 = t574 & ((t569 <= t578) & (t570 <= t578) & (t573 <= t578))
    # box_section (steel): a plate is less than 10 times as wide as it is thick, so thin-walled theory may be more
    # than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_6 = section_is_i_girders | t579
    # box_section (steel): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled theory
    # may be more than 5% off (our limit, not the paper's)
    _covers_7 = section_is_i_girders | t577
    # i_girder_section (composite): a plate is less than 10 times as wide as it is thick, so thin-walled theory may
    # be more than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_8 = t472 | t575
    t580 = t576 & (3.0 * t_c <= t572)
    # i_girder_section (composite): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled
    # theory may be more than 5% off (our limit, not the paper's)
    _covers_9 = t472 | t580
    t581 = modular_ratio >= 1.0
    t582 = where(t150, 1.0, 0.0) <= 0.0
    # i_girder_section (composite): modular_ratio is below 1: it is the modulus of the steel over that of the slab,
    # about 7 for concrete (our limit, not the paper's)
    _covers_10 = t455 | (deck_is_steel | t581) | t582
    # box_section (composite): a plate is less than 10 times as wide as it is thick, so thin-walled theory may be
    # more than 5% off, above all in torsion_constant (our limit, not the paper's)
    _covers_11 = t478 | t579
    # box_section (composite): a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled
    # theory may be more than 5% off (our limit, not the paper's)
    _covers_12 = t478 | t580
    # box_section (composite): modular_ratio is below 1: it is the modulus of the steel over that of the slab, about
    # 7 for concrete (our limit, not the paper's)
    _covers_13 = t582 | (t478 | t581)
    t583 = phi >= 3.1415926535866516
    t584 = deck_is_steel | t583
    t585 = phi <= 2.827433388230814
    # curved_girder (steel and wet slab): the central angle is above 0.9 pi, so the girder is nearly a mechanism:
    # its forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our
    # limit, not the paper's)
    _covers_14 = t584 | t585
    t586 = 3.141592653589793 + phi
    t587 = -3.141592653589793 + phi
    t588 = 9.869604401089358 * (1.0 / t100)
    r = t445 * (GK + EI_omega * t588)
    t589 = 0.6366197723675814 * span
    T_1_7 = t_0 * t589
    F_1 = q_0 * t589
    t590 = F_1 * (t325 * r) - T_1_7 * (phi_2 * r) + (t325 * F_1 - 9.869604401089358 * T_1_7)
    t591 = t586 * t586 * (t587 * t587)
    t592 = 1.0 / (r * t591)
    t593 = 2.0 * span
    t594 = 9.869604401089358 * phi
    t595 = 9.869604401089358 * span
    t596 = F_1 * (r * t595) + (t138 * F_1 - T_1_7 * t594) - T_1_7 * (r * t594)
    t597 = (abs(t590 * t592) * (t445 * t593) <= 0.1) & (abs(t592 * t596) * (t445 * t589) <= 0.1)
    # curved_girder (steel and wet slab): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_15 = t584 | t597
    t598 = t583 | t585
    # curved_girder (live load alone): the central angle is above 0.9 pi, so the girder is nearly a mechanism: its
    # forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our limit,
    # not the paper's)
    _covers_16 = t598
    r_2 = t299 * (GK_2 + EI_omega_2 * t588)
    T_1_8 = Gamma + t_4 * t589
    F_1_2 = point_load + lane_load * t589
    t599 = t325 * F_1_2
    t600 = r_2 * t599 + (t599 - 9.869604401089358 * T_1_8) - r_2 * (phi_2 * T_1_8)
    t601 = 1.0 / (t591 * r_2)
    t602 = t299 * t593
    t603 = t594 * T_1_8
    t604 = t601 * (r_2 * (t595 * F_1_2) + (t138 * F_1_2 - t603) - r_2 * t603)
    t605 = t299 * t589
    t606 = t583 | (abs(t600 * t601) * t602 <= 0.1) & (abs(t604) * t605 <= 0.1)
    # curved_girder (live load alone): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_17 = t606
    # curved_girder (live load outside): the central angle is above 0.9 pi, so the girder is nearly a mechanism: its
    # forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our limit,
    # not the paper's)
    _covers_18 = t598
    T_1_9 = Gamma + t_2 * t589
    F_1_3 = point_load + q * t589
    t607 = t325 * F_1_3
    t608 = phi_2 * r_2
    t609 = F_1_3 * (t325 * r_2)
    t610 = t601 * (t609 + (t607 - 9.869604401089358 * T_1_9) - T_1_9 * t608)
    t611 = t138 * F_1_3
    t612 = F_1_3 * (t595 * r_2)
    t613 = t594 * r_2
    t614 = t605 * abs(t601 * (t612 + (t611 - t594 * T_1_9) - T_1_9 * t613))
    # curved_girder (live load outside): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_19 = t583 | (t602 * abs(t610) <= 0.1) & (t614 <= 0.1)
    # curved_girder (live load inside): the central angle is above 0.9 pi, so the girder is nearly a mechanism: its
    # forces and movements grow without bound toward pi, and hang on the last digits of span and radius (our limit,
    # not the paper's)
    _covers_20 = t598
    T_1_10 = Gamma_2 + t_3 * t589
    t615 = t601 * (t609 + (t607 - 9.869604401089358 * T_1_10) - t608 * T_1_10)
    t616 = t605 * abs(t601 * (t612 + (t611 - t594 * T_1_10) - t613 * T_1_10))
    # curved_girder (live load inside): the girder turns or slopes by more than about 0.1 rad, too much for linear
    # theory (our limit, not the paper's)
    _covers_21 = t583 | (t602 * abs(t615) <= 0.1) & (t616 <= 0.1)
    # flange_bending (top): panel_length or flange_width is over a fifth of the radius, too much to take the flange
    # as straight (our limit, not the paper's)
    _covers_22 = t455 | (5.0 * maximum(b_t, lambda_2) <= R_o)
    # flange_bending (top): the flange is wider than the panel is long, or thicker than it is wide, so it is no
    # slender beam (our limit, not the paper's)
    _covers_23 = t455 | (b_t <= lambda_2) & (top_thickness <= b_t)
    # flange_bending (bottom): panel_length or flange_width is over a fifth of the radius, too much to take the
    # flange as straight (our limit, not the paper's)
    _covers_24 = t455 | (5.0 * maximum(b_b, lambda_2) <= R_o)
    # flange_bending (bottom): the flange is wider than the panel is long, or thicker than it is wide, so it is no
    # slender beam (our limit, not the paper's)
    _covers_25 = t455 | (b_b <= lambda_2) & (bottom_thickness <= b_b)
    t617 = t598 & (t585 | (section_is_i_girders | t583)) & (t585 | (t455 | t583))
    # girder_bearings: the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and
    # movements grow without bound toward pi, and hang on the last digits of span and radius (our limit, not the
    # paper's)
    _covers_26 = t617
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
