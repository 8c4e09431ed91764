# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""One term of the paper's sine series for a point load and a point torque, with its stiffnesses.

komatsu: eq. 31, eq. 32, eq. 34, eq. 35.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from collections import namedtuple
from typing import Any
from ..calling import model_kernel
from ..elementary import sin


@model_kernel
def girder_fourier_term(
    span: Any, radius: Any, EI: Any, GK: Any, EIw: Any, point_load: Any = 0.0, point_torque: Any = 0.0,
    load_position: Any = 0.5, position: Any = 0.5, harmonic: Any = 1.0,
) -> Any:
    """One term of the paper's sine series for a point load and a point torque, with its stiffnesses.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    Sweep `harmonic` over 1, 2, 3, ... and add up `deflection` or `rotation` to get the series of eq. 35.

    Inputs:
      span [length]: span, along the arc (a number in (0, inf))
      radius [length]: radius of the shear centre's line in plan; inf for a straight girder (a number in
          (0, inf])
      EI [force*length^2]: bending stiffness about the horizontal axis (a number in (0, inf))
      GK [force*length^2]: pure (St Venant) torsional stiffness (a number in [0, inf))
      EIw [force*length^4]: warping stiffness (a number in [0, inf))
      point_load [force]: point load, downward (a number in (-inf, inf); default 0)
      point_torque [force*length]: point torque, positive when it presses the inner edge down (a number
          in (-inf, inf); default 0)
      load_position: place of the point load and point torque, as a fraction of the span (a number in
          [0, 1]; default 0.5)
      position: station, as a fraction of the span (a number in [0, 1]; default 0.5)
      harmonic: number of half waves in the span (a whole number in [1, inf); default 1)

    Outputs:
      rigidity_ratio: r of this wave (eq. 34)
      deflection_stiffness [force/length]: K_ww (eq. 32)
      coupling_stiffness [force]: K_w beta (eq. 32)
      rotation_stiffness [force*length]: K_beta beta (eq. 32)
      deflection [length]: this wave's share of the deflection
      rotation [angle]: this wave's share of the rotation

    No result where:
      the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn
          about the line through its supports
      GK and EIw are both 0, so nothing resists twisting

    Computed with a warning where:
      the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and movements
          grow without bound toward pi, and hang on the last digits of span and radius (our limit, not
          the paper's)
      the girder turns or slopes by more than about 0.1 rad, too much for linear theory (our limit, not
          the paper's)

    Source:
      S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
          bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
          received 1973)
      eq. 31: The equations of one wave (proved)
      eq. 32: The stiffnesses of one wave (proved)
      eq. 34: The rigidity ratio r (proved)
      eq. 35: The series for the deflection and the rotation (proved)

    Example:
      girder_fourier_term(span=30, radius=60, EI=42000000, GK=100000, EIw=200000000, point_load=100,
          load_position=0.3, position=0.6)
    """
    t1 = span * span
    t2 = harmonic * harmonic
    t3 = 1.0 / t1
    t4 = 1.0 / EI
    # rigidity ratio of this wave
    r = (GK + t2 * (EIw * (9.869604401089358 * t3))) * t4
    t5 = 9.869604401089358 * t2
    # central angle
    phi = span / radius
    t6 = phi * phi
    deflection_stiffness = (t5 + r * t6) * (t2 * (EI * (4.934802200544679 * (1.0 / (span * t1)))))
    coupling_stiffness = (1.0 + r) * (phi * (t2 * (EI * (4.934802200544679 * t3))))
    rotation_stiffness = (t6 + r * t5) * (EI * (0.5 * (1.0 / span)))
    t7 = 3.141592653589793 * harmonic
    t8 = t7 - phi
    t9 = phi + t7
    t10 = span * point_load
    t11 = t2 * (9.869604401089358 * point_torque)
    t12 = phi * t11
    t13 = 9.869604401089358 * span
    t14 = sin(harmonic * (3.141592653589793 * position))
    t15 = sin(harmonic * (3.141592653589793 * load_position))
    t16 = t8 * t8 * (t9 * t9)
    t17 = t14 * (t15 * (-0.20264236728467555 * t1)) * (1.0 / (r * (t16 * (EI * t2))))
    deflection = (r * t12 + (t12 - t6 * t10 - r * (t2 * (point_load * t13)))) * t17
    t18 = phi * t10
    t19 = 2.0 * span
    rotation = (r * (point_torque * t6) + (t11 - t18 - r * t18)) * (t14 * (t15 * t19) * (1.0 / (r * (EI * t16))))

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    # the central angle span/radius must be below pi: at pi the girder is a mechanism, free to turn about the line
    # through its supports
    _requires_1 = phi < 3.1415926535866516
    # GK and EIw are both 0, so nothing resists twisting
    _requires_2 = (EIw > 0.0) | (GK > 0.0)
    t20 = phi >= 3.1415926535866516
    # the central angle is above 0.9 pi, so the girder is nearly a mechanism: its forces and movements grow without
    # bound toward pi, and hang on the last digits of span and radius (our limit, not the paper's)
    _covers_1 = t20 | (phi <= 2.827433388230814)
    t21 = 3.141592653589793 + phi
    t22 = -3.141592653589793 + phi
    r_2 = t4 * (GK + 9.869604401089358 * EIw / t1)
    reach = 4.0 * (load_position * (1.0 - load_position))
    T_1 = point_torque * reach
    F_1 = point_load * reach
    t23 = F_1 * (span * phi)
    t24 = r_2 * t23 + (t23 - 9.869604401089358 * T_1) - r_2 * (t6 * T_1)
    t25 = 1.0 / (r_2 * (t21 * t21 * (t22 * t22)))
    t26 = T_1 * (9.869604401089358 * phi)
    t27 = t25 * (r_2 * (t13 * F_1) + (F_1 * (span * t6) - t26) - r_2 * t26)
    t28 = (abs(t24 * t25) * (t4 * t19) <= 0.1) & (abs(t27) * (t4 * (0.6366197723675814 * span)) <= 0.1)
    # the girder turns or slopes by more than about 0.1 rad, too much for linear theory (our limit, not the paper's)
    _covers_2 = t20 | t28
    return Outputs(
        rigidity_ratio=r, deflection_stiffness=deflection_stiffness, coupling_stiffness=coupling_stiffness,
        rotation_stiffness=rotation_stiffness, deflection=deflection, rotation=rotation,
    )


Outputs = namedtuple("Outputs", [
    "rigidity_ratio", "deflection_stiffness", "coupling_stiffness", "rotation_stiffness", "deflection",
    "rotation",
])
