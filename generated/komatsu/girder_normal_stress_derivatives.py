# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Derivatives of girder_normal_stress.

komatsu: eq. 65, eq. 66, eq. 71, eq. 72, eq. 73.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

girder_normal_stress_derivatives.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(moment: Any, inertia: Any, point_depth: Any, bimoment: Any, warping_constant: Any, warping_ordinate: Any, radius: Any, point_offset: Any, product_of_inertia: Any, lateral_inertia: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia.

    48 operations.
    """
    n_YZ = product_of_inertia / lateral_inertia
    t1 = -inertia + product_of_inertia * n_YZ
    t2 = -point_depth + point_offset * n_YZ
    t3 = point_offset / radius
    t4 = 1.0 - t3
    c_rho = 1.0 / t4
    t5 = moment * c_rho
    t6 = 1.0 / t1
    t7 = t5 * t6
    sigma_b = t2 * t7
    t8 = where(warping_constant == warping_constant, 1.0, 0.0)
    t9 = where(warping_ordinate == warping_ordinate, 1.0, 0.0)
    t10 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    t11 = 1.0 / warping_constant
    t12 = bimoment * t11
    sigma_w = where(t10, warping_ordinate * t12, 0.0)
    t13 = sigma_b + sigma_w
    t14 = -point_offset
    t15 = abs(t13)
    t16 = 1.0 + t3
    c_rho_2 = 1.0 / t16
    t17 = 1.0 / inertia
    t18 = moment * t17
    t19 = point_depth * t18
    sigma_bm = c_rho_2 * t19
    t20 = -sigma_w + sigma_bm
    t21 = abs(t20)
    t22 = -t6 / t1
    t23 = 1.0 / radius
    t24 = -t23
    t25 = -c_rho / t4
    t26 = -c_rho_2 / t16
    t27 = 1.0 / lateral_inertia
    return n_YZ, t2, t3, c_rho, t5, t6, t7, t8, t9, t11, t12, t13, t14, t15, c_rho_2, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27


@stage
def stage_2(point_depth: Any, radius: Any, product_of_inertia: Any, t2: Any, c_rho: Any, t6: Any, t14: Any, t15: Any, c_rho_2: Any, t17: Any, t21: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia. Gives d bending_stress/d moment, d stress/d moment, d governing_stress/d
    moment.

    10 operations.
    """
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    d_bending_stress_d_moment = t2 * (c_rho * t6)
    d_governing_stress_d_moment = where(t28, c_rho_2 * (point_depth * t17), d_bending_stress_d_moment)
    return d_bending_stress_d_moment, d_governing_stress_d_moment


@stage
def stage_3(moment: Any, inertia: Any, point_depth: Any, radius: Any, product_of_inertia: Any, t2: Any, t5: Any, t14: Any, t15: Any, c_rho_2: Any, t17: Any, t21: Any, t22: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia. Gives d bending_stress/d inertia, d stress/d inertia, d governing_stress/d
    inertia.

    14 operations.
    """
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    d_bending_stress_d_inertia = t2 * (t5 * -t22)
    t29 = c_rho_2 * (point_depth * (moment * (-t17 / inertia)))
    d_governing_stress_d_inertia = where(t28, t29, d_bending_stress_d_inertia)
    return d_bending_stress_d_inertia, d_governing_stress_d_inertia


@stage
def stage_4(radius: Any, product_of_inertia: Any, t7: Any, t14: Any, t15: Any, c_rho_2: Any, t18: Any, t21: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia. Gives d bending_stress/d point_depth, d stress/d point_depth, d
    governing_stress/d point_depth.

    8 operations.
    """
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    d_bending_stress_d_point_depth = -t7
    d_governing_stress_d_point_depth = where(t28, c_rho_2 * t18, d_bending_stress_d_point_depth)
    return d_bending_stress_d_point_depth, d_governing_stress_d_point_depth


@stage
def stage_5(warping_constant: Any, warping_ordinate: Any, radius: Any, product_of_inertia: Any, t8: Any, t9: Any, t11: Any, t14: Any, t15: Any, t21: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia. Gives d warping_stress/d bimoment, d stress/d bimoment, d
    governing_stress/d bimoment.

    14 operations.
    """
    t10 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    d_warping_stress_d_bimoment = where(t10, warping_ordinate * t11, 0.0)
    d_governing_stress_d_bimoment = where(t28, -d_warping_stress_d_bimoment, d_warping_stress_d_bimoment)
    return d_warping_stress_d_bimoment, d_governing_stress_d_bimoment


@stage
def stage_6(bimoment: Any, warping_constant: Any, warping_ordinate: Any, radius: Any, product_of_inertia: Any, t8: Any, t9: Any, t11: Any, t14: Any, t15: Any, t21: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia. Gives d warping_stress/d warping_constant, d stress/d warping_constant, d
    governing_stress/d warping_constant.

    17 operations.
    """
    t10 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    t30 = warping_ordinate * (bimoment * (-t11 / warping_constant))
    d_warping_stress_d_warping_constant = where(t10, t30, 0.0)
    d_governing_stress_d_warping_constant = where(t28, -d_warping_stress_d_warping_constant, d_warping_stress_d_warping_constant)
    return d_warping_stress_d_warping_constant, d_governing_stress_d_warping_constant


@stage
def stage_7(warping_constant: Any, radius: Any, product_of_inertia: Any, t8: Any, t9: Any, t12: Any, t14: Any, t15: Any, t21: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia. Gives d warping_stress/d warping_ordinate, d stress/d warping_ordinate, d
    governing_stress/d warping_ordinate.

    13 operations.
    """
    t10 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    d_warping_stress_d_warping_ordinate = where(t10, t12, 0.0)
    d_governing_stress_d_warping_ordinate = where(t28, -d_warping_stress_d_warping_ordinate, d_warping_stress_d_warping_ordinate)
    return d_warping_stress_d_warping_ordinate, d_governing_stress_d_warping_ordinate


@stage
def stage_8(moment: Any, radius: Any, product_of_inertia: Any, t2: Any, t3: Any, t6: Any, t14: Any, t15: Any, t19: Any, t21: Any, t24: Any, t25: Any, t26: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia. Gives d bending_stress/d radius, d stress/d radius, d governing_stress/d
    radius.

    14 operations.
    """
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    t31 = t3 * t24
    d_bending_stress_d_radius = t2 * (t6 * (moment * (-t31 * t25)))
    d_governing_stress_d_radius = where(t28, t19 * (t31 * t26), d_bending_stress_d_radius)
    return d_bending_stress_d_radius, d_governing_stress_d_radius


@stage
def stage_9(moment: Any, radius: Any, product_of_inertia: Any, n_YZ: Any, t2: Any, t6: Any, t7: Any, t14: Any, t15: Any, t19: Any, t21: Any, t23: Any, t24: Any, t25: Any, t26: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia. Gives d bending_stress/d point_offset, d stress/d point_offset, d
    governing_stress/d point_offset.

    14 operations.
    """
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    d_bending_stress_d_point_offset = n_YZ * t7 + t2 * (t6 * (moment * (t24 * t25)))
    d_governing_stress_d_point_offset = where(t28, t19 * (t23 * t26), d_bending_stress_d_point_offset)
    return d_bending_stress_d_point_offset, d_governing_stress_d_point_offset


@stage
def stage_10(radius: Any, point_offset: Any, product_of_inertia: Any, n_YZ: Any, t2: Any, t5: Any, t7: Any, t14: Any, t15: Any, t21: Any, t22: Any, t27: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia. Gives d bending_stress/d product_of_inertia, d stress/d product_of_inertia,
    d governing_stress/d product_of_inertia.

    14 operations.
    """
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    t32 = t2 * (t5 * (t22 * (n_YZ + product_of_inertia * t27)))
    d_bending_stress_d_product_of_inertia = t7 * (point_offset * t27) + t32
    d_governing_stress_d_product_of_inertia = where(t28, 0.0, d_bending_stress_d_product_of_inertia)
    return d_bending_stress_d_product_of_inertia, d_governing_stress_d_product_of_inertia


@stage
def stage_11(radius: Any, point_offset: Any, product_of_inertia: Any, n_YZ: Any, t2: Any, t5: Any, t7: Any, t14: Any, t15: Any, t21: Any, t22: Any, t27: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia. Gives d bending_stress/d lateral_inertia, d stress/d lateral_inertia, d
    governing_stress/d lateral_inertia.

    15 operations.
    """
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    t33 = n_YZ * -t27
    d_bending_stress_d_lateral_inertia = t7 * (point_offset * t33) + t2 * (t5 * (t22 * (product_of_inertia * t33)))
    d_governing_stress_d_lateral_inertia = where(t28, 0.0, d_bending_stress_d_lateral_inertia)
    return d_bending_stress_d_lateral_inertia, d_governing_stress_d_lateral_inertia


@stage
def stage_12(radius: Any, product_of_inertia: Any, t13: Any, t14: Any, t15: Any, t20: Any, t21: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia. Gives d stress/d flange_stress, d governing_stress/d flange_stress.

    10 operations.
    """
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    sigma = where(t28, t20, t13)
    d_stress_d_flange_stress = where(t13 >= 0.0, 1.0, -1.0)
    d_governing_stress_d_flange_stress = where(sigma >= 0.0, 1.0, -1.0)
    return d_stress_d_flange_stress, d_governing_stress_d_flange_stress


@stage
def stage_13(moment: Any, inertia: Any, point_depth: Any, warping_constant: Any, warping_ordinate: Any, radius: Any, point_offset: Any, product_of_inertia: Any, lateral_inertia: Any) -> Any:
    """Varies with moment, inertia, point_depth, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia.

    37 operations.
    """
    n_YZ = product_of_inertia / lateral_inertia
    t1 = -inertia + product_of_inertia * n_YZ
    t2 = -point_depth + point_offset * n_YZ
    t3 = point_offset / radius
    t4 = 1.0 - t3
    c_rho = 1.0 / t4
    t5 = moment * c_rho
    t6 = 1.0 / t1
    t7 = t5 * t6
    sigma_b = t2 * t7
    t8 = where(warping_constant == warping_constant, 1.0, 0.0)
    t9 = where(warping_ordinate == warping_ordinate, 1.0, 0.0)
    t11 = 1.0 / warping_constant
    t14 = -point_offset
    t16 = 1.0 + t3
    c_rho_2 = 1.0 / t16
    t17 = 1.0 / inertia
    t18 = moment * t17
    t19 = point_depth * t18
    sigma_bm = c_rho_2 * t19
    t22 = -t6 / t1
    t23 = 1.0 / radius
    t24 = -t23
    t25 = -c_rho / t4
    t26 = -c_rho_2 / t16
    t27 = 1.0 / lateral_inertia
    t34 = abs(sigma_b)
    t35 = abs(sigma_bm)
    return n_YZ, t2, t3, c_rho, t5, t6, t7, t8, t9, t11, t14, c_rho_2, t17, t18, t19, t22, t23, t24, t25, t26, t27, t34, t35


@stage
def stage_14(point_depth: Any, radius: Any, product_of_inertia: Any, t2: Any, c_rho: Any, t6: Any, t14: Any, c_rho_2: Any, t17: Any, t34: Any, t35: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives d
    bending_stress/d moment, d stress/d moment, d governing_stress/d moment.

    10 operations.
    """
    d_bending_stress_d_moment = t2 * (c_rho * t6)
    t36 = (product_of_inertia == 0.0) & (t14 < radius) & (t34 < t35)
    d_governing_stress_d_moment_2 = where(t36, c_rho_2 * (point_depth * t17), d_bending_stress_d_moment)
    return d_bending_stress_d_moment, d_governing_stress_d_moment_2


@stage
def stage_15(moment: Any, inertia: Any, point_depth: Any, radius: Any, product_of_inertia: Any, t2: Any, t5: Any, t14: Any, c_rho_2: Any, t17: Any, t22: Any, t34: Any, t35: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives d
    bending_stress/d inertia, d stress/d inertia, d governing_stress/d inertia.

    14 operations.
    """
    d_bending_stress_d_inertia = t2 * (t5 * -t22)
    t29 = c_rho_2 * (point_depth * (moment * (-t17 / inertia)))
    t36 = (product_of_inertia == 0.0) & (t14 < radius) & (t34 < t35)
    d_governing_stress_d_inertia_2 = where(t36, t29, d_bending_stress_d_inertia)
    return d_bending_stress_d_inertia, d_governing_stress_d_inertia_2


@stage
def stage_16(radius: Any, product_of_inertia: Any, t7: Any, t14: Any, c_rho_2: Any, t18: Any, t34: Any, t35: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives d
    bending_stress/d point_depth, d stress/d point_depth, d governing_stress/d point_depth.

    8 operations.
    """
    d_bending_stress_d_point_depth = -t7
    t36 = (product_of_inertia == 0.0) & (t14 < radius) & (t34 < t35)
    d_governing_stress_d_point_depth_2 = where(t36, c_rho_2 * t18, d_bending_stress_d_point_depth)
    return d_bending_stress_d_point_depth, d_governing_stress_d_point_depth_2


@stage
def stage_17(warping_constant: Any, warping_ordinate: Any, t8: Any, t9: Any, t11: Any) -> Any:
    """Varies with warping_constant, warping_ordinate. Gives d warping_stress/d bimoment.

    7 operations.
    """
    t10 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    d_warping_stress_d_bimoment = where(t10, warping_ordinate * t11, 0.0)
    return (d_warping_stress_d_bimoment,)


@stage
def stage_18(bimoment: Any, warping_constant: Any, warping_ordinate: Any, t8: Any, t9: Any, t11: Any) -> Any:
    """Varies with bimoment, warping_constant, warping_ordinate. Gives d warping_stress/d warping_constant.

    10 operations.
    """
    t10 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    t30 = warping_ordinate * (bimoment * (-t11 / warping_constant))
    d_warping_stress_d_warping_constant = where(t10, t30, 0.0)
    return (d_warping_stress_d_warping_constant,)


@stage
def stage_19(bimoment: Any, warping_constant: Any, t8: Any, t9: Any, t11: Any) -> Any:
    """Varies with bimoment, warping_constant, warping_ordinate. Gives d warping_stress/d warping_ordinate.

    7 operations.
    """
    t10 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    d_warping_stress_d_warping_ordinate = where(t10, bimoment * t11, 0.0)
    return (d_warping_stress_d_warping_ordinate,)


@stage
def stage_20(moment: Any, radius: Any, product_of_inertia: Any, t2: Any, t3: Any, t6: Any, t14: Any, t19: Any, t24: Any, t25: Any, t26: Any, t34: Any, t35: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives d
    bending_stress/d radius, d stress/d radius, d governing_stress/d radius.

    14 operations.
    """
    t31 = t3 * t24
    d_bending_stress_d_radius = t2 * (t6 * (moment * (-t31 * t25)))
    t36 = (product_of_inertia == 0.0) & (t14 < radius) & (t34 < t35)
    d_governing_stress_d_radius_2 = where(t36, t19 * (t31 * t26), d_bending_stress_d_radius)
    return d_bending_stress_d_radius, d_governing_stress_d_radius_2


@stage
def stage_21(moment: Any, radius: Any, product_of_inertia: Any, n_YZ: Any, t2: Any, t6: Any, t7: Any, t14: Any, t19: Any, t23: Any, t24: Any, t25: Any, t26: Any, t34: Any, t35: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives d
    bending_stress/d point_offset, d stress/d point_offset, d governing_stress/d point_offset.

    14 operations.
    """
    d_bending_stress_d_point_offset = n_YZ * t7 + t2 * (t6 * (moment * (t24 * t25)))
    t36 = (product_of_inertia == 0.0) & (t14 < radius) & (t34 < t35)
    d_governing_stress_d_point_offset_2 = where(t36, t19 * (t23 * t26), d_bending_stress_d_point_offset)
    return d_bending_stress_d_point_offset, d_governing_stress_d_point_offset_2


@stage
def stage_22(radius: Any, point_offset: Any, product_of_inertia: Any, n_YZ: Any, t2: Any, t5: Any, t7: Any, t14: Any, t22: Any, t27: Any, t34: Any, t35: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives d
    bending_stress/d product_of_inertia, d stress/d product_of_inertia, d governing_stress/d product_of_inertia.

    14 operations.
    """
    t32 = t2 * (t5 * (t22 * (n_YZ + product_of_inertia * t27)))
    d_bending_stress_d_product_of_inertia = t7 * (point_offset * t27) + t32
    t36 = (product_of_inertia == 0.0) & (t14 < radius) & (t34 < t35)
    d_governing_stress_d_product_of_inertia_2 = where(t36, 0.0, d_bending_stress_d_product_of_inertia)
    return d_bending_stress_d_product_of_inertia, d_governing_stress_d_product_of_inertia_2


@stage
def stage_23(radius: Any, point_offset: Any, product_of_inertia: Any, n_YZ: Any, t2: Any, t5: Any, t7: Any, t14: Any, t22: Any, t27: Any, t34: Any, t35: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives d
    bending_stress/d lateral_inertia, d stress/d lateral_inertia, d governing_stress/d lateral_inertia.

    15 operations.
    """
    t33 = n_YZ * -t27
    d_bending_stress_d_lateral_inertia = t7 * (point_offset * t33) + t2 * (t5 * (t22 * (product_of_inertia * t33)))
    t36 = (product_of_inertia == 0.0) & (t14 < radius) & (t34 < t35)
    d_governing_stress_d_lateral_inertia_2 = where(t36, 0.0, d_bending_stress_d_lateral_inertia)
    return d_bending_stress_d_lateral_inertia, d_governing_stress_d_lateral_inertia_2


@stage
def stage_24(moment: Any, inertia: Any, point_depth: Any, bimoment: Any, warping_constant: Any, warping_ordinate: Any, radius: Any, point_offset: Any, product_of_inertia: Any, lateral_inertia: Any, combination: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination.

    54 operations.
    """
    n_YZ = product_of_inertia / lateral_inertia
    t1 = -inertia + product_of_inertia * n_YZ
    t2 = -point_depth + point_offset * n_YZ
    t3 = point_offset / radius
    t4 = 1.0 - t3
    c_rho = 1.0 / t4
    t5 = moment * c_rho
    t6 = 1.0 / t1
    t7 = t5 * t6
    sigma_b = t2 * t7
    t8 = where(warping_constant == warping_constant, 1.0, 0.0)
    t9 = where(warping_ordinate == warping_ordinate, 1.0, 0.0)
    t10 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    t11 = 1.0 / warping_constant
    t12 = bimoment * t11
    sigma_w = where(t10, warping_ordinate * t12, 0.0)
    t13 = sigma_b + sigma_w
    t14 = -point_offset
    t15 = abs(t13)
    t16 = 1.0 + t3
    c_rho_2 = 1.0 / t16
    t17 = 1.0 / inertia
    t18 = moment * t17
    t19 = point_depth * t18
    sigma_bm = c_rho_2 * t19
    t20 = -sigma_w + sigma_bm
    t21 = abs(t20)
    t22 = -t6 / t1
    t23 = 1.0 / radius
    t24 = -t23
    t25 = -c_rho / t4
    t26 = -c_rho_2 / t16
    t27 = 1.0 / lateral_inertia
    t34 = abs(sigma_b)
    t35 = abs(sigma_bm)
    t37 = where(combination == 1.0, 1.0, 0.0)
    t38 = where(combination == 0.0, 1.0, 0.0)
    return n_YZ, t2, t3, c_rho, t5, t6, t7, t8, t9, t11, t12, t13, t14, t15, c_rho_2, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27, t34, t35, t37, t38


@stage
def stage_25(point_depth: Any, radius: Any, product_of_inertia: Any, t2: Any, c_rho: Any, t6: Any, t14: Any, t15: Any, c_rho_2: Any, t17: Any, t21: Any, t34: Any, t35: Any, t37: Any, t38: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination. Gives d bending_stress/d moment, d stress/d moment, d
    governing_stress/d moment.

    17 operations.
    """
    t39 = (product_of_inertia == 0.0) & (t14 < radius)
    d_bending_stress_d_moment = t2 * (c_rho * t6)
    t40 = c_rho_2 * (point_depth * t17)
    d_governing_stress_d_moment = where((t15 < t21) & t39, t40, d_bending_stress_d_moment)
    d_governing_stress_d_moment_2 = where(t39 & (t34 < t35), t40, d_bending_stress_d_moment)
    t41 = where(t37 > 0.0, d_governing_stress_d_moment_2, d_governing_stress_d_moment)
    d_governing_stress_d_moment_3 = where(t38 > 0.0, d_governing_stress_d_moment, t41)
    return d_bending_stress_d_moment, d_governing_stress_d_moment_3


@stage
def stage_26(moment: Any, inertia: Any, point_depth: Any, radius: Any, product_of_inertia: Any, t2: Any, t5: Any, t14: Any, t15: Any, c_rho_2: Any, t17: Any, t21: Any, t22: Any, t34: Any, t35: Any, t37: Any, t38: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination. Gives d bending_stress/d inertia, d stress/d inertia, d
    governing_stress/d inertia.

    21 operations.
    """
    t39 = (product_of_inertia == 0.0) & (t14 < radius)
    d_bending_stress_d_inertia = t2 * (t5 * -t22)
    t29 = c_rho_2 * (point_depth * (moment * (-t17 / inertia)))
    d_governing_stress_d_inertia = where((t15 < t21) & t39, t29, d_bending_stress_d_inertia)
    d_governing_stress_d_inertia_2 = where(t39 & (t34 < t35), t29, d_bending_stress_d_inertia)
    t42 = where(t37 > 0.0, d_governing_stress_d_inertia_2, d_governing_stress_d_inertia)
    d_governing_stress_d_inertia_3 = where(t38 > 0.0, d_governing_stress_d_inertia, t42)
    return d_bending_stress_d_inertia, d_governing_stress_d_inertia_3


@stage
def stage_27(radius: Any, product_of_inertia: Any, t7: Any, t14: Any, t15: Any, c_rho_2: Any, t18: Any, t21: Any, t34: Any, t35: Any, t37: Any, t38: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination. Gives d bending_stress/d point_depth, d stress/d point_depth,
    d governing_stress/d point_depth.

    15 operations.
    """
    t39 = (product_of_inertia == 0.0) & (t14 < radius)
    d_bending_stress_d_point_depth = -t7
    t43 = c_rho_2 * t18
    d_governing_stress_d_point_depth = where((t15 < t21) & t39, t43, d_bending_stress_d_point_depth)
    d_governing_stress_d_point_depth_2 = where(t39 & (t34 < t35), t43, d_bending_stress_d_point_depth)
    t44 = where(t37 > 0.0, d_governing_stress_d_point_depth_2, d_governing_stress_d_point_depth)
    d_governing_stress_d_point_depth_3 = where(t38 > 0.0, d_governing_stress_d_point_depth, t44)
    return d_bending_stress_d_point_depth, d_governing_stress_d_point_depth_3


@stage
def stage_28(warping_constant: Any, warping_ordinate: Any, radius: Any, product_of_inertia: Any, t8: Any, t9: Any, t11: Any, t14: Any, t15: Any, t21: Any, t37: Any, t38: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination. Gives d warping_stress/d bimoment, d stress/d bimoment, d
    governing_stress/d bimoment.

    20 operations.
    """
    t10 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    d_warping_stress_d_bimoment = where(t10, warping_ordinate * t11, 0.0)
    d_governing_stress_d_bimoment = where(t28, -d_warping_stress_d_bimoment, d_warping_stress_d_bimoment)
    t45 = t37 > 0.0
    t46 = t38 > 0.0
    d_stress_d_bimoment = where(t46, d_warping_stress_d_bimoment, where(t45, 0.0, d_warping_stress_d_bimoment))
    d_governing_stress_d_bimoment_2 = where(t46, d_governing_stress_d_bimoment, where(t45, 0.0, d_governing_stress_d_bimoment))
    return d_warping_stress_d_bimoment, d_stress_d_bimoment, d_governing_stress_d_bimoment_2


@stage
def stage_29(bimoment: Any, warping_constant: Any, warping_ordinate: Any, radius: Any, product_of_inertia: Any, t8: Any, t9: Any, t11: Any, t14: Any, t15: Any, t21: Any, t37: Any, t38: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination. Gives d warping_stress/d warping_constant, d stress/d
    warping_constant, d governing_stress/d warping_constant.

    23 operations.
    """
    t10 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    t30 = warping_ordinate * (bimoment * (-t11 / warping_constant))
    d_warping_stress_d_warping_constant = where(t10, t30, 0.0)
    d_governing_stress_d_warping_constant = where(t28, -d_warping_stress_d_warping_constant, d_warping_stress_d_warping_constant)
    t45 = t37 > 0.0
    t46 = t38 > 0.0
    t47 = where(t45, 0.0, d_warping_stress_d_warping_constant)
    d_stress_d_warping_constant = where(t46, d_warping_stress_d_warping_constant, t47)
    t48 = where(t45, 0.0, d_governing_stress_d_warping_constant)
    d_governing_stress_d_warping_constant_2 = where(t46, d_governing_stress_d_warping_constant, t48)
    return d_warping_stress_d_warping_constant, d_stress_d_warping_constant, d_governing_stress_d_warping_constant_2


@stage
def stage_30(warping_constant: Any, radius: Any, product_of_inertia: Any, t8: Any, t9: Any, t12: Any, t14: Any, t15: Any, t21: Any, t37: Any, t38: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination. Gives d warping_stress/d warping_ordinate, d stress/d
    warping_ordinate, d governing_stress/d warping_ordinate.

    19 operations.
    """
    t10 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    d_warping_stress_d_warping_ordinate = where(t10, t12, 0.0)
    d_governing_stress_d_warping_ordinate = where(t28, -d_warping_stress_d_warping_ordinate, d_warping_stress_d_warping_ordinate)
    t45 = t37 > 0.0
    t46 = t38 > 0.0
    t49 = where(t45, 0.0, d_warping_stress_d_warping_ordinate)
    d_stress_d_warping_ordinate = where(t46, d_warping_stress_d_warping_ordinate, t49)
    t50 = where(t45, 0.0, d_governing_stress_d_warping_ordinate)
    d_governing_stress_d_warping_ordinate_2 = where(t46, d_governing_stress_d_warping_ordinate, t50)
    return d_warping_stress_d_warping_ordinate, d_stress_d_warping_ordinate, d_governing_stress_d_warping_ordinate_2


@stage
def stage_31(moment: Any, radius: Any, product_of_inertia: Any, t2: Any, t3: Any, t6: Any, t14: Any, t15: Any, t19: Any, t21: Any, t24: Any, t25: Any, t26: Any, t34: Any, t35: Any, t37: Any, t38: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination. Gives d bending_stress/d radius, d stress/d radius, d
    governing_stress/d radius.

    21 operations.
    """
    t39 = (product_of_inertia == 0.0) & (t14 < radius)
    t31 = t3 * t24
    d_bending_stress_d_radius = t2 * (t6 * (moment * (-t31 * t25)))
    t51 = t19 * (t31 * t26)
    d_governing_stress_d_radius = where((t15 < t21) & t39, t51, d_bending_stress_d_radius)
    d_governing_stress_d_radius_2 = where(t39 & (t34 < t35), t51, d_bending_stress_d_radius)
    t52 = where(t37 > 0.0, d_governing_stress_d_radius_2, d_governing_stress_d_radius)
    d_governing_stress_d_radius_3 = where(t38 > 0.0, d_governing_stress_d_radius, t52)
    return d_bending_stress_d_radius, d_governing_stress_d_radius_3


@stage
def stage_32(moment: Any, radius: Any, product_of_inertia: Any, n_YZ: Any, t2: Any, t6: Any, t7: Any, t14: Any, t15: Any, t19: Any, t21: Any, t23: Any, t24: Any, t25: Any, t26: Any, t34: Any, t35: Any, t37: Any, t38: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination. Gives d bending_stress/d point_offset, d stress/d
    point_offset, d governing_stress/d point_offset.

    21 operations.
    """
    t39 = (product_of_inertia == 0.0) & (t14 < radius)
    d_bending_stress_d_point_offset = n_YZ * t7 + t2 * (t6 * (moment * (t24 * t25)))
    t53 = t19 * (t23 * t26)
    d_governing_stress_d_point_offset = where((t15 < t21) & t39, t53, d_bending_stress_d_point_offset)
    d_governing_stress_d_point_offset_2 = where(t39 & (t34 < t35), t53, d_bending_stress_d_point_offset)
    t54 = where(t37 > 0.0, d_governing_stress_d_point_offset_2, d_governing_stress_d_point_offset)
    d_governing_stress_d_point_offset_3 = where(t38 > 0.0, d_governing_stress_d_point_offset, t54)
    return d_bending_stress_d_point_offset, d_governing_stress_d_point_offset_3


@stage
def stage_33(radius: Any, point_offset: Any, product_of_inertia: Any, n_YZ: Any, t2: Any, t5: Any, t7: Any, t14: Any, t15: Any, t21: Any, t22: Any, t27: Any, t34: Any, t35: Any, t37: Any, t38: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination. Gives d bending_stress/d product_of_inertia, d stress/d
    product_of_inertia, d governing_stress/d product_of_inertia.

    21 operations.
    """
    t39 = (product_of_inertia == 0.0) & (t14 < radius)
    t32 = t2 * (t5 * (t22 * (n_YZ + product_of_inertia * t27)))
    d_bending_stress_d_product_of_inertia = t7 * (point_offset * t27) + t32
    d_governing_stress_d_product_of_inertia = where((t15 < t21) & t39, 0.0, d_bending_stress_d_product_of_inertia)
    d_governing_stress_d_product_of_inertia_2 = where(t39 & (t34 < t35), 0.0, d_bending_stress_d_product_of_inertia)
    t55 = where(t37 > 0.0, d_governing_stress_d_product_of_inertia_2, d_governing_stress_d_product_of_inertia)
    d_governing_stress_d_product_of_inertia_3 = where(t38 > 0.0, d_governing_stress_d_product_of_inertia, t55)
    return d_bending_stress_d_product_of_inertia, d_governing_stress_d_product_of_inertia_3


@stage
def stage_34(radius: Any, point_offset: Any, product_of_inertia: Any, n_YZ: Any, t2: Any, t5: Any, t7: Any, t14: Any, t15: Any, t21: Any, t22: Any, t27: Any, t34: Any, t35: Any, t37: Any, t38: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination. Gives d bending_stress/d lateral_inertia, d stress/d
    lateral_inertia, d governing_stress/d lateral_inertia.

    22 operations.
    """
    t39 = (product_of_inertia == 0.0) & (t14 < radius)
    t33 = n_YZ * -t27
    d_bending_stress_d_lateral_inertia = t7 * (point_offset * t33) + t2 * (t5 * (t22 * (product_of_inertia * t33)))
    d_governing_stress_d_lateral_inertia = where((t15 < t21) & t39, 0.0, d_bending_stress_d_lateral_inertia)
    d_governing_stress_d_lateral_inertia_2 = where(t39 & (t34 < t35), 0.0, d_bending_stress_d_lateral_inertia)
    t56 = where(t37 > 0.0, d_governing_stress_d_lateral_inertia_2, d_governing_stress_d_lateral_inertia)
    d_governing_stress_d_lateral_inertia_3 = where(t38 > 0.0, d_governing_stress_d_lateral_inertia, t56)
    return d_bending_stress_d_lateral_inertia, d_governing_stress_d_lateral_inertia_3


@stage
def stage_35(radius: Any, product_of_inertia: Any, t13: Any, t14: Any, t15: Any, t20: Any, t21: Any, t37: Any, t38: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination. Gives d stress/d flange_stress, d governing_stress/d
    flange_stress.

    16 operations.
    """
    t28 = (t15 < t21) & ((product_of_inertia == 0.0) & (t14 < radius))
    sigma = where(t28, t20, t13)
    d_stress_d_flange_stress = where(t13 >= 0.0, 1.0, -1.0)
    d_governing_stress_d_flange_stress = where(sigma >= 0.0, 1.0, -1.0)
    t45 = t37 > 0.0
    t46 = t38 > 0.0
    d_stress_d_flange_stress_2 = where(t46, d_stress_d_flange_stress, where(t45, 0.0, d_stress_d_flange_stress))
    t57 = where(t45, 0.0, d_governing_stress_d_flange_stress)
    d_governing_stress_d_flange_stress_2 = where(t46, d_governing_stress_d_flange_stress, t57)
    return d_stress_d_flange_stress_2, d_governing_stress_d_flange_stress_2
