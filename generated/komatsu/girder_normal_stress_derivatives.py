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

    26 operations.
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
    t8 = where(warping_constant == warping_constant, 1.0, 0.0)
    t9 = where(warping_ordinate == warping_ordinate, 1.0, 0.0)
    t10 = 1.0 / warping_constant
    t11 = bimoment * t10
    t12 = -t6 / t1
    t13 = -(1.0 / radius)
    t14 = -c_rho / t4
    t15 = 1.0 / lateral_inertia
    return n_YZ, t2, t3, c_rho, t5, t6, t7, t8, t9, t10, t11, t12, t13, t14, t15


@stage
def stage_2(t2: Any, c_rho: Any, t6: Any) -> Any:
    """Varies with inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives d
    bending_stress/d moment, d stress/d moment.

    2 operations.
    """
    d_bending_stress_d_moment = t2 * (c_rho * t6)
    return (d_bending_stress_d_moment,)


@stage
def stage_3(t2: Any, t5: Any, t12: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives d
    bending_stress/d inertia, d stress/d inertia.

    3 operations.
    """
    d_bending_stress_d_inertia = t2 * (t5 * -t12)
    return (d_bending_stress_d_inertia,)


@stage
def stage_4(t7: Any) -> Any:
    """Varies with moment, inertia, radius, point_offset, product_of_inertia, lateral_inertia. Gives d bending_stress/d
    point_depth, d stress/d point_depth.

    1 operation.
    """
    d_bending_stress_d_point_depth = -t7
    return (d_bending_stress_d_point_depth,)


@stage
def stage_5(warping_constant: Any, warping_ordinate: Any, t8: Any, t9: Any, t10: Any) -> Any:
    """Varies with warping_constant, warping_ordinate. Gives d warping_stress/d bimoment, d stress/d bimoment.

    7 operations.
    """
    t16 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    d_warping_stress_d_bimoment = where(t16, warping_ordinate * t10, 0.0)
    return (d_warping_stress_d_bimoment,)


@stage
def stage_6(bimoment: Any, warping_constant: Any, warping_ordinate: Any, t8: Any, t9: Any, t10: Any) -> Any:
    """Varies with bimoment, warping_constant, warping_ordinate. Gives d warping_stress/d warping_constant, d stress/d
    warping_constant.

    10 operations.
    """
    t16 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    t17 = warping_ordinate * (bimoment * (-t10 / warping_constant))
    d_warping_stress_d_warping_constant = where(t16, t17, 0.0)
    return (d_warping_stress_d_warping_constant,)


@stage
def stage_7(warping_constant: Any, t8: Any, t9: Any, t11: Any) -> Any:
    """Varies with bimoment, warping_constant, warping_ordinate. Gives d warping_stress/d warping_ordinate, d stress/d
    warping_ordinate.

    6 operations.
    """
    t16 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    d_warping_stress_d_warping_ordinate = where(t16, t11, 0.0)
    return (d_warping_stress_d_warping_ordinate,)


@stage
def stage_8(moment: Any, t2: Any, t3: Any, t6: Any, t13: Any, t14: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives d
    bending_stress/d radius, d stress/d radius.

    6 operations.
    """
    d_bending_stress_d_radius = t2 * (t6 * (moment * (-(t3 * t13) * t14)))
    return (d_bending_stress_d_radius,)


@stage
def stage_9(moment: Any, n_YZ: Any, t2: Any, t6: Any, t7: Any, t13: Any, t14: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives d
    bending_stress/d point_offset, d stress/d point_offset.

    6 operations.
    """
    d_bending_stress_d_point_offset = n_YZ * t7 + t2 * (t6 * (moment * (t13 * t14)))
    return (d_bending_stress_d_point_offset,)


@stage
def stage_10(point_offset: Any, product_of_inertia: Any, n_YZ: Any, t2: Any, t5: Any, t7: Any, t12: Any, t15: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives d
    bending_stress/d product_of_inertia, d stress/d product_of_inertia.

    8 operations.
    """
    t18 = t2 * (t5 * (t12 * (n_YZ + product_of_inertia * t15)))
    d_bending_stress_d_product_of_inertia = t7 * (point_offset * t15) + t18
    return (d_bending_stress_d_product_of_inertia,)


@stage
def stage_11(point_offset: Any, product_of_inertia: Any, n_YZ: Any, t2: Any, t5: Any, t7: Any, t12: Any, t15: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives d
    bending_stress/d lateral_inertia, d stress/d lateral_inertia.

    9 operations.
    """
    t19 = n_YZ * -t15
    d_bending_stress_d_lateral_inertia = t7 * (point_offset * t19) + t2 * (t5 * (t12 * (product_of_inertia * t19)))
    return (d_bending_stress_d_lateral_inertia,)


@stage
def stage_12(warping_constant: Any, warping_ordinate: Any, t2: Any, t7: Any, t8: Any, t9: Any, t11: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia. Gives d stress/d flange_stress.

    11 operations.
    """
    sigma_b = t2 * t7
    t16 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    sigma_w = where(t16, warping_ordinate * t11, 0.0)
    d_stress_d_flange_stress = where(sigma_b + sigma_w >= 0.0, 1.0, -1.0)
    return (d_stress_d_flange_stress,)


@stage
def stage_13(moment: Any, inertia: Any, point_depth: Any, warping_constant: Any, warping_ordinate: Any, radius: Any, point_offset: Any, product_of_inertia: Any, lateral_inertia: Any) -> Any:
    """Varies with moment, inertia, point_depth, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia.

    25 operations.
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
    t8 = where(warping_constant == warping_constant, 1.0, 0.0)
    t9 = where(warping_ordinate == warping_ordinate, 1.0, 0.0)
    t10 = 1.0 / warping_constant
    t12 = -t6 / t1
    t13 = -(1.0 / radius)
    t14 = -c_rho / t4
    t15 = 1.0 / lateral_inertia
    return n_YZ, t2, t3, c_rho, t5, t6, t7, t8, t9, t10, t12, t13, t14, t15


@stage
def stage_14(bimoment: Any, warping_constant: Any, t8: Any, t9: Any, t10: Any) -> Any:
    """Varies with bimoment, warping_constant, warping_ordinate. Gives d warping_stress/d warping_ordinate.

    7 operations.
    """
    t16 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    d_warping_stress_d_warping_ordinate = where(t16, bimoment * t10, 0.0)
    return (d_warping_stress_d_warping_ordinate,)


@stage
def stage_15(moment: Any, inertia: Any, point_depth: Any, bimoment: Any, warping_constant: Any, warping_ordinate: Any, radius: Any, point_offset: Any, product_of_inertia: Any, lateral_inertia: Any, combination: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination.

    30 operations.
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
    t8 = where(warping_constant == warping_constant, 1.0, 0.0)
    t9 = where(warping_ordinate == warping_ordinate, 1.0, 0.0)
    t10 = 1.0 / warping_constant
    t11 = bimoment * t10
    t12 = -t6 / t1
    t13 = -(1.0 / radius)
    t14 = -c_rho / t4
    t15 = 1.0 / lateral_inertia
    t20 = where(combination == 1.0, 1.0, 0.0)
    t21 = where(combination == 0.0, 1.0, 0.0)
    return n_YZ, t2, t3, c_rho, t5, t6, t7, t8, t9, t10, t11, t12, t13, t14, t15, t20, t21


@stage
def stage_16(warping_constant: Any, warping_ordinate: Any, t8: Any, t9: Any, t10: Any, t20: Any, t21: Any) -> Any:
    """Varies with warping_constant, warping_ordinate, combination. Gives d warping_stress/d bimoment, d stress/d
    bimoment.

    11 operations.
    """
    t16 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    d_warping_stress_d_bimoment = where(t16, warping_ordinate * t10, 0.0)
    t22 = where(t20 > 0.0, 0.0, d_warping_stress_d_bimoment)
    d_stress_d_bimoment = where(t21 > 0.0, d_warping_stress_d_bimoment, t22)
    return d_warping_stress_d_bimoment, d_stress_d_bimoment


@stage
def stage_17(bimoment: Any, warping_constant: Any, warping_ordinate: Any, t8: Any, t9: Any, t10: Any, t20: Any, t21: Any) -> Any:
    """Varies with bimoment, warping_constant, warping_ordinate, combination. Gives d warping_stress/d
    warping_constant, d stress/d warping_constant.

    14 operations.
    """
    t16 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    t17 = warping_ordinate * (bimoment * (-t10 / warping_constant))
    d_warping_stress_d_warping_constant = where(t16, t17, 0.0)
    t23 = where(t20 > 0.0, 0.0, d_warping_stress_d_warping_constant)
    d_stress_d_warping_constant = where(t21 > 0.0, d_warping_stress_d_warping_constant, t23)
    return d_warping_stress_d_warping_constant, d_stress_d_warping_constant


@stage
def stage_18(warping_constant: Any, t8: Any, t9: Any, t11: Any, t20: Any, t21: Any) -> Any:
    """Varies with bimoment, warping_constant, warping_ordinate, combination. Gives d warping_stress/d
    warping_ordinate, d stress/d warping_ordinate.

    10 operations.
    """
    t16 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    d_warping_stress_d_warping_ordinate = where(t16, t11, 0.0)
    t24 = where(t20 > 0.0, 0.0, d_warping_stress_d_warping_ordinate)
    d_stress_d_warping_ordinate = where(t21 > 0.0, d_warping_stress_d_warping_ordinate, t24)
    return d_warping_stress_d_warping_ordinate, d_stress_d_warping_ordinate


@stage
def stage_19(warping_constant: Any, warping_ordinate: Any, t2: Any, t7: Any, t8: Any, t9: Any, t11: Any, t20: Any, t21: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, combination. Gives d stress/d flange_stress.

    15 operations.
    """
    sigma_b = t2 * t7
    t16 = (t9 > 0.0) & ((warping_constant > 0.0) & (t8 > 0.0))
    sigma_w = where(t16, warping_ordinate * t11, 0.0)
    d_stress_d_flange_stress = where(sigma_b + sigma_w >= 0.0, 1.0, -1.0)
    d_stress_d_flange_stress_2 = where(t21 > 0.0, d_stress_d_flange_stress, where(t20 > 0.0, 0.0, d_stress_d_flange_stress))
    return (d_stress_d_flange_stress_2,)
