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
    h = where(t9, overall_depth + (-0.5 * bottom_thickness + t10), nan)
    h_2 = where(t8, depth, h)
    t11 = h_2 * (2.0 * web_thickness)
    t12 = 0.5 * width
    t13 = -0.5 * slab_width
    governing_offset = overhang + t12
    t14 = abs(t13 + governing_offset)
    t15 = 2.0 * t_e
    t16 = t14 * t15
    # area
    A = t16 + (t11 + (t7 + (t2 + t5)))
    t17 = width * top_thickness
    t18 = overhang * (2.0 * top_thickness)
    # area
    A_2 = t11 + (t18 + (t2 + t17))
    area = where(t1, A, A_2)
    t19 = -0.5 * slab_thickness
    # depth of the slab's mid-plane
    z_slab = t10 + t19 - haunch
    t20 = 1.0 / t4
    # depth of the top wall
    z_c = z_slab * (t_e * t20)
    t21 = z_slab - z_c
    t22 = slab_thickness * slab_thickness
    # its own second moment, per unit of width
    i_c = top_thickness * (z_c * z_c) + t_e * (t21 * t21 + 0.08333333333333333 * t22)
    t23 = h_2 * h_2
    t24 = web_thickness * t23 + t2 * h_2
    # depth of the centroid
    z_G = (t16 * z_slab + (t7 * z_c + (t5 * z_c + t24))) * (1.0 / A)
    t25 = h_2 - z_G
    t26 = t25 * t25
    t27 = z_c - z_G
    t28 = t27 * t27
    t29 = -0.3333333333333333 * (z_G * t25) + (0.3333333333333333 * t26 + 0.3333333333333333 * (z_G * z_G))
    t30 = z_slab - z_G
    t31 = t_e * (0.16666666666666666 * t22)
    t32 = t16 * (t30 * t30) + (t11 * t29 + (t7 * t28 + (t2 * t26 + t5 * t28)))
    # second moment about the horizontal axis
    I_H = t32 + (t6 * i_c + (width * i_c + t14 * t31))
    # depth of the centroid
    z_G_2 = t24 / A_2
    t33 = h_2 - z_G_2
    t34 = t33 * t33
    t35 = z_G_2 * z_G_2
    t36 = -0.3333333333333333 * (z_G_2 * t33) + (0.3333333333333333 * t34 + 0.3333333333333333 * t35)
    # second moment about the horizontal axis
    I_H_2 = t11 * t36 + (t18 * t35 + (t2 * t34 + t17 * t35))
    inertia = where(t1, I_H, I_H_2)
    t37 = h_2 * (2.0 * width)
    t38 = z_c * (-2.0 * width) + t37
    t39 = width / bottom_thickness
    t40 = 1.0 / web_thickness
    t41 = h_2 * (2.0 * t40)
    # shear flow of pure torsion
    q_s = t38 * (1.0 / (t41 + (t39 + width / t4)))
    t42 = top_thickness * (top_thickness * top_thickness)
    t43 = i_c * (4.0 * width) + t14 * (t_e * (0.6666666666666666 * t22))
    # torsion constant
    K = t38 * q_s + ((i_c + 0.08333333333333333 * t42) * (8.0 * overhang) + t43)
    # shear flow of pure torsion
    q_s_2 = t37 / (t41 + (t39 + width / top_thickness))
    # torsion constant
    K_2 = overhang * (0.6666666666666666 * t42) + t37 * q_s_2
    torsion_constant = where(t1, K, K_2)
    t44 = width * width
    t45 = 0.08333333333333333 * (width * t44)
    t46 = t12 * z_c
    t47 = bottom_thickness * t45
    t48 = h_2 * (web_thickness * (0.5 * t44))
    t49 = 0.3333333333333333 * (governing_offset * governing_offset)
    t50 = 0.16666666666666666 * width
    t51 = 0.08333333333333333 * t44 + (t49 + governing_offset * t50)
    t52 = t6 * t51
    t53 = 0.16666666666666666 * slab_width
    t54 = governing_offset * t53 + (t49 + 0.08333333333333333 * (slab_width * slab_width))
    t55 = t14 * t54
    # second moment about the vertical axis
    I_Z = t48 + (t15 * t55 + (t4 * t52 + (t47 + t4 * t45)))
    t56 = q_s * (t12 * t20)
    t57 = t56 + (t46 + overhang * z_c)
    t58 = 0.3333333333333333 * governing_offset
    t59 = t46 + t56
    t60 = 0.16666666666666666 * governing_offset
    t61 = t57 * (0.08333333333333333 * width) + (t57 * t58 + t59 * t60)
    t62 = width * z_c
    t63 = t56 + t62
    t64 = 0.25 * width
    corner_offset = -0.5 * width
    t65 = h_2 * corner_offset
    t66 = h_2 * t40
    t67 = t56 + q_s * t66 + (t62 + t65)
    t68 = t6 * z_c
    t69 = t56 + (t68 + (t62 + (z_slab * corner_offset - overhang * z_slab)))
    t70 = z_slab * (0.5 * slab_width) + (z_slab * (-2.0 * overhang) - width * z_slab)
    t71 = t56 + (t68 + (t62 + t70))
    t72 = t69 * (0.08333333333333333 * slab_width) + (t53 * t71 + t60 * t71)
    t73 = 0.16666666666666666 * t44
    t74 = bottom_thickness * t73
    t75 = t59 * (t4 * t73) + (t11 * (t63 * t64 + t64 * t67) + t67 * t74)
    # depth of the shear centre
    z_S = (t16 * (t58 * t69 + t72) + (t7 * (t50 * t59 + t61) + t75)) * (1.0 / I_Z)
    t76 = corner_offset * z_S
    omega = t59 + t76
    t77 = omega * omega
    t78 = governing_offset * z_S
    omega_2 = t57 - t78
    t79 = 0.3333333333333333 * t77 + 0.3333333333333333 * (omega_2 * omega_2)
    omega_3 = t63 + t76
    omega_4 = t67 + t76
    t80 = omega_4 * omega_4
    t81 = 0.3333333333333333 * (omega_3 * omega_3) + 0.3333333333333333 * t80
    omega_5 = t69 - t78
    omega_6 = t71 + t13 * z_S
    t82 = 0.3333333333333333 * (omega_5 * omega_5) + 0.3333333333333333 * (omega_6 * omega_6)
    t83 = 0.3333333333333333 * width
    t84 = bottom_thickness * t83
    t85 = t7 * (0.3333333333333333 * (omega * omega_2) + t79) + t11 * (0.3333333333333333 * (omega_3 * omega_4) + t81)
    t86 = t80 * t84 + (t16 * (0.3333333333333333 * (omega_5 * omega_6) + t82) + t85)
    # warping constant
    I_omega = t77 * (t4 * t83) + t86 + (i_c * t52 + (i_c * t45 + t31 * t55))
    # second moment about the vertical axis
    I_Z_2 = t48 + (t18 * t51 + (t47 + top_thickness * t45))
    t87 = 1.0 / top_thickness
    t88 = q_s_2 * (0.125 * t44 * t87)
    t89 = q_s_2 * (t12 * t87)
    t90 = t65 + (q_s_2 * t66 + t89)
    t91 = t18 * (t88 + q_s_2 * (governing_offset * (t64 * t87))) + (t74 * t90 + (q_s_2 * t45 + t11 * (t88 + t64 * t90)))
    # depth of the shear centre
    z_S_2 = t91 / I_Z_2
    t92 = corner_offset * z_S_2
    omega_7 = t89 + t92
    t93 = omega_7 * omega_7
    t94 = 0.3333333333333333 * t93
    omega_8 = t89 - governing_offset * z_S_2
    t95 = 0.3333333333333333 * (omega_7 * omega_8) + (t94 + 0.3333333333333333 * (omega_8 * omega_8))
    omega_9 = t90 + t92
    t96 = omega_9 * omega_9
    t97 = 0.3333333333333333 * (omega_7 * omega_9) + (t94 + 0.3333333333333333 * t96)
    # warping constant
    I_omega_2 = t93 * (top_thickness * t83) + (t84 * t96 + (t18 * t95 + t11 * t97))
    t98 = A_2 * (t23 * (1e-16 * t44))
    t99 = t98 < I_omega_2
    t100 = (t98 != t98) | (I_omega_2 != I_omega_2)
    warping_constant = where(t1, I_omega, where(t100, nan, where(t99, I_omega_2, 0.0)))
    centroid = where(t1, z_G, z_G_2)
    shear_centre = where(t1, z_S, z_S_2)
    point_depth = h_2 - centroid
    omega_10 = where(t1, -omega_4, where(t100, nan, where(t99, -omega_9, 0.0)))
    t101 = abs(omega_10)
    t102 = where(warping_constant > 0.0, t12 * (inertia * t101) / (warping_constant * point_depth), 0.0)
    psi = where(warping_constant != warping_constant, nan, t102)
    lateral_inertia = where(t1, I_Z, I_Z_2)
    flow = where(t1, q_s, q_s_2)
    z_top = t10 - centroid
    t103 = 0.5 * bottom_thickness
    z_bottom = h_2 + t103 - centroid
    t104 = z_top < -1.000000001 * z_bottom
    t105 = z_top != z_top
    governing_depth = where(t105, nan, where(t104, z_top, z_bottom))
    slab_depth = where(t1, t19 + z_slab - centroid, 0.0)
    slab_offset = where(t1, t13, 0.0)
    omega_11 = where(t1, -omega_3, where(t100, nan, where(t99, -omega_7, 0.0)))
    omega_12 = where(t1, -(t56 + (t62 + t68) - t78), where(t100, nan, where(t99, -omega_8, 0.0)))
    omega_max = maximum(maximum(abs(omega_11), t101), abs(omega_12))
    governing_ordinate = where(t105 | (z_bottom != z_bottom), nan, where(t104, -omega_max, omega_max))
    slab_ordinate = where(t1, slab_width * (-0.25 * slab_thickness) - omega_6, 0.0)
    slab_ordinate_2 = where(t1, slab_ordinate, 0.0)

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    t106 = where(t8, 1.0, 0.0) + where(t9, 1.0, 0.0)
    # give one of depth (between the flanges' mid-planes) and overall_depth
    _requires_1 = t106 == 1.0
    # the flanges overlap: depth must exceed their mean thickness, and overall_depth their sum
    _requires_2 = (t106 != 1.0) | (t103 + 0.5 * top_thickness < h_2)
    t107 = slab_thickness <= 0.0
    # a slab needs a modular_ratio
    _requires_3 = t3 | t107
    t108 = t107 | (width + t6 <= 1000000001.0 * slab_width / 1000000000.0)
    # slab_width must be enough to cover the top flanges
    _requires_4 = t108
    # the webs overlap: web_thickness must be less than width
    _requires_5 = web_thickness < width
    t109 = 1000000001.0 * h_2 / 1000000000.0
    t110 = 10.0 * web_thickness
    t111 = 1000000001.0 * width / 1000000000.0
    t112 = (t110 <= t109) & (10.0 * bottom_thickness <= t111) & (10.0 * top_thickness <= t111)
    # a plate is less than 10 times as wide as it is thick, so thin-walled theory may be more than 5% off, above all
    # in torsion_constant (our limit, not the paper's)
    _covers_1 = t112 & (t110 <= t111)
    t113 = (3.0 * slab_thickness <= t109) & (10.0 * maximum(bottom_thickness, top_thickness) <= t109)
    # a flange is thicker than 1/10 of the depth, or the slab than 1/3, so thin-walled theory may be more than 5%
    # off (our limit, not the paper's)
    _covers_2 = t113
    # modular_ratio is below 1: it is the modulus of the steel over that of the slab, about 7 for concrete (our
    # limit, not the paper's)
    _covers_3 = (modular_ratio >= 1.0) | (where(t3, 1.0, 0.0) <= 0.0)
    return Outputs(
        area=area, inertia=inertia, torsion_constant=torsion_constant, warping_constant=warping_constant,
        centroid_depth=centroid, shear_centre_depth=shear_centre, point_depth=point_depth, warping_ordinate=omega_10,
        psi=psi, lateral_inertia=lateral_inertia, torsion_flow=flow, governing_depth=governing_depth,
        corner_depth=(z_top, z_bottom, z_top), slab_depth=slab_depth, governing_offset=governing_offset,
        corner_offset=(corner_offset, corner_offset, corner_offset - overhang), slab_offset=slab_offset,
        governing_ordinate=governing_ordinate, corner_ordinate=(omega_11, omega_10, omega_12),
        slab_ordinate=slab_ordinate_2,
    )


Outputs = namedtuple("Outputs", [
    "area", "inertia", "torsion_constant", "warping_constant", "centroid_depth", "shear_centre_depth",
    "point_depth", "warping_ordinate", "psi", "lateral_inertia", "torsion_flow", "governing_depth",
    "corner_depth", "slab_depth", "governing_offset", "corner_offset", "slab_offset", "governing_ordinate",
    "corner_ordinate", "slab_ordinate",
])
