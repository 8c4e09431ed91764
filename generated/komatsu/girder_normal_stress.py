# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Normal stress at a point of a curved girder's section, tension positive.

komatsu: eq. 65, eq. 66, eq. 71, eq. 72, eq. 73.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from collections import namedtuple
from typing import Any
from numpy import inf, nan
from ..calling import model_kernel, option
from ..lanes import where
from ..elementary import maximum


@model_kernel
def girder_normal_stress(
    moment: Any, inertia: Any, point_depth: Any, bimoment: Any = 0.0, warping_constant: Any = nan,
    warping_ordinate: Any = nan, radius: Any = inf, point_offset: Any = 0.0, product_of_inertia: Any = 0.0,
    lateral_inertia: Any = inf, flange_stress: Any = 0.0, combination: Any = "with_warping",
) -> Any:
    """Normal stress at a point of a curved girder's section, tension positive.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    `flange_stress` comes from `flange_bending`, and is added at the flange tip where it does harm. "no_warping"
    keeps the bending stress alone. "grillage" adds up as "with_warping" does: give the moment and inertia of one girder
    and no bimoment, or the moment, bimoment and constants of the whole deck. In a symmetric section, the warping
    stress adds on one side and subtracts on the other: `governing_stress` is the size on the worse side.

    Inputs:
      moment [force*length]: bending moment, sagging positive (a number in (-inf, inf))
      inertia [length^4]: second moment of area about the horizontal axis (a number in (0, inf))
      point_depth [length]: depth of the point below the centroid (a number in (-inf, inf))
      bimoment [force*length^2]: bimoment (a number in (-inf, inf); default 0)
      warping_constant [length^6]: warping constant (a number in [0, inf); optional)
      warping_ordinate [length^2]: warping ordinate, positive at the outer bottom corner (a number in
          (-inf, inf); optional)
      radius [length]: radius of the centroid's line; inf if straight (a number in (0, inf]; default
          inf)
      point_offset [length]: distance of the point from the centroid, toward the centre of curvature (a
          number in (-inf, inf); default 0)
      product_of_inertia [length^4]: product of inertia, the integral of Y Z (a number in (-inf, inf);
          default 0)
      lateral_inertia [length^4]: second moment of area about the vertical axis (a number in (0, inf];
          default inf)
      flange_stress [force/length^2]: size of the flange's lateral bending stress (a number in [0, inf);
          default 0)
      combination: which stresses are added: eq. 72, eq. 71 or eq. 73 (one of 'with_warping',
          'no_warping', 'grillage'; default 'with_warping')

    Outputs:
      bending_stress [force/length^2]: stress from the bending moment (eq. 65)
      warping_stress [force/length^2]: stress from the bimoment (eq. 66)
      stress [force/length^2]: the combined stress (eq. 71-73)
      governing_stress [force/length^2]: its size here or, if greater, at the point's mirror image in a
          symmetric section

    No result where:
      the point lies beyond the centre of curvature: point_offset must be less than radius
      a bimoment needs a warping_constant above 0 and a warping_ordinate
      a product_of_inertia needs a finite lateral_inertia
      product_of_inertia squared must be less than inertia times lateral_inertia

    Source:
      S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
          bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
          received 1973)
      eq. 65: Bending stress in an unsymmetric curved section (erratum)
      eq. 66: Warping stress (proved)
      eq. 71: Stresses to add from the critical kappa up (given)
      eq. 72: Stresses to add below the critical kappa (given)
      eq. 73: Stresses to add far below the critical kappa (given)

    Example:
      girder_normal_stress(moment=9500, inertia=0.204, point_depth=1.1, radius=60, point_offset=-2.7,
          bimoment=14000, warping_constant=0.984, warping_ordinate=2)
    """
    combination = option(combination, ("with_warping", "no_warping", "grillage"))
    n_YZ = product_of_inertia / lateral_inertia
    t1 = product_of_inertia * n_YZ
    t2 = -point_offset
    # correction for curvature, R_0/rho
    c_rho = 1.0 / (1.0 + t2 / radius)
    # bending stress
    sigma_b = (point_offset * n_YZ - point_depth) * (moment * c_rho) / (t1 - inertia)
    t3 = (warping_constant > 0.0) & (warping_constant == warping_constant)
    t4 = t3 & (warping_ordinate == warping_ordinate)
    # warping stress
    sigma_w = where(t4, bimoment * warping_ordinate / warping_constant, 0.0)
    combination_is_with_warping = combination == 0.0
    t5 = sigma_b + sigma_w
    t6 = t5 + where(t5 >= 0.0, flange_stress, -flange_stress)
    combination_is_no_warping = combination == 1.0
    stress = where(combination_is_with_warping, t6, where(combination_is_no_warping, sigma_b, t6))
    t7 = product_of_inertia == 0.0
    t8 = t7 & (t2 < radius)
    t9 = abs(t5)
    # correction for curvature at the mirror image of the point, R_0/rho
    c_rho_2 = 1.0 / (1.0 + point_offset / radius)
    # bending stress at the mirror image
    sigma_bm = c_rho_2 * (point_depth * (moment * (1.0 / inertia)))
    t10 = flange_stress + where(t8, maximum(t9, abs(sigma_bm - sigma_w)), t9)
    t11 = abs(sigma_b)
    t12 = where(combination_is_no_warping, where(t8, maximum(t11, abs(sigma_bm)), t11), t10)
    governing_stress = where(combination_is_with_warping, t10, t12)

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    # the point lies beyond the centre of curvature: point_offset must be less than radius
    _requires_1 = point_offset < radius
    # a bimoment needs a warping_constant above 0 and a warping_ordinate
    _requires_2 = t4 | (bimoment == 0.0)
    # a product_of_inertia needs a finite lateral_inertia
    _requires_3 = t7 | (n_YZ != 0.0)
    # product_of_inertia squared must be less than inertia times lateral_inertia
    _requires_4 = t1 < inertia
    return Outputs(bending_stress=sigma_b, warping_stress=sigma_w, stress=stress, governing_stress=governing_stress)


Outputs = namedtuple("Outputs", ["bending_stress", "warping_stress", "stress", "governing_stress"])
