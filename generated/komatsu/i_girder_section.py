# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Section constants of one I-girder, or of a deck of equal parallel I-girders, from plate sizes.

komatsu: eq. 15, eq. 16, eq. 17, eq. 18, eq. 20, eq. 61.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from collections import namedtuple
from typing import Any
from numpy import nan
from ..calling import model_kernel
from ..lanes import where
from ..elementary import maximum, minimum


@model_kernel
def i_girder_section(
    depth: Any = nan, web_thickness: Any = None, top_width: Any = None, top_thickness: Any = None,
    bottom_width: Any = None, bottom_thickness: Any = None, girders: Any = 1.0, spacing: Any = 0.0,
    overall_depth: Any = nan, slab_thickness: Any = 0.0, slab_width: Any = 0.0, modular_ratio: Any = nan,
    haunch: Any = 0.0,
) -> Any:
    """Section constants of one I-girder, or of a deck of equal parallel I-girders, from plate sizes.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    Give `depth`, between the flanges' mid-planes, or `overall_depth`. A slab acts with the girders if it has a
    thickness. Each girder's own warping constant is included, which eq. 17 leaves out. For the greatest stress, give
    the three `governing_` outputs to `girder_normal_stress`, and read its `governing_stress`.

    Inputs:
      depth [length]: depth between the flanges' mid-planes, not overall as in h_section; or give
          overall_depth (a number in (0, inf); optional)
      web_thickness [length]: thickness of a web (a number in (0, inf))
      top_width [length]: width of the top flange (a number in (0, inf))
      top_thickness [length]: thickness of the top flange (a number in (0, inf))
      bottom_width [length]: width of the bottom flange (a number in (0, inf))
      bottom_thickness [length]: thickness of the bottom flange (a number in (0, inf))
      girders: number of equal, equally spaced girders (a whole number in [1, inf); default 1)
      spacing [length]: spacing of the girders; 0 for a single one (a number in [0, inf); default 0)
      overall_depth [length]: depth of the steel over both flanges; or give depth (a number in (0, inf);
          optional)
      slab_thickness [length]: thickness of a slab that acts with the steel (a number in [0, inf);
          default 0)
      slab_width [length]: width of the whole slab (a number in [0, inf); default 0)
      modular_ratio: modulus of the steel over that of the slab (a number in (0, inf); optional)
      haunch [length]: gap between the top flange and the slab; it has no area (a number in [0, inf);
          default 0)

    Outputs:
      area [length^2]: area
      inertia [length^4]: I: second moment of area about the horizontal axis
      torsion_constant [length^4]: K: pure torsion constant
      warping_constant [length^6]: Iw: warping constant
      centroid_depth [length]: depth of the centroid below the top flange's mid-plane
      shear_centre_depth [length]: depth of the shear centre below that plane
      point_depth [length]: depth of the bottom flange's mid-plane below the centroid
      warping_ordinate [length^2]: omega at the foot of the outer web, or a single girder's worse flange
          tip; governing_ordinate is the greatest
      psi: size of the shape factor of that ordinate (eq. 20); 0 if nothing warps
      tip_ordinate [length^2]: greatest omega of the bottom flanges: outer girder, inner tip
      width [length]: B: between the outermost webs, or a single girder's bottom flange
      lateral_inertia [length^4]: of all the area, about the centre line
      governing_depth [length]: point_depth for girder_normal_stress: the steel face farthest from the
          centroid
      corner_depth [length]: point_depth of each corner where stress can peak (one per corner; only when
          named in outputs)
      slab_depth [length]: point_depth of the top of the slab's outer edge (only when named in outputs)
      governing_offset [length]: point_offset for girder_normal_stress: the edge where the stress peaks
      corner_offset [length]: point_offset of each corner where stress can peak (one per corner; only
          when named in outputs)
      slab_offset [length]: point_offset of the top of the slab's outer edge (only when named in
          outputs)
      governing_ordinate [length^2]: warping_ordinate for girder_normal_stress: the steel's greatest,
          with the sign that adds
      corner_ordinate [length^2]: warping_ordinate of each corner where stress can peak (one per corner;
          only when named in outputs)
      slab_ordinate [length^2]: warping_ordinate of the top of the slab's outer edge (only when named in
          outputs)

    No result where:
      give one of depth (between the flanges' mid-planes) and overall_depth
      the flanges overlap: depth must exceed their mean thickness, and overall_depth their sum
      a slab needs a modular_ratio
      slab_width must be enough to cover the top flanges
      web_thickness must be less than each flange's width
      the girders overlap: spacing must be at least the width of the wider flange

    Computed with a warning where:
      a plate is less than 10 times as wide as it is thick, so thin-walled theory may be more than 5%
          off, above all in torsion_constant (our limit, not the paper's)
      a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled theory may be
          more than 5% off (our limit, not the paper's)
      modular_ratio is below 1: it is the modulus of the steel over that of the slab, about 7 for
          concrete (our limit, not the paper's)
      the top flanges are heavy against the slab, so thin-walled theory may understate torsion_constant
          by more than a quarter, which is on the safe side (our limit, not the paper's)

    Our assumptions, not the paper's:
      Plates are thin and are measured along their mid-planes, with no fillets, welds or stiffeners. The
          section keeps its shape, has no shear lag, and its constants are those of a straight girder.
      A slab is uncracked, does not slip, and counts over its whole width. The modular ratio holds for
          the shear moduli too. Constants are then in terms of steel.
      Cross frames hold the girders; no lateral bracing closes the section. The slab and the top flanges
          twist each on their own, which understates a composite torsion constant by 10% or more.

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

    Example:
      i_girder_section(depth=1.5, web_thickness=0.01, top_width=0.4, top_thickness=0.02,
          bottom_width=0.5, bottom_thickness=0.028, girders=3, spacing=2.7)
    """
    t1 = slab_thickness > 0.0
    t2 = bottom_width * bottom_thickness
    t3 = top_width * top_thickness
    t4 = depth == depth
    t5 = overall_depth == overall_depth
    t6 = -0.5 * bottom_thickness
    t7 = -0.5 * top_thickness
    # depth between the flanges' mid-planes
    h = overall_depth + (t6 + t7)
    h_2 = where(t4, depth, where(t5, h, nan))
    t8 = web_thickness * h_2
    # area
    A = t8 + (t2 + t3)
    t9 = girders * A
    t10 = modular_ratio == modular_ratio
    # thickness of steel that stands for the slab
    t_e = slab_thickness * where(t10, 1.0 / modular_ratio, 0.0)
    # area of steel that stands for the slab
    A_c = slab_width * t_e
    # area of the composite section
    A_deck = t9 + A_c
    area = where(t1, A_deck, t9)
    # depth of the centroid
    z_G = (h_2 * h_2 * (0.5 * web_thickness) + t2 * h_2) / A
    t11 = h_2 - z_G
    t12 = t11 * t11
    t13 = z_G * z_G
    t14 = -0.3333333333333333 * (z_G * t11) + (0.3333333333333333 * t12 + 0.3333333333333333 * t13)
    # second moment about the horizontal axis
    I_H = t8 * t14 + (t2 * t12 + t3 * t13)
    t15 = girders * I_H
    t16 = -0.5 * slab_thickness
    t17 = t7 + t16
    # depth of the slab's mid-plane
    z_slab = t17 - haunch
    # depth of its centroid
    z_Gc = (A_c * z_slab + girders * (A * z_G)) * (1.0 / A_deck)
    t18 = z_slab - z_Gc
    t19 = z_G - z_Gc
    t20 = slab_thickness * slab_thickness
    t21 = 0.08333333333333333 * t20
    # second moment of the composite section
    I_c = A_c * (t18 * t18) + t9 * (t19 * t19) + (t15 + t_e * (slab_width * t21))
    inertia = where(t1, I_c, t15)
    t22 = 0.3333333333333333 * bottom_width
    t23 = bottom_thickness * (bottom_thickness * bottom_thickness) * t22
    t24 = top_thickness * (top_thickness * top_thickness)
    t25 = 0.3333333333333333 * top_width
    t26 = 0.3333333333333333 * (web_thickness * (web_thickness * web_thickness))
    # torsion constant
    K = h_2 * t26 + (t23 + t24 * t25)
    t27 = girders * K
    # its torsion constant
    K_c = t27 + t_e * (slab_width * (0.3333333333333333 * t20))
    torsion_constant = where(t1, K_c, t27)
    t28 = slab_width * (slab_width * slab_width)
    # its second moment about the vertical axis
    I_Zc = t_e * (0.08333333333333333 * t28)
    t29 = bottom_width * (bottom_width * bottom_width)
    t30 = bottom_thickness * (0.08333333333333333 * t29)
    t31 = top_width * (top_width * top_width)
    # second moment about the vertical axis
    I_Z = t30 + top_thickness * (0.08333333333333333 * t31)
    t32 = girders * I_Z
    t33 = spacing * spacing
    t34 = -1.0 + girders
    t35 = t34 * (girders * (1.0 + girders))
    t36 = A * (t33 * (-0.08333333333333333 * t35))
    t37 = 1.0 / I_Z
    # depth of the shear centre
    z_S = h_2 * (t30 * t37)
    t38 = 2.0 * z_slab - z_G
    # depth of its shear centre, about which warping causes no lateral bending
    z_Sc = (t36 * t38 + (-(z_slab * I_Zc) - t32 * z_S)) * (1.0 / (t36 + (-I_Zc - t32)))
    t39 = z_slab - z_Sc
    t40 = z_S - z_Sc
    t41 = t38 - z_Sc
    t42 = t33 * (0.08333333333333333 * t35)
    t43 = A * t42
    t44 = bottom_width * (top_thickness * (0.041666666666666664 * t31))
    # warping ordinate at a wall's end, about the shear centre
    omega = h_2 * (t37 * t44)
    t45 = bottom_thickness * (t29 * (-0.041666666666666664 * top_width))
    # warping ordinate at a wall's end, about the shear centre
    omega_2 = h_2 * (t37 * t45)
    # warping constant
    I_omega = omega * omega * (bottom_thickness * t22) + omega_2 * omega_2 * (top_thickness * t25)
    # warping constant of all girders
    I_deck = girders * I_omega + I_H * t42
    # its warping constant
    I_omegac = t41 * t41 * t43 + (I_Zc * (t39 * t39) + t32 * (t40 * t40)) + (t_e * (t28 * (0.006944444444444444 * t20)) + I_deck)
    warping_constant = where(t1, I_omegac, I_deck)
    centroid = where(t1, z_Gc, z_G)
    shear_centre = where(t1, z_Sc, z_S)
    point_depth = h_2 - centroid
    t46 = girders < 2.0
    t47 = 0.5 * bottom_width
    t48 = 0.5 + -0.5 * girders
    t49 = spacing * t48
    t50 = t41 * t49
    t51 = t11 * t49
    t52 = t40 * t47 + t50
    t53 = omega - t51
    omega_3 = where(t1, t52 + t53, t53)
    t54 = 0.5 * top_width
    t55 = z_G * t49
    t56 = t50 + t40 * t54
    t57 = omega_2 + t55
    omega_4 = where(t46, maximum(omega_3, abs(where(t1, t56 + t57, t57))), where(t1, t50 - t51, t11 * (spacing * -t48)))
    t58 = spacing * t34
    # width B
    B = where(t46, bottom_width, t58)
    t59 = abs(omega_4) * (inertia * (0.5 * B)) / (warping_constant * point_depth)
    psi = where(warping_constant != warping_constant, nan, where(warping_constant > 0.0, t59, 0.0))
    lateral_inertia = where(t1, t43 + (I_Zc + t32), t32 + t43)
    z_top = t7 - centroid
    t60 = 0.5 * bottom_thickness
    z_bottom = h_2 + t60 - centroid
    t61 = z_top < -1.000000001 * z_bottom
    t62 = z_top != z_top
    governing_depth = where(t62, nan, where(t61, z_top, z_bottom))
    slab_depth = where(t1, t16 + z_slab - centroid, 0.0)
    t63 = -0.5 * top_width
    t64 = 0.5 * top_thickness
    t65 = spacing * (t48 * t64)
    t66 = t55 + (t65 - omega_2)
    omega_5 = where(t1, t50 + t40 * t63 + t66, t66)
    t67 = t55 + (omega_2 + t65)
    omega_6 = where(t1, t56 + t67, t67)
    t68 = t1 & (1.000000001 * abs(omega_6) < abs(omega_5))
    t69 = t1 & ((omega_6 != omega_6) | (omega_5 != omega_5))
    t70 = -0.5 * bottom_width
    t71 = spacing * (t6 * t48)
    t72 = t71 - omega - t51
    omega_7 = where(t1, t50 + t40 * t70 + t72, t72)
    t73 = omega + t71 - t51
    omega_8 = where(t1, t52 + t73, t73)
    t74 = t1 & (1.000000001 * abs(omega_8) < abs(omega_7))
    t75 = t1 & ((omega_8 != omega_8) | (omega_7 != omega_7))
    corner_offset = where(t69, nan, where(t68, t49 + t63, t49 + t54))
    corner_offset_2 = where(t75, nan, where(t74, t49 + t70, t47 + t49))
    t76 = t62 | (z_bottom != z_bottom)
    governing_offset = where(t76, nan, where(t61, corner_offset, corner_offset_2))
    t77 = -0.5 * slab_width
    slab_offset = where(t1, t77, 0.0)
    omega_tip = where(t68, omega_5, omega_6)
    omega_tip_2 = where(t74, omega_7, omega_8)
    omega_max = maximum(abs(omega_tip), abs(omega_tip_2))
    governing_ordinate = where(t75 | (t69 | t76), nan, where(t61, -omega_max, omega_max))
    slab_ordinate = where(t1, where(t1, t77 * (z_slab + 0.5 * slab_thickness - z_Sc), 0.0), 0.0)

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    t78 = where(t4, 1.0, 0.0) + where(t5, 1.0, 0.0)
    # give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_1 = t78 == 1.0
    # the flanges overlap: depth must exceed their mean thickness, and overall_depth their sum
    _requires_2 = (t78 != 1.0) | (t60 + t64 < h_2)
    t79 = slab_thickness <= 0.0
    # a slab needs a modular_ratio
    _requires_3 = t10 | t79
    t80 = 1000000001.0 * slab_width / 1000000000.0
    # slab_width must be enough to cover the top flanges
    _requires_4 = t79 | (top_width + t58 <= t80)
    # web_thickness must be less than each flange's width
    _requires_5 = web_thickness < minimum(bottom_width, top_width)
    # the girders overlap: spacing must be at least the width of the wider flange
    _requires_6 = t46 | (maximum(bottom_width, top_width) <= spacing)
    t81 = 1000000001.0 * h_2 / 1000000000.0
    t82 = 10.0 * bottom_thickness <= 1000000001.0 * bottom_width / 1000000000.0
    t83 = (10.0 * web_thickness <= t81) & t82 & (10.0 * slab_thickness <= t80)
    t84 = 10.0 * top_thickness <= 1000000001.0 * top_width / 1000000000.0
    # a plate is less than 10 times as wide as it is thick, so thin-walled theory may be more than 5% off, above all
    # in torsion_constant (our limit, not the paper's)
    _covers_1 = t83 & t84
    t85 = (3.0 * slab_thickness <= t81) & (10.0 * maximum(bottom_thickness, top_thickness) <= t81)
    # a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled theory may be more than 5%
    # off (our limit, not the paper's)
    _covers_2 = t85
    # modular_ratio is below 1: it is the modulus of the steel over that of the slab, about 7 for concrete (our
    # limit, not the paper's)
    _covers_3 = (modular_ratio >= 1.0) | (where(t10, 1.0, 0.0) <= 0.0)
    # depth of the top wall
    z_c = t_e * t17 / (top_thickness + t_e)
    t86 = t17 - z_c
    # its own second moment, per unit of width
    i_c = top_thickness * (z_c * z_c) + t_e * (t21 + t86 * t86)
    t87 = (0.08333333333333333 * t24 + i_c) * (4.0 * top_width) + t_e * (t20 * (-0.3333333333333333 * top_width))
    # the top flanges are heavy against the slab, so thin-walled theory may understate torsion_constant by more than
    # a quarter, which is on the safe side (our limit, not the paper's)
    _covers_4 = t79 | (girders * t87 <= 0.5 * torsion_constant)
    return Outputs(
        area=area, inertia=inertia, torsion_constant=torsion_constant, warping_constant=warping_constant,
        centroid_depth=centroid, shear_centre_depth=shear_centre, point_depth=point_depth, warping_ordinate=omega_4,
        psi=psi, tip_ordinate=omega_3, width=B, lateral_inertia=lateral_inertia, governing_depth=governing_depth,
        corner_depth=(z_top, z_bottom), slab_depth=slab_depth, governing_offset=governing_offset,
        corner_offset=(corner_offset, corner_offset_2), slab_offset=slab_offset,
        governing_ordinate=governing_ordinate,
        corner_ordinate=(where(t69, nan, omega_tip), where(t75, nan, omega_tip_2)), slab_ordinate=slab_ordinate,
    )


Outputs = namedtuple("Outputs", [
    "area", "inertia", "torsion_constant", "warping_constant", "centroid_depth", "shear_centre_depth",
    "point_depth", "warping_ordinate", "psi", "tip_ordinate", "width", "lateral_inertia", "governing_depth",
    "corner_depth", "slab_depth", "governing_offset", "corner_offset", "slab_offset", "governing_ordinate",
    "corner_ordinate", "slab_ordinate",
])
