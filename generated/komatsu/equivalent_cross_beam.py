# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The inertia to give a cross beam between two boxes when a grillage model lengthens it to their centre lines.

komatsu: eq. 42.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)
"""

from collections import namedtuple
from typing import Any
from ..calling import model_kernel


@model_kernel
def equivalent_cross_beam(inertia: Any, clear_span: Any, model_span: Any) -> Any:
    """The inertia to give a cross beam between two boxes when a grillage model lengthens it to their centre lines.

    It takes numbers in one consistent system of units, from Python or inside an @njit function, and returns a named
    tuple. It checks nothing: the limits below are those of the model. An optional input that is left out is NaN.

    Inputs:
      inertia [length^4]: second moment of area of the cross beam (a number in (0, inf))
      clear_span [length]: true span of the cross beam, between the boxes' webs (a number in (0, inf))
      model_span [length]: span of the cross beam in the grillage model (a number in (0, inf))

    Outputs:
      model_inertia [length^4]: inertia in the model (eq. 42)

    No result where:
      the boxes' centre lines lie beyond their webs: model_span must be at least clear_span

    Source:
      S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder
          bridges in connection with ratio between torsional and flexural rigidities" (in Japanese;
          received 1973)
      eq. 42: Inertia of a lengthened cross beam (proved)

    Example:
      equivalent_cross_beam(inertia=0.004, clear_span=3.2, model_span=5)
    """
    model_inertia = inertia * (model_span * (model_span * model_span)) / (clear_span * (clear_span * clear_span))

    # The model tests these conditions, and gives the message above one that is false. A call here does not.
    # the boxes' centre lines lie beyond their webs: model_span must be at least clear_span
    _requires_1 = clear_span <= model_span
    return Outputs(model_inertia=model_inertia)


Outputs = namedtuple("Outputs", ["model_inertia"])
