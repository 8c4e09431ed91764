# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Section constants of a single rectangular box, with or without deck overhangs and a slab, from plate sizes.

komatsu: eq. 20, eq. 69.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from collections import namedtuple
from typing import Any
from numpy import nan
from ..calling import model_kernel
from ..lanes import where
from ..elementary import maximum


@model_kernel
def box_section(
    width: Any, depth: Any = nan, web_thickness: Any = None, top_thickness: Any = None,
    bottom_thickness: Any = None, overhang: Any = 0.0, overall_depth: Any = nan, slab_thickness: Any = 0.0,
    slab_width: Any = 0.0, modular_ratio: Any = nan, haunch: Any = 0.0,
) -> Any:
    """Section constants of a single rectangular box, with or without deck overhangs and a slab, from plate sizes.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    Give `depth`, between the flanges' mid-planes, or `overall_depth`. For a pair of I-girders closed by bracing,
    `bracing_plate` gives the thickness that stands for the bracing in shear. For the greatest stress, give the three
    `governing_` outputs to `girder_normal_stress`: they join the worst of each corner, on the safe side.

    Inputs:
      width [length]: distance between the outermost webs (a number in (0, inf))
      depth [length]: depth between the flanges' mid-planes, not overall as in h_section; or give
          overall_depth (a number in (0, inf); optional)
      web_thickness [length]: thickness of a web (a number in (0, inf))
      top_thickness [length]: thickness of the top flange (a number in (0, inf))
      bottom_thickness [length]: thickness of the bottom flange (a number in (0, inf))
      overhang [length]: reach of the top flange beyond each web (a number in [0, inf); default 0)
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
      warping_ordinate [length^2]: omega at the foot of the outer web; governing_ordinate is the
          greatest
      psi: size of the shape factor of that ordinate (eq. 20); 0 if nothing warps
      lateral_inertia [length^4]: second moment of area about the vertical axis
      torsion_flow [length^2]: q_s: shear flow round the cell per unit of T_s/K (eq. 69)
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
      the webs overlap: web_thickness must be less than width

    Computed with a warning where:
      a plate is less than 10 times as wide as it is thick, so thin-walled theory may be more than 5%
          off, above all in torsion_constant (our limit, not the paper's)
      a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled theory may be
          more than 5% off (our limit, not the paper's)
      modular_ratio is below 1: it is the modulus of the steel over that of the slab, about 7 for
          concrete (our limit, not the paper's)

    Our assumptions, not the paper's:
      Plates are thin and are measured along their mid-planes, with no fillets, welds or stiffeners. The
          section keeps its shape, has no shear lag, and its constants are those of a straight girder.
      A slab is uncracked, does not slip, and counts over its whole width. The modular ratio holds for
          the shear moduli too. Constants are then in terms of steel.

    Source:
      S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
          bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
          received 1973)
      eq. 20: The shape factor psi (given)
      eq. 69: Shear stress from pure torsion (proved)

    Example:
      box_section(width=2.4, depth=1.6, web_thickness=0.01, top_thickness=0.016, bottom_thickness=0.02,
          overhang=0.6)
    """
    t1 = slab_thickness > 0.0
    t2 = width * bottom_thickness
    t3 = modular_ratio == modular_ratio
    # thickness of steel that stands for the slab
    t_e = slab_thickness * where(t3, 1.0 / modular_ratio, 0.0)
    t4 = top_thickness + t_e
    t5 = width * t4
    t6 = 2.0 * overhang
    t7 = t4 * t6
    t8 = depth == depth
    t9 = overall_depth == overall_depth
    t10 = -0.5 * top_thickness
    # depth between the flanges' mid-planes
    h = overall_depth + (-0.5 * bottom_thickness + t10)
    h_2 = where(t8, depth, where(t9, h, nan))
    t11 = h_2 * (2.0 * web_thickness)
    t12 = 0.5 * width
    t13 = -0.5 * slab_width
    t14 = overhang + t12
    t15 = abs(t13 + t14)
    t16 = 2.0 * t_e
    t17 = t15 * t16
    # area
    A = t17 + (t11 + (t7 + (t2 + t5)))
    t18 = width * top_thickness
    t19 = overhang * (2.0 * top_thickness)
    # area
    A_2 = t11 + (t19 + (t2 + t18))
    area = where(t1, A, A_2)
    t20 = -0.5 * slab_thickness
    # depth of the slab's mid-plane
    z_slab = t10 + t20 - haunch
    t21 = 1.0 / t4
    # depth of the top wall
    z_c = z_slab * (t_e * t21)
    t22 = z_slab - z_c
    t23 = slab_thickness * slab_thickness
    # its own second moment, per unit of width
    i_c = top_thickness * (z_c * z_c) + t_e * (t22 * t22 + 0.08333333333333333 * t23)
    t24 = h_2 * h_2
    t25 = web_thickness * t24 + t2 * h_2
    # depth of the centroid
    z_G = (t17 * z_slab + (t7 * z_c + (t5 * z_c + t25))) * (1.0 / A)
    t26 = h_2 - z_G
    t27 = t26 * t26
    t28 = z_c - z_G
    t29 = t28 * t28
    t30 = -0.3333333333333333 * (z_G * t26) + (0.3333333333333333 * t27 + 0.3333333333333333 * (z_G * z_G))
    t31 = z_slab - z_G
    t32 = t_e * (0.16666666666666666 * t23)
    t33 = t17 * (t31 * t31) + (t11 * t30 + (t7 * t29 + (t2 * t27 + t5 * t29)))
    # second moment about the horizontal axis
    I_H = t33 + (t6 * i_c + (width * i_c + t15 * t32))
    # depth of the centroid
    z_G_2 = t25 / A_2
    t34 = h_2 - z_G_2
    t35 = t34 * t34
    t36 = z_G_2 * z_G_2
    t37 = -0.3333333333333333 * (z_G_2 * t34) + (0.3333333333333333 * t35 + 0.3333333333333333 * t36)
    # second moment about the horizontal axis
    I_H_2 = t11 * t37 + (t19 * t36 + (t2 * t35 + t18 * t36))
    inertia = where(t1, I_H, I_H_2)
    t38 = h_2 * (2.0 * width)
    t39 = z_c * (-2.0 * width) + t38
    t40 = width / bottom_thickness
    t41 = 1.0 / web_thickness
    t42 = h_2 * (2.0 * t41)
    # shear flow of pure torsion
    q_s = t39 * (1.0 / (t42 + (t40 + width / t4)))
    t43 = top_thickness * (top_thickness * top_thickness)
    t44 = i_c * (4.0 * width) + t15 * (t_e * (0.6666666666666666 * t23))
    # torsion constant
    K = t39 * q_s + ((i_c + 0.08333333333333333 * t43) * (8.0 * overhang) + t44)
    # shear flow of pure torsion
    q_s_2 = t38 / (t42 + (t40 + width / top_thickness))
    # torsion constant
    K_2 = overhang * (0.6666666666666666 * t43) + t38 * q_s_2
    torsion_constant = where(t1, K, K_2)
    t45 = width * width
    t46 = 0.08333333333333333 * (width * t45)
    t47 = bottom_thickness * t46
    t48 = h_2 * (web_thickness * (0.5 * t45))
    t49 = 0.3333333333333333 * (t14 * t14)
    t50 = 0.16666666666666666 * width
    t51 = 0.08333333333333333 * t45 + (t49 + t14 * t50)
    t52 = t6 * t51
    t53 = 0.16666666666666666 * slab_width
    t54 = t14 * t53 + (t49 + 0.08333333333333333 * (slab_width * slab_width))
    t55 = t15 * t54
    # second moment about the vertical axis
    I_Z = t48 + (t16 * t55 + (t4 * t52 + (t47 + t4 * t46)))
    t56 = overhang * z_c
    t57 = t12 * z_c
    # warping ordinate at a wall's end, about the origin
    omega_o = t57 + q_s * (t12 * t21)
    # warping ordinate at a wall's end, about the origin
    omega_o_2 = t56 + omega_o
    t58 = 0.3333333333333333 * t14
    t59 = 0.16666666666666666 * t14
    t60 = omega_o_2 * (0.08333333333333333 * width) + (omega_o_2 * t58 + omega_o * t59)
    # warping ordinate at a wall's end, about the origin
    omega_o_3 = t57 + omega_o
    t61 = 0.25 * width
    corner_offset = -0.5 * width
    t62 = h_2 * corner_offset
    t63 = h_2 * t41
    # warping ordinate at a wall's end, about the origin
    omega_o_4 = t62 + (omega_o_3 + q_s * t63)
    t64 = z_slab * corner_offset - overhang * z_slab
    # warping ordinate at a wall's end, about the origin
    omega_o_5 = omega_o_2 + (t56 + (t57 + t64))
    # warping ordinate at a wall's end, about the origin
    omega_o_6 = omega_o_5 + (t64 + z_slab * (0.5 * slab_width))
    t65 = omega_o_5 * (0.08333333333333333 * slab_width) + (t53 * omega_o_6 + t59 * omega_o_6)
    t66 = 0.16666666666666666 * t45
    t67 = bottom_thickness * t66
    t68 = omega_o * (t4 * t66) + (t11 * (omega_o_3 * t61 + t61 * omega_o_4) + omega_o_4 * t67)
    t69 = t17 * (t58 * omega_o_5 + t65) + (t7 * (t50 * omega_o + t60) + t68)
    # depth of the shear centre
    z_S = t69 * (1.0 / I_Z)
    t70 = corner_offset * z_S
    # warping ordinate at a wall's end, about the shear centre
    omega = omega_o + t70
    t71 = omega * omega
    t72 = t14 * z_S
    # warping ordinate at a wall's end, about the shear centre
    omega_2 = omega_o_2 - t72
    t73 = 0.3333333333333333 * t71 + 0.3333333333333333 * (omega_2 * omega_2)
    # warping ordinate at a wall's end, about the shear centre
    omega_3 = omega_o_3 + t70
    # warping ordinate at a wall's end, about the shear centre
    omega_4 = omega_o_4 + t70
    t74 = omega_4 * omega_4
    t75 = 0.3333333333333333 * (omega_3 * omega_3) + 0.3333333333333333 * t74
    # warping ordinate at a wall's end, about the shear centre
    omega_5 = omega_o_5 - t72
    # warping ordinate at a wall's end, about the shear centre
    omega_6 = omega_o_6 + t13 * z_S
    t76 = 0.3333333333333333 * (omega_5 * omega_5) + 0.3333333333333333 * (omega_6 * omega_6)
    t77 = 0.3333333333333333 * width
    t78 = bottom_thickness * t77
    t79 = t7 * (0.3333333333333333 * (omega * omega_2) + t73) + t11 * (0.3333333333333333 * (omega_3 * omega_4) + t75)
    t80 = t74 * t78 + (t17 * (0.3333333333333333 * (omega_5 * omega_6) + t76) + t79)
    # warping constant
    I_omega = t71 * (t4 * t77) + t80 + (i_c * t52 + (i_c * t46 + t32 * t55))
    # second moment about the vertical axis
    I_Z_2 = t48 + (t19 * t51 + (t47 + top_thickness * t46))
    # warping ordinate at a wall's end, about the origin
    omega_o_7 = q_s_2 * (t12 * (1.0 / top_thickness))
    t81 = t61 * omega_o_7
    # warping ordinate at a wall's end, about the origin
    omega_o_8 = t62 + (omega_o_7 + q_s_2 * t63)
    t82 = omega_o_7 * (top_thickness * t66) + (t11 * (t81 + t61 * omega_o_8) + t67 * omega_o_8)
    # depth of the shear centre
    z_S_2 = (t19 * (omega_o_7 * (0.5 * t14) + t81) + t82) / I_Z_2
    t83 = corner_offset * z_S_2
    # warping ordinate at a wall's end, about the shear centre
    omega_7 = omega_o_7 + t83
    t84 = omega_7 * omega_7
    t85 = 0.3333333333333333 * t84
    # warping ordinate at a wall's end, about the shear centre
    omega_8 = omega_o_7 - t14 * z_S_2
    t86 = 0.3333333333333333 * (omega_7 * omega_8) + (t85 + 0.3333333333333333 * (omega_8 * omega_8))
    # warping ordinate at a wall's end, about the shear centre
    omega_9 = omega_o_8 + t83
    t87 = omega_9 * omega_9
    t88 = 0.3333333333333333 * (omega_7 * omega_9) + (t85 + 0.3333333333333333 * t87)
    # warping constant
    I_omega_2 = t84 * (top_thickness * t77) + (t78 * t87 + (t19 * t86 + t11 * t88))
    t89 = A_2 * (t24 * (1e-16 * t45))
    t90 = t89 < I_omega_2
    t91 = (t89 != t89) | (I_omega_2 != I_omega_2)
    warping_constant = where(t1, I_omega, where(t91, nan, where(t90, I_omega_2, 0.0)))
    centroid = where(t1, z_G, z_G_2)
    shear_centre = where(t1, z_S, z_S_2)
    point_depth = h_2 - centroid
    omega_10 = where(t1, -omega_4, where(t91, nan, where(t90, -omega_9, 0.0)))
    t92 = abs(omega_10)
    t93 = where(warping_constant > 0.0, t12 * (inertia * t92) / (warping_constant * point_depth), 0.0)
    psi = where(warping_constant != warping_constant, nan, t93)
    lateral_inertia = where(t1, I_Z, I_Z_2)
    flow = where(t1, q_s, q_s_2)
    z_top = t10 - centroid
    t94 = 0.5 * bottom_thickness
    z_bottom = h_2 + t94 - centroid
    t95 = z_top < -1.000000001 * z_bottom
    t96 = z_top != z_top
    governing_depth = where(t96, nan, where(t95, z_top, z_bottom))
    slab_depth = where(t1, t20 + z_slab - centroid, 0.0)
    t97 = t96 | (z_bottom != z_bottom)
    governing_offset = where(t97, nan, where(t95, t14, t12))
    slab_offset = where(t1, t13, 0.0)
    omega_11 = where(t1, -omega_3, where(t91, nan, where(t90, -omega_7, 0.0)))
    # warping ordinate at a wall's end, about the origin
    omega_o_9 = omega_o_2 + (t56 + t57)
    # warping ordinate at a wall's end, about the shear centre
    omega_12 = omega_o_9 - t72
    omega_13 = where(t1, -omega_12, where(t91, nan, where(t90, -omega_8, 0.0)))
    omega_max = maximum(maximum(abs(omega_11), t92), abs(omega_13))
    governing_ordinate = where(t97, nan, where(t95, -omega_max, omega_max))
    slab_ordinate = where(t1, slab_width * (-0.25 * slab_thickness) - omega_6, 0.0)
    slab_ordinate_2 = where(t1, slab_ordinate, 0.0)

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    t98 = where(t8, 1.0, 0.0) + where(t9, 1.0, 0.0)
    # give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_1 = t98 == 1.0
    # the flanges overlap: depth must exceed their mean thickness, and overall_depth their sum
    _requires_2 = (t98 != 1.0) | (t94 + 0.5 * top_thickness < h_2)
    t99 = slab_thickness <= 0.0
    # a slab needs a modular_ratio
    _requires_3 = t3 | t99
    t100 = 1000000001.0 * slab_width / 1000000000.0
    # slab_width must be enough to cover the top flanges
    _requires_4 = t99 | (width + t6 <= t100)
    # the webs overlap: web_thickness must be less than width
    _requires_5 = web_thickness < width
    t101 = 1000000001.0 * h_2 / 1000000000.0
    t102 = 10.0 * web_thickness
    t103 = 1000000001.0 * width / 1000000000.0
    t104 = (t102 <= t101) & (10.0 * bottom_thickness <= t103) & (10.0 * top_thickness <= t103)
    # a plate is less than 10 times as wide as it is thick, so thin-walled theory may be more than 5% off, above all
    # in torsion_constant (our limit, not the paper's)
    _covers_1 = t104 & (t102 <= t103) & (10.0 * slab_thickness <= t100)
    t105 = (3.0 * slab_thickness <= t101) & (10.0 * maximum(bottom_thickness, top_thickness) <= t101)
    # a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled theory may be more than 5%
    # off (our limit, not the paper's)
    _covers_2 = t105
    # modular_ratio is below 1: it is the modulus of the steel over that of the slab, about 7 for concrete (our
    # limit, not the paper's)
    _covers_3 = (modular_ratio >= 1.0) | (where(t3, 1.0, 0.0) <= 0.0)
    return Outputs(
        area=area, inertia=inertia, torsion_constant=torsion_constant, warping_constant=warping_constant,
        centroid_depth=centroid, shear_centre_depth=shear_centre, point_depth=point_depth, warping_ordinate=omega_10,
        psi=psi, lateral_inertia=lateral_inertia, torsion_flow=flow, governing_depth=governing_depth,
        corner_depth=(z_top, z_bottom, z_top), slab_depth=slab_depth, governing_offset=governing_offset,
        corner_offset=(corner_offset, corner_offset, corner_offset - overhang), slab_offset=slab_offset,
        governing_ordinate=governing_ordinate, corner_ordinate=(omega_11, omega_10, omega_13),
        slab_ordinate=slab_ordinate_2,
    )


Outputs = namedtuple("Outputs", [
    "area", "inertia", "torsion_constant", "warping_constant", "centroid_depth", "shear_centre_depth",
    "point_depth", "warping_ordinate", "psi", "lateral_inertia", "torsion_flow", "governing_depth",
    "corner_depth", "slab_depth", "governing_offset", "corner_offset", "slab_offset", "governing_ordinate",
    "corner_ordinate", "slab_ordinate",
])
