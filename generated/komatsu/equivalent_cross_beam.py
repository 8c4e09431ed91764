# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The inertia to give a cross beam between two boxes when a grillage model lengthens it to their centre lines.

komatsu: eq. 42.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

equivalent_cross_beam.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage


@stage
def stage_1(inertia: Any, clear_span: Any, model_span: Any) -> Any:
    """Varies with inertia, clear_span, model_span. Gives model_inertia.

    6 operations.
    """
    t1 = inertia * (model_span * (model_span * model_span))
    model_inertia = t1 / (clear_span * (clear_span * clear_span))
    return (model_inertia,)
