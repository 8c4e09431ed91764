# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Section constants of one I-girder, or of a deck of equal parallel I-girders, from plate sizes.

komatsu: eq. 15, eq. 16, eq. 17, eq. 18, eq. 20, eq. 61.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

i_girder_section.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(girders: Any, spacing: Any) -> Any:
    """Varies with girders, spacing. Gives width.

    2 operations.
    """
    B = spacing * (-1.0 + girders)
    return (B,)


@stage
def stage_2(web_thickness: Any, top_width: Any, bottom_width: Any) -> Any:
    """Varies with web_thickness, top_width, bottom_width. Gives requires 2.

    6 operations.
    """
    t1 = (bottom_width < top_width) | (bottom_width != bottom_width)
    t2 = web_thickness < where(t1, bottom_width, top_width)
    requires_2 = where(t2, 0.0, 1.0)
    return (requires_2,)


@stage
def stage_3(depth: Any, top_thickness: Any, bottom_thickness: Any) -> Any:
    """Varies with depth, top_thickness, bottom_thickness. Gives requires 1.

    5 operations.
    """
    t3 = 0.5 * bottom_thickness + 0.5 * top_thickness < depth
    requires_1 = where(t3, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_4(top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any) -> Any:
    """Varies with top_width, top_thickness, bottom_width, bottom_thickness.

    10 operations.
    """
    t4 = 0.08333333333333333 * (bottom_width * (bottom_width * bottom_width))
    t5 = 0.08333333333333333 * (top_width * (top_width * top_width))
    I_Z = bottom_thickness * t4 + top_thickness * t5
    t6 = 1.0 / I_Z
    return (t6,)


@stage
def stage_5(depth: Any, web_thickness: Any, top_width: Any, top_thickness: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness.

    9 operations.
    """
    t7 = top_thickness * (top_thickness * top_thickness) * (0.3333333333333333 * top_width)
    t8 = web_thickness * (web_thickness * web_thickness) * (0.3333333333333333 * depth)
    t9 = t7 + t8
    return (t9,)


@stage
def stage_6(top_width: Any, bottom_width: Any, girders: Any, spacing: Any) -> Any:
    """Varies with top_width, bottom_width, girders, spacing. Gives requires 3.

    8 operations.
    """
    t10 = (bottom_width != bottom_width) | (top_width < bottom_width)
    t11 = (girders < 2.0) | (where(t10, bottom_width, top_width) <= spacing)
    requires_3 = where(t11, 0.0, 1.0)
    return (requires_3,)


@stage
def stage_7(depth: Any, bottom_width: Any, bottom_thickness: Any, t6: Any) -> Any:
    """Varies with depth, top_width, top_thickness, bottom_width, bottom_thickness. Gives shear_centre_depth.

    6 operations.
    """
    t12 = bottom_width * (bottom_width * bottom_width) * (0.08333333333333333 * depth)
    z_S = bottom_thickness * t12 * t6
    return (z_S,)


@stage
def stage_8(depth: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, z_S: Any) -> Any:
    """Varies with depth, top_width, top_thickness, bottom_width, bottom_thickness.

    31 operations.
    """
    omega = bottom_width * (0.5 * depth) + z_S * (-0.5 * bottom_width)
    t13 = 0.5 * bottom_width
    t14 = bottom_thickness * t13
    omega_2 = z_S * t13 + bottom_width * (-0.5 * depth)
    omega_3 = z_S * (-0.5 * top_width)
    t15 = 0.5 * top_width
    t16 = top_thickness * t15
    omega_4 = z_S * t15
    t17 = 0.3333333333333333 * (omega * omega) * t14 + t14 * (0.3333333333333333 * (omega_2 * omega_2))
    t18 = 0.3333333333333333 * (omega_3 * omega_3) * t16 + t17
    I_omega = t16 * (0.3333333333333333 * (omega_4 * omega_4)) + t18
    return (I_omega,)


@stage
def stage_9(depth: Any, web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness. Gives
    centroid_depth.

    12 operations.
    """
    t19 = top_width * top_thickness + depth * web_thickness
    A = bottom_width * bottom_thickness + t19
    t20 = web_thickness * (0.5 * (depth * depth)) + bottom_thickness * (depth * bottom_width)
    z_G = t20 / A
    return (z_G,)


@stage
def stage_10(depth: Any, z_G: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness. Gives point_depth.

    1 operation.
    """
    point_depth = depth - z_G
    return (point_depth,)


@stage
def stage_11(depth: Any, web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, z_G: Any, point_depth: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness.

    16 operations.
    """
    t21 = point_depth * point_depth
    t22 = z_G * z_G
    t23 = 0.3333333333333333 * t21 + 0.3333333333333333 * t22
    t24 = depth * web_thickness * (-0.3333333333333333 * (z_G * point_depth) + t23)
    t25 = bottom_width * bottom_thickness * t21 + top_width * top_thickness * t22
    I_H = t24 + t25
    return (I_H,)


@stage
def stage_12(depth: Any, web_thickness: Any, top_width: Any, top_thickness: Any, bottom_width: Any, bottom_thickness: Any, girders: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders. Gives area.

    6 operations.
    """
    t19 = top_width * top_thickness + depth * web_thickness
    A = bottom_width * bottom_thickness + t19
    area = girders * A
    return (area,)


@stage
def stage_13(girders: Any, I_H: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders. Gives
    inertia.

    1 operation.
    """
    inertia = girders * I_H
    return (inertia,)


@stage
def stage_14(bottom_width: Any, bottom_thickness: Any, girders: Any, t9: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders. Gives
    torsion_constant.

    6 operations.
    """
    t26 = bottom_thickness * (bottom_thickness * bottom_thickness)
    K = t26 * (0.3333333333333333 * bottom_width) + t9
    torsion_constant = girders * K
    return (torsion_constant,)


@stage
def stage_15(girders: Any, spacing: Any, I_H: Any, I_omega: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives warping_constant.

    10 operations.
    """
    t27 = 0.08333333333333333 * ((-1.0 + girders) * (girders * (1.0 + girders)))
    I_deck = girders * I_omega + I_H * (spacing * spacing * t27)
    return (I_deck,)


@stage
def stage_16(girders: Any, spacing: Any, point_depth: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives warping_ordinate.

    5 operations.
    """
    warping_ordinate = -(point_depth * (spacing * (0.5 + -0.5 * girders)))
    return (warping_ordinate,)


@stage
def stage_17(girders: Any, point_depth: Any, I_H: Any, I_deck: Any, warping_ordinate: Any, B: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives psi.

    9 operations.
    """
    t28 = abs(warping_ordinate) * (I_H * (B * (0.5 * girders)))
    psi = where(I_deck > 0.0, t28 / (point_depth * I_deck), 0.0)
    return (psi,)


@stage
def stage_18(depth: Any, bottom_width: Any, girders: Any, spacing: Any, point_depth: Any, z_S: Any) -> Any:
    """Varies with depth, web_thickness, top_width, top_thickness, bottom_width, bottom_thickness, girders, spacing.
    Gives tip_ordinate.

    10 operations.
    """
    omega = bottom_width * (0.5 * depth) + z_S * (-0.5 * bottom_width)
    tip_ordinate = omega - point_depth * (spacing * (0.5 + -0.5 * girders))
    return (tip_ordinate,)
