# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The share of an eccentric load that one of several parallel I-girders takes, by bending-torsion theory.

komatsu: eq. 50, eq. 51, eq. 52, eq. 53.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from collections import namedtuple
from typing import Any
from ..calling import model_kernel


@model_kernel
def load_distribution(girders: Any, width: Any, eccentricity: Any = 0.0, girder: Any = 1.0) -> Any:
    """The share of an eccentric load that one of several parallel I-girders takes, by bending-torsion theory.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    The deck is straight and keeps its shape, and the girders have no pure torsional stiffness. The paper treats two
    and three girders; the same derivation holds for any number.

    Inputs:
      girders: number of equal, equally spaced girders (a whole number in [2, inf))
      width [length]: distance between the outermost webs (a number in (0, inf))
      eccentricity [length]: distance of the load from the deck's centre line, toward girder 1 (a number
          in (-inf, inf); default 0)
      girder: number of the girder, from 1 (a whole number in [1, inf); default 1)

    Outputs:
      share: the girder's share of the load

    No result where:
      girder must not be greater than the number of girders

    Computed with a warning where:
      the load stands more than twice the width from the centre line, off any deck (our limit, not the
          paper's)

    Our assumptions, not the paper's:
      The paper's derivation for two and three girders is carried on to any number.

    Source:
      S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
          bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
          received 1973)
      eq. 50: Total stress of two girders (proved)
      eq. 51: Load distribution of two girders (proved)
      eq. 52: Bending stress of three girders (proved)
      eq. 53: Load distribution of three girders (proved)

    Example:
      load_distribution(girders=3, width=5.4, eccentricity=2.7)
    """
    t1 = -6.0 * eccentricity * (1.0 / (width * (girders * (1.0 + girders))))
    share = 1.0 / girders + (2.0 * girder + (-1.0 - girders)) * t1

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    # girder must not be greater than the number of girders
    _requires_1 = girder <= girders
    # the load stands more than twice the width from the centre line, off any deck (our limit, not the paper's)
    _covers_1 = abs(eccentricity) <= 2.0 * width
    return Outputs(share=share)


Outputs = namedtuple("Outputs", ["share"])
