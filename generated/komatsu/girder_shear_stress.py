# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Shear stress at a point of a curved girder's section.

komatsu: eq. 67, eq. 68, eq. 69, eq. 70, eq. 71, eq. 72, eq. 73.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from collections import namedtuple
from typing import Any
from numpy import inf, nan
from ..calling import model_kernel, option
from ..lanes import where


@model_kernel
def girder_shear_stress(
    thickness: Any, shear: Any = 0.0, bending_flow: Any = nan, web_area: Any = nan, pure_torsion: Any = 0.0,
    torsion_constant: Any = nan, torsion_flow: Any = nan, warping_torsion: Any = 0.0,
    warping_constant: Any = nan, warping_flow: Any = nan, radius: Any = inf, point_offset: Any = 0.0,
    combination: Any = "with_warping",
) -> Any:
    """Shear stress at a point of a curved girder's section.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    Each force that is not zero needs its shear flow at the point; give the three flows in one sense along the plate.
    Without `bending_flow`, `web_area` gives the mean stress in the web (eq. 68). "no_warping" leaves out the warping
    stress. "grillage" keeps the bending stress alone, so `shear` must be that of one girder from a grillage analysis.

    Inputs:
      thickness [length]: thickness of the plate at the point (a number in (0, inf))
      shear [force]: shear force (a number in (-inf, inf); default 0)
      bending_flow [1/length]: shear flow at the point per unit of shear force (a number in (-inf, inf);
          optional)
      web_area [length^2]: area of the web (a number in (0, inf); optional)
      pure_torsion [force*length]: the part of the torque carried by pure torsion (a number in (-inf,
          inf); default 0)
      torsion_constant [length^4]: torsion constant (a number in (0, inf); optional)
      torsion_flow [length^2]: shear flow of pure torsion at the point, per unit of T_s/K (a number in
          (-inf, inf); optional)
      warping_torsion [force*length]: the part of the torque carried by warping (a number in (-inf,
          inf); default 0)
      warping_constant [length^6]: warping constant (a number in [0, inf); optional)
      warping_flow [length^4]: shear flow of warping torsion at the point, per unit of T_omega/I_omega
          (a number in (-inf, inf); optional)
      radius [length]: radius of the centroid's line; inf if straight (a number in (0, inf]; default
          inf)
      point_offset [length]: distance of the point from the centroid, toward the centre of curvature (a
          number in (-inf, inf); default 0)
      combination: which stresses are added: eq. 72, eq. 71 or eq. 73 (one of 'with_warping',
          'no_warping', 'grillage'; default 'with_warping')

    Outputs:
      bending_stress [force/length^2]: stress from the shear force (eq. 67 or 68)
      pure_torsion_stress [force/length^2]: stress from pure torsion (eq. 69)
      warping_stress [force/length^2]: stress from warping torsion (eq. 70)
      stress [force/length^2]: the combined stress (eq. 71-73)

    No result where:
      the point lies beyond the centre of curvature: point_offset must be less than radius
      a shear force needs a bending_flow or a web_area
      pure_torsion needs a torsion_constant and a torsion_flow
      warping_torsion needs a warping_constant above 0 and a warping_flow
      the "grillage" combination takes one girder's shear and no warping_torsion; for the forces of a
          whole deck, use "with_warping"

    Source:
      S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
          bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
          received 1973)
      eq. 67: Shear stress from bending (given)
      eq. 68: Mean shear stress in a web (approximation)
      eq. 69: Shear stress from pure torsion (proved)
      eq. 70: Shear stress from warping (given)
      eq. 71: Stresses to add from the critical kappa up (given)
      eq. 72: Stresses to add below the critical kappa (given)
      eq. 73: Stresses to add far below the critical kappa (given)

    Example:
      girder_shear_stress(thickness=0.01, shear=1200, bending_flow=0.33, radius=60, point_offset=-1.2,
          pure_torsion=1500, torsion_constant=0.1, torsion_flow=0.013)
    """
    combination = option(combination, ("with_warping", "no_warping", "grillage"))
    t1 = bending_flow == bending_flow
    per_t_p = 1.0 / thickness
    t2 = web_area == web_area
    # shear stress from bending
    tau_b = where(t1, bending_flow * (shear * per_t_p), where(t2, shear * (1.0 / web_area), 0.0))
    t3 = (torsion_constant == torsion_constant) & (torsion_flow == torsion_flow)
    # correction for curvature, R_0/rho
    c_rho = 1.0 / (1.0 - point_offset / radius)
    t4 = torsion_flow * (pure_torsion * per_t_p * (1.0 / torsion_constant))
    # shear stress from pure torsion
    tau_s = where(t3, c_rho * c_rho * t4, 0.0)
    t5 = (warping_constant > 0.0) & (warping_constant == warping_constant)
    t6 = t5 & (warping_flow == warping_flow)
    t7 = warping_flow * (1.0 / warping_constant * (warping_torsion * per_t_p))
    # shear stress from warping torsion
    tau_w = where(t6, t7, 0.0)
    stress = where(combination == 0.0, tau_s + (tau_b + tau_w), where(combination == 1.0, tau_b + tau_s, tau_b))

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    # the point lies beyond the centre of curvature: point_offset must be less than radius
    _requires_1 = point_offset < radius
    # a shear force needs a bending_flow or a web_area
    _requires_2 = t1 | (t2 | (shear == 0.0))
    # pure_torsion needs a torsion_constant and a torsion_flow
    _requires_3 = t3 | (pure_torsion == 0.0)
    t8 = warping_torsion == 0.0
    # warping_torsion needs a warping_constant above 0 and a warping_flow
    _requires_4 = t6 | t8
    # the "grillage" combination takes one girder's shear and no warping_torsion; for the forces of a whole deck,
    # use "with_warping"
    _requires_5 = t8 | (combination != 2.0)
    return Outputs(bending_stress=tau_b, pure_torsion_stress=tau_s, warping_stress=tau_w, stress=stress)


Outputs = namedtuple("Outputs", ["bending_stress", "pure_torsion_stress", "warping_stress", "stress"])
