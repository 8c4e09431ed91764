# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Normal stress at a point of a curved girder's section, tension positive.

komatsu: eq. 65, eq. 66, eq. 71, eq. 72, eq. 73.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

girder_normal_stress.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(warping_constant: Any) -> Any:
    """Varies with warping_constant.

    2 operations.
    """
    t1 = where(warping_constant == warping_constant, 1.0, 0.0)
    return (t1,)


@stage
def stage_2(warping_ordinate: Any) -> Any:
    """Varies with warping_ordinate.

    2 operations.
    """
    t2 = where(warping_ordinate == warping_ordinate, 1.0, 0.0)
    return (t2,)


@stage
def stage_3(warping_constant: Any) -> Any:
    """Varies with warping_constant.

    1 operation.
    """
    t3 = 1.0 / warping_constant
    return (t3,)


@stage
def stage_4(inertia: Any) -> Any:
    """Varies with inertia.

    1 operation.
    """
    t4 = 1.0 / inertia
    return (t4,)


@stage
def stage_5(product_of_inertia: Any, lateral_inertia: Any) -> Any:
    """Varies with product_of_inertia, lateral_inertia.

    1 operation.
    """
    n_YZ = product_of_inertia / lateral_inertia
    return (n_YZ,)


@stage
def stage_6(radius: Any, point_offset: Any) -> Any:
    """Varies with radius, point_offset.

    3 operations.
    """
    t5 = point_offset / radius
    c_rho = 1.0 / (1.0 - t5)
    return t5, c_rho


@stage
def stage_7(t5: Any) -> Any:
    """Varies with radius, point_offset.

    2 operations.
    """
    c_rho_2 = 1.0 / (1.0 + t5)
    return (c_rho_2,)


@stage
def stage_8(radius: Any, point_offset: Any) -> Any:
    """Varies with radius, point_offset. Gives requires 1.

    2 operations.
    """
    requires_1 = where(point_offset < radius, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_9(product_of_inertia: Any, n_YZ: Any) -> Any:
    """Varies with product_of_inertia, lateral_inertia. Gives requires 3.

    4 operations.
    """
    requires_3 = where((product_of_inertia == 0.0) | (n_YZ != 0.0), 0.0, 1.0)
    return (requires_3,)


@stage
def stage_10(bimoment: Any, warping_constant: Any, warping_ordinate: Any, t1: Any, t2: Any, t3: Any) -> Any:
    """Varies with bimoment, warping_constant, warping_ordinate. Gives warping_stress.

    8 operations.
    """
    t6 = (t2 > 0.0) & ((warping_constant > 0.0) & (t1 > 0.0))
    sigma_w = where(t6, warping_ordinate * (bimoment * t3), 0.0)
    return (sigma_w,)


@stage
def stage_11(inertia: Any, product_of_inertia: Any, n_YZ: Any) -> Any:
    """Varies with inertia, product_of_inertia, lateral_inertia.

    4 operations.
    """
    t7 = 1.0 / (-inertia + product_of_inertia * n_YZ)
    return (t7,)


@stage
def stage_12(bimoment: Any, warping_constant: Any, t1: Any, t2: Any) -> Any:
    """Varies with bimoment, warping_constant, warping_ordinate. Gives requires 2.

    8 operations.
    """
    t6 = (t2 > 0.0) & ((warping_constant > 0.0) & (t1 > 0.0))
    requires_2 = where(t6 | (bimoment == 0.0), 0.0, 1.0)
    return (requires_2,)


@stage
def stage_13(inertia: Any, product_of_inertia: Any, n_YZ: Any) -> Any:
    """Varies with inertia, product_of_inertia, lateral_inertia. Gives requires 4.

    3 operations.
    """
    requires_4 = where(product_of_inertia * n_YZ < inertia, 0.0, 1.0)
    return (requires_4,)


@stage
def stage_14(moment: Any, point_depth: Any, point_offset: Any, n_YZ: Any, c_rho: Any, t7: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives
    bending_stress.

    6 operations.
    """
    sigma_b = (-point_depth + point_offset * n_YZ) * (moment * c_rho * t7)
    return (sigma_b,)


@stage
def stage_15(moment: Any, point_depth: Any, radius: Any, point_offset: Any, product_of_inertia: Any, sigma_b: Any, sigma_w: Any, c_rho_2: Any, t4: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia.

    15 operations.
    """
    t8 = sigma_b + sigma_w
    sigma_bm = c_rho_2 * (point_depth * (moment * t4))
    t9 = -sigma_w + sigma_bm
    t10 = (product_of_inertia == 0.0) & (-point_offset < radius)
    sigma = where((abs(t8) < abs(t9)) & t10, t9, t8)
    return (sigma,)


@stage
def stage_16(flange_stress: Any, sigma_b: Any, sigma_w: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, flange_stress. Gives stress.

    5 operations.
    """
    t8 = sigma_b + sigma_w
    stress = t8 + where(t8 >= 0.0, flange_stress, -flange_stress)
    return (stress,)


@stage
def stage_17(flange_stress: Any, sigma: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, flange_stress. Gives governing_stress.

    4 operations.
    """
    t11 = where(sigma >= 0.0, flange_stress, -flange_stress)
    governing_stress = sigma + t11
    return (governing_stress,)


@stage
def stage_18(moment: Any, point_depth: Any, radius: Any, point_offset: Any, product_of_inertia: Any, sigma_b: Any, c_rho_2: Any, t4: Any) -> Any:
    """Varies with moment, inertia, point_depth, radius, point_offset, product_of_inertia, lateral_inertia. Gives
    governing_stress.

    12 operations.
    """
    sigma_bm = c_rho_2 * (point_depth * (moment * t4))
    t10 = (product_of_inertia == 0.0) & (-point_offset < radius)
    sigma_2 = where(t10 & (abs(sigma_b) < abs(sigma_bm)), sigma_bm, sigma_b)
    return (sigma_2,)


@stage
def stage_19(combination: Any) -> Any:
    """Varies with combination.

    4 operations.
    """
    t12 = where(combination == 1.0, 1.0, 0.0)
    t13 = where(combination == 0.0, 1.0, 0.0)
    return t12, t13


@stage
def stage_20(flange_stress: Any, sigma_b: Any, sigma_w: Any, t12: Any, t13: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, flange_stress, combination. Gives stress.

    9 operations.
    """
    t8 = sigma_b + sigma_w
    stress = t8 + where(t8 >= 0.0, flange_stress, -flange_stress)
    stress_2 = where(t13 > 0.0, stress, where(t12 > 0.0, sigma_b, stress))
    return (stress_2,)


@stage
def stage_21(flange_stress: Any, sigma: Any, sigma_2: Any, t12: Any, t13: Any) -> Any:
    """Varies with moment, inertia, point_depth, bimoment, warping_constant, warping_ordinate, radius, point_offset,
    product_of_inertia, lateral_inertia, flange_stress, combination. Gives governing_stress.

    8 operations.
    """
    t11 = where(sigma >= 0.0, flange_stress, -flange_stress)
    governing_stress = sigma + t11
    governing_stress_2 = where(t13 > 0.0, governing_stress, where(t12 > 0.0, sigma_2, governing_stress))
    return (governing_stress_2,)
